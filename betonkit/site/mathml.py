"""LaTeX as MathML, which a browser typesets by itself."""

import functools
import html
import re

from latex2mathml.converter import convert

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_NESTING = {"{": 1, "(": 1, r"\left": 1, r"\begin": 1, "}": -1, ")": -1, r"\right": -1, r"\end": -1}
_GAPS = (r"\quad", r"\qquad")
_RELATIONS = ("=", r"\le", r"\ge", r"\approx")


@functools.lru_cache(maxsize=4096)
def mathml(latex: str, block: bool = False) -> str:
    """Convert a formula. A browser never breaks one, so a `block` comes in pieces that wrap at its gaps and relations."""
    try:
        if not block:
            return _convert(latex)
        groups = ""
        for group in _cut(latex, _GAPS):
            pieces = "".join(_convert(piece) for piece in _cut(group, _RELATIONS))
            groups += f"<div>{pieces}</div>"
    except Exception:  # a teacher's unfinished formula; the converter's errors have no common class
        return f"<code>{html.escape(latex)}</code>"
    return f'<div class="wide">{groups}</div>'.replace('display="inline"', 'displaystyle="true"')


def _convert(latex: str) -> str:
    # The converter would set a decimal comma as punctuation, with a gap after it.
    converted = convert(re.sub(r"(?<=[0-9])\{,\}(?=[0-9])", ".", latex))
    return re.sub(r"(<mn>[0-9]+)\.", r"\1,", converted).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


def _cut(latex: str, before: tuple[str, ...]) -> list[str]:
    """Cut a formula `before` these tokens, outside all brackets. A gap is dropped, since the page spaces the pieces."""
    pieces, depth = [""], 0
    for token in _TOKEN.findall(latex):
        depth += _NESTING.get(token, 0)
        if token in before and depth == 0:
            pieces.append("" if token in _GAPS else token)
        else:
            pieces[-1] += token
    return [piece for piece in pieces if piece.strip()]
