"""Questions on soil and foundations. All are ours: KP-06 has no exercises."""

from functools import partial

from betonkit.engine.quiz.fixed import load
from betonkit.engine.quiz.parts import LETTERS, Choice, Mistake, Number
from betonkit.engine.quiz.question import Question, Test
from betonkit.engine.working.expr import ln
from betonkit.engine.working.sheet import Sheet
from betonkit.engine.working.table import Table
from betonkit.members.ground.figures.index import fractions
from betonkit.members.ground.figures.sketch import sketch

from .calc.bearing import bearing_capacity
from .calc.classify import uscs
from .calc.pile import pile_capacity
from .calc.pile_group import pile_group
from .calc.settlement import settlement
from .figures.footing import footing, layer
from .figures.piles import pile_in_ground, plan

FIXED = load(__name__)

_GROUPS = {
    "SC": "SC: butir halusnya kurang dari separuh, dan titiknya di atas garis A.",
    "SM": "SM: butir halusnya kurang dari separuh, dan titiknya di bawah garis A.",
    "CL": "CL: berbutir halus, di atas garis A, dengan LL di bawah 50.",
    "CH": "CH: berbutir halus, di atas garis A, dengan LL 50 atau lebih.",
    "ML": "ML: berbutir halus, di bawah garis A, dengan LL di bawah 50.",
    "MH": "MH: berbutir halus, di bawah garis A, dengan LL 50 atau lebih.",
}


_on_dry_ground = partial(bearing_capacity, submerged=False)


def _pile_in_clay(*, D: float, length: float, cu: float) -> Sheet:
    layers = [{"soil": "clay", "h": length + 6, "gamma": 18, "cu": cu}]
    return pile_capacity(D=D, length=length, layers=layers, kind="driven", source="laboratory", fc=50)


classify = Question(
    "tanah-latihan-uscs",
    "Latihan: menamai tanah",
    "Tanah anorganik mengandung {gravel} % kerikil dan {fines} % butir halus. Batas cairnya {LL} % dan batas plastisnya {PL} %.",
    [
        Number(
            "PI",
            "Indeks plastisitas, PI",
            "Selisih kedua batas Atterberg.",
            [Mistake(lambda s: s["PL"], "Itu batas plastisnya.")],
        ),
        Number(
            "PI_A",
            "Tinggi garis A pada batas cair ini",
            "Masukkan LL ke persamaan garis A.",
            [Mistake(lambda s: 0.73 * s["LL"], "Kurangi LL dengan 20 sebelum mengalikan.")],
        ),
        Choice(
            "group",
            "Kelompoknya",
            list(_GROUPS.items()),
            lambda s: LETTERS[list(_GROUPS).index(s.symbol)],
            "Lihat dahulu banyaknya butir halus, baru letaknya terhadap garis A.",
        ),
    ],
    {"fines": 72, "gravel": 3, "LL": 62, "PL": 38},
    uscs,
    lambda draw: {
        "fines": draw.between(22, 92, 5),
        "gravel": draw.between(0, 8),
        "LL": draw.between(32, 78, 4),
        "PL": draw.between(18, 40),
    },
    lambda sheet: sheet.symbol in _GROUPS and abs(sheet["PI"] - sheet["PI_A"]) > 2 and sheet["PI"] > 7,
    sketch(uscs, fractions, "Susunan butir tanah: kerikil, pasir, dan butir halus."),
    aids=[lambda _: Table("Kelompok tanah", ["Lambang dan cirinya"], [[x] for x in _GROUPS.values()])],
)

bearing = Question(
    "tanah-latihan-daya-dukung",
    "Latihan: daya dukung menurut Terzaghi",
    "Telapak bujur sangkar bersisi {B} m ditanam sedalam {D} m. Tanahnya mempunyai γ = {gamma} kN/m³, c = {c} kPa, dan "
    "φ = {phi}°; air tanah jauh di bawah. Pakai rumus Terzaghi dengan faktor keamanan 3.",
    [
        Number(
            "q_c",
            "Sumbangan kohesi",
            "Baca Nc dari tabel. Ingat faktor bentuknya.",
            [Mistake(lambda s: s["q_c"] / s["sc"], "Faktor bentuk bujur sangkar belum kamu pakai.")],
            0.02,
        ),
        Number(
            "q_ult",
            "Daya dukung batas",
            "Jumlahkan sumbangan kohesi, kedalaman, dan lebar.",
            [
                Mistake(lambda s: s["q_ult"] - s["q_q"], "Sumbangan kedalaman, γ D Nq, tertinggal."),
                Mistake(lambda s: s["q_ult"] + s["q_gamma"], "Suku ketiga masih harus dikali setengah."),
                Mistake(
                    lambda s: s["q_c"] / s["sc"] + s["q_q"] + s["q_gamma"] / s["s_gamma"], "Itu untuk fondasi menerus."
                ),
            ],
            0.02,
        ),
        Number(
            "P_allow",
            "Beban yang diizinkan",
            "Tekanan izin dikali luas telapak.",
            [
                Mistake(lambda s: s["P_ult"], "Itu beban runtuh. Bagi dengan faktor keamanan."),
                Mistake(lambda s: s["q_allow"] * s["B"], "Luas telapak adalah sisi dikali sisi."),
            ],
            0.02,
        ),
    ],
    {"method": "terzaghi", "shape": "square", "B": 2, "D": 1.2, "gamma": 17, "c": 15, "phi": 20},
    _on_dry_ground,
    lambda draw: {
        "B": draw.between(1.2, 2.6, 0.2),
        "D": draw.between(0.6, 1.2, 0.2),
        "gamma": draw.between(16, 19),
        "c": draw.between(5, 25, 5),
        "phi": draw.pick(15, 20, 25, 30),
    },
    sketch=sketch(_on_dry_ground, footing, "Telapak di dalam tanah, dengan ukuran dan sifat tanahnya."),
    aids=["kp06-faktor-daya-dukung"],
)

settling = Question(
    "tanah-latihan-penurunan",
    "Latihan: penurunan",
    "Lempung setebal {h} m (C = {C}) berada di bawah {cover} m pasir. Keduanya mempunyai γ = {gamma} kN/m³, dan air tanah "
    "sampai di permukaan. Beban luas menambah tegangan {load} kPa. Berat air 10 kN/m³. Hitung lempung sebagai "
    "satu lapis.",
    [
        Number(
            "sigma",
            "Tegangan efektif semula di tengah lempung",
            "Kedalaman sampai tengah lapisan, dikali berat tanah di dalam air.",
            [
                Mistake(lambda s: s["gamma"] * s["d"], "Itu tegangan total. Kurangi dengan tekanan airnya."),
                Mistake(
                    lambda s: s["sigma"] * (s["cover"] + s["h"]) / s["d"], "Itu di dasar lapisan. Pakai tengahnya."
                ),
            ],
        ),
        Number(
            "z_mm",
            "Penurunan",
            "Pakai tombol ln, lalu ubah meter ke milimeter.",
            [
                Mistake(lambda s: s["z_mm"] / ln(10), "Sepertinya kamu memakai log. Rumus ini memakai ln."),
                Mistake(lambda s: s["z"], "Itu masih dalam meter."),
            ],
        ),
    ],
    {"h": 3, "C": 20, "cover": 1.5, "gamma": 18, "load": 40},
    settlement,
    lambda draw: {
        "h": draw.between(2, 5, 0.5),
        "C": draw.between(10, 25),
        "cover": draw.between(1, 3, 0.5),
        "gamma": draw.between(16, 19),
        "load": draw.between(20, 60, 5),
    },
    sketch=sketch(settlement, layer, "Lapisan lempung di bawah pasir, dengan beban merata di permukaan."),
)

pile = Question(
    "tanah-tes-tiang",
    "Tiang di dalam lempung",
    "Tiang beton bulat berdiameter {D} m (fc' = 50 MPa) dipancang {length} m ke dalam lempung yang seragam. "
    "Uji laboratorium memberi cu = {cu} kPa. Pakai cara Bab 6 KP-06.",
    [
        Number(
            "Qsu",
            "Tahanan selimut, Qsu",
            "Baca Fc dengan cu asli. Kalikan dengan cu yang sudah direduksi dan luas selimut.",
            [
                Mistake(lambda s: s["Qsu"] / s["Kr"], "Kuat geser belum kamu reduksi."),
                Mistake(lambda s: s["Qsu"] / s["Fc1"], "Faktor lekatan Fc tertinggal."),
            ],
        ),
        Number(
            "Qbu",
            "Tahanan ujung, Qbu",
            "Nc dikali cu yang sudah direduksi, dikali luas ujung.",
            [
                Mistake(lambda s: s["Qbu"] / s["Kr"], "Kuat geser belum kamu reduksi."),
                Mistake(lambda s: 4 * s["Qbu"], "Sepertinya diameter kamu pakai sebagai jari-jari."),
            ],
        ),
        Number(
            "Qa",
            "Beban layan yang diizinkan",
            "Jumlahkan keduanya, lalu ambil bagian yang boleh dipakai.",
            [
                Mistake(lambda s: s["Qvu"], "Itu daya dukung ultimit."),
                Mistake(lambda s: s["Qvu"] / 3, "Faktor 3 milik cara Bab 2, yang tidak mereduksi cu."),
            ],
        ),
    ],
    {"D": 0.35, "length": 12, "cu": 80},
    _pile_in_clay,
    lambda draw: {
        "D": draw.between(0.3, 0.5, 0.05),
        "length": draw.between(10, 18),
        "cu": draw.pick(50, 60, 80, 100, 120),
    },
    sketch=sketch(_pile_in_clay, pile_in_ground, "Satu tiang di dalam lempung yang seragam."),
    aids=["kp06-tiang-lempung"],
)

group = Question(
    "tanah-tes-kelompok",
    "Beban pada kelompok tiang",
    "Kelompok {nx} × {ny} tiang berjarak {spacing} m memikul {V} kN dan momen My = {My} kNm, yang menekan sisi x positif.",
    [
        Number(
            "sum_x2",
            "Σx² seluruh tiang",
            "Ukur x setiap tiang dari pusat kelompok, kuadratkan, lalu jumlahkan.",
            [Mistake(lambda s: s["sum_x2"] / s["ny"], "Itu baru satu baris. Jumlahkan semua tiang.")],
        ),
        Number(
            "P_max",
            "Beban tiang terbesar",
            "Bagian rata dari beban tegak, ditambah akibat momen pada tiang terluar.",
            [
                Mistake(lambda s: s["P_V"], "Akibat momen belum kamu tambahkan."),
                Mistake(lambda s: s["P_min"], "Itu tiang di sisi seberang."),
            ],
        ),
    ],
    {"nx": 4, "ny": 2, "spacing": 1.2, "D": 0.3, "V": 2400, "My": 600, "Qa": 600},
    pile_group,
    lambda draw: {
        "nx": draw.between(2, 4),
        "ny": draw.between(2, 3),
        "spacing": draw.between(1.1, 1.6, 0.1),
        "V": draw.between(1200, 3600, 100),
        "My": draw.between(300, 900, 50),
    },
    sketch=sketch(pile_group, plan, "Denah kelompok tiang dengan sumbu x dan y."),
)


test = Test(
    "tanah-tes",
    "Uji pemahaman: tanah dan fondasi",
    [FIXED["tanah-tes-hujan"], pile, group],
    "Soal dan kuncinya disusun oleh model AI.",
)
