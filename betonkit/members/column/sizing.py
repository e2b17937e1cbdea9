"""From axial loads to a dimensioned column: its size, bars and ties or spiral."""

from betonkit.codes import Edition, edition
from betonkit.engine.bars import Bars, is_plain, read_size
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import PI, Expr, greatest, round_up, sqrt, ten
from betonkit.engine.working.ranges import FORCE, SIZE, InputRange, flag
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bars_needed, steel_area
from betonkit.formulas.column import gross_area_needed
from betonkit.formulas.statics import circle_area
from betonkit.members import unchecked
from betonkit.members.materials import check_deformed, factored, grades

from .design import steel_for_load, usable_share
from .outline import MOST_BARS, Layout, read_shape
from .strength import Column
from .ties import detail_column

LOAD = InputRange("kN", 0, FORCE.high, "Beban tekan ditulis positif.", FORCE.above)
RATIO = InputRange(
    "", 0.01, 0.08, "Peraturan meminta paling sedikit 1 %.", "Mungkin angkanya dalam persen? Tulis 0.03 untuk 3 %."
)
_COUNT = InputRange("batang", 1, MOST_BARS)
_STEP, _SMALLEST = 50, {False: 250, True: 300}  # mm; a smaller column cannot hold its bars and cover
_SPIRALS = (10, 13, 16)


@public
def size_column(
    *,
    P_DL: float,
    P_LL: float,
    fc: float,
    fy: float,
    code: str,
    rho_g: float = 0.03,
    spiral: bool = False,
    bar: float | str = 25,
    size: float | None = None,
    count: int | None = None,
    tie: float | str | None = None,
    spacing: float | None = None,
    fyt: float | None = None,
) -> Sheet:
    """A short column with small eccentricity for dead and live loads in kN: square and tied, or round with a spiral.

    `rho_g` is the trial steel ratio. `size`, `count`, `tie` and `spacing` are chosen unless given; `fyt` is the spiral's grade.
    Keys: Pu, Ag_req, h, Ast_req, n, phiPn_max, s. `.column` is None when the size cannot hold the steel.
    """
    rules, spiral = edition(code), flag("spiral", spiral)
    sheet = Sheet("Perencanaan kolom pendek, eksentrisitas kecil", rules.name, "column.strength:sized")
    dead = sheet.given("P_DL", P_DL, LOAD, "beban mati")
    live = sheet.given("P_LL", P_LL, LOAD, "beban hidup")
    grades(sheet, rules, fc, fy)
    sheet.given("rho_trial", RATIO.read("rho_g", rho_g), "", "rasio tulangan yang diinginkan")
    diameter = sheet.given("bar", read_size("bar", bar), "mm", "diameter tulangan memanjang", "D").value
    check_deformed(sheet, rules, [Bars(1, diameter, is_plain(bar))])
    sheet.leaves("momen", unchecked.SLENDERNESS)
    sheet.covers(unchecked.SECTION, unchecked.OTHER_AXIS)
    sheet.heading("Ukuran penampang")
    factored(sheet, rules, "Pu", dead, live, "kN")
    h = _size(sheet, rules, spiral, size)
    Ag = sheet.step("Ag", circle_area(h) if spiral else h**2, "mm²", "Luas kotor yang sebenarnya.")

    sheet.heading("Tulangan yang dibutuhkan")
    why = "Tulangan untuk sisa beban yang tidak terpikul beton. Negatif berarti betonnya saja cukup."
    for_load = sheet.step("Ast_axial", steel_for_load(sheet, rules, spiral), "mm²", why, "Ast_aksial")
    needed = sheet.step(
        "Ast_req", greatest(for_load, rules.column_rho_min() * Ag), "mm²", "Tidak boleh kurang dari minimum."
    )
    n = _count(sheet, rules, spiral, bars_needed(needed, sheet.term("bar")), count)
    outline = {"D": h.value} if spiral else {"b": h.value, "h": h.value}
    if tie is not None:
        sizes = [read_size("tie", tie)]
    elif spiral:
        sizes = list(_SPIRALS)
    else:
        sizes = [rules.tie_size(diameter).value]
    edges = {x: rules.column_cover().value + x + diameter / 2 for x in sizes}
    shape = read_shape(outline.get("b"), outline.get("h"), outline.get("D"))
    sheet.attach(column=None, layout=Layout(shape, [], 0))
    if not _has_room(sheet, rules, n, max(edges.values())):
        return sheet
    for thickness, edge in edges.items():  # a thicker spiral leaves more room between its turns
        column = Column(**outline, bars=f"{n}D{diameter:g}", edge=edge, fc=fc, fy=fy, code=code, spiral=spiral)
        detail = detail_column(column=column, tie=thickness if tie is None else tie, spacing=spacing, fyt=fyt)
        if not spiral or detail.checks["pitch_min"].ok:
            break
    _verify(sheet, column, detail)
    return sheet


def _size(sheet: Sheet, code: Edition, spiral: bool, size: float | None) -> Expr:
    Pu, fc, fy, rho = sheet.terms("Pu fc fy rho_trial")
    share = usable_share(code, spiral)
    why = "Rumus φPn,maks dibalik, dengan Ast = ρ · Ag."
    area = sheet.step("Ag_req", gross_area_needed(Pu * ten(3), share, fc, fy, rho), "mm²", why)
    name = "Diameter kolom" if spiral else "Sisi kolom"
    needed = sheet.step("h_req", sqrt(4 * area / PI if spiral else area), "mm", f"{name} yang dibutuhkan.")
    if size is not None:
        return sheet.step("h", SIZE.read("size", size), "mm", f"{name} yang dipilih.")
    rounded = round_up(needed, _STEP)
    if rounded < _SMALLEST[spiral]:
        return sheet.step("h", _SMALLEST[spiral], "mm", "Kolom yang lebih kecil sulit memuat tulangan dan selimutnya.")
    return sheet.step("h", rounded, "mm", f"Dibulatkan ke atas ke kelipatan {_STEP} mm, agar bekistingnya mudah.")


def _count(sheet: Sheet, code: Edition, spiral: bool, fewest: Expr, count: int | None) -> int:
    needed = sheet.step("n_req", fewest, "batang", "Jumlah batang paling sedikit.")
    if count is not None:
        n = sheet.step("n", _COUNT.whole("count", count), "batang", "Jumlah yang dipilih.")
    elif spiral:
        n = sheet.step("n", greatest(needed, code.column_bars_spiral()), "batang", "Batang disusun melingkar.")
    else:
        n = sheet.step("n", round_up(needed, 4), "batang", "Kelipatan empat, agar keempat sisinya sama.")
    return int(n.value)


def _has_room(sheet: Sheet, code: Edition, n: int, edge: float) -> bool:
    """Whether there is a section to check at all. Only a failure is recorded."""
    count, bar, Ag, h = sheet.terms("n bar Ag h")
    rho = steel_area(count, bar) / Ag
    fix = "Perbesar penampang atau naikkan mutu beton."
    if rho > code.column_rho_max():
        return sheet.check("max_steel", rho, "<=", code.column_rho_max(), "", "Rasio tulangan maksimum", fix)
    if h <= 2 * edge:
        return sheet.check("room", h, ">", 2 * edge, "mm", "Ruang untuk selimut dan tulangan", fix)
    if n > MOST_BARS:
        return sheet.check("bar_count", count, "<=", MOST_BARS, "batang", "Jumlah batang", "Pakai batang lebih besar.")
    return True


def _verify(sheet: Sheet, column: Column, detail: Sheet) -> None:
    sheet.attach(column=column)
    sheet.heading("Kekuatan kolom yang dipilih")
    sheet.include(column.axial().excerpt(["Ast", "Po", "Pn_max", "phiPn_max"]))
    fix = "Tambah tulangan atau perbesar penampang."
    sheet.check("axial", sheet.term("Pu"), "<=", sheet.term("phiPn_max"), "kN", "Kuat tekan", fix)
    sheet.include(detail, as_steps=True)
