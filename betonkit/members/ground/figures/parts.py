"""Pieces that the figures of soil and water share."""

from collections.abc import Mapping, Sequence

from betonkit.engine.drawing.panel import Panel
from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.shapes import Point
from betonkit.engine.drawing.style import COMPRESSION, COMPRESSION_FILL, INK, MUTED, PAPER
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet

WET_SOIL = "#bcc2b0"
DARK_SOIL = "#b39a6e"
PALE_SOIL = "#f5e8bf"


def stated(sheet: Sheet, key: str, name: str = "") -> str:
    """`H = 3 m`, from a step."""
    return f"{name or key} = {fmt(sheet[key], sheet.steps[key].unit)}"


def water_line(panel: Panel, left: float, right: float, level: float, at: float = 0.2) -> None:
    """A water surface with the usual triangle, a share `at` of the way along."""
    panel.line([(left, level), (right, level)], COMPRESSION, 1.2)
    tip = (left + at * (right - left), level)
    panel.polygon([tip, panel.beside(tip, -5, 8), panel.beside(tip, 5, 8)], PAPER, COMPRESSION, 1.1)


def arrow_at(panel: Panel, tip: Point, dx: float, dy: float, label: str = "", colour: str = INK) -> None:
    """An arrow onto `tip` from `dx`, `dy` pixels away, labelled at its tail."""
    tail = panel.beside(tip, dx, dy)
    panel.arrow(tail, tip, colour, 2)
    if label and dx:
        panel.text(tail, label, 4 if dx > 0 else -4, align="left" if dx > 0 else "right", colour=colour, bold=True)
    elif label:
        panel.text(tail, label, 0, 9 if dy > 0 else -9, colour=colour, bold=True)


def spread_load(panel: Panel, left: float, right: float, level: float, label: str, count: int = 7) -> None:
    for i in range(count):
        tip = (left + (right - left) * i / (count - 1), level)
        panel.arrow(panel.beside(tip, 0, 20), tip, MUTED, 1.2)
    panel.line([panel.beside((x, level), 0, 20) for x in (left, right)], MUTED, 1.2)
    panel.text(((left + right) / 2, level), label, 0, 30)


def bars(
    picture: Picture, title: str, rows: Mapping[str, float], unit: str, height: int, bold: Sequence[str] = ()
) -> None:
    """A panel of labelled bars; those named in `bold` stand out."""
    longest = max(*rows.values(), 1e-9)
    panel = picture.drawing((0, longest), (max(len(rows), 4), 0), (380, height), title, (20, 12, 24, 12), equal=False)
    for i, (name, value) in enumerate(rows.items()):
        strong = name in bold
        panel.rect((0, i + 0.48), (value, i + 0.84), COMPRESSION if strong else COMPRESSION_FILL, COMPRESSION)
        panel.text((0, i + 0.48), f"{name}: {fmt(value, unit)}", 0, 10, align="left", bold=strong)
