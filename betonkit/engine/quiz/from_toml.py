"""Questions without a calculation, read from a lesson's `questions.toml`."""

import functools
from collections.abc import Callable, Mapping
from typing import Any

from ..drawing.picture import Picture
from ..working.catalogue import data_beside
from .parts import LETTERS, Choice, Essay, Order, Part
from .question import Question

_KINDS: dict[str, Callable[..., Part]] = {"options": Choice, "steps": Order, "points": Essay}


def load_questions(
    name: str, sketches: Mapping[str, Callable[[str, list[str]], Picture]] | None = None
) -> dict[str, Question]:
    """The questions in the TOML file beside the module `name`, by id.

    A part holds the fields of a `Choice`, an `Order` or an `Essay`. A question with `names` in place of parts asks for
    the name of each number on a picture; `sketches` draws it from the title and those names.
    """
    questions = {}
    for record in data_beside(name)["question"]:
        id, title, sketch = record["id"], record["title"], None
        if "names" in record:
            parts = _naming(record["names"])
            sketch = functools.partial((sketches or {})[id], title, list(record["names"]))
        else:
            parts = [_part(fields) for fields in record["part"]]
        questions[id] = Question(
            id=id, title=title, text=record["text"], parts=parts, sketch=sketch, taught_in=record.get("taught_in")
        )
    return questions


def _part(fields: dict[str, Any]) -> Part:
    (kind,) = _KINDS.keys() & fields.keys()
    return _KINDS[kind](**fields)


def _naming(clues: Mapping[str, str]) -> list[Part]:
    """`clues` maps each name, in the order of the picture's numbers, to how that part is recognised."""
    names = sorted(clues)
    options = [(name, f"{name.capitalize()} {clues[name]}") for name in names]
    return [
        Choice(
            key=name.replace(" ", "_"),
            label=f"Nomor {i}",
            options=options,
            right=LETTERS[names.index(name)],
            compact=True,
        )
        for i, name in enumerate(clues, 1)
    ]
