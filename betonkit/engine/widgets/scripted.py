"""`board.js` and `download.js` as Jupyter widgets."""

from pathlib import Path

import anywidget
import traitlets


class BoardWidget(anywidget.AnyWidget):
    """A picture that reports the spot which was tapped."""

    _esm = Path(__file__).with_name("board.js").read_text(encoding="utf-8")
    view = traitlets.Dict().tag(sync=True)


class DownloadWidget(anywidget.AnyWidget):
    """A button that asks for a file, and saves it."""

    _esm = Path(__file__).with_name("download.js").read_text(encoding="utf-8")
    label = traitlets.Unicode().tag(sync=True)
    shares = traitlets.Bool().tag(sync=True)
