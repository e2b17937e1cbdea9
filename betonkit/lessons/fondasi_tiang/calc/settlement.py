"""Elastic settlement after Randolph and Wroth: one pile (1978) and a group (1979), in place of KP-06's lost charts."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from betonkit.engine.working import PI, Expr, InputError, InputRange, Rule, Sheet, exp, ln, public, sqrt, total
from betonkit.lessons.tanah_fondasi.calc.pile_group import grid
from betonkit.members.ground.ranges import LOAD, PILE_LENGTH, PILE_SIZE, at_most, metres, rows
from betonkit.members.section import Array

from .section import MODULUS

_SOIL = InputRange("MPa", 1, 5000, above="Mungkin dalam kPa? Bagi dengan 1000.")
_MEAN = Rule(lambda weighted, L: weighted / L, "Pers. 6-22")
_GROUP = Rule(lambda Rs, S: Rs * S, "Pers. 6-23")


def dish(r: Array, rm: float, D: float) -> Array:
    """The share of a pile's settlement that the ground follows at `r` from its axis.

    Near the pile it is their ln(rm/r)/ζ. That ends at rm, and so gives short or distant piles less than half of what
    Tabel 6-11 does. This curve, which is ours, goes on as 1/r, like an elastic half-space.
    """
    return np.arcsinh(rm / np.maximum(2 * r, D)) / np.arcsinh(rm / D)


@public
def pile_settlement(
    *, P: float, D: float, layers: Sequence[Sequence[float]], Ep: float, Eb: float | None = None, nu: float = 0.5,
    nx: int = 1, ny: int = 1, spacing: float | None = None,
) -> Sheet:  # fmt: skip
    """Settlement in mm of one round solid pile under `P` kN, `S`, and of `nx` by `ny` that each carry as much, `Sg`.

    `layers` holds (thickness in m, Es in MPa) down to the tip; `Eb` is the modulus of a stiffer soil under it. `Ep` is
    the pile's modulus, times the solid share of a hollow one. `nu` is the soil's Poisson ratio. Each layer has a spring
    of its own, since a mean modulus gives too little settlement where the stiff soil lies deep.
    """
    sheet = Sheet("Penurunan tiang", "Randolph dan Wroth, 1978", "fondasi_tiang.single:settlement")
    load = sheet.given("P", P, LOAD, "beban satu tiang")
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang")
    pile = sheet.given("Ep", Ep, MODULUS, "modulus tiang")
    v = sheet.given("nu", nu, InputRange("", 0, 0.5), "angka Poisson")
    read = rows("layers", layers, (metres(0.1, 80), _SOIL), range(1, 11), "[(4, 8.5), (8, 25)]")
    strata = [(Expr.symbol(f"h{i}", h), Expr.symbol(f"E{i}", E)) for i, (h, E) in enumerate(read, 1)]
    L = sheet.step("length", total(h for h, _ in strata), "m", "Panjang tiang.", "L")
    if PILE_LENGTH.read("jumlah tebal layers", L.value) < 5 * size.value:
        raise InputError("Cara ini untuk tiang yang panjangnya paling sedikit 5 D.")
    Es = sheet.step(
        "Es",
        _MEAN(total(E * h for h, E in strata), L),
        "MPa",
        "Modulus tanah rata-rata, yang tidak dipakai untuk pegas.",
    )
    for i, (_, modulus) in enumerate(strata[1:], 1):
        stiffest = max((E for _, E in strata[:i]), key=float)
        fix = "Lapisan keras di atasnya ikut tenggelam, sehingga tiang turun jauh lebih banyak. Hitung lapisan lunak itu dengan settlement."
        sheet.require(f"softer{i + 1}", modulus, ">=", stiffest / 2, "MPa", "Tanah tidak melunak ke bawah", fix)
    base, reach = strata[-1][1], 2.5 * (1 - v)
    if Eb is not None:
        base = sheet.given("Eb", Eb, _SOIL, "modulus tanah di bawah ujung")
        at_most("Es rata-rata", Es - 1e-9, "Eb", base)
        reach = 0.25 + (reach - 0.25) * Es / base
    rm = sheet.step("rm", reach * L, "m", "Jangkauan utama tanah yang ikut terseret turun.")
    zeta = sheet.step("zeta", ln(2 * rm / size), "", "Ukuran luasnya seretan itu.", '"ζ"')
    EA = sheet.step("EA", pile * PI * size**2 / 4, "MN", "Kekakuan tiang terhadap pemendekan.", '"EA"')
    K = sheet.step("Kb", base * size / (1 - v**2), "MN/m", "Pegas tanah di bawah ujung.")
    for number, (thickness, modulus) in reversed(list(enumerate(strata, 1))):
        n = str(number) if len(strata) > 1 else ""
        where = f" di lapisan {n}" if n else ""
        k = sheet.step(
            f"k{n}", PI * modulus / ((1 + v) * zeta), "MPa", f"Pegas tanah pada setiap meter selimut{where}."
        )
        why = f"Kekakuan seandainya lapisan {n} sangat tebal." if n else "Kekakuan seandainya tiang ini sangat panjang."
        Kl = sheet.step(f"Kl{n}", sqrt(k * EA), "MN/m", why, "K_panjang")
        why = "Mendekati 1 bila beban tidak lagi sampai ke bawahnya."
        t = sheet.step(f"t{n}", 2 / (1 + exp(-2 * k * thickness / Kl)) - 1, "", why, "t")
        stiffness = Kl * (K + Kl * t) / (Kl + K * t)
        if number > 1:
            K = sheet.step(f"K{n}", stiffness, "MN/m", f"Kekakuan tiang dari puncak lapisan {n} ke bawah.")
        else:
            K = sheet.step("K", stiffness, "MN/m", "Kekakuan di kepala tiang.")
    S = sheet.step("S", load / K, "mm", "Penurunan satu tiang; kN dibagi MN/m menghasilkan mm.")
    if (nx, ny) != (1, 1) or spacing is not None:
        s = grid(sheet, nx, ny, spacing)[2]  # type: ignore[arg-type]  # a missing spacing is refused there
        at_most("D", size, "spacing", s)
        places = np.array([complex(*at) for at in product(sheet.xs, sheet.ys)])
        shares = dish(abs(places - places[:, None]), rm.value, size.value)
        why = (
            "Tetangga sejauh r menambah kira-kira ln(rm/r)/ζ kali penurunan itu, dan yang jauh pun masih menambah sedikit. "
            "Ini jumlahnya, dirata-ratakan untuk semua tiang."
        )
        Rs = sheet.step("Rs", float(shares.sum(axis=1).mean()), "", why)
        sheet.step("Sg", _GROUP(Rs, S), "mm", "Penurunan kelompok.")
    sheet.leaves("daya dukung", "selip pada selimut", "konsolidasi", "gesek negatif", "lapisan lunak di bawah ujung")
    return sheet
