"""Setting an assignment: choosing its questions, and drawing each paper's numbers and order."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase
from typing import Any

from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.parts import LETTERS, Choice
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..spreadsheets.read import tidy
from ..students.class_list import Student
from .assignment import Assignment, OnProgress, Paper, checked_weights, number_columns, quiet
from .own_questions import identity

MOST_VERSIONS = 8
_LONGEST_CODE = 60
_POINTS_AT_OTHERS = re.compile(
    r"(?i)\b[a-e](,| dan| atau| &) [a-e]\b|\b(jawaban|pilihan)\b|^(semua(nya)?|keduanya)( (benar|salah|di atas.*))?\W*$|^tidak ada yang"
)


def topics() -> dict[str, list[Question]]:
    """The questions that give each student their own numbers, by the first word of their ids."""
    grouped: dict[str, list[Question]] = {}
    for question in QUESTIONS:
        if question.vary and question.markable and not question.drill:
            grouped.setdefault(question.id.partition("-")[0], []).append(question)
    return grouped


def chosen(names: Sequence[str]) -> list[Question]:
    """Questions from a mix of topics, test ids and question ids."""
    known = {q.id: [q] for q in QUESTIONS} | {t.id: list(t.questions) for t in TESTS} | topics() if names else {}
    questions: dict[str, Question] = {}
    for name in names:
        usable = [question for question in known.get(name.lower(), []) if question.markable]
        if not usable:
            raise InputError(
                f"Topik {quoted(name)} tidak ada, atau hanya berisi soal uraian. Pilih dari: {', '.join(topics())}."
            )
        questions |= {question.id: question for question in usable}
    return list(questions.values())


def _spread(weights: Sequence[float], names: Sequence[str], questions: Sequence[Question]) -> Sequence[float]:
    """A weight may stand for a whole topic or test, whose questions then share it by their steps."""
    if len(weights) in (0, len(questions)):
        return weights
    ends = [len(chosen(names[:i])) for i in range(len(names) + 1)]
    ends += range(ends[-1] + 1, len(questions) + 1)
    groups = [[len(x.markable) for x in questions[start:end]] for start, end in pairwise(ends) if start < end]
    if len(weights) != len(groups):
        each = f", atau {len(questions)}, satu untuk setiap soal di dalamnya" * (len(groups) != len(questions))
        raise InputError(f"Tulis {len(groups)} bobot, satu untuk setiap topik, tes, atau soal yang dipilih{each}.")
    return [weight * steps / sum(group) for weight, group in zip(weights, groups, strict=True) for steps in group]


def assign(
    students: Sequence[Student],
    names: Sequence[str],
    class_code: str,
    report: OnProgress = quiet,
    earlier: Assignment | None = None,
    *,
    own: Sequence[tuple[Question, float | None]] = (),
    weights: Sequence[float] = (),
    versions: int = 0,
) -> Assignment:
    """What an `earlier` assignment drew is kept. New numbers depend on the class code, the question, and the id or version."""
    class_code = tidy(class_code)
    if not 0 < len(class_code) <= _LONGEST_CODE:
        raise InputError(f"Isi kode kelas, paling panjang {_LONGEST_CODE} huruf, misalnya XI-TKP-1.")
    if not 0 <= versions <= MOST_VERSIONS:
        raise InputError(f"Jumlah versi harus 1 sampai {MOST_VERSIONS}.")
    listed = [*[(question, None) for question in chosen(names)], *own]
    if not (questions := [question for question, _ in listed]):
        raise InputError("Pilih paling sedikit satu topik atau soal.")
    identities = list(map(identity, questions))
    same = earlier is not None and identities == list(map(identity, earlier.questions))
    usual = earlier.weights if earlier and same else [len(question.markable) for question in questions]
    stated = [weight or x for (_, weight), x in zip(listed, usual, strict=True)]
    weights = checked_weights(_spread(weights, names, questions) or stated, questions)
    task = Assignment(class_code, questions, number_columns([x.markable for x in questions]), weights, {})

    def paper(before: Paper | None, *seed: str, unlike: Collection[Paper] = ()) -> Paper:
        if before and same:
            return before
        kept = dict(zip(map(identity, earlier.questions), before.givens, strict=True)) if before and earlier else {}
        fresh = _drawn(task, range(len(questions)), seed, unlike)
        return replace(fresh, givens=[kept.get(x) or given for x, given in zip(identities, fresh.givens, strict=True)])

    made: dict[str, Paper] = {}
    for letter in ascii_uppercase[:versions]:
        before = earlier.versions.get(letter) if earlier else None
        made[letter] = replace(paper(before, "versi", letter, unlike=made.values()), version=letter)
    by_id = {student.id: x for student, x in earlier.papers.items() if not x.version} if earlier else {}
    papers = {}
    for i, student in enumerate(students):
        papers[student] = made[ascii_uppercase[i % versions]] if made else paper(by_id.get(student.id), student.id)
        report("Mengundi angka", i + 1, len(students))
    return replace(task, papers=papers, versions=made)


def remedial(task: Assignment, missed: Mapping[Student, Collection[int]], report: OnProgress = quiet) -> Assignment:
    """For these students, only these questions, under their old numbers but with new givens."""
    again = replace(task, class_code=f"{task.class_code[: _LONGEST_CODE - 2]}-R", versions={})
    papers = {}
    for student, questions in missed.items():
        papers[student] = _drawn(again, questions, [student.id], [task.papers[student], *task.versions.values()])
        report("Mengundi angka", len(papers), len(missed))
    return replace(again, papers=papers)


def _drawn(task: Assignment, asked: Collection[int], seed: Sequence[str], unlike: Collection[Paper]) -> Paper:
    """Questions of one choice change places, so that one answer sheet fits every paper. Options move where nothing is calculated."""
    givens: list[Mapping[str, Any] | None] = [None] * len(task.questions)
    for i in sorted(asked):
        taken = [*givens, *[paper.givens[i] for paper in unlike]]  # a teacher may also set one question twice
        for n in range(9 if task.questions[i].vary else 1):
            givens[i] = task.questions[i].variant(task.class_code, *seed, *[n] * bool(n)).given
            if givens[i] not in taken:
                break
    fixed = [x for x in task.columns if x.question in asked and not task.questions[x.question].solve]
    options = {}
    for column in fixed:
        if isinstance(part := column.part, Choice) and not any(_POINTS_AT_OTHERS.search(x) for x, _ in part.options):
            # Parts that share their options share the order too.
            draw = Draw(task.class_code, *seed, column.question, part.options)
            options[column.code] = "".join(draw.shuffled(LETTERS[: len(part.options)]))
    movable = [x.question for x in fixed if isinstance(x.part, Choice) and len(task.columns_of(x.question)) == 1]
    moved = dict(zip(movable, Draw(task.class_code, *seed).shuffled(movable), strict=True))
    order = [moved.get(i, i) for i in range(len(task.questions))] * (len(movable) > 1)
    return Paper(givens, order, options)
