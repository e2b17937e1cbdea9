"""Explorers of Kegiatan Belajar 2."""

from typing import Any

from betonkit.engine.widgets import FC, Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.engine.working import Sheet
from betonkit.members.shear.concrete import concrete_shear
from betonkit.members.shear.layout import stirrup_layout
from betonkit.members.shear.stirrups import design_stirrups

from .calc.stress import failure_mode, stresses_in_beam

STIRRUP = bar_size(10, "stirrup", "Diameter sengkang", (8, 10, 12, 13))
LEGS = Pick(name="legs", label="Jumlah kaki", options={"2 kaki": 2, "3 kaki": 3, "4 kaki": 4}, value=2)


def _layout(span: float, Pu: float, share: float, **given: Any) -> Sheet:
    return stirrup_layout(
        span=span, point_loads=[(span * share / 100, Pu)], bw=300, d=540, h=600, fc=25, fy=240, **given
    )


stresses = Explorer(
    id="kb2-tegangan",
    title="Ke mana beton tertarik?",
    inputs=[
        Slider(name="x", label="Jarak dari tumpuan kiri", unit="mm", low=0, high=3000, step=50, value=500),
        Slider(name="depth", label="Kedalaman dari tepi atas", unit="mm", low=0, high=700, step=25, value=350),
        Slider(name="w", label="Beban merata", unit="kN/m", low=10, high=100, step=5, value=50),
    ],
    calculate=lambda **given: stresses_in_beam(span=3000, b=250, h=700, **given),
    headline=["f", "v", "f1", "f2", "alpha"],
)

modes = Explorer(
    id="kb2-bentang-geser",
    title="Balok tanpa sengkang (d = 400 mm): bagaimana runtuhnya?",
    inputs=[
        Slider(name="a", label="Bentang geser a", unit="mm", low=200, high=4000, step=100, value=2600),
        Slider(name="steel", label="Tulangan tarik As", unit="mm²", low=400, high=1600, step=100, value=1200),
        FC,
    ],
    calculate=lambda **given: failure_mode(bw=250, d=400, fy=400, code="1991", **given),
    headline=["a_over_d", "V_flexure", "Vc"],
)

concrete = Explorer(
    id="kb2-beton",
    title="Apa yang mengubah Vc? (balok 300 × 550 mm, Vu = 150 kN)",
    inputs=[
        Slider(name="Nu", label="Gaya aksial Nu, tekan positif", unit="kN", low=-600, high=1200, step=50, value=300),
        Slider(name="Mu", label="Momen Mu", unit="kNm", low=0, high=300, step=10, value=100),
        Slider(name="steel", label="Tulangan tarik As", unit="mm²", low=500, high=3500, step=100, value=1500),
        Slider(name="Tu", label="Momen puntir Tu", unit="kNm", low=0, high=40, step=1, value=15),
        FC,
        edition_switch(),
    ],
    calculate=lambda **given: concrete_shear(bw=300, d=490, h=550, Vu=150, **given),
    headline=["Vc_plain", "Vc_detailed", "Vc_axial", "Vc_torsion"],
)

spacing = Explorer(
    id="kb2-jarak",
    title="Batas mana yang menentukan jarak sengkang?",
    inputs=[
        Slider(name="Vu", label="Gaya geser Vu", unit="kN", low=20, high=500, step=10, value=100),
        Slider(name="bw", label="Lebar badan bw", unit="mm", low=200, high=600, step=25, value=300),
        Slider(name="d", label="Tinggi efektif d", unit="mm", low=300, high=900, step=10, value=500),
        Slider(name="fy", label="Mutu baja fy", unit="MPa", low=240, high=550, step=10, value=400),
        STIRRUP,
        LEGS,
        Pick(name="angle", label="Arah sengkang", options={"tegak": 90, "miring 60°": 60, "miring 45°": 45}, value=90),
        edition_switch(),
    ],
    calculate=lambda **given: design_stirrups(fc=20, **given),
    headline=["Vs_req", "s_req", "s_max_depth", "s_max_Av", "s"],
)


def _own_layout(close: float, length: float, middle: float, code: str) -> Sheet:
    """The beam of the first example, with the learner's own spacings."""
    return stirrup_layout(
        span=10_000, wu=46, bw=300, d=610, h=680, fc=20, fy=240, code=code, trial=(close, length, middle)
    )


own = Explorer(
    id="kb2-susun-sendiri",
    title="Susun sendiri sengkang balok contoh",
    inputs=[
        Slider(name="close", label="Jarak dekat tumpuan", unit="mm", low=60, high=300, step=10, value=100),
        Slider(name="length", label="Panjang daerah rapat", unit="mm", low=500, high=4500, step=100, value=4000),
        Slider(name="middle", label="Jarak di tengah", unit="mm", low=100, high=400, step=10, value=300),
        edition_switch(),
    ],
    calculate=_own_layout,
    headline=["count"],
)

layout = Explorer(
    id="kb2-susunan",
    title="Dari beban ke susunan sengkang (balok 300 × 600 mm)",
    inputs=[
        Slider(name="share", label="Letak beban terpusat", unit="% bentang", low=2, high=98, step=2, value=50),
        Slider(name="Pu", label="Beban terpusat Pu", unit="kN", low=0, high=300, step=10, value=120),
        Slider(name="wu", label="Beban merata wu", unit="kN/m", low=0, high=100, step=5, value=40),
        Slider(name="span", label="Bentang bersih", unit="mm", low=2000, high=9000, step=250, value=6000),
        STIRRUP,
        LEGS,
        Pick(name="zones", label="Macam jarak", options={"satu": 1, "dua": 2, "tiga": 3}, value=3),
        edition_switch(),
    ],
    calculate=_layout,
    headline=["Vu_left", "Vu_right", "Vu_crit", "s", "count"],
)
