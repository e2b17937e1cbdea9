"""Materials to order for a pour, from the recipes that KP-06 quotes."""

from betonkit.codes.kp06_concrete import BAG, BOX, RECIPE, RECIPES, WEIGH_FROM
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, ceil
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import InputRange
from betonkit.engine.working.sheet import Sheet

_GRADE = InputRange(
    "MPa", 5, RECIPES[-1].fc, above="Tabelnya berhenti di situ. Atau mungkin itu mutu K? K-250 kira-kira fc = 20 MPa."
)
_VOLUME = InputRange("m³", 0.01, 5000, above="Mungkin angkanya dalam liter? 1 m³ = 1000 liter.")
_MATERIALS = {"cement": "semen", "sand": "pasir", "gravel": "kerikil", "water": "air"}


@public
def site_mix(*, fc: float, volume: float) -> Sheet:
    """Work out the materials for a pour, from the leanest recipe in KP-06 that reaches a grade. Waste is not included.

    Args:
        fc: Cylinder strength wanted, in MPa, up to 31.2.
        volume: Volume of concrete, in m³.

    Returns:
        A sheet with the recipe's grade `K` in kg/cm²; `cement`, `sand`, `gravel` and `water` in kg; and `bags` of 50 kg
        of cement. `sand_boxes` and `gravel_boxes` are given only for a grade that may be batched by volume.
    """
    sheet = Sheet("Kebutuhan bahan beton", NAME, "concrete.mix:order")
    wanted = sheet.given("fc", fc, _GRADE, "mutu yang diminta")
    poured = sheet.given("volume", volume, _VOLUME, "volume beton", "V")
    recipe = next(recipe for recipe in RECIPES if recipe.fc >= wanted.value)
    sheet.attach(recipe=recipe)
    why = f"Baris pertama yang mencapai mutu itu: K-{recipe.K}, yang dalam tabel setara dengan {fmt(recipe.fc, 'MPa')}."
    sheet.step("K", RECIPE(recipe.K), "kg/cm²", why)
    for key, name in _MATERIALS.items():
        rate = RECIPE(Expr.symbol("m", getattr(recipe, key)))
        sheet.step(key, rate * poured, "kg", f"Takaran {name} tiap m³ dikali volume.", f"m_{name}")
    sheet.step("bags", ceil(sheet.term("cement") / BAG()), "zak", "Semen yang dibeli, dibulatkan ke atas.", "n_semen")
    if recipe.fc >= WEIGH_FROM().value:
        sheet.note(
            f"Mulai {fmt(WEIGH_FROM().value, 'MPa')}, bahan harus ditimbang, bukan ditakar dengan kotak (Tabel 5-2)."
        )
    else:
        for key in ("sand", "gravel"):
            why = f"Takaran {_MATERIALS[key]} dengan kotak 0,5 × 0,5 × 0,5 m. Timbang dahulu isi satu kotakmu."
            sheet.step(f"{key}_boxes", sheet.term(key) / BOX(), "kotak", why, f"n_{_MATERIALS[key]}")
    sheet.note(
        "Resep ini berasal dari bahan di Bandung. Buktikan mutunya dengan campuran percobaan dari bahan setempat.",
        warning=True,
    )
    return sheet
