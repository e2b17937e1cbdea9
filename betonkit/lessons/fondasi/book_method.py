"""Asroni, chapter 4: strip footings with a sloof, and the steps that the chapter's pads share with them."""

from collections.abc import Sequence
from typing import Any

from betonkit.codes import Edition, edition, edition_of, year_of
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, greatest, round_up, sqrt, ten, total
from betonkit.formulas.bars import bar_area, slab_area
from betonkit.formulas.bending import concrete_force, excess_steel, moment_factor, ratio_needed
from betonkit.formulas.footing import overhang
from betonkit.formulas.shear import web_force
from betonkit.formulas.statics import cantilever_moment, span_moment, span_reaction
from betonkit.members import unchecked
from betonkit.members.beam.strength import beam_strength
from betonkit.members.combinations import COMBINATIONS
from betonkit.members.footing import slab
from betonkit.members.footing.bars import record_slab
from betonkit.members.footing.ground_beam import GroundBeam, Load
from betonkit.members.footing.pressure import GROUND, PLAN_STEP, SOIL, Pressure, check_soil
from betonkit.members.footing.punching import punching_strength
from betonkit.members.footing.strip import SLOOF, slab_bars
from betonkit.members.materials import grades
from betonkit.members.shear.stirrups import design_stirrups
from betonkit.members.slab.strip import METRE

BOOK_EDITION = "2002"
BOOK_BEARING_PHI = Expr.symbol("phi", 0.7)  # that edition has 0.65
LEAST_ANCHORAGE = Expr.symbol("ld_min", 300)
DEAD_FACTOR = COMBINATIONS["DL"].dead
_FILL = InputRange("mm", 0, 10_000)
_UNIT_WEIGHT = InputRange("kN/m³", 5, 30, "Mungkin dalam t/m³? 1,8 t/m³ = 18 kN/m³.", "Mungkin dalam kg/m³?")

# The frame of Contoh 4.5 and 4.6: effects of D, L and E(+) at the foot of each column. A moment is positive
# when it turns the footing anticlockwise, since E(+) pushes to the right and gives a negative one.
FRAME_P = ((216, 54, -39.16), (216, 54, 39.16))
FRAME_M = ((11.6, 3.78, -188.44), (-11.6, -3.78, -188.44))


def site(
    sheet: Sheet, code: Edition, *, hf: float, ht: float, gamma_c: float, gamma_t: float, allowable: float, fc: float,
    fy: float, D: float, cover: float | None = None,
) -> None:  # fmt: skip
    """Record the materials, the slab and the soil, and work out the weight on the base."""
    grades(sheet, code, fc, fy)
    sheet.leaves(*GROUND, unchecked.SEISMIC, unchecked.CRACKING)
    h = record_slab(sheet, code, hf, D, cover)[0]
    fill = sheet.given("ht", ht, _FILL, "tebal urugan")
    concrete = sheet.given("gamma_c", gamma_c, _UNIT_WEIGHT, "beton")
    soil = sheet.given("gamma_t", gamma_t, _UNIT_WEIGHT, "tanah")
    allowed = sheet.given("allowable", allowable, SOIL, "daya dukung tanah", "sigma_izin")
    sheet.heading("Beban dan ukuran dasar")
    why = "Berat pelat fondasi dan urugan di atasnya."
    if sheet.step("q0", (h * concrete + fill * soil) * ten(-3), "kPa", why) >= allowed:
        raise InputError("Berat pelat dan urugan sudah menghabiskan daya dukung tanah. Periksa tebal dan satuannya.")


def bearing(sheet: Sheet, area: Expr) -> None:
    sheet.heading("Kuat tumpu")
    phi, why = BOOK_BEARING_PHI, "Dengan faktor reduksi yang dipakai buku."
    if year_of(sheet) != BOOK_EDITION:
        phi, why = edition_of(sheet).phi_bearing(), "Dengan faktor reduksi tumpu edisi ini."
    most = sheet.step("phiPn_bearing", phi * concrete_force(sheet.term("fc"), area) * ten(-3), "kN", why, "phiBn")
    sheet.check("bearing", sheet.term("Pu"), "<=", most, "kN", "Kuat tumpu", "Perbesar bidang tumpunya.")


def provided(sheet: Sheet, s: Expr) -> None:
    area = slab_area(bar_area(sheet.term("bar")), s)
    sheet.step("As_prov", area, "mm²/m", "Luas tulangan pokok yang terpasang.", "As_used")


def strip_base(
    *, columns: Sequence[float], moments: Sequence[float] = (), L: float, b_sloof: float, h_sloof: float, code: str,
    wall: Sequence[float] = (), **given: Any,
) -> tuple[Sheet, Pressure]:  # fmt: skip
    """The width and the gross pressure of a strip under symmetric columns.

    `wall` is its thickness, height and unit weight, and the columns' length.
    """
    rules = edition(code)
    sheet = Sheet("Fondasi telapak menerus menurut cara buku", rules.name, "footing.strip:cross_section")
    length = sheet.given("L", L, "mm", "panjang")
    stem = sheet.given("bw", b_sloof, "mm", "lebar sloof")
    depth = sheet.given("h_sloof", h_sloof, "mm", "tinggi sloof")
    site(sheet, rules, **given)
    sheet.leaves(SLOOF)
    h, gamma, q0, allowable, cover = sheet.terms("h gamma_c q0 allowable cover")
    weights = [
        sheet.step("W_sloof", DEAD_FACTOR * stem * (depth - h) * length * gamma * ten(-9), "kN", "Sloof di atas pelat.")
    ]
    if wall:
        t, H, unit, hk = map(Expr.symbol, ("t", "H", "gamma_dinding", "hk"), wall)
        bricks = DEAD_FACTOR * t * (length - len(columns) * hk) * H * unit * ten(-9)
        weights.append(sheet.step("W_wall", bricks, "kN", "Dinding di antara kolom.", "W_dinding"))
    Pu = sheet.step("Pu", total([*columns, *weights]), "kN", "Semua kolom dan berat itu.", "sumPu")
    M = sheet.step("M_sum", total(moments), "kNm", "Beban kolomnya simetris, jadi cukup jumlahkan momennya.", "sumMu")
    line = Pu / length * ten(6) + 6 * M / length**2 * ten(9) if M.value else Pu / length * ten(6)
    for_soil = sheet.step("B_req", line / (allowable - q0), "mm", "Lebar agar σmaks sama dengan daya dukung.")
    why = "Lebar agar batang sempat tersalurkan."
    for_bars = sheet.step("B_anchor", stem + 2 * (LEAST_ANCHORAGE + cover), "mm", why, "B_salur")
    sheet.step("B", round_up(greatest(for_soil, for_bars), PLAN_STEP), "mm", "Dibulatkan ke atas.")
    pressure = check_soil(sheet, Pu, M, q0)
    assert pressure
    return sheet, pressure


def strip(*, D_dist: float, alpha_s: float, per_metre: bool = False, **given: Any) -> Sheet:
    """The slab under symmetric columns, from its width to its bars."""
    sheet, pressure = strip_base(**given)
    rules = edition_of(sheet)
    sheet.given("dist_bar", D_dist, "mm", "diameter tulangan bagi", "Db")
    B, length, stem, h, cover, D = sheet.terms("B L bw h cover bar")
    sheet.heading("Geser satu arah")
    d = sheet.step("d", h - cover - D / 2, "mm", "Tinggi efektif.")
    x = sheet.step("x", overhang(B, stem), "mm", "Kantilever.")
    slab.one_way_shear(sheet, rules, "", x, METRE if per_metre else length, d, Pressure.uniform(pressure.high))
    _sloof_as_a_column(sheet, rules, alpha_s)
    sheet.heading("Tulangan pelat, tiap meter")
    s = slab_bars(sheet, rules, x, d, pressure.high, "beam")
    assert s is not None
    sheet.step("ld_calc", sheet.steps["ld"].candidates[0], "mm", "Hasil rumus ld sebelum dibatasi.", "ld_rumus")
    provided(sheet, s)
    _distribution(sheet, rules)
    bearing(sheet, stem * length)
    return sheet


def _sloof_as_a_column(sheet: Sheet, code: Edition, alpha_s: float) -> None:
    B, L, stem, d, high, low = sheet.terms("B L bw d sigma_max sigma_min")
    sheet.heading("Geser pons: sloof dianggap satu kolom panjang")
    Vu = sheet.step(
        "Vu_punch", (B - stem - d) * L * (high + low) / 2 * ten(-6), "kN", "Dorongan di luar penampang kritis."
    )
    bo = sheet.step("bo", 2 * (stem + d + L), "mm", "Keliling penampang kritis.")
    strength = punching_strength(sheet, code, "", (stem, L), bo, d, alpha_s)
    sheet.check("punching", Vu, "<=", strength, "kN", "Geser pons", slab.THICKEN)
    for i, (name, stress) in enumerate(zip(("alpha", "cap"), sheet.steps["vc_punch"].candidates[1:], strict=True), 2):
        force = code.phi_shear() * web_force(stress, bo, d) * ten(-3)
        sheet.step(f"phiVc_{name}", force, "kN", f"Rumus ke-{i}, yang tidak menentukan.", f"phiVc{i}")


def _distribution(sheet: Sheet, code: Edition) -> None:
    main, fy, h, bar = sheet.terms("As_req fy h dist_bar")
    area = greatest(0.2 * main, (0.002 - 0.0002 * (fy - 300) / 100) * METRE * h)
    needed = sheet.step(
        "As_dist", area, "mm²/m", "Tulangan bagi: seperlima tulangan pokok, atau tulangan susut.", "As_bagi"
    )
    slab.FOOTING.spacing(sheet, code, "_dist", needed, bar, 5 * h)


def sloof_steel(sheet: Sheet, K: Expr, d: Expr) -> Expr:
    """Tension steel in mm2 of the sheet's sloof for a factor `K`."""
    b, fc, fy = sheet.terms("bw fc fy")
    return ratio_needed(K, fc, fy) * b * d


def strip_with_sloof(
    *, span: float, hk: float, d_span: float, d_prime: float, d_overhang: float, K1: float, top: str, bottom: str,
    **given: Any,
) -> Sheet:  # fmt: skip
    """The slab, then the sloof as an upside-down beam on its two columns under the gross pressure."""
    sheet = strip(**given)
    rules = edition(given["code"])
    B, L, b, fc, fy, phi, sigma = sheet.terms("B L bw fc fy phi sigma_max")
    sheet.covers(SLOOF)
    sheet.leaves("kekakuan dan detail sloof")
    sheet.heading("Gaya dalam sloof")
    S = sheet.given("span", span, "mm", "jarak kolom", "S")
    c = sheet.step("overhang", overhang(L, S), "mm", "Juluran di luar kolom.", "a_julur")
    w = sheet.step("w_sloof", B * sigma * ten(-3), "kN/m", "Buku membebani sloof dengan tekanan bruto.", "w")
    R = sheet.step(
        "R_sloof", span_reaction(w, L) * ten(-3), "kN", "Karena itu reaksinya lebih besar daripada beban kolom.", "R"
    )
    V = sheet.step("V_span", R - w * c * ten(-3), "kN", "Gaya geser di sisi dalam kolom.", "V")
    end = sheet.step(
        "M_overhang", cantilever_moment(w, c) * ten(-6), "kNm", "Di bawah kolom, sisi bawah tertarik.", "M_julur"
    )
    M = sheet.step("M_span", span_moment(w, S) * ten(-6) - end, "kNm", "Di tengah bentang, sisi ATAS yang tertarik.")
    sheet.step("x_zero", L / 2 - sqrt(2 * M / w) * ten(3), "mm", "Tempat momen berganti tanda, dari ujung.", "x0")
    loads = [Load(x, R.value) for x in (c.value, c.value + span)]
    sheet.attach(beam=GroundBeam(B.value, L.value, Pressure(sigma, sigma, L), loads))

    sheet.heading(f"Tulangan sloof: {top} di atas dan {bottom} di bawah")
    d = sheet.given("d_span", d_span, "mm", "tinggi efektif sloof")
    upper = sheet.given("d_prime", d_prime, "mm")
    K = sheet.step(
        "K_span",
        moment_factor(M * ten(6), phi, b, d),
        "MPa",
        "Sudah dekat ke Kmaks, maka buku memilih tulangan rangkap.",
    )
    first = sheet.given("K1", K1, "MPa", "bagian untuk beton, pilihan buku")
    A1 = sheet.step("A1", sloof_steel(sheet, first, d), "mm²", "Tulangan yang berpasangan dengan beton.")
    A2 = sheet.step(
        "A2", excess_steel(K - first, b, d, upper, fy), "mm²", "Pasangan tulangan tekan, yang dianggap leleh."
    )
    sheet.step("As_req_span", A1 + A2, "mm²", "Tulangan tarik yang dibutuhkan.")
    grade: dict[str, Any] = {"fc": fc.value, "fy": fy.value, "code": rules.year}
    real = beam_strength(b=b.value, d=d_span, steel=top, top_steel=bottom, d_prime=d_prime, **grade)
    sheet.step(
        "fs_prime", real["fs_prime"], "MPa", "Menurut regangannya (beam_strength), tulangan tekan jauh dari leleh."
    )
    Mr = sheet.step("Mr_span", real["phiMn"], "kNm", "Momen tahanan sebenarnya dengan tulangan itu.")
    sheet.attach(sloof_layers=real.beam.layers, top=top, bottom=bottom)
    sheet.check("sloof", Mr, ">=", M, "kNm", "Kuat lentur sloof", "Tambah tulangan atas.")
    lower = sheet.given("d_overhang", d_overhang, "mm", "tinggi efektif juluran", "d_julur")
    K_end = sheet.step("K_overhang", moment_factor(end * ten(6), phi, b, lower), "MPa", "Pada juluran.", "K_julur")
    needed = sheet.step(
        "As_calc_overhang", sloof_steel(sheet, K_end, lower), "mm²", "Tulangan bawah untuk kekuatan.", "As_kuat"
    )
    sheet.step("As_req_overhang", greatest(needed, rules.As_min(fc, fy, b, lower)), "mm²", "", "As_req_julur")

    sheet.heading("Sengkang sloof")
    sheet.step("phiVc_sloof", rules.phi_shear() * web_force(rules.vc(fc), b, lower) * ten(-3), "kN", "Bagian beton.")
    sheet.note("Langkah berikut bukan dari buku. Sengkangnya 10 mm, dua kaki.")
    critical = V - w * (Expr.symbol("hk", hk) / 2 + d) * ten(-3)
    Vu = sheet.step("Vu_sloof", critical, "kN", "Gaya geser sejauh d dari muka kolom.", "Vu")
    stirrups = design_stirrups(Vu=Vu.value, bw=b.value, d=d_span, **grade)
    sheet.include(stirrups.excerpt(["Vc", "Vs_req", "Av", "s_req", "s_max", "s"]), "stirrup_")
    return sheet


def misread_table() -> Sheet:
    """The moment that turns a footing shared by both columns, under 1.2 D + L + E(+)."""
    sheet = Sheet("")
    combination = COMBINATIONS["DLEp"]
    first, second = (
        sheet.step(f"Mu{i}", combination.of("M", *M), "kNm", f"Kolom {i}.") for i, M in enumerate(FRAME_M, 1)
    )
    sheet.step("M_sum", first + second, "kNm", "Gempa memutar kaki kedua kolom ke arah yang sama.", "sumMu")
    sheet.step(
        "M_book", first - second, "kNm", "Dengan tanda yang tercetak, keduanya hampir saling meniadakan.", "sumMu_book"
    )
    return sheet
