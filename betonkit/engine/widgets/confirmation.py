"""Asking before a step that cannot be undone."""

from collections.abc import Callable

from ..working import markup
from .controls import Box, Html, button, row


class Confirmation:
    """A question with two buttons, shown only when it is asked.

    Put `widget` under the button that asks. The question's words then lie between that button and the answer, so the
    second tap of a double tap only asks again.
    """

    def __init__(self) -> None:
        self.widget = Box(css="bk-confirm")

    def ask(self, question: str, yes: str, action: Callable[[], None]) -> None:
        """Show the question. Its button `yes` does `action`, once."""

        def agree() -> None:
            if self.widget.children:
                self.close()
                action()

        answers = row(button("Batal", self.close), button(yes, agree, "danger"))
        self.widget.children = [Html(markup.box(markup.text(question), "warn")), answers]

    def close(self) -> None:
        """Take the question away."""
        self.widget.children = []
