"""The controls for each kind of part of a question."""

from collections.abc import Callable
from typing import Any

from ..progress.attempt import Attempt
from ..progress.events import MISSED, SHOWN
from ..quiz.parts import LETTERS, WRITTEN, Choice, Essay, Numeric, Order, Part
from ..quiz.seeded import Draw
from ..quiz.tapping import Tap
from ..working import markup
from ..working.numbers import fmt
from ..working.sheet import Sheet
from .controls import Board, Box, Control, Html, Menu, Text, Tick, beside, button, row
from .help import ANSWER, FORMULA, HINT, NUMBERS, rungs

_NOT_COUNTED = {
    SHOWN: "Tidak dinilai, karena jawabannya sudah dibuka.",
    MISSED: "Tidak dinilai, karena yang dihitung adalah pilihan pertamamu.",
}


class Field:
    """One part. In an exam it takes the answer and says nothing; once handed in, it is locked and explained."""

    def __init__(self, part: Part, attempt: Attempt, changed: Callable[[], None]) -> None:
        self.part, self.attempt, self.changed = part, attempt, changed
        self.locked = bool(attempt.handed_in)
        self.silent = attempt.exam and not self.locked
        self.feedback, self.help = Html(css="bk-feedback"), Box()
        self.inputs: list[Control] = []
        self._ladder = button(HINT, self._climb)
        self._helping, self._last_rung = Html(), row(button(ANSWER, self._show_answer))
        saved = attempt.texts.get(part.key, "")
        if isinstance(part, Tap):
            body = self._tap(part, saved)
        elif isinstance(part, Numeric):
            body = self._number(part, saved)
        elif isinstance(part, Choice):
            body = self._choice(part, saved)
        else:
            body = self._order(part, saved) if isinstance(part, Order) else self._essay(part, saved)
        self.widget = Box([*body, self.feedback, self.help], layout={"margin": "2px 0"})
        if isinstance(part, Tap):
            self.widget = beside(self.inputs[0], self.widget, "22em")
        for control in self.inputs:
            control.disabled = self.locked
        entered = attempt.answers.get(part.key) == saved
        if (entered and not self.silent) or (self.locked and not isinstance(part, Essay)):
            self.explain()

    def explain(self) -> None:
        mark, aid = self.attempt.mark(self.part), self.attempt.aid(self.part)
        message = mark.message
        if aid in _NOT_COUNTED and mark.score and not isinstance(self.part, Essay):
            message += f" {_NOT_COUNTED[aid]}"
        elif self.attempt.credit(self.part) > mark.score:
            message += " Pilihan pertamamu benar, dan itulah yang dinilai."
        wrong = mark.readable and not mark.carried and not isinstance(self.part, Essay)
        tone = "good" if mark.correct else "bad" if wrong else "warn"
        self.feedback.value = markup.box(markup.text(message).replace("\n", "<br>"), tone)

    def follow(self) -> None:
        """Another answer has changed, on which this one's verdict and help may rest."""
        if self.feedback.value and isinstance(self.part, Numeric | Choice):
            self.explain()
        if opened := self.attempt.hints(self.part):
            self._show_help(opened)

    def _show_help(self, opened: list[str]) -> None:
        """The last rung costs the step, so its button stands below the help, where a double tap cannot reach it."""
        rungs = self._rungs()
        shown = [rungs[x] for x in opened if x in rungs and (x != FORMULA or NUMBERS not in opened)]
        self._helping.value = markup.box("".join(f"<div>{html}</div>" for html in shown))
        following = next((label for label in rungs if label not in opened), "")
        self._ladder.disabled = following in ("", ANSWER)
        if not self._ladder.disabled:
            self._ladder.label = following
        self._last_rung.visible = following == ANSWER and not self.locked
        self.help.children = [self._helping, self._last_rung]

    def _submit(self, text: str) -> None:
        self.attempt.answer(self.part.key, text)
        if not self.silent:
            self.explain()
        self.changed()

    def _draft(self, text: str) -> None:
        """Keep an answer that is still being put together, without a verdict."""
        self.attempt.draft(self.part.key, text)
        self.feedback.value = ""
        self.changed()

    def _rungs(self) -> dict[str, str]:
        attempt, parts = self.attempt, self.attempt.question.parts
        open_ = [x for x in parts if not attempt.mark(x).correct and x.key not in attempt.shown]
        return rungs(self.part, attempt.problem.sheet, parts, open_)

    def _climb(self) -> None:
        self.attempt.hint(self.part, self._ladder.label)
        self.changed()

    def _show_answer(self) -> None:
        self.attempt.reveal(self.part)
        self.attempt.hint(self.part, ANSWER)
        self.changed()

    def _buttons(self, *first: Control) -> list[Control]:
        if self.silent or self.locked:
            return []
        return [*first, self._ladder] if self.part.hint else list(first)

    def _label(self, **layout: str) -> Html:
        return Html(markup.text(self.part.label), layout=layout)

    def _number(self, part: Numeric, saved: str) -> list[Control]:
        box = Text(saved, "jawabanmu", number=True, label=part.label, layout={"width": "8em"})
        box.css = self.attempt.box_class(part.key)

        def enter_draft() -> None:
            """A text that came back after a reload is entered although the box has not changed."""
            draft = self.attempt.texts.get(part.key)
            if draft is not None and (draft != self.attempt.answers.get(part.key) or not self.feedback.value):
                self._submit(draft)

        box.on_change, box.on_enter = lambda: self._submit(box.value), enter_draft
        self.inputs = [box]
        margin = f"toleransi {fmt(100 * part.tolerance)} %" if part.tolerance else "harus tepat"
        unit = Html(
            f"{markup.text(part.unit(self.attempt.problem.sheet))} {markup.small(f'({margin})')}",
            layout={"min_width": "11em"},
        )
        check = button("Periksa", lambda: self._submit(box.value), "primary")
        return [row(self._label(width="22em"), row(box, unit), row(*self._buttons(check)))]

    def _choice(self, part: Choice, saved: str) -> list[Control]:
        options = [(text, letter) for letter, (text, _) in zip(LETTERS, part.options, strict=False)]
        test = self.attempt.test
        if self.attempt.exam and test and test.begun.order:
            options = Draw(test.begun.order, f"{self.attempt.question.id}@ujian", part.key).shuffled(options)
        value = saved if saved in [letter for _, letter in options] else None
        if part.compact:
            menu = Menu(options, value, label=part.label, layout={"width": "20em", "max_width": "95%"})
        else:
            lettered = [(f"{shown}. {text}", letter) for shown, (text, letter) in zip(LETTERS, options, strict=False)]
            menu = Menu(lettered, value, spread=True, label=part.label)
        menu.css = "bk-choice"
        menu.on_change = lambda: self._submit(menu.value or "")
        self.inputs = [menu]
        if part.compact:
            return [row(self._label(min_width="7em"), menu, *self._buttons())]
        return [self._label(), menu, row(*self._buttons())]

    def _order(self, part: Order, saved: str) -> list[Control]:
        options = [(f"{letter}. {step}", letter) for letter, step in zip(LETTERS, part.shown, strict=False)]
        chosen = [*saved.split(", "), *[""] * len(options)]
        layout = {"flex": "1 1 auto", "width": "auto", "min_width": "0", "max_width": "38em"}
        menus = [
            Menu(options, x if x in [v for _, v in options] else None, label=f"Langkah {i}", layout=layout)
            for i, x in enumerate(chosen[: len(options)], 1)
        ]
        self.inputs = list(menus)
        lines = [
            row(Html(f"{i}.", layout={"flex": "0 0 1.8em"}), x, flex_flow="row nowrap") for i, x in enumerate(menus, 1)
        ]

        def answer() -> str:
            return ", ".join(menu.value or "?" for menu in menus)

        for menu in menus:
            menu.on_change = lambda: self._draft(answer())
        return [
            beside(Html(prompt(part, self.attempt.problem.sheet)), Box(lines), "24em"),
            row(*self._buttons(button("Periksa", lambda: self._submit(answer()), "primary"))),
        ]

    def _tap(self, part: Tap, saved: str) -> list[Control]:
        sheet = self.attempt.problem.sheet
        chosen = part.chosen(saved, sheet)

        def view() -> dict[str, Any]:
            drawn = part.board(sheet, chosen)
            spots = [[id, round(x.at[0], 1), round(x.at[1], 1), x.name, id in chosen] for id, x in drawn.spots.items()]
            return {"label": part.label, "html": drawn.picture.html(), "spots": spots}

        def choose(spots: list[str]) -> None:
            chosen[:] = spots
            board.view = view()
            if part.several:
                self._draft(" ".join(chosen))
            else:
                self._submit(" ".join(chosen))

        def tapped(spot: str) -> None:
            others = [x for x in chosen if x != spot and part.several]
            choose(others if part.several and spot in chosen else [*others, spot])

        board: Board = Board(view(), on_change=lambda: tapped(board.spot), layout={"max_width": "100%"})
        self.inputs = [board]
        actions = []
        if part.several:
            check = button("Periksa", lambda: self._submit(" ".join(chosen)), "primary")
            actions = [check, button("Kosongkan", lambda: choose([]))]
        return [Html(f"<b>{markup.text(part.label)}</b>"), row(*self._buttons(*actions))]

    def _essay(self, part: Essay, saved: str) -> list[Control]:
        written = part.key + WRITTEN
        area = Text(
            self.attempt.texts.get(written, ""),
            "Tulis dengan kata-katamu sendiri.",
            lines=4,
            label=part.label,
            layout={"width": "98%"},
            css=self.attempt.box_class(written),
        )
        area.on_change = lambda: self.attempt.draft(written, area.value)
        self.inputs = [area]
        ticks = [Tick(x in saved, label=point) for x, point in zip(LETTERS, part.points, strict=False)]
        self._points = Box([Html("<i>Centang pokok yang memang ada dalam tulisanmu.</i>"), *ticks])
        self._points.visible = self.locked or (part.key in self.attempt.answers and not self.silent)

        def ticked() -> None:
            self._submit("".join(letter for letter, tick in zip(LETTERS, ticks, strict=False) if tick.value))

        def compare() -> None:
            if area.value.strip():
                self.attempt.answer(written, area.value)
                self._points.visible = True
                ticked()
            else:
                self.feedback.value = markup.box("Tulis dulu jawabanmu, baru bandingkan.", "warn")

        for tick in ticks:
            tick.on_change = ticked
        return [
            self._label(),
            area,
            row(*self._buttons(button("Bandingkan dengan pokok jawaban", compare, "primary"))),
            self._points,
        ]


def prompt(part: Part, sheet: Sheet) -> str:
    """What a part asks, as it reads without controls."""
    unit = f" ({part.unit(sheet)})" if isinstance(part, Numeric) and part.unit(sheet) else ""
    listed = (
        part.shown
        if isinstance(part, Order)
        else [text for text, _ in part.options]
        if isinstance(part, Choice) and not part.compact
        else []
    )
    items = "".join(
        f'<div style="padding-left:1em">{x}. {markup.text(item)}</div>'
        for x, item in zip(LETTERS, listed, strict=False)
    )
    return f"<div>{markup.text(part.label + unit)}</div>{items}"


def solution(part: Part, sheet: Sheet) -> str:
    """What the worked sheet does not already show: every option explained, the right order, an essay's points."""
    if isinstance(part, Numeric):
        return ""
    if isinstance(part, Tap):
        right_spots = part.right(sheet)
        why = markup.paragraphs(part.judge(sheet, right_spots)[1])
        return markup.box(f"<b>{markup.text(part.label)}</b>{why}{part.board(sheet, right_spots).picture.html()}")
    if isinstance(part, Choice):
        right = part.accepted(sheet)
        options = [
            (x in right, *option)
            for x, option in zip(LETTERS, part.options, strict=False)
            if x in right or not part.compact
        ]
        lines = [f"{'✓' if good else '✗'} {text}. {why}" for good, text, why in options] + [part.remark]
    elif isinstance(part, Order):
        lines = [f"{i}. {step}" for i, step in enumerate(part.steps, 1)] + [part.why]
    else:
        lines = [f"• {point}" for point in part.points]
    return markup.box(f"<b>{markup.text(part.label)}</b>" + markup.paragraphs("\n".join(lines)))
