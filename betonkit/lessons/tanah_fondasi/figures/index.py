"""A soil's AASHTO group, and its settlement with time."""

import numpy as np

from betonkit.engine.drawing import COMPRESSION, INK, MUTED, TENSION, Picture
from betonkit.engine.working import Sheet, fmt

from ..calc.consolidation import T95, degree


def groups(sheet: Sheet) -> Picture:
    picture = Picture(f"Letak tanah pada bagan AASHTO. Kelompoknya {sheet.symbol}.")
    right, top = max(80, sheet["LL"] + 10), max(50, sheet["PI"] + 5)
    chart = picture.chart(
        (0, right), (0, top), "batas cair LL (%)", "indeks plastisitas PI (%)", title=f"Kelompok {sheet.symbol}"
    )
    chart.line([(0, 10), (right, 10)])
    chart.line([(40, 0), (40, top)])
    names = {"A-1, A-3, atau A-2-4": (20, 7.5), "A-2-5": (60, 5), "A-2-6": (30, 16), "A-2-7": (62, 24)}
    if sheet["fines"] > 35:
        end = min(right, top + 30)
        chart.line([(40, 10), (end, end - 30)], INK)
        names = {"A-4": (20, 5), "A-5": (60, 5), "A-6": (30, 16), "A-7-5": (70, 20), "A-7-6": (52, 38)}
    for name, point in names.items():
        chart.text(point, name, colour=MUTED)
    chart.dot((sheet["LL"], sheet["PI"]), TENSION, 6)
    return picture


def with_time(sheet: Sheet) -> Picture:
    picture = Picture("Penurunan terhadap waktu: mula-mula cepat, lalu makin lambat.")
    years = max(10, sheet["years"]) * np.linspace(0, 1, 61) ** 2
    Tv = years * sheet["cv"] / sheet["Hd"] ** 2
    primary = sheet["Si"] + sheet["S_end"] * np.array([degree(x) for x in Tv])
    whole = primary + 1000 * sheet["C_alpha"] * sheet["h"] * np.log10(np.maximum(Tv / T95, 1))
    end = sheet["Si"] + sheet["S_end"]
    chart = picture.chart((0, years[-1]), (1.1 * max(whole[-1], end, 1), 0), "waktu (tahun)", "penurunan (mm)")
    chart.line([(0, end), (years[-1], end)], MUTED, 1.2, "--", "akhir konsolidasi")
    chart.curve(years, whole, COMPRESSION, label="penurunan")
    chart.legend()
    chart.dot((sheet["years"], sheet["S"]), TENSION, 5)
    chart.text((sheet["years"], sheet["S"]), fmt(sheet["S"], "mm", places=0), 0, 16, colour=TENSION, bold=True)
    return picture
