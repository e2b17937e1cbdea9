"""Soil and foundations: a question that is answered on a picture."""

import functools
from collections.abc import Sequence

from betonkit.engine.drawing import CONCRETE_DARK, INK, PAPER, TENSION, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import arrow_at

from .calc.pile_group import pile_group

_SPACING = 1.4  # m
_PLACES = {str(3 * row + i + 1): ((i - 1) * _SPACING, (0.5 - row) * _SPACING) for row in (0, 1) for i in range(3)}
_SIGNS = {"kanan": 1, "kiri": -1, "atas": 1, "bawah": -1}


def _pier(*, current: str, wind: str) -> Sheet:
    """Load six piles under a pier that is pushed towards two sides of the plan."""
    sheet = pile_group(nx=3, ny=2, spacing=_SPACING, D=0.4, V=2400, My=560, Mx=252, Qa=600)
    sx, sy = _SIGNS[current], _SIGNS[wind]
    sheet.attach(signs=(sx, sy), by_pile={id: sheet.loads[sx * x, sy * y] for id, (x, y) in _PLACES.items()})
    return sheet


def _plan(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Denah poer di atas enam tiang bernomor. Pilar di tengahnya didorong oleh arus dan angin.")
    panel = picture.drawing((-2, 2), (-1.3, 1.3), by_screen((460, 320), (360, 280)), "Denah poer", (56, 44, 56, 44))
    panel.rect((-2, -1.3), (2, 1.3))
    panel.rect((-0.7, -0.25), (0.7, 0.25), CONCRETE_DARK)
    panel.text((0, 0), "pilar")
    sx, sy = sheet.signs
    arrow_at(panel, (-0.7 * sx, 0), -44 * sx, 0, "arus", TENSION)
    arrow_at(panel, (0.55, -0.25 * sy), 0, -by_screen(90, 72) * sy, "angin", TENSION)
    for id, at in _PLACES.items():
        panel.circle(at, 0.2, PAPER, INK)
        panel.text(at, id, -by_screen(28, 22), bold=True)
    return ringed(picture, {id: Spot(panel.pixel(at), f"tiang {id}") for id, at in _PLACES.items()}, chosen)


def _extreme(key: str, sheet: Sheet) -> list[str]:
    return [min(_PLACES, key=lambda id: abs(sheet.by_pile[id] - sheet[key]))]


def _judge(key: str, sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    (x, y), (right_x, right_y) = _PLACES[chosen[0]], _PLACES[_extreme(key, sheet)[0]]
    load = f"Tiang {chosen[0]} memikul {fmt(sheet.by_pile[chosen[0]], 'kN')}."
    if (x, y) == (right_x, right_y):
        return True, f"{load} Di sudut ini pengaruh kedua momen searah. Rata-ratanya {fmt(sheet['P_V'], 'kN')}."
    if x == 0:
        return False, f"{load} Ia berada pada sumbu, jadi momen akibat arus tidak mengubah bebannya."
    if x == right_x:
        return False, f"{load} Untuk arus, sisinya sudah tepat. Ke mana angin membuat pilar condong?"
    if y == right_y:
        return False, f"{load} Untuk angin, sisinya sudah tepat. Ke mana arus membuat pilar condong?"
    return False, f"{load} Terbalik: pilar condong searah dorongan, dan menekan tiang di sisi yang ditujunya."


def _tap(key: str, label: str) -> Tap:
    return Tap(
        key=key, label=label, board=_plan, judge=functools.partial(_judge, key), right=functools.partial(_extreme, key)
    )


heaviest = Question(
    id="tanah-tunjuk-tiang",
    title="Tiang mana yang paling berat bebannya?",
    text="Arus mendorong pilar ke {current} denah, dan angin ke {wind} denah. Keduanya bekerja jauh di atas poer.",
    parts=[
        _tap("P_max", "Ketuk tiang yang paling tertekan."),
        _tap("P_min", "Ketuk tiang yang pertama tercabut bila kedua dorongan itu terus membesar."),
    ],
    given={"current": "kanan", "wind": "bawah"},
    solve=_pier,
    vary=lambda draw: {"current": draw.pick("kanan", "kiri"), "wind": draw.pick("atas", "bawah")},
)
