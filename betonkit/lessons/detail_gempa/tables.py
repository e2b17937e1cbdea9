"""The strength of a joint, by how it is confined."""

from betonkit.codes.special_frame import JOINT_FACTORS
from betonkit.engine.working import Cell, Table, fmt, named_table

_FACES = {"four": "keempat mukanya", "three": "tiga muka, atau dua muka yang berhadapan", "other": "selain itu"}


@named_table("detail-tabel-join")
def joints() -> Table:
    rows: list[list[Cell]] = [[_FACES[kind], fmt(gamma, places=1)] for kind, gamma in JOINT_FACTORS.items()]
    return Table(
        "Faktor γ untuk kuat geser join",
        ["Join dikekang balok pada", "γ"],
        rows,
        ["Balok mengekang bila lebarnya paling sedikit ¾ muka join."],
    )
