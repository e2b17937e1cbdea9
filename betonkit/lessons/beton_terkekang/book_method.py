"""The specimens of Tino's thesis, and its own way of working them out. That way is not Mander's, and not safe."""

from typing import Any

from betonkit.codes import SNI_2002
from betonkit.engine.bars import Bars
from betonkit.engine.working import Expr, Sheet, ten, total
from betonkit.formulas.bars import bar_area, steel_area
from betonkit.formulas.slender import concrete_modulus

from .calc.cage import Cage, Tie
from .calc.curve import Curve, crushing_strain, curve_shape, peak_strain, stress_at

METHOD = "cara skripsi; jangan dipakai untuk merencana"
RICHART = 2.05  # half of Richart's 4.1, since a round spiral presses with rho_s fyh / 2
_GIVENS = {
    "b": ("mm", "sisi kolom", ""),
    "cover": ("mm", "selimut beton", "sb"),
    "fc": ("MPa", "mutu beton", ""),
    "Es": ("MPa", "modulus baja", ""),
    "Ke": ("", "anggapan skripsi", ""),
    "eps_sm": ("", "regangan baja pada kuat tariknya", ""),
    "n_bars": ("batang", "tulangan", "nb"),
    "d_bar": ("mm", "diameter tulangan", "Db"),
    "d_hoop": ("mm", "diameter sengkang", "Ds"),
    "s": ("mm", "jarak sengkang", ""),
    "fyh": ("MPa", "mutu sengkang", ""),
    "d_wire": ("mm", "diameter kawat", "Dk"),
    "grid": ("mm", "jarak kawat", "sk"),
    "n_wires": ("batang", "kawat memanjang", "nk"),
    "fy_mesh": ("MPa", "mutu kawat", "fyk"),
}


def richart_ratio(fl: Expr, fc: Expr) -> Expr:
    """fcc'/fc' under a pressure `fl`, by the law of Richart that the thesis's formula restates."""
    return 1 + 2 * RICHART * fl / fc


def record(sheet: Sheet, given: dict[str, Any], leave: tuple[str, ...] = ()) -> None:
    for key, described in _GIVENS.items():
        if key in given and key not in leave:
            sheet.given(key, given[key], *described)


def specimen(given: dict[str, Any]) -> Cage:
    """The steel where the thesis puts it. It spaces the layers of mesh twice as far apart when there is no hoop."""
    side = given["b"] - 2 * given["cover"]
    hooped = "d_hoop" in given
    strain = given["eps_sm"]
    ties = []
    if "d_wire" in given:
        wire = given["d_wire"]
        lengthwise = given["n_wires"] / given["layers"] * bar_area(wire)
        names = {1: ("outer", "luar"), given["layers"]: ("inner", "dalam")}
        for layer in range(1, given["layers"] + 1):
            key, place = names.get(layer, (f"mesh{layer}", str(layer)))
            ties.append(
                Tie(
                    key,
                    f"Jaring lapis {place}",
                    side,
                    side,
                    wire,
                    given["grid"],
                    given["fy_mesh"],
                    strain,
                    wire,
                    lengthwise,
                )
            )
            side -= (2 if hooped else 4) * wire
    bars = Bars(given["n_bars"], given["d_bar"], plain=True) if hooped else None
    if bars:
        steel = bars.count * bar_area(bars.diameter)
        ties.append(
            Tie("hoop", "Sengkang", side, side, given["d_hoop"], given["s"], given["fyh"], strain, bars.diameter, steel)
        )
    return Cage(given["b"], given["b"], bars, tuple(reversed(ties)))


def lengthwise_steel(sheet: Sheet) -> Expr:
    """Record Ag, Ec, n and the areas of bars and wires; return the sum of those areas."""
    b, fc, Es = sheet.terms("b fc Es")
    sheet.step("Ag", b**2, "mm²", "Luas seluruh penampang.")
    Ec = sheet.step("Ec", SNI_2002.Ec(fc), "MPa", "Modulus elastisitas beton.")
    sheet.step("n", Es / Ec, "", "Selama keduanya elastis, baja sekaku n kali beton.")
    kinds = (
        ("As", "n_bars", "d_bar", "Luas tulangan memanjang."),
        ("Asfm", "n_wires", "d_wire", "Luas kawat memanjang."),
    )
    return total(
        sheet.step(key, steel_area(sheet.term(count), sheet.term(size)), "mm²", why)
        for key, count, size, why in kinds
        if count in sheet
    )


def _ratio(sheet: Sheet, tie: Tie, key: str) -> Expr:
    hoop = tie.key == "hoop"
    size, pitch = sheet.terms("d_hoop s" if hoop else "d_wire grid")
    suffix = "" if hoop else f"_{tie.key}"
    mark = tie.name.split()[-1].lower()
    outside = sheet.step(f"hc_outside{suffix}", tie.b, "mm", f"{tie.name}: lebar sampai sisi luarnya.", "hc_prime")
    hc = sheet.step(f"hc{suffix}", outside - size, "mm", "Lebar dari sumbu ke sumbu.", "hc")
    leg = sheet.step(f"Ab_{tie.key}", bar_area(size), "mm²", "Luas satu kaki.", "Ab")
    why = "Volume pengekang dibagi volume beton di dalamnya."
    return sheet.step(key, 4 * hc * leg / (outside**2 * pitch), "", why, key if key == "rho_s" else f"rho_{mark}")


def _strength(sheet: Sheet, fy: Expr) -> None:
    rho, fc, strain = sheet.terms("rho_s fc eps_sm")
    K = sheet.step(
        "K", 1 + RICHART * rho * fy / fc, "", "Rasio kekuatan. Perhatikan: Ke dan fl' tidak ada di rumus ini."
    )
    sheet.step("fcc", K * fc, "MPa", "Kuat tekan beton terkekang.", "fcc_prime")
    peak_strain(sheet)
    sheet.step("ecu", crushing_strain(sheet, rho * fy * strain), "", "Regangan ultimit.", "eps_cu")
    why = "Untuk menggambar kurva, lampiran skripsi menghitung modulus dari fcc'."
    curve_shape(sheet, sheet.step("Ec_curve", concrete_modulus(sheet.term("fcc")), "MPa", why, "Ec_kurva"))
    sheet.attach(curve=Curve.of(sheet))


def by_thesis(**given: Any) -> Sheet:
    """A specimen as the thesis works it. With hoops and mesh together, it gives both the hoop's yield stress."""
    sheet = Sheet("Beton terkekang", METHOD, "beton_terkekang.curves:specimen")
    cage = specimen(given)
    record(sheet, given, leave=("fy_mesh",) if "fyh" in given else ())
    sheet.attach(cage=cage)
    steel = lengthwise_steel(sheet)
    fc, Ec, Ag, n, Ke = sheet.terms("fc Ec Ag n Ke")
    if not cage.bars:
        sheet.step("eps0", 2 * fc / Ec, "", "Regangan puncak beton polos. Selanjutnya skripsi memakai 0,002.")
    sheet.heading("Rasio pengekang")
    if len(cage.ties) == 1:
        rho = _ratio(sheet, cage.ties[0], "rho_s")
    else:
        rho = sheet.step(
            "rho_s", total([_ratio(sheet, t, f"rho_{t.key}") for t in cage.ties]), "", "Seluruh pengekang."
        )
    sheet.heading("Kekuatan dan regangan")
    fy = sheet.term("fyh" if "fyh" in given else "fy_mesh")
    fl = sheet.step("fl", Ke * rho * fy, "MPa", "Tekanan kekang menurut skripsi.", "fl_prime")
    sheet.step("fl_fc", fl / fc, "", "Angka ini dihitung, tetapi tidak dipakai lagi.", '"rasio tekanan"')
    _strength(sheet, fy)
    why = "Skripsi mengalikan fcc' dengan seluruh luas, termasuk selimut beton."
    sheet.step("Pmax", sheet.term("fcc") * (Ag + (n - 1) * steel) * ten(-3), "kN", why, "P_max")
    return sheet


def curve_table(*, fc: float, rho_s: float, fyh: float, eps_sm: float, rows: list[int], x: list[float]) -> Sheet:
    """Some rows of an appendix table, at the strains that it prints as `x` times the peak strain."""
    sheet = Sheet("Titik-titik kurva tegangan-regangan", METHOD, "beton_terkekang.curves:curve_only")
    record(sheet, {"fc": fc, "fyh": fyh, "eps_sm": eps_sm})
    sheet.given("rho_s", rho_s, "", "rasio pengekang")
    _strength(sheet, sheet.term("fyh"))
    fcc, r = sheet.terms("fcc r")
    for row, share in zip(rows, x, strict=True):
        sheet.step(f"f_row{row}", stress_at(fcc, Expr.symbol("x", share), r), "MPa", f"Baris ke-{row}.", f"f_{row}")
    return sheet
