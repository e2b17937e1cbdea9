"""Explorers of the lesson on weirs and retaining walls."""

from typing import Any

from betonkit.codes.kp06_weir import BEDS, COMBINATIONS
from betonkit.engine.examples import example
from betonkit.engine.widgets import Explorer, Pick, Slider
from betonkit.engine.working import Sheet
from betonkit.members.ground.ranges import DEPTH, metres

from .calc.creep import METHODS, creep
from .calc.flow_net import flow_net
from .calc.khosla import khosla_pile
from .calc.pressure import earth_thrust
from .calc.seismic import seismic_earth
from .calc.wall import retaining_wall
from .calc.weir import weir_stability


def _combination(value: int) -> Pick:
    return Pick(
        name="combination",
        label="Kombinasi",
        options={f"{n}. {COMBINATIONS[n].name}": n for n in range(1, 5)},
        value=value,
    )


def _floor(length: float, front: float, back: float, **given: Any) -> Sheet:
    end = metres(1, 100).read("panjang lantai", length)
    d1 = DEPTH.read("turap hulu", front)
    d2 = DEPTH.read("turap hilir", back)
    return creep(path=[(0, 0), (0, -d1), (0, 0), (end, 0), (end, -d2), (end, 0)], downstream=0, **given)


def _weir(**changes: Any) -> Sheet:
    """The weir of the worked example, with these givens changed."""
    given = {**example("kp06-bendung-contoh-utuh").given, **changes}
    return weir_stability(**given)


earth = Explorer(
    id="bendung-tekanan-tanah",
    title="Seberapa kuat tanah mendorong?",
    inputs=[
        Slider(name="H", label="Tinggi dinding H", unit="m", low=1, high=8, step=0.25, value=2),
        Slider(name="phi", label="Sudut geser φ", unit="°", low=15, high=40, step=1, value=30),
        Slider(name="c", label="Kohesi c", unit="kPa", low=0, high=15, step=1, value=0),
        Slider(name="q", label="Beban di atas tanah q", unit="kPa", low=0, high=30, step=1, value=0),
    ],
    calculate=lambda **given: earth_thrust(gamma=18, **given),
    headline=["Ka", "Ea", "y", "M"],
)

earthquake = Explorer(
    id="bendung-gempa",
    title="Tekanan tanah saat gempa",
    inputs=[
        Slider(name="Kh", label="Koefisien gempa Kh", unit="", low=0, high=0.5, step=0.01, value=0.1),
        Slider(name="phi", label="Sudut geser φ", unit="°", low=25, high=42, step=1, value=30),
        Slider(name="alpha", label="Miring muka tanah α", unit="°", low=0, high=25, step=1, value=0),
        Slider(name="delta", label="Sudut gesek dinding δ", unit="°", low=0, high=20, step=1, value=0),
        Slider(name="theta", label="Miring punggung dinding θ", unit="°", low=-15, high=15, step=1, value=0),
    ],
    calculate=lambda **given: seismic_earth(H=3, gamma=18, **given),
    headline=["K_static", "K", "E_static", "E"],
)

wall = Explorer(
    id="bendung-dinding",
    title="Dinding penahan setinggi 3 m",
    inputs=[
        Slider(name="water", label="Tinggi air tanah", unit="m", low=0, high=3, step=0.1, value=0),
        Slider(name="B", label="Lebar dasar B", unit="m", low=1, high=3.5, step=0.1, value=2.1),
        Slider(name="phi", label="Sudut geser urugan φ", unit="°", low=20, high=40, step=1, value=35),
        Slider(name="q", label="Beban di atas urugan q", unit="kPa", low=0, high=30, step=1, value=5),
        Slider(name="f", label="Koefisien gesek dasar f", unit="", low=0.3, high=0.75, step=0.05, value=0.6),
        Pick(
            name="combination", label="Kombinasi", options={"1. tanpa gempa": 1, "2. dengan gempa, E = 0,1": 2}, value=1
        ),
    ],
    calculate=lambda **given: retaining_wall(H=3, top=0.6, gamma=18, q_allow=150, E=0.1, **given),
    headline=["Fg", "Fs", "e", "sigma_max"],
)

seepage = Explorer(
    id="bendung-rembesan",
    title="Turap di hulu, atau di hilir?",
    inputs=[
        Slider(name="front", label="Turap hulu", unit="m", low=0, high=5, step=0.25, value=1),
        Slider(name="back", label="Turap hilir", unit="m", low=0, high=5, step=0.25, value=1),
        Slider(name="length", label="Panjang lantai", unit="m", low=6, high=40, step=1, value=20),
        Slider(name="upstream", label="Beda tinggi air ΔH", unit="m", low=0.5, high=5, step=0.25, value=2),
        Pick(
            name="soil",
            label="Tanah dasar",
            options={bed.name: key for key, bed in BEDS.items() if bed.bligh},
            value="coarse_sand",
        ),
        Pick(name="method", label="Cara", options={name: key for key, name in METHODS.items()}, value="lane"),
    ],
    calculate=_floor,
    headline=["L", "C", "P_C", "P_D"],
)

one_pile = Explorer(
    id="bendung-khosla",
    title="Satu turap di bawah lantai 20 m",
    inputs=[
        Slider(name="b1", label="Letak turap dari hulu b1", unit="m", low=0, high=20, step=0.5, value=10),
        Slider(name="d", label="Kedalaman turap d", unit="m", low=0.5, high=10, step=0.5, value=3),
    ],
    calculate=lambda **given: khosla_pile(b=20, **given),
    headline=["phi_E", "phi_D", "phi_C"],
)

weir = Explorer(
    id="bendung-utuh",
    title="Ubah bendung contoh 6",
    inputs=[
        Slider(name="apron", label="Panjang lantai hulu", unit="m", low=1, high=30, step=1, value=12),
        Slider(name="cutoff_up", label="Turap hulu", unit="m", low=0, high=6, step=0.5, value=2.5),
        Slider(name="cutoff_down", label="Turap hilir", unit="m", low=1.5, high=6, step=0.5, value=2),
        Slider(name="B", label="Lebar dasar B", unit="m", low=2, high=8, step=0.25, value=6),
        Slider(name="t", label="Tebal lantai kolam t", unit="m", low=0.3, high=1.5, step=0.1, value=0.9),
        Slider(name="E", label="Koefisien gempa E", unit="", low=0, high=0.3, step=0.01, value=0.1),
        _combination(4),
    ],
    calculate=_weir,
    headline=["C", "U", "Fg", "Fs", "Fu"],
)

net = Explorer(
    id="bendung-jaring",
    title="Ke mana air merembes?",
    inputs=[
        Slider(name="up", label="Turap hulu", unit="m", low=0.5, high=6, step=0.5, value=3),
        Slider(name="down", label="Turap hilir", unit="m", low=0.5, high=6, step=0.5, value=2),
        Slider(name="b", label="Panjang lantai b", unit="m", low=8, high=24, step=1, value=12),
        Slider(name="depth", label="Kedalaman lapisan kedap", unit="m", low=7, high=20, step=1, value=10),
    ],
    calculate=lambda up, down, b, depth: flow_net(b=b, H=3, piles=[(0, up), (b, down)], depth=depth, k=1e-4),
    headline=["q", "U", "GE"],
)
