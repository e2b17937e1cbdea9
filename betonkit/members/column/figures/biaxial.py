"""A column under an inclined neutral axis, and its contour of strength at one axial load."""

import cmath
import math

import numpy as np

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.shapes import Point
from betonkit.engine.drawing.style import (
    ACCENT,
    COMPRESSION,
    COMPRESSION_FILL,
    GOOD,
    GOOD_FILL,
    INK,
    MUTED,
    PAPER,
    TENSION,
)
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet

from .diagram import mark
from .outline import HEIGHT, draw_section, outline

_NUMBERED = 12  # bars


def _cut(corners: list[complex], towards: complex, level: float) -> tuple[list[complex], list[complex]]:
    """The part of an outline that lies beyond `level` along `towards`, and the ends of the cut."""
    kept, ends = [], []
    for one, other in zip(corners, corners[1:] + corners[:1], strict=True):
        here, there = ((point / towards).real - level for point in (one, other))
        if here >= 0:
            kept.append(one)
        if here * there < 0:
            ends.append(one + (other - one) * here / (here - there))
            kept.append(ends[-1])
    return kept, ends


def _section(picture: Picture, sheet: Sheet, load: complex) -> None:
    """Draw the section with its inclined neutral axis. `load` gives the direction of the eccentricity."""
    layout = sheet.curve.layout
    b, h = layout.width, layout.shape.h

    def at(place: complex) -> Point:
        return place.imag, h / 2 - place.real

    panel = picture.drawing((-b / 2, b / 2), (h, 0), (400, HEIGHT), "Penampang (mm)", (50, 34, 50, 58))
    draw_section(panel, layout)
    panel.dimension((-b / 2, 0), (b / 2, 0), f"b = {fmt(b)}", 12)
    panel.dimension((-b / 2, 0), (-b / 2, h), f"h = {fmt(h)}", -12)
    if "theta" in sheet:
        towards = cmath.rect(1, math.radians(sheet["theta"]))
        corners = [h / 2 - y + 1j * x for x, y in outline(layout)]
        top = max((corner / towards).real for corner in corners)
        panel.polygon(map(at, _cut(corners, towards, top - sheet["a"])[0]), COMPRESSION_FILL, COMPRESSION, 1, 0.75)
        panel.line(map(at, _cut(corners, towards, top - sheet["c"])[1]), INK, 1.8, "--")
        for i, place in enumerate(sheet.surface.places.tolist(), 1):
            pulled = (place / towards).real < top - sheet["c"]
            fill, rim = (PAPER, TENSION) if pulled else (COMPRESSION, PAPER)
            panel.dot(at(place), fill, 5, rim)
            if len(sheet.surface.places) <= _NUMBERED and min(b, h) * abs(panel.scale[0]) > 90:
                inward = -place / (abs(place) or 1)
                panel.text(at(place), str(i), 14 * inward.imag, 14 * inward.real, size=11, colour=MUTED)
        text = f"- - garis netral: θ = {fmt(sheet['theta'], '°', places=0)}, c = {fmt(sheet['c'], places=0)}"
        panel.text((0, h), text, 0, -18)
    panel.arrow(at(0), at(load / abs(load) * 0.28 * min(b, h)), ACCENT, 2.6)
    panel.text((0, h), f"→ arah beban: {fmt(math.degrees(cmath.phase(load)), '°', places=0)}", 0, -38, colour=ACCENT)


def point(sheet: Sheet) -> Picture:
    picture = Picture(
        f"Penampang kolom dengan garis netral miring {fmt(sheet['theta'], '°', places=0)}. Blok tekan berada di sudut yang "
        "dituju beban; batang yang tertarik digambar berongga."
    )
    _section(picture, sheet, complex(sheet["e"], sheet["ey"]))
    return picture


def check(sheet: Sheet) -> Picture:
    load = complex(abs(sheet["Mu"]), abs(sheet["Muy"]))
    inside = all(x.key not in ("strength", "other_half") for x in sheet.failures)
    picture = Picture(
        f"Penampang dengan garis netral miring, dan kontur kuat rencana pada Pu = {fmt(sheet['Pu'], 'kN')}. Titik beban "
        f"berada di {'dalam' if inside else 'luar'} kontur."
    )
    _section(picture, sheet, load)
    ring = sheet.surface.contour(sheet["Pu"] * 1e3, 120) / 1e6
    if quarter := sheet.curve.layout.symmetric:  # the other three mirror it
        ring = np.append(ring[:31], 0)
    reach = 1.05 * max(np.abs(ring.real).max(), np.abs(ring.imag).max(), load.real, load.imag)
    span = (0 if quarter else -reach, reach)
    title = f"Kontur pada Pu = {fmt(sheet['Pu'], 'kN')}"
    chart = picture.chart(span, span, "My, searah b (kNm)", "Mx, searah h (kNm)", (360, HEIGHT), title)
    chart.polygon(zip(ring.imag.tolist(), ring.real.tolist(), strict=True), GOOD_FILL, GOOD, 2.2, 0.8)
    if "phiMny" in sheet:
        chart.line([(0, 0), (sheet["phiMny"], sheet["phiMn"])], ACCENT, 1.2, "--")
        chart.dot((sheet["phiMny"], sheet["phiMn"]), GOOD, 3.5)
    mark(chart, (load.imag, load.real), inside)
    chart.text((load.imag, load.real), "beban", 9, -9, align="left", size=12)
    return picture
