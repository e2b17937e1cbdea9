"""Explorers of the notebook on confined concrete."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size
from betonkit.engine.working import BAR_SPACING, Sheet

from .calc import check_seismic_hoops, confined_concrete, moment_curvature
from .figures.curves import bending, core

_SHAPES: dict[str, dict[str, Any]] = {
    "square": {"b": 400, "h": 400},
    "crossties": {"b": 400, "h": 400},
    "oblong": {"b": 300, "h": 500},
    "hoops": {"D": 400},
    "spiral": {"D": 400, "spiral": True},
}
_LAYERS = Slider(name="mesh_layers", label="Lapis jaring Ø2-25", unit="", low=0, high=6, step=1, value=0)


def _hoops(size: int, s: float, legs: int = 2) -> str:
    return f"{legs}D{size}-{BAR_SPACING.read('jarak sengkang', s):.3f}"


def _core(shape: str, size: int, s: float, **given: Any) -> Sheet:
    legs = 3 if shape == "crossties" else 2
    return confined_concrete(**_SHAPES[shape], bars="8D19", hoops=_hoops(size, s, legs), fyh=280, **given)


def _retrofit(s: float, mesh_layers: int, P: float, eps_mesh: float) -> Sheet:
    old: dict[str, Any] = {"b": 300, "h": 300, "cover": 40, "bars": "8D16", "hoops": _hoops(8, s), "fc": 20, "fyh": 240}
    wrapped = confined_concrete(**old, mesh_layers=mesh_layers, eps_mesh=eps_mesh)
    before = confined_concrete(**old) if mesh_layers else None
    return moment_curvature(column=wrapped, before=before, P=P, fy=400)


def _hinge_hoops(s: float, legs: int, size: int, **given: Any) -> Sheet:
    return check_seismic_hoops(b=400, h=400, bars="12D19", hoops=_hoops(size, s, legs), fyh=400, **given)


confinement = Explorer(
    id="kekang-inti",
    title="Seberapa erat inti dipegang?",
    inputs=[
        Slider(name="s", label="Jarak sengkang s", unit="mm", low=40, high=300, step=10, value=200),
        _LAYERS,
        Pick(
            name="shape",
            label="Bentuk",
            options={
                "Persegi": "square",
                "Persegi, dengan pengikat silang": "crossties",
                "Persegi panjang": "oblong",
                "Bulat, sengkang": "hoops",
                "Bulat, spiral": "spiral",
            },
            value="square",
        ),
        bar_size(10, "size", "Diameter sengkang", (8, 10, 13)),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=45, step=1, value=25),
    ],
    calculate=_core,
    headline=["ke_hoop", "fl", "K", "fcc", "ecu"],
    draw=lambda sheet: core(sheet, least=(0.029, 38)),
)

retrofit = Explorer(
    id="kekang-perkuatan",
    title="Apa gunanya perkuatan?",
    inputs=[
        _LAYERS,
        Slider(name="s", label="Jarak sengkang s", unit="mm", low=50, high=250, step=10, value=200),
        Slider(name="P", label="Gaya aksial P", unit="kN", low=0, high=1000, step=50, value=200),
        Slider(
            name="eps_mesh",
            label="Regangan kawat pada kuat tariknya",
            unit="",
            low=0.01,
            high=0.15,
            step=0.01,
            value=0.05,
        ),
    ],
    calculate=_retrofit,
    headline=["M_max_before", "M_max", "mu_plain", "mu_before", "mu"],
    draw=lambda sheet: bending(sheet, least=0.19),
)

seismic = Explorer(
    id="kekang-syarat-gempa",
    title="Sengkang kolom 400 × 400 mm di daerah sendi plastis",
    inputs=[
        Slider(name="s", label="Jarak sengkang s", unit="mm", low=50, high=200, step=5, value=100),
        Pick(name="legs", label="Kaki setiap arah", options={"2": 2, "3": 3, "4": 4}, value=4),
        bar_size(13, "size", "Diameter sengkang", (10, 13, 16)),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=21, high=45, step=1, value=25),
        Slider(name="Pu", label="Gaya aksial Pu", unit="kN", low=0, high=2400, step=100, value=800),
        Pick(
            name="code", label="Peraturan", options={"SNI 03-2847-2002": "2002", "SNI 2847:2019": "2019"}, value="2019"
        ),
    ],
    calculate=_hinge_hoops,
    headline=["Ash", "Ash_req", "s_max"],
)
