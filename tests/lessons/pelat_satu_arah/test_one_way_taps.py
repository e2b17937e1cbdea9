"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("key", "answer", "correct", "words"),
    [
        ("place", "B-atas", True, "pembagi terkecil"),
        ("place", "B-bawah", False, "tertekan"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(key, answer, correct, words):
    question = POINTING["pelat-tunjuk-momen"]
    mark = question.pose().mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
