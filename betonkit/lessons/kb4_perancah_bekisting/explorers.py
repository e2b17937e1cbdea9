"""Explorers of Kegiatan Belajar 4."""

from typing import Any

from betonkit.engine.widgets import Explorer, Pick, Slider
from betonkit.engine.working import InputRange, Sheet, fmt, markup
from betonkit.members.formwork.column import column_form
from betonkit.members.formwork.pressure import form_pressure
from betonkit.members.formwork.quantities import form_quantities
from betonkit.members.formwork.slab import slab_form

from .calc.scaffold import PARTS, check_scaffold

_STAGE = InputRange("", 1, 10)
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
    names = {part: f"{i}. {PARTS[part]}" for i, part in enumerate(sheet.order, 1)}
    names |= {part: name for part, name in PARTS.items() if f"n_{part}" in sheet and part not in sheet.order}
    items = []
    for part, name in names.items():
        count = fmt(sheet[f"n_{part}"])
        items.append(f'<span style="display:inline-block;width:15em">{markup.text(name)}: <b>{count}</b></span>')
    return f"<div><b>Urutan pemasangan dan jumlah komponen</b></div>{''.join(items)}"


scaffold = Explorer(
    id="kb4-perancah",
    title="Rancang, periksa, lalu dirikan",
    inputs=[
        Pick(name="system", label="Sistem", options=_SYSTEMS, value="putlog"),
        Pick(name="use", label="Dipakai untuk", options=_USES, value="materials"),
        Slider(name="width", label="Lebar bordes, pada pipa lepas", unit="mm", low=400, high=1200, step=100, value=800),
        Slider(name="gap", label="Celah ke dinding", unit="mm", low=100, high=600, step=50, value=300),
        Slider(name="height", label="Tinggi", unit="mm", low=2000, high=10000, step=500, value=6000),
        Slider(name="length", label="Panjang", unit="mm", low=2000, high=14000, step=500, value=7000),
        Slider(name="rail", label="Tinggi pegangan", unit="mm", low=600, high=1600, step=50, value=1000),
        Slider(name="stage", label="Tahap pemasangan", unit="", low=1, high=10, step=1, value=10),
        Pick(name="footing", label="Dudukan tiang", options={name: name for name in _BASES}, value=next(iter(_BASES))),
        Slider(name="blade", label="Ujung pipih, pada satu lapis", unit="mm", low=40, high=120, step=5, value=75),
        Slider(name="tie_lifts", label="Pengikat setiap … tingkat", unit="", low=1, high=3, step=1, value=1),
        Slider(name="tie_bays", label="Pengikat setiap … bentang", unit="", low=1, high=5, step=1, value=2),
    ],
    calculate=_scaffold,
    headline=["bays", "lifts", "H_built"],
    more_html=_parts_list,
)

_RATE = Slider(name="rate", label="Kecepatan cor R", unit="m/jam", low=0.5, high=8, step=0.1, value=2)
_TEMPERATURE = Slider(name="temperature", label="Suhu beton T", unit="°C", low=15, high=38, step=1, value=30)
_CEMENT = Pick(
    name="Cc",
    label="Semen",
    options={"Portland biasa (Cc = 1,0)": 1.0, "PCC atau PPC (Cc = 1,2)": 1.2, "PCC dan pelambat (Cc = 1,4)": 1.4},
    value=1.2,
)
_TIMBER = Pick(
    name="timber", label="Kelas kuat kayu", options={"II": "II", "III": "III", "IV (paling lunak)": "IV"}, value="III"
)


def _sizes(name: str, label: str, *sizes: tuple[int, int]) -> Pick:
    return Pick(name=name, label=label, options={f"{b} × {h} mm": (b, h) for b, h in sizes}, value=sizes[1])


pressure = Explorer(
    id="kb4-tekanan",
    title="Seberapa kuat beton mendorong?",
    inputs=[
        Slider(name="height", label="Tinggi sekali cor H", unit="mm", low=1000, high=6000, step=100, value=3000),
        _RATE,
        _TEMPERATURE,
        Pick(name="element", label="Yang dicor", options={"Kolom": "column", "Dinding": "wall"}, value="column"),
        _CEMENT,
        Slider(name="slump", label="Slump", unit="mm", low=80, high=220, step=5, value=120),
    ],
    calculate=form_pressure,
    headline=["p_liquid", "p_formula", "p", "z_p"],
)

clamps = Explorer(
    id="kb4-jarak-sabuk",
    title="Di mana sabuk dipasang?",
    inputs=[
        Slider(name="height", label="Tinggi kolom H", unit="mm", low=2000, high=5000, step=100, value=3600),
        Slider(name="side", label="Sisi kolom", unit="mm", low=250, high=700, step=50, value=400),
        _RATE,
        Slider(name="board", label="Tebal papan", unit="mm", low=20, high=40, step=5, value=30),
        _sizes("clamp", "Kayu sabuk", (50, 100), (60, 120), (80, 120), (80, 150)),
        _TIMBER,
    ],
    calculate=lambda side, **given: column_form(b=side, h=side, temperature=30, Cc=1.2, grade="A", **given),
    headline=["p", "s_clamp", "n_clamps", "T_bolt"],
)

slab = Explorer(
    id="kb4-jarak-tiang",
    title="Dari papan sampai tiang",
    inputs=[
        Slider(name="thickness", label="Tebal pelat", unit="mm", low=80, high=300, step=10, value=120),
        Slider(name="board", label="Tebal papan", unit="mm", low=15, high=35, step=1, value=20),
        Slider(name="prop_capacity", label="Beban izin tiang", unit="kN", low=4, high=20, step=1, value=10),
        _sizes("joist", "Kaso", (40, 60), (50, 70), (50, 100)),
        _sizes("bearer", "Gelagar", (50, 100), (60, 120), (80, 120)),
        _TIMBER,
    ],
    calculate=lambda **given: slab_form(grade="A", **given),
    headline=["q", "s_joist", "s_bearer", "s_prop", "P"],
)


def _quantities(element: str, b: float, h: float, hf: float, panel: float, **given: Any) -> Sheet:
    if element == "slab":
        return form_quantities(element=element, b=panel, h=hf, **given)
    return form_quantities(element=element, b=b, h=h, hf=None if element == "column" else hf, **given)


quantities = Explorer(
    id="kb4-kebutuhan",
    title="Berapa bahan yang dipesan?",
    inputs=[
        Pick(
            name="element",
            label="Yang dicor",
            options={"Kolom": "column", "Balok tengah": "beam", "Balok tepi": "edge_beam", "Pelat": "slab"},
            value="column",
        ),
        Slider(name="b", label="Lebar kolom atau balok b", unit="mm", low=200, high=800, step=50, value=300),
        Slider(name="h", label="Tinggi penampang h", unit="mm", low=250, high=800, step=50, value=300),
        Slider(
            name="length", label="Tinggi kolom atau panjang L", unit="mm", low=2000, high=8000, step=100, value=3500
        ),
        Slider(name="hf", label="Tebal pelat", unit="mm", low=100, high=200, step=10, value=120),
        Slider(name="panel", label="Lebar bersih pelat", unit="mm", low=2000, high=5000, step=100, value=3000),
        Slider(name="count", label="Jumlah", unit="buah", low=1, high=12, step=1, value=4),
    ],
    calculate=_quantities,
    headline=["A", "sheets", "V"],
)
