"""For a learner's own numbers: how the givens of a building are asked for, and its other cases."""

from betonkit.codes import sni1726_2002, sni1726_2019
from betonkit.engine.quiz import Case, Given, menu

COUNT = Given(label="jumlah tingkat", whole=True)
STOREY = Given(label="tinggi tingkat", unit="mm")
FLOORS = {
    "storey": STOREY,
    "W_floor": Given(label="berat setiap lantai", unit="kN"),
    "W_roof": Given(label="berat atap", unit="kN"),
}
ZONE = menu("wilayah gempa", sni1726_2002.SPECTRUM)
GROUND = menu("jenis tanah", sni1726_2002.SOILS.values())
SITE_CLASS = menu("kelas situs", sni1726_2019.SITES)
RISK = menu("kategori risiko", sni1726_2019.importance)
SWAYS = {f"d{level}": Given(label=f"simpangan lantai {level} terhadap tanah", unit="mm") for level in (2, 3)}
FRAME = {
    "storeys": Given(label="tinggi setiap tingkat, dari bawah ke atas", unit="mm", any_length=True),
    "width": Given(label="lebar portal, B", unit="mm"),
    "columns": Given(label="jumlah kolom", whole=True),
    "gamma_c": Given(label="berat volume beton", unit="kN/m³"),
    "gamma_wall": Given(label="berat volume dinding", unit="kN/m³"),
    "qD_floor": Given(label="beban mati lantai", unit="kN/m"),
    "qL_floor": Given(label="beban hidup lantai", unit="kN/m"),
    "qD_roof": Given(label="beban mati atap", unit="kN/m"),
    "qL_roof": Given(label="beban hidup atap", unit="kN/m"),
    "q_rain": Given(label="beban hujan", unit="kN/m"),
}

UNCONFIRMED_ZONE = Case(
    applies=lambda s: s["zone"] in sni1726_2002.UNCONFIRMED_ZONES,
    name="Spektrum wilayah ini pada tabel kami belum terkonfirmasi. Cocokkan dengan standarnya.",
)
NO_THIRD_FLOOR = Case(
    applies=lambda s: len(s.levels) < 3,
    name="Pada gedung dua tingkat, lantai 3 adalah atapnya.",
    without=["W3"],
)
