"""Explorers of the lesson on soil and foundations."""

from typing import Any

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.sheet import Sheet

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
    "tanah-uscs",
    "Dari pasir ke lempung",
    [
        Slider("fines", "Butir halus", "%", 15, 90, 1, 70),
        Slider("LL", "Batas cair LL", "%", 22, 100, 1, 45),
        Slider("PL", "Batas plastis PL", "%", 15, 45, 1, 20),
    ],
    lambda **given: uscs(gravel=5, **given),
    ["PI", "PI_A"],
)

slope = Explorer(
    "tanah-lereng",
    "Cari lingkaran yang paling berbahaya",
    [
        Slider("xc", "Pusat lingkaran, x", "m", -1, 7, 0.25, 4),
        Slider("yc", "Pusat lingkaran, y", "m", 6.5, 16, 0.25, 10),
        Slider("water", "Muka air tanah di atas kaki", "m", -4, 6, 0.5, -4),
        Slider("run", "Lereng 1 : m", "", 1, 3, 0.25, 1.5),
        Slider("c", "Kohesi c", "kPa", 2, 30, 1, 10),
        Slider("phi", "Sudut geser φ", "°", 0, 35, 1, 22),
    ],
    lambda **given: bishop(H=6, gamma=18, slices=12, **given),
    ["sumT", "sumX", "F"],
)

bearing = Explorer(
    "tanah-daya-dukung",
    "Dari mana daya dukung berasal?",
    [
        Slider("B", "Lebar B", "m", 0.75, 4, 0.25, 1.5),
        Slider("D", "Kedalaman D", "m", 0, 3, 0.25, 1),
        Slider("phi", "Sudut geser φ", "°", 0, 40, 1, 30),
        Slider("c", "Kohesi c", "kPa", 2, 60, 1, 2),
        Pick("submerged", "Air tanah", {"jauh di bawah": False, "sampai permukaan": True}, False),
        Pick("shape", "Bentuk", {name: key for key, name in SHAPES.items() if key != "rectangle"}, "square"),
        Pick("method", "Cara", {name: key for key, name in METHODS.items()}, "terzaghi"),
    ],
    lambda **given: bearing_capacity(gamma=18, **given),
    ["Nc", "Nq", "Ngamma", "q_allow", "P_allow"],
)

settling = Explorer(
    "tanah-penurunan",
    "Beban naik, tanah turun",
    [
        Slider("load", "Tambahan tegangan Δσ", "kPa", 0, 150, 2, 36),
        Slider("C", "Modulus kemampatan C", "", 5, 100, 1, 15),
        Slider("cover", "Tanah di atas lapisan", "m", 1, 10, 0.5, 2),
        Slider("h", "Tebal lapisan h", "m", 1, 10, 0.5, 4),
    ],
    lambda **given: settlement(gamma=17, water=1, parts=4, **given),
    ["z_mm"],
)

waiting = Explorer(
    "tanah-waktu",
    "Menunggu air keluar",
    [
        Slider("h", "Tebal lapisan h", "m", 1, 10, 0.5, 4),
        Slider("years", "Waktu t", "tahun", 0, 30, 0.5, 1),
        Slider("cv", "Koefisien konsolidasi cv", "m²/tahun", 0.5, 10, 0.5, 1.5),
        Pick("drains", "Air keluar", {"ke atas dan ke bawah": 2, "hanya ke atas": 1}, 2),
    ],
    lambda **given: consolidation(C=15, gamma=17, load=36, cover=2, water=1, C_alpha=0.008, **given),
    ["t90", "U", "S"],
)

pile = Explorer(
    "tanah-tiang",
    "Sampai di mana tiang dipancang?",
    [
        Slider("length", "Panjang tiang L", "m", 4, 20, 0.5, 6),
        Slider("D", "Diameter D", "m", 0.25, 0.6, 0.05, 0.3),
        Pick("kind", "Jenis tiang", {name: key for key, name in KINDS.items()}, "driven"),
        Pick("upper", "Lempung atas", {"lembek": "soft", "memampat akibat timbunan": "settling"}, "soft"),
    ],
    _pile,
    ["Qsu", "Qbu", "Qn", "Qa"],
)

group = Explorer(
    "tanah-kelompok",
    "Momen pada kelompok tiang",
    [
        Slider("spacing", "Jarak tiang s", "m", 1, 3, 0.1, 1.4),
        Slider("My", "Momen My", "kNm", 0, 4000, 100, 600),
        Slider("Mx", "Momen Mx", "kNm", 0, 2000, 100, 0),
        Slider("nx", "Tiang searah x", "", 2, 5, 1, 3),
        Slider("ny", "Tiang searah y", "", 2, 4, 1, 2),
    ],
    lambda **given: pile_group(D=0.4, V=2700, Qa=600, Q_pull=80, **given),
    ["P_V", "P_max", "P_min"],
)

PREDICTIONS = load(__name__)
