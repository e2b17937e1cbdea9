"""The students' papers, as an A4 PDF. The text that is built here is Typst source."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from betonkit.engine import typeset
from betonkit.engine.quiz.parts import LETTERS, Choice, Order
from betonkit.engine.typeset import TYPST, string
from betonkit.engine.working.entries import Check, Step
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.table import Table

from ..reporting import OnProgress
from .aids import Aids, aids
from .assignment import Asked, Assignment, Looks
from .own_questions import CHOOSE_ONE
from .pages import Printed, by_question, documents, statement

_USUAL_TITLE = "Tugas Beton Bertulang"
_ONE_PAGE = 20  # short questions that surely fit
_FEW_FORMULAS = 25  # more might not fit on their question's page
_CHART = 0.18  # mm to a pixel, for a chart that is read with a ruler
_BESIDE = 520  # px; a sketch this narrow leaves room for the answers next to it
_BLANK = "#box(width: {}, line(length: 100%, stroke: 0.4pt))"
_ANSWER_TABLE = "columns: (auto, 1fr, 22mm, 17mm), inset: (x: 4pt, y: 5pt), stroke: 0.4pt + luma(120), align: horizon"


@dataclass(frozen=True)
class _Item:
    """One question of a paper."""

    steps: Sequence[Asked]
    aids: Aids
    points: str  # empty where all weigh the same

    @property
    def short(self) -> bool:
        """Whether it is one choice with nothing to calculate or look at."""
        question = self.steps[0].problem.question
        one_choice = len(self.steps) == 1 and isinstance(self.steps[0].part, Choice)
        return one_choice and not question.solve and not question.sketch


def student_papers(task: Assignment, report: OnProgress, two_sided: bool = False) -> bytes:
    """Make the PDF of every paper. With `two_sided` each has an even number of pages, so that no sheet is shared."""
    sources = documents(task, lambda printed: _paper(task, printed), "Menyusun lembar soal", report, two_sided)
    return typeset.pdf(sources, even=two_sided)


def _paper(task: Assignment, printed: Printed) -> str:
    items = _items(task, printed)
    blocks = [_title(task.looks, printed), f"#emph({string(_instructions(items, printed))})"]
    after_last_long = 0  # the place among the blocks for the tables and charts
    for short, run in groupby(items, key=lambda item: item.short):
        if short:
            blocks.append(_short_questions(list(run), after_working=after_last_long > 0))
        else:
            blocks += [_long_question(item) for item in run]
            after_last_long = len(blocks)
    blocks.insert(after_last_long or len(blocks), _tables_and_charts(items))
    return "\n\n".join(blocks)


def _items(task: Assignment, printed: Printed) -> list[_Item]:
    questions = by_question(task.asked(printed.paper))
    weights = [task.weights[steps[0].column.question] for steps in questions]
    items = []
    for steps, weight in zip(questions, weights, strict=True):
        points = f"{fmt(weight)} poin" if len(set(weights)) > 1 else ""
        items.append(_Item(steps, aids(steps[0].problem), points))
    return items


def _title(looks: Looks, printed: Printed) -> str:
    """Set the school's heading, the title with the round's name, and whose paper it is."""
    title = "#set text(size: 10pt)\n"
    if looks.heading:
        first, *others = looks.heading.splitlines()
        lines = " \\ ".join([f"#strong({string(first)})", *[f"#text(size: 9pt, {string(line)})" for line in others]])
        title += f"#block(width: 100%, inset: (bottom: 2mm), stroke: (bottom: 0.8pt), align(center)[{lines}])\n"
    words = looks.title or _USUAL_TITLE
    if printed.round_name:
        words = f"{printed.round_name}: {words}"
    title += f"#text(size: 14pt, strong({string(words)})) #h(1.5em) #strong[{printed.who}] "
    if printed.paper.version:
        title += f"#h(2em) Nama: {_BLANK.format('3fr')} Nomor: {_BLANK.format('1fr')}"
    return title


def _instructions(items: Sequence[_Item], printed: Printed) -> str:
    questions = [item.steps[0].problem.question for item in items]
    text = ""
    if any(question.vary for question in questions) and not printed.paper.version:
        text += "Angka pada lembar ini khusus untukmu. "
    if any(question.solve for question in questions):
        text += "Simpan empat angka penting, perhatikan satuan dalam rumus, dan tulis hasil dalam satuan yang diminta. "
    if any(item.short for item in items):
        text += "Tulis huruf pilihanmu di dalam kotak."
    return text


def _short_questions(items: Sequence[_Item], after_working: bool) -> str:
    """Set a run of short questions in two columns. Few enough for one page are shared evenly; more run on."""
    boxes = [_short_question(item) for item in items]
    column_break = "#colbreak()" if 1 < len(boxes) <= _ONE_PAGE else ""
    boxes.insert((len(boxes) + 1) // 2, column_break)
    columns = f"#text(size: 9pt, columns(2, gutter: 4mm)[{' '.join(boxes)}])"
    if len(boxes) > _ONE_PAGE and after_working:  # or they would take the room for working
        return f"#pagebreak(){columns}"
    return f"#v(3mm){columns}" if after_working else columns


def _short_question(item: _Item) -> str:
    (step,) = item.steps
    pieces = [step.problem.text]
    if step.part.label != CHOOSE_ONE:
        pieces.append(step.part.label)
    if item.points:
        pieces.append(f"({item.points})")
    text = " ".join(piece for piece in pieces if piece)
    return f"#item({string(step.number + '.')})[#{string(text)} \\ {_options(step)}]"


def _long_question(item: _Item) -> str:
    """Set a question with its sketch, its boxes for answers, its formulas, and room for working."""
    problem = item.steps[0].problem
    picture = problem.picture()
    sketch = typeset.pictures(picture)
    answers = _answer_table(item.steps)
    formulas = _formulas(item.aids)
    if picture and sum(panel.size[0] for panel in picture.panels) <= _BESIDE:
        if len(item.steps) < 4:  # the formulas fit beside the sketch too
            answers += f"\n\n{formulas}"
            formulas = ""
        body = f"#grid(columns: (auto, 1fr), gutter: 2mm, [{sketch}], [{answers}])"
    else:
        body = f"{sketch}\n\n{answers}"
    kept_together, after = formulas, ""
    if len(item.aids.formulas) >= _FEW_FORMULAS:
        kept_together, after = "", formulas
    whole = f"#block(breakable: false, above: 1.2em)[{statement(item.steps, item.points)}{body}\n\n{kept_together}]"
    room = "\n\n#room" if problem.question.solve else ""
    return f"{whole}\n\n{after}{room}"


def _answer_table(steps: Sequence[Asked]) -> str:
    """Set a row for each step. Options that all the steps share stand once, above the rows."""
    options = [_options(step) for step in steps]
    shared = options[0] if len(steps) > 1 and len(set(options)) == 1 else ""
    rows = []
    for step, own in zip(steps, options, strict=True):
        label = f"#{string(step.part.label)}"
        if own and not shared:
            label += f" \\ {own}"
        rows.append(f'{string(step.code)}, [{label}], "", {string(step.unit)}')
    return f"{shared}\n\n#table({_ANSWER_TABLE}, {', '.join(rows)})"


def _options(step: Asked) -> str:
    """Set a step's lettered options in a line. Empty if it has none."""
    texts = []
    if isinstance(step.part, Order):
        texts = step.part.shown
    elif isinstance(step.part, Choice):
        texts = [text for text, _ in step.part.options]
    lettered = [f"({letter}) {text}" for letter, text in zip(LETTERS, texts, strict=False)]
    return typeset.flowing(f"#{string(text)}" for text in lettered)


def _formulas(needed: Aids) -> str:
    """Set the formulas, checks, constants and notes that a question needs. Empty if it needs none."""
    pieces = [_alternatives(symbol, cases, symbol in needed.in_turn) for symbol, cases in needed.formulas.items()]
    pieces += [_check(check) for check in needed.checks]
    for constant in needed.constants:
        pieces.append(f"#box(${TYPST.symbol(constant.symbol)} = {TYPST.quantity(constant.value, constant.unit)}$)")
    if not pieces and not needed.notes:
        return ""
    inner = "#set text(size: 8.5pt)\n#set par(leading: 0.5em)\n"
    if pieces:
        inner += "#strong[Rumus.] " + " #h(1.3em, weak: true) ".join(pieces)
    if needed.notes:
        inner += f"\n\n#{string(' '.join(needed.notes))}"
    return f"#block(width: 100%, breakable: false, above: 0.6em, stroke: (left: 0.8pt), inset: (left: 2mm))[{inner}]"


def _alternatives(symbol: str, cases: Sequence[tuple[Step, str]], in_turn: bool) -> str:
    """Set a symbol's formulas. Where it has several, they are used `in_turn`, or each says when it holds."""
    boxes = []
    for step, case in cases:
        when = f"({case})" if case and len(cases) > 1 else ""
        boxes.append(f"#box[$display({TYPST.symbol(symbol)} = {TYPST.formula(step.expr)})$ #{string(when)}]")
    return (" #emph[lalu] " if in_turn else " #emph[atau] ").join(boxes)


def _check(check: Check) -> str:
    comparison = f"{TYPST.formula(check.left)} {TEXT.relations[check.relation]} {TYPST.formula(check.right)}"
    return f"#box[#{string(check.label + ':')} ${comparison}$]"


def _tables_and_charts(items: Sequence[_Item]) -> str:
    """Set each table or chart once, under the numbers of the questions that use it."""
    users: dict[str, list[str]] = {}
    for item in items:
        for figure in item.aids.figures:
            source = typeset.table(figure) if isinstance(figure, Table) else typeset.pictures(figure, _CHART)
            users.setdefault(source, []).append(item.steps[0].number)
    boxes = []
    for source, numbers in users.items():
        boxes.append(f"#box(inset: (top: 2mm))[#text(size: 8pt)[_Untuk soal {', '.join(numbers)}_] \\ {source}]")
    return " #h(3mm, weak: true) ".join(boxes)
