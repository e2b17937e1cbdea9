"""Questions on designing T-beams."""

import math
from dataclasses import replace
from typing import Any

from betonkit.codes import OLDER, edition
from betonkit.codes.edition import assumed
from betonkit.codes.spans import resting_span
from betonkit.engine.quiz import USE_EDITION, Case, Draw, Given, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import SIZE, SPAN, InputError, InputRange, Sheet, fmt, ten
from betonkit.lessons.kb1_balok_t.cases import LEAST_STEEL, dead_load_governs
from betonkit.lessons.kb1_balok_t.parts import WIDTH
from betonkit.members.beam.bar_fit import STIRRUP
from betonkit.members.beam.figures.outline import blank_sketch
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.least_depth import least_depth

from . import book_method, cases
from .examples import MOST_ROWS, tee_design
from .figures.tee import deck_sketch, resting_beam
from .parts import COUNT, DEPTH, DRAWING, FACTOR, FLANGE_STEEL, PATH, RESISTANCE, STEEL, TOP_STEEL, WEB_FACTOR

FROM_TOML = load_questions(__name__)

_BARS = (
    " fc' = {fc} MPa dan fy = {fy} MPa. Pakai D{bar} dalam {rows} lapis, dengan ds1 = {ds1} mm dan jarak antarlapis "
    "{pitch} mm; ukur d ke tengah susunan lapis. Jika tulangan tekan tidak diperlukan, abaikan batang atas."
    + USE_EDITION
)
_TOP_BARS = f" {cases.TOP_BARS}"
_SECTION = "Balok T dengan b = {b} mm, bw = {bw} mm, hf = {hf} mm, dan h = {h} mm memikul Mu = {Mu} kNm;"
_LAYOUT = {"ds1": 65, "pitch": 60, "code": "2002"}
_THINNEST_COVER = 10  # mm
_ROWS = InputRange("lapis", 1, MOST_ROWS)


def _design(*, hangers: int = 0, **given: Any) -> Sheet:
    if _ROWS.whole("Jumlah lapis", given["rows"]) > 1 and given["pitch"] < given["bar"]:
        raise InputError("Jarak antarlapis diukur dari sumbu ke sumbu, jadi harus melebihi diameter batang.")
    if given["ds1"] < _THINNEST_COVER + STIRRUP + given["bar"] / 2:
        raise InputError("ds1 terlalu kecil. Ukur dari tepi beton, lewat selimut dan sengkang, sampai sumbu batang.")
    return tee_design(hangers=hangers, **given)


def _sound(sheet: Sheet) -> bool:
    """Whether the beam passes in exactly the rows stated, agrees with the solver, and is clear of rounding."""
    ratios = [
        sheet["a_trial"] / sheet["hf"],
        sheet["a"] / sheet["hf"],
        (sheet.get("Kw") or sheet["K"]) / sheet["K_max"],
    ]
    return (
        sheet.ok
        and sheet["Mr"] >= sheet["Mu"]
        and not LEAST_STEEL.applies(sheet)
        and math.ceil(sheet["n"] / book_method.per_row(sheet)) == sheet["rows"]
        and (sheet.get("n_prime") or 0) <= book_method.per_row(sheet)
        and all(abs(ratio - 1) > 0.04 for ratio in ratios)
        and 0.1 < sheet["n_req"] % 1 < 0.9
        and ("A2" not in sheet or 0.1 < (sheet["A2"] / sheet["As_prime"] * sheet["n_prime"]) % 1 < 0.9)
        and math.isclose(cases.by_solver(sheet)["Mn"], sheet["Mn"], rel_tol=1e-6)
    )


def _tee(draw: Draw, low: int, high: int, rows: int) -> dict[str, Any]:
    return {
        "b": draw.between(800, 1200, 50),
        "bw": draw.pick(400, 450, 500),
        "hf": draw.between(110, 150, 10),
        "h": draw.between(700, 900, 50),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(380, 390, 400),
        "Mu": draw.between(low, high, 50),
        "rows": rows,
    }


def _mostly_heavy(draw: Draw) -> dict[str, Any]:
    """Draw a beam with three rows of bars or, one time in eight, a lighter one with two."""
    light = _tee(draw, 600, 1200, rows=2)
    heavy = _tee(draw, 1300, 1900, rows=3)
    return light if draw.below(8) == 0 else heavy


_OURS = {"b": 1000, "bw": 500, "hf": 120, "h": 900, "fc": 25, "fy": 380, "bar": 25} | _LAYOUT

in_flange = Question(
    id="balokt-soal-1",
    title="Soal 6.1 (penampang pengganti)",
    text=_SECTION + _BARS,
    parts=[DEPTH, FACTOR, PATH, STEEL, COUNT, RESISTANCE, DRAWING],
    given=_OURS | {"Mu": 950, "rows": 2},
    solve=_design,
    vary=_mostly_heavy,
    sensible=lambda sheet: "A2" not in sheet and _sound(sheet),
    sketch=blank_sketch,
    inputs=cases.LAYOUT_INPUTS,
    cases=[cases.WITH_TOP_BARS, *cases.BAR_CASES],
)

in_web = Question(
    id="balokt-soal-2",
    title="Soal 6.2 (penampang pengganti)",
    text=_SECTION + _BARS + _TOP_BARS,
    parts=[DEPTH, FACTOR, PATH, FLANGE_STEEL, WEB_FACTOR, STEEL, COUNT, RESISTANCE],
    given=_OURS | {"Mu": 1800, "rows": 3},
    solve=_design,
    vary=lambda draw: _tee(draw, 1300, 2200, rows=3) | {"bar": draw.pick(25, 29, 29)},
    sensible=lambda sheet: "Kw" in sheet and _sound(sheet),
    sketch=blank_sketch,
    inputs=cases.LAYOUT_INPUTS,
    cases=[cases.IN_FLANGE, cases.IN_FLANGE_WITH_TOP_BARS, *cases.BAR_CASES],
)

doubly = Question(
    id="balokt-soal-3",
    title="Soal 6.3",
    text=_SECTION + _BARS + _TOP_BARS,
    parts=[DEPTH, FACTOR, PATH, FLANGE_STEEL, WEB_FACTOR, TOP_STEEL, STEEL, COUNT, RESISTANCE],
    given={"b": 800, "bw": 400, "hf": 130, "h": 750, "fc": 30, "fy": 390, "bar": 29, "Mu": 1850, "rows": 4} | _LAYOUT,
    solve=_design,
    vary=lambda draw: _tee(draw, 1500, 2400, rows=3),
    sensible=lambda sheet: "Kw" in sheet and "A2" in sheet and _sound(sheet),
    sketch=blank_sketch,
    inputs=cases.LAYOUT_INPUTS,
    cases=[cases.IN_FLANGE, cases.IN_WEB_WITHOUT_TOP_BARS, *cases.BAR_CASES],
)


def _girder(**given: Any) -> Sheet:
    """The girder's design, then the live load that uses up the whole design moment."""
    sheet = _design(**given)
    Mr, L, dead, strip = sheet.terms("Mr span qD spacing")
    combination = edition(given["code"]).gravity_load
    sheet.heading("Beban hidup terbesar")
    most = sheet.step("qu_max", 8 * Mr * ten(6) / L**2, "kN/m", "Beban terfaktor yang membuat Mu sama dengan Mr.")
    spare = (most - combination(1, 0).value * dead) / combination(0, 1).value
    live = sheet.step("qL_max", spare, "kN/m", "Kurangi bagian beban mati, lalu bagi dengan faktor beban hidup.")
    sheet.step("pL_max", live * ten(3) / strip, "kN/m²", "Sebarkan ke selebar jalur gelagar.")
    return sheet


def _joint_counted_twice(sheet: Sheet) -> float:
    """Mu in kNm if the web's weight is taken over the whole height, through the slab."""
    extra = 1.2 * sheet["bw"] * sheet["hf"] * sheet["gamma_c"] / 1e6
    return sheet["Mu"] * (1 + extra / sheet["qu"])


girder = Question(
    id="balokt-soal-4",
    title="Soal 6.4",
    text="Gelagar tengah {bw} × {h} mm berbentang {span:m} m memikul lantai setebal {hf} mm; jarak bersih antargelagar "
    "{clear_slab} mm. Beban hidupnya {qL} kN/m² dan berat beton {gamma_c} kN/m³;" + _BARS,
    parts=[
        WIDTH,
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Gelagar memikul lantai selebar jarak antarsumbu, ditambah badannya sendiri.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Mu"] * (s["qD"] + s["qL_line"]) / s["qu"],
                    diagnosis="Bebannya belum dikali faktor beban.",
                ),
                Mistake(
                    value=_joint_counted_twice,
                    diagnosis="Pertemuan badan dan pelat terhitung dua kali. Tinggi badan adalah h − hf.",
                ),
            ],
        ),
        DEPTH,
        STEEL,
        COUNT,
        RESISTANCE,
        Numeric(
            key="pL_max",
            label="Beban hidup terbesar pada lantai",
            hint="Balik hitungannya: dari Mr ke beban terfaktor, lalu sisihkan beban mati.",
            mistakes=[
                Mistake(
                    value=lambda s: s["qL_max"], diagnosis="Itu beban per meter gelagar. Bagi dengan lebar jalurnya."
                ),
                Mistake(
                    value=lambda s: 1.6 * s["pL_max"], diagnosis="Itu beban terfaktor. Bagi dengan faktor beban hidup."
                ),
            ],
        ),
    ],
    given={
        "span": 20000,
        "clear_slab": 1140,
        "bw": 560,
        "hf": 200,
        "h": 1400,
        "gamma_c": 24,
        "qL": 15,
        "fc": 25,
        "fy": 350,
        "bar": 22,
        "rows": 4,
    }
    | _LAYOUT,
    solve=_girder,
    vary=lambda draw: {
        "span": draw.between(14000, 22000, 1000),
        "clear_slab": draw.between(1000, 1400, 100),
        "bw": draw.pick(500, 560, 600),
        "h": draw.between(1200, 1600, 100),
        "qL": draw.between(10, 18),
        "fc": draw.pick(25, 30),
        "fy": draw.pick(350, 400),
        "bar": draw.pick(25, 29),
        "rows": draw.between(2, 4),
    },
    sensible=_sound,
    sketch=deck_sketch,
    inputs={
        "clear_slab": Given(label="jarak bersih antargelagar", unit="mm"),
        "qL": Given(label="beban hidup pada lantai", unit="kN/m²"),
        **cases.LAYOUT_INPUTS,
    },
    cases=[
        dead_load_governs("qu", "qD", "qL_line"),
        cases.WITH_TOP_BARS,
        *cases.BAR_CASES,
        Case(
            applies=lambda s: s["pL_max"] <= 0 or s["Mr"] < s["Mu"],
            name="Batang yang terpasang belum cukup untuk Mu, jadi beban hidup terbesar tidak ditanyakan.",
            without=["pL_max"],
        ),
    ],
)


floor_beam = Question(
    id="balokt-latihan-beban",
    title="Latihan: dua lebar yang berbeda",
    text="Balok tengah {bw} × {h} mm di atas dua tumpuan berjarak {span:m} m memikul pelat setebal {hf} mm; jarak bersih "
    "antarbalok {clear_slab} mm. Beban hidupnya {qL} kN/m², dan beban matinya hanya berat beton, {gamma_c} kN/m³;"
    + _BARS,
    parts=[
        WIDTH,
        Numeric(
            key="qD",
            label="Beban mati pada balok, qD",
            hint="Jumlahkan berat pelat selebar jarak antarsumbu dan berat badan di bawah pelat.",
            mistakes=[
                Mistake(
                    value=lambda s: s["qD"] - (s["spacing"] - s["b"]) * s["hf"] * s["gamma_c"] / 1e6,
                    diagnosis="Itu baru selebar flens efektif. Pelat di luarnya tetap membebani balok.",
                )
            ],
        ),
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Beban hidup juga bekerja selebar jarak antarsumbu. Beri faktor beban, lalu hitung momen di tengah bentang.",
        ),
        STEEL,
    ],
    given={
        "span": 7000,
        "clear_slab": 3200,
        "bw": 350,
        "hf": 120,
        "h": 600,
        "gamma_c": 24,
        "qL": 4,
        "fc": 25,
        "fy": 400,
        "bar": 22,
        "rows": 2,
    }
    | _LAYOUT,
    solve=_design,
    vary=lambda draw: {
        "span": draw.between(6500, 9000, 500),
        "clear_slab": draw.between(2800, 4000, 200),
        "hf": draw.between(120, 150, 10),
        "h": draw.between(550, 700, 50),
        "qL": draw.between(2.5, 5, 0.5),
    },
    sensible=_sound,
    sketch=deck_sketch,
    drill=True,
    inputs={**girder.inputs, "clear_slab": Given(label="jarak bersih antarbalok", unit="mm")},
    cases=[dead_load_governs("qu", "qD", "qL_line"), cases.WITH_TOP_BARS, LEAST_STEEL],
)

top_bars = Question(
    id="balokt-latihan-batang-atas",
    title="Latihan: batang atas yang tertarik",
    text=_SECTION
    + " fc' = {fc} MPa dan fy = {fy} MPa. Pakai D{bar} dalam {rows} lapis, dengan ds1 = {ds1} mm dan jarak "
    "antarlapis {pitch} mm; ukur d ke tengah susunan lapis. Dua batang yang sama besar dipasang di atas, pada kedalaman "
    "ds1, dan ikut dihitung dalam momen tahanan." + USE_EDITION,
    parts=[
        COUNT,
        Numeric(
            key="a",
            label="Tinggi blok tekan dengan batang yang terpasang, a",
            hint="Batang atas belum leleh, jadi hitung p dan q, lalu akar persamaan kuadratnya.",
        ),
        Numeric(
            key="fs_prime",
            label="Tegangan batang atas, fs' (minus bila tertarik)",
            hint="Bandingkan a dengan β1 · ds1. Selisihnya kecil, jadi pakai a dengan dua angka desimal.",
            mistakes=[
                Mistake(value=lambda s: s["fy"], diagnosis="Blok tekannya terlalu tipis untuk melelehkan batang atas.")
            ],
            tolerance=0.03,
        ),
        replace(
            RESISTANCE,
            label="Momen tahanan, Mr",
            mistakes=[
                Mistake(
                    value=lambda s: s["phi"] * s["Mnc"],
                    diagnosis="Itu baru kopel beton. Kopel batang atas harus ikut dijumlahkan, dengan tandanya.",
                )
            ],
        ),
    ],
    given={"b": 1800, "bw": 400, "hf": 120, "h": 650, "fc": 30, "fy": 400, "bar": 25, "Mu": 630, "rows": 2} | _LAYOUT,
    solve=lambda **given: _design(hangers=2, **given),
    vary=lambda draw: {
        "b": draw.between(1500, 2200, 100),
        "h": draw.between(550, 750, 50),
        "fc": draw.pick(25, 30),
        "bar": draw.pick(22, 25),
        "Mu": draw.between(400, 800, 25),
    },
    sensible=lambda sheet: _sound(sheet) and sheet["fs_prime"] < -100 and not cases.NO_PULLING_BARS.applies(sheet),
    sketch=blank_sketch,
    drill=True,
    inputs=cases.LAYOUT_INPUTS,
    cases=[cases.NO_PULLING_BARS, *cases.BAR_CASES],
)


def _proportions(
    *, clear: float, wall: float, bw: float, hf: float, h: float, spacing: float, code: str, fy: float = 400
) -> Sheet:
    sheet = Sheet("Bentang, tinggi minimum, dan lebar flens", edition(code).name, "beam.flange:width")
    Ln = sheet.given("clear", clear, SPAN, "bentang bersih", "Ln")
    t = sheet.given("wall", wall, SIZE, "lebar tumpuan", "t")
    height = sheet.given("h", h, SIZE, "tinggi balok")
    why = "Balok hanya terletak di atas tumpuannya. Jarak antarsumbu adalah Ln + t."
    rule = resting_span if code == "2002" else assumed(resting_span)
    span = sheet.step("span", rule(Ln, height, Ln + t), "mm", why, "L").value
    sheet.include(least_depth(span=span, support="simple", fy=fy, code=code, h=h))
    if code in OLDER:
        sheet.include(flange_width(bw=bw, hf=hf, span=span, spacing=spacing, code=code))
    else:  # 2019 measures the flange by the clear span, which must not take the place of `span`
        flange = flange_width(bw=bw, hf=hf, span=clear, spacing=spacing, code=code)
        sheet.note("Untuk lebar flens, L adalah bentang bersih.")
        sheet.include(flange, keys=" ".join(key for key in flange if key != "span"))
    return sheet


proportions = Question(
    id="balokt-latihan-ukuran",
    title="Latihan: bentang, tinggi, dan lebar flens",
    text="Balok {bw} × {h} mm terletak di atas dua pangkal selebar {wall} mm dengan bentang bersih {clear:m} m. Pelatnya "
    "setebal {hf} mm, jarak antarbalok {spacing:m} m, dan fy = {fy} MPa." + USE_EDITION,
    parts=[
        Numeric(
            key="span",
            label="Bentang hitungan, L",
            hint="Ada dua calon; ambil yang lebih pendek.",
            mistakes=[
                Mistake(
                    value=lambda s: s["clear"],
                    diagnosis="Itu bentang bersih. Reaksi tidak bekerja tepat di muka tumpuan.",
                ),
                Mistake(value=lambda s: s["clear"] + max(s["h"], s["wall"]), diagnosis="Itu calon yang lebih panjang."),
            ],
            tolerance=0.002,
        ),
        Numeric(
            key="h_min",
            label="Tinggi minimum",
            hint="Pilih pembagi untuk balok di atas dua tumpuan. Bila fy bukan 400 MPa, ada pengalinya.",
            hints={"2019": "Pilih pembagi untuk balok di atas dua tumpuan. Bila fy bukan 420 MPa, ada pengalinya."},
            mistakes=[Mistake(value=lambda s: s["span"] / 20, diagnosis="Pembagi 20 berlaku untuk pelat.")],
        ),
        WIDTH,
    ],
    given={"clear": 7200, "wall": 800, "bw": 300, "hf": 120, "h": 600, "spacing": 2500, "fy": 400, "code": "2002"},
    solve=_proportions,
    vary=lambda draw: {
        "clear": draw.between(5000, 9000, 200),
        "wall": draw.pick(300, 400, 800, 1000),
        "bw": draw.pick(300, 350),
        "hf": draw.between(100, 140, 10),
        "h": draw.between(500, 700, 50),
        "spacing": draw.between(1500, 3000, 250),
    },
    sketch=lambda clear, h, wall, **_: resting_beam(fmt(clear, "mm"), fmt(h), "", fmt(wall)),
)
