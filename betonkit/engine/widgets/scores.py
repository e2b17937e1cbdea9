"""Handed-in tests as a table, for the learner and for her teacher."""

from collections.abc import Iterable

from ..progress.sitting import Result
from ..quiz.catalogues import TESTS
from ..working.errors import InputError
from ..working.numbers import fmt
from ..working.table import Cell, Table

PEEKED = "Pembahasan atau penyelesaian soalnya dibuka selama ujian ini."


def scores_table(title: str, results: Iterable[Result], titles: bool = True) -> Table:
    """With `titles`, each row names its test."""
    rows: list[list[Cell]] = []
    for result in results:
        name = f"{title_of(result.test)} ({result.mode})" if titles else result.mode
        score = "–" if result.score is None else fmt(result.score, places=0)
        about = ", ".join(text for text in (name, result.date, remark(result)) if text)
        rows.append([about, score])
    return Table(title, ["Percobaan", "Nilai"], rows)


def remark(result: Result) -> str:
    remarks = []
    if result.peeked:
        remarks.append("penyelesaian dibuka selama ujian")
    if result.aided:
        remarks.append(f"{result.aided} langkah benar tidak dinilai (dibantu)")
    if result.essay:
        remarks.append(f"uraian {fmt(result.essay, places=0)} % (dinilai sendiri)")
    return "; ".join(remarks)


def title_of(test: str) -> str:
    try:
        return TESTS[test].title
    except InputError:  # a test of another release
        return test
