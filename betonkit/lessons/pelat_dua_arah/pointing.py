"""Two-way slabs: a question that is answered on a picture."""

import functools
from collections.abc import Mapping, Sequence

from betonkit.engine.drawing import COMPRESSION, TENSION, Picture
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet
from betonkit.members.slab.figures.two_way import panel_plan

_HEAVIEST = {
    "tx": "Mtx paling besar: bentang pendek lebih kaku, dan jepitannya berada di sisi panjang.",
    "ty": "Batang ini searah bentang panjang, yang lebih lentur dan memikul lebih sedikit.",
    "lx": "Arahnya benar. Namun pada panel yang terjepit penuh, momen tumpuan melebihi momen lapangan.",
    "ly": "Momen lapangan arah panjang justru yang terkecil.",
}
_TOP_BAR = "Garis putus-putus adalah tulangan atas. Ia dipasang belakangan, di atas pengganjal."
_LOWEST = {
    "lx": "Arah pendek memikul momen lapangan yang lebih besar, jadi dialah yang diberi d terbesar.",
    "ly": "Batang ini lebih panjang, tetapi momennya lebih kecil. Arah mana yang lebih memerlukan d yang besar?",
    "tx": _TOP_BAR,
    "ty": _TOP_BAR,
}


def _plan(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Denah panel yang terjepit pada keempat sisinya. Satu garis mewakili satu kelompok tulangan.")
    panel, width = panel_plan(picture, 4000, 6000, (2, 2), "Bawah garis penuh, atas putus-putus")
    panel.line([(0.95, 0.02), (0.95, 0.98)], TENSION, 2.6)
    panel.line([(0.02, 0.36), (width - 0.02, 0.36)], TENSION, 2.6)
    for edge, inward in ((0, 0.3), (1, -0.3)):
        panel.line([(0.65, edge), (0.65, edge + inward)], COMPRESSION, 2.6, "--")
        panel.line([(edge * width, 0.6), (edge * width + inward, 0.6)], COMPRESSION, 2.6, "--")
    spots = {
        "lx": Spot(panel.pixel((0.95, 0.6)), "tulangan bawah, searah sisi pendek"),
        "ly": Spot(panel.pixel((0.45, 0.36)), "tulangan bawah, searah sisi panjang"),
        "tx": Spot(panel.pixel((0.65, 0.85)), "tulangan atas pada sisi panjang"),
        "ty": Spot(panel.pixel((0.15, 0.6)), "tulangan atas pada sisi pendek"),
    }
    return ringed(picture, spots, chosen)


def _judge(right: str, why: Mapping[str, str], sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    return chosen[0] == right, why[chosen[0]]


def _tap(key: str, label: str, right: str, why: Mapping[str, str]) -> Tap:
    return Tap(key=key, label=label, board=_plan, judge=functools.partial(_judge, right, why), right=lambda _: [right])


bars = Question(
    id="duaarah-tunjuk-denah",
    title="Membaca denah penulangan",
    text="Panel ini terjepit penuh pada keempat sisinya. Satu garis mewakili satu kelompok tulangan.",
    parts=[
        _tap("heaviest", "Ketuk lingkaran pada tulangan yang memikul momen terbesar.", "tx", _HEAVIEST),
        _tap(
            "lowest",
            "Ketuk lingkaran pada tulangan yang digelar lebih dahulu, paling dekat ke bekisting.",
            "lx",
            _LOWEST,
        ),
    ],
)
