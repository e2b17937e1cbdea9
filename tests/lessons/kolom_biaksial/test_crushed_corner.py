"""Which corner of a corner column is compressed most, and which is pulled."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("given", "key", "answer", "correct", "words"),
    [
        ({}, "pressed", "kanan-bawah", True, "sudut dalam"),
        ({}, "pressed", "kiri-atas", False, "Terbalik"),
        ({}, "pressed", "kanan-tengah", False, "satu balok"),
        ({}, "pulled", "kanan-atas", False, "saling mengurangi"),
        ({"across": "kiri"}, "pulled", "kanan-atas", True, "sudut luar"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(given, key, answer, correct, words):
    question = POINTING["biaksial-tunjuk-sudut"]
    mark = question.pose({**question.given, **given}).mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
