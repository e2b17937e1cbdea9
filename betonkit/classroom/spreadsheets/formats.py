"""The cells of the spreadsheet formats, as text. `spreadsheet.py` chooses among them."""

import io
import re
import warnings
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser
from typing import Any

MOST_COLUMNS = 2000
Records = Iterable[tuple[int, list[str]]]  # each row's number and cells
Sheets = Iterator[tuple[str, Records]]


class Figure(str):
    """The text of a cell that the spreadsheet holds as a number."""


def xlsx(content: bytes) -> Sheets:
    """By openpyxl, which knows the cells' formats and formulas."""
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not concern the values
        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=x) for x in (True, False)
        )
        for sheet, typed in zip(values.worksheets, formulas.worksheets, strict=True):
            if sheet.sheet_state == "visible":
                yield sheet.title, _xlsx_rows(sheet, typed)


def _xlsx_rows(sheet: Any, typed: Any) -> Records:
    """A formula that was never calculated is the text that was typed."""
    sheet.reset_dimensions()  # some programs state a wrong size
    typed.reset_dimensions()
    for number, pair in enumerate(zip(sheet.iter_rows(), typed.iter_rows(values_only=True), strict=True), 1):
        cells = zip(*pair, strict=True)
        yield number, [_text(formula if x.value is None else x.value, x.number_format or "") for x, formula in cells]


def xls_or_ods(content: bytes) -> Sheets:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for sheet in book.sheets_metadata:
        if sheet.visible == SheetVisibleEnum.Visible:
            rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            yield sheet.name, ((number, list(map(_text, row))) for number, row in enumerate(rows, 1))


def _text(value: object, number_format: str = "") -> str:
    """A cell as the teacher sees it."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if not abs(value) < 1e15:  # a spreadsheet keeps 15 digits, so the rest are already lost
        return f"{value:.5E}"
    if number_format.endswith("%"):
        return f"{100 * value:.12g} %"
    if value != int(value):
        return Figure(repr(value))
    return Figure(str(int(value)).zfill(len(number_format) if re.fullmatch("0+", number_format) else 0))


def markup(text: str) -> Sheets:
    """What school systems save under the name .xls: an HTML table, or Excel 2003's XML."""
    reader = _Tables()
    reader.feed(text)
    return ((name, enumerate(rows, 1)) for name, rows in reader.sheets)


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[tuple[str, list[list[str]]]] = [("", [])]
        self._cell: int | None = None
        self._spanned: dict[int, int] = {}  # the last row that a cell above covers, by column

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        stated, rows = {name.rpartition(":")[2]: value or "" for name, value in attrs}, self.sheets[-1][1]

        def count(name: str) -> int:
            return min(int(stated[name]), MOST_COLUMNS) if re.fullmatch("[0-9]{1,9}", stated.get(name, "")) else 0

        tag = tag.rpartition(":")[2]
        if tag == "worksheet":
            self.sheets.append((stated.get("name", ""), []))
        elif tag in ("tr", "row"):
            rows.append([])
            self._cell = None
        elif tag in ("td", "th", "cell") and rows and len(row := rows[-1]) <= MOST_COLUMNS:
            row += [""] * (count("index") - 1 - len(row))
            while self._spanned.get(len(row), 0) >= len(rows):
                row.append("")
            self._cell = len(row)
            row += [""] * max(count("colspan"), count("mergeacross") + 1)
            self._spanned |= dict.fromkeys(range(self._cell, len(row)), len(rows) + count("rowspan") - 1)
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag.rpartition(":")[2] in ("td", "th", "cell", "data", "table"):
            self._cell = None

    def handle_data(self, data: str) -> None:
        if self._cell is not None and self.sheets[-1][1]:
            self.sheets[-1][1][-1][self._cell] += data
