"""Short exercises after the examples: a point without units, a check between two corners, and ties."""

from typing import Any

from betonkit.engine.quiz import Choice, Draw, Given, Mistake, Numeric, Question, use_edition
from betonkit.engine.working import CONCRETE, FORCE, MOMENT, SIZE, Sheet, ten
from betonkit.formulas.column import load_ratio, moment_ratio
from betonkit.lessons.diagram_interaksi.book_method import between_corners, two_faces
from betonkit.lessons.diagram_interaksi.givens import ALL_BARS, LOAD, SECTION
from betonkit.lessons.diagram_interaksi.questions_drill import BETWEEN_HINT

from . import cases
from .examples import ties_from_moments

_CODE = "2002"  # under it φ is the same at both corners, so a straight line between them is on the safe side
_COLUMN = "Kolom bersengkang {b} × {h} mm bertulangan {bars} pada dua sisi, dengan ds = {ds} mm, fc' = {fc} MPa, dan fy = {fy} MPa. "


def _section(draw: Draw) -> dict[str, Any]:
    b = draw.between(400, 500, 50)
    return {"b": b, "h": b + draw.pick(50, 100, 150), "bars": f"8D{draw.pick(22, 25)}", "fc": draw.pick(20, 25, 30)}


def _scaled(*, b: float, h: float, fc: float, P: float, M: float, b_new: float, h_new: float) -> Sheet:
    """Carry one point of a diagram over to a column of another size."""
    sheet = Sheet("Satu titik, dua ukuran kolom")
    width = sheet.given("b", b, SIZE, "lebar kolom")
    depth = sheet.given("h", h, SIZE, "sisi searah lenturan")
    grade = sheet.given("fc", fc, CONCRETE, "mutu beton")
    force = sheet.given("P", P, FORCE, "kuat aksial rencana", "phiPn")
    moment = sheet.given("M", M, MOMENT, "kuat lentur rencana", "phiMn")
    new_width = sheet.given("b_new", b_new, SIZE, "lebar kolom kedua", "b2")
    new_depth = sheet.given("h_new", h_new, SIZE, "tinggi penampang kolom kedua", "h2")
    K = sheet.step("K", load_ratio(force * ten(3), grade, width, depth), "", "Sumbu tegak.")
    L = sheet.step("L", moment_ratio(moment * ten(6), grade, width, depth), "", "Sumbu datar.")
    why = "Kolom kedua mempunyai {} yang sama."
    sheet.step("P_new", K * grade * new_width * new_depth * ten(-3), "kN", why.format("K"), "phiPn_2")
    sheet.step("M_new", L * grade * new_width * new_depth**2 * ten(-6), "kNm", why.format("L"), "phiMn_2")
    return sheet


def _vary_point(draw: Draw) -> dict[str, Any]:
    given = _section(draw)
    steel = given.pop("bars")
    point = two_faces(**given, steel=steel, ds=65, fy=400, code=_CODE).at(c=given["h"] * draw.between(0.4, 0.8, 0.05))
    new_size = {"b_new": given["b"] + draw.pick(50, 100), "h_new": given["h"] + draw.pick(100, 150)}
    return given | new_size | {"P": round(point["phiPn"]), "M": round(point["phiMn"])}


without_units = Question(
    id="pendek-latihan-satuan",
    title="Latihan: satu titik untuk semua ukuran",
    text="Diagram sebuah kolom {b} × {h} mm dengan fc' = {fc} MPa melalui titik φPn = {P} kN dan φMn = {M} kNm. Buang "
    "satuannya. Lalu cari titik yang sama untuk kolom {b_new} × {h_new} mm yang sama bahan, rasio tulangan, dan ds/h-nya.",
    parts=[
        Numeric(key="K", label="Sumbu tegak, K", hint="Ubah gayanya ke N, lalu bagi dengan fc' dan luas penampang."),
        Numeric(key="L", label="Sumbu datar, L", hint="Ubah momennya ke Nmm. Penyebutnya memuat h kuadrat."),
        Numeric(key="P_new", label="φPn kolom kedua", hint="K tidak berubah. Balik rumusnya, dengan ukuran yang baru."),
        Numeric(key="M_new", label="φMn kolom kedua", hint="L juga tidak berubah. Ingat bahwa h dikuadratkan."),
    ],
    given={"b": 400, "h": 500, "fc": 25, "P": 1226, "M": 359, "b_new": 450, "h_new": 600},
    solve=_scaled,
    vary=_vary_point,
    drill=True,
)


def _checked(*, bars: str, PB: float, MB: float, Pu: float, Mu: float, **section: Any) -> Sheet:
    """Work out the balanced point, and read the moment strength between it and a given lower corner."""
    sheet = two_faces(steel=bars, code=_CODE, **section).balanced()
    sheet.heading("Momen tahanan pada Pu")
    sheet.given("Pu", Pu, FORCE, "beban aksial terfaktor")
    sheet.given("Mu", Mu, MOMENT, "momen terfaktor")
    lower = (sheet.given("MB", MB, MOMENT, "momen sudut B"), sheet.given("PB", PB, FORCE, "gaya aksial sudut B"))
    between_corners(sheet, lower, (sheet.term("phiMn"), sheet.term("phiPn")), "Mr", "Mr")
    return sheet


def _vary_check(draw: Draw) -> dict[str, Any]:
    given = _section(draw)
    column = two_faces(b=given["b"], h=given["h"], fc=given["fc"], steel=given["bars"], ds=65, fy=400, code=_CODE)
    lower, upper = column.at(c=0.3 * given["h"]), column.balanced()
    Pu = lower["phiPn"] + (upper["phiPn"] - lower["phiPn"]) * draw.between(0.3, 0.7, 0.1)
    load = {"Pu": int(round(Pu, -1)), "Mu": int(round(upper["phiMn"] * draw.between(0.82, 1.12, 0.02), -1))}
    return given | load | {"PB": round(lower["phiPn"]), "MB": round(lower["phiMn"])}


check = Question(
    id="pendek-latihan-periksa",
    title="Latihan: memeriksa hasil rancangan",
    text=_COLUMN + "Bebannya Pu = {Pu} kN dan Mu = {Mu} kNm. Sudut B poligonnya sudah dihitung: φPn = {PB} kN dan "
    "φMn = {MB} kNm. Hitung titik seimbangnya sebagai sudut A, lalu periksa kolom itu. Abaikan beton yang tempatnya "
    "diambil tulangan." + use_edition(_CODE),
    parts=[
        Numeric(
            key="phiPn",
            label="Beban seimbang, φPn,b",
            hint="Mulai dari cb. Jumlahkan gaya beton dan gaya kedua lapis, lalu kalikan dengan φ.",
        ),
        Numeric(
            key="phiMn",
            label="Momen seimbang, φMn,b",
            hint="Kalikan setiap gaya dengan jaraknya ke tengah penampang, lalu dengan φ.",
        ),
        Numeric(key="Mr", label="Momen tahanan pada Pu, Mr", hint=BETWEEN_HINT),
        Choice(
            key="verdict",
            label="Menurut poligonnya, kolom ini",
            options=[("kuat", "Kuat bila Mu tidak melebihi Mr."), ("tidak kuat", "Tidak kuat bila Mu melebihi Mr.")],
            right=lambda s: "a" if s["Mu"] <= s["Mr"] else "b",
            hint="Bandingkan Mu dengan Mr, bukan dengan momen seimbang.",
        ),
    ],
    given={"b": 400, "h": 500, "bars": "8D25", "ds": 65, "fc": 25, "fy": 400, "PB": 628, "MB": 306}
    | {"Pu": 900, "Mu": 345},
    solve=_checked,
    vary=_vary_check,
    sensible=lambda s: s.ok and abs(s["Mu"] / s["Mr"] - 1) > 0.04,
    drill=True,
    inputs=SECTION | LOAD | {"bars": ALL_BARS},
)

ties = Question(
    id="pendek-latihan-sengkang",
    title="Latihan: sengkang dari momen ujung",
    text=_COLUMN
    + "Tingginya {lk:m} m. Momen ujung bawahnya {Mu_bottom} kNm, momen ujung atasnya {Mu_top} kNm, dan beban "
    "aksialnya {Nu} kN. Rencanakan sengkang dua kaki berdiameter {dp} mm, dengan fy yang sama." + use_edition(_CODE),
    parts=[
        Numeric(key="Vu", label="Gaya geser, Vu", hint="Kurangkan kedua momen beserta tandanya, lalu bagi tingginya."),
        Numeric(key="Vc", label="Kuat geser beton, Vc", hint="Pakai d = h − ds. Tekan aksial menaikkan hasilnya."),
        Numeric(
            key="Vs_req",
            label="Bagian sengkang, Vs",
            hint="Bagi Vu dengan φ, lalu kurangi Vc. Hasil negatif berarti nol.",
        ),
        Numeric(
            key="s_max",
            label="Jarak sengkang terbesar, sebelum dibulatkan",
            hint="Hitung jarak untuk kekuatan, lalu bandingkan dengan semua batas jarak.",
            mistakes=[
                Mistake(
                    value=lambda s: s["s_buckling"], diagnosis="Itu batas tekuk batang. Geser menuntut lebih rapat."
                )
            ],
            bar=lambda s: s["tie"],
            legs=lambda s: s.bars.count,
        ),
    ],
    given={"b": 450, "h": 550, "bars": "8D25", "ds": 65, "fc": 25, "fy": 400, "dp": 10}
    | {"lk": 2600, "Mu_bottom": 420, "Mu_top": -380, "Nu": 900},
    solve=lambda **given: ties_from_moments(legs=2, code=_CODE, **given),
    vary=lambda draw: (
        _section(draw)
        | {"lk": draw.between(2400, 3000, 100), "Nu": draw.between(600, 1200, 50)}
        | {"Mu_bottom": draw.between(340, 460, 10), "Mu_top": -draw.between(300, 420, 10)}
    ),
    sensible=lambda s: s.ok and s["Vs_req"] > 0.5 * s["Vc"],
    drill=True,
    inputs=SECTION
    | {
        "bars": ALL_BARS,
        "dp": cases.TIE,
        "Mu_bottom": Given(label="momen ujung bawah", unit="kNm", signed=True),
        "Mu_top": Given(label="momen ujung atas", unit="kNm", signed=True),
        "Nu": Given(label="gaya tekan terfaktor, Nu", unit="kN"),
    },
    cases=[cases.NO_TIE_SPACING],
)
