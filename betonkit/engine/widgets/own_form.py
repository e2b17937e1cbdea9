""" "Angka saya": she types the givens of her own problem, and is then marked step by step like any exercise."""

from collections.abc import Callable, Mapping
from typing import Any

from ..progress.attempt import Attempt, own_activity, own_attempt, stored
from ..progress.events import GIVENS, OWN
from ..progress.record import Record
from ..progress.work import Work, work_on
from ..quiz.givens import Entry
from ..quiz.own_numbers import entries, givens_from, pose_own
from ..quiz.question import Question
from ..working import markup
from ..working.errors import InputError
from .controls import Box, Control, Fold, Html, Menu, Text, button, row
from .inputs import edition_menu
from .question_form import QuestionForm

_INTRODUCTION = (
    "Ketik data soalmu sendiri. Satuan boleh ikut ditulis, misalnya 30 cm. "
    "Pekerjaan ini disimpan dalam catatanmu, tetapi tidak dinilai."
)
TAB = "@tab"  # the name of the draft that says that "Angka saya" is open in the lesson
_CODE = "code"  # the given, and the name under which her choice of edition is kept


class OwnForm:
    """Her own problem for one question: the form for its givens, and under it the steps for those givens."""

    def __init__(self, question: Question, record: Record) -> None:
        self.question, self.record = question, record
        activity = own_activity(question.id)
        self.work = work_on(record, activity, GIVENS)
        self.form: QuestionForm | None = None
        self.message, self.givens, self.steps = Html(css="bk-feedback"), Fold(label="Data soalmu", value=True), Box()
        self.widget = Box([self.givens, self.steps])
        self._shown = ""  # the id of the attempt whose givens are in the form
        self._show_givens(self.work.texts)
        last = record.last_worked(record.attempts_at(activity))
        if last and last.mode == OWN:
            attempt = Attempt(question, record, last)
            self.givens.value = self._typed_givens() != attempt.problem.given  # she was changing them
            if not self.givens.value:
                self._show_steps(attempt)

    def _show_givens(self, texts: Mapping[str, str]) -> None:
        question = self.question
        self.boxes = [
            _EntryBox(entry, texts.get(entry.key, ""), self.work, self._edited) for entry in entries(question)
        ]
        self.code = texts[_CODE] if texts.get(_CODE) in question.codes else question.given.get(_CODE)
        example = markup.folded("Contoh soalnya", markup.paragraphs(question.pose().text))
        form = [
            Html(markup.box(markup.paragraphs(_INTRODUCTION) + example)),
            row(*[box.widget for box in self.boxes], align_items="flex-start"),
            edition_menu(question.codes, self.code, self._choose_edition),
            row(button("Kerjakan soal ini", self._begin, "primary"), button("Isi yang kosong dari contoh", self._fill)),
            self.message,
        ]
        self.givens.children = [Box(form)]  # in Jupyter a fold holds one child

    def _show_steps(self, attempt: Attempt) -> None:
        self.form = None  # the new one reports while it is made
        self._shown = attempt.id
        self.form = QuestionForm(attempt, changed=self._follow_steps)
        self.steps.children = [self.form.widget]

    def _follow_steps(self) -> None:
        """Put the givens of an earlier problem back in the form, when she has returned to it from the history."""
        if self.form and self.form.attempt.id != self._shown:
            self._shown, given = self.form.attempt.id, self.form.attempt.problem.given
            for box in self.boxes:
                self.work.draft(box.entry.key, box.entry.write(box.entry.value_in(given)))
            self.work.draft(_CODE, given.get(_CODE, ""))
            self._show_givens(self.work.texts)

    def _edited(self) -> None:
        """Take the steps away, since they are no longer those of the givens on screen."""
        self.form = None
        self.steps.children = []
        self.message.value = ""

    def _choose_edition(self, code: str) -> None:
        self.code = code
        self.work.draft(_CODE, code)
        self._edited()

    def _fill(self) -> None:
        for box in self.boxes:
            if not box.text.strip():
                box.control.value = box.entry.write(box.entry.usual)

    def _typed_givens(self) -> dict[str, Any] | None:
        """Return the givens that stand in the form. None if a box cannot be read, which then says why."""
        values = [(box.entry, box.read()) for box in self.boxes]
        if any(value is None for _, value in values):
            return None
        return stored(givens_from(self.question.by_edition(self.code) if self.code else self.question, values))

    def _begin(self) -> None:
        given = self._typed_givens()
        try:
            if given is None:
                raise InputError("Ada isian di atas yang masih kosong atau belum terbaca.")
            pose_own(self.question, given)
        except InputError as error:
            self.message.value = markup.box(markup.text(self._in_her_words(str(error))), "warn")
            return
        if not self.form:  # else this is the second tap of a double tap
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

    def __init__(self, entry: Entry, saved: str, work: Work, edited: Callable[[], None]) -> None:
        self.entry = entry
        label, options = entry.given.label, entry.given.options
        self.control: Menu | Text
        if options:
            value = saved if saved in options else None
            self.control = Menu([(text, text) for text in options], value, label=label, layout={"width": "100%"})
        else:
            self.control = Text(saved, f"misalnya {entry.write(entry.usual)}", label=label, layout={"width": "11em"})
            self.control.number = isinstance(entry.usual, int | float)
            self.control.css = work.register_box(entry.key)
        self.remark = Html()

        def changed() -> None:
            work.draft(entry.key, self.text)
            self.remark.value = ""
            edited()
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
        # She comes back to her own problem only where she left it: not from another activity, nor from the page for homework.
        self.work = work_on(record, own_activity(question.id), GIVENS)
        self._open(own=record.last_activity == self.work.activity and bool(self.work.texts.get(TAB)))

    def _switch(self, own: bool) -> None:
        if own != self.own:
            self.work.draft(TAB, "open" if own else "")
            self._open(own)

    def _open(self, own: bool) -> None:
        self.own = own
        self.body.children = [OwnForm(self.question, self.record).widget if own else self.lesson()]
        for is_own, tab in self.tabs.items():
            tab.tone = "info" if is_own == own else ""
