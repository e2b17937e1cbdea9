"""The givens of a formwork problem, and nothing of its answer."""

from typing import Any

from betonkit.engine.drawing import ACCENT, COMPRESSION, CONCRETE, INK, LUMBER, Picture, Scene
from betonkit.engine.working import fmt
from betonkit.members.formwork.figures.results import deck, formed_section


def pour_sketch(*, height: float, rate: float, temperature: float, board: float | None = None, **_: Any) -> Picture:
    picture = Picture(f"Potongan bekisting setinggi {fmt(height, 'mm')} yang diisi beton {fmt(rate)} m setiap jam.")
    scene = Scene()
    scene.rect((0, 0), (400, 1700), CONCRETE)
    for x, out in ((0, -1), (400, 1)):
        scene.rect((x, 0), (x + 40 * out, 2000))
        for z in (150, 600, 1150, 1750):
            scene.rect((x + 40 * out, z), (x + 150 * out, z + 70), LUMBER)
    scene.line([(-400, 0), (800, 0)], INK, 1.5)
    scene.arrow((200, 1700), (200, 2050), COMPRESSION)
    scene.measure((-300, 0), (-300, 2000), "", 0, 0)
    scene.label((-300, 1000), f"H = {fmt(height)} mm", "left")
    scene.label((200, 1930), f"R = {fmt(rate)} m/jam")
    scene.label((250, 1400), f"T = {fmt(temperature, '°C')}")
    if board:
        scene.label((420, 950), f"papan {fmt(board)} mm")
    scene.label((480, 410), "jarak sabuk = ?" if board else "p = ?", colour=ACCENT)
    scene.draw(picture, (420, 230))
    return picture


def deck_sketch(*, thickness: float, board: float, **_: Any) -> Picture:
    picture = Picture(f"Bekisting untuk pelat setebal {fmt(thickness, 'mm')}: papan, kaso, gelagar, dan tiang.")
    sizes = {"b_joist": 50, "h_joist": 70, "b_bearer": 60, "h_bearer": 120, "board": board, "thickness": thickness}
    deck(500, 900, 1000, sizes, (f"{fmt(thickness)} mm", f"{fmt(board)} mm", *["jarak = ?"] * 3)).draw(
        picture, (440, 270)
    )
    return picture


def section_sketch(*, element: str, b: float, h: float, hf: float, **_: Any) -> Picture:
    picture = Picture(f"Penampang balok {fmt(b)} × {fmt(h)} mm di bawah pelat, dengan bekistingnya.")
    formed_section(element, b, h, hf).draw(picture, (380, 230), "Penampang (mm)", pad=30)
    return picture
