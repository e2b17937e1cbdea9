"""A whole gravity weir: seepage, forces and stability."""

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, greatest, public, wrap
from betonkit.members.ground.ranges import DEPTH, HEIGHT, WATER, WIDTH, at_most, metres

from .creep import piping, uplift_head
from .pressure import active_coefficient, submerged_silt
from .seismic import COEFFICIENT
from .stability import FRICTION, Body

_FLOTATION = InputRange("", *kp06.FLOTATION_RANGE, "KP-06 menyarankan rentang ini.", "KP-06 menyarankan rentang ini.")
_PUSH, _OVERFLOW = InputRange("kN/m", 0, 1000), metres(0.2, 10)
_BED, _HEEL, _TOE, _BASIN = 3, 4, 5, 6  # points D to G of the seepage path


@public
def weir_stability(
    *,
    height: float,
    top: float,
    B: float,
    depth: float,
    apron: float,
    cutoff_up: float,
    basin: float,
    t: float,
    cutoff_down: float,
    soil: str,
    f: float,
    q_allow: float,
    silt: float | None = None,
    overflow: float | None = None,
    tailwater: float | None = None,
    temporary: float = 0,
    E: float | None = None,
    combination: int = 1,
    material: str = "stone_masonry",
    F_uplift: float | None = None,
) -> Sheet:
    """Check one metre of a gravity weir against piping, overturning, sliding, flotation and base stress, by KP-06.

    The body stands on a level river bed, with its upstream face upright. A thin apron lies before it and a stilling
    basin behind it, each ending in a cut-off. Watertight joints part both from the body, so they lengthen the seepage
    path but carry none of its load. Normal water stands at the crest, with no tailwater.

    Args:
        height: Height of the crest above the bed, in m.
        top, B: Widths of the crest and the base, in m.
        depth: Depth of the base below the bed, in m.
        apron: Length of the apron, in m.
        cutoff_up, cutoff_down: Depths of the upstream and downstream cut-offs below the bed, in m.
        basin, t: Length of the stilling basin and thickness of its floor, in m.
        soil: The bed: "silt", "fine_sand", "medium_sand", "coarse_sand", "fine_gravel", "medium_gravel",
            "coarse_gravel", "boulders", "soft_clay", "medium_clay", "hard_clay" or "very_hard_clay".
        f: Coefficient of friction under the base, 0.1 to 1.
        q_allow: Allowable pressure on the soil, in kPa.
        silt: Depth of the silt against the weir, in m. Left out, it reaches the crest.
        overflow: Height of a flood above the crest, in m. Combinations 3 to 5 need it.
        tailwater: Height of the tailwater above the bed in that flood, in m. Left out, those combinations do not pass.
        temporary: A level push on the crest in combination 5, in kN/m.
        E: Earthquake coefficient, as a fraction of g. Combinations 2 and 4 need it, and it acts only in them.
        combination: 1 (normal), 2 (earthquake), 3 (flood), 4 (both) or 5 (flood and construction). A combination whose
            own load is missing is held to the limits of the one that remains.
        material: "stone_masonry", "brickwork" or "concrete".
        F_uplift: Safety asked of the basin's floor against flotation, 1.1 to 1.5. Left out, it is 1.5.

    Returns:
        A sheet with Lane's creep ratio C, the uplift U (kN/m), the safeties against overturning Fg, sliding Fs and
        flotation Fu, the eccentricity e (m), and the base stresses sigma_max and sigma_min (kPa). sigma_min is absent
        where the base opens, and sigma_max too where the weir overturns. One that water lifts has no Fs or e either.
    """
    sheet = Sheet("Bendung", kp06.NAME, "bendung_dinding_penahan.gravity:weir")
    p = sheet.given("height", height, HEIGHT, "tinggi mercu", "p")
    crest = sheet.given("top", top, WIDTH, "lebar mercu", "b")
    base = sheet.given("B", B, WIDTH, "lebar dasar")
    D = sheet.given("depth", depth, metres(0.2, 10), "kedalaman dasar", "D")
    before = sheet.given("apron", apron, metres(0, 100), "panjang lantai hulu", "L_hulu").value
    d1 = sheet.given("cutoff_up", cutoff_up, DEPTH, "kedalaman turap hulu", "d1").value
    behind = sheet.given("basin", basin, metres(1, 100), "panjang kolam olak", "L_kolam").value
    slab = sheet.given("t", t, metres(0.2, 5), "tebal lantai kolam")
    d2 = sheet.given("cutoff_down", cutoff_down, DEPTH, "kedalaman turap hilir", "d2")
    if silt is None:
        silt = min(p.value, DEPTH.high)
        sheet.assume("silt", "lumpur dianggap sudah setinggi mercu")
    if F_uplift is None:
        F_uplift = _FLOTATION.high
        sheet.assume("F_uplift", "dipakai yang tertinggi dari rentang KP-06")
    hs = sheet.given("silt", silt, DEPTH, "tebal lumpur", "hs")
    required = sheet.given("F_uplift", F_uplift, _FLOTATION, "faktor keamanan angkat yang diminta", "F_angkat")
    at_most("top", crest, "B", base)
    at_most("silt", hs, "height", p)
    at_most("t", slab, "cutoff_down", d2)
    at_most("tailwater", wrap(DEPTH.read("tailwater", 0 if tailwater is None else tailwater)), "height", p)
    if overflow is not None:
        _OVERFLOW.read("overflow", overflow)
    if d1 and before < 1:
        raise InputError("Turap hulu berdiri di ujung lantai hulu. Isi apron paling sedikit 1 m, atau cutoff_up=0.")

    body = Body(sheet, material, combination, E)
    body.weigh("W1", crest * p, base - crest / 2, D + p / 2, "Bagian persegi di bawah mercu.")
    body.weigh("W2", (base - crest) * p / 2, 2 * (base - crest) / 3, D + p / 3, "Bagian segitiga di hilirnya.")
    body.weigh("W3", base * D, base / 2, D / 2, "Bagian yang tertanam.")
    body.shake()
    if material != "concrete":
        label = "Tinggi bendung pasangan, dari dasar fondasi"
        fix = "Bangunan melintang sungai setinggi ini harus beton."
        sheet.check("height", p + D, "<=", kp06.MASONRY_HEIGHT(), "m", label, fix)

    sheet.heading("Rembesan menurut Lane")
    high, low = p, wrap(0)
    if body.combination.flood:
        high = p + sheet.given("overflow", overflow, _OVERFLOW, "tinggi banjir di atas mercu", "h1")
        if tailwater is None:
            tailwater = 0
            sheet.ask("tailwater", "tinggi air hilir saat banjir, yang ikut mengangkat bendung.")
        low = sheet.given("tailwater", tailwater, DEPTH, "tinggi air hilir", "h2")
    toe, end = base.value, base.value + behind
    path = [(-before, 0), (-before, -d1), (-before, 0), (0, 0), (0, -D.value), (toe, -D.value), (toe, -slab.value)]
    piping(sheet, [*path, (end, -slab.value), (end, -d2.value), (end, 0)], high, low, soil)
    _water(body, high, low)
    if hs > 0:
        silted = submerged_silt(wrap(kp06.SILT_DRY), wrap(kp06.SILT_G)) * active_coefficient(kp06.SILT_PHI) / 2
        k = sheet.step("k_silt", silted, "kN/m³", "Angka tetap untuk lumpur, dengan anggapan KP-06.", "ks")
        body.add("Ps", "right", k * hs**2, D + hs / 3, "Dorongan lumpur.")
    if _PUSH.read("temporary", temporary) and combination == 5:
        push = sheet.given("temporary", temporary, _PUSH, "dorongan selama pelaksanaan", "S")
        body.add("Ss", "right", push, D + p, "Beban pelaksanaan pada mercu.")
    summit = D.value + p.value
    sheet.attach(outline=[(0, 0), (toe, 0), (toe, D.value), (crest.value, summit), (0, summit)])
    body.check(f, q_allow, flooded=body.combination.flood)

    def above(z: Expr) -> Expr:
        M = WATER * (z**3 / 6 + (high - p) * z**2 / 2)
        if hs > 0:
            M = M + k * greatest(z + hs - p, 0) ** 3 / 3
        return M + push * z if "temporary" in sheet else M

    body.joints(p, above)
    sheet.leaves("gradien keluar", "rembesan samping", "hidraulika")
    if body.combination.earthquake:
        sheet.leaves("guncangan air")

    sheet.heading("Lantai kolam olak")
    head = uplift_head(sheet, _BASIN, high, ", di pangkal lantai kolam")
    why = "Berat lantai dibagi tekanan ke atas yang tidak diimbangi air di atasnya."
    Fu = sheet.step("Fu", body.gamma * slab / (WATER * (head - low)), "", why)
    fix = "Tebalkan lantai kolam, atau perpanjang jalur rembesan di hulu."
    sheet.check("flotation", Fu, ">=", required, "", "Berat lantai kolam", fix)
    if body.combination.flood:
        sheet.note("Air hilir dianggap tenang. Loncat air menipiskannya, sehingga keamanan berkurang.", warning=True)
    return sheet


def uplift_force(heel: Expr, toe: Expr, B: Expr) -> Expr:
    """Uplift in kN/m on a base `B` m wide, from the heads in m under its two ends."""
    return WATER * (heel + toe) / 2 * B


def weir_sliding(*, W: float, B: float, heel: float, toe: float, P: float, E: float, f: float) -> Sheet:
    """Check a weir against sliding in flood and earthquake, once its weight `W` and net thrust `P` in kN/m are known."""
    sheet = Sheet("Gelincir bendung, kombinasi 4", kp06.NAME)
    force = InputRange("kN/m", 1, 20_000)
    weight = sheet.given("W", W, force, "berat tubuh bendung")
    base = sheet.given("B", B, WIDTH, "lebar dasar")
    first = sheet.given("heel", heel, DEPTH, "tinggi tekan di tumit", "P_E")
    last = sheet.given("toe", toe, DEPTH, "tinggi tekan di ujung kaki", "P_F")
    thrust = sheet.given("P", P, force, "dorongan bersih air dan lumpur")
    quake = sheet.given("E", E, COEFFICIENT, "koefisien gempa")
    friction = sheet.given("f", f, FRICTION, "koefisien gesek dasar")
    U = sheet.step("U", uplift_force(first, last, base), "kN/m", "Gaya angkat: luas trapesium tekanan di bawah dasar.")
    V = sheet.step("V", weight - U, "kN/m", "Gaya tegak yang menekan dasar.", "sumV")
    H = sheet.step("H_sum", thrust + quake * weight, "kN/m", "Gempa mengguncang seluruh berat tubuh.", "sumH")
    if V <= 0 or quake <= 0:
        raise InputError(
            "Soal ini untuk bendung yang kena gempa (E di atas nol), dan lebih berat daripada gaya angkatnya."
        )
    Fs = sheet.step("Fs", friction * V / H, "", "Faktor keamanan terhadap gelincir.")
    required = kp06.SLIDING(kp06.COMBINATIONS[4].safety)
    sheet.check("sliding", Fs, ">=", required, "", "Gelincir", "Tambah beratnya, atau kurangi gaya angkatnya.")
    sheet.leaves("kombinasi beban lain", "guling", "tegangan di dasar", "erosi bawah tanah", "guncangan air")
    return sheet


def _water(body: Body, high: Expr, low: Expr) -> None:
    """Water on each face of the body: still water above the bed, seepage pressure below it."""
    sheet = body.sheet
    p, crest, B, D = sheet.terms("height top B depth")
    bed = uplift_head(sheet, _BED, high, ", di ujung lantai hulu")
    heel = uplift_head(sheet, _HEEL, high, ", di tumit")
    toe = uplift_head(sheet, _TOE, high, ", di ujung kaki")
    sheet.heading("Air dan lumpur")
    body.add("P1", "right", WATER * p**2 / 2, D + p / 3, "Air hulu sampai setinggi mercu.")
    if body.combination.flood:
        why = "Tambahan tekanan dari air di atas mercu. Berat air yang melimpah diabaikan."
        body.add("P2", "right", WATER * sheet.term("overflow") * p, D + p / 2, why)
    arm = D / 3 * (2 * bed + heel) / (bed + heel)
    body.add("P3", "right", WATER * (bed + heel) / 2 * D, arm, "Air rembesan pada muka hulu yang tertanam.")
    wet = low + D if low > 0 else D
    body.add("P4", "left", WATER * wet**2 / 2, wet / 3, "Air di sisi hilir mendorong balik.")
    run = low * (B - crest) / p
    body.add("Ww", "down", WATER * low * run / 2, run / 3, "Air hilir yang menindih lereng bendung.", D + 2 * low / 3)
    arm = B / 3 * (2 * heel + toe) / (heel + toe)
    body.add("U", "up", uplift_force(heel, toe, B), arm, "Gaya angkat: luas trapesium tekanan di bawah dasar.")
