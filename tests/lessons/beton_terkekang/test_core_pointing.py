"""Which concrete a learner takes for confined."""

import pytest
from matplotlib.path import Path

from betonkit.engine.quiz.catalogues import POINTING
from betonkit.lessons.beton_terkekang import confined_concrete
from betonkit.lessons.beton_terkekang.figures.cage import _effective_core
from betonkit.lessons.beton_terkekang.pointing import _HELD, _SPOTS


@pytest.mark.parametrize(
    ("key", "spots", "correct", "words"),
    [
        ("hoop", "pusat sudut", True, "berpangkal"),
        ("hoop", "pusat sudut tengah", False, "Tanpa pengikat silang"),
        ("cross_ties", "pusat sudut tengah", True, "berpangkal"),
        ("cross_ties", "pusat sudut", False, "terlewat"),
        ("cross_ties", "pusat sudut tengah selimut", False, "rontok"),
    ],
)
def test_a_middle_bar_confines_only_when_a_cross_tie_holds_it(key, spots, correct, words):
    mark = POINTING["kekang-tunjuk-inti"].pose().mark({key: spots})[key]
    assert mark.correct == correct and words in mark.message


@pytest.mark.parametrize("legs", _HELD)
def test_the_right_spots_are_those_within_the_arches_that_the_lesson_draws(legs):
    column = confined_concrete(b=400, h=400, bars="8D19", hoops=f"{legs}D10-100", fc=25, fyh=280)
    core = Path(_effective_core(column.cage))
    assert [id for id, (at, _) in _SPOTS.items() if core.contains_point(at)] == _HELD[legs]
