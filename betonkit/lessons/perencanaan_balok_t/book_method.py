"""Asroni's hand route through a T-beam: steel from K, rows of bars, then the design moment.

The route limits only the web's share of the steel and puts d midway up the rows, so it always ends with
`beam_strength` on the bars as they lie. The book writes be and b for what are b and bw here.
"""

import math
from typing import Any

from betonkit.codes import Edition
from betonkit.engine.bars import Bars
from betonkit.engine.working import Expr, Sheet, ceil, greatest, ten
from betonkit.formulas.bars import bar_area, bars_needed, row_count
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    balancing_steel,
    block_depth,
    block_moment,
    block_ratio,
    elastic_stress,
    excess_steel,
    neutral_axis,
    steel_force,
    steel_moment,
    tension_strain,
    yielding_depth_ratio,
)
from betonkit.lessons.diagram_interaksi.book_method import elastic_top_block
from betonkit.members.beam.bar_fit import STIRRUP, stack
from betonkit.members.beam.k_factor import largest_K, record_K
from betonkit.members.beam.k_method import two_or_more
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import block_factor, record_yield_strain

ECONOMY = 0.8  # the share of K_max left to the concrete of a doubly reinforced beam
GAP, ROUND_UP = 40, 0.81  # the clear gap in mm, and the fraction of a bar above which a row takes one more


def per_row(sheet: Sheet) -> int:
    whole = math.floor(sheet["m"])
    return whole + 1 if sheet["m"] % 1 > ROUND_UP else whole


def demand(sheet: Sheet, code: Edition) -> None:
    """Steel and bars for the sheet's Mu, b, bw, hf, h, grades, bar, ds1, pitch and rows."""
    bw, h, D, edge, pitch, rows, fc, fy = sheet.terms("bw h bar ds1 pitch rows fc fy")
    sheet.heading("Tinggi efektif dan faktor momen pikul")
    why = f"Batang per lapis, dengan jarak bersih {GAP} mm. Hanya badan yang dapat diisi."
    sheet.step("m", row_count(bw, edge, D, GAP), "batang", why)
    d = sheet.step("d", h - edge - (rows - 1) * pitch / 2, "mm", "Tinggi efektif, ke tengah susunan lapis.")
    block_factor(sheet, code)
    sheet.step("phi", code.phi_flexure(), "", "Faktor reduksi lentur.")
    largest_K(sheet, code)
    steel = _steel(sheet)
    strength = sheet.step("As_strength", steel, "mm²", "Tulangan tarik untuk memikul Mu.", "As_kuat")
    least = greatest(strength, code.As_min(fc, fy, bw, d))
    area = sheet.step("As_req", least, "mm²", "Tulangan minimum dihitung pada lebar badan.")
    share = sheet.step("n_req", area / bar_area(D), "batang", "Luas perlu dibagi luas satu batang.")
    sheet.step("n", two_or_more(ceil(share)), "batang", "Jumlah batang tarik, dibulatkan ke atas.")
    if "A2" in sheet:
        count = two_or_more(bars_needed(sheet.term("A2"), D))
        sheet.step("n_prime", count, "batang", "Jumlah batang tekan, dibulatkan ke atas.")


def _steel(sheet: Sheet) -> Expr:
    b, bw, hf, d, fc, fy, Mu, phi, most = sheet.terms("b bw hf d fc fy Mu phi K_max")
    K = record_K(sheet, d)
    width = b
    carried = _concrete_share(sheet, K)
    a = sheet.step("a_trial", block_ratio(carried, fc) * d, "mm", "Tinggi blok tekan, seandainya seluruhnya selebar b.")
    flanges = []
    if a > hf:
        sheet.heading("a > hf: balok T murni (T asli)")
        Af = sheet.step(
            "Af", balancing_steel(fc, hf * (b - bw), fy), "mm²", "Tulangan yang mengimbangi flens di luar badan."
        )
        Mnf = sheet.step("Mnf", steel_moment(Af, fy, d, hf / 2) * ten(-6), "kNm", "Momen kopel flens.")
        K = sheet.step("Kw", (Mu / phi - Mnf) * ten(6) / (bw * d**2), "MPa", "Sisa momen menjadi tugas badan.")
        carried = _concrete_share(sheet, K)
        width = bw
        flanges = [Af]
        a = sheet.step("a_req", block_ratio(carried, fc) * d, "mm", "Tinggi blok tekan di badan.")
    else:
        sheet.heading("a ≤ hf: balok T persegi (T palsu)")
    steel = sheet.step("A1", balancing_steel(fc, a * width, fy), "mm²", "Tulangan yang mengimbangi blok tekan itu.")
    if K > most:
        rest = excess_steel(K - carried, width, d, sheet.term("ds1"), fy)
        steel = steel + sheet.step("A2", rest, "mm²", "Sisanya dipikul kopel baja: A2 di atas dan A2 lagi di bawah.")
    return sum(flanges, steel)


def _concrete_share(sheet: Sheet, K: Expr) -> Expr:
    if K <= sheet["K_max"]:
        return K
    if "K1" in sheet:
        return sheet.term("K1")
    why = "Kmaks terlampaui, jadi perlu tulangan rangkap. Beton hanya diberi sebagian dari batasnya."
    return sheet.step("K1", ECONOMY * sheet.term("K_max"), "MPa", why)


def bars(sheet: Sheet, hangers: int) -> tuple[int, int]:
    """The numbers of bottom and top bars. `hangers` top bars are counted where the design needs none."""
    return int(sheet["n"]), int(sheet["n_prime"]) if "n_prime" in sheet else hangers


def capacity(sheet: Sheet, code: Edition, hangers: int) -> None:
    """Mn and Mr with all bottom bars yielding at d. Top bars that turn out to pull keep their negative stress."""
    b, bw, hf, h, d, edge, pitch, rows, fc, fy, beta1 = sheet.terms("b bw hf h d ds1 pitch rows fc fy beta1")
    bottom, upper = (Bars(count, sheet["bar"]) for count in bars(sheet, hangers))
    placed = f"{bottom} di bawah dan {upper} di atas" if upper.count else f"{bottom}"
    sheet.heading(f"Momen tahanan dengan {placed}")
    net = As = sheet.step("As", bottom.formula, "mm²", "Luas tulangan tarik terpasang.")
    if upper.count:
        top = sheet.step("As_prime", upper.formula, "mm²", "Luas tulangan atas terpasang.")
        net = As - top
    why = "Tinggi blok tekan, seandainya semua baja leleh dan blok selebar b."
    a = sheet.step("a_first", block_depth(steel_force(net, fy), fc, b), "mm", why, "a_awal")
    width = b
    in_web = a > hf
    if in_web:
        if "Af" not in sheet:
            Af = sheet.step("Af", balancing_steel(fc, hf * (b - bw), fy), "mm²", "Tulangan untuk flens di luar badan.")
            sheet.step("Mnf", steel_moment(Af, fy, d, hf / 2) * ten(-6), "kNm", "Momen kopel flens.")
        width = bw
        As = As - sheet.term("Af")
        net = net - sheet.term("Af")
    block = block_depth(steel_force(net, fy), fc, width)
    why = "Blok tekan masuk ke badan." if in_web else "Blok tekan di flens."
    elastic = False
    if upper.count:
        limit = "Tulangan atas leleh tertekan hanya jika a mencapai angka ini."
        elastic = block < sheet.step("a_min_yield", beta1 * yielding_depth_ratio(fy) * edge, "mm", limit, "a_min_leleh")
    if elastic:
        why = "Tulangan atas belum leleh, jadi a dicari dari persamaan kuadrat a² + 2pa − q = 0."
        block = elastic_top_block(sheet, As, top, edge, width, beta1, (why, "Suku tetapnya."))
        why = "Akar positifnya adalah tinggi blok tekan."
    a = sheet.step("a", block, "mm", why)
    innermost = beta1 * balanced_depth_ratio(fy) * (h - edge - (rows - 1) * pitch)
    most = sheet.step("a_max_yield", innermost, "mm", "Batas a agar lapis tarik terdalam pun leleh.", "a_max_leleh")
    sheet.check("yields", a, "<=", most, "mm", "Semua tulangan tarik leleh", "Perbesar penampang.")
    moment = sheet.step("Mnc", block_moment(fc, width, a, d) * ten(-6), "kNm", "Momen kopel beton.")
    if in_web:
        moment = moment + sheet.term("Mnf")
    if upper.count:
        stress = elastic_stress(beta1 * edge, a) if elastic else fy
        why = (
            "Minus: batang atas berada di bawah garis netral dan ikut tertarik."
            if stress < 0
            else "Tegangan tulangan tekan."
        )
        fs = sheet.step("fs_prime", stress, "MPa", why)
        moment = moment + sheet.step(
            "Mns", steel_moment(top, fs, d, edge) * ten(-6), "kNm", "Momen kopel tulangan atas."
        )
    Mn = sheet.step("Mn", moment, "kNm", "Jumlah semua kopel.")
    sheet.step("Mr", _phi_as_placed(sheet, code) * Mn, "kNm", "Momen tahanan.")


def _phi_as_placed(sheet: Sheet, code: Edition) -> Expr:
    """The design's phi, unless the edition lowers it for the strain that the placed bars give the lowest row."""
    h, edge, a, beta1, phi = sheet.terms("h ds1 a beta1 phi")
    if not code.phi_by_strain:
        return phi
    c = sheet.step("c", neutral_axis(a, beta1), "mm", "Kedalaman garis netral.")
    eps_t = sheet.step("eps_t", tension_strain(h - edge, c), "", "Regangan lapis tarik terbawah.")
    lowered = code.phi_by_strain(eps_t, record_yield_strain(sheet), code.phi_tied())
    if lowered >= phi:
        return phi
    why = "Faktor reduksi turun karena regangan tarik belum mencapai 0,005."
    return sheet.step("phi_placed", lowered, "", why, "phi_terpasang")


def as_built(sheet: Sheet, code: Edition, hangers: int) -> None:
    """Attach `.built`, the beam with each row at its own depth, and repeat its verdicts."""
    D = sheet["bar"]
    edge = sheet["ds1"]
    pitch = sheet["pitch"]
    across = per_row(sheet)
    bottom, upper = bars(sheet, hangers)
    rows = stack(bottom, D, across, sheet["h"] - edge, -pitch) + stack(upper, D, across, edge, pitch)
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "bw", "hf", "h", "fc", "fy", "Mu")}
    layers = [(row.depth, str(row.steel)) for row in rows]
    built = beam_strength(**known, layers=layers, cover=edge - STIRRUP - D / 2, stirrup=STIRRUP, code=code.year)
    sheet.attach(built=built)
    sheet.heading(f"Pemeriksaan kami, dengan susunan {' + '.join(str(x.steel) for x in built.beam.tension)} dari bawah")
    sheet.step("d_built", built.steps["d"].expr, "mm", "Titik berat tulangan tarik yang sebenarnya.", "d_nyata")
    why = "Dari regangan setiap lapis pada kedalamannya sendiri (beam_strength)."
    sheet.step("Mr_built", built.term("phiMn"), "kNm", why, "Mr_nyata")
    sheet.leaves(*built.unchecked)
    always = ("min_steel", "ductility", "strength")
    sheet.entries += [
        check for key, check in built.checks.items() if key in always or (not check.ok and key not in sheet.checks)
    ]
