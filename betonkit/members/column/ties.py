"""Ties, cross-ties and spirals: what holds a column's bars in place."""

from collections.abc import Sequence
from itertools import pairwise

from betonkit.codes.columns import ALTERNATE_BARS
from betonkit.engine.bars import is_plain, read_size
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, least, round_down
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import BAR_SPACING, STEEL
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_area
from betonkit.formulas.column import spiral_pitch, spiral_ratio
from betonkit.formulas.statics import circle_area
from betonkit.members import unchecked
from betonkit.members.materials import binder_grade
from betonkit.members.shear.web import check_buildable

from .bars import check_bars, row_gap, thinnest_tie
from .curve import Curve
from .steps import areas, start
from .strength import Column

_STEP = 5  # mm; spacings are rounded down to it


@public
def detail_column(
    *, column: Column, tie: float | str | None = None, spacing: float | None = None, fyt: float | None = None
) -> Sheet:
    """Every detailing rule of a column, with ties or a spiral of diameter `tie` at `spacing`; each is chosen if not given.

    Keys: cover, s_max, s; cross_ties for a tied rectangle; rho_s_min and rho_s for a spiral, whose steel is `fyt`.
    Shear and the confinement of earthquake frames may ask for closer ties.
    """
    curve = drawn_column(column)
    if curve.spiral and not curve.layout.round:
        raise InputError("Spiral hanya dapat didetailkan untuk kolom bulat. Isi D, atau pakai spiral=False.")
    sheet = start("Detail penulangan kolom", curve, "column.strength:detail")
    sheet.heading("Tulangan memanjang")
    check_bars(sheet, curve, None if tie is None else read_size("tie", tie))
    bind(sheet, curve, tie, spacing, fyt)
    sheet.leaves(unchecked.SECTION)
    return sheet


def drawn_column(column: object) -> Curve:
    """The curve of a `Column` whose bars are known one by one."""
    if not isinstance(column, Column):
        raise InputError("column harus berupa kolom yang dibuat dengan bk.Column(...).")
    if not column.layout.steel.groups:
        raise InputError(
            'Detail kolom bergantung pada diameter batang. Tulis tulangannya seperti "3D22", bukan luasnya.'
        )
    return column.curve


def bind(
    sheet: Sheet,
    curve: Curve,
    tie: float | str | None = None,
    spacing: float | None = None,
    fyt: float | None = None,
    shear: Sequence[Expr] = (),
    legs: int = 2,
) -> None:
    """Choose or check the ties or the spiral, on a sheet that holds the outline.

    `shear` holds further limits on ties, which count on so many `legs` along h.
    """
    code = curve.code
    name = "spiral" if curve.spiral else "sengkang"
    grade = Expr.symbol("fyt", curve.fy if fyt is None else STEEL.read("fyt", fyt))
    sheet.heading(name.capitalize())
    bar = sheet.given("bar", max(curve.layout.steel.diameters), "mm", "diameter tulangan memanjang", "D")
    edge = sheet.given("edge", curve.layout.edge, "mm", "tepi beton ke pusat tulangan", "ds")
    thinnest = thinnest_tie(curve)
    sheet.covers(unchecked.TIES)
    size = sheet.given("tie", thinnest.value if tie is None else read_size("tie", tie), "mm", f"diameter {name}", "Ds")
    sheet.check("tie_size", size, ">=", thinnest, "mm", f"Diameter {name}", f"Pakai {name} yang lebih besar.")
    sheet.step("cover", edge - bar / 2 - size, "mm", f"Selimut beton, diukur sampai sisi luar {name}.", "sb")
    if spacing is not None:
        sheet.given("s", spacing, BAR_SPACING, f"jarak {name}")
    if curve.spiral:
        _spiral(sheet, curve, binder_grade(sheet, code, grade, is_plain(tie)))
    else:
        _ties(sheet, curve, shear, legs)


def _spacing(sheet: Sheet, limit: Expr, why: str) -> Expr:
    """The spacing that was given, or the widest round figure within the limit."""
    s_max = sheet.step("s_max", limit, "mm", why)
    if "s" in sheet:
        return sheet.term("s")
    return sheet.step("s", round_down(s_max, _STEP) if s_max >= _STEP else s_max, "mm", "Dibulatkan ke bawah.")


def _ties(sheet: Sheet, curve: Curve, shear: Sequence[Expr], legs: int) -> None:
    layout = curve.layout
    bar, tie, h, edge = sheet.terms("bar tie h edge")
    if (thinnest := min(layout.steel.diameters)) < bar.value:
        bar = Expr.symbol("D_min", thinnest)
    side = h if layout.round or h <= layout.width else sheet.term("b")
    why = "Jarak terbesar agar tulangan memanjang tidak menekuk di antara dua sengkang."
    limit = curve.code.tie_spacing(bar, tie, side)
    if shear:
        limit = least(sheet.step("s_buckling", limit, "mm", why, "s_tekuk"), *shear)
        why = "Yang terkecil dari semua batas."
    s = _spacing(sheet, limit, why)
    sheet.check("tie_spacing", s, "<=", sheet.term("s_max"), "mm", "Jarak sengkang", "Rapatkan sengkang.")
    check_buildable(sheet, s)
    if layout.round:
        return
    outer = max(len(layout.layers[i].steel.diameters) for i in (0, -1))
    depths = [layer.depth for layer in layout.layers if len(layer.steel.diameters) > 1]
    across = _cross_ties(sheet, curve, "b", outer, row_gap(sheet.term("b"), edge, max(outer, 2), bar.value), legs)
    if layout.bars:
        gap = row_gap(h, edge, max(len(depths), 2), bar.value)
    else:
        widest = max((lower - upper for upper, lower in pairwise(depths)), default=0)
        gap = Expr.symbol("s_lapis", widest) - bar
    along = _cross_ties(sheet, curve, "h", len(depths), gap)
    why = (
        "Jumlah pengikat silang pada setiap sengkang." if across + along > 0 else "Sengkang keliling saja sudah cukup."
    )
    sheet.step("cross_ties", across + along, "buah", why, "n_silang")


def _cross_ties(sheet: Sheet, curve: Curve, side: str, count: int, gap: Expr, legs: int = 2) -> Expr:
    """How many bars between the corners of one face need a cross-tie, to be held or to give `legs` against shear."""
    key = f"cross_ties_{side}"
    symbol = f"n_silang_{side}"
    n = Expr.symbol("n_sisi", count)
    if count <= 2:
        return sheet.step(
            key, 0, "buah", f"Sisi {side} hanya punya batang sudut, yang sudah dipegang sengkang.", symbol
        )
    clear = sheet.step(f"clear_{side}", gap, "mm", f"Jarak bersih antarbatang pada sisi {side}.", f"s_clear_{side}")
    limit = curve.code.unsupported_bar_gap
    if clear > limit().value + 1e-9:
        why = f"Lebih dari {fmt(limit().value, 'mm')}: setiap batang di antara sudut harus diikat."
        needed = limit.cite(n - 2)
    else:
        enough = "batang cukup diikat berselang satu" if count > 3 else "batang tengah tidak perlu diikat"
        why = f"Tidak lebih dari {fmt(limit().value, 'mm')}: {enough}."
        needed = limit.cite(ALTERNATE_BARS(n) if count > 3 else 0)
    if legs - 2 > needed.value:
        needed = Expr.symbol("n_kaki", legs) - 2
        why = "Kaki yang dihitung untuk geser harus dipasang semuanya."
    return sheet.step(key, needed, "buah", why, symbol)


def _spiral(sheet: Sheet, curve: Curve, stress: Expr) -> None:
    code = curve.code
    h, fc, cover, tie = sheet.terms("h fc cover tie")
    if cover <= 0:
        raise InputError(f"Spiral D{fmt(tie.value)} tidak muat di luar tulangan. Perbesar edge atau perkecil tie.")
    Dc = sheet.step("Dc", h - 2 * cover, "mm", "Diameter inti, diukur sampai sisi luar spiral.")
    Ac = sheet.step("Ac", circle_area(Dc), "mm²", "Luas inti.")
    if stress > code.spiral_fy_max():
        stress = sheet.step("fyt", least(stress, code.spiral_fy_max()), "MPa", "Mutu baja spiral yang boleh dihitung.")
    why = "Spiral harus cukup untuk mengganti kekuatan selimut yang terkelupas."
    needed = sheet.step("rho_s_min", code.spiral_ratio(areas(sheet, curve)[0], Ac, fc, stress), "", why)
    Asp = sheet.step("Asp", bar_area(tie), "mm²", "Luas batang spiral.")
    widest = least(spiral_pitch(Asp, Dc, tie, needed), code.spiral_gap_max() + tie)
    s = _spacing(sheet, widest, "Jarak lilitan terbesar menurut rasio spiral dan menurut jarak bersih.")
    why = "Volume satu lilitan, diukur pada sumbu batangnya, dibagi volume inti setinggi s."
    rho_s = sheet.step("rho_s", spiral_ratio(Asp, Dc, tie, s), "", why)
    sheet.check(
        "spiral_ratio", rho_s, ">=", needed, "", "Rasio spiral", "Rapatkan lilitan atau perbesar batang spiral."
    )
    gap = sheet.step("clear_pitch", s - tie, "mm", "Jarak bersih antarlilitan.", "s_lilitan")
    fix = "Beton sulit masuk. Pakai batang spiral yang lebih besar agar lilitannya dapat direnggangkan."
    sheet.check("pitch_min", gap, ">=", code.spiral_gap_min(), "mm", "Jarak bersih lilitan minimum", fix)
    sheet.check(
        "pitch_max", gap, "<=", code.spiral_gap_max(), "mm", "Jarak bersih lilitan maksimum", "Rapatkan lilitan."
    )
