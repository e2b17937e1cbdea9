"""The steps of a T-beam's design, which its questions and their cases share."""

from betonkit.engine.quiz import Choice, Essay, Mistake, Numeric
from betonkit.engine.working import Sheet

DEPTH = Numeric(
    key="d",
    label="Tinggi efektif, d",
    hint="Dari h, kurangi ds1 dan setengah tinggi susunan lapis.",
    mistakes=[
        Mistake(
            value=lambda s: s["h"] - s["ds1"],
            diagnosis="Itu kedalaman lapis terbawah. Tulangannya lebih dari satu lapis.",
        )
    ],
    tolerance=0.002,
)
FACTOR = Numeric(
    key="K",
    label="Faktor momen pikul, K",
    hint="Mula-mula anggap balok persegi selebar flens. Momen ditulis dalam Nmm.",
    mistakes=[
        Mistake(value=lambda s: s["K"] * s["phi"], diagnosis="Faktor reduksi φ tertinggal di penyebut."),
        Mistake(
            value=lambda s: s["K"] * s["b"] / s["bw"],
            diagnosis="Sepertinya kamu memakai bw. K dihitung pada lebar flens efektif.",
        ),
    ],
)


def _path(sheet: Sheet) -> str:
    """The letter of the route that the design took."""
    doubly = "A2" in sheet
    if "Kw" in sheet:
        return "d" if doubly else "c"
    return "b" if doubly else "a"


PATH = Choice(
    key="path",
    label="Balok ini direncanakan sebagai",
    options=[
        ("T persegi, tulangan tunggal", "Jalur ini berlaku bila a ≤ hf dan K ≤ Kmaks."),
        ("T persegi, tulangan rangkap", "Jalur ini berlaku bila a ≤ hf tetapi K > Kmaks."),
        ("T murni, tulangan tunggal", "Jalur ini berlaku bila a > hf dan Kw ≤ Kmaks."),
        ("T murni, tulangan rangkap", "Jalur ini berlaku bila a > hf dan Kw > Kmaks."),
    ],
    right=_path,
    hint="Bandingkan a dengan hf. Jika blok masuk ke badan, yang dibandingkan dengan Kmaks adalah Kw.",
)
FLANGE_STEEL = Numeric(
    key="Af",
    label="Tulangan pasangan flens, Af",
    hint="Imbangi gaya tekan bagian flens yang berada di luar badan.",
    mistakes=[
        Mistake(
            value=lambda s: s["Af"] * s["b"] / (s["b"] - s["bw"]),
            diagnosis="Lebarnya b − bw. Bagian di atas badan ikut kopel badan.",
        )
    ],
)
WEB_FACTOR = Numeric(
    key="Kw",
    label="Faktor momen pikul badan, Kw",
    hint="Kurangi Mu/φ dengan momen kopel flens, lalu bagi dengan ukuran badan.",
    mistakes=[
        Mistake(value=lambda s: s["Kw"] * s["bw"] / s["b"], diagnosis="Sisa momen dipikul badan, jadi lebarnya bw."),
    ],
)
TOP_STEEL = Numeric(
    key="A2",
    label="Tulangan tekan perlu, A2",
    hint="Beton diberi K1 = 0,8 Kmaks. Kelebihannya dipikul kopel baja dengan lengan d − ds1.",
    hints={
        "2019": "Beton diberi K1 = 0,8 Kmaks, dengan Kmaks pada εt = 0,005. Sisanya dipikul kopel berlengan d − ds1."
    },
    mistakes=[
        Mistake(
            value=lambda s: s["A2"] * (s["Kw"] - s["K_max"]) / (s["Kw"] - s["K1"]),
            diagnosis="Sepertinya beton kamu beri Kmaks penuh. Cara ini memakai K1 = 0,8 Kmaks.",
        )
    ],
    tolerance=0.02,
)
STEEL = Numeric(
    key="As_req",
    label="Tulangan tarik perlu, As",
    hint="Jumlahkan tulangan dari setiap kopel yang ada.",
    mistakes=[
        Mistake(
            value=lambda s: None if "Kw" in s else s["As_req"] * s["bw"] / s["b"],
            diagnosis="Blok tekannya selebar b, bukan selebar bw.",
        ),
    ],
)
COUNT = Numeric(
    key="n",
    label="Jumlah batang tarik",
    hint="Bagi luas perlu dengan luas satu batang.",
    mistakes=[Mistake(value=lambda s: s["n"] - 1, diagnosis="Jumlah batang harus dibulatkan ke atas.")],
    tolerance=0,
    bar=lambda s: s["bar"],
)
RESISTANCE = Numeric(
    key="Mr",
    label="Momen tahanan, Mr, pada d tadi",
    hint="Hitung ulang a dari batang yang terpasang, lalu jumlahkan kopelnya.",
    hints={
        "2019": "Hitung ulang a dari batang yang terpasang, lalu jumlahkan kopelnya. Periksa φ dari εt lapis terbawah."
    },
    mistakes=[
        Mistake(
            value=lambda s: s["Mu"] if s["Mr"] >= s["Mu"] else None,
            diagnosis="Itu Mu. Batang yang terpasang lebih luas daripada yang perlu, jadi Mr lebih besar.",
        ),
        Mistake(value=lambda s: s["phi"] * s["Mnc"], diagnosis="Itu baru kopel beton. Tambahkan kopel yang lain."),
    ],
    tolerance=0.005,
)
DRAWING = Essay(
    key="drawing",
    label="Gambarlah penampangnya di kertas, lalu tuliskan susunan batangmu.",
    points=[
        "Setiap lapis muat di dalam sengkang, dan lapis terbawah diisi lebih dahulu.",
        "Batang lapis atas tepat di atas batang lapis bawah, agar beton dapat lewat.",
        "Ada paling sedikit dua batang di atas untuk menggantung sengkang.",
    ],
)
