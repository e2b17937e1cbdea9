"""Bresler's formula, and the first steps of an inclined neutral axis as they are done by hand."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.working import (
    FORCE,
    SIZE,
    Expr,
    Heading,
    InputError,
    InputRange,
    Sheet,
    cos,
    least,
    sin,
    ten,
    unconfirmed,
)
from betonkit.formulas.bending import concrete_force
from betonkit.formulas.column import bresler_load
from betonkit.members import unchecked
from betonkit.members.column import steps
from betonkit.members.column.bars import require_sound_column
from betonkit.members.column.outline import read_edge, read_shape
from betonkit.members.column.strength import Column
from betonkit.members.materials import block_factor, grades

_TILT = InputRange("°", 5, 85)
_LOAD = InputRange("kN", 1, FORCE.high)
LEAST_SHARE = 0.1  # of Po; below it bending governs, and the formula was not made for that


def bresler(sheet: Sheet, Pnx: Expr, Pny: Expr, key: str) -> Expr:
    """Record Bresler's estimate of Pn in kN, and check that the formula applies. The sheet must hold Po."""
    Po = sheet.term("Po")
    if max(Pnx.value, Pny.value) > Po.value * (1 + 1e-9):
        raise InputError("Pnx dan Pny tidak mungkin melebihi Po.")
    Pn = sheet.step(
        key, bresler_load(Pnx, Pny, Po), "kN", "Taksiran Bresler untuk kedua eksentrisitas sekaligus.", "Pn_Bresler"
    )
    fix = "Kolom ini lebih mirip balok. Pakai cara eksak."
    sheet.check("range", Pn, ">=", unconfirmed(LEAST_SHARE * Po), "kN", "Rumus Bresler berlaku", fix)
    return Pn


def both_ways(*, e: float, ey: float, **section: Any) -> Sheet:
    """Bresler's estimate beside the exact strength."""
    column = Column(**section)
    exact = column.at(e=e, ey=ey)
    sheet = steps.start("Rumus Bresler", column.curve, "kolom_biaksial.bresler:beside")
    sheet.include(exact, until="theta" if "theta" in exact else "c")
    sheet.entries = [entry for entry in sheet.entries if not isinstance(entry, Heading)]
    sheet.heading("Tiga keadaan yang sudah kita kenal")
    steps.axial_strength(sheet, column.curve)
    why = "Kekuatan bila hanya {} yang bekerja, dari diagram interaksi searah {}."
    Pnx = sheet.step("Pnx", column.at(e=e)["Pn"], "kN", why.format("e", "h"))
    Pny = sheet.step("Pny", column.at(e=0, ey=ey)["Pn"], "kN", why.format("ey", "b"))
    sheet.heading("Bresler dan cara eksak")
    estimate = bresler(sheet, Pnx, Pny, "Pn_bresler")
    Pn = sheet.step("Pn", exact["Pn"], "kN", "Dengan garis netral miring.", "Pn_eksak")
    sheet.step("gap", 100 * (estimate - Pn) / Pn, "%", "Selisihnya. Yang negatif berada di sisi aman.", '"selisih"')
    sheet.attach(exact=exact)
    require_sound_column(sheet, column.curve)
    sheet.leaves("Pu terhadap kekuatannya", unchecked.SLENDERNESS)
    return sheet


def from_diagrams(*, Pnx: float, Pny: float, Pu: float, **section: Any) -> Sheet:
    """A check by Bresler's formula, from two strengths that were read off diagrams. phi is that of compression."""
    curve = Column(**section).curve
    sheet = steps.start("Rumus Bresler", curve, "")
    x, y, load = (sheet.given(key, value, _LOAD) for key, value in (("Pnx", Pnx), ("Pny", Pny), ("Pu", Pu)))
    cap = steps.axial_strength(sheet, curve)
    reduced = curve.phi_rule() * bresler(sheet, x, y, "Pn")
    phiPn = sheet.step(
        "phiPn",
        reduced if reduced <= cap else least(reduced, cap),
        "kN",
        "Dengan faktor reduksi kolom yang terkendali tekan.",
    )
    sheet.require("axial", load, "<=", cap, "kN", "Kuat tekan", "Perbesar penampang.")
    sheet.check("strength", load, "<=", phiPn, "kN", "Kekuatan", "Tambah tulangan atau perbesar penampang.")
    require_sound_column(sheet, curve)
    sheet.leaves(unchecked.SLENDERNESS, unchecked.SHEAR, unchecked.TIES)
    return sheet


def corner_block(*, b: float, h: float, edge: float, theta: float, c: float, fc: float, fy: float, code: str) -> Sheet:
    """A block that is a triangle, and the stresses in the nearest and the farthest corner bar."""
    rules = edition(code)
    sheet = Sheet("Blok tekan segitiga", rules.name)
    width = sheet.given("b", b, SIZE)
    height = sheet.given("h", h, SIZE)
    ds = sheet.given("edge", read_edge(read_shape(b, h, None), edge), "mm", "", "ds")
    tilt = sheet.given("theta", theta, _TILT)
    depth = sheet.given("c", c, SIZE)
    concrete, steel = grades(sheet, rules, fc, fy)
    a = sheet.step("a", block_factor(sheet, rules) * depth, "mm", "Tinggi blok tekan, tegak lurus garis netral.")
    down = sheet.step("leg_h", a / cos(tilt), "mm", "Kaki segitiga pada sisi h.", "lh")
    across = sheet.step("leg_b", a / sin(tilt), "mm", "Kaki segitiga pada sisi b.", "lb")
    if down > height or across > width:
        raise InputError("Dengan c sebesar itu, blok tekannya bukan segitiga lagi. Soal ini hanya untuk blok segitiga.")
    area = sheet.step("Ac", down * across / 2, "mm²", "Luas segitiga itu.", "A_blok")
    sheet.step("ND", concrete_force(concrete, area) * ten(-3), "kN", "Gaya tekan beton.")
    why = "Kedalaman batang di sudut seberang, tegak lurus garis netral."
    dt = sheet.step("dt", (height - ds) * cos(tilt) + (width - ds) * sin(tilt), "mm", why)
    near = sheet.step("d1", ds * cos(tilt) + ds * sin(tilt), "mm", "Kedalaman batang di sudut yang tertekan.")
    for key, at in (("fs_far", dt), ("fs1", near)):
        stress, state = steps.bar_stress(at, depth, steel)
        sheet.step(key, stress, "MPa", f"Batang itu {state}.", "fs_t" if key == "fs_far" else key)
    return sheet
