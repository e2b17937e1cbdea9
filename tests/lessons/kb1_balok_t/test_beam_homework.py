"""Beam homework in other cases than the exercises' own. Each figure was worked from the docstring's arithmetic alone."""

import pytest

import betonkit as bk


def assert_marked_right(id, given, **answers):
    problem = bk.question(id, given=given)
    marks = problem.mark(answers)
    assert [key for key in answers if not marks[key].correct] == []
    return problem


def keys(problem):
    return [part.key for part in problem.question.parts]


def test_the_most_steel_of_2019_is_that_at_the_least_strain():
    """β1 = 0,8 and c = 3/7 × 490 = 210 mm, so As = 0,85 × 35 × 300 × 168 / 400."""
    problem = assert_marked_right("persegi-soal-momen", {"code": "2019"}, As_max="3748,5")
    assert "0,005" in problem.mark({"As_max": "3280"})["As_max"].diagnosis


def test_a_small_strain_lowers_phi():
    """As = 2945 mm², a = 184,8 mm, c = 217,4 mm, εt = 0,003761 and φ = 0,65 + 0,25 × 1,761/3; Mn = 468,4 kNm."""
    given = {"code": "2019", "steel": "6D25", "fc": 25}
    problem = assert_marked_right("persegi-soal-momen", given, eps_t="0,003761", phi="0,797", phiMn="373,2")
    assert "φ turun" in problem.mark({"phiMn": "421,6"})["phiMn"].diagnosis


def test_a_section_that_is_large_enough_goes_on_to_its_bars():
    """K = 120e6/(0,9 × 300 × 389²), a = 389 (1 − √(1 − 2K/17)) and As = 17 × 300 a/400."""
    given = {"code": "2019", "Mu": 120}
    problem = assert_marked_right("persegi-soal-ukuran", given, K="2,937", a_req="74,3", As_req="947", n="3D22")
    assert not problem.mark({"n": "3D19"})["n"].correct


def test_two_layers_are_measured_to_their_middle():
    """D16 in a width of 250: four fit, and d = 500 − 58 − 41/2."""
    given = {"b": 250, "h": 500, "bar": 16, "Mu": 150}
    assert_marked_right("persegi-soal-ukuran", given, m="4", rows="2", d_trial="421,5")


def test_a_true_tee_is_designed_in_two_couples():
    """Asf = 21,25 × 500 × 80/400, Muw = 592 − 0,9 × 2125 × 400 × 440e-6, and the web's ρ is 0,01151."""
    given = {"code": "2019", "spacing": 800, "hf": 80, "M_DL": 200, "M_LL": 220, "bar": 29}
    problem = assert_marked_right("kb1-tugas-2", given, Asf="2125", Muw="255,4", k="4,106", As_req="3783", n="6D29")
    assert "D25" not in repr(problem)


def test_a_lightly_loaded_tee_gets_the_least_steel():
    """1,4/400 × 300 × 480 = 504 mm², where strength needs only some 184."""
    problem = assert_marked_right("kb1-tugas-2", {"M_DL": 10, "M_LL": 10}, As_req="504")
    assert not problem.mark({"As_req": "184"})["As_req"].correct


def test_a_ratio_below_the_least_is_not_taken_from_the_table():
    """1,4/400 × 300 × 490."""
    assert_marked_right("tabel-latihan", {"Mu": 40}, As="514,5")


def test_a_small_moment_needs_no_second_couple():
    """K = 200e6/(0,8 × 350 × 500²) = 2,857 MPa and ρ = 0,0425 (1 − √(1 − 2K/17)) = 0,007872."""
    problem = assert_marked_right("kb1-latihan-kopel", {"Mu": 200}, As_req="1378")
    assert "As_prime_req" not in keys(problem)


@pytest.mark.parametrize(("id", "width"), [("kb1-tugas-1", "spacing"), ("kb1-latihan-takik", "b")])
def test_a_tee_can_be_given_by_its_flange(id, width):
    """NT = 1963,5 × 400 and a = NT/(17 × 1000) = 46,2 mm, so Mr = 0,8 NT (500 − 23,1)."""
    given = {width: 1000, "bw": 300, "hf": 100, "d": 500, "bars": "4D25", "fc": 20, "fy": 400}
    assert_marked_right(id, given, behaviour="a", a="46,2", phiMn="299,6")


def test_the_least_stirrups_are_asked_for_their_spacing():
    """Vu = 25 × 2,71 lies between φVc/2 = 50,6 and φVc; d/2 is less than 3 × 157 × 240/300."""
    problem = assert_marked_right("persegi-soal-sengkang", {"qu": 25}, Vu="67,75", s_max="Ø10-270")
    assert keys(problem) == ["Vu", "Vc", "s_max"]


def test_stirrups_may_have_more_legs():
    """Vs = 150 × 2,71/0,75 − 135 = 407 kN, and s = 314,2 × 240 × 540/407 000."""
    assert_marked_right("persegi-soal-sengkang", {"qu": 150, "legs": "empat"}, s_req="100")


def test_a_beam_without_top_bars_creeps_in_full():
    assert bk.question("lendutan-soal-batas", given={"top_steel": "0 mm²"}).sheet["lambda"] == 2
