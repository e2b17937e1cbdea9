"""Marking one typed number. Parse first, then mark: what cannot be read is not a wrong answer."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..working.errors import InputError, public
from ..working.numbers import fmt
from ..working.ranges import InputRange
from .reading import Reading, WrongKind, read_answer

_NEAR = "Sudah dekat. Mungkin ada pembulatan yang terlalu awal; simpan empat angka di setiap langkah."
_SLIPS = (
    (-1, "Besarnya benar, tetapi tandanya terbalik."),
    (1e3, "Angkamu 1000 kali terlalu besar. Periksa satuannya: 1 kN = 1000 N, 1 m = 1000 mm."),
    (1e-3, "Angkamu 1000 kali terlalu kecil. Periksa satuannya: 1 kN = 1000 N, 1 m = 1000 mm."),
    (1e6, "Angkamu sejuta kali terlalu besar. Periksa satuannya: 1 kNm = 1 000 000 Nmm."),
    (1e-6, "Angkamu sejuta kali terlalu kecil. Periksa satuannya: 1 kNm = 1 000 000 Nmm."),
    *((n, "Angka-angkanya benar, tetapi letak komanya bergeser. Periksa satuannya.") for n in (10, 100, 0.1, 0.01)),
)


@dataclass(frozen=True)
class Mark:
    """`readable` is false for an empty or unreadable answer. `diagnosis` names the mistake that was recognised.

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
        return 1.0 if self.correct else self.partial

    def __repr__(self) -> str:
        return self.message


EMPTY = Mark(False, "Jawabannya belum diisi.", readable=False)


@public
def mark(
    answer_text: str,
    key: float,
    tolerance: float = 0.01,
    unit: str | None = None,
    *,
    mistakes: Iterable[tuple[float, str]] = (),
) -> Mark:
    """Mark a typed answer against `key`; `tolerance` is relative and its bounds count as right.

    So is the key rounded to two digits or more, unless `tolerance` is 0. A typed unit is converted to `unit` ("" for a
    pure number), or ignored if that is None. `1.140` is taken in the reading that fits. `mistakes` pairs the values
    that usual mistakes give with their diagnoses.
    """
    key, tolerance = (
        InputRange("").read("key", key),
        InputRange("", 0, 1, above="Tulis 0.01 untuk 1 %.").read("tolerance", tolerance),
    )
    if unit is not None and not isinstance(unit, str):
        raise InputError('unit harus berupa teks, misalnya "kNm", atau "" untuk bilangan tanpa satuan.')
    text = "" if answer_text is None else str(answer_text).strip()
    if not text:
        return EMPTY
    try:
        readings = read_answer(text, unit)
    except WrongKind as error:
        return Mark(False, f"Belum tepat. {error}", diagnosis=str(error))
    except InputError as error:
        return Mark(False, str(error), readable=False)

    slips = [(key * factor, slip) for factor, slip in _SLIPS if key]
    targets = [(key, "", tolerance), *[(*x, tolerance) for x in (*mistakes, *slips)], (key, _NEAR, 3 * tolerance)]
    for i, (target, diagnosis, within) in enumerate(targets):
        for reading in readings:
            if reading.fits(target, within):
                message = f"{'Belum tepat' if i else 'Benar'}. {echo(reading, unit)} {diagnosis}".strip()
                return Mark(not i, message, diagnosis=diagnosis, reading=reading)
    likeliest = min(readings, key=lambda x: abs(math.log(abs(x.value / key))) // 3 if x.value and key else 0)
    message = f"Belum tepat. {echo(likeliest, unit)} Periksa lagi rumus dan angka yang kamu masukkan."
    return Mark(False, message, reading=likeliest)


def echo(reading: Reading, unit: str | None) -> str:
    return f"Jawabanmu dibaca {fmt(reading.value, unit or '', extra=4)}{f' ({reading.how})' * bool(reading.how)}."
