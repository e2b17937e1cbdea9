"""The school with sizes and bars that a learner chose. Each stage checks them; none chooses anything.

Every function takes all the choices, by the names in `projects.py`, because one member's size loads the others.
"""

import functools
from dataclasses import replace
from typing import Any

from betonkit.codes import edition
from betonkit.engine.working import BAR_SPACING, SIZE, Expr, InputRange, Sheet, ten
from betonkit.formulas.bars import effective_depth
from betonkit.formulas.statics import span_shear
from betonkit.members import unchecked
from betonkit.members.beam.bar_fit import COVER, STIRRUP
from betonkit.members.beam.least_depth import least_depth
from betonkit.members.beam.strength import beam_strength
from betonkit.members.column.strength import Column
from betonkit.members.footing.pressure import soil_pressure
from betonkit.members.shear.stirrups import shear_strength

from . import stages
from .frame import frame_forces
from .loads import SIZES, school_loads

GRADES: dict[str, Any] = {"fc": 25, "fy": 420, "code": "2019"}
SLAB_SPANS = 6
_BARS = InputRange("batang", 2, 12)
_FRAME = ("span", "spacing", "storey", "live", *SIZES)


@functools.lru_cache(maxsize=4)
def _analysed(*values: float) -> tuple[Sheet, Sheet]:
    given: dict[str, Any] = dict(zip(_FRAME, values, strict=True))
    sizes = {key: given.pop(key) for key in SIZES}
    loads = school_loads(**given, sizes=sizes, **GRADES)
    return loads, frame_forces(loads)


def _frame(chosen: dict[str, Any]) -> tuple[Sheet, Sheet]:
    return _analysed(*[chosen[key] for key in _FRAME])


def building(**chosen: Any) -> Sheet:
    loads, forces = _frame(chosen)
    sheet = Sheet("Beban dan gaya dalam", loads.standard, forces.figure)
    sheet.include(loads)
    sheet.include(forces)
    return sheet


def slab(**chosen: Any) -> Sheet:
    spacings = chosen["slab_top"], chosen["slab_bottom"], chosen["slab_cross"]
    return stages.slab(_frame(chosen)[0], SLAB_SPANS, bar=chosen["slab_bar"], spacings=spacings)


def beam(**chosen: Any) -> Sheet:
    """Check the chosen beam. The floor's and the roof's are made alike, with their bars in one layer."""
    loads, forces = _frame(chosen)
    bw, h, hf, bar, ln = loads.terms("bw h hf bar ln")
    sheet = Sheet("Balok", loads.standard, "proyek_gedung_sekolah.beam:chosen")
    sheet.attach(loads=loads, stirrups=f"D{STIRRUP}-{BAR_SPACING.read('jarak sengkang', chosen['stirrups']):g}")
    d = sheet.step("d", effective_depth(h, COVER, STIRRUP, bar), "mm", "Tinggi efektif, untuk satu lapis tulangan.")
    sheet.include(
        least_depth(span=loads["span"], support="simple", h=h.value, fy=GRADES["fy"], code=GRADES["code"]),
        keys="h_min depth",
    )
    width = stages.flange(loads)
    stages.add(sheet, "flange", width)
    shapes: dict[str, dict[str, float]] = {
        "mid": {"b": width["b"], "bw": bw.value, "hf": hf.value},
        "end": {"b": bw.value},
    }
    for place, name, count in (("mid", "Lapangan", chosen["bottom"]), ("end", "Tumpuan", chosen["top"])):
        given: dict[str, Any] = {
            "steel": f"{_BARS.whole('jumlah batang', count)}D{bar.value:g}",
            **shapes[place],
            **GRADES,
        }
        Mu = max(forces[f"Mu_{place}{level}"] for level in (1, 2))
        stages.add(sheet, place, beam_strength(d=d.value, h=h.value, cover=COVER, Mu=Mu, **given), name)
        for key in ("Mu", "phiMn"):  # for the headline, under a symbol that says where
            sheet.steps[f"{key}_{place}"] = replace(sheet.steps[f"{place}_{key}"], symbol=f"{key}_{name.lower()}")
    Vu = sheet.step("Vu", span_shear(loads.term("wu1"), ln, d) * ten(-3), "kN", "Geser sejauh d dari muka kolom.")
    shear = shear_strength(
        Vu=Vu.value, bw=bw.value, d=d.value, h=h.value, span=ln.value, stirrups=sheet.stirrups, **GRADES
    )
    stages.add(sheet, "shear", shear, "Sengkang")
    sheet.covers(unchecked.BENDING, unchecked.SHEAR, unchecked.SECTION, unchecked.FLANGE, unchecked.DEFLECTION)
    return sheet


def column(**chosen: Any) -> Sheet:
    loads, forces = _frame(chosen)
    b, h, bw, ldh = loads.terms("b_col h_col bw ldh")
    rules = edition(GRADES["code"])
    size = chosen["column_bar"]
    edge = COVER + STIRRUP + size / 2
    section = Column(b=b.value, h=h.value, bars=f"{chosen['column_count']}D{size}", edge=edge, **GRADES)
    sheet, points, Vu = stages.slender_column(loads, forces)
    sheet.attach(points=stages.load_points(section, points))
    stages.add(sheet, "bars", section.axial(), "Tulangan")
    if points:
        checks = [section.check(Pu=Pu, Mu=Mu) for Pu, Mu in points]
        worst = max(checks, key=lambda x: x["Mu"] / (x.get("phiMn") or 1e-9))
        stages.add(sheet, "worst", worst, "Titik beban yang paling berat", checks=False)
        stages.add(sheet, "points", sheet.points)
    s = BAR_SPACING.read("jarak sengkang", chosen["ties"])
    shear = shear_strength(
        Vu=Vu, bw=b.value, d=h.value - edge, h=h.value, Nu=forces["Pu2_min"], stirrups=f"D{STIRRUP}-{s:g}", **GRADES
    )
    stages.add(sheet, "shear", shear, "Sengkang")
    widest = rules.tie_spacing(Expr.symbol("D", size), Expr.symbol("Ds", STIRRUP), min(b, h, key=float))
    sheet.check(
        "ties", Expr.symbol("s", s), "<=", widest, "mm", "Sengkang menahan tekuk tulangan", "Rapatkan sengkang."
    )
    sheet.heading("Pertemuan dengan balok")
    sheet.check(
        "width", b, ">=", bw, "mm", "Kolom selebar balok", "Lebarkan kolom, agar tulangan balok masuk ke intinya."
    )
    fix = "Perbesar sisi kolom searah bentang, atau pakai tulangan balok yang lebih kecil."
    sheet.check("hook", ldh, "<=", h - COVER - STIRRUP, "mm", "Kait tulangan balok tertanam", fix)
    sheet.covers(*stages.COLUMN_COVERS, unchecked.TIES, "Pu dan Mu terhadap kekuatannya")
    sheet.leaves("pengikat silang")
    return sheet


def footing(**chosen: Any) -> Sheet:
    loads, forces = _frame(chosen)
    sheet = stages.ground_loads(loads, forces, SIZE.read("tebal fondasi", chosen["t"]))
    B = sheet.given("B", chosen["B"], SIZE, "lebar fondasi")
    L = sheet.given("L", chosen["L"], SIZE, "panjangnya, searah bentang")
    allowable = stages.SOIL.read("daya dukung izin", chosen["soil"])
    stages.add(
        sheet,
        "soil",
        soil_pressure(P=sheet["P"], M=sheet["M"], q0=sheet["q0"], B=B.value, L=L.value, allowable=allowable),
    )
    stages.pad(
        sheet, loads, forces, bar=chosen["footing_bar"], dowel=chosen["column_bar"], spacing=chosen["footing_spacing"]
    )
    return sheet
