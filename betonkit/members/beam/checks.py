"""What the code asks of a beam whose strength is known."""

from betonkit.codes import Edition
from betonkit.engine.working.expr import Expr, ten
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    balancing_steel,
    concrete_force,
    elastic_stress,
    steel_force,
    steel_stress,
    strain_depth_ratio,
)
from betonkit.formulas.column import net_stress
from betonkit.members import unchecked

from .detailing import check_details
from .groups import numbered
from .outline import Beam, block_area


def check_beam(sheet: Sheet, code: Edition, beam: Beam, displaced: bool) -> None:
    """Least steel, ductility, strength and details. A design and a check both end here."""
    d, As, phiMn = sheet.terms("d As phiMn")
    why = "Tulangan minimum, agar balok tidak patah begitu retak."
    As_min = sheet.step("As_min", least_steel(sheet, code, d), "mm²", why)
    sheet.check("min_steel", As, ">=", As_min, "mm²", "Tulangan minimum", "Tambah tulangan tarik.")
    fix = "Balok dapat runtuh mendadak. Kurangi tulangan tarik, tambah tulangan tekan, atau perbesar penampang."
    if code.eps_t_min:
        sheet.check("ductility", sheet.term("eps_t"), ">=", code.eps_t_min(), "", "Daktilitas", fix)
    if code.balanced_share:
        sheet.check(
            "ductility", As, "<=", _most_steel(sheet, code.balanced_share(), beam, displaced), "mm²", "Daktilitas", fix
        )
    if "Mu" in sheet:
        fix = "Tambah tulangan atau tinggikan balok."
        sheet.check("strength", phiMn, ">=", sheet.term("Mu"), "kNm", "Kuat lentur", fix)
    else:
        sheet.leaves("Mu terhadap φMn")
    sheet.leaves(unchecked.SHEAR, unchecked.DEFLECTION, unchecked.ANCHORAGE, unchecked.SEISMIC)
    sheet.covers(unchecked.SECTION, unchecked.BENDING)
    check_details(sheet, code, beam)


def least_steel(sheet: Sheet, code: Edition, d: Expr) -> Expr:
    """As_min in mm2. A flange in tension cracks with a greater jolt, which a cantilever cannot share with its neighbours."""
    web = sheet.term("bw" if "hf" in sheet else "b")
    if sheet.attached.get("moment") == "cantilever" and "b_flange" in sheet:
        web = code.tension_flange_width(sheet.term("b_flange"), web)
    return code.As_min(*sheet.terms("fc fy"), web, d)


def record_most_steel(sheet: Sheet, code: Edition) -> None:
    """Add `As_max` in mm2 to a beam without top bars, if its edition limits the strain and so has not recorded one."""
    if not code.eps_t_min:
        return
    fc, fy, d, beta1 = sheet.terms("fc fy d beta1")
    sheet.heading("Tulangan maksimum")
    why = "Garis netral pada regangan tarik terkecil yang diizinkan."
    c = sheet.step("c_max", strain_depth_ratio(code.eps_t_min()) * d, "mm", why)
    a = sheet.step("a_max", beta1 * c, "mm", "Tinggi blok tekan pada regangan itu.")
    why = "Tulangan maksimum: luas yang mengimbangi blok tekan itu."
    sheet.step("As_max", balancing_steel(fc, block_area(sheet, a), fy), "mm²", why)


def _most_steel(sheet: Sheet, share: Expr, beam: Beam, displaced: bool) -> Expr:
    """As_max in mm2, as a `share` of the balanced steel."""
    fc, fy, d, beta1 = sheet.terms("fc fy d beta1")
    why = "Garis netral pada keadaan seimbang: baja leleh tepat saat beton hancur."
    cb = sheet.step("cb", balanced_depth_ratio(fy) * d, "mm", why)
    ab = sheet.step("ab", beta1 * cb, "mm", "Tinggi blok tekan pada keadaan seimbang.")
    why = "Gaya tekan beton pada keadaan seimbang."
    NDb = sheet.step("NDb", concrete_force(fc, block_area(sheet, ab)) * ten(-3), "kN", why)
    most = share * sheet.step("Asb", NDb * ten(3) / fy, "mm²", "Luas tulangan yang mengimbangi gaya itu.")
    why = "Tulangan maksimum, agar baja leleh jauh sebelum beton hancur."
    for suffix in numbered("_prime", len(beam.top)):
        area, depth = sheet.terms(f"As{suffix} d{suffix}")
        limited = steel_stress(elastic_stress(depth, cb), fy)
        stress = sheet.step(f"fsb{suffix}", limited, "MPa", "Tegangan tulangan tekan pada keadaan seimbang.")
        most = most + steel_force(area, net_stress(stress, fc) if displaced and depth < ab else stress) / fy
        why = "Tulangan maksimum. Bagian yang diimbangi tulangan tekan boleh ditambahkan penuh."
    return sheet.step("As_max", most, "mm²", why)
