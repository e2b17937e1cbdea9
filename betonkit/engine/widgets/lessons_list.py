"""The start page's view of the course: how far the learner is in each lesson, and where to go on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from urllib.parse import quote

from betonkit import workbook

from ..progress.device import Change, Device, device
from ..progress.record import Record
from ..working import markup
from ..working.errors import public
from .controls import Html
from .following import listen
from .output import show
from .parts_list import tally_html


@dataclass(frozen=True)
class Outline:
    path: str  # from the start page
    title: str
    parts: Mapping[str, Sequence[workbook.Call]]

    @property
    def activities(self) -> list[str]:
        return list(dict.fromkeys(call.id for calls in self.parts.values() for call in calls if call.activity))

    def link(self, words: str, activity: str = "") -> str:
        """Our JupyterLab extension follows it by `data-lesson`, and scrolls to the activity."""
        target = f'href="{quote(self.path)}" data-lesson="{markup.attribute(self.path)}" data-activity="{activity}"'
        return f'<a {target} style="{markup.LINK}">{markup.text(words)}</a>'


def outlines() -> list[Outline]:
    """The lessons of this release that have something to finish, in the start page's order."""
    root = workbook.originals()
    found = [
        Outline(path.relative_to(root).as_posix(), workbook.title(path), workbook.parts(path))
        for path in workbook.in_order(root)
        if path.name != workbook.START
    ]
    return [lesson for lesson in found if lesson.activities]


def lessons_html(lessons: Sequence[Outline], record: Record) -> str:
    begun, waiting = [], []
    for lesson in lessons:
        if any(id in record.touched for id in lesson.activities):
            begun.append(f"<div>{lesson.link(lesson.title)} {tally_html(lesson.activities, record.done)}</div>")
        else:
            waiting.append(f"<div>{lesson.link(lesson.title)} {markup.small('belum dimulai')}</div>")
    html = f"<b>Pelajaran {markup.text(record.name)}</b>" if record.name else "<b>Pelajaranmu</b>"
    html += _way_on(lessons, record) + "".join(begun)
    if waiting:
        html += markup.folded(f"{len(waiting)} pelajaran belum dimulai", "".join(waiting))
    return markup.box(html)


def _way_on(lessons: Sequence[Outline], record: Record) -> str:
    """A link to the activity of a lesson that she worked in last."""
    places = {call.id: (lesson, part) for lesson in lessons for part, calls in lesson.parts.items() for call in calls}
    for activity in reversed(record.touched):
        if activity in places:
            lesson, part = places[activity]
            link = lesson.link(f"Lanjutkan: {lesson.title}, bagian {part} ›", activity)
            return f'<div style="margin:0.3em 0;font-size:1.1em"><b>{link}</b></div>'
    return ""


class LessonsList:
    def __init__(self, device: Device) -> None:
        self.device, self.lessons, self.widget = device, outlines(), Html()
        self._show(Change())
        listen(device, self.widget, self._show)

    def _show(self, change: Change) -> None:
        self.widget.value = lessons_html(self.lessons, self.device.record)


@public
def show_lessons() -> None:
    """Show how far the learner is in each lesson, with a link to the place where she stopped."""
    hint = markup.run_hint("melihat sampai di mana kamu belajar")
    show("Pelajaranmu", lambda: LessonsList(device()).widget, lambda: [hint])
