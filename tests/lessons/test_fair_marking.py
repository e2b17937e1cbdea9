"""Every question marks as a fair teacher would: with its own numbers, and with a class's."""

import functools
import math
import re
from collections import Counter

import pytest

from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import Choice, Numeric
from betonkit.engine.widgets.help import ANSWER, FORMULA, NUMBERS, rungs
from betonkit.engine.working.entries import Step
from betonkit.engine.working.expr import OPERATIONS
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.printing import MATHML

# Steps whose answer the question's later steps take for granted, so that fresh numbers cannot change it
SETTLED = {
    "kb1-tugas-2": "behaviour",
    "kb2-tugas-3": "kind",
    "kb2-tes-3": "extent",
    "pendek-soal-4": "condition",
    "langsing-soal-1": "kind",
    "balokt-soal-3": "path",
}
# Where a figure that is printed as a bare number moves too, so that `by_hand` goes astray
BARE = {
    ("langsing-soal-3", "Rr"): ["Ast_req"],  # where the reading line meets the polygons
    ("fondasi-soal-5", "B"): ["DL_M_top", "As_top"],  # the area of the base
    ("balokt-soal-2", "d"): ["Mr"],  # the count of top bars
    ("balokt-soal-3", "d"): ["Mr"],
}
# A step that is found by search has no formula for `by_hand`, so it is answered with its key
SEARCHED = {"fondasi-soal-3": "side_req"}


def numbers(question):
    return [part for part in question.parts if isinstance(part, Numeric)]


def each(questions):
    return pytest.mark.parametrize("question", list(questions), ids=lambda question: question.id)


@functools.cache
def of_a_class(id):
    return [QUESTIONS[id].variant("XI-1", student) for student in range(36)]


def by_hand(sheet, key, value):
    """Each step's value when a learner follows the printed formulas on from a wrong one. No solver is run."""
    first = sheet.steps[key]
    known = {(first.symbol, first.value): value}

    def worked(node):
        if node.op == "symbol":
            return known.get((node.tag, node.value), node.value)
        return OPERATIONS[node.op](*map(worked, node.args)) if node.args else node.value

    for step in sheet.entries:
        if isinstance(step, Step):
            known.setdefault((step.symbol, step.value), float(worked(step.expr)))
    return {name: known.get((step.symbol, step.value), step.value) for name, step in sheet.steps.items()}


@each(question for question in QUESTIONS if len(numbers(question)) > 1)
def test_an_error_costs_once(question):
    """Of an error each way, one may cross into another formula, which `by_hand` does not follow."""
    for problem in (question.pose(), *of_a_class(question.id)[:2]):
        sheet, parts = problem.sheet, numbers(question)
        for i, wrong in enumerate(parts[:-1]):
            if not sheet[wrong.key]:
                continue
            lost = []
            searched = [part for part in parts[i + 1 :] if part.key == SEARCHED.get(question.id)]
            for sign in (1, -1):
                error = sign * max(0.04, 2 * wrong.tolerance) * abs(sheet[wrong.key])
                value = sheet[wrong.key] + (error if wrong.tolerance else sign * math.ceil(abs(error)))
                theirs = by_hand(sheet, wrong.key, value)
                later = [part for part in parts[i + 1 :] if not math.isclose(theirs[part.key], sheet[part.key])]
                later = [part for part in later if part.key not in BARE.get((question.id, wrong.key), ())]
                marks = problem.mark({part.key: f"{theirs[part.key]:.7e}" for part in (wrong, *later, *searched)})
                assert not marks[wrong.key].score
                lost.append([part.key for part in later if not marks[part.key].score])
            assert not all(lost), (wrong.key, lost, problem.given)


@each(question for question in QUESTIONS if numbers(question))
def test_nonsense_earns_nothing_and_the_key_with_its_unit_everything(question):
    problem, parts = of_a_class(question.id)[0], numbers(question)
    for text in ("0", "-1e9", "1e30"):
        marks = problem.mark({part.key: text for part in parts})
        assert not any(marks[part.key].score for part in parts if problem.sheet[part.key])
    marks = problem.mark({part.key: f"{part.answer(problem.sheet)} {part.unit(problem.sheet)}" for part in parts})
    assert all(marks[part.key].correct for part in parts)


@each(question for question in QUESTIONS if question.vary)
def test_no_usual_mistake_passes_in_a_class(question):
    for problem in of_a_class(question.id):
        for part in numbers(question):
            for value, _ in part.mistaken(problem.sheet):
                assert not part.mark(fmt(value, extra=1), problem.sheet).correct, (part.key, problem.given)


@each(question for question in QUESTIONS if question.vary)
def test_no_step_has_one_answer_for_most_of_a_class(question):
    problems = of_a_class(question.id)
    for part in question.parts:
        if isinstance(part, Numeric | Choice) and part.key != SETTLED.get(question.id):
            answers = Counter(part.answer(problem.sheet) for problem in problems)
            passing = max(sum(part.mark(text, problem.sheet).correct for problem in problems) for text in answers)
            assert passing <= 30, (part.key, answers.most_common(2))


@each(question for question in QUESTIONS if numbers(question))
def test_help_short_of_the_last_rung_gives_no_key_away(question):
    """But for a key that the question itself prints, or too short to tell from a constant."""
    problem, parts = of_a_class(question.id)[0], numbers(question)
    printed = {MATHML.quantity(step.value, "") for step in problem.sheet.steps.values() if step.given}
    keys = {MATHML.quantity(problem.sheet[part.key], "") for part in parts} - printed
    for part in parts:
        offered = rungs(part, problem.sheet, parts, parts)
        shown = re.findall(r"[0-9]+(?:\{,\}[0-9]+)?", offered[FORMULA] + offered.get(NUMBERS, ""))
        assert [key for key in keys if len(key) > 6 and key in shown] == [], part.key
        assert part.answer(problem.sheet) in offered[ANSWER]


@pytest.mark.parametrize(
    ("id", "wrong", "later"),
    [
        ("kb2-latihan-sengkang", "Vu_crit", "Vs_req"),  # no stirrups can be laid out for too small a shear
        ("langsing-soal-6", "DL_delta", "DL_Mc"),  # renamed on its way into the sheet
        ("gempa-soal-2", "F_roof", "S_second"),  # repeats another step
        ("kekang-tugas-spiral", "fcc", "ecc"),
    ],
)
def test_an_error_is_followed_wherever_the_solution_takes_it(id, wrong, later):
    problem = QUESTIONS[id].pose()
    value = 0.9 * problem.sheet[wrong]
    expected = {
        "Vs_req": lambda s: value / 0.6 - s["Vc"],
        "DL_Mc": lambda s: value * s["DL_Mu_top"],
        "S_second": lambda s: s["S_second"] - s["F_roof"] + value,
        "ecc": lambda s: 0.002 * (1 + 5 * (value / s["fc"] - 1)),
    }[later](problem.sheet)
    assert problem.mark({wrong: f"{value:.5e}", later: f"{expected:.5e}"})[later].carried


def test_a_unit_weight_of_25_for_24_is_named():
    problem = QUESTIONS["balokt-soal-4"].pose()
    heavier = problem.question.pose(problem.given | {"gamma_c": 25, "qL": 15}).sheet["Mu"]
    assert "25 kN/m³" in problem.mark({"Mu": f"{heavier:.5e}"})["Mu"].diagnosis


def test_a_usual_mistake_is_named_after_an_error_that_was_not_carried_on():
    problem = QUESTIONS["kb1-tugas-1"].pose()
    marks = problem.mark({"NT": fmt(1000 * problem.sheet["NT"]), "phiMn": fmt(problem.sheet["Mn"])})
    assert "faktor reduksi" in marks["phiMn"].diagnosis and not marks["phiMn"].score
