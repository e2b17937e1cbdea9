"""What a question needs beside it on paper, where no lesson is at hand: formulas, constants, tables and charts.

The formulas are those of its solution. Where a question asks which case holds, they are gathered over several sets of
numbers, so that they do not tell.
"""

import functools
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.examples.catalogues import TABLES
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric
from betonkit.engine.quiz.question import Problem
from betonkit.engine.working.entries import Check, Step
from betonkit.engine.working.expr import Expr
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.sheet import Sheet
from betonkit.engine.working.table import Table

_IS_A_CASE = re.compile("(?i)balok|kondisi|di (dalam|luar) inti")  # an option that picks a formula, unlike "aman"


@dataclass
class Aids:
    formulas: dict[str, list[tuple[Step, str]]] = field(default_factory=dict)  # each symbol's, with when each holds
    checks: list[Check] = field(default_factory=list)
    constants: list[Step] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    figures: list[Table | Picture] = field(default_factory=list)


@functools.cache
def samples(id: str) -> list[Problem]:
    """One of the workbook's questions with its own numbers and a few others."""
    question = QUESTIONS[id]
    return [question.pose(), *[question.variant("contoh", n) for n in range(10 * bool(question.vary))]]


@functools.cache
def _sample_traces(id: str) -> list["_Trace"]:
    return list(map(_Trace, samples(id)))


def aids(problem: Problem) -> Aids:
    question, found = problem.question, Aids()
    if not question.given:
        return found
    own = _Trace(problem)
    traces = [own, *_sample_traces(question.id)]
    cases = traces[::-1] if any(x.verdicts != own.verdicts for x in traces) else [own]
    order = [x.symbol for trace in sorted(cases, key=lambda x: -len(x.formulas)) for x in trace.formulas]
    shapes = {shape: step for trace in cases for shape, step in trace.shapes.items()}
    for shape, step in sorted(shapes.items(), key=lambda item: (order.index(item[0][0]), item[0][1])):
        verdicts = {trace.verdicts for trace in cases if shape in trace.shapes}
        case = "; ".join(verdicts.pop()) if len(verdicts) == 1 and len(cases) > 1 and len(own.verdicts) == 1 else ""
        found.formulas.setdefault(step.symbol, []).append((step, case * bool(_IS_A_CASE.match(case))))
    found.checks = list({x.key: x for trace in cases for x in trace.checks}.values())

    for symbol, leaf in own.leaves.items():
        others = [trace.leaves[symbol] for trace in traces if symbol in trace.leaves]
        same_value, same_words = (len(set(x)) == 1 for x in zip(*[(y.value, y.why) for y in others], strict=True))
        if leaf.rules or leaf.key in question.aids or (same_value and len(others) == len(traces)):
            found.constants += [leaf] * (symbol not in found.formulas and symbol not in own.twofold)
        elif leaf.why and same_words and not leaf.why.lower().startswith(symbol.strip('"') + " "):
            found.notes.append(f"{TEXT.symbol(symbol)}: {leaf.why[0].lower()}{leaf.why[1:].rstrip('.')}.")
    found.notes += own.hints
    for aid in question.aids:
        if callable(aid):
            found.figures.append(aid(problem))
        elif "-" in aid:
            found.figures.append(TABLES[aid].build())
    return found


def _shape(expr: Expr) -> str:
    return re.sub("[0-9][0-9,]*", "0", TEXT.formula(expr))


class _Trace:
    """The steps that one problem's answers rest on. `leaves` have no formula, and are not named in its text."""

    def __init__(self, problem: Problem) -> None:
        sheet, parts = problem.sheet, problem.question.markable
        steps = [x for x in (*sheet.entries, *sheet.steps.values()) if isinstance(x, Step)]
        known = {(x.symbol, x.value): x for x in reversed(steps)}
        read = _Spy(sheet)
        choices = [part for part in parts if isinstance(part, Choice) and callable(part.right)]
        self.verdicts = tuple(x.options[LETTERS.index(x.answer(read))][0] for x in choices)  # type: ignore[arg-type]
        self.checks = [sheet.checks[key] for key in dict.fromkeys(read.checks.asked)]
        keys = [*[x.key for x in parts], *read.asked, *[x for x in problem.question.aids if isinstance(x, str)]]
        roots = [sheet.steps[key] for key in dict.fromkeys(keys) if key in sheet.steps]
        # A step that only repeats its own symbol stands for the one that worked it out.
        needed = [known[x.symbol, x.value] if x.expr.tag == x.symbol else x for x in roots]
        needed += [
            self._step(known, x) for check in self.checks for side in (check.left, check.right) for x in side.symbols()
        ]
        seen = {(x.symbol, x.value): x for x in needed}
        for step in needed:
            for node in step.expr.symbols():
                if (node.tag, node.value) not in seen:
                    needed.append(seen.setdefault((node.tag, node.value), self._step(known, node)))
        places = {id(step): i for i, step in reversed(list(enumerate(steps)))}
        ordered = sorted(seen.values(), key=lambda step: places.get(id(step), 0))
        self.formulas = [x for x in ordered if any(node.tag != x.symbol for node in x.expr.symbols())]
        self.shapes = {(x.symbol, _shape(x.expr)): x for x in self.formulas}
        self.twofold = {symbol for symbol, count in Counter(symbol for symbol, _ in seen).items() if count > 1}
        secret = {*[x.key for x in parts], *[key for key in read.asked if key in sheet and not sheet.steps[key].given]}
        bare = [x for x in ordered if not x.expr.symbols() and x.key not in secret]
        self.leaves = {x.symbol: x for x in bare if x.rules or not _is_told(x, f" {problem.text} ", problem.given)}
        unworked = [x for x in parts if isinstance(x, Numeric) and not sheet.steps[x.key].expr.symbols()]
        self.hints = [f"{x.label.rstrip('.?')}: {x.hint}" for x in parts if x.hint and x in (*unworked, *choices)]

    @staticmethod
    def _step(known: dict[tuple[str, float], Step], node: Expr) -> Step:
        return known.get((node.tag, node.value)) or Step(
            "", node.tag, Expr("number", (), node.value), node.value, "", ""
        )


def _is_told(step: Step, text: str, given: Any) -> bool:
    """By its symbol in the text; or, having no words of its own, by its value."""
    return f" {TEXT.symbol(step.symbol)} = " in text or (not step.why and step.value in list(given.values()))


class _Spy:
    """Stands in for a sheet or its checks, and notes the keys that a choice's verdict reads."""

    def __init__(self, real: Any) -> None:
        self.real, self.asked = real, list[str]()
        if isinstance(real, Sheet):
            self.checks = _Spy(real.checks)

    def __getitem__(self, key: str) -> Any:
        self.asked.append(key)
        return self.real[key]

    def __contains__(self, key: str) -> bool:
        return key in self.real

    def __getattr__(self, name: str) -> Any:
        return getattr(self.real, name)
