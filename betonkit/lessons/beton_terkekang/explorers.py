"""Explorers of the notebook on confined concrete."""

from typing import Any

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider, bar_size
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.kinds import BAR_SPACING
from betonkit.engine.working.sheet import Sheet

from .calc import check_seismic_hoops, confined_concrete, moment_curvature
from .figures.curves import bending, core

_SHAPES: dict[str, dict[str, Any]] = {
    "square": {"b": 400, "h": 400},
    "crossties": {"b": 400, "h": 400},
    "oblong": {"b": 300, "h": 500},
    "hoops": {"D": 400},
    "spiral": {"D": 400, "spiral": True},
}
_LAYERS = Slider("mesh_layers", "Lapis jaring Ø2-25", "", 0, 6, 1, 0)


def _hoops(size: int, s: float, legs: int = 2) -> str:
    return f"{legs}D{size}-{BAR_SPACING.read('jarak sengkang', s):.3f}"


def _core(shape: str, size: int, s: float, **given: Any) -> Sheet:
    hoops = _hoops(size, s, 3 if shape == "crossties" else 2)
    return confined_concrete(**_SHAPES[shape], bars="8D19", hoops=hoops, fyh=280, **given)


def _retrofit(s: float, mesh_layers: int, P: float, eps_mesh: float) -> Sheet:
    old: dict[str, Any] = {"b": 300, "h": 300, "cover": 40, "bars": "8D16", "hoops": _hoops(8, s), "fc": 20, "fyh": 240}
    wrapped = confined_concrete(**old, mesh_layers=mesh_layers, eps_mesh=eps_mesh)
    return moment_curvature(column=wrapped, before=confined_concrete(**old) if mesh_layers else None, P=P, fy=400)


confinement = Explorer(
    "kekang-inti",
    "Seberapa erat inti dipegang?",
    [
        Slider("s", "Jarak sengkang s", "mm", 40, 300, 10, 200),
        _LAYERS,
        Pick(
            "shape",
            "Bentuk",
            {
                "Persegi": "square",
                "Persegi, dengan pengikat silang": "crossties",
                "Persegi panjang": "oblong",
                "Bulat, sengkang": "hoops",
                "Bulat, spiral": "spiral",
            },
            "square",
        ),
        bar_size(10, "size", "Diameter sengkang", (8, 10, 13)),
        Slider("fc", "Mutu beton fc'", "MPa", 17, 45, 1, 25),
    ],
    _core,
    ["ke_hoop", "fl", "K", "fcc", "ecu"],
    lambda sheet: core(sheet, least=(0.029, 38)),
)

retrofit = Explorer(
    "kekang-perkuatan",
    "Apa gunanya perkuatan?",
    [
        _LAYERS,
        Slider("s", "Jarak sengkang s", "mm", 50, 250, 10, 200),
        Slider("P", "Gaya aksial P", "kN", 0, 1000, 50, 200),
        Slider("eps_mesh", "Regangan kawat pada kuat tariknya", "", 0.01, 0.15, 0.01, 0.05),
    ],
    _retrofit,
    ["M_max_before", "M_max", "mu_plain", "mu_before", "mu"],
    lambda sheet: bending(sheet, least=0.19),
)

seismic = Explorer(
    "kekang-syarat-gempa",
    "Sengkang kolom 400 × 400 mm di daerah sendi plastis",
    [
        Slider("s", "Jarak sengkang s", "mm", 50, 200, 5, 100),
        Pick("legs", "Kaki setiap arah", {"2": 2, "3": 3, "4": 4}, 4),
        bar_size(13, "size", "Diameter sengkang", (10, 13, 16)),
        Slider("fc", "Mutu beton fc'", "MPa", 21, 45, 1, 25),
        Slider("Pu", "Gaya aksial Pu", "kN", 0, 2400, 100, 800),
        Pick("code", "Peraturan", {"SNI 03-2847-2002": "2002", "SNI 2847:2019": "2019"}, "2019"),
    ],
    lambda s, legs, size, **given: check_seismic_hoops(
        b=400, h=400, bars="12D19", hoops=_hoops(size, s, legs), fyh=400, **given
    ),
    ["Ash", "Ash_req", "s_max"],
)

PREDICTIONS = load(__name__)
