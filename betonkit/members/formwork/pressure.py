"""How hard fresh concrete pushes on a column or wall form."""

from betonkit.codes import formwork as aci
from betonkit.codes.formwork import GRAVITY
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, greatest, least, ten
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIZE, InputRange, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.formwork import liquid_pressure

NOT_MM = SIZE.below
HEIGHT = InputRange("mm", 100, 50_000, NOT_MM)
DENSITY = InputRange("kg/m³", 1000, 6000, "Mungkin angkanya dalam kN/m³ atau ton/m³? Beton biasa: density=2400.")
_RATE = InputRange(
    "m/jam", 0.01, 100, "Permukaan beton harus naik.", "Mungkin angkanya dalam mm/jam? Tulis dalam m/jam."
)
_TEMPERATURE = InputRange(
    "°C", 0, 50, "Beton tidak dicor dalam keadaan beku.", "Mungkin angkanya dalam °F atau kelvin?"
)
_CEMENTS = "Semen portland biasa 1,0; semen campuran atau pelambat 1,2; keduanya 1,4."
_CHEMISTRY = InputRange("", 1, 1.5, below=_CEMENTS, above=_CEMENTS)
_SLUMP = InputRange("mm", 25, 300, "Mungkin slump-nya dalam cm? Slump 12 cm ditulis slump=120.")

BLENDED = 1.2  # Cc of the blended cements that are usually sold, PCC and PPC
_LIKE_CM = 600  # mm: a pour is seldom lower, and often this many cm high

_ELEMENTS = {"column": "kolom", "wall": "dinding"}
_PLACINGS = ("vibrated", "self_compacting", "pumped_from_base")


@public
def form_pressure(
    *,
    height: float,
    rate: float,
    temperature: float,
    element: str = "column",
    density: float = 2400,
    Cc: float = 1.0,
    slump: float | None = None,
    placing: str = "vibrated",
) -> Sheet:
    """Work out the design lateral pressure of fresh concrete on a column or wall form, by ACI 347.

    Args:
        height: Height of one pour, in mm.
        rate: How fast the concrete rises, in m/h.
        temperature: Temperature of the concrete, in °C.
        element: "column" or "wall".
        density: Density of the concrete, in kg/m³.
        Cc: 1 for plain Portland cement, 1.2 for a blended cement or a retarder, and 1.4 for both.
        slump: Slump, in mm. Over 175, the full liquid pressure is taken. Left out, it is taken to be no more than that.
        placing: "vibrated", "self_compacting" or "pumped_from_base".

    Returns:
        A sheet with `p` in kPa. The pressure grows as a liquid's down to the depth `z_p` in mm, and stays at `p` below
        it. Where `Cc` is 1 and `p` is less than a liquid's, the pressure of a blended cement is given too, as
        `p_blended`.
    """
    name = _ELEMENTS[one_of("element", element, _ELEMENTS)]
    sheet = Sheet(f"Tekanan beton segar pada bekisting {name}", aci.ACI, "formwork.results:pressure")
    H = sheet.given("height", height, HEIGHT, "tinggi sekali cor", "H")
    R = sheet.given("rate", rate, _RATE, "kecepatan naik permukaan beton", "R")
    sheet.given("temperature", temperature, _TEMPERATURE, "suhu beton", "T")
    rho = sheet.given("density", density, DENSITY, "massa jenis beton", "rho")
    sheet.given("Cc", Cc, _CHEMISTRY, "faktor semen dan bahan tambah")
    if slump is not None:
        sheet.given("slump", slump, _SLUMP, "", '"slump"')
    one_of("placing", placing, _PLACINGS)
    if H <= _LIKE_CM:
        sheet.note(
            f"height dibaca {fmt(H.value, 'mm')}. Bila maksudmu cm, tulis height={10 * H.value:g}.", warning=True
        )

    why = "Tekanan di dasar seandainya seluruh beton masih cair."
    liquid = sheet.step("p_liquid", liquid_pressure(rho, GRAVITY, H) * ten(-6), "kPa", why, "p_cair")
    if placing == "pumped_from_base":
        why = "Beton yang dipompa dari kaki bekisting tetap cair, dan masih ditambah sentakan pompa."
        sheet.step("p", aci.pump_surge() * liquid, "kPa", why)
        sheet.note("Tambahan ini paling sedikit. Pakailah untuk seluruh tinggi bekisting.", warning=True)
        sheet.step("z_p", 0, "mm", "Tekanan pompa bekerja sampai ke atas.")
        return sheet
    if reason := _beyond_the_formulas(element, R.value, slump, placing):
        p = sheet.step("p", liquid, "kPa", f"{reason}, jadi rumus ACI tidak berlaku dan dipakai tekanan cair penuh.")
    else:
        p = _reduced(sheet, element)
    why = "Sampai kedalaman ini tekanan bertambah seperti pada zat cair; di bawahnya tekanan tetap."
    sheet.step("z_p", p * ten(6) / (rho * GRAVITY), "mm", why)
    if "p_formula" in sheet:
        sheet.note(_validity(element))
    if p < liquid and sheet["Cc"] == 1:
        blended = form_pressure(
            height=height, rate=rate, temperature=temperature, element=element, density=density, Cc=BLENDED
        )
        why = f"Dengan semen campuran (Cc = {fmt(BLENDED)}). Pakai tekanan ini, kecuali semennya pasti portland biasa."
        sheet.step("p_blended", blended["p"], "kPa", why, "p_campuran")
    if p < liquid:
        if slump is None:
            sheet.leaves("slump")
        sheet.leaves("cara penggetaran")
    return sheet


def pressure_at(sheet: Sheet, depth: float) -> float:
    """The design pressure in kPa at `depth` mm below the top of the pour."""
    return sheet["p"] * (depth / sheet["z_p"] if depth < sheet["z_p"] else 1)


def _beyond_the_formulas(element: str, rate: float, slump: float | None, placing: str) -> str:
    if placing == "self_compacting":
        return "Beton memadat sendiri sangat encer"
    if slump is not None and slump > aci.SLUMP_MAX:
        return f"Slump melebihi {aci.SLUMP_MAX} mm"
    if element == "wall" and rate > aci.FAST_WALL:
        return f"Dinding dicor lebih cepat dari {fmt(aci.FAST_WALL)} m/jam"
    return ""


def _reduced(sheet: Sheet, element: str) -> Expr:
    """The formula's pressure, raised to the floor and then capped at a liquid's."""
    H, R, T, rho, Cc, liquid = sheet.terms("height rate temperature density Cc p_liquid")
    light, heavy = aci.NORMAL_DENSITY
    if rho < light:
        weight = aci.weight_light(rho)
    elif rho > heavy:
        weight = aci.weight_heavy(rho)
    else:
        weight = aci.weight_normal()
    Cw = sheet.step("Cw", weight, "", "Faktor berat beton; nilainya 1 untuk beton biasa.")
    if element == "column":
        rule = aci.column_pressure
        why = "Rumus kolom: makin cepat dan makin dingin, makin tebal beton yang masih cair."
    elif R < aci.SLOW_WALL and H <= aci.LOW_WALL:
        rule = aci.column_pressure
        why = "Dinding yang rendah dan dicor pelan memakai rumus yang sama dengan kolom."
    else:
        rule = aci.wall_pressure
        why = "Rumus untuk dinding yang tinggi atau dicor agak cepat."
    formula = sheet.step("p_formula", rule(Cw, Cc, R, T), "kPa", why, "p_rumus")
    lowest = sheet.step("p_min", aci.least_pressure(Cw), "kPa", "Batas bawah, sepelan apa pun pengecorannya.")
    raised = sheet.step("p_raised", greatest(formula, lowest), "kPa", "Naikkan dulu sampai batas bawah.", "p1")
    return sheet.step("p", least(raised, liquid), "kPa", "Lalu batasi: tekanan tidak mungkin melebihi tekanan cair.")


def _validity(element: str) -> str:
    side = f", dan sisi kolom paling lebar {fmt(aci.COLUMN_SIDE_MAX / 1000)} m" if element == "column" else ""
    return (
        f"Rumus ini hanya berlaku bila slump paling besar {aci.SLUMP_MAX} mm, penggetar masuk paling dalam "
        f"{fmt(aci.VIBRATION_MAX / 1000)} m{side}. Cc = 1 hanya untuk semen portland biasa tanpa pelambat; semen campuran "
        "(PCC dan PPC kami anggap termasuk) memakai paling sedikit 1,2."
    )
