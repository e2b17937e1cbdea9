"""AASHTO's groups, Taylor's chart and consolidation."""

import math

import pytest
from pytest import approx

from betonkit.lessons.tanah_fondasi.calc.aashto import aashto
from betonkit.lessons.tanah_fondasi.calc.consolidation import T90, T95, consolidation, degree
from betonkit.lessons.tanah_fondasi.calc.slope import critical_circle
from betonkit.lessons.tanah_fondasi.calc.taylor import stability_number, taylor


@pytest.mark.parametrize(
    ("no10", "no40", "fines", "LL", "PL", "symbol", "GI"),
    [
        (50, 30, 15, 26, 20, "A-1-a", 0), (51, 30, 15, 26, 20, "A-1-b", 0), (40, 20, 5, 20, 20, "A-1-a", 0),
        (100, 51, 10, 20, 20, "A-3", 0), (100, 51, 10, 22, 20, "A-2-4", 0), (90, 60, 35, 41, 31, "A-2-5", 0),
        (90, 60, 30, 50, 20, "A-2-7", 3), (90, 80, 55, 40, 15, "A-6", 10), (90, 90, 80, 90, 40, "A-7-5", 46.25),
        (90, 90, 60, 25, 24, "A-4", 0), (90, 90, 36, 41, 29, "A-7-6", 0.625), (90, 90, 36, 42, 30, "A-7-5", 0.63),
    ],
)  # fmt: skip
def test_aashto_groups_at_their_limits(no10, no40, fines, LL, PL, symbol, GI):
    sheet = aashto(no10=no10, no40=no40, fines=fines, LL=LL, PL=PL)
    assert (sheet.symbol, sheet["GI"]) == (symbol, approx(GI))


def test_the_old_index_stops_at_the_limits_that_the_standard_lists():
    worst = [(35, 40, 5), (100, 40, 30), (100, 90, 80), (100, 40, 5), (100, 90, 20)]
    assert [aashto(fines=F, LL=LL, PL=PL)["GI_old"] for F, LL, PL in worst] == approx([4, 8, 12, 16, 20])


@pytest.mark.parametrize(("angle", "depth", "N"), [(90, 5, 1 / 3.83), (60, 5, 1 / 5.24), (45, 5, 1 / 5.52)])
def test_taylor_without_friction_has_the_classical_values(angle, depth, N):
    assert stability_number(angle, 0, depth) == approx(N, rel=0.005)


@pytest.mark.parametrize(("angle", "phi"), [(45, 18), (30, 10), (60, 25), (20, 0)])
def test_a_bank_of_the_safe_height_has_the_safety_asked_for(angle, phi):
    H = taylor(c=12, phi=phi, gamma=18, angle=angle, depth=2)["H_safe"]
    found = critical_circle(H=H, run=1 / math.tan(math.radians(angle)), gamma=18, c=12, phi=phi, firm=H)
    assert found["F"] == approx(1.2, rel=0.005)


def test_friction_alone_holds_a_gentle_bank():
    assert "H_safe" not in taylor(c=5, phi=35, gamma=18, angle=25)


def test_consolidation():
    assert [degree(Tv) for Tv in (0, 0.197, T90, T95)] == approx([0, 0.5, 0.9, 0.95], abs=5e-4)
    assert degree(0.02 - 1e-12) == approx(degree(0.02))
    layer = {"h": 4, "C": 15, "gamma": 17, "load": 36, "cover": 2, "cv": 2}
    assert consolidation(**layer, years=1, drains=1)["t90"] == approx(4 * consolidation(**layer, years=1)["t90"])
    late = consolidation(**layer, years=20 * T95, C_alpha=0.01, Si=5)
    assert late["S"] == approx(5 + late["S_end"] + 40)
