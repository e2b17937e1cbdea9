"""A beam under its loads, over its diagrams of shear and moment."""

import numpy as np

from betonkit.engine.drawing import (
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE_DARK,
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
from betonkit.formulas.statics import cantilever_moment

from ..calc import CANTILEVER

_BEAM, _SHEAR, _MOMENT = 62, 190, 262  # px from the top to each line of zero
_REACH = 42  # px that a diagram may reach from its line


def draw(sheet: Sheet) -> Picture:
    """Draw the beam and both diagrams. Their scales do not depend on where the load stands, so moving it shows."""
    picture = Picture("Balok dengan beban dan reaksinya, di atas diagram gaya geser dan diagram momennya.")
    panel = _beam(picture, sheet, height=330)
    L, P, x, w = sheet["L"], sheet.get("P", 0), sheet.get("x", 0), sheet.get("w", 0)
    held = sheet.support == CANTILEVER
    panel.text((0, _BEAM + 56), f"RA = {fmt(sheet['RA'], 'kN')}", -20, align="left", colour=GOOD, bold=True)
    panel.arrow((0, _BEAM + 48), (0, _BEAM + 28), GOOD)
    if not held:
        panel.text((L, _BEAM + 56), f"RB = {fmt(sheet['RB'], 'kN')}", 20, align="right", colour=GOOD, bold=True)
        panel.arrow((L, _BEAM + 48), (L, _BEAM + 28), GOOD)

    places = np.concatenate([np.linspace(0, x, 30), np.linspace(x, L, 30)])
    passed = np.repeat([0, P], 30)
    shears = sheet["RA"] - w * places - passed
    moments = sheet["RA"] * places - cantilever_moment(w, places) - passed * (places - x)
    whole = (P + w * L) or 1
    if held:
        moments, zero, largest = moments - sheet["M_max"], _MOMENT + _REACH, whole * L
    else:
        zero, largest = _MOMENT, whole * L / 4
    outline = [(0, _SHEAR), *zip(places, _SHEAR - _REACH * shears / whole, strict=True), (L, _SHEAR)]
    panel.polygon(outline, COMPRESSION_FILL, COMPRESSION)
    panel.polygon(
        [(0, zero), *zip(places, zero + _REACH * moments / largest, strict=True), (L, zero)], TENSION_FILL, TENSION
    )
    panel.text((L / 2, _SHEAR - _REACH - 8), "gaya geser V", colour=COMPRESSION, bold=True)
    panel.text((L / 2, _MOMENT - 14), "momen M, digambar di sisi yang tertarik", colour=TENSION, bold=True)
    peak = places[np.argmax(np.abs(moments))]
    panel.text((peak, _MOMENT + _REACH + 13), f"Mmaks = {fmt(sheet['M_max'], 'kNm')}", bold=True)
    return picture


def sketch(sheet: Sheet) -> Picture:
    """Draw the beam and its loads, with nothing of the answer."""
    picture = Picture("Balok dengan tumpuan, beban, dan ukurannya.")
    _beam(picture, sheet, height=125)
    return picture


def _beam(picture: Picture, sheet: Sheet, height: int) -> Panel:
    L = sheet["L"]
    panel = picture.drawing((0, L), (height, 0), (by_screen(480, 360), height), margin=(36, 0, 36, 0), equal=False)
    panel.rect((0, _BEAM - 6), (L, _BEAM + 6))
    if sheet.support == CANTILEVER:
        panel.rect(panel.beside((0, _BEAM - 26), -10), (0, _BEAM + 26), CONCRETE_DARK)
    else:
        panel.support((0, _BEAM + 6))
        panel.support((L, _BEAM + 6), roller=True)
        panel.text((L, _BEAM), "B", 16, bold=True)
    panel.text((0, _BEAM), "A", -20, bold=True)
    if "P" in sheet:
        panel.arrow((sheet["x"], 20), (sheet["x"], _BEAM - 6), INK, 2.6)
        panel.text((sheet["x"], 10), f"P = {fmt(sheet['P'], 'kN')}", bold=True)
    if sheet.get("w"):
        for place in np.linspace(0, L, 13):
            panel.arrow((place, _BEAM - 22), (place, _BEAM - 6), MUTED, 1)
        panel.line([(0, _BEAM - 22), (L, _BEAM - 22)], MUTED, 1)
        away = 0.25 * L if sheet.get("x", 0) > L / 2 else 0.75 * L
        panel.text((away, _BEAM - 32), f"w = {fmt(sheet['w'], 'kN/m')}", colour=MUTED)
    if 0 < sheet.get("x", 0) < L:
        panel.line([(0, _BEAM + 14), (sheet["x"], _BEAM + 14)], MUTED, 1, ":")
        panel.line([(sheet["x"], _BEAM + 6), (sheet["x"], _BEAM + 18)], MUTED, 1)
        panel.text((sheet["x"] / 2, _BEAM + 23), f"x = {fmt(sheet['x'], 'm')}", 8)
    panel.dimension((0, _BEAM + 32), (L, _BEAM + 32), f"L = {fmt(L, 'm')}", -4)
    return panel
