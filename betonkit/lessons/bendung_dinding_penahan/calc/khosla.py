"""Seepage under a floor with sheet piles, by Khosla's method. The ground is uniform and deep."""

from collections.abc import Sequence
from itertools import pairwise
from string import ascii_uppercase as LETTERS
from typing import NamedTuple

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import (
    PI,
    Expr,
    InputError,
    InputRange,
    Sheet,
    Term,
    arccos,
    fmt,
    greatest,
    least,
    public,
    sqrt,
    total,
    wrap,
)
from betonkit.members.ground.ranges import HEIGHT, LEVEL, SAFETY, at_most, between, metres, rows

_FLOOR, _ALONG, _PILE = metres(1, 200), metres(0, 200), metres(0.2, 30)
_RUN = InputRange(
    "", 1, 8, "Tabel 3-7 memuat kemiringan 1:1 sampai 1:8.", "Tabel 3-7 memuat kemiringan 1:1 sampai 1:8."
)
_PLACES = {-1: "pangkal sisi hulu", 0: "ujung", 1: "pangkal sisi hilir"}
LOOSE_SAND = 0.5  # porosity
USUAL_SAFETY = 4  # against heave, as soil mechanics textbooks ask; from memory
_FIGURE = "bendung_dinding_penahan.seepage:khosla"


class Pile(NamedTuple):
    """A sheet pile at `x`, from the top of the floor to its tip. `points` names its upstream corner, tip and other corner."""

    x: float
    floor: float
    tip: float
    points: str


def mapping(a1: Term, a2: Term) -> tuple[Expr, Expr]:
    """Khosla's λ and λ1, from the lengths of floor before and behind a pile, each over the pile's depth."""
    before, behind = sqrt(1 + wrap(a1) ** 2), sqrt(1 + wrap(a2) ** 2)
    return (before + behind) / 2, (before - behind) / 2


def head_left(lam: Expr, lam1: Expr, place: int) -> Expr:
    """Per cent of the head that is left at a pile's upstream corner (`place` -1), tip (0) or downstream corner (1)."""
    cosine = {-1: lam1 - 1, 0: lam1, 1: lam1 + 1}[place] / lam
    if abs(cosine.value) > 1 - 1e-12:
        return wrap(100 if cosine < 0 else 0)
    return 100 * arccos(cosine) / 180


@public
def khosla_pile(*, b: float, b1: float, d: float) -> Sheet:
    """Per cent of the head left at one pile `d` m deep, `b1` m from the upstream end of a thin floor `b` m long.

    The keys are the standard's: `phi_E` upstream corner, `phi_D` tip, `phi_C` downstream corner.
    """
    sheet = Sheet("Satu turap menurut Khosla", kp06.NAME, _FIGURE)
    length = sheet.given("b", b, _FLOOR, "panjang lantai")
    before = sheet.given("b1", b1, _ALONG, "jarak turap dari ujung hulu")
    at_most("b1", before, "b", length)
    pile = Pile(before.value, 0, -sheet.given("d", d, _PILE, "kedalaman turap").value, "EDC")
    _alone(sheet, pile, length, "")
    sheet.attach(piles=[pile], slopes=[], left={name: sheet[f"phi_{name}"] for name in pile.points})
    return sheet


@public
def khosla_floor(
    *, b: float, H: float, piles: Sequence[Sequence[float]], t: float = 0, slopes: Sequence[Sequence[float]] = (),
    names: str = LETTERS,
) -> Sheet:  # fmt: skip
    """Head left (`final_A` in per cent, `head_A` in m above the tailwater) at the corners and tips of every pile.

    `piles` holds (x, elevation of the floor's top, elevation of the tip) in m; `t` is the floor's thickness. `slopes`
    holds (x from, x to, run per unit of fall), the run negative where the floor rises; a slope must begin or end at a
    pile. Points take three letters of `names` for each pile.
    """
    sheet = Sheet("Tekanan di bawah lantai menurut Khosla", kp06.NAME, _FIGURE)
    length = sheet.given("b", b, _FLOOR, "panjang lantai")
    drop = sheet.given("H", H, HEIGHT, "beda tinggi muka air")
    thickness = sheet.given("t", t, metres(0, 5), "tebal lantai")
    row = _piles(piles, names, length.value, thickness.value)
    ramps = _slopes(slopes, row)
    for number, pile in enumerate(row, 1):
        sheet.heading(f"Turap {number}, seolah-olah sendirian")
        _alone(sheet, pile, length, str(number))
    sheet.heading("Koreksi dan sisa tinggi tekan")
    left = {}
    for index, pile in enumerate(row):
        for place, name in zip(_PLACES, pile.points, strict=True):
            percent = sheet.term(f"phi_{name}")
            if place and pile.x != (0 if place < 0 else length.value):
                neighbour = row[index + place] if 0 <= index + place < len(row) else None
                if corrections := _corrections(sheet, pile, place, neighbour, ramps):
                    corrected = total([percent, *corrections])
                    corrected = corrected if 0 <= corrected.value <= 100 else least(greatest(corrected, 0), 100)
                    percent = sheet.step(f"final_{name}", corrected, "%", "Setelah dikoreksi.", f"phi_{name}_prime")
            if f"final_{name}" not in sheet:
                sheet.steps[f"final_{name}"] = sheet.steps[f"phi_{name}"]
            why = f"Sisa tinggi tekan di {name}, diukur dari muka air hilir."
            sheet.step(f"head_{name}", percent / 100 * drop, "m", why, f"h_{name}")
            left[name] = percent.value
    if any(after > before + 1e-9 for before, after in pairwise(left.values())):
        fix = "Tekanan tidak terus turun ke hilir, jadi koreksinya tidak cocok untuk susunan ini. Pakai flow_net."
        sheet.fail("method", "Cara Khosla berlaku", fix)
        sheet.leaves("tebal lantai", "erosi bawah tanah")
    sheet.attach(piles=row, slopes=ramps, left=left)
    return sheet


@public
def exit_gradient(*, H: float, b: float, d: float, porosity: float | None = None, S_min: float | None = None) -> Sheet:
    """Check the soil behind a floor's downstream cut-off against heave, by Khosla's method.

    Args:
        H: Difference between the upstream and downstream water levels, in m.
        b: Length of the floor, in m.
        d: Depth of the cut-off at its downstream end, in m.
        porosity: Porosity of the soil, 0.2 to 0.7. Left out, it is loose sand's 0.5.
        S_min: The safety asked for. The standard's value cannot be read in our copy, so the usual 4 is taken
            when this is left out.

    Returns:
        A sheet with the head left at the cut-off's tip h_D (m), the mean gradient behind it i, the critical gradient
        i_c, and the safety S = i_c / i. GE is the gradient at the surface, which is not checked.
    """
    sheet = Sheet("Keamanan di ujung hilir lantai", kp06.NAME, _FIGURE)
    drop = sheet.given("H", H, HEIGHT, "beda tinggi muka air")
    length = sheet.given("b", b, _FLOOR, "panjang lantai")
    depth = sheet.given("d", d, _PILE, "kedalaman turap hilir")
    if porosity is None:
        porosity = LOOSE_SAND
        sheet.assume("porosity", "tanahnya dianggap pasir lepas")
    pores = sheet.given("porosity", porosity, InputRange("", 0.2, 0.7, above="Tulis 0.4, bukan 40."), "porositas", "p")
    pile = Pile(length.value, 0, -depth.value, "EDC")
    _alone(sheet, pile, length, "")
    tip, lam = sheet.terms("phi_D lambda")
    head = sheet.step("h_D", tip / 100 * drop, "m", "Sisa tinggi tekan di ujung turap; di KP-06 namanya Ha − Hb.")
    mean = sheet.step("i", head / depth, "", "Gradien rata-rata air yang naik di belakang turap.")
    why = "Pembanding dari teori Khosla, di luar KP-06: gradien tepat di permukaan tanah."
    sheet.step("GE", drop / (depth * PI * sqrt(lam)), "", why)
    critical = sheet.step("i_c", kp06.CRITICAL_GRADIENT(pores), "", "Pada gradien ini butir tanah mulai melayang.")
    S = sheet.step("S", critical / mean, "", "Faktor keamanan terhadap terangkatnya tanah.")
    if S_min is None:
        S_min = USUAL_SAFETY
        sheet.assume("S_min", f"diminta S = {fmt(S_min)}, yang lazim; syarat KP-06 tidak terbaca pada salinan kami")
    sheet.leaves("panjang rembesan", "tebal lantai", "tanah berlapis", "gerusan di hilir")
    required = sheet.given("S_min", S_min, SAFETY, "faktor keamanan yang diminta")
    sheet.check("heave", S, ">=", required, "", "Keamanan tanah di hilir", "Perdalam turap hilir.")
    sheet.attach(piles=[pile], slopes=[], left={name: sheet[f"phi_{name}"] for name in pile.points})
    return sheet


def _alone(sheet: Sheet, pile: Pile, b: Expr, number: str) -> None:
    depth = Expr.symbol("d", pile.floor - pile.tip)
    before = Expr.symbol("b1", pile.x)
    whole, skew = mapping(before / depth, (b - before) / depth)
    suffix = f"_{number}" if number else ""
    lam = sheet.step(f"lambda{suffix}", whole, "", "Ukuran panjang lantai terhadap kedalaman turap.", "lambda")
    lam1 = sheet.step(f"lambda1{suffix}", skew, "", "Ukuran letak turap: nol bila di tengah lantai.", "lambda1")
    for (place, where), name in zip(_PLACES.items(), pile.points, strict=True):
        sheet.step(f"phi_{name}", head_left(lam, lam1, place), "%", f"Sisa tinggi tekan di {where} turap.")


def _corrections(
    sheet: Sheet, pile: Pile, place: int, neighbour: Pile | None, slopes: list[tuple[float, ...]]
) -> list[Expr]:
    """What thickness, the next pile and a sloping floor add at one corner."""
    name = pile.points[place + 1]
    b, t = sheet.terms("b t")
    found = []
    if t > 0:
        rise = sheet.term(f"phi_{pile.points[1]}") - sheet.term(f"phi_{name}")
        why = f"Koreksi tebal lantai: titik {name} sebenarnya sudah sedikit menuju ujung turap."
        formula = rise * t / Expr.symbol("d", pile.floor - pile.tip)
        found.append(sheet.step(f"corr_thickness_{name}", formula, "%", why, f"C_{name}_tebal"))
    if neighbour is None:
        return found
    underside = pile.floor - t.value
    apart = Expr.symbol("b_prime", abs(neighbour.x - pile.x))
    if neighbour.tip < underside:
        D = Expr.symbol("D", underside - neighbour.tip)
        d = Expr.symbol("d", underside - pile.tip)
        size = kp06.INTERFERENCE(D, d, apart, b)
        effect = "di hilir membendung, jadi tekanan naik" if place > 0 else "di hulu menghalangi, jadi tekanan turun"
        why = f"Turap tetangga {effect}. D adalah kedalaman ujungnya di bawah {name}."
        found.append(sheet.step(f"corr_{name}", size if place > 0 else -size, "%", why, f"C_{name}"))
    for start, end, run in slopes:
        if pile.x == (start if place > 0 else end):
            factor = kp06.FLOOR_SLOPE(Expr.symbol("k", between(kp06.SLOPE_FACTORS, abs(run))))
            size = factor * Expr.symbol("bs", end - start) / apart
            why = f"Koreksi lantai yang {'turun' if run > 0 else 'naik'} 1:{fmt(abs(run))} searah aliran."
            found.append(sheet.step(f"corr_slope_{name}", size if run > 0 else -size, "%", why, f"C_{name}_miring"))
    return found


def _piles(piles: object, names: object, b: float, t: float) -> list[Pile]:
    read = rows("piles", piles, (_ALONG, LEVEL, LEVEL), range(1, 6), "[(0, 100, 97), (20, 100, 96)]")
    letters = names[: 3 * len(read)] if isinstance(names, str) else ""
    if len(set(letters) & set(LETTERS)) < 3 * len(read):
        raise InputError("names harus memuat tiga huruf besar yang berbeda untuk setiap turap.")
    row = [Pile(x, floor, tip, letters[3 * i : 3 * i + 3]) for i, (x, floor, tip) in enumerate(read)]
    if row[-1].x > b or any(after.x < before.x + 0.5 for before, after in pairwise(row)):
        raise InputError("Urutkan turap dari hulu ke hilir, berjarak paling sedikit 0,5 m, dengan x antara 0 dan b.")
    metres(0, 30).read("beda elevasi lantai", max(pile.floor for pile in row) - min(pile.floor for pile in row))
    for pile in row:
        if _PILE.read("kedalaman turap (elevasi lantai − elevasi ujung)", pile.floor - pile.tip) <= t:
            raise InputError(f"Turap di x = {fmt(pile.x)} harus lebih dalam daripada tebal lantai t.")
    return row


def _slopes(slopes: object, piles: list[Pile]) -> list[tuple[float, ...]]:
    read = sorted(rows("slopes", slopes, (_ALONG, _ALONG, InputRange("")), range(9), "[(8, 15.5, 3)]"))
    for start, end, run in read:
        _RUN.read("kemiringan lantai", abs(run))
        within = any(one.x <= start < end <= other.x for one, other in pairwise(piles))
        if not within or not {start, end} & {pile.x for pile in piles}:
            raise InputError(
                "Setiap bagian miring harus berada di antara dua turap, dan berawal atau berakhir di turap."
            )
    if any(after[0] < before[1] for before, after in pairwise(read)):
        raise InputError("Bagian-bagian miring pada slopes tidak boleh bertumpuk.")
    return read
