"""Questions of the notebook on concrete in irrigation works."""

from betonkit.engine.quiz.fixed import load
from betonkit.engine.quiz.parts import Choice, Mistake, Number
from betonkit.engine.quiz.question import Question, Test
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import block_depth, neutral_axis, steel_force
from betonkit.formulas.statics import factored_load
from betonkit.members.beam.figures.outline import section_sketch
from betonkit.members.beam.strength import beam_strength
from betonkit.members.concrete.site_mix import site_mix

from .calc.culvert import culvert_slab
from .figures import culvert
from .illustrations import gauge_box

FIXED = load(__name__)

_EDITION = " Pakai SK SNI T-15-1991-03."

order = Question(
    "irigasi-latihan-takaran",
    "Latihan: memesan bahan",
    "Lantai sebuah saluran memerlukan {volume} m³ beton dengan fc' paling sedikit {fc} MPa. Pakai resep paling hemat dalam "
    "Tabel 5-3 KP-06, zak 50 kg, dan kotak berisi 200 kg. Bahan yang tercecer tidak dihitung.",
    [
        Number(
            "cement",
            "Massa semen",
            "Cari baris pertama yang mutunya tidak kurang dari yang diminta.",
            [Mistake(lambda s: s.recipe.cement, "Itu untuk 1 m³. Kalikan dengan volumenya.")],
        ),
        Number(
            "bags",
            "Semen yang dibeli",
            "Toko tidak menjual sebagian zak.",
            [Mistake(lambda s: s["bags"] - 1, "Bulatkan ke atas, agar semennya tidak kurang.")],
            0,
        ),
        Number(
            "sand_boxes",
            "Pasir",
            "Hitung massanya dahulu, lalu bagi dengan isi satu kotak.",
            [
                Mistake(lambda s: s["gravel_boxes"], "Itu kerikilnya."),
                Mistake(lambda s: s["sand"], "Itu massanya dalam kg. Yang ditanya jumlah kotak."),
            ],
        ),
    ],
    {"fc": 15, "volume": 3.5},
    site_mix,
    lambda draw: {"fc": draw.pick(10, 12, 14, 15, 17, 19), "volume": draw.between(1.5, 9, 0.5)},
    sketch=lambda **_: gauge_box.draw(),
    aids=["irigasi-campuran"],
)


def _without_impact(sheet: Sheet, letter: str) -> float:
    return factored_load(sheet[f"{letter}_DL"], sheet[f"{letter}_LL"] / (1 + sheet["impact"]))


slab = Question(
    "irigasi-tugas-plat",
    "Tugas 1: pelat gorong-gorong",
    "Pelat setebal {h} mm berbentang {span:m} m di bawah timbunan basah setebal {fill:m} m. Jalannya tertutup untuk truk, "
    "dan pelat memikul beban lajur penuh "
    "(9 kPa dan 49 kN/m, ditambah kejut menurut Tabel 3-2 KP-06). Berat beton 24 kN/m³ dan tanah 20 kN/m³. Tulangannya "
    "D{bar} dengan selimut {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. Hitung untuk jalur selebar 1 m." + _EDITION,
    [
        Number(
            "w_DL",
            "Beban mati",
            "Ada dua lapisan di atas saluran. Kalikan tebal masing-masing, dalam meter, dengan berat volumenya.",
            [
                Mistake(lambda s: s["gamma_c"] * s["h"] / 1e3, "Timbunannya belum dihitung."),
                Mistake(lambda s: s["gamma_t"] * s["fill"] / 1e3, "Berat pelat sendiri belum dihitung."),
            ],
        ),
        Number(
            "Mu",
            "Momen terfaktor, Mu",
            "Letakkan beban garis di tengah bentang. Kejut memperbesar kedua beban hidup.",
            [
                Mistake(lambda s: s["M_DL"] + s["M_LL"], "Faktor bebannya belum dipakai."),
                Mistake(lambda s: _without_impact(s, "M"), "Sepertinya koefisien kejut tertinggal."),
                Mistake(lambda s: s["Mu"] - 1.6 * s["P"] * s["span"] / 4e3, "Beban garisnya belum dihitung."),
            ],
        ),
        Number(
            "As_req",
            "Tulangan pokok perlu, As",
            "Hitung d, k, dan ρ. Lalu bandingkan dengan rasio minimum.",
            [
                Mistake(lambda s: s["As_strength"], "Itu cukup kuat, tetapi kurang dari tulangan minimum."),
                Mistake(lambda s: s["As_req"] * s["h"] / s["d"], "Luas tulangan dihitung dengan d, bukan h."),
            ],
            0.02,
        ),
        Number(
            "phiVc",
            "Kuat geser beton, φVc",
            "Rumusnya sama dengan balok tanpa sengkang, selebar satu meter.",
            [
                Mistake(lambda s: s["Vc_plain"], "Itu Vc. Kalikan dengan faktor reduksi geser."),
                Mistake(lambda s: s["phi"] * s["Vc_plain"], "Itu faktor reduksi lentur. Untuk geser lebih kecil."),
            ],
        ),
        Choice(
            "shear",
            "Terhadap geser, pelat ini",
            [
                ("cukup tebal", "Pelat cukup tebal bila Vu tidak melebihi φVc."),
                ("harus ditebalkan", "Pelat harus ditebalkan bila Vu melebihi φVc."),
            ],
            lambda s: "a" if s.checks["shear"].ok else "b",
            "Hitung Vu sejauh d dari sumbu tumpuan, dengan beban garis tepat di situ.",
        ),
        Number(
            "As_cross",
            "Tulangan susut perlu",
            "Rasionya bergantung pada mutu baja, dan dihitung pada seluruh tebal pelat.",
            [Mistake(lambda s: s["As_cross"] * s["d"] / s["h"], "Tulangan susut dihitung dengan h, bukan d.")],
        ),
    ],
    {
        "span": 3000,
        "h": 280,
        "fill": 1000,
        "fc": 25,
        "fy": 400,
        "bar": 19,
        "cover": 30,
        "traffic": "BM100",
        "code": "1991",
    },
    lambda **given: culvert_slab(trucks=False, **given),
    lambda draw: {
        "span": draw.between(1800, 3400, 200),
        "h": draw.between(240, 380, 20),
        "fill": draw.pick(300, 600, 1000),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(300, 400),
    },
    lambda s: "s" in s and {check.key for check in s.failures} <= {"shear"} and abs(s["Vu"] / s["phiVc"] - 1) > 0.05,
    culvert.sketch,
    aids=["i"],
)


def _both_yield(sheet: Sheet) -> float:
    force = steel_force(sheet["As"] - sheet["As_prime"], sheet["fy"])
    return neutral_axis(block_depth(force, sheet["fc"], sheet["b"]), sheet["beta1"])


beam = Question(
    "irigasi-tugas-balok",
    "Tugas 2: tulangan tekan yang belum leleh",
    "Balok pintu air selebar {b} mm mempunyai {steel} pada d = {d} mm dan {top_steel} pada d' = {d_prime} mm; "
    "fc' = {fc} MPa dan fy = {fy} MPa. Abaikan beton yang tempatnya diambil tulangan tekan." + _EDITION,
    [
        Number(
            "c",
            "Kedalaman garis netral, c",
            "Tulangan tekannya belum leleh, jadi selesaikan persamaan kuadrat kondisi II.",
            [
                Mistake(_both_yield, "Itu hasil anggapan bahwa tulangan tekan leleh. Periksa regangannya."),
                Mistake(lambda s: s["a"], "Itu tinggi blok tekan a. Yang ditanya c."),
            ],
        ),
        Number(
            "fs_prime",
            "Tegangan tulangan tekan, fs'",
            "Pakai segitiga regangan, lalu kalikan dengan modulus baja.",
            [Mistake(lambda s: s["fy"], "Tulangan tekan ini belum leleh.")],
            0.02,
        ),
        Number(
            "phiMn",
            "Momen tahanan, Mr",
            "Jumlahkan kopel beton dan kopel tulangan tekan, lalu reduksi.",
            [Mistake(lambda s: s["Mn"], "Itu Mn. Kalikan dengan faktor reduksi.")],
        ),
    ],
    {"b": 350, "d": 450, "steel": "4D25", "top_steel": "3D19", "d_prime": 60, "fc": 25, "fy": 400, "code": "1991"},
    beam_strength,
    lambda draw: {
        "b": draw.pick(300, 350, 400),
        "d": draw.between(400, 600, 50),
        "steel": f"4D{draw.pick(22, 25)}",
        "top_steel": f"{draw.pick(2, 3)}D{draw.pick(16, 19)}",
        "fc": draw.pick(20, 25, 30),
    },
    lambda s: s.ok and 150 < s["fs_prime"] < 0.85 * s["fy"],
    lambda **given: section_sketch(beam_strength(**given).beam),
)


test = Test(
    "irigasi-tes",
    "Tes: beton bangunan irigasi",
    [FIXED["irigasi-konsep"], FIXED["irigasi-batas"]],
    "Kunci dan pokok jawaban disusun oleh model AI.",
)
