"""Designing T-beams: a question that is answered on a picture."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

from betonkit.engine.drawing import Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet
from betonkit.members.beam.figures.outline import outline
from betonkit.members.section import Tee

_SHAPE = Tee(1100, 600, 300, 130)
_DEPTHS = {"flens": 65, "tengah": 320, "ujung": 535}  # mm from the slab's outer face
_NAMES = {"flens": "flens", "tengah": "tengah badan", "ujung": "ujung badan"}


class _Case(NamedTuple):
    told: str
    upturned: bool  # the web stands on the slab
    pressed: str
    why: str
    why_not: str  # for a tap on the side that is pulled


_CASES = {
    "lapangan": _Case(
        told="Balok lantai, di tengah bentang.",
        upturned=False,
        pressed="flens",
        why="Flens tertekan, jadi hitungan dimulai dengan lebar flens efektif b.",
        why_not="Di tengah bentang sisi bawah tertarik dan retak. Itu tempat tulangan tariknya.",
    ),
    "tumpuan": _Case(
        told="Balok yang sama, menerus di atas kolom.",
        upturned=False,
        pressed="ujung",
        why="Hanya kaki badan yang tertekan, jadi K dihitung dengan bw. Tulangan tariknya di atas.",
        why_not="Di tumpuan sisi atas tertarik, sehingga flens retak. Memakai lebarnya akan melebihkan kekuatan balok.",
    ),
    "terbalik": _Case(
        told="Balok atap yang menonjol ke atas pelat, di tengah bentang.",
        upturned=True,
        pressed="ujung",
        why="Pelatnya berada di sisi tarik dan tidak membantu, jadi K dihitung dengan bw.",
        why_not="Flens tidak selalu tertekan. Di tengah bentang sisi bawah tertarik, dan kali ini pelat ada di situ.",
    ),
}


def _section(case: _Case, sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture(f"Penampang balok T. {case.told}")
    depths = (0, _SHAPE.h) if case.upturned else (_SHAPE.h, 0)
    panel = picture.drawing((-550, 550), depths, by_screen((400, 210), (360, 190)), margin=(14, 12, 14, 12))
    panel.polygon(outline(_SHAPE))
    spots = {id: Spot(panel.pixel((0, depth)), _NAMES[id]) for id, depth in _DEPTHS.items()}
    return ringed(picture, spots, chosen)


def _judge(case: _Case, sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    if chosen[0] == case.pressed:
        return True, case.why
    if chosen[0] == "tengah":
        return False, "Blok tekan selalu bermula di salah satu tepi penampang. Tepi mana yang memendek?"
    return False, case.why_not


def _tap(key: str) -> Tap:
    case = _CASES[key]
    return Tap(
        key=key,
        label=case.told,
        board=functools.partial(_section, case),
        judge=functools.partial(_judge, case),
        right=lambda _: [case.pressed],
    )


compression = Question(
    id="balokt-tunjuk-tekan",
    title="Apakah flensnya membantu?",
    text="Semua balok ini memikul beban ke bawah. Pada setiap penampang, ketuk letak blok tekannya.",
    parts=[_tap(key) for key in _CASES],
)
