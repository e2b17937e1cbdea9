"""Finding the header and the students' rows among a worksheet's titles, totals and signatures."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from betonkit.engine.working.errors import InputError

from ..spreadsheets.formats import HEADER_WITHIN
from ..spreadsheets.read import Row
from .column_headings import (
    FIRST,
    GROUP,
    IDS,
    NAME,
    REAL_IDS,
    ROLL,
    TIME,
    Columns,
    columns_of,
    kind_of,
    name_in,
    places_of,
)
from .ids import clean_id, roll_number

_FOOTERS_WORD = (
    r"(jumlah|jml|total|rata|rerata|mengetahui|menyetujui|keterangan|ket|catatan|nb|wali kelas|kepala|guru|dosen|pengampu|nip"
    r"|nidn|nuptk|dicetak|rekap\w*|nilai|tanda tangan|paraf|(class|overall) average|laki|perempuan)\b"
)
_BOYS_OR_GIRLS = r"[lp]$|[lp] ?[:=]"
_PLACE_AND_DATE = r"[\w .]{3,30}, [\w .…]*20[0-9.]{2}"
_LINE_TO_SIGN_ON = r"\(?[._…]{4}"
_FOOTER = re.compile("|".join([_FOOTERS_WORD, _BOYS_OR_GIRLS, _PLACE_AND_DATE, _LINE_TO_SIGN_ON]), re.IGNORECASE)
_TOTAL = re.compile(r"(?i)(jumlah|jml|total|rata-rata|laki-laki|perempuan|nilai ter\w+)\b")
_SUBHEADING = re.compile("(?i)(laki-laki|perempuan):?")
_UNDER_GOOGLE_CLASSROOMS_HEADER = ("date", "points", "tanggal", "poin", "class average", "rata-rata kelas")
_CLASS_LABEL = r"(?<!wali )\b(?:kelas|rombel)\b(?: ?/ ?\w+)?[ :]+"  # also "Kelas / Semester :"
_CLASS_NAME = r"(?:[XVI]+|[0-9]+)\b[^|]{0,30}"
_CLASS_TITLE = re.compile(f"{_CLASS_LABEL}({_CLASS_NAME})", re.IGNORECASE)


class Header(NamedTuple):
    """Where the names begin, and what each column holds."""

    position: int  # among the filled rows
    columns: Columns


@dataclass
class Listed:
    """A student's row, with the class that a title above it names."""

    title: str
    row: Row


def find_header(rows: list[Row]) -> Header | None:
    """Find the row that heads the names. Its columns include those that are headed in the rows next to it."""
    candidates = [Header(position, columns_of(row.cells)) for position, row in enumerate(rows[:HEADER_WITHIN])]
    candidates = [header for header in candidates if _has_names(header.columns)]
    if not candidates:
        return None

    def doubt(header: Header) -> tuple[bool, bool]:
        names_alone = not places_of(header.columns, *IDS, TIME)
        return _is_label(rows[header.position]), names_alone

    header = min(candidates, key=doubt)
    columns = header.columns
    if len(columns.get(NAME, [])) > 1 and any(len(columns.get(kind, [])) > 1 for kind in IDS):
        number = rows[header.position].number
        raise InputError(f"Baris {number}: ada lebih dari satu kolom nama. Susun semua siswa dalam satu kolom.")
    return Header(header.position, _with_neighbouring_rows(header, rows))


def _with_neighbouring_rows(header: Header, rows: list[Row]) -> Columns:
    """Add the columns that are headed one row above the names' heading, or up to three rows below it."""
    start = header.position
    kinds = {place: kind for kind, places in header.columns.items() for place in places}
    if start > 0 and not _is_label(rows[start - 1]):
        for place, kind in _kinds_in(rows[start - 1], (*IDS, GROUP)).items():
            if not rows[start][place]:
                kinds[place] = kind
    for row in rows[start + 1 : start + 4]:
        name = name_in(row.cells, header.columns)
        if name and kind_of(name) != NAME:  # the first student
            break
        kinds |= _kinds_in(row, IDS)  # Urut and Induk under Nomor, but not the Nama under Data Ayah
    columns: Columns = {}
    for place in sorted(kinds):
        columns.setdefault(kinds[place], []).append(place)
    return columns


def _kinds_in(row: Row, wanted: tuple[str, ...]) -> dict[int, str]:
    kinds = {place: kind_of(cell) for place, cell in enumerate(row.cells) if cell}
    return {place: kind for place, kind in kinds.items() if kind and kind in wanted}


def _has_names(columns: Columns) -> bool:
    return NAME in columns or FIRST in columns


def _is_label(row: Row) -> bool:
    """Tell whether this is a line such as `Nama : Pak Guru`."""
    return any(cell.startswith(":") for cell in row.cells)


def student_rows(rows: list[Row], header: Header) -> list[Listed]:
    """Return the rows that are meant as students, faulty ones too, so that none is lost without a word."""
    walk = _Walk(header.columns)
    for row in rows[: header.position]:
        walk.title = _class_title(row) or walk.title
    for row in rows[header.position + 1 :]:
        walk.take(row)
    return walk.listed


class _Walk:
    """Goes down the rows under a header. A sheet may hold several tables, each with its own title and footer."""

    def __init__(self, columns: Columns) -> None:
        self.columns = columns
        self.listed: list[Listed] = []
        self.title = ""  # the class that the last title named
        self._id_places = places_of(columns, *REAL_IDS)
        self._roll_places = places_of(columns, ROLL)
        self._last_roll = 0  # in this table
        self._in_footer = False
        self._untitled_tables = 1

    def take(self, row: Row) -> None:
        """Decide what the next row is."""
        name = name_in(row.cells, self.columns)
        ids = [clean_id(row[place]) for place in self._id_places if row[place].strip("-")]
        roll = self._roll_in(row)
        numbered_ids = [id for id in ids if re.search("[0-9]", id) and not _FOOTER.match(id)]
        name_is_a_number = name[:1].isdigit()
        has_id = bool(numbered_ids) and not name_is_a_number
        is_total = _TOTAL.match(name) and all(len(id) < 4 for id in ids)  # a count may stand in the column of ids

        if not has_id and roll is None and _has_names(columns_of(row.cells)):  # the header, once more
            self._in_footer = False
            self._last_roll = 0
        elif self._is_decoration(row):
            return
        elif name and (has_id or self._continues_the_roll(roll, name)) and not is_total:
            self._add_student(row, roll)
        elif title := _class_title(row, name):
            self.title = title
            self._last_roll = 0
        else:
            self._take_doubtful(row, name, has_id, roll)

    def _roll_in(self, row: Row) -> int | None:
        numbers = (roll_number(clean_id(row[place])) for place in self._roll_places)
        return next((number for number in numbers if number is not None), None)

    def _continues_the_roll(self, roll: int | None, name: str) -> bool:
        """Tell a student's number from that of a legend's line. The very next number may bear any name."""
        if roll is None or (self._in_footer and roll <= self._last_roll):
            return False
        return roll == self._last_roll + 1 or not _FOOTER.match(name)

    def _add_student(self, row: Row, roll: int | None) -> None:
        starts_again = roll == 1 and self._last_roll == 0
        if starts_again and self.listed and self.listed[-1].title == self.title:  # another table, without a title
            self._untitled_tables += 1
            self.title = f"bagian {self._untitled_tables}"
            for earlier in self.listed:
                earlier.title = earlier.title or "bagian 1"
        self.listed.append(Listed(self.title, row))
        self._in_footer = False
        self._last_roll = roll or self._last_roll

    def _take_doubtful(self, row: Row, name: str, has_id: bool, roll: int | None) -> None:
        """Take a row that lacks a name or a number: the start of a footer, an unused line, or a student after all."""
        texts = row.cells
        if name:
            texts = [name, *[row[place] for place in self._id_places + self._roll_places]]
        if self.listed and any(_FOOTER.match(text) for text in texts):
            self._in_footer = True
        is_remark = re.fullmatch(r"\(.*\)", name)
        is_nameless_student = has_id and (self.listed or roll)
        if not self._in_footer and not is_remark and (name or is_nameless_student):
            self.listed.append(Listed(self.title, row))

    def _is_decoration(self, row: Row) -> bool:
        """Tell whether a row numbers the columns, heads the boys or the girls, or is Google Classroom's own."""
        filled = [cell.strip("()-") for cell in row.cells if cell]
        if len(filled) > 1 and filled == [str(n + 1) for n in range(len(filled))]:
            return True
        if _SUBHEADING.fullmatch(" ".join(filled)):
            return True
        return FIRST in self.columns and row[0].lower() in _UNDER_GOOGLE_CLASSROOMS_HEADER


def _class_title(row: Row, name: str = "") -> str:
    """Read the class from a title such as `Kelas : XI TKP 1`, in one cell or in several.

    In a row that has a `name`, only that cell can be a title: any other gives just that student's class.
    """
    cells = "|".join(cell for cell in row.cells if cell)
    labels_joined_to_values = re.sub(r"(?i)(kelas|rombel|semester|:) ?\|", r"\1 ", cells)
    found = _CLASS_TITLE.search(name or labels_joined_to_values)
    return found[1].strip() if found else ""
