"""Explorers of the lesson on two-way slabs."""

from betonkit.codes.pbi1971 import TABLES
from betonkit.engine.widgets import Explorer, Input, Pick, Slider
from betonkit.lessons.pelat_satu_arah.explorers import ROOM
from betonkit.members.slab.two_way import slab_moments, two_way_floor

_COUNT = {"tidak ada": 0, "satu": 1, "keduanya": 2}
_PANEL: list[Input] = [
    Slider(name="ly", label="Sisi panjang ly", unit="mm", low=4000, high=10_000, step=200, value=4000),
    Pick(name="long_edges_held", label="Sisi panjang yang terjepit", options=_COUNT, value=2),
    Pick(name="short_edges_held", label="Sisi pendek yang terjepit", options=_COUNT, value=2),
    Pick(name="table", label="Jepitannya", options={name: kind for kind, name in TABLES.items()}, value="fixed"),
]

sharing = Explorer(
    id="duaarah-bentuk",
    title="Ke mana beban mengalir?",
    inputs=_PANEL,
    calculate=lambda **given: slab_moments(lx=4000, qu=10, **given),
    headline=["ratio", "Mlx", "Mly", "Mtx", "Mty"],
)

plan = Explorer(
    id="duaarah-denah",
    title="Dari panel ke denah penulangan",
    inputs=[
        *_PANEL,
        Slider(name="h", label="Tebal pelat h", unit="mm", low=90, high=200, step=10, value=120),
        Slider(name="beam_h", label="Tinggi balok", unit="mm", low=300, high=700, step=50, value=500),
        ROOM,
    ],
    calculate=lambda **given: two_way_floor(lx=4000, bw=250, finish=1.2, fc=25, fy=420, code="2019", **given),
    headline=["alpha_fm", "h_min", "s_lx", "s_ly", "s_tx", "s_ty"],
)
