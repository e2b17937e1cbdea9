"""What must hold for every question in the bank, with its own numbers and with fresh ones."""

import json
import re

import pytest
from calculator import assert_working_adds_up

from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric
from betonkit.engine.working.numbers import fmt

SEEDS = range(12)
every_question = pytest.mark.parametrize("question", list(QUESTIONS), ids=lambda question: question.id)


def problems(question):
    return [question.pose(), *[question.variant(seed) for seed in SEEDS if question.vary]]


@every_question
def test_question_accepts_its_own_key_and_nothing_else(question):
    assert len({part.key for part in question.parts}) == len(question.parts) > 0
    for problem in problems(question):
        for part in question.parts:
            assert part.mark(part.answer(problem.sheet), problem.sheet).correct, (part.key, problem.given)
            if isinstance(part, Numeric):
                key = problem.sheet[part.key]
                assert not part.mark(fmt(key * 1.37 + 0.37 * (key == 0), extra=3), problem.sheet).correct
            if isinstance(part, Choice):
                verdicts = [part.mark(letter, problem.sheet).correct for letter in LETTERS[: len(part.options)]]
                assert not all(verdicts)
                assert all(why for _, why in part.options) or part.compact


@every_question
def test_variants_are_sensible_repeatable_and_storable(question):
    made = problems(question)
    for problem in made:
        assert "{" not in problem.text
        assert_working_adds_up(problem.sheet)
        assert problem.sheet.unchecked or not problem.sheet.checks
        stored = question.pose(json.loads(json.dumps(problem.given, allow_nan=False)))
        assert {key: stored.sheet[key] for key in stored.sheet} == {key: problem.sheet[key] for key in problem.sheet}
        assert not question.sketch or problem.picture().faults() == []
    if question.vary:
        assert question.variant(0).given == made[1].given
        assert len({problem.text for problem in made}) > len(SEEDS) / 2


@every_question
def test_a_usual_mistake_is_diagnosed_and_the_hint_keeps_the_key_secret(question):
    made = problems(question)
    for part in question.parts:
        if isinstance(part, Numeric):
            assert part.hint
            key = fmt(made[0].sheet[part.key])
            assert len(key) < 3 or key not in re.findall(r"[0-9]+(?:,[0-9]+)?", part.hint + " " + part.label)
            for problem in made:
                for value in filter(None, (mistake.made_on(problem.sheet) for mistake in part.mistakes)):
                    mark = part.mark(fmt(value, extra=3), problem.sheet)
                    assert mark.correct or mark.diagnosis


@pytest.mark.parametrize("test", list(TESTS), ids=lambda test: test.id)
def test_every_question_of_a_test_can_be_found_by_its_id(test):
    assert [QUESTIONS[question.id] for question in test.questions] == list(test.questions)
