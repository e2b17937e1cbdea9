"""The exercises that follow Contoh 6.3 and 6.4, against figures worked apart from the package."""

import betonkit as bk


def test_top_bars_that_pull_lower_the_design_moment():
    """p = −10,69 and q = 709,0 give a; then Mr = 0,8 × (967,8 − 116,2). Without the second term it is 774."""
    problem = bk.question("balokt-latihan-batang-atas")
    marks = problem.mark({"n": "8", "a": "39,39", "fs_prime": "-241,6", "Mr": "681,3"})
    assert all(mark.correct for mark in marks.values())
    assert "dengan tandanya" in problem.mark({"Mr": "774,2"})["Mr"].diagnosis


def test_the_whole_slab_loads_the_beam():
    """qD = (3,55 × 0,12 + 0,35 × 0,48) × 24. With the flange's 1,75 m in place of 3,55 m it is 9,07."""
    problem = bk.question("balokt-latihan-beban")
    marks = problem.mark({"b": "1750", "qD": "14,26", "Mu": "243,9", "As_req": "1534"})
    assert all(mark.correct for mark in marks.values())
    assert "flens efektif" in problem.mark({"qD": "9,07"})["qD"].diagnosis
