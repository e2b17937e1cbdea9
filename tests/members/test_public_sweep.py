"""Every public calculation over wide random input, sensible or not.

Only an `InputError` may escape; no figure is NaN; no capacity is negative; a failure says what to change; and nothing
is `ok` that plain statics, written again here, says is too weak.
"""

import contextlib
import math
import os
import random
from itertools import accumulate, pairwise

import numpy as np
import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of

TRIALS = 250 * int(os.environ.get("BETONKIT_FUZZ", "1"))
JUNK = [
    None,
    0,
    -1,
    1e-9,
    1e12,
    math.nan,
    math.inf,
    "x",
    "",
    True,
    [],
    [(1, 2, 3)],
    (0, 0),
    10**400,
    np.float32(300),
    np.int64(2),
]
CAPACITIES = {
    "Mn",
    "phiMn",
    "Vc",
    "Vs",
    "phiVn",
    "Po",
    "phiPn_max",
    "Pc",
    "phiVc_punch",
    "phiVc_oneway",
    "p",
    "b",
    "s",
    "As_req",
    "Ast_req",
}


class Wide(random.Random):
    def __call__(self, low, high):
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def grades(self):
        return {"fc": self(12, 90), "fy": self(220, 620), "code": self.choice(["1991", "2002", "2019"])}

    def bars(self, most=10):
        return f"{self.randint(2, most)}D{self.choice([10, 16, 22, 29, 36])}"

    def beam(self):
        return {"b": self(100, 3000), **self.grades()} | self.choice([{}, {"bw": self(100, 700), "hf": self(30, 300)}])

    def web(self):
        d = self(100, 1500)
        return {"bw": self(100, 900), "d": d, "h": d + self(30, 150), **self.grades()}


def checked_column(*, Pu, Mu, **section):
    return bk.Column(**section).check(Pu=Pu, Mu=Mu)


def column_inputs(r):
    h = r(200, 1200)
    section = r.choice(
        [
            {"b": r(200, 900), "h": h, "bars": f"{4 * r.randint(1, 5)}D22", "edge": r(40, 90)},
            {"D": h, "bars": r.bars(16), "edge": r(40, 90), "spiral": r.random() < 0.5},
            {
                "b": r(200, 900),
                "h": h,
                "layers": [(h * r.uniform(0.05, 0.95), r.bars(5)) for _ in range(r.randint(1, 4))],
            },
        ]
    )
    return (
        section
        | r.grades()
        | {"Pu": r(5, 9000) * r.choice([1, 1, 1, -0.2, 0]), "Mu": r(1, 900) * r.choice([1, 1, -1, 0])}
    )


def biaxial_column(*, Pu, Mu, Muy, **section):
    return bk.Column(**section).check(Pu=Pu, Mu=Mu, Muy=Muy)


def eccentric_column(*, Pu, Mu, ey, **section):
    return bk.Column(**section).at(e=Mu, ey=ey)


def slab(r):
    h = r(70, 500)
    return {"Mu": r(0.5, 300), "h": h, "d": h - r(15, 50), "bar": r.choice([6, 10, 19]), **r.grades()}


def framed(r):
    d = r(300, 900)
    grades = {"fc": r(20, 50), "fy": r(240, 450), "code": r.choice(["2002", "2019"])}
    return {"b": r(200, 600), "h": d + r(50, 100), "d": d, **grades}


def panel(r):
    short = r(1000, 9000)
    return short, short * r(0.95, 3)


def tied_column(r):
    column = bk.Column(b=r(300, 900), h=r(300, 1000), bars=f"{4 * r.randint(2, 4)}D22", edge=r(60, 90), **r.grades())
    return {
        "column": column,
        "Vu": r(1, 1500),
        "Nu": r.choice([0, r(1, 3000), -r(1, 900)]),
        "tie": r.choice([10, 13, "P10"]),
        "legs": r.randint(2, 4),
        "d": r.choice([None, r(200, 900)]),
        "fyt": r.choice([None, r(240, 550)]),
    }


def column_end(r):
    return r.choice([r(0.01, 60), r(0.01, 60), "fixed", "pinned", "free"])


def frame_members(r):
    return [(r(150, 900), r(150, 1200), r(1000, 12_000)) for _ in range(r.randint(1, 2))]


def footing_slab(r):
    return r.grades() | {
        "B": r(600, 5000),
        "h": r(200, 1200),
        "bar": r.choice([13, 16, "D22"]),
        "cover": r.choice([None, r(60, 110)]),
        "minimum": r.choice(["slab", "beam"]),
    }


def pad(r):
    return footing_slab(r) | {
        "Pu": r(10, 6000),
        "Mu": r.choice([0, r(1, 900)]),
        "L": r(600, 6000),
        "column": (r(150, 900), r(150, 900)),
        "q0": r.choice([0, r(5, 90)]),
        "alpha_s": r.choice([20, 30, 40]),
        "dowel": r.choice([None, None, 16]),
        "spacing": r.choice([None, None, r(60, 400)]),
    }


def two_columns(r):
    first = r(200, 1500)
    second = first + r(1500, 8000)
    return footing_slab(r) | {
        "columns": [(first, r(50, 3000)), (second, r(50, 3000))],
        "column": (r(200, 700), r(200, 700)),
        "L": second + r(200, 2000),
    }


def row_of_columns(r):
    places = list(accumulate(r(500, 6000) for _ in range(r.randint(2, 5))))
    return footing_slab(r) | {
        "columns": [(x, r(20, 2000), r.choice([0, r(1, 900), -r(1, 900)])) for x in places],
        "L": places[-1] + r(200, 3000),
        "sloof": r(150, 700),
        "wu": r.choice([0, r(1, 60)]),
        "q0": r.choice([0, r(5, 90)]),
        "dist_bar": r.choice([10, 13]),
    }


def timber_form(r):
    return {
        "board": r(10, 50),
        "timber": r.choice(["I", "II", "III", "IV"]),
        "grade": r.choice([None, "A", "B"]),
        "density": r(1700, 2900),
    }


def formed_member(r):
    element = r.choice(["column", "beam", "edge_beam", "slab"])
    return {
        "element": element,
        "b": r(100, 6000),
        "h": r(80, 1500),
        "length": r(500, 12_000),
        "hf": r.choice([None, r(50, 300)]) if "beam" in element else None,
        "count": r.randint(1, 40),
        "waste": r(1, 40),
        "spacing": r.choice([None, r(150, 2000)]),
    }


def building(r):
    count = r.randint(1, 12)
    weight = r(100, 20_000)
    return {
        "storeys": [r(2500, 6000) for _ in range(count)],
        "weights": [weight * r(0.75, 1.3) for _ in range(count)],
        "system": r.choice(["SRPMB", "SRPMM", "SRPMK"]),
        "T": r.choice([None, r(0.05, 4)]),
    }


def building_2002(r):
    return building(r) | {
        "width": r(3000, 60_000),
        "zone": r.randint(1, 6),
        "soil": r.choice(["hard", "medium", "soft"]),
        "importance": r(1, 1.6),
        "mu": r.choice([None, r(1, 5.3)]),
    }


def building_2019(r):
    return building(r) | {
        "Ss": r(0.05, 3),
        "S1": r(0.02, 1.5),
        "site": r.choice(["SA", "SB", "SC", "SD", "SE"]),
        "risk": r.choice(["I", "II", "III", "IV"]),
        "TL": r.choice([None, r(2, 20)]),
    }


def swaying_building(r):
    count = r.randint(1, 12)
    return {
        "storeys": [r(2500, 6000) for _ in range(count)],
        "displacements": list(accumulate(r(0.1, 20) for _ in range(count))),
        "system": r.choice(["SRPMB", "SRPMM", "SRPMK"]),
        "risk": r.choice(["I", "II", "III", "IV"]),
        "category": r.choice("ABCDEF"),
    }


def frame_joint(r):
    return framed(r) | {
        "place": r.choice(["tengah", "tepi", "sudut"]),
        "b_col": r(400, 1000),
        "h_col": r(400, 1000),
        "storey": r(2500, 6000),
        "top_steel": r.choice([r.bars(6), "4D22"]),
        "steel": r.choice([r.bars(6), "3D22"]),
        "Mn_above": r(100, 3000),
        "Mn_below": r(100, 3000),
        "hf": r.choice([None, 0, r(80, 200)]),
        "slab_steel": r.choice([None, "D10-200"]),
        "span": r.choice([None, r(2000, 9000)]),
    }


CALLS = {
    biaxial_column: lambda r: column_inputs(r) | {"Muy": r(1, 500) * r.choice([1, -1])},
    eccentric_column: lambda r: column_inputs(r) | {"ey": r(0.01, 5000) * r.choice([1, -1])},
    bk.design_slab: slab,
    bk.continuous_beam: lambda r: {
        "wu": r(1, 200),
        "clear_spans": [r(4000, 5200) for _ in range(r.randint(1, 7))],
        "code": r.grades()["code"],
        "end": r.choice(["unrestrained", "spandrel", "column"]),
        "slab": r.random() < 0.5,
    },
    bk.slab_moments: lambda r: dict(
        zip(("lx", "ly"), panel(r), strict=True),
        qu=r(1, 40),
        long_edges_held=r.randint(0, 2),
        short_edges_held=r.randint(0, 2),
        table=r.choice(["fixed", "elastic"]),
    ),
    bk.two_way_depth: lambda r: dict(
        zip(("ln_short", "ln_long"), panel(r), strict=True),
        alpha_fm=r(0.05, 20),
        fy=r(220, 620),
        code=r.grades()["code"],
    ),
    bk.beam_deflection: lambda r: (
        {key: x for key, x in (r.beam() | framed(r)).items() if key != "fy"}
        | {"steel": r.bars(), "span": r(2000, 12_000), "dead": r(1, 60), "live": r(1, 60), "sustained": r.random()}
        | r.choice([{}, {"top_steel": r.bars(5), "d_prime": r(20, 200)}])
    ),
    bk.design_torsion: lambda r: (
        framed(r) | {"Tu": r(0.5, 300), "Vu": r(1, 900), "cover": r(35, 70), "stirrup": r.choice([8, 13])}
    ),
    bk.special_beam: lambda r: (
        framed(r)
        | {"top_steel": r.bars(6), "steel": r.bars(6), "fyt": r(240, 550), "span": r(2000, 9000), "wu": r(1, 90)}
        | r.choice([{}, {"top_steel": "4D22", "steel": "3D22", "legs": 3}])
    ),
    bk.development_length: lambda r: (
        r.grades() | {"bar": r(6, 40), "kind": r.choice(["tension", "hook", "compression"])}
    ),
    bk.flange_width: lambda r: {
        "bw": r(60, 900),
        "hf": r(25, 400),
        "span": r(400, 4e4),
        "spacing": r(400, 9000),
        "kind": r.choice(["T", "L", "isolated"]),
        "code": "2019",
    },
    bk.beam_strength: lambda r: (
        r.beam()
        | {"d": r(100, 2000), "steel": r.bars(), "Mu": r(1, 2000)}
        | r.choice([{}, {"top_steel": r.bars(5), "d_prime": r(20, 200)}])
    ),
    bk.design_beam: lambda r: (
        r.beam() | {"h": r(150, 1500), "Mu": r(1, 2000), "bar": r.choice([13, 25, 36]), "cover": r(15, 80)}
    ),
    bk.design_stirrups: lambda r: (
        r.web()
        | {"Vu": r(1, 3000) * r.choice([1, -1]), "legs": r.randint(2, 4), "Nu": r.choice([0, r(1, 900), -r(1, 900)])}
    ),
    bk.shear_strength: lambda r: (
        r.web() | {"Vu": r(1, 2000), "stirrups": f"D{r.choice([8, 10, 13])}-{r.randint(40, 500)}"}
    ),
    bk.stirrup_layout: lambda r: (
        r.web()
        | {
            "span": (span := r(1500, 15000)),
            "wu": r(1, 300),
            "point_loads": [(span * r.random(), r(5, 400)) for _ in range(r.randrange(3))],
        }
    ),
    checked_column: column_inputs,
    bk.design_column: lambda r: (
        r.grades()
        | {
            "Pu": r(5, 9000),
            "Mu": r(1, 900),
            "b": r(200, 900),
            "h": r(200, 1000),
            "edge": r(50, 90),
            "faces": r.choice([2, 4]),
        }
    ),
    bk.magnify_moment: lambda r: {
        "Pu": r(5, 9000),
        "M2": (M2 := r(1, 500)),
        "M1": M2 * r.random(),
        "curvature": r.choice(["single", "double"]),
        "b": r(150, 900),
        "h": r(150, 900),
        "lu": r(1000, 15000),
        "k": r(0.5, 1),
        "fc": r(15, 60),
        "beta_d": r.random(),
        "code": r.grades()["code"],
    },
    bk.check_footing: lambda r: (
        r.grades()
        | {
            "Pu": r(10, 9000),
            "Mu": r.choice([0, r(1, 900)]),
            "B": r(600, 6000),
            "L": r(600, 6000),
            "d": r(100, 1500),
            "column": (r(150, 900), r(150, 900)),
        }
    ),
    bk.form_pressure: lambda r: {
        "height": r(300, 12000),
        "rate": r(0.2, 9),
        "temperature": r(5, 40),
        "element": r.choice(["column", "wall"]),
        "density": r(1700, 2900),
    },
    bk.design_ties: tied_column,
    bk.effective_length: lambda r: {"top": column_end(r), "bottom": column_end(r), "sway": r.random() < 0.5},
    bk.joint_restraint: lambda r: {"columns": frame_members(r), "beams": frame_members(r)},
    bk.size_footing: lambda r: {
        "P": r(10, 9000),
        "allowable": r(20, 900),
        "M": r.choice([0, r(1, 2000)]),
        "q0": r.choice([0, r(5, 90)]),
        "B": r.choice([None, r(500, 6000)]),
        "L": r.choice([None, r(500, 6000)]),
    },
    bk.design_footing: pad,
    bk.combined_footing: two_columns,
    bk.strip_footing: row_of_columns,
    bk.wall_footing: lambda r: (
        footing_slab(r)
        | {"wu": r(5, 1500), "wall": r(100, 900), "masonry": r.choice([None, True, False]), "dist_bar": 10}
    ),
    bk.column_form: lambda r: (
        timber_form(r)
        | {"b": r(150, 1500), "h": r(150, 1500), "height": r(1000, 9000), "clamp": (r(40, 120), r(50, 200))}
        | {
            "rate": r(0.2, 9),
            "temperature": r(5, 40),
            "Cc": r.choice([None, 1, 1.4]),
            "slump": r.choice([None, r(50, 250)]),
        }
        | {"placing": r.choice(["vibrated", "vibrated", "self_compacting", "pumped_from_base"])}
    ),
    bk.slab_form: lambda r: (
        timber_form(r)
        | {"thickness": r(60, 900), "joist": (r(40, 100), r(50, 150)), "bearer": (r(50, 120), r(80, 200))}
        | {
            "prop_capacity": r.choice([None, r(2, 60)]),
            "head": r(60, 300),
            "own_weight": r(0.1, 1),
            "carts": r.random() < 0.3,
        }
        | {name: r.choice([None, None, r(150, 1500)]) for name in ("s_joist", "s_bearer", "s_prop")}
    ),
    bk.form_quantities: formed_member,
    bk.static_load_2002: building_2002,
    bk.static_load_2019: building_2019,
    bk.storey_drifts: swaying_building,
    bk.joint: frame_joint,
}


def results(call, junk):
    r = Wide(call.__name__)
    for _ in range(TRIALS):
        given = CALLS[call](r)
        if junk:
            given[r.choice(list(given))] = r.choice(JUNK)
        with contextlib.suppress(bk.InputError):
            yield given, call(**given)


def inside(points, x, y):
    crossings = [
        (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in zip(points, np.roll(points, 1, 0), strict=True)
    ]
    return sum(crossings) % 2 == 1


def assert_strong_enough(call, given, sheet):
    """Against upper bounds and a separate reading of the diagram."""
    if call in (bk.beam_strength, bk.design_beam):
        assert given["Mu"] <= 0.9 * sheet.section.forces(sheet.section.neutral_axis())[1] / 1e6 * (1 + 1e-9)
        assert sheet["eps_t"] > given["fy"] / 200_000
    elif call in (bk.design_stirrups, bk.shear_strength):
        pull = sheet["Av"] * min(given["fy"], 420) * given["d"] / sheet["s"] / 1e3
        assert abs(given["Vu"]) <= 0.75 * (
            sheet["Vc"] + min(pull, 2 / 3 * given["fc"] ** 0.5 * given["bw"] * given["d"] / 1e3)
        ) * (1 + 1e-9)
    elif call in (checked_column, bk.design_column):
        one = sheet.column.diagram(points=600)
        other = sheet.column.flipped().diagram(points=600)
        outline = np.column_stack([np.r_[one.phiMn, -other.phiMn[::-1]], np.r_[one.phiPn, other.phiPn[::-1]]])
        assert inside(outline * 1.002, given["Mu"] + 1e-6, given["Pu"] + 1e-6)
    elif call is biaxial_column:
        assert sheet.column.check(Pu=given["Pu"], Mu=0.98 * given["Mu"]).ok or "layers" in given
    elif call is bk.design_slab:
        pull = math.pi * 250 * given["bar"] ** 2 / sheet["s"] * given["fy"]
        assert given["Mu"] <= 0.9 * pull * (given["d"] - pull / (1700 * given["fc"])) / 1e6 * (1 + 1e-9)
    elif call is bk.design_torsion:
        assert (sheet["Av_s"] + 2 * sheet["At_s"]) * sheet["s"] <= math.pi / 2 * given["stirrup"] ** 2 * (1 + 1e-9)
    elif call is bk.special_beam:
        assert sheet["Ve"] <= 0.75 * (sheet["Vc"] + sheet["Av"] * sheet["fyt"] * given["d"] / sheet["s"] / 1e3) * (
            1 + 1e-9
        )
    elif call is bk.check_footing:
        assert (
            sheet["Vu_punch"] <= sheet["phiVc_punch"]
            and sheet["Vu_oneway"] <= sheet["phiVc_oneway"]
            and sheet["q_min"] >= 0
        )
    elif call is bk.magnify_moment:
        assert sheet["Mc"] >= given["M2"] and (sheet["delta"] == 1 or given["Pu"] < 0.75 * sheet["Pc"])
    elif call is bk.form_pressure:
        assert sheet["p"] <= given["density"] * 9.81 * given["height"] / 1e6 * (1 + 1e-9)
    elif call is bk.design_ties:
        pull = given["legs"] * math.pi / 4 * sheet["tie"] ** 2 * 420 * sheet["d"] / sheet["s"] / 1e3
        assert given["Vu"] <= 0.75 * (sheet["Vc"] + pull) * (1 + 1e-9)
    elif call is bk.effective_length:
        assert sheet["k"] >= 1 if given["sway"] else 0.5 <= sheet["k"] <= 1
    elif call is bk.joint_restraint:
        columns, beams = (sum(b * h**3 / length for b, h, length in given[kind]) for kind in ("columns", "beams"))
        assert sheet["psi"] == pytest.approx(0.7 * columns / (0.35 * beams))
    elif call is bk.size_footing:
        B, L = sheet["B"] / 1e3, sheet["L"] / 1e3
        load = given["P"] + given["q0"] * B * L
        assert load / (B * L) + 6 * given["M"] / (B * L**2) <= given["allowable"] * (1 + 1e-9)
        assert 1.5 * given["M"] <= load * L / 2 * (1 + 1e-9)
    elif call is bk.design_footing:
        steel = sum(bars.count * math.pi / 4 * bars.diameter**2 for bars in sheet.bars if bars.along == "L")
        assert sheet["Mu_L"] <= 0.9 * steel * given["fy"] * sheet["d_L"] / 1e6
        assert sheet["Vu_punch"] <= sheet["phiVc_punch"] and sheet["Vu_oneway"] <= sheet["phiVc_oneway"]
    elif call is bk.combined_footing:
        for face in ("top", "bottom"):
            assert sheet[f"M_{face}"] <= greatest_moment(sheet, sheet[f"s_{face}"], given["B"])
    elif call in (bk.wall_footing, bk.strip_footing):
        overhang = (given["B"] - sheet["bw"]) / 2e3
        assert sheet["q_max"] * overhang**2 / 2 <= greatest_moment(sheet, sheet["s"], 1000)
    elif call is bk.column_form:
        gaps = np.diff(sheet.positions)
        assert gaps.min() > 0 and gaps.max() <= 600 and sheet.positions[-1] < given["height"]
        assert sheet["p"] / 1e3 * gaps[0] ** 2 / 10 <= sheet["sigma"] * given["board"] ** 2 / 6 * (1 + 1e-9)
    elif call is bk.slab_form:
        weight = given["density"] * 9.81 * given["thickness"] / 1e6
        assert weight * sheet["s_bearer"] * sheet["s_prop"] / 1e6 <= sheet["P"] <= sheet["prop_capacity"] * (1 + 1e-9)
    elif call is bk.form_quantities:
        assert (
            sheet["sheets"] * 1.22 * 2.44 >= sheet["A"] >= given["count"] * given["b"] * given["length"] / 1e6 * 0.999
        )
    elif call in (bk.static_load_2002, bk.static_load_2019):
        assert min(sheet.forces) > 0 and sum(sheet.forces) == pytest.approx(sheet["V"])
    elif call is bk.storey_drifts:
        for height, (below, above) in zip(given["storeys"], pairwise([0, *given["displacements"]]), strict=True):
            assert sheet["Cd"] * (above - below) / sheet["Ie"] <= 0.02 * height
    elif call is bk.joint:
        assert given["Mn_above"] + given["Mn_below"] >= 1.2 * sheet["sum_Mnb"] * (1 - 1e-9)
        assert sheet["Vj"] <= 0.85 * 1.7 * given["fc"] ** 0.5 * given["b_col"] * given["h_col"] / 1e3


def greatest_moment(sheet, spacing, width):
    """An upper bound in kNm on a footing's strength over `width` mm, with all of d as the lever arm."""
    steel = math.pi / 4 * sheet["bar"] ** 2 * width / spacing
    return 0.9 * steel * sheet["fy"] * sheet["d"] / 1e6


@pytest.mark.parametrize("junk", [False, True], ids=["wide", "junk"])
@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.__name__)
def test_any_input_gives_a_sound_result_or_an_input_error(call, junk):
    passed = 0
    for count, (given, sheet) in enumerate(results(call, junk)):
        assert all(math.isfinite(sheet[key]) for key in sheet), given
        signed = (
            {"Mn", "phiMn"} if "layers" in given or "ey" in given else set()
        )  # about mid-depth, one-sided steel can give either sign
        assert all(sheet[key] >= -1e-6 for key in (CAPACITIES - signed) & set(sheet)), given
        assert all(check.fix for check in sheet.failures), given
        if sheet.ok and not junk:
            passed += 1
            assert_strong_enough(call, given, sheet)
        if count % 10 == 0:
            assert_working_adds_up(sheet)
            assert not sheet.figure or "a point is not finite" not in picture_of(sheet).faults()
    assert junk or passed > TRIALS / 25


@pytest.mark.parametrize("junk", [False, True], ids=["wide", "junk"])
@pytest.mark.parametrize("call", [bk.static_load_2002, bk.static_load_2019], ids=lambda call: call.__name__)
def test_any_earthquake_load_gives_a_table_of_its_storeys_from_the_roof_down(call, junk):
    for given, sheet in results(call, junk):
        _, heights, weights, forces, shears = zip(*bk.storey_table(sheet).rows, strict=True)
        assert heights[0] == pytest.approx(sum(given["storeys"]) / 1e3), given
        assert list(weights) == list(given["weights"])[::-1], given
        assert shears == pytest.approx(tuple(accumulate(forces))) and shears[-1] == pytest.approx(sheet["V"]), given
