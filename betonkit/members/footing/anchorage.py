"""How far a deformed bar must run into concrete before it can yield."""

from betonkit.codes import Edition, edition
from betonkit.codes.footing import DEFORMED_FY_MIN, LEAST_COVER
from betonkit.engine.bars import read_size
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, least
from betonkit.engine.working.numbers import fmt, quoted
from betonkit.engine.working.ranges import BAR_SPACING, COVER, SPAN, InputRange, flag, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.members import unchecked
from betonkit.members.materials import counted_fc, grades

KINDS = {"tension": "batang tarik lurus", "hook": "batang tarik berkait", "compression": "batang tekan"}
_ROOM = InputRange("mm", 20, SPAN.high, SPAN.below)
SLAB_BAR = 16  # mm; a thicker bar is seldom a slab's
_KTR = InputRange("mm", 0, 500)


@public
def development_length(
    *,
    bar: float | str,
    fc: float,
    fy: float,
    code: str,
    kind: str = "tension",
    cover: float | None = None,
    spacing: float | None = None,
    top: bool | None = None,
    Ktr: float = 0,
    available: float | None = None,
) -> Sheet:
    """Work out the development length of an uncoated deformed bar in normal concrete.

    Only a straight bar in tension has a length that depends on `cover`, `spacing`, `top` and `Ktr`. No reduction is
    taken for excess steel.

    Args:
        bar: Size of the bar, in mm or such as "D16".
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        kind: "tension" for a straight bar in tension, "hook" or "compression".
        cover: Clear cover, in mm. Left out, it is the least for such a bar: 20 mm up to D16, and 40 mm above.
        spacing: Distance between bars, centre to centre, in mm. Left out, they lie as close as is allowed.
        top: Whether over 300 mm of fresh concrete lies below the bar. Left out, `ld` is a bottom bar's, and `available`
            is held against `ld_top`, the length of a top bar.
        Ktr: Index of the transverse steel that confines the bar, in mm.
        available: Length that the bar has, in mm. Left out, the length is not checked.

    Returns:
        A sheet with `ld` in mm. For a straight bar in tension with `top` left out, it also has `ld_top`: use that one
        unless the bar is known to lie at the bottom.
    """
    rules = edition(code)
    sheet = Sheet(f"Panjang penyaluran {KINDS[one_of('kind', kind, KINDS)]}", rules.name, "footing.anchorage:embedment")
    sheet.attach(kind=kind, top=bool(top))
    db = sheet.given("bar", deformed_size("bar", bar), "mm", "diameter batang", "db")
    deformed_grades(sheet, rules, fc, fy, bar)
    sheet.leaves(unchecked.PLACEMENT, "sambungan lewatan", unchecked.SEISMIC)
    if kind != "tension":
        sheet.leaves("sengkang di sekitar kait" if kind == "hook" else "tarik bila beban berbalik")
    if kind == "tension":
        ld = _in_tension(sheet, rules, cover, spacing, top, Ktr)
    else:
        if cover is not None:
            _check_cover(sheet, cover)
        if spacing is not None:
            _check_spacing(sheet, rules, spacing)
        ld = (hook_length if kind == "hook" else compression_length)(sheet, rules, db, "ld")
    if available is not None:
        room = sheet.given("available", available, _ROOM, "panjang tersedia", "l_ada")
        fix = "Pakai batang yang lebih kecil, atau perbesar betonnya"
        if kind == "tension":
            fix += ", atau beri kait"
        sheet.check("anchorage", ld, "<=", room, "mm", "Penyaluran", fix + ".")
    return sheet


def _in_tension(
    sheet: Sheet, code: Edition, cover: float | None, spacing: float | None, top: bool | None, Ktr: float
) -> Expr:
    """Record `ld` of the sheet's straight bar, and return the length that it must be given."""
    db = sheet.term("bar")
    if cover is None:
        cover = LEAST_COVER(db).value if db <= SLAB_BAR else code.beam_cover().value
        sheet.assume("cover", f"selimutnya dianggap {fmt(cover, 'mm')}, yang tertipis untuk batang sebesar ini")
    clear = _check_cover(sheet, cover)
    if spacing is None:
        spacing = db.value + max(db.value, code.layer_gap().value)
        sheet.assume("spacing", "batang dianggap serapat yang diizinkan")
    apart = _check_spacing(sheet, code, spacing)
    if code.year == "1991":  # whose formula takes no account of spacing
        sheet.leaves("pengaruh batang yang rapat")
    ties = sheet.given("Ktr", Ktr, _KTR, "sumbangan sengkang") if _KTR.read("Ktr", Ktr) else None
    ld = straight_length(sheet, code, db, clear, apart, top=top is not None and flag("top", top), Ktr=ties)
    if top is not None:
        return ld
    sheet.assume("top", "batang ini dianggap tulangan atas. Untuk tulangan bawah tulis top=False")
    longer = code.ld_tension(db, counted_fc(sheet, code), sheet.term("fy"), code.top_bar(), sheet.term("confinement"))
    return sheet.step(
        "ld_top", longer, "mm", "Lekatan tulangan atas lebih lemah. Inilah yang harus tersedia.", "ld_atas"
    )


def _check_cover(sheet: Sheet, cover: float) -> Expr:
    clear = sheet.given("cover", cover, COVER, "selimut beton", "sb")
    fix = "Pelat pun memerlukan selimut setebal itu; balok, kolom, dan fondasi lebih tebal lagi."
    sheet.require("cover", clear, ">=", LEAST_COVER(sheet.term("bar")), "mm", "Selimut beton", fix)
    return clear


def _check_spacing(sheet: Sheet, code: Edition, spacing: float) -> Expr:
    db = sheet.term("bar")
    apart = sheet.given("spacing", spacing, BAR_SPACING, "jarak antarbatang", "s")
    if apart <= db:
        raise InputError(
            f"spacing = {fmt(apart.value)} harus lebih besar dari diameter batang. Ukur dari sumbu ke sumbu."
        )
    gap = code.layer_gap()  # the next bar may lie in another layer
    sheet.require("gap", apart - db, ">=", gap, "mm", "Jarak bersih antarbatang", "Renggangkan batangnya.")
    return apart


def deformed_size(name: str, bar: object) -> float:
    """A diameter in mm. The formulas rest on the ribs, so a bar written as plain is refused."""
    size = read_size(name, bar)
    if isinstance(bar, str) and bar.strip()[0].upper() not in "DS":
        raise InputError(
            f"{name} = {quoted(bar)} adalah batang polos. Rumus penyaluran ini hanya untuk batang ulir (D)."
        )
    return size


def deformed_grades(sheet: Sheet, code: Edition, fc: object, fy: object, bar: object) -> None:
    """`grades`, for a call that anchors its bars. Steel that weak is a plain bar, unless `bar` is written as deformed."""
    steel = grades(sheet, code, fc, fy)[1]
    if not isinstance(bar, str):
        fix = (
            "Baja selemah itu biasanya batang polos, yang memerlukan kait dan penyaluran jauh lebih panjang. Rumus ini hanya "
            'untuk batang ulir. Bila batangnya memang ulir, tulis seperti bar="D16".'
        )
        sheet.require("deformed", steel, ">=", DEFORMED_FY_MIN, "MPa", "Mutu batang ulir", fix)


def straight_length(
    sheet: Sheet,
    code: Edition,
    db: Expr,
    cover: Expr,
    spacing: Expr,
    *,
    top: bool = False,
    Ktr: Expr | None = None,
    tag: str = "",
) -> Expr:
    """Record `ld` in mm of a straight bar in tension; `tag` ends every key."""
    thinnest = code.splitting_cover(cover, db, spacing)
    c = sheet.step(f"c_split{tag}", thinnest, "mm", "Beton tertipis yang dapat dibelah oleh batang.", "c")
    ratio = least((c if Ktr is None else c + Ktr) / db, code.confinement_max())
    K = sheet.step(f"confinement{tag}", ratio, "", "Makin tebal beton di sekelilingnya, makin kuat lekatannya.", "Kc")
    position = code.top_bar() if top else Expr.symbol("alpha", 1)
    length = code.ld_tension(db, counted_fc(sheet, code), sheet.term("fy"), position, K)
    return sheet.step(f"ld{tag}", length, "mm", "Panjang tanam agar batang leleh sebelum tercabut.", "ld")


def hook_length(sheet: Sheet, code: Edition, db: Expr, key: str) -> Expr:
    length = code.ld_hook(db, counted_fc(sheet, code), sheet.term("fy"))
    return sheet.step(key, length, "mm", "Panjang tanam batang berkait standar, sampai sisi luar kaitnya.", "ldh")


def compression_length(sheet: Sheet, code: Edition, db: Expr, key: str) -> Expr:
    length = code.ld_compression(db, counted_fc(sheet, code), sheet.term("fy"))
    return sheet.step(key, length, "mm", "Panjang tanam lurus batang tekan. Kait tidak membantu tekanan.", "ldc")
