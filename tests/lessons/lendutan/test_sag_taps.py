"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("key", "answer", "correct", "words"),
    [
        ("stretches", "awal lanjut hidup", True, "seluruh rangkak"),
        ("stretches", "mati awal lanjut hidup", False, "sebelum dinding"),
        ("stretches", "awal lanjut", False, "Beban hidup"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(key, answer, correct, words):
    question = POINTING["lendutan-tunjuk-dinding"]
    mark = question.pose().mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
