"""The hoops that the standard asks for where a rectangular column may hinge in an earthquake."""

from betonkit.codes import Edition, confinement, edition
from betonkit.codes.confinement import HOOP_RULES, HoopRules
from betonkit.codes.shear import CLOSEST_STIRRUPS
from betonkit.engine.working import CONCRETE, Expr, Sheet, greatest, least, one_of, public, ten, wrap
from betonkit.formulas.bars import steel_area
from betonkit.formulas.column import squash_load
from betonkit.members.beam.special import PLAIN_HOOP
from betonkit.members.unchecked import ANCHORAGE, SECTION, SHEAR

from .cage import COMPRESSION, NOT_CM, Cage, read_cage, require_sound_cage


@public
def check_seismic_hoops(
    *, b: float, h: float, bars: str, hoops: str, fc: float, fyh: float, code: str, cover: float = 40,
    Pu: float | None = None,
) -> Sheet:  # fmt: skip
    """A special frame's column in its hinge zone, under "2002" or "2019". Keys: Ash, Ash_req, hx, s_max.

    `bars` and `hoops` are as in `confined_concrete`. `Pu` is the greatest factored compression in kN; 2019 asks more
    of the hoops when it is large, and without it the greatest that the column could carry is taken.
    """
    rules = HOOP_RULES[one_of("code", str(code), HOOP_RULES)]
    standard = edition(code)
    sheet = Sheet("Sengkang kolom di daerah sendi plastis", standard.name, "beton_terkekang.curves:cage")
    cage = read_cage(sheet, b, h, None, cover, bars, hoops, fyh)
    sheet.attach(cage=cage)
    tie, concrete = cage.ties[0], sheet.given("fc", fc, CONCRETE, "mutu beton")
    width, depth, sb, size, s, steel = sheet.terms("b h cover hoop s fyh")
    bar = sheet.given("bar", tie.bar, "mm", "diameter tulangan", "Db")
    longer, shorter = (depth, width) if depth >= width else (width, depth)

    sheet.heading("Penampang")
    Ag = sheet.step("Ag", width * depth, "mm²", "Luas seluruh penampang.")
    fix = "Lebarkan kolom."
    sheet.check("side", shorter, ">=", rules.side_min(), "mm", "Sisi terkecil", fix)
    sheet.check("side_ratio", shorter / longer, ">=", rules.side_ratio(), "", "Perbandingan sisi", fix)
    _other_limits(sheet, standard, rules, cage)
    load = _heavy_load(sheet, standard, rules, Pu)

    sheet.heading("Luas sengkang")
    Ach = sheet.step("Ach", (width - 2 * sb) * (depth - 2 * sb), "mm²", "Luas inti, sampai sisi luar sengkang.")
    if rules.core_to_outside:
        side = sheet.step("hc", longer - 2 * sb, "mm", "Sisi inti yang panjang, sampai sisi luar sengkang.")
    else:
        side = sheet.step("hc", longer - 2 * sb - size, "mm", "Sisi inti yang panjang, dari sumbu ke sumbu sengkang.")
    if steel > (cap := standard.spiral_fy_max()):
        steel = sheet.step("fyh_used", least(steel, cap), "MPa", "Mutu pengekang yang boleh dihitung.", "fyh_pakai")
    why = "Agar inti sanggup menggantikan selimut beton yang rontok."
    areas = [
        sheet.step("Ash_1", rules.area_for_cover(s, side, concrete, steel, Ag, Ach), "mm²", why),
        sheet.step("Ash_2", rules.area_least(s, side, concrete, steel), "mm²", "Batas bawah, untuk kolom besar."),
    ]
    if load is not None:
        kf = sheet.step("kf", confinement.STRENGTH_FACTOR(concrete), "", "Beton mutu tinggi lebih getas.")
        held = Expr.symbol("nl", 4 * len(tie.spans))
        kn = sheet.step("kn", confinement.HELD_BARS_FACTOR(held), "", "Dari jumlah batang yang dipegang sengkang.")
        third = confinement.AREA_FOR_LOAD(s, side, kf, kn, load * ten(3), steel, Ach)
        areas.append(sheet.step("Ash_3", third, "mm²", "Makin besar gaya aksial, makin banyak pengekangnya."))
    needed = sheet.step("Ash_req", greatest(*areas), "mm²", "Semuanya harus dipenuhi.")
    Ash = sheet.step("Ash", steel_area(Expr.symbol("n", tie.legs), size), "mm²", f"Luas {tie.legs} kaki sengkang.")
    sheet.check("area", Ash, ">=", needed, "mm²", "Luas sengkang", "Rapatkan sengkang, besarkan, atau tambah kakinya.")

    sheet.heading("Jarak sengkang")
    share, corners = max(tie.spans), longer - 2 * (sb + size) - bar
    between = corners if share == 1 else wrap(share.numerator) / share.denominator * corners
    hx = sheet.step("hx", between, "mm", "Jarak terbesar antara dua batang yang dipegang kaki sengkang.")
    pitch = rules.held_bar_pitch if load is None else confinement.HEAVY_BAR_PITCH
    sheet.check("legs", hx, "<=", pitch(), "mm", "Jarak antarkaki", "Tambah pengikat silang.")
    _unheld_bars(sheet, standard, cage, corners, wrap(1) if load is None else pitch.cite(0))
    so = sheet.step("so", rules.spacing_by_legs(hx), "mm", "Makin rapat kakinya, makin jarang sengkang boleh dipasang.")
    limit = sheet.step(
        "s_max", rules.spacing(shorter, bar, so), "mm", "Agar inti terkekang dan tulangan tidak menekuk."
    )
    sheet.check("spacing", s, "<=", limit, "mm", "Jarak sengkang", "Rapatkan sengkang.")
    sheet.leaves(SECTION, SHEAR, "kolom kuat-balok lemah", "panjang daerah sendi", "kait", ANCHORAGE)
    return sheet


def _other_limits(sheet: Sheet, code: Edition, rules: HoopRules, cage: Cage) -> None:
    """Limits on materials and placing, recorded only when they are broken."""
    assert cage.bars
    fc, sb, size, s, bar, Ast, Ag = sheet.terms("fc cover hoop s bar As Ag")
    check = sheet.require
    check("fc_min", fc, ">=", rules.fc_min(), "MPa", "Mutu beton minimum", "Pakai beton yang lebih kuat.")
    check("rho_max", Ast / Ag, "<=", rules.rho_max(), "", "Rasio tulangan maksimum", "Perbesar kolom.")
    require_sound_cage(sheet, cage, code)
    check(
        "cover_max", sb, "<=", rules.cover_max(), "mm", "Selimut beton", "Selimut setebal ini perlu sengkang sendiri."
    )
    check("hoop_size", size, ">=", code.tie_size(bar), "mm", "Diameter sengkang", "Besarkan sengkang.")
    check("s_min", s, ">=", CLOSEST_STIRRUPS(), "mm", "Jarak sengkang untuk pengecoran", NOT_CM)
    if cage.ties[0].plain:
        sheet.fail("plain_hoop", "Sengkang ulir", PLAIN_HOOP)
    if cage.bars.plain and not code.deformed_only:
        sheet.fail("deformed", "Tulangan pokok ulir", "Rangka khusus memerlukan batang ulir (D).")


def _heavy_load(sheet: Sheet, code: Edition, rules: HoopRules, Pu: float | None) -> Expr | None:
    """The axial load in kN, where it or fc' calls for more confinement."""
    fc, Ag, Ast = sheet.terms("fc Ag As")
    strongest = squash_load(fc, code.fy_max(), Ag, Ast) * ten(-3)
    most = code.phi_tied() * code.axial_cap_tied() * strongest
    if Pu is not None:
        load = sheet.given("Pu", Pu, COMPRESSION, "gaya aksial terfaktor")
        sheet.require("axial", load, "<=", most, "kN", "Gaya aksial, dengan baja terkuat pun", "Perbesar kolom.")
    if not rules.heavy_load:
        return None
    if Pu is None:
        sheet.assume("Pu", "diambil gaya aksial terbesar yang mungkin")
        load = sheet.step("Pu", most, "kN", "Kuat tekan kolom ini dengan baja terkuat.")
    if fc > confinement.HEAVY_FC():
        return load
    why = "Di atas gaya aksial ini, kolom harus dikekang lebih erat."
    heavy = sheet.step("Pu_heavy", confinement.HEAVY_LOAD(Ag, fc) * ten(-3), "kN", why, "P_batas")
    return load if round(load.value - heavy.value, 9) > 0 else None


def _unheld_bars(sheet: Sheet, code: Edition, cage: Cage, corners: Expr, allowed: Expr) -> None:
    """Where some bar lies between two legs: at most `allowed` of them in a row, and close to a held one."""
    assert cage.bars
    gaps = cage.bars.count // 4
    if loose := int(max(cage.ties[0].spans) * gaps) - 1:
        fix = "Tambah pengikat silang."
        sheet.check("unheld", loose, "<=", allowed, "batang", "Batang berurutan yang tidak dipegang", fix)
        why = "Jarak bersih dari batang yang tidak dipegang ke batang di sebelahnya."
        clear = sheet.step("x_clear", corners / gaps - sheet.term("bar"), "mm", why)
        sheet.check(
            "unheld_gap", clear, "<=", code.unsupported_bar_gap(), "mm", "Letak batang yang tidak dipegang", fix
        )
