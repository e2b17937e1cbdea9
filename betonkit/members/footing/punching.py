"""Punching shear round a column."""

from betonkit.codes import Edition
from betonkit.codes.footing import ALPHA_S
from betonkit.engine.working.expr import Expr, greatest, least, ten
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.footing import polar_inertia, punching_force, punching_perimeter, punching_stress
from betonkit.formulas.shear import web_force
from betonkit.members.materials import counted_fc

from .pressure import Pressure
from .slab import THICKEN


def critical_section(sheet: Sheet, alpha_s: float) -> tuple[Expr, Expr, Expr, float]:
    """Record `b1`, `b2` and `bo` round the column at the centre of the sheet's pad; and return the alpha_s that applies.

    Sides of the perimeter that fall outside the pad resist nothing and are left out.
    """
    B, L, bk, hk, d = sheet.terms("B L bk hk d")
    along, across = hk + d < L, bk + d < B
    cut = " Di sini dibatasi oleh tepi fondasi."
    why = "Sisi penampang kritis searah L. Penampang ini berjarak d/2 dari muka kolom."
    length = hk + d
    if not along:
        length = least(length, L)
        why += cut
    b1 = sheet.step("b1", length, "mm", why)
    why = "Sisinya searah B."
    width = bk + d
    if not across:
        width = least(width, B)
        why += cut
    b2 = sheet.step("b2", width, "mm", why)
    if along == across:
        bo = sheet.step("bo", punching_perimeter(b1, b2), "mm", "Keliling penampang kritis.")
    else:
        bo = sheet.step("bo", 2 * (b2 if along else b1), "mm", "Hanya dua sisi yang memotong beton.")
        alpha_s = min(alpha_s, ALPHA_S[2])
    return b1, b2, bo, alpha_s


def punching(sheet: Sheet, code: Edition, pressure: Pressure, alpha_s: float, load: str = "Pu") -> None:
    """Check `Vu_punch` against `phiVc_punch` on that section. `load` is the key of the force that `pressure` adds up to."""
    B, L, bk, hk, d = sheet.terms("B L bk hk d")
    b1, b2, bo, alpha_s = critical_section(sheet, alpha_s)
    why = "Dorongan tanah di luar penampang kritis."
    if b1 >= L and b2 >= B:
        force = B * L - b1 * b2
        why = "Seluruh dasar berada di dalam penampang kritis, jadi kolom tidak dapat menembus."
    elif pressure.reach >= L:
        mean = pressure.high if pressure.level else (pressure.high + pressure.low) / 2
        force = punching_force(B, L, b1, b2, mean) * ten(-6)
    else:
        near, far = (L - b1) / 2, (L + b1) / 2
        strip = pressure.force(far, pressure.at(far)) - pressure.force(near, pressure.at(near))
        inside = sheet.step("q_inside", strip.value / b1.value, "kPa", "Tekanan rata-rata di dalamnya.", "q_dalam")
        force = sheet.term(load) - inside * b1 * b2 * ten(-6)
    Vu = sheet.step("Vu_punch", force, "kN", why)
    phiVc = punching_strength(sheet, code, "", (bk, hk), bo, d, alpha_s)
    sheet.check("punching", Vu, "<=", phiVc, "kN", "Geser pons", THICKEN)


def punching_strength(
    sheet: Sheet, code: Edition, tag: str, column: tuple[Expr, Expr], bo: Expr, d: Expr, alpha_s: float
) -> Expr:
    """Record `vc_punch` in MPa and `phiVc_punch` in kN for a perimeter `bo`."""
    why = "Sisi panjang kolom dibagi sisi pendeknya."
    beta_c = sheet.step(f"beta_c{tag}", greatest(*column) / least(*column), "", why, "beta_c")
    stress = code.vc_punching(counted_fc(sheet, code), beta_c, Expr.symbol("alpha_s", alpha_s), d, bo)
    vc = sheet.step(f"vc_punch{tag}", stress, "MPa", "Tegangan geser pons yang sanggup ditahan beton.", "vc")
    strength = code.phi_shear() * web_force(vc, bo, d) * ten(-3)
    return sheet.step(f"phiVc_punch{tag}", strength, "kN", "Kuat geser pons.")


def punching_with_moment(sheet: Sheet, code: Edition) -> None:
    """Check the shear that the column's moment adds to a closed perimeter. An open one is left to one-way shear."""
    Mu, B, L, b1, b2, d = sheet.terms("Mu B L b1 b2 d")
    if Mu.value == 0 or b1 >= L or b2 >= B:
        return
    eccentric_shear(sheet, code, "", Mu, polar_inertia(b1, b2, d), b1 / 2)


def eccentric_shear(sheet: Sheet, code: Edition, tag: str, M: Expr, polar: Expr, arm: Expr) -> None:
    """Check the stress `arm` mm from the centroid of a perimeter, about which `M` kNm acts."""
    Vu, b1, b2, bo, vc = (sheet.term(key + tag) for key in ("Vu_punch", "b1", "b2", "bo", "vc_punch"))
    why = "Bagian momen yang masuk ke pelat lewat geser."
    gamma = sheet.step(f"gamma_v{tag}", code.moment_by_shear(b1, b2), "", why, "gamma_v")
    J = sheet.step(f"Jc{tag}", polar, "mm⁴", "Momen inersia polar penampang kritis.", "Jc")
    stress = punching_stress(Vu * ten(3), bo, sheet.term("d"), gamma * M * ten(6), arm, J)
    vu = sheet.step(f"vu_punch{tag}", stress, "MPa", "Tegangan geser pada sisi yang paling berat.", "vu")
    sheet.check(f"punching_moment{tag}", vu, "<=", code.phi_shear() * vc, "MPa", "Geser pons bersama momen", THICKEN)
