"""Slip circles through a simple slope, many at a time. The toe is at (0, 0) and the ground rises to the right."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from betonkit.codes.kp06_weir import GAMMA_W
from betonkit.engine.working import Expr, tan

LEAST_SAFETY = 0.01  # below it the slices find no equilibrium worth reporting


def resistance(c: Expr, phi: Expr, b: Expr, W: Expr, u: Expr, cos_alpha: Expr, sin_alpha: Expr, F: Expr) -> Expr:
    """One slice's term in Bishop's simplified sum. KP-06 eq. 2-9, with the pore pressure taken off the weight."""
    return (c * b + (W - u * b) * tan(phi)) / (cos_alpha + sin_alpha * tan(phi) / F)


@dataclass(frozen=True)
class Slices:
    """Arrays whose last axis runs over the slices of a circle. `alpha` is the slant of a slice's base."""

    x: Any
    b: Any
    h: Any
    W: Any
    u: Any
    cos_alpha: Any
    sin_alpha: Any

    @property
    def alpha(self) -> Any:
        """In degrees."""
        return np.degrees(np.arcsin(self.sin_alpha))

    @property
    def driving(self) -> Any:
        return self.W * self.sin_alpha


@dataclass(frozen=True)
class Slope:
    """`water` is the elevation of a level water table, which follows the ground where that lies lower."""

    H: float
    run: float
    gamma: float
    c: float
    phi: float
    water: float | None

    def ground(self, x: Any) -> Any:
        return np.clip(x / self.run, 0, self.H)

    def cut(self, xc: float, yc: float, R: float) -> tuple[float, float] | None:
        """Where the uppermost stretch of the circle that lies in the ground begins and ends."""
        found, near = [], 1e-6 * self.H
        crest = self.run * self.H
        for rise, level, low, high in ((0, 0, -math.inf, 0), (1 / self.run, 0, 0, crest), (0, self.H, crest, math.inf)):
            a, half = 1 + rise**2, rise * (level - yc) - xc
            square = half**2 - a * (xc**2 + (level - yc) ** 2 - R**2)
            if square > 0:
                roots = [(-half + sign * math.sqrt(square)) / a for sign in (-1, 1)]
                found += [x for x in roots if low - near <= x <= high + near]
        end = max(found, default=0.0)
        start = max((x for x in found if x < end - 0.02 * self.H), default=None)
        return None if start is None or end <= near else (start, end)

    def slices(self, xc: Any, yc: Any, R: Any, start: Any, end: Any, count: int) -> Slices:
        b = (end - start) / count
        x = start + b * (np.arange(count) + 0.5)
        sine = np.clip((x - xc) / R, -1, 1)
        cosine = np.sqrt(1 - sine**2)
        base, top = yc - R * cosine, self.ground(x)
        head = 0 * x if self.water is None else np.maximum(np.minimum(self.water, top) - base, 0)
        return Slices(x, b, top - base, self.gamma * (top - base) * b, GAMMA_W * head, cosine, sine)

    def resisting(self, slices: Slices, F: Any) -> Any:
        terms = (self.c, self.phi, slices.b, slices.W, slices.u, slices.cos_alpha, slices.sin_alpha, F)
        return resistance(*[Expr.symbol("", term) for term in terms]).value

    def safety(self, slices: Slices, halvings: int = 40) -> Any:
        """The F that solves Bishop's equation.

        Repeated substitution can wander. Above the F at which a slice's divisor vanishes there is one root, so bisect.
        """
        pole = np.max(-np.tan(np.radians(slices.alpha)), axis=-1, keepdims=True) * math.tan(math.radians(self.phi))
        low = np.maximum(pole * (1 + 1e-9), LEAST_SAFETY / 2)
        high = np.full_like(low, 1e7)
        driving = slices.driving.sum(axis=-1, keepdims=True)
        for _ in range(halvings):
            F = np.sqrt(low * high)
            spare = self.resisting(slices, F).sum(axis=-1, keepdims=True) > F * driving
            low, high = np.where(spare, F, low), np.where(spare, high, F)
        return np.sqrt(low * high)[..., 0]

    def weakest(self, firm: float, count: int) -> tuple[float, tuple[float, float, float]]:
        """Safety, centre and radius of the least safe circle that stays above a hard layer `firm` below the toe.

        Circles through the toe and all others are searched apart, since the safety jumps between the two. So are
        the small ones where water seeps out of the face, which the wide grid steps over.
        """
        crest, reach = self.run * self.H, 2 * (self.H + firm)
        searches = [
            self._search(np.array([[left, 0.3 * crest, 0.05], [right, crest + reach, 1]]), firm, count)
            for left, right in ((0, 0), (-reach, 0.5 * crest))
        ]
        if self.water is not None and self.water > 0:
            toe = replace(self, H=min(max(2 * self.water, 0.12 * self.H), self.H))
            searches.append(toe._search(np.array([[0, 0, 0.05], [0, toe.run * toe.H, 1]]), firm, count))
        return min(searches)

    def _search(self, limits: Any, firm: float, count: int) -> tuple[float, tuple[float, float, float]]:
        """A shrinking grid over where a circle leaves the ground, where it enters, and how far it bulges."""
        box, best = limits, (math.inf, (0.0, 0.0, 0.0))
        for _ in range(6):
            axes = [np.unique(np.linspace(low, high, 8)) for low, high in box.T]
            start, end, bulge = (axis.reshape(-1, 1) for axis in np.meshgrid(*axes))
            wide = (end - start > 0.2 * self.H)[:, 0]
            start, end, bulge = start[wide], end[wide], bulge[wide]
            y0, y1 = self.ground(start), self.ground(end)
            chord, tilt = np.hypot(end - start, y1 - y0), np.arctan2(y1 - y0, end - start)
            # The centre lies on the chord's bisector: no lower than the crest, and high enough to clear the hard layer.
            under = (y0 + y1) / 2 + firm
            clear = np.sqrt(np.maximum(under**2 - (chord / 2 * np.sin(tilt)) ** 2, 0))
            touching = ((chord / 2) ** 2 - under**2) / (under * np.cos(tilt) + clear)
            away = np.maximum(np.maximum((self.H - (y0 + y1) / 2) / np.cos(tilt), touching), 1e-6)
            away = chord / 2 / np.tan(bulge * np.arctan2(chord / 2, away))
            xc = (start + end) / 2 - away * np.sin(tilt)
            yc = (y0 + y1) / 2 + away * np.cos(tilt)
            R = np.hypot(chord / 2, away)
            slices = self.slices(xc, yc, R, start, end, count)
            buried = (start >= 0) | (np.hypot(xc, yc) < R - 1e-4 * self.H)
            usable = buried[:, 0] & (slices.h > 0).all(axis=1) & (slices.driving.sum(axis=1) > 0)
            F = np.where(usable, self.safety(slices, 20), np.inf)
            i = int(F.argmin())
            best = min(best, (float(F[i]), (float(xc[i, 0]), float(yc[i, 0]), float(R[i, 0]))))
            centre = np.array([start[i, 0], end[i, 0], bulge[i, 0]])
            half = (box[1] - box[0]) / 4
            box = np.clip([centre - half, centre + half], limits[0], limits[1])
        return best
