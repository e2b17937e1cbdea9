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
    """Return the variables that a page starts with."""
    return {"__name__": "__main__", "bk": betonkit, "display": display}


def run(source: str, names: dict[str, Any]) -> list[object]:
    """Run a cell, and return in order what it displays, prints and ends in. An error is the last of them."""
    with collected() as shown, contextlib.redirect_stdout(_Printer(shown)):
        try:
            value = _execute(ast.parse(source, _FILE), names)
            if value is not None:
                shown.append(value)
        except (Exception, SystemExit) as error:  # the learner's own code
            shown.append(error)
    return shown


def as_html(thing: Any) -> str:
    """Write anything that a cell displays, except an activity."""
    if isinstance(thing, Picture):
        return thing.html()
    if isinstance(thing, BaseException):
        return markup.box(markup.text(_explained(thing)), "warn")
    if hasattr(thing, "_repr_html_") and not isinstance(thing, type):
        return thing._repr_html_()
    if isinstance(thing, dict) and "text/plain" in thing:  # one output, by its media types
        return thing.get("text/html") or f"<pre>{html.escape(thing['text/plain'])}</pre>"
    return f"<pre>{html.escape(repr(thing))}</pre>"


def _execute(cell: ast.Module, names: dict[str, Any]) -> object:
    """Run a cell. If it ends in an expression, return that value, as Jupyter does."""
    match cell.body:
        case [*statements, ast.Expr(last)]:
            exec(compile(ast.Module(statements, []), _FILE, "exec"), names)
            return eval(compile(ast.Expression(last), _FILE, "eval"), names)
    exec(compile(cell, _FILE, "exec"), names)
    return None


def _explained(error: BaseException) -> str:
    if isinstance(error, InputError):
        return error._render_traceback_()[0]
    if isinstance(error, ModuleNotFoundError):
        return f"{JUPYTER_ONLY} Di sini tidak ada {error.name}."
    if isinstance(error, SyntaxError):
        return f"Baris {error.lineno} tidak terbaca. Periksa kurung, koma, dan kutip sampai baris itu. Desimal memakai titik: 7.5."
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == _FILE]
    where = f"Baris {lines[-1]}" if lines else "Sel ini"
    return f"{where} gagal dijalankan. {type(error).__name__}: {error}"


class _Printer(io.StringIO):
    """Gathers lines that follow each other into one output."""

    def __init__(self, shown: list[object]) -> None:
        super().__init__()
        self.shown = shown
        self.block = {"text/plain": ""}

    def write(self, text: str) -> int:
        if not self.shown or self.shown[-1] is not self.block:
            self.block = {"text/plain": ""}
            self.shown.append(self.block)
        self.block["text/plain"] += text
        return len(text)
