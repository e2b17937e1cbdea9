"""Questions of Kegiatan Belajar 3."""

from dataclasses import replace
from typing import Any

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.examples import example
from betonkit.engine.quiz.fixed import load
from betonkit.engine.quiz.parts import Choice, Mistake, Number
from betonkit.engine.quiz.question import Question, Test
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import concrete_force
from betonkit.formulas.statics import factored_load
from betonkit.members.column.figures.diagram import interaction_chart
from betonkit.members.column.figures.outline import load_sketch, section_sketch

from .examples import axial_design, built_column, eccentric_column, spiral_analysis, tied_analysis


def _diagram_sketch() -> Picture:
    picture = Picture(
        "Diagram interaksi sebuah kolom bertulangan simetris: kurva nominal, dan kurva rencana di dalamnya."
    )
    column = eccentric_column(b=350, h=500, d_prime=65, bars_each_face="3D29", fc=30, fy=400, code="1991")
    interaction_chart(picture, column.curve)
    return picture


FIXED = load(__name__)
FIXED["kb3-tes-2"] = replace(FIXED["kb3-tes-2"], sketch=_diagram_sketch)

EDITION = " Pakai SK SNI T-15-1991-03."

AREA = Number(
    "Ast",
    "Luas seluruh tulangan memanjang, Ast",
    "Luas satu batang dikali jumlah batang.",
    [
        Mistake(lambda s: 4 * s["Ast"], "Sepertinya diameter kamu pakai sebagai jari-jari. Luas batang = π/4 × D²."),
        Mistake(lambda s: s["Ast"] / len(s.curve.layout.steel.diameters), "Itu luas satu batang saja."),
    ],
)
SQUASH = Number(
    "Po",
    "Kuat tekan sentris, Po",
    "Jumlahkan bagian beton bersih dan bagian baja, lalu ubah dari N ke kN.",
    [
        Mistake(
            lambda s: s["Po"] + concrete_force(s["fc"], s["Ast"]) / 1e3,
            "Sepertinya luas beton belum kamu kurangi dengan luas tulangan.",
        ),
        Mistake(
            lambda s: (s["fc"] * (s["Ag"] - s["Ast"]) + s["fy"] * s["Ast"]) / 1e3, "Faktor 0,85 pada fc' tertinggal."
        ),
        Mistake(lambda s: s["Po"] - s["fy"] * s["Ast"] / 1e3, "Itu baru bagian beton. Tambahkan bagian baja."),
    ],
    0.005,
)
CAP = Number(
    "phiPn_max",
    "Beban aksial terbesar, φPn,maks",
    "Po dikali dua faktor, dan keduanya bergantung pada jenis pengikat.",
    [
        Mistake(lambda s: s["Pn_max"], "Itu Pn,maks. Kalikan lagi dengan faktor reduksi φ."),
        Mistake(lambda s: s.curve.phi_column * s["Po"], "Itu φPo. Potongan untuk eksentrisitas kecil tertinggal."),
        Mistake(lambda s: 0.85 * 0.65 * s["Po"], "Pasangannya tertukar: sengkang 0,80 dan 0,65; spiral 0,85 dan 0,70."),
        Mistake(lambda s: 0.80 * 0.70 * s["Po"], "Pasangannya tertukar: sengkang 0,80 dan 0,65; spiral 0,85 dan 0,70."),
        Mistake(lambda s: 0.80 * 0.65 * s["Po"], "Itu faktor kolom bersengkang. Kolom ini berspiral."),
        Mistake(lambda s: 0.85 * 0.70 * s["Po"], "Itu faktor kolom berspiral. Kolom ini bersengkang."),
        Mistake(
            lambda s: s["phiPn_max"] * (1 + concrete_force(30 - s["fc"], s["Ag"] - s["Ast"]) / 1e3 / s["Po"]),
            "Itu hasil untuk fc' = 30 MPa, seperti kekeliruan di buku. Pakai mutu beton pada soal.",
        ),
    ],
)
TIE_SPACING = Number(
    "s_max",
    "Jarak sengkang terbesar, s,maks",
    "Ada tiga batas: dari diameter tulangan memanjang, diameter sengkang, dan sisi kolom.",
    [
        Mistake(lambda s: 16 * s["bar"], "Itu batas dari tulangan memanjang, tetapi ada batas yang lebih kecil."),
        Mistake(lambda s: 48 * s["tie"], "Itu batas dari diameter sengkang, tetapi ada batas yang lebih kecil."),
        Mistake(lambda s: s["h"], "Itu batas dari sisi kolom, tetapi ada batas yang lebih kecil."),
        Mistake(lambda s: 16 * s["tie"], "Angka 16 untuk tulangan memanjang, dan 48 untuk sengkang."),
    ],
)


def _per_side(sheet: Sheet) -> int:
    return len(sheet.curve.layout.layers)


CLEAR = Number(
    "clear",
    "Jarak bersih antarbatang pada satu sisi",
    "Dari sisi kolom, kurangkan dua selimut, dua sengkang, dan semua batang pada sisi itu. Bagi dengan jumlah celah.",
    [
        Mistake(lambda s: s["clear"] + s["bar"], "Itu jarak dari pusat ke pusat. Kurangi satu diameter."),
        Mistake(lambda s: s["clear"] + s["bar"] / (_per_side(s) - 1), "Ada satu batang yang belum kamu kurangkan."),
        Mistake(lambda s: s["clear"] + 2 * s["tie"] / (_per_side(s) - 1), "Tebal sengkang belum kamu kurangkan."),
    ],
)
CROSS_TIES = Choice(
    "cross_ties",
    "Perlukah pengikat silang?",
    [
        (
            "tidak perlu",
            "Tidak perlu bila setiap batang di luar sudut bersebelahan dengan batang sudut, paling jauh 150 mm.",
        ),
        ("perlu", "Perlu bila jarak bersihnya lebih dari 150 mm, atau ada dua batang berurutan yang tidak dipegang."),
    ],
    lambda s: "b" if s["cross_ties"] else "a",
    "Lihat jarak bersihnya, dan hitung batang di antara dua sudut.",
)


def _grades(draw: Draw) -> dict[str, Any]:
    return {"fc": draw.pick(20, 25, 30), "fy": draw.pick(300, 350, 400)}


def _square(draw: Draw) -> dict[str, Any]:
    side = draw.between(300, 600, 50)
    return {"b": side, "h": side, "bars": f"{draw.pick(8, 8, 12)}D{draw.pick(19, 22, 25, 29, 32)}", **_grades(draw)}


spiral_check = Question(
    "kb3-latihan-spiral",
    "Memeriksa kolom berspiral",
    "Kolom pendek berdiameter {D} mm bertulangan {bars}, dengan spiral {spiral} berjarak {pitch} mm dan selimut beton "
    "{cover} mm. Mutunya fc' = {fc} MPa dan fy = {fy} MPa. Bebannya Pu = {Pu} kN dengan eksentrisitas kecil." + EDITION,
    [
        SQUASH,
        CAP,
        Number(
            "rho_s_min",
            "Rasio spiral minimum, ρs,min (desimal, bukan persen)",
            "Bandingkan luas kotor dengan luas inti. Inti diukur sampai sisi luar spiral.",
            [
                Mistake(
                    lambda s: s["rho_s_min"] * (s["h"] / s["Dc"] - 1) / (s["Ag"] / s["Ac"] - 1),
                    "Yang dibandingkan adalah luasnya, bukan diameternya.",
                ),
                Mistake(lambda s: s["rho_s_min"] / (1 - s["Ac"] / s["Ag"]), "Suku −1 di dalam kurung tertinggal."),
            ],
        ),
        Number(
            "rho_s",
            "Rasio spiral terpasang, ρs, dengan rumus lengkap",
            "Volume satu lilitan dibagi volume inti setinggi satu jarak lilitan.",
            [
                Mistake(
                    lambda s: 4 * s["Asp"] / (s["Dc"] * s["s"]),
                    "Itu hasil rumus pendek. Rumus lengkap mengukur panjang lilitan pada sumbu batang spiral.",
                ),
                Mistake(lambda s: s["rho_g"], "Itu rasio tulangan memanjang, ρg."),
            ],
        ),
        Choice(
            "verdict",
            "Kesimpulanmu",
            [
                ("memenuhi", "Kolom memenuhi bila Pu ≤ φPn,maks dan ρs ≥ ρs,min sekaligus."),
                ("spiralnya kurang", "Spiral kurang bila ρs < ρs,min."),
                ("kurang kuat", "Kolom kurang kuat bila Pu > φPn,maks."),
            ],
            lambda s: "a" if s.ok else "b" if s.checks["axial"].ok else "c",
        ),
    ],
    {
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
    spiral_analysis,
    lambda draw: {
        "D": draw.between(350, 600, 50),
        "bars": f"{draw.between(6, 10)}D{draw.pick(19, 22, 25, 29)}",
        "spiral": draw.pick("D10", "D13"),
        "pitch": draw.between(40, 90, 5),
        "Pu": draw.between(1500, 4500, 100),
        **_grades(draw),
    },
    lambda s: (
        [check.key for check in s.failures] in ([], ["axial"], ["spiral_ratio"])
        and 0.05 < abs(s["rho_s"] / s["rho_s_min"] - 1) < 0.5
        and 0.03 < abs(s["Pu"] / s["phiPn_max"] - 1) < 0.25
    ),
    lambda D, bars, spiral, cover, fc, fy, code, **_: section_sketch(
        built_column(D=D, bars=bars, tie=spiral, cover=cover, fc=fc, fy=fy, code=code).layout
    ),
)

balanced = Question(
    "kb3-latihan-seimbang",
    "Titik seimbang",
    "Kolom bersengkang dengan b = {b} mm dan h = {h} mm diberi {bars_each_face} pada dua sisi, {d_prime} mm dari tepi. "
    "Mutunya fc' = {fc} MPa dan fy = {fy} MPa. Hitung keadaan seimbangnya. Kurangkan beton yang tempatnya diambil "
    "tulangan tekan." + EDITION,
    [
        Number(
            "c",
            "Kedalaman garis netral seimbang, cb",
            "Pakai segitiga regangan: beton hancur dan lapis terjauh tepat leleh.",
            [
                Mistake(lambda s: s["c"] * s["h"] / s["d2"], "Ukur sampai tulangan tarik (d), bukan sampai tepi (h)."),
                Mistake(lambda s: s["a"], "Itu tinggi blok tekan ab."),
            ],
        ),
        Number(
            "ND",
            "Gaya tekan beton, ND",
            "Tegangan blok tekan dikali luasnya.",
            [
                Mistake(
                    lambda s: s["ND"] / s["beta1"], "Ada satu faktor 0,85 yang tertinggal: pada fc', atau β1 pada a."
                )
            ],
        ),
        Number(
            "Pn",
            "Beban seimbang, Pb",
            "Jumlahkan gaya tekan beton dan tulangan tekan, lalu kurangi gaya tarik.",
            [
                Mistake(lambda s: s["ND"], "Beton yang tempatnya diambil tulangan tekan belum kamu kurangkan."),
                Mistake(lambda s: s["ND"] + s["Ns1"], "Gaya tarik belum kamu kurangkan."),
                Mistake(lambda s: s["phiPn"], "Itu φPb. Yang ditanya kuat nominal."),
            ],
        ),
        Number(
            "Mn",
            "Momen seimbang, Mb",
            "Ambil momen terhadap tengah penampang. Gaya tarik dan gaya tekan memutar ke arah yang sama.",
            [
                Mistake(
                    lambda s: s["Mn"] + s["Pn"] * (s["d2"] - s["h"] / 2) / 1e3,
                    "Itu momen terhadap tulangan tarik. Momen kolom diambil terhadap tengah penampang.",
                ),
                Mistake(
                    lambda s: s["Mn"] + 2 * s["Ns2"] * (s["d2"] - s["h"] / 2) / 1e3,
                    "Momen gaya tarik kamu kurangkan, padahal arahnya sama dengan yang lain.",
                ),
                Mistake(lambda s: s["phiMn"], "Itu φMb. Yang ditanya kuat nominal."),
            ],
        ),
        Number(
            "e",
            "Eksentrisitas seimbang, eb",
            "Momen dibagi gaya, lalu ubah ke mm.",
            [Mistake(lambda s: s["Pn"] / s["Mn"], "Pembagiannya terbalik: e = M / P.")],
        ),
    ],
    {"b": 300, "h": 450, "d_prime": 62.5, "bars_each_face": "3D25", "fc": 25, "fy": 400, "code": "1991"},
    lambda **given: eccentric_column(**given).balanced(),
    lambda draw: {
        "b": draw.between(300, 450, 50),
        "h": draw.between(400, 650, 50),
        "bars_each_face": f"{draw.between(3, 4)}D{draw.pick(22, 25, 29)}",
        "d_prime": 65,
        **_grades(draw),
    },
    lambda s: (
        s.curve.layout.Ast > 0.017 * s.curve.layout.Ag
        and s.curve.layout.reach(0) > 35 * len(s.curve.layout.layers[0].steel.diameters)
    ),
    lambda **given: section_sketch(eccentric_column(**given).layout),
)


strength = Question(
    "kb3-tugas-2",
    "Tugas 2: kuat aksial dan sengkang",
    "Kolom pendek {b} × {h} mm bertulangan {bars}, sama banyak pada keempat sisinya. Sengkangnya {tie} dan selimut "
    "betonnya {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. Eksentrisitasnya kecil." + EDITION,
    [AREA, SQUASH, CAP, TIE_SPACING, CLEAR, CROSS_TIES],
    example("smk-3-tugas-2").inputs,
    tied_analysis,
    _square,
    lambda s: s.ok and s["rho_g"] < 0.04 and abs(s["clear"] - 150) > 5,
    lambda **given: section_sketch(built_column(**given).layout),
)


tied_design = Question(
    "kb3-tes-1",
    "Merencanakan kolom bersengkang",
    "Rencanakan kolom pendek bujur sangkar bersengkang D10 untuk beban mati {P_DL} kN dan beban hidup {P_LL} kN. "
    "Pakai fc' = {fc} MPa, fy = {fy} MPa, rasio tulangan sekitar {rho_g:%} %, batang D{bar}, dan selimut 40 mm."
    + EDITION,
    [
        Number(
            "Pu",
            "Beban terfaktor, Pu",
            "Beban mati dan beban hidup mempunyai faktor yang berbeda.",
            [
                Mistake(lambda s: s["P_DL"] + s["P_LL"], "Bebannya belum kamu kalikan dengan faktor beban."),
                Mistake(lambda s: factored_load(s["P_LL"], s["P_DL"]), "Kedua faktor beban tertukar."),
            ],
        ),
        Number(
            "Ag_req",
            "Luas kotor yang dibutuhkan, Ag,perlu",
            "Samakan Pu dengan φPn,maks, dengan Ast = ρ × Ag.",
            [
                Mistake(
                    lambda s: s["Ag_req"] * 0.80 / 0.85, "Faktor 0,85 untuk spiral. Kolom bersengkang memakai 0,80."
                ),
                Mistake(lambda s: s["Ag_req"] * 0.65, "Faktor reduksi φ tertinggal."),
                Mistake(lambda s: s["Ag_req"] * 0.80, "Faktor 0,80 untuk eksentrisitas kecil tertinggal."),
            ],
        ),
        Number(
            "h",
            "Sisi kolom, dibulatkan ke atas ke kelipatan 50 mm",
            "Sisi bujur sangkar adalah akar luasnya.",
            [Mistake(lambda s: s["h"] - 50, "Bulatkan ke atas, bukan ke bawah.")],
            0,
        ),
        Number(
            "Ast_req",
            "Luas tulangan yang dibutuhkan untuk sisi itu, Ast,perlu",
            "Hitung bagian beton pada ukuran yang dipilih. Sisanya dipikul tulangan.",
            [
                Mistake(
                    lambda s: s["rho_trial"] * s["Ag"],
                    "Itu rasio perkiraan dikali Ag. Setelah sisinya dibulatkan, tulangan dihitung ulang.",
                )
            ],
        ),
        Number(
            "n",
            "Jumlah batang, sama banyak pada keempat sisi",
            "Bagi dengan luas satu batang, lalu bulatkan ke atas ke kelipatan empat.",
            [Mistake(lambda s: s["n_req"], "Luasnya cukup, tetapi belum dapat dibagi rata ke empat sisi.")],
            0,
        ),
        TIE_SPACING,
    ],
    example("smk-3-tes-1").inputs,
    axial_design,
    lambda draw: {
        "P_DL": draw.between(600, 2500, 50),
        "P_LL": draw.between(300, 1200, 50),
        "rho_g": draw.pick(0.02, 0.025, 0.03),
        "bar": draw.pick(22, 25, 29),
        **_grades(draw),
    },
    lambda s: (
        s.ok
        and abs(s["Ast_book"] / s["Ast_req"] - 1) < 0.008  # the book's route must earn the mark too
        and s["h"] - s["h_req"] > 0.5
        and s["Ast"] > 1.02 * s["Ast_req"]
    ),
    lambda P_DL, P_LL, **_: load_sketch([f"beban mati {P_DL} kN", f"beban hidup {P_LL} kN"]),
)
formative = Test("kb3-tes", "Tes Formatif 3", [tied_design, FIXED["kb3-tes-2"]])
