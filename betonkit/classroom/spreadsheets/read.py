"""Reading a teacher's spreadsheet or CSV file into rows of text. Nothing else in the package decodes such a file."""

import codecs
import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from betonkit.engine.working.errors import InputError

from . import formats as workbooks
from .formats import MOST_COLUMNS, Figure

LARGEST_FILE = 20_000_000  # bytes
LARGEST_UNPACKED = 50_000_000  # bytes inside an xlsx or a zip
MOST_STUDENTS = 5000
_MOST_ROWS, _LAST_ROW = 6 * MOST_STUDENTS, 1_048_576
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff\ud800-\udfff]"
)
_GARBLED = re.compile(r"[ÂÃ][\xa0-\xbf]|[^\x00-\x7f\xa0]{3}")  # another encoding, read as Windows-1252
_SAVE_AGAIN = "Simpan ulang sebagai Excel Workbook (.xlsx) atau CSV."
_DAMAGED = f"Berkas ini rusak, terkunci sandi, atau bukan tabel. {_SAVE_AGAIN}"
_BOOK_PARTS = {"content.xml", "[Content_Types].xml"}


@dataclass(frozen=True)
class Row:
    number: int  # as the spreadsheet program shows it
    cells: list[str]

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """One worksheet without its blank rows. In a `delimited` one, a stray separator shifts the cells after it."""

    name: str
    rows: list[Row]
    delimited: bool


def read_bytes(path: str | PathLike[str], largest: int = LARGEST_FILE) -> bytes:
    """A file's content, up to one byte past the limit so that a huge file is refused without being loaded."""
    try:
        with Path(path).open("rb") as file:
            return file.read(largest + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"Berkas {path} tidak dapat dibuka. Periksa nama dan letaknya.") from error


def brief(text: str, letters: int) -> str:
    """Cut at a word, if it is too long."""
    return text if len(text) <= letters else text[:letters].rsplit(" ", 1)[0] + "…"


def tidy(text: str) -> str:
    """One line, single spaces, no invisible characters."""
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def read_grids(content: bytes, headings: Callable[[list[str]], int]) -> list[Grid]:
    """The visible worksheets. `headings` counts the known headings in a row, which tells a CSV's separator."""
    if len(content) > LARGEST_FILE:
        raise InputError(f"Berkas lebih besar dari batas {LARGEST_FILE // 1_000_000} MB.")
    if content.startswith(b"PK\x03\x04"):
        return _archive(content, headings)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        return _workbook(workbooks.xls_or_ods(content))
    if content.startswith(b"%PDF"):
        raise InputError(f"Berkas PDF tidak dapat dibaca. {_SAVE_AGAIN}")
    text = _decode(content)
    if text.lstrip().startswith("<") and re.search("(?i)<(ss:)?table", text):
        return _workbook(workbooks.markup(text))
    opening = re.split("[\r\n]+", text[:200_000], maxsplit=60)[:60]

    def fit(separator: str) -> tuple[int, int]:
        """The most known headings in a line; then the width of that line, or of the first."""
        lines = [[tidy(cell).strip('"') for cell in line.split(separator)[:MOST_COLUMNS]] for line in opening]
        best = max(lines, key=headings)
        return headings(best), len(best)

    return [Grid("", _rows(_records(text, max("\t;,|", key=fit))), delimited=True)]


def members(content: bytes) -> dict[str, bytes]:
    """The files in a zip, without those that macOS adds."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            files = [x for x in archive.infolist() if not x.is_dir() and not re.search(r"__MACOSX|(^|/)\.", x.filename)]
            if sum(member.file_size for member in files) > LARGEST_UNPACKED:
                raise InputError(f"Isi berkas ini, setelah dibuka, melebihi batas {LARGEST_UNPACKED // 1_000_000} MB.")
            return {member.filename: archive.read(member) for member in files}
    except InputError:
        raise
    except Exception as error:  # zip, its compressions and its passwords each have their own errors
        raise InputError(_DAMAGED) from error


def _archive(content: bytes, headings: Callable[[list[str]], int]) -> list[Grid]:
    """A workbook, or the zip in which Google Forms sends its CSV."""
    files = members(content)
    if "content.xml" in files or "xl/workbook.bin" in files:
        return _workbook(workbooks.xls_or_ods(content))
    if "[Content_Types].xml" in files:
        return _workbook(workbooks.xlsx(content))
    tables = [name for name in files if re.search(r"(?i)\.(csv|tsv|txt|xlsx?|ods)$", name)]
    if len(tables) != 1 or (files[tables[0]].startswith(b"PK") and not members(files[tables[0]]).keys() & _BOOK_PARTS):
        raise InputError(f"Zip ini memuat {len(tables)} tabel. Buka zip-nya, lalu pilih satu berkas.")
    return read_grids(files[tables[0]], headings)


def _decode(content: bytes) -> str:
    marked = [name for mark, name in _MARKS if content.startswith(mark)]
    if not marked and content[:200].count(0) > len(content[:200]) / 4:
        marked = ["utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"]
    for encoding in marked[:1] or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text.rstrip("\0"):
            break
        if encoding == "cp1252" and (garbled := _GARBLED.search(text)):
            line = text.count("\n", 0, garbled.start()) + 1
            raise InputError(
                f"Baris {line}: penyandian hurufnya tidak dikenali. Simpan ulang sebagai .xlsx atau CSV UTF-8."
            )
        return text
    raise InputError(f"Isi berkas ini tidak terbaca sebagai teks. {_SAVE_AGAIN}")


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    text = re.sub(rf'" +(?={re.escape(separator)}|\r|\n|$)', '"', text)  # spaces typed after a closing quote
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f'Baris {line}: tanda kutip (") tidak berpasangan, atau isinya terlalu panjang.') from error


def _rows(records: Iterable[tuple[int, list[str]]]) -> list[Row]:
    rows: list[Row] = []
    for number, cells in records:
        if number > _LAST_ROW or len(rows) >= _MOST_ROWS:
            raise InputError(f"Baris {number}: berkas terlalu panjang. Batasnya {MOST_STUDENTS} siswa.")
        if any(cells[MOST_COLUMNS:]):
            raise InputError(f"Baris {number}: kolomnya lebih dari {MOST_COLUMNS}.")
        if any(cells) and any(cleaned := [x if isinstance(x, Figure) else tidy(x) for x in cells[:MOST_COLUMNS]]):
            rows.append(Row(number, cleaned))
    return rows


def _workbook(sheets: workbooks.Sheets) -> list[Grid]:
    try:
        return [Grid(tidy(name), _rows(records), delimited=False) for name, records in sheets]
    except (InputError, ImportError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged workbook fails with any kind of error, and in Rust with a panic
        raise InputError(_DAMAGED) from error
