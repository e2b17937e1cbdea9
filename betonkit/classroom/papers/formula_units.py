"""Saying on a paper in which units its formulas are worked."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from betonkit.engine.working.entries import Step
from betonkit.engine.working.expr import OPERATIONS, Expr, wrap
from betonkit.engine.working.printing import TEXT

Formulas = dict[str, list[tuple[Step, str]]]  # each symbol's, with the case in which each holds
_FEW_EXCEPTIONS = 3  # formulas that do not hold in N and mm
_IN_N_AND_MM = {
    **dict.fromkeys(
        ["", "°", "%", "buah", "batang", "lembar", "mm", "mm²", "mm³", "mm⁴", "N", "N/mm", "MPa", "kN/m"], 1
    ),
    **{"m": 1e3, "m²": 1e6, "m³": 1e9, "kN": 1e3, "kNm": 1e6, "kPa": 1e-3, "kN/m³": 1e-6},
}
_CONVERSIONS = {
    "kN": "1 kN = 1000 N",
    "kNm": "1 kNm = 10⁶ Nmm",
    "kN/m": "1 kN/m = 1 N/mm",
    "kN/m³": "1 kN/m³ = 10⁻⁶ N/mm³",
    "MPa": "1 MPa = 1 N/mm²",
    "kPa": "1 kPa = 0,001 N/mm²",
    "m²": "1 m² = 10⁶ mm²",
    "m³": "1 m³ = 10⁹ mm³",
}


def with_units(formulas: Formulas, steps: Sequence[Step], text: str) -> tuple[Formulas, list[str]]:
    """Return the formulas as they are to be printed, and notes on the units in which they are worked.

    Most hold in N and mm. Any other has its symbols' units listed, and is rewritten to show its powers of ten. Nothing
    is said of a solution that is largely in other units, or where such a formula has a symbol whose unit is not known.
    """
    units = {step.symbol: step.unit for step in steps}
    printed = [step for cases in formulas.values() for step, _ in cases]
    special = [step for step in printed if not _holds_in_N_and_mm(step, units)]
    unknown = {step.symbol for step in steps if not step.key and f" {TEXT.symbol(step.symbol)} = " not in text}
    in_other_units = len(special) > _FEW_EXCEPTIONS or any(step.unit not in _IN_N_AND_MM for step in printed)
    if in_other_units or any(unknown.intersection(_tags(step)) for step in special):
        return formulas, []
    rewritten = {
        symbol: [(replace(step, expr=_with_tens(step.expr)) if step in special else step, case) for step, case in cases]
        for symbol, cases in formulas.items()
    }
    notes = [_own_units(special, units)] if special else []

    usual = {units[tag] for step in printed if step not in special for tag in _tags(step)} - {"", "°"}
    if len(usual) > 1 or "mm" in usual:
        subject = "Rumus lainnya dihitung" if special else "Hitung"
        base = "N dan mm" if any("N" in unit or "Pa" in unit for unit in usual) else "mm"
        conversions = "; ".join(text for unit, text in _CONVERSIONS.items() if unit in usual)
        notes.append(f"{subject} dalam {base} ({conversions})." if conversions else f"{subject} dalam {base}.")
    return rewritten, notes


def _own_units(steps: Sequence[Step], units: Mapping[str, str]) -> str:
    """Write the sentence that gives the unit of each symbol in these formulas."""
    by_unit: dict[str, list[str]] = {}
    for symbol in dict.fromkeys(tag for step in steps for tag in _tags(step)):
        by_unit.setdefault(units[symbol], []).append(TEXT.symbol(symbol))
    listed = [f"{_listed(symbols)} dalam {unit}" for unit, symbols in by_unit.items() if unit]
    names = dict.fromkeys(TEXT.symbol(step.symbol) for step in steps)
    return f"Satuan pada rumus {_listed(list(names))}: {'; '.join(listed)}."


def _listed(words: Sequence[str]) -> str:
    """Join words as in "a, b, dan c"."""
    if len(words) < 3:
        return " dan ".join(words)
    return f"{', '.join(words[:-1])}, dan {words[-1]}"


def _tags(step: Step) -> list[str]:
    """List the symbols of a step's equation, its result last."""
    return [*[used.tag for used in step.expr.symbols()], step.symbol]


def _holds_in_N_and_mm(step: Step, units: Mapping[str, str]) -> bool:
    """Tell whether a formula gives its result when every quantity is in N and mm. `units` has each symbol's unit."""

    def worked(expr: Expr) -> float:
        if expr.op == "symbol":
            return float(expr.value * _IN_N_AND_MM[units[expr.tag]])
        if expr.op == "ten":
            return 1
        return float(OPERATIONS[expr.op](*map(worked, expr.args)) if expr.args else expr.value)

    try:
        return math.isclose(worked(step.expr), step.value * _IN_N_AND_MM[step.unit], rel_tol=1e-6)
    except (KeyError, ArithmeticError, ValueError):  # another kind of unit, or a root that turned negative
        return False


def _with_tens(expr: Expr) -> Expr:
    """Rewrite an expression so that its changes of unit print among the symbols."""
    if expr.op == "ten":
        return wrap(10.0) ** expr.tag
    return Expr(expr.op, tuple(map(_with_tens, expr.args)), expr.value, expr.tag)
