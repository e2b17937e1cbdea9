"""Loads, pressures, seepage and stability after KP-06, against hand figures, closed forms and a trial-wedge search."""

import math
import random

import numpy as np
import pytest
from pytest import approx

import betonkit as bk
from betonkit.codes import kp06_weir as kp06
from betonkit.engine.examples.catalogues import TABLES
from betonkit.lessons.bendung_dinding_penahan.calc.creep import creep
from betonkit.lessons.bendung_dinding_penahan.calc.khosla import exit_gradient, khosla_floor, khosla_pile
from betonkit.lessons.bendung_dinding_penahan.calc.loads import buried_load, deck_load
from betonkit.lessons.bendung_dinding_penahan.calc.pressure import (
    earth_thrust,
    passive_resistance,
    silt_thrust,
    water_thrust,
)
from betonkit.lessons.bendung_dinding_penahan.calc.seismic import seismic_earth
from betonkit.lessons.bendung_dinding_penahan.calc.stability import every_combination
from betonkit.lessons.bendung_dinding_penahan.calc.wall import retaining_wall
from betonkit.lessons.bendung_dinding_penahan.calc.weir import weir_stability

WALL = {"H": 3, "top": 0.5, "B": 2, "gamma": 18, "phi": 30, "f": 0.6, "q_allow": 100, "water": 0}
WEIR = dict(bk.example("kp06-bendung-contoh-utuh").given)
FLOOR = [(0, 0), (0, -2), (0, 0), (12, 0), (12, -1), (12, 0)]


def figures(sheet, keys):
    return [sheet[key] for key in keys.split()]


def failed(sheet):
    return [check.key for check in sheet.failures]


def test_deck_loads():
    sheet = deck_load(span=8, thickness=0.5)
    assert figures(sheet, "q_dead q_lane P T q_crowd M_dead M_lane") == approx([12, 9, 68.6, 650, 5, 96, 209.2])
    assert figures(deck_load(span=40, thickness=1, percent=70), "q_lane P T") == approx([5.5125, 48.02, 455])
    assert [deck_load(span=span, thickness=1)["q_lane"] for span in (29.5, 31)] == approx([9, 8.85484], rel=1e-5)


def test_unit_weights():
    weights = [deck_load(span=5, thickness=1, material=key)["gamma"] for key in kp06.DENSITIES]
    assert weights == approx([78.5, 15, 17, 72.5, 22, 24, 10, 8, 16.5, 21.5, 17, 22, 16, 18, 17, 20])


@pytest.mark.parametrize(("cover", "q"), [(0.3, 21), (0.59, 26.8), (0.6, 24), (0.99, 31.8), (1, 31), (1.01, 30.2)])
def test_cover_damps_the_impact(cover, q):
    assert buried_load(cover=cover, live=10)["q"] == approx(q)


def test_water_and_silt():
    assert figures(water_thrust(H=3, volume=7), "p P y M U") == approx([30, 45, 1, 45, 70])
    assert figures(silt_thrust(H=3), "Ps y") == approx([14.9434, 1], rel=1e-5)


@pytest.mark.parametrize(("c", "q", "phi"), [(0, 0, 30), (0, 10, 25), (2, 20, 20), (6, 0, 20), (8, 5, 15), (10, 0, 0)])
def test_earth_thrust_is_the_integral_of_the_pressure_that_pushes(c, q, phi):
    z, K = (np.arange(4000) + 0.5) / 1000, math.tan(math.radians(45 - phi / 2)) ** 2
    active, passive = np.maximum(K * (18 * z + q) - 2 * c * K**0.5, 0), 18 * z / K + 2 * c / K**0.5
    for sheet, key, p in (
        (earth_thrust(H=4, gamma=18, phi=phi, c=c, q=q), "Ea", active),
        (passive_resistance(H=4, gamma=18, phi=phi, c=c), "Ep", passive),
    ):
        assert [sheet[key], sheet["y"]] == approx([4 * p.mean(), np.average(4 - z, weights=p)], rel=1e-5)


def test_clay_that_stands_by_itself_pushes_nothing_and_warns():
    sheet = earth_thrust(H=1, gamma=18, phi=0, c=20)
    assert (sheet["Ea"], "y" in sheet, len(sheet.warnings)) == (0, False, 1)


def trial_wedge(phi, delta, theta, alpha, Kh, q, passive):
    """The extreme wall force over plane wedges, each in equilibrium. The soil lies at x > 0; H = 3 and γ = 18."""
    sign = -1 if passive else 1
    phi, delta, theta, alpha = np.radians([sign * phi, sign * delta, theta, alpha])
    plane = np.linspace(alpha + 0.01, np.pi / 2 + theta - 0.01, 4000)
    top = np.array([-3 * np.tan(theta), 3])
    reach = (top[1] - top[0] * np.tan(alpha)) / (np.sin(plane) - np.cos(plane) * np.tan(alpha))
    x, y = reach * np.cos(plane), reach * np.sin(plane)
    W = 18 * (x * top[1] - y * top[0]) / 2 + q * (x - top[0])
    divisor = np.cos(plane - phi - theta - delta)
    force = (W * (np.sin(plane - phi) + sign * Kh * np.cos(plane - phi)) / divisor)[divisor > 0]
    return force.min() if passive else force.max()


@pytest.mark.parametrize("side", ["active", "passive"])
@pytest.mark.parametrize(
    "case", [(30, 0, 0, 0, 0, 0), (30, 0, 0, 0, 0.2, 0), (35, 15, 10, 10, 0.15, 12), (32, 10, -12, -8, 0.25, 8)]
)
def test_mononobe_okabe_against_trial_wedges(case, side):
    sheet = seismic_earth(
        H=3, gamma=18, side=side, **dict(zip(("phi", "delta", "theta", "alpha", "Kh", "q"), case, strict=True))
    )
    assert sheet["E"] == approx(trial_wedge(*case, side == "passive"), rel=1e-4)
    assert sheet["E_static"] == approx(trial_wedge(*case[:4], 0, case[5], side == "passive"), rel=1e-4)


def test_ground_too_steep_for_the_earthquake_fails():
    assert failed(seismic_earth(H=3, gamma=18, phi=30, alpha=20, Kh=0.2)) == ["ground"]
    assert seismic_earth(H=3, gamma=18, phi=30, alpha=20, Kh=0.17).ok


def test_rough_wall_tables():
    for i, (phi, delta) in enumerate(kp06.ROUGH_COLUMNS):
        coulomb = seismic_earth(H=1, gamma=18, phi=phi, delta=min(delta, 35), Kh=0)["K"]
        assert kp06.ROUGH_KA[90][i] == approx(coulomb, abs=0.02)
    assert [cell for row in TABLES["kp06-kp-dinding-kasar"].build().rows for cell in row if "?" in str(cell)] == [
        "4,53 ?"
    ]


def test_lane_and_bligh():
    lane = creep(path=FLOOR, upstream=2, downstream=0, soil="coarse_sand")
    assert figures(lane, "L C P_B P_C P_D") == approx([10, 5, 3.6, 1.2, 0.4])
    bligh = creep(path=FLOOR, upstream=2.5, downstream=0.5, soil="coarse_sand", method="bligh")
    assert figures(bligh, "L C P_C") == approx([18, 9, 2.5 - 4 / 9])
    assert (lane.ok, bligh.ok) == (True, False)


def test_creep_ratios():
    def needed(method):
        beds = [key for key, bed in kp06.BEDS.items() if getattr(bed, method)]
        return [
            creep(path=FLOOR, upstream=2, downstream=0, soil=key, method=method).checks["piping"].right.value
            for key in beds
        ]

    assert needed("lane") == [8.5, 7, 6, 5, 4, 3.5, 3, 2.5, 3, 2, 1.8, 1.6]
    assert needed("bligh") == [18, 15, 12, 9, 6]


@pytest.mark.parametrize(("method", "L", "head"), [("lane", 40 + 2 / 3, 6), ("bligh", 42, 3)])
def test_water_goes_straight_from_tip_to_tip_of_close_piles(method, L, head):
    path = [(0, 0), (0, -10), (0, 0), (2, 0), (2, -10), (2, 0)]
    sheet = creep(path=path, upstream=head, downstream=0, soil="coarse_sand", method=method)
    assert figures(sheet, "L L_short C") == approx([L, 24, 24 / head])
    assert failed(sheet) == ["piping"]


def test_a_face_counts_as_upright_only_beyond_45_degrees():
    sheet = creep(path=[(0, 0), (3, -4), (7, -1), (8, 0)], upstream=1, downstream=0, soil="silt")
    assert figures(sheet, "Lv Lh") == approx([5, 5 + math.sqrt(2)])


def test_khosla_is_symmetric_and_reaches_its_limits():
    one, mirrored = khosla_pile(b=20, b1=6, d=3), khosla_pile(b=20, b1=14, d=3)
    assert figures(one, "phi_E phi_D phi_C") == approx([100 - x for x in figures(mirrored, "phi_C phi_D phi_E")])
    assert khosla_pile(b=200, b1=50, d=0.2)["phi_D"] == approx(200 / 3, rel=1e-4)  # a bare floor: arccos(−1/2) / π
    assert exit_gradient(H=3, b=1, d=30)["GE"] == approx(3 / (30 * math.pi), rel=1e-3)  # a bare sheet pile


def test_khosla_corrections_for_a_thick_floor():
    sheet = khosla_floor(b=57, H=6, t=1, piles=[(0, 154, 148), (15.8, 154, 148), (57, 152, 141.7)])
    assert figures(sheet, "phi_B phi_C") == approx([80.08, 71.34], abs=0.02)
    assert figures(sheet, "corr_C corr_thickness_C final_C corr_D") == approx([1.875, 1.457, 74.67, -1.875], abs=0.02)
    assert sheet["corr_thickness_D"] < 0 < sheet["corr_thickness_F"]
    assert figures(sheet, "final_A final_I") == [100, 0]


@pytest.mark.parametrize(("run", "factor"), [(1, 11.2), (2, 6.5), (3, 4.5), (4, 3.3), (8, 2), (-2.5, -5.5)])
def test_khosla_slope_correction(run, factor):
    sheet = khosla_floor(b=20, H=3, piles=[(0, 0, -6), (20, -1, -6)], slopes=[(0, 4, run)])
    assert sheet["corr_slope_C"] == approx(factor * 4 / 20)
    assert "corr_slope_D" not in sheet


def test_the_general_call_measures_the_neighbour_from_the_point_corrected():
    assert bk.example("kp06-3-contoh-2").sheet["corr_G"] == approx(-19 * math.sqrt(1.5 / 15.5) * 4 / 22.5)


def test_a_corrected_khosla_pressure_never_exceeds_the_whole_head():
    sheet = khosla_floor(b=60, H=3, piles=[(0, 0, -0.2), (1, 0, -12), (60, 0, -1)])
    assert sheet["phi_C"] + sheet["corr_C"] > 105
    assert figures(sheet, "final_C head_C") == [100, 3]


def test_exit_gradient():
    sheet = exit_gradient(H=4.5, b=22.5, d=1.5, porosity=0.4, S_min=3)
    assert figures(sheet, "h_D i_c S GE") == approx([0.72311, 0.99, 2.0536, 0.33726], rel=1e-4)
    assert failed(sheet) == ["heave"]
    assert exit_gradient(H=4.5, b=22.5, d=1.5).checks["heave"].right.value == 4
    assert not exit_gradient(H=8, b=5, d=0.5).ok


def test_dry_wall_by_hand():
    sheet = retaining_wall(**WALL, q=6)
    assert figures(sheet, "V H_sum Mt Mg Fs") == approx([82.5, 33, 107.25, 36, 1.5])
    assert figures(sheet, "e sigma_max sigma_min") == approx([3 / 22, 58.125, 24.375])
    assert sheet.ok


def test_wall_with_groundwater_opens_at_its_heel():
    sheet = retaining_wall(**WALL, flood_water=2.4, combination=3)
    # Effective pressure 0, 3.6 and 10 kPa at the top, the water table and the base; water 24 kPa at the base.
    assert figures(sheet, "H_sum V Mg") == approx([1.08 + 16.32 + 28.8, 58.5, 27 + 15.36 + 32])
    assert sheet["sigma_max"] == approx(2 * 58.5 / (3 * (107.25 - 74.36) / 58.5))
    assert failed(sheet) == ["sliding", "no_tension"]
    assert retaining_wall(**WALL, flood_water=2.4)["H_sum"] == approx(27)


def test_wall_in_an_earthquake():
    sheet = retaining_wall(**WALL, E=0.2, combination=2)
    added = trial_wedge(30, 0, 0, 0, 0.2, 0, False) - 27
    assert figures(sheet, "H_sum Mg") == approx([27 + 16.5 + added, 27 + 0.2 * 99 + 1.8 * added], rel=1e-4)


def test_an_earthquake_also_shakes_the_load_on_the_fill():
    heavier = 1 + 2 * 20 / (18 * 3)  # every trial wedge weighs this much more under 20 kPa
    sheet = retaining_wall(**WALL, q=20, E=0.2, combination=2)
    assert sheet["H_sum"] == approx(16.5 + heavier * trial_wedge(30, 0, 0, 0, 0.2, 0, False), rel=1e-4)


@pytest.mark.parametrize(
    ("number", "safety", "rise"), [(1, 1.5, 1), (2, 1.3, 1.2), (3, 1.3, 1.2), (4, 1.1, 1.5), (5, 1.2, 1.3)]
)
def test_each_combination_has_its_loads_and_limits(number, safety, rise):
    given = WALL | {"B": 3, "E": 0.1, "flood_water": 1, "temporary": 4, "combination": number}
    sheet = retaining_wall(**given)
    limits = [sheet.checks[key].right.value for key in ("overturning", "sliding", "bearing", "masonry", "no_tension")]
    assert limits == approx([safety, safety, 100 * rise, 700 * rise, 0.5])
    assert ["G" in sheet, "Pw" in sheet, sheet.get("Eq")] == [
        number in (2, 4),
        number > 2,
        approx(4) if number == 5 else None,
    ]
    assert retaining_wall(**given, material="brickwork").checks["masonry"].right.value == approx(2500 * rise)
    assert (
        every_combination(retaining_wall, **WALL | {"B": 3}, E=0.1, flood_water=1, temporary=4).rows[number - 1][2]
        == sheet["Fg"]
    )


@pytest.mark.parametrize(
    ("given", "safety"),
    [
        ({"combination": 2, "E": 0}, 1.5), ({"combination": 3}, 1.5), ({"combination": 5}, 1.5),
        ({"combination": 3, "water": 0.2, "flood_water": 0}, 1.5), ({"combination": 4, "E": 0.01}, 1.3),
        ({"combination": 4, "E": 0, "flood_water": 0.1}, 1.3), ({"combination": 5, "flood_water": 0.1}, 1.3),
    ],
)  # fmt: skip
def test_a_combination_without_its_load_earns_no_looser_limit(given, safety):
    sheet = retaining_wall(**WALL | {"f": 0.4} | given)  # slides at 82.5 × 0.4 / 27 = 1.22 or less
    assert (sheet.checks["sliding"].right.value, failed(sheet), len(sheet.warnings)) == (safety, ["sliding"], 1)


def test_a_weir_and_the_table_of_combinations_follow_the_same_rule():
    assert weir_stability(**WEIR | {"E": 0}).checks["sliding"].right.value == 1.3
    table = every_combination(retaining_wall, **WALL, E=0.1)
    assert [row[1] for row in table.rows] == [1.5, 1.3, 1.5, 1.3, 1.5]
    assert table.notes[-1].startswith("Belum diperiksa: penurunan")


def worst_joint(top, B, H, pressure, E=0, force=0):
    """The largest e/b of any level joint, by summing thin courses of 22 kN/m³ masonry from the crest down."""
    dz = H / 2000
    z = (np.arange(2000) + 0.5) * dz
    b = top + (B - top) * z / H
    W, push = 22 * b * dz, (pressure(z) + E * 22 * b) * dz
    M = (z + dz / 2) * (push.cumsum() + force) - (push * z).cumsum() + (W * b / 2).cumsum()
    return (M / W.cumsum() / (b + (B - top) * dz / 2 / H) - 0.5)[19:].max()


def test_a_thin_crest_opens_although_the_base_holds():
    wall = retaining_wall(**WALL | {"top": 0.2, "B": 3.6, "f": 1}, q=50)
    weir = weir_stability(**WEIR | {"top": 0.3, "combination": 5, "temporary": 3})
    assert (failed(wall), failed(weir)) == (["joint"], ["joint"])
    assert wall["e_z"] / wall["b_z"] == approx(worst_joint(0.2, 3.6, 3, lambda z: 6 * z + 50 / 3), rel=0.005)
    wet = worst_joint(0.3, 6, 2, lambda z: 8 + 10 * z + 3.3208 * z, force=3)
    assert weir["e_z"] / weir["b_z"] == approx(wet, rel=0.005)


def test_a_wall_that_passes_has_no_joint_in_tension():
    rng, seen = random.Random(12), set()
    for _ in range(150):
        top, B, q, hw, E = (
            rng.uniform(0.2, 0.6),
            rng.uniform(3, 6),
            rng.uniform(0, 60),
            rng.uniform(0, 3),
            rng.uniform(0.01, 0.2),
        )
        sheet = retaining_wall(
            **WALL | {"top": top, "B": B, "f": 1, "q_allow": 400, "water": hw}, q=q, E=E, combination=2
        )
        extra = sheet["K_EA"] - 1 / 3

        def pressure(z, q=q, hw=hw, extra=extra):
            """The last term has the moment of the added thrust at 0.6 z."""
            return (18 * z + q) / 3 + 20 / 3 * np.maximum(z + hw - 3, 0) + extra * (1.8 * 18 * z + 1.2 * q)

        share = worst_joint(top, B, 3, pressure, E)
        assert not sheet.ok or share < 1 / 6 + 0.001
        assert "e_z" not in sheet or sheet["e_z"] / sheet["b_z"] == approx(share, rel=0.01)
        seen.add((sheet.ok, "e_z" in sheet))
    assert {(True, False), (False, True)} <= seen


def test_a_body_that_topples_or_floats_has_no_stress():
    toppled = retaining_wall(**WALL | {"B": 0.5})
    afloat = weir_stability(**WEIR | {"overflow": 9, "apron": 0, "cutoff_up": 0})
    assert ("overturning" in failed(toppled), "contact" in failed(afloat)) == (True, True)
    assert "sigma_max" not in toppled and "sigma_max" not in afloat


def test_weir_against_pressures_summed_around_its_outline():
    sheet = weir_stability(**WEIR)
    bed, heel, toe = (28 + 10 * y - 20 * length / 17.2 for y, length in ((0, 9), (1, 10), (1, 12)))
    faces = [  # anticlockwise, each with its two ends and their pressures
        ((0, 0), (6, 0), heel, toe), ((6, 0), (6, 1), 18, 8), ((6, 1), (4.08, 1.8), 8, 0),
        ((0, 3), (0, 1), 8, 28 + 2 * 16 * 1.65 / 2.65 / 3), ((0, 1), (0, 0), bed, heel),
    ]  # fmt: skip
    share, sums = (np.arange(2000) + 0.5) / 2000, np.zeros(3)
    for (x0, y0), (x1, y1), p0, p1 in faces:
        x, y, p = x0 + (x1 - x0) * share, y0 + (y1 - y0) * share, p0 + (p1 - p0) * share
        right, down = -p * (y1 - y0), -p * (x1 - x0)
        sums += [right.mean(), down.mean(), (down * (6 - x) - right * y).mean()]
    x, y = np.array(sheet.outline).T
    cross = x * np.roll(y, -1) - np.roll(x, -1) * y
    W, cx, cy = 11 * cross.sum(), *[((v + np.roll(v, -1)) * cross).sum() / (3 * cross.sum()) for v in (x, y)]
    sums += [0.1 * W, W, W * (6 - cx) - 0.1 * W * cy]
    assert [sheet["H_sum"], sheet["V"], sheet["Mt"] - sheet["Mg"]] == approx(sums, rel=1e-5)
    assert sheet["Fu"] == approx(22 * 0.9 / (37 - 20 * 12.1 / 17.2 - 8))
    assert sheet.checks["flotation"].right.value == 1.25
    assert sheet.ok


def test_weir_details():
    assert failed(weir_stability(**WEIR | {"depth": 1.05, "combination": 1})) == ["height"]
    assert weir_stability(**WEIR | {"depth": 1.05, "combination": 1, "material": "concrete"}).ok
    assert weir_stability(**WEIR | {"combination": 5, "temporary": 4})["M_Ss"] == approx(12)
    assert weir_stability(**WEIR | {"combination": 1})["DeltaH"] == 2
    lifts = [weir_stability(**WEIR | change)["U"] for change in ({"cutoff_up": 4}, {}, {"cutoff_down": 4})]
    assert lifts == sorted(lifts)


@pytest.mark.parametrize(
    ("call", "given", "says"),
    [
        (retaining_wall, WALL | {"H": 3000}, "mm"),
        (retaining_wall, WALL | {"top": 500}, "mm"),
        (retaining_wall, WALL | {"gamma": 1.8}, "t/m³"),
        (retaining_wall, WALL | {"phi": 0.52}, "radian"),
        (retaining_wall, WALL | {"combination": 2}, "E belum diisi"),
        (retaining_wall, WALL | {"water": 4}, "melebihi H"),
        (weir_stability, WEIR | {"overflow": None}, "overflow belum diisi"),
        (weir_stability, WEIR | {"F_uplift": 1.05}, "1,1 sampai 1,5"),
        (weir_stability, WEIR | {"overflow": 800, "combination": 1}, "mm"),
        (creep, {"path": FLOOR, "upstream": 2, "downstream": 0, "soil": "soft_clay", "method": "bligh"}, "Bligh"),
        (creep, {"path": FLOOR[::-1], "upstream": 2, "downstream": 0, "soil": "silt"}, "Urutkan"),
        (creep, {"path": [(0, 0), (12000, 0)], "upstream": 2, "downstream": 0, "soil": "silt"}, "mm"),
        (khosla_floor, {"b": 20, "H": 2, "piles": [(0, 0, -3)], "slopes": [(2, 4, 3)]}, "dua turap"),
        (deck_load, {"span": 60, "thickness": 1}, "50 m"),
    ],
)
def test_bad_input_is_explained(call, given, says):
    with pytest.raises(bk.InputError, match=says):
        call(**given)
