"""Floor slabs and continuous beams against figures worked apart from the package."""

import math

import numpy as np
import pytest
from pytest import approx

import betonkit as bk
from betonkit.codes import pbi1971
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.members.slab.one_way import one_way_floor
from betonkit.members.slab.two_way import two_way_floor

NOW = {"fc": 25, "fy": 420, "code": "2019"}
FLOOR = {"span": 3600, "spans": 4, "bw": 300, "h": 150, "finish": 1.2, "live": 4.79, "end": "spandrel", **NOW}
NAMES = "M_exterior M_end_span M_first_interior M_interior_span M_other_interior V_exterior V_first_interior V_interior"


def values(sheet, keys):
    return [sheet.get(key) for key in keys.split()]


def failed(sheet):
    return [check.key for check in sheet.failures]


def steel(Mu, d, fc=25, fy=420, phi=0.9):
    return 850 * fc / fy * (d - math.sqrt(d * d - 2e6 * Mu / (phi * 850 * fc)))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"Mu": 15}, [steel(15, 95), 216, 300, 170]),
        ({"Mu": 2}, [steel(2, 95), 216, 300, 300]),
        ({"Mu": 2, "fy": 280, "bar": 8}, [steel(2, 95, fy=280), 240, 360, 200]),
        ({"Mu": 9, "fy": 240, "code": "2002"}, [steel(9, 95, fy=240, phi=0.8), 240, 360, 150]),
        ({"Mu": 0}, [0, 216, 300, 300]),
    ],
)
def test_one_metre_of_slab(change, expected):
    sheet = bk.design_slab(**{"h": 120, "d": 95, **NOW} | change)
    assert values(sheet, "As_req As_min s_max s") == approx(expected) and sheet.ok


def test_a_slab_that_is_too_thin_or_too_crowded_gets_no_spacing():
    thin, crowded = (bk.design_slab(h=120, d=95, **NOW, **x) for x in ({"Mu": 47}, {"Mu": 40, "bar": 6}))
    assert (failed(thin), thin.get("As_req"), failed(crowded), crowded.get("s")) == (["flexure"], None, ["gap"], None)
    assert failed(bk.design_slab(Mu=5, h=120, d=100, **NOW)) == ["cover"]


@pytest.mark.parametrize(
    ("spans", "end", "slab", "expected"),
    [
        ([6000] * 4, "column", False, [360 / 16, 360 / 14, 36, 360 / 16, 360 / 11, 30, 34.5, 30]),
        ([6000] * 2, "unrestrained", False, [0, 360 / 11, 40, None, None, 30, 34.5, None]),
        ([5000, 6000, 5000], "spandrel", True, [250 / 24, 250 / 14, 30.25, 22.5, 302.5 / 11, 25, 28.75, 30]),
        ([3000] * 3, "spandrel", True, [7.5, 90 / 14, 7.5, 90 / 16, 7.5, 15, 17.25, 15]),
        ([3000] * 3, "spandrel", False, [3.75, 90 / 14, 9, 90 / 16, 90 / 11, 15, 17.25, 15]),
    ],
)
def test_the_coefficients(spans, end, slab, expected):
    sheet = bk.continuous_beam(wu=10, clear_spans=spans, end=end, code="2019", slab=slab)
    assert values(sheet, NAMES) == approx(expected) and sheet.ok


def test_a_longer_span_further_on_is_not_missed():
    sheet = bk.continuous_beam(wu=10, clear_spans=(5000, 5500, 6000, 7000), end="column", code="2002")
    assert values(sheet, "M_negative M_positive V_max") == approx([42.25, 35, 40.25])


def test_the_methods_limits():
    unlike = bk.continuous_beam(wu=10, clear_spans=[5000, 6001], end="column", code="2019")
    assert failed(unlike) == ["spans"] and "M_end_span" not in unlike
    with pytest.raises(bk.InputError, match="2 sampai"):
        bk.continuous_beam(wu=10, clear_spans=[5000], end="column", code="2019")
    assert failed(one_way_floor(**FLOOR | {"live": 14.5})) == ["live"]


def test_a_whole_floor():
    sheet, qu = one_way_floor(**FLOOR), 1.2 * 4.8 + 1.6 * 4.79
    top, bottom = steel(qu * 3.3**2 / 10, 125), steel(qu * 3.3**2 / 14, 125)
    assert values(sheet, "qu h_min As_req_top As_req_bottom As_dist phiVc") == approx(
        [qu, 150, top, bottom, 270, 79.6875]
    )
    assert values(sheet, "s_top s_bottom s_dist l_top") == [240, 290, 290, 1000]
    assert sheet.ok and not {"lendutan", "geser", "tulangan susut"} & set(sheet.unchecked)


def test_chosen_spacings_are_checked_each_in_its_place():
    assert one_way_floor(**FLOOR, spacings=(245, 290, 290)).ok
    assert failed(one_way_floor(**FLOOR, spacings=(250, 30, 300))) == ["spacing_top", "gap_bottom", "spacing_dist"]


@pytest.mark.parametrize(
    ("ly", "held", "table", "coefficients"),
    [
        (6000, (2, 2), "fixed", [36, 17, 76, 57]), (5000, (1, 1), "fixed", [40, 27.5, 88.5, 75]),
        (4000, (0, 2), "elastic", [22, 51, 0, 51]), (4800, (1, 0), "elastic", [71, 28, 71, 0]),
        (10_000, (0, 0), "fixed", [112, 32, 0, 0]), (10_001, (1, 2), "elastic", [94, 19, 94, 56]),
    ],
)  # fmt: skip
def test_panel_moments(ly, held, table, coefficients):
    sheet = bk.slab_moments(lx=4000, ly=ly, qu=10, long_edges_held=held[0], short_edges_held=held[1], table=table)
    assert values(sheet, "Mlx Mly Mtx Mty") == approx([0.16 * C for C in coefficients])


def plate(ratio, long_held, short_held, n=24):
    """1000 M/(q lx²) of a thin plate with Poisson's ratio 0.2, by finite differences: at its centre and mid-edge."""

    def operators(count, step, held):
        second = (np.eye(count - 1, k=1) + np.eye(count - 1, k=-1) - 2 * np.eye(count - 1)) / step**2
        fourth = second @ second
        for end in (0, -1)[:held]:
            fourth[end, end] += 2 / step**4
        return second, fourth, np.eye(count - 1)

    m = 2 * round(n * ratio / 2.5)
    x2, x4, ix = operators(n, 1 / n, long_held)
    y2, y4, iy = operators(m, ratio / m, short_held)
    w = np.linalg.solve(np.kron(x4, iy) + 2 * np.kron(x2, y2) + np.kron(ix, y4), np.ones((n - 1) * (m - 1)))
    w = 1000 * w.reshape(n - 1, m - 1)
    wxx, wyy = x2 @ w, w @ y2
    i, j = n // 2 - 1, m // 2 - 1
    found = {"Mlx": -(wxx + 0.2 * wyy)[i, j], "Mly": -(wyy + 0.2 * wxx)[i, j]}
    return found | {"Mtx": 2 * w[0, j] * n**2, "Mty": 2 * w[i, 0] * (m / ratio) ** 2}


@pytest.mark.parametrize("held", pbi1971.COEFFICIENTS["fixed"])
def test_the_fixed_table_is_a_plate(held):
    for column in (0, 3, 5, 8, 10, 15):
        solved = plate(pbi1971.RATIOS[column], *held)
        for name, row in pbi1971.COEFFICIENTS["fixed"][held].items():
            assert row[column] == approx(solved[name], abs=3), (name, column)


def test_every_row_runs_smoothly_which_its_misprints_did_not():
    rows = {}
    for table, cases in pbi1971.COEFFICIENTS.items():
        for held, case in cases.items():
            for name, row in case.items():
                rows[table, *held, name] = row
    assert len(rows) == 60 and all(len(row) == 17 and abs(np.diff(row[:16], 2)).max() <= 3 for row in rows.values())
    assert all(row[16] >= row[15] for key, row in rows.items() if key[3] == "Mlx")
    assert all(rows[key[:4]][key[4]] != printed for key, printed in pbi1971.CORRECTED.items())


@pytest.mark.parametrize(
    ("change", "h_min"),
    [
        ({}, 6000 * 1.1 / (36 + 9 * 1.2)), ({"alpha_fm": 1.2}, 6000 * 1.1 / 42), ({"alpha_fm": 2}, 6000 * 1.1 / 46.8),
        ({"free_edge": True}, 1.1 * 6000 * 1.1 / 46.8), ({"ln_long": 3000, "ln_short": 3000}, 90),
        ({"ln_long": 3000, "ln_short": 3000, "alpha_fm": 2}, 125), ({"alpha_fm": 0}, 200),
        ({"ln_long": 4000, "ln_short": 3500, "alpha_fm": 1, "free_edge": True}, 125),
        ({"alpha_fm": 0.2, "free_edge": False, "fy": 350}, (6000 / 36 + 6000 / 33) / 2),
        ({"code": "2002", "fy": 300}, 6000 / 46.8), ({"code": "1991", "fy": 300, "alpha_fm": 1}, 6000 / (36 + 6 * 0.78)),
    ],
)  # fmt: skip
def test_least_thickness(change, h_min):
    given = {"ln_long": 6000, "ln_short": 5000, "alpha_fm": 3, "fy": 420, "code": "2019"}
    assert bk.two_way_depth(**given | change)["h_min"] == approx(h_min)


def test_a_long_panel_is_not_two_way_and_swapped_sides_are_refused():
    assert failed(bk.two_way_depth(ln_long=6100, ln_short=3000, alpha_fm=3, fy=420, code="2019")) == ["two_way"]
    with pytest.raises(bk.InputError, match="tertukar"):
        bk.slab_moments(lx=5000, ly=4000, qu=10, long_edges_held=2, short_edges_held=2)


def test_a_whole_panel_puts_the_short_bars_outermost_and_gives_a_free_edge_top_bars():
    given = {
        "lx": 4000,
        "ly": 6000,
        "h": 130,
        "bw": 250,
        "beam_h": 500,
        "finish": 1.2,
        "live": 4.79,
        "table": "fixed",
        **NOW,
    }
    sheet = two_way_floor(**given, long_edges_held=1, short_edges_held=0)
    qu = 1.2 * 4.32 + 1.6 * 4.79
    expected = [steel(qu * 0.016 * C, d) for C, d in ((53, 105), (24, 95), (111, 105), (12, 95))]
    assert values(sheet, "As_req_lx As_req_ly As_req_tx As_req_ty") == approx(expected) and sheet.ok
    assert "puncak momen lapangan di luar pusat panel" in sheet.unchecked
    assert "beams" in failed(two_way_floor(**given | {"beam_h": 300}, long_edges_held=2, short_edges_held=2))


def test_plain_shrinkage_bars_do_not_have_a_deformed_bars_grade():
    assert failed(one_way_floor(**FLOOR, cross_bar="P8")) == ["plain"]


@pytest.mark.parametrize(
    ("change", "title"), [({"bar": "P10", "fy": 240}, "Ø10-130 di sisi tarik"), ({"Mu": 60}, "pelat terlalu tipis")]
)
def test_a_strips_picture_agrees_with_its_working(change, title):
    sheet = bk.design_slab(**{"Mu": 8, "h": 150, "d": 75, "fc": 25, "fy": 400, "code": "2002"} | change)
    assert title in picture_of(sheet).description
