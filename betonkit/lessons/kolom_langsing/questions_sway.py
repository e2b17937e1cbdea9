"""Questions on the columns of a storey that sways."""

import math
from collections.abc import Sequence
from typing import Any

from betonkit.codes import OLDER, edition, year_of
from betonkit.codes.slender import SLENDERNESS_MAX
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Question
from betonkit.engine.working import MOMENT, Expr, InputError, Sheet, fmt, ten, total, wrap
from betonkit.lessons.kb2_geser.cases import LEGS_GIVEN, count_legs
from betonkit.lessons.kolom_pendek import cases as short
from betonkit.lessons.kolom_pendek.aids import BY_ANALYSIS, polygons
from betonkit.lessons.kolom_pendek.book_method import by_analysis
from betonkit.lessons.kolom_pendek.solutions import steel_then_size
from betonkit.members.column.points import add_part
from betonkit.members.combinations import COMBINATIONS

from . import cases
from .book_method import as_short, ties
from .examples import CODE, FOUR_COLUMNS, TRIAL_DEPTHS, frame_column, section, stable_magnifier, start, storey
from .figures.frame import frame_sketch, storey_sketch
from .questions import CHART, TIE_SPACING, slenderness, steel, sway_magnifier


def _four_columns(
    Pu2: float, Mu2: float, sum_Pu: float, sum_Pc: float, code: str, **column: float
) -> tuple[Sheet, Expr, Expr, Expr]:
    """The storey's magnifier, and the load and magnified moment of K2."""
    if Pu2 > sum_Pu:
        raise InputError("Jumlah beban satu tingkat tidak mungkin lebih kecil daripada beban kolom K2.")
    sheet = start("Kolom-kolom satu tingkat", edition(code), **section(**column))
    delta = stable_magnifier(sheet, sheet.given("sumPu", sum_Pu, "kN"), sheet.given("sumPc", sum_Pc, "kN"))
    Mc = sheet.step("Mc2", delta * sheet.given("Mu2", Mu2, MOMENT), "kNm", "Momen K2 yang diperbesar.")
    return sheet, delta, sheet.given("Pu2", Pu2, "kN"), Mc


def _by_diagram(*, Pu1: float, Mu1: float, h_new: float, c_comp: float, c_tens: float, **given: Any) -> Sheet:
    sheet, delta, Pu2, Mc2 = _four_columns(**given)
    Mc1 = sheet.step("Mc1", delta * sheet.given("Mu1", Mu1, "kNm"), "kNm", "Momen K1 yang diperbesar.")
    second = {"Pu_2": Pu2.value, "Mu_2": Mc2.value, "h_new": h_new, "D": sheet["D"]}
    as_short(sheet, steel_then_size, sheet.given("Pu1", Pu1, "kN"), Mc1, **second, c_comp=c_comp, c_tens=c_tens)
    return sheet


def _excess(sheet: Sheet) -> float:
    """R of K2 over that of the 3 % polygon at the same Q; infinite above its top."""
    polygon = sheet.polygons[0.03]
    _, top = polygon.corners[-1]
    return sheet["Rr_2"] / polygon.moment(sheet["Qr_2"]) if sheet["Qr_2"] <= top else math.inf


def _resized(*, b_new: float, h_new: float, side: float, **given: Any) -> Sheet:
    sheet, _, Pu, Mc = _four_columns(**given)
    same = {key: given[key] for key in ("ds", "fc", "fy", "D")}
    for key, label, (b, h) in (("oblong", "I", (b_new, h_new)), ("square", "II", (side, side))):
        part = by_analysis(Pu=Pu.value, Mu=Mc.value, b=b, h=h, code=year_of(sheet), **same)
        add_part(sheet, part.excerpt(part), key + "_{}", label, f"K2 berukuran {fmt(b)} × {fmt(h, 'mm')}")
        of_the_area = part.excerpt(check for check in ("shortcut", "max_steel") if check in part.checks)
        sheet.require_all(of_the_area, f"Ukuran {label}", key + "_")
    return sheet


def _vary_storey(draw: Draw) -> dict[str, Any]:
    return {
        "Pu2": draw.between(900, 1300, 50),
        "Mu2": draw.between(330, 450, 10),
        "sum_Pu": draw.between(6500, 8000, 100),
        "sum_Pc": draw.between(55000, 80000, 2500),
    }


_STOREY = FOUR_COLUMNS | {"Pu2": 1050, "Mu2": 400, "sum_Pu": 7280, "sum_Pc": 67500, "h_new": 600, "code": CODE.year}
_BY_LOAD = OLDER  # the book's polygons and six conditions take φ from the load; in 2019 it follows the strain
_STOREY_TEXT = (
    "Empat kolom langsing {b} × {h} mm dalam satu tingkat bergoyang mempunyai fc' = {fc} MPa, fy = {fy} MPa, ds = {ds} mm, "
    "dan batang D{D}. "
    "Jumlah bebannya {sum_Pu} kN dan jumlah beban tekuknya {sum_Pc} kN. Kolom K2 memikul Pu = {Pu2} kN dan Mu = {Mu2} kNm. "
)


def _sustained_share(dead: Expr, whole: Expr) -> Expr:
    """βd of one column, as the book takes it: its sustained shear over its factored shear."""
    if whole.value == 0 or dead > abs(whole.value) * (1 + 1e-9):
        raise InputError(
            "Gaya geser terfaktor sebuah kolom tepi bernilai nol, atau lebih kecil daripada geser tetapnya. "
            "βd tidak dapat dihitung kolom demi kolom seperti buku."
        )
    return dead / abs(whole)


def _require_method(sheet: Sheet, lu: Expr, Pu: Expr) -> None:
    """Refuse a K3 so slender that magnifying its end moment does not find its greatest moment."""
    assert CODE.peak_between_ends
    b, h, fc, r = sheet.terms("b h fc K3_r")
    bows = Pu > 0 and lu / r > CODE.peak_between_ends(Pu * ten(3), fc, b * h)
    if bows or sheet["K3_slenderness"] > SLENDERNESS_MAX().value:
        raise InputError("K3 terlalu langsing untuk cara soal ini, yang hanya memperbesar momen ujung. Perbesar h.")


def _frame(
    key: str,
    *,
    H: float,
    span: float,
    edge: Sequence[Sequence[float]],
    middle: Sequence[float],
    beam: Sequence[float],
    dp: float,
    legs: str,
    **given: float,
) -> Sheet:
    """Column K3 under one combination. `edge` holds its P, top M, foot M and V, and `middle` K2's P; each by D, L, E."""
    sheet = start("Portal tiga kolom", **section(**given), dp=(dp, "mm", "sengkang"))
    case = COMBINATIONS[key]
    P, top, foot, V = edge
    b, h = sheet["b"], sheet["h"]
    lu = sheet.step("ln", Expr.symbol("H", H) - Expr.symbol("hb", beam[1]) / 2, "mm", "Panjang bersih kolom.", "Lk1")
    clear = sheet.step("lb", Expr.symbol("L", span) - sheet.term("h"), "mm", "Panjang bersih balok.", "Lb")
    loads, critical = [], []
    for name, axial, sign in (("K3", P, 1), ("K1", P, -1), ("K2", middle, 1)):
        beta_d = _sustained_share(case.dead * Expr.symbol("VD", V[0]), case.of("V", V[0], V[1], sign * V[2]))
        if name == "K2" and case.quake:
            beta_d = wrap(0)
        beams = [(beam[0], beam[1], clear.value)] * (2 if name == "K2" else 1)
        critical.append(frame_column(sheet, name, [(b, h, lu.value)], beams, beta_d))
        loads.append(
            sheet.step(f"Pu_{name}", case.of("P", axial[0], axial[1], sign * axial[2]), "kN", "Di ujung bawah.")
        )
    _require_method(sheet, lu, loads[0])
    sheet.attach(slender=sheet["K3_slenderness"] > sheet["K3_slenderness_limit"])
    delta = storey(sheet, total(loads), total(critical), slender=sheet.slender)
    sheet.heading("Kolom K3")
    if case.quake:
        gravity = case._replace(quake=0)
        ends = {"bawah": foot, "atas": top}
        magnified = {name: gravity.of("M", *M).value + delta.value * M[2] for name, M in ends.items()}
        name = max(magnified, key=lambda name: magnified[name])
        end = ends[name]
        steady = sheet.step("Mns", gravity.of("M", *end), "kNm", f"Ujung {name}, yang momennya lebih besar.")
        Mc = sheet.step("Mc", steady + delta * Expr.symbol("ME", end[2]), "kNm", "Hanya momen gempa yang diperbesar.")
    else:
        name, end = ("atas", top) if case.of("M", *top) >= case.of("M", *foot) else ("bawah", foot)
        Mu = sheet.step("Mu_top", case.of("M", *end), "kNm", f"Ujung {name}, yang momennya lebih besar.", "Mu")
        Mc = sheet.step("Mc", delta * Mu, "kNm", "Seluruhnya diperbesar, seperti pada Contoh 3.2.")
    Vu = sheet.step("Vu", case.of("V", *V), "kN", "Gaya geser terfaktor K3.")
    design = as_short(sheet, by_analysis, loads[0], Mc, D=sheet["D"])
    if "built" in design.attached:
        ties(sheet, design.built, loads[0], Vu, count_legs(legs))
    return sheet


def _gravity(**given: Any) -> Sheet:
    sheet = Sheet("Portal tiga kolom tanpa gempa", CODE.name)
    for key in ("D", "DL"):
        part = _frame(key, **given)
        shown = [
            "K3_beta_d",
            "K3_Pc",
            "K2_Pc",
            "Pu_K3",
            "Pu_K2",
            "sum_Pu",
            "sum_Pc",
            "delta",
            "Mu_top",
            "Mc",
            "Ast_req",
            "n",
            "s",
        ]
        if "shortcut" in part.checks:
            shown.insert(shown.index("Ast_req"), "Ast_book")
        name = f"U = {COMBINATIONS[key].name}"
        add_part(sheet, part.excerpt(step for step in shown if step in part), key + "_{}", key, name)
        sheet.require_all(part, name, key + "_")
        sheet.attach(slender=part.slender)
    sheet.heading("Pembanding")
    sheet.step(
        "Mc_quake", _frame("DLEp", **given)["Mc"], "kNm", "Momen rencana K3 dengan gempa, seperti Soal 3.5.", "Mc_gempa"
    )
    return sheet


def _vary_frame(draw: Draw) -> dict[str, Any]:
    P, top, foot, V = _FRAME["edge"]
    edge = [[draw.between(320, 440, 10), *P[1:]], top, [*foot[:2], draw.between(130, 210, 10)], V]
    sizes = {"h": draw.pick(400, 450, 500), "H": draw.between(4000, 5400, 200), "span": draw.between(5000, 7000, 500)}
    return sizes | {"edge": edge}


def _vary_gravity(draw: Draw) -> dict[str, Any]:
    """Draw a frame with heavier floors and a weaker earthquake, so that either may govern."""
    given = _vary_frame(draw)
    P, _, foot, V = given["edge"]
    top = [draw.between(70, 125, 5), draw.between(30, 60, 5), draw.between(20, 80, 5)]
    return given | {"edge": [P, top, [*foot[:2], 2 * top[2]], V]}


def _frame_sketch(H: float, span: float, **_: Any) -> Picture:
    return frame_sketch(["K1", "K2", "K3"], span, [H])


_FRAME: dict[str, Any] = {"b": 450, "h": 450, "ds": 63, "D": 25, "dp": 10, "fc": 32, "fy": 320, "H": 4500, "span": 6000}
_FRAME["edge"] = [[381.4, 52.8, 82], [41.2, 10.2, 76.3], [20.1, 5.7, 150.1], [21.5, 4.2, 64.75]]
_FRAME["middle"] = [640.4, 90.3, 0]
_FRAME |= {"beam": [300, 500], "legs": "dua"}
_FRAME_TEXT = (
    "Portal satu lantai ini berbalok {beam[0]} × {beam[1]} mm, "
    "berkolom {b} × {h} mm, setinggi {H:m} m, dan berbentang {span:m} m; fc' = {fc} MPa, fy = {fy} MPa, ds = {ds} mm, batang D{D}, "
    "dan sengkang {dp} mm. Akibat D, L, dan E(+), kolom K3 menerima:\n"
    "• gaya tekan di ujung bawah {edge[0][0]}; {edge[0][1]}; dan {edge[0][2]} kN\n"
    "• momen di ujung atas {edge[1][0]}; {edge[1][1]}; dan {edge[1][2]} kNm\n"
    "• momen di ujung bawah {edge[2][0]}; {edge[2][1]}; dan {edge[2][2]} kNm\n"
    "• gaya geser {edge[3][0]}; {edge[3][1]}; dan {edge[3][2]} kN.\n"
    "Pada K3 ketiganya searah. Pada K1 besarnya sama, tetapi gempa melawan gravitasi. K2 tertekan {middle[0]} kN (D) dan "
    "{middle[1]} kN (L), tanpa gaya geser akibat gravitasi. Pakai gaya tekan ujung bawah untuk semua hitungan. "
)

QUESTIONS = [
    Question(
        id="langsing-soal-3",
        title="Soal 3.3: satu tingkat, dengan diagram tanpa satuan",
        text=_STOREY_TEXT
        + "Kolom K1 memikul Pu = {Pu1} kN dan Mu = {Mu1} kNm. Seluruh momen diperbesar. Gambarlah diagram tanpa satuan "
        "untuk ρ = 1, 2, dan 3 % (titik bantunya c = {c_tens} dan {c_comp} mm), lalu pakai untuk K1 dan K2. "
        "Tentukan juga ukuran baru K2: dengan "
        "h = {h_new} mm, dan sebagai bujur sangkar." + USE_EDITION,
        parts=[
            sway_magnifier(),
            Numeric(
                key="Rr",
                label="R kolom K1",
                hint="Bagi momen yang sudah diperbesar dengan fc' b h².",
                mistakes=[Mistake(value=lambda s: s["Rr"] / s["delta"], diagnosis="Momennya belum diperbesar.")],
            ),
            Numeric(
                key="Ast_req",
                label="Luas tulangan K1 menurut diagram",
                hint="Cari titik (R; Q), lalu taksir ρ di antara dua garis yang mengapitnya.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["rho_strain"] * s["b"] * s["h"],
                        diagnosis="Itu hasil kurva sebenarnya, yang juga aman. Soal meminta diagram bergaris lurus.",
                    )
                ],
                tolerance=CHART,
            ),
            Choice(
                key="enough",
                label="Dengan tulangan sampai 3 %, ukuran K2",
                options=[
                    ("cukup", "Ukuran cukup bila titiknya berada di dalam garis 3 %."),
                    ("tidak cukup", "Ukuran tidak cukup bila titiknya berada di luar garis 3 %."),
                ],
                right=lambda s: "a" if _excess(s) <= 1 else "b",
            ),
            Numeric(
                key="b_req",
                label="Lebar K2 dengan h yang baru, sebelum dibulatkan",
                hint="Ikuti garis baca sampai poligon 2 %, seperti pada Contoh 2.4.",
                tolerance=CHART,
            ),
            Numeric(
                key="side_req",
                label="Sisi K2 bujur sangkar, sebelum dibulatkan",
                hint="Pakai titik yang sama pada poligon 2 %, dengan b = h.",
                tolerance=0.02,
            ),
        ],
        given=_STOREY | TRIAL_DEPTHS | {"Pu1": 2870, "Mu1": 220},
        solve=_by_diagram,
        vary=lambda draw: _vary_storey(draw) | {"Pu1": draw.between(2500, 3100, 50), "Mu1": draw.between(220, 300, 10)},
        sensible=lambda s: s.ok and s["rho"] > 0.012 and abs(_excess(s) - 1) > 0.04,
        sketch=lambda **_: storey_sketch(["K1", "K2", "K3", "K4"]),
        aids=[polygons],
        editions=_BY_LOAD,
        inputs=cases.STOREY | cases.FIRST_COLUMN | short.TRIAL_POINTS,
        cases=cases.OF_FIRST_COLUMN,
    ),
    Question(
        id="langsing-soal-4",
        title="Soal 3.4: kolom K2, dengan cara analisis",
        text=_STOREY_TEXT
        + "Seluruh momen diperbesar. Ukuran K2 diubah menjadi {b_new} × {h_new} mm, atau {side} × {side} mm. Hitung "
        "tulangan keduanya dengan cara analisis; δs dianggap tidak berubah." + USE_EDITION,
        parts=[
            Numeric(
                key="Mc2",
                label="Momen rencana K2, Mc",
                hint="Hitung δs dahulu.",
                mistakes=[Mistake(value=lambda s: s["Mu2"], diagnosis="Itu belum diperbesar.")],
            ),
            steel("oblong_Ast_req", "Ast kolom persegi panjang"),
            steel("square_Ast_req", "Ast kolom bujur sangkar"),
        ],
        given=_STOREY | {"b_new": 400, "side": 550},
        solve=_resized,
        vary=_vary_storey,
        sketch=lambda **_: storey_sketch(["K1", "K2", "K3", "K4"]),
        aids=[*BY_ANALYSIS],
        editions=_BY_LOAD,
        inputs=cases.STOREY | cases.NEW_SIZES,
        cases=[
            short.formula_falls_short("oblong_", " untuk kolom persegi panjang"),
            short.formula_falls_short("square_", " untuk kolom bujur sangkar"),
        ],
    ),
    Question(
        id="langsing-soal-5",
        title="Soal 3.5: portal tiga kolom dengan gempa",
        text=_FRAME_TEXT
        + "Rencanakan K3 untuk U = 1,2 D + L + E(+). Hitung βd kolom demi kolom seperti buku, dan perbesar momen gempanya saja.",
        parts=[
            Numeric(
                key="K3_psi",
                label="ψ ujung atas K3",
                hint="Pakai panjang bersih, dan momen inersia yang sudah dikurangi karena retak.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["K3_psi"] / 2,
                        diagnosis="Faktor retak kolom dan balok berbeda. K3 juga hanya dipegang satu balok.",
                    ),
                ],
            ),
            slenderness("K3_slenderness", "K3_k"),
            Numeric(
                key="K3_Pc",
                label="Beban tekuk K3, Pc",
                hint="Pada portal bergoyang, βd dihitung dari gaya geser.",
                mistakes=[
                    Mistake(value=lambda s: s["K3_Pc"] * (1 + s["K3_beta_d"]), diagnosis="Pembagi (1 + βd) tertinggal.")
                ],
            ),
            Numeric(
                key="sum_Pc",
                label="Jumlah beban tekuk ketiga kolom",
                hint="K2 dipegang dua balok, dan βd setiap kolom berbeda.",
                mistakes=[Mistake(value=lambda s: 3 * s["K3_Pc"], diagnosis="Ketiga kolom tidak sama beban tekuknya.")],
            ),
            sway_magnifier(),
            Numeric(key="Mc", label="Momen rencana K3, Mc", hint="Ambil ujung yang momennya lebih besar."),
            steel(),
            TIE_SPACING,
        ],
        given=_FRAME,
        solve=lambda **given: _frame("DLEp", **given),
        vary=_vary_frame,
        sketch=_frame_sketch,
        aids=[*BY_ANALYSIS],
        inputs={**cases.FRAME, **cases.FRAME_LISTS, "legs": LEGS_GIVEN},
        cases=[cases.SHORT_IN_FRAME, short.formula_falls_short(), short.TOO_SMALL, short.NO_TIE_SPACING],
    ),
    Question(
        id="langsing-soal-6",
        title="Soal 3.6: portal yang sama, tanpa gempa",
        text=_FRAME_TEXT
        + "Ulangi untuk U = 1,4 D dan U = 1,2 D + 1,6 L. Seperti Contoh 3.2, perbesar seluruh momen. Rumus βd untuk K2 "
        "menjadi 0/0, jadi samakan saja dengan kolom tepi.",
        parts=[
            sway_magnifier("D_delta", "δs untuk U = 1,4 D"),
            Numeric(
                key="D_Mc",
                label="Mc kolom K3 untuk U = 1,4 D",
                hint="Tanpa gempa, periksa lagi ujung mana yang momennya lebih besar.",
            ),
            sway_magnifier("DL_delta", "δs untuk U = 1,2 D + 1,6 L"),
            Numeric(
                key="DL_Mc",
                label="Mc kolom K3 untuk U = 1,2 D + 1,6 L",
                hint="Momen ujung terfaktor dikali δs kombinasi ini.",
            ),
            steel("DL_Ast_req", "Ast untuk U = 1,2 D + 1,6 L"),
            Choice(
                key="governs",
                label="Momen rencana K3 yang terbesar datang dari",
                options=[
                    (
                        "gravitasi, karena δs-nya lebih besar",
                        "δs memang lebih besar karena βd besar. Gravitasi baru menentukan bila Mc-nya juga lebih besar.",
                    ),
                    (
                        "kombinasi gempa",
                        "Walaupun δs-nya lebih kecil, gempa menentukan bila Mc-nya lebih besar.",
                    ),
                ],
                right=lambda s: "b" if s["Mc_quake"] > max(s["D_Mc"], s["DL_Mc"]) else "a",
            ),
        ],
        given=_FRAME,
        solve=_gravity,
        vary=_vary_gravity,
        sensible=lambda s: s.ok and abs(s["Mc_quake"] / max(s["D_Mc"], s["DL_Mc"]) - 1) > 0.05,
        sketch=_frame_sketch,
        aids=[*BY_ANALYSIS],
        inputs={**cases.FRAME, **cases.FRAME_LISTS},
        cases=[cases.SHORT_UNDER_GRAVITY, short.formula_falls_short("DL_", " untuk U = 1,2 D + 1,6 L")],
    ),
]
