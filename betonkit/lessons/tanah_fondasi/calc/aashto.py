"""The AASHTO M 145 group of a road's subgrade, with KP-06's misprinted limits put right."""

import math

from betonkit.engine.working import Expr, Sheet, Term, clamp, greatest, public, wrap
from betonkit.members.ground.ranges import PERCENT, at_most

from .classify import limits


@public
def aashto(*, fines: float, LL: float, PL: float, no10: float | None = None, no40: float | None = None) -> Sheet:
    """The group as `.symbol`, its index `GI`, and the older bounded index `GI_old`, whose limits KP-06 lists.

    `no10`, `no40` and `fines` pass sieves No. 10, 40 and 200, in per cent; the first two are needed up to 25 % of fines.
    For a non-plastic soil give PL equal to LL.
    """
    sheet = Sheet("Klasifikasi tanah menurut AASHTO", "AASHTO M 145", "tanah_fondasi.index:groups")
    F = sheet.given("fines", fines, PERCENT, "lolos saringan No. 200", "F")
    liquid, _, index = limits(sheet, LL, PL)
    PI = round(index.value, 9)
    symbol = _coarse(sheet, no10, no40, PI) if F <= 25 and PI <= 6 else ""
    if not symbol:
        if PI <= 10 and liquid <= 40:
            number = 4
        elif PI <= 10:
            number = 5
        elif liquid <= 40:
            number = 6
        else:
            number = 7
        symbol = f"A-2-{number}" if F <= 35 else f"A-{number}"
        if symbol == "A-7":
            symbol += "-5" if PI <= round(liquid.value - 30, 9) else "-6"
        sheet.note(f"Butir halusnya {_more_than(F, 35)} %, LL {_more_than(liquid, 40)}, dan PI {_more_than(PI, 10)}.")
    formula = _index(F - 35, liquid - 40, F - 15, index - 10)
    if F <= 35:
        formula = 0.01 * (F - 15) * (index - 10) if PI > 10 else wrap(0)
    GI = sheet.step("GI", greatest(formula, 0), "", "Indeks kelompok: makin besar, makin buruk tanah dasarnya.", '"GI"')
    terms = [clamp(x.value, 0, most) for x, most in ((F - 35, 40), (liquid - 40, 20), (F - 15, 40), (index - 10, 20))]
    why = "Bentuk lama membatasi setiap selisih, sehingga paling besar 20 seperti pada tabel KP-06."
    sheet.step("GI_old", _index(*map(wrap, terms)), "", why, '"GI lama"')
    sheet.heading(f"Kelompok {symbol} ({math.floor(GI.value + 0.5)})")
    sheet.attach(symbol=symbol)
    return sheet


def _more_than(value: Term, limit: int) -> str:
    """The words for which side of `limit` a value is on."""
    return f"lebih dari {limit}" if value > limit else f"tidak lebih dari {limit}"


def _index(a: Expr, c: Expr, b: Expr, d: Expr) -> Expr:
    return a * (0.2 + 0.005 * c) + 0.01 * b * d


def _coarse(sheet: Sheet, no10: float | None, no40: float | None, PI: float) -> str:
    """The first of A-1-a, A-1-b and A-3 that fits, if any does."""
    F = sheet.term("fines")
    large = sheet.given("no10", no10, PERCENT, "lolos saringan No. 10", '"No. 10"')
    small = sheet.given("no40", no40, PERCENT, "lolos saringan No. 40", '"No. 40"')
    at_most("fines", F, "no40", small)
    at_most("no40", small, "no10", large)
    if small <= 50:
        return "A-1-a" if large <= 50 and small <= 30 and F <= 15 else "A-1-b"
    return "A-3" if F <= 10 and PI == 0 else ""
