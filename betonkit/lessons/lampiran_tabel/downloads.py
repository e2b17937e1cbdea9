"""The design tables as CSV files."""

from betonkit.engine.widgets import Html, download_link, show_activity
from betonkit.engine.working import Table, markup, public

from . import tables
from .tables_rho_k import rho_k_table


def csv_link(name: str, table: Table) -> str:
    return f"<div>{download_link(f'{name}.csv', table.csv())} {markup.small(table.title)}</div>"


@public
def download_tables(*, fc: float, fy: float, code: str) -> None:
    """Show a link to each design table. `fc` and `fy` choose the rho-k table."""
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
