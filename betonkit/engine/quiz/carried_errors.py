"""Marking a whole question, so that an error costs once.

A later step is held against the question's own solution, run again with the learner's figures in place of its own.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ..working.entries import Step
from ..working.printing import TEXT
from ..working.sheet import Sheet, revising
from .constants import OTHER_CONSTANTS
from .marking import EMPTY, Mark, echo
from .parts import Choice, Numeric
from .reading import Reading, read_answer

if TYPE_CHECKING:
    from .question import Problem

Figures = tuple[tuple[str, float], ...]  # a learner's earlier answers, in order
FARTHEST = 20  # an answer further than this factor from the key is nonsense, unless it is a known slip
_INCOMPLETE = (ArithmeticError, AttributeError, LookupError, ValueError)  # from a reworked sheet that stopped short


def mark_all(problem: Problem, answers: Mapping[str, str]) -> dict[str, Mark]:
    marker = _Marker(problem)
    for part in problem.question.parts:
        text = answers.get(part.key)
        mark = EMPTY if text is None else part.mark(text, problem.sheet)
        if isinstance(part, Numeric) and text and mark.reading:
            mark = marker.number(part, text, mark)
        elif isinstance(part, Choice) and text and mark.readable and not mark.correct:
            mark = marker.choice(part, text, mark)
        marker.marks[part.key] = mark
    return marker.marks


class _Marker:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.sheet = problem, problem.sheet
        self.marks: dict[str, Mark] = {}
        self.typed: Figures = ()  # right ones too, since their rounding is carried on
        self._solved: dict[Figures, tuple[Sheet, dict[tuple[str, float], float]]] = {(): (problem.sheet, {})}

    @property
    def wrong(self) -> Figures:
        return tuple(figure for figure in self.typed if not self.marks[figure[0]].correct)

    def number(self, part: Numeric, text: str, mark: Mark) -> Mark:
        right = tuple(figure for figure in self.typed if figure not in self.wrong)
        if self._moves(self.wrong, part.key) and not self._agree(self.typed, right, part.key):
            mark = self._after_error(part, text, mark)
        elif not mark.correct and mark.diagnosis not in [mistake.diagnosis for mistake in part.mistakes]:
            mark = self._after_rounding(part, text) or self._other_constant(part, text) or mark
        assert mark.reading
        value, key = mark.reading.value, self.sheet[part.key]
        sized = bool(mark.score or mark.diagnosis) or abs(key) / FARTHEST <= abs(value) <= abs(key) * FARTHEST
        if sized and (value * key > 0 or (key <= 0 < value)):
            self.typed += ((part.key, value),)
        return mark

    def choice(self, part: Choice, text: str, mark: Mark) -> Mark:
        with contextlib.suppress(*_INCOMPLETE):
            if self.wrong and part.mark(text, self._rework(self.wrong)).correct:
                message = f"Pilihanmu benar untuk angkamu sendiri; perbaiki {self._cause('')}."
                return Mark(False, message, partial=1, carried=True)
        return mark

    def _after_error(self, part: Numeric, text: str, mark: Mark) -> Mark:
        """The nearest of the key, the learner's own result, and the result of keeping to a mistake already counted."""
        key, unit, cause = self.sheet[part.key], part.unit(self.sheet), self._cause(part.key)
        own = [sheet for sheet in map(self._rework, (self.typed, self.wrong)) if part.key in sheet]
        counted = {earlier.diagnosis for earlier in self.marks.values()}
        targets = [(sheet[part.key], f"Caramu benar; perbaiki {cause}.") for sheet in own]
        targets += [
            (value, f"Ini kelanjutan kekeliruan yang sama; perbaiki {cause}.")
            for sheet in (self.sheet, *own)
            for value, diagnosis in _mistakes(part, sheet)
            if diagnosis in counted
        ]
        fitting = [
            (abs(reading.value - target), reading, message)
            for target, message in targets
            for reading in read_answer(text, unit)
            if reading.fits(target, part.tolerance) and (target * key > 0 or (target and key <= 0))
        ]
        if fitting:
            gap, reading, message = min(fitting)
            if not mark.correct or (gap < abs(reading.value - key) and not reading.rounds(key)):
                message = f"{message} Langkah ini tetap mendapat nilai. {echo(reading, unit)}"
                return Mark(False, message, partial=1, carried=True, reading=reading)
        if mark.correct:
            return mark
        with contextlib.suppress(*_INCOMPLETE):
            if not (against_own := part.mark(text, own[0])).correct:
                return mark if mark.diagnosis and not against_own.diagnosis else against_own
        return replace(mark, message=f"Belum tepat. Perbaiki {cause} dahulu.", diagnosis="")

    def _after_rounding(self, part: Numeric, text: str) -> Mark | None:
        """Right, if it follows from figures that were accepted as rounded."""
        if self._moves(self.typed, part.key) and (reading := self._fitting(part, text, self._rework(self.typed))):
            message = f"Benar, menurut angka yang kamu bulatkan tadi. {echo(reading, part.unit(self.sheet))}"
            return Mark(True, message, reading=reading)
        return None

    def _other_constant(self, part: Numeric, text: str) -> Mark | None:
        for constant in OTHER_CONSTANTS:
            if constant.occurs_in(self.sheet) and (reading := self._fitting(part, text, self._solve(constant.revise))):
                message = f"Belum tepat. {echo(reading, part.unit(self.sheet))} {constant.diagnosis}"
                return Mark(False, message, diagnosis=constant.diagnosis, reading=reading)
        return None

    def _fitting(self, part: Numeric, text: str, sheet: Sheet) -> Reading | None:
        readings = read_answer(text, part.unit(self.sheet)) if part.key in sheet else []
        return next((reading for reading in readings if reading.fits(sheet[part.key], part.tolerance)), None)

    def _cause(self, key: str) -> str:
        """The wrong answers that are not themselves carried and, where that can be told, bear on `key`."""
        first = [figure for figure in self.wrong if not self.marks[figure[0]].carried] or list(self.wrong)
        bearing = [figure for figure in first if key and self._moves((figure,), key)] or first
        return " dan ".join(TEXT.symbol(self.sheet.steps[name].symbol) for name, _ in bearing)

    def _moves(self, figures: Figures, key: str) -> bool:
        return key in self._rework(figures) and not self._agree(figures, (), key)

    def _agree(self, one: Figures, other: Figures, key: str) -> bool:
        first, second = self._rework(one).get(key), self._rework(other).get(key)
        return first is not None and second is not None and math.isclose(first, second)

    def _rework(self, figures: Figures) -> Sheet:
        """The solution with these results. A step is known again, in whatever call it is made, by its symbol and value."""
        if figures not in self._solved:
            before, (key, value) = self._rework(figures[:-1]), figures[-1]
            swaps = self._solved[figures[:-1]][1]
            if (step := before.steps.get(key)) and step.value != value:
                swaps = swaps | {(symbol, step.value): value for symbol in _symbols(before, step)}
                before = self._solve(lambda step: swaps.get((step.symbol, step.value), step.value))
            self._solved[figures] = before, swaps
        return self._solved[figures][0]

    def _solve(self, revise: Callable[[Step], float]) -> Sheet:
        """Where the revised figures lead nowhere, the steps that were reached."""
        reached = Sheet("")

        def noted(step: Step) -> float:
            reached.steps[step.key] = step
            return revise(step)

        try:
            with revising(noted):
                return self.problem.question.pose(self.problem.given).sheet
        except Exception:  # a wrong figure can fail anywhere in a calculation
            return reached


def _symbols(sheet: Sheet, step: Step) -> set[str]:
    """What the step is called: by the sheet, in its own working, and by the step that it only repeats."""
    worked = {entry.symbol for entry in sheet.entries if isinstance(entry, Step) and entry.key == step.key}
    return {step.symbol, *worked, *[step.expr.tag] * (step.expr.op == "symbol")}


def _mistakes(part: Numeric, sheet: Sheet) -> list[tuple[float, str]]:
    try:
        return part.mistaken(sheet)
    except _INCOMPLETE:
        return []
