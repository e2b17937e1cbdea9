"""Marking a whole question, so that an error costs once.

A later step is held against the question's own solution, run again with the learner's figures in place of its own.
"""

import contextlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..working.printing import TEXT
from ..working.sheet import Sheet
from .marking import EMPTY, NEAR, Mark, echo, wrong
from .parts import INCOMPLETE, Choice, Numeric, Part
from .reading import Reading, read_answer
from .reworking import Figure, Figures, Reworker
from .slip_search import diagnose
from .slip_tree import SlipTree

FARTHEST = 20  # an answer further than this factor from the key is nonsense, unless it is a known slip
_CLOSELY = 0.003  # how near an answer must lie to the result of other rules


def mark_all(parts: Sequence[Part], rework: Reworker, answers: Mapping[str, str]) -> dict[str, Mark]:
    """Mark every part in order, against the solution that `rework` holds."""
    rework.tidy()
    marker = _Marker(rework, [part.key for part in parts])
    for part in parts:
        marker.mark(part, answers.get(part.key))
    return marker.marks


class _Marker:
    """Marks the parts one by one, and remembers the learner's figures for the later ones."""

    def __init__(self, rework: Reworker, keys: Sequence[str]) -> None:
        self.sheet, self.rework, self.keys = rework.sheet, rework, keys
        self.marks: dict[str, Mark] = {}
        self.typed: Figures = ()  # right ones too, since their rounding is carried on

    @property
    def wrong(self) -> Figures:
        return tuple(figure for figure in self.typed if not self.marks[figure.key].correct)

    @property
    def right(self) -> Figures:
        return tuple(figure for figure in self.typed if self.marks[figure.key].correct)

    @property
    def in_scale(self) -> Figures:
        """Her figures without those in a wrong unit, such as a force in N, which she may well convert later."""
        return tuple(figure for figure in self.typed if _of_like_size(figure.value, self.sheet[figure.key]))

    def mark(self, part: Part, text: str | None) -> None:
        """Mark a part against the key, and then in the light of her earlier answers."""
        mark = EMPTY if text is None else part.mark(text, self.sheet)
        if text and isinstance(part, Numeric) and mark.reading:
            mark = self._with_slip(part, text, self._number(part, text, mark))
            if mark.reading and self._can_be_carried(part, mark, mark.reading.value):
                self.typed += (Figure(part.key, mark.reading.value),)
        elif text and isinstance(part, Choice) and mark.readable and not mark.correct:
            mark = self._choice(part, text, mark)
        self.marks[part.key] = mark

    def _number(self, part: Numeric, text: str, mark: Mark) -> Mark:
        """Mark a number again: by her earlier errors if they reach this step, or else by her rounding or constants."""
        rests_on_an_error = self.rework.changes(self.wrong, part.key)
        if rests_on_an_error and not self._errors_are_mended(part):
            return self._after_error(part, text, mark)
        if mark.correct:
            return mark
        rounded = self._after_rounding(part, text)
        if any(mark.diagnosis == mistake.diagnosis for mistake in part.mistakes):
            return rounded if rounded and self._is_just_her_result(part, rounded) else mark
        return rounded or self._with_other_rules(part, text) or mark

    def _is_just_her_result(self, part: Numeric, mark: Mark) -> bool:
        """Tell whether an answer is, to its last digit, what her rounded figures give, even if a mistake gives it too."""
        return bool(mark.reading and mark.reading.rounds(self.rework.with_figures(self.typed)[part.key]))

    def _errors_are_mended(self, part: Numeric) -> bool:
        """Tell whether this step comes out the same with her wrong answers as without, since a right one lies between."""
        return self.rework.agree(self.typed, self.right, part.key)

    def _can_be_carried(self, part: Numeric, mark: Mark, value: float) -> bool:
        """Tell whether an answer makes enough sense, in size and sign, for later steps to be worked from it."""
        expected = self.sheet[part.key]
        recognised = bool(mark.score or mark.diagnosis)
        of_usable_sign = value > 0 or (value < 0 and expected < 0)
        return (recognised or _of_like_size(value, expected)) and of_usable_sign

    def _choice(self, part: Choice, text: str, mark: Mark) -> Mark:
        with contextlib.suppress(*INCOMPLETE):
            if self.wrong and part.mark(text, self.rework.with_figures(self.wrong)).correct:
                message = f"Pilihanmu benar untuk angkamu sendiri; perbaiki {self._cause()}."
                return Mark(correct=False, message=message, partial=1, carried=True)
        return mark

    def _after_error(self, part: Numeric, text: str, mark: Mark) -> Mark:
        """Mark a step that an earlier error bears on: by the key or by her own result, whichever is nearer."""
        key, unit, cause = self.sheet[part.key], part.unit(self.sheet), self._cause(part.key)
        own_sheets = [self.rework.with_figures(figures) for figures in (self.in_scale, self.typed, self.wrong)]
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
            nearest = min(own_sheets[:2], key=lambda sheet: _factor_off(mark, sheet[part.key]))
            against_own = part.mark(text, nearest)  # perhaps a new mistake, on top of the old one
            if not against_own.correct:
                return mark if mark.diagnosis and not against_own.diagnosis else against_own
        return replace(mark, message=f"Belum tepat. Perbaiki {cause} dahulu.", diagnosis="")

    def _own_results(self, part: Numeric, own_sheets: list[Sheet], cause: str) -> list[tuple[float, str]]:
        """Return what follows from her figures, or from keeping to a mistake already counted; each with its message."""
        results = [(sheet[part.key], f"Caramu benar; perbaiki {cause}.") for sheet in own_sheets]
        counted = {earlier.diagnosis for earlier in self.marks.values()}
        mistaken = [one for sheet in (self.sheet, *own_sheets) for one in part.mistaken(sheet)]
        kept_to = [value for value, diagnosis in mistaken if diagnosis in counted]
        kept_to += [sheet[part.key] for sheet, _ in self.rework.by_other_rules if self._follows(sheet, part.key)]
        results += [(value, f"Ini kelanjutan kekeliruan yang sama; perbaiki {cause}.") for value in kept_to]
        return results

    def _follows(self, other: Sheet, key: str) -> bool:
        """Tell whether every wrong answer so far is that of this other solution, which also has the step `key`."""
        return key in other and all(
            math.isclose(figure.value, other.get(figure.key, 0), rel_tol=_CLOSELY) for figure in self.wrong
        )

    def _after_rounding(self, part: Numeric, text: str) -> Mark | None:
        """Accept an answer that follows from figures which were accepted as rounded."""
        if not self.rework.changes(self.typed, part.key):
            return None
        if reading := self._fitting(part, text, self.rework.with_figures(self.typed)):
            message = f"Benar, menurut angka yang kamu bulatkan tadi. {echo(reading, part.unit(self.sheet))}"
            return Mark(correct=True, message=message, reading=reading)
        return None

    def _with_other_rules(self, part: Numeric, text: str) -> Mark | None:
        """Recognise an answer that was worked with another book's constant, or by another edition."""
        if not part.tolerance:  # a count or a round size would match by chance
            return None
        unit = part.unit(self.sheet)
        for sheet, diagnosis in self.rework.by_other_rules:
            if part.key not in sheet or math.isclose(sheet[part.key], self.sheet[part.key], rel_tol=_CLOSELY):
                continue
            for reading in read_answer(text, unit):
                if reading.fits(sheet[part.key], _CLOSELY):
                    return wrong(reading, unit, diagnosis)
        return None

    def _with_slip(self, part: Numeric, text: str, mark: Mark) -> Mark:
        """Search for the slip behind a wrong answer that nothing has explained: on her own figures, and then without."""
        if mark.score or mark.diagnosis not in ("", NEAR):
            return mark
        unit = part.unit(self.sheet)
        searched: list[float] = []  # the step's value on each solution, since one that is all but the same adds nothing
        for figures in (self.in_scale, self.typed, self.wrong, ()):
            value = self.rework.with_figures(figures).get(part.key)
            if value is None or any(math.isclose(value, other, rel_tol=1e-4) for other in searched):
                continue
            searched.append(value)
            for reading in read_answer(text, unit):
                if diagnosis := self._slip(part, figures, reading):
                    return wrong(reading, unit, diagnosis)
        return mark

    def _slip(self, part: Numeric, figures: Figures, reading: Reading) -> str:
        answered = tuple(figure.key for figure in self.typed)
        question = (part.key, figures, answered, reading)
        if question not in self.rework.diagnoses:
            tree = SlipTree(self.rework.with_figures(figures), part.key, self.keys, answered)
            self.rework.diagnoses[question] = diagnose(tree, reading, counted=not part.tolerance)
        return self.rework.diagnoses[question]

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


def _of_like_size(value: float, expected: float) -> bool:
    return abs(expected) / FARTHEST <= abs(value) <= abs(expected) * FARTHEST


def _factor_off(mark: Mark, result: float) -> float:
    """Return how far an answer lies from a result, as the logarithm of their ratio."""
    if not (mark.reading and mark.reading.value and result):
        return math.inf
    return abs(math.log(abs(mark.reading.value / result)))
