"""Several learners on one device, and one learner on several."""

import json
import random
from dataclasses import replace

import pytest
from controls import answer_rightly, carry, exercise, hand_in, named, press, screen, sit, start_again, within

from betonkit.classroom.desks.demo_desk import DemoDesk
from betonkit.engine.progress import device as devices, files
from betonkit.engine.progress.device import Device, on_disk
from betonkit.engine.progress.events import EXAM, PRACTICE, Answered, HandedIn
from betonkit.engine.progress.page_link import PageLink
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.sitting import scores_in
from betonkit.engine.progress.stores import Rows
from betonkit.engine.widgets.controls import Button, Menu, Text
from betonkit.engine.widgets.following import Following
from betonkit.engine.widgets.lessons_list import LessonsList
from betonkit.engine.widgets.progress_panel import ProgressPanel
from betonkit.workbook.display_calls import Call

TASK = "kb1-tugas-1"


@pytest.fixture
def school():
    device = Device(Rows())
    named(device, "Ani", "007")
    return device


@pytest.fixture
def home(school):
    device = Device(Rows())
    carry(school, device)
    return device


def write(device, **answers):
    attempt = exercise(TASK, device.record).attempt
    for key, text in answers.items():
        attempt.answer(key, text)


def answers(device):
    return exercise(TASK, device.record).attempt.answers


def on_page(device):
    return Following(device, TASK, lambda record: exercise(TASK, record).widget).widget


def test_a_second_student_starts_clean_and_the_first_loses_nothing(school):
    page, ani = on_page(school), school.record
    within(page, Text)[0].value = "800"
    answer_rightly((test := sit("kb3-tes", ani)).forms[0])
    hand_in(test)
    named(school, "Budi")
    assert within(page, Text)[0].value == ""
    within(page, Text)[0].value = "123"
    name, content = ProgressPanel(school).download.make()
    assert name == "kemajuan-Budi.json" and not any(word in content for word in (b"Ani", b"kb3", b'"800"'))
    press(ProgressPanel(school).widget, "Ani (007)")
    assert within(page, Text)[0].value == "800" and [result.score for result in scores_in(school.record)] == [50]


def test_another_learners_file_opens_as_that_learner_even_under_the_same_name(school):
    write(school, b="800")
    ani, other = school.record, Device(Rows())
    named(other, "Ani", "007")
    write(other, b="1")
    panel = carry(other, school)
    assert answers(school) == {"b": "1"} and "tetap terpisah" in panel.message.value
    assert exercise(TASK, ani).attempt.answers == {"b": "800"} and "Ani (007), terakhir" in screen(panel.widget)


def test_a_file_without_a_name_asks_whose_it_is(school):
    write(phone := Device(Rows()), b="800")
    panel = carry(phone, school)
    assert "Milik siapa" in screen(panel.widget) and answers(school) == {}
    press(panel.widget, "Milik Ani")
    assert answers(school) == {"b": "800"} and len(school.records()) == 1 and "Milik" not in screen(panel.widget)


def test_work_done_before_a_name_was_given_takes_that_name():
    write(device := Device(Rows()), b="800")
    panel = ProgressPanel(device)
    panel.chooser.name.value = ' ../<b>Siti\u202e\n"A" '
    press(panel.widget, "Simpan namaku")
    assert answers(device) == {"b": "800"} and "<b>Siti" not in screen(panel.widget)
    assert panel.download.make()[0] == "kemajuan-b-Siti-A.json"


@pytest.mark.parametrize("year", [2010, 2099])
def test_work_done_elsewhere_comes_back_whatever_its_clock_says(school, home, year):
    write(school, b="700", As="1981")
    carry(school, home)
    write(home, b="800", NT="792")
    write(school, As="1982")
    events = [replace(event, at=f"{year}-01-01T00:00:00+07:00") for event in home.record.events]
    ProgressPanel(school).receive(files.encode(home.record.learner, events).encode())
    assert answers(school) == {"b": "800", "As": "1982", "NT": "792"}


def test_both_answers_of_a_conflict_stay_in_sight(school, home):
    write(school, b="700")
    write(home, b="810")
    carry(home, school)
    assert "sudah ada" in carry(home, school).message.value
    form = exercise(TASK, school.record)
    form.history.widget.value = True
    assert "700" in screen(form.foot) and "810" in screen(form.foot)


def test_the_attempt_that_she_is_working_in_stays_and_the_other_is_a_tap_away(school, home):
    write(school, b="800")
    exercise(TASK, home.record).new_numbers()
    write(home, b="1", As="2", NT="3")
    carry(home, school)
    form = exercise(TASK, school.record)
    assert form.attempt.answers == {"b": "800"}
    form.history.widget.value = True
    press(form.widget, "Kembali ke percobaan itu")
    assert answers(school) == answers(home)


@pytest.mark.parametrize("mode", [PRACTICE, EXAM])
def test_an_upload_during_a_retake_neither_fills_nor_locks_it(school, home, mode):
    for device, right in ((school, 1), (home, 20)):
        form = sit("kb4-tes", device.record, mode)
        for question in form.forms[:right]:
            answer_rightly(question)
        hand_in(form)
    start_again(retake := sit("kb4-tes", school.record))
    carry(home, school)
    again = sit("kb4-tes", school.record)
    assert again.sitting.id == retake.sitting.id and not again.sitting.filled and not again.sitting.peeked
    assert sorted(result.score for result in scores_in(school.record)) == [3.3, 66.7]


@pytest.mark.parametrize("id", ["kb1-tes", "kb4-tes"])
def test_an_interrupted_exam_reopens_as_it_was_even_where_another_was_begun_empty(school, home, id):
    def layout(form):
        return [(x.attempt.problem.text, [menu.options for menu in within(x.widget, Menu)]) for x in form.forms]

    exam = sit(id, home.record, EXAM)
    answer_rightly(answered := next(x for x in exam.forms if x.attempt.question.markable))
    write(school, **{"b": "1", "As": "2", "NT": "3", "a": "4", "z": "5"})  # so that its counter is ahead
    sit(id, school.record, EXAM)
    carry(home, school)
    for device in (home, school):
        again = sit(id, device.record)
        assert again.mode.value == EXAM and layout(again) == layout(exam)
        assert again.attempts[exam.forms.index(answered)].score == 1


def test_typing_is_kept_without_an_event_for_each_key_and_travels_in_a_download(tmp_path):
    device, text = on_disk(tmp_path / "kemajuan.json"), "Seperempat bentang. " * 3
    named(device, "Ani")
    (area,) = exercise("kb1-tes-1", device.record).fields[0].inputs
    for length in range(1, len(text) + 1):
        area.value = text[:length]
    assert len(device.record.events) == 2
    reopened, home = on_disk(tmp_path / "kemajuan.json"), Device(Rows())
    carry(reopened, home)
    for each in (reopened, home):
        assert exercise("kb1-tes-1", each.record).fields[0].inputs[0].value == text


def test_a_number_that_the_page_held_comes_back_unmarked_and_only_to_its_learner(school):
    page = on_page(school)
    box = within(page, Text)[0].css.removeprefix("bk-keep:")
    for device, taken in ((Device(Rows()), None), (school, {box: "80"})):
        link = PageLink(device)
        link.receive({"restored": {box: "80", "rusak": "1"}})
        assert link.news().get("typed") == taken
    assert within(page, Text)[0].value == "80" and "dibaca" not in screen(page)
    within(page, Text)[0].receive("80")
    assert "dibaca 80" in screen(page)


def test_the_start_page_follows_a_lesson_in_another_kernel(tmp_path):
    start, lesson = on_disk(tmp_path / "kemajuan.json"), on_disk(tmp_path / "kemajuan.json")
    listed, panel, page = LessonsList(start), ProgressPanel(start), on_page(lesson)
    assert "Lanjutkan" not in listed.widget.value
    answer_rightly(exercise(TASK, lesson.record))
    assert b'"finished"' in panel.download.make()[1]
    assert "1 dari" in listed.widget.value and f'data-place="{TASK}"' in listed.widget.value
    named(start, "Budi")
    lesson.refresh()
    assert lesson.record.name == "Budi" and within(page, Text)[0].value == "" and "1 dari" not in listed.widget.value


def test_the_projector_page_starts_fresh_and_stores_nothing(school, monkeypatch):
    monkeypatch.setattr(devices, "_devices", [school])
    answer_rightly(exercise("kb1-latihan-flens", school.record))
    before, desk = school.download(), DemoDesk().widget
    for _ in range(2):
        items = within(desk, Menu)[1]
        items.value = Call("practice", "kb1-latihan-flens")
        (box,) = within(desk, Text)
        assert box.value == "" and not box.css
        box.value = "123"
        items.receive(0)
    assert school.download() == before and devices.device() is school


def test_binders_copy_is_offered_back_and_an_older_download_does_not_hide_it(tmp_path):
    browser = {}

    def visit(name):
        link = PageLink(on_disk(tmp_path / name / "kemajuan.json", fleeting=True))
        link.receive({"rows": dict(browser)})
        return link

    first = visit("a")
    named(first.device, "Ani")
    write(first.device, b="800")
    older = first.device.download()
    write(first.device, As="1982")
    browser |= first.news()["rows"]
    second, third = visit("b"), visit("c")
    assert second.news()["status"]["copies"] == 1 and answers(second.device) == {}
    press(panel := ProgressPanel(second.device).widget, "Pulihkan Ani")
    ProgressPanel(third.device).receive(older)
    assert answers(second.device) == answers(third.device) == {"b": "800", "As": "1982"}
    assert "Pulihkan" not in screen(panel) and "Binder menghapus" in screen(panel)
    assert answers(on_disk(tmp_path / "c" / "kemajuan.json")) == answers(third.device)


def united(*records):
    record = Record("0" * 16)
    for other in records:
        record.unite(files.decode(files.encode(other.learner, other.events)).events)
    return record


@pytest.mark.parametrize("seed", range(12))
def test_no_taps_reloads_or_uploads_remove_an_answer_or_change_a_handed_in_test(seed, tmp_path):
    rng, paths = random.Random(seed), [tmp_path / f"{name}.json" for name in "abc"]
    places = [on_disk(path) for path in paths]
    named(places[0], "Ani")
    for place in places[1:]:
        carry(places[0], place)

    def page_of(place):
        test = Following(place, "kb3-tes", lambda record: sit("kb3-tes", record).widget)
        return [test.widget, on_page(place)]

    pages, old_files = [page_of(place) for place in places], []
    for turn in range(70):
        i, roll = rng.randrange(3), rng.random()
        before = [x for x in places[i].record.events if isinstance(x, Answered | HandedIn)]
        scores = [(result.date, result.score) for result in scores_in(places[i].record)]
        page = rng.choice([pages[i][0], *pages[i]])
        controls = [x for kind in (Text, Menu, Button) for x in within(page, kind) if not x.disabled]
        controls = [
            x for x in controls if x.css not in ("bk-back", "bk-next", "bk-all bk-toggle")
        ]  # as their menu does
        agreeing = [x for x in controls if x.label.startswith(("Ya", "Selesai"))]
        control = rng.choice(agreeing if agreeing and roll < 0.3 else controls)
        if roll < 0.8 and isinstance(control, Menu):
            control.receive(rng.randrange(len(control.options)))
        elif roll < 0.8:
            control.receive(str(turn))
        elif roll < 0.87:
            places[i] = on_disk(paths[i])
            pages[i] = page_of(places[i])
        else:
            old_files.append(rng.choice(places).download())
            ProgressPanel(places[i]).receive(rng.choice(old_files))
        stored = on_disk(paths[i]).record
        assert all(event in stored.events for event in before)
        assert set(scores) <= {(result.date, result.score) for result in scores_in(stored)}
    a, b, c = (place.record for place in places)
    assert any(isinstance(event, Answered) for event in a.events)
    assert united(a, b).events == united(b, a).events and united(a, a).events == a.events
    assert united(united(a, b), c).events == united(a, united(b, c)).events
    assert json.loads(places[0].download())["version"] == 2


def test_an_exercise_done_half_here_and_half_there_is_ticked(school, home):
    form = exercise(TASK, school.record)
    keys = [(part.key, part.answer(form.attempt.problem.sheet)) for part in form.attempt.question.parts]
    write(school, **dict(keys[:3]))
    write(home, **dict(keys[3:]))
    carry(home, school)
    assert school.record.done == {TASK}


def test_a_solution_opened_on_another_device_takes_no_credit_away(school, home):
    write(school, b="800", As="1982")
    exercise(TASK, home.record).reveal()
    carry(home, school)
    write(school, NT="792,6")
    assert exercise(TASK, school.record).attempt.score == pytest.approx(2 / 7)


def test_an_upload_does_not_put_answered_practice_in_place_of_an_exam(school, home):
    answer_rightly(sit("kb4-tes", home.record).forms[0])
    sit("kb4-tes", school.record, EXAM)
    carry(home, school)
    assert sit("kb4-tes", school.record).mode.value == EXAM


def test_a_number_typed_in_a_test_that_had_not_begun_travels(school, home):
    box = sit("kb3-tes", school.record).forms[0].fields[0].inputs[0]
    school.typed(box.css.removeprefix("bk-keep:"), "12")
    carry(school, home)
    assert sit("kb3-tes", home.record).forms[0].fields[0].inputs[0].value == "12"


def test_a_draft_that_another_kernel_has_entered_does_not_come_back(tmp_path):
    lesson, start = on_disk(tmp_path / "kemajuan.json"), on_disk(tmp_path / "kemajuan.json")
    attempt = exercise(TASK, lesson.record).attempt
    attempt.draft("b", "12")
    start.refresh()
    attempt.answer("b", "1234")
    start.open(start.record.learner)
    lesson.refresh()
    assert attempt.texts == {"b": "1234"}
