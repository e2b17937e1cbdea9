import io
import json
from pathlib import Path

import openpyxl
import pypdf
import pytest

from betonkit import InputError
from betonkit.classroom import assignment, jobs
from betonkit.classroom.class_list import Student
from betonkit.classroom.desk import PaperDesk
from betonkit.cli import main
from betonkit.engine.quiz import QUESTIONS
from betonkit.engine.working.numbers import fmt

NAMES = ["=1+1", '#let x = "$a$" \\', "<b>Ani</b> ] *_@", "Budi", "Budi", "Cici", "Dédé"]
STUDENTS = [Student(f"{i:03d}", name) for i, name in enumerate(NAMES, 1)]


def pages(content):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


@pytest.fixture(scope="module")
def files():
    return jobs.make_papers(STUDENTS, ["kb1-tugas-1"], "XI/../1")


def test_each_student_has_an_a4_paper_with_their_own_numbers_and_no_key(files):
    assert list(files) == ["soal-XI-1.pdf", "kunci-XI-1.pdf", "jawaban-XI-1.xlsx", "tugas-XI-1.json"]
    task, papers, key = (
        assignment.decode(files["tugas-XI-1.json"]),
        pages(files["soal-XI-1.pdf"]),
        " ".join(pages(files["kunci-XI-1.pdf"])),
    )
    box = pypdf.PdfReader(io.BytesIO(files["soal-XI-1.pdf"])).pages[0].mediabox
    assert (round(box.width), round(box.height)) == (595, 842)
    assert len({task.problems(student)[0].text for student in STUDENTS}) == len(papers) == len(STUDENTS)
    for student, paper in zip(STUDENTS, papers, strict=True):
        (problem,) = task.problems(student)
        answer = fmt(problem.sheet["phiMn"])
        unspaced = paper.replace(" ", "")  # text extraction guesses at spaces
        assert student.name.replace(" ", "") in unspaced and problem.given["bars"] in unspaced
        assert answer not in paper and answer in key


def test_names_and_ids_stay_text_in_the_answer_sheet(files):
    sheet = openpyxl.load_workbook(io.BytesIO(files["jawaban-XI-1.xlsx"])).active
    cells = [cell for row in sheet.iter_rows(min_row=4, max_col=2) for cell in row]
    assert [cell.value for cell in cells] == [text for student in STUDENTS for text in (student.id, student.name)]
    assert {cell.data_type for cell in cells} == {"s"}


def test_on_two_sided_paper_no_sheet_is_shared():
    printed = pages(jobs.make_papers(STUDENTS, ["kb1-latihan-flens"], "A", two_sided=True)["soal-A.pdf"])
    assert [f"({student.id})" in page for student, page in zip(STUDENTS, printed[::2], strict=True)] == [True] * len(
        STUDENTS
    )
    assert not any("Soal" in page for page in printed[1::2])


def test_a_paper_depends_on_the_class_code_and_the_id_alone():
    def givens(students, topics, code):
        task = assignment.assign(students, topics, code)
        return next(problem.given for problem in task.problems(students[-1]) if problem.question.id == "kb1-tugas-1")

    alone = givens([Student("007", "Nama Lain")], ["kb1-tugas-1"], "A")
    assert alone == givens(STUDENTS, ["kb1"], "A") != givens(STUDENTS, ["kb1"], "B")


def test_every_question_that_can_be_set_typesets_with_its_working():
    ids = [question.id for question in QUESTIONS if question.markable]
    made = jobs.make_papers(STUDENTS[-1:], ids, "semua")
    assert f"Soal {len(ids)}." in " ".join(pages(made["kunci-semua.pdf"])[-8:])


def test_the_desk_offers_every_question_with_fresh_numbers_and_the_multiple_choice_test():
    varied = {question.id for questions in assignment.topics().values() for question in questions}
    assert varied - {"mulai-pemanasan"} | {"kb4-tes"} <= set(PaperDesk().ticks)


def test_an_assignment_of_format_1_is_marked_from_its_stored_givens():
    stored = Path(__file__).with_name("tugas-1.json").read_bytes()
    grades = jobs.mark_class(stored, b"NIS;1a;1b\n007;800;170,9")
    assert grades.score(Student("007", "Ani")) == 100
    with pytest.raises(InputError, match="lebih baru"):
        assignment.decode(json.dumps(json.loads(stored) | {"version": 2}).encode())


def test_the_commands_go_from_class_list_to_marks_and_overwrite_nothing_unasked(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("kelas.csv").write_text("No;Nama\n1;Ani\n2;Budi", encoding="utf-8")
    papers = ["soal", "kelas.csv", "--topik", "kb1-latihan-flens", "--kelas", "A"]
    marks = ["nilai", "hasil/tugas-A.json", "hasil/jawaban-A.xlsx"]
    assert main(papers) == 0
    book = openpyxl.load_workbook("hasil/jawaban-A.xlsx")
    book.active["C4"] = "1"
    book.save("hasil/jawaban-A.xlsx")
    typed = Path("hasil/jawaban-A.xlsx").read_bytes()
    assert [
        main(papers),
        main(marks),
        main(marks),
        main([*marks, "--timpa"]),
        main([*marks, "--timpa", "--keluar", marks[2]]),
    ] == [2, 0, 2, 0, 2]
    assert Path("hasil/jawaban-A.xlsx").read_bytes() == typed
    assert main([*papers[:3], "kb9", "--kelas", "B"]) == 2
    out, errors = capsys.readouterr()
    assert (
        "1 dari 2 siswa dinilai" in out and "--timpa" in errors and "Menyusun kunci: 2/2" in errors and "kb9" in errors
    )


def test_an_assignment_keeps_its_numbers_when_it_is_made_again_or_reprinted(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("kelas.csv").write_text("No;Nama\n1;Ani", encoding="utf-8")
    papers, stored = ["soal", "kelas.csv", "--topik", "kb1-latihan-flens", "--kelas", "A"], Path("hasil/tugas-A.json")
    assert main(papers) == 0
    data = json.loads(stored.read_bytes())
    data["students"][0]["givens"][0]["bw"] = 275  # as another release might have drawn
    stored.write_text(json.dumps(data))
    Path("kelas.csv").write_text("No;Nama\n1;Ani\n2;Budi", encoding="utf-8")
    assert main([*papers, "--timpa"]) == 0
    assert [x["givens"][0]["bw"] == 275 for x in json.loads(stored.read_bytes())["students"]] == [True, False]

    Path("hasil/jawaban-A.xlsx").write_bytes(b"typed in")
    before = stored.read_bytes()
    assert [main(["soal", str(stored), *more]) for more in ([], ["--timpa"], ["--keluar", "lagi"])] == [2, 0, 0]
    assert Path("hasil/jawaban-A.xlsx").read_bytes() == b"typed in" and stored.read_bytes() == before
    assert "275 mm" in pages(Path("lagi/soal-A.pdf").read_bytes())[0]

    desk = PaperDesk()
    desk.earlier.control.receive((stored.name, before))
    desk.reprint()
    assert "Selesai: 2 siswa" in desk.result.value
