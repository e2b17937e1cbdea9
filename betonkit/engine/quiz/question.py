"""A question is a generator: from a seed it makes sensible givens, and from givens the key."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from betonkit.codes import edition

from ..drawing.picture import Picture
from ..working.errors import InputError
from ..working.numbers import fill, fmt
from ..working.sheet import Sheet
from ..working.table import Table
from .carried_errors import mark_all
from .marking import Mark
from .parts import WRITTEN, Essay, Numeric, Part
from .seeded import Draw

_TRIES = 2000
Aid = str | Callable[["Problem"], Table | Picture]
CLEAR = 1.8  # tolerances between the key and what any usual mistake gives


@dataclass(frozen=True, kw_only=True)
class Question:
    """`text` takes `{name}` from the givens, which must be plain JSON values; `solve` and `sketch` take them as arguments.

    `vary` returns the givens that a fresh variant changes; a variant is kept only if it is `sensible`, and no
    usual mistake comes near a key.
    """

    id: str
    title: str
    text: str
    parts: Sequence[Part]
    given: Mapping[str, Any] = field(default_factory=dict)
    solve: Callable[..., Sheet] | None = None
    vary: Callable[[Draw], Mapping[str, Any]] | None = None
    sensible: Callable[[Sheet], bool] = lambda sheet: sheet.ok
    sketch: Callable[..., Picture] | None = None  # shows the givens and nothing of the answer
    drill: bool = False  # only practice straight after an example, so a lesson's paper leaves it out
    # For paper, beyond the solution's formulas: a table's id, a step's key, or what makes a table or chart of a problem.
    aids: Sequence[Aid] = ()
    taught_in: int | None = None  # the number of the lesson's part to reread, where no example shows that

    @property
    def markable(self) -> list[Part]:
        return [part for part in self.parts if not isinstance(part, Essay)]

    def pose(self, given: Mapping[str, Any] | None = None) -> Problem:
        """The question with its own numbers, or with `given`."""
        given = dict(self.given if given is None else given)
        return Problem(self, given, self.solve(**given) if self.solve else Sheet(""))

    def variant(self, *seed: object) -> Problem:
        """The question with fresh numbers; the same seed gives the same ones."""
        if not self.vary:
            return self.pose()
        draw = Draw(self.id, *seed)
        for _ in range(_TRIES):
            try:
                problem = self.pose({**self.given, **self.vary(draw)})
            except InputError:
                continue
            if self.sensible(problem.sheet) and not problem.near_misses():
                return problem
        raise RuntimeError(f"{self.id} made no sensible variant in {_TRIES} tries")


@dataclass(frozen=True)
class Problem:
    question: Question
    given: Mapping[str, Any]
    sheet: Sheet

    @property
    def text(self) -> str:
        return fill(self.question.text, self.given)

    def mark(self, answers: Mapping[str, str]) -> dict[str, Mark]:
        """A `Mark` for every part, from part keys and typed text. A step that follows from a wrong one is `carried`."""
        keys = [part.key for part in self.question.parts]
        if not isinstance(answers, Mapping) or not all(str(key).removesuffix(WRITTEN) in keys for key in answers):
            raise InputError(f"Tulis jawaban sebagai {{langkah: teks}}. Langkah soal ini: {', '.join(keys)}.")
        return mark_all(self, {key: str(text) for key, text in answers.items() if text is not None})

    def near_misses(self) -> list[tuple[str, str]]:
        """The parts, with the diagnosis, where a usual mistake would pass or nearly so."""
        return [
            (part.key, diagnosis)
            for part in self.question.parts
            if isinstance(part, Numeric)
            for value, diagnosis in part.mistaken(self.sheet)
            if abs(value - self.sheet[part.key]) <= CLEAR * part.tolerance * abs(self.sheet[part.key])
            or part.mark(fmt(value), self.sheet).correct  # a short figure can be the key rounded
        ]

    def __repr__(self) -> str:
        return "\n".join([self.text, *[f"  {part.key}: {part.label}" for part in self.question.parts]])

    def picture(self) -> Picture | None:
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


def use_edition(code: str) -> str:
    """Return the sentence that tells a learner which edition to work by, with a space before it."""
    return f" Pakai {edition(code).name}."
