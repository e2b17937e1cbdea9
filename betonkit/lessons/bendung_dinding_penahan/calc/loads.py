"""Dead and live loads on a deck and on a buried structure."""

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, fmt, one_of, public, ten
from betonkit.formulas.statics import point_load_moment, span_moment
from betonkit.members.ground.ranges import DEPTH, NOT_METRES, PRESSURE, metres

_SPAN = InputRange("m", 1, 49.9, above=f"{NOT_METRES} Faktor kejut untuk bentang 50 m ke atas tidak ada dalam naskah.")


def unit_weight(sheet: Sheet, material: str, key: str = "gamma") -> Expr:
    """Record the weight of a material of Tabel 2-1, in kN/m³."""
    name, density = kp06.DENSITIES[one_of("material", material, kp06.DENSITIES)]
    weight = kp06.DENSITY(Expr.symbol("rho", density)) * Expr.symbol("g", kp06.GRAVITY) * ten(-3)
    return sheet.step(key, weight, "kN/m³", f"Berat volume {name}: massa per m³ dikali percepatan gravitasi.")


@public
def deck_load(*, span: float, thickness: float, material: str = "reinforced_concrete", percent: float = 100) -> Sheet:
    """Find the service loads on a one-metre strip of a simply supported road deck, and their moments, by KP-06.

    Args:
        span: Span in m, from 1 to 49.9.
        thickness: Thickness of the deck, in m.
        material: A key of `betonkit.codes.kp06_weir.DENSITIES`, such as "reinforced_concrete" or "timber_I".
        percent: The load class, 100 or 70.

    Returns:
        A sheet with the pressures q_dead, q_lane and q_crowd (kPa), the line load with its impact P (kN/m), and the
        moments at midspan M_dead and M_lane (kNm/m). The truck is given only as a total with its impact, T (kN): the
        standard has no axle layout, so its moment is not found.
    """
    sheet = Sheet("Beban pada jembatan, per meter lebar", kp06.NAME, "bendung_dinding_penahan.loads:deck")
    L = sheet.given("span", span, _SPAN, "bentang", "L")
    t = sheet.given("thickness", thickness, metres(0.05, 3), "tebal lantai", "t")
    share = sheet.given("percent", percent, "%", "kelas beban", '"BM"')
    if share.value not in kp06.LOAD_CLASSES:
        raise InputError(f"percent = {fmt(share.value)} tidak dikenal. Kelas bebannya 100 atau 70.")
    dead = sheet.step("q_dead", unit_weight(sheet, material) * t, "kPa", "Beban mati: berat lantai sendiri.", "q_mati")
    lane = sheet.step("q_lane", share / 100 * kp06.LANE_LOAD(L), "kPa", "Beban lajur yang merata.", "q_lajur")
    line = share / 100 * kp06.LINE_LOAD() * (1 + kp06.LINE_IMPACT())
    P = sheet.step("P", line, "kN/m", "Beban garis yang melintang jalan, sudah dengan kejutnya.")
    truck = share / 100 * kp06.TRUCK() * (1 + kp06.TRUCK_IMPACT())
    sheet.step("T", truck, "kN", "Berat satu truk utuh dengan kejutnya; bukan per meter.")
    sheet.step("q_crowd", kp06.CROWD(), "kPa", "Untuk jembatan orang dan hewan, sebagai ganti kendaraan.", "q_orang")
    sheet.step("M_dead", span_moment(dead, L), "kNm/m", "Momen tengah bentang akibat beban mati.", "M_mati")
    why = "Momen akibat beban lajur, dengan beban garis di tengah bentang."
    sheet.step("M_lane", span_moment(lane, L) + point_load_moment(P, L), "kNm/m", why, "M_lajur")
    sheet.note(
        "Momen akibat truk belum dihitung, karena susunan sumbunya tidak ada dalam naskah. "
        "Pada bentang pendek justru truk yang sering menentukan.",
        warning=True,
    )
    return sheet


@public
def buried_load(*, cover: float, live: float, material: str = "soil_wet") -> Sheet:
    """Find the service pressure on the roof of a buried structure, by KP-06.

    Args:
        cover: Depth of the soil over the roof, in m. Less than 0.3 m fails a check, since the table starts there.
        live: The live load that reaches the roof, in kPa.
        material: The soil, as a key of `betonkit.codes.kp06_weir.DENSITIES`, such as "soil_wet" or "sand_dry".

    Returns:
        A sheet with the soil's weight q_soil (kPa), the impact coefficient K, and the whole pressure q (kPa), which
        leaves out the roof's own weight.
    """
    sheet = Sheet("Beban pada bangunan terpendam", kp06.NAME, "bendung_dinding_penahan.loads:buried")
    depth = sheet.given("cover", cover, DEPTH, "tebal tanah penutup", "z")
    load = sheet.given("live", live, PRESSURE, "beban hidup yang sampai ke atap", "q_hidup")
    soil = sheet.step("q_soil", unit_weight(sheet, material) * depth, "kPa", "Berat tanah penutup.", "q_tanah")
    why = "Tanah meredam kejut. Di antara dua baris tabel, kami ambil koefisien yang lebih besar."
    impact = sheet.step("K", kp06.BURIED_IMPACT(depth), "", why)
    sheet.step("q", soil + (1 + impact) * load, "kPa", "Tekanan pada atap, di luar berat atap itu sendiri.")
    fix = "Tabel 3-2 baru mulai pada penutup 0,30 m. Atap sedangkal ini dibebani seperti jembatan: pakai deck_load."
    sheet.require("table", depth, ">=", 0.3, "m", "Penutup cukup tebal untuk tabel", fix)
    sheet.leaves("kekuatan atap")
    return sheet
