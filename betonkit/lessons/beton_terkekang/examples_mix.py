"""The appendices of Tino's thesis: two mix designs, the tests on its aggregates, and its twenty cylinders."""

from typing import Any

from betonkit.engine.examples import Example, load_examples
from betonkit.engine.working import PI, Expr, Sheet, sqrt, ten, total
from betonkit.formulas.statics import circle_area
from betonkit.members.concrete.mix import mix_design

_PLAIN_CONCRETE = {"water": 205, "fresh_mass": 2345}  # the ACI rows for 19 mm stone without entrained air


def _mix(*, d_max: float, slump: float | None = None, **given: Any) -> Sheet:
    """A mix design. The size of stone and the slump only select the table values, which the thesis states."""
    return mix_design(**given)


def _from_the_right_rows() -> Sheet:
    (own,) = (item for item in RECORDS if isinstance(item, Example) and item.id == "mesh-l2-contoh-1")
    return _mix(**{**own.given, **_PLAIN_CONCRETE})


def _aggregates(
    *,
    sample_g: float,
    retained_g: list[float],
    sieves: list[float],
    bulk_g: list[float],
    bulk_cm3: float,
    sand: dict[str, float],
    coarse: dict[str, float],
) -> Sheet:
    sheet = Sheet("Pengujian agregat")
    sample = sheet.given("sample", sample_g, "g", "contoh kerikil", "m")
    sheet.heading("Saringan dan berat isi kerikil")
    for i, sieve in enumerate(sieves, 1):
        why = f"Tertahan sampai saringan {sieve} mm.".replace(".", ",", 1)
        sheet.step(f"retained_cum_{i}", 100 * total(retained_g[:i]) / sample, "%", why, f"p_{i}")
    box = Expr.symbol("V", bulk_cm3)
    sheet.step("bulk_coarse", total(bulk_g) / (len(bulk_g) * box), "g/cm³", "Berat isi lepas, rata-rata.", "gamma")
    for key, name, masses in (("sand", "pasir", sand), ("coarse", "kerikil", coarse)):
        sheet.heading(f"Berat jenis dan penyerapan {name}")
        m = {symbol: Expr.symbol(symbol, mass) for symbol, mass in masses.items()}
        dry, soaked = m["Bk"], m["Bj"]
        sunk = m["Ba"] if "Ba" in m else m["Bt"] - m["B"]
        sheet.step(f"{key}_G_dry", dry / (soaked - sunk), "", "Kering oven.", f"G_kering_{name}")
        sheet.step(f"{key}_G_ssd", soaked / (soaked - sunk), "", "Jenuh, permukaannya kering.", f"G_jenuh_{name}")
        sheet.step(f"{key}_G_apparent", dry / (dry - sunk), "", "Semu: pori tidak dihitung.", f"G_semu_{name}")
        sheet.step(f"{key}_absorption", 100 * (soaked - dry) / dry, "%", "Air yang terserap.", f"w_{name}")
    return sheet


def _cylinders(*, D: float, P_kN: list[float], A_used: float) -> Sheet:
    sheet = Sheet("Kuat tekan silinder")
    diameter = sheet.given("D", D, "mm", "diameter")
    used = sheet.given("A_used", A_used, "mm²", "luas dalam skripsi")
    count = sheet.given("n", len(P_kN), "buah", "silinder")
    area = sheet.step("A", circle_area(diameter), "mm²", "Luas untuk diameter yang disebutkan.")
    sheet.step("D_used", sqrt(4 * used / PI), "mm", "Diameter yang cocok dengan luas dalam skripsi.")
    sheet.step("fc_first", Expr.symbol("P1", P_kN[0]) * ten(3) / used, "MPa", "Silinder pertama.", "f_1")
    mean = sheet.step("P_mean", Expr.symbol("sumP", sum(P_kN)) / count, "kN", "Beban hancur rata-rata.", "P_rata")
    sheet.step(
        "fc_mean", mean * ten(3) / used, "MPa", "Kuat rata-rata. Ini bukan fc', yang mestinya lebih rendah.", "f_rata"
    )
    squares = sheet.step("squares", sum((P - mean.value) ** 2 for P in P_kN), "kN²", "Jumlah kuadrat simpangan.", "J")
    sheet.step("s", sqrt(squares / (count - 1)) * ten(3) / used, "MPa", "Deviasi standar.")
    sheet.step(
        "fc_mean_D150", mean * ten(3) / area, "MPa", "Kuat rata-rata dengan diameter yang disebutkan.", "f_rata_150"
    )
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "mesh-l2-contoh-1": _mix,
        "mesh-l2-contoh-2": _mix,
        "mesh-l2-tabel-1": _aggregates,
        "mesh-l3-tabel-1": _cylinders,
        "mesh-mix-columns": _from_the_right_rows,
    },
)
