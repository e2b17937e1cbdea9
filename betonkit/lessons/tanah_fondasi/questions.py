"""Questions on soil and foundations. All are ours: KP-06 has no exercises."""

from functools import partial
from typing import Any

from betonkit.codes.kp06_soil import BORDERLINE_PI, DIRTY, WEAK_LAYER_REACH
from betonkit.engine.quiz import LETTERS, Case, Choice, Given, Mistake, Numeric, Problem, Question, Test, load_questions
from betonkit.engine.working import InputError, Sheet, Table
from betonkit.members.ground.figures.index import fractions
from betonkit.members.ground.figures.sketch import sketch

from .calc.aashto import aashto
from .calc.bearing import bearing_capacity
from .calc.classify import uscs
from .calc.pile import pile_capacity
from .calc.pile_group import pile_group
from .calc.settlement import settlement
from .calc.slope import last_slice
from .calc.taylor import taylor
from .figures.footing import footing, layer
from .figures.piles import pile_in_ground, plan
from .figures.slope import taylor_chart

FROM_TOML = load_questions(__name__)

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
    layers = [{"soil": "clay", "h": length + max(6, WEAK_LAYER_REACH * D + 1), "gamma": 18, "cu": cu}]
    return pile_capacity(D=D, length=length, layers=layers, kind="driven", source="laboratory", fc=50)


def _by_plasticity(*, fines: float, **given: Any) -> Sheet:
    if fines <= DIRTY:
        raise InputError(
            f"Dengan butir halus {DIRTY} % atau kurang, tanah dinamai menurut gradasinya. Itu di luar soal ini."
        )
    return uscs(fines=fines, **given)


def _beyond_the_options(sheet: Sheet) -> bool:
    """The soil is in no group on offer, or is a silt above the A-line, which their descriptions do not allow."""
    return sheet.symbol not in _GROUPS or sheet["PI_A"] <= sheet["PI"] < BORDERLINE_PI[0]


def _group_letter(sheet: Sheet) -> str:
    """The letter of the option that names this soil's group."""
    return LETTERS[list(_GROUPS).index(sheet.symbol)]


def _clear_group(sheet: Sheet) -> bool:
    """The soil is in one of the groups on offer, clear of the A-line and above the borderline band."""
    return sheet.symbol in _GROUPS and abs(sheet["PI"] - sheet["PI_A"]) > 2 and sheet["PI"] > 7


def _groups_table(_: Problem) -> Table:
    return Table("Kelompok tanah", ["Lambang dan cirinya"], [[text] for text in _GROUPS.values()])


classify = Question(
    id="tanah-latihan-uscs",
    title="Latihan: menamai tanah",
    text="Tanah anorganik mengandung {gravel} % kerikil dan {fines} % butir halus. Batas cairnya {LL} % dan batas plastisnya {PL} %.",
    parts=[
        Numeric(
            key="PI",
            label="Indeks plastisitas, PI",
            hint="Selisih kedua batas Atterberg.",
            mistakes=[Mistake(value=lambda s: s["PL"], diagnosis="Itu batas plastisnya.")],
        ),
        Numeric(
            key="PI_A",
            label="Tinggi garis A pada batas cair ini",
            hint="Masukkan LL ke persamaan garis A.",
        ),
        Choice(
            key="group",
            label="Kelompoknya",
            options=list(_GROUPS.items()),
            right=_group_letter,
            hint="Lihat dahulu banyaknya butir halus, baru letaknya terhadap garis A.",
        ),
    ],
    given={"fines": 72, "gravel": 3, "LL": 62, "PL": 38},
    solve=_by_plasticity,
    vary=lambda draw: {
        "fines": draw.between(22, 92, 5),
        "gravel": draw.between(0, 8),
        "LL": draw.between(32, 78, 4),
        "PL": draw.between(18, 40),
    },
    sensible=_clear_group,
    sketch=sketch(uscs, fractions, "Susunan butir tanah: kerikil, pasir, dan butir halus."),
    aids=[_groups_table],
    inputs={"gravel": Given(label="kadar kerikil", unit="%"), "fines": Given(label="kadar butir halus", unit="%")},
    cases=[
        Case(
            applies=_beyond_the_options,
            name="Tanah ini berkerikil atau hampir tidak plastis, jadi kelompoknya tidak ditanyakan di sini.",
            without=["group"],
        )
    ],
)

bearing = Question(
    id="tanah-latihan-daya-dukung",
    title="Latihan: daya dukung menurut Terzaghi",
    text="Telapak bujur sangkar bersisi {B} m ditanam sedalam {D} m. Tanahnya mempunyai γ = {gamma} kN/m³, c = {c} kPa, dan "
    "φ = {phi}°; air tanah jauh di bawah. Pakai rumus Terzaghi dengan faktor keamanan {F}.",
    parts=[
        Numeric(
            key="q_c",
            label="Sumbangan kohesi",
            hint="Baca Nc dari tabel. Ingat faktor bentuknya.",
            mistakes=[
                Mistake(value=lambda s: s["q_c"] / s["sc"], diagnosis="Faktor bentuk bujur sangkar belum kamu pakai.")
            ],
            tolerance=0.02,
        ),
        Numeric(
            key="q_ult",
            label="Daya dukung batas",
            hint="Jumlahkan sumbangan kohesi, kedalaman, dan lebar.",
            mistakes=[
                Mistake(value=lambda s: s["q_ult"] - s["q_q"], diagnosis="Sumbangan kedalaman, γ D Nq, tertinggal."),
                Mistake(
                    value=lambda s: s["q_c"] / s["sc"] + s["q_q"] + s["q_gamma"] / s["s_gamma"],
                    diagnosis="Itu untuk fondasi menerus.",
                ),
            ],
            tolerance=0.02,
        ),
        Numeric(
            key="P_allow",
            label="Beban yang diizinkan",
            hint="Tekanan izin dikali luas telapak.",
            mistakes=[
                Mistake(value=lambda s: s["P_ult"], diagnosis="Itu beban runtuh. Bagi dengan faktor keamanan."),
                Mistake(value=lambda s: s["q_allow"] * s["B"], diagnosis="Luas telapak adalah sisi dikali sisi."),
            ],
            tolerance=0.02,
        ),
    ],
    given={"method": "terzaghi", "shape": "square", "B": 2, "D": 1.2, "gamma": 17, "c": 15, "phi": 20, "F": 3},
    solve=_on_dry_ground,
    vary=lambda draw: {
        "B": draw.between(1.2, 2.6, 0.2),
        "D": draw.between(0.6, 1.2, 0.2),
        "gamma": draw.between(16, 19),
        "c": draw.between(5, 25, 5),
        "phi": draw.pick(15, 20, 25, 30),
    },
    sketch=sketch(_on_dry_ground, footing, "Telapak di dalam tanah, dengan ukuran dan sifat tanahnya."),
    aids=["kp06-faktor-daya-dukung"],
    cases=[
        Case(
            applies=lambda s: s["phi"] not in range(0, 45, 5),
            name="Sudut ini tidak ada di tabel. Hitung Nc dan Nq dengan rumusnya; sisipan lurus di antara dua baris terlalu besar.",
        )
    ],
)

settling = Question(
    id="tanah-latihan-penurunan",
    title="Latihan: penurunan",
    text="Lempung setebal {h} m (C = {C}) berada di bawah {cover} m pasir. Keduanya mempunyai γ = {gamma} kN/m³, dan air tanah "
    "sampai di permukaan. Beban luas menambah tegangan {load} kPa. Berat air 10 kN/m³. Hitung lempung sebagai "
    "satu lapis.",
    parts=[
        Numeric(
            key="sigma",
            label="Tegangan efektif semula di tengah lempung",
            hint="Kedalaman sampai tengah lapisan, dikali berat tanah di dalam air.",
            mistakes=[
                Mistake(
                    value=lambda s: s["gamma"] * s["d"], diagnosis="Itu tegangan total. Kurangi dengan tekanan airnya."
                ),
                Mistake(
                    value=lambda s: s["sigma"] * (s["cover"] + s["h"]) / s["d"],
                    diagnosis="Itu di dasar lapisan. Pakai tengahnya.",
                ),
            ],
        ),
        Numeric(
            key="z_mm",
            label="Penurunan",
            hint="Pakai tombol ln, lalu ubah meter ke milimeter.",
            mistakes=[
                Mistake(value=lambda s: s["z"], diagnosis="Itu masih dalam meter."),
            ],
        ),
    ],
    given={"h": 3, "C": 20, "cover": 1.5, "gamma": 18, "load": 40},
    solve=settlement,
    vary=lambda draw: {
        "h": draw.between(2, 5, 0.5),
        "C": draw.between(10, 25),
        "cover": draw.between(1, 3, 0.5),
        "gamma": draw.between(16, 19),
        "load": draw.between(20, 60, 5),
    },
    sketch=sketch(settlement, layer, "Lapisan lempung di bawah pasir, dengan beban merata di permukaan."),
    inputs={"h": Given(label="tebal lempung, h", unit="m"), "cover": Given(label="tebal pasir di atasnya", unit="m")},
)

pile = Question(
    id="tanah-tes-tiang",
    title="Tiang di dalam lempung",
    text="Tiang beton bulat berdiameter {D} m (fc' = 50 MPa) dipancang {length} m ke dalam lempung yang seragam. "
    "Uji laboratorium memberi cu = {cu} kPa. Pakai cara Bab 6 KP-06.",
    parts=[
        Numeric(
            key="Qsu",
            label="Tahanan selimut, Qsu",
            hint="Baca Fc dengan cu asli. Kalikan dengan cu yang sudah direduksi dan luas selimut.",
        ),
        Numeric(
            key="Qbu",
            label="Tahanan ujung, Qbu",
            hint="Nc dikali cu yang sudah direduksi, dikali luas ujung.",
            mistakes=[
                Mistake(value=lambda s: 4 * s["Qbu"], diagnosis="Sepertinya diameter kamu pakai sebagai jari-jari."),
            ],
        ),
        Numeric(
            key="Qa",
            label="Beban layan yang diizinkan",
            hint="Jumlahkan keduanya, lalu ambil bagian yang boleh dipakai.",
            mistakes=[
                Mistake(value=lambda s: s["Qvu"], diagnosis="Itu daya dukung ultimit."),
                Mistake(value=lambda s: s["Qvu"] / 3, diagnosis="Faktor 3 milik cara Bab 2, yang tidak mereduksi cu."),
            ],
        ),
    ],
    given={"D": 0.35, "length": 12, "cu": 80},
    solve=_pile_in_clay,
    vary=lambda draw: {
        "D": draw.between(0.3, 0.5, 0.05),
        "length": draw.between(10, 18),
        "cu": draw.pick(50, 60, 80, 100, 120),
    },
    sketch=sketch(_pile_in_clay, pile_in_ground, "Satu tiang di dalam lempung yang seragam."),
    aids=["kp06-tiang-lempung"],
    inputs={"cu": Given(label="kuat geser lempung, cu", unit="kPa")},
    cases=[
        Case(
            applies=lambda s: s["Qa"] < s["Q_soil"],
            name="Tanahnya lebih kuat daripada batang tiang, jadi kekuatan betonnya yang membatasi beban layan.",
        )
    ],
)

group = Question(
    id="tanah-tes-kelompok",
    title="Beban pada kelompok tiang",
    text="Kelompok {nx} × {ny} tiang berjarak {spacing} m memikul {V} kN dan momen My = {My} kNm, yang menekan sisi x positif.",
    parts=[
        Numeric(
            key="sum_x2",
            label="Σx² seluruh tiang",
            hint="Ukur x setiap tiang dari pusat kelompok, kuadratkan, lalu jumlahkan.",
            mistakes=[
                Mistake(value=lambda s: s["sum_x2"] / s["ny"], diagnosis="Itu baru satu baris. Jumlahkan semua tiang.")
            ],
        ),
        Numeric(
            key="P_max",
            label="Beban tiang terbesar",
            hint="Bagian rata dari beban tegak, ditambah akibat momen pada tiang terluar.",
            mistakes=[
                Mistake(value=lambda s: s["P_min"], diagnosis="Itu tiang di sisi seberang."),
            ],
        ),
    ],
    given={"nx": 4, "ny": 2, "spacing": 1.2, "D": 0.3, "V": 2400, "My": 600, "Qa": 600},
    solve=pile_group,
    vary=lambda draw: {
        "nx": draw.between(2, 4),
        "ny": draw.between(2, 3),
        "spacing": draw.between(1.1, 1.6, 0.1),
        "V": draw.between(1200, 3600, 100),
        "My": draw.between(300, 900, 50),
    },
    sketch=sketch(pile_group, plan, "Denah kelompok tiang dengan sumbu x dan y."),
    inputs={
        "nx": Given(label="jumlah tiang searah x", whole=True),
        "ny": Given(label="jumlah tiang searah y", whole=True),
        "D": Given(label="diameter tiang, D", unit="m"),
        "Qa": Given(label="beban izin satu tiang, Qa", unit="kN"),
    },
    cases=[Case(applies=lambda s: "My" not in s, name="Tanpa momen, semua tiang memikul beban yang sama.")],
)

_SUBGRADES = {
    "A-4": "A-4: LL paling tinggi 40, dan PI paling tinggi 10.",
    "A-5": "A-5: LL di atas 40, dan PI paling tinggi 10.",
    "A-6": "A-6: LL paling tinggi 40, dan PI di atas 10.",
    "A-7": "A-7: LL di atas 40, dan PI di atas 10.",
}


def _fine_subgrade(*, fines: float, LL: float, PL: float) -> Sheet:
    if fines <= 35:
        raise InputError("Dengan butir halus 35 % atau kurang, tanahnya termasuk A-1 sampai A-3. Itu di luar soal ini.")
    return aashto(fines=fines, LL=LL, PL=PL)


subgrade = Question(
    id="tanah-latihan-aashto",
    title="Latihan: kelompok AASHTO",
    text="Sebanyak {fines} % tanah dasar sebuah jalan lolos saringan No. 200. Batas cairnya {LL} % dan batas plastisnya {PL} %.",
    parts=[
        Numeric(key="PI", label="Indeks plastisitas, PI", hint="Selisih kedua batas Atterberg."),
        Choice(
            key="group",
            label="Kelompoknya",
            options=list(_SUBGRADES.items()),
            right=lambda s: LETTERS[list(_SUBGRADES).index(s.symbol[:3])],
            hint="Bandingkan LL dengan 40, dan PI dengan 10.",
        ),
        Numeric(
            key="GI",
            label="Indeks kelompok, GI, sebelum dibulatkan",
            hint="Masukkan angka persennya apa adanya. Selisih yang negatif tetap ikut dihitung.",
        ),
    ],
    given={"fines": 62, "LL": 36, "PL": 18},
    solve=_fine_subgrade,
    vary=lambda draw: {"fines": draw.between(50, 90, 2), "LL": draw.between(29, 53, 2), "PL": draw.between(18, 36)},
    sensible=lambda sheet: sheet["GI"] > 3 and sheet["PI"] > 4,
    drill=True,
)

one_slice = Question(
    id="tanah-latihan-bishop",
    title="Latihan: irisan yang terakhir",
    text="Sebuah tabel Bishop, dengan F coba = {F_trial}, tinggal kurang satu irisan. Lebarnya {b} m, tingginya {h} m, "
    "α = {alpha}°, dan u = {u} kPa. Tanahnya mempunyai γ = {gamma} kN/m³, c = {c} kPa, dan φ = {phi}°. Irisan lainnya "
    "sudah dijumlahkan: ΣT = {T_rest} kN/m dan ΣX = {X_rest} kN/m.",
    parts=[
        Numeric(key="W", label="Berat irisan, W", hint="Luas irisan dikali berat volumenya."),
        Numeric(key="T", label="Bagian yang menggeser, T", hint="Ambil komponen berat yang sejajar dasar irisan."),
        Numeric(
            key="X",
            label="Tahanannya, X",
            hint="Kurangi berat dengan u b sebelum dikali tan φ. Penyebutnya memakai F coba.",
        ),
        Numeric(key="F", label="F untuk putaran berikutnya", hint="Tambahkan irisan ini pada kedua jumlah, lalu bagi."),
    ],
    given={"gamma": 18, "c": 12, "phi": 24, "b": 2, "h": 4, "alpha": 35, "u": 15, "F_trial": 1.5}
    | {"T_rest": 200, "X_rest": 340},
    solve=last_slice,
    vary=lambda draw: {
        "c": draw.between(8, 14),
        "phi": draw.between(20, 28),
        "h": draw.between(3, 5, 0.5),
        "alpha": draw.between(25, 45),
        "u": draw.between(10, 20),
        "T_rest": draw.between(180, 240, 10),
        "X_rest": draw.between(300, 400, 10),
    },
    drill=True,
)

bank = Question(
    id="tanah-latihan-taylor",
    title="Latihan: membaca grafik Taylor",
    text="Tebing galian yang selalu kering dibuat miring {angle}°. Tanahnya mempunyai c = {c} kPa, φ = {phi}°, dan "
    "γ = {gamma} kN/m³. Pakai F = 1,2 untuk kohesi maupun gesekannya.",
    parts=[
        Numeric(key="phi_d", label="Sudut geser yang dipakai, φd", hint="Yang dibagi F adalah tan φ, bukan sudutnya."),
        Numeric(
            key="N",
            label="Bilangan stabilitas dari grafik, N",
            hint="Naiklah dari sudut lereng sampai ke φd, di antara dua kurva.",
            tolerance=0.05,
        ),
        Numeric(
            key="H_safe",
            label="Tinggi yang masih aman",
            hint="Balik rumus bilangan stabilitas untuk mencari H.",
            mistakes=[Mistake(value=lambda s: s["F"] * s["H_safe"], diagnosis="Kohesinya juga harus dibagi F.")],
            tolerance=0.05,
        ),
    ],
    given={"angle": 60, "c": 15, "phi": 21, "gamma": 17},
    solve=taylor,
    vary=lambda draw: {"angle": draw.pick(60, 70, 80), "c": draw.between(10, 20), "phi": draw.pick(15, 18, 21, 24)},
    sketch=sketch(taylor, taylor_chart, "Grafik Taylor, untuk dibaca sendiri."),
    drill=True,
    cases=[
        Case(
            applies=lambda s: "H_safe" not in s,
            name="Lereng selandai ini ditahan oleh gesekan saja, selama tanahnya kering, jadi grafiknya tidak diperlukan.",
            refused=True,
        )
    ],
)

test = Test(
    id="tanah-tes",
    title="Uji pemahaman: tanah dan fondasi",
    questions=[FROM_TOML["tanah-tes-hujan"], pile, group],
    remark="Soal dan kuncinya disusun oleh model AI.",
)
