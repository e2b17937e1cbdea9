"""The lessons' examples, errata and tables, by id."""

from ..working.catalogue import Catalogue, declared_in
from ..working.errors import public
from ..working.table import NamedTable
from .erratum import Erratum
from .worked_example import Example

EXAMPLES = Catalogue("Contoh", declared_in("examples", "tables", kind=Example))
ERRATA = Catalogue("Ralat", declared_in("examples", "tables", kind=Erratum))
TABLES = Catalogue("Tabel", declared_in("examples", "tables", kind=NamedTable))


def examples() -> list[str]:
    """Return the id of every worked example."""
    return [item.id for item in EXAMPLES]


@public
def example(id: str) -> Example:
    """Return the worked example with this `id`. Its `.sheet` is computed from `.given`; `.computed` and `.printed` share keys."""
    return EXAMPLES[id]
