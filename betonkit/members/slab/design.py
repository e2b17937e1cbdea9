"""The bars of one metre of a floor slab, and what every floor's calculation starts with."""

from betonkit.codes import Edition, edition
from betonkit.codes.footing import LEAST_COVER
from betonkit.engine.bars import Bars, is_plain, read_size
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import COVER, MOMENT, SPAN, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_area, slab_area
from betonkit.members import unchecked
from betonkit.members.materials import check_deformed, factored, grades

from .strip import Strip, flexure_limit, widest_spacing

FLOOR = Strip(keys={"As_strength": "As_req", "As_req": "As_design"})
SLAB = InputRange("mm", 50, 2000, SPAN.below)
PRESSURE = InputRange(
    "kPa", 0, 150, "Beban ke bawah ditulis positif.", "Mungkin angkanya dalam kg/m²? 100 kg/m² ≈ 1 kPa."
)
UNIT_WEIGHT = InputRange("kN/m³", 15, 40, "Mungkin dalam ton/m³? Beton bertulang lazimnya 24 kN/m³.")
_DEPTH = InputRange("mm", 25, SLAB.high, SPAN.below)


@public
def design_slab(*, Mu: float, h: float, d: float, fc: float, fy: float, code: str, bar: float | str = 10) -> Sheet:
    """Choose the spacing of the main bars in one metre of a one-way slab.

    Args:
        Mu: Size of the factored moment, in kNm per metre.
        h: Thickness, in mm.
        d: Effective depth, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bar: Size of the main bars, in mm or such as "D10".

    Returns:
        A sheet with `As_req`, `As_min` and `As_used` in mm² per metre, and `s_max` and `s` in mm. `As_req` is for
        strength alone; `s`, the spacing to build, also meets `As_min`. What cannot be chosen is absent.
    """
    rules = edition(code)
    sheet = Sheet("Tulangan pelat, tiap meter lebar", rules.name, "beam.bar_choice:slab_strip")
    moment = sheet.given("Mu", MOMENT.read("Mu", Mu), "kNm/m", "momen terfaktor")
    thickness = sheet.given("h", h, SLAB, "tebal pelat")
    depth = sheet.given("d", d, _DEPTH, "tinggi efektif")
    size = read_bar(sheet, rules, fc, fy, bar)
    if (cover := thickness.value - depth.value - size.value / 2) <= 0:
        raise InputError(
            f"d = {fmt(d)} menaruh batangnya di luar pelat setebal {fmt(h, 'mm')}. Mungkin d dan h tertukar?"
        )
    _check_cover(sheet, Expr.symbol("sb", cover))
    sheet.covers(unchecked.SECTION, unchecked.BENDING)
    sheet.leaves(unchecked.SHEAR, unchecked.DEFLECTION, "tulangan susut", unchecked.ANCHORAGE)
    flexure_limit(sheet, rules)
    if (s := FLOOR.bars(sheet, rules, "", moment, depth, widest_spacing(sheet, rules, cover))) is not None:
        sheet.step("As_used", slab_area(bar_area(size), s), "mm²/m", f"Luas terpasang, dengan {notation(sheet)}.")
    return sheet


def read_bar(sheet: Sheet, code: Edition, fc: float, fy: float, bar: float | str) -> Expr:
    """Record the grades and the main bars' diameter."""
    grades(sheet, code, fc, fy)
    size = sheet.given("bar", read_size("bar", bar), "mm", "diameter tulangan", "D")
    sheet.attach(bar=Bars(1, size.value, is_plain(bar)))
    check_deformed(sheet, code, [sheet.bar])
    return size


def read_cover(sheet: Sheet, cover: float) -> Expr:
    """Record the cover of a floor that has bars at both faces."""
    clear = sheet.given("cover", cover, COVER, "selimut beton", "sb")
    h, bar = sheet.terms("h bar")
    if h < 2 * (clear + bar):
        raise InputError(f"h = {fmt(h.value)} tidak muat untuk dua lapis D{fmt(bar.value)} dan selimutnya.")
    _check_cover(sheet, clear)
    return clear


def _check_cover(sheet: Sheet, cover: Expr) -> None:
    sheet.require("cover", cover, ">=", LEAST_COVER(sheet.term("bar")), "mm", "Selimut beton", "Tebalkan selimutnya.")


def floor_load(sheet: Sheet, code: Edition, finish: float, live: float, gamma_c: float) -> Expr:
    """Record `qD` and `qu` in kPa of the sheet's slab, whose concrete weighs `gamma_c` kN/m³."""
    extra = sheet.given("finish", finish, PRESSURE, "penutup lantai dan plafon", "q_lapis")
    moving = sheet.given("live", live, PRESSURE, "beban hidup", "qL")
    sheet.heading("Beban")
    own = Expr.symbol("gamma_c", UNIT_WEIGHT.read("gamma_c", gamma_c)) * sheet.term("h") * ten(-3)
    dead = sheet.step("qD", own + extra, "kPa", "Beban mati: berat pelat sendiri dan lapisan di atas dan di bawahnya.")
    return factored(sheet, code, "qu", dead, moving, "kPa")


def notation(sheet: Sheet, tag: str = "") -> str:
    """The bars at one place, such as `D10-150`, or a word where none could be chosen."""
    spacing = sheet.get(f"s{tag}")
    return "tidak muat" if spacing is None else f"{sheet.bar.size}-{fmt(spacing)}"
