"""The chapter on rectangular beams. It works no example, so the examples here are ours, set to its rules."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.examples import load_examples
from betonkit.engine.working import CONCRETE, LINE_LOAD, SIZE, SPAN, Sheet, ceil, greatest, sqrt, ten
from betonkit.formulas.bars import bar_area, clear_gap, row_count
from betonkit.formulas.shear import least_area, stirrup_area
from betonkit.formulas.statics import span_moment, span_shear
from betonkit.lessons.kb1_balok_t.cases import UNIT_WEIGHT
from betonkit.members.beam.k_factor import steel_limits
from betonkit.members.beam.k_method import bars_in_row, k_method
from betonkit.members.beam.least_depth import least_depth
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import block_factor, factored
from betonkit.members.shear.stirrups import design_stirrups
from betonkit.members.shear.web import METRE


def loaded_beam(
    *, span: float, b: float, h: float, qD: float, qL: float, gamma_c: float, code: str, **steel: Any
) -> Sheet:
    """A simply supported beam from its line loads in kN/m to its bars. `qD` leaves out the beam's own weight."""
    rules = edition(code)
    sheet = Sheet("Perencanaan balok persegi", rules.name, "beam.k_method:design")
    sheet.heading("Ukuran, beban, dan momen")
    sheet.include(least_depth(span=span, support="simple", fy=steel["fy"], h=h, code=code))
    width = sheet.given("b", b, SIZE, "lebar balok")
    weight = sheet.given("gamma_c", gamma_c, UNIT_WEIGHT, "berat jenis beton")
    carried = sheet.given("qD", qD, LINE_LOAD, "beban mati dari pelat", "q_pelat")
    own = width * sheet.term("h") * weight * ten(-6)
    dead = sheet.step("q_dead", carried + own, "kN/m", "Beban mati, termasuk berat balok sendiri.", "qD")
    qu = factored(sheet, rules, "qu", dead, sheet.given("qL", qL, LINE_LOAD, "beban hidup"), "kN/m")
    Mu = sheet.step("Mu", span_moment(qu, sheet.term("span")) * ten(-6), "kNm", "Momen di tengah bentang.")
    sheet.include(k_method(Mu=Mu.value, b=b, h=h, code=code, **steel))
    return sheet


def end_stirrups(*, span: float, qu: float, bw: float, d: float, code: str, **steel: Any) -> Sheet:
    """Stirrups near the support of a clear `span` under `qu` in kN/m, then the same by the chapter's area per metre."""
    sheet = Sheet("Perencanaan sengkang", edition(code).name)
    Ln = sheet.given("span", span, SPAN, "bentang bersih", "Ln")
    load = sheet.given("qu", qu, LINE_LOAD, "beban terfaktor")
    depth = sheet.given("d", d, SIZE, "tinggi efektif")
    Vu = sheet.step("Vu", span_shear(load, Ln, depth) * ten(-3), "kN", "Gaya geser pada jarak d dari muka tumpuan.")
    sheet.include(design_stirrups(Vu=Vu.value, bw=bw, d=d, code=code, **steel))
    if "s_req" in sheet and code == "2002":  # the chapter's two minimums are those of its edition
        sheet.heading("Dengan cara buku: luas sengkang untuk setiap meter balok")
        Vs, Av, web, fc, fy = sheet.terms("Vs_req Av bw fc fy")
        terms = (
            stirrup_area(Vs * ten(3), METRE, fy, depth),
            least_area(web, METRE, fy),
            75 * sqrt(fc) * web * METRE / (1200 * fy),
        )
        area = sheet.step("Av_u", greatest(*terms), "mm²", "Satu syarat kekuatan dan dua syarat minimum.")
        sheet.step("s_book", Av * METRE / area, "mm", "Jarak ini masih harus dibandingkan dengan batas d/2 atau d/4.")
    return sheet


def _misprinted_Vc() -> Sheet:
    sheet = design_stirrups(Vu=100, bw=300, d=440, fc=25, fy=240, code="2002")
    fc, bw, d = sheet.terms("fc bw d")
    sheet.step("Vc_book", sqrt(fc) / 16 * bw * d * ten(-3), "kN", "Dengan rumus yang tercetak.")
    return sheet


def _beta1_floor() -> Sheet:
    sheet = Sheet("")
    fc = sheet.given("fc", 60, CONCRETE)
    sheet.step("beta1_book", 0.85 - 0.05 * (fc - 30) / 7, "", "Tanpa batas bawah.")
    block_factor(sheet, edition("2002"))
    return sheet


def _rounded_up() -> Sheet:
    sheet = bars_in_row(b=295, bar=29, code="2002")
    b, edge, D, Sn = sheet.terms("b ds1 bar Sn")
    m = sheet.step("m_book", row_count(b, edge, D, Sn), "batang", "Pecahannya melebihi 0,86.")
    gap = sheet.step("gap", clear_gap(b, edge, ceil(m), D), "mm", "Jarak bersih jika dibulatkan ke atas.", "S_nyata")
    sheet.check("clear", gap, ">=", Sn, "mm", "Jarak bersih", "")
    return sheet


def _table_slips() -> Sheet:
    sheet = Sheet("")
    for key, fc, fy, source, factor in (
        ("first", 15, 300, "rho_max", 100),
        ("second", 30, 300, "rho_max", 100),
        ("K", 20, 400, "K_max", 1),
    ):
        sheet.given(key, factor * steel_limits(fc=fc, fy=fy, code="2002")[source], "")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "persegi-contoh-1": loaded_beam,
        "persegi-contoh-2": k_method,
        "persegi-contoh-3": end_stirrups,
        "balok-err-vc": _misprinted_Vc,
        "balok-err-beta1-floor": _beta1_floor,
        "balok-err-round-up": _rounded_up,
        "balok-err-table-2-3": lambda: steel_limits(fc=35, fy=450, code="2002"),
        "balok-err-table-digits": _table_slips,
        "balok-err-over-reinforced": lambda: beam_strength(
            b=250, d=290, steel=5 * bar_area(25), fc=25, fy=400, code="2002"
        ),
    },
)
