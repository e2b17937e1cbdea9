"""A teacher's own questions. Each is a recipe of plain data, which the assignment file stores. Nothing in it is run."""

import functools
import hashlib
import json
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric, Part
from betonkit.engine.quiz.question import Problem, Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted
from betonkit.engine.working.sheet import Sheet

from .aids import samples

Recipe = Mapping[str, Any]
MOST_OPTIONS, _LONGEST, _TRIES = 5, 2000, 300


@dataclass(frozen=True, kw_only=True)
class Own(Question):
    """`recipe` holds `own`, a question that the teacher wrote, or `numbers` for one of the workbook's."""

    recipe: Recipe = field(default_factory=dict)

    def variant(self, *seed: object) -> Problem:
        if "numbers" not in self.recipe:
            return self.pose()
        draw, trouble = Draw(identity(self), *seed), ""
        for _ in range(_TRIES if self.vary else 1):
            try:
                return _suitable(QUESTIONS[self.id], self, _drawn(self.recipe["numbers"], draw))
            except InputError as error:
                trouble = str(error)
        raise InputError(f"Angka itu tidak dapat dipakai untuk {self.id}. {trouble}")


def recipe_of(question: Question) -> Recipe:
    return question.recipe if isinstance(question, Own) else {}


def identity(question: Question) -> str:
    """What tells it from the same question with other numbers."""
    return question.id + json.dumps(recipe_of(question), sort_keys=True) * bool(recipe_of(question))


def question_from(entry: Recipe) -> Question:
    """From an entry of an assignment's `questions`."""
    if "own" in entry:
        return _written(entry["own"])
    base = QUESTIONS[entry["id"]]
    if not (numbers := entry.get("numbers")):
        return base
    for name, rule in numbers.items():
        _check_rule(base, name, rule)
    varies = any("range" in rule or len(rule["among"]) > 1 for rule in numbers.values())
    question = Own(**vars(base), recipe={"numbers": numbers})
    return replace(question, vary=functools.partial(_drawn, numbers) if varies else None)


def _written(own: Recipe) -> Own:
    text, why, options = own["text"], own.get("why", ""), own.get("options")
    if not all(isinstance(x, str) and len(x) <= _LONGEST for x in (text, why, own.get("unit", ""), *(options or ()))):
        raise InputError(f"Tulisannya lebih dari {_LONGEST} huruf.")
    solve: Any = None
    if options:
        letters = LETTERS[: len(options)]
        if not 2 <= len(options) <= MOST_OPTIONS or len({x.casefold() for x in options}) < len(options):
            raise InputError(f"Pilihan ganda memerlukan 2 sampai {MOST_OPTIONS} pilihan yang berbeda.")
        if not own["right"] or not set(own["right"]) < set(letters):
            raise InputError(f"Kuncinya harus salah satu huruf A sampai {letters[-1].upper()}.")
        part: Part = Choice(
            key="jawaban",
            label="Pilih satu jawaban.",
            options=[(x, "") for x in options],
            right=own["right"],
            remark=why,
        )
    else:
        if not (math.isfinite(own["key"]) and 0 <= own["tolerance"] <= 0.5):
            raise InputError("Toleransinya harus antara 0 dan 50 %.")
        part = Numeric(key="jawaban", label="Jawaban", hint="", tolerance=own["tolerance"])

        def solve() -> Sheet:
            sheet = Sheet("")
            sheet.step("jawaban", own["key"], own.get("unit", ""), why, '"jawaban"')
            return sheet

    id = "guru-" + hashlib.sha256(json.dumps(own, sort_keys=True).encode()).hexdigest()[:8]
    return Own(
        id=id, title="", text=text.replace("{", "{{").replace("}", "}}"), parts=[part], solve=solve, recipe={"own": own}
    )


def _check_rule(base: Question, name: str, rule: Recipe) -> None:
    if name not in base.given:
        raise InputError(
            f"Soal {base.id} tidak mempunyai {quoted(name)}. Yang ada: {', '.join(base.given) or 'tidak ada'}."
        )
    if "range" in rule:
        low, high, step = rule["range"]
        if not (low < high and 0 < step <= high - low and (high - low) / step < 1e6):
            raise InputError(f"Rentang {name} harus naik, dengan langkah yang lebih kecil daripada rentangnya.")
    for value in rule.get("among") or rule["range"][:2]:
        if value != base.given[name] and _printed(base, {name: value}) == _printed(base, {}):
            raise InputError(f"{name} tidak tercetak pada soal {base.id}, jadi siswa tidak akan tahu bahwa ia diganti.")


def _printed(base: Question, changed: Mapping[str, Any]) -> str:
    try:
        problem = Problem(base, {**base.given, **changed}, Sheet(""))
        picture = problem.picture()
        return problem.text + "".join(picture.labels() if picture else [])
    except Exception:  # a value that suits only together with the others; posing the question will tell
        return ""


def _drawn(numbers: Recipe, draw: Draw) -> dict[str, Any]:
    def one(rule: Recipe) -> Any:
        if "among" in rule:
            return draw.pick(*rule["among"])
        low, high, step = rule["range"]
        return draw.between(low, low + step * math.floor((high - low) / step + 1e-9), step)

    return {name: one(rule) for name, rule in numbers.items()}


def _suitable(base: Question, question: Question, numbers: Mapping[str, Any]) -> Problem:
    """Numbers that the question's steps were written for: as sensible as its own variants, or worked just as one is."""
    other_case = "Dengan angka itu keadaannya berbeda dari yang ditanyakan langkah-langkah soal ini."
    try:
        problem = question.pose({**base.given, **numbers})
        known = [x.sheet for x in samples(base.id)]
        failed = [x for x in problem.sheet.failures if all(x.key not in [y.key for y in s.failures] for s in known)]
        if failed and not base.sensible(problem.sheet):
            raise InputError(failed[0].message)
        problem.mark({part.key: part.answer(problem.sheet) for part in question.markable})
        if not _printed(base, numbers):
            raise InputError(other_case)
        assumes = any(isinstance(part, Choice) and isinstance(part.right, str) for part in question.parts)
        usual = problem.given == base.given or base.sensible(problem.sheet)
        if not usual and (assumes or _route(problem.sheet) not in map(_route, known)):
            raise InputError(other_case)
    except InputError:
        raise
    except Exception as error:  # a question's own calculation trusts its givens
        raise InputError(other_case) from error
    return problem


def _route(sheet: Sheet) -> set[str]:
    return {re.sub("[0-9]", "", key) for key in sheet.steps}
