"""Chosen points of a column, marked on its diagram."""

from betonkit.engine.drawing import ACCENT, Picture
from betonkit.engine.working import Sheet
from betonkit.members.column.figures.diagram import interaction_chart
from betonkit.members.column.figures.outline import section_panel


def lettered(sheet: Sheet) -> Picture:
    """An interaction diagram with lettered points. `sheet.points` maps a letter to a factored (M, P)."""
    picture = Picture(
        f"Kolom {sheet.curve.layout}, dan {len(sheet.points)} titik hasil hitungan pada kurva rencananya."
    )
    section_panel(picture, sheet.curve.layout)
    chart = interaction_chart(picture, sheet.curve)
    for letter, point in sheet.points.items():
        chart.dot(point, ACCENT, 5.5)
        chart.text(point, f"({letter})", *((8, 11) if point[1] else (-28, 11)), align="left", colour=ACCENT, bold=True)
    return picture
