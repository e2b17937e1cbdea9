"""The load and gauge readings that Tino's thesis reports, one record for each of its three kinds of column."""

import csv
import functools
from importlib import resources
from typing import Any, NamedTuple

from betonkit.engine.working import Expr, Sheet, ten
from betonkit.formulas.bars import steel_area

from .book_method import lengthwise_steel, record

_ELASTIC_LOAD = 15  # ton; a load at which the record is still nearly straight


class Reading(NamedTuple):
    load: float  # ton
    first: float  # shortening in mm at each of two gauges
    second: float


@functools.cache
def readings(name: str) -> list[Reading]:
    text = resources.files(__package__).joinpath("readings.csv").read_text(encoding="utf-8")
    return [Reading(*map(float, row[1:])) for row in csv.reader(text.splitlines()) if row[0] == name]


def reduce_record(name: str, column: dict[str, Any], gauge: float, kN_per_ton: float, wires_added: int = 0) -> Sheet:
    """Stress and strain as the thesis finds them. `wires_added` is the count in its area, where that is miscounted."""
    sheet = Sheet(f"Hasil uji kolom {name}", "data dari skripsi", "beton_terkekang.curves:measured")
    record(sheet, column, ("cover", "Ke", "eps_sm", "d_hoop", "s", "fyh", "grid", "fy_mesh"))
    length = sheet.given("gauge", gauge, "mm", "panjang ukur", "L")
    steel = lengthwise_steel(sheet)
    Ag, n = sheet.terms("Ag n")
    area = Ag + (n - 1) * steel
    why = "Luas transformasi: baja dihitung sebagai n kali luas beton."
    if wires_added:
        sheet.step("A_counted", area, "mm²", why, "A_benar")
        area = area + n * steel_area(wires_added - sheet.term("n_wires"), sheet.term("d_wire"))
        why = f"Luas yang dipakai skripsi: kawat yang ditambahkan terhitung {wires_added} batang."
    area = sheet.step("A_transformed", area, "mm²", why, "A_tr")

    def stress(reading: Reading) -> Expr:
        return Expr.symbol("P_ton", reading.load) * kN_per_ton * ten(3) / area

    def strain(reading: Reading) -> Expr:
        return (Expr.symbol("Delta1", reading.first) + Expr.symbol("Delta2", reading.second)) / (2 * length)

    taken = readings(name)
    peak = max(taken)
    early = next(reading for reading in taken if reading.load == _ELASTIC_LOAD)
    sheet.heading("Dari bacaan alat")
    why = f"Beban terbesar; skripsi menyamakan 1 ton dengan {kN_per_ton} kN."
    sheet.step("Pmax", Expr.symbol("P_ton", peak.load) * kN_per_ton, "kN", why, "P_max")
    sheet.step("fcc", stress(peak), "MPa", "Tegangan rata-rata seluruh penampang, bukan tegangan inti.", "f_uji")
    sheet.step("ecc", strain(peak), "", "Rata-rata dua alat ukur pada beban terbesar.", "eps_puncak")
    sheet.step("ecu", strain(taken[-1]), "", "Bacaan terakhir; belum tentu saat pengekang putus.", "eps_akhir")
    why = (
        f"Kekakuan pada beban {_ELASTIC_LOAD} ton. Nilainya jauh di bawah Ec, jadi bacaan regangannya patut diragukan."
    )
    sheet.step("E_secant_15t", stress(early) / strain(early), "MPa", why, "E_uji")
    sheet.attach(name=name, points=[(strain(reading).value, stress(reading).value) for reading in taken])
    return sheet


def matching_gauges() -> tuple[int, int]:
    """Of the rising loads from 25 to 43 ton in both hooped records, how many have the same second gauge, and of how many."""

    def second_gauge(name: str) -> dict[float, float]:
        taken = readings(name)
        rising = taken[: taken.index(max(taken))]
        return {reading.load: reading.second for reading in rising if 25 <= reading.load <= 43}

    one, other = second_gauge("RCH"), second_gauge("RCFMH")
    shared = one.keys() & other.keys()
    return sum(one[load] == other[load] for load in shared), len(shared)
