"""A warning is no verdict, and a method that does not apply fails and names the call that does."""

import ast
import tomllib
from collections import Counter
from pathlib import Path

import pytest
from calculations import calculations
from pytest import approx

import betonkit as bk

PACKAGE = Path(bk.__file__).parent
NOW = {"fc": 25, "fy": 420, "code": "2019"}


def failed(sheet):
    return [check.key for check in sheet.failures]


def warnings_in(path):
    """The function round each `.note(..., warning=...)` of a file."""
    functions = [x for x in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(x, ast.FunctionDef)]
    for function in functions:
        for call in (x for x in ast.walk(function) if isinstance(x, ast.Call)):
            if getattr(call.func, "attr", "") == "note" and any(x.arg == "warning" for x in call.keywords):
                yield path.relative_to(PACKAGE).as_posix(), function.name


def test_every_warning_has_a_recorded_reason_for_not_being_a_check():
    reasons = tomllib.loads((Path(__file__).parent / "warnings.toml").read_text(encoding="utf-8"))
    listed = Counter()
    for files in reasons.values():
        for file, names in files.items():
            listed.update((file, name) for name in names.split())
    assert Counter(place for path in PACKAGE.rglob("*.py") for place in warnings_in(path)) == listed


def test_a_dead_load_holds_at_least_the_beams_own_weight():
    beam = {"b": 300, "h": 500, "d": 440, "steel": "3D19", "fc": 25, "span": 8000, "live": 9, "code": "2019"}
    assert "own_weight" in failed(bk.beam_deflection(**beam, dead=0))
    honest = bk.beam_deflection(**beam, dead=3.6)
    assert (
        honest["delta_L"] == approx(24.9, abs=0.05) and "live" in failed(honest) and "own_weight" not in failed(honest)
    )


def test_a_pad_that_stands_on_its_edge_fails():
    sheet = bk.check_footing(Pu=100, Mu=95, B=2000, L=2000, d=400, column=(400, 400), fc=25, fy=400, code="2002")
    assert sheet["contact"] == approx(150) and failed(sheet) == ["stability"]


def test_a_column_is_held_to_the_magnifiers_limit_across_its_bending_too():
    blade = {"M1": 40, "M2": 80, "b": 300, "h": 600, "lu": 5000, "k": 1, "beta_d": 0.6, "fc": 25, "code": "2019"}
    critical = 9.8696 * 0.4 * 23_500 * 600 * 300**3 / 12 / 1.6 / 5000**2 / 1e3
    most = 0.75 * critical * (1 - 1 / 1.4)
    assert [failed(bk.magnify_moment(**blade, Pu=most * share)) for share in (0.99, 1.01)] == [[], ["magnifier_across"]]


def test_one_safe_circle_does_not_pass_a_slope():
    slope = {"H": 6, "run": 1.5, "gamma": 18, "c": 10, "phi": 22, "water": 3.5}
    circle = calculations()["bishop"](**slope, xc=6, yc=10)
    weakest = calculations()["critical_circle"](**slope)
    assert circle["F"] > 1.2 > weakest["F"] and failed(circle) == ["other_circle"]


def test_stiff_soil_far_down_is_not_averaged_into_the_soft_soil_above_it():
    given = {"P": 300, "D": 0.4, "Ep": 30_000}
    layered = calculations()["pile_settlement"](**given, layers=[(24, 4), (6, 80)])
    averaged = calculations()["pile_settlement"](**given, layers=[(30, 19.2)])
    assert layered["Es"] == approx(averaged["Es"]) and layered["S"] > 1.2 * averaged["S"]


@pytest.mark.parametrize(
    ("call", "given", "keys"),
    [
        ("development_length", NOW | {"bar": 22, "kind": "hook", "cover": 10, "spacing": 30}, ["cover", "gap"]),
        ("flow_net", {"b": 6, "H": 10, "piles": [(6, 0.5)], "depth": 10, "k": 1e-5}, ["exit"]),
        ("pile_cap", NOW | {"Pu": 1500, "nx": 2, "ny": 2, "spacing": 1200, "edge": 160, "D": 300, "h": 900, "column": (400, 400),
                            "bar": 13}, ["edge"]),
        ("pile_capacity", {"D": 0.4, "length": 12, "layers": [{"soil": "dense", "h": 12.05, "gamma": 19}]}, ["layers_given"]),
        ("static_load_2002", {"storeys": [4000] * 3, "weights": [2000, 2000, 1500], "width": 12_000, "zone": 6, "importance": 1,
                              "R": 8.5, "Am": 0.1, "Ar": 0.05}, ["Am", "Ar"]),
    ],
)  # fmt: skip
def test_what_the_inputs_show_to_be_unsafe_fails(call, given, keys):
    assert failed(calculations()[call](**given)) == keys


def test_a_flood_never_lowers_the_water_behind_a_wall():
    wall = dict(bk.example("kp06-bendung-contoh-dinding").given) | {"water": 1.2, "flood_water": 0, "combination": 4}
    assert calculations()["retaining_wall"](**wall)["water"] == 1.2


SWAYING = {
    "Pu": 2500,
    "M1": 200,
    "M2": 420,
    "curvature": "double",
    "b": 450,
    "h": 450,
    "lu": 3400,
    "k": 1.5,
    "beta_d": 0,
}
WEB = NOW | {"bw": 300, "d": 540, "h": 600}


@pytest.mark.parametrize(
    ("call", "given", "instead"),
    [
        ("magnify_moment", SWAYING | {"fc": 30, "code": "2019"}, "magnify_sway"),
        ("design_stirrups", WEB | {"Vu": 100, "span": 2000}, "design_deep_beam"),
        ("stirrup_layout", WEB | {"wu": 20, "span": 6000, "point_loads": [(800, 90)]}, "design_deep_beam"),
        ("design_deep_beam", WEB | {"wu": 20, "span": 6000, "steel": "3D19", "bar": 10}, "stirrup_layout"),
        (
            "concrete_shear",
            {"bw": 300, "d": 540, "h": 600, "fc": 25, "Vu": 90, "Tu": 20, "code": "2019"},
            "design_torsion",
        ),
        ("two_way_depth", {"ln_long": 7000, "ln_short": 3000, "alpha_fm": 3, "fy": 420, "code": "2019"}, "design_slab"),
        (
            "beam_deflection",
            {"b": 300, "h": 600, "d": 540, "steel": 900, "fc": 25, "span": 2000, "dead": 9, "live": 9, "code": "2019"},
            "design_deep_beam",
        ),
        ("pile_settlement", {"P": 600, "D": 0.4, "layers": [(4, 90), (8, 4)], "Ep": 30_000}, "settlement"),
        ("taylor", {"c": 5, "phi": 32, "gamma": 18, "angle": 24, "H": 8, "dry": False}, "critical_circle"),
        ("buried_load", {"cover": 0.2, "live": 20}, "deck_load"),
        (
            "seismic_earth",
            {"H": 3, "gamma": 18, "phi": 30, "Kh": 0.1, "delta": 15, "side": "passive"},
            "passive_resistance",
        ),
        ("pile_lateral", {"D": 0.4, "length": 10, "gamma": 18, "N": 10, "phi": 30}, "broms_pile"),
    ],
)
def test_a_method_outside_its_range_fails_and_names_the_call_that_applies(call, given, instead):
    assert any(instead in check.fix for check in calculations()[call](**given).failures) and instead in calculations()


def test_a_column_with_k_over_one_is_slender_and_gets_no_braced_moment():
    sheet = bk.magnify_moment(**SWAYING, fc=30, code="2019")
    assert (sheet["slenderness"], sheet["slenderness_limit"]) == approx((37.8, 22), abs=0.05)
    assert failed(sheet) == ["braced"] and "Mc" not in sheet and sheet.plot()
