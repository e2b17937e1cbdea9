"""Questions of the notebook on concrete in irrigation works."""

from typing import Any

from betonkit.codes import edition, kp06_weir
from betonkit.engine.quiz import USE_EDITION, Case, Choice, Given, Mistake, Numeric, Question, Test, load_questions
from betonkit.engine.working import Sheet
from betonkit.formulas.bending import block_depth, neutral_axis, steel_force
from betonkit.formulas.statics import factored_load
from betonkit.members.beam.design import has_one_layer
from betonkit.members.beam.figures.outline import section_sketch
from betonkit.members.beam.strength import beam_strength
from betonkit.members.concrete.site_mix import site_mix

from .calc.culvert import culvert_slab
from .examples import footbridge, hoist_beam
from .figures import culvert
from .illustrations import gauge_box

FROM_TOML = load_questions(__name__)

order = Question(
    id="irigasi-latihan-takaran",
    title="Latihan: memesan bahan",
    text="Lantai sebuah saluran memerlukan {volume} m³ beton dengan fc' paling sedikit {fc} MPa. Pakai resep paling hemat dalam "
    "Tabel 5-3 KP-06, zak 50 kg, dan kotak berisi 200 kg. Bahan yang tercecer tidak dihitung.",
    parts=[
        Numeric(
            key="cement",
            label="Massa semen",
            hint="Cari baris pertama yang mutunya tidak kurang dari yang diminta.",
        ),
        Numeric(
            key="bags",
            label="Semen yang dibeli",
            hint="Toko tidak menjual sebagian zak.",
            mistakes=[
                Mistake(value=lambda s: s["bags"] - 1, diagnosis="Bulatkan ke atas, agar semennya tidak kurang.")
            ],
            tolerance=0,
        ),
        Numeric(
            key="sand_boxes",
            label="Pasir",
            hint="Hitung massanya dahulu, lalu bagi dengan isi satu kotak.",
            mistakes=[
                Mistake(value=lambda s: s["gravel_boxes"], diagnosis="Itu kerikilnya."),
                Mistake(value=lambda s: s["sand"], diagnosis="Itu massanya dalam kg. Yang ditanya jumlah kotak."),
            ],
        ),
    ],
    given={"fc": 15, "volume": 3.5},
    solve=site_mix,
    vary=lambda draw: {"fc": draw.pick(10, 12, 14, 15, 17, 19), "volume": draw.between(1.5, 9, 0.5)},
    sketch=lambda **_: gauge_box.draw(),
    aids=["irigasi-campuran"],
    cases=[
        Case(
            applies=lambda s: "sand_boxes" not in s,
            name="Untuk mutu setinggi ini bahan harus ditimbang, bukan ditakar dengan kotak.",
            parts=[Numeric(key="sand", label="Massa pasir", hint="Kalikan takaran tiap m³ dengan volumenya.")],
        )
    ],
)


def _cover_slab(*, code: str, **given: Any) -> Sheet:
    """The slab's solution headed by the edition that marks it, with the source of its loads in the title."""
    sheet = culvert_slab(trucks=False, code=code, **given)
    sheet.title += f", dengan beban {kp06_weir.NAME}"
    sheet.standard = edition(code).name
    return sheet


def _without_impact(sheet: Sheet, letter: str) -> float:
    """The factored moment ("M") or shear ("V"), had the impact been left out."""
    return factored_load(sheet[f"{letter}_DL"], sheet[f"{letter}_LL"] / (1 + sheet["impact"]))


def _only_shear_in_doubt(sheet: Sheet) -> bool:
    """Bars can be chosen, nothing but shear fails, and the verdict on shear is clear.

    The cover is not drawn, and the later editions ask for more than the question gives; their solution says so.
    """
    failed = {check.key for check in sheet.failures}
    return "s" in sheet and failed <= {"shear", "cover"} and abs(sheet["Vu"] / sheet["phiVc"] - 1) > 0.05


slab = Question(
    id="irigasi-tugas-plat",
    title="Tugas 1: pelat gorong-gorong",
    text="Pelat setebal {h} mm berbentang {span:m} m di bawah timbunan basah setebal {fill:m} m. Jalannya tertutup untuk truk, "
    "dan pelat memikul beban lajur penuh "
    "(9 kPa dan 49 kN/m, ditambah kejut menurut Tabel 3-2 KP-06). Berat beton 24 kN/m³ dan tanah 20 kN/m³. Tulangannya "
    "D{bar} dengan selimut {cover} mm; fc' = {fc} MPa dan fy = {fy} MPa. Hitung untuk jalur selebar 1 m." + USE_EDITION,
    parts=[
        Numeric(
            key="w_DL",
            label="Beban mati",
            hint="Ada dua lapisan di atas saluran. Kalikan tebal masing-masing, dalam meter, dengan berat volumenya.",
            mistakes=[
                Mistake(value=lambda s: s["gamma_c"] * s["h"] / 1e3, diagnosis="Timbunannya belum dihitung."),
                Mistake(
                    value=lambda s: s["gamma_t"] * s["fill"] / 1e3, diagnosis="Berat pelat sendiri belum dihitung."
                ),
            ],
        ),
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Letakkan beban garis di tengah bentang. Kejut memperbesar kedua beban hidup.",
            mistakes=[
                Mistake(value=lambda s: s["M_DL"] + s["M_LL"], diagnosis="Faktor bebannya belum dipakai."),
                Mistake(value=lambda s: _without_impact(s, "M"), diagnosis="Sepertinya koefisien kejut tertinggal."),
                Mistake(
                    value=lambda s: s["Mu"] - 1.6 * s["P"] * s["span"] / 4e3, diagnosis="Beban garisnya belum dihitung."
                ),
            ],
        ),
        Numeric(
            key="As_req",
            label="Tulangan pokok perlu, As",
            hint="Hitung d, k, dan ρ. Lalu bandingkan dengan rasio minimum.",
            mistakes=[
                Mistake(
                    value=lambda s: s["As_strength"], diagnosis="Itu cukup kuat, tetapi kurang dari tulangan minimum."
                ),
                Mistake(
                    value=lambda s: s["As_req"] * s["h"] / s["d"], diagnosis="Luas tulangan dihitung dengan d, bukan h."
                ),
            ],
            tolerance=0.02,
        ),
        Numeric(
            key="phiVc",
            label="Kuat geser beton, φVc",
            hint="Rumusnya sama dengan balok tanpa sengkang, selebar satu meter.",
            mistakes=[
                Mistake(value=lambda s: s["Vc_plain"], diagnosis="Itu Vc. Kalikan dengan faktor reduksi geser."),
                Mistake(
                    value=lambda s: s["phi"] * s["Vc_plain"],
                    diagnosis="Itu faktor reduksi lentur. Untuk geser lebih kecil.",
                ),
            ],
        ),
        Choice(
            key="shear",
            label="Terhadap geser, pelat ini",
            options=[
                ("cukup tebal", "Pelat cukup tebal bila Vu tidak melebihi φVc."),
                ("harus ditebalkan", "Pelat harus ditebalkan bila Vu melebihi φVc."),
            ],
            right=lambda s: "a" if s.checks["shear"].ok else "b",
            hint="Hitung Vu sejauh d dari sumbu tumpuan, dengan beban garis tepat di situ.",
        ),
        Numeric(
            key="As_cross",
            label="Tulangan susut perlu",
            hint="Rasionya bergantung pada mutu baja, dan dihitung pada seluruh tebal pelat.",
        ),
    ],
    given={
        "span": 3000,
        "h": 280,
        "fill": 1000,
        "fc": 25,
        "fy": 400,
        "bar": 19,
        "cover": 30,
        "traffic": "BM100",
        "code": "1991",
    },
    solve=_cover_slab,
    vary=lambda draw: {
        "span": draw.between(1800, 3400, 200),
        "h": draw.between(240, 380, 20),
        "fill": draw.pick(300, 600, 1000),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(300, 400),
    },
    sensible=_only_shear_in_doubt,
    sketch=culvert.sketch,
    aids=["i"],
    inputs={"bar": Given(label="diameter tulangan pokok, D", unit="mm")},
    cases=[
        Case(
            applies=lambda s: "As_req" not in s,
            name="Pelat ini terlalu tipis untuk momennya, jadi tulangan pokoknya tidak dapat dihitung.",
            parts=[
                Numeric(key="k", label="Faktor momen pikul, k", hint="Bagi Mu dengan φ b d²."),
                Numeric(key="K_max", label="Batasnya, kmaks", hint="Pakai blok tekan terdalam yang masih daktail."),
            ],
        )
    ],
)


def _both_yield(sheet: Sheet) -> float:
    """The depth c, had the compression bars yielded too."""
    force = steel_force(sheet["As"] - sheet["As_prime"], sheet["fy"])
    return neutral_axis(block_depth(force, sheet["fc"], sheet["b"]), sheet["beta1"])


def _depth(hint: str) -> Numeric:
    return Numeric(key="c", label="Kedalaman garis netral, c", hint=hint)


def _top_stress(label: str) -> Numeric:
    hint = "Pakai segitiga regangan, lalu kalikan dengan modulus baja. Besarnya tidak dapat melebihi fy."
    return Numeric(key="fs_prime", label=label, hint=hint, tolerance=0.02)


_BEAM_CASES = [
    Case(
        applies=lambda s: s["fs_prime"] >= s["fy"],
        name="Dengan angka ini tulangan tekannya ternyata leleh.",
        parts=[
            _depth("Beton memikul gaya tarik dikurangi gaya tulangan tekan."),
            _top_stress("Tegangan tulangan tekan, fs'"),
        ],
    ),
    Case(
        applies=lambda s: s["fs_prime"] < 0,
        name="Garis netral berada di atas tulangan atas, jadi tulangan itu ikut tertarik.",
        parts=[
            _depth("Susun keseimbangan gaya dengan fs' dari segitiga regangan. Besarnya tidak dapat melebihi fy."),
            _top_stress("Tegangan tulangan atas, fs' (tarik ditulis negatif)"),
        ],
    ),
    Case(
        applies=lambda s: s["fs"] < s["fy"],
        name="Tulangan tariknya belum leleh saat beton hancur.",
        parts=[
            _depth("Nyatakan tegangan setiap tulangan yang belum leleh dalam c, lalu selesaikan keseimbangan gayanya."),
            Numeric(key="fs", label="Tegangan tulangan tarik, fs", hint="Kalikan regangannya dengan modulus baja."),
        ],
    ),
]

beam = Question(
    id="irigasi-tugas-balok",
    title="Tugas 2: tulangan tekan yang belum leleh",
    text="Balok pintu air selebar {b} mm mempunyai {steel} pada d = {d} mm dan {top_steel} pada d' = {d_prime} mm; "
    "fc' = {fc} MPa dan fy = {fy} MPa. Abaikan beton yang tempatnya diambil tulangan tekan." + USE_EDITION,
    parts=[
        Numeric(
            key="c",
            label="Kedalaman garis netral, c",
            hint="Tulangan tekannya belum leleh, jadi selesaikan persamaan kuadrat kondisi II.",
            mistakes=[
                Mistake(
                    value=_both_yield, diagnosis="Itu hasil anggapan bahwa tulangan tekan leleh. Periksa regangannya."
                ),
            ],
        ),
        Numeric(
            key="fs_prime",
            label="Tegangan tulangan tekan, fs'",
            hint="Pakai segitiga regangan, lalu kalikan dengan modulus baja.",
            mistakes=[Mistake(value=lambda s: s["fy"], diagnosis="Tulangan tekan ini belum leleh.")],
            tolerance=0.02,
        ),
        Numeric(
            key="phiMn",
            label="Momen tahanan, Mr",
            hint="Jumlahkan kopel beton dan kopel tulangan tekan, lalu reduksi.",
            hints={"2019": "Jumlahkan kopel beton dan kopel tulangan tekan. Faktor reduksinya bergantung pada εt."},
        ),
    ],
    given={
        "b": 350,
        "d": 450,
        "steel": "4D25",
        "top_steel": "3D19",
        "d_prime": 60,
        "fc": 25,
        "fy": 400,
        "code": "1991",
    },
    solve=beam_strength,
    vary=lambda draw: {
        "b": draw.pick(300, 350, 400),
        "d": draw.between(400, 600, 50),
        "steel": f"4D{draw.pick(22, 25)}",
        "top_steel": f"{draw.pick(2, 3)}D{draw.pick(16, 19)}",
        "fc": draw.pick(20, 25, 30),
    },
    sensible=lambda s: s.ok and 150 < s["fs_prime"] < 0.85 * s["fy"],
    sketch=lambda **given: section_sketch(beam_strength(**given).beam),
    inputs={
        "steel": Given(label="tulangan tarik, misalnya 4D25"),
        "top_steel": Given(label="tulangan tekan, misalnya 3D19"),
    },
    cases=_BEAM_CASES,
)


_ONE_LAYER = (
    " Pakai satu lapis D{bar}, sengkang D10, dan selimut 40 mm; fc' = {fc} MPa dan fy = {fy} MPa." + USE_EDITION
)
_CROWDED = Case(
    applies=lambda s: not has_one_layer(s),
    name="Satu lapis tulangan tidak cukup untuk balok ini, jadi luas tulangannya tidak ditanyakan.",
    without=["k", "As_req"],
)

hoist = Question(
    id="irigasi-latihan-pintu",
    title="Latihan: balok pemikul pintu",
    text="Balok {b} × {h} mm (24 kN/m³) terletak di atas dua tumpuan berjarak {span:m} m. Di tengahnya, alat pengangkat pintu "
    "menekan dengan beban hidup {P} kN." + _ONE_LAYER,
    parts=[
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Berat sendiri adalah beban mati yang merata. Gaya angkat adalah beban hidup yang terpusat.",
            mistakes=[
                Mistake(value=lambda s: s["M_DL"] + s["M_LL"], diagnosis="Faktor bebannya belum dipakai."),
                Mistake(
                    value=lambda s: factored_load(s["M_DL"], s["M_LL"] / 2),
                    diagnosis="Momen beban terpusat di tengah bentang adalah PL/4, bukan PL/8.",
                ),
            ],
        ),
        Numeric(key="Vu", label="Gaya geser terfaktor di tumpuan, Vu", hint="Setiap tumpuan memikul separuh beban."),
        Numeric(key="k", label="Koefisien tahanan, k", hint="Hitung d, lalu bagi Mu dengan φ b d²."),
        Numeric(
            key="As_req",
            label="Tulangan perlu, As",
            hint="Cari ρ untuk k itu, lalu kalikan dengan b dan d. Bandingkan dengan tulangan minimum.",
        ),
    ],
    given={"span": 3500, "b": 300, "h": 500, "P": 70, "fc": 25, "fy": 400, "bar": 22, "code": "1991"},
    solve=hoist_beam,
    vary=lambda draw: {
        "span": draw.between(2500, 4000, 250),
        "h": draw.pick(450, 500, 550),
        "P": draw.between(60, 100, 5),
        "fc": draw.pick(20, 25, 30),
    },
    sensible=lambda s: s.ok and has_one_layer(s),
    cases=[_CROWDED],
    drill=True,
)

bridge = Question(
    id="irigasi-latihan-jembatan",
    title="Latihan: jembatan orang",
    text="Satu balok T tunggal (24 kN/m³) terletak di atas dua tumpuan berjarak {span:m} m. Lantainya selebar {deck:m} m dan "
    "setebal {hf} mm; badannya selebar {bw} mm, dan tinggi seluruhnya {h} mm. Beban orang dan hewan 5 kPa. Flens dihitung "
    "paling lebar 4 bw." + _ONE_LAYER,
    parts=[
        Numeric(
            key="w_DL",
            label="Berat sendiri tiap meter",
            hint="Jumlahkan luas seluruh lantai dan luas badan di bawahnya, dalam m².",
            mistakes=[
                Mistake(
                    value=lambda s: s["w_DL"] + s["gamma"] * s["bw"] * s["hf"] / 1e6,
                    diagnosis="Pertemuan badan dan lantai terhitung dua kali. Badannya setinggi h − hf.",
                )
            ],
        ),
        Numeric(
            key="Mu",
            label="Momen terfaktor, Mu",
            hint="Orang berdiri di seluruh lebar lantai, bukan hanya di atas flens efektif.",
        ),
        Numeric(
            key="k",
            label="Koefisien tahanan, k",
            hint="Hitung d dan lebar flens efektif b, lalu bagi Mu dengan φ b d².",
            mistakes=[
                Mistake(
                    value=lambda s: s["k"] * 4, diagnosis="Sepertinya kamu memakai bw. Yang tertekan adalah flens."
                ),
                Mistake(
                    value=lambda s: s["k"] * min(s["b"] / s["deck"], 1),
                    diagnosis="Tidak seluruh lebar lantai boleh dihitung sebagai flens.",
                ),
            ],
        ),
        Numeric(
            key="As_req",
            label="Tulangan perlu, As",
            hint="Cari ρ untuk k itu, lalu kalikan dengan b dan d. Tulangan minimum dihitung selebar bw.",
        ),
    ],
    given={"span": 8000, "deck": 1600, "bw": 300, "hf": 160, "h": 550, "fc": 25, "fy": 400, "bar": 25, "code": "1991"},
    solve=footbridge,
    vary=lambda draw: {
        "span": draw.between(7000, 9500, 500),
        "deck": draw.between(1400, 1800, 100),
        "hf": draw.between(150, 180, 10),
        "h": draw.pick(600, 650, 700),
    },
    sensible=lambda s: s.ok and has_one_layer(s),
    cases=[_CROWDED],
    drill=True,
)

test = Test(
    id="irigasi-tes",
    title="Tes: beton bangunan irigasi",
    questions=[FROM_TOML["irigasi-konsep"], FROM_TOML["irigasi-batas"]],
    remark="Kunci dan pokok jawaban disusun oleh model AI.",
)
