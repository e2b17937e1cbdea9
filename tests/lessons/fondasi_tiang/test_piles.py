"""Each rebuilt method against the same mechanics, solved another way."""

import math
import random

import numpy as np
import pytest
from optional import peer
from pytest import approx

from betonkit import InputError, broms_pile
from betonkit.lessons.fondasi_tiang import pile_cap
from betonkit.lessons.fondasi_tiang.calc.elastic import pile_buckling, pile_cantilever
from betonkit.lessons.fondasi_tiang.calc.group import group_lateral, group_plastic
from betonkit.lessons.fondasi_tiang.calc.section import pile_lifting, pile_section
from betonkit.lessons.fondasi_tiang.calc.settlement import pile_settlement

heads = pytest.mark.parametrize("head", ["free", "fixed"])


@heads
@pytest.mark.parametrize("seed", range(8))
def test_broms_in_clay_is_the_largest_load_that_statics_allows(head, seed):
    rng, n = random.Random(seed), 150
    D, L, e, My, cu = 0.5, rng.uniform(1.5, 9), rng.choice([0, 1.5]), rng.uniform(80, 600), 30
    dz = (L - 1.5 * D) / n
    z, held = 1.5 * D + dz * (np.arange(n) + 0.5), My * (head == "fixed")
    # The unknowns are the soil's forces and the head's moment. Each row is the bending moment at one depth.
    moments = np.column_stack([(z + e)[:, None] - np.maximum(z[:, None] - z, 0), -np.ones(n)])
    best = peer("scipy.optimize").linprog(
        [-1] * n + [0], np.vstack([moments, -moments]), [My] * 2 * n, moments[-1:], [0],
        [(-9 * cu * D * dz, 9 * cu * D * dz)] * n + [(-held, held)],
    )  # fmt: skip
    assert broms_pile(D=D, length=L, e=e, My=My, head=head, cu=cu)["Hu"] == approx(-best.fun, rel=1e-3)


def test_a_fixed_pile_in_clay_changes_its_mechanism_at_the_corrected_limit_lengths():
    D, cu, My = 0.4, 30, 200
    L1, g2 = math.sqrt(2.25 * D**2 + My / (4.5 * cu * D)), math.sqrt(My / (2.25 * cu * D))
    L2 = math.sqrt(2.25 * D**2 + g2**2) + g2
    lengths = (L1 - 0.001, L1 + 0.001, L2 - 0.001, L2 + 0.001)
    modes = [broms_pile(D=D, length=L, e=0, My=My, head="fixed", cu=cu).mode for L in lengths]
    assert modes == ["short", "middle", "middle", "long"]


@pytest.mark.parametrize(
    ("head", "L", "e", "mode"),
    [
        ("free", 3, 1, "short"),
        ("free", 9, 1, "long"),
        ("fixed", 2, 0, "short"),
        ("fixed", 4, 0, "middle"),
        ("fixed", 9, 0.5, "long"),
    ],
)
def test_broms_in_sand_is_in_equilibrium(head, L, e, mode):
    sheet = broms_pile(D=0.6, length=L, e=e, My=250, head=head, phi=30, gamma=9)
    dz = L / 4000
    z = dz * (np.arange(4000) + 0.5)
    soil, held, H = 3 * 9 * z * 3 * 0.6 * dz, 250 * (head == "fixed"), sheet["Hu"]
    moment = H * (e + z) - (z * np.cumsum(soil) - np.cumsum(soil * z)) - held
    assert sheet.mode == mode
    if mode == "long":
        assert moment.max() == approx(250, rel=1e-4)
    elif (head, mode) == ("fixed", "short"):
        assert soil.sum() == approx(H) and soil @ z < 250
    else:
        assert moment[-1] == approx(0, abs=0.3) and moment.max() < 250


@pytest.mark.parametrize(
    "wrong", [{"cu": None}, {"phi": 30}, {"cu": None, "phi": 30}, {"length": 0.6}, {"D": 400}, {"head": "x"}]
)
def test_broms_refuses(wrong):
    with pytest.raises(InputError):
        broms_pile(**{"D": 0.4, "length": 8, "e": 0, "My": 100, "cu": 30} | wrong)


WIDTHS = {
    "round": lambda y: 2 * np.sqrt(200**2 - y**2),
    "pipe": lambda y: 2 * np.sqrt(200**2 - y**2) - 2 * np.sqrt(np.maximum(190**2 - y**2, 0)),
    "rectangle": lambda y: 300 + 0 * y,
    "H": lambda y: np.where(abs(y) > 184, 300, 10),
}


@pytest.mark.parametrize("shape", WIDTHS)
def test_sections_agree_with_summed_strips(shape):
    y = (np.arange(40_000) + 0.5) / 100 - 200
    area, sheet = WIDTHS[shape](y) / 100, pile_section(shape=shape, D=400, B=300, t=10, T=16, E=2e5, fy=250)
    expected = {
        "A": area.sum(),
        "Z": area @ y**2 / 200,
        "S": area @ abs(y),
        "EI": area @ y**2 * 2e-4,
        "My": area @ abs(y) / 4000,
    }
    assert {key: sheet[key] for key in expected} == approx(expected, rel=1e-5)
    if shape == "H":
        assert sheet["EI_weak"] == approx((WIDTHS[shape](y) ** 3 / 1200).sum() * 2e-4)


def test_slinging_gives_the_usual_moments():
    sheet = pile_lifting(length=10, weight=2)
    assert [sheet[key] for key in ("a_2", "a_1", "M_2", "M_1")] == approx(
        [2.071, 2.929, 0.02145 * 300, 0.04289 * 300], rel=1e-3
    )
    assert pile_lifting(length=10, weight=2, concrete=False)["M_1"] == approx(sheet["M_1"] / 1.5)


def on_springs(a, clay, head, length=12):
    """Sway and largest moment under a unit load, and the buckling load, where EI = R = 1."""
    h = 0.05
    z = np.arange(-a, length + h / 2, h)
    slope, bend = (np.diff(np.eye(len(z)), n, axis=0) / h**n for n in (1, 2))
    if head == "fixed":  # the pile goes on as its mirror image above the head
        bend = np.vstack([math.sqrt(2) * slope[0] / h, bend])
    springs = np.where(z > h / 2, 1, np.where(z > -h / 2, 0.5, 0)) * (1 if clay else z)
    stiffness = h * (bend.T @ bend + np.diag(springs))
    y = np.linalg.solve(stiffness, np.eye(len(z))[0])
    moments = abs(bend @ y) * np.r_[math.sqrt(2) if head == "fixed" else 1, np.ones(len(bend) - 1)]
    return y[0], moments.max(), 1 / np.linalg.eigvals(np.linalg.solve(stiffness, h * slope.T @ slope)).real.max()


@heads
@pytest.mark.parametrize("clay", [True, False])
@pytest.mark.parametrize("a", [0, 0.9, 2.1, 5])
def test_the_equivalent_column_is_close_to_a_beam_on_springs_or_safer(head, clay, a):
    y, M, P = on_springs(a, clay, head)
    pile = {"EI": 6700, "length": 12, "a": a, "head": head}
    swayed = pile_cantilever(H=1, D=1, **pile, **{"kh" if clay else "nh": 6.7})
    assert swayed["R"] == approx(1)
    assert 0.94 < swayed["y"] * 6.7 / y < 1.7
    assert 0.97 < swayed["M"] / M < 1.25
    buckled = pile_buckling(**pile, **{"cu": 100} if clay else {"nh": 6.7})
    ratio = buckled["Pcr"] / 6700 / P
    assert (0.5 if head == "fixed" and a < 2 else 0.9) < ratio < 1.02
    assert buckled["Ptu"] / 6700 < 0.8 * on_springs(a, clay, head, length=4)[2]  # the shortest pile that it accepts


def test_a_short_pile_gets_no_sway():
    sheet = pile_cantilever(H=20, EI=42300, D=0.4, length=8, kh=1.5)
    assert not sheet.ok and "y" not in sheet


@pytest.mark.parametrize(
    ("nx", "ny", "s", "piles"),
    [(3, 2, 1.6, 3.6), (2, 2, 1.2, 1.875), (1, 3, 0.8, 1.5), (4, 4, 3.2, 16), (2, 1, 2.8, 1.85)],
)
def test_a_group_pushed_sideways(nx, ny, s, piles):
    assert group_lateral(Hu=100, nx=nx, ny=ny, spacing=s, D=0.4)["Hg"] == approx(100 * piles)
    assert "Hg" not in group_lateral(Hu=100, nx=2, ny=ny, spacing=1, D=0.4)


@pytest.mark.parametrize(("nx", "Nu"), [(2, 0), (3, 1000), (4, 4800), (5, 3333), (4, 7200)])
def test_the_plastic_moment_is_the_largest_that_the_piles_can_give(nx, Nu):
    sheet = group_plastic(nx=nx, ny=2, spacing=1.4, Uc=900, Ut=300, Nu=Nu)
    x = np.repeat(1.4 * (np.arange(nx) - (nx - 1) / 2), 2)
    best = peer("scipy.optimize").linprog(-x, A_eq=[np.ones(len(x))], b_eq=[Nu], bounds=(-300, 900))
    assert sheet["Mp"] == approx(-best.fun, abs=1e-6)
    linear = Nu / len(x) + sheet["Me"] * x / (x @ x)
    assert min(900 - linear.max(), linear.min() + 300) == approx(0, abs=1e-6)


@pytest.mark.parametrize("Eb", [20, 300])
def test_settlement_agrees_with_a_chain_of_springs(Eb):
    L, r, nu, G = 20, 0.25, 0.3, 20 / 2.6
    shaft = 2 * math.pi * G / math.log((0.25 + (2.5 * (1 - nu) - 0.25) * 20 / Eb) * L / r)
    stiffness, dz = 4 * Eb / 2.6 * r / (1 - nu), L / 20_000
    for i in range(20_000):
        modulus = 25 if i < 15_000 else 5
        stiffness = 1 / (1 / (stiffness + shaft * modulus / 20 * dz) + dz / (25_000 * math.pi * r**2))
    sheet = pile_settlement(P=800, D=0.5, layers=[(5, 5), (15, 25)], Ep=25_000, Eb=Eb, nu=nu)
    assert sheet["S"] == approx(800 / stiffness, rel=1e-4)


@pytest.mark.parametrize(
    ("length", "n", "s", "printed"),
    [
        (25, 2, 2, 2.87), (25, 3, 2, 5.29), (25, 4, 2, 8.10), (25, 5, 2, 11.25), (25, 2, 5, 2.19), (25, 3, 5, 3.74),
        (25, 5, 5, 7.03), (25, 5, 10, 4.50), (10, 3, 5, 2.85), (10, 5, 5, 4.75), (10, 5, 10, 2.95),
    ],
)  # fmt: skip
def test_a_group_settles_as_the_legible_cells_of_the_standard_say(length, n, s, printed):
    """Tabel 6-11, for rigid piles; `length` and `s` are in diameters. It comes from another theory."""
    sheet = pile_settlement(P=300, D=0.4, layers=[(0.4 * length, 20)], Ep=30_000, nx=n, ny=n, spacing=0.4 * s)
    assert sheet["Rs"] == approx(printed, rel=0.1)


CAP = {
    "Pu": 2400,
    "nx": 2,
    "ny": 2,
    "spacing": 1800,
    "D": 400,
    "h": 705,
    "column": (500, 500),
    "fc": 25,
    "fy": 420,
    "code": "2019",
    "bar": 20,
}


def test_a_cap_by_hand():
    sheet = pile_cap(**CAP, Mu=360)  # d = 600; piles carry 600 ± 100 kN, 50 mm outside the section for shear
    expected = {
        "P_max": 700,
        "Vu_L": 0.625 * 1400,
        "Vu_B": 0.625 * 1200,
        "Vu_punch": 2400,
        "Mu_L": 1400 * 0.65,
        "Mu_B": 1200 * 0.65,
    }
    expected |= {
        "phiVc_L": 0.75 * 0.85 * 2600 * 0.6,
        "phiVc_punch": 0.75 * 1.65 * 4400 * 0.6,
        "bo_pile": 250 * math.pi + 800,
    }
    assert {key: sheet[key] for key in expected} == approx(expected)
    steel = 100 * math.pi * 2600 / sheet["s_L"]
    assert 1 <= 0.9 * steel * 420 * (600 - steel * 420 / (1.7 * 25 * 2600)) / 910e6 < 1.04
    assert sheet.ok


def test_the_short_bars_of_an_oblong_cap_suffice_for_the_central_band():
    sheet = pile_cap(**CAP | {"nx": 3, "h": 1100})
    assert sheet["mu_B"] == approx(2 / (4400 / 2600 + 1) * sheet["Mu_B"] / 2.6)


@pytest.mark.parametrize(
    ("change", "fails"), [({"h": 500}, "oneway_L"), ({"Mu": 2500}, "pressed"), ({"h": 390}, "depth")]
)
def test_a_weak_cap_fails(change, fails):
    assert fails in [check.key for check in pile_cap(**CAP | change).failures]
