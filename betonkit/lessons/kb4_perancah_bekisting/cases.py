"""Formwork with a learner's own numbers: what she fills in, and the other cases that it leads to."""

from betonkit.codes.formwork import clamp_spacing_max
from betonkit.engine.quiz import Case, Given, Numeric
from betonkit.engine.working import Sheet
from betonkit.members.formwork.timber import CLOSEST

CLAMP_GIVENS = {"b": Given(label="sisi kolom", unit="mm")}
QUANTITY_GIVENS = {
    "count": Given(label="jumlah balok", whole=True),
    "h": Given(label="tinggi balok termasuk pelatnya, h", unit="mm"),
    "waste": Given(label="sisa potongan", unit="%"),
}

CLAMPS = [
    Case(
        applies=lambda s: s["s_clamp"] > clamp_spacing_max().value and s["F_clamp"] == s["F_shear"],
        name="Keempat batasnya melebihi jarak sabuk terbesar yang dianjurkan buku, jadi anjuran itulah yang dipasang.",
        without=["s_clamp"],
    ),
    Case(
        applies=lambda s: s["F_clamp"] < s["F_shear"],
        name="Pada kolom selebar ini sabuknya tidak sanggup memikul F yang tertulis di soal, sebab lentur atau "
        "lendutannya yang menentukan. Hanya papannya yang dihitung di sini.",
        without=["L_clamp", "s_clamp"],
    ),
    Case(
        applies=lambda s: s["s_clamp_max"] < CLOSEST,
        name="Sabuknya harus begitu rapat sehingga tidak dapat dipasang. Tebalkan papan atau cor lebih pelan.",
        without=["s_clamp"],
    ),
]


def _is_too_weak(sheet: Sheet) -> bool:
    """Whether a spacing cannot be built, or the joists had to stand closer than their boards ask."""
    closest = min(sheet[f"s_{name}_max"] for name in ("joist", "bearer", "prop"))
    return closest < CLOSEST or sheet["s_joist_max"] - sheet["s_joist"] >= 50 or sheet["s_prop"] < sheet["s_joist"]


DECK = [
    Case(
        applies=lambda s: s["q"] > (s["q_concrete"] + s["own_weight"] + s["q_live"]) * (1 + 1e-9),
        name="Pelatnya begitu tipis sehingga batas bawah beban bekisting yang menentukan.",
        parts=[
            Numeric(
                key="q",
                label="Beban rencana, q",
                hint="Jumlahkan ketiga beban, lalu bandingkan dengan batas bawah menurut ACI 347.",
            )
        ],
    ),
    Case(
        applies=lambda s: s["s_joist_max"] == s["L_shear_board"] and not _is_too_weak(s),
        name="Pada papan ini gesernya yang menentukan.",
        parts=[
            Numeric(
                key="L_shear_board",
                label="Bentang papan menurut geser",
                hint="Samakan 1,5 V/A dengan τ; gaya gesernya V = 0,6 w L.",
            ),
            Numeric(
                key="s_joist",
                label="Jarak kaso, dalam kelipatan 50 mm",
                hint="Ambil yang terkecil dari ketiga batas papan.",
                tolerance=0,
            ),
        ],
    ),
    Case(
        applies=_is_too_weak,
        name="Kayu atau tiangnya terlalu lemah untuk taksiran awal, jadi jaraknya tidak dapat dipilih lapis demi lapis. "
        "Hanya papannya yang dihitung di sini.",
        without=["s_joist", "s_bearer", "s_prop", "P"],
    ),
]
