"""A floor in cross-section, and the part of its slab that works with one beam."""

from betonkit.engine.bars import read_steel
from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import ACCENT, COMPRESSION, COMPRESSION_FILL, CONCRETE, INK, MUTED, TENSION
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.members.layers import Layer
from betonkit.members.section import Tee

from ..bar_fit import COVER, STIRRUP
from .outline import draw_bars, outline

_LIMITS = {"b_span": "batas bentang", "b_slab": "batas tebal pelat", "b_spacing": "batas jarak balok"}


def width(sheet: Sheet) -> Picture:
    picture = Picture(
        f"Potongan lantai dengan flens efektif selebar {fmt(sheet['b'], 'mm')}, dan batas-batas yang menentukannya."
    )
    flange_panel(picture, sheet, (520, 250), "Potongan lantai (mm)")
    limits = {name: sheet[key] for key, name in _LIMITS.items() if key in sheet}
    if limits:
        panel = picture.drawing(
            (0, max(limits.values())), (3, 0), (400, 250), "Yang terkecil menentukan", (20, 16, 30, 16), equal=False
        )
        for row, (name, value) in enumerate(limits.items()):
            governs = value == min(limits.values())
            panel.rect(
                (0, row + 0.42),
                (value, row + 0.8),
                COMPRESSION_FILL if governs else CONCRETE,
                COMPRESSION if governs else MUTED,
            )
            label = f"{name}: {fmt(value, 'mm')}"
            if governs:
                label += "  ← dipakai"
            panel.text((0, row + 0.22), label, align="left", bold=governs)
    return picture


def flange_panel(picture: Picture, sheet: Sheet, size: tuple[int, int], title: str) -> None:
    bw, hf, b = sheet["bw"], sheet["hf"], sheet["b"]
    h = hf + 1.5 * bw
    spacing = sheet["spacing"] if "spacing" in sheet else 1.3 * b
    start = -bw / 2 if sheet.kind == "L" else -b / 2
    webs = {"T": [-spacing, 0.0, spacing], "L": [0.0, spacing], "isolated": [0.0]}[sheet.kind]
    past_first = bw if sheet.kind == "T" else 0
    past_last = bw if len(webs) > 1 else 0
    left = min(start, webs[0] - past_first)
    right = max(start + b, webs[-1] + past_last)
    panel = picture.drawing((left, right), (h, 0), size, title, (14, 36, 40, 40))
    panel.polygon(_floor(left, right, webs, bw, hf, h))
    panel.polygon(_floor(start, start + b, [0], bw, hf, h), COMPRESSION_FILL, COMPRESSION)
    panel.dimension((start, 0), (start + b, 0), f"b = {fmt(b)}", 12, COMPRESSION)
    panel.dimension((right, 0), (right, hf), f"hf\n{fmt(hf)}", 8)
    if len(webs) > 1 and "spacing" in sheet:
        panel.dimension((0, h), (spacing, h), f"s = {fmt(spacing)}", -12)
        dx, dy = (-5, -4) if sheet.kind == "T" else (0, -52)
        panel.text((-bw / 2, (h + hf) / 2), f"bw = {fmt(bw)}", dx, dy, align="right")
    else:
        panel.dimension((-bw / 2, h), (bw / 2, h), f"bw = {fmt(bw)}", -12)


def floor_sketch(
    *, bw: float, hf: float, spacing: float, d: float = 0, h: float | None = None, bars: str = "", **_: object
) -> Picture:
    """A problem's givens and nothing of its answer: two neighbouring beams of a floor."""
    picture = Picture(
        f"Potongan lantai: dua balok berjarak {fmt(spacing, 'mm')} di bawah pelat setebal {fmt(hf, 'mm')}."
    )
    below = 95 if bars and len(read_steel("bars", bars).diameters) > 3 else 70  # room for a second layer
    if h:
        height = h
    elif d:
        height = d + below
    else:
        height = hf + 1.5 * bw
    left = -0.7 * bw - 0.1 * spacing
    right = 1.1 * spacing + 0.7 * bw
    panel = picture.drawing((left, right), (height, 0), (520, 230), "", (74, 36, 44, 36))
    panel.polygon(_floor(left, right, [0, spacing], bw, hf, height))
    for x in (0, spacing):
        panel.line([panel.beside((x, 0), 0, 12), panel.beside((x, height), 0, -4)], MUTED, 0.8, "-.")
        if bars:
            draw_bars(panel, Layer(d, read_steel("bars", bars)), bw, COVER + STIRRUP, TENSION, x)
    panel.dimension((0, 0), (spacing, 0), f"s = {fmt(spacing)}", 12)
    panel.dimension((-bw / 2, height), (bw / 2, height), f"bw = {fmt(bw)}", -12)
    panel.dimension((right, 0), (right, hf), f"hf\n{fmt(hf)}", 8)
    if d:
        panel.line([(left, h or d), (-bw / 2, h or d)], MUTED, 0.5)
        panel.dimension((left, 0), (left, h or d), f"h = {fmt(h)}" if h else f"d = {fmt(d)}", -8)
        panel.text((bw / 2, d), bars or "As = ?", 6, align="left", colour=TENSION if bars else ACCENT, bold=True)
    panel.text((right, height), "ukuran dalam mm", 30, -26, align="right", colour=INK, size=11)
    return picture


def _floor(left: float, right: float, webs: list[float], bw: float, hf: float, h: float) -> list[tuple[float, float]]:
    web = outline(Tee(bw, h, bw, hf))[2:-2]
    return [(left, 0), (right, 0), (right, hf), *[(x + dx, y) for x in reversed(webs) for dx, y in web], (left, hf)]
