"""A round on screen: its steps one at a time, each with the earlier results given, and then how it went."""

from collections.abc import Callable, Sequence
from itertools import takewhile

from ..progress.attempt import Attempt, question_named
from ..progress.events import Marked
from ..progress.record import Record
from ..progress.rounds import Round
from ..quiz.parts import Choice, Numeric, Part
from ..quiz.skills import skill_of
from ..working import markup
from ..working.numbers import fmt
from .controls import Box, Button, Control, Html, beside, row
from .fields import Field
from .help import ANSWER, stated, whole_working
from .pager import Pager
from .part_html import solution


class Item:
    """One step of a round, with the way out for one who does not know it."""

    def __init__(self, attempt: Attempt, changed: Callable[[], None]) -> None:
        self.attempt, self.changed = attempt, changed
        (self.part,) = attempt.question.parts
        self.skill = skill_of(attempt.question.id, self.part.key)
        self.field = Field(self.part, attempt, self._update)
        self.solution = Html(css="bk-feedback")
        self.unknown = Button(label="Belum bisa, tunjukkan caranya", on_change=self._give_up)
        self.field.widget.children = [*self.field.widget.children, row(self.unknown, css="bk-quiet"), self.solution]
        statement = markup.paragraphs(attempt.problem.text) + _earlier_results(attempt)
        self.widget = Box([Html(markup.box(statement) if statement else ""), self.field.widget])
        if picture := attempt.problem.picture():
            self.widget = beside(Html(picture.html()), self.widget, least="26em")
        self._show()

    @property
    def verdict(self) -> Marked | None:
        """The verdict on her first answer, if she has given one."""
        return self.attempt.verdict(self.part)

    @property
    def settled(self) -> bool:
        """Whether she has it right, or has been shown how."""
        return self.part.key in self.attempt.shown or self.attempt.mark(self.part).correct

    def _give_up(self) -> None:
        self.attempt.give_up(self.part)
        self._update()

    def _update(self) -> None:
        self._show()
        self.changed()

    def _show(self) -> None:
        attempt = self.attempt
        shown = self.part.key in attempt.shown
        self.field.follow()
        self.unknown.visible = not self.settled
        self.solution.value = _how_it_is_done(attempt) if shown and ANSWER not in attempt.hints(self.part) else ""


class RoundForm:
    """A round's items, and a last page. `outcome` writes that page for the items as they stand, above its `actions`."""

    def __init__(self, round: Round, outcome: Callable[[Sequence[Item]], str], *actions: Control) -> None:
        self.outcome = outcome
        self.attempts = round.items()
        self.items = [Item(attempt, self._update) for attempt in self.attempts]
        self.result = Html()
        self.pages = [*[item.widget for item in self.items], Box([self.result, *actions])]
        titles = [item.part.label for item in self.items]
        self.onward = Button(label="Lanjut ›")
        self.shown = self._where_she_stopped(round.record)
        self.pager = Pager(titles, self._turn, self.shown, self.onward, offers_all=False, closing="Hasil")
        for item in self.items:
            item.field.go_on = self._go_on
        self.widget = Box([Box(self.pages, css="bk-page"), self.pager.widget], css="bk-paged bk-steps")

    def _where_she_stopped(self, record: Record) -> int:
        """Return the page of the step that she worked on last if that is still wrong, and else the first without a verdict."""
        last = record.last_worked(attempt.begun for attempt in self.attempts if attempt.id in record.attempts)
        waiting = []
        for page, item in enumerate(self.items):
            if last and item.attempt.id == last.attempt and not item.settled:
                return page
            if not item.verdict:
                waiting.append(page)
        return min(waiting, default=len(self.items))

    def _go_on(self) -> None:
        """Take a second Enter for "Lanjut", and move the keyboard to the next step."""
        self.onward.receive()
        if self._on_screen:
            self._on_screen.field.inputs[0].focus()

    @property
    def _on_screen(self) -> Item | None:
        return self.items[self.shown] if self.shown < len(self.items) else None

    def _turn(self, pages: Sequence[int]) -> None:
        (self.shown,) = pages
        for i, page in enumerate(self.pages):
            page.visible = i == self.shown
        self._update()

    def _update(self) -> None:
        self.result.value = self.outcome(self.items)
        item = self._on_screen
        self.onward.tone = "primary" if item and item.verdict else ""


def _earlier_parts(attempt: Attempt) -> list[Part]:
    """Return the steps that a calculation has before the one that is asked."""
    whole = question_named(attempt.question.id)
    if whole is None or not whole.solve or whole.independent:
        return []
    return list(takewhile(lambda part: part.key != attempt.question.parts[0].key, whole.parts))


def _earlier_results(attempt: Attempt) -> str:
    sheet, lines = attempt.problem.sheet, []
    for part in _earlier_parts(attempt):
        if isinstance(part, Numeric | Choice):
            result = fmt(sheet[part.key], part.unit(sheet)) if isinstance(part, Numeric) else stated(part, sheet)
            lines.append(f"<div>• {markup.text(part.label)}: <b>{markup.text(result)}</b></div>")
    return f"<div><i>Sudah dihitung:</i></div>{''.join(lines)}" if lines else ""


def _how_it_is_done(attempt: Attempt) -> str:
    """Write a step's working and its answer."""
    (part,), sheet = attempt.question.parts, attempt.problem.sheet
    if not isinstance(part, Numeric):
        return solution(part, sheet)
    working = whole_working(part, sheet, given=_earlier_parts(attempt))
    return markup.box(f"{working}<div><b>Jawabannya: {markup.text(stated(part, sheet))}</b></div>")
