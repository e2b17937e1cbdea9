"""Questions on torsion. All are ours."""

from typing import Any

from betonkit.codes.torsion import TORSION_RULES
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet
from betonkit.members.shear.figures.torsion import outline
from betonkit.members.shear.torsion import design_torsion

from . import cases

FROM_TOML = load_questions(__name__)

_EDITIONS = tuple(TORSION_RULES)  # 1991 follows another theory of torsion, which the calculation refuses


def _sketch(*, b: float, h: float, **_: object) -> Picture:
    picture = Picture("Penampang balok dengan sengkang tertutup, dipuntir.")
    outline(picture, b, h, 45)
    return picture


def _size(draw: Draw) -> dict[str, Any]:
    return {"b": draw.between(300, 450, 50), "h": draw.between(500, 750, 50), "fc": draw.pick(21, 25, 30, 35)}


threshold = Question(
    id="puntir-latihan-ambang",
    title="Latihan: bolehkah puntir diabaikan?",
    text="Balok {b} × {h} mm dengan fc' = {fc} MPa memikul Tu = {Tu} kNm." + USE_EDITION,
    parts=[
        Numeric(
            key="pcp",
            label="Keliling beton, pcp",
            hint="Keempat sisi ikut dihitung.",
            mistakes=[Mistake(value=lambda s: s["pcp"] / 2, diagnosis="Itu baru dua sisi.")],
        ),
        cases.THRESHOLD,
        Choice(
            key="verdict",
            label="Puntir ini",
            options=[
                ("boleh diabaikan", "Boleh bila Tu di bawah φTth."),
                ("harus diberi tulangan", "Harus bila Tu mencapai φTth."),
            ],
            right=lambda s: "b" if cases.is_twisted(s) else "a",
            hint="Bandingkan Tu dengan ambangnya.",
        ),
    ],
    given={"b": 300, "h": 500, "fc": 25, "Tu": 6, "code": "2019"},
    solve=lambda **given: design_torsion(Vu=0, d=given["h"] - 60, cover=40, stirrup=10, fy=420, **given),
    vary=lambda draw: _size(draw) | {"Tu": draw.between(3, 16, 0.5)},
    sensible=lambda sheet: abs(sheet["Tu"] / sheet["phiTth"] - 1) > 0.05,
    sketch=_sketch,
    editions=_EDITIONS,
    inputs=cases.GIVENS,
)


def _sensible(sheet: Sheet) -> bool:
    needed = sheet["s_req"] if sheet.ok else 0
    return (
        0.25 < needed / 10 % 1 < 0.75
        and needed < sheet["s_max"]
        and sheet["Av_s"] > 0.2
        and sheet["Al"] > sheet["Al_min"]
    )


def _loaded(draw: Draw) -> dict[str, Any]:
    """Draw a section with a torque and a shear."""
    size = _size(draw)
    return size | {"d": size["h"] - 60, "Tu": draw.between(25, 70), "Vu": draw.between(140, 320, 10)}


design = Question(
    id="puntir-soal-sengkang",
    title="Soal: sengkang untuk puntir dan geser",
    text="Balok {b} × {h} mm dengan d = {d} mm memikul Tu = {Tu} kNm dan Vu = {Vu} kN. Puntirnya di atas ambang. Selimutnya {cover} mm, "
    "sengkang tertutupnya D{stirrup}, fc' = {fc} MPa, dan fy = {fy} MPa." + USE_EDITION,
    parts=[
        Numeric(
            key="Aoh",
            label="Luas di dalam sengkang, Aoh",
            hint="Ukur dari sumbu ke sumbu sengkang.",
            mistakes=[
                Mistake(value=lambda s: s["Acp"], diagnosis="Itu luas seluruh beton."),
                Mistake(
                    value=lambda s: (s["x1"] + s["stirrup"]) * (s["y1"] + s["stirrup"]),
                    diagnosis="Itu sampai sisi luar sengkang. Ukur sampai sumbunya.",
                ),
            ],
        ),
        Numeric(
            key="At_s",
            label="Sengkang untuk puntir, At/s",
            hint="Ini untuk satu kaki. Aliran gesernya mengelilingi luas yang sedikit lebih kecil daripada Aoh.",
            hints={"2002": "Ini untuk satu kaki, dengan Ao sedikit di bawah Aoh dan fy paling tinggi 400 MPa."},
            mistakes=[
                Mistake(value=lambda s: s["At_s"] * 0.85, diagnosis="Pakai Ao = 0,85 Aoh."),
            ],
        ),
        Numeric(
            key="Av_s",
            label="Sengkang untuk geser, Av/s",
            hint="Ini untuk kedua kaki. Beton tetap memikul Vc.",
            tolerance=0.02,
        ),
        Numeric(
            key="s",
            label="Jarak sengkang, dibulatkan ke bawah ke kelipatan 10 mm",
            hint="Jumlahkan kebutuhan kedua kaki, lalu periksa jarak terbesarnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Av"] / (s["Av_s"] + s["At_s"]) // 10 * 10,
                    diagnosis="At/s hanya untuk satu kaki, jadi harus dikali dua.",
                ),
            ],
            tolerance=0,
            bar=lambda s: s["stirrup"],
            legs=lambda s: s.bars.count,
        ),
        Numeric(
            key="Al",
            label="Tulangan memanjang untuk puntir, Al",
            hint="Kebutuhan satu kaki, sepanjang keliling sengkang.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Al"] * s["pcp"] / s["ph"],
                    diagnosis="Pakai keliling sengkang, bukan keliling beton.",
                )
            ],
        ),
    ],
    given={
        "b": 350,
        "h": 600,
        "d": 540,
        "Tu": 35,
        "Vu": 170,
        "stirrup": 10,
        "fc": 25,
        "fy": 420,
        "cover": 40,
        "code": "2019",
    },
    solve=design_torsion,
    vary=_loaded,
    sensible=_sensible,
    sketch=_sketch,
    editions=_EDITIONS,
    inputs=cases.GIVENS,
    cases=cases.DESIGN,
)
