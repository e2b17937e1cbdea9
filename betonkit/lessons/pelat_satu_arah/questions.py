"""Questions on continuous beams and one-way slabs. All are ours."""

import math
from typing import Any

from betonkit.codes import OLDER
from betonkit.codes.slabs import LIVE_LOADS
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Draw, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet, fmt, one_of
from betonkit.members.slab.continuous import ENDS, continuous_beam
from betonkit.members.slab.figures.continuous import spans_sketch
from betonkit.members.slab.one_way import one_way_floor

from . import cases
from .cases import spacing as spacing

FROM_TOML = load_questions(__name__)

_HELD = {name: end for end, name in ENDS.items()}


def _count(spans: str) -> int:
    return cases.SPANS[one_of("spans", spans, cases.SPANS)]


def _end(ends: str) -> str:
    return _HELD[one_of("ends", ends, _HELD)]


def _lengths(spans: str, outer: float, inner: float) -> list[float]:
    return [outer, *[inner] * (_count(spans) - 2), outer]


def _beam(*, wu: float, spans: str, outer: float, inner: float, ends: str, code: str) -> Sheet:
    return continuous_beam(wu=wu, clear_spans=_lengths(spans, outer, inner), end=_end(ends), code=code)


def _beam_sketch(*, wu: float, spans: str, outer: float, inner: float, ends: str, **_: object) -> Picture:
    return _sketch(_lengths(spans, outer, inner), f"wu = {fmt(wu, 'kN/m')}", ends)


def _sketch(lengths: list[float], load: str, ends: str) -> Picture:
    """The spans, with ends that are either free or held."""
    return spans_sketch(lengths, load, "unrestrained" if _end(ends) == "unrestrained" else "spandrel")


def _spans(draw: Draw) -> dict[str, Any]:
    outer = draw.between(4000, 7000, 100)
    ends = draw.pick(ENDS["spandrel"], ENDS["column"])
    return {"wu": draw.between(18, 60), "outer": outer, "inner": outer + draw.between(300, 800, 100), "ends": ends}


def _over(sheet: Sheet, span: str, divisor: float) -> float:
    return sheet["wu"] * (sheet[span] / 1000) ** 2 / divisor


moments = Question(
    id="pelat-latihan-momen",
    title="Latihan: momen balok menerus",
    text="Balok {spans} bentang memikul wu = {wu} kN/m. Bentang bersihnya {outer:m} m di kedua ujung dan {inner:m} m di tengah. "
    "Kedua ujung balok {ends}. Tulis besar setiap momen, tanpa tandanya." + USE_EDITION,
    parts=[
        Numeric(
            key="M_exterior",
            label="Momen di muka tumpuan luar",
            hint="Kolom menjepit lebih kuat daripada balok tepi, yang dapat terpuntir.",
            mistakes=[
                Mistake(
                    value=lambda s: _over(s, "ln1", 24 if s.end == "column" else 16),
                    diagnosis="Itu pembagi untuk jenis tumpuan yang lain.",
                )
            ],
        ),
        Numeric(
            key="M_end_span",
            label="Momen lapangan bentang ujung",
            hint="Ujung luarnya menyatu dengan tumpuan.",
            mistakes=[
                Mistake(value=lambda s: _over(s, "ln1", 11), diagnosis="Pembagi itu untuk ujung yang terletak bebas."),
                Mistake(
                    value=lambda s: _over(s, "ln1", 8),
                    diagnosis="Itu momen balok di atas dua tumpuan. Balok ini menerus.",
                ),
            ],
        ),
        Numeric(
            key="M_first_interior",
            label="Momen di muka luar tumpuan dalam pertama",
            hint="Tumpuan ini diapit dua bentang yang tidak sama panjang.",
            mistakes=[
                Mistake(
                    value=lambda s: _over(s, "ln1", 10), diagnosis="Untuk momen negatif, pakai rata-rata kedua bentang."
                ),
                Mistake(
                    value=lambda s: s["M_first_interior"] * 10 / 9,
                    diagnosis="Pembagi itu untuk balok yang hanya dua bentang.",
                ),
            ],
        ),
        Numeric(
            key="V_first_interior",
            label="Geser di muka yang sama",
            hint="Ujung yang terjepit lebih kuat menarik lebih dari separuh beban bentangnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["V_exterior"],
                    diagnosis="Itu tepat separuh beban. Di muka ini gesernya lebih besar.",
                )
            ],
        ),
    ],
    given={"wu": 28, "outer": 5000, "inner": 5600, "ends": ENDS["spandrel"], "spans": "empat", "code": "2019"},
    solve=_beam,
    vary=_spans,
    sketch=_beam_sketch,
    aids=["pelat-tabel-koefisien"],
    inputs=cases.BEAM_GIVENS,
    cases=cases.BEAM,
)

LOAD = Numeric(
    key="qu",
    label="Beban terfaktor, qu",
    hint="Beban mati adalah berat pelat ditambah lapisannya. Beban hidup dibaca dari tabel.",
    mistakes=[
        Mistake(value=lambda s: s["qD"] + s["live"], diagnosis="Faktor bebannya belum dipakai."),
        Mistake(
            value=lambda s: s["qu"] - 1.2 * (s["qD"] - s["finish"]), diagnosis="Berat pelat sendiri belum dihitung."
        ),
    ],
)


def strength_steel(tag: str, label: str, d: str = "d") -> Numeric:
    return Numeric(
        key=f"As_req{tag}",
        label=f"{label} untuk kekuatan, As",
        hint="Hitung d, K, lalu a, untuk jalur selebar 1 m.",
        mistakes=[
            Mistake(value=lambda s: s[f"As_req{tag}"] * s["phi"], diagnosis="Sepertinya faktor reduksi φ tertinggal."),
            Mistake(
                value=lambda s: s[f"As_req{tag}"] * s[d] / s["h"],
                diagnosis="Sepertinya kamu memakai h. Lengan momen dihitung dari d.",
            ),
        ],
        tolerance=0.015,
    )


def rounds_clearly(sheet: Sheet, tag: str) -> bool:
    """Whether strength governs the spacing, and no rounding on the way can change it."""
    needed = sheet[f"s_req{tag}"] if sheet.ok else 0
    return (
        0.25 < needed / 10 % 1 < 0.75
        and needed - sheet[f"s{tag}"] < 10
        and sheet[f"As_req{tag}"] > 1.05 * sheet[f"As_min{tag}"]
    )


def _floor(draw: Draw) -> dict[str, Any]:
    span = draw.between(3400, 4800, 100)
    room = draw.pick("koridor lantai atas", "lobi dan tangga", "gudang ringan", "ruang rak buku")
    h = 10 * math.ceil(span / 240) + draw.pick(0, 10)
    return {"span": span, "h": h, "room": room, "finish": draw.between(0.9, 1.6, 0.1), "fc": draw.pick(20, 25, 30)}


def live_load(room: str, own_live: float) -> float:
    """Return the live load in kPa: her own figure, or that of the room if she gives 0."""
    return own_live or LIVE_LOADS[one_of("room", room, LIVE_LOADS)]


def _solve_floor(*, room: str, own_live: float, spans: str, ends: str, **given: Any) -> Sheet:
    sheet = one_way_floor(spans=_count(spans), end=_end(ends), live=live_load(room, own_live), **given)
    sheet.attach(has_own_live=bool(own_live))
    return sheet


floor = Question(
    id="pelat-soal-lantai",
    title="Soal: tulangan pelat satu arah",
    text="Lantai {room} setebal {h} mm menerus {spans} bentang di atas balok selebar {bw} mm yang berjarak {span:m} m. Tepinya "
    "{ends}. Berat beton {gamma_c} kN/m³, dan penutup lantai serta plafon {finish} kPa. Tulangannya D{bar} dengan "
    "selimut {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. Hitung untuk jalur selebar 1 m." + USE_EDITION,
    parts=[
        LOAD,
        Numeric(
            key="M_first_interior",
            label="Momen negatif terbesar",
            hint="Letaknya di tumpuan dalam pertama. Pakai bentang bersih.",
            mistakes=[
                Mistake(
                    value=lambda s: s["M_first_interior"] * (s["span"] / s["ln"]) ** 2,
                    diagnosis="Pakai bentang bersih, bukan jarak sumbu balok.",
                ),
                Mistake(
                    value=lambda s: s["M_other_interior"],
                    diagnosis="Itu di tumpuan dalam lainnya. Ada yang lebih besar.",
                ),
            ],
        ),
        strength_steel("_top", "Tulangan atas"),
        spacing("_top", "Jarak tulangan atas"),
        Numeric(
            key="As_dist",
            label="Tulangan susut perlu",
            hint="Rasionya bergantung pada mutu baja, dan dihitung pada seluruh tebal pelat.",
            mistakes=[
                Mistake(
                    value=lambda s: 2 * s["h"],
                    diagnosis="Rasio 0,0020 hanya untuk baja di bawah 420 MPa.",
                    editions=["2019"],
                ),
                Mistake(
                    value=lambda s: 2 * s["h"],
                    diagnosis="Rasio 0,0020 hanya untuk baja di bawah 400 MPa.",
                    editions=OLDER,
                ),
            ],
        ),
    ],
    given={
        "room": "gudang ringan",
        "span": 3800,
        "bw": 300,
        "h": 160,
        "finish": 1.1,
        "bar": 10,
        "fc": 25,
        "fy": 420,
        "spans": "empat",
        "ends": ENDS["spandrel"],
        "gamma_c": 24,
        "cover": 20,
        "own_live": 0,
        "code": "2019",
    },
    solve=_solve_floor,
    vary=_floor,
    sensible=lambda sheet: rounds_clearly(sheet, "_top"),
    sketch=lambda span, spans, ends, **_: _sketch([span] * _count(spans), "qu pada jalur 1 m", ends),
    aids=[
        "pelat-tabel-beban",
        "pelat-tabel-koefisien",
        "wu = qu pada jalur 1 m; ln,1: bentang bersih; cc: selimut beton.",
    ],
    inputs=cases.FLOOR_GIVENS,
    cases=cases.FLOOR,
)
