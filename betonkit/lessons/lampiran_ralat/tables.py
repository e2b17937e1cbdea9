"""Every erratum of the workbook, grouped for reading."""

from collections.abc import Iterable

from betonkit.engine.examples import ERRATA, SEVERITIES, Erratum
from betonkit.engine.working import Table, markup, named_table, one_of, public


def _by_book(errata: Iterable[Erratum]) -> dict[str, list[Erratum]]:
    """The errata by book, with the SMK book first, since most readers hold that one."""
    books: dict[str, list[Erratum]] = {}
    for erratum in sorted(errata, key=lambda erratum: not erratum.id.startswith("smk")):
        books.setdefault(erratum.book, []).append(erratum)
    return books


@named_table("ralat-jumlah")
def counts() -> Table:
    rows = [
        [book, *[sum(x.severity == severity for x in errata) for severity in SEVERITIES]]
        for book, errata in _by_book(ERRATA).items()
    ]
    return Table("Jumlah ralat", ["Buku", *[name.capitalize() for name in SEVERITIES.values()]], rows)  # type: ignore[arg-type]


class ErrataList:
    """List the errata of one severity, book by book.

    Args:
        severity: "unsafe" for errors that bear on safety, "wrong" for a wrong calculation or formula, or "typo" for
            a misprint.

    Returns:
        A list to show in a notebook. Each erratum opens to its calculation; the SMK book's unsafe ones start open.
        `.books` holds the errata by the name of their book.
    """

    @public
    def __init__(self, severity: str) -> None:
        self.severity = one_of("severity", severity, SEVERITIES)
        self.books = _by_book(erratum for erratum in ERRATA if erratum.severity == severity)

    def __repr__(self) -> str:
        return "\n".join(f"{x.book}, {x.place}: {x.title}" for errata in self.books.values() for x in errata)

    def _repr_html_(self) -> str:
        parts = []
        for book, errata in self.books.items():
            parts.append(f'<div style="margin-top:1em;font-size:1.1em"><b>{markup.text(book)}</b></div>')
            for erratum in errata:
                shown = erratum._repr_html_()
                opened = self.severity == "unsafe" and erratum.id.startswith("smk")
                parts.append(shown if opened else markup.folded(f"{erratum.place}: {erratum.title}", shown))
        return "\n".join(parts)
