"""Practice in reading a moment strength between two corners of a polygon."""

from collections.abc import Sequence
from typing import Any

from betonkit.engine.quiz import Choice, Draw, Given, Numeric, Question
from betonkit.engine.working import FORCE, MOMENT, Expr, Sheet
from betonkit.members.column.strength import Column

from .book_method import between_corners
from .givens import LOAD

BETWEEN_HINT = "Hitung berapa bagian Pu sudah naik dari sudut B ke sudut A. Momennya berubah sebanyak bagian yang sama."


def _two_readings(*, first: Sequence[float], second: Sequence[float], Pu: float, Mu: float) -> Sheet:
    """Read two polygons at one load. Each is given as PB, MB, PA and MA."""
    sheet = Sheet("Momen tahanan dua kolom")
    sheet.given("Pu", Pu, FORCE, "beban aksial terfaktor")
    sheet.given("Mu", Mu, MOMENT, "momen terfaktor")
    for i, corners in enumerate((first, second), 1):
        PB, MB, PA, MA = map(Expr.symbol, ("PB", "MB", "PA", "MA"), corners)
        between_corners(sheet, (MB, PB), (MA, PA), f"Mr_{i}", f"Mr{i}")
    return sheet


def _vary(draw: Draw) -> dict[str, Any]:
    """Draw one column with its bars arranged two ways, and a load above the balanced point of both."""
    side = draw.pick(400, 450, 500)
    section: dict[str, Any] = {"b": side, "h": side, "bars": f"8D{draw.pick(22, 25)}", "fc": draw.pick(20, 25, 30)}
    given: dict[str, Any] = {}
    for name, faces in (("first", 2), ("second", 4)):
        column = Column(**section, faces=faces, edge=65, fy=400, code="2002", displaced=False)
        corners = (column.balanced(), column.at(c=0.8 * side))
        given[name] = [round(corner[key]) for corner in corners for key in ("phiPn", "phiMn")]
    PB, MB, PA, _ = given["second"]
    Pu = PB + (PA - PB) * draw.between(0.2, 0.8, 0.1)
    return given | {"Pu": int(round(Pu, -1)), "Mu": round(MB * draw.between(0.8, 1.1, 0.02))}


def _strong_enough(sheet: Sheet) -> str:
    if sheet["Mr_1"] >= sheet["Mu"]:
        return "a" if sheet["Mr_2"] >= sheet["Mu"] else "b"
    return "c" if sheet["Mr_2"] >= sheet["Mu"] else "d"


def _corner_inputs(column: str) -> list[Given]:
    axes = (("gaya aksial", "kN"), ("momen", "kNm"))
    return [Given(label=f"{column}: {name} sudut {corner}", unit=unit) for corner in "BA" for name, unit in axes]


reading = Question(
    id="interaksi-latihan-baca",
    title="Latihan: membaca di antara dua sudut",
    text="Dua kolom hanya berbeda susunan tulangannya. Keduanya harus memikul Pu = {Pu} kN dan Mu = {Mu} kNm. Inilah "
    "sudut-sudut poligon rencana yang mengapit Pu.\n"
    "Kolom 1: B pada {first[0]} kN dan {first[1]} kNm; A pada {first[2]} kN dan {first[3]} kNm.\n"
    "Kolom 2: B pada {second[0]} kN dan {second[1]} kNm; A pada {second[2]} kN dan {second[3]} kNm.",
    parts=[
        Numeric(key="Mr_1", label="Momen tahanan kolom 1", hint=BETWEEN_HINT),
        Numeric(key="Mr_2", label="Momen tahanan kolom 2", hint=BETWEEN_HINT),
        Choice(
            key="verdict",
            label="Menurut poligonnya, yang kuat adalah",
            options=[
                ("keduanya", "Keduanya kuat bila kedua Mr paling sedikit sama dengan Mu."),
                ("kolom 1 saja", "Ini terjadi bila hanya Mr kolom 1 yang mencapai Mu."),
                ("kolom 2 saja", "Ini terjadi bila hanya Mr kolom 2 yang mencapai Mu."),
                ("tidak ada", "Ini terjadi bila Mu melebihi kedua Mr."),
            ],
            right=_strong_enough,
            hint="Bandingkan setiap Mr dengan Mu.",
        ),
    ],
    given={"first": [1220, 318, 2359, 227], "second": [1230, 277, 2389, 205], "Pu": 1700, "Mu": 265},
    solve=_two_readings,
    vary=_vary,
    sensible=lambda s: all(abs(s[key] / s["Mu"] - 1) > 0.02 for key in ("Mr_1", "Mr_2")),
    drill=True,
    inputs=LOAD | {"first": _corner_inputs("Kolom 1"), "second": _corner_inputs("Kolom 2")},
)
