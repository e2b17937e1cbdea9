"""Strain compatibility for any section: the one solver behind every beam and column.

Works in N, mm and MPa, on a whole array of neutral-axis depths at once. Depths run from the compressed face.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from betonkit.codes.edition import CRUSH
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    block_stress,
    elastic_stress,
    steel_stress,
    yielding_depth_ratio,
)
from betonkit.formulas.column import arm

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

Array = np.ndarray[Any, Any]
Residual = Callable[[Array, Array, Array], Array]  # of c, the axial force and the moment
_GRID = np.linspace(0, 1, 65)
FIRST, LAST = 1e-9, 1e4  # c over h at pure tension, and where steel that can never yield stops gaining
_SCAN = np.concatenate([[FIRST], _GRID[1:], np.geomspace(1.1, LAST, 16)])
_HAIR = 1e-12  # relative distance of the scan's points on either side of a jump


@dataclass(frozen=True)
class Tee:
    """A strip `b` wide and `hf` deep on a web `bw` wide. The strip may be narrower than the web; hf = 0 is a rectangle."""

    b: float
    h: float
    bw: float
    hf: float

    def block(self, a: Array) -> tuple[Array, Array]:
        """Area down to depth `a`, and its first moment about the compressed face."""
        if not self.hf:
            area = self.bw * a
            return area, area * a / 2
        top = np.minimum(a, self.hf)
        overhang, web = (self.b - self.bw) * top, self.bw * a
        return overhang + web, (overhang * top + web * a) / 2


def rectangle(b: float, h: float) -> Tee:
    return Tee(b, h, b, 0.0)


@dataclass(frozen=True)
class Circle:
    h: float  # the diameter

    def block(self, a: Array) -> tuple[Array, Array]:
        """Area of the segment down to depth `a`, and its first moment about the compressed face."""
        r = self.h / 2
        half_chord = np.sqrt(a * (self.h - a))
        area = r * r * np.arccos(1 - a / r) - (r - a) * half_chord
        return area, area * r - 2 / 3 * half_chord**3


class Tilted:
    """A rectangle or circle seen from `angles` in radians, one to a row: 0 compresses the top, and pi/2 the right side.

    Its moments are complex. The real part acts along h, as on any section, and the imaginary part along b.
    """

    def __init__(self, shape: Tee | Circle, angles: Array) -> None:
        self.upright, self.towards = shape, np.exp(1j * angles)[:, None]
        if isinstance(shape, Circle):
            self.h: Any = np.full(self.towards.shape, shape.h)
        else:
            self._slopes = (
                np.maximum(abs(self.towards.real), _HAIR),
                np.maximum(abs(self.towards.imag), _HAIR),
            )
            self.h = shape.h * self._slopes[0] + shape.b * self._slopes[1]

    def block(self, a: Array) -> tuple[Array, Array]:
        """As the other shapes give it: `area·h/2` less the second figure is the moment about the centre."""
        if isinstance(self.upright, Circle):
            area, first = self.upright.block(a)
            return area, area * self.h / 2 - (area * self.h / 2 - first) * self.towards
        # From the compressed corner: a strip of the full height as far as x1, then a trapezoid as far as x2
        down, across = self._slopes
        h = self.upright.h
        b = self.upright.b
        x1, x2 = (np.clip(reach / across, 0, b) for reach in (a - h * down, a))
        y1, y2 = (np.clip((a - x * across) / down, 0, h) for x in (x1, x2))
        strip, rest = h * x1, (x2 - x1) * (y1 + y2) / 2
        area = strip + rest
        along_h = rest * h / 2 - (x2 - x1) * (y1**2 + y1 * y2 + y2**2) / 6
        along_b = area * b / 2 - (strip / 2 + rest) * x1 - (x2 - x1) ** 2 * (y1 + 2 * y2) / 6
        moment = along_h * np.sign(self.towards.real) + 1j * along_b * np.sign(self.towards.imag)
        return area, area * self.h / 2 - moment


class Section:
    """Concrete of one shape with `layers` of (depth, area). `displaced` deducts the concrete that bars in the block replace."""

    def __init__(
        self,
        shape: Tee | Circle | Tilted,
        layers: Sequence[tuple[float, float]],
        fc: float,
        fy: float,
        beta1: float,
        displaced: bool,
    ) -> None:
        self.shape = shape
        self.fc = fc
        self.fy = fy
        self.beta1 = beta1
        self.displaced = displaced
        rows = np.array([(depth, area, area * arm(shape.h, depth)) for depth, area in layers], dtype=float)
        self.depths, self.areas, self._levers = rows[:, 0], rows[:, 1], rows[:, 2]

    def stresses(self, c: ArrayLike) -> Array:
        """Steel stress of each layer (last axis), compression positive."""
        return steel_stress(elastic_stress(self.depths, np.asarray(c, dtype=float)[..., None]), self.fy)

    def forces(self, c: ArrayLike) -> tuple[Array, Array]:
        """Axial force, and moment about mid-depth, when the neutral axis lies at `c`."""
        P, area, first_moment, steel = self._axial(np.asarray(c, dtype=float))
        return P, block_stress(self.fc) * (area * (self.shape.h / 2) - first_moment) + steel.dot(self._levers)

    def roots(self, residual: Residual, marks: ArrayLike = ()) -> Array:
        """Every `c` at which `residual(c, P, M)` changes sign, in order. `marks` are depths at which it may turn.

        With displaced concrete the force drops a little where the block passes a bar. A fall through zero within that
        jump is no equilibrium and is left out; the true answers lie on both sides of it.
        """
        c = self._scan(marks)
        above = residual(c, *self.forces(c)) > 0
        i = np.flatnonzero(above[:-1] != above[1:])
        i = i[~above[i] | (c[i + 1] - c[i] > 3 * _HAIR * c[i])]
        return self._refine(residual, c[i], c[i + 1], above[i], rounds=3)

    def neutral_axes(self, loads: Sequence[float]) -> list[float]:
        """The least depth that balances each of these axial forces; the nearer end of the range where none does."""
        if isinstance(self.shape, Tee):
            c = self._stretches(self.shape)
            P = self._axial(np.array(c))[0].tolist()
            return [_balance(c, P, load) for load in loads]
        scan, wanted = self._scan(), np.array(loads)[:, None]
        reached = self.forces(scan)[0] > wanted
        reached[:, 0], reached[:, -1] = False, True
        i = reached.argmax(axis=1)
        return list(self._refine(lambda c, P, M: P - wanted, scan[i - 1], scan[i], reached[:, 0], rounds=3).tolist())

    def neutral_axis(self, P: float = 0.0) -> float:
        """The least depth `c` that balances an axial force `P`."""
        return self.neutral_axes([P])[0]

    def _axial(self, c: Array) -> tuple[Array, Array, Array, Array]:
        """The axial force, with the block's area and first moment and the bars' net stresses that make it."""
        a = np.minimum(self.beta1 * c, self.shape.h)
        area, first_moment = self.shape.block(a)
        block, steel = block_stress(self.fc), self.stresses(c)
        if self.displaced:
            steel -= block * (self.depths < a[..., None])
        return block * area + steel.dot(self.areas), area, first_moment, steel

    def _stretches(self, shape: Tee) -> list[float]:
        """The ends and middles of the stretches of `c` in which no bar starts to yield and the block passes nothing."""
        ratios = [balanced_depth_ratio(self.fy), yielding_depth_ratio(self.fy) if self.fy < CRUSH else 1]
        if self.displaced:
            ratios += [(1 - _HAIR) / self.beta1, (1 + _HAIR) / self.beta1]
        ends = [depth * ratio for depth in self.depths.tolist() for ratio in ratios]
        ends += [FIRST * shape.h, LAST * shape.h, shape.h / self.beta1, (shape.hf or shape.h) / self.beta1]
        ends.sort()
        return sorted(ends + [(low + high) / 2 for low, high in pairwise(ends)])

    def _scan(self, marks: ArrayLike = ()) -> Array:
        parts = [self.shape.h * _SCAN, [self.shape.h / self.beta1], marks]
        if self.displaced:
            parts += [self.depths * ((1 - _HAIR) / self.beta1), self.depths * ((1 + _HAIR) / self.beta1)]
        c = np.concatenate(parts)
        c.sort()
        return c

    def _refine(self, residual: Residual, low: Array, high: Array, starts_above: Array, rounds: int) -> Array:
        """Narrow every bracket 64 times a round, then interpolate."""
        rows = np.arange(len(low))
        for _ in range(rounds):
            c = low[:, None] + (high - low)[:, None] * _GRID
            r = residual(c, *self.forces(c))
            crossed = (r[:, 1:] > 0) != starts_above[:, None]
            crossed[:, -1] = True
            i = crossed.argmax(axis=1)
            low, high = c[rows, i], c[rows, i + 1]
        before, after = abs(r[rows, i]), abs(r[rows, i + 1])
        return low + (high - low) * before / (before + after + 1e-300)


def _balance(c: list[float], P: list[float], load: float) -> float:
    """Where P first reaches `load`. Over a stretch, c·(P − load) is a parabola, so its three points give the root exactly."""
    if P[0] > load:
        return c[0]
    for i in range(2, len(c), 2):
        if P[i] > load:
            low = c[i - 2] * (P[i - 2] - load)
            middle = c[i - 1] * (P[i - 1] - load)
            high = c[i] * (P[i] - load)
            bend = 2 * (low - 2 * middle + high)
            slope = high - low - bend
            root = math.sqrt(max(slope * slope - 4 * bend * low, 0))
            share = -2 * low / (slope + root) if slope > 0 else (root - slope) / (2 * bend)
            return c[i - 2] + share * (c[i] - c[i - 2])
    return c[-1]


class Inclined(Section):
    """The same section under several inclined neutral axes at once. Every `c` has one row for each of `angles`.

    `places` holds each bar's distance from the centre: upward, plus 1j times to the right.
    """

    def __init__(self, upright: Section, places: Array, areas: Array, angles: Array) -> None:
        assert not isinstance(upright.shape, Tilted)
        self.fc = upright.fc
        self.fy = upright.fy
        self.beta1 = upright.beta1
        self.displaced = upright.displaced
        self.shape = tilted = Tilted(upright.shape, angles)
        self.depths = (tilted.h / 2 - (places * tilted.towards.conj()).real)[:, None, :]
        self.areas, self._levers = areas, areas * places

    def rising(self, residual: Residual, rounds: int = 2) -> list[Array]:
        """For each angle, as a column, the first depth at which `residual` rises through zero; then the last, if any differs."""
        c = self.shape.h * _SCAN
        above = residual(c, *self.forces(c)) > 0
        above[:, 0], above[:, -1] = False, True
        rises, rows = above[:, 1:] & ~above[:, :-1], np.arange(len(c))
        first = rises.argmax(axis=1)
        last = rises.shape[1] - 1 - rises[:, ::-1].argmax(axis=1)
        ends = [first] if (first == last).all() else [first, last]
        return [self._refine(residual, c[rows, i], c[rows, i + 1], above[:, 0], rounds)[:, None] for i in ends]
