"""The lateral pressure that one tie puts on the core, after the arches that it cannot hold are taken off."""

from collections import Counter
from typing import NamedTuple

from betonkit.engine.working import Expr, Sheet, greatest, least, total, wrap
from betonkit.formulas.bars import bar_area
from betonkit.formulas.statics import circle_area

from .cage import Cage, Tie


class Grip(NamedTuple):
    """What one tie contributes, in MPa: pressure along `b` and along `h`, and rho_s fyh eps_sm."""

    x: Expr
    y: Expr
    work: Expr | None  # None for a tie so far from the next that it holds nothing


class _Working:
    """Steps of one tie: keys end in the tie's key, and symbols in its number when the cage has several."""

    def __init__(self, sheet: Sheet, cage: Cage, tie: Tie) -> None:
        self.sheet, self.tie = sheet, tie
        self.number = f"_{cage.ties.index(tie) + 1}" if len(cage.ties) > 1 else ""
        hoop = tie.key == "hoop"
        self.size = Expr.symbol("Ds" if hoop else "Dk", tie.diameter)
        self.bar = Expr.symbol("Db" if hoop else "Dk", tie.bar)
        self.s = Expr.symbol("s" if hoop else "sk", tie.spacing)
        self.fy = Expr.symbol("fyh" if hoop else "fyk", tie.fy)
        self.strain = Expr.symbol("eps_sm" if hoop else "eps_smk", tie.eps_sm)
        self.steel = Expr.symbol("Ast" if hoop else "Ak", tie.steel)

    def step(self, name: str, formula: Expr, unit: str, why: str, symbol: str = "") -> Expr:
        return self.sheet.step(f"{name}_{self.tie.key}", formula, unit, why, symbol or name)

    def core(self, name: str, outside: str, value: float) -> Expr:
        return self.step(
            name, Expr.symbol(outside, value) - self.size, "mm", "Ukuran inti, dari sumbu ke sumbu pengekang."
        )

    def clear_pitch(self) -> Expr:
        return self.step("s_prime", self.s - self.size, "mm", "Jarak bersih pengekang, sepanjang kolom.")

    def leg(self) -> Expr:
        return self.step("Ab", bar_area(self.size), "mm²", "Luas satu kaki pengekang.")

    def ke(self, held: Expr, core: Expr) -> Expr:
        ratio = self.step("rho_cc", self.steel / core, "", "Bagian inti yang ditempati baja memanjang.")
        share = held / (1 - ratio)
        why = "Koefisien efektivitas: bagian beton inti yang benar-benar terkekang."
        return self.step("ke", share if share <= 1 else least(share, 1), "", why)

    def grip(self, x: Expr, y: Expr, rho_s: Expr, ke: Expr) -> Grip:
        return Grip(x, y, rho_s * self.fy * self.strain if ke > 0 else None)


def _not_negative(share: Expr) -> Expr:
    """`share`, or 0 where arches that meet in the middle leave no core at all."""
    return share if share >= 0 else greatest(share, 0)


def tie_pressure(sheet: Sheet, cage: Cage, tie: Tie) -> Grip:
    sheet.heading(tie.name)
    working = _Working(sheet, cage, tie)
    return _ring(working, cage.spiral and tie is cage.ties[0]) if cage.round else _rectangle(working)


def _ring(w: _Working, spiral: bool) -> Grip:
    ds, gap = w.core("dc", "D_luar", w.tie.b), w.clear_pitch()
    left = _not_negative(1 - gap / (2 * ds))
    why = (
        "Bagian yang tersisa setelah busur di antara dua lilitan. Pada denah, pengekang bulat tidak meninggalkan busur."
    )
    ke = w.ke(w.step("k_side", left if spiral else left**2, "", why, "k_tegak"), circle_area(ds))
    rho_s = w.step("rho_s", 4 * w.leg() / (ds * w.s), "", "Volume pengekang dibagi volume inti.", f"rho_s{w.number}")
    why = "Tekanan kekang efektif. Potongan melalui sumbu hanya memotong dua kaki, maka ada faktor setengah."
    fl = w.step("fl", ke * rho_s * w.fy / 2, "MPa", why, f"fl_prime{w.number}")
    return w.grip(fl, fl, rho_s, ke)


def _rectangle(w: _Working) -> Grip:
    tie, square = w.tie, w.tie.b == w.tie.h
    bc = w.core("bc", "b_luar", tie.b)
    hc = bc if square else w.core("hc", "h_luar", tie.h)
    arches = _arches(w, bc, "b", 4) if square else _arches(w, bc, "b", 2) + _arches(w, hc, "h", 2)
    area = bc**2 if square else bc * hc
    why = "Bagian denah yang tersisa. Setiap busur parabola membuang luas w'²/6."
    plan = w.step("k_plan", _not_negative(1 - total(arches) / (6 * area)), "", why, "k_denah")
    gap = w.clear_pitch()
    across, deep = (_not_negative(1 - gap / (2 * side)) for side in (bc, hc))
    why = "Bagian yang tersisa di tengah-tengah antara dua pengekang."
    ke = w.ke(plan * w.step("k_side", across**2 if square else across * deep, "", why, "k_tegak"), area)
    legs = tie.legs * w.leg()
    rho_x = w.step(
        "rho_x", legs / (w.s * hc), "", f"Rasio pengekang satu arah: {tie.legs} kaki menahan satu sisi inti."
    )
    rho_y = rho_x if square else w.step("rho_y", legs / (w.s * bc), "", "Rasio pengekang pada arah tegak lurusnya.")
    both = 2 * rho_x if square else rho_x + rho_y
    rho_s = w.step("rho_s", both, "", "Volume pengekang dibagi volume inti: jumlah kedua arah.", f"rho_s{w.number}")
    why = "Tekanan kekang efektif ketika pengekang leleh."
    if square:
        fl = w.step("fl", ke * rho_x * w.fy, "MPa", why, f"fl_prime{w.number}")
        return w.grip(fl, fl, rho_s, ke)
    flx = w.step("flx", ke * rho_x * w.fy, "MPa", why, f"flx_prime{w.number}")
    fly = w.step("fly", ke * rho_y * w.fy, "MPa", "Begitu pula pada arah tegak lurusnya.", f"fly_prime{w.number}")
    return w.grip(flx, fly, rho_s, ke)


def _arches(w: _Working, core: Expr, side: str, faces: int) -> list[Expr]:
    """Count times w'^2 for each width of arch on `faces` equal faces."""
    counts, terms = Counter(w.tie.spans), []
    for i, (share, count) in enumerate(counts.items(), 1):
        between_corners = core - w.size - w.bar
        clear = (
            core - w.size - 2 * w.bar
            if share == 1
            else wrap(share.numerator) / share.denominator * between_corners - w.bar
        )
        name = side if faces == 2 else ""
        if len(counts) > 1:
            name += str(i)
        why = "Jarak bersih antara dua batang yang dipegang sudut atau kaki pengekang."
        terms.append(faces * count * w.step(f"w{name}", clear, "mm", why, f"w{name}_prime") ** 2)
    return terms
