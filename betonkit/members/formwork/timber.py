"""A timber member of a form, continuous over three spans or more: how far apart its supports may be.

Allowable stresses and unfactored loads, in N and mm. The coefficients are those of three equal spans.
"""

from collections.abc import Callable

from betonkit.codes import formwork
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.expr import Expr, Term, floor, greatest, least, wrap
from betonkit.engine.working.numbers import quoted
from betonkit.engine.working.ranges import InputRange, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.formwork import span_by_bending, span_by_deflection, span_by_shear
from betonkit.formulas.statics import inertia, section_modulus

from .pressure import NOT_MM

BOARD = InputRange("mm", 9, 100, NOT_MM)
_LUMBER = InputRange("mm", 25, 400, "Mungkin ukurannya dalam cm? Kaso 5/7 ditulis (50, 70).")
SPACING = InputRange("mm", 100, 10_000, NOT_MM)
CLOSEST = 100  # mm: supports cannot usefully stand closer
WET, JOINTS = "kayu basah", "sambungan kayu"


def timber_stresses(sheet: Sheet, timber: str, grade: str | None) -> None:
    """Record `sigma`, `tau`, `sigma_across` and `E` in MPa for a strength class "I" to "IV" at grade "A" or "B"."""
    wood = formwork.TIMBER[one_of("timber", timber, formwork.TIMBER)]
    factor = wrap(formwork.KG_CM2)
    if grade is None:
        grade = "B"
        sheet.assume("grade", "kayunya dianggap bermutu B, seperti kayu bekisting pada umumnya")
    if one_of("grade", grade, ("A", "B")) == "B":
        factor = factor * formwork.grade_B()
    sheet.heading(f"Kayu kelas kuat {timber}, mutu {grade}")
    sheet.step("sigma", wood.bending() * factor, "MPa", "Tegangan lentur izin, diubah dari kg/cm² ke MPa.")
    sheet.step("tau", wood.shear() * factor, "MPa", "Tegangan geser izin.")
    sheet.step("sigma_across", wood.across() * factor, "MPa", "Tegangan tekan izin tegak lurus serat.", "sigma_tk")
    sheet.step("E", wood.E() * formwork.KG_CM2, "MPa", "Modulus elastisitas: ukuran kekakuan kayu.")
    sheet.leaves(JOINTS, WET)


def lumber(sheet: Sheet, name: str, size: object, label: str) -> tuple[Expr, Expr]:
    """Record a `(width, depth)` pair as `b_<name>` and `h_<name>`. The depth lies along the load."""
    if not isinstance(size, tuple | list) or len(size) != 2:
        raise InputError(f"{name} = {quoted(size)} harus berupa lebar dan tinggi dalam mm, misalnya {name}=(50, 70).")
    width, depth = (_LUMBER.read(name, side) for side in size)
    if depth > 2 * width:
        sheet.leaves("tekuk samping kayu")
    return (
        sheet.given(f"b_{name}", width, _LUMBER, f"lebar {label}", f"b_{label}"),
        sheet.given(f"h_{name}", depth, _LUMBER, f"tinggi {label}", f"h_{label}"),
    )


def span_formulas(sheet: Sheet, w: Expr, A: Expr, W: Expr, Ix: Expr) -> list[Expr]:
    """The longest span in mm by bending, shear and deflection, under `w` in N/mm."""
    sigma, tau, E = sheet.terms("sigma tau E")
    return [
        span_by_bending(sigma, W, w),
        span_by_shear(tau, A, w),
        span_by_deflection(E, Ix, formwork.deflection_ratio(), w),
    ]


def section(sheet: Sheet, name: str, b: Expr, h: Expr) -> tuple[Expr, Expr, Expr]:
    """Record `A_<name>`, `W_<name>` and `I_<name>`."""
    return (
        sheet.step(f"A_{name}", b * h, "mm²", "Luas penampang.", "A"),
        sheet.step(f"W_{name}", section_modulus(b, h), "mm³", "Modulus penampang, untuk kekuatan lentur.", "W"),
        sheet.step(f"I_{name}", inertia(b, h), "mm⁴", "Momen inersia, untuk lendutan.", "I"),
    )


def span_limits(sheet: Sheet, name: str, b: Expr, h: Expr, w: Expr) -> list[Expr]:
    """Record the section of member `name` and its spans `L_bending_<name>`, `L_shear_<name>`, `L_deflection_<name>`."""
    bending, shear, deflection = span_formulas(sheet, w, *section(sheet, name, b, h))
    return [
        sheet.step(f"L_bending_{name}", bending, "mm", "Agar tidak patah: M = w L²/10 paling besar σ W.", "L_lentur"),
        sheet.step(
            f"L_shear_{name}",
            shear,
            "mm",
            "Agar tidak terbelah: 1,5 V/A paling besar τ, dengan V = 0,6 w L.",
            "L_geser",
        ),
        sheet.step(
            f"L_deflection_{name}",
            deflection,
            "mm",
            "Agar beton rata: lendutan w L⁴/(145 E I) paling besar L/400.",
            "L_lendut",
        ),
    ]


def choose_spacing(
    sheet: Sheet,
    name: str,
    label: str,
    limits: list[Expr],
    fix: str,
    chosen: float | None = None,
    step: int = 50,
    suits: Callable[[float], bool] = lambda spacing: True,
) -> Expr:
    """Record the least of `limits` as `s_<name>_max`, and as `s_<name>` either `chosen` or that limit rounded down.

    It is rounded down further if that `suits` the layers below.
    """
    most = sheet.step(f"s_{name}_max", least(*limits), "mm", f"Jarak {label} terbesar: batas yang terkecil.", "s_max")
    if chosen is None:
        spacing = floor(most / step) * step
        why = f"Dibulatkan ke bawah ke kelipatan {step} mm."
        closer = next(filter(suits, range(round(spacing.value), CLOSEST - 1, -step)), spacing.value)
        if spacing < CLOSEST:
            spacing = greatest(spacing, CLOSEST)
            why = "Lebih rapat dari ini tidak dapat dipasang."
        elif spacing > closer:
            spacing = wrap(closer)
            why = f"Dirapatkan {step} mm demi {step} mm, sampai lapisan di bawahnya juga kuat."
        spacing = sheet.step(f"s_{name}", spacing, "mm", why, f"s_{label}")
    else:
        spacing = sheet.given(f"s_{name}", chosen, SPACING, f"jarak {label}", f"s_{label}")
    sheet.check(f"s_{name}", spacing, "<=", most, "mm", f"Jarak {label}", fix)
    return spacing


def require_room(sheet: Sheet, name: str, label: str, gap: Term, width: Term, fix: str) -> None:
    """Fail pieces that would overlap."""
    sheet.require(f"room_{name}", gap, ">=", width, "mm", f"Ruang untuk {label}", fix)
