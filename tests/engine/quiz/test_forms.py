"""The quiz widgets, driven through their controls as a learner would."""

import ipywidgets as w
import pytest
from controls import answer_rightly, hand_in, press, within

from betonkit.engine.progress.attempt import attempt_at
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.sitting import scores_in
from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.parts import Choice, Order
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.widgets.controls import Html, Tick
from betonkit.engine.widgets.exam_form import TestForm
from betonkit.engine.widgets.jupyter import WidgetMirror
from betonkit.engine.widgets.question_form import QuestionForm, saved_form
from betonkit.engine.working.numbers import fmt


@pytest.fixture
def task():
    return QuestionForm(attempt_at(QUESTIONS["kb1-tugas-1"], Record()))


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("170,9", "Benar"),
        ("213,7", "faktor reduksi"),
        ("131,1", "memakai bw"),
        ("170930", "1000 kali"),
        ("<b>x", "&lt;b&gt;x"),
    ],
)
def test_an_answer_is_marked_and_a_usual_mistake_diagnosed(task, typed, words):
    field = task.fields[-1]
    field.inputs[0].value = typed
    assert words in field.feedback.value


def test_the_key_is_on_screen_only_after_the_solution_is_asked_for(task):
    def screen():
        return " ".join(x.value for x in within(task.widget, Html)).replace("{,}", ",")

    press(task.fields[-1].widget, "Petunjuk")
    assert "170,9" not in screen() + str(saved_form(task.attempt.question))
    press(task.widget, "Lihat penyelesaian")
    assert "170,93" in screen()


def test_a_step_answered_after_the_solution_was_shown_does_not_score(task):
    task.fields[0].inputs[0].value = "800"
    task.reveal()
    answer_rightly(task)
    assert task.attempt.score == pytest.approx(1 / 7)


def test_fresh_numbers_clear_the_answers_and_leave_no_widgets_behind(task):
    answer_rightly(task)
    press(task.widget, "Angka semula")  # from now on it has a history
    answer_rightly(task)
    WidgetMirror(task.widget)
    before, count = task.statement.value, len(w.widgets.widget._instances)
    press(task.widget, "Soal baru")
    assert task.statement.value != before and task.attempt.score == 0
    assert len(w.widgets.widget._instances) == count
    press(task.widget, "Angka semula")
    assert task.statement.value == before and task.attempt.score == 1


def test_a_test_ends_in_a_score_with_essays_ticked_by_the_learner():
    form = TestForm(TESTS["kb1-tes"], Record())
    essay = form.forms[1].fields[0]
    press(essay.widget, "Bandingkan")
    assert "Tulis dulu" in essay.feedback.value
    essay.inputs[0].value = "Hitung b, lalu NT."
    press(essay.widget, "Bandingkan")
    for tick in within(essay.widget, Tick)[:2]:
        tick.value = True
    answer_rightly(form.forms[3])
    hand_in(form)
    share = round(200 / sum(len(x.parts[0].points) for x in form.test.questions[:3]), 1)
    assert "Nilaimu: 100" in form.result.value and f"sendiri: {fmt(share, places=0)} %" in form.result.value
    within(form.forms[1].widget, Tick)[0].value = False  # her own judgement may still change
    assert [(result.score, result.essay) for result in scores_in(form.record)] == [(100, round(share / 2, 1))]


def test_an_exam_says_nothing_until_it_is_finished_and_then_locks():
    store = Record()
    form = TestForm(TESTS["kb1-tes"], store)
    form.mode.value = "ujian"
    numeric = next(x for x in form.forms if x.attempt.question.id == "kb1-tes-4")
    assert numeric.attempt.problem.given != numeric.attempt.question.given
    answer_rightly(numeric)
    assert not any(field.feedback.value for field in numeric.fields)
    hand_in(form)
    numeric = next(x for x in form.forms if x.attempt.question.id == "kb1-tes-4")
    assert all("Benar" in field.feedback.value and field.inputs[0].disabled for field in numeric.fields)
    assert [result.score for result in scores_in(store)] == [100]


def test_steps_are_put_in_order():
    order = Order(key="order", label="Urutkan.", steps=["satu", "dua", "tiga", "empat"], why="Begitulah.")
    form = QuestionForm(attempt_at(Question(id="uji", title="Uji", text="", parts=[order]), Record()))
    field = form.fields[0]
    for steps, words in (
        (["satu"] * 4, "tepat satu kali"),
        (["satu", "tiga", "dua", "empat"], "langkah ke-2"),
        (order.steps, "Benar"),
    ):
        for menu, step in zip(field.inputs, steps, strict=True):
            menu.receive(order.shown.index(step))
        press(field.widget, "Periksa")
        assert words in field.feedback.value


def test_a_choice_is_read_as_a_letter_or_as_its_text():
    choice = Choice(key="x", label="?", options=[("balok T persegi", "."), ("balok T murni", ".")], right="b")
    marks = [choice.mark(text, None) for text in ("B", "b. balok T murni", "Balok T murni", "balok T persegi", "z")]
    assert [(m.correct, m.readable) for m in marks] == [(True, True)] * 3 + [(False, True), (False, False)]


def test_a_seed_draws_the_same_numbers_everywhere():
    draw = Draw("XI-1", "007")
    assert [draw.between(0, 1000, 5), draw.pick(*"abcdef"), draw.shuffled([1, 2, 3, 4])] == [190, "e", [1, 2, 4, 3]]


def test_help_comes_in_rungs_beside_the_diagnosis_and_spoils_no_other_step(task):
    area, force = task.fields[1:3]
    force.inputs[0].value = "39,6"

    def climb(label):
        press(force.widget, label)
        assert "fc&#x27;" in force.feedback.value
        return force.help.children[0].value.replace("{,}", ",")

    assert "Petunjuk" in climb("Petunjuk")
    assert "400" not in climb("Lihat rumus")
    shown = climb("Masukkan")
    assert "400" in shown and "1981" not in shown and "792" not in shown
    assert "792,6" in climb("Buka jawaban") and task.attempt.shown == {"NT"}
    area.inputs[0].value = "1982"
    assert "1981" in force.help.children[0].value
    answer_rightly(task)
    assert task.attempt.score == pytest.approx(6 / 7)


def test_a_verdict_follows_the_answers_before_it(task):
    task.fields[2].inputs[0].value = "920"
    task.fields[1].inputs[0].value = "2300"
    assert "Caramu benar" in task.fields[2].feedback.value and "1 lagi benar caranya" in task.status.value
    task.fields[1].inputs[0].value = "1982"
    assert "Belum tepat" in task.fields[2].feedback.value
