"""Papers under another edition than the book's, and slips that reach the teacher."""

import pupils
import pytest

import betonkit as bk
from betonkit.classroom import jobs, moodle
from betonkit.classroom.papers.aids import aids
from betonkit.classroom.papers.assign import assign
from betonkit.classroom.papers.assignment_file import decode, encode
from betonkit.classroom.papers.own_questions import editions_note, in_edition
from betonkit.classroom.students.ids import Student
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.printing import TEXT

CLASS = [Student("01", "Ani"), Student("02", "Budi")]


def codes(task):
    return {tuple(given["code"] for given in paper.givens if given) for paper in task.papers.values()}


def test_the_edition_holds_in_the_file_and_in_the_remedial_where_the_method_allows():
    task = decode(encode(assign(CLASS, ["kb1-tes-4", "kb2-tugas-3"], "XI", code="2019")))
    assert codes(task) == {("2019", "1991")}
    assert editions_note(task.questions).endswith("SNI 2847:2019 (soal 1); SK SNI T-15-1991-03 (soal 2).")
    wrong = {
        student: dict.fromkeys(pupils.keys(task, paper), "") | {"1a": "1"} for student, paper in task.papers.items()
    }
    assert codes(jobs.remedial(pupils.marked(task, wrong))) == {("2019", "1991")}


def test_another_edition_is_another_assignment():
    first = assign(CLASS, ["kb1-tes-4"], "XI")
    second = assign(CLASS, ["kb1-tes-4"], "XI", earlier=first, code="2019")
    assert codes(second) == {("2019",)} and second.stamp != first.stamp
    assert assign(CLASS, ["kb1-tes-4"], "XI", earlier=second, code="2019").papers == second.papers


def test_the_edition_of_2013_is_refused_with_the_nearest():
    with pytest.raises(bk.InputError, match="paling dekat"):
        assign(CLASS, ["kb1-tes-4"], "XI", code="2013")


def test_a_paper_prints_the_formulas_of_its_edition_alone():
    formulas = aids(in_edition(QUESTIONS["kb1-tes-4"], "2019").variant(1)).formulas
    assert "Asb" not in formulas and [TEXT.formula(step.expr) for step, _ in formulas["b_span"]] == ["bw + 2 · L / 8"]


@pytest.mark.parametrize("question", [q for q in QUESTIONS if len(q.codes) > 1], ids=lambda question: question.id)
def test_a_paper_can_be_made_under_each_edition(question):
    for year in question.codes:
        problem = in_edition(question, year).variant("kertas")
        assert problem.given["code"] == year and (aids(problem).formulas or question.from_memory)


def test_a_slip_that_the_search_finds_reaches_the_feedback_slip_and_moodle():
    task = assign(CLASS[:1], ["persegi-soal-ukuran"], "XI")
    paper = task.papers[CLASS[0]]
    sheet = task.asked(paper)[0].problem.sheet
    sent = pupils.keys(task, paper) | {"1b": fmt(sheet["K"] * (sheet["d_trial"] / sheet["h"]) ** 2)}
    made = jobs.marks_files(pupils.marked(task, {CLASS[0]: sent}), "nilai.xlsx", True)
    slip = " ".join(pupils.pages(made["nilai-umpan-balik.pdf"])[0].split())
    assert "kamu memakai h" in slip and "Seharusnya" in slip
    assert "kamu memakai h" in moodle.export(task.questions, 1).content.decode()
