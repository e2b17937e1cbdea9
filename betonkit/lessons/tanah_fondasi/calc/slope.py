"""The safety of a slope by Bishop's simplified method of slices."""

import functools
import math

import numpy as np

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import Cell, Expr, InputError, InputRange, Sheet, Table, cos, fmt, public, reworking, sin
from betonkit.members.ground.ranges import UNIT_WEIGHT, at_most, metres, strength

from .slip import LEAST_SAFETY, Slices, Slope, resistance
from .taylor import DEEP

_RUN = InputRange(
    "", 0.25, 10, "Lereng 1 tegak : 2 datar ditulis run=2.", "Tulis jarak datar per 1 m tinggi, bukan sudutnya."
)
_COUNT, _CENTRE = InputRange("", 4, 200), metres(-900, 900)
_FIRM = metres(0, 60)
_FIX = "Landaikan lereng, kurangi tingginya, atau turunkan muka air tanah."
_SEARCH_SLICES = 30


@public
def bishop(
    *, H: float, run: float, gamma: float, c: float, phi: float, xc: float, yc: float, R: float | None = None,
    water: float | None = None, slices: int = 8, firm: float | None = None,
) -> Sheet:  # fmt: skip
    """Safety factor `F` of one slip circle, and its slices in `.table`. In m, kN and kPa.

    The slope is `H` high at 1 : `run`, with its toe at (0, 0), rising to the right. The circle's centre is (`xc`, `yc`);
    without `R` it passes through the toe. `water` is the water table's height above the toe; no water stands outside.
    The slope passes only if every other circle does too, and only once `water` is stated. `firm` is as in `critical_circle`.
    """
    sheet = Sheet("Satu lingkaran longsor menurut Bishop", NAME, "tanah_fondasi.slope:circle")
    slope = _slope(sheet, H, run, gamma, c, phi, water)
    x = sheet.given("xc", xc, _CENTRE, "pusat lingkaran").value
    y = sheet.given("yc", yc, _CENTRE).value
    if y < slope.H:
        raise InputError(f"yc = {fmt(y)} lebih rendah daripada puncak lereng. Naikkan pusat lingkarannya.")
    radius = sheet.given("R", math.hypot(x, y) if R is None else R, metres(0.2, 1300), "jari-jari").value
    _circle(sheet, slope, x, y, radius, _COUNT.whole("slices", slices))
    depth = _deepest(slope) if firm is None else _FIRM.read("firm", firm)
    if sheet.ok and not reworking() and _weakest(slope, depth)[0] < kp06.SLOPE_SAFETY().value:
        fix = (
            f"Lingkaran ini aman, tetapi ada lingkaran lain yang tidak; dicari sampai {fmt(depth, 'm')} di bawah kaki (firm). "
            "Geser pusatnya, atau pakai critical_circle."
        )
        sheet.fail("other_circle", "Lingkaran lain", fix)
    return sheet


@public
def critical_circle(
    *, H: float, run: float, gamma: float, c: float, phi: float, water: float | None = None, firm: float | None = None
) -> Sheet:
    """Search a uniform slope for the slip circle of least safety, by Bishop's simplified method.

    The toe is at (0, 0), and the ground rises to the right.

    Args:
        H: Height of the slope, in m.
        run: Level distance for each metre of height: a slope of 1 : 2 has `run=2`.
        gamma: Unit weight of the soil, in kN/m³.
        c: Cohesion, in kPa.
        phi: Friction angle in degrees; 0 for undrained clay.
        water: Height of the water table above the toe in m, negative below it. No water stands outside the slope.
            Left out, F is that of a dry slope and the slope does not pass.
        firm: Depth of a hard layer below the toe, in m, which no circle cuts. Left out, it lies far down.

    Returns:
        A sheet with the least factor of safety F, and that circle's centre xc, yc and radius R (m). `.table` lists its
        slices. F and `.table` are absent where the slices find no equilibrium.
    """
    sheet = Sheet("Lingkaran longsor yang paling berbahaya", NAME, "tanah_fondasi.slope:circle")
    slope = _slope(sheet, H, run, gamma, c, phi, water)
    if firm is None:
        firm = _deepest(slope)
        sheet.assume("firm", "lapisan keras dianggap jauh di bawah kaki lereng")
    found = _weakest(slope, sheet.given("firm", firm, _FIRM, "lapisan keras di bawah kaki", "D").value)[1]
    for key, value, why in zip(
        ("xc", "yc", "R"), found, ("Hasil pencarian: pusat lingkaran.", "", "Jari-jari."), strict=True
    ):
        sheet.step(key, value, "m", why)
    _circle(sheet, slope, *found, _SEARCH_SLICES)
    if sheet.slices.h.max() < 0.05 * slope.H:
        sheet.note("Longsoran ini hanya setipis kulit lereng, sehingga hampir tidak tampak pada gambar.")
    return sheet


def _deepest(slope: Slope) -> float:
    """The depth in m below the toe that a search reaches where no hard layer is known."""
    return min((DEEP - 1) * slope.H, _FIRM.high)


@functools.lru_cache(maxsize=32)  # an explorer moves the circle on one slope
def _weakest(slope: Slope, firm: float) -> tuple[float, tuple[float, float, float]]:
    """The least F and its circle. A deep search is a coarser one, so the shallow circles are searched by themselves too."""
    return min(slope.weakest(depth, _SEARCH_SLICES) for depth in {min(firm, slope.H), firm})


def _slope(sheet: Sheet, H: float, run: float, gamma: float, c: float, phi: float, water: float | None) -> Slope:
    height = sheet.given("H", H, metres(0.5, 30), "tinggi lereng")
    batter = sheet.given("run", run, _RUN, "jarak datar per meter tinggi", "m")
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume")
    cohesion, angle = strength(sheet, c, phi)
    sheet.leaves("gempa", "beban di puncak", "surut cepat", "lapisan lemah", "retak tarik", "gugurnya muka lereng")
    table = None
    if water is None:
        sheet.ask(
            "water", "muka air tanah pada musim hujan, negatif bila di bawah kaki. F di sini untuk lereng kering."
        )
    else:
        level = sheet.given("water", water, metres(-30, 30), "muka air tanah di atas kaki", "hw")
        at_most("water", level, "H", height)
        table = level.value
    return Slope(height.value, batter.value, weight.value, cohesion.value, angle.value, table)


def _circle(sheet: Sheet, slope: Slope, xc: float, yc: float, R: float, count: int) -> None:
    ends = slope.cut(xc, yc, R)
    cut = slope.slices(xc, yc, R, *ends, count) if ends else None
    if ends is None or cut is None or cut.h.min() <= 0 or cut.driving.sum() <= 1e-4 * cut.W.sum():
        raise InputError(
            "Lingkaran ini tidak memotong lereng. Letakkan pusatnya di atas lereng, atau ubah jari-jarinya."
        )
    sheet.attach(slope=slope, slices=cut, ends=ends)
    solved = float(slope.safety(cut))
    if solved < LEAST_SAFETY:
        sheet.check("equilibrium", solved, ">=", LEAST_SAFETY, "", "Irisan dapat seimbang", _FIX)
        return
    span = Expr.symbol("x_akhir", ends[1]) - Expr.symbol("x_awal", ends[0])
    sheet.step("b", span / Expr.symbol("n", count), "m", "Lebar setiap irisan.")
    sheet.step("F_trial", solved, "", "F ada di kedua ruas, jadi dicoba-coba. Inilah coba yang terakhir.", "F_coba")
    i = int(cut.driving.argmax())
    sheet.heading(f"Irisan {i + 1} sebagai contoh")
    h, alpha, u = (Expr.symbol(name, float(getattr(cut, name)[i])) for name in ("h", "alpha", "u"))
    _slice(sheet, h, alpha, u)
    sheet.heading("Semua irisan")
    resisting = slope.resisting(cut, solved)
    T = sheet.step("sumT", float(cut.driving.sum()), "kN/m", "Jumlah yang menggeser.")
    X = sheet.step("sumX", float(resisting.sum()), "kN/m", "Jumlah yang menahan.")
    ratio = X / T
    why = "Hasilnya sama dengan yang dicoba, jadi coba-coba selesai."
    if slope.phi == 0:
        Mt = sheet.step("Mt", X * sheet.term("R"), "kNm/m", "Momen penahan terhadap pusat lingkaran.")
        ratio = Mt / sheet.step("Md", T * sheet.term("R"), "kNm/m", "Momen pendorong.")
        why = "Pada φ = 0, F cukup dihitung sekali sebagai perbandingan dua momen."
    sheet.check("slope", sheet.step("F", ratio, "", why), ">=", kp06.SLOPE_SAFETY(), "", "Keamanan lereng", _FIX)
    angles = np.radians(cut.alpha[cut.alpha < 0])
    if (np.cos(angles) + np.sin(angles) * math.tan(math.radians(slope.phi)) / solved < 0.2).any():
        fix = "Lingkaran naik terlalu curam di kaki; di situ cara ini melebihkan F. Naikkan pusat lingkarannya."
        sheet.fail("method", "Cara Bishop berlaku", fix)
    sheet.attach(table=_table(cut, resisting, solved))


def _slice(sheet: Sheet, h: Expr, alpha: Expr, u: Expr) -> tuple[Expr, Expr]:
    """Record one slice's weight, and return what it adds to the driving and the resisting sum."""
    gamma, c, phi, b, trial = sheet.terms("gamma c phi b F_trial")
    W = sheet.step("W", gamma * h * b, "kN/m", "Berat irisan; h diukur di tengahnya.")
    T = sheet.step("T", W * sin(alpha), "kN/m", "Bagian berat yang menggeser; α adalah kemiringan dasar irisan.")
    why = "Tahanan di dasar irisan; u tekanan air porinya."
    return T, sheet.step("X", resistance(c, phi, b, W, u, cos(alpha), sin(alpha), trial), "kN/m", why)


def last_slice(
    *, gamma: float, c: float, phi: float, b: float, h: float, alpha: float, u: float, F_trial: float, T_rest: float,
    X_rest: float,
) -> Sheet:  # fmt: skip
    """Finish one round of Bishop's table: work its last slice, and find the next `F` with the sums of the rest."""
    sheet = Sheet("Satu putaran cara Bishop", NAME)
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume")
    strength(sheet, c, phi)
    sheet.given("b", b, metres(0.1, 20), "lebar irisan")
    height = sheet.given("h", h, metres(0.1, 60), "tinggi irisan")
    slant = sheet.given("alpha", alpha, InputRange("°", 1, 80), "kemiringan dasar irisan")
    pore = sheet.given("u", u, InputRange("kPa", 0, 600), "tekanan air pori")
    at_most("u", pore, "γ h", weight * height)
    sheet.given("F_trial", F_trial, InputRange("", 0.3, 10), "faktor keamanan yang dicoba", "F_coba")
    force = InputRange("kN/m", 1, 50_000)
    driving = sheet.given("T_rest", T_rest, force, "jumlah penggeser irisan lain", "T_lain")
    resisting = sheet.given("X_rest", X_rest, force, "jumlah tahanan irisan lain", "X_lain")
    T, X = _slice(sheet, height, slant, pore)
    sheet.step("F", (resisting + X) / (driving + T), "", "Bila masih berbeda dari yang dicoba, ulangi dengan F ini.")
    return sheet


def _table(cut: Slices, resisting: np.ndarray, F: float) -> Table:
    columns = np.column_stack([cut.h, cut.alpha, cut.W, cut.u, cut.driving, resisting])
    lines: list[list[Cell]] = [[i, *[fmt(x, places=2) for x in line]] for i, line in enumerate(columns, 1)]
    lines.append(["Σ", "", "", "", "", fmt(cut.driving.sum(), places=2), fmt(resisting.sum(), places=2)])
    header = ["Irisan", "h (m)", "α (°)", "W (kN/m)", "u (kPa)", "T = W sin α", "X"]
    return Table(f"Tabel irisan, dengan b = {fmt(cut.b, 'm')} dan F coba = {fmt(F)}", header, lines)
