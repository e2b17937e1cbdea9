"""The workbook of marks, whose totals are formulas; and reading it back after the teacher has changed it."""

from dataclasses import replace
from typing import Any

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import decimals, quoted

from ..papers.assignment import Assignment, Column, checked_weights
from ..spreadsheets.read import Grid, Row, brief
from ..spreadsheets.write import FIRST_ROW, HEADER_ROW, Book, Formula, letter
from ..students.class_list import Student
from .answer_sheet import NOT_ASKED, Finding, check_stamp
from .grading import ABSENT, BLANK, CARRIED, RIGHT, UNREADABLE, WRONG, Grades, Marked, Policy

_WHO = ["Nomor Induk", "Nama"]
_MARKS, _DETAILS, _SETTINGS = "Nilai", "Rincian", "Pengaturan"
_PASS_MARK, _CARRIED = (f"{_SETTINGS}!$B${FIRST_ROW + i}" for i in range(2))
_CELL: dict[str, object] = {RIGHT: 1, WRONG: 0, BLANK: "kosong", UNREADABLE: "?", ABSENT: "?"}
_GOOD, _BAD, _OPEN, _GREY = "#CFEADB", "#F8D3D5", "#FFE9A8", "#EEEEEE"
_STEPS_FROM, _CHARTED = 4, 12


def marks_workbook(grades: Grades) -> bytes:
    book = Book()
    for add in (_marks, _findings, _details, _mistakes, _passes, _settings):
        add(book, grades)
    return book.content()


def _score(grades: Grades, student: Student) -> float | str:
    return grades.score(student) if student in grades.marks else ""


def _marks(book: Book, grades: Grades) -> None:
    task, rows = grades.assignment, []
    first, last = letter(_STEPS_FROM), letter(_STEPS_FROM + len(task.columns) - 1)
    points = f"Poin!$A${FIRST_ROW}:${letter(len(task.columns) - 1)}${FIRST_ROW}"
    carried = Formula(f"={_CARRIED}", grades.policy.carried)
    for r, (student, paper) in enumerate(task.papers.items(), FIRST_ROW):
        cells = {x.column.code: _CELL.get(x.status, carried) for x in grades.marks.get(student, [])}
        steps = [NOT_ASKED if paper.givens[x.question] is None else cells.get(x.code) for x in task.columns]
        span = f"{first}{r}:{last}{r}"
        share = f'SUMPRODUCT({span},{points})/SUMPRODUCT(--({span}<>"{NOT_ASKED}"),{points})'
        total = f'=IF(COUNTA({span})=COUNTIF({span},"{NOT_ASKED}"),"",ROUND(100*{share},1))'
        note = "SEMENTARA: lihat Perlu diperiksa" * grades.provisional(student) if cells else "belum ada jawaban"
        rows.append([student.id, student.name, Formula(total, _score(grades, student)), note, *steps])
    lead = (
        f"Nilai {task.class_code}",
        "Ubah poin sebuah langkah (0 sampai 1), dan nilainya ikut berubah. ? = belum dapat dinilai. "
        "Nomor soalnya seperti di lembar Pengaturan.",
    )
    sheet = book.add_sheet(
        _MARKS, lead, [*_WHO, "Nilai", "Catatan", *[x.code for x in task.columns]], rows, [14, 28, 8, 32, 7]
    )
    end, cell = HEADER_ROW + len(rows), f"{first}{FIRST_ROW}"
    for condition, colour in (
        (f"{cell}=1", _GOOD),
        (f"AND(ISNUMBER({cell}),{cell}=0)", _BAD),
        (f'OR(ISNUMBER({cell}),{cell}="?")', _OPEN),
        (f"ISTEXT({cell})", _GREY),
    ):
        book.shade(sheet, f"{cell}:{last}{end}", f"={condition}", colour)
    limits = {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": 1}
    sheet.data_validation(f"{cell}:{last}{end}", limits | {"error_message": "Poin sebuah langkah antara 0 dan 1."})


def _findings(book: Book, grades: Grades) -> None:
    rows = [
        [*((x.student.id, x.student.name) if x.student else ("", "")), x.kind, x.row, x.detail] for x in grades.findings
    ]
    lead = (
        f"Perlu diperiksa: {len(rows)} catatan",
        "Perbaiki berkas jawabannya lalu nilai ulang, atau ubah poinnya di lembar Nilai.",
    )
    book.add_sheet("Perlu diperiksa", lead, [*_WHO, "Jenis", "Baris", "Keterangan"], rows, [14, 28, 22, 7, 110])


def _details(book: Book, grades: Grades) -> None:
    labels = {x.code: grades.assignment.describe(x) for x in grades.assignment.columns}
    rows = [
        [student.id, student.name, x.column.code, labels[x.column.code], x.answer, x.key, x.status, x.diagnosis, x.code]
        for student, marks in grades.marks.items()
        for x in marks
    ]
    header = [
        *_WHO,
        "Langkah",
        "Yang ditanya",
        "Jawaban",
        "Kunci",
        "Hasil",
        "Dugaan kesalahan",
        "Nomor di lembar siswa",
    ]
    lead = (
        f"Rincian {grades.assignment.class_code}",
        "Satu baris untuk setiap langkah setiap siswa, menurut penilaian otomatis.",
    )
    book.add_sheet(_DETAILS, lead, header, rows, [14, 28, 9, 36, 12, 12, 13, 90, 12])


def _mistakes(book: Book, grades: Grades) -> None:
    task = grades.assignment
    rows = [[f"{column.code}. {brief(task.describe(column), 45)}", *counts] for column, *counts in grades.hardest()]
    lead = (f"Kesalahan terbanyak {task.class_code}", f"Dari {len(grades.marks)} siswa yang menjawab.")
    sheet = book.add_sheet(
        "Kesalahan", lead, ["Langkah", "Salah", "Kosong", "Dugaan yang paling sering"], rows, [48, 8, 8, 90], frozen=0
    )
    chart, count = book.writer.add_chart({"type": "bar", "subtype": "stacked"}), min(len(rows), _CHARTED)

    def cells(column: int) -> list[Any]:
        return [sheet.name, HEADER_ROW, column, HEADER_ROW + count - 1, column]

    for column, name, colour in ((1, "Salah", "#C01C28"), (2, "Kosong", "#B8BEC5")):
        chart.add_series({"name": name, "categories": cells(0), "values": cells(column), "fill": {"color": colour}})
    chart.set_title({"name": "Langkah yang paling banyak salah (jumlah siswa)"})
    chart.set_y_axis({"reverse": True})
    chart.set_size({"width": 900, "height": 150 + 27 * count})
    sheet.insert_chart(HEADER_ROW + len(rows) + 1, 0, chart)


def _passes(book: Book, grades: Grades) -> None:
    rows = []
    for r, student in enumerate(grades.assignment.papers, FIRST_ROW):
        score = Formula(
            f"=INDEX({_MARKS}!C:C,MATCH(A{r},{_MARKS}!A:A,0))", _score(grades, student)
        )  # Nilai may be sorted
        verdict = (
            "belum ada nilai" if student not in grades.marks else "tuntas" if grades.passes(student) else "belum tuntas"
        )
        formula = f'=IF(C{r}="","belum ada nilai",IF(C{r}>={_PASS_MARK},"tuntas","belum tuntas"))'
        rows.append([student.id, student.name, score, Formula(formula, verdict)])
    lead = (
        f"Ketuntasan {grades.assignment.class_code}",
        f"Mengikuti lembar Nilai, dan KKM/KKTP di lembar {_SETTINGS}.",
    )
    sheet = book.add_sheet("Ketuntasan", lead, [*_WHO, "Nilai", "Ketuntasan"], rows, [14, 28, 8, 18])
    sheet.autofilter(HEADER_ROW - 1, 0, HEADER_ROW - 1 + len(rows), 3)
    book.shade(sheet, f"A{FIRST_ROW}:D{HEADER_ROW + len(rows)}", f'=$D{FIRST_ROW}="belum tuntas"', _BAD)


def _settings(book: Book, grades: Grades) -> None:
    task, policy = grades.assignment, grades.policy
    rows: list[list[object]] = [
        ["KKM/KKTP", policy.pass_mark, "Nilai terendah yang tuntas."],
        ["Poin cara benar", policy.carried, "0 sampai 1, untuk langkah yang benar menurut angka keliru siswa sendiri."],
        *[[f"Bobot soal {i + 1}", task.weights[i], x.title or x.pose().text] for i, x in enumerate(task.questions)],
    ]
    lead = (f"{_SETTINGS}, kode tugas {task.stamp}", "Angka di kolom B boleh diubah.")
    book.add_sheet(_SETTINGS, lead, ["Pengaturan", "Angka", "Keterangan"], rows, [18, 8, 90], frozen=0)

    def points(column: Column) -> Formula:
        return Formula(
            f"={_SETTINGS}!B{FIRST_ROW + 2 + column.question}/{len(task.columns_of(column.question))}",
            task.points(column),
        )

    lead = ("Poin setiap langkah", f"Dihitung dari bobot di lembar {_SETTINGS}.")
    book.add_sheet("Poin", lead, [x.code for x in task.columns], [list(map(points, task.columns))], [7], frozen=0)


def read_marks(grids: list[Grid], task: Assignment) -> Grades | None:
    """The marks as they now stand; None if this is no workbook of marks."""
    sheets = {grid.name: grid.rows for grid in grids}
    if not sheets.keys() >= {_MARKS, _DETAILS}:
        return None
    settings = sheets.get(_SETTINGS, [])
    check_stamp(settings[:1], task)
    stated = {row[0]: x for row in settings if (x := _figure(row[1])) is not None}
    policy = Policy(stated.get("KKM/KKTP", Policy.pass_mark), stated.get("Poin cara benar", Policy.carried))
    weights = [stated.get(f"Bobot soal {i}", usual) for i, usual in enumerate(task.weights, 1)]
    task = replace(task, weights=checked_weights(weights, task.questions))
    header = next((row for row in sheets[_MARKS] if row.cells[:3] == [*_WHO, "Nilai"]), Row(0, []))
    if not all(column.code in header.cells for column in task.columns):
        raise InputError("Judul kolom di lembar Nilai tidak cocok dengan tugas ini.")
    details, students = {(row[0], row[2]): row for row in sheets[_DETAILS]}, {x.id: x for x in task.papers}
    marks, scores, findings = {}, {}, []
    for row in sheets[_MARKS]:
        if row.number <= header.number or not (student := students.get(row[0])):
            continue
        cells = [
            (x, row[header.cells.index(x.code)])
            for x in task.columns
            if task.papers[student].givens[x.question] is not None
        ]
        if (score := _figure(row[2])) is not None:
            scores[student] = score
        if student in scores or any(text for _, text in cells):
            marks[student] = [
                _marked(x, details.get((student.id, x.code), Row(0, [])), text, row.number) for x, text in cells
            ]
            if undecided := [x.column.code for x in marks[student] if x.undecided]:
                findings.append(Finding("Belum diberi poin", row.number, student, f"Kolom {', '.join(undecided)}."))
    return Grades(task, {x: marks[x] for x in task.papers if x in marks}, findings, policy, scores, edited=True)


def _marked(column: Column, detail: Row, cell: str, row: int) -> Marked:
    granted = _figure(cell)
    if granted is not None and not 0 <= granted <= 1:
        raise InputError(
            f"Lembar Nilai, baris {row}: poin {column.code} adalah {quoted(cell)}, padahal harus 0 sampai 1."
        )
    status = detail[6] if detail[6] in (*_CELL, CARRIED) else BLANK
    emptied = 0 if status in (RIGHT, CARRIED) and not cell.startswith("=") else None
    return Marked(
        column,
        detail[8] or column.code,
        detail[4],
        detail[5],
        status,
        detail[7],
        emptied if granted is None else granted,
    )


def _figure(text: str) -> float | None:
    return next(map(float, decimals(text)), None)
