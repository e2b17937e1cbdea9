"""Web steel of a deep beam: a simple span with a uniform load on top. The books do not teach it."""

from betonkit.codes import Edition, edition, shear as rule
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, least, round_down, ten, unconfirmed
from betonkit.engine.working.ranges import LINE_LOAD, MOMENT, SIZE
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.shear import stirrup_demand
from betonkit.formulas.statics import span_moment
from betonkit.members.beam.strength import require_sound_beam
from betonkit.members.materials import counted_fc

from . import web
from .concrete import record_steel_ratio
from .diagram import ShearDiagram

_TOO_SMALL = "Penampang terlalu kecil; menambah tulangan badan tidak menolong. Tebalkan balok atau naikkan mutu beton."


@public
def design_deep_beam(
    *,
    span: float,
    wu: float,
    bw: float,
    h: float,
    d: float,
    steel: str | float,
    fc: float,
    fy: float,
    code: str,
    bar: float | str = 13,
) -> Sheet:
    """Find the spacings of the web bars on both faces of a deep beam: a simple span with a uniform load on top.

    The method of 1991 and 2002 is unconfirmed. The 2019 edition asks for a strut-and-tie model, which is not made here:
    the sheet then gives only the limit on the section and the least web steel, and `ok` is false.

    Args:
        span: Clear span, in mm.
        wu: Factored uniform load, in kN/m.
        bw: Width of the web, in mm.
        h: Overall depth, in mm.
        d: Effective depth, in mm.
        steel: Tension steel, as bars such as "6D25" or as an area in mm².
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the web bars and the tension steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bar: Size of the web bars, in mm or such as "D13".

    Returns:
        A sheet with the spacings in mm of the vertical bars, `s_v`, and the horizontal ones, `s_h`; and `Vu_crit`,
        `Vc`, `Vs` and `phiVn` in kN.
    """
    rules = edition(code)
    sheet = Sheet("Tulangan geser balok tinggi", rules.name, "shear.deep_beam:web_steel")
    load = sheet.given("wu", wu, LINE_LOAD, "beban merata terfaktor")
    web.read_web(sheet, rules, bw, d, SIZE.read("h", h), fc)
    web.read_steel_grade(sheet, fy)
    bars = web.read_stirrup(bar, 2)
    ln, relation, limit = web.deep_test(sheet, rules, span)
    fix = "Ini balok biasa, jadi keuntungan balok tinggi tidak boleh dipakai. Hitung dengan stirrup_layout."
    deep = sheet.check("deep", ln, {">": "<=", ">=": "<"}[relation], limit, "mm", "Termasuk balok tinggi", fix)
    face = sheet.step("Vu_face", load * ln / 2 * ten(-3), "kN", "Gaya geser di muka tumpuan.")
    sheet.attach(bars=bars, diagram=ShearDiagram(ln.value, sheet["d"], face.value, load.value, ()))
    record_steel_ratio(sheet, steel)
    Mu = min((span_moment(load, ln) * ten(-6)).value, MOMENT.high)  # a deep beam's lever arm is shorter, never longer
    require_sound_beam(sheet, rules, b=bw, h=h, d=d, steel=steel, fc=fc, fy=fy, stirrup=bars.diameter, Mu=Mu)
    sheet.leaves("lengan momen balok tinggi", "pengangkuran di tumpuan", "tekanan pada bidang tumpu")
    if not deep:
        return sheet
    sheet.step("phi", rules.phi_shear(), "", "Faktor reduksi geser.")
    web.stirrup_steel(sheet, rules, bars)
    if rules.year == "2019":
        _outer_limits(sheet)
    elif _concrete(sheet, rules):
        _web_steel(sheet)
    return sheet


def _concrete(sheet: Sheet, code: Edition) -> bool:
    ln, wu, d, phi, face, rho_w = sheet.terms("span wu d phi Vu_face rho_w")
    sheet.heading("Penampang kritis")
    slender = sheet.step("slenderness", ln / d, "", "Bentang bersih dibanding tinggi efektif.", '"ln/d"')
    why = "Pada balok tinggi, penampang kritis lebih dekat ke tumpuan daripada d."
    x = sheet.step("x_crit", rule.DEEP_CRITICAL(ln, d), "mm", why)
    Vu = sheet.step("Vu_crit", face - wu * x * ten(-3), "kN", "Gaya geser di penampang kritis.")
    fc = counted_fc(sheet, code)
    most = sheet.step("Vn_max", web.force(sheet, rule.DEEP_VN_MAX(fc, slender)), "kN", "Batas kuat geser penampang.")
    if not sheet.check("section", Vu, "<=", phi * most, "kN", "Ukuran penampang", _TOO_SMALL):
        return False
    sheet.heading("Bagian beton")
    why = "Mu/(Vu·d) di penampang kritis. Bebannya saling meniadakan, jadi tinggal ukurannya."
    ratio = sheet.step("M_over_Vd", x * (ln - x) / ((ln - 2 * x) * d), "", why, "r")
    m = sheet.step("m", rule.DEEP_ARCHING(ratio), "", "Pengali karena beban mengalir seperti pada pelengkung.")
    sheet.step("Vc", web.force(sheet, rule.DEEP_VC(fc, m, rho_w, ratio)), "kN", "Gaya geser yang dipikul beton.")
    return True


def _web_steel(sheet: Sheet) -> None:
    bw, d, phi, Vu, Vc, Av, fyt, slender = sheet.terms("bw d phi Vu_crit Vc Av fyt slenderness")
    sheet.heading("Tulangan badan")
    needed = sheet.step(
        "Vs_req", stirrup_demand(Vu, phi, Vc) if Vu > phi * Vc else 0, "kN", "Sisa untuk tulangan badan."
    )
    why = "Jarak terbesar tulangan {}, dari luas minimumnya dan dari tinggi balok."
    s_v = sheet.step("s_v_max", rule.DEEP_SPACING_VERTICAL(Av, bw, d), "mm", why.format("tegak"))
    s_h = sheet.step("s_h_max", rule.DEEP_SPACING_HORIZONTAL(Av, bw, d), "mm", why.format("mendatar"))
    k_v = sheet.step("k_v", rule.DEEP_SHARE_VERTICAL(slender), "", "Bobot tulangan tegak.")
    why = "Bobot tulangan mendatar: makin tinggi balok, makin tegak retaknya, makin besar peran tulangan ini."
    k_h = sheet.step("k_h", rule.DEEP_SHARE_HORIZONTAL(slender), "", why)

    def carried(vertical: Expr, horizontal: Expr) -> Expr:
        return (k_v / vertical + k_h / horizontal) * Av * fyt * d * ten(-3)

    fewest = sheet.step("Vs_min", carried(s_v, s_h), "kN", "Sumbangan tulangan badan pada kedua jarak terbesar itu.")
    if fewest < needed:
        share = sheet.step("share", fewest / needed, "", "Belum cukup, jadi kedua jarak dikali angka ini.", "n")
        s_v, s_h = share * s_v, share * s_h
    if _build(sheet, s_v, s_h):
        Vs = sheet.step("Vs", carried(*sheet.terms("s_v s_h")), "kN", "Sumbangan tulangan badan yang dipasang.")
        phiVn = sheet.step("phiVn", phi * least(Vc + Vs, sheet.term("Vn_max")), "kN", "Kuat geser rencana.")
        sheet.check("strength", phiVn, ">=", Vu, "kN", "Kuat geser", "Rapatkan tulangan badan.")


def _build(sheet: Sheet, vertical: Expr, horizontal: Expr) -> bool:
    closest, step = least(vertical, horizontal), rule.SPACING_STEP
    if closest < rule.CLOSEST_STIRRUPS():
        fix = "Pakai batang yang lebih besar (bar), atau perbesar balok."
        return sheet.check("buildable", closest, ">=", rule.CLOSEST_STIRRUPS(), "mm", "Tulangan dapat dipasang", fix)
    for key, spacing, name in (("s_v", vertical, "tegak"), ("s_h", horizontal, "mendatar")):
        why = f"Jarak tulangan {name} {sheet.bars.size}, di kedua sisi dan sepanjang bentang."
        sheet.step(key, round_down(spacing, step), "mm", why)
    return True


def _outer_limits(sheet: Sheet) -> None:
    bw, d, fc, phi, face, Av = sheet.terms("bw d fc phi Vu_face Av")
    most = sheet.step("Vn_max", web.force(sheet, rule.DEEP_VN_MAX_2019(fc)), "kN", "Batas kuat geser penampang.")
    if sheet.check("section", face, "<=", phi * most, "kN", "Ukuran penampang", _TOO_SMALL):
        s = sheet.step("s_v_max", rule.DEEP_SPACING_2019(Av, bw, d), "mm", "Jarak terbesar tulangan badan tegak.")
        _build(sheet, s, unconfirmed(s))
    fix = (
        "Edisi 2019 menentukan kuat balok tinggi dengan model strut-and-tie (batang tekan dan batang tarik), yang tidak "
        "tersedia di sini. Angka di atas hanya batas penampang dan tulangan minimum; kekuatannya belum terbukti."
    )
    sheet.fail("method", "Bukti kekuatan", fix)
