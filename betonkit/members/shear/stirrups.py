"""Shear at one section: the stirrups it needs, and the strength of those it has."""

from betonkit.codes import Edition, edition
from betonkit.engine.bars import Bars, read_spaced
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, least
from betonkit.engine.working.ranges import STEEL_AREA
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.shear import design_strength

from . import web


@public
def design_stirrups(
    *,
    Vu: float,
    bw: float,
    d: float,
    fc: float,
    fy: float,
    code: str,
    stirrup: float | str = 10,
    legs: int = 2,
    Av: float | None = None,
    Nu: float = 0,
    h: float | None = None,
    angle: float = 90,
    span: float | None = None,
) -> Sheet:
    """Find the spacing of stirrups for the shear at one section.

    Args:
        Vu: Factored shear at the critical section, in kN. Its sign is ignored.
        bw: Width of the web, in mm.
        d: Effective depth, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the stirrups, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        stirrup: Size of the stirrup, in mm or such as "D10".
        legs: Number of legs of one stirrup.
        Av: Area of all the legs of one stirrup, in mm², in place of `stirrup` and `legs`.
        Nu: Factored axial load, in kN; tension is negative. It needs `h`.
        h: Overall depth, in mm. Left out, the cover under the stirrup is not checked.
        angle: Angle between the stirrups and the beam's axis, 45 to 90 degrees.
        span: Clear span, in mm. Given, a deep beam is declined with `ok` false.

    Returns:
        A sheet with `Vc`, `Vs_req` and `Vs_max` in kN, and `s_req`, `s_max` and `s` in mm. `s_req` is for strength
        alone, and absent when the concrete suffices. `s` is what to build, and absent when nothing can be.
    """
    rules = edition(code)
    sheet = Sheet("Perencanaan sengkang", rules.name, "shear.stirrups:section")
    shear = web.read_shear(sheet, Vu)
    web.read_web(sheet, rules, bw, d, h, fc)
    web.read_steel_grade(sheet, fy, angle)
    web.read_axial(sheet, rules, Nu)
    bars = web.read_stirrup(stirrup, legs)
    if Av is not None:
        sheet.given("Av", Av, STEEL_AREA, "luas semua kaki satu sengkang")
    sheet.attach(bars=bars if Av is None else None)
    ordinary = span is None or web.is_ordinary(sheet, rules, span)
    web.leave_the_rest(sheet)
    if not ordinary:
        return sheet
    if (s := choose_spacing(sheet, rules, shear, sheet.bars)) is not None:
        why = "Gaya geser yang dipikul sengkang pada jarak itu."
        _strength(sheet, sheet.step("Vs", web.counted_at(sheet, rules, s), "kN", why))
        if sheet.bars:
            sheet.note(f"Pasang sengkang {web.notation(bars, s.value)}.")
    return sheet


@public
def shear_strength(
    *,
    bw: float,
    d: float,
    stirrups: str | None = None,
    fc: float,
    fy: float,
    code: str,
    Vu: float | None = None,
    Nu: float = 0,
    h: float | None = None,
    angle: float = 90,
    span: float | None = None,
) -> Sheet:
    """Work out the shear strength of a section with its stirrups, and check their spacing.

    Args:
        bw: Width of the web, in mm.
        d: Effective depth, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the stirrups, in MPa.
        stirrups: Size and spacing in mm, such as "D10-150", or "4D10-150" for four legs. Left out, the sheet asks for
            them and `ok` is false.
        code: Edition of the standard: "1991", "2002" or "2019".
        Vu: Factored shear, in kN. The spacing limit follows the Vs that it needs. Left out, strength is not checked.
        Nu: Factored axial load, in kN; tension is negative. It needs `h`.
        h: Overall depth, in mm. Left out, the cover under the stirrup is not checked.
        angle: Angle between the stirrups and the beam's axis, 45 to 90 degrees.
        span: Clear span, in mm. Given, a deep beam is declined with `ok` false.

    Returns:
        A sheet with `Vc`, `Vs` and `phiVn` in kN. `Vs` is what may be counted, so never above `Vs_max`, nor above what
        the spacing allows.
    """
    rules = edition(code)
    sheet = Sheet("Kuat geser balok", rules.name, "shear.stirrups:section")
    shear = None if Vu is None else web.read_shear(sheet, Vu)
    web.read_web(sheet, rules, bw, d, h, fc)
    web.read_steel_grade(sheet, fy, angle)
    web.read_axial(sheet, rules, Nu)
    if stirrups is None:
        stirrups = "D10-150"
        sheet.ask(
            "stirrups", f"sengkang yang benar-benar terpasang. Hitungan di bawah ini hanya contoh, dengan {stirrups}."
        )
    bars, spacing = read_spaced("stirrups", stirrups)
    web.LEGS.whole("jumlah kaki pada stirrups", bars.count)
    s = sheet.given("s", spacing, "mm", "jarak sengkang")
    sheet.attach(bars=bars)
    ordinary = span is None or web.is_ordinary(sheet, rules, span)
    web.leave_the_rest(sheet)
    if not ordinary:
        return sheet

    _concrete(sheet, rules)
    needed = None if shear is None else web.steel_needed(sheet, shear)
    web.steel_limit(sheet, rules)
    sheet.heading("Bagian sengkang")
    web.stirrup_steel(sheet, rules, bars)
    why = "Satu retak miring memotong d/s sengkang, dan setiap sengkang menahan Av·fyt."
    Vs = sheet.step("Vs", web.counted_at(sheet, rules, s), "kN", why)
    _strength(sheet, Vs)
    if Vs < min(web.carried_at(sheet, s).value, sheet["Vs_max"]) * (1 - 1e-9):
        sheet.note("Vs yang lebih besar baru boleh dihitung bila jarak sengkangnya tidak melebihi d/4 dan 300 mm.")
    sheet.heading("Jarak sengkang")
    web.check_buildable(sheet, s)
    s_max = web.spacing_limits(sheet, rules, Vs if needed is None else needed)
    if shear is not None and shear <= sheet["half_phiVc"] and s > s_max:
        sheet.note(
            "Jaraknya melebihi batas. Itu boleh hanya karena Vu tidak melebihi ½ φVc; jangan andalkan Vs dan φVn di "
            "atas untuk beban yang lebih besar.",
            warning=True,
        )
    else:
        fix = "Retak dapat lolos di antara sengkang, atau sengkangnya kurang dari minimum. Rapatkan sengkang."
        sheet.check("spacing", s, "<=", s_max, "mm", "Jarak sengkang", fix)
    return sheet


def choose_spacing(sheet: Sheet, code: Edition, Vu: Expr, bars: Bars | None) -> Expr | None:
    """Work from `Vu` to the spacing `s` to build, on a sheet that holds the web and grades. None if there is none."""
    _concrete(sheet, code)
    needed = web.steel_needed(sheet, Vu)
    web.steel_limit(sheet, code)
    sheet.heading("Jarak sengkang")
    web.stirrup_steel(sheet, code, bars)
    limits = []
    if needed > 0:
        why = "Jarak yang dibutuhkan untuk kekuatan."
        limits.append(sheet.step("s_req", web.spacing_for(sheet, needed), "mm", why))
    limits.append(web.spacing_limits(sheet, code, needed))
    if not sheet.checks["section"].ok:
        return None
    return web.spacing_to_build(sheet, least(*limits))


def _concrete(sheet: Sheet, code: Edition) -> None:
    sheet.heading("Bagian beton")
    sheet.step("phi", code.phi_shear(), "", "Faktor reduksi geser; lebih kecil daripada lentur karena runtuhnya getas.")
    web.concrete_share(sheet, code)


def _strength(sheet: Sheet, Vs: Expr) -> None:
    phi, Vc = sheet.terms("phi Vc")
    phiVn = sheet.step("phiVn", design_strength(phi, Vc, Vs), "kN", "Kuat geser rencana: beton ditambah sengkang.")
    if "Vu" in sheet:
        spare = sheet.checks["section"].ok
        fix = "Rapatkan sengkang, perbesar batangnya, atau tambah kakinya." if spare else "Perbesar penampang."
        sheet.check("strength", phiVn, ">=", sheet.term("Vu"), "kN", "Kuat geser", fix)
    else:
        sheet.leaves("Vu terhadap φVn")
