"""Loads on a deck and on a buried culvert."""

from betonkit.engine.drawing import COMPRESSION, COMPRESSION_FILL, PAPER, SOIL, TENSION, TENSION_FILL, WATER, Picture
from betonkit.engine.working import Sheet, fmt
from betonkit.members.ground.figures.parts import arrow_at, bars, spread_load, stated


def deck(sheet: Sheet) -> Picture:
    picture = Picture(f"Lantai jembatan berbentang {fmt(sheet['span'], 'm')} dengan beban merata dan satu beban garis.")
    panel = picture.drawing((0, 10), (-1.4, 2.6), (460, 210), "", (30, 14, 30, 14))
    panel.rect((0, 0), (10, 0.45))
    arrow_at(panel, (5, 0.45), 0, 62, stated(sheet, "P"), TENSION)
    spread_load(panel, 0, 10, 0.45, "", 12)
    panel.text((2.2, 0.45), stated(sheet, "q_lane", "q"), 0, 31)
    panel.support((0.1, 0))
    panel.support((9.9, 0), roller=True)
    panel.text((5, 0), f"{stated(sheet, 'span', 'L')}; berat sendiri {fmt(sheet['q_dead'], 'kPa')}", 0, -18)
    return picture


def buried(sheet: Sheet) -> Picture:
    picture = Picture("Gorong-gorong di bawah tanah penutup, dan bagian-bagian tekanan pada atapnya.")
    cover = min(sheet["cover"], 2.5)
    panel = picture.drawing((-2, 2), (-cover - 1.7, 0), (380, 260), "", (20, 46, 20, 10))
    panel.rect((-2, 0), (2, -cover - 1.7), SOIL, None)
    panel.line([(-2, 0), (2, 0)])
    panel.rect((-0.8, -cover), (0.8, -cover - 1.4))
    panel.rect((-0.6, -cover - 0.2), (0.6, -cover - 1.2), PAPER)
    spread_load(panel, -0.8, 0.8, 0, "beban hidup")
    panel.dimension((0.8, 0), (0.8, -cover), stated(sheet, "cover", "z"), 12)
    rows = {"tanah": sheet["q_soil"], "beban hidup, belum dengan kejut": sheet["live"], "seluruhnya": sheet["q"]}
    bars(picture, "Tekanan pada atap", rows, "kPa", 260, ["seluruhnya"])
    return picture


def approach(sheet: Sheet) -> Picture:
    picture = Picture("Tekanan air diam berbentuk segitiga. Arus menambahkan satu jalur tipis yang sama tebal.")
    H, hv = sheet["H"], sheet["hv"]
    panel = picture.drawing(
        (-1.7 * (H + hv), 0.3 * H), (0, 1.1 * H + hv), (440, 260), "", (10, 14, 10, 10), equal=False
    )
    panel.rect((-1.7 * (H + hv), 0), (0, H), WATER, None)
    panel.rect((0, 0), (0.2 * H, 1.1 * H + hv))
    panel.polygon([(-hv, H), (-hv, 0), (-hv - H, 0)], COMPRESSION_FILL, COMPRESSION)
    panel.rect((-hv, 0), (0, H), TENSION_FILL, TENSION)
    panel.text((-hv - H / 3, H / 6), f"air diam\n{fmt(sheet['P_still'], 'kN/m')}", colour=COMPRESSION)
    panel.text((-hv, H), f"akibat arus: {fmt(sheet['P_v'], 'kN/m')}", 0, 11, align="right", colour=TENSION)
    arrow_at(panel, (-0.8 * (H + hv), 0.7 * H), -36, 0, stated(sheet, "v"))
    return picture


def actions(sheet: Sheet) -> Picture:
    picture = Picture("Gaya mendatar pada jembatan: angin pada jembatan, angin pada kendaraan, dan gempa.")
    rows = {
        "angin pada jembatan": sheet["Tew"],
        "angin pada kendaraan sepanjang bentang": sheet["q_ew"] * sheet["span"],
    }
    bars(picture, "Gaya mendatar", rows | {"gempa": sheet["TEQ"]}, "kN", 240)
    return picture
