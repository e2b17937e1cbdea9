"""A short column, rectangular or round, tied or spiral, under axial load and bending about one axis or both."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import CONCRETE, FORCE, SIGNED_MOMENT, STEEL, InputRange, flag
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import steel_force
from betonkit.formulas.statics import eccentricity
from betonkit.members import unchecked
from betonkit.members.layers import LayersInput

from . import biaxial, steps
from .bars import check_bars, require_sound_column
from .curve import Curve
from .diagram import Diagram, trace
from .outline import Layout, place, read_layout, read_shape

_DEPTH = InputRange("mm", 1e-9, 1e12, "Garis netral diukur dari tepi tekan, jadi c harus positif.")
_ECCENTRICITY = InputRange("mm", -1e12, 1e12)
_POINTS = InputRange("titik", 3, 200_000)
_TRIAL = "Kedalaman garis netral, dicari dengan coba-ulang sampai {}."
_OTHER_FACE = "Sisi yang lebih tertekan adalah sisi seberang, jadi semua kedalaman di sini diukur dari sisi itu."


class Column:
    """A short column, rectangular or round, whose methods give its strength.

    Give `b` and `h`, or `D`; and `layers`, or `bars` with `edge`. Compression is positive, and so is a moment, about
    mid-depth, that compresses the face at depth zero.

    Args:
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        b: Width of a rectangle, in mm.
        h: Side of a rectangle in the direction of bending, in mm.
        D: Diameter of a round column, in mm.
        layers: `[(depth in mm, steel), ...]`, where steel is bars such as "3D22" or an area in mm².
        bars: All the bars, of one size, such as "8D29". The same number goes on each of `faces` faces, or they go on a
            ring with one bar nearest the tension face.
        edge: Distance from a face to the centre of a bar, in mm. With `layers` it may be left out, and is then the
            distance of the layer nearest a face.
        faces: 4, or 2 for `bars` on the compressed and the tension face only.
        spiral: Whether a spiral holds the bars, in place of ties.
        displaced: Whether to deduct the concrete that bars in the stress block replace. Po always deducts it.
        per_face: `(along b, along h)`, to give the faces unlike numbers of `bars`. A corner bar counts on both its
            faces.
    """

    @public
    def __init__(
        self,
        *,
        fc: float,
        fy: float,
        code: str,
        b: float | None = None,
        h: float | None = None,
        D: float | None = None,
        layers: LayersInput | None = None,
        bars: str | None = None,
        edge: float | None = None,
        faces: int = 4,
        spiral: bool = False,
        displaced: bool = True,
        per_face: tuple[int, int] | None = None,
    ) -> None:
        rules = edition(code)
        concrete = CONCRETE.read("fc", fc)
        steel = STEEL.read("fy", fy)
        self.layout: Layout = read_layout(read_shape(b, h, D), layers, bars, edge, faces, per_face)
        self.curve = Curve(self.layout, concrete, steel, rules, flag("spiral", spiral), flag("displaced", displaced))

    @property
    def layers(self) -> list[tuple[float, str | float]]:
        """The bars as `[(depth in mm, steel), ...]`, from the compressed face down."""
        return [(depth, str(steel) if steel.groups else steel.area) for depth, steel in self.layout.layers]

    @public
    def axial(self) -> Sheet:
        """Work out the axial strength at small eccentricity, and check the rules for the bars.

        Returns:
            A sheet with `Po`, `Pn_max` and `phiPn_max` in kN, and the steel ratio `rho_g`.
        """
        sheet = steps.start("Kuat aksial kolom pendek", self.curve, "column.strength:axial")
        steps.axial_strength(sheet, self.curve)
        sheet.heading("Pemeriksaan tulangan memanjang")
        check_bars(sheet, self.curve)
        sheet.leaves("Pu dan Mu terhadap kekuatannya")
        return sheet

    @public
    def at(self, *, c: float | None = None, e: float | None = None, ey: float | None = None) -> Sheet:
        """Work out one point of the interaction diagram, from its neutral axis or from its eccentricity.

        Args:
            c: Depth of the neutral axis, in mm. Give this or an eccentricity.
            e: Eccentricity of a compressive load from mid-depth, along h, in mm.
            ey: Its eccentricity along b, in mm. Every layer must then be bars of one size, not an area.

        Returns:
            A sheet with `c` and `a` in mm, `eps_t`, `phi`, `Pn` and `phiPn` (never above the cap) in kN, and `Mn` and
            `phiMn` in kNm; for each layer, `fs1`, ... in MPa and `Ns1`, ... in kN. With `ey`, `Mny` and `phiMny` are
            added, the neutral axis is inclined by `theta` degrees, and `Ns1`, ... are the forces of single bars.
        """
        if ey is not None:
            if c is not None:
                raise InputError("ey dipakai bersama e, bukan bersama c.")
            along_h = _ECCENTRICITY.read("e", 0 if e is None else e)
            along_b = _ECCENTRICITY.read("ey", ey)
            if abs(along_b) > 1e-9 * self.layout.width:
                return biaxial.eccentric(self.curve, along_h, along_b)
            sheet = self._eccentric(along_h)
            sheet.step("Mny", 0, "kNm", "Beban tidak bergeser searah b.")
            sheet.step("phiMny", 0, "kNm")
            return sheet
        if (c is None) == (e is None):
            raise InputError("Isi salah satu saja: c (kedalaman garis netral) atau e (eksentrisitas), dalam mm.")
        if e is not None:
            return self._eccentric(_ECCENTRICITY.read("e", e))
        sheet = _point("Kekuatan kolom pada satu letak garis netral", self.curve)
        sheet.given("c", c, _DEPTH, "kedalaman garis netral")
        return _finish(sheet, self.curve)

    @public
    def balanced(self) -> Sheet:
        """Work out the point at which the farthest bars yield just as the concrete crushes.

        Returns:
            A sheet with the keys of `at`, and the eccentricity `e` in mm if `Pn` is compressive.
        """
        sheet = _point("Kolom pada keadaan seimbang", self.curve)
        why = "Keadaan seimbang: lapis terjauh mulai leleh tepat saat beton hancur."
        sheet.step("c", steps.balanced_depth(sheet, self.curve), "mm", why, "cb")
        return _finish(sheet, self.curve)

    @public
    def bending(self) -> Sheet:
        """Work out the point without axial load.

        Returns:
            A sheet with the keys of `at`.
        """
        sheet = _point("Kolom pada lentur murni", self.curve)
        sheet.step("c", self.curve.section.neutral_axis(), "mm", _TRIAL.format("gaya tekan sama dengan gaya tarik"))
        return _finish(sheet, self.curve)

    @public
    def check(self, *, Pu: float, Mu: float = 0, Muy: float = 0) -> Sheet:
        """Check that a load lies inside the factored curve, and that the bars meet the rules.

        Args:
            Pu: Factored axial load, in kN; tension is negative.
            Mu: Factored moment that bends the column along h, in kNm.
            Muy: Factored moment that bends it along b, in kNm.

        Returns:
            A sheet with `phiMn` in kNm, the moment strength at that `Pu` in the direction of `Mu`; where the curve
            folds, the least one. It is absent when `Pu` alone is more than the column can carry. With `Muy`, `phiMn`
            and `phiMny` are the two parts of `phiMn_res`, the strength in the load's own direction.
        """
        reverse = SIGNED_MOMENT.read("Mu", Mu) < 0
        curve = self.curve.flipped() if reverse else self.curve
        sheet = steps.start("Pemeriksaan kolom pendek", curve, "column.strength:check")
        sheet.attach(column=self, reverse=reverse)
        sheet.covers(unchecked.SECTION)
        load = sheet.given("Pu", Pu, FORCE, "beban aksial terfaktor, tekan positif")
        moment = sheet.given("Mu", Mu, SIGNED_MOMENT, "momen terfaktor")
        if SIGNED_MOMENT.read("Muy", Muy):
            sheet.given("Muy", Muy, SIGNED_MOMENT, "momen terfaktor searah b")
            sheet.covers(unchecked.OTHER_AXIS)
        sheet.heading("Beban aksial")
        if (carried := _carries(sheet, curve, load)) and "Muy" in sheet:
            biaxial.moment_strength(sheet, curve)
            if curve.layout.round and curve.layout.bars:
                _turned_cage(sheet, curve, load, *sheet.terms("Mu_res phiMn_res"))
        elif carried:
            sheet.heading("Momen tahanan pada beban itu")
            if reverse and not self.layout.symmetric:
                sheet.note(f"Mu negatif. {_OTHER_FACE}")
            _moment_strength(sheet, curve, load, abs(moment) if reverse else moment)
        sheet.heading("Pemeriksaan tulangan memanjang")
        check_bars(sheet, curve)
        return sheet

    @public
    def diagram(self, *, points: int = 100) -> Diagram:
        """Trace the interaction diagram, from pure tension to the squash load.

        Args:
            points: Number of points, to which the named ones, such as the balanced point, are added.

        Returns:
            A diagram with the arrays `.Pn` and `.phiPn` in kN, `.Mn` and `.phiMn` in kNm, `.c` in mm and `.phi`.
            `.table()` lists its named points, and `.plot()` draws it.
        """
        return trace(self.curve, _POINTS.whole("points", points))

    @public
    def flipped(self) -> "Column":
        """Give the same column seen from its other face.

        Returns:
            A `Column` whose diagram, mirrored, is the other half of this one's.
        """
        other = object.__new__(Column)
        other.curve = self.curve.flipped()
        other.layout = other.curve.layout
        return other

    @public
    def plot(self) -> Any:
        """Draw the section and its interaction diagram.

        Returns:
            A matplotlib figure.
        """
        return self.diagram().plot()

    def __repr__(self) -> str:
        curve = self.curve
        return (
            f"Kolom {self.layout}, {'berspiral' if curve.spiral else 'bersengkang'}, fc' = {fmt(curve.fc, 'MPa')}, "
            f"fy = {fmt(curve.fy, 'MPa')} ({curve.code.name})"
        )

    def _eccentric(self, e: float) -> Sheet:
        reverse = e < self.curve.plastic_centre - 1e-9 * self.layout.shape.h
        curve = self.curve.flipped() if reverse else self.curve
        sheet = _point("Kekuatan kolom pada satu eksentrisitas", curve)
        sheet.attach(reverse=reverse)
        stated = sheet.given("e", e, "mm", "eksentrisitas dari tengah penampang")
        if reverse:
            sheet.note(_OTHER_FACE)
        sheet.step("c", curve.depth_at(-e if reverse else e), "mm", _TRIAL.format("Mn / Pn sama dengan e"))
        steps.forces(sheet, curve, reverse)
        steps.design_point(sheet, curve, stated)
        require_sound_column(sheet, curve)
        return sheet


def _point(title: str, curve: Curve) -> Sheet:
    sheet = steps.start(title, curve, "column.strength:point")
    sheet.attach(reverse=False)
    steps.state_layers(sheet, curve)
    return sheet


def _finish(sheet: Sheet, curve: Curve) -> Sheet:
    steps.forces(sheet, curve)
    Pn, Mn = sheet.terms("Pn Mn")
    if Pn > 0:
        sheet.step("e", eccentricity(Mn * ten(3), Pn), "mm", "Eksentrisitas beban yang menimbulkan keadaan ini.")
    steps.design_point(sheet, curve)
    require_sound_column(sheet, curve)
    return sheet


def _carries(sheet: Sheet, curve: Curve, Pu: Expr) -> bool:
    """Check the axial load by itself, against the top of the diagram or its foot."""
    cap = steps.axial_strength(sheet, curve)
    if Pu >= 0:
        fix = "Perbesar penampang, naikkan mutu beton, atau tambah tulangan."
        return sheet.check("axial", Pu, "<=", cap, "kN", "Kuat tekan", fix)
    strength = curve.code.phi_flexure() * steel_force(sheet.term("Ast"), sheet.term("fy")) * ten(-3)
    pull = sheet.step("phiPnt", strength, "kN", "Pada tarik murni beton retak, dan hanya tulangan yang bekerja.")
    return sheet.check("axial", abs(Pu), "<=", pull, "kN", "Kuat tarik", "Tambah tulangan.")


def _moment_strength(sheet: Sheet, curve: Curve, Pu: Expr, Mu: Expr) -> None:
    depths, moments = curve.crossings(Pu.value * 1e3)
    steps.state_layers(sheet, curve)
    sheet.step("c", float(depths[0]), "mm", _TRIAL.format("φPn sama dengan Pu"))
    steps.forces(sheet, curve)
    phi = steps.reduction(sheet, curve, Pu)
    Pn, Mn = sheet.terms("Pn Mn")
    sheet.step("phiPn", phi * Pn, "kN", "Cocokkan: harus sama dengan Pu.")
    phiMn = sheet.step("phiMn", phi * Mn, "kNm", "Momen tahanan (Mr) selama kolom memikul Pu.")
    if moments[-1] - moments[0] > 0.01 * abs(moments[0]):
        sheet.note("Pada beban ini kurva rencana melipat dan terpotong lebih dari sekali. Dipakai momen yang terkecil.")
    if phiMn < 0:
        sheet.note("Tulangannya tidak simetris, sehingga beban ini hanya terpikul bersama momen ke arah sebaliknya.")
    sheet.check("strength", phiMn, ">=", Mu, "kNm", "Kuat lentur pada Pu", "Tambah tulangan atau perbesar penampang.")
    if curve.layout.round and curve.layout.bars and Mu > 0:
        _turned_cage(sheet, curve, Pu, Mu, phiMn)
    if not curve.layout.symmetric and (lowest := -float(curve.flipped().crossings(Pu.value * 1e3)[1][0]) / 1e6) > 0:
        why = "Tulangannya tidak simetris: pada beban ini, momen yang terlalu kecil pun berada di luar kurva."
        needed = sheet.step("Mu_min", lowest, "kNm", why)
        sheet.check("other_half", Mu, ">=", needed, "kNm", "Sisi lain kurva", "Tambah tulangan pada sisi yang lemah.")


def _turned_cage(sheet: Sheet, curve: Curve, Pu: Expr, Mu: Expr, phiMn: Expr) -> None:
    """Check a round cage in its weaker position too, since no one on site knows which way it will face."""
    ring = curve.layout
    assert ring.bars
    both = place(ring.shape, ring.bars, ring.edge, 4), ring.turned()
    moments = [curve.with_layout(layout).crossings(Pu.value * 1e3)[1][0] / 1e6 for layout in both]
    if min(moments) < phiMn.value * (1 - 1e-9):
        why = (
            "Rangka tulangan bulat dapat terpasang terputar. Ini momen tahanannya bila terputar setengah jarak batang."
        )
        turned = sheet.step("phiMn_turned", float(min(moments)), "kNm", why, "phiMn_putar")
        sheet.check(
            "turned", turned, ">=", Mu, "kNm", "Kuat lentur bila terputar", "Tambah tulangan atau perbesar penampang."
        )
