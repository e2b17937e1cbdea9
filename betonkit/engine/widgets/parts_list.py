"""The parts of a lesson: what is done, and where to go on."""

from collections.abc import Container, Iterable, Mapping, Sequence
from itertools import chain
from urllib.parse import quote

from betonkit import workbook

from ..quiz import QUESTIONS
from ..quiz.attempt import Attempt
from ..quiz.progress import DONE, Progress
from ..working import markup
from ..working.errors import public
from ..working.kinds import one_of
from .controls import Html
from .exam_form import EXAM
from .output import show
from .question_form import progress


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
            count = sum(id in done for id in ids)
            state = " <b>✓ selesai</b>" if count == len(ids) else f" {markup.small(f'{count} dari {len(ids)}')}"
        if title == onward:
            state += f" <b>← {'lanjutkan' if started else 'mulai'} di sini</b>"
        items.append(f'<div style="padding:0.15em 0;break-inside:avoid">{link}{state}</div>')
    return markup.box(f'<b>Isi pelajaran ini</b><div style="columns:26em 2">{"".join(items)}</div>')


def finished(calls: Iterable[workbook.Call], store: Progress) -> set[str]:
    """The ids of these calls that are done. A progress file of release 041c443 says only what was answered."""
    stored = store.entries()
    return {
        id
        for name, id, _ in calls
        if id + DONE in stored
        or (name == "practice" and id in stored and Attempt(QUESTIONS[id], store).complete)
        or (name == "take_test" and (id in stored or id + EXAM in stored))
    }


class PartsList:
    def __init__(self, parts: Mapping[str, Sequence[workbook.Call]], store: Progress) -> None:
        self.parts, self.store, self.widget = parts, store, Html()
        self._earlier = finished(chain(*parts.values()), store)  # once, since it poses questions
        store.on_finish = self._show
        self._show()

    def _show(self) -> None:
        done = {key.removesuffix(DONE) for key in self.store.entries() if key.endswith(DONE)}
        self.widget.value = parts_html(self.parts, done | self._earlier)


@public
def show_parts(lesson: str) -> None:
    """Show the parts of a lesson, named as its notebook is, with what the learner has done of each."""
    paths = {path.stem: path for path in workbook.notebooks_in(workbook.originals())}
    parts = workbook.parts(paths[one_of("lesson", lesson, paths)])
    show("Isi pelajaran ini", lambda: PartsList(parts, progress()).widget, lambda: [parts_html(parts)])
