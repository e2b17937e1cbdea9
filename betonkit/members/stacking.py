"""Whether bars that are known only by their centroid can be placed: the tightest arrangement that has that centroid."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from betonkit.formulas.bars import bar_area

from .layers import Layer

MOST_LAYERS = 3  # rows that one stated depth may stand for, and that a design tries


THINNEST_STIRRUP = 6  # mm


def band_reach(area: float, room: float, stirrup: float) -> float:
    """How far inside its `stirrup` the centroid of an `area` of unknown bars lies at the very least, in mm.

    No bars pack tighter than a solid band across the `room`, inside the thinnest stirrup that is made.
    """
    return max(area / (2 * max(room, 1)) - (stirrup - THINNEST_STIRRUP), 0)


@dataclass(frozen=True)
class Stack:
    """The bars of `layers` in `rows` of diameters, outermost first. All lengths are in mm."""

    layers: list[Layer]
    rows: list[list[float]]
    room: float  # the clear width that each row has
    depth: float  # of the centroid
    above: float  # from the centroid up to the face of the highest bars
    below: float  # and down to the face of the lowest

    @property
    def thickest(self) -> float:
        return max(map(max, self.rows))

    @property
    def most_rows(self) -> int:
        return max(MOST_LAYERS, len(self.layers))

    def __str__(self) -> str:
        return " + ".join(str(layer.steel) for layer in self.layers)


@dataclass(frozen=True)
class Space:
    """A section `h` deep. `room` gives its clear width at a depth, and the two gaps are for a bar of a diameter."""

    h: float
    room: Callable[[float], float]
    bar_gap: Callable[[float], float]
    row_gap: Callable[[float], float]

    def stacks(self, layers: Sequence[Layer]) -> list[Stack]:
        """Stack each layer of known bars, from the top down. Layers that would touch are stacked as one."""
        found: list[Stack] = []
        for layer in sorted((x for x in layers if x.steel.groups), key=lambda x: x.depth):
            stack = self._stack([layer])
            while found and self._touch(found[-1], stack):
                stack = self._stack(found.pop().layers + stack.layers)
            found.append(stack)
        return found

    def _touch(self, upper: Stack, lower: Stack) -> bool:
        clear = (lower.depth - lower.above) - (upper.depth + upper.below)
        return clear < self.row_gap(max(upper.thickest, lower.thickest)) - 1e-9

    def _stack(self, layers: list[Layer]) -> Stack:
        """Bars of mixed sizes may pack better with the thick ones outermost, or with the thin ones."""
        sizes = sorted(size for layer in layers for size in layer.steel.diameters)
        orders = [sizes] if sizes[0] == sizes[-1] else [sizes[::-1], sizes]
        stacks = [self._in_order(layers, order) for order in orders]
        return min(stacks, key=lambda x: (len(x.rows) > x.most_rows, x.below if x.depth > self.h / 2 else x.above))

    def _in_order(self, layers: list[Layer], sizes: list[float]) -> Stack:
        area = sum(layer.steel.area for layer in layers)
        depth = sum(layer.depth * layer.steel.area for layer in layers) / area
        room = self.room(depth)
        rows = self._rows(sizes, room)
        moment = height = 0.0
        for row in rows:
            start = height + self.row_gap(max(row)) if height else 0
            moment += sum(bar_area(size) * (start + size / 2) for size in row)
            height = start + max(row)
        outward, inward = moment / area, height - moment / area
        if depth > self.h / 2:
            return Stack(layers, rows, room, depth, above=inward, below=outward)
        return Stack(layers, rows, room, depth, above=outward, below=inward)

    def _rows(self, sizes: list[float], room: float) -> list[list[float]]:
        """Put each bar in the first row that has room for it."""
        gaps = {size: self.bar_gap(size) for size in set(sizes)}
        rows: list[list[float]] = []
        for size in sizes:
            for row in rows:
                if sum(row) + len(row) * gaps[max(*row, size)] + size <= room + 1e-9:
                    row.append(size)
                    break
            else:
                rows.append([size])
        return rows
