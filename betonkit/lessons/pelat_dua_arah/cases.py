"""Two-way slabs with a learner's own numbers: what she fills in, and the other cases that it leads to."""

import math

from betonkit.codes import pbi1971
from betonkit.codes.slabs import FLEXIBLE
from betonkit.engine.quiz import Case, Given, Mistake, Numeric, menu
from betonkit.engine.working import Sheet
from betonkit.lessons.pelat_satu_arah.cases import LOAD_GIVENS, LOADS, bar_cases, spacing, too_thin
from betonkit.lessons.pelat_satu_arah.questions import strength_steel

FIXITY = {"penuh": "fixed", "elastis": "elastic"}  # as a text spells it, and its table

_EDGES = {"0": 0, "1": 1, "2": 2}
PANEL_GIVENS = {
    "fixity": menu("jenis jepitan", FIXITY),
    "long_edges_held": Given(label="jumlah sisi panjang yang terjepit", options=_EDGES),
    "short_edges_held": Given(label="jumlah sisi pendek yang terjepit", options=_EDGES),
}
THICKNESS_GIVENS = {
    "ln_short": Given(label="bentang bersih pendek", unit="mm"),
    "ln_long": Given(label="bentang bersih panjang", unit="mm"),
}
FLOOR_GIVENS = {
    **PANEL_GIVENS,
    **LOAD_GIVENS,
    "bw": Given(label="lebar balok, untuk memeriksa tebal pelat", unit="mm"),
    "beam_h": Given(label="tinggi balok, untuk memeriksa kekakuannya", unit="mm"),
}


def moment(key: str, label: str, other: str) -> Numeric:
    """Ask for one of a panel's moments, which may be taken for the `other` one."""
    return Numeric(
        key=key,
        label=f"{label}, {key}",
        hint="Baca koefisiennya dari baris dan kolom yang sesuai. Bentangnya dalam meter.",
        mistakes=[
            Mistake(
                value=lambda s: s[key] * s["ratio"] ** 2,
                diagnosis="Keempat momen memakai lx, juga yang searah sisi panjang.",
            ),
            Mistake(
                value=lambda s: s[other], diagnosis=f"Itu {other}. Huruf x berarti tulangan searah bentang pendek."
            ),
        ],
    )


def _has_held_long_edge(sheet: Sheet) -> bool:
    return bool(sheet.held[0])


def _is_between_columns(sheet: Sheet) -> bool:
    ratio = sheet["ratio"]
    return ratio < pbi1971.RATIOS[-1] and not any(math.isclose(ratio, column) for column in pbi1971.RATIOS)


_BETWEEN = Case(
    applies=_is_between_columns,
    name="Perbandingan sisinya jatuh di antara dua kolom tabel. Ambil koefisiennya dengan interpolasi lurus.",
)
MOMENTS = [
    Case(
        applies=lambda s: s["qu"] == 0,
        name="Tanpa beban, tidak ada yang dapat dihitung. Isi beban terfaktornya.",
        refused=True,
    ),
    _BETWEEN,
    Case(
        applies=lambda s: s.held[0] == 0 and s.held[1] > 0,
        name="Sisi panjangnya tidak terjepit, jadi momen tumpuan hanya ada pada sisi pendek.",
        parts=[moment("Mty", "Momen tumpuan pada sisi pendek", "Mtx")],
        without=["Mtx"],
    ),
    Case(
        applies=lambda s: s.held == (0, 0),
        name="Tidak ada sisi yang terjepit, jadi tabel tidak memberi momen tumpuan.",
        without=["Mtx"],
    ),
]


def _is_at_lower_bound(sheet: Sheet) -> bool:
    """Whether the least thickness is the fixed figure with which every rule for it ends."""
    return sheet["h_min"] == sheet.steps["h_min"].candidates[-1].value


THICKNESS = [
    Case(
        applies=lambda s: s.fails("two_way"),
        name="Sisi panjangnya lebih dari dua kali sisi pendek, jadi ini pelat satu arah dan rumus tebalnya lain.",
        refused=True,
    ),
    Case(
        applies=lambda s: s.fails("table"),
        name="Tabel tebal pelat tanpa balok tidak memuat mutu baja setinggi ini, jadi lendutannya harus dihitung.",
        refused=True,
    ),
    Case(
        applies=lambda s: s["alpha_fm"] <= FLEXIBLE,
        name="Baloknya begitu lentur sehingga panel ini dihitung sebagai pelat tanpa balok.",
        parts=[
            Numeric(
                key="h_min",
                label="Tebal minimum",
                hint="Pakai tabel pelat tanpa balok, untuk panel dalam tanpa penebalan. Ada juga batas bawahnya.",
            )
        ],
    ),
    Case(
        applies=lambda s: s["alpha_fm"] > FLEXIBLE and _is_at_lower_bound(s),
        name="Panelnya kecil, sehingga rumus tebal memberi kurang dari batas bawahnya.",
        parts=[Numeric(key="h_min", label="Tebal minimum", hint="Batas bawahnya dipilih menurut αfm.")],
    ),
]

FLOOR = [
    *LOADS,
    _BETWEEN,
    Case(
        applies=lambda s: not _has_held_long_edge(s),
        name="Tidak ada sisi panjang yang terjepit. Sebagai gantinya, rencanakan tulangan lapangan arah pendek.",
        parts=[
            moment("Mlx", "Momen lapangan arah pendek", "Mly"),
            strength_steel("_lx", "Tulangan bawah", "d_x"),
            spacing("_lx", "Jaraknya"),
        ],
        without=["Mtx", "As_req_tx", "s_tx"],
    ),
    *bar_cases("_tx", "Jaraknya", asked=_has_held_long_edge),
    *bar_cases("_lx", "Jaraknya", asked=lambda s: not _has_held_long_edge(s)),
    too_thin("Pakai bentang bersih, dari muka balok ke muka balok, dan pilih rumusnya menurut αfm."),
    Case(
        applies=lambda s: s.fails("beams"),
        name="Balok yang kamu isi kurang kaku untuk panel ini. Hitungan ini baru berlaku bila baloknya ditinggikan.",
        without=["h_min"],
    ),
]
