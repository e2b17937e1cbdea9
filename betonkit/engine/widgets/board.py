"""`board.js` as a Jupyter widget."""

from pathlib import Path

import anywidget
import traitlets


class BoardWidget(anywidget.AnyWidget):
    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    view = traitlets.Dict().tag(sync=True)
