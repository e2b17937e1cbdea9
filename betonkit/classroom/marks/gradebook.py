"""Writing the gradebook: the spreadsheet of marks, whose totals are formulas so that the teacher can change a mark."""

from typing import Any

from ..papers.assignment import NOT_ASKED
from ..spreadsheets.write import FIRST_ROW, HEADER_ROW, Book, Formula, column_letter
from ..students.ids import Student
from ..text import brief
from .grades import ABSENT, BLANK, CARRIED, RIGHT, UNREADABLE, WRONG, Grades

# The sheets, headings and settings that `edited_gradebook.py` reads back
MARKS, DETAILS, SETTINGS = "Nilai", "Rincian", "Pengaturan"
WHO = ["Nomor Induk", "Nama"]
DETAILS_HEADER = [
    *WHO,
    "Langkah",
    "Yang ditanya",
    "Jawaban",
    "Kunci",
    "Hasil",
    "Dugaan kesalahan",
    "Nomor di lembar siswa",
]
PASS_MARK, CARRIED_CREDIT, WEIGHT = "KKM/KKTP", "Poin cara benar", "Bobot soal {}"

_PASS_MARK_CELL = f"{SETTINGS}!$B${FIRST_ROW}"
_CARRIED_CREDIT_CELL = f"{SETTINGS}!$B${FIRST_ROW + 1}"
_FIRST_WEIGHT_ROW = FIRST_ROW + 2
_FIRST_STEP_COLUMN = 4  # after the id, name, score and note
_MOST_BARS = 12
_GOOD, _BAD, _OPEN, _GREY = "#CFEADB", "#F8D3D5", "#FFE9A8", "#EEEEEE"


def gradebook(grades: Grades) -> bytes:
    """Make the xlsx file."""
    book = Book()
    _add_marks(book, grades)
    _add_findings(book, grades)
    _add_details(book, grades)
    _add_mistakes(book, grades)
    _add_passes(book, grades)
    _add_settings(book, grades)
    _add_points(book, grades)
    return book.content()


def _add_marks(book: Book, grades: Grades) -> None:
    """Add a row for each student, with a cell for each step."""
    task = grades.assignment
    first = column_letter(_FIRST_STEP_COLUMN)
    last = column_letter(_FIRST_STEP_COLUMN + len(task.columns) - 1)
    points = f"Poin!$A${FIRST_ROW}:${column_letter(len(task.columns) - 1)}${FIRST_ROW}"
    rows = []
    for row, student in enumerate(task.papers, FIRST_ROW):
        score = Formula(_score_formula(f"{first}{row}:{last}{row}", points), _score(grades, student))
        rows.append([student.id, student.name, score, _note(grades, student), *_step_cells(grades, student)])
    sheet = book.add_sheet(
        MARKS,
        title=f"Nilai {task.class_code}",
        explanation="Ubah poin sebuah langkah (0 sampai 1), dan nilainya ikut berubah. ? = belum dapat dinilai. "
        "Nomor soalnya seperti di lembar Pengaturan.",
        header=[*WHO, "Nilai", "Catatan", *[column.code for column in task.columns]],
        rows=rows,
        widths=[14, 28, 8, 32, 7],
    )
    cell = f"{first}{FIRST_ROW}"
    steps = f"{cell}:{last}{HEADER_ROW + len(rows)}"
    book.shade(sheet, steps, f"={cell}=1", _GOOD)
    book.shade(sheet, steps, f"=AND(ISNUMBER({cell}),{cell}=0)", _BAD)
    book.shade(sheet, steps, f'=OR(ISNUMBER({cell}),{cell}="?")', _OPEN)
    book.shade(sheet, steps, f"=ISTEXT({cell})", _GREY)
    limits = {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": 1}
    sheet.data_validation(steps, limits | {"error_message": "Poin sebuah langkah antara 0 dan 1."})


def _score_formula(steps: str, points: str) -> str:
    """Write the formula of a score out of 100, which stays empty until one of the steps has a mark."""
    earned = f"SUMPRODUCT({steps},{points})"
    possible = f'SUMPRODUCT(--({steps}<>"{NOT_ASKED}"),{points})'
    unmarked = f'COUNTA({steps})=COUNTIF({steps},"{NOT_ASKED}")'
    return f'=IF({unmarked},"",ROUND(100*{earned}/{possible},1))'


def _score(grades: Grades, student: Student) -> float | str:
    return grades.score(student) if student in grades.marks else ""


def _note(grades: Grades, student: Student) -> str:
    if student not in grades.marks:
        return "belum ada jawaban"
    return "SEMENTARA: lihat Perlu diperiksa" if grades.provisional(student) else ""


def _step_cells(grades: Grades, student: Student) -> list[object]:
    carried = Formula(f"={_CARRIED_CREDIT_CELL}", grades.policy.carried)
    by_status = {RIGHT: 1, CARRIED: carried, WRONG: 0, BLANK: "kosong", UNREADABLE: "?", ABSENT: "?"}
    cells = {marked.column.code: by_status[marked.status] for marked in grades.marks.get(student, [])}
    paper = grades.assignment.papers[student]
    return [
        cells.get(column.code) if paper.asks(column.question) else NOT_ASKED for column in grades.assignment.columns
    ]


def _add_findings(book: Book, grades: Grades) -> None:
    rows = []
    for finding in grades.findings:
        student = finding.student or Student(id="", name="")
        rows.append([student.id, student.name, finding.kind, finding.row, finding.detail])
    book.add_sheet(
        "Perlu diperiksa",
        title=f"Perlu diperiksa: {len(rows)} catatan",
        explanation="Perbaiki berkas jawabannya lalu nilai ulang, atau ubah poinnya di lembar Nilai.",
        header=[*WHO, "Jenis", "Baris", "Keterangan"],
        rows=rows,
        widths=[14, 28, 22, 7, 110],
    )


def _add_details(book: Book, grades: Grades) -> None:
    labels = {column.code: grades.assignment.describe(column) for column in grades.assignment.columns}
    rows = []
    for student, marks in grades.marks.items():
        for marked in marks:
            step = [marked.column.code, labels[marked.column.code]]
            outcome = [marked.answer, marked.key, marked.status, marked.diagnosis]
            rows.append([student.id, student.name, *step, *outcome, marked.code])
    book.add_sheet(
        DETAILS,
        title=f"Rincian {grades.assignment.class_code}",
        explanation="Satu baris untuk setiap langkah setiap siswa, menurut penilaian otomatis.",
        header=DETAILS_HEADER,
        rows=rows,
        widths=[14, 28, 9, 36, 12, 12, 13, 90, 12],
    )


def _add_mistakes(book: Book, grades: Grades) -> None:
    """Add the steps from the hardest down, and a chart of the first few."""
    task = grades.assignment
    rows = []
    for tally in grades.hardest():
        step = f"{tally.column.code}. {brief(task.describe(tally.column), 45)}"
        rows.append([step, tally.wrong, tally.blank, tally.commonest])
    sheet = book.add_sheet(
        "Kesalahan",
        title=f"Kesalahan terbanyak {task.class_code}",
        explanation=f"Dari {len(grades.marks)} siswa yang menjawab.",
        header=["Langkah", "Salah", "Kosong", "Dugaan yang paling sering"],
        rows=rows,
        widths=[48, 8, 8, 90],
        frozen_columns=0,
    )
    bars = min(len(rows), _MOST_BARS)

    def cells(column: int) -> list[Any]:
        return [sheet.name, HEADER_ROW, column, HEADER_ROW + bars - 1, column]

    chart = book.writer.add_chart({"type": "bar", "subtype": "stacked"})
    chart.add_series({"name": "Salah", "categories": cells(0), "values": cells(1), "fill": {"color": "#C01C28"}})
    chart.add_series({"name": "Kosong", "categories": cells(0), "values": cells(2), "fill": {"color": "#B8BEC5"}})
    chart.set_title({"name": "Langkah yang paling banyak salah (jumlah siswa)"})
    chart.set_y_axis({"reverse": True})
    chart.set_size({"width": 900, "height": 150 + 27 * bars})
    sheet.insert_chart(HEADER_ROW + len(rows) + 1, 0, chart)


def _add_passes(book: Book, grades: Grades) -> None:
    """Add who reaches the pass mark. A score is looked up by id, since the teacher may sort the marks."""
    rows = []
    for row, student in enumerate(grades.assignment.papers, FIRST_ROW):
        score = Formula(f"=INDEX({MARKS}!C:C,MATCH(A{row},{MARKS}!A:A,0))", _score(grades, student))
        standing = "belum ada nilai"
        if student in grades.marks:
            standing = "tuntas" if grades.passes(student) else "belum tuntas"
        formula = f'=IF(C{row}="","belum ada nilai",IF(C{row}>={_PASS_MARK_CELL},"tuntas","belum tuntas"))'
        rows.append([student.id, student.name, score, Formula(formula, standing)])
    sheet = book.add_sheet(
        "Ketuntasan",
        title=f"Ketuntasan {grades.assignment.class_code}",
        explanation=f"Mengikuti lembar Nilai, dan KKM/KKTP di lembar {SETTINGS}.",
        header=[*WHO, "Nilai", "Ketuntasan"],
        rows=rows,
        widths=[14, 28, 8, 18],
    )
    last_row = HEADER_ROW + len(rows)
    sheet.autofilter(f"A{HEADER_ROW}:D{last_row}")
    book.shade(sheet, f"A{FIRST_ROW}:D{last_row}", f'=$D{FIRST_ROW}="belum tuntas"', _BAD)


def _add_settings(book: Book, grades: Grades) -> None:
    task, policy = grades.assignment, grades.policy
    rows: list[list[object]] = [
        [PASS_MARK, policy.pass_mark, "Nilai terendah yang tuntas."],
        [CARRIED_CREDIT, policy.carried, "0 sampai 1, untuk langkah yang benar menurut angka keliru siswa sendiri."],
    ]
    for number, (question, weight) in enumerate(zip(task.questions, task.weights, strict=True), 1):
        rows.append([WEIGHT.format(number), weight, question.title or question.pose().text])
    book.add_sheet(
        SETTINGS,
        title=f"{SETTINGS}, kode tugas {task.stamp}",
        explanation="Angka di kolom B boleh diubah.",
        header=["Pengaturan", "Angka", "Keterangan"],
        rows=rows,
        widths=[18, 8, 90],
        frozen_columns=0,
    )


def _add_points(book: Book, grades: Grades) -> None:
    """Add each step's share of its question's weight, which the scores' formulas use."""
    task = grades.assignment
    points = []
    for column in task.columns:
        weight_cell = f"{SETTINGS}!B{_FIRST_WEIGHT_ROW + column.question}"
        points.append(Formula(f"={weight_cell}/{len(task.columns_of(column.question))}", task.points(column)))
    book.add_sheet(
        "Poin",
        title="Poin setiap langkah",
        explanation=f"Dihitung dari bobot di lembar {SETTINGS}.",
        header=[column.code for column in task.columns],
        rows=[points],
        widths=[7],
        frozen_columns=0,
    )
