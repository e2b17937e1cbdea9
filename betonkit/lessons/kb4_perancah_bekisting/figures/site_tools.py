"""A scaffolder's tools, drawn flat, each at its work. Sizes are in mm."""

import math
from itertools import pairwise

from betonkit.engine.drawing import (
    BAD,
    COMPRESSION,
    DARK,
    FITTING,
    GOOD,
    INK,
    LUMBER,
    PAPER,
    STEEL,
    TENSION,
    Point,
    Scene,
    arc,
    plus,
)

from .site import RAIL

VIAL = "#c9ec8a"


def _jaw(scene: Scene, centre: Point, radius: float, angle: float) -> None:
    """The open head of a spanner, its mouth facing `angle`."""
    c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    mouth = [(-0.1, -0.48), (-0.3, 0), (-0.1, 0.48)]
    inside = [(centre[0] + radius * (x * c - y * s), centre[1] + radius * (x * s + y * c)) for x, y in mouth]
    scene.face([*arc(centre, radius, angle + 29, angle + 331), *inside], STEEL)


def _nut(scene: Scene, centre: Point, radius: float) -> None:
    scene.face(arc(centre, radius, 30, 330, 5), FITTING)
    scene.dot(centre, 0.45 * radius, DARK)


def open_spanner() -> Scene:
    scene = Scene()
    scene.face([(0, -8), (150, 31), (146, 46), (-4, 8)], STEEL)
    _jaw(scene, (-6, -1), 21, 210)
    _jaw(scene, (152, 40), 18, 30)
    _nut(scene, (-11, -4), 11.5)
    return scene


def ring_spanner() -> Scene:
    scene = Scene()
    scene.face([(0, -7), (150, 32), (146, 45), (-4, 7)], STEEL)
    for centre, radius in (((-6, -1), 18), ((152, 40), 15)):
        scene.dot(centre, radius, STEEL)
        tips = arc(centre, 0.72 * radius, 0, 330, 11)
        roots = arc(centre, 0.6 * radius, 15, 345, 11)
        scene.face([point for pair in zip(tips, roots, strict=True) for point in pair], PAPER)
        scene.line(arc(centre, radius), INK, 0.8)
    _nut(scene, (-6, -1), 12)
    return scene


def socket_spanner() -> Scene:
    scene = Scene(12, -28)
    scene.cylinder((0, 0, 0), (130, 0, 0), 7, STEEL)
    scene.cylinder((110, 0, 0), (200, 0, 0), 11, DARK)
    scene.cylinder((0, 0, 12), (0, 0, -12), 23, STEEL)
    scene.cylinder((0, 0, -12), (0, 0, -26), 8, DARK)
    scene.cylinder((0, 0, -26), (0, 0, -72), 18, STEEL)
    scene.face(scene.ring((0, 0, -72), (0, 0, 1), 14, 6), DARK)
    scene.nut((0, 0, -100), (0, 0, -112), 14, FITTING)
    scene.thread((0, 0, -112), (0, 0, -130), 7, 4)
    return scene


def podger() -> Scene:
    scene = Scene()
    for a, b in ((-105, -40), (40, 105)):
        scene.tube([(215, a), (215, b)], DARK, 7)
        scene.tube(arc((215, math.copysign(116, a)), 11), DARK, 4)
    scene.tube([*arc((215, 55), 16, 0, 180), *arc((215, -55), 16, 180, 360), (231, 55)], FITTING, 7)
    scene.face([(0, -10), (130, -9), (290, -2), (290, 2), (130, 9), (0, 10)], STEEL)
    scene.tube([(231, -20), (231, 20)], FITTING, 7)
    scene.label((60, 0), "pojer", "left")
    scene.write((75, -85), "pengencang →")
    _jaw(scene, (-10, 0), 28, 180)
    return scene


def tapes() -> Scene:
    scene = Scene()
    scene.rect((30, 2), (190, 16), RAIL)
    for x in range(45, 190, 8):
        scene.line([(x, 16), (x, 6 if x % 40 == 5 else 11)], INK, 0.7)
    scene.rect((190, -5), (194, 16), DARK)
    scene.face([(-36, 0), (40, 0), *arc((2, 40), 38, 0, 180)], TENSION)
    scene.dot((2, 38), 21, DARK)
    corners = [(-30, -28), (130, -42), (-25, -62), (185, -84)]
    for start, end in pairwise(corners):
        scene.tube([start, end], "#f3e2a9", 11)
        for i in range(1, 12):
            tick = plus(start, plus(end, start, -1), i / 12)
            scene.line([tick, plus(tick, (0, 5))], INK, 0.7)
        scene.dot(start, 3.5, DARK)
    return scene


def spirit_level() -> Scene:
    scene = Scene()
    scene.rect((0, 0), (400, 66), RAIL)
    for x in (-8, 400):
        scene.rect((x, 0), (x + 8, 66), DARK)
    scene.rect((155, 28), (245, 56), VIAL)
    scene.face([*arc((192, 46), 7, 90, 270), *arc((208, 46), 7, -90, 90)], PAPER)
    for x in (182, 218):
        scene.line([(x, 28), (x, 56)])
    for x in (60, 340):
        scene.dot((x, 33), 27, PAPER)
        scene.rect((x - 9, 10), (x + 9, 56), VIAL)
    return scene


def plumb_bob() -> Scene:
    scene = Scene()
    scene.rect((-120, -30), (-75, 225), STEEL)
    scene.rect((-75, 190), (25, 205), LUMBER)
    for y in (110, 165):
        scene.measure((-75, y), (0, y), "", 0, 0)
    scene.line([(0, 190), (0, 80)], INK, 1.2)
    scene.rect((-8, 72), (8, 88), FITTING)
    scene.face([(-30, 72), (30, 72), (30, 52), (0, -20), (-30, 52)], FITTING)
    scene.line([(-30, 52), (30, 52)], INK, 0.8)
    return scene


def claw_hammer() -> Scene:
    scene = Scene()
    scene.face([(0, -9), (270, -14), (276, 0), (270, 14), (0, 9)], LUMBER)
    claw = [(16, -20), (18, -42), (36, -76), (12, -62), (-8, -40), (-16, -15)]
    scene.face([(-16, 18), (-10, 28), (-10, 38), (10, 38), (10, 28), (16, 18), *claw], "#7d8995")
    scene.rect((-16, 38), (16, 58), "#7d8995")
    scene.rect((-60, 105), (90, 135), LUMBER)
    scene.line([(0, 120), (0, 68), (-8, 68), (8, 68)], DARK, 2.5)
    return scene


def water_hose(bubble: bool = False) -> Scene:
    scene, level = Scene(), 700
    for x in (-70, 1270):
        scene.tube([(x, 0), (x, 1000)])
    scene.line([(-200, 0), (1400, 0)], INK, 1.5)
    bend = [*arc((250, 290), 250, 180, 270), *arc((950, 290), 250, 270, 360)]
    scene.tube([(0, 950), *bend, (1200, 950)], PAPER, 34)
    far_level = level + 130 if bubble else level
    scene.tube([(0, level), *bend, (1200, far_level)], COMPRESSION, 30)
    scene.line([(-150, level), (1350, level)], BAD if bubble else GOOD, 1.2, "--")
    if bubble:
        scene.tube([(1200, 380), (1200, 510)], PAPER, 30)
        scene.label((1200, 445), "gelembung\nudara", colour=BAD)
    return scene
