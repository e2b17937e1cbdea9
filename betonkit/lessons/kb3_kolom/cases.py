"""Kegiatan Belajar 3 with a learner's own numbers: what she fills in, and the other cases that it leads to."""

from betonkit.codes import EDITIONS, Edition
from betonkit.engine.quiz import Case, Choice, Given, Mistake, Numeric
from betonkit.engine.working import Sheet, fmt

FACES = {"keempat": 4, "kedua": 2}  # as a text spells them

_BARS = Given(label="tulangan memanjang, misalnya 8D22")
_COVER = Given(label="selimut beton, sb", unit="mm")
SPIRAL_GIVENS = {
    "D": Given(label="diameter kolom", unit="mm"),
    "bars": _BARS,
    "spiral": Given(label="batang spiral, misalnya D10"),
    "pitch": Given(label="jarak lilitan spiral, s", unit="mm"),
    "cover": _COVER,
    "fy": Given(label="mutu baja tulangan dan spiral, fy", unit="MPa"),
}
BALANCED_GIVENS = {
    "bars_each_face": Given(label="tulangan pada satu sisi, misalnya 3D25"),
    "d_prime": Given(label="jarak tepi beton ke pusat tulangan, d1", unit="mm"),
}
TIED_GIVENS = {
    "h": Given(label="tinggi penampang, h", unit="mm"),
    "bars": _BARS,
    "faces": Given(label="letak tulangan", options={"keempat sisi": "keempat", "dua sisi selebar b": "kedua"}),
    "tie": Given(label="batang sengkang, misalnya D10"),
    "cover": _COVER,
}
DESIGN_GIVENS = {
    "tie": Given(label="diameter sengkang", unit="mm"),
    "rho_g": Given(label="rasio tulangan perkiraan, ρg"),
}

_CROWDED = Case(
    applies=lambda s: s.get("clear", 1) <= 0,
    name="Batang sebanyak itu tidak muat di dalam kolom ini. Periksa lagi ukuran kolom, selimut, dan tulangannya.",
    refused=True,
)


def spiral_verdict(sheet: Sheet) -> str:
    """Return the letters of the right conclusions: "a" passes, "b" too little spiral, "c" too weak."""
    faults = [letter for letter, check in (("b", "spiral_ratio"), ("c", "axial")) if not sheet.checks[check].ok]
    return "".join(faults) or "a"


def _plain_spiral(code: Edition) -> Case:
    def applies(sheet: Sheet) -> bool:
        used = [symbol.tag for symbol in sheet.steps["rho_s_min"].expr.symbols()]
        return sheet.standard == code.name and "fy_polos" in used

    grade = fmt(code.plain_fy().value, "MPa")
    return Case(applies=applies, name=f"Batang polos tidak dibuat sekuat itu. Untuk spiralnya, pakai fyt = {grade}.")


SPIRAL = [
    _CROWDED,
    *[_plain_spiral(code) for code in EDITIONS.values()],
    Case(applies=lambda s: "fyt" in s, name="Mutu baja spiralnya melebihi yang boleh dihitung menurut edisi ini."),
    Case(
        applies=lambda s: any(check.key not in ("axial", "spiral_ratio") for check in s.failures),
        name="Kolom ini melanggar syarat bahan atau detail penulangan, apa pun hasil pemeriksaan beban dan rasio spiralnya.",
        parts=[
            Choice(
                key="verdict",
                label="Kesimpulanmu tentang beban dan rasio spiral saja",
                options=[
                    ("keduanya cukup", "Keduanya cukup bila Pu ≤ φPn,maks dan ρs ≥ ρs,min."),
                    ("spiralnya kurang", "Spiral kurang bila ρs < ρs,min."),
                    ("kurang kuat", "Kolom kurang kuat bila Pu > φPn,maks."),
                ],
                right=spiral_verdict,
            )
        ],
    ),
]

BALANCED = [
    Case(
        applies=lambda s: s["fs1"] < s["fy"] * (1 - 1e-9),
        name="Pada keadaan seimbang, tulangan di sisi tekan belum leleh.",
        parts=[
            Numeric(
                key="fs1",
                label="Tegangan tulangan di sisi tekan, fs1 (tekan positif)",
                hint="Baca regangannya dari segitiga regangan, lalu kalikan dengan Es.",
                mistakes=[Mistake(value=lambda s: s["fy"], diagnosis="Itu fy. Tulangan ini belum leleh.")],
            ),
            Numeric(
                key="Pn",
                label="Beban seimbang, Pb (tekan positif)",
                hint="Jumlahkan gaya beton dan gaya tulangan dengan tegangan tadi, lalu kurangi gaya tarik.",
                mistakes=[Mistake(value=lambda s: s["phiPn"], diagnosis="Itu φPb. Yang ditanya kuat nominal.")],
            ),
        ],
    ),
    Case(
        applies=lambda s: s["d1"] >= s["a"],
        name="Tulangan itu berada di luar blok tekan, jadi tidak ada beton yang dikurangkan.",
    ),
    Case(
        applies=lambda s: "e" not in s,
        name="Gaya tariknya mengalahkan gaya tekan, sehingga tidak ada eksentrisitas seimbang untuk beban tekan.",
    ),
]


def _has_unlike_faces(sheet: Sheet) -> bool:
    return sheet["b"] != sheet["h"] or sheet.curve.layout.faces == 2


def _gap(side: str) -> Numeric:
    return Numeric(
        key=f"clear_{side}",
        label=f"Jarak bersih antarbatang pada sisi {side}",
        hint="Dari sisi itu, kurangkan dua selimut, dua sengkang, dan semua batangnya. Bagi dengan jumlah celah.",
    )


TIED = [_CROWDED]
CROSS_TIES = [
    Case(
        applies=lambda s: "clear_b" in s and _has_unlike_faces(s),
        name="Sisi b dan sisi h tidak sama. Periksa setiap sisi yang mempunyai batang di antara sudutnya.",
        parts=[_gap("b"), _gap("h")],
        without=["clear"],
    ),
    Case(
        applies=lambda s: "clear_b" not in s,
        name="Kolom ini hanya mempunyai batang sudut, yang semuanya sudah dipegang sengkang.",
        parts=[
            Numeric(
                key="clear",
                label="Jarak bersih antarbatang pada sisi terpendek",
                hint="Dari sisi itu, kurangkan dua selimut, dua sengkang, dan dua batang.",
            )
        ],
        without=["cross_ties"],
    ),
]


def _book_strays(sheet: Sheet) -> bool:
    """Tell whether the book's route to the steel misses the exact figure."""
    return abs(sheet["Ast_book"] / sheet["Ast_req"] - 1) >= 0.008


STRAY_ESTIMATE = Mistake(
    value=lambda s: s["Ast_book"] if _book_strays(s) else None,
    diagnosis="Itu taksiran cara buku, yang di sini meleset. Pakai luas beton bersih Ag − Ast, bukan "
    "Ag (1 − ρ) dengan rasio perkiraan.",
)


def is_least_steel(sheet: Sheet) -> bool:
    """Whether the minimum governs clearly: by the exact formula, and by the book's route too."""
    return sheet["Ast_axial"] < sheet["Ast_req"] and _book_strays(sheet)


def design_cases(size: str, smallest: int) -> list[Case]:
    """Make the cases of a column whose `size`, its side or its diameter, is never taken below `smallest` mm."""
    return [
        Case(
            applies=lambda s: s["Pu"] == 0,
            name="Tanpa beban, tidak ada kolom yang dapat direncanakan. Isi beban mati atau beban hidupnya.",
            refused=True,
        ),
        Case(
            applies=lambda s: s["h"] - s["h_req"] >= 50,
            name=f"Kolom sekecil hasil hitungan sulit memuat tulangannya. Untuk tulangan, pakai {size} {smallest} mm.",
            parts=[
                Numeric(
                    key="h_req",
                    label=f"{size.capitalize()} kolom menurut hitungan, sebelum dibulatkan",
                    hint="Balik rumus luas penampangnya.",
                )
            ],
            without=["h"],
        ),
        Case(
            applies=is_least_steel,
            name="Pada ukuran yang dipilih, tulangan minimum yang menentukan.",
            parts=[
                Numeric(
                    key="Ast_req",
                    label="Luas tulangan yang dibutuhkan, Ast,perlu",
                    hint="Kalikan rasio tulangan minimum kolom dengan luas kotor pada ukuran yang dipilih.",
                    mistakes=[
                        Mistake(
                            value=lambda s: s["Ast_axial"],
                            diagnosis="Itu cukup untuk bebannya, tetapi kurang dari tulangan minimum.",
                        )
                    ],
                )
            ],
        ),
        Case(
            applies=lambda s: not is_least_steel(s) and _book_strays(s),
            name="Setelah ukurannya dibulatkan, rasio tulangannya jauh dari perkiraan. Hitung Ast langsung dari rumus "
            "φPn,maks, tanpa rasio perkiraan itu.",
            parts=[
                Numeric(
                    key="Ast_req",
                    label="Luas tulangan yang dibutuhkan, Ast,perlu",
                    hint="Samakan Pu dengan φPn,maks, dengan luas beton Ag − Ast. Lalu selesaikan untuk Ast.",
                    mistakes=[STRAY_ESTIMATE],
                )
            ],
        ),
        Case(
            applies=lambda s: s.column is None,
            name="Batang sebanyak atau sebesar itu tidak dapat dipasang di kolom ini, jadi rencananya harus diulang.",
            without=["n"],
        ),
    ]
