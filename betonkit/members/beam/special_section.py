"""The bars of a special moment frame's beam: their moments, and the limits on them. A joint shares these."""

from typing import Any

from betonkit.codes import Edition
from betonkit.codes.columns import ALTERNATE_BARS
from betonkit.codes.confinement import HOOP_RULES
from betonkit.codes.special_frame import FRAME_RULES, FrameRules
from betonkit.engine.bars import Steel, read_steel
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.expr import Expr, greatest, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet, reworking
from betonkit.formulas.bars import clear_gap, steel_ratio
from betonkit.formulas.bending import block_depth, steel_force, steel_moment
from betonkit.formulas.statics import span_moment
from betonkit.members.layers import DEPTH, Layer, SteelInput
from betonkit.members.stacking import MOST_LAYERS

from .bar_fit import beam_space
from .strength import beam_strength, require_sound_beam

SIDES = {"negative": ("top", "atas", "neg"), "positive": ("bottom", "bawah", "pos")}  # key of its bars, and two names


def frame_rules(code: Edition) -> FrameRules:
    if code.year not in FRAME_RULES:
        raise InputError(
            f'{code.name} memakai desain kapasitas yang lain, yang tidak tersedia. Pilih code="2002" atau "2019".'
        )
    return FRAME_RULES[code.year]


def record_bars(sheet: Sheet) -> None:
    """As_top and As_bottom, of the sheet's `.top` and `.bottom`."""
    for key, name, _ in SIDES.values():
        steel: Steel = sheet.attached[key]
        sheet.step(f"As_{key}", steel.formula, "mm²", f"Tulangan {name}, {steel}.", f"As_{name}")


def end_moment(sheet: Sheet, side: str, stress: Expr, stem: str, why: str) -> Expr:
    """Record the block and the moment in kNm of one side's bars at `stress`. The top ones gain the sheet's `As_slab`, if any."""
    key, _, name = SIDES[side]
    bw, d, fc = sheet.terms("bw d fc")
    area = sheet.term(f"As_{key}")
    if side == "negative" and "As_slab" in sheet:
        area = area + sheet.term("As_slab")
    a = sheet.step(
        f"a{stem[1:]}_{side}",
        block_depth(steel_force(area, stress), fc, bw),
        "mm",
        "Tinggi blok tekan.",
        f"a{stem[1:]}_{name}",
    )
    return sheet.step(f"{stem}_{side}", steel_moment(area, stress, d, a / 2) * ten(-6), "kNm", why, f"{stem}_{name}")


def probable_moments(sheet: Sheet, rules: FrameRules) -> list[Expr]:
    why = "Baja sebenarnya lebih kuat daripada fy, dan makin kuat setelah leleh. Faktor reduksi tidak dipakai."
    stress = sheet.step("f_pr", rules.probable(sheet.term("fy")), "MPa", why)
    return [
        end_moment(sheet, side, stress, "Mpr", f"Momen bila tulangan {x[1]} mencapai tegangan itu.")
        for side, x in SIDES.items()
    ]


def check_span(sheet: Sheet, rules: FrameRules) -> None:
    fix = "Balok sependek ini runtuh oleh geser. Rendahkan balok."
    sheet.check("span", sheet.term("span"), ">=", rules.span_min(sheet.term("d")), "mm", "Bentang bersih", fix)


def check_frame_section(sheet: Sheet, code: Edition, stirrup: float) -> bool:
    """Check the section at the face. False only where there is so much steel that no moment can be worked out."""
    rules = frame_rules(code)
    bw, h, d, fc, fy, top, bottom = sheet.terms("bw h d fc fy As_top As_bottom")
    sheet.require(
        "fc_frame",
        fc,
        ">=",
        HOOP_RULES[code.year].fc_min(),
        "MPa",
        "Mutu beton rangka khusus",
        "Pakai beton yang lebih kuat.",
    )
    sheet.require(
        "fy_frame", fy, "<=", rules.fy_max(), "MPa", "Mutu baja rangka khusus", "Pakai baja yang lebih rendah mutunya."
    )
    sheet.check("width", bw, ">=", rules.width_min(h), "mm", "Lebar balok", "Lebarkan balok.")
    lighter, heavier = sorted([top, bottom], key=float)
    sheet.check(
        "min_steel",
        lighter,
        ">=",
        code.As_min(fc, fy, bw, d),
        "mm²",
        "Tulangan minimum, atas dan bawah",
        "Tambah tulangan.",
    )
    sheet.check(
        "max_steel",
        steel_ratio(heavier, bw, d),
        "<=",
        rules.rho_max(),
        "",
        "Rasio tulangan maksimum",
        "Perbesar balok.",
    )
    for steel in (sheet.top, sheet.bottom):
        if steel.groups:
            fix = "Setiap sudut sengkang memerlukan satu batang ulir (D) yang menerus."
            deformed = sum(group.count for group in steel.groups if not group.plain)
            sheet.require(
                "bars", Expr.symbol("n", deformed), ">=", rules.bars_min(), "batang", f"Batang ulir pada {steel}", fix
            )
    deepest = block_depth(steel_force(heavier, rules.probable(fy)), fc, bw)
    if not sheet.require("block", deepest, "<", d, "mm", "Blok tekan di dalam penampang", "Perbesar balok."):
        return False
    _require_both_faces(sheet, code, stirrup)
    negative, positive = (
        end_moment(sheet, side, fy, "Mn", f"Kuat lentur nominal tulangan {x[1]}.") for side, x in SIDES.items()
    )
    fix = "Gempa membalik arah momen. Tambah tulangan bawah."
    sheet.check(
        "reversal", positive, ">=", rules.positive_share(negative), "kNm", "Kuat lentur positif di muka kolom", fix
    )
    return True


def _require_both_faces(sheet: Sheet, code: Edition, stirrup: float) -> None:
    """Run the beam's own checks with each side's bars in tension. Both lie h − d from their face."""
    bw, h, d = (sheet[key] for key in ("bw", "h", "d"))
    fix = "Tulangan atas dan bawah bersilangan. Ukur d dari tepi tekan ke tulangan tarik."
    if not sheet.require("depth", sheet.term("d"), ">", sheet.term("h") / 2, "mm", "Tinggi efektif", fix):
        return
    section: dict[str, Any] = {
        "b": bw,
        "h": h,
        "d": d,
        "d_prime": max(h - d, DEPTH.low),
        "fc": sheet["fc"],
        "fy": sheet["fy"],
    }
    for pulled, pushed in ((sheet.top, sheet.bottom), (sheet.bottom, sheet.top)):
        require_sound_beam(sheet, code, **section, steel=pulled, top_steel=pushed, stirrup=stirrup)


def carries_gravity(sheet: Sheet, code: Edition, mid_steel: SteelInput | None) -> None:
    """Check that the strengths at the face and at midspan add up to wu·ln²/8, as they must whatever the frame does."""
    if reworking():
        return
    bw, d, fc, fy, ln, w = sheet.terms("bw d fc fy span wu")
    section: dict[str, Any] = {"b": bw.value, "d": d.value, "fc": fc.value, "fy": fy.value, "code": code.year}
    sheet.heading("Beban gravitasi")
    middle = beam_strength(**section, steel=sheet.bottom) if mid_steel is None else _midspan(sheet, code, mid_steel)
    face = Expr.symbol("Mr_neg", beam_strength(**section, steel=sheet.top)["phiMn"])
    if mid_steel is None:
        why = "Momen tahanan di muka kolom dan di tengah bentang; tulangan bawah dianggap menerus tanpa tambahan."
    else:
        why = f"Momen tahanan di muka kolom dan di tengah bentang, yang bertulangan {middle.beam.tension[0].steel}."
    strength = sheet.step("phiMn_sum", face + Expr.symbol("Mr_tengah", middle["phiMn"]), "kNm", why, "sumMr")
    M0 = sheet.step("M0", span_moment(w, ln) * ten(-6), "kNm", "Momen yang harus dipikul keduanya bersama-sama.")
    fix = "Balok runtuh oleh beban gravitasinya sendiri. Tambah tulangan bawah di tengah bentang (mid_steel), atau perbesar balok."
    sheet.check("gravity", strength, ">=", M0, "kNm", "Kuat lentur terhadap beban gravitasi", fix)


def _midspan(sheet: Sheet, code: Edition, mid_steel: SteelInput) -> Sheet:
    """Check the bottom bars at midspan, as low as they can lie, and return their analysis."""
    steel = read_steel("mid_steel", mid_steel)
    rules = frame_rules(code)
    stirrup = sheet.bars.diameter
    bw, h, d = (sheet[key] for key in ("bw", "h", "d"))
    outside = code.beam_cover().value + stirrup
    for stack in beam_space(code, h, lambda depth: bw - 2 * outside).stacks([Layer(d, steel)]):
        d = max(min(d, h - outside - stack.below), h / 2)
    middle = beam_strength(
        b=bw, h=h, d=d, steel=mid_steel, fc=sheet["fc"], fy=sheet["fy"], stirrup=stirrup, code=code.year
    )
    ratio = steel_ratio(*middle.terms("As b d"))
    middle.require("max_steel", ratio, "<=", rules.rho_max(), "", "Rasio tulangan maksimum", "Perbesar balok.")
    needed = rules.span_share(greatest(*sheet.terms("Mn_negative Mn_positive")))
    middle.require(
        "share", middle.term("Mn"), ">=", needed, "kNm", "Kuat lentur terhadap muka kolom", "Tambah tulangan."
    )
    sheet.require_all(middle, "Tengah bentang", "mid_")
    return middle


def hold_bars(sheet: Sheet, code: Edition, key: str, name: str) -> None:
    """Check that a hinge's hoop holds every second bar of the outer layer, or every bar where they lie far apart."""
    sizes, legs = sheet.attached[key].diameters, max(sheet.bars.count, 2)
    if len(sizes) <= 2:
        return
    bar = max(sizes)
    outside = code.beam_cover().value + sheet.bars.diameter
    inward = sheet["h"] - sheet["d"] - outside - bar / 2
    count = _fewest_in_outer_layer(len(sizes), inward / (bar + code.layer_gap().value))

    def legs_for(count: int) -> Expr:
        if clear_gap(sheet["bw"], outside + bar / 2, count, bar) > code.unsupported_bar_gap():
            return code.unsupported_bar_gap.cite(count)
        return ALTERNATE_BARS.cite(2 + ALTERNATE_BARS.value(count))

    label = f"Kaki sengkang untuk {count} batang {name} dalam satu lapis"
    fix = "Batang yang tidak dipegang akan menekuk. Tambah pengikat silang (legs)."
    held = sheet.require(f"held_{key}", Expr.symbol("n_kaki", legs), ">=", legs_for(count), "kaki", label, fix)
    if held and legs < legs_for(len(sizes)):
        text = f"Sengkang {fmt(legs)} kaki hanya cukup bila tulangan {name} disusun berlapis, {count} batang di lapis terluar."
        sheet.note(text, warning=True)


def _fewest_in_outer_layer(count: int, room: float) -> int:
    """The fewest of `count` bars that the outer layer can hold, when their centroid lies `room` layers inward of it."""
    for outer in range(2, count):
        layers = [i // outer for i in range(count)]
        if layers[-1] < MOST_LAYERS and sum(layers) / count <= room + 1e-9:
            return outer
    return count
