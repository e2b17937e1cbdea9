"""A slab form from the top down: boards on joists, joists on bearers, bearers on props."""

from betonkit.codes import formwork as aci
from betonkit.codes.formwork import GRAVITY
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, Term, greatest, round_up, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import InputRange, flag
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.formwork import (
    bearer_reaction,
    bearer_span_by_bending,
    bearer_span_by_deflection,
    bearer_span_by_reaction,
    bearer_span_by_shear,
    inner_share,
    liquid_pressure,
    span_by_bearing,
)
from betonkit.formulas.statics import inertia, section_modulus

from ..unchecked import SOIL
from .pressure import DENSITY, NOT_MM
from .timber import (
    BOARD,
    CLOSEST,
    SPACING,
    choose_spacing,
    lumber,
    require_room,
    section,
    span_formulas,
    span_limits,
    timber_stresses,
)

_SLAB = InputRange("mm", 50, 2000, NOT_MM)
_HEAD = InputRange("mm", 40, 400, NOT_MM)
_PROP = InputRange(
    "kN", 1, 200, "Mungkin angkanya dalam ton? 1 ton ≈ 10 kN.", "Mungkin angkanya dalam kg? 1000 kg ≈ 10 kN."
)
_OWN_WEIGHT = InputRange("kPa", 0, 5, "Berat ditulis positif.", "Mungkin angkanya dalam kg/m²? 100 kg/m² ≈ 1 kPa.")
STRIP = Expr.symbol("b", 1000)  # mm: boards are worked as a strip one metre wide
WEAK_PROP = 5  # kN: our estimate for a round pole of a storey's height
_LIKE_CM = 250  # mm: bearers and props are seldom closer, and often this many cm apart
_BEARER_LIMITS = {
    "L_bending_bearer": ("L_lentur", "Agar tidak patah: M = w (L + 0,3 s)²/9."),
    "L_shear_bearer": (
        "L_geser",
        "Agar tidak terbelah saat kaso jatuh tepat di samping tiang: V = w (0,61 L + 0,54 s).",
    ),
    "L_deflection_bearer": ("L_lendut", "Agar beton rata: batas untuk beban merata, dikurangi 0,2 s."),
    "L_bearing_bearer": ("L_tumpu", "Agar gelagar tidak penyok di atas dudukannya, dengan P = w (1,15 L + 0,07 s)."),
    "L_prop": ("L_tiang", "Agar P itu tidak melampaui beban izin tiang."),
}


@public
def slab_form(
    *,
    thickness: float,
    board: float = 20,
    joist: tuple[float, float] = (50, 70),
    bearer: tuple[float, float] = (60, 120),
    prop_capacity: float | None = None,
    timber: str = "III",
    grade: str | None = None,
    head: float = 150,
    own_weight: float = 0.4,
    density: float = 2400,
    carts: bool = False,
    s_joist: float | None = None,
    s_bearer: float | None = None,
    s_prop: float | None = None,
) -> Sheet:
    """Choose or check the spacings of the joists, bearers and props under a slab form.

    Args:
        thickness: Thickness of the concrete slab, in mm.
        board: Thickness of the boards, in mm.
        joist: `(width, depth)` of the joists under the boards, in mm.
        bearer: `(width, depth)` of the bearers under the joists, in mm.
        prop_capacity: A prop's safe load at its height, from its maker, in kN. Left out, the props are weak ones of 5
            kN.
        timber: Strength class of the timber, "I" to "IV".
        grade: Its grade, "A" or "B". Left out, it is "B".
        head: Length of bearer that rests on a prop, in mm.
        own_weight: Weight of the form itself, in kPa.
        density: Density of the concrete, in kg/m³.
        carts: Whether motorised carts run on the form.
        s_joist, s_bearer, s_prop: Spacings in mm. One that is given is checked, and the others are chosen to suit it.

    Returns:
        A sheet with `s_joist`, `s_bearer` and `s_prop` in mm, and the greatest load `P` on a prop in kN.
    """
    sheet = Sheet("Bekisting pelat lantai", f"{aci.ACI} dan {aci.PKKI}", "formwork.results:slab")
    sheet.given("thickness", thickness, _SLAB, "tebal pelat", "h_pelat")
    t = sheet.given("board", board, BOARD, "tebal papan", "t")
    bj, hj = lumber(sheet, "joist", joist, "kaso")
    bb, hb = lumber(sheet, "bearer", bearer, "gelagar")
    if prop_capacity is None:
        prop_capacity = WEAK_PROP
        sheet.assume("prop_capacity", f"satu tiang dianggap hanya memikul {fmt(WEAK_PROP, 'kN')}, seperti dolken")
    sheet.given("prop_capacity", prop_capacity, _PROP, "beban izin satu tiang", "P_izin")
    seat = sheet.given("head", head, _HEAD, "panjang dudukan balok", "a")
    sheet.given("own_weight", own_weight, _OWN_WEIGHT, "taksiran berat bekisting", "q_bekisting")
    sheet.given("density", density, DENSITY, "massa jenis beton", "rho")
    q = _load(sheet, flag("carts", carts))
    sheet.leaves("penyiku dan beban mendatar", SOIL, "tumpukan beton", "kaso dan juluran di tepi")
    timber_stresses(sheet, timber, grade)
    s_joist, s_bearer, s_prop = (
        None if spacing is None else SPACING.read(f"s_{name}", spacing)
        for name, spacing in (("joist", s_joist), ("bearer", s_bearer), ("prop", s_prop))
    )
    across = sheet.term("sigma_across")
    closest_bearers, closest_props = (round_up(greatest(width, CLOSEST), 50).value for width in (bb, seat))

    def bearing(w: Expr) -> Expr:
        return span_by_bearing(across, bj, bb, inner_share(w))

    def holds(s1: float, s2: float) -> bool:
        """Whether joists and bearers at these spacings leave a spacing of props that passes."""
        w = q * s1 * ten(-3)
        joists = min(*span_formulas(sheet, w, *_properties(bj, hj)), bearing(w))
        props = min(_bearer_spans(sheet, inner_share(q * s2) * ten(-3), s1, *_properties(bb, hb)))
        return joists >= s2 and props >= max(s1, s_prop or closest_props)

    sheet.heading("Papan menentukan jarak kaso")
    w = sheet.step("w_board", q * STRIP * ten(-3), "N/mm", "Beban pada jalur papan selebar 1000 mm.", "w")
    limits = span_limits(sheet, "board", STRIP, t, w)
    fix = "Rapatkan kaso atau tebalkan papan."
    s1 = choose_spacing(
        sheet, "joist", "kaso", limits, fix, s_joist, suits=lambda s: holds(s, s_bearer or closest_bearers)
    )
    require_room(sheet, "joist", "kaso", s1, bj, "Kaso saling bertumpuk. Pakai kaso yang lebih sempit.")

    sheet.heading("Kaso menentukan jarak gelagar")
    w = sheet.step("w_joist", q * s1 * ten(-3), "N/mm", "Satu kaso memikul jalur selebar jarak kaso.", "w")
    limits = span_limits(sheet, "joist", bj, hj, w)
    fix = "Rapatkan gelagar atau perbesar kaso."
    why = "Agar kayu tidak penyok di tempat kaso menumpang. Tumpuan dalam menerima 1,1 w L."
    limits.append(sheet.step("L_bearing_joist", bearing(w), "mm", why, "L_tumpu"))
    s2 = choose_spacing(sheet, "bearer", "gelagar", limits, fix, s_bearer, suits=lambda s: holds(s1.value, s))
    require_room(sheet, "bearer", "gelagar", s2, bb, "Gelagar saling bertumpuk. Pakai gelagar yang lebih sempit.")

    _props(sheet, s_prop)
    for name, spacing in (("s_bearer", s_bearer), ("s_prop", s_prop)):
        if spacing is not None and spacing <= _LIKE_CM:
            slip = f"{name} dibaca {fmt(spacing, 'mm')}. Bila maksudmu cm, tulis {name}={10 * spacing:g}."
            sheet.note(slip, warning=True)
    sheet.note("Setiap kayu dianggap menerus di atas paling sedikit empat tumpuan, dan semua kaso sama bebannya.")
    return sheet


def _props(sheet: Sheet, chosen: float | None) -> None:
    q, s1, s2, b, h, seat = sheet.terms("q s_joist s_bearer b_bearer h_bearer head")
    sheet.heading("Gelagar dan tiang menentukan jarak tiang")
    sheet.note(
        "Kaso membebani gelagar secara terpusat, setiap jarak s. Rumus berikut kami susun dengan menggeser kaso ke "
        "letak yang paling merugikan, lalu membulatkan hasilnya ke sisi aman."
    )
    why = "Beban rata-rata pada gelagar dalam, yang menerima 1,1 kali bagiannya dari kaso yang menerus."
    w = sheet.step("w_bearer", inner_share(q * s2) * ten(-3), "N/mm", why, "w")
    spans = _bearer_spans(sheet, w, s1, *section(sheet, "bearer", b, h))
    limits = [
        sheet.step(key, span if span > 0 else greatest(span, 0), "mm", why, symbol)
        for span, (key, (symbol, why)) in zip(spans, _BEARER_LIMITS.items(), strict=True)
    ]
    fix = "Rapatkan tiang, perbesar gelagar, atau pakai tiang yang lebih kuat."
    s3 = choose_spacing(sheet, "prop", "tiang", limits, fix, chosen)
    fix = "Tiang yang lebih rapat daripada kaso tidak diperhitungkan. Rapatkan kaso atau gelagar, atau perkuat gelagar dan tiang."
    sheet.check("one_joist", sheet.term("s_prop_max"), ">=", s1, "mm", "Gelagar dan tiang memikul satu kaso penuh", fix)
    require_room(
        sheet, "prop", "dudukan balok", s3, seat, "Dudukan saling bertabrakan. Pakai dudukan yang lebih pendek."
    )
    why = "Beban pada tiang dalam, yang memikul paling banyak. Bentangnya diambil paling sedikit satu jarak kaso."
    sheet.step("P", bearer_reaction(w, s1 if s3 < s1 else s3, s1) * ten(-3), "kN", why)


def _properties(b: Expr, h: Expr) -> tuple[Expr, Expr, Expr]:
    return b * h, section_modulus(b, h), inertia(b, h)


def _bearer_spans(sheet: Sheet, w: Expr, s: Term, A: Expr, W: Expr, Ix: Expr) -> list[Expr]:
    """The longest spans in mm, in the order of `_BEARER_LIMITS`, under joists `s` apart."""
    sigma, tau, across, E, b, seat, capacity = sheet.terms("sigma tau sigma_across E b_bearer head prop_capacity")
    return [
        bearer_span_by_bending(sigma, W, w, s),
        bearer_span_by_shear(tau, A, w, s),
        bearer_span_by_deflection(E, Ix, aci.deflection_ratio(), w, s),
        bearer_span_by_reaction(across * b * seat, w, s),
        bearer_span_by_reaction(capacity * ten(3), w, s),
    ]


def _load(sheet: Sheet, carts: bool) -> Expr:
    h, rho, own = sheet.terms("thickness density own_weight")
    sheet.heading("Beban")
    concrete = sheet.step(
        "q_concrete", liquid_pressure(rho, GRAVITY, h) * ten(-6), "kPa", "Berat beton segar.", "q_beton"
    )
    why = "Pekerja dan alatnya, termasuk gerobak bermotor." if carts else "Pekerja dan alatnya."
    live = sheet.step("q_live", aci.live_load[carts](), "kPa", why, "q_hidup")
    why = "Jumlah beban, dengan batas bawah. Tanpa faktor beban, sebab cadangannya ada dalam tegangan izin."
    return sheet.step("q", greatest(concrete + own + live, aci.least_load[carts]()), "kPa", why)
