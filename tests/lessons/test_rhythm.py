"""The lessons' activities, without a browser: stages, guesses, guided exercises and the list of parts."""

import re
import shutil
from collections import Counter
from itertools import zip_longest
from pathlib import Path

import pytest
from controls import answer_rightly, press, screen, within

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.progress.attempt import attempt_at
from betonkit.engine.progress.device import Device, on_disk
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.stores import Rows
from betonkit.engine.quiz.catalogues import POINTING, QUESTIONS, TESTS
from betonkit.engine.widgets.catalogues import EXPLORERS, PREDICTIONS
from betonkit.engine.widgets.controls import Range
from betonkit.engine.widgets.exam_form import TestForm
from betonkit.engine.widgets.guided import GuidedForm
from betonkit.engine.widgets.parts_list import PartsList
from betonkit.engine.widgets.prediction import PredictionForm
from betonkit.engine.widgets.question_form import QuestionForm
from betonkit.engine.widgets.unfolding import Unfolding
from betonkit.engine.working.entries import Heading
from betonkit.engine.working.render import entry_html
from betonkit.workbook import places
from betonkit.workbook.outline import outline_of

OUTLINES = {path.stem: outline_of(path) for path in places.notebooks_in(places.originals())}
PARTS = {name: outline.parts for name, outline in OUTLINES.items()}
CALLS = {name: [call for calls in parts.values() for call in calls] for name, parts in PARTS.items()}
LESSONS = [name for name, calls in CALLS.items() if any(call.name == "show_example" for call in calls)]
ON_MEMBERS = [
    name for name in LESSONS if re.search("kb|balok|pelat|lendutan|puntir|kolom|interaksi|fondasi|beton|detail", name)
]


def ids(name, flag=""):
    return [call.id for calls in CALLS.values() for call in calls if (call.name, call.flag) == (name, flag)]


@pytest.mark.parametrize("id", ids("show_example"))
def test_every_line_of_an_example_is_in_one_stage_and_in_the_stored_page(id):
    example = bk.example(id)
    staged = [entry for stage in example.stages for entry in stage.entries if not isinstance(entry, Heading)]
    lines = [entry for entry in example.sheet.entries if not isinstance(entry, Heading)]
    aside = [entry for entry in lines if entry not in staged]
    assert len(staged) + len(aside) == len(lines) and (example.book_only or not aside)
    assert not any(entry in example.sheet.failures for entry in aside)
    assert all(len(stage.entries) <= 10 for stage in example.stages[1:])
    stored = example.solution_html()
    assert all(entry_html(entry) in stored for entry in lines if not getattr(entry, "given", False))


def stage_with(example, key):
    return next(stage for stage in example.stages if example.sheet.steps[key] in stage.entries)


def test_the_picture_marks_what_a_stage_finds_and_what_it_uses():
    example = bk.example("smk-1-contoh-1")
    labels, stage = picture_of(example.sheet).labels(), stage_with(example, "a")
    assert stage.results(labels, example.highlights) == {"a\n76,5", "c\n90"}
    assert {"bw = 250", "hf\n50"} <= stage.inputs(labels) and "d = 300" not in stage.inputs(labels)


def test_an_equal_value_of_something_else_is_not_marked():
    example = bk.example("smk-4-contoh-pelat")
    marked = stage_with(example, "s_joist").results(picture_of(example.sheet).labels(), example.highlights)
    assert "kaso\njarak 650" in marked and "tiang\njarak 650" not in marked


def test_an_example_is_done_at_its_last_stage():
    progress = Record()
    form = Unfolding(bk.example("smk-1-contoh-5"), progress)
    assert "Awas" in form.widget.children[0].value and "Ralat" not in form.steps.value and not progress.events
    for _ in form.example.stages:
        press(form.widget, "Lanjut")
    assert "Ralat" in form.steps.value and progress.done == {"smk-1-contoh-5"}


@pytest.mark.parametrize("name", LESSONS)
def test_an_example_is_followed_by_a_guided_exercise(name):
    unfollowed = []
    for calls in PARTS[name].values():
        activities = [call for call in calls if call.is_activity]
        for one, next in zip_longest(activities, activities[1:]):
            if one.name == "show_example" and not (next and next.flag == "guided") and not one.id.endswith("-ulang"):
                unfollowed.append(one.id)
    assert unfollowed == []


@pytest.mark.parametrize("name", ON_MEMBERS)
def test_a_lesson_on_a_member_has_a_picture_question(name):
    assert "point_at" in [call.name for call in CALLS[name]]


def test_no_exercise_stands_in_two_places():
    shown = ids("practice") + ids("practice", "guided")
    assert [id for id, count in Counter(shown).items() if count > 1] == []


@pytest.mark.parametrize("id", ids("practice", "guided"))
def test_a_guided_exercise_asks_for_its_last_steps_and_then_for_all(id):
    question, progress = QUESTIONS[id], Record()
    form = GuidedForm(question, progress)
    first = form.form
    assert 0 < len(first.fields) < len(question.markable) and first.fields[-1].part is question.markable[-1]
    assert first.attempt.problem.given != question.given and not form.foot.children
    answer_rightly(first)
    press(form.foot, "Benar semua")
    assert [field.part for field in form.form.fields] == list(question.parts) and not form.form.attempt.answers
    assert GuidedForm(question, progress).round == 1


def test_every_guess_is_in_a_lesson():
    assert sorted(ids("explore", "guess")) == sorted(prediction.id for prediction in PREDICTIONS)
    assert sorted(ids("point_at")) == sorted(question.id for question in POINTING)


@pytest.mark.parametrize("prediction", list(PREDICTIONS), ids=lambda prediction: prediction.id)
def test_a_guess_is_kept_and_set_beside_computed_figures(prediction):
    explorer, progress = EXPLORERS[prediction.id], Record()
    form = PredictionForm(prediction, explorer, progress)
    assert form.live.sheet is not None and not any(x.disabled for x in within(form.live.widget, Range))
    form.choices["a"].receive()
    form = PredictionForm(prediction, explorer, progress)
    assert not form.outcome.value
    form.compare.receive()
    assert ("Tebakanmu tepat" in form.outcome.value) == (prediction.right == "a")
    assert len({tuple(row[1:]) for row in prediction.evidence(explorer).rows}) > 1 or prediction.id == "kb4-jarak-sabuk"


def test_a_picture_question_keeps_its_taps_and_ignores_what_is_no_spot():
    question, progress = POINTING["kb1-tunjuk-batang"], Record()
    (board,) = QuestionForm(attempt_at(question, progress)).fields[0].inputs
    for spot in ("e0", "e1", "e2", "e1", "z9", None, ["e4"], "e4", "e6"):
        board.receive(spot)
    again = QuestionForm(attempt_at(question, progress))
    assert not again.fields[0].feedback.value
    press(again.widget, "Periksa")
    assert again.attempt.answers == {"bars": "e0 e2 e4 e6"} and "Benar" in again.fields[0].feedback.value


def test_an_exam_with_questions_unseen_asks_before_it_is_handed_in():
    form = TestForm(TESTS["kb4-tes"], Record())
    form.mode.value = "ujian"
    assert len(form.body.children) == 1
    answer_rightly(form.forms[0])
    press(form.widget, "Selesai")
    assert not form.sitting.result and "29 soal belum dijawab" in screen(form.widget)
    press(form.widget, "Ya, serahkan")
    assert form.sitting.result


def test_a_newcomer_starts_at_the_first_part_even_if_it_is_only_read():
    assert "dengan gaya</a> <b>← mulai di sini" in PartsList(OUTLINES["06_beban_gempa"], Device(Rows())).widget.value


def test_a_guess_is_not_done_by_looking_at_what_happens():
    form = PredictionForm(PREDICTIONS["kb1-blok-tekan"], EXPLORERS["kb1-blok-tekan"], Record())
    form.compare.receive()
    assert "belum menebak" in form.outcome.value and not form.record.done


def test_the_list_of_parts_counts_what_a_released_progress_file_holds(tmp_path):
    path = shutil.copy(Path(__file__).parents[1] / "released" / "kemajuan.json", tmp_path)
    assert PartsList(OUTLINES["kb1_balok_t"], Device(Rows())).widget.value.count("selesai") == 0
    shown = PartsList(OUTLINES["kb1_balok_t"], on_disk(Path(path))).widget.value
    assert "Tes Formatif</a> <b>✓ selesai" in shown and shown.count("lanjutkan di sini") == 1


@pytest.mark.parametrize(
    "call",
    [
        lambda: bk.practice("kb4-nama-perancah", guided=True),
        lambda: bk.explore("tabel-jarak-plat", guess=True),
        lambda: bk.point_at("kb1-tugas-1"),
        lambda: bk.show_parts("kb9"),
    ],
)
def test_what_does_not_exist_is_refused_in_words(call):
    with pytest.raises(bk.InputError):
        call()
