"""Drawings of the notebook on concrete in irrigation works."""

import numpy as np

from betonkit.engine.drawing import (
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE,
    CONCRETE_DARK,
    INK,
    PAPER,
    SOIL,
    TENSION,
    TIMBER,
    WATER,
    Picture,
    Point,
    illustration,
)


@illustration("irigasi-gorong-gorong")
def culvert() -> Picture:
    picture = Picture(
        "Gorong-gorong dilihat miring, tanpa timbunannya. Pelat bertumpu pada dua dinding. Satu jalur selebar 1 m ditandai; "
        "tulangan pokoknya membentang dari dinding ke dinding, dan tulangan susutnya searah saluran."
    )
    panel = picture.drawing((-1.2, 7.6), (-1.8, 2.9), (480, 270), "", (8, 8, 8, 8))

    def at(x: float, y: float, back: float = 0) -> Point:
        return x + 2.2 * back, y + 1.6 * back

    def face(x: float, low: float, high: float, near: float, far: float, fill: str) -> None:
        panel.polygon([at(x, low, near), at(x, high, near), at(x, high, far), at(x, low, far)], fill, INK, 1)

    def top(near: float, far: float, fill: str) -> None:
        panel.polygon([at(0, 0.4, near), at(4.4, 0.4, near), at(4.4, 0.4, far), at(0, 0.4, far)], fill, INK, 1)
        face(4.4, 0, 0.4, near, far, fill)

    panel.rect((0, -1.7), (4.4, 0), CONCRETE_DARK)
    panel.rect((0.5, -1.4), (3.9, 0), PAPER)
    panel.rect((0.5, -1.4), (3.9, -0.7), WATER)
    face(4.4, -1.7, 0, 0, 1, CONCRETE_DARK)
    panel.rect((0, 0), (4.4, 0.4), CONCRETE)
    top(0, 1, CONCRETE)
    top(0.35, 0.65, COMPRESSION_FILL)
    panel.line([(0.12, 0.28), (0.12, 0.1), (4.28, 0.1), (4.28, 0.28)], TENSION, 2.4)
    for x in np.linspace(0.3, 4.1, 11):
        panel.dot((x, 0.19), INK, 2.2, INK)
    panel.text(at(2.2, 0.4, 0.5), "jalur selebar 1 m", colour=COMPRESSION, bold=True)
    panel.arrow(at(0.6, 0.75, 1), at(3.8, 0.75, 1), INK, 1.8)
    panel.text(at(2.2, 0.75, 1), "arah jalan", 0, 13)
    panel.callout((2.6, 0.1), "tulangan pokok", 0, -24, TENSION)
    panel.callout((0.68, 0.19), "tulangan\nsusut", -18, 58)
    panel.text((2.2, -1.05), "saluran")
    panel.callout(at(4.4, -1, 0.5), "dinding", 22, -48)
    return picture


@illustration("irigasi-kotak")
def gauge_box() -> Picture:
    picture = Picture(
        "Kotak takar berbentuk kubus bersisi setengah meter, diisi pasir sampai rata, di samping satu zak semen."
    )
    panel = picture.drawing((-0.15, 1.45), (-0.1, 0.68), (440, 220), "", (8, 8, 8, 8))
    panel.polygon([(0.5, 0), (0.68, 0.13), (0.68, 0.63), (0.5, 0.5)], TIMBER)
    panel.polygon([(0, 0.5), (0.5, 0.5), (0.68, 0.63), (0.18, 0.63)], SOIL)
    panel.rect((0, 0), (0.5, 0.5), TIMBER)
    panel.text((0.34, 0.565), "diisi rata", size=12)
    panel.text((0.25, 0.25), "1 kotak\n0,125 m³", bold=True)
    panel.dimension((0, 0), (0.5, 0), "0,5 m", -8)
    panel.dimension((0, 0), (0, 0.5), "0,5 m", -8)
    bag = [(0.98, 0), (1.36, 0), (1.39, 0.08), (1.39, 0.47), (1.36, 0.55), (0.98, 0.55), (0.95, 0.47), (0.95, 0.08)]
    panel.polygon(bag, CONCRETE)
    panel.text((1.17, 0.28), "1 zak\nsemen\n50 kg", bold=True)
    return picture
