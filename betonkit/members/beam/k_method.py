"""A singly reinforced rectangular beam designed by the K method, then checked with its bars in place."""

from typing import Any

from betonkit.codes import Edition, edition
from betonkit.engine.bars import Bars, is_plain, read_size
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, floor, greatest, sqrt, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import MOMENT, SIZE, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bars_needed, row_count
from betonkit.formulas.bending import balancing_steel, block_ratio
from betonkit.members import unchecked
from betonkit.members.materials import block_factor, check_deformed, grades
from betonkit.members.stacking import MOST_LAYERS

from .bar_fit import COVER, STIRRUP, fewest_bars, record_cover, stack
from .detailing import check_least_cover
from .groups import numbered
from .k_factor import largest_K, record_K, steel_limits
from .strength import beam_strength

_GAP = InputRange("mm", 10, 300, "Mungkin angkanya dalam cm? Tulis dalam mm.")


@public
def bars_in_row(
    *, b: float, bar: float | str, code: str, cover: float = COVER, stirrup: float = STIRRUP, gap: float | None = None
) -> Sheet:
    """How many bars `m` fit in one layer, at the edition's least clear gap or at a wider `gap` in mm."""
    rules = edition(code)
    sheet = Sheet("Jumlah batang dalam satu lapis", rules.name, "beam.k_method:row")
    width = sheet.given("b", b, SIZE, "lebar balok")
    D = sheet.given("bar", read_size("bar", bar), "mm", "diameter tulangan", "D")
    record_cover(sheet, cover, read_size("stirrup", stirrup))
    check_least_cover(sheet, rules)
    sheet.leaves(unchecked.SECTION, unchecked.CRACKING)
    sb, Ds = sheet.terms("cover stirrup")
    edge = sheet.step("ds1", sb + Ds + D / 2, "mm", "Jarak dari tepi beton ke sumbu batang terluar.")
    clear = rules.beam_bar_gap(D)
    if gap is not None:
        clear = greatest(sheet.given("gap", gap, _GAP, "jarak bersih yang diinginkan", "S_ingin"), clear)
    Sn = sheet.step("Sn", clear, "mm", "Jarak bersih antarbatang, agar kerikil dapat lewat.")
    count = floor(row_count(width, edge, D, Sn))
    why = "Jumlah celah ditambah satu, dibulatkan ke bawah."
    m = sheet.step("m", count if count >= 0 else greatest(count, 0), "batang", why)
    sheet.require("row", m, ">=", 2, "batang", "Jumlah batang per lapis", "Lebarkan balok atau perkecil batangnya.")
    return sheet


@public
def k_method(
    *,
    Mu: float,
    b: float,
    h: float,
    fc: float,
    fy: float,
    code: str,
    bar: float | str,
    cover: float = COVER,
    stirrup: float = STIRRUP,
    gap: float | None = None,
) -> Sheet:
    """Choose the tension bars of a rectangular beam by the K method, and check them where they lie.

    Args:
        Mu: Size of the factored moment, in kNm.
        b: Width, in mm.
        h: Overall depth, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bar: Size of the main bars, in mm or such as "D19".
        cover: Clear cover to the stirrup, in mm.
        stirrup: Diameter of the stirrup, in mm.
        gap: Clear gap wanted between bars, in mm. Left out or too small, it is the edition's least.

    Returns:
        A sheet with `K` and `K_max` in MPa, `a_req` in mm, `As_req` in mm², the number of bars `n`, the most in one
        layer `m`, and the keys of `beam_strength`. `.layers` is `[(depth in mm, "nDxx"), ...]`. It is empty when the
        bars do not fit, or when `K` exceeds `K_max`; in that last case `d_min` is the effective depth in mm that would
        do.
    """
    rules = edition(code)
    start = Sheet("Perencanaan balok persegi dengan cara K", rules.name, "beam.k_method:design")
    start.given("Mu", Mu, MOMENT, "momen terfaktor")
    start.given("h", h, SIZE, "tinggi balok")
    start.heading("Tempat untuk tulangan")
    start.include(bars_in_row(b=b, bar=bar, code=code, cover=cover, stirrup=stirrup, gap=gap))
    grades(start, rules, fc, fy)
    check_deformed(start, rules, [Bars(1, start["bar"], is_plain(bar))])
    start.leaves(unchecked.SHEAR, unchecked.DEFLECTION)
    start.attach(layers=[], limits=steel_limits(fc=fc, fy=fy, code=code))
    lowest = start["h"] - start["ds1"]
    pitch = start["bar"] + rules.layer_gap().value
    if lowest < SIZE.low:
        raise InputError(f"h = {fmt(h, 'mm')} hampir habis oleh selimut, sengkang, dan batang. Periksa ukurannya.")
    if start["m"] < 2:
        return start
    for rows in range(1, MOST_LAYERS + 1):
        sheet = _demand(start, rules, rows)
        if "n" not in sheet:
            return sheet
        if sheet["n"] <= rows * sheet["m"]:
            _verify(sheet, rules)
            return sheet
        if rows * pitch >= lowest / 2:  # one more layer would lie in the upper half
            break
    n, m = sheet.terms("n m")
    sheet.check(
        "layout", n, "<=", sheet["rows"] * m, "batang", "Tempat untuk batang", "Perbesar batang atau penampangnya."
    )
    return sheet


def two_or_more(count: Expr) -> Expr:
    """A number of bars, with one for each corner of the stirrup."""
    return count if count >= 2 else greatest(count, 2)


def _pitch(sheet: Sheet, code: Edition) -> Expr:
    return sheet.term("bar") + code.layer_gap()


def _demand(start: Sheet, code: Edition, rows: int) -> Sheet:
    sheet = Sheet(start.title, start.standard, start.figure)
    sheet.include(start)
    Mu, b, h, edge, fc, fy = sheet.terms("Mu b h ds1 fc fy")
    layers = sheet.given("rows", rows, "lapis", "perkiraan", "n_lapis")
    depth = h - edge if rows == 1 else h - edge - (layers - 1) * _pitch(sheet, code) / 2
    why = "Tinggi efektif, dengan satu lapis." if rows == 1 else "Satu lapis tidak cukup. Ukur ke tengah susunan lapis."
    d = sheet.step("d_trial", depth, "mm", why)
    sheet.heading("Cukupkah penampangnya?")
    block_factor(sheet, code)
    phi = sheet.step("phi", code.phi_flexure(), "", "Faktor reduksi lentur.")
    most, K = largest_K(sheet, code), record_K(sheet, d)
    fix = "Perbesar penampang, atau pasang tulangan tekan."
    if not sheet.check("K", K, "<=", most, "MPa", "Batas K untuk tulangan tunggal", fix):
        sheet.step("d_min", sqrt(Mu * ten(6) / (phi * b * most)), "mm", "Tinggi efektif terkecil untuk lebar ini.")
        return sheet
    sheet.heading("Tulangan yang dibutuhkan")
    a = sheet.step("a_req", block_ratio(K, fc) * d, "mm", "Tinggi blok tekan yang menghasilkan K itu.")
    strength = sheet.step(
        "As_strength", balancing_steel(fc, a * b, fy), "mm²", "Gaya tarik harus mengimbangi blok itu.", "As_kuat"
    )
    needed = greatest(strength, code.As_min(fc, fy, b, d))
    area = sheet.step("As_req", needed, "mm²", "Tidak boleh kurang dari tulangan minimum.")
    count = two_or_more(bars_needed(area, sheet.term("bar")))
    why = "Jumlah batang dibulatkan ke atas."
    if count < (fewest := fewest_bars(code, b.value, sheet["bar"], fy.value, sheet["cover"], sheet["stirrup"])):
        count = greatest(count, fewest)
        why = f"{why} Agar retak tetap halus, balok selebar ini perlu {fewest} batang."
    if sheet["m"] == 2 and count.value % 2:
        count = count + 1
        why = f"{why} Ditambah satu, agar tidak ada batang yang sendirian dalam lapisnya."
    sheet.step("n", count, "batang", why)
    return sheet


def _verify(sheet: Sheet, code: Edition) -> None:
    lowest = sheet.term("h") - sheet.term("ds1")
    pitch = _pitch(sheet, code)
    placed = stack(int(sheet["n"]), sheet["bar"], int(sheet["m"]), lowest.value, -pitch.value)
    layers = [(layer.depth, str(layer.steel)) for layer in placed]
    sheet.heading(f"Dipasang {' + '.join(bars for _, bars in layers)}; periksa pada letak sebenarnya")
    depth = lowest
    for suffix, (_, bars) in zip(numbered("", len(layers)), layers, strict=True):
        depth = sheet.step(f"d{suffix}", depth, "mm", f"Kedalaman sumbu {bars}.") - pitch
    known: dict[str, Any] = {key: sheet[key] for key in ("Mu", "b", "h", "fc", "fy", "cover", "stirrup")}
    sheet.include(beam_strength(**known, layers=layers, code=code.year))
    sheet.attach(layers=layers)
