"""Questions on footings that carry more than one column."""

from dataclasses import replace
from typing import Any

from betonkit.codes import edition
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Case, Draw, Given, Mistake, Numeric, Question, use_edition
from betonkit.engine.working import SIZE, SPAN, Expr, InputError, Sheet, ceil, fmt, greatest, ten
from betonkit.formulas.bars import bars_needed
from betonkit.formulas.footing import overhang as slab_overhang
from betonkit.members.combinations import COMBINATIONS
from betonkit.members.footing.combined import size_combined
from betonkit.members.footing.figures.strip import strip_sketch
from betonkit.members.footing.ground_beam import extreme_moments, read_columns, settle
from betonkit.members.footing.pressure import PLAN, PLAN_STEP, Pressure, check_soil
from betonkit.members.footing.slab import face_moment, one_way_shear
from betonkit.members.footing.strip import slab_bars
from betonkit.members.slab.strip import METRE

from .book_method import FRAME_M, FRAME_P, site, sloof_steel, strip_base
from .cases import SITE_INPUTS
from .questions_pad import SITE, rounded_up

_CODE = edition("2002")
_SLOOF_BAR = 22
_SHALLOW_SLOOF = "Tinggi sloof diukur dari dasar fondasi, jadi tidak boleh kurang dari tebal pelat."


def _widths(
    *, PD: float, PL: float, PE: float, MD: float, ML: float, ME: float, span: float, overhang: float, b_sloof: float,
    h_sloof: float, **soil: Any,
) -> Sheet:  # fmt: skip
    """The width for each combination, by the book's pressure formula with the moment that statics gives."""
    sheet = Sheet("Lebar fondasi menerus", _CODE.name)
    S = sheet.given("span", span, SPAN, "jarak kolom", "S")
    end = sheet.given("overhang", overhang, "mm", "juluran", "a_julur")
    stem = sheet.given("bw", b_sloof, SIZE, "lebar sloof")
    depth = sheet.given("h_sloof", h_sloof, SIZE, "tinggi sloof")
    site(sheet, _CODE, **soil)
    h, gamma, q0, allowable = sheet.terms("h gamma_c q0 allowable")
    if depth < h:
        raise InputError(_SHALLOW_SLOOF)
    L = sheet.step("L", S + 2 * end, "mm", "Panjang fondasi.")
    W = sheet.step("W", stem * (depth - h) * L * gamma * ten(-9), "kN", "Berat sloof di atas pelat, belum difaktorkan.")
    for key, case in COMBINATIONS.items():
        sheet.heading(f"U = {case.name}")
        P1 = sheet.step(f"P1_{key}", case.of("P", PD, PL, -PE), "kN", "Kolom kiri.", "Pu1")
        P2 = sheet.step(f"P2_{key}", case.of("P", PD, PL, PE), "kN", "Kolom kanan.", "Pu2")
        M1 = sheet.step(f"M1_{key}", case.of("M", -MD, -ML, ME), "kNm", "Searah jarum jam positif.", "Mu1")
        M2 = sheet.step(f"M2_{key}", case.of("M", MD, ML, ME), "kNm", "", "Mu2")
        P = sheet.step(f"P_{key}", P1 + P2 + case.dead * W, "kN", "Seluruh beban tegak.", "sumPu")
        why = "Momen kedua kolom, ditambah kopel dari selisih gaya tekannya."
        M = sheet.step(f"M_{key}", abs(M1 + M2 + (P2 - P1) * S / 2 * ten(-3)), "kNm", why, "sumM")
        width = (P / L * ten(6) + 6 * M / L**2 * ten(9)) / (allowable - q0)
        B = sheet.step(f"B_{key}", width, "mm", "Lebar agar σmaks sama dengan daya dukung.", "B_req")
        if M.value * 6e3 > (P + q0 * B * L * ten(-6)).value * L.value:
            raise InputError("Resultannya di luar inti, sehingga rumus buku tidak berlaku.")
    return sheet


def _reinforced(*, d_top: float, d_bottom: float, **given: Any) -> Sheet:
    """The governing width, its slab by the book's route, and the sloof by statics."""
    widths = _widths(**given)
    sheet = Sheet("Tulangan fondasi menerus dan sloofnya", _CODE.name)
    sheet.include(widths)
    sheet.heading("Lebar yang dipakai, dan pelatnya")
    key = max(COMBINATIONS, key=lambda key: widths[f"B_{key}"])
    needed = sheet.step("side_req", sheet[f"B_{key}"], "mm", "Yang terbesar dari semua kombinasi.", "B_req")
    B = sheet.step("B", PLAN_STEP * ceil(needed / PLAN_STEP), "mm", "Dibulatkan ke atas.")
    pressure = check_soil(sheet, sheet.term(f"P_{key}"), sheet.term(f"M_{key}"), sheet.term("q0"))
    assert pressure
    stem, h, cover, D, fc, fy = sheet.terms("bw h cover bar fc fy")
    if stem >= B:
        raise InputError("Lebar yang dibutuhkan tidak melebihi lebar sloof, jadi tidak ada pelat yang menjulur.")
    if max(d_top, d_bottom) >= sheet["h_sloof"]:
        raise InputError("Tinggi efektif sloof harus kurang dari tinggi sloofnya.")
    d = sheet.step("d", h - cover - D / 2, "mm", "Tinggi efektif pelat.")
    x = sheet.step("x", (B - stem) / 2, "mm", "Kantilever.")
    one_way_shear(sheet, _CODE, "", x, METRE, d, Pressure.uniform(pressure.high))
    slab_bars(sheet, _CODE, x, d, pressure.high, "beam")
    sheet.leaves("geser dan detail sloof")
    cases = ["DL", "DLEp", "DEp"]
    if sheet["P2_D"] > sheet["P2_DL"] or sheet["M2_D"] > sheet["M2_DL"]:
        cases.append("D")
    for key in cases:
        sheet.heading(f"Sloof pada U = {COMBINATIONS[key].name}")
        sheet.include(_sloof(sheet, key), f"{key}_")
    sheet.heading("Tulangan sloof")
    lighter = "" if "D" in cases else ", dan 1,4 D lebih ringan daripada 1,2 D + 1,6 L"
    sheet.note(f"E(−) hanya mencerminkan E(+){lighter}.")
    for face, name, depth in (("top", "atas", d_top), ("bottom", "bawah", d_bottom)):
        moments = [Expr.symbol(f"M{i}", sheet[f"{key}_M_{face}"]) for i, key in enumerate(cases, 1)]
        M = sheet.step(f"M_{face}", greatest(*moments), "kNm", f"Terbesar yang menarik sisi {name}.", f"M_{name}")
        d = sheet.given(f"d_{face}", depth, SIZE, f"tulangan {name} sloof", f"d_{name}")
        K = sheet.step(f"K_{face}", M * ten(6) / (sheet.term("phi") * stem * d**2), "MPa", "", "K")
        if sheet.check(
            f"sloof_{face}", K, "<=", sheet.term("K_max"), "MPa", "Cukup tulangan tunggal", "Tinggikan sloof."
        ):
            area = greatest(sloof_steel(sheet, K, d), _CODE.As_min(fc, fy, stem, d))
            As = sheet.step(f"As_{face}", area, "mm²", f"Tulangan {name}.", f"As_{name}")
            sheet.step(
                f"n_{face}",
                bars_needed(As, Expr.symbol("D", _SLOOF_BAR)),
                "batang",
                f"Dengan batang D{_SLOOF_BAR}.",
                "n",
            )
    return sheet


def _sloof(whole: Sheet, key: str) -> Sheet:
    sheet = whole.excerpt(["B", "L"])
    places = (whole["overhang"], whole["overhang"] + whole["span"])
    loads = read_columns(sheet, [(x, whole[f"P{i}_{key}"], whole[f"M{i}_{key}"]) for i, x in enumerate(places, 1)])
    weight = sheet.given("wu", COMBINATIONS[key].dead * whole["W"] / whole["L"] * 1e3, "kN/m")
    beam = settle(sheet, loads, whole.term("q0"), weight)
    assert beam
    extreme_moments(sheet, beam)
    shown = ["q_max", "q_min", "w", "x_top", "M_soil_top", "M_top", "x_bottom", "M_soil_bottom", "M_bottom"]
    return sheet.excerpt(name for name in shown if name in sheet)


def _width(sheet: Sheet, key: str, moment: float) -> float:
    """The width that another moment would give."""
    L = sheet["L"] / 1e3
    return 1e3 * (sheet[f"P_{key}"] / L + 6 * moment / L**2) / (sheet["allowable"] - sheet["q0"])


def _quake_width(key: str) -> Numeric:
    return Numeric(
        key=f"B_{key}",
        label=f"B perlu untuk U = {COMBINATIONS[key].name}",
        hint="Susun ΣPu dan ΣM kombinasi ini, lalu samakan σmaks dengan daya dukung.",
        mistakes=[
            Mistake(
                value=lambda s: _width(s, key, abs(s[f"M1_{key}"] + s[f"M2_{key}"])),
                diagnosis="Gaya tekan kedua kolom tidak sama. Selisihnya ikut memutar fondasi.",
            ),
            Mistake(
                value=lambda s: _width(s, key, abs(s[f"M1_{key}"] - s[f"M2_{key}"])),
                diagnosis="Sepertinya kamu memakai tabel buku yang tandanya terbalik. Kedua momen gempa searah.",
            ),
        ],
    )


def _vary(draw: Draw) -> dict[str, Any]:
    return {
        "PD": draw.between(180, 260, 10),
        "PL": draw.between(55, 80, 5),
        "PE": draw.between(25, 45, 5),
        "ME": draw.between(120, 200, 10),
        "overhang": draw.pick(750, 900, 1000),
        "allowable": draw.between(95, 115, 5),
    }


def _sketch(span: float, overhang: float, **_: Any) -> Picture:
    return strip_sketch(span + 2 * overhang, [(overhang, "Kolom 1", 1), (overhang + span, "Kolom 2", 1)])


def _combined_sketch(*, P1: float, P2: float, x1: float, spacing: float, **_: Any) -> Picture:
    """Two loaded columns on a base whose length is still to be found."""
    return strip_sketch(1.3 * spacing, [(x1, fmt(P1, "kN"), 0), (x1 + spacing, fmt(P2, "kN"), 0)], "?")


_PD, _PL, _PE = map(abs, FRAME_P[0])
_MD, _ML, _ME = map(abs, FRAME_M[0])
_FRAME: dict[str, Any] = {"PD": _PD, "PL": _PL, "PE": _PE, "MD": _MD, "ML": _ML, "ME": _ME}
_FRAME |= {"span": 6000, "overhang": 750, "b_sloof": 350, "h_sloof": 700, "hf": 250, "ht": 1250, "D": 10}
_FRAME |= {"gamma_c": 25, "gamma_t": 17.25, "allowable": 100, "fc": 25, "fy": 390, "cover": 75}
_TEXT = (
    "Dua kolom berjarak {span:m} m berdiri pada sloof {b_sloof} × {h_sloof} mm yang menjulur {overhang} mm di setiap ujung. "
    "Setiap kolom menekan dengan PD = {PD} kN dan PL = {PL} kN, serta memutar fondasi ke arah luar portal dengan MD = {MD} kNm "
    "dan ML = {ML} kNm. Gempa dari kiri, E(+), mengurangi tekanan kolom kiri dan menambah tekanan kolom kanan sebesar {PE} kN, "
    "dan di kaki setiap kolom memberi momen {ME} kNm searah jarum jam. " + SITE
)

_INPUTS = {
    **SITE_INPUTS,
    "overhang": Given(label="juluran sloof dari sumbu kolom", unit="mm"),
    "b_sloof": Given(label="lebar sloof", unit="mm"),
    "h_sloof": Given(label="tinggi sloof", unit="mm"),
    "PD": Given(label="gaya tekan akibat beban mati, PD", unit="kN"),
    "PL": Given(label="gaya tekan akibat beban hidup, PL", unit="kN"),
    "PE": Given(label="perubahan gaya tekan akibat gempa", unit="kN"),
    "MD": Given(label="momen akibat beban mati, MD", unit="kNm"),
    "ML": Given(label="momen akibat beban hidup, ML", unit="kNm"),
    "ME": Given(label="momen akibat gempa", unit="kNm"),
}
_M_BOTTOM = Numeric(
    key="M_bottom",
    label="Momen terbesar yang menarik sisi bawah sloof",
    hint="Periksa tepat di sisi dalam kolom kiri pada kombinasi gempa dari kiri.",
    mistakes=[
        Mistake(
            value=lambda s: s["DL_M_bottom"],
            diagnosis="Itu tanpa gempa. Momen kolom akibat gempa jauh lebih besar.",
        )
    ],
)


def _sags_most_inside_left_column(sheet: Sheet) -> bool:
    """Whether that is where an earthquake gives the greatest moment that pulls the sloof's bottom."""
    return any(
        sheet[f"{key}_M_bottom"] == sheet["M_bottom"] and 0 < sheet.get(f"{key}_x_bottom", 0) - sheet["overhang"] < 1
        for key in ("DLEp", "DEp")
    )


QUESTIONS = [
    Question(
        id="fondasi-soal-4",
        title="Soal 4.4: lebar fondasi menerus saat gempa",
        text=_TEXT
        + "Hitung lebar yang dibutuhkan tiap kombinasi, dengan beban terfaktor dan berat sloof seperti di buku.",
        parts=[
            Numeric(
                key="B_D",
                label="B perlu untuk U = 1,4 D",
                hint="Berat sloof di atas pelat juga dikali faktor beban mati.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["B_D"] * (1 - 1.4 * s["W"] / s["P_D"]), diagnosis="Berat sloof belum ikut."
                    )
                ],
            ),
            Numeric(
                key="M_DLEp",
                label="Momen terhadap tengah dasar untuk U = 1,2 D + L + E(+)",
                hint="Jumlahkan momen kolom, lalu tambahkan setiap gaya tekan dikali jaraknya ke tengah.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["M1_DLEp"] + s["M2_DLEp"],
                        diagnosis="Kopel dari selisih gaya tekan kedua kolom belum ikut.",
                    )
                ],
            ),
            _quake_width("DLEp"),
            _quake_width("DLEn"),
            _quake_width("DEp"),
            _quake_width("DEn"),
        ],
        given=_FRAME,
        solve=_widths,
        vary=_vary,
        sketch=_sketch,
        inputs=_INPUTS,
    ),
    Question(
        id="fondasi-soal-5",
        title="Soal 4.5: tulangan pelat dan sloof",
        text=_TEXT
        + "Pilih lebar yang aman untuk keenam kombinasi. Rencanakan pelatnya dengan tekanan bruto dan tulangan minimum "
        "balok, seperti buku. Untuk sloof pakai statika dengan tekanan neto, supaya momen kolom ikut terhitung; tinggi efektifnya "
        "{d_top} mm untuk tulangan atas dan {d_bottom} mm untuk tulangan bawah.",
        parts=[
            Numeric(
                key="B",
                label="Lebar yang dipakai (kelipatan 50 mm)",
                hint="Ambil yang terbesar dari semua kombinasi.",
                mistakes=[
                    Mistake(
                        value=lambda s: PLAN_STEP * ceil(s["B_DL"] / PLAN_STEP) if s["side_req"] > s["B_D"] else None,
                        diagnosis="Lebar itu belum memikul gempa.",
                    )
                ],
            ),
            Numeric(
                key="mu",
                label="Momen pelat di muka sloof, tiap meter",
                hint="Kantilever dengan tekanan σmaks yang merata.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["mu"] * (1 - s["q0"] / s["sigma_max"]),
                        diagnosis="Itu dengan tekanan neto; soal meminta bruto.",
                    )
                ],
            ),
            Numeric(
                key="As_req",
                label="Tulangan pokok pelat, tiap meter",
                hint="Bandingkan kebutuhan kekuatan dengan tulangan minimum.",
                mistakes=[
                    Mistake(
                        value=lambda s: min(s["As_min"], s["As_strength"]),
                        diagnosis="Ambil yang lebih besar dari kekuatan dan minimum.",
                    )
                ],
            ),
            Numeric(
                key="DL_M_top",
                label="Momen sloof di tengah bentang untuk U = 1,2 D + 1,6 L",
                hint="Potong di tengah. Di kirinya ada dorongan tanah akibat beban kolom saja, satu beban kolom, dan satu momen kolom.",
                mistakes=[Mistake(value=lambda s: s["DL_M_top"] - s["M2_DL"], diagnosis="Momen kolom belum ikut.")],
            ),
            _M_BOTTOM,
            Numeric(
                key="As_top",
                label="Tulangan atas sloof, untuk momen terbesar dari semua kombinasi",
                hint="Momen puncak berada di tempat gaya geser nol. Lalu hitung K dan As seperti balok persegi.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["As_bottom"],
                        diagnosis="Itu tulangan bawah. Di antara kolom, sisi ataslah yang tertarik.",
                    )
                ],
            ),
        ],
        given=_FRAME | {"d_top": 582, "d_bottom": 586},
        solve=_reinforced,
        vary=_vary,
        sensible=lambda s: s.ok and 5 < s["side_req"] % 50 < 45,
        sketch=_sketch,
        inputs={
            **_INPUTS,
            "d_top": Given(label="tinggi efektif tulangan atas sloof", unit="mm"),
            "d_bottom": Given(label="tinggi efektif tulangan bawah sloof", unit="mm"),
        },
        cases=[
            Case(applies=lambda s: "As_req" not in s, name="Pelatnya terlalu tipis untuk momennya. Tebalkan pelat."),
            Case(
                applies=lambda s: not s["DL_M_top"],
                name="Julurannya begitu panjang sehingga, tanpa gempa, sisi atas sloof tidak pernah tertarik.",
                without=["DL_M_top"],
            ),
            Case(
                applies=lambda s: not _sags_most_inside_left_column(s),
                name="Sisi bawah sloof paling tertarik bukan di sisi dalam kolom kiri saat gempa.",
                parts=[replace(_M_BOTTOM, hint="Periksa kedua sisi setiap kolom, pada semua kombinasi.", mistakes=())],
            ),
            Case(
                applies=lambda s: "As_top" not in s,
                name="Sloofnya terlalu kecil untuk tulangan tunggal. Tinggikan sloof.",
            ),
        ],
    ),
    Question(
        id="fondasi-latihan-gabungan",
        title="Latihan: ukuran fondasi gabungan",
        text="Sumbu kolom 1 berada {x1} mm dari batas tanah, dan kolom 2 berada {spacing:m} m dari kolom 1. "
        "Beban layan keduanya {P1} kN dan {P2} kN. Daya dukung izin {allowable} kPa; berat pelat dan urugan {q0} kPa. "
        "Tentukan dasar persegi panjang yang tekanannya merata.",
        parts=[
            Numeric(
                key="x_R",
                label="Jarak resultan dari batas tanah",
                hint="Ambil momen kedua beban terhadap sumbu kolom 1.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["x_R"] - s["x1"],
                        diagnosis="Itu diukur dari sumbu kolom 1. Tambahkan jarak ke batas tanah.",
                    ),
                    Mistake(
                        value=lambda s: s["x1"] + s["P1"] * s["spacing"] / s["P"],
                        diagnosis="Resultan lebih dekat ke kolom yang berat.",
                    ),
                ],
            ),
            Numeric(key="L", label="Panjang L (kelipatan 50 mm)", hint="Tengah dasar harus jatuh di bawah resultan."),
            Numeric(
                key="side_req",
                label="Lebar B, sebelum dibulatkan",
                hint="Hanya sisa daya dukung yang tersedia untuk beban kolom.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["P"] / s["L"] / s["allowable"] * 1e6,
                        diagnosis="Kurangi dulu daya dukung dengan q0.",
                    ),
                    rounded_up("B"),
                ],
            ),
        ],
        given={"P1": 450, "P2": 750, "x1": 200, "spacing": 4400, "allowable": 140, "q0": 30},
        solve=size_combined,
        vary=lambda draw: {
            "P1": draw.between(300, 550, 25),
            "P2": draw.between(600, 900, 25),
            "spacing": draw.between(3600, 5000, 200),
            "allowable": draw.between(110, 170, 10),
        },
        sensible=lambda s: s.ok and s["L"] - 2 * s["x_R"] < 10,
        sketch=_combined_sketch,
        inputs={"x1": Given(label="jarak sumbu kolom 1 dari batas tanah", unit="mm")},
        cases=[
            Case(
                applies=lambda s: "L" not in s,
                name="Kolom 1 terlalu berat: dasar persegi panjang yang tekanannya merata tidak sampai ke kolom 2.",
            ),
            Case(
                applies=lambda s: "L" in s and "B" not in s,
                name="Tanahnya terlalu lemah: tidak ada lebar yang memadai.",
            ),
            Case(
                applies=lambda s: s.get("side_req") == PLAN.low,
                name="Bebannya terlalu ringan untuk menentukan lebar fondasi. Periksa angka dan satuannya.",
                refused=True,
            ),
            Case(
                applies=lambda s: "B" in s and s["L"] - 2 * s["x_R"] >= 10,
                name="Setelah L dibulatkan ke atas, resultan tidak tepat di tengah dasar. Ikutkan momen kecil itu saat mencari B.",
            ),
        ],
    ),
]


def _strip_moment(*, P_end: float, P_inner: float, **given: Any) -> Sheet:
    """The width of a strip under four columns, and its slab's moment under the gross pressure."""
    if given["h_sloof"] < given["hf"]:
        raise InputError(_SHALLOW_SLOOF)
    sheet, pressure = strip_base(columns=[P_end, P_inner, P_inner, P_end], code=_CODE.year, **given)
    sheet.leaves("geser dan tulangan pelat")
    sheet.heading("Momen pelat")
    x = sheet.step("x", slab_overhang(*sheet.terms("B bw")), "mm", "Kantilever.")
    face_moment(sheet, "", x, Pressure.uniform(pressure.high))
    return sheet


strip_width = Question(
    id="fondasi-latihan-menerus",
    title="Latihan: lebar fondasi menerus",
    text="Sloof {b_sloof} × {h_sloof} mm sepanjang {L:m} m memikul empat kolom yang letaknya simetris, tanpa dinding. Beban "
    "terfaktornya {P_end} kN pada setiap kolom ujung dan {P_inner} kN pada setiap kolom dalam. Tinggi sloof diukur dari "
    "dasar fondasi. Pelatnya setebal {hf} mm di bawah urugan {ht:m} m; berat beton {gamma_c} kN/m³, berat tanah "
    "{gamma_t} kN/m³, dan daya dukung tanah {allowable} kPa. Seperti Contoh 4.3, hitung dengan beban terfaktor dan tekanan "
    "bruto: berat sloof dikali 1,2, sedangkan q0 tidak difaktorkan." + use_edition(_CODE.year),
    parts=[
        Numeric(key="Pu", label="Seluruh beban tegak, ΣPu", hint="Keempat kolom, ditambah sloof di atas pelat."),
        Numeric(
            key="B_req",
            label="Lebar yang dibutuhkan tanah, sebelum dibulatkan",
            hint="Kurangi daya dukung dengan q0. Sisanya memikul beban tiap meter panjang.",
        ),
        Numeric(
            key="sigma_max",
            label="Tekanan tanah setelah B dibulatkan ke atas ke kelipatan 50 mm",
            hint="Bagi ΣPu dengan luas dasar, lalu tambahkan q0.",
        ),
        Numeric(
            key="mu",
            label="Momen pelat di muka sloof, tiap meter",
            hint="Pelat menjulur sama panjang di kiri dan kanan sloof, dengan tekanan yang merata.",
        ),
    ],
    given={"P_end": 420, "P_inner": 780, "L": 15000, "b_sloof": 400, "h_sloof": 800, "hf": 250, "ht": 900}
    | {"gamma_c": 24, "gamma_t": 17, "allowable": 130, "fc": 25, "fy": 400, "D": 10},
    solve=_strip_moment,
    vary=lambda draw: {
        "P_end": draw.between(350, 500, 10),
        "P_inner": draw.between(650, 900, 10),
        "L": draw.between(14000, 18000, 500),
        "allowable": draw.between(110, 150, 10),
    },
    sensible=lambda s: s.ok and s["B_req"] > s["B_anchor"] and 8 < s["B_req"] % 50 < 42,
    drill=True,
    inputs={key: _INPUTS[key] for key in ("b_sloof", "h_sloof", "hf", "ht", "gamma_c", "gamma_t")}
    | {
        "P_end": Given(label="beban terfaktor kolom ujung", unit="kN"),
        "P_inner": Given(label="beban terfaktor kolom dalam", unit="kN"),
    },
    cases=[
        Case(
            applies=lambda s: s["B_anchor"] > s["B_req"],
            name="Penyaluran batang yang menentukan lebarnya: pelat harus menjulur paling sedikit 375 mm dari muka sloof.",
        )
    ],
)
