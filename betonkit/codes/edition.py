"""What an edition of the concrete standard supplies, and the assumptions that all editions share."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from betonkit.engine.working.expr import Rule, Term
from betonkit.formulas.bending import block_stress

R = TypeVar("R")
EPS_CU = 0.003  # concrete strain at failure
ES = 200_000.0  # modulus of steel, MPa
CRUSH = EPS_CU * ES  # 600 MPa: the stress of elastic steel at that strain
BLOCK: float = block_stress(1)  # stress of the equivalent block, as a share of fc'


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)  # for this many fields, those two slow the import
class Edition:
    """Rules take and give N, mm and MPa. Each comment lists a rule's arguments; None means the edition has no such rule."""

    year: str
    name: str

    # Loads and materials
    gravity_load: Rule  # (D, L)
    dead_only_load: Rule | None  # (D)
    beta1: Rule  # (fc)
    Ec: Rule  # (fc)
    fc_min: Rule | None
    fy_max: Rule
    plain_fy_max: Rule  # the strongest plain bar that is sold
    plain_fy: Rule  # and the usual one
    deformed_fy: Rule  # the usual deformed bar
    deformed_only: bool  # whether a plain main bar fails; the older books and their practice use them

    # Strength reduction
    phi_flexure: Rule
    phi_tied: Rule
    phi_spiral: Rule
    phi_shear: Rule
    phi_bearing: Rule
    eps_tension_controlled: Rule | None  # the strain from which phi_flexure applies
    phi_by_strain: Rule | None  # (eps_t, eps_y, phi of the compression-controlled section)
    phi_by_load: Rule | None  # (Pu, P_low, phi of the column): the rise towards phi_flexure at low axial load
    low_axial_load: Rule | None  # (fc, Ag); phi Pb replaces it when smaller, unless `low_axial_exempt` holds
    low_axial_exempt: tuple[float, float] | None  # symmetric steel with fy at most, and (d - d')/h at least, these

    # Beams
    As_min: Rule  # (fc, fy, bw, d)
    balanced_share: Rule | None  # most steel, as a share of the balanced amount
    eps_t_min: Rule | None  # or the least net tensile strain
    flange_T_span: Rule  # (bw, span)
    flange_T_slab: Rule  # (bw, hf)
    flange_L_span: Rule  # (bw, span)
    flange_L_slab: Rule  # (bw, hf)
    flange_isolated: Rule  # (bw): greatest width
    flange_isolated_hf: Rule  # (bw): least thickness
    beam_bar_gap: Rule  # (db)
    layer_gap: Rule
    beam_cover: Rule
    crack_spacing: Rule | None  # (fy, clear cover of the bars); the older editions' rule is not applied
    skin_depth: Rule  # a beam deeper than this needs bars on its sides
    skin_spacing: Rule  # (fy, clear cover, d, area of one bar)
    tension_flange_width: Rule  # (b, bw): what replaces bw in As_min of a cantilever whose flange is in tension
    least_depth: Rule  # (span, divisor, fy); divisors are in DEPTH_DIVISORS
    least_slab_depth: Rule  # the same for a one-way slab

    # Shear: stresses, to be multiplied by bw d
    root_fc_max: Rule | None
    vc: Rule  # (fc)
    vc_detailed: Rule  # (fc, rho_w, Vu d/Mu)
    vc_compression: Rule  # (fc, Nu, Ag)
    vc_tension: Rule  # (fc, Nu, Ag), Nu negative
    vs_max: Rule  # (fc)
    vs_close: Rule  # (fc): above it the spacing limits are halved
    stirrup_spacing: Rule  # (d)
    stirrup_spacing_close: Rule  # (d)
    stirrup_spacing_Av: Rule  # (Av, fy, bw, fc): the spacing at which Av is the minimum
    stirrup_fy_max: Rule
    deep_beam_span: Rule  # (d, h): the clear span at which a beam becomes deep
    deep_by_height: bool  # that span is set by h, and a beam just that long is deep; else by d, and it is not

    # Columns
    column_rho_min: Rule
    column_rho_max: Rule
    column_bars_tied: Rule
    column_bars_spiral: Rule
    column_bar_gap: Rule  # (db)
    column_cover: Rule
    axial_cap_tied: Rule
    axial_cap_spiral: Rule
    tie_size: Rule  # (db)
    tie_spacing: Rule  # (db, tie diameter, least side)
    unsupported_bar_gap: Rule
    spiral_ratio: Rule  # (Ag, Ac, fc, fy)
    spiral_fy_max: Rule
    spiral_size_min: Rule
    spiral_gap_min: Rule
    spiral_gap_max: Rule

    # Slenderness. `ratio` is M1/M2, positive in single curvature whatever sign the edition itself uses.
    short_braced: Rule  # (ratio)
    short_sway: Rule
    EI: Rule  # (Ec, Ig, beta_d)
    EI_with_steel: Rule  # (Ec, Ig, Es, Ise, beta_d)
    Cm: Rule  # (ratio)
    stiffness_factor: Rule  # multiplies Pc in the magnifiers
    least_eccentricity: Rule  # (h)
    magnifier_max: Rule | None
    # (Pu, fc, Ag): the lu/r from which a sway column is magnified along its length; or always
    peak_between_ends: Rule | None
    gravity_magnified: bool  # in its place, a sway column's gravity moment has a magnifier of its own

    # Footings and anchorage
    vc_punching: Rule  # (fc, beta_c, alpha_s, d, bo)
    moment_by_shear: Rule  # (b1, b2): the share of a column's moment that passes to the slab as shear
    bearing_gain: Rule  # (A2, A1): what the surrounding concrete adds to the bearing strength
    dowel_ratio: Rule
    masonry_overhang: Rule  # (overhang, wall): the moment is taken halfway between the wall's face and its middle
    slab_rho_min: Rule  # (fy), on the gross section
    slab_bar_spacing: Rule  # (h)
    distribution_spacing: Rule  # (h)
    central_band: Rule  # (B, L): share of the short bars
    footing_depth_min: Rule
    cover_on_soil: Rule
    slab_cover_in_soil: Rule  # (db): for a slab cast in forms that then meets soil
    top_bar: Rule
    confinement_max: Rule
    splitting_cover: Rule  # (cover, db, spacing): the thinnest concrete that a bar can split
    ld_tension: Rule  # (db, fc, fy, top-bar factor, K)
    ld_compression: Rule  # (db, fc, fy)
    ld_hook: Rule  # (db, fc, fy)


# Span over least depth when deflection is not computed, for beams and one-way slabs.
DEPTH_DIVISORS: dict[str, dict[str, float]] = {
    "beam": {"simple": 16, "one_end": 18.5, "both_ends": 21, "cantilever": 8},
    "slab": {"simple": 20, "one_end": 24, "both_ends": 28, "cantilever": 10},
}


def same(rule: Rule | None, clause: str = "") -> Rule:
    """Another edition's formula, which a source shows for this one too."""
    assert rule
    return replace(rule, clause=clause, confirmed=True)


def assumed(rule: Rule | None) -> Rule:
    """Another edition's formula, which no source shows for this one."""
    return replace(same(rule), confirmed=False)


def all_assumed(rules: R, **formulas: float | Callable[..., Term]) -> R:
    """A group of rules for an edition in which no source shows them, with `formulas` where memory says they differ."""
    held = {name: Rule(formulas.get(name, rule.formula), confirmed=False) for name, rule in vars(rules).items()}
    return type(rules)(**held)
