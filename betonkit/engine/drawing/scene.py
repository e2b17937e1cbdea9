"""Solid things seen from a corner, with their parts named: the helper behind the site drawings.

x runs right, y away from the viewer and z up. Later solids cover earlier ones, so build from back to front, left to
right and bottom to top. A point with two coordinates lies flat on the paper, which suits sections and tools.
"""

import functools
import math
from collections.abc import Sequence
from typing import Any, Self

from .panel import Panel
from .picture import Picture
from .shapes import Point, text_size
from .style import FONT, INK, MUTED, TIMBER

Vector = Sequence[float]
STEEL, FITTING, DARK = "#b8c4cf", "#e0a23c", "#4a5561"
LUMBER = "#b98549"  # framing, darker than boards
_SIDES = 20  # of a drawn circle


class Scene:
    """`turn` walks the viewer to the right and `tilt` lifts the viewer, in degrees."""

    def __init__(self, turn: float = 30, tilt: float = 22) -> None:
        a, e = math.radians(turn), math.radians(tilt)
        self._right = (math.cos(a), math.sin(a))
        self._up = (-math.sin(a) * math.sin(e), math.cos(a) * math.sin(e), math.cos(e))
        self._eye = (math.sin(a) * math.cos(e), -math.cos(a) * math.cos(e), math.sin(e))
        self._marks: list[tuple[str, list[Point], Any]] = []
        self._labels: list[tuple[Point, str, str, str]] = []

    def flat(self, point: Vector) -> Point:
        """Where a point lands on the paper."""
        if len(point) == 2:
            return point[0], point[1]
        (x, y, z), right, up = point, self._right, self._up
        return x * right[0] + y * right[1], x * up[0] + y * up[1] + z * up[2]

    def nearness(self, point: Vector) -> float:
        return _dot(point, self._eye)

    def face(self, points: Sequence[Vector], fill: str, edge: str | None = INK, opacity: float = 1) -> None:
        self._add("face", points, (fill, edge, 0.8, opacity))

    def line(self, points: Sequence[Vector], colour: str = INK, width: float = 1, dash: str = "") -> None:
        self._add("line", points, (colour, width, dash))

    def tube(self, points: Sequence[Vector], colour: str = STEEL, diameter: float = 48) -> None:
        """A pipe seen from afar: an outlined stroke."""
        self._add("tube", points, (colour, diameter))

    def dot(self, point: Vector, radius: float, fill: str | None = FITTING, edge: str = INK) -> None:
        x, y = self.flat(point)
        self._add("dot", [(x, y), (x - radius, y - radius), (x + radius, y + radius)], (radius, fill, edge))

    def arrow(self, tail: Vector, tip: Vector, colour: str = INK) -> None:
        self._add("arrow", [tail, tip], colour)

    def measure(self, start: Vector, end: Vector, text: str, dx: float, dy: float, colour: str = INK) -> None:
        """A dimension line in any direction, its text `dx`, `dy` pixels from the middle."""
        self._add("measure", [start, end], (text, dx, dy, colour))

    def write(self, point: Vector, text: str, colour: str = INK) -> None:
        self._add("write", [point], (text, colour))

    def room(self, point: Vector) -> None:
        """Keep this point in view, so that neighbouring panels share a scale."""
        self._add("room", [point], None)

    def label(self, point: Vector, text: str, side: str = "right", colour: str = INK) -> None:
        """A name in the "left" or "right" margin, with a leader to the point."""
        self._labels.append((self.flat(point), text, side, colour))

    def rect(self, corner: Point, opposite: Point, fill: str = TIMBER, edge: str | None = INK) -> None:
        self.face([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, edge)

    def box(self, low: Vector, high: Vector, colour: str = TIMBER) -> None:
        (x0, y0, z0), (x1, y1, z1) = low, high
        self.face([(x0, y0, z0), (x1, y0, z0), (x1, y0, z1), (x0, y0, z1)], colour)
        self.face([(x1, y0, z0), (x1, y1, z0), (x1, y1, z1), (x1, y0, z1)], shade(colour, -0.16))
        self.face([(x0, y0, z1), (x1, y0, z1), (x1, y1, z1), (x0, y1, z1)], shade(colour, 0.3))

    def prism(self, outline: Sequence[Vector], along: Vector, colour: str = TIMBER) -> None:
        """A flat outline pulled `along` a vector."""
        near, far = list(outline), [plus(point, along) for point in outline]
        if self.nearness(along) > 0:
            near, far = far, near
        sides = [(near[i - 1], near[i], far[i], far[i - 1]) for i in range(len(near))]
        for side in sorted(sides, key=lambda side: sum(map(self.nearness, side))):
            normal = _unit(cross(plus(side[1], side[0], -1), along))
            self.face(side, shade(colour, round(0.46 * abs(normal[2]) - 0.16 * abs(normal[0]), 1)))
        self.face(near, shade(colour, 0.3 * (abs(_unit(along)[2]) > 0.7)))

    def cylinder(self, start: Vector, end: Vector, radius: float, colour: str = STEEL, bore: float = 0) -> None:
        """A pipe or rod seen close up; `bore` is the radius of its hole."""
        far, near = sorted((start, end), key=self.nearness)
        axis = plus(near, far, -1)
        rim, foot = self.ring(near, axis, radius), self.ring(far, axis, radius)
        half, eighth = _SIDES // 2, _SIDES // 8
        self.face([*foot[: half + 1], *rim[half:], rim[0]], colour)
        self.face([*foot[eighth : 2 * eighth + 1], rim[2 * eighth], rim[eighth]], shade(colour, 0.45), None)
        self.line(foot[: half + 1], INK, 0.8)
        self.face(rim, shade(colour, 0.25))
        if bore:
            self.face(self.ring(near, axis, bore), DARK)

    def nut(self, start: Vector, end: Vector, radius: float, colour: str = STEEL) -> None:
        axis = plus(end, start, -1)
        self.prism(self.ring(start, axis, radius, 6), axis, colour)

    def thread(self, start: Vector, end: Vector, radius: float, pitch: float) -> None:
        """A threaded rod."""
        self.cylinder(start, end, radius)
        axis = plus(end, start, -1)
        turns = int(math.hypot(*axis) / pitch)
        for turn in range(1, turns):
            self.line(self.ring(plus(start, axis, turn / turns), axis, radius)[: _SIDES // 2 + 1], DARK, 0.7)

    def ring(self, centre: Vector, axis: Vector, radius: float, sides: int = _SIDES) -> list[Vector]:
        """A circle around `axis`. Its first half faces the viewer."""
        across = _unit(cross(axis, self._eye))
        facing = _unit(cross(across, axis))
        angles = [2 * math.pi * i / sides for i in range(sides)]
        return [plus(plus(centre, across, radius * math.cos(a)), facing, radius * math.sin(a)) for a in angles]

    def named(self) -> dict[str, Point]:
        """Where each label points, by its name without what follows in brackets."""
        return {_bare(text): point for point, text, _, _ in self._labels}

    def number(self, names: Sequence[str]) -> Self:
        """Keep only these labels, as 1, 2, 3: the drawing becomes an exercise."""
        named = {_bare(text): (point, side) for point, text, side, _ in self._labels}
        self._labels = [(named[name][0], f"({i})", named[name][1], INK) for i, name in enumerate(names, 1)]
        return self

    def draw(
        self, picture: Picture, size: tuple[int, int], title: str = "", caption: str = "", pad: float = 12
    ) -> Panel:
        """Fit the scene into a new panel of `picture`."""
        xs, ys = zip(*[point for _, points, _ in self._marks for point in points], strict=True)
        left, right = (
            max((text_size(text, FONT - 1)[0] + 10 for _, text, where, _ in self._labels if where == side), default=0)
            for side in ("left", "right")
        )
        below = text_size(caption, FONT - 1)[1] + 4 if caption else 0
        margin = (left + pad, pad, right + pad, below + pad)
        panel = picture.drawing((min(xs), max(xs)), (min(ys), max(ys)), size, title, margin)
        if caption:
            panel.text(panel.unpixel((size[0] / 2, size[1] - below / 2 - 4)), caption, size=FONT - 1)
        for kind, points, style in self._marks:
            _paint(panel, kind, points, style)
        self._name(panel, "left", panel.pixel((min(xs), 0))[0] - pad - 2)
        self._name(panel, "right", panel.pixel((max(xs), 0))[0] + pad + 2)
        return panel

    def _add(self, kind: str, points: Sequence[Vector], style: Any) -> None:
        self._marks.append((kind, [self.flat(point) for point in points], style))

    def _name(self, panel: Panel, side: str, x: float) -> None:
        """Stack one margin's labels as level with their points as they can be."""
        labels = sorted((label for label in self._labels if label[2] == side), key=lambda label: -label[0][1])
        heights = [text_size(label[1], FONT - 1)[1] + 5 for label in labels]
        tops, edge = [], panel.frame[1] - 6
        for label, height in zip(labels, heights, strict=True):
            tops.append(max(edge, panel.pixel(label[0])[1] - height / 2))
            edge = tops[-1] + height
        edge = panel.frame[3] + 8
        for i in reversed(range(len(labels))):
            edge = tops[i] = min(tops[i], edge - heights[i])
        sign = 1 if side == "right" else -1
        for (point, text, _, colour), top, height in zip(labels, tops, heights, strict=True):
            at = panel.unpixel((x, top + height / 2))
            panel.text(at, text, align="left" if sign > 0 else "right", colour=colour, size=FONT - 1)
            panel.line([point, panel.beside(at, -3 * sign)], colour, 0.8)
            panel.dot(point, colour, 1.4, colour)


def _paint(panel: Panel, kind: str, points: list[Point], style: Any) -> None:
    if kind == "face":
        panel.polygon(points, *style)
    elif kind == "line":
        panel.line(points, *style)
    elif kind == "tube":
        width = round(max(1.6, style[1] * panel.scale[0]), 1)
        panel.line(points, DARK, width + 1.2)
        panel.line(points, style[0], width - 0.2)
    elif kind == "dot":
        panel.circle(points[0], style[0], style[1], style[2], 0.8)
    elif kind == "arrow":
        panel.arrow(points[0], points[1], style, 1.6)
    elif kind == "write":
        panel.text(points[0], style[0], colour=style[1], size=FONT - 1)
    elif kind == "measure":
        text, dx, dy, colour = style
        middle = ((points[0][0] + points[1][0]) / 2, (points[0][1] + points[1][1]) / 2)
        for end in points:
            panel.arrow(middle, end, MUTED if colour == INK else colour, 1)
        align = "left" if dx > 0 else "right" if dx < 0 else "center"
        if text:
            panel.text(middle, text, dx, dy, align=align, colour=colour, size=FONT - 1)


@functools.cache
def shade(colour: str, amount: float) -> str:
    """A colour towards white (positive) or black (negative)."""
    levels = [int(colour[i : i + 2], 16) for i in (1, 3, 5)]
    return "#" + "".join(f"{round(x + amount * (255 - x if amount > 0 else x)):02x}" for x in levels)


def plus(point: Vector, step: Vector, times: float = 1) -> Vector:
    return tuple(a + times * b for a, b in zip(point, step, strict=True))


def arc(centre: Point, radius: float, start: float = 0, end: float = 360, steps: int = 24) -> list[Point]:
    """Points on a circle on the paper; angles in degrees."""
    angles = [math.radians(start + (end - start) * i / steps) for i in range(steps + 1)]
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def _bare(label: str) -> str:
    return " ".join(label.split()).partition(" (")[0]


def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _unit(a: Vector) -> Vector:
    length = math.hypot(*a) or 1
    return a[0] / length, a[1] / length, a[2] / length
