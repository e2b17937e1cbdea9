"""Whether two ways of writing a name, or two lists' entries, mean one student."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from difflib import SequenceMatcher

from .ids import Student, bare_id, is_lasting

Words = frozenset[str]
_ALIKE = 0.8  # Rizki and Rizky, or Muhamad and Muhammad
_SHORT_FOR_MUHAMMAD = ("moh", "moch", "much", "mhd", "mochamad", "mohamad", "mohammad")


def words_of(name: str) -> Words:
    """Return a name's words, whatever their case, accents and apostrophes. A remark in brackets is no part of it."""
    plain = re.sub(r"['’`\u0300-\u036f]", "", unicodedata.normalize("NFD", name[:200].casefold()))
    without_remarks = re.sub(r"(?<=.)\(.*\)", " ", plain)
    return frozenset(re.findall(r"[^\W_]+", without_remarks) or name.split())


def fits(typed: Words, listed: Words) -> bool:
    """Tell whether a typed name may be the listed one: shorter, longer, abbreviated or slightly misspelt.

    A word in each that the other lacks makes them two people, however many words they share.
    """
    return _all_found(typed, listed) or _all_found(listed, typed)


def _all_found(words: Words, among: Words) -> bool:
    return all(any(_same_word(word, other) for other in among) for word in words)


def _same_word(one: str, other: str) -> bool:
    short, long = sorted([one, other], key=len)
    if short.isdigit():
        return short == long
    abbreviated = len(short) <= 3 and long.startswith(short)
    is_muhammad = {short, long} <= {"muhammad", "muhamad", *_SHORT_FOR_MUHAMMAD}
    return abbreviated or is_muhammad or SequenceMatcher(None, short, long).ratio() >= _ALIKE


def pair_up(now: Collection[Student], before: Collection[Student]) -> dict[Student, Student]:
    """Find who each student of a new list was in an older one.

    A real id lasts. A roll number moves when someone is inserted, so there the name decides, and namesakes keep their order.
    """
    by_id = {bare_id(student.id): student for student in before}
    pairs = {}
    for student in now:
        if is_lasting(student.id) and bare_id(student.id) in by_id:
            pairs[student] = by_id[bare_id(student.id)]

    paired = set(pairs.values())
    earlier_namesakes = _by_name(student for student in before if student not in paired)
    for words, students in _by_name(student for student in now if student not in pairs).items():
        namesakes = earlier_namesakes[words]
        if len(namesakes) != len(students):  # one has come or gone, so only an unchanged number tells who is who
            pairs |= {student: student for student in students if student in namesakes}
            continue
        for student, was in zip(students, namesakes, strict=True):
            if not (is_lasting(student.id) and is_lasting(was.id)):
                pairs[student] = was

    left = set(before) - set(pairs.values())
    for student in [student for student in now if student not in pairs]:  # a name whose spelling was corrected
        alike = [was for was in left if fits(words_of(student.name), words_of(was.name))]
        if len(alike) == 1 and not (is_lasting(student.id) and is_lasting(alike[0].id)):
            pairs[student] = alike[0]
            left.remove(alike[0])
    return pairs


def _by_name(students: Iterable[Student]) -> dict[Words, list[Student]]:
    by_name = defaultdict(list)
    for student in students:
        by_name[words_of(student.name)].append(student)
    return by_name
