"""Explorers of the lesson on designing T-beams."""

from typing import Any

from betonkit.engine.widgets import FC, Explorer, Slider, edition_switch
from betonkit.engine.working import InputRange, Sheet
from betonkit.members.beam.strength import beam_strength

from .examples import tee_design
from .figures.tee import girder, route

_COUNT = InputRange("batang", 2, 40)


def _design(**given: Any) -> Sheet:
    return tee_design(bar=29, moment=False, **given)


def _with_hangers(count: float, **given: Any) -> Sheet:
    given.update(bw=400, hf=130, h=600, d=505, fy=400, steel=f"{_COUNT.whole('jumlah batang', count)}D29")
    sheet = beam_strength(**given, top_steel="2D29", d_prime=65)
    why = "Balok yang sama, dihitung tanpa kedua batang atas."
    sheet.step("phiMn_single", beam_strength(**given).term("phiMn"), "kNm", why, "phiMn_tanpa")
    return sheet


paths = Explorer(
    id="balokt-jalur",
    title="Empat jalur perencanaan",
    inputs=[
        Slider(name="Mu", label="Momen terfaktor Mu", unit="kNm", low=200, high=2200, step=50, value=800),
        Slider(name="b", label="Lebar flens efektif b", unit="mm", low=600, high=1600, step=50, value=1000),
        Slider(name="hf", label="Tebal flens hf", unit="mm", low=100, high=300, step=10, value=130),
        FC,
        edition_switch("2002"),
    ],
    calculate=lambda **given: _design(bw=500, h=800, fy=400, **given),
    headline=["K", "Kw", "K_max", "As_req", "Mr_built"],
    draw=route,
)

hangers = Explorer(
    id="balokt-batang-atas",
    title="Tertekankah batang atas?",
    inputs=[
        Slider(name="b", label="Lebar flens efektif b", unit="mm", low=400, high=2000, step=100, value=600),
        Slider(name="count", label="Jumlah batang bawah", unit="", low=3, high=10, step=1, value=4),
        FC,
        edition_switch("2002"),
    ],
    calculate=_with_hangers,
    headline=["c", "fs_prime", "phiMn", "phiMn_single"],
)

bridge = Explorer(
    id="balokt-gelagar",
    title="Gelagar yang makin panjang",
    inputs=[
        Slider(name="span", label="Bentang L", unit="mm", low=8000, high=26000, step=1000, value=12000),
        Slider(name="h", label="Tinggi gelagar h", unit="mm", low=1100, high=2000, step=50, value=1400),
        Slider(name="qL", label="Beban hidup", unit="kN/m²", low=5, high=20, step=1, value=15),
        Slider(name="fy", label="Mutu baja fy", unit="MPa", low=280, high=420, step=10, value=300),
        edition_switch("2002"),
    ],
    calculate=lambda **given: _design(bw=560, hf=200, clear_slab=1140, gamma_c=24, fc=20, **given),
    headline=["qu", "Mu", "As_req", "n", "Mr_built"],
    draw=girder,
)
