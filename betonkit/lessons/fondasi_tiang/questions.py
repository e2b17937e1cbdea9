"""Questions on piles. All are ours."""

from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Case, Given, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet

from .calc.broms import broms_pile
from .calc.cap import pile_cap
from .calc.settlement import pile_settlement
from .figures.group import cap_plan
from .figures.lateral import sketch

FROM_TOML = load_questions(__name__)


def _with_two_hinges(sheet: Sheet) -> float:
    """H_long in clay, had the head also held a plastic hinge."""
    p, a, My = sheet["p"], sheet["a"], sheet["My"]
    return p * ((a**2 + 4 * My / p) ** 0.5 - a)


sideways = Question(
    id="tiang-latihan-broms",
    title="Latihan: tahanan lateral di dalam lempung",
    text="Tiang berdiameter {D} m dengan My = {My} kNm tertanam {length} m di dalam lempung, yang cu rencananya {cu} kPa. "
    "Kepalanya bebas, dan bebannya bekerja {e} m di atas tanah. Pakai cara Broms.",
    parts=[
        Numeric(
            key="p",
            label="Perlawanan lempung, p",
            hint="Ini gaya untuk setiap meter tiang.",
            mistakes=[
                Mistake(value=lambda s: s["p"] / s["D"], diagnosis="Itu tekanannya. Kalikan dengan lebar tiang.")
            ],
        ),
        Numeric(
            key="H_short",
            label="Beban runtuh sebagai tiang pendek",
            hint="Hitung dahulu z dan a. Lempung teratas tidak ikut melawan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["p"] * s["z"],
                    diagnosis="Itu untuk kepala terjepit. Tiang berkepala bebas berputar, jadi ujung bawahnya didorong dari arah lain.",
                )
            ],
        ),
        Numeric(
            key="H_long",
            label="Beban runtuh sebagai tiang panjang",
            hint="Cari f, tempat momennya mencapai My.",
            mistakes=[
                Mistake(value=lambda s: s["My"] / s["a"], diagnosis="Sendinya lebih dalam: lengannya a + f/2."),
                Mistake(
                    value=_with_two_hinges,
                    diagnosis="Itu untuk dua sendi. Kepala yang bebas tidak memikul momen.",
                ),
            ],
        ),
        Numeric(
            key="Ha",
            label="Beban layan yang diizinkan",
            hint="Pilih cara runtuh yang terjadi lebih dahulu.",
            mistakes=[
                Mistake(value=lambda s: s["Hu"], diagnosis="Itu beban runtuhnya. Beban layan hanya separuhnya."),
                Mistake(
                    value=lambda s: max(s["H_short"], s["H_long"]) / 2,
                    diagnosis="Yang menentukan adalah beban runtuh yang lebih kecil.",
                ),
            ],
        ),
    ],
    given={"D": 0.5, "length": 7, "e": 1, "My": 220, "cu": 30},
    solve=broms_pile,
    vary=lambda draw: {
        "D": draw.pick(0.4, 0.5, 0.6),
        "length": draw.between(4, 10, 0.5),
        "e": draw.between(0.5, 2, 0.5),
        "My": draw.between(150, 450, 10),
        "cu": draw.between(20, 50, 5),
    },
    sensible=lambda sheet: abs(sheet["H_short"] / sheet["H_long"] - 1) > 0.15,
    sketch=sketch,
)


def _cap(**given: Any) -> Sheet:
    return pile_cap(nx=2, ny=2, cover=125, fc=25, fy=420, code="2019", **given)


def _plan(**given: Any) -> Picture:
    picture = Picture("Denah poer di atas empat tiang, dengan kolom di tengahnya.")
    cap_plan(picture, _cap(**given))
    return picture


def _section_cuts_piles(sheet: Sheet) -> bool:
    """The cap passes, and its critical section for one-way shear cuts well into the outer row of piles."""
    return sheet.ok and 0.25 < sheet["Vu_L"] / (2 * sheet["P_max"]) < 0.85


cap = Question(
    id="tiang-soal-poer",
    title="Soal: gaya di dalam poer",
    text="Kolom {column[0]} × {column[1]} mm dengan Pu = {Pu} kN dan Mu = {Mu} kNm searah L berdiri di tengah empat tiang "
    "berdiameter {D} mm, yang berjarak {spacing} mm. Poernya setebal {h} mm, dengan d = h − 153,5 mm. Abaikan berat poer.",
    parts=[
        Numeric(
            key="P_max",
            label="Gaya tiang terbesar",
            hint="Beban tegak dibagi rata, lalu momen menambah satu baris.",
            mistakes=[
                Mistake(value=lambda s: s["P_V"] + 2 * s["P_My"], diagnosis="Setiap baris berisi dua tiang."),
            ],
        ),
        Numeric(
            key="Vu_L",
            label="Geser satu arah, searah L",
            hint="Penampang kritisnya sejauh d dari muka kolom. Apakah ia memotong tiang?",
            mistakes=[
                Mistake(
                    value=lambda s: 2 * s["P_max"] if s["Vu_L"] else None,
                    diagnosis="Penampang itu memotong tiang, jadi gayanya hanya dihitung sebagian.",
                ),
                Mistake(value=lambda s: s["Vu_L"] / 2, diagnosis="Ada dua tiang pada baris itu."),
            ],
        ),
        Numeric(
            key="Mu_L",
            label="Momen di muka kolom, searah L",
            hint="Lengannya dari sumbu tiang.",
            mistakes=[
                Mistake(
                    value=lambda s: s["P_max"] * s["spacing"] / 1000,
                    diagnosis="Ukur lengannya sampai muka kolom, bukan sumbunya.",
                ),
                Mistake(value=lambda s: s["Mu_L"] / 2, diagnosis="Ada dua tiang pada baris itu."),
            ],
        ),
    ],
    given={"Pu": 1800, "Mu": 200, "spacing": 1600, "h": 700, "D": 400, "column": [500, 500]},
    solve=_cap,
    vary=lambda draw: {
        "Pu": draw.between(1400, 2200, 50),
        "Mu": draw.between(150, 350, 10),
        "spacing": draw.between(1400, 1900, 100),
        "h": draw.between(650, 850, 50),
    },
    sensible=_section_cuts_piles,
    sketch=_plan,
    inputs={
        "column": [Given(label=f"Sisi kolom searah {side}", unit="mm") for side in "BL"],
        "spacing": Given(label="jarak sumbu ke sumbu tiang, s", unit="mm"),
        "h": Given(label="tebal poer, h", unit="mm"),
    },
    cases=[
        Case(
            applies=lambda s: "Vu_L" not in s,
            name="Momennya mencabut satu baris tiang. Poer seperti itu perlu tulangan atas dan angkur, yang tidak dihitung di sini.",
        )
    ],
)


def _in_one_layer(*, length: float, Es: float, **given: Any) -> Sheet:
    return pile_settlement(layers=[(length, Es)], **given)


settling = Question(
    id="tiang-latihan-penurunan",
    title="Latihan: penurunan satu tiang",
    text="Tiang beton bulat berdiameter {D} m, dengan Ep = {Ep} MPa, tertanam {length} m dan memikul {P} kN. Lempungnya "
    "seragam sampai jauh di bawah ujung, dengan Es = {Es} MPa dan ν = 0,5. Hitung dalam MN dan m, seperti pada contoh.",
    parts=[
        Numeric(
            key="k",
            label="Pegas selimut setiap meter, k",
            hint="Cari rm = 2,5 (1 − ν) L dan ζ = ln(2 rm/D). Lalu k = π Es / ((1 + ν) ζ).",
        ),
        Numeric(key="Kl", label="Kekakuan seandainya tiang sangat panjang", hint="Akar dari k dikali EA tiang."),
        Numeric(
            key="K",
            label="Kekakuan di kepala tiang, K",
            hint="Cari pegas ujung Kb = Es D/(1 − ν²) dan t = tanh(k L/K,panjang). Gabungkan seperti pada contoh.",
        ),
        Numeric(key="S", label="Penurunan, S", hint="Beban dalam kN dibagi kekakuan dalam MN/m langsung menjadi mm."),
    ],
    given={"D": 0.5, "Ep": 30_000, "length": 14, "P": 400, "Es": 25},
    solve=_in_one_layer,
    vary=lambda draw: {
        "D": draw.pick(0.4, 0.5, 0.6),
        "length": draw.between(12, 18),
        "P": draw.between(250, 450, 25),
        "Es": draw.pick(22, 25, 30, 35),
    },
    drill=True,
    inputs={"length": Given(label="panjang tertanam, L", unit="m"), "Es": Given(label="modulus tanah, Es", unit="MPa")},
)
