"""How much steel a moment needs, worked as by hand."""

from betonkit.codes import Edition
from betonkit.engine.working.expr import Expr, greatest, least, ten
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    balancing_steel,
    block_moment,
    couple_steel,
    elastic_stress,
    moment_factor,
    ratio_needed,
    steel_moment,
)

from .checks import least_steel
from .k_factor import ductility_limit
from .outline import block_area


def required_steel(sheet: Sheet, code: Edition, d: Expr, d_prime: Expr, phi: Expr, outermost: Expr) -> Expr:
    """Record and return `As_req` in mm2 for the sheet's Mu; past the ductility limit, `As_prime_req` too.

    The sheet holds the outline, the grades and beta1. `outermost` is the depth of the lowest bars.
    """
    fc, fy, Mu = sheet.terms("fc fy Mu")
    Mu1 = largest_moment(sheet, code, d, phi, outermost)
    a_max = sheet.term("a_max")
    area = block_area(sheet, a_max)
    if Mu <= Mu1:
        needed = singly_steel(sheet, d, phi)
    else:
        As1 = sheet.step(
            "As_single", balancing_steel(fc, area, fy), "mm²", "Tulangan tarik yang berpasangan dengan beton."
        )
        Mu2 = sheet.step("Mu2", Mu - Mu1, "kNm", "Sisanya dipikul kopel tulangan tekan dan tulangan tarik tambahan.")
        needed = As1 + couple_steel(Mu2 * ten(6), phi, fy, d, d_prime)
        stress = least(elastic_stress(sheet.term("beta1") * d_prime, a_max), fy)
        if stress > 0:
            fs = sheet.step("fs_prime_req", stress, "MPa", "Tegangan tulangan tekan pada tinggi blok itu.", "fs_prime")
            sheet.step(
                "As_prime_req",
                couple_steel(Mu2 * ten(6), phi, fs, d, d_prime),
                "mm²",
                "Perkiraan tulangan tekan perlu.",
            )
    strength = sheet.step("As_strength", needed, "mm²", "Tulangan tarik yang dibutuhkan untuk memikul Mu.", "As_kuat")
    return sheet.step(
        "As_req", greatest(strength, least_steel(sheet, code, d)), "mm²", "Tidak boleh kurang dari tulangan minimum."
    )


def largest_moment(sheet: Sheet, code: Edition, d: Expr, phi: Expr, outermost: Expr) -> Expr:
    """Record `a_max` in mm, and record and return `Mu1` in kNm: the most that tension steel alone may carry."""
    b, fc = sheet.terms("b fc")
    a_max = _deepest_block(sheet, code, d, outermost, phi)
    moment = block_moment(fc, b, a_max, d)
    if "hf" in sheet and a_max > sheet["hf"]:
        bw, hf = sheet.terms("bw hf")
        moment = block_moment(fc, b - bw, hf, d) + block_moment(fc, bw, a_max, d)
    why = "Momen terbesar yang dapat dipikul tanpa tulangan tekan."
    return sheet.step("Mu1", phi * moment * ten(-6), "kNm", why)


def _deepest_block(sheet: Sheet, code: Edition, d: Expr, outermost: Expr, phi: Expr) -> Expr:
    """The depth of block in mm at the edition's ductility limit, or at the strain that this phi needs."""
    b, fy, beta1 = sheet.terms("b fy beta1")
    why = "Tinggi blok tekan terbesar agar balok tetap daktail."
    ab = beta1 * balanced_depth_ratio(fy) * d
    if not code.balanced_share or "hf" not in sheet or ab <= sheet["hf"]:
        share = ductility_limit(code, fy, beta1, full_phi=phi >= code.phi_flexure())
        return sheet.step("a_max", share * (d if code.balanced_share else outermost), "mm", why)
    bw, hf = sheet.terms("bw hf")
    area = sheet.step(
        "Ac_max", code.balanced_share() * block_area(sheet, ab), "mm²", "Luas daerah tekan terbesar yang diizinkan."
    )
    return sheet.step("a_max", area / b if area <= b * hf else hf + (area - b * hf) / bw, "mm", why)


def singly_steel(sheet: Sheet, d: Expr, phi: Expr) -> Expr:
    """As in mm2 for the sheet's Mu, which must not exceed `largest_moment`."""
    width, fc, fy, moment = sheet.terms("b fc fy Mu")
    overhang = None
    why = "Koefisien tahanan yang dibutuhkan."
    if "hf" in sheet:
        b, bw, hf = sheet.terms("b bw hf")
        whole = phi * block_moment(fc, b, hf, d) * ten(-6)
        if moment <= sheet.step("Mr_flange", whole, "kNm", "Momen tahanan seandainya blok tekan tepat setebal flens."):
            why = "Mu tidak melebihi momen itu, jadi rencanakan sebagai balok persegi selebar b."
        else:
            overhang = sheet.step(
                "Asf",
                balancing_steel(fc, (b - bw) * hf, fy),
                "mm²",
                "Balok T murni. Bagian tulangan untuk flens di luar badan.",
            )
            moment = sheet.step(
                "Muw", moment - phi * steel_moment(overhang, fy, d, hf / 2) * ten(-6), "kNm", "Sisa momen untuk badan."
            )
            width = bw
    k = sheet.step("k", moment_factor(moment * ten(6), phi, width, d), "MPa", why)
    rho = sheet.step("rho", ratio_needed(k, fc, fy), "", "Rasio tulangan yang menghasilkan k itu.")
    return rho * width * d if overhang is None else overhang + rho * width * d
