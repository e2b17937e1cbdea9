"""Slender columns against figures worked by hand, and against elastic theory."""

import itertools
import math
import random

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.members.column.slender_frame import effective_length, joint_restraint
from betonkit.members.column.slender_shape import bending, buckled
from betonkit.members.column.sway import magnify_sway

# Ec Ig = 23 500 MPa × 1.6e9 mm4, so EI = 10 026.7 kNm2 and Pc = 2748.87 kN
MEMBER = {"b": 300, "h": 400, "lu": 6000, "k": 1, "fc": 25, "beta_d": 0.5, "code": "2002"}
BRACED = MEMBER | {"Pu": 1000, "M1": 50, "M2": 100}
SWAY = MEMBER | {"Pu": 400, "Ms": 100, "Mns": 30}


def holds(sheet, **expected):
    assert {key: sheet[key] for key in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("code", "delta", "ok"), [("1991", 1.81682, True), ("2002", 1.55354, True), ("2019", 1.55354, False)]
)
def test_single_curvature(code, delta, ok):
    sheet = bk.magnify_moment(**BRACED | {"code": code})
    holds(sheet, slenderness=50, slenderness_limit=28, Pc=2748.87, Cm=0.8, delta=delta, Mc=100 * delta, M2_min=27)
    assert sheet.ok == ok


@pytest.mark.parametrize(("code", "limit", "Cm"), [("1991", 46, 0.4), ("2002", 40, 0.4), ("2019", 40, 0.2)])
def test_double_curvature(code, limit, Cm):
    sheet = bk.magnify_moment(**BRACED | {"code": code, "M1": 100}, curvature="double")
    holds(sheet, slenderness_limit=limit, Cm=Cm, delta=1, Mc=100)


def test_least_moment_transverse_load_and_a_given_buckling_load():
    holds(bk.magnify_moment(**BRACED | {"M1": 0, "M2": 0}), Cm=1, Mc=27 * 1.94192)
    holds(bk.magnify_moment(**BRACED, transverse=True), Cm=1, Mc=194.192)
    holds(bk.magnify_moment(**BRACED, Pc=4000), delta=1.2)
    holds(bk.magnify_moment(**BRACED, Ise=5e7), EI=(7520 + 10_000) / 1.5)


def test_a_short_column_keeps_its_moment():
    holds(bk.magnify_moment(**BRACED | {"lu": 2640, "M1": 10, "M2": 10}), slenderness=22, delta=1, Mc=10)
    assert bk.magnify_moment(**BRACED | {"lu": 2650, "M1": 100})["delta"] > 1


def test_an_unstable_column_has_no_moment():
    sheet = bk.magnify_moment(**BRACED | {"Pu": 2062})
    assert [check.key for check in sheet.failures] == ["stability"]
    assert not {"delta", "Mc"} & set(sheet)
    assert bk.magnify_moment(**BRACED | {"Pu": 2061})["delta"] > 100


def test_limits_on_slenderness_and_on_the_magnifier():
    assert [bk.magnify_moment(**BRACED | {"Pu": 50, "lu": lu}).ok for lu in (9000, 9010)] == [True, False]  # across b
    assert [bk.magnify_moment(**BRACED | {"Pu": 50, "b": 400, "lu": lu}).ok for lu in (12000, 12010)] == [True, False]
    assert [bk.magnify_moment(**BRACED | {"Pu": Pu, "code": "2019"}, lu_b=1900).ok for Pu in (883, 884)] == [
        True,
        False,
    ]
    assert [magnify_sway(**SWAY, sum_Pu=load, sum_Pc=1e4, beta_axial=0.5).ok for load in (4500, 4510)] == [True, False]
    assert [magnify_sway(**SWAY, sum_Pu=load, sum_Pc=1e4).ok for load in (4210, 4220)] == [True, False]  # × 1.5 / 1.6
    assert [magnify_sway(**SWAY | {"code": "2019"}, sum_Pu=x, sum_Pc=1e4, lu_b=3000).ok for x in (2560, 2570)] == [
        True,
        False,
    ]


@pytest.mark.parametrize("code", ["1991", "2002", "2019"])
def test_sway(code):
    sway, factor = SWAY | {"code": code}, 0.65 if code == "1991" else 0.75
    end = "Mc" if code == "2002" else "Mc_end"
    holds(magnify_sway(**sway), slenderness_limit=22, **{end: 30 + 100 / (1 - 400 / (factor * 2748.87))})
    holds(magnify_sway(**sway | {"Mns": -200}, sum_Pu=200 * factor, sum_Pc=1000), delta=1.25, **{end: 75})
    holds(magnify_sway(**sway | {"lu": 2640}), delta=1, Mc=130)
    assert "Mc" not in magnify_sway(**sway, sum_Pu=1000 * factor, sum_Pc=1000)


def test_under_2002_only_a_heavily_loaded_sway_column_is_magnified_along_its_length():
    assert ["Mc_end" in magnify_sway(**SWAY | {"Pu": Pu}) for Pu in (1469, 1471)] == [False, True]


def test_joint_restraint():
    holds(joint_restraint(columns=[(400, 400, 4000), (400, 400, 2000)], beams=[(200, 400, 4000)]), psi=12)


@pytest.mark.parametrize(
    ("top", "bottom", "sway", "k"),
    [
        (1, 2, False, 0.85),
        (1, "pinned", False, 0.9),
        ("fixed", "fixed", False, 0.7),
        ("pinned", "pinned", False, 1),
        (2, 0, True, 0.95 * math.sqrt(2)),
        (2, 2, True, 0.9 * math.sqrt(3)),
        ("free", "fixed", True, 2),
        (2, "pinned", True, 2.6),
    ],
)
def test_effective_length(top, bottom, sway, k):
    sheet = effective_length(top=top, bottom=bottom, sway=sway)
    holds(sheet, k=k)
    assert picture_of(sheet).faults() == []


@pytest.mark.parametrize("sway", [False, True])
def test_the_formulas_for_k_never_fall_far_below_the_charts(sway):
    for top, bottom in itertools.combinations_with_replacement([0, 0.3, 1, 2, 4, 10, 50], 2):
        assert effective_length(top=top, bottom=bottom, sway=sway)["k"] >= 0.97 * buckled(top, bottom, sway)[1]


def test_a_pinned_end_counts_as_ten_and_a_mechanism_has_no_k():
    holds(effective_length(top="pinned", bottom=1, sway=False), psi_A=10)
    sheet = effective_length(top="free", bottom="pinned", sway=True)
    assert not sheet.ok
    assert "k" not in sheet


def test_buckled_shapes_give_eulers_cases():
    cases = [
        ("pinned", "pinned", False),
        ("fixed", "fixed", False),
        ("pinned", "fixed", False),
        ("free", "fixed", True),
    ]
    assert [buckled(*case)[1] for case in cases] == pytest.approx([1, 0.5, 0.6992, 2], rel=1e-3)


def test_the_magnifier_follows_the_secant_formula():
    sheet = bk.magnify_moment(**BRACED | {"Pu": 400, "M1": 100})
    secant = 100 / math.cos(math.pi / 2 * math.sqrt(400 / 2061.65))
    assert bending(sheet).second.max() == pytest.approx(secant, rel=1e-4)
    assert sheet["Mc"] == pytest.approx(secant, rel=0.05)


@pytest.mark.parametrize(
    "change", [{"M1": 101}, {"M1": -50}, {"lu": 6}, {"beta_d": 60}, {"Pu": -1}, {"curvature": "S"}]
)
def test_nonsense_is_refused(change):
    with pytest.raises(bk.InputError):
        bk.magnify_moment(**BRACED | change)


def test_wide_sweep():
    draw = random.Random(3)

    def wide(low, high):
        return math.exp(draw.uniform(math.log(low), math.log(high)))

    for i in range(300):
        given = {"Pu": draw.choice([0, wide(1, 1e4)]), "b": wide(50, 2000), "h": wide(50, 2000), "lu": wide(300, 3e4)}
        given |= {"k": wide(1, 4), "fc": wide(10, 100), "beta_d": draw.random(), "code": draw.choice(["1991", "2019"])}
        M = draw.choice([0, wide(1, 1e3)])
        curvature = draw.choice(["single", "double"])
        for sheet in (
            bk.magnify_moment(**given, M1=M * draw.random(), M2=M, curvature=curvature),
            magnify_sway(**given, Ms=M),
        ):
            assert sheet["Mc"] >= M if "Mc" in sheet else not sheet.ok
            if i % 10 == 0:
                assert_working_adds_up(sheet)
                assert picture_of(sheet).faults() == []
