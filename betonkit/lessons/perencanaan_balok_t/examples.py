"""Asroni, Kolom, Fondasi dan Balok T Beton Bertulang, chapter 6: designing T-beams."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.examples import EXAMPLES, load_examples
from betonkit.engine.working import (
    DIAMETER,
    MOMENT,
    SIZE,
    SPAN,
    THICKNESS,
    InputError,
    InputRange,
    Sheet,
    fmt,
    least,
    ten,
)
from betonkit.formulas.bars import steel_ratio
from betonkit.formulas.bending import (
    balancing_steel,
    block_depth,
    block_moment,
    concrete_force,
    steel_force,
    steel_moment,
)
from betonkit.formulas.statics import span_moment
from betonkit.lessons.kb1_balok_t.cases import UNIT_WEIGHT
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.k_factor import steel_limits
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import factored, grades

from . import book_method

MOST_ROWS = 5
_PRESSURE = InputRange(
    "kPa", 0, 100, "Beban ke bawah ditulis positif.", "Mungkin angkanya dalam kg/m²? 100 kg/m² ≈ 1 kPa."
)


def tee_design(*, code: str, rows: int | None = None, hangers: int = 2, moment: bool = True, **given: Any) -> Sheet:
    """The book's route for `rows` rows of bars, or for as few as hold them. Without `moment` it skips the book's Mr."""
    rules = edition(code)
    for count in [rows] if rows else range(1, MOST_ROWS + 1):
        sheet = _start(code=code, rows=count, **given)
        book_method.demand(sheet, rules)
        if sheet["n"] <= count * book_method.per_row(sheet):
            break
    else:
        raise InputError(
            f"{fmt(sheet['n'])} batang tidak muat dalam {count} lapis dengan jarak bersih {book_method.GAP} mm, yang "
            "dipakai cara buku ini. Tambah lapisnya, atau perbesar penampangnya."
        )
    if moment:
        book_method.capacity(sheet, rules, hangers)
    book_method.as_built(sheet, rules, hangers)
    return sheet


def _start(
    *, bw: float, hf: float, h: float, fc: float, fy: float, bar: float, rows: int, code: str, ds1: float = 65,
    pitch: float = 60, Mu: float | None = None, b: float | None = None, **floor: float,
) -> Sheet:  # fmt: skip
    """Givens, the flange width unless `b` is given, and the moment unless `Mu` is."""
    rules = edition(code)
    sheet = Sheet("Perencanaan balok T", rules.name, "perencanaan_balok_t.tee:built")
    web = sheet.given("bw", bw, SIZE, "lebar badan")
    slab = sheet.given("hf", hf, THICKNESS, "tebal flens")
    height = sheet.given("h", h, SIZE, "tinggi balok")
    grades(sheet, rules, fc, fy)
    sheet.given("bar", bar, DIAMETER, "diameter tulangan", "D")
    edge = sheet.given("ds1", ds1, "mm", "tepi ke sumbu batang terluar")
    sheet.given("pitch", pitch, "mm", "jarak antarlapis", "ds2")
    sheet.given("rows", rows, "lapis", "perkiraan", "n_lapis")
    if height - edge - (rows - 1) * pitch <= max(slab.value, (height.value - edge.value) / 2) or web < 3 * ds1:
        raise InputError(f"Badan {fmt(bw)} × {fmt(h, 'mm')} terlalu kecil untuk {rows} lapis tulangan di bawah flens.")
    if b is None:
        _flange(sheet, code, floor)
    elif sheet.given("b", b, SIZE, "lebar flens efektif") < web:
        raise InputError(f"b = {fmt(b)} lebih kecil dari bw = {fmt(bw, 'mm')}. Mungkin tertukar?")
    if Mu is None:
        _loads(sheet, code, floor)
    else:
        sheet.given("Mu", Mu, MOMENT, "momen terfaktor")
    return sheet


def _flange(sheet: Sheet, code: str, floor: dict[str, float]) -> None:
    sheet.heading("Lebar flens efektif")
    bw, hf = sheet.terms("bw hf")
    if "clear_slab" in floor:
        clear = sheet.given("clear_slab", floor["clear_slab"], SPAN, "bentang bersih pelat", "Ln")
        spacing = sheet.step("spacing", clear + bw, "mm", "Jarak antarbalok, dari sumbu ke sumbu.", "s")
        sheet.include(flange_width(bw=bw.value, hf=hf.value, span=floor["span"], spacing=spacing.value, code=code))
        return
    rules = edition(code)
    actual = sheet.given("b_flange", floor["b_flange"], SIZE, "lebar flens yang ada")
    why = "Balok T tunggal. Batas 8 hf berasal dari buku, bukan dari peraturan."
    sheet.step("b", least(actual, rules.flange_isolated(bw), 8 * hf), "mm", why)
    fix = "Tebalkan flens, atau hitung sebagai balok persegi selebar badan."
    sheet.check("flange_thickness", hf, ">=", rules.flange_isolated_hf(bw), "mm", "Tebal flens balok T tunggal", fix)


def _loads(sheet: Sheet, code: str, floor: dict[str, float]) -> None:
    sheet.heading("Beban dan momen")
    bw, hf, h = sheet.terms("bw hf h")
    L = sheet.term("span") if "span" in sheet else sheet.given("span", floor["span"], SPAN, "bentang", "L")
    weight = sheet.given("gamma_c", floor["gamma_c"], UNIT_WEIGHT, "berat jenis beton")
    pressure = sheet.given("qL", floor["qL"], _PRESSURE, "beban hidup", "pL")
    strip = sheet.term("spacing" if "spacing" in sheet else "b_flange")
    why = "Berat pelat dan badan. Seluruh lebar pelat membebani balok, bukan hanya flens efektifnya."
    dead = sheet.step("qD", (strip * hf + bw * (h - hf)) * weight * ten(-6), "kN/m", why)
    live = sheet.step("qL_line", strip * pressure * ten(-3), "kN/m", "Beban hidup untuk setiap meter balok.", "qL")
    qu = factored(sheet, edition(code), "qu", dead, live, "kN/m")
    sheet.step("Mu", span_moment(qu, L) * ten(-6), "kNm", "Momen di tengah bentang balok di atas dua tumpuan.")


def worked(**given: Any) -> Sheet:
    """A design, followed by the figures that only the book's own shortcuts give."""
    sheet = tee_design(**given)
    if "A2" in sheet:
        return sheet
    rules = edition(given["code"])
    b, bw, d, fc, fy, As = sheet.terms("b bw d fc fy As")
    sheet.heading("Angka lain yang dicetak buku")
    why = "Buku menghitung tulangan minimum pada lebar flens; lihat ralat."
    sheet.step("As_min_book", rules.As_min(fc, fy, b, d), "mm²", why)
    if "As_prime" not in sheet:
        sheet.step(
            "rho", steel_ratio(As - sheet.term("Af"), bw, d), "", "Buku hanya membatasi rasio tulangan bagian badan."
        )
        sheet.include(steel_limits(fc=fc.value, fy=fy.value, code=rules.year).excerpt(["rho_b", "rho_max"]))
    elif sheet["fs_prime"] < 0:
        pulling_top_bars(sheet)
    return sheet


def pulling_top_bars(sheet: Sheet) -> None:
    """The book's Mr when the top bars pull, beside the sound way to ignore them. The block lies in the flange."""
    b, d, a, fc, fy, As, phi = sheet.terms("b d a fc fy As phi")
    why = "Cara buku: fs' dijadikan nol, tetapi a tidak dihitung ulang."
    sheet.step("Mr_as_worked", phi * block_moment(fc, b, a, d) * ten(-6), "kNm", why, "Mr_book")
    bare = phi * steel_moment(As, fy, d, block_depth(steel_force(As, fy), fc, b) / 2) * ten(-6)
    sheet.step(
        "Mr_no_top_bars", bare, "kNm", "Cara yang sah untuk mengabaikan batang atas: buang sejak awal.", "Mr_single"
    )


def _unbalanced() -> Sheet:
    sheet = worked(**EXAMPLES["asroni-6-contoh-3"].inputs)
    b, a, fc, fy, As = sheet.terms("b a fc fy As")
    push = sheet.step(
        "ND", concrete_force(fc, a * b) * ten(-3), "kN", "Gaya tekan beton yang dipakai buku pada Contoh 6.3."
    )
    pull = sheet.step(
        "NT", steel_force(As, fy) * ten(-3), "kN", "Satu-satunya gaya tarik yang tersisa setelah fs' dijadikan nol."
    )
    sheet.check("balance", push, "<=", pull, "kN", "Gaya tekan ada lawannya", "")
    return sheet


def _thin_flange() -> Sheet:
    sheet = worked(**EXAMPLES["asroni-6-contoh-1"].inputs)
    known: dict[str, Any] = {key: sheet[key] for key in ("d", "fc", "fy", "Mu")}
    web = beam_strength(**known, b=sheet["bw"], steel=sheet["As"], code="2002")
    sheet.include(web.excerpt(["strength"]))
    sheet.checks["strength"].label = "Contoh 6.1 tanpa bantuan flens"
    return sheet


def _web_only_limit() -> Sheet:
    """A beam that passes the book's test of the web alone."""
    sheet = beam_strength(b=1500, bw=300, hf=100, d=600, steel=8000, fc=20, fy=400, code="2002")
    b, bw, hf, d, fc, fy, As = sheet.terms("b bw hf d fc fy As")
    ratio = sheet.step(
        "rho_w", steel_ratio(As - balancing_steel(fc, hf * (b - bw), fy), bw, d), "", "Rasio bagian badan saja."
    )
    most = steel_limits(fc=20, fy=400, code="2002").term("rho_max")
    sheet.check("web", ratio, "<=", most, "", "Pemeriksaan cara buku", "")
    return sheet


def _narrow_block() -> Sheet:
    sheet = worked(**EXAMPLES["asroni-6-contoh-4"].inputs)
    bw, d, a, fc = sheet.terms("bw d a fc")
    sheet.step("Mnc_book", block_moment(fc, bw, a, d) * ten(-6), "kNm", "Contoh 6.4 dengan rumus yang tercetak.")
    return sheet


def _least_steel() -> Sheet:
    sheet = worked(**EXAMPLES["asroni-6-contoh-5"].inputs)
    sheet.step("As_min", edition("2002").As_min(*sheet.terms("fc fy bw d")), "mm²", "Contoh 6.5, pada lebar badan.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        **{f"asroni-6-contoh-{number}": worked for number in range(1, 6)},
        "asroni-6-isolated-flange": _thin_flange,
        "asroni-6-negative-fs": _unbalanced,
        "asroni-6-web-only-limit": _web_only_limit,
        "asroni-6-mnc-width": _narrow_block,
        "asroni-6-min-steel": _least_steel,
    },
)
