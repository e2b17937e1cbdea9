"""Handed-in tests as a table, for the learner and for her teacher."""

from collections.abc import Iterable

from ..progress.sitting import Score
from ..quiz.catalogues import TESTS
from ..working.errors import InputError
from ..working.numbers import fmt
from ..working.table import Cell, Table

PEEKED = "Pembahasan atau penyelesaian soalnya dibuka selama ujian ini."


def scores_table(title: str, scores: Iterable[Score], titles: bool = True) -> Table:
    """Make a table of handed-in tests. With `titles`, each row names its test."""
    rows: list[list[Cell]] = []
    for handed_in in scores:
        name = f"{title_of(handed_in.test)} ({handed_in.mode})" if titles else handed_in.mode
        score = "–" if handed_in.score is None else fmt(handed_in.score, places=0)
        about = ", ".join(text for text in (name, handed_in.date, remark(handed_in)) if text)
        rows.append([about, score])
    return Table(title, ["Percobaan", "Nilai"], rows)


def remark(handed_in: Score) -> str:
    """Say what qualifies a score."""
    remarks = []
    if handed_in.peeked:
        remarks.append("penyelesaian dibuka selama ujian")
    if handed_in.aided:
        remarks.append(f"{handed_in.aided} langkah benar tidak dinilai (dibantu)")
    if handed_in.essay:
        remarks.append(f"uraian {fmt(handed_in.essay, places=0)} % (dinilai sendiri)")
    return "; ".join(remarks)


def title_of(test: str) -> str:
    """Return a test's title, or its id if this release does not have it."""
    try:
        return TESTS[test].title
    except InputError:  # a test of another release
        return test
