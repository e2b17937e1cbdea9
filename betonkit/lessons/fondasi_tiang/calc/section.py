"""A pile's own section, and its bending while it is lifted."""

from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import (
    PI,
    SIZE,
    STEEL,
    Expr,
    InputError,
    InputRange,
    Rule,
    Sheet,
    one_of,
    public,
    sqrt,
    ten,
    wrap,
)
from betonkit.formulas.statics import cantilever_moment, inertia
from betonkit.members.ground.ranges import PILE_LENGTH, at_most

SHAPES = {"rectangle": "persegi", "round": "bulat", "pipe": "pipa", "H": "profil H"}
MODULUS = InputRange("MPa", 5000, 250_000, "Tulis dalam MPa: baja 200 000, beton sekitar 30 000.")
_PLATE = InputRange("mm", 3, 300, "Tebal ditulis dalam mm.")
_JOLT = Rule(1.5, "6.3.8.1")  # on a concrete pile's weight


@public
def pile_section(
    *, shape: str, D: float, E: float, B: float | None = None, t: float | None = None, T: float | None = None,
    fy: float | None = None,
) -> Sheet:  # fmt: skip
    """`A`, `I`, the elastic and plastic moduli `Z` and `S` in mm, `EI` in kNm², and for steel of `fy` MPa `My` in kNm.

    `shape` is "round", "pipe" (wall `t`), "rectangle" (`B` wide) or "H" (flanges `B` by `T`, web `t`). It bends along `D`.
    An H section also has `EI_weak`. KP-06's letters are kept: American tables swap S and Z.
    """
    sheet = Sheet(f"Penampang tiang {SHAPES[one_of('shape', shape, SHAPES)]}", NAME, "fondasi_tiang.single:section")
    depth = sheet.given("D", D, SIZE, "tinggi penampang")
    modulus = sheet.given("E", E, MODULUS, "modulus elastisitas")
    if shape in ("round", "pipe"):
        area = PI * depth**2 / 4
        second = PI * depth**4 / 64
        plastic = depth**3 / 6
    else:
        width = sheet.given("B", B, SIZE, "lebar penampang")
        area = width * depth
        second = inertia(width, depth)
        plastic = width * depth**2 / 4
    if shape in ("pipe", "H"):
        wall = sheet.given("t", t, _PLATE, "tebal dinding" if shape == "pipe" else "tebal badan")
        outer = wall if shape == "pipe" else sheet.given("T", T, _PLATE, "tebal sayap")
        at_most("t" if shape == "pipe" else "T", outer, "D/3", depth / 3)
        d = sheet.step("d", depth - 2 * outer, "mm", "Tinggi rongga. Rongga dikurangkan dari penampang utuh.")
        if shape == "pipe":
            area -= PI * d**2 / 4
            second -= PI * d**4 / 64
            plastic -= d**3 / 6
        else:
            at_most("t", wall, "B", width)
            b = sheet.step("b", width - wall, "mm", "Lebar kedua rongga.")
            area -= b * d
            second -= inertia(b, d)
            plastic -= b * d**2 / 4
    sheet.step("A", area, "mm²", "Luas penampang.")
    second = sheet.step("I", second, "mm⁴", "Momen inersia.")
    sheet.step("Z", 2 * second / depth, "mm³", "Modulus elastis: serat terluar baru mulai leleh.")
    S = sheet.step("S", plastic, "mm³", "Modulus plastis: seluruh penampang leleh.")
    sheet.step("EI", modulus * second * ten(-9), "kNm²", "Kekakuan lentur.", '"EI"')
    if shape == "H":
        weak = modulus * (2 * inertia(outer, width) + inertia(d, wall)) * ten(-9)
        sheet.step("EI_weak", weak, "kNm²", "Kekakuan sumbu lemah, yang menentukan tekuk.", '"EI lemah"')
    if fy is not None:
        if modulus < 150_000:
            raise InputError("fy hanya untuk tiang baja. Kuat lentur tiang beton dihitung seperti kolom.")
        sheet.step("My", sheet.given("fy", fy, STEEL, "kuat leleh baja") * S * ten(-6), "kNm", "Momen plastis.")
        sheet.leaves("gaya aksial", "tekuk setempat", "karat")
    return sheet


@public
def pile_lifting(*, length: float, weight: float, concrete: bool = True) -> Sheet:
    """The best slinging points `a_2`, `a_1` in m, and the moments `M_2`, `M_1` in kNm, on two slings and on one.

    `weight` is in kN/m. On one sling the far end rests on the ground.
    """
    sheet = Sheet("Mengangkat tiang", NAME, "fondasi_tiang.single:lifting")
    L = sheet.given("length", length, PILE_LENGTH, "panjang tiang", "L")
    own = sheet.given("weight", weight, InputRange("kN/m", 0.1, 100, above="Mungkin dalam kg/m?"), "berat tiang", "g")
    w = sheet.step("w", _JOLT() * own if concrete else own, "kN/m", "Berat tiang beton ditambah 50 %; baja tidak.")
    root: Expr = sqrt(wrap(2))
    for slings, share, how in ((2, (root - 1) / 2, "Dua tali"), (1, 1 - 1 / root, "Satu tali, saat ditegakkan")):
        why = f"{how}: jarak dari ujung yang membuat momen negatif sama besar dengan momen positif."
        a = sheet.step(f"a_{slings}", share * L, "m", why)
        sheet.step(f"M_{slings}", cantilever_moment(w, a), "kNm", "Momen di tali itu.")
    return sheet
