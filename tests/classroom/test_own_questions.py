"""A teacher's own questions, from the template to the marks."""

import io
from pathlib import Path

import openpyxl
import pupils
import pytest

import betonkit as bk
from betonkit.classroom import jobs
from betonkit.classroom.desks.paper_desk import PaperDesk
from betonkit.classroom.papers import assignment_file, own_questions_xlsx
from betonkit.classroom.students.ids import Student
from betonkit.cli import main
from betonkit.engine.quiz.catalogues import QUESTIONS

STUDENTS = [Student(f"24{i:03d}", f"Siswa {i}") for i in range(8)]
ODD = '#panic("x") {0.__class__} $a$ <b> __import__("os")'
BOOK = openpyxl.load_workbook(io.BytesIO(own_questions_xlsx.empty_template()))
HEADER, *EXAMPLES = list(BOOK["Contoh"].values)[2:]


def filled(*rows):
    return pupils.as_xlsx([HEADER, *[[row.get(x) for x in HEADER] if isinstance(row, dict) else row for row in rows]])


def test_the_templates_examples_go_through_papers_and_marks_and_text_stays_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert [main(["soal", "--templat"]), main(["soal", "--templat", "--timpa"])] == [0, 2]
    book = openpyxl.load_workbook("hasil/soal-saya.xlsx")
    for row in (*EXAMPLES, [ODD, "=1+1", ODD, "Semua benar", None, None, "c"]):
        book["Soal"].append(row)
    book.save("saya.xlsx")
    Path("kelas.csv").write_bytes(pupils.as_csv([["NIS", "Nama"], *[[x.id, x.name] for x in STUDENTS]]))
    assert main(["soal", "kelas.csv", "--kelas", "A", "--soal-saya", "saya.xlsx", "--topik", "kb1-tugas-1"]) == 0
    Path("saya.xlsx").unlink()

    task = assignment_file.decode(Path("hasil/tugas-A.json").read_bytes())
    assert task.weights == [7, 1, 1, 10, 1]
    drawn = [paper.givens[3] for paper in task.papers.values()]
    assert (
        all(x["d"] in range(300, 401, 10) and x["fc"] in (20, 25) and x["bw"] == 250 for x in drawn)
        and len({x["d"] for x in drawn}) > 2
    )
    assert "".join(ODD.split()) in "".join("".join(pupils.pages(Path("hasil/soal-A.pdf").read_bytes())[:2]).split())
    sent = {x: pupils.keys(task, paper) for x, paper in task.papers.items()}
    sent[STUDENTS[0]] |= {"3a": "0,15 m²", "4g": f"{bk.question('kb1-tugas-1', given=drawn[0]).sheet['phiMn']:.2f}"}
    sent[STUDENTS[1]] |= {"3a": "150001"}
    grades = pupils.marked(task, sent)
    assert [grades.score(x) for x in STUDENTS[:3]] == [100, 95, 100] and len(jobs.marks_files(grades, "n.xlsx")) == 2


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"Soal": "x"}, "Kuncinya kosong"),
        ({"Kunci": "A", "A": "x", "B": "y"}, "Soalnya kosong"),
        ({"Soal": "x", "A": "p", "B": "q", "Kunci": "C"}, "A sampai B"),
        ({"Soal": "x", "A": "p", "C": "q", "Kunci": "A"}, "Pilihan B kosong"),
        ({"Soal": "x", "A": "p", "B": "P", "Kunci": "A"}, "yang berbeda"),
        ({"Soal": "x", "Kunci": "__import__('os').getpid()"}, "bukan angka"),
        ({"Soal": "x", "Kunci": "1.500"}, "dua macam"),
        ({"Soal": "x", "Kunci": 2, "Toleransi (%)": -1}, "Toleransi"),
        ({"Soal": "x", "Kunci": 2, "Bobot": 0}, "Bobot"),
        ({"Kode soal": "kb1-tugas-9"}, "Mungkin maksudmu"),
        ({"Kode soal": "kb1-tes-1"}, "uraian"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "tinggi = 400"}, "Yang ada: spacing"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "d = 2 * 200"}, "bukan angka"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "d = 500 sampai 400"}, "harus naik"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "d = 0,4"}, "tidak dapat dipakai"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "bars = banyak"}, "tidak dapat dipakai"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "code = 2019"}, "tidak tercetak"),
        ({"Kode soal": "kb1-tugas-1", "Angka": "bars = 12D32"}, "tidak dapat dipakai"),
    ],
)
def test_each_mistake_is_refused_by_its_row(row, words):
    with pytest.raises(bk.InputError, match=f"^Baris 3: .*{words}.*\nBaris 4: "):
        own_questions_xlsx.read_own_questions(filled(EXAMPLES[0], row, row))


@pytest.mark.parametrize(
    ("written", "rule"),
    [
        ("spacing = 1.000", {"among": [1000]}),
        ("spacing=700-900", {"range": [700, 900, 50]}),
        ("spacing = 700..900 per 100", {"range": [700, 900, 100]}),
        ("spacing = 750 | 800,5, fc' = 25", {"among": [750, 800.5]}),
    ],
)
def test_numbers_are_read_as_a_teacher_writes_them(written, rule):
    ((question, _),) = own_questions_xlsx.read_own_questions(filled({"Kode soal": "kb1-tugas-1", "Angka": written}))
    assert question.recipe["numbers"]["spacing"] == rule


def test_every_question_takes_the_numbers_that_the_template_lists_for_it():
    listed = list(BOOK["Daftar soal"].values)[3:]
    questions = own_questions_xlsx.read_own_questions(
        filled(*[{"Kode soal": id, "Angka": numbers} for id, _, numbers, _ in listed])
    )
    assert [x.variant(1).text for x, _ in questions if hasattr(x, "recipe")] == [
        QUESTIONS[id].pose().text for id, _, numbers, _ in listed if numbers
    ]


def test_an_assignment_of_format_2_is_marked_as_it_was_printed():
    stored = Path(__file__).with_name("tugas-2.json").read_bytes()
    answers = Path(__file__).with_name("jawaban-2.csv").read_bytes()
    grades = jobs.mark_class(stored, answers)
    assert [grades.score(x) for x in grades.marks] == [100, 100] and grades.findings == []


def test_the_desk_shows_who_and_what_was_read_before_it_prints():
    desk = PaperDesk()
    desk.class_list.control.receive(("sekolah.csv", b"Kelas,NIS,Nama\nA,1,<b>Ani\nB,2,Budi"))
    desk.own.control.receive(("saya.xlsx", filled(*EXAMPLES)))
    desk.code.value, desk.versions.value = "A", 2
    desk.make()
    assert "Pilih kelasnya" in desk.result.value and "Terbaca 3 soal" in desk.own_note.value
    desk.group.receive(0)
    desk.make()
    assert (
        "&lt;b&gt;Ani" in desk.preview.value
        and "Budi" not in desk.preview.value
        and "Selesai: 1 siswa" in desk.result.value
    )
