"""Explorers of the lesson on footings."""

from typing import Any

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider, bar_size, edition_switch
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.sheet import Sheet
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.bars import design_footing
from betonkit.members.footing.combined import combined_footing
from betonkit.members.footing.pad import check_footing
from betonkit.members.footing.pressure import soil_pressure

FC = Slider("fc", "Mutu beton fc'", "MPa", 17, 40, 1, 20)
WIDTH = Slider("B", "Lebar B", "mm", 1000, 4000, 50, 2000)
CODE = edition_switch("2002")


def _pad(bk: float, hk: float, **given: Any) -> Sheet:
    return check_footing(column=(bk, hk), fy=400, **given)


def _combined(P1: float, P2: float, **given: Any) -> Sheet:
    return combined_footing(columns=[(200, P1), (4200, P2)], column=(400, 400), B=1800, fc=25, fy=420, **given)


EXPLORERS = [
    Explorer(
        "fondasi-tekanan",
        "Dari tekanan merata sampai terguling",
        [
            Slider("M", "Momen M", "kNm", 0, 600, 10, 60),
            Slider("P", "Beban kolom P", "kN", 100, 800, 20, 400),
            Slider("L", "Panjang L", "mm", 1500, 4000, 50, 2400),
            WIDTH,
            Slider("q0", "Berat pelat dan urugan q0", "kPa", 0, 40, 5, 0),
            Slider("allowable", "Daya dukung izin", "kPa", 50, 300, 10, 150),
        ],
        soil_pressure,
        ["e", "kern", "sigma_max", "sigma_min", "contact", "SF_overturning"],
    ),
    Explorer(
        "fondasi-tebal",
        "Geser yang mana yang menentukan tebal?",
        [
            Slider("d", "Tinggi efektif d", "mm", 150, 700, 10, 400),
            Slider("B", "Lebar B", "mm", 800, 4000, 50, 2400),
            Slider("L", "Panjang L", "mm", 800, 4000, 50, 2400),
            Slider("bk", "Sisi kolom searah B", "mm", 200, 800, 50, 300),
            Slider("hk", "Sisi kolom searah L", "mm", 200, 800, 50, 300),
            Slider("Pu", "Beban kolom Pu", "kN", 200, 2000, 50, 1000),
            FC,
            CODE,
        ],
        _pad,
        ["Vu_oneway", "phiVc_oneway", "Vu_punch", "phiVc_punch", "Mu_face"],
    ),
    Explorer(
        "fondasi-tulangan",
        "Jalur pusat dan jalur tepi",
        [
            Slider("L", "Panjang L", "mm", 1500, 4000, 50, 2000),
            WIDTH,
            Slider("h", "Tebal h", "mm", 300, 700, 25, 450),
            Slider("Pu", "Beban kolom Pu", "kN", 200, 1500, 50, 700),
            bar_size(16, sizes=(13, 16, 19, 22)),
            Pick("minimum", "Tulangan minimum", {"seperti balok (buku)": "beam", "seperti pelat": "slab"}, "beam"),
            CODE,
        ],
        lambda **given: design_footing(column=(400, 400), fc=25, fy=400, **given),
        ["As_req_L", "As_req_B", "As_centre", "As_edge"],
    ),
    Explorer(
        "fondasi-penyaluran",
        "Cukupkah panjang tanamnya?",
        [
            bar_size(22, sizes=(10, 13, 16, 19, 22, 25, 29)),
            Slider("available", "Panjang tersedia", "mm", 200, 1200, 25, 750),
            Pick(
                "kind",
                "Batang",
                {"tarik, lurus": "tension", "tarik, berkait": "hook", "tekan": "compression"},
                "tension",
            ),
            Slider("spacing", "Jarak antarbatang", "mm", 60, 300, 10, 200),
            FC,
            Slider("fy", "Mutu baja fy", "MPa", 280, 550, 10, 400),
            CODE,
        ],
        lambda **given: development_length(cover=75, top=False, **given),
        ["ld"],
    ),
    Explorer(
        "fondasi-gabungan",
        "Panjang yang membuat tekanan merata",
        [
            Slider("L", "Panjang L", "mm", 4400, 7000, 50, 4400),
            Slider("P1", "Beban kolom 1", "kN", 200, 1000, 25, 500),
            Slider("P2", "Beban kolom 2", "kN", 200, 1200, 25, 750),
            Slider("h", "Tebal h", "mm", 400, 900, 25, 600),
            edition_switch("2019"),
        ],
        _combined,
        ["q_max", "q_min", "M_top", "M_bottom"],
    ),
]

PREDICTIONS = load(__name__)
