"""Every single slip that one step invites, with the value that each gives.

The step's formula is joined to those of the steps behind it that she has not answered. A slip puts something else in
place of one node of that tree, or of one figure wherever it stands.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from ..working.entries import Step
from ..working.expr import OPERATIONS, Expr, wrap
from ..working.sheet import Sheet
from ..working.symbols import parse_symbol
from .slip_changes import IN_RADIANS, RARE, REDUCTIONS, SOMETIMES, USUAL, Change, changes_at, operands

_MOST_LINES = 10  # of working behind the step, the nearest first
_FURTHER = 0.7  # how much less usual a slip is for each line that it lies further back
_UNANSWERED = 0.3  # and in a line that has a box of its own, where she would have seen it
_LIKE_SIZE = 25  # figures further apart than this factor are not taken for each other; fy is 20 times fc'
_HABITS = {"fy": (240, 400, 420), "fyt": (240, 400, 420), "fc": (20, 25, 30), "beta1": (0.85,)}  # usual values
_CONFUSED_LETTERS = ({"h", "d"}, {"b", "h"}, {"a", "c"}, {"b", "l"})
_THOUSANDFOLD = ("mm", "m", "kN", "kNm", "kN/m", "kPa")  # units that have a neighbour a thousand times their size
INSTEAD_OF = "kamu memakai {}, padahal yang diperlukan {}"

Figure = tuple[str, float]  # a symbol and its value, by which a formula knows a step


class Line(NamedTuple):
    """A step of the working, with its own copy of the formula."""

    step: Step
    formula: Expr
    weight: float


class Slip(NamedTuple):
    """A change in one line, and every node that it replaces."""

    line: Line
    change: Change
    nodes: dict[Expr, Expr]
    weight: float


class SlipTree:
    """The slips of the step `key`, and their `values` in the same order.

    `asked` are the keys of the question's steps, and `answered` those of them whose figures she has given.
    """

    def __init__(self, sheet: Sheet, key: str, asked: Collection[str], answered: Collection[str]) -> None:
        steps = [entry for entry in (*sheet.entries, *sheet.steps.values()) if isinstance(entry, Step)]
        self.step = sheet.steps[key]
        self.steps: dict[Figure, Step] = {}
        for step in steps:
            self.steps.setdefault(_figure(step), step)
        self._asked = {_figure(sheet.steps[key]) for key in asked if key in sheet}
        self._answered = {_figure(sheet.steps[key]) for key in answered if key in sheet}
        self._earlier = {_figure(step) for step in steps[: next(i for i, x in enumerate(steps) if x is self.step)]}
        self._places: dict[Figure, list[tuple[Line, Expr]]] = defaultdict(list)  # where each figure is used
        self._lines = self._working()
        self.slips = [*self._in_formulas(), *self._of_figures(), *self._of_the_whole()]
        self.values = self._evaluated()

    def _working(self) -> dict[Figure, Line]:
        """Return the step's own line, and then the lines that it is worked from."""
        own = self.steps[_figure(self.step)] if self.step.expr.tag == self.step.symbol else self.step
        queue = [Line(own, _copied(own.expr), 1)]
        lines = {_figure(own): queue[0]}
        for line in queue:  # which grows meanwhile
            for symbol in line.formula.symbols():
                figure = (symbol.tag, symbol.value)
                self._places[figure].append((line, symbol))
                if figure not in lines and len(lines) < _MOST_LINES and self._may_hide_a_slip(figure):
                    step = self.steps[figure]
                    weight = line.weight * (_UNANSWERED if figure in self._asked else _FURTHER)
                    lines[figure] = Line(step, _copied(step.expr), weight)
                    queue.append(lines[figure])
        return lines

    def _may_hide_a_slip(self, figure: Figure) -> bool:
        """Tell whether a figure is worked out by a formula, and she has not shown what she got for it."""
        if figure not in self.steps or figure in self._answered:
            return False
        return _uncited(self.steps[figure].expr).op != "number"

    def _in_formulas(self) -> Iterator[Slip]:
        in_radians = {}
        for line in self._lines.values():
            nodes = [line.formula]
            for node in nodes:  # which grows meanwhile
                nodes += operands(node)
                if node.op == "number" and node.value == self.step.value:  # to correct it would tell the answer
                    continue
                for change in changes_at(node):
                    if change.words == IN_RADIANS:  # a calculator's mode holds for every angle
                        in_radians[node] = change.instead
                        yield Slip(line, change, in_radians, change.weight * line.weight)
                    else:
                        yield Slip(line, change, {node: change.instead}, change.weight * line.weight)

    def _of_figures(self) -> Iterator[Slip]:
        """Yield another figure in place of one: wherever it stands, or in one place; and two for each other."""
        for figure, places in self._places.items():
            first_line, symbol = places[0]
            if len(places) > 1:
                change = Change(wrap(0), SOMETIMES, "{} tidak kamu perhitungkan", (symbol,), in_formula=False)
                yield Slip(
                    first_line, change, {node: change.instead for _, node in places}, SOMETIMES * first_line.weight
                )
            for change in self._other_figures(figure, symbol):
                everywhere = {node: change.instead for _, node in places}
                yield Slip(first_line, change, everywhere, change.weight * first_line.weight)
                if len(places) > 1 and change.weight > RARE:
                    for line, node in places:
                        yield Slip(line, change, {node: change.instead}, change.weight * line.weight * SOMETIMES)
        for one, other in combinations(self._places, 2):
            if self._alike(one, other):
                (line, first), (_, second) = self._places[one][0], self._places[other][0]
                nodes = {node: second for _, node in self._places[one]}
                nodes |= {node: first for _, node in self._places[other]}
                change = Change(second, _confusion(one, other) / 2, "{} dan {} tertukar", (first, second))
                yield Slip(line, change, nodes, change.weight * self._places[other][0][0].weight)

    def _other_figures(self, figure: Figure, symbol: Expr) -> Iterator[Change]:
        name, value = figure
        for other, step in self.steps.items():
            seen = step.given or (other in self._asked and other in self._earlier)
            if (seen or other in self._earlier) and self._alike(figure, other):
                weight = _confusion(figure, other) * (1 if seen else SOMETIMES)
                instead = Expr.symbol(*other)
                yield Change(instead, weight, INSTEAD_OF, (instead, symbol))
        is_reduction = name.startswith("phi") and REDUCTIONS[0] <= value <= REDUCTIONS[-1]
        for usual in REDUCTIONS if is_reduction else _HABITS.get(name, ()):
            words = "kamu memakai {} = {}, padahal di sini nilainya lain"
            yield Change(wrap(usual), SOMETIMES if is_reduction else RARE, words, (symbol, wrap(usual)))
        if name[0] == "n" and value == round(value):
            for count in (symbol + 1, symbol - 1):
                yield Change(count, RARE, "cacah {} meleset satu", (symbol,))
        yield Change(2 * symbol, RARE, "{} kamu hitung dua kali", (symbol,))
        yield Change(symbol / 2, RARE, "baru separuh {} yang kamu hitung", (symbol,))
        if self._unit(figure) in _THOUSANDFOLD:
            for factor in (1e3, 1e-3):
                words = "satuan {} tidak cocok dengan angka lain dalam rumusnya"
                yield Change(symbol * factor, SOMETIMES, words, (symbol,), in_formula=False)

    def _of_the_whole(self) -> Iterator[Slip]:
        """Yield another result in place of the one asked, and the result with a factor too many."""
        figure, line = next(iter(self._lines.items()))
        asked, formula = Expr.symbol(*figure), line.formula
        changes = [
            Change(
                2 * formula,
                SOMETIMES,
                "ada yang terhitung dua kali, atau ada pembagi 2 yang tertinggal",
                in_formula=False,
            ),
            Change(formula / 2, SOMETIMES, "baru separuhnya yang kamu hitung", in_formula=False),
        ]
        for other, step in self.steps.items():
            instead = Expr.symbol(*other)
            if step.symbol.startswith("phi") and step.value in REDUCTIONS:
                words = "ada faktor {} yang tidak seharusnya dipakai di sini"
                changes.append(Change(instead * formula, SOMETIMES, words, (instead,)))
                changes.append(Change(formula / instead, RARE, words, (instead,)))
            elif self._alike(figure, other):
                words = "itu nilai {}, padahal yang ditanya {}"
                weight = SOMETIMES if other in self._earlier and not step.given else RARE
                changes.append(Change(instead, weight, words, (instead, asked), in_formula=False))
        for change in changes:
            yield Slip(line, change, {formula: change.instead}, change.weight)

    def _unit(self, figure: Figure) -> str | None:
        if figure in self.steps:
            return self.steps[figure].unit
        return "mm" if figure[0] == "D" else None  # the D of a bar mark is no step

    def _alike(self, one: Figure, other: Figure) -> bool:
        """Tell whether two figures differ, but have the same unit and a like size."""
        if one[1] == other[1] or one[1] * other[1] <= 0 or not 1 / _LIKE_SIZE < one[1] / other[1] < _LIKE_SIZE:
            return False
        return self._unit(one) == self._unit(other) and self._unit(one) is not None

    def _evaluated(self) -> np.ndarray[Any, Any]:
        """Work the tree out once for all the slips together: each node holds an array, with a place for each slip."""
        replaced: dict[Expr, dict[int, float]] = defaultdict(dict)
        for i, slip in enumerate(self.slips):
            for node, instead in slip.nodes.items():
                replaced[node][i] = np.nan if isinstance(instead.value, complex) else instead.value
        known: dict[Figure, Any] = {}

        def of_line(figure: Figure) -> Any:
            if figure not in known:
                known[figure] = figure[1]  # for a step that only repeats its own symbol
                known[figure] = of_node(self._lines[figure].formula)
            return known[figure]

        def of_node(node: Expr) -> Any:
            if node.op == "symbol" and (node.tag, node.value) in self._lines:
                value = of_line((node.tag, node.value))
            elif node.args:
                value = OPERATIONS[node.op](*map(of_node, node.args))
            else:
                value = node.value
            if node in replaced:
                value = np.full(len(self.slips), value, dtype=float)
                value[list(replaced[node])] = list(replaced[node].values())
            return value

        with np.errstate(all="ignore"):
            return np.broadcast_to(of_line(next(iter(self._lines))), len(self.slips))


def _figure(step: Step) -> Figure:
    return step.symbol, step.value


def _confusion(one: Figure, other: Figure) -> float:
    """Return how usual it is to take one figure for the other: most so if their letters are alike, then their sizes."""
    letters = {parse_symbol(name).base.lower() for name, _ in (one, other)}
    if len(letters) == 1 or letters in _CONFUSED_LETTERS:
        return USUAL
    return SOMETIMES if 0.5 < one[1] / other[1] < 2 else RARE


def _uncited(node: Expr) -> Expr:
    return _uncited(node.args[0]) if node.op == "rule" else node


def _copied(node: Expr) -> Expr:
    """Copy a formula without its citations, so that each place in it is an object of its own."""
    node = _uncited(node)
    return Expr(node.op, tuple(map(_copied, node.args)), node.value, node.tag)
