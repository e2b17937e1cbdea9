"""The chosen bars: in a row across a beam, or spaced in a slab."""

import numpy as np

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, MUTED, PAPER, TENSION
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet

from ..bar_fit import COVER, STIRRUP


def beam_row(sheet: Sheet) -> Picture:
    b, size, count = sheet["b"], sheet["bar"], sheet.bars.count
    picture = Picture(f"Bagian bawah balok selebar {fmt(b, 'mm')} dengan {sheet.bars} dalam satu lapis.")
    half, edge = max(b, sheet["b_min"]) / 2, COVER + STIRRUP
    panel = picture.drawing((-half, half), (0, 150), (480, 230), f"{sheet.bars} dalam satu lapis", (20, 10, 20, 64))
    panel.rect((-b / 2, 0), (b / 2, 150))
    x, y = b / 2 - edge + STIRRUP / 2, edge - STIRRUP / 2
    panel.line([(-x, 150), (-x, y), (x, y), (x, 150)], MUTED, 3)
    for centre in np.linspace(-1, 1, min(count, 200)) * (half - edge - size / 2):
        panel.circle((centre, edge + size / 2), size / 2, TENSION if sheet.ok else BAD, PAPER, 0.5)
    panel.dimension((-b / 2, 0), (b / 2, 0), f"b = {fmt(b, 'mm')}", -10)
    needed = sheet["b_min"] / 2
    panel.dimension((-needed, 0), (needed, 0), f"perlu {fmt(2 * needed, 'mm')}", -38, MUTED if sheet.ok else BAD)
    return picture


def slab_strip(sheet: Sheet) -> Picture:
    h, s, size = sheet["h"], sheet.get("s"), sheet["bar"]
    if s:
        name = f"{sheet.bar.size}-{fmt(s)} di sisi tarik"
    elif any(check.key == "flexure" for check in sheet.failures):
        name = "pelat terlalu tipis"
    else:
        name = "batang terlalu rapat"
    picture = Picture(f"Potongan pelat selebar satu meter dan setebal {fmt(h, 'mm')}: {name}.")
    panel = picture.drawing((0, 1000), (0, h), (480, 200), name, (20, 34, 20, 36))
    panel.rect((0, 0), (1000, h))
    if s:
        for x in np.arange(s / 2, 1000, s):
            panel.circle((x, h - sheet["d"] if "d" in sheet else min(20 + size / 2, h / 2)), size / 2, TENSION)
        panel.dimension((s / 2, 0), (1.5 * s, 0), f"s = {fmt(s)}", -10)
    panel.dimension((0, h), (1000, h), "1000 mm", 10)
    return picture
