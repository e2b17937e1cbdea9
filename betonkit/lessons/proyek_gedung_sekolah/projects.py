"""The school that the learner designs. Every stage starts too small on purpose."""

from dataclasses import replace

from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider, bar_size
from betonkit.engine.widgets.project import Project

from .calc import NOT_FOR_BUILDING, choices
from .explorers import LIVE, SOIL, SPACING, SPAN


def _spacing(name: str, label: str, start: int) -> Slider:
    return Slider(name, label, "mm", 80, 400, 10, start)


school = Project(
    "proyek-rancang",
    "Gedung sekolah dua lantai",
    [
        Explorer(
            "",
            "Gedung",
            [
                replace(SPAN, high=9000, value=8000),
                SPACING,
                Slider("storey", "Tinggi tingkat", "mm", 3000, 4500, 100, 3800),
                LIVE,
                SOIL,
            ],
            choices.building,
            ["wu1", "Mu_end1", "Mu_mid1", "Pu1"],
        ),
        Explorer(
            "",
            "Pelat",
            [
                Slider("hf", "Tebal pelat", "mm", 90, 200, 10, 100),
                bar_size(10, "slab_bar", "Tulangan pokok", (8, 10, 13)),
                _spacing("slab_top", "Jarak tulangan atas", 350),
                _spacing("slab_bottom", "Jarak tulangan bawah", 350),
                _spacing("slab_cross", "Jarak tulangan susut D10", 400),
            ],
            choices.slab,
            ["qu", "h_min", "As_design_top", "As_design_bottom"],
        ),
        Explorer(
            "",
            "Balok",
            [
                Slider("bw", "Lebar balok", "mm", 200, 500, 50, 250),
                Slider("h", "Tinggi balok", "mm", 350, 900, 50, 450),
                bar_size(19, "bar", "Tulangan balok", (16, 19, 22, 25)),
                Slider("top", "Jumlah di atas, pada tumpuan", "", 2, 8, 1, 2),
                Slider("bottom", "Jumlah di bawah", "", 2, 8, 1, 2),
                _spacing("stirrups", "Jarak sengkang D10", 300),
            ],
            choices.beam,
            ["Mu_end", "phiMn_end", "Mu_mid", "phiMn_mid", "Vu", "shear_phiVn"],
        ),
        Explorer(
            "",
            "Kolom",
            [
                Slider("b_col", "Lebar kolom", "mm", 250, 600, 50, 300),
                Slider("h_col", "Sisi kolom searah bentang", "mm", 250, 700, 50, 350),
                bar_size(16, "column_bar", "Tulangan kolom", (16, 19, 22, 25)),
                Pick("column_count", "Jumlah batang", {str(n): n for n in (4, 8, 12, 16)}, 4),
                _spacing("ties", "Jarak sengkang kolom D10", 300),
            ],
            choices.column,
            ["bars_rho_g", "worst_Pu", "worst_Mu", "worst_phiMn"],
        ),
        Explorer(
            "",
            "Fondasi",
            [
                Slider("B", "Lebar fondasi B", "mm", 1000, 3900, 100, 1400),
                Slider("L", "Panjang fondasi L", "mm", 1000, 5000, 100, 1400),
                Slider("t", "Tebal fondasi", "mm", 250, 900, 50, 300),
                bar_size(16, "footing_bar", "Tulangan fondasi", (13, 16, 19)),
                _spacing("footing_spacing", "Jarak tulangan fondasi", 300),
            ],
            choices.footing,
            ["P", "soil_sigma_max"],
        ),
    ],
    f"Untuk belajar. {NOT_FOR_BUILDING} Ukuran dan tulangan dipilih oleh penyusun; hitungannya dibuat oleh betonkit.",
    "Gempa",
)
