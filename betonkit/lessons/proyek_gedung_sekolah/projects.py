"""The school that the learner designs. Every stage starts too small on purpose."""

from dataclasses import replace

from betonkit.engine.widgets import Explorer, Pick, Project, Slider, bar_size

from .calc import NOT_FOR_BUILDING, choices
from .explorers import LIVE, SOIL, SPACING, SPAN


def _spacing(name: str, label: str, start: int) -> Slider:
    return Slider(name=name, label=label, unit="mm", low=80, high=400, step=10, value=start)


school = Project(
    id="proyek-rancang",
    title="Gedung sekolah dua lantai",
    stages=[
        Explorer(
            id="",
            title="Gedung",
            inputs=[
                replace(SPAN, high=9000, value=8000),
                SPACING,
                Slider(name="storey", label="Tinggi tingkat", unit="mm", low=3000, high=4500, step=100, value=3800),
                LIVE,
                SOIL,
            ],
            calculate=choices.building,
            headline=["wu1", "Mu_end1", "Mu_mid1", "Pu1"],
        ),
        Explorer(
            id="",
            title="Pelat",
            inputs=[
                Slider(name="hf", label="Tebal pelat", unit="mm", low=90, high=200, step=10, value=100),
                bar_size(10, "slab_bar", "Tulangan pokok", (8, 10, 13)),
                _spacing("slab_top", "Jarak tulangan atas", 350),
                _spacing("slab_bottom", "Jarak tulangan bawah", 350),
                _spacing("slab_cross", "Jarak tulangan susut D10", 400),
            ],
            calculate=choices.slab,
            headline=["qu", "h_min", "As_design_top", "As_design_bottom"],
        ),
        Explorer(
            id="",
            title="Balok",
            inputs=[
                Slider(name="bw", label="Lebar balok", unit="mm", low=200, high=500, step=50, value=250),
                Slider(name="h", label="Tinggi balok", unit="mm", low=350, high=900, step=50, value=450),
                bar_size(19, "bar", "Tulangan balok", (16, 19, 22, 25)),
                Slider(name="top", label="Jumlah di atas, pada tumpuan", unit="", low=2, high=8, step=1, value=2),
                Slider(name="bottom", label="Jumlah di bawah", unit="", low=2, high=8, step=1, value=2),
                _spacing("stirrups", "Jarak sengkang D10", 300),
            ],
            calculate=choices.beam,
            headline=["Mu_end", "phiMn_end", "Mu_mid", "phiMn_mid", "Vu", "shear_phiVn"],
        ),
        Explorer(
            id="",
            title="Kolom",
            inputs=[
                Slider(name="b_col", label="Lebar kolom", unit="mm", low=250, high=600, step=50, value=300),
                Slider(
                    name="h_col", label="Sisi kolom searah bentang", unit="mm", low=250, high=700, step=50, value=350
                ),
                bar_size(16, "column_bar", "Tulangan kolom", (16, 19, 22, 25)),
                Pick(name="column_count", label="Jumlah batang", options={str(n): n for n in (4, 8, 12, 16)}, value=4),
                _spacing("ties", "Jarak sengkang kolom D10", 300),
            ],
            calculate=choices.column,
            headline=["bars_rho_g", "worst_Pu", "worst_Mu", "worst_phiMn"],
        ),
        Explorer(
            id="",
            title="Fondasi",
            inputs=[
                Slider(name="B", label="Lebar fondasi B", unit="mm", low=1000, high=3900, step=100, value=1400),
                Slider(name="L", label="Panjang fondasi L", unit="mm", low=1000, high=5000, step=100, value=1400),
                Slider(name="t", label="Tebal fondasi", unit="mm", low=250, high=900, step=50, value=300),
                bar_size(16, "footing_bar", "Tulangan fondasi", (13, 16, 19)),
                _spacing("footing_spacing", "Jarak tulangan fondasi", 300),
            ],
            calculate=choices.footing,
            headline=["P", "soil_sigma_max"],
        ),
    ],
    caution=f"Untuk belajar. {NOT_FOR_BUILDING} Ukuran dan tulangan dipilih oleh penyusun; hitungannya dibuat oleh betonkit.",
    unmet="Gempa",
)
