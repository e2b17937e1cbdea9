"""What geotechnical input may be. Lengths are in metres here, so the likely slip is a length in mm."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from betonkit.codes.kp06_weir import GAMMA_W
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.expr import Expr
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import InputRange
from betonkit.engine.working.sheet import Sheet

NOT_METRES = "Mungkin angkanya dalam mm atau cm? Hitungan tanah dan air memakai meter: 1000 mm = 1 m."
_NOT_KPA = "Mungkin angkanya dalam Pa atau kg/m²? Tulis dalam kPa: 1 kg/cm² ≈ 100 kPa."


def metres(low: float, high: float) -> InputRange:
    return InputRange("m", low, high, "Ukuran ditulis dalam meter.", NOT_METRES)


HEIGHT = metres(0.2, 30)
WIDTH = metres(0.2, 40)
DEPTH = metres(0, 30)
LEVEL = InputRange("m", -100, 4000, NOT_METRES, NOT_METRES)
PILE_SIZE = metres(0.1, 3)
PILE_LENGTH = metres(0.5, 80)
UNIT_WEIGHT = InputRange(
    "kN/m³", 11, 25, "Mungkin dalam t/m³? 1,8 t/m³ = 18 kN/m³.", "Mungkin dalam kg/m³? Bagi dengan 100."
)
COHESION = InputRange("kPa", 0, 500, "Kohesi tidak pernah negatif.", _NOT_KPA)
UNDRAINED = InputRange("kPa", 2, 500, "Mungkin dalam kg/cm²? 0,3 kg/cm² ≈ 30 kPa.", _NOT_KPA)
PRESSURE = InputRange("kPa", 0, 1000, "Beban ke bawah ditulis positif.", _NOT_KPA)
ALLOWABLE = InputRange("kPa", 20, 10_000, "Mungkin dalam kg/cm² atau t/m²? 1 kg/cm² ≈ 100 kPa.", _NOT_KPA)
LOAD = InputRange(
    "kN", 0, 100_000, "Tulis besarnya saja, tanpa tanda minus.", "Mungkin dalam N atau kg? 1 ton ≈ 10 kN."
)
SAFETY = InputRange("", 1, 10, "Faktor keamanan paling sedikit 1.")
PERCENT = InputRange("%", 0, 100)
WATER_CONTENT = InputRange("%", 2, 500, "Tulis dalam persen: 45, bukan 0,45.")
GRANULAR = InputRange("°", 10, 50, "Tulis dalam derajat, bukan radian.", "Tanah tidak sekasar itu.")
_FRICTION = InputRange("°", 0, 50, "Sudut geser tidak pernah negatif.", "Tanah tidak sekasar itu.")

WATER = Expr.symbol("gamma_w", GAMMA_W)


def friction_angle(sheet: Sheet, phi: float) -> Expr:
    """Record φ: 0 for undrained clay, else at least one degree."""
    angle = sheet.given("phi", phi, _FRICTION, "sudut geser dalam")
    if 0 < angle.value < 1:
        raise InputError(f"phi = {fmt(angle.value)} terlalu kecil. Mungkin dalam radian? Tulis dalam derajat, atau 0.")
    return angle


def strength(sheet: Sheet, c: float, phi: float) -> tuple[Expr, Expr]:
    """Record c and φ of a soil that has some strength."""
    cohesion = sheet.given("c", c, COHESION, "kohesi")
    angle = friction_angle(sheet, phi)
    if angle.value == 0:
        UNDRAINED.read("c", c)
    return cohesion, angle


def at_most(name: str, value: Expr, other: str, limit: Expr) -> None:
    if value > limit:
        raise InputError(f"{name} = {fmt(value.value)} tidak boleh melebihi {other} = {fmt(limit.value)}.")


def rows(name: str, value: Any, kinds: Sequence[InputRange], count: range, example: str) -> list[tuple[float, ...]]:
    """A list of tuples, each number read through its own kind."""
    listed = isinstance(value, list | tuple) and len(value) in count
    if not listed or not all(isinstance(row, list | tuple) and len(row) == len(kinds) for row in value):
        raise InputError(f"{name} harus berupa daftar berisi {count[0]} sampai {count[-1]} butir, misalnya {example}.")
    return [
        tuple(kind.read(f"{name} butir ke-{i}", number) for kind, number in zip(kinds, row, strict=True))
        for i, row in enumerate(value, 1)
    ]


def between(table: Mapping[int, float], key: float) -> float:
    """Read a table along straight lines between its rows, and level beyond its ends."""
    return float(np.interp(key, list(table), list(table.values())))
