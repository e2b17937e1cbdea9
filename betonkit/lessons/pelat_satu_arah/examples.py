"""Our own examples of a continuous beam and a one-way floor."""

from betonkit.engine.examples import load_examples
from betonkit.members.slab.continuous import continuous_beam
from betonkit.members.slab.one_way import one_way_floor

RECORDS = load_examples(__name__, {"pelat-contoh-balok": continuous_beam, "pelat-contoh-lantai": one_way_floor})
