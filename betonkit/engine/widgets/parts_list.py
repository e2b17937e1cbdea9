"""The parts of a lesson: what is done, and where to go on."""

from collections.abc import Container, Mapping, Sequence
from urllib.parse import quote

from betonkit import workbook

from ..progress.device import Change, Device, device
from ..working import markup
from ..working.errors import public
from ..working.kinds import one_of
from .controls import Html
from .following import listen
from .output import show


def parts_html(parts: Mapping[str, Sequence[workbook.Call]], done: Container[str] | None = None) -> str:
    """With `done`, each part shows how many of its activities are, and one part is pointed out as the way on."""
    items = []
    activities = {title: [call.id for call in calls if call.activity] for title, calls in parts.items()}
    started = any(id in (done or ()) for ids in activities.values() for id in ids)
    left = (title for title, ids in activities.items() if not started or any(id not in (done or ()) for id in ids))
    onward = None if done is None else next(left, None)
    for title, ids in activities.items():
        link = f'<a href="#{quote(title.replace(" ", "-"))}" style="{markup.LINK}">{markup.text(title)}</a>'
        state = ""
        if done is not None and ids:
            state = f" {tally_html(ids, done)}"
        if title == onward:
            state += f" <b>← {'lanjutkan' if started else 'mulai'} di sini</b>"
        items.append(f'<div style="padding:0.15em 0;break-inside:avoid">{link}{state}</div>')
    return markup.box(f'<b>Isi pelajaran ini</b><div style="columns:26em 2">{"".join(items)}</div>')


def tally_html(activities: Sequence[str], done: Container[str]) -> str:
    count = sum(id in done for id in activities)
    return "<b>✓ selesai</b>" if count == len(activities) else markup.small(f"{count} dari {len(activities)}")


class PartsList:
    def __init__(self, parts: Mapping[str, Sequence[workbook.Call]], device: Device) -> None:
        self.parts, self.device, self.widget = parts, device, Html()
        self._show(Change())
        listen(device, self.widget, self._show)

    def _show(self, change: Change) -> None:
        self.widget.value = parts_html(self.parts, self.device.record.done)


@public
def show_parts(lesson: str) -> None:
    """Show the parts of a lesson, named as its notebook is, with what the learner has done of each."""
    paths = {path.stem: path for path in workbook.notebooks_in(workbook.originals())}
    parts = workbook.parts(paths[one_of("lesson", lesson, paths)])
    show("Isi pelajaran ini", lambda: PartsList(parts, device()).widget, lambda: [parts_html(parts)])
