"""A scaffold built wrong on purpose, for a learner to find the hazards in."""

from typing import NamedTuple

from betonkit.engine.drawing import INK, Point, Scene, Vector

from .bays import WALL, Oblique, back_row, backdrop, brace, bricks, end_guard, ledger, planks, standard
from .site import CLAY, GATE, gate, ladder, rails, toe_board
from .worker import worker

_XS, _DECK = (0, 1700, 3400, 5100), 2350
_GATE, _POST = _XS[-1] - GATE, _DECK + 1100


class Place(NamedTuple):
    at: Vector
    name: str
    hazard: bool
    why: str


PLACES = {
    "kaki-kiri": Place((0, 0, 170), "kaki tiang kiri", hazard=True,
     why="Tiang ini berdiri di atas tumpukan bata, yang mudah pecah atau terguling. Pakai dudukan tiang di atas bantalan."),
    "pekerja": Place((830, 0, 1480), "pekerja di bentang kiri", hazard=True,
     why="Ia memanjat penyiku, padahal penyiku bukan pijakan. Naiklah lewat tangga."),
    "pagar-kiri": Place((850, 0, _DECK + 760), "sisi luar bentang kiri, di atas papan", hazard=False,
     why="Pegangan atas, pegangan tengah, dan papan pengaman lengkap di sini. Orang dan benda tertahan."),
    "kaki-kedua": Place((1700, 0, 90), "kaki tiang kedua dari kiri", hazard=False,
     why="Tiang ini berdiri pada dudukan dan bantalan, sehingga bebannya tersebar ke tanah."),
    "tepi": Place((2130, 0, _DECK + 130), "tepi luar papan di bentang tengah", hazard=True,
     why="Bata ditumpuk di tepi tanpa papan pengaman. Tersenggol sedikit saja, bata menimpa orang di bawah."),
    "pagar-tengah": Place((2620, 0, _DECK + 860), "sisi luar bentang tengah, di atas papan", hazard=True,
     why="Di bentang ini tidak ada pegangan, jadi orang dapat jatuh. Pasang pegangan atas dan pegangan tengah."),
    "lantai": Place((2830, 400, _DECK), "lantai kerja di bentang tengah", hazard=True,
     why="Papannya tidak lengkap, sehingga kaki dapat terperosok. Tutup seluruh lantai kerja dengan rapat."),
    "tiang": Place((3190, 0, 1050), "bagian tengah tiang ketiga dari kiri", hazard=True,
     why="Tiang ini bengkok, dan pipa yang bengkok mudah tertekuk. Ganti dengan pipa yang lurus."),
    "tangga": Place((_GATE - 50, -350, _DECK + 280), "bagian atas tangga", hazard=False,
     why="Tangga diikat dan menjulang sekitar 1 m di atas papan. Tanganmu tetap punya pegangan saat melangkah."),
    "pengikat": Place((_XS[-1] + 50, WALL, _DECK - 330), "pertemuan perancah dengan dinding, di kanan", hazard=False,
     why="Batang pengikat menambatkan perancah ke dinding, sehingga perancah tidak terguling."),
}  # fmt: skip


def unsafe_scaffold() -> Scene:
    scene, (a, b, c, d) = Oblique(), _XS
    backdrop(scene, -350, d + 350, _POST + 50)
    back_row(scene, _XS, _DECK, _POST)
    planks(scene, a, b + 50, _DECK)
    scene.face([(2500, 0, _DECK), (c, 0, _DECK), (c, 680, _DECK), (2500, 680, _DECK)], INK, None, 0.75)
    planks(scene, b + 50, c + 50, _DECK, [3])
    planks(scene, b + 50, 2500, _DECK, [2, 1, 0])
    planks(scene, 3200, c + 50, _DECK, [2, 1, 0])
    planks(scene, c + 50, d + 50, _DECK)
    for x in (a, d):
        end_guard(scene, x, _DECK)
    for left, right in ((a, b), (c, d)):
        toe_board(scene, (left, 0), (right, 0), _DECK)
    bricks(scene, (a - 115, -75, 0), (0, 45, -35, 20))
    scene.tube([(a, 0, 365), (a, 0, _POST)])
    standard(scene, b, 0, _POST)
    standard(scene, c, 0, _POST, [(c, 0, 550), (c - 90, 0, 830), (c - 220, 0, 1050), (c - 90, 0, 1270), (c, 0, 1550)])
    standard(scene, d, 0, _POST)
    ledger(scene, _XS, 0, _DECK - 120)
    brace(scene, (a, 0, 520), (b, 0, 2000))
    brace(scene, (b, 0, 250), (a, 0, 1950))
    rails(scene, (a - 100, 0), (b + 100, 0), _DECK)
    rails(scene, (c - 100, 0), (_GATE, 0), _DECK)
    gate(scene, _GATE, 0, _DECK)
    ladder(scene, _GATE, 0, 0, _DECK)
    bricks(scene, (1900, -70, _DECK), (0, 50, -20), 2)
    _falling_brick(scene, (2200, _DECK - 480))
    climbing = (
        ((-330, 1380), (-300, 1640), (-400, 640), (-520, 190)),
        ((340, 1380), (330, 1640), (230, 480), (400, 0)),
    )
    worker(scene, (830, 600), back=True, pose=climbing)
    return scene


def _falling_brick(scene: Scene, at: Point) -> None:
    x, y = at
    scene.face([(x - 120, y + 20), (x + 75, y - 100), (x + 120, y - 25), (x - 75, y + 95)], CLAY)
    for dx in (-40, 30, 100):
        scene.line([(x + dx, y + 120 - 0.6 * dx), (x + dx, y + 250 - 0.6 * dx)], INK, 0.8)
