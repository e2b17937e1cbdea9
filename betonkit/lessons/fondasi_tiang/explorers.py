"""Explorers of the lesson on piles."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider
from betonkit.engine.working import Sheet

from .calc.broms import HEADS, broms_pile
from .calc.cap import pile_cap
from .calc.settlement import pile_settlement

_SOILS: dict[str, dict[str, Any]] = {"lempung": {"cu": 25}, "pasir": {"phi": 30, "gamma": 9}}


def _square_group(n: int, length: float, Es: float, spacing: float) -> Sheet:
    """The settlement of `n` by `n` piles in uniform soil."""
    return pile_settlement(P=300, D=0.4, layers=[(length, Es)], Ep=30000, nx=n, ny=n, spacing=spacing)


failure = Explorer(
    id="tiang-runtuh",
    title="Tanahnya yang menyerah, atau tiangnya?",
    inputs=[
        Slider(name="length", label="Panjang tertanam L", unit="m", low=2, high=16, step=0.5, value=8),
        Slider(name="My", label="Kuat lentur My", unit="kNm", low=50, high=600, step=10, value=200),
        Slider(name="e", label="Tinggi beban e", unit="m", low=0, high=4, step=0.5, value=0),
        Pick(name="head", label="Kepala tiang", options={name: key for key, name in HEADS.items()}, value="free"),
        Pick(
            name="soil",
            label="Tanah",
            options={"lempung, cu = 25 kPa": "lempung", "pasir terendam, φ = 30°": "pasir"},
            value="lempung",
        ),
    ],
    calculate=lambda soil, **given: broms_pile(D=0.4, **_SOILS[soil], **given),
    headline=["Hu", "Ha"],
)

settling = Explorer(
    id="tiang-turun",
    title="Tetangga ikut menyeret",
    inputs=[
        Slider(name="n", label="Tiang pada setiap sisi", unit="", low=1, high=6, step=1, value=1),
        Slider(name="spacing", label="Jarak tiang s", unit="m", low=1, high=4, step=0.2, value=1.4),
        Slider(name="length", label="Panjang tiang L", unit="m", low=6, high=30, step=1, value=12),
        Slider(name="Es", label="Modulus tanah Es", unit="MPa", low=5, high=90, step=5, value=20),
    ],
    calculate=_square_group,
    headline=["S", "Rs", "Sg"],
)

cap = Explorer(
    id="tiang-poer",
    title="Poer di atas empat tiang",
    inputs=[
        Slider(name="spacing", label="Jarak tiang s", unit="mm", low=1000, high=2400, step=100, value=1400),
        Slider(name="h", label="Tebal poer h", unit="mm", low=500, high=1200, step=50, value=750),
        Slider(name="Pu", label="Beban kolom Pu", unit="kN", low=1000, high=4000, step=100, value=2200),
        Slider(name="Mu", label="Momen Mu", unit="kNm", low=0, high=900, step=50, value=150),
    ],
    calculate=lambda **given: pile_cap(
        nx=2, ny=2, D=400, edge=450, column=(500, 500), cover=125, fc=25, fy=420, code="2019", **given
    ),
    headline=["P_max", "Vu_L", "Vu_punch", "Mu_L", "s_L"],
)
