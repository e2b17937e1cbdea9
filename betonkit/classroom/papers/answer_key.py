"""For the teacher, as PDFs: the class's key as one table, and the worked solutions."""

from collections.abc import Iterator, Sequence

from betonkit.engine import typeset
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric, Order
from betonkit.engine.typeset import string

from ..reporting import OnProgress
from .assignment import NOT_ASKED, Asked, Assignment, Paper
from .pages import Printed, by_question, documents, statement, to_print

KeyRow = tuple[str, dict[str, str]]  # whose paper it is, and its keys by code
_ACROSS = 180  # letters of small type across a page on its side, beside the names
_AT_A_TIME = 240  # rows
_LOOKS = "inset: (x: 3pt, y: 3.2pt), stroke: 0.3pt + luma(150), fill: (_, y) => if calc.odd(y) { luma(238) }"


def class_key(task: Assignment, report: OnProgress) -> bytes:
    """Make a table with a row for each paper, under the numbers that it prints. What does not fit continues below."""
    papers = to_print(task)
    rows: list[KeyRow] = []
    units: dict[str, str] = {}
    remarks: dict[str, list[str]] = {}  # each with the steps that it is about
    for who, paper, _ in papers:
        keys = {}
        for step in task.asked(paper):
            keys[step.code] = step.key.replace(" atau ", "/").replace(", ", "")
            units[step.code] = step.unit if isinstance(step.part, Numeric) else ""
            if isinstance(step.part, Choice) and step.part.remark and step.problem.question.title:
                remarks.setdefault(step.part.remark, []).append(task.describe(step.column))
        rows.append((who, keys))
        report("Menyusun kunci", len(rows), len(papers))

    title = string(f"Kunci {task.class_code} · kode tugas {task.stamp}")
    opening = f"#set page(flipped: true, margin: 9mm)\n#set text(size: 8pt)\n#text(size: 11pt, strong({title}))"
    sentences = [f"{', '.join(dict.fromkeys(steps))}: {remark}" for remark, steps in remarks.items()]
    closing = "#" + string(" ".join(sentences))
    bands = _bands([column.code for column in task.columns if column.code in units], units, rows)
    sources = []
    for start in range(0, len(rows), _AT_A_TIME):
        tables = [_key_table(codes, units, rows[start : start + _AT_A_TIME]) for codes in bands]
        sources.append("\n\n".join([opening, *tables, closing]))
    return typeset.pdf(sources)


def _bands(codes: Sequence[str], units: dict[str, str], rows: Sequence[KeyRow]) -> list[list[str]]:
    """Divide the columns into groups that each fit across a page."""
    bands: list[list[str]] = [[]]
    used = 0
    for code in codes:
        texts = [code, units[code], *[keys.get(code, "") for _, keys in rows]]
        width = 2 + max(len(text) for text in texts)
        if used + width > _ACROSS:
            bands.append([])
            used = 0
        bands[-1].append(code)
        used += width
    return bands


def _key_table(codes: Sequence[str], units: dict[str, str], rows: Sequence[KeyRow]) -> str:
    header = ['""', *[f"[#strong({string(code)}) \\ #{string(units[code])}]" for code in codes]]
    cells = []
    for who, keys in rows:
        cells += [f"[{who}]", *[string(keys.get(code, NOT_ASKED)) for code in codes]]
    columns = f"columns: (52mm,) + (auto,) * {len(codes)}"
    return f"#table({columns}, {_LOOKS}, table.header({', '.join(header)}), {', '.join(cells)})"


def worked_solutions(task: Assignment, report: OnProgress) -> bytes:
    """Make each paper's solutions. A question that is the same on every paper is worked once, on the last pages."""
    return typeset.pdf(_solution_documents(task, report))


def _solution_documents(task: Assignment, report: OnProgress) -> Iterator[str]:
    def own_solutions(printed: Printed) -> str:
        return _solutions([step for step in task.asked(printed.paper) if step.problem.question.vary])

    if any(question.vary for question in task.questions):
        yield from documents(task, own_solutions, "Menyusun penyelesaian", report)
    if not all(question.vary for question in task.questions):
        common = Paper([None if question.vary else question.variant().given for question in task.questions])
        opening = (
            "#set page(margin: 15mm)\n*Soal yang sama di semua lembar.* Nomor dan hurufnya dapat berbeda di sana.\n\n"
        )
        yield opening + _solutions(task.asked(common))


def _solutions(asked: Sequence[Asked]) -> str:
    return "#set text(size: 8.5pt)\n" + "\n\n".join(_solution(steps) for steps in by_question(asked))


def _solution(steps: Sequence[Asked]) -> str:
    """Set one question's working, and then the answers that the working does not show."""
    sheet = steps[0].problem.sheet
    lines = []
    for step in steps:
        part = step.part
        if isinstance(part, Choice):
            options = [part.options[LETTERS.index(letter)] for letter in part.accepted(sheet)]
            explained = [f"{text}. {why}" if why else text for text, why in options]
            lines.append(f"{step.code}. {' / '.join(explained)} {part.remark}")
        elif isinstance(part, Order):
            lines.append(f"{step.code}. {step.key}. {part.why}")
    blocks = ["#line(length: 100%, stroke: 0.4pt)", statement(steps), typeset.working(sheet)]
    blocks += [f"#strong({string(line)})" for line in lines]
    return "\n\n".join(blocks)
