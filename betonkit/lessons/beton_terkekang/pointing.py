"""Confined concrete: a question that is answered on a picture."""

import functools
from collections.abc import Sequence

from betonkit.engine.drawing import Picture, Point
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

from .calc import confined_concrete
from .figures.cage import plan

_SPOTS: dict[str, tuple[Point, str]] = {  # mm from the axis of a column 400 mm square
    "pusat": ((-25, -25), "dekat pusat"),
    "sudut": ((80, -80), "di belakang batang sudut"),
    "tengah": ((-5, 102), "di belakang batang tengah"),
    "celah": ((-72, -132), "di dekat sengkang, di antara dua batang"),
    "selimut": ((-180, 70), "di luar sengkang"),
}
_HELD = {2: ["pusat", "sudut"], 3: ["pusat", "sudut", "tengah"]}  # by the hoop's legs
_NOT_HELD = {
    "selimut": "Selimut berada di luar sengkang. Tidak ada yang menahannya, jadi ia rontok.",
    "celah": "Di antara dua batang, sisi sengkang melendut keluar. Beton di dekatnya berada di luar busur.",
    "tengah": "Batang tengah hanya bersandar pada sisi sengkang yang lurus. Tanpa pengikat silang, ia ikut terdesak keluar.",
}
_MISSED = {
    "pusat": "Busur dari keempat sisi tidak sampai ke pusat kolom.",
    "sudut": "Sudut sengkang ditarik dari dua arah, jadi ia menekan beton di belakangnya.",
    "tengah": "Pengikat silang memegang batang tengah, sehingga busurnya berpangkal di sana juga.",
}


def _section(legs: int, sheet: Sheet, chosen: Sequence[str]) -> Board:
    column = confined_concrete(b=400, h=400, bars="8D19", hoops=f"{legs}D10-100", fc=25, fyh=280)
    picture = Picture(f"Denah kolom dengan delapan batang dan sengkang berkaki {legs} pada setiap arah.")
    panel = plan(picture, column.cage, width=320, arches=False)
    return ringed(picture, {id: Spot(panel.pixel(at), name) for id, (at, name) in _SPOTS.items()}, chosen)


def _judge(legs: int, sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    if extra := [id for id in chosen if id not in _HELD[legs]]:
        return False, _NOT_HELD[extra[0]]
    if missed := [id for id in _HELD[legs] if id not in chosen]:
        return False, f"Masih ada yang terlewat. {_MISSED[missed[0]]}"
    return True, "Busur hanya berpangkal pada batang yang dipegang sudut sengkang atau pengikat silang."


def _tap(key: str, legs: int, label: str) -> Tap:
    return Tap(
        key=key,
        label=label,
        board=functools.partial(_section, legs),
        judge=functools.partial(_judge, legs),
        right=lambda _: _HELD[legs],
        hint="Cari batang yang tidak dapat terdesak keluar, lalu bayangkan busur di antaranya.",
        several=True,
    )


core = Question(
    id="kekang-tunjuk-inti",
    title="Beton mana yang terkekang?",
    text="Kolom ini dipotong tepat pada sebuah sengkang; kaitnya tidak digambar. Tandai semua titik yang betonnya benar-benar terkekang.",
    parts=[_tap("hoop", 2, "Sengkang saja."), _tap("cross_ties", 3, "Dengan pengikat silang.")],
)
