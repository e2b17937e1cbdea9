"""Practice on soil pressure, shear and anchorage."""

from dataclasses import replace
from typing import Any

from betonkit.codes import edition_of
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Case, Choice, Given, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet, fmt, one_of
from betonkit.formulas.shear import web_force
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.figures.anchorage import bar_sketch
from betonkit.members.footing.figures.pad import pad_sketch
from betonkit.members.footing.pad import check_footing
from betonkit.members.footing.pressure import soil_pressure

from .cases import COLUMN_SIDES, NO_ONE_WAY_SHEAR, POSITION, POSITIONS, PUNCHING_CASES, longer_across, shear_across

FROM_TOML = load_questions(__name__)

_LAYERS = ("bawah", "atas")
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


def _outside_kern(sheet: Sheet) -> bool:
    return "e" in sheet and round(sheet["e"], 6) > round(sheet["kern"], 6)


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
            right=lambda s: "b" if _outside_kern(s) else "a",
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
    inputs={"P": Given(label="beban tegak, termasuk berat sendiri, P", unit="kN")},
    cases=[
        Case(
            applies=lambda s: not s["M"],
            name="Tanpa momen, tekanan tanahnya merata.",
            parts=[Numeric(key="sigma_max", label="Tekanan tanah, σ", hint="Bagi beban dengan luas dasar, dalam m².")],
            without=["kern"],
        ),
        Case(
            applies=lambda s: "sigma_max" not in s,
            name="Resultannya tidak lagi jatuh di dalam dasar: fondasi terguling, jadi tekanan tanahnya tidak ada.",
            without=["kern"],
        ),
    ],
)


def _phi_shear(sheet: Sheet) -> float:
    return float(edition_of(sheet).phi_shear())


def _punching_by_one_way_stress(sheet: Sheet) -> float:
    stress = edition_of(sheet).vc(sheet.term("fc"))
    return _phi_shear(sheet) * float(web_force(stress, sheet["bo"], sheet["d"])) / 1e3


PUNCHING_STRENGTH = Numeric(
    key="phiVc_punch",
    label="Kuat geser pons, φVc",
    hint="Ambil yang terkecil dari ketiga tegangan, kalikan dengan keliling kritis, d, dan φ.",
    hints={"1991": "Ambil yang lebih kecil dari kedua tegangan, kalikan dengan keliling kritis, d, dan φ."},
    mistakes=[
        Mistake(value=lambda s: s["phiVc_punch"] / _phi_shear(s), diagnosis=_NO_PHI),
        Mistake(
            value=lambda s: s["phiVc_punch"] * 2 * (s["bk"] + s["hk"]) / s["bo"],
            diagnosis="Sepertinya kamu memakai keliling kolom. Keliling kritis berada d/2 di luarnya.",
        ),
        Mistake(
            value=_punching_by_one_way_stress,
            diagnosis="Tegangan yang kamu pakai itu untuk geser satu arah. Geser pons punya rumus sendiri.",
        ),
    ],
)
ONE_WAY_STRENGTH = Numeric(
    key="phiVc_L",
    label="Kuat geser satu arah pada penampang itu, φVc",
    hint="Penampangnya selebar B dan setinggi d.",
    mistakes=[
        Mistake(value=lambda s: s["phiVc_L"] / _phi_shear(s), diagnosis=_NO_PHI),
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


def _check_shear(*, position: str, **given: Any) -> Sheet:
    return check_footing(fy=400, alpha_s=POSITIONS[one_of("position", position, POSITIONS)], **given)


_THICK_ENOUGH = Choice(
    key="verdict",
    label="Terhadap geser, fondasi ini",
    options=[
        ("cukup tebal", "Cukup tebal hanya bila kedua macam geser memenuhi."),
        ("perlu ditebalkan", "Perlu ditebalkan bila salah satu saja melebihi kekuatannya."),
    ],
    right=lambda s: "a" if all(s.checks[key].ok for key in ("oneway_L", "oneway_B", "punching")) else "b",
    hint="Bandingkan setiap Vu dengan φVc pasangannya.",
)

shear = Question(
    id="fondasi-latihan-geser",
    title="Latihan: geser pada fondasi persegi panjang",
    text="Fondasi dengan B = {B} mm, L = {L} mm, dan d = {d} mm memikul kolom {position} berbeban Pu = {Pu} kN, tanpa momen. Sisi "
    "kolom {column[0]} mm searah B dan {column[1]} mm searah L; fc' = {fc} MPa. Periksa gesernya dengan tekanan neto, "
    "menurut {edition}.",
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
        _THICK_ENOUGH,
    ],
    given={
        "Pu": 900,
        "B": 1800,
        "L": 3000,
        "d": 320,
        "column": [300, 500],
        "fc": 20,
        "position": "dalam",
        "code": "2002",
    },
    solve=_check_shear,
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
    inputs={"column": COLUMN_SIDES, "position": POSITION},
    cases=[
        Case(
            applies=longer_across,
            name="Kantilever searah B lebih panjang, jadi geser satu arahnya harus diperiksa juga.",
            parts=[
                *shear_across("Hitung tanah di luar penampang yang berjarak d dari muka kolom, sepanjang L."),
                _THICK_ENOUGH,
            ],
        ),
        NO_ONE_WAY_SHEAR,
        *PUNCHING_CASES,
    ],
)


def _straight_bar(*, layer: str, **given: Any) -> Sheet:
    return development_length(top=one_of("layer", layer, _LAYERS) == "atas", **given)


_LD = Numeric(
    key="ld",
    label="Panjang penyaluran, ld",
    hint="Ingat batas atas c/db, dan faktor untuk batang kecil.",
    mistakes=[
        Mistake(
            value=lambda s: s["ld"] / 0.8 if s["bar"] <= 19 else s["ld"] * 0.8,
            diagnosis="Faktor 0,8 berlaku sampai D19 saja.",
        ),
        Mistake(
            value=lambda s: s["ld"] * s["confinement"] * s["bar"] / (s["c_split"] + s.get("Ktr", 0)),
            diagnosis="c/db tidak boleh melebihi 2,5.",
        ),
        Mistake(
            value=lambda s: s["ld"] * s["confinement"] / 2.5,
            diagnosis="Angka 2,5 hanya batas atas. Di sini c/db lebih kecil.",
        ),
    ],
)

anchorage = Question(
    id="fondasi-latihan-penyaluran",
    title="Latihan: panjang penyaluran",
    text="Tulangan {layer} D{bar} dipasang berjarak {spacing} mm dengan selimut beton {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. "
    "Dari muka kolom sampai ujung batang tersedia {available} mm. Cukupkah batang lurus? Pakai {edition}, Ktr = {Ktr}.",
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
        _LD,
        Choice(
            key="verdict",
            label="Batang lurus",
            options=[
                ("cukup", "Cukup bila ld tidak melebihi panjang yang tersedia."),
                ("tidak cukup", "Bila ld melebihi panjang tersedia, perlu kait atau batang yang lebih kecil."),
            ],
            right=lambda s: "a" if s.checks["anchorage"].ok else "b",
        ),
    ],
    given={
        "bar": 22,
        "spacing": 90,
        "cover": 75,
        "fc": 25,
        "fy": 400,
        "available": 700,
        "layer": "bawah",
        "Ktr": 0,
        "code": "2002",
    },
    solve=_straight_bar,
    vary=lambda draw: {
        "bar": draw.pick(16, 19, 22, 25),
        "spacing": draw.between(80, 220, 10),
        "fc": draw.pick(20, 25, 30),
        "available": draw.between(400, 900, 25),
    },
    sensible=lambda s: abs(s["ld"] / s["available"] - 1) > 0.05,
    sketch=lambda bar, available, **_: bar_sketch(bar, available),
    editions=("2002", "2019"),  # the formula of 1991 has neither c nor Ktr
    inputs={
        "layer": Given(label="letak tulangan", options={layer: layer for layer in _LAYERS}),
        "available": Given(label="panjang yang tersedia", unit="mm"),
        "Ktr": Given(label="indeks tulangan melintang, Ktr", unit="mm"),
    },
    cases=[
        Case(
            applies=lambda s: s.top,
            name="Tulangan atas, dengan lebih dari 300 mm beton segar di bawahnya, lebih lemah lekatannya.",
            parts=[replace(_LD, hint="Ingat faktor tulangan atas, batas atas c/db, dan faktor untuk batang kecil.")],
        ),
        Case(applies=lambda s: "Ktr" in s, name="Tambahkan Ktr pada c sebelum membaginya dengan db."),
        Case(
            applies=lambda s: s["ld"] > s.steps["ld"].candidates[0].value,
            name="Hasil rumusnya pendek sekali, jadi batas bawah panjang penyaluran yang menentukan.",
            parts=[replace(_LD, hint="Bandingkan hasil rumus dengan panjang terkecil yang diizinkan.", mistakes=())],
        ),
    ],
)
