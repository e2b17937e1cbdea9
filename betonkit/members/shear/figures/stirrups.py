"""Shear at one section: the stirrup, the crack that it crosses, and strength beside demand."""

import math

import numpy as np

from betonkit.engine.drawing.panel import Panel
from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.shapes import Point
from betonkit.engine.drawing.style import BAD, COMPRESSION, COMPRESSION_FILL, GOOD, INK, MUTED, TENSION, TENSION_FILL
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.members.beam.bar_fit import COVER, STIRRUP

from ..web import BELOW_BARS, height, notation

_TALL = 300  # px


def section(sheet: Sheet) -> Picture:
    built = "phiVn" in sheet
    picture = Picture(
        f"Penampang dan tampak samping balok. Sengkang berjarak {fmt(sheet['s'], 'mm')} memotong retak miring; beton "
        f"dan sengkang bersama memberi φVn = {fmt(sheet['phiVn'], 'kN')}."
        if built
        else f"Penampang balok tanpa sengkang, karena tidak memenuhi syarat: {refusal(sheet)}."
    )
    _cross_section(picture, sheet, built)
    if built:
        _crack(picture, sheet)
    if "Vc" in sheet:
        _shares(picture, sheet)
    return picture


def concrete(sheet: Sheet) -> Picture:
    names = {
        "Vc_plain": "sederhana",
        "Vc_detailed": "rinci",
        "Vc_axial": "dengan aksial",
        "Vc_torsion": "dengan puntir",
    }
    shown = {name: sheet[key] for key, name in names.items() if key in sheet}
    picture = Picture("Diagram batang Vc: " + "; ".join(f"{name} {fmt(Vc, 'kN')}" for name, Vc in shown.items()) + ".")
    plain, rows = sheet["Vc_plain"], len(shown)
    reach = max(2 * plain, *shown.values())
    panel = picture.drawing(
        (0, reach), (rows, 0), (480, 56 + 38 * rows), "Vc menurut tiap rumus", (118, 12, 80, 12), equal=False
    )
    panel.line([(plain, 0), (plain, rows)], MUTED, 1, "--")
    for i, (name, Vc) in enumerate(shown.items()):
        fill, colour = (TENSION_FILL, TENSION) if Vc < plain else (COMPRESSION_FILL, COMPRESSION)
        panel.rect((0, i + 0.15), (Vc, i + 0.85), fill, colour)
        panel.text((0, i + 0.5), name, -8, align="right")
        panel.text((max(Vc, plain), i + 0.5), fmt(Vc, "kN", places=1), 6, align="left", bold=True)
    return picture


def sketch(*, bw: float, d: float, legs: int = 2, width: str = "bw", **_: object) -> Picture:
    """A question's section, with nothing of its answer."""
    picture = Picture("Penampang balok dengan lebar badan, tinggi efektif, dan sengkangnya.")
    _stirrup(_outline(picture, bw, d, d + BELOW_BARS, (width, "d")), bw, d, d + BELOW_BARS, legs)
    return picture


def hoop_sketch(*, b: float, h: float, **_: object) -> Picture:
    """A question's stirrup, in a member known by its outside sizes."""
    picture = Picture("Penampang balok dengan lebar, tinggi, dan satu sengkang tertutup berkait dua.")
    _stirrup(_outline(picture, b, h, h, ("b", "h")), b, h - COVER - 20, h, 2)
    return picture


def refusal(sheet: Sheet) -> str:
    """Why a sheet has no stirrups, in a few words."""
    failed = {check.key for check in sheet.failures}
    reasons = {"not_deep": "balok tinggi", "section": "penampang terlalu kecil", "buildable": "sengkang terlalu rapat"}
    return next((reason for key, reason in reasons.items() if key in failed), "")


def crack(panel: Panel, start: Point, end: Point, colour: str = INK, width: float = 1.8) -> None:
    """A jagged line."""
    xs, ys = np.linspace(start[0], end[0], 13), np.linspace(start[1], end[1], 13)
    wobble = [0, 2, -1, 2, -2, 1, -2, 2, -1, 1, -2, 1, 0]
    panel.line([panel.beside((x, y), shift, 0) for x, y, shift in zip(xs, ys, wobble, strict=True)], colour, width)


def _cross_section(picture: Picture, sheet: Sheet, built: bool) -> None:
    bw, d, h = sheet["bw"], sheet["d"], height(sheet)
    panel = _outline(picture, bw, d, h)
    if built:
        legs = sheet.bars.count if sheet.bars else 2
        _stirrup(panel, bw, d, h, legs)
        name = f"{legs} kaki, " if sheet.bars else ""
        panel.text((bw / 2, h), f"{name}Av = {fmt(sheet['Av'], 'mm²', places=0)}", 0, -16, colour=TENSION)
    else:
        panel.text((bw / 2, h), refusal(sheet).replace(" ", "\n", 1), 0, -22, colour=BAD, bold=True)


def _outline(picture: Picture, bw: float, d: float, h: float, names: tuple[str, str] = ("bw", "d")) -> Panel:
    panel = picture.drawing((0, bw), (h, 0), (240, _TALL), "Penampang (mm)", (44, 34, 24, 44))
    panel.rect((0, 0), (bw, h))
    panel.dimension((0, 0), (bw, 0), f"{names[0]} = {fmt(bw)}", 10)
    panel.dimension((0, 0), (0, d), f"{names[1]} = {fmt(d)}", -12)
    return panel


def _stirrup(panel: Panel, bw: float, d: float, h: float, legs: int) -> None:
    inset, bottom = min(COVER + STIRRUP / 2, bw / 5, h / 5), min(d + 15, h - 1)
    xs = np.linspace(inset, bw - inset, legs).tolist() if legs > 1 else [bw / 2]
    for y in (inset, bottom):
        panel.line([(xs[0], y), (xs[-1], y)], TENSION, 2)
    for x in xs:
        panel.line([(x, inset), (x, bottom)], TENSION, 2)
        for y in (inset + 15, d):
            panel.circle((x + math.copysign(15, bw / 2 - x), y), 9, MUTED)
    for dx, dy in ((24, 2), (2, 24)):  # the two hooks, turned in around the corner bar
        panel.line([(xs[0] + dx, inset + dy), (xs[0] + dx + inset, 2 * inset + dy)], TENSION, 2)


def _crack(picture: Picture, sheet: Sheet) -> None:
    d, h, s = sheet["d"], height(sheet), sheet["s"]
    length = max((2 if "angle" in sheet else 1.7) * h, 2.2 * s)
    title = f"Sengkang {notation(sheet.bars, s)}" if sheet.bars else f"Sengkang tiap {fmt(s, 'mm')}"
    panel = picture.drawing((0, length), (h, 0), (400, _TALL), title, (14, 34, 14, 44))
    panel.rect((0, 0), (length, h))
    top, bottom = min(COVER, h / 5), min(d + 15, h - 1)
    lean = (bottom - top) / math.tan(math.radians(sheet.get("angle") or 90))
    foot = (length - d) / 2
    first = (foot + d / 2 + s / 2 + lean / 2) % s
    feet = [x for x in np.arange(first, length, s) if x - lean > 0]
    for x in feet:
        crossed = x >= foot + d - bottom and x - lean <= foot + d - top
        panel.line([(x, bottom), (x - lean, top)], TENSION if crossed else MUTED, 2.6 if crossed else 1)
    panel.line([(0, d), (length, d)], MUTED, 2.5)
    crack(panel, (foot, d), (foot + d, 0))
    panel.dimension((foot, h), (foot + d, h), "retak 45° menjangkau sejauh d", -10)
    if len(feet) > 1:
        middle = (len(feet) - 1) // 2
        panel.dimension((feet[middle] - lean, 0), (feet[middle + 1] - lean, 0), f"s = {fmt(s)}", 10)


def _shares(picture: Picture, sheet: Sheet) -> None:
    concrete, demand = sheet["phi"] * sheet["Vc"], sheet.get("Vu")
    ceiling = concrete + sheet["phi"] * sheet["Vs_max"]
    panel = picture.chart((0, 1), (0, max(ceiling, demand or 0) * 1.1), "", "kN", (310, _TALL), "Kekuatan dan beban")
    panel.labels = [label for label in panel.labels if label.box[1] < panel.frame[3]]  # the bars need no x scale
    panel.rect((0.06, 0), (0.56, concrete), COMPRESSION_FILL, COMPRESSION)
    panel.line([(0, ceiling), (1, ceiling)], MUTED, 1.4, "--")
    if "phiVn" in sheet:
        panel.rect((0.06, concrete), (0.56, sheet["phiVn"]), TENSION_FILL, TENSION)
        panel.text((0.31, 0), f"φVn = {fmt(sheet['phiVn'], places=0)}", 0, -14, bold=True)
    panel.text((0.31, concrete / 2), "beton φVc", colour=COMPRESSION)
    if "phiVn" in sheet:
        panel.text((0.31, (concrete + sheet["phiVn"]) / 2), "sengkang φVs", colour=TENSION)
    if demand is not None:
        enough = "strength" in sheet.checks and sheet.checks["strength"].ok
        panel.rect((0.66, 0), (0.94, demand), GOOD if enough else BAD, INK, opacity=0.55)
        panel.text((0.8, 0), f"Vu = {fmt(demand, places=0)}", 0, -14, bold=True)
    panel.text((0.02, ceiling), "batas penampang", 0, 9, align="left", colour=MUTED)
