"""Every step of a core question can be worked from what its paper prints."""

import math
import re

import pytest

from betonkit.classroom.papers.aids import aids
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import Choice, Numeric
from betonkit.engine.working.expr import OPERATIONS
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.printing import TEXT

CORE = [question for question in QUESTIONS if question.id.startswith("kb") and question.given]
SEEDS = range(12)
IN_N_AND_MM = {"kN": 1e3, "kNm": 1e6, "kPa": 1e-3, "kN/m³": 1e-6, "m²": 1e6, "m³": 1e9}
# What a student works out from a sentence of the notes, and that sentence's words.
FROM_A_SENTENCE = {
    "x2": ("x2 = ln − x1", lambda given: given["span"] - given["x"]),
    "n_sisi": ("n,sisi: jumlah batang pada satu sisi", lambda given: int(given["bars"].partition("D")[0]) / 4 + 1),
}


class Student:
    """Works a problem from its text and aids, in the units that the notes prescribe."""

    def __init__(self, problem):
        self.problem, self.aids = problem, aids(problem)
        self.notes = " ".join(self.aids.notes)
        self.units = {step.symbol: step.unit for step in problem.sheet.steps.values()}
        figures = re.findall(r"\d+(?:,\d+)?", problem.text.replace(" dua kaki", " 2 kaki"))
        self.figures = [float(figure.replace(",", ".")) for figure in figures]
        self.results = {}

    def value(self, symbol, wanted):
        """Return the paper's value for a symbol. `wanted` only chooses among several that the paper offers."""
        offered = self.stated(symbol) or self.worked(symbol, wanted) or self.described(symbol)
        assert offered, f"nothing on the paper says what {symbol} is"
        nearest = min(offered, key=lambda value: abs(value - wanted))
        assert math.isclose(nearest, wanted, rel_tol=2e-3), f"the paper gives {symbol} = {nearest}, not {wanted}"
        return nearest

    def stated(self, symbol):
        """List the values that stand after "symbol =" in the text or among the constants."""
        written = re.findall(rf" {re.escape(TEXT.symbol(symbol))} = (\d+(?:,\d+)?)", self.problem.text)
        constants = [step.value for step in self.aids.constants if step.symbol == symbol]
        return [float(figure.replace(",", ".")) for figure in written] + constants

    def worked(self, symbol, wanted):
        """List the result of the symbol's printed formula, worked from the paper's values."""
        if (symbol, wanted) not in self.results:
            printed = [step for step, _ in self.aids.formulas.get(symbol, [])]
            written = [TEXT.formula(step.expr) for step in printed]
            steps = [step for step in self.problem.sheet.steps.values() if step.symbol == symbol]
            own = [step for step in steps if TEXT.formula(step.expr) in written]  # with this paper's numbers
            candidates = printed if self.has_own_units(symbol) else own + printed
            matching = [step for step in candidates if step.value == wanted]
            self.results[symbol, wanted] = [self.result(step) for step in matching[:1]]
        return self.results[symbol, wanted]

    def described(self, symbol):
        """List the text's figures for a symbol that a note puts into words, or that is read from a bar mark."""
        if symbol in FROM_A_SENTENCE:
            sentence, work = FROM_A_SENTENCE[symbol]
            return [work(self.problem.given)] if sentence in self.notes else []
        of_bars = symbol in ("n", "D") and ("Tulangan nD" in self.notes or "n, D:" in self.notes)
        if not of_bars and f" {TEXT.symbol(symbol)}: " not in f" {self.notes}":
            return []
        labels = " ".join(part.label for part in self.problem.question.markable)
        bars = [float(size) for size in re.findall(r"D(\d+)", labels)]
        return bars + [figure * scale for figure in self.figures for scale in (1, 1000, 0.01)]  # also in m or per cent

    def has_own_units(self, symbol):
        """Tell whether the notes give this symbol's formula units of its own."""
        exceptions = re.search("Satuan pada rumus (.*?): ", self.notes)
        return bool(exceptions) and TEXT.symbol(symbol) in re.split(", dan | dan |, ", exceptions[1])

    def result(self, step):
        """Work one formula as it is printed, where a change of unit does not show."""
        converts = not self.has_own_units(step.symbol) and re.search("(?i)hitung dalam (N dan )?mm", self.notes)

        def scale(unit):
            if not converts or unit not in IN_N_AND_MM:
                return 1
            assert f"1 {unit} = " in self.notes
            return IN_N_AND_MM[unit]

        def work(expr):
            if expr.op == "symbol":
                return self.value(expr.tag, expr.value) * scale(self.units.get(expr.tag))
            if expr.op == "ten":
                return 1
            return OPERATIONS[expr.op](*map(work, expr.args)) if expr.args else expr.value

        return work(step.expr) / scale(step.unit)


@pytest.mark.parametrize("question", CORE, ids=lambda question: question.id)
def test_the_printed_formulas_and_figures_reach_every_key(question):
    for seed in SEEDS:
        problem = question.variant(seed)
        student = Student(problem)
        for part in question.markable:
            if isinstance(part, Numeric):
                step = problem.sheet.steps[part.key]
                assert not student.stated(step.symbol), f"the paper states {part.key}"
                assert part.mark(fmt(student.value(step.symbol, step.value), extra=1), problem.sheet).correct
        for key in question.aids:
            if key in problem.sheet:
                student.value(problem.sheet.steps[key].symbol, problem.sheet[key])


@pytest.mark.parametrize("question", CORE, ids=lambda question: question.id)
def test_every_paper_of_a_question_has_the_same_formulas_so_none_tells_its_case(question):
    printed = set()
    for seed in SEEDS:
        formulas = aids(question.variant(seed)).formulas
        printed.add(tuple((symbol, TEXT.formula(x.expr), case) for symbol in formulas for x, case in formulas[symbol]))
    assert len(printed) == 1


@pytest.mark.parametrize("question", CORE, ids=lambda question: question.id)
def test_rival_formulas_say_when_they_hold_and_every_choice_says_how_it_is_made(question):
    need = aids(question.variant("kertas"))
    for symbol, formulas in need.formulas.items():
        assert len(formulas) == 1 or symbol in need.in_turn or all(case for _, case in formulas), symbol
    for part in question.markable:
        if isinstance(part, Choice):
            assert any(note.startswith(part.label.rstrip("?")) for note in need.notes), part.key
    assert all(aid.endswith(".") or aid in question.pose().sheet for aid in question.aids)


def _behaviour(s):
    return "b" if s["NT"] * 1000 > 0.85 * s["fc"] * s["b"] * s["hf"] else "a"


def _needs_cross_ties(s):
    return "b" if s["clear"] > 150 or len(s.curve.layout.layers) > 3 else "a"


def _spiral(s):
    if s["Pu"] > s["phiPn_max"]:
        return "c"
    return "b" if s["rho_s"] < s["rho_s_min"] else "a"


@pytest.mark.parametrize(
    ("id", "key", "words", "symbols", "rule"),
    [
        ("kb1-tugas-1", "behaviour", "NT > ND,flens", "NT ND_flange", _behaviour),
        ("kb1-tugas-2", "behaviour", "Mu > Mr,flens", "Mu Mr_flange", lambda s: "ab"[s["a"] > s["hf"]]),
        ("kb2-tugas-3", "kind", "kurang dari 5 d", "", lambda s: "ab"[s["span"] < 5 * s["d"]]),
        ("kb2-tugas-3", "enough", "Vs,min kurang", "Vs_min Vs_req", lambda s: "ab"[s["Vs_min"] < s["Vs_req"]]),
        ("kb2-tes-3", "extent", "di sana", "s_beban", lambda s: "ab"[s["s_req_at_load"] < min(200, s["s_max"])]),
        ("kb3-latihan-spiral", "verdict", "ρs < ρs,min", "rho_s rho_s_min phiPn_max", _spiral),
        ("kb3-tugas-2", "cross_ties", "lebih dari 150 mm", "ds s_clear", _needs_cross_ties),
    ],
)
def test_the_printed_rule_of_a_choice_gives_its_key(id, key, words, symbols, rule):
    question = QUESTIONS[id]
    part = next(part for part in question.parts if part.key == key)
    for seed in range(30):
        problem = question.variant(seed)
        need = aids(problem)
        assert words in " ".join(need.notes)
        assert set(symbols.split()) <= set(need.formulas)
        assert rule(problem.sheet) == part.answer(problem.sheet)


def test_the_three_members_of_a_deck_each_get_their_load_even_where_two_loads_are_equal():
    problems = [QUESTIONS["kb4-latihan-plat"].variant(seed) for seed in range(30)]
    assert any(problem.sheet["w_bearer"] == problem.sheet["w_board"] for problem in problems)
    for problem in problems:
        loads = [TEXT.formula(step.expr) for step, _ in aids(problem).formulas["w"]]
        assert loads == ["q · b", "q · s,kaso", "q · s,gelagar"]
