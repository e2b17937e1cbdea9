"""Whose a row of answers is, and which of a student's rows is the latest."""

import contextlib
import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from dateutil import parser

from betonkit.engine.working.numbers import quoted

from ..spreadsheets.read import Row
from .class_list import Student, clean_id
from .column_headings import ABSEN, IDS, ROLL, TIME, Columns, name_in

_MONTHS = {"mei": "May", "agu": "Aug", "agt": "Aug", "okt": "Oct", "des": "Dec"}


class Roster:
    """Finds a row's student by id, forgiving lost leading zeros, and holds the name against it."""

    def __init__(self, students: Sequence[Student], columns: Columns, rows: Sequence[Row]) -> None:
        self.columns, self.words = columns, {student: _words(student.name) for student in students}
        self.by_number: dict[str, list[Student]] = {}
        self.by_word: dict[str, list[Student]] = {}
        for student in students:
            for alias in {student.id, *re.findall("[0-9]{4,}", student.id)}:  # either half of NIS / NISN
                self.by_number.setdefault(_bare(alias), []).append(student)
            for word in self.words[student]:
                self.by_word.setdefault(word, []).append(student)
        hits = {i: sum(_bare(row[i]) in self.by_number for row in rows) for kind in IDS for i in columns.get(kind, [])}
        rolls = [*columns.get(ROLL, []), *columns.get(ABSEN, [])]
        counted = all(len(student.id) <= 3 for student in students)
        # A roll number says nothing of an assignment that goes by NIS, nor the other way about.
        self.id_column = max(
            (i for i in hits if hits[i] or (i in rolls) == counted), key=hits.__getitem__, default=None
        )

    def match(self, row: Row) -> tuple[Student | None, str]:
        """The student, if there is exactly one, and any doubt about it."""
        id, name = clean_id(row[self.id_column]), name_in(row.cells, self.columns)
        words = _words(name)
        sharing = {x: len(words & self.words[x]) for word in words for x in self.by_word.get(word, [])}
        named = [x for x in sharing if self.words[x] == words]
        numbered = self.by_number.get(_bare(id), []) if id else []
        numbered = [x for x in numbered if x.id == id] or numbered
        hint = f" Nama itu terdaftar dengan nomor {', '.join(x.id for x in named)}." * bool(named)
        if len(numbered) == 1:
            owner, shared = numbered[0], sharing.get(numbered[0], 0)
            others = (named and owner not in named) or shared < max(sharing.values(), default=0)
            if others or (words and not shared and len(owner.id) <= 3):  # a slip must not replace a classmate's answers
                return None, f"Nomor {quoted(id)} milik {owner.name}, tetapi namanya {quoted(name)}.{hint}"
            return owner, f"Dinilai menurut nomornya, tetapi namanya tertulis {quoted(name)}." * bool(
                words and not shared
            )
        trouble = f"Nomor {quoted(id)} tidak ada dalam tugas ini" if id else "Nomornya kosong"
        if len(named) == 1:
            return named[0], f"{trouble}; dikenali dari namanya." * (self.id_column is not None)
        alike = [x for x in sharing if words <= self.words[x] or (self.words[x] <= words and len(self.words[x]) > 1)]
        if len(alike) == 1 and not id:
            return alike[0], f"Dikenali dari sebagian namanya, {quoted(name)}."
        return None, f"{trouble}, dan namanya tidak menunjuk tepat satu siswa.{hint}"


def _words(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W_]+", re.sub("['’`]", "", name.casefold())) or name.split())


def _bare(id: str) -> str:
    return re.sub(r"[ .,]", "", clean_id(id).casefold()).lstrip("0")


def sent_at(rows: Sequence[Row], columns: Columns) -> dict[int, datetime]:
    """By row number. `05/01` is read the way that suits every row, and of two such ways the one that spans less time."""
    column = columns.get(TIME, [None])[0]
    readings = [
        {row.number: time for row in rows if (time := _time(row[column], day_first))} for day_first in (True, False)
    ]
    return min(readings, key=lambda x: (-len(x), max(x.values()) - min(x.values()) if x else 0))


def _time(text: str, day_first: bool) -> datetime | None:
    text = re.sub(r"(?i)\s*(GMT|UTC|WIB|WITA?).*|pukul|^[a-z]+,", "", text[:80])
    with contextlib.suppress(ValueError, OverflowError):
        if re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", text):  # a spreadsheet's count of days
            return datetime(1899, 12, 30) + timedelta(float(text.replace(",", ".")))
        text = re.sub(r"(?<= )([0-9]{1,2})\.([0-9]{2})(\.[0-9]{2})?(?= |$)", lambda x: x[0].replace(".", ":"), text)
        text = re.sub(r"(?i)\b([a-z]{3})[a-z]*", lambda x: _MONTHS.get(x[1].lower(), x[1]), text)
        numbers = re.match(r"([0-9]{1,2})[/.-]([0-9]{1,2})[/.-]", text)
        if re.search("[0-9]", text) and not (numbers and int(numbers[2 if day_first else 1]) > 12):
            return parser.parse(text, dayfirst=day_first and bool(numbers), ignoretz=True)
    return None
