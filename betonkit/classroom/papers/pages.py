"""What the printed papers and their solutions share: a paper's own pages, and a question's heading."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from betonkit.engine import typeset
from betonkit.engine.typeset import string

from ..reporting import OnProgress
from .assignment import Asked, Assignment, Paper

_AT_A_TIME = 6  # papers in one Typst document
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


class Printed(NamedTuple):
    """A paper to print, with its student or version as Typst source."""

    who: str
    paper: Paper
    round_name: str = ""


def to_print(task: Assignment) -> list[Printed]:
    """Return the versions, or each student's paper if there are none."""
    if task.versions:
        return [Printed("#" + string(f"Versi {version}"), paper) for version, paper in task.versions.items()]
    return [
        Printed(typeset.person(student.name, student.id), paper, task.round_name(student))
        for student, paper in task.papers.items()
    ]


def documents(
    task: Assignment, body: Callable[[Printed], str], stage: str, report: OnProgress, two_sided: bool = False
) -> Iterator[str]:
    """Yield Typst documents in which each paper's `body` begins a page, and has its own header and page numbers."""
    papers = to_print(task)
    stamp = string(f"{task.class_code} · kode tugas {task.stamp}")
    sides = "true" if two_sided else "false"
    for start in range(0, len(papers), _AT_A_TIME):
        batch = papers[start : start + _AT_A_TIME]
        yield _PREAMBLE + "\n".join(f"#paper([{one.who}], {stamp}, {sides})[\n{body(one)}\n]" for one in batch)
        report(stage, start + len(batch), len(papers))


def by_question(asked: Sequence[Asked]) -> list[list[Asked]]:
    """Group a paper's steps by their question."""
    return [list(steps) for _, steps in groupby(asked, key=lambda step: step.column.question)]


def statement(steps: Sequence[Asked], points: str = "") -> str:
    """Write the heading and text of the question that has these steps."""
    problem = steps[0].problem
    title = problem.question.title.rpartition(": ")[2]  # without the workbook's own "Tugas 1: "
    if title.startswith("Soal "):  # the workbook's number would only confuse
        title = ""
    heading = f"Soal {steps[0].number}. {title[:1].upper()}{title[1:]}"
    return f"#strong({string(heading)}) #h(1fr) #{string(points)}\n\n#{string(problem.text)}\n\n"
