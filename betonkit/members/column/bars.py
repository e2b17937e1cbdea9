"""The rules for a column's longitudinal bars: how much, how many and how close."""

import math
from itertools import pairwise

from betonkit.engine.working.expr import Expr, Term, sin, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet, reworking
from betonkit.formulas.bars import clear_gap
from betonkit.members import unchecked
from betonkit.members.materials import check_deformed
from betonkit.members.stacking import Space, band_reach

from .curve import Curve
from .outline import Layout
from .steps import areas, start

CROWDED = 0.04  # the steel ratio above which laps and joints are hard to build


def check_bars(sheet: Sheet, curve: Curve, tie: float | None = None) -> None:
    """The steel ratio, the cover outside a `tie` (the thinnest allowed if None), and the bars' number and spacing.

    Every call that judges a column ends here.
    """
    code = curve.code
    layout = curve.layout
    Ag, Ast = areas(sheet, curve)
    rho = sheet.step("rho_g", Ast / Ag, "", "Rasio tulangan memanjang.")
    fix = "Tambah tulangan: susut dan rangkak beton memindahkan beban ke baja."
    sheet.check("min_steel", rho, ">=", code.column_rho_min(), "", "Rasio tulangan minimum", fix)
    fix = "Perbesar penampang atau naikkan mutu beton."
    if sheet.check("max_steel", rho, "<=", code.column_rho_max(), "", "Rasio tulangan maksimum", fix) and rho > CROWDED:
        sheet.note(
            f"Di atas {fmt(100 * CROWDED)} %, tulangan berdesakan di sambungan lewatan dan di pertemuan dengan balok."
        )
    if curve.spiral and not layout.round:
        _inside_spiral(sheet, curve)
    sheet.leaves(
        unchecked.SLENDERNESS,
        unchecked.OTHER_AXIS,
        unchecked.SHEAR,
        unchecked.TIES,
        unchecked.ANCHORAGE,
        unchecked.SEISMIC,
    )
    sizes = layout.steel.diameters
    check_deformed(sheet, code, layout.steel.groups)
    _cover(sheet, curve, thinnest_tie(curve).value if tie is None else tie)
    if not sizes:
        sheet.leaves(unchecked.PLACEMENT)
        return
    fewest = (code.column_bars_spiral if curve.spiral else code.column_bars_tied)()
    fix = "Pakai batang yang lebih banyak, dengan diameter lebih kecil."
    sheet.check("bar_count", Expr.symbol("n", len(sizes)), ">=", fewest, "batang", "Jumlah batang", fix)
    if not layout.round and not curve.spiral and len(sizes) >= fewest:
        rows = [depth - layout.shape.h / 2 for depth, steel in layout.layers if len(steel.diameters) > 1]
        corners = 0
        if any(y < 0 for y in rows):
            corners += 2
        if any(y > 0 for y in rows):
            corners += 2
        fix = "Setiap sudut sengkang memerlukan satu batang, juga pada sisi yang tertekan."
        sheet.require("corners", corners, ">=", 4, "batang", "Batang sudut", fix)
    gaps = clear_gaps(layout)
    needed = code.column_bar_gap(Expr.symbol("D", max(sizes)))
    if not gaps:
        return
    tightest = min(gaps, key=float)
    if layout.bars or tightest >= needed or not _can_be_stacked(curve):
        clear = sheet.step("clear", tightest, "mm", "Jarak bersih terkecil antara dua batang.", "s_clear")
        fix = "Beton sulit masuk. Pakai batang yang lebih sedikit dan lebih besar, atau perbesar kolom."
        sheet.check("bar_gap", clear, ">=", needed, "mm", "Jarak bersih antarbatang", fix)
    else:
        sheet.leaves(unchecked.PLACEMENT)
        sheet.note(
            f"Jika dipasang persis pada kedalaman itu, jarak bersih antarbatang hanya {fmt(tightest.value, 'mm')}, "
            f"kurang dari {fmt(needed.value, 'mm')}. Hasil ini hanya berlaku jika setiap kedalaman adalah titik berat "
            "beberapa lapis yang muat.",
            warning=True,
        )


def require_sound_column(sheet: Sheet, curve: Curve, tie: float | None = None) -> None:
    """Fail `sheet` wherever `check_bars` fails this column, for a call that shows none of that working."""
    if not reworking():
        own = start("", curve, "")
        check_bars(own, curve, tie)
        sheet.require_all(own)
        if not own.ok:
            sheet.leaves(unchecked.SHEAR)


def _clear_width(curve: Curve, depth: float, ring: bool) -> float:
    """The width in mm inside the ties at this depth, or inside the widest `ring` that the section holds."""
    layout = curve.layout
    outside = curve.code.column_cover().value + thinnest_tie(curve).value
    if not ring:
        return float(layout.width - 2 * outside)
    radius = min(layout.width, layout.shape.h) / 2 - outside
    return 2 * math.sqrt(max(radius**2 - (depth - layout.shape.h / 2) ** 2, 0))


def _can_be_stacked(curve: Curve) -> bool:
    """Whether crowded layers can be the centroids of rows that fit, with their cover."""
    layout, h = curve.layout, curve.layout.shape.h
    outside = curve.code.column_cover().value + thinnest_tie(curve).value - 1e-9

    def gap(size: float) -> float:
        return float(curve.code.column_bar_gap(size).value)

    space = Space(h, lambda depth: _clear_width(curve, depth, layout.round), gap, gap)
    return all(
        stack.thickest <= stack.room
        and len(stack.rows) <= stack.most_rows
        and outside + stack.above <= stack.depth <= h - outside - stack.below
        for stack in space.stacks(layout.layers)
    )


def _inside_spiral(sheet: Sheet, curve: Curve) -> None:
    """Check that a rectangle's bars can all lie inside a circle. Only then does it earn a spiral's factors."""
    layout = curve.layout
    radius = min(layout.width, layout.shape.h) / 2 - curve.code.column_cover().value - thinnest_tie(curve).value
    farthest = 0.0
    for depth, steel in layout.layers:
        bar, count = max(steel.diameters, default=0), max(len(steel.diameters), 1)
        huddled = (count - 1) * (bar + curve.code.column_bar_gap(bar).value) / 2
        sideways = layout.reach(depth) if layout.bars else huddled
        farthest = max(farthest, math.hypot(depth - layout.shape.h / 2, sideways) + bar / 2)
    fix = "Batang di luar lilitan tidak terkekang. Hitung dengan spiral=False, atau susun batangnya melingkar."
    sheet.require("spiral", Expr.symbol("r", farthest), "<=", max(radius, 0), "mm", "Semua batang di dalam spiral", fix)


def thinnest_tie(curve: Curve) -> Expr:
    code = curve.code
    if curve.spiral:
        return code.spiral_size_min()
    return code.tie_size(Expr.symbol("D", max(curve.layout.steel.diameters, default=0)))


def _cover(sheet: Sheet, curve: Curve, tie: float) -> None:
    layout, least_cover = curve.layout, curve.code.column_cover()
    room, covers = layout.width - 2 * (least_cover.value + tie), []
    for depth, steel in layout.layers:
        to_face = min(depth, layout.shape.h - depth)
        if steel.groups:
            covers.append(min(layout.edge, to_face) - max(steel.diameters) / 2 - tie)
        else:
            covers.append(min(layout.edge, to_face - band_reach(steel.area, room, tie)) - tie)
    cover = min(covers)
    fix = f"Geser tulangan {fmt(least_cover.value - cover, 'mm')} menjauhi tepi beton; sengkangnya D{fmt(tie)}."
    check = sheet.check if layout.steel.groups else sheet.require
    check("cover", Expr.symbol("sb", cover), ">=", least_cover, "mm", "Selimut beton", fix)


def row_gap(side: Term, edge: Term, count: int, bar: float) -> Expr:
    """Clear distance in mm between `count` equal bars along one side."""
    return clear_gap(side, wrap(edge), Expr.symbol("n_sisi", count), Expr.symbol("D", bar))


def clear_gaps(layout: Layout) -> list[Expr]:
    """Clear distances between neighbouring bars: round the ring, or along each row and from row to row."""
    h = Expr.symbol("h", layout.shape.h)
    b = Expr.symbol("b", layout.width)
    edge = Expr.symbol("ds", layout.edge)
    if layout.bars and layout.round:
        if layout.bars.count == 1:
            return []
        n, bar = Expr.symbol("n", layout.bars.count), Expr.symbol("D", layout.bars.diameter)
        return [(h - 2 * edge) * sin(180 / n) - bar]
    rows = [(depth, steel.diameters) for depth, steel in layout.layers]
    gaps = [
        row_gap(2 * (layout.reach(depth) + layout.edge) if layout.round else b, edge, len(sizes), max(sizes))
        for depth, sizes in rows
        if len(sizes) > 1
    ]
    if layout.bars:
        return [*gaps, row_gap(h, edge, len(rows), layout.bars.diameter)]
    for (upper, above), (lower, below) in pairwise(rows):
        apart = math.hypot(lower - upper, layout.reach(lower) - layout.reach(upper))
        gaps.append(Expr.symbol("s_lapis", apart) - Expr.symbol("D", (max(above) + max(below)) / 2))
    return gaps
