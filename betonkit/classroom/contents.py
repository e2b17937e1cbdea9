"""The questions that each lesson holds."""

from collections.abc import Sequence

from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.question import Question
from betonkit.workbook.display_calls import Call
from betonkit.workbook.outline import Outline


def questions_of(call: Call) -> Sequence[Question]:
    """Return the questions that a display call shows, apart from those answered on a picture."""
    if call.name == "practice":
        return [QUESTIONS[call.id]]
    if call.name == "take_test":
        return TESTS[call.id].questions
    return []


def questions_in_lesson(lesson: Outline) -> list[Question]:
    """Return a lesson's questions in its order."""
    return [question for call in lesson.calls for question in questions_of(call)]
