"""Questions on drift and load combinations under SNI 1726:2019. Both are ours."""

from typing import Any

from betonkit.engine.quiz import Case, Choice, Draw, Given, Mistake, Numeric, Question
from betonkit.engine.working import Sheet

from .calc.response_2019 import combinations, storey_drifts
from .cases import RISK, STOREY, SWAYS


def _drifts(*, storey: float, d2: float, d3: float, risk: str) -> Sheet:
    return storey_drifts(storeys=[storey] * 2, displacements=[d2, d3], system="SRPMK", risk=risk, category="D")


def _vary_drifts(draw: Draw) -> dict[str, Any]:
    storey = draw.between(3200, 4200, 200)
    risk = draw.pick("II", "III", "IV")
    d2 = draw.between(5, 9, 0.5)
    return {"storey": storey, "risk": risk, "d2": d2, "d3": d2 + draw.between(6, 13, 0.5)}


drift = Question(
    id="gempa-latihan-simpangan",
    title="Latihan: simpangan antartingkat",
    text="Sebuah SRPMK beton berkategori desain D dan berkategori risiko {risk}, dengan ρ = 1,3. Tinggi tingkatnya {storey:m} m. "
    "Menurut analisis elastis, kedua lantai terbawahnya menyimpang {d2} mm dan {d3} mm dari tanah. Periksa tingkat kedua menurut "
    "SNI 1726:2019.",
    parts=[
        Numeric(
            key="Delta2",
            label="Simpangan desain tingkat itu, Δ",
            hint="Ambil selisih kedua lantai, lalu perbesar.",
            mistakes=[
                Mistake(
                    value=lambda s: s["d3"] - s["d2"], diagnosis="Itu masih simpangan elastis. Kalikan dengan Cd/Ie."
                ),
                Mistake(
                    value=lambda s: s["Cd"] * s["d3"] / s["Ie"],
                    diagnosis="Itu terhadap tanah. Yang dibatasi adalah selisih dua lantai.",
                ),
                Mistake(
                    value=lambda s: s["Delta2"] * s["Ie"],
                    diagnosis="Ie sudah memperbesar gayanya, jadi di sini dibagikan kembali.",
                ),
            ],
        ),
        Numeric(
            key="Delta_max2",
            label="Batasnya",
            hint="Bagian dari tinggi tingkat, menurut kategori risikonya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Delta_max2"] * s["rho"],
                    diagnosis="Pada kategori D sampai F, batas rangka momen masih dibagi ρ.",
                )
            ],
        ),
        Choice(
            key="verdict",
            label="Tingkat itu",
            options=[
                ("cukup kaku", "Cukup bila Δ tidak melebihi batasnya."),
                ("terlalu lentur", "Terlalu lentur bila Δ melebihi batasnya."),
            ],
            right=lambda s: "a" if s.checks["drift2"].ok else "b",
            hint="Bandingkan kedua angka tadi.",
        ),
    ],
    given={"storey": 3600, "d2": 7.5, "d3": 18, "risk": "III"},
    solve=_drifts,
    vary=_vary_drifts,
    sensible=lambda sheet: abs(sheet["Delta2"] / sheet["Delta_max2"] - 1) > 0.04,
    aids=["gempa-tabel-rangka"],
    inputs={"risk": RISK, "storey": STOREY, **SWAYS},
)


def _quake_reverses_hogging(sheet: Sheet) -> bool:
    """Whether the heavy building gives the greatest negative moment, and the light one a positive moment."""
    return sheet["Mu_min"] == sheet["M3"] < 0 < sheet["M6"] == sheet["Mu_max"]


_ALL_SIX = "Hitung 1,4D dan 1,2D + 1,6L, lalu gedung yang berat dan yang ringan dengan gempa dari kedua arah."

combined = Question(
    id="gempa-latihan-kombinasi",
    title="Latihan: kombinasi beban",
    text="Momen di ujung sebuah balok adalah {D} kNm akibat beban mati, {L} kNm akibat beban hidup, dan ±{QE} kNm akibat gaya gempa. "
    "SDS = {SDS} g dan ρ = 1,3. Tulis jawabanmu dengan tandanya. Pakai SNI 1726:2019.",
    parts=[
        Numeric(
            key="Ev",
            label="Pengaruh gempa tegak, Ev",
            hint="Sebanding dengan beban mati, dan setanda dengannya.",
        ),
        Numeric(
            key="Mu_min",
            label="Momen negatif terbesar",
            hint="Gedung seberat mungkin, dengan gempa ke arah yang menambah.",
            mistakes=[
                Mistake(value=lambda s: s["Mu_min"] - s["Ev"], diagnosis="Gempa tegaknya tertinggal."),
                Mistake(
                    value=lambda s: s["Mu_min"] + 0.6 * s["L"], diagnosis="Bersama gempa, faktor beban hidup adalah 1."
                ),
            ],
        ),
        Numeric(
            key="Mu_max",
            label="Momen positif terbesar",
            hint="Kini berat justru menolong, jadi ambil gedung seringan mungkin.",
            mistakes=[
                Mistake(
                    value=lambda s: s["M4"],
                    diagnosis="Itu dengan gedung yang berat. Gedung yang ringan memberi momen lebih besar.",
                )
            ],
        ),
    ],
    given={"D": -85, "L": -30, "QE": 120, "SDS": 0.75},
    solve=lambda **given: combinations(category="D", **given),
    vary=lambda draw: {
        "D": -draw.between(50, 110, 5),
        "L": -draw.between(15, 45, 5),
        "QE": draw.between(90, 180, 5),
        "SDS": draw.between(0.55, 0.95, 0.05),
    },
    sensible=lambda sheet: sheet["Mu_max"] > 30,
    inputs={
        "D": Given(label="momen akibat beban mati, dengan tandanya", unit="kNm", signed=True),
        "L": Given(label="momen akibat beban hidup, dengan tandanya", unit="kNm", signed=True),
        "QE": Given(label="besar momen akibat gempa", unit="kNm"),
        "SDS": Given(label="puncak spektrum rencana, SDS", unit="g"),
    },
    cases=[
        Case(
            applies=lambda s: not _quake_reverses_hogging(s),
            name="Dengan angka ini momennya tidak berganti tanda, atau kombinasi lain yang menentukan. Periksa semuanya.",
            parts=[
                Numeric(key="Mu_min", label="Momen terkecil, dengan tandanya", hint=_ALL_SIX),
                Numeric(key="Mu_max", label="Momen terbesar, dengan tandanya", hint=_ALL_SIX),
            ],
        )
    ],
)
