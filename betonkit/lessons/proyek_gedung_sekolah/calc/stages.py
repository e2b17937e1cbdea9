"""Each member of the school's frame, designed for the forces on it by the calls that the lessons teach."""

import math
from dataclasses import replace
from typing import Any

from betonkit.codes import edition
from betonkit.codes.hooks_and_laps import COMPRESSION_LAP, HOOK_90, PAST_INFLECTION, TENSION_LAP
from betonkit.engine.working import (
    Check,
    Expr,
    InputRange,
    Note,
    Sheet,
    fmt,
    greatest,
    least,
    round_up,
    split_givens,
    ten,
)
from betonkit.formulas.statics import inertia
from betonkit.members import unchecked
from betonkit.members.beam.bar_fit import COVER, STIRRUP
from betonkit.members.beam.design import design_beam
from betonkit.members.beam.flange import flange_width
from betonkit.members.column.design import design_column
from betonkit.members.column.slender import (
    SLENDER_ACROSS,
    braced_buckling_load,
    limit_across,
    magnify_moment,
    record_buckling_load,
)
from betonkit.members.column.slender_frame import effective_length, joint_restraint
from betonkit.members.column.strength import Column
from betonkit.members.column.sway import storey_magnifier
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.bars import DOWEL_COUNT, design_footing
from betonkit.members.footing.pressure import size_footing
from betonkit.members.formwork.column import column_form
from betonkit.members.formwork.quantities import form_quantities
from betonkit.members.formwork.slab import slab_form
from betonkit.members.shear.layout import stirrup_layout
from betonkit.members.shear.stirrups import design_stirrups
from betonkit.members.slab.one_way import one_way_floor

from .loads import BURIED

SOIL = InputRange(
    "kPa", 60, 1000, "Tanah selunak itu memerlukan fondasi lain. Atau angkanya dalam kg/cm²? 1 kg/cm² ≈ 100 kPa."
)
COLUMN_BAR, FOOTING_BAR = 19, 16
PAD_GAP = 100  # mm between neighbouring footings
BACKFILL = 18  # kN/m³
POUR: dict[str, Any] = {"rate": 2, "temperature": 30, "Cc": 1.2}  # m/h, °C, and the factor of blended cement
COLUMN_COVERS = (unchecked.SECTION, unchecked.SLENDERNESS, unchecked.SHEAR, "balok tinggi", "kuat aksial dan lentur")
_DETAILED = (unchecked.PLACEMENT, "kait sengkang", "sambungan lewatan")
_THICKEST = 1200  # mm; a footing that needs more is reported as failing


def _grades(loads: Sheet) -> dict[str, Any]:
    return {"fc": loads["fc"], "fy": loads["fy"], "code": loads.code}


def _gather(title: str, **parts: Sheet) -> Sheet:
    """One sheet of several, each also reachable by its name."""
    sheet = Sheet(title, next(iter(parts.values())).standard, "proyek_gedung_sekolah.frame:stage")
    for name, part in parts.items():
        add(sheet, name, part)
    return sheet


def add(sheet: Sheet, name: str, part: Sheet, place: str = "", checks: bool = True) -> None:
    """Append `part` to `sheet`, with `name` before its keys, and attach it under that name.

    The part's givens stay under its own heading. `place` replaces that, and then opens the label of each check.
    """
    givens = split_givens(part.entries)[0]
    sheet.heading(place or part.title)
    if givens:
        sheet.note(f"Diketahui: {'; '.join(' = '.join(step.equation()) for step in givens)}.")
    start = len(sheet.entries)
    sheet.include(part, f"{name}_", checks=checks)
    sheet.entries[start:] = [
        replace(x, label=f"{place}: {x.label}") if place and isinstance(x, Check) else x
        for x in split_givens(sheet.entries[start:])[1]
    ]
    sheet.attach(**{name: part})


def slab(loads: Sheet, spans: int, **bars: Any) -> Sheet:
    """The floor, which runs on from frame to frame. The roof is lighter and is made the same."""
    size: dict[str, Any] = {"span": loads["spacing"], "bw": loads["bw"], "h": loads["hf"]}
    return one_way_floor(
        **size, spans=spans, end="spandrel", finish=loads["q_finish"], live=loads["live"], **bars, **_grades(loads)
    )


def flange(loads: Sheet) -> Sheet:
    span = loads["ln" if loads.code == "2019" else "span"]
    return flange_width(bw=loads["bw"], hf=loads["hf"], span=span, spacing=loads["spacing"], code=loads.code)


def beam(loads: Sheet, forces: Sheet, level: int) -> Sheet:
    """The floor beam (`level` 1) or roof beam (2): a T at midspan and a rectangle at the supports."""
    bw, h, hf, bar = (loads[key] for key in ("bw", "h", "hf", "bar"))
    width = flange(loads)
    midspan = design_beam(Mu=forces[f"Mu_mid{level}"], b=width["b"], bw=bw, hf=hf, h=h, bar=bar, **_grades(loads))
    support = design_beam(Mu=forces[f"Mu_end{level}"], b=bw, h=h, bar=bar, **_grades(loads))
    sheet = _gather("Balok lantai" if level == 1 else "Balok atap", flange=width, midspan=midspan, support=support)
    sheet.figure = "proyek_gedung_sekolah.beam:details"
    sheet.attach(loads=loads)
    if not sheet.ok:
        return sheet
    if pressed := len(midspan.beam.top + support.beam.top):
        fix = "Balok ini memerlukan tulangan tekan, yang tidak didetailkan di sini. Rapatkan portal atau naikkan mutu beton."
        sheet.check("singly", pressed, "<=", 0, "lapis", "Cukup dengan tulangan tarik", fix)
    d = min(midspan["d"], support["d"])
    add(
        sheet,
        "stirrups",
        stirrup_layout(span=loads["ln"], wu=loads[f"wu{level}"], bw=bw, d=d, h=h, zones=2, **_grades(loads)),
    )
    sheet.covers(
        unchecked.BENDING, unchecked.SHEAR, unchecked.SECTION, unchecked.ANCHORAGE, unchecked.FLANGE, *_DETAILED
    )
    add(sheet, "cutoff", _cutoff(loads, forces, support, level))
    return sheet


def _cutoff(loads: Sheet, forces: Sheet, support: Sheet, level: int) -> Sheet:
    bw, bar, h_col, ln = loads.terms("bw bar h_col ln")
    edge, across = COVER + STIRRUP, len(support.beam.tension[0].steel.diameters)
    apart = (bw.value - 2 * edge - bar.value) / (across - 1)
    if len(support.beam.tension) > 1:
        apart = min(apart, support.beam.tension[0].depth - support.beam.tension[1].depth)
    sheet = development_length(bar=bar.value, cover=edge, spacing=apart, top=True, **_grades(loads))
    sheet.title = "Ujung tulangan atas"
    farthest = Expr.symbol("x_max", max(case[f"x_zero{level}"] for case in forces.cases))
    x = sheet.step(
        "x_zero", farthest - h_col / 2, "mm", "Titik balik terjauh dari ketiga pola, dari muka kolom.", "x_0"
    )
    why = "Panjang tulangan tambahan dari muka kolom: melewati titik balik, dan tidak kurang dari ld."
    sheet.step(
        "l_top", greatest(x + PAST_INFLECTION(support.term("d"), bar, ln), sheet.term("ld")), "mm", why, "l_atas"
    )
    if level == 1:
        sheet.step("l_down", HOOK_90(bar), "mm", "Ujungnya ditekuk ke bawah sebagai kait standar.", "l_tekuk")
    else:
        why = "Kolom berhenti di atap, jadi batang ditekuk ke bawah dan disambung lewatan dengan tulangan luar kolom."
        sheet.step("l_down", greatest(TENSION_LAP(sheet.term("ld")), HOOK_90(bar)), "mm", why, "l_tekuk")
    room = h_col - edge
    sheet.check("hook", loads.term("ldh"), "<=", room, "mm", "Kait tertanam di kolom", "Perbesar kolom.")
    return sheet


def slender_column(loads: Sheet, forces: Sheet) -> tuple[Sheet, list[tuple[float, float]], float]:
    """Both storeys' slenderness; (Pu, Mc) at the greatest and the least load of each, if they stand; and the greatest shear."""
    b, h = loads["b_col"], loads["h_col"]
    ends = {1: (forces["Mu_foot"], forces["Mu_below"]), 2: (forces["Mu_above"], forces["Mu_end2"])}
    heights = {1: loads["H1"], 2: loads["storey"]}
    slender = {}
    for level, name in ((1, "lower"), (2, "upper")):
        M1, M2 = sorted(ends[level])
        dead = edition(loads.code).gravity_load(forces[f"PD{level}"], 0).value
        slender[name] = magnify_moment(
            Pu=forces[f"Pu{level}"], M1=M1, M2=M2, curvature="double", b=b, h=h, lu=heights[level] - loads["h"], k=1,
            fc=loads["fc"], beta_d=dead / forces[f"Pu{level}"], code=loads.code,
        )  # fmt: skip
    sheet = Sheet("Kolom", loads.standard, "proyek_gedung_sekolah.frame:stage")
    for (name, part), place in zip(slender.items(), ("Kolom bawah", "Kolom atas"), strict=True):
        add(sheet, name, part, place)
    _across(sheet, loads, slender["lower"])
    add(sheet, "sway", _sway(loads, slender["lower"]))
    points = []
    if all("Mc" in part for part in slender.values()):
        for level, part in enumerate(slender.values(), 1):
            points += [(forces[f"Pu{level}"], part["Mc"]), (forces[f"Pu{level}_min"], part["Mc"])]
    return sheet, points, max(sum(ends[level]) / heights[level] * 1000 for level in ends)


def column(loads: Sheet, forces: Sheet) -> Sheet:
    """One section and one cage for both storeys, checked at the least and the greatest axial load of each."""
    b, h, grades = loads["b_col"], loads["h_col"], _grades(loads)
    sheet, points, Vu = slender_column(loads, forces)
    if not sheet.ok:
        return sheet
    edge = COVER + STIRRUP + COLUMN_BAR / 2
    for Pu, Mu in sorted(points, key=lambda point: point[0] * h / 3000 - point[1]):  # the likeliest to govern first
        design = design_column(Pu=Pu, Mu=Mu, b=b, h=h, edge=edge, bar=COLUMN_BAR, **grades)
        if not design.ok or (checked := load_points(design.column, points)).ok:
            break
    add(sheet, "design", design)
    if not sheet.ok:
        return sheet
    add(sheet, "points", checked)
    shear = design_stirrups(Vu=Vu, bw=b, d=h - edge, h=h, Nu=forces["Pu2_min"], **grades)
    add(sheet, "shear", shear)
    sheet.covers(*COLUMN_COVERS, unchecked.TIES, unchecked.ANCHORAGE, *_DETAILED)
    if sheet.ok:
        add(sheet, "details", _column_details(design, shear, grades))
    return sheet


def _across(sheet: Sheet, loads: Sheet, lower: Sheet) -> None:
    """Check the lower column along the building. Only the least moment acts, but the limit on magnifying it holds."""
    rules = edition(loads.code)
    if not rules.magnifier_max or any(check.key.startswith("stability") for check in lower.failures):
        return
    sheet.entries = [x for x in sheet.entries if x != Note(SLENDER_ACROSS, warning=True)]
    if "magnifier_across" in lower.checks:
        return
    sheet.heading("Kolom bawah, searah memanjang gedung")
    b, h, k, lu, beta_d, Pu = lower.terms("b h k lu beta_d Pu")
    critical = braced_buckling_load(lower, rules, inertia(h, b), k, lu, beta_d)
    usable = rules.stiffness_factor() * sheet.step("Pc_across", critical, "kN", "Beban tekuk ke arah itu.", "Pc_b")
    limit_across(sheet, rules, Pu, usable)


def _sway(loads: Sheet, lower: Sheet) -> Sheet:
    """Check that the lower storey does not buckle sideways under gravity, since nothing braces the portal in its plane."""
    b, h, lu = (lower[key] for key in ("b", "h", "lu"))
    columns = [(b, h, lu), (b, h, loads["storey"] - loads["h"])]
    psi = joint_restraint(columns=columns, beams=[(loads["bw"], loads["h"], loads["ln"])])["psi"]
    rules = edition(loads.code)
    sheet = Sheet("Kestabilan portal ke samping", loads.standard)
    sheet.include(lower, keys="Pu b h lu fc beta_d")
    why = f"Kolom bawah boleh bergoyang: kakinya terjepit, dan kepalanya ditahan balok dengan ψ = {fmt(psi)}."
    sheet.step("k", effective_length(top=psi, bottom="fixed", sway=True)["k"], "", why)
    sheet.leaves(*lower.unchecked)
    storey_magnifier(sheet, rules, sheet.term("Pu"), record_buckling_load(sheet, rules))
    return sheet


def load_points(section: Column, points: list[tuple[float, float]]) -> Sheet:
    """Check a column's strength alone at each (Pu, Mu). The rules for the bars are checked where they are chosen."""
    sheet = Sheet("Keempat titik beban", section.curve.code.name, "proyek_gedung_sekolah.frame:column_points")
    names = [f"Kolom {storey}, Pu {size}" for storey in ("bawah", "atas") for size in ("terbesar", "terkecil")]
    for i, (name, (Pu, Mu)) in enumerate(zip(names, points, strict=False), 1):
        checked, label = section.check(Pu=Pu, Mu=Mu), f"{name} ({round(Pu)} kN)"
        if "phiMn" in checked:
            fix = checked.checks["strength"].fix
            sheet.check(f"point{i}", checked.term("phiMn"), ">=", Expr.symbol("Mc", Mu), "kNm", label, fix)
        else:
            sheet.include(checked, f"point{i}_", keys="axial")
        sheet.leaves(*checked.unchecked)
    sheet.attach(column=section, points=points)
    return sheet


def _column_details(design: Sheet, shear: Sheet, grades: dict[str, Any]) -> Sheet:
    layers = design.column.layout.layers
    across = len(layers[0].steel.diameters)
    apart = min((design["b"] - 2 * design["edge"]) / (across - 1), abs(layers[1].depth - layers[0].depth))
    sheet = development_length(bar=COLUMN_BAR, cover=COVER + STIRRUP, spacing=apart, top=False, **grades)
    sheet.title = "Sambungan dan sengkang kolom"
    lap = greatest(TENSION_LAP(sheet.term("ld")), COMPRESSION_LAP(*sheet.terms("bar fy fc")))
    sheet.step("lap", lap, "mm", "Sambungan lewatan harus cukup untuk tarik dan untuk tekan.", "l_lewatan")
    limits = Expr.symbol("s_tekuk", design["s"]), Expr.symbol("s_geser", shear["s"])
    sheet.step("s", least(*limits), "mm", "Sengkang kolom menahan tekuk tulangan sekaligus memikul geser.")
    return sheet


def footing(loads: Sheet, forces: Sheet, allowable: float) -> Sheet:
    """The thinnest pad that passes. Its plan comes from the unfactored loads, and is square where there is room."""
    hooked = development_length(bar=COLUMN_BAR, kind="hook", **_grades(loads))["ld"]
    t = 50 * math.ceil((hooked + edition(loads.code).cover_on_soil().value + 2 * FOOTING_BAR) / 50)
    while True:
        sheet = _pad(loads, forces, allowable, t)
        thicker_may_help = sheet.soil.ok and t < _THICKEST and "apart_L" not in sheet.checks
        if sheet.ok or not thicker_may_help:
            return sheet
        t += 50


def ground_loads(loads: Sheet, forces: Sheet, thickness: float) -> Sheet:
    """What reaches the underside of a pad this thick: P, M, Mu and q0."""
    sheet = Sheet("Fondasi", loads.standard, "proyek_gedung_sekolah.frame:stage")
    t = sheet.given("h", thickness, "mm", "tebal fondasi", "t")
    H1 = loads.term("H1")
    sheet.step("P", forces.term("PD1") + forces.term("PL1"), "kN", "Tanah diperiksa dengan beban tanpa faktor.")
    why = "Momen di dasar fondasi: momen kaki kolom, ditambah gaya gesernya (3M/H1) dikali tebal fondasi."
    sheet.step("M", Expr.symbol("M_kaki", forces.service["M_foot"]) * (1 + 3 * t / H1), "kNm", why)
    sheet.step("Mu", Expr.symbol("Mu_kaki", forces["Mu_foot"]) * (1 + 3 * t / H1), "kNm", "Begitu pula yang terfaktor.")
    weight = (loads.term("gamma_c") * t + Expr.symbol("gamma_tanah", BACKFILL) * BURIED) * ten(-3)
    sheet.step("q0", weight, "kPa", "Berat fondasi dan tanah urug di atasnya.")
    return sheet


def _pad(loads: Sheet, forces: Sheet, allowable: float, thickness: float) -> Sheet:
    sheet = ground_loads(loads, forces, thickness)
    ground = {"P": sheet["P"], "M": sheet["M"], "q0": sheet["q0"], "allowable": allowable}
    soil = size_footing(**ground)
    widest = 50 * math.floor((loads["spacing"] - PAD_GAP) / 50)
    if soil.ok and soil["B"] > widest:
        sheet.note("Fondasi bujur sangkar akan menabrak fondasi portal sebelah, jadi dibuat memanjang searah bentang.")
        soil = size_footing(**ground, B=widest)
    add(sheet, "soil", soil)
    if soil.ok:
        ldh = development_length(bar=FOOTING_BAR, kind="hook", **_grades(loads))["ld"]
        anchored = loads.term("h_col") + 2 * (Expr.symbol("ldh", ldh) + edition(loads.code).cover_on_soil())
        why = "Sisi fondasi: cukup untuk tanah, dan cukup untuk menanam tulangannya."
        B = sheet.step("B", greatest(Expr.symbol("B_tanah", soil["B"]), round_up(anchored, 50)), "mm", why)
        sheet.step(
            "L", B if soil["L"] <= B else Expr.symbol("L_tanah", soil["L"]), "mm", "Sisi searah bentang.", "L_fondasi"
        )
        pad(sheet, loads, forces, bar=FOOTING_BAR, dowel=COLUMN_BAR)
    return sheet


def pad(sheet: Sheet, loads: Sheet, forces: Sheet, **bars: Any) -> None:
    """Add the concrete and its bars to a sheet of `ground_loads` that holds the plan, B and L."""
    fix = "Telapaknya saling menabrak. Bila tidak dapat dipersempit, tanah ini memerlukan fondasi menerus, pelat penuh, atau tiang."
    for side, pitch in (("B", "spacing"), ("L", "span")):
        sheet.require(
            f"apart_{side}", sheet.term(side), "<=", loads.term(pitch) - PAD_GAP, "mm", "Jarak antarfondasi", fix
        )
    given: dict[str, Any] = {key: sheet[key] for key in ("Mu", "B", "L", "h", "q0")}
    add(
        sheet,
        "pad",
        design_footing(Pu=forces["Pu1"], column=(loads["b_col"], loads["h_col"]), **given, **bars, **_grades(loads)),
    )
    sheet.covers(unchecked.SOIL, unchecked.OVERTURNING, unchecked.SECTION, DOWEL_COUNT)


def formwork(loads: Sheet) -> Sheet:
    """The form of a lower column, the slab's form, and the areas for one frame."""
    b, h, clear = loads["b_col"], loads["h_col"], loads["H1"] - loads["h"]
    return _gather(
        "Bekisting",
        column=column_form(b=b, h=h, height=clear, grade="A", **POUR),
        slab=slab_form(thickness=loads["hf"], grade="A", prop_capacity=10),
        columns=form_quantities(element="column", b=b, h=h, length=clear, count=2),
        beam=form_quantities(element="beam", b=loads["bw"], h=loads["h"], hf=loads["hf"], length=loads["ln"]),
    )
