"""The givens of beam questions, and the cases that a learner's own numbers lead to. Other beam lessons share them."""

import math
from collections.abc import Callable
from dataclasses import replace

from betonkit.engine.quiz import Case, Given, Mistake, Numeric
from betonkit.engine.working import InputRange, Sheet
from betonkit.formulas.bars import bar_area
from betonkit.formulas.bending import block_depth, neutral_axis, steel_force
from betonkit.formulas.statics import factored_load

from .parts import RESISTANCE, TENSION, full_phi

UNIT_WEIGHT = InputRange("kN/m³", 0, 50, above="Mungkin angkanya dalam kg/m³? 2400 kg/m³ ditulis 24.")

TENSION_BARS = Given(label="tulangan tarik, misalnya 4D22, atau luasnya dalam mm²")
EFFECTIVE_DEPTH = Given(label="tinggi efektif, d", unit="mm")
TOP_DEPTH = Given(label="kedalaman tulangan tekan, d'", unit="mm")
FLOOR_SPAN = Given(label="bentang, L (untuk edisi 2019, bentang bersih)", unit="mm")


def _elastic(sheet: Sheet, stress: str) -> bool:
    """Whether a stress is short of fy, by more than the solver's rounding."""
    return sheet[stress] < sheet["fy"] * (1 - 1e-6)


def _axis_if_yielding(sheet: Sheet) -> float | None:
    """c in mm of a rectangle whose steel is all taken to yield."""
    if "hf" in sheet:
        return None
    force = steel_force(sheet["As"] - sheet.get("As_prime", 0), sheet["fy"])
    return neutral_axis(block_depth(force, sheet["fc"], sheet["b"]), sheet["beta1"])


# The strength of a section

_AXIS = Numeric(
    key="c",
    label="Kedalaman garis netral, c",
    hint="Tulis tegangan baja yang belum leleh sebagai fungsi c. Gaya tekan = gaya tarik lalu menjadi persamaan kuadrat.",
    mistakes=[Mistake(value=_axis_if_yielding, diagnosis="Itu c seandainya semua baja leleh. Di sini tidak begitu.")],
)
_STRESS = Numeric(
    key="fs",
    label="Tegangan tulangan tarik, fs",
    hint="Cari regangannya dari segitiga regangan, lalu kalikan dengan Es.",
    mistakes=[Mistake(value=lambda s: s["fy"], diagnosis="Itu fy. Baja ini belum leleh.")],
    tolerance=0.02,
)
_BLOCK = Numeric(
    key="a",
    label="Tinggi blok tekan, a",
    hint="Kalikan c dengan β1.",
    mistakes=[Mistake(value=lambda s: s["c"], diagnosis="Itu kedalaman garis netral c. Yang ditanya a.")],
)

AREA_GIVEN = Case(applies=lambda s: s.steps["As"].given, name="Luas tulangan tariknya sudah diketahui.", without=["As"])
NOT_YIELDING = Case(
    applies=lambda s: _elastic(s, "fs"),
    name="Tulangan tariknya terlalu banyak, sehingga belum leleh saat beton hancur.",
    parts=[_AXIS, _STRESS, _BLOCK],
)
TEE_NOT_YIELDING = replace(
    NOT_YIELDING,
    parts=[_AXIS, _STRESS, replace(TENSION, hint="Luas dikali tegangan fs. Hasilnya dalam N; ubah ke kN."), _BLOCK],
)
TOP_NOT_YIELDING = Case(
    applies=lambda s: _elastic(s, "fs_prime"),
    name="Tulangan atasnya tidak sampai leleh tertekan. Jika ternyata tertarik, beri εs' dan fs' tanda minus.",
    parts=[
        _AXIS,
        _BLOCK,
        Numeric(
            key="eps_s_prime",
            label="Regangan tulangan tekan, εs'",
            hint="Pakai segitiga regangan dengan 0,003 di tepi atas.",
            tolerance=0.02,
        ),
        Numeric(
            key="fs_prime",
            label="Tegangan tulangan tekan, fs'",
            hint="Regangannya dikali Es, tetapi besarnya tidak melebihi fy.",
            mistakes=[Mistake(value=lambda s: s["fy"], diagnosis="Itu fy. Baja ini belum leleh tertekan.")],
            tolerance=0.02,
        ),
    ],
)
REDUCED_PHI = Case(
    applies=lambda s: s["phi"] < full_phi(s),
    name="Regangan tulangan tariknya kecil, jadi φ tidak boleh diambil penuh.",
    parts=[
        Numeric(
            key="eps_t",
            label="Regangan tulangan tarik, εt",
            hint="Pakai c dan segitiga regangan, dengan 0,003 di tepi tekan.",
            tolerance=0.02,
        ),
        Numeric(
            key="phi",
            label="Faktor reduksi, φ",
            hint="Nilainya terendah sampai baja leleh, lalu naik lurus hingga penuh pada εt = 0,005.",
        ),
        replace(RESISTANCE, hints={}),
    ],
)

# The steel for a moment

LEAST_STEEL = Case(
    applies=lambda s: "As_strength" in s and s["As_req"] > s["As_strength"],
    name="Momennya kecil, sehingga tulangan minimum yang menentukan.",
    parts=[
        Numeric(
            key="As_strength",
            label="Luas tulangan untuk kekuatan saja",
            hint="Hitung seperti biasa, tanpa melihat tulangan minimum.",
            tolerance=0.02,
        ),
        Numeric(
            key="As_req",
            label="Luas tulangan perlu, As",
            hint="Hitung tulangan minimum pada lebar badan, lalu ambil yang lebih besar.",
            mistakes=[Mistake(value=lambda s: s["As_strength"], diagnosis="Itu kurang dari tulangan minimum.")],
        ),
    ],
)


def dead_load_governs(total: str, dead: str, live: str) -> Case:
    """The case in which the factored load with the key `total` comes from the dead load alone."""
    return Case(
        applies=lambda s: s[total] > factored_load(s[dead], s[live]) * (1 + 1e-9),
        name="Beban hidupnya kecil, jadi periksa juga kombinasi dengan beban mati saja.",
    )


def extra_bars(bar: Callable[[Sheet], float], area: str = "As_req") -> Case:
    """The case in which a beam needs more bars than the area with this key asks for."""
    return Case(
        applies=lambda s: "n" in s and s["n"] > math.ceil(s[area] / bar_area(bar(s))),
        name="Jumlah batangnya ditentukan oleh aturan penyusunan, bukan oleh luas perlu.",
        parts=[
            Numeric(
                key="n",
                label="Jumlah batang, n",
                hint="Setiap lapis berisi paling sedikit dua batang.",
                hints={
                    "2019": "Paling sedikit dua batang tiap lapis. Balok lebar perlu lebih, agar retak tetap halus."
                },
                tolerance=0,
                bar=bar,
            )
        ],
    )


TRUE_TEE_DESIGN = Case(
    applies=lambda s: "Asf" in s,
    name="Flens saja tidak sanggup memikul Mu, jadi rencanakan sebagai balok T murni.",
    without=["behaviour"],
    parts=[
        Numeric(
            key="Asf",
            label="Tulangan pasangan flens di luar badan, Asf",
            hint="Imbangi gaya tekan flens selebar b − bw.",
        ),
        Numeric(
            key="Muw",
            label="Sisa momen untuk badan, Muw",
            hint="Kurangi Mu dengan φ kali momen kopel flens, yang lengannya d − hf/2.",
            tolerance=0.02,
        ),
        Numeric(
            key="k",
            label="Koefisien tahanan perlu untuk badan, k",
            hint="Sisa momen dalam Nmm dibagi φ bw d².",
            tolerance=0.02,
        ),
        Numeric(
            key="As_req",
            label="Luas tulangan perlu, As",
            hint="Cari ρ untuk k itu, kalikan dengan bw dan d, lalu tambahkan Asf.",
            mistakes=[Mistake(value=lambda s: s["As_req"] - s["Asf"], diagnosis="Asf belum ditambahkan.")],
            tolerance=0.02,
        ),
    ],
)
TEE_TOO_SMALL = Case(
    applies=lambda s: "As_req" not in s,
    name="Penampang ini terlalu kecil untuk tulangan tarik saja. Perbesar, atau pasang tulangan tekan.",
    without=["checks"],
    parts=[
        Numeric(
            key="Mu1",
            label="Momen tahanan terbesar tanpa tulangan tekan",
            hint="Pakai blok tekan yang mengimbangi tulangan maksimum, lalu kalikan momennya dengan φ.",
            hints={"2019": "Pakai blok tekan pada εt = 0,005, saat φ belum turun, lalu kalikan momennya dengan φ."},
        )
    ],
)
ONE_COUPLE = Case(
    applies=lambda s: "Mu2" not in s,
    name="Kopel pertama saja sudah lebih dari cukup, jadi tulangan tekan tidak diperlukan.",
    parts=[
        Numeric(
            key="As_req",
            label="Luas tulangan perlu, As",
            hint="Cari ρ untuk Mu seperti pada balok bertulangan tunggal, lalu kalikan dengan b dan d.",
            mistakes=[Mistake(value=lambda s: s["As1"], diagnosis="Itu batas atasnya. Mu ini perlu lebih sedikit.")],
        )
    ],
)
