"""From the names that a teacher gives to the workbook's questions, and from her weights to theirs."""

from collections.abc import Sequence
from itertools import pairwise

from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.question import Question
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted


def topics() -> dict[str, list[Question]]:
    """Return the questions that give each student her own numbers, by the first word of their ids."""
    grouped: dict[str, list[Question]] = {}
    for question in QUESTIONS:
        if question.vary and question.markable and not question.drill:
            grouped.setdefault(question.id.partition("-")[0], []).append(question)
    return grouped


def questions_named(names: Sequence[str]) -> list[Question]:
    """Return the questions that a mix of topics, test ids and question ids stands for, each once."""
    if not names:  # no lesson need be loaded
        return []
    known = {question.id: [question] for question in QUESTIONS}
    known |= {test.id: list(test.questions) for test in TESTS}
    known |= topics()
    questions: dict[str, Question] = {}
    for name in names:
        usable = [question for question in known.get(name.lower(), []) if question.markable]
        if not usable:
            raise InputError(
                f"Topik {quoted(name)} tidak ada, atau hanya berisi soal uraian. Pilih dari: {', '.join(topics())}."
            )
        questions |= {question.id: question for question in usable}
    return list(questions.values())


def spread_weights(weights: Sequence[float], names: Sequence[str], questions: Sequence[Question]) -> Sequence[float]:
    """Return a weight for each question. One weight may stand for a topic or test, whose questions share it by their steps.

    `questions` are those of `names`, and after them the teacher's own, which have a weight each.
    """
    if len(weights) == len(questions):
        return weights
    ends = [len(questions_named(names[:count])) for count in range(len(names) + 1)]
    ends += range(ends[-1] + 1, len(questions) + 1)
    groups = [questions[start:end] for start, end in pairwise(ends) if start < end]
    if len(weights) != len(groups):
        advice = f"Tulis {len(groups)} bobot, satu untuk setiap topik, tes, atau soal yang dipilih"
        if len(groups) != len(questions):
            advice += f", atau {len(questions)}, satu untuk setiap soal di dalamnya"
        raise InputError(f"{advice}.")
    spread = []
    for weight, group in zip(weights, groups, strict=True):
        steps = [len(question.markable) for question in group]
        spread += [weight * count / sum(steps) for count in steps]
    return spread
