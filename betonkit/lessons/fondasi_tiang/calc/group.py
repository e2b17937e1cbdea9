"""A rectangular group at failure: sideways, and under a moment."""

from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import MOMENT, Expr, InputRange, Sheet, public, total, unconfirmed
from betonkit.lessons.tanah_fondasi.calc.pile_group import grid
from betonkit.members.ground.ranges import LOAD, PILE_SIZE, between

# Tabel 6-9, by spacing over diameter. Both halves bear one heading; its sketches suggest which is which.
BESIDE = {2: 0.25, 3: 0.5, 4: 1.0}
BEHIND = {3: 0.25, 4: 0.4, 5: 0.55, 6: 0.7, 8: 1.0}
_CAPACITY = InputRange("kN", 1, LOAD.high, above=LOAD.above)


@public
def group_lateral(*, Hu: float, nx: int, ny: int, spacing: float, D: float) -> Sheet:
    """The side resistance `Hg` in kN of a group pushed along x, from that of one pile, `Hu`. Lengths in m."""
    sheet = Sheet("Tahanan lateral kelompok tiang", NAME, "fondasi_tiang.group:sideways")
    sheet.leaves("beban terhadap tahanannya", "runtuhnya blok tanah", "simpangan", "tanah di sisi poer")
    one = sheet.given("Hu", Hu, _CAPACITY, "tahanan lateral satu tiang")
    rows, files, s = grid(sheet, nx, ny, spacing)
    size = sheet.given("D", D, PILE_SIZE, "diameter tiang")
    ratio = sheet.step("ratio", s / size, "", "Jarak tiang dalam diameter.", "r")
    fix = "Tabel 6-9 tidak memuat jarak serapat ini. Renggangkan tiang."
    table = BEHIND if rows > 1 else BESIDE
    if rows * files > 1 and not sheet.check("spacing", ratio, ">=", min(table), "", "Jarak tiang", fix):
        return sheet
    why = "Setiap tiang di belakang tiang lain hanya mendapat bagian ini, sebab tanah di depannya sudah terdesak."
    behind = sheet.step("eta_x", unconfirmed(between(BEHIND, ratio.value)), "", why)
    beside = sheet.step("eta_y", unconfirmed(between(BESIDE, ratio.value)), "", "Begitu pula tiang yang berdampingan.")
    count = (1 + (rows - 1) * behind) * (1 + (files - 1) * beside)
    n = sheet.step("n_eff", count, "", "Kelompok ini setara dengan sekian tiang tunggal.", "n_setara")
    sheet.step("Hg", n * one, "kN", "Tahanan lateral ultimit kelompok.")
    return sheet


@public
def group_plastic(
    *, nx: int, ny: int, spacing: float, Uc: float, Ut: float, Nu: float, Mu: float | None = None
) -> Sheet:
    """The moment `Mp` in kNm that fails a group under `Nu` kN, and `Me`, at which its first row gives way.

    One pile fails at `Uc` kN in compression and `Ut` in tension. The moment lies along x; `spacing` is in m.
    """
    sheet = Sheet("Kapasitas plastis kelompok tiang", NAME, "fondasi_tiang.group:envelope")
    sheet.leaves("beban layan", "runtuhnya blok tanah", "poer dan sambungan tiang tarik")
    rows, files, _ = grid(sheet, nx, ny, spacing)
    push = sheet.given("Uc", Uc, _CAPACITY, "daya dukung tekan ultimit satu tiang")
    pull = sheet.given("Ut", Ut, LOAD, "tahanan cabut ultimit")
    N = sheet.given("Nu", Nu, LOAD, "beban tegak ultimit")
    n = sheet.step("n", rows * files, "", "Jumlah tiang.")
    if not sheet.check("axial", N, "<=", n * push, "kN", "Beban tegak", "Tambah tiang."):
        return sheet
    why = "Banyak tiang tekan, dari Nu = nc Uc − (n − nc) Ut. Pecahan berarti satu baris belum mencapai batasnya."
    nc = sheet.step("nc", (N + n * pull) / (push + pull), "", why)
    shares = [min(max(nc.value - i * files.value, 0), files.value) for i in range(len(sheet.xs))]
    pressed = [(share, x) for share, x in zip(shares, sheet.xs[::-1], strict=True) if share]
    lever = total(Expr.symbol(f"n{i}", share) * Expr.symbol(f"x{i}", x) for i, (share, x) in enumerate(pressed, 1))
    e = sheet.step("e", lever / nc if pressed else 0, "m", "Jarak titik berat tiang-tiang tekan dari pusat.")
    Mp = sheet.step("Mp", e * nc * (pull + push), "kNm", "Momen ketika semua tiang mencapai batasnya.")
    modulus = files.value * sum(x**2 for x in sheet.xs) / (sheet.xs[-1] or 1)
    spare = min(push.value - N.value / n.value, pull.value + N.value / n.value)
    sheet.step("Me", modulus * spare, "kNm", "Pembanding: menurut rumus linier, baris terluar sudah mencapai batasnya.")
    if Mu is not None:
        moment = sheet.given("Mu", Mu, MOMENT, "momen ultimit")
        sheet.check("moment", moment, "<=", Mp, "kNm", "Momen", "Tambah tiang atau renggangkan jaraknya.")
    else:
        sheet.leaves("Mu terhadap Mp")
    return sheet
