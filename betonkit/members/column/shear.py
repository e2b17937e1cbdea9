"""Ties that carry a column's shear as well as holding its bars."""

from betonkit.engine.bars import is_plain, read_size
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr
from betonkit.engine.working.ranges import STEEL
from betonkit.engine.working.sheet import Sheet
from betonkit.members import unchecked
from betonkit.members.materials import binder_grade
from betonkit.members.shear.stirrups import design_stirrups

from .bars import check_bars
from .outline import Layout
from .steps import start
from .strength import Column
from .ties import bind, drawn_column


@public
def design_ties(
    *,
    column: Column,
    Vu: float,
    Nu: float = 0,
    tie: float | str = 10,
    legs: int = 2,
    d: float | None = None,
    fyt: float | None = None,
) -> Sheet:
    """Find the spacing of a rectangular column's ties, to carry its shear as well as to hold its bars.

    The limits for shear apply however small `Vu` is.

    Args:
        column: A rectangular tied `Column`, with its steel written as bars and not as areas.
        Vu: Factored shear along h, in kN.
        Nu: Factored axial load that acts with it, in kN; tension is negative.
        tie: Size of the ties, in mm or such as "D10".
        legs: Number of legs that carry the shear.
        d: Effective depth, in mm. Left out, it runs to the centroid of the bars in the far half, on the side where that
            is less.
        fyt: Yield strength of the ties, in MPa. Left out, it is that of the bars, or a plain bar's for a `tie` such as
            "P10".

    Returns:
        A sheet with `Vc` and `Vs_req` in kN, `s_max` and `s` in mm, and `cross_ties`, their number on each tie. `s` is
        absent when the section is too small.
    """
    curve = drawn_column(column)
    layout = curve.layout
    if layout.round or curve.spiral:
        raise InputError("Hitungan geser ini hanya untuk kolom persegi bersengkang.")
    depth = min(_depth(layout), _depth(layout.flipped())) if d is None else d
    sheet = start("Perencanaan sengkang kolom", curve, "column.strength:detail")
    grade = sheet.term("fy") if fyt is None else Expr.symbol("fyt", STEEL.read("fyt", fyt))
    grade = binder_grade(sheet, curve.code, grade, fyt is None and is_plain(tie))
    web = {"bw": layout.width, "h": layout.shape.h, "d": depth, "fc": curve.fc, "fy": grade.value}
    shear = design_stirrups(Vu=Vu, Nu=Nu, stirrup=tie, legs=legs, code=curve.code.year, **web)
    shear.entries.remove(shear.steps["fy"])  # the bars' fy keeps that key; the ties' own grade shows as fyt
    sheet.heading("Tulangan memanjang")
    check_bars(sheet, curve, read_size("tie", tie))
    sheet.covers(
        unchecked.SHEAR,
        "balok tinggi",
        unchecked.BENDING,
        "kuat aksial dan lentur",
        unchecked.OTHER_AXIS,
        "kait sengkang",
    )
    sheet.leaves(unchecked.SECTION, "geser arah lain")
    held = min(len(layout.layers[i].steel.diameters) for i in (0, -1))
    fix = "Setiap kaki harus mengait satu batang memanjang. Kurangi kakinya, atau tambah batang."
    sheet.require("hooked_legs", shear.bars.count, "<=", held, "kaki", "Kaki sengkang terkait", fix)
    sheet.require(
        "closed", shear.bars.count, ">=", 2, "kaki", "Sengkang tertutup", "Sengkang kolom berkaki dua atau lebih."
    )
    deepest = max(max(depth, layout.shape.h - depth) for depth, _ in layout.layers)
    sheet.require("depth", shear.term("d"), "<=", deepest, "mm", "Tinggi efektif", "Ukur d ke pusat tulangan tarik.")
    sheet.include(shear, until="s_max" if "s" in shear else "")
    if "s" not in shear:
        return sheet
    limits = [sheet.term(key) for key in ("s_req", "s_max_depth", "s_max_Av") if key in sheet]
    bind(sheet, curve, tie, shear=limits, legs=shear.bars.count)
    return sheet


def _depth(layout: Layout) -> float:
    far = [layer for layer in layout.layers if layer.depth > layout.shape.h / 2 + 1e-6] or layout.layers[-1:]
    return sum(depth * steel.area for depth, steel in far) / sum(steel.area for _, steel in far)
