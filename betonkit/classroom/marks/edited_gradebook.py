"""Reading a gradebook back, after the teacher has changed marks or settings in it."""

from dataclasses import replace

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import decimals, quoted

from ..papers.assignment import AnswerColumn, Assignment, checked_weights
from ..spreadsheets.read import Grid, Row
from .answer_sheet import Finding, check_stamp
from .gradebook import CARRIED_CREDIT, DETAILS, DETAILS_HEADER, MARKS, PASS_MARK, SETTINGS, WEIGHT, WHO
from .grades import ABSENT, BLANK, CARRIED, RIGHT, UNREADABLE, WRONG, Grades, Marked, Policy

_ID, _SCORE = 0, 2  # columns of the marks
_NO_ROW = Row(0, [])


def read_gradebook(grids: list[Grid], task: Assignment) -> Grades | None:
    """Return the marks as they now stand, or None if these sheets are no gradebook."""
    sheets = {grid.name: grid.rows for grid in grids}
    if MARKS not in sheets or DETAILS not in sheets:
        return None
    task, policy = _with_settings(task, sheets.get(SETTINGS, []))
    header = next((row for row in sheets[MARKS] if row.cells[:3] == [*WHO, "Nilai"]), _NO_ROW)
    if not all(column.code in header.cells for column in task.columns):
        raise InputError("Judul kolom di lembar Nilai tidak cocok dengan tugas ini.")
    details = {(_detail(row, "Nomor Induk"), _detail(row, "Langkah")): row for row in sheets[DETAILS]}
    students = {student.id: student for student in task.papers}

    marks, scores, findings = {}, {}, []
    for row in sheets[MARKS]:
        student = students.get(row[_ID])
        if row.number <= header.number or student is None:
            continue
        score = _number(row[_SCORE])
        if score is not None:
            scores[student] = score
        columns = [column for column in task.columns if task.papers[student].asks(column.question)]
        cells = [row[header.cells.index(column.code)] for column in columns]
        if student not in scores and not any(cells):  # she has not handed in
            continue
        marks[student] = [
            _marked(column, cell, row.number, details.get((student.id, column.code), _NO_ROW))
            for column, cell in zip(columns, cells, strict=True)
        ]
        if undecided := [marked.column.code for marked in marks[student] if marked.undecided]:
            findings.append(Finding("Belum diberi poin", f"Kolom {', '.join(undecided)}.", row.number, student))
    in_class_order = {student: marks[student] for student in task.papers if student in marks}
    return Grades(task, in_class_order, findings, policy, granted=scores, edited=True)


def _with_settings(task: Assignment, rows: list[Row]) -> tuple[Assignment, Policy]:
    """Return the assignment with the weights that the sheet of settings states, and that sheet's policy."""
    check_stamp(rows[:1], task)
    stated = {row[0]: number for row in rows if (number := _number(row[1])) is not None}
    policy = Policy(stated.get(PASS_MARK, Policy.pass_mark), stated.get(CARRIED_CREDIT, Policy.carried))
    weights = [stated.get(WEIGHT.format(number), usual) for number, usual in enumerate(task.weights, 1)]
    return replace(task, weights=checked_weights(weights, task.questions)), policy


def _marked(column: AnswerColumn, cell: str, row_number: int, details: Row) -> Marked:
    """Join the teacher's mark in `cell` to what the automatic marking said of that step."""
    granted = _number(cell)
    if granted is not None and not 0 <= granted <= 1:
        raise InputError(
            f"Lembar Nilai, baris {row_number}: poin {column.code} adalah {quoted(cell)}, padahal harus 0 sampai 1."
        )
    status = _detail(details, "Hasil")
    if status not in (RIGHT, CARRIED, WRONG, UNREADABLE, ABSENT):
        status = BLANK
    uncalculated = cell.startswith("=")
    if granted is None and status in (RIGHT, CARRIED) and not uncalculated:  # the teacher has taken the point away
        granted = 0
    return Marked(
        column=column,
        code=_detail(details, "Nomor di lembar siswa") or column.code,
        answer=_detail(details, "Jawaban"),
        key=_detail(details, "Kunci"),
        status=status,
        diagnosis=_detail(details, "Dugaan kesalahan"),
        granted=granted,
    )


def _detail(row: Row, heading: str) -> str:
    return row[DETAILS_HEADER.index(heading)]


def _number(text: str) -> float | None:
    readings = decimals(text)
    return float(readings[0]) if readings else None
