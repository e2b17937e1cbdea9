"""Reading a teacher's spreadsheet or CSV file into rows of text. Nothing else in the package decodes such a file."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import chardet

from betonkit.engine.working.errors import InputError

from ..text import tidy
from . import workbooks
from .cells import MOST_COLUMNS, Row, Sheet, check_columns, tidied
from .text_tables import CountHeadings, read_csv, read_html_or_xml

LARGEST_FILE = 20_000_000  # bytes
LARGEST_UNPACKED = 50_000_000  # bytes inside an xlsx or a zip
MOST_STUDENTS = 5000
ZIP_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"
_MOST_ROWS = 6 * MOST_STUDENTS  # that are not blank
_MOST_CELLS = 2_000_000  # in those rows
_LAST_ROW = 1_048_576  # of a worksheet
# What Indonesian computers save. Among all encodings, a short list is often taken for another one.
_ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
_GARBLED = re.compile(r"[ÂÃ][\xa0-\xbf]|[^\x00-\x7f\xa0]{3}")  # what any other encoding looks like as Windows-1252
_TABLES_NAME = re.compile(r"(?i)\.(csv|tsv|txt|xlsx?|ods)$")
_HIDDEN_IN_A_ZIP = re.compile(r"__MACOSX|(^|/)\.")
# A file that each kind of workbook has inside its zip
_ODS_PART = "content.xml"
_XLSX_PART = "[Content_Types].xml"
_SAVE_AGAIN = "Simpan ulang sebagai Excel Workbook (.xlsx) atau CSV."
_NO_TEXT = "Isi berkas ini tidak terbaca sebagai teks: penyandian hurufnya tidak dikenali. Simpan ulang sebagai .xlsx atau CSV UTF-8."
_DAMAGED = f"Berkas ini rusak, terkunci sandi, atau bukan tabel. {_SAVE_AGAIN}"


@dataclass(frozen=True)
class Grid:
    """One worksheet without its blank rows. In a `delimited` one, a stray separator shifts the cells after it."""

    name: str
    rows: list[Row]
    delimited: bool = False
    hidden: bool = False
    pictures: Sequence[int] = ()  # the row at which each begins

    def check_width(self, row: Row, header: Row) -> None:
        """Refuse a row whose cells have shifted beyond the header."""
        if self.delimited and any(row.cells[len(header.cells) :]):
            raise InputError(
                f"Baris {row.number}: isiannya lebih banyak daripada judul kolom. Beri tanda kutip pada isian yang memuat koma."
            )


def read_bytes(path: str | PathLike[str], largest: int = LARGEST_FILE) -> bytes:
    """Read a file up to one byte past the limit, so that a huge one is refused without being loaded."""
    try:
        with Path(path).open("rb") as file:
            return file.read(largest + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"Berkas {path} tidak dapat dibuka. Periksa nama dan letaknya.") from error


def read_grids(content: bytes, count_headings: CountHeadings) -> list[Grid]:
    """Read the worksheets of a file in any format, hidden ones too. `count_headings` is needed to find a CSV's separator."""
    if len(content) > LARGEST_FILE:
        raise InputError(f"Berkas lebih besar dari batas {LARGEST_FILE // 1_000_000} MB.")
    if content.startswith(ZIP_START):
        return _read_zip(content, count_headings)
    if content.startswith(_XLS_START):
        return _grids(workbooks.read_xls(content))
    if content.startswith(b"%PDF"):
        raise InputError(f"Berkas PDF tidak dapat dibaca. {_SAVE_AGAIN}")
    text = _text_of(content)
    if text.lstrip().startswith("<") and re.search("(?i)<(ss:)?table", text):
        return _grids(read_html_or_xml(text))
    return [Grid("", _rows(read_csv(text, count_headings)), delimited=True)]


def unzip(content: bytes) -> dict[str, bytes]:
    """Return the files in a zip by name, without hidden ones and those that macOS adds."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            entries = [entry for entry in entries if not _HIDDEN_IN_A_ZIP.search(entry.filename)]
            if sum(entry.file_size for entry in entries) > LARGEST_UNPACKED:
                raise InputError(f"Isi berkas ini, setelah dibuka, melebihi batas {LARGEST_UNPACKED // 1_000_000} MB.")
            return {entry.filename: archive.read(entry) for entry in entries}
    except InputError:
        raise
    except Exception as error:  # zip, its compressions and its passwords each have their own errors
        raise InputError(_DAMAGED) from error


def _text_of(content: bytes) -> str:
    """Decode a file. One that would give a student a garbled name is refused."""
    found = chardet.detect(content, include_encodings=_ENCODINGS, max_bytes=LARGEST_FILE, no_match_encoding=None)
    if found["encoding"] is None:
        raise InputError(_NO_TEXT)
    try:
        text = content.decode(found["encoding"])
    except UnicodeDecodeError as error:
        raise InputError(_NO_TEXT) from error
    if found["encoding"] == "Windows-1252" and _GARBLED.search(text):
        raise InputError(_NO_TEXT)
    return text


def _read_zip(content: bytes, count_headings: CountHeadings) -> list[Grid]:
    """Read a workbook, which is a zip, or the zip in which Google Forms sends its CSV."""
    files = unzip(content)
    if _ODS_PART in files:
        return _grids(workbooks.read_ods(files[_ODS_PART]))
    if _XLSX_PART in files:
        return _grids(workbooks.read_xlsx(content))
    tables = [files[name] for name in files if _TABLES_NAME.search(name)]
    if len(tables) != 1 or _is_plain_zip(tables[0]):
        raise InputError(f"Zip ini memuat {len(tables)} tabel. Buka zip-nya, lalu pilih satu berkas.")
    return read_grids(tables[0], count_headings)


def _is_plain_zip(content: bytes) -> bool:
    """Tell whether this is a zip that is no workbook. Zips within zips could go on without end."""
    return content.startswith(b"PK") and unzip(content).keys().isdisjoint([_ODS_PART, _XLSX_PART])


def _grids(sheets: Iterable[Sheet]) -> list[Grid]:
    try:
        return [
            Grid(tidy(sheet.name), _rows(sheet.rows), hidden=sheet.hidden, pictures=sheet.pictures) for sheet in sheets
        ]
    except (InputError, ImportError):
        raise
    except Exception as error:  # a damaged workbook fails with any kind of error
        raise InputError(_DAMAGED) from error


def _rows(read: Iterable[Row]) -> list[Row]:
    """Tidy the cells, leave out the blank rows, and refuse a sheet that is too large."""
    rows: list[Row] = []
    cell_count = 0
    for row in read:
        if row.number > _LAST_ROW or len(rows) >= _MOST_ROWS or cell_count > _MOST_CELLS:
            raise InputError(f"Baris {row.number}: berkas terlalu panjang. Batasnya {MOST_STUDENTS} siswa.")
        if any(row.cells[MOST_COLUMNS:]):
            check_columns(row.number, len(row.cells))
        if not any(row.cells):  # a sheet may have a million such rows, so they are not tidied first
            continue
        cell_count += len(row.cells)
        cells = [tidied(cell) if cell else "" for cell in row.cells[:MOST_COLUMNS]]
        if any(cells):
            rows.append(Row(row.number, cells, row.hidden))
    return rows
