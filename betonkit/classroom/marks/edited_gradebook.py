"""Reading a gradebook back after the teacher has changed it: all of it, or a refusal that names the cell."""

import contextlib
import re
from dataclasses import replace

from betonkit.engine.quiz.reading import read_answer
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..papers.assignment import LARGEST_WEIGHT, NOT_ASKED, AnswerColumn, Assignment, checked_weights
from ..papers.history import RULES, Policy
from ..spreadsheets.cells import Date, Figure, Row
from ..spreadsheets.read import Grid
from ..students.ids import Student
from . import layout
from .findings import NO_ANSWERS, NO_POINTS, SHOWN_BY_CELLS, TEXT_POINTS, Finding
from .gradebook_sheets import Sheets, Table
from .grades import ABSENT, BLANK, CARRIED, RIGHT, UNREADABLE, WRONG, Grades, Marked

_NO_ROW = Row(0, [])
# Not calculated; or it has lost what it refers to, by a retyped id or a renamed sheet
_OUR_FORMULA = re.compile(r"=(IF|INDEX)\(.*\)|#N/A|#NAME\?|#REF!")


def read_gradebook(grids: list[Grid], task: Assignment) -> Grades:
    """Return the marks as they now stand."""
    sheets = Sheets(grids, task)
    task, policy = _with_settings(task, sheets)
    table = sheets.marks()
    details = {(student, sheets.details.cell(row, "Langkah")): row for student, row in sheets.details.known_rows()}
    answered = {student for student, _ in details}
    rows = table.student_rows(required=answered & task.papers.keys())

    marks: dict[Student, list[Marked]] = {}
    as_summed: dict[Student, list[Marked]] = {}
    findings = _kept_findings(sheets)
    for student, paper in task.papers.items():
        row = rows.get(student, _NO_ROW)
        columns = [column for column in task.columns if paper.asks(column.question)]
        _refuse_points_not_asked(table, row, [column for column in task.columns if not paper.asks(column.question)])
        if not any(table.cell(row, column.code) for column in columns) and _mark_in(table, row, layout.MARKS) is None:
            findings.append(Finding(NO_ANSWERS, "Lembarnya belum dinilai.", student=student))
            continue
        own = [
            _marked(column, table, row, sheets.details, details.get((student, column.code), _NO_ROW))
            for column in columns
        ]
        as_text = [marked for marked in own if marked.granted and _is_text(table.cell(row, marked.column.code))]
        marks[student] = own
        as_summed[student] = [marked._replace(granted=0) if marked in as_text else marked for marked in own]
        if as_text and isinstance(table.cell(row, layout.MARKS), Figure):
            cells = ", ".join(table.address(row, marked.column.code) for marked in as_text)
            detail = (
                f"Poin di sel {cells} dihitung di sini, tetapi tidak ikut dijumlah di berkas itu. Ketik sebagai angka."
            )
            findings.append(Finding(TEXT_POINTS, detail, row.number, student))
        if undecided := [marked.column.code for marked in own if marked.undecided]:
            findings.append(Finding(NO_POINTS, f"Kolom {', '.join(undecided)}.", row.number, student))

    gone = "; ".join(str(student) for student in rows if student not in task.papers)
    notices = [f"Tidak dihitung, karena tidak lagi mendapat lembar tugas ini: {gone}."] if gone else []
    grades = Grades(task, marks, findings, policy, edited=True, notices=notices)
    # The spreadsheet counts a point that is text as 0. A total that differs only for that reason is not the teacher's own.
    summed = replace(grades, marks=as_summed)
    granted = {}
    for student in marks:
        shown = _mark_in(table, rows[student], layout.MARKS)
        if shown is not None and shown not in (grades.score(student), summed.score(student)):
            granted[student] = shown
    grades, summed = replace(grades, granted=granted), replace(summed, granted=granted)
    if passes := sheets.passes():
        _refuse_other_scores(passes, grades, summed)
    return _with_final_marks(grades, summed, sheets.final()) if task.history and sheets.version > 1 else grades


def _refuse_other_scores(table: Table, grades: Grades, summed: Grades) -> None:
    """Refuse a score that was typed where ours are only repeated."""
    for student, row in table.known_rows():
        ours = [each.score(student) for each in (grades, summed) if student in each.marks]
        if student in grades.assignment.papers and _mark_in(table, row, layout.MARKS) not in (None, *ours):
            raise table.refusal(row, layout.MARKS, f"di lembar {layout.MARKS} nilainya lain. Ketik nilai itu di sana")


def _with_final_marks(grades: Grades, summed: Grades, table: Table) -> Grades:
    """Add the first and final marks that the teacher has typed over ours."""
    rows = table.student_rows(required=grades.assignment.students)
    rows = {student: rows[student] for student in grades.assignment.students}

    def typed_over(heading: str, ours: list[dict[Student, float | None]]) -> dict[Student, float]:
        shown = {student: _mark_in(table, row, heading) for student, row in rows.items()}
        return {
            student: mark
            for student, mark in shown.items()
            if mark is not None and all(mark != marks[student] for marks in ours)
        }

    firsts = [{student: each.standing(student).first for student in rows} for each in (grades, summed)]
    granted_first = typed_over(layout.FIRST_MARK, firsts)
    grades, summed = replace(grades, granted_first=granted_first), replace(summed, granted_first=granted_first)
    finals = [{student: each.final(student) for student in rows} for each in (grades, summed)]
    return replace(grades, granted_final=typed_over(layout.FINAL, finals))


def _with_settings(task: Assignment, sheets: Sheets) -> tuple[Assignment, Policy]:
    """Return the assignment with the weights that the sheet of settings states, and that sheet's policy."""
    table = sheets.settings

    def setting(name: str, highest: float, whole: bool = False, lowest: float = 0) -> float:
        rows = [row for row in table.rows if table.cell(row, layout.SETTINGS).casefold() == name.casefold()]
        if len(rows) != 1:
            raise InputError(f"Lembar {table.name} harus memuat tepat satu baris {quoted(name)}. Kembalikan baris itu.")
        number = _number(table.cell(rows[0], "Angka"))
        if number is None or not lowest <= number <= highest or (whole and number % 1):
            wanted = "lebih dari nol" if highest == LARGEST_WEIGHT else f"dari {lowest} sampai {highest}"
            raise table.refusal(rows[0], "Angka", f"{name} harus berupa angka {wanted}")
        return number

    policy = Policy(setting(layout.PASS_MARK, 100), setting(layout.CARRIED_CREDIT, 1))
    if sheets.version > 1:
        policy = replace(policy, rule=setting(layout.RULE, len(RULES), whole=True, lowest=1))
    numbers = range(1, len(task.questions) + 1)
    weights = [setting(layout.WEIGHT.format(number), LARGEST_WEIGHT, lowest=1e-9) for number in numbers]
    return replace(task, weights=checked_weights(weights, task.questions)), policy


def _kept_findings(sheets: Sheets) -> list[Finding]:
    """Return the findings that the cells of the marks cannot answer, each with whether the teacher has looked at it."""
    table, findings = sheets.findings, []
    for row in table.rows:
        kind, number = table.cell(row, "Jenis"), table.cell(row, "Baris")
        if sheets.version > 1:
            settled = table.cell(row, layout.LOOKED_AT).casefold() != layout.NOT_YET
        else:  # which has no such column, but she may write in its place
            settled = row[len(layout.FINDINGS_HEADER)].casefold() not in ("", layout.NOT_YET)
        if kind and kind not in SHOWN_BY_CELLS:
            source_row = int(number) if re.fullmatch("[0-9]{1,7}", number) else None
            findings.append(Finding(kind, table.cell(row, "Keterangan"), source_row, table.student(row), settled))
    return findings


def _refuse_points_not_asked(table: Table, row: Row, columns: list[AnswerColumn]) -> None:
    for column in columns:
        if row is not _NO_ROW and table.cell(row, column.code) != NOT_ASKED:
            raise table.refusal(
                row, column.code, f"soal itu tidak ada di lembar siswa ini, jadi isinya harus {NOT_ASKED}"
            )


def _marked(column: AnswerColumn, table: Table, row: Row, details: Table, detail: Row) -> Marked:
    """Join the teacher's mark for a step to what the automatic marking said of it."""
    cell, status = table.cell(row, column.code), details.cell(detail, "Hasil")
    if status not in (RIGHT, CARRIED, WRONG, UNREADABLE, ABSENT):
        status = BLANK
    granted: float | None
    if cell == layout.UNDECIDED_CELL:
        granted = None
        status = status if status == ABSENT else UNREADABLE
    elif cell.casefold() in ("", layout.BLANK_CELL):
        granted = 0
    elif cell.startswith("=") and "$B$" in cell:  # ours for a carried step, not calculated
        granted, status = None, CARRIED
    else:
        granted = _number(cell)
        if granted is None or not 0 <= granted <= 1:
            raise table.refusal(
                row, column.code, "poin sebuah langkah harus berupa angka dari 0 sampai 1, misalnya 0,5"
            )
    return Marked(
        column=column,
        code=details.cell(detail, "Nomor di lembar siswa") or column.code,
        answer=details.cell(detail, "Jawaban"),
        key=details.cell(detail, "Kunci"),
        status=status,
        diagnosis=details.cell(detail, "Dugaan kesalahan"),
        granted=granted,
    )


def _is_text(cell: str) -> bool:
    """Tell whether a point such as "1/2" is text to the spreadsheet, and neither a number, a percentage nor a formula."""
    return not isinstance(cell, Figure) and not cell.endswith(" %") and not cell.startswith("=")


def _mark_in(table: Table, row: Row, heading: str) -> float | None:
    """Read a mark from 0 to 100. None if the cell is empty, or holds our formula without a value."""
    cell = table.cell(row, heading)
    if not cell or _OUR_FORMULA.fullmatch(cell):
        return None
    mark = _number(cell)
    if mark is None or not 0 <= mark <= 100 or cell.endswith("%"):
        raise table.refusal(row, heading, "nilai harus berupa angka dari 0 sampai 100")
    return round(mark, 9)


def _number(cell: str) -> float | None:
    """Read a cell such as 0,5 or 1/2 or 50 %. None if it is no number."""
    is_plain = re.fullmatch(r"=?[-+0-9.,/ e½¼¾⅓⅔]+%?", cell) and not isinstance(cell, Date)
    with contextlib.suppress(InputError):
        if is_plain:
            return read_answer(cell, "")[0].value
    return None
