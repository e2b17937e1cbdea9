"""One metre of any slab, from its moment to its bars. Floors, footings and the culvert all come here.

The sheet holds fc, fy and h. Every step's key ends in `tag`, so that one sheet can hold several places.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from betonkit.codes import Edition
from betonkit.codes.footing import TWO_WAY_SPACING
from betonkit.engine.working.expr import Expr, greatest, least, round_down, ten
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_area, slab_area, slab_spacing
from betonkit.formulas.bending import balancing_steel, block_moment_factor, block_ratio, moment_factor
from betonkit.formulas.shear import web_force
from betonkit.members import unchecked
from betonkit.members.beam.k_factor import ductility_limit
from betonkit.members.materials import counted_fc

METRE = Expr.symbol("b", 1000)
MINIMUMS = ("slab", "beam")
_NAMES = {"_centre": "_pusat", "_edge": "_tepi", "_dist": "_bagi", "_top": "_atas", "_bottom": "_bawah"}
_PLACES = {
    "_L": ", arah L", "_B": ", arah B", "_top": ", sisi atas", "_bottom": ", sisi bawah", "_lx": ", lapangan x",
    "_ly": ", lapangan y", "_tx": ", tumpuan x", "_ty": ", tumpuan y",
}  # fmt: skip


def _named(symbol: str, tag: str) -> str:
    return symbol + _NAMES.get(tag, tag)


def directed(label: str, tag: str) -> str:
    return label + _PLACES.get(tag, "")


def flexure_limit(sheet: Sheet, code: Edition) -> Expr:
    """Record phi and `K_max` in MPa, the greatest Mu/(phi b d2) of a slab with tension steel only."""
    fc, fy = sheet.terms("fc fy")
    sheet.step("phi", code.phi_flexure(), "", "Faktor reduksi lentur.")
    depth = ductility_limit(code, fy, code.beta1(fc))
    share = sheet.step("a_share", depth, "", "Tinggi blok tekan terbesar yang masih daktail, dibagi d.", "alpha_max")
    return sheet.step("K_max", block_moment_factor(share, fc), "MPa", "Faktor momen pikul pada batas itu.")


def shrinkage_steel(sheet: Sheet, code: Edition) -> Expr:
    """The least steel against shrinkage, in mm2 per metre."""
    return code.slab_rho_min(sheet.term("fy")) * METRE * sheet.term("h")


def widest_spacing(sheet: Sheet, code: Edition, cover: float) -> Expr:
    """Record `s_max` in mm for the main bars of a one-way slab."""
    widest = code.slab_bar_spacing(sheet.term("h"))
    why = "Jarak terbesar tulangan pokok pelat satu arah."
    if not code.crack_spacing:
        sheet.leaves(unchecked.CRACKING)
    elif (narrow := code.crack_spacing(sheet.term("fy"), Expr.symbol("cc", cover))) < widest:
        widest = narrow
        why = "Jarak terbesar agar retak tetap halus; lebih ketat daripada batas menurut tebal pelat."
    return sheet.step("s_max", widest, "mm", why)


@dataclass(frozen=True)
class Strip:
    """The routine as one kind of slab uses it. Stored answers rest on each kind's rounding and on its names for the keys."""

    noun: str = "pelat"
    step: int = 10  # mm to which a spacing is rounded down
    keys: Mapping[str, str] = field(default_factory=dict)

    @property
    def thicken(self) -> str:
        return f"Tebalkan {self.noun}."

    def key(self, name: str, tag: str) -> str:
        return self.keys.get(name, name) + tag

    def strength_steel(self, sheet: Sheet, tag: str, mu: Expr, d: Expr) -> Expr | None:
        """`As_strength` in mm2 per metre for `mu` kNm per metre; None if the slab is too thin. Needs `flexure_limit`."""
        fc, fy, phi, most = sheet.terms("fc fy phi K_max")
        why = "Faktor momen pikul jalur selebar 1 m."
        K = sheet.step(self.key("K", tag), moment_factor(mu * ten(6), phi, METRE, d), "MPa", why, _named("K", tag))
        label = directed("Cukup tebal untuk lentur", tag)
        if not sheet.check(self.key("flexure", tag), K, "<=", most, "MPa", label, self.thicken):
            sheet.leaves(unchecked.ANCHORAGE)
            return None
        a = sheet.step(f"a_block{tag}", block_ratio(K, fc) * d, "mm", "Tinggi blok tekan.", _named("a_blok", tag))
        area = balancing_steel(fc, a * METRE, fy)
        why = "Tulangan yang mengimbangi blok tekan itu."
        return sheet.step(self.key("As_strength", tag), area, "mm²/m", why, _named("As_kuat", tag))

    def with_minimum(self, sheet: Sheet, code: Edition, tag: str, strength: Expr, d: Expr, minimum: str) -> Expr:
        """`As_req` in mm2 per metre: at least the shrinkage steel of a "slab", or also the least steel of a "beam"."""
        lowest = shrinkage_steel(sheet, code)
        why = "Tulangan minimum pelat, untuk susut dan suhu."
        if minimum == "beam" and (as_beam := code.As_min(*sheet.terms("fc fy"), METRE, d)) > lowest:
            lowest = as_beam
            why = "Tulangan minimum seperti pada balok."
        area = greatest(strength, sheet.step(f"As_min{tag}", lowest, "mm²/m", why, "As_min"))
        return sheet.step(self.key("As_req", tag), area, "mm²/m", "Dipakai yang lebih besar.", _named("As_req", tag))

    def spacing(
        self, sheet: Sheet, code: Edition, tag: str, area: Expr, bar: Expr, most: Expr | None = None
    ) -> Expr | None:
        """`s` to build for `area` mm2 per metre, by default of a two-way slab; None if the bars would be too close.

        A spacing that the sheet holds as `s_chosen`, for this place or for all, is checked and used instead.
        """
        most = TWO_WAY_SPACING(sheet.term("h")) if most is None else most
        formula = slab_spacing(sheet.term("Ab") if "Ab" in sheet and not tag else bar_area(bar), area)
        needed = sheet.step(f"s_req{tag}", formula, "mm", "Dalam 1000 mm ada 1000/s batang.", _named("s_req", tag))
        s = round_down(least(needed, most), self.step)
        why = "Jarak yang dipasang, dibulatkan ke bawah."
        if chosen := next((key for key in (f"s_chosen{tag}", "s_chosen") if key in sheet), None):
            s = sheet.term(chosen)
            why = "Jarak yang dipilih."
            label = directed("Jarak tulangan susut" if tag == "_dist" else "Jarak tulangan", tag)
            fix = "Rapatkan batangnya, atau pakai yang lebih besar." if needed < most else "Rapatkan batangnya."
            sheet.check(f"spacing{tag}", s, "<=", least(needed, most), "mm", label, fix)
        gap = s.value - bar.value
        fix = "Batangnya terlalu rapat. Pakai diameter yang lebih besar."
        if not sheet.check(f"gap{tag}", gap, ">=", code.beam_bar_gap(bar).value, "mm", "Jarak bersih antarbatang", fix):
            sheet.leaves(unchecked.ANCHORAGE)
            return None
        return sheet.step(f"s{tag}", s, "mm", why, _named("s", tag))

    def check_ductile(self, sheet: Sheet, tag: str, s: Expr, d: Expr) -> None:
        """Fail thick bars that, even at the widest spacing, are more steel than a thin slab may have."""
        fc, fy, share, D = sheet.terms("fc fy a_share bar")
        placed = slab_area(bar_area(D), s)
        most = balancing_steel(fc, share * d * METRE, fy)
        fix = f"{self.thicken} Atau pakai batang yang lebih kecil."
        sheet.require(f"ductile{tag}", placed, "<=", most, "mm²/m", directed("Tulangan maksimum", tag), fix)

    def bars(
        self, sheet: Sheet, code: Edition, tag: str, mu: Expr, d: Expr, most: Expr | None = None, minimum: str = "slab"
    ) -> Expr | None:
        """All of the above for the sheet's `bar`: the spacing to build, or None if there is none."""
        if (strength := self.strength_steel(sheet, tag, mu, d)) is None:
            return None
        area = self.with_minimum(sheet, code, tag, strength, d, minimum)
        if (s := self.spacing(sheet, code, tag, area, sheet.term("bar"), most)) is not None:
            self.check_ductile(sheet, tag, s, d)
        return s

    def distribution_bars(self, sheet: Sheet, code: Edition, bar: Expr, why: str) -> None:
        """`As_dist` and `s_dist`, of the bars that are there only for shrinkage."""
        area = sheet.step("As_dist", shrinkage_steel(sheet, code), "mm²/m", why, "As_bagi")
        self.spacing(sheet, code, "_dist", area, bar, code.distribution_spacing(sheet.term("h")))

    def check_shear(self, sheet: Sheet, code: Edition, tag: str, Vu: Expr, width: Expr, d: Expr) -> None:
        strength = code.phi_shear() * web_force(code.vc(counted_fc(sheet, code)), width, d) * ten(-3)
        phiVc = sheet.step(f"phiVc{tag}", strength, "kN", "Pelat tidak bersengkang: beton menahannya sendiri.")
        sheet.check(f"oneway{tag}", Vu, "<=", phiVc, "kN", directed("Geser satu arah", tag), self.thicken)
