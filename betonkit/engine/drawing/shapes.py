"""The three things a picture is made of, in pixels from a panel's top left corner."""

from dataclasses import dataclass

from .widths import WIDTHS

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom
LINE_HEIGHT = 1.2


@dataclass(slots=True)
class Path:
    points: list[Point]
    colour: str | None
    fill: str | None  # a filled path is closed
    width: float
    dash: str = ""
    opacity: float = 1.0


@dataclass(slots=True)
class Disc:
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
        """Each line with the point of its baseline that `align` refers to."""
        left, top, right, bottom = self.box
        offsets = [(line, (i * LINE_HEIGHT + 0.95) * self.size) for i, line in enumerate(self.text.split("\n"))]
        if self.upright:
            return [(line, left + offset, (top + bottom) / 2) for line, offset in offsets]
        x = {"left": left, "center": (left + right) / 2, "right": right}[self.align]
        return [(line, x, top + offset) for line, offset in offsets]


def text_size(text: str, size: float, bold: bool = False) -> tuple[float, float]:
    """Width and height in pixels, in matplotlib's own font, which is as wide as any a browser falls back on."""
    lines, widths = text.split("\n"), WIDTHS[bold]
    return size * max(sum(widths.get(letter, 1) for letter in line) for line in lines), size * LINE_HEIGHT * len(lines)


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] - 1 and other[1] < one[3] - 1
