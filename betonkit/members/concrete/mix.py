"""A trial mix by ACI 211.1: kilograms of each material in one cubic metre of concrete."""

from itertools import pairwise

from betonkit.codes.mix import TARGET_ON_AVERAGE, TARGET_ON_ONE_TEST, WATER_CEMENT
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, greatest, round_up, wrap
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import CONCRETE, InputRange
from betonkit.engine.working.sheet import Sheet

_WATER_DENSITY = 1000
_NOT_KG = "Tulis dalam kg/m³: berat jenis 2,6 berarti 2600."
_SOLID = InputRange("kg/m³", 2000, 3500, _NOT_KG)
_KINDS = {
    "water": (InputRange("kg", 100, 260), "air per m³", "m_air"),
    "air": (InputRange("m³", 0, 0.08, above="Tulis 0.02 untuk 2 %."), "udara per m³", "V_udara"),
    "coarse_fraction": (InputRange("m³", 0.4, 0.9, above="Tulis 0.64 untuk 64 %."), "kerikil curah per m³", "V_curah"),
    "bulk_coarse": (InputRange("kg/m³", 1100, 2000, _NOT_KG), "berat isi kerikil", "gamma_kerikil"),
    "fresh_mass": (InputRange("kg", 2100, 2600), "taksiran massa 1 m³ beton segar", "m_beton"),
    "density_cement": (_SOLID, "massa jenis semen", "rho_semen"),
    "density_coarse": (_SOLID, "massa jenis kerikil", "rho_kerikil"),
    "density_sand": (_SOLID, "massa jenis pasir", "rho_pasir"),
}


@public
def mix_design(
    *,
    water: float,
    air: float,
    coarse_fraction: float,
    bulk_coarse: float,
    fresh_mass: float,
    density_coarse: float,
    density_sand: float,
    density_cement: float = 3150,
    fc: float | None = None,
    s: float | None = None,
    fcr: float | None = None,
    wc: float | None = None,
) -> Sheet:
    """Give `fc` with its standard deviation `s`, or the mean strength `fcr`. Keys: cement, coarse, sand_by_volume.

    `water`, `air`, `coarse_fraction` and `fresh_mass` are read from the ACI tables. `wc` replaces the interpolated ratio.
    """
    if (fcr is None) == (fc is None and s is None):
        raise InputError("Isi fc bersama deviasi standar s, atau fcr saja.")
    sheet = Sheet(
        "Rancangan campuran untuk 1 m³ beton",
        "ACI 211.1-91; kuat sasaran menurut SNI 03-2847-2002",
        "concrete.mix:proportions",
    )
    stated = (water, air, coarse_fraction, bulk_coarse, fresh_mass, density_cement, density_coarse, density_sand)
    for (key, described), value in zip(_KINDS.items(), stated, strict=True):
        sheet.given(key, value, *described)
    target = _target(sheet, fc, s) if fcr is None else sheet.given("fcr", fcr, CONCRETE, "kuat rata-rata", "fcr_prime")
    ratio = sheet.step("wc", _water_cement(target), "", "Faktor air semen, diinterpolasi dari tabel ACI.", '"fas"')
    if wc is not None:
        ratio = sheet.given("wc_used", wc, InputRange("", 0.3, 0.9), "faktor air semen yang dipakai", '"fas pakai"')
        fix = "Dengan air sebanyak itu kuat sasaran tidak tercapai. Pakai nilai tabel."
        sheet.require("wc", ratio, "<=", round_up(sheet.term("wc"), 0.01), "", "Faktor air semen", fix)
        sheet.leaves("campuran percobaan")
    _quantities(sheet, ratio)
    return sheet


def _target(sheet: Sheet, fc: float | None, s: float | None) -> Expr:
    wanted = sheet.given("fc", fc, CONCRETE, "mutu yang disyaratkan")
    spread = sheet.given("s", s, InputRange("MPa", 1, 10, above="Mungkin dalam kg/cm²?"), "deviasi standar")
    why = "Hasil uji selalu tersebar, jadi rata-ratanya harus di atas fc'."
    first = sheet.step("fcr_1", TARGET_ON_AVERAGE(wanted, spread), "MPa", why, "fcr_prime_1")
    why = "Satu hasil uji pun hampir tidak boleh jatuh lebih dari 3,5 MPa di bawah fc'."
    second = sheet.step("fcr_2", TARGET_ON_ONE_TEST(wanted, spread), "MPa", why, "fcr_prime_2")
    return sheet.step("fcr", greatest(first, second), "MPa", "Kuat rata-rata yang dituju.", "fcr_prime")


def _water_cement(target: Expr) -> Expr:
    for (weak, wet), (strong, dry) in pairwise(WATER_CEMENT):
        if weak <= target.value <= strong:
            return wet - (wrap(wet) - dry) * (target - weak) / (wrap(strong) - weak)
    covered = f"{WATER_CEMENT[0][0]} sampai {WATER_CEMENT[-1][0]} MPa"
    raise InputError(f"fcr = {fmt(target.value)} berada di luar rentang tabel faktor air semen, {covered}.")


def _quantities(sheet: Sheet, ratio: Expr) -> None:
    water, air, share, bulk, fresh, of_cement, of_coarse, of_sand = sheet.terms(" ".join(_KINDS))
    cement = sheet.step("cement", water / ratio, "kg", "Air ditentukan oleh slump; semen mengikutinya.", "m_semen")
    coarse = sheet.step("coarse", share * bulk, "kg", "Volume curah kerikil dikali berat isinya.", "m_kerikil")
    sheet.heading("Pasir menurut massa")
    known = sheet.step("subtotal", water + cement + coarse, "kg", "Semua bahan selain pasir.", "m_lain")
    by_mass = sheet.step("sand_by_mass", fresh - known, "kg", "Pasir menggenapi taksiran massa beton.", "m_pasir")
    sheet.heading("Pasir menurut volume mutlak")
    paste = sheet.step("V_cement", cement / of_cement, "m³", "Volume butir semen, tanpa rongganya.", "V_semen")
    stone = sheet.step("V_coarse", coarse / of_coarse, "m³", "Volume butir kerikil.", "V_kerikil")
    filled = sheet.step("V_solid", water / _WATER_DENSITY + paste + stone + air, "m³", "Semua selain pasir.", "V_lain")
    if filled >= 1 or by_mass <= 0:
        raise InputError(
            "Air, semen, dan kerikil sudah memenuhi 1 m³. Periksa water, coarse_fraction, dan bulk_coarse."
        )
    room = sheet.step("V_sand", 1 - filled, "m³", "Pasir menggenapi 1 m³.", "V_pasir")
    sheet.step(
        "sand_by_volume", room * of_sand, "kg", "Cara ini lebih teliti, sebab tidak memakai taksiran.", "m_pasir"
    )
    why = "Volume yang sebenarnya dihasilkan oleh takaran menurut massa."
    sheet.step("batch_volume", filled + by_mass / of_sand, "m³", why, "V_adukan")
    sheet.note(
        "Ini baru campuran percobaan. Koreksi kadar air agregatnya, lalu buktikan dengan uji slump dan uji tekan."
    )
