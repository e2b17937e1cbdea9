"""Practice on soil pressure, shear and anchorage."""

import math

from betonkit.engine.quiz.parts import Choice, Mistake, Number
from betonkit.engine.quiz.question import Question
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.figures.anchorage import bar_sketch
from betonkit.members.footing.figures.pad import pad_sketch
from betonkit.members.footing.pad import check_footing
from betonkit.members.footing.pressure import soil_pressure

_NO_PHI = "Angkamu cocok dengan Vc. Kalikan dengan faktor reduksi geser."


def load_labels(P: str, Pu: float, M: str, Mu: float) -> tuple[str, str]:
    return f"{P} = {fmt(Pu, 'kN')}", f"{M} = {fmt(Mu, 'kNm')}" * bool(Mu)


def _from_face(sheet: Sheet, tag: str, width: str) -> float:
    """The shear if the critical section were at the face."""
    return sheet["q_max"] * sheet[f"x{tag}"] * sheet[width] / 1e6


pressure = Question(
    "fondasi-latihan-tekanan",
    "Latihan: tekanan tanah",
    "Fondasi selebar {B:m} m dan sepanjang {L:m} m memikul beban tegak {P} kN (sudah termasuk berat sendiri) dan momen "
    "{M} kNm searah panjangnya. Berapa tekanan tanah terbesarnya?",
    [
        Number("e", "Eksentrisitas, e", "Bagi momen dengan beban tegak, lalu ubah ke mm."),
        Choice(
            "kern",
            "Resultan berada",
            [
                ("di dalam inti", "Di dalam inti berarti e tidak melebihi L/6, dan seluruh dasar menekan tanah."),
                ("di luar inti", "Di luar inti berarti e melebihi L/6, dan sebagian dasar terangkat."),
            ],
            lambda s: "b" if "contact" in s else "a",
            "Bandingkan e dengan seperenam panjang dasar.",
        ),
        Number(
            "sigma_max",
            "Tekanan terbesar, σmaks",
            "Pilih rumus trapesium atau segitiga menurut letak resultan.",
            [
                Mistake(
                    lambda s: s["P"] / s["B"] / s["L"] * 1e6 * (1 + 6 * s["e"] / s["L"]),
                    "Rumus P/A + M/W menganggap tanah dapat menarik. Di luar inti, pakai segitiga.",
                ),
                Mistake(lambda s: s["P"] / s["B"] / s["L"] * 1e6, "Itu tekanan rata-rata; momennya belum ikut."),
                Mistake(
                    lambda s: s["P"] / s["B"] / s["L"] * 1e6 * (1 + 6 * s["e"] / s["B"]),
                    "B dan L tertukar. Yang dikuadratkan adalah sisi yang searah momen.",
                ),
            ],
        ),
    ],
    {"P": 360, "M": 270, "B": 1800, "L": 2700},
    soil_pressure,
    lambda draw: {
        "P": draw.between(200, 600, 20),
        "M": draw.between(40, 400, 10),
        "B": draw.between(1400, 2200, 100),
        "L": draw.between(2400, 3400, 100),
    },
    lambda s: s["e"] < 0.35 * s["L"] and not 0.14 < s["e"] / s["L"] < 0.24,
    lambda P, M, B, L: pad_sketch((300, 300), load_labels("P", P, "M", M), B, L, named=False),
)

PUNCHING_STRENGTH = Number(
    "phiVc_punch",
    "Kuat geser pons, φVc",
    "Ambil yang terkecil dari ketiga tegangan, kalikan dengan keliling kritis, d, dan φ.",
    [
        Mistake(lambda s: s["phiVc_punch"] / 0.75, _NO_PHI),
        Mistake(
            lambda s: s["phiVc_punch"] * 2 * (s["bk"] + s["hk"]) / s["bo"],
            "Sepertinya kamu memakai keliling kolom. Keliling kritis berada d/2 di luarnya.",
        ),
        Mistake(
            lambda s: 0.125 * math.sqrt(s["fc"]) * s["bo"] * s["d"] / 1e3,
            "Tegangan √fc'/6 itu untuk geser satu arah. Geser pons punya tiga rumus sendiri.",
        ),
    ],
)
ONE_WAY_STRENGTH = Number(
    "phiVc_L",
    "Kuat geser satu arah pada penampang itu, φVc",
    "Penampangnya selebar B dan setinggi d.",
    [
        Mistake(lambda s: s["phiVc_L"] / 0.75, _NO_PHI),
        Mistake(lambda s: s["phiVc_L"] * s["L"] / s["B"], "Penampang yang memotong arah L lebarnya B, bukan L."),
    ],
)

shear = Question(
    "fondasi-latihan-geser",
    "Latihan: geser pada fondasi persegi panjang",
    "Fondasi dengan B = {B} mm, L = {L} mm, dan d = {d} mm memikul kolom dalam berbeban Pu = {Pu} kN, tanpa momen. Sisi "
    "kolom {column[0]} mm searah B dan {column[1]} mm searah L; fc' = {fc} MPa. Periksa gesernya dengan tekanan neto, "
    "menurut SNI 03-2847-2002.",
    [
        Number("q_max", "Tekanan neto, q", "Bagi beban kolom dengan luas dasar, dalam m²."),
        Number(
            "Vu_L",
            "Gaya geser satu arah pada kantilever searah L, Vu",
            "Hitung hanya tanah di luar penampang yang berjarak d dari muka kolom.",
            [
                Mistake(lambda s: _from_face(s, "_L", "B"), "Itu gaya di muka kolom. Mundurlah sejauh d."),
                Mistake(
                    lambda s: s["q_max"] * (s["x_L"] - s["d"] / 2) * s["B"] / 1e6,
                    "Jarak d/2 itu untuk geser pons. Geser satu arah memakai d.",
                ),
                Mistake(lambda s: s["Vu_B"], "Itu kantilever searah B."),
            ],
        ),
        ONE_WAY_STRENGTH,
        Number(
            "Vu_punch",
            "Gaya geser pons, Vu",
            "Hitung tanah di luar persegi yang sisinya sisi kolom ditambah d.",
            [
                Mistake(lambda s: s["Pu"], "Tanah di dalam keliling kritis tidak ikut menggeser. Kurangkan."),
                Mistake(
                    lambda s: s["Pu"] - s["q_max"] * (s["b1"] + s["d"]) * (s["b2"] + s["d"]) / 1e6,
                    "Jaraknya d/2 di setiap sisi, jadi sisi kolom hanya bertambah satu d.",
                ),
            ],
        ),
        PUNCHING_STRENGTH,
        Choice(
            "verdict",
            "Fondasi ini",
            [
                ("cukup tebal", "Cukup tebal hanya bila kedua macam geser memenuhi."),
                ("perlu ditebalkan", "Perlu ditebalkan bila salah satu saja melebihi kekuatannya."),
            ],
            lambda s: "a" if s.ok else "b",
            "Bandingkan setiap Vu dengan φVc pasangannya.",
        ),
    ],
    {"Pu": 900, "B": 1800, "L": 3000, "d": 320, "column": [300, 500], "fc": 20},
    lambda **given: check_footing(fy=400, code="2002", **given),
    lambda draw: {
        "Pu": draw.between(700, 1800, 50),
        "B": draw.between(1600, 2200, 100),
        "L": draw.between(2600, 3400, 100),
        "d": draw.between(260, 420, 20),
        "column": [draw.pick(300, 350), draw.pick(400, 500, 700)],
        "fc": draw.pick(20, 25, 30),
    },
    lambda s: all(abs(s[f"Vu_{key}"] / s[f"phiVc_{key}"] - 1) > 0.05 for key in ("oneway", "punch")),
    lambda Pu, B, L, d, column, fc: pad_sketch(column, load_labels("Pu", Pu, "", 0), B, L, f"d = {fmt(d, 'mm')}"),
)

anchorage = Question(
    "fondasi-latihan-penyaluran",
    "Latihan: panjang penyaluran",
    "Tulangan bawah D{bar} dipasang berjarak {spacing} mm dengan selimut beton {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. "
    "Dari muka kolom sampai ujung batang tersedia {available} mm. Cukupkah batang lurus? Pakai SNI 03-2847-2002, Ktr = 0.",
    [
        Number(
            "c_split",
            "Beton tertipis, c",
            "Bandingkan jarak sumbu batang ke permukaan dengan setengah jarak antarbatang.",
            [
                Mistake(lambda s: s["spacing"], "Beton di antara dua batang dibagi dua."),
                Mistake(lambda s: s["cover"], "Ukur sampai sumbu batang, lalu bandingkan dengan setengah jaraknya."),
            ],
        ),
        Number(
            "ld",
            "Panjang penyaluran, ld",
            "Ingat batas atas c/db, dan faktor untuk batang kecil.",
            [
                Mistake(
                    lambda s: s["ld"] / 0.8 if s["bar"] <= 19 else s["ld"] * 0.8, "Faktor 0,8 berlaku sampai D19 saja."
                ),
                Mistake(
                    lambda s: s["ld"] * s["confinement"] * s["bar"] / s["c_split"], "c/db tidak boleh melebihi 2,5."
                ),
                Mistake(
                    lambda s: s["ld"] * s["confinement"] / 2.5, "Angka 2,5 hanya batas atas. Di sini c/db lebih kecil."
                ),
            ],
        ),
        Choice(
            "verdict",
            "Batang lurus",
            [
                ("cukup", "Cukup bila ld tidak melebihi panjang yang tersedia."),
                ("tidak cukup", "Bila ld melebihi panjang tersedia, perlu kait atau batang yang lebih kecil."),
            ],
            lambda s: "a" if s.ok else "b",
        ),
    ],
    {"bar": 22, "spacing": 90, "cover": 75, "fc": 25, "fy": 400, "available": 700},
    lambda **given: development_length(top=False, code="2002", **given),
    lambda draw: {
        "bar": draw.pick(16, 19, 22, 25),
        "spacing": draw.between(80, 220, 10),
        "fc": draw.pick(20, 25, 30),
        "available": draw.between(400, 900, 25),
    },
    lambda s: abs(s["ld"] / s["available"] - 1) > 0.05,
    lambda bar, available, **_: bar_sketch(bar, available),
)
