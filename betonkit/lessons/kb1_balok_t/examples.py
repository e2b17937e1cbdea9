"""Konstruksi Beton Bertulang Jilid 2, Kegiatan Belajar 1: T-beams and doubly reinforced beams."""

from typing import Any

from betonkit.codes import Edition, edition
from betonkit.codes.edition import CRUSH
from betonkit.engine.bars import read_steel
from betonkit.engine.examples import load_examples
from betonkit.engine.working import (
    LINE_LOAD,
    MOMENT,
    SIZE,
    SPAN,
    Expr,
    InputError,
    Sheet,
    fmt,
    greatest,
    least,
    sqrt,
    ten,
)
from betonkit.formulas.bars import effective_depth, steel_ratio
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    block_depth,
    block_moment,
    block_stress,
    couple_steel,
    elastic_stress,
    least_ratio,
    lever_arm,
    moment_factor,
    neutral_axis,
    nominal_moment,
    ratio_at_depth,
    steel_force,
    steel_moment,
    strain_depth_ratio,
    table_k,
    table_ratio,
    yielding_depth_ratio,
)
from betonkit.formulas.statics import span_moment
from betonkit.members.beam.bar_fit import COVER, STIRRUP, layer_width, tension_layers
from betonkit.members.beam.demand import largest_moment, singly_steel
from betonkit.members.beam.design import design_beam
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import block_factor, factored, grades


def _ratios(sheet: Sheet) -> None:
    sheet.heading("Dengan cara buku")
    As, bw, d, fy = sheet.terms("As bw d fy")
    sheet.step("rho_min", least_ratio(fy), "", "Buku menyatakan tulangan minimum sebagai rasio.")
    sheet.step("rho_w", steel_ratio(As, bw, d), "", "Rasio pembandingnya dihitung pada lebar badan, bukan lebar flens.")


def tee_analysis(
    *,
    bw: float,
    hf: float,
    d: float,
    bars: str,
    fc: float,
    fy: float,
    code: str,
    b: float | None = None,
    **floor: float,
) -> Sheet:
    """A T-beam from its floor (`span`, `spacing`) or its top width `b`, then the same figures by the book's route."""
    sheet = Sheet("Analisis balok T", edition(code).name, "beam.strength:strength")
    if floor:
        sheet.heading("Lebar flens efektif")
        width = flange_width(bw=bw, hf=hf, code=code, span=floor.get("span"), spacing=floor.get("spacing"))
        sheet.include(width, checks=False)  # the book's problem leaves the span out, and the verdict says so
        if "span" not in floor:
            sheet.note(
                f"Soal ini tidak menyebut bentang. Lebar itu berlaku bila bentangnya paling sedikit 4b = {fmt(4 * width['b'], 'mm')}."
            )
        sheet.heading("Tulangan dan bahan")
    sheet.include(
        beam_strength(b=sheet["b"] if b is None else b, bw=bw, hf=hf, d=d, steel=bars, fc=fc, fy=fy, code=code)
    )
    _ratios(sheet)
    return sheet


def true_tee(**given: Any) -> Sheet:
    sheet = tee_analysis(**given)
    b, bw, hf, d, fc, fy, beta1 = sheet.terms("b bw hf d fc fy beta1")
    K = hf * (b + bw * (balanced_depth_ratio(fy) * (beta1 * d / hf) - 1))
    why = "Rumus Daftar 3-1 merangkum langkah cb sampai As,maks dalam satu baris; 0,638 adalah 0,75 × 0,85."
    sheet.step("As_max_daftar", 0.638 * fc / fy * K, "mm²", why)
    return sheet


def rectangular_tee(**given: Any) -> Sheet:
    sheet = tee_analysis(**given)
    As, b, d, fc, fy, phi = sheet.terms("As b d fc fy phi")
    rho = sheet.step("rho", steel_ratio(As, b, d), "", "Untuk mencari k, rasio dihitung pada lebar flens.")
    k = sheet.step("k", table_k(rho, fc, fy), "MPa", "Koefisien tahanan; inilah isi Tabel A.")
    sheet.step("Mr", phi * b * d**2 * k * ten(-6), "kNm", "Hasilnya sama dengan φMn di atas, lewat jalan lain.")
    return sheet


def notched(**given: Any) -> Sheet:
    sheet = tee_analysis(**given)
    sheet.title = "Analisis balok pracetak bertakik"
    if "ND_flange" in sheet and sheet["a"] > sheet["hf"]:
        NT, top = sheet.terms("NT ND_flange")
        sheet.step("N_web", NT - top, "kN", "Bagian gaya tekan yang dipikul beton di bawah takik.")
    return sheet


def floor_design(
    *, span: float, spacing: float, bw: float, hf: float, h: float, d: float, fc: float, fy: float, M_DL: float,
    M_LL: float, code: str,
) -> Sheet:  # fmt: skip
    """The book's route to the steel of a floor beam, at the assumed depth `d`.

    A section that is too small for tension steel alone fails, and has `Mu1` in place of `As_req`.
    """
    rules = edition(code)
    sheet = Sheet("Perencanaan balok T", rules.name)
    sheet.heading("Momen dan lebar flens")
    dead = sheet.given("M_DL", M_DL, MOMENT, "akibat beban mati")
    live = sheet.given("M_LL", M_LL, MOMENT, "akibat beban hidup")
    Mu = factored(sheet, rules, "Mu", dead, live, "kNm")
    sheet.include(flange_width(bw=bw, hf=hf, span=span, spacing=spacing, code=code))
    sheet.figure = "beam.strength:strength"
    sheet.given("h", h, SIZE, "tinggi balok")
    depth = sheet.given("d_trial", d, SIZE, "tinggi efektif perkiraan")
    concrete, steel = grades(sheet, rules, fc, fy)
    b, web, slab = sheet.terms("b bw hf")
    if not hf < d < h:
        raise InputError(f"d = {fmt(d)} harus berada di antara hf = {fmt(hf)} dan h = {fmt(h, 'mm')}.")
    sheet.heading("Tulangan yang dibutuhkan")
    phi = sheet.step("phi", rules.phi_flexure(), "", "Faktor reduksi lentur.")
    whole = phi * block_moment(concrete, b, slab, depth) * ten(-6)
    if not _enough_without_top_bars(sheet, rules):
        return sheet
    needed = _in_flange(sheet, whole) if Mu <= whole else singly_steel(sheet, depth, phi)
    record_needed(sheet, needed, rules.As_min(concrete, steel, web, depth))
    return sheet


def _enough_without_top_bars(sheet: Sheet, code: Edition) -> bool:
    """Tell whether tension steel alone can carry Mu. The working is shown only if it cannot."""
    Mu, d, phi = sheet.terms("Mu d_trial phi")
    limit = Sheet("")
    limit.include(sheet.excerpt(["b", "bw", "hf", "fc", "fy"]))
    block_factor(limit, code)
    most = largest_moment(limit, code, d, phi, d)
    if Mu > most:
        sheet.include(limit)
    fix = "Perbesar penampang, atau pasang tulangan tekan."
    return sheet.require("singly", Mu, "<=", most, "kNm", "Batas momen untuk tulangan tunggal", fix)


def _in_flange(sheet: Sheet, flange_moment: Expr) -> Expr:
    """As in mm2 by the tables, for a block that stays in the flange."""
    Mu, b, d, fc, fy, phi = sheet.terms("Mu b d_trial fc fy phi")
    Mr = sheet.step("Mr_flange", flange_moment, "kNm", "Momen tahanan seandainya blok tekan tepat setebal flens.")
    sheet.check(
        "in_flange", Mu, "<=", Mr, "kNm", "Boleh dihitung sebagai balok T persegi", "Hitung sebagai balok T murni."
    )
    k = sheet.step("k", moment_factor(Mu * ten(6), phi, b, d), "MPa", "Koefisien tahanan yang dibutuhkan.")
    why = "Rasio tulangan untuk k itu; sama dengan membaca Tabel A secara terbalik."
    return sheet.step("rho", table_ratio(k, fc, fy), "", why) * b * d


def record_needed(sheet: Sheet, for_strength: Expr, minimum: Expr) -> None:
    """Record `As_req` in mm2. Where the least steel governs, `As_strength` comes before it."""
    if for_strength >= minimum:
        sheet.step("As_req", for_strength, "mm²", "Luas tulangan tarik yang dibutuhkan.")
        return
    strength = sheet.step("As_strength", for_strength, "mm²", "Tulangan tarik untuk memikul Mu.", "As_kuat")
    sheet.step("As_req", greatest(strength, minimum), "mm²", "Tidak boleh kurang dari tulangan minimum.")


def floor_with_bars(*, bars: str, **given: Any) -> Sheet:
    """The floor beam with the bars that the book chooses, in one layer."""
    sheet = floor_design(**given)
    sheet.heading(f"Pilihan buku: {bars} dalam satu lapis")
    cover = Expr.symbol("sb", COVER)
    stirrup = Expr.symbol("Ds", STIRRUP)
    bar = Expr.symbol("D", read_steel("bars", bars).diameters[0])
    d = sheet.step(
        "d",
        effective_depth(sheet.term("h"), cover, stirrup, bar),
        "mm",
        "Tinggi efektif sebenarnya: kurangi selimut, sengkang, dan setengah batang.",
    )
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "bw", "hf", "h", "fc", "fy", "Mu")}
    sheet.include(beam_strength(**known, d=d.value, steel=bars, cover=COVER, code=given["code"]))
    _ratios(sheet)
    return sheet


def floor_with_own_bars(**given: Any) -> Sheet:
    """The floor beam with bars that fit."""
    sheet = floor_design(**given)
    if "As_req" not in sheet:
        return sheet
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "bw", "hf", "h", "fc", "fy", "Mu")}
    design = design_beam(**known, code=given["code"])
    if not design.layers:  # its working is at another depth, and must not replace the steps above
        sheet.require_all(design)
        sheet.leaves(*design.unchecked)
        return sheet
    sheet.heading(f"Satu pilihan yang memenuhi: {' + '.join(bars for _, bars in design.layers)}")
    sheet.include(beam_strength(**known, layers=design.layers, cover=COVER, code=given["code"]))
    return sheet


def doubly(
    *, b: float, h: float, d: float, d_prime: float, span: float, w_LL: float, gamma_c: float, fc: float, fy: float,
    bars: str, top_bars: str, code: str,
) -> Sheet:  # fmt: skip
    """The book's design of a doubly reinforced beam, then the two checks that it waves through or omits."""
    rules = edition(code)
    assert rules.balanced_share
    sheet = Sheet("Perencanaan balok bertulangan rangkap", rules.name, "beam.strength:drawn_and_built")
    for key, value, label in (("b", b, "lebar"), ("h", h, "tinggi"), ("d", d, "tinggi efektif perkiraan")):
        sheet.given(key, value, SIZE, label)
    sheet.given("d_prime", d_prime, "mm", "kedalaman tulangan tekan")
    L = sheet.given("span", span, SPAN, "bentang", "L")
    live = sheet.given("w_LL", w_LL, LINE_LOAD, "beban hidup")
    weight = sheet.given("gamma_c", gamma_c, "kN/m³", "berat jenis beton")
    grades(sheet, rules, fc, fy)
    sheet.heading("Beban dan momen")
    dead = sheet.step("w_DL", sheet.term("b") * sheet.term("h") * weight * ten(-6), "kN/m", "Berat sendiri balok.")
    wu = factored(sheet, rules, "wu", dead, live, "kN/m")
    sheet.step("Mu", span_moment(wu, L) * ten(-6), "kNm", "Momen di tengah bentang balok di atas dua tumpuan.")
    first_couple(sheet, rules)
    second_couple(sheet)
    _doubly_as_drawn(sheet, bars, top_bars)
    _doubly_as_built(sheet, bars, top_bars, code)
    return sheet


def first_couple(sheet: Sheet, rules: Edition) -> None:
    """Record `As1` and `Mu1`: the most steel that may pair with the concrete at the full phi, and its moment."""
    b, d, fc, fy, Mu = sheet.terms("b d fc fy Mu")
    sheet.heading("Cukupkah tulangan tarik saja?")
    beta1 = block_factor(sheet, rules)
    phi = sheet.step("phi", rules.phi_flexure(), "", "Faktor reduksi lentur.")
    if rules.balanced_share:
        limit = rules.balanced_share() * ratio_at_depth(balanced_depth_ratio(fy), fc, fy, beta1)
        why = "Rasio terbesar tanpa tulangan tekan."
    else:
        assert rules.eps_tension_controlled
        limit = ratio_at_depth(strain_depth_ratio(rules.eps_tension_controlled()), fc, fy, beta1)
        why = "Rasio terbesar tanpa tulangan tekan, selama φ belum turun."
    rho1 = sheet.step("rho_max_single", limit, "", why, "rho_max")
    Ru = sheet.step("Ru", Mu * ten(6) / (b * d**2), "MPa", "Momen dibagi ukuran penampang.")
    m = sheet.step("m", fy / block_stress(fc), "", "Perbandingan kuat baja terhadap kuat beton.")
    under_root = 1 - 2 * m * Ru / (phi * fy)
    if under_root >= 0:
        needed = (1 - sqrt(under_root)) / m
        verdict = "Lebih besar dari ρmaks, jadi perlu tulangan rangkap." if needed > rho1 else "Tidak melebihi ρmaks."
        sheet.step("rho_req", needed, "", f"Rasio perlu. {verdict}")
    else:
        sheet.note("Tulangan tarik sebanyak apa pun tidak cukup, jadi perlu tulangan rangkap.")
    sheet.heading("Bagi momen menjadi dua kopel")
    As1 = sheet.step("As1", rho1 * b * d, "mm²", "Tulangan tarik terbanyak yang boleh berpasangan dengan beton.")
    sheet.step("Mu1", phi * As1 * fy * d * (1 - rho1 * m / 2) * ten(-6), "kNm", "Momen kopel pertama: beton dan As1.")


def second_couple(sheet: Sheet) -> None:
    """Record `As_prime_req` and `As_req` in mm2, for what is left of Mu after `first_couple`."""
    d, d_prime, fc, fy, beta1, phi = sheet.terms("d d_prime fc fy beta1 phi")
    Mu, Mu1, As1, rho1, m = sheet.terms("Mu Mu1 As1 rho_max_single m")
    Mu2 = sheet.step("Mu2", Mu - Mu1, "kNm", "Sisanya untuk kopel kedua: tulangan tekan dan tulangan tarik tambahan.")
    if fy < CRUSH:  # stronger steel never yields in compression
        ratio = ratio_at_depth(yielding_depth_ratio(fy) * d_prime / d, fc, fy, beta1)
        why = "Tulangan tekan leleh jika rasio kopel pertama (ρmaks) melebihi angka ini."
        sheet.step("rho_yield", ratio, "", why, "rho_leleh")
    c = sheet.step("c_single", neutral_axis(rho1 * m * d, beta1), "mm", "Garis netral kopel pertama.", "c")
    if d_prime >= c:
        raise InputError("Pada d' sedalam itu batang atas tidak tertekan. Kecilkan d', atau tinggikan balok.")
    fs = sheet.step(
        "fs_prime", least(elastic_stress(d_prime, c), fy), "MPa", "Tegangan tulangan tekan, dari regangannya."
    )
    top = sheet.step(
        "As_prime_req", couple_steel(Mu2 * ten(6), phi, fs, d, d_prime), "mm²", "Tulangan tekan yang dibutuhkan."
    )
    sheet.step("As_req", As1 + top * fs / fy, "mm²", "Tulangan tarik yang dibutuhkan kedua kopel.")


def _doubly_as_drawn(sheet: Sheet, bars: str, top_bars: str) -> None:
    b, d, d_prime, fc, fy, fs, phi, needed = sheet.terms("b d d_prime fc fy fs_prime phi As_prime_req")
    sheet.heading(f"Pilihan buku: {bars} dan {top_bars}")
    As = sheet.step("As", read_steel("bars", bars).formula, "mm²", f"Luas tulangan tarik, {bars}.")
    top = sheet.step("As_prime", read_steel("top_bars", top_bars).formula, "mm²", f"Luas tulangan tekan, {top_bars}.")
    why = "Rasio terbesar naik sebanyak sumbangan tulangan tekan."
    limit = sheet.step("rho_max_double", sheet.term("rho_max_single") + top / (b * d) * (fs / fy), "", why)
    rho = sheet.step("rho", steel_ratio(As, b, d), "", "Rasio tulangan tarik yang terpasang.")
    sheet.check("ductility", rho, "<=", limit, "", "Daktilitas", "Tambah tulangan tekan atau perbesar penampang.")
    force = steel_force(As, fy) - steel_force(needed, fs)
    a = sheet.step("a", block_depth(force, fc, b), "mm", "Buku melanjutkan hitungan, memakai As' perlu.")
    couples = nominal_moment(force, lever_arm(d, a / 2)) + steel_moment(needed, fs, d, d_prime)
    sheet.step(
        "Mr", phi * couples * ten(-6), "kNm", "Momen tahanan menurut buku, jika d benar-benar sebesar perkiraan."
    )


def _doubly_as_built(sheet: Sheet, bars: str, top_bars: str, code: str) -> None:
    rules = edition(code)
    (group,) = read_steel("bars", bars).groups
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "h", "fc", "fy", "Mu")} | {"code": code}
    drawn = beam_strength(**known, d=sheet["d"], steel=bars, top_steel=top_bars, d_prime=sheet["d_prime"])
    sheet.step(
        "Mr_provided", drawn["phiMn"], "kNm", f"Dengan {top_bars} yang terpasang, hasilnya hampir sama.", "Mr_terpasang"
    )
    sheet.heading("Yang tidak diperiksa buku: muatkah tulangannya?")
    why = f"Lebar untuk {bars} dalam satu lapis, dengan selimut {COVER} mm dan sengkang D{STIRRUP}."
    width = sheet.step("b_min_one_layer", layer_width(rules, [group]), "mm", why, "b_min")
    sheet.check(
        "fit", width, "<=", sheet.term("b"), "mm", f"{bars} muat satu lapis", "Tulangan harus disusun dua lapis."
    )
    layers = tension_layers(rules, group.count, group.diameter, sheet["b"], sheet["h"])
    built = beam_strength(**known, layers=[*layers, (sheet["h"] - layers[0][0], top_bars)])
    why = f"Disusun {' + '.join(steel for _, steel in layers)}, titik berat tulangan naik."
    d = sheet.step("d_built", built.steps["d"].expr, "mm", why, "d_nyata")
    a = sheet.step("a_built", built["a"], "mm", "Tinggi blok tekan dengan tulangan yang terpasang.", "a_nyata")
    d_prime = sheet.step(
        "d_prime_built",
        built["d_prime"],
        "mm",
        "Tulangan tekan pun berada di bawah selimut dan sengkang.",
        "d_prime_nyata",
    )
    b, fc, top, phi = sheet.terms("b fc As_prime phi")
    couples = block_moment(fc, b, a, d) + steel_moment(top, built.term("fs_prime"), d, d_prime)
    Mr = sheet.step(
        "Mr_built", phi * couples * ten(-6), "kNm", "Lengan momen memendek, maka momen tahanan turun.", "Mr_nyata"
    )
    sheet.check(
        "strength",
        Mr,
        ">=",
        sheet.term("Mu"),
        "kNm",
        "Kuat lentur",
        "Rencanakan ulang dengan letak tulangan yang sebenarnya.",
    )
    sheet.leaves(*built.unchecked)
    sheet.attach(drawn=drawn, built=built)


def _redesigned(**given: Any) -> Sheet:
    return design_beam(Mu=doubly(**given)["Mu"], **{key: given[key] for key in ("b", "h", "fc", "fy", "code")})


def _misprinted_flange() -> Sheet:
    sheet = flange_width(bw=250, hf=100, span=8000, spacing=3000, code="1991")
    bw, hf = sheet.terms("bw hf")
    sheet.step("b_book", bw + hf / 6, "mm", "Dengan rumus yang tercetak, flens hampir tidak lebih lebar dari badan.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "smk-1-contoh-1": true_tee,
        "smk-1-contoh-2": rectangular_tee,
        "smk-1-contoh-3": notched,
        "smk-1-contoh-4": floor_with_bars,
        "smk-1-contoh-5": doubly,
        "smk-1-contoh-5-ulang": _redesigned,
        "smk-1-tugas-2": floor_with_own_bars,
        "smk-err-flange-width": _misprinted_flange,
        "smk-err-isolated-flange": lambda: flange_width(bw=300, hf=60, kind="isolated", code="1991"),
    },
)
