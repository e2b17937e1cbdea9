"""The classes that a file holds, and picking among them."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted

from ..spreadsheets.cells import Row
from ..spreadsheets.read import MOST_STUDENTS, Grid
from .column_headings import GROUP, places_of
from .list_layout import Table, tables_in
from .list_rows import Entry, class_title, entries_of

EVERYONE = "semua"


class ManyClasses(InputError):
    """The file holds several classes, which `groups` names, and none of them was picked."""

    def __init__(self, groups: list[str], opening: str) -> None:
        listed = ", ".join(map(quoted, groups[:60]))
        super().__init__(
            f"{opening}: {listed}. Pilih salah satu dengan --rombel (di Python: group=), atau tulis {EVERYONE}."
        )
        self.groups = groups


class Found(NamedTuple):
    """An entry, with where it was found."""

    grid: Grid
    table: Table
    entry: Entry


@dataclass
class Class:
    """The entries of one sheet that are meant as students of one class."""

    label: str
    grid: Grid
    members: list[Found] = field(default_factory=list)

    @property
    def people(self) -> frozenset[tuple[str, ...]]:
        """What tells this class from a copy of it on another sheet."""
        return frozenset((found.entry.name, *found.entry.ids[:1]) for found in self.members)


def class_key(label: str) -> tuple[str, ...]:
    """Return a class's name as its words and numbers: "xi-tkp1" is "XI TKP 1", but "X-I" is not "XI"."""
    return tuple(re.findall(r"[^\W\d_]+|[0-9]+", label.casefold()))


def entries_in(grid: Grid) -> tuple[list[Row], list[Found]]:
    """Return the rows above a sheet's header, and an entry for each row of each list below it."""
    above, tables = tables_in(grid.rows)
    title = next(filter(None, map(class_title, reversed(above))), "")
    found: list[Found] = []
    for part, table in enumerate(tables, 1):
        earlier = [entry for _, _, entry in found if not entry.reason]
        for columns in table.blocks:
            entries = entries_of(_rows_of(table, columns), columns, title)
            found += [Found(grid, table, entry) for entry in entries]
        students = [entry for _, its_table, entry in found if its_table is table and not entry.reason]
        if earlier and students and students[0].roll == 1 and students[0].title == earlier[-1].title:
            for entry in earlier:  # a new table that counts from 1 is another class, though no title names it
                entry.title = entry.title or "bagian 1"
            for entry in students:
                entry.title = f"bagian {part}"
        if found:
            title = found[-1].entry.title
    return above, found


def _rows_of(table: Table, columns: dict[str, list[int]]) -> list[Row]:
    """Return a table's rows, with only the cells of one of the lists that stand side by side."""
    if len(table.blocks) == 1:
        return table.rows
    starts = [min(places_of(block, *block)) for block in table.blocks]
    position = table.blocks.index(columns)
    start = starts[position] if position else 0
    end = starts[position + 1] if position + 1 < len(starts) else None
    rows = [Row(row.number, [""] * start + row.cells[start:end], row.hidden) for row in table.rows]
    return [row for row in rows if any(row.cells)]


def classes_of(members: list[Found]) -> list[Class]:
    """Sort one sheet's students into classes."""
    if not members:
        return []
    grid = members[0].grid
    entries = [found.entry for found in members]
    classes: dict[tuple[str, ...], Class] = {}
    for found, label in zip(members, _labels_by_column(entries) or _labels_by_title(entries, grid.name), strict=True):
        own = classes.setdefault(class_key(label), Class(label, grid))
        own.members.append(found)
    return list(classes.values())


def _labels_by_column(entries: list[Entry]) -> list[str]:
    """Return each student's class from the first class column that is filled in for her. Empty if there is none."""
    cells = [
        next(filter(None, (entry.row[place] for place in places_of(entry.columns, GROUP))), "") for entry in entries
    ]
    stated = [cell for cell in cells if cell]
    if not stated:
        return []
    merged = len(set(stated)) in (1, len(stated))  # each class is written once, in a cell that spans its rows
    if not merged:
        return [cell or "tanpa kelas" for cell in cells]
    labels, above = [], stated[0]
    for cell in cells:
        above = cell or above
        labels.append(above)
    return labels


def _labels_by_title(entries: list[Entry], sheet_name: str) -> list[str]:
    """Return each student's class from the titles, or from the sheet's name if it holds one table."""
    titles = [entry.title or "tanpa judul" for entry in entries]
    if len(set(titles)) > 1:
        return titles
    return [sheet_name or entry.title for entry in entries]


def picked(classes: list[Class], group: str | None) -> list[Class]:
    """Return the classes that `group` means, or raise an error that offers the choice."""
    distinct = _without_copies(classes)
    by_name = _by_name(distinct)
    wanted = () if group is None else class_key(str(group))
    if not wanted and len(distinct) > 1:
        raise ManyClasses(list(by_name), f"Berkas ini memuat {len(distinct)} kelas dengan daftar yang berbeda")
    if not wanted or wanted == (EVERYONE,):
        chosen = distinct
    else:
        with_that_name = [found for name, found in by_name.items() if class_key(name) == wanted]
        on_that_sheet = [found for found in classes if class_key(found.grid.name) == wanted]
        with_that_label = [found for found in classes if class_key(found.label) == wanted]
        chosen = with_that_name or on_that_sheet or with_that_label[:1]
    if not chosen and not any(by_name):
        raise InputError(f"Kelas {quoted(group)} tidak dapat dipilih, karena berkas ini tidak mempunyai kolom Kelas.")
    if not chosen:
        raise ManyClasses(list(by_name), f"Kelas {quoted(group)} tidak ada. Yang ada")
    members = [found for one in chosen for found in one.members]
    if len(members) > MOST_STUDENTS:
        number = members[MOST_STUDENTS].entry.row.number
        raise InputError(f"Baris {number}: daftar ini melebihi batas {MOST_STUDENTS} siswa.")
    return chosen


def _without_copies(classes: list[Class]) -> list[Class]:
    """Leave out each class whose students already stand on an earlier sheet."""
    first_sheet: dict[frozenset[tuple[str, ...]], Grid] = {}
    distinct = []
    for found in classes:
        if first_sheet.setdefault(found.people, found.grid) is found.grid:
            distinct.append(found)
    return distinct


def _by_name(classes: list[Class]) -> dict[str, Class]:
    """Name each class by its label, after its sheet's name where two have one label."""
    labels = [found.label for found in classes]
    named = {}
    for found in classes:
        name = found.label if labels.count(found.label) == 1 else f"{found.grid.name} {found.label}".strip()
        named[name] = found
    return named
