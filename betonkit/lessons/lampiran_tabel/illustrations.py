"""Drawings of the appendix of tables."""

from betonkit.engine.drawing import Picture, illustration

from .figures.tables import families


@illustration("tabel-grafik-k")
def resistance_curves() -> Picture:
    return families((240, 400), "1991")
