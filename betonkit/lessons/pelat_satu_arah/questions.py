"""Questions on continuous beams and one-way slabs. All are ours."""

from typing import Any

from betonkit.codes.slabs import LIVE_LOADS
from betonkit.engine.quiz.fixed import load
from betonkit.engine.quiz.parts import Mistake, Number
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.members.slab.continuous import ENDS, continuous_beam
from betonkit.members.slab.figures.continuous import spans_sketch
from betonkit.members.slab.one_way import one_way_floor

FIXED = load(__name__)

EDITION = " Pakai SNI 2847:2019."
_HELD = {name: end for end, name in ENDS.items()}


def _beam(*, wu: float, outer: float, inner: float, ends: str) -> Sheet:
    return continuous_beam(wu=wu, clear_spans=[outer, inner, inner, outer], end=_HELD[ends], code="2019")


def _spans(draw: Draw) -> dict[str, Any]:
    outer = draw.between(4000, 7000, 100)
    ends = draw.pick(ENDS["spandrel"], ENDS["column"])
    return {"wu": draw.between(18, 60), "outer": outer, "inner": outer + draw.between(300, 800, 100), "ends": ends}


def _over(sheet: Sheet, span: str, divisor: float) -> float:
    return sheet["wu"] * (sheet[span] / 1000) ** 2 / divisor


moments = Question(
    "pelat-latihan-momen",
    "Latihan: momen balok menerus",
    "Balok empat bentang memikul wu = {wu} kN/m. Bentang bersihnya {outer:m} m di kedua ujung dan {inner:m} m di tengah. "
    "Kedua ujung balok {ends}. Tulis besar setiap momen, tanpa tandanya." + EDITION,
    [
        Number(
            "M_exterior",
            "Momen di muka tumpuan luar",
            "Kolom menjepit lebih kuat daripada balok tepi, yang dapat terpuntir.",
            [
                Mistake(
                    lambda s: _over(s, "ln1", 24 if s.end == "column" else 16),
                    "Itu pembagi untuk jenis tumpuan yang lain.",
                )
            ],
        ),
        Number(
            "M_end_span",
            "Momen lapangan bentang ujung",
            "Ujung luarnya menyatu dengan tumpuan.",
            [
                Mistake(lambda s: _over(s, "ln1", 11), "Pembagi itu untuk ujung yang terletak bebas."),
                Mistake(lambda s: _over(s, "ln1", 8), "Itu momen balok di atas dua tumpuan. Balok ini menerus."),
            ],
        ),
        Number(
            "M_first_interior",
            "Momen di muka luar tumpuan dalam pertama",
            "Tumpuan ini diapit dua bentang yang tidak sama panjang.",
            [
                Mistake(lambda s: _over(s, "ln1", 10), "Untuk momen negatif, pakai rata-rata kedua bentang."),
                Mistake(lambda s: s["M_first_interior"] * 10 / 9, "Pembagi itu untuk balok yang hanya dua bentang."),
            ],
        ),
        Number(
            "V_first_interior",
            "Geser di muka yang sama",
            "Ujung yang terjepit lebih kuat menarik lebih dari separuh beban bentangnya.",
            [Mistake(lambda s: s["V_exterior"], "Itu tepat separuh beban. Di muka ini gesernya lebih besar.")],
        ),
    ],
    {"wu": 28, "outer": 5000, "inner": 5600, "ends": ENDS["spandrel"]},
    _beam,
    _spans,
    sketch=lambda wu, outer, inner, **_: spans_sketch([outer, inner, inner, outer], f"wu = {fmt(wu, 'kN/m')}"),
    aids=["pelat-tabel-koefisien"],
)

LOAD = Number(
    "qu",
    "Beban terfaktor, qu",
    "Beban mati adalah berat pelat ditambah lapisannya. Beban hidup dibaca dari tabel.",
    [
        Mistake(lambda s: s["qD"] + s["live"], "Faktor bebannya belum dipakai."),
        Mistake(lambda s: s["qu"] - 1.2 * (s["qD"] - s["finish"]), "Berat pelat sendiri belum dihitung."),
    ],
)


def spacing(tag: str, label: str) -> Number:
    return Number(
        f"s{tag}",
        f"{label}, dibulatkan ke bawah ke kelipatan 10 mm",
        "Bagi luas satu batang dengan luas perlu tiap meter, lalu periksa jarak terbesarnya.",
        [Mistake(lambda s: s[f"s{tag}"] + 10, "Bulatkan ke bawah: batang yang lebih jarang berarti baja yang kurang.")],
        0,
    )


def strength_steel(tag: str, label: str, d: str = "d") -> Number:
    return Number(
        f"As_req{tag}",
        f"{label} untuk kekuatan, As",
        "Hitung d, K, lalu a, untuk jalur selebar 1 m.",
        [
            Mistake(lambda s: s[f"As_req{tag}"] * s["phi"], "Sepertinya faktor reduksi φ tertinggal."),
            Mistake(
                lambda s: s[f"As_req{tag}"] * s[d] / s["h"], "Sepertinya kamu memakai h. Lengan momen dihitung dari d."
            ),
        ],
        0.015,
    )


def rounds_clearly(sheet: Sheet, tag: str) -> bool:
    """Strength governs the spacing, and no rounding on the way can change it."""
    needed = sheet[f"s_req{tag}"] if sheet.ok else 0
    return (
        0.25 < needed / 10 % 1 < 0.75
        and needed - sheet[f"s{tag}"] < 10
        and sheet[f"As_req{tag}"] > 1.05 * sheet[f"As_min{tag}"]
    )


def _floor(draw: Draw) -> dict[str, Any]:
    span, room = (
        draw.between(3400, 4800, 100),
        draw.pick("koridor lantai atas", "lobi dan tangga", "gudang ringan", "ruang rak buku"),
    )
    h = 10 * -(-span // 240) + draw.pick(0, 10)
    return {"span": span, "h": h, "room": room, "finish": draw.between(0.9, 1.6, 0.1), "fc": draw.pick(20, 25, 30)}


floor = Question(
    "pelat-soal-lantai",
    "Soal: tulangan pelat satu arah",
    "Lantai {room} setebal {h} mm menerus empat bentang di atas balok selebar {bw} mm yang berjarak {span:m} m. Tepinya "
    "menyatu dengan balok tepi. Berat beton 24 kN/m³, dan penutup lantai serta plafon {finish} kPa. Tulangannya D{bar} dengan "
    "selimut 20 mm; fc' = {fc} MPa dan fy = {fy} MPa. Hitung untuk jalur selebar 1 m." + EDITION,
    [
        LOAD,
        Number(
            "M_first_interior",
            "Momen negatif terbesar",
            "Letaknya di tumpuan dalam pertama. Pakai bentang bersih.",
            [
                Mistake(
                    lambda s: s["M_first_interior"] * (s["span"] / s["ln"]) ** 2,
                    "Pakai bentang bersih, bukan jarak sumbu balok.",
                ),
                Mistake(lambda s: s["M_other_interior"], "Itu di tumpuan dalam lainnya. Ada yang lebih besar."),
            ],
        ),
        strength_steel("_top", "Tulangan atas"),
        spacing("_top", "Jarak tulangan atas"),
        Number(
            "As_dist",
            "Tulangan susut perlu",
            "Rasionya bergantung pada mutu baja, dan dihitung pada seluruh tebal pelat.",
            [
                Mistake(lambda s: s["As_dist"] * s["d"] / s["h"], "Tulangan susut dihitung dengan h, bukan d."),
                Mistake(lambda s: 2 * s["h"], "Rasio 0,0020 hanya untuk baja di bawah 420 MPa."),
            ],
        ),
    ],
    {"room": "gudang ringan", "span": 3800, "bw": 300, "h": 160, "finish": 1.1, "bar": 10, "fc": 25, "fy": 420},
    lambda room, **given: one_way_floor(spans=4, end="spandrel", live=LIVE_LOADS[room], code="2019", **given),
    _floor,
    lambda sheet: rounds_clearly(sheet, "_top"),
    lambda span, **_: spans_sketch([span] * 4, "qu pada jalur 1 m"),
    aids=["pelat-tabel-beban", "pelat-tabel-koefisien"],
)
