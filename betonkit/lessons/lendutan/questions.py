"""Questions on deflection. All are ours."""

from dataclasses import replace
from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Case, Choice, Draw, Given, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import Sheet
from betonkit.formulas.deflection import compressed_inertia, effective_inertia
from betonkit.lessons.kb1_balok_t.cases import EFFECTIVE_DEPTH, TENSION_BARS, TOP_DEPTH
from betonkit.members.beam.deflection import beam_deflection
from betonkit.members.beam.figures.outline import section_panel

FROM_TOML = load_questions(__name__)

_BEAM = (
    "Balok sederhana {b} × {h} mm berbentang {span:m} m diberi tulangan tarik {steel} pada d = {d} mm. Beban matinya {dead} kN/m, "
    "sudah termasuk berat balok, dan beban hidupnya {live} kN/m; fc' = {fc} MPa, fy = {fy} MPa, dan Es = 200 000 MPa."
)
_NO_STEEL = "0 mm²"  # what the form makes of a typed 0
_INPUTS = {"steel": TENSION_BARS, "d": EFFECTIVE_DEPTH}
_DEEP = Case(
    applies=lambda s: "not_deep" in s.checks,
    name="Balok sependek ini melendut terutama karena geser, jadi cara ini tidak berlaku. Periksa bentangnya.",
    refused=True,
)
_UNCRACKED = Case(applies=lambda s: s["M_D"] <= s["Mcr"], name="Di bawah beban mati saja, balok ini belum retak.")


def _solve(*, fy: float = 420, code: str = "2019", top_steel: str | None = None, **given: Any) -> Sheet:
    top = None if top_steel == _NO_STEEL else top_steel
    return beam_deflection(fy=fy, sustained=0, code=code, top_steel=top, **given)


def _sketch(**given: Any) -> Picture:
    picture = Picture(f"Penampang balok dengan tulangan {given['steel']}.")
    section_panel(picture, _solve(**given).beam, title="", width=340, show_h=True)
    return picture


def _beam(draw: Draw) -> dict[str, Any]:
    h = draw.between(450, 650, 50)
    return {
        "b": draw.pick(300, 350),
        "h": h,
        "d": h - 65,
        "steel": f"{draw.between(3, 4)}D{draw.pick(19, 22, 25)}",
        "fc": draw.pick(21, 25, 30),
        "span": draw.between(5500, 9000, 250),
        "dead": draw.between(9, 20),
        "live": draw.between(5, 14),
    }


def _cracked(sheet: Sheet) -> bool:
    failed = {check.key for check in sheet.failures}
    return sheet["M_D"] > 1.1 * sheet["Mcr"] and sheet["fs"] < 280 and failed <= {"live", "long_term"}


def _inertia_without_cube(sheet: Sheet) -> float:
    """Ie under dead load if Mcr/M is not cubed: the cube roots undo the formula's cube."""
    return effective_inertia(sheet["Mcr"] ** (1 / 3), sheet["M_D"] ** (1 / 3), sheet["Ig"], sheet["Icr"])


section = Question(
    id="lendutan-latihan-retak",
    title="Latihan: penampang retak",
    text=_BEAM + USE_EDITION,
    parts=[
        Numeric(
            key="Mcr",
            label="Momen retak, Mcr",
            hint="Pakai penampang beton utuh, tanpa tulangan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Mcr"] / 2, diagnosis="yt diukur dari titik berat, bukan setinggi seluruh balok."
                ),
            ],
        ),
        Numeric(
            key="x",
            label="Kedalaman garis netral setelah retak, x",
            hint="Samakan momen statis beton tekan dengan momen statis baja yang sudah dikali n.",
            mistakes=[
                Mistake(value=lambda s: s["h"] / 2, diagnosis="Itu sebelum retak. Setelah retak, garis netralnya naik.")
            ],
        ),
        Numeric(
            key="Icr",
            label="Inersia retak, Icr",
            hint="Dua suku: beton di atas garis netral, dan baja yang dikali n. Boleh ditulis seperti 1,25e9.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Icr"] - 0.75 * compressed_inertia(s["b"], s["x"]),
                    diagnosis="Terhadap tepinya, pembaginya 3, bukan 12.",
                ),
                Mistake(
                    value=lambda s: compressed_inertia(s["b"], s["x"]),
                    diagnosis="Sumbangan tulangannya belum dihitung.",
                ),
            ],
            tolerance=0.015,
        ),
        Numeric(
            key="Ie_D",
            label="Inersia efektif di bawah beban mati, Ie",
            hint="Hitung dahulu momen akibat beban mati, tanpa faktor beban.",
            mistakes=[
                Mistake(value=lambda s: s["Ie_DL"], diagnosis="Itu untuk beban mati dan hidup bersama-sama."),
                Mistake(
                    value=_inertia_without_cube,
                    diagnosis="Pangkat tiganya tertinggal.",
                ),
            ],
            tolerance=0.015,
        ),
    ],
    given={
        "b": 300,
        "h": 500,
        "d": 439,
        "steel": "3D22",
        "fc": 25,
        "span": 6000,
        "dead": 12,
        "live": 9,
        "fy": 420,
        "code": "2019",
    },
    solve=_solve,
    vary=_beam,
    sensible=_cracked,
    sketch=_sketch,
    inputs=_INPUTS,
    cases=[
        _DEEP,
        replace(
            _UNCRACKED,
            parts=[
                Numeric(
                    key="Ie_D",
                    label="Inersia efektif di bawah beban mati, Ie",
                    hint="Selama balok belum retak, seluruh penampang betonnya bekerja.",
                    tolerance=0.015,
                )
            ],
        ),
    ],
)


def _shallow_beam(draw: Draw) -> dict[str, Any]:
    """Draw a beam with top bars, shallow enough to sag near the limit."""
    beam = _beam(draw)
    top_steel = f"2D{draw.pick(13, 16, 19)}"
    h = draw.pick(400, 450, 500)
    return beam | {"top_steel": top_steel, "h": h, "d": h - 65}


sag = Question(
    id="lendutan-soal-batas",
    title="Soal: lima tahun kemudian",
    text=_BEAM
    + " Di sisi tekan ada {top_steel} pada d' = {d_prime} mm. Tidak ada beban hidup yang menetap, dan dinding di atasnya "
    "tidak mudah retak." + USE_EDITION,
    parts=[
        Numeric(
            key="delta_D",
            label="Lendutan seketika akibat beban mati",
            hint="Cari Mcr, Icr, lalu Ie untuk beban ini. Tulangan tekan dihitung (n − 1) kali luasnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["delta_D"] * s["Ie_D"] / s["Ig"],
                    diagnosis="Itu dengan Ig, padahal baloknya sudah retak.",
                )
            ],
            tolerance=0.02,
        ),
        Numeric(
            key="delta_L",
            label="Lendutan seketika akibat beban hidup",
            hint="Hitung lendutan akibat seluruh beban dengan Ie-nya sendiri, lalu ambil selisihnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["delta_DL"], diagnosis="Itu akibat seluruh beban. Kurangi bagian beban matinya."
                ),
                Mistake(
                    value=lambda s: s["delta_D"] * s["live"] / s["dead"],
                    diagnosis="Lendutan tidak sebanding dengan beban: Ie turun saat beban naik.",
                ),
            ],
            tolerance=0.03,
        ),
        Numeric(
            key="lambda",
            label="Pengali jangka panjang, λΔ",
            hint="Untuk lima tahun, ξ = 2. Rasio yang dipakai adalah rasio tulangan tekan.",
            mistakes=[
                Mistake(value=lambda s: 2, diagnosis="Tulangan tekannya belum dihitung."),
                Mistake(
                    value=lambda s: 2 / (1 + 50 * s["As"] / (s["b"] * s["d"])),
                    diagnosis="Itu dengan tulangan tarik. Yang menghambat rangkak adalah tulangan tekan.",
                ),
            ],
        ),
        Numeric(
            key="delta_LT",
            label="Lendutan setelah dinding terpasang",
            hint="Rangkak dari beban yang menetap, ditambah lendutan seketika akibat beban hidup.",
            mistakes=[
                Mistake(
                    value=lambda s: s["delta_LT"] + s["delta_D"],
                    diagnosis="Lendutan seketika akibat beban mati terjadi sebelum dinding dipasang.",
                ),
                Mistake(
                    value=lambda s: s["lambda"] * s["delta_DL"],
                    diagnosis="Beban hidup yang tidak menetap tidak menimbulkan rangkak.",
                ),
            ],
            tolerance=0.02,
        ),
        Choice(
            key="verdict",
            label="Terhadap batas L/240, balok ini",
            options=[
                ("memenuhi", "Memenuhi bila lendutan itu tidak melebihi L/240."),
                ("tidak memenuhi", "Tidak memenuhi bila melebihi L/240."),
            ],
            right=lambda s: "a" if s.checks["long_term"].ok else "b",
            hint="Tulis bentangnya dalam mm.",
        ),
    ],
    given={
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
        "fy": 420,
        "code": "2019",
    },
    solve=_solve,
    vary=_shallow_beam,
    sensible=lambda sheet: _cracked(sheet) and abs(sheet["delta_LT"] / sheet.limit - 1) > 0.05,
    sketch=_sketch,
    inputs={
        **_INPUTS,
        "top_steel": Given(label="tulangan tekan, misalnya 2D19 (0 jika tidak ada)"),
        "d_prime": TOP_DEPTH,
    },
    cases=[
        _DEEP,
        Case(
            applies=lambda s: "steel_elastic" in s.checks or "concrete_elastic" in s.checks,
            name="Pada beban layan pun balok ini sudah tidak elastis, jadi lendutannya tidak dapat dihitung dengan cara ini. "
            "Perbesar penampang atau tulangannya.",
            refused=True,
        ),
        _UNCRACKED,
    ],
)
