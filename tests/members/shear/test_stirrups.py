"""Shear at a section. Expected values are worked here from the rules, on a 300 × 500 web with √fc' = 5."""

import math
import random

import pytest
from calculator import assert_working_adds_up
from pytest import approx

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.working.entries import UNCONFIRMED
from betonkit.lessons.kb2_geser.calc.stress import failure_mode, principal_stresses, stresses_in_beam, tension_paths
from betonkit.members.shear.concrete import concrete_shear
from betonkit.members.shear.deep_beam import design_deep_beam

WEB = {"bw": 300, "d": 500, "fc": 25}
BEAM = WEB | {"fy": 400}
AV = 50 * math.pi  # D10, two legs


def design(**given):
    return bk.design_stirrups(**BEAM | {"code": "2002"} | given)


def strength(**given):
    return bk.shear_strength(**BEAM | {"code": "2002"} | given)


def failed(sheet):
    return [check.key for check in sheet.failures]


@pytest.mark.parametrize(
    ("code", "phi", "Vc", "close", "most", "s"),
    [("1991", 0.6, 125, 250, 500, 130), ("2002", 0.75, 125, 250, 500, 190), ("2019", 0.75, 127.5, 247.5, 495, 190)],
)
def test_strength_governs(code, phi, Vc, close, most, s):
    sheet = design(Vu=-216, code=code)
    Vs = 216 / phi - Vc
    expected = {"Vc": Vc, "Vs_req": Vs, "Vs_close": close, "Vs_max": most, "s_req": AV * 200 / Vs, "s_max": 250}
    assert {key: sheet[key] for key in expected} == approx(expected)
    assert sheet["s"] == s
    assert sheet["half_phiVc"] == approx(phi * Vc / 2)
    assert sheet["phiVn"] == approx(phi * (Vc + AV * 200 / sheet["s"]))


@pytest.mark.parametrize("code", ["1991", "2002", "2019"])
def test_limits_by_depth(code):
    big = {"stirrup": 16, "legs": 4, "code": code}
    at_close = design(Vu=1, **big)
    edge = at_close["phi"] * (at_close["Vc"] + at_close["Vs_close"])
    assert [design(Vu=edge + step, **big)["s_max"] for step in (-0.1, 0.1)] == [250, 125]
    assert [design(Vu=3 * (edge + step), d=1500, **big)["s_max"] for step in (-0.1, 0.1)] == [600, 300]


@pytest.mark.parametrize(
    ("code", "fc", "stress"),
    [("1991", 64, 1 / 3), ("2002", 25, 1 / 3), ("2002", 64, 0.5), ("2019", 25, 0.35), ("2019", 64, 0.496)],
)
def test_least_area_governs(code, fc, stress):
    sheet = design(Vu=100, bw=600, Av=100, fy=240, fc=fc, code=code)
    assert sheet["s_max"] == approx(100 * 240 / (stress * 600))
    assert sheet["Vs_req"] == 0 and "s_req" not in sheet and sheet.ok


@pytest.mark.parametrize(("code", "cap"), [("1991", 400), ("2002", 400), ("2019", 420)])
def test_strong_steel_counts_only_to_the_cap(code, cap):
    sheet = strength(fy=700, code=code, stirrups="D10-200")
    assert sheet["Vs"] == approx(AV * cap * 2.5 / 1000) and sheet.ok
    assert design(Vu=200, fy=700, code=code)["s_max_Av"] == design(Vu=200, fy=cap, code=code)["s_max_Av"]


@pytest.mark.parametrize(("code", "vc"), [("1991", 1.5), ("2002", 25 / 18), ("2019", 0.17 * 8.3)])
def test_root_of_strong_concrete_is_capped(code, vc):
    assert strength(fc=81, code=code)["Vc"] == approx(vc * 150)
    assert strength(fc=81, code=code, h=600, Nu=2520)["Vc"] == approx(2 * vc * 150)


@pytest.mark.parametrize(
    ("code", "Nu", "Vc"),
    [("1991", 1260, 187.5), ("2002", 1260, 187.5), ("2019", 1260, 191.25), ("1991", -180, 87.5), ("2002", -180, 87.5),
     ("2019", -315, 63.75), ("2002", -900, 0), ("2019", -900, 0)],
)  # fmt: skip
def test_axial_load(code, Nu, Vc):
    assert design(Vu=100, Nu=Nu, h=600, code=code)["Vc"] == approx(Vc)
    assert concrete_shear(**WEB, Nu=Nu, h=600, code=code)["Vc_axial"] == approx(Vc)


def test_no_stirrups_mend_a_small_section():
    assert design(Vu=468.7, legs=4).ok
    sheet = design(Vu=468.8, legs=4)
    assert failed(sheet) == ["section"] and "s" not in sheet and "Perbesar" in sheet.failures[0].fix
    assert strength(stirrups="4D13-50")["phiVn"] == approx(0.75 * 625)
    assert failed(strength(stirrups="4D13-50", Vu=470)) == ["section", "strength"]


def test_stirrups_too_close_to_build():
    assert design(Vu=0.75 * (125 + 399), Av=100)["s"] == 50
    assert failed(design(Vu=0.75 * (125 + 401), Av=100)) == ["buildable"]
    assert "Tinggikan" in design(Vu=1, d=90).failures[0].fix


def test_legs_angle_and_notation():
    assert strength(stirrups="3Ø8-200")["Vs"] == approx(48 * math.pi)
    assert strength(stirrups="D10-200", angle=60)["Vs"] == approx(AV * (0.5 + 3**0.5 / 2))
    assert "Pasang sengkang 4Ø8-250" in repr(design(Vu=100, stirrup="Ø8", legs=4))


def test_spacing_is_checked_against_the_shear_that_is_needed():
    assert failed(strength(stirrups="D10-260", Vu=47)) == ["spacing"]
    waived = strength(stirrups="D10-260", Vu=46.8)
    assert waived.ok and waived.warnings
    assert strength(stirrups="D13-150", Vu=200).ok
    assert strength(stirrups="D13-150").ok and strength(stirrups="D13-150")["phiVn"] < 300
    assert failed(strength(stirrups="D13-150", Vu=300)) == ["strength", "spacing"]
    assert failed(strength(stirrups="D10-150", fc=15, Vu=100, code="2019")) == ["fc_min"]


@pytest.mark.parametrize(
    ("code", "h", "deep", "ordinary"),
    [("1991", None, 2499, 2500), ("2002", 600, 2499, 2500), ("2019", 600, 2400, 2401), ("2019", None, 2360, 2361)],
)
def test_deep_beam_is_declined(code, h, deep, ordinary):
    for call, load in ((bk.design_stirrups, "Vu"), (bk.shear_strength, "Vu"), (bk.stirrup_layout, "wu")):
        given = BEAM | {"code": code, "h": h, load: 100}
        if call is bk.shear_strength:
            given["stirrups"] = "D10-150"
        declined = call(**given, span=deep)
        assert failed(declined) == ["not_deep"] and "Vc" not in declined and "balok tinggi" in repr(declined)
        assert call(**given, span=ordinary).ok


@pytest.mark.parametrize(
    ("code", "Mu", "steel", "vc"),
    [("1991", 100, 3000, 6.2 / 7), ("2002", 10, 3000, 7.4 / 7), ("1991", 0, 9000, 1.5), ("2019", 100, 3000, 0.97),
     ("2019", 10, 9000, 1.45)],
)  # fmt: skip
def test_detailed_formula(code, Mu, steel, vc):
    assert concrete_shear(**WEB, Vu=100, Mu=Mu, steel=steel, code=code)["Vc_detailed"] == approx(vc * 150)


def test_torsion():
    twisted = WEB | {"h": 600, "Vu": 100}
    small, large = (concrete_shear(**twisted, Tu=Tu, code="1991") for Tu in (6.7, 14.4))
    assert small["Tu_ignored"] == approx(6.75) and small["Vc_torsion"] == approx(125) and not small.warnings
    assert large["Vc_torsion"] == approx(125 / math.sqrt(2)) and large.warnings
    later = concrete_shear(**twisted, Tu=14.4, code="2019")
    assert "Vc_torsion" not in later and "design_torsion" in later.checks["method"].fix


WALL = {"span": 3000, "wu": 1624.84, "bw": 500, "h": 1800, "d": 1620, "steel": 5160, "fc": 30, "fy": 400}


def test_deep_beam_of_the_book():
    sheet = bk.example("smk-2-tugas-3").sheet
    expected = {"wu": 1624.84, "x_crit": 450, "Vu_crit": 1706.08, "Vn_max": 2957.70, "m": 2.5, "Vc": 2218.28}
    expected |= {"Vs_req": 625.19, "s_v_max": 324, "s_h_max": 212.37, "s_v": 320, "s_h": 210, "Vs": 752.23}
    assert {key: sheet[key] for key in expected} == approx(expected, rel=2e-5)
    assert sheet.ok and sheet["phiVn"] == approx(0.6 * 2957.70, rel=1e-5) and UNCONFIRMED in repr(sheet)
    assert failed(design_deep_beam(**WALL | {"wu": 1700}, code="1991")) == ["section"]


def test_slender_deep_beam_needs_more_than_the_least_steel():
    sheet = design_deep_beam(span=4000, wu=520, bw=400, h=1100, d=1000, steel=4000, fc=25, fy=400, code="1991", bar=8)
    r = 0.6 * 3.4 / 2.8
    Vc = (3.5 - 2.5 * r) * (5 + 1.2 / r) / 7 * 400
    assert [sheet[key] for key in ("Vc", "Vn_max", "s_v_max")] == approx([Vc, 14 / 18 * 2000, 32 * math.pi / 0.6])
    assert sheet["Vs"] == approx((5 / 12 / sheet["s_v"] + 7 / 12 / sheet["s_h"]) * 32 * math.pi * 400)
    assert sheet["Vs_min"] < 728 / 0.6 - Vc <= sheet["Vs"] and sheet.ok


def test_deep_beam_spacing_limits():
    def limits(d, code):
        sheet = design_deep_beam(**WALL | {"d": d, "h": d + 100, "bw": 200, "wu": 100}, code=code, bar=16)
        return sheet["s_v_max"], sheet.get("s_h_max")

    assert [limits(d, "2002") for d in (1200, 3000)] == [(240, 400), (500, 500)]
    assert [limits(d, "2019")[0] for d in (1200, 3000)] == [240, 300]


def test_deep_beam_method_is_refused_where_it_does_not_apply():
    sheet = design_deep_beam(**WALL, code="2019")
    assert failed(sheet) == ["method"] and "phiVn" not in sheet
    assert [sheet["Vn_max"], sheet["s_v_max"]] == approx([0.83 * 30**0.5 * 810, 84.5 * math.pi / 1.25])
    assert failed(design_deep_beam(**WALL | {"span": 8100, "wu": 200}, code="2002")) == ["deep"]


@pytest.mark.parametrize(
    ("f", "v", "f1", "f2", "alpha"), [(0, 2, 2, -2, 45), (3, 2, 4, -1, 26.565), (-3, -2, 1, -4, 63.435)]
)
def test_principal_stresses(f, v, f1, f2, alpha):
    sheet = principal_stresses(f=f, v=v)
    assert [sheet["f1"], sheet["f2"], sheet["alpha"]] == approx([f1, f2, alpha], rel=1e-4)


def test_stresses_and_their_paths():
    beam = {"span": 4000, "b": 200, "h": 600, "w": 30}
    assert stresses_in_beam(**beam, x=2000, depth=600)["f"] == approx(60e6 / (200 * 600**2 / 6))
    assert stresses_in_beam(**beam, x=0, depth=300)["v"] == approx(1.5 * 60e3 / (200 * 600))
    for path in tension_paths(4000, 600)[:4]:
        (x0, y0), (x1, y1) = path[len(path) // 6 : len(path) // 6 + 2]
        alpha = stresses_in_beam(**beam, x=(x0 + x1) / 2, depth=(y0 + y1) / 2)["alpha"]
        assert math.degrees(math.atan2(y1 - y0, x1 - x0)) == approx(alpha, abs=1.5)


def test_failure_modes():
    # Mn = 600 kN × (500 − 47.06) mm = 271.8 kNm, which meets Vc = 125 kN at a = 2174 mm
    modes = [failure_mode(a=a, **BEAM, steel=1500, code="1991").mode for a in (499, 500, 1249, 1250, 2170, 2180)]
    assert modes == ["splitting", "compression", "compression", "diagonal", "diagonal", "flexure"]


@pytest.mark.parametrize(
    "slip",
    [{"Vu": 216_000}, {"Vu": math.nan}, {"d": 0.5}, {"h": 450}, {"Nu": 100}, {"Nu": 20_000, "h": 600}, {"fc": 250},
     {"fy": 2400}, {"legs": 2.5}, {"stirrup": "besar"}, {"angle": 30}, {"Av": 1.57}, {"span": 6}, {"code": "1971"}],
)  # fmt: skip
def test_slips_are_refused(slip):
    with pytest.raises(bk.InputError):
        design(**{"Vu": 216} | slip)


def test_sweep_every_design_passes_its_own_check():
    rng, built = random.Random(1), 0
    for i in range(500):
        d = math.exp(rng.uniform(math.log(50), math.log(4000)))
        web = {"bw": rng.uniform(320, 1200), "d": d, "h": d + rng.uniform(56, 150), "fc": rng.uniform(17.5, 100)}
        web["code"] = rng.choice(["1991", "2002", "2019"])
        scale = web["bw"] * d / 1000
        given = web | {"fy": rng.uniform(200, 700), "Vu": rng.uniform(-3, 3) * scale, "angle": rng.choice([90, 45, 70])}
        given["Nu"] = rng.choice([0, rng.uniform(-5, 10) * scale])
        size, legs = rng.choice([6, 10, 13, 16]), rng.randint(1, 6)
        sheet = bk.design_stirrups(**given, stirrup=size, legs=legs)
        assert sheet.ok == ("s" in sheet)
        if sheet.ok:
            built += 1
            assert bk.shear_strength(**given, stirrups=f"{legs}D{size}-{sheet['s']:g}").ok
            wider = bk.shear_strength(**given, stirrups=f"{legs}D{size}-{sheet['s'] + 10:g}")
            assert not wider.ok or wider.warnings
        steel = max(25, 20 * scale)
        wall = design_deep_beam(
            **web, fy=400, steel=steel, span=max(300, d * rng.uniform(0.5, 6)), wu=rng.uniform(0, 4000)
        )
        assert {key.rstrip("12") for key in failed(wall)} <= {
            "deep",
            "section",
            "buildable",
            "method",
            "strength",
            "ductility",
            "fit_area",
            "cover_bottom",
            "cover_top",
        }
        parts = concrete_shear(**web, Nu=given["Nu"], Vu=given["Vu"], Mu=rng.uniform(0, 500), steel=steel, Tu=i % 50)
        for result in (sheet, wall, parts):
            assert all(result[key] >= 0 for key in result if key != "Nu")
            if i % 20 == 0:
                assert_working_adds_up(result)
                assert not picture_of(result).faults()
    assert built > 200
