"""The standards: every phi, beta1, limit and clause, once.

No standard was read in the original. Values come from the source books and from second-hand public sources;
a rule that neither confirms has `confirmed=False`, and every step that uses it says so.
"""

from betonkit.engine.working.ranges import one_of

from .edition import Edition
from .sni1991 import SNI_1991
from .sni2002 import SNI_2002
from .sni2019 import SNI_2019

EDITIONS = {code.year: code for code in (SNI_1991, SNI_2002, SNI_2019)}


def edition(code: object) -> Edition:
    """The edition named by `"1991"`, `"2002"` or `"2019"`."""
    return EDITIONS[one_of("code", str(code), EDITIONS)]
