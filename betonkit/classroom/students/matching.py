"""Whose a row of answers is. A row that leaves any doubt is nobody's, and the teacher is told why."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from betonkit.engine.working.numbers import quoted

from ..spreadsheets.cells import Row
from .classes import class_key
from .column_headings import ABSEN, GROUP, IDS, ROLL, Columns, first_place, name_in, places_of
from .ids import Student, bare_id, clean_id, is_lasting
from .names import Words, fits, words_of

_YEARS = {"x": "10", "xi": "11", "xii": "12", "xiii": "13"}


class Match(NamedTuple):
    """A row's student, or else why it has none."""

    student: Student | None
    doubt: str = ""


class StudentMatcher:
    """Finds a row's student by id, forgiving lost leading zeros, and holds the name and the class against that.

    `students` gives each the ids under which her paper was printed earlier, if her roll number has moved since.
    A sheet that we made has `one_numbering`, old or new, which tells namesakes apart.
    """

    def __init__(
        self,
        students: Mapping[Student, Sequence[str]],
        class_code: str,
        columns: Columns,
        rows: Sequence[Row],
        one_numbering: bool = False,
    ) -> None:
        self._columns = columns
        self._words = {student: words_of(student.name) for student in students}
        self._by_id: dict[str, list[Student]] = defaultdict(list)
        self._by_name: dict[Words, list[Student]] = defaultdict(list)
        for student, earlier_ids in students.items():
            halves = re.findall("[0-9]{4,}", student.id)  # of NIS / NISN
            for alias in {bare_id(id) for id in (student.id, *halves, *earlier_ids)}:
                self._by_id[alias].append(student)
            self._by_name[self._words[student]].append(student)
        self._id_place = self._best_id_place(rows)
        self._class_place = first_place(columns, GROUP)
        self._numbered_as_now: bool | None = None  # for the whole sheet, if that is known
        if one_numbering and any(students.values()):
            self._numbered_as_now = self._find_numbering(students, rows)
        self._other_classes = self._find_other_classes(class_code, rows)

    def match(self, row: Row) -> Match:
        """Find the student who sent this row."""
        found = self._match_person(row)
        label = row[self._class_place]
        if (
            found.student
            and _class_words(label) in self._other_classes
            and not self._has_her_real_id(row, found.student)
        ):
            return Match(None, f"Kelasnya tertulis {quoted(label)}, yang tidak pasti kelas tugas ini.")
        return found

    def _match_person(self, row: Row) -> Match:
        id, name = clean_id(row[self._id_place]), name_in(row.cells, self._columns)
        if owners := self._owners(row):
            return self._confirm(owners, id, name)
        return self._match_by_name(id, name)

    def _owners(self, row: Row) -> list[Student]:
        """Return the students whose id the row has. Where classes were joined, an id has the class before it."""
        id = clean_id(row[self._id_place])
        if not id:
            return []
        with_class = f"{row[self._class_place]}-{id}"
        owners = self._by_id.get(bare_id(id)) or self._by_id.get(bare_id(with_class), [])
        only_zeros_differ = len({bare_id(student.id) for student in owners}) == 1
        return [student for student in owners if student.id == id and only_zeros_differ] or owners

    def _has_her_real_id(self, row: Row, student: Student) -> bool:
        return is_lasting(student.id) and student in self._owners(row)

    def _best_id_place(self, rows: Sequence[Row]) -> int | None:
        """Choose the column in which most rows have a student's id."""
        by_roll_number = not any(is_lasting(student.id) for student in self._words)
        roll_places = places_of(self._columns, ROLL, ABSEN)
        hits = {}
        for place in places_of(self._columns, *IDS):
            count = sum(bare_id(row[place]) in self._by_id for row in rows if row[place])
            # A roll number says nothing of an assignment that goes by NIS, nor the other way about.
            of_the_right_kind = (place in roll_places) == by_roll_number
            if count or of_the_right_kind:
                hits[place] = count
        return max(hits, key=lambda place: hits[place], default=None)

    def _find_numbering(self, students: Mapping[Student, Sequence[str]], rows: Sequence[Row]) -> bool | None:
        """Tell whether the students whose number has moved stand under their present one. None if the rows disagree."""
        found = [(self._match_person(row).student, row) for row in rows]
        as_now = {
            bare_id(student.id) == bare_id(row[self._id_place])
            for student, row in found
            if student and students[student]
        }
        return as_now.pop() if len(as_now) == 1 else None

    def _find_other_classes(self, class_code: str, rows: Sequence[Row]) -> set[tuple[str, ...]]:
        """Return the classes in the file that may not be this assignment's.

        Ours is the one that the class code names, or else the one in which clearly most of the students are recognised.
        A shorter way of writing it, such as "TKP 1" for "XI TKP 1", is ours too.
        """
        rows = [row for row in rows if _class_words(row[self._class_place])]
        labels = {_class_words(row[self._class_place]) for row in rows}
        joined = any("-" in student.id and not is_lasting(student.id) for student in self._words)
        if joined or not labels:
            return set()
        code = _class_words(class_code)
        ours = max((label for label in labels if _holds(code, label)), key=len, default=None)
        if ours is None:
            named = [row for row in rows if name_in(row.cells, self._columns)]
            recognised = Counter(
                _class_words(row[self._class_place]) for row in named if self._match_person(row).student
            )
            (ours, most), (_, next_most), *_ = [*recognised.most_common(2), ((), 0), ((), 0)]
            if len(labels) == 1:  # the code need not name a class at all
                return {label for label in labels if _is_a_parallel_class(label, code) and 2 * most <= len(rows)}
            if most <= 2 * next_most:
                return labels
        return {label for label in labels if not _holds(ours, label) and not _holds(label, ours)}

    def _confirm(self, owners: list[Student], id: str, name: str) -> Match:
        """Hold the name against the id's owners, so that a slip in the id never gives a classmate a mark."""
        words = words_of(name)
        namesakes = self._by_name.get(words, []) if words else []
        if namesakes:
            agreeing = [student for student in owners if student in namesakes]
        else:
            agreeing = [student for student in owners if not words or self._fits_best(words, student)]
        if len(agreeing) > 1 and self._numbered_as_now is not None:
            agreeing = [
                student for student in agreeing if (bare_id(student.id) == bare_id(id)) == self._numbered_as_now
            ]
        if len(agreeing) == 1:
            return Match(agreeing[0])
        whose = " dan ".join(student.name for student in owners)
        return Match(
            None, f"Nomor {quoted(id)} milik {whose}, dan namanya tertulis {quoted(name)}.{_listed(namesakes)}"
        )

    def _fits_best(self, words: Words, student: Student) -> bool:
        """Tell whether a name may be this student's, and has no more words in common with another whom it may mean."""
        own = self._words[student]
        rivals = [other for other in self._words.values() if len(words & other) > len(words & own)]
        return fits(words, own, loosely=is_lasting(student.id)) and not any(fits(words, other) for other in rivals)

    def _match_by_name(self, id: str, name: str) -> Match:
        """Match a row whose id is empty or unknown. It needs her whole name, or several of its words and no id."""
        words = words_of(name)
        candidates = self._by_name.get(words)
        if not candidates:
            candidates = [student for student, own in self._words.items() if words and words <= own]
        if len(candidates) == 1:
            (student,) = candidates
            whole = words == self._words[student]
            if whole and (not id or _one_slip_from(id, student.id)):
                return Match(student)
            if len(words) > 1 and not id:
                return Match(student)
        if id:
            return Match(None, f"Nomor {quoted(id)} tidak ada dalam tugas ini.{_listed(candidates)}")
        return Match(None, f"Nomornya tidak ada, dan namanya tidak pasti menunjuk satu siswa.{_listed(candidates)}")


def _one_slip_from(typed: str, id: str) -> bool:
    """Tell whether a real id was typed with one digit wrong, missing, added or swapped. A roll number is never sure."""
    typed, id = bare_id(typed), bare_id(id)
    matching = sum(block.size for block in SequenceMatcher(None, typed, id).get_matching_blocks())
    return is_lasting(id) and matching >= max(len(typed), len(id)) - 1


def _class_words(label: str) -> tuple[str, ...]:
    return tuple(_YEARS.get(word, word) for word in class_key(label) if word != "kelas")


def _is_a_parallel_class(label: tuple[str, ...], code: tuple[str, ...]) -> bool:
    """Tell whether a class code names this class but for its last number or letter, as "XI TKP 1" does "XI TKP 2"."""
    *stem, last = label
    endings = [word for word in code if len(word) <= 2 and word.isdigit() == last.isdigit()]
    return bool(stem) and any(_holds(code, (*stem, ending)) for ending in endings)


def _holds(words: tuple[str, ...], part: tuple[str, ...]) -> bool:
    """Tell whether the words of `part` stand together in `words`."""
    return any(words[start : start + len(part)] == part for start in range(len(words)))


def _listed(students: list[Student]) -> str:
    if not students:
        return ""
    return f" Nama seperti itu ada pada: {', '.join(str(student) for student in students[:5])}."
