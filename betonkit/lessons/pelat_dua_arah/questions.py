"""Questions on two-way slabs. All are ours."""

from typing import Any

from betonkit.codes import edition, pbi1971, year_of
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Problem, Question, load_questions
from betonkit.engine.working import Sheet, Table, one_of
from betonkit.formulas.slab import depth_on_flexible_beams, depth_on_stiff_beams
from betonkit.lessons.pelat_satu_arah.questions import LOAD, live_load, rounds_clearly, spacing, strength_steel
from betonkit.members.slab.figures.two_way import sketch
from betonkit.members.slab.two_way import slab_moments, two_way_depth, two_way_floor

from . import cases
from .tables import coefficients

FROM_TOML = load_questions(__name__)

_EDGES = "Sisi panjang yang terjepit {fixity} ada {long_edges_held}, dan sisi pendek ada {short_edges_held}."


def _rows(problem: Problem) -> Table:
    return coefficients(problem.sheet.table, [problem.sheet.held])


def _panel(draw: Draw) -> dict[str, Any]:
    lx = draw.pick(4000, 4500, 5000)
    held = {"long_edges_held": draw.pick(1, 2), "short_edges_held": draw.pick(1, 2)}
    return {"lx": lx, "ly": round(lx * draw.between(1.2, 1.8, 0.1)), **held}


def _table(fixity: str) -> str:
    return cases.FIXITY[one_of("fixity", fixity, cases.FIXITY)]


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
        ),
        cases.moment("Mlx", "Momen lapangan arah pendek", "Mly"),
        cases.moment("Mly", "Momen lapangan arah panjang", "Mlx"),
        cases.moment("Mtx", "Momen tumpuan pada sisi panjang", "Mty"),
    ],
    given={"lx": 4000, "ly": 6000, "qu": 10.4, "long_edges_held": 1, "short_edges_held": 1, "fixity": "penuh"},
    solve=lambda fixity, **given: slab_moments(table=_table(fixity), **given),
    vary=lambda draw: _panel(draw) | {"qu": draw.between(8, 15, 0.1)},
    sketch=sketch,
    aids=[_rows],
    inputs=cases.PANEL_GIVENS,
    cases=cases.MOMENTS,
)


def _other_formula(sheet: Sheet) -> float:
    """The thickness in mm by the formula for the other range of alpha_fm."""
    divisor = 1400 if year_of(sheet) == "2019" else 1500
    given = sheet["ln_long"], sheet["fy"] / divisor, sheet["beta"]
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
    "αfm = {alpha_fm}. Tulangannya fy = {fy} MPa, dan tebalnya diusulkan {h} mm." + USE_EDITION,
    parts=[
        Numeric(
            key="beta",
            label="Perbandingan bentang bersih, β",
            hint="Nilainya tidak pernah di bawah satu.",
        ),
        Numeric(
            key="h_min",
            label="Tebal minimum",
            hint="Pilih rumusnya menurut αfm.",
            hints={"1991": "Hitung rumus yang memuat αfm, lalu bandingkan dengan batas atas dan batas bawahnya."},
            mistakes=[
                Mistake(
                    value=lambda s: s["h_min"] / s["beta"], diagnosis="Rumus tebal memakai bentang bersih yang panjang."
                ),
                Mistake(
                    value=_other_formula,
                    diagnosis="Itu rumus untuk rentang αfm yang lain. Batasnya 2.",
                    editions=["2002", "2019"],
                ),
            ],
        ),
        Choice(
            key="verdict",
            label="Tebal yang diusulkan",
            options=[
                ("cukup", "Cukup bila tidak kurang dari tebal minimum."),
                ("kurang", "Bila di bawah minimum, lendutannya harus dihitung."),
            ],
            right=lambda s: "a" if s.checks["depth"].ok else "b",
            hint="Bandingkan dengan tebal minimum. Balok terhitung kaku bila αfm di atas 2.",
        ),
    ],
    given={"ln_short": 4700, "ln_long": 6200, "alpha_fm": 1.2, "fy": 420, "h": 150, "code": "2019"},
    solve=lambda **given: two_way_depth(free_edge=False, **given),
    vary=_slab,
    sensible=lambda sheet: sheet["h_min"] > 128 and abs(sheet["h"] / sheet["h_min"] - 1) > 0.025,
    inputs=cases.THICKNESS_GIVENS,
    cases=cases.THICKNESS,
)


def _floor(*, room: str, own_live: float, fixity: str, code: str, **given: Any) -> Sheet:
    """A panel on beams, headed by the edition that marks it, with the source of its table in the title."""
    sheet = two_way_floor(table=_table(fixity), live=live_load(room, own_live), code=code, **given)
    sheet.title += f", dengan tabel {pbi1971.NAME}"
    sheet.standard = edition(code).name
    sheet.attach(has_own_live=bool(own_live))
    return sheet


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
    "{gamma_c} kN/m³, dan penutup lantai serta plafon {finish} kPa. Tulangannya D{bar} dengan selimut {cover} mm; fc' = {fc} MPa dan "
    "fy = {fy} MPa. Rencanakan tulangan atas pada sisi panjang yang terjepit. Pakai tabel PBI 1971 dan {edition}.",
    parts=[
        LOAD,
        cases.moment("Mtx", "Momen tumpuan", "Mty"),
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
        "fixity": "penuh",
        "gamma_c": 24,
        "cover": 20,
        "own_live": 0,
        "bw": 300,
        "beam_h": 700,
        "code": "2019",
    },
    solve=_floor,
    vary=_vary_floor,
    sensible=lambda sheet: rounds_clearly(sheet, "_tx"),
    sketch=sketch,
    aids=["pelat-tabel-beban", _rows],
    inputs=cases.FLOOR_GIVENS,
    cases=cases.FLOOR,
)
