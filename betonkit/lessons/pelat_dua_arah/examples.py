"""Our own examples of two-way panels."""

from betonkit.engine.examples import load_examples
from betonkit.members.slab.two_way import slab_moments, two_way_floor

RECORDS = load_examples(__name__, {"duaarah-contoh-momen": slab_moments, "duaarah-contoh-panel": two_way_floor})
