"""The SMK book's design tables, computed, and their errata."""

import math
from collections.abc import Sequence

from betonkit.codes import edition
from betonkit.engine.bars import DEFORMED_SIZES, Bars
from betonkit.engine.examples import load_examples
from betonkit.engine.working import Cell, Expr, NamedTable, Sheet, Table, fmt, public
from betonkit.formulas.bars import bar_area, slab_area, steel_area
from betonkit.formulas.bending import balanced_depth_ratio, table_k, tee_area
from betonkit.members.beam.bar_choice import STEEL_DENSITY, bar_mass, beam_bars
from betonkit.members.beam.bar_fit import COVER, STIRRUP, layer_width
from betonkit.members.beam.strength import beam_strength

from .tables_rho_k import look_up, ratio_limits

SIZES = (6, 8, 9, 10, 12, 13, 14, 16, 18, 19, 20, 22, 25, 28, 29, 32, 36, 40, 50)
CONCRETES = (17, 20, 25, 30, 35, 40)
STEELS = (240, 300, 350, 400, 500)
DAFTAR_FACTOR = 0.638  # the book's rounding of 0.75 × 0.85
_FIRST_K_TABLE = 8

# The book's suggested ratios for a first size, by fy and then fc'. They follow no formula, so they are quoted.
_SUGGESTED = {
    240: (0.0132, 0.0156, 0.0198, 0.0239, 0.0269, 0.0313),
    300: (0.0107, 0.0127, 0.0159, 0.0195, 0.0221, 0.0251),
    350: (0.0093, 0.0107, 0.0132, 0.0163, 0.0183, 0.0214),
    400: (0.0083, 0.0092, 0.0117, 0.0142, 0.0160, 0.0185),
    500: (0.0070, 0.0074, 0.0098, 0.0113, 0.0126, 0.0143),
}


def bar_areas(sizes: Sequence[float] = SIZES) -> Table:
    """Mass, and the area of one to nine bars."""
    counts = range(1, 10)
    rows = [[fmt(D), fmt(bar_mass(D), places=3), *[fmt(steel_area(n, D), places=1) for n in counts]] for D in sizes]
    note = f"Luas = n × π/4 × D². Berat dihitung dengan massa jenis baja {STEEL_DENSITY} kg/m³."
    return Table("Luas tulangan (mm²) menurut jumlah batang", ["D (mm)", "kg/m", *map(str, counts)], rows, [note])


def slab_areas(sizes: Sequence[float] = SIZES, spacings: Sequence[float] = range(50, 451, 50)) -> Table:
    """Tabel A-5: area in each metre. A dash stands where the bars would be closer than 2.5 diameters."""
    rows = []
    for D in sizes:
        areas = [fmt(slab_area(bar_area(D), s), places=1) if s >= 2.5 * D else "–" for s in spacings]
        rows.append([fmt(D), *areas])
    title = "Tabel A-5: luas tulangan tiap meter lebar pelat (mm²) menurut jaraknya (mm)"
    return Table(
        title, ["D (mm)", *map(fmt, spacings)], rows, ["Luas = π/4 × D² × 1000/s. Tanda – berarti terlalu rapat."]
    )


@public
def beam_widths(*, code: str) -> Table:
    """Tabel A-38: least width in mm for one layer of bars."""
    rules = edition(code)
    counts = range(2, 11)
    rows = []
    for D in (size for size in SIZES if size >= 10):
        widths = [layer_width(rules, [Bars(n, D)]).value for n in counts]
        rows.append([fmt(D), *[fmt(math.ceil(width)) for width in widths], fmt(widths[1] - widths[0])])
    note = f"Selimut {COVER} mm dan sengkang D{STIRRUP}. Buku mencetak tabel ini dalam cm; di sini dalam mm."
    title = f"Tabel A-38: lebar balok minimum (mm) menurut jumlah batang dalam satu lapis ({rules.name})"
    return Table(title, ["D (mm)", *map(str, counts), "tiap tambahan"], rows, [note])


@public
def design_constants(*, code: str) -> Table:
    """Tabel A-6: the limits on rho for each pair of grades."""
    rows: list[list[str]] = []
    for fy in STEELS:
        for fc, suggested in zip(CONCRETES, _SUGGESTED[fy], strict=True):
            sheet = ratio_limits(fc=fc, fy=fy, code=code)
            figures = [fmt(x, places=4) for x in (sheet["rho_min"], suggested, sheet["rho_max"], sheet["k_max"])]
            number = _FIRST_K_TABLE + len(rows)
            rows.append([fmt(fy), fmt(fc), fmt(sheet["beta1"], places=3), *figures, f"A-{number}"])
    header = ["fy (MPa)", "fc' (MPa)", "β1", "ρmin", "ρ saran", "ρmaks", "k maks (MPa)", "Tabel ρ–k di buku"]
    note = "ρ saran dikutip dari buku, bukan dihitung. Gunanya hanya untuk menaksir ukuran balok."
    return Table(f"Tabel A-6: konstanta perencanaan ({edition(code).name})", header, rows, [note])


def tee_limits() -> Table:
    """Daftar 3-1: the greatest tension steel of a T-beam under the 1991 edition."""
    rows = []
    for fc in CONCRETES[:-1]:
        beta1 = edition("1991").beta1(fc).value
        for i, fy in enumerate(STEELS[:-1], 1 if fc <= 30 else 5):
            depth = beta1 * balanced_depth_ratio(fy)
            rows.append([fmt(fc), fmt(fy), fmt(DAFTAR_FACTOR * fc / fy, places=4), fmt(depth, places=3), f"K{i}"])
    note = "As,maks = C × K, dengan K = b·hf + bw·(m·d − hf). Berlaku bila m·d > hf; jika tidak, As,maks = ρmaks·b·d."
    return Table("Daftar 3-1: tulangan maksimum balok T", ["fc' (MPa)", "fy (MPa)", "C", "m", "Nama K"], rows, [note])


def bar_options(sheet: Sheet) -> Table:
    """For the area and width of a `beam_bars` sheet, what each deformed size would give."""
    rows: list[list[Cell]] = []
    for size in DEFORMED_SIZES[1:]:
        choice = beam_bars(As=sheet["As"], bar=size, b=sheet["b"], code=sheet.code)
        spare = fmt(100 * (choice["As_used"] / sheet["As"] - 1), "%", places=0)
        rows.append([str(choice.bars), choice["As_used"], spare, choice["b_min"], "muat" if choice.ok else "tidak"])
    return Table("Pilihan lain", ["Batang", "Luas (mm²)", "Kelebihan", "Lebar perlu (mm)", "Satu lapis"], rows)


TABLES = [
    NamedTable("tabel-luas-batang", bar_areas),
    NamedTable("tabel-a-5", slab_areas),
    NamedTable("tabel-a-6", lambda: design_constants(code="1991")),
    NamedTable("tabel-a-38", lambda: beam_widths(code="1991")),
    NamedTable("tabel-daftar-3-1", tee_limits),
]


def _wrong_heading(rho: float, fc: float, fy: float, fc_book: float, fy_book: float) -> Sheet:
    sheet = look_up(rho=rho, fc=fc, fy=fy, code="1991")
    k = table_k(sheet.term("rho"), Expr.symbol("fc", fc_book), Expr.symbol("fy", fy_book))
    sheet.step("k_heading", k, "MPa", "Nilai k yang sebenarnya untuk mutu yang tertulis pada judul.", "k_judul")
    return sheet


def _wrong_label() -> Sheet:
    sheet = beam_strength(b=800, bw=300, hf=80, d=500, steel=3000, fc=35, fy=400, code="1991")
    b, bw, hf, d, fc, fy = sheet.terms("b bw hf d fc fy")
    for key, concrete, why in (("As_book", 30, "Dengan K4."), ("As_right", 35, "Dengan K8.")):
        m = Expr.symbol("m", (edition("1991").beta1(concrete) * balanced_depth_ratio(fy)).value)
        sheet.step(key, DAFTAR_FACTOR * fc / fy * tee_area(b, bw, hf, m * d), "mm²", why, "As_max")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "smk-err-daftar-fc35": _wrong_label,
        "smk-err-a37-header": lambda: _wrong_heading(rho=0.01, fc=40, fy=500, fc_book=17, fy_book=240),
        "smk-err-a21-header": lambda: _wrong_heading(rho=0.015, fc=20, fy=350, fc_book=17, fy_book=350),
        "smk-err-a37-column": lambda: look_up(rho=0.0104, fc=40, fy=500, code="1991"),
        "smk-err-a23-digits": lambda: look_up(rho=0.0239, fc=30, fy=350, code="1991"),
        "smk-err-a6-beta1": lambda: ratio_limits(fc=35, fy=400, code="1991"),
    },
)
