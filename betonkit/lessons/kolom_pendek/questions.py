"""Asroni's exercises on the design of short columns."""

import math
from typing import Any

from betonkit.codes import OLDER
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import LETTERS, Choice, Draw, Essay, Mistake, Numeric, Part, Question, load_questions
from betonkit.engine.working import Sheet
from betonkit.members.column.figures.outline import load_sketch
from betonkit.members.column.outline import Layout, read_shape

from . import cases
from .aids import BY_ANALYSIS, blank_chart, blank_polygons, design_curves, polygons
from .book_conditions import CONDITIONS
from .book_method import by_analysis, by_chart, by_diagram
from .solutions import COMBINATIONS, six_combinations, steel_then_size, two_ways

FROM_TOML = load_questions(__name__)

_READ = 0.05  # a figure read from a chart
_COLUMN = "Kolom pendek {b} × {h} mm mempunyai ds = {ds} mm, fc' = {fc} MPa, dan fy = {fy} MPa. "
_LOAD = "Bebannya Pu = {Pu} kN dan Mu = {Mu} kNm, dan tersedia batang D{D}. "
_POLYGONS = "Buat diagram 1, 2, dan 3 % dengan c = {c_comp} mm dan c = {c_tens} mm sebagai titik antara. "
_METHOD = "Pakai {edition}, dengan tulangan sama banyak pada dua sisi."


def _up(key: str, name: str) -> Numeric:
    return Numeric(
        key=key,
        label=f"Sumbu tegak, {name}",
        hint="Ubah Pu ke N, lalu bagi dengan fc' dan luas penampang.",
        mistakes=[
            Mistake(
                value=lambda s: s[key] / 0.65, diagnosis="Jangan dibagi φ. Faktor reduksi sudah termuat dalam kurvanya."
            )
        ],
    )


def _across(key: str, name: str) -> Numeric:
    return Numeric(
        key=key,
        label=f"Sumbu datar, {name}",
        hint="Ubah Mu ke Nmm. Penyebutnya memuat h kuadrat.",
        mistakes=[
            Mistake(
                value=lambda s: s[key] / 0.65, diagnosis="Jangan dibagi φ. Faktor reduksi sudah termuat dalam kurvanya."
            ),
            Mistake(
                value=lambda s: s[key] * (s["h"] / (s["h"] - s["ds"])) ** 2,
                diagnosis="Pakai h, bukan tinggi efektif d.",
            ),
        ],
    )


def _ratio(key: str) -> Numeric:
    return Numeric(
        key=key,
        label="Rasio tulangan hasil bacaan, ρ (desimal, bukan persen)",
        hint="Ukur letak titiknya di antara dua kurva yang mengapit.",
        mistakes=[
            Mistake(value=lambda s: s[key] / 2, diagnosis="Itu rasio satu sisi. Kurva menyatakan tulangan kedua sisi.")
        ],
        tolerance=_READ,
    )


COUNT = Numeric(
    key="n",
    label="Jumlah batang, n",
    hint="Bagi luas yang dibutuhkan dengan luas satu batang, lalu bulatkan ke atas dan genap.",
    mistakes=[
        Mistake(value=lambda s: s["n"] / 2, diagnosis="Itu jumlah pada satu sisi. Yang ditanya seluruhnya."),
        Mistake(value=lambda s: s["n"] - 1, diagnosis="Jumlahnya harus genap, agar kedua sisi sama."),
        Mistake(
            value=lambda s: s["n"] - 2, diagnosis="Kurang. Bulatkan ke atas, dan ambil luas terbesar dari semua syarat."
        ),
    ],
    tolerance=0,
    bar=lambda s: s["D"],
)
BLOCK_DEPTH = Numeric(
    key="ac",
    label="Tinggi blok pembanding, ac",
    hint="Anggap beton sendirian memikul Pu dibagi φ.",
)
CONDITION = Choice(
    key="condition",
    label="Penampangnya berada pada",
    options=[(text.partition(":")[0], text) for text in CONDITIONS.values()],
    right=lambda s: LETTERS[int(s["condition"]) - 1],
    hint="Bandingkan ac dengan ab dahulu, lalu dengan batas di atas atau di bawahnya.",
)
AREA = Numeric(
    key="Ast_req",
    label="Luas tulangan kedua sisi menurut analisis, Ast",
    hint="Pakai rumus kondisinya. Lalu bandingkan dengan minimum dan dengan tuntutan φPn,maks.",
    mistakes=[
        Mistake(
            value=lambda s: s["Ast_book"],
            diagnosis="Dengan luas itu, Pu masih melebihi φPn,maks. Hitung juga luas dari batas itu.",
        ),
        Mistake(value=lambda s: s["Ast_req"] / 2, diagnosis="Itu luas satu sisi."),
    ],
)


def _loads(*, b: float, h: float, ds: float, Pu: float, Mu: float, **_: Any) -> Picture:
    bare = Layout(read_shape(b, h, None), [], ds)
    loads = [f"Pu = {Pu} kN"]
    if Mu:
        loads.append(f"Mu = {Mu} kNm")
    return load_sketch(loads, bare, moment=bool(Mu))


def _chart(**given: Any) -> Picture:
    """The chart to read, with its outer curves only where the load needs them."""
    return blank_chart(**given, most=8 if by_chart(**given).get("rho", 1) > 0.04 else 4)


def _actions_sketch(*, b: float, h: float, ds: float, **_: Any) -> Picture:
    """The bare column under its three kinds of load."""
    bare = Layout(read_shape(b, h, None), [], ds)
    return load_sketch(["beban mati", "beban hidup", "gempa"], bare, moment=True)


def _vary(draw: Draw) -> dict[str, Any]:
    b = draw.between(400, 500, 50)
    bar = draw.pick(22, 25, 29)
    h = b + draw.pick(0, 100, 200)
    return {
        "b": b,
        "h": h,
        "D": bar,
        "ds": 60 if bar == 22 else 65,
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(300, 350, 400),
        "Pu": draw.between(700, 2400, 50),
        "Mu": draw.between(200, 650, 10),
    }


def _vary_polygons(draw: Draw) -> dict[str, Any]:
    given = _vary(draw)
    return given | {"c_comp": round(0.75 * given["h"], -1), "c_tens": round(0.4 * given["h"], -1)}


def _countable(sheet: Sheet) -> bool:
    """Whether the column passes, above the minimum, and with a bar count that a fair reading cannot change."""
    return sheet.ok and 0.012 < sheet["rho"] < 0.035 and sheet["n"] - 2 < 0.95 * sheet["n_calc"] < 0.92 * sheet["n"]


def _shortcut_unsafe(sheet: Sheet) -> bool:
    """Whether the only fault is that the book's formula gives too little steel, and the minimum does not govern."""
    return [check.key for check in sheet.failures] == ["shortcut"] and sheet["rho"] > 0.012


def _vary_resizing(draw: Draw) -> dict[str, Any]:
    given = _vary_polygons(draw)
    return given | {"Pu_2": given["Pu"], "Mu_2": round(1.8 * given["Mu"], -1), "h_new": given["h"] + 150}


def _vary_actions(draw: Draw) -> dict[str, Any]:
    dead = draw.between(250, 450, 5)
    axial = draw.between(450, 650, 5)
    moment = draw.between(250, 390, 5)
    shear = draw.between(180, 280, 5)
    quake = draw.shuffled([(-axial, moment, -shear), (axial - 5, 15 - moment, shear - 15)])  # either way may pull
    return {
        "P": [dead, round(dead / 3), *[case[0] for case in quake]],
        "M": [-15, -5, *[case[1] for case in quake]],
        "V": [9, 4, *[case[2] for case in quake]],
        "fc": draw.pick(20, 25, 30),
    }


def _governing(sheet: Sheet) -> str:
    """The letter of the governing combination, then of any that needs just as much steel."""
    areas = {LETTERS[i]: sheet[f"Ast{i + 1}"] for i in range(len(COMBINATIONS))}
    ranked = sorted(areas, key=lambda letter: -areas[letter])
    return "".join(letter for letter in ranked if math.isclose(areas[letter], areas[ranked[0]], rel_tol=1e-3))


def _if_strength_governs(sheet: Sheet, key: str) -> float | None:
    return sheet[key] if sheet["s_max"] == sheet.get("s_req") else None


def _Ast(sheet: Sheet, pulled: bool) -> float | None:
    """The steel under full gravity load, with the earthquake that pulls the column or the one that presses it.

    None unless a pull under the smaller dead load governs.
    """
    worst = int(sheet["governing"])
    if worst < 5 or sheet[f"Pu{worst}"] >= 0:
        return None
    pulling, pressing = ("Ast3", "Ast4") if sheet["Pu3"] < sheet["Pu4"] else ("Ast4", "Ast3")
    return sheet[pulling if pulled else pressing]


_FIRST = {"b": 400, "h": 600, "ds": 60, "fc": 20, "fy": 300, "Pu": 900, "Mu": 350, "D": 22, "code": "2002"}
_BOTH: list[Part] = [_ratio("diagram_rho"), BLOCK_DEPTH, CONDITION, AREA, COUNT]
_BY_LOAD = OLDER  # the book's polygons and six conditions take φ from the load; in 2019 it follows the strain
_BOTH_CASES = [cases.OUTSIDE_THE_POLYGONS, cases.formula_falls_short(), cases.FOUR_BARS, cases.TOO_SMALL]
_ACTIONS = "\n".join(
    f"{name}: P = {{P[{i}]}} kN, M = {{M[{i}]}} kNm, V = {{V[{i}]}} kN."
    for i, name in enumerate(("Beban mati D", "Beban hidup L", "Gempa dari kiri", "Gempa dari kanan"))
)

EXERCISES = [
    Question(
        id="pendek-soal-1",
        title="Soal 2.1: dengan grafik",
        text=_COLUMN + _LOAD + "Bacalah grafiknya, lalu gambar penampangnya di kertas. " + _METHOD,
        parts=[_up("K", "K"), _across("L", "L"), _ratio("rho"), COUNT],
        given=_FIRST,
        solve=by_chart,
        vary=_vary,
        sensible=_countable,
        sketch=_chart,
        inputs=cases.LOADED,
        cases=[cases.INSIDE_THE_CURVES, cases.FOUR_BARS, cases.OFF_THE_CHART],
    ),
    Question(
        id="pendek-soal-2",
        title="Soal 2.2: dua cara lainnya",
        text=_COLUMN + _LOAD + _POLYGONS + "Baca diagram itu, lalu ulangi dengan cara analisis. " + _METHOD,
        parts=[
            *_BOTH,
            Essay(
                key="essay",
                label="Bandingkan ketiga cara.",
                points=[
                    "Ketiganya memberi rasio yang hampir sama, karena dasarnya sama: keserasian regangan.",
                    "Grafik paling cepat, tetapi terikat pada mutu bahan dan g yang tersedia.",
                    "Poligon umumnya berada di dalam kurva, sehingga hasilnya sedikit lebih besar.",
                    "Analisis paling teliti, tetapi batas φPn,maks harus diperiksa sendiri.",
                ],
            ),
        ],
        given=_FIRST | {"c_comp": 450, "c_tens": 240},
        solve=two_ways,
        vary=_vary_polygons,
        sensible=_countable,
        sketch=_loads,
        aids=[*BY_ANALYSIS, polygons],
        editions=_BY_LOAD,
        inputs=cases.LOADED | cases.TRIAL_POINTS,
        cases=[cases.LEAST_STEEL, *_BOTH_CASES],
    ),
    Question(
        id="pendek-soal-3",
        title="Soal 2.3: tulangan, lalu ukuran",
        text=_COLUMN
        + _LOAD
        + _POLYGONS
        + "Kolom kedua memikul Pu = {Pu_2} kN dan Mu = {Mu_2} kNm; cari ukurannya agar "
        "rasionya sekitar 2 %. " + _METHOD,
        parts=[
            _up("Qr", "Qr"),
            _across("Rr", "Rr"),
            _ratio("rho"),
            COUNT,
            Numeric(
                key="Rrs",
                label="Kolom kedua: R pada poligon 2 %, Rrs",
                hint="Gambar titiknya dengan ukuran kolom pertama, lalu ikuti garis baca sampai poligon 2 %.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["Rr_2"], diagnosis="Itu R titik bebannya, belum dipindahkan ke poligon 2 %."
                    )
                ],
                tolerance=0.03,
            ),
            Numeric(
                key="side_req",
                label="Sisi yang dibutuhkan jika bujur sangkar, sebelum dibulatkan",
                hint="Satu syarat memakai akar kuadrat, satu lagi akar pangkat tiga. Ambil yang lebih besar.",
                mistakes=[
                    Mistake(
                        value=lambda s: (s["Pu_2"] * 1e3 / s["Qrs"] / s["fc"]) ** 0.5,
                        diagnosis="Itu baru syarat beban aksial.",
                    )
                ],
                tolerance=0.02,
            ),
            Numeric(
                key="b_req",
                label="Lebar yang dibutuhkan jika h ditambah 150 mm, sebelum dibulatkan",
                hint="Hitung lebar dari Q dan lebar dari R.",
                mistakes=[
                    Mistake(
                        value=lambda s: min(s["b_from_P"], s["b_from_M"]),
                        diagnosis="Ambil yang lebih besar dari kedua lebar.",
                    )
                ],
                tolerance=0.03,
            ),
        ],
        given=_FIRST
        | {"b": 450, "h": 450, "fc": 27.5, "fy": 340, "Pu": 1000, "Mu": 250, "c_comp": 340, "c_tens": 180}
        | {"Pu_2": 1000, "Mu_2": 450, "h_new": 600},
        solve=steel_then_size,
        vary=_vary_resizing,
        sensible=_countable,
        sketch=_loads,
        aids=[polygons],
        editions=_BY_LOAD,
        inputs=cases.LOADED | cases.TRIAL_POINTS | cases.SECOND_COLUMN,
        cases=[cases.INSIDE_THE_CURVES, cases.OUTSIDE_THE_POLYGONS, cases.FOUR_BARS, cases.OTHER_DEPTH],
    ),
    Question(
        id="pendek-soal-4",
        title="Soal 2.4: hanya beban aksial",
        text=_COLUMN
        + "Kolom ini hanya memikul Pu = {Pu} kN, dan tersedia batang D{D}. Hitung dengan cara analisis, lalu "
        "cocokkan dengan grafik. Jangan membulatkan luas batang. " + _METHOD,
        parts=[BLOCK_DEPTH, CONDITION, AREA, COUNT],
        given=_FIRST | {"h": 400, "Pu": 1750, "Mu": 0},
        solve=by_analysis,
        vary=lambda draw: _vary(draw) | {"Pu": draw.between(1800, 4500, 50), "Mu": 0},
        sensible=_shortcut_unsafe,
        sketch=_loads,
        aids=[*BY_ANALYSIS],
        editions=_BY_LOAD,
        inputs=cases.COLUMN | {"Pu": cases.LOADED["Pu"]},
        cases=[cases.LEAST_STEEL, cases.FOUR_BARS, cases.TOO_SMALL],
    ),
    Question(
        id="pendek-soal-5",
        title="Soal 2.5: mutu yang tidak ada grafiknya",
        text=_COLUMN + _LOAD + _POLYGONS + "Baca diagram itu, lalu ulangi dengan cara analisis. " + _METHOD,
        parts=_BOTH,
        given=_FIRST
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
        solve=two_ways,
        vary=lambda draw: _vary_polygons(draw) | {"fc": draw.pick(22, 28, 32, 34), "fy": draw.pick(320, 360, 380)},
        sensible=_countable,
        sketch=_loads,
        aids=[*BY_ANALYSIS, polygons],
        editions=_BY_LOAD,
        inputs=cases.LOADED | cases.TRIAL_POINTS,
        cases=_BOTH_CASES,
    ),
    Question(
        id="pendek-soal-6",
        title="Soal 2.6: enam kombinasi beban",
        text=_COLUMN
        + "Tersedia batang D{D} dan sengkang {legs} kaki berdiameter {dp} mm. Tekan ditulis positif.\n"
        + _ACTIONS
        + "\nPada tarik aksial, Vc dikali (1 + 0,3 Nu/Ag), atau (1 + Nu/(3,5 Ag)) pada edisi terbaru, dengan Nu negatif. "
        "Untuk geser pakai d = {d} mm. " + _METHOD,
        parts=[
            Choice(
                key="governing",
                label="Kombinasi yang membutuhkan tulangan terbanyak",
                options=[
                    (name, "Bandingkan keenam titiknya pada grafik; tarik aksial mengurangi momen tahanan.")
                    for name in COMBINATIONS
                ],
                right=_governing,
                hint="Beban tekan terbesar belum tentu menentukan.",
            ),
            Numeric(
                key="Ast_req",
                label="Luas tulangan kedua sisi, Ast",
                hint="Pakai grafik perencanaan untuk g kolom ini; beban tarik berarti K negatif.",
                mistakes=[
                    Mistake(
                        value=lambda s: _Ast(s, pulled=False),
                        diagnosis="Itu untuk kombinasi dengan tekan terbesar. Periksa yang menarik kolom.",
                    ),
                    Mistake(
                        value=lambda s: _Ast(s, pulled=True),
                        diagnosis="Hampir. Beban mati yang lebih kecil membuat tarikannya lebih besar.",
                    ),
                ],
                tolerance=0.02,
            ),
            Numeric(
                key="s_max",
                label="Jarak sengkang terbesar, sebelum dibulatkan",
                hint="Pasangkan setiap Vu dengan gaya aksial dari kombinasi yang sama.",
                mistakes=[
                    Mistake(
                        value=lambda s: _if_strength_governs(s, "s_max_depth"),
                        diagnosis="Itu batas dari tinggi efektif. Kekuatan menuntut lebih rapat.",
                    ),
                    Mistake(
                        value=lambda s: _if_strength_governs(s, "s_buckling"),
                        diagnosis="Itu batas tekuk batang. Geser menuntut lebih rapat.",
                    ),
                ],
                tolerance=0.02,
                bar=lambda s: s["tie"],
                legs=lambda s: s.bars.count,
            ),
        ],
        given={"b": 550, "h": 550, "ds": 65, "fc": 20, "fy": 300, "D": 29, "dp": 10, "d": 460, "code": "2002"}
        | {"P": [310, 109, -615, 610], "M": [-15, -5, 390, -375], "V": [9, 4, -280, 265], "legs": "dua"},
        solve=six_combinations,
        vary=_vary_actions,
        sketch=_actions_sketch,
        aids=[design_curves],
        editions=["2002", "2019"],  # 1991 combines earthquake with other factors
        inputs=cases.SIX_LOADS,
        cases=cases.OF_SIX_LOADS,
    ),
]

reading = Question(
    id="pendek-latihan-diagram",
    title="Latihan: membaca tiga poligon",
    text=_COLUMN + _LOAD + "Poligon 1, 2, dan 3 % sudah digambar, dengan c = {c_comp} mm dan c = {c_tens} mm sebagai "
    "titik antara. Tandai bebanmu, lalu tentukan tulangannya. " + _METHOD,
    parts=[_up("Qr", "Qr"), _across("Rr", "Rr"), _ratio("rho"), COUNT],
    given=_FIRST | {"h": 500, "ds": 65, "fc": 25, "fy": 400, "Mu": 360, "D": 25, "c_comp": 380, "c_tens": 200},
    solve=by_diagram,
    vary=_vary_polygons,
    sensible=_countable,
    sketch=lambda **given: blank_polygons(by_diagram(**given)),
    drill=True,
    editions=_BY_LOAD,
    inputs=cases.LOADED | cases.TRIAL_POINTS,
    cases=[cases.INSIDE_THE_CURVES, cases.OUTSIDE_THE_POLYGONS, cases.FOUR_BARS],
)


def _well_inside_condition_3(sheet: Sheet) -> bool:
    """Whether the formula of that condition holds, and its root is far enough from ab and ac to bear rounding."""
    return _countable(sheet) and sheet["condition"] == 3 and sheet["ab"] + 10 < sheet["a"] < sheet["ac"] - 15


cubic = Question(
    id="pendek-latihan-akar",
    title="Latihan: tulangan tarik belum leleh",
    text=_COLUMN + _LOAD + "Hitung tulangannya dengan cara analisis. " + _METHOD,
    parts=[
        BLOCK_DEPTH,
        Numeric(
            key="a",
            label="Tinggi blok tekan, a (dua angka di belakang koma)",
            hint="Hitung R4, R5, dan R6 seperti pada Contoh 2.6. Akarnya berada di antara ab dan ac.",
            mistakes=[Mistake(value=lambda s: s["ac"], diagnosis="a sama dengan ac hanya bila kedua sisi leleh.")],
            tolerance=0.001,
            strict=True,
        ),
        AREA,
        COUNT,
    ],
    given=_FIRST | {"ds": 65, "fy": 400, "Pu": 1800, "Mu": 400, "D": 25},
    solve=by_analysis,
    vary=lambda draw: _vary(draw) | {"fc": draw.pick(20, 25), "Pu": draw.between(1600, 2800, 50)},
    sensible=_well_inside_condition_3,
    sketch=_loads,
    drill=True,
    editions=_BY_LOAD,
    inputs=cases.LOADED,
    cases=[cases.OTHER_CONDITION, cases.LEAST_STEEL, cases.formula_falls_short(), cases.FOUR_BARS, cases.TOO_SMALL],
)
