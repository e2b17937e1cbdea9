"""Asroni's exercises on interaction diagrams."""

from collections.abc import Callable, Sequence
from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Choice, Draw, Essay, Mistake, Numeric, Part, Question, load_questions
from betonkit.engine.working import Sheet
from betonkit.members.column.figures.outline import load_sketch
from betonkit.members.column.figures.strength import carried
from betonkit.members.column.strength import Column

from .examples import read_diagram

FROM_TOML = load_questions(__name__)

_READ = 0.03  # a figure read between worked points
_METHOD = " Pakai SNI 03-2847-2002, dan abaikan beton yang tempatnya diambil tulangan, kecuali pada Po."
_COLUMN = "Kolom bersengkang {b} × {h} mm mempunyai ds = {ds} mm, fc' = {fc} MPa, dan fy = {fy} MPa. "
_CORNERS = _COLUMN + "Tulangannya {bars} di keempat sudut. Bebannya Pu = {Pu} kN dan Mu = {Mu} kNm." + _METHOD
_SPREAD = _COLUMN + "Tulangannya {bars}, tiga batang pada setiap sisi. Tinjau Pu = {Pu} kN dan Mu = {Mu} kNm." + _METHOD


def _with_block_as_deep_as_cb(sheet: Sheet) -> float:
    """The balanced design load in kN if the block is taken as deep as the neutral axis."""
    return sheet["phiPb"] + 0.65 * sheet.balanced["ND"] * (1 / sheet.balanced["beta1"] - 1)


_POINTS = [
    Numeric(
        key="phiPn_max",
        label="Puncak datar, φPn,maks",
        hint="Hitung Po, lalu kalikan dua faktor untuk kolom bersengkang.",
        mistakes=[
            Mistake(value=lambda s: s["Pn_max"], diagnosis="Itu Pn,maks pada kurva nominal. Kalikan dengan φ."),
            Mistake(value=lambda s: 0.65 * s["Po"], diagnosis="Itu φPo. Puncak diagram dipotong pada 80 % darinya."),
        ],
    ),
    Numeric(
        key="phiPb",
        label="Beban seimbang, φPn,b",
        hint="Mulai dari cb. Jumlahkan gaya beton dan gaya setiap lapis, lalu kalikan dengan φ.",
        mistakes=[
            Mistake(value=lambda s: s.balanced["Pn"], diagnosis="Itu nilai nominalnya. Kalikan dengan φ."),
            Mistake(
                value=_with_block_as_deep_as_cb,
                diagnosis="Sepertinya kamu memakai cb sebagai tinggi blok. Tinggi blok adalah β1 × cb.",
            ),
        ],
    ),
    Numeric(
        key="phiMb",
        label="Momen seimbang, φMn,b",
        hint="Kalikan setiap gaya dengan jaraknya ke tengah penampang.",
        mistakes=[
            Mistake(value=lambda s: s.balanced["Mn"], diagnosis="Itu nilai nominalnya. Kalikan dengan φ."),
            Mistake(
                value=lambda s: s["phiMb"] + s["phiPb"] * (s.curve.dt - s["h"] / 2) / 1e3,
                diagnosis="Itu momen terhadap tulangan tarik. Ambil terhadap tengah penampang.",
            ),
        ],
    ),
    Numeric(
        key="phiM0",
        label="Lentur murni, φMn",
        hint="Cari c yang membuat jumlah gaya nol. Tulangan di sisi tekan mungkin justru tertarik.",
        mistakes=[
            Mistake(
                value=lambda s: 0.65 * s.bending["Mn"],
                diagnosis="Itu titik bantu dengan φ = 0,65. Pada P = 0, φ = 0,80.",
            ),
            Mistake(value=lambda s: s.bending["Mn"], diagnosis="Itu nilai nominalnya. Kalikan dengan φ."),
        ],
    ),
]
_AT_LOAD = Numeric(
    key="phiMn",
    label="Momen tahanan pada Pu, Mr",
    hint="Hitung satu titik sedikit di atas Pu dan satu sedikit di bawahnya, lalu interpolasi.",
    mistakes=[
        Mistake(value=lambda s: s["Mn"], diagnosis="Itu momen nominal. Bacalah kurva rencana."),
        Mistake(
            value=lambda s: s["phiM0"], diagnosis="Itu momen pada lentur murni. Momen tahanan berubah mengikuti Pu."
        ),
    ],
    tolerance=_READ,
)


def _conclusion(sheet: Sheet) -> str:
    """The letter of the right conclusion: passes, too little steel, or too weak."""
    if sheet.ok:
        return "a"
    return "b" if carried(sheet) else "c"


_VERDICT = Choice(
    key="verdict",
    label="Kesimpulanmu",
    options=[
        ("memenuhi", "Kolom memenuhi bila Mu ≤ Mr dan rasio tulangannya paling sedikit 1 %."),
        ("kuat, tetapi tulangannya di bawah minimum", "Ini terjadi bila Mu ≤ Mr, tetapi Ast kurang dari 1 % Ag."),
        ("tidak kuat", "Kolom tidak kuat bila Mu > Mr pada beban itu."),
    ],
    right=_conclusion,
    hint="Bandingkan Mu dengan Mr. Hitung juga rasio tulangannya.",
)
_HIGHEST = Numeric(
    key="Pr_max",
    label="Beban aksial terbesar yang dapat menyertai Mu",
    hint="Tarik garis tegak melalui Mu sampai memotong bagian atas kurva rencana.",
    mistakes=[
        Mistake(
            value=lambda s: s["phiPn_max"],
            diagnosis="Itu puncak datarnya. Dengan momen ini, kurva terpotong lebih rendah.",
        ),
        Mistake(value=lambda s: s["Pr_max"] / 0.65, diagnosis="Itu Pn. Yang ditanya beban pada kurva rencana."),
    ],
    tolerance=_READ,
)
_NEEDS_LOAD = Choice(
    key="needs_load",
    label="Jika beban aksialnya turun sampai nol, apakah Mu masih terpikul?",
    options=[
        ("ya", "Mu terpikul tanpa beban aksial bila tidak melebihi φMn lentur murni."),
        ("tidak", "Bila Mu melebihi φMn lentur murni, kolom memerlukan tekan aksial paling sedikit Pr,min."),
    ],
    right=lambda s: "a" if s["Mu"] <= s["phiM0"] else "b",
)
_LOWEST = Numeric(
    key="Pr_min",
    label="Beban aksial terkecil yang harus menyertai Mu",
    hint="Garis tegak yang sama juga memotong bagian bawah kurva. Di sini kurvanya landai, jadi hitung titik yang berdekatan.",
    mistakes=[Mistake(value=lambda s: s["Pr_max"], diagnosis="Itu perpotongan atasnya.")],
    tolerance=0.1,
)


def _sketch(*, Pu: float, Mu: float, ds: float, **given: Any) -> Picture:
    return load_sketch([f"Pu = {Pu} kN", f"Mu = {Mu} kNm"], Column(edge=ds, **given).layout, moment=True)


def _clear_cut(sheet: Sheet) -> bool:
    """Whether the load is within the diagram's height, and so far from its edge that a reading settles the verdict."""
    return "phiMn" in sheet and 0.05 < abs(sheet["Mu"] / sheet["phiMn"] - 1) < 0.5 and sheet["rho_g"] > 0.008


def _exercise(
    number: int, title: str, text: str, parts: Sequence[Part], sensible: Callable[[Sheet], bool], **given: Any
) -> Question:
    count = given["bars"].partition("D")[0]
    side = given["b"]

    def vary(draw: Draw) -> dict[str, Any]:
        size = side + draw.pick(-50, 0, 50)
        bar = draw.pick(22, 25, 29)
        return {
            "b": size,
            "h": size,
            "bars": f"{count}D{bar}",
            "ds": 60 if bar == 22 else 65,
            "fc": draw.pick(20, 25, 30, 35),
            "fy": draw.pick(300, 350, 400),
            "Pu": draw.between(600, 1600, 50),
            "Mu": draw.between(80, 320, 10),
        }

    given |= {"h": side, "faces": 4, "code": "2002"}
    return Question(
        id=f"interaksi-soal-{number}",
        title=f"Soal 1.{number}: {title}",
        text=text,
        parts=parts,
        given=given,
        solve=read_diagram,
        vary=vary,
        sensible=sensible,
        sketch=_sketch,
    )


def _two_crossings(sheet: Sheet) -> bool:
    return _clear_cut(sheet) and "Pr_max" in sheet and 1.05 < sheet["phiMb"] / sheet["Mu"]


_CHECK: list[Part] = [*_POINTS, _AT_LOAD, _VERDICT]
_LOAD = {"b": 400, "Pu": 1000, "Mu": 120}
EXERCISES = [
    _exercise(1, "empat batang sudut", _CORNERS, _CHECK, _clear_cut, **_LOAD, ds=65, fc=20, fy=300, bars="4D29"),
    _exercise(2, "batang lebih kecil", _CORNERS, _CHECK, _clear_cut, **_LOAD, ds=60, fc=20, fy=300, bars="4D22"),
    _exercise(3, "bahan lebih kuat", _CORNERS, _CHECK, _clear_cut, **_LOAD, ds=60, fc=35, fy=350, bars="4D22"),
    FROM_TOML["interaksi-soal-4"],
    _exercise(
        5,
        "membaca ke dua arah",
        _SPREAD + " (Gambar soal ini hilang pada salinan kami; susunan batang dan ds adalah pilihan kami.)",
        [*_POINTS, _AT_LOAD, _HIGHEST, _LOWEST],
        lambda sheet: _two_crossings(sheet) and sheet["Pr_min"] > 200,
        b=400,
        ds=60,
        fc=32,
        fy=320,
        bars="8D22",
        Pu=900,
        Mu=150,
    ),
    _exercise(
        6,
        "kolom yang lebih besar",
        _SPREAD,
        [
            *_POINTS,
            _AT_LOAD,
            _HIGHEST,
            _NEEDS_LOAD,
            Essay(
                key="essay",
                label="Bandingkan dengan Soal 1.5.",
                points=[
                    "Penampang dan tulangan yang lebih besar memberi diagram yang lebih lebar, walaupun mutunya lebih rendah.",
                    "Ukuran h menambah luas beton sekaligus lengan momen.",
                    "Batas beban minimal hanya ada bila Mu melebihi momen tahanan lentur murni.",
                ],
            ),
        ],
        lambda sheet: _two_crossings(sheet) and abs(sheet["Mu"] / sheet["phiM0"] - 1) > 0.05,
        b=500,
        ds=65,
        fc=20,
        fy=300,
        bars="8D29",
        Pu=900,
        Mu=150,
    ),
]
