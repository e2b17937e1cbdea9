"""Design charts, ties for shear, and the book's hand methods held against strain compatibility."""

import math
import random
from collections import Counter

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.lessons.diagram_interaksi.book_method import Polygon, two_faces
from betonkit.lessons.kolom_pendek.book_method import by_analysis, by_diagram
from betonkit.members.column.design_chart import chart_curves, design_chart
from betonkit.members.column.shear import design_ties

SQUARE = {"b": 400, "h": 400, "ds": 60, "fc": 20, "fy": 300, "code": "2002"}


@pytest.mark.parametrize("code", ["1991", "2002", "2019"])
@pytest.mark.parametrize(("Pu", "Mu"), [(3000, 20), (2000, 250), (300, 280), (-400, 100), (500, 10)])
def test_chart_gives_the_steel_of_a_real_column_of_any_size(code, Pu, Mu):
    design = bk.design_column(Pu=Pu, Mu=Mu, b=350, h=500, edge=62.5, fc=25, fy=400, code=code)
    sheet = design_chart(fc=25, fy=400, g=0.75, K=Pu / 4375, L=Mu / 2187.5, code=code)
    assert sheet["rho"] * 175_000 == pytest.approx(design["Ast_req"], rel=1e-5)
    assert_working_adds_up(sheet)


def test_chart_curve_has_the_cap_and_the_foot_worked_by_hand():
    ((L, K),) = chart_curves(design_chart(fc=20, fy=300, g=0.7, code="2002", displaced=False), [0.01])
    assert K.max() == pytest.approx(0.52 * (0.85 * 0.99 + 0.15))
    assert L[K == 0] == pytest.approx([0.8 * 78.664 / 1280], rel=1e-4)


@pytest.mark.parametrize("L", [0.45, 1.9])
def test_a_point_beyond_the_chart_fails(L):
    sheet = design_chart(fc=20, fy=300, g=0.8, K=0.3, L=L, code="2002")
    assert not sheet.ok
    assert picture_of(sheet).faults() == []


@pytest.mark.parametrize("change", [{"g": 80}, {"K": 300, "L": 0.1}, {"K": 0.3}, {"K": 0.3, "L": -0.1}])
def test_chart_refuses_a_slip(change):
    with pytest.raises(bk.InputError):
        design_chart(**{"fc": 20, "fy": 300, "g": 0.8, "code": "2002"} | change)


def test_conditions_two_to_five_agree_with_the_solver_wherever_their_assumptions_hold():
    rng, agreed = random.Random(2), Counter()
    for _ in range(120):
        b, h, fc = rng.randrange(300, 600), rng.randrange(400, 800), rng.uniform(20, 40)
        load = {
            "Pu": rng.uniform(0.1, 0.8) ** 2 * fc * b * h / 1e3,
            "Mu": rng.uniform(0.08, 0.2) * fc * b * h * h / 1e6,
        }
        sheet = by_analysis(**load, b=b, h=h, ds=60, fc=fc, fy=rng.choice([240, 300, 400]), code="2002")
        assert_working_adds_up(sheet)
        if 1 < sheet["condition"] < 6:
            assert sheet["Ast_book"] == pytest.approx(sheet["Ast_strain"], rel=1e-5)
            agreed[sheet["condition"]] += sheet["rho"] > 0.0101
    assert min(agreed[condition] for condition in (2, 3, 4, 5)) >= 4


@pytest.mark.parametrize(
    ("given", "condition", "book", "true"),
    [
        ({"b": 300, "h": 500, "fc": 25, "fy": 400, "Pu": 2800, "Mu": 30}, 2, 3519, 5801),
        ({"b": 450, "h": 300, "fc": 30, "fy": 400, "Pu": 950, "Mu": 150}, 3, 2998, 3227),
        ({"Pu": 2700, "Mu": 200}, 1, 8736, 11881),
    ],
)
def test_the_unsafe_shortcuts_are_caught_and_the_larger_area_is_used(given, condition, book, true):
    sheet = by_analysis(**SQUARE | given)
    assert (sheet["condition"], sheet["Ast_book"], sheet["Ast_req"]) == pytest.approx((condition, book, true), abs=0.6)
    assert not sheet.checks["shortcut"].ok


@pytest.mark.parametrize("Mu", [20, 120, 300])
def test_condition_six_designs_a_beam(Mu):
    K, Kmax = Mu * 1e6 / (0.8 * 400 * 340**2), 382.5 * 0.85 * 20 * (900 - 225 * 0.85) / 900**2
    K1 = K if K <= Kmax else 0.8 * Kmax
    As = 17 * 400 * 340 * (1 - math.sqrt(1 - K1 / 8.5)) / 300 + (K - K1) * 400 * 340**2 / (280 * 300)
    sheet = by_analysis(**SQUARE, Pu=50, Mu=Mu)
    assert (sheet["condition"], sheet["A1"]) == pytest.approx((6, max(As, 1.4 * 400 * 340 / 300)))


@pytest.mark.parametrize("steel", [1600, 3200, 4800])
def test_polygon_stays_inside_the_curve_and_touches_it_at_its_points(steel):
    column = two_faces(**SQUARE, steel=steel)
    polygon = Polygon.of(column, 300, 160)
    for Pu in range(0, 1640, 80):
        assert polygon.moment(Pu) <= column.check(Pu=Pu)["phiMn"] * (1 + 1e-9)
    for M, P in [polygon.corners[0], *polygon.worked[1:4]]:
        assert column.check(Pu=P)["phiMn"] == pytest.approx(M)


def test_reading_inside_one_percent_gives_the_minimum_and_outside_three_fails():
    light, heavy = (by_diagram(**SQUARE, Pu=700, Mu=Mu, D=22, c_comp=300, c_tens=160) for Mu in (50, 260))
    assert (light["rho"], light.ok) == (0.01, True)
    assert not heavy.ok
    assert "rho" not in heavy


@pytest.mark.parametrize(
    ("id", "key", "value"),
    [
        ("interaksi-soal-1", "phiPb", 0.65 * 17 * 400 * 0.85 * 335 * 2 / 3 / 1e3),
        ("pendek-soal-1", "Ast_req", (700e6 - 900e3 * (600 - 900e3 / 0.65 / 6800)) / (0.65 * 480 * 300)),
        ("pendek-soal-4", "Ast_req", (1750e3 / 0.52 - 17 * 160_000) / 283),
        ("pendek-soal-5", "Ast_req", 2500),
        ("pendek-soal-6", "Pu5", 0.9 * 310 - 615),
        ("pendek-soal-6", "governing", 5),
    ],
)
def test_exercise_keys_worked_by_hand(id, key, value):
    assert QUESTIONS[id].pose().sheet[key] == pytest.approx(value, rel=1e-5)


def test_both_axial_limits_of_an_exercise_lie_on_the_curve():
    sheet = QUESTIONS["interaksi-soal-5"].pose().sheet
    assert [sheet.column.check(Pu=sheet[key])["phiMn"] for key in ("Pr_min", "Pr_max")] == pytest.approx([150, 150])


def tied(**change):
    given = {"b": 400, "h": 800, "bars": "8D19", "faces": 2, "edge": 60, "fc": 25, "fy": 300, "code": "2002"}
    return bk.Column(**given | change)


def test_ties_follow_the_closest_of_buckling_and_shear():
    assert design_ties(column=tied(), Vu=50)["s_max"] == 16 * 19
    sheet = design_ties(column=tied(), Vu=-450, Nu=1120)
    Vc = 1.25 * 5 / 6 * 400 * 740 / 1e3
    assert sheet["s_max"] == pytest.approx(50 * math.pi * 300 * 740 / (600 - Vc) / 1e3)
    assert sheet["s"] == 115 and [check.key for check in sheet.failures] == ["min_steel"]
    assert design_ties(column=tied(), Vu=450, Nu=-500)["s"] < 115


def test_shear_depth_is_the_centroid_of_the_far_bars_on_the_worse_side():
    column = tied(bars=None, layers=[(60, "4D19"), (120, "2D19"), (400, "2D19"), (740, "4D19")])
    assert design_ties(column=column, Vu=100)["d"] == pytest.approx(720)


def test_a_column_too_small_for_its_shear_has_no_spacing():
    sheet = design_ties(column=tied(), Vu=1500)
    assert not sheet.ok
    assert "s" not in sheet
    assert picture_of(sheet).faults() == []
    with pytest.raises(bk.InputError, match="persegi"):
        design_ties(column=tied(b=None, h=None, D=500), Vu=100)
