"""Column strength against a slow, separate working of the same mechanics, and at the edges of the diagram."""

import math
import random

import numpy as np
import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of

CODES = ("1991", "2002", "2019")
SQUARE = {"b": 400, "h": 400, "bars": "8D29", "edge": 65, "fc": 25, "fy": 400}
OBLONG = {"b": 350, "h": 500, "layers": [(60, "3D29"), (440, "3D29")], "fc": 30, "fy": 400}
LOPSIDED = {"b": 300, "h": 500, "layers": [(60, "4D29"), (440, "2D16")], "fc": 25, "fy": 400}
ROUND = {"D": 450, "bars": "7D25", "edge": 62.5, "fc": 30, "fy": 400, "spiral": True}


def by_hand(b, h, layers, fc, fy, code, c, displaced):
    """Factored force (kN, not capped) and moment (kNm) of a tied rectangle with fc up to 28, for an array of c."""

    def nominal(c):
        a = np.minimum(0.85 * c, h)
        P, M = 0.85 * fc * b * a, 0.85 * fc * b * a * (h - a) / 2
        for depth, area in layers:
            force = area * (np.clip(600 * (1 - depth / c), -fy, fy) - 0.85 * fc * (displaced & (depth < a)))
            P, M = P + force, M + force * (h / 2 - depth)
        return P, M

    (P, M), far = nominal(c), max(depth for depth, _ in layers)
    if code == "2019":
        phi = np.interp(0.003 * (far / c - 1), [fy / 200_000, 0.005], [0.65, 0.9])
    else:
        low = min(0.1 * fc * b * h, 0.65 * nominal(np.array(600 / (600 + fy) * far))[0])
        Pu = np.linspace(0, max(low, 1e-6), 400)
        rule = np.linspace(0.8, 0.65, 400)
        phi = np.interp(P, Pu / rule, rule)
    return phi * P / 1e3, phi * M / 1e6


@pytest.mark.parametrize(
    ("code", "spiral", "share"),
    [
        ("1991", False, 0.80 * 0.65), ("2002", False, 0.80 * 0.65), ("2019", False, 0.80 * 0.65),
        ("1991", True, 0.85 * 0.70), ("2002", True, 0.85 * 0.70), ("2019", True, 0.85 * 0.75),
    ],
)  # fmt: skip
def test_axial_strength_and_its_cap(code, spiral, share):
    column = bk.Column(**ROUND | {"spiral": spiral}, code=code)
    Po = (25.5 * (159_043.13 - 3436.117) + 400 * 3436.117) / 1e3
    assert column.axial()["Po"] == pytest.approx(Po)
    for capped in (column.axial()["phiPn_max"], column.at(c=5000)["phiPn"], column.diagram().phiPn.max()):
        assert capped == pytest.approx(share * Po)
    assert column.check(Pu=0.999 * share * Po, Mu=5).ok
    above = column.check(Pu=1.001 * share * Po, Mu=0)
    assert [check.key for check in above.failures] == ["axial"]
    assert "phiMn" not in above


def test_bars_go_evenly_on_each_face_or_round_a_ring():
    assert bk.Column(**SQUARE, code="2019").layers == [(65, "3D29"), (200, "2D29"), (335, "3D29")]
    assert bk.Column(**SQUARE, code="2019", faces=2).layers == [(65, "4D29"), (335, "4D29")]
    ring = bk.Column(**ROUND, code="2019").layers
    assert ring[-1] == (387.5, "1D25")
    assert ring[0] == (pytest.approx(225 - 162.5 * math.cos(math.pi / 7)), "2D25")


def test_half_of_a_circle_is_compressed():
    point = bk.Column(D=400, layers=[(200 / 0.85, 2000)], fc=20, fy=400, code="2019").at(c=200 / 0.85)
    assert point["Pn"] == pytest.approx(17 * math.pi * 200**2 / 2e3)
    assert point["Mn"] == pytest.approx(17 * 2 / 3 * 200**3 / 1e6)


def test_neutral_axis_beyond_the_section_keeps_the_block_inside():
    point = bk.Column(**OBLONG, code="2002").at(c=880)
    assert (point["a"], point["fs2"]) == pytest.approx((500, 300))
    assert point["Pn"] == pytest.approx(25.5 * 175 + 1.98156 * (374.5 + 274.5), rel=1e-5)
    assert point["Mn"] == pytest.approx(1.98156 * 100 * 0.19, rel=1e-5)


@pytest.mark.parametrize("displaced", [True, False])
def test_force_drops_by_the_displaced_concrete_where_the_block_passes_a_bar(displaced):
    column = bk.Column(**OBLONG, code="2002", displaced=displaced)
    before, after = (column.at(c=60 / 0.85 + step)["Pn"] for step in (-1e-6, 1e-6))
    assert before - after == pytest.approx(displaced * 25.5 * 1.98156, abs=1e-3)
    checked = column.check(Pu=0.8 * (before + after) / 2, Mu=10)
    assert checked["phiPn"] == pytest.approx(checked["Pu"])


@pytest.mark.parametrize("code", ["1991", "2002"])
@pytest.mark.parametrize(("spiral", "least"), [(False, 0.65), (True, 0.70)])
def test_older_editions_raise_phi_below_a_tenth_of_fc_Ag(code, spiral, least):
    column = bk.Column(**OBLONG, code=code, spiral=spiral)
    expected = {-300: 0.8, 0: 0.8, 131.25: 0.8 - (0.8 - least) / 4, 525: least, 900: least}
    for Pu, phi in expected.items():
        checked = column.check(Pu=Pu, Mu=0)
        assert (checked["phi"], checked["phiPn"]) == pytest.approx((phi, Pu))
        assert column.at(c=checked["c"])["phi"] == pytest.approx(phi)


@pytest.mark.parametrize("code", ["1991", "2002"])
@pytest.mark.parametrize(
    ("change", "exempt"),
    [({}, True), ({"fy": 401}, False), ({"layers": [(76, 2000), (424, 2000)]}, False),
     ({"layers": [(75, 2000), (425, 2000)]}, True), ({"layers": [(60, 2000), (440, 2001)]}, False)],
)  # fmt: skip
def test_balanced_load_is_consulted_unless_the_section_is_exempt(code, change, exempt):
    assert ("Pb" not in bk.Column(**OBLONG | change, code=code).check(Pu=100, Mu=0)) == exempt


def test_a_small_or_negative_balanced_load_limits_the_rise_of_phi():
    column = bk.Column(b=300, h=500, layers=[(60, 400), (440, 3000)], fc=25, fy=400, code="2002", displaced=False)
    Pb = (0.85 * 25 * 300 * 0.85 * 264 - 2600 * 400) / 1e3
    assert column.check(Pu=0.65 * Pb / 3, Mu=0)["phi"] == pytest.approx(0.75)
    heavy = bk.Column(b=300, h=500, layers=[(440, 6000)], fc=25, fy=400, code="2002")
    assert heavy.balanced()["Pn"] < 0
    assert [heavy.check(Pu=Pu, Mu=1)["phi"] for Pu in (-1, 0, 1)] == [0.8, 0.8, 0.65]
    assert heavy.bending()["phi"] == 0.8


@pytest.mark.parametrize(("spiral", "least"), [(False, 0.65), (True, 0.75)])
def test_2019_ties_phi_to_the_strain_of_the_farthest_bars(spiral, least):
    column = bk.Column(**OBLONG, code="2019", spiral=spiral)
    strains = {0.001: least, 0.002: least, 0.0035: (least + 0.9) / 2, 0.005: 0.9, 0.02: 0.9}
    assert [column.at(c=440 * 3 / (3 + 1e3 * eps))["phi"] for eps in strains] == pytest.approx(list(strains.values()))
    diagram = column.diagram()
    assert diagram.c[diagram.controls["tension_controlled"]] == pytest.approx(165)


@pytest.mark.parametrize(("code", "phi"), [("1991", 0.8), ("2002", 0.8), ("2019", 0.9)])
def test_pure_tension(code, phi):
    column, pull = bk.Column(**SQUARE, code=code), 400 * 8 * math.pi / 4 * 29**2 / 1e3
    diagram = column.diagram()
    assert (diagram.Pn[0], diagram.phiPn[0], diagram.Mn[0]) == pytest.approx((-pull, -phi * pull, 0))
    assert column.check(Pu=-phi * pull, Mu=0).ok
    assert not column.check(Pu=-phi * pull, Mu=1).ok
    beyond = column.check(Pu=-1.001 * phi * pull, Mu=0)
    assert not beyond.ok
    assert "phiMn" not in beyond


def test_negative_moment_uses_the_other_half():
    column = bk.Column(**LOPSIDED, code="2019")
    mirrored = bk.Column(**LOPSIDED | {"layers": [(60, "2D16"), (440, "4D29")]}, code="2019")
    assert column.check(Pu=0, Mu=-200)["phiMn"] == pytest.approx(mirrored.bending()["phiMn"])
    assert [column.check(Pu=0, Mu=Mu).checks["strength"].ok for Mu in (-200, 200)] == [True, False]
    assert column.at(e=-150)["Mn"] == pytest.approx(-mirrored.at(e=150)["Mn"])


def test_unsymmetric_steel_in_tension_fails_without_a_moment():
    """The bars' centroid is off the axis, so a pull on the axis is outside the curve well before they all yield."""
    column = bk.Column(**LOPSIDED | {"layers": [(60, 2642), (440, 402)]}, code="2019")
    assert [column.check(Pu=-800, Mu=Mu).ok for Mu in (0, -1, -130, -400)] == [False, False, True, False]
    assert [check.key for check in column.check(Pu=-800, Mu=-1).failures] == ["other_half"]


def test_a_load_on_the_axis_of_unsymmetric_steel_is_not_the_squash_load():
    column = bk.Column(**LOPSIDED, code="2019")
    centre = 378.75 * (2642.08 - 402.124) * 190 / (column.axial()["Po"] * 1e3)
    assert column.at(e=centre)["Pn"] == pytest.approx(column.axial()["Po"], rel=1e-4)
    assert column.at(e=0)["Pn"] < 0.9 * column.axial()["Po"]
    assert column.at(e=0)["Mn"] == 0


def test_a_folded_curve_gives_the_least_moment():
    given = {"b": 300, "h": 500, "layers": [(50, 7000), (450, 400)], "fc": 20, "fy": 400, "code": "2019"}
    P, M = by_hand(**given, c=np.linspace(20, 600, 200_000), displaced=False)
    moments = M[np.flatnonzero(np.diff(P > 2700))]
    assert len(moments) == 3
    checked = bk.Column(**given, displaced=False).check(Pu=2700, Mu=sorted(moments)[0] + 5)
    assert checked["phiMn"] == pytest.approx(moments.min(), rel=1e-4)
    assert not checked.checks["strength"].ok
    assert "melipat" in repr(checked)


@pytest.mark.parametrize("seed", range(60))
def test_check_agrees_with_a_dense_scan_of_the_factored_curve(seed):
    rng = random.Random(seed)
    b, h, displaced = rng.randrange(250, 700), rng.randrange(250, 900), seed % 2 == 0
    layers = [
        (h * rng.uniform(*span), b * h * rng.uniform(0.001, 0.025)) for span in ((0.08, 0.3), (0.3, 0.7), (0.7, 0.92))
    ]
    given = {"b": b, "h": h, "fc": rng.uniform(17, 28), "fy": rng.uniform(240, 550), "code": CODES[seed % 3]}
    column = bk.Column(**given, layers=layers, displaced=displaced)
    diagram, sign = column.diagram(), rng.choice([1, -1])
    Pu = rng.uniform(0.98 * diagram.phiPn.min(), diagram.phiPn.max())
    seen = layers if sign > 0 else [(h - depth, area) for depth, area in layers]
    P, M = by_hand(**given, layers=seen, c=np.geomspace(h / 1e3, 15 * h, 20_000), displaced=displaced)
    i = np.flatnonzero(np.diff(P > Pu) & (abs(np.diff(P)) < 0.0005 * given["fc"] * b * h / 1e3 + 0.0005 * np.ptp(P)))
    expected = min(M[i] + (Pu - P[i]) / (P[i + 1] - P[i]) * (M[i + 1] - M[i]))
    assert column.check(Pu=Pu, Mu=sign)["phiMn"] == pytest.approx(expected, abs=2e-4 * M.max())


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    "given", [SQUARE, LOPSIDED, ROUND, OBLONG | {"displaced": False}], ids=["square", "lopsided", "round", "gross"]
)
def test_diagram_runs_from_tension_to_squash_through_the_points_worked_by_hand(given, code):
    column = bk.Column(**given, code=code)
    diagram, Po = column.diagram(points=24), column.axial()["Po"]
    assert len(diagram.Pn) == 24 + len(diagram.controls) - 2
    assert diagram.Pn[-1] == pytest.approx(Po) == diagram.Pn.max()
    assert (np.diff(diagram.c) >= 0).all()
    for i, c in enumerate(diagram.c):
        point = column.at(c=c)
        worked = (min(point["Pn"], Po), point["Mn"], point["phiPn"], point["phiMn"])
        assert worked == pytest.approx((diagram.Pn[i], diagram.Mn[i], diagram.phiPn[i], diagram.phiMn[i]), abs=0.02)
    for name, point in (("balanced", column.balanced()), ("bending", column.bending())):
        assert diagram.phiMn[diagram.controls[name]] == pytest.approx(point["phiMn"], rel=1e-4)
    assert diagram.phiPn[diagram.controls["cap"]] == pytest.approx(column.axial()["phiPn_max"], rel=1e-4)


def test_order_of_layers_changes_nothing_and_equal_depths_merge():
    split = [(440, "2D29"), (60, "3D29"), (440, "1D29")]
    one, other = (bk.Column(**OBLONG | {"layers": x}, code="2019") for x in (OBLONG["layers"], split))
    assert one.diagram().phiMn == pytest.approx(other.diagram().phiMn)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"b": 0.4}, "meter"), ({"fc": 250}, "mutu K"), ({"fy": 4000}, "kg/cm"), ({"h": math.nan}, "h ="),
        ({"D": 400}, "jangan keduanya"), ({"b": None, "h": None}, "Ukuran kolom"), ({"edge": None}, "edge"),
        ({"edge": 200}, "setengah sisi"), ({"edge": 6.5}, "cm"), ({"bars": "10D22"}, "faces=2"), ({"bars": 3000}, "layers"),
        ({"bars": "4D22+4D16"}, "satu ukuran"), ({"bars": None}, "salah satu"), ({"faces": 3}, "faces"),
        ({"bars": None, "layers": [(400, "2D19")]}, "di luar penampang"), ({"spiral": "tidak"}, "True atau False"),
        ({"bars": "100D40"}, "tidak mungkin"), ({"code": "2013"}, "code"),
    ],
)  # fmt: skip
def test_impossible_column_is_refused_with_the_likely_slip(change, named):
    with pytest.raises(bk.InputError, match=named):
        bk.Column(**SQUARE | {"code": "2019"} | change)


@pytest.mark.parametrize(
    ("method", "arguments"),
    [("at", {}), ("at", {"c": 1, "e": 1}), ("at", {"c": 0}), ("at", {"e": math.nan}), ("check", {"Mu": 1}),
     ("check", {"Pu": 2e6, "Mu": 0}), ("check", {"Pu": 1, "Mu": 1.5e8}), ("diagram", {"points": 1})],
)  # fmt: skip
def test_impossible_question_is_refused(method, arguments):
    with pytest.raises(bk.InputError):
        getattr(bk.Column(**SQUARE, code="2019"), method)(**arguments)


def wild_column(rng):
    h = 10 ** rng.uniform(2, 3.6)
    given = {"fc": rng.uniform(10, 100), "fy": rng.choice([200, 420, 550, 600, 700])}
    given |= {"D": h} if rng.random() < 0.4 else {"b": 10 ** rng.uniform(2, 3.4), "h": h}
    if rng.random() < 0.5:
        given |= {"bars": f"{rng.choice([1, 4, 5, 8, 20])}D{rng.choice([8, 19, 36])}", "edge": rng.uniform(20, 90)}
    else:
        given["layers"] = [
            (h * rng.uniform(0.03, 0.99), rng.choice(["3D16", h * h / 60])) for _ in range(rng.randint(1, 4))
        ]
    return bk.Column(**given, code=rng.choice(CODES), spiral=rng.random() < 0.3, displaced=rng.random() < 0.5)


def test_wide_random_sweep_gives_true_working_or_an_input_error():
    rng, built = random.Random(3), 0
    for _ in range(250):
        try:
            column = wild_column(rng)
        except bk.InputError:
            continue
        built += 1
        diagram, h = column.diagram(points=rng.choice([3, 40])), column.layout.shape.h
        assert np.isfinite([diagram.Pn, diagram.Mn, diagram.phiPn, diagram.phiMn]).all()
        e = rng.choice([0, 1, -1]) * h * 10 ** rng.uniform(-3, 3)
        Pu = min(max(rng.uniform(1.1 * diagram.phiPn.min(), 1.1 * diagram.phiPn.max()), -1e5), 1e5)
        eccentric = column.at(e=e)
        bending = column.bending()
        checked = column.check(Pu=Pu, Mu=rng.uniform(-99, 99))
        assert eccentric["Pn"] > 0
        assert eccentric["Mn"] == pytest.approx(eccentric["Pn"] * e / 1e3, rel=1e-4, abs=1e-7 * diagram.Pn.max() * h)
        assert bending["Pn"] == 0 < bending["Mn"]
        assert checked.checks["axial"].ok == ("phiMn" in checked)
        assert "phiPn" not in checked or checked["phiPn"] == pytest.approx(Pu, abs=1e-6 * diagram.Pn.max())
        sheets = [
            eccentric,
            bending,
            checked,
            column.balanced(),
            column.axial(),
            column.at(c=h * 10 ** rng.uniform(-8, 5)),
        ]
        assert_working_adds_up(sheet := sheets[built % 6])
        assert not any("finite" in fault for fault in picture_of(sheet).faults())
    assert built > 120
