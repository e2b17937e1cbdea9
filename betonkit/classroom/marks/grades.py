"""A class's marks, and what follows from them: scores, final marks, who passes, and the hardest steps."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from betonkit.engine.working.numbers import fmt

from ..papers.assignment import AnswerColumn, Assignment
from ..papers.dealing import digests
from ..papers.history import RULES, History, Policy, Standing, score_of, spread
from ..students.ids import Student
from .findings import FOREIGN, TEXT_POINTS, UNKNOWN_STUDENT, UNREAD_SHEET, Finding

# What became of one answer
RIGHT = "benar"
CARRIED = "cara benar"  # right for the student's own earlier error
WRONG = "salah"
BLANK = "kosong"
UNREADABLE = "tidak terbaca"
ABSENT = "kolom tidak ada"

# Where a student stands
NO_MARK, PASSED, NOT_PASSED, PROVISIONAL = "belum ada nilai", "tuntas", "belum tuntas", "sementara"

_MOST_NAMES = 60  # in one line of the overview
_WITHOUT_FIRST_MARKS = (
    "Berkas remedial ini dari betonkit lama dan tidak memuat nilai awal, jadi nilainya hanya untuk soal remedial. Untuk nilai "
    "akhir, buat remedialnya sekali lagi dari nilai awal, dengan --timpa; angkanya tetap sama."
)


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
    edited: bool = False  # read back from the teacher's gradebook
    # What she has typed there over our score for this round, and over a first or a final mark
    granted: Mapping[Student, float] = field(default_factory=dict)
    granted_first: Mapping[Student, float] = field(default_factory=dict)
    granted_final: Mapping[Student, float] = field(default_factory=dict)
    notices: Sequence[str] = ()  # about which settings were used

    @property
    def foreign(self) -> str:
        """The warning, while these seem to be another assignment's answers."""
        return next((finding.detail for finding in self.findings if finding.kind == FOREIGN and finding.waiting), "")

    @property
    def absent(self) -> list[Student]:
        """Those who have a paper, and no score for it."""
        return [student for student in self.assignment.papers if student not in self.marks]

    @property
    def remarks(self) -> list[str]:
        """What the teacher must know about these marks as a whole."""
        return [_WITHOUT_FIRST_MARKS, *self.notices] if self.assignment.lacks_history else list(self.notices)

    def credit(self, marked: Marked) -> float:
        """Return what a step earns, from 0 to 1."""
        if marked.granted is not None:
            return marked.granted
        if marked.status == CARRIED:
            return self.policy.carried
        return 1.0 if marked.status == RIGHT else 0.0

    def earned(self, student: Student) -> float:
        """Return the score, 0 to 100, that her steps in this round earn."""
        shares = self._shares(student)
        return score_of(list(shares.values()), [self.assignment.weights[question] for question in shares])

    def score(self, student: Student) -> float:
        """Return her score for this round's paper: what she earned, unless the teacher has given another."""
        return self.granted[student] if student in self.granted else self.earned(student)

    def _shares(self, student: Student) -> dict[int, float]:
        """Return the share that she earned of each question on her paper, by its index."""
        credits = defaultdict(list)
        for marked in self.marks[student]:
            credits[marked.column.question].append(self.credit(marked))
        return {question: sum(own) / len(own) for question, own in credits.items()}

    def standing_before(self, student: Student) -> Standing:
        """Return where she stood before this round."""
        history = self.assignment.history
        return history.standings[student] if history else Standing()

    def standing(self, student: Student) -> Standing:
        """Return where she stands after this round."""
        standing = self.standing_before(student)
        if student in self.marks:
            earned, score = self.earned(student), self.score(student)
            shares = {question: spread(share, earned, score) for question, share in self._shares(student).items()}
            standing = standing.after(score, shares)
        if student in self.granted_first:
            standing = replace(standing, first=self.granted_first[student])
        return standing

    def final(self, student: Student) -> float | None:
        """Return her final mark over all rounds so far. None if she has handed in nothing."""
        if student in self.granted_final:
            return self.granted_final[student]
        return self.standing(student).final(self.assignment.weights, self.policy)

    def passes(self, student: Student) -> bool:
        """Tell whether her final mark reaches the pass mark."""
        final = self.final(student)
        return final is not None and final >= self.policy.pass_mark

    def verdict(self, student: Student) -> str:
        """Say in words whether she passes."""
        if self.final(student) is None:
            return NO_MARK
        return PASSED if self.passes(student) else NOT_PASSED

    def provisional(self, student: Student) -> bool:
        """Tell whether her mark may change once the teacher has looked at the findings."""
        if self.foreign and student in self.assignment.papers:
            return True
        noted = any(finding.student == student and finding.waiting for finding in self.findings)
        return noted or any(marked.undecided for marked in self.marks.get(student, ()))

    def name_and_mark(self, student: Student) -> str:
        """Write a student as a list shows her."""
        final = self.final(student)
        if final is None:
            return str(student)
        return f"{student} {fmt(final)} {PROVISIONAL}" if self.provisional(student) else f"{student} {fmt(final)}"

    def lost(self, student: Student) -> list[Marked]:
        """Return the steps on which she lost points."""
        return [marked for marked in self.marks[student] if self.credit(marked) < 1]

    def history(self) -> History | None:
        """Return what the next round must know. A remedial that came without that cannot pass it on."""
        task = self.assignment
        if task.lacks_history:
            return None
        return History(task.origin, self.policy, {student: self._passed_on(student) for student in task.students})

    def _passed_on(self, student: Student) -> Standing:
        """Return her standing for the next round. A final mark that the teacher has typed takes the place of her first."""
        task, standing = self.assignment, self.standing(student)
        best = standing.best or [0] * len(task.questions)
        if student in self.granted_final:
            typed, improved = self.granted_final[student], score_of(best, task.weights)
            standing = replace(
                standing, first=typed, best=[spread(share, improved, typed) for share in best], redone=False
            )
        elif standing.first is not None:
            standing = replace(standing, best=best)
        had = list(task.versions.values())
        if student in task.papers and not had:
            had = [task.papers[student]]
        return replace(
            standing, provisional=self.provisional(student), seen=[*standing.seen, *digests(task.questions, had)]
        )

    def needing_papers(self) -> dict[Student, set[int]]:
        """Return those below the pass mark with the questions that are not yet all right, and the absent with every question."""
        task, missed = self.assignment, {}
        for student in task.students:
            if not task.lacks_history and self.final(student) is not None:
                questions = {
                    question for question, share in enumerate(self._passed_on(student).best) if share < 1 - 1e-9
                }
            elif student in self.marks:
                questions = {marked.column.question for marked in self.lost(student)}
            else:
                questions = set(task.papers[student].questions)
            if questions and not self.passes(student):
                missed[student] = questions
        return missed

    def overview(self) -> str:
        """Sum up the class in a few lines."""
        task = self.assignment
        lines = [f"PERHATIAN: {remark}" for remark in (self.foreign, *self.remarks) if remark]
        finals = {student: final for student in task.students if (final := self.final(student)) is not None}
        counts = f"{len(self.marks)} dari {len(task.papers)} siswa dinilai."
        if finals:
            mean = fmt(sum(finals.values()) / len(finals), places=1)
            counts += f" Rata-rata nilai akhir sekelas {mean}." if task.history else f" Rata-rata {mean}."
        lines.append(f"{counts} Perlu diperiksa: {sum(not finding.settled for finding in self.findings)} catatan.")
        if unmatched := [f"baris {finding.row}" for finding in self.findings if finding.kind == UNKNOWN_STUDENT]:
            lines.append(f"Tidak dinilai karena tidak pasti milik siapa: {_listed(unmatched)}.")
        lines += [f"{finding.student}: {finding.detail}" for finding in self.findings if finding.kind == TEXT_POINTS]
        lines += [finding.detail for finding in self.findings if finding.kind == UNREAD_SHEET]
        if self.absent:
            lines.append(f"Tidak mengumpulkan: {_listed([str(student) for student in self.absent])}.")
        if task.history:
            lines.append(f"Aturan nilai akhir: {RULES[int(self.policy.rule)]}.")
            lines.append(
                f"Kini tuntas: {_listed([self.name_and_mark(student) for student in self.marks if self.passes(student)])}."
            )
        below = [self.name_and_mark(student) for student in finals if not self.passes(student)]
        lines.append(f"Di bawah KKM {fmt(self.policy.pass_mark)}: {_listed(below)}.")
        if task.history:
            to_redo = self.needing_papers()
            if stuck := [str(student) for student in finals if not self.passes(student) and student not in to_redo]:
                lines.append(
                    f"Semua soalnya sudah benar, jadi hanya aturan lain yang dapat menaikkan nilai: {_listed(stuck)}."
                )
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


def _listed(texts: list[str]) -> str:
    rest = [f"dan {len(texts) - _MOST_NAMES} lagi"] if len(texts) > _MOST_NAMES else []
    return "; ".join([*texts[:_MOST_NAMES], *rest]) or "tidak ada"
