"""A worked example a few lines at a time, and the labels of its picture that each stage is about."""

import math
import re
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from ..working.entries import Check, Entry, Heading, Step
from ..working.errors import InputError
from ..working.numbers import THIN_SPACE, parse_number
from ..working.render import entry_html, givens_html, split_givens
from ..working.sheet import Sheet
from ..working.symbols import parse_symbol, plain_symbol

_MOST = 5  # entries in a stage, which then fits a laptop's screen
_FIGURE = re.compile(rf"(?:([^\s=]+)(?: = |\n))?(?<![\d,D])(−?\d[\d{THIN_SPACE}]*(?:,\d+)?)(?![\dD])")
_BARS = re.compile(r"\d+D\d+")


@dataclass(frozen=True)
class Stage:
    title: str
    html: str
    entries: Sequence[Entry] = ()
    subjects: Container[str] = ()  # the subscripts in the whole sheet, such as "kaso"

    def results(self, labels: Iterable[str], marks: Mapping[str, Sequence[str]]) -> set[str]:
        """The labels that state what this stage works out, and those that `marks` ties to its keys."""
        steps = [entry for entry in self.entries if isinstance(entry, Step)]
        keys = [entry.key for entry in self.entries if isinstance(entry, Step | Check)]
        tied = [
            x
            for names, to in marks.items()
            for name in names.split()
            if any(fnmatchcase(key, name) for key in keys)
            for x in to
        ]
        tied += [f"{notation}*" for step in steps for notation in _BARS.findall(step.why)]
        figures = [(step.symbol, step.value) for step in steps]
        return {
            x for x in labels if any(fnmatchcase(x, pattern) for pattern in tied) or _states(x, figures, self.subjects)
        }

    def inputs(self, labels: Iterable[str]) -> set[str]:
        """The labels that state a figure which this stage uses."""
        steps = [entry.expr for entry in self.entries if isinstance(entry, Step)]
        sides = [side for entry in self.entries if isinstance(entry, Check) for side in (entry.left, entry.right)]
        used = [(x.tag, x.value) for expr in (*steps, *sides) for x in expr.symbols()]
        return {label for label in labels if _states(label, used, self.subjects)}


def stages(sheet: Sheet) -> list[Stage]:
    """The givens, then the working under its headings. Every entry is in exactly one."""
    givens, working = split_givens(sheet.entries)
    sections: list[tuple[str, list[Entry]]] = []
    for entry, following in zip(working, [*working[1:], None], strict=True):
        if isinstance(entry, Heading) and not isinstance(following, Heading | None):
            sections.append((entry.text, []))
        elif sections:
            sections[-1][1].append(entry)
        else:
            sections.append(("Hitungan", [entry]))
    subjects = {parse_symbol(step.symbol).subscript for step in sheet.steps.values()}
    found = [Stage("Data soal", givens_html(givens), givens)] * bool(givens)
    for title, entries in sections:
        count = math.ceil(len(entries) / _MOST)
        for i in range(count):
            part = entries[len(entries) * i // count : len(entries) * (i + 1) // count]
            found.append(
                Stage(title + f" ({i + 1}/{count})" * (count > 1), "\n".join(map(entry_html, part)), part, subjects)
            )
    return found


def _states(label: str, figures: Sequence[tuple[str, float]], subjects: Container[str]) -> bool:
    """A label states a figure by its symbol, by its symbol with its value, or by a value that is no axis's tick.

    A value alone does not count in a label that opens with another of the sheet's `subjects`.
    """
    named = [(plain_symbol(symbol), value) for symbol, value in figures]
    if any(label == symbol.partition(",")[0] for symbol, _ in named):
        return True
    for name, digits in _FIGURE.findall(label):
        try:
            number = parse_number(digits.strip())
        except InputError:
            continue
        for symbol, value in named:
            if name == symbol and math.isclose(number, value, rel_tol=0.01):
                return True
            another = label.split()[0] in subjects and label.split()[0] not in symbol
            if (
                not (name or another)
                and digits != label
                and abs(value) >= 20
                and math.isclose(number, value, rel_tol=0.001)
            ):
                return True
    return False
