"""The design tables as CSV files."""

from betonkit.engine.widgets import Html, download_link, show_activity
from betonkit.engine.working import Table, markup, public

from . import tables
from .tables_rho_k import rho_k_table


def csv_link(name: str, table: Table) -> str:
    link = download_link(f"{name}.csv", table.csv())
    return f"<div>{link} {markup.small(table.title)}</div>"


@public
def download_tables(*, fc: float, fy: float, code: str) -> None:
    """Show a link to each design table, as a CSV file.

    Args:
        fc: Strength of the concrete, fc', in MPa. With `fy`, it chooses the rho-k table.
        fy: Yield strength of the steel, in MPa.
        code: The edition, "1991", "2002" or "2019", for the rho-k table and Tabel A-6 and A-38. Daftar 3-1 is always
            that of 1991.

    Returns:
        Nothing. The links appear under the cell.
    """
    resistance = rho_k_table(fc=fc, fy=fy, code=code)
    files = {
        "luas-batang": tables.bar_areas(),
        "a-5-plat": tables.slab_areas(),
        f"a-6-konstanta-{code}": tables.design_constants(code=code),
        f"rho-k-fc{fc:g}-fy{fy:g}-{code}": resistance,
        f"a-38-lebar-balok-{code}": tables.beam_widths(code=code),
        "daftar-3-1-balok-t-1991": tables.tee_limits(),
    }
    links = markup.box("".join(csv_link(name, table) for name, table in files.items()))
    show_activity("Unduh tabel", lambda: Html(links), lambda: [markup.run_hint("memunculkan tautan unduhan")])
