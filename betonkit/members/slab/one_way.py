"""A one-way floor over equal spans: from its loads to its top, bottom and shrinkage bars."""

from betonkit.codes import edition
from betonkit.codes.slabs import CONCRETE_WEIGHT, LIVE_RATIO, SLAB_RULES, TOP_BAR_REACH
from betonkit.engine.bars import is_plain, read_size
from betonkit.engine.working.entries import Note
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import round_up
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import BAR_SPACING, SIZE, SPAN, InputRange
from betonkit.engine.working.sheet import Sheet
from betonkit.members import unchecked
from betonkit.members.beam.least_depth import least_depth
from betonkit.members.materials import check_plain_grade

from .continuous import ANALYSE, LIVE_SHARE, MOST_SPANS, continuous_beam
from .design import FLOOR, SLAB, floor_load, read_bar, read_cover
from .strip import METRE, flexure_limit, widest_spacing

_COUNT = InputRange("bentang", 2, MOST_SPANS)
_CHOSEN = {"_top": "atas", "_bottom": "bawah", "_dist": "susut"}


@public
def one_way_floor(
    *, span: float, spans: int, bw: float, h: float, finish: float, live: float, fc: float, fy: float, code: str,
    end: str | None = None, bar: float | str = 10, cross_bar: float | str = 10, cover: float = 20,
    spacings: tuple[float, float, float] | None = None, gamma_c: float = CONCRETE_WEIGHT,
) -> Sheet:  # fmt: skip
    """A slab on beams `bw` wide and `span` apart, with loads in kPa. Keys: qu, h_min, s_top, s_bottom, s_dist, phiVc.

    One spacing serves every support, and one every span. `spacings` (top, bottom, shrinkage) are checked, not chosen.
    """
    rules = edition(code)
    sheet = Sheet("Pelat lantai satu arah, tiap meter lebar", rules.name, "slab.continuous:floor")
    L = sheet.given("span", span, SPAN, "jarak balok", "L")
    web = sheet.given("bw", bw, SIZE, "lebar balok")
    count = _COUNT.whole("spans", spans)
    thickness = sheet.given("h", h, SLAB, "tebal pelat")
    if L.value - web.value < 4 * max(thickness.value, SPAN.low):
        raise InputError(f"span = {fmt(span)} terlalu pendek untuk pelat dan balok sebesar itu.")
    size = read_bar(sheet, rules, fc, fy, bar)
    cross = sheet.given("cross_bar", read_size("cross_bar", cross_bar), "mm", "tulangan susut", "D_susut")
    if is_plain(cross_bar) and not sheet.bar.plain:
        check_plain_grade(sheet, rules)
    clear = read_cover(sheet, cover)
    for (tag, name), spacing in zip(_CHOSEN.items(), spacings or (), strict=False):
        sheet.given(
            f"s_chosen{tag}",
            BAR_SPACING.read(f"jarak {name}", spacing),
            "mm",
            f"jarak tulangan {name}",
            f"s_pilih_{name}",
        )
    qu = floor_load(sheet, rules, finish, live, gamma_c)
    most = SLAB_RULES[rules.year].limits.cite(LIVE_RATIO * sheet.term("qD"))
    sheet.check("live", sheet.term("live"), "<=", most, "kPa", "Beban hidup untuk cara koefisien", ANALYSE)

    sheet.heading("Tebal dan bentang")
    thinnest = least_depth(span=L.value, support="one_end", member="slab", h=thickness.value, fy=fy, code=code)
    sheet.include(thinnest, keys="h_min depth", fix="Pelat setipis ini dapat melendut terlalu jauh. Tebalkan pelat.")
    d = sheet.step("d", thickness - clear - size / 2, "mm", "Tinggi efektif. Pelat tidak bersengkang.")
    ln = sheet.step("ln", L - web, "mm", "Bentang bersih, dari muka balok ke muka balok.")

    sheet.heading("Momen dan geser pada jalur selebar 1 m")
    if end is None:
        end = "unrestrained"
        sheet.assume("end", "tepi luarnya dianggap terletak bebas")
    forces = continuous_beam(wu=qu.value, clear_spans=[ln.value] * count, end=end, code=code, slab=True)
    sheet.include(
        forces, keys="M_exterior M_end_span M_first_interior M_interior_span M_other_interior V_first_interior"
    )
    sheet.entries += [entry for entry in forces.entries if isinstance(entry, Note)]
    sheet.attach(forces=forces)
    negative = max(sheet.terms("M_first_interior M_exterior"), key=float)

    sheet.heading("Batas yang berlaku di semua tempat")
    flexure_limit(sheet, rules)
    widest = widest_spacing(sheet, rules, clear.value)
    sheet.heading("Tulangan atas, untuk momen negatif terbesar")
    FLOOR.bars(sheet, rules, "_top", negative, d, widest)
    why = "Panjang tulangan atas dari muka balok, agar melewati titik balik momen."
    sheet.step("l_top", round_up(TOP_BAR_REACH(ln), 50), "mm", why, "l_atas")
    sheet.heading("Tulangan bawah, untuk momen positif terbesar")
    FLOOR.bars(sheet, rules, "_bottom", sheet.term("M_end_span"), d, widest)
    sheet.heading("Tulangan susut dan geser")
    FLOOR.distribution_bars(sheet, rules, cross, "Tegak lurus tulangan pokok, untuk menahan retak susut dan suhu.")
    FLOOR.check_shear(sheet, rules, "", sheet.term("V_first_interior"), METRE, d)
    sheet.covers(unchecked.SECTION, unchecked.DEFLECTION, LIVE_SHARE)
    sheet.leaves(unchecked.ANCHORAGE, "lubang pada pelat")
    return sheet
