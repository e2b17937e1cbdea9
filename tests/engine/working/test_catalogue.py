"""What a lesson's author meets: ids that are unique, and declarations that name their fields."""

import dataclasses
import re
import sys
from types import SimpleNamespace

import pytest

from betonkit import InputError, Sheet, lessons
from betonkit.engine import examples, quiz, widgets
from betonkit.engine.widgets.prediction import read_predictions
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


QUESTION = """
[[question]]
id = "x-1"
title = "Umur"
text = "Berapa?"
[[question.part]]
key = "age"
label = "Umur"
options = [["3", ""], ["28", ""]]
right = "b"
"""
EXAMPLE = """
book = "Buku"
[[example]]
id = "x-1"
place = "1"
title = "Kubus"
problem = "Berapa?"
given = { P = 9.6 }
printed = { fk = 1 }
"""
PREDICTION = """
[[prediction]]
id = "x-1"
question = "Naik?"
options = ["ya", "tidak"]
right = "b"
task = "Geser."
why = "Sebab."
trials = []
watch = []
"""
SOUND = {"questions": QUESTION, "examples": EXAMPLE, "predictions": PREDICTION}


def load(name, text, tmp_path, monkeypatch):
    folder = tmp_path / "uji"
    folder.mkdir(exist_ok=True)
    (folder / f"{name}.toml").write_text(text)
    monkeypatch.setitem(sys.modules, "uji", SimpleNamespace(__file__=folder / f"{name}.py"))
    if name == "questions":
        return quiz.load_questions("uji")
    return examples.load_examples("uji", {"x-1": dict}) if name == "examples" else read_predictions(folder)


@pytest.mark.parametrize(
    ("name", "right", "slip", "said"),
    [
        ("questions", QUESTION, QUESTION * 2, ", x-1: id ini ada dua"),
        ("questions", "options =", "option =", ", x-1: setiap part perlu options"),
        ("questions", "question.part", "question.parts", ', x-1: "parts" tidak dikenal'),
        ("questions", 'title = "Umur"', "", ", x-1: 'title' tidak ada"),
        ("questions", '"b"', '"B"', ", x-1: right harus huruf kecil dari pilihannya: a, b."),
        ("questions", '"b"', '"c"', ", x-1: right harus"),
        ("questions", '"b"', "b", ": Invalid value (at line 10"),
        ("examples", "9.6", "9,6", ": Expected"),
        ("examples", "printed", "printd", ', x-1: "printd" tidak dikenal. Yang ada: id, book'),
        ("examples", "x-1", "x-2", ", x-2: id ini belum diberi hitungan di examples.py"),
        ("predictions", "[[prediction]]", "[[predictions]]", ': "predictions" tidak dikenal. Yang ada: prediction.'),
        ("predictions", "watch", "wacth", ', x-1: "wacth" tidak dikenal'),
        ("predictions", '"b"', '"ab"', ", x-1: right harus"),
    ],
)
def test_a_slip_in_a_toml_file_names_the_file_and_the_entry(name, right, slip, said, tmp_path, monkeypatch):
    assert len(load(name, SOUND[name], tmp_path, monkeypatch)) == 1
    with pytest.raises(InputError, match=re.escape(f"lessons/uji/{name}.toml{said}")):
        load(name, SOUND[name].replace(right, slip), tmp_path, monkeypatch)


def test_a_lesson_that_is_not_listed_is_named(monkeypatch):
    monkeypatch.setattr(lessons, "LESSONS", {name: ids for name, ids in lessons.LESSONS.items() if name != "kb2_geser"})
    with pytest.raises(InputError, match="kb2_geser belum tercantum di LESSONS"):
        quiz.QUESTIONS["kb2-tidak-ada"]


def test_a_question_that_can_draw_no_numbers_says_why():
    def solve():
        sheet = Sheet("")
        sheet.fail("hoist", "Kerekan", "Pakai yang lebih kuat.")
        return sheet

    question = quiz.Question(id="x-1", title="", text="", parts=[], solve=solve, vary=lambda draw: {})
    with pytest.raises(RuntimeError, match=r"not `sensible`.*hoist"):
        question.variant(1)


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
