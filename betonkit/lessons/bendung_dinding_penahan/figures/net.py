"""A computed flow net, and its pressures beside Lane's and Khosla's."""

import numpy as np

from betonkit.engine.drawing import ACCENT, COMPRESSION, INK, TENSION, WATER, Picture
from betonkit.engine.working import Sheet
from betonkit.members.ground.figures.parts import DARK_SOIL, PALE_SOIL, water_line

from ..calc.flow_net import DROPS


def net(sheet: Sheet) -> Picture:
    picture = Picture("Garis aliran dan garis ekuipotensial di bawah lantai, serta sisa tekanan menurut tiga cara.")
    field, b, T, H = sheet.field, sheet["b"], sheet["depth"], sheet["H"]
    xc, zc = field.centres
    left = -1.1 * T
    right = b + 1.1 * T
    title = "Garis aliran (utuh) dan ekuipotensial (putus-putus)"
    panel = picture.drawing((left, right), (-1.08 * T, 1.1 * H), (520, 300), title, (4, 10, 4, 6))
    panel.rect((left, 0), (right, -T), PALE_SOIL, None)
    panel.rect((left, -T), (right, -1.08 * T), DARK_SOIL, None)
    panel.rect((left, 0), (0.3 * b, H), WATER, None)
    water_line(panel, left, 0.3 * b, H)
    for share in np.arange(1, DROPS) / DROPS:
        xs = np.array([np.interp(-share, -row, xc) for row in field.head.T])
        seen = (xs > left) & (xs < right)
        panel.curve(xs[seen], -np.append(zc[:-1], T)[seen], TENSION, 1, "--")
    for flow in np.arange(1 / DROPS, field.flow.max() - 0.005, 1 / DROPS):
        xs, zs = field.streamline(flow)
        seen = (xs > left) & (xs < right)
        panel.curve(xs[seen], -zs[seen], COMPRESSION, 1.4)
    slab = panel.beside((0, 0), 0, 7)[1]
    panel.polygon(
        [
            (0, 0),
            (b, 0),
            (b, slab),
            (0.45 * b, slab),
            (0.36 * b, 1.1 * H),
            (0.3 * b, 1.1 * H),
            (0.3 * b, slab),
            (0, slab),
        ]
    )
    for n, (x, d) in enumerate(sheet.piles):
        panel.line([(x, 0), (x, -d)], INK, 3)
        for (name, *_), dx, depth in zip(sheet.points[3 * n :], (-9, 0, 9), (0, d, 0), strict=False):
            panel.text((x, -depth), name, dx, -10, bold=True)
    chart = picture.chart((0, b), (0, 100), "x (m)", "sisa tinggi tekan (%)", (400, 300), "Di bawah lantai")
    under = (xc > 0) & (xc < b)
    chart.curve(xc[under], 100 * field.head[under, 0], COMPRESSION, label="jaring aliran")
    corners = [line for i, line in enumerate(sheet.points) if i % 3 != 1]
    for column, name, colour, dash in ((3, "Khosla", ACCENT, "--"), (4, "Lane", INK, ":")):
        chart.line([(0, 100), *[(line[1], line[column]) for line in corners], (b, 0)], colour, 1.6, dash, name)
    chart.legend()
    return picture
