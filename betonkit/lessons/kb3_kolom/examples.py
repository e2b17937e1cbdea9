"""Konstruksi Beton Bertulang Jilid 2, Kegiatan Belajar 3: short columns."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.bars import Bars, read_size, read_steel
from betonkit.engine.examples import load_examples
from betonkit.engine.working import COVER, Cell, InputError, Sheet, Table, named_table, ten, wrap
from betonkit.formulas.bars import bar_edge
from betonkit.formulas.bending import concrete_force, lever_arm, nominal_moment, steel_force
from betonkit.formulas.column import net_stress, squash_load
from betonkit.members import unchecked
from betonkit.members.column.bars import clear_gaps
from betonkit.members.column.design import usable_share
from betonkit.members.column.outline import Layout, place, read_shape
from betonkit.members.column.points import add_part
from betonkit.members.column.sizing import size_column
from betonkit.members.column.strength import Column
from betonkit.members.column.ties import detail_column


def one_size(bars: str) -> Bars:
    """Read a column's bars, which must be a count of one size."""
    groups = read_steel("bars", bars).groups
    if len(groups) != 1:
        raise InputError("Tulis tulangan kolom sebagai jumlah batang dari satu ukuran, misalnya 8D22.")
    return groups[0]


def built_column(*, bars: str, tie: str, cover: float, **given: Any) -> Column:
    """A column as a drawing states it: by its cover and its ties."""
    edge = bar_edge(COVER.read("cover", cover), read_size("tie", tie), one_size(bars).diameter)
    return Column(bars=bars, edge=edge, **given)


def _analysis(column: Column, detail: Sheet, Pu: float | None = None) -> Sheet:
    sheet = Sheet("Analisis kolom pendek, eksentrisitas kecil", detail.standard, "column.strength:detail")
    axial = column.axial()
    sheet.entries += [step for step in axial.steps.values() if step.given]
    sheet.steps |= {key: step for key, step in axial.steps.items() if step.given}
    sheet.heading("Kuat aksial")
    sheet.include(axial.excerpt(["Ag", "Ast", "Po", "Pn_max", "phiPn_max"]))
    if Pu is not None:
        load = sheet.given("Pu", Pu, "kN", "beban aksial terfaktor")
        sheet.check("axial", load, "<=", sheet.term("phiPn_max"), "kN", "Kuat tekan", "Perbesar penampang.")
        sheet.covers(unchecked.SECTION)
    sheet.include(detail)
    return sheet


def _tie_limits(sheet: Sheet) -> None:
    """Add the terms of the spacing limit one by one, as the book lists them."""
    by_bar, by_tie, _ = sheet.steps["s_max"].candidates
    limits = Sheet("")
    limits.step("s_16_bar", by_bar, "mm", symbol="s_batang")
    limits.step("s_48_tie", by_tie, "mm", symbol="s_tie")
    sheet.steps |= limits.steps


def tied_analysis(*, tie: str, **given: Any) -> Sheet:
    column = built_column(tie=tie, **given)
    sheet = _analysis(column, detail_column(column=column, tie=tie))
    _tie_limits(sheet)
    return sheet


def tied_example(**given: Any) -> Sheet:
    sheet = tied_analysis(**given)
    sheet.heading("Dari mana angka buku?")
    Ag, Ast, fy = sheet.terms("Ag Ast fy")
    strength = usable_share(edition(given["code"]), spiral=False) * squash_load(wrap(30), fy, Ag, Ast) * ten(-3)
    why = "Buku memasukkan fc' = 30 MPa, bukan mutu pada soalnya."
    sheet.step("phiPn_fc30", strength, "kN", why, "phiPn_book")
    return sheet


def spiral_analysis(*, spiral: str, pitch: float, Pu: float, **given: Any) -> Sheet:
    column = built_column(tie=spiral, spiral=True, **given)
    return _analysis(column, detail_column(column=column, tie=spiral, spacing=pitch), Pu)


def _short_form(sheet: Sheet) -> None:
    Asp, Dc, s = sheet.terms("Asp Dc s")
    why = "Rumus pendek buku menganggap sumbu spiral tepat di tepi inti, sehingga hasilnya sedikit lebih besar."
    sheet.step("rho_s_book", 4 * Asp / (Dc * s), "", why)


def spiral_example(*, Dc: float, **given: Any) -> Sheet:
    """A spiral column's analysis, then its spiral ratio by the book's short formula.

    `Dc` follows from the diameter and the cover, so it is worked out and not taken as given.
    """
    sheet = spiral_analysis(**given)
    sheet.heading("Dengan cara buku")
    _short_form(sheet)
    return sheet


def axial_design(*, spiral: bool = False, **given: Any) -> Sheet:
    """A design by the general call, then its steel again by the book's route."""
    sheet = size_column(spiral=spiral, **given)
    sheet.heading("Dengan cara buku")
    share = usable_share(edition(given["code"]), spiral)
    Pu, fc, fy, Ag, rho = sheet.terms("Pu fc fy Ag rho_trial")
    why = "Bagian beton. Buku memakai rasio perkiraan untuk luas beton bersihnya."
    concrete = sheet.step("P_concrete", share * concrete_force(fc, Ag * (1 - rho)) * ten(-3), "kN", why, "P_beton")
    rest = sheet.step("P_steel", Pu - concrete, "kN", "Sisanya untuk tulangan.", "P_baja")
    by_the_book = rest * ten(3) / (share * fy)
    why = "Hampir sama dengan Ast,perlu di atas."
    if abs(by_the_book.value / sheet["Ast_req"] - 1) > 0.05:
        why = (
            "Ini hanya pendekatan, karena rasio perkiraannya jauh dari rasio yang diperlukan. Pakai Ast,perlu di atas."
        )
    sheet.step("Ast_book", by_the_book, "mm²", why, "Ast_sisa")
    if sheet.column is None:
        return sheet
    if spiral:
        Asp, Dc, needed = sheet.terms("Asp Dc rho_s_min")
        sheet.step("pitch_max", 4 * Asp / (Dc * needed), "mm", "Jarak lilitan menurut rumus pendek buku.", "s_book")
        _short_form(sheet)
    else:
        _tie_limits(sheet)
    return sheet


def eccentric_column(*, b: float, h: float, d_prime: float, bars_each_face: str, **given: Any) -> Column:
    return Column(b=b, h=h, layers=[(d_prime, bars_each_face), (h - d_prime, bars_each_face)], **given)


def four_points(*, d: float, e: float, **given: Any) -> Sheet:
    """The book's four points of an interaction diagram. `d` is h less `d_prime`, since both faces are alike."""
    column = eccentric_column(**given)
    axial = column.axial()
    rules = edition(given["code"])
    sheet = Sheet("Empat titik diagram interaksi", rules.name, "kb3_kolom.points:lettered")
    strength = axial.excerpt(["Ag", "Ast", "Po", "Pn_max", "phiPn_max"])
    add_part(sheet, strength, "a_{}", "(a)", "(a) Eksentrisitas kecil")
    add_part(sheet, column.bending(), "b_{}", "(b)", "(b) Lentur murni", "phiPn eps_t eps_y")
    _book_couples(sheet, rules.phi_tied().value)
    add_part(sheet, column.at(e=e), "c_{}", "(c)", f"(c) Eksentrisitas e = {e:g} mm", "beta1 eps_y")
    add_part(sheet, column.balanced(), "d_{}", "(d)", "(d) Keadaan seimbang", "beta1 eps_y")
    points: dict[str, tuple[float, float]] = {"a": (0, sheet["a_phiPn_max"])}
    for letter in "bcd":
        points[letter] = (sheet[f"{letter}_phiMn"], sheet[f"{letter}_phiPn"])
    sheet.attach(curve=column.curve, points=points)
    return sheet


def _book_couples(sheet: Sheet, phi: float) -> None:
    ND, a, top, net, Mn, As1, d1, d2 = sheet.terms("b_ND b_a b_fs1 b_Ns1 b_Mn As1 d1 d2")
    why = "Buku menulis gaya tulangan tekan sebelum dikurangi beton yang tempatnya diambil."
    sheet.step("b_ND2", steel_force(As1, top) * ten(-3), "kN", why, "ND2_(b)")
    why = "Buku menjumlahkan dua kopel. Ini kopel beton."
    sheet.step("b_Mn1", nominal_moment(ND, lever_arm(d2, a / 2)) * ten(-3), "kNm", why, "Mn1_(b)")
    sheet.step(
        "b_Mn2",
        nominal_moment(net, lever_arm(d2, d1)) * ten(-3),
        "kNm",
        "Ini kopel tulangan tekan; jumlah keduanya Mn.",
        "Mn2_(b)",
    )
    why = "Buku sengaja tetap memakai faktor reduksi kolom. Itu aman, tetapi peraturan mengizinkan φ lentur."
    sheet.step("b_Mr", phi * Mn, "kNm", why, "Mr_(b)")


def _binders() -> Sheet:
    """The round column of the second example, tied and with a spiral, and what the misprinted factors would give."""
    given: dict[str, Any] = {"D": 380, "bars": "7D25", "edge": 62.5, "fc": 30, "fy": 400, "code": "1991"}
    rules = edition("1991")
    sheet = Sheet("")
    Po = sheet.given("Po", Column(**given).axial()["Po"], "kN")
    tied = sheet.step("tied", usable_share(rules, spiral=False) * Po, "kN", "Kolom bersengkang.", "phiPn_sengkang")
    spiral = sheet.step("spiral", usable_share(rules, spiral=True) * Po, "kN", "Kolom berspiral.", "phiPn_spiral")
    sheet.step("gain", (spiral / tied - 1) * 100, "%", "Tambahan kekuatan karena spiral.", '"tambahan"')
    sheet.step("tied_book", 0.85 * rules.phi_tied() * Po, "kN", "Dengan faktor yang tercetak.", "phiPn_book")
    sheet.step("spiral_book", 0.95 * rules.phi_spiral() * Po, "kN", "Jika hanya dikurangi 5 %.", "phiPn_book")
    return sheet


def _misprinted_balance() -> Sheet:
    sheet = eccentric_column(b=350, h=500, d_prime=60, bars_each_face="3D29", fc=30, fy=400, code="1991").balanced()
    As1, fc = sheet.terms("As1 fc")
    sheet.step(
        "Ns_book",
        steel_force(As1, net_stress(fc, fc)) * ten(-3),
        "kN",
        "Dengan rumus yang tercetak, baja nyaris tak berguna.",
    )
    return sheet


def _most_bars(layouts: list[Layout]) -> Cell:
    rules = edition("1991")
    fitting = [
        layout.bars.count
        for layout in layouts
        if layout.bars
        and min(clear_gaps(layout), key=float) >= rules.column_bar_gap(layout.bars.diameter)
        and layout.Ast <= rules.column_rho_max().value * layout.Ag
    ]
    return max(fitting, default="–")


@named_table("smk-3-jumlah-batang")
def most_bars() -> Table:
    sizes = (16, 19, 22, 25, 29, 32)
    rows = []
    cover = edition("1991").column_cover().value
    for name, counts in (("persegi", range(4, 60, 4)), ("bulat", range(6, 60))):
        for side in (300, 400, 500, 600):
            shape = read_shape(side, side, None) if name == "persegi" else read_shape(None, None, side)
            tried = [[place(shape, Bars(n, bar), bar_edge(cover, 10, bar), 4) for n in counts] for bar in sizes]
            rows.append([f"{name} {side} mm", *map(_most_bars, tried)])
    note = (
        "Selimut 40 mm dan sengkang atau spiral D10; dibatasi oleh jarak bersih dan rasio tulangan maksimum. "
        "Di sambungan lewatan batangnya berpasangan, jadi di sana yang muat lebih sedikit."
    )
    return Table("Jumlah batang terbanyak dalam satu kolom", ["Kolom", *[f"D{bar}" for bar in sizes]], rows, [note])


RECORDS = load_examples(
    __name__,
    {
        "smk-3-contoh-1": tied_example,
        "smk-3-contoh-2": spiral_example,
        "smk-3-contoh-3": axial_design,
        "smk-3-contoh-4": axial_design,
        "smk-3-contoh-5": four_points,
        "smk-3-tugas-2": tied_analysis,
        "smk-err-spiral-reduction": _binders,
        "smk-err-spiral-gain": _binders,
        "smk-err-tied-factor": _binders,
        "smk-err-balanced-steel": _misprinted_balance,
        "smk-err-balanced-moment": _misprinted_balance,
    },
)
