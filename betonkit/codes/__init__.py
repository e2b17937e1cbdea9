"""The standards: every phi, beta1, limit and clause, once.

No standard was read in the original. Values come from the source books and from second-hand public sources;
a rule that neither confirms has `confirmed=False`, and every step that uses it says so.
"""

from betonkit.engine.working.errors import InputError
from betonkit.engine.working.ranges import one_of
from betonkit.engine.working.sheet import Sheet

from .edition import Edition
from .sni1991 import SNI_1991
from .sni2002 import SNI_2002
from .sni2019 import SNI_2019

EDITIONS = {code.year: code for code in (SNI_1991, SNI_2002, SNI_2019)}
OLDER = ("1991", "2002")  # the editions that limit steel by the balanced amount, and not by its strain
_NEAREST_TO_2013 = (
    "SNI 2847:2013 tidak tersedia. Yang paling dekat adalah SNI 2847:2019: "
    "faktor reduksi dan batas regangannya sama, tetapi beberapa aturan rinci dan nomor pasalnya berbeda."
)


def edition(code: object) -> Edition:
    """The edition named by `"1991"`, `"2002"` or `"2019"`."""
    if str(code).endswith("2013"):
        raise InputError(f'{_NEAREST_TO_2013} Pilih "2019" sebagai code atau peraturan.')
    return EDITIONS[one_of("code", str(code), EDITIONS)]


def year_of(sheet: Sheet) -> str:
    """Return the year of the edition that a calculation follows. Empty if it follows none of these."""
    return next((year for year, code in EDITIONS.items() if code.name in sheet.standard), "")


def edition_of(sheet: Sheet) -> Edition:
    """Return the edition that a calculation follows."""
    return edition(year_of(sheet))
