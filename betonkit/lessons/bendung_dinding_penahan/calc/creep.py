"""Seepage along the underside of a structure, by Lane's and Bligh's creep lengths."""

import math
from collections.abc import Sequence
from itertools import pairwise
from string import ascii_uppercase as LETTERS

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Expr, InputError, Sheet, fmt, one_of, public, total, wrap
from betonkit.members.ground.ranges import HEIGHT, LEVEL, NOT_METRES, metres, rows

Point = tuple[float, float]
METHODS = {"lane": "Lane", "bligh": "Bligh"}


@public
def creep(*, path: Sequence[Point], upstream: float, downstream: float, soil: str, method: str = "lane") -> Sheet:
    """The check against piping, and the uplift head `P_A`, `P_B`, ... in m of water at each point of `path`.

    `path` is (x, elevation) in m, from where water enters the ground to where it leaves; it runs down and up again at a
    sheet pile. `upstream` and `downstream` are the water's elevations. `soil` is a key of `codes.kp06_weir.BEDS`.
    """
    sheet = Sheet(
        f"Rembesan menurut {METHODS[one_of('method', method, METHODS)]}",
        kp06.NAME,
        "bendung_dinding_penahan.seepage:creep",
    )
    example = "[(0, 0), (0, -2), (10, -2), (10, 0)]"
    points = [(x, y) for x, y in rows("path", path, (metres(-200, 200), LEVEL), range(2, 21), example)]
    high = sheet.given("upstream", upstream, LEVEL, "muka air hulu", "z_hulu")
    low = sheet.given("downstream", downstream, LEVEL, "muka air hilir", "z_hilir")
    HEIGHT.read("upstream − downstream", high.value - low.value)
    if any(after[0] < before[0] for before, after in pairwise(points)) or points[-1][0] - points[0][0] < 0.2:
        raise InputError("Urutkan titik-titik path dari hulu ke hilir, dengan x yang makin besar.")
    if max(y for _, y in points) > high.value or points[-1][1] > low.value:
        raise InputError("path harus berada di bawah muka air hulu, dan berakhir paling tinggi di muka air hilir.")
    if high.value - min(y for _, y in points) > 80:
        raise InputError(f"path turun sampai elevasi {fmt(min(y for _, y in points))}. {NOT_METRES}")
    piping(sheet, points, high, low, soil, method)
    sheet.leaves("tebal lantai", "gradien keluar", "rembesan lewat samping", "gerusan")
    sheet.heading("Tinggi tekan ke atas di setiap titik")
    for index in range(1, len(points) - 1):
        uplift_head(sheet, index, high)
    return sheet


def piping(sheet: Sheet, points: list[Point], high: Expr, low: Expr, soil: str, method: str = "lane") -> None:
    """Record the creep length and its check, and attach the path for `uplift_head` and the drawing."""
    bed = kp06.BEDS[one_of("soil", soil, kp06.BEDS)]
    needed = bed.lane if method == "lane" else bed.bligh
    if needed is None:
        raise InputError(f'Tabel 3-6 tidak memuat angka Bligh untuk {bed.name}. Pakai method="lane".')
    drop = sheet.step("DeltaH", high - low, "m", "Beda tinggi muka air, yang mendorong rembesan.")
    steep, level = _lengths(points)
    Lv = sheet.step(
        "Lv", total(steep), "m", "Jumlah ruas tegak (lebih curam dari 45°). Turap dihitung di kedua sisinya."
    )
    Lh = sheet.step("Lh", total(level), "m", "Jumlah ruas mendatar.")
    why = "Ruas mendatar hanya dihargai sepertiga." if method == "lane" else "Semua ruas dihargai sama."
    L = sheet.step("L", _creep_length(Lv, Lh, method), "m", f"Panjang rembesan. {why}")
    shortest = L
    if (direct := _shortest(points, method)) < L.value - 1e-9:
        why = "Turap terlalu berdekatan, jadi air memintas lewat tanah. Pintasan dihitung dua kali panjangnya."
        shortest = sheet.step("L_short", kp06.SHORT_CUT.cite(direct), "m", why, "L_pintas")
    ratio = sheet.step("C", shortest / drop, "", "Angka rembesan: panjang jalur untuk setiap meter beda tinggi.")
    fix = "Perdalam turap atau perpanjang lantai hulu."
    sheet.check("piping", ratio, ">=", kp06.CREEP(needed), "", f"Erosi bawah tanah pada {bed.name}", fix)
    reached = [_reached(points[: i + 1], method) for i in range(len(points))]
    heads = [_head(high - y, length, L, drop).value for (_, y), length in zip(points, reached, strict=True)]
    sheet.attach(path=points, heads=heads, method=method, levels=(high.value, low.value))


def uplift_head(sheet: Sheet, index: int, high: Expr, where: str = "") -> Expr:
    """Record the head of water, in m, that presses on one point of the path."""
    name = LETTERS[index]
    L, drop = sheet.terms("L DeltaH")
    reached = _reached(sheet.path[: index + 1], sheet.method)
    length = sheet.step(f"L_{name}", reached, "m", f"Panjang rembesan dari A sampai {name}{where}.")
    depth = Expr.symbol(f"H_{name}", high.value - sheet.path[index][1])
    why = f"Kedalaman {name} dari muka air hulu, dikurangi tinggi yang sudah hilang."
    return sheet.step(f"P_{name}", _head(depth, length, L, drop), "m", why)


def _head(depth: Expr, reached: Expr, L: Expr, drop: Expr) -> Expr:
    return depth - reached / L * drop


def _reached(points: list[Point], method: str) -> Expr:
    steep, level = _lengths(points)
    return _creep_length(wrap(sum(steep)), wrap(sum(level)), method)


def _shortest(points: list[Point], method: str) -> float:
    """The least creep length when water may also go straight through the soil from one point to a later one."""
    best = [0.0]
    for j, (x1, y1) in enumerate(points[1:], 1):
        ways = [best[-1] + _reached(points[j - 1 : j + 1], method).value]
        for i, (x0, y0) in enumerate(points[: j - 1]):
            if x1 > x0 and all(y >= y0 + (y1 - y0) * (x - x0) / (x1 - x0) - 1e-9 for x, y in points[i + 1 : j]):
                ways.append(best[i] + kp06.SHORT_CUT(math.hypot(x1 - x0, y1 - y0)).value)
        best.append(min(ways))
    return best[-1]


def _creep_length(steep: Expr, level: Expr, method: str) -> Expr:
    return kp06.WEIGHTED_CREEP(steep, level) if method == "lane" else steep + level


def _lengths(points: list[Point]) -> tuple[list[float], list[float]]:
    """The steep stretches and the level ones. Exactly 45° counts as level, the shorter of the two readings."""
    steps = [(abs(b[0] - a[0]), abs(b[1] - a[1])) for a, b in pairwise(points) if a != b]
    steep = [math.hypot(dx, dy) for dx, dy in steps if dy > dx + 1e-9]
    return steep, [math.hypot(dx, dy) for dx, dy in steps if dy <= dx + 1e-9]
