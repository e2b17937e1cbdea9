"""Names that editors and mypy see at once, but that load only when a program uses them."""

import importlib
import re
import sys
from collections.abc import Callable
from typing import Any

_IMPORT = r"(?m)^    from (\S+) import (\([^)]*|.*)"  # its names stand in brackets, or on the rest of the line


def on_first_use(package: str) -> tuple[list[str], Callable[[str], Any], Callable[[], list[str]]]:
    """Make a package's `__all__`, `__getattr__` and `__dir__` from the `from x import y as y` under its `if TYPE_CHECKING:`."""
    module: Any = sys.modules[package]
    homes: dict[str, str] = {}  # the module of each name
    for home, imported in re.findall(_IMPORT, module.__loader__.get_source(package)):
        homes |= dict.fromkeys(re.findall(r" as (\w+)", imported), home)
    names = sorted(homes)

    def load(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"{package} tidak punya {name!r}. Yang tersedia: {', '.join(names)}.")
        thing = getattr(importlib.import_module(homes[name], package), name)
        setattr(module, name, thing)  # so that Python does not ask again
        return thing

    return names, load, lambda: names
