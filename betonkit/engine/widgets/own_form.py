""" "Angka saya": she types the givens of her own problem, and is then marked step by step like any exercise."""

from collections.abc import Callable
from typing import Any

from ..progress.attempt import Attempt, own_activity, own_attempt
from ..progress.events import GIVENS, OWN
from ..progress.record import Record
from ..progress.work import work_on
from ..quiz.givens import Entry
from ..quiz.own_numbers import entries, givens_from, pose_own
from ..quiz.question import Question
from ..working import markup
from ..working.errors import InputError
from .controls import Box, Control, Html, Menu, Text, button, row
from .inputs import edition_menu
from .question_form import QuestionForm

_INTRODUCTION = (
    "Ketik data soalmu sendiri. Satuan boleh ikut ditulis, misalnya 30 cm. "
    "Pekerjaan ini disimpan dalam catatanmu, tetapi tidak dinilai."
)
_CODE = "code"  # the given, and the name under which her choice of edition is kept


class OwnForm:
    """Her own problem for one question: first the form for its givens, then its steps."""

    def __init__(self, question: Question, record: Record) -> None:
        self.question, self.record = question, record
        self.activity = own_activity(question.id)
        self.work = work_on(record, self.activity, GIVENS)
        self.widget = Box(css="bk-own")
        self.form: QuestionForm | None = None
        last = record.last_worked(record.attempts_at(self.activity))
        if last and last.mode == OWN:
            self._show_steps(Attempt(question, record, last))
        else:
            self._show_givens()

    def _show_steps(self, attempt: Attempt) -> None:
        self.form = QuestionForm(attempt)
        self.widget.children = [row(button("‹ Ubah angka", self._change_givens)), self.form.widget]

    def _change_givens(self) -> None:
        """Go back to the form, with the givens of the problem that is on screen."""
        if self.form:
            given = self.form.attempt.problem.given
            for entry in entries(self.question):
                self.work.draft(entry.key, entry.write(entry.value_in(given)))
            self.work.draft(_CODE, given.get(_CODE, ""))
            self.work.resume()
            self._show_givens()

    def _show_givens(self) -> None:
        question, texts = self.question, self.work.texts
        self.form = None
        self.boxes = [_EntryBox(entry, texts.get(entry.key, ""), self) for entry in entries(question)]
        self.code = texts[_CODE] if texts.get(_CODE) in question.codes else question.given.get(_CODE)
        self.message = Html(css="bk-feedback")
        example = markup.folded("Contoh soalnya", markup.paragraphs(question.pose().text))
        self.widget.children = [
            Html(markup.box(f"<b>Angka saya</b>{markup.paragraphs(_INTRODUCTION)}{example}")),
            row(*[box.widget for box in self.boxes], align_items="flex-start"),
            edition_menu(question.codes, self.code, self._choose_edition),
            row(button("Kerjakan soal ini", self._begin, "primary"), button("Isi yang kosong dari contoh", self._fill)),
            self.message,
        ]

    def _choose_edition(self, code: str) -> None:
        self.code = code
        self.work.draft(_CODE, code)

    def _fill(self) -> None:
        for box in self.boxes:
            if not box.text.strip():
                box.control.value = box.entry.write(box.entry.usual)

    def _begin(self) -> None:
        if self.form:  # the second tap of a double tap
            return
        values = [(box.entry, box.read()) for box in self.boxes]
        if unread := [entry.given.label for entry, value in values if value is None]:
            self.message.value = markup.box(markup.text(f"Periksa dahulu: {'; '.join(unread)}."), "warn")
            return
        question = self.question.by_edition(self.code) if self.code else self.question
        given = givens_from(question, values)
        try:
            pose_own(question, given)
        except InputError as error:
            self.message.value = markup.box(markup.text(self._in_her_words(str(error))), "warn")
            return
        attempt = own_attempt(self.question, self.record, given)
        attempt.resume()
        self._show_steps(attempt)

    def _in_her_words(self, message: str) -> str:
        """Put a box's label in place of the argument's name with which a calculation's message begins."""
        for box in self.boxes:
            if message.startswith(f"{box.entry.name} = "):
                return box.entry.given.label + message.removeprefix(box.entry.name)
        return message


class _EntryBox:
    """The box or menu of one entry, with its label and what is wrong with it."""

    def __init__(self, entry: Entry, saved: str, form: OwnForm) -> None:
        self.entry = entry
        label, options = entry.given.label, entry.given.options
        self.control: Menu | Text
        if options:
            value = saved if saved in options else None
            self.control = Menu([(text, text) for text in options], value, label=label, layout={"width": "100%"})
        else:
            self.control = Text(saved, f"misalnya {entry.write(entry.usual)}", label=label, layout={"width": "11em"})
            self.control.number = isinstance(entry.usual, int | float)
            self.control.css = form.work.register_box(entry.key)
        self.remark = Html()

        def changed() -> None:
            form.work.draft(entry.key, self.text)
            self.remark.value = form.message.value = ""
            if self.text.strip() and getattr(self.control, "number", False):
                self.read()

        self.control.on_change = changed
        line = row(self.control, Html(markup.text(entry.unit)), flex_flow="row nowrap")
        layout = {"width": "290px", "max_width": "100%", "margin": "0 14px 6px 0"}
        self.widget = Box([Html(markup.text(label)), line, self.remark], layout=layout)

    @property
    def text(self) -> str:
        return self.control.value or ""

    def read(self) -> Any:
        """Return her value, and echo it if it is not just what she typed. If it has none, say why and return None."""
        try:
            value = self.entry.read(self.text)
        except InputError as error:
            self.remark.value = markup.box(markup.text(error), "warn")
            return None
        written = self.entry.write(value)
        self.remark.value = "" if written == self.text.strip() else markup.small(f"Dibaca {written} {self.entry.unit}")
        return value


class Exercise:
    """A lesson's exercise, with "Angka saya" beside it. `lesson` makes the form for the lesson's own numbers."""

    def __init__(self, question: Question, record: Record, lesson: Callable[[], Control]) -> None:
        self.question, self.record, self.lesson = question, record, lesson
        self.tabs = {
            False: button("Soal latihan", lambda: self._switch(own=False)),
            True: button("Angka saya", lambda: self._switch(own=True)),
        }
        self.body = Box()
        self.widget = Box([row(*self.tabs.values(), css="bk-tabs"), self.body])
        both = (question.id, own_activity(question.id))
        last = next((activity for activity in reversed(record.touched) if activity in both), question.id)
        self._open(own=last != question.id)

    def _switch(self, own: bool) -> None:
        if own != self.own:
            if own or own_activity(self.question.id) in self.record.touched:
                self.record.visit(own_activity(self.question.id) if own else self.question.id)
            self._open(own)

    def _open(self, own: bool) -> None:
        self.own = own
        self.body.children = [OwnForm(self.question, self.record).widget if own else self.lesson()]
        for is_own, tab in self.tabs.items():
            tab.tone = "info" if is_own == own else ""
