"""A scaffolder, drawn flat. Sizes are in mm."""

from betonkit.engine.drawing import DARK, INK, STEEL, TENSION, Point, Scene, arc

from .site import RAIL

SKIN, CLOTH, VEST, WEBBING = "#d9a77c", "#4d6a8f", "#f6a04d", "#27313b"
D_RING = (0, 1270)  # between the shoulder blades
Limbs = tuple[Point, Point, Point, Point]  # one side's elbow, hand, knee and sole
STANDING: tuple[Limbs, Limbs] = (
    ((-275, 1120), (-292, 860), (-105, 480), (-110, 0)),
    ((275, 1120), (292, 860), (105, 480), (110, 0)),
)


def worker(
    scene: Scene, at: Point, back: bool = False, pose: tuple[Limbs, Limbs] = STANDING, anchor: Point | None = None
) -> None:
    """A person 1.7 m tall in helmet, harness, gloves and boots, with their feet at a point of the paper.

    From the `back` the D-ring shows, and a lanyard runs from it to `anchor`.
    """

    def place(*points: Point) -> list[Point]:
        return [(at[0] + x, at[1] + y) for x, y in points]

    for side, (elbow, hand, knee, (x, y)) in zip((-1, 1), pose, strict=True):
        scene.tube(place((side * 88, 930), knee, (x, y + 150)), CLOTH, 140)
        boot = ((-70, 0), (120, 0), (115, 60), (68, 95), (68, 200), (-70, 200))
        scene.face(place(*[(x + side * u, y + v) for u, v in boot]), DARK)
        scene.tube(place((side * 165, 1385), elbow, hand), CLOTH, 85)
        scene.dot(place(hand)[0], 55, RAIL)
    scene.face(place((-45, 1400), (45, 1400), (45, 1500), (-45, 1500)), SKIN)
    scene.face(place((-170, 880), (170, 880), (200, 1390), (60, 1425), (-60, 1425), (-200, 1390)), VEST)
    for side in (-1, 1):
        strap = [(side * 115, 1410), D_RING, (-side * 130, 930)] if back else [(side * 115, 1410), (side * 90, 930)]
        scene.tube(place(*strap), WEBBING, 26)
        scene.tube(place((side * 90, 930), (side * 25, 750), (side * 165, 790)), WEBBING, 26)
    waist, chest = (930, 170), (1230, 100)
    for y, half in [waist] if back else [waist, chest]:
        scene.tube(place((-half, y), (half, y)), WEBBING, 26)
    scene.dot(place((0, 1550))[0], 102, "#5b4636" if back else SKIN)
    if not back:
        scene.tube(place((-104, 1590), (-78, 1490), (-30, 1447), (30, 1447), (78, 1490), (104, 1590)), WEBBING, 10)
        scene.line(place(*arc((0, 1530), 38, 215, 325, 6)), INK, 0.8)
        for x in (-36, 36):
            scene.line(place((x, 1548), (x, 1566)), INK, 1.6)
    scene.face(place((-145, 1590), (145, 1590), *arc((0, 1608), 116, 0, 180)), RAIL)
    if back:
        ring = place(D_RING)[0]
        scene.dot(ring, 48, STEEL)
        scene.dot(ring, 24, WEBBING)
        if anchor:
            _lanyard(scene, ring, anchor)


def _lanyard(scene: Scene, ring: Point, anchor: Point) -> None:
    """A shock absorber at the ring, then a rope with little slack, then a hook round the anchor tube."""
    (x, y), run, rise = ring, anchor[0] - ring[0], anchor[1] - 130 - ring[1]
    rope = [(x + run * t * (1.5 - 0.5 * t), y + rise * t * (0.5 + 0.5 * t)) for t in (i / 10 for i in range(11))]
    scene.tube(rope, TENSION, 20)
    scene.tube(rope[1:4], WEBBING, 58)
    scene.tube([rope[-1], *arc(anchor, 52, -20, 200, 10), rope[-1]], STEEL, 18)
