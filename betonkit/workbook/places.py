"""Finding a workbook's folder, and the notebooks in it."""

import re
from collections.abc import Iterator
from pathlib import Path

from betonkit.engine.working.errors import InputError

START = "00_mulai.ipynb"
BACKUPS = "cadangan"
RESULTS = "hasil"
_PACKAGE = Path(__file__).resolve().parents[1]
_LINK_TO_A_NOTEBOOK = r"\]\(([^()]+\.ipynb)\)"


def is_workbook(folder: Path) -> bool:
    """Tell whether a folder holds the start page."""
    return (folder / START).is_file()


def checkout() -> Path | None:
    """Return the `notebooks` folder of the clone that this package runs from or in, if there is one."""
    for root in (_PACKAGE.parent, Path.cwd()):
        if is_workbook(root / "notebooks") and (root / "pyproject.toml").is_file():
            return root / "notebooks"
    return None


def originals() -> Path:
    """Return the folder of the notebooks that came with this release."""
    installed = _PACKAGE / "notebooks"
    return installed if is_workbook(installed) else _PACKAGE.parent / "notebooks"


def home() -> Path:
    """Return the folder that the workbook is copied to, away from a clone."""
    return Path.home() / "betonkit"


def results(workbook: Path) -> Path:
    """Return where a teacher's files are kept for a workbook: never among the notebooks that a release is built from."""
    workbook = workbook.resolve()
    if workbook == checkout():
        return workbook.parent / RESULTS
    return (home() if workbook == originals() else workbook) / RESULTS


def around(folder: Path) -> Path | None:
    """Return the workbook that `folder` lies in, if any."""
    for parent in (folder, *folder.parents):
        if is_workbook(parent):
            return parent
    return None


def in_use(named: Path | None) -> Path:
    """Find the workbook that the teacher has been editing, or else the one that came with this release."""
    if named and not is_workbook(named):
        raise InputError(f"{named} bukan folder buku kerja: {START} tidak ada di sana.")
    for folder in (named, around(Path.cwd()), checkout(), home()):
        if folder and is_workbook(folder):
            return folder
    return originals()


def notebooks_in(folder: Path) -> Iterator[Path]:
    """Yield every notebook under a folder, without backups and Jupyter's hidden copies."""
    for path in sorted(folder.rglob("*.ipynb")):
        if not any(part.startswith(".") or part == BACKUPS for part in path.relative_to(folder).parts):
            yield path


def in_order(folder: Path) -> list[Path]:
    """Return the start page, the notebooks as its table of contents lists them, and then any others."""
    listed = [START]
    if is_workbook(folder):
        listed += re.findall(_LINK_TO_A_NOTEBOOK, (folder / START).read_text("utf-8", "replace"))

    def place(path: Path) -> tuple[int, int]:
        name = path.relative_to(folder).as_posix()
        position = listed.index(name) if name in listed else len(listed)
        return position, len(path.parts)

    return sorted(notebooks_in(folder), key=place)
