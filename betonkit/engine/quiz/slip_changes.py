"""The ways in which one node of a formula is usually miswritten, misread or mistyped into a calculator."""

import contextlib
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ..working.expr import Expr, apply, wrap

# How usual a kind of slip is. The usual ones may lie further from her answer, and win where several fit.
USUAL, SOMETIMES, RARE = 1.0, 0.35, 0.12

# Constants that are taken for one another
REDUCTIONS = (0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9)
_FAMILIES = (
    REDUCTIONS,
    (1.2, 1.4, 1.6),
    (2, 3, 4, 6),
    (2, 4, 8, 12),
    (3, 6, 12),
    (8, 10, 11, 12, 14, 16, 24),
    (16, 48),
    (0.083, 0.17, 0.33, 0.66),
    (0.0018, 0.002),
    (0.002, 0.003),
)
_MISTAKEN_FUNCTIONS = {"sin": ("cos", "tan"), "cos": ("sin",), "tan": ("sin", "cos"), "ln": ("log",), "log": ("ln",)}
_SUMS, _PRODUCTS = ("+", "-"), ("*", "/")
_OPPOSITE = {"+": "-", "-": "+", "*": "/", "/": "*"}
IN_RADIANS = "kalkulatormu masih dalam mode radian; pakai mode derajat (DEG)"
_NO_BRACKETS = "tanda kurungnya tertinggal saat diketik di kalkulator"

Chain = list[tuple[str, Expr]]  # the terms of a sum or the factors of a product, each after its sign


class Change(NamedTuple):
    """What she may have written in place of a node."""

    instead: Expr
    weight: float
    words: str  # they follow "Sepertinya", and each {} takes the formula of one of `about`
    about: tuple[Expr, ...] = ()
    in_formula: bool = True  # the difference shows when both formulas are written out
    of_choice: bool = False  # she rounded or chose wrongly, which even a count of one digit can show


def changes_at(node: Expr) -> list[Change]:
    """Return the changes of one node. For a sum or a product, that must be the node of the whole."""
    found: list[Change] = []
    for changes in _BY_OPERATION.get(node.op, ()):
        with contextlib.suppress(ArithmeticError, ValueError, TypeError):  # her formula has no value
            found.extend(changes(node))
    return found


def operands(node: Expr) -> Sequence[Expr]:
    """Return the nodes under this one that have changes of their own: of a sum, for instance, all its terms."""
    if node.op in _OPPOSITE:
        return [operand for _, operand in _chain(node)]
    return node.args


def _chain(node: Expr) -> Chain:
    signs = _SUMS if node.op in _SUMS else _PRODUCTS
    chain = []
    while node.op in signs:
        chain.append((node.op, node.args[1]))
        node = node.args[0]
    return [(signs[0], node), *reversed(chain)]


def _joined(chain: Chain) -> Expr:
    (sign, joined), *rest = chain
    if sign == "-":
        joined = -joined
    elif sign == "/":
        joined = 1 / joined
    for sign, operand in rest:
        joined = apply(sign, joined, operand)
    return joined


def _of_sum(node: Expr) -> Iterator[Change]:
    terms = _chain(node)
    for i, (sign, term) in enumerate(terms):
        before, after = terms[:i], terms[i + 1 :]
        rest = before + after if before else [("+", after[0][1]), *after[1:]]  # a minus goes with the term before it
        yield Change(_joined(rest), USUAL, "suku {} tertinggal", (term,))
        if term.op in _PRODUCTS and len(terms) == 2 and term.args[1].op != "ten":
            yield from _on_the_whole(terms, i)
        if before:
            words = "tanda di depan {} terbalik"
            yield Change(_joined([*before, (_OPPOSITE[sign], term), *after]), USUAL, words, (term,))
        if len(terms) > 2:
            yield Change(
                _joined([(sign, term)]), RARE if before else SOMETIMES, "baru suku {} yang kamu hitung", (term,)
            )
        if sign == "-" and term.op in _SUMS:
            (_, first), *others = _chain(term)
            yield Change(_joined([*before, (sign, first), *others, *after]), SOMETIMES, _NO_BRACKETS)
    if all(term.op == "*" and term.args[0].op == "number" for _, term in terms):
        unfactored = [(sign, term.args[1]) for sign, term in terms]
        yield Change(_joined(unfactored), USUAL, "faktor di depan setiap suku tertinggal")
    if len(terms) == 2 and node.op == "-":
        yield Change(node.args[1] - node.args[0], SOMETIMES, "pengurangannya terbalik")
    if len(terms) == 2 and node.op == "+":
        yield Change(node.args[0] * node.args[1], RARE, "kamu mengalikan, padahal seharusnya menjumlahkan")


def _on_the_whole(terms: Chain, index: int) -> Iterator[Change]:
    """Yield a sum in which the divisor or first factor of one term works on all of it, as in (Vu − Vc) / φ."""
    sign, term = terms[index]
    factor, bare = reversed(term.args) if term.op == "/" else term.args
    whole = _joined([*terms[:index], (sign, bare), *terms[index + 1 :]])
    instead = whole / factor if term.op == "/" else factor * whole
    yield Change(instead, SOMETIMES, "{} kamu kenakan pada kedua suku, padahal hanya untuk satu", (factor,))


def _of_product(node: Expr) -> Iterator[Change]:
    factors = _chain(node)
    for i, (sign, factor) in enumerate(factors):
        before, after = factors[:i], factors[i + 1 :]
        if factor.op == "ten":
            yield Change(_joined(before + after), SOMETIMES, "ada satuan yang belum diubah", in_formula=False)
            continue
        weight = SOMETIMES if factor.op == "symbol" and abs(factor.value) > 10 else USUAL  # a size is seldom forgotten
        words = "faktor {} tertinggal" if sign == "*" else "pembagi {} tertinggal"
        if factor.tag == "phi":
            words = "faktor reduksi {} tertinggal"
        yield Change(_joined(before + after), weight, words, (factor,))
        if sign == "/" and factor.op == "number" and before[-1][1].op in ("number", "constant") and before[1:] + after:
            fraction = before[-1][1] / factor
            yield Change(_joined(before[:-1] + after), USUAL, "faktor {} tertinggal", (fraction,))
        turned = [*before, (_OPPOSITE[sign], factor), *after] if before else [*after, ("/", factor)]
        yield Change(_joined(turned), weight * SOMETIMES, "kali dan bagi tertukar pada {}", (factor,))
        if sign == "/" and (before[1:] or before[0][1].value != 1):
            upside_down = [("*", factor), ("/", _joined(before)), *after]
            yield Change(_joined(upside_down), SOMETIMES, "pembagiannya terbalik")
    if node.op == "*" and len(factors) == 2 and all(factor.op == "symbol" for _, factor in factors):
        yield Change(node.args[0] + node.args[1], RARE, "kamu menjumlahkan, padahal seharusnya mengalikan")


def _regrouped(node: Expr) -> Iterator[Change]:
    """Yield a product as a calculator works it when brackets are left out, or are closed too late."""
    factors = _chain(node)
    for i, (sign, factor) in enumerate(factors):
        before = factors[:i]
        after = [one for one in factors[i + 1 :] if one[1].op != "ten"]
        units = [one for one in factors[i + 1 :] if one[1].op == "ten"]  # she changes the unit of the result
        typed = []
        if factor.op in _SUMS:
            terms = _chain(factor)
            terms[0] = ("+", _joined(before + _unbracketed(sign, terms[0][1])))
            terms[-1] = (terms[-1][0], _joined([("*", terms[-1][1]), *after]))
            typed.append(([("*", _joined(terms))], USUAL, _NO_BRACKETS))
        elif sign == "/" and factor.op in _PRODUCTS:
            typed.append((before + _unbracketed(sign, factor) + after, USUAL, _NO_BRACKETS))
        if sign == "/" and after:
            typed.append(([*before, ("/", _joined([("*", factor), *after]))], RARE, "terlalu banyak yang ikut membagi"))
        if factor.op == "sqrt":
            for count in {1, len(after)} if after else ():
                root = apply("sqrt", _joined([("*", factor.args[0]), *after[:count]]))
                typed.append(([*before, (sign, root), *after[count:]], SOMETIMES, "tanda akarnya terlalu panjang"))
        if factor.op == "^" and before and sign == "*":
            power = _joined([*before, ("*", factor.args[0])]) ** factor.args[1]
            typed.append(([("*", power), *after], SOMETIMES, "terlalu banyak yang ikut dipangkatkan"))
        for chain, weight, words in typed:
            yield Change(_joined(chain + units), weight, words)


def _unbracketed(sign: str, operand: Expr) -> Chain:
    """Return the factors of an operand, of which only the first keeps the sign that stood before them all."""
    if operand.op not in _PRODUCTS:
        return [(sign, operand)]
    (_, first), *rest = _chain(operand)
    return [(sign, first), *rest]


def _of_power(node: Expr) -> Iterator[Change]:
    base, exponent = node.args
    yield Change(base, USUAL, "pangkat pada {} tertinggal", (base,))
    yield Change(base * exponent, SOMETIMES, "{} kamu kalikan dengan pangkatnya", (base,))
    neighbours = {2: (3,), 3: (2, 4), 4: (2, 3)}.get(exponent.value, (0.5, 2))
    for other in neighbours:
        yield Change(base**other, SOMETIMES, "pangkat pada {} keliru", (base,))
    if base.op in _OPPOSITE:
        yield Change(apply(base.op, base.args[0], base.args[1] ** exponent), SOMETIMES, _NO_BRACKETS)
    if base.op in _PRODUCTS:
        words = "baru sebagian isi kurung yang kamu pangkatkan"
        yield Change(apply(base.op, base.args[0] ** exponent, base.args[1]), RARE, words)
    if base.op in _SUMS:
        each = [(sign, term**exponent) for sign, term in _chain(base)]
        yield Change(_joined(each), RARE, "suku-suku dalam kurung kamu pangkatkan satu per satu")


def _of_root(node: Expr) -> Iterator[Change]:
    (under,) = node.args
    yield Change(under, USUAL, "tanda akarnya tertinggal")
    yield Change(under**2, RARE, "kamu menguadratkan, padahal seharusnya menarik akar")
    if under.op in _OPPOSITE:
        (sign, first), *rest = _chain(under)
        yield Change(_joined([(sign, apply("sqrt", first)), *rest]), SOMETIMES, "tanda akarnya terlalu pendek")


def _of_limits(node: Expr) -> Iterator[Change]:
    governs = "terkecil" if node.op == "min" else "terbesar"
    for limit in node.args:
        words = f"kamu mengambil {{}}, padahal yang berlaku adalah yang {governs}"
        yield Change(limit, USUAL, words, (limit,), of_choice=True)


def _of_rounding(node: Expr) -> Iterator[Change]:
    right, wrong, other = ("bawah", "atas", "ceil") if node.op == "floor" else ("atas", "bawah", "floor")
    words = f"kamu membulatkan ke {wrong}, padahal di sini harus ke {right}"
    yield Change(apply(other, *node.args), USUAL, words, of_choice=True)
    yield Change(node.args[0], USUAL, f"hasilnya belum kamu bulatkan ke {right}")


def _of_function(node: Expr) -> Iterator[Change]:
    (argument,) = node.args
    if node.op in ("sin", "cos", "tan"):
        yield Change(apply(node.op, math.degrees(argument.value)), USUAL, IN_RADIANS, in_formula=False)
    if node.op in ("arctan", "arccos"):
        yield Change(wrap(math.radians(node.value)), USUAL, IN_RADIANS, in_formula=False)
    yield Change(argument, SOMETIMES, f"fungsi {node.op} tertinggal")
    for other in _MISTAKEN_FUNCTIONS.get(node.op, ()):
        yield Change(apply(other, argument), SOMETIMES, f"kamu memakai {other}, padahal yang diperlukan {node.op}")


def _of_size(node: Expr) -> Iterator[Change]:
    yield Change(
        node.args[0], SOMETIMES, "tanda minusnya ikut terbawa" if node.op == "abs" else "tanda minus tertinggal"
    )


def _of_constant(node: Expr) -> Iterator[Change]:
    others = {other for family in _FAMILIES if node.value in family for other in family}
    for other in sorted(others - {node.value}):
        instead = wrap(other)
        yield Change(instead, RARE, "kamu memakai {}, padahal yang diperlukan {}", (instead, node))


_BY_OPERATION: dict[str, Sequence[Callable[[Expr], Iterator[Change]]]] = {
    **dict.fromkeys(_SUMS, (_of_sum,)),
    **dict.fromkeys(_PRODUCTS, (_of_product, _regrouped)),
    "^": (_of_power,),
    "sqrt": (_of_root,),
    **dict.fromkeys(("min", "max"), (_of_limits,)),
    **dict.fromkeys(("floor", "ceil"), (_of_rounding,)),
    **dict.fromkeys(("sin", "cos", "tan", "arctan", "arccos", "ln", "log", "exp"), (_of_function,)),
    **dict.fromkeys(("abs", "neg"), (_of_size,)),
    "number": (_of_constant,),
}
