"""Asroni, chapter 2: a short column's steel from a chart, from a built diagram and by analysis; then its ties."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.examples import Example, load_examples
from betonkit.engine.working import SPAN, Cell, Sheet, Table, fmt, greatest, named_table, ten
from betonkit.formulas.bars import steel_ratio
from betonkit.formulas.shear import least_area, least_area_by_grade, stirrup_area
from betonkit.lessons.diagram_interaksi.book_method import five_points, two_faces, without_units
from betonkit.lessons.diagram_interaksi.examples import diagram_and_load
from betonkit.members.column.design_chart import design_chart
from betonkit.members.column.shear import design_ties
from betonkit.members.column.ties import detail_column
from betonkit.members.shear.web import METRE

from .book_method import by_analysis, by_chart, by_diagram, resizing_example


def chart_example(*, demo: dict[str, float], **given: Any) -> Sheet:
    sheet = by_chart(**given)
    sheet.heading("Latihan membaca di buku")
    rho = design_chart(fc=sheet["fc"], fy=sheet["fy"], code=given["code"], displaced=False, **demo)["rho"]
    why = f"Untuk g = {fmt(demo['g'])}, K = {fmt(demo['K'])}, dan L = {fmt(demo['L'])}."
    sheet.step("rho_demo", rho, "", why, "rho_latihan")
    return sheet


def unitless_diagram(*, bars: str, c_comp: float, c_tens: float, **given: Any) -> Sheet:
    sheet = Sheet("Diagram interaksi tanpa satuan", edition(given["code"]).name, "column.design_chart:built")
    points = Sheet("")
    five_points(points, two_faces(steel=bars, **given), c_comp, c_tens)
    b, h, fc, Ast = points.terms("b h fc Ast")
    rho = sheet.step("rho", steel_ratio(Ast, b, h), "", "Rasio tulangan kolom ini.")
    without_units(sheet, points, "KL")
    force = fc.value * b.value * h.value / 1e3
    sheet.attach(polygons={rho.value: points.polygon.scaled(force * h.value / 1e3, force)}, letters="KL", readings=[])
    return sheet


def three_polygons(*, rho: list[float], c_comp: float, c_tens: float, **given: Any) -> Sheet:
    sheet = Sheet("Titik-titik diagram tanpa satuan", edition(given["code"]).name)
    for i, ratio in enumerate(rho, 1):
        sheet.heading(f"Rasio tulangan {fmt(100 * ratio)} %")
        points = Sheet("")
        five_points(points, two_faces(steel=ratio * given["b"] * given["h"], **given), c_comp, c_tens)
        without_units(sheet, points, "QR", f"_rho{i}")
        true = sheet.term(f"R0_080_rho{i}") * points.term("Mn_0_strain") / points.term("Mn_0")
        sheet.step(f"R0_080_rho{i}_strain", true, "", "Kaki diagram yang benar.", f"R_teliti_{i}")
    return sheet


def _points_table(id: str) -> Table:
    example = next(record for record in RECORDS if isinstance(record, Example) and record.id == id)
    names = {
        "Beban sentris": ("Q0", ""),
        "Batas φPn,maks": ("Qmax", ""),
        "Runtuh tekan": ("Q_comp", "R_comp"),
        "Seimbang": ("Q_b", "R_b"),
        "Runtuh tarik": ("Q_tens", "R_tens"),
        "φ mulai naik": ("Q_phi", ""),
        "Lentur murni, titik bantu, cara buku": ("", "R0_065"),
        "Lentur murni, cara buku": ("", "R0_080"),
    }
    rows: list[list[Cell]] = []
    for name, keys in names.items():
        row: list[Cell] = [name]
        for i in (1, 2, 3):
            row += [fmt(example.sheet[f"{key}_rho{i}"], places=4) if key else "–" for key in keys]
        rows.append(row)
    true = []
    for i in (1, 2, 3):
        true += ["–", fmt(example.sheet[f"R0_080_rho{i}_strain"], places=4)]
    header = ["Titik", *[f"{letter}, {i} %" for i in (1, 2, 3) for letter in "QR"]]
    note = "Pakai baris terakhir sebagai kaki diagram. Pada kolom 1 %, cara buku memberi hasil yang terlalu besar."
    return Table(
        f"{example.title} ({example.place}, dihitung ulang)",
        header,
        [*rows, ["Lentur murni, yang benar", *true]],
        [note],
    )


@named_table("asroni-2-tabel-1")
def first_table() -> Table:
    return _points_table("asroni-2-tabel-1")


@named_table("asroni-2-tabel-2")
def second_table() -> Table:
    return _points_table("asroni-2-tabel-2")


def ties_from_moments(
    *, bars: str, lk: float, Mu_bottom: float, Mu_top: float, Nu: float, dp: float, legs: int, **given: Any
) -> Sheet:
    """A column's ties for the shear that its two end moments give."""
    sheet = Sheet("Sengkang kolom", edition(given["code"]).name)
    foot = sheet.given("Mu_bawah", Mu_bottom, "kNm")
    head = sheet.given("Mu_atas", Mu_top, "kNm")
    height = sheet.given("lk", lk, SPAN, "tinggi kolom, sumbu ke sumbu")
    Vu = sheet.step("Vu", abs(foot - head) * ten(3) / height, "kN", "Gaya geser adalah kemiringan diagram momen.")
    sheet.include(design_ties(column=two_faces(steel=bars, **given), Vu=Vu.value, Nu=Nu, tie=dp, legs=legs))
    return sheet


def ties_example(**given: Any) -> Sheet:
    sheet = ties_from_moments(**given)
    sheet.heading("Dengan cara buku: luas sengkang setiap meter")
    Vs, Av, b, d, fc, fy, s = sheet.terms("Vs_req Av b d fc fy s")
    areas = [
        sheet.step("Av_shear", stirrup_area(Vs * ten(3), METRE, fy, d), "mm²", "Untuk memikul Vs.", "Av_geser"),
        sheet.step("Av_min1", least_area(b, METRE, fy), "mm²", "Minimum pertama."),
        sheet.step("Av_min2", least_area_by_grade(fc, b, METRE, fy), "mm²", "Minimum kedua."),
    ]
    needed = sheet.step("Av_u", greatest(*areas), "mm²", symbol="Av_req")
    sheet.step("s_calc", Av * METRE / needed, "mm", "Sama dengan batas jarak di atas.", "s_hitung")
    sheet.step("Av_t", Av * METRE / s, "mm²", "Luas yang terpasang.", "Av_pasang")
    return sheet


def _own_case(**load: float) -> Sheet:
    return by_analysis(**{"b": 400, "h": 400, "ds": 60, "fc": 20, "fy": 300, **load}, code="2002")


def _thin_column() -> Sheet:
    column = two_faces(b=250, h=700, ds=65, fc=25, fy=400, code="2002", steel="4D29")
    return detail_column(column=column, spacing=315)


RECORDS = load_examples(
    __name__,
    {
        "asroni-2-contoh-1": unitless_diagram,
        "asroni-2-contoh-2": chart_example,
        "asroni-2-contoh-3": lambda **given: by_diagram(worked=True, **given),
        "asroni-2-tabel-1": three_polygons,
        "asroni-2-contoh-4": lambda **given: resizing_example(worked=True, **given),
        "asroni-2-tabel-2": three_polygons,
        "asroni-2-contoh-5": diagram_and_load,
        "asroni-2-contoh-6": by_analysis,
        "asroni-2-contoh-7": by_analysis,
        "asroni-2-contoh-8": ties_example,
        "asroni-2-erratum-axial-cap": lambda: _own_case(b=300, h=500, fc=25, fy=400, Pu=2800, Mu=30),
        "asroni-2-erratum-kondisi-1-moment": lambda: _own_case(Pu=2700, Mu=200),
        "asroni-2-erratum-shallow-section": lambda: _own_case(b=450, h=300, fc=30, fy=400, Pu=950, Mu=150),
        "asroni-2-erratum-root-range": lambda: _own_case(Pu=1400, Mu=200),
        "asroni-2-erratum-tie-spacing": _thin_column,
    },
)
