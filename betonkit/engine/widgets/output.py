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
        """Return what is saved, with neighbouring HTML joined, since each piece costs an output."""
        joined: list[Piece] = []
        for is_html, run in groupby(filter(None, self.saved()), lambda piece: isinstance(piece, str)):
            pieces = list(run)
            if is_html:
                joined.append("\n".join(map(str, pieces)))
            else:
                joined += pieces
        return joined


def show_activity(name: str, live: Callable[[], Control], saved: Callable[[], Sequence[Piece | None]]) -> None:
    """Display an `Activity`."""
    display(Activity(name, live, saved))


def display(*things: object) -> None:
    """Display things as IPython does. A dict holds one thing by its media types."""
    if _collectors:
        _collectors[-1].extend(things)
        return
    import IPython.display

    from . import jupyter

    for thing in things:
        if isinstance(thing, Activity):
            jupyter.show(jupyter.WidgetMirror(thing.live()).widget, thing.name, thing.pieces())
        else:
            IPython.display.display(thing, raw=isinstance(thing, dict))


@contextlib.contextmanager
def collected() -> Iterator[list[object]]:
    """Gather what is displayed meanwhile in a list, and show none of it."""
    _collectors.append([])
    try:
        yield _collectors[-1]
    finally:
        _collectors.pop()


def download_link(name: str, content: bytes, label: str = "") -> str:
    """Write a link that saves `content` from the page itself, so it works on Binder, on a hub and offline."""
    address = f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
    style = f"{markup.LINK};font-weight:bold"
    words = markup.text(label or f"Unduh {name}")
    return f'<a download="{markup.attribute(name)}" href="{address}" style="{style}">{words}</a>'
