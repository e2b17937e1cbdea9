"""Our own example of torsion: a beam that carries a canopy on one side."""

from typing import Any

from betonkit.codes import edition
from betonkit.codes.slabs import CONCRETE_WEIGHT
from betonkit.engine.examples import load_examples
from betonkit.engine.working import SIZE, SPAN, Expr, InputRange, Sheet, ten
from betonkit.formulas.statics import span_shear
from betonkit.members.shear.torsion import design_torsion
from betonkit.members.slab.design import PRESSURE

_REACH = InputRange("mm", 100, 5000, SPAN.below)


def canopy_beam(
    *, reach: float, qu: float, span: float, b: float, h: float, d: float, code: str, **section: Any
) -> Sheet:
    """A beam held against twisting at both ends, under a slab that juts out `reach` from its side."""
    rules = edition(code)
    sheet = Sheet("Balok kanopi", rules.name)
    out = sheet.given("reach", reach, _REACH, "julur kanopi", "a")
    q = sheet.given("qu", qu, PRESSURE, "beban kanopi")
    ln = sheet.given("span", span, SPAN, "bentang bersih", "ln")
    bw = sheet.given("bw", b, SIZE, "lebar balok")
    height = sheet.given("h", h, SIZE, "tinggi balok")
    depth = sheet.given("d", d, SIZE, "tinggi efektif")
    sheet.heading("Dari kanopi ke balok")
    slab = sheet.step("w_slab", q * out * ten(-3), "kN/m", "Beban kanopi pada setiap meter balok.", "w_kanopi")
    t = sheet.step(
        "tu", slab * (out + bw) / 2 * ten(-3), "kNm/m", "Beban itu bekerja di luar sumbu balok, jadi memuntirnya."
    )
    own = rules.gravity_load(Expr.symbol("gamma_c", CONCRETE_WEIGHT) * bw * height * ten(-6), 0).value
    w = sheet.step("wu", slab + Expr.symbol("w_balok", own), "kN/m", "Ditambah berat balok yang sudah diberi faktor.")
    why = "Puntir menumpuk ke arah tumpuan, seperti geser. Penampang kritisnya sejauh d dari muka kolom."
    Tu = sheet.step("Tu", span_shear(t, ln, depth) * ten(-3), "kNm", why)
    Vu = sheet.step("Vu", span_shear(w, ln, depth) * ten(-3), "kN", "Geser di tempat yang sama.")
    sheet.include(design_torsion(Tu=Tu.value, Vu=Vu.value, b=b, h=h, d=d, code=code, **section))
    return sheet


RECORDS = load_examples(__name__, {"puntir-contoh-kanopi": canopy_beam})
