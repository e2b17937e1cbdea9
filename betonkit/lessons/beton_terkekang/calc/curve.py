"""The stress-strain curve of concrete in compression, in the form that Mander, Priestley and Park (1988) use."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from betonkit.engine.working import Expr, Sheet, Term, sqrt, wrap
from betonkit.members.section import Array

EPS_CO = 0.002  # strain of unconfined concrete at its peak
EPS_CRUSH = 0.004  # where it crushes
EPS_SPALL = 0.006  # where cover has fallen off altogether


def modulus(fc: Term) -> Expr:
    """The model's own tangent modulus in MPa, a little above the standard's secant one."""
    return 5000 * sqrt(wrap(fc))


def stress_at(fcc: Any, x: Any, r: Any) -> Any:
    """Stress at `x` times the peak strain. Takes expressions or arrays."""
    return fcc * x * r / (r - 1 + x**r)


def peak_strain(sheet: Sheet) -> Expr:
    why = "Regangan di puncak kurva. Persentase kenaikannya lima kali persentase kenaikan kekuatan."
    fcc, fc = sheet.terms("fcc fc")
    return sheet.step("ecc", EPS_CO * (1 + 5 * (fcc / fc - 1)), "", why, "eps_cc")


def crushing_strain(sheet: Sheet, hoop_work: Expr) -> Expr:
    """The strain at which the first tie snaps. `hoop_work` is rho_s fyh eps_sm in MPa, summed over the ties."""
    return EPS_CRUSH + 1.4 * hoop_work / sheet.term("fcc")


def curve_shape(sheet: Sheet, Ec: Expr) -> Expr:
    fcc, ecc = sheet.terms("fcc ecc")
    secant = sheet.step("Esec", fcc / ecc, "MPa", "Kemiringan garis dari titik nol ke puncak kurva.")
    return sheet.step("r", Ec / (Ec - secant), "", "Angka bentuk kurva: makin dekat ke 1, makin landai turunnya.")


@dataclass(frozen=True)
class Curve:
    fcc: float
    ecc: float
    ecu: float
    r: float

    @classmethod
    def of(cls, sheet: Sheet) -> "Curve":
        return cls(sheet["fcc"], sheet["ecc"], sheet["ecu"], sheet["r"])

    @classmethod
    def unconfined(cls, fc: float) -> "Curve":
        Ec = modulus(fc).value
        return cls(fc, EPS_CO, EPS_CRUSH, Ec / (Ec - fc / EPS_CO))

    def stress(self, strain: Any) -> Array:
        """Compression is positive; concrete in tension carries nothing."""
        return stress_at(self.fcc, np.maximum(strain, 0) / self.ecc, self.r)

    def spalling(self, strain: Array) -> Array:
        """As `stress` up to `ecu`, then straight down to nothing: the cover."""
        left = np.minimum(np.maximum(EPS_SPALL - strain, 0) / (EPS_SPALL - self.ecu), 1)
        return self.stress(np.minimum(strain, self.ecu)) * left

    def points(self) -> tuple[Array, Array]:
        """Strains and stresses up to `ecu`, closest together where the curve bends."""
        strain = self.ecu * np.linspace(0, 1, 60) ** 2
        return strain, self.stress(strain)
