"""Questions on weirs and retaining walls. All are ours: KP-06 has no exercises."""

from functools import partial
from typing import Any

from betonkit.codes.kp06_weir import BEDS, GAMMA_W
from betonkit.engine.quiz.fixed import load
from betonkit.engine.quiz.parts import Choice, Mistake, Number
from betonkit.engine.quiz.question import Question, Test
from betonkit.engine.working.sheet import Sheet
from betonkit.members.ground.figures.sketch import sketch

from .calc.creep import creep
from .calc.pressure import earth_thrust, silt_thrust
from .calc.wall import retaining_wall
from .figures.gravity import wall_panel
from .figures.pressure import face
from .figures.seepage import creep_path

FIXED = load(__name__)

_FACE = "Dinding tegak dan bahan yang ditahannya."
_KA = Number(
    "Ka",
    "Koefisien tekanan aktif, Ka",
    "Pakai rumus Rankine. Pastikan kalkulatormu dalam derajat.",
    [Mistake(lambda s: 1 / s["Ka"], "Itu koefisien pasif Kp. Koefisien aktif selalu kurang dari satu.")],
)


def _floor(*, length: float, front: float, back: float, head: float, bed: str) -> Sheet:
    path = [(0, 0), (0, -front), (0, 0), (length, 0), (length, -back), (length, 0)]
    return creep(path=path, upstream=head, downstream=0, soil=next(key for key in BEDS if BEDS[key].name == bed))


def _verdict(check: str, label: str, hint: str) -> Choice:
    options = [
        ("aman", "Aman berarti angkanya mencapai syarat."),
        ("tidak aman", "Tidak aman berarti angkanya di bawah syarat."),
    ]
    return Choice(check, label, options, lambda s: "a" if s.checks[check].ok else "b", hint)


def _clear(sheet: Sheet, check: str) -> bool:
    """Not so near its limit that rounding decides the verdict."""
    sides = sheet.checks[check]
    return abs(sides.left.value / sides.right.value - 1) > 0.04


earth = Question(
    "bendung-latihan-tanah",
    "Latihan: dorongan tanah",
    "Dinding setinggi {H} m menahan pasir dengan γ = {gamma} kN/m³ dan φ = {phi}°. Di atas pasir bekerja beban {q} kPa.",
    [
        _KA,
        Number(
            "Ea",
            "Gaya aktif, Ea",
            "Hitung tekanan di permukaan dan di dasar, lalu luas trapesiumnya.",
            [
                Mistake(lambda s: s["Ka"] * s["gamma"] * s["H"] ** 2 / 2, "Beban di atas pasir belum kamu hitung."),
                Mistake(
                    lambda s: s["p"] * s["H"] / 2, "Diagramnya trapesium: beban q sudah menekan sejak di permukaan."
                ),
                Mistake(lambda s: s["Ea"] + (1 - s["Ka"]) * s["q"] * s["H"], "Beban q juga harus dikali Ka."),
            ],
        ),
        Number(
            "y",
            "Tinggi garis kerjanya dari dasar, y",
            "Pisahkan trapesium menjadi persegi dan segitiga. Jumlahkan momennya, lalu bagi dengan gayanya.",
            [
                Mistake(lambda s: s["H"] / 3, "Sepertiga tinggi hanya berlaku untuk segitiga."),
                Mistake(lambda s: s["H"] - s["y"], "Itu diukur dari atas. Yang ditanya dari dasar."),
            ],
        ),
    ],
    {"H": 4, "gamma": 17, "phi": 32, "q": 10},
    earth_thrust,
    lambda draw: {
        "H": draw.between(2, 5, 0.5),
        "gamma": draw.between(16, 20),
        "phi": draw.between(27, 36),
        "q": draw.pick(8, 10, 12, 15),
    },
    sketch=sketch(earth_thrust, face, _FACE),
)

seepage = Question(
    "bendung-latihan-lane",
    "Latihan: rembesan menurut Lane",
    "Lantai tipis sepanjang {length} m mempunyai turap {front} m di hulu dan {back} m di hilir. Air hulu {head} m di atas "
    "lantai dan hilirnya kering. Tanah dasarnya {bed}.",
    [
        Number(
            "L",
            "Panjang rembesan Lane, L",
            "Air turun di satu sisi turap, lalu naik di sisi lainnya. Ruas mendatar dihargai lebih rendah.",
            [
                Mistake(lambda s: s["Lv"] + s["Lh"], "Itu panjang Bligh. Lane menghitung ruas mendatar sepertiganya."),
                Mistake(lambda s: s["Lv"] / 2 + s["Lh"] / 3, "Setiap turap dilewati dua kali: turun, lalu naik."),
                Mistake(lambda s: s["Lv"] / 3 + s["Lh"], "Terbalik: yang dibagi tiga adalah ruas mendatar."),
            ],
        ),
        _verdict(
            "piping", "Terhadap erosi bawah tanah, lantai ini", "Bandingkan L/ΔH dengan angka Lane untuk tanah ini."
        ),
        Number(
            "P_C",
            "Tinggi tekan ke atas di C, tepat di belakang turap hulu",
            "Mulai dari kedalaman air di hulu, lalu kurangi bagian ΔH yang sudah hilang sampai C.",
            [
                Mistake(lambda s: s["DeltaH"] - s["P_C"], "Itu tinggi yang sudah hilang. Yang ditanya sisanya."),
                Mistake(lambda s: GAMMA_W * s["P_C"], "Itu dalam kPa. Yang ditanya dalam meter air."),
            ],
        ),
    ],
    {"length": 15, "front": 2, "back": 1.5, "head": 2.5, "bed": BEDS["medium_sand"].name},
    _floor,
    lambda draw: {
        "length": draw.between(9, 24),
        "front": draw.between(1.5, 4, 0.5),
        "back": draw.between(1, 3, 0.5),
        "head": draw.between(1.5, 3.5, 0.25),
        "bed": BEDS[draw.pick("fine_sand", "medium_sand", "coarse_sand", "fine_gravel")].name,
    },
    lambda sheet: _clear(sheet, "piping"),
    sketch(_floor, partial(creep_path, sizes=True), "Lantai dengan dua turap, dan jalur rembesannya dari A sampai F."),
    aids=["kp06-angka-rembesan"],
)

_WALL: dict[str, Any] = {"H": 2.5, "top": 0.5, "B": 1.5, "gamma": 18, "phi": 30, "f": 0.5, "q_allow": 200}
wall = Question(
    "bendung-latihan-dinding",
    "Latihan: stabilitas dinding penahan",
    "Dinding pasangan batu (22 kN/m³) setinggi {H} m berpuncak {top} m dan berdasar {B} m, dengan punggung tegak. Urugannya "
    "kering, γ = {gamma} kN/m³ dan φ = {phi}°. Koefisien gesek dasarnya {f}. Periksa kombinasi 1.",
    [
        Number(
            "V",
            "Berat dinding, ΣV",
            "Luas trapesium dikali berat volume pasangan.",
            [Mistake(lambda s: s["V"] * s["gamma"] / s["gamma_b"], "Itu memakai berat volume tanah, bukan pasangan.")],
        ),
        Number(
            "Ea",
            "Dorongan tanah, Ea",
            "Cari Ka, lalu luas segitiga tekanannya.",
            [
                Mistake(lambda s: 2 * s["Ea"], "Luas segitiga masih harus dibagi dua."),
                Mistake(lambda s: s["Ea"] / s["H"], "Tingginya harus dikuadratkan."),
            ],
        ),
        Number(
            "Fg",
            "Faktor keamanan guling",
            "Ambil momen terhadap ujung kaki. Bagi dinding menjadi persegi dan segitiga.",
            [
                Mistake(lambda s: s["V"] * s["B"] / 2 / s["Mg"], "Titik berat trapesium tidak berada di tengah dasar."),
                Mistake(
                    lambda s: (s["V"] * s["B"] - s["Mt"]) / s["Mg"],
                    "Lengan berat diukur dari ujung kaki, bukan dari tumit.",
                ),
                Mistake(lambda s: s["Fg"] * 2 / 3, "Dorongan tanah bekerja pada sepertiga tinggi, bukan setengahnya."),
            ],
        ),
        Number(
            "Fs",
            "Faktor keamanan gelincir",
            "Gesekan di dasar dibagi dorongan.",
            [Mistake(lambda s: s["Fs"] / s["f"], "Berat masih harus dikali koefisien gesek.")],
        ),
        _verdict("sliding", "Terhadap gelincir, dinding ini", "Lihat tabel kombinasi pembebanan."),
        Number(
            "sigma_max",
            "Tegangan terbesar di dasar",
            "Cari letak resultan, lalu eksentrisitasnya dari tengah dasar.",
            [
                Mistake(
                    lambda s: s["V"] / s["B"], "Itu tegangan rata-rata. Eksentrisitas membesarkannya di satu tepi."
                ),
                Mistake(lambda s: s["sigma_min"], "Itu tegangan di tepi yang lain."),
            ],
            0.02,
        ),
    ],
    _WALL,
    lambda **given: retaining_wall(water=0, **given),
    lambda draw: {
        "H": draw.between(2, 4, 0.25),
        "top": draw.pick(0.4, 0.5, 0.6),
        "B": draw.between(1.1, 2.4, 0.1),
        "gamma": draw.between(17, 19),
        "phi": draw.between(28, 36),
        "f": draw.pick(0.45, 0.5, 0.55, 0.6),
    },
    lambda sheet: "sigma_min" in sheet and sheet["e"] > sheet["B"] / 30 and _clear(sheet, "sliding"),
    sketch(retaining_wall, wall_panel, "Dinding trapesium dengan punggung tegak, ukurannya, dan urugannya."),
    aids=["kp06-kombinasi"],
)

silt = Question(
    "bendung-tes-lumpur",
    "Lumpur di depan pintu",
    "Lumpur setebal {H} m mengendap di depan pintu air. Berat volume keringnya {gamma_dry} kN/m³, berat jenis butirnya {G}, "
    "dan φ = {phi}°.",
    [
        Number(
            "gamma_sub",
            "Berat volume lumpur di dalam air",
            "Setiap butir kehilangan berat sebesar air yang dipindahkannya.",
            [Mistake(lambda s: s["gamma_dry"] - GAMMA_W, "Mengurangi berat air hanya benar untuk berat volume jenuh.")],
        ),
        _KA,
        Number(
            "Ps",
            "Gaya lumpur, Ps",
            "Seperti dorongan tanah, tetapi dengan berat di dalam air.",
            [
                Mistake(
                    lambda s: s["Ps"] * s["gamma_dry"] / s["gamma_sub"],
                    "Itu memakai berat kering. Lumpur ini terendam.",
                ),
                Mistake(lambda s: 1.67 * s["H"] ** 2, "Angka 1,67 hanya untuk lumpur yang dianggap KP-06."),
            ],
        ),
    ],
    {"H": 1.5, "gamma_dry": 15, "G": 2.6, "phi": 25},
    silt_thrust,
    lambda draw: {"H": draw.between(1, 3, 0.25), "gamma_dry": draw.between(14, 17), "phi": draw.pick(20, 22, 24, 26)},
    sketch=sketch(silt_thrust, face, _FACE),
)


test = Test(
    "bendung-tes",
    "Uji pemahaman: bendung dan dinding penahan",
    [silt, *FIXED.values()],
    "Soal dan kuncinya disusun oleh model AI.",
)
