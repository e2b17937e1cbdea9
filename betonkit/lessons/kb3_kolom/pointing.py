"""Kegiatan Belajar 3: questions that are answered on a picture."""

import functools
from collections import Counter
from collections.abc import Callable, Sequence

from betonkit.engine.drawing import INK, MUTED, Picture, Point
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet, fmt
from betonkit.members.column.figures.diagram import interaction_chart
from betonkit.members.column.strength import Column

from ..kb1_balok_t.placing import BAR, EDGE, HOW, section_board, verdict
from . import questions as asked

_SIDE = 400
_AT = [EDGE + (_SIDE - 2 * EDGE) * i / 4 for i in range(5)]
_GRID = {f"{row}{i}": (x, y) for row, y in enumerate(_AT) for i, x in enumerate(_AT)}
_RIM = [id for id in _GRID if {"0", "4"} & set(id)]
_PATTERNS = [[id for id in _RIM if set(id) <= set(places)] for places in ("04", "024", "0134", "01234")]


def _check(chosen: Sequence[str], Pu: float) -> Sheet:
    layers = [(_AT[int(row)], f"{n}D{BAR}") for row, n in sorted(Counter(id[0] for id in chosen).items())]
    return Column(b=_SIDE, h=_SIDE, layers=layers, fc=25, fy=400, code="1991").check(Pu=Pu)


def _fewest(Pu: float) -> list[str]:
    return next((bars for bars in _PATTERNS if _check(bars, Pu).ok), _PATTERNS[-1])


def _section(sheet: Sheet, chosen: Sequence[str]) -> Board:
    def name(id: str) -> str:
        return f"baris {int(id[0]) + 1}, tempat ke-{int(id[1]) + 1}"

    return section_board("kolom", _SIDE, _SIDE, _GRID, name, chosen, INK)


def _judge_bars(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    if not set(chosen) <= set(_RIM):
        return False, "Batang di tengah tidak dipegang sengkang, dan menghalangi adukan. Pasang di sepanjang tepi."
    if not set(_PATTERNS[0]) <= set(chosen):
        return False, "Setiap sudut sengkang memerlukan satu batang."
    if any(f"{4 - int(row)}{i}" not in chosen or f"{row}{4 - int(i)}" not in chosen for row, i in map(tuple, chosen)):
        return False, "Buat sisi yang berhadapan sama, sebab momen tak terduga dapat datang dari arah mana saja."
    return verdict(_check(chosen, sheet["Pu"]), "axial", len(chosen) > len(_fewest(sheet["Pu"])))


bars = Question(
    id="kb3-tunjuk-batang",
    title="Pasang tulangan kolom",
    text=f"Kolom pendek ini memikul Pu = {{Pu}} kN pada eksentrisitas kecil. Pakai batang D{BAR}, fc' = 25 MPa, dan fy = 400 MPa."
    + asked.EDITION,
    parts=[
        Tap(
            key="bars",
            label=HOW,
            board=_section,
            judge=_judge_bars,
            right=lambda sheet: _fewest(sheet["Pu"]),
            hint="Mulai dari keempat sudut. Setelah itu hitung φPn,maks dan rasio tulangannya.",
            several=True,
        )
    ],
    given={"Pu": 2300},
    solve=lambda Pu: _check(_fewest(Pu), Pu),
    vary=lambda draw: {"Pu": draw.between(1800, 2900, 50)},
)

_STEP = (20, 200)  # kNm and kN between the spots of the diagram


def _column(Pu: float, Mu: float, bars: str) -> Sheet:
    return Column(b=400, h=500, layers=[(65, bars), (435, bars)], fc=25, fy=400, code="1991").check(Pu=Pu, Mu=Mu)


def _diagram(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Diagram interaksi sebuah kolom: kurva nominal, dan kurva rencana di dalamnya.")
    chart = interaction_chart(picture, sheet.column.curve, size=(520, 440), title="")
    moments, loads = (
        range(int(low // by) * by, int(high) + 1, by)
        for (low, high), by in zip((chart.xlim, chart.ylim), _STEP, strict=True)
    )
    spots = {f"{M};{P}": Spot(chart.pixel((M, P)), f"M = {M} kNm, P = {fmt(P, 'kN')}") for M in moments for P in loads}
    return ringed(picture, dict(sorted(spots.items(), key=lambda spot: spot[0] != "0;0")), chosen, every=False)


def _judge_point(
    target: Callable[[Sheet], Point], why: Callable[[Sheet], str], sheet: Sheet, chosen: Sequence[str]
) -> tuple[bool, str]:
    off = [(float(x) - wanted) / by for x, wanted, by in zip(chosen[0].split(";"), target(sheet), _STEP, strict=True)]
    ways = [pair[x > 0] for x, pair in zip(off, (("kanan", "kiri"), ("atas", "bawah")), strict=True) if abs(x) > 1]
    return (False, f"Titik yang dicari lebih ke {' '.join(ways)}.") if ways else (True, why(sheet))


def _reading(key: str, label: str, hint: str, target: Callable[[Sheet], Point], why: Callable[[Sheet], str]) -> Tap:
    def nearest(sheet: Sheet) -> list[str]:
        return [";".join(str(by * round(x / by)) for x, by in zip(target(sheet), _STEP, strict=True))]

    return Tap(
        key=key,
        label=label,
        board=_diagram,
        judge=functools.partial(_judge_point, target, why),
        right=nearest,
        hint=hint,
    )


def _balanced(sheet: Sheet) -> Point:
    point = sheet.column.balanced()
    return point["Mn"], point["Pn"]


diagram = Question(
    id="kb3-tunjuk-diagram",
    title="Baca diagramnya",
    text="Ini diagram interaksi kolom 400 × 500 mm dengan {bars} pada dua sisi. Bebannya Pu = {Pu} kN dan Mu = {Mu} kNm.",
    parts=[
        _reading(
            "load",
            "Ketuk letak bebannya.",
            "Momen dibaca mendatar, dan beban aksial tegak.",
            lambda s: (s["Mu"], s["Pu"]),
            lambda s: f"Titik itu di {'dalam' if s.checks['strength'].ok else 'luar'} kurva rencana.",
        ),
        _reading(
            "strength",
            "Ketuk momen terbesar yang boleh dipikul pada Pu itu.",
            "Dari Pu, bergeraklah mendatar sampai kurva yang sudah dikali φ.",
            lambda s: (s["phiMn"], s["Pu"]),
            lambda s: s.checks["strength"].message,
        ),
        _reading(
            "balanced",
            "Ketuk keadaan seimbang pada kurva nominal.",
            "Di situ runtuh tekan beralih menjadi runtuh tarik, dan kurvanya berbelok tajam.",
            _balanced,
            lambda s: f"Mb = {fmt(_balanced(s)[0], 'kNm')} dan Pb = {fmt(_balanced(s)[1], 'kN')}.",
        ),
    ],
    given={"Pu": 2000, "Mu": 160, "bars": "4D25"},
    solve=_column,
    vary=lambda draw: {
        "Pu": draw.between(400, 2200, 200),
        "Mu": draw.between(100, 400, 20),
        "bars": draw.pick("3D25", "4D25", "4D29"),
    },
    sensible=lambda sheet: "phiMn" in sheet and abs(sheet["phiMn"] - sheet["Mu"]) > 50,
)

_STOREYS, _LINES = ("dasar", "dua", "teratas"), ("kiri", "tengah", "kanan")


def _frame(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Portal tiga lantai dan dua bentang. Setiap lantai memikul beban merata yang sama.")
    panel = picture.drawing((-0.5, 10.5), (0, 10), (360, 290), margin=(10, 8, 10, 14))
    for level in (3, 6, 9):
        panel.rect((-0.2, level - 0.4), (10.2, level))
        for x in (1, 2, 3, 4, 6, 7, 8, 9):
            panel.arrow((x, level + 0.8), (x, level), MUTED, 1)
    spots = {}
    for i, storey in enumerate(_STOREYS):
        for j, line in enumerate(_LINES):
            panel.rect((5 * j - 0.2, 3 * i), (5 * j + 0.2, 3 * i + 2.6))
            spots[f"{storey}-{line}"] = Spot(panel.pixel((5 * j, 3 * i + 1.3)), f"kolom {line}, lantai {storey}")
    panel.ground((-0.5, 0), (10.5, 0))
    return ringed(picture, spots, chosen)


def _judge_heaviest(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    storey, line = chosen[0].split("-")
    if storey != _STOREYS[0]:
        return False, "Kolom di bawahnya memikul semua beban kolom ini, ditambah satu lantai lagi."
    if line != _LINES[1]:
        return False, "Kolom tepi hanya menerima balok dari satu sisi."
    return True, "Ia memikul ketiga lantai, dan menerima balok dari kiri dan dari kanan."


heaviest = Question(
    id="kb3-tunjuk-terberat",
    title="Kolom mana yang bekerja paling keras?",
    text="Semua lantai gedung ini sama beratnya.",
    parts=[
        Tap(
            key="column",
            label="Ketuk kolom yang beban tekannya terbesar.",
            board=_frame,
            judge=_judge_heaviest,
            right=lambda _: ["dasar-tengah"],
        )
    ],
)
