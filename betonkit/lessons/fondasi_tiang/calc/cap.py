"""A reinforced cap on a grid of piles: the pad footing's routines, with pile forces in place of soil pressure."""

import math
from collections.abc import Callable, Mapping

from betonkit.codes import Edition, edition
from betonkit.codes.footing import ALPHA_S
from betonkit.codes.kp06_soil import BLOCK_SPACING
from betonkit.engine.working import (
    PI,
    SIZE,
    Expr,
    InputError,
    InputRange,
    Rule,
    Sheet,
    least,
    public,
    ten,
    total,
    unconfirmed,
)
from betonkit.lessons.tanah_fondasi.calc.pile_group import grid, pile_group
from betonkit.members.footing.anchorage import deformed_grades
from betonkit.members.footing.bars import anchor_overhang, record_slab
from betonkit.members.footing.pad import DOWELS, check_bearing, overhangs, record_pad
from betonkit.members.footing.punching import critical_section, punching_strength, punching_with_moment
from betonkit.members.footing.slab import FOOTING, THICKEN
from betonkit.members.ground.ranges import LOAD, at_most
from betonkit.members.slab.strip import flexure_limit

Loads = Mapping[tuple[float, float], float]
_PILE = InputRange("mm", 100, 3000, SIZE.below)
_APART = InputRange("mm", 200, 6000, SIZE.below)
_COUNTED = Rule(lambda force: force, "KP-06, 6.3.7")


@public
def pile_cap(
    *,
    Pu: float,
    nx: int,
    ny: int,
    spacing: float,
    D: float,
    h: float,
    column: tuple[float, float],
    fc: float,
    fy: float,
    code: str,
    Mu: float = 0,
    edge: float | None = None,
    bar: float | str = 19,
    cover: float | None = None,
) -> Sheet:
    """Check a cap on a grid of piles for shear, and choose its bottom bars.

    `Mu`, x, the side L and the column's h lie one way. The cap's own weight is left out.

    Args:
        Pu: Factored load of the column, in kN.
        nx, ny: Numbers of piles along x and y, each 2 to 8.
        spacing: Distance between the piles' axes, in mm.
        D: Diameter of a pile, in mm.
        h: Thickness of the cap, in mm.
        column: The column's sides (b, h), in mm.
        fc, fy: Strengths of the concrete and the bars, in MPa.
        code: "1991", "2002" or "2019".
        Mu: Factored moment of the column, in kNm.
        edge: Distance from the outer piles' axes to the cap's side, in mm. Left out, it is `D`.
        bar: Diameter of the bars in mm, or their name, such as "D19".
        cover: Distance from the underside to the bars, which lie on the piles' heads, in mm. Left out, it is the
            edition's cover against soil.

    Returns:
        A sheet with the cap's sides L and B (mm), the pile forces P_max and P_min, the shears Vu_L, Vu_B and Vu_punch
        (kN), the moments Mu_L and Mu_B (kNm), and the bars' spacings s_L and s_B (mm). A spacing is absent where no bars
        can be chosen. A pile in tension fails the cap, and nothing after the pile forces is then found.
    """
    rules = edition(code)
    sheet = Sheet("Poer di atas tiang", rules.name, "fondasi_tiang.group:cap")
    rows, files, s = grid(sheet, nx, ny, spacing, _APART, fewest=2)
    size = sheet.given("D", D, _PILE, "diameter tiang", "Dp")
    rim = sheet.given("edge", D if edge is None else edge, _PILE, "sumbu tiang ke tepi", "t")
    at_most("D", size, "spacing", s)
    at_most("D/2", size / 2, "edge", rim)
    B, L = (((n - 1) * s + 2 * rim).value for n in (files, rows))
    record_pad(sheet, Pu, Mu, B, L, column)
    thickness, clear, db = record_slab(sheet, rules, h, bar, cover)
    deformed_grades(sheet, rules, fc, fy, bar)
    if sheet["hk"] >= 2 * sheet.xs[-1] or sheet["bk"] >= 2 * sheet.ys[-1]:
        raise InputError("Kolom ini menutupi tiang terluar, jadi poernya tidak melentur. Periksa column dan spacing.")
    sheet.leaves(
        "daya dukung tiang", "sambungan kepala tiang", "tiang yang meleset", "aksi balok tinggi", "berat poer", DOWELS
    )
    d = sheet.step("d", thickness - clear - 1.5 * db, "mm", "Tinggi efektif lapis atas, dipakai untuk kedua arah.")
    sheet.require("spacing", s, ">=", BLOCK_SPACING(size), "mm", "Jarak tiang", "Renggangkan tiang.")
    sheet.require("edge", rim - size / 2, ">=", rules.cover_on_soil(), "mm", "Beton di luar tiang", "Perbesar edge.")
    sheet.check("depth", d, ">=", unconfirmed(300), "mm", "Tebal minimum di atas tiang", THICKEN)

    sheet.heading("Gaya tiang")
    forces = pile_group(nx=nx, ny=ny, spacing=s.value / 1000, D=size.value / 1000, V=Pu, My=Mu, Qa=LOAD.high)
    sheet.include(forces, checks=False, keys="P_V P_My P_max P_min")
    fix = "Tiang yang tercabut memerlukan tulangan atas dan angkur, yang tidak dihitung di sini. Renggangkan tiang."
    if not sheet.require("pressed", sheet.term("P_min"), ">=", 0, "kN", "Semua tiang tertekan", fix):
        return sheet
    loads = {(1000 * x, 1000 * y): P for (x, y), P in forces.loads.items()}
    sheet.attach(loads=loads)
    _shear(sheet, rules, loads)
    _bars(sheet, rules, loads)
    check_bearing(sheet, rules, d)
    return sheet


def _outside(sheet: Sheet, loads: Loads, beyond: Callable[[float, float], float]) -> Expr:
    """The pile forces past a section. A pile counts wholly from half a diameter outside it, and not at all as far inside."""
    D = sheet.term("D")
    counted: dict[float, float] = {}
    for at, P in loads.items():
        if (z := round(min(beyond(*at), D.value / 2), 6)) > -D.value / 2:
            counted[z] = counted.get(z, 0) + P
    terms = []
    for i, (z, P) in enumerate(counted.items(), 1):
        n = str(i) if len(counted) > 1 else ""
        force = Expr.symbol(f'"ΣP{n}"', P)
        terms.append(force if z == round(D.value / 2, 6) else (0.5 + Expr.symbol(f"z{n}", z) / D) * force)
    return _COUNTED(total(terms))


def _past_rectangle(dx: float, dy: float) -> float:
    return math.hypot(dx, dy) if min(dx, dy) > 0 else max(dx, dy)


def _shear(sheet: Sheet, code: Edition, loads: Loads) -> None:
    B, L, bk, hk, d, D, edge, s = sheet.terms("B L bk hk d D edge spacing")
    sheet.heading("Geser satu arah")
    why = "Tiang di luar penampang kritis, sejauh d dari muka kolom. Tiang yang terpotong dihitung sebagian; z jarak sumbunya."
    Vu = sheet.step("Vu_L", _outside(sheet, loads, lambda x, y: x - hk.value / 2 - d.value), "kN", why)
    FOOTING.check_shear(sheet, code, "_L", Vu, B, d)
    Vu = sheet.step(
        "Vu_B", _outside(sheet, loads, lambda x, y: y - bk.value / 2 - d.value), "kN", "Begitu pula arah B."
    )
    FOOTING.check_shear(sheet, code, "_B", Vu, L, d)

    sheet.heading("Geser pons di sekeliling kolom")
    b1, b2, bo, alpha_s = critical_section(sheet, ALPHA_S[4])
    force = _outside(sheet, loads, lambda x, y: _past_rectangle(abs(x) - b1.value / 2, abs(y) - b2.value / 2))
    Vu = sheet.step("Vu_punch", force, "kN", "Tiang di luar keliling itu.")
    phiVc = punching_strength(sheet, code, "", (bk, hk), bo, d, alpha_s)
    sheet.check("punching", Vu, "<=", phiVc, "kN", "Geser pons kolom", THICKEN)
    punching_with_moment(sheet, code)

    sheet.heading("Geser pons di atas tiang sudut")
    why = "Keliling terpendek: lingkaran utuh, atau seperempatnya yang diteruskan ke kedua tepi."
    ring, corner = PI * (D + d), PI * least(D + d, s) / 4 + 2 * edge
    bo = sheet.step("bo_pile", least(ring, corner), "mm", why, "bo")
    phiVc = punching_strength(sheet, code, "_pile", (D, D), bo, d, ALPHA_S[2])
    fix = f"{THICKEN} Atau jauhkan tepinya dari tiang."
    sheet.check("punching_pile", sheet.term("P_max"), "<=", phiVc, "kN", "Geser pons tiang", fix)


def _bars(sheet: Sheet, code: Edition, loads: Loads) -> None:
    sheet.heading("Lentur")
    flexure_limit(sheet, code)
    directions = [(0, "L", "B", "hk"), (1, "B", "L", "bk")]
    for (axis, along, across, face), overhang in zip(directions, overhangs(sheet), strict=True):
        sheet.heading(f"Tulangan searah {along}")
        tag = f"_{along}"
        span, width = sheet.terms(f"{along} {across}")
        places = sorted({at[axis] for at in loads if at[axis] > sheet[face] / 2})
        moment = total(
            Expr.symbol(f'"ΣP{i}"', sum(P for at, P in loads.items() if at[axis] == x))
            * Expr.symbol(f"a{i}", x - sheet[face] / 2)
            for i, x in enumerate(places, 1)
        )
        M = sheet.step(f"Mu{tag}", moment * ten(-3), "kNm", "Gaya setiap baris tiang dikali jaraknya ke muka kolom.")
        if span < width:
            mu = code.central_band(span, width) * M / span * ten(3)
            why = "Kebutuhan jalur pusat, dipasang di seluruh lebar."
        else:
            mu = M / width * ten(3)
            why = "Tiap meter lebar."
        mu = sheet.step(f"mu{tag}", mu, "kNm/m", why, f"m_u{tag}")
        if (s := FOOTING.bars(sheet, code, tag, mu, sheet.term("d"))) is not None:
            anchor_overhang(sheet, code, tag, overhang, s)
    sheet.note(
        "Gaya tarik tulangan poer tetap besar sampai di atas tiang terluar, jadi bengkokkan semua ujungnya ke atas."
    )
