"""Every rule of every edition at the arguments that bring out each of its branches, worked by hand."""

import dataclasses

import pytest

from betonkit.codes import EDITIONS, Edition
from betonkit.codes.columns import ALTERNATE_BARS
from betonkit.codes.edition import BLOCK, DEPTH_DIVISORS, EPS_CU, ES
from betonkit.codes.spans import resting_span

# rule: [(arguments, value or the values of 1991, 2002 and 2019)]; None where an edition has no such rule
RULES = {
    "gravity_load": [((10, 1), 13.6)],
    "dead_only_load": [((10,), (None, 14, 14))],
    "beta1": [((28,), 0.85), ((30,), (0.85, 0.85, 0.85 - 0.1 / 7)), ((31,), (0.842, 0.85 - 0.05 / 7, 0.85 - 0.15 / 7)),
              ((29,), (0.85, 0.85, 0.85 - 0.05 / 7)), ((56,), (0.65, 0.85 - 1.3 / 7, 0.65)), ((70,), 0.65),
              ((55,), (0.65, 0.85 - 1.25 / 7, 0.65))],
    "Ec": [((25,), 23500)],
    "fc_min": [((), (None, 17.5, 17))],
    "fy_max": [((), 550)],
    "phi_flexure": [((), (0.8, 0.8, 0.9))],
    "phi_tied": [((), 0.65)],
    "phi_spiral": [((), (0.7, 0.7, 0.75))],
    "phi_shear": [((), (0.6, 0.75, 0.75))],
    "phi_bearing": [((), (0.7, 0.65, 0.65))],
    "eps_tension_controlled": [((), (None, None, 0.005))],
    "phi_by_strain": [((0.0035, 0.002, 0.75), (None, None, 0.825))],
    "phi_by_load": [((50, 100, 0.7), (0.75, 0.75, None))],
    "low_axial_load": [((30, 1000), (3000, 3000, None))],
    "As_min": [((25, 400, 100, 100), 35), ((64, 400, 100, 100), (35, 50, 50))],
    "balanced_share": [((), (0.75, 0.75, None))],
    "eps_t_min": [((), (None, None, 0.004))],
    "flange_T_span": [((300, 8000), (2000, 2000, 2300))],
    "flange_T_slab": [((300, 100), 1900)],
    "flange_L_span": [((300, 6000), 800)],
    "flange_L_slab": [((300, 100), 900)],
    "flange_isolated": [((300,), 1200)],
    "flange_isolated_hf": [((300,), 150)],
    "beam_bar_gap": [((16,), (25, 25, 80 / 3)), ((32,), 32)],
    "layer_gap": [((), 25)],
    "least_depth": [((1600, 16, 400), (100, 100, 40 + 400 / 7)), ((1600, 16, 420), 100), ((1600, 16, 280), 80)],
    "least_slab_depth": [((1600, 16, 400), 100), ((1600, 16, 280), (80, 80, 100)), ((1600, 16, 490), 110)],
    "plain_fy_max": [((), (300, 300, 280))],
    "deformed_fy": [((), (400, 400, 420))],
    "plain_fy": [((), (240, 240, 280))],
    "beam_cover": [((), 40)],
    "crack_spacing": [((420, 50), (None, None, 255)), ((420, 20), (None, None, 300)), ((280, 50), (None, None, 445))],
    "skin_depth": [((), 900)],
    "skin_spacing": [((420, 50, 1200, 130), (200, 200, 255)), ((420, 50, 2000, 500), (300, 300, 255)),
                     ((420, 50, 1750, 130), (130, 130, 255)), ((420, 50, 720, 0.1), (100, 100, 255))],
    "tension_flange_width": [((1000, 300), 600), ((500, 300), 500)],
    "root_fc_max": [((), (None, 25 / 3, 8.3))],
    "vc": [((36,), (1, 1, 1.02))],
    "vc_detailed": [((25, 0.01, 1), (6.2 / 7, 6.2 / 7, 0.97)), ((25, 0.08, 1), (1.5, 1.5, 1.45))],
    "vc_compression": [((36, 7, 1), (1.5, 1.5, 1.53))],
    "vc_tension": [((36, -1.75, 1), (0.475, 0.475, 0.51)), ((36, -9, 1), 0)],
    "vs_max": [((36,), (4, 4, 3.96))],
    "vs_close": [((36,), (2, 2, 1.98))],
    "stirrup_spacing": [((500,), 250), ((2000,), 600)],
    "stirrup_spacing_close": [((500,), 125), ((2000,), 300)],
    "stirrup_spacing_Av": [((100, 300, 300, 25), (300, 300, 100 / 0.35)), ((100, 300, 300, 64), (300, 200, 100 / 0.496))],
    "stirrup_fy_max": [((), (400, 400, 420))],
    "deep_beam_span": [((500, 600), (2500, 2500, 2400))],
    "column_rho_min": [((), 0.01)],
    "column_rho_max": [((), 0.08)],
    "column_bars_tied": [((), 4)],
    "column_bars_spiral": [((), 6)],
    "column_bar_gap": [((19,), 40), ((32,), 48)],
    "column_cover": [((), 40)],
    "axial_cap_tied": [((), 0.8)],
    "axial_cap_spiral": [((), 0.85)],
    "tie_size": [((32,), 10), ((33,), (12, 13, 13))],
    "tie_spacing": [((19, 10, 500), 304), ((32, 10, 500), 480), ((32, 10, 300), 300)],
    "unsupported_bar_gap": [((), 150)],
    "spiral_ratio": [((3, 2, 40, 400), 0.0225)],
    "spiral_fy_max": [((), (400, 400, 700))],
    "spiral_size_min": [((), 10)],
    "spiral_gap_min": [((), 25)],
    "spiral_gap_max": [((), (80, 75, 75))],
    "short_braced": [((0.5,), 28), ((-1,), (46, 40, 40))],
    "short_sway": [((), 22)],
    "EI": [((100, 10, 0.6), 250)],
    "Cm": [((0.5,), 0.8), ((-1,), (0.4, 0.4, 0.2))],
    "stiffness_factor": [((), (0.65, 0.75, 0.75))],
    "least_eccentricity": [((500,), 30)],
    "magnifier_max": [((), (None, None, 1.4))],
    "vc_punching": [((36, 1, 40, 1, 8), (2, 2, 1.98)), ((36, 4, 40, 1, 8), (1.5, 1.5, 1.53)), ((36, 1, 40, 1, 40), (2, 1.5, 1.494))],
    "slab_rho_min": [((300,), 0.002), ((400,), (0.0018, 0.0018, 0.002)), ((420,), (0.72 / 420, 0.72 / 420, 0.0018)), ((550,), 0.0014)],
    "slab_bar_spacing": [((100,), 300), ((200,), 450)],
    "central_band": [((2, 3), 0.8)],
    "footing_depth_min": [((), 150)],
    "cover_on_soil": [((), 75)],
    "EI_with_steel": [((100, 10, 50, 4, 0.6), 250)],
    "peak_between_ends": [((100, 25, 16), (None, 70, None))],
    "moment_by_shear": [((9, 4), 0.5)],
    "bearing_gain": [((9, 4), 1.5), ((9, 1), 2)],
    "dowel_ratio": [((), 0.005)],
    "masonry_overhang": [((600, 400), 700)],
    "distribution_spacing": [((80,), 400), ((100,), 450)],
    "slab_cover_in_soil": [((16,), (30, 40, 40)), ((17,), (30, 50, 50)), ((32,), (32, 50, 50))],
    "top_bar": [((), 1.3)],
    "confinement_max": [((), 2.5)],
    "splitting_cover": [((40, 20, 200), 50), ((40, 20, 80), 40)],
    "ld_tension": [((19, 25, 400, 1, 2), (456, 547.2, 608 / 1.1)), ((20, 25, 400, 1.3, 2), (703.7168, 936, 1040 / 1.1)),
                   ((10, 64, 240, 1, 2.5), 300), ((20, 25, 420, 1, 2), (552.9203, 756, 840 / 1.1))],
    "ld_compression": [((20, 25, 400), (400, 400, 384)), ((20, 64, 400), (320, 320, 344)), ((10, 25, 240), 200)],
    "ld_hook": [((20, 25, 400), (400, 400, 384)), ((25, 81, 240), 200), ((10, 25, 240), 150)],
}  # fmt: skip


@pytest.mark.parametrize("name", RULES)
def test_rule(name):
    rules = [getattr(code, name) for code in EDITIONS.values()]
    for arguments, values in RULES[name]:
        expected = values if isinstance(values, tuple) else (values,) * 3
        assert tuple(rule and rule(*arguments).value for rule in rules) == pytest.approx(expected), arguments


def test_no_rule_is_left_out():
    assert {field.name for field in dataclasses.fields(Edition)} - set(RULES) == {
        "year",
        "name",
        "low_axial_exempt",
        "deep_by_height",
        "deformed_only",
        "gravity_magnified",
    }
    assert [code.deformed_only for code in EDITIONS.values()] == [False, False, True]
    assert [code.gravity_magnified for code in EDITIONS.values()] == [True, False, False]
    assert [code.deep_by_height for code in EDITIONS.values()] == [False, False, True]
    assert [code.low_axial_exempt for code in EDITIONS.values()] == [(400, 0.7), (400, 0.7), None]


@pytest.mark.parametrize(("year", "name", "sure", "doubtful"), [("1991", "slab_rho_min", 400, 401)])
def test_only_the_doubtful_branch_of_a_rule_is_marked(year, name, sure, doubtful):
    rule = getattr(EDITIONS[year], name)
    assert [all(x.tag.confirmed for x in rule(value).walk() if x.op == "rule") for value in (sure, doubtful)] == [
        True,
        False,
    ]


def test_what_the_editions_share():
    assert (EPS_CU, ES, BLOCK) == (0.003, 200_000, 0.85)
    assert [list(row.values()) for row in DEPTH_DIVISORS.values()] == [[16, 18.5, 21, 8], [20, 24, 28, 10]]
    assert [ALTERNATE_BARS(n).value for n in (4, 5, 6)] == [1, 1, 2]
    assert [resting_span(3000, 200, centres).value for centres in (3100, 3300)] == [3100, 3200]


@pytest.mark.parametrize(("year", "fy"), [("2002", 400), ("2019", 420)])
def test_the_usual_steel_prints_no_factor_on_the_least_depth(year, fy):
    assert [x.op for x in EDITIONS[year].least_depth(1600, 16, fy).walk()] == ["rule", "/", "number", "number"]
