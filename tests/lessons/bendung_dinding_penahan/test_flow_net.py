"""The flow net against exact solutions, and the added actions against physics."""

import pytest
from pytest import approx

from betonkit import InputError
from betonkit.lessons.bendung_dinding_penahan.calc.actions import approach_pressure, bridge_actions
from betonkit.lessons.bendung_dinding_penahan.calc.flow_net import flow_net, solve
from betonkit.lessons.bendung_dinding_penahan.calc.khosla import exit_gradient


@pytest.mark.parametrize(("x", "d"), [(0, 3), (4, 2), (12, 2), (12, 5)])
def test_on_deep_soil_one_pile_has_khoslas_exact_heads(x, d):
    sheet = flow_net(b=12, H=3, piles=[(x, d)], depth=80, k=1e-4)
    assert [net for _, _, net, _, _ in sheet.points] == approx([exact for *_, exact, _ in sheet.points], abs=0.5)
    assert ("GE" in sheet) == (x == 12) == sheet.ok
    if x == 12:
        assert sheet["GE"] == approx(exit_gradient(H=3, b=12, d=d)["GE"], rel=0.02)


def test_a_sheet_pile_through_half_the_layer_passes_half_of_kH():
    assert solve(0.001, [(0, 5)], 10).flow.max() == approx(0.5, rel=0.01)


def test_a_symmetric_floor_bears_half_the_head():
    sheet = flow_net(b=10, H=4, piles=[(0, 2), (10, 2)], depth=8, k=1e-4)
    assert sheet["U"] == approx(10 * 4 * 10 / 2)
    assert sheet.points[2][4] == approx(100 * (1 - 4 / (8 + 10 / 3)))  # Lane


@pytest.mark.parametrize("piles", [[(0, 10)], [(13, 2)], [(0, 2), (0, 3)], []])
def test_an_impossible_pile_is_refused(piles):
    with pytest.raises(InputError):
        flow_net(b=12, H=3, piles=piles, depth=10, k=1e-4)


def test_moving_water_and_air_press_with_half_rho_v_squared():
    assert approach_pressure(H=2, v=3)["P"] == approx(20 + 2 * 1000 * 3**2 / 2 / 1000)
    sheet = bridge_actions(span=20, Cw=1.3, Vw=30, Ab=18, C=0.15, S=1.2, importance=1.1, WT=900)
    air = 1.3 * 1.2 * 30**2 / 2 / 1000
    assert [sheet[key] for key in ("Tew", "q_ew", "dL", "TEQ")] == approx([18 * air, 2 * air, 2.4, 178.2])


@pytest.mark.parametrize("flow", [0.1, 0.2, 0.3])
def test_a_streamline_leaves_the_river_bed_at_right_angles(flow):
    xs, zs = solve(12, [(0, 3), (12, 2)], 10).streamline(flow)
    for end, near in ((0, 1), (-1, -2)):
        assert zs[end] == 0 and abs(xs[near] - xs[end]) < 0.1 * zs[near]
