"""Questions on two-way slabs. All are ours."""

from typing import Any

from betonkit.codes.slabs import LIVE_LOADS
from betonkit.engine.quiz import Choice, Draw, Mistake, Numeric, Problem, Question, use_edition
from betonkit.engine.working import Sheet, Table
from betonkit.formulas.slab import depth_on_flexible_beams, depth_on_stiff_beams
from betonkit.lessons.pelat_satu_arah.questions import LOAD, rounds_clearly, spacing, strength_steel
from betonkit.members.slab.figures.two_way import sketch
from betonkit.members.slab.two_way import slab_moments, two_way_depth, two_way_floor

from .tables import coefficients

_EDGES = "Sisi panjang yang terjepit penuh ada {long_edges_held}, dan sisi pendek ada {short_edges_held}."


def _rows(problem: Problem) -> Table:
    return coefficients("fixed", [problem.sheet.held])


def _panel(draw: Draw) -> dict[str, Any]:
    lx = draw.pick(4000, 4500, 5000)
    held = {"long_edges_held": draw.pick(1, 2), "short_edges_held": draw.pick(1, 2)}
    return {"lx": lx, "ly": round(lx * draw.between(1.2, 1.8, 0.1)), **held}


def _moment(key: str, label: str, other: str) -> Numeric:
    return Numeric(
        key=key,
        label=f"{label}, {key}",
        hint="Baca koefisiennya dari baris dan kolom yang sesuai. Bentangnya dalam meter.",
        mistakes=[
            Mistake(
                value=lambda s: s[key] * s["ratio"] ** 2,
                diagnosis="Keempat momen memakai lx, juga yang searah sisi panjang.",
            ),
            Mistake(
                value=lambda s: s[other], diagnosis=f"Itu {other}. Huruf x berarti tulangan searah bentang pendek."
            ),
        ],
    )


moments = Question(
    id="duaarah-latihan-momen",
    title="Latihan: momen sebuah panel",
    text="Panel {lx:m} × {ly:m} m memikul qu = {qu} kPa. "
    + _EDGES
    + " Hitung besar momennya tiap meter dengan tabel PBI 1971.",
    parts=[
        Numeric(
            key="ratio",
            label="Perbandingan sisi",
            hint="Yang panjang dibagi yang pendek.",
            mistakes=[Mistake(value=lambda s: 1 / s["ratio"], diagnosis="Terbalik.")],
        ),
        _moment("Mlx", "Momen lapangan arah pendek", "Mly"),
        _moment("Mly", "Momen lapangan arah panjang", "Mlx"),
        _moment("Mtx", "Momen tumpuan pada sisi panjang", "Mty"),
    ],
    given={"lx": 4000, "ly": 6000, "qu": 10.4, "long_edges_held": 1, "short_edges_held": 1},
    solve=slab_moments,
    vary=lambda draw: _panel(draw) | {"qu": draw.between(8, 15, 0.1)},
    sketch=sketch,
    aids=[_rows],
)


def _other_formula(sheet: Sheet) -> float:
    """The thickness in mm by the formula for the other range of alpha_fm."""
    given = sheet["ln_long"], sheet["fy"] / 1400, sheet["beta"]
    if sheet["alpha_fm"] > 2:
        return depth_on_flexible_beams(*given, sheet["alpha_fm"])
    return depth_on_stiff_beams(*given)


def _slab(draw: Draw) -> dict[str, Any]:
    short = draw.between(4200, 6000, 100)
    alpha = draw.pick(draw.between(0.6, 1.5, 0.1), draw.between(2.5, 6, 0.5))
    return {
        "ln_short": short,
        "ln_long": short + draw.between(600, 2400, 100),
        "alpha_fm": alpha,
        "h": draw.between(130, 180, 10),
    }


thickness = Question(
    id="duaarah-latihan-tebal",
    title="Latihan: tebal pelat",
    text="Sebuah panel dalam mempunyai bentang bersih {ln_short:m} m dan {ln_long:m} m. Balok di keempat sisinya memberi "
    "αfm = {alpha_fm}. Tulangannya fy = {fy} MPa, dan tebalnya diusulkan {h} mm." + use_edition("2019"),
    parts=[
        Numeric(
            key="beta",
            label="Perbandingan bentang bersih, β",
            hint="Nilainya tidak pernah di bawah satu.",
            mistakes=[Mistake(value=lambda s: 1 / s["beta"], diagnosis="Terbalik.")],
        ),
        Numeric(
            key="h_min",
            label="Tebal minimum",
            hint="Pilih rumusnya menurut αfm.",
            mistakes=[
                Mistake(
                    value=lambda s: s["h_min"] / s["beta"], diagnosis="Rumus tebal memakai bentang bersih yang panjang."
                ),
                Mistake(value=_other_formula, diagnosis="Itu rumus untuk rentang αfm yang lain. Batasnya 2."),
            ],
        ),
        Choice(
            key="verdict",
            label="Tebal yang diusulkan",
            options=[
                ("cukup", "Cukup bila tidak kurang dari tebal minimum."),
                ("kurang", "Bila di bawah minimum, lendutannya harus dihitung."),
            ],
            right=lambda s: "a" if s.ok else "b",
            hint="Bandingkan dengan tebal minimum. Rumus yang memuat αfm berlaku sampai αfm = 2.",
        ),
    ],
    given={"ln_short": 4700, "ln_long": 6200, "alpha_fm": 1.2, "fy": 420, "h": 150},
    solve=lambda **given: two_way_depth(free_edge=False, code="2019", **given),
    vary=_slab,
    sensible=lambda sheet: sheet["h_min"] > 128 and abs(sheet["h"] / sheet["h_min"] - 1) > 0.025,
)


def _floor(room: str, **given: Any) -> Sheet:
    """A panel on stiff beams, under the live load of this room."""
    return two_way_floor(bw=300, beam_h=700, table="fixed", live=LIVE_LOADS[room], code="2019", **given)


def _vary_floor(draw: Draw) -> dict[str, Any]:
    return _panel(draw) | {
        "h": draw.between(120, 170, 10),
        "finish": draw.between(0.9, 1.6, 0.1),
        "room": draw.pick("kantor", "ruang baca", "koridor lantai atas", "lobi dan tangga", "gudang ringan"),
    }


floor = Question(
    id="duaarah-soal-tulangan",
    title="Soal: tulangan tumpuan",
    text="Panel {room} berukuran {lx:m} × {ly:m} m dan setebal {h} mm terletak di atas balok yang kaku. "
    + _EDGES
    + " Berat beton "
    "24 kN/m³, dan penutup lantai serta plafon {finish} kPa. Tulangannya D{bar} dengan selimut 20 mm; fc' = {fc} MPa dan "
    "fy = {fy} MPa. Rencanakan tulangan atas pada sisi panjang yang terjepit. Pakai tabel PBI 1971 dan SNI 2847:2019.",
    parts=[
        LOAD,
        _moment("Mtx", "Momen tumpuan", "Mty"),
        strength_steel("_tx", "Tulangan atas", "d_x"),
        spacing("_tx", "Jaraknya"),
    ],
    given={
        "room": "lobi dan tangga",
        "lx": 4000,
        "ly": 5600,
        "h": 130,
        "long_edges_held": 1,
        "short_edges_held": 2,
        "finish": 1.1,
        "bar": 10,
        "fc": 25,
        "fy": 420,
    },
    solve=_floor,
    vary=_vary_floor,
    sensible=lambda sheet: rounds_clearly(sheet, "_tx"),
    sketch=sketch,
    aids=["pelat-tabel-beban", _rows],
)
