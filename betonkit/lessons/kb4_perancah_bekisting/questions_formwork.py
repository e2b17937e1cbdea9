"""Kegiatan Belajar 4: formwork by numbers."""

from collections.abc import Callable, Sequence
from typing import Any

from betonkit.engine.quiz import Mistake, Numeric, Question
from betonkit.engine.working import Expr, Sheet, fmt, ten
from betonkit.formulas.formwork import prop_load
from betonkit.members.formwork.column import column_form
from betonkit.members.formwork.pressure import form_pressure
from betonkit.members.formwork.quantities import form_quantities
from betonkit.members.formwork.slab import slab_form
from betonkit.members.formwork.timber import choose_spacing, span_limits

from . import cases
from .figures.form_sketches import deck_sketch, pour_sketch, section_sketch

_TIMBER = (
    " Kayunya kelas kuat III: σ = 7,358 MPa, τ = 0,7848 MPa, E = 7848 MPa; lendutan paling besar L/400. "
    "Pakai g = 9,81 m/s²."
)
_STRIP = "b: lebar jalur papan yang dihitung, dalam mm."
_NOT_LEAST = "Itu salah satu batasnya, tetapi ada batas yang lebih kecil."

PRESSURE = Numeric(
    key="p",
    label="Tekanan rencana, p",
    hint="Hitung rumusnya, naikkan dulu sampai batas bawah, lalu bandingkan dengan tekanan cair.",
    mistakes=[
        Mistake(
            value=lambda s: s["p_formula"], diagnosis="Itu hasil rumus saja. Periksa batas bawah dan tekanan cairnya."
        ),
        Mistake(
            value=lambda s: s["p_liquid"],
            diagnosis="Itu tekanan cair. Beton di bawah sudah mulai kaku, jadi tekanannya lebih kecil.",
        ),
        Mistake(value=lambda s: s["p_min"], diagnosis="Itu batas bawah, dan di sini bukan batas itu yang menentukan."),
        Mistake(value=lambda s: s["p_formula"] / s["Cc"], diagnosis="Sepertinya faktor Cc tertinggal."),
    ],
)


def _span(kind: str, label: str, hint: str, *mistakes: Mistake) -> Numeric:
    return Numeric(key=f"L_{kind}_board", label=f"Bentang papan menurut {label}", hint=hint, mistakes=mistakes)


BENDING = _span(
    "bending",
    "lentur",
    "Ambil jalur selebar 1000 mm; angka w dalam N/mm sama dengan tekanan dalam kPa. Samakan w L²/10 dengan σ W.",
    Mistake(
        value=lambda s: s["L_bending_board"] * 0.8**0.5,
        diagnosis="Sepertinya kamu memakai w L²/8. Papan ini menerus, jadi pembaginya 10.",
    ),
    Mistake(
        value=lambda s: s["L_bending_board"] * 0.5**0.5,
        diagnosis="Sepertinya W kamu bagi 12. Modulus penampang adalah b t²/6.",
    ),
)
DEFLECTION = _span(
    "deflection",
    "lendutan",
    "Samakan w L⁴/(145 E I) dengan L/400, lalu ambil akar pangkat tiga.",
    Mistake(
        value=lambda s: s["L_deflection_board"] * 2 ** (1 / 3),
        diagnosis="Sepertinya I kamu bagi 6. Momen inersia adalah b t³/12.",
    ),
)


def _spacing(name: str, label: str, step: int, hint: str, limits: Sequence[str]) -> Numeric:
    def rounded(key: str) -> Callable[[Sheet], float]:
        return lambda s: s[key] // step * step

    mistakes = [
        Mistake(
            value=lambda s: s[f"s_{name}"] + step,
            diagnosis="Jarak harus dibulatkan ke bawah, dari batas yang terkecil.",
        ),
        *[Mistake(value=rounded(key), diagnosis=_NOT_LEAST) for key in limits],
    ]
    return Numeric(
        key=f"s_{name}", label=f"{label}, dalam kelipatan {step} mm", hint=hint, mistakes=mistakes, tolerance=0
    )


def _clear_of_rounding(sheet: Sheet, step: int, *names: str) -> bool:
    """Whether every limit lies so far from a multiple of `step` that a learner's rounding cannot change the answer."""
    return all(0.1 < sheet[f"s_{name}_max"] / step % 1 < 0.9 for name in names)


def _limits(sheet: Sheet, member: str) -> list[Expr]:
    return sheet.terms(f"L_bending_{member} L_shear_{member} L_deflection_{member}")


def _estimate(working: Sheet, design: Sheet, ending: str) -> Sheet:
    """The working as a first estimate, which gives no verdict and ends with what the full design chooses."""
    sheet = Sheet(f"{design.title}: taksiran awal", design.standard)
    sheet.include(working, checks=False)
    sheet.note(f"Ini baru taksiran awal. {ending}", warning=True)
    sheet.figure = ""
    return sheet


def _clamp_estimate(b: float, **given: Any) -> Sheet:
    design = column_form(b=b, h=b, Cc=1.2, clamp=(80, 120), grade="A", **given)
    sheet = Sheet("")
    sheet.include(design, until="L_inner")
    s = choose_spacing(sheet, "clamp", "sabuk", [*_limits(sheet, "board"), sheet.term("L_clamp")], "", step=25)
    verb = "menjadi" if s > design["s_clamp"] else "tetap"
    ending = (
        f"Sabuk dalam menerima sampai 1,1 kali bebannya; dengan itu jaraknya {verb} {fmt(design['s_clamp'], 'mm')}."
    )
    return _estimate(sheet, design, ending)


def _slab_estimate(**given: Any) -> Sheet:
    design = slab_form(grade="A", **given)
    sheet = Sheet("")
    sheet.include(design, until="L_bearing_joist")
    q, b, h, capacity = sheet.terms("q b_bearer h_bearer prop_capacity")
    s2 = choose_spacing(sheet, "bearer", "gelagar", _limits(sheet, "joist"), "")
    sheet.heading("Gelagar dan tiang menentukan jarak tiang")
    w = sheet.step("w_bearer", q * s2 * ten(-3), "N/mm", "Beban dari kaso dianggap merata sepanjang gelagar.", "w")
    limits = span_limits(sheet, "bearer", b, h, w)
    why = "Agar beban izin tiang tidak terlampaui."
    limits.append(sheet.step("L_prop", capacity * ten(3) / w, "mm", why, "L_tiang"))
    s3 = choose_spacing(sheet, "prop", "tiang", limits, "")
    sheet.step("P", prop_load(q, s2, s3) * ten(-6), "kN", "Pelat seluas jarak gelagar kali jarak tiang.")
    ending = (
        "Sebenarnya kaso membebani gelagar secara terpusat. Yang aman dipasang adalah gelagar setiap "
        f"{fmt(design['s_bearer'], 'mm')} dan tiang setiap {fmt(design['s_prop'], 'mm')}."
    )
    return _estimate(sheet, design, ending)


def _clear_deck(sheet: Sheet) -> bool:
    """Whether rounding cannot change any spacing, and the props stand at least two joists apart."""
    return _clear_of_rounding(sheet, 50, "joist", "bearer", "prop") and sheet["s_prop"] >= 2 * sheet["s_joist"]


questions = [
    Question(
        id="kb4-latihan-tekanan",
        title="Tekanan pada bekisting kolom",
        text="Kolom setinggi {height:m} m dicor dengan kecepatan {rate} m/jam. Betonnya bermassa jenis 2400 kg/m³ dan bersuhu "
        "{temperature} °C, dengan Cc = {Cc}. Slump-nya 120 mm. Pakai g = 9,81 m/s².",
        parts=[
            Numeric(
                key="p_liquid",
                label="Tekanan cair di dasar",
                hint="Massa jenis dikali g dikali tinggi dalam meter memberi Pa. Ubah ke kPa.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["p_liquid"] / 2,
                        diagnosis="Itu tekanan rata-rata. Yang ditanya tekanan di dasar.",
                    )
                ],
                tolerance=0.025,
            ),
            Numeric(
                key="p_formula",
                label="Tekanan menurut rumus ACI 347",
                hint="Kerjakan dulu pecahan di dalam kurung. Untuk beton biasa, Cw sama dengan satu.",
                mistakes=[
                    Mistake(value=lambda s: s["p_formula"] - 7.2 * s["Cc"], diagnosis="Suku 7,2 tertinggal."),
                ],
            ),
            PRESSURE,
        ],
        given={"height": 3500, "rate": 1, "temperature": 32, "Cc": 1.2},
        solve=form_pressure,
        vary=lambda draw: {
            "height": draw.between(2500, 4500, 250),
            "rate": draw.between(0.5, 5, 0.5),
            "temperature": draw.between(24, 34),
            "Cc": draw.pick(1.0, 1.2, 1.2, 1.4),
        },
        sketch=pour_sketch,
    ),
    Question(
        id="kb4-latihan-sabuk",
        title="Jarak sabuk di kaki kolom",
        text="Kolom {b} × {b} mm setinggi {height:m} m dicor {rate} m/jam pada suhu {temperature} °C, dengan Cc = 1,2. Betonnya "
        "bermassa jenis 2400 kg/m³ dan slump-nya 120 mm. Papan tegaknya setebal {board} mm. "
        "Satu sabuk 80 × 120 mm sanggup memikul F = 10,05 kN. Sebagai taksiran awal, anggap ia hanya memikul bidang setinggi "
        "satu jarak sabuk." + _TIMBER,
        parts=[
            PRESSURE,
            BENDING,
            _span(
                "shear",
                "geser",
                "Samakan 1,5 V/A dengan τ; gaya gesernya V = 0,6 w L.",
                Mistake(
                    value=lambda s: s["L_shear_board"] * 1.5,
                    diagnosis="Faktor 1,5 tertinggal: tegangan geser memuncak di tengah tebal papan.",
                ),
            ),
            DEFLECTION,
            Numeric(
                key="L_clamp",
                label="Jarak menurut kekuatan sabuk",
                hint="Beban satu sabuk adalah tekanan dikali sisi kolom dikali jarak sabuk.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["L_clamp"] / 4, diagnosis="Pakai satu sisi kolom saja, bukan kelilingnya."
                    )
                ],
            ),
            _spacing(
                name="clamp",
                label="Jarak sabuk",
                step=25,
                hint="Ambil yang terkecil dari keempat batas.",
                limits=["L_shear_board", "L_deflection_board", "L_clamp"],
            ),
        ],
        given={"b": 350, "height": 3500, "rate": 2.5, "temperature": 28, "board": 25},
        solve=_clamp_estimate,
        vary=lambda draw: {
            "b": draw.between(300, 600, 50),
            "height": draw.between(3000, 4500, 250),
            "rate": draw.between(1.5, 3.5, 0.5),
            "temperature": draw.between(24, 34),
            "board": draw.pick(20, 25, 30),
        },
        sensible=lambda sheet: _clear_of_rounding(sheet, 25, "clamp") and sheet["F_clamp"] == sheet["F_shear"],
        sketch=pour_sketch,
        aids=[_STRIP],
        inputs=cases.CLAMP_GIVENS,
        cases=cases.CLAMPS,
    ),
    Question(
        id="kb4-latihan-plat",
        title="Kaso, gelagar, dan tiang",
        text="Pelat setebal {thickness} mm (2400 kg/m³) dicor di atas papan {board} mm, kaso 50 × 70 mm, dan gelagar 60 × 120 mm. "
        "Berat bekisting 0,4 kPa dan beban hidup 2,4 kPa. Beban izin satu tiang {prop_capacity} kN. Tumpuan kayunya sudah cukup. "
        "Buat taksiran awal, dengan beban dari kaso dianggap merata pada gelagar." + _TIMBER,
        parts=[
            Numeric(
                key="q",
                label="Beban seluruhnya, q",
                hint="Jumlahkan berat beton, berat bekisting, dan beban hidup, tanpa faktor beban.",
                mistakes=[
                    Mistake(value=lambda s: s["q"] - s["q_live"], diagnosis="Beban pekerja dan alat tertinggal."),
                    Mistake(
                        value=lambda s: s["q"] - s["own_weight"], diagnosis="Berat bekistingnya sendiri tertinggal."
                    ),
                    Mistake(
                        value=lambda s: 1.2 * s["q"] + 0.4 * s["q_live"],
                        diagnosis="Dengan tegangan izin, beban tidak dikali faktor beban.",
                    ),
                ],
            ),
            BENDING,
            DEFLECTION,
            _spacing(
                name="joist",
                label="Jarak kaso",
                step=50,
                hint="Ambil batas papan yang terkecil; geser tidak menentukan di sini.",
                limits=["L_bending_board"],
            ),
            _spacing(
                name="bearer",
                label="Jarak gelagar",
                step=50,
                hint="Ulangi ketiga batas untuk kaso, dengan w = q × jarak kaso.",
                limits=["L_bending_joist", "L_deflection_joist"],
            ),
            _spacing(
                name="prop",
                label="Taksiran jarak tiang",
                step=50,
                hint="Ulangi untuk gelagar, dengan w = q × jarak gelagar. Periksa juga beban izin tiang.",
                limits=["L_bending_bearer", "L_shear_bearer", "L_deflection_bearer", "L_prop"],
            ),
            Numeric(
                key="P",
                label="Beban rata-rata satu tiang, P",
                hint="Kalikan q dengan luas pelat yang menjadi bagian satu tiang.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["P"] * s["s_joist"] / s["s_bearer"],
                        diagnosis="Luasnya jarak gelagar kali jarak tiang, bukan jarak kaso.",
                    )
                ],
            ),
        ],
        given={"thickness": 130, "board": 18, "prop_capacity": 10},
        solve=_slab_estimate,
        vary=lambda draw: {
            "thickness": draw.between(100, 250, 10),
            "board": draw.pick(15, 16, 18, 20),
            "prop_capacity": draw.between(6, 12),
        },
        sensible=_clear_deck,
        sketch=deck_sketch,
        aids=[
            "w_bearer",  # it can equal the board's w, and would then be taken for it
            _STRIP,
            "Hitung w sampai s,maks tiga kali, berurutan: papan menentukan s,kaso, kaso menentukan s,gelagar, dan gelagar "
            "menentukan s,tiang. L,tiang hanya ikut pada hitungan ketiga.",
        ],
        cases=cases.DECK,
    ),
    Question(
        id="kb4-latihan-kebutuhan",
        title="Bahan untuk balok lantai",
        text="Ada {count} balok tengah berukuran {b} × {h} mm, termasuk pelat setebal {hf} mm. Panjang bersih masing-masing "
        "{length:m} m. Kayu lapisnya berukuran 1220 × 2440 mm, dan sisa potongannya {waste} %.",
        parts=[
            Numeric(
                key="A",
                label="Luas bekisting semua balok",
                hint="Sisi mana saja yang menyentuh papan? Sisi tegak berhenti di bawah pelat.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["A"] * (1 + 2 * s["hf"] / s["girth"]),
                        diagnosis="Sisi tegak hanya sampai ke bawah pelat: h − hf.",
                    ),
                    Mistake(
                        value=lambda s: s["A"] * (1 + s["b"] / s["girth"]), diagnosis="Sisi atas balok tidak ditutup."
                    ),
                    Mistake(value=lambda s: s["A"] / s["count"], diagnosis="Itu luas untuk satu balok saja."),
                    Mistake(
                        value=lambda s: s["A_order"], diagnosis="Sisa potongan baru ditambahkan saat menghitung lembar."
                    ),
                ],
            ),
            Numeric(
                key="sheets",
                label="Jumlah lembar kayu lapis",
                hint="Tambahkan sisa potongan, lalu bagi dengan luas satu lembar.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["sheets"] - 1,
                        diagnosis="Masih kurang. Tambahkan sisa potongan dan bulatkan ke atas.",
                    )
                ],
                tolerance=0,
            ),
            Numeric(
                key="V",
                label="Volume beton, setinggi h penuh",
                hint="Ubah semua ukuran ke meter sebelum mengalikannya.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["V"] * (1 - s["hf"] / s["h"]),
                        diagnosis="Itu bagian di bawah pelat saja. Pakai tinggi penuh h.",
                    )
                ],
            ),
        ],
        given={"element": "beam", "b": 250, "h": 450, "hf": 120, "length": 4700, "count": 6, "waste": 10},
        solve=form_quantities,
        vary=lambda draw: {
            "b": draw.between(200, 350, 50),
            "h": draw.between(400, 650, 50),
            "hf": draw.pick(100, 120, 150),
            "length": draw.between(3700, 6700, 500),
            "count": draw.between(3, 10),
        },
        sensible=lambda sheet: 0.15 < 1.1 * sheet["A"] / sheet["A_sheet"] % 1 < 0.85,
        sketch=section_sketch,
        inputs=cases.QUANTITY_GIVENS,
    ),
]
