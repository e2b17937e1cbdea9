"""Charts of a soil's class, consistency and strength."""

from betonkit.codes import kp06_soil as kp06
from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import COMPRESSION, COMPRESSION_FILL, CONCRETE_DARK, INK, MUTED, SOIL, TENSION, WATER
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet

from .parts import DARK_SOIL, PALE_SOIL, stated


def plasticity(sheet: Sheet) -> Picture:
    picture = Picture(f"Susunan butir tanah dan letaknya pada bagan plastisitas. Kelompoknya {sheet.symbol}.")
    fractions(picture, sheet, f"Kelompok {sheet.symbol}")
    if "PI" not in sheet:
        return picture
    right = max(100, sheet["LL"] + 10)
    top = max(kp06.A_LINE(right).value, sheet["PI"] + 5)
    chart = picture.chart(
        (0, right), (0, top), "batas cair LL (%)", "indeks plastisitas PI (%)", title="Bagan plastisitas"
    )
    low, high = kp06.BORDERLINE_PI
    zero = kp06.A_LINE(0).value
    one = kp06.A_LINE(1).value
    on_line = [((PI - zero) / (one - zero), float(PI)) for PI in (low, high)]
    chart.polygon([(low, low), *on_line, (high, high)], CONCRETE_DARK, MUTED, 0.8)
    chart.line([on_line[0], (right, kp06.A_LINE(right).value)], INK, 1.8)
    chart.line([(kp06.HIGH_PLASTICITY, 0), (kp06.HIGH_PLASTICITY, top)], INK, 1.2, "--")
    for name, point in {
        "CL": (34, 24),
        "ML, OL": (41, 4),
        "CH": (64, 48),
        "MH, OH": (80, 18),
        "CL-ML": (13, 11),
    }.items():
        chart.text(point, name, colour=MUTED, size=12)
    chart.text((90, 44), "garis A", size=12)
    chart.dot((sheet["LL"], sheet["PI"]), TENSION, 6)
    return picture


def fractions(picture: Picture, sheet: Sheet, title: str = "Susunan butir") -> None:
    panel = picture.drawing((0, 3), (0, 100), (280, 320), title, (24, 14, 10, 16), equal=False)
    level = 0.0
    for key, name, fill in (
        ("gravel", "kerikil", DARK_SOIL),
        ("sand", "pasir", SOIL),
        ("fines", "butir halus", PALE_SOIL),
    ):
        if sheet[key] > 1e-9:
            panel.rect((0, level), (1, level + sheet[key]), fill)
            panel.text((1, level + sheet[key] / 2), f"{name} {fmt(sheet[key], '%')}", 8, align="left")
        level += sheet[key]


def consistency(sheet: Sheet) -> Picture:
    picture = Picture("Kadar air tanah terhadap batas plastis dan batas cairnya.")
    right = 1.3 * max(sheet["LL"], sheet["wn"])
    panel = picture.drawing((0, right), (0, 1), (460, 150), "", (20, 56, 20, 50), equal=False)
    edges = [0, sheet["PL"], sheet["LL"], right]
    for i, (name, fill) in enumerate((("padat", DARK_SOIL), ("plastis", PALE_SOIL), ("cair", WATER))):
        panel.rect((edges[i], 0), (edges[i + 1], 1), fill)
        panel.text(((edges[i] + edges[i + 1]) / 2, 0.5), name)
    for key in ("PL", "LL"):
        panel.text((sheet[key], 0), stated(sheet, key), 0, -12)
    panel.arrow(panel.beside((sheet["wn"], 1), 0, 26), (sheet["wn"], 1), TENSION)
    panel.text((sheet["wn"], 1), stated(sheet, "wn"), 0, 36, colour=TENSION, bold=True)
    return picture


def strength(sheet: Sheet) -> Picture:
    picture = Picture(
        "Kuat geser naik lurus bersama tegangan efektif; tekanan air pori menggesernya ke kiri dan turun."
    )
    dry, wet = (sheet["sigma"], sheet["tau_dry"]), (sheet["sigma_prime"], sheet["tau"])
    chart = picture.chart(
        (0, 1.1 * dry[0] or 1), (0, 1.25 * dry[1] or 1), "tegangan efektif σ' (kPa)", "kuat geser τ (kPa)"
    )
    chart.polygon([(0, 0), (0, sheet["c"]), dry, (dry[0], 0)], COMPRESSION_FILL, None, opacity=0.4)
    chart.line([(0, sheet["c"]), dry], COMPRESSION, 2)
    chart.dot(dry, MUTED)
    chart.text(dry, f"tanpa air pori, {fmt(dry[1], 'kPa')}", -6, 13, align="right", colour=MUTED)
    chart.dot(wet, TENSION)
    chart.text(wet, f"dengan air pori,\n{fmt(wet[1], 'kPa')}", 4, -22, align="left", colour=TENSION, bold=True)
    return picture
