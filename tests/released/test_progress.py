"""Progress files of version 1 open whole. The files beside this one are never regenerated."""

import json
import shutil
from pathlib import Path

import pytest
from controls import exercise, named, press, screen, sit, within

from betonkit.engine.progress import files
from betonkit.engine.progress.attempt import attempt_at
from betonkit.engine.progress.device import Device, on_disk
from betonkit.engine.progress.events import EXAM, GUIDED, PRACTICE, Answered
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.sitting import scores_in, sitting_of
from betonkit.engine.progress.stores import Rows
from betonkit.engine.quiz.catalogues import POINTING, QUESTIONS, TESTS
from betonkit.engine.widgets.catalogues import EXPLORERS, PREDICTIONS, PROJECTS
from betonkit.engine.widgets.controls import Menu
from betonkit.engine.widgets.guided import last_steps
from betonkit.engine.widgets.prediction import PredictionForm
from betonkit.engine.widgets.progress_panel import ProgressPanel
from betonkit.engine.widgets.project import ProjectForm

HERE = Path(__file__).parent
FIRST, SECOND = HERE / "kemajuan.json", HERE / "kemajuan-0.2.json"
HELPED = HERE.parent / "engine" / "progress" / "progress-1.json"


def opened(sample, tmp_path):
    return on_disk(Path(shutil.copy(sample, tmp_path / "kemajuan.json"))).record


@pytest.fixture
def record(tmp_path):
    return opened(SECOND, tmp_path)


@pytest.mark.parametrize("sample", [FIRST, SECOND, HELPED], ids=lambda path: path.name)
def test_a_file_is_taken_in_once_with_every_answer_and_score_and_stays_as_a_backup(sample, tmp_path):
    record = opened(sample, tmp_path)
    again = on_disk(tmp_path / "kemajuan.json")
    assert [other.events for other in again.records()] == [record.events] and not again.notice
    assert (tmp_path / "kemajuan.json").read_bytes() == sample.read_bytes()
    answered = {(record.attempts[x.attempt].activity, x.part, x.text) for x in record.events if isinstance(x, Answered)}
    scores = {(result.test, result.score) for result in scores_in(record)}
    for key, entry in json.loads(sample.read_bytes())["entries"].items():
        for each in (entry, *entry.get("kept", [])):
            id = key.partition("@")[0]
            assert {(id, part, text) for part, text in each.get("answers", {}).items()} <= answered
            assert "score" not in each or (id, each["score"]) in scores


def test_a_file_of_release_0_1_with_every_question_answered_opens_with_full_marks(tmp_path):
    record, entries = opened(FIRST, tmp_path), json.loads(FIRST.read_bytes())["entries"]
    assert set(json.loads((HERE / "questions.json").read_bytes())) <= set(entries)
    in_tests = {}
    for test in TESTS:
        for mode, ending in ((PRACTICE, ""), (EXAM, "@ujian")):
            in_tests |= {x.question.id + ending: x for x in sitting_of(test, record, mode).attempts()}
    for key, entry in entries.items():
        if "answers" in entry:
            attempt = in_tests.get(key) or attempt_at(QUESTIONS[key], record)
            assert entry["given"].items() <= attempt.problem.given.items(), key
            assert attempt.answers == entry["answers"] and attempt.score == 1, key
        assert key in in_tests or key.partition("@")[0] in record.done, key


def test_help_and_an_essay_of_release_0_1(tmp_path):
    record = opened(HELPED, tmp_path)
    task, essay = exercise("kb1-tugas-1", record).attempt, sit("kb1-tes", record).attempts[0]
    assert (task.problem.given["d"], task.score) == (400, pytest.approx(1 / 7))
    assert (essay.answers["essay.text"], essay.score) == ("Seperempat bentang.", pytest.approx(1 / 3))


def test_ticks_stay_except_for_an_opened_solution_and_an_empty_test(record):
    exercises = {"kb1-tugas-1", "kb2-tugas-3", "kb1-tunjuk-batang", "kb1-blok-tekan", "smk-1-contoh-1"}
    assert record.done == exercises | {"kb1-tes", "kb3-tes", "tanah-tes"}
    assert record.last_activity == "tanah-tes"


@pytest.mark.parametrize(
    ("id", "shown", "kept"), [("kb1-tugas-2", "111", "222"), ("kb1-latihan-rangkap", "444", "333")]
)
def test_a_kept_answer_can_be_gone_back_to(record, id, shown, kept):
    form = exercise(id, record)
    assert form.fields[0].inputs[0].value == shown
    form.history.widget.value = True
    press(form.widget, "Kembali ke percobaan itu")
    assert form.fields[0].inputs[0].value == kept


def test_a_guess_a_project_a_guided_round_and_a_picture_question(record):
    assert PredictionForm(PREDICTIONS["kb1-blok-tekan"], EXPLORERS["kb1-blok-tekan"], record).guess == "b"
    project = PROJECTS["proyek-rancang"]
    assert ProjectForm(project, record).choices == project.defaults | {"hf": 130, "h": 650}
    assert attempt_at(last_steps(QUESTIONS["kb3-latihan-sengkang"]), record, GUIDED).score == 1
    assert attempt_at(POINTING["kb1-tunjuk-batang"], record).score == 1


def test_exams_reopen_as_they_were(record):
    running = sit("kb4-tes", record)
    assert running.mode.value == EXAM and not running.sitting.result
    assert [x.question.id for x in running.attempts[:6]] == [f"kb4-tes-{n}" for n in (3, 18, 26, 24, 4, 7)]
    assert [letter for _, letter in within(running.forms[0].widget, Menu)[0].options] == list("dabc")
    assert [x.score for x in running.attempts[:6]] == [1, 1, 1, 1, 1, 0]
    closed = sit("kb3-tes", record)
    assert closed.mode.value == EXAM and "Nilaimu: 33" in closed.result.value and closed.attempts[0].answers


def test_practice_keeps_its_scores_and_a_retake_stays_open(record):
    scored = sit("kb1-tes", record)
    assert "Nilaimu: 100" in scored.result.value and "Seperempat" in scored.forms[0].fields[0].inputs[0].value
    assert [(x.score, x.essay) for x in scores_in(record) if x.test == "kb1-tes"] == [(20, 0), (100, 8.3)]
    retake = sit("tanah-tes", record)
    assert not retake.sitting.result and retake.attempts[1].answers["Qsu"] == "55" and ">33<" in retake.result.value


def test_an_upload_asks_whose_it_is_and_a_second_one_adds_nothing():
    panel = ProgressPanel(device := Device(Rows()))
    named(device, "Ani")
    for outcome in ("dibuka", "sudah ada"):
        panel.receive(SECOND.read_bytes())
        press(panel.widget, "Milik Ani")
        assert outcome in screen(panel.widget) and len(scores_in(device.record)) == 5


def test_the_same_old_file_on_two_computers_is_two_learners(tmp_path):
    for name in "ab":
        (tmp_path / name).mkdir()
    assert opened(SECOND, tmp_path / "a").learner != opened(SECOND, tmp_path / "b").learner


def test_a_damaged_old_file_is_named_and_left_alone(tmp_path):
    (path := tmp_path / "kemajuan.json").write_text("{")
    assert "rusak" in on_disk(path).notice and path.read_text() == "{"
    with pytest.raises(files.InputError):
        files.decode('{"format": "betonkit-kemajuan", "version": 1, "entries": {"x": {"saved": "", "answers": [1]}}}')


def migrated(entries):
    saved = {"saved": "2026-12-20T08:00:00+07:00"}
    stored = {"format": "betonkit-kemajuan", "version": 1, "entries": {key: saved | x for key, x in entries.items()}}
    return files.decode(json.dumps(stored)).events


@pytest.mark.parametrize(("past", "ticked"), [(["800"], True), (["700"], False)])
def test_a_tick_stays_if_the_step_had_been_right_before_it_was_shown(past, ticked):
    entry = {"answers": {"b": "1"}, "past": {"b": past}, "helped": ["b"]}
    assert bool(Record(events=migrated({"kb1-tugas-1": entry, "kb1-tugas-1@selesai": {}})).done) == ticked


@pytest.mark.parametrize(("score", "handed_in"), [(20, True), (0, False)])
def test_answers_are_locked_only_under_the_score_that_they_give(score, handed_in):
    record = Record(events=migrated({"kb1-tes-4": {"answers": {"b": "1500"}}, "kb1-tes": {"score": score}}))
    form = sit("kb1-tes", record)
    assert bool(form.sitting.result) == handed_in and form.attempts[3].answers == {"b": "1500"}
    assert [result.score for result in scores_in(record)] == [score]


def test_of_two_old_files_the_longer_essay_is_on_screen():
    for n in range(1, 8):
        drafts = [migrated({"kb2-tugas-1": {"answers": {"essay.text": "Kata " * count}}}) for count in (n, n + 1)]
        assert exercise("kb2-tugas-1", Record(events=[*drafts[0], *drafts[1]])).attempt.texts == {
            "essay.text": "Kata " * (n + 1)
        }


def test_the_backup_is_not_taken_in_again_when_the_devices_notes_are_lost(record, tmp_path):
    (tmp_path / "kemajuan" / ".perangkat.json").unlink()
    assert [other.learner for other in on_disk(tmp_path / "kemajuan.json").records()] == [record.learner]
