"""A symmetric two-storey portal with fixed feet, by slope-deflection. Symmetry leaves two unknown joint rotations."""

from betonkit.codes import edition
from betonkit.engine.working import Expr, Sheet, Term, greatest, sqrt, ten
from betonkit.formulas.statics import inertia, span_moment
from betonkit.members.materials import factored

LEAST_DEAD = 0.9  # the share of the dead load that is counted where weight helps


def frame_forces(loads: Sheet) -> Sheet:
    """Moments in kNm at the members' axes and axial loads in kN, as magnitudes.

    The working is for live load on both levels. The keys that start with `Mu` are the largest of three patterns.
    """
    rules = edition(loads.code)
    sheet = Sheet("Gaya dalam portal", loads.standard, "proyek_gedung_sekolah.frame:moments")
    L, H, H1, bw, h, b_col, h_col = loads.terms("span storey H1 bw h b_col h_col")
    sheet.heading("Kekakuan batang (E sama untuk semua, jadi tidak ditulis)")
    Ib = sheet.step("Ib", inertia(bw, h) * ten(-12), "m⁴", "Momen inersia balok, sebagai persegi.")
    Ic = sheet.step("Ic", inertia(b_col, h_col) * ten(-12), "m⁴", "Momen inersia kolom.", "Ik")
    sheet.step("kb", 2 * Ib / L * ten(9), "cm³", "Balok yang kedua ujungnya berputar simetris.")
    sheet.step("k1", 4 * Ic / H1 * ten(9), "cm³", "Kolom bawah.")
    sheet.step("k2", 4 * Ic / H * ten(9), "cm³", "Kolom atas.")
    kb, k1, k2 = sheet.terms("kb k1 k2")
    sheet.step("K1", kb + k1 + k2, "cm³", "Semua batang yang bertemu di titik lantai.")
    sheet.step("K2", kb + k2, "cm³", "Semua batang yang bertemu di titik atap.")

    def pattern(floor: Term, roof: Term) -> Sheet:
        case = Sheet("")
        _solve(case, sheet, L, Expr.symbol("wu1", float(floor)), Expr.symbol("wu2", float(roof)))
        return case

    sheet.heading("Pola A: lantai dan atap terisi beban hidup")
    wu1, wu2, wD1, wD2, wL1, wL2, G1, G2 = loads.terms("wu1 wu2 wD1 wD2 wL1 wL2 G1 G2")
    _solve(sheet, sheet, L, wu1, wu2)
    empty1, empty2 = rules.gravity_load(wD1, 0), rules.gravity_load(wD2, 0)
    cases = {"A": sheet, "B": pattern(wu1, empty2), "C": pattern(empty1, wu2)}

    sheet.heading("Nilai terbesar dari pola A, B (hanya lantai terisi), dan C (hanya atap terisi)")
    for key, name in _ENVELOPE.items():
        terms = [Expr.symbol(f"M_{letter}", case[f"M_{key}"]) for letter, case in cases.items()]
        symbol = sheet.steps[f"M_{key}"].symbol.replace("M_", "Mu_")
        sheet.step(f"Mu_{key}", greatest(*terms), "kNm", f"Momen {name}.", symbol)

    sheet.heading("Gaya tekan satu kolom")
    D2 = sheet.step("PD2", wD2 * L / 2 * ten(-3) + G2, "kN", "Beban mati di kaki kolom atas.")
    D1 = sheet.step("PD1", D2 + wD1 * L / 2 * ten(-3) + G1, "kN", "Beban mati di kaki kolom bawah.")
    L2 = sheet.step("PL2", wL2 * L / 2 * ten(-3), "kN", "Beban hidup kolom atas.")
    L1 = sheet.step("PL1", L2 + wL1 * L / 2 * ten(-3), "kN", "Beban hidup kolom bawah.")
    for level, dead, live, own in ((1, D1, L1, G1), (2, D2, L2, G2)):
        factored(sheet, rules, f"Pu{level}", dead, live, "kN")
        why = "Gaya tekan terkecil, di kepala kolom. Pada momen besar, tekanan yang kecil justru merugikan."
        sheet.step(f"Pu{level}_min", LEAST_DEAD * (dead - own), "kN", why)
    sheet.attach(loads=loads, cases=list(cases.values()), service=pattern(wD1 + wL1, wD2))
    return sheet


_ENVELOPE = {
    "end1": "tumpuan balok lantai",
    "mid1": "lapangan balok lantai",
    "end2": "tumpuan balok atap, sama dengan di kepala kolom atas",
    "mid2": "lapangan balok atap",
    "above": "di kaki kolom atas",
    "below": "di kepala kolom bawah",
    "foot": "di atas fondasi",
}


def _solve(sheet: Sheet, stiffness: Sheet, L: Expr, w1: Expr, w2: Expr) -> None:
    kb, k1, k2, K1, K2 = stiffness.terms("kb k1 k2 K1 K2")
    F1 = sheet.step("F1", w1 * L**2 / 12 * ten(-6), "kNm", "Momen ujung balok lantai seandainya terjepit sempurna.")
    F2 = sheet.step("F2", w2 * L**2 / 12 * ten(-6), "kNm", "Begitu pula balok atap.")
    why = "Titik lantai berputar sampai momennya seimbang: K1·θ1 + k2·θ2/2 = F1 dan k2·θ1/2 + K2·θ2 = F2."
    t1 = sheet.step("theta1", (F1 * K2 - F2 * k2 / 2) / (K1 * K2 - (k2 / 2) ** 2), "kNm/cm³", why)
    t2 = sheet.step("theta2", (F2 - k2 * t1 / 2) / K2, "kNm/cm³", "Putaran titik atap (dikali E).")
    for level, w, F, turn, name in ((1, w1, F1, t1, "lantai"), (2, w2, F2, t2, "atap")):
        why = f"Momen tumpuan balok {name}: putaran melepaskan sebagian momen jepit."
        end = sheet.step(f"M_end{level}", F - kb * turn, "kNm", why, f"M_support_{level}")
        why = "Momen tumpuan dan momen lapangan selalu berjumlah w·L²/8."
        sheet.step(f"M_mid{level}", span_moment(w, L) * ten(-6) - end, "kNm", why, f"M_lapangan_{level}")
        turning = L / 2 - sqrt(L**2 / 4 - 2 * end * ten(6) / w)
        sheet.step(
            f"x_zero{level}", turning, "mm", "Titik balik, tempat momennya nol, dari sumbu kolom.", f"x_0_{level}"
        )
    sheet.step("M_above", k2 * (t1 + t2 / 2), "kNm", "Momen di kaki kolom atas.", "M_atas")
    below = sheet.step(
        "M_below", k1 * t1, "kNm", "Momen di kepala kolom bawah. Bersama M,atas ia mengimbangi balok.", "M_bawah"
    )
    sheet.step("M_foot", below / 2, "kNm", "Separuhnya sampai ke fondasi.", "M_fondasi")
