"""Explorers of Kegiatan Belajar 2."""

from typing import Any

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import FC, Pick, Slider, bar_size, edition_switch
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.sheet import Sheet
from betonkit.members.shear.concrete import concrete_shear
from betonkit.members.shear.layout import stirrup_layout
from betonkit.members.shear.stirrups import design_stirrups

from .calc.stress import failure_mode, stresses_in_beam

STIRRUP = bar_size(10, "stirrup", "Diameter sengkang", (8, 10, 12, 13))
LEGS = Pick("legs", "Jumlah kaki", {"2 kaki": 2, "3 kaki": 3, "4 kaki": 4}, 2)


def _layout(span: float, Pu: float, share: float, **given: Any) -> Sheet:
    return stirrup_layout(
        span=span, point_loads=[(span * share / 100, Pu)], bw=300, d=540, h=600, fc=25, fy=240, **given
    )


stresses = Explorer(
    "kb2-tegangan",
    "Ke mana beton tertarik?",
    [
        Slider("x", "Jarak dari tumpuan kiri", "mm", 0, 3000, 50, 500),
        Slider("depth", "Kedalaman dari tepi atas", "mm", 0, 700, 25, 350),
        Slider("w", "Beban merata", "kN/m", 10, 100, 5, 50),
    ],
    lambda **given: stresses_in_beam(span=3000, b=250, h=700, **given),
    ["f", "v", "f1", "f2", "alpha"],
)

modes = Explorer(
    "kb2-bentang-geser",
    "Balok tanpa sengkang (d = 400 mm): bagaimana runtuhnya?",
    [
        Slider("a", "Bentang geser a", "mm", 200, 4000, 100, 2600),
        Slider("steel", "Tulangan tarik As", "mm²", 400, 1600, 100, 1200),
        FC,
    ],
    lambda **given: failure_mode(bw=250, d=400, fy=400, code="1991", **given),
    ["a_over_d", "V_flexure", "Vc"],
)

concrete = Explorer(
    "kb2-beton",
    "Apa yang mengubah Vc? (balok 300 × 550 mm, Vu = 150 kN)",
    [
        Slider("Nu", "Gaya aksial Nu, tekan positif", "kN", -600, 1200, 50, 300),
        Slider("Mu", "Momen Mu", "kNm", 0, 300, 10, 100),
        Slider("steel", "Tulangan tarik As", "mm²", 500, 3500, 100, 1500),
        Slider("Tu", "Momen puntir Tu", "kNm", 0, 40, 1, 15),
        FC,
        edition_switch(),
    ],
    lambda **given: concrete_shear(bw=300, d=490, h=550, Vu=150, **given),
    ["Vc_plain", "Vc_detailed", "Vc_axial", "Vc_torsion"],
)

spacing = Explorer(
    "kb2-jarak",
    "Batas mana yang menentukan jarak sengkang?",
    [
        Slider("Vu", "Gaya geser Vu", "kN", 20, 500, 10, 100),
        Slider("bw", "Lebar badan bw", "mm", 200, 600, 25, 300),
        Slider("d", "Tinggi efektif d", "mm", 300, 900, 10, 500),
        Slider("fy", "Mutu baja fy", "MPa", 240, 550, 10, 400),
        STIRRUP,
        LEGS,
        Pick("angle", "Arah sengkang", {"tegak": 90, "miring 60°": 60, "miring 45°": 45}, 90),
        edition_switch(),
    ],
    lambda **given: design_stirrups(fc=20, **given),
    ["Vs_req", "s_req", "s_max_depth", "s_max_Av", "s"],
)

own = Explorer(
    "kb2-susun-sendiri",
    "Susun sendiri sengkang balok contoh",
    [
        Slider("close", "Jarak dekat tumpuan", "mm", 60, 300, 10, 100),
        Slider("length", "Panjang daerah rapat", "mm", 500, 4500, 100, 4000),
        Slider("middle", "Jarak di tengah", "mm", 100, 400, 10, 300),
        edition_switch(),
    ],
    lambda close, length, middle, code: stirrup_layout(
        span=10_000, wu=46, bw=300, d=610, h=680, fc=20, fy=240, code=code, trial=(close, length, middle)
    ),
    ["count"],
)

layout = Explorer(
    "kb2-susunan",
    "Dari beban ke susunan sengkang (balok 300 × 600 mm)",
    [
        Slider("share", "Letak beban terpusat", "% bentang", 2, 98, 2, 50),
        Slider("Pu", "Beban terpusat Pu", "kN", 0, 300, 10, 120),
        Slider("wu", "Beban merata wu", "kN/m", 0, 100, 5, 40),
        Slider("span", "Bentang bersih", "mm", 2000, 9000, 250, 6000),
        STIRRUP,
        LEGS,
        Pick("zones", "Macam jarak", {"satu": 1, "dua": 2, "tiga": 3}, 3),
        edition_switch(),
    ],
    _layout,
    ["Vu_left", "Vu_right", "Vu_crit", "s", "count"],
)

PREDICTIONS = load(__name__)
