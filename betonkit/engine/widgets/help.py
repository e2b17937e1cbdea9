"""Help with one step, in rungs: a hint, the formula, the formula with its numbers, the answer."""

import math
from collections.abc import Callable, Iterable
from string import ascii_lowercase as LETTERS

from ..quiz.parts import Choice, Numeric, Order, Part
from ..working import markup
from ..working.entries import Step
from ..working.expr import Expr
from ..working.printing import MATHML
from ..working.render import equation_html
from ..working.sheet import Sheet

HINT, FORMULA, NUMBERS, ANSWER = "Petunjuk", "Lihat rumusnya", "Masukkan angkanya", "Buka jawaban (tanpa nilai)"
_MOST_LINES = 6
Hidden = Callable[[str, float], bool]  # of a symbol and its value


def rungs(part: Part, sheet: Sheet, parts: Iterable[Part], open_: Iterable[Part]) -> dict[str, str]:
    """Each button's label with what it shows. The answers of the parts that are still `open_` stay hidden."""
    found = {HINT: markup.text(f"Petunjuk: {part.hint}")} if part.hint else {}
    if isinstance(part, Numeric):
        lines = _working(sheet, sheet.steps[part.key], _steps(sheet, parts))
        hidden = _hidden(sheet, _steps(sheet, [part, *open_]))
        found[FORMULA] = "".join(_line(step, None) for step in lines)
        if (numbers := "".join(_line(step, hidden) for step in lines)) != found[FORMULA]:
            found[NUMBERS] = numbers
    if answer := stated(part, sheet):
        found[ANSWER] = f"<b>Jawaban langkah ini: {markup.text(answer)}</b>"
    return found


def stated(part: Part, sheet: Sheet) -> str:
    """The key in words; empty where it has none."""
    if isinstance(part, Choice):
        return part.options[LETTERS.index(part.answer(sheet))][0]
    if isinstance(part, Numeric):
        return f"{part.answer(sheet)} {part.unit(sheet)}"
    return part.answer(sheet) if isinstance(part, Order) else ""


def _steps(sheet: Sheet, parts: Iterable[Part]) -> list[Step]:
    return [sheet.steps[part.key] for part in parts if isinstance(part, Numeric)]


def _used(step: Step) -> list[tuple[str, float]]:
    return [(node.tag, node.value) for node in step.expr.symbols()]


def _working(sheet: Sheet, last: Step, asked: list[Step]) -> list[Step]:
    """The step, after the nearest of those that it rests on and that no part asks for."""
    order = [entry for entry in sheet.entries if isinstance(entry, Step) and _used(entry)]
    between = {(step.symbol, step.value): step for step in reversed(order)}
    for step in (last, *asked):
        between.pop((step.symbol, step.value), None)
    lines = [last]
    for step in lines:
        lines += [between.pop(name) for name in dict.fromkeys(_used(step)) if name in between]
    return [*sorted(lines[1:_MOST_LINES], key=order.index), last]


def _hidden(sheet: Sheet, secrets: list[Step]) -> Hidden:
    """Tells the secret results, their equals under any name, and all that is worked from them."""
    names = {(step.symbol, step.value) for step in secrets}

    def equal(value: float) -> bool:
        return any(math.isclose(abs(value), abs(secret.value), rel_tol=1e-5) for secret in secrets)

    def hidden(symbol: str, value: float) -> bool:
        return (symbol, value) in names or (value != round(value, 2) and equal(value))

    for step in (entry for entry in sheet.entries if isinstance(entry, Step) and not entry.given):
        if equal(step.value) or any(hidden(*name) for name in _used(step)):
            names.add((step.symbol, step.value))
    return hidden


def _line(step: Step, hidden: Hidden | None) -> str:
    """In symbols if `hidden` is None; else with every number but those."""
    members, shown = [MATHML.symbol(step.symbol)], hidden is not None and not hidden(step.symbol, step.value)
    if _used(step):
        members.append(MATHML.formula(step.expr))
        members += [] if hidden is None else [MATHML.numbers(_masked(step.expr, hidden))]
    members += [MATHML.quantity(step.value, step.unit)] * shown
    members = list(dict.fromkeys(members))
    return f"<div>{markup.text(step.why)}</div>" + (equation_html(members) if members[1:] else "")


def _masked(node: Expr, hidden: Hidden) -> Expr:
    if node.op == "symbol" and hidden(node.tag, node.value):
        return Expr("constant", (), node.value, node.tag)  # which keeps its name among numbers
    return Expr(node.op, tuple(_masked(arg, hidden) for arg in node.args), node.value, node.tag)
