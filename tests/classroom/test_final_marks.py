"""From a first mark, through remedial rounds and edited gradebooks, to the term's sheet."""

import random
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pupils
import pytest
from controls import press
from pupils import column, edited

from betonkit import InputError
from betonkit.classroom import folders, jobs
from betonkit.classroom.desks.marking_desk import MarkingDesk, TermDesk
from betonkit.classroom.marks import term
from betonkit.classroom.marks.gradebook import gradebook
from betonkit.classroom.papers.assign import assign
from betonkit.classroom.papers.assignment_file import decode, encode
from betonkit.classroom.papers.changes import changes_since
from betonkit.classroom.students.ids import Student
from betonkit.cli import main

NAMES = ["Ani Contoh", "Budi Rekaan", "Citra Misal", "Dedi Umpama", "Eka Andai"]
ANI, BUDI, CITRA, DEDI, EKA = STUDENTS = [Student(f"010{i}", name) for i, name in enumerate(NAMES, 1)]
TOPICS = ["kb1-latihan-flens", "kb1-latihan-rangkap", "kb1-tes-4"]  # of 1, 3 and 5 steps
TASK = assign(STUDENTS, TOPICS, "XI", weights=[20, 30, 50])


def sent(task, **right):
    """Each named student answers these codes rightly, and leaves the rest blank or wrong."""
    answers = {}
    for student, paper in task.papers.items():
        if (codes := right.get(student.name.split()[0].lower())) is not None:
            keys = pupils.keys(task, paper)
            answers[student] = {code: keys[code] for code in keys if code in codes or code[0] in codes.split()}
            answers[student] = answers[student] or {next(iter(keys)): "987654"}
    return answers


def finals(grades):
    return [grades.final(student) for student in STUDENTS]


def read_back(task, content, **settings):
    return jobs.mark_class(encode(task), content, settings=jobs.Settings(**settings))


# Ani 100, Budi 20 + 10 + 30 = 60, Citra 20, Dedi absent, Eka 30 + 20 = 50.
FIRST = pupils.marked(TASK, sent(TASK, ani="1 2 3", budi="1 2a 3a 3b 3c", citra="1", eka="2 3a 3b"), pass_mark=70)
AGAIN = jobs.remedial(FIRST)
# Budi mends question 2 and does worse on 3: 20 + 30 + 30 = 80. Citra 20 + 10 + 0. Dedi's first mark is 100. Eka stays away.
SECOND = pupils.marked(AGAIN, sent(AGAIN, budi="2 3a", citra="2a", dedi="1 2 3"))


def test_the_better_result_on_each_question_counts_up_to_the_pass_mark_of_the_first_round():
    assert finals(FIRST) == [100, 60, 20, None, 50]
    assert {x: [paper.asks(i) for i in range(3)] for x, paper in AGAIN.papers.items()} == {
        BUDI: [False, True, True],
        CITRA: [False, True, True],
        DEDI: [True, True, True],
        EKA: [True, False, True],
    }
    assert finals(SECOND) == [100, 70, 30, 100, 50] and SECOND.passes(BUDI)
    book = gradebook(SECOND)
    assert column(book, "Nilai akhir", "A") == [x.id for x in STUDENTS] and column(book, "Nilai akhir", "E") == finals(
        SECOND
    )
    slips = " ".join(pupils.pages(jobs.marks_files(SECOND, "n.xlsx")["n-umpan-balik.pdf"])[0].split())
    assert "Remedial · nilai awal 60 · nilai akhir 70 · tuntas (KKM 70)" in slips and "Susulan · nilai 100" in slips
    assert "Tidak mengumpulkan: Eka Andai (0105)." in SECOND.overview()


def test_any_number_of_rounds_each_with_new_numbers_and_no_mark_ever_falls():
    grades, rng = SECOND, random.Random(1)
    given = {(x, i, str(g)) for task in (TASK, AGAIN) for x in task.papers for i, g in enumerate(task.papers[x].givens)}
    for round in range(2, 6):
        task = decode(encode(jobs.remedial(grades)))
        assert task.round == round and set(task.papers) == {CITRA, EKA}
        new = {(x, i, str(g)) for x, paper in task.papers.items() for i, g in enumerate(paper.givens) if g}
        assert not new & given
        given |= new
        after = pupils.marked(task, sent(task, citra="3a 3b" if round == 3 else "", eka=rng.choice(["", "3a"])))
        assert all(now >= before for now, before in zip(finals(after), finals(grades), strict=True))
        grades = after
    assert finals(grades) == [100, 70, 50, 100, 50]
    assert "Remedial 5: Tugas" in pupils.pages(jobs.make_papers(task)["soal-XI-R-R-R-R-R.pdf"])[0]


EDITS = {  # of the second round's gradebook, whose marks have a row each for Budi, Citra, Dedi and Eka
    "none": ({}, [100, 70, 30, 100, 50]),
    "in full": ({"Pengaturan": {"B9": 2}}, [100, 80, 30, 100, 50]),
    "averaged": ({"Pengaturan": {"B9": 3}}, [100, 70, 25, 100, 50]),
    "pass mark": ({"Pengaturan": {"B4": 55}}, [100, 60, 30, 100, 50]),
    "weights": ({"Pengaturan": {"B9": 2, "B8": 150}}, [100, 70, 20, 100, 50]),
    "points": ({"Nilai": {"G5": 0.5, "E6": 0, "E7": 1}}, [100, 70, 35, 80, 70]),
    "scores": ({"Nilai": {"C4": 0, "C5": 56.25, "C6": 90}}, [100, 60, 65, 90, 50]),
    "first marks": ({"Nilai_akhir": {"C4": 90, "C6": 45}}, [90, 70, 45, 100, 50]),
    "final marks": ({"Nilai_akhir": {"E6": 75}}, [100, 70, 75, 100, 50]),
}


def test_libreoffice_and_we_find_the_same_final_marks_after_each_kind_of_edit(tmp_path):
    books = {name: edited(gradebook(SECOND), **cells) for name, (cells, _) in EDITS.items()}
    books["text"] = edited(gradebook(SECOND), Nilai={"G5": "1/2"})
    calculated = pupils.through_libreoffice(tmp_path, books)
    for name, (_, expected) in EDITS.items():
        assert column(calculated[name], "Nilai akhir", "E") == expected, name
        for content in (books[name], calculated[name]):
            back = read_back(AGAIN, content)
            assert finals(back) == finals(read_back(AGAIN, gradebook(back))) == expected, name
    for letter in "CDEFG":
        assert column(calculated["none"], "Nilai akhir", letter) == column(gradebook(SECOND), "Nilai akhir", letter)
    back = read_back(AGAIN, calculated["text"])  # the spreadsheet counts it 0, and she is told
    assert back.final(CITRA) == 35 and "G5" in back.overview()
    for kind in ("ods", "xls"):
        (content,) = pupils.through_libreoffice(tmp_path, {"points": books["points"]}, kind).values()
        assert finals(read_back(AGAIN, content)) == EDITS["points"][1]


def test_a_mark_that_she_has_typed_goes_on_into_the_next_round():
    typed = read_back(AGAIN, edited(gradebook(SECOND), Nilai_akhir={"E4": 40, "E6": 75}))
    task = jobs.remedial(typed)
    assert set(task.papers) == {ANI, EKA}
    assert finals(pupils.marked(task, sent(task, ani=""))) == [40, 70, 75, 100, 50]


BOOK = gradebook(FIRST)


def test_a_remedial_made_again_from_other_marks_keeps_its_papers_and_refuses_the_stale_gradebook():
    lowered = read_back(TASK, edited(BOOK, Nilai={"E5": 0}))
    again = jobs.remedial(lowered, earlier=AGAIN)
    assert again.papers == AGAIN.papers and f"Nilai awalnya berubah: {BUDI}." in changes_since(AGAIN, again)
    with pytest.raises(InputError, match="Nilailah lagi"):
        read_back(again, gradebook(SECOND))
    assert finals(read_back(jobs.remedial(read_back(TASK, BOOK), earlier=AGAIN), gradebook(SECOND))) == finals(SECOND)


def test_two_classes_in_one_term_get_a_sheet_each_and_nobody_anothers_mark():
    lists = [["Ani", "Eka Putri", "Muhammad Rizki"], ["Anisa Rahma", "Eka Putra", "Muhammad Rizki"]]
    tasks = [assign([Student(str(i), x) for i, x in enumerate(names, 1)], TOPICS[:1], "XI") for names in lists]
    books = [
        ("n", gradebook(pupils.marked(task, sent(task, eka=right))))
        for task, right in zip(tasks, ("1", ""), strict=True)
    ]
    content = jobs.term_marks(books, tasks).as_xlsx()
    assert [column(content, name, "B") for name in ("Rekap", "Rekap 2")] == lists
    assert [column(content, name, "C")[1] for name in ("Rekap", "Rekap 2")] == [100, 0]


@pytest.mark.parametrize(
    ("lists", "rows"),
    [
        # One of two neighbours has left, or has come, and nothing says which.
        (["Ani Budi Budi Citra", "Ani Budi Citra"], [[1, 1], [2, None], [3, None], [4, 3], [None, 2]]),
        (["Ani Budi Budi", "Ani Budi", "Ani Budi"], [[1, 1, 1], [2, None, None], [3, None, None], [None, 2, 2]]),
        (["Ani Budi", "Ani Budi Budi"], [[1, 1], [2, None], [None, 2], [None, 3]]),
        # The numbers have moved, so an unchanged one may be her namesake's.
        (["Ani Budi Citra Budi", "Citra Budi"], [[1, None], [2, None], [3, 1], [4, None], [None, 2]]),
        # Nobody has moved, and the newcomer stands apart.
        (["Ani Budi Citra", "Ani Budi Citra Budi"], [[1, 1], [2, 2], [3, 3], [None, 4]]),
    ],
)
def test_a_term_never_gives_a_student_her_namesakes_mark(lists, rows):
    books = []
    for names in lists:
        task = assign([Student(str(i), name) for i, name in enumerate(names.split(), 1)], TOPICS[:1], "XI")
        grades = pupils.marked(task, {student: {"1a": "1"} for student in task.papers})
        books.append(term.Marks("n", replace(grades, granted_final={x: int(x.id) for x in task.papers})))
    joined = term.term_of(books)
    assert [row.marks for row in joined.classes[0].rows] == rows
    assert "barisnya terpisah" in joined.overview()


def rename_all(book):
    for number, sheet in enumerate(book):
        sheet.title = f"Lembar{number}"


def sort_and_add(book):
    sheet = book["Nilai"]
    rows = list(sheet.iter_rows(min_row=4, values_only=True))
    for number, row in enumerate([*rows[::-1], [None, "Rata-rata", 57.5]], 4):
        for place in range(sheet.max_column):
            sheet.cell(number, place + 1).value = row[place] if place < len(row) else None
    sheet.insert_cols(3)
    sheet["C3"] = "L/P"


@pytest.mark.parametrize(
    "change",
    [
        lambda book: book["Nilai"].cell(6, 1, 103),
        lambda book: book["Nilai"].cell(6, 2, "Citra Missal"),
        lambda book: setattr(book["Pengaturan"], "sheet_state", "hidden"),
        lambda book: setattr(book["Nilai"].row_dimensions[6], "hidden", True),
        lambda book: book.copy_worksheet(book["Nilai"]).cell(6, 5, 0),
        lambda book: book["Nilai"].delete_rows(7),
        lambda book: book["Pengaturan"].cell(4, 2, "70,0"),
        lambda book: book["Ketuntasan"].cell(4, 3, "#NAME?"),  # as a renamed sheet leaves it
        lambda book: book["Nilai"].cell(6, 3, "#REF!"),
        rename_all,
        sort_and_add,
    ],
    ids=range(11),
)
def test_an_edited_gradebook_is_read_whole(change):
    back = read_back(TASK, edited(BOOK, change))
    assert finals(back) == finals(FIRST) and back.policy.pass_mark == 70


@pytest.mark.parametrize("half", ["1/2", "0,5", "½", "50%", "=1/2"])
def test_half_a_point_is_half_a_point_however_it_is_typed(half):
    assert read_back(TASK, edited(BOOK, Nilai={"F6": half})).final(CITRA) == 25


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"Nilai": {"C5": 333}}, 'sel C5 berisi "333"'),
        ({"Nilai": {"C5": "tuntas"}}, "sel C5"),
        ({"Nilai": {"F5": 2}}, "sel F5"),
        ({"Nilai": {"F5": "benar"}}, "sel F5"),
        ({"Nilai": {"F5": "–"}}, "sel F5"),
        ({"Nilai": {"F5": datetime(2026, 2, 1)}}, "sel F5 sudah diubah Excel menjadi tanggal"),
        ({"Nilai": {"A5": "0101"}}, "sel A5.*milik Ani"),
        ({"Nilai": {"A5": "0101", "B5": NAMES[0]}}, "sel A5.*sudah ada di baris 4"),
        ({"Nilai": {"A9": "0999", "B9": "Fani Baru", "C9": 80}}, "sel A9"),
        ({"Nilai": {"A5": None, "B5": None}}, r"Budi Rekaan \(0102\)"),
        ({"Nilai": {"F3": "dua"}}, "Lembar Nilai.*tidak ditemukan"),
        ({"Ketuntasan": {"C5": 80}}, '"Ketuntasan", sel C5'),
        ({"Pengaturan": {"B4": None}}, "sel B4 kosong"),
        ({"Pengaturan": {"B4": "tujuh puluh"}}, "sel B4"),
        ({"Pengaturan": {"A4": "Batas"}}, "KKM/KKTP"),
        ({"Pengaturan": {"B5": 50}}, "sel B5"),
        ({"Pengaturan": {"B7": 0}}, "sel B7"),
        ({"Pengaturan": {"B9": 1.5}}, "sel B9"),
        ({"Pengaturan": {"A1": "Pengaturan"}}, "sel A1"),
        ({"Pengaturan": {"A1": f"Pengaturan, kode tugas {TASK.stamp}, format 3"}}, "lebih baru"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_or_refused_by_its_cell(cells, words):
    with pytest.raises(InputError, match=words):
        read_back(TASK, edited(BOOK, **cells))


@pytest.mark.parametrize(
    "sheets", [["Pengaturan"], ["Nilai"], ["Rincian"], ["Pengaturan", "Rincian", "Perlu diperiksa"]]
)
def test_what_is_left_of_a_gradebook_is_never_marked_as_answers(sheets):
    with pytest.raises(InputError, match="tidak ditemukan"):
        read_back(TASK, edited(BOOK, lambda book: [book.remove(book[name]) for name in sheets]))


def test_a_warning_stays_until_she_has_looked_and_sementara_goes_when_its_cause_does(tmp_path):
    answers = {ANI: pupils.keys(TASK, TASK.papers[BUDI]), BUDI: pupils.keys(TASK, TASK.papers[BUDI]) | {"1a": "8oo"}}
    book = gradebook(pupils.marked(TASK, answers))
    mended = edited(book, Perlu_diperiksa={"F4": "sudah"}, Nilai={"E5": 1})
    calculated = pupils.through_libreoffice(tmp_path, {"before": edited(book), "after": mended})
    for name, provisional in (("before", True), ("after", False)):
        back = read_back(TASK, calculated[name])
        assert [back.provisional(x) for x in (ANI, BUDI)] == [provisional] * 2
        assert ["SEMENTARA" in (note or "") for note in column(calculated[name], "Nilai", "D")[:2]] == [provisional] * 2
    task = jobs.remedial(read_back(TASK, book))
    assert [pupils.marked(task, {}).provisional(x) for x in (ANI, BUDI, CITRA)] == [True, True, False]


def test_a_pass_mark_left_in_the_form_beats_neither_the_gradebook_nor_the_round_before():
    desk = MarkingDesk()
    desk.pass_mark.value = "90"
    desk.task.control.receive(("tugas.json", encode(TASK)))
    desk.answers.control.receive(("nilai.xlsx", BOOK))
    desk.mark()
    assert "Di bawah KKM 70" in desk.result.value and "bukan isian formulir" in desk.result.value
    desk.task.control.receive(("tugas-R.json", encode(AGAIN)))
    assert desk.pass_mark.value == desk.result.value == "" and "KKM 70" in desk.if_empty.value
    assert "masih memuat KKM 70" in read_back(TASK, BOOK, pass_mark=90).overview()


def test_the_commands_go_through_a_remedial_to_the_terms_sheet(capsys):
    moved = [Student(str(i), name) for i, name in enumerate(["Ade Baru", *NAMES], 1)]  # another list, by roll number
    other = assign(moved, TOPICS[:1], "XI bab 2")
    for task, answers in ((TASK, FIRST), (other, None)):
        Path(f"tugas-{folders.file_stem(task.class_code)}.json").write_bytes(encode(task))
        if answers:
            Path("nilai-XI.xlsx").write_bytes(gradebook(answers))
    Path("2.csv").write_bytes(pupils.responses(other, sent(other, ade="1", ani="1", budi="", citra="1", dedi="1")))
    assert main(["remedial", "tugas-XI.json", "nilai-XI.xlsx", "--kop", "SMK Contoh | Jalan Rekaan 1"]) == 0
    again = decode(Path("tugas-XI-R.json").read_bytes())
    printed = " ".join(pupils.pages(Path("soal-XI-R.pdf").read_bytes()))
    assert all(x in printed for x in ("Remedial: Tugas", "Susulan: Tugas", "SMK Contoh", "Jalan Rekaan 1"))
    Path("R.csv").write_bytes(pupils.responses(again, sent(again, budi="2 3a", citra="2a", dedi="1 2 3")))
    assert main(["nilai", "tugas-XI-R.json", "R.csv"]) == main(["nilai", "tugas-XI-bab-2.json", "2.csv"]) == 0
    assert main(["rekap", "."]) == 0 and "Belum lengkap" in capsys.readouterr().out
    sheet = Path("rekap-nilai.xlsx").read_bytes()
    assert dict(zip(column(sheet, "Rekap", "B"), column(sheet, "Rekap", "C"), strict=True)) == {
        "Ade Baru": None,
        **dict(zip(NAMES, [100, 35, 65, 100, None], strict=True)),
    }

    Path("nilai-XI.xlsx").write_bytes(edited(BOOK, Nilai={"C6": 85}))
    assert main(["rekap", ".", "--timpa"]) == 0 and "PERHATIAN: nilai Citra Misal" in capsys.readouterr().out
    Path("nilai-XI-salinan.xlsx").write_bytes(edited(Path("nilai-XI-R.xlsx").read_bytes(), Nilai_akhir={"E6": 85}))
    assert main(["rekap", ".", "--timpa"]) == 2 and "berbeda untuk Citra" in capsys.readouterr().err

    desk = TermDesk()
    desk.files.receive(("nilai-XI-R.xlsx", Path("nilai-XI-R.xlsx").read_bytes()))
    press(desk.widget, "Buat rekap")
    assert again.stamp in desk.result.value
    desk.files.receive(("tugas-XI-R.json", encode(again)))
    press(desk.widget, "Buat rekap")
    assert 'download="rekap-nilai.xlsx"' in desk.result.value
