"""Marking a class, step by step."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from betonkit.engine.quiz.marking import Mark
from betonkit.engine.quiz.parts import Choice, Numeric
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import decimals, fmt

from ..papers.assignment import Asked, Assignment, Column, OnProgress, quiet
from ..spreadsheets.formats import Figure
from ..students.class_list import Student
from .answer_sheet import Finding, Submission, Submissions

RIGHT, WRONG, BLANK, UNREADABLE, ABSENT = "benar", "salah", "kosong", "tidak terbaca", "kolom tidak ada"
CARRIED = "cara benar"
FOREIGN, LEFT_BLANK = "Mungkin tugas lain", "Jawaban kosong"
_MOST_COMPARED = 100  # papers that a poor result is tried against


@dataclass(frozen=True)
class Policy:
    """`carried` is what a step earns that is right for the student's own earlier error."""

    pass_mark: float = 75
    carried: float = 1

    def __post_init__(self) -> None:
        if not 0 <= self.pass_mark <= 100:
            raise InputError("KKM harus antara 0 dan 100.")
        if not 0 <= self.carried <= 1:
            raise InputError("Poin untuk cara yang benar harus antara 0 dan 1, misalnya 0,5.")


class Marked(NamedTuple):
    column: Column
    code: str  # on the student's paper
    answer: str
    key: str
    status: str
    diagnosis: str
    granted: float | None = None  # the teacher's own mark

    @property
    def place(self) -> str:
        return self.code + f" (kolom {self.column.code} di lembar Nilai)" * (self.code != self.column.code)

    @property
    def undecided(self) -> bool:
        return self.status in (UNREADABLE, ABSENT) and self.granted is None


@dataclass(frozen=True)
class Grades:
    assignment: Assignment
    marks: dict[Student, list[Marked]]  # only those who handed in, in the order of the assignment's columns
    findings: list[Finding]
    policy: Policy = field(default_factory=Policy)
    granted: Mapping[Student, float] = field(default_factory=dict)  # scores that the teacher's workbook states
    edited: bool = False  # read back from that workbook

    @property
    def foreign(self) -> str:
        """The warning, if these seem to be another assignment's answers."""
        return next((x.detail for x in self.findings[:1] if x.kind == FOREIGN), "")

    def credit(self, marked: Marked) -> float:
        usual = self.policy.carried if marked.status == CARRIED else float(marked.status == RIGHT)
        return usual if marked.granted is None else marked.granted

    def score(self, student: Student) -> float:
        """From 0 to 100, to one decimal, a half going up as in a spreadsheet."""
        points = [(self.assignment.points(x.column), self.credit(x)) for x in self.marks[student]]
        share = sum(most * credit for most, credit in points) / sum(most for most, _ in points)
        return self.granted.get(student, math.floor(1000 * share + 0.5 + 1e-9) / 10)

    def passes(self, student: Student) -> bool:
        return self.score(student) >= self.policy.pass_mark

    def provisional(self, student: Student) -> bool:
        noted = bool(self.foreign) or any(x.student == student and x.kind != LEFT_BLANK for x in self.findings)
        return noted or any(x.undecided for x in self.marks[student])

    def named(self, student: Student) -> str:
        return f"{student.name} ({fmt(self.score(student))}{', sementara' * self.provisional(student)})"

    def lost(self, student: Student) -> list[Marked]:
        return [x for x in self.marks[student] if self.credit(x) < 1]

    def missed(self) -> dict[Student, set[int]]:
        """Those below the pass mark, with the questions on which they lost points."""
        lost = {student: {x.column.question for x in self.lost(student)} for student in self.marks}
        return {student: questions for student, questions in lost.items() if questions and not self.passes(student)}

    def overview(self) -> str:
        scores = [self.score(student) for student in self.marks]
        lines = [f"PERHATIAN: {self.foreign}"] * bool(self.foreign)
        mean = f" Rata-rata {fmt(sum(scores) / len(scores), places=1)}." if scores else ""
        lines.append(
            f"{len(scores)} dari {len(self.assignment.papers)} siswa dinilai.{mean} Perlu diperiksa: {len(self.findings)} catatan."
        )
        below = [self.named(x) for x in self.marks if not self.passes(x)]
        lines.append(
            f"Di bawah KKM {fmt(self.policy.pass_mark)}: {', '.join(below[:40]) or 'tidak ada'}{', …' * (len(below) > 40)}."
        )
        return "\n".join(lines)

    def hardest(self) -> list[tuple[Column, int, int, str]]:
        """Each step with how many got it wrong, how many left it blank, and the commonest diagnosis; worst first."""
        by_code: dict[str, list[Marked]] = {column.code: [] for column in self.assignment.columns}
        for marked in (x for marks in self.marks.values() for x in marks):
            by_code[marked.column.code].append(marked)
        steps = []
        for column, all_ in zip(self.assignment.columns, by_code.values(), strict=True):
            common = Counter(m.diagnosis for m in all_ if m.status == WRONG and m.diagnosis).most_common(1)
            usual = f"{common[0][1]} siswa: {common[0][0]}" if common else ""
            steps.append((column, sum(m.status == WRONG for m in all_), sum(m.status == BLANK for m in all_), usual))
        return sorted(steps, key=lambda step: (-step[1], -step[2]))


def grade(task: Assignment, submissions: Submissions, policy: Policy, report: OnProgress = quiet) -> Grades:
    marks, findings = {}, list(submissions.findings)
    versions = {version: task.asked(paper) for version, paper in task.versions.items()}
    first = {} if versions else {x: task.asked(paper) for x, paper in islice(task.papers.items(), _MOST_COMPARED)}
    others = {f"versi {x}": versions[x] for x in versions} or {f"{x.name} ({x.id})": first[x] for x in first}
    for done, (student, paper) in enumerate(task.papers.items(), 1):
        if sent := submissions.sent.get(student):
            if versions:
                version, doubt = _version(sent, paper.version, versions)
                asked, notes = versions[version], [("Versi tidak jelas", doubt)] * bool(doubt)
            else:
                asked, notes = first.get(student) or task.asked(paper), []
            marks[student] = _mark(asked, sent.answers)
            if other := _better_paper(sent.answers, asked, others):
                notes.append(("Mungkin lembar lain", f"Jawabannya jauh lebih cocok dengan lembar {other}."))
            notes += [
                ("Jawaban tidak terbaca", f"{x.place}: {x.diagnosis}") for x in marks[student] if x.status == UNREADABLE
            ]
            blank = [x.place for x in marks[student] if x.status == BLANK]
            notes += [(LEFT_BLANK, ", ".join(blank))] * bool(blank)
            findings += [Finding(kind, sent.row, student, detail) for kind, detail in notes]
        else:
            findings.append(Finding("Tidak ada jawaban", None, student, "Siswa ini belum diberi nilai."))
        report("Menilai", done, len(task.papers))
    return Grades(task, marks, [*_foreign([x for listed in marks.values() for x in listed]), *findings], policy)


def _mark(asked: Sequence[Asked], answers: Mapping[str, str]) -> list[Marked]:
    doubts = {x.code: doubt for x in asked if (doubt := _lost_comma(x, answers.get(x.code, "")))}
    typed: dict[int, dict[str, str]] = {}
    for x in asked:
        typed.setdefault(x.column.question, {})[x.part.key] = "" if x.code in doubts else answers.get(x.code, "")
    problems = {x.column.question: x.problem for x in asked}
    marks, marked = {i: problem.mark(typed[i]) for i, problem in problems.items()}, []
    for x in sorted(asked, key=lambda x: x.column.question):
        answer, mark = answers.get(x.code, ""), marks[x.column.question][x.part.key]
        status = UNREADABLE if x.code in doubts else _status(answer, mark) if x.code in answers else ABSENT
        remark = doubts.get(x.code) or (mark.message if status in (UNREADABLE, CARRIED) else mark.diagnosis)
        marked.append(Marked(x.column, x.code, str(answer), key_of(x), status, remark))
    return marked


def key_of(asked: Asked) -> str:
    part, sheet = asked.part, asked.problem.sheet
    return " atau ".join(part.accepted(sheet)) if isinstance(part, Choice) else part.answer(sheet)


def _status(answer: str, mark: Mark) -> str:
    if mark.carried:
        return CARRIED
    return BLANK if not answer.strip("-–") else RIGHT if mark.correct else WRONG if mark.readable else UNREADABLE


def _lost_comma(asked: Asked, answer: str) -> str:
    """A spreadsheet set to English stores a typed 127,733 as 127733. The student may as well have forgotten a unit."""
    if (
        not isinstance(answer, Figure)
        or not re.fullmatch("-?[0-9]{4,6}", answer)
        or not isinstance(asked.part, Numeric)
    ):
        return ""
    meant = f"{answer[:-3]},{answer[-3:]}"
    as_stored, as_meant = (asked.part.mark(text, asked.problem.sheet).correct for text in (answer, f"{meant}0"))
    return f"Tersimpan sebagai {answer}. Kalau siswa mengetik {meant}, jawabannya benar." * (as_meant and not as_stored)


def _fits(answers: Mapping[str, str], asked: Sequence[Asked]) -> int:
    """Roughly how many answers suit a paper: enough to tell papers apart, and quick."""

    def fits(x: Asked, text: str) -> bool:
        if not isinstance(x.part, Numeric):
            return x.part.mark(text, x.problem.sheet).correct
        key = x.problem.sheet[x.part.key]
        return any(abs(float(value) - key) <= 0.01 * abs(key) for value in decimals(text.partition(" ")[0]))

    return sum(fits(x, answers[x.code]) for x in asked if answers.get(x.code))


def _better_paper(answers: Mapping[str, str], asked: Sequence[Asked], papers: Mapping[str, Sequence[Asked]]) -> str:
    filled, own = sum(bool(answers.get(x.code)) for x in asked), _fits(answers, asked)
    if own >= filled / 2:
        return ""
    best, name = max((_fits(answers, other), name) for name, other in papers.items())
    return name * (
        best >= max(own + 2, 0.7 * filled) and (best >= 8 or any(isinstance(x.part, Numeric) for x in asked))
    )


def _version(sent: Submission, assumed: str, versions: Mapping[str, Sequence[Asked]]) -> tuple[str, str]:
    """The one that was written; else the one that the answers suit best, with a doubt unless it stands out."""
    written = re.sub(r"(?i)versi|paket|soal|\W", "", sent.version).upper()
    if written in versions:
        return written, ""
    fits = {version: _fits(sent.answers, asked) for version, asked in versions.items()}
    best, *others = sorted(fits, key=lambda version: (-fits[version], version != assumed))
    clear = not written and all(fits[best] >= fits[other] + max(2, len(versions[best]) / 5) for other in others)
    return best, f"Versinya tidak tertulis atau tidak dikenal. Dinilai sebagai versi {best}, yang paling cocok." * (
        not clear
    )


def _foreign(marks: Sequence[Marked]) -> list[Finding]:
    """Answers to other numbers are right only by chance, and show none of the usual mistakes."""
    answered = [x for x in marks if x.status in (RIGHT, WRONG, CARRIED, UNREADABLE)]
    numeric = [x for x in answered if isinstance(x.column.part, Numeric)]
    usual = [
        x for x in numeric if x.diagnosis in [mistake.diagnosis for mistake in getattr(x.column.part, "mistakes", ())]
    ]
    tried, least, chance = (numeric, 3, 0.3) if numeric else (answered, 20, 0.36)
    right = sum(x.status == RIGHT for x in tried)
    if len(tried) < least or right + len(usual) >= chance * len(tried):
        return []
    detail = f"Hanya {right} dari {len(tried)} jawaban yang cocok. Pastikan berkas jawaban ini memang untuk berkas tugas ini."
    return [Finding(FOREIGN, None, None, detail)]
