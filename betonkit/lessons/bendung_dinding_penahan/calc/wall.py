"""A gravity retaining wall."""

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Expr, Sheet, arctan, greatest, public, wrap
from betonkit.members.ground.ranges import DEPTH, GRANULAR, HEIGHT, PRESSURE, UNIT_WEIGHT, WATER, WIDTH, at_most

from .pressure import active_coefficient
from .seismic import wedge_coefficient, wedge_root
from .stability import Body


@public
def retaining_wall(
    *,
    H: float,
    top: float,
    B: float,
    gamma: float,
    phi: float,
    f: float,
    q_allow: float,
    q: float = 0,
    water: float | None = None,
    flood_water: float | None = None,
    temporary: float = 0,
    E: float | None = None,
    combination: int = 1,
    material: str = "stone_masonry",
) -> Sheet:
    """Check one metre of a gravity wall against overturning, sliding and the stress under its base, by KP-06.

    The wall is a trapezium with an upright, smooth back. Its fill is level and cohesionless, and in front it is dry.

    Args:
        H: Height of the wall, in m.
        top, B: Widths of the crest and the base, in m.
        gamma: Unit weight of the fill, in kN/m³.
        phi: Friction angle of the fill, in degrees.
        f: Coefficient of friction under the base, 0.1 to 1.
        q_allow: Allowable pressure on the soil, in kPa.
        q: Live load on the fill, in kPa.
        water: Height of the groundwater behind the wall, in m above the base. Left out, the figures are those of
            dry fill and the wall does not pass.
        flood_water: The same in combinations 3 to 5. Left out, it stays at `water`.
        temporary: A load in kPa that adds to `q` in combination 5.
        E: Earthquake coefficient, as a fraction of g. Combinations 2 and 4 need it, and it acts only in them.
        combination: 1 (normal), 2 (earthquake), 3 (flood), 4 (both) or 5 (flood and construction). A combination whose
            own load is missing is held to the limits of the one that remains.
        material: "stone_masonry", "brickwork" or "concrete".

    Returns:
        A sheet with the safeties against overturning Fg and sliding Fs, the vertical and level forces V and H_sum
        (kN/m), the eccentricity e (m), and the base stresses sigma_max and sigma_min (kPa). sigma_min is absent where
        the base opens, and sigma_max too where the wall overturns. One that water lifts has no Fs or e either.
    """
    sheet = Sheet("Dinding penahan", kp06.NAME, "bendung_dinding_penahan.gravity:wall")
    height = sheet.given("H", H, HEIGHT, "tinggi dinding")
    crest = sheet.given("top", top, WIDTH, "lebar puncak", "b")
    base = sheet.given("B", B, WIDTH, "lebar dasar")
    at_most("top", crest, "B", base)
    soil = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume urugan")
    angle = sheet.given("phi", phi, GRANULAR, "sudut geser urugan")
    load = sheet.given("q", q, PRESSURE, "beban di atas urugan")
    body = Body(sheet, material, combination, E)
    if water is None:
        water = 0
        sheet.ask(
            "water", "tinggi air di belakang dinding. Tulis 0 hanya bila urugannya pasti terkuras oleh pipa suling."
        )
    levels = {"water": water}
    if flood_water is not None:
        levels["flood_water"] = flood_water
    for name, level in levels.items():
        at_most(name, wrap(DEPTH.read(name, level)), "H", height)
    hw = sheet.given(
        "water", max(levels.values()) if body.combination.flood else water, DEPTH, "tinggi air tanah", "hw"
    )
    if PRESSURE.read("temporary", temporary) and combination == 5:
        load = load + sheet.given("temporary", temporary, PRESSURE, "beban pelaksanaan", "q_s")

    body.weigh("W1", crest * height, base - crest / 2, height / 2, "Bagian persegi.")
    body.weigh("W2", (base - crest) * height / 2, 2 * (base - crest) / 3, height / 3, "Bagian segitiga.")
    body.shake()
    sheet.heading("Tanah dan air")
    Ka = sheet.step("Ka", active_coefficient(angle), "", "Koefisien tekanan tanah aktif.")
    body.add("Ea", "right", Ka * soil * height**2 / 2, height / 3, "Dorongan tanah.")
    body.add("Eq", "right", Ka * load * height, height / 2, "Dorongan akibat beban di atas urugan.")
    why = "Air mendorong penuh, tetapi juga meringankan butir tanah; inilah tambahan bersihnya."
    body.add("Pw", "right", (1 - Ka) * WATER * hw**2 / 2, hw / 3, why)
    body.add("U", "up", WATER * hw * base / 2, 2 * base / 3, "Gaya angkat: penuh di tumit, nol di ujung kaki.")
    if body.combination.earthquake:
        theta0 = sheet.step("theta0", arctan(sheet.term("E")), "°", "Sudut gempa.")
        none = wrap(0)
        root = sheet.step("r", wedge_root(angle, none, none, none, theta0), "", "Akar dalam rumus Mononobe-Okabe.")
        K = sheet.step("K_EA", wedge_coefficient(angle, none, none, theta0, root), "", "Koefisien aktif saat gempa.")
        why = "Urugan dan beban di atasnya ikut terguncang. Tambahan dorongannya kami letakkan lebih tinggi."
        body.add("Eg", "right", (K - Ka) * (soil * height**2 / 2 + load * height), kp06.SEISMIC_ARM(height), why)
        sheet.check("ground", theta0, "<=", angle, "°", "Urugan bertahan", "Pakai urugan yang lebih kasar dan padat.")
        if hw > 0:
            sheet.leaves("likuefaksi")
    sheet.attach(outline=[(0, 0), (base.value, 0), (crest.value, height.value), (0, height.value)])
    body.check(f, q_allow, flooded=hw > water)

    def push(z: Expr) -> Expr:
        M = Ka * (soil * z**3 / 6 + load * z**2 / 2)
        if hw > 0:
            M = M + (1 - Ka) * WATER * greatest(z + hw - height, 0) ** 3 / 6
        return M + (K - Ka) * (soil * z**2 / 2 + load * z) * kp06.SEISMIC_ARM(z) if "E" in sheet else M

    body.joints(height, push)
    sheet.leaves("longsor seluruh tebing", "erosi bawah tanah" if hw > 0 else "air di urugan")
    return sheet
