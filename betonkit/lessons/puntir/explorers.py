"""The explorer of the lesson on torsion."""

from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size
from betonkit.members.shear.torsion import design_torsion

shape = Explorer(
    id="puntir-bentuk",
    title="Penampang mana yang tahan dipuntir?",
    inputs=[
        Slider(name="b", label="Lebar b", unit="mm", low=200, high=600, step=25, value=200),
        Slider(name="h", label="Tinggi h", unit="mm", low=350, high=900, step=25, value=800),
        Slider(name="Tu", label="Momen puntir Tu", unit="kNm", low=0, high=80, step=1, value=15),
        Slider(name="Vu", label="Gaya geser Vu", unit="kN", low=0, high=350, step=10, value=120),
        bar_size(10, "stirrup", "Sengkang", (10, 13)),
        Pick(
            name="code", label="Peraturan", options={"SNI 03-2847-2002": "2002", "SNI 2847:2019": "2019"}, value="2019"
        ),
    ],
    calculate=lambda h, **given: design_torsion(h=h, d=h - 60, cover=40, fc=25, fy=420, **given),
    headline=["phiTth", "vu", "At_s", "Av_s", "s", "Al_req"],
)
