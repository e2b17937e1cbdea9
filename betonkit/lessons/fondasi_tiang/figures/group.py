"""A group of piles in plan, its failure envelope, and its cap."""

from itertools import product

import numpy as np

from betonkit.engine.drawing import (
    ACCENT,
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE_DARK,
    INK,
    MUTED,
    PAPER,
    TENSION,
    Panel,
    Picture,
)
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import PALE_SOIL, arrow_at, stated


def _plan(picture: Picture, sheet: Sheet, rim: float, title: str) -> Panel:
    x, y = sheet.xs[-1] + rim, sheet.ys[-1] + rim
    panel = picture.drawing((-x, x), (-y, y), (440, 340), title, (56, 10, 40, 36))
    panel.rect((-x, -y), (x, y))
    for at in product(sheet.xs, sheet.ys):
        panel.circle(at, sheet["D"] / 2, PAPER, INK)
    return panel


def sideways(sheet: Sheet) -> Picture:
    picture = Picture("Denah kelompok tiang yang didorong ke samping, dan bagian tahanan yang didapat setiap tiang.")
    rim = 0.6 * sheet["spacing"]
    panel = _plan(picture, sheet, rim, "Tahanan setiap tiang, dibanding tiang tunggal")
    arrow_at(panel, (-sheet.xs[-1] - rim, 0), -30, 0, "H", TENSION)
    if "Hg" in sheet:
        for x, y in product(sheet.xs, sheet.ys):
            share = (1 if x == sheet.xs[-1] else sheet["eta_x"]) * (1 if y == sheet.ys[-1] else sheet["eta_y"])
            panel.text((x, y - sheet["D"] / 2), f"{fmt(100 * share, places=0)} %", 0, -9, size=12)
    return picture


def envelope(sheet: Sheet) -> Picture:
    picture = Picture("Batas beban tegak dan momen kelompok tiang, menurut cara linier dan menurut cara plastis.")
    n, Uc, Ut, xs = sheet["n"], sheet["Uc"], sheet["Ut"], np.array(sheet.xs[::-1])
    N = np.linspace(-n * Ut, n * Uc, len(xs) + 1)
    M = sheet["ny"] * (Uc + Ut) * np.concatenate([[0], np.cumsum(xs)])
    chart = picture.chart(
        (0, 1.3 * max(M.max(), sheet.get("Mu") or 0, 1)),
        (N[0], max(N[-1], sheet["Nu"])),
        "momen (kNm)",
        "beban tegak (kN)",
    )
    chart.polygon(zip(M, N, strict=True), COMPRESSION_FILL, COMPRESSION, label="plastis")
    widest = sheet["ny"] * (xs**2).sum() / (xs[0] or 1) * (Uc + Ut) / 2
    chart.line([(0, N[0]), (widest, N.mean()), (0, N[-1])], INK, 1.5, "--", "linier")
    chart.legend()
    if "Mp" in sheet:
        chart.dot((sheet["Mp"], sheet["Nu"]), TENSION, 5)
        chart.text((sheet["Mp"], sheet["Nu"]), "Mp", 8, align="left", colour=TENSION, bold=True)
    return picture


def cap_plan(picture: Picture, sheet: Sheet, title: str = "Denah poer (mm)") -> Panel:
    panel = _plan(picture, sheet, sheet["edge"], title)
    x, y = sheet["L"] / 2, sheet["B"] / 2
    panel.rect((-sheet["hk"] / 2, -sheet["bk"] / 2), (sheet["hk"] / 2, sheet["bk"] / 2), CONCRETE_DARK)
    panel.dimension((-x, -y), (x, -y), f"L = {fmt(2 * x)}", -12)
    panel.dimension((-x, -y), (-x, y), f"B = {fmt(2 * y)}", -12)
    return panel


def cap(sheet: Sheet) -> Picture:
    picture = Picture("Denah poer dengan gaya tiang dan penampang kritisnya, serta potongannya dengan tulangan bawah.")
    panel = cap_plan(picture, sheet, "Denah (mm), dengan penampang kritis")
    x, h, D = sheet["L"] / 2, sheet["h"], sheet["D"]
    if "b1" in sheet:
        a, b, cut = sheet["b1"] / 2, sheet["b2"] / 2, sheet["hk"] / 2 + sheet["d"]
        panel.line([(-a, -b), (a, -b), (a, b), (-a, b), (-a, -b)], TENSION, 1.6, "--")
        if cut < x:
            panel.line([(cut, -sheet["B"] / 2), (cut, sheet["B"] / 2)], ACCENT, 1.6, "--")
    side = picture.drawing(
        (-x, x), (-0.7 * h, 1.6 * h), (440, 340), "Potongan searah L; gaya satu tiang (kN)", (40, 40, 20, 30)
    )
    side.rect((-x, -0.7 * h), (x, 0), PALE_SOIL, None)
    side.rect((-x, 0), (x, h))
    side.rect((-sheet["hk"] / 2, h), (sheet["hk"] / 2, 1.6 * h), CONCRETE_DARK)
    side.dimension((-x, 0), (-x, h), f"h = {fmt(h)}", -10)
    arrow_at(side, (0, 1.6 * h), 0, 24, stated(sheet, "Pu"))
    forces = {round(at[0]): P for at, P in sheet.attached.get("loads", {}).items()}
    for at in sheet.xs:
        side.rect((at - D / 2, -0.7 * h), (at + D / 2, 0), PAPER)
        if forces:
            side.text((at, -0.7 * h), fmt(forces[round(at)], places=0), 0, -11, colour=COMPRESSION, bold=True)
    if "s_L" in sheet and "s_B" in sheet:
        end, low = x - 75, sheet["cover"]
        side.line([(-end, 0.7 * h), (-end, low), (end, low), (end, 0.7 * h)], TENSION, 2.2)
        for at in np.arange(-end + 40, end, sheet["s_B"]):
            side.dot((at, low + 1.5 * sheet["bar"]), MUTED, 2.6)
        bar = f"D{fmt(sheet['bar'])}"
        text = f"searah L: {bar}-{fmt(sheet['s_L'])}\nsearah B: {bar}-{fmt(sheet['s_B'])}"
        side.text((sheet["hk"] / 2, h), text, 8, 20, align="left", colour=TENSION)
    return picture
