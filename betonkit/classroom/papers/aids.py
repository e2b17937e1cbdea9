"""What a question needs beside it on paper, where no lesson is at hand: formulas, constants, tables and charts.

The formulas are those of its solution. Where a question asks which case holds, they are gathered over several sets of
numbers, so that they do not tell.
"""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.examples.catalogues import TABLES
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.question import Problem
from betonkit.engine.working.entries import Check, Step
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.table import Table

from .trace import Trace

Formulas = dict[str, list[tuple[Step, str]]]  # each symbol's, with the case in which each holds
_SAMPLES = 10
_IS_A_CASE = re.compile("(?i)balok|kondisi|di (dalam|luar) inti")  # an option that picks a formula, unlike "aman"


@dataclass
class Aids:
    """What is printed with a question."""

    formulas: Formulas = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    constants: list[Step] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    figures: list[Table | Picture] = field(default_factory=list)


@functools.cache
def samples(id: str) -> list[Problem]:
    """Pose one of the workbook's questions with its own numbers, and with a few others if it has any."""
    question = QUESTIONS[id]
    problems = [question.pose()]
    if question.vary:
        problems += [question.variant("contoh", n) for n in range(_SAMPLES)]
    return problems


def aids(problem: Problem) -> Aids:
    """Gather what a student needs to answer this problem on paper."""
    question = problem.question
    if not question.given:
        return Aids()
    own = Trace(problem)
    traces = [own, *_sample_traces(question.id)]
    case_varies = any(trace.verdicts != own.verdicts for trace in traces)
    cases = list(reversed(traces)) if case_varies else [own]  # her own comes last, so its steps are the ones kept
    checks = {check.key: check for trace in cases for check in trace.checks}
    found = Aids(_formulas(cases), list(checks.values()))

    for symbol, leaf in own.leaves.items():
        everywhere = [trace.leaves[symbol] for trace in traces if symbol in trace.leaves]
        never_changes = len(everywhere) == len(traces) and len({step.value for step in everywhere}) == 1
        if leaf.rules or leaf.key in question.aids or never_changes:
            if symbol not in found.formulas and symbol not in own.twofold:
                found.constants.append(leaf)
        elif _explains(leaf) and len({step.why for step in everywhere}) == 1:
            found.notes.append(f"{TEXT.symbol(symbol)}: {leaf.why[0].lower()}{leaf.why[1:].rstrip('.')}.")
    found.notes += own.hints

    for aid in question.aids:
        if callable(aid):
            found.figures.append(aid(problem))
        elif "-" in aid:  # a table's id; a step's key has no dash
            found.figures.append(TABLES[aid].build())
    return found


@functools.cache
def _sample_traces(id: str) -> list[Trace]:
    return [Trace(problem) for problem in samples(id)]


def _formulas(cases: Sequence[Trace]) -> Formulas:
    """Gather the different formulas of each symbol, in the order of the longest solution."""
    longest_first = sorted(cases, key=lambda trace: -len(trace.formulas))
    order = [step.symbol for trace in longest_first for step in trace.formulas]
    steps = {shape: step for trace in cases for shape, step in trace.shapes.items()}
    formulas: Formulas = {}
    for symbol, formula in sorted(steps, key=lambda shape: (order.index(shape[0]), shape[1])):
        formulas.setdefault(symbol, []).append((steps[symbol, formula], _case_of((symbol, formula), cases)))
    return formulas


def _case_of(shape: tuple[str, str], cases: Sequence[Trace]) -> str:
    """Name the one case in which a formula is used, such as "balok T murni". Empty if there is no such one."""
    verdicts = {trace.verdicts for trace in cases if shape in trace.shapes}
    if len(cases) == 1 or len(verdicts) > 1:
        return ""
    options = verdicts.pop()
    return options[0] if len(options) == 1 and _IS_A_CASE.match(options[0]) else ""


def _explains(step: Step) -> bool:
    """Tell whether a step has words that say more than its symbol does."""
    return bool(step.why) and not step.why.lower().startswith(step.symbol.strip('"') + " ")
