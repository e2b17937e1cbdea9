"""Explorers of the notebook on concrete in irrigation works."""

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider, bar_size, edition_switch
from betonkit.engine.widgets.prediction import load
from betonkit.members.concrete.site_mix import site_mix

from .calc.culvert import culvert_slab

batch = Explorer(
    "irigasi-takaran",
    "Bahan untuk sekali cor",
    [Slider("fc", "Mutu beton fc'", "MPa", 10, 31, 1, 14), Slider("volume", "Volume beton", "m³", 0.5, 20, 0.5, 1)],
    site_mix,
    ["cement", "water", "bags", "sand_boxes", "gravel_boxes"],
)

slab = Explorer(
    "irigasi-plat",
    "Apa yang menentukan tebal pelat?",
    [
        Slider("h", "Tebal pelat h", "mm", 150, 400, 10, 300),
        Slider("span", "Bentang L", "mm", 1600, 4000, 100, 2400),
        Slider("fill", "Tebal timbunan", "mm", 0, 2000, 100, 600),
        Pick(
            "traffic",
            "Beban hidup (tanpa truk)",
            {"Lajur BM 100 %": "BM100", "Lajur BM 70 %": "BM70", "Orang dan hewan": "people"},
            "BM100",
        ),
        bar_size(16, label="Tulangan pokok", sizes=(10, 13, 16, 19, 22)),
        Slider("fc", "Mutu beton fc'", "MPa", 17, 35, 1, 25),
        edition_switch(),
    ],
    lambda **given: culvert_slab(fy=400, trucks=False, **given),
    ["h_min", "impact", "As_req", "s"],
)

PREDICTIONS = load(__name__)
