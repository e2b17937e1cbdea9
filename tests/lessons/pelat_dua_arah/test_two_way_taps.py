"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("key", "answer", "correct", "words"),
    [
        ("heaviest", "tx", True, "Mtx"),
        ("lowest", "lx", True, "d terbesar"),
        ("lowest", "ly", False, "momennya lebih kecil"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(key, answer, correct, words):
    question = POINTING["duaarah-tunjuk-denah"]
    mark = question.pose().mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
