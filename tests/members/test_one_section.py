"""No call passes a section that `beam_strength` or `Column` fails. The calls are found by their arguments."""

import contextlib
import itertools
import math
import random

import pytest
from calculations import calculations, defaults, parameters
from pytest import approx

import betonkit as bk

# Mild values for whatever else a call demands. A new call that demands something else fails here until it is added.
MILD = {
    "span": 4000, "dead": 14, "live": 1, "wu": 10, "fyt": 400, "fyh": 400, "a": 1500, "Vu": 20, "Mu": 10, "Pu": 200, "P": 100,
    "legs": 4, "place": "tengah", "b_col": 900, "h_col": 900, "storey": 4000, "Mn_above": 5000, "Mn_below": 5000,
}  # fmt: skip
OWN = {"design_deep_beam": {"span": 1000, "bar": 10}, "joint": {"hf": 0}}


def takes(*names):
    return [name for name, call in calculations().items() if set(names) <= set(parameters(call))]


BEAM_CALLS = [name for name in takes("steel", "d") if name != "beam_strength"]
COLUMN_CALLS = [name for name in takes("column") if "B" not in parameters(calculations()[name])]
COLUMN_CALLS = [name for name in COLUMN_CALLS if parameters(calculations()[name])["column"].annotation is bk.Column]
CAGE_CALLS = takes("bars", "hoops", "b", "h")


def failed(sheet):
    return [check.key for check in sheet.failures]


def run(name, **given):
    """The call's result on whichever of these it takes, or None if it refuses them."""
    call, given = calculations()[name], MILD | OWN.get(name, {}) | given
    assert set(parameters(call)) - defaults(call) <= set(given)
    with contextlib.suppress(bk.InputError):
        return call(**{key: value for key, value in given.items() if key in parameters(call)})
    return None


def some_beam(draw):
    h, size = draw.randrange(350, 750, 50), draw.choice([16, 19, 22, 25])
    return {
        "b": draw.choice([120, 200, 300, 350, 400, 400]), "h": h, "d": h - draw.choice([40, 55, 65, 65, 65, 90]),
        "steel": f"{draw.choice([2, 3, 3, 4, 4, 7, 14])}{draw.choice('DDDDDDDP')}{size}",
        "fc": draw.choice([15, 25, 30, 30, 35]), "fy": draw.choice([400, 400, 400, 420, 600]), "code": draw.choice(["2002", "2019"]),
    }  # fmt: skip


def test_the_calls_are_found():
    assert {"beam_deflection", "special_beam", "design_deep_beam", "concrete_shear", "joint"} <= set(BEAM_CALLS)
    assert {"design_ties", "detail_column"} <= set(COLUMN_CALLS)
    assert {"check_seismic_hoops", "confined_concrete"} <= set(CAGE_CALLS)


@pytest.mark.parametrize("name", BEAM_CALLS)
def test_no_call_passes_a_beam_that_beam_strength_fails(name):
    draw, passed, caught = random.Random(name), 0, 0
    taken = parameters(calculations()[name])
    for _ in range(250):
        beam = some_beam(draw)
        if "fy" not in taken:
            beam["fy"] = {"2002": (400, 240), "2019": (420, 280)}[beam["code"]]["P" in beam["steel"]]
        web = {"bw": beam["b"]} if "b" not in taken else {}
        top = {"top_steel": beam["steel"], "d_prime": beam["h"] - beam["d"]}
        sheet = run(name, **beam, **web, **top)
        known = {key: value for key, value in beam.items() if key != "h" or "h" in taken}
        own = bk.beam_strength(**known, **(top if "top_steel" in taken else {}))
        if sheet is not None:
            assert own.ok or not sheet.ok, (beam, failed(own))
            passed, caught = passed + sheet.ok, caught + (not own.ok)
    assert passed >= 10 and caught >= 50


def some_column(draw):
    side = draw.choice([300, 400, 500, 500])
    cover, size = draw.choice([25, 40, 40, 40]), draw.choice([13, 19, 22, 25, 32])
    return {
        "b": side, "h": side, "bars": f"{draw.choice([8, 12, 12, 24])}{draw.choice('DDDDDDDP')}{size}", "edge": cover + 13 + size / 2,
        "fc": draw.choice([15, 25, 25, 30]), "fy": 420, "code": "2019",
    }, cover  # fmt: skip


def test_no_call_passes_a_column_that_column_fails():
    draw, passed, caught = random.Random(26), set(), 0
    for _ in range(50):
        given, cover = some_column(draw)
        column = bk.Column(**given)
        sheets = {name: run(name, column=column, legs=2) for name in COLUMN_CALLS}
        sheets |= {name: run(name, **given, cover=cover, hoops="3D13-60") for name in CAGE_CALLS}
        sheets |= {"balanced": column.balanced(), "bending": column.bending(), "check": column.check(Pu=200)}
        sheets |= {"at c": column.at(c=200), "at e": column.at(e=100), "at e, ey": column.at(e=100, ey=50)}
        sheets["moment_curvature"] = run("moment_curvature", column=sheets["confined_concrete"], fy=420)
        ok = {name for name, sheet in sheets.items() if sheet is not None and sheet.ok}
        assert column.axial().ok or not ok, (given, ok)
        passed, caught = passed | ok, caught + (not column.axial().ok)
    assert passed == set(sheets) and caught > 15


NOW = {"fc": 30, "fy": 420, "code": "2019"}
FRAME = NOW | {"fyt": 420}


def test_a_frames_beam_must_fit_its_bars_and_have_deformed_hoops():
    narrow = FRAME | {"b": 200, "h": 500, "d": 439, "top_steel": "3D22", "steel": "3D22", "span": 6000, "wu": 20}
    assert "cover_bottom1" in failed(bk.special_beam(**narrow))
    assert bk.special_beam(**narrow | {"b": 250}).ok
    assert failed(bk.special_beam(**narrow | {"b": 250, "fyt": 280}, stirrup="P10")) == ["plain_hoop"]


def test_six_bars_in_one_layer_need_four_legs_and_in_two_layers_only_two():
    beam = FRAME | {"b": 400, "h": 600, "d": 539, "top_steel": "6D22", "steel": "3D22", "span": 5500, "wu": 32}
    assert [failed(bk.special_beam(**beam, legs=legs)) for legs in (2, 3, 4)] == [["held_top"], ["held_top"], []]
    layered = bk.special_beam(**beam | {"d": 515})
    assert layered.ok and "3 batang di lapis terluar" in layered.warnings[0]


def test_a_deflection_counts_only_the_effective_flange():
    tee = {"bw": 250, "hf": 100, "h": 450, "d": 390, "steel": "3D22", "fc": 25, "span": 7000, "dead": 12.5, "live": 8}
    sheet = bk.beam_deflection(b=4000, **tee, code="2019")
    assert (sheet["b"], sheet["delta_LT"]) == approx((1850, 32.2), abs=0.05) and "long_term" in failed(sheet)
    assert bk.beam_deflection(b=4000, **tee, code="2002")["b"] == 1750


def test_bars_that_no_arrangement_can_hold_fail():
    assert failed(bk.beam_strength(b=120, d=740, steel="2D25", Mu=170, **NOW)) == ["fit1"]
    assert failed(bk.beam_strength(b=120, d=740, steel=982, Mu=170, **NOW)) == ["fit_area1"]
    assert [bk.beam_strength(b=200, d=900, steel=f"{n}D22", **NOW).ok for n in (6, 7)] == [True, False]
    assert bk.beam_strength(b=200, layers=[(900, "4D22"), (800, "3D22")], **NOW).ok
    assert failed(bk.beam_strength(b=300, h=500, layers=[(439, "4D19"), (435, "4D19")], **NOW)) == ["cover_bottom2"]
    assert bk.beam_strength(b=1200, bw=200, hf=120, d=900, steel="7D22", moment="negative", **NOW).ok


def can_be_built(width, below, count, bar):
    """By trying every way of sharing the bars among three rows, 25 mm apart."""
    for rows in itertools.product(range(count + 1), repeat=3):
        fits = all(100 + n * bar + (n - 1) * max(bar, 25) <= width for n in rows if n)
        centroid = 50 + bar / 2 + (rows[1] + 2 * rows[2]) * (bar + 25) / count
        if sum(rows) == count and fits and centroid <= below + 1e-9:
            return True
    return False


def test_bars_given_by_their_centroid_pass_just_when_some_arrangement_exists():
    draw, verdicts = random.Random(3), set()
    for _ in range(300):
        width, below = draw.randrange(110, 400, 10), draw.randrange(55, 125)
        count, bar = draw.randint(2, 11), draw.choice([13, 19, 25, 32])
        sheet = bk.beam_strength(b=width, h=1200, d=1200 - below, steel=f"{count}D{bar}", **NOW | {"code": "2002"})
        placed = not any(key.startswith(("fit", "cover")) for key in failed(sheet))
        assert placed == can_be_built(width, below, count, bar), (width, below, count, bar)
        verdicts.add(placed)
    assert verdicts == {True, False}


def test_a_columns_crowded_layers_pass_only_if_they_can_be_stacked():
    def crowded(count):
        return bk.Column(b=300, h=900, layers=[(200, f"{count}D19"), (700, f"{count}D19")], **NOW).axial()

    assert [failed(crowded(count)) for count in (12, 13)] == [[], ["bar_gap"]]


def test_a_square_column_earns_a_spirals_factors_only_with_its_bars_in_a_ring():
    square = NOW | {"b": 500, "h": 500, "spiral": True}
    assert failed(bk.Column(**square, bars="8D25", edge=63).axial()) == ["spiral"]
    ring = [(250 - 187 * math.cos(math.tau * i / 8), "1D25" if i in (0, 4) else "2D25") for i in range(5)]
    assert bk.Column(**square, layers=ring).axial().ok


def test_an_area_of_steel_needs_room_behind_its_cover():
    assert failed(bk.beam_strength(b=250, h=600, d=549, steel=2500, **NOW | {"fc": 35})) == ["cover_bottom1"]
    assert failed(bk.Column(b=300, h=1000, layers=[(55, 10_000), (945, 10_000)], **NOW).axial()) == ["cover"]


def test_mixed_bars_may_have_the_thin_ones_outermost():
    assert bk.beam_strength(b=200, h=800, d=721, steel="3D16+2D19", fc=35, fy=400, code="2002").ok


def test_two_bars_under_a_deep_cover_let_cracks_widen():
    assert failed(bk.beam_strength(b=300, h=600, d=480, steel="2D25", **NOW)) == ["crack"]
