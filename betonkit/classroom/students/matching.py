"""Whose a row of answers is."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from betonkit.engine.working.numbers import quoted

from ..spreadsheets.read import Row
from .column_headings import ABSEN, IDS, ROLL, Columns, name_in, places_of
from .ids import Student, clean_id

_LONGEST_ROLL_NUMBER = 3  # digits


class Match(NamedTuple):
    """A row's student, if there is exactly one, and what the teacher should know about that choice."""

    student: Student | None
    doubt: str = ""


class StudentMatcher:
    """Finds a row's student by id, forgiving lost leading zeros, and holds the name against it."""

    def __init__(self, students: Sequence[Student], columns: Columns, rows: Sequence[Row]) -> None:
        self._columns = columns
        self._words = {student: _words(student.name) for student in students}
        self._by_id: dict[str, list[Student]] = defaultdict(list)
        self._by_word: dict[str, list[Student]] = defaultdict(list)
        for student in students:
            for alias in {student.id, *re.findall("[0-9]{4,}", student.id)}:  # either half of NIS / NISN
                self._by_id[_bare(alias)].append(student)
            for word in self._words[student]:
                self._by_word[word].append(student)
        self._id_place = self._best_id_place(students, rows)

    def match(self, row: Row) -> Match:
        """Find the student who sent this row."""
        id = clean_id(row[self._id_place])
        name = name_in(row.cells, self._columns)
        owners = self._by_id.get(_bare(id), []) if id else []
        owners = [student for student in owners if student.id == id] or owners
        if len(owners) == 1:
            return self._confirm(owners[0], id, name)
        return self._match_by_name(id, name)

    def _best_id_place(self, students: Sequence[Student], rows: Sequence[Row]) -> int | None:
        """Choose the column in which most rows have a student's id."""
        by_roll_number = all(len(student.id) <= _LONGEST_ROLL_NUMBER for student in students)
        roll_places = places_of(self._columns, ROLL, ABSEN)
        hits = {}
        for place in places_of(self._columns, *IDS):
            count = sum(_bare(row[place]) in self._by_id for row in rows)
            # A roll number says nothing of an assignment that goes by NIS, nor the other way about.
            of_the_right_kind = (place in roll_places) == by_roll_number
            if count or of_the_right_kind:
                hits[place] = count
        return max(hits, key=lambda place: hits[place], default=None)

    def _confirm(self, owner: Student, id: str, name: str) -> Match:
        """Hold the name against the id's owner, so that a slip in the id never replaces a classmate's answers."""
        shared = self._shared_words(name)
        namesakes = self._namesakes(name)
        suits_another = (namesakes and owner not in namesakes) or shared[owner] < max(shared.values(), default=0)
        unlike = bool(_words(name)) and shared[owner] == 0
        if suits_another or (unlike and len(owner.id) <= _LONGEST_ROLL_NUMBER):
            doubt = f"Nomor {quoted(id)} milik {owner.name}, tetapi namanya {quoted(name)}."
            return Match(None, doubt + _listed_as(namesakes))
        if unlike:
            return Match(owner, f"Dinilai menurut nomornya, tetapi namanya tertulis {quoted(name)}.")
        return Match(owner)

    def _match_by_name(self, id: str, name: str) -> Match:
        """Match a row whose id is empty or unknown. Part of a name is enough only where no id was given."""
        trouble = f"Nomor {quoted(id)} tidak ada dalam tugas ini" if id else "Nomornya kosong"
        namesakes = self._namesakes(name)
        if len(namesakes) == 1 and self._id_place is None:
            return Match(namesakes[0])
        if len(namesakes) == 1:
            return Match(namesakes[0], f"{trouble}; dikenali dari namanya.")
        alike = [student for student in self._shared_words(name) if _one_within(_words(name), self._words[student])]
        if len(alike) == 1 and not id:
            return Match(alike[0], f"Dikenali dari sebagian namanya, {quoted(name)}.")
        return Match(None, f"{trouble}, dan namanya tidak menunjuk tepat satu siswa.{_listed_as(namesakes)}")

    def _shared_words(self, name: str) -> Counter[Student]:
        """Count, for each student, the words that her name has in common with this one."""
        return Counter(student for word in _words(name) for student in self._by_word.get(word, []))

    def _namesakes(self, name: str) -> list[Student]:
        words = _words(name)
        return [student for student in self._shared_words(name) if self._words[student] == words]


def _one_within(typed: frozenset[str], listed: frozenset[str]) -> bool:
    """Tell whether the typed name is part of the listed one, or holds all of a listed name of several words."""
    return typed <= listed or (listed <= typed and len(listed) > 1)


def _listed_as(namesakes: list[Student]) -> str:
    if not namesakes:
        return ""
    return f" Nama itu terdaftar dengan nomor {', '.join(student.id for student in namesakes)}."


def _words(name: str) -> frozenset[str]:
    """Return a name's words, whatever their case and apostrophes."""
    without_apostrophes = re.sub("['’`]", "", name.casefold())
    return frozenset(re.findall(r"[^\W_]+", without_apostrophes) or name.split())


def _bare(id: str) -> str:
    """Return an id without what a spreadsheet or a typist may add or lose."""
    return re.sub(r"[ .,]", "", clean_id(id).casefold()).lstrip("0")
