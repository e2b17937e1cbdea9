"""Layers of ground around a pile, and the effective stress in them."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from betonkit.codes import kp06_soil as kp06
from betonkit.engine.working import Expr, InputError, InputRange, one_of, total
from betonkit.members.ground.ranges import UNDRAINED, UNIT_WEIGHT, WATER, metres

CLAYS = {"clay": "lempung", "soft": "lempung lembek", "settling": "lempung yang memampat"}
SOILS = CLAYS | {key: sand.name for key, sand in kp06.SANDS.items()}
_EXAMPLE = '[dict(soil="clay", h=6, gamma=17, cu=40), dict(soil="dense", h=10, gamma=19)]'


@dataclass(frozen=True)
class Layer:
    number: int
    soil: str
    top: float
    bottom: float
    gamma: float
    cu: float  # 0 in sand
    PI: float


@dataclass(frozen=True)
class Profile:
    layers: list[Layer]
    water: float

    def at(self, depth: float) -> Layer:
        return next(layer for layer in self.layers if depth <= layer.bottom)

    def stress(self, depth: float) -> Expr:
        """Vertical effective stress in kPa. The lowest layer goes on downward."""
        bottoms = [*[min(depth, layer.bottom) for layer in self.layers[:-1]], depth]
        weight = total(
            Expr.symbol(f"gamma{layer.number}", layer.gamma) * Expr.symbol(f"h{layer.number}", bottom - layer.top)
            for layer, bottom in zip(self.layers, bottoms, strict=True)
            if bottom > layer.top
        )
        return weight - WATER * Expr.symbol("hw", depth - self.water) if depth > self.water else weight

    def mean_stress(self, top: float, bottom: float, limit: float) -> float:
        """Its average over part of one layer, the stress growing no further below the depth `limit`."""
        cuts = sorted({top, bottom, *[z for z in (self.water, limit) if top < z < bottom]})

        return sum(self.stress(min((a + b) / 2, limit)).value * (b - a) for a, b in pairwise(cuts)) / (bottom - top)


def read_profile(layers: Any, water: float) -> Profile:
    listed = isinstance(layers, list | tuple) and 1 <= len(layers) <= 8
    if not listed or not all(isinstance(layer, Mapping) for layer in layers):
        raise InputError(f"layers harus berupa daftar 1 sampai 8 lapisan dari atas ke bawah, misalnya {_EXAMPLE}.")
    read, top = [], 0.0
    for number, layer in enumerate(layers, 1):
        where = f"lapisan {number}"
        soil = one_of(f"soil {where}", layer.get("soil"), SOILS)
        for key in layer:
            one_of(f"Nama pada {where}", key, ("soil", "h", "gamma", *(("cu", "PI") if soil in CLAYS else ())))
        bottom = round(top + metres(0.2, 80).read(f"h {where}", layer.get("h")), 9)
        gamma = UNIT_WEIGHT.read(f"gamma {where}", layer.get("gamma"))
        cu = UNDRAINED.read(f"cu {where}", layer.get("cu")) if soil in CLAYS else 0
        PI = InputRange("%", 0, 300).read(f"PI {where}", layer.get("PI", max(kp06.DRAG_FACTORS)))
        read.append(Layer(number, soil, top, bottom, gamma, cu, PI))
        top = bottom
    return Profile(read, water)
