"""What a footing's verdict covers, at values worked by hand; and that the calls agree with each other."""

import math
import random

import numpy as np
import pytest
from calculator import assert_working_adds_up

from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.working.render import scope
from betonkit.members import unchecked
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.bars import design_footing
from betonkit.members.footing.combined import combined_footing, size_combined
from betonkit.members.footing.pad import check_footing
from betonkit.members.footing.pressure import size_footing, soil_pressure
from betonkit.members.footing.strip import strip_footing, wall_footing

EDITIONS = ["1991", "2002", "2019"]
GRADES = {"fc": 25, "fy": 420, "code": "2019"}
PAD = GRADES | {"Pu": 600, "B": 2000, "L": 3000, "column": (300, 500)}
WALL = GRADES | {"wu": 200, "B": 1600, "h": 300, "wall": 400, "masonry": False}
STRIP = GRADES | {"B": 1500, "L": 8000, "h": 300, "sloof": 400, "columns": [(1000, 600), (7000, 600)]}
COMBINED = GRADES | {"B": 2000, "L": 5200, "h": 600, "column": (400, 400), "columns": [(200, 520), (4200, 780)]}
DESIGNS = [
    (design_footing, PAD | {"h": 500}),
    (wall_footing, WALL),
    (strip_footing, STRIP),
    (combined_footing, COMBINED),
]


def holds(sheet, **expected):
    assert {key: sheet[key] for key in expected} == pytest.approx(expected, rel=5e-4)


def failed(sheet):
    return [check.key for check in sheet.failures]


def drawn(sheet):
    assert_working_adds_up(sheet)
    assert picture_of(sheet).faults() == []


def test_a_base_is_sized_against_overturning():
    """60 kN times L/2 must be 1.5 times 60 kNm."""
    sheet = size_footing(P=60, M=60, allowable=250)
    holds(sheet, B=3000, L=3000, SF_overturning=1.5)
    assert sheet.ok and "guling" in sheet.steps["side_req"].why
    short = soil_pressure(P=60, M=60, B=2150, L=2150)
    holds(short, SF_overturning=1.075)
    assert failed(short) == failed(size_footing(P=60, M=60, allowable=250, B=2150, L=2150)) == ["stability"]
    assert failed(size_footing(P=60, M=60, allowable=250, L=2950)) == ["plan"]
    holds(size_footing(P=60, M=60, allowable=250, L=2000, q0=10), side_req=1500)  # 30 kN of backfill is wanting
    assert "guling" not in size_footing(P=600, M=100, allowable=150).steps["side_req"].why


def test_a_footing_that_nearly_overturns_under_factored_loads_fails():
    given = PAD | {"Pu": 100, "Mu": 110}
    tipping = STRIP | {"columns": [(1000, 50, 150), (7000, 50, 150)]}
    for sheet in (check_footing(**given, d=400), design_footing(**given, h=500), strip_footing(**tipping)):
        assert failed(sheet) == ["stability"] and unchecked.OVERTURNING in sheet.unchecked
    assert [check_footing(**given | {"Mu": Mu}, d=400).ok for Mu in (100, 101)] == [True, False]


@pytest.mark.parametrize(("code", "phi"), [("1991", 0.7), ("2002", 0.65), ("2019", 0.65)])
def test_bearing_in_every_footing(code, phi):
    grades = {"fc": 20, "code": code}
    pad = PAD | grades | {"Pu": 2000, "B": 2500, "L": 2500, "column": (250, 250)}
    for sheet in (check_footing(**pad, d=650), design_footing(**pad, h=750)):
        holds(sheet, phiBn=phi * 17 * 62.5 * 2)
        assert "bearing" in failed(sheet)
    wall = wall_footing(**WALL | grades | {"wu": 1300, "wall": 100, "h": 900})
    strip = strip_footing(**STRIP | grades | {"columns": [(1000, 5200), (7000, 5200)], "sloof": 100, "h": 900})
    for sheet in (wall, strip):
        holds(sheet, phiBn=phi * 1700)
        assert sheet.checks["bearing"].left.value == pytest.approx(1300) and "bearing" in failed(sheet)
    both = combined_footing(**COMBINED | grades | {"column": (250, 250), "columns": [(125, 800), (4200, 1200)]})
    holds(both, phiBn_1=phi * 1062.5, phiBn_2=phi * 2125)  # nothing confines the column at the end
    assert "bearing_1" in failed(both) and "bearing_2" not in failed(both)


def test_shear_under_masonry():
    """312.5 kPa on 700 mm less d in 2019, and on 600 mm less d before it."""
    wall = WALL | {"wu": 500, "fc": 20, "masonry": True}
    sheet = wall_footing(**wall)
    holds(sheet, Vu=150.47, phiVc=124.59)
    assert failed(sheet) == ["oneway"]
    holds(wall_footing(**wall | {"code": "2002"}), Vu=119.22)


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("call", "given"), DESIGNS)
def test_thin_cover_and_steel_as_weak_as_plain_bars_fail(call, given, code):
    given = given | {"code": code}
    assert call(**given).ok and not call(**given).warnings
    assert failed(call(**given, cover=74)) == ["cover"]
    assert failed(call(**given | {"fy": 240})) == ["deformed"]
    assert call(**given | {"fy": 240, "bar": "D16"}).ok


def test_a_bar_too_near_the_face_or_its_neighbour_fails():
    assert failed(development_length(bar=16, cover=19, **GRADES)) == ["cover"]
    assert failed(development_length(bar=16, spacing=40, **GRADES)) == ["gap"]
    assert development_length(bar=16, cover=20, spacing=45, **GRADES).ok
    assert development_length(bar=12, spacing=100, **GRADES | {"fy": 240}).warnings


def test_a_top_face_in_tension_is_carried_by_concrete_or_gets_bars():
    """The whole light overhang, 1250 mm, is off the soil. Concrete alone carries 1.1458 MPa on 1000 d2/6."""
    light = design_footing(**PAD | {"Pu": 300}, Mu=420, q0=20, h=500)
    holds(light, mu_top=15.625, phiMn_plain=31.946)
    assert light.ok and "top_face" in light.checks and not light.top_bars
    given = PAD | {"Pu": 300, "Mu": 600, "q0": 50}
    heavy, checked = design_footing(**given, h=500), check_footing(**given, d=409)
    for sheet in (heavy, checked):
        holds(sheet, mu_top=39.0625, As_strength_top=254.23)
        assert sheet.ok and any("tulangan atas" in text for text in sheet.warnings)
    assert [(x.along, str(x)) for x in heavy.top_bars] == [("L", "D16-220"), ("B", "D16-220")]
    holds(heavy, ld_top=1.3 * 390.98)
    drawn(heavy)


def test_a_lifted_strip_gets_top_bars():
    sheet = strip_footing(**STRIP | {"B": 2400, "columns": [(1000, 100, 1000), (7000, 100, 1000)]}, q0=40)
    holds(sheet, mu_top=20, s_top=245)
    assert sheet.ok
    drawn(sheet)


def test_two_way_bars_are_at_most_twice_the_thickness_apart():
    thin = {"h": 200, "bar": 25, "cover": 20}
    holds(design_footing(**PAD | {"Pu": 50}, **thin), s_L=400, s_centre=400, s_edge=400)
    holds(combined_footing(**COMBINED | thin | {"columns": [(200, 20), (4200, 30)]}), s_top=400, s_1=400)


def test_bars_that_are_too_much_steel_or_do_not_fit_fail():
    """D40-450 is 2793 mm2 a metre; 0.85 x 17 x 0.85 x 0.375 x 155 000 / 420 is 1700."""
    assert "ductile" in failed(wall_footing(**WALL | {"wu": 20, "B": 5000, "h": 250, "fc": 17}, bar=40))
    assert "mats" in failed(combined_footing(**COMBINED, cover=270))


def test_the_lower_layer_does_not_pass_what_the_mean_depth_fails():
    """One-way shear along L allows 1915 kN at d = 417 and 1860 kN at 409."""
    given = PAD | {"Pu": 1900, "column": (600, 500)}
    assert failed(check_footing(**given, d=409)) == ["oneway_L"]
    assert failed(design_footing(**given, h=500)) == ["mean_oneway_L"]


def test_every_verdict_names_what_it_leaves_out():
    sheets = [call(**given) for call, given in DESIGNS] + [
        check_footing(**PAD, d=400, Mu=100),
        check_footing(**PAD, d=400, Mu=1000),
        design_footing(**PAD, h=500, Mu=1000),
        soil_pressure(P=100, B=1000, L=1000),
        size_footing(P=100, allowable=30, q0=30),
        size_combined(P1=600, P2=400, x1=200, spacing=4000, allowable=130),
    ]
    for sheet in sheets:
        assert {unchecked.SETTLEMENT, unchecked.SLIDING, unchecked.OTHER_AXIS} <= set(sheet.unchecked)
        assert (unchecked.SOIL in sheet.unchecked) == ("plan" not in sheet.checks)
        assert len(scope(sheet.unchecked)) < 170
    assert unchecked.SEISMIC in development_length(bar=16, kind="hook", **GRADES).unchecked


def test_sizing_and_checking_a_base_agree():
    draw = random.Random(7)
    for _ in range(100):
        given = {"P": draw.uniform(20, 900), "M": draw.uniform(0, 600), "q0": draw.choice([0, 25]), "allowable": 250}
        fixed = draw.choice([{}, {"B": 2000}, {"L": 3000}])
        sheet = size_footing(**given, **fixed)
        if "plan" not in sheet.checks:
            B, L = sheet["B"], sheet["L"]
            assert sheet.ok and soil_pressure(**given, B=B, L=L).ok
            assert (given["P"] + given["q0"] * B * L / 1e6) * L / 2e3 >= 1.5 * given["M"] * (1 - 1e-9)
            if min(B, L) > 200:
                assert not soil_pressure(**given, **{"B": B - 50, "L": L - 50} | fixed).ok


def test_design_and_check_agree_and_what_passes_can_be_built():
    draw, passed, topped = random.Random(6), 0, 0
    for _ in range(300):
        B = draw.randrange(1200, 4000, 50)
        D = draw.choice([13, 16, 22])
        h = draw.randrange(250, 900, 25)
        L = draw.choice([B, draw.randrange(1200, 4500, 50)])
        Pu = draw.uniform(50, 1800)
        q0 = draw.choice([0, 30, 70])
        given = {"Pu": Pu, "B": B, "L": L, "q0": q0, "column": (draw.randrange(200, 600), draw.randrange(200, 600))}
        given |= {"Mu": draw.choice([0, draw.uniform(0, 0.45)]) * (Pu + q0 * B * L / 1e6) * L / 1e3}
        given |= {"fc": draw.choice([20, 30]), "fy": draw.choice([280, 420]), "code": draw.choice(EDITIONS)}
        design = design_footing(**given, h=h, bar=D)
        check = check_footing(**given, d=design["d"])
        assert check.ok or not design.ok
        assert ("As_strength_top" in check) == ("As_strength_top" in design)
        if check_footing(**given, d=design["d"] - D / 2).ok:  # at the upper layer, so only the bars can still fail
            assert all(key.startswith(("gap", "anchorage", "ductile", "mats")) for key in failed(design))
        if not design.ok:
            continue
        passed, topped = passed + 1, topped + bool(design.top_bars)
        assert bool(design.top_bars) == ("As_strength_top" in design)
        for mat in filter(None, (design.bars, design.top_bars)):
            for along, across in ("LB", "BL"):
                at = np.sort(np.concatenate([x.offsets for x in mat if x.along == along]))
                assert D + 25 <= np.diff(at).min() and np.diff(at).max() <= min(2 * h, 450) + 1e-6
                assert np.abs(at).max() + D / 2 + 75 <= design[across] / 2 + 1e-6
            assert all(x.length + 150 <= design[x.along] for x in mat)
        if design.top_bars:
            As = design.top_bars[0].count * math.pi * D**2 / 4
            arm = h - 75 - D / 2 - As * given["fy"] / (1.7 * given["fc"] * B)
            assert design["phi"] * As * given["fy"] * arm / 1e3 >= design["mu_top"] * B and h >= 150 + 4 * D
    assert passed > 100 and topped > 3
