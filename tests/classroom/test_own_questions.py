"""A teacher's own questions, from the template to the marks."""

import io
from datetime import datetime
from pathlib import Path

import openpyxl
import pupils
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.drawing.image import Image
from PIL import Image as Pillow

import betonkit as bk
from betonkit.classroom import jobs
from betonkit.classroom.desks.paper_desk import PaperDesk
from betonkit.classroom.papers import assignment_file, own_questions_xlsx
from betonkit.classroom.papers.assign import assign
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
        ({"Kode soal": "kb1-tugas-1", "Angka": "code = 2013"}, "paling dekat"),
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
    rows = [{"Kode soal": id, "Angka": numbers} for id, _, numbers, _ in listed]
    halves = rows[: len(rows) // 2], rows[len(rows) // 2 :]  # one template holds at most 200
    questions = [question for half in halves for question in own_questions_xlsx.read_own_questions(filled(*half))]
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
    desk.class_list.file.control.receive(("sekolah.csv", b"Kelas,NIS,Nama\nA,1,<b>Ani\nB,2,Budi"))
    desk.own.control.receive(("saya.xlsx", filled(*EXAMPLES)))
    desk.code.value, desk.versions.value = "A", 2
    desk.make()
    assert "Pilih kelasnya" in desk.result.value and "3 soal, 9 langkah" in desk.own_note.value
    desk.class_list.group.receive(0)
    desk.make()
    assert (
        "&lt;b&gt;Ani" in desk.class_list.preview.value
        and "Budi" in desk.class_list.preview.value.partition("Dilewati")[2]
        and "Selesai: 1 siswa" in desk.result.value
    )


def written(content):
    return [question.recipe["own"] for question, _ in own_questions_xlsx.read_own_questions(content)]


def test_her_own_order_stays_unless_she_asks_and_even_then_where_it_is_referred_to():
    rows = [["Soal", *"ABCD", "Kunci"], *[[f"Fungsi {n}?", "Geser", "Ikat", "Kekang", "Lentur", "A"] for n in range(5)]]
    rows += [
        ["Fungsi?", "Geser", "Ikat", last, "", "C"] for last in ("A + B", "Keduanya benar", "Bukan salah satu di atas")
    ]

    def papers(rows, shuffle):
        own = own_questions_xlsx.read_own_questions(pupils.as_csv(rows))
        return assign(STUDENTS, [], "A", own=own, shuffle_own=shuffle).papers.values()

    assert not any(paper.order or paper.options for paper in papers(rows, False))
    assert all(paper.order and list(paper.options) == [f"{n}a" for n in range(1, 6)] for paper in papers(rows, True))
    assert not any(paper.order for paper in papers([*rows, ["Berdasarkan soal nomor 1?", "p", "q", "", "", "A"]], True))


def test_raised_figures_and_line_breaks_are_printed_from_every_kind_of_workbook(tmp_path):
    raised, lowered = InlineFont(vertAlign="superscript"), InlineFont(vertAlign="subscript")
    text = CellRichText(
        "Data:\nM = 2 x 10", TextBlock(raised, "6"), " Nmm, A", TextBlock(lowered, "s"), ", x", TextBlock(raised, "n")
    )
    books = {"saya": pupils.as_xlsx([["Soal", "Kunci"], [text, 2]])}
    for content in [
        books["saya"],
        *[pupils.through_libreoffice(tmp_path, books, kind)["saya"] for kind in ("xlsx", "ods", "xls")],
    ]:
        assert written(content)[0]["text"] == "Data:\nM = 2 x 10⁶ Nmm, As, x^(n)"
    task = assign(STUDENTS[:1], [], "A", own=own_questions_xlsx.read_own_questions(content))
    assert "Data:\nM = 2" in pupils.pages(jobs.make_papers(task)["soal-A.pdf"])[0]


def test_a_picture_is_refused_by_its_row(tmp_path):
    Pillow.new("RGB", (9, 9)).save(png := io.BytesIO(), "png")
    content = pupils.edited(filled(*EXAMPLES), lambda book: book.active.add_image(Image(png), "A3"))
    for saved in (content, pupils.through_libreoffice(tmp_path, {"saya": content}, "ods")["saya"]):
        with pytest.raises(bk.InputError, match=r"^Baris 3: gambar"):
            written(saved)


@pytest.mark.parametrize(
    ("header", "row", "words"),
    [
        (
            ["Soal", "Jawaban A", "Jawaban B", "Jawaban C", "Kunci"],
            ["Berapa?", 1, 2, 4, 2],
            "Kuncinya harus salah satu huruf",
        ),
        (["Soal", "Pilihan 1", "Pilihan 2", "Kunci"], ["Berapa?", 1, 2, 2], "Kolom B terisi"),
        (["Soal", "Kunci", "Opsi 1", "Opsi 2"], ["Berapa?", 2, 1, 2], "Kolom C terisi"),
        (["Soal", "A", "B", "Kunci"], ["Faktor?", datetime(2026, 1, 2), "1", "A"], "Kolom B .*tanggal"),
        (["Soal", "A", "B", "Kunci"], ["Faktor?", "1", "02-Jan", "A"], "Kolom C .*tanggal"),
        (["Soal", "A", "B", "Kunci"], ["#VALUE!", "1", "2", "A"], "gambar di dalam sel"),
    ],
)
def test_what_would_be_lost_or_was_changed_is_refused_by_its_row(header, row, words):
    with pytest.raises(bk.InputError, match=f"^Baris 2: .*{words}"):
        written(pupils.as_xlsx([header, row]))


def test_a_sixth_option_and_her_own_columns():
    rows = [
        ["No", "Materi", "Soal", *[f"Jawaban {x}" for x in "ABCDEF"], "Kunci Jawaban", "Catatan"],
        [1, "geser", "Pilih", *"pqrstu", "F", "x"],
    ]
    assert written(pupils.as_csv(rows)) == [{"text": "Pilih", "why": "", "options": list("pqrstu"), "right": "f"}]


@pytest.mark.parametrize(
    ("key", "unit", "typed", "verdict"),
    [
        ("12,4", "kN", "12", ""),
        ("12,4", "kN", "12,3", True),
        (1368000, "Rp", "Rp 1.368.000", True),
        ("Rp 250.000", "", "Rp. 250.000,-", True),
        (250, "Rp", "250.000", "angka nol"),
        (1.2, "m³", "1200000", "1 m³ = 1000 liter"),
    ],
)
def test_her_tolerance_and_her_unit_rule(key, unit, typed, verdict):
    ((question, _),) = own_questions_xlsx.read_own_questions(filled({"Soal": "x", "Kunci": key, "Satuan": unit}))
    (mark,) = question.pose().mark({"jawaban": typed}).values()
    assert mark.readable and mark.correct == (verdict is True)
    assert verdict is True or (verdict in mark.diagnosis and "kNm" not in mark.diagnosis)


def test_a_letter_is_a_letter_even_where_the_options_are_letters_too():
    ((question, _),) = own_questions_xlsx.read_own_questions(
        filled({"Soal": "Mutu?", "A": "B", "B": "A", "Kunci": "A"})
    )
    assert [question.pose().mark({"jawaban": typed})["jawaban"].correct for typed in "ab"] == [True, False]
