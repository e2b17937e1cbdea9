"""Kegiatan Belajar 1: an exercise like each worked example."""

from dataclasses import replace
from typing import Any

from betonkit.codes import OLDER, edition, year_of
from betonkit.engine.drawing import COMPRESSION, TENSION, Picture
from betonkit.engine.quiz import USE_EDITION, Case, Draw, Given, Mistake, Numeric, Question
from betonkit.engine.working import MOMENT, SIZE, Sheet, fmt
from betonkit.lessons.bekal_awal.questions import rectangle
from betonkit.members.beam.figures.outline import section_sketch
from betonkit.members.beam.k_factor import steel_limits
from betonkit.members.materials import grades

from . import cases, parts, questions as asked
from .examples import first_couple, notched, record_needed, second_couple

recalled = replace(
    rectangle,
    id="kb1-latihan-persegi",
    given={"b": 300, "d": 440, "steel": "4D19", "fc": 25, "fy": 400, "code": "1991"},
    drill=True,
)

true_tee = replace(
    asked.task_1,
    id="kb1-latihan-t-murni",
    title="Latihan: seperti contoh 1",
    parts=[parts.WIDTH, parts.AREA, parts.TENSION, parts.BLOCK_DEPTH, parts.LEVER, parts.RESISTANCE],
    given={"spacing": 650, "bw": 300, "hf": 60, "d": 460, "bars": "5D25", "fc": 20, "fy": 400, "code": "1991"},
    sensible=lambda sheet: asked.buildable(sheet) and sheet["a"] > sheet["hf"],
    cases=[
        Case(applies=lambda s: s["a"] <= s["hf"], name="Blok tekannya tinggal di flens: ini balok T persegi."),
        *asked.task_1.cases,
    ],
    drill=True,
)

wide_flange = replace(
    asked.strength_and_limit,
    id="kb1-latihan-t-persegi",
    title="Latihan: seperti contoh 2",
    parts=[parts.WIDTH, parts.TENSION, parts.BLOCK_DEPTH, parts.RESISTANCE, parts.MOST_STEEL],
    given={
        "span": 6000,
        "spacing": 1200,
        "bw": 300,
        "hf": 100,
        "d": 480,
        "bars": "4D25",
        "fc": 20,
        "fy": 400,
        "code": "1991",
    },
    vary=lambda draw: {"span": draw.between(5000, 9000, 500)} | asked.tee(draw, wide=1),
    sensible=lambda sheet: asked.buildable(sheet) and sheet["a"] < sheet["hf"],
    cases=[
        Case(
            applies=lambda s: s["a"] > s["hf"],
            name="Blok tekannya masuk ke badan: ini balok T murni.",
            parts=[parts.LEVER, parts.RESISTANCE],
        ),
        *asked.strength_and_limit.cases,
    ],
    drill=True,
)

easy_tee = replace(
    wide_flange,
    id="kb1-latihan-t-mudah",
    title="Latihan: blok tekan tinggal di flens",
    parts=[parts.WIDTH, parts.TENSION, parts.BLOCK_DEPTH, parts.RESISTANCE],
    given={**wide_flange.given, "span": 5000, "spacing": 1500, "d": 440, "bars": "4D22"},
)

notch = Question(
    id="kb1-latihan-takik",
    title="Latihan: seperti contoh 3",
    text="Balok pracetak selebar {bw} mm ditakik sedalam {hf} mm, sehingga lebar puncaknya tinggal {b} mm. Tinggi efektifnya "
    "{d} mm dan tulangannya {bars}; fc' = {fc} MPa dan fy = {fy} MPa." + USE_EDITION,
    parts=[
        parts.TENSION,
        Numeric(
            key="ND_flange",
            label="Gaya tekan yang sanggup dipikul puncaknya",
            hint="Tegangan blok tekan dikali luas puncak yang sempit itu.",
            mistakes=[
                Mistake(
                    value=lambda s: s["ND_flange"] * s["bw"] / s["b"],
                    diagnosis="Sedalam takik, lebarnya hanya selebar puncak.",
                )
            ],
        ),
        # Each keeps only those of the T-beam's mistakes that a notched beam allows.
        replace(parts.BLOCK_DEPTH, mistakes=parts.BLOCK_DEPTH.mistakes[2:4]),
        replace(parts.LEVER, mistakes=parts.LEVER.mistakes[:2]),
        replace(parts.RESISTANCE, mistakes=parts.RESISTANCE.mistakes[:3]),
    ],
    given={"b": 150, "bw": 400, "hf": 120, "d": 540, "bars": "4D29", "fc": 20, "fy": 300, "code": "1991"},
    solve=notched,
    vary=lambda draw: {
        "b": draw.between(140, 200, 10),
        "bw": draw.pick(400, 450, 500),
        "hf": draw.pick(100, 120, 150),
        "d": draw.between(480, 680, 20),
        "bars": f"{draw.between(4, 5)}D{draw.pick(25, 29, 32)}",
        "fc": draw.pick(20, 25),
    },
    sensible=lambda sheet: sheet.ok and sheet["a"] > 1.2 * sheet["hf"],
    sketch=lambda **given: section_sketch(notched(**given).beam),
    aids=["Puncak yang sempit itu dihitung sebagai flens."],
    inputs={
        "bw": Given(label="lebar balok di bawah takik, bw", unit="mm"),
        "hf": Given(label="kedalaman takik atau tebal flens, hf", unit="mm"),
        "b": Given(label="lebar puncak atau flens, b", unit="mm"),
        "bars": cases.TENSION_BARS,
    },
    cases=[
        Case(
            applies=lambda s: "phiMn_effective" in s,
            name="Flens setipis ini tidak seluruhnya ikut bekerja. Isi b dengan lebar efektifnya, paling besar bw + 16 hf.",
            refused=True,
        ),
        Case(
            applies=lambda s: s["b"] >= s["bw"],
            name="Puncaknya tidak lebih sempit dari badan, jadi ini balok T biasa dengan flens selebar b.",
            parts=[
                Numeric(
                    key="ND_flange",
                    label="Gaya tekan yang sanggup dipikul flens",
                    hint="Tegangan blok tekan dikali luas flens.",
                ),
                parts.BEHAVIOUR,
                parts.BLOCK_DEPTH,
                parts.LEVER,
                parts.RESISTANCE,
            ],
        ),
        Case(
            applies=lambda s: s["b"] < s["bw"] and s["a"] <= s["hf"],
            name="Blok tekannya tinggal di puncak, jadi daerah tekannya persegi.",
        ),
        cases.TEE_NOT_YIELDING,
    ],
    drill=True,
)

design = replace(
    asked.task_2,
    id="kb1-latihan-rencana",
    title="Latihan: seperti contoh 4",
    parts=[part for part in asked.task_2.markable if part is not parts.BEHAVIOUR_BY_MOMENT],
    given={**asked.task_2.given, "span": 6500, "spacing": 2250, "h": 600, "d": 530, "M_DL": 90, "M_LL": 130},
    drill=True,
)


def _two_couples(*, b: float, d: float, d_prime: float, Mu: float, fc: float, fy: float, code: str) -> Sheet:
    sheet = Sheet("Tulangan rangkap yang dibutuhkan", edition(code).name)
    sheet.given("b", b, SIZE, "lebar")
    sheet.given("d", d, SIZE, "tinggi efektif")
    sheet.given("d_prime", d_prime, "mm", "kedalaman tulangan tekan")
    sheet.given("Mu", Mu, MOMENT, "momen terfaktor")
    grades(sheet, edition(code), fc, fy)
    first_couple(sheet, edition(code))
    if sheet["Mu"] > sheet["Mu1"]:
        second_couple(sheet)
    else:
        rho, width, depth, concrete, steel = sheet.terms("rho_req b d fc fy")
        record_needed(sheet, rho * width * depth, edition(code).As_min(concrete, steel, width, depth))
    sheet.note(
        "Ini baru luas yang dibutuhkan. Setelah batang dipilih, periksa lagi daktilitas, muatnya, dan d.", warning=True
    )
    return sheet


def _steel_at_least_strain(sheet: Sheet) -> float | None:
    """As1 in mm2 at the least strain allowed, in an edition that limits the strain."""
    year = year_of(sheet)
    if year in OLDER:
        return None
    return steel_limits(fc=sheet["fc"], fy=sheet["fy"], code=year)["rho_max"] * sheet["b"] * sheet["d"]


def _overloaded(draw: Draw) -> dict[str, Any]:
    """Draw a beam whose moment, a multiple of 10 kNm, is too much for tension steel alone."""
    b = draw.pick(300, 350, 400)
    d = draw.between(460, 620, 20)
    fc = draw.pick(20, 25)
    share = draw.between(0.26, 0.31, 0.01)  # Mu over fc' b d²
    return {"b": b, "d": d, "fc": fc, "Mu": 10 * round(share * fc * b * d**2 / 1e7)}


def _blank_sketch(b: float, d: float, d_prime: float, **_: object) -> Picture:
    picture = Picture("Penampang balok persegi dengan tulangan tarik dan tulangan tekan yang belum diketahui luasnya.")
    panel = picture.drawing((0, b), (d + 80, 0), (280, 250), margin=(44, 34, 70, 8))
    panel.rect((0, 0), (b, d + 80))
    for depth, name, colour in ((d, "As = ?", TENSION), (d_prime, "As' = ?", COMPRESSION)):
        panel.line([(50, depth), (b - 50, depth)], colour, 5)
        panel.text((b, depth), name, 6, align="left", colour=colour)
    panel.dimension((0, 0), (b, 0), f"b = {fmt(b)}", 12)
    panel.dimension((0, 0), (0, d), f"d = {fmt(d)}", -12)
    return picture


couples = Question(
    id="kb1-latihan-kopel",
    title="Latihan: seperti contoh 5",
    text="Balok selebar {b} mm dengan d = {d} mm dan d' = {d_prime} mm harus memikul Mu = {Mu} kNm; fc' = {fc} MPa dan fy = {fy} "
    "MPa. Bagi momennya menjadi dua kopel, dengan kopel pertama pada rasio tulangan maksimum." + USE_EDITION,
    parts=[
        Numeric(
            key="As1",
            label="Tulangan tarik kopel pertama, As1",
            hint="Rasio maksimum dikali b dan d.",
            hints={"2019": "Ambil rasio terbesar selama φ belum turun, yaitu pada εt = 0,005. Kalikan dengan b dan d."},
            mistakes=[
                Mistake(
                    value=lambda s: s["As1"] / 0.75,
                    diagnosis="Itu tulangan seimbang. Yang diizinkan hanya 75 % darinya.",
                    editions=OLDER,
                ),
                Mistake(
                    value=_steel_at_least_strain,
                    diagnosis="Itu pada εt = 0,004, saat φ sudah turun. Untuk kopel pertama, pakai εt = 0,005.",
                ),
            ],
        ),
        Numeric(
            key="Mu1",
            label="Momen tahanan kopel pertama, Mu1",
            hint="Gaya tarik As1 dikali lengannya, lalu dikali φ.",
        ),
        Numeric(
            key="As_prime_req",
            label="Tulangan tekan yang dibutuhkan, As'",
            hint="Sisa momennya dipikul kopel berlengan d − d'. Periksa dulu tegangan tulangan tekan.",
            tolerance=0.02,
        ),
        Numeric(
            key="As_req",
            label="Seluruh tulangan tarik yang dibutuhkan, As",
            hint="Kedua kopel sama-sama memerlukan tulangan tarik.",
            mistakes=[
                Mistake(
                    value=lambda s: s["As1"], diagnosis="Itu baru kopel pertama. Tambahkan pasangan tulangan tekan."
                )
            ],
        ),
    ],
    given={"b": 350, "d": 500, "d_prime": 62, "Mu": 470, "fc": 20, "fy": 400, "code": "1991"},
    solve=_two_couples,
    vary=_overloaded,
    sensible=lambda sheet: 0.25 < sheet["Mu2"] / sheet["Mu1"] < 0.5,
    sketch=_blank_sketch,
    cases=[cases.ONE_COUPLE, cases.LEAST_STEEL],
    drill=True,
)
