"""A slender column in a braced frame: how much its own deflection adds to its moment."""

from betonkit.codes import Edition, edition
from betonkit.codes.slender import GYRATION, SLENDERNESS_MAX
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, greatest, ten, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import FORCE, MOMENT, SIZE, SPAN, InputRange, flag, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.slender import buckling_load, magnifier, slenderness
from betonkit.formulas.statics import inertia
from betonkit.members import unchecked
from betonkit.members.materials import Es, concrete_grade

COMPRESSION = InputRange(
    "kN", 0, FORCE.high, "Gaya tekan ditulis positif; kolom yang tertarik tidak menekuk.", FORCE.above
)
BUCKLING_LOAD = InputRange("kN", 1, 1e7, "Beban tekuk selalu positif.", FORCE.above)
LENGTH_FACTOR = InputRange("", 0.5, 20, "Kolom yang kedua ujungnya terjepit sempurna pun mempunyai k = 0,5.")
SUSTAINED = InputRange("", 0, 1, "Tulis besarnya saja.", "Mungkin dalam persen? 60 % ditulis 0.6.")
_INERTIA = InputRange("mm⁴", 1e4, 1e13, "Tulis dalam mm⁴: luas tiap batang dikali kuadrat jaraknya ke tengah.")
SLENDER_ACROSS = "Searah b kolom ini langsing. Hitung lagi dengan b dan h ditukar, memakai momen arah itu."
STIFFER = "Perbesar h, perpendek panjang bersihnya, atau pakai beton yang lebih kuat."


@public
def magnify_moment(
    *,
    Pu: float,
    M1: float,
    M2: float,
    curvature: str = "single",
    b: float,
    h: float,
    lu: float,
    k: float,
    fc: float,
    beta_d: float,
    code: str,
    transverse: bool = False,
    Ise: float | None = None,
    Pc: float | None = None,
    M_span: float | None = None,
    lu_b: float | None = None,
) -> Sheet:
    """Magnify the moment of a slender column in a braced frame, for its own deflection.

    Args:
        Pu: Factored axial compression, in kN.
        M1, M2: The smaller and the larger factored end moment, as magnitudes, in kNm.
        curvature: "single" where the end moments bow the column as a C, or "double" where they bend it as an S.
        b: Width, in mm.
        h: Side in the direction of bending, in mm.
        lu: Clear length, in mm.
        k: Effective length factor: the buckling length over `lu`, 0.5 to 1. See `effective_length`.
        fc: Cylinder strength of the concrete, in MPa.
        beta_d: Share of `Pu` that is sustained, and so makes the concrete creep, 0 to 1: usually the factored dead load
            over `Pu`.
        code: Edition of the standard: "1991", "2002" or "2019".
        transverse: Whether a side load acts between the ends. It needs `M_span`.
        Ise: Moment of inertia of the bars about the section's centre, in mm⁴. It selects the stiffness formula that
            counts them.
        Pc: A known buckling load, in kN, which replaces both stiffness formulas.
        M_span: Greatest first-order moment between the ends, in kNm. Giving it implies `transverse`.
        lu_b: Clear length for buckling across `b`, which is checked too, in mm. Left out, it is `lu`.

    Returns:
        A sheet with `slenderness`, `Pc` in kN, `Cm`, the magnifier `delta`, and the design moment `Mc` in kNm. A short
        column keeps its first-order moment. An unstable one has `ok` false, and neither `delta` nor `Mc`. Nor has one
        with `k` over 1, which sways: see `magnify_sway`.
    """
    rules = edition(code)
    sheet = Sheet("Pembesaran momen kolom tidak bergoyang", rules.name, "column.slender:braced")
    sheet.attach(curvature=one_of("curvature", curvature, ("single", "double")))
    load = sheet.given("Pu", Pu, COMPRESSION, "gaya tekan terfaktor")
    small = sheet.given("M1", M1, MOMENT, "momen ujung yang kecil")
    large = sheet.given("M2", M2, MOMENT, "momen ujung yang besar")
    if small > large:
        raise InputError(f"M1 = {fmt(M1)} tidak boleh lebih besar dari M2 = {fmt(M2, 'kNm')}. Mungkin tertukar?")
    record_member(sheet, rules, b, h, lu, k, fc)
    sheet.given("beta_d", beta_d, SUSTAINED, "bagian beban yang tetap")
    if Ise is not None:
        steel = sheet.given("Ise", Ise, _INERTIA, "momen inersia tulangan")
        most = rules.column_rho_max() * sheet.term("b") * sheet.term("h") ** 3 / 4  # all the steel at the faces
        fix = "Tulangan terbanyak pun tidak memberi Ise sebesar itu. Mungkin itu Ig, momen inersia betonnya?"
        sheet.require("Ise", steel, "<=", most, "mm⁴", "Momen inersia tulangan", fix)

    loaded = flag("transverse", transverse) or M_span is not None
    ratio = _moment_ratio(sheet, small, large, curvature)
    braced = sheet["k"] <= 1
    limit = rules.short_braced(1 if loaded else ratio)  # side load bows it in one curve
    slender = classify(sheet, rules, limit if braced else rules.short_sway())
    fix = "k di atas 1 berarti kolom ini bergoyang, sehingga cara ini tidak berlaku. Hitung dengan magnify_sway."
    sheet.require("braced", sheet.term("k"), "<=", 1, "", "Kolom tidak bergoyang", fix)
    critical = record_buckling_load(sheet, rules) if Pc is None else sheet.given("Pc", Pc, BUCKLING_LOAD, "beban tekuk")
    between = [] if M_span is None else [sheet.given("M_span", M_span, MOMENT, "momen terbesar di antara ujung")]
    if loaded:
        if M_span is None:
            sheet.ask("M_span", "momen terbesar di antara kedua ujung. Tanpa itu Mc bisa jauh terlalu kecil.")
        Cm = sheet.step("Cm", 1, "", "Ada beban di antara kedua ujung, jadi momen terbesar dapat berada di tengah.")
    else:
        Cm = sheet.step("Cm", rules.Cm(ratio), "", "Mengubah dua momen ujung menjadi momen merata yang setara.")
    usable = rules.stiffness_factor() * critical
    if not sheet.check("stability", load, "<", usable, "kN", "Kestabilan", f"Kolom menekuk. {STIFFER}") or not braced:
        return sheet
    check_across(sheet, rules, sheet.term("k"), sheet.term("beta_d"), lu_b)
    if not slender:
        delta = sheet.step("delta", 1, "", "Kolom pendek: lendutannya boleh diabaikan.", "delta_b")
        sheet.step("Mc", delta * greatest(large, *between), "kNm", "Momen untuk merencanakan tulangan.")
        return sheet

    why = "Makin dekat Pu ke beban tekuk, makin kecil penyebutnya."
    raw = sheet.step("delta_raw", magnifier(Cm, load, usable), "", why, "delta_hitung")
    delta = sheet.step("delta", greatest(raw, 1), "", "Momen rencana tidak boleh kurang dari momen ujung.", "delta_b")
    why = "Tidak ada kolom yang benar-benar lurus, jadi selalu ada momen sedikitnya sebesar ini."
    least = sheet.step("M2_min", load * rules.least_eccentricity(sheet.term("h")) * ten(-3), "kNm", why)
    sheet.step(
        "Mc", delta * greatest(large, *between, least), "kNm", "Momen yang diperbesar, untuk merencanakan tulangan."
    )
    if rules.magnifier_max:
        fix = f"Kolom terlalu lentur. {STIFFER}"
        sheet.check("magnifier", delta, "<=", rules.magnifier_max(), "", "Batas pembesaran", fix)
    return sheet


def record_member(sheet: Sheet, code: Edition, b: float, h: float, lu: float, k: float, fc: float) -> None:
    sheet.given("b", b, SIZE, "lebar kolom")
    sheet.given("h", h, SIZE, "sisi kolom searah lenturan")
    sheet.given("lu", lu, SPAN, "panjang bersih")
    sheet.given("k", k, LENGTH_FACTOR, "faktor panjang efektif")
    concrete_grade(sheet, code, fc)
    sheet.leaves(unchecked.SECTION, unchecked.OTHER_AXIS, unchecked.SEISMIC)


def braced_buckling_load(sheet: Sheet, code: Edition, Ig: Expr, k: Expr, lu: Expr, beta_d: Expr) -> Expr:
    """Pc in kN in one line, for a second look at the sheet's column."""
    return buckling_load(code.EI(code.Ec(sheet.term("fc")), Ig, beta_d), k, lu) * ten(-3)


def check_across(sheet: Sheet, code: Edition, k: Expr, beta_d: Expr, lu_b: float | None) -> None:
    """Check buckling across the bending, for a column that is thinner or longer that way, whatever its moments."""
    b, h, Pu = sheet.terms("b h Pu")
    lu = sheet.term("lu") if lu_b is None else sheet.given("lu_b", lu_b, SPAN, "panjang bersih searah b")
    if b >= h and lu <= sheet["lu"]:
        return
    why = "Kolom dapat juga menekuk searah b. Ini beban tekuknya ke arah itu."
    critical = sheet.step("Pc_b", braced_buckling_load(sheet, code, inertia(h, b), k, lu, beta_d), "kN", why)
    usable = code.stiffness_factor() * critical
    fix = "Perbesar b, atau tahan kolom searah b dan isi lu_b."
    if not sheet.check("stability_b", Pu, "<", usable, "kN", "Kestabilan searah b", f"Kolom menekuk. {fix}"):
        return
    across = slenderness(k, lu, GYRATION(b))
    if not code.magnifier_max:
        sheet.require("slenderness_b", across, "<=", SLENDERNESS_MAX(), "", "Batas kelangsingan searah b", fix)
    if across > code.short_braced(1):
        sheet.note(SLENDER_ACROSS, warning=True)
        limit_across(sheet, code, Pu, usable)


def limit_across(sheet: Sheet, code: Edition, Pu: Expr, usable: Expr) -> None:
    """Check the edition's limit on magnifying across `b`, where the least moment acts even if no other does."""
    if code.magnifier_max:
        why = "Searah b paling sedikit bekerja momen minimum, dengan Cm = 1."
        delta = sheet.step("delta_across", magnifier(1, Pu, usable), "", why, "delta_lemah")
        fix = "Kolom terlalu langsing searah b. Perbesar b, atau tahan kolom ke arah itu."
        sheet.check("magnifier_across", delta, "<=", code.magnifier_max(), "", "Batas pembesaran searah b", fix)


def _moment_ratio(sheet: Sheet, small: Expr, large: Expr, curvature: str) -> Expr:
    if large.value == 0:
        ratio = wrap(1)
        why = "Tanpa momen ujung, ambil keadaan terburuk: momen merata."
    elif curvature == "single":
        ratio = small / large
        why = "Kelengkungan tunggal: kita beri tanda positif."
    else:
        ratio = -(small / large)
        why = "Kelengkungan ganda: kita beri tanda negatif."
    return sheet.step("ratio", ratio, "", why, '"rasio"')


def classify(sheet: Sheet, code: Edition, limit: Expr) -> bool:
    """Record k lu / r against the `limit` of a short column; true for a slender one."""
    h, lu, k = sheet.terms("h lu k")
    r = sheet.step("r", GYRATION(h), "mm", "Jari-jari girasi penampang persegi.")
    actual = sheet.step("slenderness", slenderness(k, lu, r), "", "Kelangsingan: panjang tekuk dibagi r.", "lambda")
    most = sheet.step("slenderness_limit", limit, "", "Sampai kelangsingan ini kolom masih pendek.", "lambda_batas")
    slender = actual.value > most.value * (1 + 1e-9)
    sheet.note(
        "λ melewati batas: kolom langsing, momennya harus diperbesar."
        if slender
        else "λ tidak melewati batas: kolom pendek."
    )
    sheet.attach(slender=slender)
    sheet.covers(unchecked.SLENDERNESS)
    if not code.magnifier_max:
        fix = f"Cara pembesaran momen tidak berlaku; perlu analisis orde kedua. {STIFFER}"
        sheet.require("slenderness", actual, "<=", SLENDERNESS_MAX(), "", "Batas kelangsingan", fix)
    return slender


def record_buckling_load(sheet: Sheet, code: Edition) -> Expr:
    """Euler's load `Pc` in kN, from the sheet's member and beta_d."""
    b, h, lu, k, fc, beta_d = sheet.terms("b h lu k fc beta_d")
    Ec = sheet.step("Ec", code.Ec(fc), "MPa", "Modulus elastisitas beton.")
    Ig = sheet.step("Ig", inertia(b, h), "mm⁴", "Momen inersia penampang utuh.")
    why = "Kekakuan lentur, sudah dikurangi karena beton retak dan merangkak."
    stiffness = code.EI(Ec, Ig, beta_d)
    if "Ise" in sheet:
        stiffness = code.EI_with_steel(Ec, Ig, Es, sheet.term("Ise"), beta_d)
    EI = sheet.step("EI", stiffness * ten(-9), "kNm²", why, '"EI"')
    return sheet.step("Pc", buckling_load(EI, k, lu) * ten(6), "kN", "Beban tekuk Euler.")
