"""Questions on bending about both axes. All are ours."""

from typing import Any

from betonkit.engine.bars import read_steel
from betonkit.engine.quiz import USE_EDITION, Case, Choice, Draw, Given, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import InputError, cos
from betonkit.lessons.diagram_interaksi.givens import ALL_BARS, LOAD, SECTION
from betonkit.members.column.figures.outline import section_sketch
from betonkit.members.column.strength import Column

from .calc import corner_block, from_diagrams
from .figures.bresler import corner

FROM_TOML = load_questions(__name__)

_OUTLINE = {"b": SECTION["b"], "h": Given(label="tinggi penampang, h", unit="mm"), "edge": SECTION["ds"]}

block = Question(
    id="biaksial-latihan-blok",
    title="Latihan: satu percobaan garis netral",
    text="Pada kolom {b} × {h} mm, dicoba garis netral yang miring θ = {theta}° terhadap sisi b, sedalam c = {c} mm dari sudut yang "
    "tertekan. Pusat batang sudut berada {edge} mm dari kedua tepinya; fc' = {fc} MPa dan fy = {fy} MPa." + USE_EDITION,
    parts=[
        Numeric(
            key="leg_h",
            label="Kaki blok tekan pada sisi h",
            hint="Hitung a dahulu. Ia adalah garis tinggi segitiga itu, bukan kakinya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["c"] / cos(s["theta"]),
                    diagnosis="Blok tekan hanya setinggi a, belum sampai garis netral.",
                ),
            ],
        ),
        Numeric(
            key="ND",
            label="Gaya tekan beton",
            hint="Luas segitiga dikali tegangan blok.",
            mistakes=[
                Mistake(
                    value=lambda s: 2 * s["ND"],
                    diagnosis="Bloknya segitiga, jadi luasnya separuh hasil kali kedua kaki.",
                )
            ],
        ),
        Numeric(
            key="dt",
            label="Kedalaman batang di sudut seberang",
            hint="Proyeksikan jaraknya searah h dan searah b ke arah yang tegak lurus garis netral.",
            mistakes=[Mistake(value=lambda s: s["h"] - s["edge"], diagnosis="Itu bila garis netralnya datar.")],
        ),
        Numeric(
            key="fs1",
            label="Tegangan batang di sudut yang tertekan",
            hint="Cari kedalamannya dengan cara yang sama, lalu pakai segitiga regangan.",
            mistakes=[Mistake(value=lambda s: s["fy"], diagnosis="Batang ini belum leleh. Hitung regangannya.")],
        ),
    ],
    given={"b": 400, "h": 500, "edge": 60, "theta": 35, "c": 220, "fc": 25, "fy": 420, "code": "2019"},
    solve=corner_block,
    vary=lambda draw: {
        "b": draw.between(350, 500, 50),
        "h": draw.between(450, 650, 50),
        "theta": draw.pick(30, 35, 40, 50, 55, 60),
        "c": draw.between(160, 260, 10),
        "fc": draw.pick(21, 25, 28),
    },
    sketch=corner,
    inputs=_OUTLINE
    | {
        "theta": Given(label="kemiringan garis netral terhadap sisi b, θ", unit="°"),
        "c": Given(label="kedalaman garis netral, c", unit="mm"),
    },
    cases=[
        Case(
            applies=lambda s: s["fs1"] < 0,
            name="Garis netralnya sangat dangkal, sehingga batang yang terdekat pun tertarik.",
            parts=[
                Numeric(
                    key="fs1",
                    label="Tegangan batang terdekat (tarik ditulis negatif)",
                    hint="Cari kedalamannya, lalu pakai segitiga regangan. Besarnya tidak melebihi fy.",
                )
            ],
        )
    ],
)


_EDGE = 65
_LIGHT = 0.18  # of Po; about where φPn falls below 0.1 fc' Ag


def _per_face(bars: str) -> tuple[int, int] | None:
    """How many bars lie along b and along h, where the faces cannot have equal numbers."""
    count = len(read_steel("Tulangan", bars).diameters)
    if count < 4 or count % 2:
        raise InputError("Tulis tulangannya sebagai batang yang jumlahnya genap, paling sedikit empat, misalnya 8D25.")
    return (count // 4 + 1, count // 4 + 2) if count % 4 else None


def _column(*, b: float, h: float, bars: str, fc: float, fy: float, edge: float = _EDGE, **_: object) -> Column:
    return Column(b=b, h=h, bars=bars, per_face=_per_face(bars), edge=edge, fc=fc, fy=fy, code="2019")


def _loaded(draw: Draw) -> dict[str, Any]:
    """Draw a column and its load. The two strengths stated are the column's own, to the nearest 10 kN."""
    b = draw.between(350, 450, 50)
    h = draw.between(450, 600, 50)
    given: dict[str, Any] = {
        "b": b,
        "h": h,
        "bars": f"8D{draw.pick(22, 25, 29)}",
        "fc": draw.pick(25, 28, 30, 35),
        "fy": 420,
    }
    Pnx = _column(**given).at(e=h * draw.between(0.15, 0.3, 0.01))["Pn"]
    Pny = _column(**given).at(e=0, ey=b * draw.between(0.1, 0.25, 0.01))["Pn"]
    return given | {
        "Pnx": int(round(Pnx, -1)),
        "Pny": int(round(Pny, -1)),
        "Pu": int(round(Pnx * draw.between(0.42, 0.62, 0.01), -1)),
    }


estimate = Question(
    id="biaksial-soal-bresler",
    title="Soal: rumus Bresler",
    text="Kolom bersengkang {b} × {h} mm dengan {bars}, fc' = {fc} MPa, dan fy = {fy} MPa memikul Pu = {Pu} kN di luar kedua "
    "sumbunya. Menurut diagram interaksinya, Pnx = {Pnx} kN bila hanya e yang bekerja, dan Pny = {Pny} kN bila hanya ey. "
    "Kolomnya terkendali tekan." + USE_EDITION,
    parts=[
        Numeric(
            key="Po",
            label="Kuat tekan sentris, Po",
            hint="Beton bersih hancur, dan semua tulangan leleh.",
            mistakes=[
                Mistake(value=lambda s: s["Pn_max"], diagnosis="Itu Pn,maks. Rumus Bresler memakai Po yang utuh.")
            ],
            tolerance=0.005,
        ),
        Numeric(
            key="Pn",
            label="Kuat nominal dengan kedua eksentrisitas, Pn",
            hint="Yang dijumlahkan dan dikurangkan adalah kebalikannya.",
            mistakes=[
                Mistake(
                    value=lambda s: min(s["Pnx"], s["Pny"]),
                    diagnosis="Dua eksentrisitas sekaligus lebih berat daripada masing-masing.",
                ),
            ],
        ),
        Numeric(
            key="phiPn",
            label="Kuat rencana, φPn",
            hint="Kolom bersengkang yang terkendali tekan.",
            mistakes=[Mistake(value=lambda s: s.curve.phi_flexure * s["Pn"], diagnosis="Itu faktor reduksi lentur.")],
        ),
        Choice(
            key="verdict",
            label="Kolom ini",
            options=[("kuat", "Kuat bila Pu tidak melebihi φPn."), ("tidak kuat", "Tidak kuat bila Pu melebihi φPn.")],
            right=lambda s: "a" if s.checks["strength"].ok else "b",
            hint="Bandingkan dengan kuat rencana, bukan kuat nominal.",
        ),
    ],
    given={"b": 400, "h": 500, "bars": "8D25", "fc": 28, "fy": 420, "Pnx": 3400, "Pny": 3900, "Pu": 1750}
    | {"edge": _EDGE, "code": "2019"},
    solve=lambda **given: from_diagrams(per_face=_per_face(given["bars"]), **given),
    vary=_loaded,
    sensible=lambda sheet: abs(sheet["Pu"] / sheet["phiPn"] - 1) > 0.03,
    sketch=lambda **given: section_sketch(_column(**given).layout),
    inputs=_OUTLINE
    | {
        "bars": ALL_BARS,
        "Pu": LOAD["Pu"],
        "Pnx": Given(label="kuat nominal bila hanya e yang bekerja, Pnx", unit="kN"),
        "Pny": Given(label="kuat nominal bila hanya ey yang bekerja, Pny", unit="kN"),
    },
    cases=[
        Case(
            applies=lambda s: s["Pn"] > s["Pn_max"],
            name="Eksentrisitasnya sangat kecil, sehingga batas gaya tekan terbesar yang menentukan.",
            parts=[
                Numeric(
                    key="phiPn",
                    label="Kuat rencana, φPn",
                    hint="Kuat rencana kolom bersengkang tidak boleh melebihi φPn,maks.",
                )
            ],
        ),
        Case(
            applies=lambda s: s.checks["range"].ok and s["Pn"] < _LIGHT * s["Po"],
            name="Pada beban sekecil ini φ biasanya boleh naik. Soal ini tetap memakai φ kolom yang terkendali tekan.",
        ),
        Case(
            applies=lambda s: not s.checks["range"].ok,
            name="Taksirannya terlalu kecil dibandingkan Po. Kolom ini lebih mirip balok, dan rumus Bresler tidak berlaku.",
            without=["phiPn", "verdict"],
        ),
    ],
)
