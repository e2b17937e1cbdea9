"""Where the workbook teaches what a step asks."""

import functools
import re
from typing import NamedTuple

from betonkit.engine.examples.catalogues import EXAMPLES
from betonkit.engine.quiz.parts import Part
from betonkit.engine.quiz.question import Problem
from betonkit.engine.quiz.skills import place_to_reread, skill_named_by
from betonkit.workbook.display_calls import Call
from betonkit.workbook.outline import Outline, lesson_at, outlines

from ..contents import questions_in_lesson, questions_of

Parts = dict[str, list[Call]]  # of a lesson, by heading
_TEACHES_NOTHING = re.compile(r"Tugas|Tes|Soal|Latihan|Sumber|Rangkuman")
_LEAST_LIKENESS = 0.1  # the share of their steps that an example and a question have in common


class Place(NamedTuple):
    """The titles of a lesson and of its part. Each is empty where there is none."""

    lesson: str = ""
    part: str = ""


def where_taught(problem: Problem, step: Part, diagnosis: str = "") -> Place:
    """Find the part of a lesson to reread for a step: that of its skill, or of the slip that its diagnosis names.

    Outside the SMK track it is the part that the question names or stands in, or else the one with the most alike example.
    """
    question = problem.question
    if place := place_to_reread(question.id, step.key, skill_named_by(diagnosis)):
        return Place(_title(lesson_at(place.lesson)), place.heading)
    lesson = _lesson_with(question.id)
    if lesson is None:
        return Place()
    title = _title(lesson)
    parts = {heading: calls for heading, calls in lesson.parts.items() if not _TEACHES_NOTHING.match(heading)}
    for heading in parts:
        if heading.startswith(f"{question.taught_in}."):
            return Place(title, heading)
    for heading, calls in parts.items():
        if any(shown.id == question.id for call in calls for shown in questions_of(call)):
            return Place(title, heading)
    return Place(title, _part_with_likest_example(parts, set(problem.sheet.steps), step.key))


def _title(lesson: Outline) -> str:
    return lesson.title.partition(":")[0] if lesson.title.startswith("Kegiatan") else lesson.title


def _part_with_likest_example(parts: Parts, steps: set[str], wanted: str) -> str:
    """Return the heading above the example that has the `wanted` step, and most of the others. Empty if none is alike."""
    if not steps:
        return ""
    ranked = []
    for heading, calls in parts.items():
        for call in calls:
            if call.name == "show_example":
                own = _steps_of(call.id)
                ranked.append((wanted in own, len(steps & own) / len(steps | own), heading))
    _, likeness, heading = max(ranked, default=(False, 0.0, ""))
    return heading if likeness > _LEAST_LIKENESS else ""


@functools.cache
def _lesson_with(question_id: str) -> Outline | None:
    """Find the lesson that shows a question. One whose ids all begin otherwise is not loaded."""
    topic = question_id.partition("-")[0]
    for lesson in outlines():
        likely = any(call.id.startswith(topic) for call in lesson.calls)
        if likely and any(question.id == question_id for question in questions_in_lesson(lesson)):
            return lesson
    return None


@functools.cache
def _steps_of(example_id: str) -> set[str]:
    return set(EXAMPLES[example_id].sheet.steps)
