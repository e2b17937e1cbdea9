"""Our own examples of a corner column."""

from typing import Any

from betonkit.engine.examples import load_examples
from betonkit.engine.working import Sheet
from betonkit.members.column.strength import Column

from .calc import both_ways


def checked(*, Pu: float, Mu: float, Muy: float, **section: Any) -> Sheet:
    return Column(**section).check(Pu=Pu, Mu=Mu, Muy=Muy)


RECORDS = load_examples(__name__, {"biaksial-contoh-eksak": checked, "biaksial-contoh-bresler": both_ways})
