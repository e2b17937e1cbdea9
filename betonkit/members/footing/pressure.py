"""Soil pressure under a rigid rectangular base, and the size of base that the soil can carry."""

import math
from dataclasses import dataclass

import numpy as np

from betonkit.codes.footing import OVERTURNING_SAFETY
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, round_up, ten, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import FORCE, MOMENT, SIZE, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.footing import (
    contact_length,
    kern,
    mean_pressure,
    moment_pressure,
    overhang_force,
    overhang_moment,
    overturning_safety,
    peak_pressure,
    pressure_at,
)
from betonkit.formulas.statics import cantilever_moment, eccentricity
from betonkit.members import unchecked

LOAD = InputRange(
    "kN", 1, FORCE.high, "Beban tekan ditulis positif. Fondasi yang tercabut tidak dihitung di sini.", FORCE.above
)
PLAN = InputRange("mm", 200, 50_000, SIZE.below)
OVERBURDEN = InputRange("kPa", 0, 300, "Berat ditulis positif.", "Mungkin dalam kg/m²? 100 kg/m² ≈ 1 kPa.")
SOIL = InputRange(
    "kPa", 10, 5000, "Mungkin dalam kg/cm²? 1 kg/cm² ≈ 100 kPa.", "Mungkin dalam kg/m²? 100 kg/m² ≈ 1 kPa."
)
PLAN_STEP = 50  # mm
GROUND = (unchecked.SETTLEMENT, unchecked.SLIDING, unchecked.OTHER_AXIS)  # no call on a footing looks at these


@dataclass(frozen=True)
class Pressure:
    """kPa, falling in a straight line from `high` at one edge to `low` at `reach` mm from it, then staying there."""

    high: Expr
    low: Expr
    reach: Expr

    @classmethod
    def uniform(cls, value: Expr) -> "Pressure":
        return cls(value, value, wrap(math.inf))

    @property
    def level(self) -> bool:
        return bool(self.high.value == self.low.value)

    def at(self, x: Expr) -> Expr:
        """The pressure `x` mm from the high edge."""
        if self.level or x >= self.reach:
            return self.high if self.level else self.low
        return pressure_at(self.high, self.low, x, self.reach)

    def force(self, x: Expr, there: Expr) -> Expr:
        """kPa mm between the high edge and `x`, where the pressure is `there`."""
        if self.level:
            return self.high * x
        if x <= self.reach:
            return overhang_force(self.high, there, x)
        return (self.high - self.low) / 2 * self.reach + self.low * x

    def moment(self, x: Expr, there: Expr) -> Expr:
        """kPa mm2 of that force about `x`."""
        if self.level:
            return cantilever_moment(self.high, x)
        if x <= self.reach:
            return overhang_moment(self.high, there, x)
        return (self.high - self.low) / 2 * self.reach * (x - self.reach / 3) + cantilever_moment(self.low, x)

    def hogging(self, x: float, L: float) -> float:
        """The greatest moment in kPa mm2 that a negative pressure hangs on the last `x` mm of a base `L` long."""
        if self.low >= 0:
            return 0.0
        y = np.linspace(0, x, 201)
        slope = (self.high.value - self.low.value) / self.reach.value
        touching = np.maximum(y - (L - self.reach.value), 0)
        return float(np.max(-self.low.value * y**2 / 2 - slope * touching**3 / 6))


def contact(sheet: Sheet, P: Expr, M: Expr, name: str, q0: Expr | None = None) -> Pressure | None:
    """Record `e`, `<name>_max` and `<name>_min` under the sheet's B by L; None if the base overturns.

    `M` turns along L. `q0` is the weight of the footing and the soil on it, per unit area.
    """
    B, L = sheet.terms("B L")
    even = mean_pressure(P, B, L) * ten(6) if q0 is None else mean_pressure(P, B, L) * ten(6) + q0
    if M.value == 0:
        high = sheet.step(f"{name}_max", even, "kPa", "Tanpa momen, tekanan tanah merata.")
        return Pressure(high, sheet.step(f"{name}_min", high, "kPa", "Sama di seluruh dasar."), L)
    N = P if q0 is None else sheet.step("N", P + q0 * B * L * ten(-6), "kN", "Seluruh beban tegak di dasar fondasi.")
    e = sheet.step("e", eccentricity(M, N) * ten(3), "mm", "Jarak resultan beban dari tengah dasar.")
    if e <= sheet.step(
        "kern", kern(L), "mm", "Selama e tidak melebihi batas inti ini, seluruh dasar menekan tanah.", "e_inti"
    ):
        bending = moment_pressure(M, B, L) * ten(9)
        high = sheet.step(f"{name}_max", even + bending, "kPa", "Momen menambah tekanan di satu tepi.")
        lowest = even - bending if even.value - bending.value > 1e-9 * even.value else wrap(0)
        return Pressure(high, sheet.step(f"{name}_min", lowest, "kPa", "Dan menguranginya di tepi seberang."), L)
    fix = "Fondasi terguling. Perpanjang L, perberat fondasi, atau pikul momennya dengan sloof."
    if not sheet.check("overturning", e, "<", L / 2, "mm", "Resultan di dalam dasar", fix):
        sheet.leaves(unchecked.SOIL, unchecked.SECTION)
        return None
    why = "Tanah tidak dapat menarik. Tekanannya menjadi segitiga yang titik beratnya tepat di bawah resultan."
    reach = sheet.step("contact", contact_length(L, e), "mm", why, "L_sentuh")
    high = sheet.step(
        f"{name}_max", peak_pressure(N, B, reach) * ten(6), "kPa", "Isi segitiga itu sama dengan bebannya."
    )
    sheet.note("Resultan berada di luar inti: sebagian dasar fondasi terangkat dari tanah.", warning=True)
    return Pressure(high, sheet.step(f"{name}_min", 0, "kPa", "Bagian yang terangkat tidak menekan tanah."), reach)


def net_pressure(sheet: Sheet, P: Expr, M: Expr, q0: Expr | None) -> Pressure | None:
    """Record `q_max` and `q_min`, the pressure that bends the footing: that of the soil less the weight `q0` on it.

    The margin against overturning is asked of these factored loads too, so that at least half of the base bears.
    """
    if M.value:
        sheet.leaves(unchecked.OVERTURNING)
    gross = contact(sheet, P, M, "q" if q0 is None else "sigma", q0)
    if "contact" in sheet:
        if q0 is None:
            sheet.leaves("berat tepi yang terangkat")
        safety = overturning_safety(*sheet.terms("L e"))
        fix = "Fondasi hampir terguling. Perpanjang L, isi berat fondasi dan urugannya (q0), atau pikul momennya dengan sloof."
        sheet.require("stability", safety, ">=", OVERTURNING_SAFETY(), "", "Keamanan terhadap guling", fix)
    if q0 is None or gross is None:
        return gross
    why = "Tekanan neto. Berat fondasi dan urugan langsung ditahan tanah, jadi tidak melenturkan pelat."
    high = sheet.step("q_max", gross.high - q0, "kPa", why)
    return Pressure(high, sheet.step("q_min", gross.low - q0, "kPa", "Tekanan neto di tepi seberang."), gross.reach)


def record_overburden(sheet: Sheet, q0: object) -> Expr | None:
    return sheet.given("q0", q0, OVERBURDEN, "berat fondasi dan urugan") if OVERBURDEN.read("q0", q0) else None


def base_sheet(title: str) -> Sheet:
    """A sheet on the soil under a base, which says nothing of the concrete."""
    sheet = Sheet(title, "", "footing.pad:soil")
    sheet.attach(pressure=None)
    sheet.leaves(unchecked.SECTION, *GROUND)
    return sheet


@public
def soil_pressure(
    *, P: float, B: float, L: float, M: float = 0, q0: float = 0, allowable: float | None = None
) -> Sheet:
    """Pressure on the soil in kPa, `sigma_max` and `sigma_min`, for a load at the centre and a moment along `L`.

    Loads are unfactored; `q0` is the weight of footing and backfill in kPa. Beyond the kern, `SF_overturning` must
    reach 1.5. A base that overturns has `ok` false and no pressures.
    """
    sheet = base_sheet("Tekanan tanah di bawah fondasi")
    load = sheet.given("P", P, LOAD, "beban kolom")
    moment = sheet.given("M", M, MOMENT, "momen searah L")
    sheet.given("B", B, PLAN, "lebar")
    sheet.given("L", L, PLAN, "panjang")
    if allowable is not None:
        sheet.given("allowable", allowable, SOIL, "daya dukung izin", "sigma_izin")
    check_soil(sheet, load, moment, record_overburden(sheet, q0))
    return sheet


def check_soil(sheet: Sheet, P: Expr, M: Expr, q0: Expr | None) -> Pressure | None:
    """The pressure on the soil, checked against the sheet's `allowable` if it has one, and the margin against tipping."""
    if "allowable" not in sheet:
        sheet.leaves(unchecked.SOIL)
    sheet.leaves(*GROUND)
    pressure = contact(sheet, P, M, "sigma", q0)
    sheet.attach(pressure=pressure)
    if "contact" in sheet:  # within the kern the factor is 3 or more
        why = "Momen penahan terhadap tepi dasar, dibagi momen yang menggulingkan."
        safety = sheet.step("SF_overturning", overturning_safety(*sheet.terms("L e")), "", why, "FK_guling")
        fix = "Perpanjang L, perberat fondasi, atau pikul momennya dengan sloof."
        sheet.check("stability", safety, ">=", OVERTURNING_SAFETY(), "", "Keamanan terhadap guling", fix)
    if pressure and "allowable" in sheet:
        fix = "Perluas dasar fondasi."
        sheet.check("soil", pressure.high, "<=", sheet.term("allowable"), "kPa", "Daya dukung tanah", fix)
    return pressure


@public
def size_footing(
    *, P: float, allowable: float, M: float = 0, q0: float = 0, B: float | None = None, L: float | None = None
) -> Sheet:
    """Find the least base, in steps of 50 mm, that keeps the soil within its allowable pressure and does not tip.

    The standard pairs an allowable pressure with unfactored loads.

    Args:
        P: Unfactored load at the centre of the base, in kN.
        allowable: Allowable pressure on the soil, in kPa.
        M: Size of the unfactored moment along `L`, in kNm.
        q0: Weight of footing and backfill, in kPa.
        B, L: Width and length, in mm. Give one to find the other, neither for a square, or both to check them.

    Returns:
        A sheet with `B` and `L` in mm; `side_req`, the side that was found, before rounding; and `sigma_max` and
        `sigma_min` in kPa. If no base will do, `ok` is false and that side is absent.
    """
    if B is not None and L is not None:
        return soil_pressure(P=P, B=B, L=L, M=M, q0=q0, allowable=allowable)
    sheet = base_sheet("Ukuran dasar fondasi")
    load = sheet.given("P", P, LOAD, "beban kolom")
    moment = sheet.given("M", M, MOMENT, "momen searah L")
    sheet.given("allowable", allowable, SOIL, "daya dukung izin", "sigma_izin")
    weight = record_overburden(sheet, q0)
    for key, side, label in (("B", B, "lebar"), ("L", L, "panjang")):
        if side is not None:
            sheet.given(key, side, PLAN, label)
    if choose_plan(sheet, load, moment, weight):
        check_soil(sheet, load, moment, weight)
    return sheet


def choose_plan(sheet: Sheet, P: Expr, M: Expr, q0: Expr | None) -> bool:
    """Record whichever of B and L the sheet lacks; false if the soil cannot carry any."""
    weight = 0 if q0 is None else q0.value
    side = least_side(P.value, M.value, weight, sheet["allowable"], sheet.get("B"), sheet.get("L"))
    if side is None:
        fix = "Tanah terlalu lemah atau momen terlalu besar. Perbesar sisi lainnya, atau pakai fondasi dalam."
        sheet.fail("plan", "Ukuran dasar", fix)
        return False
    first, *rest = [key for key in ("B", "L") if key not in sheet]
    why = "Sisi terkecil yang membuat σmaks tepat sama dengan daya dukung izin, dicari dengan coba-coba."
    if not _steady(P.value, M.value, weight, sheet.get("B") or side - 0.01, sheet.get("L") or side - 0.01):
        why = (
            f"Sisi terkecil yang memberi keamanan guling {fmt(OVERTURNING_SAFETY().value)}. Tanahnya sudah cukup kuat."
        )
    needed = sheet.step("side_req", side, "mm", why, f"{first}_req")
    chosen = sheet.step(first, round_up(needed, PLAN_STEP), "mm", "Dibulatkan ke atas.")
    for key in rest:
        sheet.step(key, chosen, "mm", "Dasarnya bujur sangkar.")
    return True


def _steady(P: float, M: float, q0: float, B: float, L: float) -> bool:
    e = eccentricity(M, P + q0 * B * L / 1e6) * 1e3
    return not M or bool(overturning_safety(L, e) >= OVERTURNING_SAFETY().value * (1 - 1e-13))


def least_side(P: float, M: float, q0: float, allowable: float, B: float | None, L: float | None) -> float | None:
    """The least length in mm of the sides given as None, by bisection; None if the largest base is too small."""

    def enough(side: float) -> bool:
        width, length = (B or side) / 1e3, (L or side) / 1e3
        N = P + q0 * width * length
        e = eccentricity(M, N)
        if e <= kern(length):
            return mean_pressure(N, width, length) + moment_pressure(M, width, length) <= allowable
        steady = _steady(P, M, q0, B or side, L or side)
        return steady and peak_pressure(N, width, contact_length(length, e)) <= allowable

    low, high = PLAN.low, PLAN.high
    if enough(low) or not enough(high):
        return low if enough(low) else None
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high
