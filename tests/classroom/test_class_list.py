"""Class lists as teachers have them: the result of a clean file, or a message that names the row."""

import io
import zipfile

import openpyxl
import pytest
import xlwt
from pupils import as_csv, as_xlsx

import betonkit as bk
from betonkit.classroom.spreadsheets.read import read_grids

CLEAN = [("007", "Siti Rahmá"), ("012", "Budi, S."), ("130", "Budi, S.")]


@pytest.fixture
def read(tmp_path):
    def read(content, group=None):
        (tmp_path / "kelas").write_bytes(content.encode() if isinstance(content, str) else content)
        return [(student.id, student.name) for student in bk.read_class_list(tmp_path / "kelas", group)]

    return read


def xlsx(*sheets, number_format=None):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        for (cell,) in sheet.iter_rows(max_col=1) if number_format else ():
            cell.number_format = number_format
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_separator_encoding_and_line_end(read, separator, encoding, newline):
    lines = [
        "DAFTAR SISWA, KELAS XI; 2026",
        "",
        f"Nama{separator}:{separator}Pak Guru",
        separator.join(["No.", "NIS", "NAMA SISWA", "L/P"]),
        separator * 3,
    ]
    lines += [separator.join([str(i), id, f'"{name}"', "P"]) for i, (id, name) in enumerate(CLEAN, 1)] + [
        f"4{separator * 3}",
        "",
    ]
    assert read(newline.join(lines).encode(encoding)) == CLEAN


@pytest.mark.parametrize(
    "name", ["Nama", "nama siswa", "Nama Peserta Didik", " NAMA  LENGKAP ", "nama_siswa", "N A M A"]
)
@pytest.mark.parametrize("id", ["NIS", "nim", "NISN", "N.I.S.", "No. Induk", "No", "Nomor Absen"])
def test_headings_in_any_spelling(read, name, id):
    assert read(f"{name};{id}\n" + "".join(f"{n};{i}\n" for i, n in CLEAN)) == CLEAN


def test_which_column_is_the_id(read):
    assert read("No,NISN,NIS,Nama\n1,0099,55,Ani") == [("55", "Ani")]
    assert read("No,NIS,NISN,Nama\n1,,0099,Ani") == [("0099", "Ani")]
    assert read("No,NIS,Nama\n4.,,Ani") == [("4", "Ani")]
    assert read("Nama\nAni\nBudi, S.\n") == [("1", "Ani"), ("2", "Budi, S.")]


def test_a_workbook_with_a_two_row_header_and_zeros_kept_by_the_cell_format(read):
    rows = [["Daftar Hadir"], [], ["Nomor", None, "Nama"], ["Induk", "Urut"], ["(1)", "(2)", "(3)"]]
    rows += [[int(id), i, name] for i, (id, name) in enumerate(CLEAN, 1)]
    assert read(xlsx(rows, number_format="000")) == CLEAN
    assert read(xlsx([["Catatan"]], [["NIS", "Nama"], *CLEAN], [["NIS", "Nama"], *CLEAN])) == CLEAN


def test_what_spreadsheets_add_to_an_id_is_removed(read):
    assert read('sep=;\nNIS;Nama\n\'007;Ani\n="012";Budi\u00a0\n130.0;\u200bCici\nNIS;Nama') == [
        ("007", "Ani"),
        ("012", "Budi"),
        ("130", "Cici"),
    ]


@pytest.mark.parametrize("name", ["=1+1", "#let x", "<b>", "-", "@ani", "O'Neil"])
def test_an_odd_name_is_only_a_name(read, name):
    assert read(f"NIS,Nama\n1,{name}") == read(xlsx([["NIS", "Nama"], [1, name]])) == [("1", name)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("NIS,Nama\n1,Ani\n\n1,Budi", "Baris 4.*baris 2"),
        ("NIS,Nama\n1,Ani\n2,", "Baris 3: namanya kosong"),
        ("No,NIS,Nama\n1,5,Ani\n2,,Budi", "Baris 3: NIS"),
        ("NIS,Nama\n1,Budi, S.Pd", "Baris 2.*lebih banyak"),
        ('NIS,Nama\n1,"Ani\n2,Budi', "Baris 2: tanda kutip"),
        ("NIS;Nama\n1,23E+09;Ani", "Baris 2.*Excel"),
        ("No,NIS,Nama\n1,5,Ani\n,,Budi Susulan", "Baris 3: NIS"),
        ("No,Nama\n1,Ani\n1,Budi", "Baris 3.*baris 2"),
        ("1,Ani\n2,Budi", "judul kolom"),
        ("NIS,Nama\n", "tidak ditemukan"),
        (b"", "tidak ditemukan"),
        (b"NIS,Nama\n1,Rahm\xc3\xa1\n2,Rahm\xe1", "penyandian"),
        (b"NIS,Nama\n1,Rahm\xc3\xa1\n2,Rahm\xe1 S\n", "penyandian"),
        ("NIS,Nama\n1,王小明".encode("gbk"), "penyandian"),
        ("NIS,Nama\n1,محمد علي".encode("cp1256"), "penyandian"),
        (b"\xd0\xcf\x11\xe0 old", "rusak, terkunci"),
        (b"PK\x03\x04 broken", "rusak"),
        (xlsx([["NIS", "Nama"], [1, "Ani"]], [["NIS", "Nama"], [2, "Budi"]]), "daftar yang berbeda"),
        (xlsx([["NIS", "Nama"], [10**17, "Ani"]]), "baris 2.*Excel"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_doubtful_file_is_refused_with_the_row_and_the_cause(read, content, words):
    with pytest.raises(bk.InputError, match=words):
        read(content)


def test_limits(read, tmp_path):
    def roll(count):
        return "NIS,Nama\n" + "".join(f"{i},Siswa\n" for i in range(count))

    assert len(read(roll(5000))) == 5000
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(50_000_001))
    for content, words in (
        (roll(5001), "5000"),
        (roll(100_000), "5000"),
        (bytes(20_000_001), "20 MB"),
        (packed.getvalue(), "50 MB"),
    ):
        with pytest.raises(bk.InputError, match=words):
            read(content)
    with pytest.raises(bk.InputError, match="tidak dapat dibuka"):
        bk.read_class_list(tmp_path / "tidak-ada.csv")


THREE = [("24101", "Ani Contoh"), ("24102", "Budi Rekaan"), ("24103", "Citra Misal")]
BY_NISN = [(f"008100000{i}", name) for i, (_, name) in enumerate(THREE, 1)]
COUNTED = [(str(i), name) for i, (_, name) in enumerate(THREE, 1)]
PLAIN = [["No", "NIS", "Nama"], *[[i, *student] for i, student in enumerate(THREE, 1)]]
SPLIT = [name.split() for _, name in THREE]


def dapodik(nipds, classes):
    head = [
        ["Daftar Peserta Didik"],
        ["No", "Nama", "NIPD", "JK", "NISN", "Data Ayah", "", "Rombel Saat Ini"],
        [*[""] * 5, "Nama", "Tahun Lahir"],
    ]
    return head + [
        [i + 1, name, nipds[i], "P", nisn, "Ayah", 1980, classes[i]] for i, (nisn, name) in enumerate(BY_NISN)
    ]


LAYOUTS = {
    "header's second line": (
        [[*PLAIN[0], "Pengetahuan", ""], ["", "", "", "Nilai", "Predikat"], *[[*x, 80, "B"] for x in PLAIN[1:]]],
        THREE,
    ),
    "name on the second line": ([["No", "NIS", "Identitas"], ["", "", "Nama Siswa"], *PLAIN[1:]], THREE),
    "lines under each student": (
        [
            ["NO", "NAMA PESERTA DIDIK", "NISN", "TP_ID"],
            *[row for i, (id, x) in enumerate(BY_NISN) for row in ([i + 1, x, id], ["", "", "", "tp-1"])],
        ],
        BY_NISN,
    ),
    "one NIPD missing": (dapodik(["24101", "", "24103"], ["XI"] * 3), BY_NISN),
    "signature to the right": ([*PLAIN, [], ["", "", "", "Mengetahui,"], ["", "", "", "NIP. 000"]], THREE),
    "signature under the names": (
        [
            *PLAIN,
            [],
            ["", "", "Bandung, 5 Januari 2026"],
            ["", "", "Wali Kelas"],
            ["", "", "Sri, S.Pd."],
            ["", "NIP. 1980", ""],
        ],
        THREE,
    ),
    "totals and a legend": (
        [
            *PLAIN,
            ["", "Laki-laki", 1],
            ["", "Perempuan", 2],
            ["Jumlah", "", 3],
            ["Keterangan:"],
            [1, "S", "Sakit"],
            [2, "I", "Izin"],
        ],
        THREE,
    ),
    "a footer after each page": ([*PLAIN[:3], ["", "", "Mengetahui"], ["", "", "Pak Guru"], PLAIN[0], PLAIN[3]], THREE),
    "names alone, then a signature": ([["Nama"], *[[x] for _, x in THREE], ["Mengetahui"], ["Pak Guru"]], COUNTED),
    "absences counted": ([["Nama", "Absen"], *[[x, n] for (_, x), n in zip(THREE, (2, 0, 5), strict=True)]], COUNTED),
    "absences before the number": ([["Absen", "No", "Nama"], *[[4, *x] for x in COUNTED]], COUNTED),
    "Absen as the roll": (
        [["Absen", "Nama"], *[[int(i) + 9, x] for i, x in COUNTED]],
        [(str(int(i) + 9), x) for i, x in COUNTED],
    ),
    "a series continued by its trend": (
        [["No", "Nama"], *[[1 + 1.0666666666 * i, x] for i, (_, x) in enumerate(THREE)]],
        COUNTED,
    ),
    "Moodle": (
        [
            ["First name", "Surname", "ID number", "Email address"],
            *[[*x, id, "a@example.org"] for x, (id, _) in zip(SPLIT, THREE, strict=True)],
        ],
        THREE,
    ),
    "Google Classroom": (
        [
            ["Last Name", "First Name", "Email Address", "Kuis"],
            ["Date", "", "", "5 Jan"],
            ["Points", "", "", 100],
            *[[b, a, "a@example.org", 9] for a, b in SPLIT],
        ],
        COUNTED,
    ),
    "Microsoft Forms": (
        [
            ["ID", "Completion time", "Name", "Siapa namamu?", "Berapa NIS-mu?"],
            *[[7, "1/5/26", "", x, id] for id, x in THREE],
        ],
        THREE,
    ),
}


def as_xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Daftar")
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            sheet.write(r, c, value)
    book.save(out := io.BytesIO())
    return out.getvalue()


def zipped(**files):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def as_ods(rows):
    def cell(x):
        kind = 'office:value-type="string"' if isinstance(x, str) else f'office:value-type="float" office:value="{x}"'
        return f"<table:table-cell {kind}><text:p>{x}</text:p></table:table-cell>"

    lines = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    body = f'<office:body><office:spreadsheet><table:table table:name="Daftar">{lines}</table:table></office:spreadsheet></office:body>'
    files = {
        "content.xml": f"<office:document-content>{body}</office:document-content>",
        "META-INF/manifest.xml": "<manifest/>",
    }
    return zipped(mimetype="application/vnd.oasis.opendocument.spreadsheet", **files)


def as_html(rows):
    return "<html><table>" + "".join("<tr>" + "".join(f"<td><b>{x}</b></td>" for x in row) for row in rows) + "</table>"


def as_excel_xml(rows):
    lines = [
        "".join(f'<Cell ss:Index="{i}"><Data>{x}</Data></Cell>' for i, x in enumerate(row, 1) if x != "")
        for row in rows
    ]
    return (
        f'<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table><Row>{"</Row><Row>".join(lines)}</Row></Table>'
    )


def as_zipped_csv(rows):
    width = max(map(len, rows))
    return zipped(**{"kelas.csv": as_csv([[*row, *[""] * (width - len(row))] for row in rows], ";")})


@pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods, as_html, as_excel_xml, as_zipped_csv])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_layouts_that_schools_have_in_every_format(read, layout, save):
    rows, students = LAYOUTS[layout]
    assert read(save(rows)) == students


def test_a_student_who_looks_like_a_footer_or_a_title_is_not_lost(read):
    content = "No,Nama\n,(sesuai akta)\n1,Putri\n2,Guru Singh\n3,Rata Sari\n4,Jumlah"
    assert [x for _, x in read(content)] == [
        "Putri",
        "Guru Singh",
        "Rata Sari",
    ]
    assert read("Nama\nLaki-laki\nBudi\nPerempuan\nAni") == [("1", "Budi"), ("2", "Ani")]
    assert read("NIS,Nama\n24101,Jumlah Hadi\n1,Jumlah siswa putra") == [("24101", "Jumlah Hadi")]
    assert read("Nama,Kelas\nAni,Kelas XI\nBudi,Kelas XI") == [("1", "Ani"), ("2", "Budi")]


def test_spanned_cells_in_html_keep_their_columns(read):
    head = "<tr><th rowspan=2>No<th colspan=2>Nomor<th rowspan=2>Nama<tr><th>Induk<th>NISN"
    assert read(f"<table>{head}<tr><td>1<td>007<td>0081<td>Ani &amp; Co</table>") == [("007", "Ani & Co")]


TWO_CLASSES = {
    "a column": as_xlsx(dapodik(["24101", "24102", "24103"], ["XI TKP 1", "X TKJ 2", "xi-tkp-1"])),
    "merged cells": as_xlsx(
        [["Kelas", "NIS", "Nama"], ["XI TKP 1", *THREE[0]], ["", *THREE[2]], ["X TKJ 2", *THREE[1]]]
    ),
    "sheets": as_xlsx([PLAIN[0], PLAIN[1], PLAIN[3]], [PLAIN[0], PLAIN[2]], names=["XI TKP 1", "X TKJ 2"]),
    "titles": as_xlsx(
        [
            ["Kelas", ":", "XI TKP 1"],
            PLAIN[0],
            PLAIN[1],
            PLAIN[3],
            ["Wali Kelas"],
            ["DAFTAR KELAS X TKJ 2"],
            PLAIN[0],
            [1, *THREE[1]],
        ]
    ),
}


@pytest.mark.parametrize("layout", TWO_CLASSES)
def test_of_a_whole_school_the_teacher_picks_a_class(read, layout):
    content = TWO_CLASSES[layout]
    for group in (None, "XII"):
        with pytest.raises(bk.InputError, match=r"XI TKP 1.*X TKJ 2"):
            read(content, group)
    assert read(content, "xi tkp-1") == [THREE[0], THREE[2]] and read(content, "X TKJ 2") == [THREE[1]]
    assert sorted(read(content, "semua")) == THREE


def test_a_fault_in_another_class_does_not_matter(read):
    assert read("Kelas,NIS,Nama\nA,1,Ani\nB,2,Budi\nB,2,Cici", "A") == [("1", "Ani")]


def test_a_sheet_that_claims_to_be_huge_is_refused(read):
    far = (
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16000" '
    )
    with zipfile.ZipFile(io.BytesIO(as_ods(PLAIN))) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    filled = far + 'office:value-type="float" office:value="1"/></table:table-row></table:table>'
    with pytest.raises(bk.InputError):
        read(zipped(**files | {"content.xml": files["content.xml"].replace("</table:table>", filled)}))


@pytest.mark.parametrize("cell", ["2454,37 mm²", "12 kN·m", "Ø16", "−800", "≈ 5", "√25", "✓", "25°", "±5", "½"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("rows", [1, 3, 36])
def test_a_file_full_of_signs_keeps_them(cell, encoding, rows):
    written = cell.encode(encoding, "replace").decode(encoding)
    content = ("NIS;1a;1b;1c\n" + f"1;{written};{written};{written}\n" * rows).encode(encoding)
    (grid,) = read_grids(content, lambda cells: cells.count("NIS"))
    assert [row.cells for row in grid.rows[1:]] == [["1", written, written, written]] * rows
