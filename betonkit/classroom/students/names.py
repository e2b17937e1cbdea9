"""Whether two ways of writing a name, or two lists' entries, mean one student."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from difflib import SequenceMatcher

from .ids import Student, bare_id, is_lasting

Words = frozenset[str]
_ALIKE = 0.8  # Rizki and Rizky, or Muhamad and Muhammad
_MOST_COMPARISONS = 10_000  # of names whose spelling may differ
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


def pair_up(now: Collection[Student], before: Collection[Student], one_class: bool = True) -> dict[Student, Student]:
    """Find who each student of a new list was in an older one.

    The name leads, since a roll number moves when someone is inserted, and a real id may have been corrected. Unless the
    lists are known to be of `one_class`, two different real ids are two students.
    """
    unchanged = {student for student in before if is_lasting(student.id)}
    pairs = {student: student for student in now if student in unchanged}

    def may_be_one(student: Student, was: Student) -> bool:
        both_real = is_lasting(student.id) and is_lasting(was.id)
        return one_class or not both_real or bare_id(student.id) == bare_id(was.id)

    earlier_namesakes = _by_name(student for student in before if student not in pairs)
    for words, students in _by_name([student for student in now if student not in pairs]).items():
        namesakes = earlier_namesakes[words]
        if len(namesakes) == len(students):  # they keep their order
            pairs |= {
                student: was for student, was in zip(students, namesakes, strict=True) if may_be_one(student, was)
            }
        else:  # one has come or gone, so only an unchanged number tells who is who
            pairs |= {student: student for student in students if student in namesakes}

    paired = set(pairs.values())
    left = [student for student in before if student not in paired]
    unpaired = [student for student in now if student not in pairs]
    for student in unpaired:  # her name's spelling may have been corrected
        candidates = [was for was in left if is_lasting(was.id) and was.id == student.id]
        if not candidates and len(unpaired) * len(left) <= _MOST_COMPARISONS:
            candidates = [was for was in left if not (is_lasting(student.id) and is_lasting(was.id))]
        alike = [was for was in candidates if fits(words_of(student.name), words_of(was.name))]
        if len(alike) == 1:
            pairs[student] = alike[0]
            left.remove(alike[0])
    return {student: pairs[student] for student in now if student in pairs}


def _by_name(students: Iterable[Student]) -> dict[Words, list[Student]]:
    by_name = defaultdict(list)
    for student in students:
        by_name[words_of(student.name)].append(student)
    return by_name
