"""Nobody vanishes from a class list: every filled row is a student, is skipped for a reason, or is asked about."""

import io
import random
import re
from pathlib import Path

import openpyxl
import pytest
from controls import press, screen, within
from pupils import as_csv, as_xlsx, edited, through_libreoffice

from betonkit import InputError
from betonkit.classroom.desks.paper_desk import PaperDesk
from betonkit.classroom.students.class_list import ListFile, students_in
from betonkit.cli import main
from betonkit.engine.widgets.controls import Fold, Tick

FOUR = ["Ani Contoh", "Budi Rekaan", "Citra Misal", "Dedi Umpama"]
NUMBERED = "No,NIS,Nama\n1,24101,Ani Contoh\n2,24102,Budi Rekaan\n3,24103,Citra Misal\n"


def read(content, group=None):
    return students_in(content.encode() if isinstance(content, str) else content, group)


def skipped(listed):
    return [line.text for lines in listed.skipped.values() for line in lines]


@pytest.mark.parametrize(
    "between",
    [
        ["Perempuan (2 orang)"],
        ["Jumlah: 2"],
        ["Jumlah laki-laki"],
        ["Siswa pindahan"],
        ["Kelompok 2"],
        ["Catatan: dua siswa menyusul"],
        ["Mengetahui", "Wali Kelas", "Sri Rekaan"],
        ["Diketahui,", "Plt. Kepala Sekolah", "H. Eko Rekaan", "NBM. 7654321"],
        ["Bandung, 5 Januari 2026", "Guru Mata Pelajaran Konstruksi", "Eko Rekaan", "NIP. 1980"],
    ],
    ids=lambda lines: lines[0],
)
@pytest.mark.parametrize("numbering", ["none", "running", "restarting", "NIS"])
def test_no_footer_or_subheading_swallows_what_follows(between, numbering):
    ids = {"running": "1234", "restarting": "1212", "NIS": ["24101", "24102", "24103", "24104"]}.get(numbering)
    rows = [[name] for name in [*FOUR[:2], *between, *FOUR[2:]]]
    if ids:
        rows = [[id, *row] for id, row in zip([*ids[:2], *[""] * len(between), *ids[2:]], rows, strict=True)]
    header = ["Nama"] if not ids else ["NIS" if numbering == "NIS" else "No", "Nama"]
    listed = read(as_csv([header, *rows]))
    assert [student.name for student in listed] == FOUR and len({student.id for student in listed}) == 4
    assert sorted(skipped(listed)) == sorted(between)


@pytest.mark.parametrize(
    "name",
    [
        "Rata Dewi",
        "Taruna",
        "Santri",
        "Siswa",
        "Putri",
        "Wali Mutaqin",
        "Jumlah Hadi",
        "Nilai Sari",
        "L. Manik",
        "Ani 2",
        "Budi (pindahan kelas XI 2)",
        "Budi pindahan kelas XI 2",
        "Nama Sari",
        "Dian, S.T.",
    ],
)
@pytest.mark.parametrize("group", [None, "semua"])
def test_a_name_with_one_of_a_lists_words_is_a_name(name, group):
    names = [FOUR[0], name, *FOUR[2:]]
    assert [student.name for student in read(as_csv([["Nama"], *[[x] for x in names]]), group)] == names
    assert [student.name for student in read(as_csv([["No", "Nama"], *enumerate(names, 1)]), group)] == names


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (NUMBERED + ",,Jumlah: 3\n,,Dedi Umpama", 'Baris 6: NIS untuk "Dedi Umpama"'),
        (NUMBERED + "Keterangan: belum punya NIS,,\n,-,Dedi Umpama", "Baris 6: NIS"),
        (NUMBERED + ",,Wali Kelas\n,,Sri Rekaan\n,,Dedi Umpama", "Baris 7: NIS"),
        ("No,NIS,Nama\n,24101,\n2,24102,Budi", "Baris 2: namanya kosong"),
        ("No,Nama\n1,Ani\n2,\n3,Citra", "Baris 3: namanya kosong"),
        ("NIS,Nama,Kelas\n1,Ani,X-I\n2,Budi,XI", '2 kelas.*"X-I", "XI"'),
    ],
)
def test_a_row_in_doubt_is_asked_about(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


@pytest.mark.parametrize(
    "content",
    [
        "Nama,Nama\nAni Contoh,Citra Misal\nBudi Rekaan,Dedi Umpama",
        "Nama Putri,Nama Putra\nAni Contoh,Budi Rekaan\nCitra Misal,Dedi Umpama",
        "No,Nama,,No,Nama\n1,Ani Contoh,,3,Citra Misal\n2,Budi Rekaan,,4,Dedi Umpama",
        "No,Nama,No,Nama\n1,Ani Contoh,1,Dedi Umpama\n2,Budi Rekaan,,\n3,Citra Misal,,\n,Jumlah,,",
        "NIS,Nama\n24101,Ani Contoh\n24102,Budi Rekaan\n\nNama,NIS\nCitra Misal,24103\nDedi Umpama,24104",
        as_xlsx(
            [["No", "NIS", "Nama"], [1, 2401, FOUR[0], "", 3, 2403, FOUR[2]], [2, 2402, FOUR[1], "", 4, 2404, FOUR[3]]]
        ),
        as_xlsx(
            [["NIS", "Nama"], [1001, FOUR[0]], [1003, FOUR[2]]],
            [["NIS", "Nama Putra"], [1002, FOUR[1]], [1004, FOUR[3]]],
        ),
    ],
    ids=range(7),
)
def test_a_second_column_table_or_sheet_of_names_is_read(content):
    listed = read(content, "semua")
    assert sorted(student.name for student in listed) == FOUR and len({student.id for student in listed}) == 4


def test_other_classes_sheets_and_columns_are_said_to_be_left_out(capsys):
    rows = [
        ["NIS", "Nama", "Kelas", "Nama Lain"],
        *[[24101 + i, FOUR[i], x] for i, x in enumerate(["XI 1", "XI1", "11 1", ""])],
    ]
    content = as_xlsx([["Daftar hadir"], *rows], [["Eka Susulan"]], [["Nama"], ["Fani"]], names=["A", "B", "C"])
    Path("kelas.xlsx").write_bytes(edited(content, lambda book: setattr(book["C"], "sheet_state", "hidden")))
    assert main(["soal", "kelas.xlsx", "--rombel", "XI 1", "--topik", "kb4-tes-1"]) == 0
    read_part, _, left_out = capsys.readouterr().out.partition("Dilewati")
    assert "Terbaca 2 siswa" in read_part
    assert all(x in left_out for x in (*FOUR[2:], "Daftar hadir", "Eka Susulan", '"C"', "disembunyikan", "Nama Lain"))


def test_a_sum_under_the_ids_is_no_student_without_a_name():
    assert skipped(read(NUMBERED + "Total,72306,")) == ["Total | 72306"]


def test_words_under_no_heading_are_said_to_be_left_out():
    assert skipped(read(as_xlsx([["Nama"], [FOUR[0], "", FOUR[2]], [FOUR[1], "", FOUR[3]]]))) == [" | ".join(FOUR[2:])]


def test_hidden_rows_zeros_and_far_cells_in_every_kind_of_workbook(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["NIS", "Nama"], [7, FOUR[0]], [8, "Keluar Sekolah"], [9, FOUR[1]]):
        sheet.append(row)
    for cell in sheet["A"]:
        cell.number_format = "0000"
    sheet.row_dimensions[3].hidden = True
    sheet["IV60000"] = "x"
    sheet["XFD2"].border = openpyxl.styles.Border(left=openpyxl.styles.Side("thin"))
    book.save(out := io.BytesIO())
    books = {"daftar": out.getvalue()}
    for content in [out.getvalue(), *[through_libreoffice(tmp_path, books, kind)["daftar"] for kind in ("ods", "xls")]]:
        listed = read(content)
        assert [(student.id, student.name) for student in listed] == [("0007", FOUR[0]), ("0009", FOUR[1])]
        assert skipped(listed) == ["0008 | Keluar Sekolah", "x"]


def test_whatever_the_rows_each_is_accounted_for_and_one_with_an_id_and_a_name_is_a_student():
    others = [["", "", x] for x in ("Jumlah", "Wali Kelas", "Sri, S.Pd.", "NIP. 1", "Keterangan:", "Perempuan", "Eka")]
    others += [["Mengetahui", "", ""], [1, "S", "Sakit"], ["No", "NIS", "Nama"], [9, "", ""], []]
    for seed in range(200):
        rng = random.Random(seed)
        students = [[i + 1, 24100 + i, rng.choice(["Rata Dewi", "Guru Singh", "Santri", "Total"])] for i in range(4)]
        rows = list(students)
        for other in rng.choices(others, k=6):
            rows.insert(rng.randrange(len(rows) + 1), other)
        listed = ListFile(as_csv([["No", "NIS", "Nama"], *rows])).read("semua")
        expected = {number for number, row in enumerate(rows, 2) if any(row) and row[0] != "No"}
        assert {int(re.sub(r"\D", "", line.where)) for line in listed.lines} >= expected, seed
        assert all(bool(line.student) + bool(line.reason) + bool(line.doubt) == 1 for line in listed.lines), seed
        assert {str(row[1]) for row in students} <= {student.id for student in listed}, seed


def test_at_the_desk_she_answers_for_a_doubtful_row_and_ticks_others_in_or_out():
    desk = PaperDesk()
    box = desk.class_list
    box.file.control.receive(("kelas.csv", (NUMBERED + ",,Wali Kelas\n,,Eka Susulan\n,,Dedi Umpama").encode()))
    desk.code.value, desk.picker.ticks["kb1-latihan-flens"].value = "A", True
    desk.make()
    assert "Jawablah dahulu" in desk.result.value and "Siswa atau bukan?" in screen(box.widget)
    press(box.widget, "Siswa")
    assert desk.result.value == "" and "Eka Susulan" in box.preview.value.partition("Dilewati")[2]

    box.rows.receive(True)
    for fold in within(box.rows, Fold)[1:]:
        fold.receive(True)
    for tick in within(box.rows, Tick):
        if "Eka" in tick.label or "Budi" in tick.label:
            tick.receive(not tick.value)
    assert [(x.id, x.name) for x in box.students()] == [
        ("24101", FOUR[0]),
        ("24103", FOUR[2]),
        ("baru2", "Eka Susulan"),
        ("baru1", FOUR[3]),
    ]
    desk.make()
    assert "Selesai: 4 siswa" in desk.result.value
    box.file.control.receive(("lain.csv", NUMBERED.encode()))
    assert desk.result.value == "" and [x.name for x in box.students()] == FOUR[:3]


@pytest.mark.parametrize(
    ("header", "rows", "ids"),
    [
        ("No,NIS,No Induk,Nama", ["1,,24101,Ani", "2,,24102,Budi"], ["24101", "24102"]),
        ("No,NIS,NIPD,Nama", ["1,101,24101,Ani", "2,101,24102,Budi"], ["24101", "24102"]),
        ("No,No Absen,Nama", ["=ROW()-1,4,Ani", "=ROW()-1,7,Budi"], ["4", "7"]),
    ],
)
def test_of_two_columns_of_one_kind_the_sound_one_gives_the_ids(header, rows, ids):
    assert [student.id for student in read("\n".join([header, *rows]))] == ids


def test_a_list_whose_rows_are_all_taken_out_has_no_students():
    file = ListFile(NUMBERED.encode())
    assert file.read(choices={line.place: False for line in file.read().lines}) == []
