"""SNI 2847:2019, the edition in force. It follows ACI 318M-14, not 318-19: no size factor, tension control at 0.005."""

from betonkit.engine.working.expr import Expr, Rule, Term, greatest, least, sqrt, wrap
from betonkit.formulas.bending import least_ratio
from betonkit.formulas.column import least_spiral_ratio
from betonkit.formulas.footing import central_band_share
from betonkit.formulas.slender import concrete_modulus, least_eccentricity, moment_gradient, short_limit, stiffness
from betonkit.formulas.statics import factored_load

from .edition import Edition, assumed, same
from .sni2002 import SNI_2002 as EARLIER

AGGREGATE = 20  # mm; the size assumed where bar spacing depends on it
_PHI_TENSION, _EPS_TENSION = 0.90, 0.005


def _beta1(fc: Expr) -> Term:
    if fc <= 28:
        return 0.85
    if fc >= 55:
        return 0.65
    return 0.85 - 0.05 * (fc - 28) / 7


def _phi(eps_t: Expr, eps_y: Expr, phi_c: Expr) -> Term:
    return least(
        greatest(phi_c + (_PHI_TENSION - phi_c) * (eps_t - eps_y) / (_EPS_TENSION - eps_y), phi_c), _PHI_TENSION
    )


def _least_depth(span: Expr, divisor: Expr, fy: Expr) -> Term:
    return span / divisor if fy.value == 420 else span / divisor * (0.4 + fy / 700)


def _crack_spacing(fy: Expr, cc: Expr) -> Term:
    share = 280 / (wrap(2) / 3 * fy)  # the bars work at two thirds of fy under service load
    return least(380 * share - 2.5 * cc, 300 * share)


def _punching(fc: Expr, beta_c: Expr, alpha_s: Expr, d: Expr, bo: Expr) -> Term:
    return least(0.17 * (1 + 2 / beta_c) * sqrt(fc), 0.083 * (2 + alpha_s * d / bo) * sqrt(fc), 0.33 * sqrt(fc))


def _ld_tension(db: Expr, fc: Expr, fy: Expr, top: Expr, K: Expr) -> Term:
    return greatest(fy * top * (0.8 if db <= 19 else 1.0) * db / (1.1 * sqrt(fc) * K), 300)


SNI_2019 = Edition(
    year="2019",
    name="SNI 2847:2019",
    gravity_load=Rule(factored_load, "5.3.1"),
    dead_only_load=Rule(lambda D: 1.4 * D, "5.3.1"),
    beta1=Rule(_beta1, "Tabel 22.2.2.4.3"),
    Ec=Rule(concrete_modulus, "19.2.2.1"),
    fc_min=Rule(17, "Tabel 19.2.1.1"),
    fy_max=Rule(550, confirmed=False),
    plain_fy_max=Rule(280),
    plain_fy=Rule(280),
    deformed_fy=Rule(420),
    deformed_only=True,  # ACI 318M-14, 20.2.1.1, from memory
    phi_flexure=Rule(_PHI_TENSION, "Tabel 21.2.2"),
    phi_tied=Rule(0.65, "Tabel 21.2.2"),
    phi_spiral=Rule(0.75, "Tabel 21.2.2"),
    phi_shear=Rule(0.75, "Tabel 21.2.1"),
    phi_bearing=Rule(0.65, "Tabel 21.2.1"),
    eps_tension_controlled=Rule(_EPS_TENSION, "Tabel 21.2.2"),
    phi_by_strain=Rule(_phi, "Tabel 21.2.2"),
    phi_by_load=None,
    low_axial_load=None,
    low_axial_exempt=None,
    As_min=Rule(lambda fc, fy, bw, d: greatest(0.25 * sqrt(fc) / fy * bw * d, least_ratio(fy) * bw * d), "9.6.1.2"),
    balanced_share=None,
    eps_t_min=Rule(0.004, "9.3.3.1"),
    flange_T_span=Rule(lambda bw, span: bw + 2 * (span / 8), "Tabel 6.3.2.1"),
    flange_T_slab=Rule(lambda bw, hf: bw + 16 * hf, "Tabel 6.3.2.1"),
    flange_L_span=Rule(lambda bw, span: bw + span / 12, "Tabel 6.3.2.1"),
    flange_L_slab=Rule(lambda bw, hf: bw + 6 * hf, "Tabel 6.3.2.1"),
    flange_isolated=Rule(lambda bw: 4 * bw),
    flange_isolated_hf=Rule(lambda bw: bw / 2),
    beam_bar_gap=Rule(lambda db: greatest(db, 25, wrap(4) / 3 * Expr.symbol("d_agregat", AGGREGATE)), "25.2.1"),
    layer_gap=Rule(25, "25.2.2"),
    beam_cover=Rule(40, "Tabel 20.6.1.3.1"),
    crack_spacing=Rule(_crack_spacing, "24.3.2"),
    skin_depth=Rule(900),
    skin_spacing=Rule(lambda fy, cc, d, Ab: _crack_spacing(fy, cc), "24.3.2"),
    tension_flange_width=assumed(EARLIER.tension_flange_width),
    least_depth=Rule(_least_depth, "Tabel 9.3.1.1"),
    # Two readings of the SNI allow no thinner slab for weaker steel, though ACI does. This is the safer of them.
    least_slab_depth=Rule(
        lambda span, divisor, fy: _least_depth(span, divisor, wrap(greatest(fy, 420))), "Tabel 7.3.1.1"
    ),
    root_fc_max=Rule(8.3, "22.5.3.1"),
    vc=Rule(lambda fc: 0.17 * sqrt(fc), "22.5.5.1"),
    vc_detailed=Rule(lambda fc, rho_w, q: least(0.16 * sqrt(fc) + 17 * rho_w * q, 0.29 * sqrt(fc)), "Tabel 22.5.5.1"),
    vc_compression=Rule(lambda fc, Nu, Ag: 0.17 * (1 + Nu / (14 * Ag)) * sqrt(fc), "22.5.6.1"),
    vc_tension=Rule(lambda fc, Nu, Ag: 0.17 * greatest(1 + Nu / (3.5 * Ag), 0) * sqrt(fc), "22.5.7.1"),
    vs_max=Rule(lambda fc: 0.66 * sqrt(fc), "22.5.1.2"),
    vs_close=Rule(lambda fc: 0.33 * sqrt(fc), "Tabel 9.7.6.2.2"),
    stirrup_spacing=Rule(lambda d: least(d / 2, 600), "Tabel 9.7.6.2.2"),
    stirrup_spacing_close=Rule(lambda d: least(d / 4, 300), "Tabel 9.7.6.2.2"),
    stirrup_spacing_Av=Rule(
        lambda Av, fy, bw, fc: least(Av * fy / (0.062 * sqrt(fc) * bw), Av * fy / (0.35 * bw)), "9.6.3.3"
    ),
    stirrup_fy_max=Rule(420, "Tabel 20.2.2.4a"),
    deep_beam_span=Rule(lambda d, h: 4 * h, "9.9.1.1"),
    deep_by_height=True,
    column_rho_min=Rule(0.01, "10.6.1.1"),
    column_rho_max=Rule(0.08, "10.6.1.1"),
    column_bars_tied=Rule(4, "10.7.3.1"),
    column_bars_spiral=Rule(6, "10.7.3.1"),
    column_bar_gap=Rule(lambda db: greatest(1.5 * db, 40), "25.2.3"),
    column_cover=Rule(40, "Tabel 20.6.1.3.1"),
    axial_cap_tied=Rule(0.80, "22.4.2.1"),
    axial_cap_spiral=Rule(0.85, "22.4.2.1"),
    tie_size=Rule(lambda db: 10 if db <= 32 else 13, "25.7.2"),
    tie_spacing=Rule(lambda db, tie, side: least(16 * db, 48 * tie, side), "25.7.2"),
    unsupported_bar_gap=Rule(150, confirmed=False),
    spiral_ratio=Rule(least_spiral_ratio, "25.7.3"),
    spiral_fy_max=Rule(700, "Tabel 20.2.2.4a"),
    spiral_size_min=Rule(10, confirmed=False),
    spiral_gap_min=Rule(25, "25.7.3"),
    spiral_gap_max=Rule(75, "25.7.3"),
    short_braced=Rule(lambda ratio: least(short_limit(ratio), 40), "6.2.5"),
    short_sway=Rule(22, "6.2.5"),
    EI=Rule(stiffness, "6.6.4.4.4"),
    EI_with_steel=same(EARLIER.EI_with_steel, "6.6.4.4.4"),
    Cm=Rule(moment_gradient, "6.6.4.5.3"),
    stiffness_factor=Rule(0.75, "6.6.4.5.2"),
    least_eccentricity=Rule(least_eccentricity, "6.6.4.5.4"),
    magnifier_max=Rule(1.4, "6.2.6"),
    peak_between_ends=None,
    gravity_magnified=False,
    vc_punching=Rule(_punching, "22.6.5.2"),
    moment_by_shear=assumed(EARLIER.moment_by_shear),
    bearing_gain=assumed(EARLIER.bearing_gain),
    dowel_ratio=assumed(EARLIER.dowel_ratio),
    masonry_overhang=assumed(EARLIER.masonry_overhang),
    slab_rho_min=Rule(lambda fy: 0.0020 if fy < 420 else greatest(wrap(0.0018) * 420 / fy, 0.0014)),
    slab_bar_spacing=Rule(lambda h: least(3 * h, 450), "7.7.2.3"),
    distribution_spacing=assumed(EARLIER.distribution_spacing),
    central_band=Rule(central_band_share, confirmed=False),
    footing_depth_min=Rule(150, confirmed=False),
    cover_on_soil=Rule(75, "Tabel 20.6.1.3.1"),
    slab_cover_in_soil=same(EARLIER.slab_cover_in_soil, "Tabel 20.6.1.3.1"),
    top_bar=same(EARLIER.top_bar, "25.4.2.3"),
    confinement_max=same(EARLIER.confinement_max, "25.4.2.3"),
    splitting_cover=same(EARLIER.splitting_cover),
    ld_tension=Rule(_ld_tension, "25.4.2.3"),
    ld_compression=Rule(lambda db, fc, fy: greatest(0.24 * fy * db / sqrt(fc), 0.043 * fy * db, 200), "25.4.9"),
    ld_hook=Rule(lambda db, fc, fy: greatest(0.24 * fy * db / sqrt(fc), 8 * db, 150), "25.4.3.1"),
)
