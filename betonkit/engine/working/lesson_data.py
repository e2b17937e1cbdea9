"""Reading a lesson's TOML files, so that a slip in one names the file and the entry."""

import contextlib
import inspect
import sys
import tomllib
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from .errors import InputError, Misdeclared
from .numbers import quoted

D = TypeVar("D")


def toml_beside(module: str) -> Path:
    """Return the TOML file that is named like a module: `examples.toml` for `examples.py`."""
    return Path(str(sys.modules[module].__file__)).with_suffix(".toml")


def read_toml(path: Path, tables: Collection[str]) -> dict[str, Any]:
    """Read a lesson's data, which may hold only these `tables` and keys at its top."""
    with blaming(path):
        data = tomllib.loads(path.read_text(encoding="utf-8"))
        refuse_unknown(data, tables)
    return data


def refuse_unknown(stated: Mapping[str, Any], known: Collection[str]) -> None:
    """Raise an error for a name in `stated` that is none of the `known` ones."""
    for name in stated:
        if name not in known:
            raise InputError(f"{quoted(name)} tidak dikenal. Yang ada: {', '.join(known)}.")


def built(kind: type[D], stated: Mapping[str, Any]) -> D:
    """Make a dataclass of this `kind` from the fields that a table of TOML states."""
    refuse_unknown(stated, inspect.signature(kind).parameters)
    return kind(**stated)


@contextlib.contextmanager
def blaming(path: Path, entry: Mapping[str, Any] | None = None) -> Iterator[None]:
    """Name a lesson's file, and the id of an entry in it, in any error that comes of reading that."""
    where = f"lessons/{path.parent.name}/{path.name}"
    if entry and "id" in entry:
        where += f", {entry['id']}"
    try:
        yield
    except KeyError as error:
        raise Misdeclared(f"{where}: {error} tidak ada.") from error
    except (TypeError, ValueError) as error:
        raise Misdeclared(f"{where}: {error}") from error
