"""Why cracks slant: stresses in an uncracked beam, and how a beam without stirrups fails."""

import functools
import math

import numpy as np

from betonkit.codes import edition
from betonkit.engine.working import LINE_LOAD, SIZE, SPAN, InputRange, Sheet, arctan, public, sqrt, ten
from betonkit.formulas.statics import inertia, span_shear
from betonkit.members.beam.strength import beam_strength
from betonkit.members.shear import web

SPLITTING, ARCHING = 1.0, 2.5  # a/d below which tests show these behaviours; rough bounds, not code rules
_NOT_MPA = "Mungkin angkanya dalam kPa atau kg/cm²?"
_STRESS = InputRange("MPa", -100, 100, below=_NOT_MPA, above=_NOT_MPA)


@public
def principal_stresses(*, f: float, v: float) -> Sheet:
    """Principal stresses in MPa from a bending stress `f` and a shear stress `v`. Here tension is positive, as in the book.

    Keys: f1 (tension), f2 (compression), and alpha, the angle from the beam's axis to f1.
    """
    sheet = Sheet("Tegangan utama", "", "kb2_geser.stress:element")
    sheet.given("f", f, _STRESS, "tegangan lentur, tarik positif")
    sheet.given("v", v, _STRESS, "tegangan geser")
    _mohr(sheet)
    return sheet


@public
def stresses_in_beam(*, span: float, b: float, h: float, w: float, x: float, depth: float) -> Sheet:
    """`principal_stresses` in a simple span under `w` kN/m, at `x` from the left support and `depth` below the top."""
    sheet = Sheet("Tegangan di satu titik balok yang belum retak", "", "kb2_geser.stress:field")
    L = sheet.given("span", span, SPAN, "bentang", "L")
    load = sheet.given("w", w, LINE_LOAD, "beban merata")
    width = sheet.given("b", b, SIZE, "lebar")
    tall = sheet.given("h", h, SIZE, "tinggi")
    along = sheet.given("x", x, InputRange("mm", 0, L.value), "dari tumpuan kiri")
    below = sheet.given("depth", depth, InputRange("mm", 0, tall.value), "dari tepi atas", "t")
    M = sheet.step("M", load * along * (L - along) / 2 * ten(-6), "kNm", "Momen di potongan itu.")
    V = sheet.step("V", span_shear(load, L, along) * ten(-3), "kN", "Gaya geser di potongan itu.")
    Ix = sheet.step("I", inertia(width, tall), "mm⁴", "Momen inersia penampang.")
    y = sheet.step("y", below - tall / 2, "mm", "Jarak titik di bawah garis netral.")
    S = sheet.step("S", width * below * (tall - below) / 2, "mm³", "Momen statis bagian penampang di atas titik itu.")
    sheet.step("f", M * ten(6) * y / Ix, "MPa", "Tegangan lentur; positif berarti tarik.")
    sheet.step("v", V * ten(3) * S / (Ix * width), "MPa", "Tegangan geser.")
    _mohr(sheet)
    return sheet


def _mohr(sheet: Sheet) -> None:
    f, v = sheet.terms("f v")
    R = sheet.step("R", sqrt((f / 2) ** 2 + v**2), "MPa", "Jari-jari lingkaran Mohr; pusatnya di f/2.")
    sheet.step("f1", f / 2 + R, "MPa", "Tegangan utama tarik. Inilah yang meretakkan beton.")
    sheet.step("f2", f / 2 - R, "MPa", "Tegangan utama tekan.")
    if R > 0:
        half = 45 if f.value == 0 else arctan(abs(2 * v / f)) / 2
        why = "Sudut tarikan terhadap sumbu balok. Retak terbuka tegak lurus arah ini."
        sheet.step("alpha", half if f >= 0 else 90 - half, "°", why)


@functools.lru_cache(maxsize=8)
def tension_paths(span: float, h: float, count: int = 6) -> list[list[tuple[float, float]]]:
    """Curves of (x, depth) that follow the principal tension across a uniformly loaded simple span.

    The size of the load does not change them. Turned upside down, they are the paths of compression.
    """

    def direction(x: float, depth: float) -> tuple[float, float]:
        angle = math.atan2(2 * (span / 2 - x) * depth * (h - depth), x * (span - x) * (depth - h / 2)) / 2
        return math.cos(angle), math.sin(angle)

    def follow(x: float, step: float) -> list[tuple[float, float]]:
        points = []
        depth = h / 2
        while 0 <= x < span / 2 and 0 < depth < h:
            points.append((x, depth))
            dx, dy = direction(x, depth)
            dx, dy = direction(x + dx * step / 2, min(max(depth + dy * step / 2, 1e-9), h))
            x, depth = x + dx * step, depth + dy * step
        return [*points[::3], (min(max(x, 0), span / 2), min(max(depth, 0), h))]

    step = max(h, span / 20) / 40
    halves = [follow(x, -step)[::-1] + follow(x, step)[1:] for x in np.linspace(0.04, 0.44, count) * span]
    return [half + [(span - x, depth) for x, depth in reversed(half)] for half in halves]


@public
def failure_mode(*, a: float, bw: float, d: float, steel: str | float, fc: float, fy: float, code: str) -> Sheet:
    """Which comes first in a beam without stirrups, loaded `a` mm from each support: bending failure or a slant crack.

    `.mode` is "flexure", "diagonal", "compression" or "splitting". Keys: a_over_d, V_flexure, Vc.
    """
    rules = edition(code)
    sheet = Sheet("Balok tanpa sengkang: lentur atau geser?", rules.name, "kb2_geser.stress:failure")
    arm = sheet.given("a", a, SIZE, "bentang geser")
    web.read_web(sheet, rules, bw, d, None, fc)
    bending = beam_strength(b=bw, d=d, steel=steel, fc=fc, fy=fy, code=code)
    ratio = sheet.step("a_over_d", arm / sheet.term("d"), "", "Bentang geser dibanding tinggi efektif.", '"a/d"')
    Mn = sheet.step("Mn", bending["Mn"], "kNm", "Momen nominal, dihitung seperti pada Kegiatan Belajar 1.")
    why = "Gaya geser pada saat momen di bawah beban, V·a, mencapai Mn."
    V = sheet.step("V_flexure", Mn / arm * ten(3), "kN", why, "V_lentur")
    if V <= web.concrete_share(sheet, rules):
        mode = "flexure"
    elif ratio >= ARCHING:
        mode = "diagonal"
    elif ratio >= SPLITTING:
        mode = "compression"
    else:
        mode = "splitting"
    sheet.require_all(bending)
    sheet.leaves(*bending.unchecked)
    ratios = np.linspace(0.5, max(10, ratio.value), 60)
    sheet.attach(mode=mode, flexure_curve=(ratios, Mn.value * 1000 / (ratios * sheet["d"])))
    return sheet
