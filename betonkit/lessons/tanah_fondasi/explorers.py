"""Explorers of the lesson on soil and foundations."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider
from betonkit.engine.working import Sheet

from .calc.bearing import METHODS, SHAPES, bearing_capacity
from .calc.classify import uscs
from .calc.consolidation import consolidation
from .calc.pile import KINDS, pile_capacity
from .calc.pile_group import pile_group
from .calc.settlement import settlement
from .calc.slope import bishop


def _pile(upper: str, **given: Any) -> Sheet:
    layers = [
        {"soil": upper, "h": 8, "gamma": 16, "cu": 20},
        {"soil": "dense", "h": 6, "gamma": 20},
        {"soil": "clay", "h": 10, "gamma": 17, "cu": 40},
    ]
    return pile_capacity(layers=layers, water=1, source="laboratory", fc=50, **given)


classes = Explorer(
    id="tanah-uscs",
    title="Dari pasir ke lempung",
    inputs=[
        Slider(name="fines", label="Butir halus", unit="%", low=15, high=90, step=1, value=70),
        Slider(name="LL", label="Batas cair LL", unit="%", low=22, high=100, step=1, value=45),
        Slider(name="PL", label="Batas plastis PL", unit="%", low=15, high=45, step=1, value=20),
    ],
    calculate=lambda **given: uscs(gravel=5, **given),
    headline=["PI", "PI_A"],
)

slope = Explorer(
    id="tanah-lereng",
    title="Cari lingkaran yang paling berbahaya",
    inputs=[
        Slider(name="xc", label="Pusat lingkaran, x", unit="m", low=-1, high=7, step=0.25, value=4),
        Slider(name="yc", label="Pusat lingkaran, y", unit="m", low=6.5, high=16, step=0.25, value=10),
        Slider(name="water", label="Muka air tanah di atas kaki", unit="m", low=-4, high=6, step=0.5, value=-4),
        Slider(name="run", label="Lereng 1 : m", unit="", low=1, high=3, step=0.25, value=1.5),
        Slider(name="c", label="Kohesi c", unit="kPa", low=2, high=30, step=1, value=10),
        Slider(name="phi", label="Sudut geser φ", unit="°", low=0, high=35, step=1, value=22),
    ],
    calculate=lambda **given: bishop(H=6, gamma=18, slices=12, **given),
    headline=["sumT", "sumX", "F"],
)

bearing = Explorer(
    id="tanah-daya-dukung",
    title="Dari mana daya dukung berasal?",
    inputs=[
        Slider(name="B", label="Lebar B", unit="m", low=0.75, high=4, step=0.25, value=1.5),
        Slider(name="D", label="Kedalaman D", unit="m", low=0, high=3, step=0.25, value=1),
        Slider(name="phi", label="Sudut geser φ", unit="°", low=0, high=40, step=1, value=30),
        Slider(name="c", label="Kohesi c", unit="kPa", low=2, high=60, step=1, value=2),
        Pick(
            name="submerged", label="Air tanah", options={"jauh di bawah": False, "sampai permukaan": True}, value=False
        ),
        Pick(
            name="shape",
            label="Bentuk",
            options={name: key for key, name in SHAPES.items() if key != "rectangle"},
            value="square",
        ),
        Pick(name="method", label="Cara", options={name: key for key, name in METHODS.items()}, value="terzaghi"),
    ],
    calculate=lambda **given: bearing_capacity(gamma=18, **given),
    headline=["Nc", "Nq", "Ngamma", "q_allow", "P_allow"],
)

settling = Explorer(
    id="tanah-penurunan",
    title="Beban naik, tanah turun",
    inputs=[
        Slider(name="load", label="Tambahan tegangan Δσ", unit="kPa", low=0, high=150, step=2, value=36),
        Slider(name="C", label="Modulus kemampatan C", unit="", low=5, high=100, step=1, value=15),
        Slider(name="cover", label="Tanah di atas lapisan", unit="m", low=1, high=10, step=0.5, value=2),
        Slider(name="h", label="Tebal lapisan h", unit="m", low=1, high=10, step=0.5, value=4),
    ],
    calculate=lambda **given: settlement(gamma=17, water=1, parts=4, **given),
    headline=["z_mm"],
)

waiting = Explorer(
    id="tanah-waktu",
    title="Menunggu air keluar",
    inputs=[
        Slider(name="h", label="Tebal lapisan h", unit="m", low=1, high=10, step=0.5, value=4),
        Slider(name="years", label="Waktu t", unit="tahun", low=0, high=30, step=0.5, value=1),
        Slider(name="cv", label="Koefisien konsolidasi cv", unit="m²/tahun", low=0.5, high=10, step=0.5, value=1.5),
        Pick(name="drains", label="Air keluar", options={"ke atas dan ke bawah": 2, "hanya ke atas": 1}, value=2),
    ],
    calculate=lambda **given: consolidation(C=15, gamma=17, load=36, cover=2, water=1, C_alpha=0.008, **given),
    headline=["t90", "U", "S"],
)

pile = Explorer(
    id="tanah-tiang",
    title="Sampai di mana tiang dipancang?",
    inputs=[
        Slider(name="length", label="Panjang tiang L", unit="m", low=4, high=20, step=0.5, value=6),
        Slider(name="D", label="Diameter D", unit="m", low=0.25, high=0.6, step=0.05, value=0.3),
        Pick(name="kind", label="Jenis tiang", options={name: key for key, name in KINDS.items()}, value="driven"),
        Pick(
            name="upper",
            label="Lempung atas",
            options={"lembek": "soft", "memampat akibat timbunan": "settling"},
            value="soft",
        ),
    ],
    calculate=_pile,
    headline=["Qsu", "Qbu", "Qn", "Qa"],
)

group = Explorer(
    id="tanah-kelompok",
    title="Momen pada kelompok tiang",
    inputs=[
        Slider(name="spacing", label="Jarak tiang s", unit="m", low=1, high=3, step=0.1, value=1.4),
        Slider(name="My", label="Momen My", unit="kNm", low=0, high=4000, step=100, value=600),
        Slider(name="Mx", label="Momen Mx", unit="kNm", low=0, high=2000, step=100, value=0),
        Slider(name="nx", label="Tiang searah x", unit="", low=2, high=5, step=1, value=3),
        Slider(name="ny", label="Tiang searah y", unit="", low=2, high=4, step=1, value=2),
    ],
    calculate=lambda **given: pile_group(D=0.4, V=2700, Qa=600, Q_pull=80, **given),
    headline=["P_V", "P_max", "P_min"],
)
