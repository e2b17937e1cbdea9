"""Asroni, chapter 1: interaction diagrams from five points."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.bars import read_steel
from betonkit.engine.examples import Example, load_examples
from betonkit.engine.working import Expr, InputError, Sheet
from betonkit.formulas.bars import row_count
from betonkit.members.column.bars import row_gap
from betonkit.members.column.strength import Column

from .book_method import five_points, interpolate, judge_load, lumped_bending, two_faces


def diagram_and_load(
    *, bars: str, c_comp: float, c_tens: float, Pu: float, Mu: float, in_full: int = 0, **given: Any
) -> Sheet:
    sheet = Sheet(
        "Diagram interaksi dari lima titik", edition(given["code"]).name, "diagram_interaksi.polygon:over_curve"
    )
    five_points(sheet, two_faces(steel=bars, **given), c_comp, c_tens, in_full=in_full)
    judge_load(sheet, Pu, Mu)
    return sheet


def four_layers(*, D: float, layer_depths: list[float], layer_bars: list[int], **given: Any) -> Sheet:
    c_comp = given.pop("c_comp")
    c_tens = given.pop("c_tens")
    layers = [(depth, f"{count}D{D}") for depth, count in zip(layer_depths, layer_bars, strict=True)]
    column = Column(layers=layers, displaced=False, **given)
    sheet = Sheet(
        "Diagram interaksi dari lima titik", edition(given["code"]).name, "diagram_interaksi.polygon:over_curve"
    )
    outer, inner = layer_depths[:2]
    many, few = layer_bars[:2]
    five_points(sheet, column, c_comp, c_tens, lumped=(outer + inner) / 2, in_full=1)
    again = sheet.excerpt(["b", "h", "fc", "fy", "Ast"])
    Mn = lumped_bending(again, column, (many * outer + few * inner) / (many + few))
    why = "Pembanding: kedua lapis digabung di titik beratnya, bukan di tengah-tengah keduanya."
    sheet.step("Mn_0_centroid", Mn.value, "kNm", why, "Mn_berat")
    return sheet


def both_diagrams(*, Pu: float, section_1: str, section_2: str, code: str) -> Sheet:
    sheet = Sheet("Momen tahanan pada satu beban aksial", edition(code).name, "diagram_interaksi.polygon:side_by_side")
    sheet.given("Pu", Pu, "kN", "beban aksial terfaktor")
    earlier = {
        record.id: record.sheet
        for record in RECORDS
        if isinstance(record, Example) and record.id in (section_1, section_2)
    }
    columns = {"dua sisi": earlier[section_1], "empat sisi": earlier[section_2]}
    for i, (name, points) in enumerate(columns.items(), 1):
        sheet.heading(f"Tulangan pada {name}")
        interpolate(sheet, points.polygon, f"Mr_{i}", f"Mr{i}")
        true = points.column.check(Pu=Pu)["phiMn"]
        sheet.step(f"Mr_{i}_strain", true, "kNm", "Pembanding dari kurva sebenarnya.", f"Mr{i}_kurva")
    sheet.attach(columns={name: points.column for name, points in columns.items()})
    return sheet


def read_diagram(*, bars: str, ds: float, faces: int, Pu: float, Mu: float, **given: Any) -> Sheet:
    """An exercise: the main points, the moment strength at `Pu`, and the axial loads that can go with `Mu`."""
    if len(read_steel("Tulangan", bars).diameters) % faces:
        raise InputError(f"{bars} tidak dapat dibagi rata pada {faces} sisi. Ubah jumlah batang atau susunannya.")
    column = Column(bars=bars, edge=ds, faces=faces, displaced=False, **given)
    sheet = column.check(Pu=Pu, Mu=Mu)
    balanced = column.balanced()
    bending = column.bending()
    flexure = "lentur" if bending["phi"] == column.curve.phi_flexure else "menurut regangannya"
    sheet.heading("Titik-titik lain pada kurva rencana")
    for key, symbol, point, source, why in (
        ("cb", "cb", balanced, "c", "Garis netral pada keadaan seimbang."),
        ("phiPb", "phiPn_b", balanced, "phiPn", "Pn seimbang dihitung seperti di atas, dengan c = cb."),
        ("phiMb", "phiMn_b", balanced, "phiMn", "Momen yang menyertainya."),
        ("phiM0", "phiMn_lentur", bending, "phiMn", f"Lentur murni, dengan faktor reduksi {flexure}."),
    ):
        sheet.step(key, point.steps[source].expr, point.steps[source].unit, why, symbol)
    sheet.attach(balanced=balanced, bending=bending)
    loads = column.curve.loads_at(Mu * 1e6)
    if len(loads) > 1:
        why = "Garis tegak melalui Mu memotong kurva di sini."
        if loads[0] < 0:
            why += " Tanda minus berarti tarik."
        sheet.step("Pr_min", float(loads[0]) / 1e3, "kN", why)
        sheet.step("Pr_max", float(loads[-1]) / 1e3, "kN", "Perpotongan atasnya, paling tinggi φPn,maks.")
    return sheet


def _rounded_row() -> Sheet:
    sheet = Sheet("")
    rules = edition("2002")
    b = sheet.given("b", 300, "mm")
    ds = sheet.given("ds", 60, "mm")
    D = sheet.given("D", 22, "mm")
    needed = rules.column_bar_gap(D)
    m = sheet.step("m", row_count(b, ds, D, Expr.symbol("Sn", needed.value)), "batang")
    clear = sheet.step("clear", row_gap(b, ds, round(m.value), D.value), "mm", "Jika dibulatkan ke atas.", "s_clear")
    sheet.check("bar_gap", clear, ">=", needed, "mm", "Jarak bersih antarbatang", "Bulatkan ke bawah.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "asroni-1-contoh-1": lambda **given: diagram_and_load(in_full=3, **given),
        "asroni-1-contoh-2": four_layers,
        "asroni-1-contoh-3": both_diagrams,
        "asroni-1-erratum-bars-per-row": _rounded_row,
    },
)
