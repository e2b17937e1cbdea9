"""The coefficients of PBI 1971."""

from collections.abc import Iterable

from betonkit.codes import pbi1971
from betonkit.engine.working import Cell, Table, fmt, named_table


def coefficients(kind: str, cases: Iterable[tuple[int, int]] = ()) -> Table:
    """The table of moment coefficients for one kind of fixity: all nine cases of held edges, unless some are named."""
    rows: list[list[Cell]] = [
        [f"{held[0]}+{held[1]}\N{NO-BREAK SPACE}{name}", *row]
        for held in cases or pbi1971.COEFFICIENTS[kind]
        for name, row in pbi1971.COEFFICIENTS[kind][held].items()
    ]
    header = ["ly/lx", *[fmt(x, places=1) for x in pbi1971.RATIOS], f">{fmt(pbi1971.RATIOS[-1])}"]
    notes = ["Angka di depan momen: banyaknya sisi panjang + sisi pendek yang terjepit. M = 0,001 · C · qu · lx²."]
    notes += [
        f"{name} pada {long} + {short}, kolom {header[1 + column]}: salinan yang beredar mencetak {printed}."
        for (where, long, short, name, column), printed in pbi1971.CORRECTED.items()
        if where == kind and not cases
    ]
    return Table(f"Koefisien C menurut {pbi1971.NAME}, {pbi1971.TABLES[kind]}", header, rows, notes)


@named_table("duaarah-tabel-penuh")
def fixed() -> Table:
    return coefficients("fixed")


@named_table("duaarah-tabel-elastis")
def elastic() -> Table:
    return coefficients("elastic")
