"""The thrust of water, silt and earth on an upright face."""

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Expr, InputRange, Sheet, Term, public, sin, sqrt, wrap
from betonkit.members.ground.ranges import GRANULAR, HEIGHT, PRESSURE, UNIT_WEIGHT, WATER, strength
from betonkit.members.ground.strength import passive_coefficient

_GRAINS = InputRange("", 2, 3.2, "Berat jenis butir tidak bersatuan; lazimnya 2,65.", "Tulis 2.65, bukan 2650.")
_FIGURE = "bendung_dinding_penahan.pressure:thrust"


def active_coefficient(phi: Term) -> Expr:
    """Rankine's Ka for a smooth upright wall and level ground."""
    return (1 - sin(wrap(phi))) / (1 + sin(wrap(phi)))


def submerged_silt(dry: Expr, G: Expr) -> Expr:
    return dry * (G - 1) / G


@public
def water_thrust(*, H: float, volume: float | None = None) -> Sheet:
    """Find the thrust of still water on one metre of an upright face.

    Args:
        H: Depth of the water, in m.
        volume: A volume of displaced water, in m³. Left out, no buoyancy is found.

    Returns:
        A sheet with the pressure at the base p (kPa), the thrust P (kN/m), its height above the base y (m) and its
        moment M (kNm/m). With `volume`, also the buoyancy U (kN).
    """
    sheet = Sheet("Tekanan air", kp06.NAME, _FIGURE)
    depth = sheet.given("H", H, HEIGHT, "kedalaman air")
    p = sheet.step("p", WATER * depth, "kPa", "Tekanan di dasar. Setiap meter kedalaman menambah 10 kPa.")
    P = sheet.step("P", p * depth / 2, "kN/m", "Gaya adalah luas segitiga tekanan.")
    y = sheet.step("y", depth / 3, "m", "Gaya bekerja di titik berat segitiga, diukur dari dasar.")
    sheet.step("M", P * y, "kNm/m", "Momen terhadap dasar.")
    if volume is not None:
        displaced = sheet.given("volume", volume, InputRange("m³", 0, 100_000), "volume air yang dipindahkan", "V")
        sheet.step("U", WATER * displaced, "kN", "Gaya angkat sama dengan berat air yang dipindahkan.")
    sheet.attach(medium="air", force="P", diagram=[(0, 0), (depth.value, p.value)])
    return sheet


@public
def silt_thrust(
    *, H: float, gamma_dry: float = kp06.SILT_DRY, G: float = kp06.SILT_G, phi: float = kp06.SILT_PHI
) -> Sheet:
    """Thrust `Ps` in kN/m of submerged silt `H` m deep. The water's own thrust comes on top of it."""
    sheet = Sheet("Tekanan lumpur", kp06.NAME, _FIGURE)
    depth = sheet.given("H", H, HEIGHT, "tebal lumpur", "h")
    dry = sheet.given("gamma_dry", gamma_dry, UNIT_WEIGHT, "berat volume kering", "gamma_d")
    grains = sheet.given("G", G, _GRAINS, "berat jenis butir")
    angle = sheet.given("phi", phi, GRANULAR, "sudut geser dalam")
    why = "Di dalam air, butir lumpur menjadi lebih ringan."
    gamma = sheet.step("gamma_sub", submerged_silt(dry, grains), "kN/m³", why, "gamma_s")
    Ka = sheet.step("Ka", active_coefficient(angle), "", "Hanya sebagian berat itu yang menekan ke samping.")
    k = sheet.step("Ps_over_h2", gamma * Ka / 2, "kN/m³", "Angka tetap untuk lumpur ini.", "k")
    sheet.step("Ps", k * depth**2, "kN/m", "Gaya lumpur. Gaya air masih harus ditambahkan.")
    sheet.step("y", depth / 3, "m", "Letaknya dari dasar, atau 2/3 h dari muka lumpur.")
    sheet.attach(medium="lumpur", force="Ps", diagram=[(0, 0), (depth.value, (Ka * gamma * depth).value)])
    return sheet


@public
def earth_thrust(*, H: float, gamma: float, phi: float, c: float = 0, q: float = 0) -> Sheet:
    """Rankine's active thrust `Ea` in kN/m and its height `y` above the base. `H` in m, `c` and surcharge `q` in kPa.

    The wall is smooth and upright, the ground level and drained. Soil in tension cracks and does not pull on the wall.
    """
    sheet = Sheet("Tekanan tanah aktif menurut Rankine", kp06.NAME, _FIGURE)
    height, weight, cohesion, angle = _soil(sheet, H, gamma, c, phi)
    load = sheet.given("q", q, PRESSURE, "beban di atas tanah")
    Ka = sheet.step("Ka", active_coefficient(angle), "", "Bagian dari tekanan tegak yang menjadi tekanan mendatar.")
    vertical = weight * height + load if load > 0 else weight * height
    at_top, at_base = Ka * load, Ka * vertical
    if cohesion > 0:
        relief = sheet.step("p_c", 2 * cohesion * sqrt(Ka), "kPa", "Kohesi mengurangi tekanan di semua kedalaman.")
        at_top, at_base = at_top - relief, at_base - relief
    p0 = sheet.step("p0", at_top, "kPa", "Tekanan di permukaan.") if load > 0 or cohesion > 0 else at_top
    p = sheet.step("p", at_base, "kPa", "Tekanan di dasar.")
    diagram = [(0.0, p0.value), (height.value, p.value)]
    if p0 > 0:
        sheet.step("Ea", (p0 + p) / 2 * height, "kN/m", "Gaya adalah luas trapesium tekanan.")
        sheet.step("y", height / 3 * (2 * p0 + p) / (p0 + p), "m", "Titik berat trapesium, diukur dari dasar.")
    elif p > 0:
        pressed = height
        if p0 < 0:
            why = "Tanah tidak dapat menarik dinding. Sampai kedalaman ini ia retak dan tekanannya nol."
            crack = sheet.step("z0", -p0 / (Ka * weight), "m", why)
            pressed = height - crack
            diagram = [(0, 0), (crack.value, 0), diagram[1]]
        sheet.step("Ea", p * pressed / 2, "kN/m", "Gaya adalah luas segitiga tekanan.")
        sheet.step("y", pressed / 3, "m", "Titik berat segitiga, diukur dari dasar.")
    else:
        sheet.step("Ea", 0, "kN/m", "Seluruh tinggi dinding berada di daerah retak, jadi tanah belum menekan.")
        diagram = [(0, 0), (height.value, 0)]
    if "y" in sheet:
        sheet.step("M", sheet.term("Ea") * sheet.term("y"), "kNm/m", "Momen terhadap dasar.")
    if p0 < 0:
        sheet.note("Air hujan dapat mengisi retak dan melunakkan tanah. Periksa juga dengan c = 0.", warning=True)
    sheet.attach(medium="tanah", force="Ea", diagram=diagram)
    return sheet


@public
def passive_resistance(*, H: float, gamma: float, phi: float, c: float = 0) -> Sheet:
    """Rankine's passive resistance `Ep` in kN/m of level, drained soil `H` m deep, and its height `y` above the base."""
    sheet = Sheet("Tahanan tanah pasif menurut Rankine", kp06.NAME, _FIGURE)
    height, weight, cohesion, angle = _soil(sheet, H, gamma, c, phi)
    Kp = sheet.step("Kp", passive_coefficient(angle), "", "Kebalikan dari Ka.")
    p0 = sheet.step("p0", 2 * cohesion * sqrt(Kp), "kPa", "Kohesi menambah tahanan, mulai dari permukaan.")
    p = sheet.step("p", Kp * weight * height + p0, "kPa", "Tekanan di dasar.")
    sheet.step("Ep", (p0 + p) / 2 * height, "kN/m", "Gaya adalah luas diagram tekanan.")
    sheet.step("y", height / 3 * (2 * p0 + p) / (p0 + p), "m", "Titik berat diagram, diukur dari dasar.")
    sheet.attach(medium="tanah", force="Ep", diagram=[(0, p0.value), (height.value, p.value)])
    return sheet


def _soil(sheet: Sheet, H: float, gamma: float, c: float, phi: float) -> tuple[Expr, Expr, Expr, Expr]:
    height = sheet.given("H", H, HEIGHT, "tinggi tanah")
    return height, sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume tanah"), *strength(sheet, c, phi)
