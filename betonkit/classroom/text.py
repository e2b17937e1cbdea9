"""Tidying the text that comes from a teacher's or a student's file."""

import re
import unicodedata

_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff\ud800-\udfff]"
)


def tidy(text: str) -> str:
    """Return the text as one line, with single spaces and no invisible characters."""
    visible = _INVISIBLE.sub("", text)
    return " ".join(unicodedata.normalize("NFC", visible).split())


def brief(text: str, letters: int) -> str:
    """Cut the text at a word, if it has more than this many letters."""
    if len(text) <= letters:
        return text
    return text[:letters].rsplit(" ", 1)[0] + "…"


def plain_words(text: str) -> str:
    """Return what is left of a text when case, spaces and punctuation do not matter."""
    return "".join(re.findall(r"[^\W_]+", text.casefold()))
