"""The cells of each spreadsheet format, as text. `read.py` chooses among the formats."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from html.parser import HTMLParser
from typing import Any

from betonkit.engine.working.errors import InputError

from ..text import tidy

MOST_COLUMNS = 2000
HEADER_WITHIN = 60  # filled rows from the top
Records = Iterable[tuple[int, list[str]]]  # each row's number and cells
Sheets = Iterator[tuple[str, Records]]  # each sheet's name and rows
CountHeadings = Callable[[list[str]], int]  # says how many of a row's cells are known headings


class Figure(str):
    """The text of a cell that the spreadsheet holds as a number."""


def read_csv(text: str, count_headings: CountHeadings) -> Records:
    """Read text whose cells are apart by a tab, semicolon, comma or bar."""
    separator = _separator(text, count_headings)
    spaces_after_a_closing_quote = rf'" +(?={re.escape(separator)}|\r|\n|$)'
    text = re.sub(spaces_after_a_closing_quote, '"', text)
    # Strict, or an open quote would swallow the students below it.
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f'Baris {line}: tanda kutip (") tidak berpasangan, atau isinya terlalu panjang.') from error


def _separator(text: str, count_headings: CountHeadings) -> str:
    """Choose the separator that finds the most known headings in one line, and then the most cells in that line.

    Libraries go by how regular the rows are, which fails here: `csv.Sniffer` gives up at a title row, and CleverCSV
    splits an answer sheet at its decimal commas.
    """
    lines = re.split("[\r\n]+", text[:200_000], maxsplit=HEADER_WITHIN)[:HEADER_WITHIN]

    def fit(separator: str) -> tuple[int, int]:
        rows = [[tidy(cell).strip('"') for cell in line.split(separator)[:MOST_COLUMNS]] for line in lines]
        header = max(rows, key=count_headings)
        return count_headings(header), len(header)

    return max("\t;,|", key=fit)


def read_xlsx(content: bytes) -> Sheets:
    """Read with openpyxl, which knows the cells' formats and formulas."""
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not concern the values
        values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=False)
        for sheet, as_typed in zip(values.worksheets, formulas.worksheets, strict=True):
            if sheet.sheet_state == "visible":
                yield sheet.title, _xlsx_rows(sheet, as_typed)


def _xlsx_rows(sheet: Any, as_typed: Any) -> Records:
    """Yield a sheet's rows. A formula that was never calculated gives the text that was typed."""
    sheet.reset_dimensions()  # some programs state a wrong size
    as_typed.reset_dimensions()
    rows = zip(sheet.iter_rows(), as_typed.iter_rows(values_only=True), strict=True)
    for number, (cells, typed_cells) in enumerate(rows, 1):
        texts = []
        for cell, typed in zip(cells, typed_cells, strict=True):
            value = typed if cell.value is None else cell.value
            texts.append(_text(value, cell.number_format or ""))
        yield number, texts


def read_xls_or_ods(content: bytes) -> Sheets:
    """Read with calamine, which gives the values alone."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for sheet in book.sheets_metadata:
        if sheet.visible == SheetVisibleEnum.Visible:
            rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            texts = ([_text(value) for value in row] for row in rows)
            yield sheet.name, enumerate(texts, 1)


def _text(value: object, number_format: str = "") -> str:
    """Write a cell as the teacher sees it."""
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if not abs(value) < 1e15:  # a spreadsheet keeps 15 digits, so the rest are already lost
        return f"{value:.5E}"
    if number_format.endswith("%"):
        return f"{100 * value:.12g} %"
    if value != int(value):
        return Figure(repr(value))
    if re.fullmatch("0+", number_format):  # which shows 7 as 007
        return Figure(str(int(value)).zfill(len(number_format)))
    return Figure(int(value))


def read_html_or_xml(text: str) -> Sheets:
    """Read what school systems save under the name .xls: an HTML table, or Excel 2003's XML."""
    parser = _TableParser()
    parser.feed(text)
    return ((name, enumerate(rows, 1)) for name, rows in parser.sheets)


class _TableParser(HTMLParser):
    """Collects `sheets`. A merged cell's text stands in its first place, and its other places are empty."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []  # of the sheet that is being read
        self.sheets = [("", self.rows)]
        self._open_cell: int | None = None  # its column
        self._covered_until: dict[int, int] = {}  # by column: the last row that a cell above reaches

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {_without_prefix(name): value or "" for name, value in attrs}
        match _without_prefix(tag):
            case "worksheet":
                self.rows = []
                self.sheets.append((attributes.get("name", ""), self.rows))
            case "tr" | "row":
                self.rows.append([])
                self._open_cell = None
            case "td" | "th" | "cell" if self.rows and len(self.rows[-1]) <= MOST_COLUMNS:
                self._start_cell(self.rows[-1], attributes)
            case "br":
                self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if _without_prefix(tag) in ("td", "th", "cell", "data", "table"):
            self._open_cell = None

    def handle_data(self, data: str) -> None:
        if self._open_cell is not None and self.rows:
            self.rows[-1][self._open_cell] += data

    def _start_cell(self, row: list[str], attributes: dict[str, str]) -> None:
        def count(name: str) -> int:
            digits = attributes.get(name, "")
            return min(int(digits), MOST_COLUMNS) if re.fullmatch("[0-9]{1,9}", digits) else 0

        while len(row) < count("index") - 1:  # Excel leaves out empty cells, and numbers the next one
            row.append("")
        while self._covered_until.get(len(row), 0) >= len(self.rows):
            row.append("")
        self._open_cell = len(row)
        for _ in range(max(count("colspan"), count("mergeacross") + 1)):
            self._covered_until[len(row)] = len(self.rows) + count("rowspan") - 1
            row.append("")


def _without_prefix(name: str) -> str:
    return name.rpartition(":")[2]
