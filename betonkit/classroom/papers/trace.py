"""Tracing a problem's answers back through its solution, to the formulas and constants that they rest on."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric, hint_of
from betonkit.engine.quiz.question import Problem
from betonkit.engine.working.entries import Step
from betonkit.engine.working.expr import Expr, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.sheet import Sheet


class Trace:
    """What one problem's answers rest on.

    Attributes:
        verdicts: The right option of each choice that depends on the numbers.
        checks: The checks that those choices read.
        steps: Every step that an answer rests on, in the solution's order. One that the sheet does not record has no key.
        formulas: The steps that have a formula.
        shapes: The same steps, by their symbol and their formula without its numbers.
        leaves: By symbol, the steps that have no formula and that the problem's text does not state.
        twofold: The symbols that stand for more than one value.
        hints: How each choice is decided, and the hint of each figure that has no formula to show.
    """

    def __init__(self, problem: Problem) -> None:
        sheet, parts = problem.sheet, problem.question.markable
        choices = [part for part in parts if isinstance(part, Choice) and callable(part.right)]
        spy: Any = _Spy(sheet)
        self.verdicts = tuple(choice.options[LETTERS.index(choice.answer(spy))][0] for choice in choices)
        self.checks = [sheet.checks[key] for key in dict.fromkeys(spy.checks.keys_read)]

        asked = [part.key for part in parts]
        named = [aid for aid in problem.question.aids if isinstance(aid, str) and aid in sheet]
        sides = [side for check in self.checks for side in (check.left, check.right)]
        self.steps = _steps_behind(problem, asked + spy.keys_read, named, sides)
        self.formulas = [step for step in self.steps if _is_worked(step)]
        self.shapes = {(step.symbol, _shape(step, exact=step.key in named)): step for step in self.formulas}
        self.twofold = {symbol for symbol, count in Counter(step.symbol for step in self.steps).items() if count > 1}

        secret = asked + [key for key in spy.keys_read if key in sheet and not sheet.steps[key].given]
        bare = [step for step in self.steps if not step.expr.symbols() and step.key not in secret]
        self.leaves = {step.symbol: step for step in bare if step.rules or not _is_stated(step, problem)}

        self.hints = []
        for part in parts:
            unworked = isinstance(part, Numeric) and not sheet.steps[part.key].expr.symbols()
            sentences = [hint_of(part, sheet)] if unworked else []
            if isinstance(part, Choice):
                sentences = _how_to_choose(part)
            if any(sentences):
                self.hints.append(f"{part.label.rstrip('.?')}: {' '.join(sentences).strip()}")


def _how_to_choose(choice: Choice) -> list[str]:
    """Return a choice's hint and the criterion of each option.

    The options' explanations are criteria if each is one sentence on when its option holds, so that none tells which
    does. A hint that only says what to compare is then left out.
    """
    criteria = [why for _, why in choice.options]
    if not all(" bila " in why and ". " not in why for why in criteria):
        return [choice.hint]
    only_compares = choice.hint.startswith("Bandingkan") and ". " not in choice.hint
    return criteria if only_compares else [choice.hint, *criteria]


def _steps_behind(problem: Problem, keys: Sequence[str], named: Sequence[str], sides: Sequence[Expr]) -> list[Step]:
    """Return the steps with these keys, those in `sides`, and all that they are worked from, in the sheet's order.

    An expression holds only the symbol and value of each step that it uses, so a step is found again by those two.
    The search stops at a step whose value the text states. A step that is `named` as an aid, and that the working does
    not show, stands in for the one with its symbol and value.
    """
    sheet = problem.sheet
    every = [entry for entry in (*sheet.entries, *sheet.steps.values()) if isinstance(entry, Step)]
    first_with = {(step.symbol, step.value): step for step in reversed(every)}
    positions = {id(step): position for position, step in reversed(list(enumerate(every)))}
    aids = [sheet.steps[key] for key in named]
    for aid in aids:
        if not any(entry is aid for entry in sheet.entries):
            first_with[aid.symbol, aid.value] = aid
            positions[id(aid)] = next(position for position, step in enumerate(every) if step.symbol == aid.symbol)

    def step_of(used: Expr) -> Step:
        step = first_with.get((used.tag, used.value)) or Step("", used.tag, wrap(used.value), used.value, "", "")
        if _is_worked(step) and f" {TEXT.symbol(step.symbol)} = {fmt(step.value, step.unit)}" in problem.text:
            return replace(step, expr=wrap(step.value))
        return step

    needed = []
    for key in dict.fromkeys(keys):
        if key in sheet:
            step = sheet.steps[key]
            only_repeats = step.expr.tag == step.symbol  # it then stands for the step that worked it out
            needed.append(first_with[step.symbol, step.value] if only_repeats else step)
    needed += [step_of(used) for side in sides for used in side.symbols()]
    found = {(step.symbol, step.value): step for step in needed}
    needed += aids
    for step in needed:  # which grows meanwhile
        for used in step.expr.symbols():
            if (used.tag, used.value) not in found:
                found[used.tag, used.value] = step_of(used)
                needed.append(found[used.tag, used.value])
    steps = {id(step): step for step in (*aids, *found.values())}
    return sorted(steps.values(), key=lambda step: positions.get(id(step), 0))


def _is_worked(step: Step) -> bool:
    """Tell whether a step has a formula in other symbols than its own."""
    return any(used.tag != step.symbol for used in step.expr.symbols())


def _shape(step: Step, exact: bool) -> str:
    """Write a step's formula. Unless it is to be `exact`, formulas that differ only in their numbers come out alike."""
    formula = TEXT.formula(step.expr)
    return formula if exact else re.sub("[0-9][0-9,]*", "0", formula)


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
