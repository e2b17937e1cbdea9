"""How much of the slab works with the beam."""

from betonkit.codes import edition
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import greatest, least
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIZE, SPAN, THICKNESS, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.members import unchecked

_TITLES = {"T": "balok T", "L": "balok L", "isolated": "balok T tunggal"}


@public
def flange_width(
    *, bw: float, hf: float, span: float | None = None, spacing: float | None = None, kind: str = "T", code: str
) -> Sheet:
    """Work out the effective width of a beam's flange.

    Args:
        bw: Width of the web, in mm.
        hf: Thickness of the flange, in mm.
        span: Span of the beam, in mm. The 2019 edition reads it as the clear span.
        spacing: Distance between beams, centre to centre, in mm.
        kind: "T" (slab on both sides), "L" (on one side) or "isolated" (no slab).
        code: Edition of the standard: "1991", "2002" or "2019".

    Returns:
        A sheet with `b` in mm; for an isolated beam, that is the widest flange that counts. For a T or an L without
        `span` or `spacing`, `b` meets only the other limits, and `ok` is false.
    """
    rules = edition(code)
    sheet = Sheet(f"Lebar flens efektif {_TITLES[one_of('kind', kind, _TITLES)]}", rules.name, "beam.flange:width")
    sheet.attach(kind=kind)
    if kind == "isolated" or None not in (span, spacing):
        sheet.covers(unchecked.FLANGE)
    web = sheet.given("bw", bw, SIZE, "lebar badan")
    slab = sheet.given("hf", hf, THICKNESS, "tebal flens")
    length = None if span is None else sheet.given("span", span, SPAN, "bentang", "L")
    apart = None if spacing is None else sheet.given("spacing", spacing, SPAN, "jarak antarbalok", "s")
    if apart is not None and apart < web:
        raise InputError(
            f"spacing = {fmt(apart.value)} lebih kecil dari bw = {fmt(bw)}. Ukur dari sumbu ke sumbu, dalam mm."
        )

    if kind == "isolated":
        sheet.step("b", rules.flange_isolated(web), "mm", "Flens yang lebih lebar dari ini tidak ikut dihitung.")
        fix = "Tebalkan flens, atau hitung sebagai balok persegi selebar badan."
        sheet.check("flange_thickness", slab, ">=", rules.flange_isolated_hf(web), "mm", "Tebal flens", fix)
        sheet.leaves(unchecked.SECTION)
        return sheet

    tee, limits = kind == "T", []
    if length is not None:
        by_span = (rules.flange_T_span if tee else rules.flange_L_span)(web, length)
        limits.append(
            sheet.step("b_span", by_span, "mm", "Batas bentang: pada balok pendek gaya tekan belum sempat menyebar.")
        )
    by_slab = (rules.flange_T_slab if tee else rules.flange_L_slab)(web, slab)
    limits.append(
        sheet.step("b_slab", by_slab, "mm", "Batas tebal pelat: pelat tipis hanya membantu di dekat badan.", "b_pelat")
    )
    if apart is not None:
        by_spacing = apart if tee else web + (apart - web) / 2
        limits.append(
            sheet.step("b_spacing", by_spacing, "mm", "Batas jarak: pelat dibagi dengan balok sebelah.", "b_jarak")
        )
    b = least(*limits)
    sheet.step("b", b if b >= web else greatest(b, web), "mm", "Lebar efektif adalah batas yang terkecil.")
    for name, value, meaning in (("span", span, "bentang balok"), ("spacing", spacing, "jarak antarbalok")):
        if value is None:
            sheet.ask(name, f"{meaning}. Tanpa batas itu, b di atas dapat terlalu lebar.")
    return sheet
