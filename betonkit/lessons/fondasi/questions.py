"""Practice on soil pressure, shear and anchorage."""

import math

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Choice, Mistake, Numeric, Question
from betonkit.engine.working import Sheet, fmt
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.figures.anchorage import bar_sketch
from betonkit.members.footing.figures.pad import pad_sketch
from betonkit.members.footing.pad import check_footing
from betonkit.members.footing.pressure import soil_pressure

_NO_PHI = "Angkamu cocok dengan Vc. Kalikan dengan faktor reduksi geser."


def load_labels(P: str, Pu: float, M: str, Mu: float) -> tuple[str, str]:
    moment = f"{M} = {fmt(Mu, 'kNm')}" if Mu else ""
    return f"{P} = {fmt(Pu, 'kN')}", moment


def _from_face(sheet: Sheet, tag: str, width: str) -> float:
    """The shear if the critical section were at the face."""
    return sheet["q_max"] * sheet[f"x{tag}"] * sheet[width] / 1e6


def _mean_pressure(sheet: Sheet) -> float:
    """The pressure in kPa under the load alone, without its moment."""
    return sheet["P"] / sheet["B"] / sheet["L"] * 1e6


pressure = Question(
    id="fondasi-latihan-tekanan",
    title="Latihan: tekanan tanah",
    text="Fondasi selebar {B:m} m dan sepanjang {L:m} m memikul beban tegak {P} kN (sudah termasuk berat sendiri) dan momen "
    "{M} kNm searah panjangnya. Berapa tekanan tanah terbesarnya?",
    parts=[
        Numeric(key="e", label="Eksentrisitas, e", hint="Bagi momen dengan beban tegak, lalu ubah ke mm."),
        Choice(
            key="kern",
            label="Resultan berada",
            options=[
                ("di dalam inti", "Di dalam inti berarti e tidak melebihi L/6, dan seluruh dasar menekan tanah."),
                ("di luar inti", "Di luar inti berarti e melebihi L/6, dan sebagian dasar terangkat."),
            ],
            right=lambda s: "b" if "contact" in s else "a",
            hint="Bandingkan e dengan seperenam panjang dasar.",
        ),
        Numeric(
            key="sigma_max",
            label="Tekanan terbesar, σmaks",
            hint="Pilih rumus trapesium atau segitiga menurut letak resultan.",
            mistakes=[
                Mistake(
                    value=lambda s: _mean_pressure(s) * (1 + 6 * s["e"] / s["L"]),
                    diagnosis="Rumus P/A + M/W menganggap tanah dapat menarik. Di luar inti, pakai segitiga.",
                ),
                Mistake(
                    value=_mean_pressure,
                    diagnosis="Itu tekanan rata-rata; momennya belum ikut.",
                ),
                Mistake(
                    value=lambda s: _mean_pressure(s) * (1 + 6 * s["e"] / s["B"]),
                    diagnosis="B dan L tertukar. Yang dikuadratkan adalah sisi yang searah momen.",
                ),
            ],
        ),
    ],
    given={"P": 360, "M": 270, "B": 1800, "L": 2700},
    solve=soil_pressure,
    vary=lambda draw: {
        "P": draw.between(200, 600, 20),
        "M": draw.between(40, 400, 10),
        "B": draw.between(1400, 2200, 100),
        "L": draw.between(2400, 3400, 100),
    },
    sensible=lambda s: s["e"] < 0.35 * s["L"] and not 0.14 < s["e"] / s["L"] < 0.24,
    sketch=lambda P, M, B, L: pad_sketch((300, 300), load_labels("P", P, "M", M), B, L, named=False),
)

PUNCHING_STRENGTH = Numeric(
    key="phiVc_punch",
    label="Kuat geser pons, φVc",
    hint="Ambil yang terkecil dari ketiga tegangan, kalikan dengan keliling kritis, d, dan φ.",
    mistakes=[
        Mistake(value=lambda s: s["phiVc_punch"] / 0.75, diagnosis=_NO_PHI),
        Mistake(
            value=lambda s: s["phiVc_punch"] * 2 * (s["bk"] + s["hk"]) / s["bo"],
            diagnosis="Sepertinya kamu memakai keliling kolom. Keliling kritis berada d/2 di luarnya.",
        ),
        Mistake(
            value=lambda s: 0.125 * math.sqrt(s["fc"]) * s["bo"] * s["d"] / 1e3,
            diagnosis="Tegangan √fc'/6 itu untuk geser satu arah. Geser pons punya tiga rumus sendiri.",
        ),
    ],
)
ONE_WAY_STRENGTH = Numeric(
    key="phiVc_L",
    label="Kuat geser satu arah pada penampang itu, φVc",
    hint="Penampangnya selebar B dan setinggi d.",
    mistakes=[
        Mistake(value=lambda s: s["phiVc_L"] / 0.75, diagnosis=_NO_PHI),
        Mistake(
            value=lambda s: s["phiVc_L"] * s["L"] / s["B"],
            diagnosis="Penampang yang memotong arah L lebarnya B, bukan L.",
        ),
    ],
)


def _clear_verdict(sheet: Sheet) -> bool:
    """Whether each kind of shear is clearly above or below its strength."""
    return all(abs(sheet[f"Vu_{kind}"] / sheet[f"phiVc_{kind}"] - 1) > 0.05 for kind in ("oneway", "punch"))


def _shear_sketch(*, Pu: float, B: float, L: float, d: float, column: tuple[float, float], **_: object) -> Picture:
    """The pad under a load without a moment."""
    return pad_sketch(column, load_labels("Pu", Pu, "", 0), B, L, f"d = {fmt(d, 'mm')}")


shear = Question(
    id="fondasi-latihan-geser",
    title="Latihan: geser pada fondasi persegi panjang",
    text="Fondasi dengan B = {B} mm, L = {L} mm, dan d = {d} mm memikul kolom dalam berbeban Pu = {Pu} kN, tanpa momen. Sisi "
    "kolom {column[0]} mm searah B dan {column[1]} mm searah L; fc' = {fc} MPa. Periksa gesernya dengan tekanan neto, "
    "menurut SNI 03-2847-2002.",
    parts=[
        Numeric(key="q_max", label="Tekanan neto, q", hint="Bagi beban kolom dengan luas dasar, dalam m²."),
        Numeric(
            key="Vu_L",
            label="Gaya geser satu arah pada kantilever searah L, Vu",
            hint="Hitung hanya tanah di luar penampang yang berjarak d dari muka kolom.",
            mistakes=[
                Mistake(
                    value=lambda s: _from_face(s, "_L", "B"), diagnosis="Itu gaya di muka kolom. Mundurlah sejauh d."
                ),
                Mistake(
                    value=lambda s: s["q_max"] * (s["x_L"] - s["d"] / 2) * s["B"] / 1e6,
                    diagnosis="Jarak d/2 itu untuk geser pons. Geser satu arah memakai d.",
                ),
                Mistake(value=lambda s: s["Vu_B"], diagnosis="Itu kantilever searah B."),
            ],
        ),
        ONE_WAY_STRENGTH,
        Numeric(
            key="Vu_punch",
            label="Gaya geser pons, Vu",
            hint="Hitung tanah di luar persegi yang sisinya sisi kolom ditambah d.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Pu"], diagnosis="Tanah di dalam keliling kritis tidak ikut menggeser. Kurangkan."
                ),
                Mistake(
                    value=lambda s: s["Pu"] - s["q_max"] * (s["b1"] + s["d"]) * (s["b2"] + s["d"]) / 1e6,
                    diagnosis="Jaraknya d/2 di setiap sisi, jadi sisi kolom hanya bertambah satu d.",
                ),
            ],
        ),
        PUNCHING_STRENGTH,
        Choice(
            key="verdict",
            label="Fondasi ini",
            options=[
                ("cukup tebal", "Cukup tebal hanya bila kedua macam geser memenuhi."),
                ("perlu ditebalkan", "Perlu ditebalkan bila salah satu saja melebihi kekuatannya."),
            ],
            right=lambda s: "a" if s.ok else "b",
            hint="Bandingkan setiap Vu dengan φVc pasangannya.",
        ),
    ],
    given={"Pu": 900, "B": 1800, "L": 3000, "d": 320, "column": [300, 500], "fc": 20},
    solve=lambda **given: check_footing(fy=400, code="2002", **given),
    vary=lambda draw: {
        "Pu": draw.between(700, 1800, 50),
        "B": draw.between(1600, 2200, 100),
        "L": draw.between(2600, 3400, 100),
        "d": draw.between(260, 420, 20),
        "column": [draw.pick(300, 350), draw.pick(400, 500, 700)],
        "fc": draw.pick(20, 25, 30),
    },
    sensible=_clear_verdict,
    sketch=_shear_sketch,
)

anchorage = Question(
    id="fondasi-latihan-penyaluran",
    title="Latihan: panjang penyaluran",
    text="Tulangan bawah D{bar} dipasang berjarak {spacing} mm dengan selimut beton {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. "
    "Dari muka kolom sampai ujung batang tersedia {available} mm. Cukupkah batang lurus? Pakai SNI 03-2847-2002, Ktr = 0.",
    parts=[
        Numeric(
            key="c_split",
            label="Beton tertipis, c",
            hint="Bandingkan jarak sumbu batang ke permukaan dengan setengah jarak antarbatang.",
            mistakes=[
                Mistake(value=lambda s: s["spacing"], diagnosis="Beton di antara dua batang dibagi dua."),
                Mistake(
                    value=lambda s: s["cover"],
                    diagnosis="Ukur sampai sumbu batang, lalu bandingkan dengan setengah jaraknya.",
                ),
            ],
        ),
        Numeric(
            key="ld",
            label="Panjang penyaluran, ld",
            hint="Ingat batas atas c/db, dan faktor untuk batang kecil.",
            mistakes=[
                Mistake(
                    value=lambda s: s["ld"] / 0.8 if s["bar"] <= 19 else s["ld"] * 0.8,
                    diagnosis="Faktor 0,8 berlaku sampai D19 saja.",
                ),
                Mistake(
                    value=lambda s: s["ld"] * s["confinement"] * s["bar"] / s["c_split"],
                    diagnosis="c/db tidak boleh melebihi 2,5.",
                ),
                Mistake(
                    value=lambda s: s["ld"] * s["confinement"] / 2.5,
                    diagnosis="Angka 2,5 hanya batas atas. Di sini c/db lebih kecil.",
                ),
            ],
        ),
        Choice(
            key="verdict",
            label="Batang lurus",
            options=[
                ("cukup", "Cukup bila ld tidak melebihi panjang yang tersedia."),
                ("tidak cukup", "Bila ld melebihi panjang tersedia, perlu kait atau batang yang lebih kecil."),
            ],
            right=lambda s: "a" if s.ok else "b",
        ),
    ],
    given={"bar": 22, "spacing": 90, "cover": 75, "fc": 25, "fy": 400, "available": 700},
    solve=lambda **given: development_length(top=False, code="2002", **given),
    vary=lambda draw: {
        "bar": draw.pick(16, 19, 22, 25),
        "spacing": draw.between(80, 220, 10),
        "fc": draw.pick(20, 25, 30),
        "available": draw.between(400, 900, 25),
    },
    sensible=lambda s: abs(s["ld"] / s["available"] - 1) > 0.05,
    sketch=lambda bar, available, **_: bar_sketch(bar, available),
)
