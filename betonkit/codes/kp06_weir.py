"""Loads, seepage and stability in the irrigation standard KP-06 (2013), chapters 2 to 4. Units are m, kN and kPa."""

from typing import NamedTuple

from betonkit.engine.working.expr import Expr, Rule, sqrt

NAME = "KP-06"
GRAVITY = 10  # m/s², as the standard rounds it for water and silt
GAMMA_W = 10  # kN/m³

DENSITY = Rule(lambda value: value, "Tabel 2-1")
DENSITIES = {  # kg/m³
    "steel": ("baja", 7850),
    "loose_stone": ("batu kali atau batu galian, tidak dipadatkan", 1500),
    "coral": ("batu koral", 1700),
    "cast_iron": ("besi tuang", 7250),
    "concrete": ("beton", 2200),
    "reinforced_concrete": ("beton bertulang", 2400),
    "timber_I": ("kayu kelas I", 1000),
    "timber_II": ("kayu kelas II", 800),
    "gravel": ("kerikil", 1650),
    "mortar": ("adukan", 2150),
    "brickwork": ("pasangan bata", 1700),
    "stone_masonry": ("pasangan batu", 2200),
    "sand_dry": ("pasir kering", 1600),
    "sand_wet": ("pasir basah", 1800),
    "soil_dry": ("tanah, lempung, lanau: kering", 1700),
    "soil_wet": ("tanah, lempung, lanau: basah", 2000),
}

LANE_LOAD = Rule(lambda span: 9 if span <= 30 else 9 * (0.5 + 15 / span), "3.1.2.1")  # kPa
LINE_LOAD = Rule(49, "3.1.2.1")  # kN per metre of width
LINE_IMPACT = Rule(0.4, "3.1.2.1")  # for spans under 50 m
TRUCK = Rule(500, "3.1.2.1")
TRUCK_IMPACT = Rule(0.3, "3.1.2.1")
LOAD_CLASSES = (100, 70)  # per cent
CROWD = Rule(5, "3.1.2.2")  # kPa, from 500 kgf/m²


def _buried_impact(cover: Expr) -> float:
    """The share that impact adds to a wheel's load under `cover` m of soil."""
    if cover < 0.6:
        return 0.5
    if cover < 1:
        return 0.2
    if cover <= 1:
        return 0.1
    return 0


BURIED_IMPACT = Rule(_buried_impact, "Tabel 3-2")

FILL_SOILS = {  # Tabel 3-5: the range of φ, then of c
    "pasir lepas": (27, 30, 0, 0),
    "pasir padat": (30, 33, 0, 0),
    "pasir berlempung": (18, 22, 3, 6),
    "lempung": (15, 30, 1, 6),
}

# Tabel 3-3 and 3-4 as printed: a row for each angle of the wall's back, a column for each (φ, δ).
ROUGH_COLUMNS = [(phi, delta) for phi in (10, 20, 30, 40) for delta in (0, phi // 2, phi)]
ROUGH_KA = {
    120: (0.40, 0.45, 0.44, 0.27, 0.24, 0.23, 0.13, 0.12, 0.12, 0.06, 0.05, 0.05),
    110: (0.58, 0.54, 0.52, 0.35, 0.32, 0.30, 0.20, 0.18, 0.17, 0.11, 0.10, 0.09),
    100: (0.65, 0.61, 0.59, 0.42, 0.39, 0.37, 0.26, 0.24, 0.24, 0.16, 0.14, 0.15),
    90: (0.70, 0.66, 0.65, 0.49, 0.45, 0.44, 0.33, 0.30, 0.31, 0.22, 0.20, 0.22),
    80: (0.72, 0.70, 0.68, 0.54, 0.51, 0.50, 0.40, 0.37, 0.38, 0.29, 0.27, 0.28),
    70: (0.73, 0.70, 0.70, 0.57, 0.54, 0.54, 0.46, 0.44, 0.45, 0.35, 0.34, 0.38),
    60: (0.72, 0.69, 0.69, 0.60, 0.57, 0.56, 0.50, 0.48, 0.50, 0.42, 0.41, 0.47),
}
ROUGH_KP = {
    120: (1.52, 1.71, 1.91, 2.76, 3.67, 4.51, 5.28, 9.07, 13.5, 11.3, 28.4, 56.6),
    110: (1.53, 1.69, 1.83, 2.53, 3.31, 4.04, 4.42, 7.38, 10.8, 8.34, 19.5, 39.0),
    100: (1.49, 1.64, 1.77, 2.30, 2.93, 4.53, 3.65, 5.83, 8.43, 6.16, 13.8, 26.6),
    90: (1.42, 1.55, 1.66, 2.04, 2.55, 3.04, 3.00, 4.62, 6.56, 4.60, 9.69, 18.2),
    80: (1.31, 1.43, 1.52, 1.77, 2.19, 2.57, 2.39, 3.62, 5.02, 3.37, 6.77, 12.3),
    70: (1.18, 1.28, 1.35, 1.51, 1.83, 2.13, 1.90, 2.80, 3.60, 2.50, 4.70, 8.22),
    60: (1.04, 1.10, 1.17, 1.26, 1.48, 1.72, 1.49, 2.08, 2.79, 1.86, 3.17, 5.43),
}

SILT_DRY, SILT_G, SILT_PHI = 16, 2.65, 30  # what Pasal 3.2.2 assumes
SEISMIC_ARM = Rule(lambda H: 0.6 * H, confirmed=False)  # Seed and Whitman's height for the added earth thrust


class Bed(NamedTuple):
    name: str
    lane: float
    bligh: float | None


CREEP = Rule(lambda value: value, "Tabel 3-6")
BEDS = {
    "silt": Bed("pasir sangat halus atau lanau", 8.5, 18),
    "fine_sand": Bed("pasir halus", 7, 15),
    "medium_sand": Bed("pasir sedang", 6, None),
    "coarse_sand": Bed("pasir kasar", 5, 12),
    "fine_gravel": Bed("kerikil halus", 4, None),
    "medium_gravel": Bed("kerikil sedang", 3.5, None),
    "coarse_gravel": Bed("kerikil kasar berpasir", 3, 9),
    "boulders": Bed("bongkah", 2.5, 6),  # Bligh: 4 to 6
    "soft_clay": Bed("lempung lunak", 3, None),
    "medium_clay": Bed("lempung sedang", 2, None),
    "hard_clay": Bed("lempung keras", 1.8, None),
    "very_hard_clay": Bed("lempung sangat keras", 1.6, None),
}
WEIGHTED_CREEP = Rule(lambda vertical, level: vertical + level / 3, "Pers. 3-10")
SHORT_CUT = Rule(lambda distance: 2 * distance, confirmed=False)  # Lane's worth of a straight path through the soil

INTERFERENCE = Rule(lambda D, d, apart, b: 19 * sqrt(D / apart) * (d + D) / b, "Pers. 3-12")  # per cent
FLOOR_SLOPE = Rule(lambda value: value, "Tabel 3-7")
SLOPE_FACTORS = {1: 11.2, 2: 6.5, 3: 4.5, 4: 3.3, 8: 2.0}  # run per unit of fall: per cent
CRITICAL_GRADIENT = Rule(lambda porosity: 1.65 * (1 - porosity), "Pers. 3-14")


class Combination(NamedTuple):
    name: str
    flood: bool
    earthquake: bool
    stress_rise: float  # Tabel 3-13
    safety: float  # Tabel 3-14 and 3-15 agree


COMBINATIONS = {
    1: Combination("air normal", False, False, 0, 1.5),
    2: Combination("air normal + gempa", False, True, 0.2, 1.3),
    3: Combination("banjir", True, False, 0.2, 1.3),
    4: Combination("banjir + gempa", True, True, 0.5, 1.1),
    5: Combination("banjir + beban pelaksanaan", True, False, 0.3, 1.2),
}
STRESS_RISE = Rule(lambda value: value, "Tabel 3-13")
OVERTURNING = Rule(lambda value: value, "Tabel 3-14")
SLIDING = Rule(lambda value: value, "Tabel 3-15")
FLOTATION_RANGE = (1.1, 1.5)  # Pasal 3.6.2

# kPa. Stone masonry is printed as both 7 MPa and 7 kgf/cm²; this is the lower reading.
MASONRY_STRESS = {"stone_masonry": Rule(700, "3.6.1"), "brickwork": Rule(2500, "3.6.1")}
MASONRY_HEIGHT = Rule(3, "4.2")  # m: anything higher across a river is concrete
