"""Our own examples: a bar's ends, a special frame's beam, and its joint."""

from betonkit.engine.examples import load_examples
from betonkit.members.beam.special import special_beam

from .calc.ends import bar_ends
from .calc.joint import detailed_joint

RECORDS = load_examples(
    __name__,
    {"detail-contoh-ujung": bar_ends, "detail-contoh-balok": special_beam, "detail-contoh-join": detailed_joint},
)
