"""Slabs with a learner's own numbers: what she fills in, and the other cases that it leads to."""

from collections.abc import Callable
from typing import Any

from betonkit.codes import year_of
from betonkit.codes.slabs import LIVE_LOADS, SHORT_SPAN
from betonkit.engine.quiz import Case, Given, Mistake, Numeric, menu
from betonkit.engine.working import Sheet
from betonkit.formulas.statics import factored_load
from betonkit.members.slab.continuous import ENDS

SPANS = {"dua": 2, "tiga": 3, "empat": 4, "lima": 5, "enam": 6, "tujuh": 7, "delapan": 8}  # as a text spells them


_SPAN_GIVENS = {"spans": menu("jumlah bentang", SPANS), "ends": menu("tumpuan di kedua ujung", ENDS.values())}
BEAM_GIVENS = {
    **_SPAN_GIVENS,
    "outer": Given(label="bentang bersih di ujung", unit="mm"),
    "inner": Given(label="bentang bersih di tengah", unit="mm"),
}
LOAD_GIVENS = {
    "room": menu("kegunaan ruang", LIVE_LOADS),
    "gamma_c": Given(label="berat beton, γc", unit="kN/m³"),
    "own_live": Given(label="beban hidup, qL (isi 0 untuk memakai tabel ruang)", unit="kPa"),
}
FLOOR_GIVENS = {**_SPAN_GIVENS, **LOAD_GIVENS}


def _first_interior(label: str, hint: str) -> Numeric:
    return Numeric(key="M_first_interior", label=label, hint=hint)


_OUTER_FACE = "Momen di muka luar tumpuan dalam pertama"
_TWO_SPANS = "Dua bentang mempunyai pembagi sendiri. Pakai bentang bersih."
BEAM = [
    Case(
        applies=lambda s: s["wu"] == 0,
        name="Tanpa beban, tidak ada yang dapat dihitung. Isi beban terfaktornya.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.fails("spans"),
        name="Bentang yang bersebelahan berselisih lebih dari 20 %, jadi cara koefisien tidak berlaku. "
        "Balok ini memerlukan analisis struktur.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.end == "unrestrained",
        name="Ujung yang terletak bebas tidak menahan momen.",
        parts=[
            Numeric(
                key="M_end_span",
                label="Momen lapangan bentang ujung",
                hint="Pakai pembagi untuk ujung yang terletak bebas.",
            )
        ],
        without=["M_exterior"],
    ),
    Case(
        applies=lambda s: len(s.lengths) == 2,
        name="Balok dua bentang hanya mempunyai bentang ujung, jadi bentang tengahnya tidak dipakai.",
        parts=[_first_interior(_OUTER_FACE, _TWO_SPANS)],
    ),
    Case(
        applies=lambda s: len(s.lengths) > 2 and s["ln1"] == s["ln2"],
        name="Semua bentangnya sama panjang.",
        parts=[_first_interior(_OUTER_FACE, "Pakai pembagi untuk tiga bentang atau lebih.")],
    ),
]

LOADS = [
    Case(
        applies=lambda s: s.has_own_live,
        name="Pakai beban hidup yang kamu isi sendiri, bukan angka dari tabel ruang.",
        parts=[
            Numeric(
                key="qu",
                label="Beban terfaktor, qu",
                hint="Beban mati adalah berat pelat ditambah lapisannya. Kalikan setiap beban dengan faktornya.",
                mistakes=[Mistake(value=lambda s: s["qD"] + s["live"], diagnosis="Faktor bebannya belum dipakai.")],
            )
        ],
    ),
    Case(
        applies=lambda s: s["qu"] > factored_load(s["qD"], s["live"]) * (1 + 1e-9),
        name="Beban hidupnya begitu kecil sehingga kombinasi beban mati saja yang menentukan.",
    ),
]


def spacing(tag: str, label: str) -> Numeric:
    """Ask for the spacing to build at one place of a slab."""
    return Numeric(
        key=f"s{tag}",
        label=f"{label}, dibulatkan ke bawah ke kelipatan 10 mm",
        hint="Bagi luas satu batang dengan luas perlu tiap meter, lalu periksa jarak terbesarnya.",
        mistakes=[
            Mistake(
                value=lambda s: s[f"s{tag}"] + 10,
                diagnosis="Bulatkan ke bawah: batang yang lebih jarang berarti baja yang kurang.",
            )
        ],
        tolerance=0,
        bar=lambda s: s["bar"],
    )


def bar_cases(tag: str, label: str, asked: Callable[[Sheet], bool] = lambda sheet: True) -> list[Case]:
    """Make the cases of the bars at one place, whose spacing has this `label`, for the sheets where they are `asked`."""
    return [
        Case(
            applies=lambda s: asked(s) and s.fails(f"flexure{tag}"),
            name="Pelatnya terlalu tipis untuk momen ini, jadi tulangannya tidak dapat direncanakan.",
            parts=[
                Numeric(key=f"K{tag}", label="Faktor momen pikul, K", hint="Bagi Mu dengan φ b d², untuk jalur 1 m."),
                Numeric(
                    key="K_max",
                    label="Faktor momen pikul terbesar, K,maks",
                    hint="Pakai blok tekan tertinggi yang masih diizinkan edisi ini.",
                ),
            ],
            without=[f"As_req{tag}", f"s{tag}"],
        ),
        Case(
            applies=lambda s: asked(s) and s.get(f"As_req{tag}", 0) < s.get(f"As_min{tag}", 0),
            name="Tulangan untuk kekuatan lebih sedikit daripada tulangan minimum, jadi yang minimum menentukan.",
            parts=[
                Numeric(
                    key=f"As_min{tag}",
                    label="Tulangan minimum, As,min",
                    hint="Sama dengan tulangan susut: rasionya dikali seluruh tebal pelat, untuk jalur 1 m.",
                ),
                spacing(tag, label),
            ],
        ),
        Case(
            applies=lambda s: asked(s) and s.get(f"s_req{tag}", 0) - s.get(f"s{tag}", 1e9) >= 10,
            name="Jarak menurut luas tulangan melebihi jarak terbesar yang diizinkan.",
            parts=[
                Numeric(
                    key=f"s_req{tag}",
                    label="Jarak menurut luas tulangan, sebelum dibatasi",
                    hint="Bagi luas satu batang dengan luas perlu tiap meter.",
                    bar=lambda s: s["bar"],
                ),
                spacing(tag, label),
            ],
        ),
        Case(
            applies=lambda s: asked(s) and s.fails(f"gap{tag}"),
            name="Batang sekecil ini harus begitu rapat sehingga tidak dapat dipasang.",
        ),
    ]


def too_thin(hint: str, **step: Any) -> Case:
    """Make the case of a slab below its least thickness, with the hint and other fields of that step."""
    return Case(
        applies=lambda s: s.fails("depth"),
        name="Pelat ini lebih tipis daripada tebal minimum, jadi harus ditebalkan atau dihitung lendutannya.",
        parts=[Numeric(key="h_min", label="Tebal minimum", hint=hint, **step)],
    )


FLOOR = [
    Case(
        applies=lambda s: s.fails("live"),
        name="Beban hidupnya lebih dari tiga kali beban mati, jadi cara koefisien tidak berlaku. "
        "Pelat ini memerlukan analisis struktur.",
        refused=True,
    ),
    *LOADS,
    Case(
        applies=lambda s: s["ln"] <= SHORT_SPAN,
        name="Bentang bersihnya pendek, jadi semua tumpuan memakai pembagi untuk pelat berbentang pendek.",
        parts=[_first_interior("Momen negatif terbesar", "Pakai bentang bersih, dan baris terakhir tabel pembagi.")],
    ),
    Case(
        applies=lambda s: s["ln"] > SHORT_SPAN and len(s.forces.lengths) == 2,
        name="Pelat ini hanya mempunyai satu tumpuan dalam.",
        parts=[_first_interior("Momen negatif terbesar", _TWO_SPANS)],
    ),
    *bar_cases("_top", "Jarak tulangan atas"),
    too_thin(
        "Pakai jarak sumbu balok dan pembagi untuk satu ujung menerus, lalu sesuaikan dengan mutu bajanya.",
        hints={
            "2019": "Bagi jarak sumbu balok dengan pembagi untuk satu ujung menerus. Sesuaikan hanya bila fy di atas 420 MPa."
        },
    ),
    Case(
        applies=lambda s: s.fails("depth") and year_of(s) == "2019" and s["fy"] < 420,
        name="Sumber kami berselisih apakah baja di bawah 420 MPa boleh mengurangi tebal minimum. Di sini dipakai "
        "bacaan yang lebih aman: tidak boleh.",
    ),
]
