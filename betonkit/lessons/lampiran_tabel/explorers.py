"""Looking up the design tables."""

import functools
import math
from dataclasses import replace

from betonkit.engine.widgets import FC, FY, Explorer, Slider, bar_size, edition_switch
from betonkit.engine.working import Sheet, Table
from betonkit.members.beam.bar_choice import beam_bars, slab_bars

from .downloads import csv_link
from .tables import bar_options
from .tables_rho_k import ROW, look_up, rho_k_table


@functools.lru_cache(maxsize=16)
def _whole_table(fc: float, fy: float, code: str) -> tuple[Table, str]:
    table = rho_k_table(fc=fc, fy=fy, code=code)
    return table, csv_link(f"rho-k-fc{fc:g}-fy{fy:g}-{code}", table)


def _nearby_rows(sheet: Sheet) -> str:
    """The few rows around the reading, as a finger would find them, and the whole table to download."""
    table, link = _whole_table(sheet["fc"], sheet["fy"], sheet.code)
    rho = sheet.get("rho") or sheet["rho_max"]
    row = min(math.floor(rho / ROW + 1e-9), len(table.rows) - 2)
    first = max(row - 3, 0)
    return replace(table, title="Baris tabel di sekitarnya", rows=table.rows[first : first + 5])._repr_html_() + link


bars = Explorer(
    id="tabel-pilih-batang",
    title="Dari luas ke jumlah batang",
    inputs=[
        Slider(name="As", label="Luas yang dibutuhkan As", unit="mm²", low=200, high=5000, step=50, value=1400),
        Slider(name="b", label="Lebar balok b", unit="mm", low=150, high=600, step=25, value=300),
        bar_size(22),
        edition_switch(),
    ],
    calculate=beam_bars,
    headline=["n", "As_used", "b_min"],
    more_html=lambda sheet: bar_options(sheet)._repr_html_(),
)

slab = Explorer(
    id="tabel-jarak-plat",
    title="Dari luas tiap meter ke jarak batang",
    inputs=[
        Slider(name="As", label="Luas yang dibutuhkan tiap meter", unit="mm²", low=100, high=2000, step=10, value=480),
        Slider(name="h", label="Tebal pelat h", unit="mm", low=80, high=250, step=10, value=120),
        bar_size(10, sizes=(6, 8, 10, 12, 13, 16, 19)),
        edition_switch(),
    ],
    calculate=slab_bars,
    headline=["s_req", "s_max", "s", "As_used"],
)

forward = Explorer(
    id="tabel-rho-ke-k",
    title="Analisis: dari ρ ke k",
    inputs=[
        Slider(name="rho", label="Rasio tulangan ρ", unit="", low=0.001, high=0.04, step=ROW, value=0.01),
        FC,
        FY,
        edition_switch(),
    ],
    calculate=look_up,
    headline=["k", "phi", "rho_min", "rho_max"],
    more_html=_nearby_rows,
)

backward = Explorer(
    id="tabel-k-ke-rho",
    title="Perencanaan: dari k ke ρ",
    inputs=[
        Slider(name="k", label="Koefisien tahanan perlu k", unit="MPa", low=0.3, high=10, step=0.05, value=3),
        FC,
        FY,
        edition_switch(),
    ],
    calculate=look_up,
    headline=["rho", "phi", "rho_min", "k_max"],
    more_html=_nearby_rows,
)
