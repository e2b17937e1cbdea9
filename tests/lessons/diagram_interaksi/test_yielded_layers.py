"""Which layers of a column have yielded."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("given", "key", "answer", "correct", "words"),
    [
        ({}, "layers", "1 4 5", True, "400; 150"),  # 600 × (240 − 180)/240 = 150 MPa
        ({}, "layers", "1 2 4 5", False, "baru 150 MPa"),
        ({}, "layers", "4 5", False, "sisi tekan"),
        ({"c": 480, "fy": 350}, "layers", "1 2", True, "350; 350; 225"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(given, key, answer, correct, words):
    question = POINTING["interaksi-tunjuk-leleh"]
    mark = question.pose({**question.given, **given}).mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
