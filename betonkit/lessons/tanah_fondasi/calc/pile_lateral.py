"""Level forces on one pile."""

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import InputError, InputRange, Sheet, greatest, public
from betonkit.members.ground.ranges import GRANULAR, HEIGHT, LOAD, PILE_LENGTH, PILE_SIZE, UNDRAINED, UNIT_WEIGHT, WATER
from betonkit.members.ground.strength import passive_coefficient

from .pile import reduction


@public
def pile_lateral(
    *,
    D: float,
    length: float,
    gamma: float,
    N: float,
    phi: float | None = None,
    cu: float | None = None,
    submerged: bool = True,
    source: str | None = None,
    H: float | None = None,
) -> Sheet:
    """Find the soil's resistance to a side load on one pile, by the empirical method of KP-06.

    The pile is taken not to break, and its head not to turn.

    Args:
        D: Diameter of the pile, in m.
        length: Length in the ground, in m. Less than 6 D fails a check.
        gamma: Unit weight of the soil, in kN/m³, without buoyancy.
        N: SPT count. The method is for good ground only, so it must be above 30 to pass.
        phi: Friction angle of sand, in degrees. Give this or `cu`.
        cu: Undrained strength of clay, in kPa.
        submerged: Whether the soil is under water.
        source: Where the strength came from, which sets its reduction: "laboratory", "correlated", or already
            "reduced". Left out, it is "correlated".
        H: Level service load, in kN. Left out, no load is checked.

    Returns:
        A sheet with the ultimate resistance QLu and the service load allowed QL, in kN.
    """
    sheet = Sheet("Tahanan lateral satu tiang", NAME, "tanah_fondasi.piles:lateral")
    if (phi is None) == (cu is None):
        raise InputError("Isi salah satu: phi untuk pasir, atau cu untuk lempung.")
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang")
    L = sheet.given("length", length, PILE_LENGTH, "panjang tertanam", "L")
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume tanah")
    blows = sheet.given("N", N, InputRange("", 0, 100), "nilai SPT")
    fix = "Rumus ini tidak berlaku di tanah yang lebih lunak. Pakai cara Broms, broms_pile."
    sheet.check("good_soil", blows, ">", kp06.GOOD_SOIL_N(), "", "Tanah cukup baik", fix)
    depth = sheet.step("z", kp06.LATERAL_DEPTH(size), "m", "Tanah melawan pada bidang sedalam 6 D dan selebar 3 D.")
    sheet.check("length", L, ">=", depth, "m", "Tiang mencapai kedalaman itu", "Perpanjang tiang.")
    if submerged:
        weight = sheet.step("gamma_prime", weight - WATER, "kN/m³", "Tanah yang terendam menjadi lebih ringan.")
    Kr = reduction(sheet, source, friction=cu is None)
    if cu is None:
        angle = sheet.step(
            "phi_prime", Kr * sheet.given("phi", phi, GRANULAR, "sudut geser dalam"), "°", "Sudut rencana."
        )
        formula = kp06.LATERAL_SAND(weight, size, sheet.step("Kp", passive_coefficient(angle), "", "Koefisien pasif."))
    else:
        strength = sheet.step(
            "cu_prime", Kr * sheet.given("cu", cu, UNDRAINED, "kuat geser"), "kPa", "Kuat geser rencana."
        )
        formula = kp06.LATERAL_CLAY(weight, size, strength)
    ultimate = sheet.step("QLu", formula, "kN", "Tahanan pasif pada bidang itu.")
    allowed = sheet.step("QL", kp06.LATERAL_SERVICE(ultimate), "kN", "Beban mendatar layan yang diizinkan.")
    if H is not None:
        load = sheet.given("H", H, LOAD, "beban mendatar layan")
        sheet.check("lateral", load, "<=", allowed, "kN", "Tahanan lateral", "Perbesar tiang atau pakai tiang miring.")
    sheet.note("Rumus ini menganggap tiang tidak patah dan kepalanya ditahan poer agar tidak berputar.", warning=True)
    sheet.leaves("lentur dan geser tiang", "simpangan", "jepitan kepala tiang", "gerusan", "kelompok tiang")
    return sheet


@public
def embankment_load(*, H: float, gamma: float, soft: float, cu: float, D: float, source: str | None = None) -> Sheet:
    """Find the side load on a pile from an embankment that squeezes a soft layer against it, by KP-06.

    Args:
        H: Height of the fill, in m.
        gamma: Unit weight of the fill, in kN/m³.
        soft: Thickness of the soft layer, in m.
        cu: Its undrained strength, in kPa.
        D: Diameter of the pile, in m.
        source: Where `cu` came from, which sets its reduction: "laboratory", "correlated", or already "reduced".
            Left out, it is "correlated".

    Returns:
        A sheet with the critical height of fill Hc (m) and the side load P_LS (kN). Up to Hc that load is 0; a higher
        fill fails a check, since it may slip.
    """
    sheet = Sheet("Desakan timbunan pada tiang", NAME, "tanah_fondasi.piles:embankment")
    height = sheet.given("H", H, HEIGHT, "tinggi timbunan")
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume timbunan")
    layer = sheet.given("soft", soft, HEIGHT, "tebal tanah lembek", "HL")
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang")
    measured = sheet.given("cu", cu, UNDRAINED, "kuat geser tanah lembek")
    strength = sheet.step("cu_prime", reduction(sheet, source) * measured, "kPa", "Kuat geser rencana.")
    critical = sheet.step("Hc", kp06.CRITICAL_FILL(strength, weight), "m", "Tinggi timbunan yang masih dapat dipikul.")
    excess = height - critical if height > critical else greatest(height - critical, 0)
    sheet.step("P_LS", weight * layer * excess * size, "kN", "Kelebihannya mendesak tanah lembek ke tiang.")
    fix = "Timbunan itu sendiri dapat longsor. Rendahkan, timbun bertahap, atau perbaiki tanahnya."
    sheet.require("fill", height, "<=", critical, "m", "Tinggi timbunan", fix)
    sheet.leaves("kekuatan tiang terhadap desakan itu")
    return sheet
