"""A body that stands by its weight: its forces, and the checks on overturning, sliding and stress.

The body is pushed to the right. x runs from its heel and y up from its base; moments are about the toe, at x = B.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import (
    Cell,
    Expr,
    InputError,
    InputRange,
    Sheet,
    Table,
    Term,
    one_of,
    public,
    scope,
    total,
    wrap,
)
from betonkit.members.ground.ranges import ALLOWABLE
from betonkit.members.unchecked import SETTLEMENT

from .loads import unit_weight
from .seismic import COEFFICIENT

MATERIALS = ("stone_masonry", "brickwork", "concrete")
_OTHER_LOADS = "kombinasi beban lain"
_INCOMPLETE = "Beban kombinasi ini belum lengkap"
FRICTION = InputRange("", 0.1, 1, above="Yang diminta koefisien gesek, misalnya 0.5; bukan sudutnya.")


class Force(NamedTuple):
    key: str
    direction: str  # "down", "up", "right" or "left"
    arm: float  # from the toe
    height: float  # where a weight's centroid lies; the arm again for a level force


class Body:
    """Collects forces on a sheet that already gives the base width `B`, then checks them."""

    def __init__(self, sheet: Sheet, material: str, combination: int, E: float | None) -> None:
        self.sheet, self.material = sheet, one_of("material", material, MATERIALS)
        number = InputRange("", 1, len(kp06.COMBINATIONS)).whole("combination", combination)
        self.combination = self.limits = kp06.COMBINATIONS[number]
        sheet.leaves(
            _OTHER_LOADS, SETTLEMENT, "gerusan", "tegangan beton" if material == "concrete" else "geser pasangan"
        )
        self.forces: list[Force] = []
        self._heights: list[Expr] = []
        sheet.title += f", kombinasi {number}: {self.combination.name}"
        if self.combination.earthquake:
            sheet.given("E", E, COEFFICIENT, "koefisien gempa")
        elif E is not None:
            COEFFICIENT.read("E", E)
        sheet.heading("Berat sendiri")
        self.gamma = unit_weight(sheet, material, "gamma_b")

    def add(self, key: str, direction: str, size: Expr, arm: Term, why: str, height: Term | None = None) -> None:
        """Record a force in kN/m and its moment about the toe. A force of nothing is left out."""
        if size.value > 1e-9:
            force = self.sheet.step(key, size, "kN/m", why)
            turning = "menahan" if direction in ("down", "left") else "menggulingkan"
            self.sheet.step(f"M_{key}", force * arm, "kNm/m", f"Momennya terhadap ujung kaki, {turning}.")
            self.forces.append(Force(key, direction, float(arm), float(arm if height is None else height)))

    def weigh(self, key: str, area: Expr, arm: Term, height: Term, why: str) -> None:
        """One piece of the body itself, which an earthquake also shakes."""
        self.add(key, "down", self.gamma * area, arm, why, height)
        if key in self.sheet:
            self._heights.append(self.sheet.term(key) * wrap(height))

    def shake(self) -> None:
        """The earthquake's push on what has been weighed, if the combination has one."""
        if self.combination.earthquake:
            W = self.sheet.step("W", self._sum("down"), "kN/m", "Seluruh berat sendiri.")
            height = self.sheet.step("y_G", total(self._heights) / W, "m", "Tinggi titik beratnya.")
            self.add(
                "G", "right", self.sheet.term("E") * W, height, "Gaya gempa: koefisien gempa dikali berat sendiri."
            )

    def check(self, f: float, q_allow: float, flooded: bool) -> None:
        """Check overturning, sliding and the stress under the base.

        A rare combination earns its looser limits only with its rare loads; else it is held to the commoner one.
        """
        sheet = self.sheet
        shaken = bool(sheet.get("E"))
        if "temporary" in sheet:
            number = 5
        elif flooded:
            number = 4 if shaken else 3
        else:
            number = 2 if shaken else 1
        self.limits = kp06.COMBINATIONS[number]
        if self.limits != self.combination:
            text = f"{_INCOMPLETE}, jadi yang dipakai syarat kombinasi {number} ({self.limits.name})."
            sheet.note(text, warning=True)
        safety = self.limits.safety
        friction = sheet.given("f", f, FRICTION, "koefisien gesek dasar")
        sheet.given("q_allow", q_allow, ALLOWABLE, "daya dukung izin", "q_izin")
        sheet.attach(forces=self.forces, safety=safety, material=self.material)
        sheet.heading("Guling dan gelincir")
        V = sheet.step("V", self._net("down", "up"), "kN/m", "Gaya tegak yang menekan dasar.", "sumV")
        H = sheet.step("H_sum", self._net("right", "left"), "kN/m", "Gaya mendatar.", "sumH")
        Mt = sheet.step("Mt", self._sum("down", "left", prefix="M_"), "kNm/m", "Momen yang menahan.")
        Mg = sheet.step("Mg", self._sum("right", "up", prefix="M_"), "kNm/m", "Momen yang menggulingkan.")
        Fg = sheet.step("Fg", Mt / Mg, "", "Faktor keamanan terhadap guling.")
        sheet.check("overturning", Fg, ">=", kp06.OVERTURNING(safety), "", "Guling", "Lebarkan dasarnya.")
        if V <= 0:
            sheet.check("contact", V, ">", 0, "kN/m", "Dasar menekan tanah", "Bangunan terangkat. Tambah beratnya.")
            return
        Fs = sheet.step("Fs", friction * V / H, "", "Gesekan dasar dibagi dorongan. Lekatan dan tanah pasif diabaikan.")
        fix = "Tambah berat bangunan, atau kurangi dorongan dan gaya angkatnya."
        sheet.check("sliding", Fs, ">=", kp06.SLIDING(safety), "", "Gelincir", fix)
        self._stresses(V, Mt, Mg)

    def joints(self, height: Expr, push: Callable[[Expr], Expr]) -> None:
        """Show the worst level joint of the tapering masonry, if it opens although the base does not.

        `push` gives the moment of the level loads above a depth z under the crest, apart from the body's own shaking.
        """
        sheet = self.sheet
        top, B = sheet.terms("top B")
        if self.material == "concrete" or "sigma_min" not in sheet:
            return

        def joint(z: Expr, record: Callable[[str, Expr, str, str], Expr]) -> tuple[Expr, Expr]:
            b = record("b_z", top + (B - top) * z / height, "m", "Tebal pasangan di situ.")
            W = record("W_z", self.gamma * (top + b) * z / 2, "kN/m", "Berat pasangan di atasnya.")
            M = push(z) + sheet.term("E") * self.gamma * z**2 * (2 * top + b) / 6 if "E" in sheet else push(z)
            M = record("M_z", M, "kNm/m", "Momen semua dorongan di atasnya.")
            centroid = (top**2 + top * b + b**2) / (3 * (top + b))
            return record("e_z", centroid + M / W - b / 2, "m", "Jarak resultan dari tengah potongan."), b

        depths = height.value * np.arange(10, 1001) / 1000
        e, b = joint(Expr.symbol("z", depths), lambda key, formula, unit, why: formula)
        if (share := e.value / b.value).max() > 1 / 6:
            sheet.heading("Potongan di atas dasar")
            z = sheet.step("z", float(depths[share.argmax()]), "m", "Potongan yang paling berbahaya, dari puncak.")
            e, b = joint(z, sheet.step)
            sheet.check("joint", e, "<=", b / 6, "m", "Pasangan tidak tertarik", "Lebarkan puncaknya.")

    def _stresses(self, V: Expr, Mt: Expr, Mg: Expr) -> None:
        sheet, B = self.sheet, self.sheet.term("B")
        sheet.heading("Tegangan di dasar")
        a = sheet.step("a", (Mt - Mg) / V, "m", "Jarak resultan dari ujung kaki.")
        e = sheet.step("e", abs(B / 2 - a), "m", "Eksentrisitas: jarak resultan dari tengah dasar.")
        fix = "Resultan di luar sepertiga tengah, jadi sebagian dasar tertarik dan terbuka. Lebarkan dasarnya."
        if sheet.check("no_tension", e, "<=", B / 6, "m", "Letak resultan", fix):
            most = sheet.step("sigma_max", V / B * (1 + 6 * e / B), "kPa", "Tegangan di tepi yang dekat resultan.")
            sheet.step("sigma_min", V / B * (1 - 6 * e / B), "kPa", "Tegangan di tepi yang lain.")
        elif e < B / 2:
            contact = sheet.step("B_contact", 3 * (B / 2 - e), "m", "Lebar dasar yang masih menekan.", "B_tekan")
            most = sheet.step("sigma_max", 2 * V / contact, "kPa", "Puncak segitiga tegangan.")
        else:
            sheet.note("Resultan jatuh di luar dasar: bangunan terguling, dan tegangannya tidak ada.")
            return
        why = "Makin jarang sebuah kombinasi terjadi, makin besar tegangan yang diizinkan."
        rise = sheet.step("k", 1 + kp06.STRESS_RISE(self.limits.stress_rise), "", why)
        fix = "Lebarkan dasarnya, atau pakai fondasi tiang."
        sheet.check("bearing", most, "<=", rise * sheet.term("q_allow"), "kPa", "Daya dukung tanah", fix)
        if self.material in kp06.MASONRY_STRESS:
            allowed = rise * kp06.MASONRY_STRESS[self.material]()
            sheet.check(
                "masonry", most, "<=", allowed, "kPa", "Tegangan pasangan", "Lebarkan dasarnya, atau pakai beton."
            )

    def _sum(self, *directions: str, prefix: str = "") -> Expr:
        return total(self.sheet.term(prefix + force.key) for force in self.forces if force.direction in directions)

    def _net(self, along: str, against: str) -> Expr:
        opposed = any(force.direction == against for force in self.forces)
        return self._sum(along) - self._sum(against) if opposed else self._sum(along)


@public
def every_combination(calculate: Callable[..., Sheet], **given: Any) -> Table:
    """Check a weir or a retaining wall under each of the five load combinations of KP-06.

    Args:
        calculate: The function itself, `weir_stability` or `retaining_wall`.
        **given: That function's arguments, all but `combination`. Both need `E`, and a weir also needs `overflow`.

    Returns:
        A table with a row for each combination: the safety that it needs, the safeties against overturning and
        sliding, the eccentricity in m, the greatest base stress in kPa, and the checks that fail. `.rows` holds them.
    """
    if "combination" in given or not callable(calculate):
        raise InputError("Tulis every_combination(weir_stability, ...) dengan semua ukurannya, tanpa combination.")
    lines: list[list[Cell]] = []
    left, notes, cautions = [], [], []
    for number, combination in kp06.COMBINATIONS.items():
        sheet = calculate(**given, combination=number)
        left += [subject for subject in sheet.unchecked if subject != _OTHER_LOADS]
        if sheet.safety != combination.safety:
            notes.append(f"Beban kombinasi {number} belum lengkap, jadi syaratnya tidak dilonggarkan penuh.")
        cautions += [text for text in sheet.cautions if not text.startswith(_INCOMPLETE)]
        failed = "; ".join(check.label.lower() for check in sheet.failures)
        figures: list[Cell] = [sheet[key] if key in sheet else "–" for key in ("Fg", "Fs", "e", "sigma_max")]
        lines.append([f"{number}. {combination.name}", sheet.safety, *figures, f"✗ {failed}" if failed else "✓"])
    header = ["Kombinasi", "F perlu", "F guling", "F gelincir", "e (m)", "σmaks (kPa)", "Hasil"]
    return Table(
        "Semua kombinasi pembebanan",
        header,
        lines,
        [*notes, *dict.fromkeys(cautions), scope(list(dict.fromkeys(left)))],
    )
