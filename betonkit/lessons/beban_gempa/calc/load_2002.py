"""The equivalent static earthquake load on a regular building, by SNI 1726-2002."""

from collections.abc import Sequence

from betonkit.codes import sni1726_2002 as code
from betonkit.engine.working import Expr, InputError, InputRange, Rule, Sheet, one_of, public, ten

from .storeys import (
    BUILDING,
    DRIFT,
    GO_DYNAMIC,
    PERIOD,
    RAYLEIGH,
    SOFT_STOREY,
    WIDTH,
    check_weights,
    distribute,
    read_building,
    spectrum,
)

_ZONE = InputRange("", 1, len(code.SPECTRUM))
_IMPORTANCE = InputRange("", 1, 1.6)
_DUCTILITY = InputRange("", 1, code.MU_FULL, "", "Mungkin itu R? Isi R=... sebagai gantinya.")
_REDUCTION = InputRange("", code.R_ELASTIC, code.R_FULL, "Mungkin itu faktor daktilitas? Isi mu=... sebagai gantinya.")
_ACCELERATION = InputRange("", 0.01, 3, "", "Tulis sebagai bagian dari g, misalnya 0.75.")


@public
def static_load_2002(
    *,
    storeys: Sequence[float],
    weights: Sequence[float],
    width: float,
    zone: int,
    soil: str | None = None,
    importance: float,
    mu: float | None = None,
    R: float | None = None,
    system: str | None = None,
    Am: float | None = None,
    Ar: float | None = None,
    T: float | None = None,
    material: str = "concrete",
) -> Sheet:
    """Find the base shear and storey forces of a regular building by SNI 1726-2002.

    Args:
        storeys: Height of each storey in mm, from the bottom up.
        weights: Weight of each level above the ground in kN, from the bottom up.
        width: Size of the plan along the load, in mm.
        zone: Earthquake zone, 1 to 6.
        soil: "hard", "medium" or "soft". It may be left out when `Am` and `Ar` are given.
        importance: Importance factor I, 1 to 1.6.
        mu: Ductility factor, 1 to 5.3. Give `mu` or `R`, not both, or give `system` alone.
        R: Reduction factor, 1.6 to 8.5.
        system: A concrete frame: "SRPMB", "SRPMM" or "SRPMK". It checks R and the zone, and by itself means its
            largest R. Left out, neither is checked.
        Am, Ar: The spectrum's plateau and the numerator of its falling part, as fractions of g. Together they
            replace the table, and fail a check if they are below it.
        T: Period from an analysis, in s. Left out, the empirical period is used.
        material: "concrete" or "steel", for the empirical period.

    Returns:
        A sheet with Wt and V (kN), T1 (s), C and R, and each level's force F2, F3, ... and the shear below it
        S2, S3, ... (kN). The ground is level 1. `.forces` and `.shears` list the same from the bottom up.
    """
    sheet = Sheet("Beban gempa statik ekuivalen", code.NAME, "beban_gempa.seismic:load")
    sheet.attach(year="2002")
    sheet.given("zone", _ZONE.whole("zone", zone), "", "wilayah gempa", "Z")
    sheet.given("width", width, WIDTH, "lebar gedung searah gempa", "B")
    factor = sheet.given("importance", importance, _IMPORTANCE, "faktor keutamaan", "I")
    Wt = read_building(sheet, storeys, weights)
    period = _period(sheet, T, one_of("material", material, code.empirical_period))
    _regularity(sheet)
    sheet.heading("Gaya geser dasar")
    C = _response(sheet, period, soil, Am, Ar)
    sheet.attach(spectrum=spectrum(sheet["Am"], sheet["Ar"], sheet["Tc"], period.value), response=C.value)
    if system is not None and material != "concrete":
        raise InputError("system hanya untuk portal beton. Untuk portal baja isi mu atau R.")
    shear = code.base_shear(C, factor, _reduction(sheet, mu, R, system), Wt)
    _share(sheet, sheet.step("V", shear, "kN", "Seluruh gaya gempa mendatar yang harus dipikul dasar gedung."))
    sheet.leaves(DRIFT, SOFT_STOREY, RAYLEIGH, *BUILDING)
    if system is None:
        sheet.leaves("batas R sistemnya")
    return sheet


def _period(sheet: Sheet, T: float | None, material: str) -> Expr:
    formula = code.empirical_period[material](sheet.term("H"))
    if T is None:
        period = sheet.step("T1", formula, "detik", "Taksiran waktu getar: lamanya satu ayunan bolak-balik.")
    else:
        period = sheet.step(
            "T1", sheet.given("T", T, PERIOD, "waktu getar dari analisis"), "detik", "Menggantikan taksiran."
        )
    zeta = sheet.step(
        "zeta", code.period_coefficient(sheet.term("zone")), "", "Makin rawan wilayahnya, makin ketat batasnya."
    )
    n = sheet.given("n", len(sheet.levels), "tingkat")
    limit = sheet.step("T_limit", zeta * n, "detik", "Batas waktu getar, agar gedung tidak terlalu lentur.", "T_batas")
    sheet.check(
        "period",
        period,
        "<",
        limit,
        "detik",
        "Batas waktu getar",
        "Perbesar balok dan kolom, atau pasang dinding geser.",
    )
    return period


def _regularity(sheet: Sheet) -> None:
    """Check the conditions of regularity that heights and weights can show. Only broken ones are recorded."""
    n, H = sheet.terms("n H")
    sheet.require("storeys", n, "<=", code.most_storeys(), "tingkat", "Jumlah tingkat", GO_DYNAMIC)
    sheet.require("height", H, "<=", code.most_height(), "m", "Tinggi gedung", GO_DYNAMIC)
    check_weights(sheet, code.most_weight_ratio)


def _response(sheet: Sheet, period: Expr, soil: str | None, Am: float | None, Ar: float | None) -> Expr:
    if Am is not None or Ar is not None:
        plateau = sheet.given("Am", Am, _ACCELERATION, "puncak spektrum")
        tail = sheet.given("Ar", Ar, _ACCELERATION, "pembilang lengkung spektrum")
        _check_own_spectrum(sheet, soil)
        corner = sheet.step("Tc", tail / plateau, "detik", "Spektrum mulai turun pada waktu getar ini.")
    elif soil is None:
        raise InputError('Isi soil ("hard", "medium", atau "soft"), atau isi Am dan Ar.')
    else:
        zone = int(sheet["zone"])
        ground = code.SOILS[one_of("soil", soil, code.SOILS)]
        flat, falling = (
            Rule(value, confirmed=zone not in code.UNCONFIRMED_ZONES)() for value in code.SPECTRUM[zone][soil]
        )
        plateau = sheet.step("Am", flat, "", f"Puncak spektrum untuk wilayah {zone}, {ground}.")
        tail = sheet.step("Ar", falling, "", "Pembilang pada bagian spektrum yang menurun.")
        corner = sheet.step("Tc", code.CORNER_PERIOD[soil], "detik", "Spektrum mulai turun pada waktu getar ini.")
        if zone in code.UNCONFIRMED_ZONES:
            sheet.note(
                f"Am dan Ar wilayah {zone} belum terkonfirmasi. Cocokkan dengan standarnya, lalu isi sendiri.",
                warning=True,
            )
    if period <= corner:
        return sheet.step("C", plateau, "", "Faktor respons gempa. T1 tidak melebihi Tc, jadi pakai puncak spektrum.")
    return sheet.step("C", tail / period, "", "Faktor respons gempa. T1 melebihi Tc, jadi pakai bagian yang menurun.")


def _check_own_spectrum(sheet: Sheet, soil: str | None) -> None:
    """Check that the given Am and Ar do not undercut the table. Where it is unconfirmed, the zone below sets the floor."""
    zone = int(sheet["zone"])
    row = code.SPECTRUM[zone - 1 if zone in code.UNCONFIRMED_ZONES else zone]
    least = row["hard" if soil is None else one_of("soil", soil, code.SOILS)]
    for key, lowest in zip(("Am", "Ar"), least, strict=True):
        fix = "Spektrum ini lebih lemah daripada spektrum wilayahnya. Periksa zone, Am, dan Ar."
        sheet.require(key, sheet.term(key), ">=", lowest, "", f"{key} wilayah {zone}", fix)


def _reduction(sheet: Sheet, mu: float | None, R: float | None, system: str | None) -> Expr:
    frame = None if system is None else code.CONCRETE_FRAMES[one_of("system", system, code.CONCRETE_FRAMES)]
    why = "Faktor reduksi gempa: gedung yang daktail boleh direncanakan untuk gaya yang lebih kecil."
    if mu is not None and R is not None:
        raise InputError("Isi mu saja atau R saja; yang satu menentukan yang lain.")
    if mu is not None:
        reduction = sheet.step("R", code.reduction(sheet.given("mu", mu, _DUCTILITY, "faktor daktilitas")), "", why)
    elif R is not None:
        reduction = sheet.given("R", R, _REDUCTION, "faktor reduksi gempa")
    elif frame:
        reduction = sheet.step("R", frame.R_max(), "", why)
    else:
        raise InputError("Isi mu (faktor daktilitas), R (faktor reduksi gempa), atau system.")
    if frame:
        fix = "Pakai sistem rangka yang lebih daktail."
        sheet.check("R_max", reduction, "<=", frame.R_max(), "", f"Batas R untuk {system}", f"{fix} Atau turunkan R.")
        sheet.check("system", sheet.term("zone"), "<=", frame.highest_zone(), "", f"Batas wilayah untuk {system}", fix)
    return reduction


def _share(sheet: Sheet, V: Expr) -> None:
    sheet.heading("Gaya pada setiap lantai")
    H, B = sheet.terms("H width")
    ratio = sheet.step(
        "H_over_B", H * ten(3) / B, "", "Gedung disebut langsing bila perbandingan ini mencapai 3.", '"H/B"'
    )
    roof = None
    if round(ratio.value, 9) >= code.slender_ratio().value:
        roof = sheet.step(
            "F_top_extra",
            code.roof_share() * V,
            "kN",
            "Puncak gedung langsing melecut, jadi diberi bagian lebih dahulu.",
            "F_puncak",
        )
        V = sheet.step("V_rest", V - roof, "kN", "Sisanya dibagi ke semua lantai, termasuk atap.", "V_sisa")
    distribute(sheet, V, roof=roof, source=code.storey_force)
