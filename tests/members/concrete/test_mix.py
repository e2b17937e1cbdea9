"""Trial mixes, against figures worked by hand."""

import random

import pytest

from betonkit import InputError
from betonkit.members.concrete.mix import mix_design

MATERIALS = {
    "water": 200, "air": 0.02, "coarse_fraction": 0.6, "bulk_coarse": 1600, "fresh_mass": 2350, "density_coarse": 2700,
    "density_sand": 2600,
}  # fmt: skip


@pytest.mark.parametrize(("s", "target"), [(2, 27.68), (5, 33.15)])
def test_each_target_strength_governs(s, target):
    assert mix_design(fc=25, s=s, **MATERIALS)["fcr"] == pytest.approx(target)


@pytest.mark.parametrize(
    ("fcr", "ratio"), [(15, 0.79), (17.5, 0.74), (22.5, 0.65), (27.5, 0.575), (32.5, 0.505), (40, 0.42)]
)
def test_water_cement_ratio_is_interpolated(fcr, ratio):
    assert mix_design(fcr=fcr, **MATERIALS)["wc"] == pytest.approx(ratio)


def test_both_ways_of_finding_the_sand():
    sheet = mix_design(fcr=25, wc=0.5, **MATERIALS)
    assert sheet["sand_by_mass"] == pytest.approx(2350 - 200 - 400 - 960)
    assert sheet["sand_by_volume"] == pytest.approx(2600 * (1 - 0.2 - 400 / 3150 - 960 / 2700 - 0.02))
    assert sheet.ok and not mix_design(fcr=25, wc=0.62, **MATERIALS).ok


@pytest.mark.parametrize("strength", [{}, {"fc": 25}, {"fc": 25, "s": 3, "fcr": 30}, {"fcr": 45}])
def test_strength_must_be_stated_once_and_lie_in_the_table(strength):
    with pytest.raises(InputError):
        mix_design(**strength, **MATERIALS)


def test_any_materials_fill_a_cubic_metre_or_are_refused():
    rng, solved = random.Random(2), 0
    for _ in range(300):
        given = {key: value * rng.uniform(0.85, 1.3) for key, value in MATERIALS.items()}
        try:
            sheet = mix_design(fcr=rng.uniform(14, 41), **given)
        except InputError:
            continue
        solved += 1
        assert min(sheet["sand_by_mass"], sheet["sand_by_volume"]) > 0
        assert sheet["V_solid"] + sheet["sand_by_volume"] / given["density_sand"] == pytest.approx(1)
    assert solved > 50
