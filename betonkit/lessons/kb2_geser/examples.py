"""Konstruksi Beton Bertulang Jilid 2, Kegiatan Belajar 2: shear."""

from typing import Any

from betonkit.codes import edition
from betonkit.codes.shear import SPACING_STEP
from betonkit.engine.examples import load_examples
from betonkit.engine.working import LINE_LOAD, SIZE, Expr, Sheet, round_down, sqrt, ten
from betonkit.formulas.shear import design_strength, stirrup_demand, stirrup_spacing
from betonkit.members.materials import factored
from betonkit.members.shear import web
from betonkit.members.shear.concrete import concrete_shear
from betonkit.members.shear.deep_beam import design_deep_beam
from betonkit.members.shear.layout import stirrup_layout
from betonkit.members.shear.stirrups import design_stirrups, shear_strength
from betonkit.members.slab.design import UNIT_WEIGHT

_BEAM: dict[str, Any] = {"bw": 300, "d": 500, "fc": 20, "code": "1991"}  # for errata that belong to no example


def _steel_diagram(sheet: Sheet) -> None:
    sheet.heading("Dengan cara buku: diagram Vs")
    Vu, wu, phi, Vc = sheet.terms("Vu_left wu phi Vc")
    sheet.step("Vs_support", stirrup_demand(Vu, phi, Vc), "kN", "Puncak diagram Vs, di muka tumpuan.")
    sheet.step("Vs_slope", wu / phi, "kN/m", "Kemiringan diagram Vs.", "m")


def uniform_load(**given: Any) -> Sheet:
    """The layout of a uniformly loaded span, then the places along it that the book reads from its diagram."""
    sheet = stirrup_layout(**given)
    _steel_diagram(sheet)
    Vu, wu, half, top, m, s_max = sheet.terms("Vu_left wu half_phiVc Vs_support Vs_slope s_max")
    sheet.step("x_Vs_zero", top / m, "m", "Mulai dari sini beton saja cukup.", "x_beton")
    sheet.step("x_stirrups_end", (Vu - half) / wu, "m", "Mulai dari sini sengkang tidak wajib.", "x_bebas")
    for x in (660, 1000):
        why = f"Jarak yang dibutuhkan pada {x} mm dari tumpuan."
        sheet.step(f"s_at_{x}", web.spacing_for(sheet, top - m * Expr.symbol("x", x) * ten(-3)), "mm", why, f"s_{x}")
    why = "Mulai dari sini jarak maksimum sudah cukup kuat."
    sheet.step("x_s_max", (top - web.carried_at(sheet, s_max)) / m * ten(3), "mm", why, "x_renggang")
    return sheet


def two_loads(*, span: float, x: float, Pu: float, **given: Any) -> Sheet:
    """A span with equal loads `x` from each face, and the spacing needed just beside a load."""
    sheet = stirrup_layout(span=span, point_loads=[(x, Pu), (span - x, Pu)], **given)
    if sheet.zones:
        _steel_diagram(sheet)
        Vu, wu, phi, Vc, at, s_max = sheet.terms("Vu_left wu phi Vc x1 s_max")
        shear = sheet.step("Vu_at_load", Vu - wu * at * ten(-3), "kN", "Gaya geser tepat sebelum beban.", "Vu_beban")
        if shear > phi * Vc:
            Vs = sheet.step("Vs_at_load", stirrup_demand(shear, phi, Vc), "kN", "Bagian sengkang di sana.", "Vs_beban")
            why = "Jarak yang dibutuhkan di sana hampir sama dengan di tumpuan, sebab gaya gesernya hampir tidak turun."
            sheet.step("s_req_at_load", web.spacing_for(sheet, Vs), "mm", why, "s_beban")
        why = "Jarak terbesar, dibulatkan."
        sheet.step("s_max_used", round_down(s_max, SPACING_STEP), "mm", why)
    return sheet


def answer_key(*, s_book: float, **given: Any) -> Sheet:
    """The book's key: right up to its last paragraph, which prescribes `s_book` from the support to the load."""
    sheet = two_loads(**given)
    ours = two_loads(**given)
    sheet.step("s_final", sheet.term("s"), "mm", "Jarak dari tumpuan sampai beban terpusat.", "s_akhir")
    sheet.heading("Jika kalimat penutup buku dituruti")
    s = sheet.step("s_book", s_book, "mm", "Jarak menurut kalimat itu.")
    phi, Vc, Vu = sheet.terms("phi Vc Vu_crit")
    strength = design_strength(phi, Vc, web.carried_at(sheet, s))
    phiVn = sheet.step("phiVn_at_200", strength, "kN", "Kuat geser dengan jarak itu.", "phiVn_book")
    sheet.check("book", phiVn, ">=", Vu, "kN", "Kuat geser susunan buku", "Pakai jarak hasil hitungan.")
    sheet.attach(ours=ours, book=two_loads(**given, trial=(s_book, given["x"], sheet["s_max_used"])))
    sheet.figure = "shear.layout:book_and_ours"
    return sheet


def deep_beam(*, w_LL: float, gamma_c: float, code: str, **given: Any) -> Sheet:
    """A deep beam under its own weight and a live load."""
    rules = edition(code)
    sheet = Sheet("Tulangan geser balok tinggi", rules.name)
    bw = sheet.given("bw", given["bw"], SIZE, "lebar badan")
    h = sheet.given("h", given["h"], SIZE, "tinggi")
    live = sheet.given("w_LL", w_LL, LINE_LOAD, "beban hidup")
    weight = sheet.given("gamma_c", gamma_c, UNIT_WEIGHT)
    dead = sheet.step("w_DL", bw * h * weight * ten(-6), "kN/m", "Berat sendiri balok.")
    wu = factored(sheet, rules, "wu", dead, live, "kN/m")
    sheet.include(design_deep_beam(wu=wu.value, code=code, **given))
    return sheet


def _missing_phi() -> Sheet:
    sheet = shear_strength(**_BEAM, fy=240, stirrups="D10-200")
    phi, Vc, Vs = sheet.terms("phi Vc Vs")
    sheet.step("V_book", Vc + phi * Vs, "kN", "Menurut baris yang salah cetak.")
    return sheet


def _long_root() -> Sheet:
    sheet = concrete_shear(**_BEAM, Vu=150, Mu=100, steel=2250)
    fc, rho_w, q = sheet.terms("fc rho_w q")
    sheet.step("Vc_book", web.force(sheet, sqrt(fc + 120 * rho_w * q) / 7), "kN", "Dengan akar sepanjang itu.")
    return sheet


def _inclined() -> Sheet:
    sheet = design_stirrups(**_BEAM, fy=240, Vu=180, angle=75)
    Av, fyt, d, Vs = sheet.terms("Av fyt d Vs_req")
    sheet.step(
        "s_book",
        stirrup_spacing(1.414 * Av, fyt, d, Vs * ten(3)),
        "mm",
        "Dengan pengali tetap, jaraknya terlalu renggang.",
    )
    return sheet


def _units() -> Sheet:
    sheet = design_stirrups(**_BEAM, fy=240, Vu=180)
    Vu, phi, bw, d = sheet.terms("Vu phi bw d")
    sheet.step("vu", Vu * ten(3) / (phi * bw * d), "MPa", "Dengan N dan mm.")
    sheet.step("vu_book", Vu / (phi * (bw / 10) * (d / 10)), "kN/cm²", "Dengan kN dan cm, satuannya bukan MPa.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "smk-2-contoh-1": uniform_load,
        "smk-2-contoh-kuat": shear_strength,
        "smk-2-tugas-3": deep_beam,
        "smk-2-tes-3": answer_key,
        "smk-err-phi-vc": _missing_phi,
        "smk-err-vc-detailed": _long_root,
        "smk-err-inclined": _inclined,
        "smk-err-shear-units": _units,
    },
)
