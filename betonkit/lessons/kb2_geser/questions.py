"""Questions of Kegiatan Belajar 2."""

import math
from collections.abc import Sequence
from typing import Any

from betonkit.codes import OLDER, edition
from betonkit.codes.shear import SPACING_STEP
from betonkit.engine.examples import example
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Question, Test, load_questions
from betonkit.engine.working import InputError, Sheet
from betonkit.formulas.shear import concrete_stress, web_force
from betonkit.formulas.statics import span_moment
from betonkit.members.shear.figures import (
    deep_beam as deep_drawing,
    layout as layout_drawing,
    stirrups as section_drawing,
)
from betonkit.members.shear.layout import stirrup_layout
from betonkit.members.shear.stirrups import shear_strength

from . import cases
from .calc.stress import principal_stresses
from .examples import deep_beam, two_loads
from .figures.stress import element_sketch

FROM_TOML = load_questions(__name__)

_ONE_LEG = "Sepertinya hanya satu kaki yang kamu hitung. Retak memotong semua kaki sengkang."


def _clear_of_rounding(spacing: float) -> bool:
    """Whether `spacing` is so far from a round one that taking Av as 157 mm2 cannot change the answer."""
    return 0.15 < spacing / SPACING_STEP % 1 < 0.85


def _strength_governs(sheet: Sheet) -> bool:
    """Whether the beam passes, and strength clearly sets a spacing that can be built."""
    needed = sheet.get("s_req") or 0
    return sheet.ok and 70 < needed < 0.9 * sheet["s_max"] and _clear_of_rounding(needed)


def _clear_of_halving(sheet: Sheet) -> bool:
    """Whether Vs is clearly above or below the force at which the widest spacing is halved."""
    return abs(sheet["Vs_req"] / sheet["Vs_close"] - 1) > 0.05


def _with_both_limits(sheet: Sheet, code: str) -> Sheet:
    """Add both limits that the depth sets on the spacing, so that a paper leaves the choice to the learner."""
    rules, d = edition(code), sheet.term("d")
    limits = Sheet("")
    limits.step("s_wide", rules.stirrup_spacing(d), "mm", "Bila Vs,perlu ≤ Vs,rapat: batas biasa.", "s_retak")
    limits.step("s_close", rules.stirrup_spacing_close(d), "mm", "Bila Vs,perlu > Vs,rapat: separuhnya.", "s_retak")
    sheet.steps |= limits.steps
    return sheet


def _halving_mistakes(share: str, editions: Sequence[str]) -> list[Mistake]:
    """The wrong one of d/2 and d/4, in the editions that halve the spacing above this `share` of √fc' bw d."""
    return [
        Mistake(
            value=lambda s: s["d"] / 2 if s["Vs_req"] > s["Vs_close"] else None,
            diagnosis=f"Vs melebihi {share} √fc' bw d, jadi batas jaraknya menjadi separuh.",
            editions=editions,
        ),
        Mistake(
            value=lambda s: None if s["Vs_req"] > s["Vs_close"] else s["d"] / 4,
            diagnosis=f"Batas d/4 hanya berlaku bila Vs melebihi {share} √fc' bw d.",
            editions=editions,
        ),
    ]


SPACING_AIDS = ["Vs_close", "s_wide", "s_close"]
POINT_LOAD_AIDS = [*SPACING_AIDS, "Kedua beban terpusat diukur dari muka tumpuan kiri, jadi x2 = ln − x1."]
CONCRETE = Numeric(
    key="Vc",
    label="Bagian beton, Vc",
    hint="Pakai akar fc', dengan ukuran dalam mm. Hasilnya dalam N; ubah ke kN.",
    mistakes=[
        Mistake(value=lambda s: s["Vc"] * s["phi"], diagnosis="Itu φVc. Yang ditanya Vc, tanpa faktor reduksi."),
        Mistake(value=lambda s: s["Vc"] * 2, diagnosis="Pembaginya 6, bukan 3.", editions=OLDER),
        Mistake(value=lambda s: s["Vc"] * 2, diagnosis="Pengalinya 0,17, bukan dua kali itu.", editions=["2019"]),
    ],
)
CRITICAL = Numeric(
    key="Vu_crit",
    label="Gaya geser di penampang kritis, Vu",
    hint="Mulai dari gaya geser di muka tumpuan, lalu kurangi beban merata sepanjang d.",
    mistakes=[
        Mistake(
            value=lambda s: s["Vu_left"],
            diagnosis="Itu gaya geser di muka tumpuan. Penampang kritis berjarak d dari sana.",
        ),
        Mistake(value=lambda s: (s["Vu_left"] + s["Vu_crit"]) / 2, diagnosis="Penampang kritis berjarak d, bukan d/2."),
    ],
)
STEEL_SHARE = Numeric(
    key="Vs_req",
    label="Bagian sengkang yang dibutuhkan, Vs",
    hint="Bagi Vu dengan faktor reduksi geser, baru kurangi bagian beton.",
    mistakes=[
        Mistake(value=lambda s: s["Vs_req"] * s["phi"], diagnosis="Itu φVs. Bagi lagi dengan φ."),
        Mistake(value=lambda s: (s["Vu_crit"] - s["Vc"]) / s["phi"], diagnosis="Vc juga dikali φ: Vu ≤ φVc + φVs."),
    ],
    tolerance=0.015,
)
NEEDED = Numeric(
    key="s_req",
    label="Jarak yang dibutuhkan untuk kekuatan",
    hint="Balik rumus Vs = Av fy d/s, dengan Vs dalam N.",
    mistakes=[
        Mistake(value=lambda s: s["s_req"] / s.bars.count, diagnosis=_ONE_LEG),
        Mistake(value=lambda s: s["s_req"] * s["Vs_req"] / s["Vu_crit"], diagnosis="Pembaginya Vs, bukan Vu."),
    ],
    tolerance=0.015,
    bar=cases.bar_size,
    legs=cases.leg_count,
)
WIDEST = Numeric(
    key="s_max",
    label="Jarak terbesar yang diizinkan di penampang kritis",
    hint="Ada batas dari tinggi efektif, yang bergantung pada besar Vs, dan batas dari luas sengkang minimum.",
    mistakes=[
        Mistake(
            value=lambda s: s["s_max_depth"], diagnosis="Batas dari luas sengkang minimum lebih kecil daripada itu."
        ),
        *_halving_mistakes("⅓", OLDER),
        *_halving_mistakes("0,33", ["2019"]),
    ],
    bar=cases.bar_size,
    legs=cases.leg_count,
)
BUILT = Numeric(
    key="s",
    label="Jarak yang dipasang dekat tumpuan (kelipatan 10 mm terbesar yang memenuhi)",
    hint="Ambil yang terkecil dari kedua jarak tadi, lalu bulatkan ke arah yang aman.",
    mistakes=[
        Mistake(
            value=lambda s: s["s"] + SPACING_STEP,
            diagnosis="Jarak dibulatkan ke bawah. Lebih renggang berarti lebih lemah.",
        ),
        Mistake(
            value=lambda s: s["s_max"] // SPACING_STEP * SPACING_STEP,
            diagnosis="Itu jarak terbesar. Kekuatan menuntut lebih rapat.",
        ),
    ],
    tolerance=0,
    bar=cases.bar_size,
    legs=cases.leg_count,
)

stress = Question(
    id="kb2-latihan-tegangan",
    title="Latihan: tarik diagonal",
    text="Di suatu titik di bawah garis netral bekerja tegangan tarik lentur f = {f} MPa dan tegangan geser v = {v} MPa.",
    parts=[
        Numeric(
            key="f1",
            label="Tegangan utama tarik, f1",
            hint="Pusat lingkaran Mohr ditambah jari-jarinya.",
            mistakes=[
                Mistake(value=lambda s: s["R"], diagnosis="Itu jari-jarinya. Tambahkan f/2."),
                Mistake(
                    value=lambda s: s["f"] + s["v"],
                    diagnosis="Arah f dan v berbeda, jadi tidak boleh langsung dijumlahkan.",
                ),
                Mistake(
                    value=lambda s: s["f"] / 2 + math.hypot(s["f"], s["v"]),
                    diagnosis="Yang dikuadratkan di dalam akar adalah f/2.",
                ),
            ],
        ),
        Numeric(
            key="alpha",
            label="Sudut tarikan terhadap sumbu balok, α",
            hint="Hitung tan 2α dahulu. Kalkulator harus dalam mode derajat.",
            mistakes=[
                Mistake(value=lambda s: 90 - s["alpha"], diagnosis="Itu arah retaknya. Tarikan tegak lurus retak."),
            ],
        ),
    ],
    given={"f": 1.6, "v": 1.1},
    solve=principal_stresses,
    vary=lambda draw: {"f": draw.between(0.8, 2.4, 0.2), "v": draw.between(0.5, 1.5, 0.1)},
    sketch=element_sketch,
    inputs=cases.STRESS_GIVENS,
    cases=cases.STRESS,
)


def _built(*, legs: int, stirrup: float, s: float, **given: Any) -> Sheet:
    return shear_strength(stirrups=f"{legs}D{stirrup:g}-{s:g}", **given)


def _decided_by_strength(sheet: Sheet) -> bool:
    """Whether the stirrups keep to the limits, and the strength is near Vu but clearly on one side of it."""
    margin = abs(sheet["phiVn"] / sheet["Vu"] - 1)
    return sheet["Vs"] < sheet["Vs_close"] and 0.04 < margin < 0.25 and sheet["s"] <= sheet["s_max"]


strength = Question(
    id="kb2-latihan-kuat",
    title="Latihan: kuat geser sebuah balok",
    text="Balok dengan bw = {bw} mm dan d = {d} mm diberi sengkang D{stirrup} {legs} kaki setiap {s} mm; fc' = {fc} MPa dan "
    "fy = {fy} MPa. Gaya geser terfaktornya {Vu} kN." + USE_EDITION,
    parts=[
        CONCRETE,
        Numeric(
            key="Vs",
            label="Bagian sengkang, Vs",
            hint="Jumlahkan luas semua kaki. Periksa juga apakah seluruh fy boleh dihitung.",
            mistakes=[
                Mistake(value=lambda s: s["Vs"] / s.bars.count, diagnosis=_ONE_LEG),
                Mistake(
                    value=lambda s: s["Vs"] * 2 / s.bars.count if s.bars.count > 2 else None,
                    diagnosis="Sengkang ini berkaki lebih dari dua.",
                ),
                Mistake(
                    value=lambda s: s["Vs"] * s["fy"] / s["fyt"],
                    diagnosis="Untuk sengkang, fy yang dihitung paling tinggi 400 MPa.",
                    editions=OLDER,
                ),
                Mistake(
                    value=lambda s: s["Vs"] * s["fy"] / s["fyt"],
                    diagnosis="Untuk sengkang, fy yang dihitung paling tinggi 420 MPa.",
                    editions=["2019"],
                ),
            ],
        ),
        Numeric(
            key="phiVn",
            label="Kuat geser rencana, φVn",
            hint="Faktor reduksi geser berlaku untuk beton dan sengkang sekaligus.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Vc"] + s["phi"] * s["Vs"],
                    diagnosis="Vc juga harus dikali φ. Satu baris di buku salah cetak.",
                ),
            ],
        ),
        Choice(
            key="verdict",
            label="Terhadap gaya geser itu, balok ini",
            options=[
                ("cukup kuat", "Balok cukup kuat bila φVn ≥ Vu."),
                ("kurang kuat", "Balok kurang kuat bila φVn < Vu."),
            ],
            right=lambda s: "a" if s.checks["strength"].ok else "b",
            hint="Bandingkan φVn dengan Vu.",
        ),
    ],
    given={"bw": 300, "d": 540, "stirrup": 10, "legs": 2, "s": 175, "fc": 25, "fy": 500, "Vu": 220, "code": "1991"},
    solve=_built,
    vary=lambda draw: {
        "bw": draw.pick(250, 300, 350, 400),
        "d": draw.between(400, 700, 20),
        "legs": draw.pick(2, 2, 3, 4),
        "s": draw.between(100, 250, 25),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(240, 400, 500),
        "Vu": draw.between(120, 400, 10),
    },
    sensible=_decided_by_strength,
    sketch=section_drawing.sketch,
    inputs=cases.STRENGTH_GIVENS,
    cases=cases.STRENGTH,
)


def _uniform(*, legs: str, **given: Any) -> Sheet:
    sheet = stirrup_layout(legs=cases.count_legs(legs), **given)
    return _with_both_limits(sheet, given["code"])


def _point_loaded(*, legs: str, **given: Any) -> Sheet:
    if given["Pu"] <= 0:
        raise InputError("Pu harus lebih besar dari nol. Untuk beban merata saja, pakai latihan merencanakan sengkang.")
    if not 0 < given["x"] <= given["span"] / 2:
        raise InputError("Ukur jarak beban dari muka tumpuan terdekat: di atas nol, paling jauh setengah bentang.")
    sheet = two_loads(legs=cases.count_legs(legs), **given)
    return _with_both_limits(sheet, given["code"])


spacing = Question(
    id="kb2-latihan-sengkang",
    title="Latihan: merencanakan sengkang",
    text="Balok di atas dua tumpuan berbentang bersih {span:m} m memikul beban terfaktor {wu} kN/m. Ukurannya bw = {bw} mm dan "
    "d = {d} mm; fc' = {fc} MPa dan fy = {fy} MPa. Sengkangnya D{stirrup} {legs} kaki." + USE_EDITION,
    parts=[CRITICAL, CONCRETE, STEEL_SHARE, NEEDED, WIDEST, BUILT],
    given={
        "span": 7000,
        "wu": 52,
        "bw": 300,
        "d": 520,
        "fc": 25,
        "fy": 240,
        "stirrup": 10,
        "legs": "dua",
        "code": "1991",
    },
    solve=_uniform,
    vary=lambda draw: {
        "span": draw.between(5000, 9000, 500),
        "wu": draw.between(36, 100, 2),
        "bw": draw.pick(250, 300, 350, 400),
        "d": draw.between(440, 700, 20),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(240, 300, 400),
    },
    sensible=lambda sheet: _strength_governs(sheet) and _clear_of_halving(sheet),
    sketch=lambda **given: layout_drawing.sketch(_uniform(**given)),
    aids=SPACING_AIDS,
    inputs=cases.SPAN_GIVENS,
    cases=cases.SPAN,
)


def _wall(draw: Draw) -> dict[str, Any]:
    """A deep beam with about as much tension steel as its moment needs."""
    h = draw.between(1400, 2400, 200)
    w_LL = draw.between(500, 1000, 25)
    span = h + draw.between(1200, 3600, 200)
    d = h * 9 // 10
    steel = max(span_moment(1.7 * w_LL, span) / (0.8 * 400 * 0.85 * d), 2 * d)
    return {
        "span": span,
        "h": h,
        "d": d,
        "bw": draw.pick(350, 400, 450, 500),
        "steel": 100 * math.ceil(steel / 100),
        "w_LL": w_LL,
        "fc": draw.pick(25, 30, 35),
    }


def _clear_of_least_steel(sheet: Sheet) -> bool:
    """Whether the deep beam passes and needs web steel, clearly more or less of it than the minimum."""
    return sheet.ok and sheet["Vs_req"] > 0 and abs(sheet["Vs_min"] / sheet["Vs_req"] - 1) > 0.08


task_3 = Question(
    id="kb2-tugas-3",
    title="Tugas 3: balok yang tidak biasa",
    text="Balok di atas dua tumpuan berbentang bersih {span:m} m, tingginya {h:m} m dan lebarnya {bw} mm. Tulangan memanjangnya "
    "{steel} mm² dan beban hidupnya {w_LL} kN/m; fc' = {fc} MPa dan fy = {fy} MPa. Ambil d = {d} mm, berat beton γc = {gamma_c} "
    "kN/m³, dan batang D{bar} di kedua sisi. Rencanakan tulangan gesernya." + USE_EDITION,
    parts=[
        Choice(
            key="kind",
            label="Cara mana yang berlaku?",
            options=[
                ("cara sengkang biasa", "Cara biasa hanya berlaku bila bentang bersih paling sedikit 5 d."),
                ("aturan balok tinggi", "Aturan balok tinggi berlaku bila bentang bersih kurang dari 5 d."),
            ],
            right="b",
            hint="Bandingkan bentang bersih dengan tinggi efektif.",
            remark="Aturan balok tinggi yang dipakai di sini belum terkonfirmasi dari naskah standarnya.",
        ),
        Numeric(
            key="wu",
            label="Beban terfaktor, wu",
            hint="Berat sendiri adalah beban mati.",
            hints={"2002": "Berat sendiri adalah beban mati. Periksa juga kombinasi beban mati saja."},
            mistakes=[
                Mistake(value=lambda s: 1.6 * s["w_LL"], diagnosis="Berat sendiri balok tertinggal."),
                Mistake(value=lambda s: s["w_DL"] + s["w_LL"], diagnosis="Bebannya belum dikali faktor beban."),
            ],
            tolerance=0.005,
        ),
        Numeric(
            key="Vu_crit",
            label="Gaya geser di penampang kritis, Vu",
            hint="Letak penampang kritisnya ditentukan oleh bentang, bukan oleh d.",
            mistakes=[
                Mistake(value=lambda s: s["Vu_face"], diagnosis="Itu gaya geser di muka tumpuan."),
                Mistake(
                    value=lambda s: abs(s["Vu_face"] - s["wu"] * s["d"] / 1000),
                    diagnosis="Itu gaya geser sejauh d, menurut cara biasa. Pada balok tinggi hasilnya jauh terlalu kecil.",
                ),
            ],
        ),
        Numeric(
            key="Vc",
            label="Bagian beton, Vc",
            hint="Pakai rumus dengan pengali m. Baik m maupun hasil akhirnya punya batas atas.",
            mistakes=[
                Mistake(
                    value=lambda s: web_force(concrete_stress(s["fc"]), s["bw"], s["d"]) / 1000,
                    diagnosis="Itu rumus balok biasa. Aman, tetapi di sini yang ditanya rumus balok tinggi.",
                ),
                Mistake(value=lambda s: s["Vc"] * s["phi"], diagnosis="Itu φVc. Yang ditanya Vc."),
            ],
        ),
        Numeric(
            key="s_v_max",
            label="Jarak terbesar tulangan tegak",
            hint="Ada tiga batas: luas minimum, tinggi efektif, dan satu angka tetap.",
            mistakes=[
                Mistake(
                    value=lambda s: s["d"] / 2,
                    diagnosis="Itu batas balok biasa. Pada balok tinggi batasnya lebih rapat.",
                )
            ],
            bar=cases.bar_size,
        ),
        Numeric(
            key="s_h_max",
            label="Jarak terbesar tulangan mendatar",
            hint="Luas minimumnya lebih besar daripada untuk tulangan tegak.",
            mistakes=[
                Mistake(
                    value=lambda s: s["s_h_max"] / 2, diagnosis="Batangnya ada di kedua sisi, jadi hitung dua batang."
                ),
                Mistake(value=lambda s: s["d"] / 3, diagnosis="Ada batas lain yang lebih kecil."),
            ],
            bar=cases.bar_size,
        ),
        Choice(
            key="enough",
            label="Dengan kedua jarak terbesar itu, tulangan badan",
            options=[
                ("sudah cukup", "Cukup bila Vs pada kedua jarak itu, Vs,min, mencapai Vs,perlu."),
                ("harus dirapatkan", "Harus dirapatkan bila Vs,min kurang dari Vs,perlu."),
            ],
            right=lambda s: "b" if "share" in s else "a",
            hint="Bandingkan Vs dari tulangan tegak dan mendatar sekaligus dengan Vu/φ − Vc.",
        ),
    ],
    given=example("smk-2-tugas-3").inputs,
    solve=deep_beam,
    vary=_wall,
    sensible=_clear_of_least_steel,
    sketch=deep_drawing.sketch,
    aids=["Vs_req", "Vs_min"],
    editions=OLDER,  # 2019 asks for a strut-and-tie model, and has no Vc or Vs of a deep beam
    inputs=cases.DEEP_GIVENS,
    cases=cases.DEEP,
)

two_point_loads = Question(
    id="kb2-tes-3",
    title="Balok dengan dua beban terpusat",
    text="Satu bentang balok menerus, dengan bentang bersih {span:m} m dan momen yang sama di kedua ujungnya, memikul beban "
    "merata terfaktor {wu} kN/m dan dua beban terpusat terfaktor {Pu} kN, masing-masing {x:m} m dari muka tumpuan. "
    "Ukurannya bw = {bw} mm dan d = {d} mm; fc' = {fc} MPa dan fy = {fy} MPa. Sengkangnya D{stirrup} {legs} kaki."
    + USE_EDITION,
    parts=[
        CRITICAL,
        CONCRETE,
        STEEL_SHARE,
        NEEDED,
        WIDEST,
        BUILT,
        Choice(
            key="extent",
            label="Di antara tumpuan dan beban terpusat, sengkang",
            options=[
                (
                    "boleh berjarak maksimum setelah melewati d",
                    "Sampai di beban terpusat, gaya geser hampir tidak turun.",
                ),
                (
                    "tetap rapat sampai melewati beban",
                    "Gaya geser baru turun banyak setelah beban terpusat terlewati.",
                ),
                ("cukup berjarak 200 mm", "Begitu bunyi kunci di buku, dan itu keliru: kuat gesernya kurang."),
            ],
            right="b",
            hint="Hitung Vu tepat sebelum beban terpusat, lalu jarak yang dibutuhkan di sana.",
        ),
    ],
    given={key: value for key, value in example("smk-2-tes-3").inputs.items() if key != "s_book"} | {"legs": "dua"},
    solve=_point_loaded,
    vary=lambda draw: {
        "span": draw.between(6500, 9000, 500),
        "x": draw.pick(1800, 2000, 2200, 2500),
        "Pu": draw.between(200, 360, 10),
        "wu": draw.between(10, 18),
        "bw": draw.pick(350, 400, 450),
        "d": draw.between(640, 820, 20),
        "fc": draw.pick(20, 25),
        "fy": draw.pick(240, 300),
    },
    sensible=lambda s: _strength_governs(s) and s["s_req"] < 140 and _clear_of_halving(s) and cases.stays_close(s),
    sketch=lambda **given: layout_drawing.sketch(_point_loaded(**given)),
    aids=[*POINT_LOAD_AIDS, "s_req_at_load"],
    inputs=cases.SPAN_GIVENS,
    cases=[*cases.SPAN, cases.EXTENT],
)
formative = Test(
    id="kb2-tes", title="Tes Formatif 2", questions=[FROM_TOML["kb2-tes-1"], FROM_TOML["kb2-tes-2"], two_point_loads]
)
