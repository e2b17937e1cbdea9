"""The one explorer mechanism: declare inputs, a calculation and a picture; the rest is written here, once."""

import asyncio
import functools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..drawing.illustrations import picture_of
from ..drawing.picture import Picture
from ..working import markup
from ..working.errors import InputError
from ..working.printing import TEXT
from ..working.render import scope_html
from ..working.sheet import Sheet
from .controls import Box, Fold, Html, row
from .inputs import Input

_IN_SIGHT = 8  # controls; two rows leave room for the picture on a laptop
REST = 0.15  # s without a change before the steps are typeset, which would otherwise hold the picture back


@dataclass(frozen=True, kw_only=True)
class Explorer:
    """`calculate` takes the inputs by name. `headline` lists the keys to print under the picture."""

    id: str
    title: str
    inputs: Sequence[Input]
    calculate: Callable[..., Sheet]
    headline: Sequence[str]
    draw: Callable[[Sheet], Picture] = picture_of
    more_html: Callable[[Sheet], str] | None = None  # shown under the headline, such as a table

    @property
    def defaults(self) -> dict[str, Any]:
        return {entry.name: entry.value for entry in self.inputs}

    def evaluate(self, values: Mapping[str, Any]) -> tuple[Sheet, Picture]:
        sheet = self.calculate(**values)
        return sheet, self.draw(sheet)

    def summary(self, sheet: Sheet) -> str:
        """The main figures and the verdict, in plain type so that they keep pace with the slider."""
        steps = [sheet.steps[key] for key in self.headline if key in sheet]
        figures = [f"{TEXT.symbol(step.symbol)} = {TEXT.quantity(step.value, step.unit)}" for step in steps]
        line = " ".join(f'<b style="display:inline-block;margin-right:1.4em">{markup.text(x)}</b>' for x in figures)
        verdicts = [f"✗ {check.message}" for check in sheet.failures] or [
            "✓ Semua syarat yang diperiksa terpenuhi."
        ] * bool(sheet.checks)
        lines = "".join(f"<div>{markup.text(verdict)}</div>" for verdict in [*verdicts, *sheet.warnings])
        tone = "bad" if sheet.failures else "good" if sheet.checks else "info"
        return markup.box(line + lines + scope_html(sheet.unchecked), tone) + (
            self.more_html(sheet) if self.more_html else ""
        )

    def saved(self) -> list[str | Picture | None]:
        """What a reader without a kernel sees."""
        sheet, picture = self.evaluate(self.defaults)
        stated = "; ".join(entry.describe() for entry in self.inputs)
        head = f"<b>{markup.text(self.title)}</b><div>{markup.text(stated)}.</div>"
        hint = markup.run_hint("memunculkan penggesernya")
        return [head + hint, picture, self.summary(sheet)]


class LiveExplorer:
    """An explorer's widgets. They own their values and read no notebook variable."""

    def __init__(self, explorer: Explorer, on_set: Callable[[str, Any], None] = lambda name, value: None) -> None:
        self.explorer, self.values, self.on_set = explorer, explorer.defaults, on_set
        self.sheet: Sheet | None = None
        self._picture = ""
        self._pending: asyncio.TimerHandle | None = None
        self.result, self.steps = Html(css="bk-result"), Html()
        self.folder = Fold([self.steps], label="Langkah hitungan", on_change=self._typeset)
        self.controls = {
            entry.name: entry.control(functools.partial(self.set, entry.name)) for entry in explorer.inputs
        }
        title = Html(f"<b>{markup.text(explorer.title)}</b>")
        controls = list(self.controls.values())
        more = [Fold([row(*controls[_IN_SIGHT:])], label="Pengaturan lainnya")] if controls[_IN_SIGHT:] else []
        self.widget = Box(
            [title, Box([row(*controls[:_IN_SIGHT]), *more, self.result], css="bk-explorer"), self.folder]
        )
        self._redraw()

    def set(self, name: str, value: Any) -> None:
        self.values[name] = value
        self._redraw()
        self.on_set(name, value)

    def _redraw(self) -> None:
        try:
            for value in self.values.values():
                if isinstance(value, InputError):
                    raise value.with_traceback(None)
            self.sheet, picture = self.explorer.evaluate(self.values)
        except InputError as error:
            self.sheet = None
            warning = f'<div class="bk-verdict">{markup.box(markup.text(error), "warn")}</div>'
            self.result.value = f'{warning}<div class="bk-view"><div style="opacity:0.25">{self._picture}</div></div>'
        else:
            self._picture, summary = picture.html(), self.explorer.summary(self.sheet)
            self.result.value = f'<div class="bk-view">{self._picture}</div><div class="bk-verdict">{summary}</div>'
        if self._pending:
            self._pending.cancel()
        try:
            self._pending = asyncio.get_running_loop().call_later(REST, self._typeset)
        except RuntimeError:  # no kernel
            self._typeset()

    def _typeset(self) -> None:
        self.steps.value = self.sheet._repr_html_() if self.sheet and self.folder.value else ""
