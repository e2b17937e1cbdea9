"""What a learner types for a short column of her own, and the other cases that her numbers can lead to."""

from betonkit.codes import edition_of
from betonkit.engine.quiz import Case, Given, Numeric
from betonkit.engine.working import Sheet
from betonkit.lessons.diagram_interaksi.givens import LOAD, SECTION
from betonkit.lessons.kb2_geser.cases import LEGS_GIVEN

COLUMN = SECTION | {"D": Given(label="diameter tulangan memanjang, D", unit="mm")}
LOADED = COLUMN | LOAD
TRIAL_POINTS = {
    "c_comp": Given(label="garis netral untuk titik runtuh tekan, c > cb", unit="mm"),
    "c_tens": Given(label="garis netral untuk titik runtuh tarik, c < cb", unit="mm"),
}
TIE = Given(label="diameter sengkang", unit="mm")
SECOND_COLUMN = {
    "Pu_2": Given(label="gaya tekan kolom kedua, Pu", unit="kN"),
    "Mu_2": Given(label="momen kolom kedua, Mu", unit="kNm"),
    "h_new": Given(label="tinggi penampang yang dicoba untuk kolom kedua, h baru", unit="mm"),
}


def _by_load(effect: str, unit: str) -> list[Given]:
    loads = ("beban mati", "beban hidup", "gempa dari kiri", "gempa dari kanan")
    return [Given(label=f"{effect} akibat {load}", unit=unit, signed=True) for load in loads]


SIX_LOADS: dict[str, Given | list[Given]] = {
    **COLUMN,
    "dp": TIE,
    "legs": LEGS_GIVEN,
    "d": Given(label="tinggi efektif untuk geser, d", unit="mm"),
    "P": _by_load("Gaya aksial (tekan positif)", "kN"),
    "M": _by_load("Momen", "kNm"),
    "V": _by_load("Gaya geser", "kN"),
}


def _is_least(sheet: Sheet, rho: float) -> bool:
    return 0 < rho <= edition_of(sheet).column_rho_min().value * (1 + 1e-6)


def too_much_steel(sheet: Sheet) -> bool:
    """Tell whether the load needs more than the greatest steel ratio."""
    return sheet.fails("max_steel")


def formula_falls_short(prefix: str = "", which: str = "") -> Case:
    """The case where a condition's formula gives less steel than the load needs. `which` names one column of several."""
    return Case(
        applies=lambda s: f"{prefix}shortcut" in s.checks,
        name=f"Rumus kondisinya memberi tulangan yang terlalu sedikit{which}. Jangan memakai hasil rumus itu begitu saja.",
        parts=[
            Numeric(
                key=f"{prefix}Ast_book",
                label=f"Luas tulangan kedua sisi menurut rumus kondisinya{which}",
                hint="Dua kali luas satu sisi, tetapi tidak kurang dari minimum.",
                tolerance=0.015,
            ),
            Numeric(
                key=f"{prefix}Ast_req",
                label=f"Luas tulangan yang sungguh dibutuhkan{which}, Ast",
                hint="Tambah luasnya sampai Pu tidak melebihi φPn,maks, dan φMn pada Pu mencapai momennya.",
            ),
        ],
    )


LEAST_STEEL = Case(
    applies=lambda s: _is_least(s, s.get("rho", 0)),
    name="Bebannya ringan untuk penampang ini, sehingga tulangan minimum yang menentukan.",
)
INSIDE_THE_CURVES = Case(
    applies=LEAST_STEEL.applies,
    name=LEAST_STEEL.name,
    parts=[
        Numeric(
            key="rho",
            label="Rasio tulangan yang dipakai, ρ (desimal, bukan persen)",
            hint="Titiknya berada di dalam kurva terdalam. Pakai rasio minimum kolom.",
        )
    ],
)
FOUR_BARS = Case(
    applies=lambda s: s.get("n_calc", 4) <= 2,
    name="Batangnya besar untuk kolom ini, sehingga jumlahnya tidak lagi ditentukan oleh luas.",
    parts=[
        Numeric(
            key="n",
            label="Jumlah batang, n",
            hint="Setiap sudut sengkang memerlukan satu batang.",
            tolerance=0,
            bar=lambda s: s["D"],
        )
    ],
)
_TOO_SMALL = "Penampangnya terlalu kecil: tulangan yang dibutuhkan melebihi rasio maksimum. Perbesar b atau h."
TOO_SMALL = Case(applies=too_much_steel, name=_TOO_SMALL)
OFF_THE_CHART = Case(applies=too_much_steel, name=_TOO_SMALL, without=["rho"])
OUTSIDE_THE_POLYGONS = Case(
    applies=lambda s: any(check.key.endswith("rho_inside") for check in s.failures),
    name="Titik beban kolom ini jatuh di luar poligon 3 %, sehingga rasionya tidak dapat dibaca dari diagram itu.",
)
OTHER_CONDITION = Case(
    applies=lambda s: s["condition"] not in (2, 3) or "a" not in s,
    name="Untuk beban ini, persamaan pangkat tiga pada Contoh 2.6 tidak dipakai. Tentukan kondisinya dahulu.",
    without=["a"],
)
NO_TIE_SPACING = Case(
    applies=lambda s: "Vs_req" in s and "s" not in s,
    name="Tidak ada jarak sengkang yang dapat dipasang: penampangnya terlalu kecil untuk geser, atau sengkangnya terlalu tipis.",
    parts=[
        Numeric(
            key="Vs_req",
            label="Gaya geser yang harus dipikul sengkang, Vs",
            hint="Bagi Vu dengan φ geser, lalu kurangi dengan Vc pada gaya aksial yang menyertainya. Hasil negatif berarti nol.",
        )
    ],
    without=["s_max"],
)
OTHER_DEPTH = Case(
    applies=lambda s: s["h_new"] != s["h"] + 150,
    name="Untuk kolom kedua yang persegi panjang, pakai h baru yang kamu isi.",
    parts=[
        Numeric(
            key="b_req",
            label="Lebar yang dibutuhkan dengan h baru, sebelum dibulatkan",
            hint="Hitung lebar dari Q dan lebar dari R, lalu ambil yang lebih besar.",
            tolerance=0.03,
        )
    ],
)
OF_SIX_LOADS = [
    Case(
        applies=lambda s: "governing" not in s,
        name="Untuk salah satu kombinasi, tulangannya melebihi rasio maksimum atau tidak muat. Perbesar penampang, "
        "atau coba diameter lain.",
        refused=True,
    ),
    Case(
        applies=lambda s: "governing" in s and _is_least(s, s["Ast_req"] / (s["b"] * s["h"])),
        name="Pada keenam kombinasi, tulangan minimum yang menentukan.",
        without=["governing"],
    ),
    NO_TIE_SPACING,
]
