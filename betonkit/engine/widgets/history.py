"""A question's earlier answers and attempts, and the way back to one."""

import functools
from collections.abc import Callable

from ..progress.attempt import Attempt, attempts_in
from ..progress.events import Answered, InAttempt, Typed
from ..quiz.parts import LETTERS, WRITTEN, Choice, Essay, Part
from ..working import markup
from .controls import Box, Control, Fold, Html, button, row


class History:
    """The fold under a question. `wanted` says whether there is something in it, and it is filled when it is opened."""

    def __init__(self, attempt: Attempt, resume: Callable[[Attempt], None]) -> None:
        self.attempt, self.resume = attempt, resume
        self.list = Box()
        self.widget = Fold([self.list], label="Riwayat jawabanmu", on_change=self.update)
        self.wanted = False

    def update(self) -> None:
        """Follow a change in the attempt."""
        attempt, begun = self.attempt, self.attempt.begun
        alike = attempts_in(attempt.record, begun.activity, begun.mode, begun.within)
        several = any(other.attempt != attempt.id for other in alike)
        replaced = any(texts != [attempt.texts.get(key)] for key, texts in _texts_by_part(attempt).items())
        running_exam = attempt.exam and not attempt.handed_in
        self.wanted = (several or replaced) and not running_exam
        if self.widget.value:
            self.list.children = self._entries()

    def _entries(self) -> list[Control]:
        entries: list[Control] = [Html(f"<b>Percobaan ini</b>{_answers_html(self.attempt)}")]
        for other in reversed(self.attempt.others()):
            if not other.filled:
                continue
            title = f"<b>Percobaan {markup.text(other.begun.date)}</b>"
            numbers = markup.folded("Soalnya", markup.paragraphs(other.problem.text))
            entries.append(Html(markup.box(title + numbers + _answers_html(other))))
            if not other.handed_in:
                entries.append(row(button("Kembali ke percobaan itu", functools.partial(self.resume, other))))
        return entries


def _texts_by_part(attempt: Attempt) -> dict[str, list[str]]:
    """Return each part's different texts in order, without an essay's ticks or a text that a later one merely continues."""
    ticks = {part.key for part in attempt.question.parts if isinstance(part, Essay)}
    found: dict[str, list[str]] = {}
    for event in attempt.record.events_of(attempt.id, InAttempt):
        if not isinstance(event, Answered | Typed) or event.part in ticks or not event.text.strip():
            continue
        earlier = [text for text in found.get(event.part, []) if text != event.text]
        if event.part.endswith(WRITTEN):
            earlier = [text for text in earlier if not event.text.startswith(text)]
        found[event.part] = [*earlier, event.text]
    return found


def _answers_html(attempt: Attempt) -> str:
    parts = {part.key: part for part in attempt.question.parts}
    lines = []
    for key, texts in _texts_by_part(attempt).items():
        if part := parts.get(key.removesuffix(WRITTEN)):
            lines.append(f"{part.label}: {' → '.join(_in_words(part, text) for text in texts)}")
    return markup.paragraphs("\n".join(lines) or "Belum ada jawaban.")


def _in_words(part: Part, text: str) -> str:
    if isinstance(part, Choice):
        options = {letter: option for letter, (option, _) in zip(LETTERS, part.options, strict=False)}
        return options.get(text, text)
    return text
