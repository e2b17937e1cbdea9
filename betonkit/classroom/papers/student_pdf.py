"""The students' papers, as an A4 PDF."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from betonkit.engine import typeset
from betonkit.engine.quiz.parts import LETTERS, Choice, Order
from betonkit.engine.quiz.question import Problem
from betonkit.engine.typeset import TYPST, string
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.table import Table

from ..marks.answer_sheet import answer_unit
from .aids import Aids, aids
from .assignment import Asked, Assignment, OnProgress, Paper

_AT_A_TIME = 6
_ONE_PAGE = 20  # short questions that surely fit
_CHART = 0.18  # mm to a pixel, for a chart that is read with a ruler
_BESIDE = 520  # px; a sketch this narrow leaves room for the answers next to it
_PREAMBLE = """
#let paper(who, stamp, two-sided, body) = {
  pagebreak(weak: true, to: if two-sided { "odd" })
  set page(
    margin: (x: 15mm, top: 19mm, bottom: 14mm),
    header: text(size: 9pt)[#who #h(1fr) #stamp],
    footer: align(right, text(size: 9pt)[hlm. #context counter(page).display()]),
  )
  counter(page).update(1)
  body
}
#let room = block(height: 1fr, width: 100%, above: 2mm, below: 0mm, layout(size => if size.height > 14mm {
  rect(width: 100%, height: 100%, stroke: (paint: luma(150), thickness: 0.4pt, dash: "dashed"), inset: 1.5mm,
    text(size: 8pt, fill: luma(110))[Tempat menghitung])
}))
#let item(number, body) = block(breakable: false, spacing: 2.6mm, grid(columns: (5mm, 7mm, 1fr),
  align(right, strong(number)), place(dx: 0.8mm, dy: -0.8mm, square(size: 5mm, stroke: 0.5pt)), body))
"""


def student_papers(task: Assignment, report: OnProgress, two_sided: bool = False) -> bytes:
    """One paper a student, or a version. With `two_sided` each has an even number of pages, so that no sheet is shared."""
    bodies = (_paper(task, paper, who) for who, paper in printed(task))
    return typeset.pdf(documents(task, bodies, "Menyusun lembar soal", report, two_sided), even=two_sided)


def printed(task: Assignment) -> list[tuple[str, Paper]]:
    """Each paper with whose it is, in Typst."""
    if task.versions:
        return [(f"#{string(f'Versi {version}')}", paper) for version, paper in task.versions.items()]
    return [(f"{typeset.name(x.name)} #{string(f'({x.id})')}", paper) for x, paper in task.papers.items()]


def documents(
    task: Assignment, bodies: Iterator[str], stage: str, report: OnProgress, two_sided: bool = False
) -> Iterator[str]:
    """A body for each of `printed`, each beginning a page."""
    owners, stamp = [who for who, _ in printed(task)], string(f"{task.class_code} · kode tugas {task.stamp}")
    for start in range(0, len(owners), _AT_A_TIME):
        batch = owners[start : start + _AT_A_TIME]
        yield _PREAMBLE + "\n".join(
            f"#paper([{who}], {stamp}, {str(two_sided).lower()})[\n{next(bodies)}\n]" for who in batch
        )
        report(stage, start + len(batch), len(owners))


def by_question(asked: Sequence[Asked]) -> list[list[Asked]]:
    return [list(steps) for _, steps in groupby(asked, lambda x: x.column.question)]


def statement(steps: Sequence[Asked], points: str = "") -> str:
    title = steps[0].problem.question.title.rpartition(": ")[2]  # without the workbook's own "Tugas 1: "
    title *= not title.startswith("Soal ")
    heading = f"Soal {steps[0].code[:-1]}. {title[:1].upper()}{title[1:]}"
    return f"#strong({string(heading)}) #h(1fr) #{string(points)}\n\n#{string(steps[0].problem.text)}\n\n"


def _paper(task: Assignment, paper: Paper, who: str) -> str:
    questions = by_question(task.asked(paper))
    problems = [steps[0].problem for steps in questions]
    needs = list(map(aids, problems))
    blank = "#box(width: {}, line(length: 100%, stroke: 0.4pt))"
    lines = f"#h(2em) Nama: {blank.format('3fr')} Nomor: {blank.format('1fr')}" * bool(paper.version)
    own = "Angka pada lembar ini khusus untukmu. " * (any(x.question.vary for x in problems) and not paper.version)
    advice = "Simpan empat angka di setiap langkah, perhatikan satuan dalam rumus, dan tulis hasil dalam satuan yang diminta. "
    choose = "Tulis huruf pilihanmu di dalam kotak." * any(map(_is_short, questions))
    blocks = [
        f"#set text(size: 10pt)\n#text(size: 14pt)[*Tugas Beton Bertulang*] #h(1.5em) #strong[{who}] {lines}",
        f"#emph({string(own + advice * any(x.question.solve for x in problems) + choose)})",
    ]
    even = len({task.weights[steps[0].column.question] for steps in questions}) == 1
    after = 0  # the last long question, which the tables and charts follow
    for short, run in groupby(zip(questions, needs, strict=True), lambda pair: _is_short(pair[0])):
        points = [
            (steps, need, f"{fmt(task.weights[steps[0].column.question])} poin" * (not even)) for steps, need in run
        ]
        if short:
            items = [_item(steps[0], worth) for steps, _, worth in points]
            half = (len(items) + 1) // 2  # few enough for one page are shared evenly; more run on by themselves
            items.insert(half, "#colbreak()" * (1 < len(items) <= _ONE_PAGE))
            apart = "#pagebreak()" * (len(items) > _ONE_PAGE and after > 0)  # or they would take the room for working
            blocks.append(f"{apart}#text(size: 9pt, columns(2, gutter: 4mm)[{' '.join(items)}])")
        else:
            blocks += [_long(*question) for question in points]
            after = len(blocks)
    users: dict[str, list[str]] = {}
    for steps, need in zip(questions, needs, strict=True):
        for x in need.figures:
            users.setdefault(typeset.table(x) if isinstance(x, Table) else typeset.pictures(x, _CHART), []).append(
                steps[0].code[:-1]
            )
    figures = [
        f"#box(inset: (top: 2mm))[#text(size: 8pt)[_Untuk soal {', '.join(x)}_] \\ {figure}]"
        for figure, x in users.items()
    ]
    blocks.insert(after or len(blocks), " #h(3mm, weak: true) ".join(figures))
    return "\n\n".join(blocks)


def _is_short(steps: Sequence[Asked]) -> bool:
    question = steps[0].problem.question
    return len(steps) == 1 and isinstance(steps[0].part, Choice) and not question.solve and not question.sketch


def _options(asked: Asked) -> list[str]:
    part = asked.part
    listed = part.shown if isinstance(part, Order) else [x for x, _ in part.options] if isinstance(part, Choice) else []
    return [f"({letter}) {text}" for letter, text in zip(LETTERS, listed, strict=False)]


def _item(asked: Asked, points: str) -> str:
    label = asked.part.label * (asked.part.label != "Pilih satu jawaban.")
    text, options = " ".join(filter(None, [asked.problem.text, label, points and f"({points})"])), _options(asked)
    listed = typeset.flowing(f"#{string(x)}" for x in options)
    return f"#item({string(asked.code[:-1] + '.')})[#{string(text)} \\ {listed}]"


def _long(steps: Sequence[Asked], need: Aids, points: str) -> str:
    problem: Problem = steps[0].problem
    shared = _options(steps[0]) if len(steps) > 1 and all(_options(x) == _options(steps[0]) for x in steps) else []
    cells = []
    for x in steps:
        options = [] if shared else _options(x)
        listed = f" \\ {typeset.flowing(f'#{string(text)}' for text in options)}" * bool(options)
        cells.append(f'{string(x.code)}, [#{string(x.part.label)}{listed}], "", {string(answer_unit(x))}')
    looks = "columns: (auto, 1fr, 22mm, 17mm), inset: (x: 4pt, y: 5pt), stroke: 0.4pt + luma(120), align: horizon"
    table = f"#table({looks}, {', '.join(cells)})"
    table = f"{typeset.flowing(f'#{string(x)}' for x in shared)}\n\n{table}"
    picture = problem.picture()
    sketch = typeset.pictures(picture)
    beside = picture and sum(panel.size[0] for panel in picture.panels) <= _BESIDE
    below = _formulas(need)
    if beside and len(steps) < 4:  # the formulas fit beside the sketch too
        table, below = f"{table}\n\n{below}", ""
    body = f"#grid(columns: (auto, 1fr), gutter: 2mm, [{sketch}], [{table}])" if beside else f"{sketch}\n\n{table}"
    few = len(need.formulas) < 25  # more might not fit on the question's page
    whole = f"#block(breakable: false, above: 1.2em)[{statement(steps, points)}{body}\n\n{below * few}]"
    return f"{whole}\n\n{below * (not few)}" + "\n\n#room" * bool(problem.question.solve)


def _formulas(need: Aids) -> str:
    formulas = [
        " #emph[atau] ".join(
            f"#box[$display({TYPST.symbol(symbol)} = {TYPST.formula(step.expr)})$ #{string(f'({case})' * bool(case and steps[1:]))}]"
            for step, case in steps
        )
        for symbol, steps in need.formulas.items()
    ]
    relations = {"<=": "≤", ">=": "≥"}
    checks = [
        f"#box[#{string(x.label + ':')} ${TYPST.formula(x.left)} {relations.get(x.relation, x.relation)} {TYPST.formula(x.right)}$]"
        for x in need.checks
    ]
    constants = [f"#box(${TYPST.symbol(x.symbol)} = {TYPST.quantity(x.value, x.unit)}$)" for x in need.constants]
    listed = " #h(1.3em, weak: true) ".join([*formulas, *checks, *constants])
    notes = f"\n\n#{string(' '.join(need.notes))}" * bool(need.notes)
    inner = f"#set text(size: 8.5pt)\n#set par(leading: 0.5em)\n#strong[Rumus.] {listed}{notes}"
    return (
        f"#block(width: 100%, breakable: false, above: 0.6em, stroke: (left: 0.8pt), inset: (left: 2mm))[{inner}]"
        * bool(listed or notes)
    )
