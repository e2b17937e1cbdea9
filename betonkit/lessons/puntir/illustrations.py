"""The spiral cracks of a twisted beam."""

from betonkit.engine.drawing import (
    BAD,
    COMPRESSION,
    CONCRETE,
    CONCRETE_DARK,
    MUTED,
    PAPER,
    TENSION,
    Picture,
    Point,
    illustration,
)


@illustration("puntir-retak")
def cracks() -> Picture:
    picture = Picture(
        "Balok yang dipuntir, dilihat miring. Retaknya melingkar seperti ulir, melewati sisi samping dan sisi atas. Pada "
        "penampangnya, tegangan geser mengalir berkeliling di dekat permukaan."
    )
    panel = picture.drawing((-0.6, 9.6), (-1.3, 4.3), (480, 270), "", (6, 6, 6, 6))

    def at(along: float, up: float, back: float = 0) -> Point:
        return along + 0.9 * back, up + 0.6 * back

    panel.polygon([at(0, 0), at(7, 0), at(7, 2.2), at(0, 2.2)], CONCRETE)
    panel.polygon([at(0, 2.2), at(7, 2.2), at(7, 2.2, 1.5), at(0, 2.2, 1.5)], PAPER)
    panel.polygon([at(7, 0), at(7, 0, 1.5), at(7, 2.2, 1.5), at(7, 2.2)], CONCRETE_DARK)
    for x in (0.5, 1.9, 3.3, 4.7, 6.1):
        panel.line([at(x, 0), at(x, 2.2), at(x, 2.2, 1.5)], MUTED, 1, ":")
    for x in (0.3, 1.7, 3.1):
        panel.line([at(x, 0), at(x + 0.8, 0.7), at(x + 1.3, 1.45), at(x + 2.2, 2.2), at(x + 3.7, 2.2, 1.5)], BAD, 2)
    ring = [at(7, 0.3, 0.25), at(7, 1.9, 0.25), at(7, 1.9, 1.25), at(7, 0.3, 1.25)]
    for tail, tip in zip(ring[1:] + ring[:1], ring, strict=True):
        panel.arrow(tail, tip, COMPRESSION, 1.8)
    panel.turn(at(8.3, 1.1, 0.75), clockwise=False)
    panel.text(at(8.3, 1.1, 0.75), "T", 0, -12, colour=TENSION, bold=True)
    panel.callout(at(3, 2.2, 0.5), "retak melingkari balok", -10, 48, BAD)
    panel.callout(at(1.9, 0.3), "sengkang harus tertutup", 0, -40, MUTED)
    panel.callout(at(7, 0.3, 0.8), "aliran geser", 0, -56, COMPRESSION)
    return picture
