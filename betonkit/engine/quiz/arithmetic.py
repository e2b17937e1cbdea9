"""Arithmetic typed in place of a number, such as `3*3,14/4*29^2`. It is parsed into a tree, and never run as code."""

import ast
import math
import operator
import re
from collections.abc import Callable
from typing import Any

from ..working.numbers import decimals

_MOST_TOKENS = 80
_MOST_BRACKETS = 15
_HIGHEST_POWER = 20
_SIGNS = {
    **dict.fromkeys("x×*·⋅", "*"),
    **dict.fromkeys("/:÷", "/"),
    **dict.fromkeys("-−–", "-"),
    **dict.fromkeys("([{", "("),
    **dict.fromkeys(")]}", ")"),
    **dict.fromkeys(("^", "**"), "**"),
    **dict.fromkeys(("√", "akar", "sqrt"), "~"),  # Python's ~ binds as a root sign does: √25/6 is (√25)/6
    "+": "+",
}
_NAMED = {"π": math.pi, "pi": math.pi, "½": 1 / 2, "¼": 1 / 4, "¾": 3 / 4, "⅓": 1 / 3, "⅔": 2 / 3}
_RAISED = "⁻?[⁰¹²³⁴-⁹]+"
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_DIGITS = r"[0-9.,]+?(?: [0-9]{3}[0-9.,]*?)*?"
_OWN_POWER = rf"e[+-]?[0-9]+|\.10(?:\^[+-]?[0-9]+|{_RAISED})"  # 2e6 and 2.10^6 are one number, as when typed alone
_NUMBER = rf"{_DIGITS}(?:{_OWN_POWER}|(?![0-9.,]| [0-9]))"
_TOKEN = rf" ?(?:(?P<number>{_NUMBER})|(?P<raised>{_RAISED})|(?P<sign>\*\*|akar|sqrt|pi|%(?= ?[^ ])|\S))"
# Texts that look like arithmetic and are not meant as such: a date, a time, 10-150 for Ø10-150, and 2 x 10-3 for 2 x 10⁻³
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}.*|[0-3]?[0-9]([/-])[0-3]?[0-9]\1(19|20)[0-9]{2}|[0-9]{1,2}:[0-9]{2}:[0-9]{2}"
_BARS = r"(6|8|1[0-9]|2[25])-[0-9]{1,2}[05]"
_LOST_POWER = r"[0-9.,]+ ?[x×*·] ?10-[0-9]{1,2}"
_BINARY: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_UNARY: dict[type, Callable[..., Any]] = {ast.UAdd: operator.pos, ast.USub: operator.neg, ast.Invert: math.sqrt}


class NoValue(Exception):
    """Arithmetic that was understood, and cannot be worked out. The message says why."""


def values_of(text: str) -> list[float]:
    """Return what a text works out to: nothing if it is no arithmetic, and more than one value if it has a `1.140`.

    Arithmetic that has no value, or is past the limits, raises `NoValue`.
    """
    text = text.lower()
    if re.fullmatch(f"{_DATE}|{_LOST_POWER}", text) or (re.fullmatch(_BARS, text) and _is_negative(text)):
        return []
    values = []
    for thousands in ("", *_possible_separators(text)):
        tree = _parsed(text, thousands)
        if tree is None:
            return []
        try:
            values.append(_worked(tree))
        except ZeroDivisionError:
            raise NoValue("Ada pembagian dengan nol.") from None
        except OverflowError:
            raise NoValue("Hasilnya terlalu besar.") from None
        except ValueError:
            raise NoValue("Ada akar dari bilangan negatif, atau nol berpangkat negatif.") from None
    return list(dict.fromkeys(values))


def _is_negative(difference: str) -> bool:
    first, second = difference.split("-")
    return int(first) < int(second)


def _possible_separators(text: str) -> list[str]:
    """Return the signs that may part thousands here: those that no number of the text has as its decimal sign."""
    numbers = [token["number"] for token in re.finditer(_TOKEN, text) if token["number"]]
    doubtful = [number for number in numbers if len(decimals(number)) > 1]
    plain = [number for number in numbers if number not in doubtful and re.fullmatch("[0-9]*[.,][0-9]+", number)]
    return [sign for sign in ".," if sign in "".join(doubtful) and sign not in "".join(plain)]


def _parsed(text: str, thousands: str) -> ast.expr | None:
    """Rewrite the text in Python's signs and parse it. `thousands` is the sign that parts thousands in a `1.140`."""
    pieces: list[str] = []
    after_value = after_number = False
    for token in re.finditer(_TOKEN, text):
        number, sign = token["number"], token["sign"]
        if number:
            readings = decimals(number)
            if not readings or after_number:
                return None
            piece = repr(float(readings[-1] if thousands and thousands in number else readings[0]))
        elif token["raised"]:
            piece = f"**{float(token['raised'].translate(_LOWERED))}"
        elif sign in _NAMED and not (after_number and sign not in ("π", "pi")):  # 1½ is no product
            piece = repr(_NAMED[sign])
        elif sign == "%" and after_number:
            piece = "e-2" if "e" not in pieces[-1] else "?"
        elif sign in _SIGNS:
            piece = f" {_SIGNS[sign]} "
        else:
            return None
        opens_value = piece[0].isdigit() or piece in (" ( ", " ~ ")
        pieces.append(f" * {piece}" if after_value and opens_value else piece)  # as in 2π and 2(3 + 4)
        after_value = piece[-1].isdigit() or piece == " ) "
        after_number = bool(number)
    source = "".join(pieces).strip()
    if len(pieces) > _MOST_TOKENS or source.count("(") > _MOST_BRACKETS:
        raise NoValue("Terlalu panjang. Kerjakan sebagian dahulu, lalu tulis hasilnya.")
    if source.count("(") != source.count(")"):
        raise NoValue("Tanda kurungnya belum berpasangan.")
    try:
        tree = ast.parse(source, mode="eval").body
    except SyntaxError:
        return None
    known = (ast.Constant, ast.BinOp, ast.UnaryOp, *_BINARY, *_UNARY)
    return tree if all(isinstance(node, known) for node in ast.walk(tree)) else None


def _worked(node: ast.expr) -> float:
    if isinstance(node, ast.UnaryOp):
        value = _UNARY[type(node.op)](_worked(node.operand))
    elif isinstance(node, ast.BinOp):
        left, right = _worked(node.left), _worked(node.right)
        if isinstance(node.op, ast.Pow) and abs(right) > _HIGHEST_POWER:
            raise NoValue(f"Pangkatnya paling tinggi {_HIGHEST_POWER}.")
        value = _BINARY[type(node.op)](left, right)
    else:
        value = ast.literal_eval(node)
    if abs(value) > 1e100:
        raise OverflowError
    return float(value)
