"""The parts of a lesson: what is done, and where to go on."""

from collections.abc import Container, Mapping, Sequence
from urllib.parse import quote

from betonkit.workbook import places
from betonkit.workbook.display_calls import Call
from betonkit.workbook.outline import outline_of

from ..progress.device import Change, Device, device
from ..working import markup
from ..working.errors import public
from ..working.ranges import one_of
from .controls import Html
from .following import listen
from .output import show_activity


def parts_html(parts: Mapping[str, Sequence[Call]], done: Container[str] | None = None) -> str:
    """List the parts as links. With `done`, each shows how many of its activities are, and one is the way on."""
    activities = {title: [call.id for call in calls if call.is_activity] for title, calls in parts.items()}
    pointers = {} if done is None else _way_on(activities, done)
    items = []
    for title, ids in activities.items():
        anchor = quote(title.replace(" ", "-"))
        line = f'<a href="#{anchor}" style="{markup.LINK}">{markup.text(title)}</a>'
        if done is not None and ids:
            line += f" {tally_html(ids, done)}"
        if title in pointers:
            line += f" <b>← {pointers[title]}</b>"
        items.append(f'<div style="padding:0.15em 0;break-inside:avoid">{line}</div>')
    return markup.box(f'<b>Isi pelajaran ini</b><div style="columns:26em 2">{"".join(items)}</div>')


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

    def __init__(self, parts: Mapping[str, Sequence[Call]], device: Device) -> None:
        self.parts, self.device = parts, device
        self.widget = Html()
        self._show(Change())
        listen(device, self.widget, self._show)

    def _show(self, change: Change) -> None:
        self.widget.value = parts_html(self.parts, self.device.record.done)


@public
def show_parts(lesson: str) -> None:
    """Show the parts of a `lesson`, named as its notebook is, with what the learner has done of each."""
    paths = {path.stem: path for path in places.notebooks_in(places.originals())}
    parts = outline_of(paths[one_of("lesson", lesson, paths)]).parts
    show_activity(
        "Isi pelajaran ini", live=lambda: PartsList(parts, device()).widget, saved=lambda: [parts_html(parts)]
    )
