"""Explorers of the lesson on one-way slabs."""

from betonkit.codes.slabs import LIVE_LOADS
from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.engine.working import fmt
from betonkit.members.slab.continuous import ENDS
from betonkit.members.slab.one_way import one_way_floor

ROOM = Pick(
    name="live",
    label="Ruang",
    options={f"{use}, {fmt(q, 'kPa')}": q for use, q in LIVE_LOADS.items() if use != "rumah tinggal"},
    value=1.92,
)

floor = Explorer(
    id="pelat-lantai",
    title="Apa yang menentukan tulangan pelat?",
    inputs=[
        ROOM,
        Slider(name="h", label="Tebal pelat h", unit="mm", low=100, high=220, step=10, value=150),
        Slider(name="span", label="Jarak balok L", unit="mm", low=2000, high=5000, step=100, value=3600),
        Pick(
            name="end",
            label="Tepi luar",
            options={name: end for end, name in ENDS.items() if end != "column"},
            value="spandrel",
        ),
        bar_size(10, sizes=(8, 10, 13)),
        edition_switch("2019"),
    ],
    calculate=lambda **given: one_way_floor(spans=4, bw=300, finish=1.2, fc=25, fy=420, **given),
    headline=["qu", "h_min", "As_req_top", "As_min_top", "s_top", "s_bottom"],
)
