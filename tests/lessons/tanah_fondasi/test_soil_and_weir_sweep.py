"""Any input gives a sheet that adds up and draws, or an `InputError`."""

import math
import os
import random

import pytest
from calculator import assert_working_adds_up

from betonkit import InputError
from betonkit.codes.kp06_weir import BEDS
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.lessons.bendung_dinding_penahan.calc import (
    actions,
    creep,
    flow_net,
    khosla,
    loads,
    pressure,
    seismic,
    wall,
    weir,
)
from betonkit.lessons.fondasi_tiang.calc import broms, cap, elastic, group, section, settlement as pile_settlement
from betonkit.lessons.tanah_fondasi.calc import (
    aashto,
    bearing,
    classify,
    consolidation,
    pile,
    pile_group,
    pile_lateral,
    settlement,
    slope,
    taylor,
)
from betonkit.lessons.tanah_fondasi.calc.profile import CLAYS, SOILS
from betonkit.members.ground import strength

JUNK = [0, -1, 1e-9, 1e9, math.nan, math.inf, None, "3", True, [], [[1]], {}]
CAPACITIES = {"Ea", "Ep", "K", "Fg", "Fs", "Fu", "F", "S", "sigma_max", "q_ult", "P_ult", "Qvu", "Qsu", "QLu", "z", "U"}
CAPACITIES |= {"Hu", "Hg", "Mp", "Pcr", "Sg", "GE", "GI"}
TRIES = int(os.environ.get("BETONKIT_SWEEP", "1"))


def layers(rng):
    soils = rng.choices(list(SOILS), k=rng.randint(1, 5))
    return [
        {"soil": x, "h": rng.uniform(0.5, 15), "gamma": rng.uniform(12, 22)}
        | ({"cu": rng.uniform(3, 250)} if x in CLAYS else {})
        for x in soils
    ]


def path(rng):
    xs = sorted(rng.choice([0, 10, 30, rng.uniform(0, 30)]) for _ in range(rng.randint(2, 8)))
    return [(x, -rng.uniform(0, 6)) for x in xs]


def piles(rng):
    return [(x, rng.uniform(-2, 1), rng.uniform(-12, -3)) for x in (0, rng.uniform(1, 19), 20)[rng.randint(0, 1) :]]


# A tuple is a range, a list a choice, and a function makes the value.
SOIL = {"gamma": (11, 25), "c": [0, 2, 15, 500], "phi": [0, 1, 9, 22, 37, 50]}
BODY = {
    "top": (0.2, 1.5),
    "B": (0.5, 12),
    "f": (0.1, 1),
    "q_allow": (20, 900),
    "E": (0, 0.5),
    "combination": [1, 2, 3, 4, 5],
    "temporary": (0, 30),
}
GRID = {"nx": [1, 2, 3, 8], "ny": [1, 2, 5], "spacing": (0.2, 5)}
LONG = {"EI": (10, 1e5), "length": (0.5, 60), "a": (0, 9), "head": ["free", "fixed"], "nh": [None, 5]}
SLOPE = {"H": (0.5, 12), "run": (0.25, 5), "water": [None, -3, 0, 0.5, 5], **SOIL}
CALLS = {
    loads.deck_load: {"span": (1, 49), "thickness": (0.05, 3), "percent": [70, 100]},
    loads.buried_load: {"cover": (0, 4), "live": (0, 100)},
    pressure.water_thrust: {"H": (0.2, 30), "volume": (0, 100)},
    pressure.silt_thrust: {"H": (0.2, 30), "phi": (10, 50), "G": (2, 3.2)},
    pressure.earth_thrust: {"H": (0.2, 30), "q": (0, 100), **SOIL},
    pressure.passive_resistance: {"H": (0.2, 30), **SOIL},
    seismic.seismic_earth: {
        "H": (0.2, 30), "gamma": (11, 25), "phi": (10, 50), "Kh": (0, 0.5), "delta": (0, 35), "theta": (-20, 20),
        "alpha": (-30, 35), "q": (0, 30), "side": ["active", "passive"],
    },
    creep.creep: {"path": path, "upstream": (0, 9), "downstream": (0, 3), "soil": list(BEDS), "method": ["lane", "bligh"]},
    khosla.khosla_pile: {"b": (1, 200), "b1": (0, 60), "d": (0.2, 30)},
    khosla.khosla_floor: {
        "b": (20, 30), "H": (0.2, 9), "piles": piles, "t": (0, 2), "slopes": [[], [(19, 20, 3)], [(0, 1, -2)]],
    },
    khosla.exit_gradient: {"H": (0.2, 30), "b": (1, 200), "d": (0.2, 30), "S_min": [None, 3]},
    wall.retaining_wall: {"H": (0.2, 12), "gamma": (11, 25), "phi": (10, 50), "q": (0, 40), "water": (0, 3), **BODY},
    weir.weir_stability: {
        "height": (0.5, 8), "depth": (0.2, 4), "apron": (0, 40), "cutoff_up": (0, 6), "basin": (1, 30),
        "t": (0.2, 2), "cutoff_down": (1, 8), "soil": list(BEDS), "silt": (0, 2), "overflow": (0.2, 10),
        "tailwater": (0, 2), **BODY,
    },
    classify.uscs: {
        "fines": [0, 4, 9, 30, 70, 100], "gravel": (0, 60), "LL": (15, 300), "PL": (5, 60), "D10": (0.001, 1),
        "D30": (0.1, 4), "D60": (1, 40),
    },
    classify.soft_soil: {
        "wn": (2, 300), "LL": (15, 300), "PL": (5, 60), "clay": (1, 100), "su": (2, 60), "su_remoulded": (0.1, 10),
    },
    strength.effective_strength: {"c": SOIL["c"], "phi": SOIL["phi"], "sigma": (0, 500), "u": (0, 100)},
    slope.bishop: {"xc": (-5, 15), "yc": (5, 30), "R": [None, None, 10, 20, 40], "slices": [4, 10, 60], **SLOPE},
    slope.critical_circle: {"firm": (0, 30), **SLOPE},
    bearing.bearing_capacity: {
        "method": list(bearing.METHODS), "shape": ["strip", "square", "round"], "B": (0.2, 9), "D": (0, 4),
        "eB": [0, 0, 0.3], "eL": [0, 0, 0, 0.4], "theta": [0, 0, 0, 20], "submerged": [True, False], "V": (0, 900),
        "eccentric": ["area", "factor"], **SOIL,
    },
    settlement.settlement: {
        "h": (0.2, 30), "C": (2, 100), "gamma": (11, 25), "load": (0, 300), "cover": (0, 9), "water": (0, 20),
        "parts": [1, 3, 10],
    },
    pile.pile_capacity: {
        "D": (0.1, 2), "length": (0.5, 25), "layers": layers, "water": (0, 20), "kind": list(pile.KINDS),
        "P": (0, 900),
    },
    pile.soft_clay_pile: {"D": (0.1, 2), "length": (0.5, 40), "cu": (2, 40), "cu_tip": (2, 40), "adhesion": (0.2, 1)},
    pile_group.pile_group: {
        "nx": [1, 2, 5, 8], "ny": [1, 3, 8], "spacing": (0.2, 5), "D": (0.1, 1), "V": (0, 9000), "Qa": (0, 900),
        "Mx": [0, 900], "My": [0, 4000],
    },
    pile_lateral.pile_lateral: {
        "D": (0.1, 3), "length": (0.5, 30), "gamma": (11, 25), "N": (0, 60), "phi": [None, 35], "cu": [None, 200],
    },
    pile_lateral.embankment_load: {"H": (0.2, 12), "gamma": (11, 25), "soft": (0.2, 20), "cu": (2, 40), "D": (0.1, 2)},
    actions.approach_pressure: {"H": (0.2, 30), "v": (0, 15)},
    actions.bridge_actions: {
        "span": (1, 200), "Cw": (1, 2), "Vw": (0, 70), "Ab": (1, 99), "C": (0, 1), "S": (1, 3), "importance": (1, 2), "WT": (0, 999),
    },
    flow_net.flow_net: {
        "b": [20, 20, 60], "H": (0.2, 30), "depth": (1, 90), "k": (1e-9, 0.1),
        "piles": lambda rng: [(x, -tip) for x, _, tip in piles(rng)],
    },
    aashto.aashto: {"fines": (0, 60), "LL": (15, 90), "PL": (5, 40), "no10": (50, 100), "no40": (20, 70)},
    taylor.taylor: {"c": (2, 90), "phi": SOIL["phi"], "gamma": (11, 25), "angle": (10, 90), "H": (1, 20), "depth": (1, 5)},
    consolidation.consolidation: {
        "h": (0.2, 30), "C": (9, 100), "gamma": (11, 25), "load": (0, 99), "cv": (0.01, 500), "years": (0, 200), "drains": [1, 2],
        "C_alpha": (0, 0.1),
    },
    broms.broms_pile: {
        "D": (0.1, 3), "length": (0.5, 40), "e": (0, 9), "My": (1, 9000), "head": ["free", "fixed"], "cu": [None, 30],
        "phi": [None, 35], "gamma": (4, 25),
    },
    elastic.pile_cantilever: {"H": (0, 500), "D": (0.1, 3), "kh": [None, 6], **LONG},
    elastic.pile_buckling: {"Pu": (0, 9000), "cu": [None, 9], **LONG},
    group.group_lateral: {"Hu": (1, 900), "D": (0.1, 1), **GRID},
    group.group_plastic: {"Uc": (1, 2000), "Ut": (0, 500), "Nu": (0, 5000), "Mu": (0, 5000), **GRID},
    section.pile_section: {
        "shape": list(section.SHAPES), "D": (100, 900), "B": (100, 900), "t": (3, 60), "T": (3, 60), "E": [3e4, 2e5], "fy": [None, 240],
    },
    section.pile_lifting: {"length": (0.5, 80), "weight": (0.1, 100), "concrete": [True, False]},
    pile_settlement.pile_settlement: {
        "P": (0, 9000), "D": (0.1, 1), "Ep": (5000, 2e5), "Eb": [None, 5000], "nu": (0, 0.5), **GRID,
        "layers": lambda rng: [(rng.uniform(0.1, 20), rng.uniform(1, 200)) for _ in range(rng.randint(1, 4))],
    },
    cap.pile_cap: {
        "Pu": (1, 9000), "Mu": [0, 300, 3000], "nx": [2, 3, 8], "ny": [2, 3], "spacing": (600, 3000), "D": (200, 700), "h": (300, 2000),
        "column": [(300, 300), (400, 900)], "fc": (20, 40), "fy": [420], "code": ["1991", "2002", "2019"],
    },
}  # fmt: skip


def pick(rng, options):
    if isinstance(options, tuple):
        return rng.choice(options) if rng.random() < 0.2 else rng.uniform(*options)
    return rng.choice(options) if isinstance(options, list) else options(rng)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.__name__)
def test_sweep(call):
    rng, solved = random.Random(call.__name__), 0
    tries = TRIES * {slope.critical_circle: 6, taylor.taylor: 6, flow_net.flow_net: 30}.get(call, 100)
    for i in range(tries):
        given = {name: pick(rng, options) for name, options in CALLS[call].items()}
        if i % 3 == 2:
            given[rng.choice(list(given))] = rng.choice(JUNK)
        try:
            sheet = call(**given)
        except InputError:
            continue
        solved += 1
        assert all(sheet[key] >= 0 for key in CAPACITIES & set(sheet)), given
        assert sheet.unchecked or not sheet.checks, given
        assert len("; ".join(sheet.unchecked)) <= (220 if call is cap.pile_cap else 150), given
        if solved % 5 == 1:
            assert_working_adds_up(sheet)
            assert "a point is not finite" not in picture_of(sheet).faults(), given
    assert solved > tries / 8
