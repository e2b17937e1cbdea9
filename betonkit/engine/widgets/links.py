"""Links to lessons, from any page. Our JupyterLab extension and the site follow them by their `data-` attributes."""

from urllib.parse import quote

from ..quiz.skills import Place
from ..working import markup


def lesson_link(lesson: str, words: str, place: str = "") -> str:
    """Write a link to a notebook, named by its path from the start page. `place` is an activity's id or a heading's anchor."""
    target = f'data-lesson="{markup.attribute(lesson)}" data-place="{markup.attribute(place)}"'
    return f'<a href="{quote(lesson)}" {target} style="{markup.LINK}">{markup.text(words)}</a>'


def part_link(place: Place, words: str = "") -> str:
    """Write a link to a part of a lesson, which reads as its heading without the number unless it has `words`."""
    return lesson_link(place.lesson, words or place.heading.lstrip("0123456789. "), place.anchor)
