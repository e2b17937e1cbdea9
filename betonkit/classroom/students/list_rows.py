"""Deciding for each row under a header whether it is a student. A row decides at most the one after it, never the rest."""

import re
from dataclasses import dataclass

from ..spreadsheets.cells import Row
from . import labels
from .column_headings import FIRST, REAL_IDS, ROLL, Columns, name_in, places_of
from .ids import clean_id, roll_number

_UNDER_GOOGLE_CLASSROOMS_HEADER = ("date", "points", "tanggal", "poin")
_CLASS_LABEL = r"(?<!wali )\b(?:kelas|rombel)\b(?: ?/ ?\w+)?[ :]+"  # also "Kelas / Semester :"
_CLASS_NAME = r"(?:[XVI]+|[0-9]+)\b[^|]{0,30}"
_CLASS_TITLE = re.compile(f"{_CLASS_LABEL}({_CLASS_NAME})", re.IGNORECASE)
_HEADS_NOTES = re.compile(r"(?i)(keterangan|ket|catatan|nb)\W*")
_LONGEST_COUNT = 3  # digits; a total may stand in the column of ids
_SIGNATURE = "bagian tanda tangan"
NO_NAME = "tidak memuat nama"
_REASONS = {
    labels.TOTAL: "baris jumlah",
    labels.NOTE: "keterangan",
    labels.ROLE: _SIGNATURE,
    labels.STAFF_NUMBER: _SIGNATURE,
    labels.HEADING: "judul",
}


@dataclass
class Entry:
    """What one row holds in one list."""

    row: Row
    columns: Columns
    reason: str = ""  # why it is no student; empty if it is meant as one, however faulty
    title: str = ""  # the class that a title above it names
    starts_again: bool = False  # the roll numbers begin at 1 once more, after a subtotal or a subheading

    @property
    def name(self) -> str:
        """What stands in the column of names."""
        return name_in(self.row.cells, self.columns)

    @property
    def ids(self) -> list[str]:
        """What stands in the columns of real ids, and has a digit."""
        texts = [clean_id(self.row[place]) for place in places_of(self.columns, *REAL_IDS)]
        return [text for text in texts if re.search("[0-9]", text) and not labels.kind_of_label(text)]

    @property
    def roll(self) -> int | None:
        """The roll number, if there is one."""
        numbers = (roll_number(clean_id(self.row[place])) for place in places_of(self.columns, ROLL))
        return next((number for number in numbers if number is not None), None)

    @property
    def label(self) -> str:
        """The kind of label that stands where a student's name or number would, or else first in the row."""
        name = self.name
        if re.search(r"[^\W\d]", name):
            return labels.kind_of_label(name)
        return labels.kind_of_label(name) or labels.kind_of_label(next(filter(None, self.row.cells)))


def entries_of(rows: list[Row], columns: Columns, title: str) -> list[Entry]:
    """Decide about each row of one list. `title` is the class that was named above it."""
    entries = [Entry(row, columns) for row in rows]
    numbered = any(entry.ids or entry.roll is not None for entry in entries)
    last_roll = 0
    last_note = None  # the number of a note's last item, while a note goes on
    after_a_gap = False  # a blank row lies between the last student and this row
    previous = None
    for entry, following in zip(entries, [*entries[1:], None], strict=False):
        after_a_gap = after_a_gap or bool(previous and entry.row.number > previous.row.number + 1)
        if last_note is not None and entry.roll == last_note + 1 and last_roll and not entry.ids:
            entry.reason = _REASONS[labels.NOTE]
            last_note += 1
        else:
            entry.reason = _reason(entry, previous, following, apart=numbered or after_a_gap)
            last_note = 0 if entry.reason and _HEADS_NOTES.fullmatch(entry.row.text) else None
        if entry.reason:
            title = class_title(entry.row) or title
        else:
            entry.starts_again = (
                entry.roll == 1 and last_roll > 0 and bool(after_a_gap or (previous and previous.reason))
            )
            last_roll = entry.roll or last_roll
            after_a_gap = False
        entry.title = title
        previous = entry
    _keep_gaps_in_the_roll(entries)
    for entry in entries:
        if entry.row.hidden and not entry.reason:
            entry.reason = "barisnya disembunyikan"
    return entries


def _reason(entry: Entry, previous: Entry | None, following: Entry | None, apart: bool) -> str:
    """Say why a row is no student. A name without a number stands `apart` from students who have one, or after a gap."""
    name, label = entry.name, entry.label
    if _numbers_the_columns(entry.row):
        return _REASONS[labels.HEADING]
    if FIRST in entry.columns and entry.row[0].lower() in _UNDER_GOOGLE_CLASSROOMS_HEADER:
        return _REASONS[labels.HEADING]
    if entry.ids or entry.roll is not None:
        is_a_count = all(len(id) <= _LONGEST_COUNT for id in entry.ids)
        counts_students = label == labels.TOTAL or (label == labels.HEADING and not re.search("[A-Za-z]", name))
        if counts_students and (is_a_count or not name):
            return _REASONS[labels.TOTAL]
        return "" if name or entry.ids else NO_NAME
    if label:
        return _REASONS[label]
    if not name:
        return NO_NAME
    under_a_role = previous is not None and previous.reason == _SIGNATURE and _is_role(previous)
    over_a_staff_number = following is not None and following.label == labels.STAFF_NUMBER
    looks_like_staff = labels.opens_like_a_role(name) or labels.bears_a_degree(name)
    if under_a_role or over_a_staff_number or (apart and looks_like_staff):
        return _SIGNATURE
    return ""


def _is_role(entry: Entry) -> bool:
    """Tell whether a row names, in the column of names, the role of someone who has yet to sign."""
    _, _, signer = entry.name.partition(":")
    return labels.opens_like_a_role(entry.name) and not signer.strip()


def _numbers_the_columns(row: Row) -> bool:
    filled = [cell.strip("()-") for cell in row.cells if cell]
    return len(filled) > 1 and filled == [str(n + 1) for n in range(len(filled))]


def _keep_gaps_in_the_roll(entries: list[Entry]) -> None:
    """Take a number without a name for a student if the roll goes on after it. At the end it is only an unused line."""
    next_roll = 0
    for entry in reversed(entries):
        if entry.reason == NO_NAME and entry.roll is not None and entry.roll < next_roll:
            entry.reason = ""
        if not entry.reason:
            next_roll = entry.roll or next_roll


def class_title(row: Row) -> str:
    """Read the class from a title such as `Kelas : XI TKP 1`, in one cell or in several."""
    cells = "|".join(cell for cell in row.cells if cell)
    labels_joined_to_values = re.sub(r"(?i)(kelas|rombel|semester|:) ?\|", r"\1 ", cells)
    found = _CLASS_TITLE.search(labels_joined_to_values)
    return found[1].strip() if found else ""
