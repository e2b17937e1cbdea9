"""Slender columns: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import INK, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet, fmt
from betonkit.members.column.slender_frame import effective_length

_NAMES = ("K1", "K2", "K3", "K4")
_BAY = 3000  # mm


def _buckling_lengths(lengths: Sequence[float], pinned: str, psi: float) -> Sheet:
    sheet = Sheet("")
    for name, length in zip(_NAMES, lengths, strict=True):
        k = effective_length(top=psi, bottom="pinned" if name == pinned else "fixed", sway=True)["k"]
        sheet.step(name, sheet.step(f"k_{name}", k) * sheet.given(f"lu_{name}", length / 1000, "m"), "m")
    sheet.attach(pinned=pinned)
    return sheet


def _most_slender(sheet: Sheet) -> list[str]:
    return [max(_NAMES, key=lambda name: sheet[name])]


def _frame(sheet: Sheet, chosen: Sequence[str]) -> Board:
    told = ", ".join(f"{name} {fmt(sheet[f'lu_{name}'], 'm')}" for name in _NAMES)
    picture = Picture(f"Portal di tanah berundak, dengan kolom {told}. Kaki {sheet.pinned} sendi, dan yang lain jepit.")
    width = _BAY * (len(_NAMES) - 1)
    panel = picture.drawing((0, width), (-5000, 0), by_screen((480, 290), (360, 240)), margin=(30, 28, 46, 44))
    panel.line([(0, 0), (width, 0)], INK, 5)
    spots = {}
    for i, name in enumerate(_NAMES):
        x, length = i * _BAY, sheet[f"lu_{name}"]
        foot, middle = (x, -1000 * length), (x, -500 * length)
        panel.line([(x, 0), foot], INK, 3)
        if name == sheet.pinned:
            panel.support(foot)
        else:
            panel.ground(panel.beside(foot, -16), panel.beside(foot, 16))
        panel.text(foot, "sendi" if name == sheet.pinned else "jepit", 0, -30)
        panel.text((x, 0), name, 0, 14, bold=True)
        panel.text(middle, fmt(length, "m"), 14, align="left")
        spots[name] = Spot(panel.pixel(middle), f"kolom {name}")
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    name = chosen[0]
    found = (
        f"{name} mempunyai k = {fmt(sheet[f'k_{name}'], places=2)}, sehingga k·lu = {fmt(sheet[name], 'm', places=1)}."
    )
    if [name] == _most_slender(sheet):
        return True, f"{found} Itu yang terpanjang, jadi beban tekuknya paling kecil."
    if _most_slender(sheet) == [sheet.pinned]:
        return False, f"{found} Ada yang lebih panjang. Perhatikan juga kaki setiap kolom."
    return False, f"{found} Ada yang lebih panjang. Kalikan k setiap kolom dengan panjangnya sendiri."


most_slender = Question(
    id="langsing-tunjuk-kolom",
    title="Kolom mana yang paling langsing?",
    text="Portal bergoyang ini berdiri di tanah berundak. Penampang keempat kolomnya sama, dan panjang bersihnya "
    "tertulis pada gambar. Anggap ψ = {psi} di puncak setiap kolom.",
    parts=[
        Tap(
            key="column",
            label="Ketuk kolom yang panjang tekuknya paling besar.",
            board=_frame,
            judge=_judge,
            right=_most_slender,
            hint="Ambil k dari tabel: satu nilai untuk kaki jepit, dan satu lagi untuk kaki sendi.",
        )
    ],
    given={"lengths": [2000, 3000, 4000, 5000], "pinned": "K2", "psi": 1},
    solve=_buckling_lengths,
    vary=lambda draw: {"lengths": draw.shuffled([2000, 3000, 4000, 5000]), "pinned": draw.pick(*_NAMES)},
)
