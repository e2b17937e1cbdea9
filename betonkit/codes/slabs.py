"""Floor slabs and continuous beams. Takes mm and MPa.

The 2019 rules were seen in NSR-10 (a metric ACI 318-08), in a quotation of ACI 318 and in programs that cite the SNI by
clause. No source showed those of the older editions, so they are marked.
"""

from dataclasses import dataclass

from betonkit.engine.working.expr import Expr, Rule, Term, greatest, least, wrap
from betonkit.formulas.slab import depth_on_flexible_beams, depth_on_stiff_beams

from .lookup import interpolated

CONCRETE_WEIGHT = 24  # kN/m³, reinforced

# The least live loads of SNI 1727:2020 in kPa, as several programs quote its table
LIVE_LOAD_SOURCE = "SNI 1727:2020, Tabel 4.3-1"
LIVE_LOADS = {
    "atap datar": 0.96, "rumah tinggal": 1.92, "ruang kelas": 1.92, "kantor": 2.40, "ruang baca": 2.87,
    "koridor lantai atas": 3.83, "lobi dan tangga": 4.79, "gudang ringan": 6.00, "ruang rak buku": 7.18,
}  # fmt: skip

# The coefficient method. A moment is wu ln² over one of these divisors.
EXTERIOR = {"spandrel": 24, "column": 16}
END_SPAN = {"unrestrained": 11, "spandrel": 14, "column": 14}
INTERIOR_SPAN, TWO_SPANS, FIRST_INTERIOR, OTHER_INTERIOR = 16, 9, 10, 11
SHORT_SLAB, SHORT_SPAN = 12, 3000  # at every held support of a slab whose spans are no longer than this
FIRST_INTERIOR_SHEAR, SPAN_RATIO, LIVE_RATIO = 1.15, 1.2, 3
TOP_BAR_REACH = Rule(lambda ln: 0.3 * ln, confirmed=False)  # from the face of a support; usual practice


@dataclass(frozen=True)
class SlabRules:
    """The first three only lend their clause to the figures above."""

    limits: Rule
    moments: Rule
    shears: Rule
    on_beams: Rule  # (ln, fy, beta, alpha_fm): least depth of a two-way slab
    flat: Rule  # (ln, fy, 1 for an outer panel without an edge beam): the same where alpha_fm is FLEXIBLE or less
    flat_fy_max: float  # where that table ends
    free_edge: Rule  # what an edge without a stiff beam multiplies the formulas of `on_beams` by


FLEXIBLE, STIFF = 0.2, 2.0  # alpha_fm
EDGE_BEAM = 0.8  # the stiffness ratio below which an edge counts as having no beam
TWO_WAY_RATIO = 2  # long side over short


def _on_beams(ln: Expr, grade: Expr, beta: Expr, alpha: Expr, thinnest: float) -> Term:
    if alpha > STIFF:
        return greatest(depth_on_stiff_beams(ln, grade, beta), 90)
    return greatest(depth_on_flexible_beams(ln, grade, beta, alpha), thinnest)


def _on_beams_1991(ln: Expr, fy: Expr, beta: Expr, alpha: Expr) -> Term:
    grade = fy / 1500
    depth = least(
        depth_on_flexible_beams(ln, grade, beta, alpha, 0.12 * (1 + 1 / beta)), depth_on_stiff_beams(ln, grade, wrap(0))
    )
    return greatest(depth, depth_on_stiff_beams(ln, grade, beta), 90 if alpha >= STIFF else 120)


def _flat(ln: Expr, fy: Expr, free: Expr, grades: tuple[float, ...]) -> Term:
    depths = [ln / divisor for divisor in ((33, 30, 28) if free.value else (36, 33, 31))]
    return greatest(interpolated(fy, grades, depths), 125)


def _older(on_beams: Rule) -> SlabRules:
    unseen = Rule(1, confirmed=False)
    flat = Rule(lambda ln, fy, free: _flat(ln, fy, free, (275, 400, 500)), confirmed=False)
    return SlabRules(unseen, unseen, unseen, on_beams, flat, 500, Rule(1.1, confirmed=False))


SLAB_RULES = {
    "1991": _older(Rule(_on_beams_1991, confirmed=False)),
    "2002": _older(Rule(lambda ln, fy, beta, alpha: _on_beams(ln, fy / 1500, beta, alpha, 120), confirmed=False)),
    "2019": SlabRules(
        limits=Rule(1, "6.5.1"),
        moments=Rule(1, "Tabel 6.5.2"),
        shears=Rule(1, "Tabel 6.5.4"),
        on_beams=Rule(lambda ln, fy, beta, alpha: _on_beams(ln, fy / 1400, beta, alpha, 125), "Tabel 8.3.1.2"),
        flat=Rule(lambda ln, fy, free: _flat(ln, fy, free, (280, 420, 520)), "8.3.1.1"),
        flat_fy_max=520,
        free_edge=Rule(1.1),
    ),
}
