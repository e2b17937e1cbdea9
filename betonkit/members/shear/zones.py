"""Grouping stirrups into a few spacings, with the fewest stirrups that cover the shear diagram."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from .diagram import ShearDiagram

_ZONE_COST = 1.5  # stirrups; one more spacing must save more than this to be worth the fixer's trouble


class Zone(NamedTuple):
    """`gaps` equal spaces between a stirrup at `start` and one at `end`, in mm from the left face."""

    start: float
    end: float
    gaps: int

    @property
    def spacing(self) -> float:
        return (self.end - self.start) / self.gaps


class _End(NamedTuple):
    """The close zones at one end, measured from that face. `last` is where the middle zone takes over."""

    zones: tuple[Zone, ...]
    last: float

    @property
    def cost(self) -> float:
        return sum(zone.gaps + _ZONE_COST for zone in self.zones)


def arrange(diagram: ShearDiagram, carried: Mapping[int, float], kinds: int) -> list[Zone]:
    """Zones from left to right, with at most `kinds` spacings between either face and the middle.

    `carried` gives the Vu in kN that each permitted spacing may carry; one of them must carry the largest.
    """
    span, sides = diagram.span, (diagram, diagram.mirrored())
    reaches = [{s: _reach(side, Vu) for s, Vu in carried.items()} for side in sides]
    layouts = []
    for middle in carried:
        left, right = (_best_end(reach, middle, kinds) for reach in reaches)
        if left is None or right is None or (length := span - left.last - right.last) <= 0:
            continue
        centre = Zone(left.last, span - right.last, math.ceil(length / middle))
        if not left.zones and not right.zones:  # one round spacing throughout; the two ends take up what is over
            first = (span - centre.gaps * middle) / 2
            centre = Zone(first, span - first, centre.gaps)
        if all(zone.spacing < centre.spacing for zone in left.zones + right.zones):
            mirrored = [Zone(span - zone.end, span - zone.start, zone.gaps) for zone in reversed(right.zones)]
            layouts.append((left.cost + centre.gaps + right.cost, [*left.zones, centre, *mirrored]))
    return min(layouts, key=lambda layout: layout[0])[1]


def symmetric(span: float, close: float, length: float, middle: float) -> list[Zone]:
    """Spacing `close` for at least `length` from each face, and at most `middle` between."""
    first = min(close / 2, span / 4)
    gaps = max(1, math.ceil((length - first) / close))
    last = first + gaps * close
    if span - 2 * last < close:
        return [Zone(first, span - first, math.ceil((span - 2 * first) / close))]
    centre = Zone(last, span - last, math.ceil((span - 2 * last) / middle))
    return [Zone(first, last, gaps), centre, Zone(span - last, span - first, gaps)]


def positions(zones: list[Zone]) -> list[float]:
    return [zone.start + i * zone.spacing for zone in zones for i in range(zone.gaps)] + [zones[-1].end]


def _reach(side: ShearDiagram, Vu: float) -> float:
    """How far from the face a spacing that carries `Vu` is too wide. A close zone is never shorter than d."""
    level = Vu * (1 + 1e-10) + 1e-10  # floating point must not fail an exact fit
    return max(side.reach(level), side.d) if side.design_shear(0) > level else 0


def _best_end(reach: Mapping[int, float], middle: int, kinds: int) -> _End | None:
    if not reach[middle]:
        return _End((), middle / 2)
    first = max(s for s in reach if not reach[s])
    between = [(s,) for s in reach if first < s < middle]
    if kinds == 1:  # no close zone is allowed
        return None
    options = [()] if kinds == 2 else [(), *between]
    ends = [tuple(_march(reach, (first, *option, middle))) for option in options]
    return min((_End(z, z[-1].end) for z in ends), key=lambda end: end.cost - end.last / middle)


def _march(reach: Mapping[int, float], spacings: tuple[int, ...]) -> Iterator[Zone]:
    """Keep each spacing until just past the place where the next one is enough. The first stirrup is at half a space."""
    x = spacings[0] / 2
    for s, following in pairwise(spacings):
        if (gaps := math.floor((reach[following] - x) / s) + 1) > 0:
            yield Zone(x, x + gaps * s, gaps)
            x += gaps * s
