"""Explorers of the lesson on weirs and retaining walls."""

from typing import Any

from betonkit.codes.kp06_weir import BEDS, COMBINATIONS
from betonkit.engine.examples import example
from betonkit.engine.widgets.explorer import Explorer
from betonkit.engine.widgets.inputs import Pick, Slider
from betonkit.engine.widgets.prediction import load
from betonkit.engine.working.sheet import Sheet
from betonkit.members.ground.kinds import DEPTH, metres

from .calc.creep import METHODS, creep
from .calc.flow_net import flow_net
from .calc.khosla import khosla_pile
from .calc.pressure import earth_thrust
from .calc.seismic import seismic_earth
from .calc.wall import retaining_wall
from .calc.weir import weir_stability


def _combination(value: int) -> Pick:
    return Pick("combination", "Kombinasi", {f"{n}. {COMBINATIONS[n].name}": n for n in range(1, 5)}, value)


def _floor(length: float, front: float, back: float, **given: Any) -> Sheet:
    end, d1, d2 = (
        metres(1, 100).read("panjang lantai", length),
        DEPTH.read("turap hulu", front),
        DEPTH.read("turap hilir", back),
    )
    return creep(path=[(0, 0), (0, -d1), (0, 0), (end, 0), (end, -d2), (end, 0)], downstream=0, **given)


earth = Explorer(
    "bendung-tekanan-tanah",
    "Seberapa kuat tanah mendorong?",
    [
        Slider("H", "Tinggi dinding H", "m", 1, 8, 0.25, 2),
        Slider("phi", "Sudut geser φ", "°", 15, 40, 1, 30),
        Slider("c", "Kohesi c", "kPa", 0, 15, 1, 0),
        Slider("q", "Beban di atas tanah q", "kPa", 0, 30, 1, 0),
    ],
    lambda **given: earth_thrust(gamma=18, **given),
    ["Ka", "Ea", "y", "M"],
)

earthquake = Explorer(
    "bendung-gempa",
    "Tekanan tanah saat gempa",
    [
        Slider("Kh", "Koefisien gempa Kh", "", 0, 0.5, 0.01, 0.1),
        Slider("phi", "Sudut geser φ", "°", 25, 42, 1, 30),
        Slider("alpha", "Miring muka tanah α", "°", 0, 25, 1, 0),
        Slider("delta", "Sudut gesek dinding δ", "°", 0, 20, 1, 0),
        Slider("theta", "Miring punggung dinding θ", "°", -15, 15, 1, 0),
    ],
    lambda **given: seismic_earth(H=3, gamma=18, **given),
    ["K_static", "K", "E_static", "E"],
)

wall = Explorer(
    "bendung-dinding",
    "Dinding penahan setinggi 3 m",
    [
        Slider("water", "Tinggi air tanah", "m", 0, 3, 0.1, 0),
        Slider("B", "Lebar dasar B", "m", 1, 3.5, 0.1, 2.1),
        Slider("phi", "Sudut geser urugan φ", "°", 20, 40, 1, 35),
        Slider("q", "Beban di atas urugan q", "kPa", 0, 30, 1, 5),
        Slider("f", "Koefisien gesek dasar f", "", 0.3, 0.75, 0.05, 0.6),
        Pick("combination", "Kombinasi", {"1. tanpa gempa": 1, "2. dengan gempa, E = 0,1": 2}, 1),
    ],
    lambda **given: retaining_wall(H=3, top=0.6, gamma=18, q_allow=150, E=0.1, **given),
    ["Fg", "Fs", "e", "sigma_max"],
)

seepage = Explorer(
    "bendung-rembesan",
    "Turap di hulu, atau di hilir?",
    [
        Slider("front", "Turap hulu", "m", 0, 5, 0.25, 1),
        Slider("back", "Turap hilir", "m", 0, 5, 0.25, 1),
        Slider("length", "Panjang lantai", "m", 6, 40, 1, 20),
        Slider("upstream", "Beda tinggi air ΔH", "m", 0.5, 5, 0.25, 2),
        Pick("soil", "Tanah dasar", {bed.name: key for key, bed in BEDS.items() if bed.bligh}, "coarse_sand"),
        Pick("method", "Cara", {name: key for key, name in METHODS.items()}, "lane"),
    ],
    _floor,
    ["L", "C", "P_C", "P_D"],
)

one_pile = Explorer(
    "bendung-khosla",
    "Satu turap di bawah lantai 20 m",
    [
        Slider("b1", "Letak turap dari hulu b1", "m", 0, 20, 0.5, 10),
        Slider("d", "Kedalaman turap d", "m", 0.5, 10, 0.5, 3),
    ],
    lambda **given: khosla_pile(b=20, **given),
    ["phi_E", "phi_D", "phi_C"],
)

weir = Explorer(
    "bendung-utuh",
    "Ubah bendung contoh 6",
    [
        Slider("apron", "Panjang lantai hulu", "m", 1, 30, 1, 12),
        Slider("cutoff_up", "Turap hulu", "m", 0, 6, 0.5, 2.5),
        Slider("cutoff_down", "Turap hilir", "m", 1.5, 6, 0.5, 2),
        Slider("B", "Lebar dasar B", "m", 2, 8, 0.25, 6),
        Slider("t", "Tebal lantai kolam t", "m", 0.3, 1.5, 0.1, 0.9),
        Slider("E", "Koefisien gempa E", "", 0, 0.3, 0.01, 0.1),
        _combination(4),
    ],
    lambda **given: weir_stability(**{**example("kp06-bendung-contoh-utuh").given, **given}),
    ["C", "U", "Fg", "Fs", "Fu"],
)

net = Explorer(
    "bendung-jaring",
    "Ke mana air merembes?",
    [
        Slider("up", "Turap hulu", "m", 0.5, 6, 0.5, 3),
        Slider("down", "Turap hilir", "m", 0.5, 6, 0.5, 2),
        Slider("b", "Panjang lantai b", "m", 8, 24, 1, 12),
        Slider("depth", "Kedalaman lapisan kedap", "m", 7, 20, 1, 10),
    ],
    lambda up, down, b, depth: flow_net(b=b, H=3, piles=[(0, up), (b, down)], depth=depth, k=1e-4),
    ["q", "U", "GE"],
)

PREDICTIONS = load(__name__)
