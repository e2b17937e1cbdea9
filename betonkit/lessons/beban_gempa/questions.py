"""Questions on earthquake load."""

from collections.abc import Callable
from typing import Any

from betonkit.codes.sni1726_2002 import SOILS
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Choice, Draw, Essay, Given, Mistake, Numeric, Question, load_questions, menu
from betonkit.engine.working import InputError, InputRange, Sheet

from . import cases
from .calc.frame import rayleigh_check
from .calc.load_2002 import static_load_2002
from .calc.load_2019 import static_load_2019
from .calc.storeys import DRIFT, MOST_STOREYS, RAYLEIGH, SOFT_STOREY
from .examples import given_of, weighed_frame
from .figures.seismic import building

FROM_TOML = load_questions(__name__)

_SOIL_KEYS = {name: soil for soil, name in SOILS.items()}
_USES = {"kantor": (1.0, 0.3), "rumah sakit": (1.4, 0.3), "perpustakaan": (1.0, 0.8), "toko": (1.0, 0.8)}  # (I, kr)
_COUNT = InputRange("tingkat", 1, MOST_STOREYS)
_SITE_INPUTS = {"use": menu("kegunaan gedung", _USES), "ground": cases.GROUND, "zone": cases.ZONE}
_TOWER_INPUTS = {"count": cases.COUNT, **cases.FLOORS, **_SITE_INPUTS}
_TOWER = (
    "Gedung {count} tingkat selebar {width:m} m mempunyai tinggi tingkat {storey:m} m. Atapnya seberat {W_roof} kN dan setiap "
    "lantai lainnya {W_floor} kN. "
)
_SITE = (
    "Kegunaannya {use}, di atas {ground} di wilayah gempa {zone}, dan direncanakan daktail penuh. Pakai SNI 1726-2002."
)
_NO_MAP = (
    " Soal asli menyebut kota {city}. Karena petanya tidak ada pada salinan kami, wilayahnya kami tetapkan sendiri."
)
_NO_MAP_OR_GROUND = _NO_MAP.format(city="Medan") + " Soal asli juga tidak menyebut jenis tanahnya."
_TABLES = ["gempa-tabel-spektrum", "gempa-tabel-keutamaan", "gempa-tabel-daktilitas"]


def _stack(*, count: int, storey: float, W_floor: float, W_roof: float, **_: object) -> dict[str, Any]:
    """The lists `storeys` and `weights` of a building whose floors are alike."""
    count = _COUNT.whole("count", count)
    return {"storeys": [storey] * count, "weights": [W_floor] * (count - 1) + [W_roof]}


def _name_the_ends(sheet: Sheet) -> Sheet:
    """Add keys for the roof and the storey below it, which do not change with the number of storeys."""
    if len(sheet.levels) < 2:
        raise InputError("Soal ini membagi gaya gempa ke beberapa lantai, jadi gedungnya paling sedikit dua tingkat.")
    top = sheet.levels[-1]
    sheet.heading("Yang ditanyakan")
    sheet.step("F_roof", sheet.term(f"F{top}"), "kN", "Gaya pada atap.", "F_atap")
    sheet.step("S_second", sheet.term(f"S{top - 1}"), "kN", "Gaya geser pada tingkat kedua dari atas.", "V_tingkat")
    return sheet


def _tower(*, width: float, use: str, ground: str, zone: int, **floors: Any) -> Sheet:
    importance, _ = _USES[use]
    load = static_load_2002(
        **_stack(**floors), width=width, zone=zone, soil=_SOIL_KEYS[ground], importance=importance, mu=5.3
    )
    return _name_the_ends(load)


def _tower_sketch(**given: Any) -> Picture:
    return building(**_stack(**given), width=given.get("width"))


def _library(*, use: str, ground: str, **frame: Any) -> Sheet:
    importance, kr = _USES[use]
    return _name_the_ends(weighed_frame(**frame, soil=_SOIL_KEYS[ground], importance=importance, kr=kr, mu=5.3))


def _clear(sheet: Sheet) -> bool:
    """The building passes, and is near neither the spectrum's corner nor the limit of slenderness."""
    return sheet.ok and abs(sheet["T1"] / sheet["Tc"] - 1) > 0.04 and abs(sheet["H_over_B"] / 3 - 1) > 0.04


def _site(draw: Draw) -> dict[str, Any]:
    return {"zone": draw.between(2, 5), "ground": draw.pick(*_SOIL_KEYS)}


def _towers(use: str) -> Callable[[Draw], dict[str, Any]]:
    """The `vary` of a question on a building of this use."""

    def vary(draw: Draw) -> dict[str, Any]:
        return _site(draw) | _floors(draw) | {"use": use, "width": draw.between(8000, 14000, 1000)}

    return vary


def _floors(draw: Draw) -> dict[str, Any]:
    floor = draw.between(1500, 3000, 50)
    return {
        "count": draw.between(5, 9),
        "storey": draw.pick(3500, 3600, 4000),
        "W_floor": floor,
        "W_roof": floor - draw.between(300, 600, 50),
    }


def _roof_weight(sheet: Sheet) -> float:
    return sheet[f"W{sheet.levels[-1]}"]


def _weight_with_live_share(sheet: Sheet, kr: float) -> float:
    """W3, had this share of the live load been counted."""
    return sheet["W3"] + (kr - sheet["kr"]) * sheet["qL_floor"] * sheet["width"] / 1e3


PERIOD = Numeric(
    key="T1",
    label="Waktu getar, T1",
    hint="Pakai rumus taksiran untuk portal beton, dengan H dalam meter.",
    mistakes=[
        Mistake(value=lambda s: s["T1"] * 0.085 / 0.06, diagnosis="Itu rumus untuk portal baja."),
        Mistake(value=lambda s: s["T_limit"], diagnosis="Itu batasnya, ζn."),
    ],
)
RESPONSE = Numeric(
    key="C",
    label="Faktor respons gempa, C",
    hint="Bandingkan T1 dengan Tc untuk jenis tanah itu.",
    mistakes=[
        Mistake(value=lambda s: s["Am"], diagnosis="T1 sudah melewati Tc, jadi spektrumnya sudah menurun."),
        Mistake(value=lambda s: s["Ar"] / s["T1"], diagnosis="T1 belum melewati Tc, jadi C masih di puncak spektrum."),
    ],
)
BASE_SHEAR = Numeric(
    key="V",
    label="Gaya geser dasar, V",
    hint="Cari I dan R dari tabel, lalu gabungkan dengan C dan berat total.",
    mistakes=[
        Mistake(value=lambda s: s["V"] * s["R"] / 8, diagnosis="Daktail penuh berarti μ = 5,3, bukan 5,0."),
    ],
)
ROOF = Numeric(
    key="F_roof",
    label="Gaya pada atap",
    hint="Periksa dahulu H/B, lalu bagi gaya menurut berat dikali ketinggian.",
    mistakes=[
        Mistake(
            value=lambda s: s["V"] * _roof_weight(s) * s["H"] / s["sum_Wz"],
            diagnosis="Gedung ini langsing. Sisihkan dahulu 0,1 V untuk puncaknya.",
        ),
        Mistake(
            value=lambda s: s["F_roof"] - s.get("F_top_extra", 0),
            diagnosis="Tambahkan 0,1 V yang disisihkan untuk puncak.",
        ),
        Mistake(
            value=lambda s: s["V"] * _roof_weight(s) / s["Wt"],
            diagnosis="Ketinggian lantai juga ikut menentukan bagiannya.",
        ),
    ],
)
LOWEST = Numeric(
    key="F2",
    label="Gaya pada lantai 2 (lantai pertama di atas tanah)",
    hint="Ketinggiannya diukur dari tanah.",
    mistakes=[
        Mistake(
            value=lambda s: s["V"] * s["W2"] * s["z2"] / s["sum_Wz"],
            diagnosis="Pada gedung langsing yang dibagikan hanya 0,9 V.",
        )
    ],
)
SHEAR = Numeric(
    key="S_second",
    label="Gaya geser pada tingkat kedua dari atas",
    hint="Potong kolom-kolom tingkat itu, lalu jumlahkan gaya di atas potongan.",
    mistakes=[
        Mistake(
            value=lambda s: s["S_second"] - s["F_roof"],
            diagnosis="Itu gaya satu lantai saja. Gaya atap juga melewati tingkat ini.",
        )
    ],
)
DIAGRAM = Essay(
    key="diagram",
    label="Gambarlah diagram gaya gesernya di kertas, lalu tuliskan ciri-cirinya.",
    points=[
        "Gaya geser tetap sepanjang satu tingkat, sehingga diagramnya bertangga.",
        "Pada setiap lantai diagram melompat sebesar gaya lantai itu.",
        "Nilai terbesarnya ada di tingkat terbawah dan sama dengan V.",
    ],
)

_HOSPITAL = {
    key: value for key, value in given_of("asroni-5-contoh-1").items() if key not in ("soil", "importance", "kr", "mu")
}

library = Question(
    id="gempa-soal-1",
    title="Soal 5.1",
    text="Portal pada gambar mempunyai {columns} kolom {column} × {column} mm ({gamma_c} kN/m³) dan dinding {wall} mm ({gamma_wall} "
    "kN/m³) di antara kolom. Beban mati dan hidup pada lantai {qD_floor} dan {qL_floor} kN/m; pada atap {qD_roof} dan {qL_roof} "
    "kN/m, ditambah hujan {q_rain} kN/m yang direduksi seperti beban hidup. " + _SITE + _NO_MAP.format(city="Semarang"),
    aside=_NO_MAP.format(city="Semarang"),
    parts=[
        Numeric(
            key="W3",
            label="Berat lantai 3",
            hint="Cari kr untuk kegunaan ini. Kolom dan dinding diambil setengah tingkat ke atas dan ke bawah.",
            mistakes=[
                Mistake(
                    value=lambda s: _weight_with_live_share(s, 1),
                    diagnosis="Beban hidup belum direduksi.",
                ),
                Mistake(
                    value=lambda s: _weight_with_live_share(s, 0.3),
                    diagnosis="Itu kr rumah sakit. Barang simpanan tetap ada di tempatnya saat gempa.",
                ),
            ],
        ),
        Numeric(
            key="Wt",
            label="Berat total, Wt",
            hint="Atap dan lantai 2 tidak sama beratnya dengan lantai lain.",
            mistakes=[
                Mistake(value=lambda s: len(s.levels) * s["W3"], diagnosis="Berat atap tidak sama dengan berat lantai.")
            ],
        ),
        RESPONSE,
        BASE_SHEAR,
        ROOF,
        SHEAR,
        DIAGRAM,
    ],
    given=_HOSPITAL | {"use": "perpustakaan", "ground": "tanah lunak", "zone": 2},
    solve=_library,
    vary=lambda draw: (
        _site(draw)
        | {
            "use": draw.pick("perpustakaan", "toko"),
            "column": draw.pick(450, 500, 550),
            "qD_floor": draw.between(20, 28),
            "qL_floor": draw.between(12, 20),
        }
    ),
    sensible=_clear,
    sketch=building,
    aids=[*_TABLES, "gempa-tabel-beban-hidup"],
    inputs={**cases.FRAME, **_SITE_INPUTS},
    cases=[cases.NO_THIRD_FLOOR, cases.UNCONFIRMED_ZONE],
)

_OFFICE = {"count": 8, "storey": 4000, "W_floor": 2250, "W_roof": 1750, "width": 10_000, "ground": "tanah sedang"}

office = Question(
    id="gempa-soal-2",
    title="Soal 5.2",
    text=_TOWER + _SITE,
    parts=[
        PERIOD,
        RESPONSE,
        BASE_SHEAR,
        ROOF,
        LOWEST,
        SHEAR,
        Essay(
            key="comparison",
            label="Bandingkan dengan gedung yang sama bila direncanakan elastis penuh, seperti pada Contoh 5.2.",
            points=[
                "Berat, waktu getar, dan C tidak berubah; hanya R yang berubah.",
                "Semua gaya mengecil dengan perbandingan yang sama, 1,6/8,5, sehingga bentuk diagram gesernya tetap.",
                "Gempanya tidak mengecil. Gedung akan rusak lebih dahulu, dan hanya selamat bila tulangannya didetail daktail.",
            ],
        ),
    ],
    given=_OFFICE | {"use": "kantor", "zone": 4},
    solve=_tower,
    vary=_towers("kantor"),
    sensible=_clear,
    sketch=_tower_sketch,
    aids=_TABLES,
    inputs=_TOWER_INPUTS,
    cases=[cases.UNCONFIRMED_ZONE],
)

hospital = Question(
    id="gempa-soal-3",
    title="Soal 5.3",
    text=_TOWER + _SITE + _NO_MAP_OR_GROUND,
    aside=_NO_MAP_OR_GROUND,
    parts=[RESPONSE, BASE_SHEAR, ROOF, LOWEST, SHEAR, DIAGRAM],
    given=_OFFICE | {"use": "rumah sakit", "zone": 3},
    solve=_tower,
    vary=_towers("rumah sakit"),
    sensible=_clear,
    sketch=_tower_sketch,
    aids=_TABLES,
    inputs=_TOWER_INPUTS,
    cases=[cases.UNCONFIRMED_ZONE],
)


def _period(*, d2: float, d3: float, d4: float, zone: int, **floors: Any) -> Sheet:
    sheet = static_load_2002(**_stack(**floors), width=12_000, zone=zone, soil="medium", importance=1, R=5.5)
    sheet.heading("Kontrol waktu getar")
    sheet.include(rayleigh_check(load=sheet, displacements=[d2, d3, d4]), "R_")
    sheet.covers(DRIFT, SOFT_STOREY, RAYLEIGH)
    return sheet


def _sways(draw: Draw) -> dict[str, Any]:
    first = draw.between(1.5, 4, 0.1)
    return _floors(draw) | {
        "count": 3,
        "zone": draw.between(3, 4),
        "d2": first,
        "d3": round(2.1 * first, 1),
        "d4": round(2.7 * first, 1),
    }


def _clear_of_tolerance(sheet: Sheet) -> bool:
    """The gap between T1 and TR is clearly under or clearly over 20 % of TR."""
    gap = abs(1 - sheet["T1"] / sheet["R_TR"])
    return abs(gap - 0.2) > 0.03


period = Question(
    id="gempa-latihan-rayleigh",
    title="Latihan: kontrol waktu getar",
    text="Kantor tiga tingkat pada gambar (lebar 12 m, R = 5,5) berdiri di atas tanah sedang di wilayah {zone}. Akibat gaya gempanya, "
    "lantai 2, lantai 3, dan atap menyimpang {d2} mm, {d3} mm, dan {d4} mm terhadap tanah. Pakai SNI 1726-2002 dan "
    "g = 9,81 m/s².",
    parts=[
        PERIOD,
        Numeric(
            key="V",
            label="Gaya geser dasar, V",
            hint="Baca C dari tabel spektrum.",
        ),
        Numeric(
            key="R_TR",
            label="Waktu getar Rayleigh, TR",
            hint="Hitung gaya ketiga lantai dahulu. Simpangan dan g sama-sama dalam mm.",
            mistakes=[
                Mistake(
                    value=lambda s: s["R_TR"] * 1000**0.5, diagnosis="Simpangannya dalam mm, jadi g = 9810 mm/detik²."
                )
            ],
        ),
        Choice(
            key="verdict",
            label="Perlukah beban gempa dihitung ulang?",
            options=[
                ("tidak", "Tidak perlu bila selisih T1 dan TR kurang dari 20 % TR."),
                ("ya", "Perlu bila selisih T1 dan TR mencapai 20 % TR."),
            ],
            right=lambda s: "a" if s.checks["R_rayleigh"].ok else "b",
        ),
    ],
    given={"count": 3, "storey": 4000, "W_floor": 2000, "W_roof": 1500, "zone": 4, "d2": 2.4, "d3": 5.0, "d4": 6.5},
    solve=_period,
    vary=_sways,
    sensible=_clear_of_tolerance,
    sketch=_tower_sketch,
    aids=_TABLES[:2],
    inputs={
        **cases.FLOORS,
        **cases.SWAYS,
        "d4": Given(label="simpangan atap terhadap tanah", unit="mm"),
        "zone": cases.ZONE,
    },
    cases=[cases.UNCONFIRMED_ZONE],
)


def _today(*, Ss: float, S1: float, site: str, risk: str, **floors: Any) -> Sheet:
    return static_load_2019(**_stack(**floors), Ss=Ss, S1=S1, site=site, risk=risk, system="SRPMK")


today = Question(
    id="gempa-latihan-2019",
    title="Latihan: SNI 1726:2019",
    text="Gedung pada gambar memakai SRPMK beton dan termasuk kategori risiko {risk}. Di lokasinya Ss = {Ss} g dan S1 = {S1} g, "
    "dengan kelas situs {site}. Pakai SNI 1726:2019.",
    parts=[
        Numeric(
            key="SDS",
            label="Puncak spektrum rencana, SDS",
            hint="Baca Fa dari tabel; tarik garis lurus di antara dua kolomnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Fa"] * s["Ss"],
                    diagnosis="Itu gempa maksimum. Spektrum rencana adalah dua pertiganya.",
                )
            ],
        ),
        Numeric(
            key="SD1",
            label="Spektrum rencana pada 1 detik, SD1",
            hint="Sama dengan tadi, tetapi dengan Fv dan S1.",
        ),
        Numeric(
            key="Ta",
            label="Waktu getar, Ta",
            hint="Rumus taksirannya berbeda dari edisi 2002.",
            mistakes=[Mistake(value=lambda s: 0.06 * s["H"] ** 0.75, diagnosis="Itu rumus lama.")],
        ),
        Numeric(
            key="Cs",
            label="Koefisien gempa, Cs",
            hint="Hitung dari puncak spektrum, lalu periksa batas atas dan batas bawahnya.",
            mistakes=[
                Mistake(
                    value=lambda s: s["Cs_short"],
                    diagnosis="Itu nilai dari puncak spektrum. Periksa batas atas dan batas bawahnya.",
                ),
                Mistake(
                    value=lambda s: s["Cs_max"],
                    diagnosis="Itu batas atasnya. Bandingkan dengan nilai dari puncak spektrum, dan dengan batas bawahnya.",
                ),
                Mistake(value=lambda s: s["Cs"] / s["Ie"], diagnosis="Faktor keutamaan Ie tertinggal."),
            ],
        ),
        Numeric(
            key="V",
            label="Gaya geser dasar, V",
            hint="Kalikan dengan berat seluruh gedung.",
            mistakes=[Mistake(value=lambda s: s["V"] / s["R"], diagnosis="R sudah termuat di dalam Cs.")],
        ),
    ],
    given={
        "count": 6,
        "storey": 4000,
        "W_floor": 2250,
        "W_roof": 1750,
        "Ss": 0.9,
        "S1": 0.35,
        "site": "SD",
        "risk": "IV",
    },
    solve=_today,
    vary=lambda draw: (
        _floors(draw)
        | {
            "Ss": draw.between(0.6, 1.2, 0.05),
            "S1": draw.between(0.25, 0.5, 0.05),
            "site": draw.pick("SC", "SD", "SE"),
            "risk": draw.pick("II", "III", "IV"),
        }
    ),
    sketch=_tower_sketch,
    aids=["gempa-tabel-situs", "Ie"],
    inputs={
        "count": cases.COUNT,
        **cases.FLOORS,
        "site": cases.SITE_CLASS,
        "risk": cases.RISK,
        "Ss": Given(label="percepatan peta pada periode pendek, Ss", unit="g"),
        "S1": Given(label="percepatan peta pada periode 1 detik, S1", unit="g"),
    },
)
