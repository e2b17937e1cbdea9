"""Tracing a problem's answers back through its solution, to the formulas and constants that they rest on."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric
from betonkit.engine.quiz.question import Problem
from betonkit.engine.working.entries import Step
from betonkit.engine.working.expr import Expr
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.sheet import Sheet


class Trace:
    """What one problem's answers rest on.

    Attributes:
        verdicts: The right option of each choice that depends on the numbers.
        checks: The checks that those choices read.
        formulas: The steps that have a formula, in the solution's order.
        shapes: The same steps, by their symbol and their formula without its numbers.
        leaves: By symbol, the steps that have no formula and that the problem's text does not state.
        twofold: The symbols that stand for more than one value.
        hints: The hint of each part that has no formula to show.
    """

    def __init__(self, problem: Problem) -> None:
        sheet, parts = problem.sheet, problem.question.markable
        choices = [part for part in parts if isinstance(part, Choice) and callable(part.right)]
        spy: Any = _Spy(sheet)
        self.verdicts = tuple(choice.options[LETTERS.index(choice.answer(spy))][0] for choice in choices)
        self.checks = [sheet.checks[key] for key in dict.fromkeys(spy.checks.keys_read)]

        asked = [part.key for part in parts]
        named_as_aids = [aid for aid in problem.question.aids if isinstance(aid, str)]
        sides = [side for check in self.checks for side in (check.left, check.right)]
        steps = _steps_behind(sheet, asked + spy.keys_read + named_as_aids, sides)
        self.formulas = [step for step in steps if any(used.tag != step.symbol for used in step.expr.symbols())]
        self.shapes = {(step.symbol, _shape(step.expr)): step for step in self.formulas}
        self.twofold = {symbol for symbol, count in Counter(step.symbol for step in steps).items() if count > 1}

        secret = asked + [key for key in spy.keys_read if key in sheet and not sheet.steps[key].given]
        bare = [step for step in steps if not step.expr.symbols() and step.key not in secret]
        self.leaves = {step.symbol: step for step in bare if step.rules or not _is_stated(step, problem)}

        self.hints = []
        for part in parts:
            unworked = isinstance(part, Numeric) and not sheet.steps[part.key].expr.symbols()
            if part.hint and (unworked or part in choices):
                self.hints.append(f"{part.label.rstrip('.?')}: {part.hint}")


def _steps_behind(sheet: Sheet, keys: Sequence[str], sides: Sequence[Expr]) -> list[Step]:
    """Return the steps with these keys, those in `sides`, and all that they are worked from, in the sheet's order.

    An expression holds only the symbol and value of each step that it uses, so a step is found again by those two.
    """
    every = [entry for entry in (*sheet.entries, *sheet.steps.values()) if isinstance(entry, Step)]
    first_with = {(step.symbol, step.value): step for step in reversed(every)}

    def step_of(used: Expr) -> Step:
        unrecorded = Step("", used.tag, Expr("number", (), used.value), used.value, "", "")
        return first_with.get((used.tag, used.value), unrecorded)

    needed = []
    for key in dict.fromkeys(keys):
        if key in sheet:
            step = sheet.steps[key]
            only_repeats = step.expr.tag == step.symbol  # it then stands for the step that worked it out
            needed.append(first_with[step.symbol, step.value] if only_repeats else step)
    needed += [step_of(used) for side in sides for used in side.symbols()]
    found = {(step.symbol, step.value): step for step in needed}
    for step in needed:  # which grows meanwhile
        for used in step.expr.symbols():
            if (used.tag, used.value) not in found:
                found[used.tag, used.value] = step_of(used)
                needed.append(found[used.tag, used.value])

    positions: dict[int, int] = {}
    for position, step in enumerate(every):
        positions.setdefault(id(step), position)
    return sorted(found.values(), key=lambda step: positions.get(id(step), 0))


def _shape(expr: Expr) -> str:
    return re.sub("[0-9][0-9,]*", "0", TEXT.formula(expr))


def _is_stated(step: Step, problem: Problem) -> bool:
    """Tell whether the text gives a step: by its symbol, or by its value if the step has no words of its own."""
    if f" {TEXT.symbol(step.symbol)} = " in f" {problem.text} ":
        return True
    return not step.why and step.value in list(problem.given.values())


class _Spy:
    """Stands in for a sheet or its checks, and notes the keys that a choice's verdict reads."""

    def __init__(self, real: Any) -> None:
        self.real = real
        self.keys_read: list[str] = []
        if isinstance(real, Sheet):
            self.checks = _Spy(real.checks)

    def __getitem__(self, key: str) -> Any:
        self.keys_read.append(key)
        return self.real[key]

    def __contains__(self, key: str) -> bool:
        return key in self.real

    def __getattr__(self, name: str) -> Any:
        return getattr(self.real, name)
