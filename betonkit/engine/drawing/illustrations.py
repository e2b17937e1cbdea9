"""The pictures that a lesson can show: that of a result, and those that it declares by id."""

from collections.abc import Callable
from dataclasses import dataclass

from ..working.catalogue import Catalogue, declared_in
from ..working.figure_names import drawing_function
from ..working.sheet import Sheet
from .picture import Picture


@dataclass(frozen=True)
class Illustration:
    """A picture that explains, shown in a notebook by its id."""

    id: str
    draw: Callable[[], Picture]


ILLUSTRATIONS = Catalogue("Gambar", declared_in("illustrations", kind=Illustration))


def illustration(id: str) -> Callable[[Callable[[], Picture]], Illustration]:
    """Declare the decorated function as the picture that `bk.show_figure(id)` shows."""
    return lambda draw: Illustration(id, draw)


def picture_of(sheet: Sheet) -> Picture:
    """Draw the picture that `sheet.figure` names."""
    return drawing_function(sheet.figure)(sheet)
