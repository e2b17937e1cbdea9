"""KP-06's soil and pile rules: tables as printed, formulas worked by hand."""

from pytest import approx

from betonkit.codes import kp06_soil as kp06

WORKED = [
    ("A_LINE", [60], 29.2), ("SLOPE_SAFETY", [], 1.2), ("NQ", [30], 18.401), ("HANSEN_NGAMMA", [11, 45], 15),
    ("INCLINATION", [18], 0.64), ("MEYERHOF_NGAMMA", [18.401, 30], 15.668), ("NC_UNDRAINED", [], 5.14),
    ("BASE_FRICTION", [100, 45, 10, 4], 140), ("NC_DEEP", [], 7.5), ("BEARING_SAFETY_MIN", [], 2),
    ("COMPRESSION", [4, 20, 38, 38], 0.13863), ("TIP_ENTRY", [0.5], 1.5), ("DEEP_PILE", [0.5], 2),
    ("PILE_NC", [2, 0.5], 9), ("PILE_NC", [1.99, 0.5], 5.6), ("DRAG", [0.2, 40], 10), ("SHAFT_CONCRETE", [50], 16.5),
    ("SHAFT_STEEL", [240], 84), ("SERVICE", [100], 50), ("PULL_OUT", [100], 25), ("SOFT_PILE_TIP", [9, 20, 0.25], 45),
    ("SOFT_PILE_SAFETY", [], 3), ("GROUP_SPACING", [0.4], 1.4), ("BLOCK_SPACING", [0.4], 0.8), ("BLOCK_PULL", [100], 50),
    ("LATERAL_SAND", [10, 0.5, 3], 202.5), ("LATERAL_CLAY", [20, 0.5, 100], 1035), ("LATERAL_SERVICE", [100], 50),
    ("LATERAL_DEPTH", [0.5], 3), ("GOOD_SOIL_N", [], 30), ("CRITICAL_FILL", [10, 20], 2.6),
]  # fmt: skip


def test_rules():
    for name, given, value in WORKED:
        assert getattr(kp06, name)(*given).value == approx(value, rel=1e-4), name


def test_classes():
    assert (kp06.FINE_GRAINED, kp06.CLEAN, kp06.DIRTY, kp06.HIGH_PLASTICITY) == (50, 5, 12, 50)
    assert (kp06.BORDERLINE_PI, kp06.WELL_GRADED_CU, kp06.WELL_GRADED_CC) == ((4, 7), {"G": 4, "S": 6}, (1, 3))
    limits = [list(table.values()) for table in (kp06.ACTIVITY, kp06.SOFTNESS, kp06.SENSITIVITY)]
    assert limits == [[0.75, 1.4], [12.5, 25], [2, 4, 8, 16]]


def test_footing_tables():
    assert kp06.TERZAGHI_SHAPES == {"strip": (1, 1), "round": (1.3, 0.6), "square": (1.3, 0.8)}
    assert list(kp06.KP_GAMMA) == list(range(0, 55, 5))
    assert list(kp06.KP_GAMMA.values()) == [10.8, 12.2, 14.7, 18.6, 25, 35, 52, 82, 141, 298, 800]
    presumed = [(10000, 10000), (4000, 4000), (200, 600), (100, 300), (150, 300), (75, 150), (0, 75)]
    assert list(kp06.PRESUMED_BEARING.values()) == presumed
    assert list(kp06.COMPRESSION_MODULI.values()) == [(50, 500), (25, 50), (10, 25), (2, 10)]


def test_pile_tables():
    assert [(*sand[1:4], *sand.Fr.values(), *sand.Nq.values()) for sand in kp06.SANDS.values()] == [
        (10, 4000, 6, 0.8, 0.3, 60, 25),
        (30, 12000, 8, 1, 0.5, 100, 60),
        (50, 20000, 15, 1.5, 0.8, 180, 100),
    ]
    assert list(kp06.ADHESION) == [45, 50, *range(60, 220, 20)]
    assert list(kp06.ADHESION.values()) == [1, 0.95, 0.8, 0.65, 0.55, 0.5, 0.45, 0.4, 0.36, 0.34]
    assert list(kp06.REDUCTIONS.values()) == [(0.7, 0.8), (0.5, 0.7), (1, 1)]
    assert (kp06.WEAK_LAYER_REACH, kp06.DRAG_FACTORS, kp06.DRAG_DEPTH) == (10, {15: 0.2, 50: 0.3}, 0.7)
    assert (kp06.VERY_SOFT, kp06.FIRM) == (10, 50)
    assert (kp06.SHAFT_GRADES, kp06.STEEL_WALL) == ({"fc": 25, "fy": 240}, 0.04)
