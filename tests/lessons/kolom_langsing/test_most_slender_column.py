"""Which column of a frame has the greatest buckling length."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("given", "key", "answer", "correct", "words"),
    [
        ({}, "column", "K2", True, "6,9 m"),  # (2 + 0,3) × 3 m
        ({}, "column", "K4", False, "kaki setiap kolom"),  # 19,5/20 × √1,5 × 5 m = 6,0 m
        ({"pinned": "K1"}, "column", "K4", True, "k = 1,19"),
        ({"pinned": "K1"}, "column", "K1", False, "4,6 m"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(given, key, answer, correct, words):
    question = POINTING["langsing-tunjuk-kolom"]
    mark = question.pose({**question.given, **given}).mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
