"""Asroni's exercises on the design of short columns."""

from typing import Any

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.quiz.parts import LETTERS, Choice, Essay, Mistake, Number, Part
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.sheet import Sheet
from betonkit.members.column.figures.outline import load_sketch
from betonkit.members.column.outline import Layout, read_shape

from .aids import BY_ANALYSIS, blank_chart, design_curves, polygons
from .book_conditions import CONDITIONS
from .book_method import by_analysis, by_chart
from .solutions import COMBINATIONS, six_combinations, steel_then_size, two_ways

_READ = 0.05  # a figure read from a chart
_COLUMN = "Kolom pendek {b} × {h} mm mempunyai ds = {ds} mm, fc' = {fc} MPa, dan fy = {fy} MPa. "
_LOAD = "Bebannya Pu = {Pu} kN dan Mu = {Mu} kNm, dan tersedia batang D{D}. "
_POLYGONS = "Buat diagram 1, 2, dan 3 % dengan c = {c_comp} mm dan c = {c_tens} mm sebagai titik antara. "
_METHOD = "Pakai SNI 03-2847-2002, dengan tulangan sama banyak pada dua sisi."


def _up(key: str, name: str) -> Number:
    return Number(
        key,
        f"Sumbu tegak, {name}",
        "Ubah Pu ke N, lalu bagi dengan fc' dan luas penampang.",
        [Mistake(lambda s: s[key] / 0.65, "Jangan dibagi φ. Faktor reduksi sudah termuat dalam kurvanya.")],
    )


def _across(key: str, name: str) -> Number:
    return Number(
        key,
        f"Sumbu datar, {name}",
        "Ubah Mu ke Nmm. Penyebutnya memuat h kuadrat.",
        [
            Mistake(lambda s: s[key] / 0.65, "Jangan dibagi φ. Faktor reduksi sudah termuat dalam kurvanya."),
            Mistake(
                lambda s: s[key] * s["h"] / s["b"], "b dan h tertukar. Yang dikuadratkan adalah sisi searah lenturan."
            ),
            Mistake(lambda s: s[key] * (s["h"] / (s["h"] - s["ds"])) ** 2, "Pakai h, bukan tinggi efektif d."),
        ],
    )


def _ratio(key: str) -> Number:
    return Number(
        key,
        "Rasio tulangan hasil bacaan, ρ (desimal, bukan persen)",
        "Ukur letak titiknya di antara dua kurva yang mengapit.",
        [Mistake(lambda s: s[key] / 2, "Itu rasio satu sisi. Kurva menyatakan tulangan kedua sisi.")],
        _READ,
    )


COUNT = Number(
    "n",
    "Jumlah batang, n",
    "Bagi luas yang dibutuhkan dengan luas satu batang, lalu bulatkan ke atas dan genap.",
    [
        Mistake(lambda s: s["n"] / 2, "Itu jumlah pada satu sisi. Yang ditanya seluruhnya."),
        Mistake(lambda s: s["n"] - 1, "Jumlahnya harus genap, agar kedua sisi sama."),
        Mistake(lambda s: s["n"] - 2, "Kurang. Bulatkan ke atas, dan ambil luas terbesar dari semua syarat."),
    ],
    0,
)
BLOCK_DEPTH = Number(
    "ac",
    "Tinggi blok pembanding, ac",
    "Anggap beton sendirian memikul Pu dibagi φ.",
    [Mistake(lambda s: s["ac"] * s["phi"], "Pu belum kamu bagi dengan φ.")],
)
CONDITION = Choice(
    "condition",
    "Penampangnya berada pada",
    [(text.partition(":")[0], text) for text in CONDITIONS.values()],
    lambda s: LETTERS[int(s["condition"]) - 1],
    "Bandingkan ac dengan ab dahulu, lalu dengan batas di atas atau di bawahnya.",
)
AREA = Number(
    "Ast_req",
    "Luas tulangan kedua sisi menurut analisis, Ast",
    "Pakai rumus kondisinya. Lalu bandingkan dengan minimum dan dengan tuntutan φPn,maks.",
    [
        Mistake(
            lambda s: s["Ast_book"], "Dengan luas itu, Pu masih melebihi φPn,maks. Hitung juga luas dari batas itu."
        ),
        Mistake(lambda s: s["Ast_req"] / 2, "Itu luas satu sisi."),
    ],
)


def _loads(*, b: float, h: float, ds: float, Pu: float, Mu: float, **_: Any) -> Picture:
    bare = Layout(read_shape(b, h, None), [], ds)
    return load_sketch([f"Pu = {Pu} kN", *[f"Mu = {Mu} kNm"] * bool(Mu)], bare, moment=bool(Mu))


def _vary(draw: Draw) -> dict[str, Any]:
    b, bar = draw.between(400, 500, 50), draw.pick(22, 25, 29)
    h = b + draw.pick(0, 100, 200)
    return {
        "b": b, "h": h, "D": bar, "ds": 60 if bar == 22 else 65, "fc": draw.pick(20, 25, 30), "fy": draw.pick(300, 350, 400),
        "Pu": draw.between(700, 2400, 50), "Mu": draw.between(200, 650, 10),
    }  # fmt: skip


def _vary_polygons(draw: Draw) -> dict[str, Any]:
    given = _vary(draw)
    return given | {"c_comp": round(0.75 * given["h"], -1), "c_tens": round(0.4 * given["h"], -1)}


def _countable(sheet: Sheet) -> bool:
    """Passes, above the minimum, and with a bar count that a fair reading cannot change."""
    return sheet.ok and 0.012 < sheet["rho"] < 0.035 and sheet["n"] - 2 < 0.95 * sheet["n_calc"] < 0.92 * sheet["n"]


def _vary_resizing(draw: Draw) -> dict[str, Any]:
    given = _vary_polygons(draw)
    return given | {"Pu_2": given["Pu"], "Mu_2": round(1.8 * given["Mu"], -1), "h_new": given["h"] + 150}


def _vary_actions(draw: Draw) -> dict[str, Any]:
    dead, axial, moment, shear = (draw.between(*span, 5) for span in ((250, 450), (450, 650), (250, 390), (180, 280)))
    quake = draw.shuffled([(-axial, moment, -shear), (axial - 5, 15 - moment, shear - 15)])  # either way may pull
    return {
        "P": [dead, round(dead / 3), *[case[0] for case in quake]],
        "M": [-15, -5, *[case[1] for case in quake]],
        "V": [9, 4, *[case[2] for case in quake]],
        "fc": draw.pick(20, 25, 30),
    }


def _Ast(sheet: Sheet, pulled: bool) -> float:
    """The steel under full gravity load, with the earthquake that pulls the column or the one that presses it."""
    return sheet["Ast3" if (sheet["Pu3"] < sheet["Pu4"]) == pulled else "Ast4"]


_FIRST = {"b": 400, "h": 600, "ds": 60, "fc": 20, "fy": 300, "Pu": 900, "Mu": 350, "D": 22, "code": "2002"}
_BOTH: list[Part] = [_ratio("diagram_rho"), BLOCK_DEPTH, CONDITION, AREA, COUNT]
_ACTIONS = "\n".join(
    f"{name}: P = {{P[{i}]}} kN, M = {{M[{i}]}} kNm, V = {{V[{i}]}} kN."
    for i, name in enumerate(("Beban mati D", "Beban hidup L", "Gempa dari kiri", "Gempa dari kanan"))
)

EXERCISES = [
    Question(
        "pendek-soal-1",
        "Soal 2.1: dengan grafik",
        _COLUMN + _LOAD + "Bacalah grafiknya, lalu gambar penampangnya di kertas. " + _METHOD,
        [_up("K", "K"), _across("L", "L"), _ratio("rho"), COUNT],
        _FIRST,
        by_chart,
        _vary,
        _countable,
        blank_chart,
    ),
    Question(
        "pendek-soal-2",
        "Soal 2.2: dua cara lainnya",
        _COLUMN + _LOAD + _POLYGONS + "Baca diagram itu, lalu ulangi dengan cara analisis. " + _METHOD,
        [
            *_BOTH,
            Essay(
                "essay",
                "Bandingkan ketiga cara.",
                [
                    "Ketiganya memberi rasio yang hampir sama, karena dasarnya sama: keserasian regangan.",
                    "Grafik paling cepat, tetapi terikat pada mutu bahan dan g yang tersedia.",
                    "Poligon umumnya berada di dalam kurva, sehingga hasilnya sedikit lebih besar.",
                    "Analisis paling teliti, tetapi batas φPn,maks harus diperiksa sendiri.",
                ],
            ),
        ],
        _FIRST | {"c_comp": 450, "c_tens": 240},
        two_ways,
        _vary_polygons,
        _countable,
        _loads,
        aids=[*BY_ANALYSIS, polygons],
    ),
    Question(
        "pendek-soal-3",
        "Soal 2.3: tulangan, lalu ukuran",
        _COLUMN + _LOAD + _POLYGONS + "Kolom kedua memikul Pu = {Pu_2} kN dan Mu = {Mu_2} kNm; cari ukurannya agar "
        "rasionya sekitar 2 %. " + _METHOD,
        [
            _up("Qr", "Qr"),
            _across("Rr", "Rr"),
            _ratio("rho"),
            COUNT,
            Number(
                "Rrs",
                "Kolom kedua: R pada poligon 2 %, Rrs",
                "Gambar titiknya dengan ukuran kolom pertama, lalu ikuti garis baca sampai poligon 2 %.",
                [Mistake(lambda s: s["Rr_2"], "Itu R titik bebannya, belum dipindahkan ke poligon 2 %.")],
                0.03,
            ),
            Number(
                "side_req",
                "Sisi yang dibutuhkan jika bujur sangkar, sebelum dibulatkan",
                "Satu syarat memakai akar kuadrat, satu lagi akar pangkat tiga. Ambil yang lebih besar.",
                [Mistake(lambda s: (s["Pu_2"] * 1e3 / s["Qrs"] / s["fc"]) ** 0.5, "Itu baru syarat beban aksial.")],
                0.02,
            ),
            Number(
                "b_req",
                "Lebar yang dibutuhkan jika h ditambah 150 mm, sebelum dibulatkan",
                "Hitung lebar dari Q dan lebar dari R.",
                [Mistake(lambda s: min(s["b_from_P"], s["b_from_M"]), "Ambil yang lebih besar dari kedua lebar.")],
                0.03,
            ),
        ],
        _FIRST
        | {"b": 450, "h": 450, "fc": 27.5, "fy": 340, "Pu": 1000, "Mu": 250, "c_comp": 340, "c_tens": 180}
        | {"Pu_2": 1000, "Mu_2": 450, "h_new": 600},
        steel_then_size,
        _vary_resizing,
        _countable,
        _loads,
        aids=[polygons],
    ),
    Question(
        "pendek-soal-4",
        "Soal 2.4: hanya beban aksial",
        _COLUMN + "Kolom ini hanya memikul Pu = {Pu} kN, dan tersedia batang D{D}. Hitung dengan cara analisis, lalu "
        "cocokkan dengan grafik. Jangan membulatkan luas batang. " + _METHOD,
        [BLOCK_DEPTH, CONDITION, AREA, COUNT],
        _FIRST | {"h": 400, "Pu": 1750, "Mu": 0},
        by_analysis,
        lambda draw: _vary(draw) | {"Pu": draw.between(1800, 4500, 50), "Mu": 0},
        lambda s: [check.key for check in s.failures] == ["shortcut"] and s["rho"] > 0.012,
        _loads,
        aids=[*BY_ANALYSIS],
    ),
    Question(
        "pendek-soal-5",
        "Soal 2.5: mutu yang tidak ada grafiknya",
        _COLUMN + _LOAD + _POLYGONS + "Baca diagram itu, lalu ulangi dengan cara analisis. " + _METHOD,
        _BOTH,
        _FIRST
        | {
            "b": 500,
            "h": 500,
            "ds": 65,
            "fc": 34,
            "fy": 360,
            "Pu": 1800,
            "Mu": 350,
            "D": 29,
            "c_comp": 380,
            "c_tens": 200,
        },
        two_ways,
        lambda draw: _vary_polygons(draw) | {"fc": draw.pick(22, 28, 32, 34), "fy": draw.pick(320, 360, 380)},
        _countable,
        _loads,
        aids=[*BY_ANALYSIS, polygons],
    ),
    Question(
        "pendek-soal-6",
        "Soal 2.6: enam kombinasi beban",
        _COLUMN
        + "Tersedia batang D{D} dan sengkang dua kaki berdiameter {dp} mm. Tekan ditulis positif.\n"
        + _ACTIONS
        + "\nPada tarik aksial, Vc dikali (1 + 0,3 Nu/Ag) dengan Nu negatif. Untuk geser pakai d = {d} mm. "
        + _METHOD,
        [
            Choice(
                "governing",
                "Kombinasi yang membutuhkan tulangan terbanyak",
                [
                    (name, "Bandingkan keenam titiknya pada grafik; tarik aksial mengurangi momen tahanan.")
                    for name in COMBINATIONS
                ],
                lambda s: LETTERS[int(s["governing"]) - 1],
                "Beban tekan terbesar belum tentu menentukan.",
            ),
            Number(
                "Ast_req",
                "Luas tulangan kedua sisi, Ast",
                "Pakai grafik perencanaan untuk g kolom ini; beban tarik berarti K negatif.",
                [
                    Mistake(
                        lambda s: _Ast(s, False),
                        "Itu untuk kombinasi dengan tekan terbesar. Periksa yang menarik kolom.",
                    ),
                    Mistake(
                        lambda s: _Ast(s, pulled=True),
                        "Hampir. Beban mati yang lebih kecil membuat tarikannya lebih besar.",
                    ),
                ],
                0.02,
            ),
            Number(
                "s_max",
                "Jarak sengkang terbesar, sebelum dibulatkan",
                "Pasangkan setiap Vu dengan gaya aksial dari kombinasi yang sama.",
                [
                    Mistake(
                        lambda s: s["s_max_depth"], "Itu batas dari tinggi efektif. Kekuatan menuntut lebih rapat."
                    ),
                    Mistake(lambda s: s["s_buckling"], "Itu batas tekuk batang. Geser menuntut lebih rapat."),
                ],
                0.02,
            ),
        ],
        {"b": 550, "h": 550, "ds": 65, "fc": 20, "fy": 300, "D": 29, "dp": 10, "d": 460, "code": "2002"}
        | {"P": [310, 109, -615, 610], "M": [-15, -5, 390, -375], "V": [9, 4, -280, 265]},
        six_combinations,
        _vary_actions,
        sketch=lambda b, h, ds, **_: load_sketch(
            ["beban mati", "beban hidup", "gempa"], Layout(read_shape(b, h, None), [], ds), moment=True
        ),
        aids=[design_curves],
    ),
]
