"""Explorers of the lesson on short column design."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.engine.working import Sheet
from betonkit.members.column.design_chart import design_chart
from betonkit.members.column.shear import design_ties
from betonkit.members.column.strength import Column

from .book_method import by_analysis

chart = Explorer(
    id="pendek-grafik",
    title="Grafik untuk mutu dan g apa pun",
    inputs=[
        Slider(name="K", label="K = Pu / (fc' b h)", unit="", low=-0.3, high=1.2, step=0.02, value=0.3),
        Slider(name="L", label="L = Mu / (fc' b h²)", unit="", low=0, high=0.4, step=0.01, value=0.18),
        Slider(name="g", label="g = (h − 2 ds) / h", unit="", low=0.5, high=0.9, step=0.05, value=0.8),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=50, step=0.5, value=20),
        Slider(name="fy", label="Mutu baja fy", unit="MPa", low=240, high=550, step=10, value=300),
        edition_switch("2002"),
    ],
    calculate=lambda **given: design_chart(displaced=False, **given),
    headline=["rho"],
)

conditions = Explorer(
    id="pendek-kondisi",
    title="Enam kondisi pada kolom 400 × 400 mm",
    inputs=[
        Slider(name="Pu", label="Beban aksial Pu", unit="kN", low=50, high=2900, step=50, value=700),
        Slider(name="Mu", label="Momen Mu", unit="kNm", low=0, high=300, step=10, value=160),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=20, high=40, step=1, value=20),
        Slider(name="fy", label="Mutu baja fy", unit="MPa", low=280, high=420, step=10, value=300),
    ],
    calculate=lambda **given: by_analysis(b=400, h=400, ds=60, code="2002", **given),
    headline=["ac", "phi", "Ast_book", "Ast_strain"],
)


def _ties(code: str, **given: Any) -> Sheet:
    """The ties of one fixed column, for the forces given."""
    column = Column(b=400, h=600, bars="8D25", faces=2, edge=66, fc=25, fy=300, code=code)
    return design_ties(column=column, **given)


ties = Explorer(
    id="pendek-sengkang",
    title="Sengkang kolom 400 × 600 mm",
    inputs=[
        Slider(name="Nu", label="Gaya aksial Nu, tekan positif", unit="kN", low=-1000, high=2500, step=100, value=1200),
        Slider(name="Vu", label="Gaya geser Vu", unit="kN", low=0, high=800, step=20, value=260),
        bar_size(10, "tie", "Diameter sengkang", (10, 13)),
        Pick(name="legs", label="Jumlah kaki", options={"2": 2, "3": 3, "4": 4}, value=2),
        edition_switch("2002"),
    ],
    calculate=_ties,
    headline=["Vc", "Vs_req", "s_req", "s_buckling", "s"],
)
