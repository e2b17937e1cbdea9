"""Layers of bars in a section, read from a call's arguments."""

from collections.abc import Sequence
from typing import NamedTuple

from betonkit.engine.bars import Steel, read_steel
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import COVER, SIZE, InputRange

SteelInput = str | float
LayersInput = Sequence[tuple[float, SteelInput]]
DEPTH = InputRange("mm", COVER.low, SIZE.high, COVER.below)
_MOST_STEEL = 0.3  # of the concrete area; beyond it the input is a slip, not a heavy beam


class Layer(NamedTuple):
    depth: float
    steel: Steel


def read_layers(layers: LayersInput) -> list[Layer]:
    """`[(depth, steel), ...]`, checked, deepest first."""
    try:
        pairs = [(depth, steel) for depth, steel in layers]
    except (TypeError, ValueError):
        pairs = []
    if not pairs:
        raise InputError('layers harus berupa daftar (kedalaman, tulangan), misalnya [(440, "3D22"), (390, "2D22")].')
    read = [Layer(DEPTH.read("kedalaman pada layers", y), read_steel("layers", steel)) for y, steel in pairs]
    return sorted(read, key=lambda layer: (-layer.depth, -layer.steel.area))


def refuse_solid_steel(layers: Sequence[Layer], concrete: float) -> None:
    area = sum(layer.steel.area for layer in layers)
    if area > _MOST_STEEL * concrete:
        raise InputError(
            f"Luas tulangan (steel) {fmt(area, 'mm²')} tidak mungkin masuk ke penampang ini; paling banyak "
            f"{fmt(_MOST_STEEL * concrete, 'mm²')}. Periksa satuan ukuran penampangnya (mm)."
        )
