"""Marking a whole question, so that an error costs once.

A later step is held against the question's own solution, run again with the learner's figures in place of its own.
"""

import contextlib
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..working.entries import Step
from ..working.printing import TEXT
from ..working.sheet import Sheet, revising
from .constants import OTHER_CONSTANTS
from .marking import EMPTY, Mark, echo
from .parts import INCOMPLETE, Choice, Numeric, Part
from .reading import Reading, read_answer

FARTHEST = 20  # an answer further than this factor from the key is nonsense, unless it is a known slip


class _Figure(NamedTuple):
    """A number that the learner has answered."""

    key: str
    value: float


Figures = tuple[_Figure, ...]  # in the order of the question's parts
Swaps = dict[tuple[str, float], float]  # the value to put in place of the step with this symbol and value


def mark_all(
    parts: Sequence[Part], sheet: Sheet, solve: Callable[[], Sheet], answers: Mapping[str, str]
) -> dict[str, Mark]:
    """Mark every part in order. `sheet` is the question's solution, and `solve` works it out again."""
    marker = _Marker(sheet, _Reworker(sheet, solve))
    for part in parts:
        marker.mark(part, answers.get(part.key))
    return marker.marks


class _Reworker:
    """Runs a solution again with some of its results replaced."""

    def __init__(self, sheet: Sheet, solve: Callable[[], Sheet]) -> None:
        self._solve = solve
        self._sheets: dict[Figures, Sheet] = {(): sheet}
        self._swaps: dict[Figures, Swaps] = {(): {}}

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
        reached = Sheet("", self._sheets[()].standard)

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


class _Marker:
    """Marks the parts one by one, and remembers the learner's figures for the later ones."""

    def __init__(self, sheet: Sheet, rework: _Reworker) -> None:
        self.sheet, self.rework = sheet, rework
        self.marks: dict[str, Mark] = {}
        self.typed: Figures = ()  # right ones too, since their rounding is carried on

    @property
    def wrong(self) -> Figures:
        return tuple(figure for figure in self.typed if not self.marks[figure.key].correct)

    @property
    def right(self) -> Figures:
        return tuple(figure for figure in self.typed if self.marks[figure.key].correct)

    def mark(self, part: Part, text: str | None) -> None:
        """Mark a part against the key, and then in the light of her earlier answers."""
        mark = EMPTY if text is None else part.mark(text, self.sheet)
        if text and isinstance(part, Numeric) and mark.reading:
            mark = self._number(part, text, mark)
            if mark.reading and self._can_be_carried(part, mark, mark.reading.value):
                self.typed += (_Figure(part.key, mark.reading.value),)
        elif text and isinstance(part, Choice) and mark.readable and not mark.correct:
            mark = self._choice(part, text, mark)
        self.marks[part.key] = mark

    def _number(self, part: Numeric, text: str, mark: Mark) -> Mark:
        """Mark a number again: by her earlier errors if they reach this step, or else by her rounding or constants."""
        rests_on_an_error = self.rework.changes(self.wrong, part.key)
        if rests_on_an_error and not self._errors_are_mended(part):
            return self._after_error(part, text, mark)
        if mark.correct or any(mark.diagnosis == mistake.diagnosis for mistake in part.mistakes):
            return mark
        return self._after_rounding(part, text) or self._with_other_constant(part, text) or mark

    def _errors_are_mended(self, part: Numeric) -> bool:
        """Tell whether this step comes out the same with her wrong answers as without, since a right one lies between."""
        return self.rework.agree(self.typed, self.right, part.key)

    def _can_be_carried(self, part: Numeric, mark: Mark, value: float) -> bool:
        """Tell whether an answer makes enough sense, in size and sign, for later steps to be worked from it."""
        expected = self.sheet[part.key]
        recognised = bool(mark.score or mark.diagnosis)
        of_like_size = abs(expected) / FARTHEST <= abs(value) <= abs(expected) * FARTHEST
        of_usable_sign = value > 0 or (value < 0 and expected < 0)
        return (recognised or of_like_size) and of_usable_sign

    def _choice(self, part: Choice, text: str, mark: Mark) -> Mark:
        with contextlib.suppress(*INCOMPLETE):
            if self.wrong and part.mark(text, self.rework.with_figures(self.wrong)).correct:
                message = f"Pilihanmu benar untuk angkamu sendiri; perbaiki {self._cause()}."
                return Mark(correct=False, message=message, partial=1, carried=True)
        return mark

    def _after_error(self, part: Numeric, text: str, mark: Mark) -> Mark:
        """Mark a step that an earlier error bears on: by the key or by her own result, whichever is nearer."""
        key, unit, cause = self.sheet[part.key], part.unit(self.sheet), self._cause(part.key)
        own_sheets = [self.rework.with_figures(self.typed), self.rework.with_figures(self.wrong)]
        own_sheets = [sheet for sheet in own_sheets if part.key in sheet]
        fitting = []
        for result, message in self._own_results(part, own_sheets, cause):
            usable = result * key > 0 or (result != 0 and key <= 0)
            for reading in read_answer(text, unit):
                if usable and reading.fits(result, part.tolerance):
                    fitting.append((abs(reading.value - result), reading, message))
        if fitting:
            gap, reading, message = min(fitting)
            nearer_than_the_key = gap < abs(reading.value - key) and not reading.rounds(key)
            if nearer_than_the_key or not mark.correct:
                message = f"{message} Langkah ini tetap mendapat nilai. {echo(reading, unit)}"
                return Mark(correct=False, message=message, partial=1, carried=True, reading=reading)
        if mark.correct:
            return mark
        with contextlib.suppress(*INCOMPLETE):
            against_own = part.mark(text, own_sheets[0])  # perhaps a new mistake, on top of the old one
            if not against_own.correct:
                return mark if mark.diagnosis and not against_own.diagnosis else against_own
        return replace(mark, message=f"Belum tepat. Perbaiki {cause} dahulu.", diagnosis="")

    def _own_results(self, part: Numeric, own_sheets: list[Sheet], cause: str) -> list[tuple[float, str]]:
        """Return what follows from her figures, or from keeping to a mistake already counted; each with its message."""
        results = [(sheet[part.key], f"Caramu benar; perbaiki {cause}.") for sheet in own_sheets]
        counted = {earlier.diagnosis for earlier in self.marks.values()}
        for sheet in (self.sheet, *own_sheets):
            for value, diagnosis in _mistakes(part, sheet):
                if diagnosis in counted:
                    results.append((value, f"Ini kelanjutan kekeliruan yang sama; perbaiki {cause}."))
        return results

    def _after_rounding(self, part: Numeric, text: str) -> Mark | None:
        """Accept an answer that follows from figures which were accepted as rounded."""
        if not self.rework.changes(self.typed, part.key):
            return None
        if reading := self._fitting(part, text, self.rework.with_figures(self.typed)):
            message = f"Benar, menurut angka yang kamu bulatkan tadi. {echo(reading, part.unit(self.sheet))}"
            return Mark(correct=True, message=message, reading=reading)
        return None

    def _with_other_constant(self, part: Numeric, text: str) -> Mark | None:
        """Recognise an answer that was worked with another book's constant."""
        for constant in OTHER_CONSTANTS:
            if not constant.occurs_in(self.sheet):
                continue
            if reading := self._fitting(part, text, self.rework.revised(constant.revise)):
                message = f"Belum tepat. {echo(reading, part.unit(self.sheet))} {constant.diagnosis}"
                return Mark(correct=False, message=message, diagnosis=constant.diagnosis, reading=reading)
        return None

    def _fitting(self, part: Numeric, text: str, sheet: Sheet) -> Reading | None:
        """Return the reading of an answer that is right on this sheet, if any."""
        if part.key not in sheet:
            return None
        readings = read_answer(text, part.unit(self.sheet))
        return next((reading for reading in readings if reading.fits(sheet[part.key], part.tolerance)), None)

    def _cause(self, key: str = "") -> str:
        """Name the wrong answers that are not themselves carried and, where that can be told, bear on `key`."""
        causes = [figure for figure in self.wrong if not self.marks[figure.key].carried] or list(self.wrong)
        if key:
            causes = [figure for figure in causes if self.rework.changes((figure,), key)] or causes
        return " dan ".join(TEXT.symbol(self.sheet.steps[figure.key].symbol) for figure in causes)


def _symbols(sheet: Sheet, step: Step) -> set[str]:
    """Return what a step is called: by the sheet, in its own working, and by the step that it only repeats."""
    symbols = {step.symbol}
    symbols |= {entry.symbol for entry in sheet.entries if isinstance(entry, Step) and entry.key == step.key}
    if step.expr.op == "symbol":
        symbols.add(step.expr.tag)
    return symbols


def _mistakes(part: Numeric, sheet: Sheet) -> list[tuple[float, str]]:
    try:
        return part.mistaken(sheet)
    except INCOMPLETE:
        return []
