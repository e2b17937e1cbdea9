"""Slender columns: buckled shapes, the moment along the height, and the magnifier's climb towards instability."""

import numpy as np

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import (
    ACCENT,
    BAD,
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE,
    CONCRETE_DARK,
    GOOD,
    INK,
    MUTED,
    PAPER,
    TENSION,
)
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet

from ..slender_shape import HEIGHTS, bending, buckled, magnifier_curve

HEIGHT = 360  # px
_ENDS = {"fixed": "jepit", "pinned": "sendi", "free": "bebas"}


def braced(sheet: Sheet) -> Picture:
    verdict = f"momen rencananya {fmt(sheet['Mc'], 'kNm')}" if "Mc" in sheet else "kolom menekuk"
    picture = Picture(f"Kolom tidak bergoyang yang melendut, dan momen sepanjang tingginya; {verdict}.")
    bowed_panel(picture, sheet)
    if "Mc" in sheet:
        moment_panel(picture, sheet)
    return picture


def bowed_panel(picture: Picture, sheet: Sheet, tallest: float = 0, width: int = 250) -> None:
    """The column to scale within a height of `tallest` mm, its deflection exaggerated."""
    lu, h, stable = sheet["lu"], sheet["h"], "Mc" in sheet
    top = max(lu, tallest)
    panel = picture.drawing((-top / 4, top / 4), (0, top), (width, HEIGHT), "Lendutan (dilebihkan)", (30, 58, 30, 30))
    offsets = 12 * bending(sheet).deflection if stable else top * np.sin(np.pi * HEIGHTS)
    offsets = offsets * min(1, top / 5 / max(np.abs(offsets).max(), 1e-9))
    half, y = min(h / 2, top / 12), lu * HEIGHTS
    panel.polygon(
        [*zip(offsets - half, y, strict=True), *zip(offsets[::-1] + half, y[::-1], strict=True)],
        CONCRETE,
        INK if stable else BAD,
    )
    panel.line([(0, 0), (0, lu)], MUTED, 0.9, "-.")
    panel.support((0, 0))
    panel.line([panel.beside((0, lu), -34), (0, lu)], MUTED, 1.5)
    panel.ground(panel.beside((0, lu), -34, 10), panel.beside((0, lu), -34, -10))
    panel.push((0, lu), f"Pu = {fmt(sheet['Pu'], 'kN')}")
    panel.dimension((-half, 0), (-half, lu), f"lu = {fmt(lu / 1000, 'm')}", -44)
    if not stable:
        kind = "MENEKUK"
    elif sheet.slender:
        kind = "langsing"
    else:
        kind = "pendek"
    where = (max(offsets.max(), 0) + half, lu / 2)
    panel.text(
        where, f"λ = {fmt(sheet['slenderness'], places=0)}\n{kind}", 6, align="left", colour=INK if stable else BAD
    )


def moment_panel(picture: Picture, sheet: Sheet, width: int = 330) -> None:
    first, second, _ = bending(sheet)
    y, Mc = HEIGHTS * sheet["lu"] / 1000, sheet["Mc"]
    span = (min(0, second.min()), 1.05 * max(second.max(), Mc, 1))
    chart = picture.chart(
        span, (0, 1.38 * y[-1]), "Momen (kNm)", "Tinggi (m)", (width, HEIGHT), "Momen sepanjang kolom"
    )
    chart.polygon([*zip(first, y, strict=True), *zip(second[::-1], y[::-1], strict=True)], COMPRESSION_FILL, None)
    chart.curve(first, y, MUTED, 1.8, "--", "kolom dianggap lurus")
    chart.curve(second, y, COMPRESSION, 2.4, label="ditambah Pu × lendutan")
    chart.line([(Mc, 0), (Mc, y[-1])], TENSION, 2, ":", f"Mc = {fmt(Mc, 'kNm')}")
    chart.legend("top left")


def sway(sheet: Sheet) -> Picture:
    outcome = f"δs = {fmt(sheet['delta'])}" if "delta" in sheet else "tingkat ini tidak stabil"
    picture = Picture(f"Satu tingkat bergoyang ke samping, dan grafik faktor pembesaran terhadap bebannya; {outcome}.")
    panel = picture.drawing((-0.45, 2.6), (-0.1, 1.3), (380, 300), "Goyangan (dilebihkan)", (14, 44, 14, 20))
    drift = min(0.1 * (sheet.get("delta") or 9), 0.55)
    for shift, colour, dash, width in ((0.1, MUTED, "--", 1.2), (drift, INK if "delta" in sheet else BAD, "", 3)):
        for x in (0, 1, 2):
            panel.curve(x + shift * (1 - np.cos(np.pi * HEIGHTS)) / 2, 1.2 * HEIGHTS, colour, width, dash)
        panel.line([(shift, 1.2), (2 + shift, 1.2)], colour, width * 1.5, dash)
    for x in (0, 1, 2):
        panel.push((x + drift, 1.2), "ΣPu" if x == 1 else "")
    panel.arrow((-0.45, 1.2), (0.05, 1.2), TENSION, 2.4)
    panel.ground((-0.3, 0), (2.4, 0))
    panel.text((1.1, 0), "garis putus: tanpa beban tegak", 0, -22, colour=MUTED, size=12)
    share, delta, here = magnifier_curve(sheet)
    chart = picture.chart(
        (0, 1), (0, 5), "ΣPu dibagi beban tekuk yang tereduksi", "δs", (400, 300), "Faktor pembesaran"
    )
    chart.curve(share, delta, COMPRESSION, 2.4)
    chart.line([(1, 0), (1, 5)], BAD, 1.5, "--")
    point = (min(here, 1), min(sheet.get("delta") or 5, 5))
    chart.dot(point, GOOD if sheet.ok else BAD, 6)
    if here < 0.6:
        chart.text(point, outcome, 8, -16, align="left", bold=True)
    else:
        dy = -10 if point[1] > 4.5 else 0
        chart.text(point, outcome, -12, dy, align="right", bold=True)
    return picture


def buckled_shape(sheet: Sheet) -> Picture:
    outcome = f"k = {fmt(sheet['k'], places=2)}" if "k" in sheet else "tidak stabil"
    picture = Picture(f"Bentuk tekuk kolom {'' if sheet.sway else 'tidak '}bergoyang dengan ujung-ujungnya; {outcome}.")
    mode_panel(picture, sheet, outcome, 300)
    return picture


def mode_panel(picture: Picture, sheet: Sheet, title: str, width: int) -> None:
    """The buckled column of an `effective_length` sheet, between its restraints."""
    panel = picture.drawing((-0.3, 0.4), (0, 1), (width, 320), title, (10, 48, 10, 40))
    x = 0.17 * buckled(sheet.top, sheet.bottom, sheet.sway)[0]
    panel.line([(0, 0), (0, 1)], MUTED, 0.9, "-.")
    for end, i, up in ((sheet.bottom, 0, -1), (sheet.top, -1, 1)):
        point = (x[i], HEIGHTS[i])
        if end == "fixed":
            panel.ground(panel.beside(point, 24 * up), panel.beside(point, -24 * up))
        elif not isinstance(end, str):
            tilt = (x[i] - x[i - up]) / (HEIGHTS[i] - HEIGHTS[i - up])
            s = np.linspace(-0.3, 0.3, 21)
            panel.curve(x[i] + s, HEIGHTS[i] - tilt * s * (1 - np.abs(s) / 0.3), CONCRETE_DARK, 2 + 7 / (1 + end))
        name = _ENDS[end] if isinstance(end, str) else f"ψ = {fmt(end)}"
        panel.text(point, name, 14, 22 * up, align="left", colour=ACCENT)
    panel.curve(x, HEIGHTS, INK, 3)
    if sheet.bottom == "pinned":
        panel.support((0, 0))
    if not sheet.sway:
        panel.line([panel.beside((0, 1), -40), (0, 1)], MUTED, 1.5)
        panel.ground(panel.beside((0, 1), -40, 10), panel.beside((0, 1), -40, -10))
    for end, i in ((sheet.bottom, 0), (sheet.top, -1)):
        if end == "pinned":
            panel.dot((x[i], HEIGHTS[i]), PAPER, 4.5, INK)
    panel.push((x[-1], 1))


def joint(sheet: Sheet) -> Picture:
    picture = Picture(f"Titik buhul dengan kolom dan balok yang bertemu di sana; ψ = {fmt(sheet['psi'])}.")
    reach = 3 * max(h for _, h, _ in [*sheet.columns, *sheet.beams])
    panel = picture.drawing((-reach, reach), (-reach / 1.5, reach / 1.5), (440, 300), f"ψ = {fmt(sheet['psi'])}")
    core = sheet.columns[0][1] / 2
    panel.rect((-core, -sheet.beams[0][1] / 2), (core, sheet.beams[0][1] / 2), COMPRESSION_FILL)
    for (b, h, length), side in zip(sheet.beams, (1, -1), strict=False):
        panel.rect((side * core, -h / 2), (side * reach, h / 2), CONCRETE)
        panel.text((side * reach * 0.62, h / 2), f"{fmt(b)} × {fmt(h)}\n{fmt(length / 1000, 'm')}", 0, 20)
    for (b, h, length), side in zip(sheet.columns, (-1, 1), strict=False):
        panel.rect((-h / 2, side * sheet.beams[0][1] / 2), (h / 2, side * reach / 1.5), CONCRETE_DARK)
        panel.text((h / 2, side * reach / 1.7), f"{fmt(b)} × {fmt(h)}, {fmt(length / 1000, 'm')}", 8, align="left")
    return picture
