"""Every public calculation over wide random input, sensible or not.

Only an `InputError` may escape; no figure is NaN; no capacity is negative; a failure says what to change; and nothing
is `ok` that plain statics, written again here, says is too weak.
"""

import contextlib
import math
import os
import random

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
