"""How far a simply supported beam sags under service loads, at once and over the years."""

from dataclasses import replace
from typing import Any, NamedTuple

from betonkit.codes import Edition, edition
from betonkit.codes.deflection import DEFLECTION_RULES, FIVE_YEARS, DeflectionRules
from betonkit.codes.slabs import CONCRETE_WEIGHT
from betonkit.engine.bars import read_size
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, least, ten, total
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import LINE_LOAD, MOMENT, SIZE, SPAN, InputRange, flag, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import steel_ratio
from betonkit.formulas.deflection import (
    compressed_inertia,
    cracked_axis,
    moment_at_cracking,
    service_stress,
    shifted_inertia,
    span_deflection,
)
from betonkit.formulas.shear import web_force
from betonkit.formulas.statics import inertia, span_moment, span_shear
from betonkit.members import unchecked
from betonkit.members.layers import SteelInput
from betonkit.members.materials import Es, concrete_grade, counted_fc, factored, steel_grade, usual_grade

from .bar_fit import STIRRUP
from .outline import Beam, read_bars, read_beam
from .strength import require_sound_beam

_SHARE = InputRange("", 0, 1, above="Tulis sebagai bagian dari beban hidup: 30 % ditulis 0.3.")
USUAL_SUSTAINED = 0.3  # of the live load on a floor of a house, a school or an office
LIGHTEST_SHARE = 0.95  # of the usual weight of concrete: some books take 23 kN/m³
_STIFFEN = "Tinggikan balok; itu yang paling menolong."


class _Part(NamedTuple):
    """Something that counts as `area` mm2 of concrete at `depth`."""

    area: Expr
    depth: Expr


@public
def beam_deflection(
    *, b: float, h: float, d: float, steel: SteelInput, fc: float, span: float, dead: float, live: float, code: str,
    bw: float | None = None, hf: float | None = None, top_steel: SteelInput | None = None, d_prime: float | None = None,
    sustained: float | None = None, brittle: bool = False, fy: float | None = None, stirrup: float | str = STIRRUP,
) -> Sheet:  # fmt: skip
    """Work out the midspan deflections of a simply supported floor beam under unfactored loads, and check them.

    The section must also carry these loads, once they are factored.

    Args:
        b: Width, in mm. With `bw` and `hf` the beam is a T, and this is its flange; only the effective part counts.
        h: Overall depth, in mm.
        d: Depth to the centroid of the tension steel, in mm.
        steel: Tension steel, as bars such as "3D19" or as an area in mm².
        fc: Cylinder strength of the concrete, in MPa.
        span: Span, in mm.
        dead: Dead load with the beam's own weight, in kN/m.
        live: Live load, in kN/m.
        code: Edition of the standard: "1991", "2002" or "2019".
        bw, hf: Width of the web and thickness of the flange, in mm. Leave both out for a rectangle.
        top_steel: Compression steel, written as `steel` is. Left out, there is none.
        d_prime: Depth of `top_steel`, in mm.
        sustained: Share of `live` that stays, 0 to 1. Left out, the limit is held against `delta_LT_sustained`, in
            which a usual 30 % stays.
        brittle: Whether the beam carries walls that crack easily. The long-term limit is then span/480, not span/240.
        fy: Yield strength of the steel, in MPa. Left out, it is the usual grade of such bars.
        stirrup: Size of the stirrup, in mm or such as "D10".

    Returns:
        A sheet with `Mcr` in kNm; `Ig`, `Icr`, `Ie_D` and `Ie_DL` in mm⁴; and, in mm, `delta_D`, `delta_DL`, `delta_L`
        and `delta_LT`, which is `delta_L` plus five years' creep of all that stays.
    """
    standard = edition(code)
    rules = DEFLECTION_RULES[one_of("code", str(code), DEFLECTION_RULES)]
    sheet = Sheet("Lendutan balok", standard.name, "beam.deflection:sag")
    bars = read_bars(d, steel, top_steel, d_prime, None)
    sheet.attach(moment="positive")
    beam = read_beam(sheet, b, bw, hf, SIZE.read("h", h), read_size("stirrup", stirrup), *bars)
    for layers, tag, name in ((beam.tension, "", "tarik"), (beam.top, "_prime", "tekan")):
        for layer in layers:
            sheet.given(f"d{tag}", layer.depth, "mm", f"kedalaman tulangan {name}")
            sheet.given(
                f"As{tag}",
                layer.steel.area,
                "mm²",
                f"luas {layer.steel}" if layer.steel.groups else f"luas tulangan {name}",
            )
    concrete_grade(sheet, standard, fc)
    if fy is None:
        fy = usual_grade(standard, [group for layer in beam.layers for group in layer.steel.groups])
        sheet.assume("fy", f"mutu baja dianggap {fmt(fy, 'MPa')}")
    steel_grade(sheet, standard, fy)
    L = sheet.given("span", span, SPAN, "bentang", "L")
    wD = sheet.given("dead", dead, LINE_LOAD, "beban mati, termasuk berat balok", "wD")
    wL = sheet.given("live", live, LINE_LOAD, "beban hidup", "wL")
    stated = 0 if sustained is None else _SHARE.read("sustained", sustained)
    share = sheet.given("sustained", stated, "", "bagian beban hidup yang menetap", "psi") if stated else None
    fix = "Balok sependek ini melendut terutama karena geser. Periksa satuan bentangnya, atau pakai design_deep_beam."
    sheet.require("not_deep", L, ">", standard.deep_beam_span(*sheet.terms("d h")), "mm", "Bukan balok tinggi", fix)
    _check_own_weight(sheet, beam)
    beam = _with_effective_flange(sheet, standard, beam)
    sheet.attach(beam=beam)

    _whole(sheet, standard, rules)
    _cracked(sheet, beam)
    sheet.heading("Lendutan seketika")
    by_dead = _sag(sheet, rules, "D", wD, "beban mati saja")
    both = _sag(sheet, rules, "DL", wD + wL, "beban mati dan hidup")
    by_live = sheet.step(
        "delta_L", both - by_dead, "mm", "Bagian beban hidup dicari dari selisih, karena kekakuannya berubah."
    )
    sheet.check("live", by_live, "<=", rules.live_limit(L), "mm", "Lendutan akibat beban hidup", _STIFFEN)
    _check_elastic(sheet)

    sheet.heading("Lendutan jangka panjang")
    stays = by_dead if share is None else _sag(sheet, rules, "tetap", wD + share * wL, "beban yang menetap")
    rho = steel_ratio(*sheet.terms("As_prime b d")) if beam.top else 0
    top = sheet.step("rho_prime", rho, "", "Rasio tulangan tekan, yang menghambat rangkak.")
    why = "Rangkak dan susut selama lima tahun atau lebih."
    creep = sheet.step("lambda", rules.creep(Expr.symbol("xi", FIVE_YEARS), top), "", why, "lambda_Δ")
    later = sheet.step(
        "delta_LT", by_live + creep * stays, "mm", "Lendutan yang terjadi setelah dinding dan lantai terpasang."
    )
    if sustained is None and wL > 0:
        sheet.assume("sustained", f"{fmt(100 * USUAL_SUSTAINED)} % beban hidup dianggap menetap, seperti perabot")
        stays = _sag(sheet, rules, "tetap", wD + USUAL_SUSTAINED * wL, "beban yang menetap")
        later = sheet.step(
            "delta_LT_sustained", by_live + creep * stays, "mm", "Inilah yang dibatasi.", "delta_LT_tetap"
        )
    limit = (rules.brittle_limit if flag("brittle", brittle) else rules.later_limit)(L)
    sheet.check(
        "long_term", later, "<=", limit, "mm", "Lendutan jangka panjang", f"{_STIFFEN} Tulangan tekan juga membantu."
    )
    sheet.attach(limit=limit.value)
    sheet.covers(unchecked.DEFLECTION)
    _check_section(sheet, standard, beam)
    if not brittle:
        sheet.leaves("dinding yang mudah retak")
    sheet.leaves(unchecked.SHEAR, unchecked.ANCHORAGE)
    return sheet


def _check_own_weight(sheet: Sheet, beam: Beam) -> None:
    shape = beam.shape
    area = shape.bw * shape.h + (shape.b - shape.bw) * shape.hf
    lightest = Expr.symbol("w_sendiri", LIGHTEST_SHARE * CONCRETE_WEIGHT * area / 1e6)
    fix = f"Balok ini sendiri beratnya {fmt(CONCRETE_WEIGHT * area / 1e6, 'kN/m')}. Tambahkan berat itu pada dead."
    sheet.require("own_weight", sheet.term("dead"), ">=", lightest, "kN/m", "Beban mati memuat berat sendiri", fix)


def _with_effective_flange(sheet: Sheet, code: Edition, beam: Beam) -> Beam:
    """The beam with as much of its flange as its span and thickness let count. The sheet's `b` becomes that width."""
    if not beam.flanged:
        return beam
    sheet.leaves(unchecked.FLANGE)
    bw, hf, span = sheet.terms("bw hf span")
    widest = least(code.flange_T_span(bw, span), code.flange_T_slab(bw, hf))
    if widest < bw:
        widest = bw
    if beam.shape.b <= widest.value * (1 + 1e-9):
        return beam
    width = sheet.step("b", widest, "mm", "Hanya flens selebar ini yang ikut bekerja.", "be")
    return replace(beam, shape=replace(beam.shape, b=width.value))


def _check_section(sheet: Sheet, code: Edition, beam: Beam) -> None:
    """Fail a beam that cannot be built, or cannot carry its factored load, however little it sags."""
    d, span, dead, live = sheet.terms("d span dead live")
    wu = factored(Sheet(""), code, "wu", dead, live, "kN/m")
    Mu = min((span_moment(wu, span) * ten(-6)).value, MOMENT.high)
    section: dict[str, Any] = {key: sheet.get(key) for key in ("b", "bw", "hf", "h", "d", "d_prime", "fc", "fy")}
    top = beam.top[0].steel if beam.top else None
    require_sound_beam(sheet, code, **section, steel=beam.tension[0].steel, top_steel=top, stirrup=beam.stirrup, Mu=Mu)
    stress = code.vc(counted_fc(sheet, code)) + code.vs_max(sheet.term("fc"))
    most = code.phi_shear() * web_force(stress, beam.shape.bw, d) * ten(-3)
    Vu = Expr.symbol("Vu", (span_shear(wu, span, d) * ten(-3)).value)
    fix = "Sengkang serapat apa pun tidak cukup. Perbesar balok."
    sheet.require("section", Vu, "<=", most, "kN", "Ukuran penampang terhadap geser", fix)
    if not code.crack_spacing or not beam.tension[0].steel.groups:
        sheet.leaves(unchecked.CRACKING)


def _whole(sheet: Sheet, code: Edition, rules: DeflectionRules) -> None:
    b, h, fc = sheet.terms("b h fc")
    sheet.heading("Sebelum retak")
    sheet.step("Ec", code.Ec(fc), "MPa", "Modulus elastisitas beton.")
    Ig, below = inertia(b, h), h / 2
    if "hf" in sheet:
        bw, hf = sheet.terms("bw hf")
        wings, web = (b - bw) * hf, bw * h
        y = sheet.step(
            "y_top", (wings * hf / 2 + web * h / 2) / (wings + web), "mm", "Titik berat beton, dari tepi atas.", "y"
        )
        Ig = inertia(b - bw, hf) + shifted_inertia(wings, y - hf / 2) + inertia(bw, h) + shifted_inertia(web, h / 2 - y)
        below = h - y
    whole = sheet.step("Ig", Ig, "mm⁴", "Inersia beton utuh, tanpa tulangan.")
    yt = sheet.step("yt", below, "mm", "Dari titik berat ke tepi yang tertarik.")
    fr = sheet.step("fr", rules.fr(fc), "MPa", "Kuat tarik lentur beton.")
    sheet.step("Mcr", moment_at_cracking(fr, whole, yt) * ten(-6), "kNm", "Pada momen ini retak pertama muncul.")


def _cracked(sheet: Sheet, beam: Beam) -> None:
    sheet.heading("Sesudah retak")
    n = sheet.step("n", Es / sheet.term("Ec"), "", "Baja n kali lebih kaku, jadi dihitung sebagai beton seluas n·As.")
    b, d, As = sheet.terms("b d As")
    parts, wings = [_Part(n * As, d)], []

    def sums(counted: list[_Part]) -> tuple[Expr, Expr]:
        return total(x.area for x in counted), total(x.area * x.depth for x in counted)

    if beam.top:
        area, depth = sheet.terms("As_prime d_prime")
        parts.append(_Part(((n - 1) if cracked_axis(b, *sums(parts)) > depth else n) * area, depth))
    if "hf" in sheet and cracked_axis(b, *sums(parts)) > sheet.term("hf"):
        bw, hf = sheet.terms("bw hf")
        wings = [_Part((b - bw) * hf, hf / 2)]
    area, moment = sums(parts + wings)
    why = "Tulangan sebagai luas beton" + (", ditambah sayap flens: garis netral ada di bawahnya." if wings else ".")
    At = sheet.step("A_transformed", area, "mm²", why, "At")
    Q = sheet.step("Q", moment, "mm³", "Momen statisnya terhadap tepi atas.")
    why = "Garis netral: momen statis di atasnya sama dengan yang di bawahnya."
    x = sheet.step("x", cracked_axis(bw if wings else b, At, Q), "mm", why)
    terms = [compressed_inertia(bw if wings else b, x)]
    if wings:
        terms.append(inertia(b - bw, hf))
    terms += [
        shifted_inertia(part.area, part.depth - x if part.depth > x else x - part.depth) for part in wings + parts
    ]
    sheet.step("Icr", total(terms), "mm⁴", "Inersia penampang retak: beton di bawah garis netral tidak dihitung.")


def _sag(sheet: Sheet, rules: DeflectionRules, tag: str, w: Expr, load: str) -> Expr:
    L, Ec, Mcr, Ig, Icr = sheet.terms("span Ec Mcr Ig Icr")
    Ma = sheet.step(f"M_{tag}", span_moment(w, L) * ten(-6), "kNm", f"Momen akibat {load}, tanpa faktor beban.")
    if Ma > Mcr:
        Ie = sheet.step(
            f"Ie_{tag}", rules.Ie(Mcr, Ma, Ig, Icr), "mm⁴", "Balok retak di tengah, tetapi masih utuh di dekat tumpuan."
        )
    else:
        Ie = sheet.step(f"Ie_{tag}", Ig, "mm⁴", "Momennya belum melampaui Mcr, jadi balok masih utuh.")
    return sheet.step(f"delta_{tag}", span_deflection(w, L, Ec, Ie), "mm", f"Lendutan akibat {load}.")


def _check_elastic(sheet: Sheet) -> None:
    n, Ma, d, x, Icr, fc = sheet.terms("n M_DL d x Icr fc")
    if Ma <= sheet["Mcr"]:
        return
    why = "Tegangan tulangan pada beban layan. Makin tinggi, makin lebar retaknya."
    fs = sheet.step("fs", service_stress(n, Ma * ten(6), d - x, Icr), "MPa", why)
    fix = "Pada beban layan pun balok ini sudah tidak elastis, sehingga lendutannya jauh lebih besar. Periksa kekuatannya."
    sheet.require("steel_elastic", fs, "<=", sheet.term("fy"), "MPa", "Tegangan tulangan", fix)
    sheet.require("concrete_elastic", service_stress(1, Ma * ten(6), x, Icr), "<=", fc, "MPa", "Tegangan beton", fix)
