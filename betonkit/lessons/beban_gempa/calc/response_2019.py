"""What SNI 1726:2019 asks once a frame's response is known: its storey drifts, and its combinations of load."""

from collections.abc import Sequence
from itertools import pairwise

from betonkit.codes import edition, sni1726_2019 as code
from betonkit.engine.working import SIGNED_MOMENT, Expr, InputError, InputRange, Sheet, greatest, least, one_of, public
from betonkit.formulas.seismic import design_drift

from .storeys import DRIFT, STOREY, read_list

_SWAY = InputRange("mm", 0, 1e6)
_SDS = InputRange("g", 0.01, 3)


def _redundancy(sheet: Sheet, category: str) -> Expr:
    high = one_of("category", category, code.CATEGORIES) in "DEF"
    if high:
        why = "Faktor redundansi. Boleh 1 hanya bila dibuktikan bahwa gedung tahan kehilangan satu batang."
    else:
        why = "Faktor redundansi pada kategori ini."
    return sheet.step("rho", code.redundancy[high](), "", why)


@public
def storey_drifts(
    *, storeys: Sequence[float], displacements: Sequence[float], system: str, risk: str, category: str
) -> Sheet:
    """Check the design drift of each storey of a concrete moment frame by SNI 1726:2019.

    Args:
        storeys: Height of each storey in mm, from the bottom up.
        displacements: Elastic sway of each level under the static forces, in mm from the ground, from the bottom up.
        system: "SRPMB", "SRPMM" or "SRPMK".
        risk: Risk category, "I" to "IV".
        category: Seismic design category, "A" to "F", as `static_load_2019` gives it. From "D" on, the limits are
            divided by a redundancy factor of 1.3.

    Returns:
        A sheet with Cd, Ie and rho, and each storey's design drift Delta1, Delta2, ... and its limit
        Delta_max1, Delta_max2, ... (mm). The lowest storey is 1.
    """
    sheet = Sheet("Simpangan antartingkat", code.NAME)
    heights = read_list("storeys", storeys, STOREY)
    sways = read_list("displacements", displacements, _SWAY, len(heights))
    moved = [sheet.given(f"d{i}", x, _SWAY, "", f"delta_e{i}") for i, x in enumerate(sways, 2)]
    if sorted(displacements) != list(displacements):
        raise InputError(
            "displacements harus membesar dari bawah ke atas. Isi simpangan terhadap tanah, bukan antartingkat."
        )
    frame = code.CONCRETE_FRAMES[one_of("system", system, code.CONCRETE_FRAMES)]
    Cd = sheet.step("Cd", frame.Cd(), "", f"Gaya tadi sudah dibagi R, jadi simpangan {system} harus diperbesar lagi.")
    Ie = sheet.step("Ie", code.importance[one_of("risk", risk, code.importance)](), "", "Faktor keutamaan.")
    rho = _redundancy(sheet, category)
    elastic_drifts = [moved[0], *[high - low for low, high in pairwise(moved)]]
    for i, (height, elastic) in enumerate(zip(heights, elastic_drifts, strict=True), 1):
        drift = sheet.step(f"Delta{i}", design_drift(Cd, elastic, Ie), "mm", f"Simpangan desain tingkat ke-{i}.")
        allowed = code.drift_limit[risk](Expr.symbol(f"h{i}", height)) / rho
        why = f"Batasnya pada kategori risiko {risk}." if i == 1 else ""
        limit = sheet.step(f"Delta_max{i}", allowed, "mm", why, f"Delta_izin_{i}")
        sheet.check(
            f"drift{i}",
            drift,
            "<=",
            limit,
            "mm",
            f"Simpangan tingkat ke-{i}",
            "Kakukan portal: perbesar balok dan kolom.",
        )
    sheet.covers(DRIFT)
    sheet.leaves("P-delta", "tingkat lunak", "puntir")
    return sheet


def combinations(*, D: float, L: float, QE: float, SDS: float, category: str) -> Sheet:
    """A section's moments in kNm under the gravity and earthquake combinations. Sagging is positive, and `QE` acts both ways."""
    sheet = Sheet("Kombinasi beban dengan gempa", code.NAME, "beban_gempa.seismic:combined")
    concrete = edition("2019")
    dead = sheet.given("D", D, SIGNED_MOMENT, "beban mati", "MD")
    live = sheet.given("L", L, SIGNED_MOMENT, "beban hidup", "ML")
    quake = sheet.given("QE", abs(SIGNED_MOMENT.read("QE", QE)), "kNm", "gempa mendatar", "ME")
    peak = sheet.given("SDS", SDS, _SDS)
    Eh = sheet.step("Eh", _redundancy(sheet, category) * quake, "kNm", "Pengaruh gempa mendatar.")
    Ev = sheet.step("Ev", code.vertical_effect(peak, dead), "kNm", "Gempa tegak menambah atau mengurangi berat.")
    assert concrete.dead_only_load
    heavy, light = code.heavy_case(dead, Ev, live), code.light_case(dead, Ev)
    cases = {
        "1,4D": concrete.dead_only_load(dead),
        "1,2D + 1,6L": concrete.gravity_load(dead, live),
        "berat, gempa ←": heavy - Eh,
        "berat, gempa →": heavy + Eh,
        "ringan, gempa ←": light - Eh,
        "ringan, gempa →": light + Eh,
    }
    sheet.heading("Kombinasi")
    results = [
        sheet.step(f"M{i}", moment, "kNm", f"Kombinasi {name}.") for i, (name, moment) in enumerate(cases.items(), 1)
    ]
    sheet.attach(cases=dict(zip(cases, map(float, results), strict=True)))
    sheet.heading("Yang menentukan")
    sheet.step("Mu_min", least(*results), "kNm", "Bila negatif, untuk tulangan atas.")
    sheet.step("Mu_max", greatest(*results), "kNm", "Bila positif, untuk tulangan bawah.")
    sheet.leaves("gempa arah lain", "angin dan beban atap")
    return sheet
