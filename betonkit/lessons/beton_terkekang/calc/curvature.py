"""Moment against curvature, with and without confinement, and the ductility that each curve shows."""

import math
from typing import NamedTuple

from betonkit.engine.working import STEEL, Expr, InputError, Sheet, Term, fmt, greatest, public
from betonkit.members.section import Array
from betonkit.members.unchecked import ANCHORAGE, OTHER_AXIS, SHEAR, SLENDERNESS

from .cage import COMPRESSION, Cage, require_sound_cage
from .fibres import BAR_STRAIN, STRENGTH_LEFT, Loaded, bend
from .mander import IN_FORCE, MODEL

MOST_LOAD = 0.6  # of fc' Ag
LEAST_STEEL = 0.002  # of Ag; with less, the section is stronger before it cracks than after
_ENDINGS = {
    "concrete": "beton mencapai regangan ultimitnya",
    "bar": f"regangan tulangan tarik mencapai {fmt(BAR_STRAIN)}",
    "strength": f"momen turun ke {fmt(100 * STRENGTH_LEFT)} % dari puncaknya",
    "axial": "penampang tidak sanggup lagi memikul gaya aksial",
}


class Trace(NamedTuple):
    """One curve in 1/m and kNm. `suffix` ends its keys in the sheet."""

    name: str
    suffix: str
    curvature: Array
    moment: Array
    ending: str


@public
def moment_curvature(*, column: Sheet, P: float, fy: float, before: Sheet | None = None) -> Sheet:
    """Bend a confined column to failure under a constant axial force, and find its ductility.

    Steel does not harden, concrete takes no tension, and bars do not buckle.

    Args:
        column: A result of `confined_concrete`.
        P: Axial compression in kN, from 0 to 0.6 fc' Ag.
        fy: Yield strength of the lengthwise bars, in MPa.
        before: The column as it stood before a retrofit, also a result of `confined_concrete`. Left out, the
            comparison is only with no confinement.

    Returns:
        A sheet with the peak moment M_max (kNm), the curvatures kappa_y and kappa_u (1/m) and their ratio mu. The same
        keys ending in `_plain` ignore confinement; with `before`, they also come ending in `_before`. `.traces` holds
        the curves.
    """
    cage = _cage("column", column)
    sheet = Sheet("Momen dan kurvatur kolom", MODEL, "beton_terkekang.curves:bending")
    sheet.given("fc", column["fc"], "MPa", "mutu beton")
    sheet.given("fy", fy, STEEL, "mutu tulangan")
    force = sheet.given("P", P, COMPRESSION, "gaya aksial tekan").value
    traces = [_trace(sheet, "Kekangan diabaikan", "_plain", "polos", _loaded(sheet, column, force, confined=False))]
    if before is not None:
        _cage("before", before)
        traces.append(_trace(sheet, "Sebelum diperkuat", "_before", "lama", _loaded(sheet, before, force)))
    traces.append(
        _trace(sheet, "Terkekang" if before is None else "Sesudah diperkuat", "", "", _loaded(sheet, column, force))
    )
    sheet.heading("Yang dibeli dengan kekangan")
    base = traces[-2].suffix
    for key, what, symbol in (("M_max", "momen puncak", "n_M"), ("mu", "daktilitas", "n_daktilitas")):
        sheet.step(f"{key}_gain", sheet.term(key) / sheet.term(key + base), "", f"Kelipatan {what}.", symbol)
    for caution in column.warnings:
        sheet.note(caution, warning=True)
    sheet.require_all(column)
    require_sound_cage(sheet, cage, IN_FORCE, sheet["fy"])
    sheet.leaves(SHEAR, OTHER_AXIS, SLENDERNESS, ANCHORAGE, *column.unchecked)
    sheet.attach(traces=traces, cage=cage)
    return sheet


def _cage(name: str, column: object) -> Cage:
    if not isinstance(column, Sheet) or "curve" not in column.attached or "cover" not in column or not column.cage.bars:
        raise InputError(f"{name} harus berupa hasil confined_concrete(...).")
    return column.cage


def _loaded(sheet: Sheet, column: Sheet, P: float, confined: bool = True) -> Loaded:
    cage = column.cage
    gross = cage.b * cage.h * (math.pi / 4 if cage.round else 1)
    if column["As"] < LEAST_STEEL * gross:
        raise InputError(
            f"Tulangan {cage.bars} terlalu sedikit untuk kolom sebesar ini. Periksa bars dan ukuran kolom."
        )
    most = MOST_LOAD * column["fc"] * gross / 1e3
    if P > most:
        raise InputError(
            f"P = {fmt(P)} berada di luar rentang 0 sampai {fmt(most, 'kN')} ({fmt(MOST_LOAD)} fc' Ag). "
            "Hitungan ini untuk kolom yang terutama melentur."
        )
    bare = Cage(cage.b, cage.h, cage.bars, cage.ties[:1], cage.round)
    return Loaded(bare, column["fc"], sheet["fy"], P * 1e3, column.curve if confined else None)


def _trace(sheet: Sheet, name: str, suffix: str, mark: str, column: Loaded) -> Trace:
    response = bend(column)
    curvature, moment = response.curvature * 1e3, response.moment / 1e6
    sheet.heading(name)

    def step(key: str, formula: Term, unit: str, why: str) -> Expr:
        return sheet.step(key + suffix, formula, unit, why, f"{key}_{mark}")

    why = "Dibaca dari kurva, saat tulangan tarik mulai leleh atau regangan beton mencapai 0,002."
    first = step("kappa_1", response.first_yield[0] * 1e3, "1/m", why)
    at_first = step("M_1", response.first_yield[1] / 1e6, "kNm", "Momen pada saat itu.")
    peak = step("M_max", moment.max(), "kNm", "Puncak kurva, tanpa faktor reduksi.")
    why = "Kurvatur leleh: garis dari titik nol melalui titik tadi, diteruskan sampai setinggi puncak."
    yielding = step("kappa_y", first * peak / at_first, "1/m", why)
    last = step("kappa_u", curvature.max(), "1/m", f"Kurvatur ultimit: {_ENDINGS[response.ending]}.")
    ratio = last / yielding
    step(
        "mu", ratio if ratio >= 1 else greatest(ratio, 1), "", "Daktilitas kurvatur; nilai 1 berarti getas sama sekali."
    )
    return Trace(name, suffix, curvature, moment, response.ending)
