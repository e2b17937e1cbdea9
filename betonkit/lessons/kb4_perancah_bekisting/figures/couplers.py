"""Close-ups of a scaffold's tubes and their joints, in mm. The part itself is ochre and the tubes are grey."""

import math

from betonkit.engine.drawing import DARK, FITTING, INK, LUMBER, STEEL, Scene, Vector, arc, cross, plus, shade

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
RADIUS, BORE = 24, 20  # of a tube
BAMBOO = "#cfc47c"


def pipe(scene: Scene, start: Vector, end: Vector) -> None:
    scene.cylinder(start, end, RADIUS, STEEL, BORE)


def bolt(scene: Scene, start: Vector, axis: Vector, length: float = 22) -> None:
    """A threaded stud with its washer and nut. `axis` points towards the viewer's side."""
    scene.cylinder(start, plus(start, axis, 3), 14, DARK)
    scene.nut(plus(start, axis, 3), plus(start, axis, 15), 12, "#7d8995")
    scene.thread(plus(start, axis, 15), plus(start, axis, length), 6, 4)


def gripped(
    scene: Scene, centre: Vector, axis: Vector, out: Vector, reach: tuple[float, float] = (120, 120), jaw: float = 22
) -> None:
    """A tube in one jaw of a coupler. `axis` and `out`, the way its bolt points, both lean towards the viewer."""
    side = cross(axis, out)
    side = side if scene.nearness(side) > 0 else plus((0, 0, 0), side, -1)
    scene.cylinder(
        plus(plus(centre, side, -33), axis, -jaw * 0.7), plus(plus(centre, side, -33), axis, jaw * 0.7), 8, FITTING
    )
    pipe(scene, plus(centre, axis, -reach[0]), centre)
    scene.cylinder(plus(centre, axis, -jaw), plus(centre, axis, jaw), 31, FITTING)
    pipe(scene, plus(centre, axis, jaw), plus(centre, axis, reach[1]))
    stud = plus(centre, side, 42)
    for lug in (-16, 8):  # the bolt swings on a pin between two lugs of the body
        corners = [
            plus(plus(plus(centre, side, a), out, b), axis, lug) for a, b in ((8, -30), (53, -30), (53, -10), (29, -10))
        ]
        scene.prism(corners, plus((0, 0, 0), axis, 8), FITTING)
        if lug < 0:
            scene.cylinder(plus(stud, out, -20), plus(stud, out, 8), 6, STEEL)
    scene.cylinder(plus(plus(stud, out, -20), axis, 16), plus(plus(stud, out, -20), axis, 19), 5, DARK)
    corners = [
        plus(plus(plus(centre, side, a), axis, b), out, 8) for a, b in ((25, -15), (57, -15), (57, 15), (25, 15))
    ]
    scene.prism(corners, plus((0, 0, 0), out, 8), FITTING)
    bolt(scene, plus(stud, out, 16), out)


def right_angle() -> Scene:
    scene = Scene(56, 16)
    gripped(scene, (0, 38, 0), Z, (0, 1, 0), (100, 100))
    scene.box((-22, -14, -22), (22, 12, 22), FITTING)
    gripped(scene, (0, -38, 0), X, (0, -1, 0), (190, 55))
    scene.label((0, 38, 70), "tiang")
    scene.label((-120, -50, 0), "batang\nmemanjang", "left")
    return scene


def swivel() -> Scene:
    scene, slope = Scene(58, 14), (math.cos(0.7), 0, math.sin(0.7))
    gripped(scene, (0, 46, 0), Z, (0, 1, 0), (100, 100))
    scene.cylinder((0, 18, 0), (0, 4, 0), 22, FITTING)
    scene.cylinder((0, 4, 0), (0, -4, 0), 12, DARK)
    scene.cylinder((0, -4, 0), (0, -18, 0), 22, FITTING)
    gripped(scene, (0, -46, 0), slope, (0, -1, 0), (150, 60))
    sweep = [(x, -46, z) for x, z in arc((0, 0), 185, 222, 183, 8)]
    scene.line(sweep, INK, 1.6)
    scene.arrow(sweep[-3], (-186, -46, 10))
    scene.label((8, 0, -9), "poros\nputar")
    scene.label((-90, -60, -76), "penyiku", "left")
    return scene


def putlog_coupler() -> Scene:
    scene = Scene(35, 20)
    pipe(scene, (-140, 0, 0), (0, 0, 0))
    scene.cylinder((-20, 0, 0), (20, 0, 0), 31, FITTING)
    pipe(scene, (20, 0, 0), (140, 0, 0))
    pipe(scene, (0, 190, 52), (0, 0, 52))
    scene.cylinder((0, 18, 52), (0, -18, 52), 30, FITTING)
    scene.box((22, -16, 8), (32, 16, 58), FITTING)
    pipe(scene, (0, -18, 52), (0, -90, 52))
    bolt(scene, (32, 0, 36), X)
    scene.label((0, 140, 66), "batang\nmelintang")
    scene.label((-100, -10, 0), "batang\nmemanjang", "left")
    return scene


def end_clamp() -> Scene:
    scene = Scene()
    pipe(scene, (0, 0, -170), (0, 0, -60))
    scene.cylinder((0, 0, -85), (0, 0, -26), 31, FITTING)
    bolt(scene, (8, -29, -60), (0.26, -0.96, 0))
    gripped(scene, (0, 0, 0), X, Z, (140, 140))
    scene.label((10, -15, -130), "ujung\ntiang")
    return scene


def sleeve() -> Scene:
    scene = Scene()
    pipe(scene, (-170, 0, 0), (0, 0, 0))
    scene.cylinder((-70, 0, 0), (70, 0, 0), 31, FITTING)
    scene.line(scene.ring((0, 0, 0), X, 31)[:11], DARK)
    pipe(scene, (70, 0, 0), (170, 0, 0))
    scene.box((-66, -10, 29), (66, 10, 50), FITTING)
    for x in (-38, 38):
        bolt(scene, (x, -10, 42), (0, -1, 0))
    return scene


def joint_pin() -> Scene:
    scene = Scene()
    pipe(scene, (-230, 0, 0), (-115, 0, 0))
    scene.cylinder((-85, 0, 0), (0, 0, 0), 18, FITTING)
    scene.cylinder((-9, 0, 0), (9, 0, 0), 25, FITTING)
    scene.cylinder((9, 0, 0), (85, 0, 0), 18, FITTING)
    for a, b in ((-82, -14), (18, 85)):
        scene.line([(a, -17, 6), (b, -17, 6)], DARK, 1.5)
    scene.nut((0, -24, 0), (0, -36, 0), 10, "#7d8995")
    pipe(scene, (125, 0, 0), (230, 0, 0))
    scene.arrow((-190, 0, 50), (-110, 0, 50))
    scene.arrow((200, 0, 50), (120, 0, 50))
    return scene


def parallel() -> Scene:
    scene = Scene(25, 35)
    for y, reach in ((32, (-230, 130)), (-32, (-130, 230))):
        pipe(scene, (reach[0], y, 0), (-70, y, 0))
        for x, end in ((-70, 70), (70, reach[1])):
            scene.cylinder((x - 20, y, 0), (x + 20, y, 0), 31, FITTING)
            pipe(scene, (x + 20, y, 0), (end, y, 0))
    for x in (-70, 70):
        scene.box((x - 20, -34, 27), (x + 20, 34, 35), FITTING)
        bolt(scene, (x, 0, 35), Z)
    return scene


def lashed_bamboo() -> Scene:
    scene = Scene()
    for centre, axis in (((0, 36, 0), Z), ((0, -36, 0), X)):
        scene.cylinder(plus(centre, axis, -200), plus(centre, axis, 200), 37, BAMBOO, 28)
        for at in (-130, 120):
            scene.line(scene.ring(plus(centre, axis, at), axis, 38)[:11], shade(BAMBOO, -0.5), 2)
    for sign in (-1, 1):
        for shift in (-8, 0, 8):
            turn = [
                (shift + 34 * sign * math.cos(a), -36 - 39 * math.sin(a), 39 * math.cos(a))
                for a in (i * math.pi / 8 for i in range(1, 9))
            ]
            scene.tube([(shift + 40 * sign, 20, 48), *turn], "#8a5a2b", 7)
    return scene


def nailed_timber() -> Scene:
    scene = Scene()
    scene.box((-40, 0, -200), (40, 80, 200), LUMBER)
    scene.box((-40, -30, -150), (40, 0, -60), LUMBER)
    scene.box((-200, -30, -60), (200, 0, 60))
    for x, z in ((-18, 30), (18, 30), (-18, -30), (18, -30), (0, -85), (0, -125)):
        scene.dot((x, -30, z), 4, DARK)
    return scene
