"""The culvert slab and the site mix against figures worked by hand, and KP-06's own formulas against the general call."""

import math
import random

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit import InputError
from betonkit.engine.bars import read_steel
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.examples.catalogues import TABLES
from betonkit.lessons.beton_irigasi.calc.culvert import culvert_slab
from betonkit.lessons.beton_irigasi.examples import COMMON, SECTIONS
from betonkit.members.concrete.site_mix import site_mix

SLAB = {"span": 2400, "h": 300, "fill": 600, "fc": 25, "fy": 400, "code": "1991", "trucks": False}


def values(sheet, keys):
    return [sheet[key] for key in keys.split()]


def failed(sheet):
    return {check.key for check in sheet.failures}


def test_slab_under_the_lane_load():
    wu, Pu = 1.2 * (7.2 + 12) + 1.6 * 1.2 * 9, 1.6 * 1.2 * 49
    Mu, Vu = wu * 2.4**2 / 8 + Pu * 0.6, wu * (1.2 - 0.262) + Pu * (1 - 0.262 / 2.4)
    a = 262 - math.sqrt(262**2 - 2e6 * Mu / (0.8 * 21250))
    pull = 64 * math.pi / 0.18 * 400
    expected = [120, 262, Mu, Vu, 21250 * a / 400, 180, 0.8 * pull * (262 - pull / 42500) / 1e6, 131, 540, 140]
    sheet = culvert_slab(**SLAB)
    assert values(sheet, "h_min d Mu Vu As_req s phiMn phiVc As_cross cross_s") == pytest.approx(expected)
    assert sheet.ok


@pytest.mark.parametrize(("fill", "impact"), [(0, 0.5), (599, 0.5), (600, 0.2), (1000, 0.1), (1001, 0)])
def test_fill_damps_the_impact_of_the_lighter_class(fill, impact):
    sheet = culvert_slab(**SLAB | {"fill": fill}, traffic="BM70")
    assert values(sheet, "w_LL P") == pytest.approx([6.3 * (1 + impact), 34.3 * (1 + impact)])


def test_people_bring_no_line_load_so_the_least_steel_governs():
    sheet = culvert_slab(**SLAB, traffic="people")
    assert values(sheet, "Mu As_req") == pytest.approx([(1.2 * 19.2 + 1.6 * 5) * 0.72, 3.5 * 262])
    assert not sheet.warnings


def test_deep_fill_alone_governs_in_the_later_editions():
    sheet = culvert_slab(**SLAB | {"fill": 2500, "code": "2019"}, traffic="people")
    assert values(sheet, "Mu phiVc") == pytest.approx([1.4 * 57.2 * 0.72, 0.75 * 0.17 * 5 * 252])


@pytest.mark.parametrize(
    ("code", "bar", "cover"),
    [("1991", 16, 30), ("1991", 32, 32), ("2002", 16, 40), ("2002", 19, 50), ("2019", 16, 40), ("2019", 19, 50)],
)
def test_cover_against_soil(code, bar, cover):
    given = SLAB | {"code": code, "bar": bar}
    assert culvert_slab(**given)["cover"] == cover
    assert failed(culvert_slab(**given, cover=cover - 1)) == {"cover"}


@pytest.mark.parametrize(
    ("change", "failures"),
    [
        ({"h": 270}, {"shear"}),
        ({"span": 4000, "h": 190, "fill": 0, "traffic": "people"}, {"depth"}),
        ({"h": 130}, {"singly", "shear"}),
        ({"bar": 6}, {"gap"}),
    ],
)
def test_each_way_of_failing(change, failures):
    sheet = culvert_slab(**SLAB | change)
    assert failed(sheet) == failures
    assert ("s" in sheet) == (not failures & {"singly", "gap"})


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"span": 2.4}, "meter"), ({"fill": 0.6}, "meter"), ({"span": 1199}, "seperempat"), ({"traffic": "truk"}, "BM100"),
        ({"cover": 113}, "tipis"), ({"code": None}, "code"),
    ],
)  # fmt: skip
def test_slips_are_named(change, named):
    with pytest.raises(InputError, match=named):
        culvert_slab(**SLAB | change)


def test_any_slab_that_passes_passes_the_general_beam_check():
    rng, passed = random.Random(5), 0
    for _ in range(400):
        grades = {"fc": rng.uniform(10, 100), "fy": rng.uniform(200, 700), "code": rng.choice(["1991", "2002", "2019"])}
        try:
            sheet = culvert_slab(
                **grades, trucks=False, span=rng.uniform(600, 6000), h=rng.uniform(120, 600), fill=rng.choice([0, 400, 1000, 3000]),
                traffic=rng.choice(["BM100", "BM70", "people"]), bar=rng.choice([6, 13, 19, 36]), cross_bar=rng.choice([4, 10, 13]),
            )  # fmt: skip
        except InputError as error:
            assert "terlalu" in str(error)
            continue
        assert min(values(sheet, "Mu Vu phiVc")) > 0
        if sheet.ok:
            passed += 1
            steel = math.pi * sheet["bar"] ** 2 * 250 / sheet["s"]
            assert bk.beam_strength(b=1000, d=sheet["d"], steel=steel, Mu=sheet["Mu"], **grades).ok
            assert steel >= sheet["As_cross"]
        if rng.random() < 0.05:
            assert_working_adds_up(sheet)
            assert picture_of(sheet).faults() == []
    assert passed > 50


def by_kp06(b, steel, top_steel=None, d_prime=0, bw=None, hf=None):
    """Mn in kNm by the closed forms of sections 5.4 and 5.5, as corrected, for d = 500, fc' = 20 and fy = 400."""
    As, top = read_steel("", steel).area, read_steel("", top_steel).area if top_steel else 0
    if hf and As * 400 > 17 * b * hf:
        below = (As * 400 - 17 * b * hf) / (17 * bw)
        return 17 * (b * hf * (500 - hf / 2) + bw * below * (500 - hf - below / 2)) / 1e6
    c, stress = (As - top) * 400 / (17 * 0.85 * b), 400
    if top and 600 * (c - d_prime) / c < 400:
        A, B, C = 17 * 0.85 * b, 600 * top - 400 * As, -600 * d_prime * top
        c = (math.sqrt(B * B - 4 * A * C) - B) / (2 * A)
        stress = 600 * (c - d_prime) / c
    return (17 * b * 0.85 * c * (500 - 0.425 * c) + top * stress * (500 - d_prime)) / 1e6


@pytest.mark.parametrize("name", SECTIONS)
def test_each_procedure_of_kp06_is_the_general_call(name):
    sheet = bk.beam_strength(**SECTIONS[name], **COMMON)
    assert sheet["phiMn"] == pytest.approx(0.8 * by_kp06(**SECTIONS[name]))
    assert sheet.ok
    assert (sheet.get("fs_prime") == 400) == name.endswith("kondisi I")
    assert (sheet["a"] > (sheet.get("hf") or math.inf)) == (name == "T murni")


def test_our_beam_examples_carry_their_loads():
    hoist, doubly, bridge = (bk.example(f"irigasi-contoh-{n}").sheet for n in (2, 3, 4))
    assert values(hoist, "Mu Vu") == pytest.approx([1.2 * 3.24 * 9 / 8 + 96, 1.2 * 3.24 * 1.5 + 64])
    assert values(bridge, "Mu b") == pytest.approx([(1.2 * 24 * 0.36 + 1.6 * 7.5) * 81 / 8, 1200])
    assert hoist.ok and doubly.ok and bridge.ok


def test_site_mix_takes_the_next_recipe_up_and_weighs_from_20_mpa():
    sheet = site_mix(fc=15, volume=3)
    assert values(sheet, "K cement water bags sand_boxes gravel_boxes") == pytest.approx(
        [200, 1056, 645, 22, 10.965, 15.465]
    )
    assert "sand_boxes" in site_mix(fc=19.3, volume=1)
    assert "sand_boxes" not in site_mix(fc=19.4, volume=1)
    with pytest.raises(InputError, match="Tabelnya berhenti"):
        site_mix(fc=31.3, volume=1)


def test_recipes_carry_the_grades_of_the_standard():
    grades = [7.4, 9.8, 12.2, 14.5, 16.9, 19.3, 21.7, 24.0, 26.4, 28.8, 31.2]
    assert [site_mix(fc=fc, volume=1).recipe[:2] for fc in grades] == list(
        zip(grades, range(100, 351, 25), strict=True)
    )


def test_cover_and_deflection_tables():
    assert [row[1:] for row in TABLES["irigasi-selimut"].build().rows] == [
        [15, 20, 25, 30], [20, 25, 30, 35], [25, 30, 35, 40], [30, 35, 40, 45],
    ]  # fmt: skip
    assert [row[2] for row in TABLES["irigasi-lendutan"].build().rows] == ["L/180", "L/360", "L/480", "L/240"]
