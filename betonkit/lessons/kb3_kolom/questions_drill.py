"""Kegiatan Belajar 3: exercises like its worked examples."""

from dataclasses import replace

from betonkit.engine.quiz import Mistake, Numeric, use_edition

from . import questions as asked

tied = replace(
    asked.strength,
    id="kb3-latihan-sengkang",
    title="Latihan: seperti contoh 1",
    parts=[asked.AREA, asked.SQUASH, asked.CAP, asked.TIE_SPACING],
    given={**asked.strength.given, "b": 450, "h": 450, "bars": "12D22", "fc": 20},
    aids=[],
    drill=True,
)

square = replace(
    asked.tied_design,
    id="kb3-latihan-persegi",
    title="Latihan: seperti contoh 3",
    parts=asked.tied_design.parts[:-1],
    given=asked.tied_design.variant("persegi").given,
    drill=True,
)

round_column = replace(
    asked.tied_design,
    id="kb3-latihan-bulat",
    title="Latihan: seperti contoh 4",
    text="Rencanakan kolom pendek bulat berspiral untuk beban mati {P_DL} kN dan beban hidup {P_LL} kN. Pakai fc' = {fc} "
    "MPa, fy = {fy} MPa, rasio tulangan sekitar {rho_g:%} %, dan batang D{bar}." + use_edition("1991"),
    parts=[
        asked.tied_design.parts[0],
        Numeric(
            key="Ag_req",
            label="Luas kotor yang dibutuhkan, Ag,perlu",
            hint="Samakan Pu dengan φPn,maks kolom berspiral, dengan Ast = ρ × Ag.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Ag_req"] * 0.85 * 0.70 / (0.80 * 0.65), diagnosis="Itu faktor kolom bersengkang."
                )
            ],
        ),
        Numeric(
            key="h",
            label="Diameter kolom, dibulatkan ke atas ke kelipatan 50 mm",
            hint="Balik rumus luas lingkaran.",
            mistakes=[
                Mistake(
                    value=lambda s: s["h"] - 50, diagnosis="Terlalu kecil. Pakai luas lingkaran, lalu bulatkan ke atas."
                )
            ],
            tolerance=0,
        ),
        asked.tied_design.parts[3],
    ],
    given={"P_DL": 1900, "P_LL": 900, "rho_g": 0.025, "fc": 25, "fy": 400, "bar": 25, "spiral": True, "code": "1991"},
    drill=True,
)
