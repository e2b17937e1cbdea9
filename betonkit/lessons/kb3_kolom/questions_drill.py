"""Kegiatan Belajar 3: exercises like its worked examples."""

from dataclasses import replace

from betonkit.codes import edition_of
from betonkit.engine.quiz import USE_EDITION, Mistake, Numeric
from betonkit.engine.working import Sheet
from betonkit.members.column.design import usable_share

from . import cases, questions as asked


def _area_if_tied(sheet: Sheet) -> float:
    """The gross area in mm² that the factors of a tied column would ask for."""
    code = edition_of(sheet)
    return sheet["Ag_req"] * (usable_share(code, spiral=True) / usable_share(code, spiral=False)).value


tied = replace(
    asked.strength,
    id="kb3-latihan-sengkang",
    title="Latihan: seperti contoh 1",
    parts=[asked.AREA, asked.SQUASH, asked.CAP, asked.TIE_SPACING],
    given={**asked.strength.given, "b": 450, "h": 450, "bars": "12D22", "fc": 20},
    aids=[],
    cases=cases.TIED,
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
    "MPa, fy = {fy} MPa, rasio tulangan sekitar {rho_g:%} %, dan batang D{bar}." + USE_EDITION,
    parts=[
        asked.tied_design.parts[0],
        Numeric(
            key="Ag_req",
            label="Luas kotor yang dibutuhkan, Ag,perlu",
            hint="Samakan Pu dengan φPn,maks kolom berspiral, dengan Ast = ρ × Ag.",
            mistakes=[Mistake(value=_area_if_tied, diagnosis="Itu faktor kolom bersengkang.")],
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
    given={"P_DL": 1900, "P_LL": 800, "rho_g": 0.025, "fc": 25, "fy": 400, "bar": 25, "spiral": True, "code": "1991"},
    cases=cases.design_cases("diameter", smallest=300),
    drill=True,
)
