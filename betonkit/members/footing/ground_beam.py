"""A long, rigid footing as a beam: soil pushes up, columns push down, and statics gives the shear and moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.expr import Expr, ten, total
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIGNED_MOMENT, SIZE, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.statics import cantilever_moment
from betonkit.members.section import Array

from .pressure import LOAD, Pressure, net_pressure

ColumnsInput = Sequence[Sequence[float]]
_MOST_COLUMNS = 12


class Load(NamedTuple):
    x: float  # mm from the left end
    P: float  # kN, downward
    M: float = 0  # kNm, clockwise


@dataclass(frozen=True)
class GroundBeam:
    """A footing in equilibrium between its columns and the soil.

    `pressure` acts on a width `B`, highest at the right end if `rising`; `wu` kN/m lies on the whole length.
    """

    B: float
    L: float
    pressure: Pressure
    loads: Sequence[Load]
    rising: bool = True
    wu: float = 0

    def push(self, x: ArrayLike, order: int = 1) -> Array:
        """The upward line load in kN/m (order 0), its sum from the left end to `x` in kN (1), or its moment in kNm (2)."""
        high = self.pressure.high.value
        low = self.pressure.low.value
        reach = self.pressure.reach.value / 1e3
        at = np.asarray(x) / 1e3
        slope = (high - low) / reach
        width = self.B / 1e3
        start, fall, kink = (low, 0, self.L / 1e3 - reach) if self.rising else (high, slope, reach)
        ramps = slope * np.maximum(at - kink, 0) ** (order + 1) - fall * at ** (order + 1)
        return (width * start - self.wu) * at**order / (1, 1, 2)[order] + width * ramps / (1, 2, 6)[order]

    def shear(self, x: ArrayLike) -> Array:
        return self.push(x) - sum(load.P * (np.asarray(x) > load.x) for load in self.loads)

    def moment(self, x: ArrayLike) -> Array:
        """The moment at `x` in kNm; positive where the bottom is in tension."""
        at = np.asarray(x)
        return self.push(x, 2) + sum((M - P * (at - a) / 1e3) * (at > a) for a, P, M in self.loads)

    @cached_property
    def stations(self) -> Array:
        """Places enough for the diagrams: both sides of every column, and wherever the shear passes zero."""
        sides = [load.x + nudge for load in self.loads for nudge in (0, 1e-6)]
        x = np.sort(np.concatenate([np.linspace(0, self.L, 81), sides]))
        for _ in range(6):  # false position, in every interval where the shear changes sign
            V = self.shear(x)
            i = np.flatnonzero((V[:-1] * V[1:] < 0) & (np.diff(x) > 1e-3))
            x = np.sort(np.concatenate([x, x[i] - V[i] * np.diff(x)[i] / np.diff(V)[i]]))
        return x


def read_columns(sheet: Sheet, columns: ColumnsInput) -> list[Load]:
    """Record `[(x, Pu), ...]` or `[(x, Pu, Mu), ...]`, from left to right on the sheet's L."""
    rows = list(columns) if isinstance(columns, list | tuple) else []
    if not 2 <= len(rows) <= _MOST_COLUMNS or any(
        not isinstance(x, list | tuple) or len(x) not in (2, 3) for x in rows
    ):
        raise InputError(
            f"columns harus berisi 2 sampai {_MOST_COLUMNS} kolom, masing-masing (jarak dari ujung kiri, Pu), "
            "misalnya [(750, 350), (6750, 400)]."
        )
    place = InputRange(
        "mm", SIZE.low / 2, sheet["L"] - SIZE.low / 2, SIZE.below, "Kolom harus berdiri di atas fondasi."
    )
    loads = sorted(
        Load(
            place.read("jarak pada columns", x),
            LOAD.read("Pu pada columns", P),
            SIGNED_MOMENT.read("Mu pada columns", M[0] if M else 0),
        )
        for x, P, *M in rows
    )
    for i, load in enumerate(loads, 1):
        sheet.given(f"x{i}", load.x, "mm", f"letak kolom {i}")
        sheet.given(f"Pu{i}", load.P, "kN")
        if load.M:
            sheet.given(f"Mu{i}", load.M, "kNm", "searah jarum jam")
    return loads


def resultant(sheet: Sheet, loads: Sequence[Load], wu: Expr | None = None) -> tuple[Expr, Expr]:
    """Record the total load `Pu`, and `M_centre`, its clockwise moment about the middle of the base."""
    L, numbers = sheet.term("L"), range(1, len(loads) + 1)
    forces = [sheet.term(f"Pu{i}") for i in numbers]
    Pu = sheet.step("Pu", total([*forces, wu * L * ten(-3)] if wu else forces), "kN", "Jumlah beban tegak.", "sumPu")
    offset = total(P * (sheet.term(f"x{i}") - L / 2) for i, P in zip(numbers, forces, strict=True)) * ten(-3)
    moment = total([offset, *[sheet.term(f"Mu{i}") for i in numbers if f"Mu{i}" in sheet]])
    balanced = abs(moment) < 1e-9 * Pu.value * L.value / 1e3
    why = "Momen terhadap tengah dasar: tiap beban dikali jaraknya, ditambah momen kolom."
    return Pu, sheet.step("M_centre", 0 if balanced else moment, "kNm", why, "sumM")


def settle(sheet: Sheet, loads: Sequence[Load], q0: Expr | None, wu: Expr | None = None) -> GroundBeam | None:
    """Record the net pressure under the sheet's B by L and attach `.beam`; None if the base overturns."""
    Pu, M = resultant(sheet, loads, wu)
    pressure = net_pressure(sheet, Pu, M if M >= 0 else abs(M), q0)
    beam = GroundBeam(sheet["B"], sheet["L"], pressure, loads, M >= 0, wu.value if wu else 0) if pressure else None
    sheet.attach(beam=beam, loads=loads)
    if pressure and pressure.level:
        line = pressure.high * sheet.term("B") * ten(-3)
        sheet.step("w", line - wu if wu else line, "kN/m", "Dorongan tanah tiap meter panjang yang melenturkan.")
    return beam


def extreme_moments(sheet: Sheet, beam: GroundBeam) -> tuple[Expr, Expr]:
    """Record `M_top` and `M_bottom`, the greatest moments in kNm that put each face in tension."""
    moments = beam.moment(beam.stations)
    return (
        _moment_at(sheet, beam, "top", "atas", beam.stations[moments.argmin()], -1),
        _moment_at(sheet, beam, "bottom", "bawah", beam.stations[moments.argmax()], 1),
    )


def _moment_at(sheet: Sheet, beam: GroundBeam, face: str, name: str, place: float, sign: int) -> Expr:
    if sign * beam.moment(place) < 1e-7 * sheet["Pu"] * beam.L / 1e3:
        return sheet.step(f"M_{face}", 0, "kNm", f"Sisi {name} tidak pernah tertarik.", f"M_{name}")
    x = sheet.step(f"x_{face}", place, "mm", f"Di sini sisi {name} paling tertarik: gaya gesernya berganti tanda.", "x")
    if "w" in sheet:
        up = cantilever_moment(sheet.term("w"), x) * ten(-6)
    else:
        why = f"Momen dorongan tanah sepanjang {fmt(place, 'mm')} itu."
        up = sheet.step(f"M_soil_{face}", float(beam.push(place, 2)), "kNm", why, "M_tanah")
    passed = [i for i, load in enumerate(beam.loads, 1) if load.x < place]
    up = total([up, *[sheet.term(f"Mu{i}") for i in passed if f"Mu{i}" in sheet]])
    down = total(sheet.term(f"Pu{i}") * (x - sheet.term(f"x{i}")) * ten(-3) for i in passed)
    if sign < 0:
        moment = down - up
    elif passed:
        moment = up - down
    else:
        moment = up
    return sheet.step(f"M_{face}", moment, "kNm", "Momen semua gaya di sebelah kirinya.", f"M_{name}")


def greatest_shear(sheet: Sheet, beam: GroundBeam, key: str, places: Array, why: str) -> Expr:
    """Record the largest shear in kN, of either sign, at any of `places`."""
    place = float(places[np.abs(beam.shear(places)).argmax()])
    x = sheet.step("x_shear", place, "mm", why, "x")
    if "w" in sheet:
        up = sheet.term("w") * x * ten(-3)
    else:
        up = sheet.step("V_soil", float(beam.push(place)), "kN", "Dorongan tanah di sebelah kirinya.", "V_tanah")
    down = total(sheet.term(f"Pu{i}") for i, load in enumerate(beam.loads, 1) if load.x < place)
    return sheet.step(key, abs(up - down), "kN", "Jumlah semua gaya tegak di sebelah kirinya.")
