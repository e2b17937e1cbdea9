"""The lessons' questions and tests, by id."""

from collections.abc import Mapping
from typing import Any

from ..working.catalogue import Catalogue, declared_in
from ..working.errors import InputError, public
from .own_numbers import pose_own
from .question import Problem, Question, Test

QUESTIONS = Catalogue("Soal", declared_in("questions", kind=Question))
POINTING = Catalogue("Soal gambar", declared_in("pointing", kind=Question))  # for the screen only
TESTS = Catalogue("Tes", declared_in("questions", kind=Test))


def questions() -> list[str]:
    """Return the ids of all questions."""
    return [question.id for question in QUESTIONS]


@public
def question(id: str, seed: object = None, given: Mapping[str, Any] | None = None) -> Problem:
    """Pose a question, as a problem with `.text`, `.given` and `.mark(answers)`.

    Args:
        id: One of `questions()`.
        seed: Any value, for fresh numbers; the same seed gives the same ones. Without it, the question's own numbers.
        given: Replaces some or all of those numbers, by name and in the units of the question's `.given`. The
            steps are then those of the case that they lead to, and `"code"` chooses the edition.
    """
    found = QUESTIONS[id]
    if given is None:
        return found.pose() if seed is None else found.variant(seed)
    if not isinstance(given, Mapping) or given.keys() - found.given.keys() - {"code"}:
        raise InputError(f"given tidak cocok untuk soal ini. Contohnya: {dict(found.given)}.")
    if "code" in given:
        found = found.by_edition(given["code"])
    usual = found.given if seed is None else found.variant(seed).given
    return pose_own(found, {**usual, **{name: value for name, value in given.items() if name != "code"}})
