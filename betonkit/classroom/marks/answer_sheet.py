"""The spreadsheet that answers are typed into, and reading it back, or a form's responses in its place."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from betonkit.engine.quiz.parts import Choice, Numeric
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..papers.assignment import Asked, Assignment
from ..spreadsheets import write as xlsx
from ..spreadsheets.read import Grid, Row, brief
from ..students.class_list import Student, check_width
from ..students.column_headings import FIRST, IDS, NAME, STEP, VERSION, columns_of, forms_own, kind_of
from ..students.matching import Roster, sent_at

NOT_ASKED = "–"
_STAMP = re.compile("kode tugas ([0-9A-F]{6})")


class Finding(NamedTuple):
    """Something that the teacher should look at."""

    kind: str
    row: int | None
    student: Student | None
    detail: str


class Submission(NamedTuple):
    row: int
    answers: dict[str, str]  # by the code on the student's paper; absent if the column is
    version: str = ""
    doubt: str = ""  # about whose it is


@dataclass
class Submissions:
    sent: dict[Student, Submission] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def answer_unit(asked: Asked) -> str:
    part = asked.part
    return (
        part.unit(asked.problem.sheet)
        if isinstance(part, Numeric)
        else "huruf"
        if isinstance(part, Choice)
        else "urutan huruf"
    )


def answer_sheet(task: Assignment) -> bytes:
    """Its columns are the numbers on a student's own paper."""
    headings, rows = {column.code: column.code for column in task.columns}, []
    for student, paper in task.papers.items():
        if any(paper.givens[x.question] is not None and headings[x.code] == x.code for x in task.columns):
            for x in task.asked(paper):
                unit = answer_unit(x)
                headings[x.code] = f"{x.code}. {brief(x.part.label, 60)}" + f" ({unit})" * bool(unit)
        left_out = [NOT_ASKED * (paper.givens[column.question] is None) for column in task.columns]
        rows.append([student.id, student.name, *[""] * bool(task.versions), *left_out])
    lead = (
        f"Jawaban {task.class_code}, kode tugas {task.stamp}",
        "Ketik jawaban apa adanya, menurut nomor pada lembar siswa itu. Kosongkan baris siswa yang tidak mengumpulkan.",
    )
    header = ["Nomor Induk", "Nama", *[VERSION] * bool(task.versions), *headings.values()]
    book = xlsx.Book()
    book.add_sheet("Jawaban", lead, header, rows, [14, 28, 16], typed_from=0)
    return book.content()


def known_headings(cells: list[str]) -> int:
    return len(columns_of(cells)) + sum(bool((step := STEP.match(cell)) and step[2]) for cell in cells)


def check_stamp(rows: list[Row], task: Assignment) -> None:
    stamp = _STAMP.search(" ".join(cell for row in rows for cell in row.cells))
    if stamp and stamp[1] != task.stamp:
        raise InputError(f"Lembar ini untuk kode tugas {stamp[1]}, sedangkan berkas tugasnya berkode {task.stamp}.")


def read_answers(grids: list[Grid], task: Assignment) -> Submissions:
    """Match rows to students and columns to steps. Whatever does not match becomes a finding."""
    found = [(grid, i) for grid in grids if (i := _header_index(grid, task)) is not None]
    if not found:
        raise InputError(
            "Judul kolom tidak ditemukan. Perlu kolom NIS (atau Nama), dan kolom jawaban yang judulnya diawali 1a, 1b, dan seterusnya."
        )
    (grid, start), result = found[0], Submissions()
    header, rows, note = grid.rows[start], grid.rows[start + 1 :], result.findings.append
    check_stamp(grid.rows[:start], task)
    for other, _ in found[1:]:
        detail = f"Lembar {quoted(other.name)} juga berisi jawaban; hanya lembar pertama yang dinilai."
        note(Finding("Lembar tidak dibaca", None, None, detail))
    places, columns = _answer_columns(header, task, result.findings), columns_of(header.cells)
    roster, sent = Roster(list(task.papers), columns, rows), dict[Student, list[Submission]]()
    for row in rows:
        answers, (student, doubt) = {code: row[i] for code, i in places.items()}, roster.match(row)
        try:
            check_width(grid, row, header)
        except InputError as error:
            note(Finding("Baris tidak terbaca", row.number, student, f"{error} Isinya: {' | '.join(row.cells)}"))
            continue
        if not any(text.strip("-–") for text in answers.values()) or row.cells == header.cells:
            continue
        if student is None:
            note(
                Finding(
                    "Siswa tidak dikenal", row.number, None, f"{doubt} Isinya: {' | '.join(filter(None, row.cells))}"
                )
            )
        else:
            sent.setdefault(student, []).append(
                Submission(row.number, answers, row[columns.get(VERSION, [None])[0]], doubt)
            )
    times = sent_at(rows, columns) if any(len(x) > 1 for x in sent.values()) else {}
    for student, submissions in sent.items():
        result.sent[student] = _latest(student, submissions, times, result.findings)
    return result


def _latest(
    student: Student, sent: list[Submission], times: dict[int, datetime], findings: list[Finding]
) -> Submission:
    """By the time, where every row has one, else the lowest. A row in doubt never displaces one that is not."""
    timed = all(x.row in times for x in sent)
    *others, last = sorted(sent, key=lambda x: (not x.doubt, times[x.row] if timed else 0, x.row))
    for other in others:
        why = (
            "jelas miliknya" if other.doubt and not last.doubt else "paling akhir dikirim" if timed else "paling bawah"
        )
        earlier = "; ".join(f"{code} = {text}" for code, text in other.answers.items() if text)
        detail = f"Siswa ini juga mengisi baris {last.row}, yang dinilai karena {why}. Isi baris ini: {earlier}"
        findings.append(Finding("Jawaban ganda", other.row, student, detail))
    findings += [Finding("Periksa identitas", last.row, student, last.doubt)] * bool(last.doubt)
    return last


def _code(heading: str, task: Assignment) -> str:
    """A question with one answer may go by its number alone."""
    match = None if forms_own(heading) else STEP.match(heading)
    if not match or not (match[2] or len(task.columns_of(int(match[1]) - 1)) == 1):
        return ""
    return f"{int(match[1])}{(match[2] or 'a').lower()}"


def _header_index(grid: Grid, task: Assignment) -> int | None:
    heads = (i for i, row in enumerate(grid.rows[:60]) if columns_of(row.cells).keys() & {NAME, FIRST, *IDS})
    return next((i for i in heads if any(_code(cell, task) for cell in grid.rows[i].cells)), None)


def _answer_columns(header: Row, task: Assignment, findings: list[Finding]) -> dict[str, int]:
    wanted, places = [column.code for column in task.columns], dict[str, int]()
    for i, heading in enumerate(header.cells):
        code = _code(heading, task)
        if code in places:
            raise InputError(
                f"Baris {header.number}: ada dua kolom untuk jawaban {code}. Hapus atau ganti judul salah satunya."
            )
        if code in wanted:
            places[code] = i
        elif heading and not kind_of(heading, sentences=True) and not forms_own(heading):
            findings.append(
                Finding("Kolom tidak dikenal", header.number, None, f"Kolom {quoted(heading)} tidak dinilai.")
            )
    findings += [
        Finding("Kolom tidak ada", header.number, None, f"Tidak ada kolom untuk jawaban {code}.")
        for code, column in zip(wanted, task.columns, strict=True)
        if code not in places and any(paper.givens[column.question] is not None for paper in task.papers.values())
    ]
    return places
