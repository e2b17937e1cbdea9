"""A column's outline and bars, read from a call's arguments."""

import functools
import math
from dataclasses import dataclass, replace

from betonkit.engine.bars import Bars, Steel, read_steel
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt, quoted
from betonkit.engine.working.ranges import COVER, SIZE, InputRange, read_numbers
from betonkit.members.layers import Layer, LayersInput, read_layers, refuse_solid_steel
from betonkit.members.section import Circle, Tee, rectangle

MOST_BARS, MOST_LAYERS = 200, 120
EDGE = InputRange("mm", 20, COVER.high, COVER.below)
_IN_A_ROW = InputRange("batang", 2, MOST_BARS, "Setiap sisi memuat paling sedikit kedua batang sudutnya.")
_FACES = InputRange("sisi", 2, 4)


@dataclass(frozen=True)
class Layout:
    """The concrete and its `layers` of bars, from the compressed face down. `edge` runs from a face to a bar's centre.

    `bars` is set when the layers were placed by rule: round a ring (`faces` is 0), or on two or four faces.
    """

    shape: Tee | Circle
    layers: list[Layer]
    edge: float
    bars: Bars | None = None
    faces: int = 0

    @property
    def round(self) -> bool:
        return isinstance(self.shape, Circle)

    @property
    def width(self) -> float:
        return self.shape.h if isinstance(self.shape, Circle) else self.shape.b

    @property
    def Ag(self) -> float:
        return self.width * self.shape.h * (math.pi / 4 if self.round else 1)

    @functools.cached_property
    def Ast(self) -> float:
        return sum(layer.steel.area for layer in self.layers)

    @property
    def steel(self) -> Steel:
        """All the bars together; only an area if any layer is only an area."""
        if not all(layer.steel.groups for layer in self.layers):
            return Steel(self.Ast)
        groups = [group for layer in self.layers for group in layer.steel.groups]
        sizes = sorted({(group.diameter, group.plain) for group in groups}, reverse=True)
        return Steel.of(*[Bars(sum(g.count for g in groups if (g.diameter, g.plain) == size), *size) for size in sizes])

    @functools.cached_property
    def symmetric(self) -> bool:
        return all(
            abs(top.depth + bottom.depth - self.shape.h) < 1e-6 and math.isclose(top.steel.area, bottom.steel.area)
            for top, bottom in zip(self.layers, reversed(self.layers), strict=True)
        )

    @property
    def nearest_face(self) -> float:
        """How near the outer layers come to their faces."""
        return min(self.layers[0].depth, self.shape.h - self.layers[-1].depth)

    def turned(self) -> "Layout":
        """A ring of bars turned by half their pitch, so that two bars straddle the tension face."""
        assert self.bars
        n, radius = self.bars.count, self.shape.h / 2 - self.edge
        depths = sorted(self.shape.h / 2 + radius * math.cos(math.pi * (2 * i + 1) / n) for i in range(n))
        return replace(self, layers=[Layer(depth, Steel.of(replace(self.bars, count=1))) for depth in depths])

    def flipped(self) -> "Layout":
        """The same section seen from its other face."""
        return replace(self, layers=[Layer(self.shape.h - depth, steel) for depth, steel in reversed(self.layers)])

    def reach(self, depth: float) -> float:
        """How far from the axis, sideways, the outer bars of a layer at this depth lie."""
        half = max(self.width / 2 - self.edge, 0)
        return math.sqrt(max(half**2 - (depth - self.shape.h / 2) ** 2, 0)) if self.round else half

    def across(self, depth: float, count: int) -> list[float]:
        """Where the `count` bars of a layer at this depth lie, to the right of the axis."""
        reach = self.reach(depth)
        return [reach * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]

    def __str__(self) -> str:
        size = f"bulat D = {fmt(self.width)}" if self.round else f"{fmt(self.width)} × {fmt(self.shape.h)}"
        return f"{size} mm, {self.steel}"


def read_shape(b: float | None, h: float | None, D: float | None) -> Tee | Circle:
    if D is None and b is None and h is None:
        raise InputError("Ukuran kolom belum diisi. Isi b dan h untuk kolom persegi, atau D untuk kolom bulat.")
    if D is None:
        return rectangle(SIZE.read("b", b), SIZE.read("h", h))
    if b is not None or h is not None:
        raise InputError("Isi b dan h saja (kolom persegi), atau D saja (kolom bulat); jangan keduanya.")
    return Circle(SIZE.read("D", D))


def read_edge(shape: Tee | Circle, edge: object) -> float:
    distance = EDGE.read("edge", edge)
    side = shape.h if isinstance(shape, Circle) else min(shape.b, shape.h)
    if 2 * distance >= side:
        raise InputError(
            f"edge = {fmt(distance)} harus kurang dari setengah sisi terkecil kolom, {fmt(side / 2, 'mm')}. "
            "edge diukur dari tepi beton ke pusat tulangan."
        )
    return distance


def read_faces(faces: object) -> int:
    if (count := _FACES.whole("faces", faces)) == 3:
        raise InputError("faces = 3 tidak dikenal. Pilih 2 (dua sisi berhadapan) atau 4 (keempat sisi).")
    return count


def read_layout(
    shape: Tee | Circle,
    layers: LayersInput | None,
    bars: str | None,
    edge: float | None,
    faces: int,
    per_face: tuple[int, int] | None = None,
) -> Layout:
    if (layers is None) == (bars is None):
        raise InputError('Isi salah satu saja: bars="8D22" bersama edge, atau layers=[(60, "3D22"), (340, "3D22")].')
    if per_face is not None and (layers is not None or isinstance(shape, Circle) or faces != 4):
        raise InputError("per_face hanya untuk kolom persegi yang ditulis dengan bars, tanpa faces.")
    if layers is not None:
        layout = _listed(shape, layers, edge)
    else:
        groups = read_steel("bars", bars).groups if isinstance(bars, str) else ()
        if len(groups) != 1 or groups[0].count > MOST_BARS:
            raise InputError(
                f'bars = {quoted(bars)} harus satu ukuran batang, paling banyak {MOST_BARS} buah, misalnya "8D22". '
                "Untuk campuran atau luas dalam mm², pakai layers."
            )
        counts = None if per_face is None else _read_per_face(per_face, groups[0])
        layout = place(shape, groups[0], read_edge(shape, edge), read_faces(faces), counts)
    refuse_solid_steel(layout.layers, layout.Ag)
    return layout


def _read_per_face(per_face: tuple[int, int], bars: Bars) -> tuple[int, int]:
    along_b, along_h = (
        _IN_A_ROW.whole("per_face", n) for n in read_numbers("per_face", per_face, _IN_A_ROW, 2, 2, "sisi: b, lalu h")
    )
    if (count := 2 * (along_b + along_h) - 4) != bars.count:
        raise InputError(
            f'per_face = ({along_b}, {along_h}) berarti {count} batang, padahal bars = "{bars}". '
            "Batang sudut ikut dihitung pada kedua sisinya."
        )
    return along_b, along_h


@functools.lru_cache(maxsize=256)  # a design or a slider asks for the same cage again and again
def place(shape: Tee | Circle, bars: Bars, edge: float, faces: int, per_face: tuple[int, int] | None = None) -> Layout:
    """Bars evenly round a ring, with one nearest the tension face; or `per_face`, or else alike, on `faces` faces."""
    n, h = bars.count, shape.h
    if isinstance(shape, Circle):
        turns = range(n // 2, -1, -1)
        rows = [(h / 2 + (h / 2 - edge) * math.cos(math.tau * i / n), 1 if 2 * i in (0, n) else 2) for i in turns]
        faces = 0
    elif n % faces and not per_face:
        raise InputError(
            f'bars = "{bars}" tidak dapat dibagi rata ke {faces} sisi. Pakai kelipatan {faces}'
            + (", isi faces=2 untuk dua sisi saja," if n % 2 == 0 else ",")
            + " tulis jumlah tiap sisinya dengan per_face, atau tulis setiap lapisnya dengan layers."
        )
    elif faces == 2:
        rows = [(edge, n // 2), (h - edge, n // 2)]
    else:
        across, down = per_face or (n // 4 + 1,) * 2
        rows = [(edge + (h - 2 * edge) * i / (down - 1), across if i in (0, down - 1) else 2) for i in range(down)]
    steel = {count: Steel.of(Bars(count, bars.diameter, bars.plain)) for count in {count for _, count in rows}}
    return Layout(shape, [Layer(depth, steel[count]) for depth, count in rows], edge, bars, faces)


def _listed(shape: Tee | Circle, layers: LayersInput, edge: float | None) -> Layout:
    merged: dict[float, Steel] = {}
    for depth, steel in reversed(read_layers(layers)):
        other = merged.get(depth)
        both = other.groups + steel.groups if other and other.groups and steel.groups else ()
        merged[depth] = Steel(other.area + steel.area, both) if other else steel
    if len(merged) > MOST_LAYERS:
        raise InputError(f"layers memuat {len(merged)} lapis; paling banyak {MOST_LAYERS}.")
    if max(merged) >= shape.h:
        raise InputError(
            f"Kedalaman {fmt(max(merged))} pada layers berada di luar penampang setinggi {fmt(shape.h, 'mm')}. "
            "Ukur dari tepi tekan. Mungkin b dan h tertukar?"
        )
    nearest = min(min(merged), shape.h - max(merged))
    return Layout(shape, [Layer(*row) for row in merged.items()], nearest if edge is None else read_edge(shape, edge))
