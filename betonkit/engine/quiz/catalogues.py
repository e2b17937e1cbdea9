"""The lessons' questions and tests, by id."""

from collections.abc import Mapping
from typing import Any

from ..working.catalogue import Catalogue, declared_in
from ..working.errors import InputError, public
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
        given: Replaces some or all of those numbers, by name and in the units of the question's `.given`.
    """
    found = QUESTIONS[id]
    problem = found.pose() if seed is None else found.variant(seed)
    if given is None:
        return problem
    misfit = InputError(f"given tidak cocok untuk soal ini. Contohnya: {dict(found.given)}.")
    if not isinstance(given, Mapping) or given.keys() - problem.given.keys():
        raise misfit
    try:
        return found.pose({**problem.given, **given})
    except InputError:
        raise
    except Exception as error:  # a question's own calculation trusts its givens
        raise misfit from error
