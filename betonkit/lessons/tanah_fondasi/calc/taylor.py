"""Taylor's stability number, from the slip-circle search instead of his chart."""

import functools
import math
from typing import Any

import numpy as np

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import InputRange, Sheet, arctan, flag, public, tan
from betonkit.members.ground.ranges import HEIGHT, UNDRAINED, UNIT_WEIGHT, friction_angle

from .slip import Slices, Slope

DEEP = 5  # Taylor's depth factor, where no hard layer is known
_SLICES = 40


class _AtFailure(Slope):
    """With F = 1, Bishop's equation gives the cohesion that a circle needs. The search then seeks the largest."""

    def safety(self, slices: Slices, halvings: int = 0) -> Any:
        alpha, friction = np.radians(slices.alpha), math.tan(math.radians(self.phi))
        m = np.cos(alpha) + np.sin(alpha) * friction
        needed = (slices.driving - slices.W * friction / m).sum(axis=-1) / (slices.b / m).sum(axis=-1)
        return np.where((m > 0).all(axis=-1), -needed, np.inf)


@functools.lru_cache
def stability_number(angle: float, phi: float, depth: float = DEEP) -> float:
    """c/(γH) at failure of a dry slope at `angle` degrees, with a hard layer `depth` heights below its crest."""
    if angle <= phi:
        return 0.0
    slope = _AtFailure(1, max(1 / math.tan(math.radians(angle)), 1e-6), 1, 0, phi, None)
    return max(-slope.weakest(depth - 1, _SLICES)[0], 0.0)


@public
def taylor(
    *,
    c: float,
    phi: float,
    gamma: float,
    angle: float,
    H: float | None = None,
    depth: float = DEEP,
    dry: bool | None = None,
) -> Sheet:
    """The stability number `N` and the safe height `H_safe` in m of a dry, uniform bank at `angle` degrees.

    The safety factor acts on friction as well as on cohesion. `depth` is the hard layer's depth below the crest, over
    the height. A bank that friction alone holds has no `H_safe`. A height `H` passes only once the bank is said to be `dry`.
    """
    sheet = Sheet("Tinggi aman lereng menurut Taylor", NAME, "tanah_fondasi.slope:taylor")
    cohesion = sheet.given("c", c, UNDRAINED, "kohesi")
    friction = friction_angle(sheet, phi)
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume")
    i = sheet.given("angle", angle, InputRange("°", 10, 90, "Tulis sudutnya dalam derajat."), "sudut lereng", "i")
    factor = sheet.given("depth", depth, InputRange("", 1, DEEP), "faktor kedalaman lapisan keras", "Df")
    F = sheet.step("F", kp06.SLOPE_SAFETY(), "", "Faktor keamanan.")
    used = sheet.step("phi_d", arctan(tan(friction) / F), "°", "Gesekan juga dibagi F. Grafik dibaca pada sudut ini.")
    number = stability_number(i.value, used.value, factor.value)
    N = sheet.step("N", number, "", "Bilangan stabilitas, dari lingkaran yang paling banyak meminta kohesi.")
    height = None if H is None else sheet.given("H", H, HEIGHT, "tinggi lereng")
    if N > 1e-4:
        safe = sheet.step("H_safe", cohesion / (F * weight * N), "m", "Tinggi yang masih aman.", "H_aman")
        if height is not None:
            sheet.check("height", height, "<=", safe, "m", "Tinggi lereng", "Landaikan atau rendahkan lereng.")
    else:
        sheet.note("Lereng selandai ini ditahan oleh gesekan saja, berapa pun tingginya, selama tanahnya kering.")
    if dry is None and H is not None:
        sheet.ask("dry", "True bila lereng ini pasti selalu kering. Bila tidak, hitung dengan critical_circle.")
    elif dry is not None and not flag("dry", dry):
        sheet.fail(
            "method", "Cara Taylor berlaku", "Cara ini hanya untuk lereng kering. Hitung dengan critical_circle."
        )
    sheet.leaves("retak tarik", "beban di puncak", "lapisan lemah", "gempa")
    return sheet
