"""Solutions of the exercises of Asroni's chapter 2 that take more than one method or load."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.working import Sheet, fmt, round_up
from betonkit.lessons.kb2_geser.cases import count_legs
from betonkit.members.column.design import design_column
from betonkit.members.column.shear import design_ties
from betonkit.members.combinations import COMBINATIONS

from .book_method import by_analysis, by_diagram, resize


def two_ways(*, c_comp: float, c_tens: float, **given: Any) -> Sheet:
    """By analysis, with the reading of a built diagram after it."""
    sheet = by_analysis(**given)
    diagram = by_diagram(c_comp=c_comp, c_tens=c_tens, **given)
    sheet.heading("Dengan diagram buatan sendiri")
    sheet.include(diagram, "diagram_", keys="Qb Qr Rr rho_inside rho")
    return sheet


def steel_then_size(*, Pu_2: float, Mu_2: float, h_new: float, **given: Any) -> Sheet:
    """Bars for the first load; for the second, a square and an oblong section with the bars that each really needs."""
    sheet = by_diagram(**given)
    resize(sheet, Pu_2, Mu_2, h_new)
    side = sheet.step(
        "side", round_up(sheet.term("side_req"), 50), "mm", "Dibulatkan ke atas ke kelipatan 50 mm.", "h_pakai"
    )
    width = sheet.step("b_new", round_up(sheet.term("b_req"), 50), "mm", "Begitu pula lebarnya.", "b_pakai")
    rest: dict[str, Any] = {key: given[key] for key in ("fc", "fy", "code")} | {
        "edge": given["ds"],
        "bar": given["D"],
        "displaced": False,
    }
    for key, b, h in (("square", side.value, side.value), ("oblong", width.value, h_new)):
        if min(b, h) <= 2 * given["ds"]:  # no room for bars
            continue
        design = design_column(Pu=Pu_2, Mu=Mu_2, b=b, h=h, **rest)
        if design.column is not None:
            sheet.step(
                f"Ast_{key}",
                design["Ast_req"],
                "mm²",
                f"Dengan keserasian regangan. Dipasang: {design.column.layout}.",
                "Ast_req",
            )
    return sheet


def six_combinations(
    *, P: list[float], M: list[float], V: list[float], D: float, ds: float, dp: float, legs: str, d: float, **given: Any
) -> Sheet:
    """A column's bars and ties for the worst of the six load combinations.

    Each action lists dead, live and both earthquake cases; `P` is positive in compression.
    """
    sheet = Sheet("Kolom dengan enam kombinasi beban", edition(given["code"]).name)
    loads, designs = [], []
    for i, combination in enumerate(COMBINATIONS.values(), 1):
        sheet.heading(f"Kombinasi {i}: {combination.name}")
        for letter, (dead, live, left, right), unit in (("P", P, "kN"), ("M", M, "kNm"), ("V", V, "kN")):
            sheet.step(f"{letter}u{i}", combination.of(letter, dead, live, left, right), unit)
        loads.append([sheet[f"{letter}u{i}"] for letter in "PMV"])
        designs.append(design_column(Pu=loads[-1][0], Mu=loads[-1][1], edge=ds, bar=D, displaced=False, **given))
        if designs[-1].column is None:
            sheet.include(designs[-1])
            return sheet
        sheet.step(f"Ast{i}", designs[-1]["Ast_req"], "mm²", "Dari grafik, atau dengan coba-ulang.", f"Ast_{i}")
    worst = max(range(len(designs)), key=lambda i: designs[i]["Ast_req"])
    column = max(designs, key=lambda design: design["Ast"]).column
    sheet.heading("Tulangan memanjang")
    sheet.step("governing", worst + 1, "", "Kombinasi yang membutuhkan tulangan terbanyak.", '"kombinasi"')
    sheet.step("Ast_req", designs[worst]["Ast_req"], "mm²", "Luas yang dibutuhkan.")
    placed = ", ".join(f"{bars} pada {fmt(depth, 'mm')}" for depth, bars in column.layers)
    sheet.note(f"Dipasang {column.layout.steel}: {placed}.")
    for i, (Pu, Mu, _) in enumerate(loads, 1):
        checked = column.check(Pu=Pu, Mu=Mu)
        sheet.include(checked.excerpt(["strength" if "phiMn" in checked else "axial"]), f"{i}_")
    ties = [design_ties(column=column, Vu=Vu, Nu=Pu, tie=dp, legs=count_legs(legs), d=d) for Pu, _, Vu in loads]
    closest = min(range(len(ties)), key=lambda i: (ties[i]["s_max"], 0) if "s" in ties[i] else (0, -ties[i]["Vs_req"]))
    sheet.heading(f"Geser; yang menentukan kombinasi {closest + 1}")
    sheet.include(ties[closest], as_steps=True)
    return sheet
