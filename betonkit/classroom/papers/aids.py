"""What a question needs beside it on paper, where no lesson is at hand: formulas, constants, tables and charts.

The formulas are those of its solution. Where a question asks which case holds, they are gathered over several sets of
numbers, so that they do not tell.

A question's own `aids` add to that. Each is a step's key, a table's id, a sentence that ends in a full stop, or a
function that makes a table or chart.
"""

import functools
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.examples.catalogues import TABLES
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.own_numbers import opening_givens
from betonkit.engine.quiz.question import Problem, Question
from betonkit.engine.working.entries import Check, Step
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.table import Table

from .formula_units import Formulas, with_units
from .trace import Trace

_SAMPLES = 10
_IS_A_CASE = re.compile("(?i)balok|kondisi|di (dalam|luar) inti")  # an option that picks a formula, unlike "aman"
_CONDITION = re.compile("(?i)(bila|(tidak )?lebih dari) [^:]*(?=:)")  # opens a step's words, as in "Bila Vs ≤ Vc: ..."
_SIGNS = {"floor": "⌊ ⌋: bulatkan ke bawah.", "ceil": "⌈ ⌉: bulatkan ke atas.", "arctan": "Sudut dalam derajat."}


@dataclass
class Aids:
    """What is printed with a question."""

    formulas: Formulas = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    constants: list[Step] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    figures: list[Table | Picture] = field(default_factory=list)
    in_turn: set[str] = field(default_factory=set)  # symbols whose formulas are all used, one after another


def declared(id: str, given: Mapping[str, Any]) -> Question:
    """Return one of the workbook's questions, under the edition of these givens."""
    question = QUESTIONS[id]
    return question.by_edition(given["code"]) if given.get("code") in question.codes else question


def samples(question: Question) -> list[Problem]:
    """Pose a workbook question in its edition: with its own numbers, and with a few others if it has any."""
    return _samples(question.id, question.given.get("code", ""))


@functools.cache
def _samples(id: str, code: str) -> list[Problem]:
    question = declared(id, {"code": code})
    problems = [question.pose(opening_givens(QUESTIONS[id], code) if code in question.codes else None)]
    if question.vary:
        problems += [question.variant("contoh", n) for n in range(_SAMPLES)]
    return problems


def aids(problem: Problem) -> Aids:
    """Gather what a student needs to answer this problem on paper."""
    question = problem.question
    if not question.given:
        return Aids()
    if question.from_memory:
        return Aids(notes=[aid for aid in question.aids if isinstance(aid, str)])
    own = Trace(problem)
    traces = [own, *_sample_traces(question.id, problem.given.get("code", ""))]
    case_varies = any(trace.verdicts != own.verdicts for trace in traces)
    cases = list(reversed(traces)) if case_varies else [own]  # her own comes last, so its steps are the ones kept
    checks = {check.key: check for trace in cases for check in trace.checks}
    found = Aids(_formulas(cases), list(checks.values()))
    for symbol, formulas in found.formulas.items():
        used = [TEXT.formula(step.expr) for step in own.formulas if step.symbol == symbol]
        if all(not case and TEXT.formula(step.expr) in used for step, case in formulas):
            found.in_turn.add(symbol)

    for symbol, leaf in own.leaves.items():
        everywhere = [trace.leaves[symbol] for trace in traces if symbol in trace.leaves]
        never_changes = len(everywhere) == len(traces) and len({step.value for step in everywhere}) == 1
        if leaf.rules or leaf.key in question.aids or never_changes:
            if symbol not in found.formulas and symbol not in own.twofold:
                found.constants.append(leaf)
        elif _explains(leaf) and len({step.why for step in everywhere}) == 1:
            found.notes.append(f"{TEXT.symbol(symbol)}: {leaf.why[0].lower()}{leaf.why[1:].rstrip('.')}.")
    found.notes += _notation(found, own.steps)
    found.formulas, unit_notes = with_units(
        found.formulas, [step for trace in cases for step in trace.steps], problem.text
    )
    found.notes += unit_notes

    for aid in question.aids:
        if callable(aid):
            found.figures.append(aid(problem))
        elif aid.endswith("."):
            found.notes.append(aid)
        elif "-" in aid:  # a table's id; a step's key has no dash
            found.figures.append(TABLES[aid].build())
    found.notes += own.hints
    return found


@functools.cache
def _sample_traces(id: str, code: str) -> list[Trace]:
    return [Trace(problem) for problem in _samples(id, code)]


def _formulas(cases: Sequence[Trace]) -> Formulas:
    """Gather the different formulas of each symbol, in the order of the longest solution."""
    longest_first = sorted(cases, key=lambda trace: -len(trace.formulas))
    order = [step.symbol for trace in longest_first for step in trace.formulas]
    steps = {shape: step for trace in cases for shape, step in trace.shapes.items()}
    formulas: Formulas = {}
    for shape in sorted(steps, key=lambda shape: (order.index(shape[0]), _rank(shape, cases))):
        step = steps[shape]
        formulas.setdefault(step.symbol, []).append((step, _case_of(shape, cases) or _condition(step)))
    return formulas


def _rank(shape: tuple[str, str], cases: Sequence[Trace]) -> tuple[int, str]:
    """Order one symbol's formulas: as they are worked where there is one case, else in a way that favours no case."""
    return (list(cases[0].shapes).index(shape) if len(cases) == 1 else 0), shape[1]


def _condition(step: Step) -> str:
    """Return the condition that opens a step's words, such as "lebih dari 150 mm". Empty if they have none."""
    match = _CONDITION.match(step.why)
    return match[0][0].lower() + match[0][1:] if match else ""


def _case_of(shape: tuple[str, str], cases: Sequence[Trace]) -> str:
    """Name the one case in which a formula is used, such as "balok T murni". Empty if there is no such one."""
    verdicts = {trace.verdicts for trace in cases if shape in trace.shapes}
    if len(cases) == 1 or len(verdicts) > 1:
        return ""
    options = verdicts.pop()
    return options[0] if len(options) == 1 and _IS_A_CASE.match(options[0]) else ""


def _notation(found: Aids, steps: Sequence[Step]) -> list[str]:
    """Explain the signs in the formulas, and the n and D of a bar mark, which no solution records as steps."""
    printed = [step for formulas in found.formulas.values() for step, _ in formulas]
    unrecorded = {step.symbol for step in steps if not step.key} - {step.symbol for step in found.constants}
    notes = []
    for step in printed:
        used = {symbol.tag for symbol in step.expr.symbols()}
        if used == {"n", "D"} and used & unrecorded:
            of_stirrups = step.symbol == "Av"
            notes.append(
                "n, D: jumlah kaki dan diameternya." if of_stirrups else "Tulangan nD: n batang berdiameter D mm."
            )
        elif "D" in used & unrecorded:
            notes.append("D: diameter batang.")
    operations = {node.op for step in printed for node in step.expr.walk()}
    notes += [note for operation, note in _SIGNS.items() if operation in operations]
    return list(dict.fromkeys(notes))


def _explains(step: Step) -> bool:
    """Tell whether a step has words that say more than its symbol does."""
    return bool(step.why) and not step.why.lower().startswith(step.symbol.strip('"') + " ")
