"""A column's strength, worked as by hand.

The solver only supplies the depth of the neutral axis, which by hand is found by trial. Every other number comes from
the printed steps. Compression is positive, and moments are about mid-depth.
"""

from betonkit.engine.working.expr import Expr, Term, least, ten, total, wrap
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    concrete_force,
    elastic_stress,
    nominal_moment,
    steel_force,
    steel_stress,
    tension_strain,
)
from betonkit.formulas.column import arm, net_stress, segment_angle, segment_area, segment_arm, squash_load
from betonkit.formulas.statics import circle_area
from betonkit.members.materials import block_factor, grades, record_yield_strain

from .curve import Curve


def start(title: str, curve: Curve, figure: str) -> Sheet:
    """A sheet that states the outline and the grades."""
    sheet = Sheet(title, curve.code.name, figure)
    sheet.attach(curve=curve)
    if curve.layout.round:
        sheet.given("h", curve.layout.width, "mm", "diameter kolom")
    else:
        sheet.given("b", curve.layout.width, "mm", "lebar kolom")
        sheet.given("h", curve.layout.shape.h, "mm", "tinggi penampang, searah lenturan")
    grades(sheet, curve.code, curve.fc, curve.fy)
    return sheet


def areas(sheet: Sheet, curve: Curve) -> list[Expr]:
    """Ag and Ast in mm2, recorded once."""
    if "Ag" not in sheet:
        h, steel = sheet.term("h"), curve.layout.steel
        sheet.step("Ag", circle_area(h) if curve.layout.round else sheet.term("b") * h, "mm²", "Luas kotor penampang.")
        sheet.step(
            "Ast", steel.formula, "mm²", "Luas seluruh tulangan memanjang" + (f", {steel}." if steel.groups else ".")
        )
    return sheet.terms("Ag Ast")


def axial_strength(sheet: Sheet, curve: Curve) -> Expr:
    """Record Po and the cap, and return phiPn_max in kN."""
    Ag, Ast = areas(sheet, curve)
    fc, fy = sheet.terms("fc fy")
    why = "Kuat tekan sentris: beton bersih hancur dan semua tulangan leleh."
    Po = sheet.step("Po", squash_load(fc, fy, Ag, Ast) * ten(-3), "kN", why)
    why = "Beban tidak pernah tepat di sumbu kolom, jadi Po tidak boleh dipakai penuh."
    Pn_max = sheet.step("Pn_max", curve.cap_rule() * Po, "kN", why)
    why = f"Beban aksial terbesar yang boleh dipikul, dengan faktor reduksi kolom {_binder(curve)}."
    return sheet.step("phiPn_max", curve.phi_rule() * Pn_max, "kN", why)


def state_layers(sheet: Sheet, curve: Curve) -> None:
    for i, (depth, steel) in enumerate(curve.layout.layers, 1):
        sheet.given(f"d{i}", depth, "mm", f"kedalaman lapis {i}")
        sheet.given(f"As{i}", steel.area, "mm²", f"luas {steel}" if steel.groups else f"luas lapis {i}")


def balanced_depth(sheet: Sheet, curve: Curve) -> Expr:
    return balanced_depth_ratio(sheet.term("fy")) * sheet.term(f"d{len(curve.layout.layers)}")


def bar_stress(depth: Expr, c: Expr, fy: Expr) -> tuple[Expr, str]:
    """The stress in MPa at this depth, and its state in words."""
    elastic = elastic_stress(depth, c)
    yields = abs(elastic) >= fy.value * (1 - 1e-9)
    limited = elastic if abs(elastic) <= fy.value * (1 + 1e-9) else steel_stress(elastic, fy)
    return limited, f"{'tertekan' if c >= depth else 'tertarik'}, {'sudah' if yields else 'belum'} leleh"


def forces(sheet: Sheet, curve: Curve, reverse: bool = False) -> None:
    """From the sheet's `c` to Pn and Mn. `reverse` gives Mn the sign of a moment that compresses the other face."""
    h, c, fc, fy = sheet.terms("h c fc fy")
    block = block_factor(sheet, curve.code) * c
    why = "Tinggi blok tekan." if block <= h else "Blok tekan tidak dapat lebih tinggi daripada penampangnya."
    a = sheet.step("a", block if block <= h else least(block, h), "mm", why)
    concrete, concrete_arm = _concrete(sheet, curve, a)
    pushes, arms = [concrete], [concrete_arm]
    for i in range(1, len(curve.layout.layers) + 1):
        depth, area = sheet.terms(f"d{i} As{i}")
        limited, state = bar_stress(depth, c, fy)
        why = f"Lapis {i} {state}."
        if i == 1:
            why += " Angka 600 adalah Es × 0,003; tekan positif."
        stress = sheet.step(f"fs{i}", limited, "MPa", why)
        inside = curve.section.displaced and depth < a
        why = f"Gaya lapis {i}" + (", dikurangi beton yang tempatnya diambil batang." if inside else ".")
        pushes.append(
            sheet.step(f"Ns{i}", steel_force(area, net_stress(stress, fc) if inside else stress) * ten(-3), "kN", why)
        )
        arms.append(arm(h, depth))
    scale = sum(abs(push.value) for push in pushes)
    force = snapped(total(pushes), scale)
    why = "Kuat aksial nominal: jumlah semua gaya." if force.value else "Cocokkan: gaya tekan dan tarik saling habis."
    sheet.step("Pn", force, "kN", why)
    moment = total(nominal_moment(push, z) for push, z in zip(pushes, arms, strict=True))
    why = "Momen nominal: setiap gaya dikali jaraknya ke tengah penampang."
    sheet.step("Mn", snapped((-moment if reverse else moment) * ten(-3), scale * h.value / 1e3), "kNm", why)
    why = "Regangan tarik lapis terjauh."
    if c > depth:
        why += " Tanda minus: lapis itu pun tertekan."
    sheet.step("eps_t", tension_strain(depth, c), "", why)
    record_yield_strain(sheet)


def _concrete(sheet: Sheet, curve: Curve, a: Expr) -> tuple[Expr, Expr]:
    """The force of the block in kN, and its arm in mm."""
    h, fc = sheet.terms("h fc")
    z = arm(h, a / 2)
    if "b" in sheet:
        area = sheet.term("b") * a
    else:
        theta = sheet.step("theta", segment_angle(a, h), "°", "Setengah sudut pusat tembereng yang tertekan.")
        segment = segment_area(theta, h)
        area = sheet.step("Ac", segment if segment > 0 else 0, "mm²", "Luas tembereng itu.", "A_blok")
        if a > 1e-5 * h.value:  # a thinner sliver is lost in rounding, and lies at the face anyway
            z = snapped(segment_arm(theta, h, area), h.value)
    force = sheet.step("ND", concrete_force(fc, area) * ten(-3), "kN", "Gaya tekan beton.")
    return force, sheet.step("z", z, "mm", "Jarak gaya tekan beton ke tengah penampang.")


def snapped(value: Expr, scale: float) -> Expr:
    """Zero in place of what is left when equal forces cancel."""
    return wrap(0) if abs(value) < 1e-9 * scale else value


def reduction(sheet: Sheet, curve: Curve, Pu: Expr | None = None) -> Expr:
    """Record phi for the sheet's point. An edition that ties phi to load uses `Pu` if it is known, else Pn."""
    code = curve.code
    column = curve.phi_rule()
    flexure = curve.code.phi_flexure()
    if code.phi_by_strain:
        phi = code.phi_by_strain(*sheet.terms("eps_t eps_y"), column)
        why_column = "Terkendali tekan: tulangan tarik belum melewati regangan leleh."
        why_between = "Daerah peralihan: faktor reduksi naik mengikuti regangan tarik."
        why_flexure = "Terkendali tarik: runtuhnya daktail, seperti balok."
    else:
        phi = _by_load(sheet, curve, Pu)
        why_column = f"Faktor reduksi kolom {_binder(curve)}."
        why_between = "Beban aksialnya kecil dan kolom mulai mirip balok, jadi faktor reduksi boleh naik."
        why_flexure = "Tanpa tekan aksial, berlaku faktor reduksi lentur."
    if phi <= column.value + 1e-12:
        return sheet.step("phi", column, "", why_column)
    if phi >= flexure.value - 1e-12:
        return sheet.step("phi", flexure, "", why_flexure)
    return sheet.step("phi", _unclamped(phi), "", why_between)


def _unclamped(expr: Expr) -> Expr:
    """A rule without the upper and lower limits that do not govern."""
    if expr.op == "rule":
        return expr.tag.cite(_unclamped(expr.args[0]))
    if expr.op in ("min", "max"):
        return _unclamped(next(arg for arg in expr.args if arg.value == expr.value))
    return expr


def _by_load(sheet: Sheet, curve: Curve, Pu: Expr | None) -> Expr:
    code = curve.code
    column = curve.phi_rule()
    flexure = curve.code.phi_flexure()
    assert code.low_axial_load
    assert code.phi_by_load
    load = sheet.term("Pn") if Pu is None else Pu
    if load <= 0:
        return flexure
    if load.value * (column.value if Pu is None else 1) >= code.low_axial_load(curve.fc, curve.layout.Ag).value / 1e3:
        return column
    limit: Term = code.low_axial_load(sheet.term("fc"), areas(sheet, curve)[0]) * ten(-3)
    if not curve.exempt:
        Pb = float(curve.section.forces(curve.cb)[0]) / 1e3
        limit = least(
            limit, column * sheet.step("Pb", Pb, "kN", "Pn pada keadaan seimbang, dihitung dengan cara yang sama.")
        )
    low = sheet.step("P_low", limit, "kN", "Di bawah beban terfaktor ini, faktor reduksi boleh naik.", "P_batas")
    if low <= 0:
        return column
    if Pu is not None:
        return code.phi_by_load(Pu, low, column)
    return code.phi_by_load.cite(flexure / (1 + (flexure - column) * load / low))


def design_point(sheet: Sheet, curve: Curve, e: Expr | None = None) -> None:
    """Record phi, phiPn and phiMn. A load above the cap is cut down to it; at a given `e`, so is its moment."""
    phi = reduction(sheet, curve)
    Pn, Mn = sheet.terms("Pn Mn")
    if phi * Pn <= curve.phi_column * curve.Pn_max / 1e3:
        sheet.step("phiPn", phi * Pn, "kN", "Kuat aksial rencana.")
    else:
        capped = least(phi * Pn, axial_strength(sheet, curve))
        phiPn = sheet.step("phiPn", capped, "kN", "Kuat aksial rencana tidak boleh melewati batas itu.")
        if e is not None:
            sheet.step("phiMn", phiPn * e * ten(-3), "kNm", "Momen yang menyertai beban itu.")
            return
    sheet.step("phiMn", phi * Mn, "kNm", "Momen tahanan yang menyertainya.")


def _binder(curve: Curve) -> str:
    return "berspiral" if curve.spiral else "bersengkang"
