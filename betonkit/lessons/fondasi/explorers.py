"""Explorers of the lesson on footings."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.engine.working import Sheet
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.bars import design_footing
from betonkit.members.footing.combined import combined_footing
from betonkit.members.footing.pad import check_footing
from betonkit.members.footing.pressure import soil_pressure

FC = Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=40, step=1, value=20)
WIDTH = Slider(name="B", label="Lebar B", unit="mm", low=1000, high=4000, step=50, value=2000)
CODE = edition_switch("2002")


def _pad(bk: float, hk: float, **given: Any) -> Sheet:
    return check_footing(column=(bk, hk), fy=400, **given)


def _combined(P1: float, P2: float, **given: Any) -> Sheet:
    return combined_footing(columns=[(200, P1), (4200, P2)], column=(400, 400), B=1800, fc=25, fy=420, **given)


EXPLORERS = [
    Explorer(
        id="fondasi-tekanan",
        title="Dari tekanan merata sampai terguling",
        inputs=[
            Slider(name="M", label="Momen M", unit="kNm", low=0, high=600, step=10, value=60),
            Slider(name="P", label="Beban kolom P", unit="kN", low=100, high=800, step=20, value=400),
            Slider(name="L", label="Panjang L", unit="mm", low=1500, high=4000, step=50, value=2400),
            WIDTH,
            Slider(name="q0", label="Berat pelat dan urugan q0", unit="kPa", low=0, high=40, step=5, value=0),
            Slider(name="allowable", label="Daya dukung izin", unit="kPa", low=50, high=300, step=10, value=150),
        ],
        calculate=soil_pressure,
        headline=["e", "kern", "sigma_max", "sigma_min", "contact", "SF_overturning"],
    ),
    Explorer(
        id="fondasi-tebal",
        title="Geser yang mana yang menentukan tebal?",
        inputs=[
            Slider(name="d", label="Tinggi efektif d", unit="mm", low=150, high=700, step=10, value=400),
            Slider(name="B", label="Lebar B", unit="mm", low=800, high=4000, step=50, value=2400),
            Slider(name="L", label="Panjang L", unit="mm", low=800, high=4000, step=50, value=2400),
            Slider(name="bk", label="Sisi kolom searah B", unit="mm", low=200, high=800, step=50, value=300),
            Slider(name="hk", label="Sisi kolom searah L", unit="mm", low=200, high=800, step=50, value=300),
            Slider(name="Pu", label="Beban kolom Pu", unit="kN", low=200, high=2000, step=50, value=1000),
            FC,
            CODE,
        ],
        calculate=_pad,
        headline=["Vu_oneway", "phiVc_oneway", "Vu_punch", "phiVc_punch", "Mu_face"],
    ),
    Explorer(
        id="fondasi-tulangan",
        title="Jalur pusat dan jalur tepi",
        inputs=[
            Slider(name="L", label="Panjang L", unit="mm", low=1500, high=4000, step=50, value=2000),
            WIDTH,
            Slider(name="h", label="Tebal h", unit="mm", low=300, high=700, step=25, value=450),
            Slider(name="Pu", label="Beban kolom Pu", unit="kN", low=200, high=1500, step=50, value=700),
            bar_size(16, sizes=(13, 16, 19, 22)),
            Pick(
                name="minimum",
                label="Tulangan minimum",
                options={"seperti balok (buku)": "beam", "seperti pelat": "slab"},
                value="beam",
            ),
            CODE,
        ],
        calculate=lambda **given: design_footing(column=(400, 400), fc=25, fy=400, **given),
        headline=["As_req_L", "As_req_B", "As_centre", "As_edge"],
    ),
    Explorer(
        id="fondasi-penyaluran",
        title="Cukupkah panjang tanamnya?",
        inputs=[
            bar_size(22, sizes=(10, 13, 16, 19, 22, 25, 29)),
            Slider(name="available", label="Panjang tersedia", unit="mm", low=200, high=1200, step=25, value=750),
            Pick(
                name="kind",
                label="Batang",
                options={"tarik, lurus": "tension", "tarik, berkait": "hook", "tekan": "compression"},
                value="tension",
            ),
            Slider(name="spacing", label="Jarak antarbatang", unit="mm", low=60, high=300, step=10, value=200),
            FC,
            Slider(name="fy", label="Mutu baja fy", unit="MPa", low=280, high=550, step=10, value=400),
            CODE,
        ],
        calculate=lambda **given: development_length(cover=75, top=False, **given),
        headline=["ld"],
    ),
    Explorer(
        id="fondasi-gabungan",
        title="Panjang yang membuat tekanan merata",
        inputs=[
            Slider(name="L", label="Panjang L", unit="mm", low=4400, high=7000, step=50, value=4400),
            Slider(name="P1", label="Beban kolom 1", unit="kN", low=200, high=1000, step=25, value=500),
            Slider(name="P2", label="Beban kolom 2", unit="kN", low=200, high=1200, step=25, value=750),
            Slider(name="h", label="Tebal h", unit="mm", low=400, high=900, step=25, value=600),
            edition_switch("2019"),
        ],
        calculate=_combined,
        headline=["q_max", "q_min", "M_top", "M_bottom"],
    ),
]
