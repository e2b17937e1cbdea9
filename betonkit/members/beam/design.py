"""Choosing and placing a beam's bars."""

import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from betonkit.codes import Edition, edition
from betonkit.engine.bars import Bars, is_plain, read_size
from betonkit.engine.working.errors import public
from betonkit.engine.working.expr import Expr
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import SIGNED_MOMENT, SIZE
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bars import bar_area, effective_depth
from betonkit.members import unchecked
from betonkit.members.materials import block_factor, check_deformed, grades
from betonkit.members.section import Tee
from betonkit.members.stacking import MOST_LAYERS

from .bar_fit import COVER, STIRRUP, bars_per_layer, record_cover, stack
from .demand import required_steel
from .detailing import check_least_cover
from .outline import Beam, read_moment, read_outline
from .strength import analyse

MAIN_BARS = (13, 16, 19, 22, 25, 29, 32)
OTHER_BARS = (10, 12, 36)  # tried only when none of those will do
MOST_TOP_LAYERS = 2
MANY = 100  # with more counts than this to try, the first is found by halving and only some of the rest are tried


@public
def design_beam(
    *,
    Mu: float,
    b: float,
    h: float,
    fc: float,
    fy: float,
    code: str,
    bw: float | None = None,
    hf: float | None = None,
    bar: float | str | None = None,
    cover: float = COVER,
    stirrup: float | str = STIRRUP,
    moment: str = "positive",
) -> Sheet:
    """Choose a beam's bars for a moment, place them, and check them where they lie.

    Compression bars are used only when no singly reinforced layout works.

    Args:
        Mu: Factored moment, in kNm. On a T, a negative one puts the flange in tension.
        b: Width, in mm. With `bw` and `hf` the beam is a T, and this is its flange.
        h: Overall depth, in mm.
        fc: Cylinder strength of the concrete, in MPa.
        fy: Yield strength of the steel, in MPa.
        code: Edition of the standard: "1991", "2002" or "2019".
        bw, hf: Width of the web and thickness of the flange, in mm. Leave both out for a rectangle.
        bar: Size of the main bars, in mm or such as "D19". Left out, D13 to D32 are tried, then D10, D12 and D36.
        cover: Clear cover to the stirrup, in mm.
        stirrup: Size of the stirrup, in mm or such as "D10".
        moment: "positive", "negative", or "cantilever" for a negative one that statics alone decides. Under the last
            two a flange is in tension, and depths run from the bottom.

    Returns:
        A sheet with `As_req` in mm², `phiMn` in kNm, and the other keys of `beam_strength`. `.layers` is `[(depth in
        mm, "nDxx"), ...]`. When nothing fits, `.layers` is empty, `ok` is false and `phiMn` is absent.
    """
    rules = edition(code)
    sheet = Sheet("Perencanaan tulangan lentur balok", rules.name, "beam.strength:design")
    read_moment(sheet, SIGNED_MOMENT.read("Mu", Mu), moment, flanged=hf is not None)
    height = sheet.given("h", h, SIZE, "tinggi balok").value
    shape = read_outline(sheet, b, bw, hf, height, ("h", height))
    grades(sheet, rules, fc, fy)
    record_cover(sheet, cover, read_size("stirrup", stirrup))
    sizes = MAIN_BARS if bar is None else [read_size("bar", bar)]
    check_deformed(sheet, rules, [Bars(1, sizes[0], is_plain(bar))])
    check_least_cover(sheet, rules)
    other_sizes = OTHER_BARS if bar is None else ()
    for tried, doubly in product([sizes, other_sizes], (False, True)):
        searches = [_Search(_tied(sheet, rules, size) if doubly else sheet, rules, shape, size) for size in tried]
        found = [design for search in searches if (design := search.lightest(doubly)) is not None]
        if found:
            return min(found, key=lambda design: _cost(design.beam))
    return _Search(sheet, rules, shape, sizes[len(sizes) // 2]).impossible()


def _tied(givens: Sheet, code: Edition, bar: float) -> Sheet:
    """The same problem with a stirrup thick enough to hold compression bars of this size."""
    if givens["stirrup"] >= (size := code.tie_size(bar).value):
        return givens
    sheet = Sheet(givens.title, givens.standard, givens.figure)
    sheet.include(givens)
    sheet.entries.remove(givens.steps["stirrup"])
    sheet.given("stirrup", size, "mm", "diameter sengkang", "Ds")
    sheet.note(f"Sengkang diperbesar menjadi D{fmt(size)}, karena harus mengikat tulangan tekan.", warning=True)
    return sheet


def _too_few(sheet: Sheet) -> bool:
    failed = {check.key for check in sheet.failures}
    return "ductility" not in failed and bool(failed & {"strength", "min_steel", "crack"})


def _cost(beam: Beam) -> float:
    """Steel area, with a little added for each layer and bar, since they cost labour and crowd the concrete."""
    bars = sum(len(layer.steel.diameters) for layer in beam.layers)
    return sum(layer.steel.area for layer in beam.layers) * (1 + 0.06 * len(beam.layers) + 0.01 * bars)


@dataclass
class _Search:
    """Layouts in one bar size, for the problem that `givens` states."""

    givens: Sheet
    code: Edition
    shape: Tee
    bar: float

    @property
    def edge(self) -> float:
        return self.givens["cover"] + self.givens["stirrup"] + self.bar / 2

    def capacity(self, top: bool) -> tuple[int, int]:
        """Bars in a layer, and layers that stay in their own half of the beam."""
        width = min(self.shape.b, self.shape.bw) if top else self.shape.bw
        per_layer = bars_per_layer(self.code, width, self.bar, self.givens["cover"], self.givens["stirrup"])
        middle = (self.shape.h - self.edge) / 2
        room = middle - self.edge if top else middle - 1
        layers = min(MOST_TOP_LAYERS if top else MOST_LAYERS, int(room // self.pitch) + 1)
        if per_layer >= 2 and self.shape.h - self.edge > max(self.edge, self.shape.hf):
            return per_layer, layers
        return 2, 0

    @property
    def pitch(self) -> float:
        return float(self.bar + self.code.layer_gap().value)

    def counts(self, top: bool) -> list[int]:
        per_layer, layers = self.capacity(top)
        return list(range(2, per_layer * layers + 1, 2 if per_layer == 2 else 1))

    def check(self, count: int, top_count: int) -> Sheet:
        tension = stack(count, self.bar, self.capacity(top=False)[0], self.shape.h - self.edge, -self.pitch)
        top = stack(top_count, self.bar, self.capacity(top=True)[0], self.edge, self.pitch)
        sheet = self._start()
        analyse(sheet, self.code, Beam(self.shape, tension, top, self.givens["stirrup"]))
        return sheet

    def lightest(self, doubly: bool) -> Sheet | None:
        for checked in self._passing(doubly):
            design = self._write_up(checked)
            if self._passes(design):
                return design
        return None

    def _passing(self, doubly: bool) -> Iterator[Sheet]:
        tops = self.counts(top=True) if doubly else [0]
        one_bar = (
            self.code.phi_flexure().value * bar_area(self.bar) * self.givens["fy"] * (self.shape.h - self.edge) / 1e6
        )
        # Fewer bars are too weak even with the whole depth as lever arm.
        counts = [count for count in self.counts(top=False) if tops and count * one_bar >= self.givens["Mu"]]
        if len(counts) > MANY:
            first = bisect.bisect_left(counts, True, key=lambda n: not _too_few(self.check(n, tops[-1])))
            counts = [counts[i] for i in (first + 2**n - 1 for n in range(9)) if i < len(counts)]
        for count in counts:
            most = self.check(count, tops[-1])
            if self._passes(most):
                fewest = bisect.bisect_left(
                    tops, True, hi=len(tops) - 1, key=lambda n: self._passes(self.check(count, n))
                )
                lighter = tops[fewest:-1]
                if len(tops) > MANY:
                    lighter = lighter[:1]
                yield from (self.check(count, n) for n in lighter)
                yield most
            elif not most.checks["ductility"].ok:
                return

    def _passes(self, sheet: Sheet) -> bool:
        """Whether a layout fails nothing but what no choice of bars can mend, such as a grade or the cover."""
        return {check.key for check in sheet.failures} <= {check.key for check in self.givens.failures}

    def _start(self) -> Sheet:
        sheet = Sheet(self.givens.title, self.givens.standard, self.givens.figure)
        sheet.include(self.givens)
        return sheet

    def _outermost(self, sheet: Sheet) -> Expr:
        h, cover, stirrup = sheet.terms("h cover stirrup")
        bar = sheet.given("bar", self.bar, "mm", "diameter tulangan", "D")
        return sheet.step("dt", effective_depth(h, cover, stirrup, bar), "mm", "Kedalaman lapis tulangan terbawah.")

    def _write_up(self, checked: Sheet) -> Sheet:
        beam, sheet = checked.beam, self._start()
        sheet.heading("Tulangan yang dibutuhkan")
        outermost = self._outermost(sheet)
        why = f"Tinggi efektif, ke titik berat {len(beam.tension)} lapis tulangan tarik yang dipilih di bawah."
        d = sheet.step("d", checked["d"] if len(beam.tension) > 1 else outermost, "mm", why)
        block_factor(sheet, self.code)
        if checked["phi"] == self.code.phi_flexure().value:
            sheet.include(checked.excerpt(["phi"]))
        d_prime = Expr.symbol("d_prime", checked["d_prime"] if beam.top else self.edge)
        needed = required_steel(sheet, self.code, d, d_prime, checked.term("phi"), outermost)
        chosen = f"Dipasang tulangan tarik {' + '.join(str(layer.steel) for layer in beam.tension)} ({len(beam.tension)} lapis)"
        top = f" dan tulangan tekan {' + '.join(str(layer.steel) for layer in beam.top)}" if beam.top else ""
        sheet.note(f"{chosen}{top}. Sekarang balok diperiksa dengan tulangan pada letak sebenarnya.")
        sheet.include(checked)
        sheet.check("area", sheet.term("As"), ">=", needed, "mm²", "Luas terpasang", "Tambah tulangan tarik.")
        sheet.attach(layers=[(layer.depth, str(layer.steel)) for layer in beam.layers])
        return sheet

    def impossible(self) -> Sheet:
        sheet = self._start()
        outermost = self._outermost(sheet)
        if outermost > max(self.edge, self.shape.hf):
            block_factor(sheet, self.code)
            sheet.note("Perkiraan di bawah ini menganggap tulangan tarik muat dalam satu lapis.")
            d_prime = Expr.symbol("d_prime", self.edge)
            required_steel(sheet, self.code, outermost, d_prime, self.code.phi_flexure(), outermost)
        fix = (
            f"Tidak ada susunan sampai {MOST_LAYERS} lapis yang sekaligus muat, kuat, dan daktail. Perbesar tinggi "
            f"balok h (sekarang {fmt(self.shape.h, 'mm')}), lebarkan badannya, atau coba diameter lain."
        )
        sheet.fail("layout", "Susunan tulangan", fix)
        sheet.leaves(unchecked.SHEAR, unchecked.DEFLECTION)
        sheet.attach(layers=[], shape=self.shape)
        return sheet


def has_one_layer(design: Sheet) -> bool:
    """Tell whether a design came out with one layer of bars and no compression steel."""
    return "As" in design and len(design.beam.layers) == 1
