"""A pile pushed sideways: how it fails, and the column that stands in for it."""

import numpy as np

from betonkit.engine.drawing import (
    BAD,
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE_DARK,
    INK,
    MUTED,
    TENSION,
    Panel,
    Picture,
)
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import PALE_SOIL, arrow_at, bars, stated

from ..calc.broms import MODES


def in_ground(picture: Picture, length: float, above: float, head: str, title: str = "") -> Panel:
    """An upright pile at x = 0, with depth counted down from the ground. Widths are not to scale."""
    panel = picture.drawing((-5, 5), (1.06 * length, -above), (420, 340), title, (10, 34, 10, 6), equal=False)
    panel.rect((-5, 0), (5, 1.06 * length), PALE_SOIL, None)
    panel.line([(-5, 0), (5, 0)])
    panel.rect((-0.15, -above), (0.15, length))
    if head == "fixed":
        panel.rect((-0.6, -above), panel.beside((0.6, -above), 0, 16), CONCRETE_DARK)
    panel.dimension((-4.2, 0), (-4.2, length), f"L = {fmt(length, 'm')}", 0)
    return panel


def sketch(*, length: float, e: float, **_: object) -> Picture:
    picture = Picture("Tiang di dalam tanah, yang kepalanya didorong ke samping.")
    arrow_at(in_ground(picture, length, e, "free"), _head(e, "free"), -44, 0, "H", TENSION)
    return picture


def _head(above: float, head: str) -> tuple[float, float]:
    return -0.6 if head == "fixed" else -0.15, -above


def broms(sheet: Sheet) -> Picture:
    L, e, Hu = sheet["length"], sheet["e"], sheet["Hu"]
    mode = sheet.mode
    fixed = sheet.head == "fixed"
    picture = Picture(f"Tiang {MODES[mode]} pada saat runtuh, dengan perlawanan tanah dan sendi plastisnya.")
    panel = in_ground(picture, L, e, sheet.head, f"Runtuh sebagai tiang {MODES[mode]}")
    end = min(sheet["f"], L) if mode == "long" else L
    turns = mode == "middle" or (mode == "short" and not fixed)
    if "cu" in sheet:
        top = L - sheet["z"]
        pivot = (top + Hu / sheet["p"] + L) / 2 if turns else end
        panel.rect((0.15, top), (2.6, pivot), COMPRESSION_FILL, COMPRESSION)
        if turns:
            panel.rect((-0.15, pivot), (-2.6, L), COMPRESSION_FILL, COMPRESSION)
        panel.text((2.6, (top + pivot) / 2), "9 cu D", 6, align="left", colour=COMPRESSION)
    else:
        pivot = L
        panel.polygon([(0.15, 0), (2.6, end), (0.15, end)], COMPRESSION_FILL, COMPRESSION)
        panel.text((2.6, end), "3 γ z Kp D", 4, 6, align="left", colour=COMPRESSION)
        if turns:
            arrow_at(panel, (-0.15, L), -40, 0, "reaksi\nujung", COMPRESSION)
    still = end if mode == "long" else pivot
    if mode == "short" and fixed:
        moved = [(1.2, -e), (1.2, L)]
    else:
        tip = -1.2 * (L - still) / (still + e) if turns else 0
        moved = [(1.2, -e), (0, still), (tip, L)]
    panel.line(moved, INK, 1.6, "--")
    hinges = []
    if fixed and mode != "short":
        hinges.append((1.2, -e))
    if mode == "long":
        hinges.append((0, end))
    for hinge in hinges:
        panel.dot(hinge, BAD, 6)
    if hinges:
        panel.text(hinges[-1], "sendi plastis", 10, -14 if mode == "long" else 12, align="left", colour=BAD)
    arrow_at(panel, _head(e, sheet.head), -36, 0, "", TENSION)
    panel.text((-0.7, -e), stated(sheet, "Hu"), -6, 14, align="right", colour=TENSION, bold=True)
    loads = {f"sebagai tiang {name}": sheet[f"H_{key}"] for key, name in MODES.items() if f"H_{key}" in sheet}
    bars(picture, "Beban runtuh", loads, "kN", 340, [f"sebagai tiang {MODES[mode]}"])
    return picture


def cantilever(sheet: Sheet) -> Picture:
    picture = Picture("Tiang yang panjang, dan kolom terjepit yang menggantikannya.")
    a = sheet["a"]
    panel = in_ground(picture, sheet["length"], a, sheet.head)
    if "H" in sheet:
        arrow_at(panel, _head(a, sheet.head), -36, 0, stated(sheet, "H"), TENSION)
    if "Ld" not in sheet:
        return picture
    Ld, t = sheet["Ld"], np.linspace(0, 1, 20)
    bent = 3 * t**2 - 2 * t**3 if sheet.head == "fixed" else (3 * t**2 - t**3) / 2
    panel.curve(1.5 * bent, Ld - (Ld + a) * t, TENSION, 2, "--")
    panel.ground((-1.2, Ld), (1.2, Ld), INK)
    panel.text((1.3, Ld), f"jepitan khayal\n{stated(sheet, 'Ld')}", 4, -8, align="left", colour=MUTED)
    panel.text((1.5, -a), stated(sheet, "y" if "y" in sheet else "Pcr"), 6, 10, align="left", colour=TENSION, bold=True)
    return picture
