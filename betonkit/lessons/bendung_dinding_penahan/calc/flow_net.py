"""Seepage under a flat, thin floor with sheet piles, by finite volumes. The soil is uniform, on a tight layer."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase as LETTERS
from typing import Any

import numpy as np

from betonkit.codes import kp06_weir as kp06
from betonkit.engine.working import Cell, Expr, InputError, InputRange, Sheet, Table, fmt, public, ten
from betonkit.members.ground.ranges import HEIGHT, at_most, metres, rows

from .creep import creep
from .khosla import LOOSE_SAND, khosla_floor

DROPS = 10
_PERMEABILITY = InputRange("m/detik", 1e-11, 0.1, above="Tulis dalam m/detik: pasir sekitar 0,0001.")


@dataclass(frozen=True)
class Field:
    """Cell edges `x` and `z` (depth), each cell's share of the head, and the flow that passes above each corner, over kH."""

    x: Any
    z: Any
    head: Any
    flow: Any

    @property
    def centres(self) -> tuple[Any, Any]:
        return (self.x[1:] + self.x[:-1]) / 2, (self.z[1:] + self.z[:-1]) / 2

    def streamline(self, flow: float) -> Any:
        """x and depth along the line above which `flow` passes: where it crosses the columns and, for its steep ends, the rows."""
        points = [
            (x, np.interp(flow, at, self.z)) for x, at in zip(self.x[::2], self.flow[::2], strict=True) if at[0] < flow
        ]
        for z, row in zip(self.z[::2], self.flow.T[::2], strict=True):
            if row[i := row.argmin()] < flow:
                points += [
                    (np.interp(-flow, -row[: i + 1], self.x[: i + 1]), z),
                    (np.interp(flow, row[i:], self.x[i:]), z),
                ]
        return np.array(sorted(points)).T


def _edges(marks: Sequence[float], cells: int) -> Any:
    """The edges of `cells` cells between each two marks.

    Cells crowd towards each mark, where the flow turns a corner, and grow towards the outer ends.
    """
    t = np.linspace(0, 1, cells + 1)[1:]
    parts = []
    for a, b in pairwise(marks):
        if b == marks[-1]:
            shares = t**3
        elif a < 0:
            shares = 1 - (1 - t) ** 3
        else:
            shares = t**3 / (t**3 + (1 - t) ** 3)
        parts.append(a + (b - a) * shares)
    return np.concatenate([[marks[0]], *parts])


def solve(b: float, piles: Sequence[Sequence[float]], depth: float, cells: int = 24) -> Field:
    """Find the head and the flow under a floor `b` long.

    What enters each cell leaves it. The columns of cells are eliminated from upstream to downstream.
    """
    x = _edges(sorted({-2.5 * depth, 0, b, b + 2.5 * depth, *[at for at, _ in piles]}), cells)
    z = _edges(sorted({0, depth, *[d for _, d in piles]}), 2 * cells // 3)
    dx = np.diff(x)
    dz = np.diff(z)
    xc = (x[1:] + x[:-1]) / 2
    zc = (z[1:] + z[:-1]) / 2
    across = dz / np.diff(xc)[:, None]
    for at, d in piles:
        across[abs(x[1:-1] - at).argmin(), zc < d] = 0
    sides = np.pad(across, ((1, 1), (0, 0)))
    down = np.diff(np.eye(len(dz)), axis=0)
    down = down.T @ (down / np.diff(zc)[:, None])
    bed = np.where((xc < 0) | (xc > b), dx / zc[0], 0)
    inverses: list[Any] = []
    sources: list[Any] = []
    for i, width in enumerate(dx):
        block = width * down + np.diag(sides[i] + sides[i + 1])
        source = np.zeros(len(dz))
        block[0, 0] += bed[i]
        source[0] = bed[i] if xc[i] < 0 else 0
        if i:
            carried = sides[i][:, None] * inverses[-1]
            block, source = block - carried * sides[i], source + carried @ sources[-1]
        inverses.append(np.linalg.inv(block))
        sources.append(source)
    head = np.zeros((len(dx) + 1, len(dz)))
    for i in reversed(range(len(dx))):
        head[i] = inverses[i] @ (sources[i] + sides[i + 1] * head[i + 1])
    under = np.cumsum((across * -np.diff(head[:-1], axis=0))[:, ::-1], axis=1)[:, ::-1]
    under = np.pad(under, ((1, 1), (0, 1)))
    return Field(x, z, head[:-1], under.max() - under)


def discharge(k: Expr, H: Expr, Nf: Expr, Nd: Expr) -> Expr:
    """Seepage in litres a second through each metre of a net of `Nf` channels and `Nd` drops. `k` is in m/s, `H` in m."""
    return k * H * Nf / Nd * ten(3)


@public
def flow_net(*, b: float, H: float, piles: Sequence[Sequence[float]], depth: float, k: float) -> Sheet:
    """The seepage `q` in litres a second for each metre, and in `.table` the head left beside Lane's and Khosla's.

    `piles` holds (x, depth) in m under a floor `b` long; the tight layer lies `depth` down, and `k` is in m/s. With a
    pile at the downstream end there is an exit gradient, `GE`.
    """
    sheet = Sheet("Jaring aliran", kp06.NAME, "bendung_dinding_penahan.net:net")
    length = sheet.given("b", b, metres(1, 200), "panjang lantai")
    drop = sheet.given("H", H, HEIGHT, "beda tinggi muka air")
    bottom = sheet.given("depth", depth, metres(1, 500), "kedalaman lapisan kedap", "T")
    speed = sheet.given("k", k, _PERMEABILITY, "koefisien permeabilitas")
    read = rows("piles", piles, (metres(0, 200), metres(0.2, 30)), range(1, 4), "[(0, 3), (15, 2)]")
    row = sorted((round(x, 2), round(d, 2)) for x, d in read)
    end = round(length.value, 2)
    if max(d for _, d in row) > 0.95 * bottom.value:
        raise InputError("Turap ini hampir atau sudah mencapai lapisan kedap, jadi airnya tertutup. Periksa depth.")
    khosla = khosla_floor(b=end, H=drop.value, piles=[(x, 0, -d) for x, d in row])
    path = [(0.0, 0.0), *[point for x, d in row for point in ((x, 0.0), (x, -d), (x, 0.0))], (end, 0.0)]
    lane = creep(path=path, upstream=drop.value, downstream=0, soil=next(iter(kp06.BEDS)))
    field = solve(end, row, bottom.value)
    Nd = sheet.step("Nd", DROPS, "", "Beda tinggi dibagi menjadi sekian penurunan yang sama.")
    Nf = sheet.step("Nf", DROPS * float(field.flow.max()), "", "Banyak alur yang membuat kotak-kotaknya bujur sangkar.")
    sheet.step("q", discharge(speed, drop, Nf, Nd), "liter/detik", "Rembesan pada setiap meter lebar bangunan.")
    xc, zc = field.centres
    lines = []
    for n, (x, d) in enumerate(row):
        i, j = int(abs(field.x - x).argmin()), int(abs(field.z - d).argmin())
        shares = field.head[i - 1, 0], field.head[i - 1 : i + 1, j - 1 : j + 1].mean(), field.head[i, 0]
        for at, share in enumerate(shares, 3 * n):
            name, left = LETTERS[at], lane.heads[at + 1] + path[at + 1][1]
            lines.append((name, x, 100 * float(share), khosla.left[name], 100 * left / drop.value))
    under = (xc > 0) & (xc < end)
    mean = Expr.symbol("phi_rata", 100 * float(field.head[under, 0] @ np.diff(field.x)[under]) / end)
    why = "Gaya angkat dari rembesan saja. Tambahkan tekanan air hilir pada dasar lantai."
    sheet.step("U", mean / 100 * Expr.symbol("gamma_w", kp06.GAMMA_W) * drop * length, "kN/m", why)
    if row[-1][0] == end:
        steepest = float(field.head[xc > end, 0][0] / zc[0]) * drop.value
        GE = sheet.step("GE", steepest, "", "Gradien keluar, di kotak terkecil di belakang turap hilir.", '"GE"')
        fix = "Butir tanah di hilir melayang. Perdalam turap hilir, lalu periksa keamanannya dengan exit_gradient."
        sheet.require("exit", GE, "<", kp06.CRITICAL_GRADIENT(LOOSE_SAND), "", "Gradien keluar", fix)
    else:
        fix = "Tanpa turap di ujung hilir, gradien keluar di sudut lantai tidak terbatas dan tanahnya tererosi. Pasang turap di situ."
        sheet.fail("exit", "Turap hilir", fix)
    cells: list[list[Cell]] = [[name, *[fmt(x, places=0) for x in values]] for name, _, *values in lines]
    table = Table("Sisa tinggi tekan (%)", ["Titik", "Jaring aliran", "Khosla", "Lane"], cells)
    sheet.attach(field=field, piles=row, points=lines, table=table)
    sheet.leaves("tanah berlapis", "tebal lantai", "erosi bawah tanah", "rembesan lewat samping")
    return sheet


def read_net(*, H: float, k: float, Nf: float, Nd: float, passed: float, side: float) -> Sheet:
    """Read a drawn net: its seepage `q`, the head `h` left after `passed` drops, and `GE` in a last square `side` m long."""
    sheet = Sheet("Membaca jaring aliran", kp06.NAME)
    drop = sheet.given("H", H, HEIGHT, "beda tinggi muka air")
    speed = sheet.given("k", k, _PERMEABILITY, "koefisien permeabilitas")
    channels = sheet.given("Nf", Nf, InputRange("", 1, 50), "banyak alur")
    drops = sheet.given("Nd", Nd, InputRange("", 2, 100), "banyak penurunan")
    n = sheet.given("passed", passed, InputRange("", 0, 100), "penurunan yang sudah dilewati", "n")
    length = sheet.given("side", side, metres(0.1, 30), "panjang kotak terakhir", "l")
    at_most("n", n, "Nd", drops)
    sheet.step("q", discharge(speed, drop, channels, drops), "liter/detik", "Rembesan pada setiap meter lebar.")
    each = sheet.step("dh", drop / drops, "m", "Tinggi tekan yang hilang di setiap kotak.", "Deltah")
    sheet.step("h", drop - n * each, "m", "Sisa tinggi tekan, diukur dari muka air hilir.")
    sheet.step("GE", each / length, "", "Gradien rata-rata di kotak terakhir.", '"GE"')
    return sheet
