"""Asroni, chapter 3: what the book does with a column's section once its moment is magnified."""

from collections.abc import Callable, Sequence
from typing import Any

from betonkit.codes import Edition, year_of
from betonkit.engine.working import Expr, Sheet, greatest
from betonkit.formulas.shear import least_area, least_area_by_grade, stirrup_demand
from betonkit.members import unchecked
from betonkit.members.beam.strength import beam_strength
from betonkit.members.column.points import add_part
from betonkit.members.column.shear import design_ties
from betonkit.members.column.strength import Column
from betonkit.members.shear.web import METRE

_TIE_CHECKS = ("buildable", "tie_size", "hooked_legs")


def as_short(sheet: Sheet, method: Callable[..., Sheet], Pu: Expr, Mc: Expr, **more: Any) -> Sheet:
    """Go on by one of chapter 2's methods, with the magnified moment as its Mu."""
    part = method(
        Pu=Pu.value,
        Mu=Mc.value,
        code=year_of(sheet),
        **{key: sheet[key] for key in ("b", "h", "ds", "fc", "fy")} | more,
    )
    sheet.note("Selanjutnya kolom dihitung seperti kolom pendek, dengan Mc sebagai Mu.")
    sheet.include(part, as_steps=True)
    return part


def straight_lines(
    sheet: Sheet, code: Edition, outline: dict[str, Any], depths: Sequence[float], Pu: Expr, Mc: Expr
) -> Sheet:
    """The book's straight-line diagram and its moment at `Pu`; returns the check on the true curve."""
    column = Column(**outline, edge=sheet["ds"])
    phi = code.phi_tied()
    sheet.heading(f"Diagram interaksi kolom {column.layout}, termasuk tulangan dari arah lain")
    sheet.include(column.axial().excerpt(["Ast", "Po", "Pn_max", "phiPn_max"]))
    sheet.step("phiPo", phi * sheet.term("Po"), "kN", "Puncak diagram sebelum dipotong.")
    points = (
        ("comp", "tekan", "Beton tekan menentukan", column.at(c=depths[0])),
        ("bal", "b", "Keadaan seimbang", column.balanced()),
        ("tens", "A", "Tulangan tarik menentukan (titik A)", column.at(c=depths[1])),
    )
    for key, label, heading, point in points:
        forces = [f"{name}{i}" for i in range(1, len(column.layers) + 1) for name in ("fs", "Ns")]
        add_part(
            sheet, point.excerpt(["c", "a", "ND", *forces, "Pn", "Mn", "phiPn", "phiMn"]), key + "_{}", label, heading
        )

    (d_prime, top), _, *lumped = column.layers
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "fc", "fy")}
    area = sum(layer.steel.area for layer in column.layout.layers[2:])
    centroid = sum(layer.steel.area * layer.depth for layer in column.layout.layers[2:]) / area
    beam = beam_strength(**known, d=centroid, steel=area, top_steel=top, d_prime=d_prime, code=code.year)
    heading = f"Lentur murni: buku menyatukan {len(lumped)} lapis terbawah dan mengabaikan lapis kedua"
    add_part(sheet, beam.excerpt(["As", "d", "a", "fs_prime", "Mn"]), "zero_{}", "0", heading)
    B = sheet.step("M_B", phi * sheet.term("zero_Mn"), "kNm", "Titik B, dengan φ kolom.")
    C = sheet.step("M_C", code.phi_flexure() * sheet.term("zero_Mn"), "kNm", "Titik C, dengan φ balok.")
    sheet.step("Mn_0_strain", column.bending()["Mn"], "kNm", "Bila setiap lapis dihitung sendiri.", "Mn_teliti")

    sheet.heading("Momen tahanan pada Pu")
    low, P_A, M_A = sheet.terms("Pu_phi tens_phiPn tens_phiMn")
    D = sheet.step(
        "M_D", B + (M_A - B) * low / P_A, "kNm", "Titik D: pada garis AB, setinggi beban tempat φ mulai naik."
    )
    Mr = sheet.step("Mr", D + (C - D) * (low - Pu) / low, "kNm", "Pada garis DC, setinggi Pu.")
    sheet.check("strength", Mr, ">=", Mc, "kNm", "Kuat lentur pada Pu", "Tambah tulangan.")
    checked = column.check(Pu=Pu.value, Mu=Mc.value)
    sheet.step(
        "Mr_strain", checked["phiMn"], "kNm", "Pada kurva sebenarnya; garis lurus buku di sisi aman.", "Mr_teliti"
    )
    return checked


def ties(sheet: Sheet, column: Column, Pu: Expr, Vu: Expr, legs: int = 2) -> None:
    """Ties of the sheet's diameter `dp`."""
    design = design_ties(column=column, Vu=Vu.value, Nu=Pu.value, tie=sheet["dp"], legs=legs)
    sheet.attach(legs=legs)
    sheet.heading("Sengkang")
    sheet.covers(unchecked.SHEAR, unchecked.TIES)
    sheet.include(design, keys="d Vc Vs_req Av s_req s_max_depth s_max_Av s_buckling s_max s section")
    sheet.require_all(design.excerpt(key for key in _TIE_CHECKS if key in design.checks))


def least_ties(sheet: Sheet, code: Edition) -> None:
    """The book reaches the same spacing through the area of ties in a metre."""
    b, fc, fy, Vu, Vc, Av = sheet.terms("b fc fy Vu Vc Av")
    sheet.step(
        "Vs",
        stirrup_demand(Vu, code.phi_shear(), Vc),
        "kN",
        "Dengan cara buku: hasil negatif berarti beton saja cukup.",
    )
    first = sheet.step("Av_min1", least_area(b, METRE, fy), "mm²", "Luas minimum tiap meter tinggi kolom.")
    second = sheet.step("Av_min2", least_area_by_grade(fc, b, METRE, fy), "mm²", "Luas minimum yang kedua.")
    sheet.step(
        "s_calc", Av * METRE / greatest(first, second), "mm", "Sama dengan batas menurut luas di atas.", "s_hitung"
    )
