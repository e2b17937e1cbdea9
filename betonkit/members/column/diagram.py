"""The interaction diagram as arrays, with its named points."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from betonkit.engine.working.figure_names import plotted
from betonkit.engine.working.table import Cell, Table
from betonkit.members.section import Array

from .curve import Curve

CONTROL_NAMES = {
    "squash": "tekan sentris",
    "cap": "batas Pn,maks",
    "zero_stress": "tulangan terjauh mulai tertarik",
    "balanced": "seimbang",
    "tension_controlled": "batas terkendali tarik",
    "low_axial": "φ mulai naik",
    "bending": "lentur murni",
    "tension": "tarik murni",
}


@dataclass(repr=False, eq=False)
class Diagram:
    """Points in order of `c` (mm), from pure tension to the squash load, in kN and kNm. `phiPn` stops at the cap.

    `controls` gives the index of each point named in `CONTROL_NAMES`.
    """

    curve: Curve
    c: Array
    Pn: Array
    Mn: Array
    phi: Array
    phiPn: Array
    phiMn: Array
    controls: dict[str, int]
    figure = "column.strength:diagram"

    def table(self) -> Table:
        """The named points, from the top down."""
        rows: list[list[Cell]] = []
        for name, i in sorted(self.controls.items(), key=lambda item: -item[1]):
            values = [round(float(array[i]), 6) for array in (self.Pn, self.Mn, self.phi, self.phiPn, self.phiMn)]
            rows.append([CONTROL_NAMES[name], {"squash": "∞", "tension": "0"}.get(name, float(self.c[i])), *values])
        header = ["Titik", "c (mm)", "Pn (kN)", "Mn (kNm)", "φ", "φPn (kN)", "φMn (kNm)"]
        return Table(f"Titik-titik penting kolom {self.curve.layout} ({self.curve.code.name})", header, rows)

    def plot(self) -> Any:
        """The diagram as a matplotlib figure."""
        return plotted(self.figure, self)

    def __repr__(self) -> str:
        return repr(self.table())

    def _repr_html_(self) -> str:
        return self.table()._repr_html_()


def trace(curve: Curve, points: int) -> Diagram:
    """`points` points and the named ones. Once the block covers the section only the bars change, so few lie there."""
    named = curve.controls()
    full = curve.layout.shape.h / curve.section.beta1
    beyond = max(1, points // 16)
    within = points - beyond
    step = (1 / (1.001 * curve.c_squash) - 1 / full) / beyond
    c = np.arange(float(points + len(named))) * (full / (within - 1))
    c[0] = curve.c_tension
    covered = [1 / (1 / full + (i + 1) * step) for i in range(beyond)]
    c[within:] = [*covered, *named.values()]
    c.sort()
    controls = dict(zip(named, c.searchsorted(list(named.values())).tolist(), strict=True))
    P, M = curve.section.forces(c)
    P[controls["bending"]] = 0
    phi = curve.phi(c, P)
    Pn, Mn = np.minimum(P, curve.Po) / 1e3, M / 1e6  # ignoring displaced concrete must not lift the top above Po
    if curve.layout.symmetric:
        Mn[0] = Mn[-1] = 0
    phiPn = np.minimum(phi * Pn, curve.phi_column * curve.Pn_max / 1e3)
    return Diagram(curve, c, Pn, Mn, phi, phiPn, phi * Mn, controls | {"tension": 0, "squash": len(c) - 1})
