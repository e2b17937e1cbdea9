"""A column bent to failure under a constant axial force, with real stress-strain curves in place of the stress block.

Works in N, mm and MPa. The strain of the compressed face is raised step by step, and every step is solved at once.
"""

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from betonkit.codes.edition import ES
from betonkit.formulas.bars import bar_area
from betonkit.formulas.bending import steel_stress
from betonkit.members.section import Array, Circle, Tee, rectangle

from .cage import Cage
from .curve import EPS_CO, EPS_CRUSH, EPS_SPALL, Curve

BAR_STRAIN = 0.06  # a bar in tension is not relied on beyond this
STRENGTH_LEFT = 0.8  # a section that has lost more of its peak moment has failed
_EDGES = np.linspace(0, 1, 25)
_EARLY = np.linspace(0, EPS_SPALL, 25)[1:]
_BETWEEN = np.linspace(0, 1, 8)[1:-1]
_SCAN = np.array([1e-4, 0.03, 0.15, 0.4, 0.7, 1, 1.6, 40])  # depth of the neutral axis over h
_HALVINGS = 4


class Response(NamedTuple):
    """Curvature in 1/mm and moment in Nmm, up to failure. `ending` is "concrete", "bar", "strength" or "axial"."""

    curvature: Array
    moment: Array
    first_yield: tuple[float, float]
    ending: str


class Fibres:
    """Cover, core and bars of a cage. With no `core` curve, all the concrete is unconfined."""

    def __init__(self, cage: Cage, fc: float, fy: float, core: Curve | None) -> None:
        assert cage.bars
        self.fy = fy
        self.h = cage.h
        self.plain = Curve.unconfined(fc)
        self.confined = core
        self.outline = _shape(cage, cage.b, cage.h)
        self.core = _shape(cage, *cage.core)
        self.edge = (cage.h - self.core.h) / 2
        self.depths, counts = np.unique([round(cage.h / 2 + y, 6) for _, y in cage.bar_centres()], return_counts=True)
        self.areas = counts * bar_area(cage.bars.diameter)

    def forces(self, top: Array, curvature: Array) -> tuple[Array, Array]:
        """Axial force, and moment about mid-depth, for each pair of face strain and curvature."""
        top, curvature = top[:, None], curvature[:, None]
        bottom = np.minimum(top / curvature, self.h)
        spalled = np.minimum(np.maximum(top - EPS_SPALL, 0) / curvature, bottom)
        edges = spalled + (bottom - spalled) * _EDGES
        area, first = self.outline.block(np.minimum(edges, self.h))
        strain = top - curvature * self.depths
        steel = steel_stress(ES * strain, self.fy)
        steel -= self.confined.stress(strain) if self.confined else self.plain.spalling(strain)
        P, M = steel @ self.areas, steel @ (self.areas * self.depths)
        if self.confined:
            inside = self.edge + np.maximum(bottom - self.edge, 0) * _EDGES
            core_P, core_M = _strips(
                *self._core_block(inside), self.confined.stress(top - curvature * _middles(inside))
            )
            core_area, core_first = self._core_block(edges)
            P = P + core_P
            M = M + core_M
            area = area - core_area
            first = first - core_first
        cover_P, cover_M = _strips(area, first, self.plain.spalling(top - curvature * _middles(edges)))
        return P + cover_P, (P + cover_P) * self.h / 2 - M - cover_M

    def _core_block(self, depths: Array) -> tuple[Array, Array]:
        area, first = self.core.block(np.minimum(np.maximum(depths - self.edge, 0), self.core.h))
        return area, first + area * self.edge

    def balance(self, top: Array, P: float) -> Array:
        """Rows of face strain, curvature and moment. The last two are NaN where no curvature carries `P`."""
        scanned = top[:, None] / (self.h * _SCAN)
        excess = self.forces(np.repeat(top, len(_SCAN)), scanned.ravel())[0].reshape(scanned.shape) - P
        rows, first = np.arange(len(top)), (excess > 0).argmax(1)  # past the peak a deeper axis can carry less
        low, high, carried = scanned[rows, first], scanned[rows, first - 1], first > 0
        surplus, lack = excess[rows, first], excess[rows, first - 1]
        for step in range(_HALVINGS + 3):
            share = surplus / np.where(carried, surplus - lack, np.inf)
            trial = np.sqrt(low * high) if step < _HALVINGS else low + (high - low) * share
            force, moment = self.forces(top, trial)
            over = force > P
            low, surplus = np.where(over, trial, low), np.where(over, force - P, surplus)
            high, lack = np.where(over, high, trial), np.where(over, lack, force - P)
        return np.array([top, np.where(carried, trial, np.nan), np.where(carried, moment, np.nan)])

    def last_strain(self) -> float:
        """A face strain by which either the concrete or a bar must have reached its limit."""
        if not self.confined:
            return EPS_CRUSH
        return float(self.confined.ecu + (self.confined.ecu + BAR_STRAIN) * self.edge / (self.depths[-1] - self.edge))

    def limits(self, states: Array) -> dict[str, Array]:
        """For each event, a measure that passes 1 when it happens."""
        top, curvature, moment = states
        stretch = curvature * self.depths[-1] - top
        return {
            "yield": np.maximum(stretch * ES / self.fy, top / EPS_CO),
            "concrete": (top - curvature * self.edge) / self.confined.ecu if self.confined else top / EPS_CRUSH,
            "bar": stretch / BAR_STRAIN,
            "strength": STRENGTH_LEFT + 1 - moment / np.maximum(np.maximum.accumulate(moment), 1),
        }


def _shape(cage: Cage, b: float, h: float) -> Tee | Circle:
    return Circle(h) if cage.round else rectangle(b, h)


def _middles(edges: Array) -> Array:
    return (edges[:, 1:] + edges[:, :-1]) / 2


def _strips(area: Array, first: Array, stress: Array) -> tuple[Array, Array]:
    """Force and its moment about the compressed face, from running totals of area and first moment."""
    return ((area[:, 1:] - area[:, :-1]) * stress).sum(1), ((first[:, 1:] - first[:, :-1]) * stress).sum(1)


def _passing(measure: Array) -> float:
    """The fractional index at which `measure` first reaches 1; infinite if it never does."""
    reached = np.flatnonzero(measure[1:] >= 1)
    if not reached.size:
        return np.inf
    i = reached[0]
    return float(i + min(1, max(0, (1 - measure[i]) / (measure[i + 1] - measure[i] or 1))))


def _standing(states: Array) -> Array:
    """The unbent column, then the first unbroken run of states that carry the axial force."""
    carried = np.flatnonzero(np.isfinite(states[1]))
    breaks = np.flatnonzero(np.diff(carried) > 1)
    return np.hstack([np.zeros((3, 1)), states[:, carried[: breaks[0] + 1] if breaks.size else carried]])


@dataclass(frozen=True)
class Loaded:
    """A column under `P` in N. It is hashable, so that a slider redraws only the curves that it changes."""

    cage: Cage
    fc: float
    fy: float
    P: float
    core: Curve | None


def _events(fibres: Fibres, states: Array) -> dict[str, float]:
    limits = fibres.limits(states)
    limits["strength"][0] = STRENGTH_LEFT
    return {name: _passing(measure) for name, measure in limits.items()} | {"axial": states.shape[1] - 1}


@functools.lru_cache(maxsize=64)
def bend(column: Loaded) -> Response:
    """A coarse pass, then a finer one round first yield, the peak and failure."""
    fibres = Fibres(column.cage, column.fc, column.fy, column.core)
    last = 1.05 * fibres.last_strain()
    late = np.geomspace(EPS_SPALL, last, 17)[1:] if last > EPS_SPALL else np.empty(0)
    coarse = fibres.balance(np.concatenate([_EARLY[_EARLY < 1.1 * last], late]), column.P)
    states = _standing(coarse)
    events = _events(fibres, states)
    first_yield, peak = events.pop("yield"), int(states[2].argmax())
    face = np.append(states[0], 1.15 * states[0, -1])
    gaps = {int(min(at, len(face) - 2)) for at in (first_yield, min(events.values()), max(peak - 1, 0), peak)}
    fine = fibres.balance(np.concatenate([face[i] + (face[i + 1] - face[i]) * _BETWEEN for i in gaps]), column.P)
    both = np.hstack([coarse, fine])
    states = _standing(both[:, both[0].argsort()])
    events = _events(fibres, states)
    first_yield, ending = events.pop("yield"), min(events, key=events.__getitem__)
    index = np.arange(states.shape[1])
    wanted = np.append(index[index < events[ending]], [events[ending], min(first_yield, events[ending])])
    curvature, moment = (np.interp(wanted, index, row) for row in states[1:])
    return Response(curvature[:-1], moment[:-1], (curvature[-1], moment[-1]), ending)
