"""Questions on weirs and retaining walls. All are ours: KP-06 has no exercises."""

from functools import partial
from typing import Any

from betonkit.codes.kp06_weir import BEDS, GAMMA_W
from betonkit.engine.quiz import Case, Choice, Given, Mistake, Numeric, Question, Test, load_questions
from betonkit.engine.working import Sheet
from betonkit.members.ground.figures.sketch import sketch
from betonkit.members.ground.ranges import DEPTH, HEIGHT, metres

from .calc.creep import creep
from .calc.flow_net import read_net
from .calc.khosla import khosla_floor
from .calc.pressure import earth_thrust, silt_thrust
from .calc.wall import retaining_wall
from .calc.weir import weir_sliding
from .figures.gravity import wall_panel
from .figures.pressure import face
from .figures.seepage import creep_path

FROM_TOML = load_questions(__name__)

_FACE = "Dinding tegak dan bahan yang ditahannya."
_KA = Numeric(
    key="Ka",
    label="Koefisien tekanan aktif, Ka",
    hint="Pakai rumus Rankine. Pastikan kalkulatormu dalam derajat.",
    mistakes=[
        Mistake(
            value=lambda s: 1 / s["Ka"], diagnosis="Itu koefisien pasif Kp. Koefisien aktif selalu kurang dari satu."
        )
    ],
)


def _floor(*, length: float, front: float, back: float, head: float, bed: str) -> Sheet:
    metres(0.2, 200).read("Panjang lantai", length)
    DEPTH.read("Turap hulu", front)
    DEPTH.read("Turap hilir", back)
    HEIGHT.read("Tinggi air hulu", head)
    path = [(0, 0), (0, -front), (0, 0), (length, 0), (length, -back), (length, 0)]
    soil = next(key for key in BEDS if BEDS[key].name == bed)
    return creep(path=path, upstream=head, downstream=0, soil=soil)


def _verdict(check: str, label: str, hint: str) -> Choice:
    """A part that asks whether the sheet's `check` holds."""
    options = [
        ("aman", "Aman berarti angkanya mencapai syarat."),
        ("tidak aman", "Tidak aman berarti angkanya di bawah syarat."),
    ]
    return Choice(
        key=check, label=label, options=options, right=lambda s: "a" if s.checks[check].ok else "b", hint=hint
    )


def _clear(sheet: Sheet, check: str) -> bool:
    """Whether a check is far enough from its limit that rounding does not decide the verdict."""
    sides = sheet.checks[check]
    return abs(sides.left.value / sides.right.value - 1) > 0.04


def _sensible_wall(sheet: Sheet) -> bool:
    """The whole base presses on the soil, clearly unevenly, and the verdict on sliding is clear."""
    return "sigma_min" in sheet and sheet["e"] > sheet["B"] / 30 and _clear(sheet, "sliding")


earth = Question(
    id="bendung-latihan-tanah",
    title="Latihan: dorongan tanah",
    text="Dinding setinggi {H} m menahan pasir dengan γ = {gamma} kN/m³ dan φ = {phi}°. Di atas pasir bekerja beban {q} kPa.",
    parts=[
        _KA,
        Numeric(
            key="Ea",
            label="Gaya aktif, Ea",
            hint="Hitung tekanan di permukaan dan di dasar, lalu luas trapesiumnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Ka"] * s["gamma"] * s["H"] ** 2 / 2,
                    diagnosis="Beban di atas pasir belum kamu hitung.",
                ),
                Mistake(
                    value=lambda s: s["p"] * s["H"] / 2,
                    diagnosis="Diagramnya trapesium: beban q sudah menekan sejak di permukaan.",
                ),
                Mistake(
                    value=lambda s: s["Ea"] + (1 - s["Ka"]) * s["q"] * s["H"], diagnosis="Beban q juga harus dikali Ka."
                ),
            ],
        ),
        Numeric(
            key="y",
            label="Tinggi garis kerjanya dari dasar, y",
            hint="Pisahkan trapesium menjadi persegi dan segitiga. Jumlahkan momennya, lalu bagi dengan gayanya.",
            mistakes=[
                Mistake(value=lambda s: s["H"] / 3, diagnosis="Sepertiga tinggi hanya berlaku untuk segitiga."),
                Mistake(value=lambda s: s["H"] - s["y"], diagnosis="Itu diukur dari atas. Yang ditanya dari dasar."),
            ],
        ),
    ],
    given={"H": 4, "gamma": 17, "phi": 32, "q": 10},
    solve=earth_thrust,
    vary=lambda draw: {
        "H": draw.between(2, 5, 0.5),
        "gamma": draw.between(16, 20),
        "phi": draw.between(27, 36),
        "q": draw.pick(8, 10, 12, 15),
    },
    sketch=sketch(earth_thrust, face, _FACE),
    cases=[
        Case(applies=lambda s: not s["q"], name="Tanpa beban di atas pasir, trapesium tekanannya menjadi segitiga.")
    ],
)

seepage = Question(
    id="bendung-latihan-lane",
    title="Latihan: rembesan menurut Lane",
    text="Lantai tipis sepanjang {length} m mempunyai turap {front} m di hulu dan {back} m di hilir. Air hulu {head} m di atas "
    "lantai dan hilirnya kering. Tanah dasarnya {bed}.",
    parts=[
        Numeric(
            key="L",
            label="Panjang rembesan Lane, L",
            hint="Air turun di satu sisi turap, lalu naik di sisi lainnya. Ruas mendatar dihargai lebih rendah.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Lv"] + s["Lh"],
                    diagnosis="Itu panjang Bligh. Lane menghitung ruas mendatar sepertiganya.",
                ),
                Mistake(
                    value=lambda s: s["Lv"] / 2 + s["Lh"] / 3,
                    diagnosis="Setiap turap dilewati dua kali: turun, lalu naik.",
                ),
                Mistake(
                    value=lambda s: s["Lv"] / 3 + s["Lh"], diagnosis="Terbalik: yang dibagi tiga adalah ruas mendatar."
                ),
            ],
        ),
        _verdict(
            "piping", "Terhadap erosi bawah tanah, lantai ini", "Bandingkan L/ΔH dengan angka Lane untuk tanah ini."
        ),
        Numeric(
            key="P_C",
            label="Tinggi tekan ke atas di C, tepat di belakang turap hulu",
            hint="Mulai dari kedalaman air di hulu, lalu kurangi bagian ΔH yang sudah hilang sampai C.",
            mistakes=[
                Mistake(
                    value=lambda s: s["DeltaH"] - s["P_C"],
                    diagnosis="Itu tinggi yang sudah hilang. Yang ditanya sisanya.",
                ),
                Mistake(value=lambda s: GAMMA_W * s["P_C"], diagnosis="Itu dalam kPa. Yang ditanya dalam meter air."),
            ],
        ),
    ],
    given={"length": 15, "front": 2, "back": 1.5, "head": 2.5, "bed": BEDS["medium_sand"].name},
    solve=_floor,
    vary=lambda draw: {
        "length": draw.between(9, 24),
        "front": draw.between(1.5, 4, 0.5),
        "back": draw.between(1, 3, 0.5),
        "head": draw.between(1.5, 3.5, 0.25),
        "bed": BEDS[draw.pick("fine_sand", "medium_sand", "coarse_sand", "fine_gravel")].name,
    },
    sensible=lambda sheet: _clear(sheet, "piping"),
    sketch=sketch(
        _floor, partial(creep_path, sizes=True), "Lantai dengan dua turap, dan jalur rembesannya dari A sampai F."
    ),
    aids=["kp06-angka-rembesan"],
    inputs={
        "length": Given(label="panjang lantai", unit="m"),
        "front": Given(label="kedalaman turap hulu", unit="m"),
        "back": Given(label="kedalaman turap hilir", unit="m"),
        "head": Given(label="tinggi air hulu di atas lantai", unit="m"),
        "bed": Given(label="tanah dasar", options={bed.name: bed.name for bed in BEDS.values()}),
    },
    cases=[
        Case(
            applies=lambda s: "L_short" in s,
            name="Turapnya terlalu berdekatan, jadi air memintas lewat tanah. Untuk erosi, ganti L dengan jalur terpendek; "
            "pintasannya dihitung dua kali panjangnya.",
        )
    ],
)

_WALL: dict[str, Any] = {"H": 2.5, "top": 0.5, "B": 1.5, "gamma": 18, "phi": 30, "f": 0.5, "q_allow": 200}
wall = Question(
    id="bendung-latihan-dinding",
    title="Latihan: stabilitas dinding penahan",
    text="Dinding pasangan batu (22 kN/m³) setinggi {H} m berpuncak {top} m dan berdasar {B} m, dengan punggung tegak. Urugannya "
    "kering, γ = {gamma} kN/m³ dan φ = {phi}°. Koefisien gesek dasarnya {f}. Periksa kombinasi 1.",
    parts=[
        Numeric(
            key="V",
            label="Berat dinding, ΣV",
            hint="Luas trapesium dikali berat volume pasangan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["V"] * s["gamma"] / s["gamma_b"],
                    diagnosis="Itu memakai berat volume tanah, bukan pasangan.",
                )
            ],
        ),
        Numeric(
            key="Ea",
            label="Dorongan tanah, Ea",
            hint="Cari Ka, lalu luas segitiga tekanannya.",
        ),
        Numeric(
            key="Fg",
            label="Faktor keamanan guling",
            hint="Ambil momen terhadap ujung kaki. Bagi dinding menjadi persegi dan segitiga.",
            mistakes=[
                Mistake(
                    value=lambda s: s["V"] * s["B"] / 2 / s["Mg"],
                    diagnosis="Titik berat trapesium tidak berada di tengah dasar.",
                ),
                Mistake(
                    value=lambda s: (s["V"] * s["B"] - s["Mt"]) / s["Mg"],
                    diagnosis="Lengan berat diukur dari ujung kaki, bukan dari tumit.",
                ),
                Mistake(
                    value=lambda s: s["Fg"] * 2 / 3,
                    diagnosis="Dorongan tanah bekerja pada sepertiga tinggi, bukan setengahnya.",
                ),
            ],
        ),
        Numeric(
            key="Fs",
            label="Faktor keamanan gelincir",
            hint="Gesekan di dasar dibagi dorongan.",
        ),
        _verdict("sliding", "Terhadap gelincir, dinding ini", "Lihat tabel kombinasi pembebanan."),
        Numeric(
            key="sigma_max",
            label="Tegangan terbesar di dasar",
            hint="Cari letak resultan, lalu eksentrisitasnya dari tengah dasar.",
            mistakes=[
                Mistake(
                    value=lambda s: s["V"] / s["B"],
                    diagnosis="Itu tegangan rata-rata. Eksentrisitas membesarkannya di satu tepi.",
                ),
                Mistake(value=lambda s: s["sigma_min"], diagnosis="Itu tegangan di tepi yang lain."),
            ],
            tolerance=0.02,
        ),
    ],
    given=_WALL,
    solve=lambda **given: retaining_wall(water=0, **given),
    vary=lambda draw: {
        "H": draw.between(2, 4, 0.25),
        "top": draw.pick(0.4, 0.5, 0.6),
        "B": draw.between(1.1, 2.4, 0.1),
        "gamma": draw.between(17, 19),
        "phi": draw.between(28, 36),
        "f": draw.pick(0.45, 0.5, 0.55, 0.6),
    },
    sensible=_sensible_wall,
    sketch=sketch(retaining_wall, wall_panel, "Dinding trapesium dengan punggung tegak, ukurannya, dan urugannya."),
    aids=["kp06-kombinasi"],
    inputs={"q_allow": Given(label="daya dukung izin tanah", unit="kPa")},
    cases=[
        Case(
            applies=lambda s: "B_contact" in s,
            name="Resultannya di luar sepertiga tengah, jadi sebagian dasar terbuka dan tegangannya berbentuk segitiga.",
            parts=[
                Numeric(
                    key="sigma_max",
                    label="Tegangan terbesar di dasar",
                    hint="Titik berat segitiga tegangan berada tepat di bawah resultan, dan luasnya sama dengan ΣV.",
                    tolerance=0.02,
                )
            ],
        ),
        Case(
            applies=lambda s: "sigma_max" not in s,
            name="Resultannya jatuh di luar dasar: dinding terguling, jadi tegangan di dasarnya tidak ada.",
        ),
    ],
)

silt = Question(
    id="bendung-tes-lumpur",
    title="Lumpur di depan pintu",
    text="Lumpur setebal {H} m mengendap di depan pintu air. Berat volume keringnya {gamma_dry} kN/m³, berat jenis butirnya {G}, "
    "dan φ = {phi}°.",
    parts=[
        Numeric(
            key="gamma_sub",
            label="Berat volume lumpur di dalam air",
            hint="Setiap butir kehilangan berat sebesar air yang dipindahkannya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["gamma_dry"] - GAMMA_W,
                    diagnosis="Mengurangi berat air hanya benar untuk berat volume jenuh.",
                )
            ],
        ),
        _KA,
        Numeric(
            key="Ps",
            label="Gaya lumpur, Ps",
            hint="Seperti dorongan tanah, tetapi dengan berat di dalam air.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Ps"] * s["gamma_dry"] / s["gamma_sub"],
                    diagnosis="Itu memakai berat kering. Lumpur ini terendam.",
                ),
                Mistake(
                    value=lambda s: 1.67 * s["H"] ** 2, diagnosis="Angka 1,67 hanya untuk lumpur yang dianggap KP-06."
                ),
            ],
        ),
    ],
    given={"H": 1.5, "gamma_dry": 15, "G": 2.6, "phi": 25},
    solve=silt_thrust,
    vary=lambda draw: {
        "H": draw.between(1, 3, 0.25),
        "gamma_dry": draw.between(14, 17),
        "phi": draw.pick(20, 22, 24, 26),
    },
    sketch=sketch(silt_thrust, face, _FACE),
)


def _two_piles(*, b: float, H: float, front: float, back: float) -> Sheet:
    return khosla_floor(b=b, H=H, piles=[(0, 0, -front), (b, 0, -back)])


khosla = Question(
    id="bendung-latihan-khosla",
    title="Latihan: dua turap menurut Khosla",
    text="Lantai datar yang tipis, sepanjang {b} m, menahan beda tinggi air {H} m. Di ujung hulunya ada turap sedalam "
    "{front} m, dan di ujung hilirnya turap sedalam {back} m. Tinjau titik C, yaitu pangkal sisi hilir turap hulu.",
    parts=[
        Numeric(key="lambda_1", label="λ untuk turap hulu", hint="Tidak ada lantai di hulu turap ini, jadi b1 nol."),
        Numeric(
            key="phi_C",
            label="Sisa tinggi tekan bila turap itu sendirian, φC",
            hint="Hitung λ1, yang di sini negatif. Pakai k = +1, dan kalkulator dalam derajat.",
            mistakes=[Mistake(value=lambda s: s["phi_B"], diagnosis="Itu di ujung turap. Untuk titik C, k = +1.")],
        ),
        Numeric(
            key="corr_C",
            label="Koreksi akibat turap hilir",
            hint="D adalah kedalaman turap tetangga. Jarak kedua turap di sini sama dengan panjang lantai.",
        ),
        Numeric(
            key="head_C",
            label="Sisa tinggi tekan di C, dalam meter",
            hint="Koreksi dahulu persentasenya, lalu kalikan dengan beda tinggi air.",
            mistakes=[
                Mistake(
                    value=lambda s: (s["phi_C"] - s["corr_C"]) / 100 * s["H"],
                    diagnosis="Turap di hilir membendung rembesan, jadi koreksinya menambah.",
                )
            ],
        ),
    ],
    given={"b": 16, "H": 3.5, "front": 2.5, "back": 3},
    solve=_two_piles,
    vary=lambda draw: {
        "b": draw.between(12, 20),
        "H": draw.between(2, 4, 0.25),
        "front": draw.between(2, 4, 0.5),
        "back": draw.between(2, 4, 0.5),
    },
    drill=True,
    inputs={
        "front": Given(label="kedalaman turap hulu", unit="m"),
        "back": Given(label="kedalaman turap hilir", unit="m"),
    },
)

net = Question(
    id="bendung-latihan-jaring",
    title="Latihan: membaca jaring aliran",
    text="Jaring aliran di bawah sebuah lantai mempunyai {Nf} alur dan {Nd} penurunan. Beda tinggi airnya {H} m, dan "
    "k = {k} m/detik. Sampai di titik A, air sudah melewati {passed} penurunan. Kotak terakhir, tempat air keluar di "
    "belakang turap hilir, panjangnya {side} m.",
    parts=[
        Numeric(key="q", label="Rembesan setiap meter lebar, q", hint="Rumusnya memberi m³/detik. Ubah ke liter."),
        Numeric(key="dh", label="Tinggi tekan yang hilang di setiap kotak", hint="Semua penurunan sama besar."),
        Numeric(
            key="h",
            label="Sisa tinggi tekan di A, dari muka air hilir",
            hint="Mulai dari seluruh beda tinggi air.",
            mistakes=[
                Mistake(value=lambda s: s["H"] - s["h"], diagnosis="Itu yang sudah hilang. Yang ditanya sisanya.")
            ],
        ),
        Numeric(key="GE", label="Gradien keluar", hint="Yang hilang di kotak terakhir, dibagi panjang kotak itu."),
    ],
    given={"H": 3.5, "k": 0.0002, "Nf": 4, "Nd": 12, "passed": 4, "side": 1.5},
    solve=read_net,
    vary=lambda draw: {
        "H": draw.between(2, 4, 0.25),
        "k": draw.pick(0.0001, 0.0002, 0.0005),
        "Nf": draw.between(3, 5),
        "Nd": draw.between(11, 15),
        "passed": draw.between(3, 9),
        "side": draw.between(1.4, 2.2, 0.2),
    },
    drill=True,
)

weir = Question(
    id="bendung-latihan-utuh",
    title="Latihan: bendung saat banjir dan gempa",
    text="Tubuh bendung beratnya {W} kN/m dan dasarnya selebar {B} m, dengan f = {f}. Saat banjir, tinggi tekan di bawah "
    "dasar itu {heel} m di tumit dan {toe} m di ujung kaki (γw = 10 kN/m³). Dorongan bersih air dan lumpur {P} kN/m, dan "
    "koefisien gempanya {E}. Abaikan air di atas tubuhnya. Periksa kombinasi 4.",
    parts=[
        Numeric(
            key="U", label="Gaya angkat, U", hint="Ubah tinggi tekan menjadi tekanan, lalu hitung luas trapesiumnya."
        ),
        Numeric(
            key="H_sum",
            label="Jumlah gaya mendatar, ΣH",
            hint="Tambahkan gaya gempa pada tubuh bendung.",
            mistakes=[
                Mistake(
                    value=lambda s: s["P"] + s["E"] * s["V"],
                    diagnosis="Gaya angkat tidak mengurangi massa. Gempa mengguncang seluruh berat tubuh.",
                )
            ],
        ),
        Numeric(
            key="Fs",
            label="Faktor keamanan gelincir",
            hint="Gesekan hanya timbul dari gaya tegak yang masih menekan dasar.",
            mistakes=[
                Mistake(value=lambda s: s["f"] * s["W"] / s["H_sum"], diagnosis="Gaya angkat belum dikurangkan.")
            ],
        ),
        _verdict("sliding", "Terhadap gelincir, bendung ini", "Lihat tabel kombinasi pembebanan di bagian 3."),
    ],
    given={"W": 320, "B": 6.5, "heel": 2.8, "toe": 2.2, "P": 55, "E": 0.12, "f": 0.6},
    solve=weir_sliding,
    vary=lambda draw: {
        "W": draw.between(280, 360, 10),
        "B": draw.between(5.5, 7, 0.5),
        "heel": draw.between(2.5, 3, 0.1),
        "toe": draw.between(1.9, 2.4, 0.1),
        "P": draw.between(40, 65, 5),
        "E": draw.pick(0.1, 0.12, 0.15),
    },
    sensible=lambda sheet: _clear(sheet, "sliding"),
    drill=True,
)

test = Test(
    id="bendung-tes",
    title="Uji pemahaman: bendung dan dinding penahan",
    questions=[
        silt,
        FROM_TOML["bendung-tes-angkat"],
        FROM_TOML["bendung-tes-inti"],
        FROM_TOML["bendung-tes-kombinasi"],
    ],
    remark="Soal dan kuncinya disusun oleh model AI.",
)
