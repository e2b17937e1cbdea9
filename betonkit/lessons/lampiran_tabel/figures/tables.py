"""Pictures that go with the design tables."""

from betonkit.engine.drawing import ACCENT, BAD, COMPRESSION, GRID, INK, MUTED, Picture
from betonkit.engine.working import Sheet, fmt

from ..tables import CONCRETES
from ..tables_rho_k import ratio_limits


def resistance_chart(sheet: Sheet) -> Picture:
    found = "rho" in sheet and "k" in sheet
    reading = f" Pada ρ = {fmt(sheet['rho'])}, k = {fmt(sheet['k'], 'MPa')}." if found else ""
    picture = Picture(
        f"Grafik k terhadap ρ, yang melengkung naik dan berakhir pada ρmaks = {fmt(sheet['rho_max'])}.{reading}"
    )
    rho = sheet.get("rho")
    k = sheet.get("k")
    rho_min = sheet["rho_min"]
    end = (sheet["rho_max"], sheet["k_max"])
    title = f"fc' = {fmt(sheet['fc'], 'MPa')}, fy = {fmt(sheet['fy'], 'MPa')}"
    right, top = max(1.12 * end[0], rho or 0, rho_min), max(1.12 * end[1], k or 0)
    chart = picture.chart((0, right), (0, top), "ρ", "k (MPa)", (480, 320), title)
    right, top = chart.xlim[1], chart.ylim[1]
    chart.rect((0, 0), (rho_min, top), GRID, None, opacity=0.6)
    chart.text((rho_min, top), "← di bawah ρmin", 4, -12, align="left", colour=MUTED)
    chart.line(zip(*sheet.curve, strict=True), COMPRESSION, 2.6)
    chart.dot(end, INK)
    chart.text(end, "ρmaks", -6, 12, align="right")
    if rho is not None and k is not None:
        path = [(rho, 0), (rho, k), (0, k)][:: 1 if sheet.steps["rho"].given else -1]
        chart.line(path[:2], ACCENT, 1.5)
        chart.arrow(path[1], path[2], ACCENT, 1.5)
        chart.dot((rho, k), ACCENT, 6)
        chart.text((rho, k), f"ρ = {fmt(rho)}\nk = {fmt(k)}", 10, -22, align="left", colour=ACCENT, bold=True)
    elif rho is not None or k is not None:
        ends = [(rho, 0), (rho, top)] if rho is not None else [(0, sheet["k"]), (right, sheet["k"])]
        chart.line(ends, BAD, 2, "--")
        chart.text((right, 0), "tidak memotong kurva", -8, 16, align="right", colour=BAD, bold=True)
    return picture


def families(steels: tuple[float, ...], code: str) -> Picture:
    """One chart for each grade of steel, with a curve for each grade of concrete."""
    picture = Picture(
        "Grafik k terhadap ρ untuk enam mutu beton. Pada ρ kecil semua kurva hampir berimpit; beton yang lebih kuat "
        "terutama memperpanjang kurvanya."
    )
    for fy in steels:
        sheets = [ratio_limits(fc=fc, fy=fy, code=code) for fc in CONCRETES]
        limits = (0, 1.15 * sheets[-1]["rho_max"]), (0, 1.05 * sheets[-1]["k_max"])
        chart = picture.chart(*limits, "ρ", "k (MPa)", (480, 360), f"fy = {fmt(fy, 'MPa')}")
        for sheet in sheets:
            end = (sheet["rho_max"], sheet["k_max"])
            chart.line(zip(*sheet.curve, strict=True), COMPRESSION, 1.3)
            chart.dot(end, INK, 3.5)
            chart.callout(end, f"fc' = {fmt(sheet['fc'])}", 10, -30)
    return picture
