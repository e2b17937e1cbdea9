"""A culvert's cover slab: where it sits, its bars, and how near it is to its strength."""

import numpy as np

from betonkit.engine.drawing import (
    BAD,
    BAD_FILL,
    CONCRETE,
    CONCRETE_DARK,
    GOOD,
    GOOD_FILL,
    INK,
    MUTED,
    PAPER,
    SOIL,
    TENSION,
    WATER,
    Panel,
    Picture,
)
from betonkit.engine.working import Sheet, fmt

_HEIGHT = 300


def setting(picture: Picture, span: float, h: float, fill: float, vehicles: bool, width: int = 440) -> Panel:
    """A cut along the road. The walls and the channel are only sketched: nothing is computed from them."""
    x, wall, deep = span / 2, 0.09 * span, 0.36 * span
    top, edge = h + fill, x + 2.6 * wall
    panel = picture.drawing((-edge, edge), (-deep - wall, top), (width, _HEIGHT), "Potongan (mm)", (8, 50, 78, 32))
    panel.rect((-edge, -deep - wall), (edge, top), SOIL, None)
    panel.rect((-x - wall, -deep - wall), (x + wall, 0), CONCRETE_DARK)
    panel.rect((-x + wall, -deep), (x - wall, 0), PAPER)
    panel.rect((-x + wall, -deep), (x - wall, -0.45 * deep), WATER)
    panel.rect((-x - wall, 0), (x + wall, h), CONCRETE)
    panel.line([(-edge, top), (edge, top)], INK, 1.6)
    for at in np.linspace(-x, x, 8):
        panel.arrow(panel.beside((at, top), 0, 20), (at, top), MUTED, 1.2)
    panel.line([panel.beside((side, top), 0, 20) for side in (-x, x)], MUTED, 1.2)
    if vehicles:
        panel.arrow(panel.beside((0, top), 0, 46), (0, top), INK, 2.6)
        panel.text((0, top), "beban garis", 8, 38, align="left", size=12)
    panel.text((-x, top), "lajur" if vehicles else "orang dan hewan", 0, 31, align="left", size=12)
    for side in (-x, x):
        panel.line([(side, 0), (side, -deep - wall)], MUTED, 0.8, "-.")
    panel.dimension((-x, -deep - wall), (x, -deep - wall), f"L = {fmt(span)}", -10)
    panel.line([(x + wall, 0), (edge, 0)], MUTED, 0.5)
    panel.line([(x + wall, h), (edge, h)], MUTED, 0.5)
    panel.dimension((edge, 0), (edge, h), f"h = {fmt(h)}", 8)
    if fill:
        panel.dimension((edge, h), (edge, top), f"timbunan\n{fmt(fill)}", 8)
    return panel


def sketch(span: float, h: float, fill: float, traffic: str, **_: object) -> Picture:
    picture = Picture("Potongan gorong-gorong: pelat di atas dua dinding, timbunan, dan beban hidup di atasnya.")
    setting(picture, span, h, fill, vehicles=traffic != "people")
    return picture


def slab(sheet: Sheet) -> Picture:
    bars = f"D{fmt(sheet['bar'])}-{fmt(sheet['s'])}" if "s" in sheet else "tidak dapat dipilih"
    picture = Picture(
        f"Potongan gorong-gorong, penampang pelat selebar 1 m dengan tulangan pokok {bars}, dan bebannya terhadap kekuatannya."
    )
    setting(picture, sheet["span"], sheet["h"], sheet["fill"], vehicles=sheet.traffic != "people", width=420)
    _strip(picture, sheet, bars)
    _margins(picture, sheet)
    return picture


def _strip(picture: Picture, sheet: Sheet, bars: str) -> None:
    b, h, d = sheet["b"], sheet["h"], sheet["d"]
    panel = picture.drawing((0, b), (h, 0), (300, _HEIGHT), "Jalur selebar 1 m", (14, 36, 62, 60))
    panel.rect((0, 0), (b, h))
    panel.dimension((b, 0), (b, d), f"d\n{fmt(d)}", 8)
    if "cross_s" in sheet:
        level = d - (sheet["bar"] + sheet["cross_bar"]) / 2
        panel.line([(0, level), (b, level)], INK, 1.6)
        above = level * panel.scale[1] + 16
        panel.callout((0.4 * b, level), f"susut D{fmt(sheet['cross_bar'])}-{fmt(sheet['cross_s'])}", 0, above)
    if "s" in sheet:
        for at in np.arange((b - 60) % sheet["s"] / 2 + 30, b - 29, sheet["s"]):
            panel.circle((at, d), max(sheet["bar"] / 2, 10), TENSION)
    panel.text((b / 2, h), f"pokok {bars}", 0, -16, colour=TENSION if "s" in sheet else BAD, bold=True)
    panel.text((b / 2, h), f"selimut {fmt(sheet['cover'], 'mm')}", 0, -34, size=12)


def _margins(picture: Picture, sheet: Sheet) -> None:
    """Each pair of bars shares a scale, on which the longer one fills the panel."""
    panel = picture.drawing((0, 1), (6.4, 0), (230, _HEIGHT), "Beban dan kekuatan", (14, 14, 14, 24), equal=False)
    pairs = [("Mu", "phiMn" if "phiMn" in sheet else "Mu1", "φMn", "kNm"), ("Vu", "phiVc", "φVc", "kN")]
    for i, (demand, capacity, name, unit) in enumerate(pairs):
        longest = max(sheet[demand], sheet[capacity])
        enough = sheet[capacity] >= sheet[demand]
        verdict = (GOOD_FILL, GOOD) if enough else (BAD_FILL, BAD)
        rows = [(demand, demand, CONCRETE_DARK, INK), (capacity, "batas" if capacity == "Mu1" else name, *verdict)]
        for j, (key, label, fill, colour) in enumerate(rows):
            y = 3.4 * i + 1.4 * j
            text = f"{label} = {fmt(sheet[key], unit, places=1)}"
            if key == capacity and not enough:
                text += ": kurang"
            panel.text((0, y + 0.3), text, align="left", colour=colour)
            panel.rect((0, y + 0.62), (sheet[key] / longest, y + 1.2), fill, colour, width=1)
