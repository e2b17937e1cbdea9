"""Rectangular and T-beams by the K method, least depth, and concrete grades."""

import json
import math
import random
from pathlib import Path

import pytest
from calculator import assert_working_adds_up
from pytest import approx

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.examples.catalogues import TABLES
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.lessons.perencanaan_balok_t.examples import tee_design
from betonkit.members.beam.k_factor import K_curve, steel_limits
from betonkit.members.beam.k_method import bars_in_row, k_method
from betonkit.members.beam.least_depth import least_depth
from betonkit.members.concrete.grade import grade_to_fc, strength_at_age

PRINTED = json.loads(Path(__file__).with_name("printed_beam_tables.json").read_text(encoding="utf-8"))
STEELS = (240, 300, 350, 400, 450, 500)
BEAM = {"b": 300, "h": 500, "fc": 25, "fy": 400, "bar": 22, "code": "2002"}


@pytest.mark.parametrize(
    ("number", "id", "last_digit", "misprints"),
    [
        ("2.3", "persegi-rho-maks", 0.001, [("30", 300), ("35", 450)]),
        ("2.4", "persegi-rho-min", 0.001, []),
        ("2.5", "persegi-k-maks", 0.0001, [("20", 400)]),
    ],
)
def test_table_equals_the_book_but_for_its_misprints(number, id, last_digit, misprints):
    """Above 30 MPa the book rounds beta1 to three decimals, which moves a cell by up to 0.06 %."""
    differing = [
        (fc, fy)
        for row, (fc, cells) in zip(TABLES[id].build().rows, PRINTED[number].items(), strict=True)
        for fy, ours, printed in zip(STEELS, row[1:], cells, strict=True)
        if abs(bk.parse_number(ours) - printed) > 1.01 * last_digit + 0.0006 * printed * (float(fc) > 30)
    ]
    assert differing == misprints


def test_limits_under_2019_follow_the_strains():
    limits = steel_limits(fc=25, fy=400, code="2019")
    assert limits["rho_max"] == approx(0.85 * 0.85 * 25 / 400 * 3 / 7)
    assert limits["K_max"] == approx(21.25 * 0.31875 * (1 - 0.31875 / 2))


@pytest.mark.parametrize("code", ["1991", "2002", "2019"])
def test_limits_and_curve_agree_with_the_solver(code):
    limits = steel_limits(fc=40, fy=350, code=code)

    def beam(rho):
        return bk.beam_strength(b=300, d=500, steel=rho * 300 * 500, fc=40, fy=350, code=code)

    for key, inside, outside in (("rho_max", 0.999, 1.001), ("rho_min", 1.001, 0.999)):
        assert beam(inside * limits[key]).ok
        assert not beam(outside * limits[key]).ok
    rho, K = K_curve(limits)
    assert K[-1] == approx(beam(rho[-1])["Mn"] * 1e6 / (300 * 500**2))
    assert beam(rho[-1])["eps_t"] == approx(350 / 200_000)


def test_one_layer_by_hand():
    sheet = k_method(Mu=150, **BEAM)
    expected = {"d": 439, "K": 3.24303, "a_req": 73.0801, "As_req": 1164.71, "n": 4, "m": 4, "phiMn": 190.393}
    assert {key: sheet[key] for key in expected} == approx(expected, rel=1e-4)
    assert sheet.layers == [(439, "4D22")]


def test_a_second_layer_lowers_the_depth_and_is_checked_where_it_lies():
    sheet = k_method(Mu=220, **BEAM)
    assert sheet["d_trial"] == 439 - 47 / 2
    assert sheet.layers == [(439, "4D22"), (392, "2D22")]
    assert sheet["d"] == approx((4 * 439 + 2 * 392) / 6)
    assert sheet.ok


def test_no_bar_is_left_alone_in_its_layer():
    assert k_method(Mu=200, **BEAM | {"b": 200, "h": 700}).layers == [(639, "2D22"), (592, "2D22")]


def test_least_steel_and_two_bars_govern_a_light_beam():
    sheet = k_method(Mu=10, **BEAM | {"bar": 25})
    assert sheet["As_req"] == approx(0.0035 * 300 * 437.5)
    assert sheet["n"] == 2


def test_a_section_too_small_says_what_depth_would_do():
    sheet = k_method(Mu=400, **BEAM)
    assert [check.key for check in sheet.failures] == ["K"]
    assert sheet["d_min"] == approx(math.sqrt(400e6 / (0.8 * 300 * 6.5736)), rel=1e-4)
    assert sheet.layers == []
    assert "phiMn" not in sheet


@pytest.mark.parametrize(("change", "key"), [({"b": 150}, "row"), ({"bar": 10, "h": 800, "Mu": 500}, "layout")])
def test_bars_that_do_not_fit_fail(change, key):
    sheet = k_method(**BEAM | {"Mu": 100} | change)
    assert [check.key for check in sheet.failures] == [key]
    assert sheet.layers == []


@pytest.mark.parametrize(
    ("given", "count"),
    [
        ({"b": 295}, 5),
        ({"b": 294}, 4),
        ({"b": 295, "code": "2019"}, 4),
        ({"b": 300, "gap": 40}, 4),
        ({"b": 294, "gap": 10}, 4),
    ],
)
def test_bars_in_a_row(given, count):
    assert bars_in_row(**{"bar": 19, "code": "2002"} | given)["m"] == count


def test_k_method_needs_the_steel_that_design_beam_needs():
    for code in ("1991", "2002", "2019"):
        ours, theirs = (design(Mu=140, **BEAM | {"code": code}) for design in (k_method, bk.design_beam))
        assert ours["As_req"] == approx(theirs["As_req"])
        assert ours.layers == theirs.layers


def test_random_designs_are_strong_when_they_pass_and_never_break():
    rng, passed = random.Random(1), 0
    for _ in range(400):
        given = {
            "Mu": 10 ** rng.uniform(0, 3),
            "b": rng.uniform(60, 700),
            "h": rng.uniform(60, 1200),
            "fc": rng.uniform(10, 100),
            "fy": rng.uniform(200, 700),
            "bar": rng.choice([8, 13, 19, 25, 36]),
            "cover": rng.uniform(38, 60),
            "code": rng.choice(["1991", "2002", "2019"]),
        }
        try:
            sheet = k_method(**given)
        except bk.InputError:
            continue
        assert not any("not finite" in fault for fault in picture_of(sheet).faults())
        if sheet.ok:
            passed += 1
            force = sheet["As"] * given["fy"]
            lever = sheet["d"] - force / (1.7 * given["fc"] * given["b"])
            assert sheet["phi"] * force * lever / 1e6 >= given["Mu"]
    assert passed > 100


def assert_equals_the_solver(sheet):
    known = {key: sheet[key] for key in ("b", "bw", "hf", "d", "fc", "fy")}
    solved = bk.beam_strength(**known, steel=sheet["As"], top_steel=sheet.get("As_prime"), d_prime=65, code="2002")
    assert (sheet["a"], sheet["Mr"]) == approx((solved["a"], solved["phiMn"]))


@pytest.mark.parametrize("number", range(1, 6))
def test_the_hand_route_of_each_tee_example_equals_the_solver(number):
    sheet = bk.example(f"asroni-6-contoh-{number}").sheet
    assert_equals_the_solver(sheet)
    weak_concrete = ["fc_min"] if number == 2 else []
    thin_flange = ["flange_thickness"] if number <= 2 else []
    assert [check.key for check in sheet.built.failures] == weak_concrete
    assert [check.key for check in sheet.failures] == weak_concrete + thin_flange


def test_a_thick_flange_is_doubly_reinforced_as_a_rectangle():
    sheet = tee_design(b=600, bw=500, hf=300, h=800, fc=20, fy=400, bar=29, Mu=1400, rows=2, code="2002")
    K, K1 = 1400e6 / (0.8 * 600 * 705**2), 0.8 * 5.25889
    assert "Kw" not in sheet
    assert sheet["A2"] == approx((K - K1) * 600 * 705**2 / (640 * 400), rel=1e-4)


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        (1, {"As_req": 4065.6, "n": 9, "Mr": 1028.1}),
        (2, {"Af": 3355.3, "As_req": 8513.9, "n": 18, "Mr": 1857.2}),
        (3, {"As_req": 11375, "n": 18, "n_prime": 6, "Mr": 1935.6}),
        (4, {"Mu": 3497.3, "n": 28, "Mr": 3556.7, "pL_max": (8 * 3556.7 / 400 - 1.2 * 24.288) / 1.6 / 1.7}),
    ],
)
def test_tee_exercises_pass_with_their_bars_in_place(number, expected):
    sheet = QUESTIONS[f"balokt-soal-{number}"].pose().sheet
    assert {key: sheet[key] for key in expected} == approx(expected, rel=1e-4)
    assert_equals_the_solver(sheet)
    assert sheet.ok


@pytest.mark.parametrize(("wall", "span"), [(800, 7800), (300, 7500)])
def test_a_resting_span_is_the_shorter_of_its_two_measures(wall, span):
    question = QUESTIONS["balokt-latihan-ukuran"]
    assert question.pose(question.given | {"wall": wall}).sheet["span"] == span


def test_stirrups_by_area_per_metre_equal_the_general_call():
    for qu, key in ((55, "s_req"), (36, "s_max_Av")):
        example = bk.example("persegi-contoh-3")
        sheet = example.solve(**example.given | {"qu": qu}, code="2002")
        assert sheet["s_book"] == approx(sheet[key])


@pytest.mark.parametrize(
    ("member", "divisors"), [("beam", (16, 18.5, 21, 8)), ("slab", (20, 24, 28, 10))], ids=["beam", "slab"]
)
def test_least_depth(member, divisors):
    for support, divisor in zip(("simple", "one_end", "both_ends", "cantilever"), divisors, strict=True):
        given = {"span": 6000, "support": support, "member": member}
        assert least_depth(**given, fy=400, code="2002")["h_min"] == approx(6000 / divisor)
        assert least_depth(**given, fy=420, code="2019")["h_min"] == approx(6000 / divisor)
        assert least_depth(**given, fy=280, code="2019")["h_min"] == approx(
            (0.8 if member == "beam" else 1) * 6000 / divisor
        )
        assert not least_depth(**given, fy=400, h=5990 / divisor, code="2002").ok


def test_strength_at_age():
    ages = {3: 0.40, 5: 0.525, 7: 0.65, 14: 0.88, 21: 0.95, 28: 1, 90: 1.2, 365: 1.35}
    assert {days: strength_at_age(fc=20, days=days)["fc_age"] / 20 for days in ages} == approx(ages)
    assert strength_at_age(fc=20, days=7, measured=13).ok
    weak = strength_at_age(fc=20, days=10, measured=12)
    assert not weak.ok
    assert_working_adds_up(weak)
    assert picture_of(weak).faults() == []


def test_each_conversion_gives_its_own_value_and_names_itself():
    assert grade_to_fc(K=250)["fc"] == approx(20.35575)
    assert grade_to_fc(K=250, conversion="site")["fc"] == approx(20.75)
    priced = [grade_to_fc(K=K, conversion="price_table") for K in range(100, 375, 25)]
    assert [sheet["fc"] for sheet in priced] == [7.4, 9.8, 12.2, 14.5, 16.9, 19.3, 21.7, 24.0, 26.4, 28.8, 31.2]
    assert "SNI 7394:2008" in repr(priced[0])
    assert picture_of(priced[0]).faults() == []


@pytest.mark.parametrize(
    ("call", "given", "words"),
    [
        (grade_to_fc, {"K": 25}, "sudah fc'"),
        (grade_to_fc, {"K": 400, "conversion": "price_table"}, "K-350"),
        (strength_at_age, {"fc": 25, "days": 1}, "tiga hari"),
        (strength_at_age, {"fc": 250, "days": 7}, "mutu K"),
        (least_depth, {"span": 6, "support": "simple", "fy": 400, "code": "2002"}, "meter"),
        (least_depth, {"span": 6000, "support": "jepit", "fy": 400, "code": "2002"}, "cantilever"),
        (k_method, BEAM | {"Mu": 100, "h": 100}, "hampir habis"),
        (k_method, BEAM | {"Mu": 150e6}, "Nmm"),
    ],
)
def test_slips_are_named(call, given, words):
    with pytest.raises(bk.InputError, match=words):
        call(**given)
