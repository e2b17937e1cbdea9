"""A cell as the text that the teacher sees, and the rows and sheets that the readers make of such cells."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import NamedTuple

from betonkit.engine.working.errors import InputError

from ..text import tidy

MOST_COLUMNS = 2000
HEADER_WITHIN = 60  # filled rows from the top
RAISED, LOWERED = "superscript", "subscript"
_SIGNS = "0123456789+-−"
_SMALL = {RAISED: str.maketrans(_SIGNS, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"), LOWERED: str.maketrans(_SIGNS, "₀₁₂₃₄₅₆₇₈₉₊₋₋")}


class Figure(str):
    """The text of a cell that the spreadsheet holds as a number."""


class Date(str):
    """The text of a cell that the spreadsheet holds as a date or a time, perhaps because it took 1/2 for one."""


class Lines(str):
    """The text of a cell with line breaks, as one line. `lines` has them apart."""

    lines: list[str]


@dataclass(frozen=True)
class Row:
    """The cells of one row. A column that it lacks, or None, reads as empty."""

    number: int  # as the spreadsheet program shows it
    cells: list[str]
    hidden: bool = False

    def __getitem__(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        return self.cells[column]

    @property
    def text(self) -> str:
        """The filled cells, for a message."""
        return " | ".join(cell for cell in self.cells if cell)


class Sheet(NamedTuple):
    """A worksheet as a reader gives it."""

    name: str
    rows: Iterable[Row]
    hidden: bool = False
    pictures: Sequence[int] = ()  # the row at which each picture or drawn shape begins


def sparse_row(number: int, filled: Mapping[int, str], hidden: bool) -> Row:
    """Make a row of the cells that hold something, given by their column from 0."""
    width = max(filled, default=-1) + 1
    check_columns(number, width)
    return Row(number, [filled.get(column, "") for column in range(width)], hidden)


def check_columns(number: int, width: int) -> None:
    """Refuse a row that is filled beyond the last column that is read."""
    if width > MOST_COLUMNS:
        raise InputError(f"Baris {number}: kolomnya lebih dari {MOST_COLUMNS}.")


def text_of(value: object, number_format: str = "") -> str:
    """Write a cell's value as the teacher sees it."""
    if value is None:
        return ""
    if isinstance(value, date | time | timedelta):
        return Date(value)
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


def shifted(text: str, position: str | None) -> str:
    """Write a piece of a cell that is `RAISED` or `LOWERED` in plain letters, so that 10⁶ does not become 106."""
    word = text.strip()
    if position not in _SMALL or not word:
        return text
    if all(letter in _SIGNS for letter in word):
        return text.translate(_SMALL[position])
    if position == LOWERED:  # the books write As and Mn
        return text
    return text.replace(word, "°" if word == "o" else f"^({word})")


def tidied(cell: str) -> str:
    """Tidy a cell's text, and keep what kind of cell it is."""
    if isinstance(cell, Figure | Date):
        return cell
    lines = [line for line in map(tidy, cell.splitlines()) if line]
    if len(lines) < 2:
        return "".join(lines)
    joined = Lines(" ".join(lines))
    joined.lines = lines
    return joined
