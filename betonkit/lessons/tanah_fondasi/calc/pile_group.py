"""A rectangular group of like piles under a rigid cap."""

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import MOMENT, Expr, InputError, InputRange, Sheet, least, public, total
from betonkit.members.ground.ranges import LOAD, PILE_SIZE, at_most, metres
from betonkit.members.unchecked import SETTLEMENT


def grid(
    sheet: Sheet, nx: int, ny: int, spacing: float, apart: InputRange | None = None, fewest: int = 1
) -> list[Expr]:
    """Record the two counts and the spacing, and attach the piles' places along `xs` and `ys`."""
    count = InputRange("", fewest, 8)
    counts = [
        sheet.given(f"n{axis}", count.whole(f"n{axis}", n), count, f"tiang searah {axis}")
        for axis, n in (("x", nx), ("y", ny))
    ]
    s = sheet.given("spacing", spacing, apart or metres(0.2, 15), "jarak sumbu ke sumbu", "s")
    xs, ys = ([(i - (n.value - 1) / 2) * s.value for i in range(int(n.value))] for n in counts)
    sheet.attach(xs=xs, ys=ys)
    return [*counts, s]


@public
def pile_group(
    *, nx: int, ny: int, spacing: float, D: float, V: float, Qa: float, Mx: float = 0, My: float = 0, H: float = 0,
    Q_pull: float = 0, Q_block: float | None = None, Q_block_pull: float | None = None,
) -> Sheet:  # fmt: skip
    """The largest and least service loads `P_max`, `P_min` in kN on `nx` by `ny` piles, `spacing` m apart.

    `My` (kNm) presses the piles at large x, and `Mx` those at large y. `Qa` and `Q_pull` are what one pile may carry.
    Closer than 3.5 D, the service capacity `Q_block` of the enclosing block is needed; the standard has no formula for
    it. With the block's service resistance to pull-out, `Q_block_pull`, the group's own is found as `Qg_pull`.
    """
    sheet = Sheet("Kelompok tiang", NAME, "tanah_fondasi.piles:group")
    columns, lines, s = grid(sheet, nx, ny, spacing)
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang")
    at_most("D", size, "spacing", s)
    load = sheet.given("V", V, LOAD, "beban tegak, termasuk berat poer")
    allowed = sheet.given("Qa", Qa, LOAD, "beban izin satu tiang")
    pull = sheet.given("Q_pull", Q_pull, LOAD, "gaya cabut izin satu tiang", "Q_cabut")
    n = sheet.step("n", columns * lines, "", "Jumlah tiang.")
    mean = sheet.step("P_V", load / n, "kN", "Beban tegak dibagi rata.")
    xs, ys = sheet.xs, sheet.ys
    by_x = _moment(sheet, "My", My, "x", xs, lines)
    by_y = _moment(sheet, "Mx", Mx, "y", ys, columns)
    extra = [term for term in (by_x, by_y) if term is not None]
    most = sheet.step("P_max", total([mean, *extra]), "kN", "Tiang yang paling tertekan.")
    lowest = sheet.step("P_min", mean - total(extra), "kN", "Tiang di seberangnya; negatif berarti tercabut.")
    sheet.check(
        "axial", most, "<=", allowed, "kN", "Tiang yang paling tertekan", "Tambah tiang atau renggangkan jaraknya."
    )
    if lowest < 0:
        sheet.check(
            "pull_out", -lowest, "<=", pull, "kN", "Tiang yang tercabut", "Renggangkan tiang atau tambah berat poer."
        )
    if LOAD.read("H", H):
        sheet.step(
            "H_pile", sheet.given("H", H, LOAD, "beban mendatar") / n, "kN", "Beban mendatar dibagi rata.", "H_tiang"
        )

    def share(term: Expr | None, position: float, last: float) -> float:
        return 0 if term is None else term.value * position / last

    sheet.attach(loads={(x, y): mean.value + share(by_x, x, xs[-1]) + share(by_y, y, ys[-1]) for x in xs for y in ys})
    sheet.leaves("tahanan terhadap beban mendatar", SETTLEMENT, "poer dan sambungannya", "tiang yang meleset")
    _together(sheet, Q_block, Q_block_pull)
    return sheet


def _moment(sheet: Sheet, key: str, moment: float, axis: str, positions: list[float], across: Expr) -> Expr | None:
    """What a moment adds to the outermost piles."""
    if not MOMENT.read(key, moment):
        return None
    if len(positions) == 1:
        raise InputError(
            f"Satu baris tiang tidak dapat memikul {key} dengan gaya aksial. Isi n{axis} paling sedikit 2."
        )
    M = sheet.given(key, moment, MOMENT, "momen")
    squares = (
        2 * across * total(Expr.symbol(f"{axis}{i}", x) ** 2 for i, x in enumerate([x for x in positions if x > 0], 1))
    )
    inertia = sheet.step(f"sum_{axis}2", squares, "m²", "Jumlah kuadrat jarak semua tiang dari pusat.", f'"Σ{axis}²"')
    farthest = Expr.symbol(f"{axis}_max", positions[-1])
    return sheet.step(f"P_{key}", M * farthest / inertia, "kN", "Tambahan pada tiang terluar akibat momen.")


def _together(sheet: Sheet, Q_block: float | None, Q_block_pull: float | None) -> None:
    n, s, D, V, Qa, pull = sheet.terms("n spacing D V Qa Q_pull")
    apart = kp06.GROUP_SPACING(D)
    if Q_block is not None:
        block = sheet.given("Q_block", Q_block, LOAD, "beban izin blok ekivalen", "Q_blok")
        capacity: Expr | None = least(n * Qa, block)
        if n > 1:
            sheet.check("spacing", s, ">=", kp06.BLOCK_SPACING(D), "m", "Jarak tiang", "Renggangkan tiang.")
    else:
        fix = "Renggangkan tiang, atau hitung daya dukung blok ekivalen dan isikan sebagai Q_block."
        capacity = n * Qa if n <= 1 or sheet.check("spacing", s, ">=", apart, "m", "Jarak tiang", fix) else None
    if capacity is not None:
        group = sheet.step("Qg", capacity, "kN", "Beban izin seluruh kelompok.")
        sheet.check("group", V, "<=", group, "kN", "Daya dukung kelompok", "Tambah tiang atau renggangkan jaraknya.")
    lifted = [-load for load in sheet.loads.values() if load < 0]
    if Q_block_pull is not None:
        block = sheet.given("Q_block_pull", Q_block_pull, LOAD, "tahanan cabut blok ekivalen", "Q_blok_cabut")
        why = "Gaya cabut izin seluruh kelompok."
        held = sheet.step("Qg_pull", least(n * pull, kp06.BLOCK_PULL(block)), "kN", why, "Qg_cabut")
        if lifted:
            T = sheet.step("T", sum(lifted), "kN", "Jumlah gaya pada semua tiang yang tercabut.")
            sheet.check(
                "group_pull", T, "<=", held, "kN", "Cabut kelompok", "Renggangkan tiang atau tambah berat poer."
            )
    elif lifted:
        sheet.leaves("tercabutnya blok tanah")
