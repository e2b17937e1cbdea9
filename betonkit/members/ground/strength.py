"""The shear strength of soil."""

from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr, Term, sin, tan
from betonkit.engine.working.sheet import Sheet

from .ranges import PRESSURE, at_most, strength


def passive_coefficient(phi: Term) -> Expr:
    """Rankine's Kp, the same as tan²(45° + φ/2)."""
    return (1 + sin(phi)) / (1 - sin(phi))


@public
def effective_strength(*, c: float, phi: float, sigma: float, u: float = 0) -> Sheet:
    """Work out a soil's shear strength on a plane, from the effective stress on it.

    Args:
        c: Cohesion, in kPa.
        phi: Angle of internal friction, in degrees.
        sigma: Total normal stress on the plane, in kPa.
        u: Pore pressure, in kPa; at most `sigma`.

    Returns:
        A sheet with, in kPa, the effective stress `sigma_prime`, the strength `tau`, and `tau_dry` without pore
        pressure.
    """
    sheet = Sheet("Kuat geser tanah", NAME, "ground.index:strength")
    cohesion, angle = strength(sheet, c, phi)
    whole = sheet.given("sigma", sigma, PRESSURE, "tegangan normal total")
    pore = sheet.given("u", u, PRESSURE, "tekanan air pori")
    at_most("u", pore, "sigma", whole)
    grains = sheet.step("sigma_prime", whole - pore, "kPa", "Tegangan efektif: bagian yang dipikul butir tanah.")
    sheet.step("tau", cohesion + grains * tan(angle), "kPa", "Lekatan ditambah gesekan antarbutir.")
    sheet.step("tau_dry", cohesion + whole * tan(angle), "kPa", "Seandainya tidak ada tekanan air pori.", "tau_kering")
    return sheet
