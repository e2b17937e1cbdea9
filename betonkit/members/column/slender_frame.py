"""A column as part of a frame: end restraint and effective length."""

from collections.abc import Sequence

from betonkit.codes import slender as rule
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.expr import Expr, Rule, total
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIZE, SPAN, InputRange, flag, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.statics import inertia

Members = Sequence[tuple[float, float, float]]  # (b, h, clear length), h in the plane of the frame
ENDS = {"fixed": "jepit", "pinned": "sendi", "free": "bebas"}
_PSI = InputRange("", 0, 50, "ψ tidak pernah negatif.", 'Ujung selemah itu ditulis "pinned" (sendi).')


@public
def joint_restraint(*, columns: Members, beams: Members) -> Sheet:
    """Work out psi of a frame's joint: the stiffness of its columns over that of its beams, both cracked.

    Args:
        columns, beams: One or two members of each kind that meet at the joint, each as `(b, h, clear length)` in mm,
            with h in the plane of the frame.

    Returns:
        A sheet with `psi`, which has no unit. `effective_length` takes it for one end of a column.
    """
    sheet = Sheet("Derajat hambatan ujung kolom", "", "column.slender:joint")
    upright = _stiffness(sheet, "columns", columns, rule.CRACKED_COLUMN, "k", "kolom")
    level = _stiffness(sheet, "beams", beams, rule.CRACKED_BEAM, "b", "balok")
    why = "Kekakuan kolom dibagi kekakuan balok. Makin kecil ψ, makin kuat balok menjepit ujung kolom."
    sheet.step("psi", upright / level, "", why)
    return sheet


def _stiffness(sheet: Sheet, name: str, members: Members, cracked: Rule, letter: str, noun: str) -> Expr:
    try:
        read = [(b, h, length) for b, h, length in members]
    except (TypeError, ValueError):
        read = []
    if not 1 <= len(read) <= 2:
        raise InputError(f"{name} harus berisi satu atau dua (b, h, panjang bersih), misalnya [(300, 500, 5600)].")
    shares = []
    for i, (b, h, length) in enumerate(read, 1):
        width = Expr.symbol("b", SIZE.read(f"b pada {name}", b))
        depth = Expr.symbol("h", SIZE.read(f"h pada {name}", h))
        clear = sheet.given(f"L{letter}{i}", SPAN.read(f"panjang pada {name}", length), "mm", f"panjang bersih {noun}")
        why = f"Momen inersia {noun} {fmt(b)} × {fmt(h)} yang sudah retak."
        shares.append(sheet.step(f"I{letter}{i}", cracked() * inertia(width, depth), "mm⁴", why) / clear)
    sheet.attach(**{name: read})
    return total(shares)


@public
def effective_length(*, top: float | str, bottom: float | str, sway: bool) -> Sheet:
    """Work out a column's effective length factor from the restraint at its ends.

    Args:
        top, bottom: Each end's psi from `joint_restraint`, 0 to 50; or "fixed", "pinned" or, only with `sway`, "free".
        sway: Whether one end can move sideways against the other.

    Returns:
        A sheet with `k`, the buckling length over the clear length. A mechanism has `ok` false and no `k`.
    """
    sway = flag("sway", sway)
    sheet = Sheet(
        f"Faktor panjang efektif kolom {'' if sway else 'tidak '}bergoyang", "", "column.slender:buckled_shape"
    )
    ends = {"psi_A": ("top", top, "atas"), "psi_B": ("bottom", bottom, "bawah")}
    held = []
    for key, (name, end, side) in ends.items():
        if not isinstance(end, str):
            held.append(sheet.given(key, _PSI.read(name, end), "", f"ujung {side}"))
        elif one_of(name, end, ENDS) == "fixed":
            held.append(sheet.given(key, rule.PSI_FIXED, "", f"ujung {side} jepit"))
        elif not sway and end == "free":
            raise InputError(f'{name} = "free" hanya mungkin pada kolom bergoyang. Tulis sway=True.')
        elif not sway:
            held.append(sheet.given(key, rule.PSI_PINNED, "", f"ujung {side} sendi"))
    sheet.attach(top=top, bottom=bottom, sway=sway)
    if not sway:
        sheet.step("k", rule.K_BRACED(*held), "", "Ujung kolom tidak dapat bergeser, jadi k tidak pernah melebihi 1.")
    elif len(held) == 2:
        mean = sheet.step("psi_m", total(held) / 2, "", "Rata-rata kedua ujung.")
        sheet.step("k", rule.K_SWAY(mean), "", "Ujung kolom dapat bergeser, jadi k paling sedikit 1.")
    elif held:
        sheet.step("k", rule.K_SWAY_HINGED(*held), "", "Hanya satu ujung yang menahan putaran.")
    else:
        fix = "Kolom ini roboh sendiri. Jepit salah satu ujungnya, atau tahan goyangannya."
        sheet.fail("stability", "Kestabilan", fix)
    return sheet
