"""Formwork: figures worked apart from the package, a stiffness-method beam, and a wide sweep."""

import contextlib
import math
import random
from itertools import pairwise

import numpy as np
import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.working.entries import UNCONFIRMED, citation
from betonkit.members.formwork.column import column_form
from betonkit.members.formwork.pressure import pressure_at
from betonkit.members.formwork.quantities import form_quantities
from betonkit.members.formwork.slab import slab_form

POUR = {"height": 4000, "rate": 2, "temperature": 30}
COLUMN = {"b": 400, "h": 300, "Cc": 1, "grade": "A", **POUR}
SLAB = {"thickness": 120, "grade": "A", "prop_capacity": 10}


def near(value):
    return pytest.approx(value, rel=2e-5)


def figures(sheet, keys):
    return [sheet[key] for key in keys.split()]


@pytest.mark.parametrize(
    ("change", "p"),
    [
        ({}, 40.0452),  # 7.2 + 1570/47.8
        ({"Cc": 1.2}, 48.0542),
        ({"rate": 0.5, "Cc": 1.2}, 30),  # the floor takes no Cc
        ({"rate": 10}, 94.176),  # the cap: 23.544 x 4
        ({"rate": 0.5, "height": 1000}, 23.544),  # the cap wins over the floor
        ({"rate": 5, "height": 6000}, 89.3130),  # a column keeps its formula at any rate
        ({"element": "wall", "height": 4200}, 40.0452),
        ({"element": "wall", "height": 4201}, 41.5933),  # 7.2 + 1644/47.8
        ({"element": "wall", "rate": 2.09}, 41.5232),
        ({"element": "wall", "rate": 2.1}, 42.1038),
        ({"element": "wall", "rate": 4.5, "Cc": 1.4}, 76.0967),
        ({"element": "wall", "rate": 4.51}, 94.176),
        ({"density": 2240}, 40.0452),
        ({"density": 2239}, 39.3461),  # Cw = 0.982543
        ({"density": 1200}, 32.0362),  # Cw stops at 0.8
        ({"density": 2401}, 41.4433),  # Cw = 1.034914
        ({"density": 2900, "rate": 0.5}, 37.5),  # the floor takes Cw
        ({"density": 2900, "element": "wall", "height": 5000}, 51.9916),
        ({"slump": 175}, 40.0452),
        ({"slump": 176}, 94.176),
        ({"placing": "self_compacting"}, 94.176),
        ({"placing": "pumped_from_base"}, 117.72),
    ],
)
def test_pressure_on_every_branch(change, p):
    assert bk.form_pressure(**POUR | change)["p"] == near(p)


def test_pressure_grows_as_a_liquid_and_then_holds():
    sheet = bk.form_pressure(**POUR)
    assert sheet["z_p"] == near(1700.87)
    assert [pressure_at(sheet, depth) for depth in (0, 1000, 3000)] == near([0, 23.544, 40.0452])
    assert all(limit in repr(sheet) for limit in ("175 mm", "1,2 m", "lebar 2 m"))


@pytest.mark.parametrize(
    ("call", "given", "slip"),
    [
        (bk.form_pressure, POUR | {"height": 3}, "meter"),
        (bk.form_pressure, POUR | {"rate": 2000}, "mm/jam"),
        (bk.form_pressure, POUR | {"rate": 0}, "naik"),
        (bk.form_pressure, POUR | {"temperature": 86}, "°F"),
        (bk.form_pressure, POUR | {"density": 24}, "kN/m³"),
        (bk.form_pressure, POUR | {"slump": 12}, "cm"),
        (bk.form_pressure, POUR | {"element": "slab"}, "wall"),
        (column_form, COLUMN | {"b": 2001}, "dinding"),
        (slab_form, SLAB | {"joist": (5, 7)}, "cm"),
        (slab_form, SLAB | {"joist": "5/7"}, "lebar dan tinggi"),
        (slab_form, SLAB | {"carts": "ya"}, "True"),
        (slab_form, SLAB | {"prop_capacity": 1000}, "kg"),
        (form_quantities, {"element": "beam", "b": 300, "h": 500, "length": 5000, "hf": 500}, "lebih kecil"),
        (form_quantities, {"element": "slab", "b": 3000, "h": 120, "length": 5000, "hf": 120}, "hanya"),
    ],
)
def test_a_slip_is_named(call, given, slip):
    with pytest.raises(bk.InputError, match=slip):
        call(**given)


@pytest.mark.parametrize(
    ("timber", "kg_cm2"),
    [("I", (150, 20, 40, 125e3)), ("II", (100, 12, 25, 1e5)), ("III", (75, 8, 15, 8e4)), ("IV", (50, 5, 10, 6e4))],
)
def test_timber_classes_and_grades(timber, kg_cm2):
    good, poor = (slab_form(thickness=120, timber=timber, grade=grade) for grade in "AB")
    assert figures(good, "sigma tau sigma_across E") == near([0.0981 * x for x in kg_cm2])
    assert figures(poor, "sigma tau sigma_across") == near([0.75 * 0.0981 * x for x in kg_cm2[:3]])
    assert poor["E"] == good["E"]
    assert (UNCONFIRMED in citation(good.steps["tau"])) == (timber != "III")


@pytest.mark.parametrize(
    ("thickness", "carts", "q"), [(120, False, 5.62528), (60, False, 4.8), (120, True, 6.82528), (60, True, 6.0)]
)
def test_slab_load_and_its_floor(thickness, carts, q):
    assert slab_form(thickness=thickness, carts=carts)["q"] == near(q)


def test_slab_spacings_from_the_top_down():
    sheet = slab_form(**SLAB)
    assert figures(sheet, "L_bending_board L_shear_board L_deflection_board") == near([933.79, 3100.29, 696.00])
    assert figures(sheet, "L_bending_joist L_shear_joist L_bearing_joist") == near([906.45, 834.69, 1097.56])
    # w = 1.1 x 5.62528 x 0.8 = 4.95025 N/mm; the bearer takes 3767.04 N of shear and 1 059 480 Nmm
    assert figures(sheet, "L_bending_bearer L_shear_bearer L_prop") == near([1192.89, 672.096, 1717.04])
    assert figures(sheet, "L_deflection_bearer L_bearing_bearer") == near([1576.02, 2286.81])
    assert figures(sheet, "s_joist s_bearer s_prop P") == near([650, 800, 650, 3.92555])
    assert sheet.ok
    assert not sheet.warnings


def worst_on_bearer(span, pitch, spans=(3, 4, 5)):
    """Shear, moment, E I x sag and reaction under unit loads `pitch` apart, wherever they stand; by flexibility."""
    found = []
    for n in spans:
        end, inner = n * span, span * np.arange(1, n)

        def sag(at, loads, end=end):
            low, high = np.minimum.outer(at, loads), np.maximum.outer(at, loads)
            return low * (end - high) * (end**2 - low**2 - (end - high) ** 2) / (6 * end)

        beside = [(k * span + side) % pitch for k in range(n) for side in (-0.001, 0.001)]
        for first in [*beside, *np.linspace(0.002, pitch, 12, endpoint=False)]:
            joists = np.arange(first, end, pitch)
            props = np.linalg.solve(sag(inner, inner), sag(inner, joists).sum(1))
            at, force = np.r_[joists, inner], np.r_[np.ones(len(joists)), -props]
            left = force @ (end - at) / end
            shear = np.r_[left, left - np.cumsum(force[np.argsort(at)])]
            moment = left * at - np.maximum(at[:, None] - at, 0) @ force
            found.append([max(abs(x)) for x in (shear, moment, sag(np.linspace(0, end, 20 * n), at) @ force, props)])
    return np.max(found, axis=0)


def bearer_used(sheet):
    """The share of each allowance that the bearer and prop use, and the prop's true load over `P`."""
    s1, s2, s3, b, h = figures(sheet, "s_joist s_bearer s_prop b_bearer h_bearer")
    V, M, sag, R = 1.1 * sheet["q"] / 1000 * s1 * s2 * worst_on_bearer(s3, s1)
    return [
        1.5 * V / (b * h) / sheet["tau"],
        6 * M / (b * h * h) / sheet["sigma"],
        12 * sag / (sheet["E"] * b * h**3) / (s3 / 400),
        R / (b * sheet["head"]) / sheet["sigma_across"],
        R / 1000 / sheet["prop_capacity"],
        R / 1000 / sheet["P"],
    ]


def test_the_spacing_that_suits_a_uniform_load_splits_the_bearer():
    assert worst_on_bearer(1000, 10, [3]) / 100 == pytest.approx([0.605, 100, 1e9 / 145, 1.1], rel=0.005)
    assert worst_on_bearer(1350, 650, [3])[0] * 2925.15 / 3767.04 == pytest.approx(1.334, abs=0.001)
    sheet = slab_form(**SLAB, s_joist=650, s_bearer=800, s_prop=1350)
    assert [check.key for check in sheet.failures] == ["s_prop"]


def test_the_bearers_formulas_bound_the_joists_at_every_ratio_of_spacings():
    for span in [*np.arange(0.2, 3.1, 0.05), 4.0, 5.5, 12.0]:
        V, M, sag, R = worst_on_bearer(1000 * span, 1000, (3, 4, 5, 8)) / [1, 1e3, 1e9, 1]
        L = max(span, 1)
        bounds = [0.61 * L + 0.54, (L + 0.3) ** 2 / 9, (L + 0.2) ** 3 / 145 * span, 1.15 * L + 0.07]
        used = np.array([V, M, sag, R]) / bounds
        assert used.max() <= 1, span
        assert span < 1 or used.min() > 0.7, span


def test_a_slab_form_that_passes_holds_can_be_built_and_passes_its_own_check():
    draw, used = random.Random(2), []
    for _ in range(80):
        given = {"thickness": draw.randint(80, 500), "board": draw.randint(12, 40), "head": draw.choice([40, 150, 300])}
        given |= {"prop_capacity": draw.uniform(2, 25), "timber": draw.choice(["I", "II", "III", "IV"])}
        given |= {name: (draw.randint(40, 120), draw.randint(40, 150)) for name in ("joist", "bearer")}
        sheet = slab_form(**given)
        chosen = {key: sheet[key] for key in ("s_joist", "s_bearer", "s_prop")}
        assert sheet.ok and slab_form(**given, **chosen).ok, given
        assert np.all(np.array([*chosen.values()]) >= figures(sheet, "b_joist b_bearer head")), given
        checked = slab_form(**given, **{key: max(100, s * draw.uniform(0.3, 1.3)) for key, s in chosen.items()})
        used += [bearer_used(passed) for passed in (sheet, checked) if passed.ok]
    assert np.all((np.max(used, axis=0) > 0.85) & (np.max(used, axis=0) <= 1))


@pytest.mark.parametrize(
    ("given", "spacings"),
    [
        ({"prop_capacity": 3}, [650, 600, 650]),  # 1.22 x 1.1 q x 650 x s is 3 kN at 611
        ({"s_prop": 1350}, [650, 500, 1350]),  # the shear is 3767 N at 518
        ({"s_bearer": 1000}, [500, 1000, 550]),  # the joist's shear allows 542
    ],
)
def test_upper_layers_close_up_to_suit_the_lower(given, spacings):
    sheet = slab_form(**SLAB | given)
    assert sheet.ok
    assert figures(sheet, "s_joist s_bearer s_prop") == spacings


@pytest.mark.parametrize(
    ("call", "given", "key"),
    [
        (slab_form, SLAB | {"joist": (150, 70), "s_joist": 140}, "room_joist"),
        (slab_form, SLAB | {"bearer": (300, 120), "s_bearer": 280}, "room_bearer"),
        (slab_form, SLAB | {"head": 400, "s_prop": 300}, "room_prop"),
        (slab_form, SLAB | {"prop_capacity": 2.5, "s_joist": 650, "s_bearer": 800}, "one_joist"),
        (column_form, COLUMN | {"board": 12, "clamp": (300, 120)}, "room_clamp"),
    ],
)
def test_overlapping_pieces_and_a_prop_weaker_than_one_joist_fail(call, given, key):
    assert [check.key for check in call(**given).failures] == [key]


def test_a_length_that_looks_like_cm_is_questioned():
    assert "s_prop=1500" in slab_form(**SLAB, s_prop=150).warnings[0]
    assert "height=3600" in bk.form_pressure(**POUR | {"height": 360}).warnings[0]


def test_every_verdict_names_what_it_leaves_out():
    failed = column_form(**COLUMN | {"height": 8000, "rate": 20}, board=9, timber="IV")
    for sheet in (slab_form(**SLAB), column_form(**COLUMN), failed):
        assert "kayu basah" in sheet.unchecked
        assert len("; ".join(sheet.unchecked)) < 135
    assert "tekuk samping kayu" in slab_form(thickness=120, joist=(30, 150)).unchecked
    assert bk.form_pressure(**POUR).unchecked == ["slump", "cara penggetaran"]
    assert bk.form_pressure(**POUR, slump=200).unchecked == []


def test_a_chosen_spacing_is_checked():
    assert [check.key for check in slab_form(**SLAB, s_joist=700).failures] == ["s_joist"]
    assert not slab_form(thickness=2000, board=9, timber="IV", prop_capacity=1).ok


def test_clamps_of_a_column():
    sheet = column_form(**COLUMN)
    assert figures(sheet, "l_clamp F_bending F_shear F_deflection") == near([560, 11.772, 7.53408, 25.9465])
    assert figures(sheet, "L_clamp L_inner L_bearing") == near([470.348, 427.589, 2004.33])
    assert figures(sheet, "s_clamp y_first T_bolt") == near([425, 150, 3.76704])
    assert sheet.positions == [150, 575, 1000, 1425, 1850, 2275, 2700, 3250, 3850]
    assert sheet["n_clamps"] == 9
    assert column_form(**COLUMN | {"b": 300, "h": 400}).positions == sheet.positions
    assert column_form(**COLUMN, board=60, timber="I")["s_clamp"] == 600
    assert column_form(**COLUMN, board=12)["y_first"] == 75
    assert column_form(**COLUMN | {"height": 1000}, clamp=(140, 120)).positions == [150, 375, 570, 710, 850]


def test_boards_too_thin_to_clamp_fail_without_a_layout():
    sheet = column_form(**COLUMN | {"height": 8000, "rate": 20}, board=9, timber="IV")
    assert (sheet.ok, sheet.positions) == (False, [])


def on_boards(sheet):
    """The greatest moment, shear and reaction in a 1 m strip of boards over the clamps as placed, by beam elements."""
    stops = [0, *sheet.positions, sheet["height"]]
    nodes = np.append(np.concatenate([np.linspace(a, b, 6, endpoint=False) for a, b in pairwise(stops)]), stops[-1])
    K, F, elements = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes)), []
    for i, (a, b) in enumerate(pairwise(nodes)):
        n, w = b - a, pressure_at(sheet, sheet["height"] - (a + b) / 2)
        k = np.array([[12, 6 * n, -12, 6 * n], [6 * n, 4 * n * n, -6 * n, 2 * n * n]] * 2) / n**3
        k[2], k[3] = -k[0], k[1, [0, 3, 2, 1]]
        f = w * n * np.array([1 / 2, n / 12, 1 / 2, -n / 12])
        K[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += k
        F[2 * i : 2 * i + 4] += f
        elements.append((k, f))
    free = np.setdiff1d(np.arange(len(F)), 12 * np.arange(1, len(stops) - 1))
    u = np.zeros(len(F))
    u[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    ends = abs(np.array([k @ u[2 * i : 2 * i + 4] - f for i, (k, f) in enumerate(elements)]))
    return ends[:, 1].max(), ends[:, ::2].max(), abs(K @ u - F).max()


def test_boards_clamps_and_bolts_as_placed_stay_within_their_strength():
    draw, used = random.Random(1), []
    for _ in range(60):
        pour = {"height": draw.randrange(1000, 6000, 50), "rate": draw.uniform(0.5, 8), "board": draw.randint(15, 35)}
        pour["placing"] = draw.choice(["vibrated", "vibrated", "pumped_from_base"])
        sheet = column_form(**COLUMN | pour, clamp=draw.choice([(60, 120), (80, 120), (100, 200)]))
        if sheet.ok:
            M, V, R = on_boards(sheet)
            boards = [M / (sheet["sigma"] * sheet["W_board"]), 1.5 * V / (sheet["tau"] * sheet["A_board"])]
            used.append([*boards, 0.4e-3 * R / sheet["F_clamp"], 0.2e-3 * R / sheet["T_bolt"]])
            assert min(2 * sheet.positions[0], *np.diff(sheet.positions)) >= sheet["b_clamp"]
    assert len(used) > 50
    assert np.all((np.max(used, axis=0) > 0.8) & (np.max(used, axis=0) <= 1))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"element": "column", "b": 300, "h": 400, "length": 3500, "count": 6}, [29.4, 11, 2.52, 42]),
        ({"element": "beam", "b": 300, "h": 500, "length": 5000, "hf": 120}, [5.3, 2, 0.75, 10]),
        ({"element": "edge_beam", "b": 300, "h": 500, "length": 5000, "hf": 120}, [5.9, 3, 0.75, 10]),
        ({"element": "beam", "b": 300, "h": 500, "length": 5000, "waste": 50}, [6.5, 4, 0.75, 10]),
        ({"element": "slab", "b": 3000, "h": 120, "length": 5000}, [15, 6, 1.8, 60]),
    ],
)
def test_quantities(given, expected):
    sheet = form_quantities(**given, spacing=600)
    assert figures(sheet, "A sheets V supports") == near(expected)
    assert sheet["A_sheet"] == near(2.9768)


def test_any_input_gives_sound_figures_or_an_input_error():
    draw, made = random.Random(4), 0

    def wide(low, high):
        return math.exp(draw.uniform(math.log(low), math.log(high)))

    for i in range(200):
        pour = {"height": wide(90, 14_000), "rate": wide(0.01, 110), "temperature": draw.uniform(-2, 52)}
        pour |= {"density": wide(990, 6000), "placing": draw.choice(["vibrated"] * 3 + ["pumped_from_base"])}
        wood = {"board": wide(9, 105), "timber": draw.choice(["I", "II", "III", "IV"])}
        sizes = [(wide(25, 400), wide(25, 400)) for _ in range(2)]
        element = draw.choice(["column", "beam", "edge_beam", "slab"])
        section = {"b": wide(90, 2100), "h": wide(90, 2100)}
        for call, given in (
            (bk.form_pressure, pour | {"element": draw.choice(["column", "wall"])}),
            (column_form, pour | wood | section | {"clamp": sizes[0]}),
            (slab_form, wood | {"thickness": wide(45, 2100), "joist": sizes[0], "bearer": sizes[1]}),
            (form_quantities, section | {"element": element, "length": wide(280, 1e5), "hf": draw.choice([None, 100])}),
        ):
            with contextlib.suppress(bk.InputError):
                sheet = call(**given)
                made += 1
                assert all(math.isfinite(sheet[key]) and sheet[key] >= 0 for key in sheet), given
                if call is column_form and sheet.ok:
                    gaps = np.diff(sheet.positions)
                    assert len(gaps) >= 3, given
                    assert 50 <= gaps.min() <= gaps.max() <= 600, given
                    assert gaps[0] <= sheet["s_clamp_max"], given
                if i % 10 == 0:
                    assert_working_adds_up(sheet)
                    assert picture_of(sheet).svgs()
    assert made > 500


def test_a_short_form_whose_clamps_are_pushed_apart_can_be_drawn():
    sheet = column_form(b=400, h=133, temperature=30, Cc=1.2, height=1200, rate=2, board=10, clamp=(180, 360))
    assert "Letak sabuk" in picture_of(sheet).html()
