"""Questions of Kegiatan Belajar 3."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from betonkit.codes import OLDER
from betonkit.engine.drawing import Picture
from betonkit.engine.examples import example
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Question, Test, load_questions
from betonkit.engine.working import InputError, Sheet, one_of
from betonkit.formulas.bars import bar_edge
from betonkit.formulas.bending import concrete_force
from betonkit.formulas.statics import factored_load
from betonkit.members.column.design import usable_share
from betonkit.members.column.figures.diagram import interaction_chart
from betonkit.members.column.figures.outline import load_sketch, section_sketch

from . import cases
from .examples import axial_design, built_column, eccentric_column, one_size, spiral_analysis, tied_analysis


def _diagram_sketch() -> Picture:
    picture = Picture(
        "Diagram interaksi sebuah kolom bertulangan simetris: kurva nominal, dan kurva rencana di dalamnya."
    )
    column = eccentric_column(b=350, h=500, d_prime=65, bars_each_face="3D29", fc=30, fy=400, code="1991")
    interaction_chart(picture, column.curve)
    return picture


FROM_TOML = load_questions(__name__)
FROM_TOML["kb3-tes-2"] = replace(FROM_TOML["kb3-tes-2"], sketch=_diagram_sketch)

AREA = Numeric(
    key="Ast",
    label="Luas seluruh tulangan memanjang, Ast",
    hint="Luas satu batang dikali jumlah batang.",
    mistakes=[
        Mistake(
            value=lambda s: 4 * s["Ast"],
            diagnosis="Sepertinya diameter kamu pakai sebagai jari-jari. Luas batang = π/4 × D².",
        ),
        Mistake(value=lambda s: s["Ast"] / len(s.curve.layout.steel.diameters), diagnosis="Itu luas satu batang saja."),
    ],
)
SQUASH = Numeric(
    key="Po",
    label="Kuat tekan sentris, Po",
    hint="Jumlahkan bagian beton bersih dan bagian baja, lalu ubah dari N ke kN.",
    mistakes=[
        Mistake(
            value=lambda s: s["Po"] + concrete_force(s["fc"], s["Ast"]) / 1e3,
            diagnosis="Sepertinya luas beton belum kamu kurangi dengan luas tulangan.",
        ),
        Mistake(
            value=lambda s: s["Po"] - s["fy"] * s["Ast"] / 1e3,
            diagnosis="Itu baru bagian beton. Tambahkan bagian baja.",
        ),
    ],
    tolerance=0.005,
)


def _cap_at_30_MPa(sheet: Sheet) -> float:
    """The greatest load in kN if fc' were 30 MPa, as the book takes it by mistake."""
    gain = concrete_force(30 - sheet["fc"], sheet["Ag"] - sheet["Ast"]) / 1e3
    return sheet["phiPn_max"] * (1 + gain / sheet["Po"])


def _swapped_factors(phi_spiral: str, editions: Sequence[str]) -> list[Mistake]:
    """One factor of ties with the other of a spiral, in the editions that print a spiral's φ so."""
    diagnosis = f"Pasangannya tertukar: sengkang 0,80 dan 0,65; spiral 0,85 dan {phi_spiral}."
    return [
        Mistake(value=lambda s: 0.85 * s.curve.code.phi_tied().value * s["Po"], diagnosis=diagnosis, editions=editions),
        Mistake(
            value=lambda s: 0.80 * s.curve.code.phi_spiral().value * s["Po"], diagnosis=diagnosis, editions=editions
        ),
    ]


CAP = Numeric(
    key="phiPn_max",
    label="Beban aksial terbesar, φPn,maks",
    hint="Po dikali dua faktor, dan keduanya bergantung pada jenis pengikat.",
    mistakes=[
        Mistake(value=lambda s: s["Pn_max"], diagnosis="Itu Pn,maks. Kalikan lagi dengan faktor reduksi φ."),
        Mistake(
            value=lambda s: s.curve.phi_column * s["Po"],
            diagnosis="Itu φPo. Potongan untuk eksentrisitas kecil tertinggal.",
        ),
        *_swapped_factors("0,70", OLDER),
        *_swapped_factors("0,75", ["2019"]),
        Mistake(
            value=lambda s: usable_share(s.curve.code, spiral=False).value * s["Po"],
            diagnosis="Itu faktor kolom bersengkang. Kolom ini berspiral.",
        ),
        Mistake(
            value=lambda s: usable_share(s.curve.code, spiral=True).value * s["Po"],
            diagnosis="Itu faktor kolom berspiral. Kolom ini bersengkang.",
        ),
        Mistake(
            value=_cap_at_30_MPa,
            diagnosis="Itu hasil untuk fc' = 30 MPa, seperti kekeliruan di buku. Pakai mutu beton pada soal.",
        ),
    ],
)
TIE_SPACING = Numeric(
    key="s_max",
    label="Jarak sengkang terbesar, s,maks",
    hint="Ada tiga batas: dari diameter tulangan memanjang, diameter sengkang, dan sisi kolom.",
    mistakes=[
        Mistake(
            value=lambda s: 16 * s["bar"],
            diagnosis="Itu batas dari tulangan memanjang, tetapi ada batas yang lebih kecil.",
        ),
        Mistake(
            value=lambda s: 48 * s["tie"],
            diagnosis="Itu batas dari diameter sengkang, tetapi ada batas yang lebih kecil.",
        ),
        Mistake(value=lambda s: s["h"], diagnosis="Itu batas dari sisi kolom, tetapi ada batas yang lebih kecil."),
        Mistake(value=lambda s: 16 * s["tie"], diagnosis="Angka 16 untuk tulangan memanjang, dan 48 untuk sengkang."),
    ],
    bar=lambda s: s["tie"],
)


def _per_side(sheet: Sheet) -> int:
    return len(sheet.curve.layout.layers)


CLEAR = Numeric(
    key="clear",
    label="Jarak bersih antarbatang pada satu sisi",
    hint="Dari sisi kolom, kurangkan dua selimut, dua sengkang, dan semua batang pada sisi itu. Bagi dengan jumlah celah.",
    mistakes=[
        Mistake(
            value=lambda s: s["clear"] + s["bar"], diagnosis="Itu jarak dari pusat ke pusat. Kurangi satu diameter."
        ),
        Mistake(
            value=lambda s: s["clear"] + s["bar"] / (_per_side(s) - 1),
            diagnosis="Ada satu batang yang belum kamu kurangkan.",
        ),
        Mistake(
            value=lambda s: s["clear"] + 2 * s["tie"] / (_per_side(s) - 1),
            diagnosis="Tebal sengkang belum kamu kurangkan.",
        ),
    ],
)
CROSS_TIES = Choice(
    key="cross_ties",
    label="Perlukah pengikat silang?",
    options=[
        (
            "tidak perlu",
            "Tidak perlu bila setiap batang di luar sudut bersebelahan dengan batang sudut, paling jauh 150 mm.",
        ),
        ("perlu", "Perlu bila jarak bersihnya lebih dari 150 mm, atau ada dua batang berurutan yang tidak dipegang."),
    ],
    right=lambda s: "b" if s["cross_ties"] else "a",
    hint="Lihat jarak bersihnya, dan hitung batang di antara dua sudut.",
)


def _grades(draw: Draw) -> dict[str, Any]:
    return {"fc": draw.pick(20, 25, 30), "fy": draw.pick(300, 350, 400)}


def _square(draw: Draw) -> dict[str, Any]:
    side = draw.between(300, 600, 50)
    return {"b": side, "h": side, "bars": f"{draw.pick(8, 8, 12)}D{draw.pick(19, 22, 25, 29, 32)}", **_grades(draw)}


def _one_clear_verdict(sheet: Sheet) -> bool:
    """Whether at most the load or the spiral fails, and each is near its limit but clearly on one side of it."""
    failed = [check.key for check in sheet.failures]
    return (
        failed in ([], ["axial"], ["spiral_ratio"])
        and 0.05 < abs(sheet["rho_s"] / sheet["rho_s_min"] - 1) < 0.5
        and 0.03 < abs(sheet["Pu"] / sheet["phiPn_max"] - 1) < 0.25
    )


def _spiral_sketch(*, spiral: str, pitch: float, Pu: float, **section: Any) -> Picture:
    """The column's section, which shows neither the pitch nor the load."""
    return section_sketch(built_column(tie=spiral, **section).layout)


spiral_check = Question(
    id="kb3-latihan-spiral",
    title="Memeriksa kolom berspiral",
    text="Kolom pendek berdiameter {D} mm bertulangan {bars}, dengan spiral {spiral} berjarak {pitch} mm dan selimut beton "
    "sb = {cover} mm. Mutunya fc' = {fc} MPa, fy = {fy} MPa, dan untuk spiralnya fyt = {fy} MPa. Bebannya Pu = {Pu} kN "
    "dengan eksentrisitas kecil." + USE_EDITION,
    parts=[
        SQUASH,
        CAP,
        Numeric(
            key="rho_s_min",
            label="Rasio spiral minimum, ρs,min (desimal, bukan persen)",
            hint="Bandingkan luas kotor dengan luas inti. Inti diukur sampai sisi luar spiral.",
            mistakes=[
                Mistake(
                    value=lambda s: s["rho_s_min"] * (s["h"] / s["Dc"] - 1) / (s["Ag"] / s["Ac"] - 1),
                    diagnosis="Yang dibandingkan adalah luasnya, bukan diameternya.",
                ),
            ],
        ),
        Numeric(
            key="rho_s",
            label="Rasio spiral terpasang, ρs, dengan rumus lengkap",
            hint="Volume satu lilitan dibagi volume inti setinggi satu jarak lilitan.",
            mistakes=[
                Mistake(
                    value=lambda s: 4 * s["Asp"] / (s["Dc"] * s["s"]),
                    diagnosis="Itu hasil rumus pendek. Rumus lengkap mengukur panjang lilitan pada sumbu batang spiral.",
                ),
                Mistake(value=lambda s: s["rho_g"], diagnosis="Itu rasio tulangan memanjang, ρg."),
            ],
        ),
        Choice(
            key="verdict",
            label="Kesimpulanmu",
            options=[
                ("memenuhi", "Kolom memenuhi bila Pu ≤ φPn,maks dan ρs ≥ ρs,min sekaligus."),
                ("spiralnya kurang", "Spiral kurang bila ρs < ρs,min."),
                ("kurang kuat", "Kolom kurang kuat bila Pu > φPn,maks."),
            ],
            right=cases.spiral_verdict,
        ),
    ],
    given={
        "D": 450,
        "bars": "8D22",
        "spiral": "D10",
        "pitch": 70,
        "cover": 40,
        "Pu": 2500,
        "fc": 25,
        "fy": 400,
        "code": "1991",
    },
    solve=spiral_analysis,
    vary=lambda draw: {
        "D": draw.between(350, 600, 50),
        "bars": f"{draw.between(6, 10)}D{draw.pick(19, 22, 25, 29)}",
        "spiral": draw.pick("D10", "D13"),
        "pitch": draw.between(40, 90, 5),
        "Pu": draw.between(1500, 4500, 100),
        **_grades(draw),
    },
    sensible=_one_clear_verdict,
    sketch=_spiral_sketch,
    inputs=cases.SPIRAL_GIVENS,
    cases=cases.SPIRAL,
)


def _ample_steel_that_fits(sheet: Sheet) -> bool:
    """Whether the column has over 1.7 % of steel, and room for the bars of each face."""
    layout = sheet.curve.layout
    per_face = len(layout.layers[0].steel.diameters)
    return layout.Ast > 0.017 * layout.Ag and layout.reach(0) > 35 * per_face


def _balanced(**given: Any) -> Sheet:
    """Work out the balanced point, and add for a paper how the two layers follow from the text."""
    if not 0 < 2 * given["d_prime"] < given["h"]:
        raise InputError("d1 diukur dari tepi terdekat ke pusat tulangan, jadi harus di antara nol dan setengah h.")
    column = eccentric_column(**given)
    sheet = column.balanced()
    h, d1 = sheet.terms("h d1")
    layers = Sheet("")
    layers.step("d2_worked", h - d1, "mm", symbol="d2")
    for number, layer in enumerate(column.layout.layers, 1):
        layers.step(f"As{number}_worked", layer.steel.formula, "mm²", symbol=f"As{number}")
    sheet.steps |= layers.steps
    return sheet


balanced = Question(
    id="kb3-latihan-seimbang",
    title="Titik seimbang",
    text="Kolom bersengkang dengan b = {b} mm dan h = {h} mm diberi {bars_each_face} di sisi tekan dan {bars_each_face} di "
    "sisi tarik, masing-masing sejauh d1 = {d_prime} mm dari tepi. Mutunya fc' = {fc} MPa dan fy = {fy} MPa. Hitung "
    "keadaan seimbangnya. Kurangkan beton yang tempatnya diambil tulangan tekan." + USE_EDITION,
    parts=[
        Numeric(
            key="c",
            label="Kedalaman garis netral seimbang, cb",
            hint="Pakai segitiga regangan: beton hancur dan lapis terjauh tepat leleh.",
            mistakes=[
                Mistake(
                    value=lambda s: s["c"] * s["h"] / s["d2"],
                    diagnosis="Ukur sampai tulangan tarik (d), bukan sampai tepi (h).",
                ),
            ],
        ),
        Numeric(
            key="ND",
            label="Gaya tekan beton, ND",
            hint="Tegangan blok tekan dikali luasnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["ND"] / s["beta1"],
                    diagnosis="Ada satu faktor yang tertinggal: 0,85 pada fc', atau β1 pada a.",
                )
            ],
        ),
        Numeric(
            key="Pn",
            label="Beban seimbang, Pb",
            hint="Jumlahkan gaya tekan beton dan tulangan tekan, lalu kurangi gaya tarik.",
            mistakes=[
                Mistake(
                    value=lambda s: s["ND"],
                    diagnosis="Beton yang tempatnya diambil tulangan tekan belum kamu kurangkan.",
                ),
            ],
        ),
        Numeric(
            key="Mn",
            label="Momen seimbang, Mb",
            hint="Ambil momen terhadap tengah penampang. Gaya tarik dan gaya tekan memutar ke arah yang sama.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Mn"] + s["Pn"] * (s["d2"] - s["h"] / 2) / 1e3,
                    diagnosis="Itu momen terhadap tulangan tarik. Momen kolom diambil terhadap tengah penampang.",
                ),
                Mistake(
                    value=lambda s: s["Mn"] + 2 * s["Ns2"] * (s["d2"] - s["h"] / 2) / 1e3,
                    diagnosis="Momen gaya tarik kamu kurangkan, padahal arahnya sama dengan yang lain.",
                ),
            ],
        ),
        Numeric(
            key="e",
            label="Eksentrisitas seimbang, eb",
            hint="Momen dibagi gaya, lalu ubah ke mm.",
            mistakes=[Mistake(value=lambda s: s["Pn"] / s["Mn"], diagnosis="Pembagiannya terbalik: e = M / P.")],
        ),
    ],
    given={"b": 300, "h": 450, "d_prime": 62.5, "bars_each_face": "3D25", "fc": 25, "fy": 400, "code": "1991"},
    solve=_balanced,
    vary=lambda draw: {
        "b": draw.between(300, 450, 50),
        "h": draw.between(400, 650, 50),
        "bars_each_face": f"{draw.between(3, 4)}D{draw.pick(22, 25, 29)}",
        "d_prime": 65,
        **_grades(draw),
    },
    sensible=_ample_steel_that_fits,
    sketch=lambda **given: section_sketch(eccentric_column(**given).layout),
    aids=[
        "d2_worked",
        "As1_worked",
        "As2_worked",
        "Lapis 1 di sisi tekan dan lapis 2 di sisi tarik; gaya tarik bertanda minus.",
        "Pada keadaan seimbang, Pn, Mn, dan e disebut Pb, Mb, dan eb.",
    ],
    inputs=cases.BALANCED_GIVENS,
    cases=cases.BALANCED,
)


def _tied(*, faces: str, **given: Any) -> Sheet:
    """Analyse a tied column, and add for a paper how the place of the bars follows from the cover."""
    sides = cases.FACES[one_of("faces", faces, cases.FACES)]
    count = one_size(given["bars"]).count
    if count < 4 or count % sides:
        raise InputError(f"Jumlah batang harus paling sedikit empat, dan dapat dibagi rata pada {faces} sisinya.")
    sheet = tied_analysis(faces=sides, **given)
    place = Sheet("")
    place.step("edge_worked", bar_edge(*sheet.terms("cover tie bar")), "mm", symbol="ds")
    sheet.steps |= place.steps
    return sheet


strength = Question(
    id="kb3-tugas-2",
    title="Tugas 2: kuat aksial dan sengkang",
    text="Kolom pendek {b} × {h} mm bertulangan {bars}, sama banyak pada {faces} sisinya. Sengkangnya {tie} dan selimut "
    "betonnya sb = {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. Eksentrisitasnya kecil." + USE_EDITION,
    parts=[AREA, SQUASH, CAP, TIE_SPACING, CLEAR, CROSS_TIES],
    given={**example("smk-3-tugas-2").inputs, "faces": "keempat"},
    solve=_tied,
    vary=_square,
    sensible=lambda s: s.ok and s["rho_g"] < 0.04 and abs(s["clear"] - 150) > 5,
    sketch=lambda faces, **given: section_sketch(built_column(faces=cases.FACES[faces], **given).layout),
    aids=[
        "edge_worked",
        "n,sisi: jumlah batang pada satu sisi, termasuk kedua batang sudut.",
        "n,silang: jumlah pengikat silang; rumusnya dipilih menurut s,bersih.",
    ],
    inputs=cases.TIED_GIVENS,
    cases=[*cases.TIED, *cases.CROSS_TIES],
)


def _one_answer(sheet: Sheet) -> bool:
    """Whether the design passes, and neither the route nor rounding can change its side or its bars."""
    return (
        sheet.ok
        and abs(sheet["Ast_book"] / sheet["Ast_req"] - 1) < 0.008  # the book's route must earn the mark too
        and sheet["h"] - sheet["h_req"] > 0.5
        and sheet["Ast"] > 1.02 * sheet["Ast_req"]
    )


tied_design = Question(
    id="kb3-tes-1",
    title="Merencanakan kolom bersengkang",
    text="Rencanakan kolom pendek bujur sangkar bersengkang D{tie} untuk beban mati {P_DL} kN dan beban hidup {P_LL} kN. "
    "Pakai fc' = {fc} MPa, fy = {fy} MPa, rasio tulangan sekitar {rho_g:%} %, batang D{bar}, dan selimut 40 mm."
    + USE_EDITION,
    parts=[
        Numeric(
            key="Pu",
            label="Beban terfaktor, Pu",
            hint="Beban mati dan beban hidup mempunyai faktor yang berbeda.",
            hints=dict.fromkeys(
                ["2002", "2019"], "Kedua beban mempunyai faktor yang berbeda. Periksa juga kombinasi beban mati saja."
            ),
            mistakes=[
                Mistake(
                    value=lambda s: s["P_DL"] + s["P_LL"], diagnosis="Bebannya belum kamu kalikan dengan faktor beban."
                ),
                Mistake(value=lambda s: factored_load(s["P_LL"], s["P_DL"]), diagnosis="Kedua faktor beban tertukar."),
            ],
        ),
        Numeric(
            key="Ag_req",
            label="Luas kotor yang dibutuhkan, Ag,perlu",
            hint="Samakan Pu dengan φPn,maks, dengan Ast = ρ × Ag.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Ag_req"] * 0.80 / 0.85,
                    diagnosis="Faktor 0,85 untuk spiral. Kolom bersengkang memakai 0,80.",
                ),
                Mistake(value=lambda s: s["Ag_req"] * 0.65, diagnosis="Faktor reduksi φ tertinggal."),
            ],
        ),
        Numeric(
            key="h",
            label="Sisi kolom, dibulatkan ke atas ke kelipatan 50 mm",
            hint="Sisi bujur sangkar adalah akar luasnya.",
            tolerance=0,
        ),
        Numeric(
            key="Ast_req",
            label="Luas tulangan yang dibutuhkan untuk sisi itu, Ast,perlu",
            hint="Hitung bagian beton pada ukuran yang dipilih. Sisanya dipikul tulangan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["rho_trial"] * s["Ag"],
                    diagnosis="Itu rasio perkiraan dikali Ag. Setelah sisinya dibulatkan, tulangan dihitung ulang.",
                ),
                cases.STRAY_ESTIMATE,
            ],
        ),
        Numeric(
            key="n",
            label="Jumlah batang, sama banyak pada keempat sisi",
            hint="Bagi dengan luas satu batang, lalu bulatkan ke atas ke kelipatan empat.",
            mistakes=[
                Mistake(
                    value=lambda s: s["n_req"], diagnosis="Luasnya cukup, tetapi belum dapat dibagi rata ke empat sisi."
                )
            ],
            tolerance=0,
            bar=lambda s: s["bar"],
        ),
        TIE_SPACING,
    ],
    given={**example("smk-3-tes-1").inputs, "tie": 10},
    solve=axial_design,
    vary=lambda draw: {
        "P_DL": draw.between(600, 2500, 50),
        "P_LL": draw.between(300, 1200, 50),
        "rho_g": draw.pick(0.02, 0.025, 0.03),
        "bar": draw.pick(22, 25, 29),
        **_grades(draw),
    },
    sensible=_one_answer,
    aids=["Rasio dimasukkan sebagai desimal: 1 % = 0,01."],
    sketch=lambda P_DL, P_LL, **_: load_sketch([f"beban mati {P_DL} kN", f"beban hidup {P_LL} kN"]),
    inputs=cases.DESIGN_GIVENS,
    cases=cases.design_cases("sisi", smallest=250),
)
formative = Test(id="kb3-tes", title="Tes Formatif 3", questions=[tied_design, FROM_TOML["kb3-tes-2"]])
