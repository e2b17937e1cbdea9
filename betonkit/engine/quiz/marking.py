"""Marking one typed number. Parse first, then mark: what cannot be read is not a wrong answer."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..working.errors import InputError, public
from ..working.numbers import fmt
from ..working.ranges import InputRange
from .reading import Reading, WrongKind, read_answer

_NEAR = "Sudah dekat. Mungkin ada pembulatan yang terlalu awal; simpan empat angka di setiap langkah."
_SHIFTED = "Angka-angkanya benar, tetapi letak komanya bergeser. Periksa satuannya."
# What a key is multiplied by in a slip that any question invites
_SLIPS = (
    (-1, "Besarnya benar, tetapi tandanya terbalik."),
    (1e3, "Angkamu 1000 kali terlalu besar. Periksa satuannya: 1 kN = 1000 N, 1 m = 1000 mm."),
    (1e-3, "Angkamu 1000 kali terlalu kecil. Periksa satuannya: 1 kN = 1000 N, 1 m = 1000 mm."),
    (1e6, "Angkamu sejuta kali terlalu besar. Periksa satuannya: 1 kNm = 1 000 000 Nmm."),
    (1e-6, "Angkamu sejuta kali terlalu kecil. Periksa satuannya: 1 kNm = 1 000 000 Nmm."),
    (10, _SHIFTED),
    (100, _SHIFTED),
    (0.1, _SHIFTED),
    (0.01, _SHIFTED),
)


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
) -> Mark:
    """Mark a typed number, and return a `Mark` with `.correct`, `.readable`, `.score`, `.message` and `.diagnosis`.

    Args:
        answer_text: What the learner typed. `1.140` is taken in the reading that fits.
        key: The right value, in `unit`.
        tolerance: Relative, so 0.01 is 1 %. Its bounds count as right, and unless it is 0, so does the key rounded to
            two digits or more.
        unit: A typed unit is converted to this one ("" for a pure number). With None, a typed unit is ignored.
        mistakes: Pairs of the value that a usual mistake gives and its diagnosis.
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

    for reading in readings:
        if reading.fits(key, tolerance):
            return Mark(correct=True, message=f"Benar. {echo(reading, unit)}", reading=reading)
    reading, diagnosis = _diagnose(readings, key, tolerance, mistakes)
    message = f"Belum tepat. {echo(reading, unit)} {diagnosis or 'Periksa lagi rumus dan angka yang kamu masukkan.'}"
    return Mark(correct=False, message=message, diagnosis=diagnosis, reading=reading)


def _diagnose(
    readings: list[Reading], key: float, tolerance: float, mistakes: Iterable[tuple[float, str]]
) -> tuple[Reading, str]:
    """Return the reading of a wrong answer that a mistake explains, and that diagnosis; or the likeliest, and none."""
    suspects = [(value, tolerance, diagnosis) for value, diagnosis in mistakes]
    if key != 0:
        suspects += [(key * factor, tolerance, diagnosis) for factor, diagnosis in _SLIPS]
    suspects.append((key, 3 * tolerance, _NEAR))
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
    number = fmt(reading.value, unit or "", extra=4)
    how = f" ({reading.how})" if reading.how else ""
    return f"Jawabanmu dibaca {number}{how}."


def judged(correct: bool, why: str, remark: str = "") -> Mark:
    """Make the mark of an answer that was picked. `why` explains it, and is the diagnosis of a wrong one."""
    if correct:
        return Mark(correct=True, message=f"Benar. {why} {remark}".strip())
    return Mark(correct=False, message=f"Belum tepat. {why} {remark}".strip(), diagnosis=why)
