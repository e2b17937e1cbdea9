"""The ways a question asks for something. Every answer is a string, so that it can be typed, stored and re-marked."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_lowercase as LETTERS

from ..working.numbers import fmt, quoted
from ..working.sheet import Sheet
from .marking import EMPTY, Mark, mark
from .reading import LONGEST
from .seeded import Draw
from .tapping import Tap

WRITTEN = ".text"  # ends the key of an essay's text


@dataclass(frozen=True, kw_only=True)
class Mistake:
    """The value that a usual mistake gives (None where it cannot be made), and what to tell the learner."""

    value: Callable[[Sheet], float | None]
    diagnosis: str


@dataclass(frozen=True, kw_only=True)
class Numeric:
    """A figure of the solution, `sheet[key]`. Neither label nor hint may give it away."""

    key: str
    label: str
    hint: str
    mistakes: Sequence[Mistake] = ()
    tolerance: float = 0.01

    def unit(self, sheet: Sheet) -> str:
        return sheet.steps[self.key].unit

    def answer(self, sheet: Sheet) -> str:
        return fmt(sheet[self.key], extra=1)

    def mistaken(self, sheet: Sheet) -> list[tuple[float, str]]:
        """The values that the usual mistakes give here, with their diagnoses. One that gives the key is none."""
        values = [(mistake.value(sheet), mistake.diagnosis) for mistake in self.mistakes]
        return [(x, why) for x, why in values if x is not None and not math.isclose(x, sheet[self.key], rel_tol=1e-6)]

    def mark(self, answer: str, sheet: Sheet) -> Mark:
        return mark(answer, sheet[self.key], self.tolerance, self.unit(sheet), mistakes=self.mistaken(sheet))


@dataclass(frozen=True, kw_only=True)
class Choice:
    """One of `options`, each (text, explanation), answered by its letter. `right` holds every accepted letter."""

    key: str
    label: str
    options: Sequence[tuple[str, str]]
    right: str | Callable[[Sheet], str]
    hint: str = ""
    remark: str = ""  # shown with the verdict, for instance that the key is inferred
    compact: bool = False  # a drop-down list, for naming the parts of a picture

    def accepted(self, sheet: Sheet) -> str:
        return self.right if isinstance(self.right, str) else self.right(sheet)

    def answer(self, sheet: Sheet) -> str:
        return self.accepted(sheet)[0]

    def mark(self, answer: str, sheet: Sheet) -> Mark:
        text = answer.strip().lower()
        if not text:
            return EMPTY
        letters = LETTERS[: len(self.options)]
        named = [x for x, (option, _) in zip(letters, self.options, strict=True) if option.lower() == text]
        lettered = re.fullmatch(rf"\(?([{letters}])(?:[.)].*)?", text, re.DOTALL)
        if not named and not lettered:
            return Mark(
                False,
                f"{quoted(answer.strip(), LONGEST)} bukan salah satu huruf a sampai {letters[-1]}.",
                readable=False,
            )
        letter = lettered[1] if lettered and not named else named[0]
        correct, why = letter in self.accepted(sheet), self.options[LETTERS.index(letter)][1]
        message = f"{'Benar.' if correct else 'Belum tepat.'} {why} {self.remark}".strip()
        return Mark(correct, message, diagnosis="" if correct else why)


@dataclass(frozen=True, kw_only=True)
class Order:
    """`steps` are written in the right order and shown mixed. The answer is the shown letters in order: `c, a, b`."""

    key: str
    label: str
    steps: Sequence[str]
    why: str
    hint: str = ""

    @property
    def shown(self) -> list[str]:
        mixed = Draw(self.key, len(self.steps)).shuffled(self.steps)
        return mixed if mixed != list(self.steps) else mixed[::-1]

    def answer(self, sheet: Sheet) -> str:
        return ", ".join(LETTERS[self.shown.index(step)] for step in self.steps)

    def mark(self, answer: str, sheet: Sheet) -> Mark:
        given, right = re.findall("[a-z]", answer.lower()), self.answer(sheet).split(", ")
        if not given:
            return EMPTY
        if sorted(given) != sorted(right):
            return Mark(False, "Pakai setiap langkah tepat satu kali.", readable=False)
        if given == right:
            return Mark(True, f"Benar. {self.why}")
        good = next(i for i, (one, other) in enumerate(zip(given, right, strict=True)) if one != other)
        diagnosis = f"Urutannya mulai keliru pada langkah ke-{good + 1}."
        return Mark(False, f"Belum tepat. {diagnosis}", diagnosis=diagnosis)


@dataclass(frozen=True, kw_only=True)
class Essay:
    """Free writing, which the learner then holds against `points`. The answer is the letters of the points ticked."""

    key: str
    label: str
    points: Sequence[str]
    hint: str = ""

    def answer(self, sheet: Sheet) -> str:
        return LETTERS[: len(self.points)]

    def mark(self, answer: str, sheet: Sheet) -> Mark:
        ticked, count = len(set(answer) & set(self.answer(sheet))), len(self.points)
        return Mark(
            ticked == count, f"Menurut penilaianmu sendiri: {ticked} dari {count} pokok.", partial=ticked / count
        )


Part = Numeric | Choice | Order | Essay | Tap
