"""The live loads of floors, and the coefficients of continuous spans."""

from betonkit.codes import slabs
from betonkit.engine.working import Cell, Table, fmt, named_table
from betonkit.members.slab.continuous import ENDS


@named_table("pelat-tabel-beban")
def live_loads() -> Table:
    rows: list[list[Cell]] = [[use, fmt(load, places=2)] for use, load in slabs.LIVE_LOADS.items()]
    return Table(f"Beban hidup merata minimum ({slabs.LIVE_LOAD_SOURCE})", ["Ruang", "qL (kPa)"], rows)


@named_table("pelat-tabel-koefisien")
def coefficients() -> Table:
    rows: list[list[Cell]] = [[f"negatif, tumpuan luar yang {ENDS[end]}", x] for end, x in slabs.EXTERIOR.items()]
    rows += [
        [f"positif, bentang ujung yang {ENDS['unrestrained']}", slabs.END_SPAN["unrestrained"]],
        ["positif, bentang ujung yang menyatu dengan tumpuannya", slabs.END_SPAN["column"]],
        ["negatif, muka luar tumpuan dalam pertama; dua bentang", slabs.TWO_SPANS],
        ["negatif, muka luar tumpuan dalam pertama; tiga bentang atau lebih", slabs.FIRST_INTERIOR],
        ["positif, bentang dalam", slabs.INTERIOR_SPAN],
        ["negatif, muka tumpuan dalam lainnya", slabs.OTHER_INTERIOR],
        [f"negatif, semua tumpuan pelat yang ln-nya sampai {fmt(slabs.SHORT_SPAN / 1000)} m", slabs.SHORT_SLAB],
    ]
    notes = [
        "Untuk momen negatif di tumpuan dalam, ln adalah rata-rata kedua bentang bersih yang mengapitnya.",
        f"Geser di muka tumpuan adalah wu·ln/2; di muka luar tumpuan dalam pertama, {fmt(slabs.FIRST_INTERIOR_SHEAR)} kalinya.",
    ]
    return Table("Cara koefisien: Mu = wu·ln² / pembagi", ["Momen", "Pembagi"], rows, notes)
