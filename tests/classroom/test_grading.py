import csv
import io

import openpyxl
import pytest

from betonkit import InputError
from betonkit.classroom import assignment, jobs
from betonkit.classroom.answers import answer_sheet
from betonkit.classroom.class_list import Student
from betonkit.classroom.desk import MarkingDesk
from betonkit.classroom.grading import marks_workbook
from betonkit.engine.working.numbers import fmt

ANI, BUDI, OTHER_BUDI, ODD = STUDENTS = [
    Student("007", "Ani"),
    Student("012", "Budi"),
    Student("013", "Budi"),
    Student("020", "=1+1 <b>"),
]
TASK = assignment.assign(STUDENTS, ["kb1-latihan-flens", "kb1-tes-4"], "XI")
CODES = [column.code for column in TASK.columns]


def keys(student):
    problems = TASK.problems(student)
    return [column.part.answer(problems[column.question].sheet) for column in TASK.columns]


def forms(*rows, codes=CODES):
    out = io.StringIO()
    csv.writer(out).writerows(
        [
            ["Cap waktu", "Nama Lengkap", "NIS", *[f"{code}. Jawabanmu" for code in codes]],
            *[["2026/12/20 8:00", *row] for row in rows],
        ]
    )
    return out.getvalue().encode()


def marked(*rows, **options):
    return jobs.mark_class(TASK.encode(), forms(*rows, **options))


def kinds(grades):
    return [(finding.kind, finding.row) for finding in grades.findings if finding.kind != "Tidak ada jawaban"]


def test_the_filled_answer_sheet_and_a_forms_export_give_the_same_marks():
    book, out = openpyxl.load_workbook(io.BytesIO(answer_sheet(TASK))), io.BytesIO()
    for row, student in enumerate(STUDENTS, 4):
        for column, key in enumerate(keys(student), 3):
            book.active.cell(
                row, column, float(key.replace(",", ".").replace("\u202f", "")) if row % 2 and key[0].isdigit() else key
            )
    book.save(out)
    for grades in (
        jobs.mark_class(TASK.encode(), out.getvalue()),
        marked(*[[s.name, int(s.id), *keys(s)] for s in STUDENTS]),
    ):
        assert [grades.score(student) for student in STUDENTS] == [100] * 4
        assert grades.findings == []


def test_a_mistake_is_diagnosed_and_counted_for_the_class():
    rows = [[s.name, s.id, *keys(s)] for s in STUDENTS]
    for row, student in zip(rows, STUDENTS[:3], strict=False):
        row[2 + CODES.index("2d")] = fmt(TASK.problems(student)[1].sheet["Mn"])
    grades = marked(*rows)
    column, wrong, _, usual = grades.hardest()[0]
    assert (column.code, wrong) == ("2d", 3) and "faktor reduksi" in usual
    assert grades.score(ANI) == pytest.approx((100 + 80) / 2)
    book = openpyxl.load_workbook(io.BytesIO(marks_workbook(grades)))
    assert [cell.value for cell in book["Nilai"][4]] == ["007", "Ani", 90, None, 1, 1, 1, 1, 0, 1]
    assert len(book["Kesalahan"]._charts) == 1
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}


def test_unreadable_blank_and_missing_are_listed_and_not_called_wrong():
    grades = marked(["Ani", "007", "=tidak tahu", "", *keys(ANI)[2:]])
    assert [m.status for m in grades.marks[ANI][:3]] == ["tidak terbaca", "kosong", "benar"]
    assert kinds(grades) == [("Jawaban tidak terbaca", 2), ("Jawaban kosong", 2)]
    assert [f.student for f in grades.findings if f.kind == "Tidak ada jawaban"] == STUDENTS[1:]
    rows = list(openpyxl.load_workbook(io.BytesIO(marks_workbook(grades)))["Nilai"].values)
    assert "SEMENTARA" in rows[3][3] and rows[3][4] == "?" and rows[4][2] is None


def test_of_two_submissions_the_last_counts_and_the_first_is_listed():
    grades = marked(["Ani", "007", *["98765"] * 6], ["Ani", "007", *keys(ANI)])
    assert grades.score(ANI) == 100
    assert kinds(grades) == [("Jawaban ganda", 2)] and "98765" in grades.findings[0].detail


def test_no_answer_goes_to_the_wrong_student():
    grades = marked(
        ["Budi", "", *keys(BUDI)], ["Zed", "999", *keys(ANI)], ["Ani", "012", *keys(ANI)], ["ani", "", *keys(ANI)]
    )
    assert list(grades.marks) == [ANI]
    assert kinds(grades) == [
        ("Siswa tidak dikenal", 2),
        ("Siswa tidak dikenal", 3),
        ("Siswa tidak dikenal", 4),
        ("Periksa identitas", 5),
    ]


def test_columns_that_are_absent_unknown_or_shifted_are_listed():
    grades = marked(["Ani", "007", *keys(ANI)], ["Budi", "012", "170", "9", *keys(BUDI)[1:]], codes=[*CODES[:-1], "9z"])
    assert kinds(grades) == [("Kolom tidak dikenal", 1), ("Kolom tidak ada", 1), ("Baris tidak terbaca", 3)]
    assert grades.marks[ANI][-1].status == "kolom tidak ada"


@pytest.mark.parametrize(
    ("task", "answers", "words"),
    [
        (TASK.encode(), answer_sheet(assignment.assign(STUDENTS, ["kb1-tugas-1"], "XI")), "kode tugas"),
        (TASK.encode(), forms(codes=["1a", "1A"]), "dua kolom"),
        (TASK.encode(), b"NIS,Nama\n1,Ani", "Judul kolom"),
        (forms(), TASK.encode(), "bukan berkas tugas"),
        (TASK.encode().replace(b'"bw": ', b'"bw": -'), forms(["Ani", "007", *keys(ANI)]), "rusak"),
    ],
    ids=range(5),
)
def test_the_wrong_file_is_refused(task, answers, words):
    with pytest.raises(InputError, match=words):
        jobs.mark_class(task, answers)


def test_the_desk_asks_for_its_files_and_shows_names_as_text():
    desk = MarkingDesk()
    desk.mark()
    assert "Unggah berkas tugas" in desk.result.value
    for upload, content in ((desk.task, TASK.encode()), (desk.answers, forms(["Ani", "007", *keys(ANI)]))):
        upload.control.receive(("<i>.x", content))
    desk.mark()
    assert 'download="nilai-XI.xlsx"' in desk.result.value and "=1+1 &lt;b&gt;" in desk.result.value
    assert desk.task.name.value == "&lt;i&gt;.x"


def test_paper_is_marked_as_the_screen_is_with_units_and_an_error_that_costs_once():
    task = assignment.assign([ANI], ["kb1-tugas-1"], "XI")
    (problem,) = task.problems(ANI)
    As = 1.1 * problem.sheet["As"]
    answers = {"b": f"{problem.sheet['b'] / 10} cm", "As": f"{As:.1f}", "NT": f"{As * problem.given['fy']:.0f} N"}
    grades = jobs.mark_class(task.encode(), forms(["Ani", "007", *answers.values()], codes=["1a", "1b", "1c"]))
    assert [marked.status for marked in grades.marks[ANI][:3]] == ["benar", "salah", "cara benar"]
    assert grades.score(ANI) == pytest.approx(100 * sum(x.score for x in problem.mark(answers).values()) / 7)
    assert grades.score(ANI) == pytest.approx(200 / 7) and grades.hardest()[0][:2] == (task.columns[1], 1)
