"""The spreadsheet that answers are typed into, and reading it back, or a form's responses in its place."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..papers.assignment import NOT_ASKED, Assignment
from ..spreadsheets.formats import HEADER_WITHIN
from ..spreadsheets.read import Grid, Row
from ..spreadsheets.write import Book
from ..students import column_headings as headings
from ..students.column_headings import FIRST, IDS, NAME, TIME, VERSION, columns_of, first_place, places_of
from ..students.ids import Student
from ..students.matching import StudentMatcher
from ..text import brief
from .timestamps import date_order, read_time

_STAMP = re.compile("kode tugas ([0-9A-F]{6})")


class Finding(NamedTuple):
    """Something that the teacher should look at."""

    kind: str
    detail: str
    row: int | None = None
    student: Student | None = None


class Submission(NamedTuple):
    """One row of answers."""

    row: int
    answers: dict[str, str]  # by the code on the student's paper; no entry where the sheet lacks that column
    version: str = ""
    doubt: str = ""  # about whose it is
    timestamp: str = ""


@dataclass
class Submissions:
    """The row that counts for each student who answered, and what did not match."""

    sent: dict[Student, Submission] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def answer_sheet(task: Assignment) -> bytes:
    """Make the xlsx file to type answers into. Its columns are the numbers on a student's own paper."""
    who = ["Nomor Induk", "Nama"]
    if task.versions:
        who.append(VERSION)
    rows = []
    for student, paper in task.papers.items():
        row = [student.id, student.name]
        if task.versions:
            row.append("")
        rows.append(row + ["" if paper.asks(column.question) else NOT_ASKED for column in task.columns])
    book = Book()
    book.add_sheet(
        "Jawaban",
        title=f"Jawaban {task.class_code}, kode tugas {task.stamp}",
        explanation="Ketik jawaban apa adanya, menurut nomor pada lembar siswa itu. Kosongkan baris siswa yang tidak mengumpulkan.",
        header=who + _step_headings(task),
        rows=rows,
        widths=[14, 28, 16],
        for_typing=True,
    )
    return book.content()


def _step_headings(task: Assignment) -> list[str]:
    """Return each column's code, with its label and unit from a paper that asks it."""
    labelled: dict[str, str] = {}
    for paper in task.papers.values():
        if all(column.code in labelled for column in task.columns if paper.asks(column.question)):
            continue
        for asked in task.asked(paper):
            heading = f"{asked.code}. {brief(asked.part.label, 60)}"
            labelled[asked.code] = f"{heading} ({asked.unit})" if asked.unit else heading
    return [labelled.get(column.code, column.code) for column in task.columns]


def count_headings(cells: list[str]) -> int:
    """Count the cells of a row that could head an answer sheet's columns."""
    return len(columns_of(cells)) + sum(headings.names_a_step(cell) for cell in cells)


def check_stamp(rows: list[Row], task: Assignment) -> None:
    """Refuse a sheet whose title rows carry another assignment's stamp."""
    stamp = _STAMP.search(" ".join(cell for row in rows for cell in row.cells))
    if stamp and stamp[1] != task.stamp:
        raise InputError(f"Lembar ini untuk kode tugas {stamp[1]}, sedangkan berkas tugasnya berkode {task.stamp}.")


def read_answers(grids: list[Grid], task: Assignment) -> Submissions:
    """Match rows to students and columns to steps. Whatever does not match becomes a finding."""
    sheets = [(grid, start) for grid in grids if (start := _header_position(grid, task)) is not None]
    if not sheets:
        raise InputError(
            "Judul kolom tidak ditemukan. Perlu kolom NIS (atau Nama), dan kolom jawaban yang judulnya diawali 1a, 1b, dan seterusnya."
        )
    grid, start = sheets[0]
    check_stamp(grid.rows[:start], task)
    result = Submissions()
    for other, _ in sheets[1:]:
        detail = f"Lembar {quoted(other.name)} juga berisi jawaban; hanya lembar pertama yang dinilai."
        result.findings.append(Finding("Lembar tidak dibaca", detail))

    header, rows = grid.rows[start], grid.rows[start + 1 :]
    time_place = first_place(columns_of(header.cells), TIME)
    by_student = _submissions(grid, header, rows, task, result.findings)
    repeated = any(len(submissions) > 1 for submissions in by_student.values())
    order = date_order(row[time_place] for row in rows) if repeated else ""
    for student, submissions in by_student.items():
        counted = submissions[0] if len(submissions) == 1 else _latest(student, submissions, order, result.findings)
        if counted.doubt:
            result.findings.append(Finding("Periksa identitas", counted.doubt, counted.row, student))
        result.sent[student] = counted
    return result


def _submissions(
    grid: Grid, header: Row, rows: list[Row], task: Assignment, findings: list[Finding]
) -> dict[Student, list[Submission]]:
    """Return each student's rows of answers. A row that is nobody's, or unreadable, is added to `findings`."""
    places = _answer_places(header, task, findings)
    columns = columns_of(header.cells)
    matcher = StudentMatcher(list(task.papers), columns, rows)
    by_student: dict[Student, list[Submission]] = {}
    for row in rows:
        student, doubt = matcher.match(row)
        try:
            grid.check_width(row, header)
        except InputError as error:
            detail = f"{error} Isinya: {' | '.join(row.cells)}"
            findings.append(Finding("Baris tidak terbaca", detail, row.number, student))
            continue
        answers = {code: row[place] for code, place in places.items()}
        if all(is_blank(text) for text in answers.values()) or row.cells == header.cells:
            continue
        if student is None:
            content = " | ".join(cell for cell in row.cells if cell)
            findings.append(Finding("Siswa tidak dikenal", f"{doubt} Isinya: {content}", row.number))
            continue
        version = row[first_place(columns, VERSION)]
        timestamp = row[first_place(columns, TIME)]
        by_student.setdefault(student, []).append(Submission(row.number, answers, version, doubt, timestamp))
    return by_student


def is_blank(answer: str) -> bool:
    """Tell whether a cell is empty, or holds only a dash."""
    return not answer.strip("-–")


def _latest(student: Student, submissions: list[Submission], order: str, findings: list[Finding]) -> Submission:
    """Choose among a student's rows, and add the others to `findings`.

    The last by time counts, or the bottom row where one has no time. A row in doubt never displaces one that is not.
    """
    times = {sent.row: read_time(sent.timestamp, order) for sent in submissions}
    timed = all(times.values())

    def rank(sent: Submission) -> tuple[object, ...]:
        return not sent.doubt, times[sent.row] if timed else 0, sent.row

    *others, counted = sorted(submissions, key=rank)
    for other in others:
        if other.doubt and not counted.doubt:
            why = "jelas miliknya"
        elif timed:
            why = "paling akhir dikirim"
        else:
            why = "paling bawah"
        content = "; ".join(f"{code} = {text}" for code, text in other.answers.items() if text)
        detail = f"Siswa ini juga mengisi baris {counted.row}, yang dinilai karena {why}. Isi baris ini: {content}"
        findings.append(Finding("Jawaban ganda", detail, other.row, student))
    return counted


def _step_code(heading: str, task: Assignment) -> str:
    """Return the code, such as 2b, with which a heading starts. A question of one step may go by its number alone."""
    step = headings.STEP.match(heading)
    if not step or headings.added_by_forms(heading):
        return ""
    number = int(step["number"])
    if step["letter"]:
        return f"{number}{step['letter'].lower()}"
    return f"{number}a" if len(task.columns_of(number - 1)) == 1 else ""


def _header_position(grid: Grid, task: Assignment) -> int | None:
    """Find the first row that heads both the students and an answer."""
    for position, row in enumerate(grid.rows[:HEADER_WITHIN]):
        heads_students = places_of(columns_of(row.cells), NAME, FIRST, *IDS)
        if heads_students and any(_step_code(cell, task) for cell in row.cells):
            return position
    return None


def _answer_places(header: Row, task: Assignment, findings: list[Finding]) -> dict[str, int]:
    """Return the place of each step's column. Unknown columns and missing ones are added to `findings`."""
    wanted = [column.code for column in task.columns]
    places: dict[str, int] = {}
    for place, heading in enumerate(header.cells):
        code = _step_code(heading, task)
        if code in places:
            raise InputError(
                f"Baris {header.number}: ada dua kolom untuk jawaban {code}. Hapus atau ganti judul salah satunya."
            )
        if code in wanted:
            places[code] = place
        elif heading and not _is_known(heading):
            findings.append(Finding("Kolom tidak dikenal", f"Kolom {quoted(heading)} tidak dinilai.", header.number))
    for column in task.columns:
        if column.code not in places and any(paper.asks(column.question) for paper in task.papers.values()):
            findings.append(Finding("Kolom tidak ada", f"Tidak ada kolom untuk jawaban {column.code}.", header.number))
    return places


def _is_known(heading: str) -> bool:
    return bool(headings.kind_of(heading) or headings.kind_asked_for(heading) or headings.added_by_forms(heading))
