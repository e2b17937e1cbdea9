"""Stirrups as placed, against statics and code rules written out again here."""

import math
import random
from itertools import pairwise

import pytest

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of

BEAM = {"bw": 300, "d": 500, "fc": 25, "fy": 400, "code": "2002"}
# phi, vc, the stress that halves the spacing, the greatest stress, the cap on fy, the cap on the root, least Av fy/(bw s)
RULES = {
    "1991": (0.60, 1 / 6, 1 / 3, 2 / 3, 400, math.inf, lambda root: 1 / 3),
    "2002": (0.75, 1 / 6, 1 / 3, 2 / 3, 400, 25 / 3, lambda root: max(root / 16, 1 / 3)),
    "2019": (0.75, 0.17, 0.33, 0.66, 420, 8.3, lambda root: max(0.062 * root, 0.35)),
}


def demand(x, *, span, wu, d, point_loads, end_moments, **_):
    """The design shear in kN at x, the larger side of a point load."""
    left = wu * span / 2000 + sum(P * (span - a) / span for a, P in point_loads)
    left += (end_moments[0] - end_moments[1]) * 1000 / span
    if x < d and all(a >= d for a, _ in point_loads):
        return abs(left - wu * d / 1000)
    if x > span - d and all(a <= span - d for a, _ in point_loads):
        return abs(left - wu * (span - d) / 1000 - sum(P for _, P in point_loads))
    before = left - wu * x / 1000 - sum(P for a, P in point_loads if a < x)
    return max(abs(before), abs(before - sum(P for a, P in point_loads if a == x)))


def widest(Vu, *, bw, d, fc, fy, code, stirrup, legs, **_):
    phi, vc, close, most, fy_cap, root_cap, least = RULES[code]
    pull, root = legs * math.pi / 4 * stirrup**2 * min(fy, fy_cap), math.sqrt(fc)
    Vs = Vu * 1000 / phi - vc * min(root, root_cap) * bw * d
    assert Vs <= most * root * bw * d * (1 + 1e-9)
    by_depth = min(d / 4, 300) if Vs > close * root * bw * d else min(d / 2, 600)
    return min(by_depth, pull / (least(root) * bw), pull * d / Vs if Vs > 0 else math.inf)


def random_beam(rng):
    d = rng.choice([rng.uniform(120, 1500), rng.randrange(200, 900, 20)])
    bw = rng.randrange(150, 700, 50)
    span = round(d * rng.uniform(3.5, 18), rng.choice([-2, 1]))
    scale = bw * d / 1000 * rng.uniform(0.05, 2.2)
    places = [0, span, d, span - d, span / 2, rng.uniform(20, d), *(rng.uniform(20, span) for _ in range(8))]
    return {
        "span": span, "bw": bw, "d": d, "h": d + 60, "wu": rng.choice([0, 1, 1, 2]) * scale * 1000 / span,
        "point_loads": [(rng.choice(places), rng.uniform(0.01, 1) * scale) for _ in range(rng.choice([0, 0, 1, 2, 4]))],
        "end_moments": [rng.choice([0, 0, rng.uniform(0, 0.6) * scale * span / 1000]) for _ in range(2)],
        "fc": rng.choice([17.5, 20, 25, 40, 90]), "fy": rng.choice([240, 280, 400, 550, 700]),
        "code": rng.choice(list(RULES)), "stirrup": rng.choice([6, 8, 10, 13]), "legs": rng.choice([2, 2, 3, 4]),
        "zones": rng.choice([1, 2, 3, 3]),
    }  # fmt: skip


def test_capacity_covers_demand_at_every_section():
    rng, built = random.Random(2), 0
    for _ in range(700):
        given = random_beam(rng)
        sheet = bk.stirrup_layout(**given)
        failed = {check.key for check in sheet.failures} - {"load_near_support"}
        assert (not failed) == bool(sheet.positions) or "legs" in failed, given
        if failed:
            assert failed <= {"not_deep", "section", "buildable", "legs"}
            continue
        built += 1
        xs, span = sheet.positions, given["span"]
        assert sheet["count"] == len(xs) and len(sheet.zones) <= 2 * given["zones"] - 1
        assert sheet["Vu_crit"] == pytest.approx(max(demand(0, **given), demand(span, **given)), abs=1e-9)
        assert 0 < xs[0] < xs[-1] < span
        stretches = [(0, xs[0], max(2 * xs[0], 50)), (xs[-1], span, max(2 * (span - xs[-1]), 50))]
        for start, end, s in stretches + [(a, b, b - a) for a, b in pairwise(xs)]:
            Vu = max(demand(x, **given) for x in (start, (start + end) / 2, end))
            assert 40 < s <= widest(Vu, **given) + 1e-6, (given, start)
    assert built > 350


def test_any_layout_can_be_drawn():
    rng = random.Random(3)
    for _ in range(40):
        given = random_beam(rng)
        assert not picture_of(bk.stirrup_layout(**given)).faults(), given


def layout(**given):
    return bk.stirrup_layout(**BEAM | {"span": 6000, "wu": 40} | given)


def test_critical_section_moves_to_the_face_only_for_a_load_within_d():
    assert layout(point_loads=[(500, 120)])["Vu_crit"] == pytest.approx(120 + 110 - 20)
    assert layout(point_loads=[(450, 120)])["Vu_crit"] == pytest.approx(120 + 111)
    assert layout(point_loads=[(5550, 120)])["Vu_crit"] == pytest.approx(120 + 111)
    assert layout(end_moments=(30, 150))["Vu_crit"] == pytest.approx(120 + 20 - 20)


def test_a_mirrored_load_gives_the_mirrored_layout():
    left, right = (layout(point_loads=[(x, 260)]).positions for x in (1500, 4500))
    assert left == pytest.approx([6000 - x for x in reversed(right)])
    assert left[1] - left[0] < left[-1] - left[-2]


def test_more_kinds_of_spacing_save_stirrups():
    sheets = [layout(span=10_000, wu=46, d=610, fc=20, fy=240, code="1991", zones=zones) for zones in (1, 2, 3)]
    assert [len(sheet.zones) for sheet in sheets] == [1, 3, 5]
    assert sheets[0]["count"] == 91 > sheets[1]["count"] > sheets[2]["count"]
    assert [sheet.positions[0] for sheet in sheets] == [50, 55, 55]
    assert sheets[0].zones[0].spacing == sheets[0]["s"] == 110  # the drawing's spacing is the working's


def test_2019_fails_a_load_within_2h():
    assert [layout(point_loads=[(x, 50)], h=560, code="2019").ok for x in (1120, 1121, 4880)] == [False, True, False]
    assert layout(point_loads=[(1120, 50)], h=560).ok


def test_a_trial_layout_fails_where_it_falls_short():
    def failed(trial, **given):
        return [check.key for check in layout(**{"wu": 100} | given, trial=trial).failures]

    assert failed((150, 1200, 250)) == []
    assert failed((160, 1200, 250)) == ["strength1"]
    assert failed((150, 600, 250)) == ["strength2"]
    assert failed((150, 1500, 300)) == ["spacing2"]
    assert failed((130, 3000, 250), wu=120, stirrup=13) == ["strength1", "spacing1"]  # beyond Vs_close: d/4


@pytest.mark.parametrize(
    "slip",
    [{"point_loads": [(2, 100)]}, {"point_loads": [(6001, 100)]}, {"point_loads": (2000, 100)}, {"zones": 4},
     {"point_loads": [(2000, -5)]}, {"point_loads": [(2000, 1)] * 31}, {"end_moments": 50}, {"end_moments": (-5, 0)},
     {"trial": (10, 100, 20)}, {"wu": -1}, {"span": 6}],
)  # fmt: skip
def test_slips_are_refused(slip):
    with pytest.raises(bk.InputError):
        layout(**slip)
