"""Footings: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import CONCRETE_DARK, MUTED, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

_LENGTH, _DEPTH, _POST, _TOP = 8000, 1300, 200, 2200  # mm; the depth is drawn too great, to part the two faces
_PLACES = {"kiri": 1500, "tengah": 4000, "kanan": 6500}
_FACES = {"atas": 0.85 * _DEPTH, "bawah": 0.15 * _DEPTH}
_PULLED = ["kiri-bawah", "tengah-atas", "kanan-bawah"]


def _sloof(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture(
        "Sloof dilihat dari samping. Ia memikul dua kolom, menjulur di kedua ujungnya, dan didorong tanah."
    )
    panel = picture.drawing((0, _LENGTH), (0, _TOP), by_screen((520, 240), (360, 200)), margin=(12, 52, 12, 52))
    panel.rect((0, 0), (_LENGTH, _DEPTH))
    for x in (_PLACES["kiri"], _PLACES["kanan"]):
        panel.rect((x - _POST, _DEPTH), (x + _POST, _TOP), CONCRETE_DARK)
        panel.push((x, _TOP), "Pu")
    for x in range(250, _LENGTH, 500):
        panel.arrow(panel.beside((x, 0), 0, -28), panel.beside((x, 0), 0, -5), MUTED, 1.2)
    panel.text((_LENGTH / 2, 0), "tekanan tanah", 0, -40, colour=MUTED)
    spots = {
        f"{place}-{face}": Spot(panel.pixel((x, y)), f"{place}, sisi {face}")
        for place, x in _PLACES.items()
        for face, y in _FACES.items()
    }
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    if "tengah-bawah" in chosen:
        return (
            False,
            "Itu letaknya pada balok lantai. Di sini tanah mendorong ke atas, jadi bentangnya melengkung ke atas.",
        )
    if "kiri-atas" in chosen or "kanan-atas" in chosen:
        return False, "Di bawah kolom, sisi atas justru tertekan: tanah mengangkat juluran, dan kolom menahannya."
    if set(chosen) != set(_PULLED):
        return False, "Masih ada yang terlewat. Tandai satu sisi di bawah setiap kolom, dan satu di tengah bentang."
    return True, (
        "Sloof adalah balok lantai yang terbalik. Gempa dapat membalik momen di dekat kolom, jadi kedua sisinya tetap "
        "diberi tulangan yang menerus."
    )


tension_faces = Question(
    id="fondasi-tunjuk-sloof",
    title="Di mana sloof tertarik?",
    text="Dua kolom yang sama beratnya berdiri pada satu sloof, tanpa gempa. Tulangan pokok harus berada di sisi yang tertarik.",
    parts=[
        Tap(
            key="faces",
            label="Tandai sisi yang tertarik: di bawah kedua kolom, dan di tengah bentang.",
            board=_sloof,
            judge=_judge,
            right=lambda _: _PULLED,
            hint="Balikkan gambarnya: kolom menjadi tumpuan, dan tekanan tanah menjadi beban.",
            several=True,
        )
    ],
)
