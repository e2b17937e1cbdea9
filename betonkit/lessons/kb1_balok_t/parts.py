"""Steps that several questions on beams ask for."""

from dataclasses import replace

from betonkit.codes import OLDER, edition_of
from betonkit.codes.edition import BLOCK
from betonkit.engine.quiz import Choice, Mistake, Numeric
from betonkit.engine.working import Sheet
from betonkit.formulas.bending import block_depth, lever_arm

PHI_BY_STRAIN = " Besar φ bergantung pada regangan tarik εt."  # ends a hint under 2019


def full_phi(sheet: Sheet) -> float:
    """The factor for bending, before a small strain lowers it."""
    return float(edition_of(sheet).phi_flexure().value)


def as_rectangle(sheet: Sheet, width: str, key: str) -> float:
    """What comes of treating the T as a plain rectangle of this width, with the steel taken to yield."""
    a = block_depth(sheet["NT"] * 1e3, sheet["fc"], sheet[width])
    z = lever_arm(sheet["d"], a / 2)
    return {"a": a, "z": z, "phiMn": sheet["phi"] * sheet["NT"] * z / 1e3}[key]


def _width_mistakes(key: str) -> list[Mistake]:
    return [
        Mistake(
            value=lambda s: as_rectangle(s, "bw", key),
            diagnosis="Sepertinya kamu memakai bw sebagai lebar daerah tekan. Di bagian flens, lebarnya b.",
        ),
        Mistake(
            value=lambda s: as_rectangle(s, "b", key),
            diagnosis="Sepertinya seluruh blok tekan kamu anggap selebar b. Di bawah flens, lebarnya tinggal bw.",
        ),
    ]


def _larger_limit(key: str) -> Mistake:
    """The mistake of stopping at this limit on the flange's width, where another is smaller."""
    return Mistake(value=lambda s: s.get(key), diagnosis="Itu salah satu batasnya, tetapi ada batas yang lebih kecil.")


WIDTH = Numeric(
    key="b",
    label="Lebar flens efektif, b",
    hint="Hitung setiap batas yang datanya ada, lalu ambil yang terkecil.",
    hints={"2019": "Ambil batas yang terkecil. Batas bentangnya bw + L/4, dengan L dibaca sebagai bentang bersih."},
    mistakes=[
        _larger_limit("b_span"),
        _larger_limit("b_slab"),
        _larger_limit("b_spacing"),
        Mistake(
            value=lambda s: s["bw"] + s["hf"] / 6,
            diagnosis="Itu rumus yang salah cetak di buku. Yang benar bw + 16 hf.",
        ),
        Mistake(
            value=lambda s: s["bw"] + 8 * s["hf"],
            diagnosis="Tambahan 8 hf berlaku di setiap sisi, jadi jumlahnya 16 hf.",
        ),
    ],
)
AREA = Numeric(
    key="As",
    label="Luas tulangan tarik, As",
    hint="Luas satu batang adalah luas lingkaran. Kalikan dengan jumlah batang.",
    mistakes=[
        Mistake(
            value=lambda s: 4 * s["As"],
            diagnosis="Sepertinya diameter kamu pakai sebagai jari-jari. Luas satu batang = π/4 × D².",
        ),
        Mistake(
            value=lambda s: s["As"] / len(s.beam.tension[0].steel.diameters), diagnosis="Itu luas satu batang saja."
        ),
    ],
)
TENSION = Numeric(
    key="NT",
    label="Gaya tarik, NT",
    hint="Anggap baja leleh: luas dikali tegangan leleh. Hasilnya dalam N; ubah ke kN.",
)
BEHAVIOUR = Choice(
    key="behaviour",
    label="Balok ini bekerja sebagai",
    options=[
        ("balok T persegi", "T persegi bila flens saja sanggup (NT ≤ ND,flens)."),
        ("balok T murni", "T murni bila flens tidak sanggup (NT > ND,flens)."),
    ],
    right=lambda s: "b" if s["a"] > s["hf"] else "a",
    hint="Bandingkan yang dituntut dengan yang sanggup dipikul flens penuh, 0,85 fc' × b × hf.",
)
BEHAVIOUR_BY_MOMENT = replace(
    BEHAVIOUR,
    options=[
        ("balok T persegi", "T persegi bila flens saja sanggup (Mu ≤ Mr,flens)."),
        ("balok T murni", "T murni bila flens tidak sanggup (Mu > Mr,flens)."),
    ],
    right=lambda s: "b" if s["Mu"] > s["Mr_flange"] else "a",
    hint="Bandingkan momen terfaktor dengan momen tahanan flens penuh.",
)
BLOCK_DEPTH = Numeric(
    key="a",
    label="Tinggi blok tekan, a",
    hint="Gaya tekan harus sama dengan gaya tarik. Jika flens tidak cukup, sisanya dipikul badan.",
    mistakes=[
        *_width_mistakes("a"),
        Mistake(value=lambda s: s["c"], diagnosis="Itu kedalaman garis netral c. Yang ditanya a."),
        Mistake(value=lambda s: s["a"] - s["hf"], diagnosis="Itu baru bagian yang berada di badan. Tambahkan hf."),
        Mistake(value=lambda s: s["a"] * BLOCK, diagnosis="Sepertinya faktor 0,85 pada fc' tertinggal."),
    ],
)
LEVER = Numeric(
    key="z",
    label="Lengan momen, z",
    hint="Ukur dari titik berat daerah tekan sampai ke tulangan tarik.",
    mistakes=[
        Mistake(
            value=lambda s: s["d"] - s["a"] / 2,
            diagnosis="Rumus d − a/2 hanya untuk daerah tekan persegi. Cari titik berat bentuk T-nya.",
        ),
        Mistake(
            value=lambda s: s["d"] - s["a"], diagnosis="Gaya tekan bekerja di titik berat blok, bukan di dasarnya."
        ),
        *_width_mistakes("z"),
    ],
)
NO_PHI = Mistake(
    value=lambda s: s["Mn"], diagnosis="Angkamu cocok dengan Mn. Momen tahanan masih harus dikali faktor reduksi φ."
)
FULL_PHI = Mistake(
    value=lambda s: full_phi(s) * s["Mn"] if s["phi"] < full_phi(s) else None,
    diagnosis="Sepertinya φ kamu ambil penuh. Periksa εt: di bawah 0,005, φ turun.",
)
RESISTANCE = Numeric(
    key="phiMn",
    label="Momen tahanan, Mr = φMn",
    hint="Gaya dikali lengan memberi Mn. Jangan lupa faktor reduksi, dan ubah ke kNm.",
    hints={"2019": "Gaya dikali lengan memberi Mn. Kalikan dengan φ, dan ubah ke kNm." + PHI_BY_STRAIN},
    mistakes=[
        NO_PHI,
        FULL_PHI,
        Mistake(
            value=lambda s: s["phi"] * s["NT"] * s["d"] / 1e3,
            diagnosis="Sepertinya lengannya kamu ambil d. Lengan momen adalah z.",
        ),
        *_width_mistakes("phiMn"),
    ],
)
BALANCED = Mistake(
    value=lambda s: s["Asb"],
    diagnosis="Itu tulangan seimbang Asb. Yang diizinkan hanya 75 % darinya.",
    editions=OLDER,
)
MOST_STEEL = Numeric(
    key="As_max",
    label="Tulangan maksimum, As,maks",
    hint="Mulai dari garis netral seimbang cb, lalu ab, gaya tekannya, dan Asb.",
    hints={
        "2019": "Cari c pada regangan tarik terkecil yang diizinkan, 0,004; lalu a, gaya tekannya, dan luas bajanya."
    },
    mistakes=[BALANCED],
)
