"""Choosing the bars of a rectangular tied column for an axial load and a moment."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from betonkit.codes import Edition, edition
from betonkit.engine.bars import Bars, Steel, is_plain, read_size
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, greatest, ten
from betonkit.engine.working.ranges import FORCE, SIGNED_MOMENT, SIZE, flag
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_area, bars_needed, row_count
from betonkit.formulas.column import steel_needed
from betonkit.members import unchecked
from betonkit.members.layers import Layer
from betonkit.members.materials import check_deformed, grades
from betonkit.members.section import rectangle

from .curve import Curve
from .outline import MOST_BARS, Layout, place, read_edge, read_faces
from .strength import Column
from .ties import bind

_SEARCH_LIMIT = 0.25  # steel ratio beyond which no required area is reported


@public
def design_column(
    *,
    Pu: float,
    Mu: float,
    b: float,
    h: float,
    edge: float,
    fc: float,
    fy: float,
    code: str,
    bar: float | str = 22,
    faces: int = 2,
    displaced: bool = True,
) -> Sheet:
    """Find the least symmetric steel of a rectangular tied column, then choose bars and ties and check them in place.

    Args:
        Pu: Factored axial load, in kN; tension is negative.
        Mu: Factored moment, in kNm.
        b: Width, in mm.
        h: Side in the direction of bending, in mm.
        edge: Distance from a face to the centre of a bar, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bar: Size of the main bars, in mm or such as "D22".
        faces: Number of faces that hold bars, 2 or 4. On two faces, bars that do not fit in one row go to a second.
        displaced: Whether to deduct the concrete that bars in the stress block replace.

    Returns:
        A sheet with `Ast_req` in mm² (at least the minimum ratio), the number of bars `n`, the tie spacing `s` in mm,
        and the keys of `Column.check`. `.column` is the `Column`. When nothing fits, `ok` is false and `.column` is
        None.
    """
    rules = edition(code)
    sheet = Sheet("Perencanaan tulangan kolom pendek", rules.name, "column.strength:design")
    load = sheet.given("Pu", Pu, FORCE, "beban aksial terfaktor, tekan positif").value
    moment = sheet.given("Mu", Mu, SIGNED_MOMENT, "momen terfaktor").value
    width = sheet.given("b", b, SIZE, "lebar kolom")
    height = sheet.given("h", h, SIZE, "tinggi penampang, searah lenturan")
    shape = rectangle(width.value, height.value)
    sheet.given("edge", read_edge(shape, edge), "mm", "tepi beton ke pusat tulangan", "ds")
    size = sheet.given("bar", read_size("bar", bar), "mm", "diameter tulangan memanjang", "D").value
    grades(sheet, rules, fc, fy)
    check_deformed(sheet, rules, [Bars(1, size, is_plain(bar))])
    sheet.leaves(unchecked.SLENDERNESS, unchecked.OTHER_AXIS, unchecked.SHEAR)
    corners = place(shape, Bars(4, size), sheet["edge"], read_faces(faces))
    search = SteelSearch(
        corners, sheet["fc"], sheet["fy"], rules, flag("displaced", displaced), load * 1e3, abs(moment) * 1e6
    )

    sheet.heading("Tulangan yang dibutuhkan")
    limits = _limits(sheet, rules, sheet.step("Ag", width * height, "mm²", "Luas kotor penampang."))
    fitting = list(_layouts(corners, size, rules))
    enough = (x for x in fitting if x.Ast >= max(map(float, limits)) * (1 - 1e-9) and search.margin(x) >= 0)
    chosen = next(enough, None)
    pattern = corners
    if corners.faces == 4 and fitting:
        pattern = fitting[-1] if chosen is None else chosen
    if (bending := search.least_area(pattern)) is not None:
        why = f"Luas terkecil pada {corners.faces} sisi yang kurva rencananya mencapai titik (Mu; Pu), dicari dengan coba-ulang."
        limits.append(
            sheet.step("Ast_strength", bending, "mm²", why if bending else "Betonnya saja sudah cukup.", "Ast_kuat")
        )
        needed = sheet.step("Ast_req", greatest(*limits), "mm²", "Semua syarat itu harus terpenuhi.")
        sheet.step("n_req", bars_needed(needed, sheet.term("bar")), "batang", "Jumlah batang paling sedikit.")
    sheet.attach(column=None, layout=replace(corners, layers=[]))
    if chosen is None:
        _impossible(sheet, rules)
    else:
        _write_up(sheet, chosen, search)
    return sheet


@dataclass
class SteelSearch:
    """How a load, in N and Nmm, stands against symmetric tied sections. The cap on axial load is left to the caller."""

    layout: Layout
    fc: float
    fy: float
    code: Edition
    displaced: bool
    Pu: float
    Mu: float

    def margin(self, layout: Layout) -> float:
        """Spare moment in Nmm; negative outside the curve, and more so the farther beyond its ends."""
        curve = Curve(layout, self.fc, self.fy, self.code, spiral=False, displaced=self.displaced)
        top = curve.phi_column * float(curve.section.forces(curve.c_squash)[0])
        beyond = max(self.Pu - top, -self.Pu - curve.phi_flexure * self.fy * layout.Ast)
        if beyond >= 0:
            return -self.Mu - beyond * layout.shape.h / 2
        return float(curve.crossings(self.Pu)[1][0]) - self.Mu

    def least_area(self, pattern: Layout) -> float | None:
        """The total area in mm2, shared out like the bars of `pattern`, that just carries the load."""

        def spare(area: float) -> float:
            layers = [Layer(depth, Steel(steel.area * area / pattern.Ast)) for depth, steel in pattern.layers]
            return self.margin(replace(pattern, layers=layers))

        low, high = 1e-9 * pattern.Ag, 0.01 * pattern.Ag
        if (short := spare(low)) >= 0:
            return 0.0
        while (over := spare(high)) < 0:
            if high >= _SEARCH_LIMIT * pattern.Ag:
                return None
            low = high
            short = over
            high = min(1.5 * high, _SEARCH_LIMIT * pattern.Ag)
        side = 0
        for _ in range(60):  # false position, halving the end that sticks
            if high - low < 1e-7 * high or over == 0:
                break
            area = low + (high - low) * min(max(short / (short - over), 0.001), 0.999)
            if (found := spare(area)) >= 0:
                high, over = area, found
                if side > 0:
                    short /= 2
                side = 1
            else:
                low, short = area, found
                if side < 0:
                    over /= 2
                side = -1
        return high


def usable_share(code: Edition, spiral: bool) -> Expr:
    """phi Pn,max over Po."""
    return code.axial_cap_spiral() * code.phi_spiral() if spiral else code.axial_cap_tied() * code.phi_tied()


def steel_for_load(sheet: Sheet, code: Edition, spiral: bool = False) -> Expr:
    """The area in mm2 at which the cap on axial load equals the sheet's Pu; negative if the concrete suffices."""
    Pu, fc, fy, Ag = sheet.terms("Pu fc fy Ag")
    return steel_needed(Pu * ten(3) / usable_share(code, spiral), fc, fy, Ag)


def _limits(sheet: Sheet, code: Edition, Ag: Expr) -> list[Expr]:
    """The areas that the least ratio and the cap on axial load ask for."""
    limits = [sheet.step("Ast_min", code.column_rho_min() * Ag, "mm²", "Tulangan minimum kolom.")]
    if (axial := steel_for_load(sheet, code)) > 0:
        limits.append(sheet.step("Ast_axial", axial, "mm²", "Luas agar Pu tidak melewati φPn,maks.", "Ast_aksial"))
    return limits


def _layouts(corners: Layout, bar: float, code: Edition) -> Iterator[Layout]:
    """Every arrangement that keeps the clear spacing and the greatest ratio, lightest first."""
    shape, edge, faces = corners.shape, corners.edge, corners.faces
    pitch = bar + code.column_bar_gap(bar).value
    across, down = (math.floor(row_count(side, edge, bar, pitch - bar) + 1e-9) for side in (corners.width, shape.h))
    if min(across, down) < 2:
        return
    most = min(MOST_BARS, int(code.column_rho_max().value * corners.Ag / bar_area(bar)))
    one_row = 2 * across if faces == 2 else 4 * (min(across, down) - 1)
    for count in range(4, min(most, one_row) + 1, faces):
        yield place(shape, Bars(count, bar), edge, faces)
    if faces != 2 or down < 4:  # only bars on two faces take a second row, and only where four rows fit
        return
    for inner in range(2, min(across, most // 2 - across) + 1):
        outer_counts = [across - 1, across] if inner == 2 and across > 2 else [across]
        for outer in outer_counts:
            rows = [(edge, outer), (edge + pitch, inner), (shape.h - edge - pitch, inner), (shape.h - edge, outer)]
            yield Layout(shape, [Layer(depth, Steel.of(Bars(n, bar))) for depth, n in rows], edge, faces=2)


def _write_up(sheet: Sheet, layout: Layout, search: SteelSearch) -> None:
    steel = layout.steel
    bars: dict[str, Any] = {"bars": str(steel), "faces": layout.faces} if layout.bars else {"layers": layout.layers}
    column = Column(
        b=layout.width,
        h=layout.shape.h,
        edge=layout.edge,
        fc=search.fc,
        fy=search.fy,
        code=search.code.year,
        displaced=search.displaced,
        **bars,
    )
    why = f"Dipasang {steel}, sama banyak pada {layout.faces} sisi"
    why += "." if layout.bars else ", dua lapis setiap sisi."
    sheet.step(
        "n", len(steel.diameters), "batang", f"{why} Sekarang kolom diperiksa dengan batang pada letak sebenarnya."
    )
    sheet.attach(column=column, layout=column.layout)
    sheet.include(column.check(Pu=sheet["Pu"], Mu=sheet["Mu"]), as_steps=True)
    ties = Sheet("")
    ties.include(sheet, keys="b h")
    bind(ties, column.curve)
    sheet.include(ties, as_steps=True)


def _impossible(sheet: Sheet, code: Edition) -> None:
    fix = "Perbesar penampang (terutama h jika momennya besar), atau naikkan mutu beton."
    if "Ast_req" in sheet:
        most = code.column_rho_max() * sheet.term("Ag")
        if not sheet.check("max_steel", sheet.term("Ast_req"), "<=", most, "mm²", "Rasio tulangan maksimum", fix):
            return
        fix = "Batangnya tidak muat. Perbesar penampang, coba diameter lain, atau ubah faces."
    sheet.fail("layout", "Susunan tulangan", fix)
