"""A long pile in springy soil, taken as a column fixed at some depth: its sway and its buckling."""

from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import (
    Expr,
    InputError,
    InputRange,
    Rule,
    Sheet,
    greatest,
    one_of,
    public,
    ten,
    unconfirmed,
    wrap,
)
from betonkit.formulas.slender import buckling_load
from betonkit.members.ground.ranges import DEPTH, LOAD, PILE_LENGTH, PILE_SIZE, UNDRAINED

from .broms import HEADS

_FIGURE = "fondasi_tiang.lateral:cantilever"
_STIFFNESS = InputRange("kNm²", 10, 1e9, above="Mungkin dalam Nmm²? Kalikan dengan 10⁻⁹.")
_REACTION = InputRange("MN/m³", 0.1, 200, above="Mungkin dalam kN/m³? Bagi dengan 1000.")
_FIXITY = Rule(lambda share, R: share * R, "Tabel 6-12")
# By clay and head: Ld/R of a pile that stands low, Ld/R of one that stands high, and Ls/R.
_DEPTHS = {
    (True, "free"): (1.6, 1.4, 0.5), (True, "fixed"): (2.2, 2.2, 1.5),
    (False, "free"): (2.2, 1.8, 0.8), (False, "fixed"): (2.5, 2.5, 2.0),
}  # fmt: skip
_HIGH = {True: 2, False: 1}  # a/R beyond which a pile stands high, in clay and in sand
# The column heads of Tabel 6-14 are lost, so each of its rows gives its largest figure.
_BUCKLING = {(True, "free"): 1.57, (True, "fixed"): 1.57, (False, "free"): 1.86, (False, "fixed"): 1.90}
_CLAY_SPRING = Rule(lambda cu: 67 * cu, "Pers. 6-27")


@public
def pile_cantilever(
    *, H: float, EI: float, D: float, length: float, a: float = 0, head: str = "free", kh: float | None = None,
    nh: float | None = None,
) -> Sheet:  # fmt: skip
    """The head's sway `y` in mm and the largest moment `M` in kNm under a service load `H` kN, `a` m above the ground.

    `EI` is in kNm². Give `kh` for clay or `nh` for sand, in MN/m³. A pile too short for the method has neither result.
    """
    sheet = Sheet("Simpangan tiang sebagai kantilever ekuivalen", NAME, _FIGURE)
    sheet.leaves("batas simpangan", "runtuhnya tanah", "kuat lentur tiang", "gaya aksial", "kelompok tiang")
    if (kh is None) == (nh is None):
        raise InputError("Isi salah satu: kh untuk lempung, atau nh untuk pasir.")
    load = sheet.given("H", H, LOAD, "beban mendatar layan")
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang")
    clay = kh is not None
    spring = sheet.given("kh" if clay else "nh", kh if clay else nh, _REACTION, "reaksi mendatar tanah") * ten(3)
    if not _is_long(sheet, EI, length, a, head, spring * size if clay else spring, clay):
        return sheet
    stiffness, free, R = sheet.terms("EI a R")
    low, high, for_moment = _DEPTHS[clay, head]
    why = "Kedalaman jepitan khayal yang memberi simpangan yang sama."
    Ld = sheet.step("Ld", _FIXITY(high if free > _HIGH[clay] * R else low, R), "m", why)
    sway = load * (Ld + free) ** 3 / ((3 if head == "free" else 12) * stiffness)
    sheet.step("y", sway * ten(3), "mm", "Simpangan kepala tiang.")
    Ls = sheet.step("Ls", _FIXITY(for_moment, R), "m", "Untuk momen dipakai jepitan yang lebih dangkal.")
    moment = load * (Ls + free)
    sheet.step("M", moment if head == "free" else moment / 2, "kNm", "Momen terbesar pada tiang.")
    return sheet


@public
def pile_buckling(
    *, EI: float, length: float, a: float = 0, head: str = "free", cu: float | None = None, nh: float | None = None,
    Pu: float | None = None,
) -> Sheet:  # fmt: skip
    """The elastic buckling load `Pcr`, and KP-06's `Ptu`, in kN, of a pile that stands `a` m free. Davisson and Robinson.

    Give `cu` in kPa for clay or `nh` in MN/m³ for sand. A "fixed" head cannot turn, but still sways.
    """
    sheet = Sheet("Tekuk tiang", NAME, _FIGURE)
    sheet.leaves("kuat tekan penampang", "tiang yang tidak lurus", "beban mendatar")
    if (cu is None) == (nh is None):
        raise InputError("Isi salah satu: cu untuk lempung, atau nh untuk pasir.")
    if clay := cu is not None:
        strength = sheet.given("cu", cu, UNDRAINED, "kuat geser lempung")
        spring = sheet.step("k", _CLAY_SPRING(strength), "kPa", "Kekakuan lempung pada setiap meter tiang.")
    else:
        spring = sheet.given("nh", nh, _REACTION, "reaksi mendatar tanah") * ten(3)
    if not _is_long(sheet, EI, length, a, head, spring, clay):
        return sheet
    stiffness, free, R = sheet.terms("EI a R")
    Ld = sheet.step("Ld", unconfirmed(_BUCKLING[clay, head] * R), "m", "Kedalaman jepitan khayal.")
    if head == "free":
        factor = 2
        lu = sheet.step("lu", free + Ld, "m", "Panjang kolom pengganti. Ia tertekuk seperti tiang bendera.")
    else:
        why = (
            "Panjang kolom pengganti. Bagian bebas yang pendek dinaikkan ke batas berlakunya cara ini, agar tetap aman."
        )
        factor = 1
        lu = sheet.step("lu", greatest(free, _HIGH[clay] * R) + Ld, "m", why)
    Pcr = sheet.step("Pcr", buckling_load(stiffness, Expr.symbol("K", factor), lu), "kN", "Beban tekuk Euler.")
    Ptu = sheet.step("Ptu", Rule(0.6, "Pers. 6-25")() * Pcr, "kN", "Kuat tekuk ultimit.")
    if Pu is not None:
        load = sheet.given("Pu", Pu, LOAD, "beban aksial ultimit")
        sheet.check("buckling", load, "<=", Ptu, "kN", "Tekuk", "Perbesar tiang, atau ikat dengan pengaku.")
    else:
        sheet.leaves("Pu terhadap kuat tekuknya")
    return sheet


def _is_long(sheet: Sheet, EI: float, length: float, a: float, head: str, spring: Expr, clay: bool) -> bool:
    sheet.attach(head=one_of("head", head, HEADS))
    stiffness = sheet.given("EI", EI, _STIFFNESS, "kekakuan lentur tiang", '"EI"')
    L = sheet.given("length", length, PILE_LENGTH, "panjang tertanam", "L")
    sheet.given("a", a, DEPTH, "panjang bebas di atas tanah")
    why = "Kekakuan tiang dibanding tanah, sebagai sebuah panjang."
    R = sheet.step("R", (stiffness / spring) ** (wrap(1) / (4 if clay else 5)), "m", why)
    fix = "Tiang sependek ini ikut berputar, jadi tidak dapat dianggap terjepit. Tanam lebih dalam."
    return sheet.check("long", L, ">", 4 * R, "m", "Tiang cukup panjang", fix)
