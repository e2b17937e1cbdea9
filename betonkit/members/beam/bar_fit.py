"""Whether bars fit across a beam, and where each layer then lies."""

import math
from collections.abc import Callable, Sequence

from betonkit.codes import Edition
from betonkit.engine.bars import Bars, Steel
from betonkit.engine.working import ranges
from betonkit.engine.working.expr import Expr, Term, total
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_edge, effective_depth, row_count, row_width
from betonkit.members.layers import Layer
from betonkit.members.stacking import Space

COVER, STIRRUP = 40, 10  # mm; the usual indoor beam


def layer_width(code: Edition, groups: Sequence[Bars], cover: Term = COVER, stirrup: Term = STIRRUP) -> Expr:
    """Least width in mm for these bars side by side: cover, stirrup, bars and the clear gaps between them."""
    n = Expr.symbol("n", sum(group.count for group in groups))
    gap = code.beam_bar_gap(Expr.symbol("D", max(group.diameter for group in groups)))
    bars = total(Expr.symbol("n", group.count) * Expr.symbol("D", group.diameter) for group in groups)
    return row_width(total([cover, stirrup]), bars, n, gap)


def bars_per_layer(code: Edition, width: float, bar: float, cover: float = COVER, stirrup: float = STIRRUP) -> int:
    gap = code.beam_bar_gap(bar).value
    return max(0, math.floor(row_count(width, bar_edge(cover, stirrup, bar), bar, gap) + 1e-9))


def beam_space(code: Edition, h: float, room: Callable[[float], float]) -> Space:
    """A beam `h` deep as a place for bars. `room` gives the clear width inside its stirrup at a depth."""
    return Space(h, room, lambda size: code.beam_bar_gap(size).value, lambda size: code.layer_gap().value)


def stack(count: int, bar: float, per_layer: int, first: float, pitch: float) -> list[Layer]:
    """`count` bars in layers from depth `first`, outermost filled first. A last bar is not left alone in its layer."""
    full_layers, left_over = divmod(count, per_layer)
    counts = [per_layer] * full_layers
    if left_over:
        counts.append(left_over)
    if len(counts) > 1 and counts[-1] == 1 and per_layer > 2:
        counts[-2:] = [per_layer - 1, 2]
    return [Layer(first + i * pitch, Steel.of(Bars(n, bar))) for i, n in enumerate(counts)]


def tension_layers(code: Edition, count: int, bar: float, width: float, h: float) -> list[tuple[float, str]]:
    """`[(depth, "nDxx"), ...]` for bars stacked from the bottom of a beam with the usual cover and stirrup."""
    lowest = effective_depth(h, COVER, STIRRUP, bar)
    pitch = bar + code.layer_gap().value
    return [(x.depth, str(x.steel)) for x in stack(count, bar, bars_per_layer(code, width, bar), lowest, -pitch)]


def record_cover(sheet: Sheet, cover: float, stirrup: float) -> None:
    sheet.given("cover", cover, ranges.COVER, "selimut beton", "sb")
    sheet.given("stirrup", stirrup, ranges.DIAMETER, "diameter sengkang", "Ds")


def fewest_bars(
    code: Edition, width: float, bar: float, fy: float, cover: float = COVER, stirrup: float = STIRRUP
) -> int:
    """In the outer layer: one for each corner of the stirrup, and enough to keep cracks narrow."""
    if not code.crack_spacing or (widest := code.crack_spacing(fy, cover + stirrup).value) <= bar:
        return 2
    return max(2, math.ceil(row_count(width, bar_edge(cover, stirrup, bar), bar, widest - bar) - 1e-9))
