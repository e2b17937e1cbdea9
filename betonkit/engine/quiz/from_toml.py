"""Questions that are only data, read from a lesson's `questions.toml`."""

import functools
from collections.abc import Callable, Mapping
from typing import Any

from ..drawing.picture import Picture
from ..examples.catalogues import EXAMPLES
from ..working.errors import InputError
from ..working.lesson_data import blaming, built, read_toml, refuse_unknown, toml_beside
from .givens import Given
from .parts import LETTERS, Choice, Essay, Numeric, Order, Part
from .question import USE_EDITION, Question
from .seeded import Draw

Sketches = Mapping[str, Callable[[str, list[str]], Picture]]  # by question id; each takes the title and the names


def load_questions(module: str, sketches: Sketches | None = None) -> dict[str, Question]:
    """Read the questions in the TOML file beside a module, whose `__name__` is given, and return them by id.

    A part holds the fields of a `Choice`, an `Order` or an `Essay`. A question with `names` in place of parts asks for
    the name of each number on a picture, which one of `sketches` draws. One that is `like` an example asks for the
    `Numeric` steps of that example's calculation, on other numbers.
    """
    path = toml_beside(module)
    questions: dict[str, Question] = {}
    for stated in read_toml(path, ["question"]).get("question", []):
        with blaming(path, stated):
            if stated["id"] in questions:
                raise InputError("id ini ada dua. Ganti yang baru.")
            questions[stated["id"]] = _like_example(stated) if "like" in stated else _question(stated, sketches or {})
    return questions


def _like_example(stated: dict[str, Any]) -> Question:
    """Make an exercise of an example. Its givens are drawn `between` two values by a step, or as a `pick` from a list."""
    refuse_unknown(stated, ["id", "title", "like", "text", "given", "between", "pick", "inputs", "part"])
    example = EXAMPLES[stated["like"]]
    given = example.inputs | stated["given"]

    def vary(draw: Draw) -> dict[str, Any]:
        drawn = {name: draw.between(*span) for name, span in stated.get("between", {}).items()}
        return drawn | {name: draw.pick(*options) for name, options in stated.get("pick", {}).items()}

    text = stated.get("text", example.problem)
    return Question(
        id=stated["id"],
        title=stated["title"],
        text=text + USE_EDITION if example.code else text,
        parts=[built(Numeric, fields) for fields in stated["part"]],
        given=given,
        solve=example.solve,
        vary=vary,
        drill=True,
        inputs={name: built(Given, fields) for name, fields in stated.get("inputs", {}).items()},
    )


def _question(stated: dict[str, Any], sketches: Sketches) -> Question:
    refuse_unknown(stated, ["id", "title", "text", "part", "names", "taught_in"])
    id, title = stated["id"], stated["title"]
    if "names" in stated:
        parts = _naming(stated["names"])
        sketch = functools.partial(sketches[id], title, list(stated["names"]))
    else:
        parts = [_part(fields) for fields in stated["part"]]
        sketch = None
    return Question(
        id=id, title=title, text=stated["text"], parts=parts, sketch=sketch, taught_in=stated.get("taught_in")
    )


def _part(fields: dict[str, Any]) -> Part:
    if "options" in fields:
        return built(Choice, fields)
    if "steps" in fields:
        return built(Order, fields)
    if "points" in fields:
        return built(Essay, fields)
    raise InputError("setiap part perlu options, steps atau points.")


def _naming(clues: Mapping[str, str]) -> list[Part]:
    """Make a choice for each number. `clues` maps each name, in the numbers' order, to how that part is recognised."""
    names = sorted(clues)
    options = [(name, f"{name.capitalize()} {clues[name]}") for name in names]
    parts: list[Part] = []
    for number, name in enumerate(clues, 1):
        key, right = name.replace(" ", "_"), LETTERS[names.index(name)]
        parts.append(Choice(key=key, label=f"Nomor {number}", options=options, right=right, compact=True))
    return parts
