"""A question is a generator: from a seed it makes sensible givens, and from givens the key."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from betonkit.codes import EDITIONS, edition

from ..drawing.picture import Picture
from ..working.errors import InputError
from ..working.numbers import fill, fmt
from ..working.sheet import Sheet
from ..working.table import Table
from .carried_errors import mark_all
from .givens import Given
from .marking import Mark
from .parts import WRITTEN, Essay, Numeric, Part
from .reworking import Reworker
from .seeded import Draw

_TRIES = 2000
Aid = str | Callable[["Problem"], Table | Picture]
CLEAR = 1.8  # tolerances between the key and what any usual mistake gives
USE_EDITION = " Pakai {edition}."  # ends the text of a question that has the given `code`


@dataclass(frozen=True, kw_only=True)
class Case:
    """Another case that a learner's own numbers can lead to. The question's own numbers and its variants never do."""

    applies: Callable[[Sheet], bool]
    name: str  # a sentence or two that say what has happened, and give no answer away
    parts: Sequence[Part] = ()  # further steps, and those that take the place of the usual ones with their keys
    without: Sequence[str] = ()  # the keys of usual steps that make no sense here, although the solution has them
    refused: bool = False  # no step can be marked, so she gets only `name`


@dataclass(frozen=True, kw_only=True)
class Question:
    """An exercise: its text, the parts that it asks for, and how its numbers and key are made."""

    id: str
    title: str
    text: str  # takes `{name}` from the givens, and `{edition}` from the given `code`
    parts: Sequence[Part]
    given: Mapping[str, Any] = field(default_factory=dict)  # plain JSON values
    solve: Callable[..., Sheet] | None = None  # takes the givens by name
    vary: Callable[[Draw], Mapping[str, Any]] | None = None  # draws the givens that a fresh variant changes
    sensible: Callable[[Sheet], bool] = lambda sheet: sheet.ok  # whether to keep a variant; by default, if it passes
    sketch: Callable[..., Picture] | None = None  # takes the givens, and shows nothing of the answer
    drill: bool = False  # only practice straight after an example, so a lesson's paper leaves it out
    independent: bool = False  # no step rests on an earlier one, so one that is asked alone comes without their results
    # For paper, beyond the solution's formulas: a table's id, a step's key, a sentence with its full stop, or what
    # makes a table or chart of a problem.
    aids: Sequence[Aid] = ()
    from_memory: bool = False  # it asks whether she knows the formulas, so a paper has only its sentences in `aids`
    taught_in: int | None = None  # the number of the lesson's part to reread, where no example shows that
    aside: str = ""  # words of `text` that are about the book's numbers, and are left out with her own
    editions: Sequence[str] = tuple(EDITIONS)  # those that its method allows, if it has the given `code`
    inputs: Mapping[str, Given | Sequence[Given]] = field(default_factory=dict)  # for her own numbers, by given
    cases: Sequence[Case] = ()  # for her own numbers; each that applies changes the steps, in this order

    @property
    def codes(self) -> Sequence[str]:
        """The years of the editions that it can be worked by. None if it offers no choice."""
        return self.editions if "code" in self.given else ()

    def by_edition(self, code: object) -> Question:
        """Return the question under another of its editions, or raise an `InputError` if its method does not allow that."""
        chosen = edition(code)
        if "code" not in self.given and chosen.name in self.pose().sheet.standard:  # it follows just that one
            return self
        if chosen.year not in self.codes:
            raise InputError(f"Cara hitung soal {self.id} tidak berlaku untuk {chosen.name}.")
        return replace(self, given={**self.given, "code": chosen.year})

    @property
    def markable(self) -> list[Part]:
        """The parts that can be marked automatically: all but the essays."""
        return [part for part in self.parts if not isinstance(part, Essay)]

    def pose(self, given: Mapping[str, Any] | None = None) -> Problem:
        """Make the problem with the question's own numbers, or with `given`."""
        given = dict(self.given if given is None else given)
        sheet = self.solve(**given) if self.solve else Sheet("")
        return Problem(self, given, sheet)

    def variant(self, *seed: object) -> Problem:
        """Make a problem with fresh numbers that are `sensible`, and where no usual mistake comes near a key.

        The same seed gives the same numbers.
        """
        if not self.vary:
            return self.pose()
        draw = Draw(self.id, *seed)
        for _ in range(_TRIES):
            try:
                problem = self.pose({**self.given, **self.vary(draw)})
            except InputError as error:
                reason = f"the calculation refused it: {error}"
                continue
            if not self.sensible(problem.sheet):
                reason = f"it was not `sensible`; the checks that failed are {[check.key for check in problem.sheet.failures]}"
            elif near := problem.near_misses():
                reason = f"a usual mistake came near the key: {near}"
            else:
                return problem
        raise RuntimeError(f"{self.id} made no variant in {_TRIES} tries. The last was dropped because {reason}.")


@dataclass(frozen=True)
class Problem:
    """A question with one set of numbers, and its solution for them."""

    question: Question
    given: Mapping[str, Any]
    sheet: Sheet
    note: str = ""  # names the case that a learner's own numbers have led to

    @property
    def text(self) -> str:
        """The question's text with these numbers."""
        values = dict(self.given)
        if "code" in values:
            values["edition"] = edition(values["code"]).name
        text = fill(self.question.text, values)
        return f"{text}\n{self.note}" if self.note else text

    def mark(self, answers: Mapping[str, str]) -> dict[str, Mark]:
        """Mark typed texts, given by part key, and return a `Mark` for every part. A step that follows from a wrong one is `carried`."""
        keys = [part.key for part in self.question.parts]
        if not isinstance(answers, Mapping) or not all(str(key).removesuffix(WRITTEN) in keys for key in answers):
            raise InputError(f"Tulis jawaban sebagai {{langkah: teks}}. Langkah soal ini: {', '.join(keys)}.")
        return self.mark_texts({key: str(text) for key, text in answers.items() if text is not None})

    def mark_texts(self, answers: Mapping[str, str]) -> dict[str, Mark]:
        """Do as `mark`, for answers that were stored: a key that is no part's is passed over."""
        return mark_all(self.question.parts, self._reworker, answers)

    @functools.cached_property
    def _reworker(self) -> Reworker:
        question, given = self.question, self.given
        other_codes = [code for code in reversed(question.codes) if code != str(given["code"])]
        return Reworker(self.sheet, lambda **changed: question.pose({**given, **changed}).sheet, other_codes)

    def near_misses(self) -> list[tuple[str, str]]:
        """Return the key and diagnosis of each usual mistake that would pass, or nearly so."""
        found = []
        for part in self.question.parts:
            if not isinstance(part, Numeric):
                continue
            for value, diagnosis in part.mistaken(self.sheet):
                key = self.sheet[part.key]
                near = abs(value - key) <= CLEAR * part.tolerance * abs(key)
                if near or part.mark(fmt(value), self.sheet).correct:  # a short figure can be the key rounded
                    found.append((part.key, diagnosis))
        return found

    def __repr__(self) -> str:
        return "\n".join([self.text, *[f"  {part.key}: {part.label}" for part in self.question.parts]])

    def picture(self) -> Picture | None:
        """Draw the question's sketch, if it has one."""
        return self.question.sketch(**self.given) if self.question.sketch else None


@dataclass(frozen=True, kw_only=True)
class Test:
    """Questions that end in one score. Each question weighs the same, and so does each part within it.

    Essays are reported apart.
    """

    __test__ = False  # not pytest's kind of test

    id: str
    title: str
    questions: Sequence[Question]
    remark: str = ""
    is_check: bool = False  # on screen it has no score, and each step that she misses sends her to its skill's part


def use_edition(code: str) -> str:
    """Return the sentence that names the one edition of a question that offers no other, with a space before it."""
    return f" Pakai {edition(code).name}."
