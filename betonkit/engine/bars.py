"""Bar notation as it stands on drawings: `3D29`, `2D16+1D13`, `8d 12 mm`, `Ø8-150`."""

import functools
import re
from dataclasses import dataclass

from betonkit.formulas.bars import steel_area

from .working.errors import InputError
from .working.expr import Expr, total
from .working.numbers import fmt, quoted
from .working.ranges import BAR_SPACING, DIAMETER, STEEL_AREA, InputRange

DEFORMED_SIZES = (10, 13, 16, 19, 22, 25, 29, 32, 36)

_COUNT = InputRange("batang", 1, 500)
_DECIMAL = r"[0-9]{1,4}(?:[.,][0-9]{1,3})?"
_BAR = rf"(?P<count>[0-9]{{1,4}})? ?(?P<letter>[DSPØφϕΦфɸ∅⌀]) ?[-.]? ?(?P<diameter>{_DECIMAL})(?: ?mm)?"
_GROUP = re.compile(_BAR, re.IGNORECASE)
_SPACED = rf"(?i){_BAR} ?[-–−@] ?(?P<spacing>{_DECIMAL})(?: ?(?P<unit>mm|cm))?"  # compiled on first use
_AREA = r"(?P<area>[0-9]{1,6}(?:[.,][0-9]{1,2}|[.,][0-9]{4,8}|,[0-9]{3})?) ?mm[²2]"  # not 1.500, which may be thousands
_DEFORMED = "DS"  # any other letter means a plain bar


@dataclass(frozen=True)
class Bars:
    """Bars of one size; for stirrups, `count` is the number of legs."""

    count: int
    diameter: float
    plain: bool = False

    @property
    def size(self) -> str:
        """The size as a drawing writes it: D19, or Ø8 for a plain bar."""
        return f"{'Ø' if self.plain else 'D'}{fmt(self.diameter)}"

    @property
    def formula(self) -> Expr:
        """The area in mm2, as it is worked by hand."""
        return steel_area(Expr.symbol("n", self.count), Expr.symbol("D", self.diameter))

    def __str__(self) -> str:
        return f"{self.count}{self.size}"


@dataclass(frozen=True)
class Steel:
    """An area in mm2, with the bars that make it up when they are known."""

    area: float
    groups: tuple[Bars, ...] = ()

    @classmethod
    def of(cls, *groups: Bars) -> "Steel":
        """Add up groups of bars."""
        return cls(sum(steel_area(group.count, group.diameter) for group in groups), groups)

    @property
    def diameters(self) -> list[float]:
        """The diameter of every bar, in mm."""
        return [group.diameter for group in self.groups for _ in range(group.count)]

    @property
    def formula(self) -> Expr | float:
        """The area as it is worked by hand, where the bars are known."""
        return total(group.formula for group in self.groups) if self.groups else self.area

    def __str__(self) -> str:
        return "+".join(map(str, self.groups)) or fmt(self.area, "mm²")


def read_steel(name: str, steel: object) -> Steel:
    """Read the argument `name`: bar notation (`3D29`, `4 D 19`, `2D16+1D13`), or an area in mm2, also as `850 mm²`."""
    if isinstance(steel, Steel):
        return steel
    if not isinstance(steel, str):
        return Steel(STEEL_AREA.read(name, steel))
    return _read_notation(name, steel)


@functools.lru_cache(maxsize=256)
def _read_notation(name: str, steel: str) -> Steel:
    if area := re.fullmatch(_AREA, steel):
        return Steel(STEEL_AREA.read(name, float(area["area"].replace(",", "."))))
    matches = [_GROUP.fullmatch(" ".join(part.split())) for part in steel.split("+", 20)]
    groups = tuple(_bars(name, match, 1) for match in matches if match and match["count"])
    if len(groups) < len(matches):
        raise InputError(
            f"{name} = {quoted(steel)} tidak terbaca sebagai tulangan. Tulis jumlah lalu diameternya, misalnya "
            '"3D19" atau "2D16+1D13", atau luasnya, "850 mm²".'
        )
    return Steel.of(*groups)


def read_spaced(name: str, text: object, count: int = 2) -> tuple[Bars, float]:
    """Read bars and their spacing in mm from `D10-150`, `Ø8@150`, `d8-10 cm` or `4D10-100`. `count` applies if none is written."""
    match = re.fullmatch(_SPACED, " ".join(text.split())) if isinstance(text, str) else None
    if not match:
        raise InputError(f'{name} = {quoted(text)} tidak terbaca. Tulis diameter lalu jaraknya, misalnya "D10-150".')
    spacing = float(match["spacing"].replace(",", "."))
    if (match["unit"] or "").lower() == "cm":
        spacing *= 10
    return _bars(name, match, count), BAR_SPACING.read(f"jarak pada {name}", spacing)


def read_size(name: str, size: object) -> float:
    """Read a diameter in mm from `19`, `D19`, `D-19` or `Ø8`."""
    match = _GROUP.fullmatch(" ".join(size.split())) if isinstance(size, str) else None
    if match and not match["count"]:
        return _bars(name, match, 1).diameter
    return DIAMETER.read(name, size)


def is_plain(size: object) -> bool:
    """Tell whether a size that `read_size` accepts is written as a plain bar."""
    return isinstance(size, str) and size.strip()[:1].upper() not in _DEFORMED


def _bars(name: str, match: re.Match[str], count: int) -> Bars:
    return Bars(
        _COUNT.whole(f"jumlah pada {name}", int(match["count"] or count)),
        DIAMETER.read(f"diameter pada {name}", float(match["diameter"].replace(",", "."))),
        plain=match["letter"].upper() not in _DEFORMED,
    )
