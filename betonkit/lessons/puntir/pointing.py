"""Torsion: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet
from betonkit.members.shear.figures.torsion import outline
from betonkit.members.shear.torsion import design_torsion

_STIRRUP, _BARS = 45, 75  # mm from a face to their centres, as drawn
_CORNERS = ["kiri-bawah", "kanan-bawah", "kiri-atas", "kanan-atas"]


def _beam(b: float, h: float) -> Sheet:
    return design_torsion(Tu=20, Vu=60, b=b, h=h, d=h - 60, cover=40, stirrup=10, fc=25, fy=420, code="2019")


def _needed(sheet: Sheet) -> list[str]:
    """The corners, and the middle of each side that is too long for one gap."""
    across, up = sheet.gaps
    needed = list(_CORNERS)
    if up > 1:
        needed += ["kiri-tengah", "kanan-tengah"]
    if across > 1:
        needed += ["tengah-bawah", "tengah-atas"]
    return needed


def _section(sheet: Sheet, chosen: Sequence[str]) -> Board:
    b, h = sheet["bw"], sheet["h"]
    picture = Picture("Penampang balok yang dipuntir, dengan sengkang tertutup dan delapan tempat di sekelilingnya.")
    panel = outline(picture, b, h, _STIRRUP)
    spots = {}
    for row, y in {"atas": h - _BARS, "tengah": h / 2, "bawah": _BARS}.items():
        for column, x in {"kiri": _BARS, "tengah": b / 2, "kanan": b - _BARS}.items():
            if row != column:
                spots[f"{column}-{row}"] = Spot(panel.pixel((x, y)), f"{column} {row}")
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    needed = _needed(sheet)
    if all(id.endswith("bawah") for id in chosen):
        return False, "Itu cara menulangi lentur. Retak puntir melingkar, jadi keempat sisi ikut tertarik."
    if not set(_CORNERS) <= set(chosen):
        return False, "Setiap sudut sengkang memerlukan satu batang, tempat beton yang menekan miring bertumpu."
    if not set(needed) <= set(chosen):
        return False, "Masih ada dua batang bertetangga yang berjarak lebih dari 300 mm. Periksa keempat sisinya."
    if len(chosen) > len(needed):
        return False, "Aman, tetapi belum yang paling sedikit. Pada sisi pendek, jarak batang sudutnya di bawah 300 mm."
    return (
        True,
        "Setiap sudut terisi, dan tidak ada jarak di atas 300 mm. Luas Al dibagi ke batang-batang ini, di luar kebutuhan lentur.",
    )


long_bars = Question(
    id="puntir-tunjuk-batang",
    title="Di mana batang memanjangnya?",
    text="Balok {b} × {h} mm ini memerlukan tulangan puntir. Sumbu batang berada kira-kira 60 mm dari tepi beton.",
    parts=[
        Tap(
            key="bars",
            label="Tandai tempat yang wajib diisi batang memanjang, sesedikit mungkin.",
            board=_section,
            judge=_judge,
            right=_needed,
            hint="Mulailah dari sudut sengkang, lalu hitung jarak antarbatang pada setiap sisi.",
            several=True,
        )
    ],
    given={"b": 300, "h": 600},
    solve=_beam,
    vary=lambda draw: {"b": draw.pick(300, 350, 450, 500), "h": draw.pick(550, 600, 650)},
)
