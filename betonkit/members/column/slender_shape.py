"""Shapes of an elastic column, for drawing: how it buckles, and how its moment grows along its height."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.slender import magnifier
from betonkit.members.section import Array

HEIGHTS = np.linspace(0, 1, 41)  # shares of the length, from the foot
_TERMS, _RIGID = 10, 1e7


def buckled(top: float | str, bottom: float | str, sway: bool) -> tuple[Array, float]:
    """The first buckling mode at `HEIGHTS`, its largest offset 1, and its exact k: the alignment charts' own model."""

    def basis(x: Array, order: int) -> Array:
        return legendre.legval(2 * x - 1, legendre.legder(np.eye(_TERMS), order, scl=2)).T

    def spring(end: float | str) -> float:
        if isinstance(end, str):
            return _RIGID if end == "fixed" else 0.0
        return min(_RIGID, (6 if sway else 2) / max(end, 1e-9))

    nodes, weights = legendre.leggauss(_TERMS)
    ends = np.array([0.0, 1.0])
    slope, curvature = basis((nodes + 1) / 2, 1), basis((nodes + 1) / 2, 2)
    offset, turn = basis(ends, 0), basis(ends, 1)
    stiffness = curvature.T * (weights / 2) @ curvature + turn.T * [spring(bottom), spring(top)] @ turn
    bracing = 0.0 if sway else _RIGID
    stiffness += offset.T * [_RIGID, bracing] @ offset + 1e-9 * np.eye(_TERMS)
    values, vectors = np.linalg.eig(np.linalg.solve(stiffness, slope.T * (weights / 2) @ slope))
    first = int(values.real.argmax())
    shape = basis(HEIGHTS, 0) @ vectors[:, first].real
    return shape / shape[np.abs(shape).argmax()], float(np.pi * np.sqrt(values[first].real))


class Bending(NamedTuple):
    """Along `HEIGHTS`, with M2 at the top: moments in kNm without and with the deflection, and the deflection in mm."""

    first: Array
    second: Array
    deflection: Array


def bending(sheet: Sheet) -> Bending:
    """The exact elastic answer for a stable braced column, which `Cm / (1 - Pu / 0.75 Pc)` approximates."""
    top = max(sheet["M2"], sheet.get("M_span") or 0, sheet.get("M2_min") or 0)
    foot, stability = top * sheet["ratio"], sheet.checks["stability"]
    angle = np.pi * np.sqrt(np.clip(stability.left.value / stability.right.value, 1e-6, 0.999))
    first = foot + (top - foot) * HEIGHTS
    second = (top * np.sin(angle * HEIGHTS) + foot * np.sin(angle * (1 - HEIGHTS))) / np.sin(angle)
    return Bending(first, second, 1e3 * (second - first) / (stability.right.value * (angle / np.pi) ** 2))


def magnifier_curve(sheet: Sheet) -> tuple[Array, Array, float]:
    """The sway magnifier up to 5 against the load's share of the reduced buckling load, and the sheet's own share."""
    share, stability = np.linspace(0, 0.8, 33), sheet.checks["stability"]
    return share, magnifier(1, share, 1), stability.left.value / stability.right.value


def load_path(sheet: Sheet) -> tuple[Array, Array]:
    """Mc in kNm and P in kN as a braced column's loads grow together, up to Pu or to just short of buckling."""
    usable, Pu = sheet.checks["stability"].right.value, sheet["Pu"]
    P = min(Pu, 0.999 * usable) * HEIGHTS
    first_order = max(sheet["M2"], sheet.get("M_span") or 0, sheet.get("M2_min") or 0) * P / (Pu or 1)
    return first_order * (np.maximum(magnifier(sheet["Cm"], P, usable), 1) if sheet.slender else 1), P
