"""The explorer of the lesson on deflection."""

from typing import Any

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.sheet import Sheet

from .examples import stiff_and_strong


def _beam(h: float, top_steel: str, flanged: bool, **given: Any) -> Sheet:
    shape: dict[str, Any] = {"b": 1800, "bw": 300, "hf": 120} if flanged else {"b": 300}
    top: dict[str, Any] = {"top_steel": top_steel, "d_prime": 63} if top_steel else {}
    return stiff_and_strong(h=h, d=h - 63, fy=420, dead=13, live=8, code="2019", **shape, **top, **given)


remedies = Explorer(
    "lendutan-obat",
    "Apa yang mengurangi lendutan?",
    [
        Slider("h", "Tinggi balok h", "mm", 350, 750, 25, 450),
        Slider("fc", "Mutu beton fc'", "MPa", 20, 50, 1, 25),
        Pick("steel", "Tulangan tarik", {x: x for x in ("2D25", "3D25", "4D25")}, "4D25"),
        Pick("top_steel", "Tulangan tekan", {"tidak ada": "", "2D16": "2D16", "2D25": "2D25", "4D25": "4D25"}, ""),
        Slider("span", "Bentang L", "mm", 5000, 9000, 250, 6000),
        Pick("flanged", "Penampang", {"persegi": False, "T, menyatu dengan pelat": True}, False),
        Pick("brittle", "Memikul dinding bata?", {"tidak": False, "ya": True}, False),
    ],
    _beam,
    ["Ie_DL", "delta_L", "lambda", "delta_LT", "Mu", "phiMn"],
)

PREDICTIONS = load(__name__)
