"""What users stored with releases 0.1 and 0.2 opens whole. The files beside this one are never regenerated."""

import difflib
import json
from pathlib import Path

import pupils
import pytest

from betonkit.classroom import jobs
from betonkit.classroom.papers import assignment_file
from betonkit.classroom.papers.assignment_file import encode
from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.quiz.parts import Choice, Essay, Numeric, Order

HERE = Path(__file__).parent
KINDS = {"Number": Numeric, "Choice": Choice, "Order": Order, "Essay": Essay}


def stored(name):
    return json.loads((HERE / name).read_text(encoding="utf-8"))


def lettered(part):
    if isinstance(part, Choice):
        return [text for text, _ in part.options]
    return part.shown if isinstance(part, Order) else list(part.points) if isinstance(part, Essay) else []


@pytest.mark.parametrize(("id", "released"), stored("questions.json").items(), ids=list(stored("questions.json")))
def test_a_question_keeps_its_parts_givens_and_letters(id, released):
    """An option may be reworded, so long as its letter still means it and no other."""
    question = QUESTIONS[id]
    parts = {part.key: part for part in question.parts}
    assert set(released["given"]) <= set(question.given)
    for key, part in released["parts"].items():
        assert type(parts[key]) is KINDS[part["kind"]]
        now = lettered(parts[key])
        nearest = [difflib.get_close_matches(text, now, 1, 0.5) for text in part["options"]]
        assert nearest == [[text] for text in now[: len(nearest)]]


def test_a_test_keeps_its_questions():
    for id, questions in stored("tests.json").items():
        assert set(questions) <= {question.id for question in TESTS[id].questions}


def test_an_assignment_with_every_question_marks_its_own_key_right():
    """It lacks only the questions that are essays alone, which no assignment can hold."""
    work, keys = assignment_file.decode((HERE / "tugas.json").read_bytes()), stored("tugas-keys.json")
    assert work.stamp == keys["stamp"] and [student.id for student in work.papers] == ["007", "008"]
    assert set(work.weights) == {1}  # each question weighed the same
    for task in (work, assignment_file.decode(encode(work))):
        for student, paper in task.papers.items():
            asked, key = task.asked(paper), keys[student.id]
            assert [x.code for x in asked] == list(key)
            assert [x.code for x in asked if not x.part.mark(key[x.code], x.problem.sheet).correct] == []


def of_the_class(name):
    return (HERE / "kelas-0.2" / name).read_bytes()


def test_a_gradebook_and_an_answer_sheet_open_with_their_marks_settings_and_warnings():
    task, book = of_the_class("tugas-XI-1.json"), of_the_class("nilai-XI-1.xlsx")
    grades = jobs.mark_class(task, book)
    assert [grades.final(student) for student in grades.assignment.students] == [100, 25, 25, None]
    assert grades.policy.pass_mark == 60 and [grades.provisional(student) for student in grades.marks] == [
        False,
        False,
        True,
    ]
    looked_at = jobs.mark_class(task, pupils.edited(book, Perlu_diperiksa={"F4": "sudah"}))
    assert not any(map(looked_at.provisional, looked_at.marks))
    filled = pupils.edited(of_the_class("jawaban-XI-1.xlsx"), Jawaban={"C4": "1"})
    assert [student.id for student in jobs.mark_class(task, filled).marks] == ["0101"]


def test_a_remedial_is_marked_and_gains_its_final_marks_when_it_is_made_again():
    old = assignment_file.decode(of_the_class("tugas-XI-1-R.json"))
    sent = {student: pupils.keys(old, paper) for student, paper in old.papers.items()}
    grades = pupils.marked(old, sent)
    assert [grades.score(student) for student in grades.marks] == [100, 100] and "--timpa" in grades.overview()
    again = jobs.remedial(
        jobs.mark_class(of_the_class("tugas-XI-1.json"), of_the_class("nilai-XI-1.xlsx")), earlier=old
    )
    assert again.stamp == old.stamp and all(again.papers[student] == paper for student, paper in old.papers.items())
    assert [pupils.marked(again, sent).final(student) for student in again.students] == [100, 60, 60, None]
