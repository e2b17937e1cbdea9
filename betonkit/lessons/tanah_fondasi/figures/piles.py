"""Piles in the ground and in plan."""

from betonkit.engine.drawing import (
    BAD,
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE,
    CONCRETE_DARK,
    INK,
    MUTED,
    PAPER,
    SOIL,
    TENSION,
    TENSION_FILL,
    Picture,
)
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import DARK_SOIL, PALE_SOIL, WET_SOIL, arrow_at, bars, stated, water_line

from ..calc.profile import CLAYS, SOILS

_FILLS = {"soft": PALE_SOIL, "settling": PALE_SOIL, "clay": WET_SOIL, "loose": SOIL, "medium": SOIL, "dense": DARK_SOIL}


def single(sheet: Sheet) -> Picture:
    picture = Picture("Tiang yang menembus lapisan-lapisan tanah, dan tahanan selimut serta ujungnya.")
    pile_in_ground(picture, sheet, forces=True)
    names = {"Qsu": "selimut", "Qbu": "ujung", "Qn": "dikurangi gesek negatif", "Qvu": "ultimit", "Qa": "izin"}
    rows = {name: sheet[key] for key, name in names.items() if key in sheet}
    bars(picture, "Daya dukung", rows, "kN", 360, ["ultimit", "izin"])
    return picture


def pile_in_ground(picture: Picture, sheet: Sheet, forces: bool = False) -> None:
    layers, L = sheet.profile.layers, sheet["length"]
    bottom = layers[-1].bottom
    panel = picture.drawing((0, 10), (bottom, 0), (440, 360), "", (56, 50, 10, 14), equal=False)
    for layer in layers:
        panel.rect((0, layer.top), (10, layer.bottom), _FILLS[layer.soil], MUTED, width=0.6)
        facts = []
        if layer.gamma:
            facts.append(f"γ = {fmt(layer.gamma, 'kN/m³')}")
        if layer.soil in CLAYS:
            facts.append(f"cu = {fmt(layer.cu, 'kPa')}")
        text = f"{SOILS[layer.soil]}\n{'; '.join(facts)}"
        panel.text((4.2, (layer.top + layer.bottom) / 2), text, align="left", size=12)
        if layer.gamma:
            panel.text((0, layer.bottom), fmt(layer.bottom, "m"), -5, align="right", size=12)
    if sheet.profile.water < bottom:
        water_line(panel, 0, 10, sheet.profile.water, 0.95)
    panel.rect((2.2, 0), (2.8, L), CONCRETE)
    arrow_at(panel, (2.5, 0), 0, 26, stated(sheet, "P") if "P" in sheet else "P")
    panel.text((2.8, 0), f"tiang {stated(sheet, 'D')}", 14, 13, align="left", size=12)
    panel.dimension((2.2, 0), (2.2, L), stated(sheet, "length", "L"), -34)
    if not forces:
        return
    arrow_at(panel, (2.5, L), 0, -20, "", COMPRESSION)
    for layer in layers:
        holds = f"Qs{layer.number}" in sheet or not layer.gamma
        drags = f"Qn{layer.number}" in sheet
        for shown, share, dy, colour in ((holds, 0.85 if drags else 0.5, 11, COMPRESSION), (drags, 0.4, -11, BAD)):
            if not shown:
                continue
            depth = layer.top + share * (min(layer.bottom, L) - layer.top)
            for x in (1.95, 3.05):
                panel.arrow(panel.beside((x, depth), 0, -dy), panel.beside((x, depth), 0, dy), colour, 1.6)


def group(sheet: Sheet) -> Picture:
    picture = Picture("Denah kelompok tiang dengan beban pada setiap tiang.")
    plan(picture, sheet, loads=True)
    return picture


def plan(picture: Picture, sheet: Sheet, loads: bool = False) -> None:
    s = sheet["spacing"]
    x1, y1 = max(sheet.loads)
    w, h = x1 + 0.55 * s, y1 + 0.55 * s
    title = "Beban setiap tiang (kN)" if loads else "Denah"
    panel = picture.drawing((-w, w), (-h, h), (460, 360), title, (20, 26, 34, 60))
    panel.rect((-w, -h), (w, h))
    panel.line([(-w, 0), (w, 0)], MUTED, 0.6, "-.")
    panel.line([(0, -h), (0, h)], MUTED, 0.6, "-.")
    panel.text((w, 0), "x", 10)
    panel.text((0, h), "y", 0, 10)
    roomy = s * panel.scale[0] > 48
    for point, load in sheet.loads.items():
        if not loads:
            fill = CONCRETE_DARK
        elif load < 0:
            fill = TENSION_FILL
        else:
            fill = COMPRESSION_FILL
        panel.circle(point, sheet["D"] / 2, fill, INK)
        if loads and (roomy or point in ((x1, y1), (-x1, -y1))):
            below = min(sheet["D"] / 2, 0.3 * s) * panel.scale[0] + 9
            panel.text(point, fmt(load, places=0), 0, -below, colour=TENSION if load < 0 else INK, bold=True)
    acting = [stated(sheet, key) for key in ("V", "My", "Mx") if key in sheet]
    panel.text(panel.unpixel((230, 348)), "; ".join(acting))
    if x1:
        panel.dimension((x1 - s, -h), (x1, -h), stated(sheet, "spacing", "s"), -10)


def lateral(sheet: Sheet) -> Picture:
    picture = Picture("Tiang yang didorong ke samping, dan tekanan tanah pasif yang melawannya sampai kedalaman 6 D.")
    panel = picture.drawing((-5, 8), (9, 0), (460, 290), "", (10, 36, 10, 8), equal=False)
    panel.rect((-5, 0), (8, 9), PALE_SOIL, None)
    panel.line([(-5, 0), (8, 0)])
    panel.rect((-0.4, -0.7), (0.4, 9))
    panel.polygon([(0.4, 0), (1.8 if "cu" in sheet else 0.4, 0), (3.6, 6), (0.4, 6)], COMPRESSION_FILL, COMPRESSION)
    arrow_at(panel, (-0.4, -0.4), -40, 0, stated(sheet, "H") if "H" in sheet else "H", TENSION)
    arrow_at(panel, (0.4, 3.8), 96, 0, stated(sheet, "QLu"), COMPRESSION)
    panel.dimension((-0.4, 0), (-0.4, 6), f"6 D = {fmt(sheet['z'], 'm')}", -16)
    return picture


def embankment(sheet: Sheet) -> Picture:
    picture = Picture("Timbunan di belakang kepala jembatan mendesak tanah lembek ke arah tiang.")
    panel = picture.drawing((0, 10), (-4.2, 2.6), (460, 280), "", (10, 10, 10, 8), equal=False)
    panel.rect((0, 0), (10, -3), PALE_SOIL, None)
    panel.rect((0, -3), (10, -4.2), DARK_SOIL, None)
    panel.rect((0, 0), (6.4, 2.4), SOIL, INK)
    panel.rect((6.8, 0), (7.15, -3.9), PAPER)
    panel.rect((6.4, 0), (7.5, 2.4))
    panel.text((3.2, 1.2), f"timbunan, {stated(sheet, 'H')}\ntinggi kritis {fmt(sheet['Hc'], 'm')}")
    panel.text((0, -2.5), f"tanah lembek, {fmt(sheet['soft'], 'm')}", 8, align="left")
    arrow_at(panel, (6.8, -1.4), -60, 0, stated(sheet, "P_LS", "PLS"), TENSION)
    return picture
