"""Finding examples, questions, explorers and drawings by id, without loading the other lessons."""

import difflib
import importlib
import pkgutil
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Generic, Protocol, TypeVar

from .errors import Misdeclared, UnknownKey
from .numbers import quoted

_LESSONS = "betonkit.lessons"  # loaded by name, since the lessons import the engine


class HasId(Protocol):
    """Anything that a catalogue can hold."""

    @property
    def id(self) -> str:
        """The name by which a notebook shows it."""


T = TypeVar("T", bound=HasId)


class Catalogue(Generic[T]):
    """Everything of one kind that the lessons declare.

    `noun` names the kind in a message. `read` takes a lesson's folder, and gives what that lesson declares.
    """

    def __init__(self, noun: str, read: Callable[[Path], Iterable[T]]) -> None:
        self._noun, self._read = noun, read

    def __getitem__(self, id: str) -> T:
        id = str(id)
        found: dict[str, T] = {}
        for folder in _lesson_folders(wanted=id):
            self._add(folder, found)
            if id in found:
                return found[id]
        if unlisted := _unlisted_lessons():
            advice = f"Pelajaran {unlisted[0]} belum tercantum di LESSONS, dalam lessons/__init__.py."
        else:
            near = difflib.get_close_matches(id[:80], found, n=5, cutoff=0)
            advice = f"Mungkin maksudmu: {', '.join(near)}."
        raise UnknownKey(f"{self._noun} {quoted(id)} tidak ada. {advice}")

    def __iter__(self) -> Iterator[T]:
        found: dict[str, T] = {}
        for folder in _lesson_folders():
            self._add(folder, found)
        return iter(found.values())

    def _add(self, folder: Path, found: dict[str, T]) -> None:
        """Add a lesson's items to `found`. One item may be met twice, since a module can import it from another."""
        for item in self._read(folder):
            if found.setdefault(item.id, item) is not item:
                raise Misdeclared(
                    f"{self._noun} {quoted(item.id)} ada dua. Ganti id yang baru di lessons/{folder.name}."
                )


def declared_in(*prefixes: str, kind: type[T]) -> Callable[[Path], Iterator[T]]:
    """Make a catalogue's `read`, for objects of this class in the modules whose names begin with one of `prefixes`.

    An object is found as a variable of the module, or inside a variable that is a list or a dict.
    """

    def read(folder: Path) -> Iterator[T]:
        for entry in pkgutil.iter_modules([str(folder)]):
            if entry.name.startswith(prefixes):
                module = importlib.import_module(f"{_LESSONS}.{folder.name}.{entry.name}")
                for value in list(vars(module).values()):
                    yield from (item for item in _contents(value) if isinstance(item, kind))

    return read


def _lesson_folders(wanted: str = "") -> list[Path]:
    """Return the folders in teaching order, but first those of the lessons whose ids begin like `wanted`."""
    package = importlib.import_module(_LESSONS)
    likely = [name for name, beginnings in package.LESSONS.items() if wanted.startswith(beginnings)]
    others = [name for name in package.LESSONS if name not in likely]
    return [Path(package.__path__[0], name) for name in likely + others]


def _unlisted_lessons() -> list[str]:
    package = importlib.import_module(_LESSONS)
    folders = [entry.name for entry in pkgutil.iter_modules(package.__path__) if entry.ispkg]
    return [name for name in folders if name not in package.LESSONS]


def _contents(value: object) -> Iterable[object]:
    if isinstance(value, dict):
        return value.values()
    if isinstance(value, list):
        return value
    return [value]
