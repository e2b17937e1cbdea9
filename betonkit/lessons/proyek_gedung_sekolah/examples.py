"""The school's design as worked examples: the main lines of each of its parts."""

import copy
from collections.abc import Callable, Mapping
from typing import Any

from betonkit.engine.examples import load_examples
from betonkit.engine.working import Heading, Sheet

from . import design_school

_BENDING = "k As_req As phiMn strength"


def _abridged(part: str, sections: Mapping[str, tuple[str, str]]) -> Callable[..., Sheet]:
    """The `solve` of an example that shows only the main lines of one `part` of the school, such as "floor.stirrups".

    `sections` gives, for each heading, which of the part's sheets to quote ("" for the part itself) and its keys.
    No failed check is left out.
    """

    def solve(**given: Any) -> Sheet:
        whole = design_school(**given)
        for name in part.split("."):
            whole = getattr(whole, name)
        sheet = copy.copy(whole)
        sheet.entries = []
        for title, (name, keys) in sections.items():
            quoted = getattr(whole, name) if name else whole
            sheet.entries.append(Heading(title))
            sheet.entries += quoted.excerpt(keys.split()).entries
        sheet.entries += [check for check in whole.failures if check not in sheet.entries]
        return sheet

    return solve


RECORDS = load_examples(
    __name__,
    {
        "proyek-contoh-beban": lambda **given: design_school(**given).loads,
        "proyek-contoh-pelat": _abridged("slab", {
            "Beban dan momen": ("", "qu h_min depth M_first_interior M_end_span"),
            "Tulangan": ("", "As_design_top s_top s_bottom s_dist"),
        }),
        "proyek-contoh-gaya": lambda **given: design_school(**given).forces,
        "proyek-contoh-balok": _abridged("floor", {
            "Lebar flens": ("flange", "b"),
            "Lapangan": ("midspan", f"Mr_flange {_BENDING}"),
            "Tumpuan": ("support", _BENDING),
            "Ujung tulangan atas": ("cutoff", "ld x_zero l_top l_down hook"),
        }),
        "proyek-contoh-sengkang": _abridged("floor.stirrups", {"Sengkang": ("", "Vu_crit Vc Vs_req s_max s count")}),
        "proyek-contoh-kolom": _abridged("column", {
            "Kelangsingan kolom bawah": ("lower", "slenderness slenderness_limit Mc"),
            "Kestabilan ke samping": ("sway", "k Pc stability"),
            "Tulangan": ("design", "Ast_min Ast_req Ast"),
            "Sambungan dan sengkang": ("details", "lap s"),
        }),
        "proyek-contoh-fondasi": _abridged("footing", {
            "Tanah": ("", "P M q0 soil_sigma_max soil_soil B"),
            "Beton dan tulangan": ("pad", "oneway_L punching dowel As_req_L s_L anchorage_L"),
        }),
        "proyek-contoh-bekisting": _abridged("formwork", {
            "Kolom bawah": ("column", "p s_clamp n_clamps T_bolt"),
            "Pelat": ("slab", "q s_joist s_bearer s_prop"),
            "Luas untuk dua kolom bawah": ("columns", "A"),
            "Luas untuk satu balok": ("beam", "A"),
        }),
        "proyek-contoh-besi": lambda **given: design_school(**given).steel,
    },
)  # fmt: skip
