"""KP-06, chapters 2 and 6: soil, footings and piles. The standard has no worked example here; these are ours."""

from collections.abc import Mapping
from typing import Any

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.examples import load_examples
from betonkit.engine.working import PI, Cell, Expr, Sheet, Table, exp, fmt, named_table, tan

from .calc.aashto import aashto
from .calc.bearing import bearing_capacity
from .calc.bearing_factors import terzaghi_nc, terzaghi_ngamma, terzaghi_nq
from .calc.classify import uscs
from .calc.consolidation import consolidation
from .calc.pile import pile_capacity
from .calc.pile_group import pile_group
from .calc.settlement import settlement
from .calc.slope import bishop
from .calc.taylor import taylor


def terzaghi_table(*, phi: list[int], Kp_gamma: Mapping[str, float]) -> Sheet:
    sheet = Sheet("Faktor daya dukung Terzaghi", NAME)
    for degrees in phi:
        angle = Expr.symbol("phi", degrees)
        Nq = sheet.step(f"Nq_{degrees}", terzaghi_nq(angle), "", f"φ = {degrees}°.")
        sheet.step(f"Nc_{degrees}", terzaghi_nc(angle, Nq))
        if Kp := Kp_gamma.get(f"phi{degrees}"):
            sheet.step(f"Ngamma_{degrees}", terzaghi_ngamma(angle, Expr.symbol("Kpγ", Kp)), symbol=f"Nγ_{degrees}")
    return sheet


def _footing(method: str, phi: float, **load: Any) -> Sheet:
    """The square footing in dry sand on which the errata are shown."""
    return bearing_capacity(method=method, shape="square", B=2, D=1, gamma=18, c=0, phi=phi, submerged=False, **load)


def _pasted_exponent() -> Sheet:
    sheet = _footing("meyerhof", 30)
    phi = sheet.term("phi")
    sheet.step("Nq_book", exp(0.75 * PI - phi / 2 * PI / 180) * tan(45 + phi / 2) ** 2, "", "Menurut bacaan kami.")
    return sheet


def _misplaced_square() -> Sheet:
    sheet = _footing("meyerhof", 30, theta=20)
    sheet.step("ic_book", 1 - (sheet.term("theta") / 90) ** 2, "", "Seperti tercetak.")
    return sheet


def _borrowed_ngamma() -> Sheet:
    sheet = _footing("hansen", 40)
    sheet.step("Ngamma_book", kp06.MEYERHOF_NGAMMA(*sheet.terms("Nq phi")), "", "Seperti tercetak.", "Nγ_book")
    return sheet


def _counted_twice() -> Sheet:
    sheet = _footing("meyerhof", 30, eB=0.2)
    other = _footing("meyerhof", 30, eB=0.2, eccentric="factor")
    sheet.step("P_factor", other["P_ult"], "kN", "Dengan Re saja, pada luas penuh.", "P_Re")
    sheet.step("P_book", sheet.term("P_ult") * other.term("Re"), "kN", "Dengan keduanya, seperti tercetak.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "kp06-2-tabel-10": terzaghi_table,
        "kp06-tanah-contoh-uscs": uscs,
        "kp06-tanah-contoh-bishop": bishop,
        "kp06-tanah-contoh-terzaghi": bearing_capacity,
        "kp06-tanah-contoh-eksentris": bearing_capacity,
        "kp06-tanah-contoh-penurunan": settlement,
        "kp06-tanah-contoh-tiang": pile_capacity,
        "kp06-tanah-contoh-kelompok": pile_group,
        "kp06-tanah-contoh-aashto": aashto,
        "kp06-tanah-contoh-taylor": taylor,
        "kp06-tanah-contoh-waktu": consolidation,
        "kp06-nq": _pasted_exponent,
        "kp06-inclination": _misplaced_square,
        "kp06-hansen-ngamma": _borrowed_ngamma,
        "kp06-eccentricity-twice": _counted_twice,
    },
)


@named_table("kp06-faktor-daya-dukung")
def bearing_factors() -> Table:
    rows: list[list[Cell]] = []
    for phi in range(0, 45, 5):
        terzaghi, meyerhof, hansen = (
            bearing_capacity(method=method, shape="strip", B=1, D=0, gamma=18, c=10, phi=phi)
            for method in ("terzaghi", "meyerhof", "hansen")
        )
        factors = [sheet[key] for sheet in (terzaghi, meyerhof) for key in ("Nc", "Nq", "Ngamma")]
        rows.append([phi, *[fmt(value, places=1) for value in (*factors, hansen["Ngamma"])]])
    header = ["φ (°)", "Nc (T)", "Nq (T)", "Nγ (T)", "Nc (M, H)", "Nq (M, H)", "Nγ (M)", "Nγ (H)"]
    note = "T: Terzaghi; M: Meyerhof; H: Hansen. Pada salinan kami, Nγ Terzaghi untuk 30° terbaca 18,7; rumusnya memberi angka di atas."
    return Table("Faktor daya dukung, dihitung dari rumusnya", header, rows, [note])


@named_table("kp06-daya-dukung-perkiraan")
def presumed_bearing() -> Table:
    rows = []
    for name, (low, high) in kp06.PRESUMED_BEARING.items():
        if low == high:
            pressure = fmt(high)
        elif low:
            pressure = f"{low}–{high}"
        else:
            pressure = f"kurang dari {high}"
        rows.append([name, pressure])
    return Table("Perkiraan kasar daya dukung izin (KP-06, Tabel 2-9)", ["Tanah atau batuan", "kPa"], rows)


@named_table("kp06-modulus-kemampatan")
def compression_moduli() -> Table:
    rows = [[name, f"{low}–{high}"] for name, (low, high) in kp06.COMPRESSION_MODULI.items()]
    return Table("Modulus kemampatan (KP-06, Tabel 2-13)", ["Tanah", "C"], rows)


@named_table("kp06-tiang-pasir")
def piles_in_sand() -> Table:
    rows: list[list[Cell]] = [
        [sand.name, sand.N_up_to, sand.qc_up_to, sand.limit_depth, *sand.Fr.values(), *sand.Nq.values()]
        for sand in kp06.SANDS.values()
    ]
    header = ["Tanah", "SPT sampai", "Sondir sampai (kPa)", "ZL/D", "Fr pancang", "Fr bor", "Nq pancang", "Nq bor"]
    return Table("Tiang di dalam pasir (KP-06, Tabel 6-1)", header, rows)


@named_table("kp06-tiang-lempung")
def piles_in_clay() -> Table:
    note = (
        "Di antaranya disisipkan lurus; di luarnya tetap. Kami membaca Fc dengan cu yang belum direduksi (sisi aman)."
    )
    header = ["cu (kPa)", *map(str, kp06.ADHESION)]
    return Table("Tiang di dalam lempung (KP-06, Tabel 6-5)", header, [["Fc", *kp06.ADHESION.values()]], [note])


@named_table("kp06-perbaikan-tanah")
def ground_improvement() -> Table:
    rows: list[list[Cell]] = [
        ["stabilisasi", "bahan pengikat diaduk lapis demi lapis", "kapur 3–8 % atau semen 3–10 % berat kering tanah"],
        ["kolom kapur atau semen", "pengikat diaduk di kedalaman", "diameter 8–50 cm, jarak 0,5–3 m, sedalam 10–60 m"],
        ["geotekstil", "lembaran menjadi tulangan tanah", "–"],
        ["cerucuk", "bambu dipancang rapat", "diameter 4–7 cm, jarak 30–50 cm"],
        ["prapembebanan dan drainase tegak", "air diperas keluar sebelum membangun", "–"],
        ["pemadatan", "udara didesak keluar", "cara dinamis: 2–3 jatuhan per m², dari 10–40 m"],
        ["jet grouting", "adukan semen disemprotkan", "tekanan 150–700 kg/cm², diameter sampai 3 m"],
        ["kolom pasir atau kerikil", "memikul beban ringan sambil mengalirkan air", "–"],
    ]
    note = "Ini kisaran yang lazim, bukan cara merencanakan."
    return Table("Memperbaiki tanah lunak (KP-06, Pasal 2.3.5.4)", ["Cara", "Kerjanya", "Ukuran"], rows, [note])
