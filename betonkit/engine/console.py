"""Printing to a console that lacks our symbols, such as a Windows pipe in cp1252."""

import codecs
import io
import sys

from .working.symbols import GREEK

_SPELLED = {letter: name for name, letter in GREEK.items()} | {
    "−": "-", "√": "akar", "≤": "<=", "≥": ">=", "≈": "~", "✓": "[v]", "✗": "[x]", "→": "->", "·": "*", "×": "x",
    "⌊": "bawah(", "⌈": "atas(", "⌋": ")", "⌉": ")", "\u202f": " ", "°": " der", "Ø": "P", "–": "-",
}  # fmt: skip
_RAISED = dict(zip("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", strict=True))


def _spell(error: UnicodeError) -> tuple[str, int]:
    """Return what to print for the letter that failed, and where to go on. A raised number is spelled whole."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, start = error.object, error.start
    if text[start] not in _RAISED:
        return _SPELLED.get(text[start], "?"), start + 1
    end = start
    while end < len(text) and text[end] in _RAISED:
        end += 1
    return "^" + "".join(_RAISED[sign] for sign in text[start:end]), end


def spell_out_symbols() -> None:
    """Make printing spell out a symbol that the console lacks, where it would have failed or shown an escape."""
    codecs.register_error("betonkit", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.errors in ("strict", "surrogateescape", "backslashreplace"):
            stream.reconfigure(errors="betonkit")
