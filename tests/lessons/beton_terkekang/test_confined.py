"""Mander's model and the seismic hoop rules, against figures worked by hand."""

import math
import random
from itertools import combinations

import numpy as np
import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit import InputError
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.lessons.beton_terkekang.calc import check_seismic_hoops, confined_concrete, moment_curvature
from betonkit.lessons.beton_terkekang.calc.curve import Curve
from betonkit.lessons.beton_terkekang.readings import matching_gauges, readings

SQUARE = {"b": 400, "h": 400, "bars": "8D20", "hoops": "D10-100", "fc": 25, "fyh": 400}
ROUND = {"D": 500, "bars": "10D20", "hoops": "D10-80", "fc": 30, "fyh": 400}
LEG, BAR = 78.5398, 314.159


def values(sheet, keys):
    return [sheet[key] for key in keys.split()]


def test_square_core_held_at_its_corners():
    ke = (1 - 4 * 260**2 / (6 * 310**2)) * (1 - 90 / 620) ** 2 / (1 - 8 * BAR / 310**2)
    fl = ke * 2 * LEG / (100 * 310) * 400
    K = -1.254 + 2.254 * math.sqrt(1 + 7.94 * fl / 25) - 2 * fl / 25
    ecc, ecu = 0.002 + 0.01 * (K - 1), 0.004 + 1.4 * 4 * LEG / 31000 * 400 * 0.09 / (25 * K)
    expected = [ke, fl, 25 * K, ecc, ecu, 25000 / (25000 - 25 * K / ecc)]
    assert values(confined_concrete(**SQUARE), "ke_hoop fl fcc ecc ecu r") == pytest.approx(expected, rel=1e-5)


def test_oblong_core_with_uneven_crossties_takes_the_smaller_pressure():
    sheet = confined_concrete(**SQUARE | {"b": 300, "h": 600, "bars": "12D20", "hoops": "3D10-100"})
    gaps = 2 * (40**2 + 100**2 + 140**2 + 300**2)  # bars 60 and 160 apart; a leg holds the second of four
    ke = (1 - gaps / (6 * 210 * 510)) * (1 - 90 / 420) * (1 - 90 / 1020) / (1 - 12 * BAR / (210 * 510))
    rho_x, rho_y = 3 * LEG / 51000, 3 * LEG / 21000
    assert values(sheet, "ke_hoop fl rho_s_hoop") == pytest.approx([ke, ke * rho_x * 400, rho_x + rho_y], rel=1e-5)
    turned = confined_concrete(**SQUARE | {"b": 600, "h": 300, "bars": "12D20", "hoops": "3D10-100"})
    assert values(turned, "fcc ecu") == pytest.approx(values(sheet, "fcc ecu"))


@pytest.mark.parametrize(("spiral", "power"), [(True, 1), (False, 2)])
def test_round_core(spiral, power):
    ke = (1 - 70 / 820) ** power / (1 - 10 * 20**2 / 410**2)
    by_statics = 2 * LEG * 400 / (410 * 80)
    sheet = confined_concrete(**ROUND, spiral=spiral)
    assert values(sheet, "ke_hoop fl") == pytest.approx([ke, ke * by_statics], rel=1e-5)


def test_each_layer_of_mesh_adds_its_own_pressure_and_strain():
    bare, wrapped = confined_concrete(**SQUARE), confined_concrete(**SQUARE, mesh_layers=1)
    ke = (1 - 4 * 316**2 / (6 * 322**2)) * (1 - 23 / 644) ** 2 / (1 - 4 * 324 / 25 * math.pi / 322**2)
    rho_x = 2 * math.pi / (25 * 322)
    assert wrapped["fl"] - bare["fl"] == pytest.approx(ke * rho_x * 400)
    work = bare["rho_s_hoop"] * 400 * 0.09 + 2 * rho_x * 400 * 0.05
    assert wrapped["ecu"] == pytest.approx(0.004 + 1.4 * work / wrapped["fcc"])
    assert "jaring" in wrapped.warnings[0]


def test_general_call_gives_the_thesis_column_with_hoops_and_mesh():
    sheet = confined_concrete(
        b=130, h=130, cover=13.6, bars="4D7.8", hoops="D5.8-100", fc=20.09, fyh=200.98, eps_sm=0.15, mesh_layers=2,
        wire=1.8, grid=50, fy_mesh=404.4, eps_mesh=0.15,
    )  # fmt: skip
    example = bk.example("mesh-3-contoh-3-mander").sheet
    assert values(sheet, "fl fcc ecu") == pytest.approx(values(example, "fl fcc ecu"), rel=2e-4)


@pytest.mark.parametrize("change", [{"hoops": "D10-700"}, {"b": 200, "h": 1200}])
def test_arches_that_meet_leave_plain_concrete(change):
    assert values(confined_concrete(**SQUARE | change), "ke_hoop fcc ecc ecu") == pytest.approx([0, 25, 0.002, 0.004])


def test_heavy_confinement_meets_the_caps_and_is_flagged():
    sheet = confined_concrete(**ROUND | {"bars": "16D32", "hoops": "D16-30"}, spiral=True, eps_sm=0.15)
    assert values(sheet, "ke_hoop ecu") == [1, 0.05]
    assert "range" in failed(sheet)


def test_wide_spacing_warns_of_buckling():
    assert not confined_concrete(**SQUARE | {"hoops": "D10-120"}).warnings
    assert "menekuk" in confined_concrete(**SQUARE | {"hoops": "D10-121"}).warnings[0]


def test_curves_peak_where_they_should_and_cover_falls_off():
    curve, plain = confined_concrete(**SQUARE).curve, Curve.unconfined(25)
    strain = np.linspace(0, curve.ecu, 4001)
    assert strain[curve.stress(strain).argmax()] == pytest.approx(curve.ecc, rel=2e-3)
    assert curve.stress(1e-8) / 1e-8 == pytest.approx(25000, rel=1e-2)
    assert plain.spalling(np.array([-0.001, 0.002, 0.004, 0.005, 0.006, 0.02])) == pytest.approx([0, 25, 20, 10, 0, 0])


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"D": 400}, "D saja"), ({"h": None}, "h"), ({"b": 0.4}, "meter"), ({"fc": 250}, "K-250"), ({"bars": 2500}, "bars"),
        ({"bars": "6D20"}, "kelipatan 4"), ({"bars": "80D20"}, "tidak muat"), ({"hoops": "4D10-100"}, "kaki"),
        ({"hoops": "D32-30"}, "Jarak"), ({"spiral": True}, "bulat"), ({"eps_sm": 9}, "9 %"), ({"mesh_layers": 1.5}, "bulat"),
        ({"mesh_layers": 8, "wire": 6}, "selimut"), ({"hoops": "3D32-40", "fyh": 700, "fc": 10}, "Tekanan kekang"),
        ({"spiral": "tidak"}, "True"),
    ],
)  # fmt: skip
def test_slips_are_named(change, named):
    with pytest.raises(InputError, match=named):
        confined_concrete(**SQUARE | change)


@pytest.mark.parametrize(("code", "side"), [("2002", 507), ("2019", 520)])
def test_seismic_area_is_taken_on_the_long_side_as_each_edition_measures_it(code, side):
    sheet = check_seismic_hoops(**SQUARE | {"h": 600, "bars": "12D20", "hoops": "4D13-100"}, code=code, Pu=500)
    per_mm = 100 * side * 25 / 400
    expected = [0.3 * per_mm * (240000 / (320 * 520) - 1), 0.09 * per_mm, math.pi * 169]
    assert values(sheet, "Ash_1 Ash_2 Ash") == pytest.approx(expected)
    assert sheet["Ash_req"] == sheet["Ash_1"]
    assert sheet.ok


@pytest.mark.parametrize(
    ("change", "limit", "failed"),
    [
        ({"b": 300, "h": 300}, 75, {"area", "spacing"}),
        ({"b": 600, "h": 600, "bars": "20D16", "hoops": "6D13-90"}, 96, set()),
        ({"b": 700, "h": 700, "bars": "8D25", "hoops": "3D16-100"}, 100 + (350 - 281.5) / 3, {"min_steel"}),
        ({"b": 700, "h": 700, "bars": "20D29", "hoops": "6D16-150"}, 150, set()),
        ({"b": 480, "h": 480, "hoops": "D16-100"}, 100 + 2 / 3, {"unheld_gap"}),
        ({"b": 485, "h": 485, "hoops": "D16-100"}, 100, {"legs", "unheld_gap"}),
        ({"bars": "12D20", "hoops": "D16-100"}, 100, {"unheld"}),
        ({"b": 470, "h": 470, "hoops": "D16-100"}, 104, set()),
    ],
)
def test_each_seismic_spacing_limit_governs(change, limit, failed):
    sheet = check_seismic_hoops(**SQUARE | change, code="2019", Pu=500)
    assert sheet["s_max"] == pytest.approx(limit)
    assert {check.key for check in sheet.failures} == failed


HINGE = {"b": 500, "h": 500, "bars": "12D22", "hoops": "4D13-100", "fc": 25, "fyh": 400, "code": "2019", "Pu": 500}


def hinge(**change):
    return check_seismic_hoops(**HINGE | change)


def failed(sheet):
    return {check.key for check in sheet.failures}


@pytest.mark.parametrize("code", ["2002", "2019"])
@pytest.mark.parametrize(
    ("change", "keys"),
    [
        ({}, set()),
        ({"b": 250, "h": 800, "bars": "8D19", "hoops": "3D16-50"}, {"side", "side_ratio"}),
        ({"b": 300, "h": 750, "bars": "8D22", "hoops": "3D16-60"}, set()),
        ({"b": 755, "h": 300, "bars": "8D22", "hoops": "3D16-60"}, {"side_ratio"}),
        ({"b": 295, "bars": "8D22", "hoops": "3D16-60"}, {"side"}),
        ({"bars": "12D16", "hoops": "4D13-90"}, {"min_steel"}),  # 0.97 %
        ({"bars": "16D36", "hoops": "5D13-100"}, {"rho_max", "bar_gap"}),  # 6.5 %, 53.5 mm apart
        ({"b": 300, "bars": "16D19", "hoops": "5D13-70"}, {"bar_gap"}),  # 24.75 mm on the short face
        ({"cover": 39}, {"cover"}),
        ({"b": 900, "h": 900, "bars": "20D25", "hoops": "6D16-80", "cover": 101}, {"cover_max"}),
        ({"bars": "12D36", "hoops": "4D10-60"}, {"hoop_size"}),
        ({"hoops": "4D10-25"}, {"s_min"}),
        ({"fc": 19}, {"fc_min"}),
        ({"hoops": "4P13-100"}, {"plain_hoop"}),
        ({"hoops": "4P13-70", "fyh": 280}, {"plain_hoop"}),
        ({"bars": "12P22"}, {"deformed"}),
        ({"Pu": 4100, "hoops": "4D16-80"}, {"axial"}),  # 0.52 (21.25 x 245 438 + 550 x 4562) = 4017 kN
    ],
)
def test_each_limit_of_a_special_column_fails_alone(code, change, keys):
    assert failed(hinge(code=code, **change)) == keys


def test_a_heavy_load_adds_the_third_area_in_2019_only():
    sheet = hinge(Pu=3800)
    assert sheet["Ash_req"] == pytest.approx(0.2 * 1.2 * 3.8e6 / (400 * 420**2) * 100 * 420)  # 542.9 against 530.9
    assert failed(sheet) == {"area"}
    assert hinge(Pu=3700).ok
    assert hinge(Pu=3800, code="2002").ok
    assert failed(hinge(Pu=None)) == {"area"} and hinge(Pu=None, code="2002").ok


def test_a_heavy_load_wants_every_bar_held_and_the_legs_closer():
    loose = {"hoops": "3D16-100", "bars": "16D22"}
    assert [failed(hinge(**loose, Pu=Pu)) for Pu in (1875, 1876)] == [set(), {"unheld"}]
    wide = {"b": 600, "h": 600, "bars": "8D25", "hoops": "3D16-100"}  # legs 231.5 apart
    assert [failed(hinge(**wide, Pu=Pu)) for Pu in (2700, 2701)] == [set(), {"legs"}]


def test_very_strong_concrete_takes_the_third_area_with_or_without_its_load():
    assert "Ash_3" not in hinge(fc=70, Pu=100)
    assert hinge(fc=87.5, Pu=100)["Ash_3"] == pytest.approx(0.2 * 1.1 * 1.2 * 1e5 / (400 * 420) * 100)
    assert hinge(fc=80, Pu=None)["Pu"] == pytest.approx(0.52 * (68 * 245_438.4 + 550 * 4561.6) / 1e3, rel=1e-5)


def test_2002_counts_hoops_up_to_400_MPa():
    assert hinge(code="2002", fyh=700)["Ash_2"] == pytest.approx(0.09 * 100 * 407 * 25 / 400)
    assert hinge(fyh=700)["Ash_2"] == pytest.approx(0.09 * 100 * 420 * 25 / 700)


def test_a_hinge_zone_that_passes_can_be_built_and_passes_when_turned():
    rng, passed = random.Random(4), 0
    for _ in range(500):
        b, h, gaps, bar = (
            rng.randrange(250, 800, 50),
            rng.randrange(250, 800, 50),
            rng.randint(1, 5),
            rng.choice([19, 25, 32]),
        )
        legs, size, s, cover = (
            rng.randint(2, gaps + 1),
            rng.choice([8, 13, 16]),
            rng.choice([30, 60, 90]),
            rng.choice([30, 40, 50]),
        )
        given = {"bars": f"{4 * gaps}D{bar}", "hoops": f"{legs}D{size}-{s}", "cover": cover}
        given |= {"code": rng.choice(["2002", "2019"]), "Pu": rng.choice([None, 500, 3000])}
        try:
            sheet = hinge(b=b, h=h, **given)
        except InputError:
            continue
        assert failed(sheet) == failed(hinge(b=h, h=b, **given))
        assert 0 < len("; ".join(sheet.unchecked)) <= 150
        if sheet.ok:
            passed += 1
            centres = sheet.cage.bar_centres()
            assert all(min(b / 2 - abs(x), h / 2 - abs(y)) >= 40 + size + bar / 2 - 1e-9 for x, y in centres)
            assert min(math.dist(*pair) for pair in combinations(centres, 2)) >= bar + 40 - 1e-9
            assert min(b, h) >= 300
            assert s - size >= 25
            assert_working_adds_up(sheet)
    assert passed > 20


def test_the_models_fail_slips_and_name_what_they_leave():
    assert failed(confined_concrete(**SQUARE | {"hoops": "D8-25"})) == {"buildable"}
    assert failed(confined_concrete(**SQUARE | {"hoops": "P10-100"})) == {"plain"}
    assert confined_concrete(**SQUARE | {"hoops": "P10-100", "fyh": 280}).ok
    bent = moment_curvature(column=confined_concrete(**SQUARE | {"bars": "8P20"}), P=500, fy=400)
    assert failed(bent) == {"plain", "deformed"}
    assert {"geser", "momen arah lain", "tekuk tulangan"} <= set(bent.unchecked)


def test_the_thesis_figure_beside_manders_follows_the_givens():
    example = bk.example("mesh-3-contoh-2-mander")
    rho = 4 * 104.2 * 26.4208 / (110**2 * 60)
    assert example.solve(**example.inputs | {"fc": 40.18})["fcc_thesis"] == pytest.approx(40.18 + 2.05 * rho * 200.98)


@pytest.mark.parametrize("sides", [[110], [110, 102.8, 95.6]])
def test_the_thesis_method_counts_every_layer_of_mesh(sides):
    given = bk.example("mesh-3-contoh-1").inputs | {"layers": len(sides)}
    rho = sum(4 * (side - 1.8) * 2.54469 / (side**2 * 50) for side in sides)
    assert bk.example("mesh-3-contoh-1").solve(**given)["rho_s"] == pytest.approx(rho)
    assert bk.example("mesh-3-contoh-1-mander").solve(**given)["fcc_thesis"] == pytest.approx(
        20.09 + 2.05 * rho * 404.4
    )


def test_the_thesis_records_are_whole_and_as_alike_as_the_lesson_says():
    assert [len(readings(name)) for name in ("RCFM", "RCH", "RCFMH")] == [43, 48, 50]
    assert matching_gauges() == (18, 18)


def test_any_column_gives_sound_figures_or_an_input_error():
    rng, solved = random.Random(9), 0
    for _ in range(400):
        size = rng.choice([120, 250, 400, 900, 3000])
        outline = rng.choice(
            [{"D": size, "spiral": rng.random() < 0.5}, {"b": size, "h": size * rng.choice([0.4, 1, 3])}]
        )
        try:
            column = confined_concrete(
                **outline, cover=rng.choice([10, 40, 75]), fc=rng.uniform(10, 60), fyh=rng.uniform(200, 700),
                bars=f"{rng.choice([4, 8, 12, 24])}D{rng.choice([6, 16, 25, 40])}", mesh_layers=rng.choice([0, 0, 3]),
                hoops=f"{rng.choice([2, 2, 2, 3])}D{rng.choice([6, 10, 16])}-{rng.choice([25, 60, 150, 900])}",
            )  # fmt: skip
            load = rng.choice([0, 0.1, 0.3, 0.46]) * column["fc"] * column.cage.b * column.cage.h / 1e3
            bent = moment_curvature(column=column, P=load, fy=rng.uniform(200, 700))
        except InputError as error:
            assert "tidak dapat dihitung" not in str(error)
            continue
        solved += 1
        assert 0 <= column["ke_hoop"] <= 1
        assert column["fcc"] >= column["fc"] * (1 - 1e-12)
        assert 0.004 <= column["ecu"] <= 0.05
        assert min(values(bent, "M_max kappa_y kappa_u M_max_plain kappa_u_plain")) > 0
        assert all(np.isfinite(trace.moment).all() and (trace.moment >= 0).all() for trace in bent.traces)
        if solved % 12 == 0:
            for sheet in (column, bent):
                assert_working_adds_up(sheet)
                assert picture_of(sheet).faults() == []
    assert solved > 120
