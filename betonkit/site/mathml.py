"""LaTeX as MathML, which a browser typesets by itself."""

import functools
import html
import re

from latex2mathml.converter import convert

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_NESTING = {"{": 1, "(": 1, r"\left": 1, r"\begin": 1, "}": -1, ")": -1, r"\right": -1, r"\end": -1}
_GAPS, _RELATIONS = (r"\quad", r"\qquad"), ("=", r"\le", r"\ge", r"\approx")


@functools.lru_cache(maxsize=4096)
def mathml(latex: str, block: bool = False) -> str:
    """A browser never breaks a formula, so a `block` comes in pieces that wrap: first at its gaps, then at its relations."""
    try:
        if not block:
            return _convert(latex)
        groups = ["".join(map(_convert, _cut(group, _RELATIONS))) for group in _cut(latex, _GAPS)]
    except Exception:  # a teacher's unfinished formula; the converter's errors have no common class
        return f"<code>{html.escape(latex)}</code>"
    return f'<div class="wide">{"".join(f"<div>{x}</div>" for x in groups)}</div>'.replace(
        'display="inline"', 'displaystyle="true"'
    )


def _convert(latex: str) -> str:
    # The converter would set a decimal comma as punctuation, with a gap after it.
    converted = convert(re.sub(r"(?<=[0-9])\{,\}(?=[0-9])", ".", latex))
    return re.sub(r"(<mn>[0-9]+)\.", r"\1,", converted).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


def _cut(latex: str, marks: tuple[str, ...]) -> list[str]:
    """Before each of `marks` that stands outside all brackets. A gap is dropped, since the page spaces the pieces."""
    pieces, depth = [""], 0
    for token in _TOKEN.findall(latex):
        depth += _NESTING.get(token, 0)
        if token in marks and not depth:
            pieces.append(token * (token not in _GAPS))
        else:
            pieces[-1] += token
    return [piece for piece in pieces if piece.strip()]


def typeset(fragment: str) -> str:
    """HTML with its inline LaTeX converted: an output that was stored by an earlier release has some."""
    return re.sub(r"\\\((.*?)\\\)", lambda match: mathml(html.unescape(match[1])), fragment)
