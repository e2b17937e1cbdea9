"""Bending strength of a rectangular, T, L or notched beam, in the order of the hand method."""

from dataclasses import replace
from typing import Any

from betonkit.codes import Edition, edition
from betonkit.engine.bars import read_size
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet, reworking
from betonkit.formulas.bending import (
    block_depth,
    concrete_force,
    lever_arm,
    neutral_axis,
    nominal_moment,
    steel_force,
    tee_block_depth,
    tee_centroid,
    tension_strain,
)
from betonkit.members import unchecked
from betonkit.members.layers import LayersInput, SteelInput
from betonkit.members.materials import grades, record_yield_strain

from .bar_fit import STIRRUP, record_cover
from .checks import check_beam
from .groups import Reinforcement
from .outline import Beam, read_bars, read_beam, read_moment


@public
def beam_strength(
    *,
    b: float,
    d: float | None = None,
    steel: SteelInput | None = None,
    fc: float,
    fy: float,
    code: str,
    bw: float | None = None,
    hf: float | None = None,
    top_steel: SteelInput | None = None,
    d_prime: float | None = None,
    layers: LayersInput | None = None,
    Mu: float | None = None,
    displaced: bool = False,
    h: float | None = None,
    cover: float | None = None,
    stirrup: float | str = STIRRUP,
    moment: str = "positive",
) -> Sheet:
    """Work out a beam's moment strength, and check its least steel, its ductility and, given `Mu`, its strength.

    Args:
        b: Width of the compressed face, in mm. With `bw` and `hf` the beam is a T, and this is its flange.
        d: Depth from the compressed face to the centroid of the tension steel, in mm.
        steel: Tension steel, as bars such as "3D19" or as an area in mm².
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bw, hf: Width of the web and thickness of the flange, in mm. Leave both out for a rectangle.
        top_steel: Compression steel, written as `steel` is. Left out, there is none.
        d_prime: Depth of `top_steel`, in mm.
        layers: `[(depth in mm, steel), ...]`, in place of `d`, `steel`, `top_steel` and `d_prime`.
        Mu: Factored moment, in kNm. On a T, a negative one puts the flange in tension. Left out, strength is not
            checked.
        displaced: Whether to deduct the concrete that compression bars replace.
        h: Overall depth, in mm. Left out, the cover under the tension bars is not checked.
        cover: Clear cover to the stirrup, in mm. With it, each depth is one real layer and its bars must fit. Left out,
            a depth may be the centroid of up to three layers.
        stirrup: Size of the stirrup, in mm or such as "D10".
        moment: "positive", "negative", or "cantilever" for a negative one that statics alone decides. Under the last
            two a flange is in tension, and depths run from the bottom.

    Returns:
        A sheet with `a` and `c` in mm, `eps_t`, `fs` in MPa (and `fs_prime` with top steel), `phi`, `Mn` and `phiMn` in
        kNm, and `As_min` in mm². A flange wider than bw + 16 hf is checked again at that width: `phiMn_effective`.
    """
    rules = edition(code)
    sheet = Sheet("Kuat lentur balok", rules.name, "beam.strength:strength")
    read_moment(sheet, Mu, moment, flanged=hf is not None)
    bars = read_bars(d, steel, top_steel, d_prime, layers)
    beam = read_beam(sheet, b, bw, hf, h, read_size("stirrup", stirrup), *bars)
    grades(sheet, rules, fc, fy)
    if cover is not None:
        record_cover(sheet, cover, beam.stirrup)
    analyse(sheet, rules, beam, bool(displaced))
    return sheet


def require_sound_beam(sheet: Sheet, code: Edition, where: str = "", prefix: str = "", **section: Any) -> None:
    """Fail `sheet` wherever `beam_strength` fails this section. Every other call that takes a beam's bars comes here."""
    if not reworking():
        sheet.require_all(beam_strength(**section, code=code.year), where, prefix)


def analyse(sheet: Sheet, code: Edition, beam: Beam, displaced: bool = False) -> None:
    """The whole analysis, on a sheet that holds the outline and the grades. `ten(-3)` turns N into kN."""
    narrowed = _with_widest_flange(sheet, code, beam, displaced)
    bars = Reinforcement(sheet, code, beam, displaced)
    As, d, fc, fy, beta1 = sheet.terms("As d fc fy beta1")

    sheet.heading("Keseimbangan gaya")
    if bars.all_yield:
        NT = sheet.step(
            "NT", steel_force(As, fy) * ten(-3), "kN", "Gaya tarik, dengan anggapan tulangan tarik sudah leleh."
        )
        a = _block_depth(sheet, NT - bars.yielding_top_force() if beam.top else NT)
        c = sheet.step("c", neutral_axis(a, beta1), "mm", "Kedalaman garis netral dari tepi tekan.")
    else:
        c = bars.solve_neutral_axis()
        a = sheet.step("a", beta1 * c, "mm", "Tinggi blok tekan.")

    sheet.heading("Regangan dan tegangan baja")
    eps_y = record_yield_strain(sheet)
    eps_t = sheet.step(
        "eps_t", tension_strain(bars.lowest, c), "", "Regangan tulangan tarik terluar saat beton hancur."
    )
    bars.record_stresses(c, eps_t)

    sheet.heading("Momen tahanan")
    area, y = _compressed_zone(sheet, a)
    z = sheet.step("z", lever_arm(d, y), "mm", "Lengan momen: jarak dari gaya tekan beton ke gaya tarik.")
    if not bars.all_yield:
        NT = bars.record_forces()
    why = f"Gaya tekan beton. Cocokkan: {'ND1 + ND2' if beam.top else 'ND'} harus sama dengan NT."
    ND = sheet.step("ND", concrete_force(fc, area) * ten(-3), "kN", why, "ND1" if beam.top else "ND")
    if bars.one_force:
        Mn = sheet.step("Mn", nominal_moment(NT, z) * ten(-3), "kNm", "Momen nominal: gaya dikali lengannya.")
    else:
        Mn = bars.moment_of_all_forces(ND, y, z)
    phi = _reduction(sheet, code, eps_t, eps_y)
    sheet.step("phiMn", phi * Mn, "kNm", "Momen tahanan (Mr): kuat yang boleh diandalkan.")

    sheet.heading("Pemeriksaan")
    check_beam(sheet, code, beam, displaced)
    if narrowed is not None:
        width = fmt(narrowed["b"], "mm")
        sheet.note(
            f"Pelat setipis ini hanya boleh dihitung selebar {width}, jadi balok diperiksa lagi dengan lebar itu.",
            warning=True,
        )
        sheet.step("phiMn_effective", narrowed["phiMn"], "kNm", "Inilah yang boleh diandalkan.", "phiMn_efektif")
        for x in (narrowed.checks[key] for key in ("ductility", "strength") if key in narrowed.checks):
            sheet.check(f"{x.key}_effective", x.left, x.relation, x.right, x.unit, f"{x.label}, b = {width}", x.fix)


def _with_widest_flange(givens: Sheet, code: Edition, beam: Beam, displaced: bool) -> Sheet | None:
    """The analysis with as much flange as its thickness lets count; None if the beam has no more than that."""
    if not beam.flanged or beam.shape.b <= beam.shape.bw:
        return None
    givens.leaves(unchecked.FLANGE)
    widest = code.flange_T_slab(beam.shape.bw, beam.shape.hf).value
    if beam.shape.b <= widest * (1 + 1e-9):
        return None
    sheet = Sheet("")
    sheet.include(givens)
    sheet.given("b", widest, "mm")
    analyse(sheet, code, replace(beam, shape=replace(beam.shape, b=widest)), displaced)
    return sheet


def _block_depth(sheet: Sheet, force: Expr) -> Expr:
    """The depth a in mm at which the concrete balances `force` kN."""
    b, fc = sheet.terms("b fc")
    depth = block_depth(force * ten(3), fc, b)
    if "hf" not in sheet:
        return sheet.step("a", depth, "mm", "Tinggi blok tekan yang membuat gaya tekan sama dengan gaya tarik.")
    bw, hf = sheet.terms("bw hf")
    why = "Gaya tekan terbesar yang sanggup dipikul flens."
    flange = sheet.step("ND_flange", concrete_force(fc, b * hf) * ten(-3), "kN", why)
    if force <= flange:
        why = "Flens saja sudah cukup: blok tekan tinggal di flens (balok T persegi, selebar b)."
        return sheet.step("a", depth, "mm", why)
    why = "Flens saja tidak cukup: sisa gaya dipikul badan di bawahnya (balok T murni)."
    return sheet.step("a", tee_block_depth((force - flange) * ten(3), fc, bw, hf), "mm", why)


def _compressed_zone(sheet: Sheet, a: Expr) -> tuple[Expr, Expr]:
    """Its area in mm2, and the depth y of its centroid in mm."""
    b = sheet.term("b")
    why = "Gaya tekan beton bekerja di titik berat daerah tekan."
    if "hf" not in sheet or a <= sheet["hf"]:
        return b * a, sheet.step("y", a / 2, "mm", why)
    bw, hf = sheet.terms("bw hf")
    A1 = sheet.step("A1", b * hf, "mm²", "Luas daerah tekan di flens.")
    A2 = sheet.step("A2", bw * (a - hf), "mm²", "Luas daerah tekan di badan.")
    return A1 + A2, sheet.step("y", tee_centroid(A1, A2, hf, a), "mm", why)


def _reduction(sheet: Sheet, code: Edition, eps_t: Expr, eps_y: Expr) -> Expr:
    if code.phi_by_strain and (phi := code.phi_by_strain(eps_t, eps_y, code.phi_tied())) < code.phi_flexure():
        return sheet.step("phi", phi, "", "Faktor reduksi turun karena regangan tarik belum mencapai 0,005.")
    why = "Faktor reduksi lentur: cadangan untuk mutu bahan dan pelaksanaan."
    return sheet.step("phi", code.phi_flexure(), "", why)
