"""Explorers of the lesson on bending about both axes."""

from typing import Any

from betonkit.engine.widgets import Explorer, Input, Pick, Slider
from betonkit.engine.working import MOMENT, InputRange, Sheet, cos, sin

from .calc import both_ways
from .examples import checked

_ANGLE = InputRange("°", 1, 90)
_SECTION: list[Input] = [
    Slider(name="b", label="Lebar b", unit="mm", low=300, high=600, step=50, value=300),
    Slider(name="h", label="Tinggi h", unit="mm", low=400, high=800, step=50, value=600),
    Pick(
        name="per_face",
        label="Batang D22 pada sisi b dan h",
        options={"2 dan 3": (2, 3), "3 dan 3": (3, 3), "3 dan 4": (3, 4), "3 dan 5": (3, 5)},
        value=(3, 4),
    ),
]


def _column(per_face: tuple[int, int], **size: float) -> dict[str, Any]:
    return {
        "bars": f"{2 * sum(per_face) - 4}D22",
        "per_face": per_face,
        "edge": 61,
        "fc": 28,
        "fy": 420,
        "code": "2019",
        **size,
    }


def _turned(M: float, angle: float, Pu: float, **section: Any) -> Sheet:
    size = max(MOMENT.read("momen", M), 1)
    turn = _ANGLE.read("arah", angle)
    return checked(Pu=Pu, Mu=round(size * cos(turn), 6), Muy=size * sin(turn), **_column(**section))


contour = Explorer(
    id="biaksial-kontur",
    title="Memutar arah beban",
    inputs=[
        Slider(name="angle", label="Arah momen, dari h", unit="°", low=5, high=90, step=5, value=90),
        Slider(name="M", label="Resultan momen", unit="kNm", low=20, high=400, step=10, value=150),
        Slider(name="Pu", label="Beban aksial Pu", unit="kN", low=0, high=1800, step=100, value=1000),
        *_SECTION,
    ],
    calculate=_turned,
    headline=["alpha", "theta", "phi", "Mu_res", "phiMn_res"],
)

estimate = Explorer(
    id="biaksial-bresler",
    title="Seberapa tepat rumus Bresler?",
    inputs=[
        Slider(name="e", label="Eksentrisitas e", unit="mm", low=20, high=800, step=20, value=160),
        Slider(name="ey", label="Eksentrisitas ey", unit="mm", low=20, high=600, step=20, value=80),
        *_SECTION,
    ],
    calculate=lambda e, ey, **section: both_ways(e=e, ey=ey, **_column(**section)),
    headline=["Pn_bresler", "Pn", "gap"],
)
