"""Interaction diagrams: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import INK, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet, fmt
from betonkit.formulas.bending import elastic_stress
from betonkit.members.column.figures.outline import draw_section
from betonkit.members.column.strength import Column

_B, _H, _EDGE = 400, 600, 60  # mm
_LAYERS = ("1", "2", "3", "4", "5")


def _point(c: float, fy: float) -> Sheet:
    return Column(b=_B, h=_H, bars="12D19", per_face=(3, 5), edge=_EDGE, fc=25, fy=fy, code="2002").at(c=c)


def _elastic_share(sheet: Sheet, layer: str) -> float:
    """The size of a layer's strain over the yield strain."""
    return abs(float(elastic_stress(sheet[f"d{layer}"], sheet["c"]))) / sheet["fy"]


def _yielded(sheet: Sheet) -> list[str]:
    return [layer for layer in _LAYERS if _elastic_share(sheet, layer) >= 1]


def _section(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Penampang kolom dengan lima lapis tulangan, kedalaman setiap lapis, dan garis netralnya.")
    panel = picture.drawing((-_B / 2, _B / 2), (_H, 0), by_screen((440, 340), (360, 310)), margin=(80, 26, 110, 10))
    draw_section(panel, sheet.curve.layout, cross=(0, 1))
    panel.text((0, 0), "tepi tekan", 0, 12)
    panel.line([(-_B / 2 - 20, sheet["c"]), (_B / 2, sheet["c"])], INK, 1.6, "--")
    panel.text((-_B / 2, sheet["c"]), "garis\nnetral", -14, align="right")
    spots = {}
    for layer in _LAYERS:
        beside = (_B / 2, sheet[f"d{layer}"])
        panel.text(beside, f"d{layer} = {fmt(beside[1])}", 34, align="left")
        spots[layer] = Spot(panel.pixel(beside, 16), f"lapis {layer}")
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    yielded = _yielded(sheet)
    if elastic := [layer for layer in chosen if layer not in yielded]:
        stress = fmt(abs(sheet[f"fs{elastic[0]}"]), "MPa", places=0)
        return False, f"Lapis {elastic[0]} terlalu dekat dengan garis netral: tegangannya baru {stress}."
    if missed := [layer for layer in yielded if layer not in chosen]:
        side = "tekan" if sheet[f"fs{missed[0]}"] > 0 else "tarik"
        return False, f"Masih ada yang terlewat di sisi {side}. Baja dapat leleh karena tarik maupun tekan."
    stresses = "; ".join(fmt(sheet[f"fs{layer}"], places=0) for layer in _LAYERS)
    return True, f"Hanya lapis yang jauh dari garis netral yang leleh.\nfs lapis 1 sampai 5, dalam MPa: {stresses}."


yielding = Question(
    id="interaksi-tunjuk-leleh",
    title="Lapis mana yang sudah leleh?",
    text="Tepi tekan kolom ini tepat hancur, dengan garis netral sedalam c = {c} mm. Mutu bajanya fy = {fy} MPa.",
    parts=[
        Tap(
            key="layers",
            label="Tandai lingkaran di samping semua lapis yang sudah leleh.",
            board=_section,
            judge=_judge,
            right=_yielded,
            hint="Hitung 600 (c − d)/c untuk setiap lapis, lalu bandingkan besarnya dengan fy.",
            several=True,
        )
    ],
    given={"c": 240, "fy": 400},
    solve=_point,
    vary=lambda draw: {"c": draw.pick(120, 150, 220, 240, 270, 350, 390, 480), "fy": draw.pick(300, 350, 400)},
    sensible=lambda sheet: all(abs(_elastic_share(sheet, layer) - 1) > 0.04 for layer in _LAYERS),
)
