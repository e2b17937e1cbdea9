"""Damaged parts, as an inspection finds them. Sizes are in mm."""

import math
from itertools import pairwise

from betonkit.engine.drawing import BAD, DARK, INK, PAPER, STEEL, Scene, arc, shade

from .couplers import BORE, RADIUS, X, pipe

RUST = "#a5623b"


def bent_tube() -> Scene:
    scene = Scene(25, 12)
    axis = [(x, 0, 75 * math.cos(x / 190) - 75) for x in range(-260, 261, 20)]
    scene.tube(axis, STEEL, 2 * RADIUS)
    scene.tube([(x, y, z + 10) for x, y, z in axis], shade(STEEL, 0.45), 0)
    scene.cylinder(axis[-2], axis[-1], RADIUS, STEEL, BORE)
    scene.line([(-280, 0, -90), (280, 0, -90)], BAD, 1.2, "--")
    scene.arrow((0, 0, -88), (0, 0, -28), BAD)
    scene.write((0, 0, -125), "benang lurus", BAD)
    return scene


def dented_tube() -> Scene:
    scene = Scene(25, 12)
    pipe(scene, (-110, 0, 0), (110, 0, 0))
    x, y = scene.flat((0, 0, RADIUS))
    hollow = [(x + 34 * math.cos(a / 8 * math.pi), y + 1 - 3 * math.cos(a / 8 * math.pi)) for a in range(9)]
    scene.face([*[(u, v - 30 * math.sin(i / 8 * math.pi)) for i, (u, v) in enumerate(hollow)]], shade(STEEL, -0.35))
    dip = [(u, v - 13 * math.sin(i / 8 * math.pi)) for i, (u, v) in enumerate(hollow)]
    scene.face([*dip, (x - 34, y + 9), (x + 34, y + 3)], PAPER, None)
    scene.line(dip, INK, 0.9)
    scene.arrow((x, y + 35), (x, y - 6), BAD)
    return scene


def rusted_tube() -> Scene:
    scene = Scene(25, 12)
    pipe(scene, (-110, 0, 0), (110, 0, 0))
    for along, rise, size in ((-60, 2, 15), (-35, -5, 12), (0, 3, 16), (25, -2, 17), (62, 8, 8)):
        x, y = scene.flat((along, 0, rise))
        edge = enumerate(arc((0, 0), size, 0, 330, 11))
        scene.face([(x + u * (1.5 - 0.35 * (i % 2)), y + v * (1 - 0.2 * (i % 2))) for i, (u, v) in edge], RUST, None)
    for along, radius in ((-58, 3), (4, 6), (28, 4)):
        scene.dot((along, 0, 1), radius, INK)
    scene.arrow((4, 0, 60), (4, 0, 12), BAD)
    return scene


def worn_bolt() -> Scene:
    scene = Scene(18, 12)
    scene.nut((-70, 0, 0), (-55, 0, 0), 22, "#7d8995")
    scene.cylinder((-55, 0, 0), (70, 0, 0), 9, STEEL)
    for x in (*range(-50, -5, 7), *range(44, 70, 7)):
        scene.cylinder((x, 0, 0), (x + 2, 0, 0), 12, STEEL)
    for a, b in pairwise(range(-2, 40, 8)):
        scene.line(scene.ring(((a + b) / 2, 0, 0), X, 9)[3:7], DARK, 0.6)
    scene.arrow((18, 0, 45), (18, 0, 12), BAD)
    return scene
