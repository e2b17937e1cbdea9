"""From the loads on a span to the place of every stirrup."""

import math
from collections.abc import Sequence

from betonkit.codes import Edition, edition
from betonkit.codes.shear import LOAD_NEAR_SUPPORT, SPACING_STEP
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, greatest, ten, total, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import BAR_SPACING, FORCE, LINE_LOAD, MOMENT, SPAN, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.shear import design_strength, stirrup_demand
from betonkit.formulas.statics import left_share, span_reaction

from . import web
from .diagram import Load, ShearDiagram
from .stirrups import choose_spacing
from .zones import Zone, arrange, positions, symmetric

_POINT_LOAD = InputRange("kN", 0, FORCE.high, LINE_LOAD.below, FORCE.above)
_ZONES = InputRange("macam jarak", 1, 3)
_TRIAL = (BAR_SPACING, InputRange("mm", 100, SPAN.high, SPAN.below), BAR_SPACING)
_MOST_LOADS = 30
_METRES_LIKELY = 20  # mm; a load this near the face was probably placed in metres


@public
def stirrup_layout(
    *,
    span: float,
    wu: float,
    bw: float,
    d: float,
    fc: float,
    fy: float,
    code: str,
    point_loads: Sequence[Load] = (),
    stirrup: float | str = 10,
    h: float | None = None,
    legs: int = 2,
    zones: int = 3,
    end_moments: tuple[float, float] = (0, 0),
    trial: tuple[float, float, float] | None = None,
) -> Sheet:
    """Place every stirrup along a span that is loaded on top and supported from below.

    Args:
        span: Clear span, in mm.
        wu: Factored uniform load, in kN/m.
        bw: Width of the web, in mm.
        d: Effective depth, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the stirrups, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        point_loads: `[(x, Pu), ...]`: each load's distance from the left face in mm, and its factored size in kN.
        stirrup: Size of the stirrup, in mm or such as "D10".
        h: Overall depth, in mm. Left out, it is taken as d + 90 to judge whether the beam is deep.
        legs: Number of legs of one stirrup.
        zones: The most spacings from a face to the middle, 1 to 3.
        end_moments: Sizes of the hogging moments at the left and the right face, in kNm.
        trial: `(spacing at the ends, length that it runs, spacing in the middle)` in mm, to check that layout instead
            of finding one.

    Returns:
        A sheet with `Vu_crit` in kN, the spacing `s` that it needs in mm, and the `count` of stirrups. `.positions`
        holds each stirrup's distance from the left face in mm, and `.zones` their groups. Both are empty, and `ok` is
        false, for a deep beam or where no stirrups will do.
    """
    rules = edition(code)
    sheet = Sheet("Susunan sengkang sepanjang balok", rules.name, "shear.layout:layout")
    sheet.given("wu", wu, LINE_LOAD, "beban merata terfaktor")
    web.read_web(sheet, rules, bw, d, h, fc)
    web.read_steel_grade(sheet, fy)
    bars = web.read_stirrup(stirrup, legs)
    kinds = _ZONES.whole("zones", zones)
    own = None
    if trial is not None:
        own = _read_tuple("trial", trial, _TRIAL, "(jarak tepi, panjang daerah tepi, jarak tengah) dalam mm")
    ordinary = web.is_ordinary(sheet, rules, span)
    diagram = _reactions(sheet, _read_loads(sheet, point_loads), end_moments)
    sheet.attach(bars=bars, diagram=diagram, zones=[], positions=[], capacities=[])
    web.leave_the_rest(sheet)
    if not ordinary:
        return sheet
    Vu = _critical_shear(sheet, rules, diagram)
    s = choose_spacing(sheet, rules, Vu, bars)
    if own:
        web.check_buildable(sheet, Expr.symbol("s", min(own[0], own[2])), "buildable_trial")
        _place(sheet, rules, symmetric(diagram.span, *own))
    elif s is not None:
        _place(sheet, rules, arrange(diagram, _carried(sheet, rules), kinds))
    return sheet


def _place(sheet: Sheet, code: Edition, zones: list[Zone]) -> None:
    """Record these zones, and check each one against the largest shear within it."""
    diagram, last = sheet.diagram, len(zones) - 1
    phi, Vc = sheet.terms("phi Vc")
    capacities = []
    seen: dict[tuple[float, ...], int] = {}
    for i, zone in enumerate(zones):
        shear = diagram.greatest(zone.start if i else 0, zone.end if i < last else diagram.span)
        twin = (round(zone.spacing, 6), round(shear, 6), zone.gaps)
        name = f"{zone.gaps} jarak, dari {fmt(zone.start)} sampai {fmt(zone.end, 'mm')}"
        sheet.heading(f"Daerah {i + 1}: {name}" + (f", cermin daerah {seen[twin]}" if twin in seen else ""))
        n = seen.setdefault(twin, i + 1)
        if n == i + 1:
            s = sheet.step(f"s{n}", zone.spacing, "mm", "Jarak sengkang di daerah ini.")
            Vu = sheet.step(f"Vu{n}", shear, "kN", "Gaya geser terbesar di daerah ini, dibaca dari diagram.")
            Vs, counted = web.carried_at(sheet, s), web.counted_at(sheet, code, s)
            strength = design_strength(phi, Vc, Vs if Vs <= counted else counted)
            phiVn = sheet.step(f"phiVn{n}", strength, "kN", "Kuat geser dengan jarak itu.")
            sheet.check(f"strength{n}", phiVn, ">=", Vu, "kN", f"Kuat geser daerah {n}", "Rapatkan sengkang.")
            close = stirrup_demand(Vu, phi, Vc) > sheet["Vs_close"] * (1 + 1e-9)
            rule = code.stirrup_spacing_close if close else code.stirrup_spacing
            limit = Expr.symbol("s_max", min(rule(sheet["d"]).value, sheet["s_max_Av"]))
            sheet.check(f"spacing{n}", s, "<=", limit, "mm", f"Jarak di daerah {n}", "Rapatkan sengkang.")
        capacities.append(sheet[f"phiVn{n}"])
    sheet.heading("Jumlah sengkang")
    why = "Jumlah jarak ditambah satu. Sengkang diteruskan sampai tengah bentang, juga untuk memegang tulangan."
    sheet.step("count", total([*(zone.gaps for zone in zones), 1]), "buah", why, "n")
    sheet.attach(zones=zones, positions=positions(zones), capacities=capacities)


def _read_tuple(name: str, values: Sequence[float], kinds: Sequence[InputRange], form: str) -> list[float]:
    if not isinstance(values, tuple | list) or len(values) != len(kinds):
        raise InputError(f"{name} harus berupa {form}.")
    return [kind.read(name, value) for kind, value in zip(kinds, values, strict=True)]


def _read_loads(sheet: Sheet, point_loads: Sequence[Load] | None) -> list[Load]:
    try:
        pairs = [(x, Pu) for x, Pu in (() if point_loads is None else point_loads)]
    except (TypeError, ValueError):
        raise InputError(
            "point_loads harus berupa daftar (jarak dalam mm, beban dalam kN), misalnya [(2000, 150)]."
        ) from None
    if len(pairs) > _MOST_LOADS:
        raise InputError(f"point_loads memuat lebih dari {_MOST_LOADS} beban. Gabungkan menjadi beban merata wu.")
    advice = "Ukur dari muka tumpuan kiri, di dalam bentang bersih."
    along = InputRange("mm", 0, sheet["span"], below=advice, above=advice)
    read = [(along.read("jarak pada point_loads", x), _POINT_LOAD.read("beban pada point_loads", P)) for x, P in pairs]
    for x, _ in read:
        if 0 < x < _METRES_LIKELY:
            raise InputError(f"Jarak pada point_loads = {fmt(x)} mm hampir tepat di tumpuan. Mungkin dalam meter?")
    return sorted(load for load in read if load[1] > 0)


def _reactions(sheet: Sheet, loads: list[Load], end_moments: tuple[float, float]) -> ShearDiagram:
    M_left, M_right = _read_tuple("end_moments", end_moments, (MOMENT, MOMENT), "(momen kiri, momen kanan) dalam kNm")
    ln, wu = sheet.terms("span wu")
    placed = [
        (sheet.given(f"x{i}", x, "mm", "dari muka kiri"), sheet.given(f"Pu{i}", Pu, "kN", "beban terpusat"))
        for i, (x, Pu) in enumerate(loads, 1)
    ]
    left = total([span_reaction(wu, ln) * ten(-3), *(left_share(Pu, ln, x) for x, Pu in placed)])
    if M_left or M_right:
        first = sheet.given("M_left", M_left, MOMENT, "momen negatif", "M_kiri")
        left = left + (first - sheet.given("M_right", M_right, MOMENT, "momen negatif", "M_kanan")) / ln * ten(3)
    sheet.heading("Diagram gaya geser")
    V_left = sheet.step("Vu_left", left, "kN", "Gaya geser di muka tumpuan kiri.", "Vu_kiri")
    rest = total([wu * ln * ten(-3), *(Pu for _, Pu in placed)]) - V_left
    sheet.step("Vu_right", rest, "kN", "Sisa beban dipikul tumpuan kanan.", "Vu_kanan")
    return ShearDiagram(ln.value, sheet["d"], V_left.value, wu.value, loads)


def _critical_shear(sheet: Sheet, code: Edition, diagram: ShearDiagram) -> Expr:
    wu, d = sheet.terms("wu d")
    ends = []
    at_face = (diagram.critical[0] == 0, diagram.critical[1] == diagram.span)
    for key, side, near in zip(("Vu_left", "Vu_right"), ("kiri", "kanan"), at_face, strict=True):
        if near:
            sheet.note(
                f"Ada beban terpusat kurang dari d dari tumpuan {side}, jadi penampang kritisnya di muka tumpuan."
            )
        shear = sheet.term(key) if near else sheet.term(key) - wu * d * ten(-3)
        ends.append(shear if shear >= 0 else abs(shear))
    reach = LOAD_NEAR_SUPPORT(Expr.symbol("h", web.height(sheet, web.BELOW_TWO_LAYERS)))
    if code.year == "2019" and diagram.loads:
        nearest = Expr.symbol("x", min(min(x, diagram.span - x) for x, _ in diagram.loads))
        fix = (
            "Beban sedekat itu mengalir miring ke tumpuan, sehingga daerahnya termasuk balok tinggi. Sengkang di bawah ini "
            "belum cukup sebagai bukti: diperlukan model strut-and-tie, yang tidak tersedia; design_deep_beam hanya untuk beban merata."
        )
        sheet.require("load_near_support", nearest, ">", reach, "mm", "Beban terpusat jauh dari tumpuan", fix)
    why = "Gaya geser di penampang kritis."
    if not all(at_face):
        why += " Beban sejauh d dari tumpuan langsung masuk ke tumpuan."
    same = math.isclose(ends[0].value, ends[1].value)
    return sheet.step("Vu_crit", ends[0] if same else greatest(*ends), "kN", why)


def _carried(sheet: Sheet, code: Edition) -> dict[int, float]:
    """The Vu in kN that each round spacing may carry, from the one at the critical section to the widest allowed."""
    d = sheet["d"]
    widest = min(code.stirrup_spacing(d).value, sheet["s_max_Av"])
    carried = {}
    for s in range(round(sheet["s"]), math.floor(widest + 1e-7) + 1, SPACING_STEP):
        Vs = web.counted_at(sheet, code, wrap(s)).value
        carried[s] = design_strength(sheet["phi"], sheet["Vc"], Vs)
    first = round(sheet["s"])
    return carried | {first: max(carried.get(first, 0), sheet["Vu_crit"])}  # already shown to carry it, rounding aside
