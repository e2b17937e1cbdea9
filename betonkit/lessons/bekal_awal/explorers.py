"""The explorer of the foundations: a load that she moves along a beam."""

from betonkit.engine.widgets import Explorer, Pick, Slider

from .calc import CANTILEVER, SIMPLE, beam_forces

_LENGTH = 6  # m

moving_load = Explorer(
    id="bekal-geser-beban",
    title="Pindahkan bebannya",
    inputs=[
        Slider(name="x", label="Letak beban x", unit="m", low=0, high=_LENGTH, step=0.25, value=1),
        Slider(name="P", label="Beban terpusat P", unit="kN", low=0, high=60, step=5, value=30),
        Slider(name="w", label="Beban merata w", unit="kN/m", low=0, high=20, step=1, value=0),
        Pick(name="support", label="Tumpuan", options={"dua tumpuan": SIMPLE, "kantilever": CANTILEVER}, value=SIMPLE),
    ],
    calculate=lambda **given: beam_forces(L=_LENGTH, **given),
    headline=["RA", "RB", "M_max"],
)
