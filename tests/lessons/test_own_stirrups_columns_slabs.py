"""Other cases of the exercises on shear, short columns, slabs, torsion and formwork, worked apart from the package."""

import pytest

import betonkit as bk


def assert_marked_right(problem, **answers):
    marks = problem.mark(answers)
    assert [key for key in answers if not marks[key].correct] == []


def asked(problem):
    return [part.key for part in problem.question.parts]


def test_a_light_load_is_asked_for_the_least_stirrups():
    """Vu = 25 × (3,5 − 0,52) = 74,5 kN; Vc = 0,17 × 5 × 300 × 520 = 132,6 kN; s = 100,5 × 240/(0,35 × 300) = 229,8 mm."""
    problem = bk.question("kb2-latihan-sengkang", given={"wu": 25, "stirrup": 8, "code": "2019"})
    assert "minimum tetap wajib" in problem.text and "s_req" not in asked(problem)
    assert_marked_right(problem, Vu_crit="74,5", Vc="132,6", half_phiVc="49,7", s_max_Av="229,8", s="Ø8-220")
    assert not problem.mark({"s": "Ø10-220"})["s"].correct and not problem.mark({"s": "4D8-220"})["s"].correct


def test_a_web_that_is_too_small_gets_no_spacing():
    """Vs = 200 × 2,98/0,6 − 130 = 863,3 kN, above ⅔ × 5 × 300 × 520 = 520 kN."""
    problem = bk.question("kb2-latihan-sengkang", given={"wu": 200})
    assert asked(problem) == ["Vu_crit", "Vc", "Vs_req", "Vs_max"]
    assert_marked_right(problem, Vs_req="863,3", Vs_max="520")


def test_a_deep_beam_that_is_too_small_is_never_called_enough():
    assert "enough" not in asked(bk.question("kb2-tugas-3", given={"bw": 200}))


def test_light_point_loads_are_not_asked_whether_stirrups_stay_close():
    assert "extent" not in asked(bk.question("kb2-tes-3", given={"Pu": 150}))


def test_a_spiral_column_takes_the_current_phi():
    """Po = 21,25 × (159 043 − 3041) + 400 × 3041 = 4531 kN, and 0,85 × 0,75 Po = 2889 kN."""
    assert_marked_right(bk.question("kb3-latihan-spiral", given={"code": "2019"}), Po="4531", phiPn_max="2889")


def test_a_spiral_that_is_wound_too_close_is_not_called_too_little():
    problem = bk.question("kb3-latihan-spiral", given={"pitch": 30})
    assert "melanggar" in problem.text and not problem.mark({"verdict": "b"})["verdict"].correct


def test_compression_steel_that_does_not_yield_at_the_balanced_point():
    """cb = 0,6 × 237,5 = 142,5 mm; fs = 600 × 80/142,5 = 336,8 MPa; Pb = 772,2 + 1472,6 × (315,6 − 400)/1000 = 647,9 kN."""
    assert_marked_right(bk.question("kb3-latihan-seimbang", given={"h": 300}), c="142,5", fs1="336,8", Pn="647,9")


def test_an_oblong_column_is_asked_for_the_gap_on_each_side():
    """(300 − 100 − 87)/2 = 56,5 mm, and (600 − 100 − 87)/2 = 206,5 mm, which needs a cross-tie."""
    problem = bk.question("kb3-tugas-2", given={"b": 300, "h": 600})
    assert_marked_right(problem, clear_b="56,5", clear_h="206,5", cross_ties="b")


@pytest.mark.parametrize(
    ("id", "words", "area"), [("kb3-tes-1", "sisi 250 mm", "625"), ("kb3-latihan-bulat", "diameter 300 mm", "706,9")]
)
def test_a_light_column_takes_the_least_size_and_one_per_cent_of_steel(id, words, area):
    problem = bk.question(id, given={"P_DL": 100, "P_LL": 50})
    assert words in problem.text
    assert_marked_right(problem, Ast_req=area)


def test_a_short_slab_under_her_own_loads_takes_the_least_steel():
    """qu = 1,2 × (25 × 0,16 + 1,1) + 1,6 × 2,5 = 10,12 kPa; M = 10,12 × 2,7²/12; 78,54/0,288 = 272,7 mm."""
    problem = bk.question("pelat-soal-lantai", given={"span": 3000, "own_live": 2.5, "gamma_c": 25})
    assert_marked_right(problem, qu="10,12", M_first_interior="6,148", As_min_top="288", s_top="D10-270")


def test_two_spans_with_free_ends():
    """28 × 5² = 700 kNm, over 11 and over 9."""
    problem = bk.question("pelat-latihan-momen", given={"spans": "dua", "ends": "terletak bebas"})
    assert "M_exterior" not in asked(problem)
    assert_marked_right(problem, M_end_span="63,64", M_first_interior="77,78")


def test_a_panel_without_a_held_long_edge_is_asked_for_its_span_bars():
    problem = bk.question("duaarah-soal-tulangan", given={"long_edges_held": 0})
    assert asked(problem)[:3] == ["qu", "Mlx", "As_req_lx"]


@pytest.mark.parametrize(("code", "least"), [("1991", "120"), ("2002", "120"), ("2019", "125")])
def test_a_small_panel_takes_the_lower_bound_of_its_edition(code, least):
    problem = bk.question("duaarah-latihan-tebal", given={"ln_short": 3000, "ln_long": 3500, "code": code})
    assert "batas bawahnya" in problem.text
    assert_marked_right(problem, h_min=least, verdict="a")


def test_a_torque_below_the_threshold_leaves_only_the_shear():
    """φTth = 0,75 × 0,083 × 5 × 210 000²/1900 = 7,224 kNm; Av/s = (226,7 − 160,65)/(420 × 0,54) = 0,2911; d/2 governs."""
    problem = bk.question("puntir-soal-sengkang", given={"Tu": 5})
    assert asked(problem) == ["phiTth", "Av_s", "s_max", "s"]
    assert_marked_right(problem, phiTth="7,224", Av_s="0,2911", s="270")


def test_no_clamp_spacing_beyond_the_books_advice_is_ticked():
    assert "s_clamp" not in asked(bk.question("kb4-latihan-sabuk", given={"b": 200, "board": 60, "rate": 0.5}))


def test_a_wide_column_is_not_marked_by_a_clamp_load_that_no_longer_holds():
    assert "s_clamp" not in asked(bk.question("kb4-latihan-sabuk", given={"b": 1200}))


@pytest.mark.parametrize(
    ("id", "given", "words"),
    [
        ("kb2-latihan-sengkang", {"span": 2000}, "balok tinggi"),
        ("kb2-latihan-sengkang", {"wu": 0}, "Tanpa beban"),
        ("kb2-tugas-3", {"span": 9000}, "balok biasa"),
        ("kb3-tugas-2", {"bars": "3000 mm²"}, "satu ukuran"),
        ("kb3-tugas-2", {"bars": "10D22"}, "dibagi rata"),
        ("kb3-latihan-seimbang", {"d_prime": 300}, "setengah h"),
        ("pelat-latihan-momen", {"inner": 7000}, "tidak berlaku"),
        ("duaarah-latihan-tebal", {"ln_long": 9900}, "satu arah"),
    ],
)
def test_numbers_outside_the_method_are_refused_in_words(id, given, words):
    with pytest.raises(bk.InputError, match=words):
        bk.question(id, given=given)
