"""A column's outline and the steel that confines it, read from a call's arguments."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from betonkit.codes import Edition
from betonkit.engine.bars import Bars, read_spaced, read_steel
from betonkit.engine.working import COVER, SIZE, STEEL, InputError, InputRange, Sheet, fmt, quoted
from betonkit.formulas.bars import bar_area
from betonkit.members.column.bars import require_sound_column
from betonkit.members.column.curve import Curve
from betonkit.members.column.outline import place
from betonkit.members.materials import usual_grade
from betonkit.members.section import Circle, rectangle

NORMAL_CONCRETE = InputRange(
    "MPa", 10, 60, "Beton struktur tidak selemah itu.",
    "Model Mander dibuat untuk beton mutu normal. Atau mungkin itu mutu K (kg/cm²)? K-250 kira-kira fc = 20 MPa.",
)  # fmt: skip
PEAK_STRAIN = InputRange(
    "", 0.005, 0.2, "Yang diminta regangan pada kuat tarik, bukan regangan leleh.", "Tulis 0.09 untuk 9 %."
)
COMPRESSION = InputRange(
    "kN", 0, 100_000, "Tulis gaya tekan sebagai angka positif.", "Mungkin angkanya dalam N? 1 kN = 1000 N."
)
NOT_CM = "Mungkin jaraknya dalam cm, seperti pada gambar kerja? Tulis dalam mm."
_LAYERS = InputRange("lapis", 0, 8)
_WIRE = InputRange("mm", 0.5, 8, "Tulis diameter kawat dalam mm.", "Yang setebal itu sudah sengkang, bukan kawat.")
_GRID = InputRange("mm", 10, 200, "Mungkin jaraknya dalam cm atau inci? Tulis dalam mm.")


@dataclass(frozen=True)
class Tie:
    """A hoop, a spiral or one layer of mesh. `b` and `h` are measured to its outside; they are equal when it is round."""

    key: str
    name: str
    b: float
    h: float
    diameter: float
    spacing: float
    fy: float
    eps_sm: float  # strain at the tensile strength
    bar: float  # diameter of the lengthwise steel that it holds
    steel: float  # area of that steel
    spans: tuple[Fraction, ...] = (Fraction(1),)  # between held bars, as shares of a face
    plain: bool = False

    @property
    def legs(self) -> int:
        return len(self.spans) + 1


@dataclass(frozen=True)
class Cage:
    """`ties` run from the inside out. `bars` is None for a specimen with nothing but mesh."""

    b: float
    h: float
    bars: Bars | None
    ties: tuple[Tie, ...]
    round: bool = False
    spiral: bool = False

    @property
    def core(self) -> tuple[float, float]:
        """Width and depth to the centre line of the innermost tie."""
        tie = self.ties[0]
        return tie.b - tie.diameter, tie.h - tie.diameter

    @property
    def corner(self) -> tuple[float, float]:
        """From the column's axis to the centre of a corner bar; on a ring, its radius twice over."""
        tie = self.ties[0]
        return (tie.b - tie.bar) / 2 - tie.diameter, (tie.h - tie.bar) / 2 - tie.diameter

    def bar_centres(self) -> list[tuple[float, float]]:
        """From the axis: across, and towards the tension face. A ring has one bar nearest that face."""
        if not self.bars:
            return []
        x, y = self.corner
        count = self.bars.count
        if self.round:
            return [(x * math.sin(math.tau * i / count), y * math.cos(math.tau * i / count)) for i in range(count)]
        along = [2 * i / (count // 4) - 1 for i in range(count // 4)]
        return [point for t in along for point in ((t * x, y), (x, -t * y), (-t * x, -y), (-x, t * y))]


def read_cage(
    sheet: Sheet, b: float | None, h: float | None, D: float | None, cover: float, bars: str, hoops: str, fyh: float
) -> Cage:
    """Record the outline, the bars and the hoops. The hoop's `eps_sm` is left at zero for the caller to fill."""
    if (D is None) == (b is None and h is None):
        raise InputError("Isi b dan h untuk kolom persegi, atau D saja untuk kolom bulat.")
    if D is None:
        width = sheet.given("b", b, SIZE, "lebar kolom").value
        depth = sheet.given("h", h, SIZE, "tinggi penampang").value
    else:
        width = depth = sheet.given("D", D, SIZE, "diameter kolom").value
    inset = 2 * sheet.given("cover", cover, COVER, "selimut beton", "sb").value
    steel = read_steel("bars", bars)
    if len(steel.groups) != 1:
        raise InputError(f'bars = {quoted(bars)} harus berupa jumlah dan satu diameter, misalnya "8D19".')
    (group,) = steel.groups
    hoop, spacing = read_spaced("hoops", hoops)
    sheet.given("As", steel.area, "mm²", f"tulangan {steel}", "Ast")
    sheet.given("hoop", hoop.diameter, "mm", "diameter sengkang", "Ds")
    sheet.given("s", spacing, "mm", "jarak sengkang")
    strength = sheet.given("fyh", fyh, STEEL, "mutu sengkang").value
    if spacing <= hoop.diameter:
        raise InputError(f"Jarak pada hoops = {quoted(hoops)} harus lebih besar dari diameter sengkangnya.")
    tie = Tie(
        "hoop", f"Sengkang {hoop.size}-{fmt(spacing)}", width - inset, depth - inset, hoop.diameter, spacing, strength,
        0, group.diameter, steel.area, _spans(group.count, hoop.count, D is not None), hoop.plain,
    )  # fmt: skip
    cage = Cage(width, depth, group, (tie,), round=D is not None)
    pitch = 2 * min(cage.corner) * (math.sin(math.pi / group.count) if cage.round else 4 / group.count)
    if pitch <= group.diameter:
        raise InputError(f"bars = {quoted(bars)} tidak muat di dalam sengkang. Periksa ukuran kolom dan cover (mm).")
    return cage


def require_sound_cage(sheet: Sheet, cage: Cage, code: Edition, fy: float | None = None) -> None:
    """Fail `sheet`, which holds fc', wherever `Column` fails these bars. Their grade is the usual one unless given."""
    assert cage.bars
    shape = Circle(cage.h) if cage.round else rectangle(cage.b, cage.h)
    layout = place(shape, cage.bars, cage.h / 2 - cage.corner[1], faces=4)
    grade = usual_grade(code, [cage.bars]) if fy is None else fy
    curve = Curve(layout, sheet["fc"], grade, code, cage.spiral, displaced=True)
    require_sound_column(sheet, curve, cage.ties[0].diameter)


def _spans(bars: int, legs: int, ring: bool) -> tuple[Fraction, ...]:
    """The gaps between held bars, as shares of a face. Each leg holds one bar, and they are spread as evenly as can be."""
    if bars < 4 or (not ring and bars % 4):
        raise InputError(f"bars berisi {bars} batang. Pakai paling sedikit 4; pada kolom persegi, kelipatan 4.")
    gaps = 1 if ring else bars // 4
    if not 2 <= legs <= gaps + 1:
        most = (
            "Sengkang bulat selalu 2 kaki." if ring else f"Setiap kaki memegang satu batang: isi 2 sampai {gaps + 1}."
        )
        raise InputError(f"hoops berisi {legs} kaki. {most}")
    held = [i * gaps // (legs - 1) for i in range(legs)]
    return tuple(Fraction(far - near, gaps) for near, far in pairwise(held))


def wrap_in_mesh(
    sheet: Sheet, cage: Cage, layers: float, wire: float, grid: float, fy_mesh: float, eps_mesh: float
) -> Cage:
    """Record the mesh and lay it round the hoops, within the cover. Each layer adds one wire diameter on every face."""
    count = _LAYERS.whole("mesh_layers", layers)
    if not count:
        return cage
    sheet.given("mesh_layers", count, _LAYERS, "jaring kawat", "n")
    size = sheet.given("wire", wire, _WIRE, "diameter kawat", "Dk").value
    pitch = sheet.given("grid", grid, _GRID, "jarak kawat", "sk").value
    strength = sheet.given("fy_mesh", fy_mesh, STEEL, "mutu kawat", "fyk").value
    strain = sheet.given("eps_mesh", eps_mesh, PEAK_STRAIN, "regangan kawat pada kuat tariknya", "eps_smk").value
    if count * size >= sheet["cover"]:
        raise InputError(f"mesh_layers = {count} dengan wire = {fmt(size, 'mm')} tidak muat di dalam selimut beton.")
    hoop, mesh = cage.ties[0], []
    for i in range(1, count + 1):
        b, h = hoop.b + 2 * i * size, hoop.h + 2 * i * size
        lengthwise = (math.pi * b if cage.round else 2 * (b + h)) / pitch * bar_area(size)
        mesh.append(Tie(f"mesh{i}", f"Jaring lapis {i}", b, h, size, pitch, strength, strain, size, lengthwise))
    return replace(cage, ties=(hoop, *mesh))
