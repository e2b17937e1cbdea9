"""Bending about both axes: against fibres summed here, and against the solver's own upright case."""

import math
import random

import numpy as np
import pytest
from calculator import assert_working_adds_up
from pytest import approx

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of

NOW = {"fc": 28, "fy": 420, "code": "2019"}
OBLONG = bk.Column(b=300, h=500, bars="10D22", per_face=(3, 4), edge=61, **NOW)
TURNED = bk.Column(b=500, h=300, bars="10D22", per_face=(4, 3), edge=61, **NOW)
UNEVEN = bk.Column(b=400, h=500, layers=[(60, "2D16"), (440, "4D29")], **NOW)
ROUND = bk.Column(D=500, bars="7D25", edge=65, **NOW)


def by_fibres(column, theta, c):
    """Pn, Mn and Mny on a 1 mm grid."""
    layout = column.layout
    down, across = math.cos(math.radians(theta)), math.sin(math.radians(theta))
    b, h = layout.width, layout.shape.h
    x, y = np.meshgrid(np.arange(0.5, b) - b / 2, np.arange(0.5, h) - h / 2)
    top = h / 2 if layout.round else (h * abs(down) + b * abs(across)) / 2
    block = np.clip(0.85 * c - (top - y * down - x * across) + 0.5, 0, 1) * (
        np.hypot(x, y) <= h / 2 if layout.round else 1
    )
    total = 0.85 * 28 * np.array([block.sum(), (block * y).sum(), (block * x).sum()])
    for depth, steel in layout.layers:
        for at in layout.across(depth, len(steel.diameters)):
            d = top - (h / 2 - depth) * down - at * across
            stress = np.clip(600 * (c - d) / c, -420, 420) - 0.85 * 28 * (d < 0.85 * c)
            total += stress * steel.area / len(steel.diameters) * np.array([1, h / 2 - depth, at])
    return total / [1e3, 1e6, 1e6]


@pytest.mark.parametrize("column", [OBLONG, UNEVEN, ROUND], ids=["oblong", "uneven", "round"])
def test_any_eccentricity_is_met_and_in_equilibrium(column):
    rng = random.Random(3)
    for _ in range(25):
        e, ey = (rng.choice([1, -1]) * 10 ** rng.uniform(0.5, 3.5) for _ in "xy")
        sheet = column.at(e=e, ey=ey)
        ours = [sheet["Pn"], sheet["Mn"], sheet["Mny"]]
        assert ours == approx(by_fibres(column, sheet["theta"], sheet["c"]), rel=0.002, abs=0.6)
        assert [1e3 * M / ours[0] for M in ours[1:]] == approx([e, ey], abs=0.01 * math.hypot(e, ey) + 0.3)
    assert_working_adds_up(sheet)
    assert picture_of(sheet).faults() == []


def test_per_face_places_the_bars():
    assert OBLONG.layers == [(61, "3D22"), (187, "2D22"), (313, "2D22"), (439, "3D22")]
    for per_face, word in (((3, 3), "8 batang"), ((1, 6), "sudut"), (3, "daftar"), ((3.5, 3.5), "bulat")):
        with pytest.raises(bk.InputError, match=word):
            bk.Column(b=300, h=500, bars="10D22", per_face=per_face, edge=61, **NOW)


@pytest.mark.parametrize("e", [5, 120, 900])
def test_one_axis_alone_is_the_upright_case(e):
    assert OBLONG.at(e=0, ey=e)["Pn"] == approx(TURNED.at(e=e)["Pn"], rel=5e-4)
    assert OBLONG.at(e=e, ey=1e-3)["Pn"] == approx(OBLONG.at(e=e)["Pn"], rel=5e-4)
    assert (OBLONG.at(e=e, ey=0)["Mny"], OBLONG.at(e=e, ey=0)["Pn"]) == (0, OBLONG.at(e=e)["Pn"])


def test_the_axis_turns_further_than_the_load_on_an_oblong_but_not_on_a_square():
    square = bk.Column(b=400, h=400, bars="8D22", edge=61, **NOW)
    assert square.at(e=150, ey=150)["theta"] == approx(45, abs=0.01) and OBLONG.at(e=150, ey=150)["theta"] > 65


@pytest.mark.parametrize("code", ["1991", "2002", "2019"])
@pytest.mark.parametrize(("e", "ey"), [(100, 80), (400, -150), (-900, 700)])
def test_check_finds_the_point_that_at_finds(code, e, ey):
    column = bk.Column(b=300, h=500, bars="10D22", per_face=(3, 4), edge=61, fc=28, fy=400, code=code)
    point = column.at(e=e, ey=ey)
    inside, outside = (
        column.check(Pu=point["phiPn"], Mu=k * point["phiMn"], Muy=k * point["phiMny"]) for k in (0.99, 1.01)
    )
    assert inside.ok and [check.key for check in outside.failures] == ["strength"]
    assert (inside["phiMn"], inside["phiMny"]) == approx((abs(point["phiMn"]), abs(point["phiMny"])), rel=0.005)
    assert "momen arah lain" not in inside.unchecked and "momen arah lain" in column.check(Pu=500, Mu=50).unchecked


@pytest.mark.parametrize("Pu", [-1000, -300, 0, 600, 1500, 2500])
def test_check_along_one_axis_is_the_upright_check(Pu):
    assert OBLONG.check(Pu=Pu, Muy=10)["phiMny"] == approx(TURNED.check(Pu=Pu, Mu=10)["phiMn"], rel=0.004)
    for Mu in (-300, -100, -5, 5, 100, 300):
        assert UNEVEN.check(Pu=Pu, Mu=Mu, Muy=0.01).ok == UNEVEN.check(Pu=Pu, Mu=Mu).ok


def test_two_moments_that_each_pass_can_fail_together():
    assert OBLONG.check(Pu=900, Mu=200).ok and OBLONG.check(Pu=900, Muy=100).ok
    assert not OBLONG.check(Pu=900, Mu=200, Muy=100).ok


def test_bars_whose_places_are_unknown_are_declined():
    with pytest.raises(bk.InputError, match="letak setiap batang"):
        bk.Column(b=300, h=500, layers=[(60, 1000), (440, 1000)], **NOW).at(e=100, ey=50)
