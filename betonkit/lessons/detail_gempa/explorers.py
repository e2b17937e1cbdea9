"""Explorers of the lesson on detailing for earthquakes."""

from typing import Any

from betonkit.engine.bars import read_steel
from betonkit.engine.widgets import Explorer, Pick, Slider
from betonkit.engine.working import Sheet
from betonkit.formulas.bars import effective_depth
from betonkit.members.beam.bar_fit import COVER, STIRRUP
from betonkit.members.beam.special import special_beam

from .calc.joint import PLACES, detailed_joint

_CHOICES = {bars: bars for bars in ("2D22", "3D22", "3D25", "4D22", "5D22", "6D22")}


def _beam(**given: Any) -> dict[str, Any]:
    """The lesson's beam with these bars, each face's in one layer."""
    diameters = [*read_steel("top_steel", given["top_steel"]).diameters, *read_steel("steel", given["steel"]).diameters]
    d = effective_depth(600, COVER, STIRRUP, max(diameters))
    return {"b": 400, "h": 600, "d": d, "fy": 420, "code": "2019"} | given


def _bars(top: str) -> list[Pick]:
    return [
        Pick(name="top_steel", label="Tulangan atas balok", options=_CHOICES, value=top),
        Pick(name="steel", label="Tulangan bawah balok", options=_CHOICES, value="3D22"),
    ]


beam = Explorer(
    id="detail-balok",
    title="Lebih banyak tulangan, lebih aman?",
    inputs=[
        *_bars("3D22"),
        Slider(name="span", label="Bentang bersih ln", unit="mm", low=3000, high=8000, step=250, value=5500),
        Slider(name="wu", label="Beban gravitasi wu", unit="kN/m", low=10, high=70, step=2, value=32),
        Pick(name="legs", label="Kaki sengkang D10", options={str(n): n for n in (2, 3, 4)}, value=2),
    ],
    calculate=lambda **given: special_beam(fc=30, fyt=420, **_beam(**given)),
    headline=["Mpr_negative", "Mpr_positive", "Ve", "Vc", "s_max_hinge", "s"],
)


def _joint(side: float, **given: Any) -> Sheet:
    column: dict[str, Any] = {"hoops": "4D13-100", "Pu_above": 900, "Pu_below": 1300, "Pu_max": 1900, "storey": 3800}
    slab: dict[str, Any] = {"hf": 120, "slab_steel": "D10-200", "span": 5500}
    return detailed_joint(b_col=side, h_col=side, **column, **slab, **_beam(**given))


joint = Explorer(
    id="detail-join",
    title="Sebesar apa kolomnya?",
    inputs=[
        Slider(name="side", label="Sisi kolom", unit="mm", low=400, high=700, step=50, value=500),
        Pick(name="bars", label="Tulangan kolom", options={x: x for x in ("12D19", "12D22", "12D25")}, value="12D22"),
        Pick(name="place", label="Letak kolom", options={place: place for place in PLACES}, value="tengah"),
        *_bars("4D22"),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=21, high=40, step=1, value=30),
    ],
    calculate=_joint,
    headline=["sum_Mnb", "sum_Mnc", "gamma", "Vj", "phiVn"],
)
