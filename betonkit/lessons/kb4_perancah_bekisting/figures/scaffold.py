"""A scaffold as `check_scaffold` laid it out, with every breach marked."""

from collections.abc import Collection
from itertools import pairwise

from betonkit.engine.drawing import (
    ACCENT,
    BAD,
    CONCRETE_DARK,
    DARK,
    FITTING,
    INK,
    LUMBER,
    MUTED,
    STEEL,
    TIMBER,
    Picture,
    Scene,
    Vector,
)
from betonkit.engine.working import Sheet, fmt

from ..calc.scaffold import BRACED_EVERY, PARTS, SYSTEMS
from .site import BRACE, BRICK, GATE, GROUND, RAIL, TIE, TOE as _TOE, gate, ladder, on_site, upright_ladder

_SOLE, _BOARD = 60, 40  # mm, as drawn
_LONGEST_LADDER = 9000  # mm of climb that is drawn without a word about landings


def portal(scene: Scene, x: float, y0: float, y1: float, z0: float, z1: float, colour: str = STEEL) -> None:
    """One welded walk-through frame."""
    scene.tube([(x, y1, z0), (x, y1, z1)], colour)
    for leg, inner in ((y1, y1 - 190), (y0, y0 + 190)):
        scene.tube(
            [(x, leg, z0 + 280), (x, inner, z0 + 520), (x, inner, z1 - 330), (x, inner + 0.9 * (inner - leg), z1 - 60)],
            colour,
            26,
        )
        for z in (z0 + 0.52 * (z1 - z0), z1 - 400):
            scene.tube([(x, leg, z), (x, inner, z)], colour, 26)
    scene.tube([(x, y0, z1 - 60), (x, y1, z1 - 60)], colour)
    scene.tube([(x, y0, z0), (x, y0, z1)], colour)


class ScaffoldView:
    """Draws the parts in `shown` against a wall at y = 0. `spots` then holds a point on each, for a label."""

    def __init__(self, sheet: Sheet, shown: Collection[str] | None = None, latest: str = "") -> None:
        self.sheet = sheet
        self.shown = sheet.order if shown is None else shown
        self.latest = latest
        self.scene = Scene(38, 22)
        self.spots: dict[str, Vector] = {}
        self.system, self.tower = sheet.system, sheet.system == "tower"
        self.xs = [i * sheet["bay"] for i in range(int(sheet["bays"]) + 1)]
        wheel = 200 if sheet.base == "castor" else 0
        self.foot = _SOLE + (sheet.get("screw") or 0) + wheel
        self.zs = [self.foot + i * sheet["lift"] for i in range(int(sheet["lifts"]) + 1)]
        self.inner, self.outer = -sheet["gap"], -sheet["gap"] - sheet["depth"]
        self.top, self.end = self.zs[-1], self.xs[-1]
        self.post = self.top + (150 if sheet.use == "formwork" else sheet["rail"] + 100)
        self._wall()
        if self.system != "putlog":
            self._row(self.inner)
        self._across()
        self._platform()
        self._row(self.outer)
        if "boards" in self.shown and not self.tower:
            deck = self.top + _BOARD
            if "rails" in self.shown:
                gate(self.scene, self.end - GATE, self.outer, deck, sheet["rail"])
            ladder(self.scene, self.end - GATE, self.outer, 0, deck)
            self.spots["ladder"] = (self.end - GATE + 0.17 * deck, self.outer - 350, 0.35 * deck)

    def _tube(
        self, part: str, start: Vector, end: Vector, colour: str = STEEL, diameter: float = 48, at: float = 0.5
    ) -> None:
        if part in self.shown:
            self.scene.tube([start, end], ACCENT if part == self.latest else colour, diameter)
            self.spots[part] = [a + at * (b - a) for a, b in zip(start, end, strict=True)]

    def _box(self, part: str, low: Vector, high: Vector, colour: str) -> None:
        if part in self.shown:
            self.scene.box(low, high, "#b48fd0" if part == self.latest else colour)
            self.spots[part] = (low[0] + 0.15 * (high[0] - low[0]), (low[1] + high[1]) / 2, (low[2] + high[2]) / 2)

    def _wall(self) -> None:
        scene, left, right = self.scene, -500, self.end + 500
        scene.face(
            [(left, 0, 0), (right, 0, 0), (right, self.outer - 500, 0), (left, self.outer - 500, 0)], GROUND, None
        )
        scene.box((left, 0, 0), (right, 200, self.post + 200), BRICK)
        if not self.tower:
            up, along = int(self.sheet["tie_lifts"]), int(self.sheet["tie_bays"])
            for z in dict.fromkeys([self.top, *reversed(self.zs[up::up])]):
                for x in dict.fromkeys([*self.xs[::along], self.end]) if "ties" in self.shown else ():
                    scene.dot((x + 130, 0, z - 220), 85, TIE)
                    self._tube("ties", (x + 130, 0, z - 220), (x + 130, self.outer - 120, z - 220), TIE, 60, 0.12)

    def _row(self, y: float) -> None:
        outer, frame = y == self.outer, self.system == "frame"
        self._box("soles", (-350, y - 130, 0), (self.end + 350, y + 130, _SOLE), LUMBER)
        if not frame and not outer:
            self._ledgers(y)
        for x in self.xs:
            if "bases" in self.shown:
                self._base(x, y)
            high = self.post if outer or x in (0, self.end) else self.top + 150
            self._tube("standards", (x, y, self.foot), (x, y, high))
            self._tube("heads", (x, y, self.top), (x, y, self.top + 330), FITTING, 40)
            self._box("heads", (x - 90, y - 80, self.top + 330), (x + 90, y + 80, self.top + 400), FITTING)
            if frame and high == self.post:
                self._tube("rails", (x, y, self.top), (x, y, self.post), RAIL)
        self._box("heads", (-300, y - 40, self.top + 380), (self.end + 300, y + 40, self.top + 520), LUMBER)
        if not frame and outer:
            self._ledgers(y)
        self._face_braces(y)
        if outer or self.tower:
            self._rails((-120, y, 0), (self.end + (120 if self.tower else -GATE), y, 0))
        if "guys" in self.shown:
            forward = 0.3 * self.top if outer else 0
            for x, side in ((0, -1), (self.end, 1)):
                anchor = (x + side * 0.4 * self.top, y - forward, 0)
                self.scene.line([(x, y, self.top), anchor], ACCENT if self.latest == "guys" else DARK, 1.2)
                self.scene.dot(anchor, 90, CONCRETE_DARK)
        if "ledgers" in self.shown:
            self.spots["ledgers"] = (1.27 * self.sheet["bay"], y, self.zs[1] - 90)
        if "standards" in self.shown:
            self.spots["standards"] = (0, y, self.foot + 0.6 * self.sheet["lift"])

    def _base(self, x: float, y: float) -> None:
        colour = ACCENT if self.latest == "bases" else FITTING
        self.scene.tube([(x, y, _SOLE), (x, y, self.foot + 80)], colour, 44)
        if self.sheet.base == "castor":
            self.scene.dot((x, y, 110), 110, DARK)
            self.scene.dot((x, y, 110), 45, colour)
        else:
            self.scene.face(
                [(x + dx, y + dy, _SOLE) for dx, dy in ((-95, -95), (95, -95), (95, 95), (-95, 95))], colour
            )
        if y == self.inner or self.system in ("putlog", "tower"):  # the ladder hides the outer one
            self.spots["bases"] = (x + 60, y, _SOLE)

    def _ledgers(self, y: float) -> None:
        lowest = [self.foot + 200] if self.tower else []
        for z in reversed(lowest + self.zs[1:]):
            self._tube("ledgers", (-200, y, z - 90), (self.end + 200, y, z - 90))
            for x in self.xs if "ledgers" in self.shown else ():
                self.scene.dot((x, y, z - 90), 50)

    def _face_braces(self, y: float) -> None:
        bays = list(pairwise(self.xs))
        for i, (low, high) in reversed(list(enumerate(pairwise(self.zs)))):
            if self.system == "frame":
                for a, b in reversed(bays):
                    self._tube("braces", (b, y, low + 300), (a, y, high - 220), BRACE, 24)
                    self._tube("braces", (a, y, low + 300), (b, y, high - 220), BRACE, 24, 0.3)
            elif y == self.outer or self.tower:
                for a, b in reversed(bays[::BRACED_EVERY]):
                    a, b = (b, a) if i % 2 else (a, b)
                    self._tube("braces", (a, y, low + 100), (b, y, high - 180), BRACE, at=0.62)

    def _across(self) -> None:
        start = 0 if self.system == "putlog" else self.inner + 120
        for x in self.xs:
            if self.tower:
                self._tube("transoms", (x, start, self.foot + 160), (x, self.outer - 150, self.foot + 160))
            if self.tower and not x and "boards" in self.shown:
                upright_ladder(
                    self.scene, (150, self.inner - 700, self.foot + 160), (0, 430, 0), self.top - self.foot - 160
                )
                self.spots["ladder"] = (150, self.inner - 500, self.foot + 1000)
            for i, (low, high) in enumerate(pairwise(self.zs)):
                if "frames" in self.shown:
                    portal(
                        self.scene, x, self.outer, self.inner, low, high, ACCENT if self.latest == "frames" else STEEL
                    )
                    self.spots["frames"] = (x, self.inner - 190, self.foot + 700)
                if self.system in ("tube", "tower") and x in (0, self.end):
                    a, b = (self.inner, self.outer) if i % 2 else (self.outer, self.inner)
                    self._tube("braces", (x, a, low + 100), (x, b, high - 180), BRACE)
                self._tube("transoms", (x + 70, start, high - 30), (x + 70, self.outer - 150, high - 30))
        if "transoms" in self.shown:
            self.spots["transoms"] = (self.xs[-2] + 70, 0.65 * self.inner + 0.35 * self.outer, self.zs[1] - 30)

    def _platform(self) -> None:
        wide = self.sheet["depth"]
        boards = int((self.sheet.get("n_boards") or 0) / self.sheet["bays"])
        z = self.top + _BOARD
        back = self.inner
        if self.system == "putlog":  # no inner standard is there to hold the end rails
            for x in (0, self.end):
                self._tube("rails", (x, back, self.top - 120), (x, back, self.post))
        self._rails((0, back, 0), (0, self.outer, 0))
        for i in range(boards):
            self._box(
                "boards",
                (0, self.inner - wide * (i + 1) / boards, self.top),
                (self.end, self.inner - wide * i / boards, z),
                TIMBER,
            )
        edge = self.inner - wide
        if "boards" in self.shown:
            self.spots["boards"] = (0.7 * self.end, self.inner - 0.2 * wide, z)
        if self.tower and "boards" in self.shown:
            hatch = [(x, self.inner + y, z) for x, y in ((100, -200), (750, -200), (750, -800), (100, -800))]
            self.scene.face(hatch, FITTING)
        if self.tower:
            self._box("toe_boards", (0, self.inner - 30, z), (self.end, self.inner, z + _TOE), LUMBER)
        for x in (0, self.end - 30):
            self._box("toe_boards", (x, edge, z), (x + 30, self.inner, z + _TOE), LUMBER)
        self._box("toe_boards", (0, edge, z), (self.end, edge + 30, z + _TOE), LUMBER)
        if "toe_boards" in self.shown:
            self.spots["toe_boards"] = (0.1 * self.end, edge, z + _TOE / 2)
        self._rails((self.end, back, 0), (self.end, self.outer, 0))

    def _rails(self, start: Vector, end: Vector) -> None:
        for z in (self.top + _BOARD + share * self.sheet["rail"] for share in (0.5, 1)):
            self._tube("rails", (*start[:2], z), (*end[:2], z), RAIL, at=0.05)

    def named(self, left: str, right: str) -> Scene:
        """The scene with these parts named in its margins."""
        for side, parts in (("left", left), ("right", right)):
            for part in parts.split():
                self.scene.label(self.spots[part], on_site(PARTS.get(part, "tangga")), side)
        return self.scene


def checked(sheet: Sheet) -> Picture:
    """The scaffold with its checks. `sheet["stage"]`, if there is one, is how many steps of the erection to show."""
    stage = int(sheet.get("stage") or len(sheet.order))
    done = stage == len(sheet.order)
    failed = {check.key for check in sheet.failures}
    picture = Picture(
        f"Perancah {SYSTEMS[sheet.system]} setinggi {fmt(sheet['H_built'] / 1000, 'm')}, dengan {len(failed)} syarat yang dilanggar."
    )
    view = ScaffoldView(sheet, sheet.order[:stage], "" if done else sheet.order[stage - 1])
    scene, y = view.scene, view.outer
    if "tie_length" in sheet:
        z = view.post + 450
        x = view.end + 800
        low = view.foot - (sheet.get("screw") or 0)
        scene.measure(
            (0, 0, z),
            (sheet["tie_length"], 0, z),
            _verdict(sheet, "pengikat", "tie_length"),
            8,
            14,
            _ink(sheet, "tie_length"),
        )
        scene.line([(x, 0, low), (x, 0, low + sheet["tie_height"])], _ink(sheet, "tie_height"), 2)
        scene.label(
            (x, 0, low + sheet["tie_height"] / 2),
            _verdict(sheet, "pengikat\n", "tie_height"),
            colour=_ink(sheet, "tie_height"),
        )
    if "ladder" in view.spots and view.top > _LONGEST_LADDER:
        scene.label(view.spots["ladder"], "tangga perlu\nbordes antara")
    if "system" in failed:
        scene.label((view.end, y, view.top), "✗ bukan untuk\nbekisting", colour=BAD)
    if "free_tower" in failed:
        scene.label((view.end, y, view.top / 2), "✗ terlalu tinggi\nuntuk roda", colour=BAD)
    title = "Perancah selesai" if done else f"Tahap {stage} dari {len(sheet.order)}: {PARTS[sheet.order[stage - 1]]}"
    scene.draw(picture, (480, 380), title, pad=16)
    _section(sheet).draw(picture, (440, 380), "Potongan (mm), tingginya dipendekkan", pad=16)
    return picture


def _ink(sheet: Sheet, *keys: str) -> str:
    return BAD if any(check.key in keys for check in sheet.failures) else INK


def _verdict(sheet: Sheet, name: str, key: str, *checks: str) -> str:
    mark = "✗" if _ink(sheet, key, *checks) == BAD else "✓"
    return f"{mark} {name} {fmt(sheet[key], places=0)}".replace("\n ", "\n")


def _section(sheet: Sheet) -> Scene:
    scene = Scene()
    gap, width, rail = sheet["gap"], sheet["depth"], sheet["rail"]
    outer = gap + width
    putlog = sheet.system == "putlog"
    wheel = 160 if sheet.base == "castor" else 0
    foot = 70 + (sheet.get("screw") or wheel)
    deck, working = foot + 900, sheet.use != "formwork"
    scene.rect((-220, 0), (0, deck + max(rail, 1000) + 250), BRICK)
    scene.line([(-220, 0), (outer + 300, 0)], INK, 1.5)
    for x in [outer] if putlog else [gap, outer]:
        if sheet.base == "castor":
            scene.dot((x, 90), 90, DARK)
        else:
            half = (sheet.get("plate") or 150) / 2
            scene.rect((x - 130, 0), (x + 130, 55), LUMBER)
            scene.rect((x - half, 55), (x + half, 72), FITTING)
        scene.tube([(x, 72), (x, foot)], FITTING, 34)
        scene.tube([(x, foot), (x, deck + (rail + 120 if working and x == outer else 120))])
        scene.dot((x, deck - 75), 28, STEEL)
        if not working:
            scene.tube([(x, deck + 120), (x, deck + 300)], FITTING, 34)
            scene.tube(
                [(x - 55, deck + 380), (x - 55, deck + 300), (x + 55, deck + 300), (x + 55, deck + 380)], FITTING, 14
            )
            scene.rect((x - 40, deck + 310), (x + 40, deck + 440), LUMBER)
    scene.tube([(0 if putlog else max(10, gap - 100), deck - 24), (outer + 130, deck - 24)])
    if putlog:
        scene.rect((-sheet["blade"], deck - 40), (0, deck - 15), DARK)
        scene.label(
            (-sheet["blade"] / 2, deck - 28), _verdict(sheet, "ujung\npipih", "blade"), "left", _ink(sheet, "blade")
        )
    if working:
        scene.rect((gap, deck), (gap + width, deck + 40))
        scene.rect((gap + width - 30, deck + 40), (gap + width, deck + 200), LUMBER)
        for share in (0.5, 1):
            scene.dot((outer - 50, deck + 40 + share * rail), 30, RAIL)
        side = outer + 220
        marks = [
            ((gap, deck + 300), (gap + width, deck + 300), "bordes", ("depth", "width"), "right"),
            ((0, deck + 130), (gap, deck + 130), "celah", ("gap",), "left"),
            ((side, deck + 40), (side, deck + 40 + rail), "pegangan\n", ("rail", "rail_min", "rail_max"), "right"),
        ]
        for start, end, name, keys, where in marks:
            scene.measure(start, end, "", 0, 0, _ink(sheet, *keys))
            point = (start[0] + 0.6 * (end[0] - start[0]), start[1] + 0.7 * (end[1] - start[1]))
            scene.label(point, _verdict(sheet, name, *keys), where, _ink(sheet, *keys))
    if "offset" in sheet:
        scene.line([(sheet["offset"], 0), (sheet["offset"], -150)], MUTED, 0.6)
        scene.measure((0, -110), (sheet["offset"], -110), "", 0, 0, _ink(sheet, "offset"))
        scene.label((0, -110), _verdict(sheet, "bantalan\n", "offset"), "left", _ink(sheet, "offset"))
    keys = ("base", "plate", "plate_thickness", "screw")
    if sheet.base == "castor":
        text = "✗ roda" if _ink(sheet, *keys) == BAD else "✓ roda"
    elif sheet.base == "plate":
        text = f"{_verdict(sheet, 'pelat', 'plate', *keys)} × {fmt(sheet['plate_thickness'])}"
    else:
        text = _verdict(sheet, "ulir", "screw")
    scene.label((outer, (foot + 60) / 2), text, "right", _ink(sheet, *keys))
    return scene
