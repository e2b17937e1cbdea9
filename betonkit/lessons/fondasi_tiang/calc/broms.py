"""Broms's side load at failure (1964), from the equilibrium of each mechanism. The weakest one governs."""

import numpy as np

from betonkit.codes import kp06_soil as kp06
from betonkit.engine.working import MOMENT, Expr, InputError, InputRange, Sheet, fmt, least, one_of, public, sqrt
from betonkit.members.ground.ranges import DEPTH, GRANULAR, PILE_LENGTH, PILE_SIZE, UNDRAINED, UNIT_WEIGHT
from betonkit.members.ground.strength import passive_coefficient

HEADS = {"free": "bebas", "fixed": "terjepit"}
MODES = {"short": "pendek", "middle": "menengah", "long": "panjang"}
_YIELD = InputRange("kNm", 0.1, 1e6, "Isi kuat lentur tiang dalam kNm.", MOMENT.above)
_EFFECTIVE = InputRange("kN/m³", 4, 25, UNIT_WEIGHT.below, UNIT_WEIGHT.above)
_ROTATES = "Tiang tetap utuh, dan berputar di dalam tanah."
_SLIDES = "Tiang tetap utuh, dan tergeser bersama poernya."
_ONE_HINGE = "Kepala tiang leleh, lalu tiang berputar."
_HINGE_MOMENTS = {1: "My", 2: "2 My"}  # by the number of plastic hinges


@public
def broms_pile(
    *,
    D: float,
    length: float,
    e: float,
    My: float,
    head: str = "free",
    cu: float | None = None,
    phi: float | None = None,
    gamma: float | None = None,
) -> Sheet:
    """Find the side load that fails one pile in uniform soil, by Broms's method.

    Strengths are used as given, with no reduction.

    Args:
        D: Diameter of the pile, in m.
        length: Length in the ground, in m.
        e: Height of the load above the ground, in m.
        My: The section's moment of resistance, in kNm.
        head: "free", or "fixed" against turning at the load's level.
        cu: Undrained strength of clay, in kPa. Give this, or `phi` with `gamma`.
        phi: Friction angle of sand, in degrees.
        gamma: Effective unit weight of sand, in kN/m³.

    Returns:
        A sheet with each mechanism's load H_short, H_middle (a fixed head only) and H_long, the least of them Hu, and
        half of that as the service load Ha, all in kN. `.mode` is the one that governs: "short", "middle" or "long".
    """
    title = f"Tahanan lateral tiang berkepala {HEADS[one_of('head', head, HEADS)]}"
    sheet = Sheet(title, "Broms, 1964", "fondasi_tiang.lateral:broms")
    if (cu is None) == (phi is None) or (cu is None and gamma is None):
        raise InputError("Isi salah satu: cu untuk lempung, atau phi bersama gamma untuk pasir.")
    sheet.given("D", D, PILE_SIZE, "diameter tiang")
    sheet.given("length", length, PILE_LENGTH, "panjang tertanam", "L")
    sheet.given("e", e, DEPTH, "tinggi beban di atas tanah")
    sheet.given("My", My, _YIELD, "kuat lentur tiang")
    hinges = 2 if head == "fixed" else 1
    loads = _sand(sheet, phi, gamma, hinges) if cu is None else _clay(sheet, cu, hinges)
    mode = min(loads, key=lambda name: loads[name].value)
    why = f"Yang terkecil terjadi lebih dahulu: ini tiang {MODES[mode]}."
    Hu = sheet.step("Hu", least(*loads.values()), "kN", why)
    sheet.step("Ha", kp06.LATERAL_SERVICE(Hu), "kN", "Beban layan yang diizinkan.")
    if hinges == 2 and sheet["e"]:
        sheet.note("Grafik Broms untuk kepala terjepit menganggap e = 0. Di sini e ikut dalam keseimbangan momennya.")
    sheet.leaves("simpangan", "geser tiang", "kelompok tiang", "gerusan")
    if head == "fixed":
        sheet.leaves("jepitan kepala tiang")
    sheet.attach(mode=mode, head=head)
    return sheet


def _clay(sheet: Sheet, cu: float, hinges: int) -> dict[str, Expr]:
    D, L, e, My = sheet.terms("D length e My")
    strength = sheet.given("cu", cu, UNDRAINED, "kuat geser lempung")
    if L <= 1.5 * D + 1e-9:
        raise InputError(
            f"length harus lebih dari 1,5 D = {fmt(1.5 * D.value, 'm')}: lempung di atasnya tidak dihitung."
        )
    p = sheet.step("p", 9 * strength * D, "kN/m", "Perlawanan lempung pada setiap meter tiang.")
    z = sheet.step("z", L - 1.5 * D, "m", "Panjang yang dilawan. Lempung setebal 1,5 D di atas hanya terdongkel.")
    a = sheet.step("a", e + 1.5 * D, "m", "Jarak beban ke awal perlawanan itu.")
    if hinges == 1:
        turning = p * (sqrt((2 * a + z) ** 2 + z**2) - (2 * a + z))
        loads = {"short": _load(sheet, "short", turning, _ROTATES)}
    else:
        turning = p * (sqrt((2 * a + z) ** 2 + z**2 + 4 * My / p) - (2 * a + z))
        loads = {"short": _load(sheet, "short", p * z, _SLIDES), "middle": _load(sheet, "middle", turning, _ONE_HINGE)}
    why = f"Panjang perlawanan sampai sendi plastis, dari p f (a + f/2) = {_HINGE_MOMENTS[hinges]}."
    f = sheet.step("f", sqrt(a**2 + 2 * hinges * My / p) - a, "m", why)
    return loads | {"long": _load(sheet, "long", p * f, _breaks(hinges))}


def _sand(sheet: Sheet, phi: float | None, gamma: float | None, hinges: int) -> dict[str, Expr]:
    D, L, e, My = sheet.terms("D length e My")
    angle = sheet.given("phi", phi, GRANULAR, "sudut geser dalam")
    weight = sheet.given("gamma", gamma, _EFFECTIVE, "berat volume efektif")
    Kp = sheet.step("Kp", passive_coefficient(angle), "", "Koefisien pasif.")
    w = sheet.step("w", weight * D * Kp, "kN/m²", "Pada kedalaman z, pasir melawan dengan 3 w z setiap meter.")
    if hinges == 1:
        loads = {"short": _load(sheet, "short", 0.5 * w * L**3 / (e + L), _ROTATES)}
    else:
        loads = {"short": _load(sheet, "short", 1.5 * w * L**2, _SLIDES)}
        loads["middle"] = _load(sheet, "middle", (0.5 * w * L**3 + My) / (e + L), _ONE_HINGE)
    depth = np.roots([1, 1.5 * e.value, 0, -hinges * My.value / w.value]).real.max()
    why = f"Kedalaman sendi plastis, dengan coba-coba dari 1,5 w f² (e + 2f/3) = {_HINGE_MOMENTS[hinges]}."
    f = sheet.step("f", float(depth), "m", why)
    return loads | {"long": _load(sheet, "long", 1.5 * w * f**2, _breaks(hinges))}


def _breaks(hinges: int) -> str:
    return "Tiang leleh di dalam tanah" + (", dan juga di kepalanya." if hinges == 2 else ".")


def _load(sheet: Sheet, mode: str, formula: Expr, why: str) -> Expr:
    return sheet.step(f"H_{mode}", formula, "kN", why, f"H_{MODES[mode]}")
