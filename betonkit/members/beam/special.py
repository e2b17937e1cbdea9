"""A beam of a special moment frame: the shear that its hinges can cause, and the hoops for it."""

from typing import Any

from betonkit.codes import Edition, edition
from betonkit.codes.columns import ALTERNATE_BARS
from betonkit.codes.confinement import HOOP_RULES
from betonkit.codes.special_frame import FRAME_RULES, FrameRules
from betonkit.engine.bars import Steel, read_steel
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, greatest, least, ten
from betonkit.engine.working.kinds import LINE_LOAD, SIZE, SPAN, STEEL
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.sheet import Sheet, reworking
from betonkit.formulas.bars import clear_gap, steel_ratio
from betonkit.formulas.bending import block_depth, steel_force, steel_moment
from betonkit.formulas.seismic import sway_shear
from betonkit.formulas.shear import stirrup_demand
from betonkit.formulas.slab import face_shear
from betonkit.formulas.statics import span_moment
from betonkit.members import unchecked
from betonkit.members.layers import DEPTH, SteelInput
from betonkit.members.materials import counted_fc, steel_grade
from betonkit.members.shear import web
from betonkit.members.stacking import MOST_LAYERS

from .strength import beam_strength, require_sound_beam

SIDES = {"negative": ("top", "atas", "neg"), "positive": ("bottom", "bawah", "pos")}  # key of its bars, and two names


PLAIN_HOOP = "Pada rangka khusus hanya spiral yang boleh polos. Pakai batang ulir (D)."
THIN_BAR = 16  # mm; the thinnest main bar that is usual in a frame's beam


def frame_rules(code: Edition) -> FrameRules:
    if code.year not in FRAME_RULES:
        raise InputError(
            f'{code.name} memakai desain kapasitas yang lain, yang tidak tersedia. Pilih code="2002" atau "2019".'
        )
    return FRAME_RULES[code.year]


@public
def special_beam(
    *, b: float, h: float, d: float, top_steel: SteelInput, steel: SteelInput, fc: float, fy: float, fyt: float,
    span: float, wu: float, code: str, stirrup: float | str = 10, legs: int = 2, mid_steel: SteelInput | None = None,
) -> Sheet:  # fmt: skip
    """Hoops for a beam with these bars at both faces, under "2002" or "2019". `span` is clear; `wu`, in kN/m, is the
    factored gravity load that acts with the earthquake. `mid_steel` is the bottom steel at midspan, by default `steel`.

    Keys: Mpr_negative and Mpr_positive (of the tension steel alone), Ve, Vc, s_max_hinge; `s` over `l_hinge` from each
    face, and `s_mid` between. Bars given as an area are taken to be thin ones.
    """
    standard = edition(code)
    rules = frame_rules(standard)
    sheet = Sheet("Balok rangka pemikul momen khusus", standard.name, "beam.special:hoops")
    web.read_web(sheet, standard, SIZE.read("b", b), d, SIZE.read("h", h), fc)
    steel_grade(sheet, standard, fy)
    sheet.given("fy_tie", STEEL.read("fyt", fyt), "MPa", "mutu baja sengkang")
    ln = sheet.given("span", span, SPAN, "bentang bersih", "ln")
    w = sheet.given("wu", wu, LINE_LOAD, "beban gravitasi terfaktor")
    sheet.attach(
        top=read_steel("top_steel", top_steel), bottom=read_steel("steel", steel), bars=web.read_stirrup(stirrup, legs)
    )
    sheet.covers(unchecked.SEISMIC, unchecked.SHEAR)
    sheet.leaves("Mu dari analisis portal", "tulangan atas di tengah bentang", "kolom dan join", unchecked.ANCHORAGE)

    sheet.heading("Ukuran dan tulangan")
    record_bars(sheet)
    fix = "Balok sependek ini runtuh oleh geser. Rendahkan balok."
    sheet.check("span", ln, ">=", rules.span_min(sheet.term("d")), "mm", "Bentang bersih", fix)
    if not check_frame_section(sheet, standard, sheet.bars.diameter):
        return sheet
    _carries_gravity(sheet, standard, mid_steel)
    sheet.heading("Momen terbesar yang mungkin timbul")
    negative, positive = probable_moments(sheet, rules)
    sheet.heading("Gaya geser")
    why = "Geser saat kedua ujung balok leleh: yang satu oleh momen negatif, yang lain oleh momen positif."
    sway = sheet.step("V_sway", sway_shear(negative, positive, ln * ten(-3)), "kN", why, "V_gempa")
    gravity = sheet.step("V_gravity", face_shear(w, ln) * ten(-3), "kN", "Geser akibat beban gravitasi.", "Vg")
    Ve = sheet.step("Ve", sway + gravity, "kN", "Gaya geser desain di muka kolom.")
    sheet.step("phi", standard.phi_shear(), "", "Faktor reduksi geser.")
    if sway >= rules.sway_share(Ve):
        why = "Separuh geser atau lebih berasal dari gempa. Beton yang retak bolak-balik tidak diandalkan."
        sheet.step("Vc", rules.sway_share.cite(0), "kN", why)
    else:
        web.concrete_share(sheet, standard)
    Vs = _steel_needed(sheet, "Vs_req", Ve, sheet.term("Vc"))
    web.steel_limit(sheet, standard)
    _hoops(sheet, standard, rules, Vs)
    return sheet


def record_bars(sheet: Sheet) -> None:
    """As_top and As_bottom, of the sheet's `.top` and `.bottom`."""
    for key, name, _ in SIDES.values():
        steel: Steel = sheet.attached[key]
        sheet.step(f"As_{key}", steel.formula, "mm²", f"Tulangan {name}, {steel}.", f"As_{name}")


def end_moment(sheet: Sheet, side: str, stress: Expr, stem: str, why: str, with_slab: bool = False) -> Expr:
    """Record the block and the moment in kNm of one side's bars at `stress`; `with_slab`, the top ones gain `As_slab`."""
    (key, _, name), (bw, d, fc) = SIDES[side], sheet.terms("bw d fc")
    area = sheet.term(f"As_{key}")
    if with_slab and side == "negative":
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


def _carries_gravity(sheet: Sheet, code: Edition, mid_steel: SteelInput | None) -> None:
    """Whatever the frame does, the strengths at the face and at midspan must add up to wu·ln²/8."""
    if reworking():
        return
    bw, h, d, fc, fy, ln, w = sheet.terms("bw h d fc fy span wu")
    section: dict[str, Any] = {"b": bw.value, "d": d.value, "fc": fc.value, "fy": fy.value, "code": code.year}
    middle = beam_strength(**section, steel=sheet.bottom if mid_steel is None else mid_steel, h=h.value)
    if mid_steel is not None:
        sheet.require_all(middle, "Tengah bentang", "mid_")
    sheet.heading("Beban gravitasi")
    face = Expr.symbol("Mr_neg", beam_strength(**section, steel=sheet.top)["phiMn"])
    if mid_steel is None:
        why = "Momen tahanan di muka kolom dan di tengah bentang; tulangan bawah dianggap menerus tanpa tambahan."
    else:
        why = f"Momen tahanan di muka kolom dan di tengah bentang, yang bertulangan {middle.beam.tension[0].steel}."
    strength = sheet.step("phiMn_sum", face + Expr.symbol("Mr_tengah", middle["phiMn"]), "kNm", why, "sumMr")
    M0 = sheet.step("M0", span_moment(w, ln) * ten(-6), "kNm", "Momen yang harus dipikul keduanya bersama-sama.")
    fix = "Balok runtuh oleh beban gravitasinya sendiri. Tambah tulangan bawah di tengah bentang (mid_steel), atau perbesar balok."
    sheet.check("gravity", strength, ">=", M0, "kNm", "Kuat lentur terhadap beban gravitasi", fix)


def _hold_bars(sheet: Sheet, code: Edition, key: str, name: str) -> None:
    """In a hinge the hoop's legs hold every second bar of the outer layer, or every bar where they lie far apart."""
    sizes, legs = sheet.attached[key].diameters, max(sheet.bars.count, 2)
    if len(sizes) <= 2:
        return
    bar, outside = max(sizes), code.beam_cover().value + sheet.bars.diameter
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
    """Of `count` bars whose centroid lies `room` layers inward of the outer one."""
    for outer in range(2, count):
        layers = [i // outer for i in range(count)]
        if layers[-1] < MOST_LAYERS and sum(layers) / count <= room + 1e-9:
            return outer
    return count


def _steel_needed(sheet: Sheet, key: str, V: Expr, Vc: Expr) -> Expr:
    demand = stirrup_demand(V, sheet.term("phi"), Vc)
    return sheet.step(
        key, demand if demand > 0 else greatest(demand, 0), "kN", "Bagian yang dipikul sengkang.", "Vs_req"
    )


def _hoops(sheet: Sheet, code: Edition, rules: FrameRules, Vs: Expr) -> None:
    bw, h, d, ln, w, Ve = sheet.terms("bw h d span wu Ve")
    sheet.heading("Sengkang tertutup di daerah sendi plastis")
    reach = sheet.step("l_hinge", rules.hinge_length(h), "mm", "Panjang daerah ini, dari setiap muka kolom.", "l_sendi")
    sheet.step("x_first", rules.first_hoop(), "mm", "Sengkang pertama paling jauh sekian dari muka kolom.", "x_awal")
    web.stirrup_steel(sheet, code, sheet.bars)
    size, sizes = Expr.symbol("Ds", sheet.bars.diameter), [*sheet.top.diameters, *sheet.bottom.diameters]
    across = (bw - 2 * code.beam_cover() - size) / max(sheet.bars.count - 1, 1)
    sheet.require("closed", sheet.bars.count, ">=", 2, "kaki", "Sengkang tertutup", "Pakai paling sedikit dua kaki.")
    sheet.require(
        "leg_pitch", across, "<=", rules.leg_pitch(), "mm", "Jarak antarkaki sengkang", "Tambah pengikat silang."
    )
    sheet.require(
        "hoop_size", size, ">=", code.tie_size(max(sizes, default=0)), "mm", "Diameter sengkang", "Besarkan sengkang."
    )
    if sheet.bars.plain:
        sheet.fail("plain_hoop", "Sengkang ulir", PLAIN_HOOP)
    for key, name, _ in SIDES.values():
        _hold_bars(sheet, code, key, name)
    if not (sheet.top.groups and sheet.bottom.groups):
        sheet.assume("Diameter tulangan", f"dianggap D{THIN_BAR}; batang yang kecil menuntut sengkang lebih rapat")
        sheet.leaves(unchecked.PLACEMENT, "batang yang dipegang sengkang")
        sizes.append(THIN_BAR)
    sheet.leaves("kait sengkang")
    limit = rules.hinge_spacing(d, size, Expr.symbol("db", min(sizes)))
    close = sheet.step("s_max_hinge", limit, "mm", "Agar inti terkekang dan batang tekan tidak menekuk.", "s_max_sendi")
    if not sheet.checks["section"].ok:
        return
    needed = (
        [sheet.step("s_req", web.spacing_for(sheet, Vs), "mm", "Jarak yang dibutuhkan untuk kekuatan.")]
        if Vs > 0
        else []
    )
    s = web.spacing_to_build(sheet, least(*needed, web.spacing_limits(sheet, code, Vs, [close])))
    if s is None or ln <= 2 * reach:
        return
    sheet.heading("Sengkang di tengah bentang")
    V = sheet.step("V_mid", Ve - w * reach * ten(-3), "kN", "Gaya geser di ujung daerah sendi plastis.", "V_tengah")
    middle = Sheet("")
    middle.steps = dict(sheet.steps)
    Vc = middle.step("Vc", web.force(sheet, code.vc(counted_fc(sheet, code))), "kN", "Di sini beton boleh dihitung.")
    Vs = _steel_needed(middle, "Vs_req", V, Vc)
    needed = [middle.step("s_req", web.spacing_for(sheet, Vs), "mm", "Untuk kekuatan.")] if Vs > 0 else []
    allowed = least(*needed, web.spacing_limits(middle, code, Vs))
    sheet.include(middle, "mid_", keys="Vc Vs_req s_req s_max_depth s_max_Av s_max")
    web.spacing_to_build(sheet, allowed, "s_mid")
