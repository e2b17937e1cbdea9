"""Finding, reading and writing the notebooks."""

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from .engine.working.errors import InputError

START, BACKUPS = "00_mulai.ipynb", "cadangan"
_PACKAGE = Path(__file__).resolve().parent
_CALL = re.compile(
    r'bk\.(explore|practice|point_at|take_test|show_example|show_figure|show_project)\("([\w-]+)"(?:, (\w+)=True)?\)'
)


class Call(NamedTuple):
    """A cell's call that shows one thing by its id. `flag` is "guess", "guided" or empty."""

    name: str
    id: str
    flag: str

    @property
    def activity(self) -> bool:
        """Whether a learner can finish it."""
        return self.name != "show_figure" and (self.name != "explore" or bool(self.flag))


def checkout() -> Path | None:
    """The `notebooks` folder of the clone that this package runs from or in, if any."""
    roots = (_PACKAGE.parent, Path.cwd())
    return next(
        (r / "notebooks" for r in roots if (r / "notebooks" / START).is_file() and (r / "pyproject.toml").is_file()),
        None,
    )


def originals() -> Path:
    """The notebooks that came with this release."""
    return _PACKAGE / "notebooks" if (_PACKAGE / "notebooks" / START).is_file() else _PACKAGE.parent / "notebooks"


def home() -> Path:
    """Where the workbook is copied, away from a clone."""
    return Path.home() / "betonkit"


def around(folder: Path) -> Path | None:
    """The workbook that `folder` lies in."""
    return next((parent for parent in (folder, *folder.parents) if (parent / START).is_file()), None)


def notebooks_in(folder: Path) -> Iterator[Path]:
    """Every notebook under a folder, without backups and Jupyter's hidden copies."""
    for path in sorted(folder.rglob("*.ipynb")):
        if not any(part.startswith(".") or part == BACKUPS for part in path.relative_to(folder).parts):
            yield path


def in_order(folder: Path) -> list[Path]:
    """The start page, the notebooks as its table of contents lists them, and then any others."""
    start = folder / START
    listed = [
        START,
        *re.findall(r"\]\(([^()]+\.ipynb)\)", start.read_text("utf-8", "replace") if start.is_file() else ""),
    ]

    def place(path: Path) -> tuple[int, int]:
        name = path.relative_to(folder).as_posix()
        return listed.index(name) if name in listed else len(listed), len(path.parts)

    return sorted(notebooks_in(folder), key=place)


def calls(source: str) -> list[Call]:
    return [Call(*found) for found in _CALL.findall(source)]


def title(path: Path) -> str:
    """The heading with which a notebook opens."""
    opening = "".join(json.loads(path.read_bytes())["cells"][0]["source"])
    return opening.partition("\n")[0].lstrip("# ")


def parts(path: Path) -> dict[str, list[Call]]:
    """A notebook's second-level headings, each with the calls under it."""
    found: dict[str, list[Call]] = {}
    current: list[Call] = []
    for cell in json.loads(path.read_bytes())["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "code":
            current += calls(source)
        elif heading := re.match(r"## (.+)", source):
            current = found.setdefault(heading[1], [])
    return found


def write(path: Path, content: bytes) -> None:
    """Whole or not at all, also on a full disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        draft.unlink(missing_ok=True)
        raise OSError(error.errno, error.strerror, str(path)) from error


def read(path: Path) -> Any:
    import nbformat

    try:
        return nbformat.reads(path.read_text(encoding="utf-8"), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise InputError(f"{path} bukan notebook Jupyter yang utuh.") from error
