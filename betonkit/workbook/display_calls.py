"""Reading the display calls in a cell, such as `bk.practice("kb1-tugas-1")`.

A display call names what it shows by a plain id, so it is safe to run unasked. Its function is one of `bk`'s, or a
lesson's own whose name begins with `show_`. JupyterLab's `cells.js` cannot call this reader; a test holds it to this one.
"""

import ast
import re
from typing import NamedTuple

IMPORT_BK = "import betonkit as bk"
_OF_BK = re.compile(r"bk\.(explore|practice|point_at|take_test|show_\w+)")
_LESSONS_IMPORT = re.compile(r"from betonkit\.lessons\.\w+ import (show_\w+)")
_ID = re.compile(r"[\w-]+", re.ASCII)
_FLAGS = ("guess", "guided")
_CAN_BE_FINISHED = ("show_example", "practice", "point_at", "take_test", "show_project")


class Call(NamedTuple):
    """One display call."""

    name: str  # of the function, without "bk."
    id: str  # empty for a function that takes none
    flag: str = ""  # "guess" or "guided", where that argument is true
    lessons_import: str = ""  # the line that imports a lesson's own function

    @property
    def is_activity(self) -> bool:
        """Whether a learner can finish it. An explorer can be finished only by its guess."""
        return self.name in _CAN_BE_FINISHED or (self.name == "explore" and bool(self.flag))

    @property
    def code(self) -> str:
        """The call as Python, for a place that has already imported `bk`."""
        arguments = f'"{self.id}"' if self.id else ""
        if self.flag:
            arguments += f", {self.flag}=True"
        if self.lessons_import:
            return f"{self.lessons_import}\n{self.name}({arguments})"
        return f"bk.{self.name}({arguments})"


def calls_in(source: str) -> list[Call]:
    """Return the display calls of a cell in order, whatever else it does."""
    cell = _parsed(source)
    imports = [ast.unparse(statement) for statement in cell.body if isinstance(statement, ast.ImportFrom)]
    nodes = [node for node in ast.walk(cell) if isinstance(node, ast.Call)]
    nodes.sort(key=lambda node: (node.lineno, node.col_offset))
    calls = [_display_call(node, [IMPORT_BK, *imports]) for node in nodes]
    return [call for call in calls if call]


def only_displays(source: str) -> bool:
    """Tell whether a cell makes display calls, and apart from importing their functions does nothing else."""
    imports, displays = [], False
    for statement in _parsed(source).body:
        text = ast.unparse(statement)
        if text == IMPORT_BK or _LESSONS_IMPORT.fullmatch(text):
            imports.append(text)
        elif isinstance(statement, ast.Expr) and _display_call(statement.value, imports):
            displays = True
        else:
            return False
    return displays


def _parsed(source: str) -> ast.Module:
    """Parse a cell. One that is not plain Python counts as empty."""
    try:
        return ast.parse(source)
    except (SyntaxError, ValueError):
        return ast.Module([], [])


def _display_call(node: ast.expr, imports: list[str]) -> Call | None:
    """Return the display call that `node` is after these lines of import, or None if it is something else."""
    if not isinstance(node, ast.Call):
        return None
    arguments = _plain_arguments(node)
    if arguments is None:
        return None
    id, flag = arguments
    function = ast.unparse(node.func)
    if _OF_BK.fullmatch(function) and IMPORT_BK in imports:
        return Call(function.removeprefix("bk."), id, flag)
    for line in imports:
        imported = _LESSONS_IMPORT.fullmatch(line)
        if imported and imported[1] == function:
            return Call(function, id, flag, line)
    return None


def _plain_arguments(call: ast.Call) -> tuple[str, str] | None:
    """Return the id and the flag that is true. None unless the arguments are none, an id, or an id and one flag."""
    positional, named = call.args, call.keywords
    if not positional and named and named[0].arg == "id":
        positional, named = [named[0].value], named[1:]
    match positional, named:
        case [], []:
            return "", ""
        case [ast.Constant(str(id))], [] if _ID.fullmatch(id):
            return id, ""
        case [ast.Constant(str(id))], [ast.keyword(str(flag), ast.Constant(bool(on)))] if (
            _ID.fullmatch(id) and flag in _FLAGS
        ):
            return id, flag if on else ""
    return None
