"""Asroni's hand-built interaction diagram: five points joined by straight lines.

The book ignores the concrete that bars displace, except in Po.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from betonkit.codes.edition import CRUSH, Edition
from betonkit.engine.working import SIZE, Expr, InputError, Sheet, fmt, greatest, sqrt, ten
from betonkit.formulas.bending import block_moment, block_stress, elastic_stress, steel_force, steel_moment
from betonkit.formulas.column import load_ratio, moment_ratio
from betonkit.members import unchecked
from betonkit.members.column.points import add_part
from betonkit.members.column.strength import Column

Point = tuple[float, float]  # moment, axial force


def require_phi_by_load(code: Edition) -> None:
    """Refuse an edition whose φ follows the strain, since the book's methods fix φ from the load alone."""
    if not code.phi_by_load:
        raise InputError(f"Cara buku ini menentukan φ dari bebannya, sehingga tidak berlaku untuk {code.name}.")


def two_faces(*, b: float, h: float, ds: float, fc: float, fy: float, code: str, steel: str | float) -> Column:
    """A column with equal steel on two faces. `steel` is that of both: bars, or an area in mm2."""
    if isinstance(steel, str):
        return Column(b=b, h=h, bars=steel, edge=ds, faces=2, fc=fc, fy=fy, code=code, displaced=False)
    return Column(b=b, h=h, layers=[(ds, steel / 2), (h - ds, steel / 2)], fc=fc, fy=fy, code=code, displaced=False)


@dataclass(frozen=True)
class Polygon:
    """The factored diagram from pure bending up to the cap; `worked` holds the five points before they are trimmed."""

    corners: list[Point]
    worked: list[Point]

    @classmethod
    def of(cls, column: Column, c_comp: float, c_tens: float, Mn_0: float | None = None) -> "Polygon":
        """A column's polygon, in kNm and kN. `Mn_0` stands in for the true strength in pure bending."""
        curve = column.curve
        require_phi_by_load(curve.code)
        c_0 = curve.section.neutral_axis()
        phi = curve.phi_column
        if not c_0 < c_tens < curve.cb < SIZE.read("c_comp", c_comp):
            raise InputError(
                f"Pilih c untuk runtuh tarik antara {fmt(c_0)} dan cb = {fmt(curve.cb, 'mm')}, dan c untuk runtuh tekan "
                "di atas cb."
            )
        P, M = curve.section.forces([c_0, c_tens, curve.cb, c_comp])
        bending = float(M[0]) / 1e6 if Mn_0 is None else Mn_0
        middle = zip((phi * M[1:] / 1e6).tolist(), (phi * np.minimum(P[1:], curve.Po) / 1e3).tolist(), strict=True)
        worked = [(phi * bending, 0.0), *middle, (0.0, phi * curve.Po / 1e3)]
        low = curve.P_low / 1e3
        cap = phi * curve.Pn_max / 1e3
        plain = cls(worked, worked)
        between = [(plain.moment(low), low), *[point for point in worked if low < point[1] < cap]]
        return cls([(curve.phi_flexure * bending, 0.0), *between, (plain.moment(cap), cap), (0.0, cap)], worked)

    def side(self, P: float) -> tuple[Point, Point]:
        """The two corners between which an axial force lies."""
        return next((lower, upper) for lower, upper in pairwise(self.corners) if lower[1] <= P <= upper[1])

    def moment(self, P: float) -> float:
        (M1, P1), (M2, P2) = self.side(P)
        return M1 + (P - P1) / (P2 - P1) * (M2 - M1)

    def scaled(self, moment: float, force: float) -> "Polygon":
        """The same polygon, with its moments divided by `moment` and its axial forces by `force`."""
        corners, worked = ([(M / moment, P / force) for M, P in points] for points in (self.corners, self.worked))
        return Polygon(corners, worked)

    def exit(self, height: float, slope: float) -> Point:
        """Where a line that leaves the vertical axis at `height` crosses the polygon."""
        gaps = [(M, P, P - height - slope * M) for M, P in self.corners]
        (M1, P1, below), (M2, P2, above) = next(pair for pair in pairwise(gaps) if pair[0][2] <= 0 < pair[1][2])
        share = below / (below - above)
        return M1 + share * (M2 - M1), P1 + share * (P2 - P1)


def five_points(
    sheet: Sheet, column: Column, c_comp: float, c_tens: float, *, lumped: float | None = None, in_full: int = 0
) -> None:
    """The five points. Of the three in the middle, the first `in_full` show every force and the rest only their sums.

    For pure bending, each half's bars act at `lumped` from its face.
    """
    curve = column.curve
    axial = column.axial()
    sheet.heading("Titik 1: beban sentris")
    for key in ("b", "h", "fc", "fy"):
        sheet.given(key, axial[key], axial.steps[key].unit, axial.steps[key].why)
    sheet.include(axial.excerpt(["Ag", "Ast", "Po", "Pn_max", "phiPn_max"]))
    why = "Tidak boleh dipakai sebagai kekuatan; hanya untuk menarik garis teratas."
    sheet.step("phiP0", curve.phi_rule() * sheet.term("Po"), "kN", why, "phiPo")
    middle = (
        (column.at(c=c_comp), "{}_comp", "tekan", "Titik 2: runtuh tekan, c > cb"),
        (column.balanced(), "{}_b", "seimbang", "Titik 3: seimbang"),
        (column.at(c=c_tens), "{}_tens", "tarik", "Titik 4: runtuh tarik, c < cb"),
    )
    for i, (point, pattern, label, heading) in enumerate(middle):
        sums = ("c", "beta1", "Pn", "Mn", "phiPn", "phiMn")
        hidden = ["eps_t", "eps_y", "e"] if i < in_full else [key for key in point if key not in sums]
        if i > 0:
            hidden.append("beta1")
        add_part(sheet, point, pattern, label, heading, " ".join(hidden))
    sheet.heading("Titik 5: lentur murni, dengan rumus balok")
    Mn = lumped_bending(sheet, column, curve.layout.edge if lumped is None else lumped)
    sheet.step("phiMn_0_065", curve.phi_rule() * Mn, "kNm", "Titik bantu, dengan φ kolom.", "phiMn_bantu")
    sheet.step("phiMn_0_080", curve.code.phi_flexure() * Mn, "kNm", "Kaki diagram, dengan φ lentur.", "phiMn_lentur")
    why = "Di bawah beban ini φ mulai naik: yang terkecil dari 0,1 fc' Ag dan φPn seimbang."
    sheet.step("Pu_phi", curve.P_low / 1e3, "kN", why, "P_batas")
    why = "Pembanding: lentur murni dengan setiap lapis pada regangannya sendiri."
    sheet.step("Mn_0_strain", column.bending()["Mn"], "kNm", why, "Mn_teliti")
    sheet.attach(column=column, polygon=Polygon.of(column, c_comp, c_tens, Mn.value))


def lumped_bending(sheet: Sheet, column: Column, edge: float) -> Expr:
    """The book's Mn in kNm without axial load. It sets a negative fs' to zero, which overstates the strength."""
    b, h, fc, Ast = sheet.terms("b h fc Ast")
    beta1 = Expr.symbol("beta1", column.curve.section.beta1)
    ds = Expr.symbol("ds", edge)
    As = sheet.step("As_0", Ast / 2, "mm²", f"Tulangan setiap sisi, dianggap berada {fmt(edge, 'mm')} dari tepi.", "As")
    whys = "Tulangan tekan belum leleh, jadi a dicari dari persamaan kuadrat.", ""
    a = sheet.step("a_0", elastic_top_block(sheet, As, As, ds, b, beta1, whys), "mm", "Tinggi blok tekan.", "a_lentur")
    stress = sheet.step(
        "fs_comp_0", elastic_stress(beta1 * ds, a), "MPa", "Tegangan tulangan di sisi tekan.", "fs_prime"
    )
    why = "Kopel beton ditambah kopel tulangan."
    if stress < 0:
        stress = greatest(stress, 0)
        why = "Buku menolkan fs' yang negatif. Itu keliru; lihat ralat."
    couples = block_moment(fc, b, a, h - ds) + steel_moment(As, stress, h, 2 * ds)
    return sheet.step("Mn_0", couples * ten(-6), "kNm", why, "Mn_lentur")


def elastic_top_block(sheet: Sheet, As: Expr, top: Expr, ds: Expr, b: Expr, beta1: Expr, whys: tuple[str, str]) -> Expr:
    """The book's a in mm while the `top` bars are elastic: the root of a² + 2pa − q = 0. `whys` explain p and q."""
    fc, fy = sheet.terms("fc fy")
    p = sheet.step("p", (CRUSH * top - steel_force(As, fy)) / (2 * block_stress(fc) * b), "mm", whys[0])
    q = sheet.step("q", CRUSH * beta1 * top * ds / (block_stress(fc) * b), "mm²", whys[1])
    return sqrt(p**2 + q) - p


def interpolate(sheet: Sheet, polygon: Polygon, key: str, symbol: str) -> Expr:
    """The moment in kNm at the sheet's Pu, along the side of the polygon that it falls on."""
    lower, upper = polygon.side(sheet["Pu"])
    MB, PB, MA, PA = map(Expr.symbol, ("MB", "PB", "MA", "PA"), (*lower, *upper))
    return between_corners(sheet, (MB, PB), (MA, PA), key, symbol)


def between_corners(sheet: Sheet, lower: tuple[Expr, Expr], upper: tuple[Expr, Expr], key: str, symbol: str) -> Expr:
    """The moment in kNm at the sheet's Pu, on the line between two corners. Each is (moment, axial force)."""
    Pu = sheet.term("Pu")
    (MB, PB), (MA, PA) = lower, upper
    if not PB.value <= Pu.value <= PA.value or PB.value == PA.value:
        raise InputError("Kedua sudut harus mengapit Pu: gaya aksial sudut B di bawahnya, dan sudut A di atasnya.")
    why = "Garis lurus antara sudut di bawah Pu (B) dan sudut di atasnya (A)."
    return sheet.step(key, MB + (Pu - PB) / (PA - PB) * (MA - MB), "kNm", why, symbol)


def judge_load(sheet: Sheet, Pu: float, Mu: float) -> None:
    """A load against the sheet's polygon, then against the true curve, which gives the verdict."""
    checked = sheet.column.check(Pu=Pu, Mu=Mu)
    sheet.heading("Memeriksa beban")
    sheet.given("Pu", Pu, "kN", "beban aksial terfaktor")
    sheet.given("Mu", Mu, "kNm", "momen terfaktor")
    sheet.leaves("aturan tulangan", unchecked.PLACEMENT)
    sheet.include(checked.excerpt(["axial"]))
    interpolate(sheet, sheet.polygon, "Mr", "Mr_poligon")
    Mr = sheet.step("Mr_strain", checked["phiMn"], "kNm", "Pada kurva sebenarnya, dengan coba-ulang c.", "Mr_kurva")
    sheet.check("strength", Mr, ">=", sheet.term("Mu"), "kNm", "Kuat lentur pada Pu", "Tambah tulangan.")


def without_units(sheet: Sheet, points: Sheet, letters: str, suffix: str = "") -> None:
    """The five `points` over fc b h and fc b h², named by `letters`: "KL" or "QR"."""
    b, h, fc = points.terms("b h fc")
    up, across = letters[0], letters[1]
    rows = [(f"{up}0", "phiP0", "o"), (f"{up}max", "phiPn_max", "max")]
    for key, label in (("comp", "tekan"), ("b", "seimbang"), ("tens", "tarik")):
        rows += [(f"{up}_{key}", f"phiPn_{key}", label), (f"{across}_{key}", f"phiMn_{key}", label)]
    rows += [(f"{up}_phi", "Pu_phi", "batas")]
    rows += [(f"{across}0_065", "phiMn_0_065", "bantu"), (f"{across}0_080", "phiMn_0_080", "lentur")]
    for key, source, label in rows:
        value = points.term(source)
        ratio = load_ratio(value * ten(3), fc, b, h) if key[0] == up else moment_ratio(value * ten(6), fc, b, h)
        sheet.step(key + suffix, ratio, symbol=f"{key[0]}_{label}" + suffix.replace("rho", ""))
