"""Explorers of the lesson on earthquake load."""

from typing import Any

from betonkit.codes import edition, sni1726_2002, sni1726_2019
from betonkit.engine.examples import example
from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.kinds import Kind
from betonkit.engine.working.sheet import Sheet

from .calc.frame import estimate_sway, frame_sway, rayleigh_check
from .calc.load_2002 import static_load_2002
from .calc.load_2019 import static_load_2019
from .calc.response_2019 import storey_drifts
from .calc.soil import soil_type
from .calc.storeys import MOST_STOREYS, RAYLEIGH

_COUNT = Kind("tingkat", 1, MOST_STOREYS)
_SOFT = Kind("m", 0.1, 29.9)
STOREYS = Slider("count", "Jumlah tingkat", "", 1, 12, 1, 4)


def _office(count: float) -> dict[str, Any]:
    """The floors of Contoh 5.2, stacked to any height."""
    n = _COUNT.whole("jumlah tingkat", count)
    return {"storeys": [4000] * n, "weights": [2250] * (n - 1) + [1750]}


def _soil(soft: float, N_soft: float, N_firm: float) -> Sheet:
    top = 1000 * _SOFT.read("tebal lapisan lunak", soft)
    return soil_type(layers=[(top, N_soft), (30_000 - top, N_firm)])


def _hospital(**members: float) -> Sheet:
    load = example("asroni-5-contoh-1").sheet
    sheet = frame_sway(load=load, columns=4, beam_b=300, **members)
    sheet.include(rayleigh_check(load=load, displacements=sheet.displacements), until="drift")
    sheet.covers(RAYLEIGH)
    return sheet


ground = Explorer(
    "gempa-tanah",
    "Satu lapisan lunak di atas tanah keras",
    [
        Slider("soft", "Tebal lapisan lunak", "m", 0.5, 15, 0.5, 2),
        Slider("N_soft", "N lapisan lunak", "", 1, 15, 1, 3),
        Slider("N_firm", "N lapisan di bawahnya", "", 20, 60, 5, 60),
    ],
    _soil,
    ["mean"],
)

old = Explorer(
    "gempa-2002",
    "Tinggi gedung, tanah, dan daktilitas",
    [
        STOREYS,
        Pick("zone", "Wilayah gempa", {str(zone): zone for zone in sni1726_2002.SPECTRUM}, 4),
        Pick("soil", "Jenis tanah", {name: soil for soil, name in sni1726_2002.SOILS.items()}, "medium"),
        Slider("mu", "Faktor daktilitas μ", "", 1, 5.3, 0.1, 3),
        Slider("importance", "Faktor keutamaan I", "", 1, 1.6, 0.1, 1),
    ],
    lambda count, **site: static_load_2002(**_office(count), width=10_000, **site),
    ["Wt", "T1", "C", "R", "V"],
)

period = Explorer(
    "gempa-rayleigh",
    "Seberapa kaku portal Contoh 5.1?",
    [
        Slider("column", "Sisi kolom", "mm", 350, 800, 25, 650),
        Slider("beam_h", "Tinggi balok", "mm", 350, 900, 25, 750),
        Slider("fc", "Mutu beton fc'", "MPa", 20, 50, 1, 25),
    ],
    _hospital,
    ["d6", "T1", "TR"],
)

new = Explorer(
    "gempa-2019",
    "Lokasi, risiko, dan sistem rangka",
    [
        STOREYS,
        Slider("Ss", "Percepatan peta Ss", "g", 0.1, 2, 0.05, 0.9),
        Slider("S1", "Percepatan peta S1", "g", 0.05, 0.9, 0.05, 0.4),
        Pick("site", "Kelas situs", {f"{site}, {name}": site for site, name in sni1726_2019.SITES.items()}, "SD"),
        Pick("risk", "Kategori risiko", {risk: risk for risk in sni1726_2019.importance}, "II"),
        Pick("system", "Sistem rangka", {system: system for system in sni1726_2019.CONCRETE_FRAMES}, "SRPMK"),
    ],
    lambda count, **site: static_load_2019(**_office(count), **site),
    ["SDS", "SD1", "T1", "Cs", "V"],
)


def _school(column: float, beam_h: float, risk: str) -> Sheet:
    given = {**example("gempa-contoh-2019").given, "risk": risk}
    load, sheet = static_load_2019(**given), Sheet("Simpangan portal", sni1726_2019.NAME, "beban_gempa.seismic:sway")
    sheet.attach(levels=load.levels, load=load)
    estimate_sway(sheet, edition("2019"), 18_000, 4, column, 350, beam_h, 30)
    sheet.include(
        storey_drifts(
            storeys=given["storeys"],
            displacements=sheet.displacements,
            system=given["system"],
            risk=risk,
            category=load.category,
        )
    )
    return sheet


drift = Explorer(
    "gempa-simpangan",
    "Simpangan portal sekolah: tiga bentang 6 m",
    [
        Slider("column", "Sisi kolom", "mm", 350, 800, 25, 650),
        Slider("beam_h", "Tinggi balok", "mm", 400, 900, 25, 750),
        Pick("risk", "Kategori risiko", {risk: risk for risk in sni1726_2019.importance}, "IV"),
    ],
    _school,
    ["Cd", "Delta1", "Delta_max1", "Delta2", "Delta_max2"],
)

PREDICTIONS = load(__name__)
