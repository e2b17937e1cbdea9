"""The entries of a `Sheet`, and the equation each one prints."""

import operator
from dataclasses import dataclass, replace

from .expr import Expr, Rule, apply
from .numbers import fmt
from .printing import TEXT, Text

UNCONFIRMED = "aturan belum terkonfirmasi"
_HOLDS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt}
_OPPOSITE = {"<=": ">", ">=": "<", "<": ">=", ">": "<="}


@dataclass(slots=True)
class Heading:
    text: str


@dataclass(slots=True)
class Note:
    text: str
    warning: bool = False


@dataclass(slots=True)
class Step:
    """symbol = formula = numbers = result. A given is a step that was stated, not worked."""

    key: str
    symbol: str
    expr: Expr
    value: float
    unit: str
    why: str
    given: bool = False

    @property
    def rules(self) -> list[Rule]:
        return _rules(self.expr)

    @property
    def explanation(self) -> str:
        """The sentence of why and, for a minimum or maximum, the term that governs."""
        choice = self._choice()
        if not choice:
            return self.why
        governing = next(arg for arg in choice.args if arg.value == choice.value)
        return f"{self.why} Yang menentukan: {TEXT.formula(governing)}.".strip()

    @property
    def candidates(self) -> tuple[Expr, ...]:
        """The terms that a minimum or maximum chooses among."""
        choice = self._choice()
        return choice.args if choice else ()

    def as_result(self) -> "Step":
        """A given as a line of working, its label made a sentence."""
        why = self.why and f"{self.why[0].upper()}{self.why[1:]}."
        return replace(self, given=False, why=why) if self.given else self

    def equation(self, style: Text = TEXT) -> list[str]:
        """The members of the equation from left to right, without repeats."""
        if self.given and self.expr.op == "number":
            return [style.symbol(self.symbol), style.quantity(self.value, self.unit)]
        members = [style.symbol(self.symbol), style.formula(self.expr), style.numbers(self.expr)]
        if choice := self._choice():
            members.append(style.numbers(apply(choice.op, *[Expr.symbol("", arg.value) for arg in choice.args])))
        bare = {style.quantity(self.value, "", extra) for extra in range(3)}
        return [m for m in dict.fromkeys(members) if m not in bare] + [style.quantity(self.value, self.unit)]

    def _choice(self) -> Expr | None:
        expr = self.expr
        while expr.op == "rule":
            expr = expr.args[0]
        return expr if expr.op in ("min", "max") else None


@dataclass(slots=True)
class Check:
    """A requirement `left relation right`, with what to change when it fails."""

    key: str
    left: Expr
    relation: str
    right: Expr
    unit: str
    label: str
    fix: str
    measured: bool = True  # False for a failure that no comparison of figures shows

    @property
    def ok(self) -> bool:
        left, right = self.left.value, self.right.value
        level = abs(left - right) <= 1e-9 * max(abs(left), abs(right))  # floating point must not fail an exact fit
        return "=" in self.relation if level else bool(_HOLDS[self.relation](left, right))

    @property
    def rules(self) -> list[Rule]:
        return _rules(self.left) + _rules(self.right)

    @property
    def message(self) -> str:
        verdict = "memenuhi." if self.ok else f"TIDAK memenuhi. {self.fix}"
        if not self.measured:
            return f"{self.label}: {verdict}"
        return f"{self.label}: {' '.join(self.comparison())}, {verdict}".strip()

    def comparison(self, style: Text = TEXT) -> list[str]:
        """Left side, the relation that really holds, right side; with digits enough to tell the sides apart."""
        left, right = self.left.value, self.right.value
        extra = 0 if self.ok else next((n for n in range(6) if fmt(left, extra=n) != fmt(right, extra=n)), 0)

        def side(expr: Expr) -> str:
            amount = style.quantity(expr.value, self.unit, extra)
            named = any(node.op == "symbol" for node in expr.walk())
            return style.formula(expr) + style.equals + amount if named else amount

        relation = self.relation if self.ok else _OPPOSITE[self.relation]
        return [side(self.left), style.relations[relation], side(self.right)]


Entry = Heading | Note | Step | Check


def citation(entry: Step | Check) -> str:
    """The clauses behind an entry, and the mark of a rule that no source confirms."""
    rules = entry.rules
    clauses = [f"Pasal {r.clause}" if r.clause[0].isdigit() else r.clause for r in rules if r.clause]
    return "; ".join([*dict.fromkeys(clauses), *[UNCONFIRMED] * any(not rule.confirmed for rule in rules)])


def _rules(expr: Expr) -> list[Rule]:
    return [node.tag for node in expr.walk() if node.op == "rule"]
