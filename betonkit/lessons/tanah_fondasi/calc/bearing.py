"""The bearing capacity of a shallow footing."""

import math
from typing import Any

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import COMBINATIONS, NAME, OVERTURNING, SLIDING
from betonkit.engine.working import (
    PI,
    Cell,
    Expr,
    InputError,
    InputRange,
    Sheet,
    Table,
    fmt,
    least,
    one_of,
    public,
    scope,
    sqrt,
    tan,
    wrap,
)
from betonkit.members.ground.ranges import LOAD, SAFETY, UNIT_WEIGHT, WATER, WIDTH, at_most, metres, strength
from betonkit.members.unchecked import SETTLEMENT

from . import bearing_factors

METHODS = {"terzaghi": "Terzaghi", "meyerhof": "Meyerhof", "hansen": "Hansen"}
SHAPES = {"strip": "menerus", "square": "bujur sangkar", "round": "bundar", "rectangle": "persegi panjang"}
_OFFSET = InputRange("m", 0, 20, "Tulis besarnya saja.", WIDTH.above)
_BEST_SOIL = kp06.PRESUMED_BEARING["kerikil, atau pasir dan kerikil, berkerapatan sedang"][1]


@public
def bearing_capacity(
    *,
    method: str,
    shape: str,
    B: float,
    D: float,
    gamma: float,
    c: float,
    phi: float,
    L: float | None = None,
    submerged: bool | None = None,
    V: float | None = None,
    eB: float = 0,
    eL: float = 0,
    theta: float = 0,
    F: float = 3,
    eccentric: str = "area",
) -> Sheet:
    """Find the bearing capacity of a shallow footing by KP-06, and check a load against it.

    Args:
        method: "terzaghi", "meyerhof" or "hansen". Terzaghi's takes no rectangle and only an upright, central load.
            Only Meyerhof's takes an inclined load.
        shape: "strip", "square", "round" or "rectangle".
        B: Width or diameter, in m.
        D: Depth of the base below the ground, in m; at most 4 B.
        gamma: Unit weight of the soil, in kN/m³, without buoyancy.
        c: Cohesion, in kPa.
        phi: Friction angle in degrees; 0 for undrained clay.
        L: Length of a rectangle, in m. No other shape takes it.
        submerged: True puts the water table at the ground, and `V` is then net of buoyancy. Left out, it is assumed.
        V: The vertical service load with the footing's own weight, in kN (kN/m for a strip). Left out, bearing is not
            checked, and sliding is checked under P_allow.
        eB, eL: Distances of the load from the centre along `B` and `L`, in m. A round footing takes neither.
        theta: Angle of the load from the vertical, in degrees.
        F: Factor of safety.
        eccentric: "area" (an effective size) or "factor" (Re on the whole area). The pressures act on that area.

    Returns:
        A sheet with the factors Nc, Nq and Ngamma, the gross ultimate and allowable pressures q_ult and q_allow (kPa),
        and the loads P_ult and P_allow (kN, or kN/m for a strip).
    """
    title = f"Daya dukung fondasi {SHAPES[one_of('shape', shape, SHAPES)]}"
    sheet = Sheet(
        f"{title} menurut {METHODS[one_of('method', method, METHODS)]}", NAME, "tanah_fondasi.footing:bearing"
    )
    width = sheet.given("B", B, WIDTH, "diameter" if shape == "round" else "lebar")
    if L is not None and shape != "rectangle":
        raise InputError('L hanya dipakai bersama shape="rectangle".')
    length = sheet.given("L", L, metres(0.2, 100), "panjang") if shape == "rectangle" else width
    at_most("B", width, "L", length)
    depth = sheet.given("D", D, metres(0, 10), "kedalaman")
    at_most("D", depth, "batas fondasi dangkal, 4 B", 4 * width)
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume tanah")
    cohesion, angle = strength(sheet, c, phi)
    safety = sheet.given("F", F, SAFETY, "faktor keamanan")
    across = _optional(sheet, "eB", eB, _OFFSET, "eksentrisitas")
    along = _optional(sheet, "eL", eL, _OFFSET, "eksentrisitas")
    tilt = _optional(sheet, "theta", theta, InputRange("°", 0, 45), "kemiringan beban")
    _refuse_uncovered(method, shape, across.value, along.value, tilt.value)
    at_most("eB", across, "0,45 B", 0.45 * width)
    at_most("eL", along, "0,45 L", 0.45 * length)

    short, long, reduction = width, length, []
    offsets = [(suffix, e, side) for suffix, e, side in (("", across, width), ("_L", along, length)) if e > 0]
    if one_of("eccentric", eccentric, ("area", "factor")) == "factor":
        reduction = [_reduction(sheet, f"Re{suffix}", e, side, angle) for suffix, e, side in offsets]
    elif offsets:
        why = "Hanya bagian fondasi yang sepusat dengan beban yang dianggap bekerja."
        short = sheet.step("B_prime", kp06.ECCENTRIC(width - 2 * across), "m", why)
        if shape != "strip":
            long = sheet.step("L_prime", kp06.ECCENTRIC(length - 2 * along), "m", "Begitu pula pada arah panjangnya.")
            short, long = (short, long) if short <= long else (long, short)
    if submerged is None:
        submerged = True
        sheet.assume("submerged", "air tanah dianggap naik sampai permukaan")
    if submerged:
        weight = sheet.step("gamma_prime", weight - WATER, "kN/m³", "Tanah yang terendam menjadi lebih ringan.")
    q = sheet.step(
        "q", weight * depth, "kPa", "Berat tanah di samping fondasi, yang menahan tanah agar tidak menyembul."
    )
    ratio = None if shape == "strip" else short / long
    if method == "terzaghi":
        factors = bearing_factors.terzaghi(sheet, angle, shape)
    elif method == "meyerhof":
        factors = bearing_factors.meyerhof(sheet, angle, ratio, depth / width, tilt)
    else:
        factors = bearing_factors.hansen(sheet, angle, ratio, depth / width)
    cohesive, deep, wide = (each + reduction for each in factors)
    first = sheet.step("q_c", _product(cohesion, cohesive), "kPa", "Sumbangan kohesi.")
    second = sheet.step("q_q", _product(q, deep), "kPa", "Sumbangan kedalaman.")
    third = sheet.step("q_gamma", _product(0.5 * weight * short, wide), "kPa", "Sumbangan lebar.", "qγ")
    ultimate = sheet.step("q_ult", first + second + third, "kPa", "Daya dukung batas: tekanan yang meruntuhkan tanah.")
    why = "Daya dukung izin."
    if "B_prime" in sheet:
        why = "Daya dukung izin, hanya pada luas efektif, bukan seluruh dasar."
    if sheet.step("q_allow", ultimate / safety, "kPa", why, "q_izin") > _BEST_SOIL:
        text = f"Perkiraan untuk tanah di Tabel 2-9 berhenti pada {fmt(_BEST_SOIL, 'kPa')}."
        sheet.note(f"{text} Pada tekanan setinggi ini, biasanya penurunan yang menentukan.", warning=True)
    if shape == "strip":
        area = short
    elif shape == "round":
        area = PI * width**2 / 4
    else:
        area = short * long
    unit = "kN/m" if shape == "strip" else "kN"
    failure = sheet.step("P_ult", ultimate * area, unit, "Beban tegak yang meruntuhkan tanah.")
    load = allowed = sheet.step("P_allow", failure / safety, unit, "Beban tegak yang diizinkan.", "P_izin")
    if V is not None:
        load = sheet.given("V", V, InputRange(unit, LOAD.low, LOAD.high, LOAD.below, LOAD.above), "beban tegak")
        sheet.check("bearing", load, "<=", allowed, unit, "Daya dukung", "Lebarkan atau perdalam fondasi.")
    sheet.require("safety", safety, ">=", kp06.BEARING_SAFETY_MIN(), "", "Faktor keamanan", "Lazimnya F = 3.")
    steady = COMBINATIONS[1].safety
    if tilt > 0:
        pressed = _product(area, [1 - 2 * e / side for _, e, side in offsets]) if reduction else area
        why = "Gesekan dan lekatan di dasar. Tanah pasif diabaikan."
        grip = sheet.step("H_resist", kp06.BASE_FRICTION(load, angle, cohesion, pressed), unit, why, "H_tahan")
        fix = "Tambah berat fondasi, atau kurangi gaya mendatarnya."
        sheet.check("sliding", grip, ">=", SLIDING(steady) * load * tan(tilt), unit, "Gelincir", fix)
    for suffix, e, side in offsets:
        why = "Momen penahan V × setengah sisi, dibagi momen pengguling V × e."
        Fg = sheet.step(f"Fg{suffix}", side / 2 / e, "", why)
        sheet.check(f"overturning{suffix}", Fg, ">=", OVERTURNING(steady), "", "Guling", "Lebarkan fondasi.")
    if 6 * (across / width + along / length) > 1:
        sheet.note("Beban berada di luar inti, sehingga sebagian dasar fondasi terangkat.", warning=True)
    sheet.leaves(SETTLEMENT, "lapisan lemah di bawahnya", "geser lokal pada tanah lepas", "kekuatan telapak")
    sheet.leaves("gerusan" if submerged else "naiknya air tanah")
    sheet.attach(shape=shape, submerged=bool(submerged))
    return sheet


@public
def compare_methods(**given: Any) -> Table:
    """Compare one footing's bearing capacity by the methods of Terzaghi, Meyerhof and Hansen.

    Args:
        **given: The arguments of `bearing_capacity`, all but `method`. It needs `shape`, `B`, `D`, `gamma`, `c` and
            `phi`, and may have `submerged`, `V` and `F`. Terzaghi's method takes no rectangle and only an upright,
            central load, so neither does this call.

    Returns:
        A table with a row for each method: Nc, Nq and Nγ, and the ultimate and allowable pressures in kPa. `.rows`
        holds them, and `.notes` the failed checks and the warnings.
    """
    if "method" in given:
        raise InputError("Hapus method: ketiga cara akan dihitung.")
    keys = ("Nc", "Nq", "Ngamma", "q_ult", "q_allow")
    sheets = {name: bearing_capacity(method=method, **given) for method, name in METHODS.items()}
    lines: list[list[Cell]] = [[name, *[sheet[key] for key in keys]] for name, sheet in sheets.items()]
    header = ["Cara", "Nc", "Nq", "Nγ", "q batas (kPa)", "q izin (kPa)"]
    notes = [f"{name}: {check.message}" for name, sheet in sheets.items() for check in sheet.failures]
    notes += dict.fromkeys(warning for sheet in sheets.values() for warning in sheet.warnings)
    return Table("Satu fondasi, tiga cara", header, lines, [*notes, scope(sheets["Hansen"].unchecked)])


def _product(first: Expr, factors: list[Expr]) -> Expr:
    product: Expr = math.prod(factors, start=first)
    return product


def _optional(sheet: Sheet, key: str, value: float, kind: InputRange, label: str) -> Expr:
    return sheet.given(key, value, kind, label) if kind.read(key, value) else wrap(0)


def _reduction(sheet: Sheet, key: str, e: Expr, size: Expr, phi: Expr) -> Expr:
    formula = 1 - 2 * e / size
    if phi > 0:
        at_most("eksentrisitas", e, "0,3 kali sisi fondasi", 0.3 * size)
        formula = least(formula, 1 - sqrt(e / size))
    return sheet.step(key, kp06.ECCENTRIC(formula), "", "Faktor reduksi karena beban tidak di tengah.")


def _refuse_uncovered(method: str, shape: str, eB: float, eL: float, theta: float) -> None:
    if method == "terzaghi" and (shape == "rectangle" or eB or eL or theta):
        raise InputError(
            "Rumus Terzaghi hanya untuk beban tegak di tengah fondasi menerus, bujur sangkar, atau bundar. "
            'Pakai method="meyerhof".'
        )
    if method == "hansen" and theta:
        raise InputError('Faktor beban miring Hansen tidak terbaca pada salinan kami. Pakai method="meyerhof".')
    if shape == "round" and (eB or eL):
        raise InputError("Fondasi bundar dengan beban eksentris tidak dicakup: gambarnya hilang dari salinan kami.")
    if shape == "strip" and eL:
        raise InputError("Fondasi menerus hanya mempunyai eksentrisitas melintang, eB.")
