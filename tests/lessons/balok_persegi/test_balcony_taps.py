"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("key", "answer", "correct", "words"),
    [
        ("faces", "A-bawah B-atas C-atas", True, "tanpa putus"),
        ("faces", "A-bawah B-atas C-bawah", False, "akan patah"),
        ("faces", "A-bawah", False, "belum kamu tandai"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(key, answer, correct, words):
    question = POINTING["persegi-tunjuk-tarik"]
    mark = question.pose().mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
