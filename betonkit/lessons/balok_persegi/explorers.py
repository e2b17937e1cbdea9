"""Explorers of the lesson on rectangular beams."""

from functools import partial

from betonkit.engine.widgets import FY, Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.members.beam.k_factor import steel_limits
from betonkit.members.beam.k_method import bars_in_row, k_method
from betonkit.members.concrete.grade import strength_at_age
from betonkit.members.shear.stirrups import design_stirrups

FC = Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=60, step=1, value=25)
WIDTH = Slider(name="b", label="Lebar balok b", unit="mm", low=200, high=500, step=25, value=300)

age = Explorer(
    id="persegi-umur-beton",
    title="Seberapa cepat beton menguat?",
    inputs=[Slider(name="days", label="Umur beton", unit="hari", low=3, high=90, step=1, value=3), FC],
    calculate=strength_at_age,
    headline=["share", "fc_age"],
)

limits = Explorer(
    id="persegi-batas",
    title="Batas-batas yang hanya bergantung pada bahan",
    inputs=[FC, FY, edition_switch("2002")],
    calculate=steel_limits,
    headline=["rho_min", "rho_max", "rho_b", "K_max"],
)

row = Explorer(
    id="persegi-lapis",
    title="Berapa batang yang muat?",
    inputs=[
        WIDTH,
        bar_size(19),
        Slider(name="cover", label="Selimut beton sb", unit="mm", low=20, high=75, step=5, value=40),
        Slider(name="gap", label="Jarak bersih yang diinginkan", unit="mm", low=25, high=50, step=5, value=25),
        edition_switch("2002"),
    ],
    calculate=bars_in_row,
    headline=["ds1", "Sn", "m"],
)

design = Explorer(
    id="persegi-cara-k",
    title="Lebih lebar, atau lebih tinggi?",
    inputs=[
        Slider(name="Mu", label="Momen terfaktor Mu", unit="kNm", low=20, high=500, step=10, value=110),
        Slider(name="b", label="Lebar balok b", unit="mm", low=200, high=500, step=25, value=250),
        Slider(name="h", label="Tinggi balok h", unit="mm", low=300, high=800, step=25, value=450),
        bar_size(22),
        FC,
        edition_switch("2002"),
    ],
    calculate=partial(k_method, fy=400),
    headline=["K", "K_max", "As_req", "As", "phiMn", "d_min"],
)

stirrups = Explorer(
    id="persegi-sengkang",
    title="Dari gaya geser ke jarak sengkang",
    inputs=[
        Slider(name="Vu", label="Gaya geser terfaktor Vu", unit="kN", low=20, high=480, step=10, value=90),
        Pick(
            name="stirrup", label="Batang sengkang", options={size: size for size in ("Ø8", "Ø10", "Ø12")}, value="Ø10"
        ),
        Pick(name="legs", label="Jumlah kaki", options={f"{count} kaki": count for count in (2, 3, 4)}, value=2),
        FC,
        edition_switch("2002"),
    ],
    calculate=partial(design_stirrups, bw=300, d=440, h=500, fy=240),
    headline=["Vc", "Vs_req", "s_req", "s_max", "s"],
)
