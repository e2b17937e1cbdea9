"""Questions without a calculation, read from a lesson's `questions.toml`."""

import functools
from collections.abc import Callable, Mapping
from typing import Any

from ..drawing.picture import Picture
from ..working.catalogue import RepeatedId, data_beside
from .parts import LETTERS, Choice, Essay, Order, Part
from .question import Question

Sketches = Mapping[str, Callable[[str, list[str]], Picture]]  # by question id; each takes the title and the names


def load_questions(module: str, sketches: Sketches | None = None) -> dict[str, Question]:
    """Read the questions in the TOML file beside a module, whose `__name__` is given, and return them by id.

    A part holds the fields of a `Choice`, an `Order` or an `Essay`. A question with `names` in place of parts asks for
    the name of each number on a picture, which one of `sketches` draws.
    """
    questions: dict[str, Question] = {}
    for stated in data_beside(module)["question"]:
        id, title = stated["id"], stated["title"]
        if id in questions:
            raise RepeatedId(f'Soal "{id}" ada dua di {module}. Ganti id yang baru.')
        if "names" in stated:
            parts = _naming(stated["names"])
            sketch = functools.partial((sketches or {})[id], title, list(stated["names"]))
        else:
            parts = [_part(fields) for fields in stated["part"]]
            sketch = None
        questions[id] = Question(
            id=id, title=title, text=stated["text"], parts=parts, sketch=sketch, taught_in=stated.get("taught_in")
        )
    return questions


def _part(fields: dict[str, Any]) -> Part:
    if "options" in fields:
        return Choice(**fields)
    if "steps" in fields:
        return Order(**fields)
    return Essay(**fields)


def _naming(clues: Mapping[str, str]) -> list[Part]:
    """Make a choice for each number. `clues` maps each name, in the numbers' order, to how that part is recognised."""
    names = sorted(clues)
    options = [(name, f"{name.capitalize()} {clues[name]}") for name in names]
    parts: list[Part] = []
    for number, name in enumerate(clues, 1):
        key, right = name.replace(" ", "_"), LETTERS[names.index(name)]
        parts.append(Choice(key=key, label=f"Nomor {number}", options=options, right=right, compact=True))
    return parts
