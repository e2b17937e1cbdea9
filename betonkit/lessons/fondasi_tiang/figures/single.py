"""One pile: its section, its lifting and its settlement."""

import numpy as np

from betonkit.engine.drawing import COMPRESSION, CONCRETE_DARK, INK, MUTED, PAPER, TENSION, TENSION_FILL, Picture
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import PALE_SOIL, arrow_at, bars, stated

from ..calc.settlement import dish


def section(sheet: Sheet) -> Picture:
    picture = Picture("Penampang tiang, dengan modulus elastis dan plastisnya.")
    y, x = sheet["D"] / 2, (sheet.get("B") or sheet["D"]) / 2
    panel = picture.drawing((-x, x), (-y, y), (340, 260), "", (60, 20, 30, 20))
    if "B" not in sheet:
        panel.circle((0, 0), y, CONCRETE_DARK, INK)
        if "d" in sheet:
            panel.circle((0, 0), sheet["d"] / 2, PAPER, INK)
    else:
        web, inner = (sheet["t"] / 2, sheet["d"] / 2) if "d" in sheet else (x, y)
        half = [(x, y), (x, inner), (web, inner), (web, -inner), (x, -inner), (x, -y)]
        panel.polygon([*half, *[(-a, -b) for a, b in half]], CONCRETE_DARK)
    panel.line([(-1.15 * x, 0), (1.15 * x, 0)], MUTED, 0.8, "-.")
    panel.dimension((-x, -y), (-x, y), stated(sheet, "D"), -24)
    bars(picture, "Modulus penampang", {"elastis Z": sheet["Z"] / 1000, "plastis S": sheet["S"] / 1000}, "cm³", 260)
    return picture


def lifting(sheet: Sheet) -> Picture:
    picture = Picture("Tiang yang diangkat dengan dua tali dan dengan satu tali, serta bidang momennya.")
    L, w = sheet["length"], sheet["w"]
    for slings, title in ((2, "Dua tali"), (1, "Satu tali, ujung lain di tanah")):
        a, M = sheet[f"a_{slings}"], sheet[f"M_{slings}"]
        far = L - a * (slings - 1)
        x = np.union1d(np.linspace(0, L, 41), [a, far])
        near = w * L * (far - L / 2) / (far - a)
        moment = near * np.maximum(x - a, 0) + (w * L - near) * np.maximum(x - far, 0) - w * x**2 / 2
        panel = picture.drawing(
            (0, L), (1.4 * sheet["M_1"], -2.2 * sheet["M_1"]), (420, 220), title, (20, 10, 20, 10), equal=False
        )
        panel.polygon([*zip(x, moment, strict=True), (L, 0)], TENSION_FILL, TENSION)
        panel.line([(0, 0), (L, 0)], INK, 5)
        for at in (a, far)[:slings]:
            panel.arrow((at, 0), (at, -2 * sheet["M_1"]), COMPRESSION)
        if slings == 1:
            panel.support((L, 0))
        panel.text((a, -1.7 * sheet["M_1"]), f"{fmt(a, 'm')} dari ujung", 8, align="left", colour=COMPRESSION)
        panel.text(((a + far) / 2, M), fmt(M, "kNm"), 0, -12, colour=TENSION, bold=True)
    return picture


def settlement(sheet: Sheet) -> Picture:
    picture = Picture("Tiang yang turun menyeret tanah di sekelilingnya, sehingga tetangganya ikut turun.")
    xs, rm, radius = sheet.attached.get("xs", [0]), sheet["rm"], sheet["D"] / 2
    wide = max(rm / 2, xs[-1] + 4 * radius)
    panel = picture.drawing(
        (-wide, wide),
        (5, -0.6),
        (440, 300),
        "Cekungan akibat satu tiang (tidak berskala)",
        (10, 30, 10, 6),
        equal=False,
    )
    x = np.union1d(np.linspace(-wide, wide, 81), [xs[0] - radius, xs[0] + radius])
    ground = dish(abs(x - xs[0]), rm, sheet["D"])
    panel.polygon([*zip(x, ground, strict=True), (wide, 5), (-wide, 5)], PALE_SOIL, INK)
    panel.line([(-wide, 0), (wide, 0)], MUTED, 1, "--")
    for at in xs:
        drop = float(np.interp(at, x, ground))
        panel.rect((at - radius, drop - 0.6), (at + radius, drop + 3.6))
    arrow_at(panel, (xs[0], 0.4), 0, 36, stated(sheet, "P"))
    rows = {
        name: sheet[key] for key, name in (("S", "satu tiang sendirian"), ("Sg", "di dalam kelompok")) if key in sheet
    }
    bars(picture, "Penurunan", rows, "mm", 300, list(rows)[-1:])
    return picture
