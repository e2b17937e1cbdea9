"""A part that is answered on a picture. Python draws and judges; the screen only reports which spot was tapped."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ..drawing.picture import Picture
from ..drawing.shapes import Disc, Point
from ..drawing.style import ACCENT, PAPER
from ..working.sheet import Sheet
from .marking import EMPTY, Mark


@dataclass(frozen=True)
class Spot:
    """`at` is a pixel of the picture's only panel. `name` is read out to a keyboard's user, and gives nothing away."""

    at: Point
    name: str


@dataclass(frozen=True)
class Board:
    picture: Picture
    spots: Mapping[str, Spot]


@dataclass(frozen=True, kw_only=True)
class Tap:
    """The answer is the ids of the chosen spots, with spaces between; keep them for good, as progress files hold them.

    `board` draws the picture with those spots chosen. `judge` says whether they are right, and why. `right` is one
    right answer.
    """

    key: str
    label: str
    board: Callable[[Sheet, Sequence[str]], Board]
    judge: Callable[[Sheet, Sequence[str]], tuple[bool, str]]
    right: Callable[[Sheet], Sequence[str]]
    hint: str = ""
    several: bool = False

    def answer(self, sheet: Sheet) -> str:
        return " ".join(self.right(sheet))

    def chosen(self, answer: str, sheet: Sheet) -> list[str]:
        spots = self.board(sheet, []).spots if answer else {}
        return [id for id in dict.fromkeys(answer.split()) if id in spots][: None if self.several else 1]

    def mark(self, answer: str, sheet: Sheet) -> Mark:
        if not (chosen := self.chosen(answer, sheet)):
            return EMPTY
        correct, why = self.judge(sheet, chosen)
        return Mark(correct, f"{'Benar' if correct else 'Belum tepat'}. {why}", diagnosis="" if correct else why)


def ringed(picture: Picture, spots: Mapping[str, Spot], chosen: Sequence[str], every: bool = True) -> Board:
    """A board with a ring on `every` spot, and a filled one on those chosen."""
    panel = picture.panels[0]
    for id, spot in spots.items():
        if every or id in chosen:
            panel.shapes += [Disc(spot.at, 9, PAPER, None, 4.5), Disc(spot.at, 9, ACCENT, None, 2)]
        panel.shapes += [Disc(spot.at, 6, PAPER, ACCENT, 1)] * (id in chosen)
    return Board(picture, spots)
