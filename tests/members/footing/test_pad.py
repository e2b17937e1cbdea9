"""Pad footings against figures worked by hand, and against a base cut into small cells."""

import math
import random

import numpy as np
import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.members.footing.bars import design_footing
from betonkit.members.footing.pressure import size_footing, soil_pressure

PAD = {"Pu": 1200, "B": 2000, "L": 3000, "d": 400, "column": (300, 500), "fc": 25, "fy": 400, "code": "2002"}
BUILT = {key: value for key, value in PAD.items() if key != "d"} | {"h": 500}


def holds(sheet, **expected):
    assert {key: sheet[key] for key in expected} == pytest.approx(expected, rel=2e-4, abs=1e-9)


def test_oblong_pad_under_an_oblong_column():
    sheet = bk.check_footing(**PAD)
    holds(sheet, q_max=200, q_min=200, Vu_L=340, phiVc_L=500, Vu_B=270, phiVc_B=750, Vu_oneway=340, phiVc_oneway=500)
    holds(sheet, bo=3200, Vu_punch=1074, phiVc_punch=1600, Mu_L=312.5, Mu_B=216.75, Mu_face=312.5, K_L=1.2207)
    assert sheet.ok


def test_turning_the_pad_and_column_changes_no_governing_figure():
    one = bk.check_footing(**PAD)
    other = bk.check_footing(**PAD | {"B": 3000, "L": 2000, "column": (500, 300)})
    holds(other, **{key: one[key] for key in ("Vu_oneway", "phiVc_oneway", "Mu_face", "Vu_punch", "phiVc_punch")})


def test_a_long_column_makes_the_short_direction_govern():
    sheet = bk.check_footing(**PAD | {"column": (300, 1900)})
    holds(sheet, Vu_oneway=270, phiVc_oneway=750, Mu_face=216.75, vc_punch=(1 + 2 * 3 / 19) * 5 / 6)


def test_moment_within_the_kern_and_its_share_of_punching():
    sheet = bk.check_footing(**PAD, Mu=300)
    holds(sheet, q_max=300, q_min=100, Vu_L=461.83, Mu_L=425.35, Vu_B=270, Vu_punch=1074)
    holds(sheet, gamma_v=0.43050, Jc=1.716e11, vu_punch=0.83906 + 0.33868)
    assert sheet.checks["punching_moment"].right.value == pytest.approx(1.25)
    assert [check.key for check in bk.check_footing(**PAD, Mu=400).failures] == ["oneway_L", "punching_moment"]


def test_resultant_outside_the_kern_gives_a_triangle():
    sheet = bk.check_footing(**PAD | {"Pu": 300}, Mu=300)
    holds(sheet, contact=1500, q_max=200, q_min=0)
    assert sheet.warnings


@pytest.mark.parametrize("Mu", [450, 900])
def test_resultant_at_or_beyond_the_edge_overturns(Mu):
    sheet = bk.check_footing(**PAD | {"Pu": 300}, Mu=Mu)
    assert [check.key for check in sheet.failures] == ["overturning"]
    assert "q_max" not in sheet


def test_backfill_holds_the_pad_down_and_hangs_on_its_light_edge():
    sheet = bk.check_footing(**PAD | {"Pu": 300}, Mu=600, q0=50)
    holds(sheet, e=1000, sigma_max=400, q_max=350, q_min=-50, mu_top=50 * 1.25**2 / 2)


def test_sections_outside_the_pad():
    narrow = bk.check_footing(**PAD | {"B": 600})
    holds(narrow, Vu_B=0, bo=1200, Vu_punch=1200 * 2100 / 3000)
    holds(bk.check_footing(**PAD | {"L": 800}), Vu_L=0, bo=1600, Vu_punch=1200 * 1300 / 2000)
    holds(bk.check_footing(**PAD | {"B": 2000, "column": (1800, 1800), "d": 250}), vc_punch=(2 + 20 / 16) * 5 / 12)
    block = bk.check_footing(**PAD | {"B": 600, "L": 800}, Mu=10)
    holds(block, Vu_oneway=0, Vu_punch=0)
    assert block.ok


@pytest.mark.parametrize(
    ("code", "oneway", "cap", "oblong", "wide", "K_max"),
    [
        ("1991", 400, 1280, 1.25, 5 / 3, 6.5736),
        ("2002", 500, 1600, 1.25, 1.25, 6.5736),
        ("2019", 510, 1584, 1.275, 1.245, 5.6939),
    ],
)
def test_each_edition(code, oneway, cap, oblong, wide, K_max):
    pad = PAD | {"code": code}
    holds(bk.check_footing(**pad), phiVc_oneway=oneway, phiVc_punch=cap, K_max=K_max)
    holds(bk.check_footing(**pad | {"column": (200, 800)}), vc_punch=oblong)
    holds(bk.check_footing(**pad | {"column": (1350, 1350), "d": 150}), vc_punch=wide)
    assert bk.check_footing(**pad | {"d": 150}).checks["depth"].ok
    assert not bk.check_footing(**pad | {"d": 149}).checks["depth"].ok


def test_position_of_the_column_and_the_cap_on_strong_concrete():
    holds(bk.check_footing(**PAD | {"column": (1350, 1350), "d": 150}, alpha_s=30), vc_punch=2.75 * 5 / 12)
    holds(bk.check_footing(**PAD | {"fc": 90}), phiVc_oneway=500 * 5 / 3, phiVc_punch=1600 * 5 / 3)


def test_forces_match_a_base_of_no_tension_springs():
    draw = random.Random(4)
    for _ in range(25):
        B, L, bk_, hk, d = (draw.randrange(*r) for r in [(900, 4000), (900, 4000), (200, 800), (200, 800), (150, 700)])
        Pu, q0 = draw.uniform(100, 2000), draw.choice([0, 30])
        N = Pu + q0 * B * L / 1e6
        Mu = N * draw.uniform(0, 0.42) * L / 1e3
        x = ((np.arange(8000) + 0.5) / 8000 - 0.5) * L
        low, high = -1e4 * L, L / 2
        for _ in range(50):
            zero = (low + high) / 2
            p = np.maximum(x - zero, 0)
            low, high = (zero, high) if p @ x / p.sum() < Mu / N * 1e3 else (low, zero)
        force = p / p.sum() * N - (N - Pu) / 8000
        expected = {
            "Vu_L": force[x > hk / 2 + d].sum(),
            "Mu_L": force @ np.maximum(x - hk / 2, 0) / 1e3,
            "Vu_punch": Pu - force[abs(x) < (hk + d) / 2].sum() * min(1, (bk_ + d) / B),
        }
        sheet = bk.check_footing(Pu=Pu, Mu=Mu, B=B, L=L, d=d, column=(bk_, hk), q0=q0, fc=25, fy=400, code="2019")
        assert {key: sheet[key] for key in expected} == pytest.approx(expected, rel=2e-3, abs=1e-3 * N)


def test_sizing():
    holds(size_footing(P=680, allowable=200, q0=30), side_req=2000, B=2000, L=2000, sigma_max=200)
    holds(size_footing(P=600, M=100, allowable=150, B=2000), side_req=1000 + 1000 * math.sqrt(3), L=2750)
    holds(size_footing(P=100, M=100, allowable=100, L=3000), side_req=4000 / 3, B=1350)
    assert not size_footing(P=100, allowable=30, q0=30).ok
    assert not size_footing(P=1000, allowable=100, B=1000, L=1000).ok
    holds(soil_pressure(P=600, M=300, B=2000, L=3000), sigma_max=200, sigma_min=0)


def test_bars_of_an_oblong_pad():
    sheet = design_footing(**BUILT)
    holds(sheet, d_L=417, d_B=401, d=409, As_req_L=1203.7, s_L=165, As_req_B=900, As_centre=1080, As_edge=900)
    assert [(x.along, str(x), x.count, x.length) for x in sheet.bars] == [
        ("L", "D16-165", 13, 2850),
        ("B", "D16-185", 11, 1850),
        ("B", "D16-220", 6, 1850),
    ]
    holds(design_footing(**BUILT, minimum="beam"), As_req_B=1403.5, As_centre=1684.2)


@pytest.mark.parametrize(
    ("code", "fy", "rho", "phi"),
    [
        ("1991", 300, 0.002, 0.7),
        ("2002", 400, 0.0018, 0.65),
        ("2002", 550, 0.0014, 0.65),
        ("2019", 400, 0.002, 0.65),
        ("2019", 420, 0.0018, 0.65),
        ("2019", 550, 0.0014, 0.65),
    ],
)
def test_least_steel_spacing_band_and_bearing(code, fy, rho, phi):
    sheet = design_footing(**BUILT | {"Pu": 100, "code": code, "fy": fy}, bar=25)
    holds(sheet, As_req_L=rho * 5e5, s_L=450, band_share=0.8, cover=75, As_dowel=750)
    holds(sheet, phiBn_column=phi * 3187.5, phiBn=2 * phi * 3187.5)


def test_bearing_near_the_edge_and_dowels():
    holds(design_footing(**BUILT | {"B": 450}), phiBn=1.5 * 0.65 * 3187.5)
    holds(design_footing(**BUILT | {"Pu": 10, "h": 200, "column": (1000, 1000)}), A2=1.8**2 * 1e6)
    holds(design_footing(**BUILT | {"Pu": 2500, "h": 700}), As_dowel=(2500 - 2071.875) / 0.26)
    assert design_footing(**BUILT, dowel=19).ok
    assert [check.key for check in design_footing(**BUILT, dowel=22).failures] == ["dowel"]


def test_short_overhangs_need_hooks_then_fail():
    square = BUILT | {"Pu": 200, "column": (400, 400), "h": 300}
    hooked = design_footing(**square | {"B": 1250, "L": 1250})
    assert hooked.ok
    assert [x.hooked for x in hooked.bars] == [True, True]
    assert not design_footing(**square | {"B": 1000, "L": 1000}).ok


@pytest.mark.parametrize(
    "change",
    [{"B": 2}, {"d": 0.4}, {"Pu": -5}, {"column": 400}, {"column": (2500, 300)}, {"Mu": math.nan}, {"alpha_s": 4}],
)
def test_nonsense_is_refused(change):
    with pytest.raises(bk.InputError):
        bk.check_footing(**PAD | change)


def test_wide_sweep_and_every_design_holds_with_its_bars_as_placed():
    draw, designed = random.Random(5), 0

    def wide(low, high):
        return round(math.exp(draw.uniform(math.log(low), math.log(high))))

    for i in range(400):
        given = {"Pu": wide(1, 2e4), "B": wide(200, 9000), "column": (wide(100, 1200), wide(100, 1200))}
        given |= {"L": draw.choice([given["B"], wide(200, 9000)]), "Mu": draw.choice([0, wide(1, 3000)])}
        given |= {"fc": wide(15, 100), "fy": wide(200, 700), "q0": draw.choice([0, 40])}
        given |= {"code": draw.choice(["1991", "2002", "2019"])}
        try:
            sheets = [bk.check_footing(**given, d=wide(50, 2000))]
            sheets += [sheet := design_footing(**given, h=wide(100, 2000), bar=draw.choice([10, 16, 32]))]
        except bk.InputError:
            continue
        assert all(x[key] > 0 for x in sheets for key in x if key.startswith("phi"))
        if i % 12 == 0:
            for x in [*sheets, size_footing(P=given["Pu"], M=given["Mu"], q0=given["q0"], allowable=wide(20, 900))]:
                assert_working_adds_up(x)
                assert picture_of(x).faults() == []
        if sheet.ok:
            designed += 1
            for along, across in ("LB", "BL"):
                sets = [x for x in sheet.bars if x.along == along]
                As, width = sum(x.count * math.pi * x.diameter**2 / 4 for x in sets), sheet[across]
                arm = sheet[f"d_{along}"] - As * sheet["fy"] / (1.7 * sheet["fc"] * width)
                assert sheet["phi"] * As * sheet["fy"] * arm / 1e6 >= sheet[f"Mu_{along}"]
                assert As >= sheet[f"As_req_{along}"] * width / 1000 * (1 - 1e-9)
                at = np.sort(np.concatenate([x.offsets for x in sets]))
                assert np.diff(at).max() <= max(x.spacing for x in sets) + 1e-6
                assert at[-1] <= width / 2 - 75
    assert designed > 30
