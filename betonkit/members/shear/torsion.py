"""Torsion with shear in a solid rectangular beam: its closed stirrups, and the bars that run along their corners and sides."""

from betonkit.codes import Edition, edition
from betonkit.codes.torsion import TORSION_RULES, TorsionRules
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, ceil, greatest, least, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import COVER, SIGNED_MOMENT, SIZE, STEEL
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.torsion import combined_stress, shear_stirrups, torsion_bars, torsion_stress
from betonkit.members import unchecked
from betonkit.members.materials import counted_fc, steel_grade

from . import web


@public
def design_torsion(
    *, Tu: float, Vu: float, b: float, h: float, d: float, cover: float, stirrup: float | str, fc: float, fy: float,
    code: str, fyt: float | None = None,
) -> Sheet:  # fmt: skip
    """Design the closed two-leg stirrups and the long bars of a solid rectangular beam under torsion and shear.

    Args:
        Tu: Factored torque, in kNm. It is never reduced for redistribution.
        Vu: Factored shear at the same section, in kN.
        b: Width, in mm.
        h: Overall depth, in mm.
        d: Effective depth, in mm.
        cover: Clear cover to the stirrup, in mm.
        stirrup: Size of the stirrup, in mm or such as "D10".
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the long bars, in MPa.
        code: Edition of the standard: "2002" or "2019".
        fyt: Yield strength of the stirrups, in MPa. Left out, it is `fy`.

    Returns:
        A sheet with the threshold `phiTth` in kNm. For strength alone: `At_s` (one leg) and `Av_s` (two legs) in
        mm²/mm, and `Al` in mm². Then `Al_min` and `Al_req` in mm², and `s_max` and `s` in mm. A torque below `phiTth`
        is ignored, and its steel is 0. A section that is too small gets no steel.
    """
    standard = edition(code)
    if standard.year not in TORSION_RULES:
        raise InputError(
            f'{standard.name} memakai teori puntir yang lain, yang tidak tersedia. Pilih code="2002" atau "2019".'
        )
    rules = TORSION_RULES[standard.year]
    sheet = Sheet("Puntir dan geser", standard.name, "shear.torsion:section")
    torque = sheet.given("Tu", abs(SIGNED_MOMENT.read("Tu", Tu)), "kNm", "besar momen puntir terfaktor")
    shear = web.read_shear(sheet, Vu)
    web.read_web(sheet, standard, SIZE.read("b", b), d, SIZE.read("h", h), fc)
    steel_grade(sheet, standard, fy)
    if fyt is not None:
        sheet.given("fy_tie", STEEL.read("fyt", fyt), "MPa", "mutu baja sengkang")
    bars = web.read_stirrup(stirrup, 2)
    clear = sheet.given("cover", cover, COVER, "selimut beton", "sb")
    size = sheet.given("stirrup", bars.diameter, "mm", "diameter sengkang", "Ds")
    if 2 * (clear.value + 2 * size.value) >= min(b, h):
        raise InputError(f"cover = {fmt(cover)} dan sengkangnya tidak muat di dalam penampang ini.")
    sheet.require("cover_min", clear, ">=", standard.beam_cover(), "mm", "Selimut beton", "Tebalkan selimutnya.")
    sheet.attach(bars=bars)
    sheet.covers(unchecked.TORSION)
    web.leave_the_rest(sheet)
    sheet.leaves(unchecked.ANCHORAGE)

    twisted = _above_threshold(sheet, standard, rules, torque)
    sheet.heading("Ukuran penampang")
    web.concrete_share(sheet, standard)
    Vs = web.steel_needed(sheet, shear, twisted)
    large_enough = _is_large_enough(sheet, standard, rules) if twisted else web.steel_limit(sheet, standard) >= Vs
    if not large_enough:
        return sheet
    _stirrups(sheet, standard, rules, twisted)
    sheet.heading("Tulangan memanjang")
    if twisted:
        _long_bars(sheet, rules)
    else:
        sheet.step("Al", 0, "mm²", "Puntirnya diabaikan.")
        sheet.step("Al_min", 0, "mm²")
        sheet.step("Al_req", 0, "mm²")
    return sheet


def _above_threshold(sheet: Sheet, code: Edition, rules: TorsionRules, Tu: Expr) -> bool:
    bw, h = sheet.terms("bw h")
    sheet.heading("Perlukah puntir dihitung?")
    phi = sheet.step("phi", code.phi_shear(), "", "Faktor reduksi geser dan puntir.")
    Acp = sheet.step("Acp", bw * h, "mm²", "Luas beton.")
    pcp = sheet.step("pcp", 2 * (bw + h), "mm", "Kelilingnya.")
    why = "Ambang puntir: seperempat dari momen yang membuat balok retak."
    threshold = sheet.step("phiTth", phi * rules.threshold(counted_fc(sheet, code), Acp, pcp) * ten(-6), "kNm", why)
    sheet.note(
        "Tu mencapai ambang itu, jadi harus dipikul tulangan."
        if Tu >= threshold
        else "Tu di bawah ambang itu, jadi boleh diabaikan."
    )
    return Tu >= threshold


def _is_large_enough(sheet: Sheet, code: Edition, rules: TorsionRules) -> bool:
    bw, h, d, cover, size, Tu, Vu, phi, Vc, fc = sheet.terms("bw h d cover stirrup Tu Vu phi Vc fc")
    x = sheet.step("x1", bw - 2 * cover - size, "mm", "Lebar sengkang, dari sumbu ke sumbu.")
    y = sheet.step("y1", h - 2 * cover - size, "mm", "Tingginya.")
    Aoh = sheet.step("Aoh", x * y, "mm²", "Luas di dalam sengkang. Selimut di luarnya akan terkelupas.")
    ph = sheet.step("ph", 2 * (x + y), "mm", "Keliling sengkang.")
    stress = combined_stress(Vu * ten(3) / (bw * d), torsion_stress(Tu * ten(6), ph, Aoh))
    v = sheet.step("vu", stress, "MPa", "Tegangan akibat geser dan puntir bersama-sama.")
    why = "Di atas tegangan ini, beton di antara retak hancur."
    most = sheet.step("v_max", phi * rules.stress_max(Vc * ten(3) / (bw * d), code.vs_max(fc)), "MPa", why)
    fix = "Menambah tulangan tidak menolong. Perbesar penampang, terutama lebarnya."
    return sheet.check("section", v, "<=", most, "MPa", "Ukuran penampang", fix)


def _stirrups(sheet: Sheet, code: Edition, rules: TorsionRules, twisted: bool) -> None:
    sheet.heading("Sengkang tertutup")
    web.stirrup_steel(sheet, code, sheet.bars)
    Tu, phi, Vs, d, Av, fyt = sheet.terms("Tu phi Vs_req d Av fyt")
    needed = rules.stirrups(Tu * ten(6), phi, sheet.term("Aoh"), fyt) if twisted else 0
    At = sheet.step("At_s", needed, "mm²/mm", "Untuk puntir: luas satu kaki, tiap mm panjang balok.", '"At/s"')
    by_shear = sheet.step(
        "Av_s", shear_stirrups(Vs * ten(3), fyt, d), "mm²/mm", "Untuk geser: luas kedua kaki.", '"Av/s"'
    )
    limits = []
    if At + by_shear > 0:
        why = "Kedua kaki memikul geser bersama, tetapi masing-masing memikul seluruh puntir."
        limits.append(sheet.step("s_req", Av / (by_shear + 2 * At), "mm", why))
    why = "Agar setiap retak yang melingkar terpotong sengkang."
    close = [sheet.step("s_max_torsion", rules.spacing(sheet.term("ph")), "mm", why, "s_puntir")] if twisted else []
    s_max = web.spacing_limits(sheet, code, Vs, close)
    web.spacing_to_build(sheet, least(*limits, s_max), remedy="Pakai sengkang yang lebih besar.")


def _long_bars(sheet: Sheet, rules: TorsionRules) -> None:
    At, ph, fyt, fc, Acp, bw, x, y = sheet.terms("At_s ph fyt fc Acp bw x1 y1")
    fy = sheet.term("fy")
    if fy > rules.fy_max():
        fy = sheet.step("fy_used", least(fy, rules.fy_max()), "MPa", "Mutu yang boleh dihitung untuk puntir.")
    why = "Retak yang melingkar hendak memanjangkan balok. Luas ini ditambahkan pada tulangan lentur."
    Al = sheet.step("Al", rules.bars(At, ph, fyt, fy), "mm²", why)
    floor = rules.stirrups_counted(bw, fyt)
    lowest = rules.bars_min(fc, Acp, fy) - torsion_bars(At if At >= floor else floor, ph, fyt, fy)
    why = "Agar balok tidak patah begitu retak. Makin banyak sengkangnya, makin kecil syarat ini."
    least_area = sheet.step("Al_min", lowest if lowest > 0 else greatest(lowest, 0), "mm²", why)
    sheet.step("Al_req", greatest(Al, least_area), "mm²", "Dipakai yang lebih besar, disebar di sekeliling sengkang.")
    pitch = rules.bar_pitch()
    sheet.attach(gaps=[round(ceil(side / pitch).value) for side in (x, y)])
    why = f"Paling sedikit: satu di setiap sudut, dan tidak lebih jarang dari {fmt(pitch.value, 'mm')}."
    sheet.step("n_long", 2 * (ceil(x / pitch) + ceil(y / pitch)), "batang", why, "n")
    if "s" in sheet:
        sheet.step(
            "D_min", rules.bar_size(sheet.term("s")), "mm", "Diameter terkecil, agar tidak tertekuk di antara sengkang."
        )
