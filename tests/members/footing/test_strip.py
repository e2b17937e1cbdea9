"""Wall, strip and combined footings against figures worked by hand, and against equilibrium."""

import math
import random

import numpy as np
import pytest
from calculator import assert_working_adds_up

from betonkit import InputError
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.members.combinations import COMBINATIONS
from betonkit.members.footing.combined import combined_footing, size_combined
from betonkit.members.footing.strip import strip_footing, wall_footing

GRADES = {"fc": 25, "fy": 400, "code": "2002"}
WALL = GRADES | {"wu": 300, "B": 1500, "h": 300, "wall": 300, "bar": 10, "masonry": False}
STRIP = GRADES | {"B": 1500, "L": 8000, "h": 300, "sloof": 400, "columns": [(1000, 600), (7000, 600)]}
COMBINED = GRADES | {"B": 2000, "L": 5200, "h": 595, "bar": 20, "column": (400, 400)}
COMBINED |= {"columns": [(200, 520), (4200, 780)]}


def holds(sheet, **expected):
    assert {key: sheet[key] for key in expected} == pytest.approx(expected, rel=2e-4, abs=1e-9)


def test_wall():
    sheet = wall_footing(**WALL)
    holds(sheet, q_max=200, d=220, Vu=76, phiVc=137.5, mu=36, As_strength=523.07, As_req=540, s=145, As_dist=540)
    assert sheet.ok
    holds(wall_footing(**WALL | {"masonry": True}), Vu=76, mu=100 * 0.675**2)
    holds(wall_footing(**WALL, minimum="beam"), As_req=770)


@pytest.mark.parametrize("code", ["1991", "2002", "2019"])
def test_spacing_limits_of_main_and_distribution_bars(code):
    light = WALL | {"wu": 5, "code": code}
    holds(wall_footing(**light | {"bar": 25}, dist_bar=25), s=450, s_dist=450)
    holds(wall_footing(**light | {"bar": 16, "h": 80}, dist_bar=16, cover=20), s=240, s_dist=400)


def test_symmetric_strip():
    holds(strip_footing(**STRIP), q_max=100, w=150, M_top=600, M_bottom=75, V_max=450, mu=15.125)
    holds(strip_footing(**STRIP, wu=30), q_max=120, w=150, M_top=600)


def test_unequal_columns_turn_the_strip():
    sheet = strip_footing(**STRIP | {"columns": [(1000, 500, 50), (7000, 700, 150)]})
    holds(sheet, M_centre=800, q_max=150, q_min=50)
    mirrored = strip_footing(**STRIP | {"columns": [(1000, 700, -150), (7000, 500, -50)]})
    holds(mirrored, M_centre=-800, **{key: sheet[key] for key in ("q_max", "M_top", "M_bottom", "V_max")})
    assert not strip_footing(**STRIP | {"columns": [(1000, 50, 300), (7000, 50, 300)]}).ok


def test_combined():
    sheet = combined_footing(**COMBINED)
    holds(sheet, q_max=125, q_min=125, d=500, M_top=436.8, M_bottom=125, Vu_L=355, phiVc_L=625, Vu_B=201.5)
    holds(sheet, bo_1=2200, Vu_punch_1=446.875, bo_2=3600, Vu_punch_2=678.75, phiVc_punch_2=2250)
    holds(sheet, c_1=457.95, M_punch_1=124.41, gamma_v_1=0.36166, Jc_1=6.4514e10, vu_punch_1=0.72564)
    holds(sheet, band_1=650, mu_1=128, band_2=900, mu_2=138.67)
    turned = combined_footing(**COMBINED | {"columns": [(1000, 780), (5000, 520)]})
    holds(turned, vu_punch_2=sheet["vu_punch_1"], Vu_punch_1=sheet["Vu_punch_2"], mu_2=128)


def test_three_sided_perimeter_takes_alpha_s_of_an_edge():
    sheet = combined_footing(**COMBINED | {"column": (1450, 1400), "h": 195, "columns": [(700, 500), (4500, 500)]})
    holds(sheet, bo_1=4450, vc_punch_1=(2 + 30 * 100 / 4450) * 5 / 12)


def test_sizing_a_combined_footing():
    holds(size_combined(P1=400, P2=600, x1=200, spacing=4000, allowable=130, q0=30), L=5200, side_req=1923.08, B=1950)
    assert not size_combined(P1=600, P2=400, x1=200, spacing=4000, allowable=130).ok


def test_load_combinations():
    assert [case.of("P", 100, 10, 1).value for case in COMBINATIONS.values()] == pytest.approx(
        [140, 136, 131, 129, 91, 89]
    )


def test_the_books_strip_under_earthquake_by_hand():
    holds(QUESTIONS["fondasi-soal-4"].pose().sheet, B_D=1193.5, M_DLEp=611.84, B_DLEp=2126.5, B_DEn=1671.3)
    holds(QUESTIONS["fondasi-soal-5"].pose().sheet, B=2150, DL_M_top=408.77)


@pytest.mark.parametrize(
    "columns",
    [
        None,
        [],
        [(1000, 600)],
        [(1, 600), (7, 600)],
        [(1000, 600), (9000, 600)],
        [(1000,), (7000,)],
        "ab",
        [(1000, -5), (7000, 5)],
    ],
)
def test_nonsense_is_refused(columns):
    with pytest.raises(InputError):
        strip_footing(**STRIP | {"columns": columns})


def test_wide_sweep_is_in_equilibrium():
    draw, solved = random.Random(2), 0

    def wide(low, high):
        return round(math.exp(draw.uniform(math.log(low), math.log(high))))

    for i in range(240):
        L = wide(1500, 30_000)
        given = {"B": wide(300, 5000), "h": wide(130, 1500), "fc": wide(15, 100), "fy": wide(200, 700)}
        given |= {"code": draw.choice(["1991", "2002", "2019"])}
        columns = [
            (draw.uniform(0.03, 0.97) * L, wide(1, 5000), draw.choice([0, 1, -1]) * wide(1, 900)) for _ in range(4)
        ]
        try:
            if i % 3 == 0:
                sheet = wall_footing(**given, wu=wide(1, 5000), wall=wide(100, 600), masonry=i % 2 == 0)
            elif i % 3 == 1:
                sheet = strip_footing(**given, L=L, columns=columns, sloof=300, wu=i % 2 * 20, q0=i % 4 * 10)
            else:
                sheet = combined_footing(**given, L=L, columns=[x[:2] for x in columns[:2]], column=(300, 400))
        except InputError:
            continue
        assert all(sheet[key] >= 0 for key in sheet if key.startswith(("phi", "Vu", "As", "M_top", "M_bottom")))
        if beam := sheet.attached.get("beam"):
            solved += 1
            scale, moments = sheet["Pu"] * L / 1e3, beam.moment(np.linspace(0, L, 2001))
            assert [beam.shear(L), moments[-1]] == pytest.approx([0, 0], abs=1e-8 * scale)
            assert sheet["M_top"] >= -moments.min() - 1e-6 * scale
            assert sheet["M_bottom"] >= moments.max() - 1e-6 * scale
        if i % 7 == 0:
            assert_working_adds_up(sheet)
            assert picture_of(sheet).faults() == []
    assert solved > 80
