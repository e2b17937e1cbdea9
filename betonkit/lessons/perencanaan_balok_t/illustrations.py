"""Drawings of the lesson on designing T-beams."""

from typing import Any

from betonkit.engine.drawing import (
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE,
    MUTED,
    PAPER,
    TENSION,
    Picture,
    illustration,
)
from betonkit.engine.working import fmt
from betonkit.members.beam.figures.outline import outline, section_panel
from betonkit.members.beam.strength import beam_strength
from betonkit.members.section import Tee

from .figures.tee import deck_sketch, resting_beam


@illustration("balokt-pangkas")
def trimmed() -> Picture:
    picture = Picture(
        "Balok persegi, dan balok yang sama setelah beton tariknya dipangkas menjadi T. Momen tahanannya sama."
    )
    common: dict[str, Any] = {"b": 700, "d": 535, "h": 600, "steel": "4D29", "fc": 25, "fy": 400, "code": "2002"}
    for title, bw, hf in (("Balok persegi", None, None), ("Beton tariknya dipangkas", 330, 130)):
        sheet = beam_strength(**common, bw=bw, hf=hf)
        title = f"{title}: Mr = {fmt(sheet['phiMn'], 'kNm')}"
        section_panel(picture, sheet.beam, block=sheet["a"], width=420, title=title, one_row=True)
    return picture


@illustration("balokt-bentang")
def spans() -> Picture:
    return resting_beam("bentang bersih Ln", "h", "dari sumbu ke sumbu")


@illustration("balokt-tiga-kopel")
def three_couples() -> Picture:
    picture = Picture(
        "Balok T murni bertulangan rangkap dipecah menjadi tiga kopel: flens dengan Af, badan dengan A1, dan tulangan tekan dengan A2."
    )
    shape = Tee(760, 640, 320, 130)
    cases = [
        ("Kopel flens", [(-380, -160), (160, 380)], 130, "Af", "d − hf/2", 65),
        ("+ kopel badan", [(-160, 160)], 230, "A1", "d − a/2", 115),
        ("+ kopel baja (bila perlu)", [], 0, "A2", "d − ds1", 60),
    ]
    for title, strips, depth, name, lever, top in cases:
        panel = picture.drawing((-380, 480), (640, 0), (310, 260), title, (14, 14, 26, 14))
        panel.polygon(outline(shape), CONCRETE if strips else PAPER, MUTED)
        for left, right in strips:
            panel.rect((left, 0), (right, depth), COMPRESSION_FILL, COMPRESSION)
        for x in (-100, 0, 100) if strips else (-100, 100):
            panel.circle((x, 575), 20, TENSION)
            if not strips:
                panel.circle((x, top), 20, COMPRESSION)
        if not strips:
            panel.text((-170, top), name, align="right", colour=COMPRESSION, bold=True)
        panel.text((-180, 575), name, align="right", colour=TENSION, bold=True)
        panel.dimension((380, top), (130, 575), lever, 14)
    return picture


@illustration("balokt-jembatan")
def bridge() -> Picture:
    return deck_sketch(bw=560, hf=200, h=1400, clear_slab=1140)
