"""A footing in the ground, and a layer that settles."""

import math

from betonkit.engine.drawing import COMPRESSION, INK, SOIL, TENSION, TENSION_FILL, Picture
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import (
    DARK_SOIL,
    PALE_SOIL,
    WET_SOIL,
    arrow_at,
    bars,
    spread_load,
    stated,
    water_line,
)


def bearing(sheet: Sheet) -> Picture:
    picture = Picture("Fondasi di dalam tanah, dan sumbangan kohesi, kedalaman, dan lebar pada daya dukungnya.")
    footing(picture, sheet)
    names = {
        "q_c": "dari kohesi",
        "q_q": "dari kedalaman",
        "q_gamma": "dari lebar",
        "q_ult": "batas",
        "q_allow": "izin",
    }
    bars(picture, "Daya dukung", {name: sheet[key] for key, name in names.items()}, "kPa", 300, ["batas", "izin"])
    return picture


def footing(picture: Picture, sheet: Sheet) -> None:
    B, D, e = sheet["B"], sheet["D"], sheet.get("eB") or 0
    side, below = max(1.3 * B, 0.8 * D), max(0.9 * B, 0.55 * D)
    panel = picture.drawing((-side, side), (-D - below, 0.3 * B), (420, 300), "", (14, 52, 14, 8))
    panel.rect((-side, 0), (side, -D - below), WET_SOIL if sheet.submerged else SOIL, None)
    panel.line([(-side, 0), (side, 0)])
    if sheet.submerged:
        water_line(panel, -side, side, 0, 0.1)
    half, neck, slab = B / 2, B / 10, -D + 0.2 * B
    stem = [(e + neck, slab), (e + neck, 0.3 * B), (e - neck, 0.3 * B), (e - neck, slab)]
    panel.polygon([(-half, -D), (half, -D), (half, slab), *stem, (-half, slab)])
    tilt = math.radians(sheet.get("theta") or 0)
    arrow_at(
        panel, (e, 0.3 * B), -30 * math.sin(tilt), 30 * math.cos(tilt), stated(sheet, "V") if "V" in sheet else "V"
    )
    panel.dimension((-half, -D), (half, -D), stated(sheet, "B"), -10)
    if e:
        panel.line([(0, -D), (0, 0.3 * B)], INK, 0.7, "-.")
        panel.text((e + neck, 0.2 * B), stated(sheet, "eB", "e"), 6, align="left")
    if D:
        panel.dimension((half, 0), (half, -D), stated(sheet, "D"), 14)
    soil = "; ".join(stated(sheet, key, name) for key, name in (("gamma", "γ"), ("c", "c"), ("phi", "φ")))
    panel.text((0, -D - below), soil, 0, 13)


def settlement(sheet: Sheet) -> Picture:
    picture = Picture("Lapisan yang mampat di bawah beban luas, dan tegangan efektifnya sebelum dan sesudah dibebani.")
    layer(picture, sheet, f"Turun {fmt(sheet['z_mm'], places=0)} mm")
    depths, before, after = zip(*sheet.stresses, strict=True)
    bottom = sheet["cover"] + sheet["h"]
    chart = picture.chart((0, 1.25 * max(after)), (bottom, 0), "tegangan efektif (kPa)", "kedalaman (m)", (420, 300))
    for depth, old, new in sheet.stresses:
        chart.arrow((old, depth), (new, depth), TENSION, 1.6)
        chart.dot((old, depth), COMPRESSION)
    chart.text((before[-1], depths[-1]), "semula", 0, -14, colour=COMPRESSION)
    chart.text((after[0], depths[0]), "dibebani", 0, 13, colour=TENSION)
    return picture


def layer(picture: Picture, sheet: Sheet, title: str = "") -> None:
    """With a title, the settlement is drawn too, to the scale of the layer."""
    top, bottom = sheet["cover"], sheet["cover"] + sheet["h"]
    panel = picture.drawing((0, 10), (1.12 * bottom, 0), (400, 300), title, (16, 46, 74, 10), equal=False)
    panel.rect((0, 0), (10, top), SOIL, None)
    panel.rect((0, top), (10, bottom), PALE_SOIL, None)
    panel.rect((0, bottom), (10, 1.12 * bottom), DARK_SOIL, None)
    if title:
        panel.rect((0, 0), (10, sheet["z"]), TENSION_FILL, TENSION, width=0.8)
    panel.line([(0, 0), (10, 0)], INK)
    if sheet["water"] < bottom:
        water_line(panel, 0, 10, sheet["water"], 0.08)
    spread_load(panel, 0.1, 9.9, 0, stated(sheet, "load", "Δσ"), 9)
    panel.text((5, (top + bottom) / 2), f"{stated(sheet, 'C')}; {stated(sheet, 'gamma', 'γ')}")
    panel.text((5, 1.06 * bottom), "tanah keras", size=12)
    panel.dimension((10, top), (10, bottom), stated(sheet, "h"), 10)
    if top:
        panel.dimension((10, 0), (10, top), fmt(top, "m"), 10)
