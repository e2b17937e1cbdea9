import itertools
import random

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.codes import EDITIONS
from betonkit.engine.drawing.illustrations import picture_of


def random_problem(draw):
    h, bw = draw.randrange(250, 1001, 50), draw.randrange(200, 501, 50)
    given = {
        "b": bw,
        "h": h,
        "fc": draw.choice([20, 25, 35, 50]),
        "fy": draw.choice([240, 320, 420, 520]),
        "code": draw.choice(list(EDITIONS)),
    }
    if draw.random() < 0.5:
        given |= {"b": round(bw * draw.uniform(0.6, 4)), "bw": bw, "hf": draw.choice([50, 80, 120])}
    detail = {
        "cover": draw.choice([40, 40, 50]),
        "stirrup": draw.choice([8, 10, 13]),
        "bar": draw.choice([None, 16, 22, 29]),
    }
    return given | {"Mu": bw * h**2 * draw.uniform(0, 6) / 1e6}, detail


def test_every_design_fits_and_passes_with_its_bars_where_they_lie():
    draw, solved, doubly = random.Random(3), 0, 0
    for trial in range(150):
        given, detail = random_problem(draw)
        design = bk.design_beam(**given, **detail)
        if trial % 10 == 0:
            assert_working_adds_up(design)
            assert picture_of(design).faults() == []
        if not design.ok:
            assert design.layers == [] and "phiMn" not in design and "Perbesar" in repr(design)
            continue
        solved, doubly = solved + 1, doubly + ("As_prime" in design)
        check = bk.beam_strength(**given, layers=design.layers, cover=detail["cover"], stirrup=design["stirrup"])
        assert set(check.checks) <= set(design.checks) and check.unchecked == design.unchecked
        assert check.ok and check["phiMn"] == pytest.approx(design["phiMn"]) and check["As"] >= design["As_req"]
        edge = detail["cover"] + detail["stirrup"]
        depths = sorted(depth for depth, _ in design.layers)
        for depth, bars in design.layers:
            n, db = map(int, bars.split("D"))
            width = (
                min(given["b"], given.get("bw", given["b"]))
                if depth < given.get("hf", 0)
                else given.get("bw", given["b"])
            )
            assert n >= 2 and 2 * edge + n * db + (n - 1) * max(25, db) <= width
            assert edge + db / 2 <= depth <= given["h"] - edge - db / 2
        assert all(lower - upper >= db + 25 for upper, lower in itertools.pairwise(depths))
    assert solved > 100 and doubly > 10


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(
    "shape",
    [{"b": 300}, {"b": 1200, "bw": 300, "hf": 120}, {"b": 500, "bw": 300, "hf": 50}, {"b": 200, "bw": 350, "hf": 60}],
)
def test_the_required_steel_carries_exactly_the_moment(code, shape):
    given = {"fc": 25, "fy": 400, "code": code, **shape}
    design = bk.design_beam(Mu=300, h=650, **given)
    assert bk.beam_strength(d=design["d"], steel=design["As_req"], **given)["phiMn"] == pytest.approx(300)


def test_the_required_pair_of_steels_carries_exactly_the_moment_at_the_limit():
    given = {"b": 300, "fc": 20, "fy": 400, "code": "2002"}
    design = bk.design_beam(Mu=300, h=500, bar=25, **given)
    exact = bk.beam_strength(
        d=design["d"], d_prime=design["d_prime"], steel=design["As_req"], top_steel=design["As_prime_req"], **given
    )
    assert [exact["phiMn"], exact["a"]] == pytest.approx([300, 0.75 * 0.85 * 0.6 * design["d"]])


def test_a_small_moment_gets_the_least_steel_and_two_bars():
    design = bk.design_beam(Mu=0, b=250, h=400, fc=25, fy=400, code="2019", bar="D16")
    assert design.layers == [(342, "2D16")]
    assert design["As_req"] == pytest.approx(1.4 / 400 * 250 * 342)


def test_the_book_s_unsafe_beam_is_redesigned_within_its_own_size():
    design = bk.design_beam(Mu=378.63, b=300, h=500, fc=20, fy=400, code="1991")
    assert design.ok and design["phiMn"] >= 378.63 and design["As"] <= design["As_max"] and design["d"] < 450
    assert [check.key for check in bk.example("smk-1-contoh-5").sheet.failures] == ["ductility", "fit", "strength"]


@pytest.mark.parametrize("changes", [{"Mu": 5000}, {"b": 110}, {"h": 90}, {"cover": 300}])
def test_a_beam_that_is_too_small_is_a_result_and_not_an_error(changes):
    design = bk.design_beam(**{"Mu": 100, "b": 300, "h": 500, "fc": 25, "fy": 400, "code": "2019"} | changes)
    assert not design.ok and design.layers == []


@pytest.mark.parametrize(("code", "Mu"), [("1991", 128), ("2002", 140), ("2019", 140)])
def test_dead_load_alone_governs_from_2002(code, Mu):
    example = bk.example("smk-1-tugas-2")
    assert example.solve(**{**example.given, "M_DL": 100, "M_LL": 5}, code=code)["Mu"] == pytest.approx(Mu)
    assert example.solve(**example.given, code=code)["Mu"] == pytest.approx(374)


def test_a_design_stacks_three_layers_of_tension_bars_and_no_more():
    given = {"b": 200, "h": 900, "fc": 30, "fy": 400, "code": "2002", "bar": 22}  # two bars to a layer
    assert [bars for _, bars in bk.design_beam(Mu=500, **given).layers] == ["2D22"] * 3
    assert not bk.design_beam(Mu=620, **given).ok
