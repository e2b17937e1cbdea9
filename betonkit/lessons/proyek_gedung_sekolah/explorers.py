"""Explorers of the school project."""

from typing import Any

from betonkit.engine.drawing import Picture, picture_of
from betonkit.engine.widgets import Explorer, Pick, Slider, edition_switch
from betonkit.engine.working import Sheet
from betonkit.lessons.lampiran_tabel.downloads import csv_link

from .calc import design_school
from .calc.frame import frame_forces
from .calc.loads import school_loads

SPAN = Slider(name="span", label="Bentang L", unit="mm", low=4000, high=10_000, step=250, value=7000)
SPACING = Slider(name="spacing", label="Jarak portal s", unit="mm", low=2000, high=4000, step=250, value=3000)
LIVE = Slider(name="live", label="Beban hidup lantai", unit="kPa", low=2, high=6, step=0.5, value=2.5)
SOIL = Slider(name="soil", label="Daya dukung izin tanah", unit="kPa", low=75, high=300, step=25, value=150)
_VIEWS = {
    "potongan portal": "",
    "diagram momen": "forces",
    "pelat": "slab",
    "balok lantai": "floor",
    "balok atap": "roof",
    "kolom": "column",
    "fondasi": "footing",
    "bekisting kolom": "formwork",
    "potongan besi": "steel",
}


def _school(view: str, **given: Any) -> Sheet:
    sheet = design_school(**given)
    sheet.attach(view=view)
    return sheet


def _view(sheet: Sheet) -> Picture:
    """The chosen stage or, if the design stopped before it, the frame."""
    stage = sheet.attached.get(sheet.view)
    return picture_of(sheet if stage is None else stage)


def _cutting_list(sheet: Sheet) -> str:
    return "" if sheet.steel is None else csv_link(f"daftar-potong-{sheet['span']:g}", sheet.steel.table)


forces = Explorer(
    id="proyek-momen",
    title="Dari bentang ke momen",
    inputs=[SPAN, SPACING, LIVE],
    calculate=lambda **given: frame_forces(school_loads(storey=3600, fc=25, fy=420, code="2019", **given)),
    headline=["M_end1", "M_mid1", "M_above", "M_below", "Pu1"],
)

whole = Explorer(
    id="proyek-bentang",
    title="Satu angka berubah, semuanya ikut",
    inputs=[
        SPAN,
        SPACING,
        LIVE,
        SOIL,
        Pick(name="view", label="Tampilkan", options=_VIEWS, value=""),
        edition_switch("2019"),
    ],
    calculate=_school,
    headline=["h", "h_col", "B", "concrete", "mass", "waste"],
    draw=_view,
    more_html=_cutting_list,
)
