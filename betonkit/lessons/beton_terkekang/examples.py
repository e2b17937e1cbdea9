"""Tino's thesis on wire mesh as confinement (2011): its three columns by its own method, by Mander's, and as tested."""

from collections.abc import Callable
from functools import partial
from typing import Any

from betonkit.engine.examples import Example, load_examples
from betonkit.engine.working import Cell, Expr, Sheet, Table, fmt, named_table, ten
from betonkit.formulas.bars import bar_area
from betonkit.formulas.column import squash_load

from .book_method import METHOD, RICHART, by_thesis, curve_table, record, richart_ratio, specimen
from .calc import check_seismic_hoops
from .calc.mander import MODEL, confine, strength_ratio
from .readings import matching_gauges, reduce_record

NUMBERS = {"RCFM": 1, "RCH": 2, "RCFMH": 3}


def _example(id: str) -> Example:
    return next(item for item in RECORDS if isinstance(item, Example) and item.id == id)


def thesis(name: str) -> Example:
    """The example of column `name` by the thesis's own method."""
    return _example(f"mesh-3-contoh-{NUMBERS[name]}")


def mander(name: str) -> Sheet:
    """Column `name` by Mander's model."""
    return _example(f"mesh-3-contoh-{NUMBERS[name]}-mander").sheet


def measured(name: str) -> Sheet:
    """Column `name` as it was tested."""
    return _example(f"mesh-4-tabel-3-{name.lower()}").sheet


def _by_mander(name: str, **given: Any) -> Sheet:
    sheet = Sheet("Beton terkekang", MODEL, "beton_terkekang.curves:core")
    theirs = by_thesis(**given)
    record(sheet, given, leave=("Es", "Ke"))
    confine(sheet, specimen(given))
    sheet.attach(thesis_curve=theirs.curve)
    sheet.heading("Dibandingkan dengan skripsi")
    fcc, fc = sheet.terms("fcc fc")
    claimed = sheet.step("fcc_thesis", theirs["fcc"], "MPa", "Kekuatan menurut cara skripsi.", "fcc_prime_skripsi")
    why = "Kenaikan kekuatan menurut skripsi, dibagi kenaikan menurut Mander."
    sheet.step("gain_ratio", (claimed - fc) / (fcc - fc), "", why, '"kelipatan"')
    pressure = Expr.symbol("fl_prime_skripsi", theirs["fl"])
    why = "Seandainya tekanan kekang skripsi dimasukkan ke rumus Mander, hasilnya lebih jauh lagi."
    sheet.step("fcc_if_thesis_fl", fc * strength_ratio(pressure, fc), "MPa", why, "fcc_prime_andai")
    why = (
        f"Tegangan inti dibagi tegangan rata-rata pada uji kolom {name}, yang dikutip dari skripsi. Keduanya bukan besaran "
        "yang sama, jadi dekatnya sebagian kebetulan."
    )
    sheet.step("fcc_over_test", fcc / Expr.symbol("f_uji", measured(name)["fcc"]), "", why, '"Mander : uji"')
    return sheet


def _tested(name: str, **given: Any) -> Sheet:
    theory = thesis(name).sheet
    sheet = reduce_record(name, dict(thesis(name).given), **given)
    sheet.heading("Dibandingkan dengan cara skripsi")
    fcc, ecc, ecu = sheet.terms("fcc ecc ecu")
    why = "Di atas 1: hitungan menjanjikan lebih daripada yang terukur."
    sheet.step("fcc_theory_over_test", theory.term("fcc") / fcc, "", why, '"kuat, hitung : uji"')
    sheet.step("ecc_test_over_theory", ecc / theory.term("ecc"), "", "Di puncak.", '"regangan puncak, uji : hitung"')
    sheet.step("ecu_test_over_theory", ecu / theory.term("ecu"), "", "Di ujung.", '"regangan akhir, uji : hitung"')
    return sheet


def _summary() -> Sheet:
    sheet = Sheet("Rangkuman ketiga kolom", METHOD)
    for name in NUMBERS:
        sheet.heading(f"Kolom {name}")
        for key in ("rho_s", "fcc", "ecc", "ecu", "Pmax"):
            step = thesis(name).sheet.steps[key]
            sheet.step(f"{name}_{key}", step.expr, step.unit, "", f"{step.symbol}_{name}")
    return sheet


def hooped_column() -> Sheet:
    """RCH once more, with the figures that the errata set side by side."""
    sheet = Sheet("")
    theirs = thesis("RCH").sheet
    sheet.include(mander("RCH"))
    sheet.include(theirs.excerpt(["Ag", "n", "As"]))
    fc, fy, Ag, As, n, bc, fcc = sheet.terms("fc fyh Ag As n bc_hoop fcc")
    rho, claimed = theirs.term("rho_s"), sheet.term("fcc_thesis")
    full = sheet.step("fl_full", rho * fy / 2, "MPa", "Tekanan dari spiral bulat yang efektif sepenuhnya.", "fl")
    why = "Rumus Richart dengan tekanan itu memberi tepat angka skripsi."
    sheet.step("fcc_richart", fc * richart_ratio(full, fc), "MPa", why, "fcc_prime_Richart")
    sheet.step(
        "Po_book", (fc * (Ag - As) + fy * As) * ten(-3), "kN", "Kolom RCH dengan rumus yang tercetak.", "Po_book"
    )
    sheet.step("Po", squash_load(fc, fy, Ag, As) * ten(-3), "kN", "Dengan faktor 0,85.")
    sheet.step("fs_book", n * claimed, "MPa", "Tegangan tulangan RCH yang tersirat dalam rumus skripsi.")
    why = "Sesudah selimut rontok, tinggal inti dan tulangan."
    core = sheet.step("P_core", (fcc * (bc**2 - As) + fy * As) * ten(-3), "kN", why, "P_inti")
    why = "Batas atas, seandainya selimut masih utuh ketika inti mencapai puncaknya."
    sheet.step("P_whole", core + fc * (Ag - bc**2) * ten(-3), "kN", why, "P_utuh")
    sheet.step("P_thesis", theirs["Pmax"], "kN", "Menurut skripsi.", "P_skripsi")
    return sheet


def _seismic_rule() -> Sheet:
    g = thesis("RCH").given
    return check_seismic_hoops(
        b=g["b"], h=g["b"], cover=g["cover"], bars=f"{g['n_bars']}Ø{g['d_bar']}", hoops=f"Ø{g['d_hoop']}-{g['s']}",
        fc=g["fc"], fyh=g["fyh"], code="2002",
    )  # fmt: skip


def _overestimates() -> Sheet:
    sheet = Sheet("")
    for name in NUMBERS:
        step = measured(name).steps["fcc_theory_over_test"]
        sheet.step(name, step.expr, "", f"Kolom {name}: kekuatan menurut skripsi dibagi hasil ujinya.", '"rasio"')
    return sheet


def _mesh_at_its_own_strength() -> Sheet:
    sheet = Sheet("")
    sheet.include(thesis("RCFMH").sheet)
    fc, fy, hoop, inner, outer = sheet.terms("fc fyh rho_hoop rho_inner rho_outer")
    wire = Expr.symbol("fyk", thesis("RCFMH").given["fy_mesh"])
    why = "Masih dengan cara skripsi, tetapi setiap baja pada tegangan lelehnya sendiri."
    sheet.step("fcc_own", fc + RICHART * (hoop * fy + (inner + outer) * wire), "MPa", why, "fcc_prime")
    return sheet


def _wire_areas() -> Sheet:
    sheet = Sheet("")
    for key, size in (("nominal", 2), ("used", 1.8)):
        sheet.step(f"A_{key}", bar_area(Expr.symbol("Dk", size)), "mm²", f"Kawat {fmt(size)} mm.", "A")
    return sheet


def _three_ways() -> dict[str, Callable[..., Sheet]]:
    """The `solve` of each column's three examples, by id: the thesis's way, Mander's, and the test."""
    solvers: dict[str, Callable[..., Sheet]] = {}
    for name, number in NUMBERS.items():
        solvers[f"mesh-3-contoh-{number}"] = by_thesis
        solvers[f"mesh-3-contoh-{number}-mander"] = partial(_by_mander, name)
        solvers[f"mesh-4-tabel-3-{name.lower()}"] = partial(_tested, name)
    return solvers


RECORDS = load_examples(
    __name__,
    {
        **_three_ways(),
        "mesh-strength-law": hooped_column,
        "mesh-ke": hooped_column,
        "mesh-rho": hooped_column,
        "mesh-po": hooped_column,
        "mesh-pmax": hooped_column,
        "mesh-3-tabel-6": _summary,
        "mesh-l1-tabel-1": curve_table,
        "mesh-l1-tabel-2": curve_table,
        "mesh-sni-hoops": _seismic_rule,
        "mesh-conclusion": _overestimates,
        "mesh-wire-strength": _mesh_at_its_own_strength,
        "mesh-wire": _wire_areas,
    },
)


@named_table("kekang-tiga-kolom")
def three_columns() -> Table:
    rows: list[list[Cell]] = [
        [name, source, sheet["fcc"], sheet["ecc"], sheet["ecu"]]
        for name in NUMBERS
        for source, sheet in (("cara skripsi", thesis(name).sheet), ("Mander", mander(name)), ("uji", measured(name)))
    ]
    same, compared = matching_gauges()
    stiffness = [measured(name)["E_secant_15t"] / measured(name)["Ec"] * 100 for name in NUMBERS]
    return Table(
        "Tiga kolom, tiga jawaban",
        ["Kolom", "Menurut", "Tegangan puncak (MPa)", "Regangan puncak", "Regangan akhir"],
        rows,
        [
            "Baris uji dihitung ulang dari bacaan dalam Lampiran 3 skripsi Loura Dian Tino (2011).",
            f"Dari 25 sampai 43 ton, alat ukur kedua pada RCH dan RCFMH terbaca persis sama pada {same} dari {compared} beban.",
            f"Kekakuan yang terukur pada 15 ton hanya {fmt(min(stiffness), places=0)} sampai "
            f"{fmt(max(stiffness), places=0)} % dari Ec.",
        ],
    )
