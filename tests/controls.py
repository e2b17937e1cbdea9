"""Working a form's controls as a learner would."""

from betonkit.engine.progress.attempt import attempt_at
from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.parts import Choice, Numeric, Order
from betonkit.engine.widgets.controls import Button, Html
from betonkit.engine.widgets.exam_form import TestForm
from betonkit.engine.widgets.learners import LearnerChooser
from betonkit.engine.widgets.progress_panel import ProgressPanel
from betonkit.engine.widgets.question_form import QuestionForm


def within(widget, kind):
    found = [widget] if isinstance(widget, kind) else []
    return found + [x for child in getattr(widget, "children", ()) for x in within(child, kind)]


def press(widget, label):
    next(button for button in within(widget, Button) if button.label.startswith(label)).receive()


def answer_rightly(form):
    for field in form.fields:
        if isinstance(field.part, Numeric | Choice):
            field.inputs[0].value = field.part.answer(form.attempt.problem.sheet)
        elif isinstance(field.part, Order):
            for menu, step in zip(field.inputs, field.part.steps, strict=True):
                menu.receive(field.part.shown.index(step))
            if not field.silent:
                press(field.widget, "Periksa")


def screen(widget):
    """The HTML and the buttons' words that are in sight."""
    if not widget.visible:
        return ""
    own = widget.value if isinstance(widget, Html) else widget.label if isinstance(widget, Button) else ""
    return " ".join([own, *[screen(child) for child in getattr(widget, "children", ())]])


def hand_in(test_form):
    press(test_form.widget, "Selesai")
    press(test_form.widget, "Ya, serahkan")


def start_again(test_form):
    press(test_form.widget, "Ulangi dari awal")
    press(test_form.widget, "Ya, mulai lagi")


def choose_wrongly(field):
    accepted = field.part.accepted(field.attempt.problem.sheet)
    field.inputs[0].value = next(letter for _, letter in field.inputs[0].options if letter not in accepted)


def exercise(id, record):
    return QuestionForm(attempt_at(QUESTIONS[id], record))


def sit(id, record, mode=None):
    form = TestForm(TESTS[id], record)
    if mode:
        form.mode.value = mode
    return form


def named(device, name, number=""):
    """A learner gives her name. If somebody has worked here, she first chooses "Siswa baru"."""
    chooser = LearnerChooser(device)
    if device.record.events:
        press(chooser.widget, "+ Siswa baru")
    chooser.name.value, chooser.number.value = name, number
    press(chooser.widget, "Simpan namaku")
    return device.record


def carry(source, target):
    """Download on one device and upload on another. Returns the second one's panel."""
    panel = ProgressPanel(target)
    panel.receive(source.download())
    return panel
