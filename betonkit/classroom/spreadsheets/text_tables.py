"""The cells of the tables that are stored as text: CSV, HTML and Excel 2003's XML."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from html.parser import HTMLParser

from betonkit.engine.working.errors import InputError

from ..text import tidy
from .cells import HEADER_WITHIN, LOWERED, MOST_COLUMNS, RAISED, Row, Sheet, shifted

CountHeadings = Callable[[list[str]], int]  # says how many of a row's cells are known headings
_POSITIONS = {"sup": RAISED, "sub": LOWERED}


def read_csv(text: str, count_headings: CountHeadings) -> Iterator[Row]:
    """Read text whose cells are apart by a tab, semicolon, comma or bar."""
    separator = _separator(text, count_headings)
    spaces_after_a_closing_quote = rf'" +(?={re.escape(separator)}|\r|\n|$)'
    text = re.sub(spaces_after_a_closing_quote, '"', text)
    # Strict, or an open quote would swallow the students below it.
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield Row(line, cells)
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


def read_html_or_xml(text: str) -> Iterator[Sheet]:
    """Read what school systems save under the name .xls: an HTML table, or Excel 2003's XML."""
    parser = _TableParser()
    parser.feed(text)
    for name, rows in parser.sheets:
        yield Sheet(name, [Row(number, cells, hidden) for number, (cells, hidden) in enumerate(rows, 1)])


class _TableParser(HTMLParser):
    """Collects `sheets`. A merged cell's text stands in its first place, and its other places are empty."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[list[str], bool]] = []  # of the sheet that is being read, each with whether it is hidden
        self.sheets = [("", self.rows)]
        self._open_cell: int | None = None  # its column
        self._position: str | None = None  # of the text that is being read, if it is raised or lowered
        self._covered_until: dict[int, int] = {}  # by column: the last row that a cell above reaches

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {_without_prefix(name): value or "" for name, value in attrs}
        match _without_prefix(tag):
            case "worksheet":
                self.rows = []
                self.sheets.append((attributes.get("name", ""), self.rows))
            case "tr" | "row":
                hidden = attributes.get("hidden", "0") != "0" or re.search(
                    r"display: ?none", attributes.get("style", "")
                )
                self.rows.append(([], bool(hidden)))
                self._open_cell = None
            case "td" | "th" | "cell" if self.rows and len(self.rows[-1][0]) <= MOST_COLUMNS:
                self._start_cell(self.rows[-1][0], attributes)
            case "sup" | "sub" as name:
                self._position = _POSITIONS[name]
            case "br":
                self.handle_data("\v")  # a line break, unlike those of the file itself

    def handle_endtag(self, tag: str) -> None:
        self._position = None
        if _without_prefix(tag) in ("td", "th", "cell", "data", "table"):
            self._open_cell = None

    def handle_data(self, data: str) -> None:
        if self._open_cell is not None and self.rows:
            self.rows[-1][0][self._open_cell] += shifted(re.sub("[\r\n]", " ", data), self._position)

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
