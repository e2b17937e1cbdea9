"""A class's marks, and what follows from them: scores, who passes, and the hardest steps."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt

from ..papers.assignment import AnswerColumn, Assignment
from ..students.ids import Student
from .answer_sheet import Finding

# What became of one answer
RIGHT = "benar"
CARRIED = "cara benar"  # right for the student's own earlier error
WRONG = "salah"
BLANK = "kosong"
UNREADABLE = "tidak terbaca"
ABSENT = "kolom tidak ada"

# Kinds of finding that the scores depend on
FOREIGN = "Mungkin tugas lain"
LEFT_BLANK = "Jawaban kosong"

_MOST_NAMES = 40  # in the overview


@dataclass(frozen=True)
class Policy:
    """The teacher's choices. `carried` is what a step earns that is right for the student's own earlier error."""

    pass_mark: float = 75
    carried: float = 1

    def __post_init__(self) -> None:
        if not 0 <= self.pass_mark <= 100:
            raise InputError("KKM harus antara 0 dan 100.")
        if not 0 <= self.carried <= 1:
            raise InputError("Poin untuk cara yang benar harus antara 0 dan 1, misalnya 0,5.")


class Marked(NamedTuple):
    """One student's answer to one step."""

    column: AnswerColumn
    code: str  # on the student's paper
    answer: str
    key: str
    status: str
    diagnosis: str
    granted: float | None = None  # the teacher's own mark

    @property
    def place(self) -> str:
        """The code on her paper, with the gradebook's if that is another."""
        if self.code == self.column.code:
            return self.code
        return f"{self.code} (kolom {self.column.code} di lembar Nilai)"

    @property
    def undecided(self) -> bool:
        """Whether it waits for the teacher's mark."""
        return self.status in (UNREADABLE, ABSENT) and self.granted is None


class StepTally(NamedTuple):
    """How a class did on one step."""

    column: AnswerColumn
    wrong: int
    blank: int
    commonest: str  # the diagnosis, with how many students had it


@dataclass(frozen=True)
class Grades:
    """The marks of an assignment."""

    assignment: Assignment
    marks: dict[Student, list[Marked]]  # only those who handed in, in the order of the assignment's columns
    findings: list[Finding]
    policy: Policy = field(default_factory=Policy)
    granted: Mapping[Student, float] = field(default_factory=dict)  # scores that the teacher's gradebook states
    edited: bool = False  # read back from that gradebook

    @property
    def foreign(self) -> str:
        """The warning, if these seem to be another assignment's answers. It is always the first finding."""
        if self.findings and self.findings[0].kind == FOREIGN:
            return self.findings[0].detail
        return ""

    def credit(self, marked: Marked) -> float:
        """Return what a step earns, from 0 to 1."""
        if marked.granted is not None:
            return marked.granted
        if marked.status == CARRIED:
            return self.policy.carried
        return 1.0 if marked.status == RIGHT else 0.0

    def score(self, student: Student) -> float:
        """Return her score from 0 to 100, to one decimal. A half goes up, as in a spreadsheet."""
        if student in self.granted:
            return self.granted[student]
        marks, points = self.marks[student], self.assignment.points
        earned = sum(points(marked.column) * self.credit(marked) for marked in marks)
        possible = sum(points(marked.column) for marked in marks)
        return math.floor(1000 * (earned / possible) + 0.5 + 1e-9) / 10

    def passes(self, student: Student) -> bool:
        """Tell whether her score reaches the pass mark."""
        return self.score(student) >= self.policy.pass_mark

    def provisional(self, student: Student) -> bool:
        """Tell whether her score may change once the teacher has looked at the findings."""
        noted = any(finding.student == student and finding.kind != LEFT_BLANK for finding in self.findings)
        return noted or bool(self.foreign) or any(marked.undecided for marked in self.marks[student])

    def name_and_score(self, student: Student) -> str:
        """Write a student as a list shows her."""
        score = fmt(self.score(student))
        if self.provisional(student):
            score += ", sementara"
        return f"{student.name} ({score})"

    def lost(self, student: Student) -> list[Marked]:
        """Return the steps on which she lost points."""
        return [marked for marked in self.marks[student] if self.credit(marked) < 1]

    def needing_remedial(self) -> dict[Student, set[int]]:
        """Return those below the pass mark, each with the questions on which she lost points."""
        missed = {}
        for student in self.marks:
            questions = {marked.column.question for marked in self.lost(student)}
            if questions and not self.passes(student):
                missed[student] = questions
        return missed

    def overview(self) -> str:
        """Sum up the class in a few lines."""
        lines = []
        if self.foreign:
            lines.append(f"PERHATIAN: {self.foreign}")
        scores = [self.score(student) for student in self.marks]
        counts = f"{len(scores)} dari {len(self.assignment.papers)} siswa dinilai."
        if scores:
            counts += f" Rata-rata {fmt(sum(scores) / len(scores), places=1)}."
        lines.append(f"{counts} Perlu diperiksa: {len(self.findings)} catatan.")
        below = [self.name_and_score(student) for student in self.marks if not self.passes(student)]
        if len(below) > _MOST_NAMES:
            below = [*below[:_MOST_NAMES], "…"]
        lines.append(f"Di bawah KKM {fmt(self.policy.pass_mark)}: {', '.join(below) or 'tidak ada'}.")
        return "\n".join(lines)

    def hardest(self) -> list[StepTally]:
        """Return a tally of every step, the one that most got wrong first."""
        by_code: dict[str, list[Marked]] = {column.code: [] for column in self.assignment.columns}
        for marks in self.marks.values():
            for marked in marks:
                by_code[marked.column.code].append(marked)
        tallies = [_tally(column, by_code[column.code]) for column in self.assignment.columns]
        return sorted(tallies, key=lambda tally: (-tally.wrong, -tally.blank))


def _tally(column: AnswerColumn, marks: list[Marked]) -> StepTally:
    wrong = [marked for marked in marks if marked.status == WRONG]
    blank = [marked for marked in marks if marked.status == BLANK]
    diagnoses = Counter(marked.diagnosis for marked in wrong if marked.diagnosis)
    commonest = ""
    if diagnoses:
        diagnosis, count = diagnoses.most_common(1)[0]
        commonest = f"{count} siswa: {diagnosis}"
    return StepTally(column, len(wrong), len(blank), commonest)
