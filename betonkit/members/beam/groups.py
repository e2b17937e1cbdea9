"""A beam's bars as forces: the bookkeeping for several layers, top bars, and steel that does not yield.

The solver only tells which bars yield and whether the block leaves the flange. Every number comes from the printed steps.
"""

from dataclasses import dataclass

from betonkit.codes import Edition
from betonkit.codes.edition import CRUSH
from betonkit.engine.working.expr import Expr, sqrt, ten, total
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import (
    block_stress,
    compression_strain,
    concrete_force,
    lever_arm,
    nominal_moment,
    steel_force,
    steel_stress,
    tension_strain,
)
from betonkit.formulas.column import net_stress
from betonkit.members.layers import Layer
from betonkit.members.materials import Es, block_factor
from betonkit.members.section import Section

from .outline import Beam


def numbered(stem: str, count: int) -> list[str]:
    """`stem` alone for one layer, else `stem1`, `stem2`, ..."""
    return [stem] if count == 1 else [f"{stem}{i}" for i in range(1, count + 1)]


@dataclass
class Group:
    """Bars that the working treats as one force."""

    area: Expr
    depth: Expr
    suffix: str  # of its symbols: "" or "2" in tension, "_prime" or "_prime2" at the top
    yields: int  # +1 in compression, -1 in tension, 0 while elastic
    displaces: bool = False


class Reinforcement:
    """Records the bars and beta1 on a sheet, and sorts the bars into `tension` and `top` groups, outermost first."""

    def __init__(self, sheet: Sheet, code: Edition, beam: Beam, displaced: bool) -> None:
        self.sheet, self.flanged, n = sheet, beam.flanged, len(beam.tension)
        stated = _record(sheet, beam.tension, "", "tarik") + _record(sheet, beam.top, "_prime", "tekan")
        beta1 = block_factor(sheet, code).value
        self.fc, self.fy = sheet.terms("fc fy")
        layers = [(layer.depth, layer.steel.area) for layer in beam.layers]
        section = Section(beam.shape, layers, self.fc.value, self.fy.value, beta1, displaced)
        sheet.attach(beam=beam, section=section)
        c = section.neutral_axis() * (1 - 1e-9)  # bars at the very point of yielding in tension count as yielded
        groups = [
            Group(area, depth, suffix, int(stress / section.fy), displaced and depth < beta1 * c)
            for (area, depth, suffix), stress in zip(stated, section.stresses(c).tolist(), strict=True)
        ]
        self.tension, self.top, self.lowest = groups[:n], groups[n:], groups[0].depth
        if tension_yields := all(group.yields < 0 for group in self.tension):  # then they act at their centroid
            self.tension = [Group(sheet.term("As"), sheet.term("d"), "", -1)]
        self.all_yield = tension_yields and all(group.yields > 0 for group in self.top)
        self.one_force = len(self.tension) == 1 and not self.top
        self.in_web = beam.flanged and beta1 * c > beam.shape.hf
        self._stresses: dict[str, Expr] = {}

    def yielding_top_force(self) -> Expr:
        force = total(self._force(group, self.fy) for group in self.top) * ten(-3)
        return self.sheet.step("ND2", force, "kN", "Gaya pada tulangan tekan, dengan anggapan sudah leleh juga.")

    def solve_neutral_axis(self) -> Expr:
        """c in mm where some bars are elastic, from the balance of forces written as a quadratic."""
        sheet, fc, fy, groups = self.sheet, self.fc, self.fy, self.tension + self.top
        b, beta1 = sheet.terms("b beta1")
        elastic = [group for group in groups if not group.yields]
        reason = ""
        if elastic:
            which = " dan ".join(dict.fromkeys(f"tulangan {'tekan' if g in self.top else 'tarik'}" for g in elastic))
            reason = (
                f"Anggapan leleh tidak berlaku: ada {which} yang belum leleh, sehingga tegangannya bergantung pada c. "
            )
        sheet.note(f"{reason}Syarat gaya tekan = gaya tarik ditulis sebagai persamaan kuadrat p1·c² + p2·c − p3 = 0.")
        width = sheet.term("bw") if self.in_web else b
        why = "Gaya tekan beton untuk setiap mm kedalaman c."
        if self.flanged:
            why += " Blok tekan masuk ke badan." if self.in_web else " Blok tekan tinggal di flens."
        p1 = sheet.step("p1", concrete_force(fc, beta1 * width), "N/mm", why)
        overhangs = [concrete_force(fc, (b - width) * sheet.term("hf"))] if self.in_web else []
        fixed = total(
            overhangs + [CRUSH * g.area for g in elastic] + [steel_force(g.area, fy) for g in groups if g.yields > 0]
        )
        for group in groups:
            if group.yields < 0:
                fixed = fixed - steel_force(group.area, fy)
            if group.displaces:
                fixed = fixed - concrete_force(fc, group.area)
        p2 = sheet.step("p2", fixed, "N", "Suku-suku yang tidak bergantung pada c. Angka 600 adalah Es × 0,003.")
        why = "Suku dari tulangan yang belum leleh."
        p3 = sheet.step("p3", total(CRUSH * g.area * g.depth for g in elastic), "Nmm", why)
        why = "Akar positifnya adalah kedalaman garis netral."
        return sheet.step("c", (-p2 + sqrt(p2**2 + 4 * p1 * p3)) / (2 * p1), "mm", why)

    def record_stresses(self, c: Expr, eps_t: Expr) -> None:
        """Record each layer's stress. The outermost layer on each side has the plain key, `fs` or `fs_prime`."""
        self._stress(self.tension[0], "fs", eps_t, "Tulangan tarik")
        for group in self.tension[1:]:
            why = f"Regangan lapis tarik ke-{group.suffix}."
            strain = self.sheet.step(f"eps_s{group.suffix}", tension_strain(group.depth, c), "", why)
            self._stress(group, f"fs{group.suffix}", strain, "Lapis ini")
        for i, group in enumerate(self.top):
            why = "Regangan tulangan tekan."
            strain = self.sheet.step(f"eps_s{group.suffix}", compression_strain(group.depth, c), "", why)
            self._stress(group, f"fs{group.suffix}" if i else "fs_prime", strain, "Tulangan tekan")

    def record_forces(self) -> Expr:
        """Record NT and ND2 in kN from the stresses, and return NT."""
        NT = self.sheet.step("NT", total(map(self._force, self.tension)) * ten(-3), "kN", "Gaya tarik.")
        if self.top:
            self.sheet.step("ND2", total(map(self._force, self.top)) * ten(-3), "kN", "Gaya pada tulangan tekan.")
        return NT

    def moment_of_all_forces(self, ND: Expr, y: Expr, z: Expr) -> Expr:
        """Mn in kNm: about the concrete's force where the tension layers differ, else about the tension steel."""
        sheet, d = self.sheet, self.sheet.term("d")
        if len(self.tension) > 1:
            moment = total(
                [nominal_moment(self._force(group), lever_arm(group.depth, y)) for group in self.tension]
                + [nominal_moment(self._force(group), lever_arm(y, group.depth)) for group in self.top]
            )
            why = "Momen nominal: setiap gaya baja dikali jaraknya ke gaya tekan beton."
            return sheet.step("Mn", moment * ten(-6), "kNm", why)
        forces = [sheet.term("ND2")] if len(self.top) == 1 else [self._force(group) * ten(-3) for group in self.top]
        steel = total(nominal_moment(x, lever_arm(d, group.depth)) for x, group in zip(forces, self.top, strict=True))
        why = "Momen nominal: kopel beton ditambah kopel tulangan tekan."
        return sheet.step("Mn", (nominal_moment(ND, z) + steel) * ten(-3), "kNm", why)

    def _stress(self, group: Group, key: str, strain: Expr, name: str) -> None:
        state = "sudah leleh" if abs(strain) >= self.sheet["eps_y"] else "belum leleh"
        why = f"{name} {state}."
        if strain < 0:
            why += " Tanda minus: arah gayanya terbalik."
        self._stresses[group.suffix] = self.sheet.step(key, steel_stress(Es * strain, self.fy), "MPa", why)

    def _force(self, group: Group, stress: Expr | None = None) -> Expr:
        """A group's force in N, less that of the concrete which it replaces. Tension layers count tension as positive."""
        stress = self._stresses[group.suffix] if stress is None else stress
        if group.displaces:
            stress = net_stress(stress, self.fc) if group in self.top else stress + block_stress(self.fc)
        return steel_force(group.area, stress)


def _record(sheet: Sheet, layers: list[Layer], stem: str, side: str) -> list[tuple[Expr, Expr, str]]:
    """Each layer's area, depth and suffix; several layers also get their sum and centroid."""
    stated = []
    for i, (suffix, layer) in enumerate(zip(numbered(stem, len(layers)), layers, strict=True), 1):
        name = f"tulangan {side}" + (f" lapis {i}" if len(layers) > 1 else "")
        depth = sheet.given(f"d{suffix}", layer.depth, "mm", f"kedalaman {name}" if suffix else "tinggi efektif")
        if layer.steel.groups:
            area = sheet.step(f"As{suffix}", layer.steel.formula, "mm²", f"Luas {name}, {layer.steel}.")
        else:
            area = sheet.given(f"As{suffix}", layer.steel.area, "mm²", f"luas {name}")
        stated.append((area, depth, suffix))
    if len(layers) > 1:
        area = sheet.step(f"As{stem}", total(a for a, _, _ in stated), "mm²", f"Luas seluruh tulangan {side}.")
        why = f"Kedalaman titik berat tulangan {side}."
        sheet.step(f"d{stem}", total(a * y for a, y, _ in stated) / area, "mm", why)
    return stated
