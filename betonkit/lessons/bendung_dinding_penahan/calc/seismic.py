"""Earth pressure in an earthquake, by Mononobe and Okabe."""

import numpy as np

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import (
    Expr,
    InputError,
    InputRange,
    Sheet,
    arctan,
    cos,
    greatest,
    one_of,
    public,
    sin,
    sqrt,
    wrap,
)
from betonkit.members.ground.ranges import GRANULAR, HEIGHT, PRESSURE, UNIT_WEIGHT, at_most

COEFFICIENT = InputRange(
    "", 0, 0.5, "Tulis besarnya saja.", "Tulis sebagai bagian dari g, misalnya 0.15; bukan persen atau gal."
)
_TILT = InputRange("°", -20, 20, above="Sudut ini diukur dari garis tegak: dinding tegak berarti 0.")
_SIDES = {"active": "aktif", "passive": "pasif"}
_LARGEST_PASSIVE_ROOT = 0.85  # the coefficient grows without bound as the root nears 1


def wedge_root(phi: Expr, delta: Expr, theta: Expr, alpha: Expr, theta0: Expr, passive: bool = False) -> Expr:
    """The square root inside either coefficient. A sine that would be negative counts as zero, as the standard says."""
    spare = phi + alpha - theta0 if passive else phi - alpha - theta0
    sine = sin(spare) if np.all(spare.value > 1e-6) else greatest(sin(spare), 0)
    return sqrt(sin(phi + delta) * sine / (cos(_lean(delta, theta, theta0, passive)) * cos(theta - alpha)))


def wedge_coefficient(phi: Expr, delta: Expr, theta: Expr, theta0: Expr, root: Expr, passive: bool = False) -> Expr:
    top, bracket = (phi - theta0 + theta, 1 - root) if passive else (phi - theta0 - theta, 1 + root)
    return cos(top) ** 2 / (cos(theta0) * cos(theta) ** 2 * cos(_lean(delta, theta, theta0, passive)) * bracket**2)


def _lean(delta: Expr, theta: Expr, theta0: Expr, passive: bool) -> Expr:
    return delta + theta0 - theta if passive else delta + theta0 + theta


@public
def seismic_earth(
    *, H: float, gamma: float, phi: float, Kh: float, delta: float = 0, theta: float = 0, alpha: float = 0, q: float = 0,
    side: str = "active",
) -> Sheet:  # fmt: skip
    """Coefficient `K` and thrust `E` in kN/m of dry, cohesionless soil under a horizontal acceleration `Kh` g. `H` in m.

    `delta` is the wall friction; `theta` the wall's back from the vertical, positive when soil rests on it; `alpha` the
    ground's rise away from the wall; `q` a permanent surcharge in kPa of plan area. With `Kh=0` this is Coulomb's theory.
    """
    passive = one_of("side", side, _SIDES) == "passive"
    sheet = Sheet(
        f"Tekanan tanah {_SIDES[side]} saat gempa (Mononobe-Okabe)",
        kp06.NAME,
        "bendung_dinding_penahan.pressure:seismic",
    )
    height = sheet.given("H", H, HEIGHT, "tinggi dinding")
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume tanah")
    angle = sheet.given("phi", phi, GRANULAR, "sudut geser dalam")
    shake = sheet.given("Kh", Kh, COEFFICIENT, "koefisien gempa")
    rough = sheet.given("delta", delta, InputRange("°", 0, 35), "sudut gesek dinding")
    back = sheet.given("theta", theta, _TILT, "miring punggung dinding")
    rise = sheet.given("alpha", alpha, InputRange("°", -30, 35), "miring muka tanah")
    load = sheet.given("q", q, PRESSURE, "beban tetap di atas tanah")
    at_most("delta", rough, "phi", angle)
    at_most("besar alpha", abs(rise), "phi", angle)

    def coefficient(theta0: Expr) -> Expr:
        root = wedge_root(angle, rough, back, rise, theta0, passive)
        return wedge_coefficient(angle, rough, back, theta0, root, passive)

    shakes = np.linspace(0, COEFFICIENT.high, 26)
    tilts = arctan(Expr.symbol("Kh", shakes))
    if passive and wedge_root(angle, rough, back, rise, tilts, passive).value.max() > _LARGEST_PASSIVE_ROOT:
        raise InputError("Dengan sudut-sudut ini rumus pasif terlalu melebihkan tahanan. Kecilkan delta atau alpha.")
    theta0 = sheet.step("theta0", arctan(shake), "°", "Gempa seolah-olah memiringkan arah gravitasi sebesar ini.")
    root = sheet.step("r", wedge_root(angle, rough, back, rise, theta0, passive), "", "Akar yang dipakai di bawah.")
    formula = wedge_coefficient(angle, rough, back, theta0, root, passive)
    K = sheet.step("K", formula, "", "Koefisien tekanan tanah saat gempa.", "K_EP" if passive else "K_EA")
    still = sheet.step("K_static", coefficient(wrap(0)).value, "", "Rumus yang sama dengan θ0 = 0.", "K_statis")
    mass = weight * height**2 / 2
    if load > 0:
        mass = mass + load * height * (cos(back) * cos(rise) / cos(back - rise) if back.value else 1)
    E = sheet.step(
        "E", K * mass, "kN/m", "Seluruh gaya saat gempa. Arahnya menyudut δ terhadap normal dinding.", "E_total"
    )
    static = sheet.step("E_static", still * mass, "kN/m", "Gaya tanpa gempa.", "E_statis")
    sheet.step("DeltaE", E - static, "kN/m", "Perubahan akibat gempa.")
    fix = "Muka tanah longsor sendiri saat gempa, dan angka di atas tidak dapat diandalkan. Landaikan atau padatkan tanah."
    spare = angle + rise if passive else angle - rise
    sheet.check("ground", theta0, "<=", spare, "°", "Muka tanah bertahan", fix)
    if passive:
        fix = "Bidang runtuh lurus melebihkan tahanan pasif pada δ sebesar ini. Pakai δ yang kecil, atau passive_resistance."
        sheet.require("method", rough, "<=", angle / 3, "°", "Rumus pasif berlaku", fix)
    sheet.leaves("stabilitas dinding", "air tanah dan likuefaksi", "guncangan tegak")
    holds = tilts.value <= spare.value
    sheet.attach(curve=(shakes[holds], coefficient(tilts).value[holds]), passive=passive)
    return sheet
