"""Where a continuous slab is pulled apart."""

import numpy as np

from betonkit.engine.drawing import COMPRESSION, CONCRETE, CONCRETE_DARK, INK, TENSION, Picture, illustration


@illustration("pelat-lengkung")
def bending() -> Picture:
    picture = Picture(
        "Pelat menerus di atas empat balok, dengan lendutan yang dibesar-besarkan. Di tengah setiap bentang ia retak di sisi "
        "bawah; di atas balok ia retak di sisi atas."
    )
    panel = picture.drawing((-0.1, 3.1), (-1.1, 1.1), (480, 220), "", (8, 8, 8, 8), equal=False)
    xs = np.linspace(-0.06, 3.06, 91)

    def sag(x: float) -> float:
        return float(-0.3 * np.sin(np.pi * x) ** 2)

    for x in (0.0, 1, 2, 3):
        panel.rect((x - 0.06, -0.75), (x + 0.06, 0), CONCRETE_DARK)
    panel.polygon([*[(x, sag(x)) for x in xs], *[(x, sag(x) + 0.26) for x in xs[::-1]]], CONCRETE)
    for at in (0.5, 1, 1.5, 2, 2.5):
        for x in (at - 0.07, at, at + 0.07):
            face, inward = (0.26, -0.14) if at == int(at) else (0, 0.14)
            panel.line(
                [(x, sag(x) + face), (x + 0.012, sag(x) + face + inward / 2), (x, sag(x) + face + inward)], INK, 1.3
            )
    panel.callout((1, 0.26), "di tumpuan: sisi atas tertarik\n(momen negatif)", 12, 40, COMPRESSION)
    panel.callout((1.5, -0.3), "di lapangan: sisi bawah tertarik (momen positif)", 0, -58, TENSION)
    return picture
