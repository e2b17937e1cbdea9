"""An assignment: who got which paper. Its file stores the givens and the order, so marking never draws them again."""

import hashlib
import json
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from betonkit.engine.quiz.parts import LETTERS, Choice, Part
from betonkit.engine.quiz.question import Problem, Question
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..spreadsheets.read import MOST_STUDENTS, tidy
from ..students.class_list import Student
from .own_questions import identity, question_from, recipe_of

FORMAT, VERSION = "betonkit-tugas", 2
LARGEST = 100_000_000  # bytes
OnProgress = Callable[[str, int, int], None]  # what is being done, how much is done, out of how much


def quiet(stage: str, done: int, count: int) -> None:
    """A `OnProgress` that tells no one."""


@dataclass(frozen=True)
class Column:
    """One answer that the assignment asks for, such as 2b, as it is numbered before any shuffling."""

    code: str
    question: int  # index into the assignment's questions
    part: Part


@dataclass(frozen=True)
class Paper:
    givens: Sequence[Mapping[str, Any] | None]  # by question; None for one that this paper leaves out
    order: Sequence[int] = ()  # the question printed at each place; empty if none has moved
    options: Mapping[str, str] = field(default_factory=dict)  # by column: its options' own letters, as printed
    version: str = ""

    def stored(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value}


class Asked(NamedTuple):
    """A column as one paper has it: under which code, and with its options in which order."""

    code: str
    column: Column
    part: Part
    problem: Problem


@dataclass(frozen=True)
class Assignment:
    """With `versions`, a student's entry in `papers` is only what is assumed until their answers name a version."""

    class_code: str
    questions: Sequence[Question]
    columns: Sequence[Column]
    weights: Sequence[float]  # each question's points
    papers: Mapping[Student, Paper]
    versions: Mapping[str, Paper] = field(default_factory=dict)

    def asked(self, paper: Paper) -> list[Asked]:
        """In the paper's order."""
        try:
            order = enumerate(paper.order or range(len(self.questions)), 1)
            return [x for number, i in order if paper.givens[i] is not None for x in self._question(paper, number, i)]
        except Exception as error:  # givens edited by hand can fail anywhere in a calculation
            owner = next((student.name for student, x in self.papers.items() if x is paper), paper.version)
            raise InputError(
                f"Data soal {quoted(owner)} di berkas tugas rusak. Pakai salinan berkas itu yang belum diubah."
            ) from error

    def _question(self, paper: Paper, number: int, index: int) -> list[Asked]:
        columns, problem = self.columns_of(index), self.questions[index].pose(paper.givens[index])
        moved = {x.part.key: _reordered(x.part, paper.options[x.code]) for x in columns if x.code in paper.options}
        parts = {part.key: moved.get(part.key, part) for part in problem.question.parts}
        problem = replace(problem, question=replace(problem.question, parts=list(parts.values())))
        for column in columns:
            parts[column.part.key].answer(problem.sheet)
        return [Asked(f"{number}{LETTERS[j]}", x, parts[x.part.key], problem) for j, x in enumerate(columns)]

    def columns_of(self, question: int) -> list[Column]:
        return [column for column in self.columns if column.question == question]

    def points(self, column: Column) -> float:
        return self.weights[column.question] / len(self.columns_of(column.question))

    def describe(self, column: Column) -> str:
        """In words that serve whichever number a paper gives it."""
        question = self.questions[column.question]
        alone = len(self.columns_of(column.question)) == 1 and not question.given
        return question.title or question.pose().text if alone else column.part.label

    @property
    def stamp(self) -> str:
        """Printed on the papers and the answer sheet, to tell this assignment from another of the same class."""
        facts = [self.class_code, list(map(identity, self.questions)), *self.versions]
        return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:6].upper()

    def encode(self) -> bytes:
        questions = [
            {
                "id": x.id,
                "parts": [column.part.key for column in self.columns_of(i)],
                "weight": self.weights[i],
                **recipe_of(x),
            }
            for i, x in enumerate(self.questions)
        ]
        data = {
            "format": FORMAT,
            "version": VERSION,
            "class_code": self.class_code,
            "questions": questions,
            "students": [{"id": x.id, "name": x.name, **paper.stored()} for x, paper in self.papers.items()],
            "versions": [paper.stored() for paper in self.versions.values()],
        }
        return json.dumps(data, ensure_ascii=False).encode()


def _reordered(part: Part, letters: str) -> Choice:
    if (
        not isinstance(part, Choice)
        or not isinstance(part.right, str)
        or sorted(letters) != list(LETTERS[: len(part.options)])
    ):
        raise ValueError(letters)
    right = "".join(sorted(LETTERS[letters.index(x)] for x in part.right))
    return replace(part, options=[part.options[LETTERS.index(x)] for x in letters], right=right)


def number_columns(parts: Sequence[Sequence[Part]]) -> list[Column]:
    return [Column(f"{i + 1}{LETTERS[j]}", i, part) for i, asked in enumerate(parts) for j, part in enumerate(asked)]


def checked_weights(weights: Sequence[float], questions: Sequence[Question]) -> list[float]:
    if len(weights) != len(questions) or not all(math.isfinite(x) and 0 < x <= 1e6 for x in weights):
        listed = ", ".join(question.id for question in questions)
        raise InputError(f"Tulis {len(questions)} bobot yang lebih dari nol, satu untuk setiap soal: {listed}.")
    return list(weights)


def decode(content: bytes) -> Assignment:
    damaged = InputError(
        "Berkas ini bukan berkas tugas betonkit, atau isinya rusak. Pakai berkas tugas-….json buatan betonkit soal."
    )
    try:
        data = json.loads(content) if len(content) <= LARGEST else {}
        if data["format"] != FORMAT or type(data["version"]) is not int:
            raise damaged
        if data["version"] > VERSION:
            raise InputError("Berkas tugas ini dibuat betonkit yang lebih baru. Perbarui betonkit untuk membukanya.")
        questions = list(map(question_from, data["questions"]))
        parts = [
            [{part.key: part for part in question.markable}[key] for key in entry["parts"]]
            for question, entry in zip(questions, data["questions"], strict=True)
        ]
        weights = [entry["weight"] if data["version"] > 1 else 1 for entry in data["questions"]]  # 1 weighed all alike
        papers = {Student(tidy(x["id"]), tidy(x["name"])): _paper(x, questions, parts) for x in data["students"]}
        versions = {x.version: x for x in (_paper(entry, questions, parts) for entry in data.get("versions", []))}
        if not (questions and all(parts) and 0 < len({x.id for x in papers}) == len(data["students"]) <= MOST_STUDENTS):
            raise damaged
        columns = number_columns(parts)
        return Assignment(
            tidy(data["class_code"]), questions, columns, checked_weights(weights, questions), papers, versions
        )
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        raise damaged from error


def _paper(entry: Mapping[str, Any], questions: Sequence[Question], parts: Sequence[Sequence[Part]]) -> Paper:
    givens = [x if x is None else {**q.given, **x} for q, x in zip(questions, entry["givens"], strict=True)]
    order = entry.get("order", [])
    alike = [len(parts[i]) for i in order] == list(map(len, parts)) and sorted(order) == list(range(len(parts)))
    if (order and not alike) or all(given is None for given in givens):
        raise ValueError(order)
    return Paper(givens, order, dict(entry.get("options", {})), tidy(entry.get("version", "")))
