"""Units as learners type them: `kN/m'`, `ton.m`, `kg/cm2`, `btg`.

A kilogram is a force, as on an Indonesian building site, so its size in newtons depends on the `g` that one takes.
"""

import re
import unicodedata
from typing import NamedTuple

GRAVITIES = (10, 9.80665)  # N per kg: the classroom's, then the true one

Dimension = tuple[int, ...]  # powers of force, length, time and angle
PURE: Dimension = (0, 0, 0, 0)
FORCE = (1, 0, 0, 0)
LENGTH = (0, 1, 0, 0)
TIME = (0, 0, 1, 0)
ANGLE = (0, 0, 0, 1)
_STRESS = (1, -2, 0, 0)
_KINDS: dict[Dimension, str] = {
    PURE: "bilangan tanpa satuan", FORCE: "gaya atau berat", LENGTH: "panjang", TIME: "waktu", ANGLE: "sudut",
    _STRESS: "tegangan", (0, 2, 0, 0): "luas", (0, 3, 0, 0): "volume", (0, 4, 0, 0): "momen inersia",
    (1, 1, 0, 0): "momen", (1, -1, 0, 0): "gaya tiap meter", (1, -3, 0, 0): "berat jenis",
}  # fmt: skip
_PER_STRIP = {"mm²/m": "mm²", "kNm/m": "kNm"}  # a slab is worked a metre wide, and the "/m" often left off


class Unit(NamedTuple):
    """A unit's size and dimension."""

    size: float  # in N, mm and s, with each kilogram counted as 1
    dimension: Dimension
    kilograms: int = 0  # the power to which they occur

    @property
    def kind(self) -> str:
        """What it measures, in Indonesian."""
        return _KINDS.get(self.dimension, "besaran lain")

    def times(self, other: "Unit", power: int) -> "Unit":
        """Multiply by a power of another unit."""
        dimension = tuple(own + power * more for own, more in zip(self.dimension, other.dimension, strict=True))
        return Unit(self.size * other.size**power, dimension, self.kilograms + power * other.kilograms)


NO_UNIT = Unit(1, PURE)
_WORDS = {
    word: unit
    for words, unit in {
        "n newton": Unit(1, FORCE), "kn kilonewton": Unit(1e3, FORCE), "mn": Unit(1e6, FORCE),
        "kg kgf kilogram": Unit(1, FORCE, 1), "t tf ton": Unit(1e3, FORCE, 1),
        "mm milimeter": Unit(1, LENGTH), "cm sentimeter": Unit(10, LENGTH), "dm": Unit(100, LENGTH),
        "m meter": Unit(1e3, LENGTH), "km": Unit(1e6, LENGTH), "liter": Unit(1e6, (0, 3, 0, 0)),
        "pa": Unit(1e-6, _STRESS), "kpa": Unit(1e-3, _STRESS), "mpa": Unit(1, _STRESS), "gpa": Unit(1e3, _STRESS),
        "s dt det dtk detik sekon": Unit(1, TIME), "menit": Unit(60, TIME), "jam": Unit(3600, TIME),
        "° derajat": Unit(1, ANGLE), "% persen": Unit(0.01, PURE), "‰": Unit(0.001, PURE),
        "g buah bh batang btg lonjor lembar lbr lapis set zak sak kotak kali": Unit(1, PURE),
    }.items()
    for word in words.split()
}  # fmt: skip
_WORD = "|".join(sorted(_WORDS, key=len, reverse=True))
_FACTOR = re.compile(rf"(?P<per>/?)(?P<word>{_WORD})(?:\^?(?P<power>[1-4]))?[.·*×x-]?")
_MOST_FACTORS = 4


def read_unit(text: str) -> Unit | None:
    """Read a unit such as `kN/m2`, or return None. An empty text is a pure number's."""
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).lower()
    text = text.replace(" per ", "/").replace(" persegi", "2").replace(" kubik", "3")
    rest = re.sub(r"[\s'’′`]", "", text)
    unit = Unit(1.0, PURE)
    dividing = False  # every factor after a slash divides
    for _ in range(_MOST_FACTORS):
        factor = _FACTOR.match(rest)
        if not factor:
            break
        dividing = dividing or bool(factor["per"])
        power = int(factor["power"] or 1)
        unit = unit.times(_WORDS[factor["word"]], -power if dividing else power)
        rest = rest[factor.end() :]
    return None if rest else unit


def factors(typed: Unit, asked: str) -> list[float]:
    """Return what turns a figure in `typed` into one in `asked`: a factor for each `g`, or none if they differ in kind."""
    for name in (asked, _PER_STRIP.get(asked, asked)):
        wanted = read_unit(name) or NO_UNIT
        if wanted.dimension == typed.dimension:
            weighed = typed.kilograms - wanted.kilograms
            return list(dict.fromkeys(typed.size / wanted.size * g**weighed for g in GRAVITIES))
    return []
