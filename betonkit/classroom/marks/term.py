"""Several assignments' final marks in one sheet for the term."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt

from ..papers.history import to_one_decimal
from ..spreadsheets.write import FIRST_ROW, HEADER_ROW, Book, Formula, column_letter
from ..students.ids import Student
from ..students.names import pair_up, words_of
from . import layout
from .grades import Grades

FILE_NAME = "rekap-nilai.xlsx"


class Marks(NamedTuple):
    """A gradebook that has been read."""

    file_name: str
    grades: Grades


@dataclass
class Term:
    """The last round of each assignment, and who each student is in each."""

    assignments: list[Grades]
    students: dict[Student, list[Student | None]]
    remarks: list[str]

    def finals(self, student: Student) -> list[float | None]:
        """Return her final mark in each assignment."""
        pairs = zip(self.assignments, self.students[student], strict=True)
        return [grades.final(she) if she else None for grades, she in pairs]

    def provisional_in(self, student: Student) -> list[str]:
        """Name the assignments in which her mark is provisional."""
        pairs = zip(self.assignments, self.students[student], strict=True)
        return [grades.assignment.first_code for grades, she in pairs if she and grades.provisional(she)]

    def overview(self) -> str:
        """Sum it up in a few lines."""
        codes = [grades.assignment.class_code for grades in self.assignments]
        lines = [f"{len(self.students)} siswa, dari {len(codes)} tugas: {', '.join(codes)}.", *self.remarks]
        if lacking := [str(student) for student in self.students if None in self.finals(student)]:
            lines.append(f"Belum lengkap, jadi belum dirata-rata: {', '.join(lacking)}.")
        if provisional := [str(student) for student in self.students if self.provisional_in(student)]:
            lines.append(f"Masih sementara: {', '.join(provisional)}.")
        return "\n".join(lines)


def term_of(books: Sequence[Marks]) -> Term:
    """Join gradebooks. Of one assignment's rounds the last counts, and a student is followed though her roll number moves."""
    rounds = defaultdict(list)
    for book in books:
        task = book.grades.assignment
        if task.round and not task.history:
            raise InputError(f"{book.file_name}: {book.grades.remarks[0]}")
        if book.grades.foreign:
            raise InputError(f"{book.file_name}: {book.grades.foreign}")
        rounds[task.origin].append(book)
    remarks: list[str] = []
    assignments = [_last_round(own, remarks) for own in rounds.values()]
    students: dict[Student, list[Student | None]] = {}
    for done, grades in enumerate(assignments):
        task = grades.assignment
        rows = pair_up(task.students, students, one_class=False)
        for own in students.values():
            own.append(None)
        for student in task.students:
            if student not in rows:  # a row's key only tells it from the others
                rows[student] = (
                    student if student not in students else Student(f"{student.id} {task.stamp}", student.name)
                )
                students[rows[student]] = [None] * (done + 1)
            if words_of(rows[student].name) != words_of(student.name):
                remarks.append(f"{student} di {task.first_code} dianggap sama dengan {rows[student]}.")
            students[rows[student]][-1] = student
    return Term(assignments, students, remarks)


def _last_round(books: list[Marks], remarks: list[str]) -> Grades:
    """Return one assignment's last round. Refuse two files of it that disagree, or an earlier one that has changed since."""
    *others, last = sorted(books, key=lambda book: book.grades.assignment.round)
    task = last.grades.assignment
    for other in others:
        same_round = other.grades.assignment.round == task.round
        for student in set(other.grades.assignment.students) & set(task.students):
            theirs, ours = other.grades.final(student), last.grades.final(student)
            if same_round and theirs != ours:
                raise InputError(
                    f"{other.file_name} dan {last.file_name} berbeda untuk {student}. Sertakan salah satunya saja."
                )
            if theirs is not None and (ours is None or theirs > ours):
                remarks.append(
                    f"PERHATIAN: nilai {student} di {other.file_name} adalah {fmt(theirs)}, lebih tinggi daripada di "
                    f"{last.file_name}, yang dipakai. Kalau perlu, ubah di lembar {layout.FINAL} berkas itu."
                )
    return last.grades


def term_sheet(term: Term) -> bytes:
    """Make the xlsx file. A mean stays empty while a mark is lacking, so that a missed test never raises it."""
    first, last = column_letter(4), column_letter(3 + len(term.assignments))
    rows = []
    for row, student in enumerate(term.students, FIRST_ROW):
        finals, cells = term.finals(student), f"{first}{row}:{last}{row}"
        marks = [final for final in finals if final is not None]
        mean = to_one_decimal(sum(marks) / len(marks)) if len(marks) == len(finals) else ""
        provisional = term.provisional_in(student)
        note = f"SEMENTARA di {', '.join(provisional)}" if provisional else ""
        formula = f'=IF(OR(COUNTBLANK({cells})>0,COUNT({cells})=0),"",ROUND(AVERAGE({cells}),1))'
        shown = next(she for she in reversed(term.students[student]) if she)
        rows.append([shown.id, shown.name, Formula(formula, mean), note, *finals])
    book = Book()
    sheet = book.add_sheet(
        "Rekap",
        title="Rekap nilai akhir",
        explanation="Rata-rata muncul sesudah semua sel terisi. Ketik 0 untuk tugas yang tidak dikerjakan, atau x untuk yang dibebaskan.",
        header=[*layout.WHO, "Rata-rata", "Catatan", *[grades.assignment.first_code for grades in term.assignments]],
        rows=rows,
        widths=[14, 28, 10, 24, 14],
    )
    book.shade(sheet, f"{first}{FIRST_ROW}:{last}{HEADER_ROW + len(rows)}", f'={first}{FIRST_ROW}=""', layout.OPEN)
    return book.content()
