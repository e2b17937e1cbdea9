"""Bending about both axes: a question that is answered on a picture."""

import functools
from collections.abc import Sequence

from betonkit.engine.drawing import CONCRETE_DARK, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet
from betonkit.members.column.figures.outline import draw_section
from betonkit.members.column.strength import Column

_SIDE, _EDGE, _BEAM, _STUB = 450, 65, 250, 330  # mm
_ROWS, _COLUMNS = {"atas": -1, "tengah": 0, "bawah": 1}, {"kiri": -1, "tengah": 0, "kanan": 1}
_BARS = {f"{column}-{row}": (x, y) for row, y in _ROWS.items() for column, x in _COLUMNS.items() if x or y}


def _corner(across: str, down: str) -> Sheet:
    """Record the two faces of the plan at which the beams meet the column."""
    sheet = Sheet("")
    sheet.attach(faces=(across, down), towards=(_COLUMNS[across], _ROWS[down]))
    return sheet


def _compressions(sheet: Sheet, bar: str) -> int:
    """Count the beams that compress a bar, less those that pull it."""
    (x, y), (beam_x, beam_y) = _BARS[bar], sheet.towards
    return x * beam_x + y * beam_y


def _plan(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture(f"Denah kolom sudut dengan delapan batang. Baloknya menuju {' dan '.join(sheet.faces)} gambar.")
    x, y = sheet.towards
    half, far = _SIDE / 2, _SIDE / 2 + _STUB
    left, right = sorted((-x * half, x * far))
    top, bottom = sorted((half - y * half, half + y * far))
    panel = picture.drawing((left, right), (bottom, top), by_screen((380, 330), (360, 300)))
    panel.rect((0, half - _BEAM / 2), (x * far, half + _BEAM / 2), CONCRETE_DARK)
    panel.rect((-_BEAM / 2, half), (_BEAM / 2, half + y * far), CONCRETE_DARK)
    panel.text((x * (half + _STUB / 2), half), "balok")
    panel.text((0, half + y * (half + _STUB / 2)), "balok")
    draw_section(panel, Column(b=_SIDE, h=_SIDE, bars="8D25", edge=_EDGE, fc=25, fy=420, code="2019").layout)
    arm = half - _EDGE
    spots = {
        id: Spot(panel.pixel((i * arm, half + j * arm)), f"batang {id.replace('-', ' ')}")
        for id, (i, j) in _BARS.items()
    }
    return ringed(picture, spots, chosen)


def _extreme(sign: int, sheet: Sheet) -> list[str]:
    return [max(_BARS, key=lambda bar: sign * _compressions(sheet, bar))]


def _judge(sign: int, why: str, sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    count = sign * _compressions(sheet, chosen[0])
    if count == 2:
        return True, why
    if count == 1:
        return False, "Batang itu hanya merasakan momen dari satu balok. Cari tempat kedua pengaruhnya berjumlah."
    if count == 0:
        return (
            False,
            "Di sudut itu balok yang satu menekan dan yang lain menarik, sehingga pengaruhnya saling mengurangi.",
        )
    return False, "Terbalik. Balok yang melendut menekan sisi kolom tepat di bawahnya, dan menarik sisi luarnya."


def _tap(key: str, label: str, sign: int, why: str) -> Tap:
    return Tap(
        key=key,
        label=label,
        board=_plan,
        judge=functools.partial(_judge, sign, why),
        right=functools.partial(_extreme, sign),
        hint="Tinjau satu balok dahulu: sisi mana yang tertekan? Ulangi untuk balok kedua.",
    )


corners = Question(
    id="biaksial-tunjuk-sudut",
    title="Sudut mana yang hancur lebih dahulu?",
    text="Kolom sudut ini dilihat dari atas. Kedua baloknya melendut oleh beban lantai. Tinjau ujung atas kolom, tepat "
    "di bawah balok.",
    parts=[
        _tap(
            "pressed",
            "Ketuk batang yang paling tertekan.",
            1,
            "Kedua momen menekan sudut dalam. Beton hancur mulai dari situ.",
        ),
        _tap(
            "pulled",
            "Ketuk batang yang paling dahulu tertarik.",
            -1,
            "Kedua momen menarik sudut luar. Saat gempa arahnya dapat berbalik, jadi tulangannya dibuat simetris.",
        ),
    ],
    given={"across": "kanan", "down": "bawah"},
    solve=_corner,
    vary=lambda draw: {"across": draw.pick("kiri", "kanan"), "down": draw.pick("atas", "bawah")},
)
