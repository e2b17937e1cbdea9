"""Right and wrong taps on the lesson's picture question."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING

CORNERS = "kiri-atas kanan-atas kiri-bawah kanan-bawah"


@pytest.mark.parametrize(
    ("given", "key", "answer", "correct", "words"),
    [
        ({}, "bars", f"{CORNERS} kiri-tengah kanan-tengah", True, "Setiap sudut terisi"),
        ({}, "bars", CORNERS, False, "lebih dari 300 mm"),
        ({"b": 450}, "bars", f"{CORNERS} kiri-tengah kanan-tengah", False, "lebih dari 300 mm"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(given, key, answer, correct, words):
    question = POINTING["puntir-tunjuk-batang"]
    mark = question.pose(question.given | given).mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
