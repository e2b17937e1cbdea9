"""The foundations: their calculations, and the check that sends a learner to the parts that she needs."""

import random

import numpy as np
import pytest
from controls import exercise, press, screen

import betonkit as bk
from betonkit.classroom.papers.topics import questions_named
from betonkit.engine.progress.device import Device
from betonkit.engine.progress.page_link import PageLink
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.rounds import spared
from betonkit.engine.progress.stores import Rows
from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.widgets.check_form import CheckForm
from betonkit.engine.widgets.parts_list import PartsList
from betonkit.lessons.bekal_awal.calc import beam_forces
from betonkit.workbook import places
from betonkit.workbook.outline import outline_of

LESSON = outline_of(places.originals() / "bekal_awal.ipynb")
KEYS = ["72,28", "1520,5", "36", "31,2", "0,001234", "161,7"]  # of the check's own numbers, worked apart


@pytest.mark.parametrize(
    ("id", "answers"),
    [
        ("bekal-satuan", {"L_mm": "4500", "P_N": "82500", "M_kNm": "156"}),
        ("bekal-kalkulator", {"v": "0,7454", "a": "89,41", "M": "184,7"}),
        ("bekal-luas", {"Ag": "112500", "Ab": "283,5", "As": "850,6"}),
        ("bekal-batang", {"Ab": "283,5", "n": "4", "d": "440,5"}),
        ("bekal-terpusat", {"RA": "28", "RB": "12", "M_max": "42"}),
        ("bekal-merata", {"w_own": "3", "RA": "45", "M_max": "67,5"}),
        ("bekal-kantilever", {"RA": "28", "M_max": "32"}),
        ("bekal-terfaktor", {"wu": "30,8", "Vu": "92,4", "Mu": "138,6"}),
        ("bekal-silinder", {"A": "17671", "f": "25,46"}),
        ("bekal-regangan", {"fs": "248,7", "eps_s": "0,001243", "stretch": "3,73"}),
        ("bekal-persegi", {"As": "850,6", "NT": "340,2", "a": "64,04", "z": "408", "phiMn": "111,0"}),
    ],
)
def test_an_exercise_has_the_answers_that_were_worked_apart(id, answers):
    marks = bk.question(id).mark(answers)
    assert list(marks) == list(answers) and all(mark.correct for mark in marks.values())


def test_the_greatest_moment_is_that_of_a_walk_along_the_beam():
    draw = random.Random(1)
    for _ in range(200):
        L, P, w = draw.uniform(2, 9), draw.choice([0, 5, 40]), draw.choice([0, 2, 15])
        x = draw.choice([0, L, draw.uniform(0, L), draw.uniform(0, L)])
        at = np.sort(np.append(np.linspace(0, L, 2001), x))
        simple = w * at * (L - at) / 2 + P * np.minimum(at * (L - x), x * (L - at)) / L
        sheet = beam_forces(L=L, P=P, x=x, w=w, support="sederhana")
        assert sheet["M_max"] == pytest.approx(simple.max(), rel=1e-5, abs=1e-9)
        assert sheet["RB"] * L == pytest.approx(P * x + w * L * L / 2, abs=1e-9)
        assert beam_forces(L=L, P=P, x=x, w=w, support="kantilever")["M_max"] == pytest.approx(
            sheet["RB"] * L, abs=1e-9
        )


@pytest.mark.parametrize(
    ("typed", "correct", "readable"),
    [
        ("4500", True, True),
        ("4500 mm", True, True),
        ("4,5 x 1000", True, True),
        ("4,5 m", False, False),
        ("4,5", False, True),
        ("4.500", False, False),  # which is also 4,5 unchanged
    ],
)
def test_a_change_of_units_is_not_done_for_her(typed, correct, readable):
    mark = bk.question("bekal-satuan").mark({"L_mm": typed})["L_mm"]
    assert (mark.correct, mark.readable) == (correct, readable)


def take_check(record, answers):
    form = CheckForm(TESTS["bekal-cek"], record)
    for item, answer in zip(form.form.items, answers, strict=True):
        if answer:
            item.field.inputs[0].value = answer
        else:
            press(item.widget, "Belum bisa")
    return form


def headings(record):
    return [place.heading[0] for place in spared(record)]


def test_the_check_sends_her_only_to_the_parts_that_she_missed():
    device = Device(Rows())
    form = take_check(device.record, [KEYS[0], KEYS[1], "48", KEYS[3], "", KEYS[5]])
    wanted, _, passed = form.form.result.value.partition("<details")
    assert [heading[0] for heading in LESSON.parts if heading in wanted] == ["3", "5"] and "4 bagian" in passed
    assert headings(device.record) == list("1246") and "bekal-cek" in device.record.done
    listed = PartsList(LESSON, device).widget.value
    assert listed.count("boleh dilewati") == 4 and "dan momen</a> <span" in listed.partition("lanjutkan di sini")[0]
    assert PageLink(device).news()["status"]["spared"][0] == ["bekal_awal.ipynb", "1.-Satuan-dan-kalkulator"]


def test_only_a_first_answer_without_help_spares_a_part():
    record = Record()
    form = CheckForm(TESTS["bekal-cek"], record)
    first, second, third, *_ = form.form.items
    first.field.inputs[0].value = "1"
    press(second.widget, "Petunjuk")
    third.field.inputs[0].value = "tiga puluh"  # unreadable, so no answer yet
    for item, key in zip(form.form.items, KEYS, strict=True):
        item.field.inputs[0].value = key
    assert headings(record) == list("3456")


def test_a_slip_of_units_in_any_question_sends_her_to_units():
    record = Record()
    take_check(record, [*KEYS[:5], "161700000"])
    assert headings(record) == list("2345")


def test_a_later_miss_takes_back_the_part_that_the_check_spared():
    record = Record()
    take_check(record, KEYS)
    exercise("bekal-batang", record).fields[1].inputs[0].value = "3"
    assert headings(record) == list("13456")


def test_giving_up_on_a_long_step_shows_every_line_of_it():
    shown = take_check(Record(), [""] * 6).form.items[-1].solution.value
    assert all(words in shown for words in ("Luas tulangan", "Tinggi blok tekan", "Lengan momen", "Jawabannya: 161,6"))


def test_a_check_survives_a_reload_and_a_second_one_has_other_numbers():
    record = Record()
    assert CheckForm(TESTS["bekal-cek"], record).form.shown == 0 and not record.events
    take_check(record, [""] * 6)
    form = CheckForm(TESTS["bekal-cek"], Record(record.learner, record.events))
    before = [attempt.problem.given for attempt in form.form.attempts]
    assert "Pelajari bagian ini dahulu" in screen(form.widget)
    press(form.widget, "Cek lagi")
    for item, old in zip(form.form.items, before, strict=True):
        assert item.attempt.problem.given != old
        item.field.inputs[0].value = item.part.answer(item.attempt.problem.sheet)
    assert "Bekalmu sudah cukup" in form.form.result.value and len(spared(form.record)) == 6


def test_a_teacher_can_name_the_check_and_the_drills():
    assert len(questions_named(["bekal-cek"])) == 6
    drills = [id for id in LESSON.activities if id in bk.questions() and QUESTIONS[id].vary]
    assert len(drills) == 11 and [question.id for question in questions_named(["bekal"])] == drills
