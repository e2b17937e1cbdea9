"""Working a form's controls as a learner would."""

from betonkit.engine.quiz.parts import Choice, Number
from betonkit.engine.widgets.controls import Button


def within(widget, kind):
    found = [widget] if isinstance(widget, kind) else []
    return found + [x for child in getattr(widget, "children", ()) for x in within(child, kind)]


def press(widget, label):
    next(button for button in within(widget, Button) if button.label.startswith(label)).receive()


def answer_rightly(form):
    for field in form.fields:
        if isinstance(field.part, Number | Choice):
            field.inputs[0].value = field.part.answer(form.attempt.problem.sheet)
