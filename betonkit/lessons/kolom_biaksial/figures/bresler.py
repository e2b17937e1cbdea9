"""Bresler's estimate beside the exact answer, and a question's corner block."""

from betonkit.engine.drawing import COMPRESSION, COMPRESSION_FILL, CONCRETE, INK, MUTED, Picture, picture_of
from betonkit.engine.working import Sheet


def beside(sheet: Sheet) -> Picture:
    picture = picture_of(sheet.exact)
    alone = [("Pnx", sheet["Pnx"]), ("Pny", sheet["Pny"])]
    both = [("Bresler", sheet["Pn_bresler"]), ("eksak", sheet["Pn"])]
    picture.pairs([("Satu eksentrisitas saja (kN)", alone), ("Keduanya sekaligus (kN)", both)], alike=True)
    return picture


def corner(**_: object) -> Picture:
    """A section with a triangular block. It is not to scale, so that nothing can be measured from it."""
    picture = Picture(
        "Penampang persegi dengan blok tekan segitiga di sudut kanan atas, dan garis netral yang miring θ terhadap sisi b."
    )
    panel = picture.drawing((-0.7, 3.7), (-0.2, 4.2), (320, 260), "", (20, 26, 20, 14))
    panel.rect((0, 0), (3, 4), CONCRETE)
    panel.polygon([(3, 4), (1, 4), (3, 2)], COMPRESSION_FILL, COMPRESSION)
    panel.line([(0.5, 4), (3.5, 1)], INK, 1.6, "--")
    panel.line([(3.5, 1), (2.3, 1)], MUTED, 1)
    panel.text((2.75, 1.22), "θ")
    panel.arrow((3, 4), (1.75, 2.75), INK, 1.2)
    panel.text((2.3, 3.3), "c", 8, -8)
    for place in ((0.5, 0.5), (2.5, 0.5), (0.5, 3.5), (2.5, 3.5)):
        panel.dot(place)
    panel.dimension((0, 4), (3, 4), "b", 8)
    panel.dimension((0, 0), (0, 4), "h", -10)
    return picture
