"""Questions on rectangular beams. The chapter sets none, so all are ours."""

from typing import Any

from betonkit.codes import OLDER, edition, edition_of
from betonkit.codes.concrete_grades import AGES, CYLINDER_OVER_CUBE, SHARES
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Choice, Given, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet, fmt
from betonkit.formulas.bars import bar_area
from betonkit.formulas.bending import strain_depth_ratio
from betonkit.formulas.statics import factored_load
from betonkit.lessons.kb1_balok_t.cases import AREA_GIVEN, NOT_YIELDING, REDUCED_PHI, TENSION_BARS, dead_load_governs
from betonkit.lessons.kb1_balok_t.parts import AREA, FULL_PHI, PHI_BY_STRAIN
from betonkit.lessons.kb2_geser.cases import LEGS_GIVEN, bar_size, count_legs, leg_count
from betonkit.members.beam.bar_fit import COVER, STIRRUP
from betonkit.members.beam.checks import record_most_steel
from betonkit.members.beam.figures.k_method import span_panel
from betonkit.members.beam.figures.outline import blank_sketch, section_sketch
from betonkit.members.beam.k_method import k_method
from betonkit.members.beam.strength import beam_strength
from betonkit.members.concrete.figures.grade import cube_and_cylinder
from betonkit.members.concrete.grade import grade_to_fc, strength_at_age

from . import cases
from .examples import end_stirrups, loaded_beam
from .parts import BLOCK, COUNT, DEPTH, FACTOR, FITTING, LARGEST_FACTOR, LEAST_DEPTH, STEEL

FROM_TOML = load_questions(__name__)

_COVER = " Selimut beton {cover} mm, sengkang D{stirrup}, dan jarak bersihnya yang minimum."
_YOUNG = ", ".join(f"{fmt(100 * x)} % pada {days} hari" for days, x in zip(AGES, SHARES, strict=True) if days < 28)


def _site_test(*, K: float, days: float, measured: float) -> Sheet:
    sheet = grade_to_fc(K=K)
    sheet.include(strength_at_age(fc=sheet["fc"], days=days, measured=measured))
    return sheet


grade = Question(
    id="persegi-latihan-mutu",
    title="Latihan: hasil uji beton muda",
    text="Sebuah proyek memesan beton K-{K}. Pada umur {days} hari, silinder ujinya hancur pada {measured} MPa. Pakai konversi "
    f"kubus ke silinder (0,83 dan 0,0981). Dibandingkan dengan umur 28 hari, kekuatan beton adalah {_YOUNG}.",
    parts=[
        Numeric(
            key="fc",
            label="Mutu rencana, fc'",
            hint="Ada dua perubahan: bentuk benda uji dan satuan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["fc"] / CYLINDER_OVER_CUBE,
                    diagnosis="Itu masih kuat tekan kubus. Silinder lebih lemah.",
                ),
                Mistake(
                    value=lambda s: s["K"] / 10,
                    diagnosis="Itu baru perubahan satuan secara kasar. Bentuk benda ujinya juga berbeda.",
                ),
                Mistake(
                    value=lambda s: s["K"] * 0.083,
                    diagnosis="Itu jalan pintas lapangan. Soal ini meminta 0,0981 untuk satuannya.",
                ),
            ],
        ),
        Numeric(
            key="fc_28",
            label="Perkiraan kuat tekan pada 28 hari",
            hint="Hasil uji itu baru sekian persen dari kekuatan 28 hari.",
            mistakes=[
                Mistake(
                    value=lambda s: s["measured"] * s["share"],
                    diagnosis="Beton akan menguat, jadi bagilah, jangan dikalikan.",
                )
            ],
        ),
        Choice(
            key="verdict",
            label="Apakah beton ini diperkirakan mencapai mutunya?",
            options=[
                ("ya", "Jawabannya ya bila perkiraan 28 hari tidak kurang dari fc'."),
                ("tidak", "Jawabannya tidak bila perkiraan 28 hari kurang dari fc'."),
            ],
            right=lambda s: "a" if s.ok else "b",
            hint="Bandingkan pada umur yang sama.",
        ),
    ],
    given={"K": 300, "days": 7, "measured": 14.5},
    solve=_site_test,
    vary=lambda draw: {
        "K": draw.between(225, 400, 25),
        "days": draw.pick(3, 7, 14),
        "measured": draw.between(7, 30, 0.5),
    },
    sensible=lambda sheet: 0.04 < abs(sheet["fc_28"] / sheet["fc"] - 1) < 0.25,
    sketch=lambda K, measured, days: cube_and_cylinder(f"dipesan K-{K}", f"{fmt(measured, 'MPa')} pada {days} hari"),
    aids=["persegi-umur"],
    cases=cases.OTHER_AGES,
)


def _one_layer(sheet: Sheet) -> bool:
    return (
        sheet.ok
        and sheet["rows"] == 1
        and sheet["K"] > 1.6
        and 0.1 < sheet["As_req"] / bar_area(sheet["bar"]) % 1 < 0.9
    )


design = Question(
    id="persegi-soal-tulangan",
    title="Soal 1: mencari tulangan",
    text="Balok {b} × {h} mm di atas dua tumpuan berjarak {span:m} m memikul beban mati {qD} kN/m (belum termasuk berat "
    "sendiri, {gamma_c} kN/m³) dan beban hidup {qL} kN/m; fc' = {fc} MPa dan fy = {fy} MPa. Rencanakan dengan D{bar}."
    + _COVER
    + USE_EDITION,
    parts=[
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Tambahkan berat sendiri pada beban mati, beri faktor beban, lalu hitung momen di tengah bentang.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Mu"] * factored_load(s["qD"], s["qL"]) / s["qu"],
                    diagnosis="Berat balok sendiri tertinggal.",
                ),
                Mistake(
                    value=lambda s: s["Mu"] * (s["q_dead"] + s["qL"]) / s["qu"],
                    diagnosis="Bebannya belum dikali faktor beban.",
                ),
            ],
        ),
        DEPTH,
        FACTOR,
        BLOCK,
        STEEL,
        COUNT,
        FITTING,
    ],
    given={
        "span": 7000,
        "b": 350,
        "h": 600,
        "qD": 20,
        "qL": 12,
        "gamma_c": 24,
        "fc": 30,
        "fy": 400,
        "bar": 25,
        "cover": COVER,
        "stirrup": STIRRUP,
        "code": "2002",
    },
    solve=loaded_beam,
    vary=lambda draw: {
        "span": draw.between(4500, 8000, 500),
        "b": draw.pick(250, 300, 350),
        "h": draw.between(450, 700, 50),
        "qD": draw.between(10, 24),
        "qL": draw.between(6, 15),
        "fc": draw.pick(20, 25, 30),
        "bar": draw.pick(19, 22, 25),
    },
    sensible=_one_layer,
    sketch=blank_sketch,
    inputs={
        "qD": Given(label="beban mati, qD", unit="kN/m"),
        "gamma_c": Given(label="berat jenis beton (0 jika qD sudah memuat berat sendiri)", unit="kN/m³"),
        **cases.COVER_INPUTS,
    },
    cases=[cases.DEEP, dead_load_governs("qu", "q_dead", "qL"), cases.TOO_SMALL, *cases.BAR_CASES],
)


def _too_small(sheet: Sheet) -> bool:
    """Whether K, for one layer of bars, is clearly but not wildly above K_max."""
    return "d_min" in sheet and sheet["rows"] == 1 and 1.1 < sheet["K"] / sheet["K_max"] < 1.8


resize = Question(
    id="persegi-soal-ukuran",
    title="Soal 2: memperbesar penampang",
    text="Balok {b} × {h} mm diusulkan untuk Mu = {Mu} kNm, dengan satu lapis D{bar}; fc' = {fc} MPa dan fy = {fy} MPa."
    + _COVER
    + USE_EDITION,
    parts=[
        DEPTH,
        FACTOR,
        LARGEST_FACTOR,
        LEAST_DEPTH,
    ],
    given={
        "Mu": 260,
        "b": 300,
        "h": 450,
        "fc": 20,
        "fy": 400,
        "bar": 22,
        "cover": COVER,
        "stirrup": STIRRUP,
        "code": "2002",
    },
    solve=k_method,
    vary=lambda draw: {
        "Mu": draw.between(150, 450, 10),
        "b": draw.pick(250, 300, 350),
        "h": draw.between(350, 550, 50),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(300, 350, 400),
    },
    sensible=_too_small,
    sketch=blank_sketch,
    inputs=cases.COVER_INPUTS,
    cases=[cases.LARGE_ENOUGH, *cases.BAR_CASES],
)


def _strength_and_limit(**given: Any) -> Sheet:
    sheet = beam_strength(**given)
    record_most_steel(sheet, edition(given["code"]))
    return sheet


def _steel_at_full_phi(sheet: Sheet) -> float | None:
    """As in mm2 at the strain from which phi is full, in an edition that has one."""
    strain = edition_of(sheet).eps_tension_controlled
    if not strain:
        return None
    return sheet["As_max"] * strain_depth_ratio(strain().value) * sheet["d"] / sheet["c_max"]


strength = Question(
    id="persegi-soal-momen",
    title="Soal 3: mencari momen tahanan",
    text="Balok selebar {b} mm diberi {steel} pada d = {d} mm; fc' = {fc} MPa dan fy = {fy} MPa." + USE_EDITION,
    parts=[
        AREA,
        Numeric(
            key="As_min",
            label="Tulangan minimum",
            hint="Ada dua rumus; ambil yang hasilnya lebih besar.",
            hints={"1991": "Rasio minimumnya hanya bergantung pada fy. Kalikan dengan b dan d."},
            mistakes=[
                Mistake(
                    value=lambda s: 1.4 / s["fy"] * s["b"] * s["d"],
                    diagnosis="Di atas 31,36 MPa, rumus dengan √fc' yang lebih besar.",
                ),
                Mistake(
                    value=lambda s: s["fc"] ** 0.5 / 4 / s["fy"] * s["b"] * s["d"],
                    diagnosis="Pada mutu ini 1,4/fy lebih besar.",
                    editions=("2002", "2019"),
                ),
            ],
        ),
        Numeric(
            key="As_max",
            label="Tulangan maksimum",
            hint="Tentukan β1 dahulu, lalu ρmaks dikali b dan d.",
            hints={"2019": "Tentukan β1 dahulu, lalu ρmaks pada regangan tarik terkecil yang diizinkan, 0,004."},
            mistakes=[
                Mistake(
                    value=lambda s: s["Asb"],
                    diagnosis="Itu tulangan seimbang. Yang diizinkan hanya 75 % darinya.",
                    editions=OLDER,
                ),
                Mistake(
                    value=_steel_at_full_phi,
                    diagnosis="Itu pada εt = 0,005, batas agar φ tetap penuh. Balok masih diizinkan sampai εt = 0,004.",
                ),
                Mistake(
                    value=lambda s: s["As_max"] * 0.85 / s["beta1"],
                    diagnosis="Pada mutu beton ini, β1 kurang dari 0,85.",
                ),
            ],
        ),
        Numeric(
            key="a",
            label="Tinggi blok tekan, a",
            hint="Gaya tekan sama dengan gaya tarik.",
        ),
        Numeric(
            key="phiMn",
            label="Momen tahanan, Mr",
            hint="Gaya tarik dikali lengan d − a/2, lalu dikali φ.",
            hints={"2019": "Gaya tarik dikali lengan d − a/2, lalu dikali φ." + PHI_BY_STRAIN},
            mistakes=[
                FULL_PHI,
            ],
        ),
    ],
    given={"b": 300, "d": 490, "steel": "4D22", "fc": 35, "fy": 400, "code": "2002"},
    solve=_strength_and_limit,
    vary=lambda draw: {
        "b": draw.pick(250, 300, 350),
        "d": draw.between(340, 640, 50),
        "steel": f"{draw.between(3, 5)}D{draw.pick(19, 22, 25)}",
        "fc": draw.between(20, 40, 5),
        "fy": draw.pick(300, 350, 400),
    },
    sensible=lambda sheet: sheet.ok and not sheet.warnings and not REDUCED_PHI.applies(sheet),
    sketch=lambda **given: section_sketch(beam_strength(**given).beam, one_row=True),
    inputs={"steel": TENSION_BARS},
    cases=[AREA_GIVEN, NOT_YIELDING, REDUCED_PHI],
)


def _stirrups(*, legs: str, **given: Any) -> Sheet:
    """`end_stirrups`, with the number of legs in the text's word."""
    return end_stirrups(legs=count_legs(legs), **given)


def _span_sketch(*, span: float, qu: float, **_: object) -> Picture:
    picture = Picture("Balok di atas dua tumpuan dengan beban merata.")
    span_panel(picture, "simple", f"Ln = {fmt(span, 'mm')}", f"qu = {fmt(qu, 'kN/m')}", 440)
    return picture


stirrups = Question(
    id="persegi-soal-sengkang",
    title="Soal 4: sengkang",
    text="Balok selebar {bw} mm dengan d = {d} mm dan bentang bersih {span:m} m memikul beban terfaktor {qu} kN/m. Sengkangnya "
    "{legs} kaki {stirrup} dengan fy = {fy} MPa, dan fc' = {fc} MPa." + USE_EDITION,
    parts=[
        Numeric(
            key="Vu",
            label="Gaya geser pada penampang kritis, Vu",
            hint="Penampang kritis berjarak d dari muka tumpuan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["qu"] * s["span"] / 2e3,
                    diagnosis="Itu gaya geser di muka tumpuan. Majulah sejauh d.",
                )
            ],
        ),
        Numeric(
            key="Vc",
            label="Kuat geser beton, Vc",
            hint="Akar fc' dikali lebar dan tinggi efektif, dengan pengali yang benar.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Vc"] * 6 / 16,
                    diagnosis="Itu pengali yang salah cetak di buku. Yang benar 1/6.",
                    editions=OLDER,
                ),
            ],
        ),
        Numeric(
            key="Vs_req",
            label="Bagian sengkang, Vs",
            hint="Beton dan sengkang bersama-sama harus mencapai Vu/φ.",
            tolerance=0.02,
        ),
        Numeric(
            key="s_req",
            label="Jarak sengkang untuk kekuatan, sebelum dibulatkan",
            hint="Setiap sengkang menyumbang luas semua kakinya dikali fy.",
            mistakes=[
                Mistake(
                    value=lambda s: s["s_req"] / s.bars.count, diagnosis="Itu untuk satu kaki. Hitung semua kakinya."
                )
            ],
            tolerance=0.02,
            bar=bar_size,
            legs=leg_count,
        ),
    ],
    given={
        "span": 6500,
        "qu": 70,
        "bw": 300,
        "d": 540,
        "fc": 25,
        "fy": 240,
        "stirrup": "Ø10",
        "legs": "dua",
        "code": "2002",
    },
    solve=_stirrups,
    vary=lambda draw: {
        "span": draw.between(5000, 8000, 500),
        "qu": draw.between(45, 95, 5),
        "bw": draw.pick(250, 300, 350),
        "d": draw.between(390, 640, 50),
        "fc": draw.pick(20, 25, 30),
    },
    sensible=lambda sheet: sheet.ok and "s_req" in sheet and 80 < sheet["s_req"] < sheet["s_max"],
    sketch=_span_sketch,
    inputs={
        "legs": LEGS_GIVEN,
        "stirrup": Given(label="ukuran sengkang, misalnya Ø8 atau D10"),
    },
    cases=cases.STIRRUP_CASES,
)
