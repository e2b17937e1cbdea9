"""Asroni's three ways to a short column's steel. Each ends with the chosen bars checked by strain compatibility."""

from typing import Any

from betonkit.engine.working import DIAMETER, MOMENT, SIZE, Expr, InputError, Sheet, greatest, round_up, sqrt, ten, wrap
from betonkit.formulas.bars import bar_area, row_count, steel_ratio
from betonkit.formulas.column import load_ratio, moment_ratio
from betonkit.lessons.diagram_interaksi.book_method import Polygon, five_points, two_faces
from betonkit.members.column.design_chart import design_chart

from .book_conditions import PUSH, six_conditions, state_problem, true_ratio

RATIOS = (0.01, 0.02, 0.03)


def _section(sheet: Sheet) -> dict[str, Any]:
    return {key: sheet[key] for key in ("b", "h", "ds", "fc", "fy")} | {"code": sheet.code.year}


def choose_bars(sheet: Sheet, area: Expr, D: float) -> None:
    """An even number of bars for `area`, then the column that results, checked by strain compatibility."""
    b, ds = sheet.terms("b ds")
    sheet.heading("Memilih batang")
    bar = sheet.given("D", D, DIAMETER, "diameter tulangan memanjang")
    count = sheet.step("n_calc", area / bar_area(bar), "batang", symbol="n_req")
    n = sheet.step("n", round_up(count, 2) if count > 2 else 4, "batang", "Dibulatkan ke atas dan genap.")
    why = "Jumlah batang yang muat dalam satu lapis; bulatkan ke bawah."
    sheet.step("m", row_count(b, ds, bar, sheet.code.column_bar_gap(bar)), "batang", why)
    column = two_faces(steel=f"{n.value:g}D{D:g}", **_section(sheet))
    checked = column.check(Pu=sheet["Pu"], Mu=sheet["Mu"])
    sheet.heading(f"Memeriksa {column.layout.steel} dengan keserasian regangan")
    sheet.include(checked, "built_", keys="phiPn_max axial c phiMn strength max_steel bar_gap")
    sheet.attach(built=column)


def _point(sheet: Sheet, keys: tuple[str, str], Pu: Expr, Mu: Expr, b: Expr, h: Expr) -> tuple[float, float]:
    """A load without units, as (across, up)."""
    fc = sheet.term("fc")
    symbols = [key.replace("_new", "_baru") for key in keys]
    up = sheet.step(keys[0], load_ratio(Pu * ten(3), fc, b, h), "", "Sumbu tegak.", symbols[0])
    return sheet.step(keys[1], moment_ratio(Mu * ten(6), fc, b, h), "", "Sumbu datar.", symbols[1]).value, up.value


def by_chart(*, D: float, **given: Any) -> Sheet:
    sheet = state_problem("Tulangan kolom dari grafik perencanaan", "column.design_chart:chart", **given)
    Pu, Mu, b, h, ds = sheet.terms("Pu Mu b h ds")
    sheet.heading("Membaca grafik")
    g = sheet.step("g", (h - 2 * ds) / h, "", "Bersama fc' dan fy, nilai ini menentukan lembar grafiknya.")
    L, K = _point(sheet, ("K", "L"), Pu, Mu, b, h)
    sheet.include(
        design_chart(fc=sheet["fc"], fy=sheet["fy"], g=g.value, K=K, L=L, code=given["code"], displaced=False)
    )
    if sheet.checks["max_steel"].ok:
        choose_bars(sheet, sheet.step("Ast_req", sheet.term("rho") * b * h, "mm²", "Luas tulangan kedua sisi."), D)
    return sheet


def _build(sheet: Sheet, c_comp: float, c_tens: float) -> None:
    """The polygons for 1, 2 and 3 % without units, each with its true foot."""
    area = sheet["b"] * sheet["h"]
    force = sheet["fc"] * sheet["b"] * sheet["h"] / 1e3
    polygons = {rho: Polygon.of(two_faces(steel=rho * area, **_section(sheet)), c_comp, c_tens) for rho in RATIOS}
    scaled = {rho: polygon.scaled(force * sheet["h"] / 1e3, force) for rho, polygon in polygons.items()}
    sheet.attach(polygons=scaled, letters="QR", readings=[])
    sheet.step("Qb", scaled[RATIOS[1]].worked[2][1], "", "Tinggi titik seimbang pada diagram.")


def _crossings(sheet: Sheet, name: str, point: tuple[float, float]) -> list[tuple[float, float]]:
    """Where the reading line meets each polygon. It is level below Qb, and drawn from Qb above it."""
    if point[0] <= 0:
        raise InputError("Tanpa momen, garis bacanya tidak dapat ditarik. Isi Mu, atau pakai cara analisis saja.")
    start = min(point[1], sheet["Qb"])
    crossings = [polygon.exit(start, (point[1] - start) / point[0]) for polygon in sheet.polygons.values()]
    sheet.readings.append((name, (0, start), point, crossings[-1]))
    return crossings


def _read(sheet: Sheet, name: str, point: tuple[float, float], key: str, symbol: str) -> Expr:
    """The steel ratio of a point that lies within the 3 % polygon."""
    R = Expr.symbol("Rr", point[0])
    reach = [across for across, _ in _crossings(sheet, name, point)]
    if not sheet.check(
        f"{key}_inside", R, "<=", Expr.symbol("R3", reach[2]), "", "Di dalam poligon 3 %", "Perbesar penampang."
    ):
        return wrap(RATIOS[-1])
    if R <= reach[0]:
        return sheet.step(
            key, sheet.code.column_rho_min(), "", "Titiknya di dalam poligon 1 %, jadi dipakai minimum.", symbol
        )
    i = 1 if R > reach[1] else 0
    inner = Expr.symbol(f"R{i + 1}", reach[i])
    outer = Expr.symbol(f"R{i + 2}", reach[i + 1])
    line = "mendatar" if point[1] <= sheet["Qb"] else "dari Qb"
    why = f"Garis {line} melalui titik {name} memotong poligon {i + 1} % di R{i + 1} dan poligon {i + 2} % di R{i + 2}."
    return sheet.step(key, RATIOS[i] + 0.01 * (R - inner) / (outer - inner), "", why, symbol)


def by_diagram(*, D: float, c_comp: float, c_tens: float, worked: bool = False, **given: Any) -> Sheet:
    """A column's steel, read from polygons for 1, 2 and 3 %.

    With `worked`, the five points of the 1 % polygon are shown first.
    """
    sheet = state_problem("Tulangan kolom dari diagram buatan sendiri", "column.design_chart:built", **given)
    Pu, Mu, b, h = sheet.terms("Pu Mu b h")
    if worked:
        sheet.note("Lima titik untuk rasio 1 % dihitung di bawah ini. Untuk 2 % dan 3 % caranya sama.")
        points = Sheet("")
        five_points(points, two_faces(steel=RATIOS[0] * b.value * h.value, **_section(sheet)), c_comp, c_tens)
        sheet.include(points)
    sheet.heading("Membaca diagram")
    _build(sheet, c_comp, c_tens)
    rho = _read(sheet, "T", _point(sheet, ("Qr", "Rr"), Pu, Mu, b, h), "rho", "rho")
    if "rho" in sheet:
        area = sheet.step("Ast_req", rho * b * h, "mm²", "Luas tulangan kedua sisi.")
        _compare(sheet, "rho_strain", Pu, Mu, b, h)
        choose_bars(sheet, area, D)
    return sheet


def _compare(sheet: Sheet, key: str, *load: Expr) -> None:
    if (rho := true_ratio(sheet, *map(float, load))) is not None:
        sheet.step(key, rho, "", "Pembanding dari kurva sebenarnya.", "rho_teliti")


def resize(sheet: Sheet, Pu_2: float, Mu_2: float, h_new: float) -> None:
    """The section at which a second load would need about 2 %: its width for a depth `h_new`, or a square's side."""
    sheet.heading("Beban kedua: mencari ukuran baru")
    Pu = sheet.given("Pu_2", Pu_2, PUSH, "beban kedua")
    Mu = sheet.given("Mu_2", Mu_2, MOMENT, "momen kedua")
    h = sheet.given("h_new", h_new, SIZE, "tinggi yang dicoba", "h_baru")
    fc = sheet.term("fc")
    point = _point(sheet, ("Qr_2", "Rr_2"), Pu, Mu, *sheet.terms("b h"))
    _, (across, up), (limit, _) = _crossings(sheet, "T2", point)
    sheet.note(
        "Titik T2 berada di luar poligon 3 %: penampangnya terlalu kecil."
        if point[0] > limit
        else "Titik T2 masih di dalam poligon 3 %."
    )
    Q = sheet.step("Qrs", up, "", "Titik S, tempat garis baca memotong poligon 2 %.")
    R = sheet.step("Rrs", across)
    by_load = sheet.step("b_from_P", Pu * ten(3) / (Q * fc * h), "mm", "Lebar agar Q turun sampai titik S.", "bP")
    by_moment = sheet.step("b_from_M", Mu * ten(6) / (R * fc * h**2), "mm", "Lebar agar R turun sampai titik S.", "bM")
    sheet.step("b_req", greatest(by_load, by_moment), "mm", "Ambil yang lebih besar.")
    side = greatest(sqrt(Pu * ten(3) / (Q * fc)), (Mu * ten(6) / (R * fc)) ** (wrap(1) / 3))
    sheet.step("side_req", side, "mm", "Jika kolomnya bujur sangkar.", "h_persegi")
    sheet.attach(S=(across, up))


def resizing_example(*, Pu_2: float, Mu_2: float, h_new: float, **given: Any) -> Sheet:
    sheet = by_diagram(**given)
    resize(sheet, Pu_2, Mu_2, h_new)
    Pu, Mu, h, needed, bar = sheet.terms("Pu_2 Mu_2 h_new b_req D")
    b = sheet.step("b_new", round_up(needed, 50), "mm", "Dibulatkan ke atas ke kelipatan 50 mm.", "b_baru")
    rho = _read(sheet, "T3", _point(sheet, ("Qr_new", "Rr_new"), Pu, Mu, b, h), "rho_new", "rho_baru")
    area = sheet.step("Ast_new", rho * b * h, "mm²", symbol="Ast_baru")
    sheet.step("n_new", round_up(area / bar_area(bar), 2), "batang", "Contoh 2.5 memeriksa hasil ini.", "n_baru")
    _compare(sheet, "rho_new_strain", Pu, Mu, b, h)
    return sheet


def by_analysis(*, D: float | None = None, **given: Any) -> Sheet:
    """A column's steel by the book's six conditions.

    The bars, if `D` is given, follow the larger of the book's area and the true one.
    """
    sheet = state_problem("Tulangan kolom dengan cara analisis", "column.design_chart:conditions", **given)
    six_conditions(sheet)
    b, h, book, true = sheet.terms("b h Ast_book Ast_strain")
    sheet.attach(
        checked=two_faces(steel=book.value, **_section(sheet)).check(Pu=sheet["Pu"], Mu=sheet["Mu"] * (1 - 1e-5))
    )
    area = sheet.step("Ast_req", greatest(book, true), "mm²", "Luas yang dipakai.")
    sheet.step("rho", steel_ratio(area, b, h), "", "Rasio tulangan.")
    if D is not None and "max_steel" not in sheet.checks:
        choose_bars(sheet, area, D)
    return sheet
