"""What each lesson holds, read from its notebook."""

import functools
import json
import re
from dataclasses import dataclass
from pathlib import Path

from . import places
from .display_calls import Call, calls_in


@dataclass(frozen=True)
class Outline:
    """A notebook's title and its display calls."""

    path: str  # from the start page
    title: str
    calls: list[Call]
    parts: dict[str, list[Call]]  # the calls under each second-level heading

    @property
    def activities(self) -> list[str]:
        """The ids of what a learner can finish in its parts."""
        ids = [call.id for calls in self.parts.values() for call in calls if call.is_activity]
        return list(dict.fromkeys(ids))


def outline_of(path: Path) -> Outline:
    """Read one of the notebooks that came with this release."""
    cells = json.loads(path.read_bytes())["cells"]
    calls: list[Call] = []
    parts: dict[str, list[Call]] = {}
    current_part: list[Call] = []
    for cell in cells:
        source = "".join(cell["source"])
        if cell["cell_type"] == "code":
            found = calls_in(source)
            calls += found
            current_part += found
        elif heading := re.match(r"## (.+)", source):
            current_part = parts.setdefault(heading[1], [])
    first_line = "".join(cells[0]["source"]).partition("\n")[0]
    return Outline(path.relative_to(places.originals()).as_posix(), first_line.lstrip("# "), calls, parts)


@functools.cache
def outlines() -> list[Outline]:
    """Return the outline of every notebook of this release but the start page, in that page's order."""
    return [outline_of(path) for path in places.in_order(places.originals()) if path.name != places.START]


def lesson_at(path: str) -> Outline:
    """Return the outline of the notebook with this path from the start page."""
    return next(lesson for lesson in outlines() if lesson.path == path)
