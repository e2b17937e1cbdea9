"""HTML from a notebook, made safe to publish: as in Jupyter it keeps its looks, but runs nothing and fetches nothing."""

import re
from collections.abc import Callable

import nh3

_MATH = """math mrow mi mn mo mtext mspace ms msub msup msubsup mfrac msqrt mroot mover munder munderover mstyle mpadded
mphantom menclose mtable mtr mtd"""
_MATH_ATTRIBUTES = """display displaystyle scriptlevel mathvariant stretchy fence form separator accent accentunder largeop
movablelimits minsize maxsize lspace rspace linethickness width columnalign columnspacing rowspacing notation"""
_ATTRIBUTES = {
    **nh3.ALLOWED_ATTRIBUTES,
    **{tag: set(_MATH_ATTRIBUTES.split()) for tag in _MATH.split()},
    "*": {"style", "title"},
    "details": {"open"},
}


def clean(fragment: str, link: Callable[[str], str | None], image: Callable[[str], str | None]) -> str:
    """Make HTML safe. `link` and `image` give the address to keep in place of the one written, or None to drop it."""

    def attribute(tag: str, name: str, value: str) -> str | None:
        if name == "style":
            may_fetch = re.search(r"(?i)url|image|\\", value)
            return None if may_fetch else value
        try:
            if name == "href":
                return link(value)
            if name == "src":
                return image(value)
        except (ValueError, OSError):  # no address at all
            return None
        return value

    return nh3.clean(
        fragment,
        tags=nh3.ALLOWED_TAGS | set(_MATH.split()),
        attributes=_ATTRIBUTES,
        allowed_classes={"div": {"wide", "bk-run"}},
        attribute_filter=attribute,
        url_schemes={"http", "https", "mailto", "data", "attachment"},
        link_rel=None,
    )
