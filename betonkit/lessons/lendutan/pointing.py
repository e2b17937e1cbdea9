"""Deflection: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import INK, MUTED, Picture, Point, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

# Each stretch of the sag: its name, and its line as (years, sag) with the immediate sag under dead load as 1.
_STRETCHES: dict[str, tuple[str, list[Point]]] = {
    "mati": ("perancah dibongkar", [(0, 0), (0, 0.5), (0, 1)]),
    "awal": ("tahun pertama", [(0, 1), (0.08, 1.6), (0.25, 2), (0.5, 2.2), (1, 2.4)]),
    "lanjut": ("sampai tahun kelima", [(1, 2.4), (2, 2.65), (3, 2.8), (4, 2.92), (5, 3)]),
    "hidup": ("aula penuh orang", [(5, 3), (5, 3.4), (5, 3.8)]),
}
_MISSED = {
    "awal": "Rangkak paling cepat pada tahun pertama, dan saat itu dinding sudah berdiri.",
    "lanjut": "Sesudah setahun rangkak melambat, tetapi belum berhenti.",
    "hidup": "Beban hidup datang dan pergi, tetapi setiap kali ia datang dinding ikut melendut.",
}


def _history(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Lendutan sebuah balok selama lima tahun, dibagi menjadi empat ruas.")
    size = by_screen((480, 290), (360, 290))
    panel = picture.drawing((-0.3, 5.3), (4, 0), size, margin=(30, 30, 10, 8), equal=False)
    panel.arrow((-0.3, 0), (5.3, 0), MUTED, 1.2)
    panel.arrow((-0.3, 0), (-0.3, 4), MUTED, 1.2)
    panel.text((5.3, 0), "waktu", 0, 12, align="right", colour=MUTED)
    panel.text((-0.3, 2), "lendutan", -12, colour=MUTED, upright=True)
    spots = {}
    for id, (name, line) in _STRETCHES.items():
        middle = line[len(line) // 2]
        panel.line(line, INK, 2.4)
        panel.dot(line[-1], INK, 3.5)
        if id == "hidup":
            panel.text(middle, name, -16, align="right")
        else:
            panel.text(middle, name, 14, 12 if id == "lanjut" else 4, align="left")
        spots[id] = Spot(panel.pixel(middle), name)
    panel.callout((0, 1), "dinding dipasang", 40, 0, MUTED)
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    if "mati" in chosen:
        return False, "Lendutan saat perancah dibongkar terjadi sebelum dinding ada, jadi tidak meretakkannya."
    for id, why in _MISSED.items():
        if id not in chosen:
            return False, f"Masih ada yang terlewat. {why}"
    return True, "Dinding merasakan seluruh rangkak, ditambah lendutan akibat beban hidup. Jumlah itulah δLT."


after_the_wall = Question(
    id="lendutan-tunjuk-dinding",
    title="Lendutan mana yang meretakkan dinding?",
    text="Inilah riwayat lendutan sebuah balok aula. Dinding di atasnya dipasang segera setelah perancah dibongkar.",
    parts=[
        Tap(
            key="stretches",
            label="Tandai semua ruas yang ikut dihitung dalam δLT.",
            board=_history,
            judge=_judge,
            right=lambda _: list(_MISSED),
            hint="Dinding dibangun mengikuti bentuk balok pada hari itu.",
            several=True,
        )
    ],
)
