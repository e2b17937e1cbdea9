"""The one reader of display calls."""

import pytest
from display_cells import BK, DO_MORE, ONLY_DISPLAY, RUBRIC

from betonkit.workbook.display_calls import Call, calls_in, only_displays


@pytest.mark.parametrize("source", ONLY_DISPLAY + DO_MORE)
def test_a_cell_only_displays_or_does_more(source):
    assert only_displays(source) == (source in ONLY_DISPLAY)


def test_calls_are_found_in_order_however_they_are_spelled():
    source = (
        BK + """x = 1\nif x:\n    bk.practice('a-1', guided=True)\n# bk.practice("b")\nbk.explore("c", guess=False)"""
    )
    assert calls_in(source) == [Call("practice", "a-1", "guided"), Call("explore", "c")]
    assert [call.is_activity for call in calls_in(source)] == [True, False]


@pytest.mark.parametrize(
    "source", [BK + 'bk.explore("a", guess=True)', BK + "bk.show_progress()", RUBRIC + 'show_rubric("a")']
)
def test_a_call_can_be_written_again(source):
    (call,) = calls_in(source)
    assert call.code == source.removeprefix(BK)
