"""Soil, slopes, footings and piles after KP-06, against hand figures and closed forms."""

import math
import random

import pytest
from pytest import approx

import betonkit as bk
from betonkit.engine.examples.catalogues import TABLES
from betonkit.lessons.tanah_fondasi.calc.bearing import bearing_capacity, compare_methods
from betonkit.lessons.tanah_fondasi.calc.classify import soft_soil, uscs
from betonkit.lessons.tanah_fondasi.calc.pile import pile_capacity, soft_clay_pile
from betonkit.lessons.tanah_fondasi.calc.pile_group import pile_group
from betonkit.lessons.tanah_fondasi.calc.pile_lateral import embankment_load, pile_lateral
from betonkit.lessons.tanah_fondasi.calc.settlement import settlement
from betonkit.lessons.tanah_fondasi.calc.slope import bishop, critical_circle
from betonkit.members.ground.strength import effective_strength

FOOTING = {"B": 2, "D": 1, "gamma": 18, "c": 10, "phi": 30, "submerged": False}
DRIVEN = {"kind": "driven", "source": "laboratory"}
SLOPE = {"H": 6, "run": 1.5, "gamma": 18, "c": 10, "phi": 22}
GROUP = {"nx": 3, "ny": 2, "spacing": 1.4, "D": 0.4, "V": 1200, "Qa": 500}


def figures(sheet, keys):
    return [sheet[key] for key in keys.split()]


def failed(sheet):
    return [check.key for check in sheet.failures]


def layer(soil, h, cu=None, **more):
    return {"soil": soil, "h": h, "gamma": 20} | ({"cu": cu} if cu else {}) | more


def square_pile(length, *layers, **more):
    """Half a metre square, so 0.25 m² of tip and 2 m around, in ground whose effective stress is 10 kPa a metre."""
    return pile_capacity(D=0.5, shape="square", length=length, layers=layers, **DRIVEN | more)


@pytest.mark.parametrize(
    ("fines", "gravel", "LL", "PL", "sizes", "symbol"),
    [
        (4.9, 60, None, None, (1, 2.1, 4.1), "GW"), (4.9, 60, None, None, (1, 2, 4), "GP"),
        (2, 49, None, None, (1, 2.5, 6.1), "SW"), (2, 10, None, None, (1, 2.5, 6), "SP"),
        (2, 10, None, None, (1, 3, 9), "SW"), (2, 10, None, None, (1, 2.98, 9), "SP"),
        (2, 10, None, None, (1, 6, 12), "SW"), (2, 10, None, None, (1, 6.05, 12), "SP"),
        (5, 10, 30, 30, (1, 3, 9), "SW-SM"), (12, 60, 22, 16, (1, 2, 3), "GP-GC"),
        (12.1, 60, 22, 16, (), "GC-GM"), (49.9, 0, 40, 20, (), "SC"), (50, 0, 40, 20, (), "CL"),
        (80, 0, 20, 16.1, (), "ML"), (80, 0, 20, 16, (), "CL-ML"), (80, 0, 25, 18, (), "CL-ML"),
        (80, 0, 25, 17.9, (), "CL"), (80, 0, 49.9, 30, (), "ML"), (80, 0, 50, 28.1, (), "CH"), (80, 0, 50, 28.2, (), "MH"),
    ],
)  # fmt: skip
def test_uscs_at_each_boundary(fines, gravel, LL, PL, sizes, symbol):
    assert (
        uscs(fines=fines, gravel=gravel, LL=LL, PL=PL, **dict(zip(("D10", "D30", "D60"), sizes, strict=False))).symbol
        == symbol
    )


def test_soft_soil():
    def named(key, **given):
        return soft_soil(**{"wn": 50, "LL": 62, "PL": 20} | given).classes[key]

    assert uscs(fines=90, LL=70, PL=45, organic=True).symbol == "OH"
    assert figures(soft_soil(wn=70, LL=80, PL=30, clay=40, su=15, su_remoulded=3), "IL Ac St") == approx([0.8, 1.25, 5])
    assert [named("IL", wn=wn)[:5] for wn in (19, 20, 62, 63)] == ["padat", "teguh", "lunak", "cair "]
    assert [named("Ac", clay=clay) for clay in (56.5, 56, 30, 29.8)] == ["tidak aktif", "normal", "normal", "aktif"]
    assert [named("su", su=su) for su in (12.4, 12.5, 24.9, 25)] == [
        "sangat lunak",
        "lunak",
        "lunak",
        "bukan tanah lunak",
    ]
    names = [named("St", su=10 * St, su_remoulded=10) for St in (1, 1.99, 2, 3.99, 4, 7.99, 8, 15.99, 16)]
    middle = [name for name in ("sensitif sedang", "sensitif", "sangat sensitif") for _ in range(2)]
    assert names == ["tidak sensitif", "sensitif rendah", *middle, "sangat sensitif sekali"]


def test_pore_pressure_takes_friction_away():
    assert figures(effective_strength(c=10, phi=45, sigma=90, u=40), "tau tau_dry") == approx([60, 100])


def test_undrained_circle_against_the_moments_of_a_circular_segment():
    """A chord along the face, from the toe to the crest, that subtends 60°."""
    chord, tilt = math.hypot(12, 6), math.atan(0.5)
    away = chord * math.sqrt(3) / 2
    sheet = bishop(
        H=6, run=2, gamma=18, c=20, phi=0, xc=6 - away * math.sin(tilt), yc=3 + away * math.cos(tilt), slices=200
    )
    assert figures(sheet, "Mt Md") == approx(
        [20 * chord**2 * math.pi / 3, 18 * chord**3 / 12 * math.sin(tilt)], rel=1e-4
    )
    assert sheet.checks["slope"].right.value == 1.2


@pytest.mark.parametrize(("degrees", "number"), [(75, 0.219), (60, 0.191), (30, 0.181)])
def test_search_finds_taylors_stability_numbers(degrees, number):
    F = critical_circle(H=5, run=1 / math.tan(math.radians(degrees)), gamma=18, c=20, phi=0, firm=60)["F"]
    assert 20 / (F * 18 * 5) == approx(number, rel=0.01)


def test_search_in_sand_approaches_the_infinite_slope():
    sand = {"H": 6, "run": 2, "gamma": 20, "c": 0, "phi": 35}
    assert critical_circle(**sand)["F"] == approx(2 * math.tan(math.radians(35)), rel=0.005)


@pytest.mark.parametrize("water", [0.4, 1.2, 3])
def test_search_finds_the_small_slip_where_water_seeps_out(water):
    """Dry, this sand has F = 1.73. An infinite slope with pore pressure γw h has (1 − γw / (γ cos²β)) of that."""
    sheet = critical_circle(H=12, run=3, gamma=20, c=0, phi=30, water=water)
    assert sheet["F"] == approx(3**0.5 * (1 - 0.5 / 0.9), rel=0.01)
    assert failed(sheet) == ["slope"]


def test_no_tried_circle_is_weaker_than_the_critical_one():
    least = critical_circle(**SLOPE, water=4)
    tried = [
        bishop(**SLOPE, water=4, xc=x, yc=y, R=y + dip, slices=30)["F"]
        for x in (1, 2, 3, 4)
        for y in (7, 9, 11)
        for dip in (0, 0.5, 1)
    ]
    assert least["F"] <= min(tried) <= 1.03 * least["F"]
    assert failed(least) == ["slope"]
    held = critical_circle(**SLOPE | {"phi": 0, "c": 25}, firm=2)
    assert held["R"] - held["yc"] == approx(2, abs=0.01)


@pytest.mark.parametrize(
    ("shape", "sc", "sg", "area"), [("strip", 1, 1, 2), ("square", 1.3, 0.8, 4), ("round", 1.3, 0.6, math.pi)]
)
def test_terzaghi(shape, sc, sg, area):
    q = 10 * 37.162 * sc + 18 * 22.456 + 18 * 19.726 * sg
    sheet = bearing_capacity(method="terzaghi", shape=shape, **FOOTING, V=q * area / 2.99)
    assert figures(sheet, "q_ult q_allow P_ult") == approx([q, q / 3, q * area], rel=1e-4)
    assert failed(sheet) == ["bearing"]


def test_terzaghis_ngamma_at_and_between_the_tabulated_angles():
    def Ngamma(phi):
        return bearing_capacity(method="terzaghi", shape="strip", **FOOTING | {"phi": phi})["Ngamma"]

    table = bk.example("kp06-2-tabel-10").computed
    assert [Ngamma(phi) for phi in range(0, 55, 5)] == approx([table[f"Ngamma_{phi}"] for phi in range(0, 55, 5)])
    assert Ngamma(34) == approx(36.0, rel=0.015)


def test_meyerhof():
    sheet = bearing_capacity(method="meyerhof", shape="rectangle", L=4, **FOOTING)
    dc, dq = 1 + 0.1 * 3**0.5, 1 + 0.05 * 3**0.5
    assert sheet["q_ult"] == approx(301.40 * 1.3 * dc + 18 * (18.401 + 15.668) * 1.15 * dq, rel=1e-4)
    leaning = bearing_capacity(method="meyerhof", shape="rectangle", L=4, theta=18, **FOOTING)
    assert leaning["q_ult"] == approx(301.40 * 0.64 * dc + 18 * (18.401 * 0.64 + 15.668 * 0.16) * dq, rel=1e-4)
    assert bearing_capacity(method="meyerhof", shape="strip", theta=35, **FOOTING)["q_gamma"] == 0
    smooth = [bearing_capacity(method="meyerhof", shape="square", **FOOTING | {"phi": phi}) for phi in (0, 9.9, 10)]
    assert smooth[0]["q_ult"] == approx(51.4 * 1.2 * 1.1 + 18)
    assert [("sq" in sheet, "dq" in sheet) for sheet in smooth] == [(False, False), (False, False), (True, True)]


def test_hansen():
    sheet = bearing_capacity(method="hansen", shape="rectangle", L=4, **FOOTING)
    assert sheet["q_ult"] == approx(
        301.40 * 1.30526 * 1.2 + 18 * 18.401 * 1.28868 * 1.14434 + 18 * 15.070 * 0.8, rel=1e-4
    )
    clay = bearing_capacity(method="hansen", shape="square", **FOOTING | {"phi": 0, "D": 3})
    assert clay["q_ult"] == approx(51.4 * (1.2 + 0.4 * math.atan(1.5)) + 54)
    assert compare_methods(shape="square", **FOOTING | {"phi": 0, "D": 3}).rows[2][4] == clay["q_ult"]


def test_water_halves_the_capacity_of_sand():
    dry, wet = (
        bearing_capacity(method="hansen", shape="strip", **FOOTING | {"c": 0, "gamma": 20, "submerged": x})
        for x in (False, True)
    )
    assert wet["q_ult"] == approx(dry["q_ult"] / 2)


def test_an_eccentric_load_stands_on_a_smaller_footing():
    given = {"method": "hansen", "shape": "rectangle", **FOOTING, "D": 0}
    off = bearing_capacity(**given, L=3, eB=0.1, eL=0.75)
    assert off["P_ult"] == approx(bearing_capacity(**given | {"B": 1.5}, L=1.8)["P_ult"])
    assert off.warnings
    for phi, eB, Re in ((30, 0.18, 0.7), (30, 0.56, 0.44), (0, 0.18, 0.82)):
        whole = bearing_capacity(**given | {"phi": phi}, L=3)["P_ult"]
        assert bearing_capacity(**given | {"phi": phi}, L=3, eB=eB, eccentric="factor")["P_ult"] == approx(Re * whole)


@pytest.mark.parametrize(
    ("method", "shape", "more", "Nc"),
    [
        ("meyerhof", "square", {}, 9), ("meyerhof", "round", {}, 9), ("meyerhof", "strip", {}, 7.5),
        ("meyerhof", "rectangle", {"L": 2}, 8.25), ("meyerhof", "square", {"D": 2}, 5.14 * 1.2 * 1.4),
        ("hansen", "strip", {}, 7.5), ("hansen", "square", {}, 5.14 * (1.2 + 0.4 * math.atan(4))),
    ],
)  # fmt: skip
def test_depth_helps_a_footing_in_clay_only_up_to_skemptons_limit(method, shape, more, Nc):
    sheet = bearing_capacity(method=method, shape=shape, **{"B": 1, "D": 4, "gamma": 18, "c": 50, "phi": 0} | more)
    assert sheet["q_c"] == approx(50 * Nc)


def test_a_little_friction_does_not_escape_the_deep_limit():
    assert bearing_capacity(method="meyerhof", shape="square", B=1, D=4, gamma=18, c=50, phi=1)["q_c"] < 50 * 9.6


def test_the_reduction_factor_lowers_pressure_and_load_alike():
    sheet = bearing_capacity(method="meyerhof", shape="square", **FOOTING | {"c": 0}, eB=0.3, eccentric="factor")
    centred = 18 * (18.401 + 15.668) * 1.3 * (1 + 0.05 * 3**0.5) / 3
    q = centred * (1 - 0.15**0.5)
    assert [centred, q] == approx([289, 177], abs=0.5)
    assert figures(sheet, "q_allow P_allow q_ult P_ult") == approx([q, 4 * q, 3 * q, 12 * q], rel=1e-4)


def test_a_footing_can_slide_or_tip_while_the_soil_still_bears():
    sand = {"method": "meyerhof", "shape": "square", **FOOTING, "c": 0, "V": 10}
    assert [failed(bearing_capacity(**sand, theta=theta)) for theta in (21, 21.1)] == [[], ["sliding"]]  # tan 30° / 1.5
    assert failed(bearing_capacity(**sand | {"V": None}, theta=25)) == ["sliding"]
    assert [failed(bearing_capacity(**sand, eB=e)) for e in (0.66, 0.67)] == [[], ["overturning"]]
    assert failed(bearing_capacity(**sand, eL=0.67)) == ["overturning_L"]
    assert failed(bearing_capacity(**sand, F=1)) == ["safety"]
    for way in ("area", "factor"):
        clay = bearing_capacity(**sand | {"c": 20, "phi": 0}, theta=30, eB=0.25, eccentric=way)
        assert clay["H_resist"] == approx(20 * 1.5 * 2)
    assert "TIDAK" in repr(compare_methods(shape="square", **FOOTING, V=9000))


def test_settlement_is_checked_with_thin_parts():
    sheet = settlement(h=10, C=20, gamma=17, load=20, limit=0.25)
    exact = (90 * math.log(90) - 70 * math.log(70) - 20 * math.log(20)) / 7 / 20
    assert figures(sheet, "z z_fine") == approx([math.log(55 / 35) / 2, exact], rel=1e-3)
    assert failed(sheet) == ["settlement"]
    with pytest.raises(bk.InputError, match="meter"):
        settlement(h=10, C=20, gamma=17, load=20, limit=2.5)


def test_settlement_is_the_compression_index_formula_in_other_terms():
    Cc, e0 = 0.35, 1.2
    sheet = settlement(h=4, C=math.log(10) * (1 + e0) / Cc, gamma=17, load=36, cover=2, water=1)
    assert sheet["z"] == approx(4 * Cc / (1 + e0) * math.log10(74 / 38))


def test_settlement():
    sheet = settlement(h=4, C=20, gamma=17, load=38, cover=2, water=1, limit=0.1)
    assert figures(sheet, "sigma z_mm") == approx([38, 200 * math.log(2)])
    assert failed(sheet) == ["settlement"]
    area = [s * math.log(s) for s in (90, 50, 60, 20)]  # the integral of ln((σ + 30) / σ) from σ = 20 to 60
    exact = (area[0] - area[1] - area[2] + area[3]) / 10 / 20
    assert settlement(h=4, C=20, gamma=20, load=30, cover=2, parts=10)["z"] == approx(exact, rel=1e-3)
    assert settlement(h=2, C=20, gamma=18, load=5, water=9)["sigma"] == 18


@pytest.mark.parametrize(
    ("soil", "kind", "ZL", "Fr", "Nq"),
    [
        ("loose", "driven", 3, 0.8, 60), ("medium", "driven", 4, 1, 100), ("dense", "driven", 7.5, 1.5, 180),
        ("loose", "bored", 3, 0.3, 25), ("medium", "bored", 4, 0.5, 60), ("dense", "bored", 7.5, 0.8, 100),
    ],
)  # fmt: skip
def test_pile_in_sand(soil, kind, ZL, Fr, Nq):
    shaft, tip = Fr * 2 * 10 * ZL * (10 - ZL / 2), Nq * 10 * ZL / 4
    sheet = square_pile(10, layer(soil, 20), kind=kind, fc=50)
    assert figures(sheet, "Qsu Qbu Qa Q_pull") == approx([shaft, tip, (shaft + tip) / 2, shaft / 4])


def test_pile_in_clay():
    strengths = (20, 45, 50, 60, 70, 80, 100, 120, 140, 160, 180, 200, 300)
    factors = [square_pile(10, layer("clay", 20, cu))["Qsu"] / (0.7 * cu * 20) for cu in strengths]
    assert factors == approx([1, 1, 0.95, 0.8, 0.725, 0.65, 0.55, 0.5, 0.45, 0.4, 0.36, 0.34, 0.34])
    tips = [
        square_pile(L, layer("clay", 20, 40), source=source)["qb"]
        for L, source in ((2, "correlated"), (1.99, "reduced"))
    ]
    assert tips == approx([180, 224])


def test_stress_follows_the_water_table():
    assert square_pile(2, layer("dense", 20), water=1)["Sz1"] == approx((10 + 25) / 2)


def test_a_soft_layer_cancels_friction_down_to_its_base():
    sheet = square_pile(10, layer("dense", 3), layer("soft", 5, 10), layer("clay", 10, 40), P=88)
    assert figures(sheet, "Qsu Qbu") == approx([28 * 2 * 2, 63])
    assert failed(sheet) == ["axial"]


@pytest.mark.parametrize(("PI", "F"), [(10, 0.2), (15, 0.2), (32.5, 0.25), (50, 0.3)])
def test_settling_ground_drags_the_pile(PI, F):
    sheet = square_pile(10, layer("loose", 2), layer("settling", 6, 10, PI=PI), layer("dense", 10))
    assert sheet["Qn"] == approx(1.25 * 2 * (0.3 * 10 * 2 + F * 50 * 6))
    assert sheet["Qvu"] == approx(1.5 * 75 * 4 + 180 * 75 / 4 - sheet["Qn"])


def test_a_pile_wholly_in_settling_ground():
    sheet = square_pile(10, layer("settling", 20, 10))
    assert figures(sheet, "Qn Qsu Qvu") == approx([1.25 * 0.3 * 35 * 14, 7 * 6, 0])
    assert failed(sheet) == ["downdrag"]


@pytest.mark.parametrize(("length", "q"), [(7, 4000), (9.5, 2063), (12, 126)])
def test_a_tip_near_a_weak_layer_is_weaker(length, q):
    assert square_pile(length, layer("medium", 12), layer("clay", 10, 20))["Qbu"] == approx(q / 4)


@pytest.mark.parametrize(
    ("given", "Ap", "Cp"),
    [
        ({}, 0.04 * math.pi, 0.4 * math.pi), ({"inner": 0.3}, 0.0175 * math.pi, 0.4 * math.pi),
        ({"shape": "H", "h": 0.3}, 0.12, 1.4), ({"shape": "H", "h": 0.3, "area": 0.01}, 0.01, 1.4),
    ],
)  # fmt: skip
def test_pile_sections(given, Ap, Cp):
    assert figures(pile_capacity(**DRIVEN, D=0.4, length=5, layers=[layer("loose", 10)], **given), "Ap Cp") == approx(
        [Ap, Cp]
    )


def test_a_pile_carries_no_more_than_its_shaft():
    given = {"D": 0.3, "length": 25, "water": 5, "P": 1900, "layers": [{"soil": "dense", "h": 40, "gamma": 19}]}
    sheet = pile_capacity(**given, **DRIVEN, fc=50)
    assert figures(sheet, "Q_soil Qa") == approx([1919, 1166], abs=0.5)
    assert failed(sheet) == ["shaft"]
    assert pile_capacity(**given, **DRIVEN)["Q_shaft"] == approx(583.2, abs=0.1)
    dragged = square_pile(10, layer("settling", 8, 20), layer("dense", 10), fc=20)
    assert dragged["Q_shaft"] == approx(6.6 * 250 - 1.25 * 0.3 * 40 * 2 * 8)
    slender = soft_clay_pile(D=0.1, shape="square", length=40, cu=20, cu_tip=20, adhesion=1, fc=20, P=80)
    assert (slender["Qa"], failed(slender)) == (approx(66), ["shaft"])


@pytest.mark.parametrize(
    ("given", "Q"),
    [
        ({"inner": 0.38}, 84 * 3.9 * math.pi), ({"inner": 0.38, "fy": 400}, 140 * 3.9 * math.pi),
        ({"inner": 0.25}, 8.25 * 24.375 * math.pi), ({"inner": 0.34, "fc": 40}, 13.2 * 11.1 * math.pi),
        ({"shape": "H", "h": 0.3, "area": 0.01}, 840), ({"shape": "H", "h": 0.3}, None),
    ],
)  # fmt: skip
def test_hollow_and_steel_shafts(given, Q):
    sheet = pile_capacity(**DRIVEN, D=0.4, length=5, layers=[layer("loose", 10)], **given)
    assert sheet.get("Q_shaft") == approx(Q)
    assert ("area_given" in failed(sheet)) == (Q is None)


@pytest.mark.parametrize(("soil", "qb"), [("loose", 4000), ("medium", 12000), ("dense", 20000)])
def test_a_tip_bears_no_more_than_the_cone(soil, qb):
    assert pile_capacity(**DRIVEN, D=1, length=20, water=30, layers=[layer(soil, 40)])["qb"] == qb


@pytest.mark.parametrize(("length", "q"), [(8, 126), (8.75, 2063), (9.5, 4000)])
def test_a_tip_gains_its_strength_as_it_enters(length, q):
    assert square_pile(length, layer("soft", 8, 20), layer("medium", 12))["Qbu"] == approx(q / 4)


def test_very_soft_clay_drags_a_pile_that_stands_on_firm_ground():
    drag = [square_pile(10, layer("soft", 8, cu), layer("dense", 10)).get("Qn") for cu in (10, 10.1)]
    assert drag == [approx(1.25 * 0.3 * 40 * 2 * 8), None]
    assert "tekuk" in square_pile(10, layer("soft", 8, 9), layer("dense", 10)).warnings[-1]


def test_pile_formulas_end_where_their_tables_do():
    assert [failed(square_pile(length, layer("dense", 20))) for length in (1.99, 2)] == [["deep"], []]
    given = {"D": 0.5, "shape": "square", "cu": 100, "cu_tip": 20}
    assert [failed(soft_clay_pile(**given, length=10, adhesion=x)) for x in (0.55, 0.56)] == [[], ["adhesion"]]
    assert soft_clay_pile(**given, length=1, adhesion=0.5)["Qbu"] == approx(28)


def test_what_passes_holds_by_plain_statics():
    rng, passed = random.Random(12), [0, 0]
    for _ in range(200):
        D, fc, P = rng.uniform(0.2, 1), rng.uniform(20, 50), rng.uniform(50, 3000)
        ground = [layer(rng.choice(["soft", "settling"]), rng.uniform(1, 9), rng.uniform(5, 25)), layer("dense", 40)]
        pile = pile_capacity(
            **DRIVEN, D=D, length=rng.uniform(2, 30), layers=ground, water=rng.uniform(0, 20), fc=fc, P=P
        )
        group = pile_group(nx=2, ny=2, spacing=3.5 * D, D=D, V=4 * P, Qa=pile["Qa"])
        assert group.ok == (pile["Qa"] >= P) == (not {"axial", "shaft"} & set(failed(pile)))
        if pile.ok:
            passed[0] += 1
            assert P + (pile.get("Qn") or 0) <= 330 * fc * math.pi * D**2 / 4
            assert pile["qb"] <= 20000
        e, theta, way = rng.uniform(0, 0.59), rng.uniform(0, 30), rng.choice(["area", "factor"])
        given = FOOTING | {"c": 0, "V": P / 10, "eB": e, "theta": theta, "eccentric": way}
        if (pad := bearing_capacity(method="meyerhof", shape="square", **given)).ok:
            passed[1] += 1
            assert pad["q_allow"] * 2 * (2 - 2 * e * (way == "area")) == approx(pad["P_allow"])
            assert math.tan(math.radians(30)) >= 1.5 * math.tan(math.radians(theta))
    assert min(passed) > 30


def test_soft_clay_pile():
    sheet = soft_clay_pile(D=0.5, shape="square", length=10, cu=15, cu_tip=20, adhesion=0.9)
    assert figures(sheet, "Qbu Qsu Qa") == approx([45, 270, 105])


def test_pile_loads_balance_the_cap():
    sheet = pile_group(**GROUP | {"nx": 4, "ny": 3}, My=700, Mx=300, H=60)
    sums = [
        sum(P * arm(x, y) for (x, y), P in sheet.loads.items())
        for arm in (lambda x, y: 1, lambda x, y: x, lambda x, y: y)
    ]
    assert sums == approx([1200, 700, 300])
    assert figures(sheet, "P_max P_min H_pile") == approx([max(sheet.loads.values()), min(sheet.loads.values()), 5])


def test_group_checks():
    assert pile_group(**GROUP).ok
    assert failed(pile_group(**GROUP, My=1400, Q_pull=49)) == ["pull_out"]
    close = GROUP | {"spacing": 1.39}
    assert (failed(pile_group(**close)), "Qg" in pile_group(**close)) == (["spacing"], False)
    assert failed(pile_group(**close, Q_block=1100)) == ["group"]
    assert failed(pile_group(**GROUP | {"spacing": 0.79}, Q_block=9000)) == ["spacing"]
    lifted = GROUP | {"My": 1400, "Q_pull": 60}  # two piles at 200 − 250 kN
    assert [failed(pile_group(**lifted, Q_block_pull=block)) for block in (199, 201)] == [["group_pull"], []]
    assert [pile_group(**GROUP, Q_pull=50, Q_block_pull=block)["Qg_pull"] for block in (400, 800)] == [200, 300]


@pytest.mark.parametrize(
    ("source", "on_cu", "on_phi"), [("laboratory", 0.7, 0.8), ("correlated", 0.5, 0.7), ("reduced", 1, 1)]
)
def test_lateral_resistance_is_passive_pressure_on_a_face_6_by_3_diameters(source, on_cu, on_phi):
    given = {"D": 0.5, "length": 3, "gamma": 20, "N": 31, "source": source}
    sand, clay = pile_lateral(**given, phi=30 / on_phi), pile_lateral(**given, cu=100, submerged=False)
    assert figures(sand, "QLu QL") == approx([1.5 * 3 * 10 * 9 / 2, 101.25])
    assert clay["QLu"] == approx(1.5 * (20 * 9 / 2 + 2 * 100 * on_cu * 3))
    assert sand.ok
    assert failed(pile_lateral(**given | {"N": 30, "length": 2.99}, phi=30, H=500)) == [
        "good_soil",
        "length",
        "lateral",
    ]


def test_the_tables_that_are_only_shown():
    def column(id, *indices):
        return [" ".join(row[i] for i in indices) for row in TABLES[id].build().printed()[1:]]

    presumed = ["10\u202f000", "4000", "200–600", "100–300", "150–300", "75–150", "kurang dari 75"]
    assert column("kp06-daya-dukung-perkiraan", 1) == presumed
    assert column("kp06-modulus-kemampatan", 1) == ["50–500", "25–50", "10–25", "2–10"]
    assert column("kp06-tiang-pasir", 1, 2) == ["10 4000", "30 12\u202f000", "50 20\u202f000"]
    assert column("kp06-tanah-urugan", 1, 2) == ["27–30 0", "30–33 0", "18–22 3–6", "15–30 1–6"]


def test_embankment():
    assert figures(embankment_load(H=5, gamma=18.2, soft=4, cu=10, D=0.5, source="laboratory"), "Hc P_LS") == approx(
        [2, 109.2]
    )
    assert embankment_load(H=1, gamma=18.2, soft=4, cu=10, D=0.5, source="laboratory")["P_LS"] == 0


@pytest.mark.parametrize(
    ("call", "given", "says"),
    [
        (bearing_capacity, {"method": "hansen", "shape": "strip", **FOOTING, "B": 2000}, "mm"),
        (bearing_capacity, {"method": "hansen", "shape": "strip", **FOOTING, "phi": 0.5}, "radian"),
        (bearing_capacity, {"method": "hansen", "shape": "strip", **FOOTING, "theta": 5}, "tidak terbaca"),
        (bearing_capacity, {"method": "terzaghi", "shape": "strip", **FOOTING, "eB": 0.1}, "meyerhof"),
        (bearing_capacity, {"method": "hansen", "shape": "strip", **FOOTING, "eB": 0.7, "eccentric": "factor"}, "0,3"),
        (bishop, SLOPE | {"xc": 4, "yc": 10, "R": 2}, "tidak memotong"),
        (bishop, SLOPE | {"xc": 4, "yc": 10, "run": 30}, "sudutnya"),
        (pile_capacity, DRIVEN | {"D": 400, "length": 5, "layers": [layer("loose", 10)]}, "mm"),
        (pile_capacity, DRIVEN | {"D": 0.4, "length": 5, "layers": [layer("clay", 10)]}, "cu lapisan 1"),
        (pile_capacity, DRIVEN | {"D": 0.4, "length": 12, "layers": [layer("loose", 10)]}, "data tanah"),
        (pile_capacity, DRIVEN | {"D": 0.4, "length": 5, "layers": [layer("loose", 10)], "fy": 240}, "tiang baja"),
        (pile_group, GROUP | {"ny": 1, "Mx": 10}, "Satu baris"),
        (settlement, {"h": 4, "C": 0.3, "gamma": 17, "load": 30}, "Cc"),
        (uscs, {"fines": 60, "LL": 0.45, "PL": 0.2}, "persen"),
    ],
)
def test_bad_input_is_explained(call, given, says):
    with pytest.raises(bk.InputError, match=says):
        call(**given)
