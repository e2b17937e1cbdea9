"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("key", "answer", "correct", "words"),
    [
        ("lapangan", "flens", True, "lebar flens efektif"),
        ("tumpuan", "flens", False, "flens retak"),
        ("terbalik", "ujung", True, "dengan bw"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(key, answer, correct, words):
    question = POINTING["balokt-tunjuk-tekan"]
    mark = question.pose().mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
