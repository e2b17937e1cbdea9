"""Asroni, chapter 4: footings. The book sizes a base with factored loads and designs it for the gross pressure."""

from collections.abc import Sequence
from typing import Any

from betonkit.codes import Edition, edition
from betonkit.engine.examples import EXAMPLES, load_examples
from betonkit.engine.working import SIZE, Cell, Expr, InputError, Sheet, Table, named_table, round_up, ten
from betonkit.formulas.bars import bar_area, slab_spacing
from betonkit.formulas.bending import concrete_force
from betonkit.formulas.footing import central_band_share
from betonkit.formulas.shear import web_force
from betonkit.members import unchecked
from betonkit.members.combinations import COMBINATIONS
from betonkit.members.footing import slab
from betonkit.members.footing.anchorage import development_length
from betonkit.members.footing.bars import choose_bars, design_footing
from betonkit.members.footing.combined import combined_footing, size_combined
from betonkit.members.footing.pad import DOWELS, overhangs
from betonkit.members.footing.pressure import (
    LOAD,
    PLAN,
    PLAN_STEP,
    Pressure,
    check_soil,
    choose_plan,
    least_side,
    size_footing,
)
from betonkit.members.footing.punching import punching
from betonkit.members.footing.strip import wall_footing
from betonkit.members.materials import factored

from .book_method import bearing, misread_table, provided, site, strip, strip_with_sloof


def _start(code: str, bk: float, hk: float, B: float | None, **given: Any) -> tuple[Sheet, Edition]:
    rules = edition(code)
    sheet = Sheet("Fondasi telapak menurut cara buku", rules.name, "footing.pad:worked")
    sheet.given("bk", bk, SIZE, "sisi kolom searah B")
    sheet.given("hk", hk, SIZE, "sisi kolom searah L")
    if B is not None:
        sheet.given("B", B, PLAN, "lebar fondasi")
    site(sheet, rules, **given)
    return sheet, rules


def pad(
    *, Mu: float, ds: Sequence[float], alpha_s: float, Pu: float = 0, PD: float = 0, PL: float = 0,
    B: float | None = None, **given: Any,
) -> Sheet:  # fmt: skip
    """A pad for one factored load, or for a dead and a live one. `ds` is the book's rounded cover to each layer."""
    sheet, rules = _start(B=B, **given)
    if Pu or not PD:
        sheet.given("Pu", Pu, LOAD, "beban kolom terfaktor")
    else:
        factored(sheet, rules, "Pu", sheet.given("PD", PD, "kN"), sheet.given("PL", PL, "kN"), "kN")
    sheet.given("Mu", Mu, "kNm", "momen terfaktor")
    _design(sheet, rules, ds, alpha_s)
    return sheet


def pad_in_earthquake(
    *, P: Sequence[float], M: Sequence[float], ds: Sequence[float], alpha_s: float, B: float | None = None, **given: Any
) -> Sheet:
    """A pad for the combination that needs the largest base. `P` and `M` are the effects of D, L and E(+)."""
    sheet, rules = _start(B=B, **given)
    sides = {}
    name = "B" if B is None else "L"
    for key, combination in COMBINATIONS.items():
        sheet.heading(f"U = {combination.name}")
        Pu = sheet.step(f"Pu_{key}", combination.of("P", *P), "kN", "", "Pu")
        Mu = sheet.step(f"Mu_{key}", combination.of("M", *M), "kNm", "", "Mu")
        side = least_side(Pu.value, abs(Mu.value), sheet["q0"], sheet["allowable"], B, None) if Pu > 0 else None
        if side is None:
            raise InputError(f"Fondasi telapak tidak dapat memikul kombinasi {combination.name}.")
        sides[key] = side
        rounded = round_up(Expr.symbol(f"{name}_req", side), PLAN_STEP)
        sheet.step(f"{name}_{key}", rounded, "mm", "Sisi terkecil agar σmaks tidak melebihi daya dukung.", name)
    key = max(sides, key=lambda key: sides[key])
    sheet.heading(f"Yang menentukan: U = {COMBINATIONS[key].name}")
    sheet.step("Pu", sheet[f"Pu_{key}"], "kN", "Beban kombinasi itu.")
    sheet.step("Mu", abs(sheet[f"Mu_{key}"]), "kNm", "Fondasinya simetris, jadi tanda momen tidak berpengaruh.")
    _design(sheet, rules, ds, alpha_s)
    return sheet


def _base(sheet: Sheet) -> Pressure:
    """Size the base and return the gross pressure under it, or refuse one that the book's route cannot go on with."""
    Pu, Mu, q0 = sheet.terms("Pu Mu q0")
    pressure = check_soil(sheet, Pu, Mu, q0) if choose_plan(sheet, Pu, Mu, q0) else None
    if pressure is None:
        raise InputError(f"Tidak ada ukuran dasar yang memadai. {sheet.failures[-1].fix}")
    if sheet["L"] < sheet["B"]:
        raise InputError("Cara buku hanya berlaku bila L tidak kurang dari B. Untuk beban ini, kecilkan B.")
    if sheet["B"] <= sheet["bk"] or sheet["L"] <= sheet["hk"] or sheet["side_req"] <= PLAN.low:
        raise InputError("Dasar fondasinya terlalu kecil untuk menjulur dari kolom. Periksa beban dan ukuran kolom.")
    return pressure


def _design(sheet: Sheet, code: Edition, ds: Sequence[float], alpha_s: float) -> None:
    h, Mu = sheet.terms("h Mu")
    if not sheet["cover"] < ds[0] <= ds[1] < h.value:
        raise InputError(
            "ds lapis bawah harus melebihi selimut beton, dan tidak melebihi ds lapis atas. "
            "Keduanya harus kurang dari tebal pelat."
        )
    pressure = _base(sheet)
    sheet.heading("Geser satu arah")
    x_L, x_B = overhangs(sheet)
    d = sheet.step(
        "d", h - Expr.symbol("ds", ds[0]), "mm", "Tinggi efektif lapis bawah; ds adalah selimut ditambah D/2."
    )
    slab.one_way_shear(sheet, code, "_L", x_L, sheet.term("B"), d, pressure)
    sheet.heading("Geser pons")
    punching(sheet, code, pressure, alpha_s, load="N")
    if "contact" in sheet:
        sheet.leaves("tarik di sisi atas tepi yang terangkat")
    sheet.leaves(DOWELS)
    if Mu.value:
        sheet.leaves("pons akibat momen")
    sheet.heading("Momen")
    sheet.step("d_L", d, "mm", "Batang searah L berada di lapis bawah.")
    upper = sheet.step("d_B", h - Expr.symbol("ds_2", ds[1]), "mm", "Lapis atas, satu diameter lebih tinggi.")
    along = slab.face_moment(sheet, "_L", x_L, pressure)
    across = Pressure.uniform(pressure.high)
    if sheet["B"] == sheet["L"] and x_B <= x_L:
        sheet.step("mu_B", along, "kNm/m", "Fondasi bujur sangkar cukup dihitung satu arah.", "m_u_B")
    else:
        slab.face_moment(sheet, "_B", x_B, across)
    if x_B > x_L:
        sheet.heading("Geser satu arah pada kantilever searah B, yang lebih panjang")
        slab.one_way_shear(sheet, code, "_B", x_B, sheet.term("L"), upper, across)
    choose_bars(sheet, code, "beam")
    bearing(sheet, sheet.term("bk") * sheet.term("hk"))


def oblong_pad(**given: Any) -> Sheet:
    sheet = pad(**given)
    B, L, bo, d, D, As = sheet.terms("B L bo d bar As_req_B")
    sheet.heading("Angka lain yang tercetak di buku")
    stresses = sheet.steps["vc_punch"].candidates
    for i, (name, stress) in enumerate(zip(("beta", "alpha", "cap"), stresses, strict=True), 1):
        sheet.step(
            f"Vc_{name}", web_force(stress, bo, d) * ten(-3), "kN", f"Rumus geser pons ke-{i}, sebagai gaya.", f"Vc{i}"
        )
    why = "Buku membagi luas per meter, bukan luas seluruhnya (lihat ralat)."
    centre = sheet.step("As_centre_book", central_band_share(B, L) * As, "mm²/m", why, "As_pusat_book")
    edge = sheet.step("As_edge_book", As - centre, "mm²/m", "Sisanya untuk jalur tepi.", "As_tepi_book")
    for key, name, area in (("centre", "pusat", centre), ("edge", "tepi", edge)):
        sheet.step(f"s_req_{key}_book", slab_spacing(bar_area(D), area), "mm", "", f"s_{name}_book")
    return sheet


def square_pad(**given: Any) -> Sheet:
    sheet = pad(**given)
    provided(sheet, sheet.term("s_L"))
    return sheet


def first_column(*, M_2: Sequence[float], **given: Any) -> Sheet:
    sheet = pad_in_earthquake(**given)
    sheet.heading("Momen Kolom 2, untuk soal latihan")
    for key, combination in COMBINATIONS.items():
        if combination.quake:
            sheet.step(f"Mu_col2_{key}", combination.of("M", *M_2), "kNm", f"U = {combination.name}.", "Mu_K2")
    return sheet


def wall_example(*, wD: float, wL: float, allowable: float, q0: float, code: str, **slab_given: Any) -> Sheet:
    rules = edition(code)
    sheet = Sheet("Fondasi dinding", rules.name)
    dead = sheet.given("wD", wD, "kN/m", "beban mati")
    live = sheet.given("wL", wL, "kN/m", "beban hidup")
    allowed = sheet.given("allowable", allowable, "kPa", "daya dukung izin", "sigma_izin")
    spare = allowed - sheet.given("q0", q0, "kPa")
    needed = sheet.step(
        "B_req", (dead + live) / spare * ten(3), "mm", "Lebar dasar, dari beban yang belum difaktorkan."
    )
    B = sheet.step("B", round_up(needed, PLAN_STEP), "mm", "Dibulatkan ke atas.")
    wu = factored(sheet, rules, "wu", dead, live, "kN/m")
    sheet.include(wall_footing(wu=wu.value, B=B.value, code=code, **slab_given))
    sheet.covers(unchecked.SOIL)
    return sheet


def combined_example(
    *, PD1: float, PL1: float, PD2: float, PL2: float, spacing: float, side: float, allowable: float, q0: float,
    code: str, **slab_given: Any,
) -> Sheet:  # fmt: skip
    rules = edition(code)
    sheet = Sheet("Fondasi gabungan", rules.name, "footing.strip:along")
    sheet.heading("Ukuran dasar, dari beban yang belum difaktorkan")
    plan = size_combined(P1=PD1 + PL1, P2=PD2 + PL2, x1=side / 2, spacing=spacing, allowable=allowable, q0=q0)
    for key in ("P1", "P2", "x1", "spacing", "allowable", "q0"):
        step = plan.steps[key]
        sheet.given(key, step.value, step.unit, step.why, step.symbol)
    sheet.include(plan.excerpt(["P", "x_R", "L", "side_req", "B", "sigma_max", "soil"]))
    sheet.heading("Beban terfaktor")
    loads = []
    for i, (x, dead, live) in enumerate([(side / 2, PD1, PL1), (side / 2 + spacing, PD2, PL2)], 1):
        Pu = factored(sheet, rules, f"Pu{i}", Expr.symbol("PD", dead), Expr.symbol("PL", live), "kN")
        loads.append((x, Pu.value))
    sheet.include(
        combined_footing(columns=loads, column=(side, side), B=plan["B"], L=plan["L"], code=code, **slab_given)
    )
    sheet.covers(unchecked.SOIL, unchecked.SECTION, unchecked.OVERTURNING)
    return sheet


def _close_bars() -> Sheet:
    sheet = development_length(bar=25, fc=25, fy=400, cover=75, spacing=75, top=False, code="2002")
    apart = development_length(bar=25, fc=25, fy=400, cover=75, spacing=150, top=False, code="2002")
    sheet.step("ld_book", apart["ld"], "mm", "Dengan c sebesar jarak penuh.")
    return sheet


def _bearing_factor() -> Sheet:
    sheet = Sheet("")
    fc = Expr.symbol("fc", 20)
    A1 = Expr.symbol("A1", 400 * 400)
    strength = edition("2002").phi_bearing() * concrete_force(fc, A1) * ten(-3)
    sheet.step("phiBn", strength, "kN", "Kuat tumpu kolom Contoh 4.1.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "asroni-4-contoh-1": oblong_pad,
        "asroni-4-contoh-2": square_pad,
        "asroni-4-contoh-3": strip,
        "asroni-4-contoh-4": strip,
        "asroni-4-contoh-5": first_column,
        "asroni-4-contoh-6": strip_with_sloof,
        "fondasi-contoh-dinding": wall_example,
        "fondasi-contoh-gabungan": combined_example,
        "asroni-4-column-2-sign": misread_table,
        "asroni-4-splitting-cover": _close_bars,
        "asroni-4-bearing-factor": _bearing_factor,
    },
)


@named_table("fondasi-buku-dan-standar")
def book_and_standard() -> Table:
    """The column of Contoh 4.1 on a square pad, by the book's route and by each standard's."""
    book = EXAMPLES["asroni-4-contoh-2"].sheet
    plan = size_footing(P=book["PD"] + book["PL"], M=book["Mu"], q0=book["q0"], allowable=book["allowable"])
    known: dict[str, Any] = {key: book[key] for key in ("Pu", "Mu", "h", "fc", "fy", "bar")}
    column = (book["bk"], book["hk"])
    sheets = [
        book,
        *[design_footing(**known, B=plan["B"], L=plan["L"], column=column, code=x) for x in ("2002", "2019")],
    ]
    names = {
        "B": "Sisi dasar (mm)",
        "Vu_L": "Vu satu arah (kN)",
        "Vu_punch": "Vu pons (kN)",
        "mu_L": "Momen (kNm/m)",
        "As_req_L": "As perlu (mm²/m)",
    }
    rows: list[list[Cell]] = [[name, *[x[key] for x in sheets]] for key, name in names.items()]
    rows.append(["Tulangan tiap arah", *[f"{x.bars[0].count} batang {x.bars[0]}" for x in sheets]])
    header = ["", "Cara buku", *[x.standard for x in sheets[1:]]]
    note = "Momen layan tidak diberikan di soal, jadi untuk ukuran dasar kami tetap memakai Mu."
    return Table("Fondasi Contoh 4.2 dengan tiga cara", header, rows, [note])
