"""The cover slab of a culvert: a one-metre strip on two walls, under fill and the traffic loads of KP-06."""

from betonkit.codes import Edition, edition, kp06_weir
from betonkit.engine.bars import Bars, is_plain, read_size
from betonkit.engine.working import COVER, SPAN, Expr, InputError, InputRange, Sheet, flag, fmt, one_of, public, ten
from betonkit.formulas.bars import bar_area, slab_area, steel_ratio
from betonkit.formulas.bending import block_moment
from betonkit.formulas.statics import point_load_moment, span_moment, span_shear
from betonkit.lessons.bendung_dinding_penahan.calc.loads import unit_weight
from betonkit.members import unchecked
from betonkit.members.beam.bar_choice import slab_bars
from betonkit.members.beam.least_depth import least_depth
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import block_factor, check_deformed, factored, grades
from betonkit.members.shear.concrete import concrete_shear
from betonkit.members.slab.strip import Strip, flexure_limit, shrinkage_steel, widest_spacing

STRIP = 1000  # mm
LEAST_SLENDERNESS = 4  # span over thickness; anything stockier does not bend like a slab
LEAST_DEPTH_SHARE = 0.6  # d over h; from here on the least steel of a beam also covers shrinkage
LANE_SHARES = {"BM100": 1.0, "BM70": 0.7}
TRAFFIC = (*LANE_SHARES, "people")
_SPAN = InputRange("mm", 600, 8000, SPAN.below, "Bentang sepanjang itu sudah jembatan, bukan gorong-gorong.")
_THICKNESS = InputRange("mm", 120, 800, SPAN.below)
_FILL = InputRange(
    "mm", 0, 3000, above="Di bawah timbunan setinggi itu, beban pada pelat tidak lagi sekadar berat tanahnya."
)
_CULVERT = Strip(keys={"K": "k", "flexure": "singly"})
_THICKEN = "Tebalkan pelat, atau pakai beton yang lebih kuat."


@public
def culvert_slab(
    *,
    span: float,
    h: float,
    fill: float,
    fc: float,
    fy: float,
    code: str,
    traffic: str = "BM100",
    bar: float | str = 16,
    cross_bar: float | str = 10,
    cover: float | None = None,
    trucks: bool | None = None,
) -> Sheet:
    """Choose the bars of a culvert's simply supported cover slab and check it, under the loads of KP-06.

    Args:
        span: Distance between the centres of the bearings, 600 to 8000 mm.
        h: Thickness of the slab, in mm; at most a quarter of the span.
        fill: Depth of wet soil over the slab, 0 to 3000 mm.
        fc, fy: Strengths of the concrete and the bars, in MPa.
        code: "1991", "2002" or "2019".
        traffic: The lane load "BM100" or "BM70", or "people".
        bar, cross_bar: Diameters of the main and the shrinkage bars in mm, or their names, such as "D16".
        cover: Cover to the main bars, in mm. Left out, it is the edition's least for a slab against soil.
        trucks: Whether trucks cross. A truck's wheel is not worked out, so a road passes only with `trucks=False`.
            Left out, trucks are assumed unless `traffic` is "people".

    Returns:
        A sheet for one metre of width, with Mu and phiMn (kNm), Vu and phiVc (kN), As_req (mm²/m), and the spacings of
        the main bars s and the shrinkage bars cross_s (mm). s and phiMn are absent when no bars can be chosen.
    """
    rules = edition(code)
    sheet = Sheet(
        "Pelat gorong-gorong, tiap meter lebar", f"{kp06_weir.NAME} dan {rules.name}", "beton_irigasi.culvert:slab"
    )
    sheet.attach(traffic=one_of("traffic", traffic, TRAFFIC))
    length = sheet.given("span", span, _SPAN, "bentang", "L")
    thickness = sheet.given("h", h, _THICKNESS, "tebal pelat")
    if length < LEAST_SLENDERNESS * thickness:
        raise InputError(f"h = {fmt(h)} terlalu tebal untuk span = {fmt(span)}; paling banyak seperempat bentang.")
    if 0 < sheet.given("fill", fill, _FILL, "tebal timbunan", "ht").value < 20:
        raise InputError(f"fill = {fmt(fill)} terlalu tipis. {SPAN.below}")
    sheet.given("b", STRIP, "mm", "lebar jalur")
    grades(sheet, rules, fc, fy)
    sheet.given("bar", read_size("bar", bar), "mm", "tulangan pokok", "D")
    sheet.given("cross_bar", read_size("cross_bar", cross_bar), "mm", "tulangan susut", "D_susut")
    _depth(sheet, rules, cover)
    _actions(sheet, rules)
    _main_bars(sheet, rules)
    _shear(sheet, rules)
    _cross_bars(sheet, rules)
    check_deformed(sheet, rules, [Bars(1, sheet["bar"], is_plain(bar))])
    sheet.covers(unchecked.SECTION, unchecked.SHEAR, unchecked.DEFLECTION, unchecked.PLACEMENT, "batas luas tulangan")
    sheet.covers("lendutan di bawah dinding atau partisi")
    if rules.crack_spacing:
        sheet.covers(unchecked.CRACKING)
    sheet.leaves("dinding dan fondasinya", unchecked.ANCHORAGE)
    if trucks is None and traffic != "people":
        trucks = True
        sheet.assume("trucks", "jalan ini dianggap dilalui truk")
    if trucks is not None and flag("trucks", trucks):
        fix = (
            "Pada bentang sependek ini roda truk sering lebih berat daripada beban lajur, dan harus dihitung dengan peraturan "
            "jembatan. Bila jalannya tertutup untuk truk, tulis trucks=False."
        )
        sheet.fail("trucks", "Roda truk", fix)
    return sheet


def _depth(sheet: Sheet, code: Edition, cover: float | None) -> None:
    L, h, fy, bar = sheet.terms("span h fy bar")
    sheet.heading("Tebal dan selimut beton")
    lowest = least_depth(span=L.value, support="simple", member="slab", h=h.value, fy=fy.value, code=code.year)
    sheet.include(lowest, keys="h_min depth", fix="Tebalkan pelat.")
    needed = code.slab_cover_in_soil(bar)
    why = "Selimut untuk pelat yang lembap dan bersentuhan dengan tanah."
    if cover is None:
        clear = sheet.step("cover", needed, "mm", why, "sb")
    else:
        clear = sheet.given("cover", cover, COVER, "selimut beton", "sb")
        sheet.check(
            "cover",
            clear,
            ">=",
            sheet.step("cover_min", needed, "mm", why, "sb_min"),
            "mm",
            "Selimut beton",
            "Tebalkan selimut.",
        )
    if sheet.step("d", h - clear - bar / 2, "mm", "Tinggi efektif. Pelat tidak bersengkang.") < LEAST_DEPTH_SHARE * h:
        raise InputError(
            f"h = {fmt(h.value)} terlalu tipis untuk selimut {fmt(clear.value, 'mm')} dan batang D{fmt(bar.value)}."
        )


def _actions(sheet: Sheet, code: Edition) -> None:
    L, h, z, d = sheet.terms("span h fill d")
    sheet.heading("Beban, menurut pasal dan tabel KP-06")
    concrete = unit_weight(sheet, "reinforced_concrete", "gamma_c")
    soil = unit_weight(sheet, "soil_wet", "gamma_t")
    dead = sheet.step("w_DL", (concrete * h + soil * z) * ten(-3), "kN/m", "Beban mati: pelat dan timbunan basah.")
    line = None
    if sheet.traffic == "people":
        live = sheet.step("w_LL", kp06_weir.CROWD(), "kN/m", "Beban hidup: orang dan hewan.")
    else:
        why = "Koefisien kejut. Di antara dua baris tabel, kami ambil yang lebih besar."
        impact = sheet.step("impact", kp06_weir.BURIED_IMPACT(z.value / 1000), "", why, "i")
        share = LANE_SHARES[sheet.traffic]
        scale = 1 + impact if share == 1 else share * (1 + impact)
        live = sheet.step("w_LL", scale * kp06_weir.LANE_LOAD(L.value / 1000), "kN/m", "Beban lajur yang merata.")
        why = "Beban garis yang melintang jalan. Penyebarannya oleh timbunan kami abaikan."
        line = sheet.step("P", scale * kp06_weir.LINE_LOAD(), "kN", why)

    def moment(w: Expr, P: Expr | None) -> Expr:
        M = span_moment(w, L) * ten(-6)
        return M if P is None else M + point_load_moment(P, L) * ten(-3)

    def shear(w: Expr, P: Expr | None) -> Expr:
        V = span_shear(w, L, d) * ten(-3)
        return V if P is None else V + P * (L - d) / L

    sheet.heading("Momen dan gaya geser")
    for letter, effect, unit, where in (
        ("M", moment, "kNm", "di tengah bentang"),
        ("V", shear, "kN", "sejauh d dari sumbu tumpuan"),
    ):
        by_dead = sheet.step(f"{letter}_DL", effect(dead, None), unit, f"Akibat beban mati, {where}.")
        why = "Akibat beban hidup" + ("." if line is None else ", dengan beban garis tepat di tempat itu.")
        factored(sheet, code, f"{letter}u", by_dead, sheet.step(f"{letter}_LL", effect(live, line), unit, why), unit)


def _main_bars(sheet: Sheet, code: Edition) -> None:
    sheet.heading("Tulangan pokok")
    b, d, fc, Mu = sheet.terms("b d fc Mu")
    cover = sheet["cover"]
    block_factor(sheet, code)
    flexure_limit(sheet, code)
    deepest = sheet.step("a_max", sheet.term("a_share") * d, "mm", "Tinggi blok tekan pada batas itu.")
    limit = sheet.term("phi") * block_moment(fc, b, deepest, d) * ten(-6)
    sheet.step("Mu1", limit, "kNm", "Momen terbesar yang dapat dipikul tanpa tulangan tekan.")
    sheet.step("Ab", bar_area(sheet.term("bar")), "mm²", "Luas satu batang.")
    s = _CULVERT.bars(sheet, code, "", Mu, d, widest_spacing(sheet, code, cover), "beam")
    if "As_strength" in sheet:
        sheet.step(
            "rho", steel_ratio(sheet.term("As_strength"), b, d), "", "Rasio tulangan yang diminta oleh kekuatan."
        )
    if s is not None:
        sheet.step("As_used", slab_area(sheet.term("Ab"), s), "mm²", "Luas terpasang tiap meter.")
        built = beam_strength(
            b=STRIP, d=d.value, steel=sheet["As_used"], fc=sheet["fc"], fy=sheet["fy"], Mu=sheet["Mu"], code=code.year
        )
        sheet.note(f"Dipasang D{fmt(sheet['bar'])}-{fmt(sheet['s'])}. Dengan As itu, jalur diperiksa sebagai balok.")
        sheet.include(built, keys="NT a c eps_t y z Mn phi phiMn strength cb ab NDb Asb As_max ductility", fix=_THICKEN)


def _shear(sheet: Sheet, code: Edition) -> None:
    sheet.heading("Geser")
    sheet.include(concrete_shear(bw=STRIP, d=sheet["d"], fc=sheet["fc"], code=code.year), keys="fc_used Vc_plain")
    why = "Tanpa sengkang, beton menahan geser sendirian. Faktor reduksinya lebih kecil daripada untuk lentur."
    strength = sheet.step("phiVc", code.phi_shear() * sheet.term("Vc_plain"), "kN", why)
    sheet.check(
        "shear", sheet.term("Vu"), "<=", strength, "kN", "Kuat geser", f"Tulangan pokok tidak menolong. {_THICKEN}"
    )


def _cross_bars(sheet: Sheet, code: Edition) -> None:
    sheet.heading("Tulangan susut")
    h, fy = sheet.terms("h fy")
    why = "Dipasang tegak lurus tulangan pokok, untuk menahan retak akibat susut dan suhu."
    needed = sheet.step("As_cross", shrinkage_steel(sheet, code), "mm²", why, "As_req_susut")
    chosen = slab_bars(As=needed.value, bar=sheet["cross_bar"], h=h.value, fy=fy.value, code=code.year)
    sheet.include(chosen, "cross_", keys="Ab s_req")
    why = "Jarak terbesar; kami samakan dengan batas untuk tulangan pokok."
    sheet.step("cross_s_max", chosen.steps["s_max"].expr, "mm", why, "s_max")
    sheet.include(chosen, "cross_", keys="gap")
    if "s" in chosen:
        sheet.step("cross_s", chosen.steps["s"].expr, "mm", chosen.steps["s"].why, "s_susut")
        sheet.note(f"Dipasang D{fmt(sheet['cross_bar'])}-{fmt(chosen['s'])}, di atas tulangan pokok.")
