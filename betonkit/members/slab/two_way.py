"""A two-way panel on beams: its least thickness, its moments by PBI 1971, and its bars. x is the short span."""

from betonkit.codes import edition, pbi1971
from betonkit.codes.slabs import (
    CONCRETE_WEIGHT,
    EDGE_BEAM,
    FIRST_INTERIOR_SHEAR,
    FLEXIBLE,
    SLAB_RULES,
    STIFF,
    TOP_BAR_REACH,
    TWO_WAY_RATIO,
)
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, round_up, ten, unconfirmed
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIZE, SPAN, InputRange, flag, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.slab import face_shear, panel_moment, stiffness_ratio
from betonkit.formulas.statics import inertia
from betonkit.members import unchecked
from betonkit.members.materials import steel_grade

from .design import FLOOR, PRESSURE, SLAB, floor_load, read_bar, read_cover
from .strip import METRE, flexure_limit

STIFF_BEAMS = "kekakuan balok tumpuan"
PLACES = {
    "lx": "lapangan, arah pendek",
    "ly": "lapangan, arah panjang",
    "tx": "tumpuan, pada sisi panjang",
    "ty": "tumpuan, pada sisi pendek",
}
_EDGES = InputRange("sisi", 0, 2)
_ALPHA = InputRange("", 0, 1e6)


@public
def slab_moments(
    *, lx: float, ly: float, qu: float, long_edges_held: int, short_edges_held: int, table: str = "fixed"
) -> Sheet:
    """Work out the moments of a two-way panel on stiff beams, from the tables of PBI 1971.

    Between two columns of a table the coefficient is interpolated.

    Args:
        lx, ly: The short and the long span, in mm.
        qu: Factored load, in kPa.
        long_edges_held, short_edges_held: How many edges of each kind are held: 0, 1 or 2. An edge is held where the
            slab runs on or is clamped.
        table: "fixed" where those edges cannot turn, or "elastic" where they turn a little.

    Returns:
        A sheet of magnitudes in kNm per metre: `Mlx` and `Mly` in the span, `Mtx` on the long edges and `Mty` on the
        short ones. A moment on edges that are not held is 0.
    """
    name = pbi1971.TABLES[one_of("table", table, pbi1971.TABLES)]
    sheet = Sheet(f"Momen pelat dua arah, {name}", pbi1971.NAME, "slab.two_way:moments")
    short, long = _sides(sheet, "lx", lx, "ly", ly)
    load = sheet.given("qu", qu, PRESSURE, "beban terfaktor")
    held = _EDGES.whole("long_edges_held", long_edges_held), _EDGES.whole("short_edges_held", short_edges_held)
    sheet.attach(held=held, table=table)
    ratio = sheet.step("ratio", long / short, "", "Perbandingan sisi, untuk memilih kolom tabel.", "beta")
    rows = pbi1971.COEFFICIENTS[table][held]
    for place, where in PLACES.items():
        if row := rows.get(f"M{place}"):
            C = sheet.step(f"C{place}", pbi1971.coefficient(row, ratio), "", f"Koefisien dari tabel: {where}.")
            why = "Keempat momen memakai bentang pendek, dalam meter." if place == "lx" else ""
            sheet.step(f"M{place}", panel_moment(C, load, short * ten(-3)), "kNm/m", why)
        else:
            sheet.step(f"M{place}", 0, "kNm/m", f"Tidak ada jepitan: {where}.")
    if ratio > TWO_WAY_RATIO:
        sheet.note("Panel sepanjang ini memikul hampir seluruh bebannya ke arah pendek, seperti pelat satu arah.")
    sheet.leaves(STIFF_BEAMS, unchecked.SECTION, "puncak momen lapangan di luar pusat panel")
    return sheet


def _sides(sheet: Sheet, short_key: str, short: float, long_key: str, long: float, *symbols: str) -> tuple[Expr, Expr]:
    one, other = symbols or ("", "")
    x = sheet.given(short_key, short, SPAN, "sisi pendek", one)
    y = sheet.given(long_key, long, SPAN, "sisi panjang", other)
    if x > y:
        raise InputError(
            f"{short_key} = {fmt(short)} adalah sisi pendek, jadi tidak boleh melebihi {long_key}. Mungkin tertukar?"
        )
    return x, y


@public
def two_way_depth(
    *, ln_long: float, ln_short: float, alpha_fm: float, fy: float, code: str, free_edge: bool | None = None,
    h: float | None = None,
) -> Sheet:  # fmt: skip
    """Work out the least thickness of a two-way slab without drop panels, at which deflection need not be calculated.

    Args:
        ln_long, ln_short: The long and the short clear span, in mm.
        alpha_fm: Stiffness of the panel's beams over that of the slab, as the mean of its edges.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        free_edge: Whether an outer edge lacks a beam with a stiffness ratio of 0.8. Left out, it does where `alpha_fm`
            is under 0.8. From there up to 2 it still may, so `h` is held against `h_min_edge`, the depth for such an
            edge.
        h: A thickness to check, in mm. Left out, none is checked.

    Returns:
        A sheet with `h_min` in mm.
    """
    standard = edition(code)
    rules = SLAB_RULES[one_of("code", str(code), SLAB_RULES)]
    sheet = Sheet("Tebal minimum pelat dua arah", standard.name)
    short, long = _sides(sheet, "ln_short", ln_short, "ln_long", ln_long, "ln_x", "ln_y")
    alpha = sheet.given("alpha_fm", alpha_fm, _ALPHA, "kekakuan balok terhadap pelat, rata-rata")
    steel, flat = steel_grade(sheet, standard, fy), alpha <= FLEXIBLE
    free = alpha < EDGE_BEAM if free_edge is None else flag("free_edge", free_edge)
    if free_edge is None and alpha <= STIFF:
        sheet.assume("free_edge", "panel ini dianggap mempunyai tepi luar tanpa balok yang kaku")
    beta = sheet.step("beta", long / short, "", "Perbandingan bentang bersih.", "beta_n")
    sheet.check(
        "two_way",
        beta,
        "<=",
        TWO_WAY_RATIO,
        "",
        "Panel bekerja dua arah",
        "Hitung sebagai pelat satu arah, dengan design_slab.",
    )
    if flat:
        depth = rules.flat(long, steel, int(free))
        why = "Baloknya terlalu lentur untuk dihitung. Dipakai tabel pelat tanpa balok, untuk panel "
        why += "luar tanpa balok tepi." if free else "dalam."
        sheet.require("table", steel, "<=", rules.flat_fy_max, "MPa", "Mutu baja dalam tabel", "Hitung lendutannya.")
        sheet.leaves("geser pons")
    else:
        # The addition is to the formulas, which go with the span, and not to their floor.
        depth = rules.on_beams(rules.free_edge() * long if free else long, steel, beta, alpha)
        why = "Tebal agar lendutan tidak perlu dihitung."
        if free:
            why += " Tepi tanpa balok yang kaku meminta tambahan."
    lowest = sheet.step("h_min", depth, "mm", why)
    if free_edge is None and alpha > STIFF:
        sheet.leaves("tepi luar tanpa balok")
    elif free_edge is None and not free:
        deeper = rules.on_beams(rules.free_edge() * long, steel, beta, alpha)
        lowest = sheet.step("h_min_edge", deeper, "mm", "Dengan tambahan untuk tepi seperti itu.", "h_min_tepi")
    sheet.leaves(unchecked.SECTION)
    if h is not None:
        sheet.check(
            "depth", sheet.given("h", h, SLAB, "tebal pelat"), ">=", lowest, "mm", "Tebal minimum", FLOOR.thicken
        )
        sheet.covers(unchecked.DEFLECTION)
    return sheet


@public
def two_way_floor(
    *, lx: float, ly: float, h: float, bw: float, beam_h: float, finish: float, live: float, long_edges_held: int,
    short_edges_held: int, fc: float, fy: float, code: str, table: str | None = None, bar: float | str = 10, cover: float = 20,
    gamma_c: float = CONCRETE_WEIGHT,
) -> Sheet:  # fmt: skip
    """One panel between the axes of four equal beams. Keys: h_min, Mlx and so on, s_lx, s_ly, s_tx, s_ty, l_top."""
    rules = edition(code)
    sheet = Sheet("Pelat lantai dua arah, tiap meter lebar", f"{pbi1971.NAME} dan {rules.name}", "slab.two_way:plan")
    short, long = _sides(sheet, "lx", lx, "ly", ly)
    thickness = sheet.given("h", h, SLAB, "tebal pelat")
    web = sheet.given("bw", bw, SIZE, "lebar balok")
    height = sheet.given("beam_h", beam_h, SIZE, "tinggi balok", "hb")
    size = read_bar(sheet, rules, fc, fy, bar)
    clear = read_cover(sheet, cover)
    qu = floor_load(sheet, rules, finish, live, gamma_c)

    sheet.heading("Tebal pelat")
    Ib = sheet.step("Ib", inertia(web, height), "mm⁴", "Inersia balok. Flensnya diabaikan, agar hasilnya lebih aman.")
    mean = (stiffness_ratio(Ib, short, thickness) + stiffness_ratio(Ib, long, thickness)) / 2
    alpha = sheet.step("alpha_fm", mean, "", "Kekakuan balok terhadap pelat yang dipikulnya, rata-rata kedua arah.")
    fix = "Tabel momen menganggap tumpuannya tidak melendut. Tinggikan balok."
    sheet.check("beams", alpha, ">", unconfirmed(STIFF), "", "Balok cukup kaku untuk tabel", fix)
    ln = [
        sheet.step(f"ln_{x}", side - web, "mm", f"Bentang bersih arah {x}.").value
        for x, side in (("x", short), ("y", long))
    ]
    thinnest = two_way_depth(
        ln_short=ln[0], ln_long=ln[1], alpha_fm=alpha.value, fy=fy, code=code, free_edge=False, h=h
    )
    sheet.include(thinnest, keys="beta two_way h_min depth")

    sheet.heading("Momen")
    if table is None:
        table = "fixed"
        sheet.ask("table", '"fixed" bila tepinya terjepit penuh, seperti dihitung di sini, atau "elastic".')
    moments = slab_moments(
        lx=lx, ly=ly, qu=qu.value, long_edges_held=long_edges_held, short_edges_held=short_edges_held, table=table
    )
    sheet.include(moments)
    sheet.heading("Tinggi efektif dan batas tulangan")
    dx = sheet.step(
        "d_x",
        thickness - clear - size / 2,
        "mm",
        "Batang arah pendek memikul lebih banyak, jadi dipasang di luar.",
        "dx",
    )
    dy = sheet.step("d_y", dx - size, "mm", "Batang arah panjang menumpang di atasnya.", "dy")
    flexure_limit(sheet, rules)
    for place, where in PLACES.items():
        sheet.heading(f"Tulangan {where}")
        moment = sheet.term(f"M{place}")
        if place[0] == "t" and not moments.held["xy".index(place[1])]:
            why = "Tepi yang dianggap bebas tetap terjepit sedikit oleh baloknya."
            moment = sheet.step(
                f"M_free_{place}",
                pbi1971.UNINTENDED_FIXITY(sheet.term(f"Ml{place[1]}")),
                "kNm/m",
                why,
                f"Mt_i{place[1]}",
            )
        FLOOR.bars(sheet, rules, f"_{place}", moment, dx if place[1] == "x" else dy)
    sheet.heading("Panjang tulangan atas, dan geser")
    why = "Dari muka balok, pada keempat sisi."
    sheet.step("l_top", round_up(TOP_BAR_REACH(sheet.term("ln_x")), 50), "mm", why, "l_atas")
    why = "Taksiran yang aman: seolah-olah seluruh beban menuju sisi panjang, dan satu sisi menarik 15 % lebih banyak."
    Vu = sheet.step("Vu", FIRST_INTERIOR_SHEAR * face_shear(qu, sheet.term("ln_x")) * ten(-3), "kN", why)
    FLOOR.check_shear(sheet, rules, "", Vu, METRE, dx)
    sheet.covers(STIFF_BEAMS, unchecked.SECTION, unchecked.DEFLECTION)
    sheet.leaves("tulangan sudut", "pola beban hidup", unchecked.CRACKING, unchecked.ANCHORAGE)
    return sheet
