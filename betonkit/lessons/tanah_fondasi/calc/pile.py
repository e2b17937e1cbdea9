"""The axial capacity of one upright pile."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import (
    CONCRETE,
    PI,
    STEEL,
    Expr,
    InputError,
    InputRange,
    Sheet,
    fmt,
    greatest,
    least,
    one_of,
    public,
    ten,
    total,
)
from betonkit.members.ground.ranges import LOAD, PILE_LENGTH, PILE_SIZE, UNDRAINED, at_most, between, metres
from betonkit.members.unchecked import SETTLEMENT

from .profile import CLAYS, SOILS, Layer, Profile, read_profile

KINDS = {"driven": "pancang", "bored": "bor"}


def section(
    sheet: Sheet, shape: str, D: float, inner: float | None = None, h: float | None = None, area: float | None = None
) -> tuple[Expr, Expr]:
    """Record the tip area and the perimeter of Tabel 6-2."""
    one_of("shape", shape, ("round", "square", "H"))
    if (inner is not None and shape != "round") or ((h, area) != (None, None) and shape != "H"):
        raise InputError('inner hanya untuk shape="round"; h dan area hanya untuk shape="H".')
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang" if shape == "round" else "lebar tiang")
    tip, around = (PI * size**2 / 4, PI * size) if shape == "round" else (size**2, 4 * size)
    if inner is not None:
        bore = sheet.given("inner", inner, metres(0.05, 3), "diameter dalam pipa terbuka", "d")
        at_most("inner", bore, "D − 0,004", size - 0.004)
        tip = PI * (size**2 - bore**2) / 4
    if shape == "H":
        depth = sheet.given("h", h, PILE_SIZE, "tinggi profil")
        tip, around = size * depth, 2 * (size + depth)
        if area is not None:
            steel = sheet.given(
                "area", area, InputRange("m²", 0.0005, 9, above="Tulis dalam m²."), "luas baja", "A_profil"
            )
            at_most("area", steel, "D × h", tip)
            tip = steel
    return sheet.step("Ap", tip, "m²", "Luas ujung tiang."), sheet.step("Cp", around, "m", "Keliling tiang.")


def reduction(sheet: Sheet, source: str | None, friction: bool = False) -> Expr:
    """Record the factor of Tabel 6-4 on cu, or on φ."""
    if source is None:
        source = "correlated"
        sheet.assume("source", "kuat geser tanah dianggap berasal dari korelasi, bukan dari uji laboratorium")
    factor = kp06.REDUCTIONS[one_of("source", source, kp06.REDUCTIONS)][friction]
    origin = {"laboratory": "dari uji laboratorium", "correlated": "dari korelasi", "reduced": "yang sudah direduksi"}
    why = f"Faktor reduksi untuk kuat geser {origin[source]}."
    return sheet.step("Kr", kp06.REDUCTION(factor), "", why)


@public
def pile_capacity(
    *, D: float, length: float, layers: Sequence[Mapping[str, Any]], water: float = 0, shape: str = "round",
    kind: str | None = None, source: str | None = None, P: float | None = None, inner: float | None = None,
    h: float | None = None, area: float | None = None, fc: float | None = None, fy: float | None = None,
) -> Sheet:  # fmt: skip
    """Ultimate capacity `Qvu`, service capacity `Qa` and pull-out `Q_pull` in kN, by chapter 6. Lengths in m.

    Each layer, from the top, has `soil`, thickness `h` and `gamma`. Sand is "loose", "medium" or "dense". Clay also has
    `cu` in kPa and is "clay"; "soft" (no friction from it or from above it, unless the tip is in it); or "settling" (it
    and all above it drag the pile down; may have `PI`). `water` is the water table's depth and `P` the service load.
    `kind` is "driven" or "bored"; `source` is where cu came from: "laboratory", "correlated" or already "reduced".
    `shape` is "round" (with `inner` an open pipe), "square" or "H" (`D` by `h`; with the steel's `area` if open).
    `Qa` is the lesser of what the soil and the shaft allow. The shaft's grade is `fc`, or `fy` for steel, in MPa.
    Without one it is taken as fc 25, or fy 240 for an H section or a thin pipe.
    """
    sheet = Sheet("Daya dukung satu tiang", NAME, "tanah_fondasi.piles:single")
    if kind is None:
        kind = "bored"
        sheet.assume("kind", "tiang ini dianggap tiang bor")
    sheet.title += f" {KINDS[one_of('kind', kind, KINDS)]}"
    Ap, Cp = section(sheet, shape, D, inner, h, area)
    L = sheet.given("length", length, PILE_LENGTH, "panjang tertanam", "L").value
    ground = read_profile(layers, sheet.given("water", water, metres(0, 80), "kedalaman muka air tanah", "dw").value)
    if L >= ground.layers[-1].bottom:
        raise InputError(
            f"length = {fmt(L)} harus kurang dari kedalaman data tanah, {fmt(ground.layers[-1].bottom, 'm')}."
        )
    one_of("source", source or "correlated", kp06.REDUCTIONS)
    if any(layer.soil in CLAYS for layer in ground.layers):
        reduction(sheet, source)
    ground = _very_soft_drags(sheet, ground, L)
    sheet.heading("Selimut")
    Qsu, Qn = _shaft(sheet, ground, L, Cp, kind)
    sheet.heading("Ujung")
    Qbu = sheet.step("Qbu", _tip(sheet, ground, L, kind) * Ap, "kN", "Tahanan ujung.")
    sheet.heading("Daya dukung")
    net = Qbu + Qsu
    if Qn is not None:
        fix = "Tanah yang turun sudah menghabiskan seluruh tahanan tiang. Tanam lebih dalam ke lapisan pendukung."
        net = net - Qn if sheet.check("downdrag", net, ">", Qn, "kN", "Gesek negatif", fix) else greatest(net - Qn, 0)
    Qvu = sheet.step("Qvu", net, "kN", "Daya dukung ultimit.")
    why = "Gaya cabut layan yang diizinkan, bila tiang diangker dan tidak dicat."
    sheet.step("Q_pull", kp06.PULL_OUT(Qsu), "kN", why, "Q_cabut")
    sheet.attach(profile=ground)
    _verdict(sheet, kp06.SERVICE(Qvu), _material(sheet, fc, fy), P)
    return sheet


def _material(sheet: Sheet, fc: float | None, fy: float | None) -> Expr | None:
    """The service load that the shaft itself can carry, less any drag; None for an H section of unknown steel area."""
    profile, pipe = "h" in sheet, "inner" in sheet
    if (fc is not None and (profile or fy is not None)) or (fy is not None and not pipe and "area" not in sheet):
        raise InputError("Isi fc untuk tiang beton, atau fy untuk tiang baja yang diberi inner atau area.")
    if profile and "area" not in sheet:
        sheet.ask("area", "luas baja profil ini. Tanpa itu kekuatan bahan tiang tidak dapat diperiksa.")
        return None
    thin = pipe and fc is None and (sheet["D"] - sheet["inner"]) / 2 < kp06.STEEL_WALL
    steel = profile or thin or fy is not None
    key, grade, name = ("fy", fy, "mutu baja") if steel else ("fc", fc, "mutu beton")
    if grade is None:
        grade = kp06.SHAFT_GRADES[key]
        sheet.assume(key, f"{name} tiang dianggap {fmt(grade, 'MPa')}")
    strength = sheet.given(key, grade, STEEL if steel else CONCRETE, name)
    force = (kp06.SHAFT_STEEL if steel else kp06.SHAFT_CONCRETE)(strength) * sheet.term("Ap") * ten(3)
    why = "Batang tiang sendiri tidak boleh remuk."
    if "Qn" in sheet:
        force = greatest(force - sheet.term("Qn"), 0)
        why += " Gesek negatif ikut menekannya."
    return sheet.step("Q_shaft", force, "kN", why, "Q_bahan")


def _verdict(sheet: Sheet, soil: Expr, shaft: Expr | None, P: float | None) -> None:
    by_soil = sheet.step("Q_soil", soil, "kN", "Beban layan yang sanggup dipikul tanah.", "Q_tanah")
    sheet.step("Qa", by_soil if shaft is None else least(by_soil, shaft), "kN", "Beban layan yang diizinkan.")
    if P is not None:
        load = sheet.given("P", P, LOAD, "beban layan")
        fix = "perbesar penampangnya, atau tambah jumlahnya."
        sheet.check("axial", load, "<=", by_soil, "kN", "Daya dukung tiang", f"Perpanjang tiang, {fix}")
        if shaft is not None:
            sheet.check("shaft", load, "<=", shaft, "kN", "Kekuatan bahan tiang", f"Naikkan mutu tiang, {fix}")
    passed = [layer for layer in sheet.profile.layers if layer.top < sheet["length"]]
    if any(layer.soil == "loose" or 0 < layer.cu < kp06.VERY_SOFT for layer in passed):
        sheet.note("Di tanah selunak atau selepas ini, Pasal 6.3.5.1 mewajibkan hitungan tekuk.", warning=True)
    sheet.leaves(SETTLEMENT, "tekuk", "beban mendatar", "kelompok tiang", "tulangan dan pemasangan")


def _very_soft_drags(sheet: Sheet, ground: Profile, L: float) -> Profile:
    """The profile with very soft clay above a bearing layer counted as settling, whatever it was called."""
    own, layers = ground.at(L), list(ground.layers)
    if own.soil in CLAYS and own.cu < kp06.FIRM:
        return ground
    for i, layer in enumerate(layers[: own.number - 1]):
        if layer.soil in ("clay", "soft") and layer.cu <= kp06.VERY_SOFT:
            sheet.note(f"Lapisan {layer.number} sangat lembek, jadi dianggap memampat (Pasal 6.3.1.3).")
            layers[i] = replace(layer, soil="settling")
    return replace(ground, layers=layers)


def _shaft(sheet: Sheet, ground: Profile, L: float, Cp: Expr, kind: str) -> tuple[Expr, Expr | None]:
    """Friction that holds the pile up, and friction that drags it down, by the cases of Tabel 6-3."""
    passed = [layer for layer in ground.layers if layer.top < L]
    dragged = max((min(layer.bottom, L) for layer in passed if layer.soil == "settling"), default=0.0)
    if passed[-1].soil == "settling":
        dragged = max(kp06.DRAG_DEPTH * L, 0 if all(x.soil == "settling" for x in passed) else passed[-1].top)
    idle = max(dragged, *[layer.bottom if layer.soil == "soft" and layer.bottom < L else 0 for layer in passed])
    holding, dragging = [], []
    for layer in passed:
        n, top, bottom = layer.number, max(layer.top, idle), min(layer.bottom, L)
        if layer.top < dragged:
            end = min(bottom, dragged)
            F = Expr.symbol("F", between(kp06.DRAG_FACTORS, layer.PI))
            friction = kp06.DRAG(F, Expr.symbol("S", ground.mean_stress(layer.top, end, math.inf)))
            why = f"Lapisan {n} turun dan menyeret tiang. S adalah tegangan efektif rata-ratanya."
            dragging.append(sheet.step(f"Qn{n}", friction * Cp * Expr.symbol("Ln", end - layer.top), "kN", why))
        elif top >= bottom:
            sheet.note(f"Lapisan {n} lembek atau terletak di atas tanah lembek, jadi gesekannya tidak dihitung.")
        if top < bottom:
            friction = _friction(sheet, ground, layer, top, bottom, kind)
            why = f"Gesekan lapisan {n} ({SOILS[layer.soil]}), dari {fmt(top)} sampai {fmt(bottom, 'm')}."
            holding.append(sheet.step(f"Qs{n}", friction * Cp * Expr.symbol(f"L{n}", bottom - top), "kN", why))
    Qsu = sheet.step("Qsu", total(holding), "kN", "Tahanan gesek selimut.")
    return Qsu, sheet.step("Qn", total(dragging), "kN", "Gesek negatif.") if dragging else None


def _friction(sheet: Sheet, ground: Profile, layer: Layer, top: float, bottom: float, kind: str) -> Expr:
    n = layer.number
    if layer.soil in CLAYS:
        why = f"Faktor lekatan untuk cu = {fmt(layer.cu, 'kPa')}: lempung yang kaku kurang melekat."
        Fc = sheet.step(f"Fc{n}", kp06.PILE_CLAY(between(kp06.ADHESION, layer.cu)), "", why)
        return Fc * sheet.term("Kr") * Expr.symbol("cu", layer.cu)
    limit = _limit_depth(sheet, ground, layer)
    why = "Tegangan efektif rata-rata di lapisan ini, dengan batas itu."
    stress = sheet.step(f"Sz{n}", ground.mean_stress(top, bottom, limit), "kPa", why)
    return kp06.PILE_SAND(Expr.symbol("Fr", kp06.SANDS[layer.soil].Fr[kind])) * stress


def _limit_depth(sheet: Sheet, ground: Profile, layer: Layer) -> float:
    key, sand = f"ZL{layer.number}", kp06.SANDS[layer.soil]
    if key not in sheet:
        why = f"Pada {sand.name}, tegangan efektif dianggap berhenti bertambah di kedalaman ini."
        sheet.step(key, kp06.PILE_SAND(sand.limit_depth) * sheet.term("D"), "m", why)
        why = "Tegangan efektif di kedalaman itu: berat tanah di atasnya, dikurangi tekanan air."
        sheet.step(f"Sz{layer.number}_max", ground.stress(sheet[key]), "kPa", why)
    return sheet[key]


def _tip(sheet: Sheet, ground: Profile, L: float, kind: str) -> Expr:
    D = sheet.term("D")

    def bearing(layer: Layer, depth: float) -> Expr:
        if layer.soil in CLAYS:
            return kp06.PILE_NC(L, D) * sheet.term("Kr") * Expr.symbol("cu", layer.cu)
        sand = kp06.SANDS[layer.soil]
        stress = Expr.symbol("Sz", ground.stress(min(depth, _limit_depth(sheet, ground, layer))).value)
        pressure = kp06.PILE_SAND(Expr.symbol("Nq", sand.Nq[kind])) * stress
        cone = kp06.TIP_LIMIT(Expr.symbol("qc_maks", sand.qc_up_to))
        return least(pressure, cone) if pressure > cone else pressure

    own = ground.at(L)
    qb = sheet.step("qb", bearing(own, L), "kPa", f"Tekanan batas di ujung tiang, pada {SOILS[own.soil]}.")
    if own.soil not in CLAYS and kp06.DEEP_PILE(D) > L:
        fix = "Nq tiang tidak berlaku sedangkal ini. Perpanjang tiang, atau hitung sebagai fondasi dangkal."
        sheet.check("deep", sheet.term("length"), ">=", kp06.DEEP_PILE(D), "m", "Tiang cukup dalam", fix)
    reach, reduced = kp06.WEAK_LAYER_REACH * D, []
    for layer in ground.layers:
        above = layer.number < own.number
        gap, span = (L - layer.bottom, kp06.TIP_ENTRY(D)) if above else (layer.top - L, reach)
        if layer is not own and span > gap and (other := bearing(layer, layer.bottom if above else layer.top)) < qb:
            why = f"Tekanan batas lapisan {layer.number}, yang lebih lemah."
            weak = sheet.step(f"qbs{layer.number}", other, "kPa", why)
            reduced.append(weak + (qb - weak) * Expr.symbol("t_prime", gap) / span)
    if ground.layers[-1].bottom - L < reach.value:
        sheet.ask(
            "layers",
            "tanah sampai 10 D di bawah ujung tiang. Lapisan lemah di situ dapat menghabiskan tahanan ujungnya.",
        )
    why = "Tahanan ujung belum penuh, karena ada lapisan lebih lemah yang hanya berjarak t' darinya."
    return sheet.step("qbr", least(*reduced), "kPa", why) if reduced else qb


@public
def soft_clay_pile(
    *,
    D: float,
    length: float,
    cu: float,
    cu_tip: float,
    adhesion: float,
    shape: str = "round",
    P: float | None = None,
    fc: float | None = None,
) -> Sheet:
    """Find the axial capacity of a concrete pile wholly in soft clay, by chapter 2 of KP-06.

    Strengths are not reduced, and the factor of safety is 3.

    Args:
        D: Diameter or side of the pile, in m.
        length: Length in the ground, in m.
        cu: Mean undrained strength along the shaft, in kPa.
        cu_tip: Undrained strength at the tip, in kPa.
        adhesion: Adhesion factor, 0.2 to 1. More than Tabel 6-5 gives for `cu` fails a check.
        shape: "round" or "square".
        P: Service load, in kN. Left out, no load is checked.
        fc: Strength of the pile's concrete, in MPa. Left out, 25 MPa is assumed.

    Returns:
        A sheet with the resistances of the tip Qbu and the shaft Qsu, their sum Qvu, and the service capacity Qa, all
        in kN. Qa is the lesser of what the soil allows, Q_soil, and what the concrete allows, Q_shaft.
    """
    sheet = Sheet("Tiang di dalam lempung lunak", NAME, "tanah_fondasi.piles:single")
    Ap, Cp = section(sheet, one_of("shape", shape, ("round", "square")), D)
    L = sheet.given("length", length, PILE_LENGTH, "panjang tertanam", "L")
    mean = sheet.given("cu", cu, UNDRAINED, "kuat geser rata-rata")
    tip = sheet.given("cu_tip", cu_tip, UNDRAINED, "kuat geser di ujung", "cu_ujung")
    beta = sheet.given("adhesion", adhesion, InputRange("", 0.2, 1), "faktor lekatan", "beta")
    if beta > (most := kp06.PILE_CLAY(between(kp06.ADHESION, mean.value))):
        fix = "Lempung sekaku ini kurang melekat. Kecilkan adhesion, atau pakai pile_capacity."
        sheet.check("adhesion", beta, "<=", most, "", "Faktor lekatan", fix)
    Qbu = sheet.step("Qbu", kp06.SOFT_PILE_TIP(kp06.PILE_NC(L, sheet.term("D")).value, tip, Ap), "kN", "Tahanan ujung.")
    Qsu = sheet.step("Qsu", beta * mean * Cp * L, "kN", "Tahanan gesek selimut.")
    Qvu = sheet.step("Qvu", Qbu + Qsu, "kN", "Daya dukung ultimit.")
    sheet.attach(profile=Profile([Layer(1, "soft", 0, 1.2 * L.value, 0, mean.value, 0)], math.inf))
    _verdict(sheet, Qvu / kp06.SOFT_PILE_SAFETY(), _material(sheet, fc, None), P)
    sheet.leaves("gesek negatif")
    return sheet
