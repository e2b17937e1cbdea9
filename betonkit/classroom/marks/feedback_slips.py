"""A small slip for each student: the score, the mistakes, and where to reread. It gives no key away."""

from itertools import groupby

from betonkit.engine import typeset
from betonkit.engine.typeset import string
from betonkit.engine.working.numbers import fmt

from ..spreadsheets.read import brief
from ..students.class_list import Student
from .grading import BLANK, CARRIED, WRONG, Grades, Marked
from .where_taught import where

_MOST_LINES, _AT_A_TIME = 7, 240


def feedback_slips(grades: Grades) -> bytes:
    """Two across an A4 page, to be cut apart."""
    task, lost = grades.assignment, {student: grades.lost(student) for student in grades.marks}
    columns = {marked.column.code: marked.column for marks in lost.values() for marked in marks}
    problems = {i: task.questions[i].pose() for i in {column.question for column in columns.values()}}
    places = {code: where(problems[x.question], x.part) for code, x in columns.items()}
    slips = [f"grid.cell(breakable: false)[{_slip(grades, student, marks, places)}]" for student, marks in lost.items()]
    looks = 'columns: (1fr, 1fr), inset: 3mm, stroke: (paint: luma(130), thickness: 0.4pt, dash: "dashed")'
    opening = "#set page(margin: 8mm)\n#set text(size: 8.5pt)\n#set par(leading: 0.45em, spacing: 0.6em)\n"
    return typeset.pdf(
        f"{opening}#grid({looks}, {', '.join(slips[i : i + _AT_A_TIME])})" for i in range(0, len(slips), _AT_A_TIME)
    )


def _slip(grades: Grades, student: Student, lost: list[Marked], places: dict[str, tuple[str, str]]) -> str:
    standing = "sementara" if grades.provisional(student) else "tuntas" if grades.passes(student) else "belum tuntas"
    score = f"{grades.assignment.class_code} · nilai {fmt(grades.score(student))} · {standing} (KKM {fmt(grades.policy.pass_mark)})"
    task = grades.assignment

    def number(x: Marked) -> str:
        return x.code[:-1] if len(task.columns_of(x.column.question)) == 1 else x.code

    lost = sorted(lost, key=lambda x: (len(x.code), x.code))
    wrong = [x for x in lost if x.status == WRONG]
    told = sorted(wrong, key=lambda x: not x.diagnosis)[:_MOST_LINES]
    lines = [
        (number(x), f"{brief(task.describe(x.column), 70).rstrip('.')} (jawabanmu {x.answer[:20]}). {x.diagnosis}")
        for x in wrong
        if x in told
    ]
    rest = {
        "Juga belum tepat:": [x for x in wrong if x not in told],
        "Caramu benar, angkanya terbawa:": [x for x in grades.marks[student] if x.status == CARRIED],
        "Belum diisi:": [x for x in lost if x.status == BLANK],
        "Tanyakan kepada guru:": [x for x in lost if x.status not in (WRONG, CARRIED, BLANK)],
    }
    lines += [(label, ", ".join(map(number, marks))) for label, marks in rest.items() if marks]
    reread = sorted({places[x.column.code] for x in lost if x.status != CARRIED and places[x.column.code][0]})
    for lesson, parts in groupby(reread, lambda place: place[0]):
        named = ", ".join(f"“{title}”" for _, title in parts if title)
        lines.append(("Baca lagi:", f"{lesson}{f', bagian {named}' * bool(named)}."))
    body = [f"#strong({string(head)}) #{string(text)}" for head, text in lines] or ["Semua langkahmu benar."]
    return "\n\n".join(
        [
            f"#text(size: 10pt, strong[{typeset.name(student.name)} #{string(f'({student.id})')}])",
            f"#{string(score)}",
            *body,
        ]
    )
