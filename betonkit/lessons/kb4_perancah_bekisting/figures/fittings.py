"""Close-ups of a scaffold's bases, heads and accessories, in mm. The part itself is ochre and the tubes are grey."""

import math
from itertools import pairwise

from betonkit.engine.drawing import BAD, DARK, FITTING, INK, LUMBER, PAPER, STEEL, TIMBER, Scene, arc

from .couplers import Y, Z, pipe
from .scaffold import BRACE


def _plate(scene: Scene, z: float = 0) -> None:
    scene.box((-75, -75, z), (75, 75, z + 6), FITTING)
    for x in (-52, 52):
        scene.face(scene.ring((x, 0, z + 6), Z, 6), DARK)


def _sole(scene: Scene) -> None:
    scene.box((-140, -100, -40), (140, 100, 0), TIMBER)


def _pin(scene: Scene, z: float, radius: float) -> None:
    scene.cylinder((0, -radius + 3, z), (0, -radius - 34, z), 5, DARK)
    scene.tube(arc(scene.flat((0, -radius - 44, z)), 12), DARK, 2)


def _wing_nut(scene: Scene, z: float) -> None:
    scene.cylinder((-75, 0, z + 12), (0, 0, z + 12), 8, FITTING)
    scene.cylinder((0, 0, z), (0, 0, z + 26), 30, FITTING)
    scene.cylinder((28, 0, z + 12), (75, 0, z + 12), 8, FITTING)


def fixed_base() -> Scene:
    scene = Scene()
    _sole(scene)
    _plate(scene)
    scene.cylinder((0, 0, 6), (0, 0, 85), 18, FITTING)
    pipe(scene, (0, 0, 135), (0, 0, 260))
    scene.arrow((50, 0, 220), (50, 0, 140))
    scene.label((52, 0, 6), "lubang\npaku")
    scene.label((120, -100, -20), "bantalan")
    return scene


def pinned_base() -> Scene:
    scene = Scene()
    _sole(scene)
    _plate(scene)
    scene.cylinder((0, 0, 6), (0, 0, 110), 30, FITTING)
    pipe(scene, (0, 0, 110), (0, 0, 260))
    _pin(scene, 70, 30)
    scene.label((0, -55, 70), "pin", "left")
    return scene


def _slope(scene: Scene) -> None:
    scene.face([(-170, -85), (170, 0), (170, 40), (-170, -45)], TIMBER)


def swivel_base() -> Scene:
    scene = Scene()
    _slope(scene)
    scene.face([(-75, -21), (75, 16), (73, 24), (-77, -13)], FITTING)
    scene.rect((-18, 40), (18, 110), FITTING)
    scene.rect((-24, 90), (24, 250), STEEL)
    scene.face([(-40, -4), (36, 15), *arc((0, 46), 22, 10, 170)], FITTING)
    scene.dot((0, 46), 9, DARK)
    scene.label((0, 46), "engsel")
    return scene


def wedged_base() -> Scene:
    scene = Scene()
    _slope(scene)
    scene.face([(-120, -33), (130, 30), (-120, 30)], LUMBER)
    scene.rect((-75, 30), (75, 38), FITTING)
    scene.rect((-24, 38), (24, 250), STEEL)
    scene.line([(-100, 32), (-100, -55)], DARK, 2)
    scene.label((-70, 8), "baji,\ndipaku", "left")
    return scene


def screw_base() -> Scene:
    scene = Scene()
    _sole(scene)
    _plate(scene)
    scene.thread((0, 0, 6), (0, 0, 160), 17, 10)
    _wing_nut(scene, 150)
    pipe(scene, (0, 0, 176), (0, 0, 330))
    scene.label((66, 0, 162), "mur\npenyetel")
    scene.label((5, -10, 80), "ulir")
    return scene


def pinned_screw_base() -> Scene:
    scene = Scene()
    _plate(scene)
    scene.cylinder((0, 0, 6), (0, 0, 130), 29, FITTING)
    scene.thread((0, 0, 130), (0, 0, 240), 29, 10)
    _wing_nut(scene, 220)
    pipe(scene, (0, 0, 246), (0, 0, 460))
    for z in (330, 400):
        scene.face(scene.ring((0, -23, z), Y, 7), DARK)
    _pin(scene, 262, 24)
    scene.label((0, -23, 400), "lubang", "left")
    scene.label((0, -50, 262), "pin", "left")
    return scene


def _fork(scene: Scene, z: float) -> None:
    scene.box((-70, -50, z), (70, 50, z + 6), FITTING)
    scene.box((-70, 44, z), (70, 50, z + 80), FITTING)
    scene.box((-170, -40, z + 6), (60, 40, z + 126), TIMBER)
    scene.box((-70, -50, z), (70, -44, z + 80), FITTING)
    for x in (-35, 35):
        scene.face(scene.ring((x, -50, z + 48), Y, 5), DARK)
    scene.label((-130, -40, z + 70), "gelagar", "left")


def plain_head() -> Scene:
    scene = Scene()
    pipe(scene, (0, 0, -200), (0, 0, -70))
    scene.cylinder((0, 0, -70), (0, 0, 0), 18, FITTING)
    _fork(scene, 0)
    return scene


def screw_head() -> Scene:
    scene = Scene()
    pipe(scene, (0, 0, -270), (0, 0, -160))
    _wing_nut(scene, -160)
    scene.thread((0, 0, -134), (0, 0, 0), 17, 10)
    _fork(scene, 0)
    return scene


def leg_adapter() -> Scene:
    scene = Scene()
    _plate(scene)
    scene.cylinder((0, 0, 6), (0, 0, 60), 18, FITTING)
    scene.cylinder((0, 0, 100), (0, 0, 170), 27, FITTING)
    scene.thread((0, 0, 170), (0, 0, 260), 17, 10)
    _wing_nut(scene, 250)
    pipe(scene, (0, 0, 276), (0, 0, 380))
    scene.label((20, 0, 130), "penyambung")
    return scene


def putlog_end() -> Scene:
    scene = Scene(28, 26)
    for z, joints in ((-180, (230, 0, -230)), (-120, (230, 115, -115, -230)), (-60, (230, 0, -230))):
        for back, front in pairwise(joints):
            scene.box((-110, front, z), (0, back - 6, z + 55), "#d9a184")
    scene.box((-85, -25, -5), (20, 25, 2), FITTING)
    scene.prism([(20, -25, -5), (55, -25, -22), (55, -25, 26), (20, -25, 2)], (0, 50, 0), FITTING)
    scene.cylinder((55, 0, 2), (100, 0, 2), 28, FITTING)
    pipe(scene, (100, 0, 2), (300, 0, 2))
    scene.label((-60, -230, -90), "pasangan\nbata", "left")
    return scene


def castor() -> Scene:
    scene = Scene()
    scene.dot((30, 75), 75, DARK)
    scene.dot((30, 75), 52, STEEL)
    scene.face([(-48, 165), (48, 165), *arc((30, 75), 18, 10, -160)], FITTING)
    scene.dot((30, 75), 9, DARK)
    scene.rect((-42, 165), (42, 182), FITTING)
    scene.rect((-24, 182), (24, 320), STEEL)
    scene.tube([(38, 140), (95, 152), (135, 138)], BAD, 11)
    scene.label((115, 145), "pengunci")
    scene.line([(-90, 0), (150, 0)], INK, 1.5)
    return scene


def pulley() -> Scene:
    scene = Scene()
    scene.tube([(0, -650), (0, 120)])
    scene.tube([(0, -420), (420, 0)], STEEL, 40)
    scene.tube([(-90, 0), (680, 0)])
    for point in ((0, 0), (0, -420), (420, 0), (500, 0), (640, 0)):
        scene.dot(point, 34)
    scene.line([(460, -520), (460, -220)], LUMBER, 2)
    scene.line([(680, -650), (680, -220)], LUMBER, 2)
    scene.dot((570, -220), 112, FITTING)
    scene.dot((570, -220), 86, PAPER)
    for spoke in arc((570, -220), 86, 0, 300, 5):
        scene.line([(570, -220), spoke], DARK, 2)
    scene.tube([(570, 30), (570, -220)], DARK, 20)
    scene.line([(385, -570), (460, -520), (535, -570)], DARK)
    scene.face([(385, -570), (535, -570), (515, -700), (405, -700)], DARK)
    scene.label((640, 0), "penahan")
    return scene


def toe_board_clip() -> Scene:
    scene = Scene()
    for y in (190, 40):
        scene.box((-190, y, -30), (190, y + 145, 0))
    scene.box((-190, 26, 0), (190, 52, 150), LUMBER)
    pipe(scene, (0, 0, -110), (0, 0, 70))
    for x in (-80, 28):
        scene.box((x, 20, 62), (x + 52, 26, 98), FITTING)
    scene.cylinder((0, 0, 62), (0, 0, 98), 29, FITTING)
    pipe(scene, (0, 0, 98), (0, 0, 260))
    for x in (-62, 62):
        scene.dot((x, 20, 80), 5, DARK)
    scene.label((-140, 26, 100), "papan\npengaman", "left")
    return scene


def stair_clip() -> Scene:
    scene = Scene()
    scene.tube([(0, 0), (800, 600)])
    for x in (200, 440, 680):
        y = 0.75 * x
        scene.face([(x - 20, y - 15), (x + 70, y + 60), (x - 130, y + 60), (x - 130, y + 45)], FITTING)
        scene.dot((x, y), 36)
        scene.rect((x - 170, y + 60), (x + 70, y + 95))
    scene.label((320, 410), "anak\ntangga", "left")
    return scene


def hook_bolt() -> Scene:
    scene = Scene()
    scene.dot((0, 0), 24, STEEL)
    scene.dot((0, 0), 19, PAPER)
    scene.tube([(x, 37 + 10 * math.cos((x - 29) / 12)) for x in range(-110, 140, 4)], STEEL, 3)
    scene.tube([*arc((0, 0), 29, 160, 360), (29, 80)], FITTING, 7)
    scene.rect((16, 50), (42, 53), DARK)
    scene.rect((20, 53), (38, 64), "#7d8995")
    scene.label((104, 47), "seng")
    return scene


def beam_clip() -> Scene:
    scene = Scene()
    pipe(scene, (-170, 0, 0), (170, 0, 0))
    scene.tube([(-42, y, z) for y, z in (*arc((0, 0), 28, -110, -180, 4), (-28, 104))], FITTING, 7)
    scene.box((-30, -130, 24), (30, 150, 104), TIMBER)
    scene.tube([(42, 28, 16), (42, 28, 104)], FITTING, 7)
    scene.tube([(42, y, z) for y, z in (*arc((0, 0), 28, -110, -180, 4), (-28, 104))], FITTING, 7)
    scene.box((-58, -42, 104), (58, 42, 110), FITTING)
    for x, y in ((-42, 28), (42, 28), (-42, -28), (42, -28)):
        scene.nut((x, y, 110), (x, y, 122), 10, "#7d8995")
    scene.label((0, -130, 64), "balok\nkayu", "left")
    return scene


def brace_lock() -> Scene:
    scene = Scene(38, 14)
    pipe(scene, (0, 0, -110), (0, 0, 70))
    scene.cylinder((0, -22, 0), (0, -48, 0), 7, FITTING)
    scene.cylinder((60, -48, -45), (150, -48, -112), 11, BRACE, 8)
    scene.prism(
        [*[(x, -45, z) for x, z in arc((0, 0), 19, 53, 233, 8)], (58, -45, -60), (74, -45, -38)], (0, -5, 0), BRACE
    )
    scene.cylinder((0, -50, 0), (0, -92, 0), 7, FITTING)
    scene.box((-2, -76, -28), (2, -64, 14), DARK)
    scene.label((2, -70, -18), "lidah\npengunci", "left")
    scene.label((0, 0, 45), "rangka")
    scene.label((120, -48, -90), "penyiku")
    return scene
