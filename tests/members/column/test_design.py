"""Detailing rules one by one, and designs that must pass our own check with the bars as placed."""

import math
import random

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.members.column.sizing import size_column
from betonkit.members.column.ties import detail_column

CODES = ("1991", "2002", "2019")
every_code = pytest.mark.parametrize("code", CODES)


def tied(code, bars="8D22", b=400, h=400, edge=65, **more):
    return bk.Column(b=b, h=h, bars=bars, edge=edge, fc=25, fy=400, code=code, **more)


def spiral(code, bars="7D25", D=380, edge=62.5, fc=30, fy=400):
    return bk.Column(D=D, bars=bars, edge=edge, fc=fc, fy=fy, code=code, spiral=True)


def failed(sheet):
    return [check.key for check in sheet.failures]


@every_code
def test_steel_ratio_lies_between_one_and_eight_percent(code):
    def verdict(rho):
        column = bk.Column(b=400, h=500, layers=[(60, rho * 1e5), (440, rho * 1e5)], fc=25, fy=400, code=code)
        assert failed(column.axial()) == failed(column.check(Pu=100, Mu=10))
        return failed(column.axial())

    assert [verdict(rho) for rho in (0.00999, 0.01, 0.08, 0.08001)] == [["min_steel"], [], [], ["max_steel"]]


@every_code
def test_fewest_bars_is_four_in_ties_and_six_in_a_spiral(code):
    for hooped, fewest in ((False, 4), (True, 6)):
        made = [
            bk.Column(D=380, bars=f"{n}D25", edge=65, fc=25, fy=400, code=code, spiral=hooped)
            for n in (fewest - 1, fewest)
        ]
        assert [failed(column.axial()) for column in made] == [["bar_count"], []]


@every_code
@pytest.mark.parametrize(("bar", "gap"), [(22, 40), (32, 48)])
def test_clear_spacing_is_40_mm_or_one_and_a_half_bars(code, bar, gap):
    side = 140 + 2 * (bar + gap)
    for size in ({"b": side}, {"h": side}):
        assert failed(tied(code, f"8D{bar}", edge=70, **size).axial()) == []
        assert failed(tied(code, f"8D{bar}", edge=70, **dict.fromkeys(size, side - 1)).axial()) == ["bar_gap"]


def test_crowded_layers_warn_since_a_depth_may_be_a_centroid():
    sheet = bk.Column(b=300, h=500, layers=[(95, "6D22"), (405, "6D22")], fc=25, fy=400, code="2019").axial()
    assert sheet.ok
    assert "titik berat" in sheet.warnings[0]


@every_code
@pytest.mark.parametrize(
    ("given", "s_max"),
    [({"bars": "8D22"}, 352), ({"bars": "8D32", "b": 600, "h": 600}, 480), ({"b": 300}, 300), ({"h": 310}, 310)],
)
def test_each_tie_spacing_limit_governs_somewhere(code, given, s_max):
    column = tied(code, **given, edge=70)
    assert (detail_column(column=column)["s_max"], detail_column(column=column)["s"]) == (s_max, s_max // 5 * 5)
    assert failed(detail_column(column=column, spacing=s_max)) == []
    assert failed(detail_column(column=column, spacing=s_max + 1)) == ["tie_spacing"]


def test_the_thinnest_bar_sets_the_tie_spacing():
    column = bk.Column(b=400, h=400, layers=[(65, "2D25+1D16"), (335, "2D25+1D16")], fc=25, fy=400, code="2019")
    assert detail_column(column=column)["s_max"] == 256


@pytest.mark.parametrize(("code", "thick"), [("1991", 12), ("2002", 13), ("2019", 13)])
def test_tie_size_and_cover(code, thick):
    assert [detail_column(column=tied(code, f"4D{bar}", edge=75))["tie"] for bar in (32, 33)] == [10, thick]
    assert failed(detail_column(column=tied(code), tie=9)) == ["tie_size"]
    assert [failed(detail_column(column=tied(code, edge=edge))) for edge in (61, 60.9)] == [[], ["cover"]]


@every_code
@pytest.mark.parametrize(
    ("bars", "b", "h", "ties"),
    [("4D25", 400, 400, (0, 0)), ("8D22", 474, 475, (0, 1)), ("12D22", 500, 700, (1, 2)), ("16D22", 600, 600, (1, 1)),
     ("20D22", 600, 600, (2, 2))],
)  # fmt: skip
def test_cross_ties_hold_every_second_bar_and_every_bar_over_150_mm_from_the_next(code, bars, b, h, ties):
    sheet = detail_column(column=tied(code, bars, b, h))
    assert (sheet["cross_ties_b"], sheet["cross_ties_h"], sheet["cross_ties"]) == (*ties, sum(ties))
    assert picture_of(sheet).faults() == []


@every_code
def test_spiral_ratio_is_measured_along_the_bar(code):
    sheet = detail_column(column=spiral(code))
    assert sheet["rho_s_min"] == pytest.approx(0.45 * ((380 / 300) ** 2 - 1) * 30 / 400)
    assert (sheet["s"], sheet["rho_s"]) == pytest.approx((45, 25 * math.pi * math.pi * 290 / (math.pi * 150**2 * 45)))
    assert failed(detail_column(column=spiral(code), spacing=50)) == ["spiral_ratio"]
    assert "tie_size" in failed(detail_column(column=spiral(code), tie=9))


@pytest.mark.parametrize(("code", "widest", "fyt"), [("1991", 80, 400), ("2002", 75, 400), ("2019", 75, 700)])
def test_spiral_pitch_and_steel_limits(code, widest, fyt):
    column = spiral(code, edge=68.5, fc=20)
    verdicts = [
        failed(detail_column(column=column, tie=16, spacing=16 + gap)) for gap in (24.9, 25, widest, widest + 0.1)
    ]
    assert verdicts == [["pitch_min"], [], [], ["pitch_max"]]
    strong = detail_column(column=column, tie=16, fyt=700)
    assert strong["rho_s_min"] == pytest.approx(0.45 * ((380 / 300) ** 2 - 1) * 20 / fyt)
    assert strong.checks["pitch_max"].ok


@pytest.mark.parametrize(
    "column",
    ["8D22", bk.Column(b=400, h=400, layers=[(60, 900), (340, 900)], fc=25, fy=400, code="2019"),
     tied("2019", spiral=True), spiral("2019", edge=21)],
    ids=["text", "areas", "square spiral", "no room"],
)  # fmt: skip
def test_what_cannot_be_detailed_is_refused(column):
    with pytest.raises(bk.InputError):
        detail_column(column=column)


SECTION = {"b": 400, "h": 500, "edge": 63, "fc": 25, "fy": 350, "code": "2002", "displaced": False}


@pytest.mark.parametrize(
    ("Pu", "Mu", "Ast"),
    [
        (1100, 330, (2 * 330e6 - 1100e3 * (500 - 1100e3 / 0.65 / 8500)) / (0.65 * 374 * 350)),  # both faces yield
        (1100, -330, (2 * 330e6 - 1100e3 * (500 - 1100e3 / 0.65 / 8500)) / (0.65 * 374 * 350)),
        (3000, 10, (3000e3 / 0.52 - 21.25 * 200_000) / 328.75),  # the cap
        (-1000, 0, 1000e3 / 0.8 / 350),
        (500, 20, 2000),
        (0, 0, 2000),
    ],
)
def test_required_steel_for_each_governing_case(Pu, Mu, Ast):
    sheet = bk.design_column(Pu=Pu, Mu=Mu, **SECTION, bar=25)
    assert sheet["Ast_req"] == pytest.approx(Ast, rel=1e-5)
    assert sheet["n"] == max(4, 2 * math.ceil(Ast / 490.874 / 2))
    assert sheet.ok


def test_bars_that_do_not_fit_one_row_go_to_a_second_and_are_checked_there():
    sheet = bk.design_column(Pu=1100, Mu=330, **SECTION, bar=19)
    assert [depth for depth, _ in sheet.column.layers] == [63, 122, 378, 437]
    assert sheet["phiMn"] >= 330
    assert not sheet.warnings
    assert failed(bk.design_column(Pu=1100, Mu=330, **SECTION | {"edge": 55})) == ["cover"]


def test_four_faces_need_more_steel_for_the_same_moment():
    two, four = (bk.design_column(Pu=1100, Mu=330, **SECTION, faces=faces) for faces in (2, 4))
    assert four["Ast_req"] > 1.1 * two["Ast_req"]
    assert four["n"] % 4 == 0


@pytest.mark.parametrize(
    ("change", "key"), [({"Mu": 900}, "max_steel"), ({"Mu": 9000}, "layout"), ({"Mu": 500, "bar": 13}, "layout")]
)
def test_no_solution_is_a_result_that_says_what_to_enlarge(change, key):
    sheet = bk.design_column(Pu=1100, **SECTION, **change)
    assert (failed(sheet), sheet.column) == ([key], None)
    assert "Perbesar" in sheet.failures[0].fix
    assert picture_of(sheet).faults() == []


def test_every_design_passes_our_own_check_and_less_steel_would_not():
    rng, solved = random.Random(5), 0
    for i in range(70):
        b = rng.randrange(200, 800)
        h = rng.randrange(200, 1000)
        edge = rng.uniform(71, 85)
        fc = rng.uniform(17.5, 60)
        given = {"b": b, "h": h, "fc": fc, "fy": rng.uniform(240, 550), "code": CODES[i % 3], "displaced": i % 2 == 0}
        load = {"Pu": rng.uniform(-0.1, 0.7) * fc * b * h / 1e3, "Mu": rng.uniform(-0.1, 0.1) * fc * b * h * h / 1e6}
        faces = rng.choice([2, 2, 4])
        sheet = bk.design_column(**load, **given, edge=edge, bar=rng.choice([16, 22, 29, 36]), faces=faces)
        assert sheet.ok == (sheet.column is not None)
        if not sheet.ok:
            continue
        solved += 1
        assert sheet.column.check(**load).ok
        assert sheet["Ast"] >= sheet["Ast_req"] >= 0.01 * b * h * (1 - 1e-12)
        assert_working_adds_up(sheet)
        for share in (0.998, 1.002) * (faces == 2):
            layers = [(depth, share * sheet["Ast_req"] / 2) for depth in (edge, h - edge)]
            assert bk.Column(**given, layers=layers).check(**load).ok == (share > 1)
    assert solved > 35


@pytest.mark.parametrize(("code", "Pu"), [("1991", 1280), ("2002", 1400), ("2019", 1400)])
def test_sizing_takes_the_governing_gravity_load(code, Pu):
    sheet = size_column(P_DL=1000, P_LL=50, fc=25, fy=400, code=code, rho_g=0.02, bar=19)
    assert (sheet["Pu"], sheet["Ag_req"]) == pytest.approx((Pu, Pu * 1e3 / 0.52 / (21.25 * 0.98 + 8)))
    assert sheet["h"] == (300 if code == "1991" else 350)


def test_sizing_thickens_a_spiral_whose_turns_would_be_too_close():
    sheet = size_column(P_DL=900, P_LL=600, fc=40, fy=300, code="2019", spiral=True)
    assert (sheet["tie"], sheet["cover"], sheet.ok) == (13, 40, True)


def test_sizing_sweep():
    rng, passed = random.Random(8), 0
    for i in range(150):
        loads = {"P_DL": rng.choice([0, 1, 1, 1]) * 10 ** rng.uniform(1, 4.9), "P_LL": 10 ** rng.uniform(0, 3.5)}
        choices = {"spiral": i % 2 == 0, "bar": rng.choice([10, 22, 32]), "size": rng.choice([None, None, 100, 500])}
        sheet = size_column(**loads, **choices, fc=rng.uniform(17.5, 60), fy=rng.uniform(240, 550), code=CODES[i % 3])
        assert not any("finite" in fault for fault in picture_of(sheet).faults())
        if sheet.ok:
            passed += 1
            assert sheet.column.check(Pu=min(sheet["Pu"], 1e5), Mu=0).ok
    assert passed > 50


def test_steel_above_four_per_cent_is_said_to_be_crowded():
    noted = ["berdesakan" in repr(tied("2019", "8D32", b=side, h=side).axial()) for side in (402, 401)]
    assert noted == [False, True]  # 3.98 % and 4.001 %


def test_a_sized_square_column_takes_the_next_multiple_of_four_bars():
    sheets = [
        size_column(P_DL=1500, P_LL=900, fc=25, fy=400, code="1991", rho_g=0.03, bar=bar) for bar in (16, 19, 22, 25)
    ]
    assert [sheet["n"] for sheet in sheets] == [-4 * (-sheet["n_req"] // 4) for sheet in sheets]
