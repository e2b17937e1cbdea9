"""Small calculations: areas, the forces in a beam, factored loads, and a bar in tension."""

from betonkit.codes import edition
from betonkit.codes.slabs import CONCRETE_WEIGHT
from betonkit.engine.working import (
    CONCRETE,
    COVER,
    DIAMETER,
    LINE_LOAD,
    SIZE,
    STEEL,
    STEEL_AREA,
    Expr,
    InputRange,
    Sheet,
    fmt,
    one_of,
    sqrt,
    ten,
    total,
)
from betonkit.formulas.bars import bar_area, bars_needed, effective_depth
from betonkit.formulas.bending import block_depth, nominal_moment
from betonkit.formulas.statics import (
    axial_strain,
    axial_stress,
    cantilever_moment,
    circle_area,
    left_share,
    own_weight,
    span_moment,
    span_reaction,
)
from betonkit.members.materials import Es, factored, record_yield_strain

SIMPLE, CANTILEVER = "sederhana", "kantilever"
_METRES = InputRange("m", 0.1, 30, above="Mungkin angkanya dalam mm? Di sini tulis dalam m.")
_LOAD = InputRange("kN", 0, 20_000, "Tulis besarnya saja.", "Mungkin angkanya dalam N? Tulis dalam kN.")


def conversions(*, L: float, P: float, M: float) -> Sheet:
    """Turn a length in m into mm, a force in kN into N, and a moment in Nmm into kNm."""
    sheet = Sheet("Mengubah satuan")
    length = sheet.given("L", L, _METRES, "panjang")
    force = sheet.given("P", P, _LOAD, "gaya")
    moment = sheet.given("M", M, InputRange("Nmm", 1, 1e12), "momen")
    sheet.step("L_mm", length * ten(3), "mm", "1 m = 1000 mm. Satuannya mengecil, jadi angkanya membesar.", "L_mm")
    sheet.step("P_N", force * ten(3), "N", "1 kN = 1000 N.", "P_N")
    sheet.step("M_kNm", moment * ten(-6), "kNm", "Bagi 1000 untuk N ke kN, dan 1000 lagi untuk mm ke m.", "M_kNm")
    return sheet


def keyed_in(*, T: float, fc: float, b: float, z: float) -> Sheet:
    """Work three formulas that a calculator gets wrong without care: a root, a fraction, and a product in two units."""
    sheet = Sheet("Memakai kalkulator")
    force = sheet.given("T", T, _LOAD, "gaya")
    grade = sheet.given("fc", fc, CONCRETE, "mutu beton")
    width = sheet.given("b", b, SIZE, "lebar")
    arm = sheet.given("z", z, SIZE, "lengan")
    sheet.step("v", sqrt(grade) / 6, "MPa", "Akarnya dahulu, baru dibagi.")
    sheet.step("a", block_depth(force * ten(3), grade, width), "mm", "Ubah T ke N, dan kurung seluruh penyebutnya.")
    sheet.step("M", nominal_moment(force, arm) * ten(-3), "kNm", "kN dikali mm memberi kNmm; bagi 1000 untuk kNm.")
    return sheet


def section_areas(*, b: float, h: float, n: int, D: float) -> Sheet:
    """Find the areas in mm² of a rectangle `b` by `h` in mm, and of its `n` bars of diameter `D`."""
    sheet = Sheet("Luas penampang dan tulangan")
    width, height = sheet.given("b", b, SIZE, "lebar"), sheet.given("h", h, SIZE, "tinggi")
    count = sheet.given("n", n, InputRange("batang", 1, 100), "jumlah batang")
    sheet.step("Ag", width * height, "mm²", "Luas persegi panjang: lebar dikali tinggi.")
    sheet.step("As", count * _one_bar(sheet, D), "mm²", "Luas satu batang dikali jumlahnya.")
    return sheet


def bars_for(*, As: float, D: float, h: float, cover: float, stirrup: float) -> Sheet:
    """Count the bars of diameter `D` that give `As` in mm², and find how deep one layer of them lies."""
    sheet = Sheet("Jumlah dan letak batang")
    needed = sheet.given("As", As, STEEL_AREA, "luas yang dibutuhkan")
    height, clear = (
        sheet.given("h", h, SIZE, "tinggi balok"),
        sheet.given("cover", cover, COVER, "selimut beton", '"selimut"'),
    )
    link = sheet.given("stirrup", stirrup, DIAMETER, "diameter sengkang", "D_sengkang")
    _one_bar(sheet, D)
    sheet.step("n", bars_needed(needed, sheet.term("D")), "batang", "Selalu bulatkan ke atas, supaya luasnya cukup.")
    depth = effective_depth(height, clear, link, sheet.term("D"))
    sheet.step("d", depth, "mm", "Tinggi balok dikurangi selimut, sengkang, dan separuh diameter batang.")
    return sheet


def _one_bar(sheet: Sheet, D: float) -> Expr:
    diameter = sheet.given("D", D, DIAMETER, "diameter batang")
    return sheet.step("Ab", bar_area(diameter), "mm²", "Penampang satu batang berbentuk lingkaran.")


def beam_forces(*, L: float, P: float, x: float, w: float, support: str) -> Sheet:
    """Find the reactions in kN and the size of the greatest moment in kNm.

    A beam `L` m long carries `P` kN at `x` m from its left end, and `w` kN/m all over. A cantilever is held at the left.
    """
    sheet = Sheet("Reaksi, gaya geser, dan momen", figure="bekal_awal.forces:draw")
    sheet.attach(support=one_of("support", support, (SIMPLE, CANTILEVER)))
    sheet.given("L", L, _METRES, "panjang balok")
    if _LOAD.read("P", P):
        sheet.given("P", P, _LOAD, "beban terpusat")
        sheet.given("x", x, InputRange("m", 0, L, above="Bebannya harus berada di atas balok."), "letak beban")
    if LINE_LOAD.read("w", w) or not P:
        sheet.given("w", w, LINE_LOAD, "beban merata")
    if support == SIMPLE:
        _on_two_supports(sheet)
    else:
        _cantilever(sheet)
    return sheet


def _on_two_supports(sheet: Sheet) -> None:
    L = sheet.term("L")
    shares, loads = [], []
    if "w" in sheet:
        shares.append(span_reaction(sheet.term("w"), L))
        loads.append(sheet.term("w") * L)
    if "P" in sheet:
        shares.append(left_share(*sheet.terms("P L x")))
        loads.append(sheet.term("P"))
    sheet.heading("Reaksi tumpuan")
    why = "Beban merata dipikul sama besar oleh kedua tumpuan."
    if "P" in sheet:
        why = "Beban terpusat dikali jaraknya ke B, lalu dibagi L. Makin dekat ke A, makin besar bagian A."
    RA = sheet.step("RA", total(shares), "kN", why)
    sheet.step("RB", total(loads) - RA, "kN", "Sisa bebannya dipikul tumpuan B.")
    sheet.heading("Momen terbesar")
    if "P" not in sheet:
        sheet.step("M_max", span_moment(sheet.term("w"), L), "kNm", "Momen terbesar ada di tengah bentang.")
    elif not sheet.get("w"):
        why = "Momen terbesar ada tepat di bawah beban: reaksi dikali jaraknya ke situ."
        sheet.step("M_max", RA * sheet.term("x"), "kNm", why)
    else:
        _moment_under_both(sheet)


def _moment_under_both(sheet: Sheet) -> None:
    """Find the greatest moment where the shear changes its sign, from the end that has no point load before it."""
    L, x, w, RA, RB = sheet.terms("L x w RA RB")
    if RA <= w * x:
        reaction, reach, end = RA, RA / w, "A"
    elif RB <= w * (L - x):
        reaction, reach, end = RB, RB / w, "B"
    else:
        reaction, reach, end = RA, x, "A"
    s = sheet.step("s", reach, "m", f"Jarak dari {end} ke tempat gaya geser berganti tanda.")
    sheet.step("M_max", reaction * s - cantilever_moment(w, s), "kNm", "Di situlah momennya terbesar.")


def _cantilever(sheet: Sheet) -> None:
    L = sheet.term("L")
    loads, moments = [], []
    if "w" in sheet:
        loads.append(sheet.term("w") * L)
        moments.append(cantilever_moment(sheet.term("w"), L))
    if "P" in sheet:
        loads.append(sheet.term("P"))
        moments.append(sheet.term("P") * sheet.term("x"))
    sheet.step("RA", total(loads), "kN", "Satu-satunya tumpuan memikul seluruh beban.")
    sheet.step("M_max", total(moments), "kNm", "Setiap beban dikali jaraknya ke jepitan. Sisi atas balok tertarik.")


def own_weight_forces(*, b: float, h: float, L: float, q: float) -> Sheet:
    """Do as `beam_forces` for a simple span of `b` by `h` mm, under its own weight and a further `q` kN/m."""
    sheet = Sheet("Balok dengan beban merata")
    width, height = sheet.given("b", b, SIZE, "lebar"), sheet.given("h", h, SIZE, "tinggi")
    sheet.given("L", L, _METRES, "bentang")
    added = sheet.given("q", q, LINE_LOAD, "beban merata lainnya")
    weight = own_weight(Expr.symbol("gamma", CONCRETE_WEIGHT), width, height) * ten(-6)
    own = sheet.step("w_own", weight, "kN/m", "Berat volume dikali luas penampang dalam m².", "w_sendiri")
    sheet.step("w", own + added, "kN/m", "Seluruh beban merata.")
    _on_two_supports(sheet)
    return sheet


def factored_span(*, wD: float, wL: float, L: float, code: str) -> Sheet:
    """Factor the dead and live loads in kN/m on a simple span of `L` m, and find its shear and moment."""
    rules = edition(code)
    sheet = Sheet("Beban terfaktor", rules.name)
    dead, live = sheet.given("wD", wD, LINE_LOAD, "beban mati"), sheet.given("wL", wL, LINE_LOAD, "beban hidup")
    span = sheet.given("L", L, _METRES, "bentang")
    wu = factored(sheet, rules, "wu", dead, live, "kN/m")
    sheet.step("Vu", span_reaction(wu, span), "kN", "Setiap tumpuan memikul separuh beban.")
    sheet.step("Mu", span_moment(wu, span), "kNm", "Momen terbesar, di tengah bentang.")
    return sheet


def pulled_bar(*, P: float, D: float, L: float, fy: float) -> Sheet:
    """Find the stress in MPa, strain and stretch in mm of a bar `L` m long under `P` kN, while it is elastic."""
    sheet = Sheet("Batang baja yang ditarik")
    force, length = sheet.given("P", P, _LOAD, "gaya tarik"), sheet.given("L", L, _METRES, "panjang batang")
    grade = sheet.given("fy", fy, STEEL, "tegangan leleh")
    fs = sheet.step("fs", axial_stress(force * ten(3), _one_bar(sheet, D)), "MPa", "Gaya dalam N dibagi luasnya.")
    strain = sheet.step("eps_s", axial_strain(fs, Es), "", f"Selama baja belum leleh, Es = {fmt(Es.value, 'MPa')}.")
    sheet.step("stretch", strain * length * ten(3), "mm", "Regangan dikali panjang semula.", "ΔL")
    record_yield_strain(sheet)
    sheet.attach(yields=bool(fs > grade))
    return sheet


def crushed_cylinder(*, P: float, D: float) -> Sheet:
    """Find the strength in MPa of a concrete cylinder of diameter `D` mm that crushed under `P` kN."""
    sheet = Sheet("Uji tekan silinder")
    force, diameter = sheet.given("P", P, _LOAD, "beban hancur"), sheet.given("D", D, SIZE, "diameter silinder")
    area = sheet.step("A", circle_area(diameter), "mm²", "Luas lingkaran yang ditekan.")
    sheet.step("f", axial_stress(force * ten(3), area), "MPa", "Gaya dalam N dibagi luasnya; 1 N/mm² = 1 MPa.")
    return sheet
