"""The nine ways in which a panel's edges can be held."""

from betonkit.engine.drawing import Picture, illustration
from betonkit.members.slab.figures.two_way import draw_panel


@illustration("duaarah-tumpuan")
def cases() -> Picture:
    picture = Picture(
        "Sembilan panel, dengan nol sampai dua sisi panjang dan nol sampai dua sisi pendek yang terjepit."
    )
    panel = picture.drawing(
        (0, 6.1), (0, 4), (470, 340), "Sisi panjang + sisi pendek yang terjepit (diarsir)", (14, 14, 14, 14)
    )
    for long in range(3):
        for short in range(3):
            x, y = 2.2 * short, 3 - 1.5 * long
            draw_panel(panel, (x, y), 1.7, 1, (long, short))
            panel.text((x + 0.85, y + 0.5), f"{long} + {short}", bold=True)
    return picture
