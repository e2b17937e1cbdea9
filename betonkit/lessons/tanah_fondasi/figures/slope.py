"""A slope with a slip circle and its slices."""

import numpy as np

from betonkit.engine.drawing import (
    ACCENT,
    BAD,
    COMPRESSION,
    GOOD,
    INK,
    MUTED,
    TENSION,
    TENSION_FILL,
    Panel,
    Picture,
    by_screen,
)
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import DARK_SOIL, PALE_SOIL, stated

from ..calc.taylor import stability_number


def circle(sheet: Sheet) -> Picture:
    slope = sheet.slope
    cut = sheet.slices
    start, end = sheet.ends
    xc, yc, R, crest = sheet["xc"], sheet["yc"], sheet["R"], slope.run * slope.H
    picture = Picture("Lereng dengan satu lingkaran longsor yang dibagi menjadi irisan-irisan tegak.")
    xs = np.union1d(np.linspace(start, end, 41), np.clip([0, crest], start, end))
    arc = yc - np.sqrt(np.maximum(R**2 - (xs - xc) ** 2, 0))
    left, right = min(start, 0) - 0.5 * slope.H, max(end, crest) + 0.4 * slope.H
    bottom = min(arc.min(), 0) - 0.25 * slope.H
    in_view = yc < 4 * slope.H and left < xc
    verdict = f"F = {fmt(sheet['F'], places=2)}" if "F" in sheet else "tidak seimbang"
    panel = picture.drawing((left, right), (bottom, yc if in_view else 1.3 * slope.H), (480, 350), "", (10, 30, 10, 10))
    surface = [(left, 0), (0, 0), (crest, slope.H), (right, slope.H)]
    panel.polygon([*surface, (right, bottom), (left, bottom)], PALE_SOIL, None)
    if "firm" in sheet and -sheet["firm"] > bottom:
        panel.rect((left, -sheet["firm"]), (right, bottom), DARK_SOIL, None)
        panel.text((right, (bottom - sheet["firm"]) / 2), "lapisan keras", -6, align="right", size=12)
    panel.polygon([*zip(xs, arc, strict=True), *zip(xs[::-1], slope.ground(xs[::-1]), strict=True)], TENSION_FILL, None)
    for x in cut.x[1:] - cut.b / 2:
        panel.line([(x, np.interp(x, xs, arc)), (x, slope.ground(x))], MUTED, 0.7)
    panel.curve(xs, arc, TENSION, 2.4)
    panel.line(surface, INK, 1.6)
    if slope.water is not None and slope.water > bottom:
        level = min(slope.water, 0)
        line = [(left, level), (0, level), (max(slope.water, 0) * slope.run, slope.water), (right, slope.water)]
        panel.line(line, COMPRESSION, 1.6, "--")
        panel.text((right, slope.water), "muka air", -3, -10, align="right", colour=COMPRESSION, size=12)
    if len(cut.x) <= 12 and cut.b * panel.scale[0] > 15:
        for i, (x, h) in enumerate(zip(cut.x, cut.h, strict=True), 1):
            panel.text((x, slope.ground(x) - h / 2), str(i), size=11)
    if in_view:
        panel.line([(start, arc[0]), (xc, yc), (end, arc[-1])], MUTED, 0.9, "--")
        panel.dot((xc, yc))
        panel.text((xc, yc), f"O ({fmt(xc, places=1)}; {fmt(yc, places=1)})", 0, 14)
    panel.text(panel.unpixel((470, 16)), verdict, align="right", colour=GOOD if sheet.ok else BAD, size=16, bold=True)
    panel.text((left, bottom), f"{stated(sheet, 'H')}; lereng 1:{fmt(slope.run)}", 6, 11, align="left", size=12)
    return picture


def taylor(sheet: Sheet) -> Picture:
    picture = Picture("Grafik Taylor: bilangan stabilitas naik bersama sudut lereng, dan turun bersama sudut geser.")
    taylor_chart(picture, sheet).dot((sheet["angle"], sheet["N"]), TENSION, 6)
    return picture


def taylor_chart(picture: Picture, sheet: Sheet) -> Panel:
    chart = picture.chart((0, 90), (0, 0.28), "sudut lereng i (°)", "N = c / (F γ H)", (480, 380), "Grafik Taylor")
    for phi, colour in ((0, INK), (5, COMPRESSION), (10, GOOD), (15, ACCENT), (20, MUTED), (25, BAD)):
        angles = [i for i in (5, 10, 15, 20, 25, 30, 40, 53, 65, 78, 90) if i >= phi]
        numbers = [stability_number(i, phi, sheet["depth"]) for i in angles]
        chart.curve(angles, numbers, colour, 1.8)
        chart.text(
            (90, numbers[-1]),
            by_screen(f"φ = {phi}°", f"{phi}°" if phi else "φ = 0°"),
            4,
            align="left",
            colour=colour,
            size=12,
        )
    return chart
