"""A pad footing under one column at its centre: soil pressure, both kinds of shear, and bending both ways."""

from betonkit.codes import Edition, edition
from betonkit.codes.footing import ALPHA_S
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, greatest, ten, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import MOMENT, SIZE, THICKNESS, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.footing import mean_pressure, overhang
from betonkit.members import unchecked
from betonkit.members.materials import grades
from betonkit.members.slab.strip import flexure_limit

from .pressure import GROUND, LOAD, PLAN, Pressure, net_pressure, record_overburden
from .punching import punching, punching_with_moment
from .slab import FOOTING, THICKEN, column_bearing, face_moment, one_way_shear, top_face

DOWELS = "stek kolom"
DEPTH = InputRange("mm", SIZE.low, THICKNESS.high, SIZE.below)
_POSITIONS = "Isi 40 untuk kolom dalam, 30 untuk kolom tepi, 20 untuk kolom sudut."
POSITION = InputRange("", ALPHA_S[2], ALPHA_S[4], below=_POSITIONS, above=_POSITIONS)


@public
def check_footing(
    *,
    Pu: float,
    B: float,
    L: float,
    d: float,
    column: tuple[float, float],
    fc: float,
    fy: float,
    code: str,
    Mu: float = 0,
    q0: float = 0,
    alpha_s: float = ALPHA_S[4],
) -> Sheet:
    """Check a pad footing under one central column for shear, bending and bearing, by net pressure.

    Args:
        Pu: Factored load of the column, in kN.
        B, L: Width and length of the pad, in mm.
        d: Effective depth, in mm.
        column: The column's sides `(b, h)` in mm, with h along `L`.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        Mu: Size of the column's factored moment along `L`, in kNm.
        q0: Weight of pad and backfill as this load combination counts it, in kPa. It matters only where the moment is
            large: it holds the pad down, and may call for top bars, `As_strength_top`.
        alpha_s: Factor in the punching strength: 40 for an interior column, 30 at an edge and 20 at a corner.

    Returns:
        A sheet with `q_max` and `q_min` in kPa. In kN: `Vu_punch` and `phiVc_punch`; `Vu_oneway` and `phiVc_oneway`, of
        the direction nearer to failing; and the bearing strength `phiBn`. `Mu_face` is the larger moment over a whole
        section, in kNm. Each direction is also there by itself: `Vu_L`, `phiVc_L`, `Mu_L`, `As_strength_L` in mm² per
        metre, and the same with `_B`. A pad that nearly overturns fails; one that does has no pressures or forces.
    """
    rules = edition(code)
    sheet = Sheet("Pemeriksaan fondasi telapak", rules.name, "footing.pad:checks")
    record_pad(sheet, Pu, Mu, B, L, column)
    depth = sheet.given("d", d, DEPTH, "tinggi efektif")
    grades(sheet, rules, fc, fy)
    sheet.leaves("tulangan dan penyalurannya", DOWELS)
    if analyse_pad(sheet, rules, depth, depth, q0, alpha_s):
        flexure_limit(sheet, rules)
        for tag in ("_L", "_B"):
            FOOTING.strength_steel(sheet, tag, sheet.term(f"mu{tag}"), depth)
        check_top(sheet)
        check_bearing(sheet, rules, depth)
    return sheet


def read_column(column: object) -> tuple[float, float]:
    if not isinstance(column, tuple | list) or len(column) != 2:
        raise InputError("column harus berupa dua ukuran (b, h) dalam mm, misalnya column=(300, 400).")
    return SIZE.read("b pada column", column[0]), SIZE.read("h pada column", column[1])


def record_pad(sheet: Sheet, Pu: float, Mu: float, B: float, L: float, column: object) -> None:
    sheet.leaves(unchecked.SOIL, *GROUND, unchecked.SEISMIC)
    sheet.given("Pu", Pu, LOAD, "beban kolom terfaktor")
    sheet.given("Mu", Mu, MOMENT, "momen terfaktor searah L")
    b, h = read_column(column)
    for key, side, label, name, size in (("B", B, "lebar", "b", b), ("L", L, "panjang", "h", h)):
        if sheet.given(key, side, PLAN, label) < sheet.given(f"{name}k", size, "mm", f"sisi kolom searah {key}"):
            raise InputError(
                f"{key} = {fmt(side)} lebih kecil dari sisi kolom {name} = {fmt(size, 'mm')}. Mungkin tertukar?"
            )


def overhangs(sheet: Sheet) -> tuple[Expr, Expr]:
    B, L, bk, hk = sheet.terms("B L bk hk")
    return (
        sheet.step("x_L", overhang(L, hk), "mm", "Panjang kantilever searah L, dari muka kolom ke tepi."),
        sheet.step("x_B", overhang(B, bk), "mm", "Panjang kantilever searah B."),
    )


def analyse_pad(sheet: Sheet, code: Edition, d_L: Expr, d_B: Expr, q0: float, alpha_s: float) -> bool:
    """Pressure, shear and moments of the sheet's pad, with each direction's own depth; false if it overturns."""
    Pu, Mu, B, L = sheet.terms("Pu Mu B L")
    position = POSITION.read("alpha_s", alpha_s)
    sheet.heading("Tekanan tanah")
    pressure = net_pressure(sheet, Pu, Mu, record_overburden(sheet, q0))
    sheet.attach(pressure=pressure)
    if pressure is None:
        return False
    why = "Potongan sepanjang L memikul tekanan tinggi dan rendah sekaligus, jadi arah B memakai rata-ratanya."
    across = Pressure.uniform(
        pressure.high
        if pressure.level
        else sheet.step("q_mean", mean_pressure(Pu, B, L) * ten(6), "kPa", why, "q_rata")
    )

    sheet.heading("Geser satu arah")
    x_L, x_B = overhangs(sheet)
    one_way_shear(sheet, code, "_L", x_L, B, d_L, pressure)
    one_way_shear(sheet, code, "_B", x_B, L, d_B, across)
    tag = "_L" if sheet["Vu_L"] / sheet["phiVc_L"] >= sheet["Vu_B"] / sheet["phiVc_B"] * (1 - 1e-9) else "_B"
    sheet.step("Vu_oneway", sheet.term(f"Vu{tag}"), "kN", f"Arah {tag[1]} yang paling dekat ke batasnya.")
    sheet.step("phiVc_oneway", sheet.term(f"phiVc{tag}"), "kN", "Kuat geser pada arah itu.")

    sheet.heading("Geser pons (dua arah)")
    if position < ALPHA_S[4]:
        sheet.note("Kolom tetap dianggap berdiri di tengah pelatnya; αs hanya mengurangi kuat ponsnya.")
    punching(sheet, code, pressure, position)
    punching_with_moment(sheet, code)

    sheet.heading("Lentur")
    fix = f"Pelat fondasi terlalu tipis. {THICKEN}"
    sheet.check("depth", sheet.term("d"), ">=", code.footing_depth_min(), "mm", "Tebal minimum", fix)
    Mu_L = sheet.step("Mu_L", face_moment(sheet, "_L", x_L, pressure) * B * ten(-3), "kNm", "Pada seluruh lebar B.")
    Mu_B = sheet.step("Mu_B", face_moment(sheet, "_B", x_B, across) * L * ten(-3), "kNm", "Pada seluruh panjang L.")
    sheet.step("Mu_face", greatest(Mu_L, Mu_B), "kNm", "Momen terbesar di muka kolom.")
    return True


def check_top(sheet: Sheet) -> None:
    """Check the top face where the soil pushes less than the backfill weighs, so that the light overhang hangs."""
    if (hogging := sheet.pressure.hogging(sheet["x_L"], sheet["L"])) > 0:
        top_face(sheet, wrap(hogging * 1e-6))


def check_bearing(sheet: Sheet, code: Edition, depth: Expr) -> None:
    sheet.heading("Kolom menumpu pada fondasi")
    column_bearing(sheet, code, "", sheet.term("Pu"), sheet.term("L"), depth, "Kuat tumpu")
