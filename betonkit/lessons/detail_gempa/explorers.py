"""Explorers of the lesson on detailing for earthquakes."""

from typing import Any

from betonkit.engine.bars import read_steel
from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import effective_depth
from betonkit.members.beam.bar_fit import COVER, STIRRUP
from betonkit.members.beam.special import special_beam

from .calc.joint import PLACES, detailed_joint

_CHOICES = {bars: bars for bars in ("2D22", "3D22", "3D25", "4D22", "5D22", "6D22")}


def _beam(**given: Any) -> dict[str, Any]:
    """The lesson's beam with these bars, each face's in one layer."""
    thickest = max(size for key in ("top_steel", "steel") for size in read_steel(key, given[key]).diameters)
    return {"b": 400, "h": 600, "d": effective_depth(600, COVER, STIRRUP, thickest), "fy": 420, "code": "2019"} | given


def _bars(top: str) -> list[Pick]:
    return [
        Pick("top_steel", "Tulangan atas balok", _CHOICES, top),
        Pick("steel", "Tulangan bawah balok", _CHOICES, "3D22"),
    ]


beam = Explorer(
    "detail-balok",
    "Lebih banyak tulangan, lebih aman?",
    [
        *_bars("3D22"),
        Slider("span", "Bentang bersih ln", "mm", 3000, 8000, 250, 5500),
        Slider("wu", "Beban gravitasi wu", "kN/m", 10, 70, 2, 32),
        Pick("legs", "Kaki sengkang D10", {str(n): n for n in (2, 3, 4)}, 2),
    ],
    lambda **given: special_beam(fc=30, fyt=420, **_beam(**given)),
    ["Mpr_negative", "Mpr_positive", "Ve", "Vc", "s_max_hinge", "s"],
)


def _joint(side: float, **given: Any) -> Sheet:
    column: dict[str, Any] = {"hoops": "4D13-100", "Pu_above": 900, "Pu_below": 1300, "Pu_max": 1900, "storey": 3800}
    slab: dict[str, Any] = {"hf": 120, "slab_steel": "D10-200", "span": 5500}
    return detailed_joint(b_col=side, h_col=side, **column, **slab, **_beam(**given))


joint = Explorer(
    "detail-join",
    "Sebesar apa kolomnya?",
    [
        Slider("side", "Sisi kolom", "mm", 400, 700, 50, 500),
        Pick("bars", "Tulangan kolom", {x: x for x in ("12D19", "12D22", "12D25")}, "12D22"),
        Pick("place", "Letak kolom", {place: place for place in PLACES}, "tengah"),
        *_bars("4D22"),
        Slider("fc", "Mutu beton fc'", "MPa", 21, 40, 1, 30),
    ],
    _joint,
    ["sum_Mnb", "sum_Mnc", "gamma", "Vj", "phiVn"],
)

PREDICTIONS = load(__name__)
