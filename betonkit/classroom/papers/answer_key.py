"""For the teacher: the class's key as one table, and the worked solutions."""

from collections.abc import Sequence
from itertools import chain

from betonkit.engine import typeset
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric, Order
from betonkit.engine.typeset import string

from ..marks.answer_sheet import NOT_ASKED, answer_unit
from ..marks.grading import key_of
from .assignment import Asked, Assignment, OnProgress, Paper
from .student_pdf import by_question, documents, printed, statement

_ACROSS = 180  # letters of small type across a page on its side, beside the names
_ROWS = 240  # at a time


def class_key(task: Assignment, report: OnProgress) -> bytes:
    """A row for each paper, under the numbers that it prints. What does not fit across continues below."""
    rows, units, remarks = [], dict[str, str](), dict[str, dict[str, None]]()
    for who, paper in printed(task):
        asked = task.asked(paper)
        rows.append((who, {x.code: key_of(x).replace(" atau ", "/").replace(", ", "") for x in asked}))
        units |= {x.code: answer_unit(x) * isinstance(x.part, Numeric) for x in asked}
        for x in asked:
            if isinstance(x.part, Choice) and x.part.remark and x.problem.question.title:
                remarks.setdefault(x.part.remark, {})[task.describe(x.column)] = None
        report("Menyusun kunci", len(rows), len(task.versions or task.papers))
    bands, used = [list[str]()], 0
    for code in (column.code for column in task.columns if column.code in units):
        width = 2 + max(len(code), len(units[code]), *[len(keys.get(code, "")) for _, keys in rows])
        if used + width > _ACROSS:
            bands, used = [*bands, []], 0
        bands[-1].append(code)
        used += width

    def table(codes: Sequence[str], start: int) -> str:
        header = ", ".join(['""', *[f"[#strong({string(x)}) \\ #{string(units[x])}]" for x in codes]])
        body = ", ".join(
            f"[{who}], " + ", ".join(string(keys.get(x, NOT_ASKED)) for x in codes)
            for who, keys in rows[start : start + _ROWS]
        )
        looks = "inset: (x: 3pt, y: 3.2pt), stroke: 0.3pt + luma(150), fill: (_, y) => if calc.odd(y) { luma(238) }"
        return f"#table(columns: (52mm,) + (auto,) * {len(codes)}, {looks}, table.header({header}), {body})"

    title = string(f"Kunci {task.class_code} · kode tugas {task.stamp}")
    opening = f"#set page(flipped: true, margin: 9mm)\n#set text(size: 8pt)\n#text(size: 11pt, strong({title}))"
    closing = "#" + string(" ".join(f"{', '.join(titles)}: {remark}" for remark, titles in remarks.items()))
    return typeset.pdf(
        "\n\n".join([opening, *[table(x, start) for x in bands], closing]) for start in range(0, len(rows), _ROWS)
    )


def worked_solutions(task: Assignment, report: OnProgress) -> bytes:
    """Each paper's. A question that is the same on every paper is worked once, on the last pages."""
    bodies = (_solutions([x for x in task.asked(paper) if x.problem.question.vary]) for _, paper in printed(task))
    own = documents(task, bodies, "Menyusun penyelesaian", report) if any(x.vary for x in task.questions) else ()
    fixed = Paper([None if x.vary else x.variant().given for x in task.questions])
    opening = "#set page(margin: 15mm)\n*Soal yang sama di semua lembar.* Nomor dan hurufnya dapat berbeda di sana.\n\n"
    return typeset.pdf(chain(own, [opening + _solutions(task.asked(fixed))] * any(not x.vary for x in task.questions)))


def _solutions(asked: Sequence[Asked]) -> str:
    return "#set text(size: 8.5pt)\n" + "\n\n".join(map(_solution, by_question(asked)))


def _solution(steps: Sequence[Asked]) -> str:
    sheet, lines = steps[0].problem.sheet, []
    for x in steps:
        if isinstance(x.part, Choice):
            right = [
                ". ".join(filter(None, (x.part.options[LETTERS.index(letter)]))) for letter in x.part.accepted(sheet)
            ]
            lines.append(f"{x.code}. {' / '.join(right)} {x.part.remark}")
        elif isinstance(x.part, Order):
            lines.append(f"{x.code}. {key_of(x)}. {x.part.why}")
    blocks = ["#line(length: 100%, stroke: 0.4pt)", statement(steps), typeset.working(sheet)]
    return "\n\n".join([*blocks, *[f"#strong({string(line)})" for line in lines]])
