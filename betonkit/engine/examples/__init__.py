"""The books' examples and errata, as data (a lesson's `examples.toml`) bound to calculations (its `examples.py`).

A lesson imports the names below from here.
"""

from typing import TYPE_CHECKING

from ..lazy import on_first_use

if TYPE_CHECKING:
    from .catalogues import ERRATA as ERRATA, EXAMPLES as EXAMPLES, TABLES as TABLES, example as example
    from .erratum import SEVERITIES as SEVERITIES, Erratum as Erratum
    from .from_toml import load_examples as load_examples
    from .worked_example import Example as Example
else:
    __all__, __getattr__, __dir__ = on_first_use(__name__)
