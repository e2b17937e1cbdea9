"""The explorer of the lesson on torsion."""

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider, bar_size
from betonkit.engine.widgets.prediction import load
from betonkit.members.shear.torsion import design_torsion

shape = Explorer(
    "puntir-bentuk",
    "Penampang mana yang tahan dipuntir?",
    [
        Slider("b", "Lebar b", "mm", 200, 600, 25, 200),
        Slider("h", "Tinggi h", "mm", 350, 900, 25, 800),
        Slider("Tu", "Momen puntir Tu", "kNm", 0, 80, 1, 15),
        Slider("Vu", "Gaya geser Vu", "kN", 0, 350, 10, 120),
        bar_size(10, "stirrup", "Sengkang", (10, 13)),
        Pick("code", "Peraturan", {"SNI 03-2847-2002": "2002", "SNI 2847:2019": "2019"}, "2019"),
    ],
    lambda h, **given: design_torsion(h=h, d=h - 60, cover=40, fc=25, fy=420, **given),
    ["phiTth", "vu", "At_s", "Av_s", "s", "Al_req"],
)

PREDICTIONS = load(__name__)
