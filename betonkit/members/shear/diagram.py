"""The shear along one span under downward loads. It only ever falls from left to right."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

Load = tuple[float, float]  # distance from the left face in mm, force in kN


@dataclass(frozen=True)
class ShearDiagram:
    """The shear along one span.

    `left` is the shear at the left face in kN and `wu` the uniform load in kN/m. `loads` run left to right.
    """

    span: float
    d: float
    left: float
    wu: float
    loads: Sequence[Load]

    def shear(self, x: float, after: bool = False) -> float:
        """Vu in kN just before `x`, or just after it: the two differ under a point load."""
        passed = sum(force for at, force in self.loads if at < x or (after and at == x))
        return self.left - self.wu * x / 1000 - passed

    @cached_property
    def critical(self) -> tuple[float, float]:
        """Where the two critical sections lie: d from each face, or at the face if a point load is nearer than d."""
        left = 0 if any(at < self.d for at, _ in self.loads) else self.d
        right = 0 if any(at > self.span - self.d for at, _ in self.loads) else self.d
        return left, self.span - right

    def design_shear(self, x: float, after: bool = False) -> float:
        """As `shear`, but level between each face and its critical section."""
        first, last = self.critical
        if x < first:
            return self.shear(first)
        return self.shear(last, after=True) if x > last else self.shear(x, after)

    def greatest(self, start: float, end: float) -> float:
        """The largest design shear in kN, of either sign, from `start` to `end`."""
        return max(abs(self.design_shear(start)), abs(self.design_shear(end, after=True)))

    def corners(self, design: bool = False) -> list[tuple[float, float]]:
        """The diagram as (x, Vu) points, to be joined by straight lines."""
        value = self.design_shear if design else self.shear
        places = sorted({0, self.span, *(at for at, _ in self.loads), *(self.critical if design else ())})
        return list(dict.fromkeys((x, value(x, after)) for x in places for after in (False, True)))

    def reach(self, level: float) -> float:
        """How far from the left face the design shear stays above `level` kN."""
        (x0, above), *rest = self._design_corners
        if above <= level:
            return 0
        for x, shear in rest:
            if shear <= level:
                return x0 + (x - x0) * (above - level) / (above - shear)
            x0, above = x, shear
        return self.span

    def mirrored(self) -> "ShearDiagram":
        """The same beam seen from behind."""
        turn = self.span - self.d  # measured from here, a load exactly d from the face stays so in floating point
        loads = [(min(max(self.d + (turn - at), 0), self.span), force) for at, force in reversed(self.loads)]
        return ShearDiagram(self.span, self.d, -self.shear(self.span, after=True), self.wu, loads)

    @cached_property
    def _design_corners(self) -> list[tuple[float, float]]:
        return self.corners(design=True)
