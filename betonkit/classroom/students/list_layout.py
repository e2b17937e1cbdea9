"""Finding the tables of a worksheet: their headers, and which columns belong together."""

import re
from typing import NamedTuple

from ..spreadsheets.cells import HEADER_WITHIN, Row
from ..text import plain_words
from .column_headings import (
    FIRST,
    GROUP,
    IDS,
    NAME,
    TIME,
    Columns,
    columns_of,
    is_loose_name_heading,
    kind_of,
    name_in,
    places_of,
)


class Table(NamedTuple):
    """A header with the rows down to the next one. Lists that stand side by side are its `blocks`."""

    header: Row
    blocks: list[Columns]
    rows: list[Row]
    unread_names: list[int]  # the places of further columns that are headed as names, or hold words under no heading


def tables_in(rows: list[Row]) -> tuple[list[Row], list[Table]]:
    """Return the rows above a sheet's first header, and its tables."""
    first = _first_header(rows[:HEADER_WITHIN])
    if first is None:
        return rows, []
    starts = [first] + [i for i in range(first + 1, len(rows)) if _is_another_header(rows[i], rows[first])]
    tables: list[Table] = []
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=True):
        header = rows[start]
        is_a_lower_line = tables and start <= first + 2 and not _has_names(tables[-1], rows[first + 1 : start + 1])
        if is_a_lower_line:
            tables[-1].rows.extend(rows[start:end])
            continue
        blocks, unread = _blocks(header, _with_neighbouring_rows(start, rows))
        table = Table(header, blocks, rows[start + 1 : end], unread)
        tables.append(_with_unheaded_names(table, above=rows[max(0, start - 1) : start]))
    return rows[:first], tables


def _with_unheaded_names(table: Table, above: list[Row]) -> Table:
    """Add the columns of words to the right of every heading. With numbers placed as in the first list, they are a further one."""
    first = table.blocks[0]
    named = [row for row in table.rows if name_in(row.cells, first)]
    if not named or NAME not in first:
        return table
    headed = [*above, table.header, *[row for row in table.rows if row.number < named[0].number]]
    width = max(place + 1 for row in headed for place, cell in enumerate(row.cells) if cell)
    with_words = {
        place
        for row in named
        for place, cell in enumerate(row.cells)
        if place >= width and re.search(r"[^\W\d]{3}", cell)
    }
    blocks, unread = list(table.blocks), list(table.unread_names)
    for place in sorted(with_words):
        shift = place - first[NAME][0]
        shifted = {kind: [own + shift for own in places] for kind, places in first.items()}
        id_places = places_of(shifted, *IDS)
        numbered = id_places and min(id_places) >= width
        if numbered and all(row[own][:1].isdigit() for own in id_places for row in named[:1]):
            blocks.append(shifted)
        elif not any(place in places_of(block, *block) for block in blocks):
            unread.append(place)
    return table._replace(blocks=blocks, unread_names=unread)


def _has_names(table: Table, rows: list[Row]) -> bool:
    """Tell whether any of these rows has something under a table's heading of names."""
    return any(name_in(row.cells, table.blocks[0]) for row in rows)


def _columns(row: Row) -> Columns:
    """Find a row's headings. One such as "Nama Putra" heads the names if no plainer one does."""
    columns = columns_of(row.cells)
    if NAME not in columns and FIRST not in columns:
        loose = [place for place, cell in enumerate(row.cells) if is_loose_name_heading(cell)]
        if loose:
            columns[NAME] = loose
    return columns


def _first_header(rows: list[Row]) -> int | None:
    """Find the row that heads the names: for choice one that is no label, has a plain heading, and heads ids too."""
    candidates = [position for position, row in enumerate(rows) if places_of(_columns(row), NAME, FIRST)]

    def doubt(position: int) -> tuple[bool, bool, bool]:
        row = rows[position]
        names_alone = not places_of(_columns(row), *IDS, TIME)
        loosely_headed = not places_of(columns_of(row.cells), NAME, FIRST)
        return _is_label(row), names_alone, loosely_headed

    return min(candidates, key=doubt, default=None)


def _is_another_header(row: Row, first: Row) -> bool:
    """Tell whether a row heads a further table. A lone "Santri" or "Taruna" is a student's name."""
    if row.cells == first.cells:
        return True
    says_name = any(re.search(r"(?i)\bn ?a ?m ?[ae]\b", cell) for cell in row.cells)
    if not says_name or _is_label(row) or any(cell.isdigit() and len(cell) > 3 for cell in row.cells[:3]):
        return False
    columns = _columns(row)
    names = places_of(columns, NAME, FIRST)
    if not names or any(row[place].isdigit() for place in places_of(_columns(first), *IDS)):
        return False
    plainly_headed = NAME in columns_of(row.cells)
    return len(columns) > 1 or (plainly_headed and not places_of(_columns(first), *IDS))


def _with_neighbouring_rows(start: int, rows: list[Row]) -> dict[int, str]:
    """Return the kind of each column, with those that are headed one row above the names' heading, or up to three below."""
    columns = _columns(rows[start])
    kinds = {place: kind for kind, places in columns.items() for place in places}
    if start > 0 and not _is_label(rows[start - 1]):
        for place, kind in _kinds_in(rows[start - 1], (*IDS, GROUP)).items():
            if not rows[start][place]:
                kinds[place] = kind
    for row in rows[start + 1 : start + 4]:
        name = name_in(row.cells, columns)
        if name and kind_of(name) != NAME:  # the first student
            break
        kinds |= _kinds_in(row, IDS)  # Urut and Induk under Nomor, but not the Nama under Data Ayah
    return dict(sorted(kinds.items()))


def _kinds_in(row: Row, wanted: tuple[str, ...]) -> dict[int, str]:
    kinds = {place: kind_of(cell) for place, cell in enumerate(row.cells) if cell}
    return {place: kind for place, kind in kinds.items() if kind and kind in wanted}


def _blocks(header: Row, kinds: dict[int, str]) -> tuple[list[Columns], list[int]]:
    """Divide the columns into lists that stand side by side, and return those with the names that belong to none.

    A further list begins where a kind of heading comes again, and has the same kinds of id as the first.
    """
    whole: Columns = {}
    runs: list[Columns] = [{}]
    for place, kind in kinds.items():
        whole.setdefault(kind, []).append(place)
        if kind in runs[-1] and places_of(runs[-1], NAME, FIRST):
            runs.append({})
        runs[-1].setdefault(kind, []).append(place)
    if TIME in whole:  # a form's responses
        return [whole], []
    first = runs[0]

    def is_a_list(run: Columns) -> bool:
        if NAME not in run or NAME not in first or run.keys() & IDS != first.keys() & IDS:
            return False
        ours, theirs = header[first[NAME][0]], header[run[NAME][0]]
        return bool(first.keys() & IDS) or plain_words(ours) == plain_words(theirs) or not kind_of(ours)

    blocks = [first, *filter(is_a_list, runs[1:])]
    if len(blocks) == 1 and NAME in whole:
        blocks = [whole | {NAME: whole[NAME][:1]}]
    read = {place for block in blocks for place in places_of(block, NAME)}
    headed_as_names = [
        place for place, cell in enumerate(header.cells) if kind_of(cell) == NAME or is_loose_name_heading(cell)
    ]
    return blocks, [place for place in headed_as_names if place not in read]


def _is_label(row: Row) -> bool:
    """Tell whether this is a line such as `Nama : Pak Guru`."""
    return any(cell.startswith(":") or re.match(r"(?i)nama[\w ]*:", cell) for cell in row.cells)
