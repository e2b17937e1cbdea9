"""Whether two ways of writing a name, or two lists' entries, mean one student."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from difflib import SequenceMatcher

from .ids import Student, is_lasting, roll_number

Words = frozenset[str]
_MISTYPED = 0.8  # how alike a word still is to itself after a slip
_MOST_COMPARISONS = 10_000  # of names whose spelling may differ
_MUHAMMAD = re.compile("m[ou]c?h(am+[ae]d)?|mhd")
_SAME_SOUND = str.maketrans("yqvz", "ikfs", "h")  # Rizky and Riski, or Fitria and Vithria


def words_of(name: str) -> Words:
    """Return a name's words, whatever their case, accents and apostrophes. A remark in brackets is no part of it."""
    plain = re.sub(r"['’`\u0300-\u036f]", "", unicodedata.normalize("NFD", name[:200].casefold()))
    without_remarks = re.sub(r"(?<=.)\(.*\)", " ", plain)
    return frozenset(re.findall(r"[^\W_]+", without_remarks) or name.split())


def fits(typed: Words, listed: Words, loosely: bool = False) -> bool:
    """Tell whether a typed name may be the listed one, or part of it, with initials or in another spelling.

    Where a real id already agrees, it may fit `loosely`: longer too, shortened or mistyped. Even so, a word in each
    that the other lacks makes them two people, however many words they share.
    """

    def all_found(words: Words, among: Words) -> bool:
        return all(any(_same_word(word, other, loosely) for other in among) for word in words)

    return all_found(typed, listed) or (loosely and all_found(listed, typed))


def _same_word(one: str, other: str, loosely: bool) -> bool:
    short, long = sorted([one, other], key=len)
    if short.isdigit():
        return short == long
    if _sound(short) == _sound(long) or (len(short) == 1 and long.startswith(short)):
        return True
    shortened = len(short) <= 3 and long.startswith(short)
    return loosely and (shortened or SequenceMatcher(None, short, long).ratio() >= _MISTYPED)


def _sound(word: str) -> str:
    return "muhammad" if _MUHAMMAD.fullmatch(word) else re.sub(r"(.)\1", r"\1", word.translate(_SAME_SOUND))


def pair_up(now: Collection[Student], before: Collection[Student]) -> dict[Student, Student]:
    """Find who each student of a class's new list was in an older one.

    The name leads, since a roll number moves when someone is inserted, and a real id may have been corrected.
    A student who cannot be told from her namesake is left out.
    """
    unchanged = {student for student in before if is_lasting(student.id)}
    pairs = {student: student for student in now if student in unchanged}

    earlier_namesakes = _by_name(student for student in before if student not in pairs)
    present_namesakes = _by_name(student for student in now if student not in pairs)
    for words, students in present_namesakes.items():
        if len(earlier_namesakes[words]) == len(students):  # they keep their order
            pairs |= dict(zip(students, earlier_namesakes[words], strict=True))

    # Where a namesake has come or gone, only her number tells who is who, and only if the numbers have stayed.
    if all(student.id == was.id for student, was in pairs.items()):
        for words, students in present_namesakes.items():
            namesakes = earlier_namesakes[words]
            for student in students:
                if student in namesakes and not _stands_beside(student, [*students, *namesakes]):
                    pairs[student] = student

    paired = set(pairs.values())
    left = [student for student in before if student not in paired]
    unpaired = [student for student in now if student not in pairs]
    for student in unpaired:  # her name may have been completed, or its spelling corrected
        words = words_of(student.name)
        alike = [
            was
            for was in left
            if was.id == student.id and is_lasting(was.id) and fits(words, words_of(was.name), loosely=True)
        ]
        if not alike and not earlier_namesakes[words] and len(unpaired) * len(left) <= _MOST_COMPARISONS:
            candidates = [was for was in left if not (is_lasting(student.id) and is_lasting(was.id))]
            alike = [was for was in candidates if fits(words_of(was.name), words)]
        if len(alike) == 1:
            pairs[student] = alike[0]
            left.remove(alike[0])
    return {student: pairs[student] for student in now if student in pairs}


def _stands_beside(student: Student, others: Iterable[Student]) -> bool:
    """Tell whether her roll number is next to one of theirs, so that either may have taken the other's."""
    own = roll_number(student.id.rpartition("-")[2])
    return own is not None and any(roll_number(other.id.rpartition("-")[2]) in (own - 1, own + 1) for other in others)


def _by_name(students: Iterable[Student]) -> dict[Words, list[Student]]:
    by_name = defaultdict(list)
    for student in students:
        by_name[words_of(student.name)].append(student)
    return by_name
