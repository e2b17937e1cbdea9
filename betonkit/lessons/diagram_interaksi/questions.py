"""Asroni's exercises on interaction diagrams."""

from collections.abc import Callable, Sequence
from typing import Any

from betonkit.codes import OLDER
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import Case, Choice, Draw, Essay, Given, Mistake, Numeric, Part, Question, load_questions
from betonkit.engine.working import Sheet
from betonkit.members.column.figures.outline import load_sketch
from betonkit.members.column.figures.strength import carried
from betonkit.members.column.strength import Column

from .examples import read_diagram
from .givens import ALL_BARS, LOAD, SECTION

FROM_TOML = load_questions(__name__)

_READ = 0.03  # a figure read between worked points
_METHOD = " Pakai {edition}, dan abaikan beton yang tempatnya diambil tulangan, kecuali pada Po."
_COLUMN = "Kolom bersengkang {b} × {h} mm mempunyai ds = {ds} mm, fc' = {fc} MPa, dan fy = {fy} MPa. "
_CORNERS = _COLUMN + "Tulangannya {bars} di keempat sudut. Bebannya Pu = {Pu} kN dan Mu = {Mu} kNm." + _METHOD
_SPREAD = _COLUMN + "Tulangannya {bars}, tiga batang pada setiap sisi. Tinjau Pu = {Pu} kN dan Mu = {Mu} kNm." + _METHOD


def _with_block_as_deep_as_cb(sheet: Sheet) -> float:
    """The balanced design load in kN if the block is taken as deep as the neutral axis."""
    return sheet["phiPb"] + sheet.balanced["phi"] * sheet.balanced["ND"] * (1 / sheet.balanced["beta1"] - 1)


_POINTS = [
    Numeric(
        key="phiPn_max",
        label="Puncak datar, φPn,maks",
        hint="Hitung Po, lalu kalikan dua faktor untuk kolom bersengkang.",
        mistakes=[
            Mistake(value=lambda s: s["Pn_max"], diagnosis="Itu Pn,maks pada kurva nominal. Kalikan dengan φ."),
            Mistake(
                value=lambda s: s.curve.phi_column * s["Po"],
                diagnosis="Itu φPo. Puncak diagram dipotong pada 80 % darinya.",
            ),
        ],
    ),
    Numeric(
        key="phiPb",
        label="Beban seimbang, φPn,b",
        hint="Mulai dari cb. Jumlahkan gaya beton dan gaya setiap lapis, lalu kalikan dengan φ.",
        mistakes=[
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
        hints={"2019": "Cari c yang membuat jumlah gaya nol, lalu tentukan φ dari regangan lapis tarik terjauh."},
        mistakes=[
            Mistake(
                value=lambda s: s.curve.phi_column * s.bending["Mn"],
                diagnosis="Itu titik bantu dengan φ = 0,65. Pada P = 0, φ = 0,80.",
                editions=OLDER,
            ),
            Mistake(
                value=lambda s: s.curve.phi_column * s.bending["Mn"],
                diagnosis="Itu dengan φ penampang terkendali tekan. Di sini φ naik mengikuti regangan tariknya.",
                editions=["2019"],
            ),
        ],
    ),
]
_AT_LOAD = Numeric(
    key="phiMn",
    label="Momen tahanan pada Pu, Mr",
    hint="Hitung satu titik sedikit di atas Pu dan satu sedikit di bawahnya, lalu interpolasi.",
    hints={"2019": "Hitung dua titik yang mengapit Pu, masing-masing dengan φ dari regangannya, lalu interpolasi."},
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
    if not carried(sheet):
        return "c"
    return "a" if sheet.checks["min_steel"].ok else "b"


_VERDICT = Choice(
    key="verdict",
    label="Kesimpulanmu",
    options=[
        ("memenuhi", "Kolom memenuhi bila Mu ≤ Mr dan rasio tulangannya paling sedikit 1 %."),
        ("kuat, tetapi tulangannya di bawah minimum", "Ini terjadi bila Mu ≤ Mr, tetapi Ast kurang dari 1 % Ag."),
        ("tidak kuat", "Kolom tidak kuat bila Mu > Mr pada beban itu, atau bila Pu melebihi φPn,maks."),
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
        Mistake(
            value=lambda s: s["Pr_max"] / s.curve.phi_column if s["Pr_max"] >= s["phiPb"] else None,
            diagnosis="Itu Pn. Yang ditanya beban pada kurva rencana.",
        ),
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


def _breaks_other_rules(sheet: Sheet) -> bool:
    """Whether a rule fails that the conclusion does not name. The book's ds = 60 mm leaves D22 a millimetre short."""
    failed = {check.key for check in sheet.failures} - {"axial", "strength", "min_steel"}
    cover = sheet.checks["cover"]
    if cover.right.value - cover.left.value <= 1:
        failed.discard("cover")
    return bool(failed)


_ABOVE_THE_CAP = Case(applies=lambda s: "phiMn" not in s, name="Pada Pu ini, momen tahanannya tidak ditanyakan.")
_OTHER_RULES = Case(
    applies=_breaks_other_rules,
    name="Kolom ini melanggar aturan bahan atau penempatan tulangan. Kesimpulan di bawah hanya tentang kekuatannya.",
    parts=[
        Choice(
            key="verdict",
            label="Terhadap beban itu, kolom ini",
            options=[("kuat", "Kuat bila Pu ≤ φPn,maks dan Mu ≤ Mr."), ("tidak kuat", _VERDICT.options[2][1])],
            right=lambda s: "a" if carried(s) else "b",
            hint="Bandingkan Pu dengan φPn,maks, lalu Mu dengan Mr.",
        )
    ],
)
_NO_CROSSINGS = Case(
    applies=lambda s: "Pr_max" not in s,
    name="Garis tegak melalui Mu ini tidak memotong kurva rencana di dua titik, jadi batas bebannya tidak ditanyakan.",
)
_NEEDS_NO_LOAD = Case(
    applies=lambda s: s.get("Pr_min", 1) <= 0,
    name="Momen ini terpikul juga tanpa beban aksial, jadi tidak ada gaya tekan terkecil yang harus menyertainya.",
    without=["Pr_min"],
)


def _other_layouts(count: int) -> list[Case]:
    """The cases where her bars do not lie as the text describes its own `count`."""
    return [
        Case(
            applies=lambda s: s.curve.layout.faces == 2,
            name="Susunan batangmu lain dari kalimat di atas: separuh di sisi tekan, dan separuh di sisi tarik.",
        ),
        Case(
            applies=lambda s: s.curve.layout.faces == 4 and s.curve.layout.bars.count != count,
            name="Susunan batangmu lain dari kalimat di atas: terbagi rata pada keempat sisi, termasuk sudutnya.",
        ),
    ]


_FACES = Given(label="susunan batang", options={"rata pada keempat sisi": 4, "pada sisi tekan dan sisi tarik saja": 2})


def _sketch(*, Pu: float, Mu: float, ds: float, **given: Any) -> Picture:
    return load_sketch([f"Pu = {Pu} kN", f"Mu = {Mu} kNm"], Column(edge=ds, **given).layout, moment=True)


def _clear_cut(sheet: Sheet) -> bool:
    """Whether the load is within the diagram's height, and so far from its edge that a reading settles the verdict."""
    return "phiMn" in sheet and 0.05 < abs(sheet["Mu"] / sheet["phiMn"] - 1) < 0.5 and sheet["rho_g"] > 0.008


_LOST = " (Gambar soal ini hilang pada salinan kami; susunan batang dan ds adalah pilihan kami.)"


def _exercise(
    number: int,
    title: str,
    text: str,
    parts: Sequence[Part],
    sensible: Callable[[Sheet], bool],
    cases: Sequence[Case] = (_OTHER_RULES,),
    **given: Any,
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
        aside=_LOST,
        sensible=sensible,
        sketch=_sketch,
        inputs=SECTION | LOAD | {"bars": ALL_BARS, "faces": _FACES},
        cases=[*_other_layouts(int(count)), _ABOVE_THE_CAP, *cases],
    )


def _two_crossings(sheet: Sheet) -> bool:
    return _clear_cut(sheet) and "Pr_max" in sheet and 1.05 < sheet["phiMb"] / sheet["Mu"]


_CHECK: list[Part] = [*_POINTS, _AT_LOAD, _VERDICT]
_LOAD: dict[str, Any] = {"b": 400, "Pu": 1000, "Mu": 120}
EXERCISES = [
    _exercise(1, "empat batang sudut", _CORNERS, _CHECK, _clear_cut, **_LOAD, ds=65, fc=20, fy=300, bars="4D29"),
    _exercise(2, "batang lebih kecil", _CORNERS, _CHECK, _clear_cut, **_LOAD, ds=60, fc=20, fy=300, bars="4D22"),
    _exercise(3, "bahan lebih kuat", _CORNERS, _CHECK, _clear_cut, **_LOAD, ds=60, fc=35, fy=350, bars="4D22"),
    FROM_TOML["interaksi-soal-4"],
    _exercise(
        5,
        "membaca ke dua arah",
        _SPREAD + _LOST,
        [*_POINTS, _AT_LOAD, _HIGHEST, _LOWEST],
        lambda sheet: _two_crossings(sheet) and sheet["Pr_min"] > 200,
        [_NO_CROSSINGS, _NEEDS_NO_LOAD],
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
        [_NO_CROSSINGS],
        b=500,
        ds=65,
        fc=20,
        fy=300,
        bars="8D29",
        Pu=900,
        Mu=150,
    ),
]
