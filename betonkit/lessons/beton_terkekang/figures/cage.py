"""A confined column in plan and in elevation, with the arches that bound its effective core."""

import math
from itertools import accumulate, pairwise

import numpy as np

from betonkit.engine.drawing import (
    ACCENT,
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE,
    INK,
    MUTED,
    PAPER,
    Panel,
    Picture,
    Point,
)
from betonkit.engine.working import fmt

from ..calc.cage import Cage, Tie

HEIGHT = 300
_ALONG = np.linspace(0, 1, 13).tolist()


def _outline(cage: Cage, b: float, h: float) -> list[Point]:
    if cage.round:
        return [(b / 2 * math.cos(math.tau * i / 48), b / 2 * math.sin(math.tau * i / 48)) for i in range(49)]
    return [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2), (-b / 2, -h / 2)]


def _arch(start: Point, end: Point, most: float) -> list[Point]:
    """A parabola that leaves both ends at 45 degrees and bulges to the left, by no more than `most`."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    rise = min(1, 4 * most / math.hypot(dx, dy))
    return [(start[0] + t * dx - rise * t * (1 - t) * dy, start[1] + t * dy + rise * t * (1 - t) * dx) for t in _ALONG]


def _held(tie: Tie, half: float) -> list[float]:
    """Where the held bars lie along a face whose corner bars are `half` from the axis."""
    return [half * (2 * float(share) - 1) for share in accumulate(tie.spans, initial=0)]


def _effective_core(cage: Cage) -> list[Point]:
    b, h = cage.core
    tie = cage.ties[0]
    if cage.round:
        return _outline(cage, b, h)
    xs, ys = ([-side / 2, *_held(tie, half)[1:-1], side / 2] for side, half in zip((b, h), cage.corner, strict=True))
    held = [(x, -h / 2) for x in xs[:-1]] + [(b / 2, y) for y in ys[:-1]]
    held += [(x, h / 2) for x in xs[:0:-1]] + [(-b / 2, y) for y in ys[::-1]]
    return [point for start, end in pairwise(held) for point in _arch(start, end, min(b, h) / 2)]


def _stroke(tie: Tie) -> tuple[str, float, str]:
    return (INK, 2, "") if tie.key == "hoop" else (ACCENT, 1.2, "--")


def plan(picture: Picture, cage: Cage, title: str = "Denah (mm)", width: int = 250, arches: bool = True) -> Panel:
    x, y = cage.b / 2, cage.h / 2
    panel = picture.drawing((-x, x), (-y, y), (width, HEIGHT), title, (40, 34, 14, 46))
    panel.polygon(_outline(cage, cage.b, cage.h), CONCRETE)
    if arches:
        panel.polygon(_effective_core(cage), COMPRESSION_FILL, COMPRESSION, 1)
    for tie in cage.ties:
        panel.line(_outline(cage, tie.b - tie.diameter, tie.h - tie.diameter), *_stroke(tie))
    tie = cage.ties[0]
    b, h = cage.core
    beside = (tie.bar + tie.diameter) / 2
    for at in _held(tie, cage.corner[0])[1:-1]:
        panel.line([(at + beside, -h / 2), (at + beside, h / 2)], INK, 1.4)
    for at in _held(tie, cage.corner[1])[1:-1]:
        panel.line([(-b / 2, at + beside), (b / 2, at + beside)], INK, 1.4)
    for across, down in cage.bar_centres():
        panel.circle((across, -down), tie.bar / 2, INK, PAPER, 0.5)
    panel.dimension((-x, y), (x, y), f"{'D' if cage.round else 'b'} = {fmt(cage.b)}", 10)
    if not cage.round:
        panel.dimension((-x, -y), (-x, y), f"h = {fmt(cage.h)}" if cage.h >= cage.b / 2 else "h", -10)
    panel.text((0, -y), _steel(cage), 0, -24, size=12)
    return panel


def _steel(cage: Cage) -> str:
    hoop, layers = cage.ties[0], sum(tie.key != "hoop" for tie in cage.ties)
    kind = "spiral" if cage.spiral else "sengkang"
    lines = [f"{cage.bars}, {kind} {fmt(hoop.diameter)} mm"] if cage.bars else []
    if layers:
        lines.append(f"{layers} lapis jaring (putus-putus)")
    return "\n".join(lines)


def elevation(picture: Picture, cage: Cage, title: str = "Tampak (mm)", width: int = 250, arches: bool = True) -> Panel:
    """A length of the column that shows at least two gaps between the innermost ties."""
    tie, x, half = cage.ties[0], cage.b / 2, cage.core[0] / 2
    reach = max(0.6 * cage.b, 1.3 * tie.spacing)
    panel = picture.drawing((-x, x), (-reach, reach), (width, HEIGHT), title, (14, 12, 70, 30))
    panel.rect((-x, -reach), (x, reach), CONCRETE, None)
    count = min(int(reach / tie.spacing - 0.25), 40)
    levels = [i * tie.spacing for i in range(-count, count + 1)]
    lean = tie.spacing / 4 if cage.spiral else 0
    if arches:
        edge = [point for low, high in pairwise(levels) for point in _arch((half, low), (half, high), half)]
        right = [(px, py + lean) for px, py in edge]
        left = [(-px, py - lean) for px, py in reversed(edge)]
        panel.polygon(right + left, COMPRESSION_FILL, COMPRESSION, 1)
        panel.text((0, -reach), "yang diwarnai: inti efektif", 0, -16, colour=COMPRESSION, size=12)
    for side in (-x, x):
        panel.line([(side, -reach), (side, reach)], INK, 1.3)
    for across in {round(px, 3) for px, _ in cage.bar_centres()}:
        panel.line([(across, -reach), (across, reach)], MUTED, 1.6)
    for mesh in (layer for layer in cage.ties if layer.key != "hoop"):
        for side in (-mesh.b / 2, mesh.b / 2):
            panel.line([(side, -reach), (side, reach)], *_stroke(mesh))
    for level in levels:
        panel.line([(-half, level - lean), (half, level + lean)], *_stroke(tie))
    panel.dimension((x, lean), (x, tie.spacing + lean), f"s\n{fmt(tie.spacing)}", 10)
    return panel
