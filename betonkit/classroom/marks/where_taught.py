"""Where the workbook teaches what a step asks."""

import functools
import re

from betonkit.engine.examples.catalogues import EXAMPLES
from betonkit.engine.quiz.parts import Part
from betonkit.engine.quiz.question import Problem
from betonkit.workbook import places
from betonkit.workbook.display_calls import Call

from ..contents import lessons, questions_of

_TEACHES_NOTHING = re.compile(r"Tugas|Tes|Soal|Latihan|Sumber|Rangkuman")


def where(problem: Problem, part: Part) -> tuple[str, str]:
    """The lesson and its part; empty where there is none.

    That is the part that the question names or stands in; else the one whose example has most of the question's steps,
    this one among them.
    """
    question, steps = problem.question, set(problem.sheet.steps)
    lesson, parts = _lesson(question.id)
    named = [title for title in parts if title.startswith(f"{question.taught_in}.")]
    own = [
        title
        for title in parts
        for name, id, _ in parts[title]
        if question.id in [x.id for x in questions_of(name, id)]
    ]
    if named or own or not steps:
        return lesson, next(iter(named + own), "")
    examples = [(title, _steps(x.id)) for title in parts for x in parts[title] if x.name == "show_example"]
    ranked = [(part.key in keys, len(steps & keys) / len(steps | keys), title) for title, keys in examples]
    return lesson, max(ranked)[2] if ranked and max(ranked)[1] > 0.1 else ""


@functools.cache
def _lesson(id: str) -> tuple[str, dict[str, list[Call]]]:
    """A lesson whose ids begin otherwise is not loaded."""
    for lesson in lessons():
        if any(x.startswith(id.partition("-")[0]) for _, x in lesson.items) and id in [x.id for x in lesson.questions]:
            parts = workbook.parts(places.originals() / lesson.path)
            title = lesson.title.partition(":")[0] if lesson.title.startswith("Kegiatan") else lesson.title
            return title, {heading: calls for heading, calls in parts.items() if not _TEACHES_NOTHING.match(heading)}
    return "", {}


@functools.cache
def _steps(example: str) -> set[str]:
    return set(EXAMPLES[example].sheet.steps)
