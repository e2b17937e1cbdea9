"""Steps that every shear calculation shares: the web, the concrete's share, the stirrups and their spacing limits."""

from collections.abc import Sequence

from betonkit.codes import Edition
from betonkit.codes.shear import CLOSEST_STIRRUPS, SPACING_STEP
from betonkit.engine.bars import Bars, is_plain, read_size
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.expr import Expr, Term, least, round_down, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import FORCE, SIZE, SPAN, STEEL, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import row_width
from betonkit.formulas.bending import block_stress
from betonkit.formulas.shear import inclination, stirrup_demand, stirrup_shear, stirrup_spacing, web_force
from betonkit.members import unchecked
from betonkit.members.materials import check_plain_grade, concrete_grade, counted_fc
from betonkit.members.stacking import THINNEST_STIRRUP

LEGS = InputRange("kaki", 1, 12, "Sengkang tertutup biasa punya 2 kaki.", "Sengkang tertutup biasa punya 2 kaki.")
ANGLE = InputRange("°", 45, 90, "Sudut diukur dari sumbu balok, dalam derajat.", "Sengkang tegak bersudut 90°.")
METRE = Expr.symbol("S", 1000)  # mm; the books state the area of stirrups for each metre of a member
BELOW_BARS = 65  # mm; the usual h − d, for drawing a beam whose h is not given
BELOW_TWO_LAYERS = 90  # and for judging whether such a beam is a deep one


def read_web(sheet: Sheet, code: Edition, bw: float, d: float, h: float | None, fc: float) -> None:
    """Record bw, d, h if it is known, and fc'."""
    sheet.given("bw", bw, SIZE, "lebar badan")
    depth = sheet.given("d", d, SIZE, "tinggi efektif")
    if h is not None and sheet.given("h", h, SIZE, "tinggi penampang") <= depth:
        raise InputError(f"h = {fmt(h)} harus lebih besar dari d = {fmt(d, 'mm')}. Mungkin tertukar?")
    concrete_grade(sheet, code, fc)


def read_shear(sheet: Sheet, Vu: float | None) -> Expr:
    """Record the size of Vu: a stirrup works the same whichever way the shear acts."""
    return sheet.given("Vu", abs(FORCE.read("Vu", Vu)), FORCE, "besar gaya geser terfaktor")


def read_axial(sheet: Sheet, code: Edition, Nu: float) -> None:
    """Record an axial load, unless it is zero."""
    if FORCE.read("Nu", Nu) == 0:
        return
    if "h" not in sheet:
        raise InputError("Nu diisi tetapi h belum. Pengaruh gaya aksial dihitung dari luas penampang bw × h.")
    crushing = block_stress(sheet["fc"]) + code.column_rho_max().value * code.fy_max().value
    if Nu > (most := crushing * sheet["bw"] * sheet["h"] / 1000):
        raise InputError(
            f"Nu = {fmt(Nu, 'kN')} akan menghancurkan penampang ini; dengan tulangan terbanyak pun batasnya "
            f"{fmt(most, 'kN')}. Mungkin angkanya dalam N?"
        )
    sheet.given("Nu", Nu, FORCE, "gaya aksial, tekan positif")


def read_stirrup(stirrup: float | str, legs: int) -> Bars:
    return Bars(LEGS.whole("legs", legs), read_size("stirrup", stirrup), is_plain(stirrup))


def notation(bars: Bars, spacing: float) -> str:
    """`D10-150`, or `4D10-150` where the legs are not the usual two."""
    return f"{bars.size if bars.count == 2 else bars}-{fmt(spacing)}"


def height(sheet: Sheet, below: float = BELOW_BARS) -> float:
    """h in mm, or an estimate of it."""
    return sheet.get("h") or sheet["d"] + below


def deep_test(sheet: Sheet, code: Edition, span: float) -> tuple[Expr, str, Expr]:
    """Record the clear span, and give the comparison that holds for a beam that is not deep."""
    ln = sheet.given("span", span, SPAN, "bentang bersih", "ln")
    d = sheet.term("d")
    limit = code.deep_beam_span(d, Expr.symbol("h", height(sheet, BELOW_TWO_LAYERS)))
    if code.deep_by_height and "h" not in sheet:
        sheet.step(
            "h_trial", d + BELOW_TWO_LAYERS, "mm", "h tidak diisi, jadi diperkirakan untuk dua lapis tulangan.", "h"
        )
    return ln, ">" if code.deep_by_height else ">=", limit


def is_ordinary(sheet: Sheet, code: Edition, span: float) -> bool:
    """Record the clear span and check that the beam is not deep."""
    fix = (
        "Ini balok tinggi: bebannya mengalir miring langsung ke tumpuan, sehingga cara sengkang biasa tidak berlaku "
        "dan hitungan dihentikan. Pakai design_deep_beam (Kegiatan Belajar 2), atau periksa lagi bentangnya."
    )
    return sheet.check("not_deep", *deep_test(sheet, code, span), "mm", "Bentang cukup panjang untuk cara biasa", fix)


def force(sheet: Sheet, stress: Term) -> Expr:
    """A stress in MPa over bw·d, in kN."""
    bw, d = sheet.terms("bw d")
    return web_force(stress, bw, d) * ten(-3)


def concrete_share(sheet: Sheet, code: Edition) -> Expr:
    """Vc in kN, with the sheet's axial load if it has one."""
    fc = counted_fc(sheet, code)
    if "Nu" not in sheet:
        return sheet.step("Vc", force(sheet, code.vc(fc)), "kN", "Gaya geser yang dipikul beton.")
    return with_axial_load(sheet, code, fc, "Vc", "Vc")


def with_axial_load(sheet: Sheet, code: Edition, fc: Expr, key: str, symbol: str) -> Expr:
    bw, h, Nu = sheet.terms("bw h Nu")
    Ag = sheet.step("Ag", bw * h, "mm²", "Luas penampang.")
    if Nu > 0:
        stress = code.vc_compression(fc, Nu * ten(3), Ag)
        why = "Gaya tekan merapatkan retak, jadi bagian beton naik."
    else:
        stress = code.vc_tension(fc, Nu * ten(3), Ag)
        why = "Gaya tarik membuka retak, jadi bagian beton turun."
    return sheet.step(key, force(sheet, stress), "kN", why, symbol)


def steel_needed(sheet: Sheet, Vu: Expr, twisted: bool = False) -> Expr:
    """Vs_req in kN, after phi and Vc."""
    phi, Vc = sheet.terms("phi Vc")
    half = sheet.step(
        "half_phiVc", phi * Vc / 2, "kN", "Di atas gaya geser ini tulangan geser wajib dipasang.", "V_batas"
    )
    if Vu > phi * Vc:
        return sheet.step("Vs_req", stirrup_demand(Vu, phi, Vc), "kN", "Sisa gaya geser yang harus dipikul sengkang.")
    why = (
        "Vu tidak melebihi φVc, jadi beton saja cukup; sengkang minimum tetap wajib."
        if Vu > half or twisted
        else "Vu tidak melebihi ½ φVc, jadi menurut hitungan sengkang tidak wajib."
    )
    return sheet.step("Vs_req", 0, "kN", why)


def steel_limit(sheet: Sheet, code: Edition) -> Expr:
    """Vs_max in kN and, where the sheet has a demand, the check that the section is large enough."""
    why = "Batas sumbangan sengkang. Di atasnya beton di antara retak hancur lebih dahulu."
    most = sheet.step("Vs_max", force(sheet, code.vs_max(sheet.term("fc"))), "kN", why)
    if "Vs_req" in sheet:
        fix = "Penampang terlalu kecil; menambah sengkang tidak menolong. Perbesar bw atau d, atau naikkan mutu beton."
        sheet.check("section", sheet.term("Vs_req"), "<=", most, "kN", "Ukuran penampang", fix)
    return most


def stirrup_steel(sheet: Sheet, code: Edition, bars: Bars | None) -> None:
    """Av, unless it was given, and the yield stress `fyt` that may be counted: of `fy_tie`, if the sheet has that."""
    grade = "fy_tie" if "fy_tie" in sheet else "fy"
    if bars:
        sheet.step("Av", bars.formula, "mm²", f"Luas satu sengkang {bars.size}: {bars.count} kaki memotong retak.")
        _check_room(sheet, code, bars)
        if bars.plain:
            check_plain_grade(sheet, code, grade)
    else:
        _check_room(sheet, code, Bars(2, THINNEST_STIRRUP))  # only an area is given
    why = "Tegangan sengkang yang boleh dihitung dibatasi, agar retak miring tidak melebar."
    sheet.step("fyt", least(sheet.term(grade), code.stirrup_fy_max()), "MPa", why)


def _check_room(sheet: Sheet, code: Edition, bars: Bars) -> None:
    """Check that the legs fit across the web, and the stirrup under the bars, with their cover."""
    cover, size = code.beam_cover(), Expr.symbol("Ds", bars.diameter)
    if "cover" in sheet and sheet["cover"] > cover.value:
        cover = sheet.term("cover")
    needed = row_width(cover, bars.count * size, bars.count, code.beam_bar_gap(size))
    fix = "Lebarkan badan balok, atau kurangi kaki sengkangnya."
    sheet.require("legs", needed, "<=", sheet.term("bw"), "mm", "Kaki sengkang muat", fix)
    if "h" in sheet:
        fix = "d tidak menyisakan tempat untuk selimut dan sengkang. Ukur d sampai ke pusat tulangan tarik."
        sheet.require("cover", sheet.term("d"), "<=", sheet.term("h") - cover - size, "mm", "Selimut beton", fix)


def leave_the_rest(sheet: Sheet) -> None:
    """Name what no calculation of stirrups looks at."""
    if "span" not in sheet:
        sheet.leaves("balok tinggi")
    sheet.leaves("kuat aksial dan lentur" if "Nu" in sheet else unchecked.BENDING)
    sheet.covers(unchecked.SHEAR)
    sheet.leaves(unchecked.TORSION, "kait sengkang", unchecked.SEISMIC)


def counted_at(sheet: Sheet, code: Edition, s: Expr) -> Expr:
    """Vs in kN that may be relied on. More than Vs_close counts only where the stirrups keep the halved spacing."""
    Vs = carried_at(sheet, s)
    close = force(sheet, code.vs_close(sheet.term("fc")))
    if Vs > close.value * (1 + 1e-9) and s > code.stirrup_spacing_close(sheet["d"]).value * (1 + 1e-9):
        return least(Vs, close)
    return least(Vs, sheet.term("Vs_max"))


def check_buildable(sheet: Sheet, s: Expr, key: str = "buildable") -> None:
    """Check that a spacing which the caller states is wide enough to build."""
    fix = (
        "Sengkang serapat itu menghalangi adukan. Mungkin jaraknya dalam cm, seperti pada gambar kerja? Tulis dalam mm."
    )
    sheet.require(key, s, ">=", CLOSEST_STIRRUPS(), "mm", "Sengkang dapat dipasang", fix)


def read_steel_grade(sheet: Sheet, fy: float, angle: float = 90) -> None:
    sheet.given("fy", fy, STEEL, "mutu baja sengkang")
    if ANGLE.read("angle", angle) != 90:
        sheet.given("angle", angle, ANGLE, "kemiringan sengkang", "alpha")


def carried_at(sheet: Sheet, s: Term) -> Expr:
    """Vs in kN of the sheet's stirrups at a spacing `s` in mm."""
    return stirrup_shear(sheet.term("Av"), _upright_stress(sheet), sheet.term("d"), s) * ten(-3)


def spacing_for(sheet: Sheet, Vs: Expr) -> Expr:
    """The spacing in mm at which the sheet's stirrups carry `Vs` kN."""
    return stirrup_spacing(sheet.term("Av"), _upright_stress(sheet), sheet.term("d"), Vs * ten(3))


def _upright_stress(sheet: Sheet) -> Expr:
    return sheet.term("fyt") * inclination(sheet.term("angle")) if "angle" in sheet else sheet.term("fyt")


def spacing_limits(sheet: Sheet, code: Edition, Vs: Expr, further: Sequence[Expr] = ()) -> Expr:
    """s_max in mm where the stirrups carry `Vs` kN, and within any `further` limits."""
    bw, d, fc, Av, fyt = sheet.terms("bw d fc Av fyt")
    why = "Jika bagian sengkang melebihi gaya ini, batas jaraknya menjadi separuh."
    if Vs.value * (1 - 1e-9) > sheet.step("Vs_close", force(sheet, code.vs_close(fc)), "kN", why, "Vs_rapat").value:
        limit = code.stirrup_spacing_close(d)
        why = "Gaya itu terlampaui: setiap retak harus dipotong dua sengkang."
    else:
        limit = code.stirrup_spacing(d)
        why = "Gaya itu tidak terlampaui: setiap retak cukup dipotong satu sengkang."
    by_depth = sheet.step("s_max_depth", limit, "mm", why, "s_retak")
    why = "Pada jarak ini Av tepat sama dengan luas sengkang minimum."
    by_area = sheet.step("s_max_Av", code.stirrup_spacing_Av(Av, fyt, bw, fc), "mm", why, "s_luas")
    if "angle" in sheet:
        sheet.note("Untuk sengkang miring di sini dipakai batas jarak sengkang tegak, yang lebih ketat.")
    return sheet.step("s_max", least(by_depth, by_area, *further), "mm", "Jarak terbesar yang diizinkan.")


def spacing_to_build(
    sheet: Sheet,
    allowed: Expr,
    key: str = "s",
    remedy: str = "Pakai batang yang lebih besar atau tambah kakinya (legs).",
) -> Expr | None:
    """Record the spacing in mm, rounded down; None if it is too close to build. Follows `spacing_limits`."""
    rounded = round_down(allowed, SPACING_STEP)
    if rounded < CLOSEST_STIRRUPS():
        shallow = sheet["s_max_depth"] < CLOSEST_STIRRUPS().value
        fix = f"Sengkang serapat itu menghalangi adukan beton. {'Tinggikan balok.' if shallow else remedy}"
        sheet.check("buildable", allowed, ">=", CLOSEST_STIRRUPS(), "mm", "Sengkang dapat dipasang", fix)
        return None
    return sheet.step(key, rounded, "mm", f"Jarak yang dipasang: bulatkan ke bawah ke kelipatan {SPACING_STEP} mm.")
