"""The start page's view of the course: how far the learner is in each lesson, and where to go on."""

from collections.abc import Sequence

from betonkit.workbook.outline import Outline, outlines
from betonkit.workbook.places import START

from ..progress.device import Change, Device, device
from ..progress.record import Record
from ..progress.rounds import spared
from ..working import markup
from ..working.errors import public
from .controls import Html
from .following import listen
from .links import lesson_link
from .output import show_activity
from .parts_list import needed, tally_html

_TO_PRACTICE = f"<div>{lesson_link(START, 'Latihan hari ini, sekitar lima menit ›', 'Latihan-hari-ini')}</div>"


def lessons_html(lessons: Sequence[Outline], record: Record) -> str:
    """List the lessons that she has begun, and fold the others away."""
    begun, waiting = [], []
    for lesson in lessons:
        link = lesson_link(lesson.path, lesson.title)
        if any(id in record.touched for id in lesson.activities):
            activities = [id for ids in needed(lesson, spared(record)).values() for id in ids]
            begun.append(f"<div>{link} {tally_html(activities, record.done)}</div>")
        else:
            waiting.append(f"<div>{link} {markup.small('belum dimulai')}</div>")
    html = f"<b>Pelajaran {markup.text(record.name)}</b>" if record.name else "<b>Pelajaranmu</b>"
    html += _way_on(lessons, record) + _TO_PRACTICE + "".join(begun)
    if waiting:
        html += markup.folded(f"{len(waiting)} pelajaran belum dimulai", "".join(waiting))
    return markup.box(html)


def _way_on(lessons: Sequence[Outline], record: Record) -> str:
    """Make a link to the activity of a lesson that she worked in last."""
    places: dict[str, tuple[Outline, str]] = {}
    for lesson in lessons:
        for part, calls in lesson.parts.items():
            places |= {call.id: (lesson, part) for call in calls if call.is_activity}
    for activity in reversed(record.touched):
        if activity in places:
            lesson, part = places[activity]
            link = lesson_link(lesson.path, f"Lanjutkan: {lesson.title}, bagian {part} ›", activity)
            return f'<div style="margin:0.3em 0;font-size:1.1em"><b>{link}</b></div>'
    return ""


class LessonsList:
    """The list of lessons, kept in step with the open record."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self.lessons = [lesson for lesson in outlines() if lesson.activities]
        self.widget = Html()
        self._show(Change())
        listen(device, self.widget, self._show)

    def _show(self, change: Change) -> None:
        self.widget.value = lessons_html(self.lessons, self.device.record)


@public
def show_lessons() -> None:
    """Show how far the learner is in each lesson, with a link to the place where she stopped."""
    hint = markup.run_hint("melihat sampai di mana kamu belajar")
    show_activity("Pelajaranmu", live=lambda: LessonsList(device()).widget, saved=lambda: [hint])
