"""The concrete's share of the shear, by each formula that the books give."""

from betonkit.codes import Edition, edition
from betonkit.codes.shear import TORSION_FACTOR, TORSION_IGNORED, VC_WITH_TORSION
from betonkit.engine.bars import read_steel
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, least, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import MOMENT, STEEL
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import steel_ratio
from betonkit.members import unchecked
from betonkit.members.beam.strength import require_sound_beam
from betonkit.members.layers import Layer, refuse_solid_steel
from betonkit.members.materials import counted_fc, usual_grade

from . import web


@public
def concrete_shear(
    *,
    bw: float,
    d: float,
    fc: float,
    code: str,
    h: float | None = None,
    Nu: float = 0,
    Vu: float | None = None,
    Mu: float | None = None,
    steel: str | float | None = None,
    Tu: float = 0,
    fy: float | None = None,
) -> Sheet:
    """Vc in kN by the plain formula (`Vc_plain`) and with one further effect at a time; the effects do not add.

    `Vc_detailed` needs `Vu`, `Mu` and the tension `steel`; `Vc_axial` needs `Nu` and `h`; `Vc_torsion`, which only the
    1991 edition has, needs `Tu` in kNm, `Vu` and `h`. A section with `steel` is checked at `fy`, by default the usual grade.
    """
    rules = edition(code)
    sheet = Sheet("Gaya geser yang dipikul beton", rules.name, "shear.stirrups:concrete")
    web.read_web(sheet, rules, bw, d, h, fc)
    web.read_axial(sheet, rules, Nu)
    detailed = Mu is not None or steel is not None
    twisted = MOMENT.read("Tu", Tu) > 0
    if (Vu is not None or detailed or twisted) and web.read_shear(sheet, Vu) < 0.001:
        raise InputError("Vu harus lebih besar dari nol untuk membandingkannya dengan momen.")
    counted = counted_fc(sheet, rules)
    why = "Rumus sederhana, untuk lentur dan geser saja."
    sheet.step("Vc_plain", web.force(sheet, rules.vc(counted)), "kN", why, "Vc")
    if detailed:
        sheet.heading("Rumus rinci")
        _detailed(sheet, rules, counted, Mu, steel)
        if fy is None:
            fy = usual_grade(rules, read_steel("steel", steel).groups)
        require_sound_beam(
            sheet, rules, f"Dengan fy = {fmt(STEEL.read('fy', fy), 'MPa')}", b=bw, d=d, h=h, steel=steel, fc=fc, fy=fy
        )
    if "Nu" in sheet:
        sheet.heading("Dengan gaya aksial")
        web.with_axial_load(sheet, rules, counted, "Vc_axial", "Vc_aksial")
    if twisted:
        sheet.heading("Dengan puntir")
        _torsion(sheet, rules, Tu)
    return sheet


def record_steel_ratio(sheet: Sheet, steel: str | float | None) -> Expr:
    """rho_w, from the tension steel."""
    bars = read_steel("steel", steel)
    bw, d = sheet.terms("bw d")
    refuse_solid_steel([Layer(d.value, bars)], bw.value * d.value)
    As = sheet.step("As", bars.formula, "mm²", "Luas tulangan tarik memanjang.")
    return sheet.step(
        "rho_w", steel_ratio(As, bw, d), "", "Tulangan memanjang menjaga retak tetap rapat dan bekerja sebagai pasak."
    )


def _detailed(sheet: Sheet, code: Edition, fc: Expr, Mu: float | None, steel: str | float | None) -> None:
    moment = sheet.given("Mu", Mu, MOMENT, "momen di penampang yang sama")
    rho_w = record_steel_ratio(sheet, steel)
    Vu, d = sheet.terms("Vu d")
    why = "Makin besar momen, makin lebar retak lenturnya. Angka ini tidak boleh diambil lebih dari 1."
    q = sheet.step("q", least(Vu * d / (moment * ten(3)), 1) if moment > 1e-6 else 1, "", why)
    why = "Rumus rinci, berikut batas atasnya."
    sheet.step("Vc_detailed", web.force(sheet, code.vc_detailed(fc, rho_w, q)), "kN", why, "Vc_rinci")


def _torsion(sheet: Sheet, code: Edition, Tu: float) -> None:
    if "h" not in sheet:
        raise InputError("Tu diisi tetapi h belum. Pengaruh puntir dihitung dari ukuran penampang bw × h.")
    torque = sheet.given("Tu", Tu, MOMENT, "momen puntir terfaktor")
    if code.year != "1991":
        fix = "Edisi ini tidak mengurangi Vc karena puntir, tetapi meminta tulangan tersendiri. Hitung dengan design_torsion."
        sheet.fail("method", "Cara menghitung puntir", fix)
        return
    bw, d, fc, Vu, Vc = sheet.terms("bw d fc Vu Vc_plain")
    x, y = sorted(sheet.terms("bw h"), key=float)
    x2y = sheet.step("x2y", x**2 * y, "mm³", "Sisi pendek dikuadratkan, dikali sisi panjang.", '"Σx²y"')
    why = "Puntir sampai sebesar ini boleh diabaikan."
    small = sheet.step("Tu_ignored", code.phi_shear() * TORSION_IGNORED(fc, x2y) * ten(-6), "kNm", why, "T_batas")
    if torque <= small:
        sheet.step("Vc_torsion", Vc, "kN", "Puntirnya kecil, jadi Vc tidak dikurangi.", "Vc_puntir")
        return
    Ct = sheet.step("Ct", TORSION_FACTOR(bw, d, x2y), "1/mm", "Faktor bentuk; buku memakainya tanpa menjelaskannya.")
    why = "Puntir menghabiskan sebagian kemampuan beton."
    sheet.step("Vc_torsion", VC_WITH_TORSION(Vc, Ct, torque * ten(3) / Vu), "kN", why, "Vc_puntir")
    sheet.note("Puntir sebesar ini juga memerlukan tulangan puntir, yang tidak dihitung di sini.", warning=True)
    sheet.leaves(unchecked.TORSION)
