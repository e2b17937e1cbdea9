"""Tebak dulu: a guess before an explorer, and afterwards that guess beside what happens."""

import functools
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from string import ascii_lowercase as LETTERS
from typing import Any

from ..progress.events import GUESS
from ..progress.record import Record
from ..progress.work import work_on
from ..working import markup
from ..working.numbers import fmt
from ..working.symbols import plain_symbol
from ..working.table import Cell, Table
from .controls import Box, Button, Html, button, row
from .explorer import Explorer, LiveExplorer
from .output import Piece


@dataclass(frozen=True, kw_only=True)
class Prediction:
    """`id` is the explorer's. Each of `trials` changes some of its inputs, and the steps in `watch` then show what happens."""

    id: str
    question: str
    options: Sequence[str]  # guesses are stored by letter, so keep the order
    right: str
    task: str  # what to do with the controls
    why: str
    trials: Sequence[Mapping[str, Any]]
    watch: Sequence[str]

    def evidence(self, explorer: Explorer) -> Table:
        changed = [entry for entry in explorer.inputs if any(entry.name in trial for trial in self.trials)]
        settings = [explorer.defaults | dict(trial) for trial in self.trials]
        sheets = [explorer.calculate(**values) for values in settings]
        steps = [next(sheet.steps[key] for sheet in sheets if key in sheet) for key in self.watch]
        judged = len({sheet.ok for sheet in sheets}) > 1
        rows: list[list[Cell]] = [
            [
                "; ".join(replace(entry, value=values[entry.name]).describe() for entry in changed),
                *[fmt(sheet[step.key], step.unit) if step.key in sheet else "–" for step in steps],
                *["; ".join(dict.fromkeys(f"✗ {x.label}" for x in sheet.failures)) or "tidak ada"] * judged,
            ]
            for values, sheet in zip(settings, sheets, strict=True)
        ]
        return Table("", ["Keadaan", *[plain_symbol(x.symbol) for x in steps], *["Syarat yang gagal"] * judged], rows)

    def asked(self) -> str:
        return f"<b>Tebak dulu.</b> {markup.text(self.question)}"

    def outcome(self, explorer: Explorer) -> str:
        answer = self.options[LETTERS.index(self.right)]
        table = self.evidence(explorer)._repr_html_()
        return f"<b>Yang terjadi: {markup.text(answer)}</b>{markup.paragraphs(self.why)}{table}"

    def saved(self, explorer: Explorer) -> list[Piece | None]:
        """What a reader without a kernel sees: the question, the explorer, and what happens."""
        options = " ".join(f"({x}) {text}" for x, text in zip(LETTERS, self.options, strict=False))
        above = markup.box(self.asked() + markup.paragraphs(options), "warn")
        return [above, *explorer.saved(), markup.folded("Sudah menebak? Lihat yang terjadi.", self.outcome(explorer))]


def read_predictions(folder: Path) -> list[Prediction]:
    """Read the `predictions.toml` in a lesson's folder, if it has one."""
    path = folder / "predictions.toml"
    if not path.is_file():
        return []
    return [Prediction(**fields) for fields in tomllib.loads(path.read_text(encoding="utf-8"))["prediction"]]


class PredictionForm:
    """The explorer works whether or not the learner guesses. A guess can be changed until it is compared."""

    def __init__(self, prediction: Prediction, explorer: Explorer, record: Record) -> None:
        self.prediction, self.explorer, self.record = prediction, explorer, record
        self.work = work_on(record, prediction.id, GUESS)
        self.guess = self.work.answers.get("guess", "")
        self.choices = {
            x: button(text, functools.partial(self.choose, x))
            for x, text in zip(LETTERS, prediction.options, strict=False)
        }
        self.guess = self.guess if self.guess in self.choices else ""
        self.task, self.outcome = Html(), Html()
        self.compare = Button(label="Sudah mencoba? Lihat yang terjadi", css="bk-toggle", on_change=self.reveal)
        self.live = LiveExplorer(explorer)
        asked = Box([Html(prediction.asked()), row(*self.choices.values()), self.task], css="bk-guess")
        self.widget = Box([asked, self.live.widget, row(self.compare), self.outcome])
        self._show()

    def choose(self, letter: str) -> None:
        self.guess, self.outcome.value = letter, ""
        self.work.enter("guess", letter)
        self._show()

    def reveal(self) -> None:
        if self.outcome.value:
            self.outcome.value = ""
            return
        right = self.guess == self.prediction.right
        remark = "Tebakanmu tepat." if right else "Ternyata berbeda. Tebakan tidak dinilai; cari sebabnya."
        guessed = (
            f"<b>Tebakanmu: {markup.text(self._guessed)}</b><div>{remark}</div>"
            if self.guess
            else "Kamu belum menebak."
        )
        sides = (
            (markup.box(guessed, "good" if right else "warn"), 1),
            (markup.box(self.prediction.outcome(self.explorer)), 4),
        )
        columns = "".join(f'<div style="flex:{share} 1 {10 + 4 * share}em;min-width:0">{x}</div>' for x, share in sides)
        self.outcome.value = f'<div style="display:flex;flex-wrap:wrap;column-gap:0.6em">{columns}</div>'
        if self.guess:
            self.record.finish(self.prediction.id)
        self._show()

    @property
    def _guessed(self) -> str:
        return self.prediction.options[LETTERS.index(self.guess)]

    def _show(self) -> None:
        for (letter, control), text in zip(self.choices.items(), self.prediction.options, strict=True):
            chosen = letter == self.guess
            control.tone, control.label = "primary" * chosen, "● " * chosen + text
            control.disabled = bool(self.guess) and self.prediction.id in self.record.done
        self.task.value = markup.text(f"Sekarang buktikan. {self.prediction.task}") if self.guess else ""
        self.compare.tone = "primary" * bool(self.guess)
