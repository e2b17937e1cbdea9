"""Running a notebook's cell without Jupyter: while the site is written, and in the browser."""

import ast
import contextlib
import html
import io
import traceback
from typing import Any

import betonkit
from betonkit.engine.drawing.picture import Picture
from betonkit.engine.widgets.output import collected, display
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError

_FILE = "<sel>"
JUPYTER_ONLY = "Sel ini hanya dapat dijalankan di buku kerja Jupyter."


def new_names() -> dict[str, Any]:
    return {"__name__": "__main__", "bk": betonkit, "display": display}


def run(source: str, names: dict[str, Any]) -> list[object]:
    """What the cell displays, prints and ends in, in that cell's order. An error is the last of them."""
    with collected() as shown, contextlib.redirect_stdout(_Printer(shown)):
        try:
            tree = ast.parse(source, _FILE)
            last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
            exec(compile(tree, _FILE, "exec"), names)
            if isinstance(last, ast.Expr):
                value = eval(compile(ast.Expression(last.value), _FILE, "eval"), names)
                shown += [value] * (value is not None)
        except (Exception, SystemExit) as error:  # the learner's own code
            shown.append(error)
    return shown


def as_html(thing: Any) -> str:
    """Anything that a cell displays, except an activity."""
    if isinstance(thing, Picture):
        return thing.html()
    if isinstance(thing, BaseException):
        return markup.box(markup.text(_explained(thing)), "warn")
    if hasattr(thing, "_repr_html_") and not isinstance(thing, type):
        return thing._repr_html_()
    bundle = thing if isinstance(thing, dict) and "text/plain" in thing else {"text/plain": repr(thing)}
    return bundle["text/html"] if "text/html" in bundle else f"<pre>{html.escape(bundle['text/plain'])}</pre>"


def _explained(error: BaseException) -> str:
    if isinstance(error, InputError):
        return error._render_traceback_()[0]
    if isinstance(error, ModuleNotFoundError):
        return f"{JUPYTER_ONLY} Di sini tidak ada {error.name}."
    if isinstance(error, SyntaxError):
        return f"Baris {error.lineno} tidak terbaca. Periksa kurung, koma, dan kutip sampai baris itu. Desimal memakai titik: 7.5."
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == _FILE]
    return f"{f'Baris {lines[-1]}' if lines else 'Sel ini'} gagal dijalankan. {type(error).__name__}: {error}"


class _Printer(io.StringIO):
    """Gathers lines that follow each other into one output."""

    def __init__(self, shown: list[object]) -> None:
        super().__init__()
        self.shown, self.block = shown, {"text/plain": ""}

    def write(self, text: str) -> int:
        if not self.shown or self.shown[-1] is not self.block:
            self.block = {"text/plain": ""}
            self.shown.append(self.block)
        self.block["text/plain"] += text
        return len(text)
