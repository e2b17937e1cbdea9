"""SNI 03-2847-2002, the edition of the university books. Withdrawn."""

from betonkit.engine.working.expr import Expr, Rule, Term, greatest, least, sqrt, unconfirmed, wrap
from betonkit.formulas.bars import slab_spacing
from betonkit.formulas.bending import least_ratio
from betonkit.formulas.column import least_spiral_ratio
from betonkit.formulas.footing import bearing_gain, central_band_share, moment_share_by_shear
from betonkit.formulas.shear import concrete_stress
from betonkit.formulas.slender import (
    concrete_modulus,
    least_eccentricity,
    moment_gradient,
    short_limit,
    stiffness,
    stiffness_with_steel,
)
from betonkit.formulas.statics import factored_load

from .edition import Edition

_PHI_FLEXURE = 0.80


def _beta1(fc: Expr) -> Term:
    return 0.85 if fc <= 30 else greatest(0.85 - 0.05 * (fc - 30) / 7, 0.65)


def _punching(fc: Expr, beta_c: Expr, alpha_s: Expr, d: Expr, bo: Expr) -> Term:
    return least((1 + 2 / beta_c) * concrete_stress(fc), (2 + alpha_s * d / bo) * sqrt(fc) / 12, sqrt(fc) / 3)


def _ld_tension(db: Expr, fc: Expr, fy: Expr, top: Expr, K: Expr) -> Term:
    return greatest(0.9 * fy * top * (0.8 if db <= 19 else 1.0) * db / (sqrt(fc) * K), 300)


def _least_depth(span: Expr, divisor: Expr, fy: Expr) -> Term:
    return span / divisor if fy.value == 400 else unconfirmed(span / divisor * (0.4 + fy / 700))


SNI_2002 = Edition(
    year="2002",
    name="SNI 03-2847-2002",
    gravity_load=Rule(factored_load),
    dead_only_load=Rule(lambda D: 1.4 * D),
    beta1=Rule(_beta1, "12.2.7.3"),
    Ec=Rule(concrete_modulus, "10.5"),
    fc_min=Rule(17.5, confirmed=False),
    fy_max=Rule(550, confirmed=False),
    plain_fy_max=Rule(300),
    plain_fy=Rule(240),
    deformed_fy=Rule(400),
    deformed_only=False,
    phi_flexure=Rule(_PHI_FLEXURE, "11.3"),
    phi_tied=Rule(0.65, "11.3"),
    phi_spiral=Rule(0.70, "11.3"),
    phi_shear=Rule(0.75, "11.3"),
    phi_bearing=Rule(0.65, "11.3"),
    eps_tension_controlled=None,
    phi_by_strain=None,
    phi_by_load=Rule(
        lambda Pu, P_low, phi: least(greatest(_PHI_FLEXURE - (_PHI_FLEXURE - phi) * Pu / P_low, phi), _PHI_FLEXURE),
        "11.3.2.2",
    ),
    low_axial_load=Rule(lambda fc, Ag: 0.1 * fc * Ag, "11.3.2.2"),
    low_axial_exempt=(400, 0.7),
    As_min=Rule(lambda fc, fy, bw, d: greatest(sqrt(fc) / (4 * fy) * bw * d, least_ratio(fy) * bw * d), "12.5"),
    balanced_share=Rule(0.75, "12.3.3"),
    eps_t_min=None,
    flange_T_span=Rule(lambda bw, span: span / 4, "10.10"),
    flange_T_slab=Rule(lambda bw, hf: bw + 16 * hf, "10.10"),
    flange_L_span=Rule(lambda bw, span: bw + span / 12, "10.10"),
    flange_L_slab=Rule(lambda bw, hf: bw + 6 * hf, "10.10"),
    flange_isolated=Rule(lambda bw: 4 * bw, "10.10"),
    flange_isolated_hf=Rule(lambda bw: bw / 2, "10.10"),
    beam_bar_gap=Rule(lambda db: greatest(db, 25), "9.6.1"),
    layer_gap=Rule(25, "9.6.2"),
    beam_cover=Rule(40, "9.7.1"),
    crack_spacing=None,
    skin_depth=Rule(900, confirmed=False),
    skin_spacing=Rule(lambda fy, cc, d, Ab: least(d / 6, 300, slab_spacing(Ab, greatest(d - 750, 1))), confirmed=False),
    tension_flange_width=Rule(lambda b, bw: least(2 * bw, b), confirmed=False),
    least_depth=Rule(_least_depth, "11.5.2.1"),
    least_slab_depth=Rule(_least_depth, "11.5.2.1"),
    root_fc_max=Rule(lambda: wrap(25) / 3),
    vc=Rule(concrete_stress, "13.3.1.1"),
    vc_detailed=Rule(lambda fc, rho_w, q: least((sqrt(fc) + 120 * rho_w * q) / 7, 0.3 * sqrt(fc)), confirmed=False),
    vc_compression=Rule(lambda fc, Nu, Ag: (1 + Nu / (14 * Ag)) * concrete_stress(fc), "13.3.1.2"),
    vc_tension=Rule(lambda fc, Nu, Ag: greatest(1 + 0.3 * Nu / Ag, 0) * concrete_stress(fc), confirmed=False),
    vs_max=Rule(lambda fc: wrap(2) / 3 * sqrt(fc), "13.5.6.6"),
    vs_close=Rule(lambda fc: sqrt(fc) / 3, "13.5.4"),
    stirrup_spacing=Rule(lambda d: least(d / 2, 600), "13.5.4"),
    stirrup_spacing_close=Rule(lambda d: least(d / 4, 300), "13.5.4"),
    stirrup_spacing_Av=Rule(lambda Av, fy, bw, fc: least(16 * Av * fy / (sqrt(fc) * bw), 3 * Av * fy / bw), "13.5.5.3"),
    stirrup_fy_max=Rule(400, confirmed=False),
    deep_beam_span=Rule(lambda d, h: 5 * d),
    deep_by_height=False,
    column_rho_min=Rule(0.01, "12.9.1"),
    column_rho_max=Rule(0.08, "12.9.1"),
    column_bars_tied=Rule(4, confirmed=False),
    column_bars_spiral=Rule(6, confirmed=False),
    column_bar_gap=Rule(lambda db: greatest(1.5 * db, 40), "9.6.3"),
    column_cover=Rule(40, "9.7.1"),
    axial_cap_tied=Rule(0.80, "12.3.5"),
    axial_cap_spiral=Rule(0.85, "12.3.5"),
    tie_size=Rule(lambda db: 10 if db <= 32 else 13, "9.10.5"),
    tie_spacing=Rule(lambda db, tie, side: least(16 * db, 48 * tie, unconfirmed(side)), "9.10.5"),
    unsupported_bar_gap=Rule(150, confirmed=False),
    spiral_ratio=Rule(least_spiral_ratio, confirmed=False),
    spiral_fy_max=Rule(400, confirmed=False),
    spiral_size_min=Rule(10, confirmed=False),
    spiral_gap_min=Rule(25, confirmed=False),
    spiral_gap_max=Rule(75, confirmed=False),
    short_braced=Rule(lambda ratio: least(short_limit(ratio), 40)),
    short_sway=Rule(22),
    EI=Rule(stiffness, "12.12.3"),
    EI_with_steel=Rule(stiffness_with_steel, "12.12.3"),
    Cm=Rule(lambda ratio: greatest(moment_gradient(ratio), 0.4)),
    stiffness_factor=Rule(0.75),
    least_eccentricity=Rule(least_eccentricity),
    magnifier_max=None,
    peak_between_ends=Rule(lambda Pu, fc, Ag: 35 / sqrt(Pu / (fc * Ag)), confirmed=False),
    gravity_magnified=False,
    vc_punching=Rule(_punching, "13.12.2.1"),
    moment_by_shear=Rule(moment_share_by_shear, confirmed=False),
    bearing_gain=Rule(bearing_gain, confirmed=False),
    dowel_ratio=Rule(0.005, confirmed=False),
    masonry_overhang=Rule(lambda x, wall: x + wall / 4, confirmed=False),
    slab_rho_min=Rule(lambda fy: 0.0020 if fy < 400 else greatest(wrap(0.0018) * 400 / fy, 0.0014), confirmed=False),
    slab_bar_spacing=Rule(lambda h: least(3 * h, 450), confirmed=False),
    distribution_spacing=Rule(lambda h: least(5 * h, 450), confirmed=False),
    central_band=Rule(central_band_share, "17.4.4"),
    footing_depth_min=Rule(150, "17.7"),
    cover_on_soil=Rule(75, "9.7.1"),
    slab_cover_in_soil=Rule(lambda db: 40 if db <= 16 else 50, "9.7.1"),
    top_bar=Rule(1.3, "14.2.3"),
    confinement_max=Rule(2.5, "14.2.3"),
    splitting_cover=Rule(lambda cover, db, spacing: least(cover + db / 2, spacing / 2), confirmed=False),
    ld_tension=Rule(_ld_tension, "14.2.3"),
    ld_compression=Rule(lambda db, fc, fy: greatest(fy * db / (4 * sqrt(fc)), 0.04 * fy * db, 200), "14.3"),
    ld_hook=Rule(lambda db, fc, fy: greatest(100 * db / sqrt(fc) * (fy / 400), 8 * db, 150), "14.5"),
)
