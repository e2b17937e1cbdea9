"""Pressure on an upright face."""

import math

from betonkit.engine.drawing import COMPRESSION, COMPRESSION_FILL, INK, MUTED, SOIL, TENSION, WATER, Picture
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import WET_SOIL, arrow_at, spread_load, stated, water_line

_FILLS = {"air": WATER, "lumpur": WET_SOIL, "tanah": SOIL}
_NAMES = {"gamma": "γ", "gamma_dry": "γ kering", "G": "G", "phi": "φ", "c": "c"}


def thrust(sheet: Sheet) -> Picture:
    picture = Picture(f"Dinding yang menahan {sheet.medium}, diagram tekanannya, dan letak gayanya.")
    face(picture, sheet)
    H, peak = sheet["H"], max(pressure for _, pressure in sheet.diagram)
    panel = picture.drawing((peak or 1, 0), (H, 0), (400, 280), "Diagram tekanan", (150, 26, 100, 30), equal=False)
    panel.polygon([(0, 0), *[(p, z) for z, p in sheet.diagram], (0, H)], COMPRESSION_FILL, COMPRESSION)
    panel.line([(0, 0), (0, H)], INK, 3)
    panel.text((peak, H), fmt(peak, "kPa"), 0, -14)
    if top := sheet.diagram[0][1]:
        panel.text((top, 0), fmt(top, "kPa"), -6, align="right")
    if "y" in sheet:
        at = H - sheet["y"]
        panel.arrow((peak, at), (0, at), TENSION, 2.5)
        panel.text((peak, at), stated(sheet, sheet.force), -8, align="right", colour=TENSION, bold=True)
        panel.dimension((0, at), (0, H), f"y =\n{fmt(sheet['y'], 'm')}", 10)
    if "z0" in sheet:
        panel.dimension((0, 0), (0, sheet["z0"]), f"retak\n{fmt(sheet['z0'], 'm')}", 10)
    return picture


def face(picture: Picture, sheet: Sheet) -> None:
    """The wall and what it holds back, without any result."""
    panel = picture.drawing((-1, 0.35), (0, 1), (340, 280), "", (16, 50, 40, 30))
    panel.rect((-1, 0), (0, 1), _FILLS[sheet.medium], None)
    panel.polygon([(0, 0), (0.35, 0), (0.14, 1), (0, 1)])
    panel.ground((-1, 0), (0.35, 0))
    if sheet.medium == "air":
        water_line(panel, -1, 0, 1)
    else:
        panel.line([(-1, 1), (0, 1)])
    if sheet.get("q"):
        spread_load(panel, -0.97, -0.03, 1, stated(sheet, "q"))
    known = [stated(sheet, key, name) for key, name in _NAMES.items() if key in sheet]
    panel.text((-0.5, 0.5), "\n".join([sheet.medium, *known]))
    panel.dimension((0.35, 0), (0.14, 1), fmt(sheet["H"], "m"), 12)


def seismic(sheet: Sheet) -> Picture:
    picture = Picture("Dinding dan tanah saat gempa, serta grafik koefisien tekanan tanah terhadap koefisien gempa.")
    back, rise = (math.tan(math.radians(sheet[key])) for key in ("theta", "alpha"))
    far = 1 + rise * (1.3 + back)
    panel = picture.drawing((-1.3, 0.9), (0, max(1.1, far)), (400, 300), "", (14, 24, 34, 20))
    panel.polygon([(-1.3, 0), (0, 0), (back, 1), (-1.3, max(far, 0))], SOIL, None)
    panel.line([(back, 1), (-1.3, max(far, 0))])
    panel.polygon([(0, 0), (0.75, 0), (back + 0.16, 1), (back, 1)])
    panel.ground((-1.3, 0), (0.9, 0))
    lean = math.radians(sheet["theta"] + (-1 if sheet.passive else 1) * sheet["delta"])
    arrow_at(panel, (back / 3, 1 / 3), -50 * math.cos(lean), 50 * math.sin(lean), fmt(sheet["E"], "kN/m"), TENSION)
    tail, tip = [(-0.9, 0.75), (-0.4, 0.75)][:: -1 if sheet.passive else 1]
    panel.arrow(tail, tip, MUTED, 1.5)
    panel.text((-0.65, 0.75), f"gempa {fmt(sheet['Kh'])} g", 0, 12)
    panel.dimension((0.8, 0), (0.8, 1), stated(sheet, "H"), 14)
    shakes, values = sheet.curve
    top = max([*values, sheet["K"]])
    chart = picture.chart((0, 0.5), (0, top), "koefisien gempa Kh", "koefisien tekanan tanah", (440, 300))
    chart.line([(0, sheet["K_static"]), (0.5, sheet["K_static"])], MUTED, 1.2, "--")
    chart.curve(shakes, values, COMPRESSION)
    chart.dot((sheet["Kh"], sheet["K"]), TENSION)
    chart.text((sheet["Kh"], sheet["K"]), fmt(sheet["K"]), -4, 15, colour=TENSION, bold=True)
    chart.text((0.5, sheet["K_static"]), "tanpa gempa", -4, -11, align="right", colour=MUTED)
    return picture
