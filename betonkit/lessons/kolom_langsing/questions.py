"""Questions on single slender columns."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from betonkit.codes import edition, edition_of
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet, fmt, one_of
from betonkit.formulas.shear import web_force
from betonkit.lessons.kb2_geser.cases import LEGS_GIVEN, count_legs
from betonkit.lessons.kolom_pendek.aids import BY_ANALYSIS, design_curves
from betonkit.lessons.kolom_pendek.book_method import by_analysis, by_chart
from betonkit.lessons.kolom_pendek.cases import NO_TIE_SPACING, TOO_SMALL, formula_falls_short
from betonkit.members.column.slender import magnify_moment
from betonkit.members.column.slender_frame import effective_length
from betonkit.members.column.sway import magnify_sway

from . import cases
from .book_method import as_short, ties
from .examples import CODE, section, start
from .figures.frame import column_sketch

FROM_TOML = load_questions(__name__)

CHART = 0.05  # how closely a chart can be read


def _unreduced(value: Callable[[Sheet], float]) -> list[Mistake]:
    """The mistake of leaving the buckling load unreduced, which gives `value`."""
    return [
        Mistake(value=value, diagnosis="Beban tekuk harus dikali 0,75 dahulu.", editions=["2002", "2019"]),
        Mistake(value=value, diagnosis="Beban tekuk harus dikali φ kolom dahulu.", editions=["1991"]),
    ]


def slenderness(key: str = "slenderness", k: str = "k") -> Numeric:
    return Numeric(
        key=key,
        label="Kelangsingan, k·lu/r",
        hint="Untuk penampang persegi, r adalah tiga persepuluh sisi yang searah lenturan.",
        mistakes=[
            Mistake(value=lambda s: s[key] * 0.3, diagnosis="Yang membagi adalah r, bukan h."),
        ],
    )


def sway_magnifier(key: str = "delta", label: str = "Faktor pembesaran, δs") -> Numeric:
    return Numeric(
        key=key,
        label=label + " (tiga angka di belakang koma)",
        hint="Bandingkan beban dengan beban tekuk yang sudah direduksi.",
        hints={"1991": "Bandingkan beban dengan beban tekuk yang sudah dikali φ kolom."},
        mistakes=_unreduced(lambda s: 1 / (1 - edition_of(s).stiffness_factor().value * (1 - 1 / s[key]))),
        tolerance=0.003,
    )


def steel(key: str = "Ast_req", label: str = "Luas seluruh tulangan, Ast", tolerance: float = 0.015) -> Numeric:
    hint = "Rencanakan seperti kolom pendek, dengan Mc sebagai momennya. Jangan lupa batas minimum."
    return Numeric(
        key=key,
        label=label,
        hint=hint,
        mistakes=[Mistake(value=lambda s: s[key] / 2, diagnosis="Itu untuk satu sisi saja.")],
        tolerance=tolerance,
    )


TIE_SPACING = Numeric(
    key="s_max",
    label="Jarak sengkang terbesar, sebelum dibulatkan",
    hint="Bandingkan jarak menurut luas sengkang dengan semua batas jarak.",
    mistakes=[
        Mistake(value=lambda s: s["s_max_Av"], diagnosis="Itu menurut luasnya saja. Ada batas jarak yang lebih kecil."),
        Mistake(
            value=lambda s: 16 * s["D"] if s["s_max"] == s["d"] / 2 else None,
            diagnosis="Selain batas untuk kolom, ada batas geser d/2.",
        ),
    ],
    bar=lambda s: s["dp"],
    legs=lambda s: s.legs,
)


def _usable(sheet: Sheet) -> float:
    return 1 - sheet["Pu"] / (edition_of(sheet).stiffness_factor().value * sheet["Pc"])


def _braced(*, curvature: str, **given: Any) -> Sheet:
    return magnify_moment(curvature=cases.CURVATURES[one_of("curvature", curvature, cases.CURVATURES)], **given)


def _sketch(lu: float, b: float, h: float, Pu: float, **given: Any) -> Picture:
    moment = f"M2 = {fmt(given['M2'], 'kNm')}" if "M2" in given else f"Mu = {fmt(given['Mu'], 'kNm')}"
    return column_sketch(lu, b, h, f"Pu = {fmt(Pu, 'kN')}", moment, cantilever="Mu" in given)


braced = Question(
    id="langsing-latihan-pembesaran",
    title="Latihan: kolom tidak bergoyang",
    text="Kolom dengan b = {b} mm dan h = {h} mm (searah lenturan), lu = {lu:m} m, dan k = {k} memikul Pu = {Pu} kN. Momen ujungnya "
    "{M1} dan {M2} kNm, dengan kelengkungan {curvature}; fc' = {fc} MPa dan βd = {beta_d}. Hitung momen rencananya menurut "
    "{edition}, dengan rumus EI yang tidak memuat tulangan.",
    parts=[
        slenderness(),
        Numeric(
            key="slenderness_limit",
            label="Batas kolom pendek",
            hint="Batasnya bergantung pada perbandingan kedua momen ujung.",
            mistakes=[
                Mistake(
                    value=lambda s: edition_of(s).short_braced(-s["ratio"]).value,
                    diagnosis="Periksa tanda M1/M2: kelengkungan tunggal menurunkan batasnya, dan yang ganda menaikkannya.",
                ),
                Mistake(value=lambda s: 22, diagnosis="Itu batas untuk kolom bergoyang."),
            ],
        ),
        Numeric(
            key="Pc",
            label="Beban tekuk, Pc",
            hint="Hitung Ec, Ig, lalu EI. Panjang tekuknya dikuadratkan.",
            mistakes=[
                Mistake(value=lambda s: s["Pc"] * (1 + s["beta_d"]), diagnosis="Pembagi (1 + βd) tertinggal."),
                Mistake(
                    value=lambda s: s["Pc"] / 0.4, diagnosis="Beton yang retak tidak sekaku Ec·Ig; ada pengalinya."
                ),
            ],
        ),
        Numeric(
            key="Mc",
            label="Momen rencana, Mc",
            hint="Hitung Cm dan δb, lalu kalikan dengan momen ujung yang besar.",
            hints={"1991": "Hitung Cm, lalu δb dengan Pc yang dikali φ kolom. Kalikan dengan momen ujung yang besar."},
            mistakes=[
                *_unreduced(lambda s: s["M2"] * s["Cm"] / (1 - s["Pu"] / s["Pc"])),
                Mistake(
                    value=lambda s: s["M1"] * s["delta"], diagnosis="Yang diperbesar adalah momen ujung yang besar."
                ),
            ],
        ),
    ],
    given={"b": 300, "h": 400, "lu": 5500, "k": 0.9, "Pu": 1100, "M1": 60, "M2": 80, "fc": 25, "beta_d": 0.6}
    | {"curvature": "tunggal", "code": "2002"},
    solve=_braced,
    vary=lambda draw: {
        "h": draw.pick(350, 400, 450),
        "lu": draw.between(4500, 7000, 250),
        "k": draw.pick(0.8, 0.85, 0.9),
        "Pu": draw.between(700, 1400, 50),
        "M1": draw.between(30, 60, 5),
        "M2": draw.between(65, 100, 5),
        "b": draw.pick(300, 350, 400),  # 2019 also limits the magnifier across b
    },
    sensible=lambda s: s.ok and 1.1 < s["delta"] < 1.8,
    sketch=_sketch,
    inputs=cases.BRACED,
    cases=cases.OF_BRACED,
)


def _cantilever(
    *, lu: float, Pu: float, Mu: float, Vu: float, Pc: float, dp: float, code: str = CODE.year, **given: float
) -> Sheet:
    sheet = start(
        "Kolom kantilever", edition(code), **section(**given), Vu=(Vu, "kN", "gaya geser"), dp=(dp, "mm", "sengkang")
    )
    sheet.include(effective_length(top="free", bottom="fixed", sway=True).excerpt(["k"]))
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "h", "fc", "k")}
    sheet.include(magnify_sway(Pu=Pu, Ms=Mu, lu=lu, sum_Pu=Pu, sum_Pc=Pc, code=code, **known))
    return sheet


def _by_chart(*, legs: str, **given: Any) -> Sheet:
    sheet = _cantilever(**given)
    if "Mc" not in sheet:
        return sheet
    Pu, Mc, Vu = sheet.terms("Pu Mc Vu")
    design = as_short(sheet, by_chart, Pu, Mc, D=sheet["D"])
    if "built" in design.attached:
        ties(sheet, design.built, Pu, Vu, count_legs(legs))
    return sheet


def _by_analysis(**given: Any) -> Sheet:
    sheet = _cantilever(**given)
    if "Mc" in sheet:
        as_short(sheet, by_analysis, *sheet.terms("Pu Mc"), D=sheet["D"])
    return sheet


def _vary_cantilever(draw: Draw) -> dict[str, Any]:
    return {
        "h": draw.pick(400, 450, 500),
        "lu": draw.between(2600, 3400, 200),
        "Pu": draw.between(500, 1400, 25),
        "Mu": draw.between(120, 220, 10),
        "Vu": draw.between(80, 130, 10),
        "Pc": draw.between(4500, 7500, 150),
    }


_CANTILEVER: dict[str, Any] = {"b": 400, "h": 400, "ds": 61, "D": 22, "dp": 10, "fc": 20, "fy": 300}
_CANTILEVER |= {"lu": 3000, "Pu": 625, "Mu": 150, "Vu": 110, "Pc": 4650}
_TEXT = (
    "Kolom {b} × {h} mm sepanjang {lu:m} m terjepit di bawah dan bebas di atas. Bebannya Pu = {Pu} kN, Mu = {Mu} kNm, dan "
    "Vu = {Vu} kN; anggap ketiganya data yang terpisah, dan seluruh momen menimbulkan goyangan. "
    "Diketahui Pc = {Pc} kN, fc' = {fc} MPa, fy = {fy} MPa, batang "
    "D{D} di dua sisi dengan ds = {ds} mm, dan sengkang {dp} mm. "
)
MAGNIFIED = Numeric(
    key="Mc",
    label="Momen rencana, Mc",
    hint="Kalikan momen yang menimbulkan goyangan dengan δs.",
)

EXERCISES = [
    Question(
        id="langsing-soal-1",
        title="Soal 3.1: kolom kantilever",
        text=_TEXT
        + "Tentukan jenis kolomnya, tulangannya dengan grafik dari bab kolom pendek, dan sengkangnya. Gambarlah hasilnya."
        + USE_EDITION,
        parts=[
            slenderness(),
            Choice(
                key="kind",
                label="Kolom ini termasuk",
                options=[
                    ("kolom pendek", "Kolom bergoyang hanya pendek bila kelangsingannya tidak lebih dari 22."),
                    ("kolom langsing", "Kolom bergoyang sudah langsing bila kelangsingannya lebih dari 22."),
                ],
                right=lambda s: "b" if s.slender else "a",
            ),
            replace(
                sway_magnifier(),
                hint="Bandingkan beban dengan beban tekuk yang sudah direduksi. Kolom pendek tidak diperbesar.",
            ),
            MAGNIFIED,
            steel(label="Luas seluruh tulangan menurut grafik, Ast", tolerance=CHART),
            Numeric(
                key="Vc",
                label="Kuat geser beton, Vc",
                hint="Gaya tekan aksial menambah kuat geser beton.",
                mistakes=[
                    Mistake(
                        value=lambda s: web_force(edition_of(s).vc(s["fc"]).value, s["b"], s["d"]) / 1e3,
                        diagnosis="Pengaruh Pu belum ikut.",
                    ),
                    Mistake(value=lambda s: edition_of(s).phi_shear().value * s["Vc"], diagnosis="Itu φVc."),
                ],
            ),
            TIE_SPACING,
        ],
        given=_CANTILEVER | {"legs": "dua", "code": CODE.year},
        solve=_by_chart,
        vary=_vary_cantilever,
        sketch=_sketch,
        aids=[design_curves],
        editions=["2002", "2019"],  # 1991 adds a least gravity moment, whose magnifier needs data that the text lacks
        inputs=cases.CANTILEVER | {"legs": LEGS_GIVEN},
        cases=[*cases.OF_CANTILEVER, TOO_SMALL, NO_TIE_SPACING],
    ),
    Question(
        id="langsing-soal-2",
        title="Soal 3.2: kolom yang sama, dengan cara analisis",
        text=_TEXT + "Hitung tulangannya dengan cara analisis, lalu bandingkan dengan hasil grafik.",
        parts=[
            MAGNIFIED,
            Numeric(
                key="ac",
                label="Tinggi blok tekan untuk Pu saja, ac",
                hint="Tentukan φ dahulu, lalu bagi Pu/φ dengan tegangan blok dan lebar kolom.",
            ),
            Numeric(
                key="condition",
                label="Nomor kondisinya (1 sampai 6)",
                hint="Bandingkan ac dengan ab, lalu dengan at1 dan at2 di bawahnya, atau ab2 dan ab1 di atasnya.",
            ),
            steel(),
        ],
        given=_CANTILEVER,
        solve=_by_analysis,
        vary=_vary_cantilever,
        sketch=_sketch,
        aids=[*BY_ANALYSIS],
        inputs=cases.CANTILEVER,
        cases=[
            replace(cases.BUCKLES, refused=True),
            *cases.OF_CANTILEVER,
            cases.SHORT_CANTILEVER,
            formula_falls_short(),
            TOO_SMALL,
        ],
    ),
]
