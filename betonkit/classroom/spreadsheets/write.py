"""Writing worksheets in which text stays text, and a formula comes with its value."""

import io
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

HEADER_ROW = 3
FIRST_ROW = HEADER_ROW + 1


class Formula(NamedTuple):
    """Ours, never a user's. `value` is what a program shows that does not calculate."""

    text: str
    value: float | str


def letter(column: int) -> str:
    """Of a column counted from 0."""
    return str(xl_col_to_name(column))


class Book:
    def __init__(self) -> None:
        self._out = io.BytesIO()
        self.writer = xlsxwriter.Workbook(self._out, {"in_memory": True})
        style = self.writer.add_format
        self._title, self._left = style({"bold": True, "font_size": 13}), style({"align": "left"})
        self._header = style({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#DDE8F5"})
        self._quoted = style({"quote_prefix": True})  # or Excel would make "=1+1" a formula after an edit
        self._typed = style({"num_format": "@"})  # or Excel turns 1,5 into a date and 007 into 7

    def add_sheet(
        self,
        name: str,
        lead: tuple[str, str],
        header: Sequence[str],
        rows: Iterable[Sequence[object]],
        widths: Sequence[float],
        typed_from: int | None = None,
        frozen: int = 2,
    ) -> Any:
        """A title, a line of explanation, a frozen header and the rows. The last of `widths` serves the remaining columns.

        Columns from `typed_from` on keep what is typed into them as text.
        """
        sheet = self.writer.add_worksheet(name)
        sheet.write_string(0, 0, lead[0], self._title)
        sheet.write_string(1, 0, lead[1])
        for c, heading in enumerate(header):
            sheet.write_string(HEADER_ROW - 1, c, heading, self._header)
            typed = typed_from is not None and c >= typed_from
            sheet.set_column(c, c, widths[min(c, len(widths) - 1)], self._typed if typed else None)
        for r, values in enumerate(rows, HEADER_ROW):
            for c, value in enumerate(values):
                if isinstance(value, Formula):
                    sheet.write_formula(r, c, value.text, self._left, value.value)
                elif isinstance(value, str) and value:
                    sheet.write_string(r, c, value[:2000], self._quoted if value[0] in "=+-@" else None)
                elif isinstance(value, int | float):
                    sheet.write_number(r, c, value, self._left)  # under its heading, and clear of the text to its right
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.freeze_panes(HEADER_ROW, frozen)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        return sheet

    def shade(self, sheet: Any, cells: str, condition: str, colour: str) -> None:
        """While `condition`, written for the first of `cells`, holds."""
        look = self.writer.add_format({"bg_color": colour})
        sheet.conditional_format(cells, {"type": "formula", "criteria": condition, "format": look})

    def content(self) -> bytes:
        self.writer.close()
        return self._out.getvalue()
