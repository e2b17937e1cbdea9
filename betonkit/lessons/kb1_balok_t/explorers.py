"""Explorers of Kegiatan Belajar 1."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.widgets import FC, FY, Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.engine.working import InputRange, Sheet
from betonkit.members.beam.bar_fit import tension_layers
from betonkit.members.beam.design import design_beam
from betonkit.members.beam.figures.strength import ductility
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.strength import beam_strength

_COUNT = InputRange("batang", 1, 16)
_TOP_COUNT = InputRange("batang", 0, 16)
_TOP_DEPTH = InputRange("mm", 30, 230)


def _beam(count: float, bar: int, h: float, top_count: float = 0, d_prime: float = 0, **given: Any) -> Sheet:
    """A beam with its tension bars stacked as they fit."""
    rules = edition(given["code"])
    layers = tension_layers(rules, _COUNT.whole("jumlah batang", count), bar, given.get("bw", given["b"]), h)
    if _TOP_COUNT.whole("jumlah batang tekan", top_count):
        layers.append((_TOP_DEPTH.read("d'", d_prime), f"{top_count}D{bar}"))
    return beam_strength(layers=layers, h=h, **given)


flange = Explorer(
    id="kb1-lebar-flens",
    title="Batas mana yang menentukan lebar flens?",
    inputs=[
        Slider(name="span", label="Bentang L", unit="mm", low=3000, high=12000, step=250, value=6000),
        Slider(name="spacing", label="Jarak antarbalok s", unit="mm", low=800, high=4000, step=100, value=2000),
        Slider(name="hf", label="Tebal pelat hf", unit="mm", low=50, high=200, step=10, value=100),
        Slider(name="bw", label="Lebar badan bw", unit="mm", low=200, high=500, step=25, value=300),
        Pick(
            name="kind",
            label="Jenis balok",
            options={"T (tengah lantai)": "T", "L (tepi lantai)": "L", "T tunggal": "isolated"},
            value="T",
        ),
        edition_switch(),
    ],
    calculate=flange_width,
    headline=["b"],
)

block = Explorer(
    id="kb1-blok-tekan",
    title="Dari flens ke badan",
    inputs=[
        Slider(name="count", label="Jumlah batang tarik", unit="", low=2, high=8, step=1, value=3),
        Slider(name="b", label="Lebar flens b", unit="mm", low=400, high=1200, step=50, value=700),
        Slider(name="hf", label="Tebal flens hf", unit="mm", low=50, high=150, step=5, value=70),
        bar_size(25),
        FC,
        edition_switch(),
    ],
    calculate=lambda **given: _beam(bw=350, h=570, fy=400, **given),
    headline=["NT", "ND_flange", "a", "z", "phiMn"],
)

brittle = Explorer(
    id="kb1-daktilitas",
    title="Dari daktail ke getas",
    inputs=[
        Slider(name="steel", label="Luas tulangan As", unit="mm²", low=300, high=6000, step=100, value=1200),
        Slider(name="b", label="Lebar balok b", unit="mm", low=200, high=500, step=25, value=300),
        Slider(name="d", label="Tinggi efektif d", unit="mm", low=300, high=700, step=10, value=450),
        FC,
        FY,
        edition_switch(),
    ],
    calculate=beam_strength,
    headline=["eps_t", "fs", "Mn", "phi", "phiMn", "As_max"],
    draw=lambda sheet: ductility(sheet, largest=6000),
)

doubly = Explorer(
    id="kb1-tulangan-tekan",
    title="Apa gunanya tulangan tekan?",
    inputs=[
        Slider(name="top_count", label="Jumlah batang tekan", unit="", low=0, high=5, step=1, value=0),
        Slider(name="count", label="Jumlah batang tarik", unit="", low=2, high=10, step=1, value=5),
        Slider(name="d_prime", label="Kedalaman tulangan tekan d'", unit="mm", low=65, high=150, step=5, value=65),
        bar_size(25),
        FC,
        edition_switch(),
    ],
    calculate=lambda **given: _beam(b=350, h=550, fy=400, **given),
    headline=["c", "eps_t", "fs_prime", "Mn", "phi", "phiMn"],
)

design = Explorer(
    id="kb1-rencana",
    title="Dari momen ke tulangan",
    inputs=[
        Slider(name="Mu", label="Momen terfaktor Mu", unit="kNm", low=50, high=700, step=10, value=200),
        Slider(name="h", label="Tinggi balok h", unit="mm", low=350, high=800, step=25, value=500),
        Slider(name="b", label="Lebar balok b", unit="mm", low=200, high=500, step=25, value=300),
        bar_size(25),
        FC,
        edition_switch(),
    ],
    calculate=lambda **given: design_beam(fy=400, **given),
    headline=["d", "As_req", "As", "As_prime", "phiMn"],
)
