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
    value: Callable[[Expr], float | None]  # of a node that holds the constant, with the other one; else None
    diagnosis: str

    def occurs_in(self, sheet: Sheet) -> bool:
        return any(self.value(node) is not None for step in sheet.steps.values() for node in step.expr.walk())

    def revise(self, step: Step) -> float:
        return self._worked(step.expr)

    def _worked(self, node: Expr) -> float:
        if (other := self.value(node)) is not None:
            return other
        return float(OPERATIONS[node.op](*map(self._worked, node.args)) if node.args else node.value)


def _said(theirs: str, ours: str) -> str:
    return f"Caramu benar, tetapi sepertinya kamu memakai {theirs}. Soal ini memakai {ours}."


def _named(symbols: str, name: str, unit: str, *usual: float) -> list[OtherConstant]:
    def swap(ours: float, theirs: float) -> OtherConstant:
        return OtherConstant(
            lambda node: theirs if node.op == "symbol" and node.tag in symbols.split() and node.value == ours else None,
            _said(f"{name} {fmt(theirs, unit)}", fmt(ours, unit)),
        )

    return [swap(*pair) for pair in permutations(usual, 2)]


def _sixth_of_a_root(node: Expr) -> float | None:
    over_six = node.op == "/" and node.args[1].op == "number" and node.args[1].value == 6
    return 0.17 * node.args[0].value if over_six and any(x.op == "sqrt" for x in node.args[0].walk()) else None


OTHER_CONSTANTS = [
    OtherConstant(_sixth_of_a_root, _said("0,17, seperti SNI 2847:2019", "1/6")),
    OtherConstant(
        lambda node: 1 / 6 if node.op == "number" and node.value == 0.17 else None,
        _said("1/6, seperti edisi lama", "0,17"),
    ),
    *_named("gamma_c gamma_beton", "berat beton", "kN/m³", 23, 24, 25),
    *_named("gamma_w gamma_air", "berat air", "kN/m³", 9.8, 9.81, 10),
    *_named("g", "g =", "m/detik²", 9.8, 9.81, 10),
]
