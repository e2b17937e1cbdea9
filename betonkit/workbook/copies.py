"""Giving a user notebooks that are theirs, and bringing corrections to them without touching their own work."""

import enum
import hashlib
import itertools
import json
import os
import re
from collections import defaultdict
from pathlib import Path
from typing import Any

from betonkit.disk import write_whole

from . import places

STAMP = "betonkit"  # in a notebook's metadata
_STAMP_VERSION = 1

# A notebook's start without its end
_CUT_SHORT = re.compile(rb'\{\s*"cells"(?!.*"nbformat_minor": \d+\s*\})', re.DOTALL)

# The cells of release 0.1's notebooks. Later releases stamp each notebook with its own digest.
_UNSTAMPED = {
    "e1217b364d4f0d8b", "69c87df79534b86f", "946c62bc9443974c", "40990ca3a36e040a", "ae2bae6cf5051d8d", "e7ff1f984cf31bf2",
    "ffefdd07ba67143c", "54359564c2537d9e", "59c7315990494bd2", "1a8c25cc9a9f6f09", "8535ae12a1b7fd70", "e5efef14f161f656",
    "3e1095959176e0f1", "e99645318520e2a2", "333fe5514b7eedd4", "b4251d8e13c18156", "46ed0885e2148264", "28b545a143069634",
    "48b483fbe952619d", "85e58fcd34a71c89", "e9a23c80138aa3c2", "4d4e80d0108824bd", "794b8e09a70cecf9",
}  # fmt: skip


class Outcome(enum.Enum):
    """What an update did about one notebook."""

    COPIED = enum.auto()  # it was not there
    KEPT = enum.auto()  # it already comes from this release, or a later one
    RENEWED = enum.auto()  # it was an older one that nobody had edited
    BESIDE = enum.auto()  # it holds the user's own work, so the new one stands beside it


def stamp(notebook: Any) -> dict[str, Any]:
    """Return the digests that a released notebook carries.

    `cells` tells a copy that was edited; `outputs` tells a release that corrected only what a cell shows.
    """
    sources = [[cell["cell_type"], "".join(cell["source"])] for cell in notebook["cells"]]
    filled = [[kind, source] for kind, source in sources if source.strip()]
    outputs = [cell.get("outputs") for cell in notebook["cells"]]
    return {"version": _STAMP_VERSION, "cells": _digest(filled), "outputs": _digest(outputs)}


def update(folder: Path) -> dict[Outcome, list[Path]]:
    """Bring `folder` up to this release, and return its notebooks by what was done."""
    done = defaultdict(list)
    for original in places.notebooks_in(places.originals()):
        own = folder / original.relative_to(places.originals())
        shipped = original.read_bytes()
        target = own
        for attempt in itertools.count(1):
            outcome = _outcome(shipped, target)
            if outcome is not Outcome.BESIDE:
                break
            ending = "-baru" if attempt == 1 else f"-baru-{attempt}"
            target = own.with_stem(own.stem + ending)
        if outcome is Outcome.RENEWED:
            _back_up(target, folder)
        if outcome is not Outcome.KEPT:
            write_whole(target, shipped)
        done[outcome if target == own else Outcome.BESIDE].append(target)
    return done


def _outcome(shipped: bytes, target: Path) -> Outcome:
    """Decide what to do about the file that stands where a shipped notebook belongs."""
    if not os.path.lexists(target):
        return Outcome.COPIED
    try:
        held = target.read_bytes()
    except OSError:
        return Outcome.BESIDE
    if held == shipped:
        return Outcome.KEPT
    try:
        return _by_stamps(json.loads(held), json.loads(shipped))
    except (ValueError, RecursionError):  # it is no JSON
        cut_short = shipped.startswith(held) or _CUT_SHORT.match(held)
        return Outcome.RENEWED if cut_short else Outcome.BESIDE
    except (LookupError, TypeError, AttributeError):  # it is no notebook
        return Outcome.BESIDE


def _by_stamps(theirs: Any, ours: Any) -> Outcome:
    """Decide about a whole notebook, by the release that it came from and whether it was edited since."""
    origin = theirs["metadata"].get(STAMP) or {}
    cells = stamp(theirs)["cells"]
    if origin and (origin == ours["metadata"].get(STAMP) or origin["version"] > _STAMP_VERSION):
        return Outcome.KEPT
    if cells in _UNSTAMPED or cells == origin.get("cells"):
        return Outcome.RENEWED
    if cells == stamp(ours)["cells"]:
        return Outcome.KEPT
    return Outcome.BESIDE


def _back_up(notebook: Path, folder: Path) -> None:
    held = notebook.read_bytes()
    if held:
        name = f"{notebook.stem}-{hashlib.sha256(held).hexdigest()[:8]}.ipynb"
        write_whole((folder / places.BACKUPS / notebook.relative_to(folder)).with_name(name), held)


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]
