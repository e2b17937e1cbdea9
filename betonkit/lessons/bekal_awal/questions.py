"""Short exercises on the foundations, and the check that sends her to those that she needs."""

from dataclasses import replace
from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Case, Choice, Draw, Given, Mistake, Numeric, Question, Test
from betonkit.engine.working import Sheet
from betonkit.formulas.statics import cantilever_moment, factored_load, point_load_moment, span_moment
from betonkit.members.beam.figures.outline import section_sketch
from betonkit.members.beam.strength import beam_strength

from . import calc
from .figures.forces import sketch

_BARS = (13, 16, 19, 22, 25)
_AS_RADIUS = "Sepertinya diameter kamu pakai sebagai jari-jari. Luas lingkaran = π/4 × D²."
_ONE_BAR = Numeric(
    key="Ab",
    label="Luas satu batang, Ab",
    hint="Luas lingkaran adalah π/4 × D × D.",
    mistakes=[Mistake(value=lambda s: 4 * s["Ab"], diagnosis=_AS_RADIUS)],
)
_ALL_BARS = Numeric(
    key="As",
    label="Luas seluruh tulangan, As",
    hint="Luas satu batang, π/4 × D², dikali jumlah batangnya.",
    mistakes=[Mistake(value=lambda s: 4 * s["As"], diagnosis=_AS_RADIUS)],
)


def _unconverted(key: str) -> list[Mistake]:
    return [
        Mistake(
            value=lambda s: s[key], diagnosis="Angkanya masih sama. Kalau satuannya berganti, angkanya ikut berganti."
        )
    ]


units = Question(
    id="bekal-satuan",
    title="Latihan: mengubah satuan",
    text="Di catatanmu tertulis L = {L} m, P = {P} kN, dan M = {M} Nmm.",
    parts=[
        Numeric(
            key="L_mm",
            label="Panjang L dalam mm",
            hint="Satu meter sama dengan seribu milimeter.",
            converts=True,
            mistakes=_unconverted("L"),
        ),
        Numeric(
            key="P_N", label="Gaya P dalam N", hint="Kilo berarti seribu.", converts=True, mistakes=_unconverted("P")
        ),
        Numeric(
            key="M_kNm",
            label="Momen M dalam kNm",
            hint="Ada dua satuan yang berubah: N ke kN, dan mm ke m.",
            converts=True,
            mistakes=_unconverted("M"),
        ),
    ],
    given={"L": 4.5, "P": 82.5, "M": 156_000_000},
    solve=calc.conversions,
    from_memory=True,
    independent=True,
    vary=lambda draw: {
        "L": draw.between(0.25, 9.75, 0.05),
        "P": draw.between(12.5, 480, 2.5),
        "M": draw.between(8_500_000, 420_000_000, 500_000),
    },
)


def _force_and_block(draw: Draw) -> dict[str, Any]:
    return {
        "T": draw.between(220, 780, 4),
        "fc": draw.pick(20, 22.5, 25, 27.5, 30, 35),
        "b": draw.between(250, 400, 50),
    }


calculator = Question(
    id="bekal-kalkulator",
    title="Latihan: memakai kalkulator",
    text="Arti rumusnya belum perlu kamu pahami; hitung saja. Diketahui T = {T} kN, fc' = {fc} MPa, b = {b} mm, dan z = {z} mm.",
    parts=[
        Numeric(key="v", label="v = √fc' dibagi enam", hint="Tutup akarnya sebelum membagi."),
        Numeric(
            key="a",
            label="a = T / (0,85 × fc' × b), dengan T diubah ke N",
            hint="Ubah kN ke N dahulu. Lalu ketik seluruh penyebutnya di dalam kurung.",
        ),
        Numeric(
            key="M", label="M = T × z", hint="Untuk memperoleh kNm, T harus dalam kN dan z dalam meter.", converts=True
        ),
    ],
    given={"T": 456, "fc": 20, "b": 300, "z": 405},
    solve=calc.keyed_in,
    independent=True,
    vary=lambda draw: _force_and_block(draw) | {"z": draw.between(305, 595, 10)},
)

areas = Question(
    id="bekal-luas",
    title="Latihan: luas penampang dan tulangan",
    text="Sebuah balok berukuran {b} mm × {h} mm diberi tulangan {n}D{D}.",
    parts=[Numeric(key="Ag", label="Luas penampang beton, Ag", hint="Lebar dikali tinggi."), _ONE_BAR, _ALL_BARS],
    given={"b": 250, "h": 450, "n": 3, "D": 19},
    solve=calc.section_areas,
    vary=lambda draw: {
        "b": draw.pick(250, 300, 350),
        "h": draw.between(400, 650, 50),
        "n": draw.between(2, 4),
        "D": draw.pick(*_BARS),
    },
    inputs={"n": Given(label="jumlah batang, n", whole=True)},
)

bars = Question(
    id="bekal-batang",
    title="Latihan: jumlah dan letak batang",
    text="Balok setinggi {h} mm membutuhkan tulangan seluas {As} mm². Dipakai satu lapis batang D{D}, "
    "sengkang berdiameter {stirrup} mm, dan selimut {cover} mm.",
    parts=[
        _ONE_BAR,
        Numeric(
            key="n",
            label="Jumlah batang, n",
            hint="Bagi luas yang dibutuhkan dengan luas satu batang, lalu bulatkan ke atas.",
            tolerance=0,
            bar=lambda s: s["D"],
        ),
        Numeric(key="d", label="Tinggi efektif, d", hint="Ukur dari tepi atas sampai pusat batang.", tolerance=0.002),
    ],
    given={"As": 900, "D": 19, "h": 500, "cover": 40, "stirrup": 10},
    solve=calc.bars_for,
    vary=lambda draw: {"As": draw.between(450, 1500, 10), "D": draw.pick(*_BARS[1:]), "h": draw.between(400, 650, 50)},
    sensible=lambda s: s["n"] in (2, 3, 4, 5) and 0.1 < s["As"] / s["Ab"] % 1 < 0.6,  # where rounding off would go down
)


def _beam_sketch(**given: Any) -> Picture:
    return sketch(calc.beam_forces(**given))


_LEFT = Numeric(
    key="RA",
    label="Reaksi di tumpuan A, RA",
    hint="Beban dikali jaraknya ke tumpuan B, lalu dibagi panjang balok.",
    mistakes=[
        Mistake(
            value=lambda s: s["RB"],
            diagnosis="Itu reaksi di B. Tumpuan yang lebih dekat ke beban memikul lebih banyak.",
        ),
        Mistake(value=lambda s: s["P"] / 2, diagnosis="Beban hanya terbagi dua sama besar kalau ia tepat di tengah."),
    ],
)

point_load = Question(
    id="bekal-terpusat",
    title="Latihan: beban terpusat",
    text="Balok sepanjang {L} m terletak di atas dua tumpuan. Beban {P} kN bekerja {x} m dari tumpuan A. Berat baloknya diabaikan.",
    parts=[
        _LEFT,
        Numeric(key="RB", label="Reaksi di tumpuan B, RB", hint="Jumlah kedua reaksi sama dengan bebannya."),
        Numeric(
            key="M_max",
            label="Momen terbesar",
            hint="Cari reaksi di A, lalu kalikan dengan jarak dari A ke beban.",
            mistakes=[
                Mistake(
                    value=lambda s: point_load_moment(s["P"], s["L"]),
                    diagnosis="P × L / 4 hanya berlaku untuk beban tepat di tengah.",
                ),
                Mistake(
                    value=lambda s: s["P"] * s["x"],
                    diagnosis="Yang dikalikan dengan jarak itu adalah reaksi di A, bukan bebannya.",
                ),
            ],
        ),
    ],
    given={"L": 5, "P": 40, "x": 1.5, "w": 0, "support": calc.SIMPLE},
    solve=calc.beam_forces,
    vary=lambda draw: {"L": draw.pick(4, 5, 6, 8), "P": draw.between(12, 90, 2), "x": draw.between(1, 7, 0.5)},
    sensible=lambda s: 0.1 < abs(s["x"] / s["L"] - 0.5) < 0.35,
    sketch=_beam_sketch,
)

uniform_load = Question(
    id="bekal-merata",
    title="Latihan: beban merata",
    text="Balok beton {b} mm × {h} mm, sepanjang {L} m, terletak di atas dua tumpuan. Berat volumenya 24 kN/m³. "
    "Selain beratnya sendiri, ia memikul {q} kN/m.",
    parts=[
        Numeric(
            key="w_own",
            label="Berat sendiri tiap meter",
            hint="Ubah kedua ukurannya ke meter, lalu kalikan dengan berat volumenya.",
        ),
        Numeric(
            key="RA",
            label="Reaksi di tumpuan A, RA",
            hint="Jumlahkan kedua beban merata. Setiap tumpuan memikul separuh bentang.",
        ),
        Numeric(key="M_max", label="Momen terbesar", hint="Di tengah bentang, M = w × L² / 8."),
    ],
    given={"b": 250, "h": 500, "L": 6, "q": 12},
    solve=calc.own_weight_forces,
    aids=["Untuk berat sendiri, ubah dahulu b dan h ke meter."],
    vary=lambda draw: {
        "b": draw.pick(200, 250, 300),
        "h": draw.between(400, 600, 50),
        "L": draw.between(4.5, 7, 0.5),
        "q": draw.between(6, 20),
    },
)

cantilever = Question(
    id="bekal-kantilever",
    title="Latihan: kantilever",
    text="Balok balkon sepanjang {L} m dijepit di A. Ia memikul beban merata {w} kN/m, dan beban {P} kN sejauh {x} m dari jepitan.",
    parts=[
        Numeric(
            key="RA",
            label="Gaya geser di jepitan, yang sama dengan reaksi RA",
            hint="Jumlahkan semua bebannya, dalam kN.",
        ),
        Numeric(
            key="M_max",
            label="Besar momen di jepitan (tanpa tanda minus)",
            hint="Beban merata memberi w × L² / 2, dan beban terpusat memberi P × x.",
            mistakes=[
                Mistake(
                    value=lambda s: span_moment(s["w"], s["L"]) + s["P"] * s["x"],
                    diagnosis="w × L² / 8 untuk balok dengan dua tumpuan. Pada kantilever pembaginya 2.",
                ),
                Mistake(
                    value=lambda s: cantilever_moment(s["w"], s["L"]),
                    diagnosis="Momen dari beban terpusatnya belum ikut.",
                ),
            ],
        ),
    ],
    given={"L": 2, "P": 8, "x": 1.5, "w": 10, "support": calc.CANTILEVER},
    solve=calc.beam_forces,
    vary=lambda draw: {
        "L": draw.pick(1.5, 1.8, 2.4, 2.5),
        "P": draw.between(4, 15),
        "x": draw.pick(1.2, 1.4, 1.5),
        "w": draw.between(6, 18),
    },
    sketch=_beam_sketch,
)

tension_side = Question(
    id="bekal-sisi",
    title="Sisi yang tertarik",
    text="Sebuah balok balkon dijepit di satu ujung saja, dan dibebani dari atas.",
    parts=[
        Choice(
            key="side",
            label="Tulangan pokoknya dipasang",
            options=[
                (
                    "di sisi bawah",
                    "Itu untuk balok di atas dua tumpuan. Ujung kantilever turun, sehingga sisi atasnya memanjang.",
                ),
                (
                    "di sisi atas",
                    "Sisi atas kantilever tertarik. Kalau tulangannya ditaruh di bawah, balkon itu dapat patah.",
                ),
                (
                    "di tengah tingginya",
                    "Di tengah, beton hampir tidak memanjang. Tulangan harus dekat sisi yang tertarik.",
                ),
            ],
            right="b",
        )
    ],
)

factored = Question(
    id="bekal-terfaktor",
    title="Latihan: beban terfaktor",
    text="Balok di atas dua tumpuan, berbentang {L} m, memikul beban mati {wD} kN/m (termasuk beratnya sendiri) "
    "dan beban hidup {wL} kN/m." + USE_EDITION,
    parts=[
        Numeric(
            key="wu",
            label="Beban terfaktor, wu",
            hint="Setiap beban dikali faktornya sendiri, lalu dijumlahkan.",
            mistakes=[
                Mistake(value=lambda s: s["wD"] + s["wL"], diagnosis="Bebannya belum dikali faktor beban."),
                Mistake(value=lambda s: factored_load(s["wL"], s["wD"]), diagnosis="Kedua faktor beban tertukar."),
            ],
        ),
        Numeric(key="Vu", label="Gaya geser terfaktor di tumpuan, Vu", hint="Setiap tumpuan memikul separuh bentang."),
        Numeric(key="Mu", label="Momen terfaktor, Mu", hint="Pakai wu dalam rumus momen untuk beban merata."),
    ],
    given={"wD": 15, "wL": 8, "L": 6, "code": "1991"},
    solve=calc.factored_span,
    vary=lambda draw: {"wD": draw.between(12, 28), "wL": draw.between(4, 11, 0.5), "L": draw.between(4.5, 8, 0.5)},
)

cylinder = Question(
    id="bekal-silinder",
    title="Latihan: tegangan pada beton",
    text="Di laboratorium, silinder beton berdiameter {D} mm hancur pada beban {P} kN.",
    parts=[
        replace(
            _ONE_BAR,
            key="A",
            label="Luas yang ditekan, A",
            mistakes=[Mistake(value=lambda s: 4 * s["A"], diagnosis=_AS_RADIUS)],
        ),
        Numeric(key="f", label="Tegangan saat hancur, f", hint="Ubah bebannya ke N, lalu bagi dengan luasnya."),
    ],
    given={"P": 450, "D": 150},
    solve=calc.crushed_cylinder,
    vary=lambda draw: draw.pick({"P": draw.between(320, 620, 5), "D": 150}, {"P": draw.between(140, 280, 5), "D": 100}),
)

bar = Question(
    id="bekal-regangan",
    title="Latihan: tegangan dan regangan baja",
    text="Batang baja D{D} sepanjang {L} m ditarik dengan gaya {P} kN; fy = {fy} MPa dan Es = 200 000 MPa.",
    parts=[
        Numeric(key="fs", label="Tegangan baja, fs", hint="Gaya dalam N dibagi luas lingkaran batangnya."),
        Numeric(
            key="eps_s",
            label="Regangan baja, εs (tanpa satuan)",
            hint="Cari tegangannya, lalu bagi dengan modulus elastisitas.",
        ),
        Numeric(key="stretch", label="Pertambahan panjang", hint="Regangan dikali panjang semula, dalam mm."),
    ],
    given={"P": 50, "D": 16, "L": 3, "fy": 400},
    solve=calc.pulled_bar,
    vary=lambda draw: {"P": draw.between(20, 150, 2), "D": draw.pick(*_BARS), "L": draw.pick(1.5, 2.5, 3, 4, 6)},
    sensible=lambda s: 0.3 < s["fs"] / s["fy"] < 0.9,
    cases=[
        Case(
            applies=lambda s: s.yields,
            name="Batang ini sudah leleh, sehingga regangannya tidak lagi sebanding dengan gayanya.",
            refused=True,
        )
    ],
)


def _rectangle_sketch(**given: Any) -> Picture:
    return section_sketch(beam_strength(**given).beam)


def _is_plain(sheet: Sheet) -> bool:
    """Tell whether the steel yields by a wide margin, so that no edition lowers its factor."""
    return sheet["eps_t"] >= 0.005


rectangle = Question(
    id="bekal-persegi",
    title="Latihan: balok persegi",
    text="Balok selebar {b} mm, dengan tinggi efektif {d} mm, diberi tulangan {steel}; fc' = {fc} MPa dan fy = {fy} MPa."
    + USE_EDITION,
    parts=[
        _ALL_BARS,
        Numeric(
            key="NT",
            label="Gaya tarik, NT",
            hint="Luas tulangan dikali tegangan lelehnya. Hasilnya dalam N; ubah ke kN.",
        ),
        Numeric(
            key="a",
            label="Tinggi blok tekan, a",
            hint="Gaya tekan beton, 0,85 × fc' × b × a, harus sama dengan gaya tarik.",
        ),
        Numeric(key="z", label="Lengan momen, z", hint="Gaya tekan bekerja di tengah-tengah tinggi blok."),
        Numeric(
            key="phiMn",
            label="Momen tahanan, Mr = φMn",
            hint="Gaya tarik dikali lengannya memberi Mn. Kalikan dengan faktor reduksi φ, dan ubah ke kNm.",
            mistakes=[
                Mistake(value=lambda s: s["Mn"], diagnosis="Itu Mn. Momen tahanan masih harus dikali faktor reduksi φ.")
            ],
        ),
    ],
    given={"b": 250, "d": 440, "steel": "3D19", "fc": 25, "fy": 400, "code": "1991"},
    solve=beam_strength,
    vary=lambda draw: {
        "b": draw.pick(250, 300, 350),
        "d": draw.between(340, 590, 50),
        "steel": f"{draw.between(3, 4)}D{draw.pick(16, 19, 22)}",
        "fc": draw.pick(20, 25, 30),
    },
    sensible=lambda sheet: sheet.ok and _is_plain(sheet),
    sketch=_rectangle_sketch,
    inputs={"steel": Given(label="tulangan tarik, misalnya 3D19")},
    cases=[
        Case(
            applies=lambda sheet: not _is_plain(sheet),
            name="Tulangannya terlalu banyak untuk cara singkat ini. Periksa balok itu lewat Periksa PR-ku.",
            refused=True,
        )
    ],
)


def _checking(number: int, question: Question, key: str, **given: Any) -> Question:
    """Make a question of the check from one step of an exercise, on other numbers."""
    parts = [part for part in question.parts if part.key == key]
    title = question.title.removeprefix("Latihan: ").capitalize()
    return replace(
        question,
        id=f"bekal-cek-{number}",
        title=title,
        parts=parts,
        given={**question.given, **given},
        drill=True,
        from_memory=True,
    )


_CHECK = [
    replace(
        _checking(1, calculator, "a", T=384, fc=25, b=250),
        text="Diketahui T = {T} kN, fc' = {fc} MPa, dan b = {b} mm.",
        vary=_force_and_block,
        aids=["Di lembar ini, kosongkan saja soal yang belum bisa kamu kerjakan."],
    ),
    replace(
        _checking(2, areas, "As", n=4, D=22), text="Pada gambar kerja sebuah balok {b} mm × {h} mm tertulis {n}D{D}."
    ),
    _checking(3, point_load, "M_max", L=8, P=24, x=2),
    _checking(4, factored, "wu", wD=18, wL=6, L=5),
    _checking(5, bar, "eps_s", P=70, D=19, L=2),
    _checking(6, rectangle, "phiMn", b=300, d=490, steel="4D19", fc=20),
]

check = Test(
    id="bekal-cek",
    title="Cek kemampuan awal",
    questions=_CHECK,
    remark="Enam soal, tanpa nilai. Yang dilihat adalah jawaban pertamamu, tanpa petunjuk.",
    is_check=True,
)
