"""Long footings whose slab bends only across its width: under a wall, or under a sloof that joins columns."""

from betonkit.codes import Edition, edition
from betonkit.codes.footing import MASONRY_SHEAR_INSIDE
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import LINE_LOAD, SIZE, InputRange, flag, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import concrete_force
from betonkit.formulas.footing import overhang
from betonkit.formulas.statics import cantilever_moment
from betonkit.members import unchecked
from betonkit.members.slab.strip import METRE, MINIMUMS, flexure_limit

from . import slab
from .anchorage import deformed_grades, deformed_size
from .bars import anchor_overhang, record_slab, top_spacing
from .ground_beam import ColumnsInput, extreme_moments, greatest_shear, read_columns, settle
from .pressure import GROUND, PLAN, Pressure, record_overburden

SLOOF = "sloof dan kekakuannya"
_WALL_LOAD = InputRange("kN/m", 1, LINE_LOAD.high, LINE_LOAD.below, LINE_LOAD.above)


@public
def wall_footing(
    *,
    wu: float,
    B: float,
    h: float,
    wall: float,
    fc: float,
    fy: float,
    code: str,
    masonry: bool | None = None,
    bar: float | str = 13,
    dist_bar: float | str = 10,
    cover: float | None = None,
    minimum: str = "slab",
) -> Sheet:
    """Check one metre of the footing under a wall, and choose its bars.

    Args:
        wu: Factored load of the wall, in kN/m.
        B: Width of the footing, in mm.
        h: Thickness of the footing, in mm.
        wall: Thickness of the wall, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        masonry: True for a wall of stone or brick, and False for concrete. Left out, it is masonry.
        bar: Size of the deformed bars across the footing, in mm or such as "D13".
        dist_bar: Size of the distribution bars along it.
        cover: Clear cover, in mm. Left out, it is the 75 mm of concrete cast on soil.
        minimum: "slab" for the least steel of a slab, or "beam" for that of a beam where it is larger.

    Returns:
        A sheet with `q_max` in kPa; per metre, `Vu`, `phiVc` and `phiBn` in kN, `mu` in kNm and `As_req` in mm²; and
        `s` and `ld` in mm. `As_dist` and `s_dist` are for the bars along the wall.
    """
    rules = edition(code)
    sheet = Sheet("Fondasi dinding", rules.name, "footing.strip:cross_section")
    load = sheet.given("wu", wu, _WALL_LOAD, "beban dinding terfaktor")
    _record(sheet, rules, B, ("wall", wall, "tebal dinding"), h, fc, fy, bar, dist_bar, cover)
    sheet.leaves("dinding dan steknya")
    if masonry is None:
        masonry = True
        sheet.assume("masonry", "dindingnya dianggap pasangan batu atau bata")
    q = sheet.step("q_max", load / sheet.term("B") * ten(3), "kPa", "Tekanan neto, merata selebar B.", "qu")
    _cantilever(sheet, rules, q, one_of("minimum", minimum, MINIMUMS), flag("masonry", masonry))
    return sheet


@public
def strip_footing(
    *,
    columns: ColumnsInput,
    B: float,
    L: float,
    h: float,
    sloof: float,
    fc: float,
    fy: float,
    code: str,
    wu: float = 0,
    q0: float = 0,
    bar: float | str = 13,
    dist_bar: float | str = 10,
    cover: float | None = None,
    minimum: str = "slab",
) -> Sheet:
    """Design the slab of a rigid strip under a row of columns, and give the forces for designing its sloof as a beam.

    Args:
        columns: 2 to 12 of `(x, Pu)` or `(x, Pu, Mu)`: a column's distance from the left end in mm, its factored load
            in kN, and its clockwise moment in kNm.
        B, L: Width and length of the strip, in mm.
        h: Thickness of the slab, in mm.
        sloof: Width of the sloof, the beam that joins the columns, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        wu: Factored weight of sloof and wall, in kN/m.
        q0: Weight of slab and backfill as this load combination counts it, in kPa.
        bar: Size of the deformed bars across the strip, in mm or such as "D13".
        dist_bar: Size of the distribution bars along it.
        cover: Clear cover, in mm. Left out, it is the 75 mm of concrete cast on soil.
        minimum: "slab" for the least steel of a slab, or "beam" for that of a beam where it is larger.

    Returns:
        A sheet with the keys of `wall_footing`, `q_min` in kPa, and the sloof's `M_top` and `M_bottom` in kNm and
        `V_max` in kN. `s_top`, in mm, is there where backfill hangs on the slab so that it needs top bars. A strip that
        overturns has `ok` false, and no pressures or forces.
    """
    rules = edition(code)
    sheet = Sheet("Fondasi telapak menerus", rules.name, "footing.strip:along")
    sheet.given("L", L, PLAN, "panjang")
    loads = read_columns(sheet, columns)
    line = sheet.given("wu", wu, LINE_LOAD, "berat sloof dan dinding") if LINE_LOAD.read("wu", wu) else None
    _record(sheet, rules, B, ("sloof", sloof, "lebar sloof"), h, fc, fy, bar, dist_bar, cover)
    one_of("minimum", minimum, MINIMUMS)
    sheet.leaves(SLOOF)
    sheet.heading("Tekanan tanah")
    if (beam := settle(sheet, loads, record_overburden(sheet, q0), line)) is None:
        return sheet
    _cantilever(sheet, rules, beam.pressure.high, minimum)
    if beam.pressure.low < 0:
        x = sheet.term("x")
        slab.top_face(sheet, cantilever_moment(abs(beam.pressure.low), x) * ten(-6))
        if (s := top_spacing(sheet, rules, minimum, rules.slab_bar_spacing(sheet.term("h")))) is not None:
            anchor_overhang(sheet, rules, "_top", x, s)
            sheet.note("Ikat tulangan atas ini dengan tulangan bagi, seperti di bawah.")
    sheet.heading("Gaya dalam sloof")
    extreme_moments(sheet, beam)
    greatest_shear(sheet, beam, "V_max", beam.stations, "Puncak diagram gaya geser.")
    return sheet


def _record(
    sheet: Sheet, code: Edition, B: float, stem: tuple[str, float, str], h: float, fc: float, fy: float,
    bar: float | str, dist_bar: float | str, cover: float | None,
) -> None:  # fmt: skip
    name, width, label = stem
    if sheet.given("B", B, PLAN, "lebar fondasi") <= sheet.given("bw", SIZE.read(name, width), "mm", label):
        raise InputError(f"B = {fmt(B)} harus lebih besar dari {name} = {fmt(width, 'mm')}. Mungkin tertukar?")
    sheet.leaves(unchecked.SOIL, *GROUND, unchecked.SEISMIC, unchecked.CRACKING)
    deformed_grades(sheet, code, fc, fy, bar)
    record_slab(sheet, code, h, bar, cover)
    sheet.given("dist_bar", deformed_size("dist_bar", dist_bar), "mm", "diameter tulangan bagi", "Db")


def _cantilever(sheet: Sheet, code: Edition, q: Expr, minimum: str, masonry: bool = False) -> None:
    B, stem, h, cover, D, fc = sheet.terms("B bw h cover bar fc")
    sheet.heading("Pelat, tiap meter panjang")
    d = sheet.step("d", h - cover - D / 2, "mm", "Tinggi efektif.")
    sheet.check("depth", d, ">=", code.footing_depth_min(), "mm", "Tebal minimum", slab.THICKEN)
    x = arm = sheet.step("x", overhang(B, stem), "mm", "Panjang kantilever.")
    if masonry:
        inside = code.year in MASONRY_SHEAR_INSIDE
        what = "momen dan geser diukur" if inside else "momen diambil"
        why = f"Pasangan batu atau bata kurang kaku, jadi {what} agak ke dalam dinding."
        arm = sheet.step("x_moment", code.masonry_overhang(x, stem), "mm", why, "xm")
        x = arm if inside else x
    slab.one_way_shear(sheet, code, "", x, METRE, d, Pressure.uniform(q))
    if slab_bars(sheet, code, arm, d, q, minimum) is not None:
        why = "Tulangan bagi, searah memanjang, untuk susut dan suhu."
        slab.FOOTING.distribution_bars(sheet, code, sheet.term("dist_bar"), why)
    force = code.phi_bearing() * concrete_force(fc, stem * METRE) * ten(-3)
    strength = sheet.step("phiBn", force, "kN/m", "Kuat tumpu beton pelat, tanpa tambahan dari kekangan.")
    fix = "Perlebar bidang tumpunya, atau pakai beton yang lebih kuat."
    sheet.check("bearing", q * B * ten(-3), "<=", strength, "kN/m", "Kuat tumpu", fix)


def slab_bars(sheet: Sheet, code: Edition, x: Expr, d: Expr, q: Expr, minimum: str) -> Expr | None:
    """The spacing `s` of the main bars of an overhang `x` under a uniform `q`, anchored; None if there is none."""
    mu = slab.face_moment(sheet, "", x, Pressure.uniform(q))
    flexure_limit(sheet, code)
    s = slab.FOOTING.bars(sheet, code, "", mu, d, code.slab_bar_spacing(sheet.term("h")), minimum)
    if s is not None:
        anchor_overhang(sheet, code, "", x, s)
    return s
