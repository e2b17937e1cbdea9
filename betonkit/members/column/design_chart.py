"""Design charts: factored interaction curves without units, for equal steel on two faces of a tied rectangle."""

from collections.abc import Iterable

from betonkit.codes import edition
from betonkit.engine.bars import Steel
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import greatest
from betonkit.engine.working.ranges import InputRange, flag
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.column import steel_needed
from betonkit.members import unchecked
from betonkit.members.layers import Layer
from betonkit.members.materials import grades
from betonkit.members.section import Array, rectangle

from .curve import Curve
from .design import SteelSearch, usable_share
from .diagram import trace
from .outline import Layout

_SIDE = 1000.0  # mm; any size gives the same chart
_SPREAD = InputRange(
    "", 0.3, 0.96, "g = (h − 2 ds) / h; tulangannya terlalu ke tengah.", "g = (h − 2 ds) / h, jadi kurang dari 1."
)
_AXIS = "Mungkin kN belum diubah ke N, atau sebaliknya? K dan L tidak bersatuan."
_K = InputRange("", -5, 5, _AXIS, _AXIS)
_L = InputRange("", 0, 2, "Tulis besarnya saja.", _AXIS)


@public
def design_chart(
    *, fc: float, fy: float, g: float, code: str, K: float | None = None, L: float | None = None, displaced: bool = True
) -> Sheet:
    """Make the design chart of a tied rectangle with equal steel on two faces and, given `K` and `L`, read it.

    Args:
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        g: Distance between the two rows of bars over h, 0.3 to 0.96.
        code: Edition of the standard: "1991", "2002" or "2019".
        K: Pu / (fc b h), worked in N and mm, so without a unit.
        L: Mu / (fc b h²), likewise. Give both `K` and `L`, or neither for the chart alone.
        displaced: Whether to deduct the concrete that bars in the stress block replace.

    Returns:
        A sheet whose `.plot()` draws the chart. A reading gives the steel ratio `rho`, which is absent when the point
        lies far beyond the last curve.
    """
    rules = edition(code)
    sheet = Sheet("Grafik perencanaan kolom", rules.name, "column.design_chart:chart")
    concrete, steel = grades(sheet, rules, fc, fy)
    spread = sheet.given("g", g, _SPREAD, "jarak kedua lapis tulangan dibagi h").value
    sheet.attach(code=rules, displaced=flag("displaced", displaced))
    if K is None and L is None:
        return sheet
    if K is None or L is None:
        raise InputError("Untuk membaca grafik, isi K dan L sekaligus.")
    sheet.leaves(unchecked.PLACEMENT, unchecked.SLENDERNESS, unchecked.OTHER_AXIS, unchecked.SHEAR)
    load = sheet.given("K", K, _K)
    moment = sheet.given("L", L, _L)
    layout, force = _layout(spread, 0.01), concrete.value * _SIDE**2
    search = SteelSearch(
        layout, concrete.value, steel.value, rules, sheet.displaced, K * force, moment.value * force * _SIDE
    )
    fix = "Titiknya di luar kurva terluar. Perbesar penampang atau naikkan mutu beton."
    if (area := search.least_area(layout)) is None:
        sheet.fail("max_steel", "Rasio tulangan maksimum", fix)
        return sheet
    why = "Rasio yang kurvanya tepat melewati titik (L; K)." if area else "Betonnya saja sudah cukup."
    limits = [sheet.step("rho_curve", area / layout.Ag, "", why, "rho_kurva"), rules.column_rho_min()]
    capped = steel_needed(load * concrete / usable_share(rules, spiral=False), concrete, steel, 1)
    if capped > 0:
        why = "Rasio yang puncak datarnya, φPn,maks, setinggi K."
        limits.append(sheet.step("rho_cap", capped, "", why, "rho_puncak"))
    rho = sheet.step("rho", greatest(*limits), "", "Rasio tulangan yang dibutuhkan.")
    sheet.check("max_steel", rho, "<=", rules.column_rho_max(), "", "Rasio tulangan maksimum", fix)
    return sheet


def chart_curves(sheet: Sheet, ratios: Iterable[float]) -> list[tuple[Array, Array]]:
    """L and K along the curve of each steel ratio, for the chart that `sheet` states."""
    fc, fy, force = sheet["fc"], sheet["fy"], sheet["fc"] * _SIDE**2 / 1e3
    diagrams = []
    for rho in ratios:
        curve = Curve(_layout(sheet["g"], rho), fc, fy, sheet.code, spiral=False, displaced=sheet.displaced)
        diagrams.append(trace(curve, 48))
    return [(diagram.phiMn / (force * _SIDE / 1e3), diagram.phiPn / force) for diagram in diagrams]


def _layout(g: float, rho: float) -> Layout:
    edge, face = (1 - g) / 2 * _SIDE, Steel(rho * _SIDE**2 / 2)
    return Layout(rectangle(_SIDE, _SIDE), [Layer(edge, face), Layer(_SIDE - edge, face)], edge)
