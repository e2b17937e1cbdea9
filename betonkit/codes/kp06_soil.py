"""Soil, footings and piles in the irrigation standard KP-06 (2013), chapters 2 and 6. Units are m, kN and kPa."""

from typing import NamedTuple

from betonkit.engine.working.expr import PI, Rule, exp, ln, tan

# The Unified system. The standard's own chart is lost; the A-line and the limits on fines agree with geolysis.
A_LINE = Rule(lambda LL: 0.73 * (LL - 20))
FINE_GRAINED, CLEAN, DIRTY = 50, 5, 12  # per cent passing sieve No. 200
HIGH_PLASTICITY = 50
BORDERLINE_PI = (4, 7)
WELL_GRADED_CU = {"G": 4, "S": 6}
WELL_GRADED_CC = (1, 3)

# Each class holds below its limit.
ACTIVITY = {"tidak aktif": 0.75, "normal": 1.40}  # Tabel 2-17; beyond: aktif
SOFTNESS = {"sangat lunak": 12.5, "lunak": 25}  # Tabel 2-18, su in kPa
SENSITIVITY = {"sensitif rendah": 2, "sensitif sedang": 4, "sensitif": 8, "sangat sensitif": 16}  # Tabel 2-19

SLOPE_SAFETY = Rule(1.2, "Pers. 2-1 dan 2-20")

TERZAGHI_SHAPE = Rule(lambda value: value, "Tabel 2-8")
TERZAGHI_SHAPES = {"strip": (1.0, 1.0), "round": (1.3, 0.6), "square": (1.3, 0.8)}  # sc, sγ
TERZAGHI_KP = Rule(lambda value: value, "Tabel 2-10")
KP_GAMMA = {0: 10.8, 5: 12.2, 10: 14.7, 15: 18.6, 20: 25, 25: 35, 30: 52, 35: 82, 40: 141, 45: 298, 50: 800}

# Three rules that the standard misprints, as the groundhog and geolysis packages have them.
NQ = Rule(lambda phi: exp(PI * tan(phi)) * tan(45 + phi / 2) ** 2)
HANSEN_NGAMMA = Rule(lambda Nq, phi: 1.5 * (Nq - 1) * tan(phi))
INCLINATION = Rule(lambda theta: (1 - theta / 90) ** 2)

MEYERHOF_NGAMMA = Rule(lambda Nq, phi: (Nq - 1) * tan(1.4 * phi), "2.3.3")
NC_UNDRAINED = Rule(5.14, "2.3.3")
MEYERHOF = Rule(lambda term: term, "Tabel 2-11")
HANSEN = Rule(lambda term: term, "Tabel 2-12")
ECCENTRIC = Rule(lambda term: term, "Pers. 2-11 dan 2-12")
BASE_FRICTION = Rule(lambda V, phi, c, area: V * tan(phi) + c * area, "Tabel 2-12")
NC_DEEP = Rule(7.5)  # Skempton's limit for a deep strip; the shape factor makes it 9 for a square
BEARING_SAFETY_MIN = Rule(2, confirmed=False)

PRESUMED_BEARING = {  # Tabel 2-9, kPa
    "batu sangat keras": (10000, 10000),
    "batu kapur atau batu pasir keras": (4000, 4000),
    "kerikil, atau pasir dan kerikil, berkerapatan sedang": (200, 600),
    "pasir berkerapatan sedang": (100, 300),
    "lempung kenyal": (150, 300),
    "lempung teguh": (75, 150),
    "lempung lunak dan lanau": (0, 75),
}

# Eq. 2-13 is blank. The logarithm is the natural one: Verruijt gives sand the same C of 50 to 500 for it.
COMPRESSION = Rule(lambda h, C, before, added: h / C * ln((before + added) / before))
COMPRESSION_MODULI = {"pasir": (50, 500), "lempung pasiran": (25, 50), "lempung": (10, 25), "gambut": (2, 10)}


class Sand(NamedTuple):
    name: str
    N_up_to: int
    qc_up_to: int
    limit_depth: int  # ZL / d
    Fr: dict[str, float]
    Nq: dict[str, float]


PILE_SAND = Rule(lambda value: value, "Tabel 6-1")
SANDS = {
    "loose": Sand("pasir lepas", 10, 4000, 6, {"driven": 0.8, "bored": 0.3}, {"driven": 60, "bored": 25}),
    "medium": Sand("pasir sedang", 30, 12000, 8, {"driven": 1.0, "bored": 0.5}, {"driven": 100, "bored": 60}),
    "dense": Sand("pasir padat", 50, 20000, 15, {"driven": 1.5, "bored": 0.8}, {"driven": 180, "bored": 100}),
}
TIP_LIMIT = Rule(lambda qc: qc, confirmed=False)  # a tip bears no more than the top of its sand's cone resistance
TIP_ENTRY = Rule(lambda D: 3 * D, confirmed=False)  # how far into a stronger layer a tip gains all of its strength
DEEP_PILE = Rule(lambda D: 4 * D, confirmed=False)  # in sand; the standard says so of clay only
PILE_CLAY = Rule(lambda value: value, "Tabel 6-5")
ADHESION = {45: 1, 50: 0.95, 60: 0.8, 80: 0.65, 100: 0.55, 120: 0.5, 140: 0.45, 160: 0.4, 180: 0.36, 200: 0.34}  # by cu
REDUCTION = Rule(lambda value: value, "Tabel 6-4")
REDUCTIONS = {"laboratory": (0.7, 0.8), "correlated": (0.5, 0.7), "reduced": (1.0, 1.0)}  # on cu, on φ
PILE_NC = Rule(lambda length, D: 9 if length >= 4 * D else 5.6, "Pers. 6-4")  # short: the low end of 5.6 to 9
WEAK_LAYER_REACH = 10  # diameters below the tip, Tabel 6-3
DRAG = Rule(lambda F, stress: 1.25 * F * stress, "Pers. 6-6")  # an uncoated pile
DRAG_FACTORS = {15: 0.2, 50: 0.3}  # by plasticity index
DRAG_DEPTH = 0.7  # of a pile that lies wholly in settling soil
VERY_SOFT = 10  # cu in kPa: such clay drags a pile that stands on firm ground (6.3.1.3) and may let it buckle (6.3.5.1)
FIRM = 50  # cu in kPa from which clay is "kenyal" (Tabel 6-5), and so a bearing layer (Tabel 6-3)
# Pasal 6.3.8.1 asks for a strong enough shaft and gives no stress. These are the usual American limits in service.
SHAFT_CONCRETE = Rule(lambda fc: 0.33 * fc, confirmed=False)
SHAFT_STEEL = Rule(lambda fy: 0.35 * fy, confirmed=False)
SHAFT_GRADES = {"fc": 25, "fy": 240}  # MPa, taken when none is given
STEEL_WALL = 0.04  # m: a pipe with a thinner wall is taken as steel
SERVICE = Rule(lambda ultimate: 0.5 * ultimate, "6.3.1.1")
PULL_OUT = Rule(lambda shaft: 0.25 * shaft, "6.3.1.3")  # in service; twice this at failure
SOFT_PILE_TIP = Rule(lambda Nc, cu, area: Nc * cu * area, "Pers. 2-19")
SOFT_PILE_SAFETY = Rule(3, "2.3.5.3")
GROUP_SPACING = Rule(lambda D: 3.5 * D, "6.3.1.5")
BLOCK_SPACING = Rule(lambda D: 2 * D, confirmed=False)  # the closest that piles can be driven or bored
BLOCK_PULL = Rule(lambda block: 0.5 * block, "6.3.1.5")
LATERAL_SAND = Rule(lambda gamma, D, Kp: 54 * gamma * D**3 * Kp, "Pers. 6-8")
LATERAL_CLAY = Rule(lambda gamma, D, cu: 36 * cu * D**2 + 54 * gamma * D**3, "Pers. 6-10")
LATERAL_SERVICE = Rule(lambda ultimate: 0.5 * ultimate, "6.3.2.1")
LATERAL_DEPTH = Rule(lambda D: 6 * D, "6.3.2.3")
GOOD_SOIL_N = Rule(30, "6.3.2.2")
CRITICAL_FILL = Rule(lambda cu, gamma: 5.2 * cu / gamma, "Pers. 6-31")  # the low end of Nc = 5.2 to 5.4
