"""Whether a beam's bars can be built as stated, and the further bars that they call for.

With `cover`, each depth is one real layer. Without it, a depth may be the centroid of several, with the usual cover.
"""

from itertools import pairwise

from betonkit.codes import Edition
from betonkit.codes.footing import LEAST_COVER
from betonkit.engine.bars import DEFORMED_SIZES
from betonkit.engine.working.expr import Expr, ceil, greatest, round_down
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_area, clear_gap
from betonkit.members import unchecked
from betonkit.members.layers import Layer
from betonkit.members.materials import check_deformed
from betonkit.members.stacking import MOST_LAYERS, band_reach

from .bar_fit import COVER, bars_per_layer, beam_space, layer_width
from .outline import Beam

SKIN_BAR = 13  # mm


def check_details(sheet: Sheet, code: Edition, beam: Beam) -> None:
    placed = "cover" in sheet
    if placed:
        cover, stirrup = sheet.terms("cover stirrup")
    else:
        cover, stirrup = Expr.symbol("sb", COVER), Expr.symbol("Ds", beam.stirrup)
    check_deformed(sheet, code, [group for layer in beam.layers for group in layer.steel.groups])
    _fit_areas(sheet, code, beam, cover.value)
    if placed:
        _fit(sheet, code, beam, cover, stirrup)
        if "cover" not in sheet.checks:  # a design has said so already
            check_least_cover(sheet, code)
        for i, layer in enumerate(beam.layers, 1):
            _cover_of_layer(sheet, code, i, layer, cover + stirrup, cover.value)
    else:
        _fit_centroids(sheet, code, beam, cover, stirrup)
    if not (placed and "h" in sheet and all(layer.steel.groups for layer in beam.layers)):
        sheet.leaves(unchecked.PLACEMENT)
    _crack_control(sheet, code, beam, cover + stirrup)
    _skin_bars(sheet, code, beam, cover + stirrup)
    _hold_top_bars(sheet, code, beam, stirrup)


def check_least_cover(sheet: Sheet, code: Edition) -> None:
    fix = "Selimut setipis itu tidak melindungi baja dari karat dan api. Tebalkan."
    sheet.require("cover", sheet.term("cover"), ">=", code.beam_cover(), "mm", "Selimut beton", fix)


def _fit(sheet: Sheet, code: Edition, beam: Beam, cover: Expr, stirrup: Expr) -> None:
    """Each layer's width, and the gaps between layers."""
    placed = sorted((layer for layer in beam.layers if layer.steel.groups), key=lambda layer: -layer.depth)
    distinct = {(layer.steel, beam.width_at(layer.depth)): layer for layer in placed}.values()
    for i, layer in enumerate(distinct, 1):
        name = f"b_min{i}" if len(distinct) > 1 else "b_min"
        why = f"Lebar yang dibutuhkan {layer.steel}: selimut, sengkang, batang, dan jarak bersih antarbatang."
        needed = sheet.step(name, layer_width(code, layer.steel.groups, cover, stirrup), "mm", why, "b_min")
        fix = "Tulangan terlalu rapat. Susun dalam lebih banyak lapis, atau lebarkan balok."
        sheet.check(f"fit{i}", needed, "<=", beam.width_at(layer.depth), "mm", f"{layer.steel} muat satu lapis", fix)
    for i, (lower, upper) in enumerate(pairwise(placed), 1):
        gap = lower.depth - upper.depth - (max(lower.steel.diameters) + max(upper.steel.diameters)) / 2
        if gap < 2 * code.layer_gap().value:
            sheet.check(
                f"layer_gap{i}", gap, ">=", code.layer_gap(), "mm", "Jarak bersih antarlapis", "Renggangkan lapisnya."
            )


def _width_for_bars(sheet: Sheet, code: Edition, beam: Beam, depth: float) -> float:
    """The width in mm that may hold bars at this depth. Under a negative moment they may spread over the flange."""
    if "b_flange" in sheet and "cover" not in sheet and depth > beam.shape.h / 2:
        return min(sheet["b_flange"], float(code.flange_T_slab(beam.shape.bw, sheet["h_flange"]).value))
    return beam.width_at(depth)


def _fit_areas(sheet: Sheet, code: Edition, beam: Beam, cover: float) -> None:
    """Check that steel which is given as an area fits in some size of bar."""
    rows = 1 if "cover" in sheet else MOST_LAYERS
    for i, (depth, steel) in enumerate(beam.layers, 1):
        if steel.groups:
            continue
        width, most = _width_for_bars(sheet, code, beam, depth), 0.0
        for size in reversed(DEFORMED_SIZES):
            most = max(most, rows * bars_per_layer(code, width, size, cover, beam.stirrup) * bar_area(size))
            if most >= steel.area:
                break
        fix = "Dengan diameter apa pun, batang sebanyak itu tidak muat. Lebarkan balok."
        sheet.require(f"fit_area{i}", steel.area, "<=", most, "mm²", f"Tulangan muat dalam {rows} lapis", fix)


def _fit_centroids(sheet: Sheet, code: Edition, beam: Beam, cover: Expr, stirrup: Expr) -> None:
    """Check that the tightest arrangement can be built, where each depth may be the centroid of several rows.

    Without `h` the call is a section's analysis, and its top bars are held only to the least cover of any member.
    """
    side = cover.value + stirrup.value
    space = beam_space(code, beam.shape.h, lambda depth: _width_for_bars(sheet, code, beam, depth) - 2 * side)
    outside = (cover if "h" in sheet else LEAST_COVER(0)) + stirrup
    for i, layer in enumerate(beam.layers, 1):
        if not layer.steel.groups:
            _cover_of_layer(sheet, code, i, layer, outside, cover.value)
    for stack in space.stacks(beam.layers):
        i = beam.layers.index(stack.layers[0]) + 1
        bar, rows = Expr.symbol("D", stack.thickest), Expr.symbol("n_lapis", len(stack.rows))
        fix = "Di dalam sengkang tidak ada tempat untuk satu batang pun. Lebarkan balok."
        if not sheet.require(f"fit{i}", bar, "<=", max(stack.room, 0), "mm", f"{stack} muat di dalam sengkang", fix):
            continue
        fix = "Lebarkan balok, atau pakai batang yang lebih besar. Bila lapisnya memang sebanyak itu, tulis dengan layers."
        if not sheet.require(f"fit{i}", rows, "<=", stack.most_rows, "lapis", f"{stack} muat selebar balok", fix):
            continue
        _cover(sheet, i, str(stack), stack.depth, outside, stack.above, stack.below)
        if rows > 1:
            sheet.note(
                f"{stack} tidak muat dalam satu lapis (selimut {COVER} mm, sengkang D{fmt(beam.stirrup)}). Hasil ini hanya "
                "berlaku jika kedalamannya diukur ke titik berat semua lapis.",
                warning=True,
            )


def _cover_of_layer(sheet: Sheet, code: Edition, number: int, layer: Layer, outside: Expr, cover: float) -> None:
    """Check the cover of one row of bars, or of an area of steel whose bars are not known."""
    beam = sheet.beam
    if layer.steel.groups:
        reach = max(layer.steel.diameters) / 2
    else:
        room = _width_for_bars(sheet, code, beam, layer.depth) - 2 * (cover + beam.stirrup)
        reach = band_reach(layer.steel.area, room, beam.stirrup)
    _cover(sheet, number, str(layer.steel), layer.depth, outside, reach, reach)


def _cover(sheet: Sheet, number: int, bars: str, depth: float, outside: Expr, above: float, below: float) -> None:
    """Check for concrete `outside` bars that reach so far `above` and `below` their centroid at `depth`."""
    at = Expr.symbol("d" if depth > sheet.beam.tension[0].depth / 2 else "d_prime", depth)
    fix = "Pada kedalaman itu batangnya terlalu dekat ke tepi, atau sudah di luar beton. Geser ke dalam."
    least_depth = outside + Expr.symbol("y_batang", above)
    sheet.require(f"cover_top{number}", at, ">=", least_depth, "mm", f"Selimut {bars}", fix)
    if "h" in sheet:
        most = sheet.term("h") - (outside + Expr.symbol("y_batang", below))
        sheet.require(f"cover_bottom{number}", at, "<=", most, "mm", f"Selimut {bars}", fix)


def _crack_control(sheet: Sheet, code: Edition, beam: Beam, side: Expr) -> None:
    """Check the spacing of the tension bars against cracking. `side` runs from a face to the surface of the bars."""
    outer = beam.tension[0]
    sizes = outer.steel.diameters
    width = sheet.term("bw" if "bw" in sheet else "b")
    if not code.crack_spacing or not sizes:
        sheet.leaves(unchecked.CRACKING)
        return
    bar, below = Expr.symbol("D", max(sizes)), side.value
    if "h" in sheet and ("cover" in sheet or len(beam.tension[0].steel.diameters) <= 2):  # one real layer
        below = max(below, sheet["h"] - outer.depth - bar.value / 2)
    spacing = width if len(sizes) == 1 else clear_gap(width.value, side.value + bar.value / 2, len(sizes), 0)
    most = code.crack_spacing(sheet.term("fy"), Expr.symbol("cc", below))
    fix = "Batang yang berjauhan membiarkan retak melebar. Pakai batang yang lebih kecil dan lebih banyak."
    sheet.check(
        "crack",
        Expr.symbol("s", float(spacing)),
        "<=",
        most.tag.cite(Expr.symbol("s_max", most.value)),
        "mm",
        "Jarak batang tarik",
        fix,
    )


def _skin_bars(sheet: Sheet, code: Edition, beam: Beam, side: Expr) -> None:
    """Bars on both sides of a deep web, from the tension steel up to mid-depth. They add nothing to the strength."""
    h = beam.shape.h
    if h <= code.skin_depth().value:
        return
    bar = Expr.symbol("D", SKIN_BAR)
    most = code.skin_spacing(sheet.term("fy"), Expr.symbol("cc", side.value), sheet.term("d"), bar_area(bar))
    why = f"Balok yang lebih tinggi dari {fmt(code.skin_depth().value, 'mm')} memerlukan tulangan samping (tulangan kulit)."
    s = sheet.step(
        "s_skin", greatest(round_down(most, 5), 50) if most < 50 else round_down(most, 5), "mm", why, "s_samping"
    )
    reach = Expr.symbol("d_dalam", beam.tension[-1].depth) - Expr.symbol("h", h) / 2
    why = "Pada setiap sisi, dari tulangan tarik sampai setengah tinggi balok."
    count = sheet.step("n_skin", ceil(reach / s) if reach > 0 else 0, "batang", why, "n_samping")
    sheet.note(
        f"Pasang juga {fmt(count.value)}D{SKIN_BAR} berjarak {fmt(s.value, 'mm')} pada setiap sisi badan.", warning=True
    )


def _hold_top_bars(sheet: Sheet, code: Edition, beam: Beam, stirrup: Expr) -> None:
    """Check that bars which are counted in compression are tied as a column's are."""
    sizes = [size for layer in beam.top for size in layer.steel.diameters]
    if not beam.top or sheet["fs_prime"] <= 0:
        return
    fix = "Tulangan tekan dapat menekuk. Pakai sengkang yang lebih besar."
    needed = code.tie_size(max(sizes, default=0))
    sheet.require("tie_size", stirrup, ">=", needed, "mm", "Sengkang pengikat tulangan tekan", fix)
    if not sizes or "cover" not in sheet:
        sheet.leaves("pengikat tulangan tekan")
        return
    side = Expr.symbol("bw" if beam.shape.bw <= beam.shape.h else "h", min(beam.shape.bw, beam.shape.h))
    most = code.tie_spacing(Expr.symbol("D", min(sizes)), stirrup, side)
    why = "Agar tulangan tekan tidak menekuk, sengkangnya tertutup dan tidak lebih renggang dari ini."
    if max(len(layer.steel.diameters) for layer in beam.top) > 2:
        why += " Batang di antara sudut diikat seperti pada kolom."
    sheet.step("s_tie", most, "mm", why, "s_tie_max")
