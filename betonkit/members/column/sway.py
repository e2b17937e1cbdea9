"""A column in a storey that sways: the storey's magnifier, and the moment along the column."""

from betonkit.codes import Edition, edition, slender as rule
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, greatest, ten, unconfirmed
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import FORCE, MOMENT, SIGNED_MOMENT, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.slender import magnifier, sway_moment
from betonkit.formulas.statics import inertia

from .slender import (
    BUCKLING_LOAD,
    COMPRESSION,
    STIFFER,
    SUSTAINED,
    braced_buckling_load,
    check_across,
    classify,
    record_buckling_load,
    record_member,
)

_NOT_BRACED = "Kolom tidak bergoyang mempunyai k antara 0,5 dan 1."
_BRACED_K = InputRange("", 0.5, 1, below=_NOT_BRACED, above=_NOT_BRACED)


_STOREY_LOAD = InputRange("kN", 0, 1e7, COMPRESSION.below, FORCE.above)


@public
def magnify_sway(
    *,
    Pu: float,
    Ms: float,
    Mns: float = 0,
    b: float,
    h: float,
    lu: float,
    k: float,
    fc: float,
    beta_d: float = 0,
    code: str,
    sum_Pu: float | None = None,
    sum_Pc: float | None = None,
    Mns_far: float | None = None,
    k_braced: float = 1,
    beta_axial: float = 0.6,
    lu_b: float | None = None,
) -> Sheet:
    """Magnify the moment of a column in a storey that sways.

    Args:
        Pu: Factored axial compression, in kN.
        Ms: Size of the factored end moment from the loads that cause sway, in kNm.
        Mns: Factored moment at that end from the other loads, in kNm; negative where it opposes `Ms`.
        b: Width, in mm.
        h: Side in the direction of bending, in mm.
        lu: Clear length, in mm.
        k: Effective length factor in sway: the buckling length over `lu`, 1 or more. See `effective_length`.
        fc: Cylinder strength of the concrete, in MPa.
        beta_d: Share of the storey's shear that is sustained, 0 to 1. It is 0 for wind and earthquake.
        code: Edition of the standard: "1991", "2002" or "2019".
        sum_Pu, sum_Pc: Factored loads and buckling loads, summed over the storey's columns, in kN. Give both, or
            neither where all its columns are like this one.
        Mns_far: `Mns` at the other end, in kNm. Left out, it is `Mns` again, in single curvature.
        k_braced: Effective length factor without sway, 0.5 to 1, for bowing between the ends and across `b`.
        beta_axial: Share of `Pu` that is sustained, 0 to 1.
        lu_b: Clear length for buckling across `b`, in mm. Left out, it is `lu`.

    Returns:
        A sheet with `slenderness`, the storey's magnifier `delta`, and the design moment `Mc` in kNm. Where the edition
        asks for it, `Mc` covers the length between the ends and `Mc_end` is the end's own; that takes `k_braced`,
        `beta_axial` and `Mns_far`. An unstable storey has `ok` false, and neither `delta` nor `Mc`.
    """
    rules = edition(code)
    sheet = Sheet("Pembesaran momen kolom bergoyang", rules.name, "column.slender:sway")
    load = sheet.given("Pu", Pu, COMPRESSION, "gaya tekan terfaktor")
    swaying = sheet.given("Ms", Ms, MOMENT, "momen yang menimbulkan goyangan")
    steady = sheet.given("Mns", Mns, SIGNED_MOMENT, "momen yang tidak menimbulkan goyangan")
    record_member(sheet, rules, b, h, lu, k, fc)
    if sheet["k"] < 1:
        raise InputError(f"k = {fmt(k)} hanya mungkin pada kolom tidak bergoyang. Kolom bergoyang mempunyai k ≥ 1.")
    if (sum_Pu is None) != (sum_Pc is None):
        raise InputError("Isi sum_Pu dan sum_Pc bersama-sama: keduanya dijumlahkan atas semua kolom satu tingkat.")
    slender = classify(sheet, rules, rules.short_sway())
    if sum_Pu is None:
        sheet.given("beta_d", beta_d, SUSTAINED, "bagian gaya geser yang tetap")
        sheet.leaves("kolom lain yang lebih berat bebannya")
        storey = load, record_buckling_load(sheet, rules)
    else:
        storey = (
            sheet.given("sum_Pu", sum_Pu, _STOREY_LOAD, "beban satu tingkat", "sumPu"),
            sheet.given("sum_Pc", sum_Pc, BUCKLING_LOAD, "beban tekuk satu tingkat", "sumPc"),
        )
        fix = "sum_Pu adalah jumlah beban semua kolom satu tingkat, termasuk kolom ini, dalam kN."
        sheet.require("storey_load", storey[0], ">=", load, "kN", "Beban satu tingkat", fix)
    delta = storey_magnifier(sheet, rules, *storey, slender=slender)
    if delta is None:
        return sheet
    braced = (
        Expr.symbol("k_tetap", _BRACED_K.read("k_braced", k_braced)),
        Expr.symbol("beta_aksial", SUSTAINED.read("beta_axial", beta_axial)),
    )
    if Mns_far is None:
        sheet.leaves("ujung yang lain")
    else:
        sheet.given("Mns_far", Mns_far, SIGNED_MOMENT, "Mns di ujung lain", "Mns_lain")
    if slender and rules.peak_between_ends and "magnifier" not in sheet.checks:
        sustained = storey[1] * (1 + Expr.symbol("beta_d", SUSTAINED.read("beta_d", beta_d))) / (1 + braced[1])
        most = (1 - 1 / rule.SWAY_MAGNIFIER_MAX()) * rules.stiffness_factor() * sustained
        fix = f"Di bawah beban tetap, beton merangkak dan δs melewati batasnya. {STIFFER}"
        sheet.require("gravity", storey[0], "<=", most, "kN", "Kestabilan di bawah beban gravitasi", fix)
    check_across(sheet, rules, *braced, lu_b)
    Mc = _design_moment(sheet, rules, braced, slender)
    if Mc is not None and slender and rules.magnifier_max:
        ends = [abs(steady) + swaying if steady < 0 else steady + swaying]
        if Mns_far is not None:
            ends.append(abs(sheet.term("Mns_far") - swaying))
        first_order = greatest(*ends, sheet.term("M2_min"))
        key = "second_order" if "magnifier" in sheet.checks else "magnifier"
        fix = f"Tingkat ini terlalu lentur. {STIFFER}"
        sheet.check(key, Mc, "<=", rules.magnifier_max() * first_order, "kNm", "Batas momen orde kedua", fix)
    return sheet


def _design_moment(sheet: Sheet, code: Edition, braced: tuple[Expr, Expr], slender: bool) -> Expr | None:
    """`Mc`: at the end, or between the ends, where the column bows as a braced one does. None if it buckles there."""
    Pu, Mns, Ms, delta, b, h, lu, r, fc = sheet.terms("Pu Mns Ms delta b h lu r fc")
    near = sway_moment(Mns, delta, Ms)
    why = "Hanya momen yang menimbulkan goyangan yang diperbesar."
    limit = code.peak_between_ends
    far = sheet.term("Mns_far") if "Mns_far" in sheet else Mns
    other = far - delta * Ms if "Mns_far" in sheet or Mns >= 0 else near  # the sway moment changes sign at the far end
    if not slender or (limit and (Pu < 1e-6 or lu / r <= limit(Pu * ten(3), fc, b * h))):
        return sheet.step("Mc", _size(other if abs(other) > abs(near) else near), "kNm", why)
    end = sheet.step("Mc_end", _size(near), "kNm", f"Di ujung. {why}", "M_ujung")
    sheet.heading("Di antara kedua ujung")
    why = "Kolom juga melendut seperti kolom tidak bergoyang, dengan k dan beban tetapnya sendiri."
    critical = braced_buckling_load(sheet, code, inertia(b, h), braced[0], lu, braced[1])
    usable = code.stiffness_factor() * sheet.step("Pc_braced", critical, "kN", why, "Pc_tetap")
    if not sheet.check("stability_along", Pu, "<", usable, "kN", "Kestabilan kolom ini", f"Kolom menekuk. {STIFFER}"):
        return None
    why = "Tidak ada kolom yang benar-benar lurus."
    least = sheet.step("M2_min", Pu * code.least_eccentricity(h) * ten(-3), "kNm", why)
    ends = (Mns, far) if code.gravity_magnified else (near, other)
    large, small = sorted(ends, key=lambda moment: -abs(moment.value))
    why = "Perbandingan momen kedua ujung; positif berarti kelengkungan tunggal."
    ratio = sheet.step("ratio", small / large if abs(large) > least else 1, "", why, '"rasio"')
    why = "Pembesaran akibat lendutan kolom itu sendiri."
    delta_b = sheet.step("delta_b", greatest(magnifier(code.Cm(ratio), Pu, usable), 1), "", why)
    if not code.gravity_magnified:
        why = "Momen terbesar sepanjang kolom, untuk merencanakan tulangan."
        return sheet.step("Mc", delta_b * greatest(end if large is near else _size(large), least), "kNm", why)
    gravity = Mns if Mns < 0 and "Mns_far" not in sheet else greatest(_size(large), least)
    both = _size(sway_moment(delta_b * gravity, delta, Ms))
    why = "Menurut edisi ini, momen gravitasi mempunyai faktor pembesaran sendiri."
    return sheet.step("Mc", unconfirmed(max(both, end, _size(other), key=float)), "kNm", why)


def _size(moment: Expr) -> Expr:
    return moment if moment >= 0 else abs(moment)


def storey_magnifier(sheet: Sheet, code: Edition, load: Expr, critical: Expr, *, slender: bool = True) -> Expr | None:
    """Record `delta` for a storey's total load and total buckling load; None if the storey is unstable."""
    usable = code.stiffness_factor() * critical
    if not sheet.check(
        "stability", load, "<", usable, "kN", "Kestabilan", f"Seluruh tingkat roboh ke samping. {STIFFER}"
    ):
        return None
    whole = magnifier(1, load, usable)
    if slender:
        why = "Semua kolom satu tingkat bergoyang bersama, jadi faktornya satu untuk semua."
        delta = whole = sheet.step("delta", whole, "", why, "delta_s")
    else:
        why = "Kolom pendek: goyangannya boleh diabaikan."
        delta = sheet.step("delta", 1, "", why, "delta_s")
    fix = f"Tingkat ini terlalu lentur. {STIFFER}"
    sheet.require("magnifier", whole, "<=", rule.SWAY_MAGNIFIER_MAX(), "", "Batas pembesaran", fix)
    return delta
