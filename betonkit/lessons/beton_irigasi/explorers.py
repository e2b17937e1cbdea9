"""Explorers of the notebook on concrete in irrigation works."""

from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.members.concrete.site_mix import site_mix

from .calc.culvert import culvert_slab

batch = Explorer(
    id="irigasi-takaran",
    title="Bahan untuk sekali cor",
    inputs=[
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=10, high=31, step=1, value=14),
        Slider(name="volume", label="Volume beton", unit="m³", low=0.5, high=20, step=0.5, value=1),
    ],
    calculate=site_mix,
    headline=["cement", "water", "bags", "sand_boxes", "gravel_boxes"],
)

slab = Explorer(
    id="irigasi-plat",
    title="Apa yang menentukan tebal pelat?",
    inputs=[
        Slider(name="h", label="Tebal pelat h", unit="mm", low=150, high=400, step=10, value=300),
        Slider(name="span", label="Bentang L", unit="mm", low=1600, high=4000, step=100, value=2400),
        Slider(name="fill", label="Tebal timbunan", unit="mm", low=0, high=2000, step=100, value=600),
        Pick(
            name="traffic",
            label="Beban hidup (tanpa truk)",
            options={"Lajur BM 100 %": "BM100", "Lajur BM 70 %": "BM70", "Orang dan hewan": "people"},
            value="BM100",
        ),
        bar_size(16, label="Tulangan pokok", sizes=(10, 13, 16, 19, 22)),
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=35, step=1, value=25),
        edition_switch(),
    ],
    calculate=lambda **given: culvert_slab(fy=400, trucks=False, **given),
    headline=["h_min", "impact", "As_req", "s"],
)
