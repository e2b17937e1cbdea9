"""Drawings of the foundations."""

from betonkit.codes.edition import ES
from betonkit.engine.drawing import (
    BAD,
    BAD_FILL,
    COMPRESSION,
    COMPRESSION_FILL,
    CONCRETE_DARK,
    GOOD,
    GOOD_FILL,
    INK,
    MUTED,
    PAPER,
    TENSION,
    TENSION_FILL,
    Picture,
    illustration,
    picture_of,
)
from betonkit.engine.working import fmt
from betonkit.formulas.bending import yield_strain
from betonkit.formulas.statics import factored_load
from betonkit.members.beam.strength import beam_strength


@illustration("bekal-tangga-satuan")
def units() -> Picture:
    picture = Picture("Tiga pasang satuan. Ke satuan yang lebih kecil angkanya dikali, dan ke yang lebih besar dibagi.")
    panel = picture.drawing((0, 340), (210, 0), (360, 220), margin=(10, 5, 10, 5))
    pairs = [("m", "mm", 1e3), ("kN", "N", 1e3), ("kNm", "Nmm", 1e6)]
    for row, (large, small, factor) in enumerate(pairs):
        y = 35 + 70 * row
        for x, unit in ((45, large), (295, small)):
            panel.rect((x - 40, y - 20), (x + 40, y + 20), COMPRESSION_FILL, COMPRESSION)
            panel.text((x, y), unit, bold=True)
        panel.arrow((95, y - 6), (245, y - 6), GOOD)
        panel.arrow((245, y + 6), (95, y + 6), TENSION)
        panel.text((170, y - 19), f"× {fmt(factor)}", colour=GOOD, bold=True)
        panel.text((170, y + 19), f"÷ {fmt(factor)}", colour=TENSION, bold=True)
    return picture


@illustration("bekal-kurung")
def brackets() -> Picture:
    picture = Picture(
        "Satu pecahan diketik dengan dua cara. Tanpa kurung, kalkulator hanya membagi dengan angka pertama."
    )
    panel = picture.drawing((0, 340), (170, 0), (360, 180), margin=(10, 5, 10, 5))
    panel.text((170, 10), "600", bold=True)
    panel.line([(140, 21), (200, 21)])
    panel.text((170, 33), "4 × 5", bold=True)
    ways = [
        ("✓", "600 ÷ ( 4 × 5 ) =", 600 / (4 * 5), GOOD_FILL, GOOD),
        ("✗", "600 ÷ 4 × 5 =", 600 / 4 * 5, BAD_FILL, BAD),
    ]
    for row, (sign, keys, result, fill, colour) in enumerate(ways):
        y = 80 + 58 * row
        panel.rect((0, y - 24), (340, y + 24), fill, colour)
        for place, key in enumerate(keys.split()):
            x = 24 + 32 * place
            panel.rect((x - 14, y - 14), (x + 14, y + 14), PAPER, MUTED, width=1)
            panel.text((x, y), key)
        panel.text((330, y), f"{fmt(result)} {sign}", align="right", colour=colour, bold=True)
    return picture


@illustration("bekal-penampang")
def section() -> Picture:
    picture = Picture(
        "Penampang balok: tiga batang di dalam sengkang, selimut betonnya, dan tinggi efektif sampai pusat batang."
    )
    b, h, cover, link, bar = 300, 450, 40, 10, 22
    edge = cover + link + bar / 2
    panel = picture.drawing((0, b), (h, 0), (360, 270), margin=(62, 28, 150, 14))
    panel.rect((0, 0), (b, h))
    near = cover + link / 2
    panel.line([(near, near), (b - near, near), (b - near, h - near), (near, h - near), (near, near)], INK, 3)
    for x in (edge, b / 2, b - edge):
        panel.circle((x, h - edge), bar / 2, TENSION)
    for x in (edge - 5, b - edge + 5):
        panel.circle((x, edge - 5), 6, MUTED)
    panel.dimension((0, 0), (b, 0), "lebar b", 8)
    panel.dimension((0, 0), (0, h - edge), "tinggi efektif d", -10)
    panel.dimension((0, 0), (0, h), "tinggi h", -38)
    panel.callout((b - cover / 2, 0.25 * h), "selimut beton", 24, 10)
    panel.callout((b - near, 0.5 * h), "sengkang", 36, 0)
    panel.callout((b - edge, h - edge), "3D22: tiga batang ulir\nberdiameter 22 mm", 42, 10, TENSION)
    return picture


@illustration("bekal-faktor")
def load_factors() -> Picture:
    dead, live = 10, 5
    picture = Picture("Beban mati dan beban hidup, sebelum dan sesudah dikali faktor bebannya.")
    panel = picture.drawing((0, factored_load(dead, live)), (2, 0), (360, 160), margin=(10, 4, 10, 4), equal=False)
    more_dead, more_live = factored_load(dead, 0), factored_load(0, live)
    rows = [
        ("Yang kita perkirakan", dead, live, f"mati {dead}", f"hidup {live}"),
        (
            "Yang kita pakai merencanakan",
            more_dead,
            more_live,
            f"{fmt(more_dead / dead)} × {dead}",
            f"{fmt(more_live / live)} × {live}",
        ),
    ]
    for row, (title, first, second, left, right) in enumerate(rows):
        panel.text((0, row + 0.18), f"{title}: {fmt(first + second, 'kN/m')}", align="left", bold=True)
        panel.rect((0, row + 0.38), (first, row + 0.88), CONCRETE_DARK)
        panel.rect((first, row + 0.38), (first + second, row + 0.88), TENSION_FILL, TENSION)
        panel.text((first / 2, row + 0.63), left)
        panel.text((first + second / 2, row + 0.63), right)
    return picture


@illustration("bekal-leleh")
def yielding() -> Picture:
    fy = 400
    strain = yield_strain(fy, ES)
    picture = Picture(
        "Tegangan baja naik sebanding dengan regangannya sampai leleh, lalu tetap sementara baja terus memanjang."
    )
    chart = picture.chart((0, 3 * strain), (0, 1.25 * fy), "regangan ε", "tegangan (MPa)", (360, 240))
    chart.line([(0, 0), (strain, fy), (3 * strain, fy)], TENSION, 3)
    chart.dot((strain, fy), TENSION)
    chart.text((2 * strain, fy), f"leleh: tetap fy = {fy} MPa", 0, 12, colour=TENSION, bold=True)
    chart.callout((strain / 2, fy / 2), "elastis: fs = Es × ε", 26, -10)
    return picture


@illustration("bekal-kopel")
def couple() -> Picture:
    return picture_of(beam_strength(b=300, d=450, steel="3D22", fc=20, fy=400, code="1991"))
