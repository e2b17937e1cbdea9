"""The picture question on a pile cap's main bars."""

import pytest

from betonkit.lessons.fondasi_tiang.pointing import bars


@pytest.mark.parametrize(
    ("layer", "correct", "words"),
    [("kepala", True, "angkur"), ("atas", False, "tertekan"), ("tengah", False, "lengan"), ("dasar", False, "selimut")],
)
def test_a_layer_gets_its_own_diagnosis(layer, correct, words):
    mark = bars.pose().mark({"layer": layer})["layer"]
    assert mark.correct == correct and words in mark.message
