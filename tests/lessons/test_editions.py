"""A question that offers an edition follows it: in its text, its hints, its steps and its diagnoses."""

import re
from dataclasses import replace

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.codes import EDITIONS
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import Choice, Numeric, hint_of
from betonkit.engine.working.numbers import fmt

OFFERED = [(question.id, year) for question in QUESTIONS for year in question.codes]
every_offer = pytest.mark.parametrize(("id", "year"), OFFERED, ids=[f"{id}-{year}" for id, year in OFFERED])
BALANCED_LIMIT = r"75 ?%|0,75 kali"  # of the older editions' most steel


def problems(id, year):
    question = QUESTIONS[id].by_edition(year)
    return [question.variant(seed) for seed in range(4)] if question.vary else [question.pose()]


def words_of(problem):
    """All that a learner can read of a problem, but for the diagnoses."""
    words = [problem.text, *[aid for aid in problem.question.aids if isinstance(aid, str)]]
    for part in problem.question.parts:
        words += [part.label, hint_of(part, problem.sheet)]
        if isinstance(part, Choice):
            words += [sentence for option in part.options for sentence in option]
    return " ".join(words)


@every_offer
def test_the_text_names_the_edition_that_marks_it_and_no_other(id, year):
    problem = bk.question(id, given={"code": year})
    assert EDITIONS[year].name in problem.text and problem.sheet.standard == EDITIONS[year].name
    assert set(re.findall("1991|2002|2019", words_of(problem))) == {year}


@every_offer
def test_fresh_numbers_have_every_step_and_no_mistake_passes(id, year):
    for problem in problems(id, year):
        sheet, parts = problem.sheet, problem.question.markable
        assert problem.given["code"] == year
        assert_working_adds_up(sheet)
        assert not [case.name for case in problem.question.cases if case.applies(sheet)]
        marks = problem.mark({part.key: part.answer(sheet) for part in parts})
        assert all(marks[part.key].correct for part in parts)
        for part in parts:
            for value, diagnosis in part.mistaken(sheet) if isinstance(part, Numeric) else ():
                assert not part.mark(fmt(value, extra=1), sheet).correct
                assert set(re.findall("memakai edisi ([0-9]{4})", diagnosis)) <= {year}, diagnosis
                assert year != "2019" or not re.search(BALANCED_LIMIT, diagnosis) or "2019" in diagnosis, diagnosis


@every_offer
def test_fresh_numbers_are_found_long_before_the_draws_run_out(id, year):
    question, draws = QUESTIONS[id].by_edition(year), []
    counting = replace(question, vary=lambda draw: draws.append(draw) or question.vary(draw))
    for seed in range(4):
        counting.variant(seed)
    assert len(draws) < 4 * 120


def test_the_books_edition_is_among_those_offered():
    assert [q.id for q in QUESTIONS if "code" in q.given and q.given["code"] not in q.codes] == []


def test_an_ordinary_beam_is_marked_by_the_current_code():
    """As = 850,6 mm², a = 69,38 mm, and φMn = 0,9 × 850,6 × 390 × (437,5 − 34,69) = 120,3 kNm."""
    given = {"b": 250, "d": 437.5, "steel": "3D19", "fc": 22.5, "fy": 390}
    now, before = (bk.question("persegi-soal-momen", given=given | {"code": year}) for year in ("2019", "2002"))
    assert "2847:2019" in now.text and "2002" not in now.text
    assert now.mark({"phiMn": "120,3"})["phiMn"].correct and before.mark({"phiMn": "106,9"})["phiMn"].correct
    assert "2002" in now.mark({"phiMn": "106,9"})["phiMn"].diagnosis


@pytest.mark.parametrize("code", ["2013", 2013, "SNI 2847:2013"])
def test_the_edition_of_2013_is_answered_with_the_nearest(code):
    with pytest.raises(bk.InputError, match="paling dekat adalah SNI 2847:2019"):
        bk.question("persegi-soal-momen", given={"code": code})


def test_a_question_of_one_edition_takes_that_one_and_refuses_another():
    assert bk.question("tiang-soal-poer", given={"code": "2019"}).sheet.standard == "SNI 2847:2019"
    with pytest.raises(bk.InputError, match="tidak berlaku untuk SNI 03-2847-2002"):
        bk.question("tiang-soal-poer", given={"code": "2002"})


def test_under_2019_the_flange_is_measured_by_the_clear_span():
    """L = 7200 + 600 mm, and b = 300 + 7200/4 = 2100 mm."""
    sheet = bk.question("balokt-latihan-ukuran", given={"code": "2019"}).sheet
    assert (sheet["span"], sheet["b"]) == (7800, 2100)
