"""Asroni, chapter 3: slender columns. The book takes beta_d column by column, and magnifies a sway column's whole moment."""

from collections.abc import Sequence
from typing import Any

from betonkit.codes import Edition, edition, edition_of
from betonkit.engine.examples import EXAMPLES, load_examples
from betonkit.engine.working import Cell, Expr, InputError, Sheet, Table, fmt, named_table, ten
from betonkit.formulas.bars import bars_needed
from betonkit.formulas.column import load_ratio, moment_ratio
from betonkit.formulas.slender import sway_moment
from betonkit.lessons.kolom_pendek.book_method import by_analysis, by_diagram
from betonkit.members import unchecked
from betonkit.members.column.design import design_column
from betonkit.members.column.points import add_part
from betonkit.members.column.shear import design_ties
from betonkit.members.column.slender import classify, magnify_moment, record_buckling_load, record_member
from betonkit.members.column.slender_frame import Members, effective_length, joint_restraint
from betonkit.members.column.strength import Column
from betonkit.members.column.sway import magnify_sway, storey_magnifier
from betonkit.members.combinations import COMBINATIONS
from betonkit.members.materials import factored

from .book_method import as_short, least_ties, straight_lines, ties

CODE = edition("2002")
FOUR_COLUMNS: dict[str, Any] = {"b": 400, "h": 500, "ds": 63, "fc": 35, "fy": 350, "D": 25}  # of Soal 3.3
TRIAL_DEPTHS: dict[str, Any] = {"c_comp": 350, "c_tens": 200}


def start(title: str, code: Edition = CODE, /, **given: tuple[float, str, str]) -> Sheet:
    """A sheet that states each (value, unit, label)."""
    sheet = Sheet(title, code.name, "kolom_langsing.frame:designed")
    for key, (value, unit, label) in given.items():
        sheet.given(key, value, unit, label)
    sheet.leaves(unchecked.PLACEMENT, unchecked.OTHER_AXIS, unchecked.ANCHORAGE, unchecked.SEISMIC)
    sheet.covers(unchecked.SLENDERNESS, unchecked.SECTION)
    return sheet


def section(b: float, h: float, ds: float, fc: float, fy: float, D: float) -> dict[str, tuple[float, str, str]]:
    """The givens of a column's section, for `start`."""
    sizes = {
        "b": (b, "mm", "lebar kolom"),
        "h": (h, "mm", "searah lenturan"),
        "ds": (ds, "mm", "tepi ke pusat tulangan"),
    }
    return sizes | {"D": (D, "mm", "tulangan"), "fc": (fc, "MPa", "mutu beton"), "fy": (fy, "MPa", "mutu baja")}


def _reinforce(sheet: Sheet, Pu: Expr, Mc: Expr) -> Sheet:
    """Record `Ast` and `n` for the sheet's section; return the design, checked with its bars."""
    b, h = sheet["b"], sheet["h"]
    known: dict[str, Any] = {"edge": sheet["ds"], "fc": sheet["fc"], "fy": sheet["fy"], "bar": sheet["D"]}
    design = design_column(Pu=Pu.value, Mu=Mc.value, b=b, h=h, code=CODE.year, displaced=False, **known)
    why = "Dari keseimbangan gaya dan regangan, dengan tulangan di dua sisi; paling sedikit 1 %."
    sheet.step("Ast", design["Ast_req"], "mm²", why, "Ast_req")
    sheet.leaves(unchecked.SHEAR)
    sheet.step("n", design["n"], "batang", f"Dipasang {design.column.layout}.", "n")
    Mr = sheet.step("Mr", design["phiMn"], "kNm", "Momen tahanan kolom itu pada beban Pu.", "phiMn")
    sheet.check("strength", Mr, ">=", Mc, "kNm", "Kuat lentur pada Pu", "Tambah tulangan.")
    return design


def frame_column(sheet: Sheet, name: str, columns: Members, beams: Members, beta_d: Expr) -> Expr:
    """The buckling load of a sway column with a fixed foot, the first of `columns`; its keys begin with `name`."""
    part = Sheet("")
    joint = joint_restraint(columns=columns, beams=beams)
    length = effective_length(top=joint["psi"], bottom="fixed", sway=True)
    record_member(part, CODE, *columns[0], length["k"], sheet["fc"])
    part.step("beta_d", beta_d, "", "Gaya geser tetap dibagi gaya geser terfaktor kolom ini.")
    classify(part, CODE, CODE.short_sway())
    record_buckling_load(part, CODE)
    shown = joint.excerpt(key for key, step in joint.steps.items() if not step.given)
    shown.include(length.excerpt(["psi_m", "k"]))
    shown.include(part.excerpt(["r", "slenderness", "slenderness_limit", "beta_d", "Ec", "Ig", "EI", "Pc"]))
    add_part(sheet, shown, name + "_{}", name, f"Kolom {name}")
    return sheet.term(f"{name}_Pc")


def _chart_axes(sheet: Sheet, Pu: Expr, Mc: Expr) -> None:
    b, h, ds, fc = sheet.terms("b h ds fc")
    sheet.step("g", (h - 2 * ds) / h, "", "Buku membaca tulangannya dari grafik untuk nilai g ini.")
    sheet.step("K", load_ratio(Pu * ten(3), fc, b, h), "", "Sumbu tegak grafik itu.")
    sheet.step("L", moment_ratio(Mc * ten(6), fc, b, h), "", "Sumbu datarnya.")


def braced(
    *,
    PD: float,
    PL: float,
    M1: float,
    M2: float,
    Pc: float,
    k: float,
    lu_a: float,
    lu_b: float,
    code: str,
    **given: float,
) -> Sheet:
    sheet = start("Kolom tidak bergoyang dengan dua panjang", **section(**given), Pc=(Pc, "kN", "beban tekuk"))
    dead = sheet.given("PD", PD, "kN")
    Pu = factored(sheet, CODE, "Pu", dead, sheet.given("PL", PL, "kN"), "kN")
    known: dict[str, Any] = {key: sheet[key] for key in ("Pu", "b", "h", "fc")} | {
        "M1": M1,
        "M2": M2,
        "k": k,
        "code": code,
    }
    known["beta_d"] = COMBINATIONS["DL"].dead * PD / Pu.value
    short, long = (magnify_moment(**known, lu=lu, Pc=Pc) for lu in (lu_a, lu_b))
    add_part(
        sheet,
        short.excerpt(["lu", "ratio", "r", "slenderness", "slenderness_limit"]),
        "a_{}",
        "a",
        "a. Kolom yang lebih pendek",
    )
    sheet.note("λ tidak melewati batas: kolom pendek, jadi langsung direncanakan dengan M2.")
    add_part(
        sheet,
        long.excerpt(["lu", "slenderness", "Cm", "delta_raw", "delta", "M2_min", "Mc"]),
        "b_{}",
        "b",
        "b. Kolom yang lebih panjang",
    )
    sheet.note("Kolom ini langsing, tetapi momen terbesarnya masih di ujung. Tulangan kedua kolom sama.")
    sheet.heading("Tulangan")
    Mc = long.term("Mc")
    _chart_axes(sheet, Pu, Mc)
    sheet.attach(member=long, checked=_reinforce(sheet, Pu, Mc), known=known | {"lu": lu_b})
    sheet.step(
        "rho", sheet.term("Ast") / (sheet.term("b") * sheet.term("h")), "", "Rasio inilah yang dibaca buku dari grafik."
    )
    return sheet


def two_bays(
    *, beam: Sequence[float], roof_h: float, span: float, H1: float, H2: float, K1: Sequence[float], K2: Sequence[float],
    code: str, **given: float,
) -> Sheet:  # fmt: skip
    """The magnifier of a storey with two bays, then the steel of its middle column.

    `K1` and `K2` hold PD, PL, VD and VL of an edge column and of the middle one.
    """
    sheet = start("Faktor pembesaran satu tingkat", **section(**given))
    b = sheet.term("b")
    h = sheet.term("h")
    beam_h = Expr.symbol("hb", beam[1])
    sheet.heading("Panjang bersih")
    lower = sheet.step("ln", Expr.symbol("H1", H1) - beam_h / 2, "mm", "Kolom lantai bawah.", "Lk1")
    upper = sheet.step(
        "ln_upper",
        Expr.symbol("H2", H2) - (beam_h + Expr.symbol("h_atap", roof_h)) / 2,
        "mm",
        "Kolom di atasnya.",
        "Lk2",
    )
    clear = sheet.step("lb", Expr.symbol("L", span) - h, "mm", "Balok.", "Lb")
    columns = [(b.value, h.value, x.value) for x in (lower, upper)]
    gravity = COMBINATIONS["DL"]
    loads, critical = {}, {}
    for name, (PD, PL, VD, VL), count in (("K2", K2, 2), ("K1", K1, 1)):
        beta_d = gravity.dead * Expr.symbol("VD", VD) / gravity.of("V", VD, VL, 0)
        critical[name] = frame_column(sheet, name, columns, [(beam[0], beam[1], clear.value)] * count, beta_d)
        loads[name] = sheet.step(f"Pu_{name}", gravity.of("P", PD, PL, 0), "kN", "Beban terfaktornya.")
    delta = storey(sheet, 2 * loads["K1"] + loads["K2"], 2 * critical["K1"] + critical["K2"])
    sheet.heading("Tulangan kolom tengah")
    Mc = sheet.step(
        "Mc", delta * Expr.symbol("Mu", 0), "kNm", "Portal dan bebannya simetris, jadi buku mengambil Mu = 0."
    )
    _chart_axes(sheet, loads["K2"], Mc)
    sheet.attach(frame=(["K1", "K2", "K1"], span, [H1, H2]), checked=_reinforce(sheet, loads["K2"], Mc))
    return sheet


def stable_magnifier(sheet: Sheet, load: Expr, critical: Expr, *, slender: bool = True) -> Expr:
    """The storey's magnifier by the sheet's edition. An unstable storey has none, and is refused."""
    delta = storey_magnifier(sheet, edition_of(sheet), load, critical, slender=slender)
    if delta is None:
        raise InputError(
            "Tingkat ini tidak stabil: jumlah bebannya mencapai jumlah beban tekuk yang sudah direduksi. Perbesar kolomnya."
        )
    return delta


def storey(sheet: Sheet, loads: Expr, critical: Expr, *, slender: bool = True) -> Expr:
    sheet.heading("Seluruh tingkat")
    sums = sheet.step("sum_Pu", loads, "kN", "", "sumPu"), sheet.step("sum_Pc", critical, "kN", "", "sumPc")
    return stable_magnifier(sheet, *sums, slender=slender)


def in_earthquake(
    *, beam: Sequence[float], span: float, H: float, P: Sequence[float], M: Sequence[float], V: Sequence[float], dp: float,
    layers: Sequence[tuple[float, str]], depths: Sequence[float], code: str, **given: float,
) -> Sheet:  # fmt: skip
    """The bars and ties of column K2 in a frame of one bay that sways in an earthquake.

    `P`, `M` and `V` are the effects of D, L and E(+) at the top of K2; in K1 the earthquake works against gravity.
    """
    sheet = start("Kolom portal bergoyang akibat gempa", **section(**given), dp=(dp, "mm", "sengkang"))
    right, left = COMBINATIONS["DLEp"], COMBINATIONS["DLEn"]
    sheet.heading(f"Beban terfaktor, U = {right.name}")
    Pu = sheet.step("Pu", right.of("P", *P), "kN", "Kolom K2, tekan positif.")
    Mu = sheet.step("Mu_top", right.of("M", *M), "kNm", "Ujung atas K2.", "Mu")
    Vu = sheet.step("Vu", right.of("V", *V), "kN")
    other = sheet.step("Pu_K1", left.of("P", *P), "kN", "Kolom K1 justru tertarik.")
    shears = {"K1": sheet.step("Vu_K1", abs(left.of("V", *V)), "kN"), "K2": Vu}
    lu = sheet.step("ln", Expr.symbol("H", H) - Expr.symbol("hb", beam[1]) / 2, "mm", "Panjang bersih kolom.", "Lk1")
    clear = sheet.step("lb", Expr.symbol("L", span) - sheet.term("h"), "mm", "Panjang bersih balok.", "Lb1")
    columns = [(sheet["b"], sheet["h"], lu.value)]
    beams = [(beam[0], beam[1], clear.value)]
    sustained = right.dead * Expr.symbol("VD", V[0])
    first = frame_column(sheet, "K1", columns, beams, sustained / shears["K1"])
    second = frame_column(sheet, "K2", columns, beams, sustained / shears["K2"])
    delta = storey(sheet, other + Pu, first + second)
    Mc = sheet.step("Mc", delta * Mu, "kNm", "Buku memperbesar seluruh momen; itu di sisi aman.")
    quake = Expr.symbol("ME", M[2])
    sheet.step(
        "Mc_split",
        sway_moment(Mu - quake, delta, quake),
        "kNm",
        "Menurut rumusnya, cukup bagian gempanya saja.",
        "Mc_rumus",
    )
    _two_faces(sheet, Pu, Mc)
    outline: dict[str, Any] = {key: sheet[key] for key in ("b", "h", "fc", "fy")} | {"code": code, "displaced": False}
    checked = straight_lines(sheet, CODE, outline | {"layers": layers}, depths, Pu, Mc)
    ties(sheet, Column(**outline, layers=[layers[0], layers[-1]], edge=sheet["ds"]), Pu, Vu)
    least_ties(sheet, CODE)
    whole = design_ties(column=checked.column, Vu=Vu.value, Nu=Pu.value, tie=dp)
    sheet.note(
        f"Buku mengukur d sampai lapis terluar. Diukur ke titik berat tulangan tarik, jaraknya {fmt(whole['s'], 'mm')}. "
        f"Batang-batang di antara sudut juga memerlukan {fmt(whole['cross_ties'])} pengikat silang."
    )
    sheet.attach(frame=(["K1", "K2"], span, [H]), checked=checked)
    sheet.attach(tie_spacing=whole["s"], cross_ties=whole["cross_ties"])
    return sheet


def _two_faces(sheet: Sheet, Pu: Expr, Mc: Expr) -> None:
    as_short(sheet, by_analysis, Pu, Mc)
    b, d, fc, fy, face, exact = sheet.terms("b d fc fy A1 Ast_strain")
    sheet.step("As_strain", exact / 2, "mm²", "Bila Pu ikut dihitung, tiap sisi cukup sebanyak ini.", "As_teliti")
    sheet.step("As_min", CODE.As_min(fc, fy, b, d), "mm²", "Tulangan minimum balok tidak menentukan.")
    sheet.step(
        "n_per_face",
        bars_needed(face, sheet.term("D")),
        "batang",
        "Pada setiap sisi, sebab gempa bolak-balik.",
        "n_sisi",
    )


def _own_buckling_load() -> Sheet:
    """Contoh 3.1b with Pc from each of the book's two formulas for EI."""
    example = EXAMPLES["asroni-3-contoh-1"].sheet
    sheet = magnify_moment(**example.known)
    Ise = example.checked["Ast"] * (example["h"] / 2 - example["ds"]) ** 2
    with_steel = magnify_moment(**example.known, Ise=Ise)
    sheet.step("Pc_steel", with_steel["Pc"], "kN")
    sheet.step("Mc_steel", with_steel["Mc"], "kNm")
    sheet.step("Mr", example["Mr"], "kNm")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "asroni-3-contoh-1": braced,
        "asroni-3-contoh-2": two_bays,
        "asroni-3-contoh-3": in_earthquake,
        "asroni-3-erratum-buckling-load": _own_buckling_load,
    },
)


@named_table("langsing-tabel-qr")
def corners() -> Table:
    """The dimensionless diagram of Soal 3.3."""
    polygons = by_diagram(Pu=1, Mu=1, code=CODE.year, **FOUR_COLUMNS, **TRIAL_DEPTHS).polygons
    names = ("Lentur murni", "φ mulai naik", "c = 200 mm", "Seimbang", "c = 350 mm", "Batas Pn,maks")
    rows: list[list[Cell]] = [
        [name, *[round(value, 4) for polygon in polygons.values() for value in polygon.corners[i][::-1]]]
        for i, name in enumerate(names)
    ]
    header = ["Titik", *[f"{name}, ρ = {round(100 * rho)} %" for rho in polygons for name in "QR"]]
    note = "Kami hitung ulang. Pada tabel buku, R lentur murni untuk ρ = 1 % terlalu besar; ralatnya ada di bab kolom pendek."
    return Table("Sudut-sudut diagram untuk Soal 3.3", header, rows[::-1], [note])


@named_table("langsing-kombinasi")
def combinations() -> Table:
    """K2 of Contoh 3.3 under every combination, with only the earthquake's moment magnified."""
    example = EXAMPLES["asroni-3-contoh-3"]
    given, sheet = example.given, example.sheet
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "h", "fc")} | {"code": CODE.year}
    column = Column(**known, fy=sheet["fy"], layers=given["layers"], displaced=False)
    rows: list[list[Cell]] = []
    for case in COMBINATIONS.values():
        gravity = case._replace(quake=0)
        Pu = case.of("P", *given["P"]).value
        Mns = gravity.of("M", *given["M"]).value
        Ms = case.quake * given["M"][2]
        mean = gravity.of("P", *given["P"]).value  # the earthquake only moves load from one column to the other
        swayed = magnify_sway(
            Pu=mean, Ms=abs(Ms), Mns=Mns * (case.quake or 1), lu=sheet["ln"], k=sheet["K2_k"], **known
        )
        Mr = column.check(Pu=Pu, Mu=swayed["Mc"])["phiMn"]
        rows.append([case.name, Pu, Mns, Ms, swayed["delta"] if Ms else "–", swayed["Mc"], Mr])
    header = ["Kombinasi", "Pu (kN)", "Mns (kNm)", "Ms (kNm)", "δs", "Mc (kNm)", "φMn pada Pu (kNm)"]
    note = "Pu negatif berarti tarik. Di sini βd = 0, sebab gaya geser tetap kedua kolom saling meniadakan."
    return Table("Ujung atas kolom K2 pada Contoh 3.3", header, rows, [note])
