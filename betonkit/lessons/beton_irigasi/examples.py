"""Examples of our own for chapter 5 of KP-06, which has none. Each goes through the general calls."""

from typing import Any

from betonkit.codes import edition
from betonkit.codes.kp06_weir import CROWD
from betonkit.engine.examples import load_examples
from betonkit.engine.working import FORCE, SIZE, SPAN, THICKNESS, Cell, Sheet, Table, fmt, named_table, ten
from betonkit.formulas.statics import span_moment, span_reaction
from betonkit.lessons.bendung_dinding_penahan.calc.loads import unit_weight
from betonkit.members.beam.design import design_beam
from betonkit.members.beam.flange import flange_width
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import factored
from betonkit.members.shear.stirrups import design_stirrups

from .calc.culvert import culvert_slab

# One section for each of the chapter's five procedures.
SECTIONS: dict[str, dict[str, Any]] = {
    "Tulangan tunggal": {"b": 300, "steel": "4D19"},
    "Rangkap, kondisi I": {"b": 300, "steel": "5D25", "top_steel": "2D19", "d_prime": 50},
    "Rangkap, kondisi II": {"b": 300, "steel": "4D22", "top_steel": "3D19", "d_prime": 60},
    "T persegi": {"b": 900, "bw": 300, "hf": 100, "steel": "4D25"},
    "T murni": {"b": 600, "bw": 300, "hf": 70, "steel": "5D25"},
}
COMMON: dict[str, Any] = {"d": 500, "fc": 20, "fy": 400, "code": "1991"}


def hoist_beam(*, span: float, b: float, h: float, P: float, fc: float, fy: float, bar: float, code: str) -> Sheet:
    """A simply supported beam with a gate's hoist at midspan: its bars, then its stirrups."""
    rules = edition(code)
    sheet = Sheet("Balok pemikul pintu air", rules.name)
    L = sheet.given("span", span, SPAN, "bentang", "L")
    pull = sheet.given("P", P, FORCE, "gaya angkat pintu")
    area = sheet.given("b", b, SIZE, "lebar balok") * sheet.given("h", h, SIZE, "tinggi balok")
    sheet.heading("Beban, momen, dan gaya geser")
    w = sheet.step("w_DL", unit_weight(sheet, "reinforced_concrete") * area * ten(-6), "kN/m", "Berat sendiri.")
    dead = sheet.step("M_DL", span_moment(w, L) * ten(-6), "kNm", "Momen akibat berat sendiri.")
    live = sheet.step("M_LL", pull * L / 4 * ten(-3), "kNm", "Gaya angkat diperlakukan sebagai beban hidup.")
    Mu = factored(sheet, rules, "Mu", dead, live, "kNm")
    Vu = factored(sheet, rules, "Vu", span_reaction(w, L) * ten(-3), pull / 2, "kN")
    sheet.include(design_beam(Mu=Mu.value, b=b, h=h, fc=fc, fy=fy, bar=bar, code=code))
    sheet.note("KP-06 tidak membahas geser. Sengkang dihitung seperti pada Kegiatan Belajar 2, dengan Vu di tumpuan.")
    sheet.include(design_stirrups(Vu=Vu.value, bw=b, d=sheet["d"], h=h, fc=fc, fy=fy, code=code), "shear_")
    return sheet


def footbridge(
    *,
    span: float,
    deck: float,
    bw: float,
    hf: float,
    h: float,
    fc: float,
    fy: float,
    code: str,
    bar: float | None = None,
) -> Sheet:
    """One T-beam that carries a whole deck for people and animals."""
    rules = edition(code)
    sheet = Sheet("Balok T jembatan orang", rules.name)
    L = sheet.given("span", span, SPAN, "bentang", "L")
    width = sheet.given("deck", deck, SIZE, "lebar lantai", "B")
    web = sheet.given("bw", bw, SIZE, "lebar badan")
    slab = sheet.given("hf", hf, THICKNESS, "tebal flens")
    area = width * slab + web * (sheet.given("h", h, SIZE, "tinggi balok") - slab)
    sheet.heading("Beban dan momen")
    dead = sheet.step("w_DL", unit_weight(sheet, "reinforced_concrete") * area * ten(-6), "kN/m", "Berat sendiri.")
    live = sheet.step("w_LL", CROWD() * width * ten(-3), "kN/m", "Orang dan hewan, di seluruh lebar lantai.")
    wu = factored(sheet, rules, "wu", dead, live, "kN/m")
    Mu = sheet.step("Mu", span_moment(wu, L) * ten(-6), "kNm", "Momen di tengah bentang.")
    sheet.heading("Lebar flens efektif")
    sheet.include(flange_width(bw=bw, hf=hf, kind="isolated", code=code))
    design = design_beam(Mu=Mu.value, b=min(sheet["b"], deck), bw=bw, hf=hf, h=h, fc=fc, fy=fy, bar=bar, code=code)
    sheet.include(design)
    sheet.figure = design.figure
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "irigasi-contoh-1": culvert_slab,
        "irigasi-contoh-2": hoist_beam,
        "irigasi-contoh-3": beam_strength,
        "irigasi-contoh-4": footbridge,
    },
)


@named_table("irigasi-lima-cara")
def five_procedures() -> Table:
    rows: list[list[Cell]] = []
    for name, section in SECTIONS.items():
        sheet = beam_strength(**section, **COMMON)
        shape = ", ".join(f"{key} = {section[key]}" for key in ("b", "bw", "hf") if key in section)
        top = f", tekan {section['top_steel']} (d' = {section['d_prime']})" if "top_steel" in section else ""
        rows.append([name, shape, section["steel"] + top, sheet["a"], sheet.get("fs_prime") or "–", sheet["phiMn"]])
    note = f"Semua dengan d = {COMMON['d']} mm, fc' = {fmt(COMMON['fc'], 'MPa')}, dan fy = {fmt(COMMON['fy'], 'MPa')}."
    header = ["Cara", "Penampang (mm)", "Tulangan", "a (mm)", "fs' (MPa)", "Mr (kNm)"]
    return Table("Lima cara KP-06, satu mekanika", header, rows, [f"{note} Penampangnya buatan kami."])
