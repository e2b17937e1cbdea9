import io
import json
from pathlib import Path

import openpyxl
import pupils
import pypdf
import pytest
from optional import unavailable
from pupils import pages

from betonkit import InputError
from betonkit.classroom import folders, jobs
from betonkit.classroom.desks.paper_desk import PaperDesk
from betonkit.classroom.papers import assignment_file, topics
from betonkit.classroom.papers.aids import aids
from betonkit.classroom.papers.assign import assign
from betonkit.classroom.papers.assignment_file import encode
from betonkit.classroom.students.ids import Student
from betonkit.cli import main
from betonkit.engine import typeset
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import Numeric
from betonkit.engine.working.numbers import fmt

NAMES = ["=1+1", '#let x = "$a$" \\', "<b>Ani</b> ] *_@", "Budi", "Budi", "Cici", "Dédé"]
STUDENTS = [Student(f"{i:03d}", name) for i, name in enumerate(NAMES, 1)]


def make_papers(students, topics, code, two_sided=False):
    return jobs.make_papers(assign(students, topics, code), two_sided)


def problems(task, student):
    return list({x.column.question: x.problem for x in task.asked(task.papers[student])}.values())


@pytest.fixture(scope="module")
def files():
    return make_papers(STUDENTS, ["kb1-tugas-1"], "XI/../1")


def test_each_student_has_an_a4_paper_with_their_own_numbers_and_no_key(files):
    assert list(files) == [
        "soal-XI-1.pdf",
        "kunci-XI-1.pdf",
        "penyelesaian-XI-1.pdf",
        "jawaban-XI-1.xlsx",
        "tugas-XI-1.json",
    ]
    task, papers, key = (
        assignment_file.decode(files["tugas-XI-1.json"]),
        pages(files["soal-XI-1.pdf"]),
        " ".join(pages(files["penyelesaian-XI-1.pdf"])),
    )
    box = pypdf.PdfReader(io.BytesIO(files["soal-XI-1.pdf"])).pages[0].mediabox
    assert (round(box.width), round(box.height)) == (595, 842)
    assert len({problems(task, student)[0].text for student in STUDENTS}) == len(papers) == len(STUDENTS)
    for student, paper in zip(STUDENTS, papers, strict=True):
        (problem,) = problems(task, student)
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
    printed = pages(make_papers(STUDENTS, ["kb1-latihan-flens"], "A", two_sided=True)["soal-A.pdf"])
    assert [f"({student.id})" in page for student, page in zip(STUDENTS, printed[::2], strict=True)] == [True] * len(
        STUDENTS
    )
    assert not any("Soal" in page for page in printed[1::2])


def test_every_question_that_can_be_set_typesets_with_its_working():
    ids = [question.id for question in QUESTIONS if question.markable]
    made = make_papers(STUDENTS[-1:], ids, "semua")
    for name in ("soal", "penyelesaian"):
        assert f"Soal {len(ids)}." in " ".join(pages(made[f"{name}-semua.pdf"]))


def test_the_desk_offers_every_question_with_fresh_numbers_and_the_multiple_choice_test():
    varied = {question.id for questions in topics.topics().values() for question in questions}
    assert varied - {"mulai-pemanasan"} | {"kb4-tes"} <= set(PaperDesk().picker.ticks)


def test_an_assignment_of_format_1_is_marked_from_its_stored_givens():
    stored = Path(__file__).with_name("tugas-1.json").read_bytes()
    grades = jobs.mark_class(stored, b"NIS;1a;1b\n007;800;170,9")
    assert grades.score(Student("007", "Ani")) == 100
    with pytest.raises(InputError, match="lebih baru"):
        assignment_file.decode(json.dumps(json.loads(stored) | {"version": 4}).encode())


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
    assert (
        main([*papers, "--timpa"]) == 0 and next(Path("hasil/cadangan").glob("*/jawaban-A.xlsx")).read_bytes() == typed
    )
    assert main([*papers[:3], "kb9", "--kelas", "B"]) == 2
    out, errors = capsys.readouterr()
    assert (
        "Terbaca 2 siswa" in out
        and "1 dari 2 siswa dinilai" in out
        and "--timpa" in errors
        and "Menyusun kunci: 2/2" in errors
        and "kb9" in errors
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


CLASS = [Student(f"24{i:03d}", f"Siswa Nomor {i}") for i in range(36)]


def test_a_choice_test_is_shuffled_for_each_student_on_one_page_and_its_key_is_one_page():
    task = assignment_file.decode(encode(assign(CLASS, ["kb4-tes"], "A")))
    files = jobs.make_papers(task)
    papers, (key,) = pages(files["soal-A.pdf"]), pages(files["kunci-A.pdf"])
    assert (
        len(papers) == len({tuple(x.order) for x in task.papers.values()}) == 36 and "khusus untukmu" not in papers[0]
    )
    for student, text in zip(CLASS[:5], papers, strict=False):
        asked, printed = task.asked(task.papers[student]), "".join(text.split())
        row = key.partition(f"({student.id})")[2].split()[:30]
        for x, letters in zip(
            asked, row, strict=True
        ):  # the key's letter, on the printed page, is the workbook's right option
            right = x.column.part.options["abcd".index(x.column.part.right[0])][0]
            item = printed.partition(f"{x.code[:-1]}." + "".join(x.problem.text.split()))[2]
            assert any(
                item.partition(f"({letter})")[2].startswith("".join(right.split())) for letter in letters.split("/")
            )
    grades = pupils.marked(task, {x: pupils.keys(task, paper) for x, paper in task.papers.items()})
    assert {grades.score(x) for x in CLASS} == {100} and grades.findings == []


def test_versions_are_printed_once_and_marked_by_the_one_that_a_student_had():
    task = assign(CLASS, ["kb1", "kb4-tes-1", "kb4-tes-2"], "A", versions=4)
    files = jobs.make_papers(task)
    printed = pages(files["soal-A.pdf"])
    assert len(printed) <= 12 and len(pages(files["kunci-A.pdf"])) == 1
    assert {x for page in printed for x in "ABCDE" if f"Versi {x}" in page} == set(
        "ABCD"
    ) and "Siswa Nomor" not in "".join(printed)
    sent = [pupils.keys(task, task.versions["C"]) | {"Versi": written} for written in ("C", "versi c", "", "B")]
    grades = pupils.marked(task, dict(zip(CLASS, sent, strict=False)))
    assert [grades.score(x) == 100 for x in CLASS[:4]] == [True, True, True, False]
    assert [(x.student, "versi C" in x.detail) for x in grades.findings if x.row] == [(CLASS[3], True)]


@pytest.mark.parametrize(
    "question", [x for x in QUESTIONS if x.given and x.markable and not x.from_memory], ids=lambda x: x.id
)
def test_a_paper_has_a_formula_or_a_hint_for_every_step_and_states_no_answer(question):
    problem = question.variant("kertas")
    need = aids(problem)
    for part in (x for x in question.parts if isinstance(x, Numeric)):
        step = problem.sheet.steps[part.key]
        assert step.symbol in need.formulas or any(part.hint in note for note in need.notes), part.key
    assert not {x.key for x in need.constants} & {part.key for part in question.parts}
    assert len(need.figures) == sum(callable(x) or ("-" in x and not x.endswith(".")) for x in question.aids)


def test_the_printed_check_gives_away_no_formula():
    task = assign([Student("1", "Ani")], ["bekal-cek"], "A")
    printed = [aids(question.pose()) for question in task.questions]
    assert len(printed) == 6 and not any(need.formulas or need.constants for need in printed)
    assert "kosongkan saja" in printed[0].notes[0]


def test_both_cases_formulas_are_printed_where_the_case_is_asked():
    for seed in range(4):
        assert [case for _, case in aids(QUESTIONS["kb1-tugas-1"].variant(seed)).formulas["a"]] == [
            "balok T murni",
            "balok T persegi",
        ]


def test_a_name_prints_in_its_own_script_or_the_teacher_is_told():
    names = ["Nguyễn Thị Đào", "Дмитрий", "محمد رزقي", "王小明"]
    if typeset.unprintable(names):
        unavailable("this computer has no font for Chinese")
    task = assign([Student(str(i), x) for i, x in enumerate([*names, "Ani \U000f4321"])], ["kb4-tes-1"], "A")
    assert "王小明" in pages(jobs.make_papers(task)["soal-A.pdf"])[3]
    assert "Ani" in jobs.font_warning(task) and "王" not in jobs.font_warning(task)


@pytest.mark.parametrize("trouble", ["locked", "marked as open", "disk full", "a folder"])
def test_papers_are_written_whole_or_not_at_all(tmp_path, monkeypatch, capsys, trouble):
    monkeypatch.chdir(tmp_path)
    Path("kelas.csv").write_text("No;Nama\n1;Ani", encoding="utf-8")
    command, sheet = ["soal", "kelas.csv", "--kelas", "A", "--timpa", "--topik"], Path("hasil/jawaban-A.xlsx")
    assert main([*command, "kb1-latihan-flens"]) == 0
    Path("hasil/kunci-A.pdf").unlink()
    rename, synced = Path.rename, []

    def locked(path, target):
        if path == sheet:
            raise PermissionError(13, "in use")
        return rename(path, target)

    def full(descriptor):
        synced.append(descriptor)
        if len(synced) > 2:
            raise OSError(28, "No space left on device")

    if trouble == "locked":
        monkeypatch.setattr(Path, "rename", locked)
    elif trouble == "disk full":
        monkeypatch.setattr("os.fsync", full)
    elif trouble == "a folder":
        sheet.unlink()
        sheet.mkdir()
    else:
        Path("hasil/~$jawaban-A.xlsx").touch()
    before = {path: path.is_file() and path.read_bytes() for path in Path("hasil").iterdir()}
    assert main([*command, "kb1-tugas-1"]) == 2 and "Tidak ada yang diubah" in capsys.readouterr().err
    assert {path: path.is_file() and path.read_bytes() for path in Path("hasil").iterdir()} == before


def test_the_printed_table_of_a_columns_conditions_gives_the_condition_that_is_marked():
    met = set()
    for seed in range(40):
        problem = QUESTIONS["pendek-soal-2"].variant(seed)
        table = next(x for x in aids(problem).figures if getattr(x, "title", "") == "Enam kondisi")
        figures = {key: problem.sheet[key] for key in ("ac", "ab", "ab1", "ab2", "at1", "at2")}
        holding = [i for i, (limits, _) in enumerate(table.rows, 1) if eval(limits.replace("≤", "<="), figures)]
        assert holding == [problem.sheet["condition"]]
        met.update(holding)
    assert len(met) >= 3


def test_a_long_test_leaves_the_question_before_it_room_to_work():
    task = assign([Student("1", "Ani")], ["duaarah", "kb4-tes"], "B")
    pages = pupils.pages(jobs.make_papers(task)["soal-B.pdf"])
    assert [page.count("Tempat menghitung") for page in pages] == [2, 1, 0]


@pytest.mark.parametrize(
    ("code", "stem"),
    [
        ("XI TKP/1", "XI-TKP-1"),
        ("../XI.1_a", "XI-1-a"),
        ("???", "kelas"),
        ("XI–1", "XI-1"),
        ("XI\xa0é·1", "XI-1"),
        ("😀" * 60, "kelas"),
    ],
)
def test_a_class_code_becomes_part_of_a_name_that_any_system_takes(code, stem):
    assert folders.file_stem(code) == stem
