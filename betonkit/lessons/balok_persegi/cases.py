"""The cases that a learner's own numbers lead to in the questions on rectangular beams."""

from dataclasses import replace

from betonkit.codes import edition_of
from betonkit.codes.concrete_grades import AGES
from betonkit.engine.quiz import Case, Given, Mistake, Numeric
from betonkit.engine.working import Sheet
from betonkit.lessons.kb1_balok_t.cases import LEAST_STEEL, extra_bars
from betonkit.lessons.kb2_geser.cases import bar_size, leg_count
from betonkit.members.shear.web import BELOW_TWO_LAYERS, height

from .parts import BLOCK, COUNT, DEPTH, FITTING, LARGEST_FACTOR, LEAST_DEPTH, STEEL

COVER_INPUTS = {
    "cover": Given(label="selimut beton", unit="mm"),
    "stirrup": Given(label="diameter sengkang", unit="mm"),
}


def _is_deep(sheet: Sheet) -> bool:
    code = edition_of(sheet)
    d = sheet["d_trial"] if "d_trial" in sheet else sheet.get("d", 0)
    limit = code.deep_beam_span(d, height(sheet, BELOW_TWO_LAYERS)).value
    return bool(sheet["span"] <= limit if code.deep_by_height else sheet["span"] < limit)


DEEP = Case(
    applies=_is_deep,
    name="Bentangnya pendek dibandingkan dengan tingginya. Ini balok tinggi, dan cara balok biasa tidak berlaku.",
    refused=True,
)

# The concrete's age

OTHER_AGES = [
    Case(
        applies=lambda s: s["days"] not in AGES,
        name="Umur ini tidak ada pada tabel umur. Tarik garis lurus di antara dua umur yang mengapitnya.",
    ),
    Case(
        applies=lambda s: s["days"] >= 28,
        name="Beton ini sudah cukup umur. Baca bagian kekuatannya pada tabel umur.",
        parts=[
            Numeric(
                key="fc_28",
                label="Perkiraan kuat tekan pada 28 hari",
                hint="Bagi hasil uji dengan bagian kekuatan pada umur itu.",
            )
        ],
    ),
]

# The K method

TOO_SMALL = Case(
    applies=lambda s: "d_min" in s,
    name="Penampang ini terlalu kecil untuk tulangan tarik saja, jadi cari tinggi efektif yang cukup.",
    parts=[LARGEST_FACTOR, LEAST_DEPTH],
    without=["a_req", "m"],
)
LARGE_ENOUGH = Case(
    applies=lambda s: "n" in s,
    name="Penampang ini cukup untuk tulangan tarik saja, jadi lanjutkan sampai jumlah batangnya.",
    parts=[BLOCK, STEEL, COUNT, FITTING],
    without=["d_min"],
)
BAR_CASES = [
    Case(
        applies=lambda s: s["m"] < 2,
        name="Dua batang pun tidak muat berdampingan. Lebarkan balok, atau perkecil batangnya.",
        refused=True,
    ),
    Case(
        applies=lambda s: "layout" in s.checks,
        name="Batang sebanyak itu tidak muat, walaupun disusun berlapis. Perbesar batang atau penampangnya.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.get("rows", 1) > 1,
        name="Batangnya tidak muat dalam satu lapis. Ulangi hitungan dengan lapis sesedikit mungkin, berjarak bersih "
        "25 mm, dan ukur d ke tengah susunan lapis.",
        parts=[
            FITTING,
            Numeric(
                key="rows",
                label="Jumlah lapis",
                hint="Hitung dahulu jumlah batang untuk satu lapis. Tambah lapisnya sampai semua batang muat.",
                tolerance=0,
            ),
            replace(
                DEPTH,
                label="Tinggi efektif ke tengah susunan lapis, d",
                hint="Dari kedalaman lapis terbawah, kurangi setengah jarak antara sumbu lapis terbawah dan teratas.",
                mistakes=[Mistake(value=lambda s: s["h"] - s["ds1"], diagnosis="Itu kedalaman lapis terbawah.")],
            ),
        ],
    ),
    LEAST_STEEL,
    extra_bars(lambda s: s["bar"]),
]

# Stirrups


_WIDEST = Numeric(
    key="s_max",
    label="Jarak sengkang terbesar yang diizinkan, sebelum dibulatkan",
    hint="Ambil yang terkecil dari batas menurut d dan batas menurut luas sengkang minimum.",
    mistakes=[
        Mistake(value=lambda s: s["s_max_depth"], diagnosis="Periksa juga luas sengkang minimum."),
        Mistake(value=lambda s: s["s_max_Av"], diagnosis="Periksa juga batas menurut tinggi efektif."),
    ],
    bar=bar_size,
    legs=leg_count,
)
STIRRUP_CASES = [
    DEEP,
    Case(
        applies=lambda s: "fc_used" in s,
        name="Untuk beton sekuat ini, √fc' yang boleh dihitung pada Vc dibatasi.",
    ),
    Case(
        applies=lambda s: s["fyt"] < s["fy"],
        name="Mutu sengkangnya melebihi batas peraturan, jadi hitung dengan fy sebesar batas itu.",
    ),
    Case(
        applies=lambda s: s["Vu"] <= s["half_phiVc"],
        name="Gaya gesernya sangat kecil, sehingga menurut hitungan sengkang tidak wajib.",
        parts=[
            Numeric(
                key="half_phiVc",
                label="Gaya geser terbesar tanpa sengkang",
                hint="Batasnya separuh dari kuat geser rencana beton.",
            )
        ],
        without=["Vs_req"],
    ),
    Case(
        applies=lambda s: s["Vu"] > s["half_phiVc"] and "s_req" not in s,
        name="Beton saja sanggup memikul gaya gesernya, tetapi sengkang minimum tetap wajib.",
        parts=[_WIDEST],
        without=["Vs_req"],
    ),
    Case(
        applies=lambda s: not s.checks["section"].ok,
        name="Penampang ini terlalu kecil untuk gaya gesernya; sengkang serapat apa pun tidak cukup.",
        parts=[
            Numeric(
                key="Vs_max",
                label="Bagian sengkang terbesar yang diizinkan, Vs,maks",
                hint="Bentuk rumusnya seperti Vc, dengan pengali yang lebih besar.",
                tolerance=0.02,
            )
        ],
        without=["s_req"],
    ),
    Case(
        applies=lambda s: s.checks["section"].ok and s.get("s_req", 0) > s["s_max"],
        name="Jarak untuk kekuatan melebihi batas jarak, jadi batas itulah yang menentukan.",
        parts=[_WIDEST],
    ),
]
