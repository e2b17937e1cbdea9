"""The search for a slip: what it says, when it keeps quiet, and how often it is right on slips that it never saw."""

import json
import math
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

import betonkit as bk
from betonkit.classroom.papers.own_questions import question_from
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.marking import NEAR
from betonkit.engine.quiz.parts import Numeric
from betonkit.engine.quiz.slip_search import usual_slips
from betonkit.engine.working.numbers import fmt

# Model-written, each set by another writer who saw the questions and their working, but no diagnosis
SLIPS = json.loads((Path(__file__).parent / "slips.json").read_text(encoding="utf-8"))


def without_mistakes(id):
    """A question's problem with only the search to explain a wrong answer."""
    question = QUESTIONS[id]
    parts = [replace(part, mistakes=()) if isinstance(part, Numeric) else part for part in question.parts]
    return replace(question, parts=parts).pose()


def right_answers_before(problem, key):
    answers = {}
    for part in problem.question.markable:
        if part.key == key:
            return answers
        answers[part.key] = fmt(problem.sheet[part.key]) if isinstance(part, Numeric) else part.answer(problem.sheet)


def named(slips):
    """Count the slips that get a cause."""
    count = 0
    for slip in slips:
        question = QUESTIONS[slip["question"]]
        problem = question.pose({**question.given, **slip.get("given", {})})
        answers = right_answers_before(problem, slip["step"]) | {slip["step"]: slip["typed"]}
        count += problem.mark(answers)[slip["step"]].diagnosis not in ("", NEAR)
    return count


def chance_numbers_with_a_cause(spread, each):
    """Return how many wrong numbers of four digits, up to `spread` times off, get any diagnosis; and out of how many."""
    chance, marks = random.Random(1), []
    for question in QUESTIONS:
        problem = question.pose()
        for part in question.parts:
            for _ in range(each if isinstance(part, Numeric) else 0):
                value = problem.sheet[part.key] * math.exp(chance.uniform(-1, 1) * math.log(spread))
                marks.append(problem.mark({part.key: f"{value:.3e}"})[part.key])
    wrong = [mark for mark in marks if not mark.correct]
    return sum(bool(mark.diagnosis) for mark in wrong), len(wrong)


def test_nineteen_in_twenty_slips_are_named():
    slips = [slip for written in SLIPS.values() for slip in written]
    assert named(slips) >= 0.95 * len(slips)


def test_at_most_one_chance_number_in_fifteen_is_given_a_cause():
    with_cause, wrong = chance_numbers_with_a_cause(spread=3, each=4)
    assert with_cause <= wrong / 15


def test_her_formula_stands_above_the_right_one():
    mark = without_mistakes("persegi-soal-ukuran").mark({"d_trial": "389", "K": "5,350"})["K"]
    assert mark.diagnosis.splitlines() == [
        "Sepertinya kamu memakai h, padahal yang diperlukan d,coba.",
        "Hitunganmu: K = Mu / (φ · b · h²)",
        "Seharusnya: K = Mu / (φ · b · d,coba²)",
    ]


@pytest.mark.parametrize(
    ("id", "key", "typed", "words"),
    [
        ("kb2-latihan-kuat", "Vc", "25/6*300*540/1000", "akarnya tertinggal"),
        ("kb2-latihan-kuat", "Vc", "√(25/6)*300*540/1000", "akarnya terlalu panjang"),
        ("kb2-latihan-sengkang", "Vs_req", "154,96/0,6+130", "tanda di depan Vc terbalik"),
        ("kb2-latihan-sengkang", "s", "160", "membulatkan ke atas"),
        ("kb2-latihan-tegangan", "alpha", "0,4710", "radian"),
        ("kb1-latihan-flens", "b", "2170", "b,pelat, padahal yang berlaku adalah yang terkecil"),
        ("kb1-latihan-t-persegi", "a", "785400/0,85*20*1200", "kurungnya"),
        ("kb1-latihan-rencana", "Mu", "1,6*90+1,2*130", "tertukar"),
        ("persegi-soal-momen", "phiMn", "0,8*608,21*(490-68,147)/1000", "saat menghitung y, pembagi 2 tertinggal"),
        ("persegi-soal-sengkang", "Vc", "0,17*5*300*540/1000", "0,17"),
    ],
)
def test_each_kind_of_slip_is_named(id, key, typed, words):
    problem = without_mistakes(id)
    assert words in problem.mark(right_answers_before(problem, key) | {key: typed})[key].diagnosis


def test_a_slip_is_found_on_her_own_carried_figures():
    marks = without_mistakes("kb2-latihan-sengkang").mark({"Vu_crit": "171,3", "Vc": "130", "Vs_req": "171,3-130"})
    assert not marks["Vs_req"].score and "φ tertinggal" in marks["Vs_req"].diagnosis


def test_a_written_mistake_comes_first():
    assert "jari-jari" in bk.question("kb1-tugas-1").mark({"As": "7926"})["As"].diagnosis


def test_too_few_digits_get_no_guess():
    problem = without_mistakes("persegi-soal-ukuran")
    assert [bool(problem.mark({"d_trial": "389", "K": text})["K"].diagnosis) for text in ("5,350", "5")] == [
        True,
        False,
    ]


def test_two_causes_that_no_answer_can_tell_apart_are_both_named():
    diagnosis = without_mistakes("tanah-tes-kelompok").mark({"sum_x2": "7,200"})["sum_x2"].diagnosis
    assert "faktor 2" in diagnosis and "Mungkin juga faktor ny" in diagnosis


@pytest.mark.parametrize("question", [q for q in QUESTIONS if q.given], ids=lambda question: question.id)
def test_no_diagnosis_holds_the_answer(question):
    problem = without_mistakes(question.id)
    for part in question.parts:
        if isinstance(part, Numeric) and len(key := fmt(abs(problem.sheet[part.key]))) > 1:
            for value, _ in usual_slips(problem.sheet, part.key, part.tolerance)[:4]:
                diagnosis = problem.mark({part.key: fmt(value, extra=1)})[part.key].diagnosis
                if diagnosis.startswith("Sepertinya"):
                    assert key not in re.findall("[0-9][0-9\u202f]*(?:,[0-9]+)?", diagnosis), diagnosis


def test_working_by_another_edition_costs_once():
    """By 2019 Vc is 132,6 kN, and Vs = 154,96/0,75 − 132,6 = 74,01 kN."""
    marks = bk.question("kb2-latihan-sengkang").mark({"Vu_crit": "154,96", "Vc": "132,6", "Vs_req": "74,01"})
    assert "2019" in marks["Vc"].diagnosis and marks["Vs_req"].carried


@pytest.mark.parametrize(
    ("id", "key", "mistake", "right"),
    [
        ("kb1-tugas-1", "z", "270,86", "270"),
        ("kb1-tugas-1", "phiMn", "171,8", "171"),
        ("kb2-tes-3", "s_req", "83", "82"),
    ],
)
def test_a_known_mistake_within_the_tolerance_is_not_right(id, key, mistake, right):
    problem = bk.question(id)
    assert problem.mark({key: right})[key].correct
    assert not problem.mark({key: mistake})[key].score and problem.mark({key: mistake})[key].diagnosis


def test_no_written_mistake_passes_on_a_books_own_numbers():
    for question in QUESTIONS:
        problem = question.pose()
        for part in question.parts:
            for value, _ in part.mistaken(problem.sheet) if isinstance(part, Numeric) else ():
                assert not problem.mark({part.key: fmt(value)})[part.key].score, (question.id, part.key)


def test_a_spacing_counts_only_with_the_stirrups_that_are_meant():
    problem = bk.question("kb2-latihan-sengkang")
    texts = ("150", "Ø10-150", "2D10-150", "Ø6-150", "1D10-150")
    assert [problem.mark({"s": text})["s"].correct for text in texts] == [True, True, True, False, False]


def test_a_force_in_newtons_that_she_converts_later_costs_once():
    marks = bk.question("kb1-tugas-1").mark({"NT": "792624", "a": "76,5", "z": "261,75", "phiMn": "166"})
    assert not marks["NT"].score and marks["phiMn"].carried


def test_her_own_rounding_is_not_taken_for_a_mistake_that_lies_as_near():
    problem = bk.question("kb1-tugas-1", given={"spacing": 600, "d": 430, "bars": "6D25", "fy": 300, "code": "2019"})
    assert problem.mark({"NT": "885", "z": "376", "phiMn": "299"})["phiMn"].correct


def test_a_key_that_is_a_bare_number_is_not_told_as_the_constant_that_she_should_have_used():
    problem = question_from({"own": {"text": "Berapa?", "key": 4, "unit": "", "tolerance": 0.01}}).pose()
    assert "4" not in problem.mark({"jawaban": "3,000"})["jawaban"].diagnosis
    assert not [words for _, words in usual_slips(problem.sheet, "jawaban", 0.01) if "4" in words]
