"""The interaction curve of a column in plain numbers (N, mm, MPa): no working is kept, so it is quick."""

from functools import cached_property

import numpy as np

from betonkit.codes import Edition
from betonkit.codes.edition import CRUSH
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    strain_depth_ratio,
    tension_strain,
    yield_strain,
    yielding_depth_ratio,
)
from betonkit.formulas.column import squash_load
from betonkit.members.section import FIRST, LAST, Array, Section

from .outline import Layout


class Curve:
    """One half of the diagram: the face at depth zero is the more compressed one."""

    def __init__(self, layout: Layout, fc: float, fy: float, code: Edition, spiral: bool, displaced: bool) -> None:
        self.layout, self.fc, self.fy, self.code, self.spiral = layout, fc, fy, code, spiral
        self.phi_rule = code.phi_spiral if spiral else code.phi_tied
        self.cap_rule = code.axial_cap_spiral if spiral else code.axial_cap_tied
        self.phi_column: float = self.phi_rule.value()
        self.phi_flexure: float = code.phi_flexure.value()
        layers = [(layer.depth, layer.steel.area) for layer in layout.layers]
        self.section = Section(layout.shape, layers, fc, fy, code.beta1.value(fc), displaced)
        self.dt = layers[-1][0]
        self.cb = balanced_depth_ratio(fy) * self.dt
        self.Po: float = squash_load(fc, fy, layout.Ag, layout.Ast)
        self.Pn_max: float = self.cap_rule.value() * self.Po

    def flipped(self) -> "Curve":
        """The other half of the diagram."""
        return self.with_layout(self.layout.flipped())

    def with_layout(self, layout: Layout) -> "Curve":
        return Curve(layout, self.fc, self.fy, self.code, self.spiral, self.section.displaced)

    @property
    def c_tension(self) -> float:
        return FIRST * self.layout.shape.h

    @property
    def c_squash(self) -> float:
        """The least depth at which the block covers the section and every bar yields in compression."""
        h = self.layout.shape.h
        return max(h / self.section.beta1, self.dt * yielding_depth_ratio(min(self.fy, CRUSH - CRUSH / LAST)))

    @property
    def c_controlled(self) -> float | None:
        """The depth below which the section is tension-controlled, in an edition that has the term."""
        limit = self.code.eps_tension_controlled
        return strain_depth_ratio(limit.value()) * self.dt if limit else None

    @property
    def exempt(self) -> bool:
        """Whether the load at which phi starts to rise may ignore the balanced load."""
        assert self.code.low_axial_exempt
        fy, spread = self.code.low_axial_exempt
        between = self.dt - self.layout.layers[0].depth
        return self.fy <= fy and between >= (spread - 1e-9) * self.layout.shape.h and self.layout.symmetric

    @cached_property
    def P_low(self) -> float:
        """The factored load below which phi rises, in an edition that ties phi to load. It may be negative."""
        assert self.code.low_axial_load
        load = self.code.low_axial_load(self.fc, self.layout.Ag).value
        return load if self.exempt else min(load, self.phi_column * float(self.section.forces(self.cb)[0]))

    def phi(self, c: Array, P: Array, dt: Array | None = None) -> Array:
        """The reduction factor at each point. A rule written in Pu is solved here for Pn, since Pu = phi Pn.

        `dt` is the depth of the farthest bar where the neutral axis is inclined.
        """
        if self.code.phi_by_strain:
            strain = tension_strain(self.dt if dt is None else dt, c)
            return self.code.phi_by_strain.value(strain, yield_strain(self.fy), self.phi_column)
        if self.P_low <= 0:
            return np.where(P > 1e-9 * self.Po, self.phi_column, self.phi_flexure)
        slope = (self.phi_flexure - self.phi_column) / self.P_low
        return np.maximum(self.phi_flexure / (1 + slope * np.maximum(P, 0)), self.phi_column)

    def factored(self, c: Array) -> tuple[Array, Array]:
        """phi Pn, not yet capped, and phi Mn."""
        P, M = self.section.forces(c)
        phi = self.phi(c, P)
        return phi * P, phi * M

    def crossings(self, Pu: float) -> tuple[Array, Array]:
        """Every c at which the factored curve passes `Pu`, and phi Mn there, least moment first.

        There is more than one where phi falls faster than Pn grows and the curve folds, and beside a jump.
        `Pu` must lie between the tensile strength and the cap.
        """
        c = self.section.roots(lambda c, P, M: self.phi(c, P) * P - Pu, self._turns())
        if not len(c):  # Pu is the tensile strength itself
            c = np.array([self.c_tension])
        moments = self.factored(c)[1]
        order = moments.argsort()
        return c[order], moments[order]

    def loads_at(self, Mu: float) -> Array:
        """Every phi Pn, capped, at which the factored curve passes the moment `Mu`, least first."""
        c = self.section.roots(lambda c, P, M: self.phi(c, P) * M - Mu, self._turns())
        return np.sort(np.minimum(self.factored(c)[0], self.phi_column * self.Pn_max))

    @property
    def plastic_centre(self) -> float:
        """The eccentricity of the load that shortens the whole section evenly; zero for symmetric steel."""
        P, M = self.section.forces(self.c_squash)
        return 0.0 if self.layout.symmetric else float(M / P)

    def depth_at(self, e: float) -> float:
        """The c of a compressive load at eccentricity `e`, which is not less than `plastic_centre`."""
        h = self.layout.shape.h
        c = self.section.roots(lambda c, P, M: P * e - M)
        P, M = self.section.forces(c)
        pushing = (P * h * h + M * e > 0) & (c <= self.c_squash)  # the same line also meets the curve in tension
        if e - self.plastic_centre < 1e-9 * h or not pushing.any():
            return self.c_squash
        return float(c[pushing][P[pushing].argmin()])

    def controls(self) -> dict[str, float]:
        """The c of each named point between the two ends."""
        loads = {"bending": 0.0, "cap": self.Pn_max}
        depths = {"balanced": self.cb, "zero_stress": self.dt}
        if (controlled := self.c_controlled) is not None:
            depths["tension_controlled"] = controlled
        elif self.P_low > 0:
            loads["low_axial"] = self.P_low / self.phi_column
        return depths | dict(zip(loads, self.section.neutral_axes(list(loads.values())), strict=True))

    def _turns(self) -> Array:
        return np.linspace(self.c_controlled or self.cb / 2, self.cb, 17)
