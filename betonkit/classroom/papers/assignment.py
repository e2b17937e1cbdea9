"""An assignment: its questions, the answers that it asks for, and who got which paper."""

import hashlib
import json
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric, Part
from betonkit.engine.quiz.question import Problem, Question
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..students.ids import Student
from .history import History
from .own_questions import identity

REMEDIAL_ENDING = "-R"  # each round adds it to the class code
NOT_ASKED = "–"  # stands in a table for a step that a student's paper leaves out
LARGEST_WEIGHT = 1e6


@dataclass(frozen=True)
class AnswerColumn:
    """One answer that the assignment asks for, such as 2b, as it is numbered before any shuffling."""

    code: str
    question: int  # index into the assignment's questions
    part: Part


@dataclass(frozen=True)
class Paper:
    """What was drawn for one student, or for one version."""

    givens: Sequence[Mapping[str, Any] | None]  # by question; None for one that this paper leaves out
    order: Sequence[int] = ()  # the question printed at each place; empty if none has moved
    options: Mapping[str, str] = field(default_factory=dict)  # by column: its options' own letters, as printed
    version: str = ""

    def asks(self, question: int) -> bool:
        """Tell whether the question with this index is on the paper."""
        return self.givens[question] is not None

    @property
    def questions(self) -> list[int]:
        """The indices of the questions that are on the paper."""
        return [question for question in range(len(self.givens)) if self.asks(question)]


class Asked(NamedTuple):
    """A column as one paper has it: under which code, and with its options in which order."""

    code: str
    column: AnswerColumn
    part: Part
    problem: Problem

    @property
    def number(self) -> str:
        """The question's number on the paper: the code without its letter."""
        return self.code[:-1]

    @property
    def unit(self) -> str:
        """What the answer is written in."""
        if isinstance(self.part, Numeric):
            return self.part.unit(self.problem.sheet)
        return "huruf" if isinstance(self.part, Choice) else "urutan huruf"

    @property
    def key(self) -> str:
        """The right answer, as the teacher reads it."""
        if isinstance(self.part, Choice):
            return " atau ".join(self.part.accepted(self.problem.sheet))
        return self.part.answer(self.problem.sheet)


class Looks(NamedTuple):
    """What the teacher has put at the top of the papers."""

    title: str = ""
    heading: str = ""  # the school's, a line for each of its lines


@dataclass(frozen=True)
class Assignment:
    """A class's papers. With `versions`, a student's paper is only assumed until her answers name a version."""

    class_code: str
    questions: Sequence[Question]
    columns: Sequence[AnswerColumn]
    weights: Sequence[float]  # each question's points
    papers: Mapping[Student, Paper]
    versions: Mapping[str, Paper] = field(default_factory=dict)
    stamp: str = ""  # the code on the papers and the answer sheet that tells this assignment from any other
    secret: str = ""  # what the numbers are drawn from; it is on nothing that a student gets
    looks: Looks = field(default_factory=Looks)
    shuffle_own: bool = False  # whether the teacher's own questions and options change places
    earlier_ids: Mapping[Student, Sequence[str]] = field(default_factory=dict)  # before her roll number moved
    departed: Mapping[Student, Paper] = field(default_factory=dict)  # who had a paper, and has left the list since
    round: int = 0  # 1 for the first remedial
    history: History | None = None  # of the rounds before; a remedial made by release 0.2 has none

    @property
    def students(self) -> list[Student]:
        """The whole class, with those who need no paper in this round."""
        return list(self.history.standings if self.history else self.papers)

    @property
    def known(self) -> dict[Student, Sequence[str]]:
        """Everyone whom a sheet may name, with her earlier ids."""
        return {student: self.earlier_ids.get(student, ()) for student in [*self.students, *self.departed]}

    @property
    def lacks_history(self) -> bool:
        """Whether this is a remedial that does not hold the first marks."""
        return self.round > 0 and self.history is None

    @property
    def origin(self) -> str:
        """The stamp of the first round."""
        return self.history.origin if self.history else self.stamp

    @property
    def first_code(self) -> str:
        """The class code of the first round."""
        return self.class_code.removesuffix(REMEDIAL_ENDING * self.round)

    def is_make_up(self, student: Student) -> bool:
        """Tell whether her paper in this round stands for a first one that she missed."""
        return self.history is not None and self.history.standings[student].first is None

    def round_name(self, student: Student) -> str:
        """Say what her paper is: "Remedial", "Remedial 2" or "Susulan". Empty in the first round."""
        if self.is_make_up(student):
            return "Susulan"
        if self.round > 1:
            return f"Remedial {self.round}"
        return "Remedial" if self.round else ""

    def asked(self, paper: Paper) -> list[Asked]:
        """Work out a paper's questions, and return their steps in its order."""
        steps = []
        try:
            for number, question in enumerate(paper.order or range(len(self.questions)), 1):
                if paper.asks(question):
                    steps += self._steps(paper, number, question)
        except Exception as error:  # givens edited by hand can fail anywhere in a calculation
            owner = next((student.name for student, own in self.papers.items() if own is paper), paper.version)
            raise InputError(
                f"Data soal {quoted(owner)} di berkas tugas rusak. Pakai salinan berkas itu yang belum diubah."
            ) from error
        return steps

    def columns_of(self, question: int) -> list[AnswerColumn]:
        """Return the columns of the question with this index."""
        return [column for column in self.columns if column.question == question]

    def points(self, column: AnswerColumn) -> float:
        """Return a step's share of its question's weight."""
        return self.weights[column.question] / len(self.columns_of(column.question))

    def describe(self, column: AnswerColumn) -> str:
        """Name a step in words that serve whichever number a paper gives it."""
        question = self.questions[column.question]
        if question.given or len(self.columns_of(column.question)) > 1:
            return column.part.label
        return question.title or question.pose().text

    def _steps(self, paper: Paper, number: int, question: int) -> list[Asked]:
        """Pose one question with the paper's numbers and its order of options."""
        columns = self.columns_of(question)
        problem = self.questions[question].pose(paper.givens[question])
        parts = {part.key: part for part in problem.question.parts}
        for column in columns:
            if column.code in paper.options:
                parts[column.part.key] = _reordered(column.part, paper.options[column.code])
            parts[column.part.key].answer(problem.sheet)  # fails here if damaged givens lead to no key
        problem = replace(problem, question=replace(problem.question, parts=list(parts.values())))
        return [
            Asked(f"{number}{LETTERS[i]}", column, parts[column.part.key], problem) for i, column in enumerate(columns)
        ]


def _reordered(part: Part, letters: str) -> Choice:
    """Return a choice with its options in the order of these letters."""
    if not isinstance(part, Choice) or not isinstance(part.right, str):
        raise ValueError("only a choice with a fixed key has an order")
    if sorted(letters) != list(LETTERS[: len(part.options)]):
        raise ValueError("each option must stand once")
    options = [part.options[LETTERS.index(letter)] for letter in letters]
    right = sorted(LETTERS[letters.index(letter)] for letter in part.right)
    return replace(part, options=options, right="".join(right))


def stamp_of(class_code: str, questions: Sequence[Question], versions: Iterable[str], secret: str) -> str:
    """Work out an assignment's stamp. One from before there were secrets has none."""
    facts = [class_code, [identity(question) for question in questions], *versions]
    if secret:
        facts.append(secret)
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:6].upper()


def number_columns(parts: Sequence[Sequence[Part]]) -> list[AnswerColumn]:
    """Give each question's parts their codes: 1a, 1b, 2a."""
    columns = []
    for question, own in enumerate(parts):
        columns += [AnswerColumn(f"{question + 1}{LETTERS[i]}", question, part) for i, part in enumerate(own)]
    return columns


def checked_weights(weights: Sequence[float], questions: Sequence[Question]) -> list[float]:
    """Return the weights, or raise an `InputError` unless each question has one above zero."""
    usable = all(math.isfinite(weight) and 0 < weight <= LARGEST_WEIGHT for weight in weights)
    if len(weights) != len(questions) or not usable:
        listed = ", ".join(question.id for question in questions)
        raise InputError(f"Tulis {len(questions)} bobot yang lebih dari nol, satu untuk setiap soal: {listed}.")
    return list(weights)
