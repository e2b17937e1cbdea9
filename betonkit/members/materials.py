"""Steps that every member shares: the grades of concrete and steel, and factored loads."""

from collections.abc import Iterable

from betonkit.codes import Edition
from betonkit.codes.edition import ES
from betonkit.engine.bars import Bars
from betonkit.engine.working.expr import Expr, greatest, sqrt
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import CONCRETE, STEEL
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import yield_strain

Es = Expr.symbol("Es", ES)


def concrete_grade(sheet: Sheet, code: Edition, fc: object) -> Expr:
    concrete = sheet.given("fc", fc, CONCRETE, "mutu beton")
    if code.fc_min:
        sheet.require(
            "fc_min", concrete, ">=", code.fc_min(), "MPa", "Mutu beton minimum", "Pakai beton yang lebih kuat."
        )
    return concrete


def grades(sheet: Sheet, code: Edition, fc: object, fy: object) -> tuple[Expr, Expr]:
    """Record fc' and fy. The edition's limits on them appear as checks only when they are broken."""
    return concrete_grade(sheet, code, fc), steel_grade(sheet, code, fy)


def steel_grade(sheet: Sheet, code: Edition, fy: object) -> Expr:
    steel = sheet.given("fy", fy, STEEL, "mutu baja")
    sheet.require(
        "fy_max", steel, "<=", code.fy_max(), "MPa", "Mutu baja maksimum", "Hitung dengan fy yang lebih rendah."
    )
    return steel


def usual_grade(code: Edition, groups: Iterable[Bars]) -> float:
    """The fy in MPa at which such bars are usually sold."""
    plain = any(group.plain for group in groups)
    return float((code.plain_fy if plain else code.deformed_fy)().value)


def check_plain_grade(sheet: Sheet, code: Edition, grade: str = "fy") -> None:
    fix = f"Batang polos (Ø atau P) lazimnya hanya bermutu {fmt(code.plain_fy().value, 'MPa')}. Pakai batang ulir (D)."
    sheet.require("plain", sheet.term(grade), "<=", code.plain_fy_max(), "MPa", "Mutu batang polos", fix)


def check_deformed(sheet: Sheet, code: Edition, groups: Iterable[Bars]) -> None:
    """Main bars that are written as plain cannot have a deformed bar's strength, nor its bond."""
    if not any(group.plain for group in groups):
        return
    check_plain_grade(sheet, code)
    weak_bond = "Lekatan batang polos jauh lebih lemah."
    if code.deformed_only:
        sheet.fail("deformed", "Tulangan pokok ulir", f"{weak_bond} {code.name} meminta batang ulir (D).")
    else:
        sheet.note(f"Tulangan pokok seharusnya batang ulir (D). {weak_bond}", warning=True)


def binder_grade(sheet: Sheet, code: Edition, fy: Expr, plain: bool) -> Expr:
    """The yield stress of a column's ties or spiral. A plain one does not share the grade of the deformed bars."""
    if not plain or fy <= code.plain_fy_max():
        return fy
    usual = code.plain_fy()
    sheet.note(
        f"Batang polos tidak dibuat dengan mutu {fmt(fy.value, 'MPa')}, jadi dihitung dengan {fmt(usual.value, 'MPa')}.",
        warning=True,
    )
    return usual.tag.cite(Expr.symbol("fy_polos", usual.value))


def block_factor(sheet: Sheet, code: Edition) -> Expr:
    """beta1, the depth of the stress block over that of the neutral axis."""
    why = "Perbandingan tinggi blok tekan terhadap kedalaman garis netral; nilainya bergantung pada mutu beton."
    return sheet.step("beta1", code.beta1(sheet.term("fc")), "", why)


def record_yield_strain(sheet: Sheet) -> Expr:
    return sheet.step("eps_y", yield_strain(sheet.term("fy"), Es), "", "Regangan saat baja mulai leleh.")


def factored(sheet: Sheet, code: Edition, key: str, dead: Expr, live: Expr, unit: str) -> Expr:
    """The governing gravity combination of a dead and a live load effect."""
    load = code.gravity_load(dead, live)
    if code.dead_only_load:
        load = greatest(load, code.dead_only_load(dead))
    return sheet.step(key, load, unit, "Beban diperbesar dengan faktor beban; beban hidup lebih tidak pasti.")


def counted_fc(sheet: Sheet, code: Edition) -> Expr:
    """fc' as far as the edition lets it count towards Vc."""
    fc = sheet.term("fc")
    if not code.root_fc_max or sqrt(fc) <= code.root_fc_max():
        return fc
    if "fc_used" in sheet:
        return sheet.term("fc_used")
    why = "Beton mutu sangat tinggi retaknya licin, jadi √fc' untuk geser dan lekatan dibatasi."
    return sheet.step("fc_used", code.root_fc_max() ** 2, "MPa", why, "fc_prime_used")
