"""A table that shows in a notebook, prints in a terminal and saves as CSV."""

import csv
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from . import markup
from .numbers import THIN_SPACE, fmt

Cell = str | float


@dataclass(frozen=True, repr=False)
class Table:
    """Numbers in `rows` are rounded for display only. `notes` follow the table."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()

    def printed(self) -> list[list[str]]:
        """Return the header and rows as text."""
        return [[cell if isinstance(cell, str) else fmt(cell) for cell in row] for row in (self.header, *self.rows)]

    def csv(self) -> bytes:
        """Write the CSV that an Indonesian spreadsheet opens directly: semicolons, decimal commas and a byte-order mark."""
        out = io.StringIO()
        rows = [[cell.replace(THIN_SPACE, "").replace("−", "-") for cell in row] for row in self.printed()]
        csv.writer(out, delimiter=";").writerows(rows)
        return out.getvalue().encode("utf-8-sig")

    def __repr__(self) -> str:
        rows = self.printed()
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        return "\n".join([self.title, *lines, *self.notes]).strip()

    def _repr_html_(self) -> str:
        def line(tag: str, row: list[str]) -> str:
            style = "text-align:left;padding:0.25em 0.7em"
            return "<tr>" + "".join(f'<{tag} style="{style}">{markup.text(cell)}</{tag}>' for cell in row) + "</tr>"

        header, *rows = self.printed()
        body = "\n".join(line("td", row) for row in rows)
        return (
            f'<div style="line-height:1.5"><b>{markup.text(self.title)}</b><div style="overflow-x:auto">'
            '<table style="margin:0.3em 0;font-size:1em;table-layout:auto">'
            f"<thead>{line('th', header)}</thead><tbody>{body}</tbody></table></div>"
            f"{''.join(map(markup.paragraphs, self.notes))}</div>"
        )


@dataclass(frozen=True)
class NamedTable:
    """A computed table, shown in a notebook by its id."""

    id: str
    build: Callable[[], Table]


def named_table(id: str) -> Callable[[Callable[[], Table]], NamedTable]:
    """Declare the decorated function as the table that `bk.show_table(id)` shows."""
    return lambda build: NamedTable(id, build)
