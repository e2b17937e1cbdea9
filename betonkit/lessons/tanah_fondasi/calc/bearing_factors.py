"""The factors of Terzaghi's, Meyerhof's and Hansen's bearing capacity."""

import math

from betonkit.codes import kp06_soil as kp06
from betonkit.engine.working import PI, Expr, Sheet, Term, arctan, cos, exp, least, sin, sqrt, tan, wrap
from betonkit.members.ground.ranges import between
from betonkit.members.ground.strength import passive_coefficient

Factors = tuple[list[Expr], list[Expr], list[Expr]]  # what multiplies the cohesion, surcharge and weight terms
_LOG_KP = {phi: math.log(value) for phi, value in kp06.KP_GAMMA.items()}
_WHY_NC = "Faktor untuk kohesi."
_WHY_NQ = "Faktor untuk tanah di samping fondasi."
_WHY_NGAMMA = "Faktor untuk berat tanah di bawah fondasi."
_WHY_DEEP = "Manfaat kedalaman berhenti pada batas Skempton: di lempung, 7,5 cu (menerus) sampai 9 cu (bujur sangkar)."


def terzaghi_nq(phi: Expr) -> Expr:
    return exp((270 - phi) * PI / 180 * tan(phi)) / (2 * cos(45 + phi / 2) ** 2)


def terzaghi_nc(phi: Expr, Nq: Expr) -> Expr:
    return (Nq - 1) / tan(phi) if phi > 0 else 1.5 * PI + 1


def terzaghi_ngamma(phi: Expr, Kp_gamma: Term) -> Expr:
    return tan(phi) / 2 * (Kp_gamma / cos(phi) ** 2 - 1)


def terzaghi(sheet: Sheet, phi: Expr, shape: str) -> Factors:
    Nq = sheet.step("Nq", terzaghi_nq(phi), "", _WHY_NQ)
    Nc = sheet.step("Nc", terzaghi_nc(phi, Nq), "", _WHY_NC)
    why = "Dari tabel Terzaghi; di antara dua baris disisipkan pada skala logaritma."
    Kp = sheet.step("Kp_gamma", kp06.TERZAGHI_KP(math.exp(between(_LOG_KP, phi.value))), "", why, "Kpγ")
    Ngamma = sheet.step("Ngamma", terzaghi_ngamma(phi, Kp), "", _WHY_NGAMMA, "Nγ")
    sc, sg = map(kp06.TERZAGHI_SHAPE, kp06.TERZAGHI_SHAPES[shape])
    sc = sheet.step("sc", sc, "", "Faktor bentuk.")
    sg = sheet.step("s_gamma", sg, "", "Faktor bentuk.", "sγ")
    return [Nc, sc], [Nq], [Ngamma, sg]


def meyerhof(sheet: Sheet, phi: Expr, ratio: Expr | None, depth: Expr, theta: Expr) -> Factors:
    """Record Meyerhof's factors. Under an inclined load, those of inclination replace those of shape.

    `ratio` is B/L, None for a strip; `depth` is D/B.
    """
    Nc, Nq = _prandtl(sheet, phi)
    Ngamma = sheet.step("Ngamma", kp06.MEYERHOF_NGAMMA(Nq, phi), "", _WHY_NGAMMA, "Nγ")
    Kp = sheet.step("Kp", passive_coefficient(phi), "", "Koefisien pasif, untuk faktor-faktor berikut.")
    cohesion, shared, surcharge, weight = [Nc], [], [Nq], [Ngamma]

    def factor(key: str, formula: Term, why: str, symbol: str = "") -> Expr:
        return sheet.step(key, kp06.MEYERHOF(formula), "", why, symbol)

    if theta > 0:
        tilt = sheet.step("ic", kp06.INCLINATION(theta), "", "Faktor beban miring; juga menjadi iq.")
        cohesion.append(tilt)
        surcharge.append(tilt)
        why = "Faktor beban miring untuk suku berat tanah; nol bila θ mencapai φ."
        weight.append(factor("i_gamma", (1 - theta / phi) ** 2 if theta < phi else 0, why, "iγ"))
    elif ratio is not None:
        cohesion.append(factor("sc", 1 + 0.2 * Kp * ratio, "Faktor bentuk."))
        if phi >= 10:
            shared.append(factor("sq", 1 + 0.1 * Kp * ratio, "Faktor bentuk; juga menjadi sγ."))
    if depth > (deepest := (kp06.NC_DEEP() / kp06.NC_UNDRAINED().value - 1) / 0.2):
        depth = sheet.step("k", least(depth, deepest), "", _WHY_DEEP)
    cohesion.append(factor("dc", 1 + 0.2 * sqrt(Kp) * depth, "Faktor kedalaman."))
    if phi >= 10:
        shared.append(factor("dq", 1 + 0.1 * sqrt(Kp) * depth, "Faktor kedalaman; juga menjadi dγ."))
    return cohesion, surcharge + shared, weight + shared


def hansen(sheet: Sheet, phi: Expr, ratio: Expr | None, depth: Expr) -> Factors:
    """Record Hansen's factors, with those of shape and depth.

    The standard's factors for inclination, ground slope and base tilt cannot be read.
    """
    Nc, Nq = _prandtl(sheet, phi)
    Ngamma = sheet.step("Ngamma", kp06.HANSEN_NGAMMA(Nq, phi), "", _WHY_NGAMMA, "Nγ")

    def factor(key: str, formula: Term, why: str, symbol: str = "") -> Expr:
        return sheet.step(key, kp06.HANSEN(formula), "", why, symbol)

    k = factor("k", depth if depth <= 1 else arctan(depth) * PI / 180, "Ukuran kedalaman fondasi.")
    if phi <= 0:
        shape = wrap(0) if ratio is None else factor("sc_prime", 0.2 * ratio, "Tambahan karena bentuk.")
        gain = 1 + shape + factor("dc_prime", 0.4 * k, "Tambahan karena kedalaman.")
        if Nc * gain > (deepest := kp06.NC_DEEP() * (1 + shape)):
            return [sheet.step("Nc_deep", least(Nc * gain, deepest), "", _WHY_DEEP, "Nc_dalam")], [Nq], [Ngamma]
        return [Nc, gain], [Nq], [Ngamma]
    cohesion, surcharge, weight = [Nc], [Nq], [Ngamma]
    if ratio is not None:
        cohesion.append(factor("sc", 1 + Nq / Nc * ratio, "Faktor bentuk."))
        surcharge.append(factor("sq", 1 + ratio * tan(phi), "Faktor bentuk."))
        weight.append(factor("s_gamma", 1 - 0.4 * ratio, "Faktor bentuk.", "sγ"))
    cohesion.append(factor("dc", 1 + 0.4 * k, "Faktor kedalaman."))
    surcharge.append(factor("dq", 1 + 2 * tan(phi) * (1 - sin(phi)) ** 2 * k, "Faktor kedalaman."))
    return cohesion, surcharge, weight


def _prandtl(sheet: Sheet, phi: Expr) -> tuple[Expr, Expr]:
    Nq = sheet.step("Nq", kp06.NQ(phi), "", _WHY_NQ)
    return sheet.step("Nc", (Nq - 1) / tan(phi) if phi > 0 else kp06.NC_UNDRAINED(), "", _WHY_NC), Nq
