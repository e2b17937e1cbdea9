"""A special frame's details: a question that is answered on a picture."""

from collections.abc import Sequence

from betonkit.engine.drawing import MUTED, Picture, by_screen
from betonkit.engine.quiz import Board, Question, Spot, Tap, ringed
from betonkit.engine.working import Sheet

_SPAN, _CLEAR, _DEPTH, _SIDE = 5500, 3200, 600, 500  # mm: the clear span and height, the beam, and the column
_PLACES = {
    "kaki": ((-_SIDE / 2, 300), "ujung bawah kolom"),
    "kolom": ((-_SIDE / 2, _CLEAR / 2), "tengah kolom"),
    "kepala": ((-_SIDE / 2, _CLEAR - 350), "ujung atas kolom"),
    "join": ((-_SIDE / 2, _CLEAR + _DEPTH / 2), "join"),
    "kiri": ((_DEPTH, _CLEAR + _DEPTH / 2), "ujung kiri balok"),
    "balok": ((_SPAN / 2, _CLEAR + _DEPTH / 2), "tengah balok"),
    "kanan": ((_SPAN - _DEPTH, _CLEAR + _DEPTH / 2), "ujung kanan balok"),
}
_BEAM_END = "Gempa datang bolak-balik, dan sendi plastis terbentuk di kedua ujung balok."
_COLUMN_END = "Momen gempa pada kolom paling besar di kedua ujungnya, dan di sana selimutnya dapat rontok."
_CONFINED = {
    "kiri": _BEAM_END,
    "kanan": _BEAM_END,
    "kaki": _COLUMN_END,
    "kepala": _COLUMN_END,
    "join": "Inilah yang paling sering dilewatkan tukang: tanpa sengkang, pertemuan balok dan kolom pecah diagonal.",
}


def _frame(sheet: Sheet, chosen: Sequence[str]) -> Board:
    picture = Picture("Satu bentang portal: dua kolom yang berdiri di atas lantai, dan balok di antara keduanya.")
    top = _CLEAR + _DEPTH + 500
    size = by_screen((480, 330), (360, 260))
    panel = picture.drawing((-_SIDE - 200, _SPAN + _SIDE + 200), (0, top), size, margin=(6, 8, 6, 16))
    panel.rect((0, _CLEAR), (_SPAN, _CLEAR + _DEPTH))
    for left in (-_SIDE, _SPAN):
        panel.rect((left, 0), (left + _SIDE, top))
    panel.ground((-_SIDE - 200, 0), (_SPAN + _SIDE + 200, 0))
    panel.text((_SPAN, _CLEAR / 2), "kolom kanan sama\ndengan kolom kiri", -8, align="right", colour=MUTED)
    spots = {id: Spot(panel.pixel(point), name) for id, (point, name) in _PLACES.items()}
    return ringed(picture, spots, chosen)


def _judge(sheet: Sheet, chosen: Sequence[str]) -> tuple[bool, str]:
    for id, why in _CONFINED.items():
        if id not in chosen:
            return False, f"Masih ada yang terlewat. {why}"
    for id in chosen:
        if id not in _CONFINED:
            return (
                False,
                f"Aman, tetapi tidak diwajibkan. Di {_PLACES[id][1]} momen gempa kecil, dan tidak terbentuk sendi plastis.",
            )
    return True, (
        "Sengkang rapat dipasang sepanjang 2h di ujung balok, sepanjang lo di ujung kolom, dan di dalam join. Bagian "
        "tengah tetap bersengkang, dan ikut dirapatkan bila di sana ada sambungan lewatan."
    )


close_hoops = Question(
    id="detail-tunjuk-sengkang",
    title="Di mana sengkang harus rapat?",
    text="Portal ini bagian dari SRPMK. Pada bagian yang digambar tidak ada sambungan lewatan.",
    parts=[
        Tap(
            key="places",
            label="Tandai semua tempat yang wajib dikekang dengan sengkang rapat.",
            board=_frame,
            judge=_judge,
            right=lambda _: list(_CONFINED),
            hint="Di mana momen gempa paling besar, dan di mana gaya balok pindah ke kolom?",
            several=True,
        )
    ],
)
