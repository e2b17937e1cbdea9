"""Concrete in irrigation works: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import CONCRETE_DARK, INK, MUTED, TENSION, WATER, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

_LENGTH, _H, _WALL = 1000, 300, 130  # of the drawing, which shows the slab far thicker than it is
_RIGHT = "bawah"
_LEVELS = {  # id -> where its spot is, above the soffit, and what it is called
    "atas": ((560, 250), "dekat sisi atas"),
    "tengah": ((380, 160), "di tengah tebal"),
    "dalam": ((740, 100), "tepat di atas tulangan susut"),
    "bawah": ((500, 50), "tepat di bawah tulangan susut"),
    "dasar": ((260, 4), "di permukaan bawah"),
}
_WHY = {
    "atas": "Di tengah bentang, sisi atas tertekan. Sisi bawah yang tertarik akan retak tanpa ada yang menahannya.",
    "tengah": "Di tengah tebal, lengan momennya tinggal kira-kira separuh. Dekatkan batang ke sisi yang tertarik.",
    "dalam": "Sisinya benar, tetapi d lebih kecil daripada yang dihitung. Lapis terluar adalah untuk batang yang memikul momen.",
    "bawah": "Tulangan pokok berada di lapis terluar sisi tarik dan diteruskan ke atas dinding. Ganjal dengan beton tahu "
    "agar selimutnya terjaga.",
    "dasar": "Batang yang tergeletak di bekisting tidak berselimut. Di atas air ia cepat berkarat, dan lekatannya buruk.",
}


def _slab(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Potongan pelat gorong-gorong di atas dua dinding. Tulangan susutnya tampak sebagai titik-titik.")
    panel = picture.drawing((0, _LENGTH), (-200, _H + 90), by_screen((520, 320), (360, 230)), margin=(8, 8, 8, 8))
    panel.rect((_WALL, -200), (_LENGTH - _WALL, -110), WATER, None)
    panel.text((_LENGTH / 2, -155), "saluran")
    for left in (0, _LENGTH - _WALL):
        panel.rect((left, -200), (left + _WALL, 0), CONCRETE_DARK)
    panel.rect((0, 0), (_LENGTH, _H))
    for x in range(80, _LENGTH - 79, 120):
        panel.arrow((x, _H + 80), (x, _H), MUTED, 1.2)
        panel.circle((x, 74), 13, INK)
    panel.callout((80, 74), "tulangan susut", 8, 48)
    for id in chosen:
        (_, level), _ = _LEVELS[id]
        panel.line([(40, level), (_LENGTH - 40, level)], TENSION, 7)
    return ringed(picture, {id: Spot(panel.pixel(at), name) for id, (at, name) in _LEVELS.items()}, chosen)


main_bars = Question(
    id="irigasi-tunjuk-pokok",
    title="Di mana tulangan pokoknya?",
    text="Pelat ini terletak bebas di atas dua dinding. Tebalnya digambar berlebihan agar jelas.",
    parts=[
        Tap(
            key="level",
            label="Ketuk ketinggian tulangan pokok yang membentang dari dinding ke dinding.",
            board=_slab,
            judge=lambda _, chosen: (chosen[0] == _RIGHT, _WHY[chosen[0]]),
            right=lambda _: [_RIGHT],
            hint="Sisi mana yang tertarik? Buat d sebesar mungkin, tanpa mengorbankan selimut.",
        )
    ],
)
