"""The explorer of the lesson on deflection."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider
from betonkit.engine.working import Sheet

from .examples import stiff_and_strong


def _beam(h: float, top_steel: str, flanged: bool, **given: Any) -> Sheet:
    shape: dict[str, Any] = {"b": 1800, "bw": 300, "hf": 120} if flanged else {"b": 300}
    top: dict[str, Any] = {"top_steel": top_steel, "d_prime": 63} if top_steel else {}
    return stiff_and_strong(h=h, d=h - 63, fy=420, dead=13, live=8, code="2019", **shape, **top, **given)


remedies = Explorer(
    id="lendutan-obat",
    title="Apa yang mengurangi lendutan?",
    inputs=[
        Slider(name="h", label="Tinggi balok h", unit="mm", low=350, high=750, step=25, value=450),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=20, high=50, step=1, value=25),
        Pick(name="steel", label="Tulangan tarik", options={x: x for x in ("2D25", "3D25", "4D25")}, value="4D25"),
        Pick(
            name="top_steel",
            label="Tulangan tekan",
            options={"tidak ada": "", "2D16": "2D16", "2D25": "2D25", "4D25": "4D25"},
            value="",
        ),
        Slider(name="span", label="Bentang L", unit="mm", low=5000, high=9000, step=250, value=6000),
        Pick(
            name="flanged", label="Penampang", options={"persegi": False, "T, menyatu dengan pelat": True}, value=False
        ),
        Pick(name="brittle", label="Memikul dinding bata?", options={"tidak": False, "ya": True}, value=False),
    ],
    calculate=_beam,
    headline=["Ie_DL", "delta_L", "lambda", "delta_LT", "Mu", "phiMn"],
)
