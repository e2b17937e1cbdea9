"""A beam-column joint in elevation, with its bars, hoops and forces."""

import numpy as np

from betonkit.engine.drawing import ACCENT, COMPRESSION, CONCRETE, INK, MUTED, TENSION, TENSION_FILL, Panel, Picture
from betonkit.engine.working import Sheet, fmt

_EDGE = 60  # mm from a face to the bars, as drawn


def elevation(
    picture: Picture, h_col: float, h: float, through: bool, top: str, bottom: str, reach: float = 0
) -> Panel:
    """Draw the joint from the side, with the column at the origin.

    A beam lies to its left, and another to its right if the bars pass `through`.
    """
    x, y = h_col / 2, h / 2
    wide, tall = x + 1.5 * h, y + 1.15 * (reach or h)
    panel = picture.drawing((-wide, wide), (-tall, tall), (460, 380), "", (10, 26, 10, 34))
    panel.rect((-wide, -y), (wide if through else x, y), CONCRETE)
    panel.rect((-x, -tall), (x, tall), CONCRETE)
    panel.rect((-x, -y), (x, y), TENSION_FILL, None)
    for side in (-1, 1):
        panel.line([(side * (x - _EDGE), -tall), (side * (x - _EDGE), tall)], INK, 2)
        level, end = side * (y - _EDGE), x - _EDGE - 20 * (2 - side)
        ending = [(wide, level)] if through else [(end, level), (end, -level / 4)]
        panel.line([(-wide, level), *ending], TENSION, 2.4)
    panel.text((-wide, y - _EDGE), top, 4, -12, align="left", colour=TENSION)
    panel.text((-wide, _EDGE - y), bottom, 4, 12, align="left", colour=TENSION)
    panel.dimension((-x, -tall), (x, -tall), f"hk = {fmt(h_col)}", -8)
    return panel


def forces(sheet: Sheet) -> Picture:
    picture = Picture(
        f"Join dilihat dari samping. Tulangan balok menarik {fmt(sheet['T'], 'kN')}, geser kolom melawan {fmt(sheet['V_col'], 'kN')}, "
        f"dan sisanya, {fmt(sheet['Vj'], 'kN')}, dipikul beton join secara diagonal."
    )
    x, y, reach = sheet["h_col"] / 2, sheet["h"] / 2, sheet.get("lo") or 0
    panel = elevation(picture, 2 * x, 2 * y, sheet.beams[0] == 2, str(sheet.top), str(sheet.bottom), reach)
    if reach:
        for level in np.arange(0, y + reach, max(sheet.spacing, 40)):
            for side in (-1, 1):
                panel.line([(45 - x, side * level), (x - 45, side * level)], MUTED, 1)
        panel.dimension((-x, -y), (-x, -y - reach), f"lo = {fmt(reach, places=0)}", -12)
        panel.text((x, -y - reach / 2), f"sengkang\n{sheet.hoops}", 8, align="left")
    panel.line([(-0.7 * x, -0.7 * y), (0.7 * x, 0.7 * y)], COMPRESSION, 7)
    tip, top = (-x - 1.6 * y, y), y + 1.15 * (reach or 2 * y)
    panel.arrow(panel.beside((-x, y), -4, 12), panel.beside(tip, 0, 12), TENSION, 2.4)
    panel.text((-x, y), f"T = {fmt(sheet['T'], 'kN', places=0)}", -6, 30, align="right", colour=TENSION, bold=True)
    panel.arrow(panel.beside((-x, top), 0, 10), panel.beside((x, top), 0, 10), ACCENT, 2.4)
    panel.text((x, top), f"V,kolom = {fmt(sheet['V_col'], 'kN', places=0)}", 8, 10, align="left", colour=ACCENT)
    panel.callout(
        (0.5 * x, 0.5 * y), "tekan\ndiagonal", 0.5 * x * panel.scale[0] + 12, 0.5 * y * panel.scale[0] + 24, COMPRESSION
    )
    picture.pairs([
        ("Kolom kuat, balok lemah (kNm)", [("1,2 ΣMnb", sheet["sum_Mnc_min"]), ("ΣMnc", sheet["sum_Mnc"])]),
        ("Geser join (kN)", [("Vj", sheet["Vj"]), ("φVn", sheet["phiVn"])]),
    ])  # fmt: skip
    return picture
