"""What a call leaves out is never taken in the member's favour."""

import tomllib
from pathlib import Path

import pytest
from calculations import calculations, defaults
from pytest import approx

import betonkit as bk
from betonkit.lessons.bendung_dinding_penahan import every_combination

REASONS = tomllib.loads((Path(__file__).parent / "defaults.toml").read_text(encoding="utf-8"))
NOW = {"fc": 25, "fy": 420, "code": "2019"}
JOINT = dict(bk.example("detail-contoh-join").given) | {"code": "2019"}
BARE_JOINT = {key: x for key, x in JOINT.items() if not key.startswith("Pu") and key not in ("bars", "hoops")}
SLOPE = {"H": 6, "run": 1.5, "gamma": 18, "phi": 22}
CLAY = {"D": 0.4, "length": 12, "kind": "driven", "layers": [{"soil": "clay", "h": 20, "gamma": 18, "cu": 200}]}
POUR = {"b": 400, "h": 400, "height": 4000, "temperature": 30, "board": 20, "clamp": (50, 70)}
# For each call: its other inputs; the input that is swept through pass and fail; the usual values of what may go unsaid.
CASES = {
    "development_length": (
        NOW | {"bar": 16}, ("available", range(300, 1400, 50)), {"cover": [20, 40], "spacing": [42, 150], "top": [False, True]},
    ),
    "two_way_depth": (
        {"ln_long": 6000, "ln_short": 5000, "alpha_fm": 1.2, "fy": 420, "code": "2019"}, ("h", range(140, 200, 3)),
        {"free_edge": [False, True]},
    ),
    "beam_deflection": (
        {"b": 300, "h": 500, "d": 439, "steel": "4D22", "fc": 25, "dead": 10, "live": 10, "code": "2019"},
        ("span", range(6000, 8000, 100)), {"sustained": [0, 0.3], "fy": [420]},
    ),
    "flange_width": ({"bw": 300, "code": "2019"}, ("hf", [120]), {"span": [6000], "spacing": [3000]}),
    "shear_strength": (NOW | {"bw": 300, "d": 440}, ("Vu", [100]), {"stirrups": ["D10-200"]}),
    "magnify_moment": (
        {"M1": 0, "M2": 0, "b": 400, "h": 400, "lu": 4000, "k": 1, "beta_d": 0.6, "fc": 25, "code": "2019", "transverse": True},
        ("Pu", [500]), {"M_span": [40]},
    ),
    "joint": (
        BARE_JOINT | {"Mn_above": 450}, ("Mn_below", range(200, 700, 25)), {"hf": [0, 150], "slab_steel": ["D10-150", "D8-200"]},
    ),
    "detailed_joint": (JOINT, ("hoops", ["4D13-100", "4D16-80"]), {"Pu_max": [1900, 3500]}),
    "check_seismic_hoops": (
        {"b": 500, "h": 500, "bars": "12D22", "fc": 25, "fyh": 400, "code": "2019"},
        ("hoops", ["3D16-100", "4D13-100", "4D16-100"]), {"Pu": [500, 3900]},
    ),
    "one_way_floor": (
        NOW | {"span": 3600, "spans": 4, "bw": 300, "h": 150, "finish": 1.2, "spacings": (100, 250, 250)},
        ("live", range(4, 10)), {"end": ["unrestrained", "spandrel"]},
    ),
    "two_way_floor": (dict(bk.example("duaarah-contoh-panel").inputs), ("h", [140]), {"table": ["fixed"]}),
    "wall_footing": (NOW | {"B": 2000, "h": 300, "wall": 400}, ("wu", range(300, 600, 25)), {"masonry": [False, True]}),
    "taylor": ({"c": 12, "phi": 18, "gamma": 18, "angle": 45}, ("H", [3]), {"dry": [True]}),
    "culvert_slab": (NOW | {"span": 2400, "fill": 600}, ("h", [300]), {"trucks": [False]}),
    "column_form": (POUR, ("rate", [1, 3, 5, 8]), {"grade": ["A", "B"], "Cc": [1, 1.2]}),
    "slab_form": (
        {"thickness": 120, "s_joist": 400, "s_bearer": 700}, ("s_prop", range(400, 1500, 100)),
        {"grade": ["A", "B"], "prop_capacity": [5, 10]},
    ),
    "exit_gradient": ({"H": 3, "b": 20}, ("d", range(1, 9)), {"porosity": [0.35, 0.5], "S_min": [2, 4]}),
    "retaining_wall": (dict(bk.example("kp06-bendung-contoh-dinding").given), ("B", [2.1]), {"water": [0]}),
    "weir_stability": (
        dict(bk.example("kp06-bendung-contoh-utuh").given), ("t", [0.8, 0.9, 1.3]),
        {"silt": [0, 2], "tailwater": [0.8], "F_uplift": [1.1, 1.5]},
    ),
    "bearing_capacity": (
        {"method": "hansen", "shape": "square", "B": 2, "D": 1, "gamma": 18, "c": 5, "phi": 28}, ("V", range(400, 1600, 100)),
        {"submerged": [False, True]},
    ),
    "bishop": (SLOPE | {"xc": 4, "yc": 10}, ("c", [15]), {"water": [-4]}),
    "critical_circle": (SLOPE, ("c", [15]), {"water": [-4], "firm": [0, 6]}),
    "pile_capacity": (
        CLAY, ("P", range(200, 700, 50)),
        {"source": ["correlated", "laboratory"], "fc": [25, 50], "kind": ["bored", "driven"]},
    ),
    "soft_clay_pile": (
        {"D": 0.15, "length": 40, "cu": 40, "cu_tip": 40, "adhesion": 1}, ("P", range(100, 300, 25)), {"fc": [25, 50]},
    ),
    "pile_lateral": (
        {"D": 0.4, "length": 10, "gamma": 20, "N": 35, "phi": 36}, ("H", range(10, 70, 4)),
        {"source": ["correlated", "laboratory"]},
    ),
    "embankment_load": (
        {"gamma": 18, "soft": 5, "cu": 15, "D": 0.4}, ("H", [1, 2, 2.5, 3, 4]), {"source": ["correlated", "laboratory"]},
    ),
}  # fmt: skip
STEEL_PILES = {("pile_capacity", "fy"), ("pile_capacity", "area")}  # in the soil lesson's tests


def failed(sheet):
    return [check.key for check in sheet.failures]


def test_every_default_has_a_recorded_reason():
    listed = {name: sorted(" ".join(reasons.values()).split()) for name, reasons in REASONS.items()}
    found = {name: sorted(defaults(call)) for name, call in calculations().items() if defaults(call)}
    assert listed == found, "Enter each argument with a default in tests/members/defaults.toml."
    assert {kind for reasons in REASONS.values() for kind in reasons} == {
        "assumed",
        "worst",
        "absent",
        "chosen",
        "extra",
        "form",
    }


ASSUMED = [(call, name) for call, reasons in REASONS.items() for name in reasons.get("assumed", "").split()]


@pytest.mark.parametrize(("call", "name"), [pair for pair in ASSUMED if pair not in STEEL_PILES])
def test_what_passes_unsaid_passes_at_every_usual_value_and_the_sheet_says_what_it_took(call, name):
    assert call in CASES, "An argument that is `assumed` needs a row in CASES, above."
    given, (swept, values), usual = CASES[call]
    stated = given | {key: options[-1] for key, options in usual.items()}
    passes = 0
    for value in values:
        unsaid = calculations()[call](**{key: x for key, x in (stated | {swept: value}).items() if key != name})
        said = [calculations()[call](**stated | {swept: value, name: option}).ok for option in usual[name]]
        assert f"{name}_given" in failed(unsaid) or any(
            text.startswith(f"{name} tidak diisi") for text in unsaid.warnings
        )
        assert all(said) or not unsaid.ok
        passes += any(said)
    assert passes


def test_a_bar_whose_neighbours_are_unknown_lies_as_close_to_them_as_is_allowed():
    bar = NOW | {"bar": 22, "available": 800}
    unsaid = bk.development_length(**bar)
    in_a_web = bk.development_length(**bar, spacing=178 / 3, top=False)
    assert (unsaid["ld"], unsaid["ld_top"], in_a_web["ld"]) == approx((1572.8, 2044.6, 1245.8), abs=0.1)
    assert failed(unsaid) == failed(in_a_web) == ["anchorage"]
    assert bk.development_length(**bar, spacing=200, top=False).ok


def test_a_panel_on_light_beams_has_no_stiff_edge_beam():
    panel = {"ln_long": 6000, "ln_short": 5000, "alpha_fm": 0.5, "fy": 420, "h": 178, "code": "2019"}
    sheet = bk.two_way_depth(**panel)
    assert sheet["h_min"] == approx(192.1, abs=0.05) and failed(sheet) == ["depth"]
    assert bk.two_way_depth(**panel, free_edge=False).ok


def test_bars_that_yield_in_service_give_no_elastic_deflection():
    sheet = bk.beam_deflection(b=300, h=600, d=540, steel="3D16", fc=25, span=5000, dead=30, live=20, code="2019")
    assert sheet["fs"] == approx(518, abs=1) and {"steel_elastic", "strength"} <= set(failed(sheet))


def test_a_frames_beam_has_no_more_bars_at_midspan_than_it_was_given():
    beam = {"b": 350, "h": 600, "d": 540, "top_steel": "3D19", "steel": "3D19", "fc": 30, "fy": 420, "fyt": 420}
    beam |= {"span": 8000, "wu": 70, "code": "2019"}
    sheet = bk.special_beam(**beam)
    assert (sheet["M0"], sheet["phiMn_sum"] / 0.9) == approx((560, 372), abs=0.5) and failed(sheet) == ["gravity"]
    assert bk.special_beam(**beam, mid_steel="4D29").ok and bk.special_beam(**beam, mid_steel="6D25").ok
    heavy = beam | {"b": 400, "h": 700, "d": 610, "top_steel": "9D25", "steel": "5D25", "wu": 20}
    assert failed(bk.special_beam(**heavy, mid_steel="3D19", legs=5, stirrup=13)) == ["mid_share"]


def test_a_table_of_several_results_keeps_their_assumptions():
    assert "spacing tidak diisi" in repr(bk.compare_editions(bk.development_length, bar=22, fc=25, fy=400))
    wall = {key: x for key, x in bk.example("kp06-bendung-contoh-dinding").given.items() if key != "water"}
    assert "Isi water" in repr(every_combination(calculations()["retaining_wall"], **wall))


def test_the_pressure_of_blended_cement_stands_beside_that_of_plain_portland():
    pour = {"height": 4000, "rate": 2, "temperature": 30}
    assert bk.form_pressure(**pour)["p_blended"] == approx(1.2 * (7.2 + 785 * 2 / 47.8))
    assert "p_blended" not in bk.form_pressure(**pour, Cc=1.2)
