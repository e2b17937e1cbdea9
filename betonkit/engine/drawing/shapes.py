"""The three things a picture is made of, in pixels from a panel's top left corner."""

from dataclasses import dataclass

from .widths import WIDTHS

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom
LINE_HEIGHT = 1.2


@dataclass(slots=True)
class Path:
    """A line through points, or a polygon. `colour` is that of the line."""

    points: list[Point]
    colour: str | None
    fill: str | None  # a filled path is closed
    width: float
    dash: str = ""
    opacity: float = 1.0


@dataclass(slots=True)
class Disc:
    """A circle. `colour` is that of its rim."""

    centre: Point
    radius: float
    colour: str | None
    fill: str | None
    width: float


@dataclass(slots=True)
class Label:
    """Text that fills `box`, its lines set against the side named by `align`. Upright text reads from below."""

    text: str
    box: Box
    align: str
    colour: str
    size: float
    bold: bool
    upright: bool

    def lines(self) -> list[tuple[str, float, float]]:
        """Return each line with the point of its baseline that `align` refers to."""
        left, top, right, bottom = self.box
        offsets = [(line, (i * LINE_HEIGHT + 0.95) * self.size) for i, line in enumerate(self.text.split("\n"))]
        if self.upright:
            return [(line, left + offset, (top + bottom) / 2) for line, offset in offsets]
        x = {"left": left, "center": (left + right) / 2, "right": right}[self.align]
        return [(line, x, top + offset) for line, offset in offsets]


def text_size(text: str, size: float, bold: bool = False) -> tuple[float, float]:
    """Measure a text's width and height in pixels, in matplotlib's font, which is as wide as any a browser falls back on."""
    lines = text.split("\n")
    widths = WIDTHS[bold]
    widest = max(sum(widths.get(letter, 1) for letter in line) for line in lines)
    return size * widest, size * LINE_HEIGHT * len(lines)


def overlap(one: Box, other: Box) -> bool:
    """Tell whether two boxes overlap. They may share a pixel of their height."""
    left, top, right, bottom = one
    other_left, other_top, other_right, other_bottom = other
    return left < other_right and other_left < right and top < other_bottom - 1 and other_top < bottom - 1
