"""The tables of the chapter on rectangular beams, computed."""

from collections.abc import Sequence

from betonkit.codes import edition
from betonkit.codes.concrete_grades import AGES, CONVERSIONS, SHARES
from betonkit.codes.edition import DEPTH_DIVISORS
from betonkit.engine.working import Table, fmt, named_table
from betonkit.members.beam.k_factor import steel_limits
from betonkit.members.beam.least_depth import MEMBERS, SUPPORTS
from betonkit.members.concrete.grade import grade_to_fc

CONCRETES = range(15, 65, 5)
STEELS = (240, 300, 350, 400, 450, 500)
CROSSOVER = 31.36  # the fc' in MPa at which the two rules for least steel agree


def _by_grade(title: str, key: str, concretes: Sequence[float], factor: float, places: int, note: str) -> Table:
    rows = []
    for fc in concretes:
        name = f"≤ {fmt(fc)}" if fc == CROSSOVER else fmt(fc)
        values = [factor * steel_limits(fc=fc, fy=fy, code="2002")[key] for fy in STEELS]
        rows.append([name, *[fmt(value, places=places) for value in values]])
    return Table(f"{title}, SNI 03-2847-2002", ["fc' (MPa)", *[f"fy = {fy}" for fy in STEELS]], rows, [note])


_ROUNDED = "Buku membulatkan β1 sampai tiga desimal, sehingga di atas 30 MPa angka terakhirnya dapat berbeda."


@named_table("persegi-rho-maks")
def most_steel() -> Table:
    return _by_grade("Rasio tulangan maksimum (%)", "rho_max", CONCRETES, 100, 3, f"Padanan Tabel 2.3. {_ROUNDED}")


@named_table("persegi-rho-min")
def least_steel() -> Table:
    return _by_grade("Rasio tulangan minimum (%)", "rho_min", [CROSSOVER, *CONCRETES[4:]], 100, 3, "Padanan Tabel 2.4.")


@named_table("persegi-k-maks")
def largest_factor() -> Table:
    return _by_grade("Faktor momen pikul maksimum (MPa)", "K_max", CONCRETES, 1, 4, f"Padanan Tabel 2.5. {_ROUNDED}")


@named_table("persegi-umur")
def ages() -> Table:
    row = ["Kuat tekan (% dari umur 28 hari)", *[fmt(100 * share) for share in SHARES]]
    return Table("Umur dan kuat tekan beton (Tabel 2.1)", ["Umur (hari)", *map(str, AGES)], [row])


@named_table("persegi-mutu-k")
def grades() -> Table:
    rows = [
        [f"K-{K}", *[fmt(grade_to_fc(K=K, conversion=way)["fc"], places=1) for way in CONVERSIONS]]
        for K in (175, 200, 225, 250, 275, 300, 350)
    ]
    notes = ["Kubus ke silinder: 0,83 × 0,0981 × K. Jalan pintas lapangan: 0,083 × K."]
    return Table("fc' (MPa) menurut tiga konversi", ["Mutu", *[name for name, _ in CONVERSIONS.values()]], rows, notes)


@named_table("persegi-tinggi-minimum")
def depths() -> Table:
    rows = [
        [name.capitalize(), *[f"L/{fmt(DEPTH_DIVISORS[member][x])}" for x in SUPPORTS]]
        for member, name in MEMBERS.items()
    ]
    notes = [
        "Hanya untuk komponen yang tidak memikul dinding atau partisi yang dapat rusak oleh lendutan.",
        "Angka ini untuk fy = 400 MPa (edisi 2019: 420 MPa). Untuk baja lain kalikan dengan 0,4 + fy/700. Buku tidak "
        "memuat pengali itu, dan untuk edisi 2002 aturannya belum terkonfirmasi.",
    ]
    return Table("Tinggi minimum bila lendutan tidak dihitung", ["", *SUPPORTS.values()], rows, notes)


@named_table("persegi-phi")
def reductions() -> Table:
    cases = {
        "Lentur, tarik aksial": "phi_flexure",
        "Geser dan puntir": "phi_shear",
        "Tekan, kolom bersengkang": "phi_tied",
        "Tekan, kolom berspiral": "phi_spiral",
        "Tumpuan pada beton": "phi_bearing",
    }
    codes = edition("2002"), edition("2019")
    rules = {name: [getattr(code, field) for code in codes] for name, field in cases.items()}
    rows = []
    for name, pair in rules.items():
        row = [name]
        for rule in pair:
            star = "" if rule.confirmed else " *"
            row.append(fmt(rule().value, places=2) + star)
        rows.append(row)
    notes = ["Pada edisi 2019, φ lentur turun bila regangan tarik kurang dari 0,005."]
    if not all(x.confirmed for pair in rules.values() for x in pair):
        notes.append("* Belum terkonfirmasi.")
    return Table("Faktor reduksi φ", ["Gaya yang dipikul", *[code.name for code in codes]], rows, notes)
