"""A small slip for each student: the score, the mistakes, and where to reread. It gives no key away."""

from collections.abc import Mapping
from itertools import groupby

from betonkit.engine import typeset
from betonkit.engine.typeset import string
from betonkit.engine.working.numbers import fmt

from ..papers.assignment import Assignment
from ..students.ids import Student
from ..text import brief
from .grades import BLANK, CARRIED, PROVISIONAL, WRONG, Grades, Marked
from .where_taught import Place, where_taught

Places = Mapping[tuple[str, str], Place]  # by the code of a step, and a diagnosis of it
Line = tuple[str, str]  # its bold opening, and the rest
_MOST_EXPLAINED = 7  # wrong steps on one slip
_AT_A_TIME = 240  # slips
_OPENING = "#set page(margin: 8mm)\n#set text(size: 8.5pt)\n#set par(leading: 0.45em, spacing: 0.6em)\n"
_LOOKS = 'columns: (1fr, 1fr), inset: 3mm, stroke: (paint: luma(130), thickness: 0.4pt, dash: "dashed")'


def feedback_slips(grades: Grades) -> bytes:
    """Make the PDF of slips, two across an A4 page, to be cut apart."""
    places = _places(grades)
    cells = [f"grid.cell(breakable: false)[{_slip(grades, student, places)}]" for student in grades.marks]
    batches = [", ".join(cells[start : start + _AT_A_TIME]) for start in range(0, len(cells), _AT_A_TIME)]
    return typeset.pdf(f"{_OPENING}#grid({_LOOKS}, {batch})" for batch in batches)


def _places(grades: Grades) -> Places:
    """Find what to reread for each step on which someone lost points."""
    lost = [marked for student in grades.marks for marked in grades.lost(student)]
    questions = {marked.column.question for marked in lost}
    problems = {question: grades.assignment.questions[question].pose() for question in questions}
    columns = {(marked.column.code, marked.diagnosis): marked.column for marked in lost}
    return {
        (code, diagnosis): where_taught(problems[column.question], column.part, diagnosis)
        for (code, diagnosis), column in columns.items()
    }


def _slip(grades: Grades, student: Student, places: Places) -> str:
    standing = PROVISIONAL if grades.provisional(student) else grades.verdict(student)
    task = grades.assignment
    marks = f"nilai {fmt(grades.final(student) or 0)}"
    if grades.standing(student).redone:
        marks = f"nilai awal {fmt(grades.standing(student).first or 0)} · nilai akhir {fmt(grades.final(student) or 0)}"
    pieces = [task.first_code, task.round_name(student), marks, f"{standing} (KKM {fmt(grades.policy.pass_mark)})"]
    summary = " · ".join(piece for piece in pieces if piece)
    lines = _step_lines(grades, student) + _rereading_lines(grades.lost(student), places)
    body = [f"#strong({string(opening)}) #{string(rest)}" for opening, rest in lines] or [
        "Semua langkahmu di lembar ini benar."
    ]
    heading = f"#text(size: 10pt, strong[{typeset.person(student.name, student.id)}])"
    return "\n\n".join([heading, f"#{string(summary)}", *body])


def _step_lines(grades: Grades, student: Student) -> list[Line]:
    """Explain her first few wrong steps, those with a diagnosis for choice, and list the other steps by number."""
    task = grades.assignment
    lost = sorted(grades.lost(student), key=lambda marked: (len(marked.code), marked.code))  # 9a before 10a
    wrong = [marked for marked in lost if marked.status == WRONG]
    explained = sorted(wrong, key=lambda marked: not marked.diagnosis)[:_MOST_EXPLAINED]
    lines = []
    for marked in wrong:
        if marked in explained:
            asked = brief(task.describe(marked.column), 70).rstrip(".")
            lines.append((_number(task, marked), f"{asked} (jawabanmu {brief(marked.answer, 40)}). {marked.diagnosis}"))
    others = {
        "Juga belum tepat:": [marked for marked in wrong if marked not in explained],
        "Caramu benar, angkanya terbawa:": [marked for marked in grades.marks[student] if marked.status == CARRIED],
        "Belum diisi:": [marked for marked in lost if marked.status == BLANK],
        "Tanyakan kepada guru:": [marked for marked in lost if marked.status not in (WRONG, CARRIED, BLANK)],
    }
    for opening, marks in others.items():
        if marks:
            lines.append((opening, ", ".join(_number(task, marked) for marked in marks)))
    return lines


def _rereading_lines(lost: list[Marked], places: Places) -> list[Line]:
    """Name each lesson that teaches one of these steps, with its parts."""
    wanted = {places[marked.column.code, marked.diagnosis] for marked in lost if marked.status != CARRIED}
    lines = []
    for lesson, in_lesson in groupby(sorted(wanted), key=lambda place: place.lesson):
        parts = ", ".join(f"“{place.part}”" for place in in_lesson if place.part)
        if lesson and parts:
            lines.append(("Baca lagi:", f"{lesson}, bagian {parts}."))
        elif lesson:
            lines.append(("Baca lagi:", f"{lesson}."))
    return lines


def _number(task: Assignment, marked: Marked) -> str:
    """Return a step's code on her paper, without the letter where the question has one step."""
    return marked.code[:-1] if len(task.columns_of(marked.column.question)) == 1 else marked.code
