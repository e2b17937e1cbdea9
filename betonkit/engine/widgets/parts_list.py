"""The parts of a lesson: what is done, and where to go on."""

from collections.abc import Container, Iterable, Mapping, Sequence
from urllib.parse import quote

from betonkit.workbook import places
from betonkit.workbook.outline import Outline, outline_of

from ..progress.device import Change, Device, device
from ..progress.record import Record
from ..progress.rounds import spared
from ..quiz.skills import Place
from ..working import markup
from ..working.errors import public
from ..working.ranges import one_of
from .controls import Html
from .following import listen
from .output import show_activity


def needed(lesson: Outline, passed_over: Iterable[Place]) -> dict[str, list[str]]:
    """Return the ids of the activities in each part of a lesson, but for the parts that are `passed_over`."""
    passed = {place.heading for place in passed_over if place.lesson == lesson.path}
    parts = {title: calls for title, calls in lesson.parts.items() if title not in passed}
    return {title: [call.id for call in calls if call.is_activity] for title, calls in parts.items()}


def parts_html(titles: Iterable[str], notes: Mapping[str, str] | None = None) -> str:
    """List the parts as links, each with its note in HTML."""
    items = []
    for title in titles:
        anchor = quote(title.replace(" ", "-"))
        line = f'<a href="#{anchor}" style="{markup.LINK}">{markup.text(title)}</a>'
        if notes and notes[title]:
            line += f" {notes[title]}"
        items.append(f'<div style="padding:0.15em 0;break-inside:avoid">{line}</div>')
    return markup.box(f'<b>Isi pelajaran ini</b><div style="columns:26em 2">{"".join(items)}</div>')


def _notes(lesson: Outline, record: Record) -> dict[str, str]:
    """Say of each part how many of its activities are done, or that she may pass it over; and point out the way on."""
    notes = dict.fromkeys(lesson.parts, markup.small("boleh dilewati"))
    activities = needed(lesson, spared(record))
    for title, ids in activities.items():
        notes[title] = tally_html(ids, record.done) if ids else ""
    for title, words in _way_on(activities, record.done).items():
        notes[title] = f"{notes[title]} <b>← {words}</b>".strip()
    return notes


def _way_on(activities: Mapping[str, Sequence[str]], done: Container[str]) -> dict[str, str]:
    """Return the part to go on with, and the words that point at it. Empty if all is done."""
    started = any(id in done for ids in activities.values() for id in ids)
    for title, ids in activities.items():
        if not started:
            return {title: "mulai di sini"}
        if any(id not in done for id in ids):
            return {title: "lanjutkan di sini"}
    return {}


def tally_html(activities: Sequence[str], done: Container[str]) -> str:
    """Say how many of these activities are done."""
    count = sum(id in done for id in activities)
    if count == len(activities):
        return "<b>✓ selesai</b>"
    return markup.small(f"{count} dari {len(activities)}")


class PartsList:
    """The list of a lesson's parts, kept in step with the open record."""

    def __init__(self, lesson: Outline, device: Device) -> None:
        self.lesson, self.device = lesson, device
        self.widget = Html()
        self._show(Change())
        listen(device, self.widget, self._show)

    def _show(self, change: Change) -> None:
        self.widget.value = parts_html(self.lesson.parts, _notes(self.lesson, self.device.record))


@public
def show_parts(lesson: str) -> None:
    """Show the parts of a `lesson`, named as its notebook is, with what the learner has done of each."""
    paths = {path.stem: path for path in places.notebooks_in(places.originals())}
    outline = outline_of(paths[one_of("lesson", lesson, paths)])
    show_activity(
        "Isi pelajaran ini", live=lambda: PartsList(outline, device()).widget, saved=lambda: [parts_html(outline.parts)]
    )
