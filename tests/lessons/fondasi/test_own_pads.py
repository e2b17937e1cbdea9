"""The cases that a learner's own numbers lead a footing into, worked apart from the package."""

import pytest

import betonkit as bk
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.own_numbers import pose_own


def own(id, **given):
    return pose_own(QUESTIONS[id], {**QUESTIONS[id].given, **given})


def keys(problem):
    return [part.key for part in problem.question.parts]


def assert_right(problem, **answers):
    for key, answer in answers.items():
        assert problem.mark({key: answer})[key].correct, key


def test_a_pad_with_its_resultant_outside_the_kern_is_designed_for_a_triangle():
    """At 2,85 m, N = 300 + 28,3 × 2,85² = 529,9 kN, e = 566 mm, 2,576 m bears, and σ = 2N/(2,85 × 2,576) = 144,3 kPa.

    One-way: (144,3 + 93,6)/2 × 0,906 × 2,85 = 307,1 kN. Punching: 529,9 − 64,5 × 0,719² = 496,5 kN, against
    0,75 × 0,33 × √20 × 2876 × 319 = 1015,5 kN. Moment: 75,7 × 1,225²/2 + 68,6 × 1,225²/3 = 91,1 kNm/m.
    """
    problem = own("fondasi-soal-1", Pu=300, Mu=300, code="2019")
    assert "di luar inti" in problem.note
    assert_right(problem, e="566", sigma_max="144,3", Vu_L="307,1", Vu_punch="496,5", phiVc_punch="1015,5", mu_L="91,1")


def test_a_square_pad_under_an_oblong_column_is_reinforced_for_its_longer_overhang():
    """At 2,25 m, σ = 600/2,25² + 28,3 = 146,8 kPa. Along B the overhang is 1 m, so m = 73,4 kNm/m; along L, 44,1."""
    problem = own("fondasi-soal-1", Mu=0, bk=250, hk=700)
    assert_right(problem, mu_L="44,1", mu_B="73,4", Vu_B="228,9")  # 146,8 × (1 − 0,307) × 2,25
    assert problem.sheet["mu"] == pytest.approx(73.4, abs=0.05)


def test_a_pad_too_thin_to_bend_is_asked_for_its_moment_factor_and_no_steel():
    problem = own("fondasi-soal-1", hf=200)
    assert keys(problem)[-2:] == ["K_L", "K_max"] and "As_req_L" not in keys(problem)


def test_a_corner_column_has_its_own_punching_strength():
    """bo = 2 × (900 + 900) = 3600 mm, and 0,75 × (2 + 20 × 200/3600) × √20/12 × 3600 × 200 = 626,1 kN."""
    assert_right(own("fondasi-latihan-geser", column=[700, 700], d=200, position="sudut"), phiVc_punch="626,1")


def test_a_perimeter_wider_than_the_pad_has_two_sides():
    """bo = 2 × 600 mm, and Vu = 500 kPa × 0,6 × (3 − 0,82) = 654 kN."""
    assert_right(own("fondasi-latihan-geser", B=600), bo="1200", Vu_punch="654")


def test_a_column_that_crushes_does_not_make_a_pad_too_thin_for_shear():
    problem = own("fondasi-latihan-geser", column=[150, 150], d=800)
    assert not problem.sheet.ok
    assert_right(problem, verdict="a")


@pytest.mark.parametrize(
    ("code", "layer", "ld"), [("2019", "bawah", "782"), ("2019", "atas", "1017"), ("2002", "bawah", "774")]
)
def test_anchorage_follows_the_edition_and_the_bars_place(code, layer, ld):
    """c/db = 45/22. 400 × 22/(1,1 × 5 × 2,045) = 782 mm, and 1,3 times that on top; 0,9 × 400 × 22/(5 × 2,045) = 774 mm."""
    assert own("fondasi-latihan-penyaluran", code=code, layer=layer).sheet["ld"] == pytest.approx(float(ld), abs=0.5)


def test_bearing_takes_the_books_factor_only_in_the_books_edition():
    """0,85 × 25 × 500² = 5312,5 kN, times 0,7 or 0,65."""
    assert_right(own("fondasi-soal-3"), phiPn_bearing="3719")
    assert_right(own("fondasi-soal-3", code="2019"), phiPn_bearing="3453")


def test_a_base_that_overturns_is_not_said_to_be_within_its_kern():
    problem = own("fondasi-latihan-tekanan", M=600)
    assert "terguling" in problem.note and keys(problem) == ["e"]


def test_a_sloof_with_no_live_load_is_designed_for_dead_load_alone():
    """Mid-span: 1,4 × (216 × (3 − 7,5/4) + 11,6) = 356,4 kNm."""
    assert own("fondasi-soal-5", PL=0, ML=0, PE=0, ME=0).sheet["M_top"] == pytest.approx(356.4, abs=0.1)


@pytest.mark.parametrize(
    "given", [{"Pu": 0}, {"Pu": 5, "Mu": 0}, {"ds": [450, 460]}, {"allowable": 20}, {"gamma_t": 1.7}]
)
def test_absurd_givens_are_refused_in_words(given):
    with pytest.raises(bk.InputError) as refusal:
        own("fondasi-soal-1", **given)
    assert refusal.value.__cause__ is None
