"""An assignment as its file. It stores the givens and the order, so marking never draws them again."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from betonkit.engine.quiz.parts import Part
from betonkit.engine.quiz.question import Question
from betonkit.engine.working.errors import InputError

from ..spreadsheets.read import MOST_STUDENTS
from ..students.ids import Student
from ..text import tidy
from .assignment import Assignment, Paper, checked_weights, number_columns
from .own_questions import question_from, recipe_of

FORMAT, VERSION = "betonkit-tugas", 2
LARGEST = 100_000_000  # bytes
_DAMAGED = "Berkas ini bukan berkas tugas betonkit, atau isinya rusak. Pakai berkas tugas-….json buatan betonkit soal."


def encode(task: Assignment) -> bytes:
    """Write the file."""
    questions = []
    for i, question in enumerate(task.questions):
        parts = [column.part.key for column in task.columns_of(i)]
        questions.append({"id": question.id, "parts": parts, "weight": task.weights[i], **recipe_of(question)})
    students = [{"id": student.id, "name": student.name, **_filled(paper)} for student, paper in task.papers.items()]
    data = {
        "format": FORMAT,
        "version": VERSION,
        "class_code": task.class_code,
        "questions": questions,
        "students": students,
        "versions": [_filled(paper) for paper in task.versions.values()],
    }
    return json.dumps(data, ensure_ascii=False).encode()


def decode(content: bytes) -> Assignment:
    """Read a file of any version, or raise an `InputError`."""
    if len(content) > LARGEST:
        raise InputError(_DAMAGED)
    try:
        return _assignment(json.loads(content))
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        raise InputError(_DAMAGED) from error


def _filled(paper: Paper) -> dict[str, Any]:
    """Return the fields of a paper that are not empty."""
    return {name: value for name, value in vars(paper).items() if value}


def _assignment(data: Any) -> Assignment:
    if data["format"] != FORMAT or type(data["version"]) is not int:
        raise InputError(_DAMAGED)
    if data["version"] > VERSION:
        raise InputError("Berkas tugas ini dibuat betonkit yang lebih baru. Perbarui betonkit untuk membukanya.")
    questions, parts, weights = [], [], []
    for stated in data["questions"]:
        question = question_from(stated)
        by_key = {part.key: part for part in question.markable}
        questions.append(question)
        parts.append([by_key[key] for key in stated["parts"]])
        weights.append(stated["weight"] if data["version"] > 1 else 1)  # in version 1 all weigh the same
    papers = {}
    for stated in data["students"]:
        papers[Student(tidy(stated["id"]), tidy(stated["name"]))] = _paper(stated, questions, parts)
    versions = [_paper(stated, questions, parts) for stated in data.get("versions", [])]
    ids_differ = len({student.id for student in papers}) == len(data["students"])
    if not (questions and all(parts) and ids_differ and 0 < len(papers) <= MOST_STUDENTS):
        raise InputError(_DAMAGED)
    return Assignment(
        class_code=tidy(data["class_code"]),
        questions=questions,
        columns=number_columns(parts),
        weights=checked_weights(weights, questions),
        papers=papers,
        versions={paper.version: paper for paper in versions},
    )


def _paper(stated: Mapping[str, Any], questions: Sequence[Question], parts: Sequence[Sequence[Part]]) -> Paper:
    """Read one paper. A given that came with a later release takes the question's own value."""
    givens = []
    for question, given in zip(questions, stated["givens"], strict=True):
        givens.append(None if given is None else {**question.given, **given})
    if all(given is None for given in givens):
        raise InputError(_DAMAGED)
    order = stated.get("order", [])
    if order:
        each_once = sorted(order) == list(range(len(parts)))
        fits_the_answer_sheet = [len(parts[i]) for i in order] == [len(own) for own in parts]
        if not (each_once and fits_the_answer_sheet):
            raise InputError(_DAMAGED)
    return Paper(givens, order, dict(stated.get("options", {})), tidy(stated.get("version", "")))
