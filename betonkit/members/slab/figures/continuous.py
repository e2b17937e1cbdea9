"""A continuous beam's moments and shears, and a one-way floor's section."""

from itertools import accumulate

import numpy as np

from betonkit.engine.drawing.panel import Panel
from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, COMPRESSION, COMPRESSION_FILL, CONCRETE, INK, TENSION, TENSION_FILL
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet

from ..design import notation

_SHOWN = 4  # spans; more would crowd their figures


def _supports(picture: Picture, lengths: list[float], title: str, y: tuple[float, float]) -> tuple[Panel, list[float]]:
    """A panel with the first spans on their supports, and where each support stands."""
    xs = [0.0, *accumulate(lengths[:_SHOWN])]
    more = f", {_SHOWN} bentang pertama" if len(lengths) > _SHOWN else ""
    panel = picture.drawing((0, xs[-1]), y, (470, 230), title + more, (34, 24, 34, 24), equal=False)
    panel.line([(0, 0), (xs[-1], 0)], INK, 2.5)
    return panel, xs


def _bearings(panel: Panel, xs: list[float], spans: int, end: str) -> None:
    """Pins, but a stub of the beam or column where an end is cast with one."""
    for i, x in enumerate(xs):
        if i in (0, spans) and end != "unrestrained":
            panel.rect(panel.beside((x, 0), -5, 1), panel.beside((x, 0), 5, -24), CONCRETE)
        else:
            panel.support((x, 0))


def spans_sketch(lengths: list[float], load: str, end: str = "spandrel") -> Picture:
    """The givens alone."""
    picture = Picture(f"Bentang menerus di atas {len(lengths) + 1} tumpuan, dengan beban merata {load}.")
    xs = [0.0, *accumulate(lengths[:_SHOWN])]
    panel = picture.drawing((0, xs[-1]), (-1, 1), (470, 140), "", (24, 10, 24, 10), equal=False)
    panel.line([(0, 0), (xs[-1], 0)], INK, 3)
    for x in np.linspace(0, xs[-1], 19):
        panel.arrow((x, 0.5), (x, 0.06), COMPRESSION, 1.2)
    panel.text((xs[-1] / 2, 0.5), load, 0, 12, colour=COMPRESSION)
    _bearings(panel, xs, len(lengths), end)
    for x, length in zip(xs, lengths[:_SHOWN], strict=False):
        panel.dimension((x, -0.4), (x + length, -0.4), f"{fmt(length / 1000)} m", -6)
    return picture


def moment_panel(picture: Picture, sheet: Sheet, unit: str = "kNm") -> None:
    """Draw the moments on the side that is in tension.

    Each curve only joins its three figures, which come from different load patterns.
    """
    top = max(sheet["M_negative"], sheet["M_positive"]) or 1
    panel, xs = _supports(picture, sheet.lengths, f"Momen terbesar ({unit})", (-top, top))
    t = np.linspace(0, 1, 21)
    for x, length, span in zip(xs, sheet.lengths, sheet.spans[:_SHOWN], strict=False):
        left, middle, right = (moment.value for moment in span[:3])
        M = left * (1 - t) + right * t - 4 * t * (1 - t) * (middle + (left + right) / 2)
        for part, fill, colour in (
            (np.maximum(M, 0), COMPRESSION_FILL, COMPRESSION),
            (np.minimum(M, 0), TENSION_FILL, TENSION),
        ):
            panel.polygon([(x, 0), *zip(x + t * length, part, strict=True), (x + length, 0)], fill, colour, 1)
        panel.text((x + length / 2, -middle), "+" + fmt(middle, places=1), 0, -13, colour=TENSION, size=12)
        for at, value, dx, align in ((x, left, 3, "left"), (x + length, right, -3, "right")):
            sign = "−" if value else ""
            panel.text((at, value), sign + fmt(value, places=1), dx, 10, align=align, colour=COMPRESSION, size=12)
    _bearings(panel, xs, len(sheet.lengths), sheet.end)


def moments(sheet: Sheet) -> Picture:
    load = f"wu = {fmt(sheet['wu'], 'kN/m')}"
    if not sheet.spans:
        return spans_sketch(sheet.lengths, load, sheet.end)
    picture = Picture(
        f"Balok menerus dengan {load}. Momen negatif terbesar {fmt(sheet['M_negative'], 'kNm')} di tumpuan, dan positif "
        f"{fmt(sheet['M_positive'], 'kNm')} di lapangan. Geser terbesar {fmt(sheet['V_max'], 'kN')}."
    )
    moment_panel(picture, sheet)
    top = sheet["V_max"] or 1
    panel, xs = _supports(picture, sheet.lengths, "Geser (kN)", (-top, top))
    for x, length, span in zip(xs, sheet.lengths, sheet.spans[:_SHOWN], strict=False):
        left, right = span.V_left.value, span.V_right.value
        panel.polygon([(x, 0), (x, left), (x + length, -right), (x + length, 0)], CONCRETE, INK, 1)
        panel.text((x, left), fmt(left, places=1), 0, 10, align="left", size=12)
        panel.text((x + length, -right), fmt(right, places=1), 0, -11, align="right", size=12)
    return picture


def floor(sheet: Sheet) -> Picture:
    """The end span and part of the next. The thickness is drawn far beyond scale."""
    top, bottom = notation(sheet, "_top"), notation(sheet, "_bottom")
    cross = f"D{fmt(sheet['cross_bar'])}-{fmt(sheet['s_dist'])}" if "s_dist" in sheet else "tidak muat"
    picture = Picture(
        f"Potongan pelat setebal {fmt(sheet['h'], 'mm')}: tulangan atas {top} di setiap balok, tulangan bawah {bottom} "
        f"menerus, dan tulangan susut {cross} melintang. Di sebelahnya diagram momen."
    )
    L = sheet["span"]
    half = sheet["bw"] / 2
    reach = sheet["l_top"]
    end = 1.55 * sheet["span"]
    panel = picture.drawing(
        (-half, end), (2.3, 0), (470, 230), "Potongan (mm; tebal diperbesar)", (14, 46, 52, 52), equal=False
    )
    under = [
        (end, 1),
        (L + half, 1),
        (L + half, 2.3),
        (L - half, 2.3),
        (L - half, 1),
        (half, 1),
        (half, 2.3),
        (-half, 2.3),
    ]
    panel.polygon([(-half, 0), (end, 0), *under])
    for x in np.arange(half, end, max(sheet.get("s_dist") or L, L / 24)):
        panel.dot((x, 0.66), INK, 2.6)
        if x < half + reach or abs(x - L) < half + reach:
            panel.dot((x, 0.34), INK, 2.6)
    panel.line([(-half / 2, 0.8), (end, 0.8)], TENSION, 2.4)
    panel.line([(-half * 0.7, 1.2), (-half * 0.7, 0.2), (half + reach, 0.2)], COMPRESSION, 2.4)
    panel.line([(L - half - reach, 0.2), (L + half + reach, 0.2)], COMPRESSION, 2.4)
    panel.dimension((L + half, 0), (L + half + reach, 0), fmt(reach), 8)
    panel.dimension((half, 2.3), (L - half, 2.3), f"ln = {fmt(sheet['ln'])}", -26)
    panel.dimension((end, 0), (end, 1), f"h\n{fmt(sheet['h'])}", 8)
    panel.callout((L - half - reach / 2, 0.2), f"atas {top}", -8, 30, COMPRESSION if "s_top" in sheet else BAD)
    panel.callout((0.5 * L, 0.8), f"bawah {bottom}", 0, -32, TENSION if "s_bottom" in sheet else BAD)
    panel.text((end, 1), f"● susut\n{cross}", 30, -30, align="right", size=12)
    moment_panel(picture, sheet.forces, "kNm/m")
    return picture
