"""A Markdown cell as HTML, and HTML as plain words."""

import html
import re

import mistune
import nh3

from .mathml import mathml

_END_OF_A_BLOCK = re.compile(r"</(p|div|td|th|li|h\d|summary)>|<br>")


class _Renderer(mistune.HTMLRenderer):
    """Typesets what mistune's math plugin finds."""

    def block_math(self, text: str) -> str:
        return mathml(text, block=True) + "\n"

    def inline_math(self, text: str) -> str:
        return mathml(text)


_markdown = mistune.create_markdown(
    renderer=_Renderer(escape=False), plugins=["strikethrough", "footnotes", "table", "math"]
)


def markdown_html(source: str) -> str:
    """Convert Markdown with LaTeX. Any HTML in it is kept, so the result must still be cleaned."""
    return str(_markdown(source))


def plain(fragment: str) -> str:
    """Return the words of some HTML, without those in its drawings."""
    spaced = _END_OF_A_BLOCK.sub(r" \g<0>", fragment)
    # nh3 drops all of a formula unless its `math` tag is allowed.
    text = nh3.clean(spaced, tags={"math"}, attributes={}, clean_content_tags={"svg"})
    words = html.unescape(re.sub("</?math>", "", text))
    return " ".join(words.split())
