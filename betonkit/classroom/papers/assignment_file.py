"""An assignment as its file. It stores the givens and the order, so marking never draws them again."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any

from betonkit.engine.quiz.parts import Part
from betonkit.engine.quiz.question import Question
from betonkit.engine.working.errors import InputError

from ..spreadsheets.read import MOST_STUDENTS
from ..students.ids import Student
from ..text import tidy
from .assignment import REMEDIAL_ENDING, Assignment, Looks, Paper, checked_weights, number_columns, stamp_of
from .history import History, Policy, Standing
from .own_questions import question_from, recipe_of

FORMAT, VERSION = "betonkit-tugas", 3
LARGEST = 100_000_000  # bytes
_DAMAGED = "Berkas ini bukan berkas tugas betonkit, atau isinya rusak. Pakai berkas tugas-….json buatan betonkit soal."


def encode(task: Assignment) -> bytes:
    """Write the file."""
    questions = []
    for i, question in enumerate(task.questions):
        parts = [column.part.key for column in task.columns_of(i)]
        questions.append({"id": question.id, "parts": parts, "weight": task.weights[i], **recipe_of(question)})
    data = {
        "format": FORMAT,
        "version": VERSION,
        "class_code": task.class_code,
        "stamp": task.stamp,
        "secret": task.secret,
        "title": task.looks.title,
        "heading": task.looks.heading,
        "shuffle_own": task.shuffle_own,
        "round": task.round,
        "questions": questions,
        "students": _listed(task, task.papers),
        "departed": _listed(task, task.departed),
        "versions": [_filled(paper) for paper in task.versions.values()],
    }
    if task.history:
        standings = [asdict(student) | asdict(standing) for student, standing in task.history.standings.items()]
        data["history"] = {"origin": task.history.origin, "policy": asdict(task.history.policy), "class": standings}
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


def _listed(task: Assignment, papers: Mapping[Student, Paper]) -> list[dict[str, Any]]:
    students = []
    for student, paper in papers.items():
        students.append(asdict(student) | _filled(paper))
        if student in task.earlier_ids:
            students[-1]["earlier_ids"] = task.earlier_ids[student]
    return students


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
    papers = {_student(stated): _paper(stated, questions, parts) for stated in data["students"]}
    departed = {_student(stated): _paper(stated, questions, parts) for stated in data.get("departed", [])}
    earlier_ids = {}
    for stated in [*data["students"], *data.get("departed", [])]:
        if "earlier_ids" in stated:
            earlier_ids[_student(stated)] = [tidy(id) for id in stated["earlier_ids"]]
    versions = [_paper(stated, questions, parts) for stated in data.get("versions", [])]
    ids_differ = len({student.id for student in papers}) == len(data["students"])
    if not (questions and all(parts) and ids_differ and 0 < len(papers) <= MOST_STUDENTS):
        raise InputError(_DAMAGED)
    class_code = tidy(data["class_code"])
    by_version = {paper.version: paper for paper in versions}
    if data["version"] < 3:  # which had no secret, and told a remedial only by its class code
        endings = len(re.sub(f".*?((?:{REMEDIAL_ENDING})*)$", r"\1", class_code[-200:])) // len(REMEDIAL_ENDING)
        data = data | {"stamp": stamp_of(class_code, questions, by_version, secret=""), "round": endings}
    if type(data["round"]) is not int or not 0 <= data["round"] <= len(class_code):
        raise InputError(_DAMAGED)
    return Assignment(
        class_code=class_code,
        questions=questions,
        columns=number_columns(parts),
        weights=checked_weights(weights, questions),
        papers=papers,
        versions=by_version,
        stamp=tidy(data["stamp"]),
        secret=tidy(data.get("secret", "")),
        looks=Looks(tidy(data.get("title", "")), "\n".join(map(tidy, data.get("heading", "").splitlines()))),
        shuffle_own=bool(data.get("shuffle_own")),
        earlier_ids=earlier_ids,
        departed=departed,
        round=data["round"],
        history=_history(data["history"], papers, len(questions)) if "history" in data else None,
    )


def _student(stated: Mapping[str, Any]) -> Student:
    return Student(tidy(stated["id"]), tidy(stated["name"]))


def _history(data: Mapping[str, Any], papers: Mapping[Student, Paper], question_count: int) -> History:
    """Read what the earlier rounds came to. Whoever has no first mark must have a whole paper."""
    standings = {}
    for stated in data["class"]:
        student, first, best = _student(stated), stated["first"], stated["best"]
        if first is None:
            sound = None not in papers[student].givens
        else:
            sound = 0 <= first <= 100 and len(best) == question_count and all(0 <= share <= 1 for share in best)
        if not sound:
            raise InputError(_DAMAGED)
        seen = [tidy(digest) for digest in stated["seen"]]
        standings[student] = Standing(first, best, bool(stated["redone"]), bool(stated["provisional"]), seen)
    if not papers.keys() <= standings.keys():
        raise InputError(_DAMAGED)
    return History(tidy(data["origin"]), Policy(**data["policy"]), standings)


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
