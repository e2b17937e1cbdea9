"""Marking one typed number. Parse first, then mark: what cannot be read is not a wrong answer."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..working.errors import InputError, public
from ..working.numbers import fmt
from ..working.ranges import InputRange
from .reading import Reading, WrongKind, read_answer
from .units import read_unit

NEAR = "Sudah dekat. Mungkin ada pembulatan yang terlalu awal; simpan empat angka penting di setiap langkah."
_SHIFTED = "Angka-angkanya benar, tetapi letak komanya bergeser. Periksa satuannya."
# What a slip of units by a thousand or a million is most likely about, by what is measured
_CONVERSIONS = {
    "gaya atau berat": "1 kN = 1000 N",
    "panjang": "1 m = 1000 mm, dan 1 kN = 1000 N",
    "luas": "1 m² = 1 000 000 mm², dan 1 kN = 1000 N",
    "volume": "1 m³ = 1000 liter = 1 000 000 cm³",
    "momen": "1 kNm = 1000 Nm = 1 000 000 Nmm",
    "tegangan": "1 MPa = 1 N/mm² = 1000 kN/m², dan 1 kN = 1000 N",
}
_ANY_CONVERSION = "1 kN = 1000 N, 1 m = 1000 mm"
_TOLD_APART = 0.002  # a mistake nearer to the key than this could be a rounding; twice this if three digits are typed


@dataclass(frozen=True)
class Mark:
    """The verdict on one answer.

    `readable` is false for an empty or unreadable answer, and `diagnosis` names the mistake that was recognised.
    A `carried` step is right for the learner's own earlier answer: it is not `correct`, and it scores.
    """

    correct: bool
    message: str
    readable: bool = True
    diagnosis: str = ""
    partial: float = 0.0  # credit for an answer that is not wholly correct
    carried: bool = False
    reading: Reading | None = None

    @property
    def score(self) -> float:
        """What the answer earns, from 0 to 1."""
        return 1.0 if self.correct else self.partial

    def __repr__(self) -> str:
        return self.message


EMPTY = Mark(correct=False, message="Jawabannya belum diisi.", readable=False)


@public
def mark(
    answer_text: str,
    key: float,
    tolerance: float = 0.01,
    unit: str | None = None,
    *,
    mistakes: Iterable[tuple[float, str]] = (),
    strict: bool = False,
) -> Mark:
    """Mark a typed number, and return a `Mark` with `.correct`, `.readable`, `.score`, `.message` and `.diagnosis`.

    Args:
        answer_text: What the learner typed: a number, or arithmetic on numbers. `1.140` is taken in the reading that fits.
        key: The right value, in `unit`.
        tolerance: Relative, so 0.01 is 1 %. Its bounds count as right, and unless it is 0, so does the key rounded to
            two digits or more.
        unit: A typed unit is converted to this one ("" for a pure number). With None, a typed unit is ignored.
        mistakes: Pairs of the value that a usual mistake gives and its diagnosis. An answer that is plainly such a
            value is wrong, even within the tolerance.
        strict: Only the tolerance decides, and a rounded key outside it is wrong.
    """
    key = InputRange("").read("key", key)
    tolerance = InputRange("", 0, 1, above="Tulis 0.01 untuk 1 %.").read("tolerance", tolerance)
    if unit is not None and not isinstance(unit, str):
        raise InputError('unit harus berupa teks, misalnya "kNm", atau "" untuk bilangan tanpa satuan.')
    text = "" if answer_text is None else str(answer_text).strip()
    if not text:
        return EMPTY
    try:
        readings = read_answer(text, unit)
    except WrongKind as error:
        return Mark(correct=False, message=f"Belum tepat. {error}", diagnosis=str(error))
    except InputError as error:
        return Mark(correct=False, message=str(error), readable=False)

    if strict:
        readings = [reading._replace(place=0) for reading in readings]
    mistakes = list(mistakes)
    for reading in readings:
        if reading.fits(key, tolerance):
            if diagnosis := _plain_mistake(reading, key, mistakes):
                return wrong(reading, unit, diagnosis)
            return Mark(correct=True, message=f"Benar. {echo(reading, unit)}", reading=reading)
    reading, diagnosis = _diagnose(readings, key, tolerance, [*mistakes, *slips(key, unit)])
    return wrong(reading, unit, diagnosis)


def wrong(reading: Reading, unit: str | None, diagnosis: str) -> Mark:
    """Make the mark of a number that is wrong, with its diagnosis if there is one."""
    message = f"Belum tepat. {echo(reading, unit)} {diagnosis or 'Periksa lagi rumus dan angka yang kamu masukkan.'}"
    return Mark(correct=False, message=message, diagnosis=diagnosis, reading=reading)


def _plain_mistake(reading: Reading, key: float, mistakes: Iterable[tuple[float, str]]) -> str:
    """Return the diagnosis of a mistake that an answer within the tolerance plainly is: its value, and not the key's."""
    if reading.rounds(key):
        return ""
    least_apart = _TOLD_APART * abs(key) * (2 if reading.place > abs(key) / 1000 else 1)
    for value, diagnosis in mistakes:
        apart = abs(value - key)
        if apart > least_apart and (reading.rounds(value) or abs(reading.value - value) < apart / 5):
            return diagnosis
    return ""


def slips(key: float, unit: str | None) -> list[tuple[float, str]]:
    """Return the values of the slips that any question invites, of sign, unit and comma, with their diagnoses."""
    if key == 0:
        return []
    check_units = "Periksa banyaknya angka nol."
    if (asked := read_unit(unit or "")) is not None:
        check_units = f"Periksa satuannya: {_CONVERSIONS.get(asked.kind, _ANY_CONVERSION)}."
    found = [(-key, "Besarnya benar, tetapi tandanya terbalik.")]
    for factor, words in ((1e3, "1000"), (1e6, "sejuta")):
        found.append((key * factor, f"Angkamu {words} kali terlalu besar. {check_units}"))
        found.append((key / factor, f"Angkamu {words} kali terlalu kecil. {check_units}"))
    return found + [(key * factor, _SHIFTED) for factor in (10, 100, 0.1, 0.01)]


def _diagnose(
    readings: list[Reading], key: float, tolerance: float, mistakes: Iterable[tuple[float, str]]
) -> tuple[Reading, str]:
    """Return the reading of a wrong answer that a mistake explains, and that diagnosis; or the likeliest, and none."""
    suspects = [(value, tolerance, diagnosis) for value, diagnosis in mistakes]
    suspects.append((key, min(3 * tolerance, tolerance + 0.02), NEAR))
    for value, within, diagnosis in suspects:
        for reading in readings:
            if reading.fits(value, within):
                return reading, diagnosis

    def distance(reading: Reading) -> float:
        """Count how many factors of about 20 a reading lies from the key."""
        if reading.value == 0 or key == 0:
            return 0
        return abs(math.log(abs(reading.value / key))) // 3  # e³ is about 20

    return min(readings, key=distance), ""


def echo(reading: Reading, unit: str | None) -> str:
    """Tell the learner how her answer was read."""
    number = fmt(reading.value, unit or "", extra=1 if reading.worked else 4)
    how = f" ({reading.how})" if reading.how else ""
    return f"Hasil hitunganmu {number}{how}." if reading.worked else f"Jawabanmu dibaca {number}{how}."


def judged(correct: bool, why: str, remark: str = "") -> Mark:
    """Make the mark of an answer that was picked. `why` explains it, and is the diagnosis of a wrong one."""
    if correct:
        return Mark(correct=True, message=f"Benar. {why} {remark}".strip())
    return Mark(correct=False, message=f"Belum tepat. {why} {remark}".strip(), diagnosis=why)
