"""KP-06, chapter 5: its tables of mixes, cover and steel limits recomputed, and its errata."""

from betonkit.codes import SNI_1991
from betonkit.codes.edition import BLOCK, DEPTH_DIVISORS
from betonkit.codes.kp06_concrete import BAG, BOX, COVER_AGAINST_SOIL, COVERS, DEFLECTION_LIMITS, RECIPES, WEIGH_FROM
from betonkit.engine.examples import load_examples
from betonkit.engine.working import Cell, Expr, Sheet, Table, fmt, named_table, wrap
from betonkit.formulas.bending import balanced_depth_ratio, balancing_steel, block_depth
from betonkit.lessons.lampiran_tabel.tables_rho_k import look_up, ratio_limits
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.strength import beam_strength

_PRINTED_FACTOR = 0.658  # in place of 0.75 × 0.85


def _site_measures() -> Sheet:
    sheet = Sheet("Takaran lapangan untuk 1 m³ beton")
    for recipe in RECIPES:
        sheet.heading(f"K-{recipe.K}")
        for key, name, mass, measure, unit in (
            ("bags", "semen", recipe.cement, BAG, "zak"),
            ("sand", "pasir", recipe.sand, BOX, "kotak"),
            ("gravel", "kerikil", recipe.gravel, BOX, "kotak"),
        ):
            sheet.step(f"{key}_K{recipe.K}", wrap(mass) / measure(), unit, "", f'"{name} K-{recipe.K}"')
    return sheet


def _design_constants(*, fc: list[int], fy: list[int], code: str) -> Sheet:
    sheet = Sheet("Batas rasio tulangan", SNI_1991.name)
    for steel in fy:
        sheet.heading(f"fy = {steel} MPa")
        limits = {concrete: ratio_limits(fc=concrete, fy=steel, code=code).steps for concrete in fc}
        sheet.step(f"rho_min_{steel}", limits[fc[0]]["rho_min"].expr)
        for concrete in fc:
            sheet.step(f"rho_max_{steel}_{concrete}", limits[concrete]["rho_max"].expr, "", f"fc' = {concrete} MPa.")
    return sheet


def _tee_constants(*, fc: list[int], fy: list[int]) -> Sheet:
    assert SNI_1991.balanced_share
    sheet = Sheet("Tetapan untuk tulangan maksimum balok T", SNI_1991.name)
    factor = sheet.step("factor", SNI_1991.balanced_share() * BLOCK, "", "Pengali di depan rumusnya.", '"faktor"')
    sheet.heading("Tinggi blok tekan seimbang, dibagi d")
    pairs = [(concrete, steel) for concrete in fc[-2:] for steel in fy]
    for i, (concrete, steel) in enumerate(pairs, 1):
        share = SNI_1991.beta1(concrete) * balanced_depth_ratio(Expr.symbol("fy", steel))
        relation = "sampai" if concrete == fc[-2] else "="
        sheet.step(f"K{i}", share, "", f"fc' {relation} {concrete} MPa, fy = {steel} MPa.")
    sheet.heading("Pengali m")
    for concrete in fc:
        for steel in fy:
            sheet.step(f"m_{concrete}_{steel}", factor * Expr.symbol("fc", concrete) / Expr.symbol("fy", steel))
    return sheet


def _true_tee() -> Sheet:
    sheet = beam_strength(b=600, bw=300, hf=70, d=500, steel="5D25", fc=20, fy=400, code="1991")
    b, bw, hf, fc, fy, ab, NT, flange = sheet.terms("b bw hf fc fy ab NT ND_flange")
    sheet.step("a_book", block_depth((NT - flange) * 1000 + hf, fc, bw), "mm", "Dengan rumus yang tercetak.")
    assert SNI_1991.balanced_share
    plus = SNI_1991.balanced_share() * balancing_steel(fc, b * hf + bw * (ab + hf), fy)
    sheet.step(
        "As_plus", plus, "mm²", "Dengan tanda tambah, bagian badan setebal flens terhitung tiga kali.", "As_book"
    )
    wrong = _PRINTED_FACTOR * fc * (b * hf + bw * (ab - hf)) / fy
    sheet.step("As_factor", wrong, "mm²", "Dengan tanda yang benar, tetapi faktor yang tercetak.", "As_book")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "kp06-5-tabel-3": _site_measures,
        "kp06-5-tabel-6": _design_constants,
        "kp06-5-tabel-9": _tee_constants,
        "kp06-isolated-tee": lambda: flange_width(bw=300, hf=60, kind="isolated", code="1991"),
        "kp06-tee-depth": _true_tee,
        "kp06-tee-max-steel": _true_tee,
        "kp06-tee-rho": lambda: look_up(k=1.2, fc=20, fy=400, code="1991"),
    },
)


@named_table("irigasi-campuran")
def recipes() -> Table:
    measures = _site_measures()
    rows: list[list[Cell]] = []
    for r in RECIPES:
        bags, *boxes = (fmt(measures[f"{key}_K{r.K}"], places=1) for key in ("bags", "sand", "gravel"))
        by_volume = " dan ".join(boxes) if r.fc < WEIGH_FROM().value else "harus ditimbang"
        rows.append([f"K-{r.K}", r.fc, r.cement, r.sand, r.gravel, r.water, bags, by_volume])
    header = ["Mutu", "fc' (MPa)", "Semen", "Pasir", "Kerikil", "Air", "Zak semen", "Kotak pasir dan kerikil"]
    notes = [
        "Massa dalam kg, dari Tabel 5-3 KP-06 yang mengutip SNI 7394:2008; slumpnya 12 ± 2 cm.",
        f"Zak dan kotak kami hitung ulang. Isi satu kotak, {fmt(BOX().value, 'kg')}, kami simpulkan dari angka tabelnya.",
    ]
    return Table("Bahan untuk 1 m³ beton", header, rows, notes)


@named_table("irigasi-selimut")
def covers() -> Table:
    rows: list[list[Cell]] = [
        [member, *listed, *[COVER_AGAINST_SOIL(value, 0).value for value in listed]]
        for member, listed in COVERS.items()
    ]
    header = ["Bagian", "Tampak", "Tak tampak", "Tampak, korosif", "Tak tampak, korosif"]
    return Table(
        "Selimut beton minimum (mm), Tabel 5-4 KP-06",
        header,
        rows,
        ["Selimut juga tidak boleh kurang dari diameter batang."],
    )


@named_table("irigasi-tebal")
def least_depths() -> Table:
    names = {"slab": "Pelat satu arah", "beam": "Balok"}
    rows = [[name, *[f"L/{fmt(divisor)}" for divisor in DEPTH_DIVISORS[kind].values()]] for kind, name in names.items()]
    header = ["", "Dua tumpuan", "Satu ujung menerus", "Kedua ujung menerus", "Kantilever"]
    return Table("Tebal minimum bila lendutan tidak dihitung, Tabel 5-8 KP-06", header, rows)


@named_table("irigasi-lendutan")
def deflections() -> Table:
    rows = [[member, counted, f"L/{divisor}"] for member, counted, divisor in DEFLECTION_LIMITS]
    return Table("Lendutan yang diizinkan, Tabel A-20 KP-06", ["Komponen", "Lendutan yang dihitung", "Batas"], rows)
