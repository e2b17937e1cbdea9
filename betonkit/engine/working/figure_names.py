"""From the name of a sheet's figure to the function that draws it. Going by name keeps drawing out of a calculation."""

import importlib
import pkgutil
import sys
from collections.abc import Callable
from typing import Any

from .errors import InputError


def drawing_function(figure: str) -> Callable[..., Any]:
    """Load the function that `folder.module:function` names, from the `figures` of a lesson's or a member's folder."""
    if not figure:
        raise InputError("Hitungan ini tidak punya gambar.")
    folder, _, rest = figure.partition(".")
    layer = "lessons" if folder in importlib.import_module("betonkit.lessons").LESSONS else "members"
    return pkgutil.resolve_name(f"betonkit.{layer}.{folder}.figures.{rest}")


def plotted(figure: str, result: object) -> Any:
    """Draw a result with the function that `figure` names, as a matplotlib figure."""
    picture = drawing_function(figure)(result)
    if sys.platform == "emscripten":  # the site has no matplotlib, and shows the picture itself
        return picture
    return picture.figure()
