"""Finding the slip behind a wrong number, and saying it in the lesson's symbols.

With enough candidates some slip lies near any number. So the slips around her answer share a fixed allowance, each by
how usual it is, and one is named only if her answer lies within its share.
"""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..working.expr import OPERATIONS, Expr
from ..working.numbers import fmt
from ..working.printing import TEXT
from ..working.sheet import Sheet
from .reading import Reading
from .slip_tree import INSTEAD_OF, Slip, SlipTree

_ALLOWANCE = 0.026  # the relative distances of all the slips within a factor of two of her answer, added up
_EXACT_ALLOWANCE = 0.2  # the same among the few that give a round figure, where hers is exactly one of those
WIDEST = 0.004  # of one slip: what rounding on the way can account for
_ROUNDING = 2e-4  # nearer than this is no better a fit
_EXACT = 1e-9
_RIVAL = 0.6  # nothing is named if another value fits this well, compared with the best
_MOST_LISTED = 10
_LONGEST_FORMULA = 70  # letters; of a longer one, only the part that differs is shown


class _Fit(NamedTuple):
    """A value that her answer may be, and the slips that give it, the most usual first."""

    slips: list[Slip]
    merit: float


def diagnose(tree: SlipTree, reading: Reading, counted: bool) -> str:
    """Say which slip gives this answer. Empty if none does, if its digits are too few to tell, or if several fit.

    A `counted` step takes whole numbers or round sizes, so one of those can show only a wrong rounding or choice.
    """
    fits = sorted(_fitting(tree, reading, counted), key=lambda fit: -fit.merit)
    if not fits or any(other.merit > _RIVAL * fits[0].merit for other in fits[1:]):
        return ""
    slips = [slip for slip in fits[0].slips if not _tells_the_key(_words(slip), tree)]
    if not slips:
        return ""
    likeliest = slips[0]
    twins = [slip for slip in slips if (slip.line, slip.weight) == (likeliest.line, likeliest.weight)]
    twin = next((slip for slip in twins if _words(slip) != _words(likeliest)), None)
    if twin:  # such as 0,85 and β1, which no answer can tell apart
        return f"{_sentence(likeliest, tree)} Mungkin juga {_words(twin)}.{_formulas(likeliest, tree)}"
    return _sentence(likeliest, tree) + _formulas(likeliest, tree)


def usual_slips(sheet: Sheet, key: str, tolerance: float) -> list[tuple[float, str]]:
    """Return the value and diagnosis of a step's most usual slips, for a program that cannot search by itself."""
    tree = SlipTree(sheet, key, asked=(), answered=())
    found: dict[float, str] = {}
    for slip, value in sorted(zip(tree.slips, tree.values, strict=True), key=lambda pair: -pair[0].weight):
        is_wrong = math.isfinite(value) and abs(value - sheet[key]) > 3 * tolerance * abs(sheet[key]) + _EXACT
        can_be_told = (tolerance or slip.change.of_choice) and not _tells_the_key(_words(slip), tree)
        if is_wrong and can_be_told and len(found) < _MOST_LISTED:
            found.setdefault(float(f"{value:.6g}"), _sentence(slip, tree))
    return list(found.items())


def _fitting(tree: SlipTree, reading: Reading, counted: bool) -> list[_Fit]:
    answer, values, last_digit = reading.value, tree.values, reading.last_digit
    if not answer:
        return []
    allowance = _ALLOWANCE
    weights = np.array([slip.weight for slip in tree.slips])
    with np.errstate(all="ignore"):
        ratios = values / answer
        gaps = abs(ratios - 1)
        around = (ratios > 0.5) & (ratios < 2) & (abs(values / tree.step.value - 1) > 1e-6)
        unsure = last_digit / 2 / abs(answer)
        if counted and answer == round(answer):
            around &= (gaps < _EXACT) & np.array([slip.change.of_choice for slip in tree.slips])
            unsure = 0
        elif last_digit and (gaps[around] < _EXACT).any():
            allowance = _EXACT_ALLOWANCE
            around &= abs(values / last_digit - np.round(values / last_digit)) < 1e-6
    fits = []
    near = np.flatnonzero(around & (gaps <= max(WIDEST, unsure)))
    for value in {float(f"{values[i]:.9g}") for i in near}:
        alike = [i for i in near if math.isclose(values[i], value, rel_tol=1e-8)]
        weight, gap = weights[alike].sum(), max(gaps[alike[0]], unsure)
        if gap <= allowance * weight / weights[around].sum():
            slips = sorted((tree.slips[i] for i in alike), key=lambda slip: -slip.weight)
            fits.append(_Fit(slips, weight / max(gap, _ROUNDING)))
    return fits


def _formulas(slip: Slip, tree: SlipTree) -> str:
    """Write her formula above the right one, each on a new line; or nothing, where that would not help."""
    if not slip.change.in_formula:
        return ""
    right, hers = slip.line.formula, _with(slip.line.formula, slip.nodes)
    if math.isclose(hers.value, right.value):  # the figure that she took tells only in another line
        return ""
    symbol = TEXT.symbol(slip.line.step.symbol)
    frame = "{} = {}"
    while len(TEXT.formula(right)) > _LONGEST_FORMULA and (inner := _only_difference(right, hers)):
        right, hers = inner
        frame = "{} = … {} …"
    hers_written, right_written = (frame.format(symbol, TEXT.formula(formula)) for formula in (hers, right))
    formulas = f"\nHitunganmu: {hers_written}\nSeharusnya: {right_written}"
    return "" if hers_written == right_written or _tells_the_key(formulas, tree) else formulas


def _words(slip: Slip) -> str:
    about = [_written(node) for node in slip.change.about]
    if len(set(about)) < len(about):  # a solution may have several figures of one symbol
        return f"kamu mengambil {about[0]} yang lain"
    return slip.change.words.format(*about)


def _written(node: Expr) -> str:
    return f"({TEXT.formula(node)})" if node.op in ("+", "-") else TEXT.formula(node)


def _sentence(slip: Slip, tree: SlipTree) -> str:
    words = _words(slip)
    if slip.change.words == INSTEAD_OF and slip.change.about[1].op == "symbol":
        needed = tree.steps.get((slip.change.about[1].tag, slip.change.about[1].value))
        if needed and needed.given and needed.why:
            words += f" ({needed.why})"
    if slip.line.step.symbol != tree.step.symbol:
        words = f"saat menghitung {TEXT.symbol(slip.line.step.symbol)}, {words}"
    return f"Sepertinya {words}."


def _tells_the_key(text: str, tree: SlipTree) -> bool:
    """Tell whether a text holds the answer, as a formula does whose fixed limit governs."""
    numbers = re.findall("[0-9][0-9\u202f]*(?:,[0-9]+)?", text)
    key = abs(tree.step.value)
    return key not in range(10) and any(fmt(key, extra=extra) in numbers for extra in range(3))


def _with(node: Expr, replaced: dict[Expr, Expr]) -> Expr:
    """Return a formula with these nodes replaced. What has not changed stays the same object."""
    if node in replaced:
        return replaced[node]
    args = tuple(_with(arg, replaced) for arg in node.args)
    if args == node.args:
        return node
    with np.errstate(all="ignore"):
        return Expr(node.op, args, float(OPERATIONS[node.op](*[np.array([arg.value], float) for arg in args])[0]))


def _only_difference(right: Expr, hers: Expr) -> Sequence[Expr]:
    """Return the one operand in which two formulas differ, of each; or nothing if there is no such one."""
    if right.op != hers.op or len(right.args) != len(hers.args):
        return ()
    pairs = [pair for pair in zip(right.args, hers.args, strict=True) if pair[0] is not pair[1]]
    return pairs[0] if len(pairs) == 1 and pairs[0][0].args else ()
