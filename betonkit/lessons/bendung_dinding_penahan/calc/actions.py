"""Moving water on a wall; wind, warmth and earthquake on a bridge."""

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Expr, InputRange, Rule, Sheet, public, ten
from betonkit.members.ground.ranges import LOAD, WATER, metres

from .pressure import water_thrust

_WIND = Rule(lambda Cw, Vw, Ab: 0.0006 * Cw * Vw**2 * Ab, "Bab 3")
_WIND_ON_TRAFFIC = Rule(lambda Cw, Vw: 0.0012 * Cw * Vw**2, "Bab 3")
_WARMING = Rule(12, "Bab 3")  # °C, up to 500 m above the sea
_EARTHQUAKE = Rule(lambda C, S, importance, WT: C * S * importance * WT, "Pers. 3-1")


@public
def approach_pressure(*, H: float, v: float) -> Sheet:
    """What a steady flow `H` m deep, arriving at `v` m/s, adds to a wall that turns it: `p` in kPa, `P_v` in kN/m."""
    sheet = Sheet("Tekanan akibat kecepatan datang", "Bernoulli", "bendung_dinding_penahan.loads:approach")
    still = water_thrust(H=H)
    depth = sheet.given("H", H, "m", "kedalaman air")
    speed = sheet.given("v", v, InputRange("m/detik", 0, 15), "kecepatan datang")
    hv = sheet.step(
        "hv",
        speed**2 / (2 * Expr.symbol("g", kp06.GRAVITY)),
        "m",
        "Tinggi kecepatan: sebanyak ini air naik bila dihentikan.",
    )
    p = sheet.step("p", WATER * hv, "kPa", "Tambahan tekanan, sama di semua kedalaman.")
    why = "Tambahan dorongan, di tengah kedalaman. Aliran yang ditutup mendadak mendorong jauh lebih keras."
    added = sheet.step("P_v", p * depth, "kN/m", why)
    rest = sheet.step("P_still", still["P"], "kN/m", "Dorongan air diam.", "P_diam")
    sheet.step("P", rest + added, "kN/m", "Seluruhnya.")
    return sheet


@public
def bridge_actions(
    *,
    span: float,
    Cw: float,
    Vw: float,
    Ab: float,
    C: float,
    S: float,
    importance: float,
    WT: float,
    alpha: float = 1e-5,
) -> Sheet:
    """Wind `Tew` and earthquake `TEQ` in kN, wind on traffic `q_ew` in kN/m, and the deck's growth `dL` in mm.

    KP-06 gives none of the coefficients. `Vw` is in m/s, `Ab` in m², `WT` in kN, and `alpha` is the strain for each °C.
    """
    sheet = Sheet("Angin, suhu, dan gempa pada jembatan", kp06.NAME, "bendung_dinding_penahan.loads:actions")
    L = sheet.given("span", span, metres(1, 200), "bentang", "L")
    drag = sheet.given("Cw", Cw, InputRange("", 0.5, 3), "koefisien seret")
    wind = sheet.given(
        "Vw", Vw, InputRange("m/detik", 0, 70, above="Mungkin dalam km/jam? Bagi dengan 3,6."), "kecepatan angin"
    )
    area = sheet.given("Ab", Ab, InputRange("m²", 0.1, 5000), "luas sisi jembatan")
    quake = [
        sheet.given("C", C, InputRange("", 0, 1.5), "koefisien geser dasar"),
        sheet.given("S", S, InputRange("", 0.5, 4), "faktor tipe bangunan"),
        sheet.given("importance", importance, InputRange("", 0.5, 2), "faktor kepentingan", "I"),
        sheet.given("WT", WT, LOAD, "beban mati dan mati tambahan", "W_T"),
    ]
    strain = sheet.given("alpha", alpha, InputRange("/°C", 1e-6, 3e-5), "koefisien muai")
    sheet.step("Tew", _WIND(drag, wind, area), "kN", "Angin pada jembatan.")
    sheet.step("q_ew", _WIND_ON_TRAFFIC(drag, wind), "kN/m", "Angin pada kendaraan yang lewat.")
    warming = sheet.step("dT", _WARMING(), "°C", "Beda suhu, untuk tempat di bawah 500 m dari muka laut.", "DeltaT")
    why = "Pemuaian bila lantai menghangat sebanyak itu. Perletakan harus memberi ruang untuk seluruh rentang suhunya."
    sheet.step("dL", strain * warming * L * ten(3), "mm", why, "DeltaL")
    sheet.step("TEQ", _EARTHQUAKE(*quake), "kN", "Gaya gempa mendatar, hanya untuk keadaan ultimit.", "T_EQ")
    sheet.leaves("gaya rem", "aliran sungai dan hanyutan", "gerak dan gesekan perletakan")
    return sheet
