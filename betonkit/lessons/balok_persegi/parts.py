"""The steps of the K method, which two questions and their cases share."""

from betonkit.codes import OLDER
from betonkit.engine.quiz import Mistake, Numeric
from betonkit.engine.working import Sheet


def _balanced_K(sheet: Sheet) -> float:
    """K in MPa for the balanced steel, without the limit of 0.75 times that."""
    return sheet["K_max"] / 0.75 * (1 - sheet["alpha_max"] / 1.5) / (1 - sheet["alpha_max"] / 2)


DEPTH = Numeric(
    key="d_trial",
    label="Tinggi efektif untuk satu lapis, d",
    hint="Dari h, kurangi selimut, sengkang, dan setengah batang.",
    mistakes=[
        Mistake(value=lambda s: s["d_trial"] + s["stirrup"], diagnosis="Diameter sengkang belum dikurangkan."),
        Mistake(
            value=lambda s: s["d_trial"] - s["bar"] / 2,
            diagnosis="Ukur sampai sumbu batang, jadi cukup setengah diameternya.",
        ),
    ],
    tolerance=0.002,
)
FACTOR = Numeric(
    key="K",
    label="Faktor momen pikul, K",
    hint="Momen dalam Nmm dibagi φ, lebar, dan kuadrat tinggi efektif.",
)
LARGEST_FACTOR = Numeric(
    key="K_max",
    label="Faktor momen pikul maksimum, Kmaks",
    hint="Hitung dari rumusnya, atau baca tabel.",
    hints={
        "1991": "Cari a/d pada tulangan maksimum, lalu hitung K untuk blok itu.",
        "2019": "Cari a/d pada εt = 0,005, saat φ belum turun, lalu hitung K untuk blok itu.",
    },
    mistakes=[
        Mistake(
            value=_balanced_K,
            diagnosis="Itu K pada keadaan seimbang. Tulangan dibatasi 0,75 kalinya.",
            editions=OLDER,
        )
    ],
)
LEAST_DEPTH = Numeric(
    key="d_min",
    label="Tinggi efektif terkecil untuk lebar itu",
    hint="Balik rumus K, dengan K diganti Kmaks.",
    mistakes=[
        Mistake(
            value=lambda s: s["d_trial"] * s["K"] / s["K_max"],
            diagnosis="K berbanding terbalik dengan d², jadi tarik akarnya.",
        )
    ],
)
BLOCK = Numeric(
    key="a_req",
    label="Tinggi blok tekan, a",
    hint="Pakai rumus akar, dengan K dan 0,85 fc'.",
)
STEEL = Numeric(
    key="As_req",
    label="Luas tulangan perlu, As",
    hint="Samakan gaya tarik dengan gaya tekan, lalu bandingkan dengan tulangan minimum.",
)
COUNT = Numeric(
    key="n",
    label="Jumlah batang, n",
    hint="Bagi luas perlu dengan luas satu batang.",
    tolerance=0,
    bar=lambda s: s["bar"],
)
FITTING = Numeric(
    key="m",
    label="Batang yang muat dalam satu lapis, m",
    hint="Hitung jumlah celah di antara kedua batang terluar, lalu tambah satu.",
    hints={
        "2019": "Hitung jumlah celah, lalu tambah satu. Jarak bersihnya juga paling sedikit 4/3 ukuran kerikil 20 mm."
    },
    mistakes=[
        Mistake(value=lambda s: s["m"] - 1, diagnosis="Itu jumlah celahnya. Batangnya satu lebih banyak."),
    ],
    tolerance=0,
    bar=lambda s: s["bar"],
)
