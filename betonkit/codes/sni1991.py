"""SK SNI T-15-1991-03, the edition of the SMK book. Withdrawn. Where it agrees with 2002, it borrows that formula."""

from betonkit.engine.working.expr import Expr, Rule, Term, greatest, least, sqrt, unconfirmed
from betonkit.formulas.bars import bar_area
from betonkit.formulas.bending import least_ratio
from betonkit.formulas.shear import concrete_stress
from betonkit.formulas.slender import short_limit

from .edition import Edition, assumed, same
from .kp06_concrete import COVER_AGAINST_SOIL, COVERS
from .sni2002 import SNI_2002 as LATER


def _slab_rho_min(fy: Expr) -> Term:
    if fy < 400:
        return 0.0020
    if fy <= 400:
        return 0.0018
    return unconfirmed(LATER.slab_rho_min(fy))


def _ld_tension(db: Expr, fc: Expr, fy: Expr, top: Expr, K: Expr) -> Term:
    basic = greatest(0.02 * bar_area(db) * fy / sqrt(fc), 0.06 * db * fy)
    basic = basic * (2 - 400 / fy) if fy > 400 else basic
    return greatest(1.4 * basic if top > 1 else basic, 300)


SNI_1991 = Edition(
    year="1991",
    name="SK SNI T-15-1991-03",
    gravity_load=same(LATER.gravity_load),
    dead_only_load=None,
    beta1=Rule(lambda fc: 0.85 if fc <= 30 else greatest(0.85 - 0.008 * (fc - 30), 0.65), "3.3.2"),
    Ec=same(LATER.Ec),
    fc_min=None,
    fy_max=assumed(LATER.fy_max),
    plain_fy_max=LATER.plain_fy_max,
    plain_fy=LATER.plain_fy,
    deformed_fy=LATER.deformed_fy,
    deformed_only=False,
    phi_flexure=Rule(0.80, "3.2.3"),
    phi_tied=Rule(0.65, "3.2.3"),
    phi_spiral=Rule(0.70, "3.2.3"),
    phi_shear=Rule(0.60, "3.2.3"),
    phi_bearing=Rule(0.70, confirmed=False),
    eps_tension_controlled=None,
    phi_by_strain=None,
    phi_by_load=assumed(LATER.phi_by_load),
    low_axial_load=assumed(LATER.low_axial_load),
    low_axial_exempt=LATER.low_axial_exempt,
    As_min=Rule(lambda fc, fy, bw, d: least_ratio(fy) * bw * d),
    balanced_share=Rule(0.75, "3.3.3"),
    eps_t_min=None,
    flange_T_span=same(LATER.flange_T_span, "3.1.10"),
    flange_T_slab=same(LATER.flange_T_slab, "3.1.10"),
    flange_L_span=same(LATER.flange_L_span, "3.1.10"),
    flange_L_slab=same(LATER.flange_L_slab, "3.1.10"),
    flange_isolated=same(LATER.flange_isolated, "3.1.10"),
    flange_isolated_hf=same(LATER.flange_isolated_hf, "3.1.10"),
    beam_bar_gap=assumed(LATER.beam_bar_gap),
    layer_gap=assumed(LATER.layer_gap),
    beam_cover=assumed(LATER.beam_cover),
    crack_spacing=None,
    skin_depth=assumed(LATER.skin_depth),
    skin_spacing=assumed(LATER.skin_spacing),
    tension_flange_width=assumed(LATER.tension_flange_width),
    least_depth=assumed(LATER.least_depth),
    least_slab_depth=assumed(LATER.least_slab_depth),
    root_fc_max=None,
    vc=same(LATER.vc, "Persamaan 3.4-3"),
    vc_detailed=same(LATER.vc_detailed),
    vc_compression=assumed(LATER.vc_compression),
    vc_tension=assumed(LATER.vc_tension),
    vs_max=same(LATER.vs_max, "3.4.5 ayat 6.8"),
    vs_close=same(LATER.vs_close, "3.4.5 ayat 4"),
    stirrup_spacing=same(LATER.stirrup_spacing, "3.4.5 ayat 4"),
    stirrup_spacing_close=same(LATER.stirrup_spacing_close, "3.4.5 ayat 4"),
    stirrup_spacing_Av=Rule(lambda Av, fy, bw, fc: 3 * Av * fy / bw, "Persamaan 3.4-14"),
    stirrup_fy_max=Rule(400, "3.4.5 ayat 2"),
    deep_beam_span=same(LATER.deep_beam_span),
    deep_by_height=False,
    column_rho_min=Rule(0.01, "3.3.9"),
    column_rho_max=Rule(0.08, "3.3.9"),
    column_bars_tied=Rule(4, "3.3.9"),
    column_bars_spiral=Rule(6, "3.3.9"),
    column_bar_gap=same(LATER.column_bar_gap, "3.16.6"),
    column_cover=Rule(40, "3.16.7"),
    axial_cap_tied=Rule(0.80),
    axial_cap_spiral=Rule(0.85),
    tie_size=Rule(lambda db: 10 if db <= 32 else 12, "3.16.10 ayat 5"),
    tie_spacing=Rule(lambda db, tie, side: least(16 * db, 48 * tie, side), "3.16.10 ayat 5"),
    unsupported_bar_gap=Rule(150, "3.16.10 ayat 5"),
    spiral_ratio=same(LATER.spiral_ratio, "3.3.9.3"),
    spiral_fy_max=Rule(400),
    spiral_size_min=Rule(10, "3.16.10 ayat 4"),
    spiral_gap_min=Rule(25, "3.16.10 ayat 4"),
    spiral_gap_max=Rule(80, "3.16.10 ayat 4"),
    short_braced=Rule(short_limit, confirmed=False),
    short_sway=Rule(22),
    EI=assumed(LATER.EI),
    EI_with_steel=assumed(LATER.EI_with_steel),
    Cm=assumed(LATER.Cm),
    stiffness_factor=Rule(0.65, confirmed=False),  # this edition uses the column's own phi
    least_eccentricity=same(LATER.least_eccentricity),
    magnifier_max=None,
    peak_between_ends=None,
    gravity_magnified=True,
    vc_punching=Rule(
        lambda fc, beta_c, *_: least((1 + 2 / beta_c) * concrete_stress(fc), sqrt(fc) / 3), confirmed=False
    ),
    moment_by_shear=assumed(LATER.moment_by_shear),
    bearing_gain=assumed(LATER.bearing_gain),
    dowel_ratio=assumed(LATER.dowel_ratio),
    masonry_overhang=assumed(LATER.masonry_overhang),
    slab_rho_min=Rule(_slab_rho_min, "3.16.12"),
    slab_bar_spacing=assumed(LATER.slab_bar_spacing),
    distribution_spacing=assumed(LATER.distribution_spacing),
    central_band=assumed(LATER.central_band),
    footing_depth_min=assumed(LATER.footing_depth_min),
    cover_on_soil=assumed(LATER.cover_on_soil),
    slab_cover_in_soil=Rule(lambda db: COVER_AGAINST_SOIL(COVERS["pelat"][1], db)),
    top_bar=assumed(LATER.top_bar),
    confinement_max=assumed(LATER.confinement_max),
    splitting_cover=assumed(LATER.splitting_cover),
    ld_tension=Rule(_ld_tension, confirmed=False),
    ld_compression=assumed(LATER.ld_compression),
    ld_hook=assumed(LATER.ld_hook),
)
