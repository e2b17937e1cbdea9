"""KP-06, the appendix tables for concrete: the cells that can be read, recomputed with the workbook's own tables."""

from betonkit.codes import SNI_1991
from betonkit.codes.edition import ES
from betonkit.engine.bars import Bars
from betonkit.engine.examples import Example, load_examples
from betonkit.engine.working import PI, Cell, Expr, Sheet, Table, floor, fmt, named_table, sqrt, ten, wrap
from betonkit.formulas.bars import bar_area, slab_area
from betonkit.formulas.bending import table_k
from betonkit.members.beam.bar_choice import STEEL_DENSITY
from betonkit.members.beam.bar_fit import layer_width

INCH, FOOT, POUND, LONG_TON = 25.4, 0.3048, 0.45359237, 2240  # mm, m, kg and pounds, by definition
ACRE = 43_560  # square feet


def _units(*, g: float) -> Sheet:
    sheet = Sheet("Satuan metrik dan satuan Inggris")
    gravity = sheet.given("g", g, "m/s²", "gravitasi baku")
    foot, pound = wrap(FOOT), wrap(POUND)
    for key, metric, formula, unit in (
        ("m_in_ft", "1 m", 1 / foot, "ft"),
        ("ha_in_acre", "1 ha", 10_000 / (ACRE * foot**2), "acre"),
        ("m3_in_ft3", "1 m³", 1 / foot**3, "ft³"),
        ("t_in_long_ton", "1 t", 1000 / (LONG_TON * pound), "ton Inggris"),
        ("kgm3_in_pcf", "1 kg/m³", foot**3 / pound, "lb/ft³"),
        ("kN_in_kgf", "1 kN", 1000 / gravity, "kgf"),
        ("kN_in_lbf", "1 kN", 1000 / (pound * gravity), "lbf"),
        ("kPa_in_psi", "1 kPa", wrap(INCH) ** 2 / (1000 * pound * gravity), "psi"),
        ("MN_in_long_tonf", "1 MN", 1_000_000 / (LONG_TON * pound * gravity), "ton Inggris"),
    ):
        sheet.step(key, formula, unit, "", f'"{metric}"')
    return sheet


def _steel_grades(*, fy_kgf: list[int], fu_kgf: list[int], g: float) -> Sheet:
    sheet = Sheet("Mutu baja tulangan")
    gravity = sheet.given("g", g, "m/s²", "gravitasi baku")
    for grade, tensile in zip(fy_kgf, fu_kgf, strict=True):
        sheet.step(f"fy_{grade}", grade * gravity, "MPa", f"Tegangan leleh mutu {grade}, dari kgf/mm².")
        sheet.step(f"fu_{grade}", tensile * gravity, "MPa", "Kuat tariknya.")
    return sheet


def _area_and_mass(sheet: Sheet, key: str, name: str, diameter: Expr, in_cm2: bool) -> None:
    area = bar_area(diameter)
    if in_cm2:
        sheet.step(f"A_{key}", area * ten(-2), "cm²", "", f'"luas {name}"')
    else:
        sheet.step(f"A_{key}", area, "mm²", "", f'"luas {name}"')
    sheet.step(f"m_{key}", area * STEEL_DENSITY * ten(-6), "kg/m", "", f'"massa {name}"')


def _inch_bars(*, numbers: list[int], inches: list[float]) -> Sheet:
    sheet = Sheet("Luas dan massa batang berukuran inci")
    for number, size in zip(numbers, inches, strict=True):
        _area_and_mass(sheet, f"no{number}", f"nomor {number}", Expr.symbol("D", size) * INCH, in_cm2=False)
    return sheet


def _metric_bars(*, D: list[int]) -> Sheet:
    sheet = Sheet("Luas dan massa batang")
    for size in D:
        _area_and_mass(sheet, f"D{size}", f"D{size}", Expr.symbol("D", size), in_cm2=True)
    return sheet


def _bar_groups(*, cells: list[list[int]]) -> Sheet:
    sheet = Sheet("Luas sejumlah batang")
    for size, count in cells:
        sheet.step(f"D{size}_n{count}", Bars(count, size).formula, "mm²", "", f'"{count}D{size}"')
    return sheet


def _slab_steel(*, cells: list[list[int]]) -> Sheet:
    sheet = Sheet("Luas tulangan tiap meter")
    for size, spacing in cells:
        area = slab_area(bar_area(Expr.symbol("D", size)), Expr.symbol("s", spacing))
        sheet.step(f"D{size}_s{spacing}", area, "mm²", "", f'"D{size}-{spacing}"')
    return sheet


def _concrete_constants(*, fc: list[int], multiples: list[float]) -> Sheet:
    sheet = Sheet("Tetapan beton", SNI_1991.name)
    for grade in fc:
        sheet.heading(f"fc' = {grade} MPa")
        strength = Expr.symbol("fc", grade)
        Ec = sheet.step(f"Ec_{grade}", SNI_1991.Ec(strength), "MPa")
        sheet.step(f"n_{grade}", Expr.symbol("Es", ES) / Ec)
        for share in (1, *multiples):
            sheet.step(
                f"root{100 * share:03.0f}_{grade}", share * sqrt(strength), "MPa", "", f'"{fmt(share)} akar {grade}"'
            )
    return sheet


def _k_cells(*, fc: float, fy: float, rho: list[float]) -> Sheet:
    sheet = Sheet("Koefisien tahanan", SNI_1991.name)
    concrete = sheet.given("fc", fc, "MPa", "mutu beton")
    steel = sheet.given("fy", fy, "MPa", "mutu baja")
    for ratio in rho:
        k = table_k(Expr.symbol("rho", ratio), concrete, steel)
        sheet.step(f"k_{ratio * 1e4:04.0f}", k, "MPa", "", f'"k pada {fmt(ratio)}"')
    return sheet


def _beam_widths(*, cells: list[list[int]]) -> Sheet:
    sheet = Sheet("Lebar balok minimum", SNI_1991.name)
    for size, count in cells:
        width = layer_width(SNI_1991, [Bars(count, size)]) * ten(-1)
        sheet.step(f"D{size}_n{count}", width, "cm", "", f'"{count}D{size}"')
    return sheet


def _ring_bars(*, core: list[int], spiral: list[int], D: list[int]) -> Sheet:
    sheet = Sheet("Jumlah batang dalam satu lingkaran")
    sheet.note(
        "KP-06 tidak memberi rumusnya. Rumus ini kami cocokkan pada angka tabelnya, dan bukan aturan.", warning=True
    )
    for inside, wound in zip(core, spiral, strict=True):
        for size in D:
            bar = Expr.symbol("D", size)
            ring = PI * (Expr.symbol("Dc", inside) - 2 * Expr.symbol("Ds", wound) - bar)
            sheet.step(f"core{inside}_D{size}", floor(ring / (2 * bar + 40) + 0.5), "", "", f'"D{size}, inti {inside}"')
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "kp06-a-tabel-0": _units,
        "kp06-a-tabel-1": _steel_grades,
        "kp06-a-tabel-2": _inch_bars,
        "kp06-a-tabel-3": _metric_bars,
        "kp06-a-tabel-4": _bar_groups,
        "kp06-a-tabel-5": _slab_steel,
        "kp06-a-tabel-7": _concrete_constants,
        "kp06-a-tabel-8": _k_cells,
        "kp06-a-tabel-18": _beam_widths,
        "kp06-a-tabel-21": _ring_bars,
    },
)
_BY_ID = {item.id: item for item in RECORDS if isinstance(item, Example)}


@named_table("irigasi-mutu-baja")
def steel_grades() -> Table:
    example = _BY_ID["kp06-a-tabel-1"]
    rows: list[list[Cell]] = []
    for grade in example.given["fy_kgf"]:
        fy, fu = example.sheet[f"fy_{grade}"], example.sheet[f"fu_{grade}"]
        rows.append([grade, fmt(fy, places=0), fmt(fu, places=0), 10 * grade])
    header = ["Mutu (kgf/mm²)", "Leleh minimum (MPa)", "Kuat tarik minimum (MPa)", "fy dalam tabel perencanaan"]
    return Table(
        "Mutu baja, Tabel 5-5 KP-06",
        header,
        rows,
        ["Kami hitung ulang dari kgf/mm². Tabel perencanaan membulatkan fy sedikit ke atas."],
    )


@named_table("irigasi-tetapan-beton")
def concrete_constants() -> Table:
    example = _BY_ID["kp06-a-tabel-7"]
    rows: list[list[Cell]] = [
        [grade, *[example.sheet[f"{key}_{grade}"] for key in ("Ec", "n", "root100")]] for grade in example.given["fc"]
    ]
    return Table("Tetapan beton, Tabel A-7 KP-06", ["fc' (MPa)", "Ec (MPa)", "n = Es/Ec", "√fc' (MPa)"], rows)
