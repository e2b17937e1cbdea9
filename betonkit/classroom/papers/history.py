"""What a remedial assignment keeps of the rounds before it, and the rules that make a final mark of that."""

import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from betonkit.engine.working.errors import InputError

from ..students.ids import Student

UP_TO_THE_PASS_MARK, IN_FULL, AVERAGED = 1, 2, 3
RULES = {
    UP_TO_THE_PASS_MARK: "nilai sesudah remedial, paling tinggi KKM",
    IN_FULL: "nilai sesudah remedial, tanpa batas",
    AVERAGED: "rata-rata nilai awal dan nilai sesudah remedial",
}


@dataclass(frozen=True)
class Policy:
    """The teacher's choices. `carried` is what a step earns that is right for the student's own earlier error."""

    pass_mark: float = 75
    carried: float = 1
    rule: float = UP_TO_THE_PASS_MARK

    def __post_init__(self) -> None:
        if not 0 <= self.pass_mark <= 100:
            raise InputError("KKM harus antara 0 dan 100.")
        if not 0 <= self.carried <= 1:
            raise InputError("Poin untuk cara yang benar harus antara 0 dan 1, misalnya 0,5.")
        if self.rule not in RULES:
            raise InputError("Aturan nilai akhir harus 1, 2, atau 3.")


@dataclass(frozen=True)
class Standing:
    """Where one student stands after some rounds."""

    first: float | None = None  # her first mark; None while she has missed the test
    best: Sequence[float] = ()  # the best share, 0 to 1, that she has had of each question
    redone: bool = False  # she has handed in a remedial paper
    provisional: bool = False
    seen: Sequence[str] = ()  # a digest of each set of numbers that she has had

    def after(self, score: float, shares: Mapping[int, float]) -> "Standing":
        """Return her standing after a paper, given its score and her share of each of its questions."""
        if self.first is None:
            return replace(self, first=score, best=list(shares.values()))
        best = [max(share, shares.get(question, 0)) for question, share in enumerate(self.best)]
        return replace(self, best=best, redone=True)

    def improved(self, weights: Sequence[float]) -> float:
        """Return the score that her best result on each question makes."""
        return score_of(self.best, weights)

    def final(self, weights: Sequence[float], policy: Policy) -> float | None:
        """Return her final mark, which is never below her first."""
        if self.first is None or not self.redone:
            return self.first
        improved = self.improved(weights)
        if policy.rule == UP_TO_THE_PASS_MARK:
            improved = min(improved, policy.pass_mark)
        elif policy.rule == AVERAGED:
            improved = to_one_decimal((self.first + improved) / 2)
        return max(self.first, improved)


@dataclass(frozen=True)
class History:
    """The whole class before a remedial round, and the settings that it was marked under."""

    origin: str  # the first round's stamp
    policy: Policy
    standings: Mapping[Student, Standing]

    @property
    def digest(self) -> str:
        """A short text that changes whenever one of the marks does."""
        marks = [
            [student.id, *[f"{mark or 0:.6f}" for mark in (standing.first, *standing.best)]]
            for student, standing in self.standings.items()
        ]
        return hashlib.sha256(repr(marks).encode()).hexdigest()[:6]


def to_one_decimal(score: float) -> float:
    """Round as a spreadsheet does, where a half goes up."""
    return math.floor(10 * score + 0.5 + 1e-9) / 10


def score_of(shares: Sequence[float], weights: Sequence[float]) -> float:
    """Return the score from 0 to 100 for these shares of questions with these weights."""
    earned = sum(share * weight for share, weight in zip(shares, weights, strict=True))
    return to_one_decimal(100 * earned / sum(weights))


def spread(share: float, earned: float, granted: float) -> float:
    """Return a question's share once the teacher has `granted` another score than the one that was `earned`.

    A lower score takes from what was right, and a higher one adds to what was wrong, on every question alike.
    """
    if granted < earned:
        return share * granted / earned
    if granted > earned:
        return share + (1 - share) * (granted - earned) / (100 - earned)
    return share
