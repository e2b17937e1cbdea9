"""A joint and a bar's ends against figures worked apart from the package."""

import math

import pytest
from pytest import approx

import betonkit as bk
from betonkit.lessons.detail_gempa.calc.joint import detailed_joint, joint

JOINT = {
    "place": "tengah", "b_col": 500, "h_col": 500, "storey": 4000, "b": 400, "h": 605, "d": 540, "top_steel": "4D22",
    "steel": "3D22", "Mn_above": 400, "Mn_below": 450, "fc": 25, "fy": 400, "code": "2019", "hf": 0,
}  # fmt: skip
BAR = 121 * math.pi


def moment(count, stress):
    return count * BAR * stress * (540 - count * BAR * stress / 17_000) / 1e6


@pytest.mark.parametrize(
    ("place", "counts", "gamma"), [("tengah", (4, 3), 1.7), ("tepi", (4,), 1.2), ("sudut", (4,), 1)]
)
def test_each_place(place, counts, gamma):
    sheet = joint(**JOINT | {"place": place})
    Vj = sum(n * BAR * 0.5 - moment(n, 500) / 4 for n in counts)
    assert [sheet[key] for key in ("sum_Mnb", "Vj", "phiVn")] == approx(
        [sum(moment(n, 400) for n in counts), Vj, 1062.5 * gamma]
    )
    assert sheet.ok and sheet.get("ldh") == (None if place == "tengah" else approx(400 * 22 / 27))


def test_a_narrow_beam_neither_confines_nor_uses_the_whole_column():
    assert joint(**JOINT | {"b": 300, "b_col": 900})["phiVn"] == approx(0.85 * 5 * 800 * 500 / 1e3)


@pytest.mark.parametrize(
    ("change", "failure"),
    [
        ({"Mn_above": 180}, "strong_column"),
        ({"b": 350}, "joint"),
        ({"h_col": 430}, "through"),
        ({"place": "tepi", "h_col": 370}, "hook"),
    ],
)
def test_each_way_of_failing(change, failure):
    assert [check.key for check in joint(**JOINT | change).failures] == [failure]


def test_the_examples_columns_are_read_at_their_own_loads():
    sheet = bk.example("detail-contoh-join").sheet
    diagram = bk.Column(b=500, h=500, bars="12D22", edge=64, fc=30, fy=420, code="2019").diagram(points=3000)
    assert sheet["Mn_above"] == approx(diagram.Mn[abs(diagram.Pn - 900).argmin()], rel=0.002) and sheet.ok


def test_a_bars_ends():
    sheet, ld = bk.example("detail-contoh-ujung").sheet, 420 * 1.3 * 22 / (1.1 * math.sqrt(30) * 38 / 22)
    assert [sheet[key] for key in ("ld", "lap", "ldh")] == approx([ld, 1.3 * ld, 0.24 * 420 * 22 / math.sqrt(30)])


EXAMPLE = dict(bk.example("detail-contoh-join").given) | {"code": "2019"}


def failed(sheet):
    return [check.key for check in sheet.failures]


def test_the_slabs_bars_strengthen_the_beam_and_can_fail_the_column():
    sheet = detailed_joint(**EXAMPLE)
    assert [sheet[key] for key in ("be", "As_slab", "sum_Mnb")] == approx([1775, 540, 677], abs=0.5)
    small = detailed_joint(**EXAMPLE | {"b_col": 450, "h_col": 450, "bars": "12D19"})
    assert [small["sum_Mnc"], small["sum_Mnc_min"]] == approx([769, 812], abs=1) and "strong_column" in failed(small)
    assert "strong_column" not in failed(
        detailed_joint(**EXAMPLE | {"b_col": 450, "h_col": 450, "bars": "12D19", "hf": 0})
    )
    assert detailed_joint(**EXAMPLE | {"place": "sudut"})["be"] == approx(400 + 5500 / 12)


def test_the_column_must_carry_the_shear_of_its_own_hinges():
    sheet = detailed_joint(**EXAMPLE)
    peak = bk.Column(b=500, h=500, bars="12D22", edge=64, fc=30, fy=525, code="2019").diagram(points=3000).Mn.max()
    assert sheet["Ve_col"] == approx(2 * peak / 3.2, rel=0.002)
    assert sheet["phiVn_col"] == approx(0.75 * (0.17 + 0.66) * math.sqrt(30) * 500 * 436 / 1e3)
    assert detailed_joint(**EXAMPLE | {"Pu_above": 374})["Vc_col"] == 0
    assert failed(detailed_joint(**EXAMPLE | {"storey": 2300})) == ["column_shear"]


def test_the_slabs_bars_pull_on_the_joint_too():
    assert detailed_joint(**EXAMPLE)["T"] == approx((7 * BAR + 540) * 0.525, rel=1e-4)


def test_the_greatest_load_counts_where_it_weakens_the_column():
    heavy = detailed_joint(**EXAMPLE | {"Pu_above": 2500, "Pu_below": 2600, "Pu_max": 4300})
    assert (
        heavy["Mn_above"]
        == heavy["Mn_below"]
        < detailed_joint(**EXAMPLE | {"Pu_above": 2500, "Pu_max": 2500})["Mn_above"]
    )


def test_a_joint_keeps_the_limits_on_its_beams_span_and_its_columns_sides():
    assert failed(joint(**JOINT, span=1500)) == ["beam_span"]
    assert {"side", "side_ratio"} <= set(failed(joint(**JOINT | {"b": 280, "b_col": 280, "h_col": 900})))
    assert "joint_length" in failed(joint(**JOINT | {"h": 1100, "d": 1035}))
