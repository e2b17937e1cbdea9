"""Kegiatan Belajar 2 with a learner's own numbers: what she fills in, and the other cases that it leads to."""

from betonkit.engine.quiz import Case, Given, Mistake, Numeric
from betonkit.engine.working import Sheet, one_of
from betonkit.members.shear import web

LEGS = {"dua": 2, "tiga": 3, "empat": 4, "lima": 5, "enam": 6}  # as a text spells them
BOOK_SPACING = 200  # mm, which the book's key prescribes up to the point loads

LEGS_GIVEN = Given(label="jumlah kaki sengkang", options={str(count): word for word, count in LEGS.items()})
_STIRRUP = Given(label="diameter sengkang", unit="mm")
STRESS_GIVENS = {"f": Given(label="tegangan lentur, f (tekan negatif)", unit="MPa", signed=True)}
STRENGTH_GIVENS = {"stirrup": _STIRRUP, "legs": Given(label="jumlah kaki sengkang", whole=True)}
SPAN_GIVENS = {
    "stirrup": _STIRRUP,
    "legs": LEGS_GIVEN,
    "x": Given(label="jarak beban terpusat dari muka tumpuan terdekat", unit="mm"),
    "Pu": Given(label="satu beban terpusat terfaktor, Pu", unit="kN"),
}
DEEP_GIVENS = {
    "steel": Given(label="luas tulangan tarik memanjang, As", unit="mm²"),
    "gamma_c": Given(label="berat beton, γc", unit="kN/m³"),
    "bar": Given(label="diameter tulangan badan", unit="mm"),
    "fy": Given(label="mutu baja, fy", unit="MPa"),
}


def count_legs(legs: str) -> int:
    """Return the number of legs that a text spells out."""
    return LEGS[one_of("legs", legs, LEGS)]


def bar_size(sheet: Sheet) -> float:
    """Return the diameter in mm of the stirrups or web bars."""
    return float(sheet.bars.diameter)


def leg_count(sheet: Sheet) -> int:
    """Return the number of legs of one stirrup."""
    return int(sheet.bars.count)


STRESS = [
    Case(
        applies=lambda s: s["R"] == 0,
        name="Tanpa tegangan lentur dan tegangan geser, tidak ada tegangan utama yang dapat dihitung.",
        refused=True,
    ),
    Case(applies=lambda s: s["f"] == 0, name="Titik ini tepat di garis netral: geser murni, dan tan 2α tak terhingga."),
    Case(
        applies=lambda s: s["f"] < 0,
        name="Tegangan lenturnya tekan, jadi titik ini ada di atas garis netral. Ambil 2α yang tumpul.",
    ),
]

_VS_MAX = Numeric(
    key="Vs_max",
    label="Batas sumbangan sengkang, Vs,maks",
    hint="Kira-kira empat kali bagian beton. Di atasnya, beton di antara retak hancur lebih dahulu.",
)
_COUNTED = Numeric(
    key="Vs",
    label="Bagian sengkang yang boleh dihitung, Vs",
    hint="Hitung Av fy d/s, lalu bandingkan dengan batas tadi.",
    mistakes=[
        Mistake(
            value=lambda s: web.carried_at(s, s.term("s")).value,
            diagnosis="Itu Av fy d/s. Di sini tidak seluruhnya boleh dihitung.",
        )
    ],
)


def _is_cut_to(sheet: Sheet, limit: str) -> bool:
    """Whether the stirrups could carry more than is counted, and this limit is what is counted."""
    carried = web.carried_at(sheet, sheet.term("s")).value
    return abs(sheet["Vs"] / sheet[limit] - 1) < 1e-9 and carried > sheet[limit] * (1 + 1e-9)


STRENGTH = [
    Case(
        applies=lambda s: _is_cut_to(s, "Vs_max"),
        name="Sengkangnya lebih banyak daripada yang boleh dihitung untuk penampang ini.",
        parts=[_VS_MAX, _COUNTED],
    ),
    Case(
        applies=lambda s: _is_cut_to(s, "Vs_close"),
        name="Vs sebesar ini menuntut batas jarak yang separuh. Sengkangnya lebih renggang, jadi Vs dibatasi.",
        parts=[
            Numeric(
                key="Vs_close",
                label="Vs terbesar pada batas jarak biasa, Vs,rapat",
                hint="Kira-kira dua kali bagian beton.",
            ),
            _COUNTED,
        ],
    ),
    Case(
        applies=lambda s: s.fails("spacing"),
        name="Sengkangnya lebih renggang daripada yang diizinkan. Balok ini tidak memenuhi syarat, berapa pun φVn-nya.",
        parts=[
            Numeric(
                key="s_max",
                label="Jarak terbesar yang diizinkan",
                hint="Ada batas dari tinggi efektif, yang bergantung pada Vu/φ − Vc, dan batas dari luas sengkang minimum.",
                bar=bar_size,
                legs=leg_count,
            )
        ],
    ),
]

_LEAST_STIRRUPS = [
    Numeric(
        key="half_phiVc",
        label="Gaya geser yang mulai mewajibkan sengkang, ½ φVc",
        hint="Kalikan bagian beton dengan faktor reduksi geser, lalu bagi dua.",
    ),
    Numeric(
        key="s_max_Av",
        label="Jarak menurut luas sengkang minimum",
        hint="Balik rumus Av,min, dengan luas semua kaki sengkang.",
        bar=bar_size,
        legs=leg_count,
    ),
]


def _least_stirrups(name: str, *, required: bool) -> Case:
    return Case(
        applies=lambda s: s.get("Vs_req") == 0 and (s["Vu_crit"] > s["half_phiVc"]) == required,
        name=name,
        parts=[
            *_LEAST_STIRRUPS,
            Numeric(
                key="s_max",
                label="Jarak terbesar yang diizinkan",
                hint="Bandingkan jarak tadi dengan batas dari tinggi efektif.",
                bar=bar_size,
                legs=leg_count,
            ),
            Numeric(
                key="s",
                label="Jarak yang dipasang (kelipatan 10 mm terbesar yang memenuhi)",
                hint="Bulatkan jarak terbesar itu ke bawah.",
                tolerance=0,
                bar=bar_size,
                legs=leg_count,
            ),
        ],
        without=["Vs_req", "s_req"],
    )


SPAN = [
    Case(
        applies=lambda s: s["Vu_left"] == 0,
        name="Tanpa beban, tidak ada yang dapat dihitung. Isi beban terfaktornya.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.fails("not_deep"),
        name="Bentang sependek ini membuatnya balok tinggi, sehingga cara sengkang biasa tidak berlaku. "
        "Periksa lagi bentang dan tinggi efektifnya.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.diagram.critical[0] == 0,
        name="Ada beban terpusat kurang dari d dari tumpuan, jadi penampang kritisnya di muka tumpuan.",
        parts=[
            Numeric(
                key="Vu_crit",
                label="Gaya geser di penampang kritis, Vu",
                hint="Separuh beban merata, ditambah satu beban terpusat. Tidak ada yang dikurangkan.",
            )
        ],
    ),
    Case(
        applies=lambda s: s.fails("load_near_support"),
        name="Menurut edisi ini, daerah antara tumpuan dan beban sedekat itu termasuk balok tinggi. Sengkang dari "
        "hitungan ini belum membuktikan kekuatannya.",
    ),
    _least_stirrups(
        "Gaya gesernya begitu kecil sehingga sengkang tidak wajib. Hitung sengkang minimum, yang lazim tetap dipasang.",
        required=False,
    ),
    _least_stirrups("Beton saja sudah cukup kuat, tetapi sengkang minimum tetap wajib.", required=True),
    Case(
        applies=lambda s: s.fails("section"),
        name="Penampangnya terlalu kecil untuk gaya geser ini; menambah sengkang tidak menolong.",
        parts=[_VS_MAX],
        without=["s_req", "s_max", "s"],
    ),
    Case(
        applies=lambda s: s.fails("buildable"),
        name="Sengkang ini harus begitu rapat sehingga tidak dapat dipasang.",
    ),
]


def stays_close(sheet: Sheet) -> bool:
    """Whether, just before a point load, neither the widest spacing nor the book's is strong enough."""
    return "s_req_at_load" in sheet and sheet["s_req_at_load"] < min(BOOK_SPACING, sheet["s_max"])


EXTENT = Case(
    applies=lambda s: not stays_close(s),
    name="Pertanyaan tentang sengkang di antara tumpuan dan beban terpusat tidak cocok untuk angka ini.",
    without=["extent"],
)

DEEP = [
    Case(
        applies=lambda s: s.fails("deep"),
        name="Bentang bersihnya paling sedikit 5 d, jadi ini balok biasa. Pakai latihan merencanakan sengkang.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.fails("section"),
        name="Penampangnya terlalu kecil untuk gaya geser ini; menambah tulangan badan tidak menolong.",
        parts=[
            Numeric(
                key="Vn_max",
                label="Batas kuat geser penampang, Vn,maks",
                hint="Rumusnya dipilih menurut ln/d. Yang ditanya kuat nominal, tanpa φ.",
            )
        ],
        without=["enough"],
    ),
]
