"""A bar embedded in concrete."""

import numpy as np

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, COMPRESSION, GOOD, INK, MUTED, TENSION
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet


def embedment(sheet: Sheet) -> Picture:
    ld = sheet.get("ld_top") or sheet["ld"]
    room = sheet.get("available")
    db = sheet["bar"]
    picture = Picture(f"Batang D{fmt(db)} yang tertanam dalam beton. Panjang penyalurannya {fmt(ld, 'mm')}.")
    length, hooked, pushed = room or ld, sheet.kind == "hook", sheet.kind == "compression"
    far = 1.1 * max(ld, length)
    half = far / 7
    low = -max(half, 19 * db) if hooked else -half
    panel = picture.drawing((-far / 3, far), (low, half), (470, 270), "", (14, 40, 14, 44))
    panel.rect((0, low), (length + far / 12, half))
    colour = COMPRESSION if pushed else TENSION
    radius = 3.5 * db if hooked else 0.0
    hook_tail = 12 * db if hooked else 0.0
    angles = np.linspace(np.pi / 2, 0, 8)
    bend = zip(length - radius + radius * np.cos(angles), radius * (np.sin(angles) - 1), strict=True)
    panel.line([(-far / 8, 0), *bend, (length, -radius - hook_tail)], colour, 4)
    inner, outer = (-far / 7, 0), (-far / 3, 0)
    tail, tip = (outer, inner) if pushed else (inner, outer)
    panel.arrow(tail, tip, colour, 2.6)
    panel.text((-far / 4, 0), "Ab fy", 0, 17, colour=colour, bold=True)
    start, end = (15, 0) if pushed else (0, 15)  # px; the bond acts against the bar's force
    for x in np.linspace(0.1, 0.8, 5) * length:
        for dy in (-9, 9):
            panel.arrow(panel.beside((x, 0), start, dy), panel.beside((x, 0), end, dy), MUTED, 1)
    panel.dimension((0, half), (ld, half), f"perlu {fmt(ld, 'mm', places=0)}", 12, INK)
    if room:
        panel.dimension((0, low), (room, low), f"tersedia {fmt(room, 'mm')}", -12, GOOD if room >= ld else BAD)
    return picture


def bar_sketch(bar: float, available: float) -> Picture:
    """A problem's givens and nothing of its answer: a bottom bar in a footing's overhang."""
    picture = Picture(
        f"Batang D{fmt(bar)} di dasar fondasi, dengan {fmt(available, 'mm')} dari muka kolom ke ujungnya."
    )
    edge = available + 75
    panel = picture.drawing((-400, edge), (0, 600), (440, 240), "", (14, 14, 14, 44))
    panel.polygon([(-400, 0), (edge, 0), (edge, 380), (0, 380), (0, 600), (-400, 600)])
    panel.line([(0, 0), (0, 380)], MUTED, 1, "--")
    panel.line([(-400, 85), (available, 85)], TENSION, 3)
    panel.text((available / 2, 85), f"D{fmt(bar)}", 0, 14, colour=TENSION, bold=True)
    panel.text((-200, 490), "kolom")
    panel.dimension((0, 0), (available, 0), fmt(available, "mm"), -12)
    return picture
