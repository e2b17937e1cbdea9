"""One-way slabs: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import CONCRETE_DARK, MUTED, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

_PLACES = {"A": 0, "AB": 0.5, "B": 1, "BC": 1.5, "C": 2}  # in spans from the edge
_FACES = {"atas": 0.78, "bawah": 0.22}  # shares of the thickness
_SMALLER = {
    "A-atas": "Di sini perlu tulangan atas, tetapi balok tepi mudah terpuntir, sehingga momennya paling kecil.",
    "AB-bawah": "Ini momen lapangan yang terbesar. Bandingkan pembaginya dengan pembagi di tumpuan.",
    "BC-bawah": "Bentang dalam ditahan pada kedua ujungnya, sehingga momen lapangannya kecil.",
    "C-atas": "Hampir. Ada tumpuan yang momennya lebih besar, karena bentang di sebelahnya kurang tertahan di ujung lain.",
}


def _floor(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Potongan separuh kiri sebuah pelat empat bentang, di atas balok tepi A serta balok B dan C.")
    size = by_screen((480, 190), (360, 190))
    panel = picture.drawing((-0.09, 2.3), (-0.7, 1), size, margin=(10, 30, 10, 30), equal=False)
    panel.rect((-0.09, 0), (2.3, 1))
    panel.text((2.3, 1), "berlanjut →", 0, 12, align="right", colour=MUTED)
    spots = {}
    for place, x in _PLACES.items():
        on_a_beam = len(place) == 1
        if on_a_beam:
            panel.rect((x - 0.09, -0.7), (x + 0.09, 0), CONCRETE_DARK)
            panel.text((x, -0.7), place, 0, -12, bold=True)
        name = f"tumpuan {place}" if on_a_beam else f"lapangan {place}"
        for face, y in _FACES.items():
            spots[f"{place}-{face}"] = Spot(panel.pixel((x, y)), f"{name}, sisi {face}")
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    if chosen[0] == "B-atas":
        return True, "Tumpuan dalam pertama mempunyai pembagi terkecil, 10, dan momennya menarik sisi atas."
    if chosen[0] in _SMALLER:
        return False, _SMALLER[chosen[0]]
    if chosen[0].endswith("atas"):
        return False, "Di lapangan sisi atas tertekan. Tulangan pokok dipasang di sisi yang tertarik."
    return False, "Di atas balok sisi bawah pelat tertekan. Tulangan pokok dipasang di sisi yang tertarik."


heaviest = Question(
    id="pelat-tunjuk-momen",
    title="Di mana tulangan paling banyak diperlukan?",
    text="Pelat ini menerus empat bentang, masing-masing 4 m, dan menyatu dengan balok tepi A. Yang digambar separuh kirinya.",
    parts=[
        Tap(
            key="place",
            label="Ketuk letak tulangan yang memikul momen terbesar.",
            board=_floor,
            judge=_judge,
            right=lambda _: ["B-atas"],
            hint="Cari pembagi terkecil pada tabel. Di tempat itu, sisi mana yang tertarik?",
        )
    ],
)
