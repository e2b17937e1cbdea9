"""Explorers of Kegiatan Belajar 1."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import FC, FY, Pick, Slider, bar_size, edition_switch
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.kinds import Kind
from betonkit.engine.working.sheet import Sheet
from betonkit.members.beam.bar_fit import tension_layers
from betonkit.members.beam.design import design_beam
from betonkit.members.beam.figures.strength import ductility
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.strength import beam_strength

_COUNT, _TOP_COUNT, _TOP_DEPTH = Kind("batang", 1, 16), Kind("batang", 0, 16), Kind("mm", 30, 230)


def _beam(count: float, bar: int, h: float, top_count: float = 0, d_prime: float = 0, **given: Any) -> Sheet:
    """A beam with its tension bars stacked as they fit."""
    rules = edition(given["code"])
    layers = tension_layers(rules, _COUNT.whole("jumlah batang", count), bar, given.get("bw", given["b"]), h)
    if _TOP_COUNT.whole("jumlah batang tekan", top_count):
        layers.append((_TOP_DEPTH.read("d'", d_prime), f"{top_count}D{bar}"))
    return beam_strength(layers=layers, h=h, **given)


flange = Explorer(
    "kb1-lebar-flens",
    "Batas mana yang menentukan lebar flens?",
    [
        Slider("span", "Bentang L", "mm", 3000, 12000, 250, 6000),
        Slider("spacing", "Jarak antarbalok s", "mm", 800, 4000, 100, 2000),
        Slider("hf", "Tebal pelat hf", "mm", 50, 200, 10, 100),
        Slider("bw", "Lebar badan bw", "mm", 200, 500, 25, 300),
        Pick("kind", "Jenis balok", {"T (tengah lantai)": "T", "L (tepi lantai)": "L", "T tunggal": "isolated"}, "T"),
        edition_switch(),
    ],
    flange_width,
    ["b"],
)

block = Explorer(
    "kb1-blok-tekan",
    "Dari flens ke badan",
    [
        Slider("count", "Jumlah batang tarik", "", 2, 8, 1, 3),
        Slider("b", "Lebar flens b", "mm", 400, 1200, 50, 700),
        Slider("hf", "Tebal flens hf", "mm", 50, 150, 5, 70),
        bar_size(25),
        FC,
        edition_switch(),
    ],
    lambda **given: _beam(bw=350, h=570, fy=400, **given),
    ["NT", "ND_flange", "a", "z", "phiMn"],
)

brittle = Explorer(
    "kb1-daktilitas",
    "Dari daktail ke getas",
    [
        Slider("steel", "Luas tulangan As", "mm²", 300, 6000, 100, 1200),
        Slider("b", "Lebar balok b", "mm", 200, 500, 25, 300),
        Slider("d", "Tinggi efektif d", "mm", 300, 700, 10, 450),
        FC,
        FY,
        edition_switch(),
    ],
    beam_strength,
    ["eps_t", "fs", "Mn", "phi", "phiMn", "As_max"],
    lambda sheet: ductility(sheet, largest=6000),
)

doubly = Explorer(
    "kb1-tulangan-tekan",
    "Apa gunanya tulangan tekan?",
    [
        Slider("top_count", "Jumlah batang tekan", "", 0, 5, 1, 0),
        Slider("count", "Jumlah batang tarik", "", 2, 10, 1, 5),
        Slider("d_prime", "Kedalaman tulangan tekan d'", "mm", 65, 150, 5, 65),
        bar_size(25),
        FC,
        edition_switch(),
    ],
    lambda **given: _beam(b=350, h=550, fy=400, **given),
    ["c", "eps_t", "fs_prime", "Mn", "phi", "phiMn"],
)

design = Explorer(
    "kb1-rencana",
    "Dari momen ke tulangan",
    [
        Slider("Mu", "Momen terfaktor Mu", "kNm", 50, 700, 10, 200),
        Slider("h", "Tinggi balok h", "mm", 350, 800, 25, 500),
        Slider("b", "Lebar balok b", "mm", 200, 500, 25, 300),
        bar_size(25),
        FC,
        edition_switch(),
    ],
    lambda **given: design_beam(fy=400, **given),
    ["d", "As_req", "As", "As_prime", "phiMn"],
)

PREDICTIONS = load(__name__)
