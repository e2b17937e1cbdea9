"""Questions on deflection. All are ours."""

from typing import Any

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.quiz.parts import Choice, Mistake, Number
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.deflection import compressed_inertia, effective_inertia
from betonkit.lessons.pelat_satu_arah.questions import EDITION
from betonkit.members.beam.deflection import beam_deflection
from betonkit.members.beam.figures.outline import section_panel

_BEAM = (
    "Balok sederhana {b} × {h} mm berbentang {span:m} m diberi tulangan tarik {steel} pada d = {d} mm. Beban matinya {dead} kN/m, "
    "sudah termasuk berat balok, dan beban hidupnya {live} kN/m; fc' = {fc} MPa, fy = 420 MPa, dan Es = 200 000 MPa."
)


def _solve(**given: Any) -> Sheet:
    return beam_deflection(fy=420, sustained=0, code="2019", **given)


def _sketch(**given: Any) -> Picture:
    picture = Picture(f"Penampang balok dengan tulangan {given['steel']}.")
    section_panel(picture, _solve(**given).beam, title="", width=340, show_h=True)
    return picture


def _beam(draw: Draw) -> dict[str, Any]:
    h = draw.between(450, 650, 50)
    return {
        "b": draw.pick(300, 350), "h": h, "d": h - 65, "steel": f"{draw.between(3, 4)}D{draw.pick(19, 22, 25)}",
        "fc": draw.pick(21, 25, 30), "span": draw.between(5500, 9000, 250), "dead": draw.between(9, 20), "live": draw.between(5, 14),
    }  # fmt: skip


def _cracked(sheet: Sheet) -> bool:
    failed = {check.key for check in sheet.failures}
    return sheet["M_D"] > 1.1 * sheet["Mcr"] and sheet["fs"] < 280 and failed <= {"live", "long_term"}


section = Question(
    "lendutan-latihan-retak",
    "Latihan: penampang retak",
    _BEAM + EDITION,
    [
        Number(
            "Mcr",
            "Momen retak, Mcr",
            "Pakai penampang beton utuh, tanpa tulangan.",
            [
                Mistake(lambda s: s["Mcr"] / 2, "yt diukur dari titik berat, bukan setinggi seluruh balok."),
                Mistake(lambda s: s["Mcr"] * 0.7 / 0.62, "Angka 0,7 untuk fr berasal dari edisi lama."),
            ],
        ),
        Number(
            "x",
            "Kedalaman garis netral setelah retak, x",
            "Samakan momen statis beton tekan dengan momen statis baja yang sudah dikali n.",
            [Mistake(lambda s: s["h"] / 2, "Itu sebelum retak. Setelah retak, garis netralnya naik.")],
        ),
        Number(
            "Icr",
            "Inersia retak, Icr",
            "Dua suku: beton di atas garis netral, dan baja yang dikali n. Boleh ditulis seperti 1,25e9.",
            [
                Mistake(
                    lambda s: s["Icr"] - 0.75 * compressed_inertia(s["b"], s["x"]),
                    "Terhadap tepinya, pembaginya 3, bukan 12.",
                ),
                Mistake(lambda s: compressed_inertia(s["b"], s["x"]), "Sumbangan tulangannya belum dihitung."),
            ],
            0.015,
        ),
        Number(
            "Ie_D",
            "Inersia efektif di bawah beban mati, Ie",
            "Hitung dahulu momen akibat beban mati, tanpa faktor beban.",
            [
                Mistake(lambda s: s["Ie_DL"], "Itu untuk beban mati dan hidup bersama-sama."),
                Mistake(
                    lambda s: effective_inertia(s["Mcr"] ** (1 / 3), s["M_D"] ** (1 / 3), s["Ig"], s["Icr"]),
                    "Pangkat tiganya tertinggal.",
                ),
            ],
            0.015,
        ),
    ],
    {"b": 300, "h": 500, "d": 439, "steel": "3D22", "fc": 25, "span": 6000, "dead": 12, "live": 9},
    _solve,
    _beam,
    _cracked,
    _sketch,
)

sag = Question(
    "lendutan-soal-batas",
    "Soal: lima tahun kemudian",
    _BEAM
    + " Di sisi tekan ada {top_steel} pada d' = {d_prime} mm. Tidak ada beban hidup yang menetap, dan dinding di atasnya "
    "tidak mudah retak." + EDITION,
    [
        Number(
            "delta_D",
            "Lendutan seketika akibat beban mati",
            "Cari Mcr, Icr, lalu Ie untuk beban ini. Tulangan tekan dihitung (n − 1) kali luasnya.",
            [Mistake(lambda s: s["delta_D"] * s["Ie_D"] / s["Ig"], "Itu dengan Ig, padahal baloknya sudah retak.")],
            0.02,
        ),
        Number(
            "delta_L",
            "Lendutan seketika akibat beban hidup",
            "Hitung lendutan akibat seluruh beban dengan Ie-nya sendiri, lalu ambil selisihnya.",
            [
                Mistake(lambda s: s["delta_DL"], "Itu akibat seluruh beban. Kurangi bagian beban matinya."),
                Mistake(
                    lambda s: s["delta_D"] * s["live"] / s["dead"],
                    "Lendutan tidak sebanding dengan beban: Ie turun saat beban naik.",
                ),
            ],
            0.03,
        ),
        Number(
            "lambda",
            "Pengali jangka panjang, λΔ",
            "Untuk lima tahun, ξ = 2. Rasio yang dipakai adalah rasio tulangan tekan.",
            [
                Mistake(lambda s: 2, "Tulangan tekannya belum dihitung."),
                Mistake(
                    lambda s: 2 / (1 + 50 * s["As"] / (s["b"] * s["d"])),
                    "Itu dengan tulangan tarik. Yang menghambat rangkak adalah tulangan tekan.",
                ),
            ],
        ),
        Number(
            "delta_LT",
            "Lendutan setelah dinding terpasang",
            "Rangkak dari beban yang menetap, ditambah lendutan seketika akibat beban hidup.",
            [
                Mistake(
                    lambda s: s["delta_LT"] + s["delta_D"],
                    "Lendutan seketika akibat beban mati terjadi sebelum dinding dipasang.",
                ),
                Mistake(
                    lambda s: s["lambda"] * s["delta_DL"], "Beban hidup yang tidak menetap tidak menimbulkan rangkak."
                ),
            ],
            0.02,
        ),
        Choice(
            "verdict",
            "Terhadap batas L/240, balok ini",
            [
                ("memenuhi", "Memenuhi bila lendutan itu tidak melebihi L/240."),
                ("tidak memenuhi", "Tidak memenuhi bila melebihi L/240."),
            ],
            lambda s: "a" if s.checks["long_term"].ok else "b",
            "Tulis bentangnya dalam mm.",
        ),
    ],
    {
        "b": 300,
        "h": 500,
        "d": 439,
        "steel": "4D22",
        "top_steel": "2D19",
        "d_prime": 60,
        "fc": 25,
        "span": 7250,
        "dead": 10,
        "live": 10,
    },
    _solve,
    lambda draw: (
        _beam(draw) | {"top_steel": f"2D{draw.pick(13, 16, 19)}", "h": (h := draw.pick(400, 450, 500)), "d": h - 65}
    ),
    lambda sheet: _cracked(sheet) and abs(sheet["delta_LT"] / sheet.limit - 1) > 0.05,
    _sketch,
)
