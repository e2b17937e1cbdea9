"""A scaffold laid out, held against the book's dimension rules, and counted. Its strength is not worked."""

from betonkit.codes import scaffold as book
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, Term, ceil, fmt, least, one_of, public, wrap
from betonkit.members.formwork.pressure import NOT_MM
from betonkit.members.unchecked import SOIL

_HEIGHT = InputRange("mm", 1000, 30_000, NOT_MM)
_LENGTH = InputRange("mm", 1000, 40_000, NOT_MM)
_WIDTH = InputRange("mm", 200, 2000, NOT_MM)
_RAIL = InputRange("mm", 300, 2000, NOT_MM)
_GAP = InputRange("mm", 0, 2000)
_SMALL = InputRange("mm", 1, 2000)
_EVERY = InputRange("", 1, 20)

SYSTEMS = {
    "tube": "kerangka bebas dari pipa dan klem",
    "frame": "sistem rangka",
    "putlog": "kerangka satu lapis",
    "tower": "menara",
}
BASES = ("plate", "screw", "pinned_screw", "castor")
PARTS = {
    "soles": "bantalan", "bases": "dudukan tiang", "standards": "tiang", "frames": "rangka",
    "ledgers": "batang memanjang", "transoms": "batang melintang", "braces": "penyiku", "ties": "batang pengikat",
    "guys": "tali baja", "boards": "papan bordes", "toe_boards": "papan pengaman", "rails": "pegangan",
    "heads": "dudukan balok", "couplers": "klem siku tetap", "swivels": "klem putar",
}  # fmt: skip
_ERECTION = {
    "putlog": "soles bases standards ledgers transoms braces ties boards toe_boards rails",
    "tube": "soles bases standards braces ledgers transoms ties boards toe_boards heads rails",
    "frame": "soles bases frames braces boards toe_boards heads ties rails",
    "tower": "soles bases standards ledgers transoms braces boards guys toe_boards heads rails",
}
BRACED_EVERY = 4  # bays of a tube scaffold's face
TOWER_SIDE, USUAL_WIDTH, _TUBE = 1800, 800, 50  # mm


@public
def check_scaffold(
    *,
    system: str,
    height: float,
    length: float,
    use: str = "materials",
    width: float | None = None,
    gap: float = 200,
    rail: float = 1000,
    tie_lifts: int = 1,
    tie_bays: int = 3,
    base: str = "plate",
    plate: tuple[float, float] = (150, 5),
    screw: float = 200,
    blade: float = 75,
) -> Sheet:
    """Checks of a scaffold's dimensions, and `n_<part>` for each of its parts; `.order` lists those as they go up.

    `use` is "workers", "materials", "barrows" or "formwork". `width` is the platform's (unsaid, frames and towers
    are boarded right across), `gap` its distance from the wall and `rail` the handrail's height above it. Ties come every `tie_lifts` lifts
    and `tie_bays` bays. `plate` is a base plate's (side, thickness), `screw` the thread that shows, and `blade` the
    flat end of a putlog.
    """
    sheet = Sheet(
        f"Perancah {SYSTEMS[one_of('system', system, SYSTEMS)]}", "", "kb4_perancah_bekisting.scaffold:checked"
    )
    use = one_of("use", use, (*book.platform_width, "formwork"))
    base = one_of("base", base, BASES)
    sheet.attach(system=system, use=use, base=base)
    sheet.given("height", height, _HEIGHT, "tinggi yang diminta", "H")
    sheet.given("length", length, _LENGTH, "panjang yang diminta", "L")
    if width is None:
        width = {"frame": book.frame_width().value, "tower": TOWER_SIDE}.get(system, USUAL_WIDTH)
    sheet.given("width", width, _WIDTH, "lebar papan bordes", "b")
    sheet.given("gap", gap, _GAP, "celah ke dinding", "c")
    sheet.given("rail", rail, _RAIL, "tinggi pegangan", "h_pegangan")
    _grid(sheet)
    sheet.heading("Syarat")
    _suitability(sheet)
    _base(sheet, plate, screw)
    if system == "putlog":
        flat = sheet.given("blade", blade, _SMALL, "panjang ujung pipih", "l_pipih")
        sheet.check(
            "blade",
            flat,
            ">=",
            book.blade_min(),
            "mm",
            "Panjang ujung pipih",
            "Ujung sependek itu mudah lepas dari dinding; ganti.",
        )
    if use != "formwork":
        _platform(sheet)
    if system != "tower":
        _ties(sheet, tie_lifts, tie_bays)
    elif base == "castor":
        H, base_side = sheet.terms("H_built depth")
        fix = "Menara beroda setinggi itu dapat terguling. Rendahkan, atau pakai menara tetap dengan penguat."
        sheet.check("free_tower", H, "<=", book.free_tower(base_side), "mm", "Tinggi menara beroda", fix)
    _count(sheet)
    sheet.attach(order=[part for part in _ERECTION[system].split() if f"n_{part}" in sheet])
    _scope(sheet)
    return sheet


def _scope(sheet: Sheet) -> None:
    """What the verdict leaves out, and inputs that may not mean what they were read as."""
    sheet.leaves("kekuatan pipa, klem, dan papan", SOIL, "angin", "tangga")
    if "n_ties" in sheet:
        sheet.leaves("kekuatan pengikat")
    if "n_guys" in sheet:
        sheet.leaves("tali penguat")
    if sheet.base == "castor":
        sheet.leaves("kunci roda")
    if sheet.use == "formwork":
        sheet.leaves("beban beton dan tempat kerja")
    sheet.note("Perancah sungguhan harus dihitung dan disetujui tenaga ahli.", warning=True)
    for key in ("gap", "screw"):  # the book and the site give these in cm
        if key in sheet.checks and sheet.checks[key].right.value / 10 < sheet[key] < 100:
            slip = f"{key} dibaca {fmt(sheet[key], 'mm')}. Bila maksudmu cm, syaratnya tidak terpenuhi."
            sheet.note(slip, warning=True)


def _above_ground(sheet: Sheet, height: Expr) -> Expr:
    """A height above the bases, with the thread that raises them."""
    return height + sheet.term("screw") if "screw" in sheet else height


def _grid(sheet: Sheet) -> None:
    H, L, width = sheet.terms("height length width")
    frame, tower = sheet.system == "frame", sheet.system == "tower"
    sheet.heading("Tata letak")
    longest = book.frame_bay() if frame else book.tube_bay()
    tallest = book.frame_lift() if frame else book.tube_lift()
    if tower:
        bays = sheet.step("bays", 1, "", "Menara hanya satu bentang, berapa pun panjang dindingnya.", "n_bentang")
    else:
        bays = sheet.step("bays", ceil(L / longest), "", "Jumlah bentang, dibulatkan ke atas.", "n_bentang")
    lifts = sheet.step("lifts", ceil(H / tallest), "", "Jumlah tingkat.", "n_tingkat")
    if frame:
        bay = longest
        depth = book.frame_width()
    elif tower:
        bay = depth = wrap(TOWER_SIDE)
    else:
        bay = L / bays
        depth = width
    sheet.step("bay", bay, "mm", "Jarak tiang ke arah memanjang.", "l_bentang")
    lift = sheet.step("lift", tallest if frame else H / lifts, "mm", "Tinggi satu tingkat.", "h_tingkat")
    why = "Tinggi di atas dudukan."
    if frame:
        why += " Rangka pabrik tidak dapat dipotong."
    sheet.step("H_built", lifts * lift, "mm", why, "H_jadi")
    why = "Lebar perancah, seluruhnya ditutup papan bordes. Lebar rangka dan menara sudah tertentu."
    sheet.step("depth", depth, "mm", why, "B")


def _suitability(sheet: Sheet) -> None:
    """Check that the system and its base suit the job."""
    if sheet.use == "formwork" and sheet.system in ("putlog", "tower"):
        fix = "Perancah ini hanya untuk bekerja. Sangga bekisting dengan sistem rangka atau kerangka bebas."
        sheet.fail("system", "Jenis perancah", fix)
    if sheet.base == "castor" and sheet.system != "tower":
        sheet.fail("base", "Jenis dudukan", "Roda hanya untuk menara.")
    elif sheet.use == "formwork" and sheet.base == "plate":
        sheet.note("Untuk menyangga bekisting, buku menganjurkan dudukan berulir agar mudah didatarkan.", warning=True)


def _base(sheet: Sheet, plate: object, screw: float) -> None:
    if sheet.base == "plate":
        if not isinstance(plate, tuple | list) or len(plate) != 2:
            raise InputError("plate harus berupa sisi dan tebal dalam mm, misalnya plate=(150, 5).")
        side = sheet.given("plate", plate[0], _SMALL, "sisi pelat dudukan", "b_pelat")
        thick = sheet.given("plate_thickness", plate[1], _SMALL, "tebal pelat dudukan", "t_pelat")
        sheet.check(
            "plate", side, ">=", book.plate_side_min(), "mm", "Sisi pelat dudukan", "Pakai pelat yang lebih lebar."
        )
        sheet.check(
            "plate_thickness",
            thick,
            ">=",
            book.plate_thickness_min(),
            "mm",
            "Tebal pelat dudukan",
            "Pakai pelat yang lebih tebal.",
        )
    elif sheet.base in book.screw_max:
        shown = sheet.given("screw", screw, _GAP, "panjang ulir yang keluar", "l_ulir")
        fix = "Bagian yang tersisa di dalam tiang terlalu pendek. Turunkan ulirnya."
        sheet.check("screw", shown, "<=", book.screw_max[sheet.base](), "mm", "Panjang ulir", fix)
    if sheet.system != "tower":
        gap, width = sheet.terms("gap width")
        why = "Jarak dari dinding ke deret tiang yang terdekat."
        offset = sheet.step("offset", gap + width if sheet.system == "putlog" else gap, "mm", why, "x_bantalan")
        sheet.check(
            "offset",
            offset,
            "<=",
            book.footing_offset_max(),
            "mm",
            "Jarak bantalan ke dinding",
            "Dekatkan tiang ke dinding.",
        )


def _platform(sheet: Sheet) -> None:
    gap, rail = sheet.terms("gap rail")
    width = min(sheet.terms("depth width"), key=float)
    sheet.check("width", width, ">=", book.platform_width[sheet.use](), "mm", "Lebar papan bordes", "Tambah papan.")
    sheet.check(
        "gap",
        gap,
        "<=",
        book.wall_gap_max(),
        "mm",
        "Celah ke dinding",
        "Orang dapat terperosok. Dekatkan papan ke dinding.",
    )
    sheet.check(
        "rail_min",
        rail,
        ">=",
        book.rail_min(),
        "mm",
        "Tinggi pegangan terendah",
        "Orang dapat terjungkal di atasnya. Naikkan.",
    )
    sheet.check(
        "rail_max",
        rail,
        "<=",
        book.rail_max(),
        "mm",
        "Tinggi pegangan tertinggi",
        "Orang dapat lolos di bawahnya. Turunkan.",
    )


def _ties(sheet: Sheet, tie_lifts: int, tie_bays: int) -> None:
    bays, bay, lifts, lift = sheet.terms("bays bay lifts lift")
    up = sheet.given(
        "tie_lifts", _EVERY.whole("tie_lifts", tie_lifts), _EVERY, "pengikat setiap sekian tingkat", "m_tegak"
    )
    along = sheet.given(
        "tie_bays", _EVERY.whole("tie_bays", tie_bays), _EVERY, "pengikat setiap sekian bentang", "m_datar"
    )
    why = "Jarak tegak antarpengikat; yang terbawah diukur dari kaki perancah."
    height = sheet.step("tie_height", _above_ground(sheet, least(up, lifts) * lift), "mm", why, "s_tegak")
    length = sheet.step("tie_length", least(along, bays) * bay, "mm", "Jarak mendatar antarpengikat.", "s_datar")
    sheet.check(
        "tie_height", height, "<=", book.tie_height_max(), "mm", "Jarak tegak pengikat", "Tambah baris pengikat."
    )
    sheet.check(
        "tie_length", length, "<=", book.tie_length_max(), "mm", "Jarak mendatar pengikat", "Tambah deret pengikat."
    )


def _count(sheet: Sheet) -> None:
    def count(part: str, number: Term, why: str) -> Expr:
        return sheet.step(
            f"n_{part}", number, "buah", f"{PARTS[part].capitalize()}: {why}", "n_" + PARTS[part].split()[-1]
        )

    bays, lifts, H, depth = sheet.terms("bays lifts H_built depth")
    system = sheet.system
    rows = wrap(1 if sheet.system == "putlog" else 2)
    sheet.heading("Jumlah komponen")
    if sheet.base != "castor":
        count("soles", rows, "satu jalur di bawah setiap deret tiang.")
    count("bases", rows * (bays + 1), "satu di setiap kaki.")
    if system == "frame":
        count("frames", (bays + 1) * lifts, "satu lebih banyak daripada bentang, pada setiap tingkat.")
        count("braces", 2 * bays * lifts, "satu set silang di sisi luar dan satu di sisi dalam setiap bentang.")
    else:
        legs = count("standards", rows * (bays + 1), "dihitung utuh, sebelum dipotong dan disambung.")
        count("ledgers", rows * lifts, "satu jalur utuh pada setiap deret dan tingkat.")
        transoms = count("transoms", (bays + 1) * lifts, "satu di dekat setiap tiang, pada setiap tingkat.")
        if system == "tower":
            sides = wrap(4)
        elif system == "tube":
            sides = ceil(bays / BRACED_EVERY) + 2
        else:
            sides = ceil(bays / BRACED_EVERY)
        braces = count("braces", sides * lifts, "satu pada setiap tingkat di setiap bidang yang disiku.")
        count("couplers", legs * lifts + rows * transoms, "untuk batang memanjang dan melintang saja.")
        count("swivels", 2 * braces, "di kedua ujung setiap penyiku.")
    if system != "tower":
        up, along = sheet.terms("tie_lifts tie_bays")
        count("ties", ceil(lifts / up) * (ceil(bays / along) + 1), "termasuk di puncak dan di kedua ujung.")
    elif sheet.base != "castor" and _above_ground(sheet, H) > book.free_tower(depth):
        count("guys", book.free_tower.cite(4), "menara ini terlalu tinggi untuk berdiri sendiri.")
    if sheet.use == "formwork":
        count("heads", rows * (bays + 1), "satu di puncak setiap kaki.")
        return
    count(
        "boards",
        ceil((depth - _TUBE) / book.board_width()) * bays,
        "untuk tingkat teratas, sepanjang satu bentang.",
    )
    edges = wrap(4) if system == "tower" else bays + 2
    count("toe_boards", edges, "pada setiap sisi yang terbuka.")
    count("rails", 2 * edges, "pegangan atas dan pegangan tengah pada setiap sisi yang terbuka.")
