"""Short columns: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import CONCRETE_DARK, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet, fmt
from betonkit.members.column.figures.outline import draw_section
from betonkit.members.column.strength import Column

_PU, _BEAM, _STUB = 900, 250, 260  # kN; the beams' width, and how much of them is drawn, in mm
_LEVEL, _UPRIGHT = ["atas", "bawah"], ["kiri", "kanan"]  # pairs of faces, as they lie on the plan


def _column(b: float, h: float, bars: str, per_face: tuple[int, int]) -> Column:
    return Column(b=b, h=h, bars=bars, per_face=per_face, edge=65, fc=25, fy=400, code="2002")


def _strengths(wide: float, tall: float, sideways: bool) -> Sheet:
    """The moment strength of a column, `wide` by `tall` on the plan, with its bars on the right faces and on the others."""
    b, h = (tall, wide) if sideways else (wide, tall)
    sheet = Sheet("")
    for key, per_face in (("right", (4, 2)), ("turned", (2, 4))):
        sheet.step(key, _column(b, h, "8D25", per_face).check(Pu=_PU)["phiMn"], "kNm")
    sheet.attach(size=(wide, tall), faces=_UPRIGHT if sideways else _LEVEL)
    return sheet


def _plan(sheet: Sheet, chosen: Sequence[str]) -> Board:
    wide, tall = sheet.size
    sideways = sheet.faces == _UPRIGHT
    picture = Picture(f"Denah kolom. Balok portalnya datang dari {' dan '.join(sheet.faces)} gambar.")
    reach = max(wide, tall) / 2 + _STUB
    panel = picture.drawing((-reach, reach), (tall / 2 + reach, tall / 2 - reach), by_screen((400, 360), (360, 320)))
    along = (wide if sideways else tall) / 2 + _STUB
    x, y = (along, _BEAM / 2) if sideways else (_BEAM / 2, along)
    panel.rect((-x, tall / 2 - y), (x, tall / 2 + y), CONCRETE_DARK)
    for sign in (-1, 1):
        offset = sign * (along - _STUB / 3)
        panel.text((offset, tall / 2) if sideways else (0, tall / 2 + offset), "balok")
    if set(chosen) == set(_LEVEL):
        draw_section(panel, _column(wide, tall, "8D25", (4, 2)).layout, cross=(1, 0))
    elif set(chosen) == set(_UPRIGHT):
        draw_section(panel, _column(wide, tall, "8D25", (2, 4)).layout, cross=(0, 1))
    else:
        draw_section(panel, _column(wide, tall, "4D25", (2, 2)).layout)
    faces = {"atas": (0, 0), "bawah": (0, tall), "kiri": (-wide / 2, tall / 2), "kanan": (wide / 2, tall / 2)}
    return ringed(picture, {id: Spot(panel.pixel(at), f"sisi {id}") for id, at in faces.items()}, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    right, turned = (fmt(sheet[key], "kNm", places=0) for key in ("right", "turned"))
    if set(chosen) == set(sheet.faces):
        return True, (
            f"Di situ lengan momennya paling panjang. Pada Pu = {_PU} kN, φMn = {right}; bila tertukar, tinggal {turned}. "
            "Momen dari arah lain masih harus diperiksa sendiri."
        )
    if set(chosen) in (set(_LEVEL), set(_UPRIGHT)):
        return False, f"Di sisi itu batangnya dekat garis netral. φMn hanya {turned}, padahal dapat mencapai {right}."
    return False, "Pilih tepat dua sisi yang berhadapan. Momen dapat berbalik arah, jadi keduanya bergantian tertarik."


faces = Question(
    id="pendek-tunjuk-sisi",
    title="Dua sisi yang mana?",
    text="Kolom {wide} × {tall} mm ini dilihat dari atas. Momennya datang dari balok pada gambar. Hitunganmu meminta "
    "8D25 pada dua sisi, dan keempat batang sudutnya sudah terpasang.",
    parts=[
        Tap(
            key="faces",
            label="Tandai kedua sisi tempat empat batang lainnya dipasang.",
            board=_plan,
            judge=_judge,
            right=lambda sheet: sheet.faces,
            hint="Bayangkan balok itu melenturkan kolom. Sisi mana yang memanjang, dan mana yang memendek?",
            several=True,
        )
    ],
    given={"wide": 550, "tall": 400, "sideways": True},
    solve=_strengths,
    vary=lambda draw: (
        draw.pick({"wide": 550, "tall": 400}, {"wide": 400, "tall": 550}) | {"sideways": draw.pick(True, False)}
    ),
)
