"""Piles: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import COMPRESSION, CONCRETE_DARK, PAPER, TENSION, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet
from betonkit.members.ground.figures.parts import PALE_SOIL, arrow_at

_HALF, _H, _PILE, _HEAD = 1150, 1000, 700, 150  # mm: half the cap, its thickness, a pile's axis, and its entry
_LAYERS = {"atas": (-700, 910), "tengah": (-250, 560), "kepala": (200, 215), "dasar": (-200, 25)}  # each one's spot
_NAMES = {"atas": "dekat sisi atas", "tengah": "di tengah tebal", "kepala": "di atas kepala tiang", "dasar": "di dasar"}
_REPLIES = {
    "atas": "Sisi atas justru tertekan. Kolom mendorong ke bawah di antara dua tiang yang menahan ke atas.",
    "tengah": "Di tengah tebal, lengan momennya pendek dan sisi tariknya tetap retak lebar.",
    "kepala": "Sisi bawah tertarik. Batangnya menerus di atas semua kepala tiang, lalu dibengkokkan ke atas sebagai angkur.",
    "dasar": "Sisinya tepat, tetapi batang serendah ini kurang selimut, dan terputus oleh tiang sebelum terangkur.",
}


def _section(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Potongan poer. Kolom menekan di tengah, dan dua tiang yang kepalanya masuk ke poer menahannya.")
    panel = picture.drawing((-_HALF, _HALF), (-400, 1250), by_screen((460, 340), (360, 300)), margin=(16, 40, 16, 30))
    panel.rect((-_HALF, -400), (_HALF, 0), PALE_SOIL, None)
    panel.rect((-_HALF, 0), (_HALF, _H))
    panel.rect((-250, _H), (250, 1250), CONCRETE_DARK)
    arrow_at(panel, (0, 1250), 0, 24, "Pu")
    for x in (-_PILE, _PILE):
        panel.rect((x - 200, -400), (x + 200, _HEAD), PAPER)
        panel.text((x, -200), "tiang")
        arrow_at(panel, (x, -400), 0, -22, "", COMPRESSION)
    for id in chosen:
        y, end = _LAYERS[id][1], _HALF - 75
        if id == "kepala":
            points = [(-end, 800), (-end, y), (end, y), (end, 800)]
        elif id == "dasar":
            points = [(200 - _PILE, y), (_PILE - 200, y)]
        else:
            points = [(-end, y), (end, y)]
        panel.line(points, TENSION, 2.5)
    return ringed(picture, {id: Spot(panel.pixel(at), _NAMES[id]) for id, at in _LAYERS.items()}, chosen)


bars = Question(
    id="tiang-tunjuk-poer",
    title="Di mana tulangan utama poer?",
    text="Semua tiang di bawah poer ini tertekan. Bayangkan ke mana poernya melengkung.",
    parts=[
        Tap(
            key="layer",
            label="Ketuk ketinggian tulangan utamanya.",
            board=_section,
            judge=lambda _, chosen: (chosen[0] == "kepala", _REPLIES[chosen[0]]),
            right=lambda _: ["kepala"],
            hint="Poer ini seperti balok pendek di atas dua tumpuan.",
        )
    ],
)
