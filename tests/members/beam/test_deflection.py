"""Deflection against a calculation written apart from the package."""

import math

import pytest
from pytest import approx

import betonkit as bk

BEAM = {"b": 300, "h": 500, "d": 440, "steel": 1500, "fc": 25, "span": 6000, "dead": 15, "live": 10, "code": "2019"}
BEAM |= {"fy": 420, "sustained": 0}
EC, N = 23_500, 200 / 23.5


def sag(w, Mcr, Ig, Icr):
    share = min(Mcr / (w * 4.5), 1) ** 3
    return 5 * w * 6000**4 / (384 * EC * (share * Ig + (1 - share) * Icr))


@pytest.mark.parametrize(("sustained", "code", "fr"), [(0, "2019", 3.1), (0.3, "2019", 3.1), (1, "2002", 3.5)])
def test_a_rectangle(sustained, code, fr):
    rho_n = N * 1500 / (300 * 440)
    x = 440 * (math.sqrt(rho_n**2 + 2 * rho_n) - rho_n)
    section = fr * 12.5, 3.125e9, 100 * x**3 + N * 1500 * (440 - x) ** 2
    live = sag(25, *section) - sag(15, *section)
    expected = [*section, sag(15, *section), live, live + 2 * sag(15 + 10 * sustained, *section)]
    sheet = bk.beam_deflection(**BEAM | {"code": code, "sustained": sustained})
    assert [sheet[key] for key in ("Mcr", "Ig", "Icr", "delta_D", "delta_L", "delta_LT")] == approx(expected)
    assert not any("lendutan" in subject for subject in sheet.unchecked)


def test_a_tee_cracks_at_its_own_centroid_and_top_bars_lessen_creep():
    sheet = bk.beam_deflection(**BEAM | {"b": 900}, bw=300, hf=100, top_steel=792, d_prime=50)
    y = (60_000 * 50 + 150_000 * 250) / 210_000
    Ig = 600 * 100**3 / 3 + 300 * 500**3 / 3 - 210_000 * y**2
    assert (sheet["Ig"], sheet["Mcr"], sheet["lambda"]) == approx((Ig, 3.1 * Ig / (500 - y) / 1e6, 2 / 1.1))


def test_ie_is_never_above_ig():
    light = bk.beam_deflection(**BEAM | {"dead": 0, "live": 4})
    heavy = bk.beam_deflection(**BEAM | {"steel": 9000})
    assert light["Ie_D"] == light["Ie_DL"] == heavy["Ie_DL"] == 3.125e9 < heavy["Icr"]
    assert light["delta_D"] == 0 and "dead" in light.checks["own_weight"].fix


@pytest.mark.parametrize(
    ("change", "failures"),
    [
        ({}, []), ({"brittle": True}, ["long_term"]), ({"span": 7000}, ["long_term"]), ({"live": 32, "dead": 4}, ["live", "strength"]),
        ({"steel": 200, "span": 4000, "dead": 12, "live": 12}, ["steel_elastic", "min_steel", "strength"]), ({"span": 2000}, ["not_deep"]),
    ],
)  # fmt: skip
def test_each_way_of_failing(change, failures):
    assert [check.key for check in bk.beam_deflection(**BEAM | change).failures] == failures
