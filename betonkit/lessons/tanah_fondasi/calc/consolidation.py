"""Settlement with time: Terzaghi's consolidation in one dimension, then creep."""

import math
from typing import Any

import numpy as np

from betonkit.engine.working import Expr, InputRange, Rule, Sheet, log, public, ten, unconfirmed

from .settlement import settlement

T90, T95 = 0.848, 1.129  # time factors at 90 and 95 %
_TOTAL = Rule(lambda Si, Sc, Ss: Si + Sc + Ss, "Pers. 2-17")
_CV = InputRange("m²/tahun", 0.01, 500, "Mungkin dalam cm²/detik? 0,001 cm²/detik ≈ 3,15 m²/tahun.")


def degree(Tv: float) -> float:
    """The share of consolidation reached at a time factor, from an even excess pressure."""
    if Tv < 0.02:  # the series is slow here, and this is exact to rounding
        return math.sqrt(4 * Tv / math.pi)
    M = np.pi * (np.arange(20) + 0.5)
    return float(1 - (2 / M**2 * np.exp(-(M**2) * Tv)).sum())


@public
def consolidation(
    *, cv: float, years: float, drains: int = 2, C_alpha: float = 0, Si: float = 0, **layer: Any
) -> Sheet:
    """Settlement `S` in mm after `years`, and the years `t90` to 90 % consolidation. `layer` is as in `settlement`.

    `cv` is in m² a year; water leaves through `drains` faces, 1 or 2. `C_alpha` is the creep strain for each tenfold
    time. `Si`, the immediate settlement in mm, is an input: saturated clay under a wide load has next to none.
    """
    final = settlement(**layer)
    sheet = Sheet("Penurunan dari tahun ke tahun", "Terzaghi", "tanah_fondasi.index:with_time")
    h = sheet.given("h", final["h"], "m", "tebal lapisan")
    rate = sheet.given("cv", cv, _CV, "koefisien konsolidasi")
    t = sheet.given("years", years, InputRange("tahun", 0, 200), "waktu", "t")
    faces = sheet.given("drains", InputRange("", 1, 2).whole("drains", drains), "", "sisi yang mengalirkan air", "n")
    first = sheet.given("Si", Si, InputRange("mm", 0, 2000), "penurunan seketika")
    creep = sheet.given(
        "C_alpha", C_alpha, InputRange("", 0, 0.1, above="Tulis 0,01, bukan 1 %."), "regangan sekunder", '"Cαε"'
    )
    end = sheet.step(
        "S_end",
        Expr.symbol("z", final["z_fine"]) * ten(3),
        "mm",
        "Penurunan konsolidasi akhir, dari lapisan yang dibagi tipis-tipis.",
        "S_akhir",
    )
    path = sheet.step("Hd", h / faces, "m", "Jalan terjauh yang harus ditempuh air.")
    sheet.step("t90", T90 * path**2 / rate, "tahun", "Waktu sampai 90 % konsolidasi.")
    Tv = sheet.step("Tv", rate * t / path**2, "", "Faktor waktu.")
    U = sheet.step(
        "U", 100 * degree(Tv.value), "%", "Derajat konsolidasi. Sampai 60 %, U hampir sama dengan √(4 Tv/π)."
    )
    Sc = sheet.step("Sc", U / 100 * end, "mm", "Penurunan konsolidasi sampai saat itu.")
    later = Expr.symbol("", 0)
    if creep.value and Tv > T95:
        tp = sheet.step("tp", unconfirmed(T95 * path**2 / rate), "tahun", "Rangkak kami hitung sejak U = 95 %.")
        later = creep * h * log(t / tp) * ten(3)
    Ss = sheet.step(
        "Ss", later if later.value else 0, "mm", "Penurunan sekunder: butir tanah terus merayap setelah airnya keluar."
    )
    sheet.step("S", _TOTAL(first, Sc, Ss), "mm", "Seluruhnya.")
    sheet.leaves("lama penimbunan", "aliran ke samping", "beda penurunan", "lapisan lain")
    return sheet
