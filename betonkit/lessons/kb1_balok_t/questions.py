"""Questions of Kegiatan Belajar 1."""

from dataclasses import replace
from typing import Any

from betonkit.codes import edition
from betonkit.codes.edition import BLOCK
from betonkit.engine.examples import example
from betonkit.engine.quiz import Choice, Draw, Essay, Mistake, Numeric, Question, Test, load_questions, use_edition
from betonkit.engine.working import Expr, Sheet, reworking
from betonkit.formulas.bars import bar_area, bars_needed
from betonkit.formulas.bending import block_depth, compression_strain, lever_arm
from betonkit.formulas.statics import factored_load
from betonkit.members.beam.figures.flange import floor_sketch
from betonkit.members.beam.figures.outline import section_sketch
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.strength import beam_strength

from .examples import floor_design, floor_with_own_bars, tee_analysis

FROM_TOML = load_questions(__name__)


def _as_rectangle(sheet: Sheet, width: str, key: str) -> float:
    """What comes of treating the T as a plain rectangle of this width, with the steel taken to yield."""
    a = block_depth(sheet["NT"] * 1e3, sheet["fc"], sheet[width])
    z = lever_arm(sheet["d"], a / 2)
    return {"a": a, "z": z, "phiMn": sheet["phi"] * sheet["NT"] * z / 1e3}[key]


def _width_mistakes(key: str) -> list[Mistake]:
    return [
        Mistake(
            value=lambda s: _as_rectangle(s, "bw", key),
            diagnosis="Sepertinya kamu memakai bw sebagai lebar daerah tekan. Di bagian flens, lebarnya b.",
        ),
        Mistake(
            value=lambda s: _as_rectangle(s, "b", key),
            diagnosis="Sepertinya seluruh blok tekan kamu anggap selebar b. Di bawah flens, lebarnya tinggal bw.",
        ),
    ]


def _larger_limit(key: str) -> Mistake:
    """The mistake of stopping at this limit on the flange's width, where another is smaller."""
    return Mistake(value=lambda s: s.get(key), diagnosis="Itu salah satu batasnya, tetapi ada batas yang lebih kecil.")


WIDTH = Numeric(
    key="b",
    label="Lebar flens efektif, b",
    hint="Hitung setiap batas yang datanya ada, lalu ambil yang terkecil.",
    mistakes=[
        _larger_limit("b_span"),
        _larger_limit("b_slab"),
        _larger_limit("b_spacing"),
        Mistake(
            value=lambda s: s["bw"] + s["hf"] / 6,
            diagnosis="Itu rumus yang salah cetak di buku. Yang benar bw + 16 hf.",
        ),
        Mistake(
            value=lambda s: s["bw"] + 8 * s["hf"],
            diagnosis="Tambahan 8 hf berlaku di setiap sisi, jadi jumlahnya 16 hf.",
        ),
    ],
)
AREA = Numeric(
    key="As",
    label="Luas tulangan tarik, As",
    hint="Luas satu batang adalah luas lingkaran. Kalikan dengan jumlah batang.",
    mistakes=[
        Mistake(
            value=lambda s: 4 * s["As"],
            diagnosis="Sepertinya diameter kamu pakai sebagai jari-jari. Luas satu batang = π/4 × D².",
        ),
        Mistake(
            value=lambda s: s["As"] / len(s.beam.tension[0].steel.diameters), diagnosis="Itu luas satu batang saja."
        ),
    ],
)
TENSION = Numeric(
    key="NT",
    label="Gaya tarik, NT",
    hint="Anggap baja leleh: luas dikali tegangan leleh. Hasilnya dalam N; ubah ke kN.",
    mistakes=[
        Mistake(
            value=lambda s: s["As"] * s["fc"] / 1e3,
            diagnosis="Sepertinya kamu mengalikan dengan fc'. Baja bekerja pada fy.",
        )
    ],
)
BEHAVIOUR = Choice(
    key="behaviour",
    label="Balok ini bekerja sebagai",
    options=[
        ("balok T persegi", "T persegi bila flens saja sanggup (NT ≤ ND,flens)."),
        ("balok T murni", "T murni bila flens tidak sanggup (NT > ND,flens)."),
    ],
    right=lambda s: "b" if s["a"] > s["hf"] else "a",
    hint="Bandingkan yang dituntut dengan yang sanggup dipikul flens penuh, 0,85 fc' × b × hf.",
)
BEHAVIOUR_BY_MOMENT = replace(
    BEHAVIOUR,
    options=[
        ("balok T persegi", "T persegi bila flens saja sanggup (Mu ≤ Mr,flens)."),
        ("balok T murni", "T murni bila flens tidak sanggup (Mu > Mr,flens)."),
    ],
    right=lambda s: "b" if s["Mu"] > s["Mr_flange"] else "a",
    hint="Bandingkan momen terfaktor dengan momen tahanan flens penuh.",
)
BLOCK_DEPTH = Numeric(
    key="a",
    label="Tinggi blok tekan, a",
    hint="Gaya tekan harus sama dengan gaya tarik. Jika flens tidak cukup, sisanya dipikul badan.",
    mistakes=[
        *_width_mistakes("a"),
        Mistake(value=lambda s: s["c"], diagnosis="Itu kedalaman garis netral c. Yang ditanya a."),
        Mistake(value=lambda s: s["a"] - s["hf"], diagnosis="Itu baru bagian yang berada di badan. Tambahkan hf."),
        Mistake(value=lambda s: s["a"] * BLOCK, diagnosis="Sepertinya faktor 0,85 pada fc' tertinggal."),
    ],
)
LEVER = Numeric(
    key="z",
    label="Lengan momen, z",
    hint="Ukur dari titik berat daerah tekan sampai ke tulangan tarik.",
    mistakes=[
        Mistake(
            value=lambda s: s["d"] - s["a"] / 2,
            diagnosis="Rumus d − a/2 hanya untuk daerah tekan persegi. Cari titik berat bentuk T-nya.",
        ),
        Mistake(
            value=lambda s: s["d"] - s["a"], diagnosis="Gaya tekan bekerja di titik berat blok, bukan di dasarnya."
        ),
        *_width_mistakes("z"),
    ],
)
_NO_PHI = Mistake(
    value=lambda s: s["Mn"], diagnosis="Angkamu cocok dengan Mn. Momen tahanan masih harus dikali faktor reduksi φ."
)
_NEW_PHI = Mistake(
    value=lambda s: edition("2019").phi_flexure().value * s["Mn"],
    diagnosis="Sepertinya kamu memakai φ edisi 2019. Soal ini memakai edisi 1991.",
)
RESISTANCE = Numeric(
    key="phiMn",
    label="Momen tahanan, Mr = φMn",
    hint="Gaya dikali lengan memberi Mn. Jangan lupa faktor reduksi, dan ubah ke kNm.",
    mistakes=[
        _NO_PHI,
        _NEW_PHI,
        Mistake(
            value=lambda s: s["phi"] * s["NT"] * s["d"] / 1e3,
            diagnosis="Sepertinya lengannya kamu ambil d. Lengan momen adalah z.",
        ),
        *_width_mistakes("phiMn"),
    ],
)
MOST_STEEL = Numeric(
    key="As_max",
    label="Tulangan maksimum, As,maks",
    hint="Mulai dari garis netral seimbang cb, lalu ab, gaya tekannya, dan Asb.",
    mistakes=[
        Mistake(value=lambda s: s["Asb"], diagnosis="Itu tulangan seimbang Asb. Yang diizinkan hanya 75 % darinya.")
    ],
)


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
    steel = sheet.beam.tension[0].steel
    return sheet.ok and sum(steel.diameters) < sheet["bw"] * 0.75 and abs(sheet["a"] / sheet["hf"] - 1) > 0.1


flange = Question(
    id="kb1-latihan-flens",
    title="Latihan: lebar flens efektif",
    text="Balok selebar {bw} mm memikul pelat setebal {hf} mm di kedua sisinya. Bentangnya {span:m} m dan jarak antarbalok {spacing:m} m."
    + use_edition("1991"),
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
)

doubly = Question(
    id="kb1-latihan-rangkap",
    title="Latihan: balok bertulangan rangkap",
    text="Balok selebar {b} mm mempunyai tulangan tarik {steel} pada d = {d} mm dan tulangan tekan {top_steel} pada "
    "d' = {d_prime} mm; fc' = {fc} MPa dan fy = {fy} MPa. Abaikan beton yang tempatnya diambil tulangan tekan."
    + use_edition("1991"),
    parts=[
        Numeric(
            key="a",
            label="Tinggi blok tekan, a",
            hint="Anggap kedua tulangan leleh. Beton hanya perlu mengimbangi selisih gaya keduanya.",
            mistakes=[
                Mistake(
                    value=lambda s: _as_rectangle(s, "b", "a"),
                    diagnosis="Sepertinya gaya tulangan tekan belum kamu kurangkan.",
                )
            ],
        ),
        Numeric(
            key="eps_s_prime",
            label="Regangan tulangan tekan, εs'",
            hint="Cari c dahulu, lalu pakai segitiga regangan dengan 0,003 di tepi atas.",
            mistakes=[
                Mistake(
                    value=lambda s: compression_strain(s["d_prime"], s["a"]),
                    diagnosis="Segitiga regangan memakai c, bukan a.",
                )
            ],
            tolerance=0.02,
        ),
        Numeric(
            key="phiMn",
            label="Momen tahanan, Mr = φMn",
            hint="Jumlahkan dua kopel: beton dengan lengan d − a/2, tulangan tekan dengan lengan d − d'.",
            mistakes=[
                _NO_PHI,
                _NEW_PHI,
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
)

task_1 = Question(
    id="kb1-tugas-1",
    title="Tugas 1: momen tahanan balok T",
    text="Balok-balok lantai berjarak {spacing} mm, dengan bw = {bw} mm, hf = {hf} mm, dan d = {d} mm. Tulangan tariknya "
    "{bars}; fc' = {fc} MPa dan fy = {fy} MPa. Hitung momen tahanannya langkah demi langkah." + use_edition("1991"),
    parts=[WIDTH, AREA, TENSION, BEHAVIOUR, BLOCK_DEPTH, LEVER, RESISTANCE],
    given=example("smk-1-tugas-1").inputs,
    solve=tee_analysis,
    vary=tee,
    sensible=buildable,
    sketch=floor_sketch,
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


def _task_2(**given: Any) -> Sheet:
    """The floor beam's design, then the count of D25 bars, a choice that has one answer."""
    design = floor_design if reworking() else floor_with_own_bars
    sheet = design(**given)
    sheet.heading("Jika dipilih batang D25")
    sheet.step(
        "n",
        bars_needed(sheet.term("As_req"), Expr.symbol("D", 25)),
        "batang",
        "Jumlah batang selalu dibulatkan ke atas.",
    )
    return sheet


def _countable(sheet: Sheet) -> bool:
    """Whether the beam passes, with its block well inside the flange and a count of D25 that rounding cannot change."""
    return sheet.ok and sheet["a"] < 0.9 * sheet["hf"] and 0.15 < sheet["As_req"] / bar_area(25) % 1 < 0.85


task_2 = Question(
    id="kb1-tugas-2",
    title="Tugas 2: merencanakan balok T",
    text="Pelat {hf} mm dipikul balok {bw} × {h} mm berbentang {span:m} m yang berjarak {spacing:m} m. Momen akibat beban mati "
    "{M_DL} kNm dan akibat beban hidup {M_LL} kNm; fc' = {fc} MPa dan fy = {fy} MPa. Dengan perkiraan d = {d} mm, "
    "rencanakan tulangan tariknya." + use_edition("1991"),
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
            mistakes=[Mistake(value=lambda s: s["Mr_flange"] / s["phi"], diagnosis="Faktor reduksi φ tertinggal.")],
        ),
        BEHAVIOUR_BY_MOMENT,
        Numeric(
            key="k",
            label="Koefisien tahanan perlu, k",
            hint="Balik rumus Mr = φ b d² k, dengan momen dalam Nmm.",
            mistakes=[
                Mistake(value=lambda s: s["k"] * s["phi"], diagnosis="Faktor reduksi φ tertinggal di penyebut."),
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
        Numeric(
            key="n",
            label="Jumlah batang jika dipakai D25",
            hint="Bagi luas perlu dengan luas satu batang.",
            mistakes=[Mistake(value=lambda s: s["n"] - 1, diagnosis="Jumlah batang harus dibulatkan ke atas.")],
            tolerance=0,
        ),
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
    given=example("smk-1-tugas-2").inputs,
    solve=_task_2,
    vary=_floor,
    sensible=_countable,
    sketch=floor_sketch,
)

strength_and_limit = Question(
    id="kb1-tes-4",
    title="Momen tahanan dan batas tulangan balok T",
    text="Balok T berbentang {span:m} m dan berjarak {spacing} mm mempunyai bw = {bw} mm, hf = {hf} mm, dan d = {d} mm "
    "(ke titik berat tulangan). Tulangannya {bars}; fc' = {fc} MPa dan fy = {fy} MPa." + use_edition("1991"),
    parts=[WIDTH, TENSION, BEHAVIOUR, RESISTANCE, MOST_STEEL],
    given=example("smk-1-tes-4").inputs,
    solve=tee_analysis,
    vary=lambda draw: {"span": draw.between(5000, 9000, 500)} | tee(draw, wide=4),
    sensible=buildable,
    sketch=floor_sketch,
)
formative = Test(
    id="kb1-tes",
    title="Tes Formatif 1",
    questions=[FROM_TOML["kb1-tes-1"], FROM_TOML["kb1-tes-2"], FROM_TOML["kb1-tes-3"], strength_and_limit],
)
