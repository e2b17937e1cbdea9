"""One rectangular slab under two columns."""

import numpy as np

from betonkit.codes import Edition, edition
from betonkit.codes.footing import ALPHA_S
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, least, round_up, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIZE, SPAN, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.footing import mean_pressure, overhang, punching_perimeter
from betonkit.formulas.statics import cantilever_moment
from betonkit.members import unchecked
from betonkit.members.slab.strip import MINIMUMS, flexure_limit

from . import slab
from .anchorage import deformed_grades
from .bars import anchor_overhang, check_two_mats, record_slab
from .ground_beam import ColumnsInput, GroundBeam, extreme_moments, greatest_shear, read_columns, settle
from .pad import read_column
from .pressure import (
    GROUND,
    LOAD,
    PLAN,
    PLAN_STEP,
    SOIL,
    Pressure,
    base_sheet,
    check_soil,
    choose_plan,
    record_overburden,
)
from .punching import eccentric_shear, punching_strength


@public
def size_combined(*, P1: float, P2: float, x1: float, spacing: float, allowable: float, q0: float = 0) -> Sheet:
    """`L` that puts the middle of the base under the resultant of two unfactored loads, and `B` for the soil.

    Column 1 stands `x1` mm from the left end, which cannot move; column 2 stands `spacing` further.
    """
    sheet = base_sheet("Ukuran dasar fondasi gabungan")
    first = sheet.given("P1", P1, LOAD, "beban kolom 1")
    second = sheet.given("P2", P2, LOAD, "beban kolom 2")
    edge = sheet.given("x1", x1, SIZE, "ujung kiri ke kolom 1")
    apart = sheet.given("spacing", spacing, SPAN, "jarak kolom", "s")
    sheet.given("allowable", allowable, SOIL, "daya dukung izin", "sigma_izin")
    weight = record_overburden(sheet, q0)
    P = sheet.step("P", first + second, "kN", "Resultan kedua beban.")
    centre = sheet.step("x_R", edge + second * apart / P, "mm", "Letak resultan dari ujung kiri.")
    fix = "Kolom 1 terlalu berat untuk dasar persegi panjang. Pakai dasar trapesium atau balok pengikat."
    if not sheet.check("reach", 2 * centre, ">=", 2 * edge + apart, "mm", "Dasar mencapai kolom 2", fix):
        sheet.leaves(unchecked.SOIL)
        return sheet
    why = "Dua kali jarak itu, agar tekanan tanah merata; dibulatkan ke atas."
    L = sheet.step("L", round_up(2 * centre, PLAN_STEP), "mm", why)
    left = P * (L / 2 - centre) * ten(-3)
    M = sheet.step("M", left if left > 1e-6 else 0, "kNm", "Momen kecil yang tersisa dari pembulatan.")
    if choose_plan(sheet, P, M, weight):
        check_soil(sheet, P, M, weight)
    return sheet


@public
def combined_footing(
    *,
    columns: ColumnsInput,
    column: tuple[float, float],
    B: float,
    L: float,
    h: float,
    fc: float,
    fy: float,
    code: str,
    bar: float | str = 19,
    cover: float | None = None,
    minimum: str = "slab",
) -> Sheet:
    """Check the shear and choose the bars of one rigid slab under two columns.

    Args:
        columns: `[(x, Pu), (x, Pu)]`: each column's distance from the left end in mm, and its factored load in kN.
        column: The sides `(b, h)` of both columns in mm, with h along `L`.
        B, L: Width and length of the slab, in mm.
        h: Thickness of the slab, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bar: Size of the deformed bars, in mm or such as "D19".
        cover: Clear cover, in mm. Left out, it is the 75 mm of concrete cast on soil.
        minimum: "slab" for the least steel of a slab, or "beam" for that of a beam where it is larger.

    Returns:
        A sheet with `q_max` and `q_min` in kPa, `M_top` and `M_bottom` in kNm, and `Vu_L` and `phiVc_L` in kN. For the
        first column, `Vu_punch_1`, `phiVc_punch_1` and `phiBn_1` in kN, and the same with `_2`. `As_req` in mm² per
        metre and `s` in mm end in `_top` and `_bottom` for the long bars, and in `_1` and `_2` for the cross bars under
        each column; `s_dist` is for the cross bars elsewhere.
    """
    rules = edition(code)
    sheet = Sheet("Fondasi gabungan", rules.name, "footing.strip:along")
    sheet.given("B", B, PLAN, "lebar")
    sheet.given("L", L, PLAN, "panjang")
    loads = read_columns(sheet, columns)
    bk, hk = (
        sheet.given(key, size, "mm", "sisi kolom") for key, size in zip(("bk", "hk"), read_column(column), strict=True)
    )
    sheet.leaves(unchecked.SOIL, *GROUND, unchecked.SEISMIC, unchecked.CRACKING, "penyaluran stek dan batang memanjang")
    deformed_grades(sheet, rules, fc, fy, bar)
    one_of("minimum", minimum, MINIMUMS)
    thickness, clear, D = record_slab(sheet, rules, h, bar, cover)
    d = sheet.step("d", thickness - clear - D, "mm", "Tinggi efektif rata-rata kedua lapis.")
    if len(loads) != 2 or any(load.M for load in loads):
        raise InputError("columns harus berisi tepat dua kolom tanpa momen. Untuk yang lain, pakai strip_footing.")
    if bk >= B or min(loads[0].x, L - loads[1].x) < hk.value / 2:
        raise InputError(
            f"Kolom {fmt(bk.value)} × {fmt(hk.value)} harus berdiri seluruhnya di atas fondasi. Periksa B dan L."
        )
    if loads[1].x - loads[0].x < hk.value + 2 * d.value:
        raise InputError(
            "Kedua kolom pada columns terlalu dekat. Hitung sebagai satu kolom lebar dengan check_footing."
        )
    sheet.heading("Tekanan tanah")
    beam = settle(sheet, loads, None)
    assert beam  # both columns stand on the base, so their resultant does
    sheet.heading("Geser satu arah")
    sheet.check("depth", d, ">=", rules.footing_depth_min(), "mm", "Tebal minimum", slab.THICKEN)
    check_two_mats(sheet)
    places = [load.x + side * (hk.value / 2 + d.value) for load in loads for side in (-1, 1)]
    why = "Dari semua penampang yang berjarak d dari muka kolom, ini yang terberat."
    Vu = greatest_shear(sheet, beam, "Vu_L", np.clip(places, 0, L), why)
    slab.FOOTING.check_shear(sheet, rules, "_L", Vu, sheet.term("B"), d)
    for i in (1, 2):
        sheet.heading(f"Geser pons kolom {i}")
        _punching(sheet, rules, beam, i)
    sheet.heading("Momen memanjang")
    moments = extreme_moments(sheet, beam)
    flexure_limit(sheet, rules)
    for tag, name, moment in zip(("_top", "_bottom"), ("atas", "bawah"), moments, strict=True):
        sheet.heading(f"Tulangan memanjang {name}")
        _bars(sheet, rules, tag, moment / sheet.term("B") * ten(3), d, minimum)
    for i in (1, 2):
        sheet.heading(f"Jalur melintang di bawah kolom {i}")
        _cross_band(sheet, rules, i, minimum)
    sheet.heading("Tulangan melintang lainnya")
    slab.FOOTING.distribution_bars(sheet, rules, D, "Di luar kedua jalur, dan pada anyaman atas, cukup tulangan susut.")
    sheet.note("Di ujung yang dekat dengan kolom, tulangan memanjang biasanya perlu kait.")
    sheet.heading("Kolom menumpu pada fondasi")
    for i in (1, 2):
        Pu = sheet.term(f"Pu{i}")
        room = 2 * least(_to_end(sheet, i), sheet.term("x2") - sheet.term("x1"))
        slab.column_bearing(sheet, rules, f"_{i}", Pu, room, thickness, f"Kuat tumpu kolom {i}")
    return sheet


def _to_end(sheet: Sheet, i: int) -> Expr:
    """From a column's axis to the nearer end of the slab."""
    return sheet.term("x1") if i == 1 else sheet.term("L") - sheet.term("x2")


def _punching(sheet: Sheet, code: Edition, beam: GroundBeam, i: int) -> None:
    tag = f"_{i}"
    end = _to_end(sheet, i)
    B, bk, hk, d, Pu = sheet.terms(f"B bk hk d Pu{i}")
    if bk + d >= B:
        sheet.note("Penampang kritis lebih lebar daripada fondasi, jadi yang berlaku hanya geser satu arah.")
        return
    b2 = sheet.step(f"b2{tag}", bk + d, "mm", "Sisi melintang penampang kritis.", "b2")
    opened = 2 * end <= hk + d + b2
    why = "Sisi memanjang" + (", sampai ke ujung fondasi." if opened else ".")
    b1 = sheet.step(f"b1{tag}", end + (hk + d) / 2 if opened else hk + d, "mm", why, "b1")
    why = "Dekat ujung fondasi, keliling terpendek hanya bersisi tiga." if opened else "Keliling bersisi empat."
    bo = sheet.step(f"bo{tag}", 2 * b1 + b2 if opened else punching_perimeter(b1, b2), "mm", why, "bo")
    inner = sheet[f"x{i}"] + (hk.value + d.value) / 2 * (1 if i == 1 else -1)
    start, stop = beam.push([inner, inner + b1.value * (-1 if i == 1 else 1)])
    q = sheet.step(
        f"q_inside{tag}",
        abs(stop - start) / (b1.value * B.value) * 1e6,
        "kPa",
        "Tekanan rata-rata di dalamnya.",
        "q_dalam",
    )
    R = sheet.step(f"R{tag}", q * b1 * b2 * ten(-6), "kN", "Dorongan tanah di dalam keliling.", "R")
    Vu = sheet.step(f"Vu_punch{tag}", Pu - R if Pu >= R else abs(Pu - R), "kN", "Sisanya harus melewati keliling.")
    phiVc = punching_strength(sheet, code, tag, (bk, hk), bo, d, ALPHA_S[3 if opened else 4])
    sheet.check(f"punching{tag}", Vu, "<=", phiVc, "kN", f"Geser pons kolom {i}", slab.THICKEN)
    if opened:
        c = sheet.step(f"c{tag}", b1 - b1**2 / bo, "mm", "Titik berat keliling, diukur dari ujung fondasi.", "xg")
        why = "Kolom tidak berdiri di titik berat itu, sehingga timbul momen."
        M = sheet.step(f"M_punch{tag}", (Pu * (c - end) - R * (c - b1 / 2)) * ten(-3), "kNm", why, "M_punch")
        polar = b1 * d**3 / 6 + d * b1**3 / 6 + 2 * b1 * d * (c - b1 / 2) ** 2 + b2 * d * (b1 - c) ** 2
        eccentric_shear(sheet, code, tag, M if M >= 0 else abs(M), polar, c if (M >= 0) == (Pu >= R) else b1 - c)


def _bars(sheet: Sheet, code: Edition, tag: str, moment: Expr, d: Expr, minimum: str) -> Expr | None:
    mu = sheet.step(f"mu{tag}", moment, "kNm/m", "Momen tiap meter lebar.", "m_u")
    return slab.FOOTING.bars(sheet, code, tag, mu, d, minimum=minimum)


def _cross_band(sheet: Sheet, code: Edition, i: int, minimum: str) -> None:
    """Design the band that spreads column `i`'s load across the width. It reaches d/2 beyond the column's faces."""
    tag = f"_{i}"
    end = _to_end(sheet, i)
    B, bk, hk, d, D, Pu = sheet.terms(f"B bk hk d bar Pu{i}")
    reach = hk + d if 2 * end >= hk + d else end + (hk + d) / 2
    width = sheet.step(f"band{tag}", reach, "mm", "Lebar jalur: sampai d/2 di luar muka kolom.", "b_jalur")
    x = sheet.step(f"x_cross{tag}", overhang(B, bk), "mm", "Panjang kantilever melintang.", "x")
    upper = sheet.step(f"d{tag}", d - D / 2, "mm", "Batang melintang menumpang di atas batang memanjang.", "d_B")
    if i == 1:
        mean = sheet.step(
            "q_mean",
            mean_pressure(sheet.term("Pu"), B, sheet.term("L")) * ten(6),
            "kPa",
            "Tekanan rata-rata.",
            "q_rata",
        )
        slab.one_way_shear(sheet, code, "_B", x, sheet.term("L"), upper, Pressure.uniform(mean))
    if (s := _bars(sheet, code, tag, cantilever_moment(mean_pressure(Pu, B, width), x), upper, minimum)) is not None:
        anchor_overhang(sheet, code, tag, x, s)
