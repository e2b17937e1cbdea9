"""A book's worked example. The book is data and can be wrong; only the calculation is trusted."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from ..drawing.illustrations import picture_of
from ..drawing.phone import drawn_for
from ..drawing.picture import Picture, compact
from ..working import markup
from ..working.entries import Entry, Heading
from ..working.numbers import fill, fmt
from ..working.render import verdict_html
from ..working.sheet import Sheet
from ..working.symbols import plain_symbol
from ..working.table import Table
from .erratum import Erratum
from .stages import Stage, stages

# The largest relative gaps between a printed figure and ours that need no recorded reason
_SAME = 0.0005
_ROUNDING = 0.01


class _Figure(NamedTuple):
    """One of our results, in the book's unit."""

    symbol: str
    value: float
    unit: str


@dataclass(frozen=True, repr=False, kw_only=True)
class Example:
    """Givens and printed figures from the book, with the calculation that reproduces them."""

    id: str
    book: str
    place: str
    title: str
    problem: str  # takes `{name}` from `given`
    code: str
    given: Mapping[str, Any]
    solve: Callable[..., Sheet]
    printed: Mapping[str, float] = field(default_factory=dict)
    steps: Mapping[str, Any] = field(default_factory=dict)  # key -> the sheet's key, or [that key, factor, unit]
    main: list[str] = field(default_factory=list)  # the figures that matter, shown first
    gaps: Mapping[str, str] = field(default_factory=dict)  # why a printed figure differs, beyond rounding
    answer: str = ""  # where no book prints one; takes `{key}` from the sheet and from what is attached to it
    remark: str = ""  # why the member fails a check, where no erratum says so; takes `{key}` from the sheet
    highlights: Mapping[str, list[str]] = field(default_factory=dict)  # patterns of keys -> of the picture's labels
    rows: Mapping[str, list[int]] = field(default_factory=dict)  # patterns of headings -> rows for a phone, from 1
    omit: list[str] = field(default_factory=list)  # patterns of keys and headings that only repeat an earlier method
    book_only: list[str] = field(default_factory=list)  # patterns of headings that only retrace the book's figures
    errata: list[Erratum] = field(default_factory=list)

    @property
    def inputs(self) -> dict[str, Any]:
        """The arguments of `solve`."""
        inputs = dict(self.given)
        if self.code:
            inputs["code"] = self.code
        return inputs

    @cached_property
    def sheet(self) -> Sheet:
        """The working, without the lines that `omit` names. A failure is never left out."""
        sheet = self.solve(**self.inputs)
        failures = sheet.failures
        sheet.entries = [entry for entry in sheet.entries if entry in failures or not self._omitted(entry)]
        return sheet

    @property
    def statement(self) -> str:
        """The problem, with its numbers."""
        return fill(self.problem, self.given)

    @property
    def computed(self) -> dict[str, float]:
        """Every figure of the sheet, and those that the book names otherwise, in the book's units."""
        return {key: self._figure(key).value for key in (*self.sheet, *self.steps)}

    @cached_property
    def stages(self) -> list[Stage]:
        """The working in short stages. The last has the answer, the verdict, and how the book differs."""
        with drawn_for(phone=True):
            picture = self.picture()
        found = stages(self.sheet, max(panel.size[1] for panel in picture.panels) if picture else 0)
        headings = self._headings_to_put_aside(found)
        aside = [stage for stage in found if stage.heading in headings]
        found = [stage for stage in found if stage.heading not in headings]
        if ending := self._ending_html(aside):
            found.append(Stage("Kesimpulan dan ralat" if self._dangers else "Kesimpulan", ending))
        return found

    def picture(self) -> Picture | None:
        """Draw the example's picture, if it has one."""
        return compact(lambda: picture_of(self.sheet), by_row=True) if self.sheet.figure else None

    def comparison(self, everything: bool = False) -> Table:
        """Set the book's main figures, or `everything`, beside ours, with the reason for each gap."""
        keys = self.main
        if everything or not self.main:
            keys = list(dict.fromkeys([*self.printed, *self.main]))
        rows = []
        for key in keys:
            symbol, value, unit = self._figure(key)
            printed = fmt(self.printed[key], unit, extra=2) if key in self.printed else "–"
            rows.append([symbol, printed, fmt(value, unit), self.gap(key)])
        return Table("", ["Besaran", "Di buku", "Hasil hitung", "Keterangan"], rows)

    def gap(self, key: str) -> str:
        """Say why the printed figure differs from ours. Empty if `gaps` does not say and rounding cannot."""
        if key in self.gaps:
            return self.gaps[key]
        if key not in self.printed:
            return "tidak dihitung di buku"
        printed, value = self.printed[key], self._figure(key).value
        decimals_printed = len(f"{printed:.10f}".rstrip("0").partition(".")[2])
        if abs(value - printed) <= _SAME * abs(value):
            return "sama"
        if round(value, decimals_printed) == printed or abs(value - printed) <= _ROUNDING * abs(value):
            return "beda pembulatan"
        return ""

    def problem_html(self) -> str:
        """Write the problem and its source, with a warning if the book's own answer is unsafe."""
        origin = self.place[0].upper() + self.place[1:]
        if self.book:
            origin = f"Diolah dari {self.book}, {self.place}"
        html = f"<b>{markup.text(self.title)}</b>{markup.paragraphs(self.statement)}"
        html += markup.small(f"{origin}. {self.sheet.standard}".strip())
        if self._dangers:
            html += "<div><b>Awas: ada ralat yang menyangkut keamanan. Bacalah sampai tahap terakhir.</b></div>"
        return markup.box(html)

    def solution_html(self) -> str:
        """Write the working, with a fold for each heading."""
        folds = []
        for number, (heading, under) in enumerate(groupby(self.stages, lambda stage: stage.heading), 1):
            folds.append(markup.folded(f"{number}. {heading}", "\n".join(stage.html for stage in under)))
        return "\n".join(folds)

    def __repr__(self) -> str:
        parts = [self.title, self.statement, repr(self.sheet), self._filled(self.answer), self._remark()]
        if self.printed:
            parts.append(repr(self.comparison()))
        parts += [repr(erratum) for erratum in self.errata]
        return "\n\n".join(part for part in parts if part)

    def _repr_html_(self) -> str:
        return self.problem_html() + self.solution_html()

    @property
    def _dangers(self) -> list[Erratum]:
        return [erratum for erratum in self.errata if erratum.bears_on_safety]

    def _ending_html(self, aside: list[Stage]) -> str:
        parts = []
        if answer := self._filled(self.answer) or self._main_results():
            parts.append(markup.box(f"<b>Jawaban.</b> {markup.text(answer)}"))
        parts.append(verdict_html(self.sheet.entries, self.sheet.unchecked))
        if self.remark:
            parts.append(markup.box(markup.text(self._remark()), "warn"))
        parts += [erratum._repr_html_() for erratum in self._dangers]
        parts.append(self._for_the_books_reader(aside))
        return "\n".join(part for part in parts if part)

    def _main_results(self) -> str:
        """State the main figures. Those of a member that fails are no answer."""
        figures = [self._figure(key) for key in self.main if self.sheet.ok]
        return "; ".join(f"{symbol} = {fmt(value, unit)}" for symbol, value, unit in figures)

    def _headings_to_put_aside(self, stages: list[Stage]) -> set[str]:
        """Return the headings that `book_only` names, except one with a failure under it."""
        named = [stage for stage in stages if any(fnmatchcase(stage.heading, pattern) for pattern in self.book_only)]
        failures = self.sheet.failures
        failing = {stage.heading for stage in named if any(entry in failures for entry in stage.entries)}
        return {stage.heading for stage in named} - failing

    def _for_the_books_reader(self, aside: list[Stage]) -> str:
        """Write the book's figures beside ours, how it got them, and its other errors, behind one line."""
        parts = [self.comparison()._repr_html_()] if self.printed else []
        for heading, under in groupby(aside, lambda stage: stage.heading):
            parts.append(markup.folded(heading, "\n".join(stage.html for stage in under)))
        if self.main and set(self.printed) - set(self.main):
            parts.append(markup.folded("Lihat semua angka buku", self.comparison(everything=True)._repr_html_()))
        errata = [erratum._repr_html_() for erratum in self.errata if not erratum.bears_on_safety]
        if not parts and not errata:
            return ""
        line = f"Bandingkan dengan buku ({len(errata)} ralat)" if errata else "Bandingkan dengan buku"
        return markup.folded(line, "".join(parts + errata))

    def _omitted(self, entry: Entry) -> bool:
        name = entry.text if isinstance(entry, Heading) else getattr(entry, "key", "")
        return any(fnmatchcase(name, pattern) for pattern in self.omit)

    def _filled(self, sentence: str) -> str:
        return fill(sentence, self.sheet.attached | dict(self.sheet))

    def _remark(self) -> str:
        return f"Catatan: {self._filled(self.remark)}" if self.remark else ""

    def _figure(self, key: str) -> _Figure:
        """Return our figure for one of the book's keys, which `steps` may map to another key and unit."""
        ours = self.steps.get(key, key)
        if isinstance(ours, str):
            source, factor, unit = ours, 1, None
        else:
            source, factor, unit = ours
        value = self.sheet[source] * factor
        step = self.sheet.steps[source]
        return _Figure(plain_symbol(step.symbol), value, step.unit if unit is None else unit)
