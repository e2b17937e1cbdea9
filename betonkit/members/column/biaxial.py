"""A column bent about both axes, worked bar by bar. The solver supplies the neutral axis and the block's shape."""

import math

import numpy as np

from betonkit.engine.working.expr import Expr, arctan, sqrt, ten, total
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import concrete_force, nominal_moment, steel_force, tension_strain
from betonkit.formulas.column import net_stress
from betonkit.members import unchecked
from betonkit.members.materials import block_factor, record_yield_strain

from . import steps
from .bars import require_sound_column
from .curve import Curve
from .surface import Surface

_STRENGTHEN = "Tambah tulangan atau perbesar penampang."


def eccentric(curve: Curve, e: float, ey: float) -> Sheet:
    """The point under a compressive load `e` mm along h and `ey` mm along b from the centre."""
    sheet = steps.start("Kekuatan kolom pada eksentrisitas dua arah", curve, "column.biaxial:point")
    surface = Surface(curve)
    along_h = sheet.given("e", e, "mm", "eksentrisitas searah h")
    along_b = sheet.given("ey", ey, "mm", "eksentrisitas searah b")
    sheet.covers(unchecked.OTHER_AXIS)
    _forces(sheet, surface, *surface.at_eccentricity(complex(e, ey)), "Mn / Pn = e dan Mny / Pn = ey")
    sheet.heading("Kuat rencana")
    steps.design_point(sheet, curve, along_h)
    sheet.step("phiMny", sheet.term("phiPn") * along_b * ten(-3), "kNm", "Begitu pula searah b.")
    require_sound_column(sheet, curve)
    return sheet


def moment_strength(sheet: Sheet, curve: Curve) -> None:
    """Check the sheet's Mu and Muy at its Pu. `curve` is seen from the face that Mu compresses."""
    Pu, Mu, Muy = sheet.terms("Pu Mu Muy")
    surface = Surface(curve)
    Mu, Muy = (M if M >= 0 else abs(M) for M in (Mu, Muy))
    sheet.figure = "column.biaxial:check"
    sheet.attach(surface=surface)
    sheet.heading("Arah beban")
    demand = sheet.step("Mu_res", sqrt(Mu**2 + Muy**2), "kNm", "Resultan kedua momen.", "Mu_res")
    sheet.step("alpha", arctan(Muy / Mu) if Mu > 0 else 90, "°", "Sudut resultan itu dari arah h.")
    direction = complex(Mu.value, Muy.value) / demand.value
    if (far := surface.meeting(Pu.value * 1e3, direction)) is None:
        why = "Tulangannya tidak simetris: pada beban ini, tidak ada momen ke arah itu yang terpikul."
        strength = sheet.step("phiMn_res", 0, "kNm", why)
    else:
        _forces(sheet, surface, *far[:2], "φPn = Pu dan resultan momennya searah dengan beban")
        sheet.heading("Kuat rencana")
        phi = steps.reduction(sheet, curve, Pu)
        Pn, Mn, Mny = sheet.terms("Pn Mn Mny")
        sheet.step("phiPn", phi * Pn, "kN", "Cocokkan: harus sama dengan Pu.")
        x = sheet.step("phiMn", phi * Mn, "kNm", "Momen tahanan searah h.")
        y = sheet.step("phiMny", phi * Mny, "kNm", "Dan searah b, pada saat yang sama.")
        size = sqrt(x**2 + y**2)
        strength = sheet.step("phiMn_res", size if (far[2] / direction).real > 0 else -size, "kNm", "Resultannya.")
    sheet.check("strength", strength, ">=", demand, "kNm", "Kuat lentur dua arah pada Pu", _STRENGTHEN)
    near = None if curve.layout.symmetric else surface.meeting(Pu.value * 1e3, direction, far=False)
    if near and (lowest := (near[2] / direction).real / 1e6) > 0:
        why = "Tulangannya tidak simetris: pada beban ini, momen yang terlalu kecil pun berada di luar kontur."
        needed = sheet.step("Mu_min", lowest, "kNm", why)
        sheet.check(
            "other_half", demand, ">=", needed, "kNm", "Sisi lain kontur", "Tambah tulangan pada sisi yang lemah."
        )


def _forces(sheet: Sheet, surface: Surface, angle: float, depth: float, until: str) -> None:
    """From the neutral axis to Pn, Mn and Mny. Depths run square to that axis, from the most compressed point."""
    curve = surface.curve
    section = surface.section(np.array([angle]))
    fc, fy = sheet.terms("fc fy")
    sheet.attach(surface=surface)
    sheet.heading("Garis netral dan beton")
    why = f"Kemiringan garis netral. Sudut ini dan c dicari dengan coba-ulang sampai {until}."
    sheet.step("theta", math.degrees(math.remainder(angle, math.tau)), "°", why)
    c = sheet.step("c", depth, "mm", "Kedalamannya, diukur tegak lurus dari titik yang paling tertekan.")
    a = sheet.step("a", block_factor(sheet, curve.code) * c, "mm", "Tinggi blok tekan.")
    area, first = (x.item() for x in section.shape.block(np.minimum(a.value, section.shape.h)))
    centroid = np.asarray(section.shape.h).item() / 2 - first / area if area > 0 else 0j
    Ac = sheet.step("Ac", area, "mm²", "Luas beton di dalam blok itu, dari bentuknya.", "A_blok")
    z = sheet.step("z", round(centroid.real, 6), "mm", "Titik beratnya dari pusat kolom, searah h.")
    zy = sheet.step("zy", round(centroid.imag, 6), "mm", "Dan searah b.")
    pushes = [sheet.step("ND", concrete_force(fc, Ac) * ten(-3), "kN", "Gaya tekan beton.")]
    sheet.heading("Gaya setiap batang")
    depths = section.depths.ravel().tolist()
    for i, (d, Ab) in enumerate(zip(depths, surface.areas.tolist(), strict=True), 1):
        stress, state = steps.bar_stress(Expr.symbol(f"d{i}", d), c, fy)
        force = steel_force(Expr.symbol("Ab", Ab), net_stress(stress, fc) if section.displaced and d < a else stress)
        pushes.append(
            sheet.step(f"Ns{i}", force * ten(-3), "kN", f"Batang {i}, sedalam {fmt(d, 'mm', places=0)}: {state}.")
        )
    sheet.heading("Jumlah gaya dan momen")
    scale = sum(abs(push.value) for push in pushes)
    sheet.step("Pn", steps.snapped(total(pushes), scale), "kN", "Kuat aksial nominal: jumlah semua gaya.")
    for key, arm, arms, side in (("Mn", z, surface.places.real, "h"), ("Mny", zy, surface.places.imag, "b")):
        pairs = zip(pushes[1:], arms.tolist(), strict=True)
        moment = total(
            [nominal_moment(pushes[0], arm), *[nominal_moment(push, x) for push, x in pairs if abs(x) > 1e-6]]
        )
        why = f"Setiap gaya dikali jaraknya dari pusat, searah {side}."
        sheet.step(key, steps.snapped(moment * ten(-3), 1e3 * scale), "kNm", why)
    sheet.step("eps_t", tension_strain(Expr.symbol("dt", max(depths)), c), "", "Regangan tarik batang terjauh.")
    record_yield_strain(sheet)
