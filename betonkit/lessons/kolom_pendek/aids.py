"""What the column questions print beside them on paper."""

from collections.abc import Sequence

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Aid, Problem
from betonkit.engine.working import Sheet, Table
from betonkit.members.column.design_chart import design_chart
from betonkit.members.column.figures.design_chart import built, chart

from .book_conditions import CONDITIONS
from .book_method import by_diagram

_LIMITS = ("ac > ab1", "ab2 < ac ≤ ab1", "ab < ac ≤ ab2", "at1 < ac ≤ ab", "at2 < ac ≤ at1", "ac ≤ at2")


def blank_chart(
    *, h: float, ds: float, fc: float, fy: float, code: str = "2002", most: int = 4, **_: object
) -> Picture:
    return chart(design_chart(fc=fc, fy=fy, g=1 - 2 * ds / h, code=code, displaced=False), most=most)


def design_curves(problem: Problem) -> Picture:
    return blank_chart(**problem.given, most=6)


def polygons(problem: Problem) -> Picture:
    """The diagram that the problem has the student build, without its readings."""
    return blank_polygons(problem.sheet if "polygons" in problem.sheet.attached else by_diagram(**problem.given))


def blank_polygons(source: Sheet) -> Picture:
    """Draw a solution's polygons for 1, 2 and 3 %, without its readings."""
    bare = Sheet("")
    bare.step("Qb", source["Qb"])
    bare.attach(polygons=source.polygons, letters=source.letters, readings=[])
    return built(bare)


def _conditions(_: Problem) -> Table:
    return Table("Enam kondisi", ["Jika", "Maka"], list(zip(_LIMITS, CONDITIONS.values(), strict=True)))


BY_ANALYSIS: Sequence[Aid] = ("ab", "ab1", "ab2", "at1", "at2", *[f"R{n}" for n in range(1, 10)], _conditions)
