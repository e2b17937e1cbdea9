"""First sizes of the school's members, and the loads on one frame."""

from collections.abc import Mapping

from betonkit.codes import edition
from betonkit.codes.edition import DEPTH_DIVISORS
from betonkit.engine.working import DIAMETER, SPAN, Expr, InputRange, Sheet, Term, ceil, greatest, public, ten
from betonkit.formulas.statics import own_weight
from betonkit.members.beam.bar_fit import COVER, STIRRUP
from betonkit.members.footing.anchorage import hook_length
from betonkit.members.materials import factored, grades

_OUTSIDE = "Proyek ini hanya untuk ukuran gedung sekolah yang lazim, ditulis dalam mm."
_SPAN = InputRange("mm", 4000, 10_000, SPAN.below, _OUTSIDE)
_SPACING = InputRange("mm", 2000, 4000, SPAN.below, _OUTSIDE)
_STOREY = InputRange("mm", 3000, 4500, SPAN.below, _OUTSIDE)
_LIVE = InputRange("kPa", 1, 8, "Ruang kelas tidak seringan itu.", "Mungkin angkanya dalam kg/m²? 250 kg/m² ≈ 2,5 kPa.")

_MEMBER = InputRange("mm", 200, 1200, SPAN.below, _OUTSIDE)
SIZES = {
    "hf": InputRange("mm", 70, 250, SPAN.below, _OUTSIDE),
    "h": InputRange("mm", 300, 1200, SPAN.below, _OUTSIDE),
    "bw": _MEMBER,
    "bar": DIAMETER,
    "h_col": _MEMBER,
    "b_col": _MEMBER,
}

BURIED = 1000  # mm from the ground floor down to the top of a footing
_ASSUMED = {  # the project's own assumptions, not figures of a standard
    "gamma_c": (24, "kN/m³", "beton bertulang"),
    "q_finish": (1.2, "kPa", "penutup lantai atau atap, dan plafon"),
    "q_wall": (2.5, "kPa", "dinding bata, tiap m² dinding"),
    "q_roof": (1.0, "kPa", "beban hidup atap"),
    "w_edge": (1.5, "kN/m", "balok memanjang"),
}
_SYMBOLS = {"q_finish": "q_lapis", "q_wall": "q_dinding", "q_roof": "q_atap", "w_edge": "w_tepi"}


@public
def school_loads(
    *,
    span: float,
    spacing: float,
    storey: float,
    live: float,
    fc: float,
    fy: float,
    code: str,
    sizes: Mapping[str, float] | None = None,
) -> Sheet:
    """Sizes in mm, and line loads in kN/m on the floor beam (`wu1`) and the roof beam (`wu2`) of an inner frame.

    The `sizes`, by the keys of `SIZES`, are estimated unless they are given.
    """
    rules = edition(code)
    sheet = Sheet("Ukuran awal dan beban satu portal", rules.name, "proyek_gedung_sekolah.frame:loaded_frame")
    sheet.attach(code=code)
    L = sheet.given("span", span, _SPAN, "bentang, sumbu ke sumbu", "L")
    s = sheet.given("spacing", spacing, _SPACING, "jarak portal", "s")
    H = sheet.given("storey", storey, _STOREY, "tinggi tingkat", "H")
    q_live = sheet.given("live", live, _LIVE, "beban hidup lantai", "q_kelas")
    _, steel = grades(sheet, rules, fc, fy)
    gamma, finish, wall, roof, edge = (sheet.given(k, *row, _SYMBOLS.get(k, k)) for k, row in _ASSUMED.items())

    sheet.heading("Ukuran awal" if sizes is None else "Ukuran yang dipilih")

    def size(key: str, estimate: Term, why: str, symbol: str = "") -> Expr:
        if sizes is None:
            return sheet.step(key, estimate, "mm", why, symbol)
        return sheet.step(key, SIZES[key].read(key, sizes[key]), "mm", why.partition(",")[0].rstrip(".") + ".", symbol)

    thinnest = rules.least_slab_depth(s, DEPTH_DIVISORS["slab"]["one_end"], steel)
    hf = size("hf", _up(greatest(thinnest, 100), 10), "Tebal pelat satu arah, agar lendutannya tidak perlu dihitung.")
    h = size("h", _up(L / 12), "Tinggi balok, ditaksir lalu dibulatkan ke atas.")
    bw = size("bw", _up(greatest(h / 2, 250)), "Lebar balok, ditaksir dari tingginya.")
    bar = size("bar", _beam_bar(L.value), "Diameter tulangan balok.", "D")
    H1 = sheet.step("H1", H + BURIED, "mm", "Kolom bawah diukur dari atas fondasi.")
    why = "Sisi kolom searah bentang, ditaksir dari bentang dan tingginya, dan cukup untuk menanam kait tulangan balok."
    h_col = size(
        "h_col", _up(greatest(L / 16, H1 / 15, hook_length(sheet, rules, bar, "ldh") + COVER + STIRRUP)), why, "h_k"
    )
    why = "Lebar kolom, sedikit melebihi balok agar tulangan balok lewat di dalamnya, dan tidak terlalu langsing."
    b_col = size("b_col", _up(greatest(bw + 50, H1 / 17)) if rules.magnifier_max else bw + 50, why, "b_k")
    sheet.step("ln", L - h_col, "mm", "Bentang bersih.")

    sheet.heading("Beban pada balok (1 = lantai, 2 = atap)")
    slab = sheet.step("q_slab", gamma * hf * ten(-3) + finish, "kPa", "Beban mati pelat.", "q_pelat")
    why = "Beban mati balok atap: pelat selebar jarak portal, dan badan balok."
    bare = sheet.step("wD2", slab * s * ten(-3) + own_weight(gamma, bw, h - hf) * ten(-6), "kN/m", why)
    dead = sheet.step("wD1", bare + wall * (H - h) * ten(-3), "kN/m", "Balok lantai juga memikul dinding sekat.")
    for level, permanent, pressure, name in ((1, dead, q_live, "lantai"), (2, bare, roof, "atap")):
        moving = sheet.step(f"wL{level}", pressure * s * ten(-3), "kN/m", f"Beban hidup balok {name}.")
        factored(sheet, rules, f"wu{level}", permanent, moving, "kN/m")

    sheet.heading("Beban mati yang langsung masuk ke satu kolom")
    own = own_weight(gamma, b_col, h_col)
    sheet.step("G2", own * H * ten(-9) + edge * s * ten(-3), "kN", "Kolom atas dan balok memanjang di atap.")
    why = "Kolom bawah, balok memanjang, sloof, dan dinding luar kedua tingkat."
    sheet.step("G1", own * H1 * ten(-9) + 2 * edge * s * ten(-3) + 2 * wall * H * s * ten(-6), "kN", why)
    return sheet


def _beam_bar(span: float) -> int:
    """The diameter in mm of the bars that suit a beam of this span."""
    if span <= 6000:
        return 16
    if span <= 8000:
        return 19
    return 22


def _up(size: Term, step: int = 50) -> Expr:
    return step * ceil(size / step)
