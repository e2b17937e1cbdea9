"""Reading a class list as teachers have it."""

import re
from dataclasses import dataclass, field
from os import PathLike

from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.numbers import quoted

from ..spreadsheets.read import MOST_STUDENTS, Grid, Row, read_bytes, read_grids
from .column_headings import ABSEN, FIRST, GROUP, IDS, NAME, REAL_IDS, ROLL, TIME, Columns, columns_of, kind_of, name_in

EVERYONE = "semua"
_LONGEST = 200
_FOOTER = re.compile(
    r"(jumlah|jml|total|rata|rerata|mengetahui|menyetujui|keterangan|ket|catatan|nb|wali kelas|kepala|guru|dosen|pengampu|nip"
    r"|nidn|nuptk|dicetak|rekap\w*|nilai|tanda tangan|paraf|(class|overall) average|laki|perempuan|[lp]$|[lp] ?[:=])\b"
    r"|[lp] ?[:=]|[\w .]{3,30}, [\w .…]*20[0-9.]{2}|\(?[._…]{4}",
    re.IGNORECASE,
)
_SUM = re.compile(r"(?i)(jumlah|jml|total|rata-rata|laki-laki|perempuan|nilai ter\w+)\b")
_SUBHEADING = re.compile("(?i)(laki-laki|perempuan):?")
_CLASSROOMS_OWN = (
    "date",
    "points",
    "tanggal",
    "poin",
    "class average",
    "rata-rata kelas",
)  # rows under Google's header
_CLASS_TITLE = re.compile(
    r"(?<!wali )\b(?:kelas|rombel)\b(?: ?/ ?\w+)?[ :]+((?:[XVI]+|[0-9]+)\b[^|]{0,30})", re.IGNORECASE
)


@dataclass(frozen=True)
class Student:
    id: str
    name: str


class ManyClasses(InputError):
    def __init__(self, groups: list[str], opening: str) -> None:
        listed = ", ".join(map(quoted, groups[:60]))
        super().__init__(
            f"{opening}: {listed}. Pilih salah satu dengan --rombel (di Python: group=), atau tulis {EVERYONE}."
        )
        self.groups = groups


@dataclass
class _Class:
    """Rows that have not been checked yet, so that a fault in another class does not matter."""

    label: str
    grid: Grid
    header: Row
    columns: Columns
    rows: list[Row] = field(default_factory=list)

    def names(self) -> list[str]:
        return [name_in(row.cells, self.columns) for row in self.rows]

    def members(self) -> frozenset[tuple[str, str]]:
        ids = next((self.columns[kind][0] for kind in REAL_IDS if kind in self.columns), None)
        return frozenset(zip(self.names(), [row[ids] for row in self.rows], strict=True))


@public
def read_class_list(path: str | PathLike[str], group: str | None = None) -> list[Student]:
    """The students of a spreadsheet or CSV file. The id is NIS, NIM or NISN where present, else the roll number.

    `group` picks one class, by a class column or a sheet's name; "semua" takes all. A student's row that cannot be read
    is never skipped: the `InputError` names it.
    """
    return students_in(read_bytes(path), group)


def students_in(content: bytes, group: str | None = None) -> list[Student]:
    found = [x for grid in read_grids(content, lambda cells: len(columns_of(cells))) for x in _classes(grid)]
    if not found:
        raise InputError(
            "Daftar siswa tidak ditemukan. Perlu satu baris judul kolom, misalnya NIS dan Nama, lalu para siswa di bawahnya."
        )
    first = {x.members(): x for x in reversed(found)}  # a class may be on several sheets
    distinct = [x for x in found if first[x.members()].grid is x.grid]
    labels = [x.label for x in distinct]
    named = {x.label if labels.count(x.label) == 1 else f"{x.grid.name} {x.label}".strip(): x for x in distinct}
    wanted = plain_words("" if group is None else str(group))
    if not wanted and len(distinct) > 1:
        raise ManyClasses(list(named), f"Berkas ini memuat {len(distinct)} kelas dengan daftar yang berbeda")
    if not wanted or wanted == EVERYONE:
        return _together(distinct)
    by_label = [x for label, x in named.items() if plain_words(label) == wanted]
    by_sheet = [x for x in found if plain_words(x.grid.name) == wanted]
    if picked := by_label or by_sheet or [x for x in found if plain_words(x.label) == wanted][:1]:
        return _together(picked)
    if not any(named):
        raise InputError(f"Kelas {quoted(group)} tidak dapat dipilih, karena berkas ini tidak mempunyai kolom Kelas.")
    raise ManyClasses(list(named), f"Kelas {quoted(group)} tidak ada. Yang ada")


def plain_words(text: str) -> str:
    """What is left when case, spaces and punctuation do not matter."""
    return "".join(re.findall(r"[^\W_]+", text.casefold()))


def clean_id(text: str) -> str:
    """Without what spreadsheets add to keep or make it a number: `'007`, `="007"`, `7.0`."""
    return re.sub(r"""^['’`]|^="(.*)"$|^([0-9]+)(?:[.,]00?|\.)$""", r"\1\2", text)


def check_width(grid: Grid, row: Row, header: Row) -> None:
    if grid.delimited and any(row.cells[len(header.cells) :]):
        raise InputError(
            f"Baris {row.number}: isiannya lebih banyak daripada judul kolom. Beri tanda kutip pada isian yang memuat koma."
        )


def _header(rows: list[Row]) -> tuple[int, Columns] | None:
    """The row that heads the names, with the columns of every row of the header. `Nama : Pak Guru` is no header."""
    named = [(i, x) for i, row in enumerate(rows[:60]) if (x := columns_of(row.cells)).keys() & {NAME, FIRST}]
    if not named:
        return None
    start, columns = min(named, key=lambda x: (_is_label(rows[x[0]]), not x[1].keys() & {*IDS, TIME}))
    if len(columns.get(NAME, [])) > 1 and any(len(columns.get(kind, [])) > 1 for kind in IDS):
        raise InputError(
            f"Baris {rows[start].number}: ada lebih dari satu kolom nama. Susun semua siswa dalam satu kolom."
        )
    kinds = {i: kind for kind, places in columns.items() for i in places}
    for i, cell in enumerate(rows[start - 1].cells if start and not _is_label(rows[start - 1]) else []):
        if cell and not rows[start][i] and (kind := kind_of(cell)) in (*IDS, GROUP):
            kinds[i] = kind
    for row in rows[start + 1 : start + 4]:
        if (name := name_in(row.cells, columns)) and kind_of(name) != NAME:
            break
        # Nomor over Urut and Induk. The Nama under Data Ayah is not the student's.
        kinds |= {i: kind for i, cell in enumerate(row.cells) if cell and (kind := kind_of(cell)) in IDS}
    return start, {kind: [i for i in sorted(kinds) if kinds[i] == kind] for kind in kinds.values()}


def _is_label(row: Row) -> bool:
    return any(cell.startswith(":") for cell in row.cells)


def _classes(grid: Grid) -> list[_Class]:
    """A sheet's students, by their class column, else by the title above them, else by the sheet's name."""
    if not (header := _header(grid.rows)):
        return []
    start, columns = header
    classes: dict[str, _Class] = {}
    rows = _student_rows(grid.rows, start, columns)
    column = next((i for i in columns.get(GROUP, []) if any(row[i] for _, row in rows)), None)
    stated = [row[column] for _, row in rows if row[column]]
    merged = len(set(stated)) in (1, len(stated))  # each class is written once, in a cell that spans its rows
    titled, above = len({title for title, _ in rows}) > 1, stated[0] if stated else ""
    for title, row in rows:
        above = row[column] or (above if merged else "tanpa kelas")
        label = above if stated else title if titled else grid.name or title
        classes.setdefault(plain_words(label), _Class(label, grid, grid.rows[start], columns)).rows.append(row)
    return list(classes.values())


def _student_rows(rows: list[Row], start: int, columns: Columns) -> list[tuple[str, Row]]:
    """Each with the class that a title above it names. Left out are further headers, unused lines and footers."""
    real = [i for kind in REAL_IDS for i in columns.get(kind, [])]
    rolls, kept = columns.get(ROLL, []), list[tuple[str, Row]]()
    title, in_footer, last, restarts = "", False, 0, 1
    for position, row in enumerate(rows):
        name, ids = name_in(row.cells, columns), [clean_id(row[i]) for i in real if row[i].strip("-")]
        roll = next((int(x) for i in rolls if re.fullmatch("[0-9]{1,6}", x := clean_id(row[i]))), None)
        identified = any(re.search("[0-9]", id) and not _FOOTER.match(id) for id in ids) and not name[:1].isdigit()
        numbered = roll is not None and (roll == last + 1 or not _FOOTER.match(name)) and (not in_footer or roll > last)
        summing = _SUM.match(name) and all(len(id) < 4 for id in ids)  # a count may stand in the column of ids
        if position > start and not identified and roll is None and columns_of(row.cells).keys() & {NAME, FIRST}:
            in_footer, last = False, 0
        elif _is_furniture(row, columns):
            continue
        elif position > start and name and (identified or numbered) and not summing:
            if roll == 1 and not last and kept and kept[-1][0] == title:  # another table, without a title
                title = f"bagian {(restarts := restarts + 1)}"
                kept = [(x or "bagian 1", earlier) for x, earlier in kept]
            kept.append((title, row))
            in_footer, last = False, roll or last
        elif position != start and (named := _class_title(row, name if position > start else "")):
            title, last = named, 0
        elif position > start:
            places = [*real, *rolls] if name else range(len(row.cells))
            in_footer |= bool(kept) and any(_FOOTER.match(text) for text in (name, *[row[i] for i in places]))
            if not in_footer and not re.fullmatch(r"\(.*\)", name) and (name or (identified and (kept or roll))):
                kept.append((title, row))
    return kept


def _class_title(row: Row, name: str) -> str:
    """`Kelas : XI TKP 1`, in one cell or in several. Beside a name, it is only that student's class."""
    found = _CLASS_TITLE.search(
        name or re.sub(r"(?i)(kelas|rombel|semester|:) ?\|", r"\1 ", "|".join(filter(None, row.cells)))
    )
    return found[1].strip() if found else ""


def _is_furniture(row: Row, columns: Columns) -> bool:
    """A row that numbers the columns, heads the boys or the girls, or is Google Classroom's own."""
    filled = [cell.strip("()-") for cell in row.cells if cell]
    numbering = len(filled) > 1 and filled == [str(n + 1) for n in range(len(filled))]
    return (
        numbering
        or bool(_SUBHEADING.fullmatch(" ".join(filled)))
        or (FIRST in columns and row[0].lower() in _CLASSROOMS_OWN)
    )


def _together(classes: list[_Class]) -> list[Student]:
    lists = [_students(x) for x in classes]
    students = list(dict.fromkeys(student for listed in lists for student in listed))
    if len({student.id for student in students}) < len(students):  # each class counts from 1
        students = [
            Student(f"{x.label}-{s.id}", s.name) for x, listed in zip(classes, lists, strict=True) for s in listed
        ]
    if len(students) > MOST_STUDENTS or len({student.id for student in students}) < len(students):
        raise InputError(
            f"Kelas-kelas ini tidak dapat digabung: nomornya berulang, atau siswanya lebih dari {MOST_STUDENTS}."
        )
    return students


def _students(found: _Class) -> list[Student]:
    """By the first kind of id that serves every row. Roll numbers never stand in for a real id that is faulty."""
    if len(found.rows) > MOST_STUDENTS:
        raise InputError(f"Baris {found.rows[MOST_STUDENTS].number}: daftar ini melebihi batas {MOST_STUDENTS} siswa.")
    for row in found.rows:
        check_width(found.grid, row, found.header)
    columns = [(kind, [clean_id(row[i]) for row in found.rows]) for kind in IDS for i in found.columns.get(kind, [])]
    filled = [(kind, ids) for kind, ids in columns if any(x.strip("-") for x in ids) and _means_ids(kind, ids)]
    positions = [(ROLL, [str(n + 1) for n in range(len(found.rows))])]
    faults = []
    for kind, ids in [x for x in filled if x[0] in REAL_IDS] or filled or positions:
        students, seen = list(map(Student, ids, found.names())), dict[str, int]()
        for row, student in zip(found.rows, students, strict=True):
            if fault := _fault(student, kind, seen):
                faults.append(
                    f"{f'Lembar {quoted(found.grid.name)}, b' if found.grid.name else 'B'}aris {row.number}: {fault}"
                )
                break
            seen[student.id] = row.number
        else:
            return students
    raise InputError(faults[0])


def _means_ids(kind: str, ids: list[str]) -> bool:
    if kind == ABSEN:
        numbers = [int(x) if re.fullmatch("[0-9]{1,6}", x) else 0 for x in ids]
        return min(numbers) > 0 and sorted(set(numbers)) in (numbers, list(range(1, len(ids) + 1)))
    if kind == ROLL:  # a series that Excel continued by a trend, or formulas that were never calculated
        return not any(re.match(r"=|[0-9]+[.,][0-9]+$", x) for x in ids)
    return any(re.search("[0-9]", x) for x in ids) and set(ids) != {"0"}


def _fault(student: Student, kind: str, seen: dict[str, int]) -> str:
    remove = "Lengkapi, atau hapus baris itu jika bukan siswa."
    if not student.name:
        return f"namanya kosong. {remove}"
    if not student.id.strip("-"):
        return f"{kind} untuk {quoted(student.name)} kosong. {remove}"
    if re.fullmatch(r"[0-9.,]+|#[A-Z/0]+[!?]?", student.name) or re.match(
        "(jumlah|total|mengetahui)", student.id, re.IGNORECASE
    ):
        return f"{quoted(student.id)} dan {quoted(student.name)} tidak tampak seperti {kind} dan nama. {remove}"
    if re.fullmatch(r"[0-9][.,][0-9]+E\+?[0-9]+|#[A-Z/0]+[!?]?|[0-9-]{10} 00:00:00", student.id, re.IGNORECASE):
        return f"{kind} {quoted(student.id)} sudah diubah oleh Excel. Atur kolomnya sebagai Text, lalu ketik ulang."
    if max(len(student.id), len(student.name)) > _LONGEST:
        return f"isiannya lebih dari {_LONGEST} huruf. Mungkin ada tanda kutip yang salah tempat."
    if student.id in seen:
        return f"{kind} {quoted(student.id)} sudah dipakai di baris {seen[student.id]}."
    return ""
