"""Where a learner puts the main bars of a culvert's slab."""

import pytest

from betonkit.engine.quiz.catalogues import POINTING


@pytest.mark.parametrize(
    ("spot", "correct", "words"),
    [("bawah", True, "lapis terluar"), ("dalam", False, "d lebih kecil"), ("dasar", False, "tidak berselimut")],
)
def test_the_main_bars_lie_outermost_below_but_within_the_cover(spot, correct, words):
    mark = POINTING["irigasi-tunjuk-pokok"].pose().mark({"level": spot})["level"]
    assert mark.correct == correct and words in mark.message
