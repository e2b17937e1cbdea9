"""Moments and shears of a continuous beam or one-way slab, by the code's coefficients."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from betonkit.codes import edition, slabs
from betonkit.codes.slabs import SLAB_RULES, SlabRules
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, ten, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import LINE_LOAD, SPAN, flag, one_of, read_numbers
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.slab import coefficient_moment, face_shear
from betonkit.members import unchecked

ENDS = {"unrestrained": "terletak bebas", "spandrel": "menyatu dengan balok tepi", "column": "menyatu dengan kolom"}
LIVE_SHARE = f"beban hidup paling besar {slabs.LIVE_RATIO} kali beban mati"
ANALYSE = "Cara koefisien tidak berlaku. Pakai analisis struktur dengan pola beban hidup."
MOST_SPANS = 30
# The first two spans, from the left: (span, place) -> key, symbol, and where that is
_NAMED = {
    (0, "left"): ("M_exterior", "M_luar", "Momen negatif di muka tumpuan luar"),
    (0, "middle"): ("M_end_span", "M_ujung", "Momen positif di bentang ujung"),
    (0, "right"): ("M_first_interior", "M_pertama", "Momen negatif di muka luar tumpuan dalam pertama"),
    (1, "middle"): ("M_interior_span", "M_dalam", "Momen positif di bentang dalam"),
    (1, "right"): ("M_other_interior", "M_lain", "Momen negatif di ujung kanan bentang kedua"),
    (0, "V_left"): ("V_exterior", "V_luar", "Geser di muka tumpuan luar"),
    (0, "V_right"): ("V_first_interior", "V_pertama", "Geser di muka luar tumpuan dalam pertama, yang menarik lebih dari separuh beban"),
    (1, "V_left"): ("V_interior", "V_dalam", "Geser di kedua muka bentang dalam"),
}  # fmt: skip


class Span(NamedTuple):
    """Magnitudes in kNm and kN, at the faces of the supports and between them."""

    left: Expr
    middle: Expr
    right: Expr
    V_left: Expr
    V_right: Expr


@public
def continuous_beam(*, wu: float, clear_spans: Sequence[float], end: str, code: str, slab: bool = False) -> Sheet:
    """Work out the moments and shears of a continuous beam or one-way slab, by the standard's coefficients.

    Args:
        wu: Factored uniform load, in kN/m.
        clear_spans: 2 to 30 clear spans from left to right, in mm.
        end: The support at both ends: "unrestrained", or cast with a "spandrel" beam or with a "column".
        code: Edition of the standard: "1991", "2002" or "2019".
        slab: Whether it is a slab, which takes 1/12 at every held support where no span is over 3 m.

    Returns:
        A sheet of magnitudes in kNm and kN. From the left: `M_exterior`, `M_end_span`, `M_first_interior` (at its outer
        face), `M_interior_span` and `M_other_interior` (the middle and right end of the second span); `V_exterior`,
        `V_first_interior` and `V_interior`. The largest anywhere are `M_negative`, `M_positive` and `V_max`. Two spans
        have no interior one. Spans too unlike for the method give no figures, and `ok` is false.
    """
    standard = edition(code).name
    rules = SLAB_RULES[one_of("code", str(code), SLAB_RULES)]
    sheet = Sheet("Momen dan geser menurut cara koefisien", standard, "slab.continuous:moments")
    lengths = read_numbers("clear_spans", clear_spans, SPAN, 2, MOST_SPANS, "bentang, dari kiri ke kanan")
    w = sheet.given("wu", wu, LINE_LOAD, "beban merata terfaktor")
    ln = []
    for i, length in enumerate(lengths, 1):
        label = "bentang bersih" if i == 1 else ""
        ln.append(sheet.given(f"ln{i}", length, SPAN, label, f"ln_{i}"))
    sheet.attach(lengths=lengths, end=one_of("end", end, ENDS), spans=[])
    short = flag("slab", slab) and max(lengths) <= slabs.SHORT_SPAN
    sheet.leaves(LIVE_SHARE, "beban terpusat dan gempa", unchecked.SECTION)
    ratio = max((max(pair) / min(pair) for pair in pairwise(ln)), key=float)
    label = "Perbandingan bentang yang bersebelahan"
    if not sheet.check("spans", ratio, "<=", rules.limits.cite(slabs.SPAN_RATIO), "", label, ANALYSE):
        return sheet
    if short:
        sheet.note(
            f"Bentang pelat ini tidak melebihi {fmt(slabs.SHORT_SPAN / 1000)} m, jadi semua tumpuannya memakai pembagi {slabs.SHORT_SLAB}."
        )
    spans = [_span(rules, w, ln, i, end, short) for i in range(len(ln))]
    sheet.attach(spans=spans)
    for (i, place), (key, symbol, where) in _NAMED.items():
        if i == 0 or len(ln) > 2:
            sheet.step(key, getattr(spans[i], place), "kN" if key[0] == "V" else "kNm", f"{where}.", symbol)
    for key, symbol, places, what in (
        ("M_negative", "M_negatif", ("left", "right"), "Momen negatif"),
        ("M_positive", "M_positif", ("middle",), "Momen positif"),
        ("V_max", "V_max", ("V_left", "V_right"), "Geser"),
    ):
        i, place = max(
            ((i, x) for i in range(len(ln)) for x in places), key=lambda at: getattr(spans[at[0]], at[1]).value
        )
        named = _NAMED.get((i, place), ("",))[0]
        largest = sheet.term(named) if named in sheet else getattr(spans[i], place)
        sheet.step(key, largest, "kN" if key[0] == "V" else "kNm", f"{what} terbesar, pada bentang ke-{i + 1}.", symbol)
    if end == "unrestrained":
        sheet.note("Ujung yang dianggap bebas sering terjepit sedikit. Tetap pasang tulangan atas minimum di sana.")
    return sheet


def _span(rules: SlabRules, w: Expr, ln: list[Expr], i: int, end: str, short: bool) -> Span:
    outer = i in (0, len(ln) - 1)

    def moment(length: Expr, divisor: int) -> Expr:
        return rules.moments.cite(coefficient_moment(w, length, divisor) * ten(-6))

    def face(neighbour: int) -> tuple[Expr, Expr]:
        shear = face_shear(w, ln[i]) * ten(-3)
        if not 0 <= neighbour < len(ln):
            if end not in slabs.EXTERIOR:
                return wrap(0), rules.shears.cite(shear)
            divisor = slabs.SHORT_SLAB if short else slabs.EXTERIOR[end]
            return moment(ln[i], divisor), rules.shears.cite(shear)
        if short:
            divisor = slabs.SHORT_SLAB
        elif len(ln) == 2:
            divisor = slabs.TWO_SPANS
        elif outer:
            divisor = slabs.FIRST_INTERIOR
        else:
            divisor = slabs.OTHER_INTERIOR
        mean = ln[i] if ln[i].value == ln[neighbour].value else (ln[min(i, neighbour)] + ln[max(i, neighbour)]) / 2
        return moment(mean, divisor), rules.shears.cite(slabs.FIRST_INTERIOR_SHEAR * shear if outer else shear)

    left, V_left = face(i - 1)
    right, V_right = face(i + 1)
    return Span(left, moment(ln[i], slabs.END_SPAN[end] if outer else slabs.INTERIOR_SPAN), right, V_left, V_right)
