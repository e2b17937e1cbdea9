"""Explorers of the lesson on slender columns."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider, edition_switch
from betonkit.engine.working import MOMENT, InputRange, Sheet
from betonkit.members.column.slender import magnify_moment
from betonkit.members.column.slender_frame import effective_length
from betonkit.members.column.strength import Column
from betonkit.members.column.sway import magnify_sway

from .figures.frame import loaded

_LONGEST = 10_000  # mm
_SMALLER_END = "M1 adalah momen ujung yang kecil."
_RATIO = InputRange("", -1, 1, below=_SMALLER_END, above=_SMALLER_END)
DEPTH = Slider(name="h", label="Sisi kolom h", unit="mm", low=300, high=600, step=25, value=400)
CODE = edition_switch("2002")


def _braced(*, ratio: float, M2: float, h: float, Pu: float, code: str, lu: float) -> Sheet:
    """A column with eight bars, checked for its magnified moment."""
    known: dict[str, Any] = {"b": 400, "h": h, "fc": 25, "code": code}
    M1 = abs(_RATIO.read("M1/M2", ratio)) * MOMENT.read("M2", M2)
    curvature = "single" if ratio >= 0 else "double"
    sheet = magnify_moment(Pu=Pu, M1=M1, M2=M2, curvature=curvature, lu=lu, k=1, beta_d=0.6, **known)
    column = Column(bars="8D22", edge=61, faces=2, fy=400, **known)
    sheet.attach(column=column)
    if "Mc" in sheet:
        checked = column.check(Pu=Pu, Mu=sheet["Mc"])
        sheet.heading("Periksa penampangnya dengan Mu = Mc")
        sheet.include(
            checked.excerpt(key for key in ("axial", "phiMn", "strength") if key in {*checked, *checked.checks})
        )
    return sheet


EXPLORERS = [
    Explorer(
        id="langsing-panjang",
        title="Kolom 8D22 yang sama, makin panjang",
        inputs=[
            Slider(name="lu", label="Panjang bersih lu", unit="mm", low=2000, high=_LONGEST, step=100, value=2500),
            Slider(name="Pu", label="Beban Pu", unit="kN", low=200, high=2400, step=50, value=1400),
            Slider(name="M2", label="Momen ujung M2", unit="kNm", low=0, high=200, step=5, value=100),
            Slider(name="ratio", label="M1/M2 (negatif: ganda)", unit="", low=-1, high=1, step=0.1, value=0.8),
            DEPTH,
            CODE,
        ],
        calculate=_braced,
        headline=["slenderness", "Pc", "delta", "Mc", "phiMn"],
        draw=lambda sheet: loaded(sheet, _LONGEST),
    ),
    Explorer(
        id="langsing-k",
        title="Seberapa kuat balok menjepit kolom?",
        inputs=[
            Slider(name="top", label="ψ ujung atas", unit="", low=0, high=10, step=0.1, value=1),
            Slider(name="bottom", label="ψ ujung bawah", unit="", low=0, high=10, step=0.1, value=1),
            Pick(name="sway", label="Portal", options={"tidak bergoyang": False, "bergoyang": True}, value=False),
        ],
        calculate=effective_length,
        headline=["k"],
    ),
    Explorer(
        id="langsing-goyang",
        title="Satu tingkat dengan kolom-kolom yang sama",
        inputs=[
            Slider(name="Pu", label="Beban tiap kolom Pu", unit="kN", low=100, high=4000, step=50, value=600),
            Slider(name="lu", label="Panjang bersih lu", unit="mm", low=2500, high=6000, step=100, value=4000),
            Slider(name="k", label="Faktor k", unit="", low=1, high=2.5, step=0.05, value=1.5),
            DEPTH,
            CODE,
        ],
        calculate=lambda **given: magnify_sway(Ms=100, b=400, fc=25, **given),
        headline=["slenderness", "Pc", "delta", "Mc"],
    ),
]
