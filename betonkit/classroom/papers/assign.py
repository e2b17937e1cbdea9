"""Setting an assignment: drawing each paper's numbers, and its order of questions and options."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase
from typing import Any

from betonkit.engine.quiz.parts import LETTERS, Choice
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.errors import InputError

from ..reporting import OnProgress, quiet
from ..students.ids import Student
from ..text import tidy
from .assignment import Assignment, Paper, checked_weights, number_columns
from .own_questions import Weighted, identity
from .topics import questions_named, spread_weights

MOST_VERSIONS = 8
_LONGEST_CODE = 60
_REDRAWS = 8  # at most, for numbers that another paper already has
# Options that refer to the others, and so must keep their places
_BY_LETTER = r"\b[a-e](,| dan| atau| &) [a-e]\b"
_BY_WORD = r"\b(jawaban|pilihan)\b"
_ALL_OR_NONE = r"^(semua(nya)?|keduanya)( (benar|salah|di atas.*))?\W*$|^tidak ada yang"
_REFERS_TO_OTHERS = re.compile(f"{_BY_LETTER}|{_BY_WORD}|{_ALL_OR_NONE}", re.IGNORECASE)


def assign(
    students: Sequence[Student],
    topics: Sequence[str],
    class_code: str,
    report: OnProgress = quiet,
    earlier: Assignment | None = None,
    *,
    own: Sequence[Weighted] = (),
    weights: Sequence[float] = (),
    versions: int = 0,
) -> Assignment:
    """Give each student a paper: her own, or one of a few `versions`.

    The questions are those of `topics`, which may also hold ids, and then the teacher's `own`. What an `earlier`
    assignment drew is kept. New numbers depend on the class code, the question, and the student's id or the version.
    """
    class_code = tidy(class_code)
    if not 0 < len(class_code) <= _LONGEST_CODE:
        raise InputError(f"Isi kode kelas, paling panjang {_LONGEST_CODE} huruf, misalnya XI-TKP-1.")
    if not 0 <= versions <= MOST_VERSIONS:
        raise InputError(f"Jumlah versi harus 1 sampai {MOST_VERSIONS}.")
    listed = [Weighted(question, None) for question in questions_named(topics)] + list(own)
    if not listed:
        raise InputError("Pilih paling sedikit satu topik atau soal.")
    questions = [question for question, _ in listed]
    weights = spread_weights(weights, topics, questions) if weights else _usual_weights(listed, earlier)
    columns = number_columns([question.markable for question in questions])
    task = Assignment(class_code, questions, columns, checked_weights(weights, questions), papers={})

    by_version: dict[str, Paper] = {}
    for letter in ascii_uppercase[:versions]:
        paper = _draw_paper(task, ["versi", letter], unlike=by_version.values())
        if earlier and letter in earlier.versions:
            paper = _keeping(earlier.versions[letter], earlier, paper, task)
        by_version[letter] = replace(paper, version=letter)

    had = {}
    if earlier:
        had = {student.id: paper for student, paper in earlier.papers.items() if not paper.version}
    papers = {}
    for i, student in enumerate(students):
        if versions:
            paper = by_version[ascii_uppercase[i % versions]]
        else:
            paper = _draw_paper(task, [student.id])
            if earlier and student.id in had:
                paper = _keeping(had[student.id], earlier, paper, task)
        papers[student] = paper
        report("Mengundi angka", i + 1, len(students))
    return replace(task, papers=papers, versions=by_version)


def assign_remedial(
    task: Assignment, missed: Mapping[Student, Collection[int]], report: OnProgress = quiet
) -> Assignment:
    """Give these students only the questions that they missed, with new givens. Each question keeps its number."""
    again = replace(task, class_code=f"{task.class_code[: _LONGEST_CODE - 2]}-R", versions={})
    papers = {}
    for student, questions in missed.items():
        seen = [task.papers[student], *task.versions.values()]
        papers[student] = _draw_paper(again, [student.id], unlike=seen, only=questions)
        report("Mengundi angka", len(papers), len(missed))
    return replace(again, papers=papers)


def _identities(questions: Sequence[Question]) -> list[str]:
    return [identity(question) for question in questions]


def _usual_weights(listed: Sequence[Weighted], earlier: Assignment | None) -> list[float]:
    """Return each question's own weight; or else the one that it had; or else its number of steps."""
    questions = [question for question, _ in listed]
    usual: Sequence[float] = [len(question.markable) for question in questions]
    if earlier and _identities(earlier.questions) == _identities(questions):
        usual = earlier.weights
    return [weight or otherwise for (_, weight), otherwise in zip(listed, usual, strict=True)]


def _keeping(old: Paper, earlier: Assignment, new: Paper, task: Assignment) -> Paper:
    """Return the `old` paper if the questions are the same; or else the `new` one with the old numbers where it can."""
    before, now = _identities(earlier.questions), _identities(task.questions)
    if before == now:
        return old
    kept = dict(zip(before, old.givens, strict=True))
    return replace(new, givens=[kept.get(question) or given for question, given in zip(now, new.givens, strict=True)])


def _draw_paper(
    task: Assignment, seed: Sequence[str], unlike: Collection[Paper] = (), only: Collection[int] | None = None
) -> Paper:
    """Draw a paper with all the questions, or `only` those with these indices."""
    seed = [task.class_code, *seed]
    givens: list[Mapping[str, Any] | None] = [None] * len(task.questions)
    for i, question in enumerate(task.questions):
        if only is None or i in only:
            taken = givens + [paper.givens[i] for paper in unlike]  # a teacher may also set one question twice
            givens[i] = _draw_givens(question, seed, taken)

    # Options are shuffled where nothing is calculated. Only questions that are a single choice change places,
    # so every paper has the same columns on the answer sheet.
    options, movable = {}, []
    for column in task.columns:
        part = column.part
        if givens[column.question] is None or task.questions[column.question].solve or not isinstance(part, Choice):
            continue
        if not any(_REFERS_TO_OTHERS.search(text) for text, _ in part.options):
            draw = Draw(*seed, column.question, part.options)  # parts that share their options share the order too
            options[column.code] = "".join(draw.shuffled(LETTERS[: len(part.options)]))
        if len(task.columns_of(column.question)) == 1:
            movable.append(column.question)
    order = []
    if len(movable) > 1:
        moved = dict(zip(movable, Draw(*seed).shuffled(movable), strict=True))
        order = [moved.get(i, i) for i in range(len(task.questions))]
    return Paper(givens, order, options)


def _draw_givens(question: Question, seed: Sequence[str], taken: Sequence[object]) -> Mapping[str, Any]:
    """Draw a question's numbers, and again if they are `taken` and it has others."""
    given = question.variant(*seed).given
    for attempt in range(1, _REDRAWS + 1):
        if given not in taken or not question.vary:
            break
        given = question.variant(*seed, attempt).given
    return given
