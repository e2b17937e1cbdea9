"""The tables of Asroni's chapter on earthquake load."""

from itertools import pairwise

from betonkit.codes import sni1726_2002 as code, sni1726_2019 as new
from betonkit.engine.working import Cell, Table, fmt, named_table

_FEW_ZONES = "; bukan wilayah 5 dan 6"
SYSTEMS = {  # Tabel 5.5: the system -> its kinds, each with (mu_m, R_m, f)
    "Dinding penumpu": {
        "Dinding geser beton": (2.7, 4.5, 2.8),
        "Rangka baja ringan dengan bresing tarik": (1.8, 2.8, 2.2),
        "Bresing baja yang ikut memikul gravitasi": (2.8, 4.4, 2.2),
    },
    "Rangka gedung": {
        "Bresing eksentris baja": (4.3, 7.0, 2.8),
        "Dinding geser beton": (3.3, 5.5, 2.8),
        "Bresing biasa (yang beton bukan untuk wilayah 5 dan 6)": (3.6, 5.6, 2.2),
        "Bresing konsentrik khusus baja": (4.1, 6.4, 2.2),
        "Dinding geser berangkai daktail": (4.0, 6.5, 2.8),
        "Dinding geser kantilever, daktail penuh": (3.6, 6.0, 2.8),
        "Dinding geser kantilever, daktail parsial": (3.3, 5.5, 2.8),
    },
    "Rangka pemikul momen": {
        "Khusus (SRPMK), baja atau beton": (5.2, 8.5, 2.8),
        "Menengah (SRPMM), beton": (3.3, 5.5, 2.8),
        "Biasa (SRPMB), baja": (2.7, 4.5, 2.8),
        "Biasa (SRPMB), beton": (2.1, 3.5, 2.8),
        "Rangka batang baja khusus": (4.0, 6.5, 2.8),
    },
    "Ganda": {
        "Dinding geser + SRPMK beton": (5.2, 8.5, 2.8),
        "Dinding geser + SRPMB baja": (2.6, 4.2, 2.8),
        "Dinding geser + SRPMM beton": (4.0, 6.5, 2.8),
        "Bresing eksentris + SRPMK baja": (5.2, 8.5, 2.8),
        "Bresing eksentris + SRPMB baja": (2.6, 4.2, 2.8),
        "Bresing biasa + SRPMK baja (diralat)": (4.0, 6.5, 2.8),
        "Bresing biasa + SRPMB baja": (2.6, 4.2, 2.8),
        f"Bresing beton + SRPMK beton{_FEW_ZONES}": (4.0, 6.5, 2.8),
        f"Bresing beton + SRPMM beton{_FEW_ZONES}": (2.6, 4.2, 2.8),
        "Bresing konsentrik khusus + SRPMK baja": (4.6, 7.5, 2.8),
        "Bresing konsentrik khusus + SRPMB baja": (2.6, 4.2, 2.8),
    },
    "Kolom kantilever": {"Kolom yang memikul gaya mendatar sendirian": (1.4, 2.2, 2.0)},
    "Interaksi dinding dan rangka": {"Beton biasa; hanya wilayah 1 dan 2": (3.4, 5.5, 2.8)},
    "Subsistem tunggal": {
        "Rangka terbuka, baja atau beton": (5.2, 8.5, 2.8),
        "Rangka terbuka dengan balok pratekan": (3.3, 5.5, 2.8),
        "Dinding geser berangkai, daktail penuh": (4.0, 6.5, 2.8),
        "Dinding geser kantilever, daktail parsial": (3.3, 5.5, 2.8),
    },
}


def _fixed(*values: float, places: int = 1) -> list[str]:
    return [fmt(value, places=places) for value in values]


@named_table("gempa-tabel-spektrum")
def spectra() -> Table:
    rows: list[list[Cell]] = []
    for zone, by_soil in code.SPECTRUM.items():
        name = f"{zone} *" if zone in code.UNCONFIRMED_ZONES else f"{zone}"
        pairs = [" / ".join(_fixed(*by_soil[soil], places=2)) for soil in code.SOILS]
        zeta = fmt(code.period_coefficient(zone).value, places=2)
        rows.append([name, *pairs, zeta])
    header = [
        f"{name.capitalize()}, Tc = {fmt(code.CORNER_PERIOD[soil], 'detik')}" for soil, name in code.SOILS.items()
    ]
    notes = [
        "Gambar spektrum tidak ada pada salinan buku kami. Am dan Ar wilayah 1 sampai 5 kami cocokkan dengan kutipan "
        "standar dalam sebuah skripsi, bukan dengan naskah standarnya. Kolom ζ adalah Tabel 5.1 buku.",
        "* Am dan Ar wilayah 6 belum terkonfirmasi oleh sumber mana pun. Periksa pada standarnya sebelum dipakai.",
    ]
    return Table("Am / Ar dan koefisien ζ menurut wilayah gempa", ["Wilayah", *header, "ζ"], rows, notes)


@named_table("gempa-tabel-tanah")
def soils() -> Table:
    names = {
        "vs": "Kecepatan gelombang geser (m/detik)",
        "N": "Hasil uji penetrasi standar, N",
        "Su": "Kuat geser tak terdrainase (kPa)",
    }
    limits = {name: code.SOIL_LIMITS[key] for key, name in names.items()}
    rows = [[name, f"< {medium}", f"{medium} sampai < {hard}", f"≥ {hard}"] for name, (medium, hard) in limits.items()]
    notes = ["Tanah khusus harus dikaji tersendiri di setiap lokasi."]
    return Table("Jenis tanah (Tabel 5.2)", ["Rata-rata 30 m teratas", "Lunak", "Sedang", "Keras"], rows, notes)


@named_table("gempa-tabel-keutamaan")
def importance() -> Table:
    rows = [[use, *_fixed(chance, life, chance * life)] for use, (chance, life) in code.IMPORTANCE.items()]
    notes = ["I = I1 × I2. I1 menyesuaikan peluang terjadinya gempa, dan I2 menyesuaikan umur bangunan."]
    return Table("Faktor keutamaan (Tabel 5.3)", ["Bangunan", "I1", "I2", "I"], rows, notes)


@named_table("gempa-tabel-daktilitas")
def ductility() -> Table:
    factors = [*(half / 2 for half in range(2, 11)), code.MU_FULL]
    row = ["R", *_fixed(*[code.reduction(mu).value for mu in factors])]
    notes = [
        "μ = 1,0 berarti elastis penuh, μ = 5,3 daktail penuh, dan di antaranya daktail parsial. Pada salinan kami tulisan "
        "daktail penuh bergeser ke baris 5,0."
    ]
    return Table("Daktilitas dan faktor reduksi gempa (Tabel 5.4)", ["μ", *_fixed(*factors)], [row], notes)


@named_table("gempa-tabel-sistem")
def systems() -> Table:
    rows = []
    for system, kinds in SYSTEMS.items():
        for i, (kind, values) in enumerate(kinds.items()):
            heading = system if i == 0 else ""
            rows.append([heading, kind, *_fixed(*values)])
    notes = [
        "f adalah faktor kuat lebih total. Angka untuk bresing beton pada sistem dinding penumpu hilang dari salinan kami."
    ]
    return Table(
        "Batas μ dan R setiap sistem struktur (Tabel 5.5)", ["Sistem", "Pemikul gempa", "μm", "Rm", "f"], rows, notes
    )


@named_table("gempa-tabel-beban-hidup")
def live_shares() -> Table:
    rows = [[use, *_fixed(*shares, places=2)] for use, shares in code.LIVE_SHARE.items()]
    notes = ["Tiga baris terakhir bergeser satu baris pada salinan kami; di sini letaknya kami kembalikan."]
    return Table(
        "Koefisien reduksi beban hidup (Tabel 5.6)", ["Kegunaan", "Untuk portal", "Untuk gempa, kr"], rows, notes
    )


@named_table("gempa-tabel-situs")
def site_factors() -> Table:
    rows = []
    for site, name in new.SITES.items():
        pairs = [" / ".join(_fixed(Fa, Fv)) for Fa, Fv in zip(new.FA[site], new.FV[site], strict=True)]
        rows.append([f"{site}, {name}", *pairs])
    header = [f"{fmt(Ss)} / {fmt(S1)}" for Ss, S1 in zip(new.SS_COLUMNS, new.S1_COLUMNS, strict=True)]
    notes = [
        "Angka kiri adalah Fa, dibaca menurut Ss; angka kanan adalah Fv, dibaca menurut S1. Di antara dua kolom tarik garis "
        "lurus, dan di luar tabel pakai nilai ujungnya. Kelas SF memerlukan kajian tersendiri."
    ]
    return Table("Koefisien situs Fa / Fv, SNI 1726:2019", ["Ss / S1 (g)", *header], rows, notes)


@named_table("gempa-tabel-kategori")
def design_categories() -> Table:
    def bands(name: str, limits: tuple[float, ...]) -> list[str]:
        return [
            f"{name} < {fmt(limits[0])}",
            *[f"{fmt(a)} sampai {fmt(b)}" for a, b in pairwise(limits)],
            f"{name} ≥ {fmt(limits[-1])}",
        ]

    columns = bands("SDS", new.SDS_LIMITS), bands("SD1", new.SD1_LIMITS), new.BY_BAND["II"], new.BY_BAND["IV"]
    notes = [
        f"Ambil yang lebih berat dari kedua bacaan. Bila S1 ≥ {fmt(new.NEAR_FAULT)} g, kategorinya E, atau F untuk risiko IV."
    ]
    header = ["Menurut SDS (g)", "Menurut SD1 (g)", "Risiko I sampai III", "Risiko IV"]
    rows = [list(row) for row in zip(*columns, strict=True)]
    return Table("Kategori desain seismik, SNI 1726:2019", header, rows, notes)


@named_table("gempa-tabel-rangka")
def frames() -> Table:
    rows: list[list[Cell]] = [
        [name, frame.R().value, frame.Cd().value, f"A sampai {frame.categories[-1]}"]
        for name, frame in new.CONCRETE_FRAMES.items()
    ]
    notes = []
    for risk, factor in new.importance.items():
        if risk != "I":
            percent = 100 * new.drift_limit[risk](1).value
            notes.append(
                f"Risiko {risk}: Ie = {fmt(factor().value)} dan simpangan izin {fmt(percent)} % tinggi tingkat."
            )
    return Table(
        "Rangka beton pemikul momen, SNI 1726:2019",
        ["Sistem", "R", "Cd", "Boleh pada kategori"],
        rows,
        [" ".join(notes)],
    )
