"""The rho-k tables (A-8 to A-37) for any grades, read in either direction. They keep the book's 0.59 for 1/1.7."""

import math

import numpy as np

from betonkit.codes import Edition, edition
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, Table, fmt, public
from betonkit.formulas.bending import (
    balanced_depth_ratio,
    block_depth,
    neutral_axis,
    ratio_at_depth,
    steel_force,
    strain_depth_ratio,
    table_k,
    table_ratio,
    tension_strain,
    yield_strain,
)
from betonkit.members import unchecked
from betonkit.members.materials import block_factor, grades

ROW = 0.0001  # the step in rho from one row to the next
_RHO = InputRange("", ROW, 0.1, "", "Mungkin angkanya dalam persen? 1,2 % ditulis 0.012.")
_HOW_K = "Hitung k = Mu/(φ b d²) dengan Mu dalam Nmm dan ukuran dalam mm."
_K = InputRange("MPa", 0.01, 40, below=_HOW_K, above=_HOW_K)


def ratio_limits(*, fc: float, fy: float, code: str) -> Sheet:
    """beta1, rho_min, rho_max and k_max of a singly reinforced rectangle."""
    rules = edition(code)
    sheet = Sheet("Tabel ρ–k", rules.name, "lampiran_tabel.tables:resistance_chart")
    concrete, steel = grades(sheet, rules, fc, fy)
    beta1 = block_factor(sheet, rules)
    b = Expr.symbol("b", 1)
    d = Expr.symbol("d", 1)
    why = "Rasio minimum adalah As,min dibagi b·d, berapa pun ukuran baloknya."
    sheet.step("rho_min", rules.As_min(concrete, steel, b, d) / (b * d), "", why)
    if rules.eps_t_min:
        most = ratio_at_depth(strain_depth_ratio(rules.eps_t_min()), concrete, steel, beta1)
        why = "Rasio maksimum, dari regangan tarik terkecil yang diizinkan."
    else:
        assert rules.balanced_share
        most = rules.balanced_share() * ratio_at_depth(balanced_depth_ratio(steel), concrete, steel, beta1)
        why = "Rasio maksimum, sebagian dari rasio seimbang."
    rho_max = sheet.step("rho_max", most, "", why)
    sheet.step("k_max", table_k(rho_max, concrete, steel), "MPa", "Nilai k pada rasio maksimum: ujung tabel.")
    ratios = np.linspace(0, rho_max.value, 40)
    sheet.attach(code=code, curve=(ratios, table_k(ratios, concrete.value, steel.value)))
    return sheet


@public
def look_up(*, fc: float, fy: float, code: str, rho: float | None = None, k: float | None = None) -> Sheet:
    """Read the rho-k table of a singly reinforced rectangular beam: k from `rho`, or rho from `k`.

    Args:
        fc: Strength of the concrete, fc', in MPa.
        fy: Yield strength of the steel, in MPa.
        code: The edition: "1991", "2002" or "2019".
        rho: Steel ratio As/(b d), as a fraction: 0.012 for 1.2 %. Leave it out to find it from `k`.
        k: Coefficient of resistance Mu/(phi b d²), in MPa. Leave it out to find it from `rho`.

    Returns:
        A sheet with `rho`, `k` in MPa and the `phi` that goes with them, and the table's limits `rho_min`, `rho_max`
        and `k_max` in MPa. Past the table's end, `.ok` is false, and neither the value sought nor `phi` is given.
    """
    if (rho is None) == (k is None):
        raise InputError("Isi salah satu saja: rho untuk mencari k, atau k untuk mencari rho.")
    sheet = ratio_limits(fc=fc, fy=fy, code=code)
    concrete, steel, rho_max, k_max = sheet.terms("fc fy rho_max k_max")
    sheet.leaves(unchecked.PLACEMENT, unchecked.SHEAR, unchecked.DEFLECTION)
    fix = "Di luar tabel: balok tidak daktail. Perbesar penampang, atau pakai tulangan rangkap."
    if k is None:
        ratio = sheet.given("rho", rho, _RHO, "rasio tulangan")
        if not sheet.check("ductility", ratio, "<=", rho_max, "", "Rasio maksimum", fix):
            return sheet
        sheet.step("k", table_k(ratio, concrete, steel), "MPa", "Koefisien tahanan; Mr = φ b d² k.")
    else:
        wanted = sheet.given("k", k, _K, "koefisien tahanan")
        if not sheet.check("ductility", wanted, "<=", k_max, "MPa", "Rasio maksimum", fix):
            return sheet
        root = table_ratio(wanted, concrete, steel)
        ratio = sheet.step(
            "rho", root, "", "Rumus k dibalik. Jika membaca tabel, ambil baris yang sedikit lebih besar."
        )
    rules = edition(code)
    phi = sheet.step("phi", _phi(sheet, rules, ratio), "", "Faktor reduksi lentur pada rasio itu.")
    if phi < rules.phi_flexure():
        sheet.note("Pada rasio setinggi ini φ sudah turun. Pakai φ ini saat menghitung Mr atau k perlu.", warning=True)
    if ratio < sheet["rho_min"]:
        sheet.note(
            "ρ di bawah ρmin. Balok persegi harus diberi paling sedikit ρmin. Pada balok T, yang dibandingkan dengan "
            "ρmin adalah As/(bw·d), bukan ρ ini.",
            warning=True,
        )
    return sheet


@public
def rho_k_table(*, fc: float, fy: float, code: str) -> Table:
    """k against rho, up to rho_max. Rows below rho_min are kept and marked, since a T-beam needs them."""
    sheet = ratio_limits(fc=fc, fy=fy, code=code)
    rules = edition(code)
    ratios = ROW * np.arange(1, math.floor(sheet["rho_max"] / ROW + 1e-9) + 1)
    factors = np.broadcast_to(_phi(sheet, rules, Expr.symbol("rho", ratios)).value, ratios.shape)
    rows = []
    for rho, k, phi in zip(ratios, table_k(ratios, sheet["fc"], sheet["fy"]), factors, strict=True):
        remark = "di bawah ρmin" if rho < sheet["rho_min"] - 1e-12 else ""
        rows.append([fmt(rho, places=4), fmt(k, places=4), fmt(phi, places=3), remark])
    title = f"ρ dan k untuk fc' = {fmt(fc, 'MPa')} dan fy = {fmt(fy, 'MPa')} ({rules.name})"
    return Table(title, ["ρ", "k (MPa)", "φ", "Keterangan"], rows, [check.message for check in sheet.failures])


def _phi(sheet: Sheet, code: Edition, rho: Expr) -> Expr:
    if not code.phi_by_strain:
        return code.phi_flexure()
    fc, fy, beta1 = (sheet[key] for key in ("fc", "fy", "beta1"))
    c_over_d = neutral_axis(block_depth(steel_force(rho.value, fy), fc, 1), beta1)
    eps_t = Expr.symbol("eps_t", tension_strain(1, c_over_d))
    return code.phi_by_strain(eps_t, Expr.symbol("eps_y", yield_strain(fy)), code.phi_tied())
