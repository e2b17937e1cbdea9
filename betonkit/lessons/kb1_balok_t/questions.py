"""Questions of Kegiatan Belajar 1."""

from dataclasses import replace
from typing import Any

from betonkit.codes import edition
from betonkit.engine.examples import example
from betonkit.engine.quiz import USE_EDITION, Case, Draw, Essay, Given, Mistake, Numeric, Question, Test, load_questions
from betonkit.engine.working import DIAMETER, Expr, Sheet, fmt, reworking
from betonkit.formulas.bars import bar_area, bars_needed
from betonkit.formulas.statics import factored_load
from betonkit.members.beam.checks import record_most_steel
from betonkit.members.beam.figures.flange import floor_sketch
from betonkit.members.beam.figures.outline import section_sketch
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.k_method import two_or_more
from betonkit.members.beam.strength import beam_strength

from . import cases
from .examples import floor_design, floor_with_own_bars, tee_analysis
from .parts import (
    AREA,
    BEHAVIOUR,
    BEHAVIOUR_BY_MOMENT,
    BLOCK_DEPTH,
    FULL_PHI,
    LEVER,
    MOST_STEEL,
    NO_PHI,
    PHI_BY_STRAIN,
    RESISTANCE,
    TENSION,
    WIDTH,
    as_rectangle,
)

FROM_TOML = load_questions(__name__)
_USUAL_BAR = 25  # mm


def tee(draw: Draw, wide: int = 14) -> dict[str, Any]:
    """Draw the givens of a T-beam in a floor.

    One draw in `wide` has a flange that holds the block. The others need a deep block, to differ from a rectangle.
    """
    if draw.below(wide) == 0:
        floor = {
            "spacing": draw.between(800, 1500, 50),
            "hf": draw.between(80, 120, 10),
            "d": draw.between(340, 560, 20),
        }
        bars = f"{draw.between(3, 6)}D{draw.pick(22, 25, 29)}"
    else:
        floor = {"spacing": draw.between(550, 800, 50), "hf": draw.pick(50, 60), "d": draw.between(360, 520, 10)}
        bars = f"{draw.between(5, 6)}D{draw.pick(25, 29)}"
    return floor | {
        "bw": draw.pick(250, 300),
        "bars": bars,
        "fc": draw.pick(20, 22.5, 25),
        "fy": draw.pick(300, 350, 400),
    }


def buildable(sheet: Sheet) -> bool:
    """Whether the beam passes, needs at most two layers, and has a block too far from hf for rounding to decide."""
    if cases.REDUCED_PHI.applies(sheet):
        return False
    steel = sheet.beam.tension[0].steel
    return sheet.ok and sum(steel.diameters) < sheet["bw"] * 0.75 and abs(sheet["a"] / sheet["hf"] - 1) > 0.1


flange = Question(
    id="kb1-latihan-flens",
    title="Latihan: lebar flens efektif",
    text="Balok selebar {bw} mm memikul pelat setebal {hf} mm di kedua sisinya. Bentangnya {span:m} m dan jarak antarbalok {spacing:m} m."
    + USE_EDITION,
    parts=[WIDTH],
    given={"bw": 250, "hf": 120, "span": 6000, "spacing": 3000, "code": "1991"},
    solve=flange_width,
    vary=lambda draw: {
        "bw": draw.pick(200, 250, 300, 350),
        "hf": draw.between(80, 140, 10),
        "span": draw.between(4000, 10000, 500),
        "spacing": draw.between(1250, 3500, 250),
    },
    sketch=floor_sketch,
    inputs={"span": cases.FLOOR_SPAN},
)

doubly = Question(
    id="kb1-latihan-rangkap",
    title="Latihan: balok bertulangan rangkap",
    text="Balok selebar {b} mm mempunyai tulangan tarik {steel} pada d = {d} mm dan tulangan tekan {top_steel} pada "
    "d' = {d_prime} mm; fc' = {fc} MPa dan fy = {fy} MPa. Abaikan beton yang tempatnya diambil tulangan tekan."
    + USE_EDITION,
    parts=[
        Numeric(
            key="a",
            label="Tinggi blok tekan, a",
            hint="Anggap kedua tulangan leleh. Beton hanya perlu mengimbangi selisih gaya keduanya.",
            mistakes=[
                Mistake(
                    value=lambda s: as_rectangle(s, "b", "a"),
                    diagnosis="Sepertinya gaya tulangan tekan belum kamu kurangkan.",
                )
            ],
        ),
        Numeric(
            key="eps_s_prime",
            label="Regangan tulangan tekan, εs'",
            hint="Cari c dahulu, lalu pakai segitiga regangan dengan 0,003 di tepi atas.",
            tolerance=0.02,
        ),
        Numeric(
            key="phiMn",
            label="Momen tahanan, Mr = φMn",
            hint="Jumlahkan dua kopel: beton dengan lengan d − a/2, tulangan tekan dengan lengan d − d'.",
            hints={
                "2019": "Jumlahkan kopel beton, berlengan d − a/2, dan kopel baja, berlengan d − d'." + PHI_BY_STRAIN
            },
            mistakes=[
                NO_PHI,
                FULL_PHI,
                Mistake(
                    value=lambda s: s["phi"] * s["ND"] * s["z"] / 1e3,
                    diagnosis="Itu baru kopel beton. Tambahkan kopel tulangan tekan.",
                ),
            ],
        ),
    ],
    given={
        "b": 350,
        "d": 560,
        "steel": "6D29",
        "top_steel": "2D25",
        "d_prime": 62,
        "fc": 20,
        "fy": 400,
        "code": "1991",
    },
    solve=beam_strength,
    vary=lambda draw: {
        "b": draw.pick(300, 350, 400),
        "d": draw.between(480, 680, 20),
        "steel": f"{draw.between(5, 8)}D{draw.pick(25, 29)}",
        "top_steel": f"{draw.between(2, 3)}D{draw.pick(19, 22, 25)}",
        "d_prime": draw.pick(60, 65),
        "fc": draw.pick(20, 25),
        "fy": draw.pick(300, 350, 400),
    },
    sensible=lambda sheet: sheet.ok and sheet["eps_s_prime"] > 1.03 * sheet["eps_y"],
    sketch=lambda **given: section_sketch(beam_strength(**given).beam),
    inputs={
        "steel": cases.TENSION_BARS,
        "top_steel": Given(label="tulangan tekan, misalnya 2D19, atau luasnya dalam mm²"),
        "d_prime": cases.TOP_DEPTH,
    },
    cases=[cases.TOP_NOT_YIELDING, cases.NOT_YIELDING],
)

task_1 = Question(
    id="kb1-tugas-1",
    title="Tugas 1: momen tahanan balok T",
    text="Balok-balok lantai berjarak {spacing} mm, dengan bw = {bw} mm, hf = {hf} mm, dan d = {d} mm. Tulangan tariknya "
    "{bars}; fc' = {fc} MPa dan fy = {fy} MPa. Hitung momen tahanannya langkah demi langkah." + USE_EDITION,
    parts=[WIDTH, AREA, TENSION, BEHAVIOUR, BLOCK_DEPTH, LEVER, RESISTANCE],
    given=example("smk-1-tugas-1").inputs,
    solve=tee_analysis,
    vary=tee,
    sensible=buildable,
    sketch=floor_sketch,
    inputs={
        "spacing": Given(label="jarak antarbalok, atau lebar flens jika itu yang diketahui", unit="mm"),
        "bars": cases.TENSION_BARS,
    },
    cases=[cases.AREA_GIVEN, cases.TEE_NOT_YIELDING, cases.REDUCED_PHI],
)


def _floor(draw: Draw) -> dict[str, Any]:
    h = draw.between(500, 700, 50)
    dead = draw.between(50, 130, 5)
    return {
        "span": draw.between(6000, 9000, 500),
        "spacing": draw.between(1500, 3000, 250),
        "bw": draw.pick(300, 350),
        "hf": draw.pick(100, 110, 120),
        "h": h,
        "d": h - 70,
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(350, 400),
        "M_DL": dead,
        "M_LL": dead + draw.between(10, 90, 5),
    }


def _task_2(*, bar: float = _USUAL_BAR, **given: Any) -> Sheet:
    """The floor beam's design, then the count of bars of one size, a choice that has one answer."""
    design = floor_design if reworking() else floor_with_own_bars
    sheet = design(**given)
    sheet.attach(counted_bar=DIAMETER.read("bar", bar))
    if "As_req" in sheet:
        sheet.heading(f"Jika dipilih batang D{fmt(bar)}")
        count = two_or_more(bars_needed(sheet.term("As_req"), Expr.symbol("D", bar)))
        sheet.step("n", count, "batang", "Jumlah batang selalu dibulatkan ke atas.")
    return sheet


def _countable(sheet: Sheet) -> bool:
    """Whether the beam passes, with its block well inside the flange and a count of D25 that rounding cannot change."""
    if not sheet.ok or cases.LEAST_STEEL.applies(sheet):
        return False
    return sheet["a"] < 0.9 * sheet["hf"] and 0.15 < sheet["As_req"] / bar_area(_USUAL_BAR) % 1 < 0.85


_COUNT = Numeric(
    key="n",
    label=f"Jumlah batang jika dipakai D{_USUAL_BAR}",
    hint="Bagi luas perlu dengan luas satu batang.",
    tolerance=0,
    bar=lambda s: s.counted_bar,
)
_OTHER_BAR = Case(
    applies=lambda s: "n" in s and s.counted_bar != _USUAL_BAR,
    name="Jumlah batang dihitung untuk diameter yang kamu isi.",
    parts=[replace(_COUNT, label="Jumlah batang, n")],
)

task_2 = Question(
    id="kb1-tugas-2",
    title="Tugas 2: merencanakan balok T",
    text="Pelat {hf} mm dipikul balok {bw} × {h} mm berbentang {span:m} m yang berjarak {spacing:m} m. Momen akibat beban mati "
    "{M_DL} kNm dan akibat beban hidup {M_LL} kNm; fc' = {fc} MPa dan fy = {fy} MPa. Dengan perkiraan d = {d} mm, "
    "rencanakan tulangan tariknya." + USE_EDITION,
    parts=[
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Beban mati dan beban hidup mempunyai faktor beban yang berbeda.",
            mistakes=[
                Mistake(value=lambda s: s["M_DL"] + s["M_LL"], diagnosis="Momennya belum dikali faktor beban."),
                Mistake(
                    value=lambda s: factored_load(s["M_LL"], s["M_DL"]),
                    diagnosis="Faktornya tertukar: 1,2 untuk beban mati, 1,6 untuk beban hidup.",
                ),
            ],
        ),
        WIDTH,
        Numeric(
            key="Mr_flange",
            label="Momen tahanan bila blok tekan setebal flens",
            hint="Gaya tekan flens penuh dikali lengan d − hf/2, lalu dikali φ.",
        ),
        BEHAVIOUR_BY_MOMENT,
        Numeric(
            key="k",
            label="Koefisien tahanan perlu, k",
            hint="Balik rumus Mr = φ b d² k, dengan momen dalam Nmm.",
            mistakes=[
                Mistake(
                    value=lambda s: s["k"] * s["b"] / s["bw"],
                    diagnosis="Sepertinya kamu memakai bw. Daerah tekannya selebar b.",
                ),
            ],
        ),
        Numeric(
            key="As_req",
            label="Luas tulangan perlu, As",
            hint="Cari ρ untuk k itu (simpan empat angka), lalu kalikan dengan b dan d.",
            mistakes=[
                Mistake(
                    value=lambda s: s["As_req"] * s["bw"] / s["b"],
                    diagnosis="Rasio ρ ini dihitung pada lebar b, jadi kalikan dengan b, bukan bw.",
                )
            ],
            tolerance=0.02,
        ),
        _COUNT,
        Essay(
            key="checks",
            label="Pilih tulanganmu, lalu tuliskan pemeriksaan yang kamu lakukan.",
            points=[
                "Batang muat dalam lebar badan; jika tidak, disusun dua lapis.",
                "Tinggi efektif dihitung ulang dari letak batang yang sebenarnya.",
                "As tidak kurang dari tulangan minimum, yang dihitung pada bw.",
                "As tidak melebihi As,maks, dan Mr tidak kurang dari Mu.",
            ],
        ),
    ],
    given={**example("smk-1-tugas-2").inputs, "bar": _USUAL_BAR},
    solve=_task_2,
    vary=_floor,
    sensible=_countable,
    sketch=floor_sketch,
    inputs={
        "span": cases.FLOOR_SPAN,
        "M_DL": Given(label="momen akibat beban mati", unit="kNm"),
        "M_LL": Given(label="momen akibat beban hidup", unit="kNm"),
        "d": Given(label="perkiraan tinggi efektif, d", unit="mm"),
        "bar": Given(label="diameter tulangan, D", unit="mm"),
    },
    cases=[
        cases.dead_load_governs("Mu", "M_DL", "M_LL"),
        cases.TEE_TOO_SMALL,
        cases.TRUE_TEE_DESIGN,
        cases.LEAST_STEEL,
        _OTHER_BAR,
        cases.extra_bars(lambda s: s.counted_bar),
    ],
)


def _tee_with_limit(**given: Any) -> Sheet:
    sheet = tee_analysis(**given)
    record_most_steel(sheet, edition(given["code"]))
    return sheet


strength_and_limit = Question(
    id="kb1-tes-4",
    title="Momen tahanan dan batas tulangan balok T",
    text="Balok T berbentang {span:m} m dan berjarak {spacing} mm mempunyai bw = {bw} mm, hf = {hf} mm, dan d = {d} mm "
    "(ke titik berat tulangan). Tulangannya {bars}; fc' = {fc} MPa dan fy = {fy} MPa." + USE_EDITION,
    parts=[WIDTH, TENSION, BEHAVIOUR, RESISTANCE, MOST_STEEL],
    given=example("smk-1-tes-4").inputs,
    solve=_tee_with_limit,
    vary=lambda draw: {"span": draw.between(5000, 9000, 500)} | tee(draw, wide=4),
    sensible=buildable,
    sketch=floor_sketch,
    inputs={"span": cases.FLOOR_SPAN, "bars": cases.TENSION_BARS},
    cases=[cases.TEE_NOT_YIELDING, cases.REDUCED_PHI],
)
formative = Test(
    id="kb1-tes",
    title="Tes Formatif 1",
    questions=[FROM_TOML["kb1-tes-1"], FROM_TOML["kb1-tes-2"], FROM_TOML["kb1-tes-3"], strength_and_limit],
)
