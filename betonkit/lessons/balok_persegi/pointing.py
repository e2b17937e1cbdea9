"""Rectangular beams: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import MUTED, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

_SPAN, _END = 5000, 7000  # mm from the left support
_CUTS = {"A": 2300, "B": _SPAN, "C": 6000}
_FACES = {"atas": 0.8, "bawah": 0.2}  # shares of the depth
_PULLED = ["A-bawah", "B-atas", "C-atas"]
_PRESSED = {
    "A-atas": "Di A balok melengkung seperti mangkuk, sehingga sisi atasnya memendek.",
    "B-bawah": "Di B balok melengkung seperti payung di atas tumpuannya, sehingga sisi bawahnya memendek.",
    "C-bawah": "Ujung balkon turun, sehingga sisi bawah di C memendek. Balkon yang hanya bertulang di bawah akan patah.",
}


def _beam(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Balok di atas dua tumpuan yang menjulur ke kanan sebagai balkon, dengan beban merata.")
    size = by_screen((480, 170), (360, 170))
    panel = picture.drawing((-150, _END), (0, 1), size, margin=(16, 62, 12, 34), equal=False)
    panel.rect((-150, 0), (_END, 1))
    panel.support((0, 0))
    panel.support((_SPAN, 0), roller=True)
    for x in range(0, _END + 1, 500):
        panel.arrow((x, 1.35), (x, 1.03), MUTED, 1.2)
    panel.text((_SPAN / 2, 0), "ruang kelas", 0, -18, colour=MUTED)
    panel.text((_END, 0), "balkon", 0, -18, align="right", colour=MUTED)
    spots = {}
    for cut, x in _CUTS.items():
        panel.line([(x, 0), (x, 1)], MUTED, 1, "--")
        panel.text((x, 1.35), cut, 0, 12, bold=True)
        for face, y in _FACES.items():
            spots[f"{cut}-{face}"] = Spot(panel.pixel((x, y)), f"potongan {cut}, sisi {face}")
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    for id in chosen:
        if id in _PRESSED:
            return False, _PRESSED[id]
    if len(chosen) < len(_PULLED):
        return False, "Masih ada potongan yang belum kamu tandai."
    return True, (
        "Tulangan tarik mengikuti sisi yang memanjang. Batang atas dipasang dari ujung balkon, tanpa putus di B, "
        "sampai jauh ke dalam bentang ruang kelas."
    )


tension = Question(
    id="persegi-tunjuk-tarik",
    title="Di sisi mana tulangan tariknya?",
    text="Balok ruang kelas ini diteruskan ke luar untuk memikul balkon. Bebannya merata.",
    parts=[
        Tap(
            key="faces",
            label="Pada potongan A, B, dan C, tandai sisi yang memerlukan tulangan tarik.",
            board=_beam,
            judge=_judge,
            right=lambda _: _PULLED,
            hint="Bayangkan baloknya dari karet, lalu sketsakan lengkungnya. Sisi mana yang memanjang?",
            several=True,
        )
    ],
)
