"""Where a cell's output goes: to Jupyter, or to whoever is collecting it for the site."""

import base64
import contextlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..drawing.picture import Picture
from ..working import markup
from .controls import Control

Piece = str | Picture  # a string is HTML
_collectors: list[list[object]] = []


@dataclass(frozen=True)
class Activity:
    """Something to do. `live` makes its controls, and `saved` what is read in their place while Python is not running."""

    name: str
    live: Callable[[], Control]
    saved: Callable[[], Sequence[Piece | None]]

    def pieces(self) -> list[Piece]:
        """Neighbouring HTML as one piece, since each piece costs an output."""
        joined: list[Piece] = []
        for is_html, run in groupby(filter(None, self.saved()), lambda piece: isinstance(piece, str)):
            pieces = list(run)
            joined += ["\n".join(map(str, pieces))] if is_html else pieces
        return joined


def show_activity(name: str, live: Callable[[], Control], saved: Callable[[], Sequence[Piece | None]]) -> None:
    display(Activity(name, live, saved))


def display(*things: object) -> None:
    """As IPython's. A dict holds one thing by its media types."""
    if _collectors:
        return _collectors[-1].extend(things)
    import IPython.display

    from . import jupyter

    for thing in things:
        if isinstance(thing, Activity):
            jupyter.show(jupyter.WidgetMirror(thing.live()).widget, thing.name, thing.pieces())
        else:
            IPython.display.display(thing, raw=isinstance(thing, dict))


@contextlib.contextmanager
def collected() -> Iterator[list[object]]:
    """What is displayed meanwhile."""
    _collectors.append([])
    try:
        yield _collectors[-1]
    finally:
        _collectors.pop()


def download_link(name: str, content: bytes, label: str = "") -> str:
    """A link that saves `content` from the page itself, so it works on Binder, on a hub and offline."""
    address = f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
    style = f"{markup.LINK};font-weight:bold"
    return f'<a download="{markup.attribute(name)}" href="{address}" style="{style}">{markup.text(label or f"Unduh {name}")}</a>'
