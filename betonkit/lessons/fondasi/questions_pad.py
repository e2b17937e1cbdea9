"""The book's exercises on pad footings, solved by its own route."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Case, Draw, Given, Mistake, Numeric, Question
from betonkit.engine.working import Sheet, fmt, one_of
from betonkit.members.footing.figures.pad import pad_sketch

from .book_method import BOOK_EDITION, FRAME_M, FRAME_P
from .cases import (
    ANCHORAGE_CASES,
    NO_ONE_WAY_SHEAR,
    OBLONG_CASES,
    POSITION,
    POSITIONS,
    PUNCHING_CASES,
    SITE_INPUTS,
    TOO_CLOSE,
    TOO_THIN,
    longer_across,
    shear_across,
)
from .examples import pad, pad_in_earthquake
from .questions import ONE_WAY_STRENGTH, PUNCHING_STRENGTH, load_labels

SITE = (
    "Pelatnya setebal {hf} mm di bawah urugan {ht:m} m; berat beton {gamma_c} kN/m³, berat tanah {gamma_t} kN/m³, daya "
    "dukung tanah {allowable} kPa, fc' = {fc} MPa, fy = {fy} MPa, dan batangnya D{D} dengan selimut {cover} mm. "
)
BOOK_ROUTE = "Ikuti cara buku: beban terfaktor, tekanan bruto, dan tulangan minimum balok ({edition})."
_LAYERS = "Pakai ds = {ds[0]} mm untuk lapis bawah dan {ds[1]} mm untuk lapis atas. "

OVERBURDEN = Numeric(
    key="q0",
    label="Berat pelat dan urugan, q0",
    hint="Jumlahkan tebal dikali berat volume untuk kedua lapisan.",
    mistakes=[Mistake(value=lambda s: s["ht"] * s["gamma_t"] / 1e3, diagnosis="Berat pelat fondasinya belum ikut.")],
)
_NET = "Itu hasil dengan tekanan neto. Benar secara mekanika, tetapi soal ini meminta cara buku."


def rounded_up(key: str) -> Mistake:
    """The mistake of giving the rounded side, `key`. It is none where that side is as good as the exact one."""
    why = "Itu ukuran setelah dibulatkan ke atas. Yang ditanya sebelum dibulatkan."
    return Mistake(value=lambda s: s[key] if s[key] > 1.02 * s["side_req"] else None, diagnosis=why)


def _book_parts(side: str) -> list[Numeric]:
    """From the size of the base to its anchorage, by the book's route."""
    return [
        Numeric(
            key="side_req",
            label=f"{side} terkecil, sebelum dibulatkan",
            hint="Samakan σmaks dengan daya dukung tanah, lalu selesaikan persamaannya.",
            mistakes=[rounded_up("L")],
        ),
        Numeric(
            key="sigma_max",
            label="σmaks setelah sisi itu dibulatkan ke atas ke kelipatan 50 mm",
            hint="Jumlahkan pengaruh beban tegak, momen, dan q0.",
            mistakes=[Mistake(value=lambda s: s["sigma_max"] - s["q0"], diagnosis="q0 belum ditambahkan.")],
        ),
        Numeric(
            key="Vu_L",
            label="Gaya geser satu arah, Vu",
            hint="Luas trapesium tekanan di luar penampang kritis, dikali B. Pakai d lapis bawah.",
            mistakes=[
                Mistake(value=lambda s: s["Vu_L"] - s["q0"] * s["a_shear_L"] * s["B"] / 1e6, diagnosis=_NET),
                Mistake(
                    value=lambda s: s["sigma_max"] * s["a_shear_L"] * s["B"] / 1e6,
                    diagnosis="Tekanannya tidak merata σmaks; pakai trapesium.",
                ),
            ],
        ),
        ONE_WAY_STRENGTH,
        Numeric(
            key="Vu_punch",
            label="Gaya geser pons, Vu",
            hint="Luas di luar keliling kritis, dikali tekanan rata-rata.",
            mistakes=[Mistake(value=lambda s: s["Pu"] * (1 - s["b1"] * s["b2"] / (s["B"] * s["L"])), diagnosis=_NET)],
        ),
        PUNCHING_STRENGTH,
        Numeric(
            key="mu_L",
            label="Momen di muka kolom searah L, tiap meter",
            hint="Pisahkan tekanan menjadi persegi dan segitiga.",
            mistakes=[
                Mistake(value=lambda s: s["mu_L"] - s["q0"] * s["x_L"] ** 2 / 2e6, diagnosis=_NET),
                Mistake(
                    value=lambda s: s["mu_L"] * s["B"] / 1e3,
                    diagnosis="Itu momen pada seluruh lebar. Yang ditanya tiap meter.",
                ),
            ],
        ),
        Numeric(
            key="As_req_L",
            label="Tulangan perlu searah L, tiap meter",
            hint="Hitung K, a, dan As, lalu bandingkan dengan tulangan minimum. Pada bujur sangkar, pakai d lapis atas.",
            mistakes=[
                Mistake(
                    value=lambda s: s["As_strength_L"],
                    diagnosis="Itu kebutuhan kekuatan saja. Tulangan minimum lebih besar.",
                ),
                Mistake(
                    value=lambda s: s["As_min_L"], diagnosis="Itu tulangan minimum. Kekuatan menuntut lebih banyak."
                ),
            ],
        ),
        Numeric(
            key="s_req_L",
            label="Jarak batangnya, sebelum dibulatkan",
            hint="Luas satu batang dikali 1000 mm, dibagi luas perlu.",
            bar=lambda s: s["bar"],
        ),
    ]


def _outside_kern(side: str) -> Case:
    """The book's steps under a triangle of pressure."""
    hints = {
        "side_req": "Coba-coba sampai puncak segitiga tekanan tidak melebihi daya dukung, dan keamanan guling mencapai 1,5.",
        "sigma_max": "Isi segitiga tekanan sama dengan Pu ditambah berat pelat dan urugan.",
        "Vu_L": "Luas diagram tekanan di luar penampang kritis, dikali B. Pakai d lapis bawah.",
        "Vu_punch": "Kurangi seluruh beban tegak, termasuk q0, dengan dorongan tanah di dalam keliling kritis.",
        "mu_L": "Ambil momen diagram tekanan di bawah kantilever yang berat, terhadap muka kolom.",
    }
    size, *rest = [
        replace(part, hint=hints[part.key], mistakes=()) if part.key in hints else part for part in _book_parts(side)
    ]
    eccentricity = Numeric(
        key="e",
        label="Eksentrisitas e, setelah sisi itu dibulatkan ke atas ke kelipatan 50 mm",
        hint="Bagi Mu dengan seluruh beban tegak, termasuk berat pelat dan urugan.",
    )
    return Case(
        applies=lambda s: "contact" in s,
        name="Resultannya di luar inti: rumus P/A + M/W tidak berlaku, dan tekanannya berbentuk segitiga. "
        "Tepi yang terangkat mungkin perlu tulangan atas, yang tidak dihitung di sini.",
        parts=[size, eccentricity, *rest],
    )


def _book_cases(side: str) -> list[Case]:
    """The other cases of `_book_parts`."""
    steel, spacing = _book_parts(side)[-2:]
    wider = Case(
        applies=lambda s: s["x_B"] > s["x_L"],
        name="Kantilever searah B lebih panjang, jadi arah itu dihitung juga. Pada bujur sangkar, kedua arah ditulangi "
        "untuk momen yang terbesar.",
        parts=[
            Numeric(key="mu_B", label="Momen di muka kolom searah B, tiap meter", hint="Anggap σmaks merata."),
            steel,
            spacing,
        ],
    )
    sheared = Case(
        applies=longer_across,
        name="Periksa juga geser satu arahnya.",
        parts=shear_across("Pakai σmaks yang merata sepanjang L, dan d lapis atas."),
    )
    return [_outside_kern(side), wider, sheared, NO_ONE_WAY_SHEAR, *PUNCHING_CASES, TOO_THIN, TOO_CLOSE]


def _solver(design: Callable[..., Sheet], usual: str) -> Callable[..., Sheet]:
    """The `solve` of a pad whose given `alpha_s` is that of the `usual` position. Another position brings its own."""

    def solve(*, position: str, alpha_s: float, **given: Any) -> Sheet:
        if position != usual:
            alpha_s = POSITIONS[one_of("position", position, POSITIONS)]
        return design(alpha_s=alpha_s, **given)

    return solve


def _quake_governs(sheet: Sheet) -> bool:
    return sheet["Pu"] not in (sheet["Pu_D"], sheet["Pu_DL"])


def _effects(name: str, unit: str) -> list[Given]:
    return [Given(label=f"{name} akibat {load}", unit=unit, signed=True) for load in ("D", "L", "E(+)")]


CENTRAL_BAND = Numeric(
    key="As_centre",
    label="Tulangan pendek di jalur pusat, tiap meter",
    hint="Hitung dulu luas seluruh tulangan pendek, baru ambil bagian jalur pusatnya.",
    mistakes=[
        Mistake(
            value=lambda s: s["As_req_B"] * s["band_share"],
            diagnosis="Itu cara buku yang keliru: bagiannya berlaku untuk luas seluruhnya, bukan luas per meter.",
        ),
        Mistake(value=lambda s: s["As_req_B"], diagnosis="Itu rata-ratanya. Jalur pusat harus lebih rapat."),
    ],
)
_OURS = {"Pu": 600, "Mu": 60, "D": 12, "bk": 400, "hk": 400, "alpha_s": 40, "hf": 400, "ht": 1100, "ds": [81, 93]}
_OURS |= {"gamma_c": 24, "gamma_t": 17, "allowable": 150, "fc": 20, "fy": 400}
_OURS |= {"cover": 75, "position": "dalam", "code": BOOK_EDITION}
_INPUTS: dict[str, Given | list[Given]] = {
    **SITE_INPUTS,
    "position": POSITION,
    "ds": [Given(label=f"Dasar pelat ke sumbu tulangan lapis {layer}, ds", unit="mm") for layer in ("bawah", "atas")],
}
_COLUMN = "Kolom {position} {bk} × {hk} mm memikul Pu = {Pu} kN dan Mu = {Mu} kNm. "


def _vary_pad(draw: Draw) -> dict[str, Any]:
    return {
        "Pu": draw.between(400, 800, 25),
        "Mu": draw.between(30, 100, 5),
        "ht": draw.between(800, 1400, 100),
        "allowable": draw.between(120, 180, 10),
        "fc": draw.pick(20, 25),
        "hf": draw.pick(375, 400, 425, 450),
        "fy": draw.pick(350, 400),
    }


def _clear_of_rounding(sheet: Sheet) -> bool:
    """Whether the footing passes, and a hand solution of the side cannot round to another multiple of 50."""
    return sheet.ok and 8 < sheet["side_req"] % 50 < 42


def _book_sketch(bk: float, hk: float, hf: float, Pu: float = 0, Mu: float = 0, B: float = 0, **_: Any) -> Picture:
    labels = load_labels("Pu", Pu, "Mu", Mu) if Pu else ("Pu", "Mu")
    return pad_sketch((bk, hk), labels, B, 0, f"tebal pelat {fmt(hf, 'mm')}")


def _quake_loads(draw: Draw) -> dict[str, Any]:
    return {
        "P": [draw.between(200, 300, 10), draw.between(50, 90, 5), draw.between(25, 50, 5)],
        "M": [-draw.between(8, 16), -draw.between(3, 6), -draw.between(120, 200, 10)],
        "B": draw.between(2300, 2700, 100),
        "allowable": draw.between(95, 115, 5),
        "hf": draw.pick(400, 425, 450),
        "fc": draw.pick(20, 25, 30),
    }


EXERCISES = [
    Question(
        id="fondasi-soal-1",
        title="Soal 4.1: fondasi bujur sangkar",
        text=_COLUMN + SITE + _LAYERS + "Rencanakan fondasi bujur sangkarnya. " + BOOK_ROUTE,
        parts=[OVERBURDEN, *_book_parts("Sisi")],
        given=_OURS,
        solve=_solver(pad, "dalam"),
        vary=_vary_pad,
        sensible=_clear_of_rounding,
        sketch=_book_sketch,
        inputs=_INPUTS,
        cases=_book_cases("Sisi"),
    ),
    Question(
        id="fondasi-soal-2",
        title="Soal 4.2: fondasi persegi panjang",
        text=_COLUMN + SITE + _LAYERS + "Rencanakan fondasinya dengan lebar B = {B:m} m. " + BOOK_ROUTE,
        parts=[*_book_parts("Panjang L"), CENTRAL_BAND],
        given=_OURS | {"B": 2150},
        solve=_solver(pad, "dalam"),
        vary=lambda draw: _vary_pad(draw) | {"B": draw.between(1800, 2300, 50)},
        sensible=lambda s: _clear_of_rounding(s) and s["L"] >= s["B"] + 500,
        sketch=_book_sketch,
        inputs=_INPUTS,
        cases=[*_book_cases("Panjang L"), *OBLONG_CASES],
    ),
    Question(
        id="fondasi-soal-3",
        title="Soal 4.3: fondasi Kolom 2",
        text="Kolom {position} {bk} × {hk} mm menerima gaya tekan {P[0]}; {P[1]}; dan {P[2]} kN "
        "serta momen {M[0]}; {M[1]}; dan {M[2]} kNm, "
        "berturut-turut akibat D, L, dan E(+). E(−) membalik tanda pengaruh gempa. "
        + SITE
        + _LAYERS
        + "Rencanakan fondasi selebar B = {B:m} m untuk kombinasi yang menuntut L terbesar. "
        + BOOK_ROUTE,
        parts=[
            Numeric(
                key="Pu",
                label="Pu pada kombinasi yang menentukan",
                hint="Cobalah keenam kombinasi; momen besar sangat berpengaruh.",
                mistakes=[
                    Mistake(
                        value=lambda s: s["Pu_DL"] if _quake_governs(s) else None,
                        diagnosis="Tanpa gempa momennya kecil, jadi kombinasi itu tidak menentukan.",
                    ),
                    Mistake(
                        value=lambda s: s["Pu_DLEn"] if _quake_governs(s) and s["Pu_DLEp"] > s["Pu_DLEn"] else None,
                        diagnosis="Pada kolom ini, E(+) yang menambah gaya tekan.",
                    ),
                ],
            ),
            Numeric(
                key="Mu",
                label="Besar Mu pada kombinasi itu",
                hint="Jumlahkan dengan tandanya, lalu tulis besarnya saja.",
                mistakes=[
                    Mistake(
                        value=lambda s: (
                            abs(s["Mu_DLEn"]) if _quake_governs(s) and s["Mu"] > abs(s["Mu_DLEn"]) else None
                        ),
                        diagnosis="Pada kombinasi ini momen gempa searah dengan momen gravitasi.",
                    )
                ],
            ),
            *_book_parts("Panjang L"),
            CENTRAL_BAND,
            Numeric(
                key="ld_B",
                label="Panjang penyaluran, ld",
                hint="Batangnya cukup renggang, jadi c/db mencapai batas atasnya.",
            ),
            Numeric(
                key="phiPn_bearing",
                label="Kuat tumpu (pada edisi buku, dengan φ = 0,7 seperti buku)",
                hint="Tegangan blok tekan dikali luas kolom dan φ.",
                hints={"2019": "Tegangan blok tekan dikali luas kolom dan φ tumpu edisi ini, bukan φ buku."},
            ),
        ],
        given={
            "P": list(FRAME_P[1]),
            "M": list(FRAME_M[1]),
            "bk": 500,
            "hk": 500,
            "alpha_s": 30,
            "hf": 400,
            "ht": 1100,
            "B": 2600,
            "gamma_c": 25,
            "gamma_t": 17.25,
            "allowable": 100,
            "fc": 25,
            "fy": 390,
            "D": 16,
            "ds": [83, 100],
            "cover": 75,
            "position": "tepi",
            "code": BOOK_EDITION,
        },
        solve=_solver(pad_in_earthquake, "tepi"),
        vary=_quake_loads,
        sensible=lambda s: _clear_of_rounding(s) and s["L"] >= s["B"] + 500,
        sketch=_book_sketch,
        editions=("2002", "2019"),  # 1991 combines the earthquake with other factors
        inputs={**_INPUTS, "P": _effects("Gaya tekan", "kN"), "M": _effects("Momen", "kNm")},
        cases=[*_book_cases("Panjang L"), *OBLONG_CASES, *ANCHORAGE_CASES],
    ),
]
