"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("key", "answer", "correct", "words"),
    [
        ("places", "kaki kepala join kiri kanan", True, "di dalam join"),
        ("places", "kaki kepala kiri kanan", False, "pecah diagonal"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(key, answer, correct, words):
    question = POINTING["detail-tunjuk-sengkang"]
    mark = question.pose().mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
