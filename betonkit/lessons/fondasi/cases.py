"""For a learner's own numbers: how the givens of a footing are asked for, and the other cases of a pad."""

from betonkit.codes import edition_of
from betonkit.codes.footing import ALPHA_S
from betonkit.engine.quiz import Case, Given, Numeric
from betonkit.engine.working import Sheet

POSITIONS = {"dalam": ALPHA_S[4], "tepi": ALPHA_S[3], "sudut": ALPHA_S[2]}
POSITION = Given(label="letak kolom di gedung", options={name: name for name in POSITIONS})
COLUMN_SIDES = [Given(label=f"Sisi kolom searah {side}", unit="mm") for side in "BL"]
SITE_INPUTS = {
    "hf": Given(label="tebal pelat fondasi", unit="mm"),
    "ht": Given(label="tebal urugan di atas pelat", unit="mm"),
    "gamma_c": Given(label="berat volume beton", unit="kN/m³"),
    "gamma_t": Given(label="berat volume tanah", unit="kN/m³"),
    "D": Given(label="diameter tulangan pelat, D", unit="mm"),
    "cover": Given(label="selimut beton", unit="mm"),
}


def longer_across(sheet: Sheet) -> bool:
    """Tell whether the overhang along B is the longer one, and long enough to have a critical section."""
    return sheet["x_B"] > sheet["x_L"] and sheet["Vu_B"] > 0


def shear_across(hint: str) -> list[Numeric]:
    """Make the steps of one-way shear on the overhang along B. `hint` is for its force."""
    return [
        Numeric(key="Vu_B", label="Gaya geser satu arah pada kantilever searah B, Vu", hint=hint),
        Numeric(
            key="phiVc_B", label="Kuat geser satu arah pada kantilever searah B, φVc", hint="Penampangnya selebar L."
        ),
    ]


def too_thin(K: str, name: str, depth: str) -> Case:
    """Make the case of a section whose moment factor, with the key `K`, is beyond the limit. `depth` says which d."""
    return Case(
        applies=lambda s: K in s and s[K] > s["K_max"],
        name=name,
        parts=[
            Numeric(key=K, label="Faktor momen pikul, K", hint=f"Bagi momennya dengan φ b d². {depth}"),
            Numeric(key="K_max", label="Batasnya, Kmaks", hint="Pakai blok tekan terdalam yang masih daktail."),
        ],
    )


def _sides_cut_off(sheet: Sheet) -> int:
    """Count the sides of the punching perimeter that fall outside the pad."""
    return 2 * sum([sheet["b1"] >= sheet["L"], sheet["b2"] >= sheet["B"]])


def _poorly_confined(sheet: Sheet) -> bool:
    return "ld_B" in sheet and sheet["confinement_B"] < float(edition_of(sheet).confinement_max())


NO_ONE_WAY_SHEAR = Case(
    applies=lambda s: s["x_L"] <= s["d"],
    name="Kantilever searah L tidak lebih panjang daripada d, jadi geser satu arahnya tidak perlu diperiksa.",
    without=["Vu_L", "phiVc_L"],
)
PUNCHING_CASES = [
    Case(
        applies=lambda s: _sides_cut_off(s) == 2,
        name="Keliling kritis pons terpotong oleh tepi fondasi, jadi hanya dua sisinya yang menahan.",
        parts=[
            Numeric(key="bo", label="Keliling kritis, bo", hint="Jumlahkan kedua sisi yang masih memotong beton."),
            Numeric(
                key="Vu_punch",
                label="Gaya geser pons, Vu",
                hint="Jumlahkan dorongan tanah pada kedua ujung fondasi, di luar penampang kritis.",
            ),
            Numeric(
                key="phiVc_punch",
                label="Kuat geser pons, φVc",
                hint="Ambil tegangan terkecil, dengan αs kolom sudut. Kalikan dengan bo, d, dan φ.",
                hints={"1991": "Ambil tegangan yang lebih kecil. Kalikan dengan bo, d, dan φ."},
            ),
        ],
    ),
    Case(
        applies=lambda s: _sides_cut_off(s) == 4,
        name="Seluruh dasar berada di dalam keliling kritis, jadi geser pons tidak perlu diperiksa.",
        without=["Vu_punch", "phiVc_punch"],
    ),
]

TOO_THIN = too_thin(
    "K_L",
    "Pelatnya terlalu tipis untuk momennya, jadi tulangannya tidak dapat dihitung. Tebalkan fondasi.",
    "Pada bujur sangkar, pakai momen terbesar dan d lapis atas.",
)
TOO_CLOSE = Case(
    applies=lambda s: any(check.key.startswith("gap") for check in s.failures),
    name="Batangnya terlalu rapat untuk dipasang, jadi hitungan berhenti di situ. Pakai diameter yang lebih besar.",
)
OBLONG_CASES = [
    too_thin(
        "K_B",
        "Pelatnya terlalu tipis untuk momen searah B, jadi tulangan pendeknya tidak dapat dihitung. Tebalkan fondasi.",
        "Pakai momen searah B dengan σmaks yang merata, dan d lapis atas.",
    ),
    Case(
        applies=lambda s: s["B"] == s["L"],
        name="Dasarnya ternyata bujur sangkar, jadi tulangan kedua arah dibuat sama dan tidak ada jalur pusat.",
    ),
]
ANCHORAGE_CASES = [
    Case(
        applies=_poorly_confined,
        name="Beton di sekeliling batang tipis, jadi c/db tidak mencapai batas atasnya.",
        parts=[
            Numeric(key="ld_B", label="Panjang penyaluran, ld", hint="Ukur c dari sumbu batang ke permukaan beton.")
        ],
    ),
    Case(
        applies=lambda s: _poorly_confined(s) and s["c_split_B"] < s["cover"] + s["bar"] / 2,
        name="Di sini ld bergantung pada jarak batang yang kamu pasang; periksalah di latihan panjang penyaluran.",
        without=["ld_B"],
    ),
]
