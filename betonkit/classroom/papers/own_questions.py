"""A teacher's own questions. Each is a recipe of plain data, which the assignment file stores. Nothing in it is run."""

import functools
import hashlib
import json
import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypedDict

from betonkit.codes import edition
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric
from betonkit.engine.quiz.question import Problem, Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import quoted
from betonkit.engine.working.sheet import Sheet

from .aids import declared, samples

MOST_OPTIONS = 10
CHOOSE_ONE = "Pilih satu jawaban."
_LONGEST = 2000  # letters of any text
_TRIES = 300
_OTHER_CASE = "Dengan angka itu keadaannya berbeda dari yang ditanyakan langkah-langkah soal ini."


class Written(TypedDict, total=False):
    """A question that the teacher wrote: a choice has `options` and `right`, and a number the last three fields."""

    text: str
    why: str
    options: list[str]
    right: str  # the letters
    key: float
    unit: str
    tolerance: float


class Values(TypedDict, total=False):
    """What the teacher lets one given be: any of `among`, or else a value in `range`."""

    among: list[Any]
    range: list[float]  # lowest, highest, step


class Recipe(TypedDict, total=False):
    """A question of her `own`, or else the `id` of one of the workbook's, perhaps with her `numbers` or edition."""

    own: Written
    id: str
    numbers: dict[str, Values]
    code: str


class Weighted(NamedTuple):
    """A question, with its weight if the teacher gave one."""

    question: Question
    weight: float | None


@dataclass(frozen=True, kw_only=True)
class OwnQuestion(Question):
    """A question that remembers the recipe it was made from."""

    recipe: Recipe = field(default_factory=Recipe)

    def variant(self, *seed: object) -> Problem:
        """Pose it with numbers from among the teacher's that suit its steps."""
        if "numbers" not in self.recipe:
            return super().variant(*seed)
        draw = Draw(identity(self), *seed)
        trouble = ""
        for _ in range(_TRIES if self.vary else 1):
            try:
                return _pose_if_suitable(self, _draw_numbers(self.recipe["numbers"], draw))
            except InputError as error:
                trouble = str(error)
        raise InputError(f"Angka itu tidak dapat dipakai untuk {self.id}. {trouble}")


def recipe_of(question: Question) -> Recipe:
    """Return what the teacher has added to a question. It is empty for the workbook's own."""
    return question.recipe if isinstance(question, OwnQuestion) else {}


def identity(question: Question) -> str:
    """Return a text that tells a question from any other, and from itself with other ranges of numbers."""
    if recipe := recipe_of(question):
        return question.id + json.dumps(recipe, sort_keys=True)
    return question.id


def question_from(recipe: Recipe) -> Question:
    """Make the question that a recipe describes, or raise an `InputError`."""
    if "own" in recipe:
        return _written_question(recipe["own"])
    base = QUESTIONS[recipe["id"]]
    edited = Recipe()
    if "code" in recipe:
        base = base.by_edition(recipe["code"])
        edited["code"] = base.given["code"]
    numbers = recipe.get("numbers")
    if not numbers:
        return OwnQuestion(**vars(base), recipe=edited) if edited else base
    edited["numbers"] = numbers
    for name, values in numbers.items():
        _check_values(base, name, values)
    question = OwnQuestion(**vars(base), recipe=edited)
    if any("range" in values or len(values["among"]) > 1 for values in numbers.values()):
        return replace(question, vary=functools.partial(_draw_numbers, numbers))
    return replace(question, vary=None)


def in_edition(question: Question, code: str) -> Question:
    """Return a question under the edition that the teacher chose, where its method allows and she has not set another."""
    recipe = recipe_of(question)
    year = edition(code).year if code else ""
    if year not in question.codes or year == question.given["code"] or "code" in recipe.get("numbers", {}):
        return question
    return question_from({**recipe, "id": question.id, "code": year})


def editions_note(questions: Sequence[Question]) -> str:
    """Tell the teacher which standard each question follows, since not every method allows the edition she chose."""
    numbers = defaultdict(list)
    for number, question in enumerate(questions, 1):
        if question.given and (standard := question.variant().sheet.standard):
            numbers[standard].append(str(number))
    listed = [f"{standard} (soal {', '.join(own)})" for standard, own in numbers.items()]
    return f"Peraturan yang dipakai: {'; '.join(listed)}." if listed else ""


def _written_question(own: Written) -> OwnQuestion:
    texts = [own["text"], own.get("why", ""), own.get("unit", ""), *(own.get("options") or [])]
    if not all(isinstance(text, str) and len(text) <= _LONGEST for text in texts):
        raise InputError(f"Tulisannya lebih dari {_LONGEST} huruf.")
    id = "guru-" + hashlib.sha256(json.dumps(own, sort_keys=True).encode()).hexdigest()[:8]
    text = own["text"].replace("{", "{{").replace("}", "}}")  # her braces are no places for givens
    if own.get("options"):
        return OwnQuestion(id=id, title="", text=text, parts=[_choice(own)], recipe={"own": own})
    if not (math.isfinite(own["key"]) and 0 <= own["tolerance"] <= 0.5):
        raise InputError("Toleransinya harus antara 0 dan 50 %.")

    def solve() -> Sheet:
        sheet = Sheet("")
        sheet.step("jawaban", own["key"], own.get("unit", ""), own.get("why", ""), '"jawaban"')
        return sheet

    part = Numeric(key="jawaban", label="Jawaban", hint="", tolerance=own["tolerance"], strict=True)
    return OwnQuestion(id=id, title="", text=text, parts=[part], solve=solve, recipe={"own": own})


def _choice(own: Written) -> Choice:
    options, right = own["options"], own["right"]
    letters = LETTERS[: len(options)]
    all_differ = len({option.casefold() for option in options}) == len(options)
    if not 2 <= len(options) <= MOST_OPTIONS or not all_differ:
        raise InputError(f"Pilihan ganda memerlukan 2 sampai {MOST_OPTIONS} pilihan yang berbeda.")
    if not right or not set(right) < set(letters):
        raise InputError(f"Kuncinya harus salah satu huruf A sampai {letters[-1].upper()}.")
    unexplained = [(option, "") for option in options]
    return Choice(key="jawaban", label=CHOOSE_ONE, options=unexplained, right=right, remark=own.get("why", ""))


def _check_values(base: Question, name: str, values: Values) -> None:
    """Refuse values for a given that the question lacks or does not print, and a range that cannot be drawn from."""
    if name not in base.given:
        known = ", ".join(base.given) or "tidak ada"
        raise InputError(f"Soal {base.id} tidak mempunyai {quoted(name)}. Yang ada: {known}.")
    if "range" in values:
        low, high, step = values["range"]
        if not (low < high and 0 < step <= high - low and (high - low) / step < 1e6):
            raise InputError(f"Rentang {name} harus naik, dengan langkah yang lebih kecil daripada rentangnya.")
    for value in values.get("among") or values["range"][:2]:
        if value != base.given[name] and _printed(base, {name: value}) == _printed(base, {}):
            raise InputError(f"{name} tidak tercetak pada soal {base.id}, jadi siswa tidak akan tahu bahwa ia diganti.")


def _printed(base: Question, changed: Mapping[str, Any]) -> str:
    """Return the question's text and its sketch's labels with these givens changed. Empty if they cannot be made."""
    try:
        problem = Problem(base, {**base.given, **changed}, Sheet(""))
        picture = problem.picture()
        labels = picture.labels() if picture else []
        return problem.text + "".join(labels)
    except Exception:  # a value that suits only together with the others; posing the question will tell
        return ""


def _draw_numbers(numbers: Mapping[str, Values], draw: Draw) -> dict[str, Any]:
    drawn = {}
    for name, values in numbers.items():
        if "among" in values:
            drawn[name] = draw.pick(*values["among"])
        else:
            low, high, step = values["range"]
            whole_steps = math.floor((high - low) / step + 1e-9)
            drawn[name] = draw.between(low, low + step * whole_steps, step)
    return drawn


def _pose_if_suitable(question: OwnQuestion, numbers: Mapping[str, Any]) -> Problem:
    """Pose a workbook question with these numbers, or raise an `InputError` if its steps were not written for them."""
    given = {**question.given, **numbers}
    base = declared(question.id, given)
    try:
        problem = question.pose(given)
        _check_failures(problem, base)
        problem.mark({part.key: part.answer(problem.sheet) for part in question.markable})  # every key must exist
        suitable = _printed(base, numbers) and _is_a_known_case(problem, base)
    except InputError:
        raise
    except Exception as error:  # a question's own calculation trusts its givens
        raise InputError(_OTHER_CASE) from error
    if not suitable:
        raise InputError(_OTHER_CASE)
    return problem


def _check_failures(problem: Problem, base: Question) -> None:
    """Refuse a member that fails a check which the workbook's own variants never fail."""
    usual = {check.key for sample in samples(base) for check in sample.sheet.failures}
    unusual = [check for check in problem.sheet.failures if check.key not in usual]
    if unusual and not base.sensible(problem.sheet):
        raise InputError(unusual[0].message)


def _is_a_known_case(problem: Problem, base: Question) -> bool:
    """Tell whether a problem is as sensible as the workbook's own variants, or is worked just as one of them is."""
    if any(case.applies(problem.sheet) for case in base.cases):
        return False
    if problem.given == base.given or base.sensible(problem.sheet):
        return True
    if any(isinstance(part, Choice) and isinstance(part.right, str) for part in base.parts):
        return False  # that key was written for the usual case
    return any(_route(problem.sheet) == _route(sample.sheet) for sample in samples(base))


def _route(sheet: Sheet) -> set[str]:
    """Return the keys of a solution's steps, whatever the number of its layers or storeys."""
    return {re.sub("[0-9]", "", key) for key in sheet.steps}
