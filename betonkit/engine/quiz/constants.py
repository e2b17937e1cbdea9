"""Constants that books give differently, so that an answer worked with the other one can be recognised."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import permutations

from ..working.entries import Step
from ..working.expr import OPERATIONS, Expr
from ..working.numbers import fmt
from ..working.sheet import Sheet


@dataclass(frozen=True)
class OtherConstant:
    """Another book's value for a constant, and what to tell a learner who used it."""

    value: Callable[[Expr], float | None]  # of a node that holds the constant, with the other one; else None
    diagnosis: str

    def occurs_in(self, sheet: Sheet) -> bool:
        """Tell whether any step uses the constant."""
        return any(self.value(node) is not None for step in sheet.steps.values() for node in step.expr.walk())

    def revise(self, step: Step) -> float:
        """Work a step out with the other value."""
        return self._worked(step.expr)

    def _worked(self, node: Expr) -> float:
        other = self.value(node)
        if other is not None:
            return other
        if not node.args:
            return float(node.value)
        return float(OPERATIONS[node.op](*[self._worked(arg) for arg in node.args]))


def _diagnosis(theirs: str, ours: str) -> str:
    return f"Sepertinya kamu memakai {theirs}. Soal ini memakai {ours}."


def _each_for_the_others(symbols: list[str], name: str, unit: str, usual: list[float]) -> list[OtherConstant]:
    """Make the swaps among the usual values of a constant that has one of these symbols."""

    def swap(ours: float, theirs: float) -> OtherConstant:
        def value(node: Expr) -> float | None:
            is_ours = node.op == "symbol" and node.tag in symbols and node.value == ours
            return theirs if is_ours else None

        return OtherConstant(value, _diagnosis(f"{name} {fmt(theirs, unit)}", fmt(ours, unit)))

    return [swap(ours, theirs) for ours, theirs in permutations(usual, 2)]


def _point_17_for_a_sixth(node: Expr) -> float | None:
    """Work out √fc'/6 as 0,17 √fc'."""
    if node.op != "/":
        return None
    top, bottom = node.args
    if bottom.op == "number" and bottom.value == 6 and any(inner.op == "sqrt" for inner in top.walk()):
        return 0.17 * top.value
    return None


def _a_sixth_for_point_17(node: Expr) -> float | None:
    return 1 / 6 if node.op == "number" and node.value == 0.17 else None


OTHER_CONSTANTS = [
    OtherConstant(_point_17_for_a_sixth, _diagnosis("0,17, seperti SNI 2847:2019", "1/6")),
    OtherConstant(_a_sixth_for_point_17, _diagnosis("1/6, seperti edisi lama", "0,17")),
    *_each_for_the_others(["gamma_c", "gamma_beton"], "berat beton", "kN/m³", [23, 24, 25]),
    *_each_for_the_others(["gamma_w", "gamma_air"], "berat air", "kN/m³", [9.8, 9.81, 10]),
    *_each_for_the_others(["g"], "g =", "m/detik²", [9.8, 9.81, 10]),
]
