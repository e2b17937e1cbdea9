"""Asroni's design by analysis: equal steel on two faces, by one of six conditions.

The method is followed as printed, gaps included, and then held against strain compatibility.
"""

import numpy as np

from betonkit.codes import Edition, edition
from betonkit.codes.edition import CRUSH
from betonkit.engine.working import FORCE, MOMENT, SIZE, Expr, InputError, InputRange, Sheet, Term, greatest, least, ten
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    balancing_steel,
    block_depth,
    block_moment,
    block_ratio,
    concrete_force,
    excess_steel,
    moment_factor,
    yielding_depth_ratio,
)
from betonkit.formulas.column import load_ratio, moment_ratio, steel_needed
from betonkit.formulas.statics import eccentricity
from betonkit.lessons.diagram_interaksi.book_method import require_phi_by_load
from betonkit.members import unchecked
from betonkit.members.column.design_chart import design_chart
from betonkit.members.column.outline import read_edge
from betonkit.members.materials import block_factor, grades
from betonkit.members.section import rectangle

CONDITIONS = {
    1: "Kondisi I: semua tulangan leleh tertekan.",
    2: "Kondisi II: tulangan terjauh tertekan, belum leleh.",
    3: "Kondisi III: tulangan terjauh tertarik, belum leleh.",
    4: "Kondisi IV: tulangan tarik dan tulangan tekan sama-sama leleh.",
    5: "Kondisi V: tulangan tarik leleh, tulangan tekan belum.",
    6: "Kondisi VI: beban aksial diabaikan, dan kolom dihitung sebagai balok.",
}
PUSH = InputRange("kN", 1, FORCE.high, "Cara ini hanya untuk beban tekan.", FORCE.above)
_DOUBLY_SHARE = 0.8  # of K_max, given to the concrete when compression bars are needed


def state_problem(
    title: str, figure: str, *, Pu: float, Mu: float, b: float, h: float, ds: float, fc: float, fy: float, code: str
) -> Sheet:
    rules = edition(code)
    sheet = Sheet(title, rules.name, figure)
    sheet.given("Pu", Pu, PUSH, "beban aksial terfaktor")
    sheet.given("Mu", Mu, MOMENT, "momen terfaktor")
    shape = rectangle(
        sheet.given("b", b, SIZE, "lebar kolom").value, sheet.given("h", h, SIZE, "tinggi penampang").value
    )
    sheet.given("ds", read_edge(shape, ds), "mm", "tepi beton ke pusat tulangan")
    grades(sheet, rules, fc, fy)
    sheet.leaves(unchecked.PLACEMENT, unchecked.SLENDERNESS, unchecked.OTHER_AXIS, unchecked.SHEAR)
    sheet.attach(code=rules, displaced=False)
    return sheet


def true_ratio(sheet: Sheet, Pu: float, Mu: float, b: float, h: float) -> float | None:
    """The steel ratio by strain compatibility, for the sheet's grades and ds; None far beyond the greatest ratio."""
    fc = sheet["fc"]
    point = {"K": load_ratio(Pu * 1e3, fc, b, h), "L": moment_ratio(Mu * 1e6, fc, b, h), "g": 1 - 2 * sheet["ds"] / h}
    return design_chart(fc=fc, fy=sheet["fy"], code=sheet.code.year, displaced=False, **point).get("rho")


def six_conditions(sheet: Sheet) -> None:
    """From a stated problem to `Ast_book` and, by strain compatibility, `Ast_strain`; both in mm2."""
    code = sheet.code
    require_phi_by_load(code)
    Pu, Mu, b, h, fy = sheet.terms("Pu Mu b h fy")
    if fy >= CRUSH:
        raise InputError(f"Cara ini mengandaikan tulangan tekan dapat leleh, jadi fy harus di bawah {CRUSH:g} MPa.")
    sheet.heading("Menentukan kondisi")
    condition = _classify(sheet, code)
    sheet.step("condition", condition, "", CONDITIONS[condition], '"kondisi"')
    sheet.heading("Tulangan setiap sisi")
    if 1 < condition < 6:
        sheet.step("e", eccentricity(Mu * ten(3), Pu), "mm", "Eksentrisitas.")
    face = {
        1: _concentric,
        2: _far_bars_elastic,
        3: _far_bars_elastic,
        4: _both_yield,
        5: _near_bars_elastic,
        6: _as_beam,
    }
    area = face[condition](sheet)
    A1 = sheet.step(
        "A1",
        area if float(area) > 0 else 0,
        "mm²",
        "Luas tulangan satu sisi." if float(area) > 0 else "Betonnya saja cukup.",
    )
    book = greatest(2 * A1, code.column_rho_min() * b * h)
    book = sheet.step("Ast_book", book, "mm²", "Kedua sisi, tetapi tidak kurang dari minimum.", "Ast_analisis")
    sheet.heading("Pembanding: keserasian regangan")
    rho = true_ratio(sheet, Pu.value, Mu.value, b.value, h.value)
    if rho is None:
        raise InputError("Beban ini jauh melampaui kemampuan penampangnya. Perbesar b atau h.")
    why = "Luas terkecil yang kurva rencananya, dengan puncak terpotong, memuat titik (Mu; Pu)."
    true = sheet.step("Ast_strain", rho * b.value * h.value, "mm²", why, "Ast_teliti")
    if book < true.value * (1 - 1e-5):
        fix = "Rumus kondisi ini tidak aman untuk beban tersebut. Pakai luas yang lebih besar."
        sheet.check("shortcut", book, ">=", true, "mm²", "Hasil cara analisis", fix)
    if rho > code.column_rho_max().value:
        sheet.check(
            "max_steel",
            true / (b * h),
            "<=",
            code.column_rho_max(),
            "",
            "Rasio tulangan maksimum",
            "Perbesar penampang.",
        )


def _classify(sheet: Sheet, code: Edition) -> int:
    assert code.low_axial_load
    assert code.phi_by_load
    Pu, b, h, ds, fc, fy = sheet.terms("Pu b h ds fc fy")
    d = sheet.step("d", h - ds, "mm", "Tinggi efektif.")
    beta1 = block_factor(sheet, code)
    ab = sheet.step("ab", beta1 * balanced_depth_ratio(fy) * d, "mm", "Tinggi blok tekan pada keadaan seimbang.")
    Pb = sheet.step("phiPn_b", code.phi_tied() * concrete_force(fc, ab * b) * ten(-3), "kN", "Beban seimbang.")
    why = "Di bawah beban ini faktor reduksi boleh naik."
    low = sheet.step("Pu_phi", least(code.low_axial_load(fc, b * h) * ten(-3), Pb), "kN", why, "P_batas")
    phi = sheet.step(
        "phi", code.phi_tied() if Pu >= low else code.phi_by_load(Pu, low, code.phi_tied()), "", "Faktor reduksi."
    )
    why = "Tinggi blok tekan seandainya beton memikul Pu sendirian. Inilah yang dibandingkan dengan batas-batas."
    ac = sheet.step("ac", block_depth(Pu * ten(3), fc, phi * b), "mm", why)
    limits = [
        sheet.step("ab1", beta1 * yielding_depth_ratio(fy) * d, "mm", "Tulangan terjauh mulai leleh tertekan."),
        sheet.step("ab2", beta1 * d, "mm", "Garis netral tepat di tulangan terjauh."),
        ab,
        sheet.step("at1", beta1 * yielding_depth_ratio(fy) * ds, "mm", "Tulangan tekan mulai leleh."),
        sheet.step("at2", beta1 * ds, "mm", "Garis netral tepat di tulangan tekan."),
    ]
    margins = {3: 1 + 1e-9, 4: 1 - 1e-9}  # a load right on either edge of condition IV belongs to it
    for condition, limit in enumerate(limits, 1):
        if ac > limit.value * margins.get(condition, 1):
            return condition
    return 6


def _concentric(sheet: Sheet) -> Term:
    Pu, phi, b, h, fc, fy = sheet.terms("Pu phi b h fc fy")
    return steel_needed(Pu * ten(3) / (sheet.code.axial_cap_tied() * phi), fc, fy, b * h) / 2


def _far_bars_elastic(sheet: Sheet) -> Term:
    """The steel of one face, in mm2, for conditions II and III. The book's two cubics are one and the same."""
    h, d, ds, e, fy, beta1, ab, ac = sheet.terms("h d ds e fy beta1 ab ac")
    ap = sheet.step("ap2", (2 * fy * ds + 2 * CRUSH * d) / (CRUSH + fy), "mm", "Besaran bantu.")
    R4 = sheet.step("R4", ab + ap, "mm")
    R5 = sheet.step("R5", 2 * ab * d + ac * (2 * e - h + ap), "mm²")
    R6 = sheet.step("R6", ab * ac * (2 * d + 2 * e - h), "mm³")
    a = _root(sheet, [1, -R4.value, R5.value, -R6.value], "a³ − R4·a² + R5·a − R6 = 0", ab.value, ac.value)
    return 0 if a is None else _unbalanced(sheet, a) / ((CRUSH + fy) * a - CRUSH * beta1 * d)


def _both_yield(sheet: Sheet) -> Term:
    Pu, phi, h, d, ds, e, fy, ac = sheet.terms("Pu phi h d ds e fy ac")
    return 0.5 * Pu * ten(3) * (2 * e - h + ac) / (phi * (d - ds) * fy)


def _near_bars_elastic(sheet: Sheet) -> Term:
    h, d, ds, e, fy, beta1, at1, ac = sheet.terms("h d ds e fy beta1 at1 ac")
    ap = sheet.step("ap3", (2 * fy * d - 2 * CRUSH * ds) / (CRUSH - fy), "mm", "Besaran bantu.")
    R7 = sheet.step("R7", ap - at1, "mm")
    R8 = sheet.step("R8", 2 * at1 * ds + ac * (2 * e - h - ap), "mm²")
    R9 = sheet.step("R9", ac * at1 * (2 * ds + 2 * e - h), "mm³")
    a = _root(sheet, [1, R7.value, R8.value, -R9.value], "a³ + R7·a² + R8·a − R9 = 0", ac.value, at1.value)
    return 0 if a is None else _unbalanced(sheet, a) / ((CRUSH - fy) * a - CRUSH * beta1 * ds)


def _root(sheet: Sheet, cubic: list[float], written: str, low: float, high: float) -> Expr | None:
    """The root between `low` and `high`, the only range in which the steel comes out positive."""
    roots = [float(root.real) for root in np.roots(cubic) if abs(root.imag) < 1e-9 and low < root.real < high]
    return sheet.step("a", min(roots), "mm", f"Akar persamaan {written}. Jangan dibulatkan.") if roots else None


def _unbalanced(sheet: Sheet, a: Expr) -> Expr:
    Pu, phi, b, fc = sheet.terms("Pu phi b fc")
    return a * (Pu * ten(3) / phi - concrete_force(fc, a * b))


def _as_beam(sheet: Sheet) -> Term:
    code = sheet.code
    Mu, b, d, ds, fc, fy, ab = sheet.terms("Mu b d ds fc fy ab")
    K = sheet.step(
        "K", moment_factor(Mu * ten(6), code.phi_flexure(), b, d), "MPa", "Faktor momen pikul balok.", "K_balok"
    )
    deepest = code.balanced_share() * ab
    most = sheet.step("K_max", block_moment(fc, b, deepest, d) / (b * d**2), "MPa", "Batas untuk tulangan tunggal.")
    K1 = K if K <= most else sheet.step("K1", _DOUBLY_SHARE * most, "MPa", "Bagian yang diserahkan kepada beton.")
    a = sheet.step("a", block_ratio(K1, fc) * d, "mm", "Tinggi blok tekan.")
    if K <= most:
        return greatest(balancing_steel(fc, a * b, fy), code.As_min(fc, fy, b, d))
    return balancing_steel(fc, a * b, fy) + excess_steel(K - K1, b, d, ds, fy)
