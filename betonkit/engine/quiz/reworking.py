"""A problem's solution worked out again: with a learner's figures, with another constant, or by another edition."""

import contextlib
import functools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..working.entries import Step
from ..working.sheet import Sheet, revising
from .constants import OTHER_CONSTANTS

_MOST_KEPT = 60  # sheets; a class that shares a version of a paper would otherwise pile them up


class Figure(NamedTuple):
    """A number that the learner has answered."""

    key: str
    value: float


Figures = tuple[Figure, ...]  # in the order of the question's parts
Swaps = dict[tuple[str, float], float]  # the value to put in place of the step with this symbol and value


class Reworker:
    """Runs a solution again, and keeps what came of it, since every new answer has all the earlier ones marked again.

    `solve` gives `sheet` once more; handed `code`, which is one of `other_codes`, it works by that edition.
    """

    def __init__(self, sheet: Sheet, solve: Callable[..., Sheet], other_codes: Sequence[str]) -> None:
        self.sheet = sheet
        self._solve, self._other_codes = solve, other_codes
        self.diagnoses: dict[object, str] = {}  # what the search for a slip has found
        self._sheets: dict[Figures, Sheet] = {(): sheet}
        self._swaps: dict[Figures, Swaps] = {(): {}}

    def tidy(self) -> None:
        """Forget what was kept, once that has become much."""
        if len(self._sheets) + len(self.diagnoses) > _MOST_KEPT:
            self._sheets, self._swaps, self.diagnoses = {(): self.sheet}, {(): {}}, {}

    @functools.cached_property
    def by_other_rules(self) -> list[tuple[Sheet, str]]:
        """The solution by each other edition, and with each other book's constant; each with its diagnosis."""
        found = []
        for code in self._other_codes:
            with contextlib.suppress(Exception), revising(lambda step: step.value):  # it may refuse these numbers
                other = self._solve(code=code)
                diagnosis = f"Angkamu cocok dengan {other.standard}, sedangkan soal ini memakai {self.sheet.standard}."
                found.append((other, diagnosis))
        constants = [constant for constant in OTHER_CONSTANTS if constant.occurs_in(self.sheet)]
        return [(self.revised(constant.revise), constant.diagnosis) for constant in constants] + found

    def with_figures(self, figures: Figures) -> Sheet:
        """Return the solution with these results. A step is known again, in whatever call, by its symbol and value."""
        if figures not in self._sheets:
            earlier, last = figures[:-1], figures[-1]
            sheet = self.with_figures(earlier)
            swaps = dict(self._swaps[earlier])
            replaced = sheet.steps.get(last.key)
            if replaced and replaced.value != last.value:
                swaps |= {(symbol, replaced.value): last.value for symbol in _symbols(sheet, replaced)}
                sheet = self.revised(lambda step: swaps.get((step.symbol, step.value), step.value))
            self._sheets[figures] = sheet
            self._swaps[figures] = swaps
        return self._sheets[figures]

    def revised(self, revise: Callable[[Step], float]) -> Sheet:
        """Return the solution with the value that `revise` gives each step; if that leads nowhere, the steps reached."""
        reached = Sheet("", self.sheet.standard)

        def noted(step: Step) -> float:
            reached.steps[step.key] = step
            return revise(step)

        try:
            with revising(noted):
                return self._solve()
        except Exception:  # a wrong figure can fail anywhere in a calculation
            return reached

    def changes(self, figures: Figures, key: str) -> bool:
        """Tell whether these figures give the step `key` another value."""
        return key in self.with_figures(figures) and not self.agree(figures, (), key)

    def agree(self, one: Figures, other: Figures, key: str) -> bool:
        """Tell whether two sets of figures give the step `key` the same value."""
        first, second = self.with_figures(one).get(key), self.with_figures(other).get(key)
        return first is not None and second is not None and math.isclose(first, second)


def _symbols(sheet: Sheet, step: Step) -> set[str]:
    """Return what a step is called: by the sheet, in its own working, and by the step that it only repeats."""
    symbols = {step.symbol}
    symbols |= {entry.symbol for entry in sheet.entries if isinstance(entry, Step) and entry.key == step.key}
    if step.expr.op == "symbol":
        symbols.add(step.expr.tag)
    return symbols
