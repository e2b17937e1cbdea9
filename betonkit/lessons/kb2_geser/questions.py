"""Questions of Kegiatan Belajar 2."""

import math
from typing import Any

from betonkit.codes.shear import SPACING_STEP
from betonkit.engine.examples import example
from betonkit.engine.quiz.fixed import load
from betonkit.engine.quiz.parts import Choice, Mistake, Number
from betonkit.engine.quiz.question import Question, Test
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.shear import concrete_stress, web_force
from betonkit.formulas.statics import span_moment
from betonkit.members.shear.figures import (
    deep_beam as deep_drawing,
    layout as layout_drawing,
    stirrups as section_drawing,
)
from betonkit.members.shear.layout import stirrup_layout
from betonkit.members.shear.stirrups import shear_strength

from .calc.stress import principal_stresses
from .examples import deep_beam, two_loads
from .figures.stress import element_sketch

FIXED = load(__name__)

_EDITION = " Pakai SK SNI T-15-1991-03."
_ONE_LEG = "Sepertinya hanya satu kaki yang kamu hitung. Retak memotong semua kaki sengkang."


def _clear_of_rounding(spacing: float) -> bool:
    """Far enough from a round spacing that taking Av as 157 mm2 cannot change the answer."""
    return 0.15 < spacing / SPACING_STEP % 1 < 0.85


def _strength_governs(sheet: Sheet) -> bool:
    return sheet.ok and 70 < (sheet.get("s_req") or 0) < 0.9 * sheet["s_max"] and _clear_of_rounding(sheet["s_req"])


CONCRETE = Number(
    "Vc",
    "Bagian beton, Vc",
    "Pakai akar fc', dengan ukuran dalam mm. Hasilnya dalam N; ubah ke kN.",
    [
        Mistake(lambda s: s["Vc"] * s["phi"], "Itu φVc. Yang ditanya Vc, tanpa faktor reduksi."),
        Mistake(lambda s: s["Vc"] * math.sqrt(s["fc"]), "Sepertinya fc' belum kamu akarkan."),
        Mistake(lambda s: s["Vc"] * 2, "Pembaginya 6, bukan 3."),
    ],
)
CRITICAL = Number(
    "Vu_crit",
    "Gaya geser di penampang kritis, Vu",
    "Mulai dari gaya geser di muka tumpuan, lalu kurangi beban merata sepanjang d.",
    [
        Mistake(lambda s: s["Vu_left"], "Itu gaya geser di muka tumpuan. Penampang kritis berjarak d dari sana."),
        Mistake(lambda s: (s["Vu_left"] + s["Vu_crit"]) / 2, "Penampang kritis berjarak d, bukan d/2."),
    ],
)
STEEL_SHARE = Number(
    "Vs_req",
    "Bagian sengkang yang dibutuhkan, Vs",
    "Bagi Vu dengan faktor reduksi geser, baru kurangi bagian beton.",
    [
        Mistake(lambda s: s["Vu_crit"] - s["Vc"], "Vu belum kamu bagi dengan φ."),
        Mistake(lambda s: s["Vs_req"] * s["phi"], "Itu φVs. Bagi lagi dengan φ."),
        Mistake(lambda s: (s["Vu_crit"] - s["Vc"]) / s["phi"], "Vc juga dikali φ: Vu ≤ φVc + φVs."),
        Mistake(lambda s: s["Vu_crit"] / 0.75 - s["Vc"], "Itu φ edisi 2002 dan 2019. Soal ini memakai edisi 1991."),
        Mistake(lambda s: s["Vu_crit"] / 0.8 - s["Vc"], "Itu φ untuk lentur. Geser punya φ sendiri."),
        Mistake(lambda s: s["Vu_crit"] / s["phi"], "Bagian beton belum kamu kurangkan."),
    ],
    0.015,
)
NEEDED = Number(
    "s_req",
    "Jarak yang dibutuhkan untuk kekuatan",
    "Balik rumus Vs = Av fy d/s, dengan Vs dalam N.",
    [
        Mistake(lambda s: s["s_req"] / s.bars.count, _ONE_LEG),
        Mistake(lambda s: s["s_req"] * s["Vs_req"] / s["Vu_crit"], "Pembaginya Vs, bukan Vu."),
    ],
    0.015,
)
WIDEST = Number(
    "s_max",
    "Jarak terbesar yang diizinkan di penampang kritis",
    "Ada batas dari tinggi efektif, yang bergantung pada besar Vs, dan batas dari luas sengkang minimum.",
    [
        Mistake(lambda s: s["s_max_depth"], "Batas dari luas sengkang minimum lebih kecil daripada itu."),
        Mistake(lambda s: s["s_max_Av"], "Batas dari tinggi efektif lebih kecil daripada itu."),
        Mistake(lambda s: s["d"] / 2, "Vs melebihi ⅓ √fc' bw d, jadi batas jaraknya menjadi separuh."),
        Mistake(lambda s: s["d"] / 4, "Batas d/4 hanya berlaku bila Vs melebihi ⅓ √fc' bw d."),
    ],
)
BUILT = Number(
    "s",
    "Jarak yang dipasang dekat tumpuan (kelipatan 10 mm terbesar yang memenuhi)",
    "Ambil yang terkecil dari kedua jarak tadi, lalu bulatkan ke arah yang aman.",
    [
        Mistake(lambda s: s["s"] + SPACING_STEP, "Jarak dibulatkan ke bawah. Lebih renggang berarti lebih lemah."),
        Mistake(
            lambda s: s["s_max"] // SPACING_STEP * SPACING_STEP, "Itu jarak terbesar. Kekuatan menuntut lebih rapat."
        ),
    ],
    0,
)

stress = Question(
    "kb2-latihan-tegangan",
    "Latihan: tarik diagonal",
    "Di suatu titik di bawah garis netral bekerja tegangan tarik lentur f = {f} MPa dan tegangan geser v = {v} MPa.",
    [
        Number(
            "f1",
            "Tegangan utama tarik, f1",
            "Pusat lingkaran Mohr ditambah jari-jarinya.",
            [
                Mistake(lambda s: s["R"], "Itu jari-jarinya. Tambahkan f/2."),
                Mistake(lambda s: s["f"] + s["v"], "Arah f dan v berbeda, jadi tidak boleh langsung dijumlahkan."),
                Mistake(
                    lambda s: s["f"] / 2 + math.hypot(s["f"], s["v"]), "Yang dikuadratkan di dalam akar adalah f/2."
                ),
            ],
        ),
        Number(
            "alpha",
            "Sudut tarikan terhadap sumbu balok, α",
            "Hitung tan 2α dahulu. Kalkulator harus dalam mode derajat.",
            [
                Mistake(lambda s: 2 * s["alpha"], "Itu 2α. Bagi dua."),
                Mistake(lambda s: 90 - s["alpha"], "Itu arah retaknya. Tarikan tegak lurus retak."),
                Mistake(lambda s: math.radians(s["alpha"]), "Kalkulatormu masih dalam mode radian."),
            ],
        ),
    ],
    {"f": 1.6, "v": 1.1},
    principal_stresses,
    lambda draw: {"f": draw.between(0.8, 2.4, 0.2), "v": draw.between(0.5, 1.5, 0.1)},
    sketch=element_sketch,
)


def _built(*, legs: int, stirrup: int, s: int, **given: Any) -> Sheet:
    return shear_strength(stirrups=f"{legs}D{stirrup}-{s}", **given)


strength = Question(
    "kb2-latihan-kuat",
    "Latihan: kuat geser sebuah balok",
    "Balok dengan bw = {bw} mm dan d = {d} mm diberi sengkang D{stirrup} {legs} kaki setiap {s} mm; fc' = {fc} MPa dan "
    "fy = {fy} MPa. Gaya geser terfaktornya {Vu} kN." + _EDITION,
    [
        CONCRETE,
        Number(
            "Vs",
            "Bagian sengkang, Vs",
            "Jumlahkan luas semua kaki. Periksa juga apakah seluruh fy boleh dihitung.",
            [
                Mistake(lambda s: s["Vs"] / s.bars.count, _ONE_LEG),
                Mistake(lambda s: s["Vs"] * 2 / s.bars.count, "Sengkang ini berkaki lebih dari dua."),
                Mistake(
                    lambda s: s["Vs"] * s["fy"] / s["fyt"], "Untuk sengkang, fy yang dihitung paling tinggi 400 MPa."
                ),
            ],
        ),
        Number(
            "phiVn",
            "Kuat geser rencana, φVn",
            "Faktor reduksi geser berlaku untuk beton dan sengkang sekaligus.",
            [
                Mistake(lambda s: s["Vc"] + s["Vs"], "Itu Vn. Kalikan dengan φ."),
                Mistake(
                    lambda s: s["Vc"] + s["phi"] * s["Vs"], "Vc juga harus dikali φ. Satu baris di buku salah cetak."
                ),
                Mistake(
                    lambda s: 0.75 * (s["Vc"] + s["Vs"]), "Itu φ edisi 2002 dan 2019. Soal ini memakai edisi 1991."
                ),
                Mistake(lambda s: 0.8 * (s["Vc"] + s["Vs"]), "Itu φ untuk lentur. Geser punya φ sendiri."),
            ],
        ),
        Choice(
            "verdict",
            "Terhadap gaya geser itu, balok ini",
            [("cukup kuat", "Balok cukup kuat bila φVn ≥ Vu."), ("kurang kuat", "Balok kurang kuat bila φVn < Vu.")],
            lambda s: "a" if s.checks["strength"].ok else "b",
            "Bandingkan φVn dengan Vu.",
        ),
    ],
    {"bw": 300, "d": 540, "stirrup": 10, "legs": 2, "s": 175, "fc": 25, "fy": 500, "Vu": 220, "code": "1991"},
    _built,
    lambda draw: {
        "bw": draw.pick(250, 300, 350, 400),
        "d": draw.between(400, 700, 20),
        "legs": draw.pick(2, 2, 3, 4),
        "s": draw.between(100, 250, 25),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(240, 400, 500),
        "Vu": draw.between(120, 400, 10),
    },
    lambda s: s["Vs"] < s["Vs_close"] and 0.04 < abs(s["phiVn"] / s["Vu"] - 1) < 0.25 and s["s"] <= s["s_max"],
    section_drawing.sketch,
)

spacing = Question(
    "kb2-latihan-sengkang",
    "Latihan: merencanakan sengkang",
    "Balok di atas dua tumpuan berbentang bersih {span:m} m memikul beban terfaktor {wu} kN/m. Ukurannya bw = {bw} mm dan "
    "d = {d} mm; fc' = {fc} MPa dan fy = {fy} MPa. Sengkangnya D10 dua kaki." + _EDITION,
    [CRITICAL, CONCRETE, STEEL_SHARE, NEEDED, WIDEST, BUILT],
    {"span": 7000, "wu": 52, "bw": 300, "d": 520, "fc": 25, "fy": 240, "code": "1991"},
    stirrup_layout,
    lambda draw: {
        "span": draw.between(5000, 9000, 500),
        "wu": draw.between(36, 100, 2),
        "bw": draw.pick(250, 300, 350, 400),
        "d": draw.between(440, 700, 20),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(240, 300, 400),
    },
    lambda sheet: _strength_governs(sheet) and abs(sheet["Vs_req"] / sheet["Vs_close"] - 1) > 0.05,
    lambda **given: layout_drawing.sketch(stirrup_layout(**given)),
)


def _wall(draw: Draw) -> dict[str, Any]:
    """A deep beam with about as much tension steel as its moment needs."""
    h, w_LL = draw.between(1400, 2400, 200), draw.between(500, 1000, 25)
    span, d = h + draw.between(1200, 3600, 200), h * 9 // 10
    steel = max(span_moment(1.7 * w_LL, span) / (0.8 * 400 * 0.85 * d), 2 * d)
    return {
        "span": span,
        "h": h,
        "d": d,
        "bw": draw.pick(350, 400, 450, 500),
        "steel": 100 * math.ceil(steel / 100),
        "w_LL": w_LL,
        "fc": draw.pick(25, 30, 35),
    }


task_3 = Question(
    "kb2-tugas-3",
    "Tugas 3: balok yang tidak biasa",
    "Balok di atas dua tumpuan berbentang bersih {span:m} m, tingginya {h:m} m dan lebarnya {bw} mm. Tulangan memanjangnya "
    "{steel} mm² dan beban hidupnya {w_LL} kN/m; fc' = {fc} MPa dan fy = {fy} MPa. Ambil d = {d} mm, berat beton {gamma_c} "
    "kN/m³, dan batang D{bar} di kedua sisi. Rencanakan tulangan gesernya." + _EDITION,
    [
        Choice(
            "kind",
            "Cara mana yang berlaku?",
            [
                ("cara sengkang biasa", "Cara biasa hanya berlaku bila bentang bersih paling sedikit 5 d."),
                ("aturan balok tinggi", "Bentang bersihnya kurang dari 5 d."),
            ],
            "b",
            "Bandingkan bentang bersih dengan tinggi efektif.",
            "Aturan balok tinggi yang dipakai di sini belum terkonfirmasi dari naskah standarnya.",
        ),
        Number(
            "wu",
            "Beban terfaktor, wu",
            "Berat sendiri adalah beban mati.",
            [
                Mistake(lambda s: 1.6 * s["w_LL"], "Berat sendiri balok tertinggal."),
                Mistake(lambda s: s["w_DL"] + s["w_LL"], "Bebannya belum dikali faktor beban."),
            ],
            0.005,
        ),
        Number(
            "Vu_crit",
            "Gaya geser di penampang kritis, Vu",
            "Letak penampang kritisnya ditentukan oleh bentang, bukan oleh d.",
            [
                Mistake(lambda s: s["Vu_face"], "Itu gaya geser di muka tumpuan."),
                Mistake(
                    lambda s: abs(s["Vu_face"] - s["wu"] * s["d"] / 1000),
                    "Itu gaya geser sejauh d, menurut cara biasa. Pada balok tinggi hasilnya jauh terlalu kecil.",
                ),
            ],
        ),
        Number(
            "Vc",
            "Bagian beton, Vc",
            "Pakai rumus dengan pengali m. Baik m maupun hasil akhirnya punya batas atas.",
            [
                Mistake(
                    lambda s: web_force(concrete_stress(s["fc"]), s["bw"], s["d"]) / 1000,
                    "Itu rumus balok biasa. Aman, tetapi di sini yang ditanya rumus balok tinggi.",
                ),
                Mistake(lambda s: s["Vc"] * s["phi"], "Itu φVc. Yang ditanya Vc."),
            ],
        ),
        Number(
            "s_v_max",
            "Jarak terbesar tulangan tegak",
            "Ada tiga batas: luas minimum, tinggi efektif, dan satu angka tetap.",
            [Mistake(lambda s: s["d"] / 2, "Itu batas balok biasa. Pada balok tinggi batasnya lebih rapat.")],
        ),
        Number(
            "s_h_max",
            "Jarak terbesar tulangan mendatar",
            "Luas minimumnya lebih besar daripada untuk tulangan tegak.",
            [
                Mistake(lambda s: s["s_h_max"] / 2, "Batangnya ada di kedua sisi, jadi hitung dua batang."),
                Mistake(lambda s: s["d"] / 3, "Ada batas lain yang lebih kecil."),
            ],
        ),
        Choice(
            "enough",
            "Dengan kedua jarak terbesar itu, tulangan badan",
            [
                ("sudah cukup", "Cukup bila Vs pada kedua jarak itu tidak kurang dari Vu/φ − Vc."),
                ("harus dirapatkan", "Harus dirapatkan bila Vs pada kedua jarak itu kurang dari Vu/φ − Vc."),
            ],
            lambda s: "b" if "share" in s else "a",
            "Hitung Vs dari tulangan tegak dan mendatar sekaligus.",
        ),
    ],
    example("smk-2-tugas-3").inputs,
    deep_beam,
    _wall,
    lambda sheet: sheet.ok and sheet["Vs_req"] > 0 and abs(sheet["Vs_min"] / sheet["Vs_req"] - 1) > 0.08,
    deep_drawing.sketch,
)

two_point_loads = Question(
    "kb2-tes-3",
    "Balok dengan dua beban terpusat",
    "Satu bentang balok menerus, dengan bentang bersih {span:m} m dan momen yang sama di kedua ujungnya, memikul beban "
    "merata terfaktor {wu} kN/m dan dua beban terpusat terfaktor {Pu} kN, masing-masing {x:m} m dari muka tumpuan. "
    "Ukurannya bw = {bw} mm dan d = {d} mm; fc' = {fc} MPa dan fy = {fy} MPa. Sengkangnya D{stirrup} dua kaki."
    + _EDITION,
    [
        CRITICAL,
        CONCRETE,
        STEEL_SHARE,
        NEEDED,
        WIDEST,
        BUILT,
        Choice(
            "extent",
            "Di antara tumpuan dan beban terpusat, sengkang",
            [
                (
                    "boleh berjarak maksimum setelah melewati d",
                    "Sampai di beban terpusat, gaya geser hampir tidak turun.",
                ),
                (
                    "tetap rapat sampai melewati beban",
                    "Gaya geser baru turun banyak setelah beban terpusat terlewati.",
                ),
                ("cukup berjarak 200 mm", "Begitu bunyi kunci di buku, dan itu keliru: kuat gesernya kurang."),
            ],
            "b",
            "Hitung Vu tepat sebelum beban terpusat.",
        ),
    ],
    {key: value for key, value in example("smk-2-tes-3").inputs.items() if key != "s_book"},
    two_loads,
    lambda draw: {
        "span": draw.between(6500, 9000, 500),
        "x": draw.pick(1800, 2000, 2200, 2500),
        "Pu": draw.between(200, 360, 10),
        "wu": draw.between(10, 18),
        "bw": draw.pick(350, 400, 450),
        "d": draw.between(640, 820, 20),
        "fc": draw.pick(20, 25),
        "fy": draw.pick(240, 300),
    },
    lambda s: _strength_governs(s) and s["s_req"] < 140 and abs(s["Vs_req"] / s["Vs_close"] - 1) > 0.05,
    lambda **given: layout_drawing.sketch(two_loads(**given)),
)
formative = Test("kb2-tes", "Tes Formatif 2", [FIXED["kb2-tes-1"], FIXED["kb2-tes-2"], two_point_loads])
