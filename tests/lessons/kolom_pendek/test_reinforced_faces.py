"""Which two faces of a column get its bars."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("given", "key", "answer", "correct", "words"),
    [
        ({}, "faces", "kiri kanan", True, "lengan momennya"),
        ({}, "faces", "atas bawah", False, "dekat garis netral"),
        ({}, "faces", "kiri", False, "berbalik arah"),
        ({"sideways": False}, "faces", "atas bawah", True, "lengan momennya"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(given, key, answer, correct, words):
    question = POINTING["pendek-tunjuk-sisi"]
    mark = question.pose({**question.given, **given}).mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
