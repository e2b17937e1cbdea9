"""Explorers of the lesson on interaction diagrams."""

from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.widgets import Explorer, Slider, bar_size, edition_switch
from betonkit.engine.working import InputError, InputRange, Sheet, fmt
from betonkit.members.column.figures.outline import section_panel
from betonkit.members.column.sizing import LOAD
from betonkit.members.column.strength import Column

from .book_method import Polygon, interpolate, two_faces
from .figures.polygon import over_curve, overlay, side_by_side

_SQUARE: dict[str, Any] = {"b": 400, "h": 400, "ds": 60}
_COVERED = _SQUARE | {"ds": 65}  # the book's 60 leaves a D22 a millimetre short of its cover
_LIGHT = {"fc": 20, "fy": 300, "steel": "6D22"}
_PAIRS = InputRange("batang", 2, 12)


def _polygon(c_comp: float, c_tens: float, Pu: float) -> Sheet:
    column = two_faces(**_SQUARE, fc=20, fy=300, code="2002", steel="10D22")
    sheet = Sheet("Poligon dan kurva", column.curve.code.name)
    checked = column.check(Pu=LOAD.read("Pu", Pu))
    if "phiMn" not in checked:
        raise InputError(f"Pu melebihi φPn,maks = {fmt(checked['phiPn_max'], 'kN')}, jadi berada di atas diagram.")
    sheet.given("Pu", Pu, LOAD)
    sheet.attach(column=column, polygon=Polygon.of(column, c_comp, c_tens))
    straight = interpolate(sheet, sheet.polygon, "Mr", "Mr_poligon")
    true = sheet.step("Mr_strain", checked["phiMn"], "kNm", "Pada kurva sebenarnya, dengan coba-ulang c.", "Mr_kurva")
    sheet.step("gap", 100 * (straight - true) / true, "%", "Negatif berarti poligon di sisi aman.", '"selisih"')
    return sheet


polygon = Explorer(
    id="interaksi-poligon",
    title="Seberapa teliti lima titik?",
    inputs=[
        Slider(name="c_comp", label="c untuk titik 2", unit="mm", low=230, high=480, step=10, value=250),
        Slider(name="c_tens", label="c untuk titik 4", unit="mm", low=80, high=220, step=10, value=160),
        Slider(name="Pu", label="Beban aksial Pu", unit="kN", low=0, high=1950, step=50, value=1600),
    ],
    calculate=_polygon,
    headline=["Mr", "Mr_strain", "gap"],
    draw=lambda sheet: over_curve(sheet, with_nominal=False),
)


def _compared(columns: dict[str, Column], Pu: float) -> Sheet:
    """Each column's moment strength at `Pu`, where it can carry that load."""
    sheet = Sheet("Momen tahanan pada Pu", next(iter(columns.values())).curve.code.name)
    sheet.given("Pu", Pu, LOAD, "beban aksial terfaktor")
    for i, (name, column) in enumerate(columns.items(), 1):
        checked = column.check(Pu=Pu)
        if "phiMn" in checked:
            sheet.step(
                f"Mr{i}", checked.steps["phiMn"].expr, "kNm", f"Dengan c = {fmt(checked['c'], 'mm')}.", f"Mr_{name}"
            )
        sheet.require_all(checked, name.capitalize(), f"column{i}_")
        sheet.leaves(*checked.unchecked)
    sheet.attach(columns=columns)
    return sheet


def _arrangements(Pu: float, bar: int, code: str) -> Sheet:
    given: dict[str, Any] = {"b": 500, "h": 500, "edge": 65, "fc": 25, "fy": 400, "code": code, "displaced": False}
    two, four = (Column(**given, bars=f"12D{bar}", faces=faces) for faces in (2, 4))
    turned = Column(**given, layers=[(65 + 370 * i / 5, f"2D{bar}") for i in range(6)])
    return _compared({"dua sisi": two, "empat sisi": four, "diputar": turned}, Pu)


arrangement = Explorer(
    id="interaksi-susunan",
    title="Dua belas batang, tiga susunan",
    inputs=[
        Slider(name="Pu", label="Beban aksial Pu", unit="kN", low=0, high=4000, step=100, value=1400),
        bar_size(25, sizes=(19, 22, 25)),
        edition_switch("2002"),
    ],
    calculate=_arrangements,
    headline=["Mr1", "Mr2", "Mr3"],
    draw=side_by_side,
)


def _materials(count: float, Pu: float, code: str, **grades: float) -> Sheet:
    steel = f"{2 * _PAIRS.whole('jumlah batang', count)}D22"
    first: dict[str, Any] = _COVERED | _LIGHT
    changed: dict[str, Any] = _COVERED | grades
    return _compared(
        {"diubah": two_faces(**changed, steel=steel, code=code), "semula": two_faces(**first, code=code)}, Pu
    )


def _materials_picture(sheet: Sheet) -> Picture:
    picture = Picture("Kurva rencana kolom yang mutu bahan dan tulangannya diubah, di atas kurva kolom semula.")
    section_panel(picture, sheet.columns["diubah"].layout)
    overlay(picture, sheet.columns, sheet["Pu"], span=[(250, 3400)])
    return picture


materials = Explorer(
    id="interaksi-bahan",
    title="Beton lebih kuat, atau besi lebih banyak?",
    inputs=[
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=18, high=40, step=1, value=25),
        Slider(name="count", label="Batang D22 setiap sisi", unit="", low=2, high=5, step=1, value=3),
        Slider(name="fy", label="Mutu baja fy", unit="MPa", low=240, high=500, step=10, value=300),
        Slider(name="Pu", label="Beban aksial Pu", unit="kN", low=0, high=2500, step=50, value=200),
        edition_switch("2002"),
    ],
    calculate=_materials,
    headline=["Mr1", "Mr2"],
    draw=_materials_picture,
)
