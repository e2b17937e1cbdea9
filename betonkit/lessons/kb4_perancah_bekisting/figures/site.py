"""What the site drawings share: colours, the names used on site, ladders and guards. Sizes are in mm."""

from collections.abc import Sequence

from betonkit.engine.drawing import LUMBER, STEEL, Scene, Vector, plus

BRICK, CLAY, GROUND = "#ecd9cc", "#c9714a", "#f3efe6"  # a wall, a loose brick, the ground
RAIL, BRACE, TIE, LADDER = "#f2c94c", "#6fa3d6", "#3f9b6a", "#ee8444"
HANDHOLD, PITCH = 1050, 4  # a ladder's reach above its landing, and its rise over its run
GATE, TOE = 650, 170

SITE_NAMES = {
    "bantalan": "sole plate", "dudukan tiang": "base plate", "dudukan tetap": "base plate", "tiang": "standard",
    "batang memanjang": "ledger", "batang melintang": "transom", "penyiku": "bracing", "batang pengikat": "wall tie",
    "papan bordes": "platform", "papan pengaman": "toe board", "pegangan": "handrail", "rangka": "main frame",
    "penyiku silang": "cross brace", "dudukan berulir": "jack base", "dudukan balok": "U-head",
    "dudukan balok biasa": "U-head", "dudukan balok berulir": "U-head", "dudukan tidak tetap": "swivel base",
    "pin penyambung": "joint pin", "penyambung pin": "joint pin",
    "penyambung soket": "sleeve", "klem siku tetap": "klem mati", "klem putar": "klem hidup", "roda": "caster",
    "kerekan": "katrol", "unting-unting": "lot", "kunci sok": "ratchet",
    "pojer": "podger", "sabuk tubuh": "body harness", "tali pengait": "lanyard", "jaring": "safety net",
}  # fmt: skip


def on_site(name: str, between: str = "\n") -> str:
    """The book's name, then in brackets what a site calls the thing."""
    other = SITE_NAMES.get(" ".join(name.lower().split()))
    return f"{name}{between}({other})" if other else name


def ladder(scene: Scene, x: float, face: float, floor: float, deck: float) -> None:
    """A ladder along a scaffold's face. It stands on a board, is lashed to a tube at the deck, and reaches above it."""

    def stile(level: float, far: bool) -> Vector:
        across = 430 if far else 0
        return x + 20 + (deck - level) / PITCH, face - 570 + across, level

    foot, top = stile(floor, far=False)[0], deck + HANDHOLD
    scene.tube([(x, face, deck - 30), (x, face - 700, deck - 30)])
    scene.box((foot - 140, face - 650, floor), (foot + 80, face - 60, floor + 35), LUMBER)
    scene.tube([stile(floor + 35, far=True), stile(top, far=True)], LADDER, 45)
    for level in range(int(floor) + 300, int(top) - 60, 300):
        scene.tube([stile(level, far=False), stile(level, far=True)], LADDER, 30)
    scene.tube([stile(floor + 35, far=False), stile(top, far=False)], LADDER, 45)
    for far in (True, False):
        scene.dot(stile(deck, far), 55, TIE)


def upright_ladder(scene: Scene, foot: Vector, across: Vector, height: float) -> None:
    """A ladder fixed inside a tower, under its hatch."""
    up = (*[0] * (len(foot) - 1), 1)
    for level in range(300, int(height), 300):
        scene.tube([plus(foot, up, level), plus(plus(foot, across), up, level)], LADDER, 30)
    for stile in (plus(foot, across), foot):
        scene.tube([stile, plus(stile, up, height)], LADDER, 45)


def gate(scene: Scene, x: float, y: float, deck: float, rail: float = 1000) -> None:
    """A shut gate between two posts, in a guardrail's opening from `x` to `x + GATE`."""
    for post in (x, x + GATE):
        scene.tube([(post, y, deck - 160), (post, y, deck + rail + 60)])
    left, right, low, high = x + 70, x + GATE - 70, deck + 0.3 * rail, deck + rail
    scene.tube([(left, y, (low + high) / 2), (right, y, (low + high) / 2)], LADDER, 30)
    scene.tube([(left, y, low), (left, y, high), (right, y, high), (right, y, low), (left, y, low)], LADDER, 36)
    for z in (low + 90, high - 90):
        scene.tube([(right, y, z), (x + GATE, y, z)], STEEL, 40)


def rails(scene: Scene, start: Sequence[float], end: Sequence[float], deck: float, rail: float = 1000) -> None:
    """A top rail and a middle rail between two points of the plan."""
    for z in (deck + rail / 2, deck + rail):
        scene.tube([(*start, z), (*end, z)], RAIL)


def toe_board(scene: Scene, start: Sequence[float], end: Sequence[float], deck: float) -> None:
    scene.box((*start, deck), (max(end[0], start[0] + 30), max(end[1], start[1] + 30), deck + TOE), LUMBER)
