"""Explorers of Kegiatan Belajar 4."""

from typing import Any

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working import markup
from betonkit.engine.working.kinds import Kind
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.members.formwork.column import column_form
from betonkit.members.formwork.pressure import form_pressure
from betonkit.members.formwork.quantities import form_quantities
from betonkit.members.formwork.slab import slab_form

from .calc.scaffold import PARTS, check_scaffold

_STAGE = Kind("", 1, 10)
_SYSTEMS = {
    "Pipa dan klem, kerangka bebas": "tube",
    "Rangka": "frame",
    "Kerangka satu lapis": "putlog",
    "Menara": "tower",
}
_USES = {
    "Pekerja": "workers",
    "Pekerja dan bahan": "materials",
    "Gerobak bahan": "barrows",
    "Menyangga bekisting": "formwork",
}
_BASES: dict[str, dict[str, Any]] = {
    "Pelat 150 × 150 × 5 mm": {"base": "plate"},
    "Pelat 100 × 100 × 3 mm": {"base": "plate", "plate": (100, 3)},
    "Berulir, keluar 200 mm": {"base": "screw", "screw": 200},
    "Berulir, keluar 450 mm": {"base": "screw", "screw": 450},
    "Berulir dengan pin, 450 mm": {"base": "pinned_screw", "screw": 450},
    "Roda": {"base": "castor"},
}


def _scaffold(stage: float, footing: str, **given: Any) -> Sheet:
    sheet = check_scaffold(**given, **_BASES[footing])
    sheet.given("stage", min(_STAGE.whole("tahap", stage), len(sheet.order)), _STAGE, "tahap yang digambar", '"tahap"')
    return sheet


def _parts_list(sheet: Sheet) -> str:
    """The parts in the order they go up, then the couplers that hold them."""
    names = [f"{i}. {PARTS[part]}" for i, part in enumerate(sheet.order, 1)]
    loose = [part for part in PARTS if f"n_{part}" in sheet and part not in sheet.order]
    items = [
        f'<span style="display:inline-block;width:15em">{markup.text(name)}: <b>{fmt(sheet[f"n_{part}"])}</b></span>'
        for name, part in zip([*names, *[PARTS[part] for part in loose]], [*sheet.order, *loose], strict=True)
    ]
    return f"<div><b>Urutan pemasangan dan jumlah komponen</b></div>{''.join(items)}"


scaffold = Explorer(
    "kb4-perancah",
    "Rancang, periksa, lalu dirikan",
    [
        Pick("system", "Sistem", _SYSTEMS, "putlog"),
        Pick("use", "Dipakai untuk", _USES, "materials"),
        Slider("width", "Lebar bordes, pada pipa lepas", "mm", 400, 1200, 100, 800),
        Slider("gap", "Celah ke dinding", "mm", 100, 600, 50, 300),
        Slider("height", "Tinggi", "mm", 2000, 10000, 500, 6000),
        Slider("length", "Panjang", "mm", 2000, 14000, 500, 7000),
        Slider("rail", "Tinggi pegangan", "mm", 600, 1600, 50, 1000),
        Slider("stage", "Tahap pemasangan", "", 1, 10, 1, 10),
        Pick("footing", "Dudukan tiang", {name: name for name in _BASES}, next(iter(_BASES))),
        Slider("blade", "Ujung pipih, pada satu lapis", "mm", 40, 120, 5, 75),
        Slider("tie_lifts", "Pengikat setiap … tingkat", "", 1, 3, 1, 1),
        Slider("tie_bays", "Pengikat setiap … bentang", "", 1, 5, 1, 2),
    ],
    _scaffold,
    ["bays", "lifts", "H_built"],
    extra=_parts_list,
)  # fmt: skip

_RATE = Slider("rate", "Kecepatan cor R", "m/jam", 0.5, 8, 0.1, 2)
_TEMPERATURE = Slider("temperature", "Suhu beton T", "°C", 15, 38, 1, 30)
_CEMENT = Pick(
    "Cc",
    "Semen",
    {"Portland biasa (Cc = 1,0)": 1.0, "PCC atau PPC (Cc = 1,2)": 1.2, "PCC dan pelambat (Cc = 1,4)": 1.4},
    1.2,
)
_TIMBER = Pick("timber", "Kelas kuat kayu", {"II": "II", "III": "III", "IV (paling lunak)": "IV"}, "III")


def _sizes(name: str, label: str, *sizes: tuple[int, int]) -> Pick:
    return Pick(name, label, {f"{b} × {h} mm": (b, h) for b, h in sizes}, sizes[1])


pressure = Explorer(
    "kb4-tekanan",
    "Seberapa kuat beton mendorong?",
    [
        Slider("height", "Tinggi sekali cor H", "mm", 1000, 6000, 100, 3000),
        _RATE,
        _TEMPERATURE,
        Pick("element", "Yang dicor", {"Kolom": "column", "Dinding": "wall"}, "column"),
        _CEMENT,
        Slider("slump", "Slump", "mm", 80, 220, 5, 120),
    ],
    form_pressure,
    ["p_liquid", "p_formula", "p", "z_p"],
)

clamps = Explorer(
    "kb4-jarak-sabuk",
    "Di mana sabuk dipasang?",
    [
        Slider("height", "Tinggi kolom H", "mm", 2000, 5000, 100, 3600),
        Slider("side", "Sisi kolom", "mm", 250, 700, 50, 400),
        _RATE,
        Slider("board", "Tebal papan", "mm", 20, 40, 5, 30),
        _sizes("clamp", "Kayu sabuk", (50, 100), (60, 120), (80, 120), (80, 150)),
        _TIMBER,
    ],
    lambda side, **given: column_form(b=side, h=side, temperature=30, Cc=1.2, grade="A", **given),
    ["p", "s_clamp", "n_clamps", "T_bolt"],
)

slab = Explorer(
    "kb4-jarak-tiang",
    "Dari papan sampai tiang",
    [
        Slider("thickness", "Tebal pelat", "mm", 80, 300, 10, 120),
        Slider("board", "Tebal papan", "mm", 15, 35, 1, 20),
        Slider("prop_capacity", "Beban izin tiang", "kN", 4, 20, 1, 10),
        _sizes("joist", "Kaso", (40, 60), (50, 70), (50, 100)),
        _sizes("bearer", "Gelagar", (50, 100), (60, 120), (80, 120)),
        _TIMBER,
    ],
    lambda **given: slab_form(grade="A", **given),
    ["q", "s_joist", "s_bearer", "s_prop", "P"],
)


def _quantities(element: str, b: float, h: float, hf: float, panel: float, **given: Any) -> Sheet:
    if element == "slab":
        return form_quantities(element=element, b=panel, h=hf, **given)
    return form_quantities(element=element, b=b, h=h, hf=None if element == "column" else hf, **given)


quantities = Explorer(
    "kb4-kebutuhan",
    "Berapa bahan yang dipesan?",
    [
        Pick(
            "element",
            "Yang dicor",
            {"Kolom": "column", "Balok tengah": "beam", "Balok tepi": "edge_beam", "Pelat": "slab"},
            "column",
        ),
        Slider("b", "Lebar kolom atau balok b", "mm", 200, 800, 50, 300),
        Slider("h", "Tinggi penampang h", "mm", 250, 800, 50, 300),
        Slider("length", "Tinggi kolom atau panjang L", "mm", 2000, 8000, 100, 3500),
        Slider("hf", "Tebal pelat", "mm", 100, 200, 10, 120),
        Slider("panel", "Lebar bersih pelat", "mm", 2000, 5000, 100, 3000),
        Slider("count", "Jumlah", "buah", 1, 12, 1, 4),
    ],
    _quantities,
    ["A", "sheets", "V"],
)

PREDICTIONS = load(__name__)
