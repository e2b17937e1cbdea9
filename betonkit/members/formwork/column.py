"""A column form of upright boards held by timber clamps: where the clamps go."""

import math
from collections.abc import Callable
from itertools import pairwise

from betonkit.codes import formwork as aci
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, floor, least, round_up, ten, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.formwork import (
    clamp_load_by_bending,
    clamp_load_by_deflection,
    clamp_load_by_shear,
    inner_share,
    span_by_bearing,
)
from betonkit.formulas.statics import inertia, section_modulus

from .pressure import BLENDED, NOT_MM, form_pressure, pressure_at
from .slab import STRIP
from .timber import BOARD, CLOSEST, choose_spacing, lumber, require_room, span_formulas, span_limits, timber_stresses

_SIDE = InputRange("mm", 100, aci.COLUMN_SIDE_MAX, NOT_MM, "Sisi selebar itu dihitung sebagai dinding.")
_TALL = InputRange("mm", 1000, 12_000, NOT_MM)
STEP = 25  # mm: spacings are rounded down to this
BOLT_EDGE = 50  # mm from the back of the boards to a bolt
END_SHARE = 0.4  # the overhang beyond the end clamps, as a share of a span: it bends less than the span does


@public
def column_form(
    *,
    b: float,
    h: float,
    height: float,
    rate: float,
    temperature: float,
    board: float = 30,
    clamp: tuple[float, float] = (60, 120),
    timber: str = "III",
    grade: str | None = None,
    density: float = 2400,
    Cc: float | None = None,
    slump: float | None = None,
    placing: str = "vibrated",
) -> Sheet:
    """Place the timber clamps of a column form, for the pressure that `form_pressure` gives.

    Args:
        b, h: Sides of the column, in mm.
        height: Height of one pour, in mm.
        rate: How fast the concrete rises, in m/h.
        temperature: Temperature of the concrete, in °C.
        board: Thickness of the upright boards, in mm.
        clamp: `(width, depth)` of a clamp's timber in mm, the depth pointing away from the concrete.
        timber: Strength class of the timber, "I" to "IV".
        grade: Its grade, "A" or "B". Left out, it is "B".
        density: Density of the concrete, in kg/m³.
        Cc: 1 for plain Portland cement, 1.2 for a blended cement or a retarder, and 1.4 for both. Left out, it is 1.2.
        slump: Slump, in mm. Over 175, the full liquid pressure is taken. Left out, it is taken to be no more than that.
        placing: "vibrated", "self_compacting" or "pumped_from_base".

    Returns:
        A sheet with the clamp spacing `s_clamp` at the foot in mm, the count `n_clamps`, and `T_bolt`, the pull on one
        bolt in kN. `.positions` holds each clamp's height above the floor in mm, and is empty when no spacing will do.
    """
    sheet = Sheet("Jarak sabuk bekisting kolom", f"{aci.ACI} dan {aci.PKKI}", "formwork.results:column")
    side = max(sheet.given("b", b, _SIDE, "sisi kolom", "b_kolom"), sheet.given("h", h, _SIDE, "sisi kolom", "h_kolom"))
    t = sheet.given("board", board, BOARD, "tebal papan", "t")
    sheet.leaves("baut dan sudut sabuk", "skor dan angin")
    width, _ = lumber(sheet, "clamp", clamp, "sabuk")
    sheet.heading("Tekanan beton")
    height = _TALL.read("height", height)
    if Cc is None:
        Cc = BLENDED
        sheet.assume("Cc", "semennya dianggap semen campuran (PCC atau PPC)")
    sheet.include(
        form_pressure(
            height=height, rate=rate, temperature=temperature, density=density, Cc=Cc, slump=slump, placing=placing
        )
    )
    timber_stresses(sheet, timber, grade)
    p = sheet.term("p")

    sheet.heading("Papan, di kaki kolom")
    w = sheet.step("w_board", p * STRIP * ten(-3), "N/mm", "Beban pada jalur papan selebar 1000 mm.", "w")
    limits = span_limits(sheet, "board", STRIP, t, w)
    sheet.heading("Sabuk, di kaki kolom")
    force = _clamp_strength(sheet, side)
    why = "Satu sabuk memikul tekanan pada bidang selebar sisi kolom dan setinggi jarak sabuk."
    sheet.step("L_clamp", force * ten(6) / (p * side), "mm", why, "L_sabuk")
    why = "Papannya menerus, sehingga sabuk dalam menerima sampai 1,1 kali beban itu."
    limits.append(sheet.step("L_inner", force * ten(6) / inner_share(p * side), "mm", why, "L_dalam"))
    dent = span_by_bearing(sheet.term("sigma_across"), STRIP, width, inner_share(w))
    limits.append(sheet.step("L_bearing", dent, "mm", "Agar papan tidak penyok pada sabuk.", "L_tumpu"))
    limits.append(sheet.step("L_book", aci.clamp_spacing_max(), "mm", "Jarak terbesar yang dianjurkan buku."))
    fix = "Tebalkan papan, perbesar sabuk, atau cor lebih pelan."
    s = choose_spacing(sheet, "clamp", "sabuk", limits, fix, step=STEP)
    if not sheet.ok:
        sheet.attach(positions=[])
        return sheet

    def allowed(level: float) -> float:
        """The gap above this level. Pressure falls upward, so its lower end governs; the first gap takes the foot's."""
        pressure = p.value if level == sheet["y_first"] else pressure_at(sheet, sheet["height"] - level)
        spans = span_formulas(sheet, wrap(pressure), *sheet.terms("A_board W_board I_board"))
        clamp = min(sheet["L_inner"], sheet["L_bearing"]) * p.value / pressure
        return min(*map(float, spans), clamp, sheet["L_book"])

    sheet.heading("Sepanjang kolom")
    why = "Sabuk pertama dekat ke lantai, agar ujung papan tidak terdorong keluar."
    level = least(floor(END_SHARE * s / STEP) * STEP, 150)
    seated = round_up(width / 2, 5)
    if level < seated <= END_SHARE * s:  # the clamp rests on the floor
        level = seated
    first = sheet.step("y_first", level, "mm", why, "y1")
    positions = _positions(first.value, sheet["height"] - first.value, allowed, min(round_up(width, 5).value, s.value))
    sheet.attach(positions=positions)
    room = min(2 * first.value, *[high - low for low, high in pairwise(positions)])
    fix = "Sabuk saling bertumpuk atau membentur lantai. Pakai sabuk yang lebih sempit, atau tebalkan papan."
    require_room(sheet, "clamp", "sabuk", room, width, fix)
    why = f"Langkah tadi diulang dengan tekanan pada setiap sabuk. Letaknya dari lantai: {'; '.join(map(fmt, positions))} mm."
    sheet.step("n_clamps", len(positions), "buah", why, "n")
    why = "Dua baut berbagi beban satu sabuk. Pilih baut dan ring yang sanggup memikulnya."
    sheet.step("T_bolt", inner_share(p * side * sheet.term("s_clamp_max")) * ten(-6) / 2, "kN", why, "T_baut")
    return sheet


def _clamp_strength(sheet: Sheet, side: Expr) -> Expr:
    """The load in kN that one clamp carries between its two bolts, spread over the column's face."""
    b, h, t, sigma, tau, E = sheet.terms("b_clamp h_clamp board sigma tau E")
    span = sheet.step("l_clamp", side + 2 * (t + BOLT_EDGE), "mm", "Bentang sabuk, dari baut ke baut.", "l")
    bending = clamp_load_by_bending(sigma, section_modulus(b, h), span, side) * ten(-3)
    stiffness = clamp_load_by_deflection(E, inertia(b, h), aci.deflection_ratio(), span) * ten(-3)
    limits = [
        sheet.step("F_bending", bending, "kN", "Beban yang dapat dipikul sabuk terhadap lentur.", "F_lentur"),
        sheet.step(
            "F_shear",
            clamp_load_by_shear(tau, b * h) * ten(-3),
            "kN",
            "Terhadap geser; tiap ujung memikul separuh.",
            "F_geser",
        ),
        sheet.step("F_deflection", stiffness, "kN", "Terhadap lendutan, dengan beban dianggap terpusat.", "F_lendut"),
    ]
    return sheet.step("F_clamp", least(*limits), "kN", "Beban izin satu sabuk.", "F")


def _positions(first: float, last: float, allowed: Callable[[float], float], room: float) -> list[float]:
    """Levels from `first` to `last`, in three gaps or more, each within what its lower end allows and `room` if it can."""
    levels, third = [first], (last - first) / 3
    while levels[-1] < last:
        gap = max(CLOSEST, math.floor(min(allowed(levels[-1]), third) / STEP + 1e-9) * STEP)
        levels.append(min(levels[-1] + gap, last))
    if last - levels[-2] < (levels[-2] - levels[-3]) / 2:  # share a short last gap with its neighbour
        levels[-2] = levels[-3] + math.floor((last - levels[-3]) / 2 / STEP) * STEP
    if last - first >= room * (len(levels) - 1):
        for i in range(len(levels) - 2, 0, -1):
            levels[i] = min(levels[i], levels[i + 1] - room)
    return levels
