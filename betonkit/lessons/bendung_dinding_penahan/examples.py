"""KP-06, chapters 3 and 4 and Lampiran III: loads, seepage and stability. Two examples are the standard's; the rest ours."""

from collections.abc import Mapping, Sequence
from typing import Any

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.examples import load_examples
from betonkit.engine.working import Cell, Expr, Sheet, Table, fmt, named_table, sqrt
from betonkit.members.ground.strength import passive_coefficient

from .calc.actions import approach_pressure, bridge_actions
from .calc.creep import creep
from .calc.flow_net import flow_net
from .calc.khosla import head_left, khosla_floor, mapping
from .calc.pressure import active_coefficient, earth_thrust, passive_resistance, silt_thrust
from .calc.seismic import seismic_earth
from .calc.wall import retaining_wall
from .calc.weir import weir_stability


def rankine_table(*, phi: Sequence[int]) -> Sheet:
    sheet = Sheet("Ka dan Kp untuk dinding tegak yang licin", kp06.NAME)
    for angle in phi:
        sheet.step(f"Ka_{angle}", active_coefficient(Expr.symbol("phi", angle)), "", f"φ = {angle}°.")
        sheet.step(f"Kp_{angle}", passive_coefficient(Expr.symbol("phi", angle)))
    return sheet


def khosla_cells(*, place: int, cells: Sequence[tuple[float, float]]) -> Sheet:
    """Cells of Tabel B-2 or B-3, each given as (b1/b, b/d)."""
    sheet = Sheet("Sisa tinggi tekan pada satu turap", kp06.NAME)
    for ratio, alpha in cells:
        key = f"r{round(100 * ratio):03d}_a{round(alpha, 2):g}".replace(".", "p")
        lam, lam1 = mapping(ratio * alpha, (1 - ratio) * alpha)
        percent = head_left(Expr.symbol("lambda", lam.value), Expr.symbol("lambda1", lam1.value), place)
        sheet.step(key, percent, "%", symbol=f'"b1/b {fmt(ratio)}; b/d {fmt(alpha)}"')
    return sheet


def three_piles(*, D_book: float, **given: Any) -> Sheet:
    """The floor as the general call has it, then point G again with the depth that the standard gives its neighbour."""
    sheet = khosla_floor(**given)
    first, second, _ = sheet.piles
    b, H, alone, slope = sheet.terms("b H phi_G corr_slope_G")
    sheet.heading("Titik G dengan angka buku")
    d = Expr.symbol("d", second.floor - second.tip)
    apart = Expr.symbol("b_prime", second.x - first.x)
    size = kp06.INTERFERENCE(Expr.symbol("D", D_book), d, apart, b)
    correction = sheet.step("corr_G_book", -size, "%", "Buku memakai D yang lain; lihat ralatnya.", "C_G_book")
    final = sheet.step("final_G_book", alone + correction + slope, "%", symbol="phi_G_book_prime")
    sheet.step("head_G_book", final / 100 * H, "m", symbol="h_G_book")
    return sheet


def _passive_sign() -> Sheet:
    sheet = passive_resistance(H=1.5, gamma=18, phi=20, c=5)
    H, gamma, c, Kp = sheet.terms("H gamma c Kp")
    sheet.step(
        "Ep_book", Kp * gamma * H**2 / 2 - 2 * c * H * sqrt(Kp), "kN/m", "Dengan tanda kurang, seperti tercetak."
    )
    return sheet


def _tension_zone() -> Sheet:
    sheet = earth_thrust(H=2, gamma=18, phi=20, c=6)
    H, gamma, c, Ka = sheet.terms("H gamma c Ka")
    sheet.step("Ea_book", Ka * gamma * H**2 / 2 - 2 * c * H * sqrt(Ka), "kN/m", "Persamaan 3-2 apa adanya.")
    return sheet


def _seismic_sign() -> Sheet:
    sheet = seismic_earth(H=3, gamma=18, phi=30, Kh=0)
    K, r = sheet.terms("K r")
    sheet.step("K_book", K * (1 + r) ** 2 / (1 - r) ** 2, "", "Dengan tanda kurang, hasilnya justru koefisien pasif.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "kp06-3-contoh-1": silt_thrust,
        "kp06-3-contoh-2": three_piles,
        "kp06-3-tabel-3": rankine_table,
        "kp06-b-tabel-2": khosla_cells,
        "kp06-b-tabel-3": khosla_cells,
        "kp06-bendung-contoh-tanah": earth_thrust,
        "kp06-bendung-contoh-dinding": retaining_wall,
        "kp06-bendung-contoh-lane": creep,
        "kp06-bendung-contoh-utuh": weir_stability,
        "kp06-bendung-contoh-jaring": flow_net,
        "kp06-bendung-contoh-arus": approach_pressure,
        "kp06-bendung-contoh-jembatan": bridge_actions,
        "kp06-passive-cohesion": _passive_sign,
        "kp06-tension-zone": _tension_zone,
        "kp06-seismic-earth": _seismic_sign,
    },
)


@named_table("kp06-berat-volume")
def unit_weights() -> Table:
    rows: list[list[Cell]] = [
        [name, mass, mass * kp06.GRAVITY / 1000, key] for key, (name, mass) in kp06.DENSITIES.items()
    ]
    return Table("Berat bahan (KP-06, Tabel 2-1)", ["Bahan", "kg/m³", "kN/m³", "Nama dalam kode"], rows)


@named_table("kp06-tanah-urugan")
def fill_soils() -> Table:
    rows: list[list[Cell]] = [
        [name, f"{low}–{high}", f"{least}–{most}" if most else "0", active_coefficient(low).value]
        for name, (low, high, least, most) in kp06.FILL_SOILS.items()
    ]
    note = "Hanya gambaran. Nilai untuk perencanaan harus berasal dari uji tanah."
    return Table(
        "Sifat tanah urugan (KP-06, Tabel 3-5)", ["Tanah", "φ (°)", "c (kPa)", "Ka pada φ terendah"], rows, [note]
    )


def _rough_wall(title: str, cells: Mapping[int, Sequence[float]], doubted: tuple[int, int], note: str) -> Table:
    """Tabel 3-3 or 3-4, turned on its side. `doubted` is the angle and the index of the cell that gets a question mark."""
    rows: list[list[Cell]] = []
    for i, (phi, delta) in enumerate(kp06.ROUGH_COLUMNS):
        row: list[Cell] = [phi, delta]
        for alpha, values in cells.items():
            text = fmt(values[i], places=2)
            row.append(f"{text} ?" if (alpha, i) == doubted else text)
        rows.append(row)
    return Table(title, ["φ (°)", "δ (°)", *[f"{alpha}°" for alpha in cells]], rows, [note])


@named_table("kp06-ka-dinding-kasar")
def rough_active() -> Table:
    note = "Sel bertanda ? menyimpang dari tetangganya; mungkin aslinya 0,49."
    return _rough_wall(
        "Ka menurut sudut punggung dinding (KP-06, Tabel 3-3)", kp06.ROUGH_KA, doubted=(120, 0), note=note
    )


@named_table("kp06-kp-dinding-kasar")
def rough_passive() -> Table:
    note = "Sel bertanda ? menyimpang dari tetangganya dan melebihkan tahanan; mungkin aslinya 3,53."
    return _rough_wall(
        "Kp menurut sudut punggung dinding (KP-06, Tabel 3-4)", kp06.ROUGH_KP, doubted=(100, 5), note=note
    )


@named_table("kp06-angka-rembesan")
def creep_ratios() -> Table:
    rows: list[list[Cell]] = [[bed.name, bed.lane, bed.bligh or "–", key] for key, bed in kp06.BEDS.items()]
    note = "Untuk bongkah, angka Bligh tercetak 4 sampai 6; kami ambil yang terbesar."
    return Table(
        "Angka rembesan terkecil (KP-06, Tabel 3-6)", ["Tanah dasar", "Lane", "Bligh", "Nama dalam kode"], rows, [note]
    )


@named_table("kp06-kombinasi")
def combinations() -> Table:
    rows: list[list[Cell]] = [
        [number, each.name, each.safety, fmt(100 * each.stress_rise, "%")] for number, each in kp06.COMBINATIONS.items()
    ]
    header = ["No.", "Beban mati, hidup, kejut, tanah, ditambah", "F guling dan gelincir", "Kenaikan tegangan izin"]
    return Table("Kombinasi pembebanan (KP-06, Tabel 3-13 sampai 3-15)", header, rows)


@named_table("kp06-khosla")
def khosla_table() -> Table:
    alphas = (1, 2, 3, 5, 7, 10, 20)

    def cell(ratio: float, alpha: float) -> str:
        lam, lam1 = mapping(ratio * alpha, (1 - ratio) * alpha)
        return " / ".join(fmt(head_left(lam, lam1, place).value, places=1) for place in (0, 1))

    rows: list[list[Cell]] = [[i / 5, *[cell(i / 5, alpha) for alpha in alphas]] for i in range(6)]
    note = "Untuk pangkal sisi hulu: φE = 100 − φC, dengan φC dibaca pada baris 1 − b1/b."
    header = ["b1/b", *[f"b/d = {alpha}" for alpha in alphas]]
    return Table("Sisa tinggi tekan φD / φC dalam %, dihitung seperti Tabel B-3 dan B-2", header, rows, [note])


@named_table("kp06-lebar-jembatan")
def bridge_width() -> Table:
    rows: list[list[Cell]] = [
        ["kurang dari 2000", "3,5–4,5", 1],
        ["2000–3000", "4,5–6", 2],
        ["3000–8000", "6–7", 2],
        ["8000–20 000", "7–14", 4],
        ["lebih dari 20 000", "lebih dari 14", "lebih dari 4"],
    ]
    return Table("Lebar jembatan (KP-06, Tabel 3-1)", ["Kendaraan per hari (LHR)", "Lebar (m)", "Lajur"], rows)
