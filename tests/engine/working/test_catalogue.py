"""What a lesson's author meets: ids that are unique, and declarations that name their fields."""

import dataclasses

import pytest

from betonkit import InputError
from betonkit.engine import examples, quiz, widgets
from betonkit.engine.quiz import from_toml
from betonkit.lessons.kb1_balok_t import questions as first
from betonkit.lessons.kb2_geser import questions as second


@pytest.mark.parametrize("module", [first, second], ids=["in its own lesson", "in another"])
def test_a_repeated_id_is_refused(module, monkeypatch):
    twin = dataclasses.replace(quiz.QUESTIONS["kb1-tugas-1"], title="Kembar")
    monkeypatch.setattr(module, "twin", twin, raising=False)
    with pytest.raises(InputError, match=r'"kb1-tugas-1" ada dua'):
        list(quiz.QUESTIONS)


def test_a_repeated_id_is_refused_when_it_is_looked_up(monkeypatch):
    monkeypatch.setattr(first, "twin", dataclasses.replace(quiz.QUESTIONS["kb1-tugas-1"]), raising=False)
    with pytest.raises(InputError, match="ada dua"):
        quiz.QUESTIONS["kb1-tugas-1"]


def test_a_repeated_id_in_a_toml_file_is_refused(monkeypatch):
    stated = {"id": "x-1", "title": "", "text": "", "part": [{"key": "a", "label": "", "points": ["satu"]}]}
    monkeypatch.setattr(from_toml, "data_beside", lambda module: {"question": [stated, stated]})
    with pytest.raises(InputError, match="ada dua"):
        quiz.load_questions("x")


def test_a_question_that_another_lesson_imports_is_no_repeat(monkeypatch):
    monkeypatch.setattr(second, "borrowed", quiz.QUESTIONS["kb1-tugas-1"], raising=False)
    assert [question.id for question in quiz.QUESTIONS].count("kb1-tugas-1") == 1


@pytest.mark.parametrize(
    "declaration",
    [
        *(quiz.Question, quiz.Test, quiz.Numeric, quiz.Mistake, quiz.Choice, quiz.Order, quiz.Essay, quiz.Tap),
        *(widgets.Explorer, widgets.Slider, widgets.Pick, widgets.Project, examples.Example, examples.Erratum),
    ],
)
def test_a_declaration_names_every_field(declaration):
    assert all(field.kw_only for field in dataclasses.fields(declaration))
