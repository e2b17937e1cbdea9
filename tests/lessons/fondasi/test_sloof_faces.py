"""Which faces of a sloof are in tension."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("given", "key", "answer", "correct", "words"),
    [
        ({}, "faces", "kiri-bawah tengah-atas kanan-bawah", True, "terbalik"),
        ({}, "faces", "kiri-atas tengah-bawah kanan-atas", False, "balok lantai"),
        ({}, "faces", "kiri-atas tengah-atas kanan-atas", False, "justru tertekan"),
        ({}, "faces", "tengah-atas", False, "terlewat"),
    ],
)
def test_a_tap_gets_its_own_diagnosis(given, key, answer, correct, words):
    question = POINTING["fondasi-tunjuk-sloof"]
    mark = question.pose({**question.given, **given}).mark({key: answer})[key]
    assert mark.correct == correct and words in mark.message
