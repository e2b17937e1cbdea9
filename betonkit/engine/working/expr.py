"""Arithmetic that remembers how it was written.

One expression gives the value, the formula in symbols and the formula in numbers, so they cannot drift apart.
The functions here give an expression when they are handed one, and a plain number or array otherwise.
Angles are in degrees.
"""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias, overload

import numpy as np

Term: TypeAlias = "Expr | float"
Number: TypeAlias = "float | np.ndarray[Any, Any] | Expr"  # what a formula takes
Result: TypeAlias = Any  # and what it gives: an Expr if any argument is one, else an array if any is, else a float


class Expr:
    """A node: a leaf (`number`, `symbol`, `constant`, `ten`), a `rule` around its formula, or one of `OPERATIONS`."""

    __slots__ = ("args", "op", "tag", "value")
    __array_ufunc__ = None  # so that `numpy_float * expr` comes to `__rmul__`

    def __init__(self, op: str, args: tuple[Expr, ...], value: Any, tag: Any = None) -> None:
        self.op = op
        self.args = args
        self.value = value
        self.tag = tag  # a symbol's name, a rule, or a power of ten

    @staticmethod
    def symbol(name: str, value: Any) -> Expr:
        """Make a quantity that prints as its name in the formula and as its value in the substitution."""
        return Expr("symbol", (), value, name)

    def walk(self) -> Iterator[Expr]:
        """Yield this node and every node under it."""
        yield self
        for arg in self.args:
            yield from arg.walk()

    def symbols(self) -> list[Expr]:
        """Return the named quantities that the expression uses."""
        return [node for node in self.walk() if node.op == "symbol"]

    def __float__(self) -> float:
        return float(self.value)

    def __add__(self, other: Number) -> Expr:
        return _binary("+", self, other)

    def __radd__(self, other: Number) -> Expr:
        return _binary("+", wrap(other), self)

    def __sub__(self, other: Number) -> Expr:
        return _binary("-", self, other)

    def __rsub__(self, other: Number) -> Expr:
        return _binary("-", wrap(other), self)

    def __mul__(self, other: Number) -> Expr:
        return _binary("*", self, other)

    def __rmul__(self, other: Number) -> Expr:
        return _binary("*", wrap(other), self)

    def __truediv__(self, other: Number) -> Expr:
        return _binary("/", self, other)

    def __rtruediv__(self, other: Number) -> Expr:
        return _binary("/", wrap(other), self)

    def __pow__(self, other: Number) -> Expr:
        return _binary("^", self, other)

    def __rpow__(self, other: Number) -> Expr:
        return _binary("^", wrap(other), self)

    def __neg__(self) -> Expr:
        return apply("neg", self)

    def __abs__(self) -> Expr:
        return apply("abs", self)

    def __lt__(self, other: Term) -> bool:
        return bool(self.value < float(other))

    def __le__(self, other: Term) -> bool:
        return bool(self.value <= float(other))

    def __gt__(self, other: Term) -> bool:
        return bool(self.value > float(other))

    def __ge__(self, other: Term) -> bool:
        return bool(self.value >= float(other))


def _pick(scalar: Callable[..., Any], array: np.ufunc) -> Callable[..., Any]:
    """Make a minimum or maximum that takes both numbers and arrays."""

    def pick(*values: Any) -> Any:
        for value in values:
            if type(value) is np.ndarray:
                return functools.reduce(array, values)
        return scalar(values)

    return pick


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "abs": abs,
    "rule": lambda x: x,
    "min": _pick(min, np.minimum),
    "max": _pick(max, np.maximum),
    "sqrt": lambda x: np.sqrt(x) if isinstance(x, np.ndarray) else math.sqrt(x),
    "floor": lambda x: np.floor(x + 1e-9),
    "ceil": lambda x: np.ceil(x - 1e-9),
    "sin": lambda x: np.sin(np.radians(x)),
    "cos": lambda x: np.cos(np.radians(x)),
    "tan": lambda x: np.tan(np.radians(x)),
    "arctan": lambda x: np.degrees(np.arctan(x)),
    "arccos": lambda x: np.degrees(np.arccos(x) if isinstance(x, np.ndarray) else math.acos(x)),
    "exp": np.exp,
    "ln": np.log,
    "log": np.log10,
}


def wrap(term: Number) -> Expr:
    """Make a plain number an expression, so that `wrap(2) / 3` prints as a fraction."""
    if isinstance(term, Expr):
        return term
    if type(term) is float and term in _WRITTEN_OUT:
        return _WRITTEN_OUT[term]
    return Expr("number", (), term)


def _binary(op: str, left: Expr, right: Number) -> Expr:
    if type(right) is not Expr:
        right = wrap(right)
    return Expr(op, (left, right), OPERATIONS[op](left.value, right.value))


def apply(op: str, *terms: Number) -> Expr:
    """Apply one of `OPERATIONS` to these terms, as an expression."""
    args = tuple(map(wrap, terms))
    value = OPERATIONS[op](*[arg.value for arg in args])
    if type(value) is np.float64:  # whose comparisons are no true bools
        value = float(value)
    return Expr(op, args, value)


class _Function(Protocol):
    @overload
    def __call__(self, *terms: float) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, *terms: Term) -> Expr: ...
    @overload
    def __call__(self, *terms: Number) -> Result: ...


def _function(op: str) -> _Function:
    """Make the function that a formula calls: it gives an expression only if it is handed one."""

    def function(*terms: Number) -> Result:
        if op in ("min", "max") and len(terms) == 1:
            return terms[0]
        if Expr in map(type, terms):
            return apply(op, *terms)
        value = OPERATIONS[op](*terms)
        return value if isinstance(value, np.ndarray) else float(value)

    return function


least = _function("min")  # as the whole of a step, these two also print which term governs
greatest = _function("max")
sqrt = _function("sqrt")
floor = _function("floor")
ceil = _function("ceil")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
arctan = _function("arctan")
arccos = _function("arccos")
exp = _function("exp")
ln = _function("ln")
log = _function("log")


def clamp(x: Number, low: Number, high: Number) -> Result:
    """Keep `x` between two limits. An expression shows the lower one only where it governs."""
    if isinstance(x, Expr):
        return least(x, high) if x.value >= wrap(low).value else greatest(x, low)
    if type(x) is np.ndarray and type(low) is type(high) is float:  # the solver's inner loop
        return np.maximum(np.minimum(x, high), low)
    return greatest(least(x, high), low)


def round_down(x: Expr, step: float) -> Expr:
    """Round down to a multiple of `step`."""
    return step * floor(x / step)


def round_up(x: Expr, step: float) -> Expr:
    """Round up to a multiple of `step`."""
    return step * ceil(x / step)


def total(terms: Iterable[Term]) -> Expr:
    """Write out a sum term by term. It is 0 when there are none."""
    parts = [wrap(term) for term in terms]
    return functools.reduce(operator.add, parts) if parts else wrap(0)


def ten(power: int) -> Expr:
    """Make a change of unit, such as N to kN. Multiply by it on the right: it shows in the numbers, not in the formula."""
    return Expr("ten", (), 10.0**power, power)


PI = Expr("constant", (), math.pi, "pi")
# Python works out a formula's `pi / 4` before it meets a symbol. These are known again by their values.
_WRITTEN_OUT: dict[float, Expr] = {}
_WRITTEN_OUT.update({x.value: x for x in (PI, PI / 4, PI**2, wrap(1) / 3)})


@dataclass(frozen=True)
class Rule:
    """A number or formula from a standard. Calling it gives an expression that carries its clause into any step.

    `clause` is filled only where a source shows the number. `confirmed` is false for a rule that no source confirms.
    """

    formula: float | Callable[..., Term]
    clause: str = ""
    confirmed: bool = True

    def __call__(self, *terms: Term) -> Expr:
        if callable(self.formula):
            return self.cite(self.formula(*map(wrap, terms)))
        return self._constant

    def value(self, *terms: Any) -> Any:
        """Return the number alone, for a search that keeps no working. The formula must take plain numbers."""
        return self.formula(*terms) if callable(self.formula) else self.formula

    @functools.cached_property
    def _constant(self) -> Expr:
        assert not callable(self.formula)
        return self.cite(self.formula)

    def cite(self, term: Term) -> Expr:
        """Mark `term` as resting on this rule."""
        inner = wrap(term)
        return Expr("rule", (inner,), inner.value, self)


unconfirmed = Rule(lambda term: term, confirmed=False)  # marks one part of an otherwise confirmed formula
