"""The column exercises with a learner's own numbers and editions, against working by hand."""

import pytest

import betonkit as bk
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.own_numbers import pose_own
from betonkit.lessons.kolom_pendek.book_method import by_analysis, by_diagram


def own(id, **given):
    return pose_own(QUESTIONS[id], {**QUESTIONS[id].given, **given})


def asked(problem):
    return [part.key for part in problem.question.parts]


def assert_right(problem, **answers):
    marks = problem.mark(answers)
    assert [key for key in answers if not marks[key].correct] == []


def test_the_chart_of_2019_takes_phi_from_the_strain():
    """Pn = 900/0,9, a = 117,6 mm and εt = 0,0087; As = (555,6 − 241,2)·10⁶/(300 × 480) = 2183 mm² on each face."""
    problem = own("pendek-soal-1", fc=25, Mu=500, code="2019")
    assert_right(problem, rho="0,0182", n="12D22")
    assert not problem.mark({"n": "12D19"})["n"].correct


@pytest.mark.parametrize("method", [by_analysis, lambda **given: by_diagram(c_comp=450, c_tens=240, **given)])
def test_the_books_methods_refuse_2019(method):
    with pytest.raises(bk.InputError, match="tidak berlaku untuk SNI 2847:2019"):
        method(**{**QUESTIONS["pendek-soal-1"].given, "code": "2019"})


def test_a_light_load_gets_the_least_steel_and_a_bar_in_each_corner():
    """1 % of 250 × 250 is 625 mm², less than two D22."""
    problem = own("pendek-soal-1", b=250, h=250, Pu=200, Mu=5)
    assert "minimum" in problem.note
    assert_right(problem, rho="0,01", n="4")


def test_a_point_off_the_chart_has_no_ratio_to_read():
    assert asked(own("pendek-soal-1", Mu=1500)) == ["K", "L"]


def test_weak_concrete_does_not_stop_the_design():
    assert "n" in asked(own("pendek-soal-1", fc=15))


def test_a_millimetre_of_cover_is_not_too_little_steel():
    """4D22 is 1,24 % of 350 × 350."""
    assert_right(own("interaksi-soal-2", b=350, h=350, Pu=600, Mu=60), verdict="a")


def test_a_column_with_too_much_steel_is_judged_on_its_strength_alone():
    problem = own("interaksi-soal-1", bars="24D29")
    assert [text for text, _ in problem.question.parts[-1].options] == ["kuat", "tidak kuat"]


def test_no_tie_spacing_is_asked_where_the_web_would_crush():
    problem = own("pendek-soal-6", V=[9, 4, -900, 265])
    assert "s_max" not in asked(problem) and "Vs_req" in asked(problem)


def test_double_curvature_makes_the_column_short():
    """0,9 × 5000/120 = 37,5, and 34 + 12 × 0,75 is cut to 40."""
    problem = own("langsing-latihan-pembesaran", curvature="ganda", lu=5000)
    assert "pendek" in problem.note
    assert_right(problem, slenderness="37,5", slenderness_limit="40", Mc="80")


@pytest.mark.parametrize(("code", "Mc"), [("2019", "38,78"), ("1991", "42,96")])
def test_the_least_moment_is_magnified(code, Mc):
    """M2,min = 1100 × 0,027 = 29,7 kNm, Cm = 0,8 and Pc = 3786 kN, which is taken at 0,75 or 0,65."""
    assert_right(own("langsing-latihan-pembesaran", M1=5, M2=10, code=code), M2_min="29,7", Mc=Mc)


def test_under_gravity_the_larger_end_moment_is_magnified():
    P, top, _, V = QUESTIONS["langsing-soal-6"].given["edge"]
    sheet = own("langsing-soal-6", edge=[P, top, [90, 20, 150], V]).sheet
    assert sheet["D_Mc"] == pytest.approx(sheet["D_delta"] * 1.4 * 90)


def test_breslers_estimate_stops_at_the_cap():
    """Pn = 5714 kN is above 0,8 Po, so φPn = 0,65 × 0,8 × 6316 = 3284 kN."""
    assert_right(own("biaksial-soal-bresler", Pnx=6000, Pny=6000, Pu=3500), Pn="5714", phiPn="3284", verdict="b")


def test_breslers_verdict_is_about_strength_alone():
    assert_right(own("biaksial-soal-bresler", bars="6D16", Pu=1000), verdict="a")


def test_a_shallow_beams_upper_bar_is_no_top_bar():
    """ld = 420 × 0,8 × 19/(1,1 × 5 × 45/19) = 490 mm."""
    assert_right(own("detail-latihan-ujung", h=350), ld="490")


def test_cross_ties_get_their_own_steps():
    """w' = 92 mm; ke = (1 − 8 × 92²/(6 × 260²)) × (1 − 90/520)² / (1 − 3041/260²) = 0,596."""
    problem = own("kekang-latihan-persegi", bars="8D22", hoops="3D10-100")
    assert "pengikat silang" in problem.note
    assert_right(problem, ke_hoop="0,596")
